import fs from "node:fs";
import { expect, test } from "vitest";
import { flow, project } from "../support/project";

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

test.each(["needed", "all"])("what an earlier task saw through a link ends with a restore: %s", async (download) => {
  const p = project({
    "flow.yaml": flow(`
- {name: early, cache: true, shell: bash, run: "cat $DFM_SRCDIR/build/out >/dev/null || true"}
- {name: gen, needs: [early], cache: true, shell: bash, run: "cat $DFM_SRCDIR/setting >out"}
- {name: mid, needs: [gen], cache: true, shell: bash, run: "true"}
- {root: top, needs: [mid], cache: true, shell: bash, run: "cat $DFM_SRCDIR/build/out >all"}`),
  });
  fs.symlinkSync("rundir/p.gen", p.path("build"));
  for (const setting of ["one", "two", "one", "two", "one", "two"]) {
    p.write({ setting });
    await p.ok(["run", "top", "--download", download]);
    expect(p.read("rundir/p.top/all")).toBe(setting);
  }
});
