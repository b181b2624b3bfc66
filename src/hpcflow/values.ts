import { userError } from "../core/problem.js";
import { floatText, showValue, type Value } from "../sequences/value.js";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{C}\p{Z}]/gu, (character) => {
    if (character === " " || character === "'") return character === quote ? "\\'" : character;
    const code = character.codePointAt(0) ?? 0;
    const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(width, "0")}`;
  });
  return quote + escaped + quote;
}

function repr(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(repr).join(", ")}]`;
  if (value instanceof Map) return `{${[...value].map(([key, part]) => `${quoted(key)}: ${repr(part)}`).join(", ")}}`;
  return Number.isFinite(value) ? floatText(value) : Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
}

/** The value as Python's `str` prints it. */
export function pythonText(value: Value): string {
  return typeof value === "string" ? value : repr(value);
}

function indexIn(list: Value[], key: string): number | undefined {
  if (!/^-?\d+$/.test(key)) return undefined;
  const index = Number(key) < 0 ? Number(key) + list.length : Number(key);
  return index >= 0 && index < list.length ? index : undefined;
}

/** The part that mapping keys and list indices lead to, if there is one. */
export function partOf(whole: Value | undefined, keys: string[]): Value | undefined {
  let value = whole;
  for (const key of keys) {
    if (value instanceof Map) value = value.get(key);
    else value = Array.isArray(value) ? value[indexIn(value, key) ?? -1] : undefined;
  }
  return value;
}

/** A position picks a member. A name is the list of each member's part of that name. */
export function partOfGroup(members: Value | undefined, keys: string[]): Value | undefined {
  if (!Array.isArray(members) || /^-?\d+$/.test(keys[0] ?? "0")) return partOf(members, keys);
  const parts = members.map((member) => partOf(member, keys));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

/** A copy with one part replaced. Mappings are made on the way where there is nothing. Throws a UserError. */
export function withPart(whole: Value | undefined, [key, ...rest]: string[], part: Value): Value {
  if (key === undefined) return part;
  if (whole === undefined || whole === null || whole instanceof Map) {
    return new Map(whole).set(key, withPart(whole?.get(key), rest, part));
  }
  const index = Array.isArray(whole) ? indexIn(whole, key) : undefined;
  if (!Array.isArray(whole) || index === undefined) throw userError(`${showValue(whole)} has no part '${key}'`);
  return whole.with(index, withPart(whole[index], rest, part));
}

/** Every string within a value, keys too. */
export function stringsIn(value: Value): string[] {
  if (typeof value === "string") return [value];
  if (value instanceof Map) return [...value.keys(), ...value.values()].flatMap(stringsIn);
  return Array.isArray(value) ? value.flatMap(stringsIn) : [];
}
