/** The results that a job takes along for other jobs. */

import fs from "node:fs";
import path from "node:path";
import type { BlobSource, Cache } from "../cache/cache.js";
import { blobsOf, type FileEntry, type Result } from "../cache/result.js";
import { type Carried, withCarried, writeTransfer } from "../cache/transfer.js";
import { sha256 } from "../core/digest.js";

export interface Kept extends Carried {
  storable: boolean;
}

/** A result less its files, for a job that only reports it. Its own key keeps it from passing for the whole one. */
export function withoutFiles(kept: Kept): Kept {
  const { result } = kept;
  const bare = { ...result, id: `${result.id}-bare`, key: sha256(`bare ${result.key}`), tree: [], written: [] };
  return { ...kept, result: bare };
}

function lacks({ result, sources }: Carried): FileEntry[] {
  return blobsOf(result).filter(({ digest, size }) => size > 0 && !sources.has(digest));
}

/** Writes the results to `file`, and gives those that went in. What a result has no source for comes from `cache`. */
export async function pack(file: string, luggage: Kept[], cache: Cache): Promise<Result[]> {
  const scratch = fs.mkdtempSync(`${file}-`);
  const copies = new Map<string, BlobSource>();
  async function complete({ result, sources }: Kept): Promise<Carried> {
    const lacking = lacks({ result, sources });
    if (lacking.length === 0) return { result, sources };
    const whole = new Map(sources);
    for (const blob of lacking) {
      const copy = { file: path.join(scratch, blob.digest) };
      if (copies.has(blob.digest) || (await cache.copyOut({ ...blob, mode: 0o600 }, copy.file))) {
        whole.set(blob.digest, copy);
        copies.set(blob.digest, copy);
      }
    }
    return { result, sources: whole };
  }
  try {
    const fetched = await Promise.all(
      luggage.map((kept) => lacks(kept).length === 0 || cache.fetch(kept.result, "all")),
    );
    const carried: Carried[] = [];
    for (const kept of luggage.filter((_, index) => fetched[index])) carried.push(await complete(kept));
    return await writeTransfer(file, carried);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * A cache that offers these results first. They are still checked like any other, so a job with another tool or
 * environment makes its own.
 */
export function offering(cache: Cache, offers: Carried[]): Cache {
  const open = new Map(offers.map(({ result }) => [result.key, result]));
  return {
    ...withCarried(cache, offers),
    async find(key, task, accept) {
      const result = open.get(key);
      return result && (await accept(result)) ? result : cache.find(key, task, accept);
    },
    discard(result) {
      if (open.get(result.key) === result) open.delete(result.key);
      else cache.discard(result);
    },
  };
}

/** A cache that lets `last` use it once more before it closes. */
export function closingAfter(cache: Cache, last: () => Promise<void>): Cache {
  return {
    ...withCarried(cache, []),
    close: (cancelled) => last().finally(() => cache.close(cancelled)),
  };
}
