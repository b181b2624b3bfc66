import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { bench, design, simulation } from "./support.js";

const SHOW = bench('initial $display("value=%0d", `VALUE);', '`include "value.svh"\n');
const value = (n) => `\`define VALUE ${n}\n`;

describe("the verdict", () => {
  test.each([
    ["$error", '$error("bad parity");', /^tb.sv:3: bad parity/],
    ["$fatal", '$fatal(1, "no link");', /^tb.sv:3: no link/],
    ["a bare assertion", "assert (1 == 2);", /^tb.sv:3: /],
    ["$stop", "$stop;", /\$stop/],
    ["an error after $write", '$write("working..."); $error("late");', /^tb.sv:3: late/],
    ["a missing memory image", '$readmemh("none.hex", memory);', /^tb.sv:3: .*none.hex/],
    [
      "a wave file that cannot be opened",
      '$dumpfile("../none/tb.vcd"); $dumpvars;',
      /^tb.sv:3: Unable to open ...none/,
    ],
    ["a system task that Icarus lacks", "$dumpports(tb);", /^tb.sv:3: .*not currently implemented/],
    ["a system task that is misused", '$sformat(1, "x");', /^tb.sv:3: \$sformat's first/],
    ["UVM_FATAL", '$display("UVM_FATAL @ 0: reporter [INVTST] no such test");', /no such test/],
    ["UVM's count alone", '$display("--- UVM Report Summary ---\\nUVM_ERROR :    2");', /UVM counted 2 errors/],
    ["a cocotb failure", '$display("  90.00ns WARNING  cocotb.regression  test_a.drains failed");', /drains/],
  ])("%s fails the run, each time", async (_, statement, message) => {
    const p = design({
      "flow.yaml": simulation("ivl"),
      "tb.sv": bench(`reg [7:0] memory[0:1];\ninitial begin ${statement} end`),
    });
    expect((await p.breaks()).errors).toEqual([expect.stringMatching(message)]);
    expect((await p.breaks()).states).toMatchObject({ image: "fresh", sim: "failed" });
  });

  test("a warning is marked and passes", async () => {
    const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench('initial $warning("slow");') });
    expect((await p.passes()).warnings).toEqual(["tb.sv:2: slow"]);
  });

  test("stands where recognition is off, which hides only the warnings", async () => {
    const p = design({
      "flow.yaml": simulation("ivl").replace("name: sim,", "name: sim, matchers: false,"),
      "tb.sv": bench('initial begin $warning("slow"); $error("wrong"); end'),
    });
    expect(await p.breaks()).toMatchObject({ errors: ["tb.sv:2: wrong"], warnings: [] });
  });

  test("follows the flow's own patterns", async () => {
    const matchers = "matchers: [{owner: tb, pattern: [{regexp: '^MISMATCH (.*)', message: 1}]}],";
    const p = design({
      "flow.yaml": simulation("ivl").replace("name: sim,", `name: sim, ${matchers}`),
      "tb.sv": bench('initial $display("MISMATCH at 3");'),
    });
    expect((await p.breaks()).errors).toEqual(["at 3"]);
  });
});

