import { type ChildProcessByStdio, spawn } from "node:child_process";
import os from "node:os";
import type { Readable, Writable } from "node:stream";
import type { Environment } from "../core/environment.js";
import { installed } from "../core/install.js";
import type { Job } from "./runner.js";

export const PERL = "/usr/bin/perl";

/** How a process ended, or the code of the error that kept it from starting. */
export type Ending = { status: number } | { signal: string } | { error: unknown };

export interface Started {
  /** Leads a process group of its own. Undefined when it did not start. */
  pid: Promise<number | undefined>;
  ending: Promise<Ending>;
}

function nameIn(constants: object, value: number): string {
  return Object.entries(constants).find(([, number]) => number === value)?.[0] ?? `number ${value}`;
}

function endingOf(wait: number): Ending {
  return wait & 127 ? { signal: nameIn(os.constants.signals, wait & 127) } : { status: wait >> 8 };
}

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

/**
 * A small Perl process that starts programs on request. Node blocks for about 3 ms on each `spawn`, most of it in
 * copying its own address space, which is more than a short command takes to run.
 */
export class Launcher {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private listen?: (word: string, value: number) => void;
  private alive = true;
  /** The last job's, which the process still has. */
  private env?: Environment;
  private readonly greeted = new Promise<void>((resolve) => {
    this.listen = () => resolve();
  });

  constructor(perl: string) {
    this.child = spawn(perl, [installed("stdlib/engine/launcher.pl")], {
      env: {},
      stdio: ["pipe", "pipe", "ignore"],
      detached: true,
    });
    let partial = "";
    this.child.stdout.setEncoding("latin1").on("data", (text: string) => {
      const lines = (partial + text).split("\n");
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

  /** False when it never started, or has been killed. */
  async isReady(): Promise<boolean> {
    await this.greeted;
    return this.alive;
  }

  start(job: Job): Started | undefined {
    const request = requestOf(job, job.env !== this.env);
    if (!request) return undefined;
    this.env = job.env;
    let announce: (pid: number | undefined) => void;
    const pid = new Promise<number | undefined>((resolve) => {
      announce = resolve;
    });
    const ending = new Promise<Ending>((resolve) => {
      let failure: Ending | undefined;
      this.listen = (word, value) => {
        if (word === "pid") announce(value);
        else if (word === "errno") {
          const code = nameIn(os.constants.errno, value);
          failure = { error: Object.assign(new Error(code), { code }) };
        } else {
          announce(undefined);
          resolve(word === "wait" ? (failure ?? endingOf(value)) : { signal: "SIGKILL" });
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
