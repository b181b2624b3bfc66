import type { Package, Project } from "../flow/model.js";

const CALLS_SHELL = /\bshell\s*\(|\|\s*shell\b/;

const known = new WeakMap<Package, boolean>();

function hasCommands(pkg: Package): boolean {
  const sources = new Set([pkg, ...pkg.tasks.values(), ...pkg.types.values()].map(({ written }) => written.source));
  return (
    pkg.filters.filters.some(({ body }) => body.kind === "run") ||
    [...sources].some(({ text }) => CALLS_SHELL.test(text))
  );
}

/** Whether an expression may run a command, by `shell()` or a filter's script, and so read any file. It errs towards yes. */
export function mayRunCommands({ packages }: Project): boolean {
  return [...packages.values()].some((pkg) => known.get(pkg) ?? known.set(pkg, hasCommands(pkg)).get(pkg));
}
