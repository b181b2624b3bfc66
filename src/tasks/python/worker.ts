import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import os from "node:os";
import readline from "node:readline";
import type { Environment } from "../../core/environment.js";
import { messageOf } from "../../core/problem.js";
import type { TaskContext } from "../../engine/implementation.js";
import { supervise } from "../../engine/local-runner.js";
import { endProcessTree, newTag, TAG_VARIABLE, withPipes } from "../../engine/processes.js";
import type { Exit } from "../../engine/runner.js";
import type { Reply } from "../functions/caller.js";
import { type Answer, parseAnswer, type TaskCall } from "../functions/protocol.js";
import { pythonCommand } from "./interpreter.js";

/** How much of a worker's own complaints is kept. */
const COMPLAINT_LIMIT = 2000;

function exitOf(status: number | null | undefined, signal: number | undefined): Exit {
  if (signal === undefined) return { status: status ?? 1 };
  const name = Object.entries(os.constants.signals).find(([, number]) => number === signal)?.[0];
  return { status: 128 + signal, cause: `was killed by ${name ?? `signal ${signal}`}` };
}

/** What turns one environment into another: a value to set, or null to unset. */
function changes(from: Environment, to: Environment): Record<string, string | null> {
  const removed = Object.keys(from).filter((name) => !Object.hasOwn(to, name));
  const changed = Object.entries(to).filter(([name, value]) => from[name] !== value);
  return Object.fromEntries([...removed.map((name) => [name, null]), ...changed]);
}

/** A Python process with the API loaded, which forks once for each call. It takes one call at a time. */
export class Worker {
  /** False once it has ended, or may have been ended along with a call. */
  usable = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly env: Environment;
  private readonly ended: Promise<void>;
  private complaint = "";
  private onAnswer?: (answer: Answer) => void;
  private onEnd?: (exit: Exit) => void;

  constructor(env: Environment, cwd: string) {
    const [program = "", ...args] = pythonCommand(env, "serve");
    this.env = { ...env, PWD: cwd, [TAG_VARIABLE]: newTag(env).value };
    this.child = withPipes(spawn(program, args, { cwd, env: this.env, detached: true }));
    // Its end is reported by the events below.
    this.child.stdin.on("error", () => {});
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.complaint = (this.complaint + text).slice(-COMPLAINT_LIMIT);
    });
    readline.createInterface({ input: this.child.stdout }).on("line", (line) => {
      const answer = parseAnswer(line);
      if (answer) this.onAnswer?.(answer);
    });
    this.ended = new Promise<Exit>((resolve) => {
      this.child.on("error", (error) => resolve({ status: 127, cause: `could not start (${messageOf(error)})` }));
      this.child.on("exit", (status, signal) => {
        const exit = exitOf(status, signal ? os.constants.signals[signal] : undefined);
        // Its last words may still be on their way, but a process that it left behind can hold the pipes for ever.
        const timer = setTimeout(resolve, 200, exit).unref();
        this.child.on("close", () => {
          clearTimeout(timer);
          resolve(exit);
        });
      });
    }).then((exit) => this.finish(exit));
  }

  private finish(exit: Exit): void {
    this.usable = false;
    const said = this.complaint.trim();
    const cause = `${exit.cause ?? `exited with status ${exit.status}`}${said && ` (${said})`}`;
    this.onEnd?.({ status: exit.status || 1, cause });
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  /** `warm` is what earlier calls asked to have loaded for them. */
  async call(call: TaskCall, cwd: string, warm: string[], context: TaskContext): Promise<Reply> {
    const { tag, value } = newTag(context.env);
    const env = changes(this.env, { ...context.env, PWD: cwd, [TAG_VARIABLE]: value });
    const log = context.log();
    const answers: Answer[] = [];
    let pid: number | undefined;

    const exited = new Promise<Exit>((resolve) => {
      this.onEnd = resolve;
      this.onAnswer = (answer) => {
        if (answer.kind === "started") pid = answer.pid;
        else if (answer.kind === "exit") resolve(exitOf(answer.status, answer.signal));
        else answers.push(answer);
        if (answer.kind === "outdated") this.usable = false;
      };
    });
    // Before the fork has said who it is, it can only be found as the worker's child.
    const end = (): Promise<void> => endProcessTree({ leader: pid ?? this.child.pid, tag });
    this.child.stdin.write(`${JSON.stringify({ call, cwd, env, log, warm })}\n`);
    const exit = await supervise(context.signal, end, exited);
    this.onAnswer = this.onEnd = undefined;
    // A worker that died has left its fork running.
    if (!this.usable && pid !== undefined) await end();
    if (context.signal.aborted) this.usable = false;
    return { ...exit, answers };
  }

  /** It ends when its input does. */
  async close(): Promise<void> {
    this.usable = false;
    this.child.stdin.end();
    const timer = setTimeout(() => this.child.kill("SIGKILL"), 1000);
    await this.ended;
    clearTimeout(timer);
  }
}
