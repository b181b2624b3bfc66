import path from "node:path";
import { showPortable, UnknownPlace } from "../cache/places.js";
import type { Observation, Result } from "../cache/result.js";
import { entryState, readEntry } from "../cache/tree.js";
import { statOf } from "../core/files.js";
import type { Reads } from "./implementation.js";
import { fileChange } from "./reasons.js";
import type { Run } from "./state.js";
import { ABSENT, DIRECTORY } from "./workspace.js";

function aspectsOf({ files = [], listed = [], probed = [] }: Reads): [Observation["aspect"], string][] {
  const read = new Set(files);
  const sorted = (aspect: Observation["aspect"], paths: Iterable<string>): [Observation["aspect"], string][] =>
    [...new Set(paths)].sort().map((file) => [aspect, file]);
  const onlyProbed = probed.filter((file) => !read.has(file));
  return [...sorted("content", read), ...sorted("listing", listed), ...sorted("kind", onlyProbed)];
}

/** The present state of the inputs that a task found by running. What it wrote itself is left out of listings. */
export async function observe(run: Run, reads: Reads, written?: ReadonlySet<string>): Promise<Observation[]> {
  const observed: Observation[] = [];
  for (const [aspect, file] of aspectsOf(reads)) {
    observed.push({
      aspect,
      path: run.places.toPortable(file),
      state: await run.workspace.observe(aspect, file, written),
    });
  }
  return observed;
}

/** One of the paths that may have changed since `started`, so that its state now may not be what the task saw. */
export function changedSince(
  run: Run,
  reads: Reads,
  started: number,
  written: ReadonlySet<string>,
): string | undefined {
  const writtenIn = new Set([...written].map((file) => path.dirname(file)));
  const hasChanged = ([aspect, file]: [Observation["aspect"], string]): boolean => {
    if (written.has(file)) return false;
    const stats = statOf(file);
    if (aspect === "kind") return stats !== undefined && stats.birthtimeMs > started;
    // A file that was read and is now gone leaves its mark on the directory.
    const [place, times] = stats ? [file, stats] : [path.dirname(file), statOf(path.dirname(file))];
    return times !== undefined && times.ctimeMs > started && !writtenIn.has(place) && place !== run.rundir;
  };
  return aspectsOf(reads).find(hasChanged)?.[1];
}

/** Whether the checkout holds what a traced task wrote there. */
export async function holdsWritten(run: Run, entries: Result["written"]): Promise<boolean> {
  for (const entry of entries) {
    const present = await readEntry(path.join(run.checkout, entry.path), entry.path, run.workspace).catch(() => {});
    if (!present || entryState(present) !== entryState(entry)) return false;
  }
  return true;
}

/** A path that the task looked for in vain and then made does not stop its reuse while it is as the task made it. */
async function isOwnOutput(run: Run, result: Result, file: string, written: ReadonlySet<string>): Promise<boolean> {
  const entry = result.written.find((one) => path.join(run.checkout, one.path) === file);
  if (!entry || !(await holdsWritten(run, [entry]))) return false;
  return run.workspace.list(file).every((name) => written.has(path.join(file, name)));
}

/** How the inputs that a result found by running differ now, stopping at `limit` differences. */
export async function staleObservations(run: Run, result: Result, limit: number): Promise<string[]> {
  const written = new Set(result.written.map((entry) => path.join(run.checkout, entry.path)));
  const changes: string[] = [];
  for (const { aspect, path: portable, state } of result.observed) {
    let now = ABSENT;
    try {
      const file = run.places.toLocal(portable);
      now = await run.workspace.observe(aspect, file, written);
      if (now === state || (state === ABSENT && (await isOwnOutput(run, result, file, written)))) continue;
    } catch (error) {
      if (!(error instanceof UnknownPlace)) throw error;
    }
    const name = aspect === "place" ? "the place of the checkout, which its files name," : showPortable(portable);
    const isListing = aspect === "listing" && ![state, now].includes(ABSENT) && now !== DIRECTORY;
    if (changes.push(isListing ? `the list of files in ${name} changed` : fileChange(name, state, now)) >= limit) break;
  }
  return changes;
}
