import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { action, actionFails, freshRunner, unzip } from "../support/action";
import { project, REPOSITORY } from "../support/project";
import { startService } from "../support/service";
import { GO, schema, template, workflow } from "./support";

const CUT = `- objective: cut
  inputs: [{parameter: n}]
  outputs: [{parameter: odd}]
  actions:
  - commands:
    - command: echo cut-<<parameter:n>> >>"$TRACE"; ls >seen; echo <<parameter:n>> >piece-<<parameter:n>>.txt
    - {command: 'echo $((<<parameter:n>> % 2))', stdout: <<int(parameter:odd)>>}
    save_files: [piece]
`;
const sawmill = (top = "") =>
  template(
    CUT + schema("sand", "odd", 'echo sand-@odd >>"$TRACE"'),
    "- {schema: cut, sequences: [{path: inputs.n, values: [1, 2]}]}\n- schema: sand",
    {
      components: "command_files: [{label: piece, name: {name: piece, is_regex: true}}]",
      top,
    },
  );
const saved = (p) =>
  fs
    .readdirSync(p.path("rundir/w/artifacts/tasks"), { recursive: true })
    .filter((name) => name.endsWith(".txt"))
    .sort();

async function rerun(p, ...flags) {
  await p.ok([...GO, ...flags]);
  return p.ran().sort();
}

test("an element runs again only for a change of its own, and then starts empty", async () => {
  const p = workflow(sawmill());
  expect(await rerun(p)).toEqual(["cut-1", "cut-2", "sand-0", "sand-1"]);
  p.edit("tasks:\n-", "doc: Words.\n# More words.\ntasks:\n-");
  p.remove("rundir/w/artifacts");
  expect(await rerun(p)).toEqual([]);
  expect(saved(p)).toHaveLength(2);
  p.edit("ls >seen", "ls -1 >seen");
  expect(await rerun(p)).toEqual(["cut-1", "cut-2"]);
  expect(p.read("rundir/w/execute/task_0_cut/e_0/r_0/seen")).toBe("seen\n");
  p.edit("[1, 2]", "[3, 2]");
  expect(await rerun(p)).toEqual(["cut-3"]);
  p.edit("[3, 2]", "[3]");
  expect(await rerun(p)).toEqual([]);
  expect(saved(p)).toEqual(["task_0_cut/e_0/r_0/piece-3.txt"]);
  expect(await rerun(p, "--force")).toEqual(["cut-3", "sand-1"]);
});

test("one element can be repeated alone, and the others keep their saved files", async () => {
  const p = workflow(sawmill());
  await rerun(p);
  expect(await rerun(p, "--force", "--only", "w.cut.e_1")).toEqual(["cut-2"]);
  expect(saved(p)).toHaveLength(2);
});

test("2.0 is a change from 2, and a dry run says so and changes nothing", async () => {
  const p = workflow(template(schema("t", "n", 'echo @n >>"$TRACE"'), "- {schema: t, inputs: {n: 2}}"));
  await p.ok([...GO, "--dry-run"]);
  expect(p.exists("rundir")).toBe(false);
  expect(await rerun(p)).toEqual(["2"]);
  p.edit("{n: 2}", "{n: 2.0}");
  expect((await p.ok([...GO, "--dry-run"])).output).toContain("input n changed");
  expect(await rerun(p)).toEqual(["2.0"]);
});

test.each(["", "cache: true"])("a file that is passed by its path counts by its content (%s)", async (top) => {
  const schemas =
    schema("write", "text", 'echo @text >f; echo "$PWD/f"', "str:file") +
    schema("read", "file", "cat @file", "str:seen");
  const p = workflow(template(schemas, "- {schema: write, inputs: {text: old}}\n- schema: read", { top }));
  await p.ok(GO);
  p.edit("text: old", "text: new");
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ seen: "new" }]);
});

test.each(["", "cache: true"])("a new value does not disturb what it makes no difference to (%s)", async (top) => {
  const p = workflow(sawmill(top));
  await rerun(p);
  p.edit("[1, 2]", "[3, 2]");
  expect(await rerun(p)).toEqual(["cut-3"]);
  expect(await rerun(p)).toEqual([]);
  expect(p.inputs()).toEqual([{ odd: 1 }, { odd: 0 }]);
});

