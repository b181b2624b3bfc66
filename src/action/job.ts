import type { Cache } from "../cache/cache.js";
import type { Problem } from "../core/problem.js";
import type { Backlog } from "../engine/backlog.js";
import type { RunSummary } from "../engine/events.js";
import { type RunHooks, run } from "../run/run.js";
import type { Parcel } from "./artifacts/parcel.js";
import type { Artifacts } from "./artifacts/service.js";
import type { ActionsCacheScope } from "./cache/open.js";
import type { Settings } from "./inputs.js";
import { jobLog } from "./job-log.js";
import type { Step } from "./step.js";

/** What every kind of job works with. */
export interface Job {
  step: Step;
  settings: Settings;
  artifacts: Artifacts;
  openCache(scope: ActionsCacheScope): Promise<Cache>;
  /** Takes over freeing the run directory, whose logs are read after the run. */
  keepLock(release: () => void): void;
  signal: AbortSignal;
  /** Warnings from outside the run, which are shown with the run's own. */
  problems: Problem[];
}

export interface JobResult {
  summary: RunSummary;
  /** Its part in a regression over several jobs, such as `shard 2/4`. */
  part?: string;
  /** Artifacts for the other jobs of that regression. */
  parcels?: Parcel[];
  /** What the run has left to write in the run directory. */
  backlog?: Backlog;
  outputs?: Record<string, string | boolean>;
}

/** Runs the flow with the Actions cache, showing it in the job log. `hooks` replace those. */
export function runFlow(job: Job, hooks: Partial<RunHooks> = {}): Promise<RunSummary> {
  return run(job.settings.options, {
    signal: job.signal,
    cache: job.openCache,
    keepLock: job.keepLock,
    ...hooks,
    listen: hooks.listen ?? jobLog(job.settings, job.step.workspace),
  });
}
