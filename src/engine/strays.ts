/** Files that a task left in the directory of a cached task before it, and that a restore of that one removes. */
import path from "node:path";
import type { Result } from "../cache/result.js";
import { linkStatOf, namesIn } from "../core/files.js";
import { append } from "../core/objects.js";
import type { LeafNode } from "../graph/node.js";
import { allUpstream } from "./groups.js";
import { mainLogOf } from "./logs.js";
import type { Ready, Run } from "./state.js";
import { INTERPRETER_CACHES } from "./workspace.js";

/** A result's time is taken a little after its task has ended. */
const SLACK_MS = 250;

function ranAt({ created, duration }: Result, time: number, slack: number): boolean {
  return time < created + 1 && time > created - duration * 1000 - slack;
}

/** With all that is below it, since a folder's time is only that of the last task to add a name. */
function writesAt(file: string): { file: string; written: number }[] {
  const stats = linkStatOf(file);
  const names = stats?.isDirectory() ? namesIn(file) : [];
  return [{ file, written: stats?.ctimeMs ?? 0 }, ...names.flatMap((name) => writesAt(path.join(file, name)))];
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
      .flatMap((name) => writesAt(path.join(node.dir, folder, name))),
  );
  if (strays.length === 0) return;
  const portable = (file: string): string => run.places.toPortable(file);
  const log = portable(path.join(node.dir, mainLogOf(node.name)));
  const namers = new Map<string, Result[]>();
  for (const [, other] of run.journal.all()) {
    // One that has seen the log named the whole directory, which tells nothing of who wrote in it.
    if (other.kind !== "work" || other.result.observed.some((seen) => seen.path === log)) continue;
    for (const seen of other.result.observed) append(namers, seen.path, other.result);
  }
  // A writer that names the file notices by itself, and those that ran beside it need not be suspected.
  const unclaimed = strays.filter(
    ({ file, written }) => !namers.get(portable(file))?.some((one) => ranAt(one, written, 0)),
  );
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
