import path from "node:path";
import { shorten } from "../../report/text.js";
import { bindersOf, type Design, hiddenIncludes, type Top } from "./design.js";
import type { Plan } from "./plan.js";
import { failurePattern, hasChecks, unmatchedHint } from "./printed.js";

/** The files that would change what a testbench checks, and that it is compiled without. */
function leftOutOf(design: Design, top: Top): string[] {
  const binds = bindersOf(design, top).map(({ file }) => `${top.name} runs without the checks that ${file} binds`);
  const included = new Set(design.sources.flatMap(({ includes }) => includes.map((name) => path.basename(name))));
  const macros = top.reached
    .flatMap(({ options }) => options)
    .flatMap((name) => {
      const definers = (design.definitions.get(`verilog ${name}`) ?? []).map(({ source }) => source);
      const stray = definers.find(({ file }) => !included.has(path.basename(file)));
      const isMissed = stray && !definers.some((source) => top.reached.includes(source));
      return isMissed
        ? `${stray.file} is not compiled, though it defines a macro that other files test: add it first if it is meant`
        : [];
    });
  return [...binds, ...macros];
}

function unmatched(top: Top): string[] {
  const hint = unmatchedHint(top);
  return hint === undefined
    ? []
    : [`testbench ${top.name} may print "${shorten(hint.trim(), 60)}", which does not fail its run`];
}

/** What the flow would leave untested: what is passed over for something of the same name, or is checked by a guess or not at all. */
export function choicesIn(design: Design, { targets }: Plan): string[] {
  const { definitions, sources } = design;
  const used = new Set(targets.flatMap(({ top }) => top.reached));
  const modules = [...definitions.values()].flatMap((all) => {
    const taken = all.find(({ source, unit }) => unit.kind === "module" && used.has(source));
    const others = all.filter(({ source }) => !used.has(source)).map(({ source }) => source.file);
    if (!taken || others.length === 0) return [];
    return `'${taken.unit.name}' is taken from ${taken.source.file}, and nothing tests the one in ${others.join(", ")}`;
  });
  const benches = targets.flatMap(({ top }) => {
    const count = sources.flatMap(({ completes }) => completes).filter((name) => name === top.name).length;
    return top.isBench && count > 1 ? `testbench ${top.name} has ${count} architectures, and only one runs` : [];
  });
  const headers = targets.flatMap(({ top }) =>
    hiddenIncludes(design, top.includes, top.incdirs).map(
      ([{ into, file }, first]) => `in ${top.name}, ${into.file} gets ${first}, which hides ${file}`,
    ),
  );
  const unchecked = targets.flatMap(({ top, obstacle }) =>
    top.isBench && !obstacle && !hasChecks(top)
      ? `testbench ${top.name} seems to have no check, so it passes whatever the design does`
      : [],
  );
  const printing = targets.filter(({ top, obstacle }) => top.isBench && !obstacle && failurePattern(top));
  const guessed = printing.map(
    ({ top }) => `testbench ${top.name} seems to print its failures: check the 'matchers' that it got`,
  );
  const working = targets.filter(({ top, obstacle }) => top.isBench && !obstacle).map(({ top }) => top);
  const doubts = working.flatMap((top) => [...leftOutOf(design, top), ...unmatched(top)]);
  return [...new Set([...modules, ...benches, ...headers, ...unchecked, ...guessed, ...doubts])];
}
