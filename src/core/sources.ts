/**
 * The disk as the loading of a flow sees it. Its answers can be recorded and checked later, so `flow/`, `graph/`,
 * `expr/` and `sequences/` ask here and nowhere else.
 */
import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { realPathOf, statOf } from "./files.js";
import { noteLook } from "./looks.js";

type Kind = "file" | "directory" | "other" | undefined;

const QUESTIONS = {
  kind(file: string): Kind {
    const stats = statOf(file);
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other");
  },
  size: (file: string): number => statOf(file)?.size ?? 0,
  real: realPathOf,
  names: (dir: string): string[] => fs.readdirSync(dir).sort(),
  folders(dir: string): string[] {
    const isFolder = (entry: fs.Dirent) =>
      entry.isDirectory() || (entry.isSymbolicLink() && statOf(path.join(dir, entry.name))?.isDirectory());
    const folders = fs.readdirSync(dir, { withFileTypes: true }).filter(isFolder);
    return folders.map(({ name }) => name).sort();
  },
  bytes: (file: string): Buffer => fs.readFileSync(file),
};

type Question = keyof typeof QUESTIONS;

/** A question about a path, and its answer in short. */
export type Source = [question: Question, path: string, answer: string];

let recording: { sources: Map<string, Source>; isWhole: boolean } | undefined;

const inShort = (answer: unknown): string =>
  Buffer.isBuffer(answer) ? hash("sha256", answer) : JSON.stringify([answer]);

function recorded<Q extends Question>(question: Q): (typeof QUESTIONS)[Q] {
  const ask = (file: string): unknown => {
    noteLook(file);
    try {
      // A pipe, such as a shell's `<(…)`, can be read only once.
      if (question === "bytes" && recording && !isFile(file)) noteOtherSource();
      const answer = QUESTIONS[question](file);
      if (recording) {
        const source: Source = [question, file, inShort(answer)];
        // Two different answers to one question are both kept, and can then never hold together.
        recording.sources.set(source.join("\0"), source);
      }
      return answer;
    } catch (error) {
      noteOtherSource();
      throw error;
    }
  };
  return ask as (typeof QUESTIONS)[Q];
}

/** What the path leads to; undefined for nothing. */
export const kindAt = recorded("kind");
export const sizeAt = recorded("size");
/** The path with its links resolved, or as it is when it leads nowhere. */
export const realPath = recorded("real");
/** These three throw when the path cannot be read. Names are sorted. */
export const namesIn = recorded("names");
export const foldersIn = recorded("folders");
export const bytesOf = recorded("bytes");

export const isFile = (file: string): boolean => kindAt(file) === "file";

/** For what no later question could check, such as a program's output, and for what may be a secret. */
export function noteOtherSource(): void {
  if (recording) recording.isWhole = false;
}

/** Does the work, and gives all that it learnt from outside, unless it used another source. One at a time. */
export async function recordSources<T>(work: () => Promise<T>): Promise<{ value: T; sources?: Source[] }> {
  const own = { sources: new Map<string, Source>(), isWhole: true };
  recording = own;
  try {
    const value = await work();
    return { value, sources: own.isWhole && recording === own ? [...own.sources.values()] : undefined };
  } finally {
    recording = undefined;
  }
}

/** Whether each question still gets its answer. They are asked in order, so no pipe is read for a file. */
export function sourcesHold(sources: Source[]): boolean {
  try {
    return sources.every(([question, file, answer]) => {
      noteLook(file);
      return inShort(QUESTIONS[question](file)) === answer;
    });
  } catch {
    return false;
  }
}
