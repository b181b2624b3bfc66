/**
 * A makefile or script also names what it generates. Such a file is volatile when it comes out differently from the same
 * inputs, as one with a date does. While it is as a task left it, its content is no reason to run again.
 */
import { realPathOf } from "../core/files.js";
import type { Mark } from "./journal.js";
import { isSource } from "./leads.js";
import type { Run } from "./state.js";
import type { FileState } from "./workspace.js";

export type Source = Mark & FileState;

const marks = new WeakMap<Run, Map<string, Mark[]>>();

function marksIn(run: Run): Map<string, Mark[]> {
  let byFile = marks.get(run);
  if (byFile) return byFile;
  byFile = new Map();
  marks.set(run, byFile);
  for (const [, entry] of run.journal.all()) {
    if (entry.kind !== "bookkeeping") for (const mark of entry.indirect?.volatile ?? []) noteVolatile(run, mark);
  }
  return byFile;
}

export function noteVolatile(run: Run, mark: Mark): void {
  if (!isVolatile(run, mark, false)) marksIn(run).set(mark.file, [...(marksIn(run).get(mark.file) ?? []), mark]);
}

/** A task that only reads it must share the writer's makefile or script, and so the inputs that it is made from. */
export function isVolatile(run: Run, { file, lead, state }: Mark, isWriter: boolean): boolean {
  const known = marksIn(run).get(file);
  return known?.some((mark) => mark.state === state && (isWriter || mark.lead === lead)) === true;
}

/** A source that a person saves during two runs in a row seems volatile too, but is known to git. */
export async function mayBeVolatile({ tracked }: Run, file: string): Promise<boolean> {
  return !isSource(file) || !(await tracked.has(realPathOf(file)));
}
