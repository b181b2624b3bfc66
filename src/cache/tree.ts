import fs from "node:fs";
import { sha256 } from "../core/digest.js";
import { QUIETLY, resolveIn } from "../core/files.js";
import type { BlobSource } from "./cache.js";
import type { Content, Digests } from "./digests.js";
import type { Places } from "./places.js";
import type { FileEntry, TreeEntry } from "./result.js";

export interface TreeReader {
  places: Places;
  digests: Digests;
  /** Gains the place of each file's bytes, for storing them. */
  sources?: Map<string, BlobSource>;
  /** Hears of each file that was read. */
  learn?(file: string, digest: string, stats: fs.Stats): void;
}

/** The small files of one result that are held in memory until it is stored. */
const MOST_HELD = 64;
const NOTHING: Content = { digest: sha256(""), size: 0, bytes: Buffer.alloc(0) };

function fileEntry(file: string, name: string, stats: fs.Stats, content: Content, reader: TreeReader): FileEntry {
  const { digest, size, portable, bytes } = content;
  if (reader.sources) {
    const held = portable ?? (reader.sources.size < MOST_HELD ? bytes : undefined);
    reader.sources.set(digest, held ? { bytes: held } : { file });
  }
  reader.learn?.(file, digest, stats);
  const entry: FileEntry = { kind: "file", path: name, mode: stats.mode & 0o777, size, digest };
  return portable ? { ...entry, portable: true } : entry;
}

/**
 * One name on disk as a result records it. Undefined when there is none, or it is a pipe, socket or device. Only a very
 * large file takes a promise.
 */
function entryAt(file: string, name: string, reader: TreeReader): Promise<TreeEntry> | TreeEntry | undefined {
  const stats = fs.lstatSync(file, QUIETLY);
  if (stats?.isFile()) {
    const content = stats.size === 0 ? NOTHING : reader.digests.of(file, stats);
    if (content instanceof Promise) return content.then((read) => fileEntry(file, name, stats, read, reader));
    return fileEntry(file, name, stats, content, reader);
  }
  if (stats?.isDirectory()) return { kind: "dir", path: name, mode: stats.mode & 0o777 };
  if (!stats?.isSymbolicLink()) return undefined;
  return { kind: "link", path: name, target: reader.places.toPortable(fs.readlinkSync(file)) };
}

/** Those of the names below `base` that a result can record. Throws when one cannot be read. */
export async function readEntries(base: string, names: string[], reader: TreeReader): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  for (const name of names) {
    const found = entryAt(resolveIn(base, name), name, reader);
    if (found) entries.push(found instanceof Promise ? await found : found);
  }
  return entries;
}

/**
 * Everything below a directory but the names in `except`, parents first and sorted. Throws when it cannot be read.
 * `top` is its listing, where the caller has it.
 */
export async function readTree(
  dir: string,
  except: readonly string[],
  reader: TreeReader,
  top = fs.readdirSync(dir),
): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  const waiting = top.filter((name) => !except.includes(name));
  if (waiting.length > 1) waiting.sort().reverse();
  for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
    if (except.includes(name)) continue;
    const found = entryAt(`${dir}/${name}`, name, reader);
    const entry = found instanceof Promise ? await found : found;
    if (!entry && name.includes("\ufffd")) throw new Error(`the name of ${name} is not UTF-8`);
    if (entry) entries.push(entry);
    if (entry?.kind !== "dir") continue;
    for (const base of fs.readdirSync(`${dir}/${name}`).sort().reverse()) waiting.push(`${name}/${base}`);
  }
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
  let state = "";
  for (const entry of entries) state += `${entry.path}\0${entryState(entry)}\n`;
  return state;
}

export function isSameTree(one: TreeEntry[], other: TreeEntry[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) {
    if (one[at]?.path !== other[at]?.path || entryState(one[at]) !== entryState(other[at])) return false;
  }
  return true;
}
