import { expect, test } from "vitest";
import { bench, design, simulation } from "./support.js";

// These simulators cannot be installed here. Stand-ins record the command lines, and make the files that come next.
const STAND_IN = `#!/bin/sh
name=\${0##*/}
case $1 in -version | --version | -ID) echo "$name 2024"; exit ;; esac
echo "$name $*" >>"$TRACE"
case "$name $*" in
  vlib*) mkdir -p "$1" ;;
  "vlog -sv -work"*) for last; do :; done; cp "$last" "$3" ;;
  vcs*) cp "$0" simv ;;
  xmelab*) mkdir -p xcelium.d ;;
  gcc*) touch libdpi.so ;;
  vsim*-coverage*) touch cov.ucdb ;;
  vcover*) touch cov.ucdb ;;
  simv*-cm* | urg*) mkdir -p cov.vdb ;;
esac
[ ! -f "$OUT/$name" ] || cat "$OUT/$name"
`;
const TOOLS = "vlib vlog vopt vsim vcover vlogan vcs urg xmvlog xmelab xmsim gcc xvlog xelab xsim".split(" ");

function standIns(sim, parts, files = {}) {
  const tools = Object.fromEntries(TOOLS.map((name) => [`bin/${name}`, STAND_IN]));
  const p = design({ "flow.yaml": simulation(sim, parts), "tb.sv": bench(""), ...tools, ...files });
  async function commands(args = ["sim"]) {
    await p.passes([...args, "-j", "2"], p.withBin());
    return p.ran().map((line) => line.replaceAll(p.dir, "."));
  }
  return { ...p, commands };
}

const FULL = {
  sources: "incdirs: [inc], defines: [A=1]",
  image: "args: [-both], compargs: [-comp], elabargs: [-elab], dpilibs: [lib/libm.so]",
  run: "args: [-run], plusargs: [seed=3]",
};

test.each([
  [
    "mti",
    [
      "vlib work",
      "vlog -sv -incr -64 +incdir+./inc +define+A=1 -both -comp +incdir+. ./tb.sv",
      "vopt -o simv_opt -64 tb -both -elab",
      "vsim -batch -do run -a; quit -f simv_opt -work ./rundir/p.image/work -64 -sv_lib ./lib/libm +seed=3 -run",
    ],
  ],
  [
    "vcs",
    [
      "vlogan -full64 -incr_vlogan -work work -sverilog +incdir+./inc +define+A=1 -both -comp +incdir+. ./tb.sv",
      "vcs -full64 -partcomp -fastpartcomp=j2 -both -elab -top tb",
      "simv -sv_lib ./lib/libm -run +seed=3",
    ],
  ],
  [
    "xcm",
    [
      "xmvlog -sv -64bit -incdir ./inc -define A=1 -both -comp -incdir . ./tb.sv",
      "xmelab -64bit -snap simv:snap tb -both -elab",
      "xmsim -64bit simv:snap -sv_lib ./lib/libm +seed=3 -run",
    ],
  ],
  [
    "xsm",
    [
      "xvlog --sv --incr -i ./inc -d A=1 -both -comp -i . ./tb.sv",
      "xelab --snapshot simv.snap tb -both -elab --sv_root ./lib --sv_lib libm",
      "xsim --xsimdir ./rundir/p.image/xsim.dir simv.snap --runall -run --testplusarg seed=3",
    ],
  ],
])("the commands of %s", async (sim, expected) => {
  expect(await standIns(sim, FULL, { "lib/libm.so": "" }).commands()).toEqual(expected);
});

test.each([
  ["mti", "vsim", "# ** Error: bad sum\n#    Time: 420 ns  Scope: tb File: tb.sv Line: 1\n"],
  ["vcs", "simv", 'Error: "tb.sv", 1: tb: at time 700 ns\nbad sum\n'],
  ["xcm", "xmsim", "xmsim: *E,ERRSEV (tb.sv,1): bad sum\n"],
  ["xsm", "xsim", "Error: bad sum\nTime: 150 ns  Iteration: 0  Process: /tb/p  File: tb.sv Line: 1\n"],
])("an error fails a run of %s that exits with 0", async (sim, tool, log) => {
  const p = standIns(sim, {}, { [`../out/${tool}`]: log });
  expect((await p.breaks(["sim"], p.withBin())).errors).toEqual([expect.stringMatching(/^tb.sv:1: .*bad sum/)]);
});

