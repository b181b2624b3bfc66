import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { flow, project } from "../support/project.js";
import { fileset, outcomes, task } from "./support.js";

const cache = true;

async function rerun(p, name = "t", options = {}) {
  p.ran();
  const { output } = await p.ok(["run", name], options);
  return { ran: p.ran(), output };
}

describe.each([true, undefined])("a script depends on the project files that it names (cache: %s)", (cache) => {
  test.each([
    ['cat "${{ srcdir }}/my data/a.txt"', "my data/a.txt"],
    ['cat "$DFM_SRCDIR"/d/*.txt', "d/new.txt"],
    ["cd ${{ srcdir }}/d && cat a.txt", "d/a.txt"],
    ["cd ${TASK_SRCDIR}; cat d/a.txt", "d/a.txt"],
    ["cp -r ${{ srcdir }}/d .", "d/deep/new.txt"],
    ["echo +incdir+${{ srcdir }}/d", "d/a.txt"],
    ["n=a; cat ${{ srcdir }}/d/$n.txt", "d/a.txt"],
    ["cat ../../d/a.txt", "d/a.txt"],
    ["top=${{ srcdir }}; cat $top/d/a.txt", "d/a.txt"],
    [`python3 -c 'import os; open(os.environ["DFM_SRCDIR"] + "/d/a.txt")'`, "d/a.txt"],
    [`python3 -c 'import os; s = os.getenv("DFM_SRCDIR"); open(f"{s}/d/a.txt")'`, "d/a.txt"],
    [`python3 -c 'import os; open(os.path.join(os.getenv("DFM_SRCDIR"), "d", "a.txt"))'`, "d/a.txt"],
    ["cat ${{ srcdir }}/d/{a,b}.txt || true", "d/b.txt"],
    ["top=${{ srcdir }}; cat $top/d/*.txt", "d/new.txt"],
    ['cat "${DFM_SRCDIR:?}/d/a.txt"', "d/a.txt"],
    ['cat "${NOT_SET:-${{ srcdir }}/d/a.txt}"', "d/a.txt"],
    ["echo iverilog -y ${{ srcdir }}", "cell.v"],
    ["cd ${{ srcdir }}; echo iverilog -Id", "d/defs.vh"],
    ["cat ${{ srcdir }}/width=8/a,b.txt || true", "width=8/a,b.txt"],
    ["echo --log=${{ srcdir }}/12:30.txt,more", "12:30.txt"],
    ["cd ${{ srcdir }}; echo IN=d/x=1.txt", "d/x=1.txt"],
    ["cat ${{ srcdir }}/d/f[[:digit:]].txt || true", "d/f2.txt"],
    ["for test in ${{ srcdir }}/d/*/; do :; done", "d/new/a.txt"],
    ["cat ${{ srcdir }}/{d/a,other}.txt || true", "d/a.txt"],
    ["cat ${{ srcdir }}/optional.cfg || true", "optional.cfg"],
  ])("%s", async (script, edited) => {
    const p = project({
      "flow.yaml": flow(task("t", script, { cache })),
      "d/a.txt": "1",
      "my data/a.txt": "1",
      README: "",
    });
    await p.ok(["run", "t"]);
    p.write({ README: "unrelated" });
    expect((await rerun(p)).ran).toEqual([]);
    p.write({ [edited]: "2" });
    expect(await rerun(p)).toMatchObject({ ran: ["t"], output: expect.stringContaining(edited) });
  });

  test("an empty folder below one that it names, and a file that '..' reaches after a link", async () => {
    const script = "ls ${{ srcdir }}/tests; cat ${{ srcdir }}/link/../a.txt";
    const p = project({ "flow.yaml": flow(task("t", script, { cache })), "tests/a": "", "d/a.txt": "", "d/sub/b": "" });
    fs.symlinkSync("d/sub", p.path("link"));
    await rerun(p);
    fs.mkdirSync(p.path("tests/empty"));
    expect((await rerun(p)).ran).toEqual(["t"]);
    expect((await rerun(p)).ran).toEqual([]);
    p.write({ "d/a.txt": "2" });
    expect((await rerun(p)).ran).toEqual(["t"]);
  });
});

