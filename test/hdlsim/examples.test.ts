import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/project.js";
import { design } from "./support.js";

const SLOW = { timeout: 600_000 };

function example(name) {
  const p = design({});
  fs.cpSync(path.join(REPOSITORY, "examples", name), p.dir, {
    recursive: true,
    filter: (file) => path.basename(file) !== "rundir",
  });
  return p;
}

function logs(p) {
  const names = fs.readdirSync(p.path("rundir"), { recursive: true }).filter((name) => name.endsWith("sim.log"));
  return names.sort().map((name) => p.read(`rundir/${name}`));
}

test("the quickstart", SLOW, async () => {
  const p = example("quickstart");
  await p.passes(["sim-run"]);
  expect(logs(p)).toEqual([expect.stringContaining("Hello, World!")]);
});

test.each(["ivl", "vlt"])("the UART passes on %s, and fails with a fault in it", SLOW, async (sim) => {
  const p = example("uart");
  const args = ["tests", "-D", `sim=${sim}`];
  expect((await p.passes(args)).markers).toEqual([]);
  expect(logs(p)).toEqual(Array(5).fill(expect.stringContaining(": passed")));
  p.write({ "rtl/uart_tx.sv": p.read("rtl/uart_tx.sv").replace("{1'b1, data,", "{1'b1, ~data,") });
  expect((await p.breaks(args)).errors[0]).toMatch(/^tb\/loopback_tb.sv:\d+: .*byte 0 is/);
});

test("the VHDL counter passes, and fails with a fault in it", async () => {
  const p = example("vhdl");
  expect((await p.passes(["tests"])).markers).toEqual([]);
  expect(logs(p).map((log) => /passed (\d+)/.exec(log)[1])).toEqual(["4", "16", "256"]);
  p.write({ "gray_counter.vhd": p.read("gray_counter.vhd").replace(" xor shift_right(count, 1)", "") });
  expect((await p.breaks(["tests"])).errors[0]).toMatch(/^gray_counter_tb.vhd:\d+: several bits/);
});

test("the UVM example is a valid flow; scripts/uvm.sh runs it", async () => {
  await example("uvm").ok(["validate"]);
});
