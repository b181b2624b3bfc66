import { counted, formatDuration } from "../../core/display.js";
import type { RunSummary, TaskOutcome, TaskState } from "../../engine/events.js";
import { formatMarker, formatPlace, formatProblem, markerText } from "../../report/diagnostics.js";
import { failureTail } from "../../report/failure.js";
import { codeBlock, escapeMarkdown, table } from "../../report/markdown.js";
import {
  bySeverity,
  failingVerdicts,
  failureHeadline,
  failuresOf,
  formatTotals,
  isFlaky,
  passedWithErrors,
  resultOf,
  stateOf,
  timeSaved,
} from "../../report/outcomes.js";
import { type Request, repeatCommand } from "../../report/repeat.js";
import { type Finding, titleOf } from "../annotations.js";
import { mermaidGraph } from "./graph.js";

export interface SummaryInput {
  summary: RunSummary;
  /** What got no annotation. */
  unannotated: Finding[];
  request: Request;
  /** The repository's root. */
  root: string;
  /** This job's part in a regression over several, such as `shard 2/4`. */
  part?: string;
  dryRun?: boolean;
  artifactUrl?: string;
}

/** Each section's bytes. GitHub drops a summary of more than 1 MiB whole, and these add up to less. */
const ROOM = {
  problems: 60_000,
  verdicts: 120_000,
  failures: 300_000,
  names: 40_000,
  markers: 300_000,
  tasks: 150_000,
};
const MARKERS_PER_FAILURE = 10;
const SLOWEST_UNCACHED = 5;
/** A longer table starts folded. */
const OPEN_ROWS = 25;

const RESULTS = { passed: "✅ Passed", failed: "❌ Failed", cancelled: "⚠️ Cancelled" };
const STATE_ORDER: TaskState[] = ["failed", "cancelled", "ran", "pending", "skipped", "restored", "fresh"];

/** The first entries whose rendering fits in `bytes`. */
function fit<T, R extends string | string[]>(entries: T[], bytes: number, render: (entry: T) => R): R[] {
  const rendered: R[] = [];
  let room = bytes;
  for (const entry of entries) {
    const piece = render(entry);
    room -= Buffer.byteLength(typeof piece === "string" ? piece : piece.join(" | ")) + 5;
    if (room < 0) break;
    rendered.push(piece);
  }
  return rendered;
}

function leftOut(count: number, noun: string): string[] {
  return count > 0 ? [`The report has ${counted(count, `more ${noun}`)}.`] : [];
}

function tableOf<T>(
  header: string[],
  entries: T[],
  bytes: number,
  noun: string,
  row: (entry: T) => string[],
): string[] {
  const rows = fit(entries, bytes, row);
  const blocks = [table(header, rows), ...leftOut(entries.length - rows.length, noun)];
  if (rows.length <= OPEN_ROWS) return blocks;
  return [`<details><summary>${counted(entries.length, noun)}</summary>`, ...blocks, "</details>"];
}

function heading({ summary, part, artifactUrl, dryRun }: SummaryInput): string[] {
  const subject = [escapeMarkdown(summary.targets.join(", "), 200), part && `(${part})`].filter(Boolean).join(" ");
  const saved = timeSaved(summary.tasks);
  const facts = [
    `${formatTotals(summary)}.`,
    saved > 0 && !dryRun && `The cache saved ${formatDuration(saved)}.`,
    artifactUrl && `[Download the report and logs](${artifactUrl}).`,
  ];
  const result = resultOf(summary);
  const title = dryRun && result === "passed" ? "Dry run" : RESULTS[result];
  return [`## ${title}${subject && `: ${subject}`}`, facts.filter(Boolean).join(" ")];
}

function ignoredErrors({ summary }: SummaryInput): string[] {
  const names = passedWithErrors(summary.tasks).join(", ");
  if (names === "") return [];
  const advice = "In a script, `set -eo pipefail` makes any command's failure count.";
  return [`⚠️ Exited with 0 despite errors: ${escapeMarkdown(names, 1000)}. ${advice}`];
}

function failingTests({ summary, request, root }: SummaryInput): string[] {
  const tests = failuresOf(summary.tasks).flatMap((outcome) =>
    failingVerdicts(outcome).map((verdict) => ({ verdict, task: outcome.task })),
  );
  // A task that gathers results repeats their verdicts, and the first to report one is the one to run again.
  const keyOf = ({ verdict }: (typeof tests)[number]) => JSON.stringify(verdict);
  const reporters = new Map(tests.toReversed().map((test) => [keyOf(test), test.task.name]));
  const own = tests.filter((test) => !test.task.needs.includes(reporters.get(keyOf(test)) ?? ""));
  if (own.length === 0) return [];
  const rows = fit(own, ROOM.verdicts, ({ verdict: { name, status, seed = "", message }, task }) => [
    escapeMarkdown(name, 200),
    escapeMarkdown(message ? `${status}: ${message}` : status, 300),
    escapeMarkdown(seed, 100),
    codeCell(repeatCommand(task, request, root)),
  ]);
  const header = ["Test", "Verdict", "Seed", "Repeat with"];
  return ["### Failing tests", table(header, rows), ...leftOut(own.length - rows.length, "failing test")];
}

