/** Makes one run of many jobs. The merge job replays their results in the engine, which runs only what gathers them. */

import type { Result } from "../cache/result.js";
import { append } from "../core/objects.js";
import type { Problem } from "../core/problem.js";
import { verdictsOf } from "../core/verdict.js";
import type { RunSummary, TaskOutcome, TaskState } from "../engine/events.js";
import type { Implementations } from "../engine/implementation.js";
import type { Ending } from "../engine/state.js";
import type { TaskNode } from "../graph/node.js";
import { endingsOf } from "./endings.js";
import { type ReceivedJob, relocate } from "./record.js";
import { inSuite, type Suite, withUpstream } from "./suite.js";

/** What the jobs say of one task. */
interface Report {
  job: ReceivedJob;
  outcome: TaskOutcome;
  /** How many jobs ran it. */
  runs: number;
}

export type Reports = ReadonlyMap<string, Report>;

const NAMED_TESTS = 5;
/** Of several jobs' word on a task that they all needed, the first of these counts. */
const PRECEDENCE: TaskState[] = ["failed", "ran", "restored", "fresh", "cancelled"];

const rank = ({ state }: TaskOutcome) => PRECEDENCE.indexOf(state);

/** By task identity. */
export function reportsOf(jobs: ReceivedJob[]): Reports {
  const reports = new Map<string, Report>();
  for (const job of jobs) {
    for (const outcome of job.summary.tasks.filter(({ task }) => task.role === "work")) {
      const known = reports.get(outcome.task.identity);
      const best = known && rank(known.outcome) <= rank(outcome) ? known : { job, outcome };
      reports.set(outcome.task.identity, { ...best, runs: (known?.runs ?? 0) + Number(outcome.state === "ran") });
    }
  }
  return reports;
}

async function mayReadFiles(node: TaskNode, { working }: Suite, { find }: Implementations): Promise<boolean> {
  if (node.kind !== "leaf") return working.has(node) || (node.kind === "dynamic" && node.readsFiles === true);
  if (working.has(node)) return false;
  if (node.readsFiles || node.action.kind !== "run") return node.readsFiles === true;
  try {
    const code = await find(node.action);
    return code.role !== "bookkeeping" || code.readsFiles === true;
  } catch {
    return true;
  }
}

/**
 * The tasks whose files the merge job has no use for, by identity. It does need all that comes before a gatherer, a
 * body made at run time, or a task such as `std.FileSet`, which it does again and which looks at the disk.
 */
export async function unreadInMerge(suite: Suite, implementations: Implementations): Promise<Set<string>> {
  const nodes = [...suite.waitsFor.keys()];
  const reads = await Promise.all(nodes.map((node) => mayReadFiles(node, suite, implementations)));
  const read = withUpstream(suite, [...nodes.filter((_, index) => reads[index]), ...suite.gatherers]);
  return new Set(nodes.filter((node) => !read.has(node)).map(({ identity }) => identity));
}

/** The engine's hooks for the merge job. */
export function replay(suite: Suite, unread: ReadonlySet<string>, jobs: ReceivedJob[], reports: Reports) {
  const sharded = withUpstream(suite, suite.tests);
  const storable = new Set(jobs.flatMap((job) => job.storable));
  const tests = new Set(suite.tests);
  const plan = jobs.find((job) => job.shards);
  const endings = endingsOf(jobs);
  return {
    given(node: TaskNode): Result | undefined {
      const report = reports.get(node.identity);
      if (!report || !sharded.has(inSuite(suite, node))) return undefined;
      const { job, outcome, runs } = report;
      const result = (job.results.get(node.identity) ?? plan?.results.get(node.identity))?.result;
      if (outcome.state === "failed") {
        // A test that failed by its verdict alone still hands its items on, for a report on all the tests.
        const judged = result && verdictsOf(result.items).some(({ passed }) => !passed);
        return judged ? result : undefined;
      }
      if (outcome.state === "cancelled") return undefined;
      // What it left in a directory that others use too cannot be told apart, so it has not travelled.
      if (node.kind === "leaf" && node.sharesDir && !unread.has(node.identity)) return undefined;
      // A script that every job had to run for itself may install something that the gatherer needs as well.
      const isShared = runs > 1 || (job === plan && outcome.state === "ran");
      const setsUp = isShared && suite.gatherers.length > 0 && !tests.has(inSuite(suite, node));
      return result && setsUp && !storable.has(result.id) ? undefined : result;
    },
    endingOf(node: TaskNode): Ending | undefined {
      if (!sharded.has(inSuite(suite, node))) return undefined;
      const { state, status, markers = [] } = reports.get(node.identity)?.outcome ?? {};
      const told = endings.get(node.identity);
      if (state === "failed" && told?.state !== "failed") return { state, status: status || 1, markers, items: [] };
      // A gatherer may read the files of a fileset or a handler, so for it they have to pass here too.
      const hasPassed = told?.state === "ran" || told?.state === "fresh";
      return hasPassed && suite.gatherers.length > 0 ? undefined : told;
    },
    hold(node: TaskNode): boolean {
      const state = reports.get(node.identity)?.outcome.state;
      // One that passed, but whose files were lost on the way, can be made again from those before it.
      const remade = state !== undefined && state !== "cancelled" && !unread.has(node.identity);
      return sharded.has(inSuite(suite, node)) && !remade;
    },
  };
}

