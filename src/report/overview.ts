import { formatDuration, shorten } from "../core/display.js";
import type { Severity } from "../core/marker.js";
import type { RunSummary, TaskOutcome } from "../engine/events.js";
import { formatPlace, formatProblem, markerText } from "./diagnostics.js";
import { failureDetails } from "./failure.js";
import { codeBlock, escapeMarkdown } from "./markdown.js";
import { failureHeadline, failuresOf, formatTotals, isFlaky, resultWord, timeSaved } from "./outcomes.js";
import { type Request, repeatCommand } from "./repeat.js";

// Workflows append this file to the job's summary, which holds 1 MiB at most.
const DETAILED_FAILURES = 20;
const LONGEST_DETAILS = 4000;
const LISTED = 100;
const LONGEST_ENTRY = 300;

function list<T>(entries: T[], format: (entry: T) => string): string[] {
  const lines = entries.slice(0, LISTED).map((entry) => `- ${escapeMarkdown(format(entry), LONGEST_ENTRY)}`);
  if (entries.length > LISTED) lines.push(`- and ${entries.length - LISTED} more`);
  return lines.length > 0 ? [lines.join("\n")] : [];
}

function section(title: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`## ${title}`, ...blocks] : [];
}

function failureBlocks(outcome: TaskOutcome, base: string, request?: Request): string[] {
  const details = shorten(failureDetails(outcome, base), LONGEST_DETAILS);
  return [
    `### ${escapeMarkdown(outcome.task.name)}`,
    escapeMarkdown(failureHeadline(outcome)),
    ...(details ? [codeBlock(details)] : []),
    ...(request ? ["To repeat it:", codeBlock(repeatCommand(outcome.task, request, base), "sh")] : []),
  ];
}

function markerSection(title: string, severity: Severity, { tasks, checkout }: RunSummary): string[] {
  const found = tasks
    .filter(({ markers }) => markers.length > 0)
    .flatMap(({ task, markers }) =>
      markers.filter((marker) => marker.severity === severity).map((marker) => ({ task, marker })),
    );
  const entries = list(found, ({ task, marker }) =>
    [task.name, marker.loc && formatPlace(marker.loc, checkout), markerText(marker)].filter(Boolean).join(": "),
  );
  return section(`${title} (${found.length})`, entries);
}

/** `report.md`: the result, the counts, the failures, and the markers by severity. */
export function overviewMarkdown(summary: RunSummary, request?: Request): string {
  const { root, tasks, problems, checkout } = summary;
  const failures = failuresOf(tasks);
  const saved = timeSaved(tasks);
  const problemText = problems.map((problem) => formatProblem(problem, checkout)).join("\n");
  const blocks = [
    `# ${escapeMarkdown(root || "dvflow")}: ${resultWord(summary)}`,
    `${formatTotals(summary)}.${saved >= 1 ? ` Reuse saved ${formatDuration(saved)}.` : ""}`,
    ...section("Failed tasks", [
      ...failures.slice(0, DETAILED_FAILURES).flatMap((outcome) => failureBlocks(outcome, checkout, request)),
      ...list(failures.slice(DETAILED_FAILURES), (outcome) => `${outcome.task.name}: ${failureHeadline(outcome)}`),
    ]),
    ...section("Problems", problemText ? [codeBlock(shorten(problemText, 10 * LONGEST_DETAILS))] : []),
    ...section(
      "Flaky tasks",
      list(tasks.filter(isFlaky), ({ task, attempts }) => `${task.name} passed on attempt ${attempts}`),
    ),
    ...markerSection("Errors", "error", summary),
    ...markerSection("Warnings", "warning", summary),
    ...markerSection("Notes", "info", summary),
  ];
  return `${blocks.join("\n\n")}\n`;
}
