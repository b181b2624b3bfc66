import { counted, formatDuration, oneLine } from "../core/display.js";
import type { Marker, Verdict } from "../core/marker.js";
import type { RunSummary, TaskOutcome, TaskState } from "../engine/events.js";
import { ownVerdicts } from "./verdicts.js";

export type Tally = Record<TaskState, number>;

const isFailing = ({ passed }: Verdict): boolean => !passed;

export function failingVerdicts(outcome: TaskOutcome): Verdict[] {
  return outcome.verdicts.filter(isFailing);
}

/** A failing verdict is a failure whatever the task's exit status. */
export function hasFailed(outcome: TaskOutcome): boolean {
  return outcome.state === "failed" || (outcome.verdicts.length > 0 && outcome.verdicts.some(isFailing));
}

/** The state to show. */
export function stateOf(outcome: TaskOutcome): TaskState {
  return hasFailed(outcome) ? "failed" : outcome.state;
}

/** The reason of a cancelled task says why it had started. */
export function whyUnfinished({ state, reason }: TaskOutcome): string {
  return (state !== "cancelled" && reason) || state;
}

export function isFlaky(outcome: TaskOutcome): boolean {
  return stateOf(outcome) === "ran" && outcome.attempts > 1;
}

/** The names of the tasks that printed an error and passed, as one does whose pipeline hides a tool's status. */
export function passedWithErrors(tasks: TaskOutcome[]): string[] {
  const hasPassed = (outcome: TaskOutcome) => ["ran", "restored", "fresh"].includes(stateOf(outcome));
  return tasks
    .filter((outcome) => outcome.markers.some(({ severity }) => severity === "error") && hasPassed(outcome))
    .map(({ task }) => task.name);
}

/**
 * The failures to show, those with a failing verdict first. A group is left out when its body explains its failure,
 * and so is a task that only repeats the failing verdicts of others.
 */
export function failuresOf(tasks: TaskOutcome[]): TaskOutcome[] {
  const failed = tasks.filter(hasFailed);
  if (failed.length === 0) return [];
  const explained = new Set(failed.map(({ task }) => task.parent));
  const verdictsOf = ownVerdicts(tasks);
  const own = failed.filter((outcome) => {
    if (failingVerdicts(outcome).length > 0) return verdictsOf(outcome).some(({ passed }) => !passed);
    return !explained.has(outcome.task.name) || outcome.markers.some(({ severity }) => severity === "error");
  });
  const judged = (outcome: TaskOutcome) => Number(failingVerdicts(outcome).length > 0);
  return own.sort((a, b) => judged(b) - judged(a));
}

/** How many tasks that do real work ended in each state. `failed` counts every failure, also of other tasks. */
export function tally(tasks: TaskOutcome[]): Tally {
  const counts: Tally = { ran: 0, fresh: 0, restored: 0, failed: 0, skipped: 0, cancelled: 0, pending: 0 };
  for (const outcome of tasks) if (outcome.task.role === "work") counts[stateOf(outcome)] += 1;
  return { ...counts, failed: failuresOf(tasks).length };
}

const LABELS: [TaskState, string][] = [
  ["failed", "failed"],
  ["cancelled", "cancelled"],
  ["pending", "would run"],
  ["ran", "ran"],
  ["restored", "restored"],
  ["fresh", "up to date"],
  ["skipped", "skipped"],
];

/** `1 failed, 3 ran, 8 up to date`. */
function formatTally(counts: Tally, hasPassed: boolean): string {
  const said = (state: TaskState, label: string) => (state === "failed" && hasPassed ? "failed but forgiven" : label);
  return LABELS.flatMap(([state, label]) => (counts[state] > 0 ? `${counts[state]} ${said(state, label)}` : [])).join(
    ", ",
  );
}

export function resultOf(summary: RunSummary): "passed" | "failed" | "cancelled" {
  if (summary.cancelled) return "cancelled";
  return summary.status === 0 ? "passed" : "failed";
}

/** The result for a heading. A run that only looked ahead has not passed. */
export function resultWord(summary: RunSummary): "passed" | "failed" | "cancelled" | "not run" {
  const result = resultOf(summary);
  return result === "passed" && summary.tasks.some(({ state }) => state === "pending") ? "not run" : result;
}

/** The seconds that the reused results took to make. */
export function timeSaved(tasks: TaskOutcome[]): number {
  return tasks.reduce((sum, { task, saved }) => sum + (task.role === "work" ? saved : 0), 0);
}

/** `1 failed, 3 ran in 4.2s`, or the number of errors when no task was reached. */
export function formatTotals(summary: RunSummary): string {
  const errors = summary.problems.filter(({ severity }) => severity === "error").length;
  const parts = [
    errors > 0 ? counted(errors, "error") : "",
    formatTally(tally(summary.tasks), summary.status === 0),
  ].filter(Boolean);
  const others = summary.tasks.length > 0 ? counted(summary.tasks.length, "task") : "no tasks";
  return `${parts.join(", ") || others} in ${formatDuration(summary.duration)}`;
}

/** `test smoke: fail (seed 7): 2 mismatches`. */
export function formatVerdict({ name, status, seed, message }: Verdict, named = true): string {
  return oneLine(
    `${named ? `test ${name}` : "verdict"}: ${status}${seed ? ` (seed ${seed})` : ""}${message ? `: ${message}` : ""}`,
  );
}

/** One line on how a failed task ended. */
export function failureHeadline(outcome: TaskOutcome): string {
  const { cell } = outcome.task;
  return howItEnded(outcome) + (cell ? ` [${oneLine(cell)}]` : "");
}

function howItEnded(outcome: TaskOutcome): string {
  const [verdict, ...more] = failingVerdicts(outcome);
  if (verdict) {
    const rest = more.length > 0 ? `, and ${more.length} more` : "";
    return formatVerdict(verdict, verdict.name !== outcome.task.name) + rest;
  }
  return `exit status ${outcome.status}${outcome.attempts > 1 ? ` after ${outcome.attempts} attempts` : ""}`;
}

const RANK = { error: 0, warning: 1, info: 2 };

/** Errors first, and otherwise in the order reported. */
export function bySeverity<T extends Pick<Marker, "severity">>(markers: T[]): T[] {
  return markers.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);
}

/** The run never began, because of a wrong flag. Unlike a failure, that is never forgiven. */
export function isMisuse({ status, tasks }: Pick<RunSummary, "status" | "tasks">): boolean {
  return status === 2 && tasks.length === 0;
}
