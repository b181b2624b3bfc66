import fs from "node:fs";
import path from "node:path";
import { isOnLocalDisk } from "../../cache/signature.js";
import { isWithin, linkStatOf, statOf } from "../../core/files.js";
import type { ReadPaths, Trace } from "../tracer.js";
import type { Activity } from "./activity.js";
import type { Region, Regions } from "./regions.js";

/** More of the system's files than this count through the runner's image, but for the programs among them. */
const FEW = 300;
const SET_ID = 0o6000;

interface Scene {
  activity: Activity;
  regions: Regions;
  /** When the task began, in milliseconds since 1970. */
  started: number;
  show(file: string): string;
}

const exists = (file: string): boolean => linkStatOf(file) !== undefined;

const isFolder = (file: string): boolean => linkStatOf(file)?.isDirectory() === true;

function isSpecial(file: string): boolean {
  const stats = linkStatOf(file);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink();
}

/** Only a local disk's times can be compared with this machine's clock, and only if they are finer than seconds. */
function isUntouched(file: string, started: number): boolean {
  const stats = linkStatOf(file);
  return (
    stats?.isFile() === true && stats.ctimeMs < started && stats.ctimeMs % 1000 !== 0 && isOnLocalDisk(file, stats)
  );
}

const isOurs = (region: Region): boolean => region === "checkout" || region === "rundir";

/** The kernel starts the program that a script's first line names, with no call that a trace would show. */
function interpreterOf(program: string): string | undefined {
  const head = Buffer.alloc(256);
  try {
    const fd = fs.openSync(program, "r");
    fs.readSync(fd, head);
    fs.closeSync(fd);
  } catch {
    return undefined;
  }
  return /^#!\s*(\/[^\s\0]+)/.exec(head.toString())?.[1];
}

/** Python reads a module's compiled form in place of the source that it stands for. */
function sourceOf(file: string): string {
  return file.replace(/\/__pycache__\/([^/.]+)\.[^/]*\.pyc$/, "/$1.py");
}

/** Settles what the calls alone leave open. */
function completePicture({ activity, regions, started }: Scene): void {
  for (const program of activity.executed) {
    const interpreter = interpreterOf(program);
    if (interpreter) activity.executed.add(activity.links.resolve(interpreter, true));
    if (!activity.made.has(program)) activity.read.add(program);
  }
  for (const file of activity.read) if (!activity.made.has(sourceOf(file))) activity.read.add(sourceOf(file));
  // Opening a file for writing tells neither whether it was there before, nor that it was written.
  for (const file of activity.amended) {
    if (isUntouched(file, started) && !activity.made.has(file) && !activity.removed.has(file)) {
      activity.amended.delete(file);
      (activity.readable.has(file) ? activity.read : activity.probed).add(file);
      continue;
    }
    if (exists(file) && !((statOf(file)?.birthtimeMs ?? 0) >= started)) continue;
    if (!exists(file) && (activity.examined.has(file) || activity.read.has(file)) && !activity.removed.has(file))
      continue;
    activity.amended.delete(file);
    for (const set of [activity.read, activity.examined, activity.removed]) set.delete(file);
    for (const set of [activity.made, activity.missed, activity.probed]) set.add(file);
  }
  // `mkdir -p` never looks first, yet the listing would have held more had the folder been there.
  for (const dir of activity.listed) {
    if (!activity.made.has(dir) || activity.removed.has(dir)) continue;
    for (const set of [activity.missed, activity.probed]) set.add(dir);
  }
  // Writing in a folder fails where there is none.
  for (const dir of [...activity.made].filter((file) => regions.of(file) === "checkout").map(path.dirname)) {
    if (!activity.made.has(dir)) activity.probed.add(dir);
  }
  // A set's iteration also visits what is added meanwhile. A link is not followed: what it leads to is not the task's.
  for (const dir of activity.movedIn) {
    for (const entry of isFolder(dir) ? fs.readdirSync(dir, { withFileTypes: true }) : []) {
      activity.made.add(path.join(dir, entry.name));
      if (entry.isDirectory()) activity.movedIn.add(path.join(dir, entry.name));
    }
  }
}

/** What the task did that no restore could do again. */
function whyNotRestorable({ activity, regions, show }: Scene): string | undefined {
  const { made, amended, removed, movedAway, read } = activity;
  for (const file of [...amended, ...removed, ...made]) {
    const region = regions.of(file);
    if (region === "ignored" || region === "own" || region === "temporary") continue;
    const isPassing = made.has(file) && !removed.has(file) && !exists(file);
    if (isPassing && !read.has(file)) continue;
    const name = show(regions.spell(file));
    if (region !== "checkout" || isSpecial(file) || /\/\.git(\/|$)/.test(file))
      return `it wrote ${name}, which a restore could not put back`;
    if (!exists(file)) return `it removed ${name}`;
    const wasUsed = movedAway.has(file) || (read.has(file) && statOf(file)?.isFile());
    if (amended.has(file) || wasUsed) return `it changed ${name} in place`;
  }
  return undefined;
}

