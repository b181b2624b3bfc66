import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { flow, project } from "../support/project.js";

const reader = (name) => `
- {name: ${name}-file, uses: std.FileSet, with: {type: text, include: ${name}.txt}}
- {name: ${name}, needs: [${name}-file], run: 'echo "${name} $(cat "$DFM_SRCDIR/${name}.txt")" >>"$TRACE"; eval "$THEN"'}`;

/** Starts watching. `idle` waits until it has next come to rest, and gives what ran meanwhile. */
function watching(p, args, env = {}) {
  const { child, seen, done } = p.start(["run", "--watch", "-j1", ...args], { env });
  onTestFinished(() => child.kill() && done);
  let rests = 0;
  async function idle() {
    rests += 1;
    await expect
      .poll(() => seen.stdout.split("Watching for changes").length, { timeout: 60_000 })
      .toBeGreaterThan(rests);
    return p.ran();
  }
  return { child, seen, done, idle };
}

test("an edit reruns what it affects, through a broken flow and back", async () => {
  const text = flow(reader("a") + reader("b"));
  const p = project({ "flow.yaml": text, "a.txt": "1", "b.txt": "1" });
  const { child, seen, done, idle } = watching(p, ["a", "b", "--force", "--report", "r"]);
  expect(await idle()).toEqual(["a 1", "b 1"]);
  p.write({ "b.txt": "2" });
  expect(await idle()).toEqual(["b 2"]);
  p.write({ "flow.yaml": "package: [" });
  expect(await idle()).toEqual([]);
  expect(seen.output).toMatch(/flow.yaml:1:\d+: error/);
  p.write({ "flow.yaml": text, "a.txt": "3" });
  expect(await idle()).toEqual(["a 3"]);
  child.kill("SIGINT");
  expect((await done).status).toBe(0);
  expect(seen.stdout).toContain("Changed: b.txt\n");
});

test("an edit during a run is not lost", async () => {
  const p = project({ "flow.yaml": flow(reader("a")), "a.txt": "1" });
  const { idle } = watching(p, ["a"], {
    THEN: '[ -e "$OUT/once" ] || { touch "$OUT/once"; echo 2 >"$DFM_SRCDIR/a.txt"; }',
  });
  expect(await idle()).toEqual(["a 1", "a 2"]);
});

test("a task that writes among the sources does not run for ever", async () => {
  const p = project({
    "flow.yaml": flow(`- {name: t, uptodate: false, run: 'echo t >>"$TRACE"; echo >>"$DFM_SRCDIR/stamp"'}`),
  });
  const { seen, idle } = watching(p, ["t"]);
  expect(await idle()).toHaveLength(3);
  expect(seen.stdout).toContain("Not running again for stamp");
  p.write({ "other.txt": "" });
  expect(await idle()).toHaveLength(1);
});

test("nor does one that gives each of its logs a new name", async () => {
  const p = project({
    "flow.yaml": flow(`- {name: t, uptodate: false, run: 'echo t >>"$TRACE"; echo >"$DFM_SRCDIR/run-$$.log"'}`),
  });
  const { seen, idle } = watching(p, ["t"]);
  await idle();
  expect(seen.stdout).toMatch(/Not running again for run-\d+.log/);
});

test("an input counts wherever it is, and however it changes", async () => {
  const library = (word) =>
    `package:\n  name: lib\n  tasks:\n  - {export: T, run: 'echo ${word} $(cat "$DFM_SRCDIR/rtl/a.txt") >>"$TRACE"'}\n`;
  const p = project({
    "flow.yaml": flow(
      `- {name: f, uses: std.FileSet, with: {type: text, include: rtl/a.txt}}\n- {name: t, uses: lib.T, needs: [f]}`,
      "imports: [../lib/flow.yaml]",
    ),
    "../lib/flow.yaml": library("one"),
    "../v1/a.txt": "1",
    "../v2/a.txt": "2",
  });
  fs.symlinkSync("../v1", p.path("rtl"));
  const { idle } = watching(p, ["t"]);
  expect(await idle()).toEqual(["one 1"]);
  p.remove("../lib");
  expect(await idle()).toEqual([]);
  p.write({ "../lib/flow.yaml": library("two") });
  expect(await idle()).toEqual(["two 1"]);
  fs.symlinkSync("../v2", p.path("../next"));
  fs.renameSync(p.path("../next"), p.path("rtl"));
  expect(await idle()).toEqual(["two 2"]);
  fs.chmodSync(p.path("../v2/a.txt"), 0o755);
  expect(await idle()).toEqual(["two 2"]);
});

