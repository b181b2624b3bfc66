import type { JsonMap } from "../core/json.js";
import { type Problem, UserError, userError } from "../core/problem.js";
import { noteOtherSource } from "../core/sources.js";
import { readGiven } from "../flow/given.js";
import { loadProject } from "../flow/load.js";
import type { LoadRequest, Project, TaskDef } from "../flow/model.js";
import { Problems } from "../flow/problems.js";
import { findTarget, rootTasks } from "../flow/targets.js";
import { readWords } from "../flow/words.js";
import { buildGraph, noTargets } from "../graph/build.js";
import type { Hooks } from "../graph/builder.js";
import { previewParams } from "../graph/describe.js";
import type { Graph } from "../graph/node.js";
import { planTests } from "../graph/tests/index.js";
import { checkEverything } from "../graph/validate.js";
import { compileMatchers, unknownKeys } from "../markers/matchers.js";
import { generateTasks } from "../tasks/functions/generate.js";
import { runCheck } from "../tasks/python/check.js";
import { findPlugins, type Plugins } from "../tasks/python/plugins.js";
import type { ProjectOptions } from "./options.js";

export type { Project };

/** Code that a project or a plug-in brings may answer differently each time. */
function fromCode<T>(ask: () => T): T {
  noteOtherSource();
  return ask();
}

/** Reads the flow files. Throws a UserError with every mistake found. */
export async function openProject(options: ProjectOptions, onRoot?: LoadRequest["onRoot"]): Promise<Project> {
  const { cwd, env, root, config, packageMaps, overrides } = options;
  let plugins: Plugins | undefined;
  return loadProject({
    ...{ cwd, env, root, config, packageMaps, overrides, onRoot },
    given: readGiven(options.paramFiles, options.defines, cwd),
    plugins: () => {
      plugins ??= fromCode(() => findPlugins(env, cwd));
      return plugins;
    },
  });
}

function hooksOf({ request: { env, cwd } }: Project): Hooks {
  return {
    generate: (request) => fromCode(() => generateTasks({ ...request, env, cwd })),
    check: (request) => fromCode(() => runCheck({ ...request, env, cwd })),
    checkMatcher(matcher, at) {
      try {
        compileMatchers([matcher]);
        return unknownKeys(matcher);
      } catch (error) {
        throw error instanceof UserError ? userError(error.message, at) : error;
      }
    },
  };
}

/** The graph for the arguments of `run`: task names, and flags that the flow declares. Throws a UserError. */
export async function graphOf(opened: Project, words: string[]): Promise<Graph> {
  const { names, needs, given } = readWords(opened, words);
  const forPackages = given.filter((each) => each.reaches === "packages");
  // A package's parameter can decide which tasks there are.
  const { request } = opened;
  const project =
    forPackages.length > 0
      ? loadProject({ ...request, onRoot: undefined, given: [...request.given, ...forPackages] })
      : opened;
  const problems = new Problems();
  const find = (all: string[]) => all.flatMap((name) => problems.attempt(() => findTarget(project, name)) ?? []);
  const found = problems.settle(() => ({ targets: find(names), needs: find(needs) }));
  const targets = names.length > 0 ? found.targets : rootTasks(project).map((def) => ({ def }));
  if (targets.length === 0) throw noTargets(project);
  const hooks = hooksOf(project);
  return planTests(buildGraph(project, hooks, { targets, needs: found.needs, given }), project, hooks);
}

/** Every mistake that shows without running anything, and the graph of the root package's tasks if there is none. */
export function checkProject(project: Project): { problems: Problem[]; graph?: Graph } {
  return checkEverything(project, hooksOf(project));
}

/** The values that a task's parameters would have in a run, without those that cannot be told yet. */
export function describeParams(project: Project, def: TaskDef): JsonMap {
  return previewParams(project, hooksOf(project), def);
}