describe("an image depends on what was read", () => {
  test("a header that would shadow the one in use rebuilds it, and no other header does", async () => {
    const p = design({
      "flow.yaml": simulation("ivl", {
        sources: "incdirs: [first, second, third]",
        needs: "headers",
        more: "- {name: headers, uses: std.FileSet, with: {type: systemVerilogInclude, base: second, include: '*.svh'}}",
      }),
      "tb.sv": SHOW,
      "second/value.svh": value(2),
      "second/unused.svh": "",
    });
    await p.passes();
    p.write({
      "third/value.svh": value(3),
      "second/unused.svh": "// edited",
      "second/new.svh": "",
      "first/other.svh": "",
    });
    expect((await p.passes()).states).toMatchObject({ image: "fresh", sim: "fresh" });
    p.write({ "first/value.svh": value(1) });
    await p.passes();
    expect(p.log()).toContain("value=1");
  });

  test.each([
    ["named by a macro", '`define NAME "sub/value.svh"\n`include `NAME\n', "b/sub/value.svh", "a/sub/value.svh"],
    ["above its directory", '`include "../value.svh"\n', "b/value.svh", "a/value.svh"],
  ])("so does one that is %s", async (_, include, old, shadow) => {
    const incdirs = old.includes("sub") ? "[a, b]" : "[a/inc, b/inc]";
    const p = design({
      "flow.yaml": simulation("ivl", { sources: `incdirs: ${incdirs}` }),
      "tb.sv": bench('initial $display("value=%0d", `VALUE);', include),
      "a/inc/empty": "",
      "b/inc/empty": "",
      [old]: value(1),
    });
    await p.passes();
    p.write({ [shadow]: value(2) });
    await p.passes();
    expect(p.log()).toContain("value=2");
  });

  const part = (text) => `module part; initial $display("${text}"); endmodule\n`;

  test.each([
    ["a library folder", { image: 'args: ["-y ${{ rootdir }}/now/.."]' }, ""],
    ["a header", { sources: "incdirs: [now]" }, '`include "../part.v"\n'],
  ])("a link from which .. leads to %s", async (_, keys, include) => {
    const files = { "a/in/empty": "", "a/part.v": part("old"), "b/in/empty": "", "b/part.v": part("new") };
    const p = design({ ...files, "flow.yaml": simulation("ivl", keys), "tb.sv": bench("part c();", include) });
    fs.symlinkSync("a/in", p.path("now"));
    await p.passes();
    expect((await p.passes()).states.image).toBe("fresh");
    p.remove("now");
    fs.symlinkSync("b/in", p.path("now"));
    await p.passes();
    expect(p.log()).toContain("new");
  });

  test.each([
    ["-y ../../my lib\n-y ../../b", "", "my lib/part.v"],
    ["+libdir-nocase+../../a\n-y ../../b", "", "a/PART.v"],
    ["+incdir+../../a/new\n+incdir+../../b/in", '`include "../part.v"\n', "a/new/empty"],
  ])("with the list %j, a file that changes which is found", async (list, include, added) => {
    const p = design({
      "flow.yaml": simulation("ivl", { image: 'args: ["-f ${{ rootdir }}/files.f"]' }),
      "files.f": `${list}\n`,
      "tb.sv": bench("part c();", include),
      ...{ "my lib/empty": "", "b/in/empty": "", "b/part.v": part("old") },
      [include ? "a/part.v" : "a/empty"]: part("new"),
    });
    await p.passes();
    expect((await p.passes(["sim"], p.copyTo("other"))).states.image).toBe("restored");
    p.write({ [added]: part("new") });
    await p.passes();
    expect(p.log()).toContain("new");
  });

  test("library folders, and lists of arguments with the variables that they name", async () => {
    const cell = (text) => `module part; initial $display("${text}"); endmodule\n`;
    const p = design({
      "flow.yaml": simulation("ivl", { image: 'args: ["-f ${{ rootdir }}/files.f"]' }),
      "files.f": "-y ${LIBS}/first\n-y ${LIBS}/second\n",
      "tb.sv": bench("part c();"),
      "one/first/empty": "",
      "one/second/part.v": cell("one"),
      "two/first/part.v": cell("two"),
    });
    const shows = async (libs, text) => {
      await p.passes(["sim"], { env: { LIBS: p.path(libs) } });
      expect(p.log().trim()).toBe(text);
    };
    await shows("one", "one");
    p.write({ "one/second/part.v": cell("edited") });
    await shows("one", "edited");
    p.write({ "one/first/part.v": cell("shadowed") });
    await shows("one", "shadowed");
    p.write({ "files.f": "-y ${LIBS}/second\n-y ${LIBS}/first\n" });
    await shows("one", "edited");
    p.write({ "two/second/empty": "" });
    await shows("two", "two");
  });

  test("and on the compiler's version, even behind a wrapper that stays the same", async () => {
    const real = execFileSync("sh", ["-c", "command -v iverilog"], { encoding: "utf8" }).trim();
    const p = design({
      "flow.yaml": simulation("ivl"),
      "tb.sv": bench(""),
      "bin/iverilog": `#!/bin/sh\n[ "$1" != -V ] || exec cat "$OUT/version"\nexec ${real} "$@"\n`,
    });
    fs.writeFileSync(path.join(p.out, "version"), "11");
    await p.passes(["image"], p.withBin());
    expect((await p.passes(["image"], p.withBin())).states.image).toBe("fresh");
    fs.writeFileSync(path.join(p.out, "version"), "12");
    const { states, output } = await p.passes(["image"], p.withBin());
    expect(states.image).toBe("ran");
    expect(output).toContain("iverilog");
  });

  test("a run's plusargs rerun only the run", async () => {
    const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench("") });
    await p.passes();
    expect((await p.passes(["sim", "-D", "sim.plusargs=fast"])).states).toMatchObject({ image: "fresh", sim: "ran" });
  });
});