test("a task that makes an empty folder among its sources is restored in a new checkout", async () => {
  const script = "mkdir -p ${{ srcdir }}/tb/work; cat ${{ srcdir }}/tb/*.sv";
  const p = project({ "flow.yaml": flow(task("t", script, { cache })), "tb/a.sv": "" });
  await rerun(p);
  for (const made of ["rundir", "tb/work"]) p.remove(made);
  expect((await rerun(p)).ran).toEqual([]);
});

test("a pass is not restored after the task has failed under --force", async () => {
  const p = project({ "flow.yaml": flow(task("t", '[ ! -e "$OUT/broken" ]', { cache })) });
  await p.ok(["run", "t"]);
  fs.writeFileSync(`${p.out}/broken`, "");
  await p.fails(["run", "t", "--force"]);
  await p.fails(["run", "t"]);
  expect(p.ran()).toEqual(["t", "t", "t"]);
});

test("a variable is named in the reason, and its value is stored nowhere", async () => {
  const p = project({ "flow.yaml": flow(task("t", '[ -n "$LICENCE" ]', { cache })) });
  await p.ok(["run", "t"], { env: { LICENCE: "first-secret" } });
  const { ran, output } = await rerun(p, "t", { env: { LICENCE: "second-secret" } });
  expect(ran).toEqual(["t"]);
  expect(output).toContain("variable LICENCE changed");
  const files = fs.readdirSync(p.base, { recursive: true }).map((name) => path.join(p.base, name));
  const stored = files.filter((file) => fs.statSync(file).isFile()).map((file) => fs.readFileSync(file, "utf8"));
  expect([output, ...stored].join()).not.toContain("-secret");
});

test("a restored file, link and item name the checkout that they are restored in", async () => {
  const script = 'echo "$DFM_SRCDIR/a.sv" >files.f; ln -s "$DFM_SRCDIR/a.sv" link; dfm-out fileset files.f';
  const tasks = task("make", script, { cache }) + task("t", 'cp "$DFM_INPUTS" in.json', { needs: ["make"] });
  const p = project({ "flow.yaml": flow(tasks), "a.sv": "" });
  const other = path.join(p.base, "other place");
  fs.cpSync(p.dir, other, { recursive: true });
  await p.ok(["run", "t"]);
  expect((await rerun(p, "t", { cwd: other })).ran).toEqual(["t"]);
  expect(p.read(`${other}/rundir/p.make/files.f`)).toBe(`${other}/a.sv\n`);
  expect(fs.readlinkSync(`${other}/rundir/p.make/link`)).toBe(`${other}/a.sv`);
  expect(p.json(`${other}/rundir/p.t/in.json`)[0].basedir).toBe(`${other}/rundir/p.make`);
});

test("what a need links to is part of its output", async () => {
  const link = 'n=data; ln -s "$(dirname "$(dirname "$PWD")")/$n.txt" data';
  const p = project({
    "flow.yaml": flow(task("a", link, { cache }) + task("t", "cat $(echo ..)/p.a/data", { cache, needs: ["a"] })),
    "data.txt": "1",
  });
  await p.ok(["run", "t"]);
  p.write({ "data.txt": "2" });
  expect((await rerun(p)).ran).toEqual(["t"]);
});

test("a script that reads a need's log runs again when only the log differs", async () => {
  const tasks =
    fileset("in", "in.txt") +
    task("a", "cat ${{ srcdir }}/in.txt", { cache, needs: ["in"] }) +
    task("t", "grep PASS ../p.a/p.a.log", { cache, needs: ["a"] });
  const p = project({ "flow.yaml": flow(tasks), "in.txt": "PASS" });
  await p.ok(["run", "t"]);
  p.write({ "in.txt": "FAIL" });
  await p.fails(["run", "t"]);
});

test("a header in an input's include directory counts", async () => {
  const tasks = fileset("in", "a.sv", { incdirs: ["inc"] }) + task("t", "", { cache, needs: ["in"] });
  const p = project({ "flow.yaml": flow(tasks), "a.sv": "", "inc/defs.svh": "1" });
  await p.ok(["run", "t"]);
  p.write({ "inc/defs.svh": "2" });
  expect((await rerun(p)).output).toContain("inc/defs.svh changed");
});

