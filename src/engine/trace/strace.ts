import { execFile } from "node:child_process";
import type { Environment } from "../../core/environment.js";
import { findProgram } from "../../core/files.js";

const CALLS =
  "%file,clone,?clone3,?fork,?vfork,fchdir,?getdents,getdents64,connect,bind,sendto,sendmsg,sendmmsg,ptrace";

const OPTIONS = [
  // The tracer steps aside, so the task is our own child: its status is its own, and a process that it leaves behind
  // does not hold it up.
  "-D",
  ...["-f", "--seccomp-bpf", "-q", "-y", "-s", "1"],
  // The end of a process that a hidden signal kills would be hidden too. These two kill none.
  ...["-e", "signal=!SIGCHLD,SIGURG"],
  ...["-e", `trace=${CALLS},?io_uring_setup`, "-e", "verbose=?clone3,?openat2,connect,bind,sendto,sendmsg,sendmmsg"],
  // Files opened through a ring would go unseen. Programs fall back to plain calls, as on a kernel that has none.
  ...["-e", "inject=?io_uring_setup:error=ENOSYS"],
];

const PROBE_MS = 20_000;

export function tracedCommand(strace: string, file: string, argv: string[]): string[] {
  return [strace, ...OPTIONS, "-o", file, "--", ...argv];
}

export type Tracer = { strace: string } | { why: string };

function probe(strace: string, env: Environment): Promise<Tracer> {
  return new Promise((resolve) => {
    const args = [...OPTIONS, "--", "/bin/sh", "-c", ":"];
    execFile(strace, args, { env, timeout: PROBE_MS }, (error, _stdout, stderr) => {
      const complaint = /^\S*strace: .*/m.exec(stderr)?.[0];
      if (!error && !complaint && stderr.includes("+++ exited with 0")) resolve({ strace });
      else resolve({ why: `tracing does not work here (${complaint ?? "strace failed"})` });
    });
  });
}

const probes = new Map<string, Promise<Tracer>>();

/** An strace that has been seen to work on this machine. */
export async function findTracer(env: Environment): Promise<Tracer> {
  if (process.platform !== "linux") return { why: "tracing works on Linux only" };
  const strace = findProgram("strace", env.PATH);
  if (!strace) return { why: "tracing needs strace, which is not installed" };
  const tracer = probes.get(strace) ?? probe(strace, env);
  probes.set(strace, tracer);
  return tracer;
}
