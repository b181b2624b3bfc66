import type { NewItem } from "../core/item.js";
import { isMap, type JsonMap, setField } from "../core/json.js";
import { type Scope, scopeOf } from "../expr/index.js";
import { derivesFrom, lineageOf } from "./chain.js";
import type { Home, Param, Project, TypeDef } from "./model.js";
import { findType } from "./names.js";
import { evaluateParam, mergeParams, valueSetting } from "./params.js";
import { mistake } from "./problems.js";
import { packageScope } from "./variables.js";
import { entries, items, textOf, type Written } from "./written.js";

/** An entry of `tags` or `requires`: a type with values for some of its fields. */
export interface Instance {
  type: TypeDef;
  params: ReadonlyMap<string, Param>;
  written: Written;
  home: Home;
}

const BASES = { tags: "std.Tag", requires: "std.Check" };

/** Throws a UserError. */
export function readInstance(project: Project, written: Written, key: keyof typeof BASES, home: Home): Instance[] {
  const [name, fields] = entries(written)[0] ?? [];
  const text = name === undefined ? textOf(written) : { ...written, value: name };
  if (!text) return [];
  const type = findType(project, { text, home }, `'${key}' names the type`);
  if (!derivesFrom(project, type, BASES[key])) {
    throw mistake(`'${key}' takes types that derive from ${BASES[key]}, and '${type.name}' does not`, written);
  }
  const { params } = lineageOf(project, type);
  const settings = entries(fields).map(([field, value]) => {
    // A pattern may be just the name of a type.
    const isShort = key === "requires" && params.get(field)?.type === "map" && !isMap(value.value);
    return { ...valueSetting(field, value, home), type: isShort ? ("str" as const) : undefined };
  });
  return [{ type, params: mergeParams(params, settings, `type '${type.name}'`), written, home }];
}

export function readInstances(project: Project, list: Written | undefined, key: keyof typeof BASES, home: Home) {
  return items(list).flatMap((written) => readInstance(project, written, key, home));
}

/** Values in order, each of which can read those before it. `outer` is the scope of a text from a given place. */
function fieldValues(project: Project, params: Instance["params"], outer: (home: Home) => Scope): JsonMap {
  const values: JsonMap = {};
  for (const param of params.values()) {
    const value = evaluateParam(param, {
      scopeOf: ({ home }) => ({ ...scopeOf(values, outer(home)), parameter: param.name }),
      problems: project.problems,
    });
    setField(values, param.name, value);
  }
  return values;
}

/** An instance's fields, with `type` the full name. Throws a UserError. */
export function valuesOf(project: Project, { type, params }: Instance, outer?: (home: Home) => Scope): NewItem {
  return { ...fieldValues(project, params, outer ?? ((home) => packageScope(project, home))), type: type.name };
}

/** A type's fields with their defaults. Throws a UserError. */
export function defaultsOf(project: Project, type: TypeDef): JsonMap {
  return fieldValues(project, lineageOf(project, type).params, (home) => packageScope(project, home));
}
