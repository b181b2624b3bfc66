import type { JsonMap } from "../core/json.js";
import type { Location, Problem } from "../core/problem.js";
import { cycleMessage, findCycles } from "../flow/cycles.js";
import type { Given, Project, TaskDef } from "../flow/model.js";
import { Problems } from "../flow/problems.js";
import type { Written } from "../flow/written.js";
import { Directories } from "./dirs.js";
import type { Context, Frame } from "./frame.js";
import type { Code, DynamicNode, GroupNode, TaskNode } from "./node.js";
import { type Place, topPlace } from "./place.js";
import { checkRequirements } from "./requires.js";
import { wire } from "./wire.js";

/** A task that `strategy.generate` asks for. */
export interface Generated {
  /** Full, and unique in the body. */
  name: string;
  uses: string;
  srcdir?: string;
  /** The names of earlier ones. */
  needs: string[];
  /** Final values, in which `${{ }}` is only text. */
  params: JsonMap;
  location: Location;
}

/** What a `check` function is told of a task. */
export type Checked = { name: string; params: JsonMap; produces: JsonMap[] };

/** What building a graph needs from the layers above it. */
export interface Hooks {
  generate(request: { code: Code; name: string; dir: string; srcdir: string; params: JsonMap }): {
    tasks: Generated[];
    warnings: Problem[];
  };
  /** Calls the function that a type's `check` names. */
  check(request: {
    code: Code;
    check: string;
    params: JsonMap;
    task: Checked & { location: Location; needs: Checked[] };
  }): Problem[];
  checkMatcher: Context["checkMatcher"];
}

/** The state of a graph that is being built. Control flow adds to it while the run goes on. */
export class Builder implements Context {
  readonly project: Project;
  readonly given: Given[];
  readonly hooks: Hooks;
  readonly checkMatcher: Context["checkMatcher"];
  readonly directories: Directories;
  readonly top: Place;
  problems = new Problems();
  /** How many nodes there are. */
  count = 0;
  readonly names = new Map<string, TaskNode>();
  /** The instance of each top-level task, and whether its node has been asked for. */
  readonly instances = new Map<TaskDef, { frame?: Frame; isBuilt: boolean }>();
  /** Instances whose needs have not been followed. A queue, since a chain of needs may be longer than the stack. */
  readonly unwired: Frame[] = [];
  /** Groups whose outputs wait for that. */
  readonly unfinished: GroupNode[] = [];
  /** The latest body of each task whose body is made at run time. */
  readonly bodies = new Map<DynamicNode, TaskNode[]>();
  /** Every body that such a task has had, as a loop has one for each round. */
  readonly madeLater = new Map<DynamicNode, TaskNode[][]>();
  /** Where each computed need is written, for the message about a cycle. */
  readonly computedNeeds = new Map<TaskNode, Written>();
  readonly taken = new Set<Given>();
  readonly setForTasks = new Map<string, Written>();
  /** The fewest tasks that a compound expands to. */
  readonly sizes = new Map<TaskDef, number>();

  constructor(project: Project, hooks: Hooks, given: Given[] = []) {
    this.project = project;
    this.hooks = hooks;
    this.checkMatcher = hooks.checkMatcher;
    this.given = [...project.request.given, ...given].filter((each) => each.reaches !== "packages");
    this.directories = new Directories(project);
    this.top = topPlace(project.rundir);
  }

  private checkCycles(starts: TaskNode[]): void {
    const edgesOf = (node: TaskNode) =>
      node.kind === "leaf"
        ? node.needs
        : [...node.needs, ...(node.kind === "group" ? node.body : (this.bodies.get(node) ?? []))];
    for (const cycle of findCycles(starts, edgesOf)) {
      const at = cycle.map((node) => this.computedNeeds.get(node)).find(Boolean) ?? cycle[0]?.location;
      this.problems.error(cycleMessage(cycle.map((node) => node.name)), at, "CircularDependency");
    }
  }

  /** Follows the needs of all new instances, and checks the result. `last` may add to it in between. */
  private complete(last?: () => void): void {
    const wired: [Frame, number][] = [];
    const drain = () => {
      // Wiring one instance may queue others.
      for (const frame of this.unwired) wired.push([frame, wire(this, frame)]);
      this.unwired.length = 0;
    };
    drain();
    last?.();
    drain();
    for (const group of this.unfinished.splice(0)) group.outputs = outputsOf(group.body);
    this.checkCycles(wired.flatMap(([frame]) => frame.node ?? []));
    for (const problem of [...this.project.problems.warnings, ...this.project.problems.errors])
      this.problems.add(problem);
    // A need that could not be built would only echo here.
    if (this.problems.errors.length > 0) return;
    for (const [frame, disabled] of wired) this.problems.attempt(() => checkRequirements(this, frame, disabled));
  }

  /** Makes nodes and all that they need. Throws a UserError with every mistake found; warnings are left in `problems`. */
  build<T>(make: () => T, last?: (made: T) => void): T {
    this.problems = new Problems();
    const sizes = [this.instances, this.names].map((map) => ({ map, size: map.size }));
    try {
      return this.problems.settle(() => {
        const made = make();
        this.complete(last && (() => last(made)));
        return made;
      });
    } catch (error) {
      // A later body must meet the same mistakes, and not a task that has lost a need.
      for (const { map, size } of sizes)
        for (const key of [...map.keys()].slice(size)) (map as Map<unknown, unknown>).delete(key);
      this.unwired.length = 0;
      throw error;
    }
  }
}

/** The tasks of a body that no sibling needs. */
export function outputsOf(body: TaskNode[]): TaskNode[] {
  const needed = new Set(body.flatMap((node) => node.needs));
  return body.filter((node) => !needed.has(node));
}
