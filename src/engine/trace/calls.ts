/** One system call as `strace -f -y` prints it. Our own tracer prints the same. */
import { append } from "../../core/objects.js";
export interface Call {
  name: string;
  /** All between its brackets. */
  args: string;
  /** The number that it returned; NaN when the process ended first. */
  value: number;
  /** Such as `ENOENT`. */
  error?: string;
  /** The directory from which its relative paths start, unless a descriptor says otherwise. */
  cwd: string;
}

/** A path among a call's arguments, and the directory of the descriptor before it. */
export interface PathArgument {
  at?: string;
  path: string;
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", v: "\v", f: "\f" };
const PATH_ARGUMENT = /(?:(?:AT_FDCWD|\d+)<((?:[^>\\]|\\.)*)>(?:\(deleted\))?, )?"((?:[^"\\]|\\.)*)"/g;
/** The start of a call that only asks whether an absolute path, outside /proc, is a link. */
const LOOK = /^readlink\("\/(?!proc\/)[^"\\]*"(?=.*EINVAL)/;
/** libc's `fstat`, which names no path. */
const OF_DESCRIPTOR = /^newfstatat\(\d+<[^>"]*>, "",/;
const UNREAD = /^(?:(?:AT_FDCWD|\d+)(?:<(?:[^>\\]|\\.)*>)?, )?0x/;
const LOOKS_KEPT = 100_000;
const FORKS = new Set(["clone", "clone3", "fork", "vfork"]);
const UNFINISHED = / <(?:unfinished|pid changed to (\d+)) \.\.\.>$/;

/** strace writes each byte that is not plain ASCII as an escape. */
function decode(text: string): string {
  if (!text.includes("\\")) return text;
  const bytes = text.replace(/\\([0-7]{1,3}|.)/g, (_, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
  return Buffer.from(bytes, "latin1").toString();
}

export function pathArguments({ args }: Call): PathArgument[] {
  const found: PathArgument[] = [];
  // `matchAll` would copy the pattern each time, which costs more than the search.
  for (let match = PATH_ARGUMENT.exec(args); match; match = PATH_ARGUMENT.exec(args)) {
    found.push({ at: match[1] && decode(match[1]), path: decode(match[2] ?? "") });
  }
  return found;
}

/** The path behind a call's first argument, when that is a descriptor. */
export function descriptorPath({ args }: Call): string | undefined {
  const [, path] = /^\d+<(\/(?:[^>\\]|\\.)*)>/.exec(args) ?? [];
  return path && decode(path);
}

/** Whether the tracer could not read what the call was given, as when a process forbids that. It then prints the address. */
export function isUnread({ args, error }: Call): boolean {
  return error !== "EFAULT" && UNREAD.test(args);
}

/** The call's flags, without the paths that could be mistaken for them. */
export function flagsOf({ args }: Call): string {
  return args.slice(args.lastIndexOf('"') + 1);
}

/** Turns the lines of one trace into calls, following each process's working directory. */
export class CallReader {
  /** Threads share one of these. */
  private readonly processes = new Map<number, { cwd: string }>();
  private readonly unfinished = new Map<number, string>();
  /** A child's lines can come before the call that made it has returned. */
  private readonly early = new Map<number, string[]>();
  /** The looks that have been reported since a name last changed its meaning. A compiler repeats each for every file. */
  private readonly looks = new Set<string>();
  private begun = false;

  constructor(
    private readonly cwd: string,
    /** Gives the new working directory after a call that changes it. */
    private readonly handle: (call: Call) => string | undefined,
  ) {}

  /** Whether every process that the trace has shown has also ended in it. */
  get isOver(): boolean {
    return this.begun && this.processes.size === 0 && this.early.size === 0;
  }

  get hasBegun(): boolean {
    return this.begun;
  }

  feed(line: string): void {
    const space = line.indexOf(" ");
    const pid = Number(line.slice(0, space));
    if (!this.begun) this.processes.set(pid, { cwd: this.cwd });
    this.begun = true;
    this.read(pid, line.slice(space).trimStart());
  }

  private read(pid: number, text: string): void {
    const process = this.processes.get(pid);
    if (!process) {
      append(this.early, pid, text);
    } else if (text.startsWith("+++")) {
      this.processes.delete(Number(/^\+\+\+ superseded by execve in pid (\d+)/.exec(text)?.[1] ?? pid));
    } else if (text.startsWith("<... ")) {
      const start = this.unfinished.get(pid);
      this.unfinished.delete(pid);
      if (start !== undefined) this.complete(process, start + text.slice(text.indexOf(">") + 1));
    } else if (text.endsWith(" ...>")) {
      const end = UNFINISHED.exec(text);
      this.unfinished.set(Number(end?.[1] ?? pid), text.slice(0, end?.index));
    } else this.complete(process, text);
  }

  private complete(process: { cwd: string }, text: string): void {
    if (OF_DESCRIPTOR.test(text)) return;
    const look = LOOK.exec(text)?.[0];
    if (look !== undefined && this.looks.size === this.looks.add(look).size) return;
    if (text.startsWith("symlink") || text.startsWith("rename") || this.looks.size > LOOKS_KEPT) this.looks.clear();
    const [, name, args, value, error] = /^(\w+)\((.*)\) += (\?|-?\d+)(?:<[^>]*>\S*| (\w+)[^"]*)?$/.exec(text) ?? [];
    if (name === undefined || args === undefined) {
      if (!text.startsWith("---") && !text.endsWith("= ?") && !text.startsWith("???")) {
        throw new Error(`a line of the trace was not understood: ${text.slice(0, 80)}`);
      }
      return;
    }
    const call = { name, args, value: Number(value), error, cwd: process.cwd };
    if (!FORKS.has(name)) process.cwd = this.handle(call) ?? process.cwd;
    else if (call.value > 0) {
      this.processes.set(call.value, args.includes("CLONE_FS") ? process : { ...process });
      const lines = this.early.get(call.value) ?? [];
      this.early.delete(call.value);
      for (const line of lines) this.read(call.value, line);
    }
  }
}
