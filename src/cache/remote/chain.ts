/**
 * The indexes of one branch. The service shows only the newest entry of a prefix, so jobs that overlap would hide each
 * other's. Indexes are therefore numbered: the service gives each number to one job, and each index repeats all that
 * its writer saw and names the earlier numbers that it did not. A reader takes the newest, then asks for those and for
 * the next few numbers.
 */

import { randomInt } from "node:crypto";
import { isMap } from "../../core/json.js";
import { groupBy } from "../../core/objects.js";
import { type Parcel, writePack } from "../pack.js";
import { isCount } from "../record.js";
import { type Download, type Entries, KEYS_PER_LOOKUP } from "./entries.js";
import { byRecentUse, decodeRow, encodeRow, laterRow, type Row, shortKey } from "./rows.js";
import { packOf, type Shelf } from "./shelf.js";

/** Which indexes have been merged: all up to `top` but the gaps, each with the time when it was first missed. */
interface Coverage {
  top: number;
  gaps: Map<number, number>;
}

const DIGITS = 10;
/** How far past `top` a reader looks, and so how far a writer may jump. */
const AHEAD = 7;
const BEHIND_DAMAGE = KEYS_PER_LOOKUP - AHEAD;
/** An upload that has not appeared in this time was abandoned. */
const GAP_LIFE = 10 * 60_000;
const MAX_GAPS = 100;
const MAX_ROUNDS = 32;

const range = (from: number, count: number) => Array.from({ length: count }, (_, step) => from + step);

function union(a: Coverage, b: Coverage): Coverage {
  const lacks = ({ top, gaps }: Coverage, number: number) => number > top || gaps.has(number);
  const gaps = [...a.gaps, ...b.gaps].filter(([number]) => lacks(a, number) && lacks(b, number));
  return { top: Math.max(a.top, b.top), gaps: new Map(gaps.sort(([x], [y]) => y - x).slice(0, MAX_GAPS)) };
}

function isGap(value: unknown): value is [number, number] {
  return Array.isArray(value) && isCount(value[0]) && isCount(value[1]);
}

export class Chain {
  private variants = new Map<string, Row>();
  private groups: Record<"key" | "task", Map<string, Row[]>> | undefined;
  private coverage: Coverage = { top: 0, gaps: new Map() };
  private highestTaken = 0;
  private newest: Promise<void> | undefined;
  private rest: Promise<void> | undefined;

  /** Several prefixes are guesses at a branch's name, of which the first that has an index is taken. */
  constructor(
    private prefixes: string[],
    private readonly entries: Entries,
    private readonly shelf: Shelf,
    private readonly onDamage: () => void,
  ) {}

  /** Enough for a run that finds all it wants. */
  readNewest(): Promise<void> {
    this.newest ??= this.entries.download(this.prefixes).then((download) => this.absorb(download));
    return this.newest;
  }

  /** Also reads what jobs wrote that the newest index's writer did not see. */
  readAll(): Promise<void> {
    this.rest ??= this.readNewest().then(() => (this.coverage.top > 0 ? this.readUnseen() : undefined));
    return this.rest;
  }

  /** Reads what other jobs have written since this run began. */
  async catchUp(): Promise<void> {
    await this.readAll();
    const newest = await this.entries.peek(this.prefixes);
    if (newest === undefined) return;
    if (this.numberOf(newest) > this.coverage.top + AHEAD) this.absorb(await this.entries.download([newest]));
    await this.readUnseen();
  }

  rows(): Row[] {
    return [...this.variants.values()].filter((row) => !this.shelf.isLost(row));
  }

  withKey(key: string): Row[] {
    return this.grouped("key", shortKey(key));
  }

  /** The most recently used first. */
  ofTask(task: string): Row[] {
    return this.grouped("task", task);
  }

