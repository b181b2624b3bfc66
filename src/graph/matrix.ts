import { sha256 } from "../core/digest.js";
import { isMap, type Json, type JsonMap } from "../core/json.js";
import { expand } from "../flow/evaluate.js";
import { refuseTooMany } from "../flow/limits.js";
import { mistake } from "../flow/problems.js";
import { axisValues, combinations } from "../flow/variants.js";
import { child, entries, items, locate, locateKey, type Written } from "../flow/written.js";
import { expandSequence } from "../sequences/sequence.js";
import type { Builder } from "./builder.js";
import type { Frame } from "./frame.js";
import type { Particulars } from "./group.js";
import type { Key } from "./keys.js";
import { early } from "./late.js";
import type { TaskNode } from "./node.js";

/** Names that vary together, with a row of values for each step. */
interface Axis {
  names: string[];
  rows: Json[][];
  at: Written;
  order?: number;
}

const SEQUENCES = { sequences: "single", multi_path_sequences: "multi" } as const;
const MAX_LABEL = 60;

export function isSweep(strategy: Written): boolean {
  const keys = ["matrix", ...Object.keys(SEQUENCES)];
  return keys.some((key) => Object.keys(child(strategy, key)?.value ?? {}).length > 0);
}

function readAxes({ written, def }: Key, frame: Frame): Axis[] {
  const scope = frame.scope({ home: def.home, sight: "all" });
  const plain = entries(child(written, "matrix")).map(([name, at]): Axis => {
    return { names: [name], rows: axisValues(name, at, scope).map((value) => [value]), at };
  });
  const generated = Object.entries(SEQUENCES).flatMap(([key, kind]) =>
    items(child(written, key)).map((at): Axis => {
      const { paths, rows, nestingOrder } = expandSequence(expand(at, scope, true), {
        kind,
        dir: def.home.dir,
        seed: frame.naming.identity,
        locate: (keys) => locate(keys.reduce((outer, name) => child(outer, name) ?? outer, at)),
        env: frame.context.project.request.env,
      });
      return { names: paths, rows, at, order: nestingOrder };
    }),
  );
  return [...plain, ...zipped(generated)];
}

/** As in hpcflow, sequences of one `nesting_order` vary together, and a lower order varies more slowly. */
function zipped(axes: Axis[]): Axis[] {
  const joined: Axis[] = [];
  for (const axis of axes) {
    const mate = axis.order === undefined ? undefined : joined.find((each) => each.order === axis.order);
    if (!mate) joined.push(axis);
    else if (mate.rows.length !== axis.rows.length) {
      const lengths = `${mate.rows.length} and ${axis.rows.length}`;
      throw mistake(`sequences of one 'nesting_order' must have one length, not ${lengths}`, axis.at);
    } else {
      mate.names = [...mate.names, ...axis.names];
      mate.rows = mate.rows.map((row, index) => [...row, ...(axis.rows[index] ?? [])]);
    }
  }
  return joined.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
}

function labelOf(value: Json): string {
  const text = typeof value === "string" && /^[\w.+-]+$/.test(value) ? value : JSON.stringify(value);
  if (text.length <= MAX_LABEL) return text;
  return `${text.slice(0, MAX_LABEL / 2)}~${sha256(text).slice(0, 16)}`;
}

/** What stands for each step of an axis in an identity. A repeated one is numbered. */
function labelsOf({ names, rows }: Axis): string[] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const label = names.map((name, index) => `${name}=${labelOf(row[index] ?? null)}`).join(",");
    const count = (seen.get(label) ?? 0) + 1;
    seen.set(label, count);
    return count === 1 ? label : `${label}#${count}`;
  });
}

function checkAxes(builder: Builder, axes: Axis[], name: string): void {
  const seen = new Set<string>();
  for (const { names, rows, at } of axes) {
    const twice = names.find((each) => seen.size === seen.add(each).size);
    if (twice !== undefined) throw mistake(`'${twice}' is an axis of '${name}' twice`, at);
    const [own = ""] = names;
    if (/^(in|ex)clude$/.test(own) && isMap(rows[0]?.[0])) {
      const message = `'${own}' is an axis like any other here, unlike in a GitHub workflow. Leave cells out with 'iff'`;
      builder.problems.warn(message, locateKey(at));
    }
    if (rows.length === 0)
      builder.problems.warn(`the axis '${names[0]}' has no values, so '${name}' runs nothing`, locateKey(at));
  }
}

/** The body of a matrix, which `fill` makes once for each combination. */
export function buildMatrix(
  builder: Builder,
  strategy: Key,
  frame: Frame,
  fill: (more: Particulars) => TaskNode[],
  isTrial: boolean,
): TaskNode[] {
  const { short } = frame.chain.links[0];
  const axes = early({ ...frame.place, isTrial }, "a matrix", strategy.written, () => readAxes(strategy, frame));
  checkAxes(builder, axes, short);
  const lengths = axes.map((axis) => axis.rows.length);
  const total = lengths.reduce((a, b) => a * b, 1);
  refuseTooMany(builder.count + total, short, strategy.written);
  const labels = axes.map(labelsOf);
  const body: TaskNode[] = [];
  const before = builder.count;
  let [done, fewest] = [0, Number.POSITIVE_INFINITY];
  for (const indexes of combinations(lengths)) {
    const cell: JsonMap = Object.fromEntries(
      axes.flatMap(({ names, rows }, at) =>
        names.map((name, column) => [name, rows[indexes[at] ?? 0]?.[column] ?? null]),
      ),
    );
    const name = `_${indexes.join("_")}`;
    const identity = `{${indexes.map((index, at) => labels[at]?.[index]).join(",")}}`;
    const start = builder.count;
    // The directories of a matrix's tasks are beside its own.
    for (const node of fill({ cell, suffix: { name, identity, stem: name }, dir: frame.place.dir })) body.push(node);
    fewest = Math.min(fewest, builder.count - start);
    // Two combinations tell the size of the rest well enough to refuse a graph that would take minutes to build.
    if (++done >= 2) refuseTooMany(before + fewest * total, short, strategy.written);
  }
  return body;
}
