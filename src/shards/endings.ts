/** How tasks ended where no result tells it, so that the merge job need not find out again without their files. */
import type { Ending } from "../engine/state.js";
import { arrivesFrom } from "../graph/arrival.js";
import type { TaskNode } from "../graph/node.js";
import type { ReceivedJob } from "./record.js";
import type { RoleOf } from "./suite.js";

/** Failed or stopped work, an `on_error` function's decision, and what a fileset found of another task's making. */
export function isWorthTelling(node: TaskNode, { state }: Ending, roleOf: RoleOf): boolean {
  if (node.kind !== "leaf") return state !== "cancelled";
  if (node.action.kind !== "run") return false;
  if (roleOf(node.action) === "work") return state === "failed" || state === "skipped";
  return node.action.text === "std.FileSet" && (state === "ran" || state === "fresh") && arrivesFrom(node).length > 0;
}

/**
 * By task identity. A failure in any job counts. A pass counts only if no job saw the task fail or had to cancel it, and
 * a skip only if no job got to it.
 */
export function endingsOf(jobs: ReceivedJob[]): Map<string, Ending> {
  const outcomes = jobs.flatMap(({ summary }) => summary.tasks);
  const reached = new Set(outcomes.map(({ task }) => task.identity));
  const doubted = new Set(
    outcomes.filter(({ state }) => state === "failed" || state === "cancelled").map(({ task }) => task.identity),
  );
  const endings = new Map<string, Ending>();
  for (const [identity, ending] of jobs.flatMap((job) => Object.entries(job.endings ?? {}))) {
    const isOutranked = (ending.state === "skipped" ? reached : doubted).has(identity);
    if (ending.state === "failed" || !isOutranked) endings.set(identity, ending);
  }
  return endings;
}
