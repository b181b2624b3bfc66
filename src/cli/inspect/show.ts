import { indent } from "../../core/display.js";
import { didYouMean, userError } from "../../core/problem.js";
import { builtInVariants, findPackage, pluginPackage } from "../../flow/locate.js";
import type { Package, Project, TaskDef } from "../../flow/model.js";
import { findTarget } from "../../flow/targets.js";
import { homeOf } from "../../flow/variables.js";
import { textAt } from "../../flow/written.js";
import { offers, parseProduct } from "../../graph/produces.js";
import type { ProjectOptions } from "../../run/options.js";
import { describeParams, openProject } from "../../run/project.js";
import { print } from "../output.js";
import { describePackage, describeTask, describeUsage, type NeedFacts, paramLines } from "./describe.js";
import * as facts from "./facts.js";
import { columns, firstLine, paragraph } from "./layout.js";
import { matcher, type Search } from "./search.js";

interface Shown {
  json: object;
  lines: string[];
}

type Subject = (project: Project, flags: Search, name: string) => Shown;

function packageNamed(project: Project, name: string): Package {
  const home = homeOf(project.root);
  const pkg = findPackage(project, name, home) ?? pluginPackage(project, name, home);
  if (pkg) return pkg;
  const known = withBuiltIns(project).map((each) => each.name);
  throw userError(`there is no package named '${name}'.${didYouMean(name, known)}`);
}

function withBuiltIns(project: Project): Package[] {
  const names = ["hdlsim", ...builtInVariants("hdlsim").map((simulator) => `hdlsim.${simulator}`)];
  for (const name of names) findPackage(project, name, homeOf(project.root));
  return [...project.packages.values()];
}

/** A bare list is of the project's own packages, and a search also covers the libraries. */
function packagesFor(project: Project, flags: Search): Package[] {
  if (flags.package !== undefined) return [packageNamed(project, flags.package)];
  const isSearch = [flags.search, flags.regex, flags.tag, flags.produces].some((text) => text !== undefined);
  return isSearch
    ? withBuiltIns(project)
    : [...project.packages.values()].filter(({ origin }) => origin !== "built-in");
}

function summaryOf({ name, desc, doc }: facts.Listed): string[] {
  return [name, firstLine(desc || doc)];
}

function listOf<T extends facts.Listed & { params?: Record<string, facts.ParamFacts> }>(
  noun: string,
  all: T[],
  flags: Search,
  rowOf: (entry: T) => string[] = summaryOf,
): Shown {
  const results = all.filter(matcher(flags));
  const { verbose, search = null, regex = null, tag = null, scope = null, produces = null } = flags;
  const filters = { search, regex, tag, package: flags.package ?? null, scope, produces };
  const more = (entry: T) => [...paragraph(entry.doc).slice(1), ...paramLines(entry.params ?? {})];
  const lines = columns(results.map(rowOf)).flatMap((line, i) => {
    const entry = results[i];
    return verbose && entry ? [line, ...more(entry).map((text) => indent(text, "    "))] : [line];
  });
  return {
    json: { command: `show ${noun}`, filters, results, count: results.length },
    lines: lines.length > 0 ? lines : [`There are no such ${noun}.`],
  };
}

const tasksOf = (packages: Package[]) => packages.flatMap((pkg) => [...pkg.tasks.values()]);

function typesOf(project: Project, packages: Package[]) {
  return packages.flatMap((pkg) => [...pkg.types.values()]).map((def) => facts.typeFacts(project, def));
}

const tasks: Subject = (project, flags) => {
  const wanted = flags.produces === undefined ? undefined : parseProduct(flags.produces);
  const found = tasksOf(packagesFor(project, flags))
    .filter((def) => flags.scope === undefined || def.scope.some((scope) => scope === flags.scope))
    .filter((def) => !wanted || facts.productsOf(project, def).some((product) => offers(product, wanted)))
    .map((def) => (flags.verbose ? facts.taskDetails(project, def) : facts.taskFacts(project, def)));
  return listOf("tasks", found, flags, ({ name, scope, desc, doc }) => [name, scope.join(","), firstLine(desc || doc)]);
};

