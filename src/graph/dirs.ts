import path from "node:path";
import { sha256 } from "../core/digest.js";
import type { Project } from "../flow/model.js";

const UNSAFE = /^\.|[\\/:*?"<>|#%&{}$!'`;=@+\p{Cc}\p{Cs}]/gu;
/** File systems allow 255 bytes, and a task's log is named after it too. */
const MAX_BYTES = 200;
const IGNORES_CASE = process.platform === "darwin" || process.platform === "win32";

function marked(safe: string, name: string): string {
  const start = Buffer.from(safe)
    .subarray(0, MAX_BYTES - 12)
    .toString()
    .replace(/\uFFFD+$/, "");
  return `${start}-${sha256(name).slice(0, 10)}`;
}

function keyOf(name: string): string {
  return IGNORES_CASE ? name.normalize().toLowerCase() : name;
}

function safeName(name: string): string {
  return name.replace(UNSAFE, "_") || "_";
}

/** Gives each task a directory of its own. A name that would be too long or shared gets a digest added. */
export class Directories {
  private readonly project: Project;
  private readonly taken = new Map<string, string>();
  private declared?: Map<string, number>;

  constructor(project: Project) {
    this.project = project;
  }

  /** Looks at every task and not only at those of this run, since a later run of another finds the same disk. */
  private isContested(safe: string): boolean {
    if (!this.declared) {
      this.declared = new Map();
      for (const pkg of this.project.packages.values()) {
        for (const { name } of pkg.tasks.values()) {
          const key = keyOf(safeName(name));
          this.declared.set(key, (this.declared.get(key) ?? 0) + 1);
        }
      }
    }
    return (this.declared.get(keyOf(safe)) ?? 0) > 1;
  }

  claim(parent: string, name: string, isTrial: boolean): string {
    const safe = safeName(name);
    const isLong = safe.length > MAX_BYTES / 3 && Buffer.byteLength(safe) > MAX_BYTES;
    const isShared = (safe !== name || IGNORES_CASE) && parent === this.project.rundir && this.isContested(safe);
    let dir = `${parent}${path.sep}${isLong || isShared ? marked(safe, name) : safe}`;
    if (isTrial) return dir;
    for (let n = 0; (this.taken.get(keyOf(dir)) ?? name) !== name; n++)
      dir = path.join(parent, marked(safe, `${name}${n || ""}`));
    this.taken.set(keyOf(dir), name);
    return dir;
  }
}
