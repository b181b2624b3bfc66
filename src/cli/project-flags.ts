import fs from "node:fs";
import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withoutRunnerSecrets } from "../core/environment.js";
import { statOf } from "../core/files.js";
import { usageError } from "../core/problem.js";
import { defaultOptions, type ProjectOptions, type RunOptions } from "../run/options.js";
import { printProblems } from "./output.js";

interface ProjectFlags {
  workingDirectory?: string;
  root?: string;
  config?: string;
  defines?: string[];
  paramFile?: string[];
  packageMap?: string[];
  override?: string[];
  logLevel?: string;
}

/** The parser of a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The parser of a repeated flag whose value has the form `NAME=VALUE`. */
export function collectPairs(value: string, earlier?: string[]): string[] {
  if (value.indexOf("=") < 1) throw new InvalidArgumentError("It needs a name, then '=', then a value.");
  return collect(value, earlier);
}

/** A flag with a fixed set of values, taken in any letter case. */
export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description).choices(values).argParser((value) => {
    const found = values.find((known) => known.toLowerCase() === value.toLowerCase());
    if (found === undefined) throw new InvalidArgumentError(`Use one of ${values.join(", ")}.`);
    return found;
  });
}

function lastConfig(name: string, earlier: string | undefined): string {
  if (earlier !== undefined && earlier !== name) {
    const message = `-c ${name} replaces -c ${earlier}. To have both, write a configuration that 'uses' one of them`;
    printProblems([{ severity: "warning", message }]);
  }
  return name;
}

function projectFlags(): Option[] {
  return [
    new Option("-C, --working-directory <dir>", "act as if started in this directory"),
    new Option("--root <path>", "the flow file, or its directory (default: the nearest one upwards)"),
    new Option("-c, --config <name>", "use a configuration of the root package").argParser(lastConfig),
    new Option("-D, --defines <name=value>", "set a parameter, as NAME or TASK.NAME").argParser(collectPairs),
    new Option("-P, --param-file <file|json>", "set parameters from JSON").argParser(collect),
    new Option("--package-map <file>", "find imports by name through this file").argParser(collect),
    new Option("--override <task=other>", "replace a task by another").argParser(collectPairs),
    choice("--log-level <level>", "INFO is as -v; DEBUG adds stack traces", ["NONE", "INFO", "DEBUG"]),
  ];
}

/** Gives a command and all below it the flags that find and load a project, but for any that it defines itself. */
export function addProjectFlags(command: Command): Command {
  const own = new Set(command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean));
  for (const option of projectFlags()) {
    if (!own.has(option.short) && !own.has(option.long)) command.addOption(option.helpGroup("Project options:"));
  }
  for (const below of command.commands) addProjectFlags(below);
  return command;
}

/** The flags as given before the command and then after it. */
function flagsAlong(command: Command): ProjectFlags[] {
  return [...(command.parent ? flagsAlong(command.parent) : []), command.opts<ProjectFlags>()];
}

export function logLevelOf(command: Command): string {
  return flagsAlong(command).findLast(({ logLevel }) => logLevel)?.logLevel ?? "NONE";
}

function directory(from: string, name: string): string {
  const dir = path.resolve(from, name);
  if (!statOf(dir)?.isDirectory()) throw usageError(`the working directory '${name}' does not exist`);
  return fs.realpathSync(dir);
}

export function applyProjectFlags(options: ProjectOptions, command: Command): void {
  for (const flags of flagsAlong(command)) {
    if (flags.workingDirectory) options.cwd = directory(options.cwd, flags.workingDirectory);
    options.root = flags.root ?? options.root;
    options.config = flags.config ?? options.config;
    options.defines = options.defines.concat(flags.defines ?? []);
    options.paramFiles = options.paramFiles.concat(flags.paramFile ?? []);
    options.packageMaps = options.packageMaps.concat(flags.packageMap ?? []);
    options.overrides = options.overrides.concat(flags.override ?? []);
  }
}

/** The project options of a parsed command, with the defaults of a run. */
export function projectOptions(command: Command): RunOptions {
  const options = defaultOptions(process.cwd(), withoutRunnerSecrets(process.env));
  applyProjectFlags(options, command);
  return options;
}
