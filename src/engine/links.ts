import fs from "node:fs";
import path from "node:path";

export const MAX_LINKS = 40;
/** Links in these folders mean something else to each process that reads them. */
export const PER_PROCESS = /^\/(proc|dev)\//;

interface Walk {
  /** Hears of each link on the way to a file, and each name that a `..` takes back, at least the first time. */
  passed?(link: string): void;
  /** Whether to take a real path for no link, whatever it is. */
  stopsAt?(file: string): boolean;
}

function targetOnDisk(file: string): string | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ? fs.readlinkSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The links as they were at one time, such as a point of a trace. The disk answers where nothing has been set. */
export class Links {
  private readonly targets = new Map<string, string>();
  private readonly plain = new Set<string>();
  /** The answers of `resolve` where it follows links, for as long as no name has changed its meaning. */
  private readonly resolved = new Map<string, string>();

  constructor(private readonly how: Walk) {}

  targetOf(file: string): string | undefined {
    if (this.plain.has(file)) return undefined;
    const target = this.targets.get(file) ?? targetOnDisk(file);
    if (target === undefined) this.plain.add(file);
    else this.targets.set(file, target);
    return target;
  }

  /** With no target, the path is no link from here on. */
  set(file: string, target?: string): void {
    if (target !== this.targets.get(file)) this.resolved.clear();
    this.targets.delete(file);
    this.plain.delete(file);
    if (target === undefined) this.plain.add(file);
    else this.targets.set(file, target);
  }

  moveDirectory(from: string, to: string): void {
    const wasAsked = this.plain.has(to);
    for (const file of wasAsked ? this.plain : []) if (file.startsWith(`${to}/`)) this.plain.delete(file);
    for (const [link, target] of [...this.targets].filter(([file]) => file.startsWith(`${from}/`))) {
      this.set(link);
      this.set(to + link.slice(from.length), target);
    }
    this.resolved.clear();
  }

  /** The real path, as the kernel finds it. */
  resolve(written: string, follow: boolean): string {
    if (!follow) return this.walk(written, false);
    const real = this.resolved.get(written) ?? this.walk(written, true);
    this.resolved.set(written, real);
    return real;
  }

  private walk(written: string, follow: boolean): string {
    if (PER_PROCESS.test(written)) return written;
    const parts = written.split("/").reverse();
    let real = "";
    let links = 0;
    for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
      if (part === ".." && real !== "") {
        this.how.passed?.(real);
        real = real.slice(0, real.lastIndexOf("/"));
      }
      if (part === "" || part === "." || part === "..") continue;
      const file = `${real}/${part}`;
      const mayBeLink = (follow || parts.length > 0) && links < MAX_LINKS && !PER_PROCESS.test(file);
      const target = mayBeLink && !this.how.stopsAt?.(file) ? this.targetOf(file) : undefined;
      if (target === undefined) real = file;
      else {
        links++;
        this.how.passed?.(file);
        parts.push(...target.split("/").reverse());
        if (path.isAbsolute(target)) real = "";
      }
    }
    return real || "/";
  }
}
