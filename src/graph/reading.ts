/**
 * Whether what is evaluated during the run may read files, which a restored need then has to put on disk first. It is
 * told from the text, and errs towards yes.
 */
import type { Json } from "../core/json.js";
import { staticChain } from "../flow/chain.js";
import type { Project, TaskDef } from "../flow/model.js";

const CALLS_SHELL = /\bshell\s*\(|\|\s*shell\b/;
/** As JSON writes the keys. */
const GENERATES = /"generate":|\bfrom_file\b/;

/** A filter of the project's own may run a script, or call `shell()` in turn. */
function callsFilter({ packages }: Project, text: string): boolean {
  const own = [...packages.values()].filter(({ origin }) => origin !== "built-in");
  const filters = own.flatMap((pkg) => pkg.filters.filters);
  const runs = filters.some(({ body }) => body.kind === "run" || /"shell"/.test(JSON.stringify(body.expression)));
  return runs && filters.some(({ name }) => text.includes(name));
}

/** For expressions as they are written. */
export function mayRunCommand(project: Project, written: Json): boolean {
  const text = JSON.stringify(written).replace(/\\[nt]/g, " ");
  return CALLS_SHELL.test(text) || callsFilter(project, text);
}

const known = new WeakMap<Project | TaskDef, boolean>();

function remembered(key: Project | TaskDef, work: () => boolean): boolean {
  if (!known.has(key)) known.set(key, work());
  return known.get(key) === true;
}

/** A task's text holds that of its body. */
function textReads(project: Project, def: TaskDef): boolean {
  const { value } = def.written;
  return remembered(def, () => mayRunCommand(project, value) || GENERATES.test(JSON.stringify(value)));
}

/** For a body that may be made of any task. */
export function anyTaskMayRead(project: Project): boolean {
  const own = [...project.packages.values()].filter(({ origin }) => origin !== "built-in");
  return remembered(project, () => own.some(({ tasks }) => [...tasks.values()].some((def) => textReads(project, def))));
}

/** For tasks that are built during the run, with their bases and bodies. */
export function mayReadWhenBuilt(project: Project, defs: Iterable<TaskDef>): boolean {
  const reached = new Set([...defs, ...project.substitutions.values()]);
  // A set's iteration also visits what is added meanwhile.
  for (const def of reached) {
    // It has no chain when its base is named by an expression.
    const chain = staticChain(project, def);
    if (textReads(project, def) || (!chain && anyTaskMayRead(project))) return true;
    for (const next of [...(chain?.links ?? []), ...def.body, ...def.branches.flat()]) reached.add(next);
  }
  return false;
}
