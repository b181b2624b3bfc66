import { asText, field } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import { amendBinding } from "../binding.js";
import type { Graph, PlannedTest, TaskNode } from "../node.js";
import { parseProduct, producersFor } from "../produces.js";
import { reachable } from "../reachable.js";
import { doubtsAbout, select, selectionOf } from "./selection.js";
import { isRunner, keysOf, type Test, type TestTree, treeOf } from "./tree.js";

function membersOf(suite: TaskNode, kind: "collector" | "matrix"): TaskNode[] {
  return kind === "matrix" && suite.kind === "group" ? suite.body : suite.needs;
}

/** The tests that a selection leaves out, and the suites that it empties. */
function leftOut(tree: TestTree, kept: Test[]): Set<TaskNode> {
  const nodesOf = (tests: Test[]) => tests.flatMap(({ task, runs }) => [task, ...runs.flatMap(({ nodes }) => nodes)]);
  const out = new Set(nodesOf(tree.tests));
  for (const node of nodesOf(kept)) out.delete(node);
  if (out.size === 0) return out;
  const holding = new Set(kept.map(({ task }) => task));
  const suites = new Map(tree.suites.map(({ task, kind }) => [task, membersOf(task, kind)]));
  const holds = (node: TaskNode): boolean => {
    if (!holding.has(node) && !out.has(node) && suites.has(node))
      (suites.get(node)?.some(holds) ? holding : out).add(node);
    return holding.has(node);
  };
  for (const suite of suites.keys()) holds(suite);
  return out;
}

function buildOnly(runner: TaskNode, tests: Test[], text: string): void {
  const nodes = tests.flatMap(({ runs }) => runs.flatMap((run) => run.nodes));
  runner.needs = producersFor(nodes, parseProduct(text));
  if (runner.needs.length === 0) {
    throw userError(
      `no selected test needs a task that declares '${text}' under 'produces' (--build-only)`,
      runner.location,
    );
  }
  if (runner.kind === "group") Object.assign(runner, { body: [], outputs: [] });
  if (runner.kind !== "leaf") return;
  runner.action = { kind: "none" };
  amendBinding(runner, (binding) => ({ ...binding, action: runner.action }));
}

/** A simulation that no tag marks is a test all the same, and passes by its exit status. */
function simulations(runner: TaskNode): string[] {
  const isSimulation = ({ lineage }: TaskNode) => lineage?.some((name) => /^hdlsim\..*SimRun$/.test(name));
  return reachable(runner.needs)
    .filter(isSimulation)
    .map(({ name }) => name);
}

/** Tells a built-in runner how many tests there were, since one that passes by its exit status leaves no item. */
function announce(runner: TaskNode, tagged: number, untagged: number): void {
  if (runner.kind !== "leaf" || runner.action.kind !== "run") return;
  const counts = { "std.TestRunner": tagged + untagged, "hdlsim.SimSuiteReport": tagged };
  const selected = field(counts, runner.action.text.trim());
  if (selected === undefined) return;
  amendBinding(runner, (binding) => ({ ...binding, params: { ...binding.params, selected } }));
}

/**
 * Takes out of the graph what the selections of its test runners leave out. A suite may be shared, by two runners or
 * by a task that needs all of it, so an edge goes only when no route from a target wants it.
 */
export function applySelections(graph: Graph): void {
  const planned: PlannedTest[] = [];
  const untagged = new Set<string>();
  const whole = new Set(graph.targets);
  const wanted = new Map<TaskNode, Set<TaskNode>>();

  function followRunner(runner: TaskNode): void {
    if (runner.lineage?.includes("std.EvalRunner")) {
      throw userError("std.EvalRunner is not supported. std.TestRunner runs the same cases once each", runner.location);
    }
    const tree = treeOf(runner, keysOf(runner.params));
    const selection = selectionOf(runner.params);
    const tests = select(tree, selection);
    graph.warnings.push(...doubtsAbout(tree, selection, tests));
    const pattern = asText(runner.params.build_only).trim();
    if (pattern !== "") {
      buildOnly(runner, tests, pattern);
      return;
    }
    const out = leftOut(tree, tests);
    const partial = new Set(
      [...tree.suites, ...tests.filter(({ task, runs }) => runs[0]?.nodes[0] !== task)].map(({ task }) => task),
    );
    runner.needs = runner.needs.filter((need) => !out.has(need));
    const entered = new Set([runner]);
    for (const node of entered) {
      const parts = wanted.get(node) ?? new Set();
      wanted.set(node, parts);
      for (const part of [...node.needs, ...(node.kind === "group" ? node.body : [])]) {
        // What a matrix needs is not a member of it, and so is needed whatever the selection.
        const isMember = node.kind !== "group" || node === runner || part.parent === node;
        if (isMember && out.has(part)) continue;
        parts.add(part);
        (isMember && partial.has(part) && !isRunner(part) ? entered : whole).add(part);
      }
    }
    const runs = tests.flatMap((test) =>
      test.runs.map((run) => ({
        runner: runner.name,
        path: test.paths[0] ?? [],
        view: run.view,
        tasks: run.nodes.map(({ name }) => name),
      })),
    );
    for (const run of runs) planned.push(run);
    const others = runs.length === 0 ? simulations(runner) : [];
    for (const name of others) untagged.add(name);
    announce(runner, runs.length, others.length);
  }

  const runners: string[] = [];
  for (const node of whole) {
    if (node.lineage?.includes("std.TestInfo")) node.needs = [];
    if (isRunner(node)) {
      runners.push(node.name);
      followRunner(node);
      if (wanted.has(node)) continue;
    }
    for (const need of node.needs) whole.add(need);
    if (node.kind === "group") for (const task of node.body) whole.add(task);
  }
  for (const [node, parts] of wanted) {
    if (whole.has(node)) continue;
    const isKept = (part: TaskNode) => parts.has(part);
    node.needs = node.needs.filter(isKept);
    if (node.kind === "group")
      Object.assign(node, { body: node.body.filter(isKept), outputs: node.outputs.filter(isKept) });
  }
  if (runners.length > 0) graph.tests = { runners, runs: planned, untagged: [...untagged] };
}
