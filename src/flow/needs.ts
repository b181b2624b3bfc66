import { hasExpression } from "../expr/index.js";
import { bodiesAround, neighbourNames, neighbourOf, staticChain } from "./chain.js";
import { isAbstract } from "./definitions.js";
import { LIMITS } from "./limits.js";
import type { Package, Project, Reference, TaskDef } from "./model.js";
import { checkVisible, isOrInherits, lookUp, nameIn, notFound, taskNames } from "./names.js";
import { mistake } from "./problems.js";

const NEEDS_OF = ".needs";

/** An entry of `needs`, and the task that lists it. */
export interface Need extends Reference {
  of: TaskDef;
}

function topLevel(def: TaskDef): TaskDef {
  return def.owner ? topLevel(def.owner) : def;
}

/** The top-level task that a name in `needs` or `feeds` means, if there is one. */
function lookUpNeeded(project: Project, name: string, { home, of }: Need): TaskDef | undefined {
  return lookUp(project, name, home, (pkg: Package, short: string) => {
    const mine = pkg !== home.pkg && isOrInherits(home.pkg, pkg) ? home.pkg.tasks.get(short) : undefined;
    // An override holds throughout its package, even where the base's task is named in full.
    return mine?.overridden && mine.name !== topLevel(of).name ? mine : pkg.tasks.get(short);
  });
}

/** The name of the task whose needs an entry `x.needs` stands for. */
export function whoseNeeds(project: Project, name: string, need: Need): string | undefined {
  if (!name.endsWith(NEEDS_OF)) return undefined;
  const isTask =
    need.home.pkg.tasks.has(name) || project.packages.get(name.slice(0, -NEEDS_OF.length))?.tasks.has("needs");
  return isTask ? undefined : name.slice(0, -NEEDS_OF.length);
}

/** Throws a UserError for a task that does not exist or cannot be seen from there. */
export function findNeeded(project: Project, name: string, need: Need, verb = "needs"): TaskDef {
  const lead = `task '${need.of.short}' ${verb}`;
  const def = lookUpNeeded(project, name, need);
  if (!def) {
    const more = neighbourNames(project, need.of);
    throw notFound(project, name, need.home, { lead, at: need.text, shorts: taskNames, more });
  }
  checkVisible(def, need, lead);
  return def;
}

/** Throws a UserError for a task that cannot be needed, and warns of one that should not be. */
export function checkNeeded(project: Project, def: TaskDef, { text, home, of }: Need): void {
  if (isAbstract(def) && !project.substitutions.has(def.name)) {
    throw mistake(`task '${of.short}' needs '${def.name}', which is abstract: it can only be a base, in 'uses'`, text);
  }
  if (!def.scope.includes("export") && def.home.pkg.origin !== "built-in" && !isOrInherits(home.pkg, def.home.pkg)) {
    project.problems.warn(`task '${of.short}' needs '${def.name}', which its package does not export`, text);
  }
}

/** The entries of `needs` along a chain, a base's first. */
export function needsOf(links: readonly TaskDef[]): Need[] {
  const needs: Need[] = [];
  for (let index = links.length - 1; index >= 0; index--) {
    const of = links[index] as TaskDef;
    for (const { text, home, target } of of.needs) needs.push({ text, home, target, of });
  }
  return needs;
}

/** What runs in a task's place, which is mostly itself. */
export function substituted(project: Project, def: TaskDef): TaskDef {
  if (project.substitutions.size === 0) return def;
  let runs = def;
  for (let step = 0; step < LIMITS.depth; step++) {
    const next = project.substitutions.get(runs.name);
    if (!next || next === runs) break;
    runs = next;
  }
  return runs;
}

/** Whether a name in a subtask's `needs` may be that of a task in an enclosing body. */
function mayBeNeighbour(project: Project, name: string, of: TaskDef): boolean {
  if (!of.owner) return false;
  return neighbourOf(project, of, name) !== undefined || bodiesAround(project, of).some((body) => body.isOpen);
}

/**
 * The top-level tasks that one entry of `needs` stands for, as far as that is known without an instance. Throws a
 * UserError.
 */
export function staticNeed(project: Project, need: Need, path: TaskDef[] = []): TaskDef[] {
  if (need.target) return [need.target];
  if (hasExpression(need.text.value) && need.of.owner) return [];
  const name = nameIn(project, need);
  const whose = whoseNeeds(project, name, need);
  if (mayBeNeighbour(project, whose ?? name, need.of)) return [];
  const def = findNeeded(project, whose ?? name, need);
  if (whose === undefined) return [def];
  if (path.includes(def) || path.length > LIMITS.depth) {
    throw mistake(`'${name}' stands for itself`, need.text, "CircularDependency");
  }
  const all = needsOf(staticChain(project, def)?.links ?? [def]);
  return [...new Set(all.flatMap((each) => staticNeed(project, each, [...path, def])))];
}
