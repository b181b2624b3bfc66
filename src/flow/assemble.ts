import { didYouMean } from "../core/problem.js";
import { hasExpression } from "../expr/index.js";
import { duplicate, isAbstract, maps, readTask, readType, references } from "./definitions.js";
import { expandText } from "./evaluate.js";
import { addFilters } from "./filters.js";
import type { Part } from "./fragments.js";
import type { Home, Package, Project, TaskDef } from "./model.js";
import { findTask } from "./names.js";
import { readSettings } from "./params.js";
import { mistake } from "./problems.js";
import { packageScope } from "./variables.js";
import { declareVariants } from "./variants.js";
import { child, textAt, type Written } from "./written.js";

/** A base package's task as one of `pkg`, where its names and parameters mean those of `pkg`. */
function inherit(project: Project, def: TaskDef, pkg: Package, owner?: TaskDef): TaskDef {
  // An extension from another package keeps its own view.
  const move = <T extends { home: Home }>(part: T): T =>
    part.home.pkg === def.home.pkg ? { ...part, home: { ...part.home, pkg } } : part;
  const copy: TaskDef = {
    ...move(def),
    name: `${(owner ?? pkg).name}.${def.short}`,
    owner,
    order: project.loader.count++,
    inherited: true,
    uses: def.uses && move(def.uses),
    overridden: def.overridden && inherit(project, def.overridden, pkg),
    settings: def.settings.map(move),
    needs: def.needs.map((need) => ({ ...move(need), target: undefined })),
    feeds: def.feeds.map(move),
    feeders: [],
    family: undefined,
    chain: undefined,
  };
  copy.body = def.body.map((each) => inherit(project, each, pkg, copy));
  copy.branches = def.branches.map((branch) => branch.map((each) => inherit(project, each, pkg, copy)));
  return copy;
}

function define(project: Project, def: TaskDef): void {
  const { pkg } = def.home;
  if (hasExpression(def.short)) {
    def.short = expandText({ ...def.label, value: def.short }, packageScope(project, def.home));
    def.name = `${pkg.name}.${def.short}`;
  }
  const first = pkg.tasks.get(def.short);
  if (first?.inherited) {
    const message = `task '${def.name}' is inherited from '${pkg.base?.name}'. To replace it, write 'override: ${def.short}'`;
    throw mistake(message, def.label);
  }
  if (first) throw mistake(duplicate(`task '${def.name}'`, first.label), def.label);
  pkg.tasks.set(def.short, def);
}

function targetOf({ short, label, home: { pkg } }: TaskDef): TaskDef | undefined {
  const written = String(label.value);
  const prefixes = [pkg, pkg.base].flatMap((each) => (each && written.startsWith(`${each.name}.`) ? each.name : []));
  const names = [short, written, ...prefixes.map((prefix) => written.slice(prefix.length + 1))];
  return names.map((name) => pkg.tasks.get(name)).find(Boolean);
}

function override(def: TaskDef, isConfigured: boolean): void {
  const { pkg } = def.home;
  const target = targetOf(def);
  if (!target) {
    if (pkg.incomplete) return;
    const name = String(def.label.value);
    throw mistake(`there is no task '${name}' to override.${didYouMean(name, pkg.tasks.keys())}`, def.label);
  }
  if (isAbstract(def))
    throw mistake(`an override cannot be abstract, since it runs where '${target.name}' would`, def.label);
  Object.assign(def, { name: target.name, short: target.short, order: target.order, overridden: target });
  if (def.scope.length === 0) def.scope = target.scope;
  if (!def.uses) def.feeds = [...target.feeds, ...def.feeds];
  // A configuration may swap a task's base and keep its values.
  else if (isConfigured) def.settings = [...target.settings, ...def.settings];
  pkg.tasks.set(def.short, def);
}

function addTasks(project: Project, pkg: Package, parts: Part[]): void {
  const { problems } = project;
  for (const def of pkg.base?.tasks.values() ?? []) {
    if (!def.variant) pkg.tasks.set(def.short, inherit(project, def, pkg));
  }
  const overrides: [TaskDef, boolean][] = [];
  for (const { block, home, isConfigured } of parts) {
    for (const written of maps(child(block, "tasks"))) {
      const def = readTask(project, written, home);
      if (child(written, "override")) overrides.push([def, isConfigured]);
      else problems.attempt(() => define(project, def));
    }
  }
  // Variants follow from the overrides of their family, and can then be overridden themselves.
  const later = overrides.filter(([def]) => !targetOf(def));
  for (const entry of overrides) if (!later.includes(entry)) problems.attempt(() => override(...entry));
  for (const def of [...pkg.tasks.values()]) problems.attempt(() => declareVariants(project, def));
  for (const entry of later) problems.attempt(() => override(...entry));
}

function addTypes(project: Project, pkg: Package, parts: Part[]): void {
  for (const [name, type] of pkg.base?.types ?? []) pkg.types.set(name, type);
  for (const { block, home, isConfigured } of parts) {
    for (const type of maps(child(block, "types")).flatMap((written) => readType(written, home) ?? [])) {
      const first = pkg.types.get(type.short);
      if (first?.home.pkg === pkg && !isConfigured)
        project.problems.error(duplicate(`type '${type.name}'`, first.label), type.label);
      else pkg.types.set(type.short, type);
    }
  }
}

function extend(project: Project, written: Written, home: Home): void {
  const text = textAt(written, "task");
  if (!text || home.pkg.incomplete) return;
  const def = findTask(project, { text, home }, "the configuration extends");
  def.settings = [...def.settings, ...readSettings(child(written, "with"), home)];
  def.needs = [...def.needs, ...references(written, "needs", home)];
  def.chain = undefined;
}

/** Fills a package with what it inherits and what its parts define. */
export function assemble(project: Project, pkg: Package, parts: Part[]): void {
  const filterNames = new Map<string, Written>();
  for (const { block, home } of parts) addFilters(project, maps(child(block, "filters")), home, filterNames);
  addTypes(project, pkg, parts);
  addTasks(project, pkg, parts);
  for (const { written, home } of pkg.selected) {
    for (const each of maps(child(written, "extensions"))) project.problems.attempt(() => extend(project, each, home));
  }
}
