import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { split } from "shlex";
import { expect, test } from "vitest";
import { CLI, flow, project, REPOSITORY } from "../support/project.js";

const FAILING = flow(`
- {name: good, desc: Passes, run: 'echo good >>"$TRACE"'}
- {name: bad, run: 'echo bad >>"$TRACE"; echo last words; exit 3'}
- {name: after, run: 'echo after >>"$TRACE"'}`);

test("with no task it lists the root tasks, or all when none is root", async () => {
  const p = project({ "flow.yaml": FAILING });
  expect((await p.ok(["run"])).stdout).toMatch(/p.good +- Passes\n +p.bad\n +p.after$/m);
  p.write({ "flow.yaml": FAILING.replace("name: good", "root: good") });
  const { stdout } = await p.ok(["run"]);
  expect(stdout).toMatch(/p.good +- Passes/);
  expect(stdout).not.toContain("p.bad");
  expect((await p.ok(["run", "--report", "r"])).stderr).toContain("nothing ran");
  expect(p.ran()).toEqual([]);
});

test("piped output is plain lines, ending in the failures and the verdict", async () => {
  const p = project({ "flow.yaml": FAILING });
  const { status, stdout } = await p.fails(["run", "-j1", "good", "bad", "after"], { env: { NO_COLOR: "" } });
  expect(status).toBe(3);
  expect(stdout).not.toContain("\u001b");
  expect(stdout).toMatch(
    /passed +p.good.*FAILED p.bad: exit status 3.*last words.*Failed: 1 failed, 1 ran, 1 skipped/s,
  );
  expect(p.ran()).toEqual(["good", "bad"]);
  await p.fails(["run", "-j1", "-k", "bad", "after"]);
  expect(p.ran()).toEqual(["bad", "after"]);
});

test("an error shows its line of source", async () => {
  const p = project({
    "flow.yaml": flow(`- {name: lint, run: 'echo "$DFM_SRCDIR/a.c:2:10: error: no such name"; exit 1'}`),
    "a.c": "int f() {\n  return missing;\n}\n",
  });
  const { stdout } = await p.fails(["run", "lint"]);
  expect(stdout).toContain("a.c:2:10: error: no such name\n      2 |   return missing;\n        |          ^^^^^^^");
});

test("the command shown for a failed matrix cell repeats that cell alone, with its needs and parameters", async () => {
  const tasks = `
- {name: image, run: 'echo image >>"$TRACE"'}
- name: all
  needs: [image]
  strategy: {matrix: {seed: [1, 2, 3]}}
  body:
  - {name: t, run: 'echo "\${{ matrix.seed }} \${{ word }}" >>"$TRACE"; [ \${{ matrix.seed }} != 2 ]'}`;
  const p = project({ "sub/flow.yaml": flow(tasks, "with: {word: {type: str}}") });
  const { stdout } = await p.fails(["-D", "word=it's", "run", "all", "-k", "-C", "sub"]);
  p.ran();
  p.remove("sub/rundir");
  await p.fails(split(/repeat: +dvflow (.*)/.exec(stdout)[1]));
  expect(p.ran()).toEqual(["image", "2 it's"]);
  expect((await p.fails(["run", "all", "-C", "sub", "--only", "imgae"])).output).toContain("Did you mean 'image'?");
});

test.each([
  [["run", "good", "-j", "0"], "whole number"],
  [["run", "good", "--cache", "maybe"], "read-only"],
  [["run", "good", "--froce"], "Did you mean '--force'?"],
  [["run", "good", "-D", "seed"], "needs a name"],
  [["run", "good", "--run-id", "../x"], "plain name"],
  [["run", "good", "-C", "nowhere"], "nowhere"],
  [["rnu"], "Did you mean run?"],
])("%j is a usage error", async (args, text) => {
  const p = project({ "flow.yaml": FAILING });
  const { status, output } = await p.fails(args);
  expect([status, p.ran()]).toEqual([2, []]);
  expect(output).toContain(text);
});

test("--help adds the flags of the flow, and works without one", async () => {
  const p = project();
  expect((await p.ok(["run", "--help"])).stdout).toContain("--keep-going");
  p.write({
    "flow.yaml": flow(
      "- {name: t, run: 'true', with: {build: {type: str, value: opt, cli: true, desc: How, values: [opt, dbg]}}}",
    ),
  });
  expect((await p.ok(["run", "t", "--help"])).stdout).toMatch(/--build.*How/);
});

