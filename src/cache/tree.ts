import fs from "node:fs";
import type { BlobSource } from "./cache.js";
import type { Digests } from "./digests.js";
import type { Places } from "./places.js";
import type { TreeEntry } from "./result.js";

export interface TreeReader {
  places: Places;
  digests: Digests;
  /** Gains the place of each file's bytes, for storing them. */
  sources?: Map<string, BlobSource>;
}

/** One name on disk as a result records it. Undefined when there is none, or it is a pipe, socket or device. */
export async function readEntry(file: string, name: string, reader: TreeReader): Promise<TreeEntry | undefined> {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) {
    return { kind: "link", path: name, target: reader.places.toPortable(fs.readlinkSync(file)) };
  }
  if (stats?.isDirectory()) return { kind: "dir", path: name, mode: stats.mode & 0o777 };
  if (!stats?.isFile()) return undefined;
  const { digest, size, portable } = await reader.digests.of(file, stats);
  reader.sources?.set(digest, portable ? { bytes: portable } : { file });
  return { kind: "file", path: name, mode: stats.mode & 0o777, size, digest, ...(portable && { portable: true }) };
}

/** Everything below a directory but the names in `except`, parents first and sorted. Throws when it cannot be read. */
export async function readTree(dir: string, except: readonly string[], reader: TreeReader): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  async function descend(prefix: string): Promise<void> {
    for (const base of fs.readdirSync(`${dir}/${prefix}`).sort()) {
      const name = prefix + base;
      if (except.includes(name)) continue;
      const entry = await readEntry(`${dir}/${name}`, name, reader);
      if (!entry && base.includes("\ufffd")) throw new Error(`the name of ${name} is not UTF-8`);
      if (entry) entries.push(entry);
      if (entry?.kind === "dir") await descend(`${name}/`);
    }
  }
  await descend("");
  return entries;
}

/** What is compared of a file. Of its mode only the right to execute counts, since the rest follows the umask. */
export function fileState(digest: string, mode: number): string {
  return digest.slice(0, 32) + (mode & 0o100 ? "x" : "");
}

export function entryState(entry: TreeEntry | undefined): string {
  if (entry?.kind === "file") return fileState(entry.digest, entry.mode);
  return entry?.kind === "link" ? `link ${entry.target}` : (entry?.kind ?? "absent");
}

/** Equal for trees that hold the same. */
export function treeState(entries: TreeEntry[]): string {
  return entries.map((entry) => `${entry.path}\0${entryState(entry)}\n`).join("");
}

function unlock(dir: string): void {
  fs.chmodSync(dir, 0o700);
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(`${dir}/${entry.name}`);
  }
}

/** Removes a file or a tree, read-only directories too. */
export function removeTree(file: string): void {
  try {
    fs.rmSync(file, { recursive: true, force: true });
  } catch {
    unlock(file);
    fs.rmSync(file, { recursive: true, force: true });
  }
}

/** Leaves an empty directory. One that exists stays, since someone's shell may be in it. */
export function emptyDirectory(dir: string): void {
  const stats = fs.lstatSync(dir, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    if ((stats.mode & 0o700) !== 0o700) fs.chmodSync(dir, stats.mode | 0o700);
    for (const name of fs.readdirSync(dir)) removeTree(`${dir}/${name}`);
    return;
  }
  if (stats) fs.unlinkSync(dir);
  fs.mkdirSync(dir, { recursive: true });
}
