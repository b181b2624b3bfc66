import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balance } from "../../src/shards/balance";
import { chooseShard } from "../../src/shards/choose";
import { leftToShards, spread } from "../../src/shards/plan";
import { suiteOf, withUpstream } from "../../src/shards/suite";
import { parseShard, wordOf } from "../../src/shards/word";
import { flow, project } from "../support/project";

const SEEDED = { seed: 7, numRuns: 200 };
const roleOf = ({ text }) => (text === "note" ? "bookkeeping" : "work");
const names = (nodes) => [...nodes].map(({ name }) => name);

/** A graph from each task's needs. Names that start with `_` are bookkeeping, and those with `sim` built in. */
function graphOf(tasks, targets?) {
  const nodes = new Map();
  for (const [name, needs] of Object.entries(tasks)) {
    const builtIn = name.startsWith("sim") && { shell: "builtin", text: `hdlsim.vlt.S${name.slice(1)}` };
    const action = { kind: "run", shell: "bash", text: name.startsWith("_") ? "note" : "", ...builtIn };
    const node = { kind: "leaf", name, identity: name, order: nodes.size, action };
    nodes.set(name, { ...node, needs: needs.map((need) => nodes.get(need)) });
  }
  return { targets: (targets ?? [...nodes.keys()]).map((name) => nodes.get(name)) };
}

const anyGraph = fc
  .array(fc.tuple(fc.boolean(), fc.array(fc.nat(), { maxLength: 3 })), { maxLength: 40 })
  .map((rows) => {
    const nameAt = (at) => `${rows[at][0] ? "t" : "_t"}${at}`;
    const needsOf = (at) => (at === 0 ? [] : [...new Set(rows[at][1].map((need) => nameAt(need % at)))]);
    return graphOf(Object.fromEntries(rows.map((_, at) => [nameAt(at), needsOf(at)])));
  });

describe("a flow's tests", () => {
  test.each([
    ["are the ends of the work", { c: [], a: ["c"], b: ["c"], _all: ["a", "b"] }, ["a", "b"], []],
    ["are what one task gathers", { c: [], a: ["c"], b: ["c"], _x: ["a", "b"], r: ["_x", "c"] }, ["a", "b"], ["r"]],
    ["are what a chain gathers", { a: [], b: [], m: ["a", "b"], r: ["m"] }, ["a", "b"], ["m", "r"]],
    ["are the end of a chain that never fans out", { c: [], a: ["c"], r: ["a"] }, ["r"], []],
    ["are not the libraries of a simulation", { x: [], y: [], simImage: ["x", "y"], r: ["simImage"] }, ["r"], []],
    ["are the runs of a coverage merge", { a: [], b: [], simCovMerge: ["a", "b"] }, ["a", "b"], ["simCovMerge"]],
    ["are none in a flow without work", { _a: [], _b: ["_a"] }, [], []],
  ])("%s", (_, tasks, tests, gatherers) => {
    const suite = suiteOf(graphOf(tasks), roleOf);
    expect([names(suite.tests), names(suite.gatherers)]).toEqual([tests, gatherers]);
  });

  test("are found at the end of a very long chain", () => {
    const chain = Object.fromEntries(Array.from({ length: 30_000 }, (_, n) => [`t${n}`, n ? [`t${n - 1}`] : []]));
    expect(names(suiteOf(graphOf(chain, ["t29999"]), roleOf).tests)).toEqual(["t29999"]);
  });
});

