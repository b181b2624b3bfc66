import type { BlobSource, Cache } from "../cache/cache.js";
import type { Places } from "../cache/places.js";
import type { Result } from "../cache/result.js";
import type { Environment } from "../core/environment.js";
import type { Item } from "../core/item.js";
import type { Json } from "../core/json.js";
import type { Graph, GroupNode, LeafNode, TaskNode } from "../graph/node.js";
import type { Backlog } from "./backlog.js";
import type { Company } from "./company.js";
import type { Listener, TaskInfo, TaskOutcome } from "./events.js";
import type { Implementations } from "./implementation.js";
import type { Journal } from "./journal.js";
import type { Runner } from "./runner.js";
import type { Scratch } from "./scratch.js";
import type { Slots } from "./slots.js";
import type { Tracked } from "./tracked.js";
import type { Workspace } from "./workspace.js";

/** What lets several jobs share one run. */
export interface Sharing {
  /** True for a task that may be reused but must not run here. */
  hold?(node: LeafNode): boolean;
  /**
   * Sees the result of all work that ends with status 0. Blobs that `sources` lacks are in the cache. `storable` is
   * whether a cache may hold it.
   */
  keep?(result: Result, sources: ReadonlyMap<string, BlobSource>, storable: boolean): void | Promise<void>;
  /** The task's result from another job, which is taken unchecked. */
  given?(node: LeafNode): Result | undefined;
  /** Sees how each task ends by its own doing. */
  ended?(node: TaskNode, ending: Ending): void;
  /** How a task with no result ended in another job. That stands here too. */
  endingOf?(node: TaskNode): Ending | undefined;
}

/** With the task's own items, and with paths in portable form. */
export type Ending = Pick<TaskOutcome, "state" | "status" | "markers"> & { items: Item[] };

export interface Settings extends Sharing {
  graph: Graph;
  rundir: string;
  checkout: string;
  env: Environment;
  jobs: number;
  force: boolean;
  keepGoing: boolean;
  dryRun: boolean;
  /** The run directory has been emptied, or in a dry run would have been. */
  clean: boolean;
  audit: boolean;
  /** Scripts with no `cache` key are cached too, by tracing. */
  traceScripts: boolean;
  /** Whether results are sought in the cache and offered to it. */
  useCache: boolean;
  cachePrefix: string;
  download: "needed" | "all";
  baseRundir?: string;
  /** False once the run directory's lock has been removed. */
  holdsLock?(): boolean;
  cache: Cache;
  /** For a caller that has a better moment for those writes, and flushes it. */
  backlog?: Backlog;
  runner: Runner;
  implementations: Implementations;
  emit: Listener;
  signal: AbortSignal;
  /** Seconds since the run began. */
  clock(): number;
}

/** All that the tasks of one run share. */
export interface Run extends Settings {
  places: Places;
  journal: Journal;
  base?: { rundir: string; journal: Journal };
  workspace: Workspace;
  scratch: Scratch;
  tracked: Tracked;
  company: Company;
  /** For running tasks, and for deciding whether they must run. */
  slots: Slots;
  checks: Slots;
  /** The tasks that it has come to know, by full name. */
  infos: Map<string, TaskInfo>;
  /** The identity of each that is not known by that name. */
  identities: Map<string, string>;
  itemDigests: Map<Item, string>;
  /** By label, the last value of a fingerprint's part and its digest. Most are the same for one task after another. */
  recentParts: Map<string, { value: Json; digest: string }>;
  /** What each piece of work made, by its directory. */
  products: Map<string, Product>;
  /** By identity: work that has run, or an `on_error` function, so that a further pass need not repeat it. */
  executed: Map<string, { key: string; settled: SettledLeaf }>;
  /** What a restore has removed from a task's directory, though that task had not made it. `written` is in milliseconds. */
  strays: Map<TaskNode, { file: string; written: number }[]>;
}

/** The directory and items that one piece of work made. */
export interface Product {
  /** A group for what its `on_error` function left, of which only the stamp tells. */
  node: LeafNode | GroupNode;
  dir: string;
  items: Item[];
  /** The names of its logs. */
  logs: string[];
  stamp: string;
  /** Known from the start for a cached task, and read from the disk on demand for others. */
  result?: Result;
  digest?: Promise<string> | string;
}

/** How a task ended, as the tasks after it see it. */
export interface Settled {
  /**
   * `passed` lets dependents start, as even a failing test verdict does. `lost` is for a task that needs files which
   * have gone from the cache; a further pass takes it up again.
   */
  flow: "passed" | "blocked" | "pending" | "lost";
  node: TaskNode;
  /** Not 0 when it failed, or a task of its body did. */
  status: number;
  /** The task whose failure, or need to run, is behind a flow other than `passed`. */
  cause?: string;
  items: Item[];
  /** Differs whenever a dependent that is not cached must run again. */
  stamp: string;
  /** Its own work, or for a task that only groups others, theirs. */
  products: Product[];
  /** What it waited for, and its body. */
  upstream: Settled[];
}

/** A leaf whose needs have passed. */
export interface Ready {
  node: LeafNode;
  info: TaskInfo;
  needs: Settled[];
  /** Those, and what came before a body that it is in: the needs of a `std.RunTasks`, or a loop's earlier rounds. */
  upstream: Settled[];
  arriving: Item[];
  /** Of the tasks that wait for a slot, the lowest gets it. */
  rank: number;
  /** The run's signal, or that of a group around the task that has a timeout. */
  signal: AbortSignal;
  /** False once the run, or a group around the task, has stopped. */
  mayStart(): boolean;
  /** Every task of the run so far. */
  roster: { all(): TaskInfo[] };
}

export type Report = Pick<TaskOutcome, "state" | "reason"> & Partial<Omit<TaskOutcome, "task">>;

/** What became of a leaf: the report for listeners, and its own items. Without a report it is lost. */
export interface SettledLeaf {
  report?: Report;
  /** It failed by a test verdict alone, so its dependents still get its items. */
  tolerated?: boolean;
  items?: Item[];
  stamp?: string;
  product?: Product;
}
