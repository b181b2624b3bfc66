import { spawn } from "node:child_process";
import os from "node:os";
import { inspect } from "node:util";
import { TAG_VARIABLE } from "../../engine/processes.js";

/** The exit status, or minus the number of the signal that ended it. Rejects when the program cannot start. */
export async function runCommand(cmd: string[], cwd: string, env: NodeJS.ProcessEnv, output?: number): Promise<number> {
  if (!Array.isArray(cmd) || cmd.length === 0) {
    throw new TypeError(`exec takes a list of a program and its arguments, not ${inspect(cmd)}`);
  }
  const [program = "", ...args] = cmd.map(String);
  const child = spawn(program, args, {
    cwd,
    // The tag lets the engine find every process of the task.
    env: { ...env, [TAG_VARIABLE]: process.env[TAG_VARIABLE] },
    stdio: ["ignore", output ?? "ignore", output ?? "ignore"],
  });
  const ended = await new Promise<number | Error>((resolve) => {
    child.on("error", resolve);
    child.on("exit", (status, signal) => resolve(signal ? -os.constants.signals[signal] : (status ?? 1)));
  });
  // Made here, its stack leads back to the line that awaited the command.
  if (ended instanceof Error) throw new StartError(`could not start '${program}' in ${cwd}: ${ended.message}`);
  return ended;
}

export class StartError extends Error {}
