import type { Item } from "../core/item.js";
import { field, type Json, type JsonMap, setField } from "../core/json.js";
import { type Location, type Problem, UserError } from "../core/problem.js";
import type { Scope } from "../expr/index.js";
import { checkExpressions } from "../flow/evaluate.js";
import { givenToPackage, reachesTask } from "../flow/given.js";
import { LimitError } from "../flow/limits.js";
import type { Chain, Given, Home, Package, Param, Project } from "../flow/model.js";
import { type Evaluation, effectiveSettings, evaluateParam } from "../flow/params.js";
import { mistake, type Problems } from "../flow/problems.js";
import { type Found, hasNoFields, lookUpInPackage, namesInPackage, nested, packageValue } from "../flow/variables.js";
import type { Written } from "../flow/written.js";
import type { TaskNode } from "./node.js";
import type { Naming, Place } from "./place.js";
import { appliesTo } from "./settings.js";

/** Thrown by the evaluation of something that is known only at run time. */
export const LATE = new Error("this is known only at run time");

export interface Late {
  inputs: Item[];
  memento: Json;
}

/** What all the frames of a graph share. */
export interface Context {
  project: Project;
  problems: Problems;
  /** Values from the command line that may be for tasks, weakest first. */
  given: Given[];
  /** Throws a UserError for a problem matcher that cannot work. */
  checkMatcher(matcher: JsonMap, at: Location): void;
}

/**
 * Which of a task's own parameters a text sees before the enclosing ones; it sees the rest after them. A parameter
 * that the task merely inherits must not hide the package's from an `iff`, nor must any from a name.
 */
export type Sight = "all" | "mentioned" | "none";

export interface View {
  home: Home;
  sight: Sight;
  /** The parameter whose value the text is. */
  parameter?: string;
  /** In `run` these are the text's directory and the task's; elsewhere the task's source and the enclosing one. */
  srcdir?: string;
  rundir?: string;
}

const NOTHING: ReadonlySet<string> = new Set();

/** One instance of a task, as far as its variables go. */
export class Frame {
  readonly context: Context;
  readonly chain: Chain;
  readonly place: Place;
  readonly naming: Naming;
  readonly srcdir: string;
  /** Unset for a task that is disabled, or that could not be built. */
  node?: TaskNode;
  /** The siblings that must run before it, besides those that it names. */
  feeders?: Frame[];
  private late?: Late;
  private values = new Map<string, Json>();
  private busy = NOTHING;

  constructor(context: Context, chain: Chain, place: Place, naming: Naming, srcdir = chain.links[0].home.dir) {
    this.context = context;
    this.chain = chain;
    this.place = place;
    this.naming = naming;
    this.srcdir = srcdir;
  }

  get lineage(): string[] {
    const { links, type } = this.chain;
    const names = links.map((link) => link.name);
    return type ? [...names, type.name] : names;
  }

  /** Nothing can outrank what its definitions say. */
  private get isUndisturbed(): boolean {
    return this.context.given.length === 0 && this.place.rules.length === 0;
  }

  /** The same instance once its inputs are known. */
  withLate(late: Late): Frame {
    const frame = new Frame(this.context, this.chain, this.place, this.naming, this.srcdir);
    frame.late = late;
    frame.values = new Map(this.values);
    return frame;
  }

  isReachedBy(given: Given): boolean {
    const [def] = this.chain.links;
    return (
      reachesTask(given, this.naming.name, !this.place.frame) || (!!def.owner && reachesTask(given, def.name, false))
    );
  }

  private outranking(name: string): Evaluation["given"] {
    const given = this.context.given.findLast((each) => each.name === name && this.isReachedBy(each));
    const rule = given ? undefined : this.ruleFor(undefined, name);
    return given ?? (rule && { value: rule.value, typed: true, label: "'set'", at: rule.at });
  }

  private ruleFor(pkg: Package | undefined, name: string) {
    return this.place.rules.find(
      (rule) => rule.pkg === pkg && rule.name === name && appliesTo(rule, this.naming.name, this.lineage),
    );
  }

