import { describe, expect, test } from "vitest";
import { flow, project } from "../support/project.js";

const trace = (text) => `'echo "${text}" >>"$TRACE"'`;
const sources = `echo "$(jq -c '[.[].src]' "$DFM_INPUTS")" >>"$TRACE"`;

describe("control flow", () => {
  test("runs each round in a folder of its own, until a break", async () => {
    const p = project({
      "flow.yaml": flow(`
- name: loop
  control:
    type: repeat
    count: 5
    state: {init: {sum: 0}, feedback: "{'sum': state.sum + state.step, '_break': state.step == 2}"}
  body:
  - name: s
    run: |
      echo "\${{ state.sum }} $PWD" >>"$TRACE"
      dfm-out item --type std.DataItem step:=\${{ _iter }}
- name: after
  needs: [loop]
  run: |
    ${sources}`),
    });
    await p.ok(["run", "after"]);
    const dir = (round) => p.path(`rundir/p.loop/iter_${round}/p.loop.s`);
    expect(p.ran()).toEqual([`0 ${dir(0)}`, `0 ${dir(1)}`, `1 ${dir(2)}`, '["p.loop.iter_2.s"]']);
  });

  test("ends at a failed round, with its status", async () => {
    const p = project({
      "flow.yaml": flow(`
- name: loop
  control: {type: repeat, count: 5}
  body: [{name: s, run: 'echo \${{ _iter }} >>"$TRACE"; exit \${{ _iter * 3 }}'}]`),
    });
    expect((await p.fails(["run", "loop"])).status).toBe(3);
    expect(p.ran()).toEqual(["0", "1"]);
  });

  test("runs a task outside the body only for the branch that needs it, and hands on its inputs when none runs", async () => {
    const p = project({
      "flow.yaml": flow(
        `
- {name: probe, uses: Flag, with: {go: "\${{ go }}"}}
- {name: tool, run: ${trace("tool")}}
- name: gate
  needs: [probe]
  control: {type: if, cond: in.go}
  body: [{name: s, needs: [tool], run: ${trace("s")}}]
- name: after
  needs: [gate]
  run: |
    ${sources}`,
        "with: {go: false}\ntypes: [{name: Flag, with: {go: {type: bool}}}]",
      ),
    });
    await p.ok(["run", "after"]);
    expect(p.ran()).toEqual(['["p.probe"]']);
    await p.ok(["run", "after", "-D", "go=true"]);
    expect(p.ran()).toEqual(["tool", "s", "[]"]);
  });

  test("nests, and sweeps over what a round has found", async () => {
    const p = project({
      "flow.yaml": flow(`
- name: outer
  control: {type: repeat, count: 2, state: {init: {seeds: [7, 8]}}}
  body:
  - name: only-last
    control: {type: if, cond: _iter == 1}
    body:
    - name: m
      strategy: {matrix: {seed: "\${{ state.seeds }}"}}
      body: [{name: t, run: ${trace("${{ _iter }}/${{ matrix.seed }}")}}]`),
    });
    await p.ok(["run", "outer", "-j", "1"]);
    expect(p.ran()).toEqual(["1/7", "1/8"]);
  });
});

test("a compound's parameters can read its inputs", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: a, uses: std.CreateFile, with: {filename: a.txt}}
- {name: b, uses: std.CreateFile, with: {filename: b.txt}}
- name: each
  needs: [a, b]
  with: {files: "\${{ inputs | basenames }}"}
  strategy: {matrix: {file: "\${{ files }}"}}
  body: [{name: t, run: ${trace("${{ matrix.file }} of ${{ files | length }}")}}]`),
  });
  await p.ok(["run", "each", "-j", "1"]);
  expect(p.ran()).toEqual(["a.txt of 2", "b.txt of 2"]);
});

test("an environment item passes through a compound", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: env, uses: std.SetEnv, with: {setenv: {SITE: lab}}}
- {name: c, needs: [env], body: [{name: s, run: ${trace("in $SITE")}}]}
- {name: shut, needs: [c], passthrough: none, body: [{name: s, run: ${trace("after $SITE")}}]}
- {name: last, needs: [shut], run: ${trace("last:$SITE")}}`),
  });
  await p.ok(["run", "last"]);
  expect(p.ran()).toEqual(["in lab", "after lab", "last:"]);
});

