import type { Generator } from "../generator.js";
import { evenlySpaced } from "./linear-space.js";
import { rounded } from "./log-space.js";

export const geometricSpace: Generator = {
  kind: "single",
  parameters: ["start", "stop", "num", "endpoint"],
  generate(args) {
    const [start, stop] = [args.number("start"), args.number("stop")];
    if (start === 0) throw args.wrong("start", "above or below 0");
    if (Math.sign(stop) !== Math.sign(start))
      throw args.wrong("stop", `${start > 0 ? "above" : "below"} 0, like 'start'`);
    const [first, last] = [Math.log10(Math.abs(start)), Math.log10(Math.abs(stop))];
    const ratio = stop / start;
    const at = (share: number) =>
      // The ratio is the more exact way, but that of 1e200 to 1e-200 is not a float.
      ratio > 0 && ratio < Infinity
        ? start * ratio ** share
        : Math.sign(start) * 10 ** (first + (last - first) * share);
    return evenlySpaced(0, 1, args.count("num"), args.boolean("endpoint", true)).map((share) =>
      share === 0 ? start : share === 1 ? stop : rounded(at(share)),
    );
  },
};
