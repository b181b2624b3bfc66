/** Notes which modules a call loads and where it looks for them, since a change to either must run the task again. */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { statOf } from "../../core/files.js";
import { isOurs } from "./failure.js";

type Hook = (
  name: string,
  context: { parentURL?: string },
  next: (name: string, context: object) => unknown,
) => unknown;
type ResolveFilename = (request: string, parent: { filename?: string | null } | null, ...rest: unknown[]) => string;

/** A module that was loaded, or a name and the module that asked for it. */
type Line = [name: string, asker?: string | null];

// Not imported, or the bundler would try to resolve what the user's code requires.
const modules = process.getBuiltinModule("node:module") as typeof import("node:module") & {
  registerHooks?(hooks: Record<"resolve" | "load", Hook>): void;
  _resolveFilename: ResolveFilename;
};

/** Before Node 22.15, hooks run on another thread and must come as a module. */
const HOOKS = `import fs from "node:fs";
let record;
export const initialize = (file) => { record = file; };
const note = (...line) => fs.appendFileSync(record, JSON.stringify(line) + "\\n");
export const resolve = (name, context, next) => (note(name, context.parentURL), next(name, context));
export const load = (url, context, next) => (note(url), next(url, context));`;

const ENDINGS = ["", ".js", ".json", ".node", "/package.json", "/index.js"];
const PACKAGE = /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/;

/** From now on, what is imported or required goes into the file. */
export function watchImports(record: string): void {
  fs.writeFileSync(record, "");
  const noted = new Set<string>();
  function note(...line: Line): void {
    const key = line.join("\0");
    if (!noted.has(key)) fs.appendFileSync(record, `${JSON.stringify(line)}\n`);
    noted.add(key);
  }
  const noting: Hook = (name, context, next) => {
    note(name, context.parentURL);
    return next(name, context);
  };
  if (modules.registerHooks) modules.registerHooks({ resolve: noting, load: noting });
  else modules.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: record });
  // Those hooks miss `require` before Node 22.15, and `require.resolve` after it.
  const resolveFilename = modules._resolveFilename;
  modules._resolveFilename = function (request, parent, ...rest) {
    note(request, parent?.filename);
    const file = resolveFilename.call(this, request, parent, ...rest);
    note(file);
    return file;
  };
}

function fileOf(name: string | null | undefined): string | undefined {
  try {
    return !name || path.isAbsolute(name) ? (name ?? undefined) : fileURLToPath(name);
  } catch {
    // It is a package's name, or an address that leads to no file.
    return undefined;
  }
}

/** The paths that decide what a name leads to. */
function placesOf([name, asker]: Line): string[] {
  const [file, from] = [fileOf(name), fileOf(asker)];
  if (from === undefined || modules.isBuiltin(name)) return file ? [file] : [];
  if (file || name.startsWith(".")) {
    const places = ENDINGS.map((ending) => (file ?? path.resolve(path.dirname(from), name)) + ending);
    return places.slice(0, places.findIndex((place) => statOf(place)?.isFile()) + 1 || undefined);
  }
  const [bare] = PACKAGE.exec(name) ?? [];
  const homes = bare ? (modules.createRequire(from).resolve.paths(name) ?? []).map((dir) => `${dir}/${bare}`) : [];
  const found = homes.findIndex((home) => statOf(home));
  return found < 0 ? homes : [...homes.slice(0, found + 1), `${homes[found]}/package.json`];
}

/** The nearest package.json says what kind of module a `.js` file is, and where a name that starts with `#` leads. */
function manifestsOf([name, asker]: Line): string[] {
  const file = name.startsWith("#") ? fileOf(asker) : name.endsWith(".js") ? fileOf(name) : undefined;
  if (file === undefined || isOurs(file)) return [];
  const places = [path.join(file, "../package.json")];
  for (const place of places) {
    const above = path.join(place, "../../package.json");
    if (!statOf(place) && above !== place) places.push(above);
  }
  return places;
}

/** The files that have been loaded or that led to one, and the places where a module was looked for in vain. */
export function importsIn(record: string): { files: string[]; probed: string[] } {
  const lines = [...new Set(fs.readFileSync(record, "utf8").split("\n"))].filter(Boolean);
  const required = Object.keys(modules.createRequire(record).cache);
  const asked = lines.map((line) => JSON.parse(line) as Line);
  const all = new Set([...asked.flatMap(placesOf), ...asked.flatMap(manifestsOf), ...required]);
  const imports = { files: [] as string[], probed: [] as string[] };
  for (const place of all) if (!isOurs(place)) imports[statOf(place)?.isFile() ? "files" : "probed"].push(place);
  return imports;
}
