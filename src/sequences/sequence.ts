import type { Environment } from "../core/environment.js";
import { field, type Json } from "../core/json.js";
import { didYouMean, type Location, UserError, userError } from "../core/problem.js";
import { Arguments } from "./arguments.js";
import { MAX_SEQUENCE_LENGTH, type Setting } from "./generator.js";
import { callProjectGenerator } from "./project-generator.js";
import { GENERATORS, UNSUPPORTED_GENERATORS } from "./registry.js";
import { fromJson, isNumeric, showValue, toJson, type Value, type ValueMap } from "./value.js";

export interface SequenceContext {
  /** `single` for an entry of `sequences` (it has `path`), `multi` for one of `multi_path_sequences` (`paths`). */
  kind: "single" | "multi";
  /** The directory of the file that holds the sequence. Relative file names start there. */
  dir: string;
  /**
   * Seeds a random generator that has no seed of its own: the task's name, say. The paths are mixed in, so the
   * sequences of one task may share it. A function is called only when the seed is needed.
   */
  seed: string | (() => string);
  /** The place of a key below the sequence, such as `["values::from_range", "step"]`; `[]` is the sequence itself. */
  locate(keys: string[]): Location | undefined;
  /** The environment of a project's own generator; by default this process's. */
  env?: Environment;
}

export interface Sequence<T> {
  /** One path for a `single` sequence. */
  paths: string[];
  /** One row for each step, with a value for each path. Never empty; rows may repeat. */
  rows: T[][];
  /** Its `nesting_order`, when it has one. */
  nestingOrder?: number;
}

/**
 * The values of one sequence as a file spells it, such as `{path: "seed", "values::from_range": {start: 0, stop: 9}}`.
 * Checks every key and throws a UserError. Whole numbers count as integers.
 */
export function expandSequence(written: Json, context: SequenceContext): Sequence<Json> {
  const sequence = expandTypedSequence(fromJson(written), context);
  return { ...sequence, rows: sequence.rows.map((row) => row.map(toJson)) };
}

/** `expandSequence` for callers that keep `2` and `2.0` apart. */
export function expandTypedSequence(written: Value, context: SequenceContext): Sequence<Value> {
  const pathKey = context.kind === "single" ? "path" : "paths";
  if (!(written instanceof Map)) {
    throw userError(`a sequence must be a mapping with '${pathKey}' and 'values'`, context.locate([]));
  }
  const [valuesKey, second] = [...written.keys()].filter((key) => key === "values" || key.startsWith(PREFIX));
  const known = [pathKey, "values", "nesting_order"];
  const others = [...written.keys()].filter((key) => !key.startsWith(PREFIX));
  refuseUnknown(others, known, "a sequence has no key", (key) => context.locate([key]));
  const paths = pathsOf(written.get(pathKey), context);
  if (valuesKey === undefined) throw userError("a sequence needs 'values' or 'values::NAME'", context.locate([]));
  if (second) throw userError(`a sequence cannot have both '${valuesKey}' and '${second}'`, context.locate([second]));

  const given = written.get(valuesKey) ?? null;
  const values = valuesKey === "values" ? given : generate(valuesKey, given, paths, context);
  const fail = (why: string) => userError(`'${valuesKey}' of ${paths.join(", ")} ${why}`, context.locate([valuesKey]));
  const rows = rowsOf(context.kind === "single" ? [values] : values, paths.length, fail);
  return { paths, rows, nestingOrder: orderOf(written, context) };
}

const PREFIX = "values::";

function refuseUnknown(words: string[], known: string[], lead: string, at: (word: string) => Location | undefined) {
  const problems = words
    .filter((word) => !known.includes(word))
    .map((word) => ({
      severity: "error" as const,
      message: `${lead} '${word}'.${didYouMean(word, known) || ` It takes ${known.join(", ")}.`}`,
      location: at(word),
    }));
  if (problems.length > 0) throw new UserError(problems);
}

