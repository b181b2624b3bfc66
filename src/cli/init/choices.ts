import { type Design, hiddenIncludes } from "./design.js";
import type { Plan } from "./plan.js";
import { failurePattern, hasChecks } from "./printed.js";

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
  return [...new Set([...modules, ...benches, ...headers, ...unchecked, ...guessed])];
}
