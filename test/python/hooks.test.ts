import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { flowOf, outcomes } from "./support.js";

test("an uptodate function can ask for a run, and one that raises does", async () => {
  const p = project({
    "flow.yaml": flowOf({
      t: `run: 'echo t >>"$TRACE"; echo kept; echo 7 >"$DFM_MEMENTO_OUT"', uptodate: work.stands`,
    }),
    "work.py": `import os
async def stands(ctxt):
    print("asked")
    assert ctxt.memento == 7 and ctxt.inputs == [] and await ctxt.exec(["test", "-f", "p.t.log"]) == 0
    return {"yes": True, "no": False}[os.environ["ANSWER"]]
`,
  });
  const run = (ANSWER) => p.ok(["run", "t"], { env: { ANSWER } });
  await run("yes");
  await run("yes");
  expect(p.ran()).toEqual(["t"]);
  expect(p.read("rundir/p.t/p.t.log")).toBe("kept\n");
  await run("no");
  expect((await run("perhaps")).output).toContain("KeyError: 'perhaps'");
  expect(p.ran()).toEqual(["t", "t"]);
});

test("only a result from on_error forgives a failure", async () => {
  const body = "body: [{name: bad, run: exit 5}, {name: after, needs: [bad], run: 'true'}, {name: good, run: 'true'}]";
  const names = ["forgive", "look", "stumble"];
  const p = project({
    "flow.yaml": flowOf(Object.fromEntries(names.map((name) => [name, `on_error: 'work:${name}', ${body}`]))),
    "work.py": `from dv_flow.mgr import TaskDataResult, TaskFailure
async def forgive(ctxt, input):
    assert {(one.status, one.skipped) for one in input.subtasks} == {(5, False), (0, True), (0, False)}
    assert [item.task_name for item in input.inputs if isinstance(item, TaskFailure)] == ["p.forgive.bad"]
    return TaskDataResult()
def look(ctxt, input): ctxt.info("seen")
def stumble(ctxt, input): 1 / 0
`,
  });
  const { forgive, look, stumble } = await outcomes(p);
  expect(forgive).toEqual({ status: 0, markers: [] });
  expect(look.status).toBe(5);
  expect(stumble).toEqual({ status: 1, markers: [expect.stringMatching(/work.py:7 ZeroDivisionError/)] });
});

const STEP = `- name: Step\n  with: {label: {type: str}}\n  run: echo "$DFM_PARAM_LABEL" >>"$TRACE"`;
const generating = (run) =>
  flow(`${STEP}\n- name: gen\n  with: {n: {type: int, value: 2}}\n  strategy: {generate: {run: ${run}}}`);

test("generate adds nodes, the ones it returns, and the ones they need", async () => {
  const p = project({
    "flow.yaml": generating("'work.py::build'"),
    "work.py": `def build(ctxt, input):
    last = ctxt.addTask(ctxt.mkTaskNode("p.Step", name=ctxt.mkName("last"), label="$" + "{{ last }}"))
    first = ctxt.mkTaskNode("p.Step", label="unset")
    first.params.label = ctxt.basename
    middle = ctxt.mkTaskNode("p.Step", needs=[first], label=str(input.params.n))
    last.needs.append((middle, False))
    print("three made")
    return [middle]
`,
  });
  expect((await p.ok(["run", "gen"])).output).toContain("three made");
  expect(p.ran()).toEqual(["p.gen", "2", "${{ last }}"]);
});

test.each([
  ["raise ValueError('no plan')", /work.py:2:.*ValueError: no plan/],
  ["return 3", /flow.yaml:\d+:.*must return nodes/],
  ["return ctxt.mkTaskNode('p.Stpe')", /flow.yaml:\d+:.*p.Stpe/],
  ["return ctxt.mkTaskNode('p.Step', lable='x')", /flow.yaml:\d+:.*lable/],
  ["return [ctxt.mkTaskNode('p.Step', name='p.gen.a') for _ in '12']", /work.py:2:.*two tasks named 'p.gen.a'/],
  ["a = ctxt.mkTaskNode('p.Step'); a.needs.append(a); return a", /work.py:2:.*need itself/],
  ["import os; os._exit(3)", /flow.yaml:\d+:.*did not return \(exit status 3\)/],
])("a generate function that does `%s` is refused", async (line, message) => {
  const p = project({ "flow.yaml": generating("work.build"), "work.py": `def build(ctxt, input):\n    ${line}\n` });
  expect((await p.fails(["run", "gen"])).output).toMatch(message);
});

