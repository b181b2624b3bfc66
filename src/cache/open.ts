import { problemsOf } from "../core/problem.js";
import type { Cache } from "./cache.js";
import { defaultLocation, namedLocations, type StoreLocation, sizeLimit } from "./locations.js";
import { type Scope, Store } from "./store.js";
import { TieredCache } from "./tiers.js";

export interface CacheOptions extends Scope {
  env: NodeJS.ProcessEnv;
  readOnly: boolean;
  /** Called once at most. */
  warn(message: string): void;
}

/** Passes on the first message and no other. */
export function warnOnce(warn: (message: string) => void): (message: string) => void {
  let warned = false;
  return (message) => {
    if (!warned) warn(message);
    warned = true;
  };
}

function causesOf(error: unknown): string {
  return problemsOf(error)
    .map(({ message, location: at }) => (at ? `${at.file}:${at.line}:${at.column}: ${message}` : message))
    .join("; ");
}

/** The stores that a run uses. A mistake in naming them, or their size, costs a warning and not the run. */
export async function usableLocations({
  env,
  readOnly,
  warn,
}: Omit<CacheOptions, keyof Scope>): Promise<StoreLocation[]> {
  const locations = await namedLocations(env).catch((error) => {
    warn(`The default cache is used, because of this: ${causesOf(error)}`);
    return [defaultLocation(env)];
  });
  let maxSize: number | undefined;
  try {
    maxSize = sizeLimit(env);
  } catch (error) {
    // The store's own limit may be far below the one that was meant.
    maxSize = Number.POSITIVE_INFINITY;
    warn(`The cache is not trimmed, because ${causesOf(error)}`);
  }
  return locations.map(({ dir, writable }) => ({ dir, writable: writable && !readOnly, maxSize }));
}

/** The cache on disk. Opening it writes nothing. */
export async function openCache(options: CacheOptions): Promise<Cache> {
  const warn = warnOnce(options.warn);
  const locations = await usableLocations({ ...options, warn });
  const stores = locations.map((location) => new Store(location, options, warn));
  return new TieredCache(stores, warn);
}
