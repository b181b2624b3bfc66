import type { Json } from "../core/json.js";
import { didYouMean, UserError, usageError } from "../core/problem.js";
import { staticChain } from "./chain.js";
import { convertTyped, TYPE_NOUNS, typeOfValue } from "./convert.js";
import { isAbstract } from "./definitions.js";
import { type Flag, flagsOf, RESERVED_FLAGS } from "./flags.js";
import type { Given, ParamType, Project, TaskDef } from "./model.js";
import { effectiveSettings, evaluateParam } from "./params.js";
import { some, unlessMistaken } from "./problems.js";
import { allTasks, findTarget, rootTasks } from "./targets.js";
import { packageScope } from "./variables.js";

/** The arguments of `run` that only the flow can explain. */
export interface Words {
  names: string[];
  /** Each `--needs`. */
  needs: string[];
  given: Given[];
}

/** A flag with the task that it belongs to, or none for the project's. */
export type OwnedFlag = Flag & { def?: TaskDef };

/** The flags of some tasks and then those of the project. */
export function flagsFor(project: Project, defs: TaskDef[]): OwnedFlag[] {
  const owners = defs.flatMap((def) => (def.variant ? [def.variant.of, def] : [def]));
  const own = owners.flatMap((def) =>
    flagsOf(staticChain(project, def)?.params ?? new Map()).map((flag) => ({ ...flag, def })),
  );
  return [...own, ...flagsOf(project.root.params)];
}

function typeOf({ param }: Flag): ParamType {
  return param.type ?? typeOfValue(effectiveSettings(param)[0]?.operations[0]?.[1].value ?? "");
}

function isFlag(word: string): boolean {
  return /^--?[^\d.-]/.test(word);
}

function tasksNamed(project: Project, words: string[]): TaskDef[] {
  return words.flatMap((word) => (isFlag(word) ? [] : (unlessMistaken(() => findTarget(project, word).def) ?? [])));
}

/** The flags that are spelt so. A task's hides the project's. */
function spelt(flags: OwnedFlag[], name: string): OwnedFlag[] {
  const isNegated = (flag: Flag) => typeOf(flag) === "bool" && name === `--no-${flag.long.slice(2)}`;
  const exact = flags.filter((flag) => flag.long === name || flag.short === name);
  const found = exact.length > 0 ? exact : flags.filter(isNegated);
  return found.some((flag) => flag.def) ? found.filter((flag) => flag.def) : found;
}

function unknownFlag(project: Project, name: string, flags: Flag[]): UserError {
  const others = allTasks(project).filter((def) => def.home.pkg.origin !== "built-in" && !isAbstract(def));
  const [owned] = others.flatMap((def) => spelt(unlessMistaken(() => flagsFor(project, [def])) ?? [], name));
  if (owned?.def) {
    const advice = `Name that task too, or write -D ${owned.def.name}.${owned.param.name}=VALUE`;
    return usageError(`unknown option '${name}'. It is a flag of '${owned.def.name}'. ${advice}`);
  }
  const own = [...new Set(flags.filter((flag) => !flag.hidden).map((flag) => flag.long))];
  const hint = didYouMean(name, [...own, ...RESERVED_FLAGS]) || (own.length > 0 ? ` The flow adds ${some(own)}.` : "");
  return usageError(`unknown option '${name}'.${hint}`);
}

function givenBy(project: Project, flag: OwnedFlag, name: string, texts: string[]): Given {
  const type = typeOf(flag);
  const values = texts.map((text) => {
    const value = convertTyped(text, type);
    if (value === undefined) throw usageError(`${name} takes ${TYPE_NOUNS[type]}, not '${text}'`);
    return value;
  });
  const value: Json = type === "list" ? values.flat() : (values.at(-1) ?? null);
  const given: Given = {
    target: flag.def?.name,
    reaches: flag.def ? "tasks" : "packages",
    name: flag.param.name,
    value,
    typed: false,
    label: name,
  };
  try {
    evaluateParam(flag.param, {
      given,
      scopeOf: ({ home }) => packageScope(project, home),
      problems: project.problems,
    });
  } catch (error) {
    throw error instanceof UserError ? usageError(error.message) : error;
  }
  return given;
}

/** Tells task names from flags and their values. Throws a UserError, of status 2 for a flag that nothing declares. */
export function readWords(project: Project, words: string[]): Words {
  const result: Words = { names: [], needs: [], given: [] };
  if (!words.some((word) => word.startsWith("-"))) return { ...result, names: words };
  // Whether a flag takes a value depends on the tasks, and a value may look like a task's name.
  const possible = flagsFor(project, [...tasksNamed(project, words), ...rootTasks(project)]);
  const uses: { name: string; text?: string }[] = [];
  const rest = words.toReversed();
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    if (word === "--") result.names.push(...rest.splice(0).reverse());
    else if (!word.startsWith("-") || word === "-") result.names.push(word);
    else {
      const [, name = word, attached] = (word.startsWith("--") ? /^([^=]*)=(.*)$/s : /^(-.)=?(.+)$/s).exec(word) ?? [];
      const [flag] = spelt(possible, name);
      const takesValue = name === "--needs" || (flag !== undefined && typeOf(flag) !== "bool");
      const text = attached ?? (takesValue && !isFlag(rest.at(-1) ?? "") ? rest.pop() : undefined);
      if (takesValue && text === undefined) throw usageError(`${name} needs a value`);
      if (name === "--needs") result.needs.push(text ?? "");
      else if (flag) uses.push({ name, text });
      else uses.push({ name: word.startsWith("--") ? name : word });
    }
  }
  const named = tasksNamed(project, result.names);
  const flags = flagsFor(project, result.names.length > 0 ? named : rootTasks(project));
  const texts = new Map<OwnedFlag, string[]>();
  for (const { name, text } of uses) {
    const found = spelt(flags, name);
    // A misspelt task is the likelier mistake, unless the word is this flag's value.
    if (found.length === 0 && named.length === 0 && result.names[0] === words[0] && words[0])
      findTarget(project, words[0]);
    if (found.length === 0) throw unknownFlag(project, name, flags);
    for (const flag of found)
      texts.set(flag, [...(texts.get(flag) ?? []), text ?? String(name === flag.long || name === flag.short)]);
  }
  result.given = [...texts].map(([flag, all]) => givenBy(project, flag, flag.long, all));
  return result;
}
