import { hasExpression, type Scope } from "../expr/index.js";
import { expandText } from "./evaluate.js";
import { LIMITS, limitError } from "./limits.js";
import type { Chain, Lineage, Package, Project, Reference, TaskDef, TypeDef } from "./model.js";
import { checkVisible, findType, isOrInherits, lookUp, nameIn, notFound, taskNames, typeNames } from "./names.js";
import { mergeParams } from "./params.js";
import { mistake, unlessMistaken } from "./problems.js";
import { child, locate, type Text, textAt, type Written } from "./written.js";

const NO_PARAMS = new Map();
const NO_TASKS: TaskDef[] = [];

/** Thrown for a subtask whose base is computed, and so known only for an instance. */
const PER_INSTANCE = new Error("the base of this task depends on its instance");

function checkNotCyclic<T extends TaskDef | TypeDef>(path: T[], next: T): void {
  if (path.length === 0) return;
  const at = path.at(-1)?.uses?.text ?? next.label;
  if (path.length > LIMITS.depth) throw limitError(`'uses' goes past the limit of ${LIMITS.depth} levels`, locate(at));
  if (!path.includes(next)) return;
  const cycle = path.slice(path.indexOf(next));
  // From whichever member it is met, a cycle is told the same way.
  const start = cycle.indexOf(cycle.reduce((a, b) => (a.name <= b.name ? a : b)));
  const [first = next, ...rest] = [...cycle.slice(start), ...cycle.slice(0, start)];
  const names = [first, ...rest, first].map((each) => each.name).join(" -> ");
  throw mistake(`${next.kind}s use each other in a cycle: ${names}`, first.uses?.text ?? at, "CircularDependency");
}

/** Throws a UserError. */
export function lineageOf(project: Project, type: TypeDef, path: TypeDef[] = []): Lineage {
  if (type.lineage) return type.lineage;
  checkNotCyclic(path, type);
  const parent = type.uses && findType(project, type.uses, `type '${type.short}' uses`, type);
  const base = parent && lineageOf(project, parent, [...path, type]);
  const params = mergeParams(base?.params ?? NO_PARAMS, type.settings, parent && `type '${parent.name}'`);
  type.lineage = { links: [type, ...(base?.links ?? [])], params };
  return type.lineage;
}

export function derivesFrom(project: Project, type: TypeDef, name: string): boolean {
  return lineageOf(project, type).links.some((link) => link.name === name);
}

/** The tasks of a compound's body, its bases' first. One with the name of an inherited one takes its place. */
export function membersOf(chain: Chain): TaskDef[] {
  const { links } = chain;
  if (chain.members || !links.some(hasBody)) return chain.members ?? NO_TASKS;
  const members: TaskDef[] = [];
  const end = links.findIndex(runOf);
  for (const link of (end < 0 ? links : links.slice(0, end + 1)).toReversed()) {
    const places = new Map(members.map((member, index) => [member.short, index]));
    for (const def of link.body) members[places.get(def.short) ?? members.length] = def;
  }
  chain.members = members;
  return members;
}

function hasBody(def: TaskDef): boolean {
  return def.body.length > 0;
}

export function runOf(def: TaskDef): Text | undefined {
  return def.body.length > 0 ? undefined : (textAt(def.written, "run") ?? textAt(def.written, "pytask"));
}

/** The tasks of a body by name, and whether an instance may have others. */
interface Body {
  tasks: Map<string, TaskDef>;
  isOpen: boolean;
}

const BODIES = new WeakMap<TaskDef[], Body>();

/** The bodies whose tasks a subtask can name without a prefix: its own and the enclosing ones, innermost first. */
export function bodiesAround(project: Project, def: TaskDef): Body[] {
  const { owner } = def;
  if (!owner) return [];
  const chain = staticChain(project, owner);
  const list = owner.branches.find((branch) => branch.includes(def)) ?? (chain ? membersOf(chain) : owner.body);
  const body = BODIES.get(list) ?? {
    tasks: new Map(list.map((each) => [each.short, each])),
    isOpen: !chain || list.some((each) => hasExpression(each.short)),
  };
  BODIES.set(list, body);
  return [body, ...bodiesAround(project, owner)];
}

/** The task of that name in one of those bodies, other than the subtask and those that it is in. */
export function neighbourOf(project: Project, def: TaskDef, name: string): TaskDef | undefined {
  let inner: TaskDef | undefined = def;
  for (const { tasks } of bodiesAround(project, def)) {
    const found = tasks.get(name);
    if (found && found !== inner) return found;
    inner = inner?.owner;
  }
  return undefined;
}

export function neighbourNames(project: Project, def: TaskDef): string[] {
  return bodiesAround(project, def).flatMap(({ tasks }) => [...tasks.keys()]);
}

