import fs from "node:fs";
import path from "node:path";
import { asText, asTexts, isMap, parseJson } from "../core/json.js";
import { append } from "../core/objects.js";
import { quietly } from "../core/problem.js";
import type { TaskOutcome } from "../engine/events.js";

export interface CopiedLog {
  task: string;
  /** Relative to the report's folder. */
  name: string;
  size: number;
}

/** By the name of their task. */
export type CopiedLogs = ReadonlyMap<string, CopiedLog[]>;

/** Lists the logs that a report put in its folder, which may also hold the user's own files. */
const MANIFEST = ".dvflow-report.json";
const LOG_NAME = /^logs\/[\w.-]+\.log$/;
const SMALL_LOG = 256_000;
const LONGEST_STEM = 180;

function readJson(file: string) {
  const json = quietly(() => parseJson(fs.readFileSync(file, "utf8")));
  return isMap(json) ? json : {};
}

/** The logs of the last report. `report.json` names those of dv-flow-mgr, and those of a downloaded artifact. */
function earlierLogs(dir: string): string[] {
  const { tasks } = readJson(path.join(dir, "report.json"));
  const listed = (Array.isArray(tasks) ? tasks : []).filter(isMap).flatMap((t) => asTexts(t.logs ?? t.log));
  return [...asTexts(readJson(path.join(dir, MANIFEST)).logs), ...listed].filter((name) => LOG_NAME.test(name));
}

/** In a folder that has never held a report, a file of one of its names is the user's own, and is moved aside. */
function moveAside(dir: string, files: string[]): void {
  const isThere = (name: string) => fs.lstatSync(path.join(dir, name), { throwIfNoEntry: false }) !== undefined;
  if (isThere(MANIFEST) || asText(readJson(path.join(dir, "report.json")).schema).startsWith("dvflow-report/")) return;
  for (const name of files.filter(isThere)) {
    let aside = `${name}.orig`;
    while (isThere(aside)) aside += ".orig";
    fs.renameSync(path.join(dir, name), path.join(dir, aside));
  }
}

/** Makes the folder, and removes from it what an earlier report wrote and nothing else. */
export function clearFolder(dir: string, files: string[]): void {
  fs.mkdirSync(path.join(dir, "logs"), { recursive: true });
  moveAside(dir, files);
  for (const name of new Set([...earlierLogs(dir), ...files, MANIFEST]))
    fs.rmSync(path.join(dir, name), { force: true });
}

/** Gives out names that differ even where letter case does not count. */
function logNamer(dir: string): (wanted: string) => string {
  const taken = new Set(fs.readdirSync(path.join(dir, "logs")).map((name) => name.toLowerCase()));
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    // Artifact uploads leave out names that start with a dot.
    const stem = wanted.replace(/[^\w.-]|^\./gu, "_").slice(0, LONGEST_STEM);
    let suffix = lastSuffix.get(stem) ?? 1;
    let name = `${stem}.log`;
    while (taken.size === taken.add(name.toLowerCase()).size) name = `${stem}-${++suffix}.log`;
    lastSuffix.set(stem, suffix);
    return `logs/${name}`;
  };
}

/**
 * Copies every log into `logs/`. One that has gone, or for which there is no room, is left out. The empty ones are only
 * listed, until `addEmpty` is called.
 */
export function copyLogs(
  tasks: TaskOutcome[],
  dir: string,
  isEmpty?: (log: string) => boolean,
): { logs: CopiedLogs; addEmpty(): void } {
  const nameFor = logNamer(dir);
  const copies = tasks.flatMap(({ task, logs }) =>
    logs.map((file, index) => {
      const name = nameFor(index === 0 ? task.name : `${task.name}.${path.basename(file, ".log")}`);
      return { task: task.name, file, name };
    }),
  );
  // Written first, so that the next report can clear up after one that was cut short.
  fs.writeFileSync(path.join(dir, MANIFEST), JSON.stringify({ version: 1, logs: copies.map(({ name }) => name) }));
  const logs = new Map<string, CopiedLog[]>();
  const empty: string[] = [];
  for (const { task, file, name } of copies) {
    const size = isEmpty?.(file) ? 0 : copyLog(file, `${dir}/${name}`);
    if (size === undefined) continue;
    if (size === 0) empty.push(`${dir}/${name}`);
    const copy = { task, name, size };
    append(logs, task, copy);
  }
  return { logs, addEmpty: () => makeEmpty(empty.splice(0)) };
}

/** Gives the log's size, or undefined when it cannot be copied. */
function copyLog(from: string, to: string): number | undefined {
  try {
    const stats = fs.statSync(from);
    if (!stats.isFile()) return undefined;
    if (stats.size === 0) return 0;
    if (stats.size >= SMALL_LOG) {
      fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
      return fs.statSync(to).size;
    }
    // `copyFile` truncates its target, after which ext4 writes it out at once: slow for thousands of small logs.
    const bytes = fs.readFileSync(from);
    fs.writeFileSync(to, bytes, { flag: "wx" });
    return bytes.length;
  } catch {
    return undefined;
  }
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

/** They are links to one file where they can be, since a new name costs a third of what a new file does. */
function makeEmpty(files: string[]): void {
  let made = "";
  for (const file of files) {
    if (made && succeeds(() => fs.linkSync(made, file))) continue;
    if (succeeds(() => fs.writeFileSync(file, "", { flag: "wx" }))) made = file;
  }
}
