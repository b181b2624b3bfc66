import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, flow, project } from "../support/project.js";

const FILES = {
  "lib/flow.yaml": "package:\n  name: lib\n  tasks: [{export: files, desc: Library files}]\n",
  "flow.yaml": flow(
    `
- name: Tool
  abstract: true
  with:
    mode: {type: str, value: opt, cli: {short: m}, values: [opt, dbg], desc: The build}
    bits: {type: int, value: "\${{ width * 2 }}"}
  run: echo tool >>"$TRACE"
- {name: rtl, uses: std.FileSet, needs: [lib.files], with: {type: sv}}
- {root: sim, desc: Simulate the design, uses: Tool, needs: [rtl], tags: [{std.Test: {name: smoke, view: rtl}}]}
- root: lint
  needs: [rtl]
  body: [{name: a, run: "true"}, {name: 'b"<', needs: [a], run: "true"}]
- {root: prove, uses: std.NotProvided}
- {root: tests, uses: std.TestRunner, needs: [sim]}`,
    "imports: [lib]\nwith: {width: {type: int, value: 8}}\nconfigs: [{name: fast, desc: Quick}]",
  ),
};

const json = async (p, words) => JSON.parse((await p.ok([...words.split(" "), "--json"])).stdout);

test("a bare run lists the root tasks that can run, or all if none is a root", async () => {
  const p = project(FILES);
  const { stdout } = await p.ok(["run"]);
  expect(stdout).toMatch(/p\.sim +- Simulate the design\n +p\.lint\n +p\.tests/);
  expect(stdout).not.toMatch(/prove|p\.rtl/);
  expect((await p.ok(["run", "--root", "lib"])).stdout).toContain("lib.files");
  expect(p.exists("rundir")).toBe(false);
});

describe("show", () => {
  test.each([
    ["tasks --scope export --package lib", ["lib.files"]],
    ["tasks --search DESIGN --package p", ["p.sim"]],
    ["tasks --regex ^Library", ["lib.files"]],
    ["tasks --tag Test:view=rtl", ["p.sim"]],
    ["tasks --tag std.Test:view=tlm", []],
    ["tasks --produces type=std.FileSet,filetype=sv", ["p.rtl"]],
    ["types --package std --data-items-only --search Set", ["std.FileSet", "std.PubSet"]],
    ["packages --search verilator", ["hdlsim.vlt"]],
    ["tags --search std.Eval", ["std.Eval"]],
  ])("%s", async (words, names) => {
    const { results } = await json(project(FILES), `show ${words}`);
    expect(results.map(({ name }) => name)).toEqual(names);
  });

  test("a task has the values that a run would use, and its chain of needs", async () => {
    const p = project(FILES);
    expect(await json(p, "show task sim -D width=5 --needs")).toMatchObject({
      uses: "p.Tool",
      params: { bits: { type: "int", value: 10 }, mode: { values: ["opt", "dbg"], flags: ["-m", "--mode"] } },
      needs_chain: [
        { name: "p.rtl", depth: 1 },
        { name: "lib.files", depth: 2 },
      ],
    });
    expect((await p.ok(["show", "task", "sim", "--usage"])).stdout).toMatch(/-m, --mode <str> +The build \(opt, dbg\)/);
    expect((await p.ok(["show", "project", "-c", "fast"])).stdout).toMatch(/fast \(selected\) +Quick/);
    expect(p.ran()).toEqual([]);
  });

  test("a wrong name or pattern is explained", async () => {
    const p = project(FILES);
    expect((await p.fails(["show", "package", "hdlsim.vtl"])).stderr).toContain("Did you mean 'hdlsim.");
    expect(await p.fails(["show", "tasks", "--regex", "("])).toMatchObject({ status: 2 });
  });
});