test("elements follow their values through a loop, and past a new task", async () => {
  const schemas = schema("grow", "n", 'echo @n >>"$TRACE"; echo $((@n + 1))', "int:n") + schema("first", "", "true");
  const tasks = "- {schema: grow, sequences: [{path: inputs.n, values: [10, 20]}]}";
  const p = workflow(template(schemas, tasks, { top: "loops: [{tasks: [grow], num_iterations: 2}]" }));
  await rerun(p);
  p.edit("[10, 20]", "[30, 20, 10]");
  expect(await rerun(p)).toEqual(["30", "31"]);
  p.edit("tasks:\n-", "tasks:\n- schema: first\n-");
  expect(await rerun(p)).toEqual([]);
  expect(p.outputs()).toEqual([{ n: 32 }, { n: 22 }, { n: 12 }]);
});

test("a directory that a loop has used since does not pass for the element's", async () => {
  const p = workflow(sawmill());
  await rerun(p);
  p.write({ "w.yaml": sawmill("loops: [{tasks: [cut], num_iterations: 1}]").replace("[1, 2]", "[3, 4]") });
  await rerun(p);
  p.write({ "w.yaml": sawmill() });
  await rerun(p);
  expect(saved(p).map((name) => path.basename(name))).toEqual(["piece-1.txt", "piece-2.txt"]);
});

test("a path that an element gave moves with it", async () => {
  const schemas =
    schema("write", "text", 'echo @text >>"$TRACE"; echo @text >f; echo "$PWD/f"', "str:file") +
    schema("read", "file", "cat @file", "str:seen");
  const p = workflow(
    template(schemas, "- {schema: write, sequences: [{path: inputs.text, values: [a, b]}]}\n- schema: read"),
  );
  await rerun(p);
  p.edit("[a, b]", "[c, a, b]");
  expect(await rerun(p)).toEqual(["c"]);
  expect(p.inputs().map(({ file }) => fs.readFileSync(file, "utf8"))).toEqual(["c\n", "a\n", "b\n"]);
  expect(p.outputs().map(({ seen }) => seen)).toEqual(["c", "a", "b"]);
});

test.each([
  ["-D", "n=1"],
  ["-P", "{}"],
  ["-c", "x"],
  ["--root", "."],
  ["--package-map", "m"],
  ["--override", "a=b"],
])("%s, which a template cannot use, is refused", async (flag, value) => {
  const p = workflow(sawmill());
  expect((await p.fails([...GO, flag, value])).output).toMatch(new RegExp(`${flag} .*is for flow files`));
  expect(p.ran()).toEqual([]);
});

test.each(["", "cache: true"])(
  "elements follow their values to new places, and repeats stay apart (%s)",
  async (top) => {
    const p = workflow(sawmill(top));
    await rerun(p);
    p.edit("[1, 2]", "[4, 1, 2, 1]");
    const { output } = await p.ok([...GO, "--dry-run"]);
    expect(output.match(/(?<=would run +w\.)cut\.e_\d/g).sort()).toEqual(["cut.e_0", "cut.e_3"]);
    expect(await rerun(p)).toEqual(["cut-1", "cut-4", "sand-0", "sand-1"]);
    expect(saved(p).map((name) => name.replace(/.*(e_\d).*-/, "$1 "))).toEqual([
      "e_0 4.txt",
      "e_1 1.txt",
      "e_2 2.txt",
      "e_3 1.txt",
    ]);
    expect(p.outputs(0).map(({ odd }) => odd)).toEqual([0, 1, 0, 1]);
  },
);

