import fs from "node:fs";
import path from "node:path";
import { isExecutable } from "../../../core/files.js";
import { userError } from "../../../core/problem.js";
import { shellQuote } from "../../../core/shell.js";
import { startEmpty } from "../build.js";
import type { Design } from "../design.js";
import { argumentsOf, each, when } from "../options.js";
import type { Build } from "../simulator.js";
import { locate, type Tool, tool } from "../tools.js";
import { MODEL_DIR } from "./model.js";
import { setObjectsAside } from "./objects.js";

export const VERILATOR: Tool = {
  // The wheel on PyPI installs only the second name.
  names: ["verilator", "verilator-cli"],
  askVersion(file, env) {
    // Verilator's own launcher takes 0.1 s to start Perl and hand over to the program beside it.
    const launcher = fs.realpathSync(file);
    const program = path.join(path.dirname(launcher), "verilator_bin");
    const direct = !env.VERILATOR_ROOT && !env.VERILATOR_BIN && isExecutable(program);
    return [direct && fs.readFileSync(launcher, "latin1").includes("FindBin") ? program : file, "--version"];
  },
};

export const COMPILERS: Tool[] = [VERILATOR, { ...tool("c++"), names: ["g++", "c++"] }];

/** Those that Verilator, its makefile and the C++ compiler read. */
export const VARIABLES = [
  "VERILATOR_ROOT",
  "VERILATOR_BIN",
  "VERILATOR_TEST_FLAGS",
  "SYSTEMC_INCLUDE",
  "SYSTEMC_LIBDIR",
  "SYSTEMC_CXX_FLAGS",
  "CXXFLAGS",
  "CPPFLAGS",
  "LDFLAGS",
  "LDLIBS",
  "LOADLIBES",
  "LIBS",
  "OPT",
  "M32",
  "USER_CPPFLAGS",
  "USER_LDFLAGS",
  "USER_LDLIBS",
  "VM_USER_LDFLAGS",
  "CPATH",
  "CPLUS_INCLUDE_PATH",
  "LIBRARY_PATH",
];

const PLAIN_PATH = /^[\w/.+@-]+$/;

/**
 * Make names each object after its source's base name, and cannot spell every path; such a source gets a stand-in. So
 * does each when there are defines, which as options would also reach the model's own code.
 */
function makeableSources(sources: string[], defines: string[], dir: string): string[] {
  const head = defines
    .map((define) => `#define ${define.includes("=") ? define.replace("=", " ") : `${define} 1`}\n`)
    .join("");
  const stems = sources.map((file) => path.parse(file).name);
  return sources.map((file, index) => {
    const stem = stems[index] ?? "";
    if (!head && PLAIN_PATH.test(file) && stems.indexOf(stem) === stems.lastIndexOf(stem)) return file;
    const name = `source${index}_${stem.replace(/\W/g, "_")}.cpp`;
    fs.writeFileSync(path.join(dir, name), `${head}#include "${file}"\n`);
    return name;
  });
}

/** Verilator's messages cut a path off at its first space, which a relative path may avoid. */
function withoutSpaces(files: string[], dir: string): string[] {
  return files.map((file) => {
    if (!file.includes(" ") || !path.isAbsolute(file)) return file;
    const relative = path.relative(fs.realpathSync(dir), file) || ".";
    return relative.includes(" ") ? file : relative;
  });
}

/** After a `+`, a further one starts another value. */
function plusOptions(values: string[], plus: string, dash: string): string[] {
  return values.map((value) => (value.includes("+") ? dash : plus) + value);
}

/** Turns the design into C++ and a makefile. Gives the arguments that it used. */
export async function verilate(design: Design, options: string[], { context, step }: Build): Promise<string[]> {
  const { dir, env, params, location } = context;
  if (design.top.length > 1)
    throw userError(`Verilator takes one top module, but 'top' names ${design.top.length}`, location);
  // With these Verilator would run make itself, outside the run's limit on jobs.
  const own = argumentsOf(design).flatMap((word) =>
    /^--?build$/.test(word) ? [] : /^--?binary$/.test(word) ? ["--timing"] : [word],
  );
  const argv = [
    "--cc",
    ...options,
    "-Wno-fatal",
    // To Verilator a design's own `$error` or `$fatal` during elaboration is one more warning.
    ...["USERERROR", "USERFATAL"].filter((code) => !design.suppressed.includes(code)).map((code) => `-Werror-${code}`),
    "--assert",
    // It starts no job. Later Verilators gather small files into this many, and UVM alone gives over 1,500.
    ...["--build-jobs", "8"],
    params.timing === false ? "--no-timing" : "--timing",
    ...plusOptions(withoutSpaces(design.incdirs, dir), "+incdir+", "-I"),
    ...plusOptions(design.defines, "+define+", "-D"),
    ...each(
      "-CFLAGS",
      design.cIncdirs.map((incdir) => `-I${PLAIN_PATH.test(incdir) ? incdir : shellQuote(incdir)}`),
    ),
    ...own,
    ...plusOptions(withoutSpaces(design.lastIncdirs, dir), "+incdir+", "-I"),
    ...withoutSpaces(design.sources, dir),
    ...makeableSources([...design.cSources, ...when(design.main, design.main ?? "")], design.cDefines, dir),
    ...each("--top-module", design.top),
    "--Mdir",
    MODEL_DIR,
  ];
  fs.writeFileSync(
    path.join(dir, "build.f"),
    argv.map((word) => `${/[\s"]/.test(word) ? JSON.stringify(word) : word}\n`).join(""),
  );
  setObjectsAside(dir);
  startEmpty(context, MODEL_DIR);
  await step([path.basename(locate(VERILATOR, env) ?? "verilator"), ...argv], "build.log");
  return argv;
}
