/** How long the slowest shard takes when the real planner spreads 10,000 tests whose durations are simulated. */
import { expect, test } from "vitest";
import { balance } from "../../src/shards/balance";
import { leftToShards, spread } from "../../src/shards/plan";
import { suiteOf } from "../../src/shards/suite";

const TESTS = 10_000;
const DRAWS = 5;
/** The standard deviation of a test's duration around the recorded one, as a part of it. */
const NOISE = 0.1;
const LIMIT = 1.1;

/** Park and Miller's generator, so that every run draws the same durations. */
function uniform(seed) {
  let state = seed * 7919;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const normal = (next) => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Seconds. Both have a long tail that ends at a time limit of one hour. */
const SHAPES = {
  "log-normal": (next) => Math.min(3600, 60 * Math.exp(1.2 * normal(next))),
  Pareto: (next) => Math.min(3600, 40 / next() ** (1 / 1.2)),
};

function regression() {
  const leaf = (name, order, needs) => ({ kind: "leaf", name, identity: name, order, needs, action: { kind: "run" } });
  const image = leaf("image", 0, []);
  return suiteOf({ targets: Array.from({ length: TESTS }, (_, at) => leaf(`t${at}`, at + 1, [image])) }, () => "work");
}

/** The slowest job's time over the least that any split allows. A job starts its longest tests first. */
function overIdeal(shards, seconds, cores) {
  const timeOf = (tests) =>
    Math.max(
      ...balance(
        tests.map((at) => seconds[at]),
        cores,
      ).map((core) => core.seconds),
    );
  return Math.max(...shards.map(timeOf)) / Math.max(sum(seconds) / shards.length / cores, ...seconds);
}

function measure(suite, shape, count, seed) {
  const next = uniform(seed);
  const recorded = suite.tests.map(() => shape(next));
  const noisy = recorded.map((seconds) => seconds * (1 + NOISE * normal(next)));
  const planned = spread(leftToShards(suite, count), ({ order }) => recorded[order - 1], count).map(
    ({ tests }) => tests,
  );
  expect(new Set(planned.flat()).size).toBe(TESTS);
  const fixed = planned.map((_, shard) => [...recorded.keys()].filter((at) => at % count === shard));
  return {
    planned: overIdeal(planned, recorded, 1),
    "planned, 4 cores": overIdeal(planned, recorded, 4),
    "planned, noisy": overIdeal(planned, noisy, 1),
    "I/N": overIdeal(fixed, recorded, 1),
  };
}

test("the slowest shard is within 10% of the ideal", () => {
  const suite = regression();
  const rows = Object.entries(SHAPES).flatMap(([durations, shape]) =>
    [64, 256].map((shards) => {
      const draws = Array.from({ length: DRAWS }, (_, seed) => measure(suite, shape, shards, seed + 1));
      const worst = (name) => [name, Number(Math.max(...draws.map((draw) => draw[name])).toFixed(3))];
      return { durations, shards, ...Object.fromEntries(Object.keys(draws[0]).map(worst)) };
    }),
  );
  console.table(rows);
  for (const row of rows) expect(row.planned).toBeLessThanOrEqual(LIMIT);
});
