import path from "node:path";
import { shorten } from "../../core/display.js";
import { bindersOf, type Design, distance, hiddenIncludes, type Top, topsOf } from "./design.js";
import { namesOf } from "./flow-file.js";
import { missingInputs, type Plan } from "./plan.js";
import { failurePattern, hasChecks, unmatchedHint } from "./printed.js";
import type { Source } from "./source.js";

const NAMED_AT_MOST = 8;

/** The files that would change what a testbench checks, and that it is compiled or run without. */
function leftOutOf(design: Design, top: Top, name: string): string[] {
  const binds = bindersOf(design, top).map(({ file }) => `${name} runs without the checks that ${file} binds`);
  const included = new Set(design.sources.flatMap(({ includes }) => includes.map((one) => path.basename(one))));
  const macros = top.reached
    .flatMap(({ options }) => options)
    .flatMap((macro) => {
      const definers = (design.definitions.get(`verilog ${macro}`) ?? []).map(({ source }) => source);
      const stray = definers.find(({ file }) => !included.has(path.basename(file)));
      const isMissed = stray && !definers.some((source) => top.reached.includes(source));
      return isMissed
        ? `${stray.file} is not compiled, though it defines a macro that other files test: add it first if it is meant`
        : [];
    });
  const data = missingInputs(design, top).map((file) => `${name} may read ${file}, which its run would not find`);
  return [...binds, ...macros, ...data];
}

function unmatched(top: Top, name: string): string[] {
  const hint = unmatchedHint(top);
  return hint === undefined
    ? []
    : [`testbench ${name} may print "${shorten(hint.trim(), 60)}", which does not fail its run`];
}

/** The modules of which a top takes one copy, though another that is in use is as near to it. */
function ties({ definitions }: Design, top: Top, name: string, used: Set<Source>): string[] {
  const away = ({ file }: Source) => distance(top.source.file, file);
  return top.compiled.flatMap((taken) =>
    taken.units.flatMap((unit) => {
      const copies = (definitions.get(`${top.language} ${unit.name}`) ?? []).map(({ source }) => source);
      const rival = copies.find((one) => used.has(one) && !top.reached.includes(one) && away(one) === away(taken));
      return rival && unit.kind === "module" && taken !== top.source
        ? `in ${name}, '${unit.name}' is taken from ${taken.file}, though ${rival.file} is as near`
        : [];
    }),
  );
}

/** The top modules that no task of the flow compiles. */
function unreached(design: Design, { targets }: Plan, used: Set<Source>): string[] {
  const known = new Set([...used].flatMap(({ units }) => units.map(({ name }) => name)));
  const tops = targets.some(({ top }) => top.isBench) ? topsOf(design) : [];
  const names = [...new Set(tops.map(({ name }) => name))].filter((name) => !known.has(name));
  const more = names.length > NAMED_AT_MOST ? ` and ${names.length - NAMED_AT_MOST} more` : "";
  return names.length > 0 ? [`no testbench reaches ${names.slice(0, NAMED_AT_MOST).join(", ")}${more}`] : [];
}

/** The modules that would be testbenches but for an instance which may not be compiled. */
function optionalBenches({ sources, definitions }: Design): string[] {
  const isCertain = (name: string) =>
    sources.some(({ mentions, optional }) => mentions.module.has(name) && !optional.includes(name));
  const isBench = (name: string) =>
    definitions.get(`verilog ${name}`)?.some(({ unit, source }) => !unit.hasPorts && source.traits.has("checks"));
  return sources
    .flatMap(({ optional }) => optional)
    .filter((name) => isBench(name) && !isCertain(name))
    .map((name) => `the checks of '${name}' may never run: it is instantiated only where a macro is defined`);
}

/** What the flow would leave untested: what is passed over, or is checked by a guess or not at all. */
export function choicesIn(design: Design, plan: Plan): string[] {
  const { definitions, sources } = design;
  const targets = [...namesOf(plan.targets)].map(([{ top, obstacle }, name]) => ({ top, obstacle, name }));
  const used = new Set(targets.flatMap(({ top }) => top.reached));
  const modules = [...definitions.values()].flatMap((all) => {
    const taken = all.find(({ source, unit }) => unit.kind === "module" && used.has(source));
    const others = all.filter(({ source }) => !used.has(source)).map(({ source }) => source.file);
    if (!taken || others.length === 0) return [];
    return `'${taken.unit.name}' is taken from ${taken.source.file}, and nothing tests the one in ${others.join(", ")}`;
  });
  const tied = targets.flatMap(({ top, name }) => ties(design, top, name, used));
  const benches = targets.flatMap(({ top, name }) => {
    const count = sources.flatMap(({ completes }) => completes).filter((unit) => unit === top.name).length;
    const namesakes = definitions.get(`vhdl ${top.name}`)?.length ?? 1;
    return top.isBench && count > namesakes ? `testbench ${name} has ${count} architectures, and only one runs` : [];
  });
  const headers = targets.flatMap(({ top, name }) =>
    hiddenIncludes(design, top.includes, top.incdirs).map(
      ([{ into, file }, first]) => `in ${name}, ${into.file} gets ${first}, which hides ${file}`,
    ),
  );
  const working = targets.filter(({ top, obstacle }) => top.isBench && !obstacle);
  const unchecked = working
    .filter(({ top }) => !hasChecks(top))
    .map(({ name }) => `testbench ${name} seems to have no check, so it passes whatever the design does`);
  const guessed = working
    .filter(({ top }) => failurePattern(top))
    .map(({ name }) => `testbench ${name} seems to print its failures: check the 'matchers' that it got`);
  const doubts = working.flatMap(({ top, name }) => [...leftOutOf(design, top, name), ...unmatched(top, name)]);
  const notes = [modules, tied, benches, headers, unchecked, guessed, doubts, unreached(design, plan, used)];
  return [...new Set([...notes.flat(), ...optionalBenches(design)])];
}
