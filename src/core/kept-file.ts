/** A file that only saves time: a key, the digest of the rest, and the rest in V8's serialisation. */

import { hash } from "node:crypto";
import fs from "node:fs";
import { deserialize, serialize } from "node:v8";
import { statOf, writeAtomically } from "./files.js";
import { installed, version } from "./install.js";
import { quietly } from "./problem.js";

const DIGEST_LENGTH = 64;

export interface KeptFile<Content> {
  /** Undefined unless it is whole, and this user wrote it with this installation and these conditions. */
  read(): Content | undefined;
  /** Takes a copy now, and gives the function that writes it once. Undefined for content that cannot be kept. */
  prepare(content: Content): (() => void) | undefined;
}

/** Changes whenever dvflow is installed, updated or bundled again. */
function installation(): unknown[] {
  const stamps = ["dist", "dist/index.js"].map((name) => statOf(installed(name))).map((at) => [at?.ino, at?.ctimeMs]);
  return [process.version, process.arch, installed("."), version(), stamps];
}

const serialised = (content: unknown): Buffer | undefined => quietly(() => serialize(content));

/** A failure to read or write costs the next run some time, and is not reported. */
export function keptFile<Content>(file: string, conditions: unknown[]): KeptFile<Content> {
  const key = hash("sha256", JSON.stringify([installation(), conditions]));

  function read(): Content | undefined {
    const stats = statOf(file);
    if (!stats?.isFile() || stats.uid !== process.geteuid?.()) return undefined;
    const bytes = fs.readFileSync(file);
    const [head, rest] = [bytes.toString("latin1", 0, 2 * DIGEST_LENGTH), bytes.subarray(2 * DIGEST_LENGTH)];
    return head.startsWith(key) && head === key + hash("sha256", rest) ? (deserialize(rest) as Content) : undefined;
  }

  return {
    read: () => quietly(read),
    prepare(content) {
      let rest = serialised(content);
      if (!rest) return undefined;
      return () => {
        const bytes = rest;
        // The function may live as long as the run.
        rest = undefined;
        if (bytes)
          quietly(() => writeAtomically(file, Buffer.concat([Buffer.from(key + hash("sha256", bytes)), bytes])));
      };
    },
  };
}
