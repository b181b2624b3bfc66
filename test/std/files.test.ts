import fs from "node:fs";
import { expect, test } from "vitest";
import { wildcard } from "../../src/core/wildcard.js";
import { until } from "../engine/support.js";
import { flow, project } from "../support/project.js";

/** A task that saves what it is given. */
const saving = (needs) => `- {name: use, needs: [${needs}], uptodate: false, run: cp "$DFM_INPUTS" "$OUT/in.json"}`;

async function inputsOf(p) {
  await p.ok(["run", "use"]);
  return p.json(`${p.out}/in.json`);
}

const empty = (names) => Object.fromEntries(names.split(" ").map((name) => [name, ""]));

test.each([
  ["*.sv", "a/b.sv", true],
  ["?.v", "ab.v", false],
  ["[!a-c]x", "dx", true],
  ["[]a]", "]", true],
  ["[z-a]", "m", false],
  ["a[", "a[", true],
  ["(a|b)+{1}", "(a|b)+{1}", true],
])("the wildcard %s against %s", (pattern, text, matches) => expect(wildcard(pattern).test(text)).toBe(matches));

test("a fileset orders, recurses and excludes, and never finds what a run made", async () => {
  const p = project({
    ...empty(
      "z.sv a.sv .hidden.sv m[0].hex d(1)/b.sv d(1)/deep/c.sv d(1)/deep/c_old.sv x_old.sv .git/e.sv dir.sv/f.txt",
    ),
    "flow.yaml": flow(`
- {name: made, uses: std.CreateFile, with: {filename: made.sv}}
- {name: all, uses: std.FileSet, needs: [made], with: {include: [z.sv, ./a.sv, "**/*.sv", "m[0].hex"], exclude: "**/*_old.sv"}}
- {name: two, uses: std.FileSet, needs: [made], with: {include: "*/*/*.sv"}}
- {name: based, uses: std.FileSet, with: {base: "d*/de*/", include: [../b.sv, "**"], incdirs: ". inc"}}
${saving("all, two, based")}`),
  });
  const [, all, two, based] = await inputsOf(p);
  expect(all.files).toEqual(["z.sv", "./a.sv", "d(1)/b.sv", "d(1)/deep/c.sv", "m[0].hex"]);
  expect(two.files).toEqual(["d(1)/deep/c.sv", "d(1)/deep/c_old.sv"]);
  expect(based).toMatchObject({
    basedir: p.path("d(1)/deep"),
    files: ["../b.sv", "c.sv", "c_old.sv"],
    incdirs: [".", "inc"],
  });
});

test("a base that climbs out of a link is where the system finds it", async () => {
  const p = project({
    ...empty("real/ip/keep real/common/a.sv"),
    "flow.yaml": flow(
      `- {name: set, uses: std.FileSet, with: {base: link/../common, include: a.sv}}\n${saving("set")}`,
    ),
  });
  fs.symlinkSync("real/ip", p.path("link"));
  expect((await inputsOf(p))[0].basedir).toBe(p.path("real/common"));
});

test("a new match runs the dependents again", async () => {
  const p = project({
    "a.sv": "",
    "flow.yaml": flow(`
- {name: set, uses: std.FileSet, with: {include: "*.sv"}}
- {name: use, needs: [set], run: echo use >>"$TRACE"}`),
  });
  await p.ok(["run", "use"]);
  await p.ok(["run", "use"]);
  expect(p.ran()).toEqual(["use"]);
  p.write({ "b.sv": "" });
  await p.ok(["run", "use"]);
  expect(p.ran()).toEqual(["use"]);
});

test("mistakes name their line and their cause", async () => {
  const p = project({
    ...empty("top.sv a1/x a2/x"),
    "flow.yaml": flow(`
- {name: typo, uses: std.FileSet, with: {include: [tpo.sv, "a.sv b.sv"]}}
- {name: nowhere, uses: std.FileSet, with: {base: rtl, include: "*.sv"}}
- {name: several, uses: std.FileSet, with: {base: "a*"}}
- {name: nameless, uses: std.CreateFile}
- {name: lint, uses: std.NotProvided}`),
  });
  const { output } = await p.fails(["run", "-k", "typo", "nowhere", "several", "nameless", "lint"]);
  expect(output).toMatch(/flow\.yaml:4:.*'tpo\.sv' matches no file.*Did you mean 'top\.sv'/);
  expect(output).toContain("write several as a list");
  expect(output).toMatch(/flow\.yaml:5:.*there is no directory/);
  expect(output).toMatch(/flow\.yaml:6:.*exactly one directory, but it matches 2: a1, a2/);
  expect(output).toMatch(/flow\.yaml:7:.*needs a 'filename'/);
  expect(output).toMatch(/flow\.yaml:8:.*does not provide 'lint'/);
});

