import path from "node:path";
import { type Places, UnknownPlace } from "../cache/places.js";
import { isLink, type Result } from "../cache/result.js";
import { resolveIn, statOf } from "../core/files.js";
import type { Json } from "../core/json.js";
import type { LeafNode } from "../graph/node.js";
import { ownItems } from "./dataflow.js";
import { type Fingerprint, filesNamedBy, type Subject } from "./fingerprint.js";
import { indirectChanges, UNNAMED_CHANGE } from "./indirect.js";
import type { Indirect } from "./journal.js";
import { staleObservations } from "./observations.js";
import { clearDirectory, holdsResult, logsOf, putInPlace, recordResult } from "./placement.js";
import { explainParts, listChanges } from "./reasons.js";
import type { Product, Run, SettledLeaf } from "./state.js";
import { noteStrays, straysOf } from "./strays.js";

const CHANGES_COUNTED = 100;

type Home = Pick<Product, "dir" | "logs" | "stamp" | "result">;

/** A leaf that is settled by an earlier result. */
function reused(
  node: LeafNode,
  result: Result,
  home: Home,
  places: Places,
  state: "fresh" | "restored",
  reason: string,
): SettledLeaf {
  const items = result.items.length > 0 ? ownItems(node.name, places.local(result.items)) : [];
  const logs = home.logs.map((log) => resolveIn(home.dir, log));
  const report = {
    state,
    reason,
    changed: state === "restored",
    saved: result.duration,
    markers: result.markers.length > 0 ? places.local(result.markers) : [],
    logs,
  };
  const { dir, stamp } = home;
  return {
    report,
    items,
    stamp,
    product: { node, dir, items, logs: home.logs, stamp, result: home.result, digest: undefined },
  };
}

/** Whether every place that the result's items, markers and links name exists in this run. */
function fitsThisRun({ places }: Run, { items, markers, memento, tree }: Result): boolean {
  if (items.length + markers.length === 0 && memento === null && !tree.some(isLink)) return true;
  try {
    places.local([items, markers, memento, tree.filter(isLink)] as Json);
    return true;
  } catch (error) {
    if (error instanceof UnknownPlace) return false;
    throw error;
  }
}

/** It takes a promise only for a result that found inputs by running. */
function stillStands(run: Run, result: Result): Promise<boolean> | boolean {
  if (!fitsThisRun(run, result)) return false;
  if (result.observed.length + result.written.length === 0) return true;
  return staleObservations(run, result, 1).then((changes) => changes.length === 0);
}

/**
 * For a task that is not cached: the files that it has lost upstream, those that its text newly names, or else what has
 * changed behind those it names.
 */
export async function namedChanges(run: Run, subject: Subject, last: Result, indirect?: Indirect): Promise<string[]> {
  if (subject.policy.cached) return [];
  const strays = straysOf(run, subject.ready, last);
  if (strays.length > 0) return strays.map((file) => `a restore removed ${run.places.show(file)}`);
  const known = new Set(last.observed.map((seen) => seen.path));
  const own = await filesNamedBy(run, subject);
  const added = own.filter((file) => !known.has(run.places.toPortable(file)));
  if (added.length > 0) return added.map((file) => `${run.places.show(file)} is new`);
  return indirectChanges(run, subject, own, last, indirect);
}

/** The result that the task's directory already holds, if it is the right one. */
export async function findFresh(run: Run, subject: Subject, key: string): Promise<SettledLeaf | undefined> {
  const { policy } = subject;
  const { node } = subject.ready;
  const entry = run.journal.get(node.name);
  if (entry?.kind !== "work" || entry.result.key !== key || !(await stillStands(run, entry.result))) return undefined;
  const { result, logs, stamp } = entry;
  // A directory that others use too is there whatever has become of this task's files.
  const evidence = node.sharesDir ? path.join(node.dir, logs[0] ?? "") : node.dir;
  const isThere = policy.cached
    ? await holdsResult(run, node, result)
    : statOf(evidence) || run.workspace.isPromised(node.dir);
  if (!isThere || (!policy.cached && (await namedChanges(run, subject, result, entry.indirect)).length > 0))
    return undefined;
  if (entry.shareable && run.useCache && !run.dryRun) run.cache.touch(result);
  const home = policy.cached
    ? { dir: node.dir, logs, stamp, result }
    : { dir: node.dir, logs: logs.filter((log) => statOf(path.join(node.dir, log))), stamp };
  return reused(node, result, home, run.places, "fresh", "nothing changed");
}

