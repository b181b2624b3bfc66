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

const FILES: Record<string, (input: ReportInput) => string | Promise<string>> = {
  "report.json": ({ summary, logs }) => reportJson(summary, logs),
  "markers.jsonl": ({ summary }) => markersJsonl(summary),
  "report.md": ({ summary, request }) => overviewMarkdown(summary, request),
  "junit.xml": ({ summary, request }) => junitXml(summary, request),
  "trace.json": ({ summary }) => traceJson(summary),
  "index.html": ({ summary, dir, logs, request }) => pageHtml(pageData(summary, dir, logs, request)),
};

/** The files of a report, but for its logs. */
export const REPORT_FILES = Object.keys(FILES);

/**
 * Writes the report into `dir`, in place of an earlier one. Given the run's options as `request`, it shows the command
 * that repeats each failure. Throws a UserError when the folder cannot be written.
 */
export async function writeReport(summary: RunSummary, dir: string, request?: Request): Promise<void> {
  try {
    clearFolder(dir, REPORT_FILES);
    const input = { summary, dir, logs: copyLogs(summary.tasks, dir), request };
    for (const [name, render] of Object.entries(FILES)) fs.writeFileSync(path.join(dir, name), await render(input));
  } catch (error) {
    throw userError(`cannot write the report in ${dir}: ${messageOf(error)}`);
  }
}
