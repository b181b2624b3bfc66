import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { failurePattern, unmatchedHint } from "../../src/cli/init/printed.js";
import { scanVerilog } from "../../src/cli/init/verilog.js";
import { scanVhdl } from "../../src/cli/init/vhdl.js";
import { project } from "../support/project.js";

const WORKFLOW = ".github/workflows/dvflow.yml";
const ADDER = "module adder (input [7:0] a, output [7:0] y);\n  assign y = a + 8'd1;\nendmodule\n";
const bench = (name, more = "") =>
  `module ${name}();\n  wire [7:0] y;\n  adder dut (.a(8'd4), .y(y));\n  ${more}\n  initial begin #1 $display("${name} got %0d", y); $finish; end\nendmodule\n`;

const stepsOf = (p, file = WORKFLOW) => parse(p.read(file)).jobs.dvflow.steps;

async function initAndRun(p, task = "tests") {
  const { stdout } = await p.ok(["init"]);
  await p.ok(["run", task]);
  return stdout;
}

test("Verilog: each testbench runs with its data, and one that cannot is set aside by name", async () => {
  const p = project({
    "my rtl [v2]/adder.v": Buffer.from(`// module café;\r\n${ADDER.replaceAll("\n", "\r\n")}`, "latin1"),
    "tb/first.v": bench("first"),
    "tb/no.v": bench(
      "no",
      'reg [7:0] m [0:0];\n  initial begin $readmemh("data/rom.hex", m); $display("rom %h", m[0]); end',
    ),
    "tb/data/rom.hex": "5a\n",
    "tb/vendor.v": bench("vendor", "PLL pll ();"),
    "tb/stopper.v": "module stopper; reg c; initial #99 $stop; always #5 c = !c; endmodule\n",
    "tb/endless.v": "module endless; reg c; initial c = 0; always #5 c = !c; endmodule\n",
  });
  const said = await initAndRun(p);
  expect(said).toMatch(/attention +testbench vendor: .*PLL/);
  expect(said).toMatch(/attention +testbench stopper: .*use \$finish/);
  expect(said).toMatch(/attention +testbench endless: .*would not end/);
  expect(p.read("rundir/work.first/sim.log")).toContain("first got 5");
  expect(p.read("rundir/work.no/sim.log")).toContain("rom 5a");
  expect((await p.fails(["run", "vendor"])).output).toContain("PLL");
  expect(stepsOf(p).slice(1)).toEqual([
    { run: expect.stringMatching(/install -y iverilog$/) },
    { uses: "dvflow/run@v1" },
  ]);
});

test("SystemVerilog: packages come in order, and includes are found", async () => {
  const p = project({
    "rtl/a_core.sv":
      '`include "lib/width.svh"\nmodule a_core import b_pkg::*; #(parameter N = (1)) (output word_t y);\n  assign y = `WIDTH;\nendmodule\n',
    "rtl/b_pkg.sv": "package b_pkg;\n  typedef logic [z_pkg::BITS-1:0] word_t;\nendpackage : b_pkg\n",
    "rtl/z_pkg.sv": "package z_pkg;\n  localparam BITS = 8;\nendpackage\n",
    "include/lib/width.svh": "`define WIDTH 12\n",
    "test/tb.sv":
      'module tb;\n  b_pkg::word_t y;\n  a_core #(.N(2)) dut (.*);\n  initial begin #1 $display("got %0d", y); $finish; end\nendmodule\n',
  });
  await initAndRun(p);
  expect(p.read("rundir/work.tb/sim.log")).toContain("got 12");
  expect(stepsOf(p)[1].run).toMatch(/install -y verilator$/);
});

