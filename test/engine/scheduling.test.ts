import { expect, test } from "vitest";
import { action, freshRunner } from "../support/action.js";
import { flow, project } from "../support/project.js";
import { startService } from "../support/service.js";
import { outcomes, task } from "./support.js";

const all = (...needs) => `- {name: all, needs: [${needs}]}\n`;
const BUSY = 'mkdir "$OUT/on.$$"; ls -d "$OUT"/on.* | wc -l >>"$OUT/counts"; sleep 0.2; rmdir "$OUT/on.$$"';
const most = (p) => Math.max(...p.read(`${p.out}/counts`).trim().split("\n").map(Number));

test("with one slot, ready tasks start in the order of definition, each once", async () => {
  const tasks = task("a") + task("b", "", { needs: ["a"] }) + task("c") + all("c", "b", "a");
  const p = project({ "flow.yaml": flow(tasks) });
  await p.ok(["run", "-j1", "all", "a"]);
  expect(p.ran()).toEqual(["a", "b", "c"]);
});

test("tasks run side by side, and never more than -j", async () => {
  const meet = (me, other) =>
    task(me, `touch "$OUT/${me}"; until [ -e "$OUT/${other}" ]; do sleep 0.05; done; ${BUSY}`);
  const tasks = meet("a", "b") + meet("b", "a") + task("c", BUSY) + task("d", BUSY) + all("a", "b", "c", "d");
  const p = project({ "flow.yaml": flow(tasks) });
  await p.ok(["run", "-j2", "all"]);
  expect(most(p)).toBeLessThanOrEqual(2);
});

test("a ResourceTag's cores count against -j, and more than -j still runs", async () => {
  const tags = (cores) => ({ tags: [{ "std.ResourceTag": { cores } }] });
  const p = project({
    "flow.yaml": flow(
      task("a", BUSY, tags(3)) + task("b", BUSY, tags(64)) + task("c", BUSY, tags(2)) + all("a", "b", "c"),
    ),
  });
  await p.ok(["run", "-j4", "all"]);
  expect(p.ran()).toHaveLength(3);
  expect(most(p)).toBe(1);
});

test("the longest known chain starts first", async () => {
  const tasks =
    ["a", "b", "c"].map((name) => task(name, "sleep 0.1")).join("") +
    task("slow", "sleep 3") +
    all("a", "b", "c", "slow");
  const p = project({ "flow.yaml": flow(tasks) });
  await p.ok(["run", "-j2", "all"]);
  expect(p.ran().at(-1)).toBe("slow");
  await p.ok(["run", "-j2", "all", "--force"]);
  expect(p.ran().slice(0, 2)).toContain("slow");
});

test("on a fresh runner, work waits for the durations that a slow service holds", async () => {
  const names = ["a", "b", "c", "d", "e", "f", "g", "slow"];
  const files = (round) => ({
    "flow.yaml": flow(
      names.map((name) => task(name, `sleep ${name === "slow" ? 3 : 0.1} # ${round}`, { cache: true })).join("") +
        all(...names),
    ),
  });
  const service = await startService();
  const p = project(files(1));
  await action(p, { tasks: "all", jobs: 2 }, { env: service.env({ run: 1 }) });
  expect(p.ran()).toHaveLength(names.length);
  service.fault("latency=200");
  await action(freshRunner(p, files(2)), { tasks: "all", jobs: 2 }, { env: service.env({ run: 2 }) });
  expect(p.ran().slice(0, 4)).toContain("slow");
});

test("the wait for the cache's index does not count towards a loop's timeout", async () => {
  const loop = "timeout: 2.5, control: {type: repeat, count: 1}, body: [{name: x, run: 'true'}]";
  const service = await startService();
  service.fault("hang");
  const p = project({ "flow.yaml": flow(`- {root: t, ${loop}}`) });
  expect((await action(p, { "upload-artifact": false }, { env: service.env() })).outputs.executed).toBe("1");
});

test("a failure stops the run, and -k lets the independent tasks go on", async () => {
  const tasks =
    task("a", "exit 4") +
    task("after", "", { needs: ["a"] }) +
    task("b", "exit 1") +
    task("c") +
    all("after", "b", "c");
  const p = project({ "flow.yaml": flow(tasks) });
  expect((await p.fails(["run", "-j1", "all"])).status).toBe(4);
  expect(p.ran()).toEqual(["a"]);
  expect((await p.fails(["run", "-j1", "-k", "all"])).status).toBe(5);
  expect(p.ran()).toEqual(["a", "b", "c"]);
});

