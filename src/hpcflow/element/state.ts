import { type Location, userError } from "../../core/problem.js";
import type { TaskContext } from "../../engine/implementation.js";
import { showValue, type Value, type ValueMap } from "../../sequences/value.js";
import type { Element } from "../elements.js";
import type { Reference } from "../template/placeholders.js";
import { type Stage, settingAt } from "../template/resources.js";
import { allHold, type Rule, type Subject } from "../template/rules.js";
import { partOf, partOfGroup } from "../values.js";

export interface Values {
  element: Element;
  inputs: ValueMap;
  /** All that its actions have produced so far, whether or not the schema lists it. */
  outputs: ValueMap;
}

/** An element that is running. */
export interface State extends Values {
  context: TaskContext;
  /** Where its saved files go. */
  artifacts: string;
  /** Outputs that a script left to another step, each with the error to give if none makes it. */
  owed: Map<string, { message: string; location: Location }>;
}

function partOfInput({ inputs }: Element, name: string, whole: Value, keys: string[]): Value | undefined {
  const input = inputs.get(name);
  return input?.kind === "elements" && input.gathers ? partOfGroup(whole, keys) : partOf(whole, keys);
}

export function subjectOf({ element, inputs, outputs }: Values, stage: Stage): Subject {
  return ({ root, keys }) => {
    if (root === "resources") return settingAt(element.resources, stage, keys);
    if (root === "input_files") return element.task.supplied.get(keys[0] ?? "")?.from;
    if (root === "outputs") return partOf(outputs, keys);
    const [name = "", ...rest] = keys;
    const whole = inputs.get(name);
    return whole === undefined ? undefined : partOfInput(element, name, whole, rest);
  };
}

export function applies(rules: Rule[], values: Values, stage: Stage): boolean {
  return allHold(rules, subjectOf(values, stage));
}

function whyMissing({ inputs }: Element, name: string): string {
  const input = inputs.get(name);
  const [source] = input?.kind === "elements" ? input.from : [];
  return source ? `the task '${source.task.name}' did not produce it` : "the step that produces it did not run";
}

/** The latest value of a parameter, or of a part of it. Throws a UserError when there is none. */
export function read({ element, inputs, outputs }: Values, { name, keys, location }: Reference): Value {
  const whole = outputs.has(name) ? outputs.get(name) : inputs.get(name);
  if (whole === undefined) throw userError(`'${name}' has no value: ${whyMissing(element, name)}`, location);
  const part = outputs.has(name) ? partOf(whole, keys) : partOfInput(element, name, whole, keys);
  if (part === undefined)
    throw userError(`'${name}' is ${showValue(whole)}, which has no part '${keys.join(".")}'`, location);
  return part;
}

/** The values by the names under which a script gets them. */
export function readAll(values: Values, references: Reference[]): ValueMap {
  return new Map(references.map((reference) => [reference.keys.at(-1) ?? reference.name, read(values, reference)]));
}
