import type { Item } from "../core/item.js";
import { joinItems } from "../core/item.js";
import { asText, asTexts, isMap } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { mistake } from "../flow/problems.js";
import type { Builder } from "./builder.js";
import type { Common } from "./common.js";
import type { Frame } from "./frame.js";
import { openRequested } from "./generated.js";
import { bodyPlace, buildLater, forgetBodies } from "./group.js";
import { buildNode } from "./instance.js";
import { keyOf, timeoutOf } from "./keys.js";
import type { DynamicNode, TaskNode } from "./node.js";
import { anyTaskMayRead } from "./reading.js";

const SPEC = "std.TaskRunSpec";

function buildBatch(builder: Builder, frame: Frame, node: DynamicNode, specs: Item[]): TaskNode[] {
  const [def] = frame.chain.links;
  const place = bodyPlace(frame, node);
  const frames = specs.map((spec, index) => {
    const own = asText(spec.task_name) || `${node.name}_dyn_${index}`;
    const lead = `the ${SPEC} '${own}' from '${spec.src}'`;
    if (place.siblings.has(own)) throw mistake(`${lead} has the name of an earlier one`, def.label);
    if (!asText(spec.task_type)) throw mistake(`${lead} has no 'task_type'`, def.label);
    if (!isMap(spec.params ?? {})) throw mistake(`the 'params' of ${lead} must be a map`, def.label);
    // Another batch, or another task, may have taken the name.
    const name = builder.names.has(own) ? `${node.name}.${own}` : own;
    const naming = { name, identity: `${node.identity}.${own}`, stem: own };
    const params = isMap(spec.params) ? spec.params : {};
    const made = openRequested(builder, def, place, def.label, { naming, uses: asText(spec.task_type), params });
    place.siblings.set(own, made);
    return made;
  });
  const nodes = frames.map((made) => buildNode(builder, made));
  for (const [index, made] of nodes.entries()) {
    for (const name of asTexts(specs[index]?.needs)) {
      const needed = place.siblings.has(name) ? place.siblings.get(name)?.node : builder.names.get(name);
      if (needed) made?.needs.push(needed);
      else if (!place.siblings.has(name)) {
        const hint = didYouMean(name, place.siblings.keys());
        throw mistake(
          `'${made?.name}' needs '${name}', which is neither in its batch nor in this run.${hint}`,
          def.label,
        );
      }
    }
  }
  return nodes.flatMap((made) => made ?? []);
}

/** `std.RunTasks`, whose body its inputs describe. */
export function buildRunTasks(builder: Builder, frame: Frame, common: Common): DynamicNode {
  const handsOn = keyOf(frame, "passthrough")?.written.value;
  const node: DynamicNode = {
    kind: "dynamic",
    ...common,
    readsFiles: anyTaskMayRead(builder.project),
    timeout: timeoutOf(keyOf(frame, "timeout")) ?? (Number(common.params.timeout) || undefined),
    async drive({ arriving, run }) {
      forgetBodies(builder, node);
      const specs = arriving.filter((item) => item.type === SPEC);
      const known = frame.withLate({ inputs: specs, memento: null });
      const body = buildLater(builder, node, () => buildBatch(builder, known, node, specs));
      // They get only what their own needs give them.
      for (const task of body) task.entry = false;
      const { status, items } = await run(body, body);
      const handed = arriving.filter((item) => handsOn !== "none" && (handsOn === "all" || item.type !== SPEC));
      return { status, items: joinItems([handed, items]) };
    },
  };
  return node;
}
