import { verdictLines } from "../cli/terminal/closing.js";
import { eventLines, type Style } from "../cli/terminal/lines.js";
import { formatDuration, indent, oneLine, plainText } from "../core/display.js";
import type { Listener, RunSummary, TaskOutcome } from "../engine/events.js";
import { displayPath, formatMarker, noPaint } from "../report/diagnostics.js";
import { failureTail } from "../report/failure.js";
import { logExcerpt } from "../report/logs.js";
import { failureHeadline, failuresOf } from "../report/outcomes.js";
import { repeatCommand } from "../report/repeat.js";
import type { Settings } from "./inputs.js";
import { print, printGroup } from "./step.js";

const PROGRESS_SECONDS = 30;
const TASKS_IN_PROGRESS_LINE = 8;
const BYTES_PER_TASK = 120_000;
/** GitHub's viewer gives up on a log of some tens of megabytes, so past this total each task gets little. */
const BYTES_PER_JOB = 20_000_000;
const BYTES_PER_LATE_TASK = 2000;
const DETAILED_FAILURES = 50;
const ERRORS_PER_FAILURE = 10;

function styleOf({ verbose, options }: Settings, base: string): Style {
  return { base, paint: noPaint, verbose, dryRun: options.dryRun, live: false };
}

function outputOf({ logs, task }: TaskOutcome, bytes: number): string {
  const excerpts = logs.map((log) => ({ log, text: logExcerpt(log, Math.ceil(bytes / logs.length)) }));
  const filled = excerpts.filter(({ text }) => text !== "");
  const heading = (log: string) => (filled.length > 1 ? `==> ${oneLine(displayPath(log, task.rundir))} <==\n` : "");
  return filled.map(({ log, text }) => heading(log) + text).join("\n\n");
}

/** `running` gives each task's start, in milliseconds. */
export function progressLine(running: ReadonlyMap<string, number>, done: number, total: number, now: number): string {
  const named = [...running]
    .slice(0, TASKS_IN_PROGRESS_LINE)
    .map(([name, since]) => `${oneLine(name)} (${formatDuration((now - since) / 1000)})`);
  const more = running.size > named.length ? ` and ${running.size - named.length} more` : "";
  return `${done} of ${total} done; still running: ${named.join(", ")}${more}`;
}

/** Thousands of tasks can be restored in one turn of the event loop, and their lines then go out in one write. */
function gatherWrites(): void {
  if (process.stdout.writableCorked > 0) return;
  process.stdout.cork();
  setImmediate(() => process.stdout.uncork());
}

/** Shows a run in the job log as it goes. Paths are shown relative to `base`. */
export function jobLog(settings: Settings, base: string): Listener {
  const linesOf = eventLines(styleOf(settings, base));
  const running = new Map<string, number>();
  const [known, done] = [new Set<string>(), new Set<string>()];
  let printed = 0;
  const progress = setInterval(() => {
    if (running.size > 0) print(progressLine(running, done.size, known.size, Date.now()));
  }, PROGRESS_SECONDS * 1000).unref();

  function finish(outcome: TaskOutcome, lines: string[]): string[] {
    const { name, role } = outcome.task;
    if (role === "work") done.add(name);
    if (!running.delete(name)) return lines;
    const output = outputOf(outcome, printed < BYTES_PER_JOB ? BYTES_PER_TASK : BYTES_PER_LATE_TASK);
    if (output === "") return lines;
    printed += output.length;
    printGroup(lines[0] ?? oneLine(name), output);
    return lines.slice(1);
  }

  return (event) => {
    gatherWrites();
    let lines = linesOf(event);
    if (event.type === "tasks-added") for (const task of event.tasks) if (task.role === "work") known.add(task.name);
    if (event.type === "task-started") running.set(event.task.name, Date.now());
    if (event.type === "task-finished") lines = finish(event.outcome, lines);
    if (event.type === "listing") lines = [plainText(event.text).trimEnd()];
    if (event.type === "run-finished") clearInterval(progress);
    if (lines.length > 0) print(lines.join("\n"));
  };
}

/** The end of the job log, outside any group: each failure with the end of its log, then the verdict. */
export function printEnding(summary: RunSummary, settings: Settings, base: string): void {
  for (const [index, outcome] of failuresOf(summary.tasks).entries()) {
    const title = `FAILED ${oneLine(outcome.task.name)}: ${failureHeadline(outcome)}`;
    if (index >= DETAILED_FAILURES) {
      print(title);
      continue;
    }
    const errors = outcome.markers.filter(({ severity }) => severity === "error").slice(0, ERRORS_PER_FAILURE);
    const tail = failureTail(outcome, 30);
    const body = [
      ...errors.map((marker) => formatMarker(marker, base)),
      ...(tail ? [indent(tail, "| ")] : []),
      `repeat: ${oneLine(repeatCommand(outcome.task, settings.options, base), 4000)}`,
    ];
    print(`\n${title}\n${indent(body.join("\n"), "  ")}`);
  }
  print(["", ...verdictLines(summary, styleOf(settings, base))].join("\n"));
}
