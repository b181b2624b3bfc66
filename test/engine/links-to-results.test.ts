import fs from "node:fs";
import { expect, test } from "vitest";
import { flow, project } from "../support/project";
import { task } from "./support";

/** `gen` makes `out` only when its setting says so. `mid` hides that, so only the link tells `top`. */
const tasksReading = (words, more = "") =>
  flow(`
- {name: gen, cache: true, shell: bash, run: "if grep -q yes $DFM_SRCDIR/setting; then echo made >out; fi"}
- {name: mid, needs: [gen], cache: true, shell: bash, run: "echo same >note"}
- {root: top, needs: [mid${more && ", more"}], cache: true, shell: bash, run: "echo top >>$TRACE; grep -h . ${words} >all || true"}
${more}`);

/** Stores the result for each setting, and gives what `top` holds once the second is restored from nothing. */
async function restoredAfterBoth(p, clear = () => p.remove("rundir")) {
  for (const setting of ["no", "yes"]) {
    p.write({ setting });
    await p.ok(["run", "top"]);
  }
  expect([p.ran(), p.read("rundir/p.top/all")]).toEqual([["top", "top"], "made\n"]);
  clear();
  await p.ok(["run", "top", "--download", "needed"]);
  expect(p.ran()).toEqual([]);
  return p.read("rundir/p.top/all");
}

test.each([
  ["a task's directory", "rundir/p.gen", "$DFM_SRCDIR/build/out"],
  ["the file", "rundir/p.gen/out", "$DFM_SRCDIR/build"],
  ["the run directory", "rundir", "$DFM_SRCDIR/build/p.gen/out"],
  ["a directory that is searched", "rundir/p.gen", "$DFM_SRCDIR/build/o*"],
])("a link to %s shows a restored file that is not on disk", async (_, target, words) => {
  const p = project({ "flow.yaml": tasksReading(words) });
  fs.symlinkSync(target, p.path("build"));
  expect(await restoredAfterBoth(p)).toBe("made\n");
});

test("so it does when the run directory is itself a link", async () => {
  const p = project({ "flow.yaml": tasksReading("$DFM_SRCDIR/build/out") });
  fs.mkdirSync(`${p.out}/scratch`);
  fs.symlinkSync(`${p.out}/scratch`, p.path("rundir"));
  fs.symlinkSync(`${p.out}/scratch/p.gen`, p.path("build"));
  const clear = () => fs.readdirSync(p.path("rundir")).map((name) => p.remove(`rundir/${name}`));
  expect(await restoredAfterBoth(p, clear)).toBe("made\n");
});

test("so does a link in the directory of a task that is fresh", async () => {
  const linker = `- {name: linker, cache: true, shell: bash, run: "ln -s ../p.g''en/$(echo out) there"}
- {name: more, needs: [linker], cache: true, shell: bash, run: "true"}`;
  const p = project({ "flow.yaml": tasksReading("../p.linker/there", linker) });
  expect(await restoredAfterBoth(p, () => ["gen", "top"].map((task) => p.remove(`rundir/p.${task}`)))).toBe("made\n");
});

test.each([
  ["needed", "rundir/p.gen", "build/out"],
  ["needed", "rundir/p.gen/out", "build"],
  ["all", "rundir/p.gen", "build/out"],
])("with %s, what an earlier task saw through a link to %s ends with a restore", async (download, target, name) => {
  const p = project({
    "flow.yaml": flow(`
- {name: early, cache: true, shell: bash, run: "cat $DFM_SRCDIR/${name} >/dev/null || true"}
- {name: gen, needs: [early], cache: true, shell: bash, run: "cat $DFM_SRCDIR/setting >out"}
- {name: mid, needs: [gen], cache: true, shell: bash, run: "true"}
- {root: top, needs: [mid], cache: true, shell: bash, run: "cat $DFM_SRCDIR/${name} >all"}`),
  });
  fs.symlinkSync(target, p.path("build"));
  for (const setting of ["one", "two", "one", "two", "one", "two"]) {
    p.write({ setting });
    await p.ok(["run", "top", "--download", download]);
    expect(p.read("rundir/p.top/all")).toBe(setting);
  }
});

const NEEDED = ["--download", "needed"];
const cached = (name, script, keys = {}) => task(name, script, { cache: true, ...keys });
/** Reads a task's `a.v` by a name that its text does not give away. */
const check = (need, holder) =>
  cached("check", `d=$(dirname $PWD)/p.${holder}; grep good $d/$(echo A.V | tr A-Z a-z)`, { needs: [need] });