test("it goes on when the current directory has been replaced", async () => {
  const p = project({ "flow.yaml": flow(reader("a")), "a.txt": "1" });
  const { seen, idle } = watching(p, ["a"]);
  await idle();
  fs.renameSync(p.dir, `${p.dir}.old`);
  await idle();
  expect(seen.stderr).toContain("has been removed");
  p.write({ "../new/flow.yaml": flow(reader("a")), "../new/a.txt": "2" });
  fs.renameSync(`${p.base}/new`, p.dir);
  expect(await idle()).toEqual(["a 2"]);
});

test("stopping in mid-run stops the task", async () => {
  const p = project({ "flow.yaml": flow(`- {name: t, run: 'echo $$ >"$OUT/pid"; exec sleep 600'}`) });
  const { child, done } = watching(p, ["t"]);
  await expect.poll(() => p.exists("../out/pid") && p.read("../out/pid"), { timeout: 60_000 }).toMatch(/\d\n/);
  child.kill("SIGTERM");
  expect((await done).status).toBe(130);
  expect(() => process.kill(Number(p.read("../out/pid")), 0)).toThrow("ESRCH");
});

test("a new file counts in a searched folder outside the checkout", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: f, uses: std.FileSet, with: {type: text, base: ../ip, include: "**/*.v"}}
- {name: t, needs: [f], run: 'echo t >>"$TRACE"'}`),
    "../ip/a.v": "",
  });
  const { seen, idle } = watching(p, ["t"]);
  await idle();
  p.write({ "../ip/notes.txt": "", "../ip/b.v": "" });
  expect(await idle()).toEqual(["t"]);
  expect(seen.stdout).toMatch(/Changed: \S*ip.b.v\n/);
  p.write({ "../ip/sub/c.v": "" });
  expect(await idle()).toEqual(["t"]);
});

test("a source that changes during every run leaves a result that is called out of date", async () => {
  const p = project({ "flow.yaml": flow(reader("a")), "a.txt": "1" });
  const { seen, idle } = watching(p, ["a"], { THEN: 'echo 2 >>"$DFM_SRCDIR/a.txt"' });
  await idle();
  expect(seen.stdout).toContain("If you saved a.txt, this result is out of date");
});

test("one that is written again with the same text does not", async () => {
  const p = project({ "flow.yaml": flow(reader("a").replace("run:", "uptodate: false, run:")), "a.txt": "1" });
  const { seen, idle } = watching(p, ["a"], { THEN: 'echo 2 >"$DFM_SRCDIR/a.txt"' });
  await idle();
  expect(seen.stdout).toContain("Not running again for a.txt");
  expect(seen.stdout).not.toContain("out of date");
});

test("a task's temporary folders in a searched folder outside the checkout do not start runs for ever", async () => {
  const p = project({
    "flow.yaml": flow(`
- {name: f, uses: std.FileSet, with: {type: text, base: ../ip, include: "**/*.v"}}
- {name: t, needs: [f], uptodate: false, run: 'echo t >>"$TRACE"; mktemp -d "$DFM_SRCDIR/../ip/out.XXXXXX"'}`),
    "../ip/a.v": "",
  });
  expect(await watching(p, ["t"]).idle()).toEqual(["t", "t", "t"]);
});
