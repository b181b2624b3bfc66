import { expect, test } from "vitest";
import { verdictsOf } from "../../src/core/verdict.js";

const passes = (item) => verdictsOf([{ type: "p.Result", src: "p.t", ...item }]).map(({ passed }) => passed);

test("a verdict has the test's name, status, seed and message", () => {
  const item = { type: "x", name: "", testname: "arb", passed: false, status: "timeout", seed: 0, msg: "stuck" };
  expect(verdictsOf([{ ...item, runinfo: { seed: 17 } }])).toEqual([
    { name: "arb", passed: false, status: "timeout", seed: "17", message: "stuck" },
  ]);
});

test.each([
  ["no verdict", { status: 1 }, []],
  ["a loop's state", { type: "p.State", passed: false }, []],
  ["any type with a test's fields", { type: "p.State", passed: false, seed: 3 }, [false]],
  ["a roll-up that timed out", { total: 3, passed: 3, status: "timeout" }, [false]],
  ["a pass", { passed: true }, [true]],
  ["a pass as text", { passed: "true" }, [true]],
  ["a failure as text", { passed: "false" }, [false]],
  ["no clear answer", { passed: null }, [false]],
  ["a pass with a failing status", { passed: true, status: "error" }, [false]],
  ["a failure with a passing status", { passed: false, status: "pass" }, [false]],
  ["a skipped test", { passed: false, status: "skip" }, [true]],
  ["a test result with a status alone", { type: "p.TestResult", status: "fail" }, [false]],
  ["counts that are all good", { total: 2, passed: 2 }, [true]],
  ["counts with a failure", { total: 2, passed: 1 }, [false]],
  ["counts with a skip", { total: 2, passed: 1, skipped: 1 }, [true]],
  ["counts of nothing", { total: 0, passed: 0 }, [false]],
  ["counts with members", { total: 2, passed: 1, results: [{ passed: true }, { passed: false }] }, [true, false]],
  ["counts that its members do not explain", { total: 2, passed: 1, results: [{ passed: true }] }, [true, false]],
])("%s", (_, item, expected) => expect(passes(item)).toEqual(expected));

test("among tests, `passed` is enough", () => {
  expect(verdictsOf([{ type: "p.State", passed: false }], true)).toMatchObject([{ passed: false }]);
});