test.each([true, undefined])(
  "an input that is changed and changed back during a run spoils it (cache: %s)",
  async (cache) => {
    const script =
      'cd "$OUT"; if [ ! -e once ]; then touch once; cd ../work; echo 2 >in.txt; sleep 0.05; echo 1 >in.txt; fi';
    const p = project({
      "flow.yaml": flow(fileset("in", "in.txt") + task("t", script, { cache, needs: ["in"] })),
      "in.txt": "1\n",
    });
    await p.ok(["run", "t"]);
    expect(await rerun(p)).toMatchObject({
      ran: ["t"],
      output: expect.stringContaining("in.txt changed while it ran"),
    });
    expect((await rerun(p)).ran).toEqual([]);
  },
);

test("a cached task's directory is mended from the store, and another task's by running it", async () => {
  const make = "echo good >out; dfm-out fileset out";
  const p = project({ "flow.yaml": flow(task("a", make, { cache }) + task("t", make, { needs: ["a"] })) });
  await p.ok(["run", "t"]);
  p.write({ "rundir/p.a/out": "bad", "rundir/p.a/extra": "", "rundir/p.t/out": "bad" });
  expect((await rerun(p)).ran).toEqual(["t"]);
  expect([p.read("rundir/p.a/out"), p.exists("rundir/p.a/extra"), p.read("rundir/p.t/out")]).toEqual([
    "good\n",
    false,
    "good\n",
  ]);
});

test("a script that is not cached runs again when a project script that it names is edited", async () => {
  const p = project({ "flow.yaml": flow("- {name: t, run: ./go.sh}"), "go.sh": "#!/bin/sh\nexit 0\n" });
  await p.ok(["run", "t"]);
  p.write({ "go.sh": "#!/bin/sh\nexit 1\n" });
  await p.fails(["run", "t"]);
});

test("a script that is not cached runs again when a file that it names appears", async () => {
  const p = project({ "flow.yaml": flow(task("t", "cat ${{ srcdir }}/local.cfg; true")) });
  await p.ok(["run", "t"]);
  p.write({ "local.cfg": "1" });
  expect(await rerun(p)).toMatchObject({ ran: ["t"], output: expect.stringContaining("local.cfg is new") });
  expect((await rerun(p)).ran).toEqual([]);
});

test("--dry-run gives the reason, and changes nothing", async () => {
  const tasks =
    fileset("in", "in.txt") + task("a", "", { cache, needs: ["in"] }) + task("t", "", { cache, needs: ["a"] });
  const p = project({ "flow.yaml": flow(tasks), "in.txt": "1" });
  await p.ok(["run", "t", "--dry-run"]);
  expect([p.ran(), p.exists("rundir")]).toEqual([[], false]);
  await p.ok(["run", "t"]);
  p.remove("rundir");
  p.write({ "in.txt": "2" });
  p.ran();
  expect((await p.ok(["run", "t", "--dry-run"])).output).toMatch(/p\.a.*in\.txt changed/);
  expect([p.ran(), p.exists("rundir")]).toEqual([[], false]);
});

test("a dry run with --clean says what a clean run would do, and removes nothing", async () => {
  const p = project({ "flow.yaml": flow(task("a", "echo 1 >out", { cache }) + task("t", "", { needs: ["a"] })) });
  await p.ok(["run", "t"]);
  const states = async (...flags) =>
    Object.values((await outcomes(p, ["t", ...flags])).tasks).map(({ state }) => state);
  expect(await states("--dry-run", "--clean")).toEqual(["restored", "pending"]);
  expect(await states()).toEqual(["fresh", "fresh"]);
  expect(await states("--clean")).toEqual(["restored", "ran"]);
});

