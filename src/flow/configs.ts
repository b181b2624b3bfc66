import { didYouMean } from "../core/problem.js";
import { duplicate, maps, qualify } from "./definitions.js";
import type { Config, Home, Package, Project } from "./model.js";
import { mistake, some } from "./problems.js";
import { child, type Text, textAt, type Written } from "./written.js";

export function addConfigs(project: Project, block: Written, home: Home): void {
  for (const written of maps(child(block, "configs"))) {
    const label = textAt(written, "name");
    if (!label) continue;
    const name = qualify(home, label.value);
    const first = home.pkg.configs.get(name);
    if (first) project.problems.error(duplicate(`configuration '${name}'`, first.written), label);
    else home.pkg.configs.set(name, { name, written, home });
  }
}

function configNames(pkg: Package | undefined): string[] {
  return pkg ? [...new Set([...pkg.configs.keys(), ...configNames(pkg.base)])] : [];
}

function unknownConfig(pkg: Package, name: string, at?: Written): never {
  const names = configNames(pkg);
  const hint = didYouMean(name, names) || (names.length > 0 ? ` It has ${some(names)}.` : "");
  throw mistake(`package '${pkg.name}' has no configuration '${name}'.${hint}`, at);
}

function withBases(pkg: Package, config: Config): Config[] {
  const chain = [config];
  for (let at = config, uses = textAt(at.written, "uses"); uses; uses = textAt(at.written, "uses")) {
    const found = [qualify(at.home, uses.value), uses.value].map((name) => pkg.configs.get(name));
    at = found.find((each) => each && each !== at) ?? found[1] ?? unknownConfig(pkg, uses.value, uses);
    if (chain.includes(at)) {
      const names = [...chain, at].map((each) => each.name).join(" -> ");
      throw mistake(`configurations use each other in a cycle: ${names}`, uses, "CircularDependency");
    }
    chain.push(at);
  }
  return chain.reverse();
}

/** The configuration that applies to a package, after those that it builds on. `asked` is an import's choice. */
export function selectConfigs(project: Project, pkg: Package, asked: Text | undefined): Config[] {
  const name = asked?.value ?? (project.request.config || "default");
  const config = pkg.configs.get(name);
  if (config) return withBases(pkg, config);
  const isRequired = asked !== undefined || (pkg === project.root && name !== "default");
  if (isRequired && !configNames(pkg.base).includes(name)) unknownConfig(pkg, name, asked);
  return [];
}
