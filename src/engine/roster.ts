import { earlierThan } from "../graph/arrival.js";
import type { TaskNode } from "../graph/node.js";
import { cellLabeller } from "./cell-label.js";
import type { TaskInfo, TaskOutcome } from "./events.js";
import type { Report, Run } from "./state.js";

/** More than any task's place in definition order. */
const ORDERS = 2 ** 32;

/** The tasks of a run as listeners know them, the order in which they are served, and how each ended. */
export class Roster {
  /** By name, the seconds of the longest known chain from the task to the end of the run. */
  private readonly chains = new Map<string, number>();
  private readonly reports = new Map<string, Report>();
  readonly outcomes = new Map<string, TaskOutcome>();

  /** Pending while durations are on their way from a service. Work is ranked by them, so it must wait. */
  timing: Promise<void> | undefined;
  private readonly untimed = new Set<TaskNode>();

  private readonly labelOf: (node: TaskNode) => string;

  constructor(private readonly run: Run) {
    this.labelOf = cellLabeller(run.env);
    this.timing = run.cache.opening?.then(() => {
      this.timing = undefined;
      this.time(this.untimed);
    });
  }

  /** Announces these tasks and all that they reach, as far as they are new. */
  add(roots: TaskNode[]): void {
    const isNew = (node: TaskNode): boolean => !this.run.infos.has(node.name);
    const nodes = new Set(roots.filter(isNew));
    // A set's iteration also visits what is added meanwhile.
    for (const node of nodes) for (const earlier of earlierThan(node)) if (isNew(earlier)) nodes.add(earlier);
    const tasks = [...nodes].sort((a, b) => a.order - b.order).map((node) => this.register(node));
    if (this.timing) for (const node of nodes) this.untimed.add(node);
    else this.time(nodes);
    if (tasks.length > 0) this.run.emit({ type: "tasks-added", tasks });
  }

  get size(): number {
    return this.run.infos.size;
  }

  all(): TaskInfo[] {
    return [...this.run.infos.values()];
  }

  info(node: TaskNode): TaskInfo {
    return this.run.infos.get(node.name) ?? this.register(node);
  }

  /** The longest chain goes first, and among equals the task that was defined first. */
  rank(node: TaskNode): number {
    return node.order - Math.min(this.chains.get(node.name) ?? 0, 2 ** 20) * ORDERS;
  }

  finish(node: TaskNode, report: Report): void {
    const earlier = this.reports.get(node.name);
    // A further pass finds reusable what the first one restored or did.
    const isEcho = report.state === "fresh" || (report.state === earlier?.state && report.attempts === undefined);
    // Nor is a task that has run skipped because the further pass stops sooner.
    const isMoot = report.state === "skipped" && earlier?.attempts !== undefined;
    if (earlier && (earlier === report || isEcho || isMoot)) return;
    this.reports.set(node.name, report);
    // Spelt out, since reports come in many shapes and a spread of those is slow.
    const outcome: TaskOutcome = {
      task: this.info(node),
      state: report.state,
      reason: report.reason,
      status: report.status ?? 0,
      changed: report.changed ?? false,
      start: report.start ?? this.run.clock(),
      duration: report.duration ?? 0,
      saved: report.saved ?? 0,
      attempts: report.attempts ?? 0,
      markers: report.markers ?? [],
      verdicts: report.verdicts ?? [],
      logs: report.logs ?? [],
      uncached: report.uncached,
    };
    if (earlier) this.outcomes.delete(node.name);
    this.outcomes.set(node.name, outcome);
    this.run.emit({ type: "task-finished", outcome });
  }

  private register(node: TaskNode): TaskInfo {
    const { run } = this;
    const { name, identity, desc, location, dir, entry } = node;
    const code = node.kind === "leaf" && node.action.kind === "run" ? node.action : undefined;
    const role = node.kind !== "leaf" ? "group" : code ? run.implementations.roleOf(code) : "bookkeeping";
    const needs = node.needs.map((need) => need.name);
    const info: TaskInfo = {
      name,
      identity,
      desc,
      location,
      rundir: dir,
      role,
      needs,
      parent: node.parent?.name,
      entry,
    };
    if (node.kind === "leaf" && (code ? run.implementations.doesNothing(code) : node.action.kind === "none"))
      info.empty = true;
    if (identity !== name) {
      info.cell = this.labelOf(node) || undefined;
      run.identities.set(name, identity);
      if (node.kind !== "leaf" || !node.sharesDir) run.places.addCell(identity, dir);
    }
    run.infos.set(name, info);
    return info;
  }

  private time(nodes: Set<TaskNode>): void {
    const { journal, cache, useCache, slots } = this.run;
    let isAnyLong = false;
    for (const node of nodes) {
      const info = this.info(node);
      if (info.role !== "work") continue;
      const last = journal.get(node.name);
      info.expected =
        last?.kind === "work" ? last.result.duration : useCache ? cache.duration(node.identity) : undefined;
      isAnyLong ||= (info.expected ?? 0) >= 1;
    }
    if (isAnyLong && slots.size > 1) this.measureChains(nodes);
  }

  private measureChains(nodes: Set<TaskNode>): void {
    const waiting = new Map<TaskNode, number>();
    for (const node of nodes) for (const one of earlierThan(node)) waiting.set(one, (waiting.get(one) ?? 0) + 1);
    const order = [...nodes].filter((node) => !waiting.has(node));
    for (const node of order) {
      // Whole seconds, so that noise does not undo the order of definition.
      const chain = (this.chains.get(node.name) ?? 0) + Math.floor(this.info(node).expected ?? 0);
      this.chains.set(node.name, chain);
      for (const earlier of earlierThan(node).filter((one) => nodes.has(one))) {
        this.chains.set(earlier.name, Math.max(chain, this.chains.get(earlier.name) ?? 0));
        waiting.set(earlier, (waiting.get(earlier) ?? 1) - 1);
        if (waiting.get(earlier) === 0) order.push(earlier);
      }
    }
  }
}
