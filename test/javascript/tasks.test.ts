import fs from "node:fs";
import { expect, test } from "vitest";
import { flowOf, isAlive, outcomes } from "../python/support.js";
import { flow, project } from "../support/project.js";

const js = (run, more = "") => `shell: jstask, run: '${run}'${more && `, ${more}`}`;

test("a task needs nothing on the PATH, inline or in a file of either module kind", async () => {
  const p = project({
    "lib/word.mjs": 'export default "near";',
    "my work.mjs": 'export const go = async (ctxt, { params }) => ctxt.create("out", `esm ${params.n + 1}`);',
    "work.cjs": 'module.exports = Object.assign({}, { go(ctxt) { ctxt.create("out", "cjs"); } });',
    "flow.yaml": `${flowOf({ esm: js("my work.mjs::go", "with: {n: {type: int, value: 2}}"), cjs: js("work.cjs::go") })}
  - name: inline
    shell: jstask
    run: |
      const fs = require("node:fs");
      const { default: word } = await import("./lib/word.mjs");
      console.log('{"kind": "failed"}');
      fs.writeFile("out", word + " " + input.name, () => {}); // in the task's directory, and finished before it ends
`,
  });
  await p.ok(["run", "all", "inline"], { env: { PATH: p.out } });
  expect(["esm", "cjs", "inline"].map((name) => p.read(`rundir/p.${name}/out`))).toEqual([
    "esm 3",
    "cjs",
    "near p.inline",
  ]);
  expect(p.read("rundir/p.inline/p.inline.log")).toBe('{"kind": "failed"}\n');
});

test("items, markers and commands pass between JavaScript and Python", async () => {
  const p = project({
    "a.v": "",
    "flow.yaml": flowOf(
      {
        env: "uses: std.SetEnv, with: {setenv: {BOARD: fpga}}",
        make: js("work.mjs::make", "needs: [env]"),
        take: "pytask: work.take, needs: [make]",
      },
      "types: [{name: Clock, with: {mhz: {type: int, value: 100}, domain: {type: str, value: core}}}]",
    ),
    "work.mjs": `import assert from "node:assert";
export async function make(ctxt) {
  ctxt.create("gen/n.v", "wire w;");
  ctxt.warning("wide", { path: "a.v", line: 9 });
  const logfilter = (line) => line === "fpga\\n";
  assert.equal(await ctxt.exec(["sh", "-c", "echo $BOARD; echo other >&2"], { logfilter }), 0);
  const meet = (name) => ({ cmd: ["sh", "-c", "touch $0; until [ -e a -a -e b ]; do sleep 0.1; done", name] });
  const statuses = await ctxt.exec_parallel([meet("a"), meet("b"), { cmd: ["false"], logfile: "logs/f.log" }]);
  assert.deepEqual([...statuses, ...(await ctxt.exec_parallel([{ cmd: ["no-such-tool"] }]))], [0, 0, 1, -1]);
  return {
    output: [{ type: "std.FileSet", filetype: "v", basedir: "gen", files: ["n.v"] }, ctxt.mkDataItem("p.Clock", { mhz: 5 })],
    markers: [{ severity: "info", msg: "returned" }],
  };
}`,
    "work.py": `def take(ctxt, input):
    files, clock = (item for item in input.inputs if item.src == "p.make")
    print(open(f"{files.basedir}/{files.files[0]}").read(), clock.mhz, clock.domain)
`,
  });
  const { make } = await outcomes(p, ["all", "-j", "2"]);
  expect(make.markers).toEqual([
    "info returned",
    "warning a.v:9 wide",
    "info fpga",
    "error Command failed: false",
    expect.stringMatching(/^error could not start 'no-such-tool'/),
  ]);
  expect(p.read("rundir/p.make/cmd_1.log")).toBe("fpga\nother\n");
  expect(p.read("rundir/p.take/p.take.log")).toBe("wire w; 5 core\n");
});

