/** A task that is not cached keeps its directory, in which a compiler would still find a header under its old name. */
import path from "node:path";
import type { Result } from "../cache/result.js";
import { isWithin, statOf, TICK_MS } from "../core/files.js";
import { filesOf, type NewItem } from "../core/item.js";
import { type Marker, newMarker } from "../core/marker.js";
import { quietly } from "../core/problem.js";
import type { LeafNode } from "../graph/node.js";
import { listChanges } from "./reasons.js";
import type { Run } from "./state.js";

const INCLUDED = /\.(?:s?vh|svi|h|hh|hpp|inc)$/i;

/**
 * Warns of those that `last` emitted, and that the run since `started` has neither emitted nor written. They stay, since
 * a script that makes only what is missing or old may still want them.
 */
export function formerHeaders(run: Run, node: LeafNode, last: Result, items: NewItem[], started: number): Marker[] {
  const headersOf = (list: NewItem[]): string[] =>
    list.flatMap(filesOf).filter((file) => INCLUDED.test(file) && isWithin(node.dir, file));
  const present = new Set(headersOf(items));
  const left = headersOf(quietly(() => run.places.local(last.items)) ?? []).filter(
    (file) => !present.has(file) && Number(statOf(file)?.ctimeMs) < started - TICK_MS,
  );
  if (left.length === 0) return [];
  const names = listChanges(left.map((file) => path.relative(node.dir, file)));
  const message = `it no longer emits ${names}, which a compiler can still find in its directory. Use --clean to be sure that nothing does`;
  return [newMarker("warning", message, node.location)];
}
