import { withoutRunnerSecrets } from "../core/environment.js";
import { installed } from "../core/install.js";
import { asText, type Json, type JsonMap, parseJson } from "../core/json.js";
import { codeOf } from "../core/problem.js";
import { noteOtherSource } from "../core/sources.js";
import type { Scope } from "./scope.js";
import { LIMITS, ValueError } from "./syntax.js";

interface Start {
  /** Starts the sentence that reports a failure. */
  what: string;
  argv: [string, ...string[]];
  input?: string;
  env?: Record<string, string>;
}

/** Evaluation is synchronous, so this blocks; the time limit keeps a stuck command from holding the run for ever. */
function capture({ what, argv: [program, ...args], input = "", env }: Start, { host }: Scope): string {
  noteOtherSource();
  const options = {
    cwd: host?.cwd,
    env: { ...withoutRunnerSecrets(host?.env ?? process.env), ...env },
    input,
    encoding: "utf8",
    maxBuffer: LIMITS.size,
    timeout: LIMITS.processSeconds * 1000,
    killSignal: "SIGKILL",
  } as const;
  if ([...args, ...Object.values(env ?? {})].some((text) => text.includes("\0"))) {
    throw new ValueError(`${what} cannot be given text with a NUL character`);
  }
  const { error, status, signal, stdout, stderr } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(program, args, options);
  const code = codeOf(error);
  if (code === "ETIMEDOUT") throw new ValueError(`${what} did not finish (the limit is ${LIMITS.processSeconds} s)`);
  if (code === "ENOBUFS") throw new ValueError(`${what} wrote too much (the limit is ${LIMITS.size} bytes)`);
  if (code === "ENOENT" && env?.PATH !== undefined) {
    throw new ValueError(`${what} has an argument named 'path', which takes the place of $PATH. Give it another name`);
  }
  if (code === "ENOENT") throw new ValueError(`${what} needs '${program}', which is not on the PATH`);
  // A script need not read its input.
  if (error && code !== "EPIPE") throw new ValueError(`${what} could not start: ${error.message}`);
  if (status === 0) return stdout.trim();
  const said = stderr.trim().split("\n").slice(-5).join("\n").slice(-2000);
  throw new ValueError(`${what} failed with ${signal ?? `status ${status}`}${said && `: ${said}`}`);
}

export function runCommand(command: string, scope: Scope): string {
  return capture({ what: `the command '${command}'`, argv: ["sh", "-c", command] }, scope);
}

/** Runs a filter's script. `named` holds the arguments that the filter declares. */
export function runScript(
  { name, text, shell }: { name: string; text: string; shell: string },
  { value, args, named }: { value: Json; args: Json[]; named: JsonMap },
  scope: Scope,
): Json {
  const env = Object.fromEntries([
    ...Object.entries(named).map(([key, argument]) => [key.toUpperCase(), asText(argument)]),
    ...args.map((argument, i) => [`ARG${i}`, asText(argument)]),
  ]);
  const argv: Start["argv"] = /^python3?$/.test(shell)
    ? ["python3", installed("stdlib/std/run_filter.py"), name, text, JSON.stringify({ args, named })]
    : [shell === "shell" ? "bash" : shell, "-c", text];
  const output = capture({ what: `filter '${name}'`, argv, input: `${JSON.stringify(value)}\n`, env }, scope);
  const parsed = parseJson(output);
  // A hash such as 12e4567 reads as a number.
  return parsed === undefined || (typeof parsed === "number" && !Number.isFinite(parsed)) ? output : parsed;
}