function withLinkedRundir(files) {
  const p = project(files);
  fs.mkdirSync(`${p.out}/scratch/deep`, { recursive: true });
  fs.symlinkSync(`${p.out}/scratch/deep`, p.path("rundir"));
  return p;
}

async function failsOnceSpoilt(p) {
  await p.ok(["run", "check"]);
  p.write({ "a.v": "bad" });
  expect((await p.fails(["run", "check"])).output).toContain("FAILED p.check");
}

test("in a linked run directory, what a need's relative link leads to counts", async () => {
  const tasks = cached("stage", "ln -sr $DFM_SRCDIR/a.v .") + check("stage", "stage");
  await failsOnceSpoilt(withLinkedRundir({ "a.v": "good", "flow.yaml": flow(tasks) }));
});

test("in a linked run directory, a file that an item names by its real path counts", async () => {
  const tasks =
    cached("make", "cp $DFM_SRCDIR/a.v .; dfm-out item --type p.Made path=$(realpath a.v)") +
    cached("pass", "true", { needs: ["make"], passthrough: "all" }) +
    check("pass", "make");
  const types = "types: [{name: Made, with: {path: {type: str}}}]";
  await failsOnceSpoilt(withLinkedRundir({ "a.v": "good", "flow.yaml": flow(tasks, types) }));
});

test("a .. after a link in the run directory starts where that link leads", async () => {
  const tasks =
    cached("other") +
    cached("make", "mkdir -p v1/bin; ln -s v1/bin bin; cp $DFM_SRCDIR/a.v v1/cfg") +
    cached("hide", "true", { needs: ["make"] }) +
    cached("check", "grep good $DFM_SRCDIR/cfg", { needs: ["hide"] }) +
    cached("top", "true", { needs: ["other", "check"] });
  const p = project({ "a.v": "good", "flow.yaml": flow(tasks) });
  fs.symlinkSync("rundir/p.make/bin/../cfg", p.path("cfg"));
  await p.ok(["run", "other"]);
  p.remove("rundir");
  await p.ok(["run", "top", ...NEEDED]);
  p.remove("rundir");
  p.write({ "a.v": "bad" });
  expect((await p.fails(["run", "top", ...NEEDED])).output).toContain("FAILED p.check");
});

test("a relative link out of the run directory is restored only where it means the same file", async () => {
  const p = project({ "a.v": "mine", "flow.yaml": flow(cached("stage", "ln -sr $DFM_SRCDIR/a.v .")), "sim/.keep": "" });
  await p.ok(["run", "stage"]);
  p.ran();
  const cwd = `${p.base}/copy`;
  fs.cpSync(p.dir, cwd, { recursive: true, filter: (file) => file !== p.path("rundir") });
  await p.ok(["run", "stage"], { cwd });
  expect(p.ran()).toEqual([]);
  await p.ok(["run", "stage"], { cwd: "sim" });
  expect([p.ran(), p.read("sim/rundir/p.stage/a.v")]).toEqual([["stage"], "mine"]);
});

test("links that go round in a result are followed once, on disk or not", async () => {
  const tasks = cached("lib", "echo x >f; ln -s . uvm; ln -s . ovm") + cached("top", "true", { needs: ["lib"] });
  const p = project({ "flow.yaml": flow(tasks) });
  await p.ok(["run", "top"]);
  p.ran();
  p.remove("rundir");
  await p.ok(["run", "top", ...NEEDED]);
  expect(p.ran()).toEqual([]);
});

test.each([
  ["is not cached", task("top", "ln -s ../p.made/f out", { needs: ["made"] }), "out"],
  [
    "goes by another task's folder",
    cached("via", "mkdir inc; ln -s ../../p.made/f inc/f", { needs: ["made"] }) +
      cached("top", "ln -s ../p.via/inc out", { needs: ["via"] }),
    "out/f",
  ],
  ["goes by the project to a group", cached("top", "ln -s $DFM_SRCDIR/gen out", { needs: ["g"] }), "out/p.g.a/f"],
])("the link of a requested task that %s leads to a file", async (_, more, file) => {
  const group = '- {name: g, cache: true, body: [{name: a, run: "echo x >f"}]}\n';
  const p = project({ "flow.yaml": flow(cached("made", "echo x >f") + group + more) });
  fs.symlinkSync("rundir/p.g", p.path("gen"));
  await p.ok(["run", "top"]);
  for (const gone of ["made", "g"]) p.remove(`rundir/p.${gone}`);
  p.ran();
  await p.ok(["run", "top", ...NEEDED]);
  expect([p.ran(), p.read(`rundir/p.top/${file}`)]).toEqual([[], "x\n"]);
});