test("graph draws compounds as boxes, with names kept as text", async () => {
  const p = project(FILES);
  expect((await p.ok(["graph", "lint"])).stdout.replace(/n\d/g, "n")).toMatch(
    /subgraph cluster_n \{[^}]*label="p\.lint\.b\\"<"[^}]*\}[\s\S]*n -> n \[style=dashed\]/,
  );
  await p.ok(["graph", "lint", "-o", "g.mmd"]);
  const mermaid = p.read("g.mmd");
  const labels = new Map([...mermaid.matchAll(/(n\d)\["(.*)"\]/g)].map(([, id, label]) => [id, label]));
  const edges = [...mermaid.matchAll(/(n\d) --> (n\d)/g)].map(
    ([, from, to]) => `${labels.get(from)} ${labels.get(to)}`,
  );
  expect(edges.sort()).toEqual(["lib.files p.rtl", "p.lint.a p.lint.b#34;#60;", "p.rtl p.lint"]);
  const [begin, body] = (await p.ok(["graph", "sim", "--mode", "dbg", "--show-params", "--json"])).stdout.split("\n");
  expect([begin, JSON.parse(body).graph]).toEqual(["<<<DFM_GRAPH_BEGIN>>>", expect.stringContaining("mode: dbg")]);
});

describe("validate", () => {
  test("has nothing to say of a sound flow", async () => {
    expect(await json(project(FILES), "validate")).toMatchObject({ valid: true, errors: [], warnings: [] });
  });

  test("warns of unused tasks and of needs whose items are not consumed", async () => {
    const p = project({
      "flow.yaml": flow(`
- {name: vhdl, uses: std.FileSet, with: {type: vhdl}}
- {name: sv, uses: std.FileSet, with: {type: sv}}
- {name: env, uses: std.SetEnv}
- {root: sim, needs: [vhdl, sv, env], consumes: [{type: std.FileSet, filetype: sv}], run: "true"}
- {name: orphan}`),
    });
    expect((await json(p, "validate")).warnings).toMatchObject([
      { type: "UnusedTask", location: { file: p.path("flow.yaml"), line: 8 } },
      { type: "DataflowMismatch", message: expect.stringContaining("'p.vhdl'") },
    ]);
  });

  test("finds mistakes in tasks that no run has asked for", async () => {
    const p = project({
      "other.yaml": flow(`
- {root: a, run: "echo \${{ nope }}"}
- {root: b, run: "echo \${{ inputs | by_tpye('x') }}"}`),
    });
    const { stdout } = await p.fails(["validate", "other.yaml", "--json"]);
    expect(JSON.parse(stdout).errors.map(({ location }) => location.line)).toEqual([4, 5]);
  });
});

test("bash completes commands, tasks, flags, values and tests", async () => {
  const p = project({ ...FILES, "broken/flow.yaml": "package: [", "bin/dvflow": `#!/bin/sh\nexec node ${CLI} "$@"\n` });
  const lines = {
    va: "validate",
    "run s": "sim",
    "run lib.": "lib.files",
    "run --root = lib f": "files",
    "run sim --mo": "--mode",
    "run sim -m d": "dbg",
    "run -c f": "fast",
    "run tests --tests a,sm": "a,smoke",
    "graph -f m": "mermaid",
    "show task To": "Tool",
    "run --root broken s": "",
  };
  const tries = Object.keys(lines).map((line) => `try ${line}`);
  const script = `eval "$(dvflow completion bash)"
    try() { COMP_WORDS=(dvflow "$@"); COMP_CWORD=$#; _dvflow dvflow; echo "\${COMPREPLY[*]}"; }
    ${tries.join("\n")}`;
  const env = { ...p.env, PATH: `${p.path("bin")}:${p.env.PATH}` };
  const output = execFileSync("bash", ["-c", script], { cwd: p.dir, env, encoding: "utf8" });
  expect(output.split("\n").slice(0, -1)).toEqual(Object.values(lines));
});

test.each(["uses: absent.Task", "run: '${{ 1 + }}'"])("validate calls %s a LoadError", async (key) => {
  const p = project({ "flow.yaml": flow(`- root: t\n  ${key}`) });
  expect(JSON.parse((await p.fails(["validate", "--json"])).stdout).errors).toMatchObject([{ type: "LoadError" }]);
});
