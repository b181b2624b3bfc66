import path from "node:path";
import { isWithin } from "../../../core/files.js";
import { type CodeReader, matchesIn } from "./code.js";
import { resolveFrom } from "./found.js";
import { turnNoter } from "./turns.js";

/** How a Verilog compiler looks for files. */
export interface Search {
  includeDirs: string[];
  moduleDirs: string[];
  /** Tried in this order in each module directory. */
  extensions: string[];
  /** Whether the folder of the including file is tried first. */
  besideFirst: boolean;
}

export interface Compilation {
  /** Every file that was read, and those among them that the command named. */
  read: string[];
  named: Set<string>;
  /** The command's words, whose macros may name headers. */
  words: string[];
  code: CodeReader;
}

const QUOTED_NAME = /"([^"\n\\]{1,500})"/g;

/**
 * The places where a new file would be found in place of one that was read. No compiler reports where it looked in
 * vain, so its search is retraced, up to the file that it found.
 */
export function shadowingPlaces({ read, named, words, code }: Compilation, search: Search): string[] {
  const wasRead = new Set(read);
  const baseNames = new Set(read.map((file) => path.basename(file)));
  const explained = new Set(named);
  const places = new Set<string>();
  const noteTurns = turnNoter(places);

  function retrace(candidates: string[], hit: string | undefined): void {
    for (const missed of candidates.slice(0, Math.max(candidates.indexOf(hit ?? ""), 0))) places.add(missed);
  }

  // Any string may be the name of a header, since a macro can carry it to an `include.
  const quoted = (text?: string) => matchesIn(text, QUOTED_NAME).filter((name) => baseNames.has(path.basename(name)));
  for (const name of new Set([...words.flatMap(quoted), ...read.flatMap((file) => quoted(code(file)))])) {
    const candidates = search.includeDirs.map((dir) => resolveFrom(dir, name));
    const hit = candidates.find((file) => wasRead.has(file));
    retrace(candidates, hit);
    if (hit) explained.add(hit);
    const beside = search.besideFirst ? [...new Set(read.map((file) => path.dirname(file)))] : [];
    for (const dir of beside) places.add(resolveFrom(dir, name));
    for (const dir of [...beside, ...search.includeDirs]) noteTurns(dir, name);
  }

  for (const file of read.filter((each) => !named.has(each))) {
    const extension = search.extensions.find((each) => each && file.endsWith(each)) ?? "";
    if (search.extensions.includes(extension) && search.moduleDirs.includes(path.dirname(file))) {
      const module = path.basename(file, extension);
      const candidates = search.moduleDirs.flatMap((dir) =>
        search.extensions.map((each) => path.join(dir, module + each)),
      );
      if (extension || !explained.has(file)) retrace(candidates, file);
    }
    if (explained.has(file)) continue;
    // Its name was pieced together by macros, and may start at any include directory above it.
    const dirs = [
      ...(search.besideFirst ? new Set(read.map((each) => path.dirname(each))) : []),
      ...search.includeDirs,
    ];
    for (const above of dirs.filter((dir) => isWithin(dir, file))) {
      const candidates = dirs.map((dir) => path.join(dir, path.relative(above, file)));
      if (search.besideFirst) for (const candidate of candidates) places.add(candidate);
      else retrace(candidates, file);
    }
  }
  return [...places].filter((place) => !wasRead.has(place));
}
