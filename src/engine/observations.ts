import path from "node:path";
import { showPortable, UnknownPlace } from "../cache/places.js";
import type { Observation, PathAspect, Result } from "../cache/result.js";
import { entryState, readEntries } from "../cache/tree.js";
import { linkStatOf, statOf } from "../core/files.js";
import { changeOf } from "./circumstances.js";
import type { Reads } from "./implementation.js";
import { fileChange } from "./reasons.js";
import type { Run } from "./state.js";
import type { ReadPaths } from "./tracer.js";
import { ABSENT, DIRECTORY, INTERPRETER_CACHES } from "./workspace.js";

function aspectsOf({ files = [], listed = [], probed = [] }: Reads): [PathAspect, string][] {
  const sorted = (aspect: PathAspect, paths: Iterable<string>): [PathAspect, string][] =>
    [...new Set(paths)].sort().map((file) => [aspect, file]);
  return [...sorted("content", files), ...sorted("listing", listed), ...sorted("kind", probed)];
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
  const isNew = (file: string): boolean => !written.has(file) && (linkStatOf(file)?.birthtimeMs ?? 0) > started;
  const isTouched = (file: string): boolean => (statOf(file)?.ctimeMs ?? 0) > started;

  /** Names came or went in the directory, and not by the doing of the task or of an interpreter. */
  function isStirred(dir: string): boolean {
    if (dir === run.rundir || !isTouched(dir)) return false;
    const isExplained = writtenIn.has(dir) || INTERPRETER_CACHES.some((name) => isTouched(path.join(dir, name)));
    return !isExplained || run.workspace.list(dir).some((name) => isNew(path.join(dir, name)));
  }

  const hasChanged = ([aspect, file]: [PathAspect, string]): boolean => {
    if (written.has(file)) return false;
    if (aspect === "kind") return isNew(file);
    const stats = statOf(file);
    // A file that was read and is now gone leaves its mark on the directory.
    if (!stats) return isStirred(path.dirname(file));
    return stats.isDirectory() ? isStirred(file) : stats.ctimeMs > started;
  };
  return aspectsOf(reads).find(hasChanged)?.[1];
}

/** One of the paths that counts as restored, though the task could not see it on disk. */
export function notOnDisk({ workspace }: Run, reads: Reads): string | undefined {
  if (!workspace.hasPromises) return undefined;
  const isHidden = ([aspect, file]: [PathAspect, string]): boolean =>
    workspace.promisedDirOf(file) !== undefined &&
    (aspect === "listing" || (!statOf(file) && workspace.kind(file) !== ABSENT));
  return aspectsOf(reads).find(isHidden)?.[1];
}

/** Whether the checkout holds what a traced task wrote there. */
export async function holdsWritten(run: Run, entries: Result["written"]): Promise<boolean> {
  for (const entry of entries) {
    const [present] = await readEntries(run.checkout, [entry.path], run.workspace).catch(() => []);
    if (!present || entryState(present) !== entryState(entry)) return false;
  }
  return true;
}

type Written = ReadonlyMap<string, Result["written"][number]> & { task: string };

const writers = new WeakMap<Run, Map<string, string>>();

/** Whether the last result of another task of this run holds the path, as a dependent's may in this task's folder. */
function isOfOtherTask(run: Run, file: string, task: string): boolean {
  let byFile = writers.get(run);
  if (!byFile) {
    byFile = new Map();
    for (const [writer, entry] of run.journal.all()) {
      if (entry.kind !== "work" || run.infos.get(writer)?.identity !== entry.result.task) continue;
      for (const { path: name } of entry.result.written) byFile.set(path.join(run.checkout, name), entry.result.task);
    }
    writers.set(run, byFile);
  }
  return (byFile.get(file) ?? task) !== task;
}

/** A path that the task looked for in vain and then made does not stop its reuse while it is as the task made it. */
async function isOwnOutput(run: Run, file: string, written: Written): Promise<boolean> {
  const entry = written.get(file);
  if (!entry || !(await holdsWritten(run, [entry]))) return false;
  const holdsOnlyOwn = (one: string, isDeep: boolean): boolean => {
    if (!written.has(one)) return isDeep && isOfOtherTask(run, one, written.task);
    const names = written.get(one)?.kind === "dir" ? run.workspace.list(one) : [];
    return names.every((name) => holdsOnlyOwn(path.join(one, name), one !== file));
  };
  return holdsOnlyOwn(file, false);
}

function isOfPath({ aspect }: Observation): boolean {
  return aspect === "content" || aspect === "listing" || aspect === "kind" || aspect === "place";
}

async function changeOfPath(run: Run, seen: Observation, written: Written): Promise<string | undefined> {
  const { aspect, path: portable, state } = seen;
  let now = ABSENT;
  try {
    const file = run.places.toLocal(portable);
    const inOwnFolder = { has: (one: string) => written.has(one) || isOfOtherTask(run, one, written.task) };
    now = await run.workspace.observe(aspect as PathAspect, file, written.has(file) ? inOwnFolder : written);
    const replaced = aspect === "kind" && state !== ABSENT ? written.get(file) : undefined;
    // The task found this file and then replaced it. It might not have, had the file been as it is now.
    if (replaced?.kind === "file" && now === state && !(await holdsWritten(run, [replaced])))
      return `${showPortable(portable)} changed`;
    if (now === state || (state === ABSENT && (await isOwnOutput(run, file, written)))) return undefined;
  } catch (error) {
    if (!(error instanceof UnknownPlace)) throw error;
  }
  const name =
    aspect === "place"
      ? "the place of the checkout or of its directory, which its files name,"
      : showPortable(portable);
  const isListing = aspect === "listing" && ![state, now].includes(ABSENT) && now !== DIRECTORY;
  return isListing ? `the list of files in ${name} changed` : fileChange(name, state, now);
}

/** How the inputs that a result found by running differ now, stopping at `limit` differences. */
export async function staleObservations(run: Run, result: Result, limit: number): Promise<string[]> {
  const entries = new Map(result.written.map((entry) => [path.join(run.checkout, entry.path), entry]));
  const written: Written = Object.assign(entries, { task: result.task });
  const changes = new Set<string>();
  for (const [file, { kind, path: name }] of written) {
    // The task would write through a link, or fail on a folder, where a restore would replace it.
    const stats = linkStatOf(file);
    const now = stats && (stats.isSymbolicLink() ? "link" : stats.isDirectory() ? "dir" : "file");
    if (now && now !== kind && changes.add(`${name} changed`).size >= limit) return [...changes];
  }
  for (const seen of result.observed) {
    const change = await (isOfPath(seen) ? changeOfPath(run, seen, written) : changeOf(run, seen));
    if (change !== undefined && changes.add(change).size >= limit) break;
  }
  return [...changes];
}

/** The paths that a result found by running, as far as this run has their places. */
export function readsIn({ places }: Run, { observed }: Result): ReadPaths {
  const pathsOf = (wanted: PathAspect): string[] =>
    observed.flatMap(({ aspect, path: portable }) => {
      try {
        return aspect === wanted ? places.toLocal(portable) : [];
      } catch {
        return [];
      }
    });
  return { files: pathsOf("content"), listed: pathsOf("listing"), probed: pathsOf("kind") };
}
