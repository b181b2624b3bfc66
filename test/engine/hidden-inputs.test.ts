/** What a task depends on by another way than a need's own result. */
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { task } from "./support.js";

test("on_error hears of a failing verdict as of any failure", async () => {
  const p = project({
    "h.mjs":
      'export const h = (_, { inputs }) => ({ status: inputs.filter((i) => i.type === "std.TaskFailure").length });',
    "flow.yaml": flow(
      `- {root: c, on_error: "h.mjs::h", body: [{name: t, run: "dfm-out item --type p.Verdict name=t passed:=false"}]}`,
      "types: [{name: Verdict, with: {name: {type: str}, passed: {type: bool}}}]",
    ),
  });
  expect((await p.fails(["run", "c"])).output).toContain("FAILED p.c");
});

test.each([
  [true, "summary"],
  [true, "p.c.t/count"],
  [false, "summary"],
])("with cache: %s, a task runs again when the %s of a forgiven compound changes", async (cache, file) => {
  const handler = file === "summary" ? 'fs.renameSync("p.c.t/count", "summary");' : "";
  const p = project({
    count: "1",
    "h.mjs": `import fs from "node:fs"; export function h() { ${handler} return { status: 0 }; }`,
    "flow.yaml": flow(
      `- {name: c, on_error: "h.mjs::h", body: [{name: t, run: "cp $DFM_SRCDIR/count .; echo $$; exit 1"}]}\n` +
        task("gate", `grep -x 1 $(dirname $PWD)/p.c/$(echo ${file.toUpperCase()} | tr A-Z a-z)`, {
          needs: ["c"],
          cache,
        }),
    ),
  });
  await p.ok(["run", "gate"]);
  await p.ok(["run", "gate"]);
  expect(p.ran()).toEqual(["gate"]);
  p.write({ count: "50" });
  expect((await p.fails(["run", "gate"])).output).toContain("FAILED p.gate");
});

test("a function is told of a change when a folder that it names gains a file", async () => {
  const p = project({
    "rtl/a.v": "",
    "t.mjs": 'export const f = (ctxt, { changed }) => void ctxt.info("changed=" + changed);',
    "flow.yaml": flow(
      '- {root: t, shell: jstask, run: "t.mjs::f", with: {dir: {type: str, value: "${{ srcdir }}/rtl"}}}',
    ),
  });
  await p.ok(["run", "t"]);
  p.write({ "rtl/b.v": "" });
  expect((await p.ok(["run", "t"])).output).toContain("changed=true");
});

test.each(["$PWD", "$PWD/o"])("the folder %s counts for a task that an item with it reaches", async (dir) => {
  const tasks =
    task("make", `mkdir o; cp $DFM_SRCDIR/a.v o; dfm-out item --type p.Made dir=${dir}`, { cache: true }) +
    task("pass", "true", { needs: ["make"], cache: true, passthrough: "all" }) +
    task("check", "grep -r good $(dirname $PWD)/$(echo P.MAKE/O | tr A-Z a-z)", { needs: ["pass"], cache: true });
  const p = project({ "a.v": "good", "flow.yaml": flow(tasks, "types: [{name: Made, with: {dir: {type: str}}}]") });
  await p.ok(["run", "check"]);
  p.write({ "a.v": "bad" });
  expect((await p.fails(["run", "check"])).output).toContain("FAILED p.check");
});

test.each([
  ["its file's name", "echo $1 >$DFM_TASK_NAME.res", "p.m.t_0.res", "b\n"],
  ["its file", "echo $DFM_TASK_NAME $1 >res", "res", "p.m.t_0 b\n"],
])("a cached cell whose helper puts its position in %s runs again at another", async (_, helper, file, content) => {
  const sweep = (values) =>
    flow(`
- root: m
  strategy: {matrix: {v: [${values}]}}
  body: [{name: t, cache: true, run: "sh $DFM_SRCDIR/sim.sh \${{ matrix.v }}"}]`);
  const p = project({ "sim.sh": helper, "flow.yaml": sweep("a, b") });
  await p.ok(["run", "m"]);
  p.write({ "flow.yaml": sweep("b, a") });
  await p.ok(["run", "m"]);
  expect(p.read(`rundir/p.m.t_0/${file}`)).toBe(content);
});

test("publishing again under one run id puts back a copy that was edited or removed", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: f, uses: std.CreateFile, with: {type: text, filename: a.txt, content: hi}}
- {root: out, uses: std.Publish, needs: [f]}`),
  });
  const copy = "rundir/out/R/a.txt";
  for (const spoil of [() => {}, () => p.write({ [copy]: "edited" }), () => p.remove(copy)]) {
    spoil();
    await p.ok(["run", "out", "--run-id", "R"]);
    expect(p.read(copy)).toBe("hi");
  }
});

test("a fixed shard says that it leaves out a fileset of several tests' files", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: m, strategy: {matrix: {v: [a, b]}}, body: [{name: t, run: "true"}]}
- {root: files, uses: std.FileSet, needs: [m], with: {type: text, include: missing}}`),
  });
  expect((await p.ok(["run", "files", "--shard", "1/2"])).output).toContain("p.files takes the files of several tests");
});
