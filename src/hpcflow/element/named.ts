/** The files that an element's inputs and commands name. A path stays the same when its file is made anew. */
import fs from "node:fs";
import path from "node:path";
import { isWithin, realPathOf, statOf } from "../../core/files.js";
import type { BoundTask, Reads } from "../../engine/implementation.js";
import { namedVariables } from "../../engine/variables.js";
import type { ValueMap } from "../../sequences/value.js";
import type { Action } from "../template/actions.js";
import type { Piece } from "../template/placeholders.js";
import { partOf, stringsIn } from "../values.js";
import { filesBelow } from "./files.js";

const LONGEST_PATH = 4096;
const REDIRECTED = />+ *[^\s;|&]+/g;
const LIST = /\.(?:f|vc|lst|list)$/i;

function withExtensions(stem: string): string[] {
  const dir = path.dirname(stem);
  const names = statOf(dir)?.isDirectory() ? fs.readdirSync(dir) : [];
  return names.map((name) => path.join(dir, name)).filter((file) => file.startsWith(`${stem}.`));
}

const existingAbove = (name: string): string => (statOf(name) ? name : existingAbove(path.dirname(name)));

/** What the start of a text names: a file, a stem, or a folder for a pattern and for a name that goes on past a space. */
function namedBy(text: string, rundir: string): string[] {
  const [, name = "", next] = /^([^\s,;:"']*)(.?)/.exec(text) ?? [];
  const file = `${rundir}/${name}`;
  const files = statOf(file) ? [file] : withExtensions(file);
  return files.length === 0 && (next === " " || /[*?[{]/.test(name)) ? [existingAbove(file)] : files;
}

/** The paths in a text: one, several of the run directory, or the stem of some. */
function pathsIn(written: string, { rundir, checkout }: BoundTask): string[] {
  const text = written.replaceAll(`${realPathOf(rundir)}/`, () => `${rundir}/`);
  if (text.startsWith("../") || (text.startsWith(rundir) && statOf(text))) return [text];
  const [, ...rests] = text.split(`${rundir}/`);
  if (rests.length === 0 && isWithin(checkout, text)) return statOf(text) ? [text] : withExtensions(text);
  return rests.flatMap((rest) => namedBy(rest, rundir));
}

/** What a list of files stands for: all that it names, and in the run directory its own folder. */
function listedIn(list: string, task: BoundTask): string[] {
  const lines = fs.readFileSync(list, "utf8").split("\n");
  const near = isWithin(task.rundir, list) ? ["."] : lines.flatMap((line) => line.trim().split(/\s+/));
  return [...near, ...lines.flatMap((line) => pathsIn(line, task))].map((each) =>
    path.resolve(path.dirname(list), each),
  );
}

/** The files that the inputs name. The project's folders are left to the engine, which knows how much of one to take. */
export function filesNamed(inputs: ValueMap, task: BoundTask): Reads {
  const { rundir, checkout, dir } = task;
  const named = stringsIn(inputs).flatMap((text) => (text.includes("/") ? pathsIn(text, task) : []));
  const paths = new Set(named.map((text) => path.resolve(dir, text)));
  const reads = { files: [] as string[], listed: [] as string[] };
  // A set's iteration also visits what is added meanwhile.
  for (const file of paths) {
    const isOthers = isWithin(rundir, file) && !isWithin(file, dir) && !isWithin(dir, file);
    const stats = isOthers || (isWithin(checkout, file) && !isWithin(rundir, file)) ? statOf(file) : undefined;
    if (stats?.isFile()) reads.files.push(file);
    if (stats?.isFile() && LIST.test(file)) for (const each of listedIn(file, task)) paths.add(each);
    if (!isOthers || !stats?.isDirectory()) continue;
    reads.listed.push(file);
    for (const below of filesBelow(file).map((name) => path.join(file, name))) {
      reads.files.push(below);
      if (statOf(below)?.isDirectory()) for (const linked of pathsIn(realPathOf(below), task)) paths.add(linked);
    }
  }
  return reads;
}

/** The text in which the engine seeks the project's files: the commands, also with their inputs filled in, and paths. */
export function commandText(actions: Action[], inputs: ValueMap, { rundir }: BoundTask): string {
  const commands = actions.flatMap((action) => action.commands.map(({ pieces }) => pieces));
  const rundirs = [rundir, realPathOf(rundir)];
  const mayName = (text: string) => text.length < LONGEST_PATH && !rundirs.some((dir) => text.includes(dir));
  function foreseen(piece: Piece): string {
    if (typeof piece === "string") return piece;
    if (piece.kind !== "parameter") return " ";
    const value = partOf(inputs, [piece.reference.name, ...piece.reference.keys]);
    const text = value === undefined ? undefined : piece.render(value);
    return text !== undefined && mayName(text) ? text : " ";
  }
  const paths = stringsIn(inputs).filter((text) => path.isAbsolute(text) && mayName(text));
  return [
    ...commands.flat().filter((piece) => typeof piece === "string"),
    ...paths.map((file) => `"${file}"`),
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
