/** The files on disk that the words of a script could mean. */
import path from "node:path";
import { isWithin, realPathOf, resolveIn } from "../core/files.js";
import type { BoundTask } from "./implementation.js";
import { inCheckout } from "./path-words.js";
import { sourceNamesOf } from "./source-wildcards.js";
import { ABSENT, DIRECTORY, type Workspace } from "./workspace.js";

const UNKNOWN_PART = /\$\{[^}]*\}?|\$\w*/g;
const GLOB = /[*?[{]/;
const IN_FOLDER = /^(?:\.\/)?\w[\w.-]*\//;
/** Braces that open in a pattern's first name and close in a later one, as in `{a/b,c}.v`. */
const SPANS_FOLDERS = /^[^/]*\{[^/}]*\/.*\}/;
/** The rest of a path that starts at a place which the script works out: `$top/a`, `{srcdir}/a`, `srcdir + "/a"`. */
const BELOW_SOMEWHERE = /^(?:\$\w+|[^/]*\})?\/(.+)/;
/** After a link, `..` is the parent of what that leads to. */
const TURNS_BACK = /[^./]\/\.\.\//;
/** A word with none of these is a path as it stands. */
const SPECIAL = new RegExp(`\\$|${GLOB.source}|${TURNS_BACK.source}`);

/** Unlike `*.sv` or `out/*.rpt`, a wildcard such as `rtl/*.sv` is seldom meant for the task's own directory. */
const isForSources = (word: string): boolean => IN_FOLDER.test(word) && sourceNamesOf(word).length > 0;

/** The files that a pattern matches. `**` is any depth, and a name that starts with a dot is matched like others. */
export async function matchFiles(base: string, pattern: string, workspace: Workspace): Promise<string[]> {
  const { default: picomatch } = await import("picomatch");
  let found = [path.isAbsolute(pattern) ? path.sep : base];
  const parts = pattern.split("/").filter(Boolean);
  for (const [index, part] of parts.entries()) {
    const rest = parts.slice(index).join("/");
    if (part.includes("**") || SPANS_FOLDERS.test(rest)) {
      const isMatch = picomatch(rest, { dot: true });
      return found.flatMap((dir) =>
        workspace.filesBelow(dir).filter((file) => file !== dir && isMatch(path.relative(dir, file))),
      );
    }
    const isMatch = GLOB.test(part) ? picomatch(part, { dot: true }) : undefined;
    found = found.flatMap((dir) => {
      const names = isMatch ? workspace.list(dir).filter((name) => name === part || isMatch(name)) : [part];
      return names.map((name) => path.join(dir, name));
    });
  }
  return found.filter((file) => workspace.kind(file) !== ABSENT);
}

/**
 * `files` alone, also all below named folders, or only the files that a `..` reaches `beyond` the project. `small folders`
 * is for a script that declares nothing.
 */
export type Extent = "files" | "small folders" | "folders" | "beyond";

/** The most names below a small folder. A larger one is usually a tool or a library that is only pointed at. */
export const SMALL = 500;

function areSmall(dirs: string[], workspace: Workspace): boolean {
  const found = [...dirs];
  for (const each of found) {
    if (workspace.kind(each) === DIRECTORY) for (const name of workspace.list(each)) found.push(path.join(each, name));
    if (found.length > SMALL + dirs.length) return false;
  }
  return true;
}

/** The directories from which a script's paths are taken. */
export interface Bases {
  task: BoundTask;
  /** Where a relative name may lie. */
  homes: string[];
  /** Those and all others that are the project's, longest first. */
  roots: string[];
}

export function rootOf({ roots }: Bases, file: string): string | undefined {
  for (let at = 0; at < roots.length; at++) if (isWithin(roots[at] as string, file)) return roots[at];
  return undefined;
}

/** One look at the disk for a script's words. */
export class Search {
  private readonly files = new Set<string>();
  private readonly globs: { from: string; pattern: string; takesFolders: boolean }[] = [];
  private readonly widely: boolean;
  /** What its wildcards matched in the run directory. */
  readonly met: string[] = [];

