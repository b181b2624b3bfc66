import path from "node:path";
import { isExecutable } from "../../core/files.js";
import { environmentOf, type Job } from "../runner.js";

/** What a tracer changes in a job. */
export type Traced = Pick<Job, "argv" | "env" | "variables">;

export interface Command extends Traced {
  /** The path of the first word. */
  program: string;
}

/** Undefined when the job's program is not there. */
export function commandOf(job: Job): Command | undefined {
  const { argv, env, variables, cwd } = job;
  const [name = ""] = argv;
  const dirs = environmentOf(job).PATH?.split(path.delimiter) ?? [];
  const candidates = name.includes("/") ? [name] : dirs.map((dir) => `${dir || "."}/${name}`);
  const program = candidates.find((one) => isExecutable(path.resolve(cwd, one)));
  return program === undefined ? undefined : { program, argv, env, variables };
}