test("VHDL: a named library, a component and a package body in its own file", async () => {
  const p = project({
    "src/pkg.vhd": "package Consts is\n  function answer return integer;\nend;\n",
    "src/pkg_body.vhd": "package body consts is\n  function answer return integer is begin return 42; end;\nend;\n",
    "src/core.vhd":
      "library chip; use chip.consts.all;\nENTITY Core IS PORT (y : out integer); END;\narchitecture a of core is begin y <= answer; end;\n",
    "sim/tb.vhd": `entity tb is end;\narchitecture a of tb is\n  component core port (y : out integer); end component;\n  signal y : integer;\nbegin\n  dut : core port map (y);\n  process begin wait for 1 ns; report "got " & integer'image(y); wait; end process;\nend;\n`,
  });
  await initAndRun(p);
  expect(p.read("rundir/work.tb/sim.log")).toContain("got 42");
  expect(stepsOf(p)[1].run).toMatch(/install -y ghdl$/);
});

test("modules of one name in different folders each go with the nearest testbench", async () => {
  const p = project({
    "a/adder.v": ADDER,
    "a/tb.v": bench("tb"),
    "b/adder.v": ADDER.replace("d1", "d2"),
    "b/tb.v": bench("tb"),
  });
  await initAndRun(p);
  expect(p.read("rundir/work.a-tb/sim.log")).toContain("got 5");
  expect(p.read("rundir/work.b-tb/sim.log")).toContain("got 6");
});

test("with no testbench the tops are compiled, so that an error fails the run", async () => {
  const p = project({ "adder.v": ADDER });
  await initAndRun(p, "build");
  p.write({ "adder.v": ADDER.replace("a +", "typo +") });
  expect((await p.fails(["run", "build"])).output).toContain("adder.v:2");
});

test("when nothing compiles, the flow fails and does not pass empty", async () => {
  const p = project({ "tb.v": bench("tb") });
  await p.ok(["init"]);
  expect((await p.fails(["run", "tests"])).output).toContain("adder");
});

test("in a repository it skips ignored files, and puts the workflow at the top", async () => {
  const p = project({ ".gitignore": "old/\n", "hw/adder.v": ADDER, "hw/old/tb.v": bench("stale") });
  execFileSync("git", ["init", "-q", "-b", "trunk"], { cwd: p.dir });
  await p.ok(["init"], { cwd: "hw" });
  expect(p.read("hw/flow.yaml")).not.toContain("stale");
  expect([p.read(".gitignore"), p.read("hw/.gitignore")]).toEqual(["old/\n", expect.stringContaining("rundir/")]);
  const file = ".github/workflows/dvflow-hw.yml";
  expect(stepsOf(p, file).at(-1).with).toEqual({ "working-directory": "hw" });
  expect(parse(p.read(file)).on.push.branches).toEqual(["trunk"]);
});

test("it overwrites nothing, and writes nothing in a dry run or without HDL", async () => {
  const p = project({ "notes.txt": "" });
  expect((await p.fails(["init"])).stderr).toContain("no Verilog, SystemVerilog or VHDL");
  p.write({ "adder.v": ADDER });
  expect((await p.ok(["init", "--dry-run", "--simulator", "vcs"])).stdout).toMatch(/value: vcs.*self-hosted/s);
  expect((await p.ok(["init", "--dry-run", "--simulator", "Questa"])).stdout).toContain("value: mti");
  expect(fs.readdirSync(p.dir).sort()).toEqual(["adder.v", "notes.txt"]);
  p.write({ "flow.dv": "mine", [WORKFLOW]: "mine too" });
  await p.ok(["init"]);
  expect([p.read("flow.dv"), p.read(WORKFLOW), p.exists("flow.yaml")]).toEqual(["mine", "mine too", false]);
});

test.each([
  ["module m;", false],
  ["module m ( /* none */ );", false],
  ["module m import p::*; #(parameter W = f(1)) ();", false],
  ["module m (`ifdef X `endif);", false],
  ["module m #(W = 1) (a);", true],
  ["module automatic m (input logic [f(2):0] a);", true],
])("%s has ports: %s", (text, hasPorts) => {
  expect(scanVerilog("m.sv", `${text} endmodule`).units).toEqual([{ name: "m", kind: "module", hasPorts }]);
});

