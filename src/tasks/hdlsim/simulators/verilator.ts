import path from "node:path";
import { isWithin } from "../../../core/files.js";
import { userError } from "../../../core/problem.js";
import type { CoverageLevel, Design, Plugin } from "../design.js";
import { argumentsOf, each, underValgrind, when } from "../options.js";
import { codeReader } from "../reads/code.js";
import { inImage } from "../simulation.js";
import type { Simulator } from "../simulator.js";
import { verilatorCoverage } from "../verilator/coverage.js";
import { completeMain } from "../verilator/main.js";
import { make } from "../verilator/make.js";
import { MODEL_DIR, readModel } from "../verilator/model.js";
import { COMPILERS, VARIABLES, verilate } from "../verilator/verilate.js";
import { withWavesSource } from "../waves.js";

const COVERAGE: Record<CoverageLevel, string[]> = {
  none: [],
  func: ["--coverage-user"],
  code: ["--coverage-user", "--coverage-line"],
  full: ["--coverage"],
};

/** These go through a makefile and a shell. */
function linkOptions({ path: file }: Plugin): string[] {
  const quoted = (text: string) =>
    /^[\w/.+-]*$/.test(text) ? text : `'${text.replaceAll("$", "$$$$").replaceAll("#", "\\#")}'`;
  if (!path.isAbsolute(file)) return [`-l${file.replace(/^lib|\.(?:so|a|dylib)$/g, "")}`];
  return [quoted(file), `-Wl,-rpath,${quoted(path.dirname(file))}`];
}

function hasOwnMain(design: Design): boolean {
  const code = codeReader("c");
  return (
    design.main !== undefined || design.cSources.some((file) => /^int\s+(?:sc_)?main\s*\(/m.test(code(file) ?? ""))
  );
}

export const verilator: Simulator = {
  id: "vlt",
  name: "Verilator",
  compilers: COMPILERS,
  runners: [],
  variables: VARIABLES,
  headers: ["share/verilator/include/vltstd", "include/vltstd"],

  async compile(design, build) {
    const { dir, location, checkout, rundir } = build.context;
    const ownMain = hasOwnMain(design);
    if (design.vpilibs.length > 0 && !ownMain) {
      throw userError(
        "Verilator's main does not start VPI libraries: give the image a verilatorMain fileset",
        location,
      );
    }
    const [top] = design.top;
    if (design.waves && !top)
      build.warn("name the module in 'top' to get waves from a testbench that has no $dumpvars");
    const plugins = [...design.dpilibs, ...design.vpilibs];
    const own = argumentsOf(design);
    const waves = own.includes("--trace-fst") ? "fst" : design.waves;
    const vpi = design.vpi || design.vpilibs.length > 0;
    const options = [
      "--exe",
      ...when(!ownMain, "--main"),
      ...when(design.waves, waves === "fst" ? "--trace-fst" : "--trace"),
      ...COVERAGE[design.coverage],
      ...when(vpi, "--vpi"),
      ...when(design.publicSignals || design.vpilibs.length > 0, "--public-flat-rw"),
      ...each("-LDFLAGS", plugins.flatMap(linkOptions)),
      // A library calls back into the program for exported functions and for VPI.
      ...when(plugins.length > 0, "-LDFLAGS", "-rdynamic"),
    ];
    const argv = await verilate(top ? withWavesSource(design, dir, top) : design, [...options, "-o", "simv"], build);
    const model = readModel(dir);
    if (!model)
      throw userError("Verilator made no model, so there is no image; is an option such as --lint-only set?", location);
    completeMain(model, vpi || own.includes("--vpi"));
    return {
      ...(await make(model, argv, build)),
      waves: design.waves && waves,
      linked: true,
      immovable: plugins.some((plugin) => isWithin(checkout, plugin.path) || isWithin(rundir, plugin.path)),
    };
  },

  command(simulation, context) {
    const [plugin] = [...simulation.dpilibs, ...simulation.vpilibs];
    if (plugin) {
      throw userError(
        `Verilator links libraries into the image: give ${path.basename(plugin.path)} to the SimImage task`,
        context.location,
      );
    }
    return underValgrind(context, [
      inImage(simulation, `${MODEL_DIR}/simv`),
      ...simulation.args,
      ...simulation.plusargs,
    ]);
  },

  gaveUp: /Verilog \$stop, ignored due to .*/,
  coverage: verilatorCoverage,
};