  /** A parameter's value. Undefined when there is none, and while it is being evaluated. Throws LATE or a UserError. */
  value(name: string): Json | undefined {
    const known = this.values.get(name);
    const param = this.chain.params.get(name);
    if (known !== undefined || !param || this.busy.has(name)) return known;
    if (param.constant !== undefined && this.isUndisturbed) return param.constant;
    const { busy } = this;
    const evaluation: Evaluation = {
      scopeOf: ({ home }) => {
        this.busy = new Set(busy).add(name);
        return this.scope({ home, sight: "all", parameter: name });
      },
      given: this.outranking(name),
      problems: this.context.problems,
    };
    try {
      const value = nested(param, () => evaluateParam(param, evaluation));
      this.values.set(name, value);
      return value;
    } finally {
      this.busy = busy;
    }
  }

  /** All the parameters, or those before the one named. Throws LATE or a UserError. */
  params(before?: string): JsonMap {
    const pairs: [string, Json][] = [];
    for (const name of this.chain.params.keys()) {
      if (name === before) break;
      const value = this.value(name);
      if (value !== undefined) pairs.push([name, value]);
    }
    return Object.fromEntries(pairs);
  }

  /** The parameters that are known now, and the others. Throws a UserError with the mistakes in all of them. */
  knownParams(): { known: JsonMap; late: Param[] } {
    const known: JsonMap = {};
    const late: Param[] = [];
    const problems: Problem[] = [];
    for (const param of this.chain.params.values()) {
      try {
        setField(known, param.name, this.value(param.name) ?? null);
      } catch (error) {
        if (error === LATE) late.push(param);
        else if (error instanceof UserError && !(error instanceof LimitError)) problems.push(...error.problems);
        else throw error;
      }
    }
    if (problems.length > 0) throw new UserError(problems);
    for (const param of late) this.checkLate(param);
    return { known, late };
  }

  private checkLate(param: Param): void {
    for (const { home, operations, literal } of effectiveSettings(param)) {
      if (!literal) for (const [, written] of operations) this.check(written, { home, sight: "all" });
    }
  }

  /** Throws for the mistakes that show in a text before it can be evaluated. */
  check(written: Written, view: View): void {
    const scope = this.scope(view);
    checkExpressions(written, scope, (path) => isDefined(scope, path));
  }

  /** Evaluates something that shapes the graph, and so cannot wait for the run. */
  early<T>(what: string, at: Written, work: () => T): T {
    return early(this.place, what, at, work);
  }

  private mentions(name: string, home?: Home): boolean {
    const [def] = this.chain.links;
    const settings = this.chain.params.get(name)?.settings ?? [];
    const isBaseText = home !== undefined && home !== def.home && this.chain.links.some((link) => link.home === home);
    return settings.length > 0 && (isBaseText || def.settings.some((setting) => setting.name === name));
  }

  /** `this.n`: the task's matrix value or parameter, or else that of an enclosing task. */
  private member(name: string, view: View): Json | undefined {
    const cell = this.place.cell && field(this.place.cell, name);
    if (cell !== undefined) return cell;
    const own = view.sight !== "none" && this.mentions(name, view.home) ? this.value(name) : undefined;
    if (own !== undefined) return own;
    for (let place: Place | undefined = this.place; place; place = place.frame?.place) {
      const value = place.cell && field(place.cell, name);
      const found = value !== undefined ? value : place.frame?.value(name);
      if (found !== undefined) return found;
    }
    return this.value(name);
  }

  private memberNames(): string[] {
    const outer = this.place.frame?.memberNames() ?? [];
    return [...new Set([...outer, ...this.chain.params.keys(), ...Object.keys(this.place.cell ?? {})])];
  }

  private special(path: readonly string[], view: View): Found {
    const [name, second] = path;
    if (name === "inputs" || name === "memento") {
      if (!this.late) throw LATE;
      return { value: this.late[name], parts: 1 };
    }
    if (name === "params") return { value: this.params(view.parameter), parts: 1 };
    if (name === "matrix" && this.place.matrix) return { value: this.place.matrix, parts: 1 };
    if (name !== "this") return undefined;
    if (second !== undefined) {
      const value = this.member(second, view);
      return value === undefined ? undefined : { value, parts: 2 };
    }
    const pairs = this.memberNames().map((each) => [each, this.member(each, view)]);
    return { value: Object.fromEntries(pairs.filter(([, value]) => value !== undefined)), parts: 1 };
  }