test.each([
  ["cache: true", {}],
  ["", { cache: "auto" }],
])("the action restores elements on a fresh runner and uploads their files (%s %j)", async (top, inputs) => {
  const service = await startService();
  const script =
    "- {objective: py, inputs: [{parameter: odd}], outputs: [{parameter: odd}], actions: [{script: <<script:py.py>>, script_data_in: direct, script_data_out: direct}]}";
  const files = {
    "w.yaml": sawmill(`- schema: py\nloops: [{tasks: [py], num_iterations: 2}]\n${top}`).replace(
      "task_schemas:",
      `task_schemas:\n  ${script}`,
    ),
    "py.py": "def py(odd): return {'odd': odd + 1}",
  };
  const job = (p, run) => action(p, { workflow: "w.yaml", ...inputs }, { env: service.env({ run }) });
  // A traced command that writes outside its directory is not cached.
  if (!top) files["w.yaml"] = files["w.yaml"].replace(/ >>\\?"\$TRACE\\?"/g, "");
  const first = project(files);
  expect((await job(first, 1)).outputs).toMatchObject({ executed: "8", restored: "0" });
  expect((await job(freshRunner(first, files), 2)).outputs).toMatchObject({ executed: "0", restored: "8" });
  const uploaded = unzip(service.artifacts().at(-1));
  expect(uploaded["rundir/w/artifacts/tasks/task_0_cut/e_1/r_0/piece-2.txt"]).toBe("2\n");
  expect(JSON.parse(uploaded["rundir/w/results.json"]).tasks[2].elements.map(({ outputs }) => outputs.odd)).toEqual([
    3, 2,
  ]);
});

test("the action annotates a mistake and a traceback", async () => {
  const p = workflow(template("- {objective: t, actions: [{script: <<script:s/f.py>>}]}", "- schema: u"), {
    "s/f.py": "def f():\n    1 / 0\n",
  });
  const errors = async () => (await actionFails(p, { workflow: "w.yaml" })).annotations.filter(({ file }) => file);
  expect(await errors()).toMatchObject([{ file: "w.yaml", line: 6, col: 11 }]);
  p.edit("schema: u", "schema: t");
  expect(await errors()).toMatchObject([
    { file: "s/f.py", line: 2, message: expect.stringContaining("ZeroDivisionError") },
  ]);
});

// hpcflow gives the same: see scripts/compare-hpcflow.py.
test.each([
  ["rc-filter", [{ best: { hertz: 1128.8, ohms: 3000, farads: 4.7e-8 } }]],
  ["bisect", [{ window: { fails: 687, meets: 750 }, width: 63 }]],
  ["corners", [{ total: 2278 }]],
])("the example %s", async (name, expected) => {
  const p = project();
  await p.ok(["go", path.join(REPOSITORY, "examples/templates", name, "workflow.yaml")]);
  expect(
    p
      .json(`rundir/${name}/results.json`)
      .tasks.at(-1)
      .elements.map(({ outputs }) => outputs),
  ).toEqual(expected);
});

test.each([
  ["the stem of a file", "echo $PWD/o", "cat @f.txt"],
  ["several files", "touch p.txt; echo $PWD/*.txt", "cat @f"],
  ["a pattern", 'echo "$PWD/o*.txt"', "cat @f"],
  ["a quoted name with a space", `cp o.txt 'a b'; echo "'$PWD/a b'"`, "cat @f"],
  ["a folder behind a link", "mkdir d e; cp o.txt e; ln -s ../e d/sub; echo $PWD/d", "cat @f/sub/o.txt"],
  ["a list of files", "echo o.txt >all.f; echo $PWD/all.f", "cd $(dirname @f); cat $(cat all.f)"],
  ["a real path below a run directory that is a link", "realpath o.txt", "cat @f"],
])("an element runs again when another makes anew %s that it names", async (what, print, read) => {
  const schemas = schema("make", "k", `echo @k >o.txt; ${print}`, "str:f") + schema("read", "f", read, "int:v");
  const text = template(schemas, "- {schema: make, inputs: {k: 1}}\n- {schema: read}");
  const p = workflow(text.replace("<<str(parameter:f)>>", "<<parameter:f>>").replace(":f.txt>>", ":f>>.txt"));
  if (what.endsWith("link")) fs.symlinkSync(fs.mkdtempSync(`${p.out}/scratch`), p.path("rundir"));
  await p.ok(GO);
  p.edit("k: 1", "k: 2");
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ v: 2 }]);
});

