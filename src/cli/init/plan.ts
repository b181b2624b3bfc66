import os from "node:os";
import path from "node:path";
import { statOf } from "../../core/files.js";
import { bindersOf, type Design, hiddenIncludes, incdirsOf, locate, type Top, topsOf, withSources } from "./design.js";
import type { Language, Source, Trait } from "./source.js";
import { type Compilation, compileError, isInstalled, SIMULATORS } from "./trial.js";

/** A testbench to run, or a top module to compile. */
export interface Target {
  top: Top;
  simulator: string;
  args: string[];
  /** Whether it takes its language's shared sources, before its own. */
  shares: boolean;
  own: Source[];
  /** The files that its run reads, by the directory that their names start from. */
  data: Map<string, string[]>;
  /** Why it would not pass as it stands. */
  obstacle?: string;
}

export interface Plan {
  targets: Target[];
  /** The design's sources, which the testbenches have in common. */
  shared: Record<Language, Source[]>;
  /** Where the shared Verilog finds its headers. */
  incdirs: string[];
}

const TEST_PATH = /(^|[/_])(tb|tbs|tests?|testbench(es)?|bench|sim|verif|dv)[/_.]/i;
const DATA_FILE = /^[^%\s]+\.(hex|mem|vmem|mif|dat|bin|txt|csv|tv|vec|list|coe)$/i;
/** In a source that reads files, any other name may be one, unless it is what simulations write. */
const FILE_NAME = /^[\w./-]+\.(?!(?:vcd|fst|log|out|s?vh?|vhdl?)$)\w+$/i;
const MISSING_MODULE = /Unknown module|Cannot find file containing module|cannot find resource library/;
const FREE_STANDING = new Set(["ieee", "std", "work"]);

const has = ({ reached }: Top, trait: Trait) => reached.some(({ traits }) => traits.has(trait));

const isPlainVerilog = ({ compiled }: Top) => compiled.every(({ file }) => /\.v$/i.test(file));

async function inParallel<T, R>(entries: T[], work: (entry: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = entries.entries();
  const worker = async () => {
    for (const [index, entry] of queue) results[index] = await work(entry);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, worker));
  return results;
}

/** Icarus for plain Verilog, since it compiles at once and has four states; Verilator for the rest. */
function simulatorsFor(top: Top, chosen?: string): string[] {
  if (top.language === "vhdl") return ["ghdl"];
  if (chosen) return [chosen];
  const preferred = isPlainVerilog(top) ? ["ivl", "vlt"] : ["vlt", "ivl"];
  return preferred.some(isInstalled) ? preferred.filter(isInstalled) : preferred.slice(0, 1);
}

function librariesOf({ reached }: Top): string[] {
  return [...new Set(reached.flatMap(({ libraries }) => libraries))].filter((name) => !FREE_STANDING.has(name));
}

function argsFor(top: Top): string[] {
  const named = librariesOf(top);
  // With everything in the one library that the sources name, both that name and `work` find it.
  const library = named.length === 1 ? named.map((name) => `--work=${name}`) : [];
  return [...library, ...(has(top, "synopsys") ? ["-fsynopsys"] : [])];
}

/** A run reads copies in its own folder, which a name that leads out of it would not find. */
function locateData(design: Design, top: Top, name: string): ReturnType<typeof locate> {
  return /^(\/|\.\.)/.test(name) ? undefined : locate(design, name, top.source.file);
}

/** The files that a testbench's code reads, if it gets there, and that its run would not find. */
export function missingInputs(design: Design, top: Top): string[] {
  const names = top.reached.flatMap(({ inputs }) => inputs);
  return names.filter((name) => !locateData(design, top, name) && !(path.isAbsolute(name) && statOf(name)));
}

