import type { Json, JsonMap } from "../core/json.js";
import type { TaskDef } from "../flow/model.js";
import type { Frame } from "./frame.js";
import type { DynamicNode, GroupNode } from "./node.js";
import type { Rule } from "./settings.js";

/** A name at three uses. `stem` is what the task's directory is named after. */
export interface Naming {
  name: string;
  identity: string;
  stem: string;
}

/** Where task instances stand: the top level, a compound's body, one combination of a matrix, or one round of a loop. */
export interface Place {
  /** The enclosing task, whose parameters are seen here. */
  frame?: Frame;
  parent?: GroupNode | DynamicNode;
  /** The definitions whose bodies stand here. Their text can name the tasks of `siblings`. */
  owners: readonly TaskDef[];
  siblings: Map<string, Frame>;
  /** What goes before and after a task's own name. */
  prefix: Naming;
  suffix: Naming;
  /** The directory in which those of the tasks here are made. */
  dir: string;
  /** Every task here and below uses `dir` itself. */
  sharesDir: boolean;
  /** The values of this combination. */
  cell?: JsonMap;
  /** Those and the values of all enclosing combinations. */
  matrix?: JsonMap;
  /** The variables of control flow. Undefined stands for one that is not known yet. */
  variables?: Record<string, Json | undefined>;
  /** The `set` entries in force, strongest first. */
  rules: readonly Rule[];
  lets: JsonMap;
  depth: number;
  /** The place in definition order of the top-level task that this is in. */
  rank?: number;
  /** It is built only to find mistakes before the run, and then thrown away. */
  isTrial: boolean;
}

export const NO_NAMING: Naming = { name: "", identity: "", stem: "" };

export function topPlace(rundir: string): Place {
  return {
    ...{ owners: [], siblings: new Map(), prefix: NO_NAMING, suffix: NO_NAMING, dir: rundir, sharesDir: false },
    ...{ rules: [], lets: {}, depth: 0, isTrial: false },
  };
}

export function joinNaming(prefix: Naming, middle: string, suffix = NO_NAMING): Naming {
  return {
    name: prefix.name + middle + suffix.name,
    identity: prefix.identity + middle + suffix.identity,
    stem: prefix.stem + middle + suffix.stem,
  };
}
