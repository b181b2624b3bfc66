import { field } from "../../core/json.js";
import { type Location, userError } from "../../core/problem.js";
import type { Value } from "../../sequences/value.js";
import { pythonText } from "../values.js";
import { unknown } from "./reading.js";

/** The `[key=value, …]` of a placeholder. */
export type Options = Map<string, string>;
/** Gives undefined for text that it cannot read. */
export type Cast = (text: string) => Value | undefined;
/** Gives undefined for a value that it cannot take. */
export type Rendering = (value: Value) => string | undefined;

const DIGITS = String.raw`\d+(?:_\d+)*`;
const INTEGER = new RegExp(`^[-+]?${DIGITS}$`);
const FLOAT = new RegExp(String.raw`^[-+]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?$`, "i");

function float(text: string): number | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(text)) return Number.NaN;
  return FLOAT.test(text) ? Number(text.replaceAll("_", "")) : undefined;
}

const SCALARS: Record<string, Cast> = {
  str: (text) => text,
  int: (text) => (INTEGER.test(text.trim()) ? BigInt(text.trim().replace(/[_+]/g, "")) : undefined),
  float: (text) => float(text.trim()),
  bool: (text) => field({ true: true, 1: true, false: false, 0: false }, text.trim().toLowerCase()),
};

export function readOptions(text: string, at: Location): Options {
  const options: Options = new Map();
  const rest = text.replace(/\s*(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,]*))\s*,?/gy, (_, key, double, single, bare) => {
    options.set(key, (double ?? single ?? bare.trim()).replaceAll("\\n", "\n").replaceAll("\\t", "\t"));
    return "";
  });
  if (rest.trim()) throw userError(`expected key=value in a placeholder's brackets, not '${rest}'`, at);
  return options;
}

function allow(name: string, options: Options, keys: string[], at: Location): void {
  const other = [...options.keys()].find((key) => !keys.includes(key));
  if (other) throw unknown(`'${name}' has no option`, other, keys, at);
}

/** How captured text becomes a value. */
export function castNamed(name: string, options: Options, at: Location): Cast {
  const scalar = field(SCALARS, name);
  if (!scalar && name !== "list" && name !== "array") {
    throw unknown("there is no cast", name, [...Object.keys(SCALARS), "list", "array"], at);
  }
  allow(name, options, scalar ? [] : ["item_type", "delim"], at);
  if (scalar) return scalar;
  const itemType = options.get("item_type") ?? (name === "list" ? "str" : "float");
  const item = field(SCALARS, itemType);
  if (!item) throw unknown("there is no item_type", itemType, Object.keys(SCALARS), at);
  const delimiter = options.get("delim") ?? " ";
  if (delimiter === "") throw userError("'delim' cannot be empty", at);
  return (text) => {
    const values = text === "" ? [] : text.split(delimiter).map(item);
    return values.every((value) => value !== undefined) ? values : undefined;
  };
}

function sum(value: Value): string | undefined {
  if (!Array.isArray(value)) return undefined;
  let total: bigint | number = 0n;
  for (const entry of value) {
    const term = typeof entry === "boolean" ? BigInt(entry) : entry;
    if (typeof term !== "bigint" && typeof term !== "number") return undefined;
    total = typeof total === "bigint" && typeof term === "bigint" ? total + term : Number(total) + Number(term);
  }
  return pythonText(total);
}

/** How a value becomes a command's text. */
export function renderingNamed(name: string, options: Options, at: Location): Rendering {
  if (name !== "sum" && name !== "join") throw unknown("a command has no function", name, ["sum", "join"], at);
  allow(name, options, name === "join" ? ["delim"] : [], at);
  if (name === "sum") return sum;
  return (value) => (Array.isArray(value) ? value.map(pythonText).join(options.get("delim") ?? ",") : undefined);
}
