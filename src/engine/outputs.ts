import { randomUUID } from "node:crypto";
import path from "node:path";
import type { BlobSource } from "../cache/cache.js";
import { isLink, type Observation, RESULT_VERSION, type Result } from "../cache/result.js";
import { readEntries, readTree, type TreeReader } from "../cache/tree.js";
import { isWithin } from "../core/files.js";
import { filesOf, type Item } from "../core/item.js";
import { equal } from "../core/json.js";
import { messageOf } from "../core/problem.js";
import type { Attempt } from "./attempt.js";
import { isCell, pinnedPaths } from "./cells.js";
import {
  observeLinks,
  observeNeighbours,
  observePlace,
  observePositions,
  observeTypes,
  observeVariables,
} from "./circumstances.js";
import { holdsFixedText } from "./contents.js";
import { idleDeclarations, undeclaredReads } from "./declarations.js";
import type { Execution } from "./execute.js";
import { type Fingerprint, filesNamedBy, fingerprint, fingerprintedFiles } from "./fingerprint.js";
import type { Reads } from "./implementation.js";
import type { Indirect } from "./journal.js";
import { mainLogOf } from "./logs.js";
import { changedSince, notOnDisk, observe, readsIn } from "./observations.js";
import { MAIN_LOG, recordResult } from "./placement.js";
import { explainParts, UNSTEADY } from "./reasons.js";
import type { Product, Report, Run } from "./state.js";
import type { ReadPaths, Trace } from "./tracer.js";
import { ABSENT, DIRECTORY, type FileState } from "./workspace.js";

/** One try at a task that has ended. */
export interface Finished extends Execution {
  result: Attempt;
  trace: Trace | undefined;
  /** It went on from its last result, with that one's memento and files. */
  resumed: boolean;
  /** Another task ran meanwhile. */
  hadCompany: boolean;
  /** For a task that is not cached, the files that its text names as they were before it ran. */
  named: Observation[];
  /** Those of them that were written meanwhile, in portable form. */
  touched: string[];
  indirect: Indirect | undefined;
  /** The named files, and the sources behind them. */
  reached: string[];
  /** Milliseconds since 1970. */
  started: number;
  duration: number;
}

/** The paths outside its directory that a task is known to have read and written. */
interface Touches {
  reads: ReadPaths | undefined;
  written: Set<string>;
}

type Sources = Map<string, BlobSource>;

function readerOf({ workspace: { places, digests } }: Run, sources: Sources): TreeReader {
  return { places, digests, sources };
}

/** A task's directory and logs as a result holds them. Throws when they cannot be read. */
async function readFiles({ node, dir, logs }: Product, reader: TreeReader): Promise<Pick<Result, "tree" | "logs">> {
  const main = mainLogOf(node.name);
  const entries = (await readEntries(dir, logs, reader)).filter((entry) => entry.kind === "file");
  const stored = entries.map(({ path: name }) => name);
  return {
    tree: node.kind === "leaf" && node.sharesDir ? [] : await readTree(dir, stored, reader),
    logs: entries.map((entry) => (entry.path === main ? { ...entry, path: MAIN_LOG } : entry)),
  };
}

/** Shows a reused result to whoever shares this run with other jobs. */
export async function handOver(run: Run, product: Product): Promise<void> {
  if (!run.keep) return;
  const entry = run.journal.get(product.node.name);
  const sources: Sources = new Map();
  if (product.result && run.workspace.isPromised(product.dir)) await run.keep(product.result, sources, true);
  else if (entry?.kind === "work") {
    const reader = readerOf(run, sources);
    const written = await readEntries(
      run.checkout,
      entry.result.written.map(({ path: name }) => name),
      reader,
    );
    await run.keep({ ...entry.result, ...(await readFiles(product, reader)), written }, sources, entry.shareable);
  }
}

/** The trace, where it is whole and the result rests on it. An audit's is only looked at. */
function traceOf({ trace, subject }: Finished): Extract<Trace, { complete: true }> | undefined {
  return trace?.complete && subject.policy.tracing !== "off" ? trace : undefined;
}

