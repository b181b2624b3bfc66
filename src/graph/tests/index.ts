import type { Project } from "../../flow/model.js";
import { lookUpTask } from "../../flow/names.js";
import { homeOf } from "../../flow/variables.js";
import { buildGraph } from "../build.js";
import type { Hooks } from "../builder.js";
import type { Graph, TaskNode } from "../node.js";
import { reachable } from "../reachable.js";
import { takeInventory } from "./info.js";
import { applySelections } from "./prune.js";

/** A short name is looked for beside the task that gives it, so that a base project can say `tests` once for all. */
function buildBeside(info: TaskNode, name: string, project: Project, hooks: Hooks): TaskNode | undefined {
  const find = (full: string) => lookUpTask(project, full, homeOf(project.root));
  const beside = info.name.slice(0, info.name.lastIndexOf(".") + 1) + name;
  const def = (name.includes(".") ? undefined : find(beside)) ?? find(name);
  return def && buildGraph(project, hooks, { targets: [{ def }] }).targets[0];
}

/** Does what `std.TestRunner` and `std.TestInfo` do before any task runs. Throws a UserError. */
export function planTests(graph: Graph, project: Project, hooks: Hooks): Graph {
  applySelections(graph);
  for (const info of reachable(graph.targets).filter(({ lineage }) => lineage?.includes("std.TestInfo"))) {
    const build = (name: string) => buildBeside(info, name, project, hooks);
    takeInventory(graph, info, { build, rundir: project.rundir });
  }
  return graph;
}