function dataFor(design: Design, top: Top): Pick<Target, "data" | "obstacle"> {
  const data = new Map<string, string[]>();
  const missing: string[] = [];
  for (const { strings, traits } of top.reached) {
    const readsFiles = has(top, "loads") || has(top, "opens");
    for (const name of strings.filter((text) => DATA_FILE.test(text) || (readsFiles && FILE_NAME.test(text)))) {
      const found = locateData(design, top, name);
      if (found) data.set(found.base, [...new Set([...(data.get(found.base) ?? []), path.normalize(name)])]);
      else if (traits.has("loads") && DATA_FILE.test(name)) missing.push(name);
    }
  }
  // The name may be a default that the testbench replaces.
  const lacking = data.size === 0 && missing[0];
  return { data, obstacle: lacking ? `it reads ${lacking}, which its run would not find` : undefined };
}

/** What it needs that a trial would not have. */
function whatItLacks(top: Top, simulator: string): string | undefined {
  if (has(top, "myhdl")) return "MyHDL drives it";
  if (has(top, "uvm") && simulator in SIMULATORS)
    return "it needs a UVM library: set UVM_HOME, or choose another simulator";
  return has(top, "dpi") ? "it calls C: give its image a file set of type cSource" : undefined;
}

function whyEndless(top: Top): string | undefined {
  if (has(top, "ends")) return undefined;
  if (has(top, "stops") && top.language === "vhdl")
    return "it ends with 'severity failure', which fails: use std.env.finish";
  if (has(top, "stops") && has(top, "clock")) return "only $stop ends it, which fails: use $finish";
  return has(top, "clock") ? "nothing stops its clock, so it would not end" : undefined;
}

function compilation(
  { top, args }: Pick<Target, "top" | "args">,
  sources: Source[],
  incdirs = top.incdirs,
): Compilation {
  return { top: top.name, files: sources.map(({ file }) => file), incdirs, args };
}

async function triedTarget(design: Design, top: Top, chosen?: string): Promise<Target> {
  const simulators = simulatorsFor(top, chosen);
  const [first = "vlt"] = simulators;
  const reads = top.isBench ? dataFor(design, top) : { data: new Map() };
  const target: Target = { top, simulator: first, args: argsFor(top), shares: false, own: top.compiled, ...reads };
  const known = top.isBench ? whatItLacks(top, first) : undefined;
  if (known) return { ...target, obstacle: known };
  if (top.isBench) target.obstacle = whyEndless(top) ?? target.obstacle;
  const unset = top.source.units.find(({ name }) => name === top.name)?.unset;
  if (top.isBench && unset)
    target.obstacle = `its generic ${unset} has no default: give its run args: [-g${unset}=VALUE]`;
  const errors: string[] = [];
  for (const simulator of simulators) {
    const error = await compileError(design.dir, simulator, compilation(target, top.compiled));
    if (!error) return { ...target, simulator };
    errors.push(error);
  }
  const libraries = librariesOf(top);
  if (libraries.length > 1)
    errors[0] += `. Put the sources of ${libraries.join(" and ")} each behind a hdlsim.ghdl.SimLib`;
  // Verilog-2001 may use SystemVerilog's keywords, such as `expect`, as names.
  const older = { ...target, simulator: "ivl", args: ["-g2005"] };
  const mayBeOlder = simulators.includes("ivl") && isPlainVerilog(top);
  const isOlder = mayBeOlder && !(await compileError(design.dir, "ivl", compilation(older, top.compiled)));
  return isOlder ? older : { ...target, obstacle: errors[0] };
}

/** With the files that bind checks into it, where its simulator takes those. */
async function targetOf(design: Design, top: Top, chosen?: string): Promise<Target> {
  const plain = await triedTarget(design, top, chosen);
  const binders =
    top.isBench && !plain.obstacle ? bindersOf(design, top).filter(({ file }) => !/formal/i.test(file)) : [];
  const bound = binders.length > 0 && (await triedTarget(design, withSources(design, top, binders), plain.simulator));
  return bound && !bound.obstacle ? bound : plain;
}

