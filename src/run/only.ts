import { didYouMean, userError } from "../core/problem.js";
import { earlierThan } from "../graph/arrival.js";
import type { Graph, TaskNode } from "../graph/node.js";
import { reachable } from "../graph/reachable.js";

function nodesNamed(nodes: TaskNode[], name: string, whose: string): TaskNode[] {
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
  throw userError(`--only: the ${whose} neither hold nor need a task '${name}'.${hint}`);
}

/** The names of the tasks that the targets leave out, and of the groups that hold them. */
function cutShort(nodes: TaskNode[], targets: TaskNode[]): Set<string> {
  const reached = new Set(targets);
  for (const node of reached) for (const earlier of earlierThan(node)) reached.add(earlier);
  const left = new Set(nodes.filter((node) => node.kind !== "group" && !reached.has(node)));
  for (const { parent } of left) if (parent) left.add(parent);
  return new Set([...left].map(({ name }) => name));
}

/** Narrows a graph to some of its tasks, which may be subtasks or the cells of a matrix. Throws a UserError. */
export function only(graph: Graph, names: string[], whose: string): Graph {
  const nodes = reachable(graph.targets);
  const targets = [...new Set(names.flatMap((name) => nodesNamed(nodes, name, whose)))];
  const { tests } = graph;
  if (!tests) return { ...graph, targets };
  const cut = cutShort(nodes, targets);
  const runs = tests.runs.map((test) => ({ ...test, isPartial: test.tasks.some((name) => cut.has(name)) }));
  return { ...graph, targets, tests: { ...tests, runs } };
}
