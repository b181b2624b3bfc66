import fs from "node:fs";
import path from "node:path";
import { emptyDirectory, removeTree } from "../core/removal.js";
import { BOOKKEEPING } from "./journal.js";

/** False when a task has removed it. */
function isRenamed(from: string, to: string): boolean {
  try {
    fs.renameSync(from, to);
    return true;
  } catch (error) {
    if (fs.existsSync(from)) throw error;
    return false;
  }
}

/** Directories for a running task's private files. They are handed on, since making the files anew costs more. */
export class Scratch {
  private readonly root: string;
  private readonly idle: string[] = [];
  private made = 0;

  constructor(rundir: string) {
    this.root = path.join(rundir, BOOKKEEPING, "scratch");
  }

  /** A path that nothing has used. */
  newPath(): string {
    if (this.made === 0) emptyDirectory(this.root);
    return `${this.root}/${++this.made}`;
  }

  /** A used directory gets a new name, so that a process which an earlier task left behind cannot reach it. */
  take(): string {
    const dir = this.newPath();
    const used = this.idle.pop();
    if (used === undefined || !isRenamed(used, dir)) fs.mkdirSync(dir, { recursive: true });
    return dir;
  }

  /** Moves a file out of the way until the run ends, and gives its new path. */
  setAside(file: string): string {
    const to = this.newPath();
    fs.renameSync(file, to);
    return to;
  }

  give(dir: string): void {
    this.idle.push(dir);
  }

  close(): void {
    if (this.made > 0) removeTree(this.root);
  }
}
