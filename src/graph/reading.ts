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
  const text = JSON.stringify(written);
  return CALLS_SHELL.test(text) || callsFilter(project, text);
}

/** For tasks that are built during the run, with their bases and bodies. */
export function mayReadWhenBuilt(project: Project, defs: Iterable<TaskDef>): boolean {
  const reached = new Set([...defs, ...project.substitutions.values()]);
  // A set's iteration also visits what is added meanwhile.
  for (const def of reached) {
    const chain = staticChain(project, def);
    const { value } = def.written;
    if (mayRunCommand(project, value) || GENERATES.test(JSON.stringify(value))) return true;
    // Its base is named by an expression, so it may be any task.
    const bases = chain?.links ?? everyTask(project);
    for (const next of [...bases, ...def.body, ...def.branches.flat()]) reached.add(next);
  }
  return false;
}

export function everyTask({ packages }: Project): TaskDef[] {
  return [...packages.values()].flatMap(({ origin, tasks }) => (origin === "built-in" ? [] : [...tasks.values()]));
}
