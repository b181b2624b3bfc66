import os from "node:os";
import path from "node:path";
import { statOf } from "../core/files.js";
import { userError } from "../core/problem.js";
import { parseSize } from "./size.js";

/** A folder that holds a store. */
export interface StoreLocation {
  /** Absolute. */
  dir: string;
  writable: boolean;
  /** In bytes, in place of the store's own limit. */
  maxSize?: number;
}

function homeOf(env: NodeJS.ProcessEnv): string {
  return env.HOME || os.homedir();
}

function resolve(name: string, env: NodeJS.ProcessEnv): string {
  return /^~(\/|$)/.test(name) ? path.join(homeOf(env), name.slice(1)) : path.resolve(name);
}

export function defaultLocation(env: NodeJS.ProcessEnv): StoreLocation {
  const usual = path.join(homeOf(env), process.platform === "darwin" ? "Library/Caches" : ".cache");
  const base = env.XDG_CACHE_HOME && path.isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : usual;
  return { dir: path.join(base, "dvflow"), writable: true };
}

/** The stores that the environment asks for, nearest first. Throws a UserError for a bad list. */
export async function namedLocations(env: NodeJS.ProcessEnv): Promise<StoreLocation[]> {
  if (!env.DV_FLOW_CACHE) return [defaultLocation(env)];
  const named = resolve(env.DV_FLOW_CACHE, env);
  const stats = statOf(named);
  if (stats?.isFile()) {
    const { readLocationList } = await import("./location-list.js");
    return readLocationList(named).map(({ dir, writable }) => ({ dir: resolve(dir, env), writable }));
  }
  if (!stats && /\.(ya?ml|json)$/.test(named)) throw userError(`DV_FLOW_CACHE names ${named}, which does not exist`);
  return [{ dir: named, writable: true }];
}

/** In bytes. Throws a UserError for a bad size. */
export function sizeLimit({ DV_FLOW_CACHE_MAX_SIZE: limit }: NodeJS.ProcessEnv): number | undefined {
  const maxSize = limit ? parseSize(limit) : undefined;
  if (limit && maxSize === undefined) throw userError(`DV_FLOW_CACHE_MAX_SIZE is '${limit}', not a size such as 20G`);
  return maxSize;
}

export async function storeLocations(env: NodeJS.ProcessEnv): Promise<StoreLocation[]> {
  const maxSize = sizeLimit(env);
  return (await namedLocations(env)).map((location) => ({ ...location, maxSize }));
}
