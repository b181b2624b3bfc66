import { ask, CAUSES, type JobState, type Listed, type Scheduler, type SchedulerOptions } from "./scheduler.js";

/** Releases differ in whether `exit_reason` holds the keyword or only its description. */
const ENDINGS: [RegExp, string][] = [
  [/TERM_(RUNLIMIT|CPULIMIT|DEADLINE)|(run time|CPU usage) limit/i, CAUSES.timeLimit],
  [/TERM_(MEMLIMIT|SWAP)|(memory|swap) usage limit/i, CAUSES.memory],
  [/TERM_(ZOMBIE|REMOVE_HUNG_JOB|RC_RECLAIM)|not available/i, CAUSES.node],
  [/TERM_PREEMPT|preemption/i, CAUSES.preempted],
  [/TERM_(FORCE_)?(OWNER|ADMIN)|killed by (owner|root)/i, "was killed by bkill"],
];

const COLUMNS = "jobid jobindex stat exit_code job_name exit_reason delimiter='|'";

function stateOf(state: string, code: string, reason: string): JobState {
  if (state === "DONE") return { phase: "ended", code: 0 };
  if (state === "ZOMBI") return { phase: "ended", cause: CAUSES.node };
  if (state !== "EXIT") return { phase: state === "RUN" ? "running" : "waiting" };
  const known = ENDINGS.find(([pattern]) => pattern.test(reason))?.[1];
  const cause = known ?? (/^(-?$|TERM_UNKNOWN)/.test(reason) ? undefined : `was killed: ${reason}`);
  return { phase: "ended", cause, code: /^\d+$/.test(code) ? Number(code) : undefined };
}

function parse(line: string): Listed[] {
  const [job = "", index, state = "", code = "", name = "", reason = ""] = line.split("|").map((part) => part.trim());
  if (!/^\d+$/.test(job)) return [];
  const id = Number(index) > 0 ? `${job}[${index}]` : job;
  return [{ id, name: name.replace(/\[.*/, ""), ...stateOf(state, code, reason) }];
}

export function lsf({ account, args, env }: SchedulerOptions): Scheduler {
  return {
    title: "LSF",
    indexVariable: "LSB_JOBINDEX",

    async submit({ name, count, request, script, env }) {
      const { cores, megabytes, minutes, queue } = request;
      const options = {
        J: count > 1 ? `${name}[1-${count}]` : name,
        n: cores,
        R: `span[hosts=1]${megabytes ? ` rusage[mem=${megabytes}MB]` : ""}`,
        M: megabytes && `${megabytes}MB`,
        W: minutes,
        q: queue,
        P: account,
        o: "/dev/null",
      };
      const flags = Object.entries(options).flatMap(([flag, value]) => (value ? [`-${flag}`, String(value)] : []));
      const answer = await ask(["bsub", "-rn", ...flags, ...args], { env, input: script });
      const [, id] = /Job <(\d+)>/.exec(answer) ?? [];
      if (id === undefined) throw new Error(`bsub printed no job id: ${answer}`);
      return count > 1 ? Array.from({ length: count }, (_, index) => `${id}[${index + 1}]`) : [id];
    },

    async list() {
      const answer = await ask(["bjobs", "-a", "-noheader", "-o", COLUMNS], { env, harmless: /^No .*job found/i });
      return answer.split("\n").flatMap(parse);
    },

    async cancel(ids) {
      await ask(["bkill", ...ids], { env, harmless: /already finished|No matching job|being terminated/i });
    },
  };
}
