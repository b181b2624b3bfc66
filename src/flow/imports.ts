import path from "node:path";
import { equal } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { realPath } from "../core/sources.js";
import { expand, expandText, holdsExpression } from "./evaluate.js";
import { loadPackage } from "./load.js";
import { builtInVariants, packageFileAt, type Whereabouts, whereIs, whereIsPlugin } from "./locate.js";
import type { Home, Package, Project, Setting } from "./model.js";
import { readSettings } from "./params.js";
import { mistake } from "./problems.js";
import { packageScope } from "./variables.js";
import { child, items, locate, type Text, textAt, textOf, type Written } from "./written.js";

function fileNamed(project: Project, target: string, home: Home): string | undefined {
  for (const dir of [home.dir, project.root.dir]) {
    const file = packageFileAt(project, path.resolve(dir, target));
    if (file) return file;
  }
  return undefined;
}

/** What to do about a package that cannot be found. */
export function packageHint(project: Project, name: string): string {
  const known = [
    ...project.packages.keys(),
    ...[...project.packages.values()].flatMap((pkg) => [
      ...pkg.aliases.keys(),
      ...pkg.maps.flatMap((m) => [...m.keys()]),
    ]),
    ...project.loader.maps.flatMap((map) => [...map.keys()]),
    ...(project.loader.plugins?.packages.keys() ?? []),
    ...["hdlsim", "hdl.sim"].flatMap((stem) => [stem, ...builtInVariants("hdlsim").map((sim) => `${stem}.${sim}`)]),
    "std",
  ];
  const broken = project.loader.plugins?.problems.map((problem) => `\n${problem.message}`).join("") ?? "";
  const advice = " Import it by its path, list it in a package map, or install its plug-in with pip.";
  return (didYouMean(name, known) || advice) + broken;
}

export function whereIsNamed(project: Project, name: string, home: Home, at: Written): Whereabouts {
  const where = whereIs(project, name, home) ?? whereIsPlugin(project, name);
  if (!where) throw mistake(`there is no package named '${name}'.${packageHint(project, name)}`, at);
  return where;
}

function whereIsImported(project: Project, entry: Written, home: Home): Partial<Whereabouts> & { file: string } {
  const text = (written: Text) => expandText(written, packageScope(project, home));
  const [name, from] = [textAt(entry, "name"), textOf(entry) ?? textAt(entry, "from")];
  if (!from) {
    if (!name) throw mistake("an import needs 'name' or 'from'", entry);
    return whereIsNamed(project, text(name), home, name);
  }
  const target = text(from);
  const known = name ? undefined : whereIs(project, target, home);
  // A directory may be named after the package that imports it.
  if (known && known.file !== home.pkg.file) return known;
  const file = fileNamed(project, target, home);
  if (file) return { file, name: name && text(name), origin: home.writer.origin };
  const plugin = name || /\.(ya?ml|toml)$/.test(target) ? undefined : whereIsPlugin(project, target);
  if (plugin) return plugin;
  const hint = name || /\/|\.(ya?ml|toml)$/.test(target) ? "" : ` Nor is it a package.${packageHint(project, target)}`;
  throw mistake(`cannot import '${target}': there is no flow file at ${path.resolve(home.dir, target)}.${hint}`, from);
}

function sameValue(a: Setting, b: Setting): boolean {
  const plain = ({ operations }: Setting) => operations.map(([operation, { value }]) => [operation, value]);
  return equal(plain(a), plain(b));
}

function conflict(what: string, first: Written, second: Written): never {
  const { file, line } = locate(first);
  throw mistake(`${file}:${line} imports this package with another ${what}, and a package is loaded once`, second);
}

/** Notes an import's `with` and `config`, which must be known before its package is loaded. */
function ask(project: Project, entry: Written, home: Home, file: string): void {
  const scope = packageScope(project, home);
  const key = realPath(file);
  const asked = project.loader.asked.get(key) ?? { settings: [] };
  const before = asked.settings.length + Number(asked.config !== undefined);
  project.loader.asked.set(key, asked);
  for (const setting of readSettings(child(entry, "with"), home)) {
    setting.literal = true;
    setting.isAsWritten = !holdsExpression(setting.written.value);
    setting.operations = setting.operations.map(([operation, operand]) => {
      return [operation, { ...operand, value: expand(operand, scope) }];
    });
    const earlier = asked.settings.find((each) => each.name === setting.name);
    if (!earlier) asked.settings.push(setting);
    else if (!sameValue(earlier, setting) && !isSamePlace(earlier.written, setting.written)) {
      conflict(`value of '${setting.name}'`, earlier.written, setting.written);
    }
  }
  const written = textAt(entry, "config");
  const config = written && { ...written, value: expandText(written, scope) };
  if (config?.value && asked.config && asked.config.value !== config.value) {
    conflict("configuration", asked.config, config);
  }
  if (config?.value) asked.config = config;
  const isNew = asked.settings.length + Number(asked.config !== undefined) > before;
  if (isNew && project.loader.byFile.has(key)) project.loader.stale = true;
}

function isSamePlace(a: Written, b: Written): boolean {
  return a.source.file === b.source.file && a.record === b.record;
}

export function addImport(importer: Package, pkg: Package): void {
  if (!importer.imports.includes(pkg)) importer.imports.push(pkg);
}

function addAlias(project: Project, importer: Package, alias: Text, pkg: Package): void {
  const taken = [importer, ...importer.imports].find((each) => each.name === alias.value);
  const other = importer.aliases.get(alias.value) ?? taken;
  if (other && other !== pkg) {
    project.problems.error(`the alias '${alias.value}' already stands for the package '${other.name}'`, alias);
  } else importer.aliases.set(alias.value, pkg);
}

/** Loads the `imports` of a package, a fragment or a configuration. */
export function loadImports(project: Project, block: Written, home: Home): void {
  const { problems, loader } = project;
  const wanted = items(child(block, "imports")).filter((entry) => textOf(entry) || typeof entry.value === "object");
  // A pinned name holds for the imports before it too.
  for (const entry of wanted.filter((each) => child(each, "name") && child(each, "from"))) {
    const where = problems.attempt(() => whereIsImported(project, entry, home));
    if (where?.name && !loader.pins.has(where.name)) loader.pins.set(where.name, where.file);
  }
  const aliases: [Text, Package][] = [];
  for (const entry of wanted) {
    problems.attempt(() => {
      const where = whereIsImported(project, entry, home);
      if (child(entry, "with") || child(entry, "config")) ask(project, entry, home, where.file);
      const pkg = loadPackage(project, where.file, { ...where, at: entry });
      if (!pkg) return;
      addImport(home.pkg, pkg);
      const alias = textAt(entry, "as");
      if (alias) aliases.push([alias, pkg]);
      if (alias) addAlias(project, home.pkg, alias, pkg);
    });
  }
  for (const [alias, pkg] of aliases) {
    const other = home.pkg.imports.find((each) => each.name === alias.value && each !== pkg);
    if (other) problems.error(`the alias '${alias.value}' already stands for the package '${other.name}'`, alias);
  }
}
