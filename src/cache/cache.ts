import type { Span } from "./bytes.js";
import type { FileEntry, Result } from "./result.js";

/** Where the bytes of a blob can be read when a result is stored. */
export type BlobSource = { file: string; start?: number } | { bytes: Buffer };

export type Acceptance = (result: Result) => Promise<boolean> | boolean;

export function spanOf(sources: ReadonlyMap<string, BlobSource>, { digest, size }: FileEntry): Span | undefined {
  const source = size === 0 ? { bytes: Buffer.alloc(0) } : sources.get(digest);
  return source && "file" in source ? { file: source.file, start: source.start ?? 0, size } : source;
}

/**
 * Results as the engine sees them: the store on disk, and any remote tier behind it. No method throws. Trouble is a
 * miss, with one warning for the whole run.
 */
export interface Cache {
  /** While this is pending, `duration` and `foresee` know only the stores on disk. */
  readonly opening?: Promise<void>;
  /** The first result with this fingerprint that `accept` takes, trying near tiers and new results first. */
  find(key: string, task: string, accept: Acceptance): Promise<Result | undefined>;
  /** The task's most recent result under any fingerprint, for its memento and for saying what changed. */
  latest(task: string): Promise<Result | undefined>;
  /** How many seconds the task took last time, if that is known without a further call to a service. */
  duration(task: string): number | undefined;
  /** The files of the task's latest result will probably be fetched, so a small download may begin. */
  foresee?(task: string): void;
  /** Brings the result's blobs, or those of its logs alone, into the store on disk. False when any has gone. */
  fetch(result: Result, what: "logs" | "all"): Promise<boolean>;
  /** Copies a fetched blob to a new file, checking its digest. False, leaving no file, when it is damaged or gone. */
  copyOut(blob: FileEntry, file: string): Promise<boolean>;
  /** The checked bytes of a fetched blob that is small enough to hold in memory. */
  read(blob: FileEntry): Promise<Buffer | undefined>;
  /** Stores a result, unless a source no longer has its digest. A remote tier saves it in the background. */
  put(result: Result, sources: ReadonlyMap<string, BlobSource>): Promise<void>;
  /** The task's rundir already holds this result: it is the latest, and a tier that lacks it may want it. */
  touch(result: Result): void;
  /** The result could not be restored. It is not found again, and one that replaces it gets stored. */
  discard(result: Result): void;
  /** Finishes saving. After a cancellation it returns at once, leaving the rest where a later process can save it. */
  close(cancelled: boolean): Promise<void>;
}
