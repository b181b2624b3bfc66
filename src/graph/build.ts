import type { JsonMap } from "../core/json.js";
import type { UserError } from "../core/problem.js";
import { nearest, staticChain } from "../flow/chain.js";
import { isAbstract } from "../flow/definitions.js";
import { defaultsOf } from "../flow/instances.js";
import type { Given, Project, TaskDef } from "../flow/model.js";
import { substituted } from "../flow/needs.js";
import { mistake, unlessMistaken } from "../flow/problems.js";
import type { Target } from "../flow/targets.js";
import { textOf } from "../flow/written.js";
import { Builder, type Hooks } from "./builder.js";
import { topFrame, topNode } from "./instance.js";
import type { Graph, TaskNode } from "./node.js";
import { checkReach } from "./reach.js";
import { chosenVariants } from "./select.js";

export interface GraphRequest {
  targets: Target[];
  /** Further needs of each target. */
  needs?: Target[];
  /** The values of the targets' flags. */
  given?: Given[];
  /** Nobody has asked for the targets to run. */
  isCheck?: boolean;
}

function nodesOf(builder: Builder, { def, pinned }: Target): TaskNode[] {
  if (isAbstract(def) && substituted(builder.project, def) === def) {
    builder.problems.error(
      `task '${def.name}' is abstract, so it cannot be run: it is a base for others, in 'uses'`,
      def.label,
    );
    return [];
  }
  const frame = pinned && topFrame(builder, def);
  const defs = frame ? (builder.problems.attempt(() => chosenVariants(frame, def, pinned)) ?? []) : [def];
  return defs.flatMap((each) => topNode(builder, each) ?? []);
}

function warnOfSummary({ project, problems }: Builder, def: TaskDef): void {
  const chain = staticChain(project, def);
  const text = textOf(chain && nearest(chain, "summary")?.written);
  if (text && !text.value.startsWith("dv_flow.mgr.std.")) {
    problems.warn("dvflow does not call 'summary' functions, and prints its own summary", text);
  }
}

function typesOf(project: Project): Map<string, JsonMap> {
  const types = new Map<string, JsonMap>();
  for (const pkg of project.packages.values()) {
    for (const type of pkg.types.values()) {
      // A default may need an instance, as `${{ this.n }}` does.
      const defaults = unlessMistaken(() => defaultsOf(project, type));
      if (defaults) types.set(type.name, defaults);
    }
  }
  return types;
}

/** The instances of the requested tasks and of all that they need. Throws a UserError with every mistake found. */
export function buildGraph(project: Project, hooks: Hooks, request: GraphRequest): Graph {
  const builder = new Builder(project, hooks, request.given);
  const make = () =>
    request.targets.flatMap((target) => {
      const before = builder.problems.errors.length;
      const nodes = nodesOf(builder, target);
      warnOfSummary(builder, target.def);
      if (nodes.length === 0 && !request.isCheck && builder.problems.errors.length === before) {
        builder.problems.warn(
          `task '${target.def.name}' is disabled by its 'iff', so it does nothing`,
          target.def.label,
        );
      }
      return nodes;
    });
  const made = builder.build(make, (nodes) => {
    const more = (request.needs ?? []).flatMap((target) => nodesOf(builder, target));
    for (const node of more.length > 0 ? nodes : []) node.needs = [...new Set([...node.needs, ...more])];
    checkReach(builder);
    if (request.isCheck) for (const node of builder.names.values()) builder.problems.attempt(() => node.produces?.());
  });
  const { name: root, dir: rootdir } = project.root;
  return { root, rootdir, targets: [...new Set(made)], types: typesOf(project), warnings: builder.problems.warnings };
}

export function noTargets(project: Project): UserError {
  return mistake(
    `no task was named, and ${project.file} has no root task to run by default. Name one, or write 'root: NAME' in place of a task's 'name: NAME'`,
  );
}