test("a check in Python judges the task that requires it", async () => {
  const p = project({
    "flow.yaml": flow(
      `- {name: t, requires: [p.Seeded], with: {seed: {type: int, value: 0}}, run: 'true'}`,
      "types: [{name: Seeded, uses: std.Check, check: 'rules:seeded'}]",
    ),
    "rules.py": `def seeded(ctxt):\n    if not ctxt.node.params.seed:\n        ctxt.error("it has no seed")\n`,
  });
  expect((await p.fails(["run", "t"])).output).toMatch(/flow.yaml:5:.*p.Seeded.*it has no seed/);
  await p.ok(["run", "t", "-D", "t.seed=3"]);
});

test("a check sees what the needs produce, and its own parameters", async () => {
  const p = project({
    "flow.yaml": flow(
      `- {name: rtl, uses: std.FileSet, with: {type: verilogSource}}
- {name: t, needs: [rtl], requires: [{p.Fed: {kind: "\${{ kind }}", severity: warning}}]}`,
      "with: {kind: verilogSource}\ntypes: [{name: Fed, uses: std.Check, check: 'rules:fed', with: {kind: {type: str}}}]",
    ),
    "rules.py": `def fed(ctxt):
    if not any(made["filetype"] == ctxt.params.kind for need in ctxt.needs for made in need.produces):
        ctxt.error("no " + ctxt.params.kind)
`,
  });
  expect((await p.ok(["run", "t"])).output).not.toContain("warning");
  expect((await p.ok(["run", "t", "-D", "kind=vhdlSource"])).output).toMatch(/warning: .*no vhdlSource/);
});

test("a generate function may be inherited, repeated by a matrix, and make compounds", async () => {
  const p = project({
    "flow.yaml": `${generating("work.build")}  - {name: Pair, with: {v: {type: int}}, body: [{name: s, uses: Step, with: {label: "\${{ v }}"}}]}
  - {name: m, strategy: {matrix: {k: [3, 4]}}, body: [{name: g, uses: gen, with: {n: "\${{ matrix.k }}"}}]}\n`,
    "work.py": "def build(ctxt, input):\n    return ctxt.mkTaskNode('p.Pair', v=input.params.n)\n",
  });
  await p.ok(["run", "m"]);
  expect(p.ran().sort()).toEqual(["3", "4"]);
});

/** The files that pip would install for a plug-in. */
function plugin(name, files) {
  const info = `site/dv_flow_${name}-1.0.dist-info`;
  return {
    [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: dv-flow-${name}\nVersion: 1.0\n`,
    [`${info}/entry_points.txt`]: `[dv_flow.mgr]\nshared_name = dv_flow.${name}.ext\n`,
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`site/dv_flow/${name}/${file}`, text])),
  };
}

const offers = (hook, name) => `import os\ndef ${hook}(): return {"${name}": os.path.dirname(__file__) + "/flow.dv"}\n`;

test("plug-ins are found by entry point, whatever else is installed", async () => {
  const stamp = (word) =>
    `from dv_flow.mgr import TaskDataResult\ndef go(ctxt, input): ctxt.create("word", "${word}")\n`;
  const p = project({
    "site/dv_flow/__init__.py": "",
    "site/dv_flow/mgr/__init__.py": "raise ImportError('the installed one was used')",
    ...plugin("broken", { "ext.py": "import not_installed" }),
    ...plugin("stamp", {
      "ext.py": offers("dfm_packages", "stamp"),
      "flow.dv": "package: {name: stamp, tasks: [{name: Stamp, pytask: dv_flow.stamp.work.go}]}",
      "work.py": stamp("one"),
    }),
    "flow.yaml": flowOf({ t: "uses: stamp.Stamp" }),
  });
  const options = { env: { PYTHONPATH: p.path("site") } };
  expect((await p.ok(["run", "t"], options)).output).not.toContain("not_installed");
  p.write({ "site/dv_flow/stamp/work.py": stamp("two") });
  await p.ok(["run", "t"], options);
  expect(p.read("rundir/p.t/word")).toBe("two");

  p.write({ "flow.yaml": flowOf({ t: "uses: broken.Task" }, "imports: [broken]") });
  expect((await p.fails(["run", "t"], options)).output).toMatch(/dv_flow.broken.ext did not load.*not_installed/);
});

test("the built-in hdlsim comes first, and an installed one adds what it lacks", async () => {
  const task = (name) => `{export: ${name}, run: 'echo ${name} >>"$TRACE"'}`;
  const p = project({
    ...plugin("libhdlsim", {
      "ext.py": offers("dvfm_packages", "hdlsim.vlt"),
      "flow.dv": `package: {name: hdlsim.vlt, tasks: [${task("SimLib")}, ${task("Extra")}]}`,
    }),
    "flow.yaml": flowOf({ lib: "uses: hdlsim.vlt.SimLib", extra: "uses: hdlsim.vlt.Extra" }),
  });
  await p.ok(["run", "all"], { env: { PYTHONPATH: p.path("site") } });
  expect(p.ran()).toEqual(["Extra"]);
});
