import { execa } from "execa";
import type { Environment } from "../core/environment.js";

/** What one job asks for. */
export interface Request {
  cores: number;
  megabytes?: number;
  minutes?: number;
  queue?: string;
}

/** One job, or an array of jobs that differ only in their index. */
export interface Submission {
  name: string;
  count: number;
  request: Request;
  /** A bash script. */
  script: string;
  /** The jobs inherit it. */
  env: Environment;
}

/** Why a batch system ends a job. */
export const CAUSES = {
  timeLimit: "timed out at its time limit",
  deadline: "timed out at its deadline",
  memory: "was killed for exceeding its memory",
  node: "lost its node",
  preempted: "was killed to make room for another job",
};

export const isTimeout = (cause: string): boolean => cause === CAUSES.timeLimit || cause === CAUSES.deadline;

export type JobState =
  | { phase: "waiting" | "running" }
  /** It waits for something that will never be granted. */
  | { phase: "stuck"; cause: string }
  /** `cause` is given when the scheduler ended it. `code` is its script's exit status, where that is known. */
  | { phase: "ended"; cause?: string; code?: number };

export type Listed = JobState & { id: string; name: string };

/** The commands of a batch system. Each method throws an Error with what the command said. */
export interface Scheduler {
  /** For messages: `Slurm`. */
  title: string;
  /** The variable in which a job of an array finds its index, counting from 1. */
  indexVariable: string;
  /** Gives the id of each job. */
  submit(submission: Submission): Promise<string[]>;
  /** All of this user's jobs that the scheduler still knows, from one query. */
  list(): Promise<Listed[]>;
  cancel(ids: string[]): Promise<void>;
}

/** The options that only a scheduler understands. */
export interface SchedulerOptions {
  account?: string;
  /** More arguments for the command that submits. */
  args: string[];
  env: Environment;
}

const COMMAND_SECONDS = 120;

/** Runs one of a scheduler's commands and gives its output. `harmless` matches complaints that are no failure. */
export async function ask(
  [program, ...args]: [string, ...string[]],
  { env, input = "", harmless }: { env: Environment; input?: string; harmless?: RegExp },
): Promise<string> {
  // Detached, so that Ctrl-C cannot end a submission between its acceptance and the printing of its id.
  const result = await execa(program, args, {
    env,
    extendEnv: false,
    input,
    reject: false,
    detached: true,
    timeout: COMMAND_SECONDS * 1000,
  });
  const said = `${result.stderr}\n${result.stdout}`.split("\n").filter((line) => line.trim() !== "");
  if (!result.failed || (said.length > 0 && said.every((line) => harmless?.test(line)))) return result.stdout;
  if (result.timedOut) throw new Error(`${program} gave no answer in ${COMMAND_SECONDS} s`);
  throw new Error(
    said.slice(0, 3).join("; ") || `${program} failed (${result.code ?? result.signal ?? result.exitCode})`,
  );
}

export function without(env: Environment, names: RegExp): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !names.test(name)));
}
