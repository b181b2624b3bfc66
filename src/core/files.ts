import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { quietly } from "./problem.js";

/** File times come from a clock that lags by up to one tick of the kernel. */
export const TICK_MS = 10;

const SEPARATOR = path.sep;
export const QUIETLY = { throwIfNoEntry: false };

/** Whether an absolute, normalised path is `dir` or lies below it. */
export function isWithin(dir: string, file: string): boolean {
  // `startsWith` goes letter by letter, and takes three times as long as this.
  const mayEndThere = file[dir.length] === SEPARATOR || dir[dir.length - 1] === SEPARATOR;
  return mayEndThere ? file.slice(0, dir.length) === dir : file === dir;
}

const IRREGULAR = /\/\.{0,2}(?:\/|$)/;

/** `path.resolve`, which takes several times as long for the usual names: `a/b`, `./a` and `../a`. */
export function resolveIn(dir: string, name: string): string {
  let joined = name[0] === "/" ? name : `${dir}/${name.startsWith("./") ? name.slice(2) : name}`;
  if (name.startsWith("../") && !IRREGULAR.test(dir)) joined = dir.slice(0, dir.lastIndexOf("/")) + name.slice(2);
  return dir[0] === "/" && !IRREGULAR.test(joined) ? joined : path.resolve(dir, name);
}

/** `path.relative`, for a path that is within `dir`. It is as much quicker as `resolveIn` is. */
export function relativeIn(dir: string, file: string): string {
  return dir.endsWith("/") || IRREGULAR.test(file) ? path.relative(dir, file) : file.slice(dir.length + 1);
}

/** What the path leads to, or undefined when that cannot be told for any reason. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, QUIETLY);
  } catch {
    return undefined;
  }
}

/** The same for the name itself, where that is a link. */
export function linkStatOf(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, QUIETLY);
  } catch {
    return undefined;
  }
}

/** The names in a directory. None when it cannot be read. */
export function namesIn(dir: string): string[] {
  return quietly(() => fs.readdirSync(dir)) ?? [];
}

/** The path with its links resolved, or as it is when it leads nowhere. */
export function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return file;
  }
}

/** At most that many of a file's first bytes. Throws when it cannot be read. */
export function headOf(file: string, length: number): Buffer {
  const head = Buffer.allocUnsafe(length);
  const fd = fs.openSync(file, "r");
  try {
    return head.subarray(0, fs.readSync(fd, head));
  } finally {
    fs.closeSync(fd);
  }
}

/** `writeFileSync` for an open file, without its handling of options. Gives the number of bytes. */
export function writeAll(fd: number, content: string | Uint8Array): number {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(fd, bytes, done, bytes.length - done);
  return bytes.length;
}

/** Readers see the old content or the new, never a part. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${randomBytes(6).toString("hex")}.tmp`;
  try {
    fs.writeFileSync(temporary, content);
    fs.renameSync(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

export function isExecutable(file: string): boolean {
  const stats = statOf(file);
  return stats?.isFile() === true && (stats.mode & 0o111) !== 0;
}

/** Where a program is on the given `PATH`. */
export function findProgram(name: string, searchPath: string | undefined): string | undefined {
  const dirs = name.includes("/") ? [""] : (searchPath ?? "").split(path.delimiter).filter(Boolean);
  return dirs.map((dir) => path.resolve(dir, name)).find(isExecutable);
}
