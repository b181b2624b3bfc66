import fs from "node:fs";
import path from "node:path";
import type { Result } from "../cache/result.js";
import type { Json } from "../core/json.js";
import { newMarker } from "../core/marker.js";
import { verdictsOf } from "../core/verdict.js";
import type { Code } from "../graph/node.js";
import { attempt } from "./attempt.js";
import { followCell, isCell, takeOver } from "./cells.js";
import { endingElsewhere } from "./endings.js";
import { execute } from "./execute.js";
import { type Fingerprint, filesNamedBy, fingerprint, type Subject } from "./fingerprint.js";
import { RUN_STOPPED } from "./groups.js";
import type { Work } from "./implementation.js";
import { indirectFiles } from "./indirect.js";
import { handOver } from "./outputs.js";
import { fetchHolders, fetchProduct, fetchUpstream } from "./placement.js";
import { policyOf } from "./policy.js";
import { resourcesOf } from "./resources.js";
import { findCached, findFresh, findInBase, lastResult, mementoOf, restore, retire, whyItRuns } from "./reuse.js";
import type { Ready, Run, SettledLeaf } from "./state.js";
import { bind } from "./subject.js";

export const STOPPED: SettledLeaf = { report: RUN_STOPPED };
export const LOST: SettledLeaf = {};
export const NOT_RESTORED = { state: "pending", reason: "it reads files that are not restored yet" } as const;

/** For a leaf whose late values may read files. It gives how the leaf ends when those cannot be put on disk. */
export async function unlessFetched(run: Run, { upstream }: Ready): Promise<SettledLeaf | undefined> {
  if ((await fetchUpstream(run, upstream)) !== "lost") return undefined;
  return run.dryRun ? { report: NOT_RESTORED } : LOST;
}

interface Checked {
  subject: Subject;
  print: Fingerprint;
}

async function check(run: Run, ready: Ready, work: Work): Promise<Checked> {
  const { node } = ready;
  const memento: Json = node.readsMemento ? mementoOf(run, await lastResult(run, node, !run.force)) : null;
  const { binding, task } = bind(run, ready, memento);
  const planned = work.plan(task);
  const plan = planned instanceof Promise ? await planned : planned;
  const policy = policyOf(node, plan, binding.cache, run.traceScripts);
  const subject: Subject = { ready, task, plan, cache: binding.cache, policy, named: undefined };
  return { subject, print: await fingerprint(run, subject) };
}

/** Why the task runs whatever its inputs are. */
function whyAlways(run: Run, { policy, cache, plan }: Subject): string | undefined {
  if (run.force) return "--force was given";
  const isAudited = run.audit && policy.cached && plan.caching === "script" && cache.mode === "declared";
  return isAudited ? "--audit was given" : policy.always;
}

async function withSlots<T>(run: Run, ready: Ready, cores: number, use: () => Promise<T>): Promise<T | SettledLeaf> {
  await run.slots.take(cores, ready.rank);
  try {
    return ready.mayStart() ? await use() : STOPPED;
  } finally {
    run.slots.give(cores);
  }
}

/** Lets the task's own `uptodate` function judge a result that would be reused. Undefined when it must run. */
async function confirm(
  run: Run,
  { ready, task }: Subject,
  code: Code,
  found: SettledLeaf,
): Promise<SettledLeaf | undefined> {
  const { node, info } = ready;
  if (run.dryRun) return { report: { state: "pending", reason: "its uptodate function decides" } };
  if ((await fetchUpstream(run, ready.upstream)) === "lost") return LOST;
  if (found.product && !(await fetchProduct(run, found.product))) return LOST;
  const memento = mementoOf(run, await lastResult(run, node, true));
  return withSlots(run, ready, 1, async () => {
    const logDir = run.scratch.take();
    const setting = {
      node,
      info,
      task: { ...task, code },
      memento,
      changed: false,
      cores: 1,
      signal: ready.signal,
      logDir,
    };
    let stands = false;
    const { status, markers, logs, ended } = await attempt(run, setting, async (context) => {
      stands = await run.implementations.isUpToDate(context);
      return { status: 0 };
    });
    if (status === 0) return stands ? found : undefined;
    const state = ended === "cancelled" ? "cancelled" : "failed";
    const kept = logs.map((log) => {
      const file = path.join(node.dir, `uptodate-${path.basename(log)}`);
      fs.renameSync(path.join(logDir, log), file);
      return file;
    });
    return {
      report: { state, status, reason: "its uptodate function failed", markers, logs: kept },
    } satisfies SettledLeaf;
  });
}

