/** A result is reused only where putting its files in place gives what running the task would. */
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { task } from "./support.js";

const AUTO = { cache: "auto" };

test.each([
  ["gen", true],
  ["gen/rtl", true],
  ["gen/rtl", false],
])("a generator that empties gen leaves no old file in %s, if that was there at first: %s", async (dir, wasThere) => {
  const script = `cd $DFM_SRCDIR; rm -rf gen; mkdir -p ${dir}; for m in $(cat names); do touch ${dir}/$m; done`;
  const p = project({ "flow.yaml": flow(task("t", script, AUTO)) });
  if (wasThere) fs.mkdirSync(p.path("gen"));
  for (const names of ["a", "a b", "a"]) {
    p.write({ names });
    await p.ok(["run", "t"]);
    expect(fs.readdirSync(p.path(dir)).join(" ")).toBe(names);
  }
  await p.ok(["run", "t"]);
  p.ran();
  await p.ok(["run", "t"]);
  expect(p.ran()).toEqual([]);
});

test.each([true, false])(
  "a dependent may write in a folder that its need empties, while it is in the run (there at first: %s)",
  async (wasThere) => {
    const generate = task("gen", "cd $DFM_SRCDIR; rm -rf build; mkdir -p build/rtl; touch build/rtl/a.v", AUTO);
    const use = task("use", "cp $DFM_SRCDIR/build/rtl/a.v $DFM_SRCDIR/build/rtl/a.vvp", { ...AUTO, needs: ["gen"] });
    const p = project({ "flow.yaml": flow(generate + use) });
    if (wasThere) fs.mkdirSync(p.path("build"));
    await p.ok(["run", "use"]);
    await p.ok(["run", "use"]);
    expect(p.ran()).toEqual(["gen", "use"]);
    p.write({ "flow.yaml": flow(generate) });
    await p.ok(["run", "gen"]);
    expect(fs.readdirSync(p.path("build/rtl"))).toEqual(["a.v"]);
  },
);

test("a task that adds to a new file is cached only when it runs alone", async () => {
  const add = "echo b >>$DFM_SRCDIR/results";
  const p = project({
    "flow.yaml": flow(
      task("a", "until [ -s $DFM_SRCDIR/results ]; do sleep 0.02; done") +
        task("b", add, AUTO) +
        task("alone", add, AUTO),
    ),
  });
  expect((await p.ok(["run", "a", "b", "-j2", "-v"])).output).toContain("it added to results while other tasks ran");
  await p.ok(["run", "b"]);
  expect(p.read("results")).toBe("b\n");
  for (const runs of [["alone"], []]) {
    for (const name of ["results", "rundir"]) p.remove(name);
    p.ran();
    await p.ok(["run", "alone"]);
    expect([p.ran(), p.read("results")]).toEqual([runs, "b\n"]);
  }
});

test.each([
  ["in Latin-1", String.raw`printf '\251 '`, ["t"]],
  ["over 16 MB", "yes | head -c 17000000", ["t"]],
  ["in UTF-8", "printf '© '", []],
])("a text %s names the checkout in which it lies", async (_, start, runs) => {
  const p = project({ "flow.yaml": flow(task("t", `(${start}; echo ROOT=$DFM_SRCDIR) >out`, { cache: true })) });
  await p.ok(["run", "t"]);
  const cwd = path.join(p.base, "other");
  fs.cpSync(p.path("flow.yaml"), `${cwd}/flow.yaml`);
  p.ran();
  await p.ok(["run", "t"], { cwd });
  expect(fs.readFileSync(`${cwd}/rundir/p.t/out`).includes(`ROOT=${cwd}\n`)).toBe(true);
  expect(p.ran()).toEqual(runs);
});

test("a deleted log comes back, though it names the checkout", async () => {
  const p = project({ "flow.yaml": flow(task("t", "pwd", { cache: true })) });
  await p.ok(["run", "t"]);
  p.remove("rundir/p.t/p.t.log");
  await p.ok(["run", "t"]);
  expect(p.read("rundir/p.t/p.t.log")).toContain(p.path("rundir/p.t"));
});

test.each([
  ["a.sh", "(( STRICT ))"],
  ["rules.mak", "test $(STRICT)"],
  ["setup.env", "w=${STRICT:-0}"],
  ["t.tcl", "info exists ::env(STRICT)"],
  ["t.do", "info exists env(STRICT)"],
])("a traced task depends on the variable that %s reads as %s", async (name, text) => {
  const p = project({ "flow.yaml": flow(task("t", `cat $DFM_SRCDIR/${name}`, AUTO)), [name]: text });
  for (const env of [{}, {}, { STRICT: "1" }]) await p.ok(["run", "t"], { env });
  expect(p.ran()).toEqual(["t", "t"]);
});