/** What the task reported reading and what its trace shows, outside its own directory. Most scripts have neither. */
function readsOf(run: Run, finished: Finished): ReadPaths | undefined {
  const { result, subject, resumed, last } = finished;
  const traced = traceOf(finished)?.reads;
  const { dir } = subject.task;
  // What it kept of its last result still depends on all that was read for that one.
  const earlier = resumed && last && subject.policy.tracing === "required" ? readsIn(run, last) : undefined;
  if (!result.reads && !traced && !earlier) return undefined;
  const joined = (aspect: keyof ReadPaths): string[] =>
    [result.reads, traced, earlier].flatMap((reads) => reads?.[aspect] ?? []).filter((file) => !isWithin(dir, file));
  return { files: joined("files"), listed: joined("listed"), probed: joined("probed") };
}

/** Why what the task read is not known, if it is not. */
function whyUnknown(finished: Finished): string | undefined {
  if (traceOf(finished)) return undefined;
  const { result, trace, subject } = finished;
  const { tracing } = subject.policy;
  const untraced = trace && !trace.complete ? trace.why : undefined;
  if (tracing === "required") return untraced;
  return result.unknownReads && untraced ? `${result.unknownReads}, and ${untraced}` : result.unknownReads;
}

/** A file that it added to may also hold what another task added. */
function whyShared({ places }: Run, finished: Finished): string | undefined {
  const [file] = (finished.hadCompany && traceOf(finished)?.appended) || [];
  return file && `it added to ${places.show(file)} while other tasks ran`;
}

/** A folder that the task makes for its work is no input of it. */
function withoutFolders(files: Fingerprint["files"]): string[] {
  const names: string[] = [];
  files.forEach(({ state }, file) => void (state === DIRECTORY || names.push(file)));
  return names;
}

/** Which input is no longer what it was when the task began, if any. */
async function whatMoved(run: Run, finished: Finished, { reads, written }: Touches): Promise<string | undefined> {
  const { subject, print, started } = finished;
  const files = await fingerprintedFiles(run, subject);
  const before = withoutFolders(print.files);
  const after = withoutFolders(files);
  let isSame = after.length === before.length;
  let touched: string | undefined;
  for (let at = 0; isSame && at < before.length; at++) {
    const file = before[at] as string;
    const then = print.files.get(file) as FileState;
    const now = files.get(file);
    isSame = after[at] === file && now?.state === then.state;
    // It may have been changed and changed back. Its ctime would also tell of a harmless `chmod` or `ln`.
    if (then.mtime !== undefined && now?.mtime !== then.mtime) touched ??= file;
  }
  if (!isSame) return explainParts(print.parts, (await fingerprint(run, subject)).parts);
  const file = touched ?? (reads && changedSince(run, reads, started, written));
  if (file !== undefined) return `${run.places.show(file)} changed`;
  const hidden = reads && notOnDisk(run, reads);
  return hidden && `${run.places.show(hidden)}, of a task that it does not need, was not on disk`;
}

/** For a task that is not cached: the files that its text names, and those of its own filesets. */
async function watchedFiles(run: Run, finished: Finished, items: Item[]): Promise<Observation[]> {
  const { subject, named } = finished;
  const own = items.flatMap(filesOf).filter((file) => isWithin(run.rundir, file));
  const now = await observe(run, { files: [...(await filesNamedBy(run, subject)), ...own] });
  const before = new Set(named.map(({ path: file }) => file));
  const after = new Map(now.map(({ path: file, state }) => [file, state]));
  // Of a file that changed meanwhile the task may have read either content, so neither is to match later.
  // It may have been changed and changed back, unless the task's last run wrote it too.
  const rewritten = new Set(finished.before?.touched);
  const doubted = new Set(finished.touched.filter((file) => !rewritten.has(file)));
  const isSteady = ({ path: file, state }: Observation): boolean => after.get(file) === state && !doubted.has(file);
  const kept = named.map((seen) => (isSteady(seen) ? seen : { ...seen, state: UNSTEADY }));
  return [...kept, ...now.filter(({ path: file }) => !before.has(file))];
}

/** All that must be as it is now, besides the fingerprint, for the result to be reused. */
async function observationsOf(run: Run, finished: Finished, items: Item[], touches: Touches): Promise<Observation[]> {
  const { subject, result } = finished;
  const { policy, plan, task } = subject;
  if (!touches.reads && policy.cached && items.length === 0 && !plan.files) return [];
  const { reads = {}, written }: { reads?: Reads; written: Set<string> } = touches;
  const missed = new Set(traceOf(finished)?.missed.map((file) => run.places.toPortable(file)));
  const paths = (await observe(run, reads, written)).map((seen) =>
    missed.has(seen.path) ? { ...seen, state: ABSENT } : seen,
  );
  if (result.reads?.place) paths.push(await observePlace(run, task.dir));
  return [
    ...paths,
    ...(policy.cached ? observeNeighbours(run, paths) : await watchedFiles(run, finished, items)),
    ...(plan.caching === "script" ? observeTypes(run, items) : []),
    ...(plan.caching === "script"
      ? observeVariables(
          run,
          finished.reached.concat(reads.files ?? [], plan.files ?? []),
          finished.subject.named?.leads,
        )
      : []),
  ];
}

