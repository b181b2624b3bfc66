import fs from "node:fs";
import path from "node:path";
import { statOf } from "../core/files.js";
import { isMap, parseJson } from "../core/json.js";
import type { Area, StoreFolder } from "./folder.js";
import { isCount, readResult } from "./record.js";
import { blobsOf, type Result } from "./result.js";

const DEFAULT_MAX_SIZE = 10 * 1024 ** 3;
const BLOCK = 4096;
/** A file that no result names may belong to one that another process is storing now. */
const GRACE = 3_600_000;
const AREAS: Area[] = ["results", "blobs", "history"];

export interface Usage {
  results: number;
  bytes: number;
}

interface StoredFile {
  file: string;
  bytes: number;
  used: number;
}

/** The room that a file takes. Ten thousand tiny results fill a disk by blocks. */
export function footprint(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

/** The whole results in a file of the `results` area, newest first. */
export function resultsIn(folder: StoreFolder, file: string): Result[] {
  const text = folder.read(file);
  return text === "" ? [] : text.split("\n").flatMap((line) => readResult(line) ?? []);
}

export function maxSizeOf(folder: StoreFolder): number {
  const settings = parseJson(folder.read(path.join(folder.root, "settings.json")));
  return isMap(settings) && isCount(settings.maxSize) ? settings.maxSize : DEFAULT_MAX_SIZE;
}

export function setMaxSize(folder: StoreFolder, maxSize: number): void {
  folder.write(path.join(folder.root, "settings.json"), `${JSON.stringify({ maxSize })}\n`);
}

function filesIn(folder: StoreFolder, area: Area): StoredFile[] {
  return folder.list(area).flatMap((file) => {
    const stats = statOf(file);
    return stats ? { file, bytes: footprint(stats.size), used: stats.mtimeMs } : [];
  });
}

function total(files: StoredFile[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

export function measure(folder: StoreFolder): Usage {
  const results = folder.list("results").reduce((sum, file) => sum + resultsIn(folder, file).length, 0);
  return { results, bytes: total(AREAS.flatMap((area) => filesIn(folder, area))) };
}

/** A running total with a line for each addition, so that a run learns the store's size without walking it. */
function ledgerOf(folder: StoreFolder): string {
  return path.join(folder.root, "usage");
}

/** Notes that the store grew, and gives its size. */
export function account(folder: StoreFolder, added: number): number {
  const text = folder.read(ledgerOf(folder));
  const lines = /^(\d+\n)+$/.test(text) ? text.trim().split("\n") : undefined;
  const size =
    lines?.reduce((sum, line) => sum + Number(line), added) ?? total(AREAS.flatMap((area) => filesIn(folder, area)));
  if (lines && lines.length < 1000) fs.appendFileSync(ledgerOf(folder), `${added}\n`);
  else folder.write(ledgerOf(folder), `${size}\n`);
  return size;
}

function remove(files: { file: string }[]): void {
  for (const { file } of files) fs.rmSync(file, { force: true, recursive: true });
}

/**
 * Removes results, least recently used first, until the rest fit in `maxSize` and none was last used before `since`,
 * and with them whatever is damaged or belongs to no result. A run that loses a result to this sees a miss.
 */
export function prune(folder: StoreFolder, maxSize: number, since = 0): Usage {
  const unclaimed = new Map(filesIn(folder, "blobs").map((blob) => [path.basename(blob.file), blob]));
  const history = filesIn(folder, "history");
  const isSettled = ({ used }: StoredFile) => Date.now() - used > GRACE;
  const evicted = new Set<string>();
  const kept: Usage = { results: 0, bytes: total(history.filter(({ used }) => used >= since)) };
  let full = false;
  for (const record of filesIn(folder, "results").sort((a, b) => b.used - a.used)) {
    // Another process may be writing it.
    if ((record.file.endsWith(".tmp") || record.bytes === 0) && !isSettled(record)) continue;
    const results = record.file.endsWith(".tmp") ? [] : resultsIn(folder, record.file);
    const digests = new Set(results.flatMap(blobsOf).map((blob) => blob.digest));
    const bytes = record.bytes + total([...digests].flatMap((digest) => unclaimed.get(digest) ?? []));
    // One result that could never fit must not push out all that are older.
    full ||= bytes <= maxSize && kept.bytes + bytes > maxSize;
    if (full || bytes > maxSize || record.used < since || results.length === 0) {
      remove([record]);
      for (const digest of digests) evicted.add(digest);
    } else {
      for (const digest of digests) unclaimed.delete(digest);
      kept.results += results.length;
      kept.bytes += bytes;
    }
  }
  for (const [digest, blob] of unclaimed) {
    if (evicted.has(digest) || isSettled(blob)) remove([blob]);
    else kept.bytes += blob.bytes;
  }
  remove(history.filter(({ used }) => used < since));
  folder.write(ledgerOf(folder), `${kept.bytes}\n`);
  return kept;
}

/** Removes every result. The store's settings stay, and so do its folders, which a run may be writing to. */
export function clear(folder: StoreFolder): void {
  remove([...AREAS.flatMap((area) => folder.list(area)), ledgerOf(folder)].map((file) => ({ file })));
}
