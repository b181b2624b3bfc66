import { sha256 } from "../core/digest.js";
import { messageOf, userError } from "../core/problem.js";
import { formatCount, LIMITS } from "../flow/limits.js";
import { encodeValue, type Value } from "../sequences/value.js";
import { type Resources, withSetting } from "./template/resources.js";
import type { Side, Source } from "./template/sources.js";
import type { Sweep, Target, Task } from "./template/tasks.js";
import type { Template } from "./template/template.js";
import { withPart } from "./values.js";

/** A value for a part of an input. */
export interface Overlay {
  target: Target;
  value: Value;
}

export type Input =
  | { kind: "value"; value: Value }
  /** From one element of an earlier task, or with `gathers`, the list from several. */
  | { kind: "elements"; from: Element[]; side: Side; gathers: boolean; overlays: Overlay[] };

/** One combination of a task's input values. */
export interface Element {
  task: Task;
  index: number;
  /** The swept values that lead to it, as `path=value`. They tell it from its siblings however a sweep grows. */
  coordinates: string[];
  inputs: Map<string, Input>;
  resources: Resources;
}

export type Elements = Map<Task, Element[]>;

interface Axis {
  length: number;
  order: number;
  /** For messages. */
  label: string;
  of: Sweep | string;
}

function axesOf(task: Task, sources: Map<string, Source>, elements: Elements): Axis[] {
  const swept = task.sweeps.map((sweep) => {
    const label = sweep.targets.map(({ path }) => path).join(" and ") || "repeats";
    return { length: sweep.length, order: sweep.order, label, of: sweep };
  });
  const inherited = [...sources].flatMap(([name, source]) => {
    if (source.kind !== "task" || source.gathers) return [];
    const length = elements.get(source.task)?.length ?? 0;
    const order = task.orders.get(`inputs.${name}`) ?? 0;
    return { length, order, label: `inputs.${name} (from ${source.task.name})`, of: name };
  });
  return [...inherited, ...swept];
}

/** How many elements the axes make, and which step of an axis each element takes. */
function layOut(task: Task, axes: Axis[]): { count: number; stepOf(of: Axis["of"], index: number): number } {
  const moving = axes.filter(({ length }) => length > 1);
  const strides = new Map<Axis["of"], { stride: number; length: number }>();
  let count = 1;
  for (const order of [...new Set(moving.map((axis) => axis.order))].sort((a, b) => b - a)) {
    const together = moving.filter((axis) => axis.order === order);
    const length = together[0]?.length ?? 1;
    const odd = together.find((axis) => axis.length !== length);
    if (odd) {
      const lengths = together.map((axis) => `${axis.label} has ${axis.length}`).join(", ");
      throw userError(
        `in the task '${task.name}', values of nesting_order ${order} advance together and must be equally many, ` +
          `but ${lengths}. Give them different orders for every combination`,
        typeof odd.of === "string" ? task.location : odd.of.location,
      );
    }
    for (const axis of together) strides.set(axis.of, { stride: count, length });
    count *= length;
  }
  return {
    count,
    stepOf(of, index) {
      const axis = strides.get(of);
      return axis ? Math.floor(index / axis.stride) % axis.length : 0;
    },
  };
}

/** Throws a UserError that points at the part which does not fit. */
export function overlaid(whole: Value, overlays: Overlay[]): Value {
  return overlays.reduce<Value>((value, { target, value: part }) => {
    try {
      return withPart(value, target.keys, part);
    } catch (error) {
      throw userError(`'${target.path}' cannot be set: ${messageOf(error)}`, target.location);
    }
  }, whole);
}

function abridged(text: string, most: number): string {
  return text.length <= most ? text : `#${sha256(text).slice(0, 20)}`;
}

function coordinate({ target, value }: Overlay): string {
  const text = typeof value === "string" && /^[a-z][\w.-]*$/i.test(value) ? value : encodeValue(value);
  return `${target.path.replace(/^inputs\./, "")}=${abridged(text, 40)}`;
}

function elementOf(task: Task, index: number, sources: Map<string, Source>, steps: Steps, earlier: Elements): Element {
  const swept = task.sweeps.flatMap((sweep) => {
    const row = sweep.rows[steps(sweep, index)] ?? [];
    return sweep.targets.map((target, column) => ({ target, value: row[column] ?? null }));
  });
  const given = [...task.inputs, ...swept].sort((a, b) => a.target.keys.length - b.target.keys.length);
  const coordinates = new Set<string>();
  const inputs = new Map<string, Input>();
  for (const [name, source] of sources) {
    const own = given.filter(({ target }) => !target.scope && target.name === name);
    const overlays = own.filter(({ target }) => target.keys.length > 0);
    if (source.kind !== "task") {
      const whole = source.kind === "default" ? source.value : (own[0]?.value ?? null);
      inputs.set(name, { kind: "value", value: overlaid(whole, overlays) });
      continue;
    }
    const { side, gathers } = source;
    const all = earlier.get(source.task) ?? [];
    const parent = gathers ? undefined : all[steps(name, index)];
    inputs.set(name, { kind: "elements", from: parent ? [parent] : all, side, gathers, overlays });
    for (const inherited of parent?.coordinates ?? []) coordinates.add(inherited);
  }
  let { resources } = task;
  for (const { target, value } of swept) {
    if (target.scope)
      resources = withSetting(resources, target.scope, [target.name, ...target.keys], value, target.location);
  }
  return { task, index, coordinates: [...coordinates, ...swept.map(coordinate)], inputs, resources };
}

type Steps = ReturnType<typeof layOut>["stepOf"];

/** Numbers the elements that have the same coordinates, as repeats do, so that each has a result of its own. */
function tellApart(elements: Element[]): void {
  const seen = new Map<string, number>();
  for (const { task, coordinates } of elements) {
    const key = coordinates.join();
    const before = seen.get(key) ?? 0;
    seen.set(key, before + 1);
    if (before > 0) coordinates.push(`${task.name}#${before}`);
  }
}

/** Every task's elements. Throws a UserError. */
export function expandElements({ tasks, sources }: Template): Elements {
  const elements: Elements = new Map();
  let total = 0;
  for (const task of tasks) {
    const own = sources.get(task) ?? new Map<string, Source>();
    const { count, stepOf } = layOut(task, axesOf(task, own, elements));
    total += count;
    if (total > LIMITS.tasks) {
      const limit = `a template may have ${formatCount(LIMITS.tasks)} in all`;
      throw userError(`the task '${task.name}' has ${formatCount(count)} elements, and ${limit}`, task.location);
    }
    const made = Array.from({ length: count }, (_, index) => elementOf(task, index, own, stepOf, elements));
    tellApart(made);
    elements.set(task, made);
  }
  return elements;
}

/** What names an element in stored results, so that they follow it when a sweep grows or is reordered. */
export function identityOf({ task, coordinates }: Element): string {
  return `${task.name}{${abridged(coordinates.join(), 200)}}`;
}

/** The elements from which it takes a value. */
export function parentsOf({ inputs }: Element): Element[] {
  return [...new Set([...inputs.values()].flatMap((input) => (input.kind === "elements" ? input.from : [])))];
}
