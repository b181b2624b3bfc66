import { RESOURCE_TAG } from "../core/item.js";
import { asText } from "../core/json.js";
import type { TaskNode } from "../graph/node.js";
import type { Resources } from "./runner.js";

/** What the nearest `std.ResourceTag`, on the task or on a group around it, asks for. */
export function resourcesOf(node: TaskNode): Resources {
  const tag = node.tags.findLast(({ type }) => type === RESOURCE_TAG);
  if (!tag) return node.parent ? resourcesOf(node.parent) : { cores: 1 };
  const [memory, queue, walltime] = [tag.memory, tag.queue, tag.walltime].map((value) => asText(value) || undefined);
  return { cores: Math.max(1, Math.floor(Number(tag.cores)) || 1), memory, queue, walltime };
}

/** Equal for the cells of one sweep. */
export function batchOf({ identity, name, parent }: TaskNode): string | undefined {
  return identity === name ? parent?.name : identity.replace(/\{.*\}/s, "");
}
