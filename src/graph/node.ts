import type { Item, NewItem } from "../core/item.js";
import type { Json, JsonMap } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import type { Location, Problem } from "../core/problem.js";

/** The task instances of one run. Building it has decided everything that does not depend on a task's result. */
export interface Graph {
  /** The root package's name. */
  root: string;
  /** The root flow file's directory. */
  rootdir: string;
  /** The requested tasks. The rest are reached through `needs` and bodies. */
  targets: TaskNode[];
  /** The fields of a declared type with their defaults, by its full name. */
  types: ReadonlyMap<string, JsonMap>;
  warnings: Problem[];
  /** What the test runners have selected, when there is one. */
  tests?: TestPlan;
  /** What a requested `std.TestInfo` has to say, for standard output alone. */
  listing?: string;
}

export interface TestPlan {
  /** The names of the runners. */
  runners: string[];
  runs: PlannedTest[];
  /** The names of the simulations that count as tests because their runner has no other. */
  untagged: string[];
}

/** One test on one view. */
export interface PlannedTest {
  runner: string;
  /** The names of its suites, then its own. */
  path: string[];
  view?: string;
  /** The names of its tasks. */
  tasks: string[];
  /** The run was narrowed to some of what they do. */
  isPartial?: boolean;
}

export type TaskNode = LeafNode | GroupNode | DynamicNode;

/** `all`, `none`, or patterns of which any may match. */
export type Selection = "all" | "none" | JsonMap[];

interface NodeBase {
  /** The full name, unique in a run. */
  name: string;
  /**
   * The name with matrix values in place of their positions (`p.m.t{seed=3}`), and so the same when a sweep grows.
   * Unique in a run. Results are stored under it.
   */
  identity: string;
  /** The place in definition order. Of the tasks that are ready, the lowest starts first. */
  order: number;
  location: Location;
  desc: string;
  /** Absolute, below or equal to the run directory. */
  dir: string;
  /** The directory of the most derived task's file. */
  srcdir: string;
  /** In dataflow order, without repeats. Never a cycle. A task that `iff` disables is in no list. */
  needs: TaskNode[];
  /** The task in whose body this one is. */
  parent?: GroupNode | DynamicNode;
  /** Whether it gets its parent's arriving items, after those of its own needs: true when it needs no sibling. */
  entry: boolean;
  /** Each tag as its type's fields, with `type` the full name. `std.ResourceTag` stands for the types derived from it. */
  tags: NewItem[];
  /** The parameter values that are known before the run, for display. */
  params: JsonMap;
  /** The full names along its `uses`, its own definition first. Absent where there is no flow file. */
  lineage?: string[];
  /** Its `produces` patterns, which few runs ask for. Throws a UserError. */
  produces?(): JsonMap[];
  /** For a task directly in the body of a matrix, or a variant: the values that it was made for. */
  cell?: JsonMap;
}

/** Code as a flow file names it. Built-in tasks have the shell `builtin`, and their name as the text. */
export interface Code {
  shell: string;
  text: string;
  /** Where the text starts. Relative file names in it belong to this file's directory. */
  location: Location;
}

export type Action = { kind: "none" } | { kind: "item"; type: string } | ({ kind: "run" } & Code);

/** A task's `cache` key. `unset` leaves the choice to its implementation and the run's options. */
export interface CacheSetting {
  mode: "unset" | "off" | "declared" | "auto";
  /** Globs, relative to the source directory, and to `dir` where the key was written. */
  files: string[];
  dir?: string;
  env: string[];
  /** The values of the `hash` expressions, by their text. */
  hash: JsonMap;
}

/** What is known of a leaf only at run time. */
export interface Late {
  inputs: Item[];
  memento: Json;
}

/** A leaf's final values. */
export interface Binding {
  params: JsonMap;
  action: Action;
  cache: CacheSetting;
}

export interface LeafNode extends NodeBase {
  kind: "leaf";
  /** The kind of action and its shell, which never depend on the inputs. */
  action: Action;
  /** A function where something waits for `inputs` or `memento`. That one throws a UserError. */
  binding: Binding | ((late: Late) => Binding);
  /** Whether `binding` reads the memento, so that its answer may differ from one run to the next. */
  readsMemento: boolean;
  /** Its late values may read the files of its needs. */
  readsFiles?: boolean;
  consumes: Selection;
  passthrough: Selection | "unused";
  /** `rundir: inherit`: other tasks may write in `dir` too. */
  sharesDir: boolean;
  /** False to run every time, or a function that can ask for a run. */
  uptodate: boolean | Code;
  /** In seconds. */
  timeout?: number;
  retries: number;
  /** False turns off the recognition of tool messages; a list adds problem matchers in GitHub's JSON form. */
  matchers: boolean | JsonMap[];
}

/** A compound, or a matrix with its cells. */
export interface GroupNode extends NodeBase {
  kind: "group";
  body: TaskNode[];
  /** The tasks of the body whose outputs, in this order, are the group's. */
  outputs: TaskNode[];
  /** A matrix puts its arriving items before those. */
  forwardsArriving: boolean;
  /** `passthrough: none`: a compound otherwise hands on the `std.Env` items that arrive. */
  dropsEnv?: boolean;
  /** How many tasks of the body may fail before no more start. Infinity for no limit; undefined when not given. */
  maxFailures?: number;
  /** Called when the body is done. Its result is the group's status and output. */
  onError?: Code;
}

/** A task whose body is known only at run time: control flow, and `std.RunTasks`. */
export interface DynamicNode extends NodeBase {
  kind: "dynamic";
  /** Makes and runs any number of bodies. Throws a UserError. The items it returns are the task's whole output. */
  drive(driver: Driver): Promise<BodyResult>;
  /** Its conditions, or the making of a body, may read the files of what has run before. */
  readsFiles?: boolean;
  /** It may decide on a further body after one has run. */
  loops?: boolean;
  /** In seconds, for all its bodies together. */
  timeout?: number;
}

export interface Driver {
  arriving: Item[];
  /** Runs new nodes whose `parent` is the driving task, and gives the joined output of `outputs`. */
  run(body: TaskNode[], outputs: TaskNode[]): Promise<BodyResult>;
}

export interface BodyResult {
  /** Not 0 when a task of the body failed or did not run. */
  status: number;
  items: Item[];
  /** Warnings of the task itself. */
  markers?: Marker[];
}
