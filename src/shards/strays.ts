/** Only tasks' own directories travel between jobs, so a gatherer would look in vain at a folder that the tests share. */
import path from "node:path";
import { namesIn } from "../core/files.js";
import { OUT_FOLDER } from "../core/out-dir.js";
import type { Problem } from "../core/problem.js";
import type { RunSummary } from "../engine/events.js";
import { BOOKKEEPING } from "../engine/journal.js";
import type { Suite } from "./suite.js";

/** `before` holds the names that were in the run directory when the job began. */
export function strayWarnings(
  { gatherers: [gatherer] }: Suite,
  { rundir, tasks }: RunSummary,
  before: string[],
): Problem[] {
  const tops = tasks.map(({ task }) => path.relative(rundir, task.rundir).split("/")[0]);
  const known = new Set([BOOKKEEPING, OUT_FOLDER, ...before, ...tops]);
  // A task that works in the run directory itself may make anything there.
  const sharesIt = tasks.some(({ task }) => task.role === "work" && task.rundir === rundir);
  const stray = namesIn(rundir).find((name) => !known.has(name));
  if (!gatherer || sharesIt || stray === undefined) return [];
  const message = `rundir/${stray} is no task's directory, so ${gatherer.name} will not see it in the merge job`;
  return [{ severity: "warning", message, location: gatherer.location }];
}
