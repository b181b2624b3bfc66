import type { Graph, GroupNode, LeafNode, TaskNode } from "./node.js";

type Link = "needs" | "parent" | "body" | "outputs";

/** A node with positions in place of the nodes that it names. */
type Row = Omit<LeafNode | GroupNode, Link> & { needs: number[]; parent?: number; body?: number[]; outputs?: number[] };

/** A graph as plain data, however long its chains. Its nodes lack `produces`, which only building and `show` ask for. */
export type FlatGraph = Omit<Graph, "targets"> & { targets: number[]; rows: Row[] };

/** Undefined when some of the graph is still to be evaluated as it runs. */
export function flatten(graph: Graph): FlatGraph | undefined {
  const positions = new Map<TaskNode, number>();
  const positionOf = (node: TaskNode): number => positions.get(node) ?? positions.set(node, positions.size).size - 1;
  const targets = graph.targets.map(positionOf);
  const rows: Row[] = [];
  // A map's iteration also visits what is added meanwhile.
  for (const node of positions.keys()) {
    if (node.kind === "dynamic" || (node.kind === "leaf" && typeof node.binding === "function")) return undefined;
    const links = { needs: node.needs.map(positionOf), parent: node.parent && positionOf(node.parent) };
    const members = node.kind === "group" && { body: node.body.map(positionOf), outputs: node.outputs.map(positionOf) };
    rows.push({ ...node, ...links, ...members, produces: undefined } as Row);
  }
  return { ...graph, targets, rows };
}

/** Turns the rows themselves into nodes. */
export function unflatten({ rows, targets, ...rest }: FlatGraph): Graph {
  const nodeAt = (position: number): TaskNode => rows[position] as unknown as TaskNode;
  for (const row of rows) {
    const { needs, parent, body, outputs } = row;
    const node = row as unknown as GroupNode;
    node.needs = needs.map(nodeAt);
    if (parent !== undefined) node.parent = nodeAt(parent) as GroupNode;
    if (body && outputs) [node.body, node.outputs] = [body.map(nodeAt), outputs.map(nodeAt)];
  }
  return { ...rest, targets: targets.map(nodeAt) };
}
