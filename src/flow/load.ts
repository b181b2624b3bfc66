import path from "node:path";
import { equal, type Json } from "../core/json.js";
import { rundirOf } from "../core/out-dir.js";
import { didYouMean } from "../core/problem.js";
import { realPath } from "../core/sources.js";
import { assemble } from "./assemble.js";
import { addConfigs, selectConfigs } from "./configs.js";
import { expand, expandText } from "./evaluate.js";
import { type Document, findRootFile, hasKey, misspeltPackageKey, readDocument } from "./files.js";
import { filterView } from "./filters.js";
import { type Gathering, gatherFragments, type Part } from "./fragments.js";
import { addImport, loadImports, whereIsNamed } from "./imports.js";
import { LIMITS, limitError } from "./limits.js";
import { link, linkSubstitutions } from "./link.js";
import { findPackage, knownPackage, readPackageMap } from "./locate.js";
import type { Config, Loader, LoadRequest, Package, Project, Setting } from "./model.js";
import { mergeParams, readSettings, unknownParameter } from "./params.js";
import { mistake, Problems, placeOf, unlessMistaken } from "./problems.js";
import { schemaProblems } from "./schema.js";
import { homeOf, packageScope } from "./variables.js";
import { child, locateKey, textAt, textsAt, type Written } from "./written.js";

interface Wanted {
  /** The name that the package must have. */
  name?: string;
  origin?: Package["origin"];
  /** What asks for it. */
  at?: Written;
}

function notAPackage(written: Written): never {
  const odd = misspeltPackageKey(written);
  if (odd) throw mistake(`unknown key '${odd[0]}'. Did you mean 'package'?`, locateKey(odd[1]), "ParseError");
  const what = hasKey(written, "fragment") ? "this file is a fragment, and a package is needed here" : undefined;
  const message = what ?? "a flow file must start with 'package:', and below it the package's 'name'";
  throw mistake(message, written, "ParseError");
}

function newPackage(project: Project, file: string, { written, warnings }: Document, wanted: Wanted): Package {
  const block = child(written, "package") ?? notAPackage(written);
  for (const problem of [...warnings, ...schemaProblems(written)]) project.problems.add(problem);
  const label = textAt(block, "name");
  const name = label?.value ?? wanted.name ?? path.basename(path.dirname(file));
  if (label && name.trim() === "") project.problems.error("a package's name must not be empty", label);
  if (wanted.name !== undefined && wanted.name !== name) {
    throw mistake(`${file} should hold the package '${wanted.name}', and it holds '${name}'`, wanted.at ?? label);
  }
  const pkg: Package = {
    ...{ name, file, dir: path.dirname(file), origin: wanted.origin ?? "project", written: block },
    ...{ imports: [], aliases: new Map(), maps: [], fragments: [], settings: [], configured: [] },
    ...{ params: new Map(), values: new Map(), tasks: new Map(), types: new Map(), configs: new Map(), selected: [] },
    filters: { name, filters: [], imports: new Map() },
    incomplete: false,
  };
  pkg.filters = filterView(project, pkg);
  return pkg;
}

function inherited(pkg: Package | undefined, key: "settings" | "configured"): Setting[] {
  return pkg ? [...inherited(pkg.base, key), ...pkg[key]] : [];
}

/** Parameters are needed while their package loads, so they are put together again as more becomes known. */
function configure(pkg: Package, selected: Config[]): void {
  pkg.selected = selected;
  pkg.configured = selected.flatMap(({ written, home }) => readSettings(child(written, "with"), home));
  pkg.params = new Map(mergeParams(new Map(), [...inherited(pkg, "settings"), ...inherited(pkg, "configured")]));
  pkg.values.clear();
}

