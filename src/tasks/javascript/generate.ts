import { inspect } from "node:util";
import type { TaskGenCtxt, TaskNode } from "../../../api/task.js";
import type { JsonMap } from "../../core/json.js";
import type { GenerateCall, GeneratedNode } from "../functions/protocol.js";
import { framesOf, Mistake } from "./failure.js";
import { invoke } from "./load.js";
import { toJson } from "./values.js";

/** Calls a `generate` function for the nodes that it adds, and those that they need. */
export async function generate({
  code,
  name: basename,
  rundir,
  srcdir,
  params,
}: GenerateCall): Promise<GeneratedNode[]> {
  const made = new Map<TaskNode, Pick<GeneratedNode, "uses" | "srcdir" | "loc">>();
  const added = new Set<TaskNode>();
  let unnamed = 0;
  let hasReturned = false;

  const ctxt: TaskGenCtxt = {
    rundir,
    srcdir,
    basename,
    mkName: (leaf) => `${basename}.${leaf}`,
    mkTaskNode(uses, { name = ctxt.mkName(`anon_${++unnamed}`), srcdir, needs = [], params = {}, ...others } = {}) {
      const [other] = Object.keys(others);
      if (other !== undefined) throw new TypeError(`mkTaskNode has no option '${other}': parameters go in 'params'`);
      const node = { name, needs: [...needs], params: { ...params } };
      made.set(node, { uses, srcdir: srcdir ?? null, loc: framesOf(new Error())[0]?.loc ?? null });
      return node;
    },
    addTask(node) {
      if (hasReturned) throw new Error("addTask was called after the function had returned: something needs 'await'");
      if (!made.has(node)) throw new Mistake(`expected a node from mkTaskNode, not ${inspect(node)}`);
      added.add(node);
      return node;
    },
  };

  const returned = await invoke(code, { ctxt, input: { params } });
  for (const node of [returned ?? []].flat()) ctxt.addTask(node as TaskNode);
  // A set's iteration also visits what is added meanwhile.
  for (const node of added) node.needs.forEach(ctxt.addTask);
  hasReturned = true;
  const places = new Map([...added].map((node, place) => [node, place]));
  return [...added].map((node) => ({
    ...(made.get(node) as Pick<GeneratedNode, "uses" | "srcdir" | "loc">),
    name: node.name,
    needs: node.needs.flatMap((need) => places.get(need) ?? []),
    params: toJson(node.params, `the parameters of '${node.name}'`) as JsonMap,
  }));
}
