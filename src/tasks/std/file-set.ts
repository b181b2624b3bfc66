import fs from "node:fs";
import path from "node:path";
import { resolveIn, statOf } from "../../core/files.js";
import { newFileSet } from "../../core/item.js";
import { asText, asTexts, type Json } from "../../core/json.js";
import { type Marker, newMarker } from "../../core/marker.js";
import { didYouMean, userError } from "../../core/problem.js";
import { hasWildcard, wildcard } from "../../core/wildcard.js";
import type { Bookkeeping, BoundTask } from "../../engine/implementation.js";
import { glob } from "./glob.js";

function wordsOf(value: Json | undefined): string[] {
  return typeof value === "string" ? value.split(/\s+/).filter(Boolean) : asTexts(value);
}

/** Normalised, unless a `..` after a link makes that another place than the one the system would reach. */
function locate(from: string, name: string): string {
  const plain = resolveIn(from, name);
  const written = path.isAbsolute(name) ? name : `${from}/${name}`;
  const reached = name.includes("..") && statOf(written);
  return reached && reached.ino !== statOf(plain)?.ino ? fs.realpathSync.native(written) : plain;
}

async function baseOf({ params, srcdir, rundir, location }: BoundTask): Promise<string> {
  const base = asText(params.base).trim();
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

export const fileSet: Bookkeeping = {
  role: "bookkeeping",
  readsFiles: true,
  async run(task, { exists }) {
    const { params } = task;
    const basedir = await baseOf(task);
    const within = (name: string) => path.normalize(path.isAbsolute(name) ? path.relative(basedir, name) : name);
    const excluded = asTexts(params.exclude).flatMap((pattern) =>
      // As in `include`, `**/` also stands for no directory at all.
      [pattern, pattern.replace(/(^|\/)\*\*\//g, "$1")].map((form) => wildcard(within(form))),
    );
    const files = new Map<string, string>();
    const markers: Marker[] = [];
    for (const pattern of asTexts(params.include).filter(Boolean)) {
      let matches = await glob(pattern, basedir, task.rundir, exists);
      if (pattern.includes("**")) matches = matches.filter((name) => !statOf(locate(basedir, name))?.isDirectory());
      if (matches.length === 0) {
        markers.push(newMarker("error", `include pattern ${whyNothing(pattern, basedir)}`, task.location));
      }
      for (const name of matches) {
        const key = within(name);
        if (!files.has(key) && !excluded.some((matcher) => matcher.test(key))) files.set(key, name);
      }
    }
    if (markers.length > 0) return { status: 1, markers };
    const set = newFileSet({
      filetype: asText(params.type),
      basedir,
      files: [...files.values()],
      incdirs: wordsOf(params.incdirs),
      defines: wordsOf(params.defines),
      attributes: wordsOf(params.attributes),
    });
    return { status: 0, items: [set] };
  },
};
