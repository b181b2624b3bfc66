import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Download, Entries } from "../../cache/remote/entries.js";
import type { Environment } from "../../core/environment.js";
import { findProgram } from "../../core/files.js";
import { installed, workerCommand } from "../../core/install.js";
import { messageOf } from "../../core/problem.js";
import { ROOMY_HEAP } from "../../core/tuning.js";
import type { Reply, Request } from "./worker.js";

const PARALLEL_CALLS = 8;

/** Puts our `tar` where the client will find it before the real one, and gives the variables for that. */
function guardTar(dir: string, env: Environment): Environment {
  if (process.platform === "win32") throw new Error("dvflow cannot use it on Windows");
  const real = findProgram("gtar", env.PATH) ?? findProgram("tar", env.PATH);
  if (!real) throw new Error("tar is not installed");
  for (const name of ["tar", "gtar"]) {
    fs.copyFileSync(installed("stdlib/action/tar"), path.join(dir, name));
    fs.chmodSync(path.join(dir, name), 0o755);
    fs.accessSync(path.join(dir, name), fs.constants.X_OK);
  }
  return { DVFLOW_TAR: real, PATH: `${dir}${path.delimiter}${env.PATH}`, TAR_OPTIONS: "" };
}

function describe(effect: string, cause: string): string {
  // An address may hold a signature.
  const [line = ""] = cause.replace(/https?:\/\/\S+/g, "its address").split(/\n|%0A/);
  return `${effect}: ${line.replace(/\.$/, "")}.`;
}

/** The Actions cache, through a worker process that works in `dir`. It keeps this process alive only during a call. */
export class CacheClient implements Entries {
  readable = true;
  writable = true;
  /** Why it gave up saving, or all calls. */
  trouble: string | undefined;
  onTrouble: (message: string) => void = () => {};
  private worker: ChildProcess | undefined;
  /** Downloads that were started ahead of their call, by their keys. */
  private readonly early = new Map<string, Promise<Download | undefined>>();
  private readonly waiting: [number, Request][] = [];
  private readonly answers = new Map<number, (reply: Reply) => void>();
  private calls = 0;

  constructor(
    private readonly dir: string,
    env: Environment,
  ) {
    try {
      this.start(env);
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  async peek(keys: string[]): Promise<string | undefined> {
    return (await this.lookUp("peek", keys))?.key;
  }

  download(keys: string[]): Promise<Download | undefined> {
    const started = this.early.get(keys.join());
    this.early.delete(keys.join());
    return started ?? this.lookUp("download", keys);
  }

  prefetch(keys: string[]): void {
    this.early.set(keys.join(), this.download(keys));
  }

  async save(key: string, write: (file: string) => Promise<unknown>): Promise<"saved" | "taken" | "failed"> {
    const file = path.join(this.dir, "draft");
    let reply: Reply = {};
    try {
      if (this.writable) await write(file);
      if (this.writable) reply = await this.ask({ call: "save", key, file });
    } catch (error) {
      fs.rmSync(file, { force: true });
      reply = { trouble: messageOf(error), ends: "this call" };
    }
    if (!("trouble" in reply)) return !this.writable ? "failed" : reply.key === undefined ? "taken" : "saved";
    if (reply.ends === "all calls") this.fail(reply.trouble);
    else if (reply.ends === "saving")
      this.giveUp(describe("Results are not saved to the Actions cache", reply.trouble));
    else this.onTrouble(describe("Some results are not saved to the Actions cache", reply.trouble));
    return "failed";
  }

  close(): void {
    this.readable = this.writable = false;
    for (const answer of this.answers.values()) answer({});
    this.answers.clear();
    this.waiting.length = 0;
    const pid = this.worker?.pid;
    this.worker = undefined;
    try {
      // The whole group, for a tar that may be running.
      if (pid) process.kill(-pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }

  private start(env: Environment): void {
    fs.mkdirSync(this.dir, { recursive: true });
    const [program, ...args] = workerCommand("cache-worker");
    const own = { GITHUB_WORKSPACE: this.dir, RUNNER_TEMP: this.dir, RUNNER_DEBUG: "", ...guardTar(this.dir, env) };
    const stdio = ["ignore", "ignore", "ignore", "ipc"] as const;
    this.worker = spawn(program, [ROOMY_HEAP, ...args], {
      cwd: this.dir,
      env: { ...env, ...own },
      detached: true,
      stdio: [...stdio],
    });
    this.worker.on("message", ([call, reply]: [number, Reply]) => {
      this.answers.get(call)?.(reply);
      this.answers.delete(call);
      this.dispatch();
    });
    this.worker.on("error", (error) => this.fail(error.message));
    this.worker.on("exit", () => this.fail("its client ended early"));
    this.dispatch();
  }

  private async lookUp(call: "peek" | "download", keys: string[]): Promise<Download | undefined> {
    const reply = this.readable ? await this.ask({ call, keys }) : {};
    if ("trouble" in reply) this.fail(reply.trouble);
    else if (reply.key !== undefined) return { key: reply.key, file: reply.file };
    return undefined;
  }

  private ask(request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      this.answers.set(++this.calls, resolve);
      this.waiting.push([this.calls, request]);
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && this.answers.size - this.waiting.length < PARALLEL_CALLS) {
      this.worker?.send(this.waiting.shift() as [number, Request]);
    }
    const hold = this.answers.size > 0 ? "ref" : "unref";
    this.worker?.[hold]();
    this.worker?.channel?.[hold]();
  }

  private fail(cause: string): void {
    if (!this.readable) return;
    this.close();
    this.giveUp(describe("The Actions cache is not used for the rest of this run", cause));
  }

  private giveUp(message: string): void {
    this.writable = false;
    this.trouble ??= message;
    this.onTrouble(message);
  }
}
