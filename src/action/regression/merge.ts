/** `mode: merge`: one verdict and one report from the plan and all the shards. */
import type { Cache } from "../../cache/cache.js";
import { withCarried } from "../../cache/transfer.js";
import { counted } from "../../core/display.js";
import { messageOf, type Problem, userError } from "../../core/problem.js";
import type { RunEvent } from "../../engine/events.js";
import { suiteDigest } from "../../shards/choose.js";
import { saveDurations } from "../../shards/durations.js";
import { combine, missingResults, type Reports, replay, reportsOf, unreplayed } from "../../shards/merge.js";
import { type ReceivedJob, readRecord } from "../../shards/record.js";
import { type Suite, suiteOf } from "../../shards/suite.js";
import { shardName } from "../../shards/word.js";
import { type Job, type JobResult, runFlow } from "../job.js";
import { jobLog } from "../job-log.js";
import { print } from "../step.js";
import { FIXED, type Posted, posted, receive, regressionOf } from "./exchange.js";
import { roleOf, unreadOf } from "./handover.js";
import { byShard, sinceLastWhole, standing, twinWarnings } from "./twins.js";

const SAME_INPUTS = "the same tasks or workflow, args, vars, working-directory, defines, config and cache-prefix";

/** The records that count: the newest plan's, and the last attempt of each of its shards. `all` is newest first. */
function current(all: Posted[]): Posted[] {
  const newest = all.find(({ kind }) => kind === "plan") ?? all.find(({ kind }) => kind === "shard");
  if (!newest)
    throw userError(`no plan or shard of this workflow run has reported. They need ${SAME_INPUTS} as this job`);
  const rivals = all.filter((one) => one.kind === "plan" && one.attempt === newest.attempt && one.plan !== newest.plan);
  if (rivals.some(({ plan }) => all.some((one) => one.kind === "shard" && one.plan === plan))) {
    throw userError(`two plans of this workflow run have ${SAME_INPUTS}. Give each regression its own cache-prefix`);
  }
  const own = all.filter(({ kind, plan }) => kind !== "shared" && plan === newest.plan);
  return [...byShard(own).values()].flatMap((posts) =>
    newest.plan === FIXED ? sinceLastWhole(posts) : posts.slice(0, 1),
  );
}

async function gather(job: Job): Promise<{ wanted: Posted[]; jobs: ReceivedJob[] }> {
  const trouble = (error: unknown) => {
    throw userError(`the shards' results could not be downloaded: ${messageOf(error)}`);
  };
  const wanted = current(await posted(job).catch(trouble));
  const dirs = await receive(job, wanted).catch(trouble);
  const records = wanted.toReversed().flatMap((one) => {
    const dir = dirs.get(one);
    const record = dir === undefined ? undefined : readRecord(dir);
    if (!record) print(`The artifact ${one.artifact.name} is damaged, has expired, or is from another dvflow.`);
    return record ? [{ ...one, record }] : [];
  });
  const jobs = [...byShard(records).values()].flatMap(standing).map(({ record }) => record);
  print(`Gathered the results of ${counted(jobs.length, "job")}.`);
  return { wanted, jobs };
}

/** Names the job that owed the test at a position. */
function owners(wanted: Posted[], jobs: ReceivedJob[]): (position: number) => string {
  const shards = jobs.find((job) => job.shards)?.shards;
  const planned = new Map(shards?.flatMap((tests, at) => tests.map((test) => [test, at + 1] as const)));
  const fixed = wanted.find(({ plan }) => plan === FIXED);
  return (position) => {
    if (fixed) return shardName({ index: (position % fixed.count) + 1, count: fixed.count });
    const index = planned.get(position);
    return shards && index ? shardName({ index, count: shards.length }) : "the plan or one of its shards";
  };
}

/** Stores what the shards left unsaved, and the durations that no stored result will tell the next plan. */
async function store(job: Job, cache: Cache, jobs: ReceivedJob[], reports: Reports): Promise<void> {
  const stored = new Set<string>();
  for (const { results, storable, unsaved } of jobs) {
    const [mayStore, toSave] = [new Set(storable), new Set(unsaved)];
    for (const { result, sources } of results.values()) {
      if (mayStore.has(result.id)) stored.add(result.task);
      if (toSave.has(result.id) && !job.signal.aborted) await cache.put(result, sources);
    }
  }
  const timed = [...reports].filter(([task, { outcome }]) => outcome.state === "ran" && !stored.has(task));
  const durations = new Map(timed.map(([task, { outcome }]) => [task, outcome.duration]));
  if (durations.size > 0) await saveDurations(cache, regressionOf(job), durations);
}

export async function runMerge(job: Job): Promise<JobResult> {
  const { wanted, jobs } = await gather(job);
  const reports = reportsOf(jobs);
  const log = jobLog(job.settings, job.step.workspace);
  let suite: Suite | undefined;
  let hooks: ReturnType<typeof replay> | undefined;

  // What the other jobs did is in their logs, and its failures close this one.
  const isReplayed = (event: RunEvent) =>
    event.type === "task-finished" && event.outcome.state !== "ran" && reports.has(event.outcome.task.identity);

  const options = { ...job.settings.options, keepGoing: true };
  const own = await runFlow(
    { ...job, settings: { ...job.settings, options } },
    {
      async choose(graph) {
        suite = suiteOf(graph, roleOf);
        const digest = suiteDigest(suite);
        const other = jobs.find((one) => one.suite !== "" && one.suite !== digest);
        if (other)
          throw userError(`${other.name} had other tests than this job. Give them the same commit and environment`);
        hooks = replay(suite, await unreadOf(job, suite), jobs, reports);
        return graph;
      },
      given: (node) => hooks?.given(node),
      endingOf: (node) => hooks?.endingOf(node),
      hold: (node) => hooks?.hold(node) ?? false,
      async cache(scope) {
        const cache = await job.openCache(scope);
        if (options.cache !== "false" && !scope.readOnly) await store(job, cache, jobs, reports);
        const carried = jobs.flatMap(({ results }) => [...results.values()]);
        return withCarried(cache, carried);
      },
      complete: (summary) => combine(summary, jobs),
      listen: (event) => isReplayed(event) || log(event),
    },
  );
  const missed = unreplayed(own, jobs);
  const unexplained = own.tasks.filter(({ task }) => !missed.has(task.identity));
  const missing: Problem[] = suite ? missingResults(suite, unexplained, owners(wanted, jobs)) : [];
  const summary = combine({ ...own, problems: [...own.problems, ...missing, ...twinWarnings(suite, jobs)] }, jobs);
  return { summary, part: `merged from ${counted(jobs.length, "job")}` };
}
