import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { findProgram, statOf } from "../../core/files.js";

export interface Tool {
  /** Its name, and any other under which it may be installed. */
  names: [string, ...string[]];
  /** The command that prints its version, given where it is. */
  askVersion(file: string, env: Environment): [string, ...string[]];
}

export function tool(name: string, versionOption = "--version"): Tool {
  return { names: [name], askVersion: (file) => [file, versionOption] };
}

export function locate({ names }: Tool, env: Environment): string | undefined {
  return names.map((name) => findProgram(name, env.PATH)).find(Boolean);
}

/** The folders above the tool's `bin`, before and after following links. */
function prefixesOf(wanted: Tool, env: Environment): string[] {
  const file = locate(wanted, env);
  return file ? [...new Set([file, fs.realpathSync(file)].map((each) => path.dirname(path.dirname(each))))] : [];
}

/** The first of these paths that exists in the tool's installation. */
export function findInstalled(wanted: Tool, env: Environment, candidates: string[]): string | undefined {
  return prefixesOf(wanted, env)
    .flatMap((prefix) => candidates.map((candidate) => path.join(prefix, candidate)))
    .find(statOf);
}

// A version is asked for once in a run and never kept longer: behind a wrapper script, no file tells when it changes.
const versions = new Map<string, Promise<string | undefined>>();

export function forgetVersions(): void {
  versions.clear();
}

function ask([program, ...args]: [string, ...string[]], env: Environment): Promise<string | undefined> {
  return new Promise((resolve) => {
    const options = { env: { ...env, LC_ALL: "C" }, cwd: os.tmpdir(), timeout: 60_000 };
    execFile(program, args, options, (error, stdout, stderr) => {
      // Some tools also name the machine that they run on.
      const lines = (stdout.trim() || stderr).split("\n").filter((line) => !/^\s*(?:machine|host|flexlm)/i.test(line));
      resolve(error ? undefined : lines.join("\n").trim());
    }).stdin?.end();
  });
}

export interface Versions {
  parts: Record<string, string>;
  /** Why the result cannot be cached, when a tool is missing here or does not tell its version. */
  unknown?: string;
}

/** `variables` are those that can make one program stand for another version. */
export async function versionsOf(tools: Tool[], env: Environment, variables: string[]): Promise<Versions> {
  const setting = [env.PATH, ...variables.map((name) => env[name])];
  const answers = await Promise.all(
    tools.map((wanted) => {
      const key = JSON.stringify([wanted.names, setting]);
      if (!versions.has(key)) {
        const file = locate(wanted, env);
        versions.set(key, file ? ask(wanted.askVersion(file, env), env) : Promise.resolve(undefined));
      }
      return versions.get(key);
    }),
  );
  const silent = tools.find((_, index) => answers[index] === undefined);
  return {
    parts: Object.fromEntries(tools.map(({ names }, index) => [`tool ${names[0]}`, answers[index] ?? "unknown"])),
    unknown: silent && `the version of ${silent.names[0]} is not known`,
  };
}

const DEBIAN_PACKAGES = new Map([
  ["verilator", "verilator"],
  ["iverilog", "iverilog"],
  ["vvp", "iverilog"],
  ["ghdl", "ghdl"],
  ["valgrind", "valgrind"],
  ["make", "make"],
  ["cc", "gcc"],
  ["gcc", "gcc"],
  ["c++", "g++"],
  ["g++", "g++"],
]);

/** What to tell the user when a command has failed with the status of one that could not start. */
export function missingProgram(program: string, env: Environment): string | undefined {
  if (program.includes("/") || findProgram(program, env.PATH)) return undefined;
  const debian = DEBIAN_PACKAGES.get(program);
  const advice = debian
    ? `Install it (on Debian or Ubuntu: sudo apt-get install ${debian}), or add its folder to PATH.`
    : "Load the simulator's environment first, or add its folder to PATH with a std.SetEnv task.";
  return `${program} is not on PATH. ${advice}`;
}