describe("a run with no tracer", () => {
  test("is reused when its sources can open no file", async () => {
    const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench('// no $fopen here\ninitial $display("hi");') });
    await p.passes(["sim"], p.untraced());
    p.remove("rundir");
    expect((await p.passes(["sim"], p.untraced())).states.sim).toBe("restored");
  });

  test.each([
    ["a header opens one", {}, 'integer f; initial f = $fopen("x", "r");'],
    ["a macro of the flow does", { image: "defines: [OPEN=$fopen]" }, 'integer f; initial f = `OPEN("x", "r");'],
    ["an argument names one", { run: "plusargs: [firmware=sw/boot.hex]" }, ""],
  ])("runs again when %s", async (_, parts, code) => {
    const p = design({
      "flow.yaml": simulation("ivl", parts),
      "tb.sv": bench('`include "body.svh"'),
      "body.svh": `${code}\n`,
    });
    await p.passes(["sim"], p.untraced());
    expect((await p.passes(["sim"], p.untraced())).states).toMatchObject({ image: "fresh", sim: "ran" });
  });
});

test("a module named system starts no program, so its run is reused", async () => {
  const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench("system dut();", "module system(); endmodule\n") });
  await p.passes();
  expect((await p.passes()).states.sim).toBe("fresh");
});

test("Valgrind watches a run that asks for it", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { run: "valgrind: true" }),
    "tb.sv": bench(""),
    "bin/valgrind": '#!/bin/sh\necho "$*"\nexit 1\n',
  });
  await p.breaks(["sim"], p.withBin());
  expect(p.log()).toMatch(/^--tool=memcheck --error-exitcode=1 vvp /);
});

test("a run that picks its own seed is never reused", async () => {
  const p = design({ "flow.yaml": simulation("ivl", { run: "plusargs: [seed=random]" }), "tb.sv": bench("") });
  await p.passes();
  expect((await p.passes()).states.sim).toBe("ran");
});

test("an image that holds the checkout's path is not used by another checkout", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { image: "defines: ['DATA=\\\"${{ rootdir }}/data.hex\\\"']" }),
    "tb.sv": bench(
      'reg [7:0] m[0:0]; reg [8*200:1] name = `DATA;\ninitial begin $readmemh(name, m); $display("m=%h", m[0]); end',
    ),
    "data.hex": "11\n",
  });
  await p.passes();
  const { cwd } = p.copyTo("other");
  p.write({ [path.relative(p.dir, path.join(cwd, "data.hex"))]: "22\n" });
  await p.passes(["sim"], { cwd });
  expect(p.read(path.join(cwd, "rundir/p.sim/sim.log"))).toContain("m=22");
});

test("one that only found its sources by that path is", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { image: "args: ['-y ${{ rootdir }}/lib', '-f ${{ rootdir }}/more.f']" }),
    "tb.sv": bench('ram u(); integer f; initial f = $fopen("out.txt");'),
    "lib/ram.v": "module ram; endmodule\n",
    "more.f": "+define+FAST\n",
  });
  await p.passes(["image"]);
  expect((await p.passes(["image"], p.copyTo("other"))).states.image).toBe("restored");
});

describe("waves", () => {
  const CLOCK = "reg tick = 0; initial repeat (4) #1 tick = !tick;";

  test.each([
    ["the image", { image: "trace: true" }],
    ["the run", { run: "trace: true" }],
  ])("are written with trace on %s", async (_, parts) => {
    const p = design({ "flow.yaml": simulation("ivl", parts), "tb.sv": bench(CLOCK) });
    expect((await p.passes()).markers).toEqual([]);
    expect(p.read("rundir/p.sim/waves.vcd")).toMatch(/\$var reg 1 . tick [\s\S]*#4/);
  });

  test("get the folder that the testbench names", async () => {
    const own = '\n`define WAVES "./work/own.vcd"\ninitial begin $dumpfile(`WAVES); $dumpvars; end';
    const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench(CLOCK + own) });
    await p.passes();
    expect(p.read("rundir/p.sim/work/own.vcd")).toContain("tick");
  });

  test("go to the testbench's own file, and are not written unasked", async () => {
    const own = 'initial if ($test$plusargs("never")) begin $dumpfile("own.vcd"); $dumpvars; end';
    const p = design({
      "flow.yaml": simulation("ivl", { image: "args: [-Wall]" }),
      "tb.sv": bench(CLOCK + own, "`timescale 1ns/1ns\n"),
    });
    expect((await p.passes()).markers).toEqual([]);
    expect(fs.readdirSync(p.path("rundir/p.sim"))).toEqual(["sim.log"]);
    await p.passes(["sim", "-D", "sim.trace=true"]);
    expect(p.read("rundir/p.sim/own.vcd")).toContain("tick");
  });
});

