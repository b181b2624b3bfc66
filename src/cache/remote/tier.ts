import type { Span } from "../bytes.js";
import type { Acceptance } from "../cache.js";
import { allResultsIn } from "../pack.js";
import { blobsOf, type FileEntry, type Result } from "../result.js";
import type { Scope } from "../store.js";
import type { RemoteTier } from "../tiers.js";
import { Chain } from "./chain.js";
import { allowance, type Entries } from "./entries.js";
import { type Keys, keysOf } from "./keys.js";
import { byRecentUse, type Row, rowOf, standsAlone, travelsLight } from "./rows.js";
import { Saver } from "./saver.js";
import { Shelf } from "./shelf.js";

export interface RemoteOptions extends Scope {
  entries: Entries;
  /** The branch whose scope the job writes. */
  ref: string;
  /** The other branches that it may read, each by the names that it might have. */
  bases: string[][];
  saves: boolean;
  /** How many jobs are known to share the service's rate limits. */
  jobs: number;
  resuming: boolean;
  keepsDownloads: boolean;
  /** Where a store on disk has a blob. */
  stored(blob: FileEntry): Span | undefined;
  warn(message: string): void;
}

/** Look-ups for a result that no index names: of a task that was costly or large before, and of a new task. */
const KNOWN_AT_ONCE = 16;
const NEW_AT_ONCE = 6;
/** Each earlier result of a task may be in another entry that has gone. */
const LATEST_TRIES = 2;
/** An entry of this size takes about as long to download as to ask for. */
const WORTH_A_GUESS = 4 << 20;

/** Results in a service of entries: found through indexes, and kept in them, in packs, or alone. */
export class EntryTier implements RemoteTier {
  readonly keepsDownloads: boolean;
  private readonly keys: Keys;
  private readonly shelf: Shelf;
  private readonly chains: Chain[];
  private readonly saver: Saver | undefined;
  private readonly mayAsk: Record<"known" | "new", () => boolean>;
  /** The rows of the results that have been handed out, by id. */
  private readonly found = new Map<string, Row>();
  private readonly asked = new Set<string>();
  private opening: Promise<unknown> | undefined;

  constructor(private readonly options: RemoteOptions) {
    const { entries, ref, bases, saves, jobs, resuming, warn } = options;
    const [keys, shelf] = [keysOf(options), new Shelf(entries)];
    const chainOf = (names: string[]) => new Chain(names.map(keys.indexesOf), entries, shelf, () => this.warnOfLoss());
    const chain = chainOf([ref]);
    const isIndexed = (row: Row, orEqual: boolean) =>
      this.rowsWith(row.key).some(({ id, variant }) => id === row.id || (orEqual && variant === row.variant));
    this.keepsDownloads = options.keepsDownloads;
    this.keys = keys;
    this.shelf = shelf;
    this.chains = [chain, ...bases.map(chainOf)];
    this.saver = saves ? new Saver({ entries, keys, shelf, chain, jobs, resuming, isIndexed, warn }) : undefined;
    this.mayAsk = { known: allowance(KNOWN_AT_ONCE / jobs, jobs), new: allowance(NEW_AT_ONCE / jobs, 30 * jobs) };
  }

  /** Reads each branch's newest index, after which durations are known. */
  open(): Promise<unknown> {
    this.opening ??= Promise.all(this.chains.map((chain) => chain.readNewest()));
    return this.opening;
  }

  async find(key: string, task: string, accept: Acceptance): Promise<Result | undefined> {
    await this.open();
    const known = await this.findIndexed(key, accept);
    if (known) return known;
    await this.readAll();
    const later = await this.findIndexed(key, accept);
    if (later) return later;
    const alone = await this.unindexed(key, task);
    return alone && (await accept(alone)) ? alone : undefined;
  }

  async latest(task: string): Promise<Result | undefined> {
    await this.readAll();
    const rows = this.rowsOf(task).filter((row) => !this.shelf.isLost(row));
    for (const row of rows.slice(0, LATEST_TRIES)) {
      const result = await this.read(row);
      if (result?.task === task) return result;
    }
    return undefined;
  }

  duration(task: string): number | undefined {
    let latest: Row | undefined;
    for (const chain of this.chains) {
      const row = chain.ofTask(task)[0];
      if (row && (!latest || byRecentUse(row, latest) < 0)) latest = row;
    }
    return latest?.duration;
  }

