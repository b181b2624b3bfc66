import type { JsonMap } from "../core/json.js";
import type { Project, TaskDef } from "../flow/model.js";
import { unlessMistaken } from "../flow/problems.js";
import { Builder, type Hooks } from "./builder.js";
import { topFrame } from "./instance.js";
import { isLate } from "./late.js";

/** The values that a top-level task's parameters would have. One that is late or mistaken is left out. */
export function previewParams(project: Project, hooks: Hooks, def: TaskDef): JsonMap {
  const frame = topFrame(new Builder(project, hooks), def);
  if (!frame) return {};
  const isKnown = (name: string) => unlessMistaken(() => isLate(() => frame.value(name))) === false;
  return Object.fromEntries(
    [...frame.chain.params.keys()].filter(isKnown).map((name) => [name, frame.value(name) ?? null]),
  );
}
