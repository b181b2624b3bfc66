import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../../core/files.js";
import { newFileSet } from "../../../core/item.js";
import type { BoundTask, Plan } from "../../../engine/implementation.js";
import { planBuild, startEmpty, withCores } from "../build.js";
import type { CoverageLevel, Design } from "../design.js";
import { analysisOf, cOptionsOf, each, stemOf, underValgrind, when, withEntry } from "../options.js";
import { foundIn } from "../reads/found.js";
import { scanReads } from "../reads/scan.js";
import { inImage } from "../simulation.js";
import type { Build, Simulator } from "../simulator.js";
import { findInstalled, tool } from "../tools.js";
import { WAVES, withWavesSource } from "../waves.js";

const VCS = tool("vcs", "-ID");
const DATABASE = "cov.vdb";
const UVM = ["-ntb_opts", "uvm-1.2"];
const METRICS: Record<CoverageLevel, string> = {
  none: "",
  func: "assert",
  code: "assert+line+cond+branch",
  full: "assert+line+cond+branch+tgl+fsm",
};

function coverageOptions(level: CoverageLevel): string[] {
  return when(level !== "none", "-cm", METRICS[level], "-cm_dir", DATABASE);
}

/** Starts the library `name` in the task's directory, and tells the tools where it and the others are. */
function mapLibraries(name: string, others: string[], { context }: Build): void {
  startEmpty(context, name);
  const own = path.join(context.dir, name);
  fs.mkdirSync(own);
  const lines = [...others, own].map((library) => `${path.basename(library)}: ${library}\n`);
  fs.writeFileSync(path.join(context.dir, "synopsys_sim.setup"), lines.join(""));
}

/** Gives the arguments that name files. */
async function analyse(design: Design, library: string, build: Build): Promise<string[]> {
  mapLibraries(library, design.libraries, build);
  const args = analysisOf(design, "+incdir+", "+define+");
  if (design.sources.length > 0 || design.libraries.length === 0) {
    await build.step(
      ["vlogan", "-full64", "-incr_vlogan", "-work", library, ...when(design.systemVerilog, "-sverilog"), ...args],
      "vlogan.log",
    );
  }
  return args;
}

export const vcs: Simulator = {
  id: "vcs",
  name: "VCS",
  compilers: [VCS],
  runners: [],
  variables: ["VCS_HOME", "VCS_UVM_HOME", "VCS_CC", "VCS_TARGET_ARCH", "SYNOPSYS_SIM_SETUP"],
  headers: ["include"],

  async compile(design, build) {
    const { context } = build;
    const analysed = await analyse(withWavesSource(design, context.dir), "work", build);
    const tops = [...design.top, ...when(design.waves && design.top.length > 0, WAVES)];
    const args = [
      ...coverageOptions(design.coverage),
      ...design.args,
      ...design.elabargs,
      ...when(design.vpilibs.length > 0, "+vpi"),
      ...when(design.vpilibs.length > 0 || design.waves, "-debug_access"),
      ...each("-load", design.vpilibs.map(withEntry)),
      ...each("-CFLAGS", cOptionsOf(design)),
      ...design.cSources,
      ...when(tops.length > 0, "-top", tops.join("+")),
    ];
    const partitions = context.params.partcomp === true;
    const jobs = partitions ? Number(context.params.fastpartcomp) : 0;
    await withCores(context, jobs, (cores) =>
      build.step(
        ["vcs", "-full64", ...when(partitions, "-partcomp"), ...when(jobs > 0, `-fastpartcomp=j${cores}`), ...args],
        "vcs.log",
      ),
    );
    const settings = when(context.env.SYNOPSYS_SIM_SETUP, context.env.SYNOPSYS_SIM_SETUP ?? "");
    return {
      found: scanReads([...analysed, ...args, ...settings], context),
      waves: design.waves && "vcd",
      immovable: true,
    };
  },

  async compileLibrary(design, name, build) {
    return { found: scanReads(await analyse(design, name, build), build.context) };
  },

  command(simulation, context) {
    // A database is of use only together with the description of the design that the compilation put in it.
    const described = inImage(simulation, DATABASE);
    if (statOf(described)) fs.cpSync(described, path.join(context.dir, DATABASE), { recursive: true });
    const { coverage } = simulation.image;
    return underValgrind(context, [
      inImage(simulation, "simv"),
      ...each("-sv_lib", simulation.dpilibs.map(stemOf)),
      ...coverageOptions(coverage),
      ...when(coverage !== "none", "-cm_name", context.name.replace(/\W/g, "_")),
      ...simulation.args,
      ...simulation.plusargs,
    ]);
  },

  coverage: {
    format: "vcs-vdb",
    database: DATABASE,
    tools: [VCS],
    merge: (databases, { step }) =>
      step(["urg", "-full64", ...each("-dir", databases), "-dbname", DATABASE, "-noreport"], "merge.log"),
  },
};

export function planVcsUvm(task: BoundTask): Promise<Plan> {
  return planBuild(task, {
    tools: vcs.compilers,
    variables: vcs.variables,
    async make(build) {
      mapLibraries("uvm", [], build);
      await build.step(["vlogan", "-full64", "-sverilog", "-work", "uvm", ...UVM], "build.log");
      const headers = findInstalled(VCS, task.env, ["etc/uvm-1.2"]);
      const items = [
        ...(headers ? [newFileSet({ filetype: "verilogIncDir", basedir: headers })] : []),
        newFileSet({ filetype: "simLib", basedir: path.join(task.dir, "uvm") }),
        ...["hdlsim.SimCompileArgs", "hdlsim.SimElabArgs"].map((type) => ({
          ...task.types.get(type),
          type,
          args: UVM,
        })),
      ];
      return { found: foundIn(), items, immovable: true };
    },
  });
}
