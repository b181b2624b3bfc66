import type { TaskNode } from "./node.js";

/** These tasks, all that they need, and the tasks in their bodies. */
export function reachable(starts: Iterable<TaskNode>): TaskNode[] {
  const nodes = new Set(starts);
  for (const node of nodes) {
    for (const need of node.needs) nodes.add(need);
    if (node.kind === "group") for (const task of node.body) nodes.add(task);
  }
  return [...nodes];
}
