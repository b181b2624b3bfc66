import fs from "node:fs";
import path from "node:path";
import { shortDigest } from "../core/digest.js";
import { isWithin, statOf } from "../core/files.js";
import { filesOf, type Item } from "../core/item.js";
import type { Json } from "../core/json.js";
import { newMarker } from "../core/marker.js";
import { verdictsOf } from "../core/verdict.js";
import type { PlannedTest } from "../graph/node.js";
import { errorMarkers } from "./attempt.js";
import { ownItems } from "./dataflow.js";
import { allUpstream } from "./groups.js";
import { idleTests } from "./idle.js";
import type { Bookkeeping, BookkeepingResult } from "./implementation.js";
import { locate } from "./logs.js";
import { itemDigests } from "./made.js";
import { fetchUpstream } from "./placement.js";
import type { Ready, Run, SettledLeaf } from "./state.js";
import { bind } from "./subject.js";
import { LOST, NOT_RESTORED, unlessFetched } from "./work.js";

function failedUpstream({ needs }: Ready): string[] {
  const failed = allUpstream(needs).filter(
    ({ node, flow, status }) => node.kind === "leaf" && flow === "passed" && status !== 0,
  );
  return failed.map(({ node }) => node.name);
}

function testsOf({ graph }: Run, { node, roster }: Ready): { all: PlannedTest[]; idle: PlannedTest[] } {
  const all = graph.tests?.runs.filter(({ runner }) => runner === node.name) ?? [];
  return { all, idle: idleTests(all, roster.all()) };
}

/** A header under its old name would still be found in the task's directory. */
function removeFormer(dir: string, before: string[], now: string[]): void {
  for (const name of before.filter((each) => !now.includes(each))) {
    const file = path.join(dir, name);
    if (isWithin(dir, file) && statOf(file)?.isFile()) fs.rmSync(file);
  }
}

function foresee({ workspace }: Run, unwritten: Record<string, string>): void {
  for (const [file, text] of Object.entries(unwritten)) {
    const { digest, size } = workspace.digests.ofBytes(Buffer.from(text));
    workspace.foresee(file, [{ kind: "file", path: "", mode: 0o644, digest, size }]);
  }
}

/** Does a task that needs no slot: one with cheap code of its own, one that is a data item, or one that only groups. */
export async function settleBookkeeping(run: Run, ready: Ready, code: Bookkeeping | undefined): Promise<SettledLeaf> {
  const { node, info, needs, upstream } = ready;
  const looksUpstream = code?.readsFiles === true && run.workspace.hasPromises && upstream.length > 0;
  if (looksUpstream && !run.dryRun && (await fetchUpstream(run, upstream)) === "lost") return LOST;
  const unable = node.readsFiles && (await unlessFetched(run, ready));
  if (unable) return unable;
  const { binding, task } = bind(run, ready, null);
  const { action, params } = binding;
  let result: BookkeepingResult;
  try {
    const given = code?.run(task, {
      dryRun: run.dryRun,
      exists: (file) => run.workspace.isOnDisk(file),
      failedUpstream: () => failedUpstream(ready),
      tests: () => testsOf(run, ready),
    }) ?? { status: 0, items: action.kind === "item" ? [{ ...params, type: action.type }] : [] };
    // A needless `await` would keep a thousand of these half done at once, which costs more than they do.
    result = given instanceof Promise ? await given : given;
  } catch (error) {
    result = { status: 1, markers: errorMarkers(error, node) };
  }
  const { status, message } = result;
  const items = ownItems(node.name, result.items ?? []);
  const markers = locate(result.markers ?? [], task);
  if (status !== 0) {
    if (looksUpstream && run.dryRun) return { report: NOT_RESTORED };
    if (!markers.some(({ severity }) => severity === "error"))
      markers.push(newMarker("error", "it failed", node.location));
    if (message !== undefined) run.emit({ type: "message", task: info, text: message });
    return { report: { state: "failed", status, reason: "it is done on every run", markers }, items };
  }

  if (result.unwritten) foresee(run, result.unwritten);
  const files = items.length === 1 ? filesOf(items[0] as Item) : items.flatMap(filesOf);
  if (files.some((file) => isWithin(node.dir, file)) && !run.dryRun) run.workspace.rewritten(node.dir);
  const state: Json[] = [itemDigests(run, items), message ?? null, needs.map((need) => need.stamp)];
  for (const file of files) {
    const found = run.workspace.file(file);
    state.push((found instanceof Promise ? await found : found).state);
  }
  const stamp = shortDigest(`[${run.places.portableJson(params)},${JSON.stringify(state).slice(1)}`);
  const entry = run.journal.get(node.name);
  const isNew = entry?.kind !== "bookkeeping" || entry.stamp !== stamp;
  const changed = isNew || run.force || node.uptodate === false || verdictsOf(items).some(({ passed }) => !passed);
  const made = node.sharesDir ? undefined : result.made?.map((file) => path.relative(node.dir, file));
  if ((isNew || (made && !entry.made)) && !run.dryRun) {
    if (made && entry?.kind === "bookkeeping") removeFormer(node.dir, entry.made ?? [], made);
    // A first entry that lists no files tells only whether to call the task changed.
    run.journal[entry || made ? "set" : "setLater"](node.name, { kind: "bookkeeping", stamp, made });
  }
  const isShown = (changed || result.repeatsMessage) && !run.dryRun;
  if (isShown && message !== undefined) run.emit({ type: "message", task: info, text: message });
  const reason = !changed ? "nothing changed" : entry && isNew ? "its output changed" : "it is done on every run";
  const report = { state: changed ? "ran" : "fresh", reason, changed, markers } as const;
  return { report, items, stamp: node.uptodate === false ? `${Math.random()}` : stamp };
}
