import { equal, isMap, type Json, type JsonMap } from "../core/json.js";
import { type Arithmetic, type Comparison, LIMITS, ValueError } from "./syntax.js";

/** False, null, 0 and whatever is empty are false. */
export function isTrue(value: Json): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isMap(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/** A value as it is written into text: a string is itself, and anything else is JSON as Python writes it. */
export function render(value: Json): string {
  return typeof value === "string" ? value : spacedJson(value);
}

function spacedJson(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(spacedJson).join(", ")}]`;
  if (isMap(value)) {
    const entries = Object.entries(value).map(([key, entry]) => `${spacedJson(key)}: ${spacedJson(entry)}`);
    return `{${entries.join(", ")}}`;
  }
  return JSON.stringify(value).replace(
    /[\u0080-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function typeOf(value: Json): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

/** For messages: `a list`, `the string 'x'`. */
export function describe(value: Json): string {
  if (typeof value === "string") return `the string '${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
  if (typeof value === "number") return `the number ${value}`;
  if (Array.isArray(value)) return "a list";
  return isMap(value) ? "a map" : String(value);
}

const sizes = new WeakMap<Json[] | JsonMap, number>();

/** Remembered, since `[x, x]` shares its halves: a few such steps make a value too large to walk. */
export function sizeOf(value: Json): number {
  if (typeof value === "string") return value.length + 1;
  if (value === null || typeof value !== "object") return 1;
  let size = sizes.get(value);
  if (size === undefined) {
    size = 1;
    for (const entry of Array.isArray(value) ? value : Object.values(value)) size += sizeOf(entry);
    sizes.set(value, size);
  }
  return size;
}

export function checkSize(size: number): void {
  if (size > LIMITS.size) {
    throw new ValueError(`this value is too large (the limit is ${LIMITS.size} characters or elements)`);
  }
}

/** The order of two numbers, two strings, two booleans or two lists of such. */
export function compare(a: Json, b: Json): number {
  if (typeof a === typeof b && typeof a !== "object" && b !== null) return a < b ? -1 : Number(a > b);
  if (!Array.isArray(a) || !Array.isArray(b)) throw new ValueError(`cannot order ${describe(a)} and ${describe(b)}`);
  const at = a.findIndex((entry, i) => i < b.length && !equal(entry, b[i]));
  return at < 0 ? a.length - b.length : compare(a[at] ?? null, b[at] ?? null);
}

const ARITHMETIC: Record<Arithmetic, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": (a, b) => Math.floor(a / b),
  "%": (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b),
  "**": (a, b) => a ** b,
};

function calculate(operator: Arithmetic, a: number, b: number): number {
  if (b === 0 && ["/", "//", "%"].includes(operator)) throw new ValueError("division by zero");
  const result = ARITHMETIC[operator](a, b);
  if (Number.isNaN(result)) throw new ValueError(`${a} ${operator} ${b} is not a number`);
  // A seed or an address that lost its low bits would look right and be wrong.
  const isInexact = Number.isSafeInteger(a) && Number.isSafeInteger(b) && Math.abs(result) > Number.MAX_SAFE_INTEGER;
  if (isInexact || !Number.isFinite(result)) throw new ValueError(`${a} ${operator} ${b} is too large to be exact`);
  return result + 0;
}

function repeat(value: string | Json[], times: number): Json {
  const count = value.length === 0 ? 0 : Math.max(0, times);
  checkSize(sizeOf(value) * count);
  return typeof value === "string" ? value.repeat(count) : Array.from({ length: count }, () => value).flat();
}

export function operate(operator: Arithmetic | Comparison, a: Json, b: Json): Json {
  switch (operator) {
    case "==":
      return equal(a, b);
    case "!=":
      return !equal(a, b);
    case "<":
    case "<=":
    case ">":
    case ">=": {
      if (a === null || b === null) return false;
      const order = compare(a, b);
      return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
    }
  }
  if (typeof a === "number" && typeof b === "number") return calculate(operator, a, b);
  if (operator === "+" && typeof a === "string" && typeof b === "string") return a + b;
  if (operator === "+" && Array.isArray(a) && Array.isArray(b)) return a.concat(b);
  if (operator === "*" && (typeof a === "string" || Array.isArray(a)) && Number.isInteger(b))
    return repeat(a, Number(b));
  const isMixed = [a, b].map(typeOf).sort().join() === "number,string";
  const hint = isMixed ? ". Convert one with str() or int()." : "";
  throw new ValueError(`cannot apply '${operator}' to ${describe(a)} and ${describe(b)}${hint}`);
}

export function wholeNumber(value: Json, what: string): number {
  if (typeof value === "number" && Number.isInteger(value)) return value;
  throw new ValueError(`${what} must be a whole number, not ${describe(value)}`);
}

export function textOf(value: Json | undefined, what: string): string {
  if (typeof value === "string") return value;
  throw new ValueError(`${what} must be a string, not ${describe(value ?? null)}`);
}

export function listOf(value: Json, name: string): Json[] {
  if (Array.isArray(value)) return value;
  throw new ValueError(`'${name}' needs a list, not ${describe(value)}`);
}

/** Equal for values that are equal. */
export function keyOf(value: Json): string {
  return JSON.stringify(value, (_, entry: Json) =>
    isMap(entry) ? Object.fromEntries(Object.entries(entry).sort(([a], [b]) => compare(a, b))) : entry,
  );
}
