/** Finds a flow's tests from its graph alone, so that the jobs of a regression cannot disagree about them. */
import type { Implementations } from "../engine/implementation.js";
import { earlierThan } from "../graph/arrival.js";
import type { Graph, TaskNode } from "../graph/node.js";

export type RoleOf = Implementations["roleOf"];

export interface Suite {
  /** The working tasks that no other needs, or those that the gatherers gather, in definition order. */
  tests: TaskNode[];
  /** The one working task that comes after every test, and any chain of them after it. */
  gatherers: TaskNode[];
  /** Every task, each before all that it waits for, with the tasks that it waits for directly. */
  waitsFor: ReadonlyMap<TaskNode, TaskNode[]>;
  working: ReadonlySet<TaskNode>;
}

function isWorking(node: TaskNode, roleOf: RoleOf): boolean {
  // A body that is made at run time, or whose failures a handler may forgive, has to stay in one job.
  if (node.kind !== "leaf") return node.kind === "dynamic" || node.onError !== undefined;
  return node.action.kind === "run" && roleOf(node.action) === "work";
}

/** An image made of two libraries has the shape of a report on two tests, but is never one. */
function mayGather(node: TaskNode): boolean {
  if (node.kind !== "leaf" || node.action.kind !== "run") return true;
  return node.action.shell !== "builtin" || !/^hdlsim\.(?!\w+\.SimCovMerge$)/.test(node.action.text);
}

function edgesOf(targets: TaskNode[]): Map<TaskNode, TaskNode[]> {
  const edges = new Map<TaskNode, TaskNode[]>();
  const found = new Set(targets);
  for (const node of found) {
    const earlier = earlierThan(node);
    edges.set(node, earlier);
    for (const other of earlier) found.add(other);
  }
  return edges;
}

/** Takes a graph apart from its end. `remove` gives the tasks that nothing waits for any more. */
function dismantle(edges: ReadonlyMap<TaskNode, TaskNode[]>) {
  const waiting = new Map<TaskNode, number>();
  const change = (node: TaskNode, by: number) => waiting.set(node, (waiting.get(node) ?? 0) + by).get(node);
  for (const earlier of edges.values()) for (const node of earlier) change(node, 1);
  return {
    last: [...edges.keys()].filter((node) => !waiting.has(node)),
    remove: (node: TaskNode) => (edges.get(node) ?? []).filter((other) => change(other, -1) === 0),
  };
}

function lastFirst(edges: ReadonlyMap<TaskNode, TaskNode[]>): Map<TaskNode, TaskNode[]> {
  const { last, remove } = dismantle(edges);
  for (const node of last) for (const freed of remove(node)) last.push(freed);
  return new Map(last.map((node) => [node, edges.get(node) ?? []]));
}

function findTests(edges: ReadonlyMap<TaskNode, TaskNode[]>, working: ReadonlySet<TaskNode>) {
  const { last, remove } = dismantle(edges);
  function workBehind(free: TaskNode[]): TaskNode[] {
    for (const node of free) if (!working.has(node)) for (const freed of remove(node)) free.push(freed);
    return free.filter((node) => working.has(node));
  }
  const ends = workBehind(last);
  const gatherers: TaskNode[] = [];
  let tests = ends;
  for (let [only] = tests; only && tests.length === 1 && mayGather(only); [only] = tests) {
    gatherers.unshift(only);
    tests = workBehind(remove(only));
  }
  // A chain that never fans out gathers nothing: its end is the one test.
  return tests.length > 1 ? { tests, gatherers } : { tests: ends, gatherers: [] };
}

export function suiteOf(graph: Graph, roleOf: RoleOf): Suite {
  const waitsFor = lastFirst(edgesOf(graph.targets));
  const working = new Set([...waitsFor.keys()].filter((node) => isWorking(node, roleOf)));
  const { tests, gatherers } = findTests(waitsFor, working);
  tests.sort((a, b) => a.order - b.order || (a.identity < b.identity ? -1 : 1));
  return { tests, gatherers, waitsFor, working };
}

/** The task itself, or for one that was made at run time, the task of the graph that made it. */
export function inSuite(suite: Suite, node: TaskNode): TaskNode {
  return suite.waitsFor.has(node) || !node.parent ? node : inSuite(suite, node.parent);
}

/** The tasks and all that they wait for. */
export function withUpstream({ waitsFor }: Suite, nodes: TaskNode[]): Set<TaskNode> {
  const found = new Set(nodes);
  for (const node of found) for (const earlier of waitsFor.get(node) ?? []) found.add(earlier);
  return found;
}

/**
 * The leaves that no test needs, such as a message after a test, each with the tests that it comes after: none, one,
 * or two of several.
 */
export function followersOf(suite: Suite): Map<TaskNode, TaskNode[]> {
  const needed = withUpstream(suite, suite.tests);
  const after = new Map(suite.tests.map((test) => [test, [test]]));
  for (const [node, earlier] of [...suite.waitsFor].reverse()) {
    if (!needed.has(node))
      after.set(node, [...new Set(earlier.flatMap((other) => after.get(other) ?? []))].slice(0, 2));
  }
  return new Map([...after].filter(([node]) => !needed.has(node) && node.kind !== "group"));
}
