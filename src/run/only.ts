import { didYouMean, userError } from "../core/problem.js";
import type { Graph, TaskNode } from "../graph/node.js";

function nodesOf({ targets }: Graph): TaskNode[] {
  const nodes = new Set(targets);
  for (const node of nodes) {
    for (const next of node.kind === "group" ? [...node.needs, ...node.body] : node.needs) nodes.add(next);
  }
  return [...nodes];
}

function nodesNamed(nodes: TaskNode[], name: string): TaskNode[] {
  const exact = nodes.filter((node) => node.name === name);
  const found = exact.length > 0 ? exact : nodes.filter((node) => node.name.endsWith(`.${name}`));
  if (found.length > 0) return found;
  // The body of a loop exists only while it runs, so the whole loop stands for it.
  const loops = nodes.filter((node) => node.kind === "dynamic" && name.startsWith(`${node.name}.`));
  if (loops.length > 0) return loops;
  const depth = name.split(".").length;
  const hint = didYouMean(
    name,
    nodes.map((node) => node.name.split(".").slice(-depth).join(".")),
  );
  throw userError(`--only: the requested tasks neither hold nor need a task '${name}'.${hint}`);
}

/** Narrows a graph to some of its tasks, which may be subtasks or the cells of a matrix. Throws a UserError. */
export function only(graph: Graph, names: string[]): Graph {
  const nodes = nodesOf(graph);
  return { ...graph, targets: [...new Set(names.flatMap((name) => nodesNamed(nodes, name)))] };
}