test("a created file is mended, and otherwise left alone", async () => {
  const p = project({
    "flow.yaml": flow("- {name: f, uses: std.CreateFile, with: {filename: inc/a.svh, content: é}}"),
  });
  const file = p.path("rundir/p.f/inc/a.svh");
  await p.ok(["run", "f"]);
  const { mtimeMs } = fs.statSync(file);
  await p.ok(["run", "f"]);
  expect(fs.statSync(file).mtimeMs).toBe(mtimeMs);
  fs.writeFileSync(file, "edited");
  await p.ok(["run", "f"]);
  expect(p.read(file)).toBe("é");
});

test("SetEnv, SetFileType and IncDirs reshape what they are given", async () => {
  const p = project({
    ...empty("libs/b/lib/x libs/a/lib/x rtl/a.v"),
    "flow.yaml": flow(`
- {name: env, uses: std.SetEnv, with: {setenv: {N: 8, LIBS: libs/*/lib, NONE: "no/*"}, append_path: {P: [a, b]}}}
- {name: rtl, uses: std.FileSet, with: {base: rtl, include: a.v, incdirs: [inc, .], defines: A}}
- {name: sv, uses: std.SetFileType, needs: [rtl], with: {filetype: sv}}
- {name: dirs, uses: std.IncDirs, needs: [sv]}
${saving("env, sv, dirs")}`),
  });
  expect(await inputsOf(p)).toMatchObject([
    {
      vals: { N: "8", LIBS: `${p.path("libs/a/lib")}:${p.path("libs/b/lib")}`, NONE: "no/*" },
      append_path: { P: "a:b" },
    },
    { src: "p.sv", filetype: "sv", files: ["a.v"], defines: ["A"] },
    { src: "p.dirs", filetype: "sv", files: [], incdirs: [p.path("rtl"), p.path("rtl/inc")] },
  ]);
});

test("Publish places files, numbers its runs, and refuses a clash or an escape", async () => {
  const p = project({
    "rtl/core/a.sv": "a",
    "other/a.sv": "b",
    "flow.yaml": flow(`
- {name: rtl, uses: std.FileSet, with: {base: rtl, include: core/a.sv}}
- {name: other, uses: std.FileSet, with: {base: rtl, include: ../other/a.sv}}
- {name: placed, uses: std.PubSet, needs: [rtl], with: {dest: src, strip: -1}}
- {name: out, uses: std.Publish, needs: [placed], with: {dest: v1}}
- {name: clash, uses: std.Publish, needs: [rtl, other], with: {flatten: true}}
- {name: escape, uses: std.Publish, needs: [other]}`),
  });
  await p.ok(["run", "out"]);
  expect(p.read("rundir/out/0001/v1/src/rtl/core/a.sv")).toBe("a");
  expect(p.json("rundir/out/latest/.dfm-publish.json").entries["v1/src/rtl/core/a.sv"].src_task).toBe("p.placed");
  expect((await p.fails(["run", "clash"])).output).toContain("p.rtl and p.other give different files for 'a.sv'");
  await p.ok(["run", "clash", "-D", "clash.on_conflict=replace"]);
  expect([p.read("rundir/out/0002/a.sv"), p.read("rundir/out/latest/a.sv")]).toEqual(["a", "b"]);
  expect((await p.fails(["run", "escape"])).output).toContain("outside the output directory");
});

test("a script publishes files as they were when it said so, in every run", async () => {
  const p = project({
    "flow.yaml": flow(`
- name: make
  cache: true
  run: |
    mkdir -p d/e
    for n in 1 2; do echo $n >"d/e/a b"; dfm-out publish --dest v$n --basedir d --filetype text "e/a b"; done
    cd d/e; dfm-out publish --strip -1 "a b"; dfm-out publish --flatten "$PWD/a b"
    dfm-out publish absent || echo "missing $?"
- {name: read, needs: [make], run: 'cp "$DFM_INPUTS" in.json'}
- {name: clash, run: 'for n in 1 2; do echo $n >a; dfm-out publish --on-conflict $POLICY a; done'}`),
  });
  await p.ok(["run", "read"]);
  const published = (run) => ["v1/e", "v2/e", "e", "."].map((dir) => p.read(`rundir/out/${run}/${dir}/a b`)).join("");
  expect(published("0001")).toBe("1\n2\n2\n2\n");
  expect(p.read("rundir/p.make/p.make.log")).toContain("missing 1");
  expect(p.json("rundir/p.read/in.json")[0]).toMatchObject({
    ...{ type: "std.FileSet", src: "p.make", filetype: "text" },
    ...{ basedir: p.path("rundir/out/0001"), files: ["v1/e/a b"] },
  });
  await p.ok(["run", "read"]);
  expect(published("0002")).toBe("1\n2\n2\n2\n");
  await p.ok(["run", "read", "--clean"]);
  expect(published("0001")).toBe("1\n2\n2\n2\n");

  expect((await p.fails(["run", "clash"], { env: { POLICY: "error" } })).output).toContain("publish conflict");
  expect((await p.fails(["run", "clash"], { env: { POLICY: "ignore" } })).status).toBe(2);
  await p.ok(["run", "clash"], { env: { POLICY: "replace" } });
  expect(p.read("rundir/out/latest/a")).toBe("2\n");
});

