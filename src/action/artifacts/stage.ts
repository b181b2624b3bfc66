/** Lays out an artifact as a folder of links, under names that the service takes. One bad name would fail it all. */
import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";

export interface Selection {
  dir: string;
  /** Globs below `dir`. One that names a folder takes all that is in it. Without them, all is taken. */
  globs?: string[];
  /** The folder of the artifact that gets the files. */
  under: string;
  /** Whether a wildcard matches a name that starts with a dot. */
  dot: boolean;
  /** A folder below `dir` whose empty files are left out. */
  withoutEmpty?: string;
  /** What to say when the globs match nothing. */
  ifNone?: string;
}

export interface Staged {
  files: string[];
  /** What matched but cannot go, each with the reason. */
  leftOut: string[];
  remarks: string[];
}

/** What the service refuses, what zip takes for a separator, and what no one can unpack. */
const BAD_CHARACTERS = /["*:<>?|\\\p{Cc}]/gu;

export function isGoodName(name: string): boolean {
  return name.search(BAD_CHARACTERS) < 0 && !name.includes("/");
}

/** Spares the usual job the loading of the library for globs. */
function allBelow(dir: string, dot: boolean): string[] {
  try {
    const entries = fs.readdirSync(dir, { withFileTypes: true }).filter(({ name }) => dot || !name.startsWith("."));
    return entries.flatMap((entry) =>
      entry.isDirectory() ? allBelow(`${dir}/${entry.name}`, dot).map((name) => `${entry.name}/${name}`) : entry.name,
    );
  } catch {
    return [];
  }
}

async function globbed(dir: string, globs: string[], dot: boolean): Promise<string[]> {
  if (globs.length === 0) return [];
  const { default: glob } = await import("fast-glob");
  const patterns = globs.map((pattern) => pattern.replace(/\/+$/, "")).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const found = await glob(patterns, {
    cwd: dir,
    dot,
    onlyFiles: false,
    objectMode: true,
    followSymbolicLinks: false,
    suppressErrors: true,
  });
  return found.flatMap((entry) => (entry.dirent.isDirectory() ? [] : [path.normalize(entry.path)]));
}

async function matches({ dir, globs, dot, withoutEmpty }: Selection): Promise<string[]> {
  const files = globs ? await globbed(dir, globs, dot) : allBelow(dir, dot);
  const isLeftOut = (file: string) => file.startsWith(`${withoutEmpty}/`) && statOf(path.join(dir, file))?.size === 0;
  return (withoutEmpty === undefined ? files : files.filter((file) => !isLeftOut(file))).sort();
}

/** The regular file that a path leads to. A link may not bring in a file from elsewhere on the runner. */
function sourceOf(file: string, roots: string[]): { source: string } | { why: string } {
  try {
    const source = fs.realpathSync(file);
    if (!roots.some((root) => isWithin(root, source))) return { why: "it links to a place outside the workspace" };
    if (!fs.statSync(source).isFile()) return { why: "it is not a regular file" };
    fs.accessSync(source, fs.constants.R_OK);
    return { source };
  } catch {
    return { why: "it cannot be read" };
  }
}

/** Gives each path a name of its own, also where letter case is not told apart, keeping its extension. */
function namer(): (wanted: string) => string {
  const given = new Map([[".", "."]]);
  const taken = new Set<string>();
  return function nameOf(wanted): string {
    const known = given.get(wanted);
    if (known !== undefined) return known;
    const parent = nameOf(path.dirname(wanted));
    const { name: stem, ext } = path.parse(path.basename(wanted).replace(BAD_CHARACTERS, "_"));
    let name = path.join(parent, stem + ext);
    for (let count = 2; taken.has(name.toLowerCase()); count++) {
      name = path.join(parent, `${stem.slice(0, 60)}-${count}${ext}`);
    }
    taken.add(name.toLowerCase());
    given.set(wanted, name);
    return name;
  };
}

export async function stage(selections: Selection[], workspace: string, into: string): Promise<Staged> {
  const present = selections.filter(({ dir }) => fs.existsSync(dir));
  const roots = [workspace, ...present.map(({ dir }) => dir)].map((dir) => fs.realpathSync(dir));
  const nameOf = namer();
  const files = new Set<string>();
  const leftOut: string[] = [];
  const remarks: string[] = [];
  for (const selection of present) {
    const matched = await matches(selection);
    if (matched.length === 0 && selection.ifNone) remarks.push(selection.ifNone);
    for (const relative of matched) {
      const wanted = path.join(selection.under, relative);
      const found = sourceOf(path.join(selection.dir, relative), roots);
      if ("why" in found) {
        leftOut.push(`${wanted}: ${found.why}`);
        continue;
      }
      const link = path.join(into, nameOf(wanted));
      if (files.has(link)) continue;
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(found.source, link);
      files.add(link);
    }
  }
  return { files: [...files], leftOut, remarks };
}
