/** Settings that the simulators would take without a word, and leave a design unchecked. */
import { expect, test } from "vitest";
import { bench, design, simulation } from "./support.js";

const TB = { "tb.sv": bench("") };
const data = (base) =>
  `- {name: ${base}, uses: std.FileSet, with: {type: simRunData, base: ${base}, include: v.hex}}\n`;
const withData = (flow) => flow.replace("needs: [image]", "needs: [image, a, b]");

test.each([
  [{ image: "defines: [BUG: 1]" }, "'BUG: 1' in a list is a map. Write BUG=1"],
  [{ run: "plusargs: [seed: 7]" }, "'seed: 7' in a list is a map. Write seed=7"],
])("%j is refused", async (parts, message) => {
  const p = design({ ...TB, "flow.yaml": simulation("ivl", parts) });
  expect((await p.breaks()).errors).toEqual([expect.stringMatching(new RegExp(`^flow.yaml:\\d+: ${message}`))]);
});

test.each([
  [{ sources: "defines: [-DBUG]" }, /the define -DBUG is not NAME or NAME=VALUE/],
  [{ sources: "defines: [BUG = 1]" }, /the define BUG = 1 is not NAME/],
  [{ run: "plusargs: '+a +b'" }, /'\+a \+b' reaches the simulator as one argument/],
  [{ sources: "defines: [BUG: 1]" }, /the define .*BUG.* is not NAME/],
  [{ image: "defines: [W=16]", sources: "defines: [W=4]" }, /one macro is defined as W=16 and as W=4/],
  [
    { needs: "dir", more: "- {name: dir, uses: std.FileSet, with: {type: verilogSource, include: fpga}}" },
    /fpga is a folder, so its files are not compiled/,
  ],
  [{ image: "incdirs: [fpga]" }, /'fpga' is sought in the task's run directory. Write \$\{\{ srcdir }}\/fpga/],
  [
    { needs: "lib", more: "- {name: lib, uses: hdlsim.ivl.SimLib, needs: [rtl], with: {defines: [BUG]}}" },
    /'defines' has no effect, since this simulator compiles the library's sources with the image/,
  ],
])("%j gets a warning", async (parts, message) => {
  const p = design({ ...TB, "fpga/cfg.vh": "", "flow.yaml": simulation("ivl", parts) });
  expect((await p.passes()).warnings).toEqual([expect.stringMatching(message)]);
});

test("data files of one name get a warning, unless they hold the same", async () => {
  const flow = withData(simulation("ivl", { more: data("a") + data("b") }));
  const p = design({ ...TB, "a/v.hex": "1", "b/v.hex": "2", "flow.yaml": flow });
  expect((await p.passes()).warnings).toEqual([expect.stringContaining("b/v.hex is copied over a/v.hex, as v.hex")]);
  p.write({ "b/v.hex": "1" });
  expect((await p.passes()).warnings).toEqual([]);
  p.write({ "flow.yaml": flow.replace("base: b", "base: a") });
  expect((await p.passes()).warnings).toEqual([]);
});

test("a second copy of a VHDL body gets a warning", async () => {
  const body = "package body m is function f return integer is begin return 1; end; end;\n";
  const p = design({
    "flow.yaml": simulation("ghdl"),
    "m.vhd": "package m is function f return integer; end;\n",
    "m_body.vhd": body,
    "note.vhd": 'package n is constant s: string := "package body m is elsewhere"; end;\n',
    "tb.vhd": "use work.m.all; entity tb is end; architecture a of tb is begin assert f = 1; end;\n",
  });
  expect((await p.passes()).warnings).toEqual([]);
  p.write({ "m_old.vhd": body });
  expect((await p.passes()).warnings).toEqual([expect.stringContaining("package 'm' is in m_body.vhd and m_old.vhd")]);
});

test("a simulation that hangs keeps the errors that came before", async () => {
  const flow = simulation("ivl").replace("needs: [image]", "needs: [image], timeout: 3");
  const hangs = 'reg c = 0; always #1 c = ~c;\ninitial begin #5 $error("the cause"); $fflush; end';
  const p = design({ "flow.yaml": flow, "tb.sv": bench(hangs) });
  expect((await p.breaks()).errors).toEqual(["tb.sv:3: the cause", expect.stringContaining("timed out after 3 s")]);
});

test("a body may take the place of a SimLib that hands its inputs on", async () => {
  const more = '- {name: lib, uses: hdlsim.ivl.SimLib, body: [{name: s, run: "echo s >>$TRACE"}]}';
  const p = design({ ...TB, "flow.yaml": simulation("ivl", { more }) });
  await p.passes(["lib"]);
  expect(p.ran()).toEqual(["s"]);
});

test("an Icarus image with no top-level module is not run", async () => {
  const flow = (sources) => simulation("ivl", { sources }).replace("top: [tb],", "");
  const p = design({ "tb.sv": `\`ifdef SIM\n${bench("")}\`endif\n`, "flow.yaml": flow("") });
  expect((await p.breaks()).errors).toEqual([expect.stringMatching(/^flow.yaml:\d+: its image holds no top-level/)]);
  p.write({ "flow.yaml": flow("defines: [SIM]") });
  await p.passes();
});

test("GHDL's image warns of defines", async () => {
  const flow = simulation("ghdl", { image: "defines: [W=8]" });
  const p = design({ "flow.yaml": flow, "tb.vhd": "entity tb is end; architecture a of tb is begin end;\n" });
  expect((await p.passes()).warnings).toEqual([expect.stringContaining("VHDL has no defines")]);
});

test("a data folder that holds the run directory is refused", async () => {
  const more = "- {name: a, uses: std.FileSet, with: {type: simRunData, include: .}}\n- {name: b}";
  const p = design({ ...TB, "flow.yaml": withData(simulation("ivl", { more })) });
  expect((await p.breaks()).errors).toEqual([expect.stringContaining("holds the run's own")]);
});

test.each([
  ["{uses: std.FileSet, with: {include: '**/*.sv', exclude: old}}", "to leave out the files in 'old', write 'old/*'"],
  ["{uses: std.Publish, needs: [sim]}", "no fileset that reaches it lists a file, so nothing is published"],
])("%s gets a warning", async (task, message) => {
  const p = design({ ...TB, "old/a.sv": "", "flow.yaml": simulation("ivl", { more: `- {name: t, ${task.slice(1)}` }) });
  expect((await p.passes(["t"])).warnings).toEqual([expect.stringContaining(message)]);
});
