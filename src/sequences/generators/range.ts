import { type Generator, times } from "../generator.js";

export const range: Generator = {
  kind: "single",
  parameters: ["start", "stop", "step"],
  generate(args) {
    const [start, stop, step] = [args.numeric("start"), args.numeric("stop"), args.numeric("step", 1n)];
    if (Number(step) === 0) throw args.wrong("step", "above or below 0");
    const count = (span: number) => args.limited(Math.max(0, Math.ceil(span / Number(step))), "stop");
    if (typeof start === "bigint" && typeof stop === "bigint" && typeof step === "bigint") {
      return times(count(Number(stop - start)), (k) => start + BigInt(k) * step);
    }
    return times(count(Number(stop) - Number(start)), (k) => Number(start) + k * Number(step));
  },
};
