import type { Reads } from "./implementation.js";
import type { Exit, Job, Runner } from "./runner.js";

/** What a task's processes did to the file system. All paths are absolute and normalised. */
export type Trace =
  | {
      complete: true;
      /** Outside the task's own directory, and not made by the task itself. */
      reads: Required<Reads>;
      /** Files, links and directories that it made or changed in the checkout, outside its own directory. */
      written: string[];
    }
  /** The result must not be cached. `why` finishes the sentence "it is not cached because …". */
  | { complete: false; why: string };

/** Follows the processes of one attempt at one task. */
export interface TraceSession {
  /** Runs the job exactly once, traced if that can be done, with the same output and status either way. */
  run(job: Job, runner: Runner): Promise<Exit>;
  finish(): Promise<Trace>;
}

export interface TraceScope {
  checkout: string;
  /** The run directory. */
  rundir: string;
  /** The task's own directory. */
  dir: string;
  /** An empty directory for the session's files. */
  scratch: string;
  /** dvflow's own directories: what happens below them is neither an input nor an output. */
  ignored: string[];
}
