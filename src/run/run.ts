import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Cache } from "../cache/cache.js";
import { type CacheOptions, openCache } from "../cache/open.js";
import type { Scope } from "../cache/store.js";
import { statOf } from "../core/files.js";
import { outDirVariables, rundirOf } from "../core/out-dir.js";
import { messageOf, problemsOf, UserError, userError } from "../core/problem.js";
import { removeTree } from "../core/removal.js";
import type { Backlog } from "../engine/backlog.js";
import { runGraph } from "../engine/engine.js";
import type { Listener, RunSummary } from "../engine/events.js";
import { BOOKKEEPING } from "../engine/journal.js";
import { localRunner } from "../engine/local-runner.js";
import { LOCK, type Lock, lockRundir } from "../engine/lock.js";
import { type Runner, SPOOLS } from "../engine/runner.js";
import type { Sharing } from "../engine/state.js";
import type { Graph } from "../graph/node.js";
import { openImplementations } from "../tasks/registry.js";
import { checkoutOf } from "./checkout.js";
import { load } from "./load.js";
import { only } from "./only.js";
import type { RunOptions } from "./options.js";

/** As a shell reports a command that was interrupted. */
const CANCELLED = 130;

export interface RunHooks extends Sharing {
  listen: Listener;
  /** Aborting it stops every task and ends the run. */
  signal: AbortSignal;
  /** Opens the cache; by default the store on disk. With `cache: false` it serves `given` results alone. */
  cache?(options: Omit<CacheOptions, "env">): Cache | Promise<Cache>;
  /** Hears, while the flow is still loading, which cache will be opened. */
  expectCache?(scope: Scope): void;
  /** Takes directories that need not be made during the run. The caller flushes it. */
  backlog?: Backlog;
  /** Takes over freeing the run directory, for a caller that has yet to read the logs. */
  keepLock?(release: () => void): void;
  /** Adds what other jobs know of the tasks, for the test results. */
  complete?(summary: RunSummary): RunSummary;
  /** Narrows the graph. Any node can be a target. */
  choose?(graph: Graph): Graph | Promise<Graph>;
}

/** What one run has opened, and must close in the opposite order. */
type Closers = (() => void | Promise<void>)[];

async function openRunner(
  { runner, runnerOptions, env }: RunOptions,
  rundir: string,
  warn: (message: string) => void,
): Promise<Runner> {
  if (runner !== "local") {
    return (await import("../runners/open.js")).openRunner(runner, runnerOptions, { rundir, env, warn });
  }
  const unused = Object.keys(runnerOptions).join(", ");
  if (unused)
    warn(`tasks run on this machine, so the runner's options (${unused}) have no effect. Name a runner, such as slurm`);
  return localRunner();
}

function warner({ listen }: RunHooks): (message: string) => void {
  return (message) => listen({ type: "problem", problem: { severity: "warning", message } });
}

function scopeOf(root: string, rootdir: string, { env, cachePrefix }: RunOptions): Scope {
  return { project: `${root} ${path.relative(checkoutOf(rootdir, env), rootdir)}`, prefix: cachePrefix };
}

function clean(rundir: string): void {
  const own = path.join(rundir, BOOKKEEPING);
  for (const name of fs.readdirSync(rundir)) if (name !== BOOKKEEPING) removeTree(path.join(rundir, name));
  for (const name of fs.readdirSync(own)) if (name !== LOCK) removeTree(path.join(own, name));
}

/** Undefined when the run was cancelled while it waited for its turn. */
async function enterRundir(
  options: RunOptions,
  hooks: RunHooks,
  rundir: string,
  runner: Runner,
  closers: Closers,
): Promise<Lock | undefined> {
  const notify = (text: string): void => hooks.listen({ type: "notice", text });
  try {
    const lock = await lockRundir(rundir, { env: options.env, signal: hooks.signal, notify });
    if (!lock) return undefined;
    if (hooks.keepLock) hooks.keepLock(lock.release);
    else closers.push(lock.release);
    await runner.endLeftovers?.();
    if (fs.readdirSync(path.join(rundir, BOOKKEEPING)).some((name) => name.endsWith(SPOOLS))) {
      const { endOtherLeftovers } = await import("../runners/open.js");
      await endOtherLeftovers(options.runner, { rundir, env: options.env, warn: warner(hooks) });
    }
    if (options.clean) clean(rundir);
    return lock;
  } catch (error) {
    throw error instanceof UserError ? error : userError(`cannot use the run directory ${rundir}: ${messageOf(error)}`);
  }
}

