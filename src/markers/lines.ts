import fs from "node:fs";
import { setImmediate } from "node:timers/promises";

const CHUNK = 1 << 18;
/** Of a longer line, both ends are kept: a message may start it, or follow any amount of `$write` output. */
const LONGEST_LINE = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colours and hyperlinks are made of them
const ESCAPES = /\x1b(?:\[[0-9;:?]{0,64}[A-Za-z]|\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)|\([AB0])/g;

function clip(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE / 2)} ... ${text.slice(-LONGEST_LINE / 2)}` : text;
}

function tidy(text: string): string {
  const plain = text.includes("\x1b") ? text.replace(ESCAPES, "") : text;
  return plain.includes("\r") ? plain.replace(/\r+\n?/g, "\n") : plain;
}

/** One line of a block as text. */
export function decodeLine(bytes: string): string {
  const line = clip(bytes);
  if (!/[\x80-\xff]/.test(line)) return line;
  const decoded = Buffer.from(line, "latin1").toString("utf8");
  return decoded.includes("\ufffd") && line === bytes ? line : decoded.replace(/^\ufeff/, "");
}

/**
 * Gives a log in blocks of whole lines, each ending in a newline, without colours and carriage returns. A character of
 * a block stands for a byte, which saves decoding the lines that nobody looks at. A missing log is empty.
 */
export async function readBlocks(file: string, from: number, consume: (block: string) => void): Promise<void> {
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  if (size <= from) return;
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK, size - from));
  const descriptor = fs.openSync(file, "r");
  try {
    let rest = "";
    for (let at = from; at < size; ) {
      if (at > from) await setImmediate();
      const count = fs.readSync(descriptor, buffer, 0, buffer.length, at);
      if (count === 0) break;
      at += count;
      const chunk = buffer.toString("latin1", 0, count);
      // A carriage return at the very end may be half of a line end.
      const end = chunk.lastIndexOf("\n") + 1 || chunk.lastIndexOf("\r", count - 2) + 1;
      if (end > 0) consume(tidy(rest + chunk.slice(0, end)));
      rest = clip(end > 0 ? chunk.slice(end) : rest + chunk);
    }
    if (rest) consume(tidy(`${rest}\n`));
  } finally {
    fs.closeSync(descriptor);
  }
}
