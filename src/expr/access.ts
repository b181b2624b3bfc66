import { field, isMap, type Json } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import type { Expression } from "./syntax.js";
import { ValueError } from "./syntax.js";
import { describe, render, wholeNumber } from "./values.js";

/** Items differ in their fields, so below these a missing one is null. Elsewhere it is more likely a typo. */
export const LENIENT = new Set(["input", "item", "in", "state"]);

export function isLenient(expression: Expression): boolean {
  if (expression.kind === "variable") return LENIENT.has(expression.path[0] ?? "");
  return expression.kind === "current" || ("of" in expression && isLenient(expression.of));
}

/** `x.name`. `owner` is how the user wrote `x`, where that is short. */
export function fieldOf(value: Json, name: string, lenient: boolean, owner?: string): Json {
  const found = isMap(value) ? field(value, name) : undefined;
  if (found !== undefined) return found;
  if (lenient || value === null) return null;
  if (owner === "env") {
    throw new ValueError(`the environment variable '${name}' is not set. Write 'env.${name}:-text' for a default.`);
  }
  if (isMap(value)) {
    const suggestion = didYouMean(name, Object.keys(value));
    throw new ValueError(`${owner ? `'${owner}'` : "this map"} has no '${name}'.${suggestion}`);
  }
  const hint = Array.isArray(value) ? `. Write "| pluck('${name}')" for that of each element.` : "";
  throw new ValueError(`${describe(value)} has no field '${name}'${hint}`);
}

function sequenceOf(value: Json, verb: string): Json[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") return [...value];
  throw new ValueError(`cannot ${verb} ${describe(value)}`);
}

/** `x[index]` */
export function indexOf(value: Json, index: Json): Json {
  if (value === null) return null;
  if (isMap(value)) return field(value, render(index)) ?? null;
  const sequence = sequenceOf(value, "index");
  const found = sequence.at(wholeNumber(index, "an index"));
  if (found !== undefined) return found;
  throw new ValueError(`index ${index} is out of range: the length is ${sequence.length}`);
}

/** `x[from:to]`, where null is an open end. */
export function sliceOf(value: Json, from: Json, to: Json): Json {
  if (value === null) return null;
  const [start, end] = [from, to].map((bound) => (bound === null ? undefined : wholeNumber(bound, "a slice's bound")));
  const part = sequenceOf(value, "slice").slice(start, end);
  return typeof value === "string" ? part.join("") : part;
}

/** `x[]` */
export function elementsOf(value: Json): Json[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value;
  if (isMap(value)) return Object.values(value);
  throw new ValueError(`${describe(value)} has no elements`);
}
