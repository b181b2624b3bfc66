import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Environment } from "../../core/environment.js";
import type { Json } from "../../core/json.js";
import type { MarkerLoc } from "../../core/marker.js";
import { type Location, messageOf, type Problem, userError } from "../../core/problem.js";
import { commandFor, readAnswers } from "./caller.js";
import { answerOf, type Call } from "./protocol.js";
import type { Language } from "./source.js";

/** How much of the end of a function's output is shown. */
const SHOWN = 4000;

export interface LoadingCall {
  language: Language;
  call: Call;
  /** What is called, for messages: "the generate function of 'p.t'". */
  subject: string;
  location?: Location;
  env: Environment;
  cwd: string;
}

export function locationOf(loc: MarkerLoc | null): Location | undefined {
  return loc?.line ? { file: loc.path, line: loc.line, column: loc.pos ?? 1 } : undefined;
}

/**
 * Calls a function while a flow is being loaded, which waits for it. No task has a log yet, so what it prints comes
 * back as a warning. Throws a UserError.
 */
export function callWhileLoading(request: LoadingCall): { value: Json; warnings: Problem[] } {
  const { language, call, subject, location, env, cwd } = request;
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-call-"));
  const [answerFile, log] = [path.join(dir, "answers.jsonl"), path.join(dir, "log")];
  const output = fs.openSync(log, "a");
  try {
    const [program = "", ...args] = commandFor(language, env, answerFile);
    const exit = spawnSync(program, args, { cwd, env, input: JSON.stringify(call), stdio: ["pipe", output, output] });
    const answers = readAnswers(answerFile);
    const printed = fs.readFileSync(log, "utf8").trimEnd().slice(-SHOWN);
    const failed = answerOf(answers, "failed");
    if (failed) throw userError(`${subject} failed: ${failed.msg}`, locationOf(failed.loc) ?? location);
    const returned = answerOf(answers, "returned");
    if (!returned) {
      const how = exit.signal ?? (exit.status === null ? messageOf(exit.error) : `exit status ${exit.status}`);
      throw userError(`${subject} did not return (${how})${printed && `: ${printed}`}`, location);
    }
    const warning: Problem = { severity: "warning", message: `${subject} printed: ${printed}`, location };
    return { value: returned.value, warnings: printed ? [warning] : [] };
  } finally {
    fs.closeSync(output);
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