function whatTracingBreaks({ activity }: Scene): string | undefined {
  if (activity.usedPtrace) return "it uses ptrace, as debuggers and LeakSanitizer do, which tracing breaks";
  const privileged = [...activity.executed].find((program) => (statOf(program)?.mode ?? 0) & SET_ID);
  return privileged && `it runs ${privileged}, whose privileges tracing takes away`;
}

function leftNoMark({ activity, regions }: Scene): boolean {
  const counts = (file: string): boolean => !["own", "ignored"].includes(regions.of(file));
  const marks = [...activity.amended, ...activity.removed, ...[...activity.made].filter(exists)];
  return activity.reachedOut === undefined && !marks.some(counts);
}

function withFoldersAbove(files: string[]): Set<string> {
  const all = new Set(files);
  for (const file of all) all.add(path.dirname(file));
  return all;
}

function inputsOf({ activity, regions }: Scene): ReadPaths {
  const { read, examined, probed, unfollowed, missed, listed, made, amended, removed, executed } = activity;
  const isInput = (file: string): boolean => {
    const region = regions.of(file);
    const isChanged = made.has(file) || amended.has(file) || removed.has(file);
    return (
      region !== "ignored" &&
      region !== "own" &&
      (!isChanged || (region === "checkout" && (exists(file) || missed.has(file))))
    );
  };
  // `make` judges by a file's time, and `test -s` by its size, so in the project asking for those is as good as reading.
  const measured = [...examined].filter((file) => isOurs(regions.of(file)) && !made.has(file));
  const isFile = (file: string): boolean => statOf(file)?.isFile() ?? (isOurs(regions.of(file)) && !exists(file));
  const files = [...new Set([...read, ...measured])].filter((file) => isInput(file) && !made.has(file) && isFile(file));
  const workplaces = withFoldersAbove([...made, ...amended, ...activity.wanted]);
  // A tool makes its own folder under `~/.cache` if no other task has, and the image stands for the system's.
  const isGiven = (dir: string): boolean =>
    regions.of(dir) === "system" || (!isOurs(regions.of(dir)) && workplaces.has(dir));
  const isTelling = (file: string): boolean => !regions.isLandmark(file) && !(isGiven(file) && isFolder(file));
  const looked = [...new Set([...probed, ...examined, ...read])].filter(
    (file) => isInput(file) && (!exists(file) || isTelling(file)),
  );
  // Verilator's makefile lists `..`. What else lies there is chance, and the task's needs are in its key anyway.
  const isCommon = (dir: string): boolean =>
    regions.isTemporaryRoot(dir) || (regions.of(dir) === "rundir" && regions.isLandmark(dir));
  const folders = [...listed].filter((dir) => isInput(dir) && !made.has(dir) && !isCommon(dir));
  // A restore removes nothing, so a folder that the task emptied must hold only what it made.
  const emptied = [...removed].filter((dir) => regions.of(dir) === "checkout" && made.has(dir) && isFolder(dir));
  for (const dir of emptied.length > 0 ? made : []) {
    if (emptied.some((top) => isWithin(top, dir)) && isFolder(dir)) folders.push(dir);
  }

  const spelt = (paths: string[]): string[] => {
    const isSystems = (file: string): boolean => regions.of(file) === "system" && !executed.has(file);
    const kept = paths.filter(isSystems).length > FEW ? paths.filter((file) => !isSystems(file)) : paths;
    return kept.map(regions.spell);
  };
  const contents = new Set(files);
  const tellsMore = (file: string): boolean =>
    !contents.has(file) || (unfollowed.has(file) && isOurs(regions.of(file)));
  return { files: spelt(files), listed: spelt(folders), probed: spelt(looked.filter(tellsMore)) };
}

/** Whether the task can be cached by what it did, and if so its inputs and what it wrote in the checkout. */
export function conclude(scene: Scene, unfinished: string | undefined): Trace {
  const { activity, regions } = scene;
  completePicture(scene);
  const broken = whatTracingBreaks(scene);
  if (broken)
    return { complete: false, why: broken, hindered: !unfinished && leftNoMark(scene) ? "repeatable" : "final" };
  const why = unfinished ?? (activity.reachedOut ? `it ${activity.reachedOut}` : whyNotRestorable(scene));
  if (why) return { complete: false, why };
  const reads = inputsOf(scene);
  const gone = reads.files.find((file) => !exists(file));
  if (gone) return { complete: false, why: `${scene.show(gone)} was removed while it ran` };
  const written = [...activity.made].filter((file) => regions.of(file) === "checkout" && exists(file));
  const missed = written.filter((file) => activity.missed.has(file));
  return {
    complete: true,
    reads,
    written: written.map(regions.spell),
    missed: missed.map(regions.spell),
    appended: written.filter((file) => activity.appended.has(file)).map(regions.spell),
  };
}
