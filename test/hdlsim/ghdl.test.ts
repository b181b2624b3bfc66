import path from "node:path";
import { expect, test } from "vitest";
import { design, simulation } from "./support.js";

function entity(statements, { before = "", declarations = "" } = {}) {
  return `${before}entity tb is end;\narchitecture a of tb is signal s : bit; ${declarations} begin\nprocess begin\n${statements}\nwait; end process;\nend;\n`;
}

test.each([
  ["an analysis error", "missing <= '1';", /^tb.vhd:4: no declaration for "missing"/],
  ["a report of severity error", 'report "wrong" severity error;', /^tb.vhd:4: wrong/],
  ["a failure", 'assert false report "broken" severity failure;', /^tb.vhd:4: broken/],
  ["a stop with a status", "std.env.stop(3);", /exited with 3/],
  ["a status of which the system keeps nothing", "std.env.finish(256);", /with status 256/],
  ["a loop that takes no time", "loop s <= not s; wait on s; end loop;", /stopped @0ms by --stop-delta/],
])("%s fails", async (_, statement, message) => {
  const p = design({ "flow.yaml": simulation("ghdl"), "tb.vhd": entity(statement) });
  expect((await p.breaks()).errors).toEqual([expect.stringMatching(message)]);
});

test("named libraries, options of the language, and waves", async () => {
  const values = (n) => `package values is constant n : integer := ${n}; end;\n`;
  const p = design({
    "flow.yaml": simulation("ghdl", {
      image: "compargs: [-fsynopsys]",
      run: "trace: true",
      needs: "lib",
      more: `
- {name: common, uses: std.FileSet, with: {type: vhdlSource, include: lib/*.vhd}}
- {name: lib, uses: hdlsim.ghdl.SimLib, needs: [common], with: {libname: common}}`,
    }),
    "lib/values.vhd": values(1),
    "tb.vhd": entity("s <= '1' after 1 ns; report \"n=\" & to_string(n);", {
      before: "library common, ieee; use common.values.all, ieee.std_logic_arith.all; ",
    }),
  });
  await p.passes();
  expect(p.read("rundir/p.sim/waves.vcd")).toMatch(/\$var reg 1 . s /);
  p.write({ "lib/values.vhd": values(2) });
  await p.passes();
  expect(p.log()).toContain("n=2");
});

test("one source can be in two libraries", async () => {
  const p = design({
    "flow.yaml": simulation("ghdl", {
      needs: "one, two",
      more: `
- {name: common, uses: std.FileSet, with: {type: vhdlSource, include: lib/*.vhd}}
- {name: one, uses: hdlsim.ghdl.SimLib, needs: [common], with: {libname: one}}
- {name: two, uses: hdlsim.ghdl.SimLib, needs: [common], with: {libname: two}}`,
    }),
    "lib/values.vhd": "package values is constant n : integer := 2; end;\n",
    "tb.vhd": entity('report "sum=" & to_string(one.values.n + two.values.n);', { before: "library one, two; " }),
  });
  await p.passes();
  expect(p.log()).toContain("sum=4");
});

test.each([
  ["work.part", [expect.stringMatching(/'part' has architectures in b.vhd and c.vhd.*takes that of b.vhd/)], "first"],
  ["work.part(second)", [], "second"],
])("an instance of %s with architectures in two files", async (unit, warnings, taken) => {
  const architecture = (name) =>
    `architecture ${name} of part is begin assert false report "${name}" severity note; end;`;
  const p = design({
    "flow.yaml": simulation("ghdl"),
    "a.vhd": "entity part is end;",
    "b.vhd": architecture("first"),
    "c.vhd": architecture("second"),
    "tb.vhd": `entity tb is end; architecture a of tb is begin u: entity ${unit}; end;`,
  });
  expect((await p.passes()).warnings).toEqual(warnings);
  expect(p.log()).toContain(taken);
});

test("a warning of elaboration is given once, by the image", async () => {
  const unbound = "entity tb is end;\narchitecture a of tb is component x is end component; begin\nu: x;\nend;\n";
  const p = design({ "flow.yaml": simulation("ghdl"), "tb.vhd": unbound });
  expect((await p.passes()).markers).toMatchObject([{ task: "p.image", code: "binding", loc: { line: 3 } }]);
});

test("a restored image runs", async () => {
  const p = design({ "flow.yaml": simulation("ghdl"), "tb.vhd": entity('report "hello";') });
  await p.passes(["image"]);
  p.remove("rundir");
  p.write({ "tb.vhd": p.read("tb.vhd") });
  expect((await p.passes()).states).toMatchObject({ image: "restored", sim: "ran" });
});

test("another checkout builds its own image, since a run reads the sources", async () => {
  const p = design({ "flow.yaml": simulation("ghdl"), "tb.vhd": entity('report "hello";') });
  await p.passes(["image"]);
  const { cwd } = p.copyTo("other");
  p.remove("tb.vhd");
  await p.passes(["sim"], { cwd });
  expect(p.read(path.join(cwd, "rundir/p.sim/sim.log"))).toContain("hello");
});

test("with no tracer, a run is reused unless its sources declare a file", async () => {
  const p = design({ "flow.yaml": simulation("ghdl"), "tb.vhd": entity('report "no file"; -- file') });
  await p.passes(["sim"], p.untraced());
  expect((await p.passes(["sim"], p.untraced())).states.sim).toBe("fresh");
  p.write({ "tb.vhd": entity("", { declarations: "file f : std.textio.text;" }) });
  await p.passes(["sim"], p.untraced());
  expect((await p.passes(["sim"], p.untraced())).states.sim).toBe("ran");
});
