import { execFile } from "node:child_process";
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { findProgram } from "../../core/files.js";
import { messageOf } from "../../core/problem.js";
import type { Run } from "../state.js";
import { Activity } from "./activity.js";
import { CallReader } from "./calls.js";
import type { Command, Traced } from "./command.js";
import { followTrace } from "./follow.js";
import { hasOwnTracer, underOwnTracer } from "./own-tracer.js";
import { underStrace } from "./strace.js";

/** Makes a command write its trace to a file. */
type Wrap = (command: Command, file: string) => Traced;
export type Tracer = { wrap: Wrap } | { why: string };

const SAMPLE = ["/bin/sh", "-c", "cd /usr; : ./*; [ -e nothing ]; (: <../bin/sh); /bin/sh -c :"];
const SAMPLE_MS = 20_000;

/** What a tracer sees of a small script, or its complaint. */
async function sample(wrap: Wrap, run: Run): Promise<Set<string>[] | string> {
  const file = run.scratch.newPath();
  try {
    fs.writeFileSync(file, "");
    const { argv, env, variables } = wrap({ program: "/bin/sh", argv: SAMPLE, env: run.env, variables: {} }, file);
    const [program = "", ...args] = argv;
    const options = { cwd: "/", env: { ...env, ...variables }, timeout: SAMPLE_MS };
    const complaint = await new Promise<string | undefined>((resolve) => {
      execFile(program, args, options, (error, _stdout, stderr) =>
        resolve(/^\S*strace: .*/m.exec(stderr)?.[0] ?? (error ? "strace failed" : undefined)),
      );
    });
    if (complaint) return complaint;
    const activity = new Activity();
    const reader = new CallReader("/", (call) => activity.handle(call));
    const following = { reader, ended: AbortSignal.abort(), stopped: new AbortController().signal };
    const isWhole = fs.statSync(file).size > 0 && (await followTrace(file, following));
    if (!isWhole) return "strace wrote no whole trace";
    return [activity.read, activity.examined, activity.missed, activity.listed, activity.executed];
  } catch (error) {
    return messageOf(error);
  } finally {
    fs.rmSync(file, { force: true });
  }
}

/** Our own tracer relies on more of the kernel than strace does, so it is used only where both see the same. */
async function choose(strace: string, run: Run): Promise<Tracer> {
  const wrap: Wrap = (command, file) => underStrace(strace, command, file);
  const wantsOwn = run.env.DVFLOW_TRACER !== "strace" && hasOwnTracer();
  const [expected, seen] = await Promise.all([sample(wrap, run), wantsOwn && sample(underOwnTracer, run)]);
  if (typeof expected === "string") return { why: `tracing does not work here (${expected})` };
  return { wrap: isDeepStrictEqual(seen, expected) ? underOwnTracer : wrap };
}

const choices = new Map<string, Promise<Tracer>>();

/** A tracer that has been seen to work on this machine. */
export async function findTracer(run: Run): Promise<Tracer> {
  if (process.platform !== "linux") return { why: "tracing works on Linux only" };
  const strace = findProgram("strace", run.env.PATH);
  if (!strace) return { why: "tracing needs strace, which is not installed" };
  const tracer = choices.get(strace) ?? choose(strace, run);
  choices.set(strace, tracer);
  return tracer;
}
