import { counted, formatDuration, indent, oneLine, plainText } from "../../core/display.js";
import { markerKey } from "../../core/marker.js";
import type { RunEvent, TaskOutcome } from "../../engine/events.js";
import { formatMarker, formatProblem, type Paint } from "../../report/diagnostics.js";
import { bySeverity, failureHeadline, hasFailed, isFlaky, stateOf } from "../../report/outcomes.js";

export interface Style {
  /** Paths are shown relative to this directory. */
  base: string;
  paint: Paint;
  verbose: boolean;
  dryRun: boolean;
  /** Whether running tasks are shown below the lines, so that a start needs no line of its own. */
  live: boolean;
}

const LABEL_WIDTH = 10;
const MARKERS_PER_TASK = 10;

type Role = Parameters<Paint>[0];

function line({ paint }: Style, role: Role, label: string, name: string, ...notes: string[]): string {
  const note = oneLine(notes.filter(Boolean).join("; "));
  return `${paint(role, label.padEnd(LABEL_WIDTH))} ${oneLine(name)}${note && paint("faint", `  (${note})`)}`;
}

function stateLine(outcome: TaskOutcome, style: Style): string | undefined {
  const { task, reason, attempts, uncached } = outcome;
  const state = stateOf(outcome);
  if ((task.role === "group" || state === "fresh") && !style.verbose) return undefined;
  const time = formatDuration(outcome.duration);
  if (state === "failed") return line(style, "error", "failed", task.name, failureHeadline(outcome), time);
  if (task.role !== "work" && !style.verbose) return undefined;
  switch (state) {
    case "ran": {
      // A script that only lacks a `cache` key is the usual case, and needs no remark.
      const why = uncached && (style.verbose || !uncached.fix) ? `not cached: ${uncached.why}` : "";
      const notes = [time, style.live ? reason : "", why];
      if (!isFlaky(outcome)) return line(style, "good", "passed", task.name, ...notes);
      return line(style, "warning", "flaky", task.name, `passed on attempt ${attempts}`, ...notes);
    }
    case "restored":
      if (style.dryRun) return line(style, "info", "cached", task.name, "would be restored");
      return line(style, "info", "restored", task.name, `saved ${formatDuration(outcome.saved)}`);
    case "pending":
      return line(style, "warning", "would run", task.name, reason);
    case "cancelled":
      return line(style, "warning", "cancelled", task.name, time);
    case "fresh":
      return line(style, "faint", "up to date", task.name);
    case "skipped":
      return style.verbose ? line(style, "faint", "skipped", task.name, reason) : undefined;
  }
}

/** The markers of a task that passed, less those already shown. A failed task's wait for the end. */
function markerLines(outcome: TaskOutcome, style: Style, shown: Set<string>): string[] {
  if (outcome.markers.length === 0 || hasFailed(outcome)) return [];
  const fresh = bySeverity(outcome.markers).filter((marker) => !shown.has(markerKey(marker)));
  const listed = style.verbose ? fresh : fresh.slice(0, MARKERS_PER_TASK);
  for (const marker of fresh) shown.add(markerKey(marker));
  const lines = listed.map((marker) => formatMarker(marker, style.base, style.paint));
  if (fresh.length > listed.length)
    lines.push(`and ${counted(fresh.length - listed.length, "more marker")}; -v shows all`);
  return lines.map((text) => indent(text, "  "));
}

function finishLines(outcome: TaskOutcome, style: Style, shown: Set<string>): string[] {
  const markers = markerLines(outcome, style, shown);
  // Markers need a line above them that names their task, even one that is usually not listed.
  const head = stateLine(outcome, markers.length > 0 ? { ...style, verbose: true } : style);
  return head === undefined ? [] : [head, ...markers];
}

/** Makes the function that gives the lasting lines for each event of one run. */
export function eventLines(style: Style): (event: RunEvent) => string[] {
  const shown = new Set<string>();
  return (event) => {
    switch (event.type) {
      case "task-started":
        if (event.attempt > 1) return [line(style, "warning", "retry", event.task.name, `attempt ${event.attempt}`)];
        if (style.live || event.task.role !== "work") return [];
        return [line(style, "info", "run", event.task.name, event.reason)];
      case "task-finished":
        return finishLines(event.outcome, style, shown);
      case "message":
        return event.text ? [`${oneLine(event.task.name)}: ${plainText(event.text).trimEnd()}`] : [];
      case "notice":
        return [style.paint("faint", plainText(event.text))];
      case "problem":
        return [formatProblem(event.problem, style.base, style.paint)];
      default:
        return [];
    }
  };
}
