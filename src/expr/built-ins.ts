import { equal, field, isMap, type Json } from "../core/json.js";
import { messageOf } from "../core/problem.js";
import { runCommand } from "./processes.js";
import type { Scope } from "./scope.js";
import { ValueError } from "./syntax.js";
import { compare, describe, isTrue, keyOf, listOf, render, textOf, typeOf, wholeNumber } from "./values.js";

export interface NativeFunction {
  /** The fewest and the most arguments. */
  arity: [number, number];
  /** What it works on: by default the current value; `either` takes its argument instead when it has one. */
  subject?: "either" | "none";
  apply(value: Json, args: Json[], scope: Scope): Json;
}

/** Those whose argument is evaluated once for each element, which the evaluator does itself. */
export const PER_ELEMENT = ["map", "select", "group_by"];

export function plain(apply: (value: Json) => Json): NativeFunction {
  return { arity: [0, 0], apply };
}

export function conversion(apply: (value: Json) => Json): NativeFunction {
  return { arity: [0, 1], subject: "either", apply };
}

export function withArgument(apply: (value: Json, argument: Json) => Json): NativeFunction {
  return { arity: [1, 1], apply: (value, [argument]) => apply(value, argument ?? null) };
}

function length(value: Json): number {
  if (value === null) return 0;
  if (typeof value === "string" || Array.isArray(value)) return [...value].length;
  if (isMap(value)) return Object.keys(value).length;
  throw new ValueError(`${describe(value)} has no length`);
}

function integer(value: Json): number {
  const text = typeof value === "string" ? value.trim() : "";
  const isNumeric = typeof value === "number" || typeof value === "boolean" || /^([-+]?\d+|0x[\da-f]+)$/i.test(text);
  if (!isNumeric) throw new ValueError(`${describe(value)} is not a whole number`);
  const whole = Math.trunc(Number(value)) + 0;
  if (!Number.isSafeInteger(whole)) throw new ValueError(`${describe(value)} is too large to be exact`);
  return whole;
}

function flatten(list: Json[], depth: number): Json[] {
  return depth <= 0 ? list : list.flatMap((entry) => (Array.isArray(entry) ? flatten(entry, depth - 1) : [entry]));
}

function unique(list: Json[]): Json[] {
  const seen = new Set<string>();
  return list.filter((entry) => seen.size < seen.add(keyOf(entry)).size);
}

function contains(value: Json, part: Json): boolean {
  if (Array.isArray(value)) return value.some((entry) => equal(entry, part));
  if (typeof value === "string") return value.includes(textOf(part, "what a string contains"));
  return isMap(value) && typeof part === "string" && Object.hasOwn(value, part);
}

/** Takes Python's spellings too: leading flags such as `(?i)`, `(?P<name>…)`, `\A` and `\Z`. */
export function compilePattern(pattern: string): RegExp {
  const [prefix = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const spellings: Record<string, string> = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
  try {
    return new RegExp(
      pattern.slice(prefix.length).replace(/\\.|\(\?P</g, (word) => spellings[word] ?? word),
      flags,
    );
  } catch (error) {
    throw new ValueError(`'${pattern}' is not a regular expression: ${messageOf(error).split(": ").at(-1)}`);
  }
}

let backtrackingIsBounded = false;

function test(value: Json, pattern: Json): boolean {
  if (!backtrackingIsBounded) {
    // V8 then hands a pattern such as `(a+)+$` to its linear engine rather than trying for hours.
    process
      .getBuiltinModule("node:v8")
      .setFlagsFromString("--enable-experimental-regexp-engine-on-excessive-backtracks");
    backtrackingIsBounded = true;
  }
  const compiled = compilePattern(textOf(pattern, "the pattern"));
  return value !== null && compiled.test(textOf(value, "the value that 'test' searches"));
}

function resolve(args: Json[], scope: Scope): Json {
  const name = args.length === 2 ? textOf(args[0], "the name to resolve") : scope.parameter;
  if (name === undefined) {
    throw new ValueError("outside a parameter's value, 'resolve' needs a name: resolve('name', default)");
  }
  const found = scope.resolve?.(name);
  const value = found === undefined ? args.at(-1) : found;
  if (value !== undefined) return value;
  throw new ValueError(`'resolve' found no value for '${name}', and has no default`);
}

export const BUILT_INS: Record<string, NativeFunction> = {
  length: conversion(length),
  len: conversion(length),
  str: conversion(render),
  int: conversion(integer),
  bool: conversion(isTrue),
  type: plain(typeOf),
  keys: plain((value) => (isMap(value) ? Object.keys(value).sort() : listOf(value, "keys").map((_, i) => i))),
  values: plain((value) => (isMap(value) ? Object.values(value) : listOf(value, "values"))),
  sort: plain((value) => listOf(value, "sort").toSorted(compare)),
  unique: plain((value) => unique(listOf(value, "unique"))),
  reverse: plain((value) =>
    typeof value === "string" ? [...value].reverse().join("") : listOf(value, "reverse").toReversed(),
  ),
  flatten: {
    arity: [0, 1],
    apply: (value, [depth = 1]) => flatten(listOf(value, "flatten"), wholeNumber(depth, "the depth")),
  },
  first: plain((value) => listOf(value ?? [], "first")[0] ?? null),
  last: plain((value) => listOf(value ?? [], "last").at(-1) ?? null),
  split: withArgument((value, separator) =>
    value === null ? null : textOf(value, "the value to split").split(textOf(separator, "the separator")),
  ),
  test: withArgument(test),
  contains: withArgument(contains),
  shell: { arity: [1, 1], subject: "none", apply: (_, [text], scope) => runCommand(render(text ?? ""), scope) },
  resolve: { arity: [0, 2], subject: "none", apply: (_, args, scope) => resolve(args, scope) },
};

export function isBuiltIn(name: string): boolean {
  return field(BUILT_INS, name) !== undefined || PER_ELEMENT.includes(name);
}
