import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { UserError } from "../../src/core/problem";
import { loadTemplate } from "../../src/hpcflow/load";
import { temporaryDir, writeFiles } from "../support/project";
import { GO, workflow } from "./support";

const GOOD = `name: good
template_components:
  command_files:
  - {label: deck, name: {name: deck.in}}
  environments:
  - name: tools
    executables:
    - label: solver
      instances:
      - {command: solve, num_cores: 1}
  task_schemas:
  - objective: make
    inputs:
    - parameter: size
    outputs:
    - parameter: part
    actions:
    - environments: {any: tools}
      commands:
      - command: <<executable:solver>> <<parameter:size>> <<file:deck>>
        stdout: <<int(parameter:part)>>
        rules:
        - {path: resources.os_name, condition: {value.equal_to: posix}}
      save_files: [deck]
  - objective: use
    inputs:
    - parameter: part
    - {parameter: mode, default_value: fast}
    actions:
    - script: <<script:use.py>>
      script_data_in: {part: direct}
tasks:
- schema: make
  sequences:
  - path: inputs.size
    values: [1, 2, 3]
- schema: use
  inputs: {mode: slow}
loops:
- {name: again, tasks: [0], num_iterations: 2}
`;

function loader() {
  const dir = temporaryDir();
  writeFiles(dir, { "use.py": "", "use.m": "" });
  return (text, vars = {}) => {
    writeFiles(dir, { "w.yaml": text });
    return loadTemplate({ file: path.join(dir, "w.yaml"), vars, env: {}, rundir: path.join(dir, "rundir") });
  };
}

/** Replaces `from` with `to`, in which `^` marks the place that the error must point at. */
function expectRefusal(from, to, message) {
  expect(GOOD).toContain(from);
  const marked = GOOD.replace(from, () => to);
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  const load = loader();
  let problems = [];
  try {
    load(marked.replace("^", ""));
  } catch (error) {
    problems = error.problems;
  }
  const place = marked.includes("^") ? { line: before.length, column: before.at(-1).length + 1 } : {};
  expect(problems).toMatchObject([{ message: expect.stringContaining(message), location: place }]);
}

test.each([
  ["schema: use", "schema: ^uze", "no task schema 'uze'. Did you mean 'use'?"],
  ["name: good", "name: ^../up", "cannot be called '../up'"],
  ["name: good", "^task: []", "no key 'task'. Did you mean 'tasks'?"],
  ["name: good", "name: ^<<var:who>>", "'who' has no value"],
  ["name: good", "cache: ^always", "'cache' must be"],
  ["{mode: slow}", "{^mood: slow}", "no input 'mood'"],
  ["{mode: slow}", "^[slow]", "'inputs' must be a mapping"],
  ["{mode: slow}", "{mode: slow, ^mode.a: 1}", "'inputs.mode.a' cannot be set"],
  ["<<parameter:size>>", "^<<parameter:sise>>", "no parameter 'sise'. Did you mean 'size'?"],
  ["<<parameter:size>>", "^<<parameter:part>>", "only later actions see"],
  ["<<parameter:size>>", "^<<max(parameter:size)>>", "no function 'max'"],
  ["<<file:deck>>", "^<<file:dek>>", "no command file 'dek'"],
  ["<<executable:solver>>", "^<<executable:solve>>", "no executable 'solve'"],
  ["<<int(parameter:part)>>", "^<<long(parameter:part)>>", "no cast 'long'"],
  ["<<int(parameter:part)>>", "^<<list[sep=x](parameter:part)>>", "no option 'sep'"],
  [
    "outputs:\n    - parameter: part",
    "outputs:\n    - parameter: part\n    - parameter: ^spare",
    "produces its output 'spare'",
  ],
  ["- parameter: size", "- parameter: ^2big", "a name of letters"],
  ["{any: tools}", "{any: ^tool}", "no environment 'tool'"],
  ["{any: tools}", "{^all: tools}", "no scope 'all'"],
  ["num_cores: 1", "num_cores: 2", "'solver' has no instance for num_cores 1"],
  ["[deck]", "[^log]", "no command file 'log'"],
  ["name: deck.in", "name: ^../deck.in", "inside the element's working directory"],
  ["path: resources.os_name", "path: ^inputs.sise", "has no 'sise'"],
  ["script:use.py", "script:^gone.py", "the script 'gone.py' does not exist"],
  ["<<script:use.py>>", "^<<script:use.m>>", "needs 'script_exe'"],
  ["<<script:use.py>>", "<<script:use.m>>\n      script_exe: python_script", "'direct' data needs Python"],
  ["{part: direct}", "{part: ^yaml}", "no data format 'yaml'"],
  ["path: inputs.size", "path: ^size", "Did you mean 'inputs.size'?"],
  [
    "  sequences:\n  - path: inputs.size",
    "  inputs: {size: 1}\n  sequences:\n  - path: ^inputs.size",
    "sets 'inputs.size' twice",
  ],
  [
    "inputs: {mode: slow}",
    "sequences: [{path: ^inputs.mode, values: [a, b]}]",
    "inputs.part (from make) has 3, inputs.mode has 2",
  ],
  ["inputs: {mode: slow}", "repeats: {number: 999999, nesting_order: 1}", "may have 1,000,000"],
  ["inputs: {mode: slow}", "input_sources: {part: ^task.use}", "does not come before"],
  ["inputs: {mode: slow}", "input_sources: {part: ^local}", "gives it no value"],
  ["inputs: {mode: slow}", "input_sources: {part: ^default}", "no default_value"],
  ["inputs: {mode: slow}", "input_sources: {mode: ^task.0}", "has no output 'mode'"],
  ["inputs: {mode: slow}", "input_files: {deck: ^gone.in}", "'gone.in' does not exist"],
  ["inputs: {mode: slow}", "resources: {any: {num_cores: ^0}}", "'num_cores' must be"],
  ["    - parameter: part\n    - {", "    - {parameter: part, group: all}\n    - {", "needs the group 'all'"],
  [
    "    - parameter: part\n    - {",
    "    - parameter: part\n    - parameter: grit\n    - {",
    "'grit' of the task 'use' has no value",
  ],
  ["tasks: [0]", "tasks: ^[1, 0]", "follow each other"],
  ["tasks: [0]", "tasks: [^2]", "there is no task 2"],
  ["num_iterations: 2", "num_iterations: ^0", "above 0"],
  ["num_iterations: 2", "num_iterations: 2, termination_task: ^use", "not in the loop"],
])("%j as %j is refused at its place", expectRefusal);