/** One error for each job that owes results. `ownerOf` names the job of the test at a position. */
export function missingResults(suite: Suite, tasks: TaskOutcome[], ownerOf: (position: number) => string): Problem[] {
  const states = new Map(tasks.map(({ task, state }) => [task.identity, state]));
  const owed = new Map<string, string[]>();
  for (const [position, { identity, name }] of suite.tests.entries()) {
    if (states.get(identity) === "pending") append(owed, ownerOf(position), name);
  }
  return [...owed].map(([job, names]) => {
    const more = names.length > NAMED_TESTS ? ` and ${names.length - NAMED_TESTS} more` : "";
    const message = `${job} gave no result for ${names.slice(0, NAMED_TESTS).join(", ")}${more}`;
    return { severity: "error", message: `${message}. See that job's log, and run it again` };
  });
}

/**
 * By identity, the failures that failed a job and that replaying it does not bring back, such as that of a task
 * which only that job made.
 */
export function unreplayed(own: RunSummary, jobs: ReceivedJob[]): Map<string, TaskOutcome> {
  const states = new Map(own.tasks.map(({ task, state }) => [task.identity, state]));
  const isMissed = ({ task: { identity, role }, state }: TaskOutcome) =>
    state === "failed" && (role === "work" ? !states.has(identity) : states.get(identity) !== "failed");
  const missed = jobs.flatMap(({ summary }) => (summary.status === 0 ? [] : summary.tasks.filter(isMissed)));
  return new Map(missed.map((outcome) => [outcome.task.identity, outcome]));
}

/** The merge job's own run, with each replayed task as it really went. The stages follow each other without the queueing. */
export function combine(own: RunSummary, received: ReceivedJob[]): RunSummary {
  const jobs = received.map((job) => ({ ...job, summary: relocate(job.summary, own) }));
  const longest = (stage: ReceivedJob[]) => Math.max(0, ...stage.map(({ summary }) => summary.duration));
  const planned = longest(jobs.filter((job) => job.shards));
  const before = planned + longest(jobs.filter((job) => !job.shards));
  const reports = reportsOf(jobs);
  const missed = unreplayed(own, jobs);

  function asItWent(outcome: TaskOutcome): TaskOutcome {
    const report = reports.get(outcome.task.identity);
    const ranHere = outcome.state === "ran" || (outcome.state === "failed" && report?.outcome.state !== "failed");
    if (report && !ranHere) {
      const { job, outcome: real } = report;
      const logs = real.logs.length > 0 ? real.logs : outcome.logs;
      return { ...real, task: outcome.task, logs, start: real.start + (job.shards ? 0 : planned) };
    }
    const start = outcome.start + before;
    if (outcome.state !== "pending") return { ...outcome, start };
    return { ...outcome, start, state: "skipped", reason: "a shard's results are missing" };
  }

  const known = new Set(own.problems.map(({ message }) => message));
  const theirs = jobs.flatMap(({ name, summary }) =>
    summary.problems
      .filter(({ message }) => !known.has(message) && known.add(message))
      .map((problem) => ({ ...problem, message: `${name}: ${problem.message}` })),
  );
  const problems = [...own.problems, ...theirs];
  return {
    ...own,
    status: own.status || Number(missed.size > 0 || problems.some(({ severity }) => severity === "error")),
    started: own.started - before * 1000,
    duration: own.duration + before,
    tasks: [...own.tasks.filter(({ task }) => !missed.has(task.identity)).map(asItWent), ...missed.values()],
    problems,
  };
}
