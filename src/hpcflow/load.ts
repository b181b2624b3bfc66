import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { messageOf, userError } from "../core/problem.js";
import type { GraphResult } from "../engine/engine.js";
import type { Listener, TaskOutcome } from "../engine/events.js";
import type { Implementations } from "../engine/implementation.js";
import type { Graph } from "../graph/node.js";
import { needsOf } from "./element/needs.js";
import { elementWork } from "./element/work.js";
import { type Elements, expandElements } from "./elements.js";
import { ELEMENT_TASK, graphOf, type Workflow } from "./graph.js";
import { ARTIFACTS, artifactsDir, RESULTS } from "./layout.js";
import { Ledger } from "./ledger.js";
import { pruneArtifacts, publishArtifacts, writeResults } from "./results.js";
import { unsetRunVariables } from "./run-variables.js";
import { KeptSeed } from "./seed.js";
import { slipsOf } from "./slips.js";
import { readTemplate } from "./template/template.js";

export interface TemplateOptions {
  /** Absolute. */
  file: string;
  vars: Record<string, string>;
  env: Environment;
  rundir: string;
  clean: boolean;
  /** Other jobs run the rest of it, and must arrive at the same elements. */
  shared: boolean;
  /** Scripts are cached even where the template does not say so. */
  cachesAll: boolean;
}

export interface LoadedTemplate {
  graph: Graph;
  /** The given implementations, and that of the template's elements. */
  extend(implementations: Implementations): Implementations;
  /** Makes the workflow directory. The caller holds the run directory's lock. */
  begin(): void;
  /** Shows a reused element's saved files at once, since those after it may read them. */
  listen: Listener;
  /**
   * Writes the results and shows the saved files, whatever became of the run, and gives their absolute paths.
   * After a `partial` run, the saved files of the elements that it did not reach stay.
   */
  finish(result: GraphResult, partial: boolean): string[];
}

/** Whether an executable fits depends on the resources alone, and most elements share theirs. */
function checkExecutables(elements: Elements): void {
  for (const own of elements.values()) {
    for (const element of new Map(own.map((one) => [one.resources, one])).values()) needsOf(element);
  }
}

function writing<T>(dir: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw userError(`cannot write in the workflow directory ${dir}: ${messageOf(error)}`);
  }
}

/** Checks a template and compiles it to a graph. It writes nothing. Throws a UserError. */
export function loadTemplate({ file, vars, env, rundir, clean, shared, cachesAll }: TemplateOptions): LoadedTemplate {
  if (process.platform === "win32")
    throw userError("templates run their commands in bash, so they need Linux or macOS");
  const seed = new KeptSeed(clean);
  const template = readTemplate({
    file,
    vars,
    env,
    seed: (name) => (shared ? name : seed.in(path.join(rundir, name))),
  });
  const { mode } = template.cache;
  const cached = mode === "unset" ? cachesAll : mode !== "off";
  if (seed.isUsed && cached) {
    const message =
      "a random sequence has no seed, so a new run directory gets new values and cannot restore their elements";
    template.warnings.push({ severity: "warning", message });
  }
  template.warnings.push(...unsetRunVariables(template, env), ...slipsOf(template));
  const elements = expandElements(template);
  checkExecutables(elements);
  const dir = path.join(rundir, template.name);
  const ledger = new Ledger(elements);
  const workflow: Workflow = { template, dir, elements, ledger, instances: new Map() };
  const work = elementWork(workflow);
  const shown = new Set<TaskOutcome>();

  return {
    graph: graphOf(workflow),
    extend: (others) => ({
      ...others,
      find: async (code) => (code.text === ELEMENT_TASK ? work : others.find(code)),
    }),
    begin: () =>
      writing(dir, () => {
        fs.mkdirSync(artifactsDir(dir), { recursive: true });
        // A run that is killed must not leave the results of the one before as if they were its own.
        fs.rmSync(path.join(dir, RESULTS), { force: true });
        seed.keep(dir);
      }),
    listen(event) {
      if (event.type !== "task-finished" || !["fresh", "restored"].includes(event.outcome.state)) return;
      try {
        publishArtifacts(workflow, event.outcome.task.name);
        shown.add(event.outcome);
      } catch {
        // `finish` tries again, and fails the run.
      }
    },
    finish: ({ tasks, outputs }, partial) =>
      writing(dir, () => {
        for (const items of outputs.values()) ledger.take(items);
        writeResults(workflow);
        const finished = tasks.filter(({ state }) => ["ran", "fresh", "restored", "failed"].includes(state));
        for (const outcome of finished) if (!shown.has(outcome)) publishArtifacts(workflow, outcome.task.name);
        const names = finished.map(({ task }) => task.name);
        if (!partial) pruneArtifacts(workflow, names);
        return [path.join(dir, RESULTS), path.join(dir, ARTIFACTS)];
      }),
  };
}
