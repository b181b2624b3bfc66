/** What a result depends on besides its key and the paths that it read, and that is known only once it has run. */

import path from "node:path";
import { isLink, type Observation, type TreeEntry } from "../cache/result.js";
import { shortDigest } from "../core/digest.js";
import { isWithin } from "../core/files.js";
import { FILESET, type NewItem } from "../core/item.js";
import { field, type Json } from "../core/json.js";
import type { Run } from "./state.js";
import { readScript, variablesReadIn } from "./variables.js";
import { ABSENT } from "./workspace.js";

const LARGEST_SCRIPT = 1 << 20;
const LIBRARY = /\/(site-packages|node_modules)\//;

/** A sibling of the checkout or of a folder above it, but no user's settings such as `~/.local`. */
const NEARBY = /^(\.\.\/)+[^.]/;

function digestOf({ places }: Run, value: Json | undefined): string {
  return value === undefined ? ABSENT : shortDigest(JSON.stringify(places.portable(value)));
}

function stateOf(run: Run, aspect: "type" | "variable", name: string): string {
  return digestOf(run, aspect === "type" ? run.graph.types.get(name) : field(run.env, name));
}

function observeNames(run: Run, aspect: "type" | "variable", names: string[]): Observation[] {
  return [...new Set(names)].sort().map((name) => ({ aspect, path: name, state: stateOf(run, aspect, name) }));
}

/** A script's items are completed with the defaults of their types. */
export function observeTypes(run: Run, items: NewItem[]): Observation[] {
  const types = items.map(({ type }) => type).filter((type) => type !== FILESET);
  return observeNames(run, "type", types);
}

/** The cells of a sweep lead to the same scripts. */
const scanned = new Map<string, { state: string | undefined; isLead: boolean; names: string[] }>();

function variablesOf({ workspace }: Run, file: string, isLead: boolean): string[] {
  const [known, state] = [scanned.get(file), workspace.glance(file)?.state];
  if (known && known.state === state && known.isLead === isLead) return known.names;
  const bytes = readScript(file, LARGEST_SCRIPT, isLead);
  const names = bytes && !bytes.includes(0) ? [...new Set(variablesReadIn(bytes.toString()))] : [];
  scanned.set(file, { state, isLead, names });
  return names;
}

/** No trace shows a variable being read, but the text of the project's scripts and makefiles that ran does. */
export function observeVariables(run: Run, files: string[], leads: string[] = []): Observation[] {
  const known = new Set(leads);
  const ours = files.filter((file) => isWithin(run.checkout, file) && !LIBRARY.test(file));
  const names = ours.flatMap((file) => variablesOf(run, file, known.has(file)));
  return observeNames(run, "variable", names);
}

/**
 * A file near the checkout may have been reached from it, as `../common/defs.svh` is. In another checkout that path
 * leads to another file, though the first is still as it was. The same goes for a folder, and for a name not found.
 */
export function observeNeighbours({ checkout }: Run, observed: Observation[]): Observation[] {
  const top = `/${checkout.split("/")[1]}`;
  return observed.flatMap(({ aspect, path: file, state }) => {
    const tells = aspect === "content" || aspect === "listing" || (aspect === "kind" && state === ABSENT);
    const relative = tells && isWithin(top, file) ? path.relative(checkout, file) : "";
    if (!NEARBY.test(relative)) return [];
    return { aspect: aspect === "listing" ? "neighbour's listing" : "neighbour", path: relative, state } as const;
  });
}

/** For a result that holds the paths of this checkout, and fits no other. */
export async function observePlace({ places, workspace }: Run, dir: string): Promise<Observation> {
  return { aspect: "place", path: places.toPortable(dir), state: await workspace.observe("place", dir) };
}

/** The path as this run has it below the run directory. */
function positionOf({ places, rundir }: Run, portable: string): string {
  try {
    return path.relative(rundir, places.toLocal(portable));
  } catch {
    // The cell has left the sweep.
    return ABSENT;
  }
}

export function observePositions(run: Run, portables: string[]): Observation[] {
  return portables.map((portable) => ({ aspect: "position", path: portable, state: positionOf(run, portable) }));
}

function destinationOf({ places }: Run, portable: string): string {
  return places.toPortable(places.resolve(places.toLocal(portable)));
}

/** A relative link out of the run directory means another file once that directory lies elsewhere in the checkout. */
export function observeLinks(run: Run, dir: string, tree: TreeEntry[]): Observation[] {
  return tree.filter(isLink).flatMap(({ path: name, target }) => {
    const written = `${path.dirname(path.join(dir, name))}/${target}`;
    if (/^[/\0]/.test(target) || isWithin(run.rundir, run.places.resolve(written))) return [];
    const portable = run.places.toPortable(written);
    return { aspect: "link", path: portable, state: destinationOf(run, portable) } as const;
  });
}

/** How a circumstance differs now, if it does. */
export async function changeOf(run: Run, { aspect, path: name, state }: Observation): Promise<string | undefined> {
  if (aspect === "type" || aspect === "variable") {
    return stateOf(run, aspect, name) === state ? undefined : `${aspect} ${name} changed`;
  }
  if (aspect === "position") {
    return positionOf(run, name) === state ? undefined : "the sweep has changed, and its files may name old positions";
  }
  if (aspect === "link") {
    return destinationOf(run, name) === state ? undefined : "a relative link among its files would lead elsewhere";
  }
  const file = path.resolve(run.checkout, name);
  const now = await run.workspace.observe(aspect === "neighbour" ? "content" : "listing", file);
  if (now === state || now === ABSENT) return undefined;
  return aspect === "neighbour" ? `${file} changed` : `the list of files in ${file} changed`;
}
