/** The directories of cells that a sweep once had, which a gatherer's wildcard finds beside the present ones. */
import path from "node:path";
import { isWithin } from "../core/files.js";
import type { LeafNode } from "../graph/node.js";
import { listChanges } from "./reasons.js";
import type { Run } from "./state.js";
import { DIRECTORY } from "./workspace.js";

const withoutPositions = (name: string): string => name.replace(/_\d+(?=$|[_.])/g, "");

function leftoversAmong({ identities, rundir, workspace }: Run, matches: string[]): string[] {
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

const warned = new WeakSet<LeafNode>();

/** Warns of those among a wildcard's matches, and gives their files, so that a clean run never takes such a result. */
export function leftoverFiles(run: Run, node: LeafNode, matches: string[]): string[] {
  const dirs = matches.length > 0 ? leftoversAmong(run, matches) : [];
  if (dirs.length > 0 && !warned.has(node)) {
    warned.add(node);
    const names = listChanges(dirs.map((dir) => path.basename(dir)));
    const message = `a wildcard of ${node.name} also finds ${names}, left in the run directory by an earlier sweep. Use --clean, or take the files from its inputs`;
    run.emit({ type: "problem", problem: { severity: "warning", message, location: node.location } });
  }
  return dirs.flatMap((dir) => run.workspace.leavesBelow(dir));
}
