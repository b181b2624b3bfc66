/**
 * The sources that a script which is not cached reaches through a file list, makefile or script. They may be thousands
 * for each cell of a sweep, so the journal holds one digest of them.
 */

import path from "node:path";
import type { Result } from "../cache/result.js";
import { sha256 } from "../core/digest.js";
import { statOf, TICK_MS } from "../core/files.js";
import { type Fingerprint, filesNamedBy, type Subject } from "./fingerprint.js";
import { followLeads } from "./follow.js";
import type { Indirect } from "./journal.js";
import { readLead } from "./leads.js";
import { LABELS } from "./parts.js";
import { fileChange, listChanges, UNSTEADY } from "./reasons.js";
import type { Run } from "./state.js";
import { isVolatile, mayBeVolatile, noteVolatile, type Source } from "./volatile.js";

export const UNNAMED_CHANGE = "its file lists or scripts lead to other sources than were recorded";

/** `own` holds the files that the script itself names, just found. */
async function sourcesOf(run: Run, subject: Subject, own: string[]): Promise<Source[]> {
  if (subject.policy.cached || !subject.named) return [];
  const sources: Source[] = [];
  for (const [file, lead] of await followLeads(run, own, subject.named)) {
    const { state, mtime } = run.workspace.glance(file) ?? (await run.workspace.file(file));
    sources.push({ file, lead, state, mtime });
  }
  return sources;
}

export async function indirectFiles(run: Run, subject: Subject, own: string[]): Promise<string[]> {
  return (await sourcesOf(run, subject, own)).map(({ file }) => file);
}

/** A volatile file need only be there. `written` holds those that the task itself writes. */
function digestOf(run: Run, sources: Source[], written: Map<string, string>): string {
  const states = sources.map((one) => `${one.file}\0${isVolatile(run, one, written.has(one.file)) ? "" : one.state}`);
  return states.length === 0 ? "" : sha256(states.join("\0"));
}

/** How they differ from those of the last run. Only their times tell which it was. */
export async function indirectChanges(
  run: Run,
  subject: Subject,
  own: string[],
  last: Result,
  before?: Indirect,
): Promise<string[]> {
  const sources = await sourcesOf(run, subject, own);
  const written = new Map(before?.written);
  if (digestOf(run, sources, written) === (before?.digest ?? "")) return [];
  const show = (file: string): string => run.places.show(file);
  if (before?.digest === UNSTEADY && written.size > 0)
    return [...written.keys()].map((file) => fileChange(show(file), UNSTEADY, ""));
  const names = sources
    .filter((source) => !isVolatile(run, source, written.has(source.file)) && written.get(source.file) !== source.state)
    .map(({ file }) => ({ file, time: statOf(file)?.ctimeMs ?? 0 }))
    .filter(({ time }) => time > last.created - TICK_MS)
    .sort((a, b) => b.time - a.time)
    .map(({ file }) => show(file));
  return [names.length === 0 ? UNNAMED_CHANGE : `${names.length > 1 ? "one of " : ""}${listChanges(names)} changed`];
}

/** A need that is not cached differs each time that it runs, which says nothing of what it made. */
function ownParts({ parts }: Fingerprint): string {
  return JSON.stringify(Object.entries(parts).filter(([label]) => !label.startsWith(LABELS.need)));
}

/** For a task that is about to run. Once it has, the function gives the sources and what the journal is to hold. */
export async function watchIndirect(
  run: Run,
  subject: Subject,
  print: Fingerprint,
  before?: Indirect,
): Promise<() => Promise<{ files: string[]; indirect: Indirect } | undefined>> {
  const look = async (): Promise<Source[]> => sourcesOf(run, subject, await filesNamedBy(run, subject));
  const earlier = new Map((await look()).map((source) => [source.file, source]));
  const started = Date.now() - TICK_MS;
  const lastWritten = new Map(before?.written);

  const isWritten = ({ file, state, mtime }: Source): boolean =>
    earlier.get(file)?.state !== state || earlier.get(file)?.mtime !== mtime;
  /** One that only a wildcard finds may as well be a person's new source. */
  const isCreated = ({ file, lead }: Source): boolean =>
    !earlier.has(file) &&
    Number(statOf(file)?.ctimeMs) > started &&
    run.workspace.remember(lead, () => readLead(lead)).text.includes(path.basename(file));

  return async () => {
    const now = await look();
    if (now.length + earlier.size === 0) return undefined;
    const written = new Map(now.filter(isWritten).map(({ file, state }) => [file, state]));
    const unwritten = now.filter(({ file }) => !written.has(file));
    const inputs = sha256(ownParts(print) + digestOf(run, unwritten, written));
    const present = new Set(now.map(({ file }) => file));
    let isSteady = [...earlier.keys()].every((file) => present.has(file));
    for (const source of now.filter(({ file }) => written.has(file))) {
      const [then, last] = [earlier.get(source.file), lastWritten.get(source.file)];
      const varies = last !== undefined && last !== source.state && before?.inputs === inputs;
      const seemsVolatile = varies || (then !== undefined && isVolatile(run, then, last !== undefined));
      if (seemsVolatile && (await mayBeVolatile(run, source.file))) noteVolatile(run, source);
      // The task may have read either content, unless it is the one that writes it.
      else isSteady &&= last === source.state || isCreated(source);
    }
    const volatile = now.filter((source) => isVolatile(run, source, false));
    const indirect = {
      digest: isSteady ? digestOf(run, now, written) : UNSTEADY,
      inputs,
      written: [...written],
      volatile: volatile.map(({ file, lead, state }) => ({ file, lead, state })),
    };
    return { files: [...present], indirect };
  };
}
