/** What a plan or a shard hands to the merge job, as a folder: what became of each task, the results, and other logs. */
import fs from "node:fs";
import path from "node:path";
import { seal, unseal } from "../cache/record.js";
import { type Carried, readTransfer } from "../cache/transfer.js";
import { isWithin, statOf } from "../core/files.js";
import { isMap, mapStrings } from "../core/json.js";
import type { RunSummary, TaskOutcome } from "../engine/events.js";
import type { Ending } from "../engine/state.js";

const VERSION = 1;
const RECORD = "job.json";
export const RESULTS = "results.pack";

export interface JobRecord {
  /** `the plan`, or `shard 2/4`. */
  name: string;
  /** The kind of runner, which tells apart jobs that are the same shard. */
  system?: string;
  /** `suiteDigest`; empty when the flow did not load. */
  suite: string;
  summary: RunSummary;
  /** The ids of the results that a cache may hold. */
  storable: string[];
  /** The ids of those that this job left for the merge job to store. */
  unsaved: string[];
  /** By task identity. An earlier release wrote none. */
  endings?: Record<string, Ending>;
  /** Of a plan: the positions of each shard's tests. */
  shards?: number[][];
}

export interface ReceivedJob extends JobRecord {
  /** By task identity. */
  results: Map<string, Carried>;
}

function copyLogs({ logs }: TaskOutcome, dir: string, folder: string): string[] {
  return logs.flatMap((log, index) => {
    if (!statOf(log)?.isFile()) return [];
    const name = path.join(folder, `${index}`, path.basename(log).replace(/[^\w.-]|^\./g, "_"));
    fs.mkdirSync(path.join(dir, path.dirname(name)), { recursive: true });
    fs.copyFileSync(log, path.join(dir, name), fs.constants.COPYFILE_FICLONE);
    return [name];
  });
}

/** `carried` are the identities of the tasks whose results, and so whose logs, are already in the folder. */
export function writeRecord(dir: string, record: JobRecord, carried: ReadonlySet<string>): void {
  const tasks = record.summary.tasks
    .filter(({ state }) => state !== "pending" && state !== "skipped")
    .map((outcome, index) => ({
      ...outcome,
      logs: carried.has(outcome.task.identity) ? [] : copyLogs(outcome, dir, `logs/${index}`),
    }));
  fs.writeFileSync(
    path.join(dir, RECORD),
    seal({ ...record, version: VERSION, summary: { ...record.summary, tasks } }),
  );
}

export function readResults(dir: string): Map<string, Carried> {
  return new Map(readTransfer(path.join(dir, RESULTS)).map((carried) => [carried.result.task, carried]));
}

/** Undefined when the record is damaged or of another version. */
export function readRecord(dir: string): ReceivedJob | undefined {
  const file = path.join(dir, RECORD);
  const value = statOf(file)?.isFile() ? unseal(fs.readFileSync(file, "utf8")) : undefined;
  if (!isMap(value) || value.version !== VERSION) return undefined;
  const record = value as unknown as JobRecord;
  for (const outcome of record.summary.tasks) {
    outcome.logs = outcome.logs.map((log) => path.join(dir, log)).filter((log) => isWithin(dir, log));
  }
  return { ...record, results: readResults(dir) };
}

/** Another job's summary with its paths moved to this job's checkout and run directory. */
export function relocate(summary: RunSummary, here: Pick<RunSummary, "checkout" | "rundir">): RunSummary {
  const moves = (["rundir", "checkout"] as const).filter((place) => summary[place] !== "" && here[place] !== "");
  if (moves.every((place) => summary[place] === here[place])) return summary;
  const moved = mapStrings(summary, (text) => {
    const place = moves.find((name) => isWithin(summary[name], text));
    return place ? here[place] + text.slice(summary[place].length) : text;
  });
  const tasks = moved.tasks.map((outcome, index) => ({ ...outcome, logs: summary.tasks[index]?.logs ?? [] }));
  return { ...moved, tasks };
}
