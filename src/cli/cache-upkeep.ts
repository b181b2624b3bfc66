/** What the `cache` commands do. */
import fs from "node:fs";
import path from "node:path";
import { SHARED_MODE, StoreFolder } from "../cache/folder.js";
import { type StoreLocation, storeLocations } from "../cache/locations.js";
import { formatSize, parseSize } from "../cache/size.js";
import { clear, maxSizeOf, measure, prune, setMaxSize, type Usage } from "../cache/upkeep.js";
import { statOf } from "../core/files.js";
import { codeOf, usageError, userError } from "../core/problem.js";
import { shellQuote } from "../core/shell.js";
import type { CacheFlags } from "./cache.js";
import { print } from "./output.js";

const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

function sizeFlag(text: string | undefined): number | undefined {
  const size = text === undefined ? undefined : parseSize(text);
  if (text !== undefined && size === undefined) throw usageError(`--max-size is '${text}', not a size such as 20G`);
  return size;
}

function ageFlag(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)([smhdw])$/.exec(text) ?? [];
  if (!unit) throw usageError(`--older-than is '${text}', not an age such as 12h or 30d`);
  return Number(amount) * MILLISECONDS[unit as keyof typeof MILLISECONDS];
}

function locationsOf(folder: string | undefined): Promise<StoreLocation[]> {
  if (folder === undefined) return storeLocations(process.env);
  if (!statOf(folder)?.isDirectory()) throw userError(`'${folder}' is not a folder`);
  return storeLocations({ ...process.env, DV_FLOW_CACHE: path.resolve(folder) });
}

async function writableLocationsOf(folder: string | undefined): Promise<StoreLocation[]> {
  const writable = (await locationsOf(folder)).filter((location) => location.writable);
  if (writable.length === 0) throw userError("DV_FLOW_CACHE lists no cache that may be written");
  return writable;
}

function describe({ results, bytes }: Usage): string {
  return `${results} ${results === 1 ? "result" : "results"} (${formatSize(bytes)})`;
}

export async function initCache(folder: string | undefined, flags: CacheFlags): Promise<void> {
  const maxSize = sizeFlag(flags.maxSize);
  const dirs =
    folder === undefined ? (await writableLocationsOf(folder)).map(({ dir }) => dir) : [path.resolve(folder)];
  for (const dir of dirs) {
    if (statOf(dir)?.isDirectory() === false) throw userError(`${dir} is not a folder`);
    fs.mkdirSync(dir, { recursive: true });
    if (flags.shared) share(dir);
    const store = new StoreFolder(dir);
    setMaxSize(store, maxSize ?? maxSizeOf(store));
    print(`${dir} is a ${store.shared ? "shared " : ""}cache of up to ${formatSize(maxSizeOf(store))}.`);
  }
  if (folder !== undefined) print(`To use it: export DV_FLOW_CACHE=${shellQuote(path.resolve(folder))}`);
}

/** Opens a cache to its group, with the results that it has already. */
function share(dir: string): void {
  fs.chmodSync(dir, SHARED_MODE);
  const { root } = new StoreFolder(dir);
  const names = statOf(root) ? ["", ...fs.readdirSync(root, { recursive: true, encoding: "utf8" })] : [];
  for (const file of names.map((name) => path.join(root, name))) {
    try {
      const stats = fs.lstatSync(file);
      const isOurs = stats.uid === process.getuid?.() && !stats.isSymbolicLink();
      if (isOurs) fs.chmodSync(file, stats.isDirectory() ? SHARED_MODE : 0o664);
    } catch (error) {
      // A run may be storing or pruning meanwhile.
      if (codeOf(error) !== "ENOENT") throw error;
    }
  }
}

export async function showCache(folder: string | undefined, flags: CacheFlags): Promise<void> {
  const caches = (await locationsOf(folder)).map(({ dir, writable, maxSize }) => {
    const store = new StoreFolder(dir);
    return { path: dir, writable, shared: store.shared, ...measure(store), maxBytes: maxSize ?? maxSizeOf(store) };
  });
  if (flags.json) print(JSON.stringify({ caches }, null, 2));
  for (const cache of flags.json ? [] : caches) {
    const traits = `${cache.shared ? ", shared" : ""}${cache.writable ? "" : ", read-only"}`;
    print(`${cache.path}: ${describe(cache)}, limit ${formatSize(cache.maxBytes)}${traits}`);
  }
}

async function shrink(
  folder: string | undefined,
  work: (store: StoreFolder, location: StoreLocation) => void,
): Promise<void> {
  for (const location of await writableLocationsOf(folder)) {
    const store = new StoreFolder(location.dir);
    const before = measure(store);
    if (statOf(store.root)) work(store, location);
    const after = measure(store);
    const [results, bytes] = [before.results - after.results, before.bytes - after.bytes];
    const removed = describe({ results: Math.max(0, results), bytes: Math.max(0, bytes) });
    print(`${location.dir}: removed ${removed}, kept ${describe(after)}`);
  }
}

export function pruneCache(folder: string | undefined, flags: CacheFlags): Promise<void> {
  const maxSize = sizeFlag(flags.maxSize);
  const since = flags.olderThan === undefined ? 0 : Date.now() - ageFlag(flags.olderThan);
  return shrink(folder, (store, location) => prune(store, maxSize ?? location.maxSize ?? maxSizeOf(store), since));
}

export function clearCache(folder: string | undefined): Promise<void> {
  return shrink(folder, clear);
}
