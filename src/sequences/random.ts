import { createHash } from "node:crypto";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { Arguments } from "./arguments.js";
import type { Setting } from "./generator.js";

/** Gives floats in [0, 1). */
export type Random = () => number;

/** The stream for the seed in the argument `name`, or else for the default one. It is the same on every machine. */
export function randomOf(args: Arguments, setting: Setting, name = "seed"): Random {
  const seed = args.get(name);
  if (seed !== undefined && typeof seed !== "bigint") throw args.wrong(name, "an integer");
  // Hashing gives unrelated streams to neighbouring seeds, and takes a seed of any size.
  const digest = createHash("sha256")
    .update(seed === undefined ? setting.defaultSeed() : String(seed))
    .digest();
  const state = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => digest.readInt32BE(offset)));
  return () => uniformFloat64(state);
}

/** The float that lies `fraction` of the way through [low, high), never rounded up to `high`. */
export function within(low: number, high: number, fraction: number): number {
  const value = low + (high - low) * fraction;
  return value < high ? value : low;
}
