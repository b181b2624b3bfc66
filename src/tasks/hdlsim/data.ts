import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import type { FileSetFields } from "../../core/item.js";
import { asTexts, isMap, parseJson } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import { removeTree } from "../../core/removal.js";
import type { BoundTask } from "../../engine/implementation.js";

/** Says which task copied which files. The number is the format's version. */
const LIST = ".simRunData-1";

/** The directory of a run that is not cached is not emptied, and would go on offering files that the project has lost. */
function removeEarlierCopies({ name, dir }: BoundTask, sources: string[]): void {
  const list = path.join(dir, LIST);
  const earlier = statOf(list)?.isFile() ? parseJson(fs.readFileSync(list, "utf8")) : undefined;
  if (!isMap(earlier) || earlier.task !== name) return;
  for (const copy of [...asTexts(earlier.files).map((file) => path.join(dir, file)), list]) {
    if (isWithin(dir, copy) && copy !== dir && !sources.some((source) => isWithin(copy, source))) removeTree(copy);
  }
}

function copiesOf(sets: FileSetFields[]): { from: string; to: string }[] {
  return sets.flatMap(({ basedir, files }) =>
    files.map((file) => {
      const from = path.resolve(basedir, file);
      return { from, to: isWithin(basedir, from) ? path.relative(basedir, from) : path.basename(from) };
    }),
  );
}

/** Larger files of one size are not compared, and may differ. */
const COMPARED = 64 << 20;

function differs(file: string, other: string): boolean {
  const [own, others] = [statOf(file), statOf(other)];
  if (!own?.isFile()) return false;
  if (!others?.isFile() || own.size !== others.size || own.size > COMPARED) return true;
  return !fs.readFileSync(file).equals(fs.readFileSync(other));
}

/** Says which files a run never sees, because a later one takes their name. */
export function hiddenData(sets: FileSetFields[], { checkout }: BoundTask): string[] {
  const copies = copiesOf(sets);
  const last = new Map(copies.map(({ from, to }) => [to, from]));
  const shown = (file: string) => (isWithin(checkout, file) ? path.relative(checkout, file) : file);
  return copies.flatMap(({ from, to }) => {
    const winner = last.get(to) ?? from;
    return winner !== from && differs(from, winner) ? `${shown(winner)} is copied over ${shown(from)}, as ${to}` : [];
  });
}

/** Copies the files of `simRunData` filesets into a run's directory, under their relative paths. */
export function placeData(sets: FileSetFields[], task: BoundTask): void {
  const { name, dir } = task;
  const wanted = copiesOf(sets);
  const holder = wanted.find(({ from }) => from !== dir && isWithin(from, dir));
  if (holder)
    throw userError(`the data folder ${holder.from} holds the run's own. Name the files in it`, task.location);
  removeEarlierCopies(
    task,
    wanted.map(({ from }) => from),
  );
  const copies = wanted.filter(({ from, to }) => from !== path.join(dir, to));
  if (copies.length > 0)
    fs.writeFileSync(path.join(dir, LIST), JSON.stringify({ task: name, files: copies.map(({ to }) => to) }));
  for (const { from, to } of copies) fs.cpSync(from, path.join(dir, to), { recursive: true, dereference: true });
}
