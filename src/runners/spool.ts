import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { field } from "../core/json.js";
import { userError } from "../core/problem.js";
import { shellQuote } from "../core/shell.js";
import { type Exit, environmentOf, type Job } from "../engine/runner.js";

/** The exit status of a job whose node cannot see its file. */
export const UNSEEN = 97;

const SHELL_NAME = /^[A-Za-z_]\w*$/;

/** The variables that no `export` can set, such as bash's exported functions. They travel with the submission. */
export function unspeakable(env: Environment): [string, string][] {
  return Object.entries(env).filter(([name]) => !SHELL_NAME.test(name));
}

/** The environment to submit a job in: the run's, so that its secrets need not be written anywhere. */
export function submissionEnv(base: Environment, job: Job): Environment {
  return Object.fromEntries([
    ...Object.entries(base).filter(([name]) => SHELL_NAME.test(name)),
    ...unspeakable(environmentOf(job)),
  ]);
}

/** Never `env NAME=VALUE`, which would show the values to every user of the node. */
function environmentChanges(base: Environment, env: Environment): string[] {
  const names = [...new Set([...Object.keys(base), ...Object.keys(env)])].filter((name) => SHELL_NAME.test(name));
  return names.flatMap((name) => {
    const value = field(env, name);
    if (value === field(base, name)) return [];
    return value === undefined ? `unset ${name}` : `export ${name}=${shellQuote(value)}`;
  });
}

// bash says on its standard error when a signal ended a command, which tells that from `exit 137`.
function jobScript(job: Job, base: Environment, stem: string): string {
  const at = (suffix: string) => shellQuote(stem + suffix);
  const [program = ""] = job.argv;
  const streams = `<${shellQuote(job.stdin ?? "/dev/null")} >>${shellQuote(job.stdout)} 2>>${shellQuote(job.stderr)}`;
  return `command -p rm -f ${at(".sh")}
: >${at(".started")}
_dvflow_end() { echo "$1 $2" >${at(".part")} && command -p mv ${at(".part")} ${at(".exit")}; exit $(($1 != 0)); }
cd ${shellQuote(job.cwd)} || _dvflow_end 127 directory
${environmentChanges(base, environmentOf(job)).join("\n")}
[ -x "$(type -P -- ${shellQuote(program)})" ] || _dvflow_end 127 program
{ (exec -- ${job.argv.map(shellQuote).join(" ")} ${streams}); _dvflow_status=$?; } 2>${at(".said")}
[ -s ${at(".said")} ] && _dvflow_end $_dvflow_status signal
_dvflow_end $_dvflow_status
`;
}

export function killedBy(status: number): string | undefined {
  const name = Object.entries(os.constants.signals).find(([, number]) => number === status - 128)?.[0];
  return name && `was killed by ${name}`;
}

/**
 * The files through which one run and its jobs talk, in a folder that only the user can enter. A job is known by its
 * ticket: `TICKET.sh` says what to run, and the job answers with `TICKET.started` and `TICKET.exit`.
 */
export class Spool {
  /** Ends the name of each of the run's jobs. */
  readonly id = randomBytes(4).toString("hex");
  private readonly dir: string;
  private made = false;

  /** `root` holds the spools of a run directory. `base` is the environment that jobs inherit. */
  constructor(
    private readonly root: string,
    private readonly base: Environment,
  ) {
    this.dir = path.join(root, this.id);
  }

  /** The ids of runs that did not see all their jobs end. */
  abandoned(): string[] {
    return fs.existsSync(this.root) ? fs.readdirSync(this.root).filter((name) => name !== this.id) : [];
  }

  /** Throws a UserError when the file would not be private. */
  write(ticket: string, job: Job): void {
    if (!this.made) {
      fs.mkdirSync(this.root, { recursive: true });
      fs.mkdirSync(this.dir, { recursive: true, mode: 0o700 });
      if (fs.statSync(this.dir).mode & 0o077) {
        throw userError(`the disk of ${this.root} ignores permissions, so others could read the tasks' environment`);
      }
      this.made = true;
    }
    const stem = path.join(this.dir, ticket);
    fs.writeFileSync(`${stem}.sh`, jobScript(job, this.base, stem), { mode: 0o600 });
  }

  /** The script to submit for the tickets `BATCH-1` to `BATCH-count`. A shared disk may be `latency` seconds behind. */
  batchScript(batch: number, count: number, indexVariable: string, latency: number): string {
    return `#!/bin/bash
_dvflow_job=${shellQuote(this.dir)}/${batch}-${count > 1 ? `$${indexVariable}` : 1}.sh
until [ -e "$_dvflow_job" ]; do
  [ "$SECONDS" -lt ${Math.ceil(latency)} ] || exit ${UNSEEN}
  command -p sleep 1
  command -p ls ${shellQuote(this.dir)} >/dev/null 2>&1
done
. "$_dvflow_job"
`;
  }

  /** The names of all its files. Listing also makes a network disk look again. */
  names(): Set<string> {
    return new Set(fs.existsSync(this.dir) ? fs.readdirSync(this.dir) : []);
  }

  /** How the job's process ended, if it has said. */
  exitOf(ticket: string, job: Job): Exit | undefined {
    const file = path.join(this.dir, `${ticket}.exit`);
    const [, number, note] = /^(\d+) (\w*)\n$/.exec(fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "") ?? [];
    if (number === undefined) return undefined;
    const status = Number(number);
    if (note === "directory") return { status, cause: `could not start: its node cannot enter ${job.cwd}` };
    if (note === "program") return { status, cause: `could not start '${job.argv[0]}': it was not found on its node` };
    return { status, cause: note === "signal" ? killedBy(status) : undefined };
  }

  discard(ticket: string): void {
    try {
      for (const suffix of ["sh", "started", "said", "exit"]) {
        fs.rmSync(path.join(this.dir, `${ticket}.${suffix}`), { force: true });
      }
    } catch {
      // What stays goes with the whole spool, and must not cost a job its result.
    }
  }

  remove(id = this.id): void {
    fs.rmSync(path.join(this.root, id), { recursive: true, force: true, maxRetries: 3 });
  }
}
