import fs from "node:fs";
import path from "node:path";
import type { Observation, Result } from "../cache/result.js";
import { resolveIn, statOf, TICK_MS } from "../core/files.js";
import type { Json } from "../core/json.js";
import { extended } from "../core/objects.js";
import { type Attempt, attempt, isClean } from "./attempt.js";
import { ownItems } from "./dataflow.js";
import { type Fingerprint, filesNamedBy, type Subject } from "./fingerprint.js";
import { formerHeaders } from "./former-headers.js";
import { watchIndirect } from "./indirect.js";
import type { Indirect } from "./journal.js";
import { observe, staleObservations } from "./observations.js";
import { type Finished, keepOutputs } from "./outputs.js";
import { guardAgainstRemoval } from "./removal.js";
import { mementoOf, namedChanges, startingPoint } from "./reuse.js";
import type { Report, Run, SettledLeaf } from "./state.js";
import type { TraceSession } from "./tracer.js";

export interface Execution {
  subject: Subject;
  print: Fingerprint;
  last: Result | undefined;
  /** What the journal said of its directory. */
  before: { stamp: string; touched?: string[] } | undefined;
  /** What it said of the sources behind the script, after a failure too. */
  lastIndirect: Indirect | undefined;
  reason: string;
  cores: number;
}

/** Where one try stands among the task's tries. */
interface Turn {
  isRetry: boolean;
  mayRetry(): boolean;
}

function isTraced(run: Run, { policy, plan }: Subject): boolean {
  return policy.tracing !== "off" || (run.audit && policy.cached && plan.caching === "script");
}

/** Makes the task's directory ready, and gives the memento that goes with what is in it. */
async function prepare(run: Run, { subject, last }: Execution, isRetry: boolean): Promise<Json> {
  const { node } = subject.ready;
  // A memento describes files, so it goes when they do.
  const kept = isRetry || !last || !statOf(node.dir) ? null : mementoOf(run, last);
  const memento = subject.policy.cached ? await startingPoint(run, node, last) : kept;
  if (run.journal.get(node.name)?.kind === "work") {
    run.journal.set(node.name, { kind: "void", why: "its last run did not finish" });
  }
  if (!subject.policy.cached) fs.mkdirSync(node.dir, { recursive: true });
  return memento;
}

async function differsFrom(run: Run, last: Result, { subject, print, lastIndirect }: Execution): Promise<boolean> {
  if (last.key !== print.key || (await staleObservations(run, last, 1)).length > 0) return true;
  return (await namedChanges(run, subject, last, lastIndirect)).length > 0;
}

/** For a task that is not cached: the files that its text names, and a function that tells which were written since. */
async function watchNamed(
  run: Run,
  subject: Subject,
): Promise<{ files: string[]; named: Observation[]; touched(): string[] }> {
  const files = await filesNamedBy(run, subject);
  const times = files.map((file) => statOf(file)?.mtimeMs);
  return {
    files,
    named: await observe(run, { files }),
    touched: () =>
      files.filter((file, at) => statOf(file)?.mtimeMs !== times[at]).map((file) => run.places.toPortable(file)),
  };
}

async function tryOnce(
  run: Run,
  execution: Execution,
  { isRetry, mayRetry }: Turn,
  trace?: TraceSession,
): Promise<Finished> {
  const { subject, last, cores } = execution;
  const { node, info, signal } = subject.ready;
  const hadDirectory = last !== undefined && statOf(node.dir) !== undefined;
  const memento = await prepare(run, execution, isRetry);
  const resumed = memento !== null;
  const isFirst = !last || !(subject.policy.cached ? resumed : hadDirectory);
  const changed =
    (isFirst && subject.ready.needs.length > 0) || (last !== undefined && (await differsFrom(run, last, execution)));
  const watch = subject.policy.cached ? undefined : await watchNamed(run, subject);
  const finishIndirect = watch && (await watchIndirect(run, subject, execution.print, execution.lastIndirect));
  // File times have fractions of a millisecond, and this clock has none.
  const started = Date.now() + 1;
  const begun = run.clock();
  const setting = { node, info, task: subject.task, memento, changed, cores, signal, trace, mayRetry };
  const leave = run.company.join();
  const result = await attempt(run, setting, subject.plan.run);
  const hadCompany = leave();
  const duration = run.clock() - begun;
  // Outside the project a script names its logs and counters too, so what changed while it ran is taken for its own.
  const beyond = (await filesNamedBy(run, subject, "beyond")).filter(
    (file) => !(Number(statOf(file)?.ctimeMs) > started - TICK_MS),
  );
  if (beyond.length > 0) result.reads = { ...result.reads, files: [...(result.reads?.files ?? []), ...beyond] };
  const named = watch?.named ?? [];
  const touched = watch?.touched() ?? [];
  const behind = finishIndirect && (await finishIndirect());
  return extended(execution, {
    result,
    named,
    touched,
    indirect: behind?.indirect,
    reached: watch ? watch.files.concat(behind?.files ?? []) : [],
    resumed,
    hadCompany,
    started,
    duration,
    trace: trace && (await trace.finish()),
  });
}

