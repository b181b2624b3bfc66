import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, flow, project } from "../support/project.js";
import { isAlive, outcomes, task, until } from "./support.js";

const pidIn = (p, name) => Number(p.read(`${p.out}/${name}`));
const hasPid = (p, name) => p.exists(`${p.out}/${name}`) && pidIn(p, name) > 0;
const SLOW =
  'echo half >out; if [ ! -e "$OUT/pid" ]; then trap "exit 0" TERM; sleep 300 & echo $! >"$OUT/pid"; wait; fi; echo whole >out';

test.runIf(process.platform === "linux")(
  "a timeout ends a process that has left its group and ignores SIGTERM",
  async () => {
    const script = `echo before; (trap "" TERM; setsid sleep 300 & echo $! >"$OUT/pid"); sleep 300`;
    const p = project({ "flow.yaml": flow(task("t", script, { timeout: "3s" })) });
    const { status, tasks } = await outcomes(p, ["t"]);
    expect([status, tasks["p.t"].markers[0].msg]).toEqual([124, "timed out after 3 s"]);
    expect(p.read("rundir/p.t/p.t.log")).toContain("before");
    expect(isAlive(pidIn(p, "pid"))).toBe(false);
  },
);

test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])(
  "after %s, a task that exits 0 on being stopped is not kept",
  async (signal) => {
    const p = project({
      "flow.yaml": flow(task("a", "", { cache: true }) + task("t", SLOW, { cache: true, needs: ["a"] })),
    });
    const { child, done } = p.start(["run", "t"]);
    await until(() => hasPid(p, "pid"));
    child.kill(signal);
    expect((await done).status).not.toBe(0);
    expect(isAlive(pidIn(p, "pid"))).toBe(false);
    await p.ok(["run", "t"]);
    expect([p.ran(), p.read("rundir/p.t/out")]).toEqual([["a", "t", "t"], "whole\n"]);
  },
);

test.runIf(process.platform === "linux")(
  "the run after a SIGKILL first ends the tasks that were left behind",
  async () => {
    const p = project({ "flow.yaml": flow(task("t", SLOW)) });
    const { child, done } = p.start(["run", "t"]);
    await until(() => hasPid(p, "pid"));
    child.kill("SIGKILL");
    await done;
    await p.ok(["run", "t"]);
    expect([isAlive(pidIn(p, "pid")), p.ran()]).toEqual([false, ["t", "t"]]);
  },
);

test("a second run waits for the first, says so, and finds its work done", async () => {
  const p = project({ "flow.yaml": flow(task("t", 'touch "$OUT/in"; until [ -e "$OUT/go" ]; do sleep 0.05; done')) });
  const first = p.start(["run", "t"]);
  await until(() => p.exists(`${p.out}/in`));
  const second = p.start(["run", "t"]);
  await until(() => second.seen.output.includes("Waiting for another run"));
  p.write({ "../out/go": "" });
  expect([(await first.done).status, (await second.done).status, p.ran()]).toEqual([0, 0, ["t"]]);
});

test("a run that waits with --clean leaves the first its logs for the report", async () => {
  const cells = Array.from({ length: 20 }, (_, n) => task(`t${n}`, "echo said"));
  const needs = cells.map((_, n) => `t${n}`);
  const last = task("t", 'echo said; touch "$OUT/in"; until [ -e "$OUT/go" ]; do sleep 0.05; done', { needs });
  const p = project({ "flow.yaml": flow(cells.join("") + last + task("other")) });
  const first = p.start(["run", "t", "--report", "r"]);
  await until(() => p.exists(`${p.out}/in`));
  const second = p.start(["run", "other", "--clean"]);
  await until(() => second.seen.output.includes("Waiting for another run"));
  p.write({ "../out/go": "" });
  await Promise.all([first.done, second.done]);
  expect(fs.readdirSync(p.path("r/logs"))).toHaveLength(21);
});

describe("a run directory that is removed during the run", () => {
  const CLEAN = "rm -rf ${{ rootdir }}/rundir";

  test("fails a cached task, whose other half is not stored", async () => {
    const script = `touch a; if mkdir "$OUT/once"; then ${CLEAN}; fi; mkdir -p "$DFM_RUNDIR"; touch "$DFM_RUNDIR/b"`;
    const p = project({ "flow.yaml": flow(task("t", script, { cache: true })) });
    expect((await p.fails(["run", "t"])).output).toContain("rundir was removed during the run");
    await p.ok(["run", "t"]);
    expect(p.exists("rundir/p.t/a")).toBe(true);
  });

  test("fails a task whose need's files went with it, and none that only follows the cleaning", async () => {
    const tasks = [
      task("log", "echo ERROR >out"),
      task("clean", CLEAN, { needs: ["log"] }),
      task("build", "", { needs: ["clean"] }),
      task("check", "if grep -s ERROR ../p.log/out; then exit 1; fi", { needs: ["log", "clean"] }),
    ];
    const p = project({ "flow.yaml": flow(tasks.join("")) });
    await p.ok(["run", "build"]);
    await project({ "flow.yaml": flow(task("clean", CLEAN)) }).ok(["run", "clean"]);
    expect((await p.fails(["run", "check"])).output).toContain("was removed during the run");
  });
});

test("a script is not up to date with a file that changed under it and was put back later", async () => {
  const edit = 'if mkdir "$OUT/once"; then echo GOOD >${{ srcdir }}/in.txt; fi';
  const p = project({ "flow.yaml": flow(task("t", `${edit}; grep GOOD \${{ srcdir }}/in.txt`)), "in.txt": "BAD\n" });
  await p.ok(["run", "t"]);
  p.write({ "in.txt": "BAD\n" });
  await p.fails(["run", "t"]);
});

