import fs from "node:fs";
import path from "node:path";
import type { Cache } from "../cache/cache.js";
import { type Digests, TEXT_LIMIT } from "../cache/digests.js";
import type { Places } from "../cache/places.js";
import type { PathAspect, TreeEntry } from "../cache/result.js";
import { fileState } from "../cache/tree.js";
import { shortDigest } from "../core/digest.js";
import { isWithin, linkStatOf, namesIn, relativeIn, statOf } from "../core/files.js";
import { noteLook } from "../core/looks.js";
import { append } from "../core/objects.js";
import { codeOf } from "../core/problem.js";
import type { Backlog } from "./backlog.js";
import { Detours } from "./detours.js";
import { MAX_LINKS } from "./links.js";

export const ABSENT = "absent";
export const DIRECTORY = "directory";
/** Interpreters make these beside the sources, and they never change what a program does. */
export const INTERPRETER_CACHES = ["__pycache__", ".pytest_cache", "node-compile-cache"];

const FOLDER: TreeEntry = { kind: "dir", path: "", mode: 0o755 };
const UNLISTED = new Set([".git", ...INTERPRETER_CACHES]);

/** A path as it is on disk, or as it will be once a restored result is put there. */
type Found =
  | { file: string; stats: fs.Stats | undefined }
  | { file: string; entry: Exclude<TreeEntry, { kind: "link" }>; tree?: Promised };

interface Promised {
  entries: Map<string, TreeEntry>;
  /** The names in each directory, once one has been listed. */
  names?: Map<string, string[]>;
}

function promisedNames(tree: Promised, dir: string): string[] {
  if (!tree.names) {
    tree.names = new Map();
    for (const name of tree.entries.keys()) {
      if (name !== "") addName(tree.names, name);
    }
  }
  return tree.names.get(dir || ".") ?? [];
}

function addName(names: Map<string, string[]>, file: string): void {
  const [dir, name] = [path.dirname(file), path.basename(file)];
  append(names, dir, name);
}

/** For a path that is absolute and normalised. */
const parentOf = (file: string): string => file.slice(0, file.lastIndexOf("/")) || "/";

/** What a file holds, and when it was last written if it is on disk. */
export interface FileState {
  state: string;
  mtime?: number;
}

/** What has been learnt of a path. It has either been read, or only `found`. */
interface Known {
  kind: string;
  found?: Found;
  state?: Promise<FileState> | FileState;
}

function stateOf(digest: string, { mode, mtimeMs }: fs.Stats): FileState {
  return { state: fileState(digest, mode), mtime: mtimeMs };
}

/** A file that cannot be read is never known to be the same, unless the task could not have read it either. */
function unreadable(error: unknown): FileState {
  return { state: codeOf(error) === "EACCES" ? "forbidden" : `unreadable ${Math.random()}` };
}

function kindOf(found: Found): string {
  if ("entry" in found) return found.entry.kind === "dir" ? DIRECTORY : found.entry.mode & 0o100 ? "program" : "file";
  if (!found.stats) return ABSENT;
  return found.stats.isDirectory() ? DIRECTORY : found.stats.mode & 0o100 ? "program" : "file";
}

/** The files that tasks read, with restored results in their places whether or not they have been fetched yet. */
export class Workspace {
  /** By directory, the entries of results that are not on disk. */
  private readonly promised = new Map<string, Promised>();
  private readonly foreseen = new Map<string, TreeEntry>();
  private readonly foreseenNames = new Map<string, string[]>();
  /** Many tasks ask about the same paths. The answers hold until a task has run or been restored. */
  private readonly outside = new Map<string, Known>();
  private readonly inside = new Map<string, Known>();
  /** The paths that count as inside because a link leads them there. */
  private readonly led = new Set<string>();
  /** The paths that were themselves links when they were looked at. */
  private readonly links = new Set<string>();
  private readonly derived = new Map<string, unknown>();
  private readonly detours: Detours;

  constructor(
    readonly places: Places,
    readonly digests: Digests,
    readonly cache: Cache,
    readonly backlog?: Backlog,
  ) {
    this.detours = new Detours(places, (file) => this.promiseOf(file) !== undefined);
  }

  promise(dir: string, entries: TreeEntry[]): void {
    const byPath = new Map<string, TreeEntry>().set("", FOLDER);
    for (const entry of entries) byPath.set(entry.path, entry);
    if (!this.hasPromises) this.forgetDetours();
    this.inside.clear();
    if (this.derived.size > 0) this.derived.clear();
    this.detours.forgetInside();
    this.promised.set(dir, { entries: byPath });
  }

  /** While nothing was promised, no one asked which paths lead into the run directory. */
  private forgetDetours(): void {
    for (const file of this.outside.keys()) {
      if (this.links.has(file) || this.detours.upTo(file) !== file) this.outside.delete(file);
    }
  }

