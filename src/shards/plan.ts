/** Decides what a plan runs itself, and how it spreads the rest. */
import type { TaskNode } from "../graph/node.js";
import { balance, type Share } from "./balance.js";
import type { Suite } from "./suite.js";

/** Tests that share a task stay in one shard, and it runs there, while they are at most this part of a shard's tests. */
const BUNDLE_SHARE = 1 / 4;
const LARGEST_BUNDLE = 64;

/** For each task that only a few tests need, their positions. A test needs itself. */
export type Users = ReadonlyMap<TaskNode, number[]>;

/** The positions of the tests that need each task, cut short after `most`. */
function usersOf({ tests, waitsFor }: Suite, most: number): Map<TaskNode, number[]> {
  const users = new Map(tests.map((test, position) => [test, [position]]));
  for (const [node, earlier] of waitsFor) {
    const own = users.get(node);
    if (!own) continue;
    for (const other of earlier) {
      const known = users.get(other) ?? [];
      if (known.length <= most) users.set(other, [...new Set([...known, ...own])]);
    }
  }
  return users;
}

/** Joins the lists that have a member in common, and gives the whole list of each member. */
function join(lists: Iterable<number[]>): Map<number, number[]> {
  const joined = new Map<number, number[]>();
  for (const list of lists) {
    const parts = new Set(list.map((member) => joined.get(member) ?? [member]));
    const [largest = [], ...others] = [...parts].sort((a, b) => b.length - a.length);
    for (const member of others.flat()) largest.push(member);
    for (const member of [...list, ...others.flat()]) joined.set(member, largest);
  }
  return joined;
}

/**
 * The working tasks that the plan leaves to the shards: the tests, and what only one shard will need. A sweep of 500
 * images with two tests each is then compiled by all the shards, and not by the plan alone.
 */
export function leftToShards(suite: Suite, shards: number): Users {
  const most = Math.max(1, Math.min(LARGEST_BUNDLE, Math.floor((suite.tests.length / shards) * BUNDLE_SHARE)));
  const few = [...usersOf(suite, most)].filter(([node, users]) => suite.working.has(node) && users.length <= most);
  const bundles = join(few.map(([, users]) => users));
  return new Map(
    few.filter(([, [first = 0, second]]) => second === undefined || (bundles.get(first)?.length ?? 0) <= most),
  );
}

/** Spreads the tasks that have yet to run. The shares' `tests` are positions in the suite. */
export function spread(pending: Users, secondsOf: (node: TaskNode) => number | undefined, shards: number): Share[] {
  const bundleOf = join(pending.values());
  const seconds = new Map<number[], number | undefined>();
  for (const [node, [first = 0]] of pending) {
    const bundle = bundleOf.get(first) ?? [];
    const [sum, own] = [seconds.get(bundle), secondsOf(node)];
    seconds.set(bundle, own === undefined ? sum : (sum ?? 0) + own);
  }
  const bundles = [...seconds.keys()].sort(([a = 0], [b = 0]) => a - b);
  const durations = bundles.map((bundle) => seconds.get(bundle));
  return balance(durations, shards).map((share) => ({
    seconds: share.seconds,
    tests: share.tests.flatMap((index) => bundles[index] ?? []).sort((a, b) => a - b),
  }));
}
