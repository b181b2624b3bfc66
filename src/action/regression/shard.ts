/** `shard:` runs some of the tests, and leaves their results for a merge job. */
import type { Cache } from "../../cache/cache.js";
import { openCache } from "../../cache/open.js";
import type { Carried } from "../../cache/transfer.js";
import { messageOf } from "../../core/problem.js";
import { type Briefing, briefed, readBriefing } from "../../shards/briefing.js";
import { chooseShard } from "../../shards/choose.js";
import { closingAfter, offering } from "../../shards/luggage.js";
import { readRecord, readResults } from "../../shards/record.js";
import { type PlannedShard, type Shard, shardName } from "../../shards/word.js";
import type { ActionsCacheScope } from "../cache/open.js";
import { type Job, type JobResult, runFlow } from "../job.js";
import { print } from "../step.js";
import { posted, receive, shardLabel } from "./exchange.js";
import { Handover, roleOf } from "./handover.js";

interface Inheritance {
  /** What the plan ran for all the shards. */
  shared: Carried[];
  /** What this shard passed in an earlier attempt. */
  earlier: Carried[];
  briefing?: Briefing;
}

/** Undefined when artifacts cannot be had, which leaves the shard to the cache. */
async function inherit(job: Job, { plan, index }: PlannedShard): Promise<Inheritance | undefined> {
  try {
    const ofPlan = (await posted(job)).filter((one) => one.plan === plan);
    const shared = ofPlan.find(({ kind }) => kind === "shared");
    const earlier = ofPlan.find((one) => one.kind === "shard" && one.index === index);
    const wanted = [shared, earlier].filter((one) => one !== undefined);
    const dirs = await receive(job, wanted);
    const [sharedDir, earlierDir] = [shared && dirs.get(shared), earlier && dirs.get(earlier)];
    const record = earlierDir ? readRecord(earlierDir) : undefined;
    const whole = new Set(record?.unsaved);
    return {
      shared: sharedDir ? [...readResults(sharedDir).values()] : [],
      briefing: sharedDir ? readBriefing(sharedDir) : undefined,
      earlier: [...(record?.results.values() ?? [])].filter(({ result }) => whole.has(result.id)),
    };
  } catch (error) {
    print(`The plan's results could not be downloaded, so this shard relies on the cache: ${messageOf(error)}`);
    return undefined;
  }
}

async function shardCache(
  job: Job,
  { count }: Shard,
  scope: ActionsCacheScope,
  inherited?: Inheritance,
): Promise<Cache> {
  if (!inherited) return job.openCache({ ...scope, jobs: count });
  // Balanced shards all end in the same minute, in which the repository may save only 200 entries. The merge job saves.
  const openWhole = () => job.openCache({ ...scope, jobs: count, saves: false });
  const { shared, earlier, briefing } = inherited;
  const cache = briefing
    ? briefed(briefing, await openCache({ ...scope, env: job.step.taskEnv }), openWhole)
    : await openWhole();
  return offering(cache, [...shared, ...earlier]);
}

export async function runShard(job: Job, shard: Shard): Promise<JobResult> {
  const { settings } = job;
  const word = settings.options.shard ?? "";
  const handover = new Handover(job);
  const handsOver = shard.kind === "planned" || settings.artifact.upload;
  const inheriting = shard.kind === "planned" ? inherit(job, shard) : undefined;

  // The graph is narrowed here and not by the engine, since the handover has to see all of it.
  const whole = { ...job, settings: { ...settings, options: { ...settings.options, shard: undefined } } };
  const summary = await runFlow(whole, {
    choose(graph) {
      handover.see(graph);
      return chooseShard(graph, word, roleOf, print);
    },
    ...(handsOver && { keep: handover.keep, ended: handover.ended }),
    async cache(scope) {
      const inherited = await inheriting;
      const cache = await shardCache(job, shard, scope, inherited);
      return closingAfter(cache, () => {
        for (const { result } of inherited?.shared ?? []) handover.forget(result);
        return handover.pack(cache, inherited !== undefined);
      });
    },
  });
  await inheriting;
  const part = shardName(shard);
  return { summary, part, parcels: handsOver ? await handover.parcels(shardLabel(shard), part, summary) : [] };
}