function findBase(project: Project, def: TaskDef, uses: Reference, name: string): TaskDef | TypeDef {
  const near = def.owner && neighbourOf(project, def, name);
  if (near) return near;
  const pick = (pkg: Package, short: string) => {
    // A base package's task, named in full, is the one that this package has inherited, before any override.
    let own = pkg !== uses.home.pkg && isOrInherits(uses.home.pkg, pkg) ? uses.home.pkg.tasks.get(short) : undefined;
    while (own && !isOrInherits(pkg, own.home.writer)) own = own.overridden;
    let task = own ?? pkg.tasks.get(short);
    // An override that names itself means the original, and so does an inherited task that it was not written for.
    while (task?.overridden && (task === def || (def.inherited && !task.inherited))) task = task.overridden;
    return (task === def ? undefined : task) ?? pkg.types.get(short);
  };
  const lead = `task '${def.short}' uses`;
  const base = lookUp(project, name, uses.home, pick) ?? ([def.short, def.name].includes(name) ? def : undefined);
  if (!base) {
    const shorts = (pkg: Package) => [...taskNames(pkg), ...typeNames(pkg)];
    throw notFound(project, name, uses.home, {
      lead,
      at: uses.text,
      shorts,
      more: neighbourNames(project, def),
    });
  }
  if (base.kind === "task") checkVisible(base, uses, lead);
  return base;
}

/** A chain with one more task on top. */
export function derive(def: TaskDef, base: Chain | undefined, settings = def.settings): Chain {
  const params = mergeParams(base?.params ?? NO_PARAMS, settings, base && `task '${base.links[0].name}'`);
  return { links: base ? [def, ...base.links] : [def], type: base?.type, params, members: undefined };
}

/** What a variant derives from: its family's one body task, or else a compound of them all. */
function recipeOf(project: Project, def: TaskDef, family: TaskDef): TaskDef {
  const members = membersOf(chainOf(project, family));
  const [only] = members;
  if (!only) throw mistake(`task '${family.short}' has variants and no body to make them from`, family.label);
  return members.length === 1 ? only : { ...def, variant: undefined, chain: undefined, body: members };
}

type ScopeOfUses = (link: TaskDef) => Scope;

function build(project: Project, def: TaskDef, scopeOf: ScopeOfUses | undefined, path: TaskDef[]): Chain {
  if (def.chain) return def.chain;
  checkNotCyclic(path, def);
  const { uses } = def;
  const isComputed = def.owner !== undefined && uses !== undefined && hasExpression(uses.text.value);
  if (isComputed && !scopeOf) throw PER_INSTANCE;
  let base: TaskDef | TypeDef | undefined = def.variant ? recipeOf(project, def, def.variant.of) : def.overridden;
  if (uses) {
    const name = isComputed && scopeOf ? expandText(uses.text, scopeOf(def)) : nameIn(project, uses);
    base = findBase(project, def, uses, name);
  }
  let chain: Chain;
  if (base?.kind === "type") {
    const params = mergeParams(lineageOf(project, base).params, def.settings, `type '${base.name}'`);
    chain = { links: [def], type: base, params };
  } else chain = derive(def, base && build(project, base, scopeOf, [...path, def]));
  if (!isComputed && (base?.kind !== "task" || base.chain)) def.chain = chain;
  return chain;
}

/**
 * A task with all that it derives from. Throws a UserError, or PER_INSTANCE when a subtask's `uses` holds an
 * expression and there is no `scopeOf` to evaluate it in.
 */
export function chainOf(project: Project, def: TaskDef, scopeOf?: ScopeOfUses): Chain {
  return def.chain ?? build(project, def, scopeOf, []);
}

/** `chainOf`, or undefined when that depends on the instance. */
export function sharedChain(project: Project, def: TaskDef): Chain | undefined {
  try {
    return chainOf(project, def);
  } catch (error) {
    if (error === PER_INSTANCE) return undefined;
    throw error;
  }
}

/** `chainOf`, or undefined when that depends on the instance or holds a mistake. */
export function staticChain(project: Project, def: TaskDef): Chain | undefined {
  return def.chain ?? unlessMistaken(() => sharedChain(project, def));
}

/** The nearest task of a chain that has a key, and its value there. */
export function nearest({ links }: Chain, key: string): { written: Written; def: TaskDef } | undefined {
  for (let index = 0; index < links.length; index++) {
    const def = links[index] as TaskDef;
    const written = child(def.written, key);
    if (written) return { written, def };
  }
  return undefined;
}

/** A task's `desc` or `doc`, which it may have from the task that it overrides or from a base. */
export function proseOf(chain: Chain, key: "desc" | "doc"): string {
  for (const link of chain.links) {
    for (let def: TaskDef | undefined = link.variant?.of ?? link; def; def = def.overridden) {
      const text = textAt(def.written, key)?.value.trim();
      if (text) return text;
    }
  }
  return "";
}
