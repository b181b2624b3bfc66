import { isMap, type Json, type JsonMap, setField } from "../core/json.js";
import type { Location } from "../core/problem.js";

/**
 * A parsed file. The positions of its values are kept apart from them, in one array of numbers, so that the data stays
 * plain and 20,000 tasks take a few megabytes. A value's record is its start and end in the text, followed by three
 * numbers for each child: the start and end of its key, and the index of its record.
 */
export interface Source {
  file: string;
  text: string;
  table: ArrayLike<number>;
  lineStarts?: number[];
  origin?: Origin;
}

/** The file as it was saved, where the parsed text was made from that. */
export interface Origin {
  source: Source;
  offsetOf(at: number): number;
}

/** A value together with the place where it was written. */
export interface Written<T extends Json = Json> {
  value: T;
  source: Source;
  record: number;
  /** Where its parent's record describes it; -1 at the top. */
  slot: number;
}

export type Text = Written<string>;

/** A value whose record has been added to a table, and the span of its key. */
export interface Recorded {
  value: Json;
  record: number;
  keyStart: number;
  keyEnd: number;
}

export function addRecord(table: number[], value: Json, start: number, end: number, parts: Recorded[] = []): Recorded {
  const record = table.length;
  table.push(start, end);
  for (const part of parts) table.push(part.keyStart, part.keyEnd, part.record);
  return { value, record, keyStart: start, keyEnd: end };
}

export function addMapRecord(table: number[], parts: Map<string, Recorded>, start: number, end: number): Recorded {
  const value: JsonMap = {};
  for (const [key, part] of parts) setField(value, key, part.value);
  // An object lists keys that look like integers first, whatever their written order.
  const ordered = Object.keys(value).map((key) => parts.get(key) as Recorded);
  return addRecord(table, value, start, end, ordered);
}

function nth(parent: Written, index: number, value: Json): Written {
  const slot = parent.record + 2 + 3 * index;
  return { value, source: parent.source, record: parent.source.table[slot + 2] ?? 0, slot };
}

/** A map's entry. A key with no value counts as absent. */
export function child(parent: Written | undefined, key: string): Written | undefined {
  // Most questions are about keys that are absent, so that answer comes first.
  const value = (parent?.value as JsonMap | undefined)?.[key];
  if (value === undefined || value === null || !parent || !isMap(parent.value)) return undefined;
  let index = 0;
  for (const each in parent.value) {
    if (each === key) return nth(parent, index, value);
    index++;
  }
  return undefined;
}

/** A list's elements; none for anything else. */
export function items(parent: Written | undefined): Written[] {
  return parent && Array.isArray(parent.value) ? parent.value.map((value, index) => nth(parent, index, value)) : [];
}

/** A map's entries; none for anything else. */
export function entries(parent: Written | undefined): [string, Written][] {
  const map = parent?.value;
  if (!parent || !isMap(map)) return [];
  return Object.keys(map).map((key, index) => [key, nth(parent, index, map[key] ?? null)]);
}

function rawText({ source, record }: Written): string {
  return source.text.slice(source.table[record], source.table[record + 1]);
}

/** A scalar as text. A number or a boolean is as it was written, so that `1.10` and `off` are not `1.1` and `false`. */
export function textOf(written: Written | undefined): Text | undefined {
  if (!written || typeof written.value === "object") return undefined;
  return typeof written.value === "string" ? (written as Text) : { ...written, value: rawText(written) };
}

export function textAt(parent: Written | undefined, key: string): Text | undefined {
  return textOf(child(parent, key));
}

/** The scalars of a list, or a single one. */
export function textsAt(parent: Written | undefined, key: string): Text[] {
  const list = child(parent, key);
  if (!list) return [];
  return (Array.isArray(list.value) ? items(list) : [list]).map(textOf).filter((text) => text !== undefined);
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

export function locateSpan(source: Source, start: number, end: number): Location {
  const { origin } = source;
  if (origin) return locateSpan(origin.source, origin.offsetOf(start), origin.offsetOf(end));
  source.lineStarts ??= lineStartsOf(source.text);
  const starts = source.lineStarts;
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= start) low = middle;
    else high = middle - 1;
  }
  const lineEnd = (starts[low + 1] ?? source.text.length + 1) - 1;
  const length = Math.max(1, Math.min(end, lineEnd) - start);
  return { file: source.file, line: low + 1, column: start - (starts[low] ?? 0) + 1, length };
}

export function locate({ source, record }: Written): Location {
  return locateSpan(source, source.table[record] ?? 0, source.table[record + 1] ?? 0);
}

export function locateKey(written: Written): Location {
  const { source, slot } = written;
  return slot < 0 ? locate(written) : locateSpan(source, source.table[slot] ?? 0, source.table[slot + 1] ?? 0);
}

/** The place of a part of a string's expression. Quoting and folding move offsets, so this counts each `${{`. */
export function locateWithin(text: Text, offset: number, length: number): Location {
  const raw = rawText(text);
  const start = text.source.table[text.record] ?? 0;
  let [inValue, inRaw] = [0, raw.indexOf(text.value)];
  if (inRaw < 0) {
    for (let at = text.value.indexOf("${{"); at >= 0 && at <= offset; at = text.value.indexOf("${{", at + 1)) {
      [inValue, inRaw] = [at, raw.indexOf("${{", inRaw + 1)];
      if (inRaw < 0) break;
    }
  }
  if (inRaw < 0) return locate(text);
  if (!raw.startsWith(text.value.slice(inValue, offset), inRaw))
    return locateSpan(text.source, start + inRaw, start + inRaw + 3);
  const at = start + inRaw + offset - inValue;
  return locateSpan(text.source, at, at + length);
}
