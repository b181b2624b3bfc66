/** The types of `shell: jstask`. A task needs no import at run time: its arguments and its result are plain data. */

export type Severity = "error" | "warning" | "info";

/** A place in a source file. `line` and `pos` count from 1. */
export interface TaskMarkerLoc {
  path: string;
  line?: number;
  pos?: number;
}

export interface TaskMarker {
  msg: string;
  severity: Severity;
  loc?: TaskMarkerLoc | null;
}

/** Data that flows between tasks. The engine sets `src` to the task's name and `seq` to the item's index. */
export interface TaskDataItem {
  type: string;
  src?: string;
  seq?: number;
  [field: string]: unknown;
}

/** Files of one type. In an output, `basedir` is relative to the task's directory; in an input it is absolute. */
export interface FileSet extends TaskDataItem {
  type: "std.FileSet";
  filetype: string;
  basedir: string;
  files: string[];
  incdirs?: string[];
  defines?: string[];
  attributes?: string[];
}

type Params = Record<string, unknown>;

export interface TaskDataInput<P = Params, Memento = unknown> {
  /** The task's full name. */
  name: string;
  /** Whether any task that it needs has changed. */
  changed: boolean;
  srcdir: string;
  rundir: string;
  params: P;
  /** The items that it consumes. */
  inputs: TaskDataItem[];
  /** What its last execution returned as a memento. */
  memento: Memento | null;
}

export interface TaskDataResult<Memento = unknown> {
  /** Only this decides whether the task has passed. By default 0. */
  status?: number;
  /** False leaves the tasks that need this one up to date. */
  changed?: boolean;
  output?: TaskDataItem[];
  markers?: TaskMarker[];
  /** JSON data for the task's next execution. */
  memento?: Memento;
}

/** Called with each line of a log, then with "". A true answer makes the line an info marker. */
export type LogFilter = (line: string) => unknown;

export interface ExecOptions {
  /** Gets both streams. By default `cmd_N.log` in the task's directory. */
  logfile?: string;
  logfilter?: LogFilter;
  /** By default the task's directory. */
  cwd?: string;
  /** Replaces `ctxt.env`. */
  env?: Record<string, string | undefined>;
}

export interface ExecCmd extends ExecOptions {
  cmd: string[];
}

export interface TaskRunCtxt {
  /** The task's directory. */
  readonly rundir: string;
  /** The directory of the whole run. */
  readonly root_rundir: string;
  /** The directory of the root flow file. */
  readonly root_pkgdir: string;
  /** Where `std.Publish` puts this run's files. A task that uses it runs every time. */
  readonly out_dir: string;
  /** That directory's name. */
  readonly run_id: string;
  /** How many cores the task holds. */
  readonly cores: number;
  /** The environment of the task's commands, with its `std.Env` inputs applied. */
  readonly env: Record<string, string | undefined>;
  /** Writes a file in the task's directory, making the directories that lead to it. */
  create(path: string, content: string | Uint8Array): void;
  /** Runs a command with no shell and gives its status. A status other than 0 adds an error marker. */
  exec(cmd: string[], options?: ExecOptions): Promise<number>;
  /** Runs commands side by side, as cores allow. Their statuses come in order, -1 for one that could not start. */
  exec_parallel(cmds: ExecCmd[]): Promise<number[]>;
  /** An item of a declared type, with that type's defaults. An unknown type or field throws. */
  mkDataItem(type: string, fields?: Record<string, unknown>): TaskDataItem;
  add_marker(marker: TaskMarker): void;
  marker(msg: string, severity: Severity, loc?: TaskMarkerLoc): void;
  /** Adds an error marker. It does not fail the task: only the result's status does. */
  error(msg: string, loc?: TaskMarkerLoc): void;
  warning(msg: string, loc?: TaskMarkerLoc): void;
  info(msg: string, loc?: TaskMarkerLoc): void;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function that has no `return` must fit.
type Returns<T> = T | void | Promise<T | void>;

/** The function behind `run: file.mjs::name`. */
export type Task<P = Params, Memento = unknown> = (
  ctxt: TaskRunCtxt,
  input: TaskDataInput<P, Memento>,
) => Returns<TaskDataResult<Memento>>;

export interface CompoundRunInput<P = Params> extends TaskDataInput<P> {
  subtasks: { name: string; status: number; skipped: boolean }[];
}

/** The function behind `on_error`. `input.inputs` is the output of the body. */
export type OnError<P = Params> = (ctxt: TaskRunCtxt, input: CompoundRunInput<P>) => Returns<TaskDataResult>;

export interface UpToDateCtxt<P = Params, Memento = unknown> {
  rundir: string;
  srcdir: string;
  params: P;
  inputs: TaskDataItem[];
  memento: Memento | null;
  /** Runs a command in the task's directory, discards its output and gives its status. */
  exec(cmd: string[], options?: Pick<ExecOptions, "cwd" | "env">): Promise<number>;
}

/** The function behind `uptodate`. False makes the task run. */
export type UpToDate<P = Params, Memento = unknown> = (ctxt: UpToDateCtxt<P, Memento>) => boolean | Promise<boolean>;

/** A task to be. */
export interface TaskNode {
  name: string;
  needs: TaskNode[];
  /** Only the values that were given. */
  params: Params;
}

export interface TaskGenCtxt {
  readonly rundir: string;
  readonly srcdir: string;
  /** The full name of the task whose body is being made. */
  readonly basename: string;
  /** A node that uses the task with the full name `type`. It runs once it is added, or needed by one that is. */
  mkTaskNode(type: string, options?: { name?: string; srcdir?: string; needs?: TaskNode[]; params?: Params }): TaskNode;
  /** The full name of a task in this body. */
  mkName(leaf: string): string;
  addTask(node: TaskNode): TaskNode;
}

/** The function behind `strategy.generate.run`. The nodes that it returns are added too. */
export type Generate<P = Params> = (ctxt: TaskGenCtxt, input: { params: P }) => Returns<TaskNode | TaskNode[]>;
