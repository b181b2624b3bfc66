/** A task that is not cached keeps its directory, in which a compiler would still find a header under its old name. */
import fs from "node:fs";
import type { Result } from "../cache/result.js";
import { isWithin, linkStatOf, realPathOf, TICK_MS } from "../core/files.js";
import { filesOf, HEADER, type NewItem } from "../core/item.js";
import { quietly } from "../core/problem.js";
import type { LeafNode } from "../graph/node.js";
import type { Run } from "./state.js";

/** Removes those that `last` emitted, and that the run since `started` has neither emitted nor written. */
export function removeFormerHeaders(run: Run, node: LeafNode, last: Result, items: NewItem[], started: number): void {
  const headersOf = (list: NewItem[]): string[] =>
    list.flatMap(filesOf).filter((file) => HEADER.test(file) && isWithin(node.dir, file));
  const present = new Set(headersOf(items));
  // One that lists none may mean its whole directory, and a memento may speak of the old files.
  if (present.size === 0 || node.sharesDir || last.memento !== null) return;
  const home = realPathOf(node.dir);
  for (const file of headersOf(quietly(() => run.places.local(last.items)) ?? [])) {
    const stats = present.has(file) ? undefined : linkStatOf(file);
    // By way of a link it may be one of the project's own.
    if (stats?.isFile() && stats.ctimeMs < started - TICK_MS && isWithin(home, realPathOf(file))) {
      quietly(() => fs.rmSync(file));
    }
  }
}
