import path from "node:path";
import { asFileSet, filesOf } from "../core/item.js";
import { field, isMap, type Json } from "../core/json.js";
import { conversion, type NativeFunction, plain, withArgument } from "./built-ins.js";
import { ValueError } from "./syntax.js";
import { checkSize, describe, render, textOf } from "./values.js";

/** These filters take one item as a list of one, so that they can follow `first_of_type` or stand inside `map`. */
function elementsOf(value: Json): Json[] {
  if (value === null) return [];
  return Array.isArray(value) ? value : [value];
}

function fieldOf(element: Json, name: string): Json {
  return (isMap(element) ? field(element, name) : null) ?? null;
}

function pathsOf(element: Json): string[] {
  if (isMap(element) && asFileSet(element)) return filesOf(element);
  const own = isMap(element) ? element.path : element;
  return typeof own === "string" ? [own] : [];
}

function allPaths(value: Json): string[] {
  return elementsOf(value).flatMap(pathsOf);
}

function byType(value: Json, wanted: Json): Json[] {
  const name = textOf(wanted, "the type");
  return elementsOf(value).filter((element) => {
    const type = fieldOf(element, "type");
    return type === name || (typeof type === "string" && !name.includes(".") && type.endsWith(`.${name}`));
  });
}

function byFileType(value: Json, wanted: Json): Json[] {
  const name = textOf(wanted, "the file type");
  if (!name.startsWith(".")) return elementsOf(value).filter((element) => fieldOf(element, "filetype") === name);
  return elementsOf(value).flatMap((element): Json[] => {
    const set = isMap(element) && asFileSet(element);
    if (!set) return pathsOf(element).some((file) => file.endsWith(name)) ? [element] : [];
    const files = set.files.filter((file) => file.endsWith(name));
    return files.length > 0 ? [{ ...element, files }] : [];
  });
}

function countByType(value: Json): Json {
  const counts = new Map<string, number>();
  for (const element of elementsOf(value)) {
    const type = fieldOf(element, "type");
    if (typeof type === "string") counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  return Object.fromEntries(counts);
}

function join(value: Json, separator: string): string {
  const texts = elementsOf(value).map(render);
  checkSize(texts.length * separator.length);
  return texts.join(separator);
}

function float(value: Json): number {
  const isNumeric = typeof value !== "object" && String(value).trim() !== "" && Number.isFinite(Number(value));
  if (!isNumeric) throw new ValueError(`${describe(value)} is not a number`);
  return Number(value);
}

/** The filters of `std`. Unlike a built-in, each can be hidden by a package's own filter of the same name. */
export const STANDARD_FILTERS: Record<string, NativeFunction> = {
  by_type: withArgument(byType),
  first_of_type: withArgument((value, type) => byType(value, type)[0] ?? null),
  by_filetype: withArgument(byFileType),
  paths: plain(allPaths),
  basenames: plain((value) => allPaths(value).map((file) => path.basename(file))),
  extensions: plain((value) => allPaths(value).map((file) => path.extname(file))),
  pluck: withArgument((value, name) => elementsOf(value).map((element) => fieldOf(element, textOf(name, "the field")))),
  count_by_type: plain(countByType),
  join: { arity: [0, 1], apply: (value, [separator = " "]) => join(value, textOf(separator, "the separator")) },
  float: conversion(float),
};
