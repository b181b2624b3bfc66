import { type Generator, times } from "../generator.js";

export function evenlySpaced(start: number, stop: number, count: number, endpoint: boolean): number[] {
  const gaps = endpoint ? count - 1 : count;
  const step = (stop - start) / gaps;
  return times(count, (k) => (k === 0 ? start : k === gaps ? stop : start + k * step));
}

export const linearSpace: Generator = {
  kind: "single",
  parameters: ["start", "stop", "num", "endpoint"],
  generate: (args) =>
    evenlySpaced(args.number("start"), args.number("stop"), args.count("num"), args.boolean("endpoint", true)),
};
