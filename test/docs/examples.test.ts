import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "../support/project.js";
import { pages, read } from "./pages.js";

/** What the examples take for granted in the reader's project. */
const SOURCES = {
  "top.sv": "module top; endmodule\n",
  "rtl/uart.sv": "module uart #(parameter BAUD = 1); endmodule\n",
  "tb/fifo_tb.sv": "module fifo_tb; uart dut(); initial $finish; endmodule\n",
  "regs/uart.yaml": "ctrl: 0\n",
  "tools/gen_regs.py": "print('module regs; endmodule')\n",
  Makefile: "all:\n\tcp $(SRC)/top.sv .\n",
};

const blocks = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)].map(({ 1: language, 2: code, index }) => ({
    ...{ page, language, code },
    place: `${page}:${text.slice(0, index).split("\n").length}`,
  }));
});
const yaml = blocks.filter(({ language }) => language === "yaml");
const kind = (pattern) => yaml.filter(({ code }) => pattern.test(code)).map((block) => [block.place, block]);
const [flows, templates, steps] = [/^package:/m, /^template_components:[\s\S]*^tasks:/m, /uses: dvflow\/run@/].map(
  kind,
);

/** The blocks of a page that start with a comment such as `regs.py, beside the flow file`. */
function companions(page) {
  const named = blocks
    .filter((block) => block.page === page)
    .map(({ code }) => [/^(?:#|\/\/) (\S+), beside the flow file\n/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}

test("every yaml block parses, and each kind of example is found", () => {
  for (const { code, place } of yaml) expect(() => parse(code), place).not.toThrow();
  for (const found of [flows, templates, steps]) expect(found).not.toEqual([]);
});

test.each(flows)("the flow at %s runs", { timeout: 120_000 }, async (_, { page, code }) => {
  const { name, tasks } = parse(code).package;
  const p = project({ ...SOURCES, ...companions(page), "flow.yaml": code });
  const roots = tasks.flatMap(({ root }) => root ?? []);
  if (roots.length === 0) {
    // A base package is run through a project that fills its slots.
    const slots = tasks.map((task) => ({ override: task.export, run: "true" }));
    const leaf = { name: "leaf", uses: name, imports: ["base.yaml"], tasks: slots };
    p.write({ "base.yaml": code, "flow.yaml": JSON.stringify({ package: leaf }) });
    roots.push(...slots.map(({ override }) => `leaf.${override}`));
  }
  expect(JSON.parse((await p.ok(["validate", "--json"])).stdout).warnings).toEqual([]);
  // No test may reach a real assistant.
  const dry = code.includes("std.Agent") ? ["--dry-run"] : [];
  expect((await p.ok(["run", ...roots, ...dry])).output).toMatch(/^(Passed|Dry run):/m);
});

test.each(templates)("the template at %s runs", async (_, { code }) => {
  const p = project({ "w.yaml": code });
  await p.ok(["go", "w.yaml"]);
  expect(p.json("rundir/w/results.json").tasks[0].elements).not.toEqual([]);
});

test.each(steps)("the step at %s gives only inputs that the action has", (_, { code }) => {
  const given = [];
  parse(code, (_key, value) => {
    if (value?.uses?.startsWith("dvflow/run@")) given.push(...Object.keys(value.with ?? {}));
    return value;
  });
  expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(expect.arrayContaining(given));
});
