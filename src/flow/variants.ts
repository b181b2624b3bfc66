import { asText, type Json, type JsonMap } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { render, type Scope, scopeOf } from "../expr/index.js";
import { ownKey } from "./definitions.js";
import { expand, expandText } from "./evaluate.js";
import { refuseTooMany } from "./limits.js";
import type { Project, TaskDef } from "./model.js";
import { mistake } from "./problems.js";
import { kindOf } from "./schema.js";
import { packageScope } from "./variables.js";
import { child, entries, locateKey, textAt, type Written } from "./written.js";

/** The values of one axis of a matrix or of a family of variants. */
export function axisValues(name: string, written: Written, scope: Scope): Json[] {
  const values = expand(written, scope, true);
  if (!Array.isArray(values)) throw mistake(`the axis '${name}' must be a list, not ${kindOf(values)}`, written);
  return values;
}

/** The index on each axis, for every combination. The last axis varies fastest. */
export function* combinations(lengths: number[]): Generator<number[]> {
  if (lengths.includes(0)) return;
  for (const indexes = lengths.map(() => 0); ; ) {
    yield [...indexes];
    const axis = indexes.findLastIndex((index, at) => index + 1 !== lengths[at]);
    if (axis < 0) return;
    indexes[axis] = (indexes[axis] ?? 0) + 1;
    indexes.fill(0, axis + 1);
  }
}

function readAxes(project: Project, def: TaskDef, select: Written): Map<string, Json[]> {
  const axes = new Map<string, Json[]>();
  for (const [name, written] of entries(child(select, "axes"))) {
    const values = axisValues(name, written, packageScope(project, def.home));
    if (values.length === 0) throw mistake(`the axis '${name}' has no values`, written);
    axes.set(name, values);
  }
  for (const [name, written] of entries(child(select, "default"))) {
    const message = `'${name}' is not an axis of '${def.name}'.${didYouMean(name, axes.keys())}`;
    if (!axes.has(name)) project.problems.error(message, locateKey(written));
  }
  return axes;
}

/** Declares `<task>.<key>` for each combination of a task's `strategy.select`. */
export function declareVariants(project: Project, def: TaskDef): void {
  const strategy = ownKey(def, "strategy");
  const select = child(strategy?.written, "select");
  if (!strategy || !select) return;
  const { home } = strategy.def;
  const axes = readAxes(project, strategy.def, select);
  const lengths = [...axes.values()].map((values) => values.length);
  refuseTooMany(project.loader.count + lengths.reduce((a, b) => a * b, 1), def.name, select);
  def.family = { axes, variants: [] };
  const pattern = textAt(select, "key");
  for (const indexes of axes.size > 0 ? combinations(lengths) : []) {
    const values: JsonMap = Object.fromEntries(
      [...axes].map(([name, all], at) => [name, all[indexes[at] ?? 0] ?? null]),
    );
    const scope = scopeOf({ this: values, matrix: values }, packageScope(project, home));
    const key = pattern ? expandText(pattern, scope) : Object.values(values).map(render).join(".");
    const short = `${def.short}.${key}`;
    if (home.pkg.tasks.has(short)) {
      throw mistake(
        `the variant ${asText(values)} would be named '${def.name}.${key}', which is taken`,
        pattern ?? select,
      );
    }
    const variant: TaskDef = {
      ...def,
      ...{ name: `${def.name}.${key}`, short, written: { ...def.written, value: {} }, variant: { of: def, values } },
      ...{ uses: undefined, overridden: undefined, family: undefined, settings: [], needs: [], feeds: [], feeders: [] },
      ...{ body: [], branches: [] },
    };
    project.loader.count++;
    def.family.variants.push(variant);
    home.pkg.tasks.set(short, variant);
  }
}
