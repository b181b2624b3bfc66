import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { selector } from "../../src/graph/tests/selection.js";
import { actionFails } from "../support/action.js";
import { flow, project } from "../support/project.js";

const says = (word) => `run: 'echo ${word} >>"$TRACE"'`;
const IMAGE = "produces: [{type: std.FileSet, filetype: simDir}]";

const SUITES = flow(`
- {name: img-rtl, ${IMAGE}, ${says("img-rtl")}}
- {name: img-tlm, ${IMAGE}, ${says("img-tlm")}}
- {name: helper, ${says("helper")}}
- {name: reset, tags: [std.Test], ${says("reset")}}
- {name: registers, needs: [img-rtl], tags: [{std.Test: {name: csr, view: rtl}}], ${says("csr")}}
- {name: sanity, uses: std.TestSuite, needs: [reset, registers]}
- name: uart
  strategy: {matrix: {view: [rtl, tlm], case: [{name: fifo}, {name: baud}]}}
  body:
  - {name: sim, needs: ["img-\${{ this.view }}"], ${says("${{ this.case.name }}-${{ this.view }}")}}
- {name: regress, uses: std.TestSuite, needs: [sanity, uart]}
- {root: tests, uses: std.TestRunner, needs: [regress, sanity, helper]}
- {root: quick, uses: std.TestRunner, needs: [regress], with: {tests: [reset]}}
- {root: tests-info, uses: std.TestInfo, needs: [helper]}`);

test.each([
  ["reset", true],
  ["rese", false],
  ["sanity.reset", true],
  ["regress.reset", false],
  ["sanity", true],
  ["sanity.", true],
  ["reset.", false],
  [".sanity", false],
  [".regress.**.re?et", true],
  ["**", true],
  ["regress..reset", false],
])("the pattern %s", (pattern, selects) => {
  expect(selector(pattern)({ paths: [["regress", "sanity", "reset"]] })).toBe(selects);
});

describe("a selection", () => {
  test.each([
    ["tests", "baud-rtl baud-tlm csr fifo-rtl fifo-tlm helper img-rtl img-tlm reset"],
    ["tests --tests sanity. --exclude csr", "helper reset"],
    ["tests -t fifo,csr --views tlm", "fifo-tlm helper img-tlm"],
    ["tests -D tests=baud -x reset --views rtl", "baud-rtl helper img-rtl"],
    ["tests -t fifo --views rtl --build-only filetype=simDir", "img-rtl"],
    ["quick", "reset"],
    ["quick sanity", "csr img-rtl reset"],
    ["quick tests -D tests.tests=fifo", "fifo-rtl fifo-tlm helper img-rtl img-tlm reset"],
  ])("run %s", async (words, ran) => {
    const p = project({ "flow.yaml": SUITES });
    await p.ok(["run", ...words.split(" ")]);
    expect(p.ran().sort().join(" ")).toBe(ran);
  });

  test("is strict about typos, and runs nothing then", async () => {
    const p = project({ "flow.yaml": SUITES });
    const { output } = await p.fails(["run", "tests", "-t", "csr,fifoo", "--views", "rlt", "-x", "buad"]);
    expect(output).toMatch(/flow\.yaml:\d+.*no test matches 'fifoo' \(--tests\)\. Did you mean 'fifo'/);
    expect(output).toContain("no view is named 'rlt'");
    expect(output).toContain("no test matches 'buad' (--exclude)");
    expect((await p.fails(["run", "tests", "-t", "csr", "--views", "tlm"])).output).toContain("leaves no test");
    expect((await p.fails(["run", "tests", "--build-only", "filetype=x"])).output).toContain("no selected test needs");
    expect(p.ran()).toEqual([]);
  });

  test("leaves a test's result for a wider run to reuse", async () => {
    const p = project({ "flow.yaml": SUITES });
    await p.ok(["run", "tests", "-t", "baud", "--views", "tlm"]);
    p.ran();
    await p.ok(["run", "tests", "-t", "uart.", "--views", "tlm"]);
    expect(p.ran()).toEqual(["fifo-tlm"]);
  });
});

