import fs from "node:fs";
import path from "node:path";
import type { Item } from "../../core/item.js";
import { type NewItem, newFileSet } from "../../core/item.js";
import { asText, isMap, type JsonMap } from "../../core/json.js";
import { isSkipped, verdictsOf } from "../../core/verdict.js";
import { element, nested, xmlDocument } from "../../core/xml.js";
import type { Bookkeeping, BoundTask } from "../../engine/implementation.js";
import { writeIfChanged } from "../std/create-file.js";
import { testRunner } from "../std/tests.js";
import { RUN_RESULT, SUITE_RESULT, TEST_RESULT, testResult } from "./results.js";

interface Case {
  name: string;
  outcome: "passed" | "skipped" | "failed" | "errored";
  message: string;
  seconds: number;
  seed?: string;
  item: JsonMap;
}

const JUNIT_TAGS = { skipped: "skipped", failed: "failure", errored: "error" };

function caseOf(item: JsonMap): Case {
  const [verdict] = verdictsOf([item], true);
  const failure = /^(?:error|timeout)$/.test(verdict?.status ?? "") ? "errored" : "failed";
  const outcome = !verdict?.passed ? failure : isSkipped(verdict) ? "skipped" : "passed";
  return {
    name: verdict?.name ?? "test",
    outcome,
    message: verdict?.message ?? "",
    seconds: Number(item.walltime_s) || 0,
    seed: verdict?.seed,
    item,
  };
}

function count(cases: Case[], outcome: Case["outcome"]): number {
  return cases.filter((each) => each.outcome === outcome).length;
}

function sums(cases: Case[]): JsonMap {
  const sum = (key: string) =>
    Math.round(1000 * cases.reduce((total, { item }) => total + (Number(item[key]) || 0), 0)) / 1000;
  return Object.fromEntries(["walltime_s", "errors", "warnings", "fatals"].map((key) => [key, sum(key)]));
}

function junit(suite: string, cases: Case[]): string {
  const elements = cases.map(({ name, outcome, message, seconds, seed }) => {
    const properties =
      seed === undefined ? "" : element("properties", {}, element("property", { name: "seed", value: seed }));
    const trouble = outcome === "passed" ? "" : element(JUNIT_TAGS[outcome], { message });
    return element("testcase", { classname: suite, name, time: seconds }, properties + trouble);
  });
  const totals = { tests: cases.length, failures: count(cases, "failed"), errors: count(cases, "errored") };
  const all = element("testsuite", { name: suite, ...totals, skipped: count(cases, "skipped") }, nested(elements, 1));
  return xmlDocument(element("testsuites", totals, nested([all], 0)));
}

/** The Common Test Report Format. */
function ctrf(suite: string, cases: Case[]): unknown {
  const tests = cases.map(({ name, outcome, message, seconds }) => ({
    name,
    suite,
    status: outcome === "errored" ? "failed" : outcome,
    duration: Math.round(seconds * 1000),
    message: message || undefined,
  }));
  const [passed, skipped] = [count(cases, "passed"), count(cases, "skipped")];
  // With no time of day in it, the file is the same whenever its cases are.
  const stop = tests.reduce((total, test) => total + test.duration, 0);
  const summary = {
    tests: cases.length,
    passed,
    failed: cases.length - passed - skipped,
    pending: 0,
    skipped,
    other: 0,
    start: 0,
    stop,
  };
  return { reportFormat: "CTRF", specVersion: "0.0.0", results: { tool: { name: "dvflow" }, summary, tests } };
}

function writeReports({ name, dir, params }: BoundTask, cases: Case[], counts: JsonMap, dryRun: boolean): NewItem[] {
  const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
  const own = {
    suite: name,
    counts,
    stats: sums(cases),
    cases: cases.map(({ item: { artifacts, src, seq, type, ...rest } }) => rest),
  };
  const reports = [
    { filetype: "simReportJson", file: "report.json", text: json(own) },
    { filetype: "junitXml", file: "junit.xml", text: params.junit === true && junit(name, cases) },
    { filetype: "ctrfJson", file: "ctrf.json", text: params.ctrf === true && json(ctrf(name, cases)) },
  ];
  if (!dryRun) {
    for (const { file, text } of reports) {
      if (text) writeIfChanged(path.join(dir, file), text);
      else fs.rmSync(path.join(dir, file), { force: true });
    }
  }
  return reports
    .filter(({ text }) => text)
    .map(({ filetype, file }) => newFileSet({ filetype, basedir: dir, files: [file] }));
}

/** Sums up the verdicts of a suite, and fails unless it has tests and all pass. */
function ownResults(item: Item): JsonMap[] {
  if (item.type === RUN_RESULT)
    return [testResult(item, { name: asText(item.name) || item.src, testname: "", uvm: false })];
  return item.type !== SUITE_RESULT && verdictsOf([item], true).length > 0 ? [item] : [];
}

/** A case that arrives both by itself and in another report counts once. */
function resultsAmong(inputs: Item[]): JsonMap[] {
  let loose: Set<string> | undefined;
  return inputs.flatMap((item) => {
    if (item.type !== SUITE_RESULT || !Array.isArray(item.results)) return ownResults(item);
    loose ??= new Set(inputs.flatMap(ownResults).map((result) => JSON.stringify(result)));
    return item.results.filter(isMap).filter((member) => !loose?.has(JSON.stringify(member)));
  });
}

export const suiteReport: Bookkeeping = {
  role: "bookkeeping",
  async run(task, options) {
    const results = resultsAmong(task.inputs);
    const cases = results.map(caseOf);
    const counts = {
      total: cases.length,
      passed: count(cases, "passed"),
      failed: count(cases, "failed"),
      errored: count(cases, "errored"),
      ...(count(cases, "skipped") > 0 && { skipped: count(cases, "skipped") }),
    };
    // Tests that pass by their exit status alone give no results, and a roll-up of none would be a failure.
    const rollUp = cases.length > 0 ? [{ type: SUITE_RESULT, ...counts, results, stats: sums(cases) }] : [];
    const inputs = results.map((result, seq) => ({ type: TEST_RESULT, src: task.name, seq, ...result }));
    return {
      ...(await testRunner.run({ ...task, inputs }, options)),
      items: [...rollUp, ...writeReports(task, cases, counts, options.dryRun)],
    };
  },
};
