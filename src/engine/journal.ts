import fs from "node:fs";
import path from "node:path";
import { seal, sealedJson } from "../cache/record.js";
import type { Result } from "../cache/result.js";
import { writeAll, writeAtomically } from "../core/files.js";
import { parseJson } from "../core/json.js";
import { messageOf, userError } from "../core/problem.js";

/** dvflow's own folder in a run directory. */
export const BOOKKEEPING = ".dvflow";

/** The number is the format's version. */
const JOURNAL = "journal-1";

/** A source in one of its states, with the file list, makefile or script that names it. */
export interface Mark {
  file: string;
  lead: string;
  state: string;
}

/** The sources that a script reached through those. */
export interface Indirect {
  digest: string;
  /** A digest of its key and of the sources that were not written while it ran. */
  inputs: string;
  written: [file: string, state: string][];
  volatile: Mark[];
}

/** What a task's directory is known to hold. */
export type Entry =
  /** The task began, and did not leave a result that may be reused. `why` is a reason for running it again. */
  | { kind: "void"; why: string; indirect?: Indirect }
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
      /** For a task that is not cached: the files that its text names and that were written while it ran. */
      touched?: string[];
      indirect?: Indirect;
    };

type Line = [task: string, entry: Entry];

const PARTS = /,"parts":(\{(?:"[^"\\]*(?:\\.[^"\\]*)*":"[^"\\]*",?)*\})/;
/** Longer lines would overflow the stack of that pattern. */
const LONG_LINE = 100_000;

/** The JSON of each result's parts, until they are asked for. */
const unparsed = new WeakMap<Result, string>();

const PARSED_ON_DEMAND = {
  enumerable: true,
  configurable: true,
  get(this: Result): Result["parts"] {
    const value = JSON.parse(unparsed.get(this) as string) as Result["parts"];
    Object.defineProperty(this, "parts", { value });
    return value;
  },
};

/** A result's parts take most of the time to parse, and a run with nothing to do never looks at them. */
function parseLine(json: string): Line | undefined {
  const found = json.length < LONG_LINE ? PARTS.exec(json) : null;
  if (found) {
    const line = parseJson(json.slice(0, found.index) + json.slice(found.index + found[0].length)) as Line | undefined;
    if (line?.[1].kind === "work" && !("parts" in (line[1].result as object))) {
      unparsed.set(Object.defineProperty(line[1].result, "parts", PARSED_ON_DEMAND), found[1] as string);
      return line;
    }
  }
  const line = parseJson(json);
  return Array.isArray(line) ? (line as Line) : undefined;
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
    const record = parseLine(sealedJson(line));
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
  private held = "";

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

  /** Throws a UserError when the entry cannot be written. */
  set(task: string, entry: Entry): void {
    // Starting each line afresh keeps it apart from one that a full disk cut short.
    this.write(`\n${seal([task, entry])}`);
    this.entries.set(task, entry);
  }

  /** For an entry that a killed run may lose. It is written with the next one, or at the end. */
  setLater(task: string, entry: Entry): void {
    this.held += `\n${seal([task, entry])}`;
    this.entries.set(task, entry);
  }

  close(): void {
    try {
      if (this.held) this.write("");
    } catch {
      // The next run takes those tasks for changed.
    }
    if (this.fd !== undefined) fs.closeSync(this.fd);
    this.fd = undefined;
  }

  private write(line: string): void {
    try {
      this.fd ??= this.open();
      writeAll(this.fd, this.held + line);
      this.held = "";
    } catch (error) {
      throw userError(`dvflow cannot write ${this.file}: ${messageOf(error)}`);
    }
  }

  private open(): number {
    // The first task may be one that removes the run directory.
    fs.mkdirSync(path.dirname(this.file), { recursive: true });
    if (this.untidy) writeAtomically(this.file, [...this.entries].map(seal).join("\n"));
    return fs.openSync(this.file, "a");
  }
}
