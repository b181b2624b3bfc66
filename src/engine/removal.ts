/** The run directory may be removed under a run: by `git clean` in another terminal, or on purpose by a task. */
import { userError } from "../core/problem.js";
import type { Subject } from "./fingerprint.js";
import type { Product, Run } from "./state.js";

interface Watch {
  /** What had been made when the directory went. Undefined while it is there. */
  gone?: Set<Product>;
  /** When it was last seen, by the run's clock. */
  seen: number;
}

/** In seconds. A task that has just ended has looked, and a removal may as well come just after the next one starts. */
const MOMENT = 0.005;

const watches = new WeakMap<Run, Watch>();

function goneWithIt(run: Run, staleAfter: number): Set<Product> | undefined {
  const watch = watches.get(run) ?? { seen: Number.NEGATIVE_INFINITY };
  const now = run.clock();
  if (watch.gone || now - watch.seen < staleAfter) return watch.gone;
  if (run.holdsLock?.() === false) watch.gone = new Set(run.products.values());
  watch.seen = now;
  watches.set(run, watch);
  return watch.gone;
}

/**
 * For a task that is about to start, and gives the check for its end. Both throw a UserError: it must not work from
 * files that have gone, nor have half of its own stored. A task that is not cached may be the one that cleans.
 */
export function guardAgainstRemoval(run: Run, { ready, policy }: Subject): () => void {
  const refusal = () => userError(`${run.rundir} was removed during the run. Start it again`, ready.node.location);
  const before = goneWithIt(run, MOMENT);
  if (before && ready.needs.some(({ products }) => products.some((made) => before.has(made)))) throw refusal();
  return () => {
    if (goneWithIt(run, 0) !== before && policy.cached) throw refusal();
  };
}
