import { escapeMarkup, shorten } from "../core/display.js";
import type { Verdict } from "../core/marker.js";
import { extended } from "../core/objects.js";
import { isSkipped } from "../core/verdict.js";
import { type Attributes, element, nested, xmlDocument } from "../core/xml.js";
import type { RunSummary, TaskOutcome } from "../engine/events.js";
import { displayPath, formatProblem } from "./diagnostics.js";
import { failureDetails } from "./failure.js";
import {
  failingVerdicts,
  failureHeadline,
  failuresOf,
  formatVerdict,
  isFlaky,
  resultOf,
  whyUnfinished,
} from "./outcomes.js";
import { type Request, repeatCommand } from "./repeat.js";
import { ownVerdicts } from "./verdicts.js";

const LONGEST_DETAILS = 16_000;

interface TestCase {
  attributes: Attributes;
  time: number;
  properties: Attributes;
  /** Absent for a pass. */
  trouble?: { tag: "failure" | "error" | "skipped"; message: string; text?: string };
}

function caseXml({ attributes, time, properties, trouble }: TestCase): string {
  let listed = "";
  for (const name in properties) {
    if (properties[name] !== undefined) listed += element("property", { name, value: properties[name] });
  }
  let content = listed && element("properties", {}, listed);
  if (trouble) content += element(trouble.tag, { message: trouble.message }, escapeMarkup(trouble.text ?? ""));
  return element("testcase", extended(attributes, { time: time.toFixed(3) }), content);
}

const skipped = (message: string) => ({ tag: "skipped" as const, message });

/** One case for each verdict, and one for the task itself unless its verdicts say all there is. */
function casesOf(outcome: TaskOutcome, failed: boolean, { root, checkout }: RunSummary, request?: Request): TestCase[] {
  const { task, state, verdicts, duration } = outcome;
  if (task.role !== "work" && verdicts.length === 0 && !failed) return [];
  const place = { file: displayPath(task.location.file, checkout), line: task.location.line };
  const properties = { state, attempts: isFlaky(outcome) ? outcome.attempts : undefined };
  const details = failed ? shorten(failureDetails(outcome, checkout), LONGEST_DETAILS) : "";
  const repeat = failed && request ? `repeat: ${repeatCommand(task, request, checkout)}` : "";
  const failure = (message: string) => ({
    tag: "failure" as const,
    message,
    text: [message, details, repeat].filter(Boolean).join("\n"),
  });
  const ofVerdict = (verdict: Verdict): TestCase => ({
    attributes: { classname: task.name, name: verdict.name, ...place },
    time: duration / verdicts.length,
    properties: { ...properties, seed: verdict.seed },
    trouble: isSkipped(verdict)
      ? skipped(verdict.message ?? "")
      : verdict.passed
        ? undefined
        : failure(formatVerdict(verdict)),
  });
  const own: TestCase = { attributes: { classname: root, name: task.name, ...place }, time: duration, properties };
  if (failed && failingVerdicts(outcome).length === 0) {
    return [{ ...own, trouble: failure(failureHeadline(outcome)) }, ...verdicts.map(ofVerdict)];
  }
  if (verdicts.length > 0) return verdicts.map(ofVerdict);
  const unfinished = state === "skipped" || state === "cancelled" || state === "pending";
  return [unfinished ? { ...own, trouble: skipped(whyUnfinished(outcome)) } : own];
}

/** A run that did not pass must not read as green, also where no task failed. */
function runCase(summary: RunSummary, anyFailure: boolean): TestCase[] {
  const errors = summary.problems.filter(({ severity }) => severity === "error");
  if (errors.length === 0 && !summary.cancelled && (anyFailure || summary.status === 0)) return [];
  const message = errors[0]?.message ?? `the run ${resultOf(summary) === "failed" ? "failed" : "was cancelled"}`;
  const text = errors.map((problem) => formatProblem(problem, summary.checkout)).join("\n");
  const attributes = { classname: summary.root || "dvflow", name: "dvflow run" };
  return [{ attributes, time: 0, properties: {}, trouble: { tag: "error", message, text } }];
}

/** The own verdicts of each task that has any. A check's pass for a simulation counts as that one's, so that it is one case. */
function verdictsByTask(tasks: TaskOutcome[]): Map<TaskOutcome, Verdict[]> {
  const verdictsOf = ownVerdicts(tasks);
  const judging = tasks.filter(({ verdicts }) => verdicts.length > 0);
  const given = new Map(judging.map((outcome) => [outcome, verdictsOf(outcome)]));
  if (given.size === 0) return given;
  const silent = tasks.filter((outcome) => outcome.task.role === "work" && outcome.verdicts.length === 0);
  const byName = new Map(silent.map((outcome) => [outcome.task.name, outcome]));
  for (const [outcome, verdicts] of [...given]) {
    const kept: Verdict[] = [];
    for (const verdict of verdicts) {
      const subject = verdict.passed ? byName.get(verdict.name) : undefined;
      if (subject) given.set(subject, [verdict]);
      else kept.push(verdict);
    }
    if (verdicts.length > 0) given.set(outcome, kept);
  }
  return given;
}

/** The run as JUnit XML, failures first. */
export function junitXml(summary: RunSummary, request?: Request): string {
  const failures = new Set(failuresOf(summary.tasks));
  const verdicts = verdictsByTask(summary.tasks);
  const cases = [
    ...runCase(summary, failures.size > 0),
    ...[...new Set([...failures, ...summary.tasks])].flatMap((outcome) => {
      const own = verdicts.get(outcome);
      return casesOf(own ? { ...outcome, verdicts: own } : outcome, failures.has(outcome), summary, request);
    }),
  ];
  const count = (tag: string) => cases.filter(({ trouble }) => trouble?.tag === tag).length;
  const totals = { tests: cases.length, failures: count("failure"), errors: count("error") };
  const time = summary.duration.toFixed(3);
  const timestamp = new Date(summary.started).toISOString().slice(0, 19);
  const suite = element(
    "testsuite",
    { name: summary.root || "dvflow", ...totals, skipped: count("skipped"), time, timestamp },
    nested(cases.map(caseXml), 1),
  );
  return xmlDocument(element("testsuites", { name: "dvflow", ...totals, time }, nested([suite], 0)));
}
