import path from "node:path";
import { userError } from "../../../core/problem.js";
import type { Bookkeeping } from "../../../engine/implementation.js";
import { startEmpty } from "../build.js";
import { analysisOf, each, stemOf, underValgrind, when } from "../options.js";
import { scanReads } from "../reads/scan.js";
import { inImage } from "../simulation.js";
import type { Simulator } from "../simulator.js";
import { findInstalled, tool } from "../tools.js";
import { WAVES, withWavesSource } from "../waves.js";

const XVLOG = tool("xvlog");
const NO_VPI = "xsim cannot load VPI libraries";

export const xsim: Simulator = {
  id: "xsm",
  name: "xsim",
  compilers: [XVLOG],
  runners: [tool("xsim")],
  variables: ["XILINX_VIVADO"],
  headers: ["data/xsim/include"],

  async compile(design, { context, step }) {
    if (design.vpilibs.length > 0) throw userError(NO_VPI, context.location);
    startEmpty(context, "xsim.dir");
    const analysis = [...analysisOf(withWavesSource(design, context.dir), "-i", "-d"), ...design.cSources];
    await step(["xvlog", "--sv", "--incr", ...analysis], "xvlog.log");
    const dpi = design.dpilibs.flatMap((plugin) => [
      "--sv_root",
      path.dirname(plugin.path),
      "--sv_lib",
      path.basename(stemOf(plugin)),
    ]);
    const waves = when(design.waves, WAVES, "--debug", "typical");
    await step(
      ["xelab", "--snapshot", "simv.snap", ...design.top, ...waves, ...design.args, ...design.elabargs, ...dpi],
      "xelab.log",
    );
    return {
      found: scanReads([...analysis, ...design.elabargs], context),
      waves: design.waves && "vcd",
      immovable: true,
    };
  },

  command(simulation, context) {
    if (simulation.vpilibs.length > 0) throw userError(NO_VPI, context.location);
    return underValgrind(context, [
      "xsim",
      "--xsimdir",
      inImage(simulation, "xsim.dir"),
      "simv.snap",
      "--runall",
      ...simulation.args,
      ...each(
        "--testplusarg",
        simulation.plusargs.map((plusarg) => plusarg.slice(1)),
      ),
    ]);
  },
};

export const xsimUvm: Bookkeeping = {
  role: "bookkeeping",
  run({ env, types }) {
    const headers = findInstalled(XVLOG, env, ["data/system_verilog/uvm_1.2"]);
    const item = (type: string) => ({ ...types.get(type), type, args: ["--lib", "uvm"] });
    return {
      status: 0,
      items: [{ ...item("hdlsim.SimCompileArgs"), incdirs: headers ? [headers] : [] }, item("hdlsim.SimElabArgs")],
    };
  },
};
