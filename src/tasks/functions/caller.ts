import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { workerCommand } from "../../core/install.js";
import type { TaskContext } from "../../engine/implementation.js";
import type { Exit } from "../../engine/runner.js";
import { pythonCommand } from "../python/interpreter.js";
import { type Answer, parseAnswers, type TaskCall } from "./protocol.js";
import type { Language } from "./source.js";

/** All that a call gave, and how its process ended. */
export interface Reply extends Exit {
  answers: Answer[];
}

/** The command that takes one call on standard input and appends its answers to a file. Throws a UserError. */
export function commandFor(language: Language, env: Environment, answerFile: string): string[] {
  if (language === "python") return pythonCommand(env, "once", answerFile);
  const [node, ...args] = workerCommand("jstask", answerFile);
  return [node, "--disable-warning=ExperimentalWarning", ...args];
}

export function readAnswers(file: string): Answer[] {
  return fs.existsSync(file) ? parseAnswers(fs.readFileSync(file, "utf8")) : [];
}

/** Makes the call in a process of its own, wherever and however the engine runs the task's processes. */
export async function callAlone(language: Language, call: TaskCall, cwd: string, context: TaskContext): Promise<Reply> {
  const stdin = path.join(context.scratch(), "call.json");
  const answerFile = path.join(context.scratch(), "answers.jsonl");
  for (const file of [stdin, answerFile]) fs.rmSync(file, { force: true });
  fs.writeFileSync(stdin, JSON.stringify(call), { mode: 0o600 });
  const env = { ...context.env, PWD: cwd };
  const exit = await context.exec({ argv: commandFor(language, env, answerFile), cwd, env, stdin });
  return { ...exit, answers: readAnswers(answerFile) };
}
