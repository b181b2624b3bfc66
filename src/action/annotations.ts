import path from "node:path";
import { oneLine } from "../core/display.js";
import { isWithin, realPathOf } from "../core/files.js";
import { type Marker, type MarkerLoc, markerKey, newMarker, type Severity } from "../core/marker.js";
import type { RunSummary, TaskOutcome } from "../engine/events.js";
import { formatPlace, markerText, placeOf, problemAsMarker } from "../report/diagnostics.js";
import { failingVerdicts, failureHeadline, failuresOf, formatVerdict, isFlaky } from "../report/outcomes.js";
import { loadToolkit } from "./step.js";

/** One marker, however many tasks reported it. */
export interface Finding {
  marker: Marker;
  /** Empty for a problem of the run itself. */
  tasks: string[];
  /** Where its annotation points, relative to the repository. */
  at?: MarkerLoc;
  /** It is a problem of the run, or the one error that stands for a failed task. */
  leads: boolean;
}

export type Findings = Pick<RunSummary, "tasks" | "problems" | "rundir">;

/** The runner drops a step's later annotations of a level. */
const MOST_OF_A_LEVEL = 10;
const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

/** The error that says why a task failed, where no marker on a source line does. */
function explanation(outcome: TaskOutcome, errors: Marker[]): Marker {
  const [verdict] = failingVerdicts(outcome);
  if (verdict)
    return errors.find(({ msg }) => msg.includes(verdict.name)) ?? newMarker("error", formatVerdict(verdict));
  return errors[0] ?? newMarker("error", `${outcome.task.name} failed with ${failureHeadline(outcome)}`);
}

/** Every distinct marker and problem: the run's own first, then one error for each failed task, then the rest. */
export function findingsOf({ tasks, problems, rundir }: Findings, root: string): Finding[] {
  const found = new Map<string, Omit<Finding, "tasks"> & { tasks: Set<string> }>();
  const rundirs = rundir === "" ? [] : [rundir, realPathOf(rundir)];

  // A file that a task made is in no commit, so an annotation there would show nowhere.
  function inRepository(loc: MarkerLoc | null): MarkerLoc | undefined {
    // Nor does git know a file by a path that goes through a link.
    const file = loc && [realPathOf(loc.path), loc.path].find((one) => isWithin(root, one));
    if (!loc || !file || rundirs.some((dir) => isWithin(dir, file))) return undefined;
    return { ...loc, path: path.relative(root, file) };
  }

  function add(marker: Marker, task: string | undefined, leads: boolean, fallback?: MarkerLoc): void {
    const at = inRepository(marker.loc) ?? fallback;
    const key = markerKey(marker) + (fallback ? formatPlace(fallback, root) : "");
    const finding = found.get(key) ?? { marker, tasks: new Set(), at, leads };
    if (task !== undefined) finding.tasks.add(task);
    found.set(key, finding);
  }

  for (const problem of problems) add(problemAsMarker(problem), undefined, true);
  const placedAtTask = new Set<Marker>();
  for (const outcome of failuresOf(tasks)) {
    const errors = outcome.markers.filter(({ severity }) => severity === "error");
    const located = errors.find(({ loc }) => inRepository(loc));
    const lead = located ?? explanation(outcome, errors);
    if (!located) placedAtTask.add(lead);
    add(lead, outcome.task.name, true, located ? undefined : inRepository(placeOf(outcome.task.location)));
  }
  for (const outcome of tasks) {
    const { name, location } = outcome.task;
    if (isFlaky(outcome)) {
      add(newMarker("warning", `${name} is flaky: it passed on attempt ${outcome.attempts}`, location), name, false);
    }
    for (const marker of outcome.markers) if (!placedAtTask.has(marker)) add(marker, name, false);
  }
  return [...found.values()].map((finding) => ({ ...finding, tasks: [...finding.tasks] }));
}

/** Parts the findings that get an annotation from the rest. `changed` is asked only when some must go without. */
export function chooseAnnotations(findings: Finding[], changed: () => ReadonlySet<string>) {
  const levels = (["error", "warning", "info"] as Severity[]).map((level) =>
    findings.filter(({ marker }) => marker.severity === level),
  );
  const files = levels.some((level) => level.length > MOST_OF_A_LEVEL) ? changed() : new Set();
  const rank = ({ leads, at }: Finding) => (leads ? 0 : at && files.has(at.path) ? 1 : 2);
  for (const level of levels) level.sort((a, b) => rank(a) - rank(b));
  return {
    chosen: levels.flatMap((level) => level.slice(0, MOST_OF_A_LEVEL)),
    rest: levels.flatMap((level) => level.slice(MOST_OF_A_LEVEL)),
  };
}

/** `p.lint`, or `p.lint and 2 more`. */
export function titleOf({ tasks: [first = "dvflow", ...more] }: Finding): string {
  return oneLine(first, 200) + (more.length > 0 ? ` and ${more.length} more` : "");
}

export async function annotate(finding: Finding, root: string): Promise<void> {
  const core = await loadToolkit();
  const { marker, at } = finding;
  const elsewhere = marker.loc && (!at || realPathOf(marker.loc.path) !== realPathOf(path.join(root, at.path)));
  const place = marker.loc && elsewhere ? `${formatPlace(marker.loc, root)}: ` : "";
  core[COMMANDS[marker.severity]](place + markerText(marker), {
    title: titleOf(finding),
    file: at?.path,
    startLine: at?.line,
    startColumn: at?.line ? at.pos : undefined,
  });
}
