import fs from "node:fs";
import { sha256 } from "../core/digest.js";
import { statOf } from "../core/files.js";
import { messageOf, quietly } from "../core/problem.js";
import { copyChecked, hasDigest, SMALL, type Span } from "./bytes.js";
import { StoreFolder } from "./folder.js";
import { History } from "./history.js";
import type { StoreLocation } from "./locations.js";
import { seal, variantOf } from "./record.js";
import { blobsOf, type FileEntry, type Result } from "./result.js";
import { account, footprint, maxSizeOf, prune, resultsIn } from "./upkeep.js";

/** Whose results a cache holds. */
export interface Scope {
  /** Separates the histories of latest results. */
  project: string;
  /** Joins every key. */
  prefix: string;
}

/** Results with one fingerprint differ in what they observed, such as an included file on each of several branches. */
const RESULTS_PER_KEY = 16;
/** Growth is noted at least this often, since a run that is killed never closes its store. */
const ACCOUNT_EVERY = 32 << 20;
/** Pruning goes below the limit, so that the next run need not prune again. */
const PRUNE_TO = 0.8;

/**
 * One content-addressed store on disk. It takes no locks: all that is read is checked, and the
 * worst that a race can do is lose a result. After the first failure to write it only reads.
 */
export class Store {
  private readonly folder: StoreFolder;
  private readonly history: History;
  private failed = false;
  private isCounted = false;
  private unaccounted = 0;
  private size = 0;

  constructor(
    private readonly location: StoreLocation,
    private readonly scope: Scope,
    private readonly warn: (message: string) => void,
  ) {
    this.folder = new StoreFolder(location.dir);
    const name = sha256(JSON.stringify([scope.project, scope.prefix]));
    this.history = new History(this.folder, this.folder.file("history", name));
  }

  get writable(): boolean {
    return this.location.writable && !this.failed;
  }

  /** The results with this fingerprint, newest first. */
  results(key: string): Result[] {
    return resultsIn(this.folder, this.fileOf(key)).filter((result) => result.key === key);
  }

  latest(task: string): Result | undefined {
    const latest = this.history.get(task);
    const results = latest ? this.results(latest.key) : [];
    return results.find(({ id }) => id === latest?.id) ?? results[0];
  }

  duration(task: string): number | undefined {
    return this.history.get(task)?.duration;
  }

  /** Where a blob is, if the store has a file of its size. Its content is checked by whoever reads it. */
  blob({ digest, size }: FileEntry): Span | undefined {
    const file = this.folder.file("blobs", digest);
    return statOf(file)?.size === size ? { file, start: 0, size } : undefined;
  }

  /** False when the store cannot be written, or a blob's source is gone or has another digest. */
  async put(result: Result, sourceOf: (blob: FileEntry) => Span | undefined): Promise<boolean> {
    if (!this.writable) return false;
    try {
      return await this.folder.persistently(async () => {
        // A new store's size is learnt by walking it, which costs nothing yet.
        if (!this.isCounted && !statOf(this.folder.root)) this.account();
        this.isCounted = true;
        for (const blob of blobsOf(result)) {
          if (blob.size === 0) continue;
          const source = sourceOf(blob);
          if (!this.createBlob(blob, source) && !(await this.putBlob(blob, source))) return false;
        }
        this.addResult(result);
        this.history.note(result);
        if (this.unaccounted >= ACCOUNT_EVERY) this.account();
        return true;
      });
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  /** Makes a result its task's latest. */
  markLatest(result: Result): void {
    if (this.writable) this.history.note(result);
  }

  /** The same for one that the store may hold, which is then the last to be pruned. */
  markUsed(result: Result): void {
    if (!this.writable || !this.history.note(result)) return;
    const file = this.fileOf(result.key);
    const stats = statOf(file);
    if (!stats) return;
    quietly(() => {
      // Only its owner may set a file's time, but on a shared disk anyone may replace it.
      if (stats.uid === process.getuid?.()) fs.utimesSync(file, new Date(), new Date());
      else this.folder.write(file, this.folder.read(file));
    });
  }

  remove({ key, id }: Result): void {
    const results = this.writable ? this.results(key) : [];
    const others = results.filter((other) => other.id !== id);
    if (others.length < results.length) quietly(() => this.writeResults(key, others));
  }

  removeBlob({ digest }: FileEntry): void {
    if (this.writable) quietly(() => fs.rmSync(this.folder.file("blobs", digest), { force: true }));
  }

  /** Writes the history and, unless in a hurry, brings the store back within its limit. */
  async close(hurry: boolean): Promise<void> {
    if (!this.writable) return;
    const finish = async () => {
      this.history.save();
      if (this.unaccounted > 0) this.account();
      if (hurry || this.size === 0) return;
      const maxSize = this.location.maxSize ?? maxSizeOf(this.folder);
      if (this.size > maxSize) prune(this.folder, maxSize * PRUNE_TO);
    };
    await this.folder.persistently(finish).catch((error) => this.fail(error));
  }

  private fileOf(key: string): string {
    return this.folder.file("results", this.scope.prefix === "" ? key : sha256(`${this.scope.prefix}\0${key}`));
  }

  private addResult(result: Result): void {
    const line = seal(result);
    if (this.folder.create(this.fileOf(result.key), line)) this.unaccounted += footprint(line.length);
    else {
      const others = this.results(result.key).filter((other) => variantOf(other) !== variantOf(result));
      this.writeResults(result.key, [result, ...others].slice(0, RESULTS_PER_KEY));
    }
  }

  /** The quick way, for a new blob that is in memory. Until it has its size, readers take it for absent. */
  private createBlob({ digest, size }: FileEntry, source: Span | undefined): boolean {
    if (!source || !("bytes" in source) || size > SMALL || sha256(source.bytes) !== digest) return false;
    if (!this.folder.create(this.folder.file("blobs", digest), source.bytes)) return false;
    this.unaccounted += footprint(size);
    return true;
  }

  private writeResults(key: string, results: Result[]): void {
    const text = results.map(seal).join("\n");
    if (text === "") fs.rmSync(this.fileOf(key), { force: true });
    else this.folder.write(this.fileOf(key), text);
    this.unaccounted += footprint(text.length);
  }

  private async putBlob(blob: FileEntry, source: Span | undefined): Promise<boolean> {
    const present = this.blob(blob);
    if (present && (await hasDigest(present, blob.digest))) return true;
    const file = this.folder.file("blobs", blob.digest);
    const draft = this.folder.draftOf(file);
    if (!source || !(await copyChecked(source, blob.digest, draft))) return false;
    this.folder.commit(draft, file);
    this.unaccounted += footprint(blob.size);
    return true;
  }

  private account(): void {
    this.size = account(this.folder, this.unaccounted);
    this.unaccounted = 0;
  }

  private fail(error: unknown): void {
    this.failed = true;
    this.warn(`The cache in ${this.location.dir} cannot be written, so it gets no new results: ${messageOf(error)}`);
  }
}
