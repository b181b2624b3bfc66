import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../cache/record.js";
import { type Item, joinItems } from "../core/item.js";
import type { Code, GroupNode, TaskNode } from "../graph/node.js";
import { attempt } from "./attempt.js";
import { ownItems } from "./dataflow.js";
import type { TaskInfo } from "./events.js";
import type { Report, Run, Settled } from "./state.js";
import { boundTask } from "./subject.js";

/** The worst first. A lost task outranks a failure, since nothing can be said until it has been taken up again. */
const FLOWS = ["lost", "blocked", "pending"] as const;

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

/** Whether a task of the body was kept from starting by a failure outside the group, which is not its to forgive. */
export function isBlockedFromOutside(group: TaskNode, body: Settled[]): boolean {
  const isInside = ({ parent }: TaskNode): boolean => parent !== undefined && (parent === group || isInside(parent));
  const blocked = new Set(body.filter(({ flow }) => flow === "blocked"));
  for (const { node, upstream } of blocked) {
    if (!isInside(node)) return true;
    for (const earlier of upstream) if (earlier.flow === "blocked") blocked.add(earlier);
  }
  return false;
}

/** Why a task did not start, or a body did not finish. */
export function whyNot({ flow, cause }: Settled): Report {
  if (flow === "pending") return { state: "pending", reason: `${cause} would run first` };
  return { state: "skipped", reason: cause ? `${cause} failed` : "the run had stopped" };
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

/** Calls a group's `on_error` function, whose result becomes the group's status and output. */
export async function callOnError(
  run: Run,
  { node, info, code, signal }: { node: GroupNode; info: TaskInfo; code: Code; signal: AbortSignal },
  whole: Settled,
  body: Settled[],
): Promise<{ report: Report; items: Item[] }> {
  const subtasks = body.map(({ node: { name }, status, flow }) => ({
    name,
    status,
    skipped: flow !== "passed" && status === 0,
  }));
  const failures = body.flatMap(({ items }) => items.filter(({ type }) => type === "std.TaskFailure"));
  const task = boundTask(run, node, code, node.params, joinItems([whole.items, failures]));
  fs.mkdirSync(node.dir, { recursive: true });
  const start = run.clock();
  const setting = { node, info, task, memento: null, changed: true, cores: 1, signal };
  const {
    status,
    markers,
    logs,
    items = [],
    ended,
  } = await attempt(run, setting, (context) => run.implementations.onError(context, subtasks));
  const state = ended === "cancelled" ? "cancelled" : status === 0 ? "ran" : "failed";
  const report: Report = {
    state,
    status,
    reason: "its on_error function decided",
    changed: true,
    start,
    duration: run.clock() - start,
    markers,
  };
  return {
    report: { ...report, logs: logs.map((log) => path.join(node.dir, log)) },
    items: ownItems(node.name, items),
  };
}
