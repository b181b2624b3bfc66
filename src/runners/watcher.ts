import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../core/problem.js";
import { type Exit, type Job, TIMED_OUT } from "../engine/runner.js";
import { isTimeout, type Listed, type Scheduler } from "./scheduler.js";
import { killedBy, type Spool, UNSEEN } from "./spool.js";

/** All in seconds. */
export interface Pacing {
  /** Between queries while nothing is known to have happened. */
  poll: number;
  /** How long a file that one machine wrote may take to show on another. */
  latency: number;
  /** How long the scheduler may fail to answer. */
  outage: number;
}

const TICK_MS = 100;
/** Between queries while a job is known to be ending. */
const HURRIED_SECONDS = 1;
/** Slurm gives a cancelled job 30 s before it kills it. */
const CANCEL_SECONDS = 60;
const IDS_PER_CANCEL = 1000;

interface Watched {
  id: string;
  ticket: string;
  job: Job;
  resolve(exit: Exit): void;
  started?: number;
  /** When the scheduler first had it as over, or no longer had it. */
  ended?: number;
  /** dvflow is ending it. */
  stopping?: { exit: Exit; since: number; sent: boolean };
}

const now = (): number => performance.now() / 1000;

/** Follows all of a run's jobs to their ends, with one query for all. */
export class Watcher {
  /** Whether a job was given up that may still be running. */
  leftSome = false;
  private readonly watched = new Set<Watched>();
  private looping = false;
  private asked = 0;
  private answered = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly spool: Spool,
    private readonly pacing: Pacing,
  ) {}

  watch(id: string, ticket: string, job: Job): Promise<Exit> {
    return new Promise((resolve) => {
      this.watched.add({ id, ticket, job, resolve });
      if (!this.looping) void this.loop();
    });
  }

  private async loop(): Promise<void> {
    this.looping = true;
    this.answered = now();
    while (this.watched.size > 0) {
      await sleep(TICK_MS);
      try {
        await this.tick();
      } catch (error) {
        await this.trouble(error);
      }
    }
    this.looping = false;
  }

  private async tick(): Promise<void> {
    const files = this.spool.names();
    let hurried = false;
    for (const one of this.watched) {
      const exited = files.has(`${one.ticket}.exit`);
      if (files.has(`${one.ticket}.started`)) one.started ??= now();
      const { signal, timeout } = one.job;
      if (signal.aborted) this.stop(one, 1, "was cancelled");
      else if (timeout && !exited && !one.ended && now() - (one.started ?? Infinity) > timeout) {
        this.stop(one, TIMED_OUT, `timed out after ${timeout} s`);
      }
      hurried ||= exited || one.stopping !== undefined;
    }
    if (now() - this.asked < (hurried ? Math.min(HURRIED_SECONDS, this.pacing.poll) : this.pacing.poll)) return;
    try {
      await this.sendCancellations();
      // A job that is submitted during the query may be missing from its answer.
      const before = [...this.watched];
      const listed = new Map((await this.scheduler.list()).map((job) => [job.id, job]));
      this.answered = now();
      for (const one of before) this.judge(one, listed.get(one.id));
    } finally {
      this.asked = now();
    }
  }

  private stop(one: Watched, status: number, cause: string): void {
    one.stopping ??= { exit: { status, cause: this.about(one, cause) }, since: now(), sent: false };
  }

  private async sendCancellations(): Promise<void> {
    const unsent = [...this.watched].filter(({ stopping }) => stopping && !stopping.sent);
    for (let from = 0; from < unsent.length; from += IDS_PER_CANCEL) {
      const some = unsent.slice(from, from + IDS_PER_CANCEL);
      // One that fails is sent again with the next query, which also shows whether it is still needed.
      const sent = await this.scheduler.cancel(some.map(({ id }) => id)).then(
        () => true,
        () => false,
      );
      for (const { stopping } of some) if (stopping) stopping.sent = sent;
    }
  }

  /** A job's own word counts only once the scheduler agrees: one that is being killed may still exit with 0. */
  private judge(one: Watched, listed: Listed | undefined): void {
    if (listed?.phase === "running") one.started ??= now();
    if (listed?.phase === "stuck") this.stop(one, 1, listed.cause);
    if (listed && listed.phase !== "ended") {
      one.ended = undefined;
      if (one.stopping && now() - one.stopping.since > CANCEL_SECONDS) this.giveUp(one, one.stopping.exit);
      return;
    }
    one.ended ??= now();
    const exit = one.stopping?.exit ?? this.exitOf(one, listed, now() - one.ended > this.pacing.latency);
    if (exit) this.finish(one, exit);
  }

  private exitOf(one: Watched, listed: (Listed & { phase: "ended" }) | undefined, overdue: boolean): Exit | undefined {
    const failure = (cause: string, status = 1): Exit => ({ status, cause: this.about(one, cause) });
    if (listed?.cause) return failure(listed.cause, isTimeout(listed.cause) ? TIMED_OUT : 1);
    const own = this.spool.exitOf(one.ticket, one.job);
    if (own) return own.cause ? failure(own.cause, own.status) : own;
    const code = listed?.code ?? 0;
    if (code === UNSEEN) return failure("could not start: its node cannot see the run directory, which must be shared");
    // The job's script itself ends with 0 or 1, and only after it has written its file.
    if (code > 1) return failure(killedBy(code) ?? `ended with status ${code} outside its command`, code);
    if (!overdue) return undefined;
    return failure(listed ? "ended and left no exit status" : "vanished from the queue and left no exit status");
  }

  /** The scheduler or the disk did not answer. Jobs go on meanwhile, so this is borne for a while. */
  private async trouble(error: unknown): Promise<void> {
    const lost = now() - this.answered > this.pacing.outage;
    const reason = `was lost: no answer for ${this.pacing.outage} s (${messageOf(error)})`;
    if (lost) for (const one of this.watched) this.stop(one, 1, reason);
    if (lost) await this.sendCancellations();
    for (const one of this.watched) {
      if (one.stopping && (lost || now() - one.stopping.since > CANCEL_SECONDS)) this.giveUp(one, one.stopping.exit);
    }
  }

  private giveUp(one: Watched, exit: Exit): void {
    this.leftSome = true;
    this.finish(one, { ...exit, cause: `${exit.cause}, and may still be running` });
  }

  private finish(one: Watched, exit: Exit): void {
    this.watched.delete(one);
    one.resolve(exit);
    this.spool.discard(one.ticket);
  }

  private about({ id }: Watched, cause: string): string {
    return `${cause} (${this.scheduler.title} job ${id})`;
  }
}
