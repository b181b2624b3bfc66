import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { outcomes, task, until } from "./support.js";

const cache = true;

/** The outcome of `t` in an empty run directory, where only the store can spare it. */
async function anew(p, options) {
  return (await outcomes(p, ["t", "--clean"], options)).tasks["p.t"];
}

test.each([true, undefined])("an item gets its type's new default (cache: %s)", async (cache) => {
  const tasks = task("a", "dfm-out item --type p.T", { cache }) + task("t", 'cp "$DFM_INPUTS" in', { needs: ["a"] });
  const withWidth = (value) => ({
    "flow.yaml": flow(tasks, `types: [{name: T, with: {w: {type: int, value: ${value}}}}]`),
  });
  const p = project(withWidth(8));
  await p.ok(["run", "t"]);
  expect((await outcomes(p, ["t"])).tasks["p.a"].state).toBe("fresh");
  p.write(withWidth(16));
  expect((await outcomes(p, ["t"])).tasks["p.a"].reason).toBe("type p.T changed");
  expect(p.json("rundir/p.t/in")[0].w).toBe(16);
});

test("markers follow a change of matchers", async () => {
  const withKeys = (keys) => ({ "flow.yaml": flow(task("t", "echo 'a.c:1:2: warning: odd'", { cache, ...keys })) });
  const p = project({ ...withKeys({ matchers: false }), "a.c": "" });
  expect((await anew(p)).markers).toEqual([]);
  p.write(withKeys({}));
  expect((await anew(p)).markers).toHaveLength(1);
});

test.each([true, undefined])("a script beside the flow file of a base task counts (cache: %s)", async (cache) => {
  const p = project({
    "flow.yaml": flow(`- ${JSON.stringify({ name: "t", uses: "lib.base", cache })}`, "imports: [lib/flow.yaml]"),
    "lib/flow.yaml": "package: {name: lib, tasks: [{export: base, run: ./check.sh}]}",
    "lib/check.sh": "#!/bin/sh\nexit 0\n",
  });
  await p.ok(["run", "t"]);
  p.write({ "lib/check.sh": "#!/bin/sh\nexit 1\n" });
  expect((await p.fails(["run", "t"])).output).toContain("lib/check.sh changed");
});

test("a memento goes with the directory that it describes", async () => {
  const script = '[ -n "$DFM_MEMENTO" ] || echo built >out; echo 1 >"$DFM_MEMENTO_OUT"';
  const p = project({ "flow.yaml": flow(task("t", script)) });
  await p.ok(["run", "t"]);
  p.remove("rundir/p.t");
  await p.ok(["run", "t"]);
  expect(p.read("rundir/p.t/out")).toBe("built\n");
});

test("a function is told of a change to a module that it imported", async () => {
  const code = `
import { writeFileSync } from "node:fs";
import { value } from "./deep/value.mjs";
export function run(context, input) {
  if (input.changed || !input.memento) writeFileSync(input.rundir + "/out", value);
  return { memento: 1 };
}`;
  const p = project({
    "flow.yaml": flow('- {name: t, shell: jstask, cache: true, run: "t.mjs::run"}'),
    "t.mjs": code,
    "deep/value.mjs": 'export { value } from "./inner.mjs";',
    "deep/inner.mjs": 'export const value = "1";',
  });
  await p.ok(["run", "t"]);
  p.write({ "deep/inner.mjs": 'export const value = "2";' });
  await p.ok(["run", "t"]);
  expect(p.read("rundir/p.t/out")).toBe("2");
});

test("--dry-run counts with the file that std.CreateFile would write", async () => {
  const withContent = (content) => ({
    "flow.yaml": flow(
      `- {name: c, uses: std.CreateFile, with: {type: text, filename: a.txt, content: ${content}}}\n` +
        task("t", "", { cache, needs: ["c"] }),
    ),
  });
  const p = project(withContent("one"));
  await p.ok(["run", "t"]);
  p.write(withContent("two"));
  expect((await p.ok(["run", "t", "--dry-run"])).output).toMatch(/would run.*p\.t.*a\.txt changed/);
  p.write(withContent("one"));
  p.remove("rundir");
  expect((await p.ok(["run", "t", "--dry-run"])).output).toMatch(/p\.t.*would be restored/);
});

