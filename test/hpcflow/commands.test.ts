import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pythonText } from "../../src/hpcflow/values";
import { decodeValue } from "../../src/sequences/value";
import { GO, schema, template, workflow } from "./support";

/** A workflow of one task, from its actions. */
function acting(actions, { outputs = [], task = "", ...more } = {}) {
  const head = `- objective: t\n  inputs: [{parameter: p, default_value: 2}]\n  outputs: [${outputs.map((name) => `{parameter: ${name}}`)}]`;
  return workflow(
    template(`${head}\n  actions:\n${actions.trim().replace(/^/gm, "  ")}`, `- {schema: t, ${task}}`, more),
  );
}
const DIR = "rundir/w/execute/task_0_t/e_0/r_0";
const SAVED = "rundir/w/artifacts/tasks/task_0_t/e_0/r_0";

test("values are spelled as Python's str spells them", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a '\"\\\n\t\u0001\u00a0é\u200b😀") });
  const value = fc.oneof(
    text,
    fc.array(fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null), fc.dictionary(text, fc.array(text)))),
  );
  const lines = fc.sample(value, { seed: 1, numRuns: 200 }).map((one) => JSON.stringify(one));
  const script = "import json, sys\nprint(json.dumps([str(json.loads(line)) for line in sys.stdin.buffer]))";
  const printed = JSON.parse(execFileSync("python3", ["-c", script], { input: lines.join("\n"), encoding: "utf8" }));
  expect(lines.map((line) => pythonText(decodeValue(line)))).toEqual(printed);
});

test("commands share one shell, and other uses of << are the shell's", async () => {
  const p = acting(
    `
- commands:
  - command: mkdir sub; cd sub; word="it's"  # a comment
  - command: |
      cat <<END
      $word $((1 << <<parameter:p>>)) in \${PWD##*/}

      END
    stdout: <<parameter:first>>
  - {command: echo 1 2.5; echo oops >&2, stdout: <<array(parameter:list)>>, stderr: <<parameter:complaint>>}
- commands:
  - {command: 'echo "<<parameter:first>>"', stdout: out <<parameter:p>>.txt}
  - {command: ls, stdout: out <<parameter:p>>.txt}`,
    { outputs: ["list", "complaint"] },
  );
  await p.ok(GO);
  expect(p.read(`${DIR}/out 2.txt`)).toBe("it's 4 in sub\nout 2.txt\nsub\n");
  expect(p.read("rundir/w/results.json")).toContain('"outputs":{"list":[1.0,2.5],"complaint":"oops"}');
});

test.each([
  ["{command: (exit 3)}", "the command exited with status 3"],
  ["{command: exit 0}", "ended the shell, so what follows it did not run"],
  [`{command: 'echo "open'}`, "the command exited with status 2"],
  ["{command: set -e; false; true}", "the command exited with status 1"],
  ["{command: kill -KILL $$}", "the command was killed by SIGKILL"],
  ["{command: echo clue; false, stdout: <<parameter:x>>}", "clue"],
  ["{command: echo <<parameter:p.size>>}", "'p' is 2, which has no part 'size'"],
  ["{command: echo <<sum(parameter:p)>>}", "<<sum(parameter:p)>> cannot take 2"],
  ["{command: 'true', rules: [{path: inputs.p.a, condition: {value.equal_to: 1}}]}", "the rule has no 'default'"],
])("%s fails the element before its next command", async (command, message) => {
  const p = acting(`- commands:\n  - ${command}\n  - command: echo next >>"$TRACE"`);
  expect((await p.fails(GO)).output).toContain(message);
  expect(p.ran()).toEqual([]);
});

test("a failed cast names the parameter and the text", async () => {
  const p = workflow(template(schema("t", "", "echo 4.5", "int:count"), "- schema: t"));
  expect((await p.fails(GO)).output).toContain(`'count' cannot be read as int from "4.5"`);
});

