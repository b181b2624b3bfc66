import type { Verdict } from "../../core/marker.js";
import { isSkipped, NOTHING_TO_RUN } from "../../core/verdict.js";
import type { RunSummary, TaskOutcome } from "../../engine/events.js";
import { idleTests } from "../../engine/idle.js";
import { TIMED_OUT } from "../../engine/runner.js";
import type { PlannedTest, TestPlan } from "../../graph/node.js";
import { failingVerdicts, failureHeadline, failuresOf, whyUnfinished } from "../../report/outcomes.js";

/** From the best to the worst. A parent has the worst of its children. */
export const STATUSES = ["pass", "skip", "notrun", "fail", "timeout", "error"] as const;
export type Status = (typeof STATUSES)[number];

export interface ResultNode {
  name: string;
  kind: "run" | "suite" | "test" | "task";
  status: Status;
  msg: string;
  seed?: string;
  view?: string;
  /** The task that tells most about it. */
  outcome?: TaskOutcome;
  children: ResultNode[];
}

function statusOf(verdict: Verdict): Status {
  if (verdict.passed) return isSkipped(verdict) ? "skip" : "pass";
  return verdict.status === "error" || verdict.status === "timeout" ? verdict.status : "fail";
}

function ofVerdict(verdict: Verdict, outcome: TaskOutcome): ResultNode {
  const { name, message = "", seed } = verdict;
  return { name, kind: "test", status: statusOf(verdict), msg: message, seed, outcome, children: [] };
}

function whyFailed(outcome: TaskOutcome): string {
  return outcome.markers.find(({ severity }) => severity === "error")?.msg ?? failureHeadline(outcome);
}

function failedWithoutVerdict(outcomes: TaskOutcome[]): TaskOutcome[] {
  return failuresOf(outcomes).filter(({ verdicts }) => verdicts.every(({ passed }) => passed));
}

function suite(name: string, children: ResultNode[] = []): ResultNode {
  return { name, kind: "suite", status: "pass", msg: "", children };
}

/** A check that only reads a simulation's result speaks for it, and takes its log and its time. */
function judged(outcomes: TaskOutcome[]): ResultNode[] {
  const byName = new Map(outcomes.map((outcome) => [outcome.task.name, outcome]));
  const parts = new Map<TaskOutcome, ResultNode[]>();
  for (const outcome of outcomes.filter(({ verdicts }) => verdicts.length > 0)) {
    const { task, verdicts } = outcome;
    const checked =
      task.role === "bookkeeping" && task.needs.length === 1 ? byName.get(task.needs[0] ?? "") : undefined;
    const failures = (each: TaskOutcome) => failingVerdicts(each).length;
    const source = checked?.task.role === "work" && failures(checked) <= failures(outcome) ? checked : outcome;
    parts.set(
      source,
      verdicts.map((verdict) => ofVerdict(verdict, source)),
    );
  }
  return [...parts.values()].flat();
}

/** `outcomes` are those of the test's tasks and their bodies, in order of completion. */
function ofTest(
  { path, view, isPartial }: Pick<PlannedTest, "path" | "view" | "isPartial">,
  outcomes: TaskOutcome[],
  isIdle: boolean,
): ResultNode {
  const name = `${path.at(-1)}${view === undefined ? "" : `[view=${view}]`}`;
  const own = (status: Status, msg: string, outcome?: TaskOutcome): ResultNode => {
    return { name, kind: "test", status, msg, view, outcome, children: [] };
  };
  const parts: ResultNode[] = judged(outcomes).map((part) => ({ ...part, view }));
  const [failed] = failedWithoutVerdict(outcomes);
  const unfinished = outcomes.find(({ state }) => ["skipped", "cancelled", "pending"].includes(state));
  if (failed) parts.push(own(failed.status === TIMED_OUT ? "timeout" : "fail", whyFailed(failed), failed));
  else if (unfinished) parts.push(own("notrun", whyUnfinished(unfinished), unfinished));
  else if (isPartial) parts.push(own("notrun", "--only left out a part of it", outcomes.at(-1)));
  else if (isIdle && parts.length === 0) parts.push(own("skip", NOTHING_TO_RUN, outcomes.at(-1)));
  if (parts.length > 1) return suite(name, parts);
  const worked = outcomes.findLast(({ task }) => task.role === "work") ?? outcomes.at(-1);
  return { ...(parts[0] ?? own("pass", "", worked)), name };
}

