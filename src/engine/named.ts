import path from "node:path";
import { isWithin, realPathOf, resolveIn } from "../core/files.js";
import type { BoundTask, Plan } from "./implementation.js";
import { candidates, inCheckout, withPlaces } from "./path-words.js";
import { ABSENT, DIRECTORY, type Workspace } from "./workspace.js";

const UNKNOWN_PART = /\$\{[^}]*\}?|\$\w*/g;
const GLOB = /[*?[{]/;
/** Braces that open in a pattern's first name and close in a later one, as in `{a/b,c}.v`. */
const SPANS_FOLDERS = /^[^/]*\{[^/}]*\/.*\}/;
/** The rest of a path that starts at a place which the script works out: `$top/a`, `{srcdir}/a`, `srcdir + "/a"`. */
const BELOW_SOMEWHERE = /^(?:\$\w+|[^/]*\})?\/(.+)/;
/** After a link, `..` is the parent of what that leads to. */
const TURNS_BACK = /[^./]\/\.\.\//;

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

/** `files` alone, also all below named folders, or only the files that a `..` reaches `beyond` the project. */
export type Extent = "files" | "small folders" | "folders" | "beyond";

/** The most names below a small folder. A larger one is usually a tool or a library that is only pointed at. */
const SMALL = 500;

function areSmall(dirs: string[], workspace: Workspace): boolean {
  const found = [...dirs];
  for (const each of found) {
    if (workspace.kind(each) === DIRECTORY) for (const name of workspace.list(each)) found.push(path.join(each, name));
    if (found.length > SMALL + dirs.length) return false;
  }
  return true;
}

/**
 * The files of the project and of other tasks that a script's text names, which may be more than it reads. Where folders
 * count, a part of a path that only the script can work out stands for any name.
 */
export async function namedFiles(
  text: string,
  { task, plan }: { task: BoundTask; plan: Plan },
  workspace: Workspace,
  extent: Extent,
): Promise<string[]> {
  const widely = extent === "folders" || extent === "small folders";
  const { checkout, rundir, srcdir, dir } = task;
  // Inherited code, and a function's own file, may name what lies beside them.
  const homes = new Set([srcdir, path.dirname(task.code.location.file)]);
  if (plan.files?.[0] !== undefined) homes.add(path.dirname(plan.files[0]));
  const roots = [dir, ...homes, rundir, checkout].filter((root, at, all) => root !== "/" && all.indexOf(root) === at);
  const words = candidates(
    withPlaces(text, task),
    roots.sort((a, b) => b.length - a.length),
  );
  const files = new Set<string>();
  /** Folders that the script may have entered. */
  const entered = new Set<string>();

  const counts = (file: string): boolean =>
    roots.some((root) => isWithin(root, file)) !== (extent === "beyond") && !isWithin(dir, file);

  function add(file: string, asFolder: boolean): void {
    const kind = counts(file) ? workspace.kind(file) : ABSENT;
    if (kind === ABSENT) return;
    if (kind !== DIRECTORY) files.add(file);
    else if (asFolder) {
      if (extent !== "beyond") entered.add(file);
      // Naming the project itself, as `cd` does, is no claim to read all of it.
      if (!widely || isWithin(file, srcdir) || isWithin(file, dir)) return;
      if (extent === "small folders" && !areSmall([file], workspace)) return;
      for (const below of workspace.leavesBelow(file)) files.add(below);
    }
  }

  const globs: { from: string; pattern: string; takesFolders: boolean }[] = [];

  function consider(base: string, word: string, asFolder: boolean): void {
    const isPartlyKnown = widely && word.indexOf("$") > 0 && word.includes("/");
    const pattern = isPartlyKnown ? word.replace(UNKNOWN_PART, "*") : word;
    if (pattern.includes("$")) return;
    add(resolveIn(base, pattern), asFolder);
    if (TURNS_BACK.test(pattern)) add(realPathOf(`${base}/${pattern}`), asFolder);
    if (!GLOB.test(pattern)) return;
    const fixed = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB)) + 1);
    const from = path.resolve(base, fixed);
    if (!counts(from) || workspace.kind(from) !== DIRECTORY) return;
    // In the run directory a wildcard also meets tasks that are at work.
    const takesFolders = asFolder && pattern === word && !isWithin(rundir, from);
    globs.push({ from, pattern: pattern.slice(fixed.length), takesFolders });
  }

  const relative: string[] = [];
  for (const word of words) {
    const root = roots.find((one) => isWithin(one, word));
    if (root !== undefined) consider(root, `.${word.slice(root.length)}`, true);
    else {
      const below = BELOW_SOMEWHERE.exec(word)?.[1];
      const linked = inCheckout(word, task);
      if (linked !== undefined) add(linked, true);
      if (!path.isAbsolute(word)) relative.push(word);
      if (below !== undefined && !path.isAbsolute(below)) {
        relative.push(below);
        if (/^\w[\w.-]*(\/|$)/.test(below))
          for (const base of new Set([...homes, checkout])) consider(base, below, false);
      }
    }
    if (word.startsWith("../")) consider(dir, word, true);
  }
  const bases = [...entered];
  for (const word of relative) {
    if (!GLOB.test(word)) for (const home of homes) if (!entered.has(home)) consider(home, word, false);
    // A bare `*` or `.` is far more often arithmetic, a `case` or the task's own directory.
    if (/\w/.test(word)) for (const base of bases) consider(base, word, true);
  }
  for (const { from, pattern, takesFolders } of globs) {
    const matches = await matchFiles(from, pattern, workspace);
    const asFolders = takesFolders && (extent !== "small folders" || areSmall(matches, workspace));
    for (const file of matches) add(file, asFolders);
  }
  return [...files];
}
