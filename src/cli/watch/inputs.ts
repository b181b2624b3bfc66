/**
 * The paths that the last run looked at, which are polled. Events miss a file outside the watched folders, a link that
 * leads somewhere new, a change of mode, and all below a watched folder that has been replaced.
 */
import path from "node:path";
import { namesIn, statOf } from "../../core/files.js";
import { hearLooks } from "../../core/looks.js";
import { wildcard } from "../../core/wildcard.js";

/** Each path, with what it led to at the first look. A searched folder stands with a NUL and the pattern after it. */
export type Inputs = Map<string, string>;

const SYSTEM = /^\/(proc|dev|sys)\//;

/** Of a folder, only that it is one: names come and go in `/tmp` all the time. */
export function stateAt(file: string): string {
  const stats = statOf(file);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.mode}` : stats ? "other" : "absent";
}

function matchesIn(dir: string, pattern: string): string {
  const matcher = wildcard(pattern);
  const fits = (name: string) => (pattern === "**" ? statOf(`${dir}/${name}`)?.isDirectory() : matcher.test(name));
  return namesIn(dir)
    .filter((name) => (name[0] !== "." || pattern[0] === ".") && fits(name))
    .join("/");
}

/** Grows with each path that this process looks at from now on. */
export function gatherInputs(): Inputs {
  const inputs: Inputs = new Map();
  hearLooks((file, pattern) => {
    const key = pattern === undefined ? file : `${file}\0${pattern}`;
    if (inputs.has(key) || SYSTEM.test(file)) return;
    inputs.set(key, pattern === undefined ? stateAt(file) : matchesIn(file, pattern));
  });
  return inputs;
}

/** The paths that differ from what was noted, which is then brought up to date. */
export function changedInputs(inputs: Inputs): string[] {
  const files = [...inputs.keys()].filter((key) => !key.includes("\0"));
  return files.filter((file) => inputs.get(file) !== inputs.set(file, stateAt(file)).get(file));
}

/** The same for what has newly come into the searched folders, but for those that `isWatched`. */
export function newMatches(inputs: Inputs, isWatched: (dir: string) => boolean): string[] {
  return [...inputs].flatMap(([key, before]) => {
    const [dir = "", pattern] = key.split("\0");
    if (pattern === undefined || isWatched(path.resolve(dir))) return [];
    const [known, now] = [new Set(["", ...before.split("/")]), matchesIn(dir, pattern)];
    inputs.set(key, now);
    return now.split("/").flatMap((name) => (known.has(name) ? [] : path.join(dir, name)));
  });
}
