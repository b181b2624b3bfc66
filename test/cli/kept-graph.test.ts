import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { flow, project } from "../support/project.js";

const KEPT = "rundir/.dvflow/graph-1";

const says = (name, word) => `- {root: ${name}, uptodate: false, run: 'echo ${word} >>"$TRACE"'}`;
const fragment = (task) => `fragment:\n  tasks:\n  ${task}\n`;
const library = (word) =>
  `package:\n  name: lib\n  tasks:\n  - {export: t, uptodate: false, run: 'echo ${word} >>"$TRACE"'}\n`;

/** Differs once the file has been written again. */
const stamp = (p) => fs.statSync(p.path(KEPT), { bigint: true }).ctimeNs;

async function words(p, args = [], options = {}) {
  await p.ok(["run", "t", ...args], options);
  return p.ran().sort();
}

/** Runs twice, and checks that the second run took the first one's graph. */
async function settled(p, options) {
  const first = await words(p, [], options);
  const written = stamp(p);
  expect([await words(p, [], options), stamp(p)]).toEqual([first, written]);
  return first;
}

describe("a kept graph gives way to", () => {
  test("an edit that keeps the file's size and time", async () => {
    const p = project({ "flow.yaml": flow(says("t", "aa")) });
    fs.utimesSync(p.path("flow.yaml"), 1000, 1000);
    expect(await settled(p)).toEqual(["aa"]);
    p.write({ "flow.yaml": flow(says("t", "bb")) });
    fs.utimesSync(p.path("flow.yaml"), 1000, 1000);
    expect(await settled(p)).toEqual(["bb"]);
  });

  test("a fragment that is added below a listed folder, edited and removed", async () => {
    const feeding = (word) => fragment(says("more", word).replace("{", "{feeds: [t], "));
    const p = project({
      "flow.yaml": flow(says("t", "t"), "fragments: [parts]"),
      "parts/flow.yaml": fragment(says("other", "other")),
    });
    expect(await settled(p)).toEqual(["t"]);
    p.write({ "parts/deep/er/flow.yaml": feeding("one") });
    expect(await settled(p)).toEqual(["one", "t"]);
    p.write({ "parts/deep/er/flow.yaml": feeding("two") });
    expect(await settled(p)).toEqual(["t", "two"]);
    p.remove("parts/deep/er/flow.yaml");
    expect(await settled(p)).toEqual(["t"]);
  });

  test("a flow file that appears nearer to the working directory", async () => {
    const p = project({ "flow.yaml": flow(says("t", "outer")), "sub/.keep": "" });
    await words(p, [], { cwd: "sub" });
    expect(p.exists(`sub/${KEPT}`)).toBe(true);
    p.write({ "sub/flow.yaml": flow(says("t", "inner")) });
    expect(await words(p, [], { cwd: "sub" })).toEqual(["inner"]);
  });

  test("a link that leads to another package", async () => {
    const p = project({
      "flow.yaml": flow("- {root: t, needs: [lib.t]}", "imports: [current]"),
      "v1/flow.yaml": library("v1"),
      "v2/flow.yaml": library("v2"),
    });
    fs.symlinkSync("v1", p.path("current"));
    expect(await settled(p)).toEqual(["v1"]);
    p.remove("current");
    fs.symlinkSync("v2", p.path("current"));
    expect(await settled(p)).toEqual(["v2"]);
  });

  test("another search path, and a package that appears earlier on it", async () => {
    const p = project({
      "flow.yaml": flow("- {root: t, needs: [lib.t]}"),
      "b/lib/flow.yaml": library("b"),
      "c/lib/flow.yaml": library("c"),
    });
    const along = (...dirs) => ({ env: { DV_FLOW_PATH: dirs.map(p.path).join(":") } });
    expect(await settled(p, along("c"))).toEqual(["c"]);
    expect(await settled(p, along("a", "b"))).toEqual(["b"]);
    p.write({ "a/lib/flow.yaml": library("a") });
    expect(await settled(p, along("a", "b"))).toEqual(["a"]);
  });

  test("a sweep's file of values", async () => {
    const sweep = `
- root: t
  strategy:
    sequences: [{path: seed, "values::from_file": {file_path: seeds.txt}}]
  body:
  - {name: one, uptodate: false, run: 'echo \${{ this.seed }} >>"$TRACE"'}`;
    const p = project({ "flow.yaml": flow(sweep), "seeds.txt": "1\n2\n" });
    expect(await settled(p)).toEqual(["1", "2"]);
    p.write({ "seeds.txt": "1\n3\n" });
    expect(await settled(p)).toEqual(["1", "3"]);
  });

  test("other targets and another configuration", async () => {
    const config = `configs:\n- name: alt\n  tasks:\n  ${says("t", "alt").replace("root:", "override:")}`;
    const p = project({ "flow.yaml": flow(`${says("t", "t")}\n${says("u", "u")}`, config) });
    expect(await settled(p)).toEqual(["t"]);
    expect(await words(p, ["u"])).toEqual(["t", "u"]);
    expect(await words(p, ["-c", "alt"])).toEqual(["alt"]);
    expect(await words(p)).toEqual(["t"]);
  });

  test("a mistake in the flow, shown on its line", async () => {
    const p = project({ "flow.yaml": flow(says("t", "t")) });
    await settled(p);
    p.write({ "flow.yaml": flow("- {root: t, needs: [gone]}") });
    expect((await p.fails(["run", "t"])).output).toMatch(/flow\.yaml:4:.*gone/);
  });

  test.each([
    ["cut short", (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ["emptied", () => ""],
    ["altered", (bytes) => Buffer.from(bytes.toString("latin1").replaceAll("echo aa", "echo zz"), "latin1")],
  ])("its own file being %s", async (_, damage) => {
    const p = project({ "flow.yaml": flow(says("t", "aa")) });
    await settled(p);
    const whole = fs.readFileSync(p.path(KEPT));
    p.write({ [KEPT]: damage(whole) });
    expect(fs.readFileSync(p.path(KEPT))).not.toEqual(whole);
    expect(await settled(p)).toEqual(["aa"]);
  });
});

test("a variable that loading does not read leaves the kept graph in use, and still reaches the task", async () => {
  const p = project({ "flow.yaml": flow(says("t", "$BUILD")) });
  expect(await words(p, [], { env: { BUILD: "1" } })).toEqual(["1"]);
  const written = stamp(p);
  expect([await words(p, [], { env: { BUILD: "2" } }), stamp(p)]).toEqual([["2"], written]);
});

describe("no graph is kept", () => {
  const withWord = (value) =>
    project({ "flow.yaml": flow(says("t", "${{ word }}"), `with:\n  word: {type: str, value: "${value}"}`) });

  test.each([
    ["that read a variable", "${{ env.TOKEN }}", []],
    ["that ran a command", "${{ shell('echo hush') }}", []],
    ["with a value from the command line", "plain", ["-D", "word=hush"]],
  ])("%s", async (_, value, args) => {
    const p = withWord(value);
    expect([await words(p, args, { env: { TOKEN: "hush" } }), p.exists(KEPT)]).toEqual([["hush"], false]);
  });

  test("by a dry run", async () => {
    const p = withWord("plain");
    await p.ok(["run", "t", "--dry-run"]);
    expect(p.exists("rundir")).toBe(false);
  });
});

test("a run from a kept graph reports what one from the files does, warnings included", async () => {
  const tasks = `
- {name: files, uses: std.FileSet, with: {type: text, include: "*.txt"}}
- name: cells
  needs: [files]
  strategy: {matrix: {n: [1, 2]}}
  body:
  - {name: first, cache: true, run: 'echo \${{ this.n }} >out'}
  - {name: second, needs: [first], uptodate: false, run: 'echo "a.txt:1:1: warning: odd"'}
- {name: never, iff: "false", run: exit 1}
- {root: t, needs: [cells, never], uptodate: false, run: exit 3}`;
  const p = project({ "flow.yaml": flow(tasks, "fragments: [empty]"), "a.txt": "a\n", "empty/.keep": "" });
  const report = async () => {
    const { output } = await p.fails(["run", "t", "-j1", "--report", p.out]);
    expect(output).toContain("there is no flow file in or below 'empty'");
    return JSON.parse(p.read(`${p.out}/report.json`), (key, value) =>
      /start|duration|generated/.test(key) ? 0 : value,
    );
  };
  await report();
  const written = stamp(p);
  const fromKept = await report();
  expect(stamp(p)).toBe(written);
  p.remove(KEPT);
  expect(await report()).toEqual(fromKept);
});