test("fixed shards run each test once and all other work at least once, and differ in size by one at most", () => {
  const property = fc.property(anyGraph, fc.integer({ min: 1, max: 7 }), (graph, count) => {
    const suite = suiteOf(graph, roleOf);
    const shards = Array.from({ length: count }, (_, at) =>
      withUpstream(suite, chooseShard(graph, `${at + 1}/${count}`, roleOf, () => {}).targets),
    );
    const runs = (node) => shards.filter((shard) => shard.has(node)).length;
    for (const node of suite.working) {
      if (suite.tests.includes(node)) expect(runs(node)).toBe(1);
      else expect(runs(node) === 0).toBe(suite.gatherers.includes(node));
    }
    const sizes = shards.map((shard) => suite.tests.filter((node) => shard.has(node)).length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, SEEDED);
});

test("a plan gives each test to one shard, and leaves no task to two", () => {
  const property = fc.property(anyGraph, fc.integer({ min: 1, max: 4 }), (graph, count) => {
    const suite = suiteOf(graph, roleOf);
    const held = leftToShards(suite, count);
    const shares = spread(held, ({ order }) => (order % 3 ? order : undefined), count);
    expect(shares.length).toBeLessThanOrEqual(count);
    expect(shares.flatMap(({ tests }) => tests).sort((a, b) => a - b)).toEqual([...suite.tests.keys()]);
    const needs = shares.map(({ tests }) =>
      withUpstream(
        suite,
        tests.map((at) => suite.tests[at]),
      ),
    );
    for (const node of held.keys()) expect(needs.filter((needed) => needed.has(node))).toHaveLength(1);
  });
  fc.assert(property, SEEDED);
});

test("a plan runs the compile that many tests share, and leaves the images of a wide sweep to the shards", () => {
  const cells = Array.from({ length: 40 }, (_, n) => [
    [`image${n}`, ["lib"]],
    [`a${n}`, [`image${n}`]],
    [`b${n}`, [`image${n}`]],
  ]);
  const suite = suiteOf(graphOf(Object.fromEntries([["lib", []], ...cells.flat()])), roleOf);
  const planRuns = (shards) => names([...suite.working].filter((node) => !leftToShards(suite, shards).has(node)));
  expect(planRuns(4)).toEqual(["lib"]);
  expect(planRuns(64)).toHaveLength(41);
});

test("no share exceeds the mean by more than the longest test", () => {
  const durations = fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 300 });
  const property = fc.property(durations, fc.integer({ min: 1, max: 20 }), (seconds, count) => {
    const sum = (list) => list.reduce((a, b) => a + b, 0);
    const loads = balance(seconds, count).map(({ tests }) => sum(tests.map((at) => seconds[at])));
    expect(Math.min(...loads)).toBeGreaterThan(0);
    expect(Math.max(...loads)).toBeLessThanOrEqual(sum(seconds) / count + Math.max(...seconds));
  });
  fc.assert(property, SEEDED);
  expect(balance([1, 1, 1, 1, 4], 2).map(({ tests }) => tests)).toEqual([[4], [0, 1, 2, 3]]);
});

describe("a shard's word", () => {
  const shard = { kind: "planned", index: 2, count: 3, plan: "ab12", suite: "cd34", tests: [0, 5, 6, 9000] };

  test("comes back whole", () => {
    expect(parseShard(wordOf(shard))).toEqual(shard);
    expect(parseShard("2 / 4")).toEqual({ kind: "fixed", index: 2, count: 4 });
  });

  test.each(["0/3", "4/3", "1/0", "3", "a/b", wordOf(shard).slice(0, -1), wordOf(shard).replace("2of", "1of")])(
    "is refused as %s",
    (word) => expect(() => parseShard(word)).toThrow(word),
  );

  test("is refused by a flow with other tests", () => {
    expect(() => chooseShard(graphOf({ a: [] }), wordOf(shard), roleOf, () => {})).toThrow("planned for other tests");
  });
});

test.each([
  ["std.NotProvided", true],
  ["std.Message", false],
])("a fixed shard tells of a %s after several tests: %s", async (uses, isTold) => {
  const tasks = `- {name: a, run: "true"}\n- {name: b, run: "true"}\n- {root: gate, uses: ${uses}, needs: [a, b]}`;
  const { output } = await project({ "flow.yaml": flow(tasks) }).ok(["run", "gate", "--shard", "1/2"]);
  expect(output.includes("p.gate comes after several tests, so no shard runs it")).toBe(isTold);
});

test("--only says when its task is in another shard", async () => {
  const p = project({
    "flow.yaml": flow("- {name: a, run: 'true'}\n- {name: b, run: 'true'}\n- {root: all, needs: [a, b]}"),
  });
  const { output } = await p.fails(["run", "all", "--shard", "1/2", "--only", "b"]);
  expect(output).toContain("the shard's tests neither hold nor need a task 'b'");
});