function pathsOf(given: Value | undefined, { kind, locate }: SequenceContext): string[] {
  const isName = (path: Value | undefined): path is string => typeof path === "string" && path !== "";
  const at = (key: string) => locate(given === undefined ? [] : [key]);
  if (kind === "single") {
    if (isName(given)) return [given];
    throw userError("a sequence needs 'path', the name of what it sets", at("path"));
  }
  if (!Array.isArray(given) || given.length === 0 || !given.every(isName)) {
    throw userError("a multi-path sequence needs 'paths', a list of the names that it sets", at("paths"));
  }
  const repeated = given.find((path, index) => given.indexOf(path) !== index);
  if (repeated) throw userError(`'paths' lists '${repeated}' twice`, at("paths"));
  return given;
}

function orderOf(written: ValueMap, { locate }: SequenceContext): number | undefined {
  const order = written.get("nesting_order") ?? undefined;
  return order === undefined ? undefined : asNestingOrder(order, locate(["nesting_order"]));
}

/** Throws a UserError for anything but a whole number. */
export function asNestingOrder(order: Value, at: Location | undefined): number {
  if (!isNumeric(order)) throw userError(`'nesting_order' must be a whole number, not ${showValue(order)}`, at);
  if (!Number.isInteger(Number(order))) throw userError(`a fractional "nesting_order" is not supported`, at);
  return Number(order);
}

function generate(key: string, given: Value, paths: string[], context: SequenceContext): Value {
  const { kind, dir, seed, env, locate } = context;
  const name = key.slice(PREFIX.length);
  const args = given ?? new Map<string, Value>();
  if (!(args instanceof Map)) throw userError(`the arguments of '${name}' must be a mapping`, locate([key]));
  const defaultSeed = () => JSON.stringify([typeof seed === "string" ? seed : seed(), paths]);
  const setting: Setting = { paths, dir, defaultSeed };

  const [, file, member] = /^(.+)::(.+)$/.exec(name) ?? [];
  if (file && member) {
    return callProjectGenerator(
      { file, name: member, args, multi: kind === "multi", env, location: locate([key]) },
      setting,
    );
  }
  const generator = field(GENERATORS, name);
  if (!generator) throw userError(unknownGenerator(name), locate([key]));
  if (generator.kind !== kind) {
    const home = generator.kind === "multi" ? "multi_path_sequences" : "sequences";
    throw userError(`the generator '${name}' belongs under '${home}'`, locate([key]));
  }
  refuseUnknown([...args.keys()], generator.parameters, `${name} has no argument`, (word) => locate([key, word]));
  return generator.generate(new Arguments(name, args, (keys) => locate([key, ...keys])), setting);
}

function unknownGenerator(name: string): string {
  if (UNSUPPORTED_GENERATORS.includes(name)) return `"${name}" is not supported`;
  const names = Object.keys(GENERATORS);
  const hint = didYouMean(name, names) || ` Use one of ${names.join(", ")}, or FILE::FUNCTION for your own.`;
  return `there is no generator '${name}'.${hint}`;
}

function rowsOf(columns: Value, width: number, fail: (why: string) => UserError): Value[][] {
  if (!Array.isArray(columns) || columns.length !== width) throw fail("must give one list for each path");
  const lists = columns.map((column) => {
    if (Array.isArray(column)) return column;
    throw fail(`must give a list${width > 1 ? " for each path" : ""}, not ${showValue(column)}`);
  });
  const [first = []] = lists;
  if (lists.some((list) => list.length !== first.length)) {
    throw fail(`must give lists of one length, not ${lists.map((list) => list.length).join(", ")}`);
  }
  // An empty sweep would pass without running anything.
  if (first.length === 0) throw fail("gives no values");
  if (first.length > MAX_SEQUENCE_LENGTH) {
    throw fail(`gives ${first.length} values, and a sequence may have ${MAX_SEQUENCE_LENGTH} at most`);
  }
  return first.map((_, index) => lists.map((list) => list[index] ?? null));
}
