import type { Arguments } from "./arguments.js";
import type { Value } from "./value.js";

/** The most values in one sequence. A slip such as `step: 1e-9` must be a message, not the end of the memory. */
export const MAX_SEQUENCE_LENGTH = 1_000_000;

/** What a generator knows besides its arguments. */
export interface Setting {
  paths: string[];
  /** Where relative file names start. */
  dir: string;
  /** For a random generator that was given no seed. */
  defaultSeed(): string;
}

interface Signature {
  /** Every argument that it takes. Any other is refused before `generate` is called. */
  parameters: string[];
}

/** A way to make the values of a sequence: `values::NAME: {arguments}`. */
export type Generator =
  | (Signature & { kind: "single"; generate(args: Arguments, setting: Setting): Value[] })
  /** Gives one list for each path. */
  | (Signature & { kind: "multi"; generate(args: Arguments, setting: Setting): Value[][] });

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