test("a failing verdict fails the run, stops nothing, and is never reused", async () => {
  const verdict = `echo '{"type": "p.TestResult", "name": "smoke", "status": "fail", "passed": false, "seed": 7}' >>"$DFM_OUTPUT"`;
  const p = project({ "flow.yaml": flow(task("t", verdict, { cache: true }) + task("gather", "", { needs: ["t"] })) });
  for (const _ of [1, 2]) {
    const { status, tasks } = await outcomes(p, ["gather"]);
    expect(status).toBe(1);
    expect(p.ran()).toEqual(["t", "gather"]);
    expect(tasks["p.t"].state).toBe("failed");
    expect(tasks["p.t"].markers.map(({ msg }) => msg).join()).toMatch(/smoke.*seed 7/);
  }
});

test("a chain of thousands of needs does not exhaust the stack", async () => {
  const links = Array.from({ length: 5000 }, (_, i) => `- {name: n${i + 1}, needs: [n${i}]}\n`).join("");
  const p = project({ "flow.yaml": flow(task("n0") + links) });
  await p.ok(["run", "n5000"]);
  expect(p.ran()).toEqual(["n0"]);
});

test("a flaky pass keeps the failed try's log, and is not stored", async () => {
  const script = 'if [ -e "$OUT/once" ]; then echo fine; else touch "$OUT/once" junk; echo broken; exit 1; fi';
  const p = project({ "flow.yaml": flow(task("t", script, { cache: true, retries: 3 })) });
  expect((await outcomes(p, ["t"])).tasks["p.t"]).toMatchObject({ state: "ran", attempts: 2 });
  expect(p.read("rundir/p.t/p.t.try-1.log")).toBe("broken\n");
  expect(p.read("rundir/p.t/p.t.log")).toBe("fine\n");
  expect(p.exists("rundir/p.t/junk")).toBe(false);
  p.ran();
  await p.ok(["run", "t", "--clean"]);
  expect(p.ran()).toEqual(["t"]);
});

test("the verdict says that a failure was forgiven", async () => {
  const tests = { name: "tests", on_error: "h.mjs::forgive", body: [{ name: "t", run: "false" }] };
  const p = project({
    "flow.yaml": flow(`- ${JSON.stringify(tests)}`),
    "h.mjs": "export const forgive = () => ({ status: 0 });",
  });
  expect((await p.ok(["run", "tests"])).output).toContain("Passed: 1 failed but forgiven in");
});

test("on_error cannot forgive a failure outside its compound", async () => {
  const tests = { name: "tests", on_error: "h.mjs::forgive", body: [{ name: "t", needs: ["compile"], run: "true" }] };
  const p = project({
    "flow.yaml": flow(
      `${task("compile", "exit 1")}- ${JSON.stringify(tests)}\n${task("deploy", "", { needs: ["tests"] })}`,
    ),
    "h.mjs": "export const forgive = () => ({ status: 0 });",
  });
  await p.fails(["run", "deploy", "-k"]);
  expect(p.ran()).toEqual(["compile"]);
});

test("a loop whose rounds never wait can still time out", async () => {
  const loop = "control: {type: while, cond: 'true', max_iter: 40000}, body: [{name: x, uses: std.Null}]";
  const p = project({ "flow.yaml": flow(`- {name: t, timeout: 0.05, ${loop}}`) });
  expect((await p.fails(["run", "t"])).status).toBe(124);
});

test("a loop that has no round because its condition misspells the state says so", async () => {
  const loop = (name, cond) =>
    `- {name: ${name}, control: {type: while, cond: ${cond}, max_iter: 1, state: {init: {more: true, done: true}}}, body: [{name: x, run: 'true'}]}\n`;
  const p = project({
    "flow.yaml": flow(loop("a", "state.mroe") + loop("b", "not state.done") + loop("c", "not state.later")),
  });
  const warnings = (await p.ok(["run", "a", "b", "c"])).output.match(/.*warning.*/g);
  expect(warnings).toEqual([expect.stringMatching(/flow.yaml:4.*no field 'mroe'. Did you mean 'more'/)]);
});
