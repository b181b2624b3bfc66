import path from "node:path";
import { type Problem, problemsOf } from "../core/problem.js";
import type { Listener, RunSummary } from "../engine/events.js";
import { displayPath } from "../report/diagnostics.js";
import { isMisuse } from "../report/outcomes.js";
import type { RunOptions } from "../run/options.js";
import { type RunHooks, run } from "../run/run.js";
import { keepCode } from "./kept-code.js";
import { paintFor, print, printProblems, printTaskText } from "./output.js";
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

function openScreen(out: NodeJS.WriteStream, options: RunOptions, { verbose, ui }: Presentation, signal: AbortSignal) {
  const { dryRun, jobs } = options;
  const live = out.isTTY === true && process.env.TERM !== "dumb" && ui !== "log" && !dryRun;
  const style: Style = { base: process.cwd(), paint: paintFor(out), verbose, dryRun, live };
  const listRunning = ui !== "progressbar";
  return { out, style, ...(live ? liveScreen(out, style, { jobs, listRunning, signal }) : plainScreen(out, style)) };
}

/** False, after saying why, when a file that was asked for could not be written. */
async function writeFiles(summary: RunSummary, options: RunOptions, { report, summaryFile }: Presentation) {
  if (!report && !summaryFile) return true;
  try {
    const { writeRunFiles } = await import("./run-files.js");
    writeRunFiles(summary, options, { report, summaryFile });
    return true;
  } catch (error) {
    printProblems(problemsOf(error));
    return false;
  }
}

interface Shown {
  summary: RunSummary;
  /** The exit status. */
  status: number;
}

/** Runs once and shows it. A run that waits for the directory gets it only when the logs have been read. */
export async function showRun(options: RunOptions, presentation: Presentation, signal: AbortSignal): Promise<Shown> {
  const releases: (() => void)[] = [];
  try {
    const shown = await runAndShow(options, presentation, { signal, keepLock: (release) => releases.push(release) });
    if (releases.length > 0 && !signal.aborted) keepCode(shown.summary.rundir);
    return shown;
  } finally {
    for (const release of releases) release();
  }
}

async function runAndShow(
  options: RunOptions,
  presentation: Presentation,
  hooks: Omit<RunHooks, "listen">,
): Promise<Shown> {
  const { signal } = hooks;
  let screen = openScreen(process.stdout, options, presentation, signal);
  const listen: Listener = (event) => {
    if (event.type !== "listing") return screen.listen(event);
    // A listing is meant for a pipe, so all else makes way.
    screen.close();
    screen = openScreen(process.stderr, options, presentation, signal);
    print(event.text.trimEnd());
  };
  const summary = await run({ ...options, keepGraph: true }, { ...hooks, listen });
  const { out, style, close } = screen;
  close();
  const flags = unexplainedFlags(options, summary);
  printProblems(flags);
  const closing = [
    ...failureLines(summary, options, style),
    ...(presentation.summary ? verdictLines(summary, style) : []),
  ];
  if (closing.length > 0) printTaskText(closing.join("\n"), out);
  const written = await writeFiles(summary, options, presentation);
  if (written && presentation.report) {
    print(`Report: ${displayPath(path.join(presentation.report, "index.html"), style.base)}`, out);
  }
  const misused = flags.length > 0 || isMisuse(summary);
  const forgiven = presentation.failOnError === false && !summary.cancelled;
  return { summary, status: misused ? 2 : (forgiven ? 0 : summary.status) || Number(!written) };
}