test("headers are found by scanning: nested, named by a macro, shadowed, and those of C sources", async () => {
  const p = standIns(
    "mti",
    {
      sources: "incdirs: [a, b]",
      needs: "c",
      more: "- {name: c, uses: std.FileSet, with: {type: cSource, include: c/model.c}}",
    },
    {
      "tb.sv": '`ifdef A `include "none.svh" `else `include "outer.svh" `endif\n// `include "unused.svh"\n',
      "b/outer.svh": '`define NAME "inner.svh"\n`include `NAME\n',
      "b/inner.svh": "",
      "b/unused.svh": "",
      "c/model.c": '#include "model.h"\n',
      "c/model.h": "",
    },
  );
  await p.commands(["image"]);
  for (const [file, rebuilds] of [
    ["b/unused.svh", false],
    ["b/inner.svh", true],
    ["a/inner.svh", true],
    ["c/model.h", true],
  ]) {
    p.write({ [file]: "// edited\n" });
    expect((await p.commands(["image"])).length > 0, file).toBe(rebuilds);
  }
  p.write({ "b/outer.svh": "`include `PASTE(inner)\n" });
  await p.commands(["image"]);
  expect(await p.commands(["image"])).not.toEqual([]);
});

test("a Questa library is compiled once, and found by the image", async () => {
  const more = `
- {name: ip, uses: std.FileSet, with: {type: verilogSource, include: ip/ip.v}}
- {name: lib, uses: hdlsim.mti.SimLib, needs: [ip]}`;
  const p = standIns("mti", { needs: "lib", more }, { "ip/ip.v": "" });
  const commands = await p.commands(["image"]);
  expect(commands.slice(0, 2)).toEqual(["vlib p_lib", "vlog -sv -work p_lib +incdir+./ip ./ip/ip.v"]);
  expect(commands.at(-1)).toBe("vopt -o simv_opt -64 tb -Ldir ./rundir/p.lib -L p_lib");
  p.write({ "tb.sv": bench("// edited") });
  expect(await p.commands(["image"])).toHaveLength(3);
  p.write({ "ip/ip.v": "// edited" });
  expect(await p.commands(["image"])).toHaveLength(5);
});

test.each([
  ["vcs", /^vcs .* -ntb_opts uvm-1.2 -top tb/],
  ["xsm", /^xelab .* --lib uvm/],
  ["mti", /^vopt -o simv_opt -64 tb$/],
])("the UVM of %s", async (sim, elaboration) => {
  const p = standIns(sim, { needs: "uvm", more: `- {name: uvm, uses: hdlsim.${sim}.SimLibUVM}` });
  expect((await p.commands(["image"])).at(-1)).toMatch(elaboration);
  if (sim === "vcs")
    expect(p.read("rundir/p.image/synopsys_sim.setup")).toContain(`uvm: ${p.path("rundir/p.uvm/uvm")}`);
});

test.each([
  ["mti", "vcover merge -out cov.ucdb ./rundir/p.sim/cov.ucdb"],
  ["vcs", "urg -full64 -dir ./rundir/p.sim/cov.vdb -dbname cov.vdb -noreport"],
])("the coverage of %s is merged", async (sim, command) => {
  const more = `- {name: level, uses: hdlsim.SimCovArgs}\n- {name: merge, uses: hdlsim.${sim}.SimCovMerge, needs: [sim]}`;
  const p = standIns(sim, { needs: "level", more });
  expect((await p.commands(["merge", "-D", "hdlsim.cov=code"])).at(-1)).toBe(command);
  expect((await p.breaks(["merge"], p.withBin())).errors).toEqual([expect.stringContaining("gets no coverage")]);
});

test("Xcelium's C sources become a library for the run", async () => {
  const p = standIns(
    "xcm",
    { needs: "c", more: "- {name: c, uses: std.FileSet, with: {type: cSource, include: m.c}}" },
    { "m.c": "" },
  );
  expect((await p.commands()).slice(2)).toEqual([
    "gcc -shared -fPIC -m64 -o libdpi.so ./m.c",
    "xmsim -64bit simv:snap -sv_lib ./rundir/p.image/libdpi",
  ]);
});

test.each([
  ["mti", /^vlog .* -ccflags -DWIDTH=8 /m],
  ["vcs", /^vcs .* -CFLAGS -DWIDTH=8 /m],
  ["xcm", /^gcc .* -DWIDTH=8 /m],
])("%s compiles C code with its fileset's defines", async (sim, command) => {
  const more = "- {name: c, uses: std.FileSet, with: {type: cSource, include: m.c, defines: [WIDTH=8]}}";
  expect((await standIns(sim, { needs: "c", more }, { "m.c": "" }).commands(["image"])).join("\n")).toMatch(command);
});
