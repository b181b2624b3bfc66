import { isMap } from "../../core/json.js";
import type { Location } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import { type CommandFile, fileLabelled } from "./command-files.js";
import { type Environment, type Executable, executableIn, PYTHON, readChoice } from "./environments.js";
import {
  type Piece,
  type Reference,
  readPieces,
  readReference,
  readScriptFile,
  readStream,
  type Stream,
} from "./placeholders.js";
import { checkKeys, flagAt, listAt, mistake, oneOf, optionalText, pairs, required, text } from "./reading.js";
import { type Rule, readRules } from "./rules.js";

const FORMATS = ["direct", "json", "hdf5"] as const;
export type Format = (typeof FORMATS)[number];

/** A parameter that goes to or comes from a script. */
export interface Datum extends Reference {
  format: Format;
  /** It was not named, but is covered by `*` or by one format for all. */
  implied: boolean;
}

export interface Command {
  pieces: Piece[];
  stdout?: Stream;
  stderr?: Stream;
  rules: Rule[];
  location: Location;
}

/** A file of the project and what starts it. */
export interface Program {
  file: string;
  executable: Executable;
  environment: Environment;
  location: Location;
}

export interface Script extends Program {
  inputs: Datum[];
  outputs: Datum[];
  /** Whether each data file's path follows an option that says what it is. */
  useOptions: boolean;
}

export interface Generator extends Program {
  target: CommandFile;
  inputs: Reference[];
  rules: Rule[];
}

export interface Parser extends Program {
  output: string;
  from: CommandFile[];
  inputs: Reference[];
  outputs: Reference[];
  save: CommandFile[];
  cleanUp: CommandFile[];
  rules: Rule[];
}

export interface Action {
  rules: Rule[];
  generators: Generator[];
  /** That of the commands and the script. */
  environment: Environment;
  commands: Command[];
  script?: Script;
  parsers: Parser[];
  save: CommandFile[];
  cleanUp: CommandFile[];
  location: Location;
}

/** What an action can name. */
export interface Surroundings {
  files: Map<string, CommandFile>;
  environments: Map<string, Environment>;
  inputs: string[];
  outputs: string[];
}

const ACTION_KEYS = [
  ...["commands", "script", "script_exe", "script_data_in", "script_data_out", "script_data_files_use_opt"],
  ...["environments", "input_file_generators", "output_file_parsers", "save_files", "clean_up", "rules"],
  ...["requires_dir", "abortable", "doc"],
];
const SCRIPT_REFUSED = ["script_pass_*", "jinja_template*"];

export function isPython(file: string): boolean {
  return file.endsWith(".py");
}

function labelled(written: Written, files: Surroundings["files"]): CommandFile {
  return fileLabelled(files, text(written, "a file's label").value, locate(written));
}

function filesAt(owner: Written, key: string, files: Surroundings["files"]): CommandFile[] {
  return listAt(owner, key).map((label) => labelled(label, files));
}

function referencesAt(owner: Written, key: string): Reference[] {
  return listAt(owner, key).map((name) => readReference(text(name, "a parameter's name").value, locate(name)));
}

function readCommand(written: Written, files: Surroundings["files"], environment: Environment): Command {
  const refused = ["stdin", "executable", "arguments", "variables"];
  checkKeys(written, "a command", ["command", "stdout", "stderr", "rules"], refused);
  const command = text(required(written, "command", "a command"), "'command'");
  const [stdout, stderr] = ["stdout", "stderr"].map((key) => {
    const stream = optionalText(written, key);
    return stream && readStream(stream, files, environment);
  });
  const pieces = readPieces(command, files, environment);
  return { pieces, stdout, stderr, rules: readRules(written), location: locate(command) };
}

function readFormat(written: Written): Format {
  if (!isMap(written.value)) return oneOf(written, "data format", FORMATS);
  checkKeys(written, "a data format", ["format"], ["all_iterations"]);
  return oneOf(required(written, "format", "a data format"), "data format", FORMATS);
}

