import { field, isMap, type Json } from "../core/json.js";
import { noteOtherSource } from "../core/sources.js";
import type { Scope } from "../expr/index.js";
import { givenToPackage } from "./given.js";
import { LIMITS, limitError } from "./limits.js";
import { findPackage, knownPackage, pluginPackage } from "./locate.js";
import type { Home, Package, Param, Project } from "./model.js";
import { circularParameter, evaluateParam } from "./params.js";
import { placeOf } from "./problems.js";

export type Found = ReturnType<Scope["lookup"]>;

/** Outside a task these mean nothing, and are not worth a search for a package. */
const TASK_VARIABLES = ["this", "matrix", "params", "inputs", "input", "item", "memento", "in", "state"];

let depth = 0;

/** Evaluates a parameter, within the limit on parameters that are computed from one another. */
export function nested(param: Param, evaluate: () => Json): Json {
  if (depth >= LIMITS.depth) {
    const message = `parameters are computed from one another past the limit of ${LIMITS.depth} levels`;
    throw limitError(message, placeOf(param.settings.at(-1)?.written));
  }
  depth++;
  try {
    return evaluate();
  } finally {
    depth--;
  }
}

/** A package parameter's value, or undefined when there is no such parameter. Throws a UserError. */
export function packageValue(project: Project, pkg: Package, name: string): Json | undefined {
  const known = pkg.values.get(name);
  const param = pkg.params.get(name);
  if (known !== undefined || !param) return known;
  if (pkg.values.has(name)) throw circularParameter(param);
  pkg.values.set(name, undefined);
  try {
    const value = nested(param, () =>
      evaluateParam(param, {
        // An inherited default follows this package's other values.
        scopeOf: ({ home }) => ({ ...packageScope(project, { ...home, pkg }), parameter: name }),
        given: givenToPackage(project, pkg, name),
        problems: project.problems,
      }),
    );
    pkg.values.set(name, value);
    return value;
  } catch (error) {
    pkg.values.delete(name);
    throw error;
  }
}

/** The package parameter that a dotted name starts with: `org.ip.width` in `org.ip.width.max`. */
export function qualifiedParam(
  project: Project,
  home: Home,
  path: readonly string[],
): { pkg: Package; name: string; parts: number } | undefined {
  for (const find of TASK_VARIABLES.includes(path[0] ?? "")
    ? [knownPackage]
    : [knownPackage, findPackage, pluginPackage]) {
    for (let parts = path.length; parts > 1; parts--) {
      const pkg = find(project, path.slice(0, parts - 1).join("."), home);
      const name = path[parts - 1] ?? "";
      if (pkg?.params.has(name)) return { pkg, name, parts };
    }
  }
  return undefined;
}

export interface Surroundings {
  srcdir?: string;
  rundir?: string;
  /** A task's own value, which comes after its package's but before anything else. */
  nearer?(): Json | undefined;
  /** The value that a `set` has given to a package's parameter. */
  rebound?(pkg: Package, name: string): Json | undefined;
}

function builtIn(project: Project, home: Home, name: string, around: Surroundings): Json | undefined {
  switch (name) {
    case "root":
      return project.file;
    case "rootdir":
      return project.root.dir;
    case "srcdir":
      return around.srcdir ?? home.dir;
    case "rundir":
      return around.rundir ?? project.rundir;
    case "name":
    case "result_file":
      return `\${{ ${name} }}`;
    default:
      return undefined;
  }
}

function environment({ request: { env } }: Project, name: string | undefined): Found {
  noteOtherSource();
  const value = name === undefined ? env : field(env, name);
  return value === undefined ? undefined : { value, parts: name === undefined ? 1 : 2 };
}

/** Whether a variable of the name's first part cannot be what it means: a number has no fields. */
export function hasNoFields(value: Json | undefined, path: readonly string[]): boolean {
  return path.length > 1 && value !== undefined && !isMap(value);
}

/** What a name means outside any task. */
export function lookUpInPackage(
  project: Project,
  home: Home,
  path: readonly string[],
  around: Surroundings = {},
): Found {
  const [name = "", second] = path;
  const isOwnName = home.pkg.values.has(name) && home.pkg.values.get(name) === undefined;
  // A parameter may be named after the built-in variable from which it is computed.
  const outer = isOwnName ? builtIn(project, home, name, around) : undefined;
  const own = outer ?? (isOwnName && second !== undefined ? undefined : packageValue(project, home.pkg, name));
  if (own !== undefined && !hasNoFields(own, path)) return { value: own, parts: 1 };
  if (name === "env") return environment(project, second);
  const qualified = qualifiedParam(project, home, path);
  if (qualified) {
    const value =
      around.rebound?.(qualified.pkg, qualified.name) ?? packageValue(project, qualified.pkg, qualified.name);
    return { value: value ?? null, parts: qualified.parts };
  }
  // As in dfm, the root package's parameters are the last resort everywhere.
  const value =
    own ?? around.nearer?.() ?? builtIn(project, home, name, around) ?? packageValue(project, project.root, name);
  return value === undefined ? undefined : { value, parts: 1 };
}

export function namesInPackage(project: Project, home: Home): string[] {
  const packages: [string, Package][] = [...project.packages, ...home.writer.aliases];
  const qualified = packages.flatMap(([prefix, pkg]) => [...pkg.params.keys()].map((name) => `${prefix}.${name}`));
  return [...home.pkg.params.keys(), "env", "root", "rootdir", "srcdir", "rundir", ...qualified];
}

export function packageScope(project: Project, home: Home): Scope {
  return {
    lookup: (path) => lookUpInPackage(project, home, path),
    names: () => namesInPackage(project, home),
    filters: home.writer.filters,
    host: { cwd: project.request.cwd, env: project.request.env },
  };
}

export function homeOf(pkg: Package): Home {
  return { pkg, writer: pkg, file: pkg.file, dir: pkg.dir };
}