function settle(node: ResultNode): ResultNode {
  const worst = node.children.reduce((most, child) => Math.max(most, STATUSES.indexOf(settle(child).status)), -1);
  return Object.assign(node, { status: STATUSES[worst] ?? node.status });
}

/** The run as suites and tests. Verdicts from other tasks follow them, and failures outside any test go under `_tasks`. */
export function resultTree(summary: RunSummary, { runners, runs: planned, untagged }: TestPlan): ResultNode {
  const owners = new Map(planned.flatMap((test) => test.tasks.map((name) => [name, test] as const)));
  const parents = new Map(summary.tasks.map(({ task }) => [task.name, task.parent]));
  const ownerOf = (name?: string): PlannedTest | undefined =>
    name === undefined ? undefined : (owners.get(name) ?? ownerOf(parents.get(name)));
  const held = new Map<PlannedTest | undefined, TaskOutcome[]>([undefined, ...planned].map((test) => [test, []]));
  for (const outcome of summary.tasks) held.get(ownerOf(outcome.task.name))?.push(outcome);

  const root: ResultNode = { ...suite(summary.targets.map((name) => name.split(".").at(-1)).join(",")), kind: "run" };
  const suites = new Map<string, ResultNode>();
  const suiteAt = (path: string[]): ResultNode => {
    const key = path.join(".");
    const known = path.length === 0 ? root : suites.get(key);
    if (known) return known;
    const made = suite(path.at(-1) ?? "");
    suiteAt(path.slice(0, -1)).children.push(made);
    suites.set(key, made);
    return made;
  };
  const infos = summary.tasks.map(({ task }) => task);
  const idle = new Set(idleTests(planned, infos));
  const seen = new Set<string>();
  for (const [test, outcomes] of held) {
    // Another shard has the tests of which this run knows nothing.
    if (!test || outcomes.length === 0) continue;
    suiteAt(test.path.slice(0, -1)).children.push(ofTest(test, outcomes, idle.has(test)));
    for (const verdict of outcomes.flatMap(({ verdicts }) => verdicts)) seen.add(JSON.stringify(verdict));
  }

  const others = held.get(undefined) ?? [];
  // A report's verdict on a simulation adds nothing to that test's own, unless it is the first to find it failed.
  const failing = new Set(failuresOf(summary.tasks).map(({ task }) => task.name));
  const repeatsTest = ({ name, passed }: Verdict) => ownerOf(name) !== undefined && (passed || failing.has(name));
  for (const outcome of others) {
    const fresh = outcome.verdicts.filter((verdict) => !seen.has(JSON.stringify(verdict)) && !repeatsTest(verdict));
    for (const verdict of fresh) root.children.push(ofVerdict(verdict, outcome));
    for (const verdict of fresh) seen.add(JSON.stringify(verdict));
  }
  // Where there are verdicts, they may be on these very simulations.
  const simulations = new Set(seen.size === 0 ? untagged : []);
  for (const outcome of others.filter(({ task, state }) => simulations.has(task.name) && state !== "failed")) {
    root.children.push(ofTest({ path: [outcome.task.name] }, [outcome], false));
  }
  // A runner that fails because its tests did adds nothing to them.
  const anyFailed = summary.tasks.some(({ verdicts }) => verdicts.some(({ passed }) => !passed));
  const isEcho = ({ task }: TaskOutcome) => anyFailed && runners.includes(task.name);
  const unexplained = new Set(failedWithoutVerdict(summary.tasks));
  const failures = others
    .filter((outcome) => unexplained.has(outcome) && !isEcho(outcome))
    .map((outcome): ResultNode => {
      return { name: outcome.task.name, kind: "task", status: "error", msg: whyFailed(outcome), outcome, children: [] };
    });
  if (failures.length > 0) root.children.push(suite("_tasks", failures));
  settle(root);
  if (summary.status !== 0 && STATUSES.indexOf(root.status) < STATUSES.indexOf("fail")) root.status = "error";
  return root;
}

/** The nodes with no children, each with the names that lead to it. */
export function leavesOf(node: ResultNode, above: string[] = []): { node: ResultNode; path: string[] }[] {
  const path = [...above, node.name];
  if (node.kind === "test" || node.kind === "task") return [{ node, path }];
  return node.children.flatMap((child) => leavesOf(child, path));
}
