import type { Arguments } from "../arguments.js";
import { type Generator, times } from "../generator.js";
import { randomOf, within } from "../random.js";
import type { Value } from "../value.js";

/** The first size is the number of values, and the rest make each value a list. */
function shapeOf(args: Arguments, name: string): number[] {
  const shape = args.required(name);
  if (name === "num" || !Array.isArray(shape)) return [args.count(name)];
  if (shape.length === 0 || !shape.every((size) => typeof size === "bigint" && size > 0n)) {
    throw args.wrong(name, "a whole number above 0, or a list of them");
  }
  const sizes = shape.map(Number);
  args.limited(
    sizes.reduce((product, size) => product * size),
    name,
  );
  return sizes;
}

/** hpcflow has had two names for this generator, each with its own name for the size. */
export function uniform(size: "num" | "shape"): Generator {
  return {
    kind: "single",
    parameters: [size, "low", "high", "seed"],
    generate(args, setting) {
      const [low, high] = [args.number("low", 0), args.number("high", 1)];
      if (high < low) throw args.error(`'high' (${high}) is below 'low' (${low})`, "low");
      const shape = shapeOf(args, size);
      const random = randomOf(args, setting);
      const fill = ([count = 0, ...rest]: number[]): Value[] =>
        times(count, () => (rest.length > 0 ? fill(rest) : within(low, high, random())));
      return fill(shape);
    },
  };
}
