/** A compound's `on_error` function, whose result becomes the compound's status and output. */

import fs from "node:fs";
import path from "node:path";
import { readTree, treeState } from "../cache/tree.js";
import { sha256 } from "../core/digest.js";
import { isWithin } from "../core/files.js";
import { type Item, joinItems, TASK_FAILURE } from "../core/item.js";
import type { Code, GroupNode } from "../graph/node.js";
import { attempt } from "./attempt.js";
import { ownItems } from "./dataflow.js";
import { isInside } from "./groups.js";
import { failureItem } from "./leaf.js";
import type { Roster } from "./roster.js";
import type { Product, Report, Run, Settled } from "./state.js";
import { boundTask } from "./subject.js";

interface Handler {
  node: GroupNode;
  code: Code;
  signal: AbortSignal;
  roster: Roster;
}

/** A task that failed by a verdict, or in the middle of its own body, hands on no such item itself. */
function failuresOf({ node, status, items }: Settled, roster: Roster): Item[] {
  const failures = items.filter(({ type }) => type === TASK_FAILURE);
  if (status === 0 || failures.length > 0) return failures;
  const seq = items.filter(({ src }) => src === node.name).length;
  return [failureItem(node, status, roster.outcomes.get(node.name)?.markers ?? [], seq)];
}

export async function callOnError(
  run: Run,
  { node, code, signal, roster }: Handler,
  whole: Settled,
  body: Settled[],
): Promise<{ report: Report; items: Item[] }> {
  const subtasks = body.map(({ node: { name }, status, flow }) => ({
    name,
    status,
    skipped: flow !== "passed" && status === 0,
  }));
  const failures = body.flatMap((settled) => failuresOf(settled, roster));
  const task = boundTask(run, node, code, node.params, joinItems([whole.items, failures]));
  fs.mkdirSync(node.dir, { recursive: true });
  const start = run.clock();
  const setting = { node, info: roster.info(node), task, memento: null, changed: true, cores: 1, signal };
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

/**
 * What the function and the tasks that it forgave have left on disk, which no result holds. Undefined when that is
 * nothing but logs.
 */
export async function leftBehind(
  run: Run,
  { node, roster }: Handler,
  whole: Settled,
  logs: string[] = [],
): Promise<Product | undefined> {
  const [dirs, covered] = [new Set([node.dir]), [...logs]];
  const members = new Set([whole]);
  // A set's iteration also visits what is added meanwhile.
  for (const { node: member, status, upstream } of members) {
    for (const earlier of upstream) if (isInside(node, earlier.node)) members.add(earlier);
    covered.push(...(roster.outcomes.get(member.name)?.logs ?? []));
    if (member.kind !== "leaf" || member.sharesDir) continue;
    covered.push(member.dir);
    if (status !== 0) dirs.add(member.dir);
  }
  // Other tasks are at work in a directory that it inherits.
  if (node.dir === (node.parent?.dir ?? run.rundir)) dirs.delete(node.dir);
  let state = "";
  for (const dir of [...dirs].filter((one) => fs.existsSync(one))) {
    const except = covered.filter((file) => isWithin(dir, file)).map((file) => path.relative(dir, file));
    const tree = await readTree(dir, except, run.workspace).catch(() => undefined);
    state += tree ? treeState(tree.filter(({ kind }) => kind !== "dir")) : `unreadable ${Math.random()}`;
  }
  if (state === "") return undefined;
  const stamp = sha256(state);
  return { node, dir: node.dir, items: [], logs: [], stamp };
}
