import { type Json, type JsonMap, setField } from "../core/json.js";
import { type Location, type Problem, UserError } from "../core/problem.js";
import type { Scope } from "../expr/index.js";
import { checkExpressions } from "../flow/evaluate.js";
import { reachesTask } from "../flow/given.js";
import { LimitError } from "../flow/limits.js";
import type { Chain, Given, Package, Param, Project } from "../flow/model.js";
import { type Evaluation, effectiveSettings, evaluateParam } from "../flow/params.js";
import type { Problems } from "../flow/problems.js";
import { nested } from "../flow/variables.js";
import type { Written } from "../flow/written.js";
import { early, isDefined, LATE } from "./late.js";
import type { Late, TaskNode } from "./node.js";
import type { Naming, Place } from "./place.js";
import { scopeOf, type View } from "./scope.js";
import { appliesTo } from "./settings.js";

/** What all the frames of a graph share. */
export interface Context {
  project: Project;
  problems: Problems;
  /** Values from the command line that may be for tasks, weakest first. */
  given: Given[];
  /** Those of them that a task has taken. */
  taken: Set<Given>;
  /** The parameters of tasks that a `set` has named so far, and where. */
  setForTasks: Map<string, Written>;
  /** Gives warnings, and throws a UserError for a problem matcher that cannot work. */
  checkMatcher(matcher: JsonMap, at: Location): string[];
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
  /** Set once its inputs are known. */
  late?: Late;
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
    const names: string[] = [];
    for (const { name, short, inherited, owner, home } of links) {
      names.push(name);
      if (inherited && !owner) names.push(`${home.writer.name}.${short}`);
    }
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
    const [first, recipe] = this.chain.links;
    const def = first.variant && recipe ? recipe : first;
    return (
      reachesTask(given, this.naming.name, !this.place.frame) || (!!def.owner && reachesTask(given, def.name, false))
    );
  }

  /** The value that the command line or a `set` gives to a parameter. */
  outranking(name: string): Evaluation["given"] {
    const given = this.context.given.findLast((each) => each.name === name && this.isReachedBy(each));
    if (given) this.context.taken.add(given);
    const rule = given ? undefined : this.ruleFor(undefined, name);
    return given ?? (rule && { value: rule.value, typed: true, label: "'set'", at: rule.at });
  }

  ruleFor(pkg: Package | undefined, name: string) {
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
      scopeOf: (setting) => {
        this.busy = new Set(busy).add(name);
        const isInherited = !this.chain.links[0].settings.includes(setting);
        return this.scope({ home: setting.home, sight: "all", parameter: name, isInherited });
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

  early<T>(what: string, at: Written, work: () => T): T {
    return early(this.place, what, at, work);
  }

  scope(view: View): Scope {
    return scopeOf(this, view);
  }
}
