import path from "node:path";
import { kindAt, realPath } from "../core/sources.js";
import { addConfigs } from "./configs.js";
import { duplicate } from "./definitions.js";
import { expandText } from "./evaluate.js";
import { flowFilesBelow, hasKey, readDocument } from "./files.js";
import { loadImports } from "./imports.js";
import { LIMITS, limitError } from "./limits.js";
import type { Home, Project } from "./model.js";
import { mistake } from "./problems.js";
import { schemaProblems } from "./schema.js";
import { packageScope } from "./variables.js";
import { child, locate, locateKey, type Text, textAt, textsAt, type Written } from "./written.js";

/** A block that holds tasks and types: a package's own, a fragment's or a configuration's. */
export interface Part {
  block: Written;
  home: Home;
  isConfigured: boolean;
}

/** The fragments of one package so far. */
export interface Gathering {
  /** In definition order. */
  parts: Part[];
  /** Real paths. */
  files: Set<string>;
  /** The files that are being read, outermost first. */
  open: string[];
  names: Map<string, Written>;
}

function readFragment(project: Project, file: string, lister: Part, gathering: Gathering): void {
  const { problems } = project;
  const { written, warnings } = readDocument(file);
  if (!hasKey(written, "fragment")) {
    problems.warn("skipping this file: it is listed under 'fragments' and has no 'fragment' key", written);
    return;
  }
  for (const problem of [...warnings, ...schemaProblems(written)]) problems.add(problem);
  const block = child(written, "fragment");
  const { pkg } = lister.home;
  pkg.fragments.push(file);
  if (!block) return;
  const name = textAt(block, "name");
  const first = name && gathering.names.get(name.value);
  if (name && first) problems.error(duplicate(`fragment '${name.value}'`, first), name);
  else if (name) gathering.names.set(name.value, name);
  const home: Home = { pkg, writer: pkg, fragment: name?.value, file, dir: path.dirname(file) };
  const part = { block, home, isConfigured: lister.isConfigured };
  loadImports(project, block, home);
  gatherFragments(project, part, gathering);
  gathering.parts.push(part);
  const configs = child(block, "configs");
  if (!configs || (Array.isArray(configs.value) && configs.value.length === 0)) return;
  if (part.isConfigured) problems.error("a fragment that a configuration adds cannot define any", locateKey(configs));
  else if (!name) problems.error("only a fragment with a 'name' can define configurations", locateKey(configs));
  else addConfigs(project, block, home);
}

function include(project: Project, file: string, entry: Text, lister: Part, gathering: Gathering): void {
  const real = realPath(file);
  // A fragment may be reached twice, through a directory and by its name.
  if (gathering.files.has(real)) return;
  if (gathering.open.length > LIMITS.depth) {
    throw limitError(`fragments are nested past the limit of ${LIMITS.depth} levels`, locate(entry));
  }
  gathering.files.add(real);
  gathering.open.push(real);
  const isRead = project.problems.attempt(() => {
    readFragment(project, file, lister, gathering);
    return true;
  });
  gathering.open.pop();
  if (!isRead) lister.home.pkg.incomplete = true;
}

function filesOf(project: Project, entry: Text, { home }: Part, gathering: Gathering): string[] {
  const name = expandText(entry, packageScope(project, home));
  // dfm takes the paths in a fragment's configuration from the package's directory.
  const places = (home.file === home.pkg.file ? [home.dir] : [home.dir, home.pkg.dir]).map((dir) =>
    path.resolve(dir, name),
  );
  const [nearest = ""] = places;
  const target = gathering.open.length > 1 ? nearest : (places.find(kindAt) ?? nearest);
  const kind = kindAt(target);
  if (kind === "directory") {
    const files = [...flowFilesBelow(target, project.rundir)];
    if (files.length === 0) project.problems.warn(`there is no flow file in or below '${name}'`, entry);
    return files;
  }
  if (kind !== "file") throw mistake(`there is no fragment '${name}': ${target} does not exist`, entry);
  const loop = gathering.open.indexOf(realPath(target));
  if (loop < 0) return [target];
  const files = [...gathering.open.slice(loop), target].join(" -> ");
  throw mistake(`fragments include each other in a loop: ${files}`, entry, "CircularDependency");
}

/** Reads the fragments that a part lists, and theirs. */
export function gatherFragments(project: Project, lister: Part, gathering: Gathering): void {
  for (const entry of textsAt(lister.block, "fragments")) {
    const files = project.problems.attempt(() => filesOf(project, entry, lister, gathering));
    if (!files) lister.home.pkg.incomplete = true;
    for (const file of files ?? []) include(project, file, entry, lister, gathering);
  }
}
