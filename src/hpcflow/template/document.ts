import fs from "node:fs";
import { isMap, type Json } from "../../core/json.js";
import { codeOf, messageOf, type Problem, userError } from "../../core/problem.js";
import { readText } from "../../core/text.js";
import { LIMITS } from "../../flow/limits.js";
import { entries, items, textOf, type Written } from "../../flow/written.js";
import { parseYaml } from "../../flow/yaml.js";
import type { Value } from "../../sequences/value.js";
import { fillVariables } from "./variables.js";

const INTEGER = /^[-+]?(\d[\d_]*|0o[0-7_]+|0x[\da-fA-F_]+|0b[01_]+)$/;
const FLOAT = /^[-+]?(\.\d[\d_]*|\d[\d_]*(\.[\d_]*)?)([eE][-+]?\d+)?$/;

function integerOf(text: string): bigint {
  const size = BigInt(text.replace(/^[-+]|_/g, "").replace(/^(0[oxb])$/, "$10"));
  return text.startsWith("-") ? -size : size;
}

/** What an unquoted YAML 1.2 scalar means. */
function plainScalar(text: string): Json {
  if (/^(|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return /^t/i.test(text);
  if (INTEGER.test(text)) return Number(integerOf(text));
  if (FLOAT.test(text)) return Number(text.replaceAll("_", ""));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^\.(nan|NaN|NAN)$/.test(text) ? Number.NaN : text;
}

/** A mapping's entries in the order written. An object would list the keys that look like integers first. */
export function orderedEntries(map: Written | undefined): [string, Written][] {
  const start = ({ source, slot }: Written) => source.table[slot] ?? 0;
  const all = entries(map);
  return all.some(([key]) => /^\d+$/.test(key)) ? all.sort((a, b) => start(a[1]) - start(b[1])) : all;
}

/** The value with integers and floats told apart, by how each was spelled. */
export function typed(written: Written): Value {
  const { value } = written;
  if (Array.isArray(value)) return items(written).map(typed);
  if (isMap(value)) return new Map(orderedEntries(written).map(([key, entry]) => [key, typed(entry)]));
  if (typeof value !== "number") return value;
  const spelling = textOf(written)?.value ?? "";
  return INTEGER.test(spelling) ? integerOf(spelling) : value;
}

function textOfFile(file: string): string {
  try {
    if (fs.statSync(file).size <= LIMITS.fileBytes) return readText(file);
  } catch (error) {
    const why = { ENOENT: "does not exist", EISDIR: "is a directory" }[codeOf(error) ?? ""];
    throw userError(`the template ${file} ${why ?? `cannot be read (${messageOf(error)})`}`);
  }
  throw userError(`the template ${file} is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
}

export function readDocument(file: string, vars: Record<string, string>, warnings: Problem[]): Written {
  const { filled, origin } = fillVariables(file, textOfFile(file), vars, warnings);
  return parseYaml(file, filled, warnings, plainScalar, origin);
}