async function perform(options: RunOptions, hooks: RunHooks, summary: RunSummary, closers: Closers): Promise<void> {
  const begun = process.uptime();
  const clock = (): number => process.uptime() - begun;
  const { listen, signal, hold, keep, given, ended, endingOf } = hooks;
  const { rundir } = summary;
  const { baseRundir, dryRun } = options;
  if (baseRundir !== undefined && !statOf(baseRundir)?.isDirectory()) {
    throw userError(`the base run directory ${baseRundir} does not exist`);
  }
  let { graph, template, keepGraph } = await load(options, summary, {
    shared: options.shard !== undefined || !!hooks.choose,
    onRoot: (name, dir) => hooks.expectCache?.(scopeOf(name, dir, options)),
  });
  summary.root = graph.root;
  summary.checkout = checkoutOf(graph.rootdir, options.env);
  summary.targets = graph.targets.map(({ name }) => name);
  if (graph.listing !== undefined) listen({ type: "listing", text: graph.listing });
  for (const problem of graph.warnings) listen({ type: "problem", problem });

  const warn = warner(hooks);
  const runner = await openRunner(options, rundir, warn);
  const implementations = template ? template.extend(openImplementations()) : openImplementations();
  if (options.shard !== undefined) {
    const { chooseShard } = await import("../shards/choose.js");
    graph = chooseShard(graph, options.shard, implementations.roleOf, (text) => listen({ type: "notice", text }));
  }
  if (options.only)
    graph = only(graph, options.only, options.shard === undefined ? "requested tasks" : "shard's tests");
  const { tests } = graph;
  graph = (await hooks.choose?.(graph)) ?? graph;

  const lock = dryRun ? undefined : await enterRundir(options, hooks, rundir, runner, closers);
  if (!dryRun && !lock) return;
  keepGraph?.();
  const useCache = options.cache !== "false";
  const scope = {
    ...scopeOf(graph.root, graph.rootdir, options),
    readOnly: dryRun || !useCache || options.cache === "read-only",
    warn,
  };
  const cache = (await hooks.cache?.(scope)) ?? (await openCache({ ...scope, env: options.env }));
  closers.push(() => cache.close(signal.aborted));
  closers.push(() => runner.close(), implementations.close);

  const out = outDirVariables(rundir, options.runId);
  if (tests && !dryRun && (!hold || given)) {
    const { writeResults } = await import("./results/write.js");
    const { complete = (own) => own } = hooks;
    closers.push(() => writeResults(out.DFM_OUT_DIR, complete({ ...summary, duration: clock() }), tests));
  }

  if (!dryRun) template?.begin();
  const result = await runGraph({
    graph,
    rundir,
    checkout: summary.checkout,
    env: { ...options.env, ...out, ...(baseRundir && { DFM_BASE_RUNDIR: baseRundir }) },
    jobs: options.jobs ?? os.availableParallelism(),
    force: options.force,
    // A template's elements do not stop each other, and the saved files of every one are wanted.
    keepGoing: options.keepGoing || template !== undefined,
    dryRun,
    clean: options.clean,
    audit: options.audit,
    traceScripts: options.cache === "auto",
    useCache,
    cachePrefix: options.cachePrefix,
    download: template ? "all" : options.download,
    baseRundir,
    holdsLock: lock?.isHeld,
    cache,
    backlog: hooks.backlog,
    runner,
    implementations,
    emit(event) {
      if (!dryRun) template?.listen(event);
      listen(event);
    },
    signal,
    clock,
    hold,
    keep,
    given,
    ended,
    endingOf,
  });
  summary.status = result.status;
  summary.tasks = result.tasks;
  if (template && !dryRun) summary.outputs = template.finish(result, signal.aborted || graph !== template.graph);
}

/** Loads a flow or a template and runs it. It never throws: whatever went wrong is in the summary. */
export async function run(options: RunOptions, hooks: RunHooks): Promise<RunSummary> {
  const summary: RunSummary = {
    root: "",
    status: 1,
    cancelled: false,
    started: Date.now(),
    duration: 0,
    rundir: rundirOf(options.cwd),
    checkout: checkoutOf(options.cwd, options.env),
    targets: [],
    tasks: [],
    problems: [],
  };
  const listen: Listener = (event) => {
    if (event.type === "problem") summary.problems.push(event.problem);
    hooks.listen(event);
  };
  const closers: Closers = [];
  try {
    await perform(options, { ...hooks, listen }, summary, closers);
  } catch (error) {
    summary.status = error instanceof UserError ? error.status : 1;
    for (const problem of problemsOf(error)) listen({ type: "problem", problem });
  }
  summary.cancelled = hooks.signal.aborted;
  if (summary.cancelled) summary.status = CANCELLED;
  for (const close of closers.reverse()) {
    try {
      await close();
    } catch (error) {
      listen({ type: "problem", problem: { severity: "warning", message: messageOf(error) } });
    }
  }
  summary.duration = (Date.now() - summary.started) / 1000;
  listen({ type: "run-finished", summary });
  return summary;
}
