import type { Item, NewItem } from "../core/item.js";
import { asText } from "../core/json.js";
import { decodeValue, encodeValue, type Value, type ValueMap } from "../sequences/value.js";
import { type Element, type Elements, type Input, identityOf, overlaid } from "./elements.js";

const VALUES = "hpcflow.Values";

/** What is known of an element that has started. */
export interface Entry {
  /** Only for an element of a loop, whose inputs depend on the pass. */
  inputs?: ValueMap;
  outputs: ValueMap;
}

/**
 * The item that carries an element's values. They go as text, because an item cannot tell `2` from `2.0`. `element` is
 * for a task that speaks for several.
 */
export function itemOf({ inputs, outputs }: Entry, element?: Element): NewItem {
  return {
    type: VALUES,
    outputs: encodeValue(outputs),
    ...(inputs && { inputs: encodeValue(inputs) }),
    ...(element && { element: identityOf(element) }),
  };
}

function decodeMap(text: string): ValueMap {
  const value = decodeValue(text);
  return value instanceof Map ? value : new Map();
}

/** The latest values of each element in one run. */
export class Ledger {
  readonly entries = new Map<Element, Entry>();
  /** By the name of the task that runs it. */
  readonly byTask = new Map<string, Element>();
  private readonly byIdentity: Map<string, Element>;
  private readonly taken = new WeakSet<Item>();

  constructor(elements: Elements) {
    this.byIdentity = new Map([...elements.values()].flat().map((element) => [identityOf(element), element]));
  }

  /** Notes the values in the items of elements, and gives those elements. */
  take(items: Item[]): Element[] {
    return items.flatMap((item) => {
      if (item.type !== VALUES) return [];
      const element = this.byTask.get(item.src) ?? this.byIdentity.get(asText(item.element));
      if (element && !this.taken.has(item)) {
        this.taken.add(item);
        const inputs = item.inputs === undefined ? this.entries.get(element)?.inputs : decodeMap(asText(item.inputs));
        this.entries.set(element, { inputs, outputs: decodeMap(asText(item.outputs)) });
      }
      return element ?? [];
    });
  }

  /** An input's value, unless an element that should have given it did not. Throws a UserError. */
  valueOf(name: string, input: Input | undefined, entries = this.entries): Value | undefined {
    if (input?.kind !== "elements") return input?.value;
    const values = input.from.map((element) => {
      const entry = entries.get(element);
      if (input.side === "output") return entry?.outputs.get(name);
      return entry?.inputs ? entry.inputs.get(name) : this.valueOf(name, element.inputs.get(name), entries);
    });
    if (!values.every((value) => value !== undefined)) return undefined;
    return overlaid(input.gathers ? values : (values[0] ?? null), input.overlays);
  }

  /** Those of an element's inputs that have a value. Throws a UserError. */
  inputsOf(element: Element): ValueMap {
    const values: ValueMap = new Map();
    for (const [name, input] of element.inputs) {
      const value = this.valueOf(name, input);
      if (value !== undefined) values.set(name, value);
    }
    return values;
  }
}
