import fs from "node:fs";
import path from "node:path";
import { seal, sealedText } from "../cache/record.js";
import type { Result } from "../cache/result.js";
import { writeAtomically } from "../core/files.js";
import { parseJson } from "../core/json.js";

/** dvflow's own folder in a run directory. */
export const BOOKKEEPING = ".dvflow";

/** The number is the format's version. */
const JOURNAL = "journal-1";

/** What a task's directory is known to hold. */
export type Entry =
  /** The task began, and did not leave a result that may be reused. `why` is a reason for running it again. */
  | { kind: "void"; why: string }
  /** `made` holds the files that it wrote in a directory of its own, relative to that. */
  | { kind: "bookkeeping"; stamp: string; made?: string[] }
  | {
      kind: "work";
      /** Its `tree` and `logs` are empty for a task that is not cached. */
      result: Result;
      /** The names of its logs in its directory. */
      logs: string[];
      /** Changes when tasks that are not cached must see it as changed. */
      stamp: string;
      /** Whether a cache may hold the result. */
      shareable: boolean;
      /** For a cell of a sweep that is not cached: its directory, which follows it to another position. */
      dir?: string;
    };

const PARTS_START = ',"parts":{';
const NEXT_KEY = ',"observed":[';
const partsTexts = new WeakMap<object, string>();
const PARTS_ON_DEMAND: PropertyDescriptor = {
  enumerable: true,
  get(this: Result) {
    return JSON.parse(partsTexts.get(this) as string);
  },
};

/** A result's `parts` are half of its line and the dearest to parse, and are read only to say why its task runs. */
function recordIn(line: string): [string, Entry] | undefined {
  const json = sealedText(line) ?? "";
  // Within a string a quote has a backslash, and an item's keys come after the result's own.
  const [from, to] = [json.indexOf(PARTS_START), json.indexOf(NEXT_KEY)];
  const isFound = from >= 0 && from < to;
  const record = parseJson(isFound ? json.slice(0, from) + json.slice(to) : json);
  if (!Array.isArray(record)) return undefined;
  const entry = record[1] as Entry;
  if (isFound && entry.kind === "work") {
    Object.defineProperty(entry.result, "parts", PARTS_ON_DEMAND);
    partsTexts.set(entry.result, json.slice(from + PARTS_START.length - 1, to));
  }
  return [record[0] as string, entry];
}

function read(file: string): { entries: Map<string, Entry>; lines: number; damaged: boolean } {
  let lines: string[] = [];
  try {
    if (fs.statSync(file).isFile()) lines = fs.readFileSync(file, "utf8").split("\n").filter(Boolean);
  } catch {
    // No task has run here, or what it left cannot be told.
  }
  const entries = new Map<string, Entry>();
  let damaged = false;
  for (const line of lines) {
    const record = recordIn(line);
    if (record) entries.set(record[0], record[1]);
    else {
      // The lost line may have voided any entry before it.
      entries.clear();
      damaged = true;
    }
  }
  return { entries, lines: lines.length, damaged };
}

/**
 * The last entry of each task of a run directory, by full name. It is a file of checked lines that only grows during a
 * run, so a run that is killed keeps all that had finished.
 */
export class Journal {
  private readonly file: string;
  private readonly entries: Map<string, Entry>;
  private readonly untidy: boolean;
  private fd?: number;

  constructor(rundir: string, isEmptied = false) {
    this.file = path.join(rundir, BOOKKEEPING, JOURNAL);
    const { entries, lines, damaged } = read(this.file);
    this.entries = isEmptied ? new Map() : entries;
    this.untidy = damaged || lines > 2 * entries.size + 100;
  }

  get(task: string): Entry | undefined {
    return this.entries.get(task);
  }

  all(): Iterable<[string, Entry]> {
    return this.entries;
  }

  /** For a dry run: the entry holds in this process alone. */
  suppose(task: string, entry: Entry): void {
    this.entries.set(task, entry);
  }

  /** Throws when the entry cannot be written. */
  set(task: string, entry: Entry): void {
    this.fd ??= this.open();
    // Starting each line afresh keeps it apart from one that a full disk cut short.
    fs.writeFileSync(this.fd, `\n${seal([task, entry])}`);
    this.entries.set(task, entry);
  }

  close(): void {
    if (this.fd !== undefined) fs.closeSync(this.fd);
    this.fd = undefined;
  }

  private open(): number {
    if (this.untidy) writeAtomically(this.file, [...this.entries].map(seal).join("\n"));
    return fs.openSync(this.file, "a");
  }
}
