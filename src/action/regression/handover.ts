/** Collects, as a plan or a shard runs, what the merge job will need of it. */

import path from "node:path";
import type { BlobSource, Cache } from "../../cache/cache.js";
import type { Result } from "../../cache/result.js";
import { namesIn } from "../../core/files.js";
import { rundirOf } from "../../core/out-dir.js";
import { messageOf } from "../../core/problem.js";
import type { RunSummary } from "../../engine/events.js";
import type { Ending } from "../../engine/state.js";
import type { Graph, TaskNode } from "../../graph/node.js";
import { suiteDigest } from "../../shards/choose.js";
import { isWorthTelling } from "../../shards/endings.js";
import { type Kept, pack, withoutFiles } from "../../shards/luggage.js";
import { unreadInMerge } from "../../shards/merge.js";
import { type JobRecord, RESULTS, writeRecord } from "../../shards/record.js";
import { strayWarnings } from "../../shards/strays.js";
import { type Suite, suiteOf } from "../../shards/suite.js";
import { openImplementations } from "../../tasks/registry.js";
import { type Parcel, scratchDir } from "../artifacts/parcel.js";
import type { Job } from "../job.js";
import { type Label, parcelOf } from "./exchange.js";

// Only bookkeeping is looked up in these, which starts nothing that would have to be closed.
const implementations = openImplementations();
export const { roleOf } = implementations;

/** The tasks whose files need not travel. A template's saved files come from every one of its elements. */
export async function unreadOf({ settings }: Job, suite: Suite | undefined): Promise<ReadonlySet<string>> {
  return suite && settings.options.source.kind === "flow" ? unreadInMerge(suite, implementations) : new Set();
}

export class Handover {
  /** By task identity. */
  readonly kept = new Map<string, Kept>();
  /** Undefined until the flow has loaded. */
  suite: Suite | undefined;
  private readonly dir: string;
  private readonly namesBefore: string[];
  private readonly endings = new Map<string, Ending>();
  private packed: Result[] = [];
  private unsaved: string[] = [];

  constructor(private readonly job: Job) {
    this.dir = scratchDir(job.step);
    this.namesBefore = namesIn(rundirOf(job.settings.options.cwd));
  }

  /** Takes the whole graph, before it is narrowed. */
  see(graph: Graph): Suite {
    this.suite = suiteOf(graph, roleOf);
    return this.suite;
  }

  readonly keep = (result: Result, sources: ReadonlyMap<string, BlobSource>, storable: boolean): void => {
    this.kept.set(result.task, { result, sources, storable });
  };

  readonly ended = (node: TaskNode, ending: Ending): void => {
    if (ending.state === "skipped" && this.endings.has(node.identity)) return;
    if (isWorthTelling(node, ending, roleOf)) this.endings.set(node.identity, ending);
  };

  /** Leaves out a result that the merge job gets from elsewhere. */
  forget({ task, id }: Result): void {
    if (this.kept.get(task)?.result.id === id) this.kept.delete(task);
  }

  /** Files go along only where the merge job is to store them, or has a task that may read them. */
  async pack(cache: Cache, mergeSaves: boolean): Promise<void> {
    const unread = new Set(await unreadOf(this.job, this.suite));
    const { mode, artifact } = this.job.settings;
    // No shard has the tests that the plan restored, so only the merge job can upload their files.
    if (mode.kind === "plan" && artifact.paths.length > 0)
      for (const test of this.suite?.tests ?? []) unread.delete(test.identity);
    const toSave = new Set([...this.kept.values()].filter(({ storable }) => mergeSaves && storable));
    const luggage = [...this.kept.values()].map((kept) =>
      unread.has(kept.result.task) && !toSave.has(kept) ? withoutFiles(kept) : kept,
    );
    this.unsaved = [...toSave].map(({ result }) => result.id);
    this.packed = await this.warnOfFailure(() => pack(path.join(this.dir, RESULTS), luggage, cache), []);
  }

  parcels(label: Label, name: string, summary: RunSummary, shards?: JobRecord["shards"]): Promise<Parcel[]> {
    if (this.suite && this.job.settings.options.source.kind === "flow")
      summary.problems.push(...strayWarnings(this.suite, summary, this.namesBefore));
    const { RUNNER_OS, RUNNER_ARCH, ImageOS } = this.job.step.env;
    const record: JobRecord = {
      name,
      system: [RUNNER_OS, RUNNER_ARCH, ImageOS].join(" "),
      suite: this.suite ? suiteDigest(this.suite) : "",
      summary,
      storable: this.packed.filter(({ task }) => this.kept.get(task)?.storable).map(({ id }) => id),
      unsaved: this.unsaved,
      endings: Object.fromEntries(this.endings),
      shards,
    };
    return this.warnOfFailure(async () => {
      writeRecord(this.dir, record, new Set(this.packed.map(({ task }) => task)));
      return [parcelOf(this.job, label, this.dir, `A merge job will miss the results of ${name}.`)];
    }, []);
  }

  /** A full disk here must not change this job's verdict. The merge job notices what it lacks. */
  warnOfFailure<T>(work: () => Promise<T>, fallback: T): Promise<T> {
    return work().catch((error) => {
      const message = `results could not be packed for the other jobs: ${messageOf(error)}`;
      this.job.problems.push({ severity: "warning", message });
      return fallback;
    });
  }
}
