/**
 * A cell of a sweep is known by its values, but its directory is named by its position. When a sweep changes, a cached
 * result is restored at the new position. Any other exists only in its directory, so the directory has to move.
 */

import fs from "node:fs";
import path from "node:path";
import type { FileEntry, TreeEntry } from "../cache/result.js";
import { readTree } from "../cache/tree.js";
import { isWithin, statOf } from "../core/files.js";
import { mapStrings } from "../core/json.js";
import { removeTree } from "../core/removal.js";
import type { LeafNode } from "../graph/node.js";
import { fileHolds } from "./contents.js";
import { atPlace, type Fingerprint, type Subject } from "./fingerprint.js";
import type { Entry } from "./journal.js";
import { mainLogOf } from "./logs.js";
import { LABELS } from "./parts.js";
import type { Run } from "./state.js";

/** A result that is not cached, with the name and directory that it was made under. */
interface Lodger {
  name: string;
  dir: string;
  entry: Extract<Entry, { kind: "work" }>;
  /** Where its files are, once another cell has taken its directory. */
  aside?: string;
}

/** What earlier runs left. */
interface Lodgers {
  byIdentity: Map<string, Lodger>;
  byDir: Map<string, Lodger>;
}

const lodgers = new WeakMap<Run, Lodgers>();

function lodgersOf(run: Run): Lodgers {
  let found = lodgers.get(run);
  if (found) return found;
  found = { byIdentity: new Map(), byDir: new Map() };
  for (const [name, entry] of run.journal.all()) {
    if (entry.kind !== "work" || entry.dir === undefined || !isWithin(run.rundir, entry.dir)) continue;
    const lodger = { name, dir: entry.dir, entry };
    found.byIdentity.set(entry.result.task, lodger);
    found.byDir.set(entry.dir, lodger);
  }
  lodgers.set(run, found);
  return found;
}

export function isCell(node: LeafNode): boolean {
  return node.identity !== node.name && !node.sharesDir;
}

function note(run: Run, name: string, entry: Entry): void {
  if (run.dryRun) run.journal.suppose(name, entry);
  else run.journal.set(name, entry);
}

function vacate(run: Run, { name, dir }: Lodger): void {
  note(run, name, { kind: "void", why: "it is new at this place in its sweep" });
  if (!run.dryRun) run.workspace.rewritten(dir);
}

/** Takes a cell's files out of another's way, and keeps them until the run ends. */
function setAside(run: Run, lodger: Lodger | undefined): void {
  if (!lodger || run.journal.get(lodger.name) !== lodger.entry) return;
  vacate(run, lodger);
  if (statOf(lodger.dir)) lodger.aside = run.dryRun ? lodger.dir : run.scratch.setAside(lodger.dir);
}

/** The other cell that last had this one's name. */
function namesake(run: Run, { name, identity }: LeafNode): Lodger | undefined {
  const entry = run.journal.get(name);
  if (entry?.kind !== "work" || entry.result.task === identity) return undefined;
  return lodgersOf(run).byIdentity.get(entry.result.task);
}

/** What the directories of the cells that it needs start with, at any position. A relative path to one holds that. */
function stemsOfNeeds({ needs, name: own }: LeafNode): string[] {
  const names = needs.filter(({ identity, name }) => identity !== name).map(({ dir }) => path.basename(dir));
  const stems = names.flatMap((name) => /^.*\..*?_(?=\d+(?:_\d+)*(?:\.|$))/.exec(name)?.[0] ?? []);
  // `sim_check` starts as `sim_0` does.
  return stems.flatMap((stem) => (own.startsWith(stem) ? [..."0123456789"].map((digit) => stem + digit) : stem));
}

/**
 * For a cached cell: the portable paths whose positions a restore cannot rewrite, because a relative path, a binary
 * file or the task's name may tell of them. Elsewhere in the sweep such a name would lead to another cell's files.
 */
export function pinnedPaths(run: Run, { ready: { node, needs }, plan }: Subject, tree: TreeEntry[]): string[] {
  if (plan.caching !== "script") return [];
  const stems = stemsOfNeeds(node);
  const tellsPosition = (file: string, { portable, size }: FileEntry): boolean => {
    if (!portable) return size > 0 && fileHolds(file, [run.rundir, node.name, ...stems]);
    // A whole path has become a token, which holds the cell's values and not its position.
    const rest =
      stems.length > 0 ? run.places.toPortable(fs.readFileSync(file, "utf8")).replace(/\0T[^\0]*\0/g, "") : "";
    return stems.some((stem) => rest.includes(stem));
  };
  const named = tree.flatMap((entry) => {
    const file = path.join(node.dir, entry.path);
    if (entry.path.includes(node.name)) return node.dir;
    if (entry.kind === "file") {
      return tellsPosition(file, entry)
        ? [node.dir, ...needs.flatMap(({ products }) => products.map(({ dir }) => dir))]
        : [];
    }
    if (entry.kind === "dir" || /^[/\0]/.test(entry.target)) return [];
    const target = path.resolve(path.dirname(file), entry.target);
    return isWithin(node.dir, target) ? [] : target;
  });
  return [...new Set(named)].map((file) => run.places.toPortable(file)).filter((file) => file.includes("\0T"));
}

