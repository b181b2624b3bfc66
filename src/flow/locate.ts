import path from "node:path";
import { installed } from "../core/install.js";
import { isFile, kindAt, namesIn, realPath } from "../core/sources.js";
import { FLOW_FILES, flowFilesBelow, hasKey, readDocument } from "./files.js";
import { usualName } from "./given.js";
import { loadPackage } from "./load.js";
import type { Home, Package, PackageMap, Project } from "./model.js";
import { mistake, unlessMistaken } from "./problems.js";
import { schemaProblems } from "./schema.js";
import { child, items, textAt, type Written } from "./written.js";

const BUILT_IN = installed("stdlib");
/** What can be the name of a package, as opposed to a path. */
const NAME = /^[^./\\\0]+(\.[^./\\\0]+)*$/;

export function readPackageMap(project: Project, file: string, at?: Written): PackageMap {
  if (!isFile(file)) throw mistake(`there is no package map '${file}'`, at);
  const { written, warnings } = readDocument(file);
  for (const problem of [...warnings, ...schemaProblems(written)]) project.problems.add(problem);
  if (!hasKey(written, "package-map")) throw mistake("a package map must start with 'package-map:'", written);
  const map: PackageMap = new Map();
  for (const entry of items(child(child(written, "package-map"), "packages"))) {
    const [name, target] = [textAt(entry, "name"), textAt(entry, "path")];
    if (!name || !target || map.has(name.value)) continue;
    map.set(name.value, { file: path.resolve(path.dirname(file), target.value), written: target });
  }
  return map;
}

/** The package file that a path means: itself, or for a directory the first in it or below it. */
export function packageFileAt(project: Project, target: string): string | undefined {
  const kind = kindAt(target);
  if (kind !== "directory") return kind === "file" ? target : undefined;
  let first: string | undefined;
  for (const file of flowFilesBelow(target, project.rundir)) {
    const document = unlessMistaken(() => readDocument(file));
    if (!document || !hasKey(document.written, "fragment") || hasKey(document.written, "package")) return file;
    first ??= file;
  }
  return first;
}

function mappedFile(project: Project, name: string, home: Home): string | undefined {
  const maps = [home.writer, ...project.packages.values()].flatMap((pkg) => pkg.maps);
  const entry = [...maps, ...project.loader.maps].find((map) => map.has(name))?.get(name);
  if (!entry) return undefined;
  const file = packageFileAt(project, entry.file);
  if (!file) throw mistake(`package '${name}' is mapped to ${entry.file}, which does not exist`, entry.written);
  return file;
}

function builtInFile(name: string): string | undefined {
  const stem = path.join(BUILT_IN, ...name.split("."));
  const candidates = [path.join(stem, "flow.yaml"), ...(/^hdlsim\./.test(name) ? [`${stem}.yaml`] : [])];
  return candidates.find(isFile);
}

/** The last parts of the names of the built-in packages below one: the simulators, for `hdlsim`. */
export function builtInVariants(name: string): string[] {
  const dir = path.join(BUILT_IN, ...name.split("."));
  const stems = kindAt(dir) === "directory" ? namesIn(dir).map((file) => file.replace(/\.yaml$/, "")) : [];
  return stems.filter((stem) => stem !== "flow" && !stem.includes(".") && builtInFile(`${name}.${stem}`)).sort();
}

function searchedFile({ request: { env, cwd } }: Project, name: string): string | undefined {
  const nested = path.join(...name.split("."));
  const names = [...FLOW_FILES.map((file) => path.join(nested, file)), `${nested}.dv`, `${name}.dv`];
  const dirs = (env.DV_FLOW_PATH ?? "").split(path.delimiter).filter(Boolean);
  return dirs.flatMap((dir) => names.map((file) => path.resolve(cwd, dir, file))).find(isFile);
}

export interface Whereabouts {
  name: string;
  file: string;
  origin: Package["origin"];
}

/** Where the package of a name is, short of asking the plug-ins. */
export function whereIs(project: Project, name: string, home: Home): Whereabouts | undefined {
  const loaded = project.packages.get(name);
  if (loaded) return loaded;
  const mapped = project.loader.pins.get(name) ?? mappedFile(project, name, home);
  if (mapped) return { name, file: mapped, origin: "project" };
  if (!NAME.test(name) || project.loader.missing.has(name)) return undefined;
  const builtIn = name === "hdlsim.flow" ? undefined : builtInFile(name);
  if (builtIn) return { name, file: builtIn, origin: "built-in" };
  const searched = searchedFile(project, name);
  if (searched) return { name, file: searched, origin: "project" };
  if (usualName(name) !== name) return whereIs(project, usualName(name), home);
  project.loader.missing.add(name);
  return undefined;
}

export function whereIsPlugin(project: Project, name: string): Whereabouts | undefined {
  if (!NAME.test(name) || name === "std") return undefined;
  project.loader.plugins ??= project.request.plugins();
  const file = project.loader.plugins.packages.get(usualName(name));
  return file ? { name: usualName(name), file, origin: "plug-in" } : undefined;
}

function load(project: Project, where: Whereabouts | undefined): Package | undefined {
  if (!where) return undefined;
  const key = realPath(where.file);
  return project.loader.byFile.has(key) ? project.loader.byFile.get(key) : loadPackage(project, where.file, where);
}

/** A package that is loaded, by an alias or its name. */
export function knownPackage(project: Project, name: string, home: Home): Package | undefined {
  for (let pkg: Package | undefined = home.writer; pkg; pkg = pkg.base) {
    const found = pkg.name === name ? pkg : (pkg.aliases.get(name) ?? pkg.imports.find((each) => each.name === name));
    if (found) return found;
  }
  return project.packages.get(name);
}

/** A package by an alias or its name, loaded now if need be, short of asking the plug-ins. */
export function findPackage(project: Project, name: string, home: Home): Package | undefined {
  return knownPackage(project, name, home) ?? load(project, whereIs(project, name, home));
}

/** The plug-in's package of this name, even where a built-in one has the same. */
export function pluginPackage(project: Project, name: string, home: Home): Package | undefined {
  const known = knownPackage(project, name, home);
  return known && known.origin !== "built-in" ? known : load(project, whereIsPlugin(project, known?.name ?? name));
}
