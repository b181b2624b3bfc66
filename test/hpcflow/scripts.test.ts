import { expect, test } from "vitest";
import { GO, template, workflow } from "./support";

function scripted(action, files, { inputs = { a: 1 }, outputs = ["x"], components = "", task = {} } = {}) {
  const parameters = (names) => JSON.stringify(names.map((parameter) => ({ parameter })));
  const schema = `- {objective: t, inputs: ${parameters(Object.keys(inputs))}, outputs: ${parameters(outputs)}, actions: [${action}]}`;
  return workflow(template(schema, `- ${JSON.stringify({ schema: "t", inputs, ...task })}`, { components }), files);
}
const python = (data) => `{script: <<script:f.py>>, ${data}}`;
const DIRECT = python("script_data_in: direct, script_data_out: DIRECT");

test("each input goes in its own format, whole or in part, and numbers keep their kind", async () => {
  const f = `import json, numpy
def f(wood, _input_files, _output_files):
    _output_files["json"].write_text(json.dumps({"y": json.loads(_input_files["json"].read_text())}))
    return {"x": (wood, numpy.float32(2), numpy.arange(2), 2**64)}`;
  const action = python(
    "script_data_in: {beam.wood: direct, '*': {format: json}}, script_data_out: {y: json, '*': direct}",
  );
  const p = scripted(action, { "f.py": f }, { inputs: { beam: { wood: "oak" }, n: 3 }, outputs: ["x", "y"] });
  await p.ok(GO);
  expect(p.read("rundir/w/results.json")).toContain('{"x":["oak",2.0,[0,1],18446744073709551616],"y":{"n":3}}');
});

test.each([
  ["def g(a): pass", "f.py has no function 'f'"],
  ["def f(a): pass", "f.py must return a mapping with 'x', not None"],
  ["def f(a): return {}", "f.py did not return the output 'x'"],
  ["def f(a): return {'x': 1, 'extra': 2}", "f.py gave 'extra'"],
  ["def f(a): return {'x': {1}}", "'x' in the result of f holds a value of type 'set'"],
  ["def f(): pass", "unexpected keyword argument 'a'"],
  ["import sys\ndef f(a): sys.exit(0)", "f.py:2:1: error: SystemExit: 0"],
  ["import os\ndef f(a): os._exit(0)", "the function 'f' did not return"],
  ["def f(a):\n    return (", /f\.py:2(:\d+)?: error: SyntaxError/],
])("%j fails the element", async (source, message) => {
  expect((await scripted(DIRECT, { "f.py": source }).fails(GO)).output).toMatch(message);
});

test("an exception is reported once, on its line of the project's file", async () => {
  const p = scripted(DIRECT, { "f.py": "def f(a):\n    raise ValueError('no good')\n" });
  await p.fails([...GO, "--report", "report"]);
  const markers = p
    .read("report/markers.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(markers).toMatchObject([
    { msg: "ValueError: no good", loc: { path: expect.stringMatching(/^(.*work\/)?f\.py$/), line: 2 } },
  ]);
});

test("two scripts may share the outputs between them, but not forget one", async () => {
  const files = { "f.py": "def f(a): return {'x': a}", "json.py": "def json(x): return {'y': x + 1}" };
  const p = scripted(
    `${DIRECT}, {script: <<script:json.py>>, script_data_in: {x: direct}, script_data_out: direct}`,
    files,
    { outputs: ["x", "y"] },
  );
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: 1, y: 2 }]);
  p.write({ "json.py": "def json(x): return {}" });
  expect((await p.fails(GO)).output).toContain("did not return the output 'y'");
});

const shell = (command) =>
  `environments: [{name: sh, executables: [{label: sh, instances: [{command: ${JSON.stringify(command)}}]}]}]`;

test("values of every kind pass through HDF5 for a script in another language", async () => {
  const action =
    "{script: <<script:f.sh>>, script_exe: sh, environments: {any: sh}, script_data_files_use_opt: true, script_data_in: {x: hdf5, n: json}, script_data_out: hdf5}";
  const x = {
    z: "é",
    grid: [
      [1, 2],
      [3, 4],
    ],
    f: 0.5,
    on: true,
    words: ["a", "bc"],
    none: null,
    empty: [],
    inner: { flags: [false] },
  };
  const files = { "f.sh": 'echo "$1 $3 $5" >"$TRACE"; cp "$4" "$6"' };
  const p = scripted(action, files, { inputs: { x, n: 1 }, components: shell("sh <<script_name>> <<args>>") });
  await p.ok(GO);
  expect(JSON.stringify(p.outputs())).toBe(JSON.stringify([{ x }]));
  expect(p.ran()).toEqual(["--inputs-json --inputs-hdf5 --outputs-hdf5"]);
});

test("HDF5 says what it cannot hold, and what it needs", async () => {
  const p = scripted(
    python("script_data_in: hdf5"),
    { "f.py": "def f(_input_files): pass", "hide/h5py.py": "raise ImportError('gone')" },
    { inputs: { a: [[1], [2, 3]] }, outputs: [] },
  );
  expect((await p.fails(GO)).output).toContain("'a' does not fit HDF5");
  expect((await p.fails(GO, { env: { PYTHONPATH: p.path("hide") } })).output).toContain("HDF5 data needs h5py");
});

test.each([
  ["", "must write to js_0_act_0_outputs.json a mapping with 'x'"],
  ['echo "{x" >"$1"', "but it is not JSON"],
])("a JSON file from %j fails the element", async (source, message) => {
  const action = "{script: <<script:f.sh>>, script_exe: sh, environments: {any: sh}, script_data_out: json}";
  expect(
    (await scripted(action, { "f.sh": source }, { components: shell("sh <<script_path>> <<args>>") }).fails(GO)).output,
  ).toContain(message);
});

