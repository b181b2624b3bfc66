import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Options } from "execa";
import { type Environment, withoutRunnerSecrets } from "../core/environment.js";
import { findProgram, isExecutable, statOf } from "../core/files.js";
import { installed } from "../core/install.js";
import { isMap, parseJson } from "../core/json.js";
import { type Problem, problemsOf, userError } from "../core/problem.js";
import type { Settings } from "./inputs.js";
import { dirsUpTo } from "./repository.js";

// Node by its own path, since the .envrc may change PATH and a runner's Node is not on it.
const PRINT_ENVIRONMENT = [process.execPath, "-p", "JSON.stringify(process.env)"];
/** What the loading itself sets. direnv's own variables hold the checkout's path and differ in every job. */
const BY_PRODUCT = /^(DIRENV_.*|_|SHLVL|PWD|OLDPWD)$/;

interface Loaded {
  env: Environment;
  warnings: Problem[];
}

/** The nearest `.envrc` from the working directory up to the workspace. */
function findEnvrc(cwd: string, workspace: string): string | undefined {
  return dirsUpTo(cwd, workspace)
    .map((dir) => path.join(dir, ".envrc"))
    .find((file) => statOf(file)?.isFile());
}

/** A file with no name, for a process's output. A pipe would stay open as long as a server that the process started. */
function openCapture(): { fd: number; close(): string } {
  const file = path.join(os.tmpdir(), `dvflow-${crypto.randomUUID()}`);
  const [fd, reader] = [fs.openSync(file, "ax", 0o600), fs.openSync(file, "r")];
  fs.unlinkSync(file);
  return {
    fd,
    close() {
      const text = fs.readFileSync(reader, "utf8");
      for (const each of [fd, reader]) fs.closeSync(each);
      return text;
    },
  };
}

/** How bash and our own loader say that a line failed. The rest of the file is still loaded. */
const COMPLAINT = /^.*(?:: line \d+: (?!warning:)| does not exist$).*/m;

/** The environment after an `.envrc`, by direnv where it is installed and otherwise by bash. Throws a UserError. */
async function loadEnvrc(file: string, env: Environment, signal: AbortSignal): Promise<Loaded> {
  const { execa } = await import("execa");
  const [cwd, location] = [path.dirname(file), { file, line: 1, column: 1 }];
  async function call(program: string, args: string[]) {
    const [out, err] = [openCapture(), openCapture()];
    const stdio = ["ignore", out.fd, err.fd] as Options["stdio"];
    const { failed } = await execa(program, args, {
      cwd,
      env,
      extendEnv: false,
      stdio,
      reject: false,
      cancelSignal: signal,
    });
    return { failed, stdout: out.close(), stderr: err.close() };
  }
  const direnv = findProgram("direnv", env.PATH);
  if (direnv) await call(direnv, ["allow", cwd]);
  const { failed, stdout, stderr } = await (direnv
    ? call(direnv, ["exec", cwd, ...PRINT_ENVIRONMENT])
    : call("bash", [installed("stdlib/action/envrc.bash"), file, ...PRINT_ENVIRONMENT]));
  const loaded = failed ? undefined : parseJson(stdout);
  if (!isMap(loaded)) {
    const cause = stderr.trim().split("\n").slice(-3).join("\n") || "it ended early";
    const advice = direnv ? "" : "\nIf it needs direnv itself, add an earlier step: sudo apt-get install -y direnv";
    throw userError(`.envrc could not be loaded, so tasks run without its environment: ${cause}${advice}`, location);
  }
  const own = Object.entries(loaded as Environment).filter(([name]) => !BY_PRODUCT.test(name));
  const kept = Object.entries(env).filter(([name]) => BY_PRODUCT.test(name));
  const [complaint] = COMPLAINT.exec(stderr) ?? [];
  const message = `tasks may lack a part of the environment of .envrc: ${complaint}`;
  return {
    env: withoutRunnerSecrets(Object.fromEntries([...kept, ...own])),
    warnings: complaint ? [{ severity: "warning", message, location }] : [],
  };
}

/** Without an `.envrc`, dv-flow/run-dvflow runs in the Python environment that ivpm made, and its workflows count on that. */
function withIvpmPython(cwd: string, env: Environment): Environment {
  const bin = path.join(cwd, "packages/python/bin");
  if (!isExecutable(path.join(bin, "dfm"))) return env;
  const before = (dir: string, rest: string | undefined) => (rest ? dir + path.delimiter + rest : dir);
  return { ...env, PATH: before(bin, env.PATH), PYTHONPATH: before(path.join(cwd, "src"), env.PYTHONPATH) };
}

/** The environment for tasks, and a warning if an `.envrc` should have added to it but could not. */
export async function taskEnvironment(
  { options, direnv }: Settings,
  workspace: string,
  signal: AbortSignal,
): Promise<Loaded> {
  const { cwd, env } = options;
  const file = direnv ? findEnvrc(cwd, workspace) : undefined;
  try {
    return file ? await loadEnvrc(file, env, signal) : { env: withIvpmPython(cwd, env), warnings: [] };
  } catch (error) {
    return { env, warnings: problemsOf(error).map((problem): Problem => ({ ...problem, severity: "warning" })) };
  }
}
