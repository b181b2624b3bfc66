import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { linkStatOf, statOf, writeAll } from "../core/files.js";
import { codeOf } from "../core/problem.js";
import { isOnLocalDisk } from "./signature.js";

/** Every file of a store is below this one name, so dfm's entries beside it are never touched. */
const STORE_NAME = "dvflow-v1";

/** The mode of a folder that a group shares: all members may write, and new files belong to the group. */
export const SHARED_MODE = 0o2775;
const SHARED_BITS = 0o2020;

export type Area = "results" | "blobs" | "history";

/** The files of a store. Each is replaced by a rename, so that other processes see the old one or the new. */
export class StoreFolder {
  readonly root: string;
  readonly shared: boolean;
  private readonly made = new Set<string>();
  private readonly writer = randomBytes(6).toString("hex");
  private written = 0;
  private isPrivate: boolean | undefined;

  constructor(readonly dir: string) {
    this.root = path.join(dir, STORE_NAME);
    this.shared = ((statOf(dir)?.mode ?? 0) & SHARED_BITS) === SHARED_BITS;
  }

  /** The file for a name in hex. */
  file(area: Area, name: string): string {
    return `${this.root}/${area}/${name.slice(0, 2)}/${name}`;
  }

  /** Every file of an area, unfinished ones included, and any that stands where a folder should. */
  list(area: Area): string[] {
    const namesIn = (dir: string, stats: fs.Stats | undefined): string[] => {
      if (!stats) return [];
      return stats.isDirectory() ? fs.readdirSync(dir).map((name) => path.join(dir, name)) : [dir];
    };
    const top = path.join(this.root, area);
    return namesIn(top, statOf(top)).flatMap((dir) => namesIn(dir, linkStatOf(dir)));
  }

  /** A file's text; empty when it cannot be read. */
  read(file: string): string {
    try {
      // Most look-ups of a cold run miss, and a thrown error costs more than this call.
      return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
    } catch {
      return "";
    }
  }

  write(file: string, content: string): void {
    const draft = this.draftOf(file);
    try {
      fs.writeFileSync(draft, content);
      this.commit(draft, file);
    } catch (error) {
      fs.rmSync(draft, { force: true });
      throw error;
    }
  }

  /**
   * Writes a small file straight under its name, which spares a rename. For a moment others may see a part of it, so
   * it must be one that they check. False when the name is taken, or other machines could see the bytes out of order.
   */
  create(file: string, content: string | Uint8Array): boolean {
    this.prepare(file);
    this.isPrivate ??= !this.shared && isOnLocalDisk(this.root, fs.statSync(this.root));
    if (!this.isPrivate) return false;
    let fd: number;
    try {
      fd = fs.openSync(file, "wx");
    } catch (error) {
      if (codeOf(error) === "EEXIST") return false;
      throw error;
    }
    try {
      writeAll(fd, content);
    } catch (error) {
      fs.rmSync(file, { force: true });
      throw error;
    } finally {
      fs.closeSync(fd);
    }
    return true;
  }

  /** A new name beside `file`, to write and then `commit`. */
  draftOf(file: string): string {
    this.prepare(file);
    return `${file}.${this.writer}${this.written++}.tmp`;
  }

  commit(draft: string, file: string): void {
    if (this.shared) fs.chmodSync(draft, 0o664);
    fs.renameSync(draft, file);
  }

  /** Does some writing, and again if another process removed the folders meanwhile. */
  async persistently<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (codeOf(error) !== "ENOENT") throw error;
      this.made.clear();
      return work();
    }
  }

  /** Makes the file's folder. */
  private prepare(file: string): void {
    const dir = file.slice(0, file.lastIndexOf("/"));
    if (this.made.has(dir)) return;
    const first = fs.mkdirSync(dir, { recursive: true });
    // The user's umask would lock the rest of the group out.
    for (let made = dir; this.shared && first && made.length >= first.length; made = path.dirname(made)) {
      fs.chmodSync(made, SHARED_MODE);
    }
    this.made.add(dir);
  }
}