  /** Adds rows. They take the place of any for the same inputs, whatever the clocks of two runners say. */
  put(rows: Row[]): void {
    for (const row of rows) this.variants.set(row.variant, row);
    this.groups = undefined;
  }

  /** Saves the next index. After `clashes` with other jobs it leaves numbers out, so that a crowd spreads. */
  async append(rows: Row[], inside: Parcel[], clashes: number): Promise<"saved" | "taken" | "failed"> {
    const { top, gaps } = this.coverage;
    const now = Date.now();
    const spread = clashes === 0 ? 0 : clashes + randomInt(Math.min(AHEAD - 2, 2 * clashes));
    // A reader must be able to reach it from a number that is known to be in use.
    const number = Math.min(top + 1 + spread, Math.max(top, this.highestTaken) + AHEAD);
    const skipped = number - top - 1;
    const open = [...gaps].filter(([, since]) => now - since < GAP_LIFE);
    open.push(...range(top + 1, skipped).map((gap): [number, number] => [gap, now]));
    const note = { gaps: open, rows: rows.map(encodeRow) };
    const outcome = await this.entries.save(this.keyOf(number), (file) => writePack(file, inside, note));
    if (outcome === "taken") this.highestTaken = Math.max(this.highestTaken, number);
    if (outcome === "saved") this.coverage = union(this.coverage, { top: number, gaps: new Map(open) });
    return outcome;
  }

  private grouped(field: "key" | "task", name: string): Row[] {
    if (!this.groups) {
      const rows = [...this.variants.values()].sort(byRecentUse);
      this.groups = { key: groupBy(rows, (row) => row.key), task: groupBy(rows, (row) => row.task) };
    }
    return this.groups[field].get(name) ?? [];
  }

  private keyOf(number: number): string {
    return `${this.prefixes[0]}${String(number).padStart(DIGITS, "0")}`;
  }

  private numberOf(key: string): number {
    return Number(/-(\d+)$/.exec(key)?.[1]?.slice(-DIGITS) ?? 0);
  }

  private async readUnseen(): Promise<void> {
    const missed = new Set<number>();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { top, gaps } = this.coverage;
      // Later indexes come first, since they repeat earlier ones.
      const wanted = [...range(top + 1, AHEAD).reverse(), ...gaps.keys()].filter((number) => !missed.has(number));
      const lookUps = range(0, Math.ceil(wanted.length / KEYS_PER_LOOKUP)).map(async (batch) => {
        const numbers = wanted.slice(batch * KEYS_PER_LOOKUP, (batch + 1) * KEYS_PER_LOOKUP);
        const download = await this.entries.download(numbers.map((number) => this.keyOf(number)));
        for (const number of numbers) {
          missed.add(number);
          if (download?.key === this.keyOf(number)) break;
        }
        this.absorb(download);
      });
      if (lookUps.length === 0) return;
      await Promise.all(lookUps);
    }
  }

  private absorb(download: Download | undefined): void {
    if (!download) return;
    this.prefixes = this.prefixes.filter((prefix) => download.key.startsWith(prefix));
    const [top, pack] = [this.numberOf(download.key), packOf(download)];
    const note = pack?.note;
    if (!pack || !isMap(note) || !Array.isArray(note.rows) || !Array.isArray(note.gaps)) {
      const before = range(top - BEHIND_DAMAGE, BEHIND_DAMAGE).filter((number) => number > 0);
      this.coverage = union(this.coverage, { top, gaps: new Map(before.map((number) => [number, 0])) });
      this.onDamage();
      return;
    }
    this.coverage = union(this.coverage, { top, gaps: new Map(note.gaps.filter(isGap)) });
    for (const row of note.rows.map(decodeRow)) {
      if (!row) continue;
      if (row.home === "") this.shelf.shelve(row.id, pack);
      const known = this.variants.get(row.variant);
      this.variants.set(row.variant, known && !this.shelf.isLost(known) ? laterRow(known, row) : row);
    }
    this.groups = undefined;
  }
}
