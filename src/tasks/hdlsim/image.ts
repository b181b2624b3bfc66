import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../core/files.js";
import { isMap, parseJson } from "../../core/json.js";
import type { CoverageLevel } from "./design.js";
import type { WaveFormat } from "./simulator.js";

const VERSION = 1;
const FILE = "image.json";

/** What the runs of an image need to know about it. It lies in the image's directory. */
export interface Image {
  sim: string;
  top: string[];
  /** The HDL that went into it. */
  sources: string[];
  /** How its code can read more than a run declares. */
  outside?: string;
  /** `always` when its runs write waves unasked. */
  waves?: { format: WaveFormat; file?: string; always: boolean };
  /** The folders, relative to a run's, in which its code opens wave files. */
  dumpDirs?: string[];
  coverage: CoverageLevel;
  runOptions: string[];
  /** The checkout that it was built in, which its messages name. In parts, so that a restore elsewhere leaves it be. */
  builtIn: string[];
}

export function writeImage(dir: string, image: Image): void {
  fs.writeFileSync(path.join(dir, FILE), `${JSON.stringify({ version: VERSION, ...image }, null, 2)}\n`);
}

/** For an image that some script has built, all that is known is where it is. */
export function readImage(dir: string, sim: string): Image {
  const file = path.join(dir, FILE);
  const record = statOf(file) && parseJson(fs.readFileSync(file, "utf8"));
  if (isMap(record) && record.version === VERSION) return record as unknown as Image;
  return {
    sim,
    top: [],
    sources: [],
    outside: "no SimImage built its image",
    coverage: "none",
    runOptions: [],
    builtIn: [],
  };
}
