// Times 200 trivial tasks of each kind through the bundled command line. Usage: node bench/python-tasks.mjs [JOBS]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const CLI = path.resolve(import.meta.dirname, "../bin/dvflow.js");
const TASKS = 200;
const ROUNDS = 5;
const KINDS = {
  shell: 'run: "true"',
  python: "pytask: work.nothing",
  javascript: 'shell: jstask, run: "work.mjs::nothing"',
};

const jobs = process.argv[2] ?? String(os.availableParallelism());
const dir = fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-bench-"));
const env = { ...process.env, XDG_CACHE_HOME: path.join(dir, "cache") };

function writeFlow(kind) {
  const names = Array.from({ length: TASKS }, (_, index) => `t${index}`);
  const tasks = [...names.map((name) => `{name: ${name}, ${KINDS[kind]}}`), `{name: all, needs: [${names}]}`];
  fs.writeFileSync(path.join(dir, `${kind}.yaml`), `package: {name: p, tasks: [${tasks.join(",\n  ")}]}\n`);
}

/** Seconds of wall time, and of processor time in all the processes of the run. */
function time(kind) {
  fs.rmSync(path.join(dir, "rundir"), { recursive: true, force: true });
  const command = [process.execPath, CLI, "run", "all", "--root", `${kind}.yaml`, "-j", jobs];
  const script = 'TIMEFORMAT="%R %U %S"; { time "$@" >/dev/null; } 2>&1';
  const printed = execFileSync("bash", ["-c", script, "time", ...command], { cwd: dir, env, encoding: "utf8" });
  const [wall, user, system] = printed.split(" ").map(Number);
  return { wall, cpu: user + system };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

try {
  fs.writeFileSync(path.join(dir, "work.py"), "async def nothing(ctxt, input):\n    pass\n");
  fs.writeFileSync(path.join(dir, "work.mjs"), "export function nothing() {}\n");
  const kinds = Object.keys(KINDS);
  kinds.forEach(writeFlow);
  // The kinds take turns, so that a busy spell slows them alike.
  const rounds = Array.from({ length: ROUNDS }, () => kinds.map(time));
  console.log(`${TASKS} tasks, -j ${jobs}, median of ${ROUNDS}`);
  for (const [index, kind] of kinds.entries()) {
    const [wall, cpu] = ["wall", "cpu"].map((key) => median(rounds.map((round) => round[index][key])).toFixed(2));
    console.log(`${kind.padEnd(11)} ${wall} s wall, ${cpu} s CPU`);
  }
} finally {
  fs.rmSync(dir, { recursive: true, force: true });
}