  /** For a dry run: what a real one would by now have written, on top of the disk. Paths are relative to `dir`. */
  foresee(dir: string, entries: TreeEntry[]): void {
    for (const entry of entries) {
      const file = path.resolve(dir, entry.path);
      const parent = path.dirname(file);
      if (kindOf(this.find(parent)) === ABSENT) this.foresee(parent, [FOLDER]);
      this.foreseen.set(file, entry);
      addName(this.foreseenNames, file);
    }
    if (entries.length > 0) this.forget();
  }

  isPromised(dir: string): boolean {
    return this.promised.has(dir);
  }

  /** The directory of the result, not yet on disk, in which the path lies or to which it leads. */
  promisedDirOf(file: string): string | undefined {
    return (this.promiseOf(file) ?? this.promiseOf(this.destinationOf(file)))?.dir;
  }

  /** Where links take the path, if they take it into the run directory. */
  destinationOf(file: string): string {
    return this.detours.of(file);
  }

  get hasPromises(): boolean {
    return this.promised.size > 0;
  }

  /** The directory has been written, and is from now on what the disk says. */
  rewritten(dir: string): void {
    this.promised.delete(dir);
    this.backlog?.drop(dir);
    this.forget();
  }

  /** Anything may have changed. */
  forget(): void {
    this.detours.forget();
    this.outside.clear();
    this.inside.clear();
    if (this.derived.size > 0) this.derived.clear();
  }

  /** Keeps what was worked out from the files for as long as the answers about them hold. */
  remember<T>(key: string, make: () => T): T {
    if (!this.derived.has(key)) this.derived.set(key, make());
    return this.derived.get(key) as T;
  }

  /** What the path leads to: absent, a directory, or a file with its digest. */
  file(file: string): Promise<FileState> | FileState {
    return this.stateOf(this.known(file));
  }

  /** The same, or undefined for a file that takes a while to read. */
  glance(file: string): FileState | undefined {
    const known = this.known(file);
    if (known.found && "stats" in known.found && (known.found.stats?.size ?? 0) > TEXT_LIMIT) return undefined;
    const state = this.stateOf(known);
    return state instanceof Promise ? undefined : state;
  }

  kind(file: string): string {
    const remembered = this.memoOf(file).get(file);
    if (remembered) return remembered.kind;
    const known = this.look(file);
    // In the run directory names come and go without a word, as when a task begins.
    if (this.memoOf(file) === this.outside) this.outside.set(file, known);
    return known.kind;
  }

  /** Unlike `kind`, it knows nothing of results that are not there yet, and does not take an earlier no for an answer. */
  isOnDisk(file: string): boolean {
    if (this.hasPromises || this.foreseen.size > 0 || this.memoOf(file).has(file)) return statOf(file) !== undefined;
    return this.kind(file) !== ABSENT;
  }

  /** Takes note of a file in a task's directory that has just been read, since its dependents often ask for it. */
  learn(file: string, digest: string, stats: fs.Stats): void {
    if (!isWithin(this.places.rundir, file) || this.promiseOf(file) || this.foreseen.size > 0) return;
    this.inside.set(file, { kind: kindOf({ file, stats }), found: undefined, state: stateOf(digest, stats) });
  }

  private known(file: string): Known {
    let known = this.memoOf(file).get(file);
    if (!known) {
      known = this.look(file);
      this.memoOf(file).set(file, known);
    }
    return known;
  }

  private stateOf(known: Known): Promise<FileState> | FileState {
    known.state ??= this.read(known.found as Found);
    known.found = undefined;
    return known.state;
  }

  private memoOf(file: string): Map<string, Known> {
    return isWithin(this.places.rundir, file) || (this.led.size > 0 && this.led.has(file)) ? this.inside : this.outside;
  }

  private look(file: string): Known {
    noteLook(file);
    const found = this.find(file);
    return { kind: kindOf(found), found, state: undefined };
  }

  /** The sorted names in a directory, less the run directory, git's folder and caches; none when it is not one. */
  list(dir: string): string[] {
    const found = this.find(dir);
    const present = "entry" in found && found.tree ? promisedNames(found.tree, found.entry.path) : namesIn(found.file);
    const names = new Set([...present, ...(this.foreseenNames.get(found.file) ?? [])]);
    return [...names].filter((name) => !UNLISTED.has(name) && path.join(dir, name) !== this.places.rundir).sort();
  }

  /** All that is not a directory at or below the path. */
  filesBelow(file: string): string[] {
    return this.leavesBelow(file).filter((leaf) => this.kind(leaf) !== DIRECTORY);
  }

  /** The same with the empty directories. It follows links, but never round in a circle. */
  leavesBelow(file: string, above: (number | string)[] = []): string[] {
    const found = this.find(file);
    if (this.kind(file) !== DIRECTORY) return [file];
    const identity = "stats" in found ? (found.stats?.ino ?? 0) : found.file;
    if (above.includes(identity) || above.length > MAX_LINKS) return [];
    const names = this.list(file);
    if (names.length === 0) return [file];
    return names.flatMap((name) => this.leavesBelow(path.join(file, name), [...above, identity]));
  }

