import path from "node:path";
import type { JsonMap } from "../../core/json.js";
import { append, groupBy } from "../../core/objects.js";
import type { TaskNode } from "../node.js";
import { parseProduct, producersFor } from "../produces.js";
import type { Selection } from "./selection.js";
import { type Keys, pathOf, type Test, type TestRun, type TestTree, viewsOf } from "./tree.js";

export interface InventoryRequest {
  tree: TestTree;
  tests: Test[];
  selection: Selection;
  keys: Keys;
  instances: boolean;
  /** A pattern of products, or nothing. */
  requires: string;
  rundir: string;
}

function runId(test: Test, { view }: TestRun): string {
  return pathOf(test) + (view === undefined ? "" : `[view=${view}]`);
}

function aliasesOf({ paths }: { paths: string[][] }): string[] {
  return paths.slice(1).map((names) => names.join("."));
}

/** Anchored, and with any wildcard in a name made plain. */
function selectorOf(test: Test): string {
  return `.${pathOf(test).replace(/[*?[]/g, "[$&]").replace(/[\s,]/g, "?")}`;
}

/** The arguments of `run` for one test on one view. */
function argumentsOf(runner: TaskNode, test: Test, { view }: TestRun): string[] {
  return [runner.name, "--tests", selectorOf(test), ...(view === undefined ? [] : ["--views", view])];
}

/** One row for each matrix suite, and for each test outside one. */
function rowsOf(tests: Test[]): JsonMap[] {
  const rows = groupBy(tests, ({ task }) => task);
  return [...rows].map(([task, held]) => {
    const [{ paths: [own = []] = [], name = "", isCase = false } = {}] = held;
    const names = isCase ? own.slice(0, -name.split(".").length) : own;
    return {
      name: task.name,
      path: names.join("."),
      scope: names.slice(0, -1).join("."),
      short: names.at(-1) ?? "",
      cases: held.map((test) => test.name),
      views: viewsOf(held),
      views_open: false,
    };
  });
}

function runsOf({ tree, tests, selection, requires, rundir }: InventoryRequest): JsonMap {
  const target = tree.runner.name;
  const pattern = requires === "" ? undefined : parseProduct(requires);
  const neededBy = new Map<TaskNode, string[]>();
  const instances = tests.flatMap((test) =>
    test.runs.map((run): JsonMap => {
      const id = runId(test, run);
      const argv = ["run", ...argumentsOf(tree.runner, test, run)];
      const instance = { id, test: pathOf(test), view: run.view ?? null, argv };
      if (!pattern) return instance;
      const producers = producersFor(run.nodes, pattern);
      for (const node of producers) append(neededBy, node, id);
      return { ...instance, requires: producers.map(({ name }) => name) };
    }),
  );
  if (!pattern) return { instances };
  const flags = (["tests", "views", "exclude"] as const).flatMap((flag) =>
    selection[flag].length > 0 ? [`--${flag}`, selection[flag].join(",")] : [],
  );
  return {
    instances,
    requires: { pattern: requires, produces: pattern },
    producers: [...neededBy].map(([node, ids]) => ({
      node: node.name,
      rundir: path.relative(rundir, node.dir),
      needed_by: ids,
    })),
    build: { argv: ["run", target, ...flags, "--build-only", requires] },
  };
}

/** What `std.TestInfo` reports, with the fields that dfm gives it. */
export function inventoryOf(request: InventoryRequest): JsonMap {
  const { tree, tests, selection, keys } = request;
  const inUse = new Set(tests.flatMap(({ paths }) => paths.flatMap((p) => p.map((_, i) => p.slice(0, i).join(".")))));
  return {
    schema: 1,
    target: tree.runner.name,
    test_key: keys.testKey,
    view_axis: keys.viewAxis,
    selection: { ...selection },
    cases: [...new Set(tests.map(({ name }) => name))],
    views: viewsOf(tests),
    views_open: false,
    tests: tests.map((test) => ({
      path: pathOf(test),
      name: test.name,
      task: test.task.name,
      views: viewsOf([test]),
      views_open: false,
      aliases: aliasesOf(test),
      selector: selectorOf(test),
    })),
    suites: rowsOf(tests),
    suite_tree: tree.suites
      .filter((suite) => inUse.has(pathOf(suite)))
      .map((suite) => ({ path: pathOf(suite), task: suite.task.name, kind: suite.kind, aliases: aliasesOf(suite) })),
    other: tree.other.map(({ name }) => name),
    ...((request.instances || request.requires !== "") && runsOf(request)),
  };
}
