import type { Arguments } from "../arguments.js";
import type { Generator } from "../generator.js";
import { evenlySpaced } from "./linear-space.js";

const EDGES = ["top", "right", "bottom", "left"];

function edgesOf(args: Arguments): Set<unknown> {
  const edges = args.required("include", EDGES);
  if (Array.isArray(edges) && edges.every((edge) => typeof edge === "string" && EDGES.includes(edge))) {
    return new Set(edges);
  }
  throw args.wrong("include", `a list of edges (${EDGES.join(", ")})`);
}

export const rectangle: Generator = {
  kind: "single",
  parameters: ["start", "stop", "num", "coord", "include"],
  generate(args) {
    const [[x0, y0], [x1, y1], [nx, ny]] = [args.pair("start"), args.pair("stop"), args.pair("num")];
    if (![nx, ny].every((n) => Number.isInteger(n) && n >= 2)) throw args.wrong("num", "two whole numbers from 2 up");
    args.limited(2 * (nx + ny) - 4, "num");
    const coord = args.get("coord");
    if (coord !== undefined && coord !== 0n && coord !== 1n) throw args.wrong("coord", "0 or 1");

    const edges = edgesOf(args);
    const xs = evenlySpaced(x0, x1, nx, true);
    const ys = evenlySpaced(y0, y1, ny, true).slice(edges.has("bottom") ? 1 : 0, edges.has("top") ? -1 : ny);
    const points: [number, number][] = [
      ...(edges.has("top") ? xs : []).map((x): [number, number] => [x, y1]),
      ...(edges.has("right") ? ys : []).map((y): [number, number] => [x1, y]),
      ...(edges.has("bottom") ? xs : []).map((x): [number, number] => [x, y0]),
      ...(edges.has("left") ? ys : []).map((y): [number, number] => [x0, y]),
    ];
    return coord === undefined ? points : points.map(([x, y]) => (coord === 0n ? x : y));
  },
};
