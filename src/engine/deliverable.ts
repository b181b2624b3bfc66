/** What must be on disk for a requested task's files to be of use. */
import fs from "node:fs";
import path from "node:path";
import { isLink } from "../cache/result.js";
import { isWithin, statOf } from "../core/files.js";
import { asFileSet, filesOf } from "../core/item.js";
import { productAt } from "./made.js";
import { fetchAll, holdersOf } from "./placement.js";
import type { Product, Run } from "./state.js";

function linksBelow(dir: string): string[] {
  try {
    return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
      const file = `${dir}/${entry.name}`;
      return entry.isDirectory() ? linksBelow(file) : entry.isSymbolicLink() ? file : [];
    });
  } catch {
    return [];
  }
}

/** The places in the run directory to which its links lead. */
function targetsOf({ places, workspace, rundir }: Run, { dir, result }: Product): string[] {
  const written = result?.tree.filter(isLink).flatMap(({ path: name, target }) => {
    try {
      return places.targetOf(path.resolve(dir, name, ".."), target);
    } catch {
      // It leads to a cell that this run does not have.
      return [];
    }
  });
  return (written ?? linksBelow(dir)).map((file) => workspace.destinationOf(file)).filter((to) => isWithin(rundir, to));
}

/** The work in whose directory the path lies, or for a group's directory, all that lies in it. */
function productsAt(run: Run, file: string): Product[] {
  const owner = productAt(run, file);
  if (owner) return run.workspace.isPromised(owner.dir) || statOf(file)?.isDirectory() ? [owner] : [];
  return [...run.products.values()].filter(({ dir }) => isWithin(file, dir));
}

/** Puts a result on disk with those that its links and filesets lead into. False when one has gone from the cache. */
export function fetchDeliverable(run: Run, product: Product): Promise<boolean> {
  const reached = new Set([product]);
  // A set's iteration also visits what is added meanwhile.
  for (const one of reached) {
    const incdirs = one.items
      .flatMap((item) => asFileSet(item) ?? [])
      .flatMap((set) => set.incdirs.map((name) => path.resolve(set.basedir, name)));
    for (const holder of holdersOf(run, [...incdirs, ...one.items.flatMap(filesOf)])) reached.add(holder);
    for (const target of targetsOf(run, one)) for (const holder of productsAt(run, target)) reached.add(holder);
  }
  return fetchAll(run, [...reached]);
}
