import type { JsonMap } from "../core/json.js";
import { didYouMean, type Problem, problemsOf, UserError } from "../core/problem.js";
import { nearest, staticChain } from "../flow/chain.js";
import { staticNeeds } from "../flow/check.js";
import { isAbstract, ownKey, subtasksOf } from "../flow/definitions.js";
import { reachesPackage, reachesTask } from "../flow/given.js";
import { defaultsOf } from "../flow/instances.js";
import type { Given, Project, TaskDef } from "../flow/model.js";
import { substituted } from "../flow/needs.js";
import { mistake, Problems, unlessMistaken } from "../flow/problems.js";
import { allTasks, type Target } from "../flow/targets.js";
import { packageValue } from "../flow/variables.js";
import { child, textOf } from "../flow/written.js";
import { Builder, type Hooks } from "./builder.js";
import { topFrame, topNode } from "./instance.js";
import type { Graph, TaskNode } from "./node.js";
import { chosenVariants } from "./select.js";

export interface GraphRequest {
  targets: Target[];
  /** Further needs of each target. */
  needs?: Target[];
  /** The values of the targets' flags. */
  given?: Given[];
  /** Nobody has asked for the targets to run. */
  isCheck?: boolean;
}

function nodesOf(builder: Builder, { def, pinned }: Target): TaskNode[] {
  if (isAbstract(def) && substituted(builder.project, def) === def) {
    builder.problems.error(
      `task '${def.name}' is abstract, so it cannot be run: it is a base for others, in 'uses'`,
      def.label,
    );
    return [];
  }
  const frame = pinned && topFrame(builder, def);
  const defs = frame ? (builder.problems.attempt(() => chosenVariants(frame, def, pinned)) ?? []) : [def];
  return defs.flatMap((each) => topNode(builder, each) ?? []);
}

function warnOfSummary({ project, problems }: Builder, def: TaskDef): void {
  const chain = staticChain(project, def);
  const text = textOf(chain && nearest(chain, "summary")?.written);
  if (text && !text.value.startsWith("dv_flow.mgr.std.")) {
    problems.warn("dvflow does not call 'summary' functions, and prints its own summary", text);
  }
}

function typesOf(project: Project): Map<string, JsonMap> {
  const types = new Map<string, JsonMap>();
  for (const pkg of project.packages.values()) {
    for (const type of pkg.types.values()) {
      // A default may need an instance, as `${{ this.n }}` does.
      const defaults = unlessMistaken(() => defaultsOf(project, type));
      if (defaults) types.set(type.name, defaults);
    }
  }
  return types;
}

export function withMembers(def: TaskDef): TaskDef[] {
  return [def, ...subtasksOf(def).flatMap(withMembers)];
}

/** Checks the values that the command line gives to packages, and warns of a value that reaches nothing at all. */
function checkGiven(builder: Builder): void {
  const { project, problems } = builder;
  if (project.request.given.length === 0) return;
  const tasks = allTasks(project)
    .filter((def) => def.home.pkg.origin !== "built-in")
    .flatMap(withMembers);
  for (const given of project.request.given) {
    const packages = [...project.packages.values()].filter((pkg) => reachesPackage(project, given, pkg));
    const having = packages.filter((pkg) => pkg.params.has(given.name));
    for (const pkg of having) problems.attempt(() => packageValue(project, pkg, given.name));
    const reached = tasks.filter((def) => reachesTask(given, def.name, !def.owner));
    const names = [...packages, ...reached.flatMap((def) => staticChain(project, def) ?? [])].flatMap((each) => [
      ...each.params.keys(),
    ]);
    const isUsed = () =>
      given.target !== undefined &&
      [...builder.names.values()].some((node) => given.name in node.params && reachesTask(given, node.name, false));
    const isRefused = problems.errors.some(({ message }) => message.startsWith(`${given.label}: `));
    if (names.includes(given.name) || isRefused || isUsed()) continue;
    const why =
      names.length > 0 || given.target === undefined
        ? `nothing has a parameter '${given.name}'`
        : `there is no package or task '${given.target}' with parameters`;
    problems.warn(`${given.label} has no effect: ${why}.${didYouMean(given.name, names)}`);
  }
}

/** The instances of the requested tasks and of all that they need. Throws a UserError with every mistake found. */
export function buildGraph(project: Project, hooks: Hooks, request: GraphRequest): Graph {
  const builder = new Builder(project, hooks, request.given);
  const make = () =>
    request.targets.flatMap((target) => {
      const before = builder.problems.errors.length;
      const nodes = nodesOf(builder, target);
      warnOfSummary(builder, target.def);
      if (nodes.length === 0 && !request.isCheck && builder.problems.errors.length === before) {
        builder.problems.warn(
          `task '${target.def.name}' is disabled by its 'iff', so it does nothing`,
          target.def.label,
        );
      }
      return nodes;
    });
  const made = builder.build(make, (nodes) => {
    const more = (request.needs ?? []).flatMap((target) => nodesOf(builder, target));
    for (const node of more.length > 0 ? nodes : []) node.needs = [...new Set([...node.needs, ...more])];
    checkGiven(builder);
    if (request.isCheck) for (const node of builder.names.values()) builder.problems.attempt(() => node.produces?.());
  });
  const { name: root, dir: rootdir } = project.root;
  return { root, rootdir, targets: [...new Set(made)], types: typesOf(project), warnings: builder.problems.warnings };
}

/** The root package's tasks that can stand alone. One that is only a base is checked through those that use it. */
function standalone(project: Project): TaskDef[] {
  const own = [...project.root.tasks.values()];
  const bases = new Set(own.flatMap(withMembers).flatMap((def) => staticChain(project, def)?.links.slice(1) ?? []));
  const needed = new Set(own.flatMap((def) => [...staticNeeds(project, def).keys()]));
  const hasNoDefault = (def: TaskDef) =>
    child(child(ownKey(def, "strategy")?.written, "select"), "default")?.value === "none";
  const isOnlyOffered = (def: TaskDef) =>
    (bases.has(def) || def.inherited) && !needed.has(def) && !def.scope.includes("root");
  return own.filter((def) => !isAbstract(def) && !hasNoDefault(def) && !isOnlyOffered(def));
}

/** Every mistake that can be found without running anything, and the graph of all tasks when there is none. */
export function checkEverything(project: Project, hooks: Hooks): { problems: Problem[]; graph?: Graph } {
  const all = new Problems(Number.POSITIVE_INFINITY);
  let graph: Graph | undefined;
  try {
    const targets = standalone(project).map((def) => ({ def }));
    graph = buildGraph(project, hooks, { targets, isCheck: true });
    for (const pkg of [...project.packages.values()].filter((each) => each.origin === "project")) {
      for (const name of pkg.params.keys()) all.attempt(() => packageValue(project, pkg, name));
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    for (const problem of problemsOf(error)) all.add(problem);
  }
  for (const problem of [...(graph?.warnings ?? []), ...project.dangling.errors]) all.add(problem);
  return { problems: [...all.errors, ...all.warnings], graph: all.errors.length === 0 ? graph : undefined };
}

export function noTargets(project: Project): UserError {
  return mistake(
    `no task was named, and ${project.file} has no root task to run by default. Name one, or write 'root: NAME' in place of a task's 'name: NAME'`,
  );
}
