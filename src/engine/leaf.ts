import { type Item, TASK_FAILURE } from "../core/item.js";
import { type Marker, newMarker } from "../core/marker.js";
import { verdictsOf } from "../core/verdict.js";
import type { TaskNode } from "../graph/node.js";
import { errorMarkers } from "./attempt.js";
import { settleBookkeeping } from "./bookkeeping.js";
import { forwarded, nearMisses } from "./dataflow.js";
import { endingElsewhere } from "./endings.js";
import type { Ready, Run, SettledLeaf } from "./state.js";
import { STOPPED, settleWork } from "./work.js";

export function failureItem({ name }: TaskNode, status: number, markers: Marker[], seq: number): Item {
  return { type: TASK_FAILURE, task_name: name, status, markers, src: name, seq };
}

const judged = new WeakSet<SettledLeaf>();

/** A failing verdict among a task's own items fails the task, whatever its exit status. */
function judge(node: TaskNode, settled: SettledLeaf): void {
  const { report, items = [] } = settled;
  const verdicts = verdictsOf(items);
  if (!report || verdicts.length === 0 || judged.has(settled)) return;
  judged.add(settled);
  report.verdicts = verdicts;
  const failing = verdicts.filter(({ passed }) => !passed);
  const [first] = failing;
  if (!first || report.status) return;
  Object.assign(report, { state: "failed", status: 1 });
  settled.tolerated = true;
  if (report.markers?.some(({ severity }) => severity === "error")) return;
  const seed = first.seed === undefined ? "" : ` with seed ${first.seed}`;
  const more = failing.length > 1 ? ` (and ${failing.length - 1} more)` : "";
  const message = `test ${first.name} failed${seed}${first.message ? `: ${first.message}` : ""}${more}`;
  report.markers = [...(report.markers ?? []), newMarker("error", message, node.location)];
}

/** A source whose type is misspelt is never compiled, and a check in it never fails. */
function warnOfNearMisses(run: Run, { node, arriving }: Ready): void {
  for (const message of nearMisses(node, arriving)) {
    run.emit({ type: "problem", problem: { severity: "warning", message, location: node.location } });
  }
}

export interface LeafOutput {
  settled: SettledLeaf;
  /** The arriving items that it hands on. */
  passedOn: Item[];
}

/** Settles a leaf whose needs have passed. It never throws. */
export async function settleLeaf(run: Run, ready: Ready): Promise<LeafOutput> {
  const { node, arriving } = ready;
  let settled: SettledLeaf;
  let dropsEnv = false;
  try {
    const found = node.action.kind === "run" ? run.implementations.find(node.action) : undefined;
    const code = found instanceof Promise ? await found : found;
    if (code?.role === "work") {
      dropsEnv = code.dropsEnv === true;
      if (node.action.kind === "run" && node.action.shell === "builtin") warnOfNearMisses(run, ready);
      settled = await settleWork(run, ready, code);
    } else {
      settled = ready.mayStart() ? await settleBookkeeping(run, ready, code) : STOPPED;
      // The files that it looked for may have stayed in the job that made them.
      if (settled.report?.state === "failed") settled = endingElsewhere(run, node) ?? settled;
    }
  } catch (error) {
    settled = {
      report: { state: "failed", status: 1, reason: "it could not be started", markers: errorMarkers(error, node) },
    };
  }
  judge(node, settled);
  return { settled, passedOn: forwarded(node, arriving, dropsEnv) };
}
