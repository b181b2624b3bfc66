import { expect, test } from "vitest";
import { GO, schema, template, workflow } from "./support";

const step = (name, input, sum, output) =>
  schema(name, input, `echo ${name}@${input} >>"$TRACE"; echo $((${sum}))`, `int:${output}`);
const over = (limit, name = "x") => `termination: {path: outputs.${name}, condition: {value.greater_than: ${limit}}}`;
const looped = (schemas, tasks, ...loops) =>
  workflow(template(schemas, tasks, { top: `loops:\n${loops.map((loop) => `- {${loop}}`).join("\n")}` }));

test("each element leaves the loop on its own, and a second run repeats nothing", async () => {
  const tasks = "- {schema: a, sequences: [{path: inputs.x, values: [1, 30]}]}\n- schema: show";
  const p = looped(
    step("a", "x", "@x * 3", "x") + schema("show", "x"),
    tasks,
    `tasks: [a], num_iterations: 3, ${over(50)}`,
  );
  await p.ok(GO);
  expect(p.ran().sort()).toEqual(["a1", "a3", "a30", "a9"]);
  expect([p.exists("rundir/w/execute/task_0_a/e_0/r_2"), p.exists("rundir/w/execute/task_0_a/e_1/r_1")]).toEqual([
    true,
    false,
  ]);
  await p.ok(GO);
  expect(p.ran()).toEqual([]);
  expect([p.inputs(0), p.inputs(1)]).toEqual([
    [{ x: 9 }, { x: 30 }],
    [{ x: 27 }, { x: 90 }],
  ]);
  p.edit("num_iterations: 3", "num_iterations: 9");
  await p.ok(GO);
  expect(p.ran()).toEqual(["a27"]);
});

test("the rest of the pass is skipped once the termination task says so", async () => {
  const schemas = step("a", "x", "@x + 1", "y") + step("b", "y", "@y * 2", "x") + schema("show", "x y");
  const tasks = "- {schema: a, inputs: {x: 1}}\n- schema: b\n- schema: show";
  const p = looped(schemas, tasks, `tasks: [0, 1], num_iterations: 9, termination_task: a, ${over(10, "y")}`);
  await p.ok(GO);
  expect(p.ran()).toEqual(["a1", "b2", "a4", "b5", "a10"]);
  expect(p.inputs()).toEqual([{ x: 10, y: 11 }]);
});

test("a parameter that is not iterable keeps its first value", async () => {
  const p = looped(
    step("a", "x", "@x + 1", "x"),
    "- {schema: a, inputs: {x: 1}}",
    "tasks: [0], num_iterations: 2, non_iterable_parameters: [x]",
  );
  await p.ok(GO);
  expect(p.ran()).toEqual(["a1", "a1"]);
});

test("an inner loop starts again on each outer pass", async () => {
  const schemas = step("a", "x", "@x", "y") + step("b", "y", "@y + 1", "y") + step("c", "y", "@y * 10", "x");
  const tasks = "- {schema: a, inputs: {x: 1}}\n- schema: b\n- schema: c";
  const p = looped(
    schemas,
    tasks,
    "name: inner, tasks: [1], num_iterations: 2",
    "name: outer, tasks: [0, 1, 2], num_iterations: 2",
  );
  await p.ok(GO);
  expect(p.ran()).toEqual(["a1", "b1", "b2", "c3", "a30", "b30", "b31", "c32"]);
  expect(p.exists("rundir/w/execute/task_1_b/e_0/r_3")).toBe(true);
});

test("a loop can fan out and gather again", async () => {
  const gather = schema("sum", "y", "echo <<sum(parameter:y)>>", "int:x").replace(
    '"parameter":"y"',
    '"parameter":"y","group":"all"',
  );
  const tasks =
    "- {schema: a, inputs: {x: 1}, sequences: [{path: inputs.k, values: [1, 2]}], groups: [{name: all}]}\n- schema: sum";
  const p = looped(
    schema("a", "x k", "echo $((@x * @k))", "int:y") + gather,
    tasks,
    `tasks: [0, 1], num_iterations: 9, ${over(20)}`,
  );
  await p.ok(GO);
  expect([p.inputs(), p.outputs()]).toEqual([[{ y: [9, 18] }], [{ x: 27 }]]);
});

test("a failed pass ends its own element's loop and what follows from it", async () => {
  const schemas = schema("a", "x", "test @x != 2 && echo $((@x + 1))", "int:x") + step("b", "x", "@x", "z");
  const tasks = "- {schema: a, sequences: [{path: inputs.x, values: [1, 10]}]}\n- schema: b";
  const p = looped(schemas, tasks, "tasks: [0], num_iterations: 3");
  expect((await p.fails(GO)).output).toContain("w.a.e_0.r_1");
  expect(p.ran()).toEqual(["b13"]);
  expect([p.inputs(0), p.outputs(0)]).toEqual([
    [{ x: 2 }, { x: 12 }],
    [{}, { x: 13 }],
  ]);
});

test("a termination rule that cannot be judged fails the run", async () => {
  const p = looped(
    schema("a", "x", "echo big", "str:x"),
    "- {schema: a, inputs: {x: 1}}",
    `tasks: [0], num_iterations: 3, ${over(5)}`,
  );
  expect((await p.fails(GO)).output).toContain(`'outputs.x' is "big", which value.greater_than cannot test against 5`);
});
