import path from "node:path";
import type { BoundTask } from "../../../engine/implementation.js";
import { startEmpty } from "../build.js";
import type { CoverageLevel, Design } from "../design.js";
import { analysisOf, cOptionsOf, each, stemOf, when, withEntry } from "../options.js";
import { scanReads } from "../reads/scan.js";
import { inImage } from "../simulation.js";
import type { Build, Simulator } from "../simulator.js";
import { tool } from "../tools.js";
import { WAVES, withWavesSource } from "../waves.js";

const DATABASE = "cov.ucdb";
/** Covergroups and cover directives are recorded without an option. */
const COVER: Record<CoverageLevel, string[]> = { none: [], func: [], code: ["+cover=sbce"], full: ["+cover=sbceft"] };

function bits({ params }: BoundTask): string[] {
  return when(params.full64 === true, "-64");
}

function libraryOptions(libraries: string[]): string[] {
  return libraries.flatMap((library) => ["-Ldir", path.dirname(library), "-L", path.basename(library)]);
}

/** Gives the arguments that name files. */
async function analyse(
  design: Design,
  library: string,
  options: string[],
  { context, step }: Build,
): Promise<string[]> {
  startEmpty(context, library);
  await step(["vlib", library], "vlib.log");
  const args = [
    ...each("-ccflags", cOptionsOf(design)),
    ...analysisOf(design, "+incdir+", "+define+"),
    ...design.cSources,
  ];
  if (design.sources.length + design.cSources.length + design.args.length + design.compargs.length > 0) {
    await step(["vlog", "-sv", ...options, ...libraryOptions(design.libraries), ...args], "build.log");
  }
  return args;
}

export const questa: Simulator = {
  id: "mti",
  name: "Questa",
  compilers: [tool("vlog", "-version")],
  runners: [tool("vsim", "-version")],
  variables: ["MODELSIM", "MTI_VCO_MODE"],
  headers: ["include"],

  async compile(design, build) {
    const { context } = build;
    const args = await analyse(withWavesSource(design, context.dir), "work", ["-incr", ...bits(context)], build);
    const options = [
      ...when(design.waves, WAVES, "+acc"),
      ...COVER[design.coverage],
      ...design.args,
      ...design.elabargs,
    ];
    await build.step(
      ["vopt", "-o", "simv_opt", ...bits(context), ...design.top, ...options, ...libraryOptions(design.libraries)],
      "vopt.log",
    );
    const settings = when(context.env.MODELSIM, context.env.MODELSIM ?? "");
    return {
      found: scanReads([...args, ...design.elabargs, ...settings], context),
      waves: design.waves && "vcd",
      immovable: true,
    };
  },

  async compileLibrary(design, name, build) {
    return { found: scanReads(await analyse(design, name, ["-work", name], build), build.context) };
  },

  command(simulation, context) {
    const covered = simulation.image.coverage !== "none";
    return [
      "vsim",
      "-batch",
      "-do",
      `${covered ? `coverage save -onexit ${DATABASE}; ` : ""}run -a; quit -f`,
      "simv_opt",
      "-work",
      inImage(simulation, "work"),
      ...bits(context),
      ...when(covered, "-coverage"),
      ...when(context.params.valgrind === true, "-valgrind", "--tool=memcheck"),
      ...each("-pli", simulation.vpilibs.map(withEntry)),
      ...each("-sv_lib", simulation.dpilibs.map(stemOf)),
      ...simulation.plusargs,
      ...simulation.args,
    ];
  },

  coverage: {
    format: "questa-ucdb",
    database: DATABASE,
    tools: [tool("vcover", "-version")],
    merge: (databases, { step }) => step(["vcover", "merge", "-out", DATABASE, ...databases], "merge.log"),
  },
};
