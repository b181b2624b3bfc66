import fs from "node:fs";
import path from "node:path";
import { resolveIn, statOf } from "../../core/files.js";
import { newFileSet } from "../../core/item.js";
import { asText, asTexts, type Json } from "../../core/json.js";
import { newMarker } from "../../core/marker.js";
import { didYouMean, userError } from "../../core/problem.js";
import { hasWildcard, pathWildcard } from "../../core/wildcard.js";
import type { Bookkeeping, BookkeepingResult, BoundTask } from "../../engine/implementation.js";
import { asWritten, type Exists, glob } from "./glob.js";

function wordsOf(value: Json | undefined): string[] {
  return typeof value === "string" ? value.split(/\s+/).filter(Boolean) : asTexts(value);
}

/** Normalised, unless a `..` after a link makes that another place than the one the system would reach. */
function locate(from: string, name: string): string {
  const plain = resolveIn(from, name);
  if (!name.includes("..")) return plain;
  const written = path.isAbsolute(name) ? name : `${from}/${name}`;
  const reached = statOf(written);
  return reached && reached.ino !== statOf(plain)?.ino ? fs.realpathSync.native(written) : plain;
}

async function baseOf({ srcdir, rundir, location }: BoundTask, base: string): Promise<string> {
  if (!hasWildcard(base)) return locate(srcdir, base);
  const matches = (await glob(base, srcdir, rundir)).filter((name) => statOf(locate(srcdir, name))?.isDirectory());
  const [only] = matches;
  if (only !== undefined && matches.length === 1) return locate(srcdir, only);
  const found = only === undefined ? "none" : `${matches.length}: ${matches.slice(0, 5).join(", ")}`;
  throw userError(`the base '${base}' must match exactly one directory, but it matches ${found}`, location);
}

function whyNothing(pattern: string, basedir: string): string {
  if (!statOf(basedir)?.isDirectory()) return `'${pattern}' matches no file: there is no directory ${basedir}`;
  const dir = path.resolve(basedir, path.dirname(pattern));
  const neighbours = !hasWildcard(pattern) && statOf(dir)?.isDirectory() ? fs.readdirSync(dir) : [];
  const hint = /\s/.test(pattern)
    ? " A string is one pattern; write several as a list."
    : didYouMean(path.basename(pattern), neighbours);
  return `'${pattern}' matches no file in ${basedir}.${hint}`;
}

/** Each file once, less those that a pattern of `exclude` matches. */
function chosen(matches: string[][], basedir: string, exclude: string[]): string[] {
  if (exclude.length === 0 && matches.length === 1 && matches[0]?.length === 1) return matches[0];
  const within = (name: string) => path.normalize(path.isAbsolute(name) ? path.relative(basedir, name) : name);
  const excluded = exclude.map((pattern) => pathWildcard(within(pattern)));
  const files = new Map<string, string>();
  for (const name of matches.flat()) {
    const key = within(name);
    if (!files.has(key) && !excluded.some((matcher) => matcher.test(key))) files.set(key, name);
  }
  return [...files.values()];
}

const isEmpty = (names: string[]): boolean => names.length === 0;

/** `matches` holds those of each pattern. */
function gather(
  { params, location }: BoundTask,
  basedir: string,
  patterns: string[],
  matches: string[][],
): BookkeepingResult {
  if (matches.some(isEmpty)) {
    const markers = patterns
      .filter((_, at) => matches[at]?.length === 0)
      .map((pattern) => newMarker("error", `include pattern ${whyNothing(pattern, basedir)}`, location));
    return { status: 1, markers };
  }
  const exclude = asTexts(params.exclude);
  const set = newFileSet({
    filetype: asText(params.type),
    basedir,
    files: chosen(matches, basedir, exclude),
    incdirs: wordsOf(params.incdirs),
    defines: wordsOf(params.defines),
    attributes: wordsOf(params.attributes),
  });
  const markers = exclude
    .map((pattern) => pattern.replace(/\/$/, ""))
    .filter((folder) => asTexts(set.files).some((file) => file.startsWith(`${folder}/`)))
    .map((folder) => newMarker("warning", `to leave out the files in '${folder}', write '${folder}/*'`, location));
  return { status: 0, items: [set], markers };
}

async function search(task: BoundTask, base: string, patterns: string[], exists?: Exists): Promise<BookkeepingResult> {
  const basedir = await baseOf(task, base);
  const matches: string[][] = [];
  for (const pattern of patterns) {
    const found = await glob(pattern, basedir, task.rundir, exists);
    matches.push(
      pattern.includes("**") ? found.filter((name) => !statOf(locate(basedir, name))?.isDirectory()) : found,
    );
  }
  return gather(task, basedir, patterns, matches);
}

export const fileSet: Bookkeeping = {
  role: "bookkeeping",
  readsFiles: true,
  run(task, { exists }) {
    const base = asText(task.params.base).trim();
    const patterns = asTexts(task.params.include).filter(Boolean);
    if (hasWildcard(base) || patterns.some(hasWildcard)) return search(task, base, patterns, exists);
    const basedir = locate(task.srcdir, base);
    return gather(
      task,
      basedir,
      patterns,
      patterns.map((name) => asWritten(name, basedir, exists)),
    );
  },
};
