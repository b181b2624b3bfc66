import path from "node:path";
import { split } from "shlex";
import { statOf } from "../../core/files.js";
import { asFileSet, type FileSetFields, filesOf, type Item } from "../../core/item.js";
import { asText, asTexts, isMap, type Json, type JsonMap } from "../../core/json.js";
import { didYouMean, userError } from "../../core/problem.js";
import type { BoundTask } from "../../engine/implementation.js";
import type { WaveFormat } from "./simulator.js";

const COVERAGE_LEVELS = ["none", "func", "code", "full"] as const;
export type CoverageLevel = (typeof COVERAGE_LEVELS)[number];

/** A shared library. Only one for VPI has an entry point. */
export type Plugin = { path: string; entry?: string };

/** What a compile task was given: its own parameters first, then its inputs in order. */
export interface Design {
  top: string[];
  /** Verilog or VHDL, in compile order, without repeats. */
  sources: string[];
  systemVerilog: boolean;
  /** The sources of each VHDL library. That of the image itself has no name. */
  byLibrary: Map<string | undefined, Set<string>>;
  cSources: string[];
  cIncdirs: string[];
  /** Those of the C filesets, which are among `defines` too. */
  cDefines: string[];
  /** A C++ `main` in place of Verilator's. */
  main?: string;
  incdirs: string[];
  /** The directories of the sources, which are searched after all others. */
  lastIncdirs: string[];
  defines: string[];
  args: string[];
  compargs: string[];
  elabargs: string[];
  /** The folders of compiled libraries. */
  libraries: string[];
  dpilibs: Plugin[];
  vpilibs: Plugin[];
  suppressed: string[];
  waves?: WaveFormat;
  coverage: CoverageLevel;
  vpi: boolean;
  publicSignals: boolean;
}

export function unique<T>(values: T[]): T[] {
  return [...new Set(values)];
}

const SIZED_NUMBER = /(?<=[\d=])'(?=s?[bodh][\da-fxz?]|[01xz]\b)/gi;

/** A list's entries as text. YAML reads `[SEED: 7]` as a map, which no tool would take for what is meant. */
export function entriesOf(value: Json | undefined, task: BoundTask): string[] {
  const [entry] = Array.isArray(value) ? value.filter(isMap).flatMap((map) => Object.entries(map)) : [];
  if (!entry) return asTexts(value);
  const [name, given] = [entry[0], asText(entry[1])];
  throw userError(`'${name}: ${given}' in a list is a map. Write ${name}=${given}, or put it in quotes`, task.location);
}

