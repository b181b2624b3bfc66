import { asText, isMap, type Json, type JsonMap } from "./json.js";
import type { Verdict } from "./marker.js";

const FAILING = new Set(["fail", "failed", "error", "timeout", "notrun"]);
const SKIPPED = new Set(["skip", "skipped"]);

/** Why a test in which no task did anything counts as skipped. */
export const NOTHING_TO_RUN = "it had nothing to run";

/** `dfm-out item passed=true` gives text. Whatever is not a clear yes is a no. */
function isYes(value: Json | undefined): boolean {
  return /^(true|yes|1)$/i.test(asText(value));
}

function firstText(...values: (Json | undefined)[]): string | undefined {
  return values.map(asText).find((text) => text !== "");
}

function seedOf({ seed, runinfo, attrs }: JsonMap): string | undefined {
  // Result types default `seed` to 0, which is then no seed at all.
  return firstText(seed === 0 ? null : seed, ...[runinfo, attrs].map((map) => (isMap(map) ? map.seed : null)));
}

function caseVerdict(item: JsonMap): Verdict {
  const said = typeof item.status === "string" ? item.status.toLowerCase() : "";
  const claimsPass = "passed" in item ? isYes(item.passed) : /^pass(ed)?$/.test(said);
  const passed = SKIPPED.has(said) || (claimsPass && !FAILING.has(said));
  const isConsistent = passed || !/^pass(ed)?$/.test(said);
  const seed = seedOf(item);
  const message = firstText(item.msg, item.message, item.error);
  return {
    name: firstText(item.name, item.testname, item.id, item.src) ?? "test",
    passed,
    status: (isConsistent && said) || (passed ? "pass" : "fail"),
    ...(seed !== undefined && { seed }),
    ...(message !== undefined && { message }),
  };
}

function rollUpVerdicts(item: JsonMap): Verdict[] {
  const members = [item.results, item.children].find((list) => Array.isArray(list) && list.length > 0);
  const verdicts = Array.isArray(members) ? verdictsOf(members.filter(isMap), true) : [];
  if (verdicts.some((verdict) => !verdict.passed)) return verdicts;
  const name = firstText(item.name, item.src) ?? "suite";
  const total = Number(item.total);
  if (!(total > 0)) return [{ name, passed: false, status: "error", message: "no tests ran" }];
  const good = typeof item.passed === "boolean" ? total * Number(item.passed) : Number(item.passed);
  const excused = Math.max(Number(item.skipped ?? 0), verdicts.filter(isSkipped).length);
  const saysFailed =
    Number(item.failed) > 0 || Number(item.errored) > 0 || FAILING.has(asText(item.status).toLowerCase());
  const passed = good + excused >= total && !saysFailed;
  if (passed && verdicts.length > 0) return verdicts;
  const status = !passed ? "fail" : good > 0 ? "pass" : "skip";
  return [...verdicts, { name, passed, status, message: `${good} of ${total} passed` }];
}

/** Whether an item counts other tests, as a suite's report does. */
export function isRollUp(item: JsonMap): boolean {
  return "total" in item && "passed" in item;
}

export function isSkipped(verdict: Verdict): boolean {
  return SKIPPED.has(verdict.status);
}

/** `passed` alone may be a loop's state, or the input of a condition, whose being false is no failure. */
function looksLikeTest(item: JsonMap): boolean {
  const type = asText(item.type);
  const isNamedSo = /test|verdict|result|case/i.test(type.slice(type.lastIndexOf(".") + 1));
  return isNamedSo || asText(item.name) !== "" || ["status", "testname", "seed"].some((key) => key in item);
}

const mayCarryVerdict = (item: JsonMap): boolean => "passed" in item || "status" in item;

/**
 * The verdicts that items carry. They are known by shape, so any tool can report one: an item with `passed` is a test
 * case, and one with `total` too is a roll-up. A roll-up stands for its members, and fails by itself when its counts
 * show a failure that no member does, or no test at all. A skipped test is not a failure. `amongTests` says that the
 * items are known to come from tests, so that `passed` is enough.
 */
export function verdictsOf(items: readonly JsonMap[], amongTests = false): Verdict[] {
  if (!items.some(mayCarryVerdict)) return [];
  return items.flatMap((item) => {
    if (isRollUp(item)) return rollUpVerdicts(item);
    // A simulation that ended well may yet fail the check that follows it, which then gives the verdict.
    if (item.type === "hdlsim.SimRunResult" && isYes(item.passed)) return [];
    const isCase =
      "passed" in item
        ? amongTests || looksLikeTest(item)
        : asText(item.type).endsWith(".TestResult") && "status" in item;
    return isCase ? [caseVerdict(item)] : [];
  });
}
