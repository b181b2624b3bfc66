import { UserError } from "../core/problem.js";
import type { Scope } from "../expr/index.js";
import { mistake } from "../flow/problems.js";
import type { Found } from "../flow/variables.js";
import type { Written } from "../flow/written.js";
import type { Place } from "./place.js";

/** Thrown by the evaluation of something that is known only at run time. */
export const LATE = new Error("this is known only at run time");

/** Does the work, and says whether it met something that is known only at run time. */
export function isLate(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch (error) {
    if (error === LATE) return true;
    throw error;
  }
}

export function isDefined(scope: Scope, path: string[]): boolean {
  let found: Found;
  const late = isLate(() => {
    found = scope.lookup(path);
  });
  return late || found !== undefined;
}

/** Evaluates something that shapes the graph, and so cannot wait for the run. */
export function early<T>(place: Place, what: string, at: Written, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error !== LATE) throw error;
    // A trial gives up on this task, and has nothing to report.
    if (place.isTrial) throw new UserError([]);
    throw mistake(
      `${what} is decided before any task runs, so it cannot read 'inputs' or 'memento'. Use 'control'`,
      at,
    );
  }
}