test("the manual has every flag of run", async () => {
  const flags = (await project().ok(["run", "--help"])).stdout.match(/(?<= )--[a-z-]+/g);
  const manual = fs.readFileSync(`${REPOSITORY}/docs/cli.md`, "utf8");
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

test("a task that only lists has standard output to itself", async () => {
  const p = project({ "flow.yaml": flow("- {name: info, uses: std.TestInfo}\n- {name: tests, uses: std.TestRunner}") });
  const { stdout } = await p.ok(["run", "info", "--json", "--report", "r"]);
  expect(JSON.parse(stdout)).toBeTypeOf("object");
});

test("in a workflow's run step, what a task prints is no command", async () => {
  const p = project({ "flow.yaml": flow(`- {name: t, run: 'echo "##[error]forged"; exit 1'}`) });
  const { stdout } = await p.fails(["run", "t"], { env: { GITHUB_ACTIONS: "true" } });
  expect(stdout).toContain("forged");
  expect(stdout.replace(/^::stop-commands::(.+)\n[\s\S]*?\n::\1::$/gm, "")).not.toContain("forged");
});

test("--run-id names the folder for what a run publishes", async () => {
  const p = project({ "flow.yaml": flow(`- {name: t, run: 'echo "$DFM_OUT_DIR" >>"$TRACE"'}`) });
  await p.ok(["run", "t", "--run-id", "nightly-7"]);
  expect(p.ran()).toEqual([p.path("rundir/out/nightly-7")]);
});

test("--fail-on-error false changes the exit status alone", async () => {
  const p = project({ "flow.yaml": FAILING });
  await p.ok(["run", "bad", "--fail-on-error", "FALSE", "--report", "r", "--summary-file", "out/s.md", "--no-summary"]);
  expect(p.json("r/report.json")).toMatchObject({ status: 1, result: "failed", exit_status: 3 });
  expect(p.read("out/s.md")).toContain("# p: failed");
});

test("a report that cannot be written fails a run that passed", async () => {
  const p = project({ "flow.yaml": FAILING, taken: "a file" });
  expect((await p.fails(["run", "good", "--report", "taken"])).stderr).toContain("cannot write the report");
  expect(p.read("taken")).toBe("a file");
});

test("a flow that does not load replaces the last report", async () => {
  const p = project({ "flow.yaml": FAILING });
  await p.ok(["run", "good", "--report", "r"]);
  p.write({ "flow.yaml": flow("- {name: good, needs: [nobody]}") });
  await p.fails(["run", "good", "--report", "r"]);
  expect(p.json("r/report.json")).toMatchObject({ status: 1, tasks: [], problems: [{ loc: { line: 4 } }] });
});

test.each(["SIGINT", "SIGTERM", "SIGHUP"])(
  "%s stops the tasks and leaves a report, with no one reading",
  async (signal) => {
    const p = project({ "flow.yaml": flow(`- {name: slow, run: 'echo so far; echo $$ >"$OUT/pid"; exec sleep 600'}`) });
    const { child, done } = p.start(["run", "slow", "--report", "r"]);
    await expect.poll(() => p.exists("../out/pid") && p.read("../out/pid"), { timeout: 60_000 }).toMatch(/\d\n/);
    child.stdout.destroy();
    child.kill(signal);
    expect((await done).status).toBe(130);
    expect(() => process.kill(Number(p.read("../out/pid")), 0)).toThrow("ESRCH");
    expect(p.json("r/report.json")).toMatchObject({ result: "cancelled", tasks: [{ state: "cancelled" }] });
    expect(p.read("r/index.html")).toContain("so far");
  },
);

test("a failure with a log of 500 MB is reported whole, in under 300 MB of memory", () => {
  const run = "yes cycle 1234 | head -c 300000000; head -c 200000000 /dev/zero | tr -c x x; echo; echo the end; exit 1";
  const p = project({
    "flow.yaml": flow(`- {name: t, run: '${run}'}`),
    "peak.cjs": 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));',
  });
  const { stderr } = spawnSync(process.execPath, ["-r", "./peak.cjs", CLI, "run", "t", "--report", "r"], {
    cwd: p.dir,
    env: p.env,
    encoding: "utf8",
  });
  expect(stderr).toMatch(/^\d+\n$/);
  expect(Number(stderr)).toBeLessThan(300_000);
  expect(fs.statSync(p.path("r/logs/p.t.log")).size).toBeGreaterThan(500e6);
  expect(fs.statSync(p.path("r/index.html")).size).toBeLessThan(2e6);
  expect(p.read("r/junit.xml")).toContain("the end");
});

test("a current directory that has been removed is named as the cause", () => {
  const p = project();
  const script = 'mkdir gone && cd gone && rmdir ../gone && exec "$0" "$1" run t';
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd: p.dir, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: the current directory has been removed.*\n$/)]);
});

test("a cluster's options without its runner are warned of", async () => {
  const p = project({ "flow.yaml": FAILING });
  const { output } = await p.ok(["run", "good", "--runner-opt", "queue=sim"]);
  expect(output).toContain("tasks run on this machine, so the runner's options (queue) have no effect");
});

test("a task may be named go, and have a flag named var", async () => {
  const p = project({
    "flow.yaml": flow(`- {name: go, with: {var: {type: str, cli: true}}, run: 'echo \${{ var }} >>"$TRACE"'}`),
  });
  await p.ok(["run", "go", "--var", "x"]);
  expect(p.ran()).toEqual(["x"]);
});

test("a script that publishes is told why it is not cached", async () => {
  const p = project({ "flow.yaml": flow("- {name: t, cache: true, run: echo $DFM_OUT_DIR}") });
  expect((await p.ok(["run", "t"])).output).toContain("not cached: its text has dfm-out publish or DFM_OUT_DIR");
});

test("an unset variable after --report puts no report among the sources", async () => {
  const p = project({ "flow.yaml": flow("- {root: t}") });
  await p.ok(["run", "t", "--report", "", "--summary-file", ""]);
  expect((await p.fails(["run", "t", "--report", "-n"])).output).toContain("write ./-n");
  expect(fs.readdirSync(p.dir)).toEqual(["flow.yaml", "rundir"]);
});
