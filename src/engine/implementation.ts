import type { Environment } from "../core/environment.js";
import type { Item, NewItem } from "../core/item.js";
import type { Json, JsonMap } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import type { Location } from "../core/problem.js";
import type { Code, PlannedTest } from "../graph/node.js";
import type { Exit } from "./runner.js";

/** A task with its final values, before the choice between reusing and running it. */
export interface BoundTask {
  name: string;
  location: Location;
  code: Code;
  /** The task's directory. It may not exist yet. */
  dir: string;
  srcdir: string;
  /** The run directory. */
  rundir: string;
  /** The root flow file's directory. */
  rootdir: string;
  checkout: string;
  params: JsonMap;
  /** The consumed items, every `std.Env` among them. Their files may not be on disk until the task runs. */
  inputs: Item[];
  /** The run's environment with the `std.Env` inputs applied. */
  env: Environment;
  /** The fields of each declared type, with their defaults. */
  types: ReadonlyMap<string, JsonMap>;
}

/** Inputs that were found by running, as absolute paths. They are checked before the result is reused. */
export interface Reads {
  /** Files that were read. One that does not exist is recorded as absent. */
  files?: string[];
  /** Directories whose list of names mattered. */
  listed?: string[];
  /** Paths of which only existence and kind mattered, such as places where a header was looked for in vain. */
  probed?: string[];
  /** The result holds this machine's path of the checkout in a form that cannot be rewritten, so it is valid only there. */
  place?: boolean;
}

export interface TaskResult {
  status: number;
  items?: NewItem[];
  /** Relative paths in them are resolved by the engine. A failure with no error among them gets one. */
  markers?: Marker[];
  memento?: Json;
  /** False leaves dependents that are not cached up to date. */
  changed?: boolean;
  reads?: Reads;
  /** The result must not be stored unless the task was traced; finishes "it is not cached because …". */
  unknownReads?: string;
  /** The same, even if it was traced: it had an effect that restoring the result would not have. */
  sideEffect?: string;
}

export interface Command {
  argv: string[];
  /** By default the task's directory and environment. */
  cwd?: string;
  env?: Environment;
  /** Set on top of the environment, which is cheaper than a copy of it. */
  variables?: Environment;
  /** The log, relative to the task's directory; by default `<task>.log`. Its first use in an attempt empties it. */
  log?: string;
  /** A second log, for standard error alone. */
  errorLog?: string;
  /** A file to read standard input from. */
  stdin?: string;
}

/** What a running task may use. Its directory exists, and all that lies upstream of it is on disk. */
export interface TaskContext extends BoundTask {
  /** The memento of its last result, or null. */
  memento: Json;
  /** Whether a need, or anything else that it depends on, has changed since then. With no files left, also whether it has needs. */
  changed: boolean;
  /** Aborted on a timeout or a cancellation. `run` must then end its processes and return. */
  signal: AbortSignal;
  /** The task is traced or runs on a cluster, so all its work must go through `exec` and none to a shared worker. */
  isolated: boolean;
  /** Whether a failure now would be followed by another try. */
  mayRetry(): boolean;
  /** The cores that it holds. */
  cores: number;
  /** Runs a process to its end. A program that cannot start gives 127 and a `cause`. */
  exec(command: Command): Promise<Exit>;
  /** Declares a log (by default `<task>.log`) that is written some other way, and gives its absolute path. */
  log(name?: string): string;
  /** Declares a file that a command in `cwd` has written as a log. One outside the task's directory is passed over. */
  adoptLog(file: string, cwd?: string): void;
  /**
   * The diagnostics in the task's logs that no earlier call has returned. The engine adds the rest to the result's
   * markers itself; an implementation calls this when it has to judge or filter them. `always` reads them even where
   * the flow has turned recognition off, as a simulation's verdict must.
   */
  diagnostics(options?: { always: boolean }): Promise<Marker[]>;
  /** A directory for files that are not part of the result, private to this attempt. It may hold an earlier task's. */
  scratch(): string;
  /** Takes up to `wanted` further cores that are idle now, until `release` or the task's end. */
  borrow(wanted: number): { cores: number; release(): void };
  /** Shows a line to the user. */
  say(text: string): void;
}

