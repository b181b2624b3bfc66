import type { Command, Traced } from "./command.js";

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

export function underStrace(strace: string, { argv, env, variables }: Command, file: string): Traced {
  return { argv: [strace, ...OPTIONS, "-o", file, "--", ...argv], env, variables };
}
