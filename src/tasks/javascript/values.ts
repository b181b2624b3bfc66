import { inspect } from "node:util";
import { isMap, type Json } from "../../core/json.js";
import { didYouMean, messageOf } from "../../core/problem.js";
import { EXACT_NUMBER } from "../functions/protocol.js";
import { Mistake } from "./failure.js";

const RESULT_KEYS = ["status", "changed", "output", "markers", "memento"];

/** Plain JSON data. A number that JSON cannot hold becomes its text, as it does in a flow file. */
export function toJson(value: unknown, what: string, unfit: (text: string) => Json = String): Json {
  function convert(_key: string, entry: unknown): unknown {
    if (typeof entry === "bigint" || (typeof entry === "number" && !Number.isFinite(entry))) return unfit(`${entry}`);
    if (entry instanceof Set) return [...entry];
    if (entry instanceof Map) return Object.fromEntries(entry);
    if (entry instanceof Promise) throw new Error("it holds a promise, which needs 'await'");
    return entry;
  }
  try {
    return JSON.parse(JSON.stringify(value, convert) ?? "null") as Json;
  } catch (error) {
    throw new Mistake(`${what} does not fit JSON: ${messageOf(error).split("\n")[0]}`);
  }
}

export function mementoFrom(memento: Json): unknown {
  return JSON.parse(JSON.stringify(memento), (_key, entry: unknown) => {
    const text = isMap(entry) && Object.keys(entry).length === 1 ? entry[EXACT_NUMBER] : undefined;
    return typeof text !== "string" ? entry : /\d$/.test(text) ? BigInt(text) : Number(text);
  });
}

export function resultToJson(result: unknown): Json {
  if (result === undefined || result === null) return null;
  if (!isMap(result) || result instanceof Error || Symbol.iterator in result || Symbol.asyncIterator in result) {
    throw new Mistake(`the function must return a result object or nothing, not ${inspect(result).split("\n")[0]}`);
  }
  // A misspelt `status`, or one left undefined by a slip, must not pass as the default of 0.
  const unknown = Object.keys(result).find((key) => !RESULT_KEYS.includes(key));
  if (unknown !== undefined)
    throw new Mistake(`a result has no field '${unknown}'.${didYouMean(unknown, RESULT_KEYS)}`);
  if ("status" in result && result.status === undefined) throw new Mistake("the result's status is undefined");
  const { memento, ...rest } = result;
  const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
  return {
    ...Object.fromEntries(fields.map(([key, value]) => [key, toJson(value, `the result's ${key}`)])),
    memento: toJson(memento, "the memento", (text) => ({ [EXACT_NUMBER]: text })),
  };
}