  constructor(
    private readonly bases: Bases,
    private readonly workspace: Workspace,
    private readonly extent: Extent,
    /** Folders that the script may have entered. */
    readonly entered = new Set<string>(),
  ) {
    this.widely = extent === "folders" || extent === "small folders";
  }

  find(words: string[]): Promise<string[]> | string[] {
    const relative: string[] = [];
    for (const word of words) {
      if (word.includes("/")) this.considerPath(word, relative);
      else relative.push(word);
    }
    const folders = [...this.entered];
    for (const word of relative) {
      if (!GLOB.test(word) || isForSources(word)) {
        for (const home of this.bases.homes) if (!this.entered.has(home)) this.consider(home, word, false);
      }
      // A bare `*` or `.` is far more often arithmetic, a `case` or the task's own directory.
      if (folders.length > 0 && /\w/.test(word)) for (const folder of folders) this.consider(folder, word, true);
    }
    return this.globs.length > 0 ? this.withMatches() : [...this.files];
  }

  /** Adds to `relative` what may still be meant from any folder. */
  private considerPath(word: string, relative: string[]): void {
    const { task, homes } = this.bases;
    const root = rootOf(this.bases, word);
    if (root !== undefined) this.consider(root, `.${word.slice(root.length)}`, true);
    else {
      const below = BELOW_SOMEWHERE.exec(word)?.[1];
      const linked = inCheckout(word, task);
      if (linked !== undefined) this.add(linked, true);
      if (word[0] !== "/") relative.push(word);
      if (below !== undefined && below[0] !== "/") {
        relative.push(below);
        if (/^\w[\w.-]*(\/|$)/.test(below))
          for (const base of new Set([...homes, task.checkout])) this.consider(base, below, false);
      }
    }
    if (word.startsWith("../")) this.consider(task.dir, word, true);
  }

  private consider(base: string, word: string, asFolder: boolean): void {
    if (!SPECIAL.test(word)) {
      this.add(resolveIn(base, word), asFolder);
      return;
    }
    const isPartlyKnown = this.widely && word.indexOf("$") > 0 && word.includes("/");
    const pattern = isPartlyKnown ? word.replace(UNKNOWN_PART, "*") : word;
    if (pattern.includes("$")) return;
    this.add(resolveIn(base, pattern), asFolder);
    if (TURNS_BACK.test(pattern)) this.add(realPathOf(`${base}/${pattern}`), asFolder);
    if (!GLOB.test(pattern)) return;
    const fixed = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB)) + 1);
    const from = path.resolve(base, fixed);
    if (!this.counts(from) || this.workspace.kind(from) !== DIRECTORY) return;
    // In the run directory a wildcard also meets tasks that are at work.
    const takesFolders = asFolder && pattern === word && !isWithin(this.bases.task.rundir, from);
    this.globs.push({ from, pattern: pattern.slice(fixed.length), takesFolders });
  }

  private counts(file: string): boolean {
    const isOurs = rootOf(this.bases, file) !== undefined;
    return isOurs !== (this.extent === "beyond") && !isWithin(this.bases.task.dir, file);
  }

  private add(file: string, asFolder: boolean): void {
    const { workspace, extent } = this;
    const kind = this.counts(file) ? workspace.kind(file) : ABSENT;
    if (kind === ABSENT) return;
    if (kind !== DIRECTORY) this.files.add(file);
    else if (asFolder) {
      const { srcdir, dir } = this.bases.task;
      if (extent !== "beyond") this.entered.add(file);
      // Naming the project itself, as `cd` does, is no claim to read all of it.
      if (!this.widely || isWithin(file, srcdir) || isWithin(file, dir)) return;
      if (extent === "small folders" && !areSmall([file], workspace)) return;
      for (const below of workspace.leavesBelow(file)) this.files.add(below);
    }
  }

  private async withMatches(): Promise<string[]> {
    for (const { from, pattern, takesFolders } of this.globs) {
      const matches = await matchFiles(from, pattern, this.workspace);
      const asFolders = takesFolders && (this.extent !== "small folders" || areSmall(matches, this.workspace));
      for (const file of matches) this.add(file, asFolders);
      if (isWithin(this.bases.task.rundir, from)) for (const file of matches) this.met.push(file);
    }
    return [...this.files];
  }
}
