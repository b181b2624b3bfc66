import { codeOf, messageOf } from "../core/problem.js";
import { copyChecked, readChecked, type Span } from "./bytes.js";
import { type Acceptance, type BlobSource, type Cache, spanOf } from "./cache.js";
import { isResult } from "./record.js";
import { blobsOf, type FileEntry, type Result } from "./result.js";
import type { Store } from "./store.js";

/** A tier behind the stores on disk. No method throws. */
export interface RemoteTier {
  /** Whether what is downloaded also goes into the store, for a machine that keeps its disk. */
  readonly keepsDownloads: boolean;
  /** The first result with this fingerprint that `accept` takes, the likeliest first. Each further one may cost a call. */
  find(key: string, task: string, accept: Acceptance): Promise<Result | undefined>;
  latest(task: string): Promise<Result | undefined>;
  duration(task: string): number | undefined;
  foresee(task: string): void;
  /** Downloads the result's blobs, or those of its logs, and says where each now is, by digest. */
  fetch(result: Result, what: "logs" | "all"): Promise<Map<string, Span> | undefined>;
  /** The run made this result, and a store on disk holds it. */
  add(result: Result): void;
  /** The run reused this result, from any tier. */
  use(result: Result): void;
  discard(result: Result): void;
  close(cancelled: boolean): Promise<void>;
}

const EMPTY: Span = { bytes: Buffer.alloc(0) };

/** Where the nearest store has a blob. Empty ones, such as most logs, are never stored. */
export function storedBlob(stores: Store[], blob: FileEntry): Span | undefined {
  if (blob.size === 0) return EMPTY;
  for (const store of stores) {
    const span = store.blob(blob);
    if (span) return span;
  }
  return undefined;
}

/** Stores on disk, nearest first, and perhaps a remote tier, as one cache. The first store that can be written is. */
export class TieredCache implements Cache {
  private readonly discarded = new Set<string>();
  /** Blobs inside downloaded entries, which are read in place. */
  private readonly downloaded = new Map<string, Span>();

  constructor(
    private readonly stores: Store[],
    private readonly warn: (message: string) => void,
    private readonly remote?: RemoteTier,
    readonly opening?: Promise<void>,
  ) {}

  async find(key: string, task: string, accept: Acceptance): Promise<Result | undefined> {
    const tried = new Set<string>();
    const takes: Acceptance = (result) =>
      !this.discarded.has(result.id) && tried.size < tried.add(result.id).size && accept(result);
    const stored = await this.findStored(key, takes);
    const found = stored ?? (await this.remote?.find(key, task, takes));
    if (!found) return undefined;
    for (const store of this.stores) {
      if (stored) store.markUsed(found);
      else store.markLatest(found);
    }
    this.remote?.use(found);
    return found;
  }

  async latest(task: string): Promise<Result | undefined> {
    const known = [...this.stores.map((store) => store.latest(task)), await this.remote?.latest(task)];
    const usable = known.filter((result): result is Result => result !== undefined && !this.discarded.has(result.id));
    return usable.sort((a, b) => b.created - a.created)[0];
  }

  duration(task: string): number | undefined {
    const onDisk = this.stores.map((store) => store.duration(task)).find((seconds) => seconds !== undefined);
    return onDisk ?? this.remote?.duration(task);
  }

  foresee(task: string): void {
    if (this.stores.every((store) => store.duration(task) === undefined)) this.remote?.foresee(task);
  }

  async fetch(result: Result, what: "logs" | "all"): Promise<boolean> {
    const blobs = what === "logs" ? result.logs : blobsOf(result);
    if (blobs.every((blob) => this.locate(blob))) return true;
    const spans = await this.remote?.fetch(result, what);
    if (!spans) return false;
    for (const [digest, span] of spans) this.downloaded.set(digest, span);
    if (what === "all" && this.remote?.keepsDownloads) await this.store(result, (blob) => this.locate(blob));
    return true;
  }

  async copyOut(blob: FileEntry, file: string): Promise<boolean> {
    try {
      for (const span of this.copiesOf(blob)) {
        if (await copyChecked(span, blob.digest, file, blob.mode & 0o777)) return true;
      }
    } catch (error) {
      if (codeOf(error) !== "EEXIST") this.warn(`A cached file could not be restored: ${messageOf(error)}`);
    }
    return false;
  }

  async read(blob: FileEntry): Promise<Buffer | undefined> {
    for (const span of this.copiesOf(blob)) {
      const bytes = readChecked(span, blob.digest);
      if (bytes) return bytes;
    }
    return undefined;
  }

  async put(result: Result, sources: ReadonlyMap<string, BlobSource>): Promise<void> {
    if (!isResult(result) || !(await this.store(result, (blob) => spanOf(sources, blob)))) return;
    this.discarded.delete(result.id);
    this.remote?.add(result);
  }

  touch(result: Result): void {
    for (const store of this.stores) store.markUsed(result);
    this.remote?.use(result);
  }

  discard(result: Result): void {
    this.discarded.add(result.id);
    for (const store of this.stores) store.remove(result);
    this.remote?.discard(result);
  }

  async close(cancelled: boolean): Promise<void> {
    // The remote tier reads from the stores, so it finishes before they are pruned.
    await this.remote?.close(cancelled);
    for (const store of this.stores) await store.close(cancelled);
  }

  private async findStored(key: string, accept: Acceptance): Promise<Result | undefined> {
    for (const store of this.stores) for (const result of store.results(key)) if (await accept(result)) return result;
    return undefined;
  }

  private locate(blob: FileEntry): Span | undefined {
    return this.downloaded.get(blob.digest) ?? storedBlob(this.stores, blob);
  }

  /** Each copy of a blob. A reader that asks for the next one found the last damaged, so that one is dropped. */
  private *copiesOf(blob: FileEntry): Generator<Span> {
    if (blob.size === 0) yield EMPTY;
    const downloaded = this.downloaded.get(blob.digest);
    if (downloaded) yield downloaded;
    this.downloaded.delete(blob.digest);
    for (const store of this.stores) {
      const span = store.blob(blob);
      if (span) yield span;
      if (span) store.removeBlob(blob);
    }
    this.warn("A cached file was damaged or has gone, so the task that made it runs again.");
  }

  private async store(result: Result, sourceOf: (blob: FileEntry) => Span | undefined): Promise<boolean> {
    for (const store of this.stores) {
      if (await store.put(result, sourceOf)) return true;
      // The store is well, so the fault is in a source.
      if (store.writable) return false;
    }
    return false;
  }
}