test("SimLibVPI builds a module that the run loads, and follows its headers", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", {
      needs: "vpi",
      more: `
- {name: c, uses: std.FileSet, with: {type: cSource, include: hello.c, incdirs: [include]}}
- {name: vpi, uses: hdlsim.SimLibVPI, needs: [c], with: {sim: ivl}}`,
    }),
    "tb.sv": bench(""),
    "hello.c":
      '#include <vpi_user.h>\n#include "word.h"\nstatic void hello(void) { vpi_printf(WORD); }\nvoid (*vlog_startup_routines[])(void) = {hello, 0};\n',
    "include/word.h": '#define WORD "first"\n',
  });
  await p.passes();
  expect(p.log()).toContain("first");
  p.write({ "word.h": '#define WORD "second"\n' });
  await p.passes();
  expect(p.log()).toContain("second");
});

describe("a VPI module", () => {
  const module = (body, before = "") =>
    `#include <stdio.h>\n#include <stdlib.h>\n#include <vpi_user.h>\n${before}\nstatic void check(void) { ${body} }\nvoid (*vlog_startup_routines[])(void) = {check, 0};\n`;
  const loading = (source, parameters = "") =>
    design({
      "flow.yaml": simulation("ivl", {
        needs: "vpi",
        more: `
- {name: c, uses: std.FileSet, with: {type: cSource, include: check.c}}
- {name: vpi, uses: hdlsim.SimLibVPI, needs: [c], with: {sim: ivl, ${parameters}}}`,
      }),
      "tb.sv": bench(""),
      "check.c": source,
      "golden.txt": "1",
    });

  test("that cannot be loaded fails the run", async () => {
    const p = loading(module('vpi_printf("%d", golden);', "extern int golden;"));
    expect((await p.breaks()).errors).toEqual([expect.stringMatching(/undefined symbol: golden/)]);
  });

  test("that is not found fails the run", async () => {
    const p = design({ "flow.yaml": simulation("ivl", { run: "vpilibs: [nowhere]" }), "tb.sv": bench("") });
    expect((await p.breaks()).errors).toEqual([expect.stringMatching(/Unable to find a `nowhere/)]);
  });

  test.each(["-M DIR -m check", "-MDIR -mcheck", "-mDIR/libcheck.so"])("loads by the arguments %s", async (args) => {
    const p = loading(module('vpi_printf("ERROR: loaded\\n");'), "libname: check");
    await p.passes(["vpi"]);
    for (const name of ["libcheck.so", "check.vpi"]) fs.cpSync(p.path("rundir/p.vpi/libcheck.so"), `${p.out}/${name}`);
    const given = args.replace("DIR", p.out);
    p.write({ "flow.yaml": simulation("ivl", { run: `args: ["${given}"]` }) });
    expect((await p.breaks()).errors).toEqual(["loaded"]);
  });

  test("is built again when a header on C_INCLUDE_PATH changes", async () => {
    const p = loading(module("vpi_printf(WORD);", "#include <word.h>"));
    const env = { C_INCLUDE_PATH: p.path("inc") };
    p.write({ "inc/word.h": '#define WORD "fine"\n' });
    await p.passes(["sim"], { env });
    p.write({ "inc/word.h": '#define WORD "ERROR: bad"\n' });
    await p.breaks(["sim"], { env });
  });

  test("makes the run depend on the variables that it reads", async () => {
    const p = loading(module('if (getenv("INJECT")) vpi_printf("ERROR: injected\\n");'));
    await p.passes();
    expect((await p.passes(["sim"], p.copyTo("other"))).states).toMatchObject({ vpi: "restored", sim: "restored" });
    expect((await p.breaks(["sim"], { env: { INJECT: "1" } })).errors).toEqual(["injected"]);
  });

  test("that holds the checkout's path is not used by another checkout", async () => {
    const source = module('if (fgetc(fopen(GOLDEN, "r")) != \'1\') vpi_printf("ERROR: differs\\n");');
    const p = loading(source, `defines: ['GOLDEN=\\"\${{ srcdir }}/golden.txt\\"']`);
    await p.passes();
    const { cwd } = p.copyTo("other");
    fs.writeFileSync(path.join(cwd, "golden.txt"), "2");
    expect((await p.breaks(["sim"], { cwd })).errors).toEqual(["differs"]);
  });
});

test("an image is not used by another checkout when a generated header names this one", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", {
      needs: "header",
      more: `
- name: header
  uses: std.CreateFile
  with: {type: verilogInclude, filename: data.svh, incdir: true, content: "\`define DATA \\"\${{ srcdir }}/a.hex\\"\\n"}`,
    }),
    "tb.sv": bench(
      'reg [7:0] m[0:0]; reg [8*400:1] name = `DATA;\ninitial begin $readmemh(name, m); if (m[0] !== 1) $error("differs"); end',
      '`include "data.svh"\n',
    ),
    "a.hex": "01\n",
  });
  await p.passes();
  const { cwd } = p.copyTo("other");
  fs.writeFileSync(path.join(cwd, "a.hex"), "02\n");
  expect((await p.breaks(["sim"], { cwd })).errors).toEqual([expect.stringContaining("differs")]);
});

test("a list of arguments that another names is sought beside that one", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { image: 'args: ["-f ${{ srcdir }}/top.f"]' }),
    "top.f": "-f ip/sub.f\n",
    "ip/sub.f": "+define+VALUE=1\n",
    "tb.sv": bench('initial $display("value=%0d", `VALUE);'),
  });
  await p.passes();
  p.write({ "ip/sub.f": "+define+VALUE=2\n" });
  await p.passes();
  expect(p.log()).toContain("value=2");
});

