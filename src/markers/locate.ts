import path from "node:path";
import { realPathOf, statOf } from "../core/files.js";
import { type Marker, markerKey } from "../core/marker.js";
import { groupBy } from "../core/objects.js";

export interface Whereabouts {
  /** The directories that a script went into. Where only one has the file, that comes first. */
  entered?: string[];
  /** Where a relative path may start, in the order to try. */
  dirs: string[];
  /** The task's input files, as absolute paths. Called only when `dirs` do not settle a path. */
  files(): string[];
}

function byBaseName(files: string[]): Map<string, string[]> {
  return groupBy(new Set(files), (file) => path.basename(file));
}

/**
 * Gives each marker a tidy absolute path, and drops repeats. A relative path that leads to no file, or to several
 * inputs, stays relative rather than point at a wrong one.
 */
export function locateMarkers(markers: Marker[], { entered = [], dirs, files }: Whereabouts): Marker[] {
  let inputs: Map<string, string[]> | undefined;
  const known = new Map<string, string>();

  function find(written: string): string {
    const tidy = path.normalize(written);
    // After a link, `..` leads elsewhere than its spelling says.
    if (path.isAbsolute(tidy))
      return written.includes("/../") && !statOf(tidy) && statOf(written) ? realPathOf(written) : tidy;
    const filesIn = (bases: string[]) =>
      bases.map((dir) => path.resolve(dir, tidy)).filter((file) => statOf(file)?.isFile());
    const meant = new Set(filesIn(entered));
    const [direct] = meant.size === 1 ? meant : filesIn(dirs).filter((file) => meant.size === 0 || meant.has(file));
    if (direct) return direct;
    inputs ??= byBaseName(files());
    const tail = `/${tidy.replace(/^(?:\.\.\/)+/, "")}`;
    const [only, another] = (inputs.get(path.basename(tidy)) ?? []).filter((file) => file.endsWith(tail));
    return only && !another ? only : tidy;
  }

  const distinct = new Map<string, Marker>();
  for (const marker of markers) {
    let located = marker;
    if (marker.loc?.path) {
      const file = known.get(marker.loc.path) ?? find(marker.loc.path);
      known.set(marker.loc.path, file);
      located = { ...marker, loc: { ...marker.loc, path: file } };
    }
    const key = markerKey(located);
    if (!distinct.has(key)) distinct.set(key, located);
  }
  return [...distinct.values()];
}
