import path from "node:path";
import type { Item } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { newMarker, type Verdict } from "../../core/marker.js";
import { isRollUp, isSkipped, NOTHING_TO_RUN, verdictsOf } from "../../core/verdict.js";
import type { Bookkeeping } from "../../engine/implementation.js";
import type { PlannedTest } from "../../graph/node.js";
import { writeIfChanged } from "./create-file.js";

/** A report may hand on the very cases that it rolls up, and they count once. */
function distinctVerdicts(items: Item[]): Verdict[] {
  const rolledUp = verdictsOf(items.filter(isRollUp));
  const known = new Set(rolledUp.map((verdict) => JSON.stringify(verdict)));
  const loose = verdictsOf(
    items.filter((item) => !isRollUp(item)),
    true,
  );
  return [...rolledUp, ...loose.filter((verdict) => !known.has(JSON.stringify(verdict)))];
}

function lineOf({ name, status, seed, message }: Verdict): string {
  return `  ${status.padEnd(7)} ${name}${seed ? ` (seed ${seed})` : ""}${message ? `: ${message.split("\n", 1)[0]}` : ""}`;
}

/** How many cases the tests gave beyond one each. They say nothing of the other tests. */
function furtherCases(inputs: Item[], tests: PlannedTest[]): number {
  const casesOf = (item: Item): string[] => verdictsOf([item], true).map((one) => JSON.stringify(one));
  const loose = new Set(inputs.filter((item) => !isRollUp(item)).flatMap(casesOf));
  const sources = inputs.flatMap((item) =>
    casesOf(item).flatMap((one) => (isRollUp(item) && loose.has(one) ? [] : item)),
  );
  const byTask = new Map(tests.flatMap((test) => test.tasks.map((name) => [name, test] as const)));
  const ownerOf = (name: string): PlannedTest | undefined =>
    byTask.get(name) ?? (name.includes(".") ? ownerOf(name.slice(0, name.lastIndexOf("."))) : undefined);
  const owners = sources.flatMap(({ src }) => ownerOf(src) ?? []);
  return owners.length - new Set(owners).size;
}

function whyNone(skipped: number, unused?: Verdict): string {
  if (unused) return `'${unused.name}' had nothing to run${skipped > 1 ? ", and the others were skipped too" : ""}`;
  if (skipped > 0) return "every one was skipped";
  return "none of its needs gave a verdict, or has the tag std.Test and is not disabled";
}

/** The gate of a regression. A test whose task failed keeps it from starting, so it judges only verdicts and counts. */
export const testRunner: Bookkeeping = {
  role: "bookkeeping",
  run({ inputs, params, location }, { failedUpstream, tests: planned }) {
    const { all = [], idle = [] } = planned?.() ?? {};
    const unused = idle.map((test) => ({
      name: test.path.join("."),
      passed: true,
      status: "skip",
      message: NOTHING_TO_RUN,
    }));
    const verdicts: Verdict[] = [...distinctVerdicts(inputs), ...unused];
    const skipped = verdicts.filter(isSkipped).length;
    const failed = verdicts.filter(({ passed }) => !passed).length;
    // A task between a test and the runner may have consumed the verdict.
    const [unseen] = failed === 0 ? (failedUpstream?.() ?? []) : [];
    if (unseen) return { status: 1, markers: [newMarker("error", `a test failed in '${unseen}'`, location)] };
    // `selected` comes from the graph, and also counts the tests that pass by their exit status alone.
    const total = Math.max(verdicts.length, Number(params.selected ?? 0) + furtherCases(inputs, all)) - skipped;
    if (total === 0) {
      return { status: 1, markers: [newMarker("error", `no tests ran: ${whyNone(skipped, unused[0])}`, location)] };
    }
    const tests = `${total} ${total === 1 ? "test" : "tests"}`;
    const headline = `${total - failed} of ${tests} passed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
    const listed = verdicts.filter(({ passed }) => params.detail === "full" || (!passed && params.detail !== "quiet"));
    return {
      status: Number(failed > 0),
      message: [headline, ...listed.map(lineOf)].join("\n"),
      repeatsMessage: params.detail === "full",
      markers: failed > 0 ? [newMarker("error", `${failed} of ${tests} failed`, location)] : [],
    };
  },
};

export const testInfo: Bookkeeping = {
  role: "bookkeeping",
  run({ params, dir }, { dryRun }) {
    if (!dryRun) writeIfChanged(path.join(dir, "tests-info.json"), `${asText(params.inventory) || "{}"}\n`);
    return { status: 0 };
  },
};
