import { wellFormedJson } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import type { RunSummary, TaskOutcome } from "../engine/events.js";
import { problemAsMarker } from "./diagnostics.js";
import type { CopiedLog, CopiedLogs } from "./folder.js";
import { hasFailed, resultOf, stateOf } from "./outcomes.js";

const seconds = (value: number) => Math.round(value * 1000) / 1000;

function markerJson({ severity, msg, loc, code }: Marker) {
  return { msg, severity, loc, code };
}

function taskJson(outcome: TaskOutcome, copies: CopiedLog[]) {
  const logs = copies.map(({ name }) => name);
  const { task, state, status, reason, attempts, verdicts, uncached } = outcome;
  return {
    name: task.name,
    status: status || Number(hasFailed(outcome)),
    changed: outcome.changed,
    cache_hit: state === "restored",
    rundir: task.rundir,
    log: logs[0] ?? null,
    markers: outcome.markers.map(markerJson),
    state: stateOf(outcome),
    reason,
    duration: seconds(outcome.duration),
    attempts,
    start: seconds(outcome.start),
    saved: seconds(outcome.saved),
    role: task.role,
    needs: task.needs,
    parent: task.parent ?? null,
    cell: task.cell ?? null,
    logs,
    verdicts,
    uncached: uncached ?? null,
  };
}

/** `report.json`: dv-flow-mgr's fields, then ours. */
export function reportJson(summary: RunSummary, logs: CopiedLogs): string {
  const started = summary.tasks.filter(({ state }) => state !== "skipped");
  const failed = started.filter((outcome) => outcome.status !== 0 || hasFailed(outcome)).length;
  const markers = { info: 0, warning: 0, error: 0 };
  for (const outcome of started) for (const { severity } of outcome.markers) markers[severity] += 1;
  const report = {
    schema: "dvflow-report/1",
    root: summary.root,
    // A reader who checks this field alone must not take a flow that never loaded for a pass.
    status: failed || Number(summary.status !== 0),
    generated_unix: Math.floor(Date.now() / 1000),
    counts: { tasks_total: started.length, tasks_failed: failed, markers },
    result: resultOf(summary),
    pending: started.filter(({ state }) => state === "pending").length,
    exit_status: summary.status,
    duration: seconds(summary.duration),
    targets: summary.targets,
    problems: summary.problems.map((problem) => markerJson(problemAsMarker(problem))),
    tasks: started.map((outcome) => taskJson(outcome, logs.get(outcome.task.name) ?? [])),
    skipped: summary.tasks
      .filter(({ state }) => state === "skipped")
      .map(({ task, state, reason }) => ({ name: task.name, state, reason })),
  };
  return `${wellFormedJson(report, 2)}\n`;
}

export function markersJsonl(summary: RunSummary): string {
  return summary.tasks
    .filter(({ markers }) => markers.length > 0)
    .flatMap(({ task, markers }) => markers.map((m) => `${wellFormedJson({ task: task.name, ...markerJson(m) })}\n`))
    .join("");
}