test.each([
  ["a parameter's value that it cannot read", "args: [-Ptb.MODE=fast]", /invalid value specified for defparam/],
  ["a header that a library file lacks", 'args: ["-y ${{ srcdir }}/lib"]', /^lib.cell1.v:2: Include file gone.vh/],
  ["a listed source that is missing", 'args: ["-f ${{ srcdir }}/all.f"]', /^rtl.gone.v: No such file/],
])("%s fails the image, whatever iverilog's status", async (_, image, message) => {
  const p = design({
    "flow.yaml": simulation("ivl", { image }),
    "tb.sv": bench(`parameter MODE = "slow"; ${image.includes("-y") ? "cell1 one();" : ""}`),
    "lib/cell1.v": 'module cell1; endmodule\n`include "gone.vh"\n',
    "all.f": "rtl/gone.v\n",
  });
  expect(await p.breaks()).toMatchObject({ states: { image: "failed" }, errors: [expect.stringMatching(message)] });
});

test("a run that is not cached loses the data that the project has lost, and keeps its other files", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", {
      needs: "data",
      more: "- {name: data, uses: std.FileSet, with: {type: simRunData, include: '*.hex'}}",
    }).replace("name: sim,", "name: sim, cache: false,"),
    "tb.sv": bench('reg [7:0] m[0:0];\ninitial $readmemh("b.hex", m);'),
    "a.hex": "01\n",
    "b.hex": "01\n",
  });
  await p.passes();
  p.write({ "rundir/p.sim/notes.txt": "mine" });
  p.remove("b.hex");
  expect((await p.breaks()).errors).toEqual([expect.stringMatching(/^tb.sv:3: .*b.hex/)]);
  expect(p.read("rundir/p.sim/notes.txt")).toBe("mine");
});

test("the folder of a wave file that a plusarg names is made", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { run: "plusargs: [trace=out/w.vcd]" }),
    "tb.sv": bench("reg a;"),
  });
  await p.passes();
  expect(p.read("rundir/p.sim/out/w.vcd")).toContain("$scope module tb");
});

