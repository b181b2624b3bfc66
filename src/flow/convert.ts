import { isMap, type Json } from "../core/json.js";
import { render } from "../expr/index.js";
import type { ParamType } from "./model.js";
import { unlessMistaken } from "./problems.js";
import { parseYaml } from "./yaml.js";

export const TYPE_NOUNS: Record<ParamType, string> = {
  str: "text",
  int: "a whole number",
  float: "a number",
  bool: "true or false",
  list: "a list",
  map: "a map",
};

export function emptyValue(type: ParamType | undefined): Json {
  if (type === "list") return [];
  if (type === "map") return {};
  if (type === "bool") return false;
  return type === "int" || type === "float" ? 0 : "";
}

export function typeOfValue(value: Json): ParamType {
  if (typeof value === "boolean") return "bool";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  if (Array.isArray(value)) return "list";
  return isMap(value) ? "map" : "str";
}

/** One past 2^53, such as a 64-bit seed, stays text so that no digit is lost. */
function parseInteger(text: string): Json | undefined {
  const [, sign, digits] = /^([-+]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text.replace(/(?<=\w)_/g, "")) ?? [];
  if (!digits) return undefined;
  const exact = sign === "-" ? -BigInt(digits) : BigInt(digits);
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : String(exact);
}

function parseScalar(text: string, type: "int" | "float" | "bool"): Json | undefined {
  if (type === "int") return parseInteger(text);
  if (type === "float") return text !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (/^(1|true|yes|y|on)$/i.test(text)) return true;
  return /^(0|false|no|n|off|)$/i.test(text) ? false : undefined;
}

/** The value as the type, or undefined when it cannot be one. A list may be one plain string. */
export function convert(value: Json, type: ParamType | undefined): Json | undefined {
  if (type === undefined) return value;
  if (value === null) return emptyValue(type);
  if (type === "str") return render(value);
  if (type === "map") return isMap(value) ? value : value === "" ? {} : undefined;
  if (isMap(value)) return undefined;
  if (type === "list") return typeof value === "string" || Array.isArray(value) ? value : [value];
  if (Array.isArray(value)) return undefined;
  return parseScalar(typeof value === "boolean" ? String(Number(value)) : String(value).trim(), type);
}

function parseInline(text: string): Json | undefined {
  return unlessMistaken(() => parseYaml("", text, []).value);
}

/** Text from the command line as the type. A list is YAML in brackets, or is split at commas. */
export function convertTyped(text: string, type: ParamType): Json | undefined {
  if (type === "map") {
    const value = parseInline(text);
    return value === undefined ? undefined : convert(value, type);
  }
  if (type !== "list") return convert(text, type);
  const value = /^\s*\[.*\]\s*$/s.test(text) ? parseInline(text) : undefined;
  return Array.isArray(value) ? value : text.split(",").flatMap((part) => part.trim() || []);
}
