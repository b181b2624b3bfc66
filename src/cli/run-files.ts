import fs from "node:fs";
import path from "node:path";
import { messageOf, userError } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import { formatProblem, noPaint } from "../report/diagnostics.js";
import { overviewMarkdown } from "../report/overview.js";
import { writeReport } from "../report/write.js";
import type { RunOptions } from "../run/options.js";
import { failureLines, verdictLines } from "./terminal/closing.js";

function summaryText(summary: RunSummary, options: RunOptions): string {
  const style = { base: process.cwd(), paint: noPaint, verbose: true, dryRun: options.dryRun, live: false };
  const problems = summary.problems.map((problem) => formatProblem(problem, style.base));
  return `${[...problems, ...failureLines(summary, options, style), ...verdictLines(summary, style)].join("\n").trim()}\n`;
}

/** Writes what `--report` and `--summary-file` ask for. Throws a UserError. */
export function writeRunFiles(
  summary: RunSummary,
  options: RunOptions,
  { report, summaryFile }: { report?: string; summaryFile?: string },
): void {
  if (report) writeReport(summary, report, options);
  if (!summaryFile) return;
  const text = /\.md$/i.test(summaryFile) ? overviewMarkdown(summary, options) : summaryText(summary, options);
  try {
    fs.mkdirSync(path.dirname(summaryFile), { recursive: true });
    fs.writeFileSync(summaryFile, text);
  } catch (error) {
    throw userError(`cannot write the summary in ${summaryFile}: ${messageOf(error)}`);
  }
}
