import { didYouMean, UserError } from "../core/problem.js";
import { qualify } from "./definitions.js";
import { expandText } from "./evaluate.js";
import { packageHint } from "./imports.js";
import { LIMITS } from "./limits.js";
import { findPackage, knownPackage, pluginPackage } from "./locate.js";
import type { Home, Package, Project, Reference, TaskDef, TypeDef } from "./model.js";
import { mistake, some } from "./problems.js";
import { packageScope } from "./variables.js";
import type { Written } from "./written.js";

/** The kind of the problem with a reference into a package that cannot be found. */
export const UNKNOWN_PACKAGE = "UnknownPackage";

type Pick<T> = (pkg: Package, short: string) => T | undefined;

/** The ways to split a dotted name in two, longest package name first. */
function splits(name: string): [string, string][] {
  const found: [string, string][] = [];
  for (let dot = name.lastIndexOf("."); dot > 0 && found.length < 32; dot = name.lastIndexOf(".", dot - 1)) {
    found.push([name.slice(0, dot), name.slice(dot + 1)]);
  }
  return found;
}

export function isOrInherits(pkg: Package | undefined, base: Package): boolean {
  return pkg !== undefined && (pkg === base || isOrInherits(pkg.base, base));
}

/** Looks in the own fragment, the package, and then any package that the name starts with. */
export function lookUp<T>(
  project: Project,
  name: string,
  home: Home,
  pick: Pick<T>,
  loadedOnly = false,
): T | undefined {
  const near = (home.fragment !== undefined && pick(home.pkg, qualify(home, name))) || pick(home.pkg, name);
  if (near) return near;
  const ways = splits(name);
  for (const find of loadedOnly ? [knownPackage] : [knownPackage, findPackage, pluginPackage]) {
    if (find === pluginPackage && !mayBeInPlugin(holderOf(project, name, home))) break;
    for (const [prefix, short] of ways) {
      const pkg = find(project, prefix, home);
      // In an inherited task, the base's own name stands for the package that inherits it.
      const meant = pkg && home.pkg !== home.writer && isOrInherits(home.writer, pkg) ? home.pkg : pkg;
      const found = meant && pick(meant, short);
      if (found) return found;
    }
  }
  return undefined;
}

export function lookUpTask(project: Project, name: string, home: Home, loadedOnly = false): TaskDef | undefined {
  return lookUp(project, name, home, (pkg, short) => pkg.tasks.get(short), loadedOnly);
}

const PREFIXES = new WeakMap<Package, { count: number; known: Set<string> }>();

/** Whether some of a package's names have all but the last part of this one, as those of one fragment do. */
function hasPrefix(pkg: Package, name: string): boolean {
  const prefixOf = (short: string) => short.slice(0, short.lastIndexOf(".") + 1);
  const count = pkg.tasks.size + pkg.types.size;
  if (PREFIXES.get(pkg)?.count !== count) {
    PREFIXES.set(pkg, { count, known: new Set([...pkg.tasks.keys(), ...pkg.types.keys()].map(prefixOf)) });
  }
  return !name.includes(".") || PREFIXES.get(pkg)?.known.has(prefixOf(name)) === true;
}

/** The loaded package that a qualified name would be in, if it existed. */
function holderOf(project: Project, name: string, home: Home): Package | undefined {
  for (const [prefix, short] of splits(name)) {
    const pkg = findPackage(project, prefix, home);
    if (pkg && hasPrefix(pkg, short)) return pkg;
  }
  return undefined;
}

/** An installed simulator library may have a task that the built-in one lacks. */
function mayBeInPlugin(holder: Package | undefined): boolean {
  return !holder || (holder.origin === "built-in" && holder.name !== "std");
}

