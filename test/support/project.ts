import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const REPOSITORY = path.resolve(import.meta.dirname, "../..");
export const CLI = path.join(REPOSITORY, "bin/dvflow.js");

/** A directory that lasts until the end of the current test. */
export function temporaryDir() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-test-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}

/** Writes files by relative name. One that starts with `#!` is made executable. */
export function writeFiles(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** A flow file for the package `p`, from the YAML list of its tasks and any further package keys. */
export function flow(tasks, more = "") {
  const indent = (text) => text.replace(/^(?=.)/gm, "  ");
  return `package:\n  name: p\n${more ? `${indent(more.trim())}\n` : ""}  tasks:\n${indent(tasks.trim())}\n`;
}

/**
 * A project in a temporary directory, with a store of its own, that the bundled command line runs in.
 * Its tasks can prove that they ran with `echo NAME >>"$TRACE"`, and leave other evidence in `$OUT`.
 */
export function project(files = {}) {
  const base = temporaryDir();
  const [dir, out] = [path.join(base, "work"), path.join(base, "out")];
  for (const made of [dir, out]) fs.mkdirSync(made);
  writeFiles(dir, files);
  const trace = path.join(out, "trace");
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(CI$|GITHUB_|ACTIONS_|RUNNER_|DV_FLOW_)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    XDG_CACHE_HOME: path.join(base, "cache"),
    NO_COLOR: "1",
    OUT: out,
    TRACE: trace,
  };

  /** Starts the command line. `done` gives its status and output. */
  function start(args, options = {}) {
    const child = spawn(process.execPath, [CLI, ...args], {
      cwd: path.resolve(dir, options.cwd ?? "."),
      env: { ...env, ...options.env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    onTestFinished(() => void child.kill());
    const seen = { stdout: "", stderr: "", output: "" };
    for (const stream of ["stdout", "stderr"]) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        seen[stream] += text;
        seen.output += text;
      });
    }
    const done = new Promise((resolve) => child.on("close", (status, signal) => resolve({ ...seen, status, signal })));
    return { child, seen, done };
  }

  async function expecting(success, args, options) {
    const result = await start(args, options).done;
    if ((result.status === 0) !== success || /^\s+at .*:\d+:\d+\)?$/m.test(result.output)) {
      throw new Error(`dvflow ${args.join(" ")} exited with ${result.status}:\n${result.output}`);
    }
    return result;
  }

  const read = (name) => fs.readFileSync(path.resolve(dir, name), "utf8");
  return {
    base,
    dir,
    out,
    env,
    start,
    read,
    /** Runs the command line, which must succeed. */
    ok: (args, options) => expecting(true, args, options),
    /** Runs the command line, which must fail, and without a stack trace. */
    fails: (args, options) => expecting(false, args, options),
    path: (name) => path.resolve(dir, name),
    exists: (name) => fs.existsSync(path.resolve(dir, name)),
    json: (name) => JSON.parse(read(name)),
    write: (more) => writeFiles(dir, more),
    remove: (name) => fs.rmSync(path.resolve(dir, name), { recursive: true, force: true }),
    /** The lines added to `$TRACE` since the last call, in order. */
    ran() {
      const lines = fs.existsSync(trace) ? read(trace).split("\n").filter(Boolean) : [];
      fs.rmSync(trace, { force: true });
      return lines;
    },
  };
}
