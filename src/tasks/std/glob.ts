import path from "node:path";
import { isWithin, namesIn, statOf } from "../../core/files.js";
import { noteLook } from "../../core/looks.js";
import { hasWildcard, wildcard } from "../../core/wildcard.js";

async function directoriesBelow(dir: string, rundir: string): Promise<string[]> {
  // Loading fast-glob takes longer than a thousand plain patterns do, so only `**` pays for it.
  const { default: fastGlob } = await import("fast-glob");
  const cwd = path.resolve(dir);
  const ignore = cwd !== rundir && isWithin(cwd, rundir) ? [fastGlob.escapePath(path.relative(cwd, rundir))] : [];
  return fastGlob.sync("**", { cwd, ignore, onlyDirectories: true, followSymbolicLinks: false, suppressErrors: true });
}

export type Exists = (file: string) => boolean;

const isThere: Exists = (file) => statOf(file) !== undefined;

// Not normalised: `link/..` is the parent of what the link leads to.
const below = (base: string, name: string): string => (path.isAbsolute(name) ? name : `${base}/${name}`);

/** What a pattern names when it is taken literally. */
export function asWritten(pattern: string, base: string, exists = isThere): string[] {
  return exists(below(base, pattern)) ? [pattern] : [];
}

/**
 * The existing paths that a pattern names, sorted, and relative to `base` unless the pattern is absolute. Wildcards
 * pass over dot files, and over the run directory, or a second run would find what the first one made.
 */
export async function glob(pattern: string, base: string, rundir: string, exists = isThere): Promise<string[]> {
  if (!hasWildcard(pattern)) return asWritten(pattern, base, exists);
  const onDisk = (name: string) => below(base, name);

  const segments = pattern.split("/");
  if (segments.at(-1) === "**") segments.push("*");
  let found = [""];
  for (const [i, segment] of segments.entries()) {
    const end = i < segments.length - 1 ? "/" : "";
    if (segment === "**") {
      const deeper = await Promise.all(found.map((dir) => directoriesBelow(onDisk(dir), rundir)));
      found = found.flatMap((dir, j) => [dir, ...(deeper[j] ?? []).map((name) => `${dir}${name}/`)]);
      for (const dir of found) noteLook(onDisk(dir), segment);
    } else if (hasWildcard(segment)) {
      const matcher = wildcard(segment);
      const fits = (name: string) => matcher.test(name) && (name[0] !== "." || segment[0] === ".");
      found = found.flatMap((dir) => {
        noteLook(onDisk(dir), segment);
        const hidden = path.resolve(base, dir) === path.dirname(rundir) ? path.basename(rundir) : "";
        return namesIn(onDisk(dir)).flatMap((name) => (name !== hidden && fits(name) ? [dir + name + end] : []));
      });
    } else found = found.map((dir) => dir + segment + end);
  }
  const existing = [...new Set(found)].filter((name) => exists(onDisk(name)));
  // A name such as `mem[0].hex` may be meant as it is.
  return existing.length > 0 ? existing.sort() : asWritten(pattern, base, exists);
}
