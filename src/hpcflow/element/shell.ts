import fs from "node:fs";
import path from "node:path";
import { type Location, UserError } from "../../core/problem.js";
import { shellQuote } from "../../core/shell.js";
import { LOG } from "../layout.js";
import type { Environment } from "../template/environments.js";
import type { State } from "./state.js";

/** One entry of a shell script. */
export interface Line {
  text: string;
  /** Redirections, as the shell spells them. */
  redirect?: string;
  /** For messages: "the command", "the script f.py". */
  what: string;
  location: Location;
  /** Runs when the shell has ended, if the line passed. */
  collect?(): void | Promise<void>;
  /** May throw a better error than the exit status gives. */
  explain?(status: number): void | Promise<void>;
}

export function failure(message: string, location: Location, status: number): UserError {
  return new UserError([{ severity: "error", message, location }], status || 1);
}

// `eval` keeps an open quote or here-document from swallowing the next line. The status is tested on a line of its
// own, because `||` would switch off a `set -e` within the text.
function scriptOf(lines: Line[], progress: string): string {
  const mark = (index: number) => `builtin echo ${index} >|${shellQuote(progress)}\n`;
  const check = '_dvflow_status=$?; [ "$_dvflow_status" = 0 ] || exit "$_dvflow_status"\n';
  const entries = lines.map(
    ({ text, redirect = "" }, index) => `${mark(index)}eval ${shellQuote(text)} ${redirect}\n${check}`,
  );
  return entries.join("");
}

/** Runs the environment's setup and then the lines, in one bash. Throws a UserError at the first that fails. */
export async function runShell(own: Line[], environment: Environment, { context }: State): Promise<void> {
  if (own.length === 0) return;
  const setup = environment.setup.map((line) => ({ ...line, what: `the setup of '${environment.name}'` }));
  const lines: Line[] = [...setup, ...own];
  const [script, progress] = ["commands.sh", "progress"].map((name) => path.join(context.scratch(), name)) as [
    string,
    string,
  ];
  fs.writeFileSync(progress, "");
  fs.writeFileSync(script, scriptOf(lines, progress));
  const { status, cause } = await context.exec({ argv: ["bash", script], log: LOG });

  const reached = Number(fs.readFileSync(progress, "utf8"));
  const complete = status === 0 && !cause && reached === lines.length - 1;
  for (const line of complete ? lines : lines.slice(0, reached)) await line.collect?.();
  if (complete) return;
  const last = lines[reached] ?? (lines[0] as Line);
  if (cause) throw failure(`${last.what} ${cause}`, last.location, status);
  if (status === 0) throw failure(`${last.what} ended the shell, so what follows it did not run`, last.location, 1);
  await last.explain?.(status);
  throw failure(`${last.what} exited with status ${status}`, last.location, status);
}
