import { asText, field, isMap, type JsonMap } from "../../core/json.js";
import { groupBy } from "../../core/objects.js";
import { userError } from "../../core/problem.js";
import type { TaskNode } from "../node.js";

const MOST_PATHS = 1_000_000;

/** A test on one view: the unit that passes or fails. */
export interface TestRun {
  view?: string;
  nodes: TaskNode[];
}

export interface Test {
  name: string;
  /** The tagged task, or the matrix that holds its cells. */
  task: TaskNode;
  /** Whether it is one case of a matrix suite. */
  isCase: boolean;
  /** Its places below the runner. Suites hold their members by reference, so there may be several. */
  paths: string[][];
  runs: TestRun[];
}

export interface Suite {
  task: TaskNode;
  kind: "collector" | "matrix";
  paths: string[][];
}

/** What a runner's needs offer, in order of declaration. */
export interface TestTree {
  runner: TaskNode;
  tests: Test[];
  suites: Suite[];
  /** The runner's needs that are not tests. */
  other: TaskNode[];
}

export interface Keys {
  testKey: string;
  viewAxis: string;
}

export function keysOf(params: JsonMap): Keys {
  return { testKey: asText(params.test_key) || "name", viewAxis: asText(params.view_axis) || "view" };
}

export function isRunner(node: TaskNode): boolean {
  return node.lineage?.includes("std.TestRunner") === true;
}

/** A tag type derived from `std.Test` is known by its `case` field. */
function testTag(node: TaskNode): JsonMap | undefined {
  return node.tags.find((tag) => tag.type === "std.Test" || "case" in tag);
}

function suiteTag(node: TaskNode): JsonMap | undefined {
  return node.tags.find((tag) => tag.type === "std.TestSuite");
}

function nameOf(node: TaskNode, tag: JsonMap | undefined): string {
  return asText(tag?.name) || asText(tag?.case) || node.name.slice(node.name.lastIndexOf(".") + 1);
}

function caseOf({ cell = {} }: TaskNode, { testKey }: Keys): string | undefined {
  const named = Object.values(cell).find((value) => isMap(value) && field(value, testKey) !== undefined);
  return isMap(named) ? asText(named[testKey]) : undefined;
}

function viewOf({ cell = {} }: TaskNode, { viewAxis }: Keys): string | undefined {
  const view = field(cell, viewAxis);
  return view === undefined ? undefined : asText(view);
}

function runsOf(cells: TaskNode[], keys: Keys): TestRun[] {
  return [...groupBy(cells, (cell) => viewOf(cell, keys))].map(([view, nodes]) => ({ view, nodes }));
}

/** True of a matrix with no values, and of a compound whose tasks `iff` has all disabled. */
function isHollow(node: TaskNode): boolean {
  return node.kind === "group" && node.body.every(isHollow);
}

/** The tests that a task is, or holds as matrix cells. */
function testsIn(task: TaskNode, keys: Keys): Test[] {
  if (isHollow(task)) return [];
  const cells = task.kind === "group" ? task.body.filter((node) => node.cell && !isHollow(node)) : [];
  const cases = [...groupBy(cells, (cell) => caseOf(cell, keys))].flatMap(([name, nodes]) =>
    name === undefined ? [] : [{ name, task, isCase: true, paths: [], runs: runsOf(nodes, keys) }],
  );
  if (cases.length > 0) return cases;
  const tag = testTag(task);
  const test = { name: nameOf(task, tag), task, isCase: false, paths: [] };
  if (cells.some((cell) => viewOf(cell, keys) !== undefined)) return [{ ...test, runs: runsOf(cells, keys) }];
  return tag ? [{ ...test, runs: [{ view: asText(tag.view) || undefined, nodes: [task] }] }] : [];
}

export function treeOf(runner: TaskNode, keys: Keys): TestTree {
  const tests = new Map<TaskNode, Test[]>();
  const suites = new Map<TaskNode, Suite>();
  let places = 0;

  function enter(task: TaskNode, kind: Suite["kind"], prefix: string[]): string[] {
    const path = [...prefix, ...nameOf(task, suiteTag(task)).split(".")];
    const suite = suites.get(task) ?? { task, kind, paths: [] };
    suites.set(task, suite);
    suite.paths.push(path);
    return path;
  }

  function visit(task: TaskNode, prefix: string[]): void {
    const held = tests.get(task) ?? testsIn(task, keys);
    tests.set(task, held);
    places += 1 + held.length;
    if (places > MOST_PATHS) {
      throw userError(`the suites of '${runner.name}' have more than ${MOST_PATHS} test paths`, runner.location);
    }
    if (held.length > 0) {
      const path = held[0]?.isCase ? enter(task, "matrix", prefix) : prefix;
      for (const test of held) test.paths.push([...path, ...test.name.split(".")]);
    } else if (suiteTag(task) || task.lineage?.includes("std.TestSuite")) {
      const path = enter(task, "collector", prefix);
      for (const member of task.needs) visit(member, path);
    }
  }

  for (const need of runner.needs) visit(need, []);
  const other = runner.needs.filter((need) => !suites.has(need) && tests.get(need)?.length === 0);
  return { runner, tests: [...tests.values()].flat(), suites: [...suites.values()], other };
}

/** The first of a test's or a suite's paths, as users write it. */
export function pathOf({ paths }: { paths: string[][] }): string {
  return paths[0]?.join(".") ?? "";
}

export function viewsOf(tests: Test[]): string[] {
  return [...new Set(tests.flatMap(({ runs }) => runs.flatMap(({ view }) => view ?? [])))];
}
