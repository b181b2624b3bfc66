import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../../core/files.js";
import type { TaskContext } from "../../../engine/implementation.js";
import { readArguments } from "./arguments.js";
import { findHeaders, includeDirsOf } from "./c-headers.js";
import { codeReader, matchesIn } from "./code.js";
import { type Found, foundIn, isFile, resolveFrom } from "./found.js";
import { turnNoter } from "./turns.js";

const C_SOURCE = /\.(?:c|cc|cpp|cxx)$/;
// It only looks ahead, since one line may hold several.
const INCLUDE = /`include\b[ \t]*(?=(.*))/g;
const NOT_TEXT = /\.(?:so|a|o|dylib)$/;

/** The names that `` `include `MACRO `` can stand for, or undefined when some definition is more than a string. */
function valuesOf(macro: string, texts: (string | undefined)[], words: string[]): string[] | undefined {
  const values = [
    ...texts.flatMap((text) => matchesIn(text, new RegExp(`\`define[ \\t]+${macro}\\b(.*)`, "g"))),
    ...words.flatMap((word) => matchesIn(word, new RegExp(`(?:^|\\+|^-D)${macro}=([^+]*)`, "g"))),
  ].map((value) => /^\s*"([^"]+)"\s*$/.exec(value)?.[1]);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/**
 * What a compiler that does not report its reads may have read, from its commands' arguments. It errs on the side of
 * more: both arms of an `ifdef, every folder that a header's name could be found in, and whole module directories.
 */
export function scanReads(argv: string[], context: TaskContext): Found {
  const { named, lists, dirs, words, extensions } = readArguments(argv, context.dir, context.env);
  const code = codeReader("verilog");
  const moduleDirs = dirs.filter(({ dir, modules }) => modules && statOf(dir)?.isDirectory()).map(({ dir }) => dir);
  const modules = moduleDirs
    .flatMap((dir) => fs.readdirSync(dir).map((name) => path.join(dir, name)))
    .filter((file) => isFile(file) && ["", ".v", ".sv", ...extensions].includes(path.extname(file)));
  const hdl = new Set([...named.filter((file) => !C_SOURCE.test(file) && !NOT_TEXT.test(file)), ...modules]);
  const probed = new Set<string>();
  const noteTurns = turnNoter(probed);
  const includeDirs = [context.dir, ...dirs.map(({ dir }) => dir)];
  const looked = new Set<string>();
  let unknown: string | undefined;

  function lookFor(name: string, from: string): void {
    const places = [path.dirname(from), ...(looked.has(name) ? [] : includeDirs)];
    looked.add(name);
    for (const file of places.map((dir) => resolveFrom(dir, name))) (isFile(file) ? hdl : probed).add(file);
    for (const dir of places) noteTurns(dir, name);
  }

  // A header that is found late may hold another definition of a macro that was met early.
  for (let size = -1; size !== hdl.size; ) {
    size = hdl.size;
    for (const file of hdl) {
      for (const target of matchesIn(code(file), INCLUDE)) {
        const literal = /^["<]([^">]+)[">]/.exec(target)?.[1];
        const macro = /^`(\w+)\s*$/.exec(target)?.[1];
        const names = literal ? [literal] : macro && valuesOf(macro, [...hdl].map(code), words);
        if (!names) unknown = `${file} computes the name of a header`;
        for (const name of names || []) lookFor(name, file);
      }
    }
  }

  const cDirs = includeDirsOf(
    words.flatMap((word) => (word.startsWith("-I") ? [word, ...word.split(" ")] : word.split(" "))),
    context.dir,
  );
  return foundIn(
    { hdl: [...hdl], other: [...lists, ...named], probed: [...probed], listed: moduleDirs, unknown },
    findHeaders(
      named.filter((file) => C_SOURCE.test(file)),
      cDirs,
      true,
    ),
  );
}