  /** The state that an observation of this path would record. `unseen` holds paths to leave out of a listing. */
  async observe(aspect: PathAspect, file: string, unseen?: { has(file: string): boolean }): Promise<string> {
    if (aspect === "place") return shortDigest(`${this.places.checkout}\0${this.places.rundir}\0${file}`);
    if (aspect === "content") return (await this.file(file)).state;
    const kind = this.kind(file);
    if (aspect === "kind") return [kind, this.linkTarget(file)].filter(Boolean).join(" by way of ");
    if (kind !== DIRECTORY) return kind;
    const names = this.list(file).filter((name) => !unseen?.has(path.join(file, name)));
    // A listing also tells which names are folders and links, so `find` never asks about a file that has since become one.
    const isOurs = isWithin(this.places.checkout, file);
    const markOf = (entry: string): string =>
      (this.linkTarget(entry) === undefined ? "" : "\0") + (this.kind(entry) === DIRECTORY ? "/" : "");
    const marked = names.map((name) => (isOurs ? name + markOf(path.join(file, name)) : name));
    return shortDigest(marked.join("/"));
  }

  private read(found: Found): FileState | Promise<FileState> {
    if ("entry" in found) {
      return { state: found.entry.kind === "file" ? fileState(found.entry.digest, found.entry.mode) : DIRECTORY };
    }
    const { stats } = found;
    if (!stats?.isFile()) return { state: !stats ? ABSENT : stats.isDirectory() ? DIRECTORY : "special" };
    try {
      const content = this.digests.of(found.file, stats);
      if (content instanceof Promise) return content.then(({ digest }) => stateOf(digest, stats), unreadable);
      return stateOf(content.digest, stats);
    } catch (error) {
      return unreadable(error);
    }
  }

  private promiseOf(file: string): { dir: string; tree: Promised } | undefined {
    if (this.promised.size === 0 || !isWithin(this.places.rundir, file)) return undefined;
    for (let dir = file; dir !== this.places.rundir; dir = parentOf(dir)) {
      const tree = this.promised.get(dir);
      if (tree) return { dir, tree };
    }
    return undefined;
  }

  /** In portable form; undefined for anything but a link. */
  private linkTarget(named: string): string | undefined {
    const file = this.hasPromises && !this.promiseOf(named) ? this.detours.upTo(named) : named;
    const promise = this.promiseOf(file);
    const entry = promise ? promise.tree.entries.get(path.relative(promise.dir, file)) : this.foreseen.get(file);
    if (promise || entry) return entry?.kind === "link" ? entry.target : undefined;
    try {
      return linkStatOf(file)?.isSymbolicLink() ? this.places.toPortable(fs.readlinkSync(file)) : undefined;
    } catch {
      return undefined;
    }
  }

  private find(file: string, links = 0): Found {
    const promise = this.promiseOf(file);
    if (promise) return this.findIn(promise.tree, promise.dir, file, links);
    if (this.backlog && isWithin(this.places.rundir, file)) this.backlog.flush();
    const entry = this.foreseen.size > 0 ? this.foreseen.get(file) : undefined;
    if (links >= MAX_LINKS) return { file, stats: statOf(file) };
    if (!entry) return this.findOnDisk(file, links);
    if (entry.kind !== "link") return { file, entry };
    return this.find(path.resolve(path.dirname(file), this.places.toLocal(entry.target)), links + 1);
  }

  private findOnDisk(file: string, links: number): Found {
    const own = linkStatOf(file);
    const isLink = own?.isSymbolicLink() === true;
    if (isLink) this.links.add(file);
    const place = !this.hasPromises ? file : isLink ? this.detours.of(file) : this.detours.upTo(file);
    if (place === file) return { file, stats: isLink ? statOf(file) : own };
    this.led.add(file);
    return this.find(place, links + 1);
  }

  private findIn(tree: Promised, dir: string, file: string, links: number): Found {
    const name = relativeIn(dir, file);
    // No entry lies below a link, so one that has the whole name is reached without any.
    const direct = tree.entries.get(name);
    if (direct && direct.kind !== "link") return { file, entry: direct, tree };
    const parts = name.split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
      const entry = tree.entries.get(parts.slice(0, depth).join("/"));
      if (entry?.kind === "link" && links < MAX_LINKS) {
        const target = this.places.targetOf(path.join(dir, ...parts.slice(0, depth - 1)), entry.target);
        return this.find(path.join(target, ...parts.slice(depth)), links + 1);
      }
      if (entry && entry.kind !== "link" && depth === parts.length) return { file, entry, tree };
    }
    return { file, stats: undefined };
  }
}
