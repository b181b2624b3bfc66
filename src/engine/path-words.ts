/** The words of a script's text that could be paths. */
import path from "node:path";
import { isWithin, realPathOf, statOf } from "../core/files.js";
import { field } from "../core/json.js";
import type { BoundTask } from "./implementation.js";
import { PER_PROCESS } from "./workspace.js";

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
const SEARCHED = /(?<!\S)(?:-y|-I|\+incdir\+|\+libdir\+) *["']?([^\s;|&<>()"'+]+)/g;
const SOUGHT = "*.{v,sv,vh,svh,svi,h,hh,hpp,inc}";
const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;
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

/** Whatever in the text could be a path: each word without its quotes, and each quoted stretch. */
export function candidates(text: string, roots: string[]): Set<string> {
  const joined = text.replace(JOINT, "/");
  const forms = joined === text ? text : `${text}\n${joined}`;
  const masked = roots.reduce((rest, root, index) => rest.replaceAll(root, `${ROOT}${index}`), forms);
  const found = new Set<string>();
  function add(word: string): void {
    if (word === "" || word.length > 4096 || word.includes("\0")) return;
    if (!word.includes(ROOT)) found.add(word);
    else {
      // An option may run into its path, as in -I/dir and +incdir+/dir+/other.
      const [, ...paths] = word.replaceAll(`+${ROOT}`, ROOT).split(ROOT);
      for (const piece of paths) found.add((roots[Number(piece[0])] ?? "") + piece.slice(1));
    }
  }
  for (const word of masked.match(WORD) ?? []) {
    if (!/["'\\]/.test(word)) add(word);
    else for (const piece of [word.replace(/["']/g, ""), ...word.split(/["']/)]) add(piece.replaceAll("\\ ", " "));
  }
  for (const word of masked.includes("{") ? (masked.match(LONG_WORD) ?? []) : []) {
    if (/\{[^{}$"']*,[^{}$"']*\}/.test(word)) add(word.replace(/["']/g, ""));
  }
  for (const word of SEPARATOR.test(masked) ? (masked.match(JOINED_WORD) ?? []) : []) {
    for (const stretch of stretchesOf(word)) add(stretch);
  }
  for (let match = SEARCHED.exec(masked); match; match = SEARCHED.exec(masked)) add(`${match[1]}/${SOUGHT}`);
  for (const quoted of masked.match(QUOTED) ?? []) add(quoted.slice(1, -1));
  return found;
}