/** A list whose entries are each split as a shell would split them. The quote in `8'd3` needs no closing. */
export function wordsOf(value: Json | undefined, task: BoundTask): string[] {
  return entriesOf(value, task).flatMap((entry) => {
    const onlyNumbers = !/['"]/.test(entry.replace(SIZED_NUMBER, ""));
    try {
      return split(onlyNumbers ? entry.replace(SIZED_NUMBER, "\\'") : entry);
    } catch {
      throw userError(`the argument [${entry}] has an unclosed quote or ends in a backslash`, task.location);
    }
  });
}

export function oneOf<T extends string>(
  what: string,
  value: Json | undefined,
  choices: readonly T[],
  task: BoundTask,
): T {
  const text = asText(value);
  const choice = choices.find((each) => each === text);
  if (choice !== undefined) return choice;
  throw userError(
    `'${what}' is '${text}', not one of ${choices.join(", ")}.${didYouMean(text, choices)}`,
    task.location,
  );
}

export function attributeOf(set: Pick<FileSetFields, "attributes">, name: string): string | undefined {
  return set.attributes.find((attribute) => attribute.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** The DPI or VPI libraries of a task. A relative name is the project's file if there is one, else the tool's to find. */
export function pluginsOf(task: BoundTask, field: "dpilibs" | "vpilibs"): Plugin[] {
  const filetype = field === "dpilibs" ? "systemVerilogDPI" : "verilogVPI";
  const plugins = [task.params, ...task.inputs].flatMap((source): Plugin[] => {
    const set = asFileSet(source);
    if (set?.filetype === filetype)
      return filesOf(source).map((file) => ({ path: file, entry: attributeOf(set, "entrypoint") }));
    return asTexts(source[field]).map((name) => {
      const inProject = path.resolve(task.srcdir, name);
      return { path: statOf(inProject) ? inProject : name.includes("/") ? path.resolve(task.dir, name) : name };
    });
  });
  return [...new Map(plugins.map((plugin) => [plugin.path, plugin])).values()];
}

/** The files of these filesets are never compiled; those that matter are found by what the compiler reads. */
export function isIncludeSet(item: Item): boolean {
  return /^(?:systemVerilogInclude|verilogInclude|verilogIncDir)$/.test(asText(item.filetype));
}

function addFileSet(design: Design, item: Item, set: FileSetFields): void {
  const files = filesOf(item);
  const incdirs = set.incdirs.map((dir) => path.resolve(set.basedir, dir));
  design.defines.push(...set.defines);
  switch (set.filetype) {
    case "systemVerilogDPI":
    case "verilogVPI":
      return;
    case "cSource":
    case "cppSource":
      design.cSources.push(...files);
      design.cIncdirs.push(...incdirs);
      design.cDefines.push(...set.defines);
      return;
    case "verilatorMain":
      design.main = files.at(-1);
      design.cIncdirs.push(...incdirs);
      design.cDefines.push(...set.defines);
      return;
    case "verilogIncDir":
      design.incdirs.push(set.basedir);
      break;
    case "systemVerilogInclude":
    case "verilogInclude":
      if (incdirs.length === 0) design.lastIncdirs.push(set.basedir);
      break;
    case "simLib":
      design.libraries.push(...(files.length > 0 ? files : [set.basedir]));
      break;
    default: {
      const library = attributeOf(set, "library");
      design.systemVerilog ||= set.filetype === "systemVerilogSource";
      for (const file of files) {
        design.sources.push(file);
        design.lastIncdirs.push(path.dirname(file));
        design.byLibrary.set(library, (design.byLibrary.get(library) ?? new Set<string>()).add(file));
      }
    }
  }
  design.incdirs.push(...incdirs);
}

function addArguments(design: Design, item: JsonMap, task: BoundTask): void {
  design.vpi ||= item.vpi === true;
  design.publicSignals ||= item.public_flat_rw === true;
  if (item.type === "hdlsim.SuppressWarnings") design.suppressed.push(...wordsOf(item.codes, task));
  if (item.type === "hdlsim.SimCompileArgs") {
    design.compargs.push(...wordsOf(item.args, task));
    design.incdirs.push(...asTexts(item.incdirs));
    design.defines.push(...entriesOf(item.defines, task));
  }
  if (item.type === "hdlsim.SimElabArgs") {
    design.elabargs.push(...wordsOf(item.args, task));
    const format = oneOf("trace_fmt", item.trace_fmt || "none", ["none", "vcd", "fst"], task);
    if (format !== "none") design.waves = format;
  }
  if (item.type === "hdlsim.SimCovArgs") {
    const level = oneOf("level", item.level, COVERAGE_LEVELS, task);
    if (COVERAGE_LEVELS.indexOf(level) > COVERAGE_LEVELS.indexOf(design.coverage)) design.coverage = level;
  }
}

export function gatherDesign(task: BoundTask): Design {
  const { params } = task;
  const design: Design = {
    top: wordsOf(params.top, task),
    sources: [],
    systemVerilog: false,
    byLibrary: new Map(),
    cSources: [],
    cIncdirs: [],
    cDefines: [],
    // A directory's name may hold a space, as any below `${{ rootdir }}` can.
    incdirs: asTexts(params.incdirs).flatMap((dir) => (isOneDirectory(dir, task) ? [dir] : wordsOf(dir, task))),
    lastIncdirs: [],
    defines: wordsOf(params.defines, task),
    args: wordsOf(params.args, task),
    compargs: wordsOf(params.compargs, task),
    elabargs: wordsOf(params.elabargs, task),
    libraries: [],
    dpilibs: pluginsOf(task, "dpilibs"),
    vpilibs: pluginsOf(task, "vpilibs"),
    suppressed: wordsOf(params.suppress_warnings, task),
    waves: params.trace === true ? "vcd" : undefined,
    coverage: oneOf("cov", params.cov ?? "none", COVERAGE_LEVELS, task),
    vpi: params.vpi === true,
    publicSignals: params.public_flat_rw === true,
  };
  for (const item of task.inputs) {
    const set = asFileSet(item);
    if (set) addFileSet(design, item, set);
    else addArguments(design, item, task);
  }
  const incdirs = new Set(design.incdirs.filter((dir) => dir.trim()));
  return {
    ...design,
    sources: unique(design.sources),
    cSources: unique(design.cSources),
    cIncdirs: unique(design.cIncdirs),
    libraries: unique(design.libraries),
    incdirs: [...incdirs],
    lastIncdirs: unique(design.lastIncdirs).filter((dir) => !incdirs.has(dir)),
  };
}

function isOneDirectory(entry: string, task: BoundTask): boolean {
  return /[\s'"\\]/.test(entry) && statOf(path.resolve(task.dir, entry))?.isDirectory() === true;
}
