/** Searches of a result's files for names that tie it to its place. */
import { isUtf8 } from "node:buffer";
import type { BlobSource } from "../cache/cache.js";
import { somePiece } from "../cache/pieces.js";
import type { Result, TreeEntry } from "../cache/result.js";
import { headOf } from "../core/files.js";
import type { Run } from "./state.js";

/** As much of a file as git looks at to tell whether it is text. */
const HEAD = 8000;

export function fileHolds(file: string, texts: string[]): boolean {
  const overlap = Math.max(...texts.map((text) => Buffer.byteLength(text)));
  return somePiece(file, overlap, (piece) => texts.some((text) => piece.includes(text)));
}

const isText = (file: string): boolean => !headOf(file, HEAD).includes(0);

/** Whether it has a text that names the checkout and that a restore cannot rewrite: a very long one, or one not in UTF-8. */
export function holdsFixedText(run: Run, { tree, written }: Result, sources: ReadonlyMap<string, BlobSource>): boolean {
  function isFixed(entry: TreeEntry): boolean {
    if (entry.kind !== "file" || entry.portable || entry.size === 0) return false;
    const source = sources.get(entry.digest);
    if (!source) return false;
    if ("bytes" in source)
      return !isUtf8(source.bytes) && !source.bytes.includes(0) && run.places.mayBeNamedIn(source.bytes);
    return isText(source.file) && fileHolds(source.file, [run.checkout, run.rundir]);
  }
  return tree.some(isFixed) || written.some(isFixed);
}
