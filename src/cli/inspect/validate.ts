import { counted, oneLine } from "../../core/display.js";
import { ENV } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { type Problem, problemsOf, UserError } from "../../core/problem.js";
import { staticNeeds } from "../../flow/check.js";
import { isAbstract, withMembers } from "../../flow/definitions.js";
import type { Project, TaskDef } from "../../flow/model.js";
import { UNKNOWN_PACKAGE } from "../../flow/names.js";
import { locate } from "../../flow/written.js";
import type { Graph, TaskNode } from "../../graph/node.js";
import { reachable } from "../../graph/reachable.js";
import { satisfies } from "../../graph/requires.js";
import type { ProjectOptions } from "../../run/options.js";
import { checkProject, openProject } from "../../run/project.js";
import { print, printProblems } from "../output.js";
import { chainOrOwn } from "./facts.js";

/** Tasks that nothing leads to. One that is exported, a base or a replacement has a use that needs do not show. */
function unusedTasks(project: Project, graph: Graph): Problem[] {
  const own = [...project.root.tasks.values()];
  const used = new Set([
    ...own.flatMap((def) => [...staticNeeds(project, def).keys()]).map(({ name }) => name),
    ...own.flatMap(withMembers).flatMap((def) =>
      chainOrOwn(project, def)
        .links.slice(1)
        .map(({ name }) => name),
    ),
    ...[...project.substitutions.values()].map(({ name }) => name),
    ...reachable(graph.targets).flatMap(({ needs }) => needs.map(({ name }) => name)),
  ]);
  const isOffered = (def: TaskDef): boolean =>
    def.scope.some((scope) => scope !== "local") || (def.overridden !== undefined && isOffered(def.overridden));
  const isUsed = (def: TaskDef): boolean => used.has(def.name) || def.family?.variants.some(isUsed) === true;
  return own
    .filter((def) => !isUsed(def) && !isOffered(def) && !def.inherited && !def.variant && !isAbstract(def))
    .map((def) => ({
      severity: "warning",
      kind: "UnusedTask",
      message: `task '${def.name}' is not a root task, and nothing needs it`,
      location: locate(def.label),
    }));
}

function mismatchesOf(project: Project, node: TaskNode): Problem[] {
  if (node.kind !== "leaf" || !Array.isArray(node.consumes) || node.passthrough === "all") return [];
  const patterns = [...node.consumes, { type: ENV }];
  const fits = (need: TaskNode) =>
    need.produces?.().some((product) => patterns.some((pattern) => satisfies(project, product, pattern)));
  return node.needs
    .filter((need) => need.produces?.().length && !fits(need))
    .map((need) => ({
      severity: "warning",
      kind: "DataflowMismatch",
      message: `task '${node.name}' consumes nothing of what '${need.name}' produces, which is ${asText(need.produces?.())}`,
      location: node.location,
    }));
}

function advice(project: Project, graph: Graph): Problem[] {
  const roots = new Set(
    [...project.root.tasks.values()].flatMap((def) => (def.scope.includes("root") ? def.name : [])),
  );
  const below = reachable(graph.targets.filter(({ name }) => roots.has(name)));
  return [...unusedTasks(project, graph), ...below.flatMap((node) => mismatchesOf(project, node))];
}

async function examine(options: ProjectOptions): Promise<{ project?: Project; problems: Problem[] }> {
  try {
    const project = await openProject(options);
    const { problems, graph } = checkProject(project);
    return { project, problems: graph ? [...problems, ...advice(project, graph)] : problems };
  } catch (error) {
    if (!(error instanceof UserError) || error.status !== 1) throw error;
    return { problems: problemsOf(error) };
  }
}

function entryOf({ severity, kind, message, location }: Problem) {
  const { file = null, line = null, column = null } = location ?? {};
  return {
    type: kind && kind !== UNKNOWN_PACKAGE ? kind : severity === "error" ? "LoadError" : "ParseWarning",
    message,
    location: { file, line, column },
  };
}

/** Gives the exit status. */
export async function validate(options: ProjectOptions, asJson: boolean): Promise<number> {
  const { project, problems } = await examine(options);
  const errors = problems.filter(({ severity }) => severity === "error");
  const warnings = problems.filter(({ severity }) => severity === "warning");
  const root = project?.root;
  if (asJson) {
    const result = {
      valid: errors.length === 0,
      errors: errors.map(entryOf),
      warnings: warnings.map(entryOf),
      info: root
        ? [{ type: "PackageInfo", name: root.name, task_count: root.tasks.size, type_count: root.types.size }]
        : [],
      error_count: errors.length,
      warning_count: warnings.length,
    };
    print(JSON.stringify(result, null, 2));
  } else {
    printProblems([...warnings, ...errors]);
    const found = errors.length > 0 ? counted(errors.length, "error") : counted(root?.tasks.size ?? 0, "task");
    const verdict = `${root?.name ?? "The flow"} is ${errors.length > 0 ? "not valid" : "valid"}`;
    print(oneLine(`${verdict}: ${found}${warnings.length > 0 ? `, ${counted(warnings.length, "warning")}` : ""}`));
  }
  return Number(errors.length > 0);
}