/** A task that is not cached may say that nothing changed, and is believed if it emits what it did before. */
function stampOf(run: Run, { subject, result, last }: Finished, made: Result, before: string | undefined): string {
  const isSame = !subject.policy.cached && result.changed === false && last && equal(last.items, made.items);
  return (isSame && !run.force && before) || made.id;
}

/** Records what a task that ended with status 0 made, and stores it if that is safe. */
export async function keepOutputs(
  run: Run,
  finished: Finished,
  items: Item[],
  { clean, flaky }: { clean: boolean; flaky: boolean },
): Promise<{ product: Product; report: Partial<Report> }> {
  const { subject, print, result } = finished;
  const {
    policy,
    ready: { node },
  } = subject;
  const written = new Set(traceOf(finished)?.written);
  const touches = { reads: readsOf(run, finished), written };
  // In this order, so that a change which the observations take in is also found to be one.
  const observed = await observationsOf(run, finished, items, touches);
  const moved = await whatMoved(run, finished, touches);
  let unfit = clean
    ? (result.sideEffect ?? whyUnknown(finished) ?? (moved && `${moved} while it ran`))
    : "it gave a failing verdict";

  const declares = subject.cache.files.length + subject.cache.env.length > 0;
  const markers = declares ? result.markers.concat(await idleDeclarations(run, subject)) : result.markers;
  const made: Result = {
    version: RESULT_VERSION,
    id: randomUUID(),
    task: node.identity,
    key: print.key,
    parts: print.parts,
    observed,
    tree: [],
    logs: [],
    written: [],
    items: run.places.portable(result.items ?? []),
    markers: run.places.portable(markers),
    memento: run.places.portable(result.memento ?? null),
    duration: finished.duration,
    created: Date.now(),
  };
  const stamp = stampOf(run, finished, made, finished.before?.stamp);
  const product: Product = { node, dir: node.dir, items, logs: result.logs, stamp };
  const sources: Sources = new Map();
  let whole = made;
  if (policy.cached || run.keep) {
    try {
      const reader = readerOf(run, sources);
      const { tree, logs } = await readFiles(product, reader);
      whole = { ...made, tree, logs };
      if (written.size > 0) {
        const names = [...written].sort().map((file) => path.relative(run.checkout, file));
        whole.written = await readEntries(run.checkout, names, reader);
      }
      if (policy.cached && tree.some(isLink)) whole.observed = [...observed, ...observeLinks(run, node.dir, tree)];
      if (policy.cached && isCell(node)) {
        whole.observed = [...whole.observed, ...observePositions(run, pinnedPaths(run, subject, tree))];
      }
      if (policy.cached && subject.plan.caching === "script" && holdsFixedText(run, whole, sources)) {
        whole.observed = [...whole.observed, await observePlace(run, node.dir)];
      }
      product.result = policy.cached ? whole : undefined;
    } catch (error) {
      unfit ??= `its files could not be read: ${messageOf(error)}`;
    }
  }

  // Such a result stands in its own run directory, but is not stored.
  const doubt = flaky ? "it passed only on a further try" : whyShared(run, finished);
  const storable = policy.cached && !unfit && !doubt;
  if (unfit) run.journal.set(node.name, { kind: "void", why: `its last result could not be kept, because ${unfit}` });
  else if (policy.cached) recordResult(run, node, whole, storable);
  else {
    const dir = isCell(node) ? node.dir : undefined;
    const touched = finished.touched.length > 0 ? finished.touched : undefined;
    run.journal.set(node.name, {
      kind: "work",
      result: made,
      logs: result.logs,
      stamp,
      shareable: false,
      dir,
      touched,
      indirect: finished.indirect,
    });
  }
  if (storable && run.useCache) await run.cache.put(whole, sources);
  if (run.keep) await run.keep(whole, sources, storable);

  const why = unfit ?? doubt;
  const uncached = policy.uncached ?? (why === undefined || !clean ? undefined : { why });
  return {
    product,
    report: { changed: stamp === made.id, uncached, markers: markers.concat(undeclaredReads(run, finished)) },
  };
}