  private enclosing(name: string): Json | undefined {
    for (let place: Place | undefined = this.place; place; place = place.frame?.place) {
      if (place.variables && Object.hasOwn(place.variables, name)) {
        const value = place.variables[name];
        if (value === undefined) throw LATE;
        return value;
      }
      const value = place.frame?.value(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private rebound(pkg: Package, name: string): Json | undefined {
    const rule = this.ruleFor(pkg, name);
    const param = rule && pkg.params.get(name);
    if (!rule || !param || givenToPackage(this.context.project, pkg, name)) return undefined;
    const given = { value: rule.value, typed: false, label: "'set'", at: rule.at };
    return evaluateParam(param, {
      scopeOf: ({ home }) => this.scope({ home, sight: "none" }),
      given,
      problems: this.context.problems,
    });
  }

  private lookUp(path: readonly string[], view: View): Found {
    const [name = ""] = path;
    const usable = (value: Json | undefined): Found =>
      // An agent fills in its own result file.
      value === undefined || hasNoFields(value, path) || (name === "result_file" && value === "")
        ? undefined
        : { value, parts: 1 };
    const isOwnFirst = view.sight === "all" || (view.sight === "mentioned" && this.mentions(name));
    const found =
      (isOwnFirst ? usable(this.value(name)) : undefined) ??
      this.special(path, view) ??
      usable(this.enclosing(name)) ??
      lookUpInPackage(this.context.project, view.home, path, {
        srcdir: view.srcdir ?? this.srcdir,
        rundir: view.rundir ?? this.place.dir,
        rebound: (pkg, param) => this.rebound(pkg, param),
      });
    if (found) return found;
    const value = this.value(name) ?? this.enclosing(name);
    return value === undefined ? undefined : { value, parts: 1 };
  }

  private resolve(name: string): Json | undefined {
    const bound = field(this.place.lets, name);
    if (bound !== undefined) return bound;
    const homes = [...this.chain.links, ...(this.chain.type ? [this.chain.type] : [])].map((link) => link.home);
    const pkg = homes.find((home) => home.pkg.params.has(name))?.pkg;
    return pkg && (this.rebound(pkg, name) ?? packageValue(this.context.project, pkg, name));
  }

  private names({ home }: View): string[] {
    const members = this.memberNames();
    const matrix = Object.keys(this.place.matrix ?? {});
    return [
      ...members.filter((name) => !matrix.includes(name)),
      ...members.map((name) => `this.${name}`),
      ...matrix.map((name) => `matrix.${name}`),
      ...Object.keys(this.place.variables ?? {}),
      ...["inputs", "memento", "params"],
      ...namesInPackage(this.context.project, home),
    ];
  }

  scope(view: View): Scope {
    const { cwd, env } = this.context.project.request;
    return {
      lookup: (path) => this.lookUp(path, view),
      names: () => this.names(view),
      resolve: (name) => this.resolve(name),
      parameter: view.parameter,
      filters: view.home.writer.filters,
      host: { cwd, env },
    };
  }
}

/** Does the work, and says whether it met something that is known only at run time. */
export function isLate(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch (error) {
    if (error === LATE) return true;
    throw error;
  }
}

export function isDefined(scope: Scope, path: string[]): boolean {
  let found: Found;
  const late = isLate(() => {
    found = scope.lookup(path);
  });
  return late || found !== undefined;
}

export function early<T>(place: Place, what: string, at: Written, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error !== LATE) throw error;
    // A trial gives up on this task, and has nothing to report.
    if (place.isTrial) throw new UserError([]);
    throw mistake(
      `${what} is decided before any task runs, so it cannot read 'inputs' or 'memento'. Use 'control'`,
      at,
    );
  }
}
