import { messageOf } from "../../core/problem.js";
import { type Parcel, writePack } from "../pack.js";
import { blobsOf } from "../result.js";
import type { Chain } from "./chain.js";
import { allowance, type Entries } from "./entries.js";
import type { Keys } from "./keys.js";
import { inPacks, overflow, scatteredFiles, scatteredRecords } from "./layout.js";
import { blobsWithoutLogs, type Row, retained, standsAlone, travelsLight } from "./rows.js";
import type { Shelf } from "./shelf.js";

/** A long run saves its index now and then, less and less often, since each one uses up some of the quota. */
const FIRST_PAUSE = 30_000;
const LONGEST_PAUSE = 600_000;
/** With its indexes and packs, twenty jobs that save all they may stay within the service's 200 saves a minute. */
const ALONE_AT_ONCE = 10;
const ALONE_EVERY_SECONDS = 10;
const MAX_CLASHES = 8;
/** A repository's whole quota, unless it has bought more. */
const LARGEST_GB = 10;

const isTooLarge = ({ bytes, fileBytes }: Row) => bytes + fileBytes > LARGEST_GB * 1024 ** 3;

export interface SaverParts {
  entries: Entries;
  keys: Keys;
  shelf: Shelf;
  /** The indexes of the job's own branch. */
  chain: Chain;
  jobs: number;
  /** An earlier process may have saved some of the results without getting to the index. */
  resuming: boolean;
  /** Whether any index has the result, or one for the same inputs if `orEqual`. */
  isIndexed(row: Row, orEqual: boolean): boolean;
  warn(message: string): void;
}

/** Saves a run's results in the background, one entry at a time, and an index after the entries that it names. */
export class Saver {
  private readonly start = Date.now();
  private readonly mayGoAlone: () => boolean;
  private readonly used = new Set<string>();
  private readonly made: Row[] = [];
  private readonly offered: Row[] = [];
  private queue = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private pause = FIRST_PAUSE;
  private hasDropped = false;

  constructor(private readonly parts: SaverParts) {
    this.mayGoAlone = allowance(ALONE_AT_ONCE / parts.jobs, ALONE_EVERY_SECONDS * parts.jobs);
  }

  /** Saves a result that is on the shelf. */
  add(row: Row): void {
    if (isTooLarge(row)) {
      this.parts.warn(`The result of ${row.task} is over ${LARGEST_GB} GB, so it is not saved to the Actions cache.`);
      return;
    }
    this.made.push(row);
    if (standsAlone(row) && this.mayGoAlone()) this.enqueue(() => this.saveAlone(row));
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.pause = Math.min(LONGEST_PAUSE, this.pause * 2);
      this.enqueue(() => this.flush(false));
    }, this.pause).unref();
  }

  /** Saves a result that the run did not make, but only along with some that it did. */
  offer(row: Row): void {
    if (!isTooLarge(row)) this.offered.push(row);
  }

  use(id: string): void {
    this.used.add(id);
  }

  /** The index names a result that must not be used again, so another is due even if the run makes nothing. */
  drop(): void {
    this.hasDropped = true;
  }

  /** Saves the rest, unless the service has been closed. */
  finish(): Promise<void> {
    clearTimeout(this.timer);
    this.enqueue(() => this.flush(true));
    return this.queue;
  }

  private enqueue(work: () => Promise<void>): void {
    const { entries, warn } = this.parts;
    this.queue = this.queue
      .then(() => (entries.writable ? work() : undefined))
      .catch((error) => warn(`Results could not be saved to the Actions cache: ${messageOf(error)}`));
  }

  private parcelOf(row: Row, part: "all" | "home" | "files"): Parcel | undefined {
    const held = this.parts.shelf.atHand(row);
    if (!held) return undefined;
    const { result } = held;
    const some = part === "files" ? blobsWithoutLogs(result) : result.logs;
    const blobs = part === "all" || (part === "home" && row.files === "") ? blobsOf(result) : some;
    const files = this.parts.shelf.downloaded(row.files);
    return { result, blobs, sourceOf: (blob) => files?.members.get(blob.digest) ?? held.sourceOf(blob) };
  }

  /** Gives the rows that are in the new entry. */
  private async save(key: string, rows: Row[], part: "all" | "home" | "files"): Promise<Row[]> {
    const parcels = rows.flatMap((row) => this.parcelOf(row, part) ?? []);
    let whole = new Set<string>();
    const outcome = await this.parts.entries.save(key, async (file) => {
      whole = new Set((await writePack(file, parcels)).map(({ result }) => result.id));
    });
    return outcome === "saved" ? rows.filter(({ id }) => whole.has(id)) : [];
  }

  private async saveAlone(row: Row): Promise<void> {
    const { entries, keys, shelf, chain, resuming, isIndexed } = this.parts;
    const result = shelf.atHand(row)?.result;
    await chain.readAll();
    if (!result || row.files !== "" || isIndexed(row, false)) return;
    const earlier = resuming ? await entries.peek([keys.copiesOf(result)]) : undefined;
    const key = earlier ?? keys.newResult(result);
    const saved = earlier !== undefined || (await this.save(key, [row], "all")).length > 0;
    if (saved && !travelsLight(row)) row.files = key;
  }

  /** Moves a part of each row into new packs. */
  private async pack(rows: Row[], part: "home" | "files"): Promise<void> {
    for (const group of inPacks(rows, part === "home" ? "bytes" : "fileBytes")) {
      const key = this.parts.keys.newPack();
      for (const row of await this.save(key, group, part)) Object.assign(row, { [part]: key, placed: Date.now() });
    }
  }

  private usedRows(): Row[] {
    return this.parts.chain.rows().filter(({ id }) => this.used.has(id));
  }

  private async flush(last: boolean): Promise<void> {
    const { entries, shelf, chain, isIndexed } = this.parts;
    const isDue = last && this.hasDropped;
    if (this.made.length === 0 && !isDue) return;
    await chain.readAll();
    const fresh = this.made.splice(0).filter((row) => !shelf.isLost(row) && !isIndexed(row, false));
    if (fresh.length === 0 && !isDue) return;
    const rows = [...this.offered.splice(0).filter((row) => !shelf.isLost(row) && !isIndexed(row, true)), ...fresh];
    const isUnplaced = (row: Row) => row.files === "" && !travelsLight(row);
    const fetched = last ? this.usedRows().filter(({ files }) => shelf.downloaded(files)) : [];
    await this.pack([...rows.filter(isUnplaced), ...scatteredFiles(fetched)], "files");
    for (let clashes = 0; clashes <= MAX_CLASHES && entries.writable; clashes++) {
      await chain.catchUp();
      chain.put(rows.filter((row) => !isUnplaced(row)));
      if ((await this.saveIndex(last, clashes)) !== "taken") return;
    }
    if (entries.writable) throw new Error("too many jobs are saving at once");
  }

  private async saveIndex(last: boolean, clashes: number): Promise<"saved" | "taken" | "failed"> {
    const { shelf, chain } = this.parts;
    const [used, now] = [this.usedRows(), Date.now()];
    for (const row of used) row.used = now;
    const atHand = last ? used.filter((row) => shelf.atHand(row)) : [];
    for (const row of scatteredRecords(atHand, chain.rows())) Object.assign(row, { home: "", placed: now });
    const rows = retained(chain.rows(), this.start).filter((row) => row.home !== "" || shelf.atHand(row));
    await this.pack(overflow(rows, this.start), "home");
    const inside = rows.flatMap((row) => (row.home === "" && this.parcelOf(row, "home")) || []);
    return chain.append(rows, inside, clashes);
  }
}