test("generic tasks take their simulator from -D, through libraries and argument sets", async () => {
  const p = design({
    "flow.yaml": flow(`
- {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: tb.sv}}
- {name: lib, uses: hdlsim.SimLib, needs: [rtl]}
- {name: fast, uses: hdlsim.SimCompArgsOpt, with: {defines: [VALUE=5]}}
- {name: image, uses: hdlsim.SimImage, needs: [lib, fast], with: {top: tb}}
- {name: sim, uses: hdlsim.SimRun, needs: [image]}`),
    "tb.sv": SHOW,
    "value.svh": "",
  });
  await p.passes(["sim", "-D", "hdlsim.sim=ivl"]);
  expect(p.log()).toContain("value=5");
  expect((await p.breaks()).output).toMatch(/flow.yaml:\d+.*chooses no simulator/);
});

test("a sized number in a define needs no escape", async () => {
  const p = design({
    "flow.yaml": simulation("ivl", { image: `defines: ["A=8'hf B=4'd2"]` }),
    "tb.sv": bench('initial $display("sum=%0d", `A + `B);'),
  });
  await p.passes();
  expect(p.log()).toContain("sum=17");
});

test("a source that lacks its end gets the error, and not the module that writes waves", async () => {
  const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": "module tb;\nwire a;\n" });
  expect((await p.breaks()).errors).toEqual([expect.stringMatching(/^tb.sv:2: syntax error/)]);
});

test.each(["tb.sv", "value.svh"])("a byte-order mark in %s is named as the cause", async (name) => {
  const files = { "flow.yaml": simulation("ivl"), "tb.sv": SHOW, "value.svh": value(1) };
  const p = design({ ...files, [name]: `\ufeff${files[name]}` });
  expect((await p.breaks()).errors).toContainEqual(expect.stringMatching(`^${name}:1: .*byte-order mark`));
});

describe("a mistake gets one message at its task", () => {
  test.each([
    ["no sources", "- {name: sim, uses: hdlsim.ivl.SimImage, with: {top: [tb]}}", /has no sources/],
    ["no image", "- {name: sim, uses: hdlsim.ivl.SimRun, needs: [rtl]}", /has no image/],
    [
      "two images",
      "- {name: b, uses: image}\n- {name: sim, uses: hdlsim.ivl.SimRun, needs: [image, b]}",
      /'p.image' and 'p.b'/,
    ],
    ["another simulator's image", "- {name: sim, uses: hdlsim.vlt.SimRun, needs: [image]}", /built by hdlsim.ivl/],
    [
      "a misspelt mode",
      "- {name: sim, uses: hdlsim.ivl.SimRun, needs: [image], with: {mode: tset}}",
      /Did you mean 'test'/,
    ],
    ["an open quote", `- {name: sim, uses: image, with: {defines: ["W='open"]}}`, /unclosed quote/],
    [
      "two tops for Verilator",
      "- {name: sim, uses: hdlsim.vlt.SimImage, needs: [rtl], with: {top: [a, b]}}",
      /one top module/,
    ],
  ])("%s", async (_, tasks, message) => {
    const p = design({
      "flow.yaml": simulation("ivl").replace(/.*name: sim,.*\n/, `${tasks.replace(/^/gm, "  ")}\n`),
      "tb.sv": bench(""),
    });
    const { errors } = await p.breaks();
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).toMatch(/^flow.yaml:\d/);
  });

  test("a simulator that is not installed", async () => {
    const p = design({ "flow.yaml": simulation("ivl"), "tb.sv": bench("") });
    const { errors } = await p.breaks(["sim"], { env: { PATH: p.path("bin") } });
    expect(errors).toEqual([expect.stringMatching(/^flow.yaml:5: iverilog is not on PATH.*apt-get install iverilog/)]);
  });
});

test("sources whose type is misspelt are not left out in silence", async () => {
  const p = project({
    "tb.sv": "module tb; endmodule",
    "flow.yaml": flow(`
- {name: tb, uses: std.FileSet, with: {type: systemVerilogSource, include: tb.sv}}
- {name: checks, uses: std.FileSet, with: {type: systemverilogSource, include: tb.sv}}
- {name: data, uses: std.FileSet, with: {type: simRunData, include: tb.sv}}
- {name: image, uses: hdlsim.ivl.SimImage, needs: [tb, checks, data, short]}
- {name: short, uses: std.FileSet, with: {type: sv, include: tb.sv}}`),
  });
  expect((await p.ok(["run", "image"])).output.match(/warning: .*/g)).toEqual([
    "warning: p.image leaves out the files of p.checks, whose type is 'systemverilogSource'. Did you mean 'systemVerilogSource'?",
    "warning: p.image leaves out the files of p.short, whose type is 'sv'. Did you mean 'systemVerilogSource'?",
  ]);
});
