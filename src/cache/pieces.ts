import fs from "node:fs";

const PIECE = 256 << 10;

/** One for all files. A buffer for each would stay in memory until the next collection. */
let shared = Buffer.alloc(0);

/**
 * Whether the test holds for any piece of a file. Each piece starts with the last `overlap` bytes of the one before, of
 * which the test gets the number, and is overwritten after the call. Throws when the file cannot be read.
 */
export function somePiece(file: string, overlap: number, test: (piece: Buffer, repeated: number) => boolean): boolean {
  if (shared.length < PIECE + overlap) shared = Buffer.allocUnsafe(PIECE + overlap);
  const fd = fs.openSync(file, "r");
  try {
    for (let repeated = 0; ; ) {
      const end = repeated + fs.readSync(fd, shared, repeated, PIECE, null);
      if (end === repeated) return false;
      if (test(shared.subarray(0, end), repeated)) return true;
      repeated = Math.min(overlap, end);
      shared.copyWithin(0, end - repeated, end);
    }
  } finally {
    fs.closeSync(fd);
  }
}
