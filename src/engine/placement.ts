import fs from "node:fs";
import { restoreTree, restoreWritten } from "../cache/restore.js";
import type { FileEntry, Result } from "../cache/result.js";
import { isSameTree, readTree } from "../cache/tree.js";
import { statOf } from "../core/files.js";
import { emptyDirectory, removeTree } from "../core/removal.js";
import type { LeafNode } from "../graph/node.js";
import { mainLogOf } from "./logs.js";
import { holdsWritten } from "./observations.js";
import type { Product, Run, Settled } from "./state.js";

/** The main log's name in a stored result. Its real one holds the task's position in a matrix. */
export const MAIN_LOG = ".log";

const nameOf = (node: LeafNode, log: FileEntry): string => (log.path === MAIN_LOG ? mainLogOf(node.name) : log.path);

/** A result's logs under the names that they have in this task's directory. */
export function logsOf(node: LeafNode, result: Result): FileEntry[] {
  return result.logs.map((log) => ({ ...log, path: nameOf(node, log) }));
}

/** Whether the task's directory and the checkout hold exactly what a cached task left. */
export async function holdsResult(run: Run, node: LeafNode, result: Result): Promise<boolean> {
  try {
    const top = fs.readdirSync(node.dir);
    const names: string[] = [];
    for (const log of result.logs) {
      const name = nameOf(node, log);
      names.push(name);
      // An empty log, as most are, need only be there. So does one whose size depends on the checkout's path.
      if ((log.portable || log.size === 0) && top.includes(name)) continue;
      const size = statOf(`${node.dir}/${name}`)?.size;
      if (log.portable ? size === undefined : size !== log.size) return false;
    }
    if (!isSameTree(await readTree(node.dir, names, run.workspace, top), result.tree)) return false;
  } catch {
    return false;
  }
  return result.written.length === 0 || holdsWritten(run, result.written);
}

/** Empties the task's directory, unless others use it too. Throws when the disk refuses. */
export function clearDirectory(run: Run, node: LeafNode): void {
  if (!node.sharesDir) emptyDirectory(node.dir);
  run.workspace.rewritten(node.dir);
}

/** A result for a directory that others use too comes from another job, and holds only logs. */
function makeRoom({ dir, sharesDir }: LeafNode, logs: FileEntry[]): void {
  if (sharesDir) {
    fs.mkdirSync(dir, { recursive: true });
    for (const log of logs) removeTree(`${dir}/${log.path}`);
  } else emptyDirectory(dir);
}

/**
 * Writes a result, or only its logs, into the task's directory. When that cannot be done the result is given up, and
 * none of its files are left.
 */
export async function putInPlace(run: Run, node: LeafNode, result: Result, what: "logs" | "all"): Promise<boolean> {
  const logs = logsOf(node, result);
  if (!(await run.cache.fetch(result, what))) {
    run.cache.discard(result);
    return false;
  }
  if (run.journal.get(node.name)?.kind === "work") {
    run.journal.set(node.name, { kind: "void", why: "its directory does not hold its result" });
  }
  const { backlog } = run.workspace;
  if (what === "logs" && !node.sharesDir && backlog?.takes(node.dir, logs)) {
    run.workspace.promise(node.dir, [...result.tree, ...logs]);
    return true;
  }
  backlog?.drop(node.dir);
  makeRoom(node, logs);
  const write = async (): Promise<boolean> =>
    (await restoreTree(node.dir, what === "all" ? [...result.tree, ...logs] : logs, run.workspace)) &&
    (what === "logs" || restoreWritten(result.written, run.workspace));
  const whole = await write().catch(() => false);
  if (!whole) {
    makeRoom(node, logs);
    run.cache.discard(result);
  }
  if (whole && what === "logs" && !node.sharesDir) run.workspace.promise(node.dir, [...result.tree, ...logs]);
  else run.workspace.rewritten(node.dir);
  if (result.written.length > 0) run.workspace.forget();
  return whole;
}

/** Notes that the task's directory holds a cached result. */
export function recordResult(run: Run, node: LeafNode, result: Result, shareable: boolean): void {
  const logs = result.logs.map((log) => nameOf(node, log));
  run.journal.set(node.name, { kind: "work", result, logs, stamp: result.id, shareable });
}

const fetching = new WeakMap<Product, Promise<boolean>>();

/** Puts a restored result on disk if it is not there yet. False when its files have gone from the cache. */
export function fetchProduct(run: Run, product: Product): Promise<boolean> {
  const { node, result } = product;
  if (result && node.kind === "leaf" && !fetching.has(product) && run.workspace.isPromised(product.dir)) {
    const place = async (): Promise<boolean> => {
      const whole = await putInPlace(run, node, result, "all");
      if (!whole) run.workspace.rewritten(node.dir);
      else if (run.given?.(node) === undefined) recordResult(run, node, result, true);
      return whole;
    };
    fetching.set(product, place());
  }
  return fetching.get(product) ?? Promise.resolve(true);
}

/** False when one has gone from the cache. */
export async function fetchAll(run: Run, products: Product[]): Promise<boolean> {
  return !(await Promise.all(products.map((product) => fetchProduct(run, product)))).includes(false);
}

/** The results that hold these files, and are not on disk. */
export function holdersOf(run: Run, files: string[]): Product[] {
  const dirs = new Set(files.flatMap((file) => run.workspace.promisedDirOf(file) ?? []));
  return [...dirs].flatMap((dir) => run.products.get(dir) ?? []);
}

/** Puts on disk the results that hold these files. False when one has gone from the cache. */
export function fetchHolders(run: Run, files: string[]): Promise<boolean> {
  return fetchAll(run, holdersOf(run, files));
}

/** Those of which everything upstream is known to be on disk. */
const complete = new WeakSet<Settled>();

/** Puts all that lies upstream on disk. `moved` when anything had to be fetched. For a dry run that is `lost`. */
export async function fetchUpstream(run: Run, needs: Settled[]): Promise<"there" | "moved" | "lost"> {
  const reached = new Set(needs.filter((need) => !complete.has(need)));
  // A set's iteration also visits what is added meanwhile.
  for (const { upstream } of reached) for (const earlier of upstream) if (!complete.has(earlier)) reached.add(earlier);
  const products = [...reached].flatMap(({ node, products }) => (products[0]?.node === node ? products : []));
  const away = products.filter((product) => fetching.has(product) || run.workspace.isPromised(product.dir));
  if (run.dryRun) return away.length > 0 ? "lost" : "there";
  if (!(await fetchAll(run, away))) return "lost";
  for (const settled of reached) complete.add(settled);
  return away.length > 0 ? "moved" : "there";
}