async function tryTraced(run: Run, execution: Execution, turn: Turn): Promise<Finished> {
  const { traceSession } = await import("./trace/session.js");
  const finished = await tryOnce(run, execution, turn, await traceSession(run, execution.subject));
  const { result, trace } = finished;
  if (isClean(result) || result.ended || !trace || trace.complete || !trace.hindered) return finished;
  if (trace.hindered === "repeatable") return { ...(await tryOnce(run, execution, { ...turn, isRetry: true })), trace };
  const advice = `Tracing may have caused this failure: ${trace.why}. Give the task 'cache: false' to run it untraced.`;
  result.markers.push({ severity: "warning", msg: advice, loc: null });
  return finished;
}

function whyFailed({ status, ended }: Attempt): string {
  if (ended) return ended === "timeout" ? "timed out" : "was stopped";
  return status === 0 ? "gave a failing verdict" : "failed";
}

/** Runs a task, again after a failure if it may, and keeps what it made. The caller holds its slots. */
export async function execute(run: Run, execution: Execution): Promise<SettledLeaf> {
  const { node, info, mayStart } = execution.subject.ready;
  const [start, started] = [run.clock(), Date.now()];
  const checkRemoval = guardAgainstRemoval(run, execution.subject);
  /** The main log of each failed try, out of the way of the next. */
  const setAside = new Map<string, string>();
  let attempts = 0;
  let reason = execution.reason;
  let finished: Finished;
  for (;;) {
    run.emit({ type: "task-started", task: info, reason, attempt: ++attempts });
    const turn = { isRetry: attempts > 1, mayRetry: () => attempts <= node.retries && mayStart() };
    try {
      finished = await (isTraced(run, execution.subject) ? tryTraced : tryOnce)(run, execution, turn);
    } finally {
      checkRemoval();
    }
    if (isClean(finished.result) || !turn.mayRetry()) break;
    reason = `try ${attempts} ${whyFailed(finished.result)}`;
    const [log] = finished.result.logs;
    if (log === undefined) continue;
    const name = `${log.replace(/\.log$/, "")}.try-${attempts}.log`;
    setAside.set(name, run.scratch.setAside(path.join(node.dir, log)));
  }
  const { result } = finished;
  for (const [name, file] of setAside) {
    fs.mkdirSync(path.dirname(path.join(node.dir, name)), { recursive: true });
    fs.renameSync(file, path.join(node.dir, name));
    result.logs.push(name);
  }

  const items = ownItems(node.name, result.items ?? []);
  const report: Report = {
    state: result.ended === "cancelled" ? "cancelled" : result.status === 0 ? "ran" : "failed",
    status: result.status,
    reason: execution.reason,
    changed: true,
    start,
    attempts,
    markers: result.markers,
    logs: result.logs.map((log) => resolveIn(node.dir, log)),
    uncached: execution.subject.policy.uncached,
  };
  if (result.status !== 0) {
    try {
      run.journal.set(node.name, {
        kind: "void",
        why: `its last run ${whyFailed(result)}`,
        indirect: finished.indirect,
      });
    } catch {
      // The entry is void already, and the task's own failure says more than this one.
    }
    return { report: { ...report, duration: run.clock() - start }, items };
  }
  const { subject, last } = execution;
  if (!subject.policy.cached && last) result.markers.push(...formerHeaders(run, node, last, items, started));
  const kept = await keepOutputs(run, finished, items, { clean: isClean(result), flaky: attempts > 1 });
  Object.assign(report, kept.report, { duration: run.clock() - start });
  return { report, items, stamp: kept.product.stamp, product: kept.product };
}
