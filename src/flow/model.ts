import type { Environment } from "../core/environment.js";
import type { Json, JsonMap } from "../core/json.js";
import type { Problem } from "../core/problem.js";
import type { FilterPackage } from "../expr/index.js";
import type { Problems } from "./problems.js";
import type { Text, Written } from "./written.js";

/** What loading needs from its caller. */
export interface LoadRequest {
  /** Hears the root package's name and directory before anything else is known of it. */
  onRoot?(name: string, dir: string): void;
  cwd: string;
  env: Environment;
  root?: string;
  config?: string;
  packageMaps: string[];
  /** Each `--override A=B`. */
  overrides: string[];
  /** Values from the command line, weakest first. */
  given: Given[];

  /** The flow files of installed plug-ins, by package name. Called only when all else has failed. */
  plugins(): Plugins;
}

export interface Plugins {
  packages: ReadonlyMap<string, string>;
  /** Why some did not load. */
  problems: Problem[];
}

/** A value from `-D`, `-P` or a flag that the flow declares. */
export interface Given {
  /** A package's name or the end of a task's. Without one it is for whatever has such a parameter. */
  target?: string;
  reaches: "packages" | "tasks" | "both";
  name: string;
  value: Json;
  /** The value is text as typed, to be read as the parameter's type. */
  typed: boolean;
  /** How the user spelt it, such as `-D sim.seed`. */
  label: string;
}

/** The loaded flow files. It grows when a name leads to a package that nothing had imported. */
export interface Project {
  request: LoadRequest;
  /** The root flow file. */
  file: string;
  rundir: string;
  root: Package;
  /** By name, in the order of loading. */
  packages: Map<string, Package>;
  /** What runs in the place of a task, by that task's full name. */
  substitutions: Map<string, TaskDef>;
  problems: Problems;
  /** References into packages that cannot be found. They stop only the tasks that depend on them. */
  dangling: Problems;
  loader: Loader;
}

/** The state of loading, of no interest to readers of a project. */
export interface Loader {
  /** By real path. Undefined for a file that holds no usable package. */
  byFile: Map<string, Package | undefined>;
  /** The packages being loaded, outermost first. */
  stack: Package[];
  /** Packages that have been read, and whose references have not yet been followed. */
  unlinked: Package[];
  linking: boolean;
  pins: Map<string, string>;
  /** The maps of the command line and the environment. */
  maps: PackageMap[];
  /** Names that were sought in vain, short of asking the plug-ins. */
  missing: Set<string>;
  plugins?: Plugins;
  /** What imports ask of each file, by its real path. It outlives a restart of the loading. */
  asked: Map<string, ImportRequest>;
  /** An import has asked something of a package that was already loaded, so loading must start again. */
  stale: boolean;
  /** How many tasks have been declared. */
  count: number;
}

export type PackageMap = Map<string, { file: string; written: Written }>;

export interface ImportRequest {
  settings: Setting[];
  config?: Text;
}

export interface Package {
  name: string;
  file: string;
  dir: string;
  origin: "project" | "built-in" | "plug-in";
  /** The `package` block. */
  written: Written;
  base?: Package;
  imports: Package[];
  aliases: Map<string, Package>;
  maps: PackageMap[];
  /** The files of its fragments. */
  fragments: string[];
  /** Its own `with`, then that of its importers. */
  settings: Setting[];
  /** The `with` of the selected configurations. */
  configured: Setting[];
  params: Map<string, Param>;
  /** The parameters evaluated so far. Undefined stands for one that is being evaluated. */
  values: Map<string, Json | undefined>;
  /** By name within the package, such as `build` or `uart.build`, in definition order. Inherited ones too. */
  tasks: Map<string, TaskDef>;
  types: Map<string, TypeDef>;
  filters: FilterPackage;
  configs: Map<string, Config>;
  /** The selected configuration, after those that it builds on. */
  selected: Config[];
  /** A part of it could not be read, so a name that seems to be missing may not be. */
  incomplete: boolean;
}

/** Where a text stands, which decides what the names in it mean. */
export interface Home {
  /** For an inherited task this is the package that inherits it. */
  pkg: Package;
  /** The package whose file holds the text. */
  writer: Package;
  /** The name of the fragment, if it has one. */
  fragment?: string;
  file: string;
  dir: string;
}

export interface Config {
  name: string;
  written: Written;
  home: Home;
}

export type Visibility = "root" | "export" | "local";

/** A name in `uses`, `needs` or `feeds`. */
export interface Reference {
  text: Text;
  home: Home;
  /** The text is a name as it stands, whatever it holds. */
  isLiteral?: boolean;
  /** For a need, the top-level task that it means, once that is known to be the same for every instance. */
  target?: TaskDef;
}

/** A task as one place defines it. `chainOf` adds what it inherits; keys that are not here are read from `written`. */
export interface TaskDef {
  kind: "task";
  /** The full name. That of a subtask may still hold expressions. */
  name: string;
  /** The name within its package, or within its body. */
  short: string;
  /** Where the name is written. */
  label: Written;
  written: Written;
  home: Home;
  /** The task in whose body it stands. */
  owner?: TaskDef;
  /** The place in definition order. */
  order: number;
  scope: Visibility[];
  uses?: Reference;
  /** The task that its `override` replaces. Without a `uses` it derives from that. */
  overridden?: TaskDef;
  /** It comes from the package's base. */
  inherited: boolean;
  settings: Setting[];
  needs: Reference[];
  feeds: Reference[];
  /** The tasks that list it in `feeds`. */
  feeders: TaskDef[];
  body: TaskDef[];
  /** The `else` of an `if`, or the bodies of a `match` in the order of its cases. */
  branches: TaskDef[][];
  /** For a task with `strategy.select`: the values of each axis, and the variants. */
  family?: { axes: Map<string, Json[]>; variants: TaskDef[] };
  /** For one of those variants. */
  variant?: { of: TaskDef; values: JsonMap };
  /** Remembered by `chainOf`, when it is the same for every instance. */
  chain?: Chain;
}

export interface TypeDef {
  kind: "type";
  name: string;
  short: string;
  label: Written;
  written: Written;
  home: Home;
  uses?: Reference;
  settings: Setting[];
  /** Remembered by `lineageOf`. */
  lineage?: Lineage;
}

/** A task with all that it derives from. */
export interface Chain {
  /** The task itself, then its bases. */
  links: [TaskDef, ...TaskDef[]];
  /** The type that the last of them uses. */
  type?: TypeDef;
  params: ReadonlyMap<string, Param>;
  /** Remembered by `membersOf`. */
  members?: TaskDef[];
}

/** A type with all that it derives from. */
export interface Lineage {
  links: TypeDef[];
  params: ReadonlyMap<string, Param>;
}

export type ParamType = "str" | "int" | "float" | "bool" | "list" | "map";
export type Operation = "value" | "prepend" | "append" | "path-prepend" | "path-append";

/** One entry under a `with`. */
export interface Setting {
  name: string;
  written: Written;
  home: Home;
  type?: ParamType;
  /** It is a map of keys such as `type` and `desc`, and not a bare value. */
  isDefinition: boolean;
  /** In the order in which they apply. */
  operations: [Operation, Written][];
  /** Its operands have been evaluated already. */
  literal?: boolean;
  /** Though literal, its operands are those of the file. */
  isAsWritten?: boolean;
}

export interface Param {
  name: string;
  /** Undefined when it takes the type of its value. */
  type?: ParamType;
  /** Base first. */
  settings: Setting[];
  /** Its value, once that is known to hold no expression. */
  constant?: Json;
}
