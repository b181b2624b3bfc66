import { problemsOf } from "../core/problem.js";
import type { Cache } from "./cache.js";
import { defaultLocation, type StoreLocation, storeLocations } from "./locations.js";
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

/** The stores that a run uses. A mistake in naming them costs a warning and not the run. */
export async function usableLocations({ env, readOnly, warn }: CacheOptions): Promise<StoreLocation[]> {
  let locations: StoreLocation[];
  try {
    locations = await storeLocations(env);
  } catch (error) {
    const causes = problemsOf(error).map(({ message, location: at }) =>
      at ? `${at.file}:${at.line}:${at.column}: ${message}` : message,
    );
    warn(`The default cache is used, because of this: ${causes.join("; ")}`);
    locations = [defaultLocation(env)];
  }
  return locations.map((location) => ({ ...location, writable: location.writable && !readOnly }));
}

/** The cache on disk. Opening it writes nothing. */
export async function openCache(options: CacheOptions): Promise<Cache> {
  const warn = warnOnce(options.warn);
  const locations = await usableLocations({ ...options, warn });
  const stores = locations.map((location) => new Store(location, options, warn));
  return new TieredCache(stores, warn);
}
