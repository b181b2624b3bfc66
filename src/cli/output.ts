import colors from "picocolors";
import { codeOf, type Problem } from "../core/problem.js";
import { formatProblem, noPaint, type Paint } from "../report/diagnostics.js";
import { withoutCommands } from "../report/workflow-commands.js";

/** Colour goes to terminals only, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function paintFor(stream: { isTTY?: boolean }, env = process.env): Paint {
  const forced = env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : undefined;
  if (env.NO_COLOR || !(forced ?? (stream.isTTY && env.TERM !== "dumb"))) return noPaint;
  const { red, yellow, cyan, green, bold, dim } = colors.createColors(true);
  const roles = { error: red, warning: yellow, info: cyan, good: green, strong: bold, faint: dim };
  return (role, text) => roles[role](text);
}

const LONG = 1000;
const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

/** Writes a line, or several, by default to standard output. */
export function print(text: string, out: NodeJS.WriteStream = process.stdout): void {
  // Node passes over a write that a full disk cuts short, so after a long one the line's end must find that out.
  for (const part of text.length > LONG ? [text, "\n"] : [`${text}\n`]) out.write(part);
}

/** Writes lines that hold text from tasks, which must stay text also in a workflow's `run:` step. */
export function printTaskText(text: string, out: NodeJS.WriteStream): void {
  print(process.env.GITHUB_ACTIONS ? withoutCommands(text) : text, out);
}

/** Writes problems with their source excerpts to standard error. */
export function printProblems(problems: Problem[]): void {
  const paint = paintFor(process.stderr);
  for (const problem of problems) printTaskText(formatProblem(problem, process.cwd(), paint), process.stderr);
}

/** A reader that has gone, as after `| head` or a closed terminal, must not end a run with its tasks half done. */
export function survivePipeErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
}

/** Output that is cut short, as by `dvflow graph >FILE` on a full disk, must not pass for the whole. */
export function failOnLostOutput(): void {
  process.stdout.once("error", (error) => {
    if (!NO_ROOM.includes(codeOf(error) ?? "")) return;
    printProblems([{ severity: "error", message: `cannot write to standard output: ${error.message}` }]);
    process.once("exit", (status) => {
      process.exitCode = status || 1;
    });
  });
}
