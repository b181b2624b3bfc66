import fs from "node:fs";
import path from "node:path";
import { newFileSet } from "../../../core/item.js";
import { startEmpty } from "../build.js";
import { analysisOf, cOptionsOf, each, stemOf, underValgrind, when, withEntry } from "../options.js";
import { scanReads } from "../reads/scan.js";
import { inImage } from "../simulation.js";
import type { Simulator } from "../simulator.js";
import { findInstalled, tool } from "../tools.js";
import { WAVES, withWavesSource } from "../waves.js";

const XMVLOG = tool("xmvlog", "-version");
const LIBRARY = "xcelium.d";
const HEADERS = ["include", "tools/include", "../include"];

export const xcelium: Simulator = {
  id: "xcm",
  name: "Xcelium",
  compilers: [XMVLOG],
  runners: [tool("xmsim", "-version")],
  variables: ["CDS_INST_DIR", "XMVLOGOPTS", "XMELABOPTS", "XMSIMOPTS"],
  headers: HEADERS,

  async compile(design, { context, step }) {
    startEmpty(context, LIBRARY);
    const analysis = analysisOf(withWavesSource(design, context.dir), "-incdir", "-define");
    await step(["xmvlog", "-sv", "-64bit", ...analysis], "xmvlog.log");
    const access = design.vpilibs.length > 0 ? ["-access", "+rwc"] : when(design.waves, "-access", "+r");
    const tops = [...design.top, ...when(design.waves, WAVES)];
    await step(
      ["xmelab", "-64bit", "-snap", "simv:snap", ...tops, ...access, ...design.args, ...design.elabargs],
      "xmelab.log",
    );

    const c = [...cOptionsOf(design), ...design.cSources];
    const items = [];
    if (design.cSources.length > 0) {
      const header = findInstalled(
        XMVLOG,
        context.env,
        HEADERS.map((dir) => `${dir}/svdpi.h`),
      );
      const include = header ? ["-I", path.dirname(header)] : [];
      const runtime = when(
        design.cSources.some((file) => !file.endsWith(".c")),
        "-lstdc++",
      );
      await step(["gcc", "-shared", "-fPIC", "-m64", "-o", "libdpi.so", ...include, ...c, ...runtime], "gcc_dpi.log");
      items.push(newFileSet({ filetype: "systemVerilogDPI", basedir: context.dir, files: ["libdpi.so"] }));
    }
    return {
      found: scanReads([...analysis, ...design.elabargs, ...c], context),
      items,
      waves: design.waves && "vcd",
      immovable: true,
    };
  },

  command(simulation, context) {
    if (simulation.imageDir !== context.dir) {
      startEmpty(context, LIBRARY);
      fs.symlinkSync(path.relative(context.dir, inImage(simulation, LIBRARY)), path.join(context.dir, LIBRARY));
    }
    const modules = simulation.vpilibs.map(({ path: file, entry }) => ({
      path: file,
      entry: entry ?? "vlog_startup_routines_bootstrap",
    }));
    return underValgrind(context, [
      "xmsim",
      "-64bit",
      "simv:snap",
      ...each("-loadvpi", modules.map(withEntry)),
      ...each("-sv_lib", simulation.dpilibs.map(stemOf)),
      ...simulation.plusargs,
      ...simulation.args,
    ]);
  },
};
