import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import type { Environment } from "../core/environment.js";
import { field } from "../core/json.js";
import { extended } from "../core/objects.js";
import { codeOf, messageOf } from "../core/problem.js";
import { bashLauncher, isPlainCommand, suitsSharedBash } from "./launch/bash.js";
import { type Ending, type Launcher, Launchers, type Started } from "./launch/launcher.js";
import { perlLauncher } from "./launch/perl.js";
import { endProcessTree, newTag, TAG_VARIABLE, TOO_MANY_FILES } from "./processes.js";
import { type Exit, environmentOf, type Job, type Runner } from "./runner.js";

const START_FAILURES: Record<string, string> = {
  ENOENT: "it was not found",
  EACCES: "it is not executable",
  EMFILE: TOO_MANY_FILES,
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
  const general = new Launchers(perlLauncher);
  /** By environment. Most are one task's own, and so never have enough jobs to start a launcher. */
  const shells = new WeakMap<Environment, Launchers | undefined>();
  const used = new Set([general]);

  function shellsFor(job: Job): Launchers | undefined {
    const { env } = job;
    if (!isPlainCommand(job)) return undefined;
    if (!shells.has(env)) shells.set(env, suitsSharedBash(env) ? new Launchers(() => bashLauncher(env)) : undefined);
    return shells.get(env);
  }

  async function run(untagged: Job): Promise<Exit> {
    const { tag, value } = newTag(untagged.env);
    const job = { ...untagged, variables: extended(untagged.variables, { [TAG_VARIABLE]: value }) };

    async function finish({ pid, ending }: Started, launcher?: Launcher): Promise<Exit> {
      const end = async (): Promise<void> => endProcessTree({ leader: await pid, tag });
      const exit = exitOf(job, await supervise(job.signal, end, ending));
      // Nothing else would ever learn how the job ends.
      if (launcher?.alive === false) await end();
      return exit;
    }

    for (const launchers of [shellsFor(job), general]) {
      const launcher = await launchers?.take();
      if (!launchers || !launcher) continue;
      used.add(launchers);
      try {
        const started = job.signal.aborted ? undefined : launcher.start(job);
        if (started) return await finish(started, launcher);
      } finally {
        launchers.give(launcher);
      }
    }
    return job.signal.aborted ? { status: 1, cause: "was stopped before it started" } : finish(startDirectly(job));
  }

  return {
    run,
    async close() {
      for (const launchers of used) launchers.close();
    },
  };
}
