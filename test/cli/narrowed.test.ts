/** Flags that change where a command acts, or how much of a flow it runs. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";

test("a test of which --only leaves out a part has not passed", async () => {
  const tasks = `
- {name: smoke, tags: [std.Test], body: [{name: build, run: 'true'}, {name: sim, needs: [build], run: 'true'}]}
- {root: tests, uses: std.TestRunner, needs: [smoke]}`;
  const p = project({ "flow.yaml": flow(tasks) });
  const counts = async (only) => {
    await p.ok(["run", "tests", "--only", only]);
    return p.json("rundir/out/latest/results.json").summary.counts;
  };
  expect(await counts("smoke.build")).toMatchObject({ total: 1, notrun: 1 });
  expect(await counts("smoke.sim")).toMatchObject({ total: 1, pass: 1 });
});

test("nor has one whose first part gave a passing verdict", async () => {
  const body = "[{name: a, run: dfm-out item --type p.Result name=a passed:=true}, {name: b, needs: [a], run: exit 1}]";
  const tasks = `- {name: t, tags: [std.Test], body: ${body}}\n- {root: tests, uses: std.TestRunner, needs: [t]}`;
  const p = project({ "flow.yaml": flow(tasks) });
  await p.ok(["run", "tests", "--only", "t.a"]);
  expect(p.json("rundir/out/latest/results.json").summary.status).toBe("notrun");
});

test("a cache command finds its folder from -C", async () => {
  const p = project({ "proj/flow.yaml": "" });
  await p.ok(["-C", "proj", "cache", "init", "store"]);
  expect([p.exists("proj/store"), p.exists("store")]).toEqual([true, false]);
  expect((await p.fails(["cache", "info", "-C", "nope"])).output).toContain("'nope' does not exist");
});

test("the command that repeats a failure keeps its base run directory", async () => {
  const p = project({ "flow.yaml": flow("- {root: t, run: exit 1}"), "base/empty": "" });
  const { output } = await p.fails(["run", "t", "--base-rundir", "base"]);
  expect(output).toContain(`dvflow run p.t --base-rundir ${p.path("base")}`);
});

test.each(["my\\ proj", '"my proj"'])("completion finds the flow after -C %s", async (dir) => {
  const p = project({ "my proj/flow.yaml": flow("- {root: count, run: 'true'}") });
  expect((await p.ok(["complete", "--line", "--", "-C", dir, "run", "co"])).stdout).toBe("count\n");
});