test("rules see inputs, earlier outputs, resources and supplied files", async () => {
  const rules = {
    equal: "{path: inputs.p, condition: {value.equal_to: 2.0}}",
    no1: "{path: inputs.p, condition: {value.not_in: [1, 2]}}",
    output: "{path: outputs.made, condition: {value.less_than_or_equal_to: 7}}",
    fallback: "{path: inputs.p.a, condition: {value.equal_to: 1}, default: true}",
    setting: "{path: resources.scheduler, condition: {value.equal_to: direct}}",
    no2: "{path: resources.random_seed, condition: {value.greater_than: 0}}",
    missing: "{check_missing: input_files.deck}",
    no3: "{check_exists: inputs.p.a}",
  };
  const commands = Object.entries(rules).map(
    ([name, rule]) => `  - {command: echo ${name} >>"$TRACE", rules: [${rule}]}`,
  );
  const p = acting(
    `- commands: [{command: echo 7, stdout: <<int(parameter:made)>>}]\n- commands:\n${commands.join("\n")}`,
    {
      components: "command_files: [{label: deck, name: {name: deck.in}}]",
      top: "resources: {any: {scheduler: slurm}, main: {scheduler: direct}}",
    },
  );
  await p.ok(GO);
  expect(p.ran()).toEqual(["equal", "output", "fallback", "setting", "missing"]);
});

test("an output that a rule skipped is left out, and fails whoever reads it", async () => {
  const p = acting("- {rules: [{check_missing: inputs.p}], commands: [{command: echo, stdout: <<parameter:x>>}]}", {
    outputs: ["x"],
  });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{}]);
  p.edit("\ntasks:", `\n${schema("u", "x", "echo @x").replace(/^(?=.)/gm, "  ")}tasks:`);
  p.write({ "w.yaml": `${p.read("w.yaml")}- schema: u\n` });
  expect((await p.fails(GO)).output).toContain("'x' has no value: the task 't' did not produce it");
});

const SOLVER = `environments:
- name: solver
  setup: [export A=1, 'test -z "$BROKEN"']
  executables:
  - label: solve
    instances:
    - {command: echo serial$A, num_cores: 1}
    - {command: echo even<<num_cores>>, num_cores: {start: 2, stop: 8, step: 2}}
    - {command: echo any<<num_cores>>, num_cores: {start: 2, stop: 8}, parallel_mode: MPI}`;

test("each element gets the first instance that fits, after a setup that must pass", async () => {
  const p = acting(
    "- {environments: {main: solver}, commands: [{command: <<executable:solve>>, stdout: <<parameter:x>>}]}",
    {
      outputs: ["x"],
      components: SOLVER,
      task: "multi_path_sequences: [{paths: [resources.any.num_cores, resources.any.parallel_mode], values: [[1, 4, 3, 4], [null, null, null, mpi]]}]",
    },
  );
  await p.ok(GO);
  expect(p.outputs().map(({ x }) => x)).toEqual(["serial1", "even4", "any3", "any4"]);
  expect((await p.fails(GO, { env: { BROKEN: "1" } })).output).toContain("the setup of 'solver' exited with status 1");
});

test("a construct may span the entries of a setup", async () => {
  const p = acting("- {environments: {any: e}, commands: [{command: echo $A, stdout: <<parameter:x>>}]}", {
    outputs: ["x"],
    components: 'environments: [{name: e, setup: ["if true; then", "  A=set", fi]}]',
  });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: "set" }]);
});

const FILES = String.raw`command_files:
- {label: dumps, name: {name: '\.(dump|log)$', is_regex: true}}
- {label: table, name: {name: out/table.csv}}`;

test("saved files are as their action left them, and may be cleaned up", async () => {
  const p = acting(
    `
- commands: [{command: mkdir out; echo first | tee a.dump out/b.dump out/table.csv dump.txt}]
  save_files: [dumps, table]
  clean_up: [dumps]
- commands: [{command: echo second >><<file:table>>}]`,
    { components: FILES },
  );
  await p.ok(GO);
  expect(
    execFileSync("find", [".", "-type", "f"], { cwd: p.path(SAVED), encoding: "utf8" })
      .trim()
      .split("\n")
      .sort(),
  ).toEqual(["./a.dump", "./out/b.dump", "./out/table.csv"]);
  expect([p.read(`${SAVED}/out/table.csv`), p.read(`${DIR}/out/table.csv`)]).toEqual(["first\n", "first\nsecond\n"]);
  expect(p.exists(`${DIR}/a.dump`)).toBe(false);
});

test("a file to save that was not made fails the element", async () => {
  const p = acting("- {commands: [{command: 'true'}], save_files: [table]}", { components: FILES });
  expect((await p.fails(GO)).output).toContain("the file 'out/table.csv' was not made");
});
