import path from "node:path";
import type { Environment } from "../../core/environment.js";
import type { JsonMap } from "../../core/json.js";
import { type Location, type Problem, problemsOf } from "../../core/problem.js";
import type { Code } from "../../graph/node.js";
import { callWhileLoading } from "../functions/loading.js";
import type { CheckCall } from "../functions/protocol.js";
import { requireFile, sourceOf } from "../functions/source.js";

export interface CheckRequest {
  /** The type's `check` text. */
  code: Code;
  /** The type's full name. */
  check: string;
  /** The check's own, `severity` and `hint` among them. */
  params: JsonMap;
  /** The task that requires it. */
  task: CheckCall["task"] & { location: Location };
  env: Environment;
  cwd: string;
}

/** What a Python check has to say about a task. A check that cannot run is an error. */
export function runCheck({ code, check, params, task, env, cwd }: CheckRequest): Problem[] {
  try {
    const source = sourceOf(code, "python", path.dirname(code.location.file));
    requireFile(source, code);
    const call: CheckCall = { kind: "check", code: source, name: check, params, task };
    const subject = `the check '${check}'`;
    const { value, warnings } = callWhileLoading({
      language: "python",
      call,
      subject,
      location: code.location,
      env,
      cwd,
    });
    const found = (value as { severity: string; msg: string }[]).map(
      ({ severity, msg }): Problem => ({
        severity: severity === "warning" ? "warning" : "error",
        message: `task '${task.name}' does not meet '${check}': ${msg}`,
        location: task.location,
      }),
    );
    return [...warnings, ...found];
  } catch (error) {
    return problemsOf(error);
  }
}
