import { expect, test } from "vitest";
import { GO, schema, template, workflow } from "./support";

test("a value comes from the task, the nearest task that made or was given it, or the default", async () => {
  const show = `- {objective: show, inputs: [{parameter: p, default_value: default}]}
- {objective: secret, inputs: [{parameter: p, propagation_mode: never}]}\n`;
  const tasks = `
- schema: show
- {schema: show, inputs: {p: given}}
- schema: wrap
- {schema: secret, inputs: {p: hidden}}
- schema: show
- {schema: show, input_sources: {p: task.wrap.input}}
- {schema: show, input_sources: {p: [{source_type: task, task_ref: 3, task_source_type: input}]}}
- {schema: show, input_sources: {p: default}}
- schema: show`;
  const p = workflow(template(show + schema("wrap", "p", "echo wrapped-@p", "str:p"), tasks));
  await p.ok(GO);
  expect([0, 4, 5, 6, 7, 8].map((task) => p.inputs(task)[0].p)).toEqual([
    "default",
    "wrapped-given",
    "given",
    "hidden",
    "default",
    "wrapped-given",
  ]);
});

test("parts are laid over a whole from any source, which stays as it was", async () => {
  const tasks = `
- schema: define
  inputs: {beam: {wood: oak, size: [20, 30]}, beam.size.1: 35}
  sequences: [{path: inputs.beam.wood, values: [ash, elm]}]
- {schema: define, inputs: {beam.finish.oil: true}}`;
  const p = workflow(template(schema("define", "beam"), tasks));
  await p.ok(GO);
  const beams = ["ash", "elm"].map((wood) => ({ wood, size: [20, 35] }));
  expect(p.inputs(0)).toEqual(beams.map((beam) => ({ beam })));
  expect(p.inputs(1)).toEqual(beams.map((beam) => ({ beam: { ...beam, finish: { oil: true } } })));
});

test("inherited values, sequences and repeats are all axes", async () => {
  const tasks = `
- {schema: first, sequences: [{path: inputs.a, values: [1, 2]}]}
- schema: second
  nesting_order: {inputs.a: 2, inputs.c: 1}
  multi_path_sequences: [{paths: [inputs.b, inputs.c], values: [[x, y], [X, Y]], nesting_order: 9}]
  sequences: [{path: inputs.d, values: [only], nesting_order: 2}]
  repeats: [{number: 2, nesting_order: -1}]`;
  const p = workflow(template(schema("first", "a") + schema("second", "a b c d", 'echo @a@b@c >>"$TRACE"'), tasks));
  await p.ok(GO);
  expect(
    p
      .inputs()
      .map(({ a, b, c }) => a + b + c)
      .join(" "),
  ).toBe("1xX 2xX 1yY 2yY 1xX 2xX 1yY 2yY");
  expect(p.ran()).toHaveLength(8);
});

test("a group reaches through the tasks that descend from it", async () => {
  const gather = "- {objective: gather, inputs: [{parameter: twice, group: all}, {parameter: n, group: all}]}\n";
  const tasks = `
- {schema: define, sequences: [{path: inputs.n, values: [3, 1, 2]}], groups: [{name: all}]}
- schema: double
- schema: gather`;
  const p = workflow(
    template(schema("define", "n") + schema("double", "n", "echo $((2 * @n))", "int:twice") + gather, tasks),
  );
  await p.ok(GO);
  expect(p.inputs()).toEqual([{ twice: [6, 2, 4], n: [3, 1, 2] }]);
});

test("a failed element stops those that use it and no others", async () => {
  const schemas =
    schema("cut", "n", "test @n != 2 && echo @n", "int:piece") + schema("sand", "piece", "echo @piece", "int:done");
  const p = workflow(
    template(schemas, "- {schema: cut, sequences: [{path: inputs.n, values: [2, 1, 3]}]}\n- schema: sand"),
  );
  expect((await p.fails([...GO, "-j", "1"])).output).toMatch(
    /w\.cut\.e_0[\s\S]*w\.yaml:6:\d+: error: the command exited with status 1/,
  );
  expect(p.inputs(0)).toEqual([{ n: 2 }, { n: 1 }, { n: 3 }]);
  expect(p.outputs()).toEqual([{}, { done: 1 }, { done: 3 }]);
});

test("an element waits only for the elements that it reads", async () => {
  const wait =
    'test @n = 1 || until [ -e "$OUT/1" ] || ((SECONDS > 60)); do sleep 0.05; done; echo cut-@n >>"$TRACE"; echo @n';
  const schemas =
    schema("cut", "n", wait, "int:piece") + schema("sand", "piece", 'echo sand-@piece >>"$TRACE"; touch "$OUT/@piece"');
  const p = workflow(
    template(schemas, "- {schema: cut, sequences: [{path: inputs.n, values: [1, 2]}]}\n- schema: sand"),
  );
  await p.ok([...GO, "-j", "2"]);
  expect(p.ran()).toEqual(["cut-1", "sand-1", "cut-2", "sand-2"]);
});

test("the template is YAML 1.2, however it was saved, with variables filled in", async () => {
  const tasks =
    "# <<var:unused>>\n- {schema: define, inputs: {x: [no, 1:00:00, 4e-3, 2.0, 010, 18446744073709551615, .inf, é, <<var:a>>, <<var:b[default=3]>>]}}";
  const p = workflow(
    Buffer.from(`\ufeff${template(schema("define", "x"), tasks).replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await p.ok([...GO, "--var", "a", "1.0"]);
  expect(p.read("rundir/w/results.json")).toContain(
    '["no","1:00:00",0.004,2.0,10,18446744073709551615,"Infinity","é",1.0,3]',
  );
});

test("a seed is drawn once for a workflow directory", async () => {
  const p = workflow(
    template(
      schema("define", "x"),
      "- {schema: define, sequences: [{path: inputs.x, values::from_random_uniform: {num: 2}}]}",
    ),
  );
  await p.ok(GO);
  const first = p.inputs();
  await p.ok(GO);
  expect(p.inputs()).toEqual(first);
  expect((await p.ok([...GO, "--clean", "--cache", "auto"])).output).toContain("a random sequence has no seed");
  expect(p.inputs()).not.toEqual(first);
});

test("of a group, a name is the list of each element's part, and a position is one element", async () => {
  const gather = schema("gather", "p", "echo <<sum(parameter:p.a)>> @p.1.a", "str:said");
  const schemas = schema("offer", "p") + gather.replace('{"parameter":"p"}', '{"parameter":"p","group":"all"}');
  const sweep = "sequences: [{path: inputs.p, values: [{a: 3}, {a: 4}]}]";
  const p = workflow(template(schemas, `- {schema: offer, groups: [{name: all}], ${sweep}}\n- {schema: gather}`));
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ said: "7 4" }]);
});
