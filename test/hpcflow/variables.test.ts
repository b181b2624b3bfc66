import { expect, test } from "vitest";
import { GO, schema, template, workflow } from "./support";

test("a variable is filled in on a # line of a block, and left alone in a comment", async () => {
  const tasks = `
- schema: define  # was <<var:old>>
  # <<var:n>>
  inputs:
    x: |-
      #define N <<var:n>>
      # see <<var:gone>>`;
  const p = workflow(template(schema("define", "x"), tasks));
  const { output } = await p.ok([...GO, "--var", "n", "3"]);
  expect(output.match(/warning: .*/g)).toEqual([expect.stringContaining("'gone' has no value")]);
  expect(p.inputs()).toEqual([{ x: "#define N 3\n# see <<var:gone>>" }]);
});

test.each([
  ["- schema: define\n  inputs:\n    x: <<var:v>>\n  repeats: ^many", "[1,\n       2,\n       3]"],
  ["- {schema: define, inputs: {x: <<var:v>>, ^zz: 1}}", "1"],
  ["- {schema: define, inputs: {x: 1}, repeats: ^<<var:v>>}", "many"],
])("a mistake in %j is shown where it was written", async (tasks, value) => {
  const marked = template(schema("define", "x"), tasks);
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  const { output } = await workflow(marked.replace("^", "")).fails([...GO, "--var", "v", value]);
  expect(output).toContain(`w.yaml:${before.length}:${before.at(-1).length + 1}: error`);
});

test("a variable that only hpcflow sets gets one warning, unless the environment has it", async () => {
  const p = workflow(template(schema("roll", "", "echo $HPCFLOW_RUN_RANDOM_SEED"), "- {schema: roll, repeats: 2}"));
  expect((await p.ok(GO)).output.match(/warning: .*/g)).toEqual([
    expect.stringContaining("'roll' reads HPCFLOW_RUN_RANDOM_SEED, which dvflow does not set"),
  ]);
  expect((await p.ok(GO, { env: { HPCFLOW_RUN_RANDOM_SEED: "1" } })).output).not.toContain("warning");
});

test("a quoted path with a space, within an input, is followed", async () => {
  const schemas = `- objective: read
  inputs: [{parameter: p}]
  outputs: [{parameter: o}]
  disable_array_outputs: [o]
  actions: [{script: "<<script:read.py>>", script_data_in: direct, script_data_out: direct}]`;
  const script = 'import shlex\ndef read(p): return {"o": open(shlex.split(p)[1]).read()}\n';
  const p = workflow("", { "read.py": script });
  p.write({ "w.yaml": template(schemas, `- {schema: read, inputs: {p: "--deck '${p.path("my file.txt")}'"}}`) });
  for (const text of ["one", "two"]) {
    p.write({ "my file.txt": text });
    await p.ok(GO);
    expect(p.outputs()).toEqual([{ o: text }]);
  }
});

test.each([
  ["<<var:N[default = 3]>>", "this stays as it is written"],
  ["<<var:N[3]>>", "this stays as it is written"],
  ["<<var:N[default=<<var:M>>]>>", "a default cannot be another variable"],
])("%s is warned of on its line", async (written, message) => {
  const p = workflow(template(schema("define", "x"), `- {schema: define, inputs: {x: "${written}"}}`));
  expect((await p.ok(GO)).output).toMatch(new RegExp(`w.yaml:\\d+:\\d+: warning: ${message}`));
});

test.each([
  ["echo ${HPCFLOW_RUN_ID:-1}", false],
  ["HPCFLOW_RUN_ID=1; echo $HPCFLOW_RUN_ID", false],
  ["true\n# was $HPCFLOW_RUN_ID\ntrue", false],
  ["# the id\necho $HPCFLOW_RUN_ID", true],
  ['echo HPCFLOW_RUN_ID="$HPCFLOW_RUN_ID"', true],
])("whether %j reads an unset variable: %s", async (command, warns) => {
  const schemas = `- {objective: roll, actions: [{commands: [{command: ${JSON.stringify(command)}}]}]}`;
  const { output } = await workflow(template(schemas, "- {schema: roll}")).ok(GO);
  expect(output.includes("which dvflow does not set")).toBe(warns);
});
