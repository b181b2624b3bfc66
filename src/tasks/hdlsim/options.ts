import path from "node:path";
import type { BoundTask } from "../../engine/implementation.js";
import type { Plugin } from "./design.js";

/** `option` before each value, as a word of its own. */
export function each(option: string, values: string[]): string[] {
  return values.flatMap((value) => [option, value]);
}

/** `prefix` joined to each value. */
export function prefixed(prefix: string, values: string[]): string[] {
  return values.map((value) => prefix + value);
}

export function when(condition: unknown, ...words: string[]): string[] {
  return condition ? words : [];
}

/** A library's path less its extension, as `-sv_lib` takes it. */
export function stemOf(library: Plugin): string {
  return library.path.slice(0, library.path.length - path.extname(library.path).length);
}

export function withEntry({ path: file, entry }: Plugin): string {
  return entry ? `${file}:${entry}` : file;
}

export function underValgrind({ params }: BoundTask, argv: string[]): string[] {
  return [...when(params.valgrind === true, "valgrind", "--tool=memcheck", "--error-exitcode=1"), ...argv];
}
