import { vi } from "vitest";
import { flow } from "../support/project";

export function until(check) {
  return vi.waitUntil(check, { timeout: 120_000, interval: 50 });
}

/** A flow whose root task `t` is a bash script. `more` holds further keys of the task. */
export function script(text, more = "") {
  return {
    "flow.yaml": flow(`- root: t\n  shell: bash\n  run: ${JSON.stringify(text)}\n  ${more.replaceAll("\n", "\n  ")}`),
  };
}

/** A flow whose root task `t` runs a bash script for each value of `matrix.n`. */
export function sweep(values, text, more = "") {
  const cell = `{name: cell, shell: bash, run: ${JSON.stringify(text.replaceAll("@n", "${{ matrix.n }}"))}, ${more}}`;
  return { "flow.yaml": flow(`- root: t\n  strategy: {matrix: {n: [${values}]}}\n  body: [${cell}]`) };
}

export const tag = (fields) => `tags: [{std.ResourceTag: {${fields}}}]`;
