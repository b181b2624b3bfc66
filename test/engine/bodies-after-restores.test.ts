/** What came before a body is on disk when a task of that body runs, though it is no need of the task. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";

const NEEDED = ["--download", "needed"];

const JOBS = flow(`
- name: Job
  abstract: true
  with: {list: {type: str}}
  run: cat $(cat \${{ list }}) \${{ srcdir }}/extra >"$OUT/seen"
- {name: gen, cache: true, run: "cp $DFM_SRCDIR/top.sv ."}
- name: plan
  needs: [gen]
  cache: true
  run: |
    echo $(dirname $PWD)/p.gen/top.sv >files.f
    dfm-out item --type std.TaskRunSpec task_type=p.Job "params:={\\"list\\":\\"$PWD/files.f\\"}"
- {root: jobs, uses: std.RunTasks, needs: [plan]}`);

test("a job of std.RunTasks finds what lies upstream of its batch, and runs again when its list's source changes", async () => {
  const p = project({ "flow.yaml": JOBS, "top.sv": "one", extra: "" });
  await p.ok(["run", "jobs"]);
  p.remove("rundir");
  p.write({ extra: "!" });
  await p.ok(["run", "jobs", ...NEEDED]);
  expect(p.read(`${p.out}/seen`)).toBe("one!");
  p.write({ "top.sv": "two" });
  await p.ok(["run", "jobs", ...NEEDED]);
  expect(p.read(`${p.out}/seen`)).toBe("two!");
});

test("a round of a loop finds the files of all earlier rounds", async () => {
  const p = project({
    in0: "a",
    in1: "b",
    in2: "c",
    "flow.yaml": flow(`
- root: loop
  control: {type: repeat, count: 3}
  body:
  - name: step
    cache: true
    run: |
      cp \${{ srcdir }}/in\${{ _iter }} own
      cat $(dirname $(dirname $PWD))/iter_?/p.loop.step/own >all`),
  });
  await p.ok(["run", "loop"]);
  p.remove("rundir");
  p.write({ in2: "z" });
  expect((await p.ok(["run", "loop", ...NEEDED])).output).toContain("2 restored");
  expect(p.read("rundir/p.loop/iter_2/p.loop.step/all")).toBe("abz");
});