test("the name of a block or of a module's end is no instance", () => {
  const text =
    "module a; initial begin : smoke #1; end case (1) endpoint: b #(1) u (); endcase endmodule : a\nmodule b #(parameter P = 1); endmodule";
  const { module } = scanVerilog("a.sv", text).mentions;
  expect(["a", "smoke", "b"].map((name) => module.has(name))).toEqual([false, false, true]);
});

test.each([
  ["that it includes", '`include "step.vh"\n', "1"],
  ["that the design includes", "", "`STEP"],
])("each testbench gets its own copy of a header %s", async (_, include, step) => {
  const design = `${include ? "" : '`include "step.vh"\n'}${ADDER.replace("8'd1", step)}`;
  const own = (name, value) => ({
    [`tb/${name}/step.vh`]: `\`define STEP ${value}\n`,
    [`tb/${name}/${name}.v`]: include + bench(name, include && 'initial $display("step %0d", `STEP);'),
  });
  const p = project({ "rtl/adder.v": design, ...own("a", 1), ...own("b", 2) });
  expect(await initAndRun(p)).not.toContain("hides");
  const logs = ["a", "b"].map((name) => p.read(`rundir/work.${name}/sim.log`));
  expect(logs).toEqual(
    (include ? ["step 1", "step 2"] : ["got 5", "got 6"]).map((text) => expect.stringContaining(text)),
  );
});

test("a failure that a testbench only prints fails its run, and what it prints when all is well does not", async () => {
  const always = [
    "TEST: PARITY ERROR",
    "ERROR=%0d",
    "%0d TESTS FAILED",
    "FAIL: %0d",
    "no ERROR %0d",
    "ERROR COUNT: %0d",
    "TESTS FAILED: ",
    "Test %0d: ERROR injection",
    "LINK FAILURE test ",
  ];
  const failures = [
    "*** ERROR: it's %0d",
    "\\nTC%0d: FAIL (x)",
    "Error: %0d wrong",
    "ERROR %0d times",
    "[t] FAILED at %0d",
    "TC %0d - ERROR",
    "Test %0d FAILED",
    "%0t ERROR late",
    '\\"a\\" at 5%% FAILED, got %0d',
  ];
  const prints = [
    ...always.map((text) => `$display("${text}", 0);`),
    ...failures.map((text) => `if (y == 6) $display("${text}", y);`),
    'if (y == 6) $error("FAIL: placed");',
  ];
  const p = project({ "adder.v": ADDER, "t.v": bench("t", `initial begin #0 ${prints.join(" ")} end`) });
  expect(await initAndRun(p)).toMatch(/note +testbench t seems to print its failures/);
  p.write({ "adder.v": ADDER.replace("d1", "d2") });
  await p.fails(["run", "tests", "--report", "r"]);
  const { markers } = p.json("r/report.json").tasks.find(({ name }) => name === "work.t");
  expect(markers.map(({ msg, loc }) => (loc ? `${loc.line}: ${msg}` : msg))).toEqual([
    "*** ERROR: it's 6",
    "TC6: FAIL (x)",
    "Error: 6 wrong",
    "ERROR 6 times",
    "[t] FAILED at 6",
    "TC 6 - ERROR",
    "Test 6 FAILED",
    "6 ERROR late",
    '"a" at 5% FAILED, got 6',
    "4: FAIL: placed",
  ]);
});

test.each([
  ['$display("sum: %s", ok ? "PASS" : "FAIL");', "sum: FAIL", "sum: PASS"],
  ['$write("Response to "); $display("ERROR frames");', "ERROR frames", "Response to ERROR frames"],
  ['$display($time, " ERROR bad sum");', "   10 ERROR bad sum", "ERROR: t.v:3: ERROR of $error"],
])("what %s prints after something else is matched", (statement, bad, good) => {
  const top = { language: "verilog", reached: [scanVerilog("t.v", statement)] };
  expect([bad, good].map((line) => new RegExp(failurePattern(top)).test(line))).toEqual([true, false]);
});

