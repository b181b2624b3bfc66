import os from "node:os";
import path from "node:path";
import { escapeMarkup } from "../../core/display.js";
import { writeAtomically } from "../../core/files.js";
import { FILESET } from "../../core/item.js";
import { wellFormedJson } from "../../core/json.js";
import { groupBy } from "../../core/objects.js";
import { makeOutDir } from "../../core/out-dir.js";
import { element, nested, xmlDocument } from "../../core/xml.js";
import type { RunSummary } from "../../engine/events.js";
import type { TestPlan } from "../../graph/node.js";
import { leavesOf, type ResultNode, resultTree, STATUSES, type Status } from "./tree.js";

const MOST_DIAGNOSTICS = 10;

const TYPES: Record<ResultNode["kind"], string[]> = {
  run: ["std.TestRunResult", "std.SuiteResult", "std.Result"],
  suite: ["std.SuiteResult", "std.Result"],
  test: ["std.TestResult", "std.Result"],
  task: ["std.TaskResult", "std.Result"],
};

const JUNIT_TAGS: Record<Status, string | undefined> = {
  pass: undefined,
  skip: "skipped",
  notrun: "skipped",
  fail: "failure",
  timeout: "error",
  error: "error",
};

type Leaves = ReturnType<typeof leavesOf>;

function countsOf(leaves: Leaves): Record<string, number> {
  const counts = STATUSES.map((status) => [status, leaves.filter(({ node }) => node.status === status).length]);
  return { total: leaves.length, ...Object.fromEntries(counts) };
}

/** A reused result has the time that it took when it was made. */
function secondsOf({ outcome }: ResultNode): number {
  return outcome ? Number(((outcome.saved || outcome.duration) / Math.max(1, outcome.verdicts.length)).toFixed(3)) : 0;
}

const walltime = (value: number) => ({ walltime_s: { value, unit: "s", better: "lower" } });

function recordOf(node: ResultNode): object {
  const { name, kind, status, msg, seed, view, outcome, children } = node;
  const common = { name, type: TYPES[kind][0], types: TYPES[kind], status, passed: status === "pass", msg };
  if (!outcome) return { ...common, counts: countsOf(leavesOf(node)), children: children.map(recordOf) };
  const markers = outcome.markers.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  return {
    ...common,
    task: outcome.task.name,
    rundir: outcome.task.rundir,
    attrs: { seed, view },
    metrics: walltime(secondsOf(node)),
    diagnostics: markers.slice(0, MOST_DIAGNOSTICS).map(({ severity, msg, loc }) => ({ severity, msg, src_loc: loc })),
    artifacts: outcome.logs.map((log) => ({
      type: FILESET,
      role: "log",
      basedir: path.dirname(log),
      files: [path.basename(log)],
    })),
    reused: outcome.state === "fresh" || outcome.state === "restored" || undefined,
  };
}

function resultsJson(root: ResultNode, summary: RunSummary, id: string): string {
  const leaves = leavesOf(root);
  const failures = leaves
    .filter(({ node }) => node.status !== "pass" && node.status !== "skip")
    .map(({ node: { status, msg, kind, outcome }, path }) => {
      const log = outcome?.logs[0];
      return {
        path: path.join("/"),
        status,
        msg,
        type: TYPES[kind][0],
        task: outcome?.task.name,
        log: log && { path: log },
      };
    });
  const counts = countsOf(leaves);
  const { targets, rundir, started, duration } = summary;
  const run = {
    id,
    root: targets.length === 1 ? targets[0] : targets,
    cwd: path.dirname(rundir),
    rundir,
    start_time: new Date(started).toISOString(),
    end_time: new Date(started + duration * 1000).toISOString(),
    exit_status: summary.status,
    host: os.hostname(),
  };
  const msg = `${counts.pass} of ${counts.total} passed`;
  const record = {
    schema: "dvflow-results/1",
    run,
    summary: { status: root.status, msg, counts, metrics: walltime(Number(duration.toFixed(3))), failures },
    result: recordOf({ ...root, msg }),
  };
  return `${wellFormedJson(record, 2)}\n`;
}

function totalsOf(leaves: Leaves) {
  const count = (tag: string) => leaves.filter(({ node }) => JUNIT_TAGS[node.status] === tag).length;
  return { tests: leaves.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function testCase({ node, path }: Leaves[number]): string {
  const { name, status, msg, seed, view, outcome } = node;
  const properties = Object.entries({ seed, view }).flatMap(([name, value]) =>
    value ? element("property", { name, value }) : [],
  );
  const [tag, log] = [JUNIT_TAGS[status], outcome?.logs[0]];
  const content = [
    properties.length > 0 && element("properties", {}, properties.join("")),
    tag && element(tag, { message: msg ? `${status}: ${msg}` : status }),
    log && element("system-out", {}, escapeMarkup(`log: ${log}`)),
  ];
  return element(
    "testcase",
    { name, classname: path.join("/"), time: secondsOf(node) },
    content.filter(Boolean).join(""),
  );
}

function junitXml(root: ResultNode, { targets }: RunSummary): string {
  const leaves = leavesOf(root);
  // A run that did not pass must not read as green, also where no test failed.
  const { failures, errors } = totalsOf(leaves);
  if (root.status === "error" && failures + errors === 0) {
    leaves.push({ node: { ...root, msg: "the run did not finish" }, path: [root.name, root.name] });
  }
  const suites = groupBy(leaves, (leaf) => leaf.path.slice(0, -1).join("/"));
  const elements = [...suites].map(([name, cases]) =>
    element("testsuite", { name, ...totalsOf(cases) }, nested(cases.map(testCase), 1)),
  );
  return xmlDocument(element("testsuites", { name: targets.join(","), ...totalsOf(leaves) }, nested(elements, 0)));
}

/** Writes the record of a run that has a test runner, in the layout that dv-flow-mgr gives it. */
export function writeResults(dir: string, summary: RunSummary, plan: TestPlan): void {
  const root = resultTree(summary, plan);
  makeOutDir(dir);
  writeAtomically(path.join(dir, "results.json"), resultsJson(root, summary, path.basename(dir)));
  writeAtomically(path.join(dir, "junit.xml"), junitXml(root, summary));
}
