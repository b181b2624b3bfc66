/**
 * Results and their blobs in one file. It is never unpacked: members are read in place, so no name in it reaches the
 * file system. The layout is a line that names the format, the members, a sealed table of them, and the table's length.
 */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { statOf } from "../core/files.js";
import { isMap, type Json } from "../core/json.js";
import { chunksOf, readSpan, SMALL, type Span } from "./bytes.js";
import { isCount, readResult, seal, unseal } from "./record.js";
import type { FileEntry, Result } from "./result.js";

const FORMAT = Buffer.from("dvflow pack 1\n");
const LENGTH_DIGITS = 12;
const HELD_BYTES = 8 << 20;

export interface Pack {
  /** Records by their result's id, and blobs by digest. */
  members: Map<string, Span>;
  /** Whatever its writer had to add. */
  note: Json | undefined;
}

/** A result to write, with those of its blobs that are to go along. */
export interface Parcel {
  result: Result;
  blobs: FileEntry[];
  sourceOf(blob: FileEntry): Span | undefined;
}

type Table = Map<string, [start: number, size: number]>;

const recordName = (id: string) => `result ${id}`;

async function* piecesOf(parcels: Parcel[], whole: Parcel[], note: unknown): AsyncGenerator<Buffer> {
  const table: Table = new Map();
  let length = FORMAT.length;
  yield FORMAT;
  for (const parcel of parcels) {
    for (const blob of parcel.blobs) {
      const source = table.has(blob.digest) || blob.size === 0 ? undefined : parcel.sourceOf(blob);
      if (!source) continue;
      const [start, hash] = [length, createHash("sha256")];
      for await (const chunk of chunksOf(source)) {
        hash.update(chunk);
        length += chunk.length;
        yield chunk;
      }
      if (hash.digest("hex") === blob.digest) table.set(blob.digest, [start, length - start]);
    }
    if (!parcel.blobs.every(({ digest, size }) => size === 0 || table.has(digest))) continue;
    const record = Buffer.from(seal(parcel.result));
    table.set(recordName(parcel.result.id), [length, record.length]);
    length += record.length;
    whole.push(parcel);
    yield record;
  }
  const sealed = Buffer.from(seal({ members: [...table].map((member) => member.flat()), note }));
  yield sealed;
  yield Buffer.from(String(sealed.length).padStart(LENGTH_DIGITS, "0"));
}

/** Writes a pack and gives the parcels that are in it. One with a blob that is gone or has changed is left out. */
export async function writePack(file: string, parcels: Parcel[], note?: unknown): Promise<Parcel[]> {
  const whole: Parcel[] = [];
  await pipeline(piecesOf(parcels, whole, note), fs.createWriteStream(file, { highWaterMark: SMALL }));
  return whole;
}

/** Undefined when the file is no pack of this version, or its table is damaged. Members are checked as they are read. */
export function readPack(file: string): Pack | undefined {
  const read = (start: number, size: number) => (start >= 0 ? readSpan({ file, start, size }) : undefined);
  const end = (statOf(file)?.size ?? 0) - LENGTH_DIGITS;
  const length = Number(read(end, LENGTH_DIGITS)?.toString());
  if (!isCount(length) || !read(0, FORMAT.length)?.equals(FORMAT)) return undefined;
  const table = unseal(read(end - length, length)?.toString() ?? "");
  if (!isMap(table) || !Array.isArray(table.members)) return undefined;
  // An index has a record for each task, and opening it for each would cost more than holding it.
  const whole = end <= HELD_BYTES && table.note !== undefined ? read(0, end) : undefined;
  const members = new Map<string, Span>();
  for (const member of table.members) {
    const { 0: name, 1: start, 2: size } = Array.isArray(member) ? member : [];
    if (typeof name !== "string" || !isCount(start) || !isCount(size) || start + size > end) return undefined;
    members.set(name, whole ? { bytes: whole.subarray(start, start + size) } : { file, start, size });
  }
  return { members, note: table.note };
}

/** The result with this id, if the pack has it whole and it is safe to restore. */
export function resultIn(pack: Pack, id: string): Result | undefined {
  const span = pack.members.get(recordName(id));
  const result = span && readResult(readSpan(span)?.toString() ?? "");
  return result?.id === id ? result : undefined;
}

export function allResultsIn(pack: Pack): Result[] {
  const names = [...pack.members.keys()].filter((name) => name.startsWith(recordName("")));
  return names.flatMap((name) => resultIn(pack, name.slice(recordName("").length)) ?? []);
}
