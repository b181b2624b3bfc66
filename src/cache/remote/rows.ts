import { variantOf } from "../record.js";
import { blobsOf, type FileEntry, type Result } from "../result.js";

/** What an index says of one result. Times are in milliseconds since 1970. */
export interface Row {
  /** The start of the fingerprint. */
  key: string;
  variant: string;
  id: string;
  task: string;
  /** The entry with its record and logs. Empty for the index itself. */
  home: string;
  /** The entry with its other files. Empty when they are few enough to go with the record. */
  files: string;
  /** How many bytes it takes at home. */
  bytes: number;
  fileBytes: number;
  duration: number;
  created: number;
  /** When a run that saved an index last made or reused it. */
  used: number;
  /** When it last moved to another entry. */
  placed: number;
}

const TEXTS = ["key", "variant", "id", "task", "home", "files"] as const;
const NUMBERS = ["bytes", "fileBytes", "duration", "created", "used", "placed"] as const;
const FIELDS = [...TEXTS, ...NUMBERS];

const MAX_ROWS = 40_000;
/** The jobs of a matrix may each have their own result for one task. */
const ROWS_PER_TASK = 256;
const ROWS_PER_KEY = 16;
const MAX_AGE = 30 * 24 * 3_600_000;

/** Files up to here travel with their record. Larger ones are downloaded only when they are needed. */
const FEW_BYTES = 64 << 10;
export const LARGE_BYTES = 1 << 20;
const COSTLY_SECONDS = 10;

export const shortKey = (key: string) => key.slice(0, 16);

function sizeOfAll(blobs: FileEntry[]): number {
  return blobs.reduce((sum, { size }) => sum + size, 0);
}

export function blobsWithoutLogs(result: Result): FileEntry[] {
  return blobsOf({ ...result, logs: [] });
}

/** Whether a result is worth a call of its own, to save and to look for. */
export function standsAlone({ duration, fileBytes }: Row): boolean {
  return duration >= COSTLY_SECONDS || fileBytes >= LARGE_BYTES;
}

export function travelsLight({ fileBytes }: Row): boolean {
  return fileBytes <= FEW_BYTES;
}

/** The row of a result that has no place yet. */
export function rowOf(result: Result): Row {
  const { id, task, duration, created } = result;
  const [fileBytes, now] = [sizeOfAll(blobsWithoutLogs(result)), Date.now()];
  const bytes = JSON.stringify(result).length + sizeOfAll(result.logs) + (fileBytes <= FEW_BYTES ? fileBytes : 0);
  const names = { key: shortKey(result.key), variant: variantOf(result), id, task };
  return { ...names, home: "", files: "", bytes, fileBytes, duration, created, used: now, placed: now };
}

export function encodeRow(row: Row): (string | number)[] {
  return FIELDS.map((name) => row[name]);
}

export function decodeRow(values: unknown): Row | undefined {
  if (!Array.isArray(values)) return undefined;
  const row: Record<string, unknown> = {};
  for (let at = 0; at < FIELDS.length; at++) {
    if (typeof values[at] !== (at < TEXTS.length ? "string" : "number")) return undefined;
    row[FIELDS[at] as string] = values[at];
  }
  return row as unknown as Row;
}

/** Of two rows for the same inputs, the one to keep. Jobs that merge them in either order agree. */
export function laterRow(a: Row, b: Row): Row {
  if (a.id !== b.id) return b.created > a.created ? b : a;
  return { ...(b.placed > a.placed ? b : a), used: Math.max(a.used, b.used) };
}

export function byRecentUse(a: Row, b: Row): number {
  return b.used - a.used || b.created - a.created;
}

/** The rows that stay in an index, most recently used first. Those used since `runStart` always do. */
export function retained(rows: Row[], runStart: number): Row[] {
  const counts = new Map<string, number>();
  const count = (name: string) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name) as number;
  return rows.sort(byRecentUse).filter(({ key, task, used }, rank) => {
    const crowded = count(`key ${key}`) > ROWS_PER_KEY || count(`task ${task}`) > ROWS_PER_TASK || rank >= MAX_ROWS;
    return used >= runStart || (!crowded && runStart - used < MAX_AGE);
  });
}