test("a matcher does not grow with the formats of its line", () => {
  const top = { language: "verilog", reached: [scanVerilog("t.v", '$display("%0t %h %h %h %h FAIL");')] };
  expect(failurePattern(top)).toContain("(?:.* FAIL)");
});

test.each([
  [
    "has a namesake in VHDL",
    { "adder.vhd": "entity adder is port (a: in bit); end; architecture r of adder is begin end;" },
  ],
  ["uses a keyword of SystemVerilog as a name", { "t.v": bench("t", "reg expect;") }],
  [
    "is included by one testbench",
    {
      "t.v": `\`include "adder.v"\n${bench("t", "wrap w (1'b0);")}`,
      "u.v": bench("u"),
      "wrap.v": "module wrap (input a); endmodule",
    },
  ],
])("a design runs that %s", async (_, files) => {
  const p = project({ "adder.v": ADDER, "t.v": bench("t"), ...files });
  expect((await p.ok(["init", "--simulator", "ivl"])).stdout).toMatch(/note +testbench t seems to have no check/);
  await p.ok(["run", "tests"]);
  expect(p.read("rundir/work.t/sim.log")).toContain("t got 5");
});

test.each([
  ["clk <= not clk after 5 ns;", true],
  ["if not done then\n clk <= not clk after 5 ns; end if;", false],
  ["while not done loop clk <= not clk after 5 ns; wait on clk; end loop;", false],
])("the clock of %j is endless: %s", (text, isEndless) => {
  expect(scanVhdl("t.vhd", text).traits.has("clock")).toBe(isEndless);
});

test("a header that hides another of its name is pointed out", async () => {
  const block = (name) => ({
    [`${name}/defs.vh`]: "",
    [`${name}/${name}.v`]: `\`include "defs.vh"\nmodule ${name} (input a); endmodule`,
  });
  const p = project({
    "adder.v": ADDER,
    ...block("spi"),
    ...block("uart"),
    "t.v": bench("t", "spi s (1'b0); uart u (1'b0);"),
  });
  expect((await p.ok(["init", "--dry-run"])).stdout).toMatch(
    /^note +in t, uart.uart.v gets spi.defs.vh, which hides uart.defs.vh/m,
  );
});

test("what is passed over for something of the same name is pointed out", async () => {
  const architecture = (name) =>
    `architecture ${name} of tb is begin process begin report "a"; wait; end process; end;\n`;
  const p = project({
    "rtl/adder.v": ADDER,
    "tb/model.v": ADDER,
    "tb/add_tb.v": bench("add_tb"),
    "tb.vhd": `entity tb is end;\n${architecture("one")}${architecture("two")}`,
  });
  expect((await p.ok(["init", "--dry-run"])).stdout.match(/(?<=^note +)\S.*/gm)).toEqual([
    "'adder' is taken from tb/model.v, and nothing tests the one in rtl/adder.v",
    "testbench tb has 2 architectures, and only one runs",
    ...["tb", "add_tb"].map(
      (name) => `testbench ${name} seems to have no check, so it passes whatever the design does`,
    ),
  ]);
});

