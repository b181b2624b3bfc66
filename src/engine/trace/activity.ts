import fs from "node:fs";
import path from "node:path";
import { linkStatOf } from "../../core/files.js";
import { MAX_LINKS } from "../workspace.js";
import { type Call, descriptorPath, flagsOf, type PathArgument, pathArguments } from "./calls.js";

const OWN_CWD = /^\/proc\/(thread-)?self\/cwd(?=\/)/;
/** Services that only answer who a user is, which libc asks for any `ls -l`. */
const NAME_SERVICE = /^\/(var\/)?(run|lib)\/(nscd|sss|systemd\/userdb)\//;

/** What a task's processes did, by real path. */
export class Activity {
  /** Before the task made them itself: the paths that it opened, asked the size and times of, or only looked for. */
  readonly read = new Set<string>();
  readonly examined = new Set<string>();
  readonly probed = new Set<string>();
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
  /** The first thing that it did beyond the file system, such as "used the network". */
  reachedOut?: string;
  usedPtrace = false;

  /** Each path's target if it is a link, and null if not. */
  private readonly links = new Map<string, string | null>();
  /** The answers of `resolve` where it follows links, for as long as no name has changed its meaning. */
  private readonly resolved = new Map<string, string>();
  private readonly sockets = new Set<string>();

  /** Gives the new working directory after a call that changes it. */
  handle(call: Call): string | undefined {
    const { name, value } = call;
    if (name === "fchdir") return value === 0 ? descriptorPath(call) : undefined;
    if (name.startsWith("getdents")) this.listed.add(descriptorPath(call) ?? "/proc");
    else if (name === "ptrace") this.usedPtrace = true;
    else if (/^(connect|bind|send)/.test(name)) this.handleSocket(call);
    else if (name !== "getcwd") return this.handlePaths(call, pathArguments(call));
    return undefined;
  }

  private handleSocket(call: Call): void {
    if (call.args.includes("sa_family=AF_INET")) this.reachedOut ??= "used the network";
    const socket = call.args.includes("sa_family=AF_UNIX") ? pathArguments(call)[0]?.path : undefined;
    if (socket === undefined || call.value < 0) return;
    if (call.name === "bind") this.sockets.add(socket);
    else if (!this.sockets.has(socket) && !NAME_SERVICE.test(socket))
      this.reachedOut ??= `talked to a daemon at ${socket}`;
  }

  private handlePaths(call: Call, [first, second]: PathArgument[]): string | undefined {
    // An empty path means the descriptor itself, which was seen when it was opened.
    if (!first || (first.path === "" && !/^(execveat|linkat)$/.test(call.name))) return undefined;
    const { name, value } = call;
    const flags = flagsOf(call);
    const at = ({ at: dir, path: file }: PathArgument, follow: boolean): string =>
      this.resolve(file.startsWith("/") ? file.replace(OWN_CWD, () => call.cwd) : `${dir ?? call.cwd}/${file}`, follow);
    const follows =
      !/^(lstat|readlink|unlink|rmdir|rename|link|mkdir|mknod|lchown|l\w+xattr)/.test(name) &&
      !flags.includes("NOFOLLOW");

    if (name.startsWith("symlink")) {
      if (second && value === 0) this.make(at(second, false), first.path);
      return undefined;
    }
    const file = at(first, follows);
    if (value < 0) this.look(file, this.probed, call.error === "ENOENT");
    else if (/^(open|creat)/.test(name)) this.open(file, name === "creat" ? "O_TRUNC" : flags);
    else if (name.startsWith("execve")) {
      this.look(file, this.read);
      this.executed.add(file);
    } else if (/^(rename|link)/.test(name) && second) this.move(file, at(second, false), name.startsWith("rename"));
    else if (/^(mkdir|mknod)/.test(name)) this.make(file);
    else if (/^(unlink|rmdir)/.test(name)) this.remove(file);
    else if (/chmod|chown|utime|truncate|(set|remove)xattr/.test(name)) this.amend(file);
    else this.look(file, /stat(?!fs)/.test(name) ? this.examined : this.probed);
    return name === "chdir" && value === 0 ? file : undefined;
  }

  private open(file: string, flags: string): void {
    if (/O_PATH|O_DIRECTORY|O_TMPFILE/.test(flags)) this.look(file, this.probed);
    else if (/O_TRUNC|O_EXCL/.test(flags)) this.make(file);
    else if (/O_WRONLY|O_RDWR|O_CREAT/.test(flags)) this.amend(file);
    else this.look(file, this.read);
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

  private make(file: string, target: string | null = null): void {
    this.made.add(file);
    this.relink(file, target);
  }

  private amend(file: string): void {
    if (this.missed.has(file) || this.removed.has(file)) this.make(file);
    else if (!this.isOwn(file)) this.amended.add(file);
  }

  private remove(file: string): void {
    if (!this.isOwn(file)) this.removed.add(file);
    this.relink(file, null);
  }

  private relink(file: string, target: string | null): void {
    if (target !== (this.links.get(file) ?? null)) this.resolved.clear();
    this.links.set(file, target);
  }

  private move(from: string, to: string, removes: boolean): void {
    this.look(from, this.read);
    this.make(to, this.links.get(from) ?? null);
    if (!removes) return;
    if (!this.isOwn(from)) this.movedAway.add(from);
    this.remove(from);
    if (!linkStatOf(to)?.isDirectory()) return;
    this.movedIn.add(to);
    for (const file of this.links.keys()) if (file.startsWith(`${to}/`)) this.links.delete(file);
    this.resolved.clear();
  }

  private linkAt(file: string): string | null {
    let target = this.links.get(file);
    if (target === undefined) {
      try {
        target = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ? fs.readlinkSync(file) : null;
      } catch {
        target = null;
      }
      this.links.set(file, target);
    }
    return target;
  }

  /** The real path, as the kernel finds it. Each link on the way is an input too. */
  resolve(written: string, follow: boolean): string {
    if (!follow) return this.walk(written, false);
    const real = this.resolved.get(written) ?? this.walk(written, true);
    this.resolved.set(written, real);
    return real;
  }

  private walk(written: string, follow: boolean): string {
    // Its links mean something else to each process that reads them.
    if (/^\/(proc|dev)\//.test(written)) return written;
    const parts = written.split("/").reverse();
    let real = "";
    let links = 0;
    for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
      if (part === "..") real = real.slice(0, real.lastIndexOf("/"));
      if (part === "" || part === "." || part === "..") continue;
      const file = `${real}/${part}`;
      const target =
        (follow || parts.length > 0) && links < MAX_LINKS && !/^\/(proc|dev)\//.test(file) ? this.linkAt(file) : null;
      if (target === null) real = file;
      else {
        links++;
        this.look(file, this.probed);
        parts.push(...target.split("/").reverse());
        if (path.isAbsolute(target)) real = "";
      }
    }
    return real || "/";
  }
}
