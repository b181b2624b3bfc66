import type { Marker, Verdict } from "../core/marker.js";
import type { Location, Problem } from "../core/problem.js";

/** A task as listeners know it. */
export interface TaskInfo {
  name: string;
  /** The name with matrix values in place of their positions. Results are stored under it. */
  identity: string;
  desc: string;
  location: Location;
  /** Absolute. */
  rundir: string;
  /** `work` is a script, a compile or a simulation; `bookkeeping` is `std.FileSet` and its like; a `group` has a body. */
  role: "work" | "bookkeeping" | "group";
  needs: string[];
  /** The group that holds it. */
  parent?: string;
  /** Whether it also waits for the needs of its parent. */
  entry: boolean;
  /** Its values in a matrix, such as `test=overflow,seed=3`. */
  cell?: string;
  /** It has no body, and no code or only blank text. */
  empty?: boolean;
  /** The seconds that it took last time, where that is known. */
  expected?: number;
}

export type TaskState =
  | "ran"
  /** Its rundir already held the result. */
  | "fresh"
  /** The result came from a cache. */
  | "restored"
  | "failed"
  /** It never started, because a task before it failed or the run stopped. */
  | "skipped"
  /** It was stopped while running. */
  | "cancelled"
  /** It would have run, but the run only looked ahead, as `--dry-run` does. */
  | "pending";

export interface TaskOutcome {
  task: TaskInfo;
  state: TaskState;
  /** The exit status; 0 unless it failed or was cancelled. */
  status: number;
  /** Why it ran, or why it did not. One line. */
  reason: string;
  changed: boolean;
  /** Seconds from the start of the run. */
  start: number;
  /** Seconds spent on it in this run. */
  duration: number;
  /** For a fresh or restored task, the seconds that making the result took. */
  saved: number;
  /** More than 1 with the state `ran` means flaky. */
  attempts: number;
  /** A marker's path is absolute when the file was found, and otherwise as the task wrote it. */
  markers: Marker[];
  verdicts: Verdict[];
  /** The logs that exist, as absolute paths, the main one first. They can be huge, and hold any bytes. */
  logs: string[];
  /** For work whose result was not stored: why not, and the line of a flow file that would change that, if any. */
  uncached?: { why: string; fix?: string };
}

export interface RunSummary {
  /** The root package's name; empty when the flow did not load. */
  root: string;
  /** The command line's exit status. */
  status: number;
  cancelled: boolean;
  /** Milliseconds since 1970. */
  started: number;
  /** In seconds. */
  duration: number;
  rundir: string;
  /** The repository that holds the flow, or else the root flow file's directory. */
  checkout: string;
  /** The full names of the requested tasks. */
  targets: string[];
  /** Each task's last outcome, in order of completion. */
  tasks: TaskOutcome[];
  /** Errors and warnings that belong to no task, flow-file errors among them. */
  problems: Problem[];
  /** For a template that ran: the absolute paths of its `results.json` and of its folder of saved files. */
  outputs?: string[];
}

/** Everything that happens in a run. The engine prints nothing itself. */
export type RunEvent =
  /** Sent at the start, and again whenever the graph grows. */
  | { type: "tasks-added"; tasks: TaskInfo[] }
  /** Work starts, or starts again after a failed attempt. */
  | { type: "task-started"; task: TaskInfo; reason: string; attempt: number }
  /** A task can finish twice: one that was restored runs after all if its files have gone from the cache. */
  | { type: "task-finished"; outcome: TaskOutcome }
  /** Text that a task wants shown, as `std.Message` does. */
  | { type: "message"; task: TaskInfo; text: string }
  /** The answer of a task that only lists, as `std.TestInfo` does. It comes first, and is meant for a pipe. */
  | { type: "listing"; text: string }
  /** News of the run itself, such as waiting for another one. */
  | { type: "notice"; text: string }
  | { type: "problem"; problem: Problem }
  | { type: "run-finished"; summary: RunSummary };

export type Listener = (event: RunEvent) => void;
