/** Several jobs may be the same fixed shard, as on two systems. Then all count, and a failure in any is one. */
import { groupBy } from "../../core/objects.js";
import type { Problem } from "../../core/problem.js";
import type { ReceivedJob } from "../../shards/record.js";
import type { Suite } from "../../shards/suite.js";
import type { Posted } from "./exchange.js";

type Received = Posted & { record: ReceivedJob };

export function byShard<T extends Posted>(all: T[]): Map<string, T[]> {
  return groupBy(all, ({ index, count }) => `${index}/${count}`);
}

/** Of one shard's posts, newest first: those of the last attempt in which all its jobs ran, and of the later ones. */
export function sinceLastWhole(posts: Posted[]): Posted[] {
  const attempts = [...groupBy(posts, ({ attempt }) => attempt).values()];
  const most = Math.max(...attempts.map(({ length }) => length));
  return attempts.slice(0, attempts.findIndex(({ length }) => length === most) + 1).flat();
}

/** Nothing tells which job of one system an attempt repeats, so it is taken for one that failed. */
function standingOnOneSystem(records: Received[]): Received[] {
  const passed = ({ record }: Received): number => Number(record.summary.status === 0);
  return [...groupBy(records, ({ attempt }) => attempt).values()].reduce((earlier, attempt) => [
    ...earlier.toSorted((a, b) => passed(a) - passed(b)).slice(attempt.length),
    ...attempt,
  ]);
}

/** Of one shard's records, oldest first: those that no later attempt has replaced. */
export function standing(records: Received[]): Received[] {
  return [...groupBy(records, ({ record }) => record.system ?? "").values()].flatMap(standingOnOneSystem);
}

export function twinWarnings(suite: Suite | undefined, jobs: ReceivedJob[]): Problem[] {
  const [gatherer] = suite?.gatherers ?? [];
  const twins = [...groupBy(jobs, ({ name }) => name).values()].find(({ length }) => length > 1);
  if (!gatherer || !twins) return [];
  const message = `${twins.length} jobs were ${twins[0]?.name}, and ${gatherer.name} saw the files of only one. Give each system its own cache-prefix and merge job`;
  return [{ severity: "warning", message, location: gatherer.location }];
}
