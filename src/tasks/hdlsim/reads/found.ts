import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../../core/files.js";

/** What a compilation depended on, as absolute paths. */
export interface Found {
  /** The design's HDL: every source and header that was read. */
  hdl: string[];
  /** Its C and C++. */
  c: string[];
  /** Other files, such as lists of arguments and the tool's own. */
  other: string[];
  /** Where something was looked for in vain. */
  probed: string[];
  listed: string[];
  /** Why that may not be all; finishes "it is not cached because …". */
  unknown?: string;
}

export function foundIn(...parts: Partial<Found>[]): Found {
  const all = (kind: Exclude<keyof Found, "unknown">) => [...new Set(parts.flatMap((part) => part[kind] ?? []))];
  return {
    hdl: all("hdl"),
    c: all("c"),
    other: all("other"),
    probed: all("probed"),
    listed: all("listed"),
    unknown: parts.find((part) => part.unknown)?.unknown,
  };
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() === true;
}

/** The file that a tool running in `dir` means by a name. After a link, `..` leads elsewhere than its spelling says. */
export function resolveFrom(dir: string, name: string): string {
  const spelt = path.resolve(dir, name);
  if (!name.includes("..")) return spelt;
  try {
    const real = fs.realpathSync.native(path.dirname(path.isAbsolute(name) ? name : `${dir}/${name}`));
    const same = statOf(path.dirname(spelt)) && fs.realpathSync.native(path.dirname(spelt)) === real;
    return same ? spelt : path.join(real, path.basename(name));
  } catch {
    return spelt;
  }
}
