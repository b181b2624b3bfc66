import os from "node:os";
import path from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import { statOf } from "../core/files.js";
import { isMap } from "../core/json.js";
import { userError } from "../core/problem.js";
import { readText } from "../core/text.js";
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

/** dfm's list: `caches: [{type: directory, path, writable}]`, in YAML or JSON. Like dfm, it passes over other types. */
function readList(file: string, env: NodeJS.ProcessEnv): StoreLocation[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(readText(file), { lineCounter, prettyErrors: false, version: "1.1" });
  const mistake = (message: string, offset = 0) => {
    const { line, col } = lineCounter.linePos(offset);
    return userError(message, { file, line, column: col });
  };
  const [error] = document.errors;
  if (error) throw mistake(error.message, error.pos[0]);
  const content: unknown = document.toJS();
  if (!isMap(content) || !Array.isArray(content.caches)) throw mistake("expected a list named 'caches'");
  return content.caches.flatMap((entry, index) => {
    const node = document.getIn(["caches", index], true);
    const offset = isNode(node) ? node.range?.[0] : 0;
    if (isMap(entry) && (entry.type ?? "directory") !== "directory") return [];
    if (!isMap(entry) || typeof entry.path !== "string") throw mistake("each cache needs a 'path'", offset);
    const { writable = true } = entry;
    if (typeof writable !== "boolean") throw mistake("'writable' must be true or false", offset);
    return { dir: resolve(entry.path, env), writable };
  });
}

function namedLocations(env: NodeJS.ProcessEnv): StoreLocation[] {
  if (!env.DV_FLOW_CACHE) return [defaultLocation(env)];
  const named = resolve(env.DV_FLOW_CACHE, env);
  const stats = statOf(named);
  if (stats?.isFile()) return readList(named, env);
  if (!stats && /\.(ya?ml|json)$/.test(named)) throw userError(`DV_FLOW_CACHE names ${named}, which does not exist`);
  return [{ dir: named, writable: true }];
}

/** The stores that the environment asks for, nearest first. Throws a UserError for a bad list or size. */
export function storeLocations(env: NodeJS.ProcessEnv): StoreLocation[] {
  const limit = env.DV_FLOW_CACHE_MAX_SIZE;
  const maxSize = limit ? parseSize(limit) : undefined;
  if (limit && maxSize === undefined) throw userError(`DV_FLOW_CACHE_MAX_SIZE is '${limit}', not a size such as 20G`);
  return namedLocations(env).map((location) => ({ ...location, maxSize }));
}
