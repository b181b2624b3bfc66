import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../../core/files.js";
import { userError } from "../../../core/problem.js";
import type { TaskContext } from "../../../engine/implementation.js";
import { argumentsOf, each, underValgrind, when } from "../options.js";
import { readArguments } from "../reads/arguments.js";
import { codeReader, matchesIn } from "../reads/code.js";
import { type Found, foundIn, isFile, resolveFrom } from "../reads/found.js";
import { shadowingPlaces } from "../reads/shadows.js";
import { inImage } from "../simulation.js";
import type { Simulator } from "../simulator.js";
import { tool } from "../tools.js";
import { WAVES, writeWavesSource } from "../waves.js";

const IMAGE = "simv.vpp";
const LOG = "iverilog.log";
const NO_DPI = "Icarus Verilog has no DPI: use Verilator, or call the C code through VPI (hdlsim.SimLibVPI)";

/** Icarus takes a byte-order mark for the end of all input, and says nothing: half a design could pass. */
function refuseByteOrderMarks(files: string[]): void {
  const marked = files.find(
    (file) => isFile(file) && /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(fs.readFileSync(file, "latin1")),
  );
  if (!marked) return;
  const message = "Icarus Verilog cannot read a file that starts with a byte-order mark: save it as plain UTF-8";
  throw userError(message, { file: marked, line: 1, column: 1 });
}

function readsOf(argv: string[], depfile: string, { dir, env }: TaskContext): Found {
  if (!isFile(depfile)) return foundIn({ unknown: "iverilog did not say what it read" });
  const read = fs.readFileSync(depfile, "utf8").split("\n").filter(Boolean);
  const hdl = [...new Set(read.map((name) => resolveFrom(dir, name)))];
  const { words, lists, named, dirs, extensions } = readArguments(argv, dir, env);
  // Icarus reads its lists of arguments after the command line, wherever they stand in it.
  const direct = readArguments(
    argv.filter((word) => !/^-[cf]/.test(word)),
    dir,
    env,
  ).dirs;
  const dirsOf = (modules: boolean) =>
    [...direct, ...dirs].filter((each) => each.modules === modules).map((each) => each.dir);
  const search = {
    includeDirs: [...new Set([dir, ...dirsOf(false)])],
    moduleDirs: [...new Set(dirsOf(true))],
    extensions: [".v", ...extensions],
    besideFirst: words.includes("-grelative-include"),
  };
  const probed = shadowingPlaces({ read: hdl, named: new Set(named), words, code: codeReader("verilog") }, search);
  // Of two files for one module in a folder, Icarus takes whichever the folder lists last.
  const rivals = hdl
    .filter((file) => search.moduleDirs.includes(path.dirname(file)) && !named.includes(file))
    .flatMap((file) => search.extensions.map((extension) => file.replace(/\.[^./]*$/, extension)));
  return foundIn({
    hdl,
    other: [...lists, ...named],
    probed: [...probed, ...rivals.filter((file) => !hdl.includes(file))],
    // A module's file may then be spelt in any case.
    listed: words.some((word) => word.startsWith("+libdir-nocase+")) ? search.moduleDirs : [],
  });
}

/** The module for waves alone makes a far smaller one. */
const SMALL_IMAGE = 1 << 16;

/** That module is always a root, so iverilog never says that there is none. */
function refuseEmptyImage(file: string, { location }: TaskContext): void {
  if ((statOf(file)?.size ?? SMALL_IMAGE) >= SMALL_IMAGE) return;
  const modules = matchesIn(fs.readFileSync(file, "latin1"), /\.scope module, "([^"]*)"/g);
  if (modules.length === 1 && modules[0] === WAVES)
    throw userError("its image holds no top-level module. Is a define missing?", location);
}

/** Parts those that load modules from the rest. After the image's name vvp would pass them over. */
function loadersAmong(args: string[]): [loaders: string[], rest: string[]] {
  const hasPath = args.some((word) => word.startsWith("-M"));
  const isBare = (word = ""): boolean => word === "-M" || word === "-m";
  const loads = (word: string, at: number): boolean =>
    isBare(word) || isBare(args[at - 1]) || /^-M[^=]*[./]|^-m[^=]*\//.test(word) || (hasPath && /^-m\w+$/.test(word));
  return [args.filter(loads), args.filter((word, at) => !loads(word, at))];
}

export const icarus: Simulator = {
  id: "ivl",
  stopStatus: 1,
  name: "Icarus Verilog",
  compilers: [tool("iverilog", "-V")],
  runners: [tool("vvp", "-V")],
  variables: ["IVERILOG_VPI_MODULE_PATH", "IVERILOG_DUMPER"],
  headers: ["include/iverilog"],

  async compile(design, { context, step, failOnErrorsIn }) {
    if (design.dpilibs.length + design.cSources.length > 0) throw userError(NO_DPI, context.location);
    const own = argumentsOf(design);
    // It costs nothing until it is asked to write, so any run can have waves. Other targets than vvp have no runs.
    const waves = when(!own.some((word) => /^-(?:t(?!vvp)|S$|E$)/.test(word)), writeWavesSource(context.dir));
    const hasRoots = design.top.length > 0 || own.some((word) => word.startsWith("-s"));
    const args = [
      "-g2012",
      ...each("-I", design.incdirs),
      ...each("-D", design.defines),
      ...own,
      ...each("-I", design.lastIncdirs),
      ...each("-s", [...design.top, ...when(hasRoots && waves.length > 0, WAVES)]),
    ];
    const depfile = path.join(context.scratch(), "iverilog.d");
    fs.rmSync(depfile, { force: true });
    const sources = new Set(design.sources);
    const readSoFar = () => readsOf([...args, ...design.sources], depfile, context);
    refuseByteOrderMarks(design.sources);
    await step(["iverilog", "-o", IMAGE, ...args, `-Mall=${depfile}`, ...design.sources, ...waves], LOG).catch(
      (error) => {
        refuseByteOrderMarks(readSoFar().hdl);
        throw error;
      },
    );
    const found = readSoFar();
    refuseByteOrderMarks(found.hdl.filter((file) => !sources.has(file)));
    await failOnErrorsIn(LOG);
    return {
      found,
      waves: waves.length > 0 ? (design.waves ?? "vcd") : undefined,
      foreign: own.some((word) => /^-m|\.vpi$/.test(word)) ? "its image loads a VPI module" : undefined,
    };
  },

  runParts(args) {
    const modules = args.filter((word) => word.startsWith("-m")).join("\n");
    return modules ? { "the modules to load": modules } : undefined;
  },

  command(simulation, context) {
    if (simulation.dpilibs.length > 0) throw userError(NO_DPI, context.location);
    refuseEmptyImage(inImage(simulation, IMAGE), context);
    const [loaders, args] = loadersAmong(simulation.args);
    return underValgrind(context, [
      "vvp",
      // Without it, $stop prompts for a command and then carries on, which no other simulator does.
      "-N",
      ...each(
        "-m",
        simulation.vpilibs.map((plugin) => plugin.path),
      ),
      ...loaders,
      inImage(simulation, IMAGE),
      ...simulation.plusargs,
      ...when(simulation.waveFile?.endsWith(".fst"), "-fst"),
      ...args,
    ]);
  },
};