describe("with --download needed", () => {
  const tasks =
    task("a", "echo $RANDOM$RANDOM-a >out", { cache }) +
    task("b", "cat ../p.a/out >out; echo b >>out", { cache, needs: ["a"] }) +
    task("t", 'cat ../p.b/out >out; echo "$V" >>out', { cache, needs: ["b"] });
  const run = (p, V) => outcomes(p, ["t", "--download", "needed", "--clean"], { env: { V } });

  test("only the target is put on disk, until a task must run", async () => {
    const p = project({ "flow.yaml": flow(tasks) });
    await run(p, "1");
    await run(p, "1");
    expect(["a", "b", "t"].map((name) => p.exists(`rundir/p.${name}/out`))).toEqual([false, false, true]);
    await run(p, "2");
    expect(["a", "b"].map((name) => p.exists(`rundir/p.${name}/out`))).toEqual([true, true]);
    expect(p.ran()).toEqual(["a", "b", "t", "t"]);
  });

  describe("an expression's command finds the files of restored tasks", () => {
    const READ = "shell('cat ' + (inputs | paths | join) + ' || true')";
    const lint = task("lint", "echo ERROR >rpt; dfm-out fileset --filetype text rpt", { cache });
    const again = async (more, args = [], files = {}) => {
      const p = project({
        ...files,
        "flow.yaml": flow(`${lint}- ${JSON.stringify({ name: "t", needs: ["lint"], ...more })}`),
      });
      await p.start(["run", "t"]).done;
      p.ran();
      return { p, ...(await outcomes(p, ["t", "--download", "needed", "--clean", ...args])) };
    };
    const gate = { control: { type: "if", cond: `${READ} == 'ERROR'` }, body: [{ name: "reject", run: "exit 3" }] };

    test("in a condition", async () => {
      const { p, status } = await again(gate);
      expect([status, p.ran()]).toEqual([3, []]);
    });

    test("or a dry run says that it cannot tell", async () => {
      const { tasks } = await again(gate, ["--dry-run"]);
      expect(tasks["p.t"]).toMatchObject({ state: "pending", reason: "it reads files that are not restored yet" });
    });

    test("in a script's parameter", async () => {
      const { p } = await again({ with: { v: `\${{\n${READ} }}` }, run: 'echo "${{ v }}" >>"$TRACE"' });
      expect(p.ran()).toEqual(["ERROR"]);
    });

    test("in a built-in task's", async () => {
      const file = { type: "text", filename: "v", content: `\${{ ${READ} }}` };
      const { p } = await again({ uses: "std.CreateFile", consumes: "all", with: file });
      expect(p.read("rundir/p.t/v")).toBe("ERROR");
    });

    test("in a generator that a body holds", async () => {
      const generate = `import fs from "node:fs";
const { OUT, TRACE } = process.env;
export const g = () => void (fs.existsSync(OUT + "/../work/rundir/p.lint/rpt") && fs.appendFileSync(TRACE, "seen\\n"));`;
      const body = [{ name: "g", strategy: { generate: { run: "g.mjs::g" } } }];
      const { p } = await again({ control: { type: "if", cond: "true" }, body }, [], { "g.mjs": generate });
      // While the flow loads, it is called once with the last run's directory still there.
      expect(p.ran()).toEqual(["seen", "seen"]);
    });

    test("but a command elsewhere in the flow fetches nothing", async () => {
      const hashed = { cache: { hash: ['shell("echo 1")'] }, run: "echo ${{ inputs | paths | join }}" };
      const { p, tasks } = await again(hashed);
      expect([tasks["p.t"].state, p.exists("rundir/p.lint/rpt")]).toEqual(["restored", false]);
    });

    test("after a loop's round", async () => {
      const until = "shell('cat ' + state.basedir + '/state || true') == 'done'";
      const step = { name: "s", cache, run: "echo done >state; dfm-out fileset --filetype text state" };
      const { tasks } = await again({ control: { type: "do-while", until, max_iter: 3 }, body: [step] });
      expect(Object.keys(tasks).filter((name) => name.includes("iter"))).toEqual(["p.t.iter_0.s"]);
    });
  });

  test("what the target links to is put on disk with it", async () => {
    const p = project({
      "flow.yaml": flow(
        task("a", "echo bits >out", { cache }) +
          task("b", "ln -s ../p.a/out link", { cache, needs: ["a"] }) +
          task("t", 'ln -s "$(cd ../p.b; pwd)/link" release', { cache, needs: ["b"] }),
      ),
    });
    await run(p, "1");
    p.ran();
    await run(p, "1");
    expect([p.read("rundir/p.t/release"), p.ran()]).toEqual(["bits\n", []]);
  });

  /** `t` reads a file of `a` without needing it. `gate` only makes sure that `a` has been settled. */
  const stray = (script, keys) =>
    project({
      "flow.yaml": flow(
        task("a", "echo data >out", { cache }) +
          task("b", "", { cache, needs: ["a"] }) +
          task("gate", "sleep 0.5") +
          task("t", `${script} >out || true`, { ...keys, needs: ["gate"] }),
      ),
    });

  test("a file that a script names is put on disk, though the script does not need its maker", async () => {
    const p = stray("cat ../p.a/out", { cache });
    await p.ok(["run", "b"]);
    await p.ok(["run", "b", "t", "--download", "needed", "--clean"]);
    expect(p.read("rundir/p.t/out")).toBe("data\n");
  });

  test.runIf(process.platform === "linux").each([
    ["cat ../p.a/out", "data\n"],
    ["ls ../p.a", "out\np.a.log\n"],
  ])("a traced `%s` that missed a file which was not on disk is not stored", async (script, expected) => {
    const p = stray(script, { cache: "auto" });
    await p.ok(["run", "b"]);
    await p.ok(["run", "b", "t", "--download", "needed", "--clean"]);
    await p.ok(["run", "b", "t", "--clean"]);
    expect(p.read("rundir/p.t/out")).toBe(expected);
  });

  test("loops and on_error functions are done once, though files have gone meanwhile", async () => {
    const once = (name) => ({ name, uptodate: false, run: `echo ${name} >>"$TRACE"` });
    const inner = { name: "inner", control: { type: "if", cond: "true" }, body: [once("round")] };
    const more = [
      { name: "loop", control: { type: "repeat", count: 2 }, body: [{ name: "c", body: [inner] }] },
      { name: "guarded", on_error: "h.mjs::h", body: [once("guarded")] },
      { name: "spec", run: "dfm-out item --type std.TaskRunSpec task_type=p.job task_name=made" },
      once("job"),
      { name: "batch", uses: "std.RunTasks", needs: ["spec"] },
      { name: "all", needs: ["t", "loop", "guarded", "batch"] },
    ];
    const p = project({
      "flow.yaml": flow(tasks + more.map((one) => `- ${JSON.stringify(one)}\n`).join("")),
      "h.mjs": 'import fs from "node:fs"; export function h() { fs.appendFileSync(process.env.TRACE, "h\\n"); }',
    });
    await run(p, "1");
    fs.rmSync(path.join(p.base, "cache/dvflow/dvflow-v1/blobs"), { recursive: true });
    p.ran();
    await p.ok(["run", "all", "--download", "needed", "--clean"], { env: { V: "2" } });
    expect(p.ran().sort()).toEqual(["a", "b", "guarded", "h", "job", "round", "round", "t"]);
  });

  test("a task whose files have gone runs again, and so does what was restored on top of them", async () => {
    const p = project({ "flow.yaml": flow(tasks) });
    await run(p, "1");
    const lost = p.read("rundir/p.a/out");
    for (const name of fs.readdirSync(p.env.XDG_CACHE_HOME, { recursive: true })) {
      const file = path.join(p.env.XDG_CACHE_HOME, name);
      if (fs.statSync(file).isFile() && p.read(file) === lost) fs.rmSync(file);
    }
    p.ran();
    const { status, tasks: states } = await run(p, "2");
    expect([status, p.ran(), states["p.b"].state]).toEqual([0, ["a", "b", "t"], "ran"]);
    expect(p.read("rundir/p.t/out")).toBe(`${p.read("rundir/p.a/out")}b\n2\n`);
  });
});

