/**
 * What the plan learnt from the cache, passed on so that the shards need not ask again. The service allows a repository
 * 1,500 look-ups a minute, and 256 shards that each read the indexes and their tests' last results would pass that.
 */
import fs from "node:fs";
import path from "node:path";
import type { Cache } from "../cache/cache.js";
import { isResult, seal, unseal } from "../cache/record.js";
import type { Result } from "../cache/result.js";
import { withCarried } from "../cache/transfer.js";
import { statOf } from "../core/files.js";
import { isMap } from "../core/json.js";

const VERSION = 1;
const FILE = "briefing.json";

export interface Briefing {
  /** The fingerprints for which the cache had nothing. */
  missed: Set<string>;
  /** By identity, each task's last result, for saying what changed. Null where it has none. */
  latest: Map<string, Result | null>;
  seconds: Map<string, number>;
}

/** A cache that adds each fingerprint that it lacks to `missed`. */
export function notingMisses(cache: Cache, missed: Set<string>): Cache {
  return {
    ...withCarried(cache, []),
    async find(key, task, accept) {
      const result = await cache.find(key, task, accept);
      if (!result) missed.add(key);
      return result;
    },
  };
}

export function writeBriefing(dir: string, { missed, latest, seconds }: Briefing): void {
  const briefing = { version: VERSION, missed: [...missed], latest: [...latest], seconds: [...seconds] };
  fs.writeFileSync(path.join(dir, FILE), seal(briefing));
}

export function readBriefing(dir: string): Briefing | undefined {
  const file = path.join(dir, FILE);
  const value = statOf(file) ? unseal(fs.readFileSync(file, "utf8")) : undefined;
  if (!isMap(value) || value.version !== VERSION) return undefined;
  const lists = value as unknown as {
    missed: string[];
    latest: [string, Result | null][];
    seconds: [string, number][];
  };
  return { missed: new Set(lists.missed), latest: new Map(lists.latest), seconds: new Map(lists.seconds) };
}

/** The cache on disk, which opens the whole cache only for a question that the briefing does not answer. */
export function briefed(briefing: Briefing, onDisk: Cache, openWhole: () => Promise<Cache>): Cache {
  let opening: Promise<Cache> | undefined;
  let whole: Cache | undefined;
  async function open(): Promise<Cache> {
    opening ??= openWhole();
    whole = await opening;
    return whole;
  }
  return {
    find: async (key, task, accept) => (briefing.missed.has(key) ? onDisk : await open()).find(key, task, accept),
    async latest(task) {
      const known = briefing.latest.get(task);
      if (known === null) return undefined;
      // A memento comes with the files that it describes.
      return isResult(known) && known.memento === null ? known : (await open()).latest(task);
    },
    duration: (task) => briefing.seconds.get(task),
    fetch: (result, what) => (whole ?? onDisk).fetch(result, what),
    copyOut: (blob, file) => (whole ?? onDisk).copyOut(blob, file),
    read: (blob) => (whole ?? onDisk).read(blob),
    put: (result, sources) => onDisk.put(result, sources),
    touch: (result) => onDisk.touch(result),
    discard: (result) => (whole ?? onDisk).discard(result),
    async close(cancelled) {
      await (await opening)?.close(cancelled);
      await onDisk.close(cancelled);
    },
  };
}