test.each([
  ["Test FAILED: %0d errors", "Test FAILED: 3 errors"],
  ["TEST FAIL", "TEST FAIL"],
  ["*** Test failed - %s", "*** Test failed - sum"],
  ["Error at time %0d", "Error at time 5"],
  ["Error in a. Got %h", "Error in a. Got 1f"],
  ["fifo: Error. Incorrect %h", "fifo: Error. Incorrect 1"],
  ["error, output was %h", "error, output was 1f"],
  ["Mismatch at %0t", "Mismatch at 9"],
  ["%0d tests FAILED", "10 tests FAILED"],
  ["FAILED: %0d errors", "FAILED: 1 errors"],
  ["FAILED: %0d errors (expected 0)", "FAILED: 1 errors (expected 0)"],
  ["uart_tb FAILED (%0d errors)", "uart_tb FAILED (2 errors)"],
  ["*** ERROR: %0d errors found", "*** ERROR: 2 errors found"],
  ["%0d passed, %0d failed", "3 passed, 1 failed"],
  ["%0d passed/%0d failed", "3 passed/1 failed"],
  ["%02d passed, %02d failed", "03 passed, 01 failed"],
  ["FAIL: expected error flag, got %b", "FAIL: expected error flag, got 0"],
  ["FAIL: pass-through got %b", "FAIL: pass-through got 0"],
])("the wording %j gets a matcher", (text, line) => {
  const top = { language: "verilog", reached: [scanVerilog("t.v", `$display("${text}");`)] };
  const matches = (each) => new RegExp(failurePattern(top)).test(each);
  expect([matches(line), matches("0 tests FAILED"), matches("# Errors: 0, Warnings: 0")]).toEqual([true, false, false]);
});

test.each([
  "Mismatch: %0d",
  "Mismatch: %0d of %0d samples",
  "Test failed: %0d of %0d",
  "--- Error in stop bit ---",
  "INFO: error at bit %0d",
  "Tests failed: %0d",
  "%0d of %0d tests failed",
  "%0d test failed",
  "test failed count %0d",
  "FAIL: %0d PASS: %0d",
  "FAILED: %0d errors",
  "Simulation FAILED with %0d errors",
])("the line %j never fails a run in which all is well", (text) => {
  const top = { language: "verilog", reached: [scanVerilog("t.v", `$display("${text}");`)] };
  const line = text.replace("%0d", "0").replace("%0d", "8");
  expect(new RegExp(failurePattern(top) ?? "(?!)").test(line)).toBe(false);
});

test("a VHDL note that tells of a failure fails the run on its line", async () => {
  const p = project({
    "tb.vhd": `entity tb is end;\narchitecture a of tb is begin process begin\n  report "Errors: " & integer'image(0);\n  report "ERROR: wrong sum " & integer'image(3);\n  report "done" severity note; wait;\nend process; end;\n`,
  });
  await p.ok(["init"]);
  expect((await p.fails(["run", "tests"])).output.match(/tb.vhd:\d+: error: .*/g)).toEqual([
    "tb.vhd:4: error: ERROR: wrong sum 3",
  ]);
});

test("a tally with no failure passes, and a doubtful line gets its note beside a matcher", async () => {
  const prints = '$display("%0d passed, %0d failed", 10, 0); if (y == 6) $display("Data mismatch: got %0d", y);';
  const p = project({ "adder.v": ADDER, "t.v": bench("t", `initial begin ${prints} end`) });
  expect(await initAndRun(p)).toContain('testbench t may print "Data mismatch: got %0d"');
});

test("sources of two VHDL libraries get advice", async () => {
  const p = project({
    "a/pa.vhd": "package pa is constant k : integer := 1; end;",
    "b/pb.vhd": "package pb is constant k : integer := 2; end;",
    "t.vhd": "library a, b; entity t is end; architecture s of t is begin assert a.pa.k < b.pb.k; end;",
  });
  expect((await p.ok(["init", "--dry-run"])).stdout).toMatch(/attention .*sources of a and b each behind a \S+SimLib/);
});

test("checks that another file binds into the design are run", async () => {
  const p = project({
    "rtl/adder.sv": ADDER,
    "checks/sva.sv": "module sva (input [7:0] y);\n  always @(y) assert (y != 5);\nendmodule\nbind adder sva s (.*);\n",
    "t.sv": "module t; logic [7:0] a = 0, y; adder dut (.*); initial begin #1 a = 4; #1 $finish; end endmodule\n",
  });
  await p.ok(["init"]);
  expect((await p.fails(["run", "tests"])).output).toContain("sva.sv:2");
});

