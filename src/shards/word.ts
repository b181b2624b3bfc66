/** The value of `shard`: `I/N`, or a word from a plan, which names its tests so that no service has to. */

import { deflateRawSync, inflateRawSync } from "node:zlib";
import { sha256 } from "../core/digest.js";
import { usageError } from "../core/problem.js";

/** `index` counts from 1. */
export type Shard = { kind: "fixed"; index: number; count: number } | PlannedShard;

export interface PlannedShard {
  kind: "planned";
  index: number;
  count: number;
  /** Tells one plan from every other. Hexadecimal. */
  plan: string;
  /** `digestOf` the identities of all the flow's tests. */
  suite: string;
  /** Positions among those tests, ascending. */
  tests: number[];
}

/** The most jobs that GitHub makes from one matrix. */
export const MOST_SHARDS = 256;

const VERSION = "v1";
const FIXED = /^(\d+)\s*\/\s*(\d+)$/;
const PLANNED = new RegExp(`^(\\d+)of(\\d+)\\.${VERSION}\\.([0-9a-f]+)\\.([0-9a-f]+)\\.([\\w-]+)\\.([0-9a-f]+)$`);

export function digestOf(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 12);
}

export function shardName({ index, count }: Pick<Shard, "index" | "count">): string {
  return `shard ${index}/${count}`;
}

export function wordOf({ index, count, plan, suite, tests }: PlannedShard): string {
  const gaps = tests.map((test, at) => test - (tests[at - 1] ?? 0));
  const body = [`${index}of${count}`, VERSION, plan, suite, deflateRawSync(gaps.join()).toString("base64url")].join(
    ".",
  );
  return `${body}.${digestOf(body)}`;
}

function parsePlanned(word: string): PlannedShard | undefined {
  const [, index, count, plan = "", suite = "", packed = "", check] = PLANNED.exec(word) ?? [];
  if (check !== digestOf(word.slice(0, word.lastIndexOf(".")))) return undefined;
  const tests: number[] = [];
  for (const gap of inflateRawSync(Buffer.from(packed, "base64url")).toString().split(",")) {
    tests.push((tests.at(-1) ?? 0) + Number(gap));
  }
  return { kind: "planned", index: Number(index), count: Number(count), plan, suite, tests };
}

/** Throws a UserError. */
export function parseShard(word: string): Shard {
  const [, index, count] = FIXED.exec(word)?.map(Number) ?? [];
  if (index && count && index <= count) return { kind: "fixed", index, count };
  const planned = parsePlanned(word);
  if (planned) return planned;
  throw usageError(`'shard' is '${word}', but must be I/N with I from 1 to N, or a whole word from a plan's matrix`);
}
