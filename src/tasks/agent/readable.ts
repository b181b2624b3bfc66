import path from "node:path";
import { isWithin, namesIn, realPathOf, statOf } from "../../core/files.js";
import { asFileSet, filesOf, HEADER, type Item } from "../../core/item.js";
import { asTexts } from "../../core/json.js";
import { quietly } from "../../core/problem.js";
import { readText } from "../../core/text.js";
import type { BoundTask } from "../../engine/implementation.js";

const INCLUDE = /[`#]include\s*"([^"\n]+)"/g;
/** A larger one is a netlist. */
const LARGEST_SOURCE = 16 << 20;

/** An include directory is often the top of the project, where `.env` and `.git` are too. */
function headersIn(dir: string): string[] {
  return namesIn(dir)
    .filter((name) => name[0] !== "." && HEADER.test(name))
    .map((name) => path.join(dir, name));
}

/** Headers in subfolders count only where a source includes them. */
function includedBy(sources: string[], incdirs: string[]): string[] {
  const files = new Set(
    incdirs.length > 0 ? sources.filter((file) => HEADER.test(file) && statOf(file)?.isFile()) : [],
  );
  // Links can give one file endless names.
  const read = new Set<string>();
  // A set's iteration also visits what is added meanwhile.
  for (const file of files) {
    if (read.size === read.add(realPathOf(file)).size || Number(statOf(file)?.size) > LARGEST_SOURCE) continue;
    for (const [, name = ""] of (quietly(() => readText(file)) ?? "").matchAll(INCLUDE)) {
      if (!HEADER.test(name) || /^\/|(^|\/)\.(?!\/)/.test(name)) continue;
      const found = [path.dirname(file), ...incdirs].map((dir) => path.join(dir, name));
      for (const one of found) if (incdirs.some((dir) => isWithin(dir, one)) && statOf(one)?.isFile()) files.add(one);
    }
  }
  return [...files];
}

function pathsOf(item: Item, { srcdir, rundir }: BoundTask): string[] {
  const set = asFileSet(item);
  if (!set) return asTexts(item.files).map((file) => path.resolve(srcdir, file));
  const incdirs = set.incdirs.map((dir) => path.resolve(set.basedir, dir));
  const headers = [...incdirs.flatMap(headersIn), ...includedBy(filesOf(item), incdirs)];
  // A fileset with no files, such as a simulation's, stands for the directory of the task that made it.
  const dir = path.resolve(set.basedir);
  const isOutputDir = set.files.length === 0 && dir !== rundir && isWithin(rundir, dir);
  return [...filesOf(item), ...headers, ...(isOutputDir ? [dir] : [])];
}

/** The files and directories that the task's inputs name: all that an assistant needs to read outside its own. */
export function readablePaths(task: BoundTask): string[] {
  return [...new Set(task.inputs.flatMap((item) => pathsOf(item, task)))];
}