test("a command can run a script, in a project whose path needs quoting", async () => {
  const action = `{commands: [{command: <<executable:python_script>> <<script:tools/g.py>> 5, stdout: <<int(parameter:y)>>}, {command: cd /}], script: <<script:f.py>>, script_data_out: {x: json}}`;
  const f = "def f(_output_files): _output_files['json'].write_text('{\"x\": 1}')";
  const p = scripted(
    action,
    { "f.py": f, "tools/g.py": "import sys; print(sys.argv[1])", "it's $here/.keep": "" },
    { outputs: ["x", "y"] },
  );
  await p.ok(["go", "../w.yaml"], { cwd: "it's $here" });
  expect(p.json("it's $here/rundir/w/results.json").tasks[0].elements[0].outputs).toEqual({ x: 1, y: 5 });
});

test("a supplied file replaces its generator, and parsers build on each other", async () => {
  const action = `{
    input_file_generators: [{input_file: deck, from_inputs: [a], script: <<script:make.py>>}],
    commands: [{command: split -l1 <<file:deck>> part_}],
    output_file_parsers: {x: {from_files: [parts], script: <<script:count.py>>, save_files: false}, y: {from_files: [deck], outputs: [x], script: <<script:last.py>>}}}`;
  const files = {
    "make.py": "def make(path, a): path.write_text('made\\n' * a)",
    "count.py": "def count(parts): return [part.name for part in parts]",
    "last.py": "def last(deck, x): return f'{len(x)} {deck.read_text().split()[-1]}'",
    "mine.txt": "one\ntwo\n",
  };
  const components =
    "command_files: [{label: deck, name: {name: deck.in}}, {label: parts, name: {name: ^part_, is_regex: true}}]";
  const p = scripted(action.replaceAll("\n", ""), files, { outputs: ["x", "y"], components });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: ["part_aa"], y: "1 made" }]);
  p.edit('"inputs":{"a":1}', '"input_files":{"deck":"mine.txt"}');
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: ["part_aa", "part_ab"], y: "2 two" }]);
  p.write({ "mine.txt": "three\n" });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: ["part_aa"], y: "1 three" }]);
  expect(["deck.in", "part_aa"].map((name) => p.exists(`rundir/w/artifacts/tasks/task_0_t/e_0/r_0/${name}`))).toEqual([
    true,
    false,
  ]);
});

test.each(["async def f(): pass", "def f(): yield"])("`%s`, whose call would run nothing, fails", async (f) => {
  const p = scripted("{script: <<script:f.py>>}", { "f.py": f }, { outputs: [] });
  expect((await p.fails(GO)).output).toContain("f must be a plain function");
});

test("a script that exits while it is imported has not passed", async () => {
  const files = { "f.py": "import sys\ndef f(a): assert False\nsys.exit(0)\n" };
  const p = scripted(python("script_data_in: direct"), files, { outputs: [] });
  expect((await p.fails(GO)).output).toContain("f was never called");
});

test("an element depends on the variables that its script reads", async () => {
  const p = scripted(DIRECT, { "f.py": 'import os\ndef f(a): return {"x": os.environ["GAIN"]}\n' });
  for (const GAIN of ["1", "2"]) {
    await p.ok(GO, { env: { GAIN } });
    expect(p.outputs()).toEqual([{ x: GAIN }]);
  }
});

test.each([
  ["large integers beside small ones", "18446744073709551557", {}, "[18446744073709551557,7]"],
  ["large integers that reals hold exactly", `-1, ${10n ** 19n}`, {}, "[-1.0,1e+19,7.0]"],
  ["the outputs of a lone rank that is not the first", "99", { PMI_RANK: "1" }, "[99,7]"],
])("%s pass through HDF5", async (_, written, env, read) => {
  const f =
    "import shutil\ndef f(_input_files, _output_files): shutil.copy(_input_files['hdf5'], _output_files['hdf5'])";
  const p = scripted(python("script_data_in: hdf5, script_data_out: hdf5"), { "f.py": f }, { inputs: { x: [99, 7] } });
  p.edit("99", written);
  await p.ok(GO, { env });
  expect(p.read("rundir/w/results.json")).toContain(`"outputs":{"x":${read}}`);
});

test.each([
  [0, 1],
  [1, 0],
])("under MPI the first rank's result counts, when rank %i ends before rank %i", async (...ranks) => {
  const action = "{script: <<script:f.py>>, script_exe: sh, environments: {any: sh}, script_data_out: direct}";
  const command = ranks.map((rank) => `PMI_RANK=${rank} python3 <<script_name>>`).join("; ");
  const f = "import os\ndef f(): return {'x': 42 if os.environ['PMI_RANK'] == '0' else None}";
  const p = scripted(action, { "f.py": f }, { inputs: {}, components: shell(command) });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: 42 }]);
});

test("under MPI an HDF5 output holds what the last rank added", async () => {
  const action = "{script: <<script:f.py>>, script_exe: sh, environments: {any: sh}, script_data_out: hdf5}";
  const command = [0, 1].map((rank) => `PMI_RANK=${rank} python3 <<script_name>>`).join("; ");
  const f = `import h5py, os
def f(_output_files):
    rank = int(os.environ["PMI_RANK"])
    with h5py.File(_output_files["hdf5"], "a") as out:
        out.require_dataset("x", (2,), "i8")[rank] = 10 + rank`;
  const p = scripted(action, { "f.py": f }, { inputs: {}, components: shell(command) });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ x: [10, 11] }]);
});
