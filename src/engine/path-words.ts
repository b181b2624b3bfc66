/** The words of a script's text that could be paths. */

import path from "node:path";
import { isWithin, realPathOf, statOf } from "../core/files.js";
import { HEADER_TYPES } from "../core/item.js";
import { field } from "../core/json.js";
import type { BoundTask } from "./implementation.js";
import { PER_PROCESS } from "./links.js";

const VARIABLE = /\$(?:\{(\w+)(?::?(?:\?[^}]*|[-=]([^}]*)))?\}|(\w+))/g;
/** Stands for a directory of the project while the text is split into words, since the real one may hold anything. */
const ROOT = "\ue000";
const WORD = /(?:\\ |[^\s;|&<>()`=,:])+/g;
/** The same with its commas, which in `{a,b}.v` are part of it. */
const LONG_WORD = /[^\s;|&<>()`=:]+/g;
/** A word may hold several paths, or a path may hold these: `a=b/c`, `a,b.txt`, `12:30.log`, `[[:digit:]]`. */
const JOINED_WORD = /[^\s;|&<>()`]+/g;
const SEPARATOR = /([=,:])/;
const MOST_SEPARATORS = 6;
/** A folder in which a compiler looks for modules or headers. */
const SEARCHED = /(?<!\S)(?:-y|-I|\+incdir\+|\+libdir\+) *["']?([^\s;|&<>()"']+)/g;
const SOUGHT = `*.{${HEADER_TYPES.join()}}`;
const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;
/** Without any of these, a text has no words but those of `WORD`. */
const INTRICATE = /["'\\{=,:+]|-[yI]/;
/** Between the parts of one path, in `join(srcdir, "a", "b")` or `srcdir / "a" / "b"`. */
const JOINT = /["'] *[,/] *["']/g;

/** The path if it is the project's, also when it gets there through a link, as a shell's `$PWD` may. */
export function inCheckout(file: string, { checkout }: BoundTask): string | undefined {
  if (isWithin(checkout, file)) return file;
  const real = path.isAbsolute(file) && !PER_PROCESS.test(file) ? realPathOf(file) : file;
  return isWithin(checkout, real) ? real : undefined;
}

/** The text with the variables that hold places in the project filled in. */
export function withPlaces(text: string, task: BoundTask): string {
  if (!text.includes("$")) return text;
  const own = { DFM_SRCDIR: task.srcdir, TASK_SRCDIR: task.srcdir, DFM_RUNDIR: task.dir, TASK_RUNDIR: task.dir };
  return text.replace(VARIABLE, (written, braced: string | undefined, fallback: string | undefined, bare: string) => {
    const name = braced ?? bare;
    const value = name === "PWD" ? task.dir : (field(own, name) ?? field(task.env, name));
    // Of several paths, folders are those of a search path, of which little is read.
    const parts = value?.split(":").filter((part) => part === value || statOf(part)?.isFile()) ?? [];
    const places = parts.flatMap((part) => inCheckout(part, task) ?? []);
    return places.length > 0 ? places.join(" ") : fallback && !value ? withPlaces(fallback, task) : written;
  });
}

/** Each stretch of the word that spans a separator, and could be a file's name. */
function stretchesOf(word: string): string[] {
  const pieces = word.replace(/["']/g, "").split(SEPARATOR);
  const stretches: string[] = [];
  for (let from = 0; from < pieces.length; from += 2) {
    const last = Math.min(pieces.length, from + 2 * MOST_SEPARATORS + 1);
    for (let to = from + 3; to <= last; to += 2) stretches.push(pieces.slice(from, to).join(""));
  }
  return stretches.filter((stretch) => /[/.]/.test(stretch));
}

function addWord(found: Set<string>, word: string, roots: string[]): void {
  if (word === "" || word.length > 4096 || word.includes("\0")) return;
  if (!word.includes(ROOT)) found.add(word);
  else {
    // An option may run into its path, as in -I/dir and +incdir+/dir+/other.
    for (const piece of word.replaceAll(`+${ROOT}`, ROOT).split(ROOT).slice(1)) {
      found.add((roots[Number(piece[0])] ?? "") + piece.slice(1));
    }
  }
}

/** The words that quotes, lists and options make of a text. */
function intricateWords(text: string): string[] {
  const words = (text.match(WORD) ?? []).flatMap((word) => {
    if (!/["'\\]/.test(word)) return word;
    return [word.replace(/["']/g, ""), ...word.split(/["']/)].map((piece) => piece.replaceAll("\\ ", " "));
  });
  for (const word of text.includes("{") ? (text.match(LONG_WORD) ?? []) : []) {
    if (/\{[^{}$"']*,[^{}$"']*\}/.test(word)) words.push(word.replace(/["']/g, ""));
  }
  for (const word of SEPARATOR.test(text) ? (text.match(JOINED_WORD) ?? []) : []) {
    for (const stretch of stretchesOf(word)) words.push(stretch);
  }
  for (let match = SEARCHED.exec(text); match; match = SEARCHED.exec(text)) {
    for (const dir of match[1]?.split("+") ?? []) if (dir) words.push(`${dir}/${SOUGHT}`);
  }
  for (const quoted of text.match(QUOTED) ?? []) words.push(quoted.slice(1, -1));
  return words;
}

/** Whatever in the text could be a path: each word without its quotes, and each quoted stretch. */
export function candidates(text: string, roots: string[]): Set<string> {
  const joined = text.replace(JOINT, "/");
  let masked = joined === text ? text : `${text}\n${joined}`;
  for (let at = 0; at < roots.length; at++) {
    const root = roots[at] as string;
    if (masked.includes(root)) masked = masked.replaceAll(root, `${ROOT}${at}`);
  }
  const found = new Set<string>();
  for (const word of INTRICATE.test(masked) ? intricateWords(masked) : (masked.match(WORD) ?? [])) {
    addWord(found, word, roots);
  }
  return found;
}
