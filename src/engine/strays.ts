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

function ranAt({ created, duration }: Result, time: number, slack: number): boolean {
  return time < created + 1 && time > created - duration * 1000 - slack;
}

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
  // A writer that names the file notices by itself, and those that ran beside it need not be suspected.
  const results = [...run.journal.all()].flatMap(([, other]) => (other.kind === "work" ? other.result : []));
  const unclaimed = strays.filter(({ file, written }) => {
    const portable = run.places.toPortable(file);
    return !results.some((one) => ranAt(one, written, 0) && one.observed.some((seen) => seen.path === portable));
  });
  if (unclaimed.length > 0) run.strays.set(node, unclaimed);
}

/** Those upstream that were written while the task last ran. */
export function straysOf(run: Run, { upstream }: Ready, last: Result): string[] {
  if (run.strays.size === 0) return [];
  return allUpstream(upstream)
    .flatMap(({ node }) => run.strays.get(node) ?? [])
    .filter(({ written }) => ranAt(last, written, SLACK_MS))
    .map(({ file }) => file);
}
