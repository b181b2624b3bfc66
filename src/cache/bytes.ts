import { createHash } from "node:crypto";
import fs from "node:fs";
import { sha256 } from "../core/digest.js";

/** Where some bytes are: a stretch of a file, or memory. */
export type Span = { file: string; start: number; size: number } | { bytes: Buffer };

/** Up to here one synchronous call is cheaper than a stream, and too short to hold up other tasks. */
export const SMALL = 1 << 20;

function sizeOf(span: Span): number {
  return "bytes" in span ? span.bytes.length : span.size;
}

/** The span's bytes, or undefined when they cannot all be read. */
export function readSpan(span: Span): Buffer | undefined {
  if ("bytes" in span) return span.bytes;
  let fd: number | undefined;
  try {
    fd = fs.openSync(span.file, "r");
    const bytes = Buffer.allocUnsafe(span.size);
    return fs.readSync(fd, bytes, 0, span.size, span.start) === span.size ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** The span's bytes, if they have this digest. */
export function readChecked(span: Span, digest: string): Buffer | undefined {
  const bytes = readSpan(span);
  return bytes && sha256(bytes) === digest ? bytes : undefined;
}

/** The span's bytes in pieces. It ends early when they cannot be read, which the reader's check then shows. */
export async function* chunksOf(span: Span): AsyncGenerator<Buffer> {
  if ("bytes" in span || span.size <= SMALL) {
    yield readSpan(span) ?? Buffer.alloc(0);
    return;
  }
  try {
    yield* fs.createReadStream(span.file, { start: span.start, end: span.start + span.size - 1, highWaterMark: SMALL });
  } catch {
    return;
  }
}

export async function hasDigest(span: Span, digest: string): Promise<boolean> {
  const hash = createHash("sha256");
  for await (const chunk of chunksOf(span)) hash.update(chunk);
  return hash.digest("hex") === digest;
}

async function streamChecked(span: Span, digest: string, file: string, mode: number): Promise<boolean> {
  const hash = createHash("sha256");
  const handle = await fs.promises.open(file, "wx", mode);
  try {
    for await (const chunk of chunksOf(span)) {
      hash.update(chunk);
      await handle.writeFile(chunk);
    }
  } finally {
    await handle.close();
  }
  return hash.digest("hex") === digest;
}

/**
 * Copies a span to a new file, never through a link or over an old file. False when the bytes are gone or have another
 * digest; trouble with writing throws. Neither leaves a file.
 */
export async function copyChecked(span: Span, digest: string, file: string, mode = 0o666): Promise<boolean> {
  try {
    if (sizeOf(span) <= SMALL) {
      const bytes = readChecked(span, digest);
      if (bytes) fs.writeFileSync(file, bytes, { flag: "wx", mode });
      return bytes !== undefined;
    }
    if (await streamChecked(span, digest, file, mode)) return true;
    fs.unlinkSync(file);
    return false;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== "open") fs.rmSync(file, { force: true });
    throw error;
  }
}