test("TestInfo lists for a pipe, builds nothing, and its arguments run one test", async () => {
  const p = project({ "flow.yaml": SUITES });
  const info = async (...flags) => (await p.ok(["run", "tests-info", ...flags])).stdout;
  expect(await info("--format", "list", "-x", "uart")).toBe(".regress.sanity.reset\n.regress.sanity.csr\n");
  expect(await info()).toMatch(/regress\.uart\.fifo +rtl, tlm/);
  expect(parse(await info("--format", "yaml")).tests[0].aliases).toEqual(["sanity.reset"]);
  const { instances, producers } = JSON.parse(await info("--json", "-t", "baud", "--requires", "filetype=simDir"));
  expect(producers[1]).toEqual({ node: "p.img-tlm", rundir: "p.img-tlm", needed_by: ["regress.uart.baud[view=tlm]"] });
  expect(p.json("rundir/p.tests-info/tests-info.json").instances).toEqual(instances);
  expect(p.ran()).toEqual([]);
  await p.ok(instances[1].argv);
  expect(p.ran().sort()).toEqual(["baud-tlm", "helper", "img-tlm"]);
});

describe("verdicts", () => {
  const TYPES =
    "types: [{name: R, with: {name: {type: str}, passed: {type: bool}, seed: {type: int}, msg: {type: str}, status: {type: str}}}]";
  const VERDICTS = flow(
    `
- {name: image, run: 'test -z "$BREAK"'}
- name: suite
  strategy: {matrix: {case: [{name: bad, ok: false}, {name: good, ok: true}]}}
  body:
  - name: sim
    needs: [image]
    cache: true
    run: |
      echo \${{ this.case.name }} >>"$TRACE"
      dfm-out item --type p.R name=\${{ this.case.name }} passed:=\${{ this.case.ok }} seed:=4711 'msg=a < b'
- {root: tests, uses: std.TestRunner, needs: [suite]}
- {name: release, needs: [tests], ${says("release")}}`,
    TYPES,
  );

  test("a failing one fails the run but not the other tests, and is never reused", async () => {
    const p = project({ "flow.yaml": VERDICTS });
    const { output } = await p.fails(["run", "release", "-j", "1"]);
    expect(p.ran()).toEqual(["bad", "good"]);
    expect(output).toContain("1 of 2 tests passed");
    expect(output).toContain("test bad: fail (seed 4711)");

    const { summary, result } = p.json("rundir/out/latest/results.json");
    expect(summary).toMatchObject({ status: "fail", counts: { total: 2, pass: 1, fail: 1 } });
    expect(summary.failures).toMatchObject([{ path: "release/suite/bad", task: "p.suite.sim_0", msg: "a < b" }]);
    expect(result.children[0].children[0].attrs.seed).toBe("4711");
    expect(p.read("rundir/out/latest/junit.xml")).toMatch(
      /name="bad".*"seed" value="4711".*<failure message="fail: a &lt; b"/,
    );

    const [, repeat] = /repeat: +dvflow (.*)/.exec(output);
    await p.fails(repeat.split(" "));
    expect(p.ran()).toEqual(["bad"]);
    p.remove("rundir");
    await p.fails(["run", "tests"]);
    expect(p.ran()).toEqual(["bad"]);
  });

  test("in a workflow it is annotated, and heads the summary with its seed and its command", async () => {
    const { annotations, summary } = await actionFails(project({ "flow.yaml": VERDICTS }), { tasks: "tests" });
    expect(annotations[0]).toMatchObject({ file: "flow.yaml", message: expect.stringMatching(/bad.*4711/) });
    expect(summary.split("###")[1]).toMatch(/Failing tests[\s\S]*bad.*4711.*dvflow run tests --only p\.suite\.sim_0/);
  });

  test("one that is consumed on its way still closes the gate", async () => {
    const tasks = `
- {name: sim, run: dfm-out item --type p.R passed:=false}
- {name: tidy, needs: [sim], tags: [std.Test], run: "true"}
- {root: tests, uses: std.TestRunner, needs: [tidy]}
- {name: release, needs: [tests], ${says("release")}}`;
    const p = project({ "flow.yaml": flow(tasks, TYPES) });
    expect((await p.fails(["run", "release"])).output).toContain("a test failed in 'p.sim'");
    expect(p.ran()).toEqual([]);
  });

  test("a simulation and its check are one test, with the simulation's log", async () => {
    const p = project({
      "top.sv": 'module top; initial if ($test$plusargs("bad")) $error("broken"); endmodule',
      "flow.yaml": flow(`
- {name: rtl, uses: std.FileSet, with: {type: systemVerilogSource, include: top.sv}}
- {name: image, uses: hdlsim.ivl.SimImage, needs: [rtl], with: {top: [top]}}
- name: suite
  strategy: {matrix: {case: [{name: good}, {name: bad}, {name: other}]}}
  body:
  - {name: sim, uses: hdlsim.ivl.SimRun, needs: [image], with: {mode: test, plusargs: ["\${{ this.case.name }}"]}}
  - {name: check, uses: hdlsim.SimCheck, needs: [sim]}
- {root: tests, uses: hdlsim.SimSuiteReport, needs: [suite]}`),
    });
    await p.fails(["run", "tests", "-x", "other"]);
    expect(p.json("rundir/out/latest/results.json").summary).toMatchObject({
      counts: { total: 2, pass: 1, fail: 1 },
      failures: [{ path: "tests/suite/bad", log: { path: p.path("rundir/p.suite.sim_1/sim.log") } }],
    });
  });

  test("one that runs out of time is recorded so", async () => {
    const tasks = "- {name: t, tags: [std.Test], timeout: 0.2, run: sleep 60}";
    const p = project({ "flow.yaml": flow(`${tasks}\n- {root: tests, uses: std.TestRunner, needs: [t]}`) });
    await p.fails(["run", "tests"]);
    expect(p.json("rundir/out/latest/results.json").summary.counts).toMatchObject({ total: 1, timeout: 1 });
  });

  test("tests that a failed build keeps from starting are recorded so", async () => {
    const p = project({ "flow.yaml": VERDICTS });
    await p.fails(["run", "tests"], { env: { BREAK: "1" } });
    const { summary } = p.json("rundir/out/latest/results.json");
    expect(summary.failures.map(({ path, status }) => `${path} ${status}`)).toEqual([
      "tests/suite/bad notrun",
      "tests/suite/good notrun",
      "tests/_tasks/p.image error",
    ]);
    expect(p.read("rundir/out/latest/junit.xml")).toContain('tests="3" failures="0" errors="1" skipped="2"');
  });

  test.each([
    ["no need is a test", "{name: t, run: 'true'}"],
    ["the test is disabled", "{name: t, tags: [std.Test], iff: false, run: 'true'}"],
    ["the suite is empty", "{name: t, strategy: {matrix: {case: []}}, body: [{name: sim, run: 'true'}]}"],
    ["every test is skipped", "{name: t, tags: [std.Test], run: dfm-out item --type p.R status=skip}"],
  ])("a run of zero tests is not a pass: %s", async (_, task) => {
    const p = project({ "flow.yaml": flow(`- ${task}\n- {root: tests, uses: std.TestRunner, needs: [t]}`, TYPES) });
    expect((await p.fails(["run", "tests"])).output).toMatch(/flow\.yaml:6.*no tests ran/);
    expect(p.json("rundir/out/latest/results.json").summary.status).toBe("error");
  });
});

