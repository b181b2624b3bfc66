import { oneLine, shorten } from "../../core/display.js";
import { render } from "../../expr/index.js";
import type { Graph, TaskNode } from "../../graph/node.js";
import { reachable } from "../../graph/reachable.js";

const LONGEST_VALUE = 60;

interface Drawing {
  /** The tasks that are in no body. */
  top: TaskNode[];
  edges: { from: TaskNode; to: TaskNode; gathers: boolean }[];
  idOf(node: TaskNode): string;
  labelOf(node: TaskNode): string[];
}

function drawingOf(graph: Graph, showParams: boolean): Drawing {
  const nodes = reachable(graph.targets).sort((a, b) => a.order - b.order);
  const ids = new Map(nodes.map((node, i) => [node, `n${i + 1}`]));
  return {
    top: nodes.filter(({ parent }) => parent?.kind !== "group" || !ids.has(parent)),
    edges: nodes.flatMap((to) => [
      ...to.needs.map((from) => ({ from, to, gathers: false })),
      ...(to.kind === "group" ? to.outputs.map((from) => ({ from, to, gathers: true })) : []),
    ]),
    idOf: (node) => ids.get(node) ?? "",
    labelOf: ({ name, params }) => {
      const values = showParams ? Object.entries(params) : [];
      return [name, ...values.map(([key, value]) => `${key}: ${shorten(render(value), LONGEST_VALUE)}`)].map((line) =>
        oneLine(line),
      );
    },
  };
}

const indent = (line: string) => `  ${line}`;

/** A compound is a cluster that holds its body and a node of its own, which its dashed outputs lead to. */
function dot({ top, edges, idOf, labelOf }: Drawing): string[] {
  const quoted = (lines: string[]) =>
    `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
  const draw = (node: TaskNode): string[] => {
    const own = `${idOf(node)} [label=${quoted(labelOf(node))}${node.kind === "dynamic" ? ", shape=hexagon" : ""}];`;
    if (node.kind !== "group") return [own];
    const inner = [`label=${quoted([node.name])};`, own, ...node.body.flatMap(draw)];
    return [`subgraph cluster_${idOf(node)} {`, ...inner.map(indent), "}"];
  };
  const arrows = edges.map(
    ({ from, to, gathers }) => `${idOf(from)} -> ${idOf(to)}${gathers ? " [style=dashed]" : ""};`,
  );
  return ["digraph G {", ...["node [shape=box];", ...top.flatMap(draw), ...arrows].map(indent), "}"];
}

/** Mermaid can point an arrow at a subgraph, so a compound needs no node of its own. */
function mermaid({ top, edges, idOf, labelOf }: Drawing): string[] {
  const quoted = (node: TaskNode) =>
    `"${labelOf(node)
      .map((line) => line.replace(/["#&<>`$\\]/g, (c) => `#${c.charCodeAt(0)};`))
      .join("<br>")}"`;
  const draw = (node: TaskNode): string[] => {
    if (node.kind === "dynamic") return [`${idOf(node)}{{${quoted(node)}}}`];
    if (node.kind === "leaf") return [`${idOf(node)}[${quoted(node)}]`];
    return [`subgraph ${idOf(node)}[${quoted(node)}]`, ...node.body.flatMap(draw).map(indent), "end"];
  };
  const arrows = edges.filter(({ gathers }) => !gathers).map(({ from, to }) => `${idOf(from)} --> ${idOf(to)}`);
  return ["flowchart TD", ...[...top.flatMap(draw), ...arrows].map(indent)];
}

const FORMATS = { dot, mermaid };
export type Format = keyof typeof FORMATS;

export function draw(graph: Graph, format: Format, showParams: boolean): string {
  return `${FORMATS[format](drawingOf(graph, showParams)).join("\n")}\n`;
}
