import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../core/environment.js";
import { groupBy } from "../core/objects.js";
import { messageOf, userError } from "../core/problem.js";
import { type Exit, environmentOf, type Job, type Runner } from "../engine/runner.js";
import { requestOf } from "./request.js";
import type { Request, Scheduler } from "./scheduler.js";
import { Spool, submissionEnv, unspeakable } from "./spool.js";
import { type Pacing, Watcher } from "./watcher.js";

export interface ClusterOptions extends Pacing {
  /** The folder for the spools of this run directory and scheduler. */
  spools: string;
  env: Environment;
  defaults: Omit<Request, "cores">;
  maxJobs: number;
  arraySize: number;
}

interface Waiting {
  job: Job;
  request: Request;
  resolve(exit: Exit | Promise<Exit>): void;
  reject(error: unknown): void;
}

/** The cells of a sweep arrive one by one. They are submitted once none has come for a moment, or after the longest wait. */
const QUIET_MS = 200;
const LONGEST_WAIT_MS = 3000;
const LEFTOVER_SECONDS = 60;

/** Jobs with equal keys can be one array. */
function arrayKey({ job, request }: Waiting, position: number): string {
  return JSON.stringify([job.batch ?? position, request, unspeakable(environmentOf(job))]);
}

/** Runs each process as a job of a batch system. */
export class ClusterRunner implements Runner {
  readonly capacity: number;
  private readonly spool: Spool;
  private readonly watcher: Watcher;
  private waiting: Waiting[] = [];
  private submitting?: Promise<void>;
  private batches = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly options: ClusterOptions,
  ) {
    this.capacity = options.maxJobs;
    this.spool = new Spool(options.spools, options.env);
    this.watcher = new Watcher(scheduler, this.spool, options);
  }

  run(job: Job): Promise<Exit> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ job, request: requestOf(job.resources, this.options.defaults), resolve, reject });
      this.submitting ??= this.submitAll();
    });
  }

  async close(): Promise<void> {
    await this.submitting;
    // A spool that stays tells the next run to look for this one's jobs.
    if (!this.watcher.leftSome) this.spool.remove();
  }

  private async submitAll(): Promise<void> {
    while (this.waiting.length > 0) {
      for (let waited = 0, seen = 0; seen < this.waiting.length && waited < LONGEST_WAIT_MS; waited += QUIET_MS) {
        seen = this.waiting.length;
        await sleep(QUIET_MS);
      }
      const arrays = groupBy(this.waiting.splice(0), arrayKey);
      for (const array of arrays.values()) {
        while (array.length > 0) await this.submit(array.splice(0, this.options.arraySize));
      }
    }
    this.submitting = undefined;
  }

  private async submit(all: Waiting[]): Promise<void> {
    const { scheduler, spool, options } = this;
    for (const { job, resolve } of all)
      if (job.signal.aborted) resolve({ status: 1, cause: "was stopped before it started" });
    const array = all.filter(({ job }) => !job.signal.aborted);
    const [first] = array;
    if (!first) return;
    const batch = ++this.batches;
    const ticket = (index: number) => `${batch}-${index + 1}`;
    const subject = array.length > 1 ? (first.job.batch ?? "") : first.job.task;
    try {
      for (const [index, { job }] of array.entries()) spool.write(ticket(index), job);
      const ids = await scheduler.submit({
        name: `${subject.replace(/[^\w.-]/g, "_").slice(0, 100)}.${spool.id}`,
        count: array.length,
        request: first.request,
        script: spool.batchScript(batch, array.length, scheduler.indexVariable, options.latency),
        env: submissionEnv(options.env, first.job),
      });
      for (const [index, { job, resolve }] of array.entries())
        resolve(this.watcher.watch(ids[index] ?? "", ticket(index), job));
    } catch (error) {
      for (const { reject } of array)
        reject(userError(`the job was not submitted to ${scheduler.title}: ${messageOf(error)}`));
      // A submission that timed out may have been taken all the same. Without its files it does nothing.
      for (const index of array.keys()) spool.discard(ticket(index));
    }
  }

  /** The jobs of a run that was killed would write in the same directories as this run's. */
  endLeftovers(): Promise<void> {
    return this.cancelLeftovers().catch((error) => {
      throw userError(
        `the ${this.scheduler.title} jobs of an earlier run here could not be ended: ${messageOf(error)}`,
      );
    });
  }

  private async cancelLeftovers(): Promise<void> {
    const runs = this.spool.abandoned();
    for (let waited = 0; runs.length > 0; waited++) {
      const listed = await this.scheduler.list();
      const ids = listed.flatMap(({ id, name, phase }) =>
        phase !== "ended" && runs.some((run) => name.endsWith(`.${run}`)) ? id : [],
      );
      if (ids.length === 0) break;
      if (waited === LEFTOVER_SECONDS) throw new Error(`these are still there: ${ids.slice(0, 5).join(", ")}`);
      if (waited === 0) await this.scheduler.cancel(ids);
      await sleep(1000);
    }
    for (const run of runs) this.spool.remove(run);
  }
}