test("what would change a testbench's verdict, and is left out, gets a note", async () => {
  const p = project({
    "adder.v": `\`ifdef FAST\n\`endif\n${ADDER}`,
    "config.v": "`define FAST\n",
    "props.sv": "bind adder missing m (.*);\n",
    "t.v": bench("t", 'initial if (y == 6) $display("the sum is wrong"); else if (0) $error("that is wrong");'),
  });
  expect((await p.ok(["init", "--dry-run"])).stdout.match(/(?<=^note +)\S.*/gm)).toEqual([
    expect.stringContaining("without the checks that props.sv binds"),
    expect.stringContaining("config.v is not compiled"),
    'testbench t may print "the sum is wrong", which does not fail its run',
  ]);
});

test("a testbench runs with data of any extension, a conditional instance and its own timescale", async () => {
  const p = project({
    "rtl/late.v": "module late #(parameter W = 1) (output reg q);\n  initial q <= #1 1;\nendmodule\n",
    "tb/exp.data": "2a\n",
    "tb/t.v": `\`timescale 1ns/1ps\nmodule t; wire q; reg [7:0] m [0:0];\n  late\n\`ifdef WIDE\n  #(2)\n\`endif\n  u (q);\n  initial begin $readmemh("exp.data", m); #5 $display("got %b %h", q, m[0]); $finish; end\nendmodule\n`,
  });
  await initAndRun(p);
  expect(p.read("rundir/work.t/sim.log")).toContain("got 1 2a");
});

test("a missing header is named before anything is guessed", async () => {
  const p = project({
    "t.v": '`include "framework.vh"\nmodule t; reg c; initial c = 0; always #1 c = ~c; endmodule\n',
  });
  expect((await p.ok(["init", "--dry-run"])).stdout).toMatch(/attention +testbench t: .*framework.vh/);
});

test.each([
  ['$display($time,, "ERROR: wrong sum");', "   5 ERROR: wrong sum"],
  ['$write("[%0t] ", $time); $display("ERROR: wrong sum");', "[5] ERROR: wrong sum"],
  ['$write("test 1 ... "); if (bad) $display("FAILED!");', "test 1 ... FAILED!"],
  ['$display("sum: %s (got %0d)", ok ? "OK" : "ERROR", got);', "sum: ERROR (got 3)"],
  ['$display("%c[1;31mFAIL: wrong sum%c[0m", 27, 27);', "FAIL: wrong sum"],
  ['#1000 $display("TIMEOUT"); $finish;', "TIMEOUT"],
  ['$display("[%0t] Fatal: timeout", $time); #1; $finish;', "[9] Fatal: timeout"],
  ['$display("Timed out after %0d cycles", n); $finish;', "Timed out after 9 cycles"],
  ['$display("Tests failed: %0d", n);', "Tests failed: 3"],
  ['$display("*** %02d test cases did not complete.", n);', "*** 01 test cases did not complete."],
])("%s gets a matcher", (statement, line) => {
  const top = { language: "verilog", reached: [scanVerilog("t.v", statement)] };
  const pattern = new RegExp(failurePattern(top) ?? "(?!)");
  const good = ["Tests failed: 0", "*** 00 test cases did not complete.", "sum: OK (got 4)"];
  expect([line, ...good].filter((each) => pattern.test(each))).toEqual([line]);
});

test.each([
  '$display("Timeout test"); $finish;',
  '$display("All timeout checks done"); $finish;',
  '$display("TIMEOUT"); next_case;',
  '$display("%0d packets sent, %0d timed out", a, b); $finish;',
  '$display("Summary: warnings=%0d fatal=%0d", a, b); $finish;',
  '$display("%0d timed out", a); $finish;',
  '$display("No timeout occurred"); $finish;',
  '$display("Watchdog fired after %0d cycles, as expected", a); $finish;',
  '$write("ready\\n"); $display("ERROR: at the start of its line");',
])("%s gets no matcher", (statement) => {
  expect(failurePattern({ language: "verilog", reached: [scanVerilog("t.v", statement)] })).toBeUndefined();
});

