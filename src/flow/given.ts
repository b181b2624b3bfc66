import path from "node:path";
import { isMap, type Json, parseJsonWithSeeds } from "../core/json.js";
import { didYouMean, usageError } from "../core/problem.js";
import { isFile } from "../core/sources.js";
import { readDocument } from "./files.js";
import type { Given, Package, Project } from "./model.js";
import { mistake } from "./problems.js";

function fromDefine(text: string): Given {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined || value === undefined) throw usageError(`-D takes NAME=VALUE, not '${text}'`);
  return { ...splitName(key.trim()), reaches: "both", value, typed: true, label: `-D ${key}` };
}

function splitName(key: string): { target?: string; name: string } {
  const dot = key.lastIndexOf(".");
  return dot < 0 ? { name: key } : { target: key.slice(0, dot), name: key.slice(dot + 1) };
}

function readValues(source: string, cwd: string): Json {
  const file = path.resolve(cwd, source);
  if (isFile(file)) return readDocument(file).written.value;
  if (!source.trimStart().startsWith("{")) throw mistake(`-P: there is no file '${source}'`);
  const value = parseJsonWithSeeds(source);
  if (value === undefined) throw mistake(`-P: '${source}' is not valid JSON`);
  return value;
}

function fromFile(source: string, cwd: string): Given[] {
  const label = source.trimStart().startsWith("{") ? "-P" : `-P ${source}`;
  const pairs = (value: Json | undefined, what: string) => {
    if (value === undefined || isMap(value)) return Object.entries(value ?? {});
    throw mistake(`${label}: ${what} must be a map`);
  };
  return pairs(readValues(source, cwd), "the whole").flatMap(([key, part]): Given[] => {
    const common = { typed: false, label };
    if (key === "package") {
      return pairs(part, "'package'").map(([name, value]) => ({
        ...splitName(name),
        ...common,
        reaches: "packages",
        value,
      }));
    }
    if (key !== "tasks") {
      const hint = didYouMean(key, ["package", "tasks"]) || " Values go under 'package' and 'tasks'.";
      throw mistake(`${label}: unknown key '${key}'.${hint}`);
    }
    return pairs(part, "'tasks'").flatMap(([target, values]) =>
      pairs(values, `'${target}'`).map(
        ([name, value]): Given => ({ ...common, target, reaches: "tasks", name, value }),
      ),
    );
  });
}

/** The values of `-P` and `-D`, weakest first: a `-D` that names its task outranks one that does not. */
export function readGiven(paramFiles: string[], defines: string[], cwd: string): Given[] {
  const typed = defines.map(fromDefine);
  return [
    ...paramFiles.flatMap((source) => fromFile(source, cwd)),
    ...typed.filter((given) => given.target === undefined),
    ...typed.filter((given) => given.target !== undefined),
  ];
}

/** `hdl.sim` is another name of `hdlsim`. */
export function usualName(name: string): string {
  return name.replace(/^hdl\.sim(?=\.|$)/, "hdlsim");
}

/** A value for a base package is also one for the packages that inherit its parameters. */
export function reachesPackage(project: Project, given: Given, pkg: Package): boolean {
  const { target } = given;
  if (given.reaches === "tasks") return false;
  if (target === undefined || target === pkg.name || usualName(target) === pkg.name) return true;
  if (project.root.aliases.get(target) === pkg) return true;
  return pkg.base?.params.has(given.name) === true && reachesPackage(project, given, pkg.base);
}

export function givenToPackage(project: Project, pkg: Package, name: string): Given | undefined {
  return project.request.given.findLast((given) => given.name === name && reachesPackage(project, given, pkg));
}

export function endsWithName(full: string, end: string): boolean {
  return full.endsWith(end) && (full.length === end.length || full[full.length - end.length - 1] === ".");
}

/** A value that names no task is for top-level tasks only. */
export function reachesTask({ reaches, target }: Given, name: string, isTopLevel: boolean): boolean {
  return reaches !== "packages" && (target === undefined ? isTopLevel : endsWithName(name, target));
}