  foresee(task: string): void {
    const files = this.rowsOf(task)[0]?.files;
    const together = files ? this.chains.flatMap((chain) => chain.rows()).filter((row) => row.files === files) : [];
    const bytes = together.reduce((sum, { fileBytes }) => sum + fileBytes, 0);
    if (files && bytes <= WORTH_A_GUESS) this.options.entries.prefetch([files]);
  }

  async fetch(result: Result, what: "logs" | "all"): Promise<Map<string, Span> | undefined> {
    await this.open();
    const row = this.found.get(result.id) ?? this.rowsWith(result.key).find(({ id }) => id === result.id);
    if (!row) return undefined;
    const held = await this.shelf.read(row);
    const files = what === "all" && row.files !== "" ? await this.shelf.download(row.files) : undefined;
    const spans = new Map<string, Span>();
    for (const blob of what === "logs" ? result.logs : blobsOf(result)) {
      const span = files?.members.get(blob.digest) ?? held?.sourceOf(blob);
      if (span) spans.set(blob.digest, span);
      else if (blob.size > 0) {
        this.shelf.lose(result.id);
        this.warnOfLoss();
        return undefined;
      }
    }
    return spans;
  }

  add(result: Result): void {
    if (!this.saver) return;
    this.shelf.hold(result, this.options.stored);
    this.saver.use(result.id);
    this.saver.add(rowOf(result));
  }

  use(result: Result): void {
    this.saver?.use(result.id);
    if (!this.saver || this.found.has(result.id) || !blobsOf(result).every(this.options.stored)) return;
    this.shelf.hold(result, this.options.stored);
    this.saver.offer(rowOf(result));
  }

  discard(result: Result): void {
    this.shelf.lose(result.id);
    if (this.chains[0]?.withKey(result.key).some(({ id }) => id === result.id)) this.saver?.drop();
  }

  async close(cancelled: boolean): Promise<void> {
    if (cancelled) this.options.entries.close();
    await this.saver?.finish();
    this.options.entries.close();
  }

  private async readAll(): Promise<void> {
    await Promise.all(this.chains.map((chain) => chain.readAll()));
  }

  private rowsWith(key: string): Row[] {
    const rows: Row[] = [];
    for (const chain of this.chains) for (const row of chain.withKey(key)) if (!this.shelf.isLost(row)) rows.push(row);
    return rows;
  }

  private rowsOf(task: string): Row[] {
    return this.chains.flatMap((chain) => chain.ofTask(task).slice(0, LATEST_TRIES)).sort(byRecentUse);
  }

  private async read(row: Row): Promise<Result | undefined> {
    const held = this.shelf.atHand(row) ?? (await this.shelf.read(row));
    if (held) this.found.set(row.id, row);
    return held?.result;
  }

  private async findIndexed(key: string, accept: Acceptance): Promise<Result | undefined> {
    for (const row of this.rowsWith(key)) {
      const result = await this.read(row);
      if (!result) this.warnOfLoss();
      else if (result.key === key && (await accept(result))) return result;
    }
    return undefined;
  }

  /** A result with an entry of its own, from a job that is still running or never got to save its index. */
  private async unindexed(key: string, task: string): Promise<Result | undefined> {
    const [last] = this.rowsOf(task);
    if (this.asked.has(key) || !(last ? standsAlone(last) && this.mayAsk.known() : this.mayAsk.new())) return undefined;
    this.asked.add(key);
    const entry = await this.options.entries.peek([this.keys.resultsWith(key)]);
    const isKnown = (chain: Chain) => chain.withKey(key).some(({ files }) => files === entry);
    if (entry === undefined || this.chains.some(isKnown)) return undefined;
    const pack = await this.shelf.download(entry);
    const result = pack && allResultsIn(pack).find((candidate) => candidate.key === key);
    if (!pack || !result) {
      this.warnOfLoss();
      return undefined;
    }
    const row = rowOf(result);
    if (!travelsLight(row)) row.files = entry;
    this.shelf.hold(result, ({ digest }) => pack.members.get(digest));
    this.found.set(row.id, row);
    this.saver?.offer(row);
    return result;
  }

  private warnOfLoss(): void {
    // When the service is out, that is the cause, and has been reported.
    if (!this.options.entries.readable) return;
    this.options.warn("An entry of the Actions cache was evicted or damaged, so the tasks that it held may run again.");
  }
}
