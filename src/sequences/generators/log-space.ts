import type { Generator } from "../generator.js";
import { evenlySpaced } from "./linear-space.js";

/**
 * Drops the last digit of a power. `**` is not exact and differs between Node releases, which would make `6` into
 * `5.999999999999999` and give one sweep two sets of cached results.
 */
export function rounded(power: number): number {
  return Number.isSafeInteger(power) ? power : Number(power.toPrecision(15));
}

export const logSpace: Generator = {
  kind: "single",
  parameters: ["start", "stop", "num", "base", "endpoint"],
  generate(args) {
    const base = args.number("base", 10);
    if (base <= 0) throw args.wrong("base", "above 0");
    const [start, stop] = [args.number("start"), args.number("stop")];
    const values = evenlySpaced(start, stop, args.count("num"), args.boolean("endpoint", true)).map((x) => base ** x);
    if (!values.every(Number.isFinite)) throw args.error("'start' and 'stop' are exponents, and too large", "stop");
    return values.map(rounded);
  },
};
