export type Json = null | boolean | number | string | Json[] | JsonMap;
export type JsonMap = { [key: string]: Json };

export function isMap(value: unknown): value is JsonMap {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A map's own entry. Keys come from users, so `constructor` must not find the prototype's. */
export function field<T>(map: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(map, key) ? map[key] : undefined;
}

/** Sets a map's own entry, even one named `__proto__`. */
export function setField(map: JsonMap, key: string, value: Json): void {
  if (key !== "__proto__") map[key] = value;
  else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Deep equality with no conversion; the order of a map's keys does not count. */
export function equal(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => equal(x, b[i]));
  if (!isMap(a) || !isMap(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], field(b, key)));
}

/** The value that the text spells, or undefined when it is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

const WIDE_SEED_OR_STRING = /("\w*seed\w*"\s*:\s*)(-?[1-9]\d{15,})(?![\w.])|"[^"\\]*(?:\\.[^"\\]*)*"/gi;

/** The same for what users write. A seed past 2^53 becomes text, since a rounded one would not repeat its run. */
export function parseJsonWithSeeds(text: string): Json | undefined {
  const keep = (found: string, key?: string, digits?: string) =>
    key === undefined || Number.isSafeInteger(Number(digits)) ? found : `${key}"${digits}"`;
  return parseJson(/\d{16}/.test(text) ? text.replace(WIDE_SEED_OR_STRING, keep) : text);
}

/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
export function wellFormedJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent);
  if (!json.includes("\\ud")) return json;
  return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found.length > 2 ? "\ufffd" : found));
}

/** A string as itself and anything else as compact JSON; nothing is the empty string. */
export function asText(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** A list parameter's entries as text. A `list` may hold one plain string, which counts as one entry. */
export function asTexts(value: Json | undefined): string[] {
  if (value === undefined || value === null || value === "") return [];
  return Array.isArray(value) ? value.map(asText) : [asText(value)];
}

/** A copy with every string value rewritten. */
export function mapStrings<T>(value: T, rewrite: (text: string) => string): T {
  if (typeof value === "string") return rewrite(value) as T;
  if (Array.isArray(value)) return value.map((entry) => mapStrings(entry, rewrite)) as T;
  if (!isMap(value)) return value;
  const copy: JsonMap = { ...value };
  for (const key in copy) copy[key] = mapStrings(copy[key] as Json, rewrite);
  return copy as T;
}
