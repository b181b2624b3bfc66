import type { Environment } from "../../core/environment.js";
import type { TaskContext } from "../../engine/implementation.js";
import type { Reply } from "../functions/caller.js";
import { answerOf, type TaskCall } from "../functions/protocol.js";
import { findPython } from "./interpreter.js";
import { Worker } from "./worker.js";

/** Variables that take effect when Python starts. Tasks that differ in one cannot share a worker. */
const READ_AT_START = /^(PYTHON|PYENV|CONDA|VIRTUAL_ENV|LD_|DYLD_|LC_|SSL_|OPENSSL_|MALLOC_|(LANG|TZ|HOME|PATH)$)/;

/** A sweep that gives each cell another `PYTHONPATH` must not leave a process behind for each. */
const MOST_IDLE = 16;

function startOf(env: Environment): string {
  const names = Object.keys(env).filter((name) => READ_AT_START.test(name));
  return JSON.stringify([findPython(env), names.sort().map((name) => [name, env[name]])]);
}

interface Idle {
  start: string;
  worker: Worker;
  /** What its last call asked to have loaded. */
  warm: string[];
}

/** The Python workers of one run. There are at most as many at work as there are tasks running. */
export class WorkerPool {
  private idle: Idle[] = [];
  private readonly closing: Promise<void>[] = [];

  async call(call: TaskCall, cwd: string, context: TaskContext): Promise<Reply> {
    const start = startOf(context.env);
    const taken = this.idle.findLast((one) => one.start === start && one.worker.usable);
    this.idle = this.idle.filter((one) => one !== taken);
    const worker = taken?.worker ?? new Worker(context.env, cwd);
    let warm: string[] = [];
    try {
      const reply = await worker.call(call, cwd, taken?.warm ?? [], context);
      if (answerOf(reply.answers, "outdated")) return await this.call(call, cwd, context);
      warm = answerOf(reply.answers, "imported")?.warm ?? [];
      return reply;
    } finally {
      if (worker.usable) this.idle.push({ start, worker, warm });
      else this.closing.push(worker.close());
      this.retire(this.idle.length - MOST_IDLE);
    }
  }

  private retire(count: number): void {
    for (const { worker } of this.idle.splice(0, count)) this.closing.push(worker.close());
  }

  async close(): Promise<void> {
    this.retire(this.idle.length);
    await Promise.all(this.closing);
  }
}
