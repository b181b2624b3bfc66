import { type Problem, problemsOf } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import type { RunOptions } from "../run/options.js";
import { run } from "../run/run.js";
import { paintFor, print, printProblems } from "./output.js";
import type { Presentation } from "./run-flags.js";
import { failureLines, verdictLines } from "./terminal/closing.js";
import type { Style } from "./terminal/lines.js";
import { liveScreen, plainScreen } from "./terminal/screen.js";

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

function styleOf({ dryRun }: RunOptions, { verbose, ui }: Presentation): Style {
  const live = process.stdout.isTTY === true && process.env.TERM !== "dumb" && ui !== "log" && !dryRun;
  return { base: process.cwd(), paint: paintFor(process.stdout), verbose, dryRun, live };
}

/** False, after saying why, when a file that was asked for could not be written. */
async function writeFiles(summary: RunSummary, options: RunOptions, { report, summaryFile }: Presentation) {
  if (!report && !summaryFile) return true;
  try {
    const { writeRunFiles } = await import("./run-files.js");
    await writeRunFiles(summary, options, { report, summaryFile });
    return true;
  } catch (error) {
    printProblems(problemsOf(error));
    return false;
  }
}

/** Runs once and shows it. `status` is the exit status. */
export async function showRun(
  options: RunOptions,
  presentation: Presentation,
  signal: AbortSignal,
): Promise<{ summary: RunSummary; status: number }> {
  const style = styleOf(options, presentation);
  const listRunning = presentation.ui !== "progressbar";
  const screen = style.live ? liveScreen(style, { jobs: options.jobs, listRunning, signal }) : plainScreen(style);
  const summary = await run(options, { listen: screen.listen, signal }).finally(screen.close);
  const flags = unexplainedFlags(options, summary);
  printProblems(flags);
  const closing = [
    ...failureLines(summary, options, style),
    ...(presentation.summary ? verdictLines(summary, style) : []),
  ];
  if (closing.length > 0) print(closing.join("\n"));
  const written = await writeFiles(summary, options, presentation);
  const misused = flags.length > 0 || (summary.status === 2 && summary.tasks.length === 0);
  const forgiven = presentation.failOnError === false && !summary.cancelled;
  return { summary, status: misused ? 2 : (forgiven ? 0 : summary.status) || Number(!written) };
}
