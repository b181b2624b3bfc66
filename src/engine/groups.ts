import { sha256 } from "../core/digest.js";
import { joinItems } from "../core/item.js";
import type { TaskNode } from "../graph/node.js";
import type { Report, Settled } from "./state.js";

/** The worst first. A lost task outranks a failure, since nothing can be said until it has been taken up again. */
const FLOWS = ["lost", "blocked", "pending"] as const;

export const RUN_STOPPED: Report = { state: "skipped", reason: "the run had stopped" };

const hasPassed = ({ flow }: Settled): boolean => flow === "passed";

/** The first of these tasks that keeps dependents from starting. */
export function obstacleIn(tasks: Settled[]): Settled | undefined {
  if (tasks.every(hasPassed)) return undefined;
  const worst = FLOWS.find((flow) => tasks.some((task) => task.flow === flow));
  return tasks.find(({ flow, cause }) => flow === worst && cause) ?? tasks.find(({ flow }) => flow === worst);
}

export function productsOf(tasks: Settled[]): Settled["products"] {
  return tasks.length > 1 ? [...new Set(tasks.flatMap(({ products }) => products))] : (tasks[0]?.products ?? []);
}

/** A task with a body, whose output is that of `outputs`. */
export function joinBody(node: TaskNode, needs: Settled[], body: Settled[], outputs: Settled[]): Settled {
  const obstacle = obstacleIn([...needs, ...body]);
  return {
    node,
    flow: obstacle?.flow ?? "passed",
    cause: obstacle?.cause,
    status: body.reduce((sum, { status }) => sum | status, 0),
    items: joinItems(outputs.map(({ items }) => items)),
    stamp: sha256(outputs.map(({ stamp }) => stamp).join()),
    products: productsOf(outputs),
    upstream: [...needs, ...body],
  };
}

export function isInside(group: TaskNode, { parent }: TaskNode): boolean {
  return parent !== undefined && (parent === group || isInside(group, parent));
}

/** Whether a task of the body was kept from starting by a failure outside the group, which is not its to forgive. */
export function isBlockedFromOutside(group: TaskNode, body: Settled[]): boolean {
  const blocked = new Set(body.filter(({ flow }) => flow === "blocked"));
  for (const { node, upstream } of blocked) {
    if (!isInside(group, node)) return true;
    for (const earlier of upstream) if (earlier.flow === "blocked") blocked.add(earlier);
  }
  return false;
}

/** Why a task did not start, or a body did not finish. */
export function whyNot({ flow, cause }: Settled): Report {
  if (flow === "pending") return { state: "pending", reason: `${cause} would run first` };
  return cause ? { state: "skipped", reason: `${cause} failed` } : RUN_STOPPED;
}

/** A group is in the most telling state of its body. */
export function reportOfBody(whole: Settled, states: (string | undefined)[]): Report {
  const { status, flow } = whole;
  if (states.includes("failed") && status !== 0)
    return { state: "failed", status, reason: "a task of its body failed" };
  if (states.includes("cancelled")) return { state: "cancelled", status: status || 1, reason: "the run was stopped" };
  if (flow !== "passed") return whyNot(whole);
  if (states.includes("ran")) return { state: "ran", changed: true, reason: "a task of its body ran" };
  if (states.includes("restored")) return { state: "restored", changed: true, reason: "its body was in the cache" };
  return { state: "fresh", reason: "nothing changed" };
}

/** These tasks, and all that they waited for. */
export function allUpstream(tasks: Settled[]): Settled[] {
  const reached = new Set(tasks);
  // A set's iteration also visits what is added meanwhile.
  for (const { upstream } of reached) for (const earlier of upstream) reached.add(earlier);
  return [...reached];
}
