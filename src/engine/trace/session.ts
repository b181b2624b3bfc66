import fs from "node:fs";
import { statOf, TICK_MS } from "../../core/files.js";
import { messageOf } from "../../core/problem.js";
import type { Subject } from "../fingerprint.js";
import type { Job } from "../runner.js";
import type { Run } from "../state.js";
import type { TraceSession } from "../tracer.js";
import { Activity } from "./activity.js";
import { CallReader } from "./calls.js";
import { findTracer } from "./choice.js";
import { commandOf } from "./command.js";
import { conclude } from "./conclusion.js";
import { followTrace } from "./follow.js";
import { foreseenObstacle } from "./obstacles.js";
import { regionsOf } from "./regions.js";

function untraced(why: string): TraceSession {
  return { run: (job, runner) => runner.run(job), finish: async () => ({ complete: false, why }) };
}

/** Follows one attempt at a task, or runs it plainly and says why that could not be done. */
export async function traceSession(run: Run, subject: Subject): Promise<TraceSession> {
  if (run.runner.capacity !== undefined) return untraced("jobs on a cluster are not traced");
  const tracer = await findTracer(run);
  if ("why" in tracer) return untraced(tracer.why);
  const obstacle = await foreseenObstacle(run, subject);
  if (obstacle) return untraced(`it uses ${obstacle}, which tracing breaks`);

  const activity = new Activity();
  let started: number | undefined;
  let unfinished: string | undefined;

  const digested = new Set<string>();

  /** A compiler is tens of megabytes. Its digest is remembered for as long as the file stays the same. */
  async function digestPrograms(): Promise<void> {
    for (const program of activity.executed) {
      if (digested.size === digested.add(program).size || activity.made.has(program)) continue;
      const stats = statOf(program);
      try {
        if (stats?.isFile()) await run.workspace.digests.of(program, stats);
      } catch {
        // It is read again with the other inputs, where this counts.
      }
    }
  }

  /** Gives the reason when the trace is not whole. */
  async function follow(file: string, job: Job, ended: AbortSignal): Promise<string | undefined> {
    try {
      const reader = new CallReader(activity.links.resolve(job.cwd, true), (call) => activity.handle(call));
      if (job.stdin !== undefined) activity.read.add(activity.links.resolve(job.stdin, true));
      if (await followTrace(file, { reader, ended, stopped: job.signal, meanwhile: digestPrograms })) return undefined;
      return reader.hasBegun ? "it left a process running" : "its trace is empty";
    } catch (error) {
      return `its trace could not be read: ${messageOf(error)}`;
    }
  }

  return {
    async run(job, runner) {
      const command = commandOf(job);
      // A tracer would report a program that cannot start in its own words, and with another status.
      if (!command) {
        unfinished ??= `it tried to start ${job.argv[0]}, which is not there`;
        return runner.run(job);
      }
      started ??= Date.now() - TICK_MS;
      const file = run.scratch.newPath();
      fs.writeFileSync(file, "");
      const ending = new AbortController();
      const following = follow(file, job, ending.signal);
      try {
        return await runner.run({ ...job, ...tracer.wrap(command, file) });
      } finally {
        ending.abort();
        const why = await following;
        unfinished ??= job.signal.aborted ? "it was stopped" : why;
        fs.rmSync(file, { force: true });
      }
    },
    async finish() {
      const scene = {
        activity,
        regions: regionsOf(subject.task),
        started: started ?? 0,
        show: (file: string) => run.places.show(file),
      };
      try {
        return conclude(scene, unfinished);
      } catch (error) {
        return { complete: false, why: `its trace could not be checked: ${messageOf(error)}` };
      }
    },
  };
}