test("a memory file that Verilator misses fails the run, though another is found", async () => {
  const loads = 'reg [7:0] m [0:0]; initial begin $readmemh("a.hex", m); $readmemh("../vec/b.hex", m); end';
  const p = project({ "adder.v": ADDER, "sim/t.sv": bench("t", loads), "sim/a.hex": "1\n", "vec/b.hex": "2\n" });
  expect((await p.ok(["init"])).stdout).toContain("t may read ../vec/b.hex, which its run would not find");
  expect((await p.fails(["run", "tests"])).output).toMatch(/error: .*b.hex.*\$readmem file not found/);
});

test("notes name the task, a tie between two copies, and the tops that no testbench reaches", async () => {
  const p = project({
    ...{ "a/adder.v": ADDER, "a/tb.v": bench("tb"), "b/adder.v": ADDER, "b/tb.v": bench("tb") },
    "top/whole.v": bench("whole"),
    "ported.v": "module ported (output reg done); initial done = 1; endmodule\n",
  });
  const notes = (await p.ok(["init", "--dry-run"])).stdout.match(/(?<=^note +)\S.*/gm);
  expect(notes).toEqual([
    "in whole, 'adder' is taken from a/adder.v, though b/adder.v is as near",
    ...["a-tb", "b-tb", "whole"].map((name) => expect.stringContaining(`testbench ${name} seems to have no check`)),
    "no testbench reaches ported",
  ]);
});

test("a VHDL testbench that cannot pass is set aside with its cause", async () => {
  const entity = (name, { generics = "", declared = "", body = "process begin wait; end process;" }) => [
    `${name}.vhd`,
    `use std.textio.all; entity ${name} is ${generics} end;\narchitecture a of ${name} is ${declared} begin ${body} end;\n`,
  ];
  const clock = "process begin c <= '1'; wait for 5 ns; c <= '0'; wait for 5 ns;";
  const benches = {
    clocked: { declared: "signal c : bit;", body: `${clock} end process;` },
    stopping: { declared: "signal c : bit;", body: `${clock} wait; end process;` },
    unset: { generics: "generic (k : bit_vector(1 downto 0) := (others => '0'); n : integer);" },
    preset: { generics: "generic (k : integer := 1; n : integer := 2); attribute note : string;" },
    sharing: { declared: "shared variable n : integer;" },
  };
  const p = project(Object.fromEntries(Object.entries(benches).map((each) => entity(...each))));
  expect((await initAndRun(p)).match(/(?<=^attention +testbench ).*/gm)).toEqual([
    "clocked: nothing stops its clock, so it would not end",
    expect.stringMatching(/^sharing: GHDL says: sharing.vhd:2:\d+: .*protected type/),
    expect.stringMatching(/^unset: its generic n has no default/),
  ]);
});

test("a VHDL testbench that may lack a file gets a note, and stays among the tests", async () => {
  const reading = `use std.textio.all; entity t is end; architecture a of t is file f : text open read_mode is "stim.txt";
begin process begin wait; end process; end;`;
  const p = project({ "t.vhd": reading, "adder.v": ADDER, "good.v": bench("good") });
  expect((await p.ok(["init"])).stdout).toContain("t may read stim.txt");
  expect((await p.fails(["run", "tests"])).output).toContain('cannot open file "stim.txt"');
});

test.each(["[FAIL] %0d", "*** ERROR: data did not pass through", "Test failed: expected error flag"])(
  "the line %j, which may be harmless, gets a note",
  (text) => {
    expect(unmatchedHint({ language: "verilog", reached: [scanVerilog("t.v", `$display("${text}");`)] })).toBe(text);
  },
);

test("a count gets no note where the testbench can fail by itself", () => {
  const reached = [scanVerilog("t.v", '$display("FAILED: %0d", n); if (n) $fatal(1);')];
  expect(unmatchedHint({ language: "verilog", reached })).toBeUndefined();
});

