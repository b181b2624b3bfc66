import type { Json } from "../core/json.js";
import type { Expression } from "./syntax.js";

/** What the names in an expression mean. Whatever its functions throw passes through evaluation untouched. */
export interface Scope {
  /**
   * The variable that a dotted name starts with, and how many of the name's parts spell it: `org.ip.width.max` may be
   * the parameter `width` of the package `org.ip` (3 parts), and `env.CC` may be one part or two. The evaluator takes
   * the remaining parts as fields.
   */
  lookup(path: readonly string[]): { value: Json; parts: number } | undefined;
  /** The names that could stand where this unknown one does, spelt with dots, for a suggestion. */
  names?(path: readonly string[]): Iterable<string>;
  /** The package in which the text is written. Without it only the standard filters are known. */
  filters?: FilterPackage;
  /** The value that `resolve(name, …)` finds: a `let` binding, or a package parameter along the `uses` chain. */
  resolve?(name: string): Json | undefined;
  /** The parameter whose value is being evaluated, which is the name that `resolve()` looks for. */
  parameter?: string;
  /** Where `shell()` and `run` filters start. By default this process's directory and environment. */
  host?: { cwd: string; env: NodeJS.ProcessEnv };
}

/** A package as far as the lookup of filters goes. */
export interface FilterPackage {
  name: string;
  filters: readonly Filter[];
  /** The package that it `uses`. */
  base?: FilterPackage;
  /** In order, by name and by alias. */
  imports: ReadonlyMap<string, FilterPackage>;
  /** A package that is not imported but can be found by name, for `pkg.filter`. */
  find?(name: string): FilterPackage | undefined;
}

export interface Filter {
  /** Without its package. */
  name: string;
  /** `package` is the default: the own package and those that `use` it. */
  visibility: "export" | "package" | "local";
  /** Further packages that see it: those that `scope` lists, and the root package for `scope: root`. */
  sharedWith?: readonly string[];
  /** In order. One with a `value` may be left out of a call. */
  params: readonly { name: string; value?: Json }[];
  body: { kind: "expr"; expression: Expression } | { kind: "run"; text: string; shell: string };
  /** The scope of its own package, in which its body resolves names. */
  scope(): Scope;
}

/** A scope with these variables in front of another's. */
export function scopeOf(variables: Readonly<Record<string, Json>>, outer?: Scope): Scope {
  return {
    filters: outer?.filters,
    parameter: outer?.parameter,
    host: outer?.host,
    resolve: (name) => outer?.resolve?.(name),
    names: (path) => [...Object.keys(variables), ...(outer?.names?.(path) ?? [])],
    lookup(path) {
      const name = path[0] ?? "";
      return Object.hasOwn(variables, name) ? { value: variables[name] ?? null, parts: 1 } : outer?.lookup(path);
    },
  };
}
