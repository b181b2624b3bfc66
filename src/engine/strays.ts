/** Files that a task left in the directory of a cached task before it, and that a restore of that one removes. */
import path from "node:path";
import type { Result } from "../cache/result.js";
import { linkStatOf, namesIn } from "../core/files.js";
import type { LeafNode } from "../graph/node.js";
import { allUpstream } from "./groups.js";
import type { Ready, Run } from "./state.js";
import { INTERPRETER_CACHES } from "./workspace.js";

/** A result's time is taken a little after its task has ended. */
const SLACK_MS = 250;

/** For just before a restore. */
export function noteStrays(run: Run, node: LeafNode): void {
  const entry = run.journal.get(node.name);
  if (entry?.kind !== "work" || node.sharesDir) return;
  const own = new Set([...entry.logs, ...entry.result.tree.map(({ path: name }) => name)]);
  const folders = ["", ...entry.result.tree.flatMap(({ kind, path: name }) => (kind === "dir" ? `${name}/` : []))];
  const strays = folders.flatMap((folder) =>
    namesIn(path.join(node.dir, folder))
      .filter((name) => !own.has(folder + name) && !INTERPRETER_CACHES.includes(name))
      .map((name) => path.join(node.dir, folder, name))
      .map((file) => ({ file, written: linkStatOf(file)?.ctimeMs ?? 0 })),
  );
  if (strays.length === 0) return;
  // A task that names the file notices by itself, and those that ran beside it need not be suspected.
  const named = new Set(
    [...run.journal.all()]
      .flatMap(([, other]) => (other.kind === "work" ? other.result.observed : []))
      .map((seen) => seen.path),
  );
  run.strays.set(
    node,
    strays.filter(({ file }) => !named.has(run.places.toPortable(file))),
  );
}

/** Those upstream that were written while the task last ran. */
export function straysOf(run: Run, { upstream }: Ready, { created, duration }: Result): string[] {
  if (run.strays.size === 0) return [];
  return allUpstream(upstream)
    .flatMap(({ node }) => run.strays.get(node) ?? [])
    .filter(({ written }) => written < created + 1 && written > created - duration * 1000 - SLACK_MS)
    .map(({ file }) => file);
}
