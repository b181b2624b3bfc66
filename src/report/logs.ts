import fs from "node:fs";
import { formatBytes, plainText, shorten } from "../core/display.js";
import { statOf } from "../core/files.js";

const LONGEST_LINE = 2000;

/** The size of a regular file. Opening anything else, such as a pipe, could block. */
function logSize(file: string): number {
  const stats = statOf(file);
  return stats?.isFile() ? stats.size : 0;
}

function readRange(file: string, from: number, length: number): string {
  if (length <= 0) return "";
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, "r");
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString("utf8", 0, fs.readSync(descriptor, bytes, 0, length, from));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Text that starts in mid-line, from its first whole line on, unless that leaves nothing. */
function fromLineStart(text: string): string {
  const rest = text.slice(text.indexOf("\n") + 1);
  return rest.trim() === "" ? text : rest;
}

/** The last lines of a log as plain text; empty when it cannot be read. Memory does not depend on the log's size. */
export function logTail(file: string, lines = 30, bytes = 32_000): string {
  const size = logSize(file);
  const from = Math.max(0, size - bytes);
  const text = readRange(file, from, size - from);
  return plainText(from > 0 ? fromLineStart(text) : text)
    .trimEnd()
    .split("\n")
    .slice(-lines)
    .map((line) => shorten(line, LONGEST_LINE))
    .join("\n");
}

/** A log as plain text. One of more than `bytes` is cut in the middle, where a line says how much is missing. */
export function logExcerpt(file: string, bytes: number): string {
  const size = logSize(file);
  if (size <= bytes) return plainText(readRange(file, 0, size)).trimEnd();
  // The end gets the larger share, since that is where a failure shows.
  const headBytes = Math.floor(bytes / 3);
  const tailBytes = bytes - headBytes;
  const start = readRange(file, 0, headBytes);
  const head = start.slice(0, start.lastIndexOf("\n") + 1) || start;
  const tail = fromLineStart(readRange(file, size - tailBytes, tailBytes));
  const missing = Math.max(size - bytes, size - Buffer.byteLength(head) - Buffer.byteLength(tail));
  const parts = [plainText(head).trimEnd(), `[… ${formatBytes(missing)} left out …]`, plainText(tail).trimEnd()];
  return parts.filter(Boolean).join("\n");
}