test("every mistake fails its task with one error, on the line to blame", async () => {
  const names = ["throws", "number", "typo", "nan", "exits", "stuck", "tool", "forgot", "later", "text", "field"];
  names.push("behind", "generator");
  const p = project({
    "flow.yaml": `${flowOf({
      ...Object.fromEntries(names.map((name) => [name, js(`work.mjs::${name}`)])),
      absent: js("work.mjs::thrws"),
      syntax: js("broken.mjs::go"),
      imports: js("needy.mjs::go"),
    })}  - name: inline
    shell: jstask
    run: |
      const x = null;
      x.y;
  - name: inline-syntax
    shell: jstask
    run: |
      const x = 1;
      const x = 2;
`,
    "broken.mjs": "const x = 1;\nexport function go( {{\n",
    "needy.mjs": 'import "not-installed";',
    "work.mjs": `export const throws = () => JSON.parse("{");
export const number = () => 0;
export const typo = () => ({ staus: 1 });
export const nan = () => ({ status: Number("x") });
export const exits = () => process.exit(0);
export const stuck = () => new Promise(() => {});
export const tool = async (ctxt) => { await ctxt.exec(["no-such-tool"]); };
export const forgot = (ctxt) => { ctxt.exec(["false"]); };
export const later = () => { setTimeout(() => { throw new Error("too late"); }, 10); };
export const text = () => { throw "words"; };
export const field = (ctxt) => { ctxt.mkDataItem("std.Env", { values: {} }); };
export const behind = (ctxt) => { setTimeout(() => ctxt.exec(["false"]), 10); };
export function* generator() {}
`,
  });
  const seen = await outcomes(p, ["all", "inline", "inline-syntax"]);
  const expected = {
    throws: /work.mjs:1 SyntaxError/,
    number: /must return a result object or nothing, not 0/,
    typo: /no field 'staus'. Did you mean 'status'/,
    nan: /whole number as its 'status'/,
    exits: /status 0 before the function returned/,
    stuck: /promise that nothing settles/,
    tool: /work.mjs:7 .*no-such-tool/,
    forgot: /exec needs 'await'/,
    behind: /exec needs 'await'/,
    generator: /must return a result object or nothing, not .*Generator/,
    later: /work.mjs:9 Error: too late/,
    text: /threw 'words'/,
    field: /work.mjs:11 .*no field 'values'/,
    absent: /exports no function 'thrws'. Did you mean 'throws'/,
    syntax: /broken.mjs:2 SyntaxError/,
    imports: /not-installed/,
    inline: /flow.yaml:25 TypeError/,
    "inline-syntax": /flow.yaml:30 SyntaxError/,
  };
  for (const [name, message] of Object.entries(expected)) {
    expect(seen[name], name).toEqual({ status: 1, markers: [expect.stringMatching(message)] });
  }
});

test("a task that hangs is ended with its commands", async () => {
  const hang = 'await ctxt.exec(["sh", "-c", `echo ${process.pid} $$ >pids; exec sleep 600`])';
  const p = project({ "flow.yaml": flowOf({ t: js(hang, "timeout: 5") }) });
  expect((await outcomes(p)).t.status).toBe(124);
  expect(p.read("rundir/p.t/pids").split(" ").map(Number).filter(isAlive)).toEqual([]);
});

test.each(["", "cache: true", "cache: auto"])(
  "a task with '%s' runs again when what it loaded changes",
  async (cache) => {
    const p = project({
      "flow.yaml": flowOf({ t: js("work.mjs::go", cache) }),
      "work.mjs": 'import "./lib/index.mjs"; export function go() {}',
      "lib/index.mjs": 'await import("./late" + ".mjs"); import "./old.cjs";',
      "lib/late.mjs": "",
      "lib/old.cjs": 'require("./table.json");',
      "lib/table.json": "1",
      "lib/unused.mjs": "",
    });
    const runs = async () => /^run +p\.t\b/m.test((await p.ok(["run", "t"])).output);
    expect(await runs()).toBe(true);
    p.write({ "lib/unused.mjs": "2" });
    expect(await runs()).toBe(false);
    for (const file of ["lib/late.mjs", "lib/table.json"]) {
      p.write({ [file]: "2" });
      expect(await runs(), file).toBe(true);
    }
  },
);

test("a task runs again when another module would be found", async () => {
  const codes = {
    required: 'try { require("./lo" + "cal") } catch {}',
    imported: 'await import("./lo" + "cal.mjs").catch(() => {})',
    installed: 'await import("extra").catch(() => {})',
    linked: 'await import("./cur" + "rent.mjs")',
    main: 'await import("lib")',
    forgotten: 'require("./on" + "ce"); delete require.cache[require.resolve("./on" + "ce")]',
    mapped: 'await import("#c")',
    relinked: 'await import("k")',
    same: 'await import("./go" + "od.mjs"); await import("file:///a%zz").catch(() => {})',
  };
  const tasks = Object.entries(codes).map(([name, code]) => [name, js(code, "cache: true")]);
  const p = project({ "flow.yaml": flowOf(Object.fromEntries(tasks)), "good.mjs": "", "once.js": "" });
  p.write({ "node_modules/lib/package.json": '{"main": "a.js"}', "node_modules/lib/a.js": "" });
  fs.symlinkSync("good.mjs", p.path("current.mjs"));
  const mapping = (file) => p.write({ "package.json": JSON.stringify({ imports: { "#c": file } }) });
  mapping("./good.mjs");
  p.write({ "v1/index.js": "", "v1/package.json": "{}", "v2/index.js": "", "v2/package.json": "{}" });
  fs.symlinkSync("../v1", p.path("node_modules/k"));
  const ran = async () => (await p.ok(["run", "all"])).output.match(/(?<=^run +p\.)\w+/gm) ?? [];
  await ran();
  expect(await ran()).toEqual([]);
  const added = ["local.js", "local.mjs", "node_modules/extra/index.js", "bad.mjs", "node_modules/lib/b.js", "once.js"];
  p.write(Object.fromEntries(added.map((name) => [name, "2"])));
  p.write({ "node_modules/lib/package.json": '{"main": "b.js"}' });
  mapping("./bad.mjs");
  p.remove("node_modules/k");
  fs.symlinkSync("../v2", p.path("node_modules/k"));
  p.remove("current.mjs");
  fs.symlinkSync("bad.mjs", p.path("current.mjs"));
  expect((await ran()).sort()).toEqual(Object.keys(codes).slice(0, -1).sort());
});

