import type { Graph, GroupNode, LeafNode, TaskNode } from "./node.js";

type Link = "needs" | "parent" | "body" | "outputs";

/** A node with positions in place of the nodes that it names. */
type Row = Omit<LeafNode | GroupNode, Link> & { needs: number[]; parent?: number; body?: number[]; outputs?: number[] };

type Fields = Record<string, unknown>;

/**
 * A graph as plain data, however long its chains. Its nodes lack `produces`, which only building and `show` ask for.
 * Each row names a model, and holds only what differs from that.
 */
export type FlatGraph = Omit<Graph, "targets"> & { targets: number[]; models: Row[]; rows: [number, Partial<Row>][] };

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function difference(row: Fields, model: Fields): Partial<Row> {
  const own: Fields = {};
  for (const key in row) {
    if (row[key] !== model[key] && !(isEmptyList(row[key]) && isEmptyList(model[key]))) own[key] = row[key];
  }
  return own;
}

/** Gives one object for all that are written alike, which is then stored once. */
function sharing(): <T>(value: T) => T {
  const known = new Map<string, unknown>();
  return <T>(value: T): T => {
    const text = JSON.stringify(value);
    return (known.get(text) ?? known.set(text, value).get(text)) as T;
  };
}

/** Undefined when some of the graph is still to be evaluated as it runs. */
export function flatten(graph: Graph): FlatGraph | undefined {
  const positions = new Map<TaskNode, number>();
  const positionOf = (node: TaskNode): number => positions.get(node) ?? positions.set(node, positions.size).size - 1;
  const flat: FlatGraph = { ...graph, targets: graph.targets.map(positionOf), models: [], rows: [] };
  const modelsByKeys = new Map<string, number>();
  const shared = sharing();
  // A map's iteration also visits what is added meanwhile.
  for (const node of positions.keys()) {
    if (node.kind === "dynamic") return undefined;
    const links = { needs: node.needs.map(positionOf), parent: node.parent && positionOf(node.parent) };
    const row = { ...node, ...links, produces: undefined } as Row;
    if (node.kind === "group")
      Object.assign(row, { body: node.body.map(positionOf), outputs: node.outputs.map(positionOf) });
    else if (typeof node.binding === "function") return undefined;
    else {
      const { params, action, cache } = node.binding;
      Object.assign(row, {
        action: shared(node.action),
        binding: { params, action: shared(action), cache: shared(cache) },
      });
    }
    const keys = `${node.lineage?.[1]} ${Object.keys(row)}`;
    const model = modelsByKeys.get(keys) ?? flat.models.push(row) - 1;
    modelsByKeys.set(keys, model);
    flat.rows.push([model, difference(row, flat.models[model] as Row)]);
  }
  return flat;
}

export function unflatten({ models, rows: differences, targets, ...rest }: FlatGraph): Graph {
  const rows = differences.map(([model, own]) => Object.assign({ ...models[model] }, own) as Row);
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