describe("a test with nothing to run", () => {
  const SIM = "- {name: sim, iff: false, run: exit 1}\n- {name: image, run: 'true'}";
  const IDLE = [
    ["its only need is disabled", "needs: [sim]"],
    ["its condition is false", "needs: [image], control: {type: if, cond: 'false'}, body: [{name: s, run: exit 1}]"],
    ["it is std.Null", "uses: std.Null"],
    ["its script is empty", `run: '\${{ "" }}'`],
  ];
  const tasksOf = (keys, needs) =>
    `${SIM}\n- {name: t, tags: [std.Test], ${keys}}\n- {name: real, tags: [std.Test], needs: [image]}\n` +
    `- {root: tests, uses: std.TestRunner, needs: [${needs}]}`;

  test.each(IDLE)("is skipped, and alone is no pass: %s", async (_, keys) => {
    const p = project({ "flow.yaml": flow(tasksOf(keys, "t, real")) });
    expect((await p.ok(["run", "tests"])).output).toContain("1 of 1 test passed, 1 skipped");
    expect(p.json("rundir/out/latest/results.json").summary.counts).toMatchObject({ total: 2, pass: 1, skip: 1 });
    expect((await p.fails(["run", "tests", "-t", "t"])).output).toContain("no tests ran: 't' had nothing to run");
  });

  test("and failing cases do not hide a test that passed by its status", async () => {
    const fail = (name) => `dfm-out item --type p.R name=${name} passed=false`;
    const more = `\n- {name: cases, tags: [std.Test], run: ${fail("a")}; ${fail("b")}}`;
    const p = project({ "flow.yaml": flow(tasksOf("needs: [sim]", "real, cases") + more, "types: [{name: R}]") });
    expect((await p.fails(["run", "tests"])).output).toContain("1 of 3 tests passed");
  });

  test("and skipped cases do not hide a test that passed by its status", async () => {
    const skip = (name) => `dfm-out item --type p.R name=${name} status=skip`;
    const more = `\n- {name: cases, tags: [std.Test], run: ${skip("a")}; ${skip("b")}}`;
    const p = project({
      "flow.yaml": flow(
        tasksOf("needs: [sim]", "t, real, cases") + more,
        "types:\n- {name: R, with: {name: {type: str}, status: {type: str}, passed: {type: bool}}}",
      ),
    });
    expect((await p.ok(["run", "tests"])).output).toContain("1 of 1 test passed, 3 skipped");
  });

  test("and a skipped test whose name goes on from another's is not that one", async () => {
    const skipped = (name) =>
      `- {name: ${name}, tags: [std.Test], run: dfm-out item --type p.TestResult status=skip}\n`;
    const tasks = `${skipped("uart")}${skipped("uart.fifo")}- {root: tests, uses: std.TestRunner, needs: [uart, uart.fifo]}`;
    expect((await project({ "flow.yaml": flow(tasks) }).fails(["run", "tests"])).output).toContain("no tests ran");
  });

  test("is not one whose condition holds", async () => {
    const keys = "control: {type: if, cond: 'true'}, body: [{name: s, run: 'true'}]";
    const p = project({ "flow.yaml": flow(tasksOf(keys, "t")) });
    expect((await p.ok(["run", "tests"])).output).toMatch(/1 of 1 test passed\n/);
  });
});

