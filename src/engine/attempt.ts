import type { Json } from "../core/json.js";
import { type Marker, newMarker } from "../core/marker.js";
import { extended } from "../core/objects.js";
import { problemsOf } from "../core/problem.js";
import { verdictsOf } from "../core/verdict.js";
import type { TaskNode } from "../graph/node.js";
import type { TaskInfo } from "./events.js";
import type { BoundTask, Command, TaskContext, TaskResult } from "./implementation.js";
import { Logs, locate } from "./logs.js";
import { batchOf, resourcesOf } from "./resources.js";
import { type Exit, type Job, TIMED_OUT } from "./runner.js";
import type { Run } from "./state.js";
import type { TraceSession } from "./tracer.js";

/** The longest wait that a timer can hold. */
const LONGEST_MS = 2 ** 31 - 1;

export interface AttemptSetting {
  node: TaskNode;
  info: TaskInfo;
  task: BoundTask;
  memento: Json;
  changed: boolean;
  cores: number;
  /** Ends it from outside: the run's signal, or that of a group with a timeout. */
  signal: AbortSignal;
  trace?: TraceSession;
  mayRetry?(): boolean;
  /** Where its logs go, if not into the task's directory. */
  logDir?: string;
}

export interface Attempt extends TaskResult {
  markers: Marker[];
  /** The names of its logs, the main one first. */
  logs: string[];
  ended?: "timeout" | "cancelled";
}

export function isClean({ status, items = [] }: TaskResult): boolean {
  return status === 0 && verdictsOf(items).every(({ passed }) => passed);
}

export function errorMarkers(error: unknown, at: TaskNode): Marker[] {
  return problemsOf(error).map(({ severity, message, location }) =>
    newMarker(severity, message, location ?? at.location),
  );
}

/** A signal that follows `outer`, and is also aborted after the given seconds. */
export function withDeadline(outer: AbortSignal, seconds: number | undefined): { signal: AbortSignal; end(): void } {
  if (!seconds) return { signal: outer, end: () => {} };
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, Math.min(seconds * 1000, LONGEST_MS));
  if (outer.aborted) abort();
  outer.addEventListener("abort", abort);
  return {
    signal: controller.signal,
    end() {
      clearTimeout(timer);
      outer.removeEventListener("abort", abort);
    },
  };
}

/** Calls task code once, with all that it may use. It never throws: an error becomes a failure with markers. */
export async function attempt(
  run: Run,
  setting: AttemptSetting,
  work: (context: TaskContext) => Promise<TaskResult>,
): Promise<Attempt> {
  const { node, info, task, trace } = setting;
  const timeout = node.kind === "leaf" ? node.timeout : undefined;
  // Time spent waiting in a cluster's queue does not count, so there the runner keeps the clock.
  const queued = run.runner.capacity !== undefined;
  const { signal, end } = withDeadline(setting.signal, queued ? undefined : timeout);
  const logs = new Logs(task, setting.logDir ?? task.dir, node.kind === "leaf" ? node.matchers : true);
  const resources = resourcesOf(node);
  let scratch: string | undefined;
  let borrowed = 0;

  async function exec(command: Command): Promise<Exit> {
    const { argv, cwd = task.dir, env = task.env, variables = {}, log, errorLog, stdin } = command;
    const stdout = logs.open(log);
    const stderr = errorLog === undefined ? stdout : logs.open(errorLog);
    const job: Job = { task: task.name, argv, cwd, env, variables, stdout, stderr, stdin, resources, signal };
    if (queued) Object.assign(job, { batch: batchOf(node), timeout });
    return trace ? trace.run(job, run.runner) : run.runner.run(job);
  }

  function borrow(wanted: number): { cores: number; release(): void } {
    let cores = queued ? 0 : run.slots.takeIdle(wanted);
    borrowed += cores;
    return {
      cores,
      release() {
        const returned = Math.min(cores, borrowed);
        [cores, borrowed] = [0, borrowed - returned];
        run.slots.give(returned);
      },
    };
  }

  const context: TaskContext = extended(task, {
    memento: setting.memento,
    changed: setting.changed,
    mayRetry: () => setting.mayRetry?.() === true,
    cores: setting.cores,
    isolated: queued || trace !== undefined,
    signal,
    exec,
    borrow,
    log: (name?: string) => logs.open(name),
    adoptLog: (file: string, cwd?: string) => logs.adopt(file, cwd),
    diagnostics: (options?: { always: boolean }) => logs.diagnostics(options?.always === true),
    scratch: () => (scratch ??= run.scratch.take()),
    say: (text: string) => run.emit({ type: "message", task: info, text }),
  });

  const failure = (error: unknown): TaskResult => ({ status: 1, markers: errorMarkers(error, node) });
  let result = await (async () => work(context))().catch(failure);
  const ended = setting.signal.aborted ? "cancelled" : signal.aborted ? "timeout" : undefined;
  end();
  run.slots.give(borrowed);
  borrowed = 0;
  if (scratch !== undefined) run.scratch.give(scratch);
  run.workspace.forget();

  // Whatever a stopped task says of itself, its work is not whole, and its complaints are about being stopped.
  if (ended === "cancelled") return { status: result.status || 1, markers: [], logs: logs.names(), ended };
  if (ended) {
    // What its tools had reported by then is often why it hung.
    const found = (result.markers ?? []).filter((marker) => logs.mayHaveGiven(marker));
    const timedOut = newMarker("error", `timed out after ${timeout} s`, node.location);
    result = { status: TIMED_OUT, markers: [...found, timedOut] };
  }
  let markers = locate(result.markers ?? [], task);
  try {
    markers = locate([...(await logs.diagnostics(false)), ...markers], task);
  } catch (error) {
    result = { status: result.status || 1 };
    markers.push(...errorMarkers(error, node));
  }
  if (result.status !== 0 && !markers.some(({ severity }) => severity === "error")) {
    markers.push(newMarker("error", `failed with exit status ${result.status}`));
  }
  return extended(result, { markers, logs: logs.names(), ended } as const);
}
