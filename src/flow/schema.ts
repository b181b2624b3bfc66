import type { ErrorObject } from "ajv";
import { asText, isMap, type Json } from "../core/json.js";
import { didYouMean, type Problem } from "../core/problem.js";
import { validate } from "./generated/validate.js";
import { either } from "./problems.js";
import { child, entries, items, locate, locateKey, type Written } from "./written.js";

/** More than this many mistakes in one file have a common cause. */
const MAX_PROBLEMS = 100;
const NOUNS: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a map",
};
const TEXT_TYPES = "string,number,boolean";

export function kindOf(value: Json): string {
  if (value === null) return "nothing";
  if (typeof value === "boolean") return String(value);
  return NOUNS[Array.isArray(value) ? "array" : typeof value] ?? "a value";
}

function follow(document: Written, keys: string[]): Written {
  let at = document;
  for (const key of keys) at = (Array.isArray(at.value) ? items(at)[Number(key)] : child(at, key)) ?? at;
  return at;
}

function wrongType(subject: string, types: string, value: Json): string {
  const nouns = types.replace(TEXT_TYPES, "string").split(",");
  const message = `${subject} must be ${either(nouns.map((type) => NOUNS[type] ?? type))}, not ${kindOf(value)}`;
  return isMap(value) && types === TEXT_TYPES ? `${message}. Text that holds ': ' needs quotes` : message;
}

function unknownKey(error: ErrorObject, subject: string, at: Written): Problem | undefined {
  const key = String(error.params.additionalProperty);
  // A top-level key that only holds YAML anchors is not a mistake.
  if (error.instancePath === "" && /^(x-|[._])/.test(key)) return undefined;
  const message = `unknown key '${key}' in ${subject}.${didYouMean(key, Object.keys(error.parentSchema?.properties))}`;
  const location = locateKey(entries(at).find(([name]) => name === key)?.[1] ?? at);
  return error.parentSchema?.["x-unknown-keys"] === "warn"
    ? { severity: "warning", kind: "ParseWarning", message: `ignoring the ${message}`, location }
    : { severity: "error", kind: "ParseError", message, location };
}

function describe(error: ErrorObject, subject: string, value: Json): string {
  switch (error.keyword) {
    case "type":
      return wrongType(subject, String(error.params.type), value);
    case "required":
      return `${subject} lacks the key '${error.params.missingProperty}'`;
    case "enum": {
      if ((value === "true" || value === "false") && error.instancePath.endsWith("/cache")) {
        return `${subject} must be true, false or auto. Write ${value} without quotes`;
      }
      const allowed = (error.params.allowedValues as Json[]).map(asText);
      return `${subject} must be ${either(allowed)}, not '${asText(value)}'.${didYouMean(asText(value), allowed)}`;
    }
    case "minimum":
      return `${subject} must be at least ${error.params.limit}`;
    case "minProperties":
      return `${subject} must not be empty`;
    case "maxProperties":
      return `${subject} must have one key. Are the lines below it indented far enough?`;
    default:
      return `${subject} is not valid. ${error.parentSchema?.description ?? ""}`.trim();
  }
}

function explain(document: Written, error: ErrorObject): Problem | undefined {
  const keys = error.instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const last = keys.at(-1);
  const inList = /^\d+$/.test(last ?? "");
  // `if` repeats the errors below it, and a key with no value counts as absent.
  if (error.keyword === "if" || (error.data === null && !inList)) return undefined;
  const subject = last === undefined ? "the file" : inList ? `an entry of '${keys.at(-2)}'` : `'${last}'`;
  const at = follow(document, keys);
  if (error.keyword === "additionalProperties") return unknownKey(error, subject, at);
  return { severity: "error", kind: "ParseError", message: describe(error, subject, at.value), location: locate(at) };
}

/** Where a file departs from `schema/flow.schema.json`. */
export function schemaProblems(document: Written): Problem[] {
  if (validate(document.value)) return [];
  const found: Record<Problem["severity"], Problem[]> = { error: [], warning: [] };
  for (const error of validate.errors ?? []) {
    const problem = explain(document, error);
    if (problem && found[problem.severity].length < MAX_PROBLEMS) found[problem.severity].push(problem);
    if (found.error.length >= MAX_PROBLEMS) break;
  }
  return [...found.error, ...found.warning];
}