function readData(written: Written | undefined, side: "inputs" | "outputs", all: string[]): Datum[] {
  if (!written) return [];
  const oneForAll = !isMap(written.value) || (typeof written.value.format === "string" && !all.includes("format"));
  const given: [string, Written][] = oneForAll ? [["*", written]] : pairs(written, "a script's data");
  const named = given
    .filter(([key]) => key !== "*")
    .map(([key, format]): Datum => {
      const dotted = key.startsWith(`${side}.`) && !all.includes(side) ? key.slice(side.length + 1) : key;
      return { ...readReference(dotted, locateKey(format)), format: readFormat(format), implied: false };
    });
  const rest = given.find(([key]) => key === "*")?.[1];
  if (!rest) return named;
  const shared = { keys: [], location: locate(rest), format: readFormat(rest), implied: true };
  const others = all.filter((name) => !named.some((datum) => datum.name === name));
  return [...named, ...others.map((name) => ({ name, ...shared }))];
}

function readProgram(owner: Written, what: string, environment: Environment): Program {
  const script = text(required(owner, "script", what), "'script'");
  const file = readScriptFile(script);
  const label = optionalText(owner, "script_exe");
  if (!label && !isPython(file)) {
    const remedy = what === "an action" ? "needs 'script_exe', the label of its executable" : `cannot serve ${what}`;
    throw mistake(`a script that is not Python ${remedy}`, script);
  }
  const executable = executableIn(environment, label?.value ?? PYTHON, locate(label ?? script));
  return { file, executable, environment, location: locate(script) };
}

function readScript(action: Written, around: Surroundings, environment: Environment): Script | undefined {
  if (!child(action, "script")) {
    const stray = ["script_exe", "script_data_in", "script_data_out"].find((key) => child(action, key));
    if (stray) throw mistake(`an action with '${stray}' needs 'script'`, required(action, stray, "an action"));
    return undefined;
  }
  const program = readProgram(action, "an action", environment);
  const inputs = readData(child(action, "script_data_in"), "inputs", around.inputs);
  const outputs = readData(child(action, "script_data_out"), "outputs", around.outputs);
  return { ...program, inputs, outputs, useOptions: flagAt(action, "script_data_files_use_opt") };
}

function readGenerator(written: Written, files: Surroundings["files"], environment: Environment): Generator {
  const what = "an input file generator";
  const keys = ["input_file", "from_inputs", "script", "rules", "requires_dir", "abortable"];
  checkKeys(written, what, keys, SCRIPT_REFUSED);
  const label = required(written, "input_file", what);
  const target = labelled(label, files);
  if (target.pattern) throw mistake(`'${target.label}' is a pattern, so it names no one file to write`, label);
  const inputs = referencesAt(written, "from_inputs");
  return { ...readProgram(written, what, environment), target, inputs, rules: readRules(written) };
}

function readParser(output: string, written: Written, files: Surroundings["files"], environment: Environment): Parser {
  const what = "an output file parser";
  const keys = ["from_files", "script", "inputs", "outputs", "save_files", "clean_up", "rules"];
  checkKeys(written, what, [...keys, "requires_dir", "abortable"], [...SCRIPT_REFUSED, "options", "generates_files"]);
  const from = filesAt(written, "from_files", files);
  const saving = child(written, "save_files")?.value ?? true;
  return {
    ...readProgram(written, what, environment),
    output,
    from,
    inputs: referencesAt(written, "inputs"),
    outputs: referencesAt(written, "outputs"),
    save: saving === true ? from : saving === false ? [] : filesAt(written, "save_files", files),
    cleanUp: filesAt(written, "clean_up", files),
    rules: readRules(written),
  };
}

export function readAction(written: Written, around: Surroundings): Action {
  checkKeys(written, "an action", ACTION_KEYS, [...SCRIPT_REFUSED, "program*", "data_files_use_opt"]);
  const { files } = around;
  const environmentOf = readChoice(written, around.environments);
  const environment = environmentOf("main");
  return {
    rules: readRules(written),
    generators: listAt(written, "input_file_generators").map((generator) =>
      readGenerator(generator, files, environmentOf("input_file_generator")),
    ),
    environment,
    commands: listAt(written, "commands").map((command) => readCommand(command, files, environment)),
    script: readScript(written, around, environment),
    parsers: pairs(child(written, "output_file_parsers"), "'output_file_parsers'").map(([output, parser]) =>
      readParser(output, parser, files, environmentOf("output_file_parser")),
    ),
    save: filesAt(written, "save_files", files),
    cleanUp: filesAt(written, "clean_up", files),
    location: locate(written),
  };
}