test.each([
  ["HERE/run 1.csv", 'cat "@f"', "run 1.csv"],
  ["a", "cat $PROJECT/run_@f", "run_a"],
  ["$PROJECT/a.csv", "cat @f", "a.csv"],
])("an element depends on the project file that the input %s names in %s", async (value, command, file) => {
  const p = workflow("", { [file]: "1" });
  const tasks = `- {schema: read, inputs: {f: "${value.replace("HERE", p.dir)}"}}`;
  p.write({ "w.yaml": template(schema("read", "f", command, "int:v"), tasks) });
  await p.ok(GO, { env: { PROJECT: p.dir } });
  p.write({ [file]: "2" });
  await p.ok(GO, { env: { PROJECT: p.dir } });
  expect(p.outputs()).toEqual([{ v: 2 }]);
});

test("an element depends on a variable in the name of its output", async () => {
  const schemas = "- {objective: t, actions: [{commands: [{command: echo hi, stdout: $TAG.log}]}]}\n";
  const p = workflow(template(schemas, "- {schema: t}"));
  for (const TAG of ["1", "2"]) await p.ok(GO, { env: { TAG } });
  expect(p.read("rundir/w/execute/task_0_t/e_0/r_0/2.log")).toBe("hi\n");
});

test("an element finds the saved files of one that was restored before it", async () => {
  const make = schema("make", "k", "echo @k >o.txt; echo ${PWD/execute/artifacts/tasks}/o.txt", "str:f");
  const schemas =
    make.replace('[{"commands"', '[{"save_files":["o"],"commands"') + schema("read", "f", "cat @f", "int:v");
  const more = { components: "command_files: [{label: o, name: {name: o.txt}}]", top: "cache: true" };
  const p = workflow(template(schemas, "- {schema: make, inputs: {k: <<var:k>>}}\n- {schema: read}", more));
  for (const k of [1, 2, 1]) {
    await p.ok([...GO, "--var", "k", `${k}`]);
    expect(p.outputs()).toEqual([{ v: k }]);
  }
  p.remove("rundir");
  await p.ok([...GO, "--var", "k", "2"]);
  expect(p.outputs()).toEqual([{ v: 2 }]);
});

test.each([
  ["after an option", "--cfg=HERE/data/a", "f[6:]"],
  ["by a relative folder", "../../../../../../data", "f + '/a'"],
  ["by a relative pattern", "../../../../../../data/*", "glob.glob(f)[0]"],
])("a script depends on a project file that its input names %s", async (_, value, file) => {
  const script = `import glob\ndef read(f): return {"v": int(open(${file}).read())}`;
  const action = "{script: <<script:read.py>>, script_data_in: direct, script_data_out: direct}";
  const schemas = `- {objective: read, inputs: [{parameter: f}], outputs: [{parameter: v}], actions: [${action}]}`;
  const p = workflow("", { "read.py": script, "data/a": "1" });
  p.write({ "w.yaml": template(schemas, `- {schema: read, inputs: {f: "${value.replace("HERE", p.dir)}"}}`) });
  await p.ok(GO);
  p.write({ "data/a": "2" });
  await p.ok(GO);
  expect(p.outputs()).toEqual([{ v: 2 }]);
});

test("an element depends on the project files that the parts of a group name", async () => {
  const read = schema("read", "p", 'cd $PROJECT; cat <<join[delim=" "](parameter:p.file)>>', "int:v");
  const schemas = schema("offer", "p") + read.replace('{"parameter":"p"}', '{"parameter":"p","group":"all"}');
  const sweep = "sequences: [{path: inputs.p, values: [{file: a.txt}, {file: b.txt}]}]";
  const tasks = `- {schema: offer, groups: [{name: all}], ${sweep}}\n- {schema: read}`;
  const p = workflow(template(schemas, tasks), { "a.txt": "1", "b.txt": "1" });
  await p.ok(GO, { env: { PROJECT: p.dir } });
  p.write({ "b.txt": "2" });
  await p.ok(GO, { env: { PROJECT: p.dir } });
  expect(p.outputs()).toEqual([{ v: 12 }]);
});
