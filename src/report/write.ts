import fs from "node:fs";
import path from "node:path";
import { messageOf, userError } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import { markersJsonl, reportJson } from "./bundle.js";
import { type CopiedLogs, clearFolder, copyLogs } from "./folder.js";
import { junitXml } from "./junit.js";
import { overviewMarkdown } from "./overview.js";
import { pageData } from "./page/gather.js";
import { pageHtml } from "./page/html.js";
import type { Request } from "./repeat.js";
import { traceJson } from "./trace.js";

export interface ReportInput {
  summary: RunSummary;
  dir: string;
  logs: CopiedLogs;
  request?: Request;
}

const FILES: Record<string, (input: ReportInput) => string> = {
  "report.json": ({ summary, logs }) => reportJson(summary, logs),
  "markers.jsonl": ({ summary }) => markersJsonl(summary),
  "report.md": ({ summary, request }) => overviewMarkdown(summary, request),
  "junit.xml": ({ summary, request }) => junitXml(summary, request),
  "trace.json": ({ summary }) => traceJson(summary),
  "index.html": ({ summary, dir, logs, request }) => pageHtml(pageData(summary, dir, logs, request)),
};

/** The files of a report, but for its logs. */
export const REPORT_FILES = Object.keys(FILES);

/** A report whose files are all named, but not all written. Either call may be repeated, and then does no more. */
export interface Draft {
  /** Writes `REPORT_FILES`, which are empty until then. Throws a UserError. */
  fill(): void;
  addEmptyLogs(): void;
}

function writingIn<T>(dir: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw userError(`cannot write the report in ${dir}: ${messageOf(error)}`);
  }
}

/**
 * Begins the report in `dir`, in place of an earlier one. Given the run's options as `request`, it shows the command
 * that repeats each failure. `isEmpty` knows of logs that are not on disk yet. Throws a UserError when the folder cannot
 * be written.
 */
export function draftReport(
  summary: RunSummary,
  dir: string,
  request?: Request,
  isEmpty?: (log: string) => boolean,
): Draft {
  const write = (name: string, text: string): void => fs.writeFileSync(path.join(dir, name), text);
  const { logs, addEmpty } = writingIn(dir, () => {
    clearFolder(dir, REPORT_FILES);
    const copies = copyLogs(summary.tasks, dir, isEmpty);
    for (const name of REPORT_FILES) write(name, "");
    return copies;
  });
  const unwritten = new Map(Object.entries(FILES));
  function fill(): void {
    for (const [name, render] of unwritten) {
      write(name, render({ summary, dir, logs, request }));
      unwritten.delete(name);
    }
  }
  return { fill: () => writingIn(dir, fill), addEmptyLogs: addEmpty };
}

/** The same, to its end. */
export function writeReport(summary: RunSummary, dir: string, request?: Request): void {
  const draft = draftReport(summary, dir, request);
  draft.addEmptyLogs();
  draft.fill();
}
