import { FILESET, type NewItem } from "../../core/item.js";
import { asText, isMap, type Json, type JsonMap } from "../../core/json.js";
import { asMarker, type Marker, newMarker } from "../../core/marker.js";
import type { BoundTask, TaskResult } from "../../engine/implementation.js";
import { completeItem } from "../emitted.js";

/** A result whose shape is wrong. The message finishes "the result …". */
export class BadResult extends Error {}

function shown(value: Json | undefined): string {
  const text = JSON.stringify(value ?? null);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

function listOf(result: JsonMap, key: string): Json[] {
  const value = result[key] ?? [];
  if (!Array.isArray(value)) throw new BadResult(`must have a list as its '${key}', not ${shown(value)}`);
  return value;
}

/** Throws a BadResult. */
export function readMarker(value: Json): Marker {
  const marker = asMarker(value);
  if (marker) return marker;
  throw new BadResult(`has a marker without a msg, or whose severity is not error, warning or info: ${shown(value)}`);
}

function readItem(value: Json, task: BoundTask): NewItem {
  if (!isMap(value) || typeof value.type !== "string" || !value.type) {
    throw new BadResult(`has an output item without a type: ${shown(value)}`);
  }
  const item = completeItem(value, value.type, task);
  if (item.type === FILESET && !listOf(item, "files").every((file) => typeof file === "string")) {
    throw new BadResult(`has a fileset whose files are not all names: ${shown(item.files)}`);
  }
  return item;
}

/** A function may emit types of its own, but one that differs from a declared type only in case is a slip. */
function misspeltTypes(items: NewItem[], { types, location }: BoundTask): Marker[] {
  const undeclared = new Set(items.map(({ type }) => type).filter((type) => !types.has(type)));
  return [...undeclared].flatMap((type) => {
    const meant = [...types.keys()].find((name) => name.toLowerCase() === type.toLowerCase());
    return meant
      ? newMarker("warning", `the item type '${type}' is not declared. Did you mean '${meant}'?`, location)
      : [];
  });
}

const stemOf = (name: string): string => name.toLowerCase().replace(/_|s$/g, "");

/** It may also add fields, but `define` or `file_type` leaves a declared one at its default. */
function misspeltFields(written: Json[], { types, location }: BoundTask): Marker[] {
  const messages = written.filter(isMap).flatMap((item) => {
    const declared = types.get(asText(item.type)) ?? {};
    const unset = Object.keys(declared).filter((name) => !Object.hasOwn(item, name));
    return Object.keys(item).flatMap((name) => {
      const meant = !Object.hasOwn(declared, name) && unset.find((other) => stemOf(other) === stemOf(name));
      return meant ? `the item type '${asText(item.type)}' has no field '${name}'. Did you mean '${meant}'?` : [];
    });
  });
  return [...new Set(messages)].map((message) => newMarker("warning", message, location));
}

/** A result as task code or an assistant writes it: `status`, `changed`, `output`, `markers` and `memento`. */
export function readResult(result: JsonMap, task: BoundTask): TaskResult & { markers: Marker[] } {
  const { status = 0, changed = true, memento = null } = result;
  if (typeof status !== "number" || !Number.isInteger(status)) {
    throw new BadResult(`must have a whole number as its 'status', not ${shown(status)}`);
  }
  if (typeof changed !== "boolean") {
    throw new BadResult(`must have true or false as its 'changed', not ${shown(changed)}`);
  }
  const written = listOf(result, "output");
  const items = written.map((item) => readItem(item, task));
  const slips = [...misspeltTypes(items, task), ...misspeltFields(written, task)];
  const markers = [...listOf(result, "markers").map(readMarker), ...slips];
  return { status, changed, items, markers, memento };
}
