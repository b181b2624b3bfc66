import fs from "node:fs";
import path from "node:path";
import type { Cache } from "../cache/cache.js";
import type { Digests } from "../cache/digests.js";
import type { Places } from "../cache/places.js";
import { sha256 } from "../cache/record.js";
import type { Observation, TreeEntry } from "../cache/result.js";
import { fileState } from "../cache/tree.js";
import { isWithin, statOf } from "../core/files.js";
import { codeOf } from "../core/problem.js";

export const ABSENT = "absent";
export const DIRECTORY = "directory";
const MAX_LINKS = 40;

/** A path as it is on disk, or as it will be once a restored result is put there. */
type Found =
  | { file: string; stats: fs.Stats | undefined }
  | { file: string; entry: Exclude<TreeEntry, { kind: "link" }>; tree: Promised };

type Promised = Map<string, TreeEntry>;

/** What a file holds, and when it was last written if it is on disk. */
export interface FileState {
  state: string;
  mtime?: number;
}

/** The files that tasks read, with restored results in their places whether or not they have been fetched yet. */
export class Workspace {
  /** By directory, the entries of results that are not on disk. */
  private readonly promised = new Map<string, Promised>();
  /** Many tasks ask about the same sources. The answers hold until a task has run or been restored. */
  private readonly outside = new Map<string, Promise<FileState>>();
  private readonly inside = new Map<string, Promise<FileState>>();

  private readonly kinds = new Map<string, string>();

  constructor(
    readonly places: Places,
    readonly digests: Digests,
    readonly cache: Cache,
  ) {}

  promise(dir: string, entries: TreeEntry[]): void {
    const root: TreeEntry = { kind: "dir", path: "", mode: 0o755 };
    this.promised.set(dir, new Map([root, ...entries].map((entry) => [entry.path, entry])));
    this.inside.clear();
  }

  isPromised(dir: string): boolean {
    return this.promised.has(dir);
  }

  get hasPromises(): boolean {
    return this.promised.size > 0;
  }

  /** The directory has been written, and is from now on what the disk says. */
  rewritten(dir: string): void {
    this.promised.delete(dir);
    this.inside.clear();
  }

  /** Anything may have changed. */
  forget(): void {
    this.kinds.clear();
    this.outside.clear();
    this.inside.clear();
  }

  /** What the path leads to: absent, a directory, or a file with its digest. */
  file(file: string): Promise<FileState> {
    const memo = isWithin(this.places.rundir, file) ? this.inside : this.outside;
    let state = memo.get(file);
    if (!state) {
      state = this.read(file);
      memo.set(file, state);
    }
    return state;
  }

  kind(file: string): string {
    if (isWithin(this.places.rundir, file)) return this.findKind(file);
    const kind = this.kinds.get(file) ?? this.findKind(file);
    this.kinds.set(file, kind);
    return kind;
  }

  private findKind(file: string): string {
    const found = this.find(file);
    if ("entry" in found) return found.entry.kind === "dir" ? DIRECTORY : found.entry.mode & 0o100 ? "program" : "file";
    if (!found.stats) return ABSENT;
    return found.stats.isDirectory() ? DIRECTORY : found.stats.mode & 0o100 ? "program" : "file";
  }

  /** The sorted names in a directory, less the run directory and git's folder; none when it is not one. */
  list(dir: string): string[] {
    const found = this.find(dir);
    if ("entry" in found) {
      const parent = found.entry.path || ".";
      const below = [...found.tree.keys()].filter((name) => name !== "" && path.dirname(name) === parent);
      return below.map((name) => path.basename(name)).sort();
    }
    try {
      const names = found.stats?.isDirectory() ? fs.readdirSync(found.file) : [];
      return names.filter((name) => name !== ".git" && path.join(dir, name) !== this.places.rundir).sort();
    } catch {
      return [];
    }
  }

  /** All that is not a directory at or below the path, following links but never round in a circle. */
  filesBelow(file: string, above: number[] = []): string[] {
    const found = this.find(file);
    if (this.kind(file) !== DIRECTORY) return [file];
    const inode = "stats" in found ? (found.stats?.ino ?? 0) : -above.length;
    if (above.includes(inode) || above.length > MAX_LINKS) return [];
    const names = this.list(file).filter((name) => name !== "__pycache__");
    return names.flatMap((name) => this.filesBelow(path.join(file, name), [...above, inode]));
  }

  /** The state that an observation of this path would record. `unseen` holds paths to leave out of a listing. */
  async observe(aspect: Observation["aspect"], file: string, unseen?: ReadonlySet<string>): Promise<string> {
    if (aspect === "place") return sha256(`${this.places.checkout}\0${this.places.rundir}\0${file}`).slice(0, 32);
    if (aspect === "content") return (await this.file(file)).state;
    const kind = this.kind(file);
    if (aspect === "kind") return [kind, this.linkTarget(file)].filter(Boolean).join(" by way of ");
    if (kind !== DIRECTORY) return kind;
    const names = this.list(file).filter((name) => !unseen?.has(path.join(file, name)));
    return sha256(names.join("/")).slice(0, 32);
  }

  private async read(file: string): Promise<FileState> {
    const found = this.find(file);
    if ("entry" in found) {
      return { state: found.entry.kind === "file" ? fileState(found.entry.digest, found.entry.mode) : DIRECTORY };
    }
    const { stats } = found;
    if (!stats?.isFile()) return { state: !stats ? ABSENT : stats.isDirectory() ? DIRECTORY : "special" };
    try {
      return { state: fileState((await this.digests.of(found.file, stats)).digest, stats.mode), mtime: stats.mtimeMs };
    } catch (error) {
      // A file that cannot be read is never known to be the same, unless the task could not have read it either.
      return { state: codeOf(error) === "EACCES" ? "forbidden" : `unreadable ${Math.random()}` };
    }
  }

  private promiseOf(file: string): { dir: string; tree: Promised } | undefined {
    if (this.promised.size === 0 || !isWithin(this.places.rundir, file)) return undefined;
    for (let dir = file; dir !== this.places.rundir; dir = path.dirname(dir)) {
      const tree = this.promised.get(dir);
      if (tree) return { dir, tree };
    }
    return undefined;
  }

  /** In portable form; undefined for anything but a link. */
  private linkTarget(file: string): string | undefined {
    const promise = this.promiseOf(file);
    const entry = promise?.tree.get(path.relative(promise.dir, file));
    if (promise) return entry?.kind === "link" ? entry.target : undefined;
    try {
      const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
      return isLink ? this.places.toPortable(fs.readlinkSync(file)) : undefined;
    } catch {
      return undefined;
    }
  }

  private find(file: string, links = 0): Found {
    const promise = this.promiseOf(file);
    return promise ? this.findIn(promise.tree, promise.dir, file, links) : { file, stats: statOf(file) };
  }

  private findIn(tree: Promised, dir: string, file: string, links: number): Found {
    const parts = path.relative(dir, file).split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
      const entry = tree.get(parts.slice(0, depth).join("/"));
      if (entry?.kind === "link" && links < MAX_LINKS) {
        const target = this.places.toLocal(entry.target);
        return this.find(path.resolve(dir, ...parts.slice(0, depth - 1), target, ...parts.slice(depth)), links + 1);
      }
      if (entry && entry.kind !== "link" && depth === parts.length) return { file, entry, tree };
    }
    return { file, stats: undefined };
  }
}