/** How one task will be done, and what its result depends on besides its parameters, inputs and needs. */
export interface Plan {
  /** Texts that enter the fingerprint, by a label fit for "… changed": `the command`, `tool verilator`. */
  parts?: Record<string, string>;
  /** Absolute paths of files whose content enters it. */
  files?: string[];
  /** Names of environment variables whose values enter it. */
  env?: string[];
  /** Script text to search for the project files and environment variables that it names. */
  text?: string;
  /**
   * Whether the result is cached when the flow does not say:
   * `script` is not, unless the run has `cache: auto`; `tool` is, since it reports what it read; `simulation` is, and
   * is traced where that works; `never` is not, whatever the flow says.
   */
  caching: "script" | "tool" | "simulation" | "never";
  /** With `never`: finishes "it is not cached because …". */
  whyNever?: string;
  /** True for inputs whose files, names and content alike, stay out of the fingerprint: the tool reports those it reads. */
  unreadInputs?(item: Item): boolean;
  /** The task's inputs and needs stay out of the fingerprint, because `parts` and `files` hold all that it takes from them. */
  ownInputs?: boolean;
  /** Throws a UserError to fail the task with that message. */
  run(context: TaskContext): Promise<TaskResult>;
}

/** A task that starts processes or runs the user's code. It takes a job slot and its result can be reused. */
export interface Work {
  role: "work";
  /** A shell script hands no `std.Env` item on. */
  dropsEnv?: boolean;
  /** Cheap and without side effects, since it is also called for tasks that will not run. Throws a UserError. */
  plan(task: BoundTask): Plan | Promise<Plan>;
}

/** A task so cheap that it is done on every run, such as `std.FileSet`. It is fresh when it emits what it did before. */
export interface Bookkeeping {
  role: "bookkeeping";
  /** It looks at the disk, so upstream results are restored first. */
  readsFiles?: boolean;
  /** Creates `task.dir` itself if it writes there, and writes nothing when `dryRun` is set. Throws a UserError. */
  run(task: BoundTask, options: BookkeepingOptions): Promise<BookkeepingResult> | BookkeepingResult;
}

export interface BookkeepingOptions {
  dryRun: boolean;
  /** Whether an absolute path leads anywhere. The engine would ask the same of each file that the task emits. */
  exists?(file: string): boolean;
  /** The tasks upstream that failed by a verdict, whether or not its item has come this far. */
  failedUpstream?(): string[];
  /** For a test runner, its tests, and those among them that had nothing to run. */
  tests?(): { all: PlannedTest[]; idle: PlannedTest[] };
}

export interface BookkeepingResult extends Pick<TaskResult, "status" | "items" | "markers"> {
  /** The files that it wrote. The engine removes those of its last run that are not among them. */
  made?: string[];
  /** In a dry run, the text of each file that it would have written, by absolute path. */
  unwritten?: Record<string, string>;
  /** Shown when the task is not fresh. */
  message?: string;
  /** The message was asked for, and is shown then too. */
  repeatsMessage?: boolean;
}

export type Implementation = Work | Bookkeeping;

/** What an `on_error` function is told of each task in the body. */
export type Subtask = { name: string; status: number; skipped: boolean };

/** The code behind every task of a run. */
export interface Implementations {
  /** Whether this code is work, which listeners want to know before anything is loaded. */
  roleOf(code: Code): Implementation["role"];
  /** Whether it is empty, or stands in for no code. */
  doesNothing(code: Code): boolean;
  /** A promise only until it has loaded. Throws a UserError when there is none. */
  find(code: Code): Promise<Implementation> | Implementation;
  /** Asks the function that `uptodate` names (`task.code`) whether the last result still stands. */
  isUpToDate(task: TaskContext): Promise<boolean>;
  /** Calls the function that `on_error` names (`task.code`), with the group's output as its inputs. */
  onError(task: TaskContext, subtasks: Subtask[]): Promise<TaskResult>;
  /** Ends the workers that were started. */
  close(): Promise<void>;
}
