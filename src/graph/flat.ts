import { equal, type Json } from "../core/json.js";
import type { Graph, GroupNode, TaskNode } from "./node.js";

/** The fields that differ from one node to the next. The rest are alike in many, and are written once. */
const OWN = ["name", "identity", "order", "dir", "location", "lineage", "cell", "params", "action", "binding"] as const;
const LINKS = ["needs", "parent", "body", "outputs"] as const;
const BLANK = Object.fromEntries([...OWN, ...LINKS, "produces"].map((key) => [key, undefined]));

type Fields = Record<(typeof OWN)[number], unknown>;

/**
 * A graph as plain data, however long its chains. Each list has an entry for each node, and a node that another names
 * is given by its position. Its nodes lack `produces`, which only building and `show` ask for.
 */
export type FlatGraph = Omit<Graph, "targets"> & {
  targets: number[];
  alike: object[];
  own: unknown[][];
  needs: number[][];
  parents: (number | undefined)[];
  members: ([body: number[], outputs: number[]] | undefined)[];
};

/** Gives the same object for values that are equal, which is then written and read once. */
function pool(): <T>(value: T) => T {
  const seen = new Map<string, unknown>();
  return <T>(value: T): T => {
    const json = JSON.stringify(value);
    const earlier = seen.get(json);
    // JSON tells the order of keys, but not infinity from null.
    if (equal(earlier as Json, value as Json)) return earlier as T;
    seen.set(json, value);
    return value;
  };
}

/** Undefined when some of the graph is still to be evaluated as it runs. */
export function flatten(graph: Graph): FlatGraph | undefined {
  const positions = new Map<TaskNode, number>();
  const positionOf = (node: TaskNode): number => positions.get(node) ?? positions.set(node, positions.size).size - 1;
  const targets = graph.targets.map(positionOf);
  const flat: FlatGraph = { ...graph, targets, alike: [], own: [], needs: [], parents: [], members: [] };
  const once = pool();
  const nodes: Partial<Fields>[] = [];
  // A map's iteration also visits what is added meanwhile.
  for (const node of positions.keys()) {
    if (node.kind === "dynamic") return undefined;
    if (node.kind === "group") nodes.push(node);
    else {
      const { action, binding } = node;
      if (typeof binding === "function") return undefined;
      const bound = { ...binding, action: once(binding.action), cache: once(binding.cache) };
      nodes.push({ ...node, action: action === binding.action ? bound.action : action, binding: bound });
    }
    flat.alike.push(once({ ...node, ...BLANK }));
    flat.needs.push(node.needs.map(positionOf));
    flat.parents.push(node.parent && positionOf(node.parent));
    flat.members.push(node.kind === "group" ? [node.body.map(positionOf), node.outputs.map(positionOf)] : undefined);
  }
  flat.own = OWN.map((key) => nodes.map((node) => node[key]));
  return flat;
}

export function unflatten({ targets, alike, own, needs, parents, members, ...rest }: FlatGraph): Graph {
  const nodes = alike.map((fields) => ({ ...fields }) as GroupNode & Fields);
  const nodeAt = (position: number): GroupNode => nodes[position] as GroupNode;
  nodes.forEach((node, at) => {
    for (let column = 0; column < OWN.length; column++)
      (node as Fields)[OWN[column] as keyof Fields] = own[column]?.[at];
    node.needs = (needs[at] as number[]).map(nodeAt);
    const parent = parents[at];
    if (parent !== undefined) node.parent = nodeAt(parent);
    const lists = members[at];
    if (lists) [node.body, node.outputs] = [lists[0].map(nodeAt), lists[1].map(nodeAt)];
  });
  return { ...rest, targets: targets.map(nodeAt) };
}