function loadBase(project: Project, pkg: Package): void {
  const uses = textAt(pkg.written, "uses");
  if (!uses) return;
  const home = homeOf(pkg);
  const base = project.problems.attempt(() => {
    const name = expandText(uses, packageScope(project, home));
    const known = knownPackage(project, name, home);
    const where = known ?? whereIsNamed(project, name, home, uses);
    return loadPackage(project, where.file, { ...where, at: uses });
  });
  pkg.base = base;
  if (base) addImport(pkg, base);
  if (!base || base.incomplete) pkg.incomplete = true;
}

function checkAsked(project: Project, pkg: Package, asked: Setting[]): void {
  const isDeclared = (name: string) => pkg.params.get(name)?.settings.some((setting) => !setting.literal);
  for (const { name, written } of asked.filter((setting) => !setting.type && !isDeclared(setting.name))) {
    const known = [...pkg.params.keys()].filter(isDeclared);
    project.problems.error(unknownParameter(`package '${pkg.name}'`, name, known), locateKey(written));
  }
}

/** A bare value declares a parameter, so a misspelt one would change nothing and say nothing. */
function warnOfNearMisses(project: Project, pkg: Package): void {
  const own = pkg.settings.filter((setting) => !setting.literal);
  const fromBase = [...(pkg.base?.params.keys() ?? [])];
  const layers: [Setting[], string[]][] = [
    [own, fromBase],
    [pkg.configured, [...fromBase, ...own.map((setting) => setting.name)]],
  ];
  for (const [settings, known] of layers) {
    for (const { name, written } of settings.filter((each) => !each.type && !known.includes(each.name))) {
      const hint = didYouMean(name, known);
      if (hint)
        project.problems.warn(
          `'${name}' is a new parameter of '${pkg.name}'; a 'type' would confirm that.${hint}`,
          locateKey(written),
        );
    }
  }
}

const TOO_LATE = "this is loaded before a fragment's configuration can change it. Move that to the package's own file";

/** The keys that say what else to load, with their values under the present configuration. */
function loadedBy(project: Project, parts: Part[]): [Written, Json | undefined][] {
  return parts.flatMap(({ block, home }) =>
    ["uses", "imports", "fragments"]
      .flatMap((key) => child(block, key) ?? [])
      .map((written): [Written, Json | undefined] => [
        written,
        unlessMistaken(() => expand(written, packageScope(project, home))),
      ]),
  );
}

function fill(project: Project, pkg: Package): void {
  const { problems } = project;
  const home = homeOf(pkg);
  const asked = project.loader.asked.get(realPath(pkg.file));
  const select = () => selectConfigs(project, pkg, asked?.config);
  pkg.settings = [...readSettings(child(pkg.written, "with"), home), ...(asked?.settings ?? [])];
  addConfigs(project, pkg.written, home);
  configure(pkg, unlessMistaken(select) ?? []);
  for (const text of textsAt(pkg.written, "package-map")) {
    const file = problems.attempt(() => path.resolve(pkg.dir, expandText(text, packageScope(project, home))));
    const map = file === undefined ? undefined : problems.attempt(() => readPackageMap(project, file, text));
    if (map) pkg.maps.push(map);
  }
  loadImports(project, pkg.written, home);
  loadBase(project, pkg);
  configure(pkg, pkg.selected);

  const own: Part = { block: pkg.written, home, isConfigured: false };
  const real = realPath(pkg.file);
  const gathering: Gathering = { parts: [own], files: new Set([real]), open: [real], names: new Map() };
  gatherFragments(project, own, gathering);
  const selected = (pkg.incomplete ? unlessMistaken(select) : problems.attempt(select)) ?? [];
  const isLate = selected.some((config) => !pkg.selected.includes(config));
  const before = isLate ? loadedBy(project, gathering.parts) : [];
  configure(pkg, selected);
  for (const [at, [written, value]] of isLate ? loadedBy(project, gathering.parts).entries() : []) {
    if (!equal(value, before[at]?.[1])) problems.warn(TOO_LATE, written);
  }
  for (const config of pkg.selected) {
    const part = { block: config.written, home: { ...config.home, fragment: undefined }, isConfigured: true };
    loadImports(project, part.block, part.home);
    gatherFragments(project, part, gathering);
    gathering.parts.push(part);
  }
  checkAsked(project, pkg, asked?.settings ?? []);
  warnOfNearMisses(project, pkg);
  assemble(project, pkg, gathering.parts);
}

