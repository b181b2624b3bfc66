import { hasExpression } from "../expr/index.js";
import { lineageOf, membersOf, sharedChain, staticChain } from "./chain.js";
import { checkKeys } from "./check-keys.js";
import { cycleMessage, findCycles } from "./cycles.js";
import { subtasksOf } from "./definitions.js";
import { checkFlags } from "./flags.js";
import { readInstance } from "./instances.js";
import type { Home, Package, Project, Reference, TaskDef } from "./model.js";
import { isDangling, nameIn } from "./names.js";
import { checkNeeded, type Need, needsOf, staticNeed, substituted, whoseNeeds } from "./needs.js";
import { unlessMistaken } from "./problems.js";
import { homeOf } from "./variables.js";
import { child, items, type Written } from "./written.js";

/** Does the work and records its mistake, apart from the others if that is only a package that cannot be found. */
export function recording<T>(project: Project, work: () => T): T | undefined {
  return project.problems.attempt(() => {
    try {
      return work();
    } catch (error) {
      if (!isDangling(error)) throw error;
      for (const problem of error.problems) project.dangling.add({ ...problem, kind: "LoadError" });
      return undefined;
    }
  });
}

function checkInstances(project: Project, block: Written, key: "tags" | "requires", home: Home): void {
  const list = child(block, key);
  if (list) for (const entry of items(list)) recording(project, () => readInstance(project, entry, key, home));
}

function checkNeed(project: Project, of: TaskDef, reference: Reference): void {
  const { text, home } = reference;
  const need: Need = { text, home, of };
  const isComputed = hasExpression(text.value);
  if (isComputed && of.owner) return;
  // A computed need may read the task's own parameters, and is then left to its instance.
  const name = isComputed ? unlessMistaken(() => nameIn(project, need)) : text.value;
  const needed = name === undefined ? undefined : staticNeed(project, need)[0];
  if (!needed || whoseNeeds(project, name ?? "", need) !== undefined) return;
  checkNeeded(project, needed, need);
  // A task that uses this one may add to a body, and `set` may change what is computed.
  if (!isComputed && !of.owner) reference.target = needed;
}

/** Records the mistakes in a task and its body that are the same for every instance. */
export function checkTask(project: Project, def: TaskDef): void {
  const chain = recording(project, () => sharedChain(project, def));
  for (const reference of def.needs) recording(project, () => checkNeed(project, def, reference));
  checkInstances(project, def.written, "tags", def.home);
  checkInstances(project, def.written, "requires", def.home);
  checkKeys(project.problems, def, chain);
  if (chain && def.settings.some((setting) => setting.isDefinition)) checkFlags(project.problems, chain.params);
  for (const member of subtasksOf(def)) checkTask(project, member);
}

export function checkPackage(project: Project, pkg: Package): void {
  checkInstances(project, pkg.written, "tags", homeOf(pkg));
  checkFlags(project.problems, pkg.params);
  for (const type of pkg.types.values()) {
    recording(project, () => lineageOf(project, type));
    checkInstances(project, type.written, "tags", type.home);
  }
  for (const def of pkg.tasks.values()) if (!def.variant) checkTask(project, def);
}

/** The top-level tasks that a task or its body needs, with the entry that says so, as far as is known at loading. */
export function staticNeeds(project: Project, def: TaskDef, seen = new Set<TaskDef>()): Map<TaskDef, Written> {
  const found = new Map<TaskDef, Written>();
  const chain = staticChain(project, def);
  const family = def.variant && staticChain(project, def.variant.of);
  for (const need of needsOf([...(chain?.links ?? [def]), ...(family?.links ?? [])])) {
    for (const each of unlessMistaken(() => staticNeed(project, need)) ?? []) found.set(each, need.text);
  }
  for (const feeder of [...(def.variant?.of.feeders ?? []), ...def.feeders]) found.set(feeder, feeder.label);
  if (def.family || (def.body.length === 0 && def.branches.length === 0 && chain?.links.length === 1)) return found;
  for (const member of [...(chain ? membersOf(chain) : def.body), ...def.branches.flat()]) {
    if (seen.size === seen.add(member).size) continue;
    for (const [needed, at] of staticNeeds(project, member, seen)) found.set(needed, at);
  }
  return found;
}

/** `staticNeeds` for the usual task, which has no subtasks and names each need plainly. */
function plainNeeds({ chain, feeders }: TaskDef): TaskDef[] | undefined {
  const found = feeders.slice();
  const isPlain = (link: TaskDef) =>
    !link.variant && subtasksOf(link).length === 0 && link.needs.every(({ target }) => target && found.push(target));
  return chain?.links.every(isPlain) ? found : undefined;
}

export function checkCycles(project: Project): void {
  const edgesOf = (def: TaskDef) =>
    (plainNeeds(def) ?? [...staticNeeds(project, def).keys()]).map((each) => substituted(project, each));
  const packages = [...project.packages.values()].filter((pkg) => pkg.origin !== "built-in" && !pkg.incomplete);
  const starts = packages.flatMap((pkg) => [...pkg.tasks.values()].map((def) => substituted(project, def)));
  for (const cycle of findCycles(starts, edgesOf)) {
    const [first, last] = [cycle[0], cycle.at(-1)] as [TaskDef, TaskDef];
    const at = [...staticNeeds(project, last)].find(([needed]) => substituted(project, needed) === first)?.[1];
    project.problems.error(cycleMessage(cycle.map((def) => def.name)), at ?? last.label, "CircularDependency");
  }
}
