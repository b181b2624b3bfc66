import fs from "node:fs";
import path from "node:path";
import { findProgram, isExecutable } from "../../core/files.js";
import { messageOf } from "../../core/problem.js";
import type { Subject } from "../fingerprint.js";
import type { Job } from "../runner.js";
import type { Run } from "../state.js";
import type { TraceSession } from "../tracer.js";
import { Activity } from "./activity.js";
import { CallReader } from "./calls.js";
import { conclude } from "./conclusion.js";
import { foreseenObstacle } from "./obstacles.js";
import { regionsOf } from "./regions.js";
import { findTracer, readTrace, tracedCommand } from "./strace.js";

/** File times come from a clock that lags by up to one tick of the kernel. */
const TICK_MS = 10;

function untraced(why: string): TraceSession {
  return { run: (job, runner) => runner.run(job), finish: async () => ({ complete: false, why }) };
}

/** strace would report a program that cannot start in its own words, and with another status. */
function canStart({ argv: [program = ""], cwd, env }: Job): boolean {
  return program.includes("/")
    ? isExecutable(path.resolve(cwd, program))
    : findProgram(program, env.PATH) !== undefined;
}

/** Follows one attempt at a task, or runs it plainly and says why that could not be done. */
export async function traceSession(run: Run, subject: Subject): Promise<TraceSession> {
  if (run.runner.capacity !== undefined) return untraced("jobs on a cluster are not traced");
  const tracer = await findTracer(run.env);
  if ("why" in tracer) return untraced(tracer.why);
  const obstacle = await foreseenObstacle(run, subject);
  if (obstacle) return untraced(`it uses ${obstacle}, which tracing breaks`);

  const activity = new Activity();
  let started: number | undefined;
  let unfinished: string | undefined;

  async function follow(file: string, job: Job): Promise<void> {
    const reader = new CallReader(activity.resolve(job.cwd, true), (call) => activity.handle(call));
    if (job.stdin !== undefined) activity.read.add(activity.resolve(job.stdin, true));
    if (await readTrace(file, reader)) return;
    unfinished ??= reader.hasBegun ? "it left a process running" : "its trace is empty";
  }

  return {
    async run(job, runner) {
      if (!canStart(job)) {
        unfinished ??= `it tried to start ${job.argv[0]}, which is not there`;
        return runner.run(job);
      }
      started ??= Date.now() - TICK_MS;
      const file = run.scratch.newPath();
      const exit = await runner.run({ ...job, argv: tracedCommand(tracer.strace, file, job.argv) });
      if (job.signal.aborted) unfinished ??= "it was stopped";
      else {
        await follow(file, job).catch((error) => {
          unfinished ??= `its trace could not be read: ${messageOf(error)}`;
        });
      }
      fs.rmSync(file, { force: true });
      return exit;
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
