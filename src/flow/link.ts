import { isMap } from "../core/json.js";
import { usageError } from "../core/problem.js";
import { membersOf, staticChain } from "./chain.js";
import { checkCycles, checkPackage, checkTask, recording } from "./check.js";
import { findCycles } from "./cycles.js";
import { isAbstract, maps, readTask } from "./definitions.js";
import type { Home, Package, Project, Reference, TaskDef } from "./model.js";
import { isDangling, lookUp, lookUpTask, nameIn, notFound, taskNames } from "./names.js";
import { findNeeded } from "./needs.js";
import { mistake } from "./problems.js";
import { homeOf } from "./variables.js";
import { child, entries, locateKey, textAt, textOf, type Written } from "./written.js";

/** Nothing waits for a task that feeds a missing package, so no run would ever tell of it. */
function findFed(project: Project, def: TaskDef, reference: Reference): TaskDef {
  const name = nameIn(project, reference);
  try {
    return findNeeded(project, name, { ...reference, of: def }, "feeds");
  } catch (error) {
    const message = `task '${def.short}' feeds nothing by '${name}', since that package cannot be found`;
    if (isDangling(error)) project.problems.warn(message, reference.text);
    throw error;
  }
}

function linkFeeds(project: Project, pkg: Package): void {
  for (const def of pkg.tasks.values()) {
    for (const reference of def.feeds) {
      recording(project, () => {
        const fed = findFed(project, def, reference);
        if (isAbstract(fed)) {
          const message = `task '${def.short}' feeds '${fed.name}', which is abstract. The tasks that use it are not fed`;
          project.problems.warn(message, reference.text);
        }
        // The base's own copy of an inherited task already feeds any other package.
        if (!fed.feeders.includes(def) && (!def.inherited || fed.home.pkg === pkg)) fed.feeders.push(def);
      });
    }
  }
}

/** Follows the references of the packages that have been read, which may lead to further packages. */
export function link(project: Project): void {
  const { loader } = project;
  if (loader.linking) return;
  loader.linking = true;
  try {
    for (let pkg = loader.unlinked.shift(); pkg; pkg = loader.unlinked.shift()) {
      if (pkg.incomplete) continue;
      linkFeeds(project, pkg);
      // A test checks the built-in packages, so that no run has to.
      if (pkg.origin !== "built-in") checkPackage(project, pkg);
    }
  } finally {
    loader.linking = false;
  }
}

/** The full name of a task or a subtask. */
function fullName(project: Project, pkg: Package, short: string): string | undefined {
  const def = pkg.tasks.get(short);
  if (def) return def.name;
  const dot = short.lastIndexOf(".");
  const find = (name: string): TaskDef | undefined => {
    const at = name.lastIndexOf(".");
    const owner = at > 0 && !pkg.tasks.has(name) ? find(name.slice(0, at)) : undefined;
    const chain = owner && staticChain(project, owner);
    return pkg.tasks.get(name) ?? (chain && membersOf(chain).find((each) => each.short === name.slice(at + 1)));
  };
  return dot > 0 && find(short) ? `${pkg.name}.${short}` : undefined;
}

function substitute(project: Project, home: Home, target: string, replacement: Written | string, at?: Written): void {
  const lead = at ? "the override" : "--override";
  const name = lookUp(project, target, home, (pkg, short) => fullName(project, pkg, short));
  if (!name) throw notFound(project, target, home, { lead: `${lead} replaces`, at, shorts: taskNames });
  if (typeof replacement !== "string" && isMap(replacement.value)) {
    const def = Object.assign(readTask(project, replacement, home, undefined, target), { name });
    checkTask(project, def);
    project.substitutions.set(name, def);
    return;
  }
  const text = typeof replacement === "string" ? undefined : textOf(replacement);
  const wanted = text ? nameIn(project, { text, home }) : String(replacement);
  const def = lookUpTask(project, wanted, home);
  if (!def) throw notFound(project, wanted, home, { lead: `${lead} names`, at: text, shorts: taskNames });
  project.substitutions.set(name, def);
}

function linkWritten(project: Project, pkg: Package): void {
  const { problems } = project;
  if (pkg.base) linkWritten(project, pkg.base);
  for (const [target, replacement] of entries(child(pkg.written, "overrides"))) {
    if (replacement.value === null) problems.error(`the override of '${target}' names no task`, locateKey(replacement));
    else problems.attempt(() => substitute(project, viewOf(project, homeOf(pkg)), target, replacement, replacement));
  }
  for (const { written, home } of pkg.selected) {
    for (const entry of maps(child(written, "overrides"))) {
      const [target, replacement] = [textAt(entry, "task") ?? textAt(entry, "override"), child(entry, "with")];
      const old = child(entry, "package");
      if (old) problems.warn("overriding a package has no effect. Use a package map or a parameter", locateKey(old));
      else if (!target) problems.error("an override needs 'task', the task to replace", entry);
      if (!target || !replacement) continue;
      problems.attempt(() => substitute(project, viewOf(project, home), target.value, replacement, target));
    }
  }
}

/** The substitutions of a base package apply to the tasks that the root package inherits from it. */
function viewOf(project: Project, home: Home): Home {
  return { ...home, pkg: project.root };
}

function warnOfIgnored(project: Project): void {
  const applied = new Set<Package>();
  for (let pkg: Package | undefined = project.root; pkg; pkg = pkg.base) applied.add(pkg);
  for (const pkg of [...project.packages.values()].filter((each) => !applied.has(each))) {
    for (const block of [pkg.written, ...pkg.selected.map((config) => config.written)]) {
      const overrides = child(block, "overrides");
      if (overrides && Object.keys(overrides.value ?? {}).length > 0) {
        project.problems.warn("'overrides' has no effect in an imported package", locateKey(overrides));
      }
    }
  }
}

/** Applies the root package's `overrides`, its configuration's, and `--override`. Then no cycle can come or go. */
export function linkSubstitutions(project: Project): void {
  if (project.root.incomplete) return;
  linkWritten(project, project.root);
  warnOfIgnored(project);
  for (const text of project.request.overrides) {
    const [, target, replacement] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!target || !replacement) throw usageError(`--override takes TARGET=REPLACEMENT, not '${text}'`);
    project.problems.attempt(() => substitute(project, homeOf(project.root), target.trim(), replacement.trim()));
  }
  const next = (name: string) => [project.substitutions.get(name)?.name ?? name].filter((each) => each !== name);
  const [cycle] = findCycles(project.substitutions.keys(), next);
  if (cycle) throw mistake(`overrides replace each other in a cycle: ${[...cycle, cycle[0]].join(" -> ")}`);
  checkCycles(project);
}