/** Whether the result may tell of its position, or its files of another cell's, which nothing would put right. */
function namesPlaces(run: Run, { name, dir, entry }: Lodger, from: string, node: LeafNode): boolean {
  const positions = [name, ...stemsOfNeeds(node), path.relative(node.dir, dir).replace(/^(\.\.\/)+/, "")];
  const texts = [...positions, run.rundir];
  const holds = (text: string): boolean => texts.some((one) => text.includes(one));
  const search = (below: string): boolean =>
    fs.readdirSync(path.join(from, below)).some((base) => {
      const [inner, file] = [path.join(below, base), path.join(from, below, base)];
      if (entry.logs.includes(inner)) return false;
      if (holds(inner)) return true;
      const stats = fs.lstatSync(file);
      if (stats.isDirectory()) return search(inner);
      if (!stats.isSymbolicLink()) return stats.isFile() && stats.size > 0 && fileHolds(file, texts);
      const target = fs.readlinkSync(file);
      return holds(target) || path.join(below, target).startsWith("..");
    });
  try {
    return holds(JSON.stringify([entry.result.items, entry.result.memento])) || search("");
  } catch {
    return true;
  }
}

/** Gives a cell the directory that it had at another position. */
export async function followCell(run: Run, node: LeafNode): Promise<void> {
  const { byIdentity, byDir } = lodgersOf(run);
  // An element of a template changes its name, and not its directory, when its task joins or leaves a loop.
  const occupant = byDir.get(node.dir);
  if (occupant?.name !== node.name) setAside(run, occupant);
  const own = byIdentity.get(node.identity);
  if (!own || (own.dir === node.dir && !own.aside)) return;
  if (!own.aside && run.journal.get(own.name) !== own.entry) return;
  byIdentity.delete(node.identity);
  const from = own.aside ?? own.dir;
  setAside(run, namesake(run, node));
  if (!own.aside) vacate(run, own);
  note(run, node.name, { kind: "void", why: "it has moved in its sweep, and its files may name its old place" });
  if (namesPlaces(run, own, from, node)) {
    if (!run.dryRun) removeTree(from);
    return;
  }

  const [oldLog, newLog] = [mainLogOf(own.name), mainLogOf(node.name)];
  if (run.dryRun) run.workspace.promise(node.dir, await readTree(from, [], run.workspace));
  else {
    removeTree(node.dir);
    fs.mkdirSync(path.dirname(node.dir), { recursive: true });
    fs.renameSync(from, node.dir);
    if (statOf(path.join(node.dir, oldLog))) fs.renameSync(path.join(node.dir, oldLog), path.join(node.dir, newLog));
    run.workspace.rewritten(node.dir);
  }
  const logs = own.entry.logs.map((log) => (log === oldLog ? newLog : log));
  note(run, node.name, { ...own.entry, result: atPlace(run, own.entry.result, node.dir), logs, dir: node.dir });
}

const identities = new WeakMap<Run, Set<string>>();

function isInRun(run: Run, identity: string): boolean {
  const known = identities.get(run) ?? new Set(run.identities.values());
  identities.set(run, known);
  return known.has(identity);
}

/**
 * Deals with another cell's result at this one's position. A task whose plan holds all its inputs takes over that of a
 * cell which has left the sweep, if nothing else differs: the swept value made no difference by the time it got here.
 */
export function takeOver(run: Run, { ready: { node }, plan }: Subject, { key, parts }: Fingerprint): void {
  const entry = isCell(node) ? run.journal.get(node.name) : undefined;
  if (entry?.kind !== "work" || entry.result.task === node.identity) return;
  const { task: former, parts: before } = entry.result;
  const isSame = JSON.stringify({ ...parts, [LABELS.identity]: before[LABELS.identity] }) === JSON.stringify(before);
  if (!plan.ownInputs || !isSame || isInRun(run, former)) {
    setAside(run, namesake(run, node));
    return;
  }
  const renamed = mapStrings(entry.result, (text) => text.replaceAll(`\0T${former}\0`, () => `\0T${node.identity}\0`));
  note(run, node.name, { ...entry, result: { ...renamed, task: node.identity, key, parts }, shareable: false });
}