test.each([
  ["bash", "sleep 0.3"],
  ["pytask", "import time; time.sleep(0.3)"],
])("too few file descriptors for %s tasks give no stack trace", async (shell, run) => {
  const cells = { name: "m", strategy: { matrix: { n: [...Array(32).keys()] } }, body: [{ name: "t", shell, run }] };
  const p = project({ "flow.yaml": flow(`- ${JSON.stringify(cells)}`) });
  const argv = ["-c", 'ulimit -n 48; "$@" 2>&1', "-", process.execPath, CLI, "run", "m", "-j32"];
  const { stdout } = spawnSync("bash", argv, { cwd: p.dir, env: p.env, encoding: "utf8" });
  expect(stdout).toMatch(shell === "bash" ? /^(Passed|Failed): /m : /too many (files are )?open[\s\S]*^Failed: /m);
  expect(stdout).not.toMatch(/^\s+at /m);
});

test("output for which there is no room is an error", () => {
  const p = project({ "flow.yaml": flow(task("t", "", { desc: "long ".repeat(1000) })) });
  const argv = ["-c", 'ulimit -f 1; "$@" >listing', "-", process.execPath, CLI, "show", "tasks", "--json"];
  const { status, stderr } = spawnSync("bash", argv, { cwd: p.dir, env: p.env, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write to standard output")]);
});

test("a task that starts dvflow in its own run directory is refused and does not wait for ever", async () => {
  const p = project({
    "flow.yaml": flow(task("a") + task("t", `cd \${{ rootdir }}; "${process.execPath}" "${CLI}" run a`)),
  });
  await p.fails(["run", "t"]);
  expect(p.read("rundir/p.t/p.t.log")).toContain("cannot start dvflow in its own run's directory");
});

test("a damaged line of the journal cannot bring back the result that it voided", async () => {
  const p = project({ "flow.yaml": flow(task("t", '[ ! -e "$OUT/break" ]')) });
  await p.ok(["run", "t"]);
  p.write({ "../out/break": "" });
  await p.fails(["run", "t", "--force"]);
  p.write({ "rundir/.dvflow/journal-1": p.read("rundir/.dvflow/journal-1").replaceAll('"void"', '"vo') });
  await p.fails(["run", "t"]);
});

test.runIf(fs.existsSync("/dev/full"))(
  "a full disk fails the run with its cause, and the next run is right",
  async () => {
    const p = project({ "flow.yaml": flow(task("t", "echo 1 >out")), "rundir/.dvflow/placeholder": "" });
    fs.symlinkSync("/dev/full", p.path("rundir/.dvflow/journal-1"));
    expect((await p.fails(["run", "t"])).output).toContain("no space left");
    p.remove("rundir/.dvflow/journal-1");
    await p.ok(["run", "t"]);
    expect(p.read("rundir/p.t/out")).toBe("1\n");
  },
);

test("a run directory that is a file is named as the cause", async () => {
  const p = project({ "flow.yaml": flow(task("t")), rundir: "" });
  expect((await p.fails(["run", "t"])).output).toContain("cannot use the run directory");
});

describe("once a run is long enough to use launchers", () => {
  const WARM_UP = Array.from({ length: 10 }, (_, index) => `w${index}`);
  const late = (script, keys = {}) =>
    project({
      "flow.yaml": flow(WARM_UP.map((name) => task(name)).join("") + task("t", script, { needs: WARM_UP, ...keys })),
    });

  test("a task has the same environment, descriptors, signals and status as the first one", async () => {
    const script =
      'env | grep -v "^DFM_\\|^DVFLOW_\\|RUNDIR\\|PWD" | sort; ls /dev/fd; trap; cat; echo err >&2; exit 3';
    const p = late(script);
    p.write({ "early.yaml": flow(task("early", script)) });
    const options = { env: { "odd name": "é\n=", EMPTY: "" } };
    expect((await p.fails(["run", "t"], options)).status).toBe(3);
    await p.fails(["run", "early", "--root", "early.yaml"], options);
    expect(p.read("rundir/p.t/p.t.log")).toBe(p.read("rundir/p.early/p.early.log"));
    expect(p.read("rundir/p.t/p.t.log")).toContain("odd name=é");
  });

  test("a task has none of the variables of the one before it", async () => {
    const show = 'echo "${SET-none} ${DFM_PARAM_N-none}" >>"$TRACE"';
    const tasks = [
      ...WARM_UP.map((name) => task(name, "true")),
      task("sets", "dfm-out env SET=yes", { needs: WARM_UP }),
      task("first", show, { needs: ["sets"], with: { n: { type: "int", value: 1 } } }),
      task("second", show, { needs: ["first"] }),
    ];
    const p = project({ "flow.yaml": flow(tasks.join("")) });
    await p.ok(["run", "second", "-j", "1"]);
    expect(p.ran().filter((line) => line.includes(" "))).toEqual(["yes 1", "none none"]);
  });

  test.each([
    ["kill -SEGV $$", {}, "killed by SIGSEGV"],
    ['sleep 300 & echo $! >"$OUT/pid"; wait', { timeout: 2 }, "timed out"],
  ])("%s fails with its cause", async (script, keys, cause) => {
    const p = late(script, keys);
    expect((await p.fails(["run", "t"])).output).toContain(cause);
    expect(hasPid(p, "pid") && isAlive(pidIn(p, "pid"))).toBe(false);
  });

  test("a shell that is not installed is named", async () => {
    const p = late("", { shell: "tcsh" });
    fs.symlinkSync("/bin/bash", `${p.out}/bash`);
    expect((await p.fails(["run", "t"], { env: { PATH: p.out } })).output).toContain(
      "could not start 'tcsh': it was not found",
    );
  });
});
