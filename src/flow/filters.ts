import { isMap } from "../core/json.js";
import { type Filter, type FilterPackage, isBuiltIn, parseExpression } from "../expr/index.js";
import { duplicate } from "./definitions.js";
import { templateOf, within } from "./evaluate.js";
import { findPackage } from "./locate.js";
import type { Home, Package, Project } from "./model.js";
import { evaluateParam, readSettings } from "./params.js";
import { mistake } from "./problems.js";
import { homeOf, packageScope } from "./variables.js";
import { child, items, type Text, textAt, textOf, textsAt, type Written } from "./written.js";

const NAME_KEYS = ["name", "export", "local", "root"];

function bodyOf(written: Written): Filter["body"] {
  const [expr, run] = [textAt(written, "expr"), textAt(written, "run")];
  if (run && !expr) return { kind: "run", text: run.value, shell: textAt(written, "shell")?.value ?? "bash" };
  if (!expr || run) throw mistake("a filter has exactly one of 'expr' and 'run'", written);
  if (!expr.value.trimStart().startsWith("${{")) {
    return { kind: "expr", expression: within(expr, () => parseExpression(expr.value)) };
  }
  const template = templateOf(expr).filter((part) => typeof part !== "string" || part.trim() !== "");
  const [only] = template;
  if (template.length === 1 && typeof only === "object") return { kind: "expr", expression: only };
  return { kind: "expr", expression: { kind: "text", template: templateOf(expr), start: 0, end: expr.value.length } };
}

function paramsOf(project: Project, written: Written, home: Home): Filter["params"] {
  const block = child(written, "with");
  return (isMap(block?.value) && block ? [block] : items(block)).flatMap((entry) => {
    const name = textOf(entry)?.value;
    if (name !== undefined) return [{ name }];
    return readSettings(entry, home).map((setting) => {
      if (setting.operations.length === 0) return { name: setting.name };
      const param = { name: setting.name, type: setting.type, settings: [setting] };
      const value = evaluateParam(param, { scopeOf: () => packageScope(project, home), problems: project.problems });
      return { name: setting.name, value };
    });
  });
}

function readFilter(project: Project, written: Written, name: Text, home: Home): Filter {
  const scopes = textsAt(written, "scope").map((text) => text.value);
  const has = (scope: string) => scopes.includes(scope) || Boolean(child(written, scope)?.value);
  if (isBuiltIn(name.value)) {
    project.problems.warn(`'${name.value}' is built in, so call this one as '${home.pkg.name}.${name.value}'`, name);
  }
  return {
    name: name.value,
    visibility: has("export") ? "export" : has("local") ? "local" : "package",
    sharedWith: has("root") ? [...scopes, project.root.name] : scopes,
    params: paramsOf(project, written, home),
    body: bodyOf(written),
    scope: () => packageScope(project, home),
  };
}

/** Adds filter definitions to their package. `seen` holds the names that it has so far. */
export function addFilters(project: Project, list: Written[], home: Home, seen: Map<string, Written>): void {
  for (const written of list) {
    project.problems.attempt(() => {
      const name = NAME_KEYS.map((key) => child(written, key)).find((each) => typeof each?.value === "string") as Text;
      if (!name) throw mistake("a filter needs a 'name'", written);
      const first = seen.get(name.value);
      if (first) throw mistake(duplicate(`filter '${name.value}'`, first), name);
      seen.set(name.value, name);
      home.pkg.filters.filters = [...home.pkg.filters.filters, readFilter(project, written, name, home)];
    });
  }
}

/** A package as expressions see it. Its base and imports are read when asked for, since it is still being loaded. */
export function filterView(project: Project, pkg: Package): FilterPackage {
  return {
    name: pkg.name,
    filters: [],
    get base() {
      return pkg.base?.filters;
    },
    get imports() {
      const named = pkg.imports.map((each): [string, Package] => [each.name, each]);
      return new Map([...named, ...pkg.aliases].map(([name, each]) => [name, each.filters]));
    },
    find: (name) => findPackage(project, name, homeOf(pkg))?.filters,
  };
}