describe("std.RunTasks", () => {
  const batch = (specs) =>
    project({
      "flow.yaml": flow(`
- {name: Job, with: {word: {type: str}}, run: 'echo "$DFM_PARAM_WORD $PWD" >>"$TRACE"'}
- {name: plan, run: 'cat "$DFM_SRCDIR/specs" >>"$DFM_OUTPUT"'}
- {name: jobs, uses: std.RunTasks, needs: [plan]}`),
      specs: specs
        .map((spec) => `${JSON.stringify({ type: "std.TaskRunSpec", task_type: "p.Job", ...spec })}\n`)
        .join(""),
    });

  test("takes names and values as they are, and keeps its tasks below its own folder", async () => {
    const p = batch([{ task_name: "../up", params: { word: "${{ 1 }}" } }, { needs: ["../up"] }]);
    await p.ok(["run", "jobs"]);
    expect(p.ran()).toEqual([`\${{ 1 }} ${p.path("rundir/p.jobs/_._up")}`, ` ${p.path("rundir/p.jobs/p.jobs_dyn_1")}`]);
  });

  test.each([
    [[{ task_type: "p.Jbo" }], /Did you mean 'p.Job'/],
    [[{ params: { wrod: "x" } }], /no parameter 'wrod'/],
    [[{ task_name: "a", needs: ["a"] }], /needs itself/],
    [[{ needs: ["p.jobs"] }], /in a cycle/],
    [[{ needs: ["nobody"] }], /neither in its batch nor in this run/],
  ])("fails for %j", async (specs, message) => {
    const p = batch(specs);
    expect((await p.fails(["run", "jobs"])).output).toMatch(message);
    expect(p.ran()).toEqual([]);
  });
});

describe("plug-ins", () => {
  const installed = (tasks) =>
    project({
      "flow.yaml": flow(tasks),
      "site/acme-1.dist-info/METADATA": "Name: acme\nVersion: 1\n",
      "site/acme-1.dist-info/entry_points.txt": "[dv_flow.mgr]\nacme = acme_plugin\n",
      "site/acme_plugin.py": `import os
with open(os.environ["TRACE"], "a") as trace:
    print("searched", file=trace)
def dvfm_packages():
    here = os.path.dirname(__file__)
    return {"acme.lint": here + "/lint.yaml", "hdlsim.vlt": here + "/vlt.yaml"}
`,
      "site/lint.yaml": `package: {name: acme.lint, tasks: [{name: Run, run: ${trace("lint")}}]}`,
      "site/vlt.yaml": `package: {name: hdlsim.vlt, tasks: [{name: Extra, run: ${trace("extra")}}, {name: SimLib, run: ${trace("theirs")}}]}`,
    });
  const run = (p) => p.ok(["run", "t", "-j", "1"], { env: { PYTHONPATH: p.path("site") } });

  test("give packages, and the tasks that a built-in package lacks", async () => {
    const p = installed(`
- {name: a, uses: acme.lint.Run}
- {name: b, uses: hdlsim.vlt.Extra}
- {name: t, uses: hdlsim.vlt.SimLib, needs: [a, b]}`);
    await run(p);
    expect(p.ran()).toEqual(["searched", "lint", "extra"]);
  });

  test("are not searched while all names resolve", async () => {
    const p = installed(`
- {name: lib-a, uses: hdlsim.SimLib, with: {sim: vlt}}
- name: t
  strategy: {matrix: {v: [a]}}
  body: [{name: s, needs: ["lib-\${{ this.v }}"], consumes: [other.Type], run: ${trace("${{ this.w:-s }}")}}]`);
    await run(p);
    expect(p.ran()).toEqual(["s"]);
  });
});

test("a graph that would not fit in memory is refused, with what to do", async () => {
  const p = project({
    "flow.yaml": flow(`
- name: m
  strategy: {sequences: [{path: s, "values::from_range": {start: 0, stop: 100000, step: 1}}]}
  body: [{name: t, run: "true"}]`),
  });
  const { output, status } = await p.fails(["run", "m"], { env: { NODE_OPTIONS: "--max-old-space-size=200" } });
  expect([status, output]).toEqual([1, expect.stringMatching(/too many for the memory limit of Node/)]);
});

test("a value for a parameter that its task lacks is one error, with no warning beside it", async () => {
  const p = project({ "flow.yaml": flow("- {name: t, with: {seed: 1}}") });
  const { output } = await p.fails(["run", "t", "-D", "t.sede=2"]);
  expect(output.match(/^(error|warning): .*/gm)).toEqual([expect.stringMatching(/^error: .*Did you mean 'seed'/)]);
});
