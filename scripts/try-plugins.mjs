// Runs the projects in test/plugins against real plug-ins from PyPI. It is not part of `npm test`.
// Usage: node scripts/try-plugins.mjs [VENV]. It needs a bundle, gcc and iverilog.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "node:test";

const ROOT = path.resolve(import.meta.dirname, "..");
const PROJECTS = path.join(ROOT, "test/plugins");
const venv = path.resolve(process.argv[2] ?? path.join(ROOT, ".tools/plugins"));

if (!fs.existsSync(venv)) execFileSync("python3", ["-m", "venv", venv], { stdio: "inherit" });
execFileSync(`${venv}/bin/pip`, ["install", "-q", "-r", `${PROJECTS}/requirements.txt`], { stdio: "inherit" });

/** A copy of a project that lasts until the end of the test. */
function project(t, name) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-plugins-")));
  t.after(() => fs.rmSync(base, { recursive: true, force: true }));
  const dir = path.join(base, name);
  fs.cpSync(path.join(PROJECTS, name), dir, { recursive: true });
  const env = { ...process.env, PATH: `${venv}/bin:${process.env.PATH}`, XDG_CACHE_HOME: base, NO_COLOR: "1" };
  const read = (file) => fs.readFileSync(path.join(dir, file), "utf8");
  return {
    read,
    edit: (file, from, to) => fs.writeFileSync(path.join(dir, file), read(file).replace(from, to)),
    /** Gives the output. */
    run(task, { passes }) {
      const args = [path.join(ROOT, "bin/dvflow.js"), "run", task];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: dir, env, encoding: "utf8" });
      assert.equal(status === 0, passes, stdout + stderr);
      return stdout + stderr;
    },
  };
}

test("dv-flow-libcc builds a C program, and again after an edit", (t) => {
  const { run, read, edit } = project(t, "cc");
  run("greet", { passes: true });
  assert.equal(read("rundir/hello.greet/greeting.txt"), "answer 42\n");
  edit("main.c", "6 * 7", "6 * 9");
  run("greet", { passes: true });
  assert.equal(read("rundir/hello.greet/greeting.txt"), "answer 54\n");
});

test("dv-flow-libcocotb passes under Icarus, and fails when the design or the test is wrong", (t) => {
  const { run, read, edit } = project(t, "cocotb");
  run("check", { passes: true });
  assert.match(read("rundir/adder.sim/results.xml"), /name="carries"/);
  edit("adder.v", "a + b", "a ^ b");
  assert.match(run("check", { passes: false }), /carries/);
  edit("adder.v", "a ^ b", "a + b");
  run("check", { passes: true });
  edit("tb/adder_tests.py", "== 17", "== 18");
  assert.match(run("check", { passes: false }), /carries/);
});

test("a task that only dv-flow-libhdlsim has resolves beside the built-in ones", (t) => {
  const { run, read } = project(t, "hdlsim");
  run("show", { passes: true });
  assert.match(read("rundir/lib.show/inputs.json"), /AgentSkill/);
});

test("dv-flow-libhdlsim's own Python compiles and simulates under Icarus", (t) => {
  const { run, read } = project(t, "hdlsim");
  run("sim", { passes: true });
  run("sim", { passes: true });
  assert.match(read("rundir/lib.sim/sim.log"), /hello from top/);
});
