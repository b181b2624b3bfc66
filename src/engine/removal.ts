/** The run directory may be removed under a run: by `git clean` in another terminal, or on purpose by a task. */
import { userError } from "../core/problem.js";
import type { Subject } from "./fingerprint.js";
import type { Product, Run } from "./state.js";

const gone = new WeakMap<Run, Set<Product>>();

/** What had been made when the directory went. Undefined while it is there. */
function goneWithIt(run: Run): Set<Product> | undefined {
  if (!gone.has(run) && run.holdsLock?.() === false) gone.set(run, new Set(run.products.values()));
  return gone.get(run);
}

/**
 * For a task that is about to start, and gives the check for its end. Both throw a UserError: it must not work from
 * files that have gone, nor have half of its own stored. A task that is not cached may be the one that cleans.
 */
export function guardAgainstRemoval(run: Run, { ready, policy }: Subject): () => void {
  const refusal = () => userError(`${run.rundir} was removed during the run. Start it again`, ready.node.location);
  const before = goneWithIt(run);
  if (before && ready.needs.some(({ products }) => products.some((made) => before.has(made)))) throw refusal();
  return () => {
    if (goneWithIt(run) !== before && policy.cached) throw refusal();
  };
}
