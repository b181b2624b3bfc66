import type { Severity, Verdict } from "../../core/marker.js";
import type { TaskInfo, TaskState } from "../../engine/events.js";

/** All that `index.html` shows. Only the scripts in `page/` read it, and they travel in the same file. */
export interface PageData {
  root: string;
  result: "passed" | "failed" | "cancelled" | "not run";
  /** The counts, as a sentence. */
  totals: string;
  tally: Record<TaskState, number>;
  /** Milliseconds since 1970. */
  started: number;
  /** In seconds, as every time below. */
  duration: number;
  saved: number;
  targets: string[];
  version: string;
  problems: PageMarker[];
  /** Each comes after those that it waited for. Elsewhere a task is its index here. */
  tasks: PageTask[];
  failures: number[];
  criticalPath: number[];
}

export interface PageTask {
  name: string;
  desc: string;
  /** Its values in a matrix. */
  cell: string;
  role: TaskInfo["role"];
  state: TaskState;
  reason: string;
  start: number;
  duration: number;
  saved: number;
  attempts: number;
  /** Its row in the timeline, or -1. */
  lane: number;
  waits: number[];
  /** Where it is defined. */
  place: string;
  /** Errors first. */
  markers: PageMarker[];
  /** How many more there are in `markers.jsonl`. */
  moreMarkers: number;
  verdicts: Verdict[];
  logs: PageLog[];
  repeat?: string;
  uncached?: { why: string; fix?: string };
  /** For a failure: how it ended, and the end of its log. */
  headline?: string;
  tail?: string;
}

export interface PageMarker {
  severity: Severity;
  text: string;
  place: string;
  excerpt: string;
}

export interface PageLog {
  /** The whole log, relative to the page. */
  file: string;
  size: string;
  /** Cut in the middle unless it is `whole`. */
  text: string;
  whole: boolean;
}