test("a VHDL report in which the word for failure is a label or a title gets only a note", async () => {
  const formats = ["READY %, ERROR %, BUSY %.", "Tests: %, FAILED: %, skipped: %.", "Test %: FAIL-safe mode"];
  const report = formats.map((text) => `report "${text.replaceAll("%", `" & integer'image(0) & "`)}";`).join("\n");
  const p = project({
    "tb.vhd": `entity tb is end; architecture a of tb is begin process begin ${report} wait; end process; end;\n`,
  });
  expect((await p.ok(["init"])).stdout).toContain('may print "READY %0d, ERROR %0d');
  await p.ok(["run", "tests"]);
});

test("a VHDL report is read whole, and a failure that textio writes gets a note", async () => {
  const statements = [
    `report "Test " & integer'image(3) & " FAILED";`,
    'report name & ": Test failed";',
    'report ("Simulation failed") severity warning;',
    `report "Total " & integer'image(0) & " errors";`,
    `write(l, string'("*** ERROR: wrong sum")); writeline(output, l);`,
  ];
  const head = 'process variable l : line; constant name : string := "sum"; begin';
  const p = project({
    "tb.vhd": `use std.textio.all; entity tb is end; architecture a of tb is begin ${head}\n${statements.join("\n")}\nwait; end process; end;\n`,
  });
  expect((await p.ok(["init"])).stdout).toContain('may print "*** ERROR: wrong sum"');
  expect((await p.fails(["run", "tests"])).output.match(/(?<=tb.vhd:)\d+: error: .*/g)).toEqual([
    "2: error: Test 3 FAILED",
    "3: error: sum: Test failed",
    "4: error: Simulation failed",
  ]);
});

test("a testbench that another names is not dropped without a word", async () => {
  const failing = (name) => `module ${name}; initial $fatal(1, "no"); endmodule\n`;
  const more = "event start; initial @start #1;\n`ifdef FULL\nsmoke s ();\n`endif\n";
  const p = project({ "adder.v": ADDER, "t.v": bench("t", more), "a.v": failing("smoke"), "b.v": failing("start") });
  const { stdout } = await p.ok(["init", "--simulator", "ivl"]);
  expect(stdout).toMatch(/^found +testbench start /m);
  expect(stdout).toMatch(/^note +the checks of 'smoke' may never run/m);
});

test("no pattern takes in a file that git ignores", async () => {
  const p = project({ "rtl/adder.v": ADDER, "rtl/adder_syn.v": ADDER, "t.v": bench("t"), ".gitignore": "*_syn.v\n" });
  execFileSync("git", ["init", "-q"], { cwd: p.dir });
  await initAndRun(p);
  expect(p.read("flow.yaml")).toContain("[rtl/adder.v]");
});

test("it says that a workflow installs no simulator, and that --root is not for it", async () => {
  const p = project({ "flow.yaml": "package: {name: p, fragments: [sim.yaml]}" });
  const { output } = await p.ok(["init", "--root", "."]);
  expect(output).toContain("the workflow installs no simulator");
  expect(output).toContain("init takes no notice of --root");
});

test("a class is not compiled for a signal or a module of its name", async () => {
  const unusable = (name) => `class ${name} extends uvm_object; \`uvm_object_utils(${name}) endclass\n`;
  const p = project({
    "adder.v": ADDER,
    "t.v": bench("t", "reg [7:0] packet;\n"),
    "uvm/packet.sv": unusable("packet"),
    "uvm/t.sv": unusable("t"),
  });
  await initAndRun(p);
  expect(p.read("flow.yaml")).not.toContain("uvm/");
});

test.each(["task t(input bus #(8) p); endtask", "module m(input [7:0] bus); endmodule module t; bus b(); endmodule"])(
  "but it is where %j uses it as a type",
  (text) => {
    expect(scanVerilog("t.sv", text).mentions.declaration).toContain("bus");
  },
);
