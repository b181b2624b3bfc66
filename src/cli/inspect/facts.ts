import { asText, isMap, type Json, type JsonMap } from "../../core/json.js";
import { lineageOf, membersOf, nearest, proseOf, staticChain } from "../../flow/chain.js";
import { staticNeeds } from "../../flow/check.js";
import { flagsOf } from "../../flow/flags.js";
import { readInstances, valuesOf } from "../../flow/instances.js";
import type { Chain, Home, Package, Param, Project, TaskDef, TypeDef } from "../../flow/model.js";
import { choicesOf, declared, effectiveSettings } from "../../flow/params.js";
import { unlessMistaken } from "../../flow/problems.js";
import { isDeclined } from "../../flow/targets.js";
import { homeOf, packageValue } from "../../flow/variables.js";
import { child, items, locate, textAt, textOf, type Written } from "../../flow/written.js";

// The names of the fields here are those of `show --json`.

export type TagFacts = { name: string; params: JsonMap };

/** What every listed thing has, and can be searched by. */
export type Listed = { name: string; desc: string; doc: string; tags: TagFacts[] };

export type ParamFacts = { type: string; value: Json; doc: string; values?: Json[]; flags?: string[] };

function prose(written: Written, key: string): string {
  return textAt(written, key)?.value.trim() ?? "";
}

function tagsOf(project: Project, links: readonly { written: Written; home: Home }[]): TagFacts[] {
  const instances = links.flatMap(
    ({ written, home }) => unlessMistaken(() => readInstances(project, child(written, "tags"), "tags", home)) ?? [],
  );
  return instances.map((instance) => {
    const { type: _, ...params } = unlessMistaken(() => valuesOf(project, instance)) ?? { type: "" };
    return { name: instance.type.name, params };
  });
}

/** A task whose base is in a package that cannot be found still has what it says itself. */
export function chainOrOwn(project: Project, def: TaskDef): Chain {
  return staticChain(project, def) ?? { links: [def], params: new Map() };
}

export function taskFacts(project: Project, def: TaskDef) {
  const chain = chainOrOwn(project, def);
  return {
    name: def.name,
    short_name: def.short,
    package: def.home.pkg.name,
    desc: proseOf(chain, "desc"),
    doc: proseOf(chain, "doc"),
    uses: chain.links[1]?.name ?? chain.type?.name ?? def.uses?.text.value ?? null,
    scope: def.scope,
    tags: tagsOf(project, chain.links),
  };
}

function patternsOf(written: Written | undefined): JsonMap[] {
  return items(written).map(({ value }) => (isMap(value) ? value : { type: value }));
}

/** With `${{ name }}` filled in where a parameter has a plain value. */
export function productsOf(project: Project, def: TaskDef): JsonMap[] {
  const { links, params } = chainOrOwn(project, def);
  const fill = (value: Json): Json => {
    const param = params.get(/^\$\{\{\s*(\w+)\s*\}\}$/.exec(asText(value))?.[1] ?? "");
    return (param && writtenValue(param)) ?? value;
  };
  return links
    .toReversed()
    .flatMap(({ written }) => patternsOf(child(written, "produces")))
    .map((pattern) => Object.fromEntries(Object.entries(pattern).map(([key, value]) => [key, fill(value)])));
}

function writtenValue(param: Param): Json | undefined {
  return effectiveSettings(param)[0]?.operations.find(([operation]) => operation === "value")?.[1].value;
}

/** `values` has the evaluated ones. The rest are given as they are written. */
function paramFacts(params: ReadonlyMap<string, Param>, values: JsonMap = {}): Record<string, ParamFacts> {
  const flags = new Map(flagsOf(params).flatMap((flag) => (flag.hidden ? [] : [[flag.param, flag] as const])));
  const factsOf = (param: Param): ParamFacts => {
    const flag = flags.get(param);
    const choices = choicesOf(param)?.values.map(({ value }) => value);
    return {
      type: param.type ?? "any",
      value: (Object.hasOwn(values, param.name) ? values[param.name] : writtenValue(param)) ?? null,
      doc: textOf(declared(param, "desc") ?? declared(param, "doc"))?.value.trim() ?? "",
      ...(choices && { values: choices }),
      ...(flag && { flags: flag.short ? [flag.short, flag.long] : [flag.long] }),
    };
  };
  return Object.fromEntries([...params.values()].map((param) => [param.name, factsOf(param)]));
}

export function needsOf(project: Project, def: TaskDef): TaskDef[] {
  return [...staticNeeds(project, def).keys()];
}

export function taskDetails(project: Project, def: TaskDef, values?: JsonMap) {
  const chain = chainOrOwn(project, def);
  const { file, line, column } = locate(def.label);
  return {
    ...taskFacts(project, def),
    location: { file, line, column },
    not_provided: isDeclined(project, def),
    params: paramFacts(chain.params, values),
    needs: needsOf(project, def).map(({ name }) => name),
    body: membersOf(chain).map(({ short }) => short),
    variants: def.family?.variants.map(({ name }) => name) ?? [],
    rundir: prose(def.written, "rundir") || "unique",
    consumes: nearest(chain, "consumes")?.written.value ?? null,
    passthrough: nearest(chain, "passthrough")?.written.value ?? null,
    produces: productsOf(project, def),
    examples: items(child(def.written, "examples")).map(({ value }) => value),
  };
}

export function typeFacts(project: Project, def: TypeDef) {
  const lineage = unlessMistaken(() => lineageOf(project, def));
  const links = lineage?.links ?? [def];
  return {
    name: def.name,
    short_name: def.short,
    package: def.home.pkg.name,
    desc: "",
    doc: prose(def.written, "doc"),
    uses: links[1]?.name ?? null,
    bases: links.slice(1).map(({ name }) => name),
    tags: tagsOf(project, links),
    params: paramFacts(lineage?.params ?? new Map()),
  };
}

export function packageFacts(project: Project, pkg: Package) {
  return {
    name: pkg.name,
    desc: prose(pkg.written, "desc"),
    doc: prose(pkg.written, "doc"),
    tags: tagsOf(project, [{ written: pkg.written, home: homeOf(pkg) }]),
    basedir: pkg.dir,
    source: pkg.origin,
    task_count: pkg.tasks.size,
    type_count: pkg.types.size,
  };
}

export function packageParams(project: Project, pkg: Package): Record<string, ParamFacts> {
  const known = [...pkg.params.keys()].flatMap((name) => {
    const value = unlessMistaken(() => packageValue(project, pkg, name));
    return value === undefined ? [] : [[name, value] as const];
  });
  return paramFacts(pkg.params, Object.fromEntries(known));
}

export function packageDetails(project: Project, pkg: Package) {
  const names = (defs: Iterable<{ name: string }>) => [...defs].map(({ name }) => name);
  return {
    ...packageFacts(project, pkg),
    file: pkg.file,
    uses: pkg.base?.name ?? null,
    tasks: names(pkg.tasks.values()),
    types: names(pkg.types.values()),
    filters: names(pkg.filters.filters),
    configs: [...pkg.configs.keys()],
    imports: names(pkg.imports),
    params: packageParams(project, pkg),
  };
}
