import type { TaskNode } from "./node.js";

/** The tasks whose items arrive at a node, in dataflow order: its needs, then for an entry those of its parent. */
export function arrivesFrom(node: TaskNode): TaskNode[] {
  return node.entry && node.parent ? [...node.needs, ...arrivesFrom(node.parent)] : node.needs;
}

/** What must be settled before the node is: those, and a group's body. */
export function earlierThan(node: TaskNode): TaskNode[] {
  return node.kind === "group" ? [...arrivesFrom(node), ...node.body] : arrivesFrom(node);
}
