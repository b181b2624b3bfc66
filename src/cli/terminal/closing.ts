import { formatDuration, indent, oneLine } from "../../core/display.js";
import type { RunSummary, TaskOutcome } from "../../engine/events.js";
import { displayPath, formatPlace, placeOf } from "../../report/diagnostics.js";
import { failureDetails } from "../../report/failure.js";
import {
  failureHeadline,
  failuresOf,
  formatTotals,
  isFlaky,
  passedWithErrors,
  resultOf,
  timeSaved,
} from "../../report/outcomes.js";
import { type Request, repeatCommand } from "../../report/repeat.js";
import type { Style } from "./lines.js";

const DETAILED_FAILURES = 10;

function failureTitle(outcome: TaskOutcome, { paint }: Style): string {
  const name = paint("strong", oneLine(outcome.task.name));
  return `${paint("error", "FAILED")} ${name}: ${failureHeadline(outcome)}`;
}

function failureBlock(outcome: TaskOutcome, request: Request, style: Style): string {
  const { base, paint } = style;
  const [log] = outcome.logs;
  const fact = (label: string, text: string) => `${paint("faint", label.padEnd(7))} ${oneLine(text, 4000)}`;
  const body = [
    failureDetails(outcome, base, paint),
    fact("task:", formatPlace(placeOf(outcome.task.location), base)),
    log && fact("log:", displayPath(log, base)),
    fact("repeat:", repeatCommand(outcome.task, request, base)),
  ];
  return `\n${failureTitle(outcome, style)}\n${indent(body.filter(Boolean).join("\n"), "  ")}`;
}

/** Every failure; the first few in full, unless all are asked for. */
export function failureLines(summary: RunSummary, request: Request, style: Style): string[] {
  const failures = failuresOf(summary.tasks);
  const detailed = style.verbose ? failures.length : DETAILED_FAILURES;
  const rest = failures.slice(detailed).map((outcome) => failureTitle(outcome, style));
  return [
    ...failures.slice(0, detailed).map((outcome) => failureBlock(outcome, request, style)),
    ...(rest.length > 0 ? ["", ...rest] : []),
    ...(failures.length > 0 ? [""] : []),
  ];
}

const RESULTS = {
  passed: ["good", "Passed"],
  failed: ["error", "Failed"],
  cancelled: ["warning", "Cancelled"],
} as const;

/** The tasks whose pass is in doubt, then the verdict with its counts. */
export function verdictLines(summary: RunSummary, { paint, dryRun }: Style): string[] {
  const flaky = summary.tasks.filter(isFlaky).map(({ task }) => task.name);
  const erring = passedWithErrors(summary.tasks);
  const result = resultOf(summary);
  const [role, word] = dryRun && result === "passed" ? (["info", "Dry run"] as const) : RESULTS[result];
  const saved = timeSaved(summary.tasks);
  const reuse = saved >= 1 && !dryRun ? paint("faint", ` (reuse saved ${formatDuration(saved)})`) : "";
  return [
    ...(flaky.length > 0 ? [`${paint("warning", "Flaky:")} ${oneLine(flaky.join(", "))}`] : []),
    ...(erring.length > 0
      ? [`${paint("warning", "Exited with 0 despite errors:")} ${oneLine(erring.join(", "))}`]
      : []),
    `${paint("strong", paint(role, `${word}:`))} ${formatTotals(summary)}${reuse}`,
  ];
}
