import fs from "node:fs";
import path from "node:path";
import { split } from "shlex";
import type { Environment } from "../../../core/environment.js";
import { findProgram } from "../../../core/files.js";
import { userError } from "../../../core/problem.js";
import type { TaskContext } from "../../../engine/implementation.js";
import { withCores } from "../build.js";
import { each, when } from "../options.js";
import { readArguments } from "../reads/arguments.js";
import { codeReader, matchesIn } from "../reads/code.js";
import { type Found, foundIn, isFile, resolveFrom } from "../reads/found.js";
import { shadowingPlaces } from "../reads/shadows.js";
import type { Build, Compiled } from "../simulator.js";
import { missingProgram, tool, versionsOf } from "../tools.js";
import { cReads, type Flags, flagsOf } from "./c-reads.js";
import { isOwnFile, listed, MODEL_DIR, type Model, readSettings } from "./model.js";
import { adoptObjects, objectsOf, sealObjects } from "./objects.js";
import { VARIABLES, VERILATOR } from "./verilate.js";

/** Reads Verilator's record of its sources, and removes it: it holds times, which would make every image differ. */
function verilogReads(model: Model, argv: string[], { dir, env }: TaskContext): Partial<Found> {
  const record = path.join(model.dir, `${model.prefix}__verFiles.dat`);
  if (!isFile(record)) return { unknown: "Verilator did not say what it read" };
  const { words, lists, named, dirs, extensions } = readArguments(argv, dir, env);
  const read = matchesIn(fs.readFileSync(record, "utf8"), /^S [^"]*(?:"[^"]*" )?"(.*)"$/gm)
    .map((name) => resolveFrom(dir, name))
    // A path with a space is also listed up to that space. The program itself counts by its version.
    .filter((file) => isFile(file) && !path.basename(file).startsWith("verilator_bin"));
  fs.rmSync(record);
  // Make would read this one, whose paths are not escaped.
  fs.rmSync(path.join(model.dir, `${model.prefix}__ver.d`), { force: true });

  const hdl = read.filter((file) => !isOwnFile(model, file) && !lists.includes(file));
  const searched = [...new Set([...dirs.map((entry) => entry.dir), dir])];
  const search = {
    includeDirs: searched,
    moduleDirs: searched,
    extensions: ["", ".v", ".sv", ...extensions],
    besideFirst: false,
  };
  const probed = shadowingPlaces({ read: hdl, named: new Set(named), words, code: codeReader("verilog") }, search);
  return { hdl, other: [...lists, ...named], probed };
}

/** The wheel on PyPI ships its makefile with blanks where `configure` would have put the compiler's options. */
function repairs(model: Model, env: Environment): string[] {
  const settings = readSettings(path.join(model.root, "include/verilated.mk"));
  const blank = (name: string) => settings.get(name) === "";
  return [
    ...when(blank("CFG_CXXFLAGS_COROUTINES"), "CFG_CXXFLAGS_COROUTINES=-std=gnu++20"),
    ...when(blank("CFG_CXXFLAGS_PCH_I"), "CFG_CXXFLAGS_PCH_I=-include"),
    ...when(blank("CFG_LDLIBS_THREADS"), "CFG_LDLIBS_THREADS=-pthread"),
    ...when(!findProgram(settings.get("PYTHON3") ?? "python3", env.PATH), "PYTHON3=python3"),
    // The makefile refuses such a folder, though it names everything in it by a relative path.
    ...when(/\s/.test(fs.realpathSync(model.dir)), "CURDIR=."),
  ];
}

/** The C++ compiler that make will run, which the installation or the flow may have chosen. */
function compilerOf(model: Model, variables: string[]): string {
  const given = variables.findLast((word) => word.startsWith("CXX="))?.slice("CXX=".length);
  const command = given ?? readSettings(path.join(model.root, "include/verilated.mk")).get("CXX") ?? "c++";
  return command.split(" ").findLast((word) => word && !word.startsWith("-")) ?? "c++";
}

/** All that decides how a source of the model is compiled. */
async function compilerSetting(model: Model, variables: string[], flags: Flags, env: Environment): Promise<string> {
  const lists = /^VM_(?:(?:MOD)?PREFIX|PARALLEL_BUILDS|CLASSES_|SUPPORT_|GLOBAL_|USER_(?:CLASSES|DIR|LDLIBS))/;
  return JSON.stringify([
    (await versionsOf([VERILATOR, tool(compilerOf(model, variables))], env, VARIABLES)).parts,
    [...model.settings].filter(([name]) => !lists.test(name)),
    fs.readFileSync(path.join(model.root, "include/verilated.mk"), "utf8"),
    VARIABLES.map((name) => env[name]),
    variables,
    flags.compiling,
  ]);
}

/** Compiles a model that `argv` has made, and says what both steps read. */
export async function make(
  model: Model,
  argv: string[],
  { context, step }: Build,
): Promise<Pick<Compiled, "found" | "memento">> {
  const { env, params, location } = context;
  const verilog = verilogReads(model, argv, context);
  const given = argv.flatMap((word, index) => (/^--?MAKEFLAGS$/.test(argv[index - 1] ?? "") ? split(word) : []));
  const variables = [...repairs(model, env), ...given.filter((word) => !/^(?:-j|--jobs)/.test(word))];
  const flags = flagsOf(model, variables, env);
  const setting = await compilerSetting(model, variables, flags, env);
  const adopted = adoptObjects(model, setting, context.memento);
  const left = objectsOf(model).length - adopted.length + listed(model, "VM_USER_CLASSES").length;
  const wanted = Math.min(left, Number(params.jobs) || left);
  // MAKEFLAGS is dropped: from a make that started dvflow it would bring jobs and settings that no fingerprint covers.
  const command = [
    "make",
    "-C",
    MODEL_DIR,
    "-f",
    `${model.prefix}.mk`,
    ...variables,
    ...each(
      "-o",
      adopted.map((name) => `${name}.o`),
    ),
  ];
  const compiler = compilerOf(model, variables);
  const program = findProgram(compiler, env.PATH);
  try {
    await withCores(context, wanted, (cores) =>
      step([...command, `-j${cores}`], "build.log", { ...env, MAKEFLAGS: "", GNUMAKEFLAGS: "" }),
    );
  } catch (error) {
    const missing = missingProgram(compiler, env);
    throw missing ? userError(missing, location) : error;
  }
  // Only some builds make these, so equal images would differ by them; and a precompiled header is huge.
  const byProducts = fs.readdirSync(model.dir).filter((name) => /\.gch$|__ALL\.cpp$/.test(name));
  for (const name of byProducts) fs.rmSync(path.join(model.dir, name));
  // The fingerprint has the version of the usual compiler only.
  const unusual = { other: program && !/^[gc]\+\+$/.test(compiler) ? [program] : [] };
  return { found: foundIn(verilog, cReads(model, flags, env), unusual), memento: sealObjects(model, setting) };
}