function enter(project: Project, pkg: Package): void {
  const { loader } = project;
  loader.byFile.set(realPath(pkg.file), pkg);
  if (!project.packages.has(pkg.name)) project.packages.set(pkg.name, pkg);
  loader.stack.push(pkg);
  try {
    fill(project, pkg);
  } finally {
    loader.stack.pop();
  }
  loader.unlinked.push(pkg);
  if (loader.stack.length === 0) link(project);
}

/** The package in a file, which is read once however it is reached. Undefined when a mistake has been recorded. */
export function loadPackage(project: Project, file: string, wanted: Wanted): Package | undefined {
  const { loader, problems } = project;
  const key = realPath(file);
  const known = loader.byFile.get(key);
  if (known && loader.stack.includes(known)) {
    const files = [...loader.stack.slice(loader.stack.indexOf(known)), known].map((pkg) => pkg.file).join(" -> ");
    throw mistake(`packages import each other in a cycle: ${files}`, wanted.at, "CircularDependency");
  }
  if (known && wanted.name !== undefined && known.name !== wanted.name) {
    throw mistake(`${file} should hold the package '${wanted.name}', and it holds '${known.name}'`, wanted.at);
  }
  if (loader.byFile.has(key)) return known;
  if (loader.stack.length > LIMITS.depth) {
    throw limitError(`imports are nested past the limit of ${LIMITS.depth} levels`, placeOf(wanted.at));
  }
  loader.byFile.set(key, undefined);
  const pkg = problems.attempt(() => newPackage(project, file, readDocument(file), wanted));
  if (!pkg) return undefined;
  const twin = project.packages.get(pkg.name);
  if (twin && !(twin.origin === "built-in" && pkg.origin === "plug-in")) {
    problems.warn(`skipping ${file}: the package '${pkg.name}' is already loaded from ${twin.file}`, wanted.at);
    loader.byFile.set(key, twin);
    return twin;
  }
  enter(project, pkg);
  return pkg;
}

function loadOnce(request: LoadRequest, file: string, document: Document, earlier?: Loader): Project {
  const loader: Loader = {
    ...{ byFile: new Map(), stack: [], unlinked: [], linking: false, pins: new Map(), maps: [], missing: new Set() },
    ...{ plugins: earlier?.plugins, asked: earlier?.asked ?? new Map(), stale: false, count: 0 },
  };
  const problems = new Problems();
  const rundir = rundirOf(request.cwd);
  const parts = { request, file, rundir, packages: new Map(), substitutions: new Map(), problems, loader };
  // The root package needs its project in order to be made.
  const project = { ...parts, dangling: new Problems(Number.POSITIVE_INFINITY) } as Project;
  try {
    problems.settle(() => {
      project.root = newPackage(project, file, document, {});
      const named = [...request.packageMaps, ...(request.env.DV_FLOW_PACKAGE_MAP ?? "").split(path.delimiter)];
      for (const name of named.filter(Boolean)) {
        problems.attempt(() => loader.maps.push(readPackageMap(project, path.resolve(request.cwd, name))));
      }
      enter(project, project.root);
      findPackage(project, "std", homeOf(project.root));
      linkSubstitutions(project);
    });
  } catch (error) {
    if (!loader.stale) throw error;
  }
  return project;
}

/** Reads the root flow file and all that it leads to. Throws a UserError with every mistake found. */
export function loadProject(request: LoadRequest): Project {
  const { file, document } = findRootFile(request);
  const name = textAt(child(document.written, "package"), "name");
  if (name) request.onRoot?.(name.value, path.dirname(file));
  let project = loadOnce(request, file, document);
  while (project.loader.stale) project = loadOnce(request, file, document, project.loader);
  return project;
}
