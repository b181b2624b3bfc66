import { setMaxListeners } from "node:events";
import path from "node:path";
import { Digests } from "../cache/digests.js";
import { Places } from "../cache/places.js";
import { realPathOf } from "../core/files.js";
import type { Item } from "../core/item.js";
import { Company } from "./company.js";
import type { TaskOutcome } from "./events.js";
import { BOOKKEEPING, Journal } from "./journal.js";
import { Roster } from "./roster.js";
import { Pass } from "./scheduler.js";
import { Scratch } from "./scratch.js";
import { Slots } from "./slots.js";
import type { Run, Settings } from "./state.js";
import { Tracked } from "./tracked.js";
import { Workspace } from "./workspace.js";

/** How many tasks may be looked up at once. Most look-ups never wait, and the rest wait for a service. */
const CHECKS = 16;
/** From this pass on, results are fetched as they are found, so none can be lost later. */
const EAGER_PASS = 3;

export interface GraphResult {
  /** 0 only when every requested task passed, or in a run that only looks ahead, would be tried. */
  status: number;
  /** Each task's last outcome, in order of completion. */
  tasks: TaskOutcome[];
  /** The output of each requested task, by name. */
  outputs: Map<string, Item[]>;
}

function openRun(settings: Settings): Run {
  const { rundir, checkout, baseRundir, signal } = settings;
  const places = new Places(checkout, rundir, realPathOf(rundir));
  const digests = new Digests(places, path.join(rundir, BOOKKEEPING, "digests-1"), signal);
  const checks = new Slots(CHECKS);
  return {
    ...settings,
    places,
    journal: new Journal(rundir, settings.clean),
    base: baseRundir === undefined ? undefined : { rundir: baseRundir, journal: new Journal(baseRundir) },
    workspace: new Workspace(places, digests, settings.cache, settings.backlog),
    scratch: new Scratch(rundir),
    tracked: new Tracked(),
    company: new Company(),
    slots: new Slots(settings.runner.capacity ?? settings.jobs, checks),
    checks,
    infos: new Map(),
    identities: new Map(),
    itemDigests: new Map(),
    recentParts: new Map(),
    products: new Map(),
    executed: new Map(),
    strays: new Map(),
  };
}

/** Judging this many tasks takes as long as a download, which can as well run meanwhile. */
const MANY_TASKS = 300;
const MOST_FORESEEN = 4;

async function foreseeTargets({ graph, cache, useCache, force, dryRun }: Run, roster: Roster): Promise<void> {
  if (roster.size < MANY_TASKS || !useCache || force || dryRun) return;
  await cache.opening;
  for (const { identity } of graph.targets.slice(0, MOST_FORESEEN)) cache.foresee?.(identity);
}

/** Reuses or runs every task that the graph's targets reach. Unless it is a dry run, the caller holds the lock. */
export async function runGraph(settings: Settings): Promise<GraphResult> {
  setMaxListeners(0, settings.signal);
  const run = openRun(settings);
  const roster = new Roster(run);
  try {
    roster.add(run.graph.targets);
    void foreseeTargets(run, roster);
    for (let count = 1; ; count++) {
      if (count === EAGER_PASS) run.download = "all";
      const pass = new Pass(run, roster);
      const targets = await Promise.all(run.graph.targets.map((target) => pass.request(target)));
      if (pass.lost && count <= EAGER_PASS && !run.signal.aborted) continue;
      const isWhole = !pass.lost && targets.every(({ flow }) => flow === "passed" || flow === "pending");
      const outputs = new Map(targets.map(({ node, items }) => [node.name, items]));
      return { status: pass.failures.status || (isWhole ? 0 : 1), tasks: [...roster.outcomes.values()], outputs };
    }
  } finally {
    run.journal.close();
    run.scratch.close();
    if (!run.dryRun) run.workspace.digests.save();
  }
}
