import path from "node:path";
import { formatBytes, oneLine } from "../../core/display.js";
import { version } from "../../core/install.js";
import type { Marker } from "../../core/marker.js";
import { append } from "../../core/objects.js";
import type { RunSummary, TaskOutcome } from "../../engine/events.js";
import { formatPlace, markerText, placeOf, problemAsMarker, sourceExcerpt } from "../diagnostics.js";
import { failureTail, pointsAtSource, tellingMarkers } from "../failure.js";
import type { CopiedLogs } from "../folder.js";
import { logExcerpt } from "../logs.js";
import { failureHeadline, failuresOf, formatTotals, resultWord, stateOf, tally, timeSaved } from "../outcomes.js";
import { type Request, repeatCommands } from "../repeat.js";
import { criticalPath, dependencyOrder, lanesOf, waitsOf } from "../schedule.js";
import type { PageData, PageLog, PageMarker, PageTask } from "./data.js";
import { fairShares } from "./shares.js";

// These keep the page small enough to open at once, whatever the run. Failures have as much room as all other tasks.
const LOG_BYTES = { total: 6_000_000, failed: 1_000_000, other: 250_000 };
const MARKERS = { total: 20_000, most: 1000, withSource: 10 };
const MOST_TAILS = 200;

const rounded = (seconds: number) => Math.round(seconds * 1000) / 1000;

function pageMarker(marker: Marker, base: string, withSource: boolean, length?: number): PageMarker {
  const { severity, loc } = marker;
  const excerpt = loc && withSource ? sourceExcerpt(loc, length) : "";
  return { severity, text: markerText(marker), place: loc ? formatPlace(loc, base) : "", excerpt };
}

/** The logs of some tasks, by task, within one budget. */
function pageLogs(tasks: TaskOutcome[], dir: string, copies: CopiedLogs, most: number): Map<string, PageLog[]> {
  const logs = tasks.flatMap(({ task }) => copies.get(task.name) ?? []);
  const shares = fairShares(
    logs.map(({ size }) => size),
    LOG_BYTES.total,
    most,
  );
  const byTask = new Map<string, PageLog[]>();
  logs.forEach(({ task, name: file, size }, index) => {
    const share = shares[index] ?? 0;
    const text = size > 0 ? logExcerpt(path.join(dir, file), share) : "";
    const log = { file, size: formatBytes(size), text, whole: size <= share };
    append(byTask, task, log);
  });
  return byTask;
}

export function pageData(summary: RunSummary, dir: string, copies: CopiedLogs, request?: Request): PageData {
  const { checkout: base, root, started, duration, targets } = summary;
  const waitsAmong = (outcomes: TaskOutcome[]) => waitsOf(outcomes.map(({ task }) => task));
  const tasks = dependencyOrder(waitsAmong(summary.tasks)).map((index) => summary.tasks[index] as TaskOutcome);
  const [waits, lanes] = [waitsAmong(tasks), lanesOf(tasks)];
  const failures = new Map(failuresOf(summary.tasks).map((outcome, rank) => [outcome, rank]));
  const rankAt = (index: number): number => failures.get(tasks[index] as TaskOutcome) ?? 0;
  const others = tasks.filter((outcome) => !failures.has(outcome));
  const failureLogs = pageLogs([...failures.keys()], dir, copies, LOG_BYTES.failed);
  const otherLogs = pageLogs(others, dir, copies, LOG_BYTES.other);
  const markerShares = fairShares(
    tasks.map(({ markers }) => markers.length),
    MARKERS.total,
    MARKERS.most,
  );

  const repeat = request && repeatCommands(request, base);

  function pageTask(outcome: TaskOutcome, index: number): PageTask {
    const { task, attempts, verdicts, uncached } = outcome;
    const markers = tellingMarkers(outcome);
    const listed = markers.slice(0, Math.max(1, markerShares[index] ?? 0));
    const rank = failures.get(outcome);
    return {
      name: oneLine(task.name),
      desc: oneLine(task.desc),
      cell: oneLine(task.cell ?? ""),
      role: task.role,
      state: stateOf(outcome),
      reason: oneLine(outcome.reason),
      start: rounded(outcome.start),
      duration: rounded(outcome.duration),
      saved: rounded(outcome.saved),
      attempts,
      lane: lanes[index] ?? -1,
      waits: waits[index] ?? [],
      place: formatPlace(placeOf(task.location), base),
      markers: listed.map((marker, position) => pageMarker(marker, base, position < MARKERS.withSource)),
      moreMarkers: markers.length - listed.length,
      verdicts,
      logs: failureLogs.get(task.name) ?? otherLogs.get(task.name) ?? [],
      repeat: repeat?.(task),
      uncached,
      headline: rank === undefined ? undefined : failureHeadline(outcome),
      tail: rank === undefined || rank >= MOST_TAILS || pointsAtSource(outcome) ? undefined : failureTail(outcome, 12),
    };
  }

  return {
    root: root || path.basename(base),
    result: resultWord(summary),
    totals: formatTotals(summary),
    tally: tally(tasks),
    started,
    duration,
    saved: timeSaved(tasks),
    targets,
    version: version(),
    problems: summary.problems.map((p) => pageMarker(problemAsMarker(p), base, true, p.location?.length)),
    tasks: tasks.map(pageTask),
    failures: [...tasks.keys()]
      .filter((index) => failures.has(tasks[index] as TaskOutcome))
      .sort((a, b) => rankAt(a) - rankAt(b)),
    criticalPath: criticalPath(tasks, waits),
  };
}
