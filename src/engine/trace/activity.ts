import { linkStatOf } from "../../core/files.js";
import { Links } from "../links.js";
import { type Call, descriptorPath, flagsOf, isUnread, type PathArgument, pathArguments } from "./calls.js";

const OWN_CWD = /^\/proc\/(thread-)?self\/cwd(?=\/)/;
/** A path that starts at a directory which only one process's state could tell. */
const BY_WAY_OF_PROCESS = /^\/(proc\/[^/]+(\/task\/\d+)?\/(cwd|root|fd\/\d+)|dev\/fd\/\d+)\/./;
/** Services that only answer who a user is, which libc asks for any `ls -l`. */
const NAME_SERVICE = /^\/(var\/)?(run|lib)\/(nscd|sss|systemd\/userdb)\//;

/** What a task's processes did, by real path. */
export class Activity {
  /** Before the task made them itself: the paths that it opened, asked the size and times of, or only looked for. */
  readonly read = new Set<string>();
  readonly examined = new Set<string>();
  readonly probed = new Set<string>();
  /** Those of which it could tell whether they are links. */
  readonly unfollowed = new Set<string>();
  readonly missed = new Set<string>();
  readonly listed = new Set<string>();
  readonly executed = new Set<string>();
  /** Paths whose whole content is the task's, among them directories that it moved into place. */
  readonly made = new Set<string>();
  readonly movedIn = new Set<string>();
  /** Paths that it changed in part, removed or renamed, without having made them. */
  readonly amended = new Set<string>();
  readonly removed = new Set<string>();
  readonly movedAway = new Set<string>();
  /** Those of the amended that it opened to add to. */
  readonly appended = new Set<string>();
  /** Files that it opened for both reading and writing. */
  readonly readable = new Set<string>();
  /** Folders that it would have made, had they not been there. */
  readonly wanted = new Set<string>();
  /** The first thing that it did beyond what a trace can follow, such as "used the network". */
  reachedOut?: string;
  usedPtrace = false;

  /** Each link on the way to a file is an input too, and each folder that the way enters and leaves. */
  readonly links = new Links({ passed: (link) => this.look(link, this.probed) });
  private readonly madeDirectories = new Set<string>();
  private readonly sockets = new Set<string>();

  /** Gives the new working directory after a call that changes it. */
  handle(call: Call): string | undefined {
    const { name, value } = call;
    if (name === "fchdir") return value === 0 ? descriptorPath(call) : undefined;
    if (name.startsWith("getdents")) this.listed.add(descriptorPath(call) ?? "/proc");
    else if (name === "ptrace") this.usedPtrace = true;
    else if (name.startsWith("send")) this.handleSocket(call);
    else if (name === "getcwd") return undefined;
    else if (isUnread(call) && !Number.isNaN(value)) this.reachedOut ??= "ran a program that hides from the tracer";
    else if (name === "connect" || name === "bind") this.handleSocket(call);
    else return this.handlePaths(call, pathArguments(call));
    return undefined;
  }

  private handleSocket(call: Call): void {
    if (call.args.includes("sa_family=AF_INET")) this.reachedOut ??= "used the network";
    const address = call.args.indexOf("sun_path=");
    const socket = address < 0 ? undefined : pathArguments({ ...call, args: call.args.slice(address) })[0]?.path;
    if (socket === undefined || call.value < 0) return;
    if (call.name === "bind") this.sockets.add(socket);
    else if (!this.sockets.has(socket) && !NAME_SERVICE.test(socket))
      this.reachedOut ??= `talked to a daemon at ${socket}`;
  }

  private locate({ cwd }: Call, { at, path: file }: PathArgument, follow: boolean): string {
    const whole = file.startsWith("/") ? file.replace(OWN_CWD, () => cwd) : `${at ?? cwd}/${file}`;
    const real = this.links.resolve(whole, follow);
    if (real.includes("\ufffd")) this.reachedOut ??= `used ${real}, whose name is not UTF-8`;
    return real;
  }