test("a function that uses out_dir runs every time, and one that copies its context does not", async () => {
  const uses = js("console.log(ctxt.out_dir, ctxt.run_id)", "cache: true");
  const p = project({ "flow.yaml": flowOf({ uses, copies: js("({ ...ctxt })", "cache: true") }) });
  await p.ok(["run", "all"]);
  expect((await p.ok(["run", "all"])).output.match(/(?<=^run +p\.)\w+/gm)).toEqual(["uses"]);
  expect(p.read("rundir/p.uses/p.uses.log")).toBe(`${p.path("rundir/out/0001")} 0001\n`);
});

test("mementos, uptodate, on_error and generate work in JavaScript", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: count, ${js("work.mjs::count")}, uptodate: "work.mjs::enough"}
- {name: suite, on_error: "work.mjs::forgive", body: [{name: bad, run: exit 5}]}
- {name: Step, with: {label: {type: str}}, run: 'echo $DFM_PARAM_LABEL >>"$TRACE"'}
- {name: chain, with: {n: {type: int, value: 2}}, strategy: {generate: {run: "work.mjs::chain"}}}`),
    "work.mjs": `import fs from "node:fs";
const trace = (text) => fs.appendFileSync(process.env.TRACE, text + "\\n");
export function count(ctxt, { memento }) {
  const visits = (memento?.visits ?? 2n ** 64n) + 1n;
  trace(visits % 10n);
  return { memento: { visits } };
}
export const enough = async (ctxt) => ctxt.memento.visits > 2n ** 64n + 1n && (await ctxt.exec(["true"])) === 0;
export function forgive(ctxt, { subtasks }) {
  trace(JSON.stringify(subtasks));
  return {};
}
export function chain(ctxt, { params }) {
  let needs = [];
  for (let n = 0; n < params.n; n++) needs = [ctxt.mkTaskNode("p.Step", { needs, params: { label: "s" + n } })];
  return needs;
}`,
  });
  for (const task of ["count", "count", "count", "suite", "chain"]) await p.ok(["run", task]);
  expect(p.ran()).toEqual(["7", "8", '[{"name":"p.suite.bad","status":5,"skipped":false}]', "s0", "s1"]);
});

test("a task that generate adds after it has returned is an error, not lost", async () => {
  const p = project({
    "flow.yaml": flow('- {name: Bad, run: exit 1}\n- {name: t, strategy: {generate: {run: "g.mjs::late"}}}'),
    "g.mjs": 'export function late(ctxt) {\n  setTimeout(() => ctxt.addTask(ctxt.mkTaskNode("p.Bad")));\n}',
  });
  expect((await p.fails(["run", "t"])).output).toMatch(/g\.mjs:2.*after the function had returned/);
});

test("an item of a declared type is completed as a script's is, and a slip in a type's case is warned of", async () => {
  const p = project({
    "flow.yaml": flowOf(
      { make: js("work.mjs::make"), take: "needs: [make], run: cp $DFM_INPUTS inputs.json" },
      "types: [{name: Rom, with: {basedir: {type: str, value: .}, files: {type: list}}}]",
    ),
    "work.mjs": 'export const make = () => ({ output: ["p.Rom", "std.Fileset", "own"].map((type) => ({ type })) });',
  });
  const { output } = await p.ok(["run", "take"]);
  expect(p.json("rundir/p.take/inputs.json")[0].basedir).toBe(p.path("rundir/p.make"));
  expect(output.match(/the item type.*/g)).toEqual([
    "the item type 'std.Fileset' is not declared. Did you mean 'std.FileSet'?",
  ]);
});

test("a field that is nearly a declared one is warned of, and one of its own is not", async () => {
  const p = project({
    "flow.yaml": flowOf({ make: js("work.mjs::make") }),
    "work.mjs": 'export const make = () => ({ output: [{ type: "std.FileSet", define: ["A"], lines: 1 }] });',
  });
  expect((await p.ok(["run", "make"])).output.match(/the item type.*/g)).toEqual([
    "the item type 'std.FileSet' has no field 'define'. Did you mean 'defines'?",
  ]);
});

test("a tool's relative path starts in the directory that the command was given", async () => {
  const p = project({
    "flow.yaml": flowOf({ lint: js("work.mjs::lint") }),
    "work.mjs": `export const lint = async (ctxt, { srcdir }) => {
  await ctxt.exec(["echo", "%Error: a.sv:1:1: no"], { cwd: srcdir + "/ip" });
  return { status: 1 };
};`,
    "a.sv": "",
    "ip/a.sv": "",
  });
  expect((await p.fails(["run", "lint"])).output).toContain("ip/a.sv:1:1: error: no");
});
