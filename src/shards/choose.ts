import { groupBy } from "../core/objects.js";
import { userError } from "../core/problem.js";
import type { Graph, TaskNode } from "../graph/node.js";
import { followersOf, type RoleOf, type Suite, suiteOf } from "./suite.js";
import { digestOf, parseShard, type Shard, shardName } from "./word.js";

/** Equal for two jobs only if they number the tests alike. */
export function suiteDigest({ tests }: Suite): string {
  return digestOf(tests.map(({ identity }) => identity));
}

/** Throws a UserError when the shard was planned for other tests. */
function testsOf(suite: Suite, shard: Shard): TaskNode[] {
  if (shard.kind === "fixed") return suite.tests.filter((_, position) => position % shard.count === shard.index - 1);
  if (shard.suite !== suiteDigest(suite)) {
    throw userError(
      `${shardName(shard)} was planned for other tests than this job has. ` +
        "Give the plan and its shards the same commit, tasks, parameters and environment",
    );
  }
  return shard.tests.flatMap((position) => suite.tests[position] ?? []);
}

const JUDGES = "judges several tests, so no shard runs it. Only a job with 'mode: merge' gives its verdict.";
const TAKES_FILES = "takes the files of several tests, so no shard runs it. A job with 'mode: merge' does.";
const FOLLOWS = "comes after several tests, so no shard runs it. A job with 'mode: merge' does.";

/** What is to be said of a task that comes after several tests, unless it cannot fail. */
function remarkOn(node: TaskNode): string | undefined {
  const uses = (...names: string[]): boolean => node.lineage?.some((name) => names.includes(name)) === true;
  if (uses("std.TestRunner", "hdlsim.SimCheck")) return JUDGES;
  if (uses("std.FileSet", "std.Publish")) return TAKES_FILES;
  return node.kind === "leaf" && node.action.kind === "run" && !uses("std.Message", "std.Null") ? FOLLOWS : undefined;
}

/** Narrows a graph to one shard's tests. Throws a UserError. */
export function chooseShard(graph: Graph, word: string, roleOf: RoleOf, notice: (text: string) => void): Graph {
  const shard = parseShard(word);
  const suite = suiteOf(graph, roleOf);
  const tests = new Set(testsOf(suite, shard));
  notice(`This is ${shardName(shard)}, with ${tests.size} of the flow's tests (${suite.tests.length} in all).`);

  // A check on one test fails the job that can run that test again. What follows no test may have no merge job to do it.
  const takesRest = shard.kind === "fixed" && shard.index === 1;
  const followers = [...followersOf(suite)];
  const own = followers.filter(([, [test, other]]) => !other && (test ? tests.has(test) : takesRest));
  const [gatherer] = suite.gatherers;
  if (gatherer && shard.kind === "fixed") {
    notice(`${gatherer.name} gathers the tests, so no shard runs it. A job with 'mode: merge' does.`);
  }
  const left = followers.filter(
    ([node, after]) => shard.kind === "fixed" && after.length > 1 && !suite.working.has(node),
  );
  for (const [remark, [first]] of groupBy(left, ([node]) => remarkOn(node))) {
    if (remark) notice(`${first?.[0].name} ${remark}`);
  }
  return { ...graph, targets: [...tests, ...own.map(([node]) => node)] };
}
