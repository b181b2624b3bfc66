import path from "node:path";
import { newFileSet } from "../../core/item.js";
import { userError } from "../../core/problem.js";
import type { BoundTask, Plan } from "../../engine/implementation.js";
import { planBuild } from "./build.js";
import { libraryName } from "./compile.js";
import { gatherDesign, unique } from "./design.js";
import { prefixed, when } from "./options.js";
import { findUnlisted, readDepfile, systemDirsOf } from "./reads/c-headers.js";
import { foundIn, resolveFrom } from "./reads/found.js";
import { reachOf, tellsPlace, variableAttributes } from "./reads/reach.js";
import { SIMULATORS } from "./simulators.js";
import { findInstalled, tool } from "./tools.js";

const KINDS = {
  dpi: { filetype: "systemVerilogDPI", header: "svdpi.h" },
  vpi: { filetype: "verilogVPI", header: "vpi_user.h" },
};

/** The header is the standard's, so any simulator's copy will do when none is chosen. */
function findHeader(header: string, { params, env }: BoundTask): string | undefined {
  const chosen = SIMULATORS.filter(({ id }) => id === params.sim);
  return [...chosen, ...SIMULATORS]
    .map(
      ({ compilers: [compiler], headers }) =>
        compiler &&
        findInstalled(
          compiler,
          env,
          headers.map((dir) => `${dir}/${header}`),
        ),
    )
    .find(Boolean);
}

/** Compiles C and C++ into a shared library for a simulator to load. */
export function planPlugin(kind: keyof typeof KINDS, task: BoundTask): Promise<Plan> {
  const { cSources, cIncdirs, incdirs, defines } = gatherDesign(task);
  if (cSources.length === 0)
    throw userError(`'${task.name}' has no sources: it needs a fileset of type cSource or cppSource`, task.location);
  const library = `lib${libraryName(task)}.so`;
  const compilerOf = (source: string) => (source.endsWith(".c") ? "cc" : "c++");
  const compilers = unique(cSources.map(compilerOf));
  return planBuild(task, {
    tools: compilers.map((name) => tool(name)),
    variables: ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"],
    async make({ step }) {
      const header = findHeader(KINDS[kind].header, task);
      const dirs = [...incdirs, ...cIncdirs, ...(header ? [path.dirname(header)] : [])].map((dir) =>
        resolveFrom(task.dir, dir),
      );
      const options = ["-c", "-fPIC", "-O2", "-MMD", ...prefixed("-I", dirs), ...prefixed("-D", defines)];
      for (const [index, source] of cSources.entries())
        await step([compilerOf(source), ...options, "-o", `${index}.o`, source], "build.log");
      const objects = cSources.map((_, index) => `${index}.o`);
      const unresolved = when(process.platform === "darwin", "-undefined", "dynamic_lookup");
      await step(
        [compilers.includes("c++") ? "c++" : "cc", "-shared", ...unresolved, "-o", library, ...objects],
        "build.log",
      );
      const read = cSources
        .flatMap((_, index) => readDepfile(path.join(task.dir, `${index}.d`)))
        .map((name) => resolveFrom(task.dir, name));
      const found = foundIn(findUnlisted(read, dirs, systemDirsOf(task.env, task.dir)));
      const reach = reachOf(found, defines, "verilog", task);
      const attributes = variableAttributes(reach, task);
      const item = newFileSet({ filetype: KINDS[kind].filetype, basedir: task.dir, files: [library], attributes });
      return { items: [item], found, immovable: reach.knowsItsPlace || defines.some((word) => tellsPlace(word, task)) };
    },
  });
}
