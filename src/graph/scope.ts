import { field, type Json } from "../core/json.js";
import type { Scope } from "../expr/index.js";
import { givenToPackage } from "../flow/given.js";
import type { Home, Package } from "../flow/model.js";
import { evaluateParam } from "../flow/params.js";
import { type Found, hasNoFields, lookUpInPackage, namesInPackage, packageValue } from "../flow/variables.js";
import type { Frame } from "./frame.js";
import { LATE } from "./late.js";
import type { Place } from "./place.js";

/** How a text of a task looks at the variables. */
export interface View {
  home: Home;
  /**
   * Which of the task's own parameters it sees before the enclosing ones; it sees the rest after them. One that the
   * task merely inherits must not hide the package's from an `iff`, nor must any from a name.
   */
  sight: "all" | "mentioned" | "none";
  /** The text is a base's. */
  isInherited?: boolean;
  /** The parameter whose value the text is. */
  parameter?: string;
  /** In `run` these are the text's directory and the task's; elsewhere the task's source and the enclosing one. */
  srcdir?: string;
  rundir?: string;
}

function mentions({ chain }: Frame, name: string): boolean {
  return chain.links[0].settings.some((setting) => setting.name === name);
}

/** A built-in task gains parameters over time, and their defaults must not hide a flow's own `mode` or `sim`. */
function isBuiltInDefault(frame: Frame, name: string, { home }: View): boolean {
  const settings = frame.chain.params.get(name)?.settings;
  if (!settings || home.writer.origin === "built-in") return false;
  return settings.every((setting) => setting.home.writer.origin === "built-in") && !frame.outranking(name);
}

/** `this.n`: the task's matrix value or parameter, or else that of an enclosing task. */
function member(frame: Frame, name: string, view: View): Json | undefined {
  const cell = frame.place.cell && field(frame.place.cell, name);
  if (cell !== undefined) return cell;
  const own = view.sight !== "none" && (view.isInherited || mentions(frame, name)) ? frame.value(name) : undefined;
  if (own !== undefined) return own;
  for (let place: Place | undefined = frame.place; place; place = place.frame?.place) {
    const value = place.cell && field(place.cell, name);
    const found = value !== undefined ? value : place.frame?.value(name);
    if (found !== undefined) return found;
  }
  return frame.value(name);
}

function memberNames({ chain, place }: Frame): string[] {
  const outer = place.frame ? memberNames(place.frame) : [];
  return [...new Set([...outer, ...chain.params.keys(), ...Object.keys(place.cell ?? {})])];
}

function special(frame: Frame, path: readonly string[], view: View): Found {
  const name = path[0];
  if (name === "inputs" || name === "memento") {
    if (!frame.late) throw LATE;
    return { value: frame.late[name], parts: 1 };
  }
  if (name === "params") return { value: frame.params(view.parameter), parts: 1 };
  if (name === "matrix" && frame.place.matrix) return { value: frame.place.matrix, parts: 1 };
  if (name !== "this") return undefined;
  if (path[1] !== undefined) {
    const value = member(frame, path[1], view);
    return value === undefined ? undefined : { value, parts: 2 };
  }
  const pairs = memberNames(frame).map((each) => [each, member(frame, each, view)]);
  return { value: Object.fromEntries(pairs.filter(([, value]) => value !== undefined)), parts: 1 };
}

function enclosing(frame: Frame, name: string): Json | undefined {
  for (let place: Place | undefined = frame.place; place; place = place.frame?.place) {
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

/** The value that a `set` gives to a package's parameter, unless the command line has given one. */
function rebound(frame: Frame, pkg: Package, name: string): Json | undefined {
  const { project, problems } = frame.context;
  const rule = frame.ruleFor(pkg, name);
  const param = rule && pkg.params.get(name);
  if (!rule || !param || givenToPackage(project, pkg, name)) return undefined;
  const given = { value: rule.value, typed: false, label: "'set'", at: rule.at };
  return evaluateParam(param, { scopeOf: ({ home }) => frame.scope({ home, sight: "none" }), given, problems });
}

function usable(value: Json | undefined, path: readonly string[]): Found {
  // An agent fills in its own result file.
  if (value === undefined || hasNoFields(value, path) || (path[0] === "result_file" && value === "")) return undefined;
  return { value, parts: 1 };
}

function lookUp(frame: Frame, path: readonly string[], view: View): Found {
  const name = path[0] ?? "";
  const isSeen = view.sight === "all" || (view.sight === "mentioned" && mentions(frame, name));
  const isOwnFirst = isSeen && !isBuiltInDefault(frame, name, view);
  const found =
    (isOwnFirst ? usable(frame.value(name), path) : undefined) ??
    special(frame, path, view) ??
    usable(enclosing(frame, name), path) ??
    lookUpInPackage(frame.context.project, view.home, path, {
      srcdir: view.srcdir ?? frame.srcdir,
      rundir: view.rundir ?? frame.place.dir,
      rebound: (pkg, param) => rebound(frame, pkg, param),
      nearer: () => usable(frame.value(name), path)?.value,
    });
  if (found) return found;
  const value = frame.value(name) ?? enclosing(frame, name);
  return value === undefined ? undefined : { value, parts: 1 };
}

function resolve(frame: Frame, name: string): Json | undefined {
  const bound = field(frame.place.lets, name);
  if (bound !== undefined) return bound;
  const { links, type } = frame.chain;
  const pkg = [...links, ...(type ? [type] : [])].find(({ home }) => home.pkg.params.has(name))?.home.pkg;
  return pkg && (rebound(frame, pkg, name) ?? packageValue(frame.context.project, pkg, name));
}

function namesIn(frame: Frame, { home }: View): string[] {
  const members = memberNames(frame);
  const matrix = Object.keys(frame.place.matrix ?? {});
  return [
    ...members.filter((name) => !matrix.includes(name)),
    ...members.map((name) => `this.${name}`),
    ...matrix.map((name) => `matrix.${name}`),
    ...Object.keys(frame.place.variables ?? {}),
    ...["inputs", "memento", "params"],
    ...namesInPackage(frame.context.project, home),
  ];
}

/** What the names in a task's text mean. Its functions throw LATE or a UserError. */
export function scopeOf(frame: Frame, view: View): Scope {
  return {
    lookup: (path) => lookUp(frame, path, view),
    names: () => namesIn(frame, view),
    resolve: (name) => resolve(frame, name),
    parameter: view.parameter,
    filters: view.home.writer.filters,
    host: frame.context.project.request,
  };
}
