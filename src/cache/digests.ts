import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { sha256 } from "../core/digest.js";
import { writeAtomically } from "../core/files.js";
import { isMap } from "../core/json.js";
import { somePiece } from "./pieces.js";
import type { Places } from "./places.js";
import { seal, unseal } from "./record.js";
import { freshStats, isOnLocalDisk, isSettled, signatureOf } from "./signature.js";

/** A file as it is compared and stored. */
export interface Content {
  digest: string;
  size: number;
  /** The text in portable form, when the file names the checkout or the run directory. */
  portable?: Buffer;
  /** The bytes as they are, of a file so small that keeping them costs less than reading it again. */
  bytes?: Buffer;
}

/** Larger files are streamed, and taken as they are. */
export const TEXT_LIMIT = 16 << 20;
/** Smaller files are read in one call. Off a local disk that costs no more than asking for their times. */
const SMALL = 32 << 10;
const LONGEST_PATH = 4096;
/** Writing one entry of the memory takes as long as reading this many bytes. */
const SAVING_COST = 2 << 10;

/** Spares the two calls with which `readFileSync` learns the size again, unless the file is not as large as it says. */
function readSmall(file: string, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size + 1);
  const fd = fs.openSync(file, "r");
  try {
    return fs.readSync(fd, bytes, 0, size + 1, 0) === size ? bytes.subarray(0, size) : fs.readFileSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** The digests of files, remembered by size, inode and times. */
export class Digests {
  /** By path: the signature, then the digest. */
  private known = new Map<string, string>();
  /** The files that this run has asked about, and which are therefore not to be forgotten. */
  private readonly asked = new Set<string>();
  /** What it would cost the next run to learn again what this one has, as a number of bytes to read. */
  private learnt = 0;

  constructor(
    private readonly places: Places,
    private readonly memory: string,
    private readonly signal: AbortSignal,
  ) {
    try {
      const saved = unseal(fs.readFileSync(memory, "utf8"));
      if (isMap(saved)) this.known = new Map(Object.entries(saved as Record<string, string>));
    } catch {
      // Nothing has been remembered yet.
    }
  }

  /** Throws when the file cannot be read. Only a very large one takes a promise. */
  of(file: string, given: fs.Stats): Content | Promise<Content> {
    const isLocal = isOnLocalDisk(file, given);
    if (!isLocal && given.size < SMALL) return this.ofSmall(file, given.size);
    const stats = isLocal ? given : freshStats(file);
    const { size } = stats;
    const signature = signatureOf(stats);
    const known = this.known.get(file);
    this.asked.add(file);
    if (known?.startsWith(signature)) return { digest: known.slice(signature.length), size };
    const settled = isSettled(stats);
    const remember = (content: Content): Content => {
      if (settled && !content.portable) {
        this.known.set(file, signature + content.digest);
        this.learnt += SMALL + size;
      }
      return content;
    };
    if (size > TEXT_LIMIT) return this.ofStream(file).then(remember);
    return remember(size < SMALL ? this.ofSmall(file, size) : this.ofPieces(file));
  }

  private ofSmall(file: string, size: number): Content {
    const bytes = readSmall(file, size);
    const content = this.ofBytes(bytes);
    content.bytes = bytes;
    return content;
  }

  /** Only a file that may name the checkout is read whole. */
  private ofPieces(file: string): Content {
    const hash = createHash("sha256");
    let size = 0;
    const mayName = somePiece(file, LONGEST_PATH, (piece, repeated) => {
      hash.update(piece.subarray(repeated));
      size += piece.length - repeated;
      return this.places.mayBeNamedIn(piece);
    });
    return mayName ? this.ofBytes(fs.readFileSync(file)) : { digest: hash.digest("hex"), size, bytes: undefined };
  }

  save(): void {
    if (this.learnt <= this.known.size * SAVING_COST) return;
    const alive: Record<string, string> = Object.create(null);
    for (const [file, known] of this.known) if (this.asked.has(file) || fs.existsSync(file)) alive[file] = known;
    try {
      writeAtomically(this.memory, seal(alive));
    } catch {
      // The next run reads the files again.
    }
  }

  ofBytes(bytes: Buffer): Content {
    if (this.places.mayBeNamedIn(bytes) && !bytes.includes(0) && isUtf8(bytes)) {
      const portable = Buffer.from(this.places.toPortable(bytes.toString()));
      if (portable.includes(0)) return { digest: sha256(portable), size: portable.length, portable };
    }
    return { digest: sha256(bytes), size: bytes.length, bytes: undefined };
  }

  private async ofStream(file: string): Promise<Content> {
    const hash = createHash("sha256");
    let size = 0;
    for await (const chunk of fs.createReadStream(file, { highWaterMark: 1 << 20, signal: this.signal })) {
      hash.update(chunk as Buffer);
      size += (chunk as Buffer).length;
    }
    return { digest: hash.digest("hex"), size };
  }
}