function suggestion(
  project: Project,
  name: string,
  home: Home,
  shorts: (pkg: Package) => string[],
  more: string[],
): string {
  const own = shorts(home.pkg);
  const prefix = qualify(home, "");
  const inFragment = prefix
    ? own.filter((short) => short.startsWith(prefix)).map((short) => short.slice(prefix.length))
    : [];
  const written = splits(name).flatMap(([stem]): [string, Package][] => {
    const pkg = findPackage(project, stem, home);
    return pkg ? [[stem, pkg]] : [];
  });
  const packages = new Map([...written, ...project.packages, ...home.writer.aliases]);
  const full = [...packages].flatMap(([stem, pkg]) => shorts(pkg).map((short) => `${stem}.${short}`));
  const all = [...more, ...inFragment, ...own, ...full];
  const unqualified = all.find((each) => each.endsWith(`.${name}`));
  return unqualified ? ` Did you mean '${unqualified}'?` : didYouMean(name, all);
}

export interface Search {
  /** Starts the message, as in "task 'test' needs". */
  lead: string;
  at?: Written;
  shorts(pkg: Package): string[];
  /** Further names that could have been meant. */
  more?: string[];
}

/** Why a name cannot be found. */
export function notFound(
  project: Project,
  name: string,
  home: Home,
  { lead, at, shorts, more = [] }: Search,
): UserError {
  const [whole] = splits(name).flatMap(([stem]) => lookUpTask(project, stem, home, true) ?? []);
  if (whole?.family) {
    const names = whole.family.variants.map((variant) => variant.short);
    return mistake(`${lead} '${name}', which is not a whole variant's name. There are ${some(names)}`, at);
  }
  if (whole?.body.some((member) => name.endsWith(`.${member.short}`))) {
    return mistake(`${lead} '${name}', and a subtask can be named only within its body, by its own name`, at);
  }
  // Each search reads every name, and there may be thousands of references into one missing package.
  const hint = project.dangling.errors.length < LIMITS.errors ? suggestion(project, name, home, shorts, more) : "";
  const isOwn = hasPrefix(home.pkg, name);
  // A fragment is often named after the plug-in that it uses, so only a near miss shows which of the two is meant.
  const isSure = !name.includes(".") || holderOf(project, name, home) !== undefined || (isOwn && hint !== "");
  if (isSure || isOwn)
    return mistake(`${lead} '${name}', which does not exist.${hint}`, at, isSure ? undefined : UNKNOWN_PACKAGE);
  const stem = name.slice(0, name.lastIndexOf("."));
  const message = `${lead} '${name}', and there is no package named '${stem}'.${hint || packageHint(project, stem)}`;
  return mistake(message, at, UNKNOWN_PACKAGE);
}

export const taskNames = (pkg: Package) => [...pkg.tasks.keys()];
export const typeNames = (pkg: Package) => [...pkg.types.keys()];

function isDefinedIn(def: TaskDef | undefined, file: string): boolean {
  return def !== undefined && (def.home.file === file || isDefinedIn(def.overridden, file));
}

export function checkVisible(def: TaskDef, { text, home }: Reference, lead: string): void {
  if (def.scope.includes("local") && !isDefinedIn(def, home.file)) {
    throw mistake(`${lead} '${def.name}', which is local to ${def.home.file}`, text);
  }
}

/** A reference's text with the package's parameters filled in. */
export function nameIn(project: Project, { text, home, isLiteral }: Reference): string {
  return !isLiteral && text.value.includes("${{") ? expandText(text, packageScope(project, home)) : text.value;
}

/** A top-level task, whatever its scope. Throws a UserError. */
export function findTask(
  project: Project,
  reference: Reference,
  lead: string,
  name = nameIn(project, reference),
): TaskDef {
  const def = lookUpTask(project, name, reference.home);
  if (!def) throw notFound(project, name, reference.home, { lead, at: reference.text, shorts: taskNames });
  return def;
}

/** Throws a UserError. */
export function findType(project: Project, reference: Reference, lead: string, self?: TypeDef): TypeDef {
  const name = nameIn(project, reference);
  const pick: Pick<TypeDef> = (pkg, short) => {
    const type = pkg.types.get(short);
    return type === self ? pkg.base?.types.get(short) : type;
  };
  const type = lookUp(project, name, reference.home, pick) ?? (name === self?.short ? self : undefined);
  if (!type) throw notFound(project, name, reference.home, { lead, at: reference.text, shorts: typeNames });
  return type;
}

export function isDangling(error: unknown): error is UserError {
  return error instanceof UserError && error.problems.every((problem) => problem.kind === UNKNOWN_PACKAGE);
}
