import type { Json, JsonMap } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { type Scope, scopeOf } from "../expr/index.js";
import { expand } from "../flow/evaluate.js";
import type { Home, Package, TaskDef } from "../flow/model.js";
import { mistake } from "../flow/problems.js";
import { namesInPackage, qualifiedParam } from "../flow/variables.js";
import { child, entries, items, locateKey, textAt, type Written } from "../flow/written.js";
import type { Context } from "./frame.js";

/** One assignment under a `set`. With `pkg` it changes that package's parameter, and without it a task's. */
export interface Rule {
  pkg?: Package;
  name: string;
  value: Json;
  at: Written;
  /** All must match. */
  filters: { of: "uses" | "path"; pattern: RegExp }[];
}

/** In a path `.` and `/` both part names, which only `**` crosses. */
function patternOf(glob: string, of: "uses" | "path"): RegExp {
  const source = glob.replace(/\*+|\[!?[\w-]+\]|[^\w]/g, (token) => {
    if (token.startsWith("*")) return of === "path" && token === "*" ? "[^./]*" : ".*";
    if (of === "path" && /^[./]$/.test(token)) return "[./]";
    if (of === "uses" && token === "?") return ".";
    if (of === "uses" && token.length > 1) return token.replace("[!", "[^");
    return token.replace(/\W/g, "\\$&");
  });
  return new RegExp(`^${source}$`, "s");
}

export function appliesTo({ filters }: Rule, name: string, lineage: string[]): boolean {
  return filters.every(({ of, pattern }) => (of === "path" ? [name] : lineage).some((each) => pattern.test(each)));
}

interface Reading {
  context: Context;
  home: Home;
  scope: Scope;
}

function readRule(
  { context: { project, problems, setForTasks }, home, scope }: Reading,
  key: string,
  at: Written,
  filters: Rule["filters"],
): Rule[] {
  const path = key.split(".");
  if (path.length === 1) {
    if (filters.length > 0) {
      setForTasks.set(key, at);
      return [{ name: key, value: expand(at, scope), at, filters }];
    }
    const advice = `Write '${home.pkg.name}.${key}' for a package's parameter, or put it under 'uses' or 'path' for those of tasks`;
    problems.warn(`setting '${key}' has no effect. ${advice}`, locateKey(at));
    return [];
  }
  const found = qualifiedParam(project, home, path);
  if (found?.parts === path.length)
    return [{ pkg: found.pkg, name: found.name, value: expand(at, scope), at, filters }];
  throw mistake(
    `'${key}' is not a package's parameter.${didYouMean(key, namesInPackage(project, home))}`,
    locateKey(at),
  );
}

function readRules(reading: Reading, list: Written | undefined, filters: Rule["filters"]): Rule[] {
  return items(list).flatMap((item) => {
    const inner = child(item, "set");
    if (!inner) return entries(item).flatMap(([key, at]) => readRule(reading, key, at, filters));
    const more = (["uses", "path"] as const).flatMap((of) => {
      const glob = textAt(item, of);
      if (glob && /^[\w-]+$/.test(glob.value)) {
        const whole = of === "uses" ? `*.${glob.value}` : `**.${glob.value}`;
        reading.context.problems.warn(`'${of}' is matched against full names. Write '${whole}'`, glob);
      }
      try {
        return glob ? [{ of, pattern: patternOf(glob.value, of) }] : [];
      } catch {
        throw mistake(`'${glob?.value}' is not a valid pattern`, glob);
      }
    });
    return readRules(reading, inner, [...filters, ...more]);
  });
}

/** A task's `set`, strongest first: for a package's parameter the narrowest entry, and for a task's the widest. */
export function rulesOf(def: TaskDef, reading: Reading): Rule[] {
  const weight = ({ pkg, filters }: Rule) => (pkg ? -filters.length : filters.length);
  const rules = readRules(reading, child(def.written, "set") ?? child(def.written, "provide"), []);
  return rules.sort((a, b) => weight(a) - weight(b));
}

/** A task's `let`. An entry can read those before it. */
export function letsOf(def: TaskDef, scope: Scope): JsonMap {
  let values: JsonMap = {};
  for (const [name, written] of entries(child(def.written, "let"))) {
    values = { ...values, [name]: expand(written, { ...scopeOf(values, scope), parameter: name }) };
  }
  return values;
}