/** Depth first. A task that was listed already is listed again, but not what it needs. */
function needsChain(project: Project, start: TaskDef, most: number): NeedFacts[] {
  const chain: NeedFacts[] = [];
  const opened = new Set<TaskDef>();
  const stack = [{ def: start, depth: 0 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { def, depth } = next;
    if (depth > 0) chain.push({ name: def.name, depth });
    if (depth === most || opened.has(def)) continue;
    opened.add(def);
    for (const need of facts.needsOf(project, def).reverse()) stack.push({ def: need, depth: depth + 1 });
  }
  return chain;
}

const task: Subject = (project, { needs, usage }, name) => {
  const { def } = findTarget(project, name);
  const details = facts.taskDetails(project, def, describeParams(project, def));
  const chain = needsChain(project, def, needs === true ? -1 : (needs ?? 1));
  return {
    json: needs === undefined ? details : { ...details, needs_chain: chain },
    lines: usage
      ? describeUsage(details, facts.packageParams(project, project.root))
      : describeTask(details, chain, project.request.cwd),
  };
};

const types: Subject = (project, flags) => {
  const bases = [flags.tagsOnly && "std.Tag", flags.dataItemsOnly && "std.DataItem"].filter((base) => !!base);
  const all = typesOf(project, flags.package === undefined ? withBuiltIns(project) : packagesFor(project, flags));
  return listOf(
    "types",
    all.filter((type) => bases.every((base) => type.bases.includes(String(base)))),
    flags,
  );
};

const tags: Subject = (project, flags) => {
  const packages = [...project.packages.values()];
  const all = typesOf(project, packages);
  const tagged = [...all, ...packages.map((pkg) => facts.packageFacts(project, pkg))];
  const used = [...tagged, ...tasksOf(packages).map((def) => facts.taskFacts(project, def))].flatMap(
    (each) => each.tags,
  );
  const found = all
    .filter(({ bases }) => bases.includes("std.Tag"))
    .map((type) => ({ ...type, usage_count: used.filter(({ name }) => name === type.name).length }));
  return listOf("tags", found, flags, ({ name, usage_count, doc }) => [name, `used ${usage_count}`, firstLine(doc)]);
};

const skills: Subject = (project, flags) => {
  const packages = withBuiltIns(project);
  const isTagged = (entry: facts.Listed) => entry.tags.some(({ name }) => name === "std.AgentSkillTag");
  const kinds = typesOf(project, packages).filter(isTagged);
  const instances = tasksOf(packages)
    .map((def) => facts.taskFacts(project, def))
    .filter((each) => isTagged(each) || kinds.some(({ name }) => name === each.uses));
  return listOf("skills", [...instances, ...kinds.filter(({ name }) => name !== "std.AgentSkill")], flags);
};

const packages: Subject = (project, flags) =>
  listOf(
    "packages",
    withBuiltIns(project).map((pkg) => facts.packageFacts(project, pkg)),
    flags,
  );

function packageLines(project: Project, pkg: Package): string[] {
  const own = tasksOf([pkg]).map((def) => facts.taskFacts(project, def));
  const lists = {
    "Root tasks": own.filter(({ scope }) => scope.includes("root")).map(summaryOf),
    Tasks: own.filter(({ scope }) => !scope.includes("root")).map(summaryOf),
    Types: typesOf(project, [pkg]).map(summaryOf),
    Configurations: [...pkg.configs].map(([name, config]) => [
      pkg.selected.includes(config) ? `${name} (selected)` : name,
      textAt(config.written, "desc")?.value ?? "",
    ]),
  };
  return describePackage(facts.packageDetails(project, pkg), lists, project.request.cwd);
}

const onePackage: Subject = (project, _flags, name) => {
  const pkg = packageNamed(project, name);
  return { json: facts.packageDetails(project, pkg), lines: packageLines(project, pkg) };
};

const wholeProject: Subject = (project) => {
  const { root } = project;
  const own = tasksOf([root]).map((def) => facts.taskFacts(project, def));
  const scoped = (wanted: string) =>
    own
      .filter(({ scope }) => scope.some((each) => each === wanted))
      .map(({ name, desc, uses }) => ({ name, desc, uses }));
  const json = {
    ...facts.packageDetails(project, root),
    location: root.dir,
    config: root.selected.at(-1)?.name ?? "default",
    root_tasks: scoped("root"),
    export_tasks: scoped("export"),
    local_tasks: scoped("local"),
    import_count: root.imports.length,
    config_count: root.configs.size,
  };
  return { json, lines: packageLines(project, root) };
};

const SUBJECTS = { tasks, task, types, tags, skills, packages, package: onePackage, project: wholeProject };

export type SubjectName = keyof typeof SUBJECTS;

export async function showSubject(subject: SubjectName, name: string, flags: Search, options: ProjectOptions) {
  const { json, lines } = SUBJECTS[subject](await openProject(options), flags, name);
  print(flags.json ? JSON.stringify(json, null, 2) : lines.join("\n"));
}