test("a script runs again when a restore removes what it wrote in its need's directory, and only then", async () => {
  const write = (name) => `cd "$(cat ../p.a/place)" && mkdir -p ${name}`;
  const flowWith = (name) =>
    flow([task("a", "mkdir lib; pwd >place", { cache: true }), task("b", write(name), { needs: ["a"] })].join("\n"));
  const p = project({ "flow.yaml": flowWith("lib/index") });
  await p.ok(["run", "b"]);
  p.ran();
  expect((await p.ok(["run", "b", "--dry-run"])).output).toContain("a restore removed rundir/p.a/lib/index");
  await p.ok(["run", "b"]);
  expect([p.ran(), fs.existsSync(p.path("rundir/p.a/lib/index"))]).toEqual([["b"], true]);

  p.write({ "flow.yaml": flowWith("__pycache__") });
  await p.ok(["run", "b"]);
  p.ran();
  // File times lag by a tick, and could still fall within that run.
  await sleep(50);
  p.write({ "rundir/p.a/notes": "by hand" });
  await p.ok(["run", "b"]);
  expect(p.ran()).toEqual([]);
});

test("a task that ran beside one which names its stray file is left alone", async () => {
  const tasks = [
    task("a", "true", { cache: true }),
    task("b", "sleep 0.3; echo $$ >../p.a/wave; echo done >$TRACE.b", { needs: ["a"] }),
    task("c", "until grep -qs done $TRACE.b; do sleep 0.01; done", { needs: ["a"] }),
  ];
  const p = project({ "flow.yaml": flow(tasks.join("\n")) });
  await p.ok(["run", "b", "c", "-j2"]);
  p.ran();
  await p.ok(["run", "b", "c", "-j2"]);
  expect(p.ran()).toEqual(["b"]);
});

test("each of the tasks that share a folder in their need's directory runs again", async () => {
  const write = (name) => `cd "$(cat ../p.a/place)" && mkdir -p logs && echo 1 >logs/${name}; sleep 0.3`;
  const tasks = [task("b", write("b"), { needs: ["a"] }), task("c", `sleep 0.1; ${write("c")}`, { needs: ["b"] })];
  const p = project({ "flow.yaml": flow([task("a", "pwd >place", { cache: true }), ...tasks].join("\n")) });
  for (const _ of [1, 2]) await p.ok(["run", "c"]);
  expect(fs.readdirSync(p.path("rundir/p.a/logs"))).toEqual(["b", "c"]);
});

test("a task that only names its need's directory is not taken for the writer of a file in it", async () => {
  const tasks = [
    task("a", "pwd >$TRACE.place", { cache: true }),
    task("b", 'until [ -e $TRACE.c ]; do sleep 0.01; done; echo 1 >"$(cat $TRACE.place)/index"; touch $TRACE.b', {
      needs: ["a"],
    }),
    task("c", "cd ../p.a; touch $TRACE.c; until [ -e $TRACE.b ]; do sleep 0.01; done", { needs: ["a"] }),
  ];
  const p = project({ "flow.yaml": flow(tasks.join("\n")) });
  for (const _ of [1, 2]) await p.ok(["run", "b", "c", "-j2"]);
  expect(p.read("rundir/p.a/index")).toBe("1\n");
});

test("a reader that names a stray file does not excuse its writer", async () => {
  const tasks = [
    task("a", "pwd >place", { cache: true }),
    task("b", 'cd "$(cat ../p.a/place)" && echo 1 >index', { needs: ["a"] }),
    task("c", "cat ../p.a/index", { needs: ["b"] }),
  ];
  const p = project({ "flow.yaml": flow(tasks.join("\n")) });
  await p.ok(["run", "c"]);
  await p.ok(["run", "b"]);
  expect(p.read("rundir/p.a/index")).toBe("1\n");
});

test("a header that a script no longer emits or writes is warned of, and stays", async () => {
  const flowWith = (script) => flow(task("gen", script));
  const all = "old.svh kept.svh again.svh other.v";
  const p = project({ "flow.yaml": flowWith(`touch ${all} gone.svh; dfm-out fileset ${all} gone.svh`) });
  await p.ok(["run", "gen"]);
  p.write({ "flow.yaml": flowWith("rm gone.svh; touch new.svh again.svh; dfm-out fileset new.svh kept.svh") });
  expect((await p.ok(["run", "gen"])).output).toContain("warning: it no longer emits old.svh, which");
  expect(p.exists("rundir/p.gen/old.svh")).toBe(true);
});
