import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { isWithin, realPathOf, resolveIn, statOf } from "../core/files.js";
import { field } from "../core/json.js";
import type { BoundTask, Plan } from "./implementation.js";
import { ABSENT, DIRECTORY, PER_PROCESS, type Workspace } from "./workspace.js";

/** dvflow's variables, and those that a shell sets or that only say where things are on this machine. */
const OWN_VARIABLES =
  /^(DFM_(PARAM_.*|PARAMS|INPUTS|OUTPUT|ENV|PATH|MARKERS|MEMENTO.*|RUNDIR|SRCDIR|TASK_NAME)|TASK_(RUN|SRC)DIR|DVFLOW_PROCESS|_|PWD|OLDPWD|SHLVL|SHELL|IFS|HOME|PATH|TMPDIR)$/;

const VARIABLE = /\$(?:\{(\w+)(?::?(?:\?[^}]*|[-=]([^}]*)))?\}|(\w+))/g;
/** Stands for a directory of the project while the text is split into words, since the real one may hold anything. */
const ROOT = "\ue000";
const WORD = /(?:\\ |[^\s;|&<>()`=,:])+/g;
/** The same with its commas, which in `{a,b}.v` are part of it. */
const LONG_WORD = /[^\s;|&<>()`=:]+/g;
/** A folder in which a compiler looks for modules or headers. */
const SEARCHED = /(?<!\S)(?:-y|-I|\+incdir\+|\+libdir\+) *["']?([^\s;|&<>()"'+]+)/g;
const SOUGHT = "*.{v,sv,vh,svh,svi,h,hh,hpp,inc}";
const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;
const UNKNOWN_PART = /\$\{[^}]*\}?|\$\w*/g;
const GLOB = /[*?[{]/;
/** The rest of a path that starts at a place which the script works out: `$top/a`, `{srcdir}/a`, `srcdir + "/a"`. */
const BELOW_SOMEWHERE = /^(?:\$\w+|[^/]*\})?\/(.+)/;
/** Between the parts of one path, in `join(srcdir, "a", "b")` or `srcdir / "a" / "b"`. */
const JOINT = /["'] *[,/] *["']/g;
const SCRIPT = /(^|\/)(GNU)?makefile(\.\w+)?$|\.(mk|sh|bash|csh|py|tcl|pl|[cm]?js)$/i;
/** As shells, make, Python, Tcl, Perl and JavaScript read one. */
const READS_VARIABLE =
  /(?:\$(?:::)?env[({]["']?|\$[({]?|(?:\b(?:environ|getenv)|\.env)(?:(?:\.get)?[([]\s*["']|\.)|\bifn?def\s+|["'](?=\w+["'] (?:not )?in [\w.]*\benv(?:iron)?\b))([a-z_]\w*)/gi;

/** The bytes of a script, makefile or program of at most that size. Undefined for any other file. */
export function readScript(file: string, largest: number): Buffer | undefined {
  const stats = statOf(file);
  if (!stats?.isFile() || stats.size > largest || !(stats.mode & 0o100 || SCRIPT.test(file))) return undefined;
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The variables that the text reads, set or not. Those of the environment are written in capitals, unlike most others. */
export function variablesReadIn(text: string): string[] {
  const names = [...text.matchAll(READS_VARIABLE)].map(([, name = ""]) => name);
  return names.filter((name) => name === name.toUpperCase() && !OWN_VARIABLES.test(name));
}

/** The variables that are set and whose names stand in the text, in whatever language's way of reading one. */
export function namedVariables(text: string, env: Environment): string[] {
  const named = text.match(/[A-Za-z_]\w*/g)?.filter((word) => Object.hasOwn(env, word) && !OWN_VARIABLES.test(word));
  return named?.length ? [...new Set(named)] : [];
}

/** The path if it is the project's, also when it gets there through a link, as a shell's `$PWD` may. */
function inCheckout(file: string, { checkout }: BoundTask): string | undefined {
  if (isWithin(checkout, file)) return file;
  const real = path.isAbsolute(file) && !PER_PROCESS.test(file) ? realPathOf(file) : file;
  return isWithin(checkout, real) ? real : undefined;
}

/** The text with the variables that hold places in the project filled in. */
function withPlaces(text: string, task: BoundTask): string {
  if (!text.includes("$")) return text;
  const own = { DFM_SRCDIR: task.srcdir, TASK_SRCDIR: task.srcdir, DFM_RUNDIR: task.dir, TASK_RUNDIR: task.dir };
  return text.replace(VARIABLE, (written, braced: string | undefined, fallback: string | undefined, bare: string) => {
    const name = braced ?? bare;
    const value = name === "PWD" ? task.dir : (field(own, name) ?? field(task.env, name));
    // Of several paths, folders are those of a search path, of which little is read.
    const parts = value?.split(":").filter((part) => part === value || statOf(part)?.isFile()) ?? [];
    const places = parts.flatMap((part) => inCheckout(part, task) ?? []);
    return places.length > 0 ? places.join(" ") : fallback && !value ? withPlaces(fallback, task) : written;
  });
}

/** Whatever in the text could be a path: each word without its quotes, and each quoted stretch. */
function candidates(text: string, roots: string[]): Set<string> {
  const joined = text.replace(JOINT, "/");
  const forms = joined === text ? text : `${text}\n${joined}`;
  const masked = roots.reduce((rest, root, index) => rest.replaceAll(root, `${ROOT}${index}`), forms);
  const found = new Set<string>();
  function add(word: string): void {
    if (word === "" || word.length > 4096 || word.includes("\0")) return;
    if (!word.includes(ROOT)) found.add(word);
    else {
      // An option may run into its path, as in -I/dir and +incdir+/dir+/other.
      const [, ...paths] = word.replaceAll(`+${ROOT}`, ROOT).split(ROOT);
      for (const piece of paths) found.add((roots[Number(piece[0])] ?? "") + piece.slice(1));
    }
  }
  for (const word of masked.match(WORD) ?? []) {
    if (!/["'\\]/.test(word)) add(word);
    else for (const piece of [word.replace(/["']/g, ""), ...word.split(/["']/)]) add(piece.replaceAll("\\ ", " "));
  }
  for (const word of masked.includes("{") ? (masked.match(LONG_WORD) ?? []) : []) {
    if (/\{[^{}$"']*,[^{}$"']*\}/.test(word)) add(word.replace(/["']/g, ""));
  }
  for (let match = SEARCHED.exec(masked); match; match = SEARCHED.exec(masked)) add(`${match[1]}/${SOUGHT}`);
  for (const quoted of masked.match(QUOTED) ?? []) add(quoted.slice(1, -1));
  return found;
}

/** The files that a pattern matches. `**` is any depth, and a name that starts with a dot is matched like others. */
export async function matchFiles(base: string, pattern: string, workspace: Workspace): Promise<string[]> {
  const { default: picomatch } = await import("picomatch");
  let found = [path.isAbsolute(pattern) ? path.sep : base];
  const parts = pattern.split("/").filter(Boolean);
  for (const [index, part] of parts.entries()) {
    if (part.includes("**") || (part.includes("{") && !part.includes("}"))) {
      const isMatch = picomatch(parts.slice(index).join("/"), { dot: true });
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

function isSmall(dir: string, workspace: Workspace): boolean {
  const found = [dir];
  for (const each of found) {
    if (workspace.kind(each) === DIRECTORY) for (const name of workspace.list(each)) found.push(path.join(each, name));
    if (found.length > SMALL + 1) return false;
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
      if (extent === "small folders" && !isSmall(file, workspace)) return;
      for (const below of workspace.filesBelow(file)) files.add(below);
    }
  }

  /** Pairs of a directory and a pattern below it. */
  const globs: [string, string][] = [];

  function consider(base: string, word: string, asFolder: boolean): void {
    const isPartlyKnown = widely && word.indexOf("$") > 0 && word.includes("/");
    const pattern = isPartlyKnown ? word.replace(UNKNOWN_PART, "*") : word;
    if (pattern.includes("$")) return;
    add(resolveIn(base, pattern), asFolder);
    if (!GLOB.test(pattern)) return;
    const fixed = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB)) + 1);
    const from = path.resolve(base, fixed);
    if (counts(from) && workspace.kind(from) === DIRECTORY) globs.push([from, pattern.slice(fixed.length)]);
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
  for (const [from, pattern] of globs) for (const file of await matchFiles(from, pattern, workspace)) add(file, false);
  return [...files];
}
