import fs from "node:fs";
import path from "node:path";
import { asFileSet, newFileSet } from "../../../core/item.js";
import { asTexts } from "../../../core/json.js";
import { userError } from "../../../core/problem.js";
import type { Bookkeeping } from "../../../engine/implementation.js";
import { libraryName } from "../compile.js";
import { attributeOf, type Design, unique } from "../design.js";
import { prefixed, underValgrind, when } from "../options.js";
import { idleSettings } from "../pass-on.js";
import { readArguments } from "../reads/arguments.js";
import { codeReader, matchesIn } from "../reads/code.js";
import { foundIn, isFile } from "../reads/found.js";
import { inImage } from "../simulation.js";
import type { Simulator } from "../simulator.js";
import { tool } from "../tools.js";
import { WAVES } from "../waves.js";

const LOG = "ghdl.log";
const ARCHITECTURE = /\barchitecture\s+(\w+)\s+of\s+(\w+)/g;
const PACKAGE_BODY = /\bpackage\s+body\s+(\w+)\s+is\b/g;
/** The mcode back end analyses the sources again in each run, and needs these to read them the same way. */
const LANGUAGE_OPTION =
  /^(?:--std=|--ieee=|--work=|-f|-P|-C$|--mb-comments|--syn-binding|--no-vital-checks|--vital-checks)/;

/** Where no architecture is named, VHDL takes the last that was analysed, but `ghdl -m` takes that of the first file. */
function unnamedArchitectures(sources: string[], design: Design): string[] {
  const read = codeReader("vhdl");
  const byEntity = new Map<string, Map<string, string>>();
  for (const file of sources) {
    for (const [, name = "", entity = ""] of (read(file) ?? "").toLowerCase().matchAll(ARCHITECTURE)) {
      byEntity.set(entity, (byEntity.get(entity) ?? new Map<string, string>()).set(name, path.basename(file)));
    }
  }
  return [...byEntity].flatMap(([entity, architectures]) => {
    const files = unique([...architectures.values()]);
    if (files.length < 2) return [];
    const use = new RegExp(`\\b(?:entity\\s+\\w+\\.${entity}\\b(?!\\s*\\()|component\\s+${entity}\\b)`, "i");
    if (design.top[0]?.toLowerCase() !== entity && !design.sources.some((file) => use.test(read(file) ?? "")))
      return [];
    return `the entity '${entity}' has architectures in ${files.join(" and ")}. Where none is named, GHDL takes that of ${files[0]}`;
  });
}

/** GHDL says nothing of these, as it does of a second entity or package, and may take a stray copy for the real one. */
function repeatedBodies(sources: string[]): string[] {
  const read = codeReader("vhdl");
  const homes = new Map<string, Set<string>>();
  for (const file of sources) {
    const code = (read(file) ?? "").toLowerCase().replace(/'.'|"[^"\n]*"/g, " ");
    const bodies = [
      ...matchesIn(code, PACKAGE_BODY).map((name) => `the body of the package '${name}'`),
      ...[...code.matchAll(ARCHITECTURE)].map(([, name, entity]) => `the architecture '${name}' of '${entity}'`),
    ];
    for (const body of bodies) homes.set(body, (homes.get(body) ?? new Set<string>()).add(file));
  }
  return [...homes]
    .filter(([, files]) => files.size > 1)
    .map(
      ([body, files]) =>
        `${body} is in ${[...files].map((file) => path.basename(file)).join(" and ")}. GHDL takes only one`,
    );
}

export const ghdl: Simulator = {
  id: "ghdl",
  language: "vhdl",
  name: "GHDL",
  compilers: [tool("ghdl")],
  runners: [tool("ghdl")],
  variables: ["GHDL_BACKEND", "GHDL_PREFIX"],
  headers: ["include/ghdl", "lib/ghdl/include"],

  async compile(design, { context, step, warn }) {
    const { dir, env, location } = context;
    if (design.top.length !== 1) throw userError("GHDL needs the name of exactly one entity in 'top'", location);
    if (asTexts(context.params.defines).length > 0)
      warn("VHDL has no defines. Give generics to the run, as args: [-gNAME=VALUE]");
    // An earlier library would still offer the units of sources that have since been removed.
    for (const name of fs.readdirSync(dir).filter((each) => /-obj\d+\.cf$/.test(each))) fs.rmSync(path.join(dir, name));
    const analysis = ["--std=08", ...design.args, ...design.compargs];
    const inLibraries = new Set([...design.byLibrary].flatMap(([library, files]) => (library ? [...files] : [])));
    for (const [library, files] of design.byLibrary) {
      const sources = [...files].filter((file) => library || !inLibraries.has(file));
      if (sources.length === 0) continue;
      await step(["ghdl", "-i", ...analysis, ...when(library, `--work=${library}`), ...sources], LOG);
      for (const doubt of [...unnamedArchitectures(sources, design), ...repeatedBodies(sources)]) warn(doubt);
    }
    // Importing only parses; the analysis happens here.
    await step(["ghdl", "-m", ...analysis, ...design.elabargs, ...design.top], LOG);

    const options = [...analysis, ...design.elabargs].filter((word) => LANGUAGE_OPTION.test(word));
    const runOptions = options.map((word) => (word.startsWith("-P") ? `-P${path.resolve(dir, word.slice(2))}` : word));
    const prebuilt = runOptions.find((word) => word.startsWith("-P"));
    const unknown = prebuilt && `it uses the compiled libraries in ${prebuilt.slice(2)}`;
    const { named } = readArguments([...analysis, ...design.elabargs], dir, env);
    return {
      found: foundIn({ hdl: design.sources, other: named, unknown }),
      waves: design.waves ?? "vcd",
      runOptions,
      immovable: true,
    };
  },

  command(simulation, context) {
    const { imageDir, image, waveFile } = simulation;
    const [top] = image.top;
    if (!top) throw userError("GHDL can run only an image that hdlsim.ghdl.SimImage has built", context.location);
    // The gcc and llvm back ends build a program, named after the entity.
    const program = inImage(simulation, top.toLowerCase());
    const options = [...image.runOptions, `--workdir=${imageDir}`, `-P${imageDir}`];
    return underValgrind(context, [
      ...(isFile(program) ? [program] : ["ghdl", "-r", ...options, top]),
      "--assert-level=error",
      ...when(waveFile, `--${waveFile?.endsWith(".fst") ? "fst" : "vcd"}=${waveFile}`),
      ...prefixed(
        "--vpi=",
        simulation.vpilibs.map((plugin) => plugin.path),
      ),
      ...simulation.args,
      ...simulation.plusargs.filter((plusarg) => !plusarg.startsWith(`+${WAVES}=`)),
    ]);
  },

  // A loop that takes no time, and a status such as 256, of which the system keeps nothing.
  gaveUp: /simulation (?:stopped|finished) @\S+ (?:by --stop-delta=\d+|with status -?[1-9]\d*)/,
  // The mcode back end elaborates again in each run.
  repeats: ({ severity, msg, code }) => severity === "warning" && msg.includes(`[-W${code}]`),
};

/** Names the library of its sources. The image compiles them, since GHDL writes to a library whenever it uses one. */
export const ghdlLibrary: Bookkeeping = {
  role: "bookkeeping",
  run(task) {
    const attribute = `library=${libraryName(task)}`;
    const sets = task.inputs.flatMap((item) => asFileSet(item) ?? []);
    const named = sets.map((set) =>
      attributeOf(set, "library") ? set : { ...set, attributes: [...set.attributes, attribute] },
    );
    return { status: 0, items: named.map(newFileSet), markers: idleSettings(task) };
  },
};
