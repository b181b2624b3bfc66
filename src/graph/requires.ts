import { asText, asTexts, isMap, type JsonMap } from "../core/json.js";
import { lineageOf, nearest } from "../flow/chain.js";
import { endsWithName } from "../flow/given.js";
import { type Instance, readInstances, valuesOf } from "../flow/instances.js";
import type { Project } from "../flow/model.js";
import { lookUp } from "../flow/names.js";
import { mistake, some } from "../flow/problems.js";
import { homeOf } from "../flow/variables.js";
import { child, locate, textAt } from "../flow/written.js";
import { arrivesFrom } from "./arrival.js";
import type { Builder, Checked } from "./builder.js";
import type { Frame } from "./frame.js";
import { codeOf } from "./keys.js";
import type { TaskNode } from "./node.js";

interface Subject {
  project: Project;
  node: TaskNode;
  /** How many needs it has, those that `iff` disables included. */
  count: number;
}

/** Says what is wrong, as the rest of a sentence that starts with the task's name. */
type Check = (subject: Subject, params: JsonMap) => string | undefined;

function isA(project: Project, type: string, wanted: string): boolean {
  const def = lookUp(project, type, homeOf(project.root), (pkg, short) => pkg.types.get(short), true);
  return type === wanted || (def !== undefined && lineageOf(project, def).links.some((link) => link.name === wanted));
}

/** Whether a `produces` pattern has all that another asks for. */
export function satisfies(project: Project, produced: JsonMap, wanted: JsonMap): boolean {
  return Object.entries(wanted).every(([key, value]) => {
    if (key === "doc") return true;
    if (key === "type") return isA(project, asText(produced.type), asText(value));
    return Object.hasOwn(produced, key) && asText(produced[key]) === asText(value);
  });
}

export function handsOn(node: TaskNode): boolean {
  if (node.kind !== "leaf") return true;
  return node.passthrough !== "none" && !(node.passthrough === "unused" && node.consumes === "all");
}

/** The tasks whose items can arrive at a node. */
function upstreamOf(node: TaskNode): Set<TaskNode> {
  const found = new Set(arrivesFrom(node));
  for (const each of found) {
    if (!handsOn(each)) continue;
    for (const next of [...arrivesFrom(each), ...(each.kind === "group" ? each.outputs : [])]) found.add(next);
  }
  return found;
}

const needs: Check = ({ project, node, count }, { min, max, named, produces }) => {
  const names = node.needs.map((need) => need.name);
  if (count < Number(min)) return `must need at least ${min} ${min === 1 ? "task" : "tasks"}, and needs ${count}`;
  if (Number(max) >= 0 && count > Number(max)) return `may need at most ${max}, and needs ${count}: ${some(names)}`;
  const missing = asTexts(named).filter((name) => !names.some((each) => endsWithName(each, name)));
  if (missing.length > 0) return `must need ${missing.map((name) => `'${name}'`).join(" and ")}`;
  const wanted = isMap(produces) ? produces : produces ? { type: produces } : {};
  if (Object.keys(wanted).length === 0) return undefined;
  const offered = [...upstreamOf(node)].flatMap((each) => each.produces?.() ?? []);
  if (offered.some((pattern) => satisfies(project, pattern, wanted))) return undefined;
  const what =
    offered.length === 0 ? "none declares anything" : `they declare ${some(new Set(offered.map(asText)), 6)}`;
  return `must need a task that produces ${asText(wanted)}, and ${what}`;
};

const implemented: Check = ({ node, count }) => {
  if (count > 0 || node.kind !== "leaf" || node.action.kind !== "none") return undefined;
  return "is required and not implemented: it has no 'run', no body and no 'needs'";
};

/** By the type that stands for each, and by the function that dfm names for it. */
const CHECKS = new Map<string, Check>([
  ["std.check.Implemented", implemented],
  ["dv_flow.mgr.std.checks:implemented", implemented],
  ["std.check.Needs", needs],
  ["dv_flow.mgr.std.checks:needs", needs],
]);

function checked(node: TaskNode): Checked {
  return { name: node.name, params: node.params, produces: node.produces?.() ?? [] };
}

function apply(builder: Builder, subject: Subject, requirement: Instance, params: JsonMap): void {
  const { node } = subject;
  const { links } = lineageOf(builder.project, requirement.type);
  const source = links.find((link) => child(link.written, "check") || CHECKS.has(link.name));
  if (!source) throw mistake(`the type '${requirement.type.name}' has no 'check' function`, requirement.written);
  const text = textAt(source.written, "check");
  const check = CHECKS.get(text?.value ?? source.name);
  if (text && !check) {
    const task = { ...checked(node), location: node.location, needs: node.needs.map(checked) };
    const problems = builder.hooks.check({ code: codeOf(text), check: requirement.type.name, params, task });
    for (const problem of problems) builder.problems.add(problem);
  }
  const complaint = check?.(subject, params);
  if (!complaint) return;
  const { file, line } = locate(requirement.written);
  const hint = asText(params.hint).trim();
  const message = `task '${node.name}' ${complaint} (${requirement.type.name}, at ${file}:${line})${hint && `\n${hint}`}`;
  if (params.severity === "warning") builder.problems.warn(message, node.location);
  else builder.problems.error(message, node.location);
}

/** Applies the `requires` of a task and its bases. Of those with one type and `id`, the nearest counts. */
export function checkRequirements(builder: Builder, frame: Frame, disabledNeeds: number): void {
  const { node, chain, place } = frame;
  if (!node || place.isTrial || !nearest(chain, "requires")) return;
  const { project } = builder;
  const seen = new Set<string>();
  for (const link of chain.links) {
    for (const requirement of readInstances(project, child(link.written, "requires"), "requires", link.home)) {
      const evaluate = () => valuesOf(project, requirement, (home) => frame.scope({ home, sight: "all" }));
      const params = frame.early("'requires'", requirement.written, evaluate);
      if (seen.size === seen.add(`${params.type} ${asText(params.id)}`).size || params.severity === "off") continue;
      apply(builder, { project, node, count: node.needs.length + disabledNeeds }, requirement, params);
    }
  }
}