test.each([
  ["a matrix with no values", "strategy: {matrix: {seed: []}}, body: [{name: sim, run: exit 1}]"],
  ["a compound whose tasks are all disabled", "body: [{name: sim, iff: false, run: exit 1}]"],
])("%s is no test that passed", async (_, keys) => {
  const tasks = `- {name: t, tags: [std.Test], ${keys}}\n- {root: tests, uses: std.TestRunner, needs: [t]}`;
  expect((await project({ "flow.yaml": flow(tasks) }).fails(["run", "tests"])).output).toContain("no tests ran");
});

test.each([
  ["total:=3 passed:=0 skipped:=3", [], "no tests ran"],
  [
    `total:=2 passed:=0 'results:=[{"name":"a","passed":false,"status":"skip"},{"name":"b","passed":false,"status":"skip"}]'`,
    ["plain"],
    "1 of 1 test passed, 2 skipped",
  ],
])("a roll-up with %s has run nothing", async (fields, others, said) => {
  const tasks = [
    { name: "suite", tags: ["std.Test"], run: `dfm-out item --type std.DataItem ${fields}` },
    { name: "plain", tags: ["std.Test"], run: "true" },
    { root: "tests", uses: "std.TestRunner", needs: ["suite", ...others] },
  ];
  const p = project({ "flow.yaml": flow(tasks.map((one) => `- ${JSON.stringify(one)}`).join("\n")) });
  expect((await p[others.length > 0 ? "ok" : "fails"](["run", "tests"])).output).toContain(said);
});

test("a named test that the views leave out gets a warning, and so do two tests of one name", async () => {
  const p = project({ "flow.yaml": SUITES });
  const warnings = async (args) => (await p.ok(["run", ...args.split(" ")])).output.match(/(?<=warning: ).*/g);
  expect(await warnings("tests -t fifo,csr,baud -x baud --views tlm")).toEqual([
    "'csr' (--tests) does not run, since it is not on the view tlm",
  ]);
  p.write({ "flow.yaml": SUITES.replace("name: csr", "name: reset") });
  expect(await warnings("tests")).toEqual([expect.stringContaining("'p.reset' and 'p.registers' are both selected")]);
});

test("two tests of one name on different views get none", async () => {
  const on = (view) => `- {name: ${view}, run: 'true', tags: [{std.Test: {name: reset, view: ${view}}}]}`;
  const runner = "- {root: tests, uses: std.TestRunner, needs: [rtl, gate]}";
  const p = project({ "flow.yaml": flow([on("rtl"), on("gate"), runner].join("\n")) });
  const { output } = await p.ok(["run", "tests"]);
  expect(output).toContain("2 of 2");
  expect(output).not.toContain("warning");
});

test("the full detail is shown also when nothing has changed", async () => {
  const p = project({ "flow.yaml": SUITES });
  const headline = async () => (await p.ok(["run", "tests", "--detail", "full"])).output.match(/\d+ of \d+ tests/g);
  const first = await headline();
  expect([first.length, await headline()]).toEqual([1, first]);
});
