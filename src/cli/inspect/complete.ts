import type { Command, Option } from "commander";
import { asText } from "../../core/json.js";
import { UserError } from "../../core/problem.js";
import type { Project, TaskDef } from "../../flow/model.js";
import { choicesOf } from "../../flow/params.js";
import { unlessMistaken } from "../../flow/problems.js";
import { allTasks, findTarget } from "../../flow/targets.js";
import { flagsFor, type OwnedFlag } from "../../flow/words.js";
import { keysOf, treeOf, viewsOf } from "../../graph/tests/tree.js";
import type { ProjectOptions } from "../../run/options.js";
import { graphOf, openProject } from "../../run/project.js";
import { print } from "../output.js";
import { projectOptions } from "../project-flags.js";
import { canRun } from "./listing.js";

interface Flags {
  line?: boolean;
  task?: string;
  flag?: string;
}

/** Short names for the root package. Others, and full names, are offered once their start has been typed. */
function taskNames(project: Project, prefix: string, alsoBases = false): string[] {
  const defs = allTasks(project).filter(
    (def) => alsoBases || (def.home.pkg.origin !== "built-in" && canRun(project, def)),
  );
  const short = defs.filter((def) => def.home.pkg === project.root).map((def) => def.short);
  return short.some((name) => name.startsWith(prefix)) ? short : defs.map(({ name }) => name);
}

function tasksIn(project: Project, words: string[]): TaskDef[] {
  return words.flatMap((word) =>
    word.startsWith("-") ? [] : (unlessMistaken(() => findTarget(project, word).def) ?? []),
  );
}

async function flagValues(project: Project, { param, def }: OwnedFlag): Promise<string[]> {
  const choices = choicesOf(param)?.values.map(({ value }) => asText(value));
  if (choices || !def || !["tests", "exclude", "views"].includes(param.name)) return choices ?? [];
  const { targets } = await graphOf(project, [def.name]);
  const tests = targets.flatMap((runner) => treeOf(runner, keysOf(runner.params)).tests);
  if (param.name === "views") return viewsOf(tests);
  return tests.flatMap(({ paths }) => paths.flatMap((names) => [...names, names.join(".")]));
}

async function valuesFor(
  project: Project,
  words: string[],
  name: string,
  prefix: string,
): Promise<string[] | undefined> {
  const flag = flagsFor(project, tasksIn(project, words)).find(({ long, short }) => name === long || name === short);
  if (!flag || flag.param.type === "bool") return undefined;
  const done = flag.param.type === "list" ? prefix.slice(0, prefix.lastIndexOf(",") + 1) : "";
  return (await flagValues(project, flag)).map((value) => done + value);
}

function flagNames(project: Project, words: string[]): string[] {
  return flagsFor(project, tasksIn(project, words)).flatMap(({ long, hidden }) => (hidden ? [] : long));
}

/** A shell hands over the words as they were typed. */
function unquoted(word: string): string {
  return /^(["'])(.*)\1$/.exec(word)?.[2] ?? word.replace(/\\(.)/g, "$1");
}

/** How far the words typed so far lead: the command, its arguments, and the option that still awaits its value. */
function follow(program: Command, typed: string[]): { command: Command; rest: string[]; awaiting?: Option } {
  let command = program;
  let awaiting: Option | undefined;
  const rest: string[] = [];
  for (const word of typed) {
    const below = command.commands.find((each) => each.name() === word);
    const option = command.options.find(({ long, short }) => word === long || word === short);
    // Bash splits `--root=x` in three.
    if (word === "=") continue;
    if (awaiting) {
      // The flow to load is the one that the line names.
      const key = awaiting.attributeName();
      if (["workingDirectory", "root", "config"].includes(key)) program.setOptionValue(key, unquoted(word));
      awaiting = undefined;
    } else if (below) command = below;
    else if (option) awaiting = option.required ? option : undefined;
    else rest.push(word);
  }
  return { command, rest, awaiting };
}

/** Undefined for a flow that does not load, as one that is being edited may not. */
async function tryOpen(options: ProjectOptions): Promise<Project | undefined> {
  try {
    return await openProject(options);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

async function forLine(program: Command, typed: string[], prefix: string): Promise<string[]> {
  const { command, rest, awaiting } = follow(program, typed);
  const open = () => tryOpen(projectOptions(program));
  if (awaiting)
    return (
      awaiting.argChoices ?? (awaiting.long === "--config" ? [...((await open())?.root.configs.keys() ?? [])] : [])
    );
  const help = command.createHelp();
  const options = help.visibleOptions(command).flatMap(({ long }) => long ?? []);
  const takesTasks = ["run", "graph", "task"].includes(command.name());
  const project = takesTasks || command.name() === "package" ? await open() : undefined;
  if (prefix.startsWith("-")) return [...(project ? flagNames(project, rest) : []), ...options];
  if (!project) {
    const choices = command.registeredArguments.flatMap(({ argChoices = [] }) => argChoices);
    return [...help.visibleCommands(command).map((each) => each.name()), ...choices];
  }
  if (!takesTasks) return [...project.packages.keys()];
  return (
    (await valuesFor(project, rest, rest.at(-1) ?? "", prefix)) ?? taskNames(project, prefix, command.name() === "task")
  );
}

async function forWord(options: ProjectOptions, { task, flag }: Flags, prefix: string): Promise<string[]> {
  const project = await tryOpen(options);
  if (!project) return [];
  if (task === undefined) return taskNames(project, prefix);
  if (flag === undefined) return flagNames(project, [task]);
  return (await valuesFor(project, [task], flag.startsWith("-") ? flag : `--${flag}`, prefix)) ?? [];
}

export async function printCompletions(words: string[], flags: Flags, command: Command): Promise<void> {
  const prefix = words.at(-1) ?? "";
  const found =
    flags.line && command.parent
      ? await forLine(command.parent, words.slice(0, -1), prefix)
      : await forWord(projectOptions(command), flags, prefix);
  // A name is the flow's text, and a control character in it must not reach the terminal.
  const fitting = [...new Set(found)].filter((word) => word.startsWith(prefix) && !/\p{Cc}/u.test(word));
  if (fitting.length > 0) print(fitting.join("\n"));
}
