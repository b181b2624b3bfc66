import { isMap, type Json } from "../core/json.js";

/**
 * JSON as Python holds it. An integer is a `bigint` and a float is a `number`, so `2` and `2.0` stay apart and a
 * 64-bit seed keeps its digits. A mapping keeps the order of its keys, even of those that look like numbers.
 */
export type Value = null | boolean | string | bigint | number | Value[] | ValueMap;
export type ValueMap = Map<string, Value>;

export function isNumeric(value: Value | undefined): value is bigint | number {
  return typeof value === "bigint" || typeof value === "number";
}

/** Whole numbers become integers. */
export function fromJson(json: Json): Value {
  if (Array.isArray(json)) return json.map(fromJson);
  if (isMap(json)) return new Map(Object.entries(json).map(([key, entry]) => [key, fromJson(entry)]));
  return typeof json === "number" && Number.isSafeInteger(json) ? BigInt(json) : json;
}

/** An integer that a `number` would round becomes its digits, as text. */
export function toJson(value: Value): Json {
  if (Array.isArray(value)) return value.map(toJson);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, entry]) => [key, toJson(entry)]));
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** A finite float as Python prints it: `2.0`, `1e-05`, `1e+16`. */
export function floatText(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/(e[+-])(\d)$/, "$10$2");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** JSON in which a float always looks like one. `notFinite` spells the rest; by default as Python's `json` does. */
export function encodeValue(value: Value, notFinite: (value: number) => string = String): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? floatText(value) : notFinite(value);
  if (Array.isArray(value)) return `[${value.map((entry) => encodeValue(entry, notFinite)).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${[...value].map(([key, entry]) => `${JSON.stringify(key)}:${encodeValue(entry, notFinite)}`).join(",")}}`;
}

const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d+(\.\d+)?([eE][+-]?\d+)?|(Infinity|NaN))/g;

/** Reads what `encodeValue` or Python's `json` wrote. Undefined when the text is not JSON. */
export function decodeValue(text: string): Value | undefined {
  // JSON.parse forgets how a number was spelled, so each scalar goes through it as a string that starts with its kind.
  const tagged = text.replace(SCALAR, (token, fraction, exponent, word) => {
    if (token.startsWith('"')) return `"s${token.slice(1)}`;
    return `"${fraction || exponent || word ? "f" : "i"}${token}"`;
  });
  try {
    return untag(JSON.parse(tagged) as Json);
  } catch {
    return undefined;
  }
}

function untag(json: Json): Value {
  if (Array.isArray(json)) return json.map(untag);
  if (isMap(json)) return new Map(Object.entries(json).map(([key, entry]) => [key.slice(1), untag(entry)]));
  if (typeof json !== "string") return json;
  const text = json.slice(1);
  return json[0] === "s" ? text : json[0] === "i" ? BigInt(text) : Number(text);
}

/** A value for a message, cut short if long. */
export function showValue(value: Value): string {
  const text = encodeValue(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
