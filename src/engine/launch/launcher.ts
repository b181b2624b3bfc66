import { type ChildProcessByStdio, spawn } from "node:child_process";
import os from "node:os";
import type { Readable, Writable } from "node:stream";
import type { Environment } from "../../core/environment.js";
import { withPipes } from "../processes.js";
import type { Job } from "../runner.js";

/** How a process ended, or the code of the error that kept it from starting. */
export type Ending = { status: number } | { signal: string } | { error: unknown };

export interface Started {
  /** Leads a process group of the job's own. Undefined when it did not start. */
  pid: Promise<number | undefined>;
  ending: Promise<Ending>;
}

/**
 * A program that starts jobs on request, one at a time. It answers in lines: "ready" once, and for each job "pid N" unless
 * it leads the job itself, "errno N" if that could not start, "last" if it takes no further job, and "wait STATUS".
 */
export interface LauncherProgram {
  argv: string[];
  env: Environment;
  leadsJobs: boolean;
  /** Undefined for a job that it cannot start. */
  request(job: Job): Buffer | string | undefined;
}

function nameIn(constants: object, value: number): string {
  return Object.entries(constants).find(([, number]) => number === value)?.[0] ?? `number ${value}`;
}

function endingOf(wait: number): Ending {
  return wait & 127 ? { signal: nameIn(os.constants.signals, wait & 127) } : { status: wait >> 8 };
}

/** Node blocks for about 3 ms on each `spawn`, mostly to copy its own address space. A short command takes less. */
export class Launcher {
  /** False when it never started, or has been killed. */
  alive = true;
  isSpent = false;
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private listen?: (word: string, value: number) => void;
  readonly greeted = new Promise<void>((resolve) => {
    this.listen = () => resolve();
  });

  constructor(private readonly program: LauncherProgram) {
    const [file = "", ...args] = program.argv;
    this.child = withPipes(spawn(file, args, { env: program.env, stdio: ["pipe", "pipe", "ignore"], detached: true }));
    let partial = "";
    this.child.stdout.on("data", (bytes: Buffer) => {
      const lines = (partial + bytes.toString("latin1")).split("\n");
      partial = lines.pop() ?? "";
      for (const [word = "", value] of lines.map((line) => line.split(" "))) this.listen?.(word, Number(value));
    });
    const gone = (): void => {
      this.alive = false;
      this.listen?.("gone", 0);
    };
    this.child.on("error", gone).on("close", gone);
    this.child.stdin.on("error", () => {});
  }

  start(job: Job): Started | undefined {
    const request = this.program.request(job);
    if (!request) return undefined;
    const { leadsJobs } = this.program;
    let announce: ((pid: number | undefined) => void) | undefined;
    const pid = new Promise<number | undefined>((resolve) => {
      if (leadsJobs) resolve(this.child.pid);
      else announce = resolve;
    });
    const ending = new Promise<Ending>((resolve) => {
      let failure: Ending | undefined;
      this.listen = (word, value) => {
        if (word === "pid") announce?.(value);
        else if (word === "last") this.isSpent = true;
        else if (word === "errno") {
          const code = nameIn(os.constants.errno, value);
          failure = { error: Object.assign(new Error(code), { code }) };
        } else {
          announce?.(undefined);
          const signal = (leadsJobs && this.child.signalCode) || "SIGKILL";
          resolve(word === "wait" ? (failure ?? endingOf(value)) : { signal });
        }
      };
    });
    this.child.stdin.write(request);
    return { pid, ending };
  }

  close(): void {
    this.child.stdin.end();
  }
}

/** Starting a launcher costs about as much as it saves on a few jobs, so a small run does without. */
const JOBS_WITHOUT = 8;

/** The launchers of one kind, as many as have been busy at once. */
export class Launchers {
  private readonly idle: Launcher[] = [];
  private count = 0;
  private isBroken = false;

  constructor(private readonly program: () => LauncherProgram) {}

  async take(): Promise<Launcher | undefined> {
    if (++this.count <= JOBS_WITHOUT || this.isBroken) return undefined;
    for (let used = this.idle.pop(); used; used = this.idle.pop()) if (used.alive) return used;
    try {
      const launcher = new Launcher(this.program());
      await launcher.greeted;
      if (launcher.alive) return launcher;
    } catch {
      // A job that is started directly needs no pipes.
    }
    this.isBroken = true;
    return undefined;
  }

  give(launcher: Launcher): void {
    if (launcher.isSpent) launcher.close();
    else this.idle.push(launcher);
  }

  close(): void {
    for (const launcher of this.idle.splice(0)) launcher.close();
  }
}