  private handlePaths(call: Call, [first, second]: PathArgument[]): string | undefined {
    // An empty path means the descriptor itself, which was seen when it was opened.
    if (!first || (first.path === "" && !/^(execveat|linkat)$/.test(call.name))) return undefined;
    const { name, value } = call;
    const flags = flagsOf(call);
    const at = (argument: PathArgument, follow: boolean): string => this.locate(call, argument, follow);
    const follows =
      !/^(lstat|readlink|unlink|rmdir|rename|link|mkdir|mknod|lchown|l\w+xattr)/.test(name) &&
      !flags.includes("NOFOLLOW");

    if (name.startsWith("symlink")) {
      if (second && value === 0) this.create(at(second, false), first.path);
      else if (second) this.look(at(second, false), this.probed);
      return undefined;
    }
    const file = at(first, follows);
    if (BY_WAY_OF_PROCESS.test(file)) this.reachedOut ??= `reached a file as ${file}`;
    if (!follows) this.unfollowed.add(file);
    // These fail when the new name is taken.
    if (second && (name.startsWith("link") || flags.includes("NOREPLACE"))) {
      this.look(at(second, false), this.probed, value === 0);
    }
    if (value < 0 && name.startsWith("mkdir")) this.wanted.add(file);
    if (value < 0) this.look(file, this.probed, call.error === "ENOENT");
    else if (/^(open|creat)/.test(name)) this.open(file, name === "creat" ? "O_TRUNC" : flags);
    else if (name.startsWith("execve")) {
      this.look(file, this.read);
      this.executed.add(file);
    } else if (name.startsWith("link") && second) this.link(file, at(second, false));
    else if (name.startsWith("rename") && second) this.move(file, at(second, false), flags.includes("EXCHANGE"));
    else if (name.startsWith("mkdir")) {
      this.make(file);
      this.madeDirectories.add(file);
    } else if (name.startsWith("mknod")) this.create(file);
    else if (/^(unlink|rmdir)/.test(name)) this.remove(file);
    else if (/chmod|chown|utime|truncate|(set|remove)x?attr/.test(name)) this.amend(file);
    else this.look(file, /stat(?!fs)/.test(name) ? this.examined : this.probed);
    return name === "chdir" && value === 0 ? file : undefined;
  }

  private open(file: string, flags: string): void {
    if (/O_DIRECTORY|O_TMPFILE/.test(flags)) this.look(file, this.probed);
    else if (flags.includes("O_PATH")) this.look(file, this.examined);
    else if (flags.includes("O_EXCL")) this.create(file);
    else if (flags.includes("O_TRUNC")) this.make(file);
    else if (/O_WRONLY|O_RDWR|O_CREAT/.test(flags)) {
      this.amend(file);
      if (flags.includes("O_APPEND") && this.amended.has(file)) this.appended.add(file);
      if (!flags.includes("O_WRONLY")) this.readable.add(file);
    } else this.look(file, this.read);
  }

  private isOwn(file: string): boolean {
    if (this.made.has(file)) return true;
    for (let end = this.movedIn.size > 0 ? file.lastIndexOf("/") : 0; end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (this.movedIn.has(file.slice(0, end))) return true;
    }
    return false;
  }

  private look(file: string, how: Set<string>, absent = false): void {
    if (this.isOwn(file) || this.removed.has(file)) return;
    const isFirst = !this.probed.has(file) && !this.examined.has(file) && !this.read.has(file);
    if (absent && isFirst) this.missed.add(file);
    how.add(file);
  }

  private make(file: string, target?: string): void {
    this.made.add(file);
    this.links.set(file, target);
  }

  /** Makes a path by a call that would have failed had it been there. */
  private create(file: string, target?: string): void {
    this.look(file, this.probed, true);
    this.make(file, target);
  }

  private amend(file: string): void {
    if (this.missed.has(file) || this.removed.has(file)) this.make(file);
    else if (!this.isOwn(file)) this.amended.add(file);
  }

  private remove(file: string): void {
    if (!this.isOwn(file)) this.removed.add(file);
    this.links.set(file);
    // A folder that comes and goes may be a lock. One that stays is usually `mkdir -p`'s, to which it is all the same.
    if (!this.madeDirectories.delete(file) || this.removed.has(file)) return;
    this.missed.add(file);
    this.probed.add(file);
  }

  private link(from: string, to: string): void {
    this.look(from, this.read);
    this.make(to, this.links.targetOf(from));
  }

  private move(from: string, to: string, swaps: boolean): void {
    if (swaps) this.reachedOut ??= `swapped ${from} and ${to}`;
    const isDirectory = this.madeDirectories.has(from) || linkStatOf(to)?.isDirectory();
    if (isDirectory) this.links.moveDirectory(from, to);
    this.link(from, to);
    if (!this.isOwn(from)) this.movedAway.add(from);
    this.remove(from);
    if (!isDirectory) return;
    this.movedIn.add(to);
    this.madeDirectories.add(to);
  }
}
