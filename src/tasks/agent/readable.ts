import path from "node:path";
import { isWithin, namesIn } from "../../core/files.js";
import { asFileSet, filesOf, HEADER, type Item } from "../../core/item.js";
import { asTexts } from "../../core/json.js";
import type { BoundTask } from "../../engine/implementation.js";

/** An include directory is often the top of the project, where `.env` and `.git` are too. */
function headersIn(dir: string): string[] {
  return namesIn(dir)
    .filter((name) => name[0] !== "." && HEADER.test(name))
    .map((name) => path.join(dir, name));
}

function pathsOf(item: Item, { srcdir, rundir }: BoundTask): string[] {
  const set = asFileSet(item);
  if (!set) return asTexts(item.files).map((file) => path.resolve(srcdir, file));
  const headers = set.incdirs.flatMap((dir) => headersIn(path.resolve(set.basedir, dir)));
  // A fileset with no files, such as a simulation's, stands for the directory of the task that made it.
  const dir = path.resolve(set.basedir);
  const isOutputDir = set.files.length === 0 && dir !== rundir && isWithin(rundir, dir);
  return [...filesOf(item), ...headers, ...(isOutputDir ? [dir] : [])];
}

/** The files and directories that the task's inputs name: all that an assistant needs to read outside its own. */
export function readablePaths(task: BoundTask): string[] {
  return [...new Set(task.inputs.flatMap((item) => pathsOf(item, task)))];
}
