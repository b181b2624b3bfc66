/** A list of the results that a run has made, from which the post step saves those that the run did not get to. */
import fs from "node:fs";
import path from "node:path";
import type { StoreLocation } from "../../cache/locations.js";
import { seal, unseal } from "../../cache/record.js";
import type { Result } from "../../cache/result.js";
import type { Scope } from "../../cache/store.js";
import { statOf } from "../../core/files.js";

export interface Origin extends Scope {
  locations: StoreLocation[];
}

type Name = Pick<Result, "key" | "id">;

const fileIn = (dir: string) => path.join(dir, "leftovers-v1");

/** Each result is noted as it is made, so the list survives a process that is killed. */
export function leftoverWriter(dir: string, origin: Origin): (result: Result) => void {
  let fd: number | undefined;
  return ({ key, id }) => {
    try {
      const heading = fd === undefined ? `${seal(origin)}\n` : "";
      fd ??= fs.openSync(fileIn(dir), "w");
      fs.writeSync(fd, `${heading}${seal({ key, id })}\n`);
    } catch {
      // The run itself still saves the result.
    }
  };
}

export function readLeftovers(dir: string): { origin: Origin; names: Name[] } | undefined {
  if (!statOf(fileIn(dir))) return undefined;
  const [origin, ...names] = fs.readFileSync(fileIn(dir), "utf8").split("\n").map(unseal);
  return origin ? { origin: origin as Origin, names: names.filter(Boolean) as Name[] } : undefined;
}

export function dropLeftovers(dir: string): void {
  fs.rmSync(fileIn(dir), { force: true });
}
