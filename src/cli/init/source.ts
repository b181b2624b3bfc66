import path from "node:path";
import glob from "fast-glob";
import { statOf } from "../../core/files.js";
import { git } from "../../core/git.js";

export type Language = "verilog" | "vhdl";

/** A module, entity, package or the like. VHDL names are in lower case. */
export interface Unit {
  name: string;
  /** A `module` can be a top. A `declaration` must be compiled before its users. */
  kind: "module" | "declaration";
  hasPorts: boolean;
  /** A generic that has no default. */
  unset?: string;
}

/** A string literal that may be printed without failing the run. */
export interface Printed {
  text: string;
  /** Something else may stand before it on its line. */
  follows?: boolean;
  /** The run ends straight after it. */
  isLast?: boolean;
  /** It gets no matcher: it may go to a file, or only list values. */
  isUnsure?: boolean;
}

/** What a quick look at one file of HDL shows. */
export interface Source {
  /** Relative to the project, as every path here. */
  file: string;
  language: Language;
  units: Unit[];
  /** The units whose bodies are here, apart from their declarations. */
  completes: string[];
  /** Names that may be those of modules in other files, and of declarations. */
  mentions: Record<Unit["kind"], Set<string>>;
  /** The names of modules among those that stand only in branches which need a macro. */
  optional: string[];
  includes: string[];
  /** Its string literals, some of which name data files. */
  strings: string[];
  /** Those that it is sure to take for a file to read. */
  inputs: string[];
  printed: Printed[];
  /** The modules into which it binds others. */
  binds: string[];
  /** The macros that it tests with `ifdef`, with their backtick. */
  options: string[];
  /** The VHDL libraries that it names. */
  libraries: string[];
  traits: Set<Trait>;
}

type Behaviour = "stimulus" | "checks" | "clock" | "ends" | "stops" | "loads" | "opens" | "delays" | "timescale";
export type Trait = Behaviour | "uvm" | "dpi" | "myhdl" | "synopsys";

const NOT_SOURCES = ["**/rundir", "**/node_modules", "**/obj_dir", "**/dvflow-report", "**/site-packages"];

/** The project's files, less those that git ignores, since a workflow's checkout will not have them. */
export async function projectFiles(dir: string): Promise<string[]> {
  const listed = await git(dir, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
  const ignored = (listed ?? "").split("\0").filter((name) => name !== "" && name !== "./");
  const ignore = [...NOT_SOURCES, ...ignored.map((name) => glob.escapePath(name.replace(/\/$/, "")))];
  const options = { cwd: dir, ignore, followSymbolicLinks: false, onlyFiles: false, suppressErrors: true };
  return (await glob("**/*", options)).filter((file) => statOf(path.join(dir, file))?.isFile()).sort();
}

/** The first group of every match. */
export function captures(text: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(text.matchAll(pattern), ([, name = ""]) => name))];
}

/** The names of the patterns that match. */
export function traitsOf<T extends string>(text: string, patterns: Record<T, RegExp>): Set<T> {
  return new Set((Object.keys(patterns) as T[]).filter((trait) => patterns[trait].test(text)));
}
