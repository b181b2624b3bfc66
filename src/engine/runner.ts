import type { Environment } from "../core/environment.js";

export interface Resources {
  cores: number;
  /** Such as `4G`. */
  memory?: string;
  queue?: string;
  /** As `std.ResourceTag` writes it: `H:MM` or `H:MM:SS`. */
  walltime?: string;
}

/** One process to run. Every path is absolute and, for a cluster, on a disk that its nodes share. */
export interface Job {
  /** The task's full name. */
  task: string;
  /** Equal for the cells of one sweep, which a cluster can take as an array. */
  batch?: string;
  argv: string[];
  cwd: string;
  /** Usually one object for all the jobs of a run. */
  env: Environment;
  /** What this job has on top of `env`. */
  variables: Environment;
  /** Files to append standard output and standard error to; they may be one file. */
  stdout: string;
  stderr: string;
  /** A file to read standard input from; empty without one. */
  stdin?: string;
  resources: Resources;
  /** In seconds, from when the job really starts. Given only to a runner that queues. */
  timeout?: number;
  /** Aborting it ends the whole process tree. */
  signal: AbortSignal;
}

export function environmentOf({ env, variables }: Job): Environment {
  return { ...env, ...variables };
}

/** The status of a task that ran out of time, as `timeout` from coreutils gives. */
export const TIMED_OUT = 124;

export interface Exit {
  /** The exit status; 128 plus its number for a signal; 127 for a program that could not start. */
  status: number;
  /** What ended it, when it did not end by itself: "was killed by SIGSEGV", "lost its node". */
  cause?: string;
}

/** Where processes run: this machine, or a cluster. */
export interface Runner {
  /** A runner that queues says how many jobs it takes at once, and then `-j` does not limit them. */
  capacity?: number;
  /** Ends the jobs of an earlier run that was killed. The caller holds the run directory's lock. */
  endLeftovers?(): Promise<void>;
  /** Resolves when no process of an aborted job is left. Throws a UserError when the job cannot be submitted. */
  run(job: Job): Promise<Exit>;
  close(): Promise<void>;
}

/** After a batch system's name, the folder in which it notes its jobs. The number is the format's version. */
export const SPOOLS = "-jobs-1";
