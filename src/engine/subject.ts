import type { Item } from "../core/item.js";
import type { Json } from "../core/json.js";
import { bindingOf } from "../graph/binding.js";
import type { Binding, Code, TaskNode } from "../graph/node.js";
import { applyEnv, consumed } from "./dataflow.js";
import type { BoundTask } from "./implementation.js";
import type { Ready, Run } from "./state.js";

export function boundTask(run: Run, node: TaskNode, code: Code, params: Binding["params"], inputs: Item[]): BoundTask {
  const { name, location, dir, srcdir } = node;
  const { rundir, checkout, graph } = run;
  const env = applyEnv(run.env, inputs);
  return {
    name,
    location,
    code,
    dir,
    srcdir,
    rundir,
    rootdir: graph.rootdir,
    checkout,
    params,
    inputs,
    env,
    types: graph.types,
  };
}

/** Gives a leaf its final values. One with no code has an empty text. Throws a UserError. */
export function bind(run: Run, { node, arriving }: Ready, memento: Json): { binding: Binding; task: BoundTask } {
  const inputs = consumed(node, arriving);
  const binding = bindingOf(node, { inputs, memento });
  const code = binding.action.kind === "run" ? binding.action : { shell: "", text: "", location: node.location };
  return { binding, task: boundTask(run, node, code, binding.params, inputs) };
}
