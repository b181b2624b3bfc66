import { problemsOf, UserError, userError } from "../core/problem.js";
import { Backlog } from "../engine/backlog.js";
import { isMisuse } from "../report/outcomes.js";
import { openArtifacts } from "./artifacts/service.js";
import type { ActionsCache } from "./cache/open.js";
import { conclude, refuse } from "./conclude.js";
import { taskEnvironment } from "./direnv.js";
import { readSettings } from "./inputs.js";
import { type Job, type JobResult, runFlow } from "./job.js";
import { enterStep, type Step } from "./step.js";

async function runPart(job: Job, { expect: expectCache }: ActionsCache): Promise<JobResult> {
  const { mode } = job.settings;
  if (mode.kind === "plan") return (await import("./regression/plan.js")).runPlan(job, mode.shards);
  if (mode.kind === "shard") return (await import("./regression/shard.js")).runShard(job, mode.shard);
  if (mode.kind === "merge") return (await import("./regression/merge.js")).runMerge(job);
  const backlog = new Backlog();
  return { summary: await runFlow(job, { expectCache, backlog }), backlog };
}

async function perform(step: Step, cache: ActionsCache, signal: AbortSignal): Promise<boolean> {
  if (process.platform === "win32") throw userError("dvflow needs a Linux or macOS runner, such as ubuntu-latest");
  const settings = readSettings(step.input, step.workspace, step.taskEnv);
  const artifacts = openArtifacts(step.env, settings.mode.kind === "whole" ? "report" : "results", signal);
  const openCache: Job["openCache"] = async (scope) => {
    // Any earlier, its loading would take a core from the flow's and the cache client's, which the run waits for.
    if (settings.artifact.upload) artifacts.prepare();
    const opened = await cache.open(scope);
    // The parts of a regression ask for durations themselves.
    if (settings.mode.kind !== "whole") await opened.opening;
    return opened;
  };
  // The logs are read, and the backlog is written, after the run.
  const releases: (() => void)[] = [];
  const keepLock = (release: () => void): void => void releases.push(release);
  try {
    if (settings.mode.kind !== "whole") artifacts.prepare();
    const { env, warnings } = await taskEnvironment(settings, step.workspace, signal);
    settings.options.env = env;
    const job = { step, settings, artifacts, openCache, keepLock, signal, problems: warnings };
    const summary = await conclude(job, await runPart(job, cache));
    // All is saved, so the post step need not even load.
    if (!signal.aborted) step.saveState("cache", "");
    return !summary.cancelled && (summary.status === 0 || !(settings.failOnError || isMisuse(summary)));
  } finally {
    artifacts.close();
    for (const release of releases) release();
  }
}

/** Whether the step passes. It never throws. */
export async function runStep(cache: ActionsCache, signal: AbortSignal): Promise<boolean> {
  const step = enterStep();
  try {
    if (cache.folder !== undefined) step.saveState("cache", cache.folder);
    return await perform(step, cache, signal);
  } catch (error) {
    await refuse(step, problemsOf(error), error instanceof UserError ? error.status : 1);
    return false;
  }
}
