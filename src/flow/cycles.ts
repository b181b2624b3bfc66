import { some } from "./problems.js";

/** Each cycle that a depth-first search meets, as its members in order. It takes chains of any length. */
export function findCycles<T>(starts: Iterable<T>, edgesOf: (node: T) => readonly T[], most = 20): T[][] {
  const cycles: T[][] = [];
  /** The place on the path, or -1 once a node is done. */
  const places = new Map<T, number>();
  for (const start of starts) {
    if (places.has(start)) continue;
    const path = [{ node: start, edges: edgesOf(start), next: 0 }];
    places.set(start, 0);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const node = top.edges[top.next++];
      if (node === undefined) {
        places.set(top.node, -1);
        path.pop();
        continue;
      }
      const place = places.get(node);
      if (place === undefined) places.set(node, path.push({ node, edges: edgesOf(node), next: 0 }) - 1);
      else if (place >= 0 && cycles.push(path.slice(place).map((step) => step.node)) >= most) return cycles;
    }
  }
  return cycles;
}

export function cycleMessage(names: string[]): string {
  if (names.length === 1) return `task '${names[0]}' needs itself`;
  return `tasks need each other in a cycle: ${names.length > 40 ? some(names, 40) : [...names, names[0]].join(" -> ")}`;
}