async function takeGiven(run: Run, { node }: Ready, given: Result): Promise<SettledLeaf> {
  const restored = await restore(run, node, given, "it ran in another job");
  const markers = [newMarker("error", "the files that it made in another job could not be fetched", node.location)];
  return restored ?? { report: { state: "failed", status: 1, reason: "its result is lost", markers } };
}

/** Reuses a result or runs the task. Throws a UserError when it cannot even be planned. */
export async function settleWork(run: Run, ready: Ready, work: Work): Promise<SettledLeaf> {
  const { node } = ready;
  let checked: Checked;
  let found: SettledLeaf | undefined;
  await run.checks.take(1, ready.rank);
  try {
    if (!ready.mayStart()) return STOPPED;
    if (isCell(node)) await followCell(run, node);
    const given = run.given?.(node);
    const elsewhere = given
      ? await takeGiven(run, ready, given)
      : (endingElsewhere(run, node) ?? findInBase(run, node));
    if (elsewhere) return elsewhere;
    const unable = node.readsFiles && (await unlessFetched(run, ready));
    if (unable) return unable;
    checked = await check(run, ready, work);
    const { subject, print } = checked;
    const earlier = run.executed.get(node.identity);
    if (earlier?.key === print.key) return earlier.settled;
    takeOver(run, subject, print);
    if (!whyAlways(run, subject)) {
      found = (await findFresh(run, subject, print.key)) ?? (await findCached(run, subject, print.key));
    }
  } finally {
    run.checks.give(1);
  }

  let reason = whyAlways(run, checked.subject);
  if (found && typeof node.uptodate === "object") {
    found = await confirm(run, checked.subject, node.uptodate, found);
    reason = "its uptodate function asked for it";
  }
  if (found?.product && run.keep) await handOver(run, found.product);
  if (found) return found;

  const { policy } = checked.subject;
  const last = await lastResult(run, node, policy.cached && !run.force);
  const why = reason ?? (await whyItRuns(run, checked.subject, checked.print, last));
  if (run.dryRun || run.hold?.(node)) return { report: { state: "pending", reason: why, uncached: policy.uncached } };

  const upstream = await fetchUpstream(run, ready.upstream);
  if (upstream === "lost") return LOST;
  run.backlog?.flush();
  // The plan could not look at files that were not on disk.
  const { subject, print } = upstream === "moved" ? await check(run, ready, work) : checked;
  // With them there, it may turn out to have a result after all.
  if (print.key !== checked.print.key && reason === undefined) return settleWork(run, ready, work);
  if (run.workspace.hasPromises) {
    // A script may name the files of a task that it does not need.
    const own = await filesNamedBy(run, subject);
    const named = own.concat(await indirectFiles(run, subject, own));
    if (!(await fetchHolders(run, [...print.files.keys(), ...named]))) return LOST;
  }
  const cores = run.runner.capacity ? 1 : Math.min(resourcesOf(node).cores, run.slots.size);
  return withSlots(run, ready, cores, async () => {
    const entry = run.journal.get(node.name);
    const before = entry?.kind === "work" ? entry : undefined;
    const lastIndirect = entry?.kind === "bookkeeping" ? undefined : entry?.indirect;
    const settled = await execute(run, { subject, print, last, before, lastIndirect, reason: why, cores });
    const hasFailed = () =>
      settled.report?.state === "failed" || verdictsOf(settled.items ?? []).some(({ passed }) => !passed);
    if (run.force && policy.cached && run.useCache && hasFailed()) await retire(run, node, print.key);
    run.executed.set(node.identity, { key: checked.print.key, settled });
    return settled;
  });
}
