import path from "node:path";
import { statOf } from "../../core/files.js";
import { type NewItem, newFileSet } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { groupBy } from "../../core/objects.js";
import { userError } from "../../core/problem.js";
import type { BoundTask, Plan } from "../../engine/implementation.js";
import { planBuild, type Recipe } from "./build.js";
import { type Design, gatherDesign, type Plugin, unique } from "./design.js";
import { writeImage } from "./image.js";
import { argumentsOf, prefixed } from "./options.js";
import { type Arguments, readArguments } from "./reads/arguments.js";
import { type Found, foundIn } from "./reads/found.js";
import { reachOf, tellsPlace, variableAttributes } from "./reads/reach.js";
import type { Build, Simulator } from "./simulator.js";
import { wavesSource } from "./waves.js";

/** Some compilers take several, joined by `+`. */
const DEFINE = /^(?:$|[A-Za-z_][\w$]*(?:[(=+]|$))/;

/** Settings that the tools accept without a word, and that do not do what they seem to. */
function likelyMistakes({ defines, incdirs, sources }: Design, { dir, srcdir }: BoundTask): string[] {
  const isFolder = (from: string, name: string) => statOf(path.resolve(from, name))?.isDirectory();
  const malformed = defines.filter((define) => !DEFINE.test(define));
  const astray = incdirs.filter((name) => !isFolder(dir, name) && isFolder(srcdir, name));
  const rivals = [
    ...groupBy(
      unique(defines.map((define) => (define.includes("=") ? define : `${define}=1`))),
      (define) => define.split("=")[0],
    ).values(),
  ].filter((all) => all.length > 1);
  return [
    ...rivals.map((all) => `one macro is defined as ${all.join(" and as ")}. Most compilers take the last`),
    ...sources
      .filter((file) => isFolder(dir, file))
      .map((file) => `${file} is a folder, so its files are not compiled`),
    ...malformed.map((define) => `the define ${define} is not NAME or NAME=VALUE`),
    ...astray.map(
      (name) => `the include directory '${name}' is sought in the task's run directory. Write \${{ srcdir }}/${name}`,
    ),
  ];
}

/** Plans a task that runs a simulator's compilers on its design. */
export async function planCompile(
  simulator: Simulator,
  task: BoundTask,
  make: (design: Design, build: Build) => ReturnType<Recipe["make"]>,
): Promise<Plan> {
  const design = gatherDesign(task);
  if (design.sources.length + design.libraries.length + argumentsOf(design).length === 0) {
    const kind = simulator.language === "vhdl" ? "vhdlSource" : "systemVerilogSource or verilogSource";
    throw userError(`'${task.name}' has no sources: it needs a fileset of type ${kind}`, task.location);
  }
  const plan = await planBuild(task, {
    tools: simulator.compilers,
    variables: simulator.variables,
    words: [...argumentsOf(design), ...prefixed("-I", design.incdirs)],
    suppressed: design.suppressed,
    sources: design.sources,
    make(build) {
      for (const mistake of likelyMistakes(design, task)) build.warn(mistake);
      return make(design, build);
    },
  });
  // An image that is stored without this part was built without them.
  const defines = design.cDefines.join("\n");
  return defines ? { ...plan, parts: { ...plan.parts, "the defines of its C code": defines } } : plan;
}

function pluginItem(filetype: string, plugin: Plugin): NewItem {
  const attributes = plugin.entry ? [`entrypoint=${plugin.entry}`] : [];
  return newFileSet({ filetype, basedir: path.dirname(plugin.path), files: [path.basename(plugin.path)], attributes });
}

/** The files of the design's shared libraries, less those that the tool is to find by name. */
function pluginFiles(design: Design): Partial<Found> {
  return { other: [...design.dpilibs, ...design.vpilibs].map((plugin) => plugin.path).filter(path.isAbsolute) };
}

/** The words that may end up in the image, which leaves out those that only say where the sources are. */
function valuesAmong({ words, lists, dirs }: Arguments, sources: string[], cwd: string): string[] {
  const places = new Set([...lists, ...dirs.map(({ dir }) => dir), ...sources]);
  const isPlace = (word: string) =>
    /^\+(?:inc|lib)dir\+/.test(word) || places.has(path.resolve(cwd, word.replace(/^-[Iycf]/, "")));
  return words.filter((word) => !isPlace(word));
}

async function makeImage(simulator: Simulator, design: Design, build: Build): ReturnType<Recipe["make"]> {
  const { dir, env, checkout, params } = build.context;
  const coverage = simulator.coverage ? design.coverage : "none";
  if (coverage !== design.coverage) build.warn(`dvflow collects no coverage with ${simulator.name}`);
  const compiled = await simulator.compile(design, build);
  const found = foundIn(compiled.found, compiled.linked ? pluginFiles(design) : {});
  found.hdl = found.hdl.filter((file) => file !== wavesSource(dir));

  const given = readArguments(argumentsOf(design), dir, env);
  const words = [...design.defines, ...given.words];
  const reach = reachOf(found, words, simulator.language ?? "verilog", build.context);
  const [library] = [...design.libraries, ...[...design.dpilibs, ...design.vpilibs].map((plugin) => plugin.path)];
  const outside =
    found.unknown ?? reach.outside ?? compiled.foreign ?? (library && `its image uses ${path.basename(library)}`);
  writeImage(dir, {
    sim: simulator.id,
    top: design.top,
    sources: found.hdl,
    outside,
    waves: compiled.waves && {
      format: compiled.waves,
      file: reach.dumpFile,
      always: params.trace === true && !reach.dumps,
    },
    dumpDirs: reach.dumpDirs.length > 0 ? reach.dumpDirs : undefined,
    coverage,
    runOptions: compiled.runOptions ?? [],
    builtIn: checkout.split(path.sep),
  });

  // Elsewhere, an image that opens files by a path compiled into it would read those of the checkout that built it.
  const values = [...design.defines, ...valuesAmong(given, found.hdl, dir)];
  const holdsPath = reach.knowsItsPlace || values.some((word) => tellsPlace(word, build.context));
  const loaded = [
    ...design.dpilibs.map((plugin) => pluginItem("systemVerilogDPI", plugin)),
    ...design.vpilibs.map((plugin) => pluginItem("verilogVPI", plugin)),
  ];
  return {
    found,
    memento: compiled.memento,
    immovable: compiled.immovable || (outside !== undefined && holdsPath),
    items: [
      newFileSet({ filetype: "simDir", basedir: dir, attributes: variableAttributes(reach, build.context) }),
      ...(compiled.linked ? [] : loaded),
      ...(compiled.items ?? []),
    ],
  };
}

export function planImage(simulator: Simulator, task: BoundTask): Promise<Plan> {
  return planCompile(simulator, task, (design, build) => makeImage(simulator, design, build));
}

export function libraryName(task: BoundTask): string {
  const name = asText(task.params.libname) || task.name.replace(/\W/g, "_");
  if (/^\w[\w.-]*$/.test(name)) return name;
  throw userError(`'libname' is '${name}', but may hold only letters, digits, '_', '-' and '.'`, task.location);
}

export function planLibrary(simulator: Simulator, task: BoundTask): Promise<Plan> {
  const name = libraryName(task);
  return planCompile(simulator, task, async (design, build) => {
    if (!simulator.compileLibrary) throw userError(`${simulator.name} has no compiled libraries`, task.location);
    const { found } = await simulator.compileLibrary(design, name, build);
    const shared = task.params.propagate_incdirs === false ? [] : [...design.incdirs, ...design.lastIncdirs];
    const incdirs = shared.map((dir) => path.resolve(task.dir, dir));
    const libraries = [...design.libraries, path.join(task.dir, name)];
    const attributes = variableAttributes(reachOf(found, design.defines, "verilog", task), task);
    const items = libraries.map((basedir) => newFileSet({ filetype: "simLib", basedir, incdirs, attributes }));
    return { found, items, immovable: true };
  });
}
