import colors from "picocolors";
import type { Problem } from "../core/problem.js";
import { formatProblem, noPaint, type Paint } from "../report/diagnostics.js";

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

/** Writes problems with their source excerpts to standard error. */
export function printProblems(problems: Problem[]): void {
  const paint = paintFor(process.stderr);
  for (const problem of problems) process.stderr.write(`${formatProblem(problem, process.cwd(), paint)}\n`);
}

/** A reader that has gone, as after `| head` or a closed terminal, must not end a run with its tasks half done. */
export function survivePipeErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
}
