/** Runs against stand-ins for LSF's commands, which also play the faults that a real Slurm cannot be made to have. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { megabytesOf, minutesOf } from "../../src/runners/request";
import { project } from "../support/project";
import { script, sweep, tag, until } from "./support";

const STAND_IN = fs.readFileSync(path.join(import.meta.dirname, "lsf-stand-in.py"), "utf8");
const options = (...pairs) => pairs.flatMap((pair) => ["--runner-opt", pair]);
const RUN = ["run", "t", "--runner", "lsf", ...options("poll=0.2")];

function onLsf(files) {
  const p = project({ ...files, "lsf/bsub": STAND_IN, "lsf/bjobs": STAND_IN, "lsf/bkill": STAND_IN });
  p.env.PATH = `${p.path("lsf")}:${p.env.PATH}`;
  const all = () =>
    p
      .read("../out/calls")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { ...p, calls: (command) => all().flatMap(([name, ...args]) => (name === command ? [args] : [])) };
}

test("a sweep goes as arrays of a limited size, and every query is for all jobs", async () => {
  const p = onLsf(
    sweep(
      [1, 2, 3, 4, 5],
      'echo @n $LSB_JOBINDEX >>"$TRACE"',
      tag("cores: 4, memory: 2G, walltime: '1:30', queue: long"),
    ),
  );
  await p.ok([...RUN, ...options("array-size=3", "project=chip", "args=-R select[linux]")]);
  expect(p.ran().sort()).toEqual(["1 1", "2 2", "3 3", "4 1", "5 2"]);
  const rest = "-n 4 -R span[hosts=1] rusage[mem=2048MB] -M 2048MB -W 90 -q long -P chip -o /dev/null -R select[linux]";
  expect(p.calls("bsub").map((args) => args.join(" ").replace(/-J [\w.]+/, "-J NAME"))).toEqual([
    `-rn -J NAME[1-3] ${rest}`,
    `-rn -J NAME[1-2] ${rest}`,
  ]);
  expect(new Set(p.calls("bjobs").map(String)).size).toBe(1);
});

test("arguments that keep the run's variables from its jobs get a warning", async () => {
  const p = onLsf(sweep([1], "true"));
  const output = async (args) => (await p.ok([...RUN, "--dry-run", ...options(`args=${args}`)])).output;
  for (const args of ["-env none", "--export=NONE", "--export A,B"]) {
    expect(await output(`-x ${args}`)).toContain(`with '${args}' jobs lack this run's variables`);
  }
  expect(await output("--export=ALL,A=1")).not.toContain("warning");
});

test("no more than max-jobs are out at once", async () => {
  const p = onLsf(sweep([1, 2, 3], 'mkdir "$OUT/busy" && sleep 0.2 && rmdir "$OUT/busy"'));
  await p.ok([...RUN, ...options("max-jobs=1")]);
  expect(p.calls("bsub")).toHaveLength(3);
});

test.each([
  ["EXIT|140|TERM_RUNLIMIT: job killed after reaching LSF run time limit", "timed out at its time limit (LSF job 101)"],
  ["EXIT|130|job killed after reaching LSF memory usage limit", "was killed for exceeding its memory"],
  ["ZOMBI|-|-", "lost its node"],
  ["EXIT|130|TERM_LOAD: job killed after load exceeds threshold", "was killed: TERM_LOAD"],
])("%s fails the task", async (fate, message) => {
  expect((await onLsf(script(`echo '${fate}' >"$LSF_FATE"`)).fails(RUN)).output).toContain(message);
});

test("a job that the scheduler has forgotten is judged by its own word, and fails without one", async () => {
  const forget = `echo 'FORGOTTEN|-|-' >"$LSF_FATE"`;
  await onLsf(script(forget)).ok(RUN);
  const { output } = await onLsf(script(`${forget}; kill -KILL $PPID`)).fails([...RUN, ...options("latency=0.5")]);
  expect(output).toContain("vanished from the queue and left no exit status");
});

test("a scheduler that is down for a while loses no job", async () => {
  const p = onLsf(script('touch "$OUT/down"'));
  const { done } = p.start(RUN);
  await until(() => p.exists("../out/down"));
  const asked = p.calls("bjobs").length;
  await until(() => p.calls("bjobs").length > asked + 2);
  p.remove("../out/down");
  expect((await done).status).toBe(0);
});

test("one that stays down fails the task, and so does a submission meanwhile", async () => {
  const p = onLsf(script('touch "$OUT/down"'));
  expect((await p.fails([...RUN, ...options("outage=1")])).output).toMatch(
    /no answer for 1 s \(LSF is down.*may still be running/,
  );
  expect((await p.fails(RUN)).output).toContain("jobs of an earlier run here could not be ended: LSF is down");
  p.remove("rundir");
  expect((await p.fails(RUN)).output).toContain("not submitted to LSF: LSF is down");
});

test("a cancelled run kills its jobs with one command", async () => {
  const p = onLsf(sweep([1, 2], 'touch "$OUT/started"; sleep 100'));
  const { child, done } = p.start(RUN);
  await until(() => p.exists("../out/started"));
  child.kill("SIGINT");
  expect((await done).status).toBe(130);
  expect(p.calls("bkill")).toEqual([["101[1]", "101[2]"]]);
});

test.each([
  [["--runner", "slrum"], "Did you mean 'slurm'?"],
  [["--runner", "lsf", ...options("qeue=a")], "no option 'qeue'. Did you mean 'queue'?"],
  [["--runner", "lsf", ...options("max-jobs=0")], "max-jobs=0 is wrong"],
  [["--runner", "lsf", ...options("walltime=soon")], "walltime=soon is wrong"],
  [["--runner", "lsf"], "needs 'bsub', which is not on PATH"],
])("%j is refused before anything is touched", async (flags, message) => {
  const p = project(script("true"));
  expect((await p.fails(["run", "t", ...flags], { env: { PATH: p.dir } })).output).toContain(message);
  expect(p.exists("rundir")).toBe(false);
});

test("sizes and times", () => {
  expect(["512", "1K", "4G", "4 gb", "1.5GiB", "1T"].map(megabytesOf)).toEqual([512, 1, 4096, 4096, 1536, 1048576]);
  expect(["45", "1:00", "0:01:01", "2-01:30"].map(minutesOf)).toEqual([45, 60, 2, 2970]);
});
