/** How long the tasks took whose results the cache does not hold. The table travels in the cache, dressed as a result. */

import { randomUUID } from "node:crypto";
import type { Cache } from "../cache/cache.js";
import { type FileEntry, RESULT_VERSION, type Result } from "../cache/result.js";
import { sha256 } from "../core/digest.js";
import { isMap, parseJson } from "../core/json.js";

/** Seconds by task identity. */
export type Durations = Map<string, number>;

const taskOf = (regression: string) => `durations v1 of ${regression}`;

export async function loadDurations(cache: Cache, regression: string): Promise<Durations> {
  const result = await cache.latest(taskOf(regression));
  const [blob] = result?.logs ?? [];
  const bytes = result && blob && (await cache.fetch(result, "logs")) ? await cache.read(blob) : undefined;
  const table = parseJson(bytes?.toString() ?? "");
  const rows = isMap(table) ? Object.entries(table) : [];
  return new Map(rows.filter((row): row is [string, number] => typeof row[1] === "number"));
}

export async function saveDurations(cache: Cache, regression: string, durations: Durations): Promise<void> {
  const bytes = Buffer.from(JSON.stringify(Object.fromEntries(durations)));
  const digest = sha256(bytes);
  const blob: FileEntry = { kind: "file", path: "durations.json", mode: 0o644, size: bytes.length, digest };
  const task = taskOf(regression);
  const result: Result = {
    version: RESULT_VERSION,
    id: randomUUID(),
    task,
    key: sha256(task + digest),
    parts: {},
    observed: [],
    tree: [],
    logs: [blob],
    written: [],
    items: [],
    markers: [],
    memento: null,
    duration: 0,
    created: Date.now(),
  };
  await cache.put(result, new Map([[digest, { bytes }]]));
}
