/** The files that an element's inputs and commands name. A path stays the same when its file is made anew. */

import fs from "node:fs";
import path from "node:path";
import { isWithin, realPathOf, statOf } from "../../core/files.js";
import type { BoundTask, Reads } from "../../engine/implementation.js";
import { FILE_LIST } from "../../engine/leads.js";
import { namedVariables } from "../../engine/variables.js";
import type { ValueMap } from "../../sequences/value.js";
import type { Action } from "../template/actions.js";
import type { Piece } from "../template/placeholders.js";
import { partOfGroup, stringsIn } from "../values.js";
import { filesBelow } from "./files.js";

const LONGEST_PATH = 4096;
const REDIRECTED = />+ *[^\s;|&]+/g;

/** The files whose paths start so. */
function startingWith(start: string): string[] {
  const dir = path.dirname(`${start}x`);
  const names = statOf(dir)?.isDirectory() ? fs.readdirSync(dir) : [];
  return names.map((name) => path.join(dir, name)).filter((file) => file.startsWith(start));
}

/** What the start of a text names: a file, a stem, a name that goes on past a space, or the folder of a pattern. */
function namedBy(text: string, rundir: string): string[] {
  const [, name = "", next] = /^([^\s,;:"']*)(.?)/.exec(text) ?? [];
  const file = `${rundir}/${name}`;
  if (statOf(file)) return [file];
  const wildcard = name.search(/[*?[{]/);
  if (wildcard >= 0) return [path.dirname(`${rundir}/${name.slice(0, wildcard)}x`)];
  return [...startingWith(`${file}.`), ...(next === " " ? startingWith(`${file.replace(/\\$/, "")} `) : [])];
}

/** The run directory's paths in a text: one, several, or the stem of some. */
function pathsIn(written: string, rundir: string): string[] {
  const text = written.replaceAll(`${realPathOf(rundir)}/`, () => `${rundir}/`);
  if (text.startsWith("../") || (text.startsWith(rundir) && statOf(text))) return [text];
  const [, ...rests] = text.split(`${rundir}/`);
  return rests.flatMap((rest) => namedBy(rest, rundir));
}

/**
 * Other elements' files that the inputs name, and those of the project that they reach by `..`. An element's list of
 * files stands for its own folder and for all that it names.
 */
export function filesNamed(inputs: ValueMap, { rundir, checkout, dir }: BoundTask): Reads {
  const named = stringsIn(inputs).flatMap((text) => (text.includes("/") ? pathsIn(text, rundir) : []));
  const paths = new Set(named.map((text) => path.resolve(dir, text)));
  const reads = { files: [] as string[], listed: [] as string[] };
  // A set's iteration also visits what is added meanwhile.
  for (const file of paths) {
    if (isWithin(checkout, file) && !isWithin(rundir, file) && statOf(file)?.isFile()) reads.files.push(file);
    const stats = isWithin(rundir, file) && !isWithin(file, dir) && !isWithin(dir, file) ? statOf(file) : undefined;
    if (stats?.isFile()) reads.files.push(file);
    if (stats?.isFile() && FILE_LIST.test(file)) {
      const lines = fs.readFileSync(file, "utf8").split("\n");
      for (const each of [".", ...lines.flatMap((line) => pathsIn(line, rundir))])
        paths.add(path.resolve(path.dirname(file), each));
    }
    if (!stats?.isDirectory()) continue;
    reads.listed.push(file);
    for (const below of filesBelow(file).map((name) => path.join(file, name))) {
      reads.files.push(below);
      if (statOf(below)?.isDirectory()) for (const linked of pathsIn(realPathOf(below), rundir)) paths.add(linked);
    }
  }
  return reads;
}

/** The text in which the engine seeks the project's files: the commands, also with their inputs filled in, and paths. */
export function commandText(actions: Action[], inputs: ValueMap, { rundir, checkout, dir }: BoundTask): string {
  const commands = actions.flatMap((action) => action.commands.map(({ pieces }) => pieces));
  const rundirs = [rundir, realPathOf(rundir)];
  const mayName = (text: string) => text.length < LONGEST_PATH && !rundirs.some((dir) => text.includes(dir));
  function foreseen(piece: Piece): string {
    if (typeof piece === "string") return piece;
    if (piece.kind !== "parameter") return " ";
    const value = partOfGroup(inputs.get(piece.reference.name), piece.reference.keys);
    const text = value === undefined ? undefined : piece.render(value);
    return text !== undefined && mayName(text) ? text : " ";
  }
  const outOfRundir = `${path.relative(dir, path.dirname(rundir))}/`;
  const leadsOut = (text: string) =>
    path.isAbsolute(text) || text.includes(`${checkout}/`) || text.includes(outOfRundir);
  const paths = stringsIn(inputs).filter((text) => leadsOut(text) && mayName(text));
  return [
    ...commands.flat().filter((piece) => typeof piece === "string"),
    ...paths.map((file) => `"${file}"`),
    ...paths.filter((text) => /["']/.test(text)),
    ...commands.map((pieces) => pieces.map(foreseen).join("").replace(REDIRECTED, " ")),
  ].join("\n");
}

/** The variables in the names of the files that the commands' output goes to. */
export function streamVariables(actions: Action[], { env }: BoundTask): string[] {
  const streams = actions.flatMap(({ commands }) => commands.flatMap(({ stdout, stderr }) => [stdout, stderr]));
  const pieces = streams.flatMap((stream) => (stream && stream.kind !== "capture" ? stream.name : []));
  return pieces.flatMap((piece) =>
    typeof piece === "string" && piece.includes("$") ? namedVariables(piece, env) : [],
  );
}
