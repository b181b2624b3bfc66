import type { Environment } from "../../core/environment.js";
import { findProgram } from "../../core/files.js";
import { installed } from "../../core/install.js";
import { userError } from "../../core/problem.js";

const START = installed("stdlib/python/dvflow_start.py");

/** The `python3` that the environment leads to. A `std.SetEnv` can thus choose a virtual environment for a task. */
export function findPython(env: Environment): string | undefined {
  return findProgram("python3", env.PATH);
}

/** The command that starts a worker. Throws a UserError. */
export function pythonCommand(env: Environment, ...args: string[]): string[] {
  const python = findPython(env);
  if (!python) throw userError("the flow has Python code, but there is no python3 on the PATH");
  // -B: bytecode would litter the action's own directory and count as something that a traced task wrote.
  return [python, "-B", START, ...args];
}
