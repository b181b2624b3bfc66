import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { statOf, writeAtomically } from "../core/files.js";
import type { Json } from "../core/json.js";
import type { Written } from "./written.js";

/** Changes whenever the same text would give other data or positions. */
const VERSION = "dvflow-parsed/1";
/** Shorter files are parsed faster than they are looked up. */
const MIN_LENGTH = 2048;
const MAX_ENTRIES = 200;
const MAX_BYTES = 128 * 1024 * 1024;
const DIGEST_BYTES = 32;
const HEADER_BYTES = DIGEST_BYTES + 8;

function digest(key: string, content: Uint8Array): Buffer {
  return createHash("sha256").update(key).update(content).digest();
}

/** An entry is a digest of its key and the rest, the top record, the table's length, the table, and the data as JSON. */
function decode(key: string, bytes: Buffer, file: string, text: string): Written | undefined {
  if (!digest(key, bytes.subarray(DIGEST_BYTES)).equals(bytes.subarray(0, DIGEST_BYTES))) return undefined;
  const table = new Int32Array(bytes.readUInt32LE(DIGEST_BYTES + 4));
  bytes.copy(new Uint8Array(table.buffer), 0, HEADER_BYTES);
  const value = JSON.parse(bytes.toString("utf8", HEADER_BYTES + table.byteLength)) as Json;
  return { value, source: { file, text, table }, record: bytes.readUInt32LE(DIGEST_BYTES), slot: -1 };
}

function encode(key: string, { value, source, record }: Written): Buffer {
  const sizes = Buffer.alloc(8);
  sizes.writeUInt32LE(record, 0);
  sizes.writeUInt32LE(source.table.length, 4);
  const table = new Uint8Array(Int32Array.from(source.table).buffer);
  const content = Buffer.concat([sizes, table, Buffer.from(JSON.stringify(value))]);
  return Buffer.concat([digest(key, content), content]);
}

function dropOldest(dir: string): void {
  const files = fs
    .readdirSync(dir)
    .map((name) => ({ file: path.join(dir, name), stats: statOf(path.join(dir, name)) }));
  files.sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
  let bytes = 0;
  for (const [index, { file, stats }] of files.entries()) {
    bytes += stats?.size ?? 0;
    if (index >= MAX_ENTRIES || bytes > MAX_BYTES) fs.rmSync(file, { force: true });
  }
}

/**
 * The parsed form of a text, from `dir` if it was parsed before: `JSON.parse` is 150 times as fast as a YAML parser.
 * An entry that is missing, damaged or cannot be written costs only time. `parse` says whether to keep its result.
 */
export function parseCached(
  dir: string | undefined,
  file: string,
  text: string,
  parse: () => { written: Written; keep: boolean },
): Written {
  if (!dir || text.length < MIN_LENGTH) return parse().written;
  const key = createHash("sha256").update(VERSION).update(text).digest("hex");
  try {
    const found = decode(key, fs.readFileSync(path.join(dir, key)), file, text);
    if (found) return found;
  } catch {
    // Parsed below.
  }
  const { written, keep } = parse();
  try {
    if (!keep) return written;
    fs.mkdirSync(dir, { recursive: true });
    writeAtomically(path.join(dir, key), encode(key, written));
    dropOldest(dir);
  } catch {
    // Parsed again next time.
  }
  return written;
}
