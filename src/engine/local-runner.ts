import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { isExecutable } from "../core/files.js";
import { field } from "../core/json.js";
import { extended } from "../core/objects.js";
import { codeOf, messageOf } from "../core/problem.js";
import { type Ending, Launcher, PERL, type Started } from "./launcher.js";
import { endProcessTree, newTag, TAG_VARIABLE } from "./processes.js";
import { type Exit, environmentOf, type Job, type Runner } from "./runner.js";

/** Starting a launcher costs about as much as it saves on a few jobs, so a small run does without. */
const DIRECT_JOBS = 8;

const START_FAILURES: Record<string, string> = {
  ENOENT: "it was not found",
  EACCES: "it is not executable",
  E2BIG: "its arguments or environment are too long",
};

function exitOf(job: Job, ending: Ending): Exit {
  if ("status" in ending) return ending;
  if ("signal" in ending) {
    const signals: Record<string, number> = { ...os.constants.signals };
    return { status: 128 + (field(signals, ending.signal) ?? 0), cause: `was killed by ${ending.signal}` };
  }
  const why = field(START_FAILURES, codeOf(ending.error) ?? "") ?? messageOf(ending.error);
  return { status: 127, cause: `could not start '${job.argv[0]}': ${why}` };
}

/** Output goes straight to the log, so its size costs this process nothing. */
function startDirectly(job: Job): Started {
  const [program = "", ...args] = job.argv;
  const opened: number[] = [];
  const open = (file: string, flags: string): number => {
    opened.push(fs.openSync(file, flags));
    return opened.at(-1) as number;
  };
  try {
    const stdout = open(job.stdout, "a");
    const stderr = job.stderr === job.stdout ? stdout : open(job.stderr, "a");
    const stdin = job.stdin ? open(job.stdin, "r") : "ignore";
    // `spawn` rather than execa, which costs 7.6 ms of this process's time for each child against 2.6 ms.
    const child = spawn(program, args, {
      cwd: job.cwd,
      env: environmentOf(job),
      stdio: [stdin, stdout, stderr],
      detached: true,
    });
    const ending = new Promise<Ending>((resolve) => {
      child.on("error", (error) => resolve({ error }));
      child.on("exit", (status, signal) => resolve(signal ? { signal } : { status: status ?? 1 }));
    });
    return { pid: Promise.resolve(child.pid), ending };
  } catch (error) {
    return { pid: Promise.resolve(undefined), ending: Promise.resolve({ error }) };
  } finally {
    for (const fd of opened) fs.closeSync(fd);
  }
}

/** Waits for a process, ending its whole tree if the signal is aborted meanwhile. */
export async function supervise<T>(signal: AbortSignal, end: () => Promise<void>, exited: Promise<T>): Promise<T> {
  let ending: Promise<void> | undefined;
  const stop = (): void => {
    ending = end();
  };
  if (signal.aborted) stop();
  else signal.addEventListener("abort", stop, { once: true });
  try {
    return await exited;
  } finally {
    signal.removeEventListener("abort", stop);
    await ending;
  }
}

export function localRunner(): Runner {
  const idle: Launcher[] = [];
  let count = 0;
  let canLaunch: boolean | undefined;

  async function takeLauncher(): Promise<Launcher | undefined> {
    if (++count <= DIRECT_JOBS) return undefined;
    canLaunch ??= isExecutable(PERL);
    const launcher = idle.pop() ?? (canLaunch ? new Launcher(PERL) : undefined);
    if (!launcher || (await launcher.isReady())) return launcher;
    canLaunch = false;
    return undefined;
  }

  async function run(untagged: Job): Promise<Exit> {
    const launcher = await takeLauncher();
    try {
      if (untagged.signal.aborted) return { status: 1, cause: "was stopped before it started" };
      const { tag, value } = newTag(untagged.env);
      const job = { ...untagged, variables: extended(untagged.variables, { [TAG_VARIABLE]: value }) };
      const { pid, ending } = launcher?.start(job) ?? startDirectly(job);
      const end = async (): Promise<void> => endProcessTree({ leader: await pid, tag });
      const exit = exitOf(job, await supervise(job.signal, end, ending));
      // Nothing else would ever learn how the job ends.
      if (launcher && !(await launcher.isReady())) await end();
      return exit;
    } finally {
      if (launcher) idle.push(launcher);
    }
  }

  return {
    run,
    async close() {
      for (const launcher of idle.splice(0)) launcher.close();
    },
  };
}
