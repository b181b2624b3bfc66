import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fairShares } from "../../src/report/page/shares.js";
import { criticalPath, lanesOf } from "../../src/report/schedule.js";
import { flow, project, writeFiles } from "../support/project.js";
import { regression, reportOf, summaryOf } from "./summaries.js";

const READ_JUNIT = `
import json, sys, xml.etree.ElementTree as tree
suite = tree.parse(sys.argv[1]).find("testsuite")
def described(case):
    trouble = [{"tag": e.tag, "text": e.text, **e.attrib} for e in case if e.tag != "properties"]
    return {**case.attrib, **{p.get("name"): p.get("value") for p in case.iter("property")}, "trouble": trouble}
print(json.dumps({**suite.attrib, "cases": [described(case) for case in suite]}))`;

/** Reads junit.xml with a parser that is not ours. */
async function junitOf(briefs, more) {
  const file = await reportOf(summaryOf(briefs, more));
  return JSON.parse(execFileSync("python3", ["-c", READ_JUNIT, file("junit.xml")], { encoding: "utf8" }));
}

const read = (file) => fs.readFileSync(file, "utf8");
const verdict = (name, passed) => ({ name, passed, status: passed ? "pass" : "fail", seed: "11" });

test("junit.xml has a case for each verdict and each other working task, failing verdicts first", async () => {
  const suite = await junitOf([
    { name: "p.rtl", role: "bookkeeping" },
    { name: "p.image", attempts: 2 },
    { name: "p.lint", state: "failed", log: "last words" },
    { name: "p.suite", verdicts: [verdict("bad", false), verdict("good", true)] },
    { name: "p.merge", state: "skipped" },
  ]);
  expect(suite).toMatchObject({ tests: "5", failures: "2", errors: "0", skipped: "1" });
  expect(suite.cases).toMatchObject([
    {
      name: "bad",
      seed: "11",
      trouble: [{ tag: "failure", text: expect.stringContaining("dvflow run p.suite -D seed=7") }],
    },
    { name: "good", trouble: [] },
    { name: "p.lint", file: "flow.yaml", trouble: [{ tag: "failure", text: expect.stringContaining("last words") }] },
    { name: "p.image", attempts: "2", trouble: [] },
    { name: "p.merge", trouble: [{ tag: "skipped" }] },
  ]);
});

test("a test counts once, however many checks and suite reports repeat its verdict", async () => {
  const [bad, good] = [verdict("bad", false), verdict("good", true)];
  const suite = await junitOf([
    { name: "p.one", verdicts: [bad] },
    { name: "p.check", role: "bookkeeping", needs: ["p.one"], verdicts: [bad] },
    { name: "p.namesake", role: "bookkeeping", verdicts: [bad, good] },
    {
      name: "p.suite",
      role: "bookkeeping",
      needs: ["p.check", "p.namesake"],
      state: "failed",
      verdicts: [bad, bad, good],
    },
  ]);
  expect(suite.cases.map(({ classname, name }) => `${classname} ${name}`)).toEqual([
    "p.one bad",
    "p.namesake bad",
    "p.namesake good",
  ]);
});

test("a simulation and the check that passes it are one case, with the simulation's time", async () => {
  const suite = await junitOf([
    { name: "p.run", duration: 7 },
    { name: "p.check", role: "bookkeeping", needs: ["p.run"], verdicts: [verdict("p.run", true)] },
  ]);
  expect(suite.cases).toMatchObject([{ classname: "p.run", name: "p.run", time: "7.000", seed: "11" }]);
});

test.each([
  ["did not load", [], { status: 1, problems: [{ severity: "error", message: "no such task" }] }],
  ["was cancelled", [{ name: "p.a" }], { status: 130, cancelled: true }],
  ["failed in no task", [{ name: "p.a" }], { status: 1 }],
])("a run that %s is not green in junit.xml or report.json", async (_how, briefs, more) => {
  expect(await junitOf(briefs, more)).toMatchObject({ errors: "1" });
  const file = await reportOf(summaryOf(briefs, more));
  expect(JSON.parse(read(file("report.json"))).status).toBe(1);
});

