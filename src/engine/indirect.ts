/**
 * The sources that a script which is not cached reaches through a file list, makefile or script. They may be thousands
 * for each cell of a sweep, so the journal holds one digest of them. A makefile also names what it generates, perhaps
 * with a date in it: such a file stays out of the digest while it is as a task with that makefile left it.
 */
import path from "node:path";
import { sha256 } from "../cache/record.js";
import type { Result } from "../cache/result.js";
import { statOf, TICK_MS } from "../core/files.js";
import { git } from "../core/git.js";
import { filesNamedBy, type Subject } from "./fingerprint.js";
import { followLeads } from "./follow.js";
import type { Indirect } from "./journal.js";
import { fileChange, UNSTEADY } from "./reasons.js";
import type { Run } from "./state.js";
import type { FileState } from "./workspace.js";

export const UNNAMED_CHANGE = "the sources that it reaches through other files changed";

interface Source extends FileState {
  file: string;
  /** The file that names it. */
  lead: string;
}

/** By file, the states in which tasks left it, each after the task's lead. */
type Generated = Map<string, Set<string>>;

const generated = new WeakMap<Run, Generated>();
const tracked = new WeakMap<Run, Promise<Set<string>>>();

const markOf = ({ lead, state }: Source): string => `${lead}\0${state}`;

function note(known: Generated, file: string, mark: string): void {
  known.set(file, (known.get(file) ?? new Set<string>()).add(mark));
}

function generatedIn(run: Run): Generated {
  let known = generated.get(run);
  if (known) return known;
  known = new Map();
  for (const [, entry] of run.journal.all()) {
    const marks = entry.kind === "work" ? entry.indirect?.generated : undefined;
    for (const [file, mark] of marks ?? []) note(known, file, mark);
  }
  generated.set(run, known);
  return known;
}

function isGenerated(run: Run, source: Source): boolean {
  return generatedIn(run).get(source.file)?.has(markOf(source)) === true;
}

function trackedIn(run: Run): Promise<Set<string>> {
  const files =
    tracked.get(run) ??
    git(run.checkout, "ls-files", "-z", "--recurse-submodules").then(
      (names = "") => new Set(names.split("\0").map((name) => path.join(run.checkout, name))),
    );
  tracked.set(run, files);
  return files;
}

async function sourcesOf(run: Run, subject: Subject): Promise<Source[]> {
  const own = subject.policy.cached ? [] : await filesNamedBy(run, subject);
  if (subject.policy.cached || !subject.named) return [];
  const sources: Source[] = [];
  for (const [file, lead] of await followLeads(own, subject.named, run.workspace)) {
    const { state, mtime } = run.workspace.glance(file) ?? (await run.workspace.file(file));
    sources.push({ file, lead, state, mtime });
  }
  return sources;
}

export async function indirectFiles(run: Run, subject: Subject): Promise<string[]> {
  return (await sourcesOf(run, subject)).map(({ file }) => file);
}

function digestOf(sources: Source[]): string {
  return sources.length === 0 ? "" : sha256(sources.map(({ file, state }) => `${file}\0${state}`).join("\0"));
}

/** How they differ from those of the last run. Only their times tell which it was. */
export async function indirectChanges(run: Run, subject: Subject, last: Result, before?: Indirect): Promise<string[]> {
  const sources = (await sourcesOf(run, subject)).filter((source) => !isGenerated(run, source));
  if (digestOf(sources) === (before?.digest ?? "")) return [];
  const show = (file: string): string => run.places.show(file);
  const changes = before?.digest === UNSTEADY ? before.written.map((file) => fileChange(show(file), UNSTEADY, "")) : [];
  for (const { file } of sources) {
    if (Number(statOf(file)?.ctimeMs) > last.created - TICK_MS && !before?.written.includes(file)) {
      changes.push(`${show(file)} changed`);
    }
  }
  return changes.length > 0 ? changes : [UNNAMED_CHANGE];
}

/** For a task that is about to run. The function gives what the journal is to hold once it has. */
export async function watchIndirect(
  run: Run,
  subject: Subject,
  before?: Indirect,
): Promise<() => Promise<Indirect | undefined>> {
  const earlier = new Map((await sourcesOf(run, subject)).map((source) => [source.file, source]));
  const started = Date.now() - TICK_MS;
  const rewritten = new Set(before?.written);

  /** A person may save a file during two runs in a row too, but that one is known to git. */
  async function isOutput({ file }: Source): Promise<boolean> {
    const then = earlier.get(file);
    const seemsSo = then ? rewritten.has(file) || isGenerated(run, then) : Number(statOf(file)?.ctimeMs) > started;
    return seemsSo && !(await trackedIn(run)).has(file);
  }

  return async () => {
    const now = await sourcesOf(run, subject);
    const written: string[] = [];
    const present = new Set(now.map(({ file }) => file));
    let isSteady = [...earlier.values()].every((then) => present.has(then.file) || isGenerated(run, then));
    for (const source of now) {
      const { file, state, mtime } = source;
      const then = earlier.get(file);
      if (then?.state === state && then.mtime === mtime) continue;
      written.push(file);
      if (await isOutput(source)) note(generatedIn(run), file, markOf(source));
      // It may have been changed and changed back, unless the task's last run wrote it too.
      else isSteady &&= then?.state === state && rewritten.has(file);
    }
    if (now.length === 0 && isSteady) return undefined;
    const outputs = now.filter((source) => isGenerated(run, source));
    return {
      digest: isSteady ? digestOf(now.filter((source) => !isGenerated(run, source))) : UNSTEADY,
      written,
      generated: outputs.map((source) => [source.file, markOf(source)]),
    };
  };
}
