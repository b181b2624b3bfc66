import colors from "picocolors";
import type { Problem } from "../core/problem.js";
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

/** Writes a line, or several, by default to standard output. */
export function print(text: string, out: NodeJS.WriteStream = process.stdout): void {
  out.write(`${text}\n`);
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
