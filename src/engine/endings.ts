/** Endings on their way between the jobs that share a run. */
import { showPortable } from "../cache/places.js";
import { mapStrings } from "../core/json.js";
import type { TaskNode } from "../graph/node.js";
import type { Ending, Report, Run, Settled, SettledLeaf } from "./state.js";

export function shareEnding(run: Run, { node, items }: Settled, { state, status = 0, markers = [] }: Report): void {
  // What a cancellation kept from starting is still owed.
  if (!run.ended || run.signal.aborted) return;
  const own = items.filter(({ src }) => src === node.name);
  run.ended(node, run.places.portable({ state, status, markers, items: own }));
}

/** A path in a cell that only the other job made has no place here, and is left readable. */
function local({ places }: Run, ending: Ending): Ending {
  return mapStrings(ending, (text) => {
    try {
      return places.toLocal(text);
    } catch {
      return showPortable(text);
    }
  });
}

export function endingElsewhere(run: Run, node: TaskNode): (SettledLeaf & { report: Report }) | undefined {
  const ending = run.endingOf?.(node);
  if (!ending) return undefined;
  const { items, ...report } = local(run, ending);
  const reason =
    report.state === "skipped" ? "its job had stopped" : `it ${report.status ? "failed" : "passed"} in another job`;
  return { report: { ...report, reason }, items };
}
