import { expect, test } from "vitest";
import { bench, design, simulation } from "./support.js";

// It prints what UVM would, which Icarus cannot compile.
const UVM_LIKE = bench(`string name;
initial if ($value$plusargs("UVM_TESTNAME=%s", name) && name != "silent") begin
  if (name == "bad") $display("UVM_ERROR %s(4) @ 5: top [SB] a < b", \`__FILE__);
  $display("--- UVM Report Summary ---\\nUVM_WARNING :    0\\nUVM_ERROR :    %0d\\nUVM_FATAL :    0", name == "bad");
end`);

function suite(cases) {
  return design({
    "tb.sv": UVM_LIKE,
    "flow.yaml": simulation("ivl", {
      more: `
- name: cases
  needs: [image]
  strategy: {matrix: {case: [${cases.map((name) => `{name: ${name}}`)}]}}
  body:
  - {name: "\${{ this.case.name }}", uses: hdlsim.ivl.SimUVMCase, with: {testname: "\${{ this.case.name }}", plusargs: [seed=42]}}
- {root: tests, uses: hdlsim.SimSuiteReport, needs: [cases]}`,
    }),
  });
}

function statesOf({ states }) {
  return Object.entries(states)
    .filter(([name]) => name.startsWith("cases."))
    .sort()
    .map(([, state]) => state);
}

test("every case of a suite runs, and only those that passed are reused", async () => {
  const p = suite(["bad", "good", "silent"]);
  const first = await p.breaks(["tests", "-j", "1"]);
  expect(first.errors).toContainEqual(expect.stringMatching(/^tb.sv:4: .*a < b/));
  expect(p.json("rundir/p.tests/report.json")).toMatchObject({
    counts: { total: 3, passed: 1, failed: 1, errored: 1 },
    cases: [
      { name: "bad", status: "fail", errors: 1, seed: 42 },
      { name: "good", status: "pass" },
      { name: "silent", status: "error", message: expect.stringContaining("summary") },
    ],
  });
  expect(p.read("rundir/p.tests/junit.xml")).toMatch(/tests="3" failures="1" errors="1"[\s\S]*a &lt; b/);
  expect(p.json("rundir/p.tests/ctrf.json").results.summary).toMatchObject({ tests: 3, passed: 1, failed: 2 });
  expect(statesOf(await p.breaks(["tests"]))).toEqual(["failed", "fresh", "failed"]);
});

test("a selection leaves the other cases out", async () => {
  const p = suite(["bad", "good"]);
  expect(statesOf(await p.passes(["tests", "--tests", "good"]))).toEqual(["ran"]);
  expect(p.json("rundir/p.tests/report.json").counts).toMatchObject({ total: 1, passed: 1 });
});

test("a suite of no tests fails", async () => {
  const p = design({
    "tb.sv": bench(""),
    "flow.yaml": simulation("ivl", { more: "- {name: tests, uses: hdlsim.SimSuiteReport, needs: [sim]}" }),
  });
  expect((await p.breaks(["tests"])).output).toMatch(/no test/);
});

test("in test mode a failed simulation lets its dependents run, and still fails the whole", async () => {
  const p = design({
    "tb.sv": bench('initial if ($test$plusargs("fail")) $error("wrong");'),
    "flow.yaml": simulation("ivl", {
      run: "mode: test",
      more: `
- {name: check, uses: hdlsim.SimCheck, needs: [sim], with: {name: smoke}}
- {name: tests, uses: hdlsim.SimSuiteReport, needs: [check]}
- {name: uvm, uses: hdlsim.SimUVMCheck, needs: [sim]}`,
    }),
  });
  await p.passes(["tests"]);
  await p.breaks(["uvm"]);
  await p.breaks(["sim", "-D", "sim.plusargs=fail"]);
  await p.breaks(["tests", "-D", "sim.plusargs=fail"]);
  expect(p.json("rundir/p.tests/report.json").cases).toMatchObject([
    { name: "smoke", status: "fail", run_status: 0, message: "wrong" },
  ]);
});

test("a skipped case is no pass in a suite's reports, and a tagged run counts once", async () => {
  const p = design({
    "tb.sv": bench(""),
    "flow.yaml": simulation("ivl", {
      more: `
- {name: good, uses: sim, tags: [std.Test], with: {mode: test}}
- {name: later, tags: [std.Test], run: dfm-out item --type hdlsim.TestResult name=later status=skip}
- {root: tests, uses: hdlsim.SimSuiteReport, needs: [good, later]}`,
    }),
  });
  await p.passes(["tests"]);
  expect(p.json("rundir/p.tests/report.json").counts).toMatchObject({ total: 2, passed: 1, skipped: 1 });
  expect(p.json("rundir/p.tests/ctrf.json").results.summary).toMatchObject({ passed: 1, failed: 0, skipped: 1 });
  expect(p.read("rundir/p.tests/junit.xml")).toMatch(/name="later"[^>]*><skipped /);
  expect(p.json("rundir/out/latest/results.json").summary.counts).toMatchObject({ total: 2, pass: 1, skip: 1 });
});

test("a fixed shard says which check it leaves to the merge", async () => {
  const p = design({
    "tb.sv": bench(""),
    "flow.yaml": simulation("ivl", {
      run: "mode: test",
      more: "- {name: twin, uses: sim}\n- {root: check, uses: hdlsim.SimUVMCheck, needs: [sim, twin]}",
    }),
  });
  expect((await p.passes(["check", "--shard", "1/2"])).output).toContain("p.check judges several tests");
});

test("an untagged simulation is a test in the results too", async () => {
  const more = "\n- {root: tests, uses: std.TestRunner, needs: [sim]}";
  const p = design({ "tb.sv": bench(""), "flow.yaml": simulation("ivl", { more }) });
  await p.passes(["tests"]);
  expect(p.json("rundir/out/latest/results.json").summary.msg).toBe("1 of 1 passed");
});

test("a tagged test that passes by its exit status counts for a suite", async () => {
  const p = design({
    "tb.sv": bench(""),
    "flow.yaml": simulation("ivl", {
      more: `
- {name: plain, uses: sim, tags: [std.Test]}
- {name: judged, uses: sim, tags: [std.Test], with: {mode: test}}
- {name: one, uses: hdlsim.SimSuiteReport, needs: [plain]}
- {name: both, uses: hdlsim.SimSuiteReport, needs: [plain, judged]}`,
    }),
  });
  expect((await p.passes(["one"])).output).toContain("1 of 1 test passed");
  expect((await p.passes(["both"])).output).toContain("2 of 2 tests passed");
});

test("a case that reaches a report both by itself and through another report counts once", async () => {
  const cases = ["a", "b"].map((name) => `dfm-out item --type hdlsim.TestResult name=${name} passed=true`).join("; ");
  const more = `- {name: unit, run: "${cases}"}
- {name: inner, uses: hdlsim.SimSuiteReport, needs: [unit]}
- {name: outer, uses: hdlsim.SimSuiteReport, needs: [unit, inner]}`;
  const p = design({ "flow.yaml": simulation("ivl", { more }) });
  expect((await p.ok(["run", "outer"])).output).toContain("p.outer: 2 of 2 tests passed");
});
