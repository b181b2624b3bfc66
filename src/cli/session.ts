import { type Problem, userError } from "../core/problem.js";
import type { Listener, RunSummary } from "../engine/events.js";
import type { RunOptions } from "../run/options.js";
import { paintFor, print, printProblems } from "./output.js";
import type { Presentation } from "./run-flags.js";
import { abortOnSignals } from "./signals.js";
import { failureLines, verdictLines } from "./terminal/closing.js";
import { eventLines, type Style } from "./terminal/lines.js";

declare function run(options: RunOptions, hooks: { listen: Listener; signal: AbortSignal }): Promise<RunSummary>;

/** Flags that the flow was to explain, had it loaded. They may as well be mistakes, and so must be named. */
function unexplainedFlags({ source }: RunOptions, summary: RunSummary): Problem[] {
  if (source.kind !== "flow" || summary.root !== "" || summary.status !== 1) return [];
  return source.words
    .filter((word) => /^--?[A-Za-z]/.test(word))
    .map((flag) => ({
      severity: "error",
      message: `'${flag}' is not an option of run, and the flow that might declare it did not load`,
    }));
}

/** Runs once and shows it, giving the exit status. */
export async function runInTerminal(options: RunOptions, presentation: Presentation): Promise<number> {
  if (process.platform === "win32") {
    throw userError("dvflow runs tasks on Linux and macOS only. On Windows, run it inside WSL.");
  }
  const { verbose, report } = presentation;
  const { dryRun } = options;
  const style: Style = { base: process.cwd(), paint: paintFor(process.stdout), verbose, dryRun, live: false };
  const linesOf = eventLines(style);
  const listen: Listener = (event) => {
    for (const line of linesOf(event)) print(line);
  };
  const summary = await run(options, { listen, signal: abortOnSignals() });
  const flags = unexplainedFlags(options, summary);
  printProblems(flags);
  print([...failureLines(summary, options, style), ...verdictLines(summary, style)].join("\n"));
  if (report) await (await import("../report/write.js")).writeReport(summary, report, options);
  return flags.length > 0 ? 2 : summary.status;
}
