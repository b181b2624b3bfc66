/** The action's main step. */
import { survivePipeErrors } from "../cli/output.js";
import { abortOnSignals } from "../cli/signals.js";
import { problemsOf, UserError, userError } from "../core/problem.js";
import { openArtifacts } from "./artifacts/service.js";
import { openActionsCache } from "./cache/open.js";
import { conclude, refuse } from "./conclude.js";
import { taskEnvironment } from "./direnv.js";
import { readSettings } from "./inputs.js";
import { type Job, type JobResult, runFlow } from "./job.js";
import { enterStep, type Step } from "./step.js";

async function runPart(job: Job): Promise<JobResult> {
  const { mode } = job.settings;
  if (mode.kind === "plan") return (await import("./regression/plan.js")).runPlan(job, mode.shards);
  if (mode.kind === "shard") return (await import("./regression/shard.js")).runShard(job, mode.shard);
  if (mode.kind === "merge") return (await import("./regression/merge.js")).runMerge(job);
  return { summary: await runFlow(job) };
}

/** Whether the step passes. */
async function runStep(step: Step, signal: AbortSignal): Promise<boolean> {
  if (process.platform === "win32") throw userError("dvflow needs a Linux or macOS runner, such as ubuntu-latest");
  const settings = readSettings(step.input, step.workspace, step.taskEnv);
  const openTiers = openActionsCache({
    // Without the token no client is started.
    env: settings.options.cache === "false" ? step.taskEnv : step.env,
    signal,
    rememberFolder: (dir) => step.saveState("cache", dir),
  });
  const artifacts = openArtifacts(step.env, settings.mode.kind === "whole" ? "report" : "results", signal);
  const openCache: Job["openCache"] = (scope) => {
    // Any earlier, its loading would take a core from the flow's and the cache client's, which the run waits for.
    if (settings.artifact.upload) artifacts.prepare();
    return openTiers(scope);
  };
  try {
    if (settings.mode.kind !== "whole") artifacts.prepare();
    const { env, warnings } = await taskEnvironment(settings, step.workspace, signal);
    settings.options.env = env;
    const job = { step, settings, artifacts, openCache, signal, problems: warnings };
    const { status, cancelled } = await conclude(job, await runPart(job));
    // All is saved, so the post step need not even load.
    if (!signal.aborted) step.saveState("cache", "");
    return !cancelled && (status === 0 || !settings.failOnError);
  } finally {
    artifacts.close();
  }
}

export async function main(): Promise<void> {
  survivePipeErrors();
  const step = enterStep();
  // Set first, so that a step that ends before its verdict is never green.
  process.exitCode = 1;
  try {
    if (await runStep(step, abortOnSignals())) process.exitCode = 0;
  } catch (error) {
    refuse(step, problemsOf(error), error instanceof UserError ? error.status : 1);
  }
}
