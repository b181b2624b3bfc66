import { field } from "../core/json.js";
import { groupBy } from "../core/objects.js";
import {
  ask,
  CAUSES,
  type JobState,
  type Listed,
  type Scheduler,
  type SchedulerOptions,
  without,
} from "./scheduler.js";

const ENDINGS: Record<string, string> = {
  CANCELLED: "was killed by scancel",
  TIMEOUT: CAUSES.timeLimit,
  DEADLINE: CAUSES.deadline,
  OUT_OF_MEMORY: CAUSES.memory,
  NODE_FAIL: CAUSES.node,
  BOOT_FAIL: "lost its node, which did not boot",
  PREEMPTED: CAUSES.preempted,
};

/** Reasons to be pending that no amount of waiting removes. */
const HOPELESS =
  /^(Partition(TimeLimit|Config)|BadConstraints|Invalid(Account|QOS)|(QOS|Assoc)Max\w+Per(Job|Node)\w*)$/;

/** Variables with which a user's shell would narrow a query, or make a command wait or ask. */
const STEERING = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX)$)/;

const COLUMNS = "ArrayJobID:24,ArrayTaskID:24,State:24,exit_code:12,Name:128,Reason:64";

function stateOf(state: string, waitStatus: number, reason: string): JobState {
  const cause = field(ENDINGS, state);
  if (cause) return { phase: "ended", cause };
  if (state === "COMPLETED" || state === "FAILED") {
    const signal = waitStatus & 0x7f;
    return { phase: "ended", code: signal ? 128 + signal : waitStatus >> 8 };
  }
  if (state === "PENDING" && HOPELESS.test(reason)) return { phase: "stuck", cause: `can never start: ${reason}` };
  return { phase: state === "RUNNING" ? "running" : "waiting" };
}

function parse(line: string): Listed[] {
  const [job = "", index = "", state = "", status, name = "", reason = ""] = line.trim().split(/\s+/);
  if (!/^\d+$/.test(job)) return [];
  return [{ id: /^\d+$/.test(index) ? `${job}_${index}` : job, name, ...stateOf(state, Number(status), reason) }];
}

const flagFor = (cluster: string | undefined): string[] => (cluster ? [`--clusters=${cluster}`] : []);

export function slurm({ account, args, env }: SchedulerOptions): Scheduler {
  const plain = { env: without(env, STEERING) };
  /** By job, the cluster that `--clusters` sent it to. */
  const away = new Map<string, string>();
  return {
    title: "Slurm",
    indexVariable: "SLURM_ARRAY_TASK_ID",

    async submit({ name, count, request, script, env }) {
      const options = {
        "job-name": name,
        array: count > 1 ? `1-${count}` : undefined,
        nodes: 1,
        ntasks: 1,
        "cpus-per-task": request.cores,
        mem: request.megabytes && `${request.megabytes}M`,
        time: request.minutes,
        partition: request.queue,
        account,
        output: "/dev/null",
        export: "ALL",
      };
      const flags = Object.entries(options).flatMap(([flag, value]) => (value ? `--${flag}=${value}` : []));
      // A job that Slurm started again would find the files of its first attempt. `retries` starts afresh.
      const argv: [string, ...string[]] = ["sbatch", "--parsable", "--no-requeue", ...flags, ...args];
      const answer = await ask(argv, { env: without(env, STEERING), input: script });
      const [, id, cluster] = /^(\d+)(?:;(.*))?$/m.exec(answer) ?? [];
      if (id === undefined) throw new Error(`sbatch printed no job id: ${answer}`);
      const ids = count > 1 ? Array.from({ length: count }, (_, index) => `${id}_${index + 1}`) : [id];
      if (cluster) for (const one of ids) away.set(one, cluster);
      return ids;
    },

    async list() {
      const flags = ["--noheader", "--all", "--array", "--states=all", `--user=${process.getuid?.()}`];
      const listed: Listed[] = [];
      for (const cluster of away.size > 0 ? new Set(away.values()) : [undefined]) {
        const answer = await ask(["squeue", ...flags, ...flagFor(cluster), `--Format=${COLUMNS}`], plain);
        for (const job of answer.split("\n").flatMap(parse)) if (away.get(job.id) === cluster) listed.push(job);
      }
      return listed;
    },

    async cancel(ids) {
      for (const [cluster, some] of groupBy(ids, (id) => away.get(id))) {
        await ask(["scancel", ...flagFor(cluster), ...some], { ...plain, harmless: /Invalid job id|already complet/i });
      }
    },
  };
}