describe.runIf(process.platform === "linux")("cache: auto", () => {
  const traced = (script, files) => project({ "flow.yaml": flow(task("t", script, { cache: "auto" })), ...files });

  test("Python's compiled files are no change", async () => {
    const p = traced('python3 "$DFM_SRCDIR/py/gen.py"', { "py/gen.py": "import helper", "py/helper.py": "" });
    await anew(p, { env: { PYTHONDONTWRITEBYTECODE: "" } });
    expect(p.exists("py/__pycache__")).toBe(true);
    p.remove("py/__pycache__");
    expect((await anew(p)).state).toBe("restored");
  });

  test.each([
    ['"$DFM_SRCDIR/go"', { go: "#!/bin/sh\necho ${SEED:-1}" }],
    ['make -f "$DFM_SRCDIR/Makefile"', { Makefile: "SEED ?= 1\nall:\n\techo $(SEED)" }],
    ['python3 "$DFM_SRCDIR/go.py"', { "go.py": "import os; print(os.environ.get('SEED'))" }],
    ['python3 "$DFM_SRCDIR/alias.py"', { "alias.py": "from os import environ as E; print(E.get('SEED'))" }],
    ['node "$DFM_SRCDIR/a.mjs"', { "a.mjs": "const { SEED = 1 } = process.env;" }],
    ['node "$DFM_SRCDIR/b.mjs"', { "b.mjs": "import { env } from 'node:process'; console.log(env?.SEED);" }],
  ])("a variable counts that is read by %s", async (script, files) => {
    const p = traced(script, files);
    await anew(p);
    expect((await anew(p, { env: { OTHER: "2" } })).state).toBe("restored");
    expect((await anew(p, { env: { SEED: "2" } })).reason).toBe("variable SEED changed");
  });

  test("a file beside the checkout is not taken for the one beside another", async () => {
    const flowFile = flow(task("t", 'cat "$DFM_SRCDIR/../common/w" >out', { cache: "auto" }));
    const p = project();
    for (const [place, w] of Object.entries({ a: "8", b: "16", c: "8" })) {
      p.write({ [`${place}/chip/flow.yaml`]: flowFile, [`${place}/common/w`]: w });
      await anew(p, { cwd: `${place}/chip` });
      expect(p.read(`${place}/chip/rundir/p.t/out`)).toBe(w);
    }
    expect(p.ran()).toEqual(["t", "t"]);
  });

  test.each([
    ["a listed folder", 'ls "$DFM_SRCDIR/../common" >out', "extra\nw\n"],
    ["a name not found", 'if [ -e "$DFM_SRCDIR/../common/extra" ]; then echo found; fi >out', "found\n"],
  ])("%s beside the checkout is not taken for the one beside another", async (_, script, out) => {
    const p = project({ "b/common/extra": "" });
    for (const place of ["a", "b", "c"]) {
      p.write({ [`${place}/chip/flow.yaml`]: flow(task("t", script, { cache: "auto" })), [`${place}/common/w`]: "" });
      await anew(p, { cwd: `${place}/chip` });
    }
    expect(p.read("b/chip/rundir/p.t/out")).toBe(out);
    expect(p.ran()).toEqual(["t", "t"]);
  });

  test("a listed file that becomes a folder is a change", async () => {
    const p = traced('find "$DFM_SRCDIR/d" -name "*.v"', { "d/core": "" });
    await anew(p);
    p.remove("d/core");
    p.write({ "d/core/a.v": "" });
    expect((await anew(p)).reason).toBe("the list of files in d changed");
  });

  test("a file that appears in a folder that it made and listed is a change", async () => {
    const p = traced('cd "$DFM_SRCDIR"; mkdir -p gen; echo a >gen/a; cat gen/* >"$DFM_RUNDIR/all"');
    await anew(p);
    expect((await anew(p)).state).toBe("restored");
    p.write({ "gen/b": "b" });
    await anew(p);
    expect(p.read("rundir/p.t/all")).toBe("a\nb");
  });

  test("what a memento spared it from reading still counts", async () => {
    const script = '[ -n "$DFM_MEMENTO" ] || cat "$DFM_SRCDIR/a"; cat "$DFM_SRCDIR/b"; echo 1 >"$DFM_MEMENTO_OUT"';
    const p = traced(script, { a: "1", b: "1" });
    await anew(p);
    p.write({ b: "2" });
    await anew(p);
    p.write({ a: "2" });
    expect((await anew(p)).reason).toBe("a changed");
  });

  test("a link in a folder that it moved into the checkout is stored as a link", async () => {
    const script = 'mkdir -p x/y; ln -s "$DFM_SRCDIR/d" x/y/l; mv x "$DFM_SRCDIR/gen"';
    const p = traced(script, { "d/a": "1" });
    await anew(p);
    p.remove("gen");
    p.write({ "d/a": "2" });
    expect((await anew(p)).state).toBe("restored");
    expect(p.read("gen/y/l/a")).toBe("2");
  });

  test.each([
    ["gains a file", (p) => p.write({ "d/c.v": "" })],
    ["loses a file", (p) => p.remove("d/b.v")],
    [
      "has a link turned",
      (p) => {
        p.remove("l");
        fs.symlinkSync("d/b.v", p.path("l"));
      },
    ],
  ])("a result is not kept when its folder %s meanwhile", async (_, edit) => {
    const wait = 'touch "$OUT/read"; until grep -q go "$OUT/gate"; do sleep 0.02; done; rm "$OUT/gate"';
    const p = traced(`cd "$DFM_SRCDIR"; cat d/*.v l >d/all; ${wait}`, {
      "d/a.v": "a",
      "d/b.v": "b",
      "../out/gate": "",
    });
    fs.symlinkSync("d/a.v", p.path("l"));
    const running = anew(p);
    await until(() => p.exists("../out/read"));
    edit(p);
    p.write({ "../out/gate": "go" });
    expect((await running).uncached?.why).toMatch(/while it ran/);
  });

  test("--dry-run counts with what a restore would write in the checkout", async () => {
    const p = project({
      "flow.yaml": flow(
        task("g", 'mkdir "$DFM_SRCDIR/gen"; echo 1 >"$DFM_SRCDIR/gen/a"', { cache: "auto" }) +
          task("t", 'cat "$DFM_SRCDIR"/gen/*', { cache: "auto", needs: ["g"] }),
      ),
    });
    await p.ok(["run", "t"]);
    for (const name of ["gen", "rundir"]) p.remove(name);
    expect((await p.ok(["run", "t", "--dry-run"])).output).toMatch(/p\.t.*would be restored/);
    expect(p.exists("gen")).toBe(false);
  });
});