/** Shared sources come first, so they would miss a `timescale` that they get from the testbench. */
function needsOwnTimescale({ top }: Target): boolean {
  const lacksOne = ({ traits }: Source) => traits.has("delays") && !traits.has("timescale");
  return top.source.traits.has("timescale") && top.compiled.some(lacksOne);
}

/** Declarations in the order given, then the rest by name. */
function compileOrder(sources: Source[]): Source[] {
  const declares = ({ language, units }: Source) =>
    language === "verilog" && units.some(({ kind }) => kind === "declaration");
  const rest = sources.filter((source) => !declares(source)).sort((a, b) => (a.file < b.file ? -1 : 1));
  return [...sources.filter(declares), ...rest];
}

function definesTwice(sources: Source[]): boolean {
  const names = sources.flatMap(({ units }) => units.map(({ name }) => name).filter((name) => !name.startsWith("`")));
  return new Set(names).size < names.length;
}

/** The sources of the working targets that are no part of a test, unless they cannot be compiled together. */
function sharedSources(targets: Target[], language: Language): Source[] {
  const working = targets.filter(({ top, obstacle }) => top.language === language && !obstacle);
  const benches = new Set(targets.filter(({ top }) => top.isBench).map(({ top }) => top.source));
  const sources = new Set(working.flatMap(({ top }) => top.compiled));
  const isOwn = (source: Source) => benches.has(source) || source.binds.length > 0 || TEST_PATH.test(source.file);
  const shared = [...sources].filter((source) => !isOwn(source));
  return definesTwice(shared) ? [] : compileOrder(shared);
}

/**
 * The testbenches; if none of those works, also the top modules; and if none of those compiles for want of a module,
 * as when each is a board's wrapper around vendor cells, the modules below them.
 */
async function targetsOf(design: Design, chosen?: string): Promise<Target[]> {
  const tried = (tops: Top[]) => inParallel(tops, (top) => targetOf(design, top, chosen));
  const targets = await tried(topsOf(design).filter(({ isBench }) => isBench));
  while (targets.every(({ obstacle }) => obstacle)) {
    const passed = targets.filter(({ top, obstacle = "" }) => top.isBench || MISSING_MODULE.test(obstacle));
    const isNew = (top: Top) => !targets.some((old) => old.top.source === top.source && old.top.name === top.name);
    const tops = topsOf(
      design,
      passed.map(({ top }) => top.source),
    ).filter(isNew);
    if (tops.length === 0) break;
    targets.push(...(await tried(tops)));
  }
  return targets;
}

/** Decides what to build and run, trying each top on the simulators that are installed. */
export async function planFor(design: Design, chosen?: string): Promise<Plan> {
  const alone = await targetsOf(design, chosen);
  const shared = { verilog: sharedSources(alone, "verilog"), vhdl: sharedSources(alone, "vhdl") };
  const includes = alone.flatMap(({ top, obstacle }) => (obstacle ? [] : top.includes));
  const incdirs = incdirsOf(includes.filter(({ into }) => shared.verilog.includes(into)));
  const targets = await inParallel(alone, async (target) => {
    const common = shared[target.top.language];
    const own = compileOrder(target.own.filter((source) => !common.includes(source)));
    const all = [...common, ...own];
    const included = target.top.reached.filter((source) => !target.own.includes(source));
    if (own.length === target.own.length || definesTwice([...all, ...included])) return target;
    if (needsOwnTimescale(target)) return target;
    const searched = [...new Set([...incdirs, ...target.top.incdirs])];
    const hiddenBy = (dirs: string[]) =>
      String(hiddenIncludes(design, target.top.includes, dirs).map(([, file]) => file));
    if (hiddenBy(searched) !== hiddenBy(target.top.incdirs)) return target;
    const error =
      !target.obstacle && (await compileError(design.dir, target.simulator, compilation(target, all, searched)));
    return error ? target : { ...target, shares: true, own };
  });
  return { targets, shared, incdirs };
}
