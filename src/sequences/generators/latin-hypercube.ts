import { didYouMean } from "../../core/problem.js";
import { type Arguments, asPair } from "../arguments.js";
import { type Generator, times } from "../generator.js";
import { type Random, randomOf, within } from "../random.js";

function boundsOf(args: Arguments, paths: string[]): Map<string, [number, number]> {
  const given = args.required("bounds", new Map());
  if (!(given instanceof Map)) throw args.wrong("bounds", "a mapping from a path to [low, high]");
  const bounds = new Map<string, [number, number]>();
  for (const [path, value] of given) {
    if (!paths.includes(path)) {
      const hint = didYouMean(path, paths) || ` The paths are ${paths.join(", ")}.`;
      throw args.error(`'bounds' names '${path}', which is not one of the paths.${hint}`, "bounds", path);
    }
    const pair = asPair(value);
    if (!pair || pair[0] >= pair[1]) {
      throw args.error(`the bounds of '${path}' must be [low, high], with low below high`, "bounds", path);
    }
    bounds.set(path, pair);
  }
  return bounds;
}

function shuffled<T>(values: T[], random: Random): T[] {
  return values
    .map((value) => ({ value, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}

export const latinHypercube: Generator = {
  kind: "multi",
  parameters: ["num_samples", "bounds", "scramble", "rng", "seed", "strength", "optimization"],
  generate(args, setting) {
    if (args.number("strength", 1) !== 1) throw args.unsupported("strength");
    if (args.get("optimization") !== undefined) throw args.unsupported("optimization");
    const hasRng = args.get("rng") !== undefined;
    if (hasRng && args.get("seed") !== undefined) throw args.error("give 'rng' or 'seed', not both", "seed");

    const count = args.count("num_samples");
    const bounds = boundsOf(args, setting.paths);
    const scramble = args.boolean("scramble", true);
    const random = randomOf(args, setting, hasRng ? "rng" : "seed");
    return setting.paths.map((path) => {
      const [low, high] = bounds.get(path) ?? [0, 1];
      const samples = times(count, (slice) => within(low, high, (slice + (scramble ? random() : 0.5)) / count));
      return shuffled(samples, random);
    });
  },
};