const KEYS = {
  "name: good": ["meta_tasks", "config", "imports"],
  "  command_files:": ["meta_task_schemas"],
  "  inputs: {mode: slow}": ["element_sets", "output_labels", "env_preset", "environments"],
  "      script_data_in:": ["script_pass_workflow", "script_pass_env_spec", "program", "program_exe", "jinja_template"],
  "        stdout:": ["stdin", "executable", "arguments", "variables"],
};

test.each([
  ...Object.entries(KEYS).flatMap(([line, keys]) =>
    keys.map((key) => [key, line, `${/^ */.exec(line)}^${key}: x\n${line}`]),
  ),
  ...["multiple", "labels", "allow_failed_dependencies"].map((key) => [
    key,
    "{parameter: mode,",
    `{^${key}: x, parameter: mode,`,
  ]),
  ...["env", "resource", "input_file", "demo_data_file"].map((word) => [word, "<<file:deck>>", `^<<${word}:x>>`]),
  ...["where", "element_iters"].map((key) => [
    key,
    "inputs: {mode: slow}",
    `input_sources: {part: {source_type: task, ^${key}: x}}`,
  ]),
  ["mode::from_file", "{mode: slow}", "{^mode::from_file: slow}"],
  ["mode[a]", "{mode: slow}", '{^"mode[a]": slow}'],
  ["size.f()", "<<parameter:size>>", "^<<parameter:size.f()>>"],
  ["args", "name: deck.in", "name: deck.in, ^args: []"],
  ["all_iterations", "{part: direct}", "{part: {format: direct, ^all_iterations: true}}"],
  ["value.is_instance", "value.equal_to", "^value.is_instance"],
  ["from_load_txt", "values: [1, 2, 3]", "^values::from_load_txt: {}"],
  ["nesting_order", "values: [1, 2, 3]", "values: [1]\n    ^nesting_order: 0.5"],
  ["where", "inputs: {mode: slow}", "groups: [{name: g, ^where: x}]"],
  ["generate_seed_sequence", "inputs: {mode: slow}", "repeats: {number: 3, ^generate_seed_sequence: true}"],
  ["schema", "schema: use", "schema: [use, ^make]"],
  ["input_sources", "inputs: {mode: slow}", "input_sources: {part: [task.make, ^default]}"],
])("%s is refused by name", (word, from, to) => expectRefusal(from, to, `"${word}" is not supported`));

test("whatever stands in the place of any value, the template loads or the error has a line", () => {
  const load = loader();
  const paths = (value, above = []) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[...above, key], ...paths(value[key], [...above, key])])
      : [];
  const odd = [
    null,
    true,
    -1,
    1.5,
    "",
    "constructor",
    "a.b",
    "<<parameter:>>",
    [],
    [null],
    [[]],
    {},
    { a: null },
    undefined,
  ];
  fc.assert(
    fc.property(fc.constantFrom(...paths(parse(GOOD))), fc.constantFrom(...odd), (keys, value) => {
      const changed = parse(GOOD);
      keys.slice(0, -1).reduce((outer, key) => outer[key], changed)[keys.at(-1)] = value;
      try {
        load(JSON.stringify(changed));
      } catch (error) {
        if (!(error instanceof UserError && error.problems.every(({ location }) => location?.line === 1))) throw error;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("the command line shows the line, and leaves nothing behind", async () => {
  const p = workflow(GOOD.replace("schema: use", "schema: uze"), { "use.py": "" });
  expect((await p.fails(GO)).output).toMatch(
    /w\.yaml:37:11: error: there is no task schema 'uze'.*\n.*- schema: uze\n.* \^\^\^\n/,
  );
  expect(p.exists("rundir")).toBe(false);
  expect((await p.fails(["go", "gone.yaml"])).output).toContain("gone.yaml does not exist");
});

test("10,000 elements become as many tasks", () => {
  const { graph } = loader()(GOOD.replace("values: [1, 2, 3]", "values::from_range: {start: 0, stop: 10000}"));
  expect(graph.targets.map(({ body }) => new Set(body.map(({ identity }) => identity)).size)).toEqual([10000, 10000]);
});
