import { type Problem, problemsOf, UserError } from "../core/problem.js";
import { staticChain } from "../flow/chain.js";
import { staticNeeds } from "../flow/check.js";
import { isAbstract, ownKey, withMembers } from "../flow/definitions.js";
import type { Project, TaskDef } from "../flow/model.js";
import { Problems } from "../flow/problems.js";
import { packageValue } from "../flow/variables.js";
import { child } from "../flow/written.js";
import { buildGraph } from "./build.js";
import type { Hooks } from "./builder.js";
import type { Graph } from "./node.js";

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
