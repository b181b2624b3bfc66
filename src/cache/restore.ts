import fs from "node:fs";
import path from "node:path";
import { isWithin, writeAll } from "../core/files.js";
import type { Cache } from "./cache.js";
import type { Places } from "./places.js";
import { type FileEntry, isLink, type TreeEntry } from "./result.js";

export interface Restorer {
  cache: Cache;
  places: Places;
}

export function writeNew(file: string, content: string, mode: number): void {
  const fd = fs.openSync(file, "wx");
  try {
    writeAll(fd, content);
    fs.fchmodSync(fd, mode);
  } finally {
    fs.closeSync(fd);
  }
}

async function writeFile(entry: FileEntry, file: string, { cache, places }: Restorer): Promise<boolean> {
  const mode = entry.mode & 0o777;
  if (entry.portable || entry.size === 0) {
    const text = entry.size === 0 ? "" : (await cache.read(entry))?.toString();
    if (text !== undefined) writeNew(file, places.toLocal(text), mode);
    return text !== undefined;
  }
  if (!(await cache.copyOut(entry, file))) return false;
  fs.chmodSync(file, mode);
  return true;
}

async function writeEntry(entry: TreeEntry, file: string, restorer: Restorer): Promise<boolean> {
  if (entry.kind === "file") return writeFile(entry, file, restorer);
  if (entry.kind === "link") fs.symlinkSync(restorer.places.toLocal(entry.target), file);
  else fs.mkdirSync(file, { recursive: true });
  return true;
}

/** Writes fetched entries into a directory that holds none of them. False, or an error, leaves a part of them. */
export async function restoreTree(dir: string, entries: TreeEntry[], restorer: Restorer): Promise<boolean> {
  // Links come last, so that nothing is written through one.
  const ordered = entries.some(isLink) ? entries.toSorted((a, b) => Number(isLink(a)) - Number(isLink(b))) : entries;
  for (const entry of ordered) {
    const file = `${dir}/${entry.path}`;
    if (entry.path.includes("/")) fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!(await writeEntry(entry, file, restorer))) return false;
  }
  for (const entry of entries.toReversed()) {
    if (entry.kind === "dir") fs.chmodSync(`${dir}/${entry.path}`, entry.mode & 0o777);
  }
  return true;
}

/** Whether the nearest directory above the file that exists is really in the checkout, and not in git's own folder. */
function landsIn(checkout: string, file: string): boolean {
  let dir = path.dirname(file);
  while (!fs.lstatSync(dir, { throwIfNoEntry: false })) dir = path.dirname(dir);
  const [real, root] = [fs.realpathSync(dir), fs.realpathSync(checkout)];
  return isWithin(root, real) && !/\/\.git(\/|$)/i.test(real.slice(root.length));
}

/** Puts back what a task wrote in the checkout. No file is replaced until all of them are at hand. */
export async function restoreWritten(entries: TreeEntry[], restorer: Restorer): Promise<boolean> {
  const { checkout } = restorer.places;
  const drafts = new Map<string, string>();
  try {
    for (const entry of entries) {
      const file = path.join(checkout, entry.path);
      if (!landsIn(checkout, file)) return false;
      fs.mkdirSync(entry.kind === "dir" ? file : path.dirname(file), { recursive: true });
      if (entry.kind === "dir") continue;
      const draft = path.join(path.dirname(file), `.dvflow-${process.pid}-${Math.random().toString(36).slice(2)}`);
      drafts.set(draft, file);
      if (!(await writeEntry(entry, draft, restorer))) return false;
    }
    for (const [draft, file] of drafts) fs.renameSync(draft, file);
    return true;
  } finally {
    for (const draft of drafts.keys()) fs.rmSync(draft, { force: true });
  }
}
