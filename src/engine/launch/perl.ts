import type { Environment } from "../../core/environment.js";
import { installed } from "../../core/install.js";
import type { Job } from "../runner.js";
import type { LauncherProgram } from "./launcher.js";

export const PERL = "/usr/bin/perl";

/** Undefined for a job that holds a NUL, which no process can be given. */
function requestOf(job: Job, withEnv: boolean): Buffer | undefined {
  const { cwd, stdin = "/dev/null", stdout, stderr, argv, env, variables } = job;
  const fields = [
    cwd,
    stdin,
    stdout,
    stderr,
    String(argv.length),
    String(2 * Object.keys(variables).length),
    withEnv ? "1" : "",
    ...argv,
  ];
  for (const set of withEnv ? [variables, env] : [variables])
    for (const name in set) fields.push(name, set[name] as string);
  if (fields.some((field) => field.includes("\0"))) return undefined;
  const request = Buffer.from(`....${fields.join("\0")}\0`);
  request.writeUInt32BE(request.length - 4);
  return request;
}

/** A small Perl process, which can start any job. */
export function perlLauncher(): LauncherProgram {
  /** The last job's, which the process still has. */
  let env: Environment | undefined;
  return {
    argv: [PERL, installed("stdlib/engine/launcher.pl")],
    env: {},
    leadsJobs: false,
    request(job) {
      const request = requestOf(job, job.env !== env);
      if (request) env = job.env;
      return request;
    },
  };
}
