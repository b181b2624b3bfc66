/** `mode: plan`: runs what the shards share, and spreads over them the tests that the cache does not hold. */
import { randomBytes } from "node:crypto";
import path from "node:path";
import type { Cache } from "../../cache/cache.js";
import { counted, formatDuration } from "../../core/display.js";
import type { TaskState } from "../../engine/events.js";
import type { TaskNode } from "../../graph/node.js";
import type { Share } from "../../shards/balance.js";
import { notingMisses, writeBriefing } from "../../shards/briefing.js";
import { suiteDigest } from "../../shards/choose.js";
import { type Durations, loadDurations } from "../../shards/durations.js";
import { closingAfter, pack } from "../../shards/luggage.js";
import { leftToShards, spread, type Users } from "../../shards/plan.js";
import { RESULTS } from "../../shards/record.js";
import { inSuite, type Suite, withUpstream } from "../../shards/suite.js";
import { wordOf } from "../../shards/word.js";
import { type Parcel, scratchDir } from "../artifacts/parcel.js";
import { type Job, type JobResult, runFlow } from "../job.js";
import { jobLog } from "../job-log.js";
import { print } from "../step.js";
import { parcelOf, regressionOf } from "./exchange.js";
import { Handover } from "./handover.js";

/** The tasks that are left to run, less those that only serve a test which a failure has ruled out. */
function pendingOf(suite: Suite, held: Users, states: ReadonlyMap<string, TaskState>): Users {
  const isPending = (node: TaskNode | undefined) => node !== undefined && states.get(node.identity) === "pending";
  const rows = [...held].filter(([node]) => isPending(node));
  const open = rows.map(([node, users]) => [node, users.filter((user) => isPending(suite.tests[user]))] as const);
  return new Map(open.filter(([, users]) => users.length > 0));
}

async function durationsOf(pending: Users, cache: Cache, regression: string): Promise<Durations> {
  const seconds: Durations = new Map();
  const uncached = pending.size > 0 ? await loadDurations(cache, regression) : seconds;
  for (const { identity } of pending.keys()) {
    const last = uncached.get(identity) ?? cache.duration(identity);
    if (last !== undefined) seconds.set(identity, last);
  }
  return seconds;
}

function describe(suite: Suite, shares: Share[], timed: boolean): string {
  const left = shares.reduce((sum, { tests }) => sum + tests.length, 0);
  if (left === 0) return "No test is left to run, so no shard is needed.";
  const longest = formatDuration(Math.max(...shares.map(({ seconds }) => seconds)));
  const forecast = timed ? ` The longest has about ${longest} of work.` : "";
  return `Planned ${left} of ${counted(suite.tests.length, "test")} over ${counted(shares.length, "shard")}.${forecast}`;
}

export async function runPlan(job: Job, mostShards: number): Promise<JobResult> {
  const plan = randomBytes(4).toString("hex");
  const handover = new Handover(job);
  const states = new Map<string, TaskState>();
  const log = jobLog(job.settings, job.step.workspace);
  const parcels: Parcel[] = [];
  const missed = new Set<string>();
  let held: Users = new Map();
  let shares: Share[] = [];

  /** The shards get the compile from an artifact, so that it is made once whatever the cache does meanwhile. */
  async function share(suite: Suite, pending: Users, seconds: Durations, cache: Cache): Promise<void> {
    const needed = [...withUpstream(suite, [...pending.keys()])].flatMap((node) => {
      const kept = handover.kept.get(node.identity);
      return kept?.storable && !held.has(node) ? [kept] : [];
    });
    const dir = scratchDir(job.step);
    await pack(path.join(dir, RESULTS), needed, cache);
    const tasks = [...pending.keys()].map(({ identity }) => identity);
    const latest = await Promise.all(tasks.map(async (task) => [task, (await cache.latest(task)) ?? null] as const));
    writeBriefing(dir, { missed, latest: new Map(latest), seconds });
    parcels.push(parcelOf(job, { kind: "shared", plan, index: 0, count: 0 }, dir, "Each shard will use the cache."));
  }

  async function decide(cache: Cache): Promise<void> {
    const { suite } = handover;
    if (!suite) return;
    const pending = pendingOf(suite, held, states);
    const seconds = await durationsOf(pending, cache, regressionOf(job));
    shares = spread(pending, ({ identity }) => seconds.get(identity), mostShards);
    print(describe(suite, shares, seconds.size > 0));
    if (pending.size > 0) await handover.warnOfFailure(() => share(suite, pending, seconds, cache), undefined);
    await handover.pack(cache, false);
  }

  const summary = await runFlow(job, {
    choose(graph) {
      const suite = handover.see(graph);
      held = leftToShards(suite, mostShards);
      return { ...graph, targets: suite.tests };
    },
    hold: (node) => handover.suite !== undefined && held.has(inSuite(handover.suite, node)),
    keep: handover.keep,
    ended: handover.ended,
    async cache(scope) {
      const cache = await job.openCache(scope);
      return closingAfter(notingMisses(cache, missed), () => decide(cache));
    },
    listen(event) {
      if (event.type === "task-finished") states.set(event.outcome.task.identity, event.outcome.state);
      log(event);
    },
  });

  const shards = summary.cancelled ? [] : shares.map(({ tests }) => tests);
  const suite = handover.suite ? suiteDigest(handover.suite) : "";
  const include = shards.map((tests, at) => ({
    shard: wordOf({ kind: "planned", index: at + 1, count: shards.length, plan, suite, tests }),
  }));
  parcels.push(...(await handover.parcels({ kind: "plan", plan, index: 0, count: 0 }, "the plan", summary, shards)));
  return {
    summary,
    part: `plan for ${counted(shards.length, "shard")}`,
    parcels,
    outputs: { matrix: JSON.stringify({ include }), "has-work": include.length > 0 },
  };
}
