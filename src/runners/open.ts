import fs from "node:fs";
import path from "node:path";
import { split } from "shlex";
import type { Environment } from "../core/environment.js";
import { findProgram } from "../core/files.js";
import { field } from "../core/json.js";
import { didYouMean, messageOf, usageError, userError } from "../core/problem.js";
import { BOOKKEEPING } from "../engine/journal.js";
import { type Runner, SPOOLS } from "../engine/runner.js";
import { ClusterRunner } from "./cluster.js";
import { lsf } from "./lsf.js";
import { megabytesOf, minutesOf } from "./request.js";
import type { Scheduler, SchedulerOptions } from "./scheduler.js";
import { slurm } from "./slurm.js";

const SCHEDULERS: Record<string, { programs: string[]; open(options: SchedulerOptions): Scheduler }> = {
  slurm: { programs: ["sbatch", "squeue", "scancel"], open: slurm },
  lsf: { programs: ["bsub", "bjobs", "bkill"], open: lsf },
};

const OPTIONS = [
  ...["queue", "partition", "account", "project", "memory", "walltime", "args"],
  ...["max-jobs", "array-size", "poll", "latency", "outage"],
];

/** Slurm's flag and LSF's. */
const NARROWS_ENVIRONMENT = /(?:^| )(?:--export[= ]|-env )(?!all\b)\S+/i;

function seconds(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new Error("it must be a number of seconds above 0");
  return Number(text);
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error("it must be a whole number above 0");
  return Number(text);
}

interface Circumstances {
  rundir: string;
  env: Environment;
  warn(message: string): void;
}

const spoolsOf = (rundir: string, name: string): string => path.join(rundir, BOOKKEEPING, name + SPOOLS);

/** Ends the jobs that a killed run left with another batch system than this run's, if that can be reached. */
export async function endOtherLeftovers(current: string, circumstances: Circumstances): Promise<void> {
  for (const name of Object.keys(SCHEDULERS)) {
    const spools = spoolsOf(circumstances.rundir, name);
    if (name === current || !fs.existsSync(spools) || fs.readdirSync(spools).length === 0) continue;
    try {
      await (await openRunner(name, {}, circumstances)).endLeftovers?.();
    } catch (error) {
      circumstances.warn(
        `jobs of a killed run may still write here: ${messageOf(error)}. Once they have ended, remove ${spools}`,
      );
    }
  }
}

/** The runner for a batch system. It submits nothing until it is given a job. Throws a UserError. */
export async function openRunner(
  name: string,
  options: Record<string, string>,
  { rundir, env, warn }: Circumstances,
): Promise<Runner> {
  const kind = field(SCHEDULERS, name);
  if (!kind) {
    const names = ["local", ...Object.keys(SCHEDULERS)];
    throw usageError(`there is no runner '${name}'.${didYouMean(name, names) || ` Use one of ${names.join(", ")}.`}`);
  }
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray !== undefined) {
    const hint = didYouMean(stray, OPTIONS) || ` It takes ${OPTIONS.join(", ")}.`;
    throw usageError(`the ${name} runner has no option '${stray}'.${hint}`);
  }
  function option<T>(key: string, read: (text: string) => T): T | undefined {
    const text = field(options, key);
    try {
      return text ? read(text) : undefined;
    } catch (error) {
      throw usageError(`the runner option ${key}=${text} is wrong: ${messageOf(error)}`);
    }
  }

  const args = option("args", split) ?? [];
  const narrowing = NARROWS_ENVIRONMENT.exec(args.join(" "))?.[0].trim();
  if (narrowing) {
    warn(`with '${narrowing}' jobs lack this run's variables, but their results are kept as if they had them`);
  }
  const scheduler = kind.open({ account: options.account ?? options.project, args, env });
  const runner = new ClusterRunner(scheduler, {
    spools: spoolsOf(rundir, name),
    env,
    defaults: {
      queue: options.queue ?? options.partition,
      megabytes: option("memory", megabytesOf),
      minutes: option("walltime", minutesOf),
    },
    maxJobs: option("max-jobs", count) ?? 1000,
    // The largest that both schedulers take as they are shipped.
    arraySize: option("array-size", count) ?? 1000,
    poll: option("poll", seconds) ?? 10,
    latency: option("latency", seconds) ?? 60,
    outage: option("outage", seconds) ?? 600,
  });
  const missing = kind.programs.find((program) => !findProgram(program, env.PATH));
  if (missing) throw userError(`the ${name} runner needs '${missing}', which is not on PATH`);
  return runner;
}
