/** The digests by which items and the results of needs enter fingerprints. */

import path from "node:path";
import { isLink, type TreeEntry } from "../cache/result.js";
import { readTree, treeState } from "../cache/tree.js";
import { shortDigest } from "../core/digest.js";
import { isWithin } from "../core/files.js";
import type { Item } from "../core/item.js";
import type { Json } from "../core/json.js";
import type { Product, Run } from "./state.js";

/** An item without its maker's place in a matrix. */
function itemDigest(run: Run, item: Item): string {
  let digest = run.itemDigests.get(item);
  if (digest === undefined) {
    const src = run.identities.get(item.src);
    digest = shortDigest(run.places.portableJson(src === undefined ? item : { ...item, src }));
    run.itemDigests.set(item, digest);
  }
  return digest;
}

export function itemDigests(run: Run, items: Item[]): string[] {
  const digests: string[] = [];
  for (const item of items) digests.push(itemDigest(run, item));
  return digests;
}

/** The work in whose directory the path lies. */
export function productAt({ products, rundir }: Run, file: string): Product | undefined {
  for (let dir = file; dir !== rundir && isWithin(rundir, dir); dir = path.dirname(dir)) {
    const product = products.get(dir);
    if (product) return product;
  }
  return undefined;
}

/** What a link leads to is part of the output that holds the link, as far as it is the project's. */
async function linkedState(run: Run, link: string, target: string): Promise<string[]> {
  const file = run.places.targetOf(path.dirname(link), target);
  const whole = isWithin(run.checkout, file) || isWithin(run.rundir, file);
  const states: string[] = [];
  for (const below of whole ? run.workspace.filesBelow(file) : [file]) {
    states.push(path.relative(file, below), (await run.workspace.file(below)).state);
  }
  return states;
}

function digestOf(run: Run, { items, result }: Product, tree: TreeEntry[], linked: Json[]): string {
  const state: Json[] = [treeState(tree), itemDigests(run, items), ...linked];
  for (const entry of result?.written ?? []) state.push(treeState([entry]));
  return shortDigest(JSON.stringify(state));
}

async function readProduct(run: Run, product: Product): Promise<string> {
  const tree = product.result?.tree ?? (await readTree(product.dir, product.logs, run.workspace));
  const linked: Json[] = [];
  for (const entry of tree) {
    if (entry.kind === "link") linked.push(await linkedState(run, path.join(product.dir, entry.path), entry.target));
  }
  return digestOf(run, product, tree, linked);
}

/** Equal when a task made the same files and items, whatever its logs say. Undefined while only the disk can tell. */
export function knownProductDigest(run: Run, product: Product): string | undefined {
  // What else lies in a shared directory cannot be told from what the task made.
  if (product.node.kind === "group" || product.node.sharesDir) return product.stamp;
  const tree = product.result?.tree;
  if (tree && !tree.some(isLink)) product.digest ??= digestOf(run, product, tree, []);
  return typeof product.digest === "string" ? product.digest : undefined;
}

/** The same, for one that is not known. */
export async function readProductDigest(run: Run, product: Product): Promise<string> {
  product.digest ??= readProduct(run, product).catch(() => `unreadable ${Math.random()}`);
  return product.digest;
}