test("any bytes in a name, a marker or a log leave junit.xml well formed and report.md free of markup", async () => {
  const name = 'p.<img src="x">&]]>\u0001\ud800';
  const log = Buffer.concat([Buffer.from("```\n<img>\u001b[31mred\n"), Buffer.from([0, 0xff, 0xef, 0xbf, 0xbe])]);
  const briefs = [{ name, state: "failed", log, markers: [{ severity: "error", msg: name, loc: null }] }];
  const [only] = (await junitOf(briefs)).cases;
  expect(only.name).toBe('p.<img src="x">&]]>\ufffd');
  expect(only.trouble[0].text).toContain("<img>red");
  const markdown = read((await reportOf(summaryOf(briefs)))("report.md"));
  expect(markdown).toContain("&lt;img");
  expect(markdown.replace(/^(`{3,})\w+\n[\s\S]*?\n\1$/gm, "")).not.toContain("<img");
});

test("a failure in a matrix names its values, and a dry run of it has not passed", async () => {
  const inner = "{name: inner, strategy: {matrix: {seed: [3]}}, body: [{name: sim, run: exit 2}]}";
  const p = project({ "flow.yaml": flow(`- {root: all, strategy: {matrix: {test: [overflow]}}, body: [${inner}]}`) });
  const headline = "exit status 2 [test=overflow,seed=3]";
  expect((await p.fails(["run", "all", "--report", "r"])).output).toContain(headline);
  expect(p.json("r/report.json").tasks[0].cell).toBe("test=overflow,seed=3");
  for (const name of ["junit.xml", "index.html"]) expect(p.read(`r/${name}`)).toContain(headline);
  await p.ok(["run", "all", "--dry-run", "--report", "r"]);
  expect(p.json("r/report.json").pending).toBeGreaterThan(0);
  for (const name of ["report.md", "index.html"]) expect(p.read(`r/${name}`)).toContain("p: not run");
});

test("a matrix value from the environment stays out of the report", async () => {
  const matrix = { token: ["${{ env.TOKEN }}"], case: [{ name: "fifo", key: "${{ env.TOKEN }}" }] };
  const all = { root: "all", strategy: { matrix }, body: [{ name: "sim", run: "exit 2" }] };
  const p = project({ "flow.yaml": flow(`- ${JSON.stringify(all)}`) });
  const { output } = await p.fails(["run", "all", "--report", "r"], { env: { TOKEN: "made-up-token" } });
  expect(output).toContain("[token=…,case=fifo]");
  for (const name of ["report.json", "index.html"]) expect(p.read(`r/${name}`)).not.toContain("made-up-token");
});

test("the trace has a span for each task that took time, and none overlaps another in its lane", async () => {
  const file = await reportOf(summaryOf(regression(50)));
  const spans = JSON.parse(read(file("trace.json"))).traceEvents.filter(({ ph }) => ph === "X");
  expect(spans).toHaveLength(52);
  expect(spans[0]).toMatchObject({ name: "p.image", ts: 10_000, dur: 19_900_000 });
  expect(new Set(spans.map(({ tid }) => tid)).size).toBe(8);
  const clash = (a, b) => a !== b && a.tid === b.tid && a.ts <= b.ts && b.ts < a.ts + a.dur;
  expect(spans.filter((a) => spans.some((b) => clash(a, b)))).toEqual([]);
});

test("the critical path leads into a group's body and out of it", () => {
  const { tasks } = summaryOf(regression(50));
  const names = criticalPath(tasks).map((index) => tasks[index].task.name);
  expect(names).toEqual(["p.image", "p.all.t_21", "p.all", "p.merge"]);
  expect(lanesOf(tasks)[tasks.findIndex(({ task }) => task.name === "p.all")]).toBe(-1);
});

test("a new report replaces the last one's files, and leaves the user's", async () => {
  const first = summaryOf([{ name: "p.old", log: "1" }]);
  const file = await reportOf(first);
  for (const name of ["notes.txt", "logs/p.a_b.log"]) fs.writeFileSync(file(name), "mine");
  await reportOf(
    summaryOf(
      [
        { name: "p.a/b", log: "2" },
        { name: "p.A:b", log: "3" },
      ],
      { checkout: first.checkout },
    ),
  );
  expect(fs.existsSync(file("logs/p.old.log"))).toBe(false);
  expect([read(file("notes.txt")), read(file("logs/p.a_b.log"))]).toEqual(["mine", "mine"]);
  expect(JSON.parse(read(file("report.json"))).tasks.map(({ log }) => read(file(log)))).toEqual(["2", "3"]);
});

test("a first report moves the user's file of the same name aside", async () => {
  const summary = summaryOf([{ name: "p.a" }]);
  writeFiles(summary.checkout, { "report/index.html": "my site" });
  await reportOf(summary);
  const file = await reportOf(summary);
  expect(fs.readdirSync(file("")).filter((name) => name.endsWith(".orig"))).toEqual(["index.html.orig"]);
  expect(read(file("index.html.orig"))).toBe("my site");
});

test("thousands of noisy failures keep report.md within a job summary, and the page small", async () => {
  const markers = Array.from({ length: 30 }, (_, i) => ({
    severity: "error",
    msg: `${i} ${"<*>".repeat(40)}`,
    loc: null,
  }));
  const log = "a line of the log\n".repeat(1000);
  const file = await reportOf(
    summaryOf(Array.from({ length: 2000 }, (_, i) => ({ name: `p.t${i}`, state: "failed", markers, log }))),
  );
  expect(fs.statSync(file("report.md")).size).toBeLessThan(2 ** 20);
  expect(fs.statSync(file("index.html")).size).toBeLessThan(20e6);
});

test("shares stay within their total, and no claim is cut while another gets much more", () => {
  const property = fc.property(fc.array(fc.nat(500)), fc.nat(2000), (claims, total) => {
    const shares = fairShares(claims, total, 400);
    expect(shares.reduce((sum, share) => sum + share, 0)).toBeLessThanOrEqual(total);
    for (const [i, share] of shares.entries()) {
      expect(share).toBeLessThanOrEqual(Math.min(claims[i], 400));
      if (share < claims[i]) expect(Math.max(...shares) - share).toBeLessThanOrEqual(1);
    }
  });
  fc.assert(property, { seed: 1 });
});
