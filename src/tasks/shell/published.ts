import fs from "node:fs";
import path from "node:path";
import { FILESET, type NewItem } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { isClean } from "../../engine/attempt.js";
import type { TaskContext, TaskResult } from "../../engine/implementation.js";
import { copiesOf, publishCopies } from "../std/publish.js";
import { PUBLISH_REQUEST } from "./outputs.js";

/**
 * Carries out a script's `dfm-out publish` commands, each of which has set its files aside in the scratch directory.
 * Only this process writes the manifest, so scripts that run at once, or on a cluster, need no lock.
 */
export async function withPublished(context: TaskContext, result: TaskResult): Promise<TaskResult> {
  const items: NewItem[] = [];
  const markers = [...(result.markers ?? [])];
  let { status } = result;
  // The next try's files would conflict with these.
  const isDropped = context.mayRetry() && !isClean(result);
  for (const item of result.items ?? []) {
    if (item.type !== PUBLISH_REQUEST) {
      items.push(item);
      continue;
    }
    const held = path.join(context.scratch(), `publish.${path.basename(asText(item.held))}`);
    const set = {
      ...item,
      type: FILESET,
      basedir: path.resolve(asText(item.basedir)),
      src: asText(item.src) || context.name,
      seq: 0,
    };
    if (!isDropped) {
      const copies = copiesOf(set, context.name, item).map((copy, at) => ({ ...copy, source: `${held}/${at}` }));
      const published = await publishCopies(context, copies, item);
      items.push(...published.items);
      markers.push(...published.markers);
      status ||= published.status;
    }
    fs.rmSync(held, { recursive: true, force: true });
  }
  return { ...result, status, items, markers, sideEffect: "it publishes files" };
}
