import path from "node:path";
import type { BoundTask } from "../../engine/implementation.js";
import type { Design, Plugin } from "./design.js";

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

/** All the user's arguments, for a simulator that compiles and elaborates in one step. */
export function argumentsOf(design: Design): string[] {
  return [...design.args, ...design.compargs, ...design.elabargs];
}

/** The arguments of an analysis step, given the tool's options for an include directory and for a macro. */
export function analysisOf(design: Design, include: string, define: string): string[] {
  const spell = include.startsWith("+") ? prefixed : each;
  return [
    ...spell(include, design.incdirs),
    ...spell(define, design.defines),
    ...design.args,
    ...design.compargs,
    ...spell(include, design.lastIncdirs),
    ...design.sources,
  ];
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

export function cOptionsOf({ cIncdirs, cDefines }: Design): string[] {
  return [...prefixed("-I", cIncdirs), ...prefixed("-D", cDefines)];
}
