import path from "node:path";
import { statOf } from "../../core/files.js";
import { readText } from "../../core/text.js";
import { type Language, projectFiles, type Source, type Unit } from "./source.js";
import { scanVerilog } from "./verilog.js";
import { scanVhdl } from "./vhdl.js";

/** A folder's files, and what its HDL defines. */
export interface Design {
  dir: string;
  files: string[];
  sources: Source[];
  /** By language and name. */
  definitions: Map<string, { source: Source; unit: Unit }[]>;
}

/** A module that nothing instantiates, with all that it takes to compile it. */
export interface Top {
  name: string;
  language: Language;
  source: Source;
  isBench: boolean;
  /** The files to compile, each after those that declare what it uses. */
  compiled: Source[];
  /** Those, and the files that they include. */
  reached: Source[];
  includes: Include[];
  incdirs: string[];
}

/** An included name, with the file that is meant and the directory from which the name leads to it. */
export interface Include {
  name: string;
  file: string;
  base: string;
  /** The compiled file in whose text it ends up. */
  into: Source;
}

// Anything larger is a netlist or a memory image.
const LARGEST_SOURCE = 20_000_000;
const HEADER = /\.(s?vh|svi|inc|h)$/i;

function scan(dir: string, file: string): Source[] {
  const scanner = /\.(s?vh?|svi)$/i.test(file) ? scanVerilog : /\.vhdl?$/i.test(file) ? scanVhdl : undefined;
  if (!scanner || (statOf(path.join(dir, file))?.size ?? 0) > LARGEST_SOURCE) return [];
  return [scanner(file, readText(path.join(dir, file)))];
}

export async function readDesign(dir: string): Promise<Design> {
  const files = await projectFiles(dir);
  const sources = files.flatMap((file) => scan(dir, file));
  const definitions: Design["definitions"] = new Map();
  for (const source of sources) {
    for (const unit of source.units) {
      const key = `${source.language} ${unit.name}`;
      definitions.set(key, [...(definitions.get(key) ?? []), { source, unit }]);
    }
  }
  return { dir, files, sources, definitions };
}

/** How far one file is from another in the tree. */
export function distance(from: string, to: string): number {
  const steps = path.relative(path.dirname(`/${from}`), path.dirname(`/${to}`)).split("/");
  return steps.reduce((sum, step) => sum + (step === ".." ? 100 : step ? 1 : 0), 0);
}

/** Of several files that would do, the one closest in the tree to another. */
function nearest<T>(candidates: T[], fileOf: (candidate: T) => string, to: string): T | undefined {
  return candidates.toSorted((a, b) => distance(to, fileOf(a)) - distance(to, fileOf(b)))[0];
}

/** The file that a name in the source `from` means, and the directory from which the name leads to it. */
export function locate(
  design: Design,
  name: string,
  from: string,
  top = from,
): { file: string; base: string } | undefined {
  for (const base of [from, top].map((file) => path.dirname(file))) {
    if (design.files.includes(path.join(base, name))) return { file: path.join(base, name), base };
  }
  const ending = path.normalize(name);
  const file = nearest(
    design.files.filter((one) => `/${one}`.endsWith(`/${ending}`)),
    (one) => one,
    from,
  );
  return file === undefined ? undefined : { file, base: file.slice(0, -ending.length - 1) || "." };
}

export function incdirsOf(includes: Include[]): string[] {
  return [...new Set(includes.map(({ base }) => base))];
}

/** The includes for which a search of `incdirs` would first meet another file, each with that file. */
export function hiddenIncludes({ files }: Design, includes: Include[], incdirs: string[]): [Include, string][] {
  return includes.flatMap((include): [Include, string][] => {
    const first = incdirs.map((dir) => path.join(dir, include.name)).find((file) => files.includes(file));
    return first === undefined || first === include.file ? [] : [[include, first]];
  });
}

function closure(
  design: Design,
  top: Source,
  more: Source[] = [],
): Pick<Top, "compiled" | "reached" | "includes" | "incdirs"> {
  const [reached, included] = [new Set<Source>(), new Set<Source>()];
  const includes: Include[] = [];
  const ordered: Source[] = [];
  const waiting = [top, ...more];

  function providerOf(name: string, kind: Unit["kind"]): Source | undefined {
    const found = (design.definitions.get(`${top.language} ${name}`) ?? []).filter(({ unit }) => unit.kind === kind);
    if (found.some(({ source }) => reached.has(source))) return undefined;
    const compilable = found.map(({ source }) => source).filter(({ file }) => !HEADER.test(file));
    return nearest(compilable, ({ file }) => file, top.file);
  }

  /** A source with all that it includes, which the compiler sees as one text. */
  function withIncludes(source: Source, into = source): Source[] {
    reached.add(source);
    const inner = source.includes.flatMap((name) => {
      const found = locate(design, name, source.file, top.file);
      const header = design.sources.find(({ file }) => file === found?.file);
      if (found) includes.push({ name, ...found, into });
      if (header) included.add(header);
      return header && !reached.has(header) ? withIncludes(header, into) : [];
    });
    return [source, ...inner];
  }

  function visit(source: Source | undefined): void {
    if (!source || reached.has(source)) return;
    for (const { mentions, units } of withIncludes(source)) {
      for (const name of mentions.declaration) visit(providerOf(name, "declaration"));
      for (const name of mentions.module) waiting.push(providerOf(name, "module") ?? top);
      for (const { name } of units.filter((unit) => !source.completes.includes(unit.name))) {
        const bodies = design.sources.filter((body) => body.language === top.language && body.completes.includes(name));
        waiting.push(nearest(bodies, ({ file }) => file, source.file) ?? top);
      }
    }
    ordered.push(source);
  }

  for (const source of waiting) visit(source);
  const compiled = ordered.filter((source) => !included.has(source));
  return { compiled, reached: [...reached], includes, incdirs: incdirsOf(includes) };
}

/** The files that bind checks into a top's modules, and which nothing else would bring in. */
export function bindersOf({ sources }: Design, { reached }: Top): Source[] {
  const names = new Set(reached.flatMap(({ units }) => units.map(({ name }) => name)));
  const isBench = ({ units, traits }: Source) =>
    traits.has("stimulus") && units.some(({ kind, hasPorts }) => kind === "module" && !hasPorts);
  return sources.filter(
    (source) => source.binds.some((name) => names.has(name)) && !reached.includes(source) && !isBench(source),
  );
}

export function withSources(design: Design, top: Top, more: Source[]): Top {
  return { ...top, ...closure(design, top.source, more) };
}

/** The modules that no other source instantiates, as if the sources `without` were not there. */
export function topsOf(design: Design, without: Source[] = []): Top[] {
  const sources = design.sources.filter((source) => !without.includes(source));
  const used = new Set(
    sources.flatMap(({ language, mentions }) => [...mentions.module].map((name) => `${language} ${name}`)),
  );
  return sources.flatMap((source) =>
    source.units.flatMap(({ name, kind, hasPorts }) => {
      const { language, file } = source;
      if (kind !== "module" || HEADER.test(file) || used.has(`${language} ${name}`)) return [];
      const parts = closure(design, source);
      const isBench = !hasPorts && parts.reached.some(({ traits }) => traits.has("stimulus"));
      return [{ name, language, source, isBench, ...parts }];
    }),
  );
}