/** Code in a table's cell. Text that could end the span or the cell is shown escaped, and not as code. */
function codeCell(text: string): string {
  return /^[^`|\\\p{C}\u2028\u2029]{1,2000}$/u.test(text) ? `\`${text}\`` : escapeMarkdown(text, 2000);
}

function problems({ summary, root }: SummaryInput): string[] {
  if (summary.problems.length === 0) return [];
  const shown = fit(bySeverity(summary.problems), ROOM.problems, (problem) => codeBlock(formatProblem(problem, root)));
  return ["### Problems", ...shown, ...leftOut(summary.problems.length - shown.length, "problem")];
}

function failure(outcome: TaskOutcome, { request, root }: SummaryInput): string {
  const markers = bySeverity(outcome.markers).slice(0, MARKERS_PER_FAILURE);
  const tail = failureTail(outcome);
  return [
    `#### ${escapeMarkdown(outcome.task.name, 300)}: ${escapeMarkdown(failureHeadline(outcome), 300)}`,
    ...(markers.length > 0 ? [codeBlock(markers.map((marker) => formatMarker(marker, root)).join("\n"))] : []),
    ...(tail ? ["The end of its log:", codeBlock(tail)] : []),
    "To repeat it:",
    codeBlock(repeatCommand(outcome.task, request, root), "sh"),
  ].join("\n\n");
}

function failures(input: SummaryInput): string[] {
  const failed = failuresOf(input.summary.tasks);
  if (failed.length === 0) return [];
  const detailed = fit(failed, ROOM.failures, (outcome) => failure(outcome, input));
  const others = failed.slice(detailed.length);
  const named = fit(others, ROOM.names, ({ task }) => `- ${escapeMarkdown(task.name, 300)}`);
  return [
    "### Failures",
    ...detailed,
    ...(named.length > 0 ? ["#### Also failed", named.join("\n")] : []),
    ...leftOut(others.length - named.length, "failure"),
  ];
}

function markers({ unannotated, root }: SummaryInput): string[] {
  if (unannotated.length === 0) return [];
  const row = (finding: Finding) => {
    const { marker, at } = finding;
    const loc = marker.loc ?? at;
    const cells = [marker.severity, loc ? formatPlace(loc, root) : "", markerText(marker), titleOf(finding)];
    return cells.map((cell) => escapeMarkdown(cell, 500));
  };
  const header = ["Level", "Place", "Message", "Task"];
  return ["### Markers without an annotation", ...tableOf(header, unannotated, ROOM.markers, "marker", row)];
}

function tasks({ summary }: SummaryInput): string[] {
  const working = summary.tasks.filter((outcome) => outcome.task.role === "work" || stateOf(outcome) === "failed");
  const rank = (outcome: TaskOutcome) => STATE_ORDER.indexOf(stateOf(outcome)) - (isFlaky(outcome) ? 0.5 : 0);
  const listed = (working.length > 0 ? working : summary.tasks).toSorted((a, b) => rank(a) - rank(b));
  if (listed.length === 0) return [];
  const row = (outcome: TaskOutcome) => [
    escapeMarkdown(outcome.task.name, 300),
    isFlaky(outcome) ? `flaky, passed on attempt ${outcome.attempts}` : stateOf(outcome),
    ["skipped", "pending"].includes(outcome.state) ? "" : formatDuration(outcome.duration),
    escapeMarkdown(outcome.reason, 300),
  ];
  const graph = mermaidGraph(summary.tasks);
  return [
    "### Tasks",
    ...tableOf(["Task", "State", "Time", "Reason"], listed, ROOM.tasks, "task", row),
    ...(graph ? [codeBlock(graph, "mermaid")] : []),
  ];
}

function uncached({ summary }: SummaryInput): string[] {
  const rows = summary.tasks
    .filter((outcome) => outcome.uncached && stateOf(outcome) === "ran")
    .sort((a, b) => b.duration - a.duration)
    .slice(0, SLOWEST_UNCACHED)
    .map(({ task, duration, uncached }) => [
      escapeMarkdown(task.name, 300),
      formatDuration(duration),
      escapeMarkdown(uncached?.why ?? "", 300),
      uncached?.fix ? codeCell(uncached.fix) : "",
    ]);
  if (rows.length === 0) return [];
  return ["### Slowest tasks that were not cached", table(["Task", "Time", "Why not", "Line to add"], rows)];
}

export function jobSummary(input: SummaryInput): string {
  const sections = [heading, ignoredErrors, failingTests, problems, failures, markers, tasks, uncached];
  return `${sections.flatMap((section) => section(input)).join("\n\n")}\n`;
}