/** Takes a result from elsewhere as the task's own. Undefined when its files cannot be had. */
export async function restore(
  run: Run,
  node: LeafNode,
  result: Result,
  reason: string,
): Promise<SettledLeaf | undefined> {
  const logs = logsOf(node, result);
  // What it wrote in the checkout may be read by anything, with or without a need.
  const what = run.download === "all" || result.written.length > 0 ? "all" : "logs";
  noteStrays(run, node);
  if (run.dryRun) {
    run.workspace.promise(node.dir, [...result.tree, ...logs]);
    run.workspace.foresee(run.checkout, result.written);
  } else if (!(await putInPlace(run, node, result, what))) return undefined;
  else if (what === "all" && run.given?.(node) === undefined) recordResult(run, node, result, true);
  const home = { dir: node.dir, logs: logs.map((log) => log.path), stamp: result.id, result };
  return reused(node, result, home, run.places, "restored", reason);
}

export async function findCached(
  run: Run,
  { ready: { node }, policy }: Subject,
  key: string,
): Promise<SettledLeaf | undefined> {
  if (!policy.cached || !run.useCache) return undefined;
  const tried = new Set<string>();
  for (;;) {
    const result = await run.cache.find(key, node.identity, (one) => !tried.has(one.id) && stillStands(run, one));
    if (!result) return undefined;
    const restored = await restore(run, node, result, "its result was in the cache");
    if (restored) return restored;
    tried.add(result.id);
  }
}

/** A task that was made to run has failed, so the results that would have stood in for it cannot be trusted. */
export async function retire(run: Run, node: LeafNode, key: string): Promise<void> {
  await run.cache.find(key, node.identity, async (result) => {
    if (await stillStands(run, result)) run.cache.discard(result);
    return false;
  });
}

/** What `--base-rundir` holds for the task. */
export function findInBase(run: Run, node: LeafNode): SettledLeaf | undefined {
  const entry = run.force ? undefined : run.base?.journal.get(node.name);
  if (!run.base || entry?.kind !== "work" || entry.result.task !== node.identity) return undefined;
  const { rundir } = run.base;
  const home = { dir: path.join(rundir, path.relative(run.rundir, node.dir)), logs: entry.logs, stamp: entry.stamp };
  return reused(node, entry.result, home, run.places.movedTo(rundir), "fresh", `it is done in ${rundir}`);
}

/** The task's last result, here or for a cached task on any machine. */
export async function lastResult(run: Run, node: LeafNode, cached: boolean): Promise<Result | undefined> {
  const entry = run.journal.get(node.name);
  if (entry?.kind === "work" && entry.result.task === node.identity) return entry.result;
  return cached && run.useCache ? run.cache.latest(node.identity) : undefined;
}

export function mementoOf(run: Run, last: Result | undefined): Json {
  return last && last.memento !== null && fitsThisRun(run, last) ? run.places.local(last.memento) : null;
}

/** Gives a cached task an empty directory, or its last memento with the files that it describes. */
export async function startingPoint(run: Run, node: LeafNode, last: Result | undefined): Promise<Json> {
  const memento = run.force ? null : mementoOf(run, last);
  if (last && memento !== null) {
    const ownFiles = { ...last, written: [] };
    if ((await holdsResult(run, node, ownFiles)) || (run.useCache && (await putInPlace(run, node, ownFiles, "all")))) {
      return memento;
    }
  }
  clearDirectory(run, node);
  return null;
}

/** Why a task that could not be reused runs. */
export async function whyItRuns(
  run: Run,
  subject: Subject,
  print: Fingerprint,
  last: Result | undefined,
): Promise<string> {
  const { ready, policy } = subject;
  const entry = run.journal.get(ready.node.name);
  if (last && last.key !== print.key) return explainParts(last.parts, print.parts);
  const changes = last ? await staleObservations(run, last, CHANGES_COUNTED) : [];
  const indirect = entry?.kind === "work" ? entry.indirect : undefined;
  const named = last ? await namedChanges(run, subject, last, indirect) : [];
  for (const change of named) if (change !== UNNAMED_CHANGE || changes.length === 0) changes.push(change);
  if (changes.length > 0) return listChanges(changes);
  if (entry?.kind === "void") return entry.why;
  if (entry?.kind === "work" && last === entry.result) return "its directory no longer holds its result";
  if (last) return "its files have gone from the cache";
  if (policy.uncached) return "it is not cached";
  return run.useCache ? "it has no earlier result" : "it has no earlier result here, and the cache is off";
}
