import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { codeOf, messageOf } from "../core/problem.js";
import { endProcessTree, newTag, TAG_VARIABLE } from "./processes.js";
import type { Exit, Job, Runner } from "./runner.js";

const START_FAILURES: Record<string, string> = {
  ENOENT: "it was not found",
  EACCES: "it is not executable",
  E2BIG: "its arguments or environment are too long",
};

function notStarted(job: Job, error: unknown): Exit {
  return {
    status: 127,
    cause: `could not start '${job.argv[0]}': ${START_FAILURES[codeOf(error) ?? ""] ?? messageOf(error)}`,
  };
}

/** Output goes straight to the log, so its size costs this process nothing. */
function start(job: Job, tagValue: string): ChildProcess {
  const opened: number[] = [];
  const open = (file: string, flags: string): number => {
    opened.push(fs.openSync(file, flags));
    return opened.at(-1) as number;
  };
  try {
    const stdout = open(job.stdout, "a");
    const stderr = job.stderr === job.stdout ? stdout : open(job.stderr, "a");
    const [program = "", ...args] = job.argv;
    // `spawn` rather than execa, which costs 7.6 ms of this process's time for each child against 2.6 ms.
    return spawn(program, args, {
      cwd: job.cwd,
      env: { ...job.env, [TAG_VARIABLE]: tagValue },
      stdio: [job.stdin ? open(job.stdin, "r") : "ignore", stdout, stderr],
      detached: true,
    });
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

async function runHere(job: Job): Promise<Exit> {
  if (job.signal.aborted) return { status: 1, cause: "was stopped before it started" };
  const { tag, value } = newTag(job.env);
  let child: ChildProcess;
  try {
    child = start(job, value);
  } catch (error) {
    return notStarted(job, error);
  }
  const exited = new Promise<Exit>((resolve) => {
    child.on("error", (error) => resolve(notStarted(job, error)));
    child.on("exit", (status, signal) =>
      resolve(
        signal
          ? { status: 128 + os.constants.signals[signal], cause: `was killed by ${signal}` }
          : { status: status ?? 1 },
      ),
    );
  });
  return supervise(job.signal, () => endProcessTree({ leader: child.pid, tag }), exited);
}

export function localRunner(): Runner {
  return { run: runHere, close: async () => {} };
}
