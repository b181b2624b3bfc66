import path from "node:path";
import { isWithin, statOf } from "../core/files.js";
import { type Marker, markerKey } from "../core/marker.js";

export interface Whereabouts {
  /** The directories that a script went into. They come first, and in no order. */
  entered?: string[];
  /** Where a relative path may start, in the order to try. */
  dirs: string[];
  /** The task's input files, as absolute paths. Called only when `dirs` do not settle a path. */
  files(): string[];
}

function byBaseName(files: string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const file of new Set(files)) {
    const namesakes = index.get(path.basename(file));
    if (namesakes) namesakes.push(file);
    else index.set(path.basename(file), [file]);
  }
  return index;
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
    if (path.isAbsolute(tidy)) return tidy;
    const filesIn = (bases: string[]) =>
      bases.map((dir) => path.resolve(dir, tidy)).filter((file) => statOf(file)?.isFile());
    const holders = entered.filter((dir) => filesIn([dir]).length > 0);
    // One that was only on the way to another is no rival of it.
    const innermost = holders.filter((dir) => !holders.some((other) => other !== dir && isWithin(dir, other)));
    const meant = [...new Set(filesIn(innermost))];
    const [direct] = meant.length > 0 ? meant : filesIn(dirs);
    if (direct && meant.length < 2) return direct;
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
