/** Results with their files, carried from one job to another in one file. */
import { copyChecked, readChecked, type Span } from "./bytes.js";
import { type BlobSource, type Cache, spanOf } from "./cache.js";
import { allResultsIn, readPack, writePack } from "./pack.js";
import { blobsOf, type FileEntry, type Result } from "./result.js";

/** A result, and where each of its blobs can be read, by digest. */
export interface Carried {
  result: Result;
  sources: ReadonlyMap<string, BlobSource>;
}

/** Gives the results that were written: one with a file that is gone or has changed is left out. */
export async function writeTransfer(file: string, carried: Carried[]): Promise<Result[]> {
  const parcels = carried.map(({ result, sources }) => ({
    result,
    blobs: blobsOf(result),
    sourceOf: (blob: FileEntry) => spanOf(sources, blob),
  }));
  return (await writePack(file, parcels)).map(({ result }) => result);
}

/** The results that are whole and safe to restore; none when the file is damaged. It must outlast their sources. */
export function readTransfer(file: string): Carried[] {
  const pack = readPack(file);
  return pack ? allResultsIn(pack).map((result) => ({ result, sources: pack.members })) : [];
}

/** A cache that can also restore the carried results, even if it is read-only. `find` does not offer them. */
export function withCarried(cache: Cache, carried: Carried[]): Cache {
  const spans = new Map<string, Span>();
  for (const { result, sources } of carried) {
    for (const blob of blobsOf(result)) {
      const span = spanOf(sources, blob);
      if (span) spans.set(blob.digest, span);
    }
  }
  return {
    find: (key, task, accept) => cache.find(key, task, accept),
    latest: (task) => cache.latest(task),
    duration: (task) => cache.duration(task),
    put: (result, sources) => cache.put(result, sources),
    touch: (result) => cache.touch(result),
    discard: (result) => cache.discard(result),
    close: (cancelled) => cache.close(cancelled),
    async fetch(result, what) {
      const blobs = what === "logs" ? result.logs : blobsOf(result);
      return blobs.every(({ digest }) => spans.has(digest)) || cache.fetch(result, what);
    },
    async copyOut(blob, file) {
      const span = spans.get(blob.digest);
      const copied = span && (await copyChecked(span, blob.digest, file, blob.mode & 0o777).catch(() => false));
      return copied || cache.copyOut(blob, file);
    },
    async read(blob) {
      const span = spans.get(blob.digest);
      return (span && readChecked(span, blob.digest)) ?? cache.read(blob);
    },
  };
}
