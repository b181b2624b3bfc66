import type { Severity, TaskMarkerLoc } from "./task.js";

export type * from "./task.js";

export interface RunFlowOptions {
  /** Where the search for the flow file starts, and where `rundir` is made. By default the working directory. */
  cwd?: string;
  /** The tasks to run, named as on the command line. By default the root tasks. */
  tasks?: string[];
  /** The flow file, or its directory. */
  root?: string;
  /** A configuration of the root package. */
  config?: string;
  /** Parameter values by `NAME` or `TASK.NAME`, as `-D` sets them. */
  defines?: Record<string, unknown>;
  /** The whole environment of expressions and tasks. By default this process's. */
  env?: Record<string, string | undefined>;
  /** How many tasks may run at once. By default all cores. */
  jobs?: number;
  /** Run every task, reusing nothing. */
  force?: boolean;
  /** After a failure, still run the tasks that do not depend on it. */
  keepGoing?: boolean;
  /** Only find out what would run and why. */
  dryRun?: boolean;
  /** As `--cache`. */
  cache?: "true" | "auto" | "read-only" | "false";
  /** Aborting it stops every task and ends the run. */
  signal?: AbortSignal;
  /** If it throws, the run is stopped and `runFlow` rejects with that error. */
  onEvent?: (event: RunEvent) => void;
}

/** A place in a flow file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** Something wrong with the flow or the request, as opposed to a marker, which a task reports. */
export interface Problem {
  severity: "error" | "warning";
  message: string;
  location?: Location;
}

export interface TaskInfo {
  name: string;
  desc: string;
  location: Location;
  /** The task's directory. */
  rundir: string;
  /** `work` is a script, a compile or a simulation; `bookkeeping` is `std.FileSet` and its like; a `group` has a body. */
  role: "work" | "bookkeeping" | "group";
  needs: string[];
  /** The group that holds it. */
  parent?: string;
}

export interface TaskOutcome {
  task: TaskInfo;
  /** `fresh` was already in its directory, `restored` came from the cache, and `pending` would run but for `dryRun`. */
  state: "ran" | "fresh" | "restored" | "failed" | "skipped" | "cancelled" | "pending";
  status: number;
  /** Why it ran, or why it did not. */
  reason: string;
  /** Seconds from the start of the run. */
  start: number;
  /** In seconds. */
  duration: number;
  attempts: number;
  markers: { severity: Severity; msg: string; loc: TaskMarkerLoc | null }[];
  /** The test cases that it reported. */
  verdicts: { name: string; passed: boolean; status: string; seed?: string; message?: string }[];
  /** Absolute paths, the main one first. */
  logs: string[];
}

export interface RunSummary {
  /** The root package's name; empty when the flow did not load. */
  root: string;
  /** 0 for success, as the command line's exit status. */
  status: number;
  cancelled: boolean;
  /** In seconds. */
  duration: number;
  rundir: string;
  /** The full names of the requested tasks. */
  targets: string[];
  /** In order of completion. */
  tasks: TaskOutcome[];
  problems: Problem[];
}

/** Later versions may add kinds and fields, so pass over those that you do not know. */
export type RunEvent =
  /** Sent at the start, and again whenever the graph grows. */
  | { type: "tasks-added"; tasks: TaskInfo[] }
  | { type: "task-started"; task: TaskInfo; reason: string; attempt: number }
  | { type: "task-finished"; outcome: TaskOutcome }
  /** Text that a task wants shown, as `std.Message` does. */
  | { type: "message"; task: TaskInfo; text: string }
  /** The answer of a task that only lists, as `std.TestInfo` does. */
  | { type: "listing"; text: string }
  /** News of the run itself, such as waiting for another one. */
  | { type: "notice"; text: string }
  | { type: "problem"; problem: Problem }
  | { type: "run-finished"; summary: RunSummary };

/**
 * Runs a flow in this process, and prints nothing. A failed task or a mistake in the flow does not reject: look at the
 * summary's `status`. Options that make no sense reject with a TypeError.
 */
export function runFlow(options?: RunFlowOptions): Promise<RunSummary>;
