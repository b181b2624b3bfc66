import { counted, indent } from "../core/display.js";
import type { Marker } from "../core/marker.js";
import type { TaskOutcome } from "../engine/events.js";
import { formatMarker, noPaint } from "./diagnostics.js";
import { logTail } from "./logs.js";
import { bySeverity, failingVerdicts, formatVerdict } from "./outcomes.js";

const MOST_ENTRIES = 10;
const TAIL_LINES = 20;

function limited<T>(entries: T[], noun: string, format: (entry: T) => string): string[] {
  const more = entries.length - MOST_ENTRIES;
  return [...entries.slice(0, MOST_ENTRIES).map(format), ...(more > 0 ? [`and ${counted(more, `more ${noun}`)}`] : [])];
}

/** The end of the first log that has anything in it. */
export function failureTail(outcome: TaskOutcome, lines = TAIL_LINES): string {
  for (const log of outcome.logs) {
    const tail = logTail(log, lines);
    if (tail) return tail;
  }
  return "";
}

/** Whether an error names a line of source, and so says more than the end of the log would. */
export function pointsAtSource({ task, markers }: TaskOutcome): boolean {
  return markers.some(({ severity, loc }) => severity === "error" && loc?.line && loc.path !== task.location.file);
}

/** A task's markers, errors first, less the one that only repeats the headline of its failure. */
export function tellingMarkers(outcome: TaskOutcome): Marker[] {
  const echo = `failed with exit status ${outcome.status}`;
  return bySeverity(outcome.markers).filter(({ msg, loc }) => loc !== null || msg !== echo);
}

/** What a failed task has to say: its verdicts, its markers, and the end of its log unless an error points at a source. */
export function failureDetails(outcome: TaskOutcome, base: string, paint = noPaint): string {
  const verdicts = failingVerdicts(outcome);
  const tail = pointsAtSource(outcome) ? "" : failureTail(outcome);
  return [
    // The headline already gives a lone verdict.
    ...(verdicts.length > 1 ? limited(verdicts, "failing test", (verdict) => formatVerdict(verdict)) : []),
    ...limited(tellingMarkers(outcome), "marker", (marker) => formatMarker(marker, base, paint)),
    ...(tail ? [indent(tail, paint("faint", "| "))] : []),
  ].join("\n");
}