describe.each([true, undefined])("a script with cache: %s", (cache) => {
  const passesUntil = async (p, edit, options) => {
    await p.ok(["run", "t"], options);
    expect((await rerun(p, "t", options)).ran).toEqual([]);
    p.write({ [edit]: "bad" });
    await p.fails(["run", "t"], options);
  };

  test("follows a file that it reaches beyond the project, but not its own counter there", async () => {
    const script = "echo >>${{ srcdir }}/../count; grep -q good ${{ srcdir }}/../rtl/top.sv";
    const p = project({ "dv/flow.yaml": flow(task("t", script, { cache })), "rtl/top.sv": "good", count: "" });
    await passesUntil(p, "rtl/top.sv", { cwd: "dv" });
  });

  test("follows a path from the top of the checkout", async () => {
    const script = "top=$(dirname ${{ srcdir }}); grep -q good $top/rtl/top.sv";
    const p = project({ "dv/flow.yaml": flow(task("t", script, { cache })), "rtl/top.sv": "good", ".git/HEAD": "" });
    await passesUntil(p, "rtl/top.sv", { cwd: "dv" });
  });

  test("follows a variable that leads into the project through a link", async () => {
    const p = project({ "flow.yaml": flow(task("t", "grep -q good $PROJECT/a.sv", { cache })), "a.sv": "good" });
    fs.symlinkSync(p.dir, path.join(p.out, "link"));
    await passesUntil(p, "a.sv", { env: { PROJECT: path.join(p.out, "link") } });
  });
});

