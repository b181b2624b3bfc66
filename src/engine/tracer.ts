import type { Reads } from "./implementation.js";
import type { Exit, Job, Runner } from "./runner.js";

export type ReadPaths = Required<Pick<Reads, "files" | "listed" | "probed">>;

/** What a task's processes did to the file system. All paths are absolute and normalised. */
export type Trace =
  | {
      complete: true;
      /** Outside the task's own directory, and not made by the task itself. */
      reads: ReadPaths;
      /** Files, links and directories that it made or changed in the checkout, outside its own directory. */
      written: string[];
      /** Those of them that it first looked for in vain. */
      missed: string[];
      /** Those that it added to, and that are taken for its own only because they are newer than its start. */
      appended: string[];
    }
  /** The result must not be cached. `why` finishes the sentence "it is not cached because …". */
  | {
      complete: false;
      why: string;
      /** It did something that does not work under a tracer. `repeatable` when it has had no effect outside its directory. */
      hindered?: "repeatable" | "final";
    };

/** Follows the processes of one attempt at one task. */
export interface TraceSession {
  /** Runs the job exactly once, traced if that can be done, with the same output and status either way. */
  run(job: Job, runner: Runner): Promise<Exit>;
  finish(): Promise<Trace>;
}