test.each(["true", "auto"])("with cache: %s, a task whose helper script publishes is not restored", async (cache) => {
  const p = project({
    "ship.sh": "#!/bin/sh\necho x >a; dfm-out publish a\n",
    "flow.yaml": flow(`- {name: t, cache: ${cache}, run: ./ship.sh}`),
  });
  await p.ok(["run", "t"]);
  await p.ok(["run", "t", "--clean"]);
  expect(p.read("rundir/out/latest/a")).toBe("x\n");
});

test.each([
  [2, "ok"],
  [3, "fails"],
])("of two tries only the last publishes, where try %i would pass", async (passing, verdict) => {
  const script = `echo try >>"$TRACE"; grep -c try "$TRACE" >a; dfm-out publish a; grep -x ${passing} a`;
  const p = project({ "flow.yaml": flow(`- {name: t, retries: 1, run: '${script}'}`) });
  expect((await p[verdict](["run", "t"])).output).not.toContain("conflict");
  expect(p.read("rundir/out/latest/a")).toBe("2\n");
});

test("a try publishes when another task's failure leaves it the last", async () => {
  const waits = 'until [ -e "$OUT/go" ]; do sleep 0.02; done';
  const p = project({
    "flow.yaml": flow(`
- {name: a, run: 'until [ -e "$OUT/begun" ]; do sleep 0.02; done; false'}
- {name: b, retries: 2, run: 'touch "$OUT/begun"; echo w >wave; dfm-out publish wave; ${waits}; false'}`),
  });
  const { seen, done } = p.start(["run", "a", "b", "-j2"]);
  await until(() => /^failed +p.a/m.test(seen.output));
  fs.writeFileSync(`${p.out}/go`, "");
  await done;
  expect(p.read("rundir/out/latest/wave")).toBe("w\n");
});

test("CreateFile removes the file that it made under another name, and no other", async () => {
  const named = (filename) => ({
    "flow.yaml": flow(`- {name: t, uses: std.CreateFile, with: {filename: ${filename}, content: x}}`),
  });
  const p = project(named("old.svh"));
  await p.ok(["run", "t"]);
  p.write({ ...named("new.svh"), "rundir/p.t/notes": "" });
  await p.ok(["run", "t"]);
  expect(fs.readdirSync(p.path("rundir/p.t")).sort()).toEqual(["new.svh", "notes"]);
});

test("Publish warns when its include matches nothing", async () => {
  const tasks = `
- {name: rtl, uses: std.FileSet, with: {include: rtl/a.sv}}
- {name: t, uses: std.Publish, needs: [rtl], with: {include: a.sv}}`;
  const p = project({ "flow.yaml": flow(tasks), "rtl/a.sv": "" });
  expect((await p.ok(["run", "t"])).output).toMatch(/flow.yaml:5.*nothing is published/);
});

test("a file that has changed since an earlier run of the same id published it says so", async () => {
  const tasks =
    "- {name: f, uses: std.FileSet, with: {type: x, include: a}}\n- {name: t, uses: std.Publish, needs: [f]}";
  const p = project({ "flow.yaml": flow(tasks), a: "1" });
  await p.ok(["run", "t", "--run-id", "v1"]);
  p.write({ a: "2" });
  expect((await p.fails(["run", "t", "--run-id", "v1"])).output).toContain("'a' has changed since it was published");
});

test("in the patterns of Publish and of exclude, **/ also stands for no directory", async () => {
  const tasks = `
- {name: rtl, uses: std.FileSet, with: {include: "**/*", exclude: "**/old/**/*.sv"}}
- {name: t, uses: std.Publish, needs: [rtl], with: {include: "**/*.sv"}}`;
  const p = project({ "flow.yaml": flow(tasks), "a.sv": "", "sub/b.sv": "", "sub/old/c.sv": "", "gold/d.sv": "" });
  await p.ok(["run", "t"]);
  const { entries } = p.json("rundir/out/latest/.dfm-publish.json");
  expect(Object.keys(entries).sort()).toEqual(["a.sv", "gold/d.sv", "sub/b.sv"]);
});
