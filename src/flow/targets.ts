import { asText, type JsonMap } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { staticChain } from "./chain.js";
import { isAbstract } from "./definitions.js";
import { endsWithName } from "./given.js";
import type { Project, TaskDef } from "./model.js";
import { lookUpTask } from "./names.js";
import { mistake, some } from "./problems.js";
import { homeOf } from "./variables.js";

/** A task that the command line names. `pinned` holds the values of a family's variant that is named in part. */
export interface Target {
  def: TaskDef;
  pinned?: JsonMap;
}

/** The top-level tasks of all loaded packages. */
export function allTasks(project: Project): TaskDef[] {
  return [...project.packages.values()].flatMap((pkg) => [...pkg.tasks.values()]);
}

/** Whether a project has said that it does not offer a task which its base declares. */
export function isDeclined(project: Project, def: TaskDef): boolean {
  return staticChain(project, def)?.links.some((link) => link.name === "std.NotProvided") === true;
}

/** The tasks that a bare `run` lists, and that the action runs by default. */
export function rootTasks(project: Project): TaskDef[] {
  const isOffered = (def: TaskDef) => def.scope.includes("root") && !def.variant && !isAbstract(def);
  return [...project.root.tasks.values()].filter((def) => isOffered(def) && !isDeclined(project, def));
}

function narrowed(project: Project, matches: TaskDef[]): TaskDef[] {
  const preferences = [
    (def: TaskDef) => def.home.pkg.origin !== "built-in",
    (def: TaskDef) => def.scope.includes("root"),
    (def: TaskDef) => def.home.pkg === project.root,
  ];
  return preferences.reduce((left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left), matches);
}

function matching(project: Project, word: string): TaskDef[] {
  const matches = allTasks(project).filter((def) => endsWithName(def.name, word));
  const exact = matches.filter((def) => def.name === word);
  return narrowed(project, exact.length > 0 ? exact : matches);
}

/** `image.dbg`, for a family whose variants are `image.<view>.<build>`. */
function partialVariant(project: Project, word: string): Target | undefined {
  const parts = word.split(".");
  for (let count = Math.min(parts.length - 1, 32); count > 0; count--) {
    const [def, other] = matching(project, parts.slice(0, count).join("."));
    if (!def?.family || other) continue;
    const pinned = new Map<string, string>();
    for (const value of parts.slice(count)) {
      const axes = [...def.family.axes]
        .filter(([, values]) => values.map(asText).includes(value))
        .map(([axis]) => axis);
      const [axis] = axes;
      if (axis === undefined || axes.length > 1 || pinned.has(axis)) {
        const why = axis === undefined ? "is not a variant" : "could be several variants";
        throw mistake(
          `'${word}' ${why} of '${def.name}'. It has ${some(def.family.variants.map((each) => each.short))}`,
        );
      }
      pinned.set(axis, value);
    }
    return { def, pinned: Object.fromEntries(pinned) };
  }
  return undefined;
}

function unknownTask(project: Project, word: string): never {
  const tasks = allTasks(project).filter((def) => def.home.pkg.origin !== "built-in");
  const depth = word.split(".").length;
  const owner = word.includes(".") ? matching(project, word.slice(0, word.lastIndexOf(".")))[0] : undefined;
  if (owner && owner.body.length > 0)
    throw mistake(`there is no task '${word}'. A subtask cannot be run alone: run '${owner.name}'`);
  const hint = didYouMean(
    word,
    tasks.map((def) => def.name.split(".").slice(-depth).join(".")),
  );
  const [roots, all] = [rootTasks(project), [...project.root.tasks.values()]];
  const begun = all.filter((def) => def.short.startsWith(word));
  const offered = ([begun, roots].find((defs) => defs.length > 0) ?? all).map((def) => def.short);
  const list = offered.length > 0 ? ` The flow has ${some(offered)}.` : ` ${project.file} defines none.`;
  throw mistake(`there is no task '${word}'.${hint || list}`);
}

/** The task that a full name, or any dotted end of one, means. Throws a UserError. */
export function findTarget(project: Project, word: string): Target {
  const matches = matching(project, word);
  if (matches.length > 1) {
    throw mistake(
      `'${word}' could be ${some(
        matches.map((def) => def.name),
        30,
      )}. Give more of the name`,
    );
  }
  if (matches[0]) return { def: matches[0] };
  const partial = partialVariant(project, word);
  if (partial) return partial;
  const def = lookUpTask(project, word, homeOf(project.root));
  return def ? { def } : unknownTask(project, word);
}
