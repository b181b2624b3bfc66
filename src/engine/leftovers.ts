/** The directories of former cells, rounds and branches, which a gatherer's wildcard finds beside the present ones. */
import path from "node:path";
import { isWithin } from "../core/files.js";
import type { LeafNode, TaskNode } from "../graph/node.js";
import { allUpstream } from "./groups.js";
import { listChanges } from "./reasons.js";
import type { Ready, Run } from "./state.js";
import { DIRECTORY } from "./workspace.js";

const withoutPositions = (name: string): string => name.replace(/_\d+(?=$|[_.])/g, "");

function formerCells({ identities, rundir, workspace }: Run, matches: string[]): string[] {
  // A name may hold digits of its own, so each sweep is also known by what stands before its first value.
  const sweeps = new Map<string, Set<string>>();
  for (const [name, identity] of identities) {
    const stem = withoutPositions(name);
    sweeps.set(stem, (sweeps.get(stem) ?? new Set<string>()).add(`${identity.split("{", 1)[0]}_`));
  }
  const found = new Set<string>();
  for (const match of matches) {
    for (let dir = match; dir !== rundir && isWithin(rundir, dir); dir = path.dirname(dir)) {
      const name = path.basename(dir);
      if (identities.has(name)) break;
      const starts = [...(sweeps.get(withoutPositions(name)) ?? [])];
      if (starts.some((start) => name.startsWith(start)) && workspace.kind(dir) === DIRECTORY) found.add(dir);
    }
  }
  return [...found];
}

/** The folders in which `control` runs a body. */
const BODY = /\/(?:iter_\d+|then|else|case_\d+|default)(?=\/|$)/g;

/** The task, those around it, and all that it has waited for. */
function nodesUpTo({ node, upstream }: Ready): TaskNode[] {
  const nodes = allUpstream(upstream).map((settled) => settled.node);
  for (let around: TaskNode | undefined = node; around; around = around.parent) nodes.push(around);
  return nodes;
}

const bodiesAbove = (file: string): string[] =>
  [...file.matchAll(BODY)].map(({ 0: name, index }) => file.slice(0, index + name.length));

function formerBodies({ workspace }: Run, ready: Ready, matches: string[]): string[] {
  const folders = new Set(matches.flatMap(bodiesAbove));
  if (folders.size === 0) return [];
  const nodes = nodesUpTo(ready);
  const controls = new Set(nodes.flatMap(({ kind, dir }) => (kind === "dynamic" ? dir : [])));
  const present = new Set(nodes.flatMap(({ dir }) => bodiesAbove(dir)));
  return [...folders].filter(
    (dir) => controls.has(path.dirname(dir)) && !present.has(dir) && workspace.kind(dir) === DIRECTORY,
  );
}

const formerAmong = (run: Run, ready: Ready, paths: string[]): string[] => [
  ...formerCells(run, paths),
  ...formerBodies(run, ready, paths),
];

/** Those beside what a gatherer needs. Its script may find them in a way that its text does not tell. */
export function leftoversNear(run: Run, ready: Ready): string[] {
  const folders = new Set<string>();
  for (const { node, products } of ready.needs) {
    if (node.kind === "leaf" && products[0]?.node === node) continue;
    for (const product of products) {
      if (product.node.identity !== product.node.name) folders.add(path.dirname(product.dir));
      for (const body of bodiesAbove(product.dir)) folders.add(path.dirname(body));
    }
  }
  // A search for each cell of a large sweep would cost more than its tasks do.
  if (folders.size === 0 || ready.node.identity !== ready.node.name) return [];
  const paths = [...folders].flatMap((dir) => run.workspace.list(dir).map((name) => path.join(dir, name)));
  return formerAmong(run, ready, paths);
}

const warned = new WeakSet<LeafNode>();

/** Warns of those among a wildcard's matches, and gives their files, so that a clean run never takes such a result. */
export function leftoverFiles(run: Run, ready: Ready, matches: string[]): string[] {
  if (matches.length === 0) return [];
  const { node } = ready;
  const dirs = formerAmong(run, ready, matches);
  if (dirs.length > 0 && !warned.has(node)) {
    warned.add(node);
    const names = listChanges(dirs.map((dir) => path.relative(run.rundir, dir)));
    const message = `a wildcard of ${node.name} also finds ${names}, left in the run directory by an earlier run. Use --clean, or take the files from its inputs`;
    run.emit({ type: "problem", problem: { severity: "warning", message, location: node.location } });
  }
  return dirs.flatMap((dir) => run.workspace.leavesBelow(dir));
}