test("cache.files counts from the file that wrote it, and a pattern that matches nothing gets a warning", async () => {
  const base = { export: "base", cache: { files: ["tools/*.sh", "tool/*.sh"] }, run: "sh ${{ srcdir }}/tools/main.sh" };
  const p = project({
    "flow.yaml": flow("- {name: t, uses: lib.base}", "imports: [lib/flow.yaml]"),
    "lib/flow.yaml": JSON.stringify({ package: { name: "lib", tasks: [base] } }),
    "lib/tools/main.sh": '. "$(dirname "$0")/helper.sh"',
    "lib/tools/helper.sh": "true",
  });
  const { markers } = (await outcomes(p, ["t"])).tasks["p.t"];
  expect(markers.map(({ msg }) => msg)).toEqual(["'tool/*.sh' in cache.files matches no file"]);
  p.write({ "lib/tools/helper.sh": "false" });
  await p.fails(["run", "t"]);
});

test("a task in a shared directory runs again when that has been emptied", async () => {
  const p = project({ "flow.yaml": flow(task("t", "touch made", { rundir: "inherit" })) });
  await p.ok(["run", "t"]);
  expect((await rerun(p)).ran).toEqual([]);
  for (const name of ["made", "p.t.log"]) p.remove(`rundir/${name}`);
  expect((await rerun(p)).ran).toEqual(["t"]);
});

test.each([
  ["out=.; cat $out/*.log", "run.log"],
  ["echo ${{ srcdir }}/large", "large/0"],
  ["echo ${{ srcdir }}/../out", "../out/other"],
  ["echo $SEARCHED", "tb/results.xml"],
])("a script that is not cached, %s, is left alone by %s", async (script, edited) => {
  const large = Object.fromEntries(Array.from({ length: 501 }, (_, name) => [`large/${name}`, ""]));
  const p = project({ "flow.yaml": flow(task("t", script)), ...large, [edited]: "1" });
  const options = { env: { SEARCHED: `${p.path("tb")}:/usr/lib` } };
  await p.ok(["run", "t"], options);
  p.write({ [edited]: "2" });
  expect((await rerun(p, "t", options)).ran).toEqual([]);
});

test("a script that is not cached runs again after a file that it names was changed and changed back meanwhile", async () => {
  const script = 'eval "$(cat "$OUT/meanwhile")"; grep -q . "$DFM_SRCDIR/data.txt"';
  const p = project({ "flow.yaml": flow(task("t", script)), "data.txt": "old\n", "../out/meanwhile": "" });
  const runs = () => p.ok(["run", "t"]).then(() => p.ran().length);
  p.write({ "../out/meanwhile": `sleep 0.05; echo new >${p.path("data.txt")}; echo old >${p.path("data.txt")}` });
  expect(await runs()).toBe(1);
  // What happens in two runs in a row is the task's own doing.
  expect([await runs(), await runs()]).toEqual([1, 0]);
});

test("files too large to be read at once count as small ones do, as sources and as outputs", async () => {
  const large = (last) => Buffer.alloc(17 << 20).fill(last, (17 << 20) - 1);
  const p = project({
    "flow.yaml": flow(
      fileset("data", ["a.txt", "large.bin", "z.txt"]) +
        task("copy", "cp ${{ srcdir }}/large.bin .", { cache, needs: ["data"], passthrough: "none" }) +
        task("t", "tail -c 1 ../p.copy/large.bin >last", { cache, needs: ["copy"] }),
    ),
    "a.txt": "a",
    "z.txt": "z",
  });
  fs.writeFileSync(p.path("large.bin"), large("1"));
  expect((await rerun(p)).ran).toEqual(["copy", "t"]);
  expect((await rerun(p)).ran).toEqual([]);
  p.remove("rundir");
  expect((await rerun(p)).ran).toEqual([]);
  p.write({ "z.txt": "other" });
  expect((await rerun(p)).ran).toEqual(["copy"]);
  fs.writeFileSync(p.path("large.bin"), large("2"));
  expect((await rerun(p)).ran).toEqual(["copy", "t"]);
  expect(p.read("rundir/p.t/last")).toBe("2");
});
