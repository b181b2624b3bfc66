import { isMap } from "../../core/json.js";
import { type Location, userError } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import type { ValueMap } from "../../sequences/value.js";
import { pythonText } from "../values.js";
import {
  byName,
  checkKeys,
  count,
  listAt,
  locateWord,
  oneOrMore,
  optionalText,
  pairs,
  required,
  text,
  unknown,
  unsupported,
} from "./reading.js";
import { type Scope, type Stage, scopeAt, scopeNamed, scopesOf } from "./resources.js";

interface Instance {
  command: string;
  fits(cores: number): boolean;
  parallelMode?: string;
}

export interface Environment {
  name: string;
  setup: { text: string; location: Location }[];
  executables: Map<string, Instance[]>;
}

/** One of an environment's executables, and the place that asks for it. */
export interface Executable {
  label: string;
  instances: Instance[];
  location: Location;
}

export const PYTHON = "python_script";
const DEFAULT = "python_env";

const BUILT_IN: Environment[] = [
  { name: "null_env", setup: [], executables: new Map() },
  {
    name: DEFAULT,
    setup: [],
    executables: new Map([[PYTHON, [{ command: "python3 <<script_name>> <<args>>", fits: () => true }]]]),
  },
];

function readCores(written: Written | undefined): Instance["fits"] {
  if (!written || !isMap(written.value)) {
    const only = written ? count(written, "'num_cores'") : 1;
    return (cores) => cores === only;
  }
  checkKeys(written, "'num_cores'", ["start", "stop", "step"]);
  const bound = (key: string) => count(required(written, key, "'num_cores'"), `'${key}'`);
  const [start, stop, step] = [bound("start"), bound("stop"), child(written, "step") ? bound("step") : 1];
  return (cores) => cores >= start && cores <= stop && (cores - start) % step === 0;
}

function shellText(written: Written, what: string): string {
  const { value } = text(written, what);
  const [opening, word] = /<<(env|resource|input_file|program_\w+)[:>]/.exec(value) ?? [];
  if (opening && word) throw unsupported(word, locateWord(written, opening));
  return value;
}

function readInstance(written: Written): Instance {
  checkKeys(written, "an instance", ["command", "num_cores", "parallel_mode"]);
  return {
    command: shellText(required(written, "command", "an instance"), "'command'").trim(),
    fits: readCores(child(written, "num_cores")),
    parallelMode: optionalText(written, "parallel_mode")?.value.toLowerCase(),
  };
}

/** A line that closes what an earlier one opened, or goes on in the next. */
const UNFINISHED = /^\s*(fi|done|esac|[})])(?![\w=.-])|(\\|&&|\|)\s*$/;
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*["'\\]?([^\s"';|&<>()]+)/g;

function isOneScript(entries: string[]): boolean {
  const isEnded = (word: string | undefined, at: number): boolean =>
    entries.slice(at).some((entry) => entry.split("\n").some((line) => line.trim() === word));
  return entries.some(
    (entry, at) => UNFINISHED.test(entry) || [...entry.matchAll(HERE_DOCUMENT)].some(([, word]) => isEnded(word, at)),
  );
}

/** Each entry must pass, unless the list is the lines of one script, as it is to hpcflow. */
function readSetup(written: Written | undefined): Environment["setup"] {
  const lines = oneOrMore(written).map((line) => ({ text: shellText(line, "'setup'"), location: locate(line) }));
  const [first] = lines;
  if (!first || !isOneScript(lines.map(({ text }) => text))) return lines;
  return [{ ...first, text: lines.map(({ text }) => text).join("\n") }];
}

function readEnvironment(written: Written): [string, Environment] {
  checkKeys(written, "an environment", ["name", "setup", "executables", "doc"], ["specifiers"]);
  const name = text(required(written, "name", "an environment"), "'name'").value;
  const setup = readSetup(child(written, "setup"));
  const executables = byName(listAt(written, "executables"), "executable", (executable) => {
    checkKeys(executable, "an executable", ["label", "instances"]);
    const label = text(required(executable, "label", "an executable"), "'label'").value;
    return [label, listAt(executable, "instances").map(readInstance)];
  });
  return [name, { name, setup, executables }];
}

export function readEnvironments(components: Written | undefined): Map<string, Environment> {
  const own = byName(listAt(components, "environments"), "environment", readEnvironment);
  return new Map([...BUILT_IN.map((environment) => [environment.name, environment] as const), ...own]);
}

/** The environment of each stage of an action. */
export function readChoice(action: Written, known: Map<string, Environment>): (stage: Stage) => Environment {
  const written = child(action, "environments");
  const choices: [Scope, Written][] = Array.isArray(written?.value)
    ? oneOrMore(written).map((entry) => {
        checkKeys(entry, "an action's environment", ["scope", "environment"]);
        return [scopeAt(entry), required(entry, "environment", "an action's environment")];
      })
    : pairs(written, "'environments'").map(([scope, name]) => [scopeNamed(scope, locateKey(name)), name]);
  const chosen = new Map(
    choices.map(([scope, given]) => {
      if (isMap(given.value)) checkKeys(given, "an environment's choice", ["name"], ["*"]);
      const name = text(child(given, "name") ?? given, "an environment's name").value;
      const environment = known.get(name);
      if (!environment) throw unknown("there is no environment", name, known.keys(), locate(given));
      return [scope, environment];
    }),
  );
  return (stage) =>
    scopesOf(stage)
      .map((scope) => chosen.get(scope))
      .findLast(Boolean) ?? (known.get(DEFAULT) as Environment);
}

export function executableIn({ name, executables }: Environment, label: string, location: Location): Executable {
  const instances = executables.get(label);
  if (!instances) throw unknown(`the environment '${name}' has no executable`, label, executables.keys(), location);
  return { label, instances, location };
}

/** The command of the first instance that fits, with `<<num_cores>>` filled in. Throws a UserError. */
export function commandOf({ label, instances, location }: Executable, settings: ValueMap): string {
  const cores = Number(settings.get("num_cores"));
  const given = settings.get("parallel_mode");
  const mode = given === undefined ? undefined : pythonText(given).toLowerCase();
  const found = instances.find(
    (instance) => instance.fits(cores) && (mode === undefined || instance.parallelMode === mode),
  );
  if (found) return found.command.replaceAll("<<num_cores>>", String(cores));
  const wanted = `num_cores ${cores}${mode === undefined ? "" : ` and parallel_mode ${mode}`}`;
  throw userError(`the executable '${label}' has no instance for ${wanted}`, location);
}
