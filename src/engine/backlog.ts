import fs from "node:fs";
import path from "node:path";
import { writeNew } from "../cache/restore.js";
import type { FileEntry } from "../cache/result.js";
import { linkStatOf } from "../core/files.js";

/**
 * Directories of results that stay in the cache, and would hold nothing but empty logs. Making one takes a third of the
 * time that restoring its task does, so it waits until something could look for it, or until the run's caller is idle.
 */
export class Backlog {
  private readonly dirs = new Map<string, FileEntry[]>();

  /** False when the directory must be written now. */
  takes(dir: string, logs: FileEntry[]): boolean {
    if (logs.some((log) => log.size > 0 || log.path.includes("/")) || linkStatOf(dir)) return false;
    this.dirs.set(dir, logs);
    return true;
  }

  /** The directory is about to be written in another way. */
  drop(dir: string): void {
    this.dirs.delete(dir);
  }

  /** Whether this log of a task is one of the empty ones that wait. */
  holds(log: string): boolean {
    return this.dirs.has(path.dirname(log));
  }

  flush(): void {
    if (this.dirs.size === 0) return;
    for (const [dir, logs] of this.dirs) {
      try {
        fs.mkdirSync(dir, { recursive: true });
        for (const log of logs) writeNew(`${dir}/${log.path}`, "", log.mode & 0o777);
      } catch {
        // Nothing rests on an empty log.
      }
    }
    this.dirs.clear();
  }
}
