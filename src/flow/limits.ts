import { type Location, UserError } from "../core/problem.js";
import { locate, type Written } from "./written.js";

/** Input past these is refused at once and by name, where it would otherwise exhaust time, memory or the stack. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  /** Levels of lists and maps in a file. */
  nesting: 200,
  /** Values that YAML aliases add to a file. */
  aliasedValues: 1_000_000,
  /** Bodies within bodies, bases of bases, imports of imports, and parameters computed from parameters. */
  depth: 100,
  tasks: 1_000_000,
  /** Errors in one report. */
  errors: 100,
};

export function formatCount(count: number): string {
  return String(BigInt(Math.min(count, Number.MAX_VALUE))).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Unlike other mistakes, this ends the search for more: going on would take as long as what the limit prevents. */
export class LimitError extends UserError {}

export function limitError(message: string, location?: Location): LimitError {
  return new LimitError([{ severity: "error", kind: "LoadError", message, location }]);
}

/** Node 24 counts up to this much for new objects in its heap's limit, and a graph cannot stay there. */
const YOUNG_BYTES = Number.parseInt(process.versions.v8, 10) >= 13 ? 192 << 20 : 0;

/** Refuses a graph that is within the limits and still would not fit, before Node aborts. Its run needs as much again. */
export function checkMemory(count: number, location: Location): void {
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  if (used < (limit - Math.min(YOUNG_BYTES, limit / 2)) / 2) return;
  const advice = "Run a part of them, or raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES";
  throw limitError(
    `${formatCount(count)} tasks and more are too many for the memory limit of Node. ${advice}`,
    location,
  );
}

export function refuseTooMany(count: number, name: string, at: Written): void {
  if (count <= LIMITS.tasks) return;
  const message = `'${name}' would bring the flow to ${formatCount(count)} tasks, past the limit of ${formatCount(LIMITS.tasks)}`;
  throw limitError(message, locate(at));
}
