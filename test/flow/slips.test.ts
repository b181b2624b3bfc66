/** Slips that would otherwise leave something unchecked in a green run. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";

test("a default in a condition must be in parentheses to be compared", async () => {
  const tasks = (condition) =>
    flow(`- {name: t, iff: "${condition}", run: 'echo t >>"$TRACE"'}\n- {root: all, needs: [t]}`);
  const p = project({ "flow.yaml": tasks("${{ env.DEPTH:-full == 'quick' }}") });
  expect((await p.fails(["run", "all"])).output).toMatch(/flow.yaml:4:\d+: error: .*nothing is compared/);
  p.write({ "flow.yaml": tasks("${{ (env.DEPTH:-${{ env.OTHER:-f(x) }} ) != 'f(x)' }}") });
  await p.ok(["run", "all"]);
  expect(p.ran()).toEqual([]);
  await p.ok(["run", "all"], { env: { DEPTH: "quick" } });
  expect(p.ran()).toEqual(["t"]);
});

test.each([
  ["- {name: check, feeds: [pp.all], run: exit 1}\n- {root: all}", /feeds nothing by 'pp.all'/],
  ["- {root: all, consumes: [std.Fileset], run: 'true'}", /Did you mean 'std.FileSet'/],
  ["- {root: all, consumes: [FileSet], run: 'true'}", /Did you mean 'std.FileSet'/],
])("%j gets a warning on its line", async (tasks, warning) => {
  const { output } = await project({ "flow.yaml": flow(tasks) }).ok(["run", "all"]);
  expect(output).toMatch(new RegExp(`flow.yaml:4:\\d+: warning: .*${warning.source}`));
});

test.each([
  ["defines: [X]", true],
  ["defines: [X], base: rtl", false],
])("an override with %s of a fileset in another folder is warned of: %s", async (values, isWarned) => {
  const p = project({
    "flow.yaml": flow(`- {override: rtl, with: {${values}}}`, "fragments: [rtl]"),
    "rtl/flow.yaml": 'fragment: {tasks: [{name: rtl, uses: std.FileSet, with: {type: text, include: "*.sv"}}]}',
    "rtl/a.sv": "",
    "b.sv": "",
  });
  expect((await p.ok(["run", "rtl"])).output.includes("now start in this file's directory")).toBe(isWarned);
});
