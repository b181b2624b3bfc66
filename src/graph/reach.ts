/** Values, feeders and substitutions that reach nothing, and so would leave a run as it was without a word. */

import { didYouMean } from "../core/problem.js";
import { staticChain } from "../flow/chain.js";
import { isAbstract, withMembers } from "../flow/definitions.js";
import { reachesPackage, reachesTask } from "../flow/given.js";
import type { TaskDef } from "../flow/model.js";
import { substituted } from "../flow/needs.js";
import { allTasks } from "../flow/targets.js";
import { packageValue } from "../flow/variables.js";
import { locateKey, type Written } from "../flow/written.js";
import type { Builder } from "./builder.js";

/** Checks the values that the command line gives to packages, and warns of a value that reaches nothing at all. */
function checkGiven(builder: Builder): void {
  const { project, problems } = builder;
  if (project.request.given.length === 0) return;
  const tasks = allTasks(project)
    .filter((def) => def.home.pkg.origin !== "built-in")
    .flatMap(withMembers);
  for (const given of project.request.given) {
    const packages = [...project.packages.values()].filter((pkg) => reachesPackage(project, given, pkg));
    const having = packages.filter((pkg) => pkg.params.has(given.name));
    for (const pkg of having) problems.attempt(() => packageValue(project, pkg, given.name));
    const aimed = tasks.filter((def) => reachesTask(given, def.name, !def.owner && !def.variant));
    const reached = aimed.filter((def) => def.owner || !isAbstract(def));
    const names = [...packages, ...reached.flatMap((def) => staticChain(project, def) ?? [])].flatMap((each) => [
      ...each.params.keys(),
    ]);
    const isUsed = () =>
      builder.taken.has(given) ||
      (given.target !== undefined &&
        [...builder.names.values()].some((node) => given.name in node.params && reachesTask(given, node.name, false)));
    const isRefused = problems.errors.some(({ message }) => message.startsWith(`${given.label}: `));
    if (names.includes(given.name) || isRefused || isUsed()) continue;
    const base = aimed.find((def) => !reached.includes(def) && staticChain(project, def)?.params.has(given.name));
    if (base) {
      problems.warn(`${given.label} has no effect: '${base.name}' is abstract. Name a task that uses it`);
      continue;
    }
    const why =
      names.length > 0 || given.target === undefined
        ? `nothing has a parameter '${given.name}'`
        : `there is no package or task '${given.target}' with parameters`;
    problems.warn(`${given.label} has no effect: ${why}.${didYouMean(given.name, names)}`);
  }
}

/** A task that is made during the run may have any parameter, so only a near miss gets a warning. */
function checkSet({ project, problems, setForTasks, names: nodes }: Builder): void {
  if (setForTasks.size === 0) return;
  const chains = allTasks(project)
    .flatMap(withMembers)
    .flatMap((def) => staticChain(project, def) ?? []);
  const names = new Set(chains.flatMap(({ params }) => [...params.keys()]));
  for (const { params } of nodes.values()) for (const name in params) names.add(name);
  for (const [name, at] of setForTasks) {
    const hint = names.has(name) ? "" : didYouMean(name, names);
    if (hint) problems.warn(`setting '${name}' has no effect: no task has such a parameter.${hint}`, locateKey(at));
  }
}

/** What is aimed at a base package's own task from outside that package, with its place. */
function aimedAt({ project, given }: Builder, original: TaskDef, copy: TaskDef): [what: string, at?: Written][] {
  const { pkg } = copy.home;
  const { substitutions } = project;
  const feeders = original.feeders.filter(({ home, inherited }) => home.pkg === pkg && !inherited);
  const values = given.filter(
    (each) => reachesTask(each, original.name, false) && !reachesTask(each, copy.name, false),
  );
  const extension = [...original.settings, ...original.needs].find(({ home }) => home.pkg === pkg);
  const aimed: [string, Written?][] = [
    ...feeders.map(({ short, label }): [string, Written] => [`task '${short}'`, label]),
    ...values.map(({ label }): [string] => [label]),
  ];
  if (extension) aimed.push(["the extension", "text" in extension ? extension.text : extension.written]);
  if (substitutions.has(original.name) && !substitutions.has(copy.name)) aimed.push(["the override"]);
  return aimed;
}

function checkInherited(builder: Builder): void {
  const { project, problems, instances } = builder;
  const { base, name, tasks } = project.root;
  for (const [short, original] of base?.tasks ?? []) {
    const copy = tasks.get(short);
    if (!copy || !instances.has(copy) || instances.has(substituted(project, original))) continue;
    for (const [what, at] of aimedAt(builder, original, copy)) {
      const message = `${what} reaches '${original.name}', which is not in this run`;
      problems.warn(`${message}. Write '${short}' for the task that '${name}' inherits`, at);
    }
  }
}

/** A substitution changes what is needed, and not what is used. */
function checkSubstitutedBases({ project, problems, instances, names }: Builder): void {
  if (project.substitutions.size === 0) return;
  for (const def of allTasks(project).filter(isAbstract)) {
    const substitute = project.substitutions.get(def.name);
    if (!substitute || instances.has(substitute)) continue;
    const user = [...names.values()].find(({ lineage }) => lineage?.includes(def.name));
    if (user) problems.warn(`the override of '${def.name}' has no effect on '${user.name}', which only uses it`);
  }
}

export function checkReach(builder: Builder): void {
  checkGiven(builder);
  checkSet(builder);
  checkInherited(builder);
  checkSubstitutedBases(builder);
}
