import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { isMap } from "../../core/json.js";
import { type Location, userError } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import { asNestingOrder, expandTypedSequence } from "../../sequences/sequence.js";
import type { Value } from "../../sequences/value.js";
import { type CommandFile, fileLabelled } from "./command-files.js";
import { typed } from "./document.js";
import { type Reference, readReference } from "./placeholders.js";
import {
  checkKeys,
  count,
  either,
  entryAt,
  existingFile,
  flagAt,
  listAt,
  mistake,
  oneOrMore,
  pairs,
  required,
  text,
  unknown,
  unsupported,
} from "./reading.js";
import { type Resources, readResources, type Scope, scopeNamed } from "./resources.js";
import { type Schema, schemaName } from "./schemas.js";

/** What a sequence sets: an input or a part of one, or with a `scope`, a resource. */
export interface Target extends Reference {
  /** In full, as in `inputs.p.a`. */
  path: string;
  scope?: Scope;
}

/** A sequence, or a repeat, which sets nothing. */
export interface Sweep {
  targets: Target[];
  /** For each step, a value for each target. */
  rows: Value[][];
  length: number;
  order: number;
  location: Location;
}

export interface Task {
  index: number;
  name: string;
  schema: Schema;
  inputs: { target: Target; value: Value }[];
  sweeps: Sweep[];
  /** Its `nesting_order`, by path. */
  orders: Map<string, number>;
  groups: string[];
  resources: Resources;
  /** Files of the project that stand in for generated ones, by label. */
  supplied: Map<string, { from: string; name: string }>;
  written: Written;
  location: Location;
}

export interface TaskSetting {
  schemas: Map<string, Schema>;
  files: Map<string, CommandFile>;
  resources: Resources;
  env: Environment;
  /** The workflow's seed, for random generators that have none. */
  seed(): string;
}

const KEYS = [
  ...["schema", "objective", "method", "implementation", "inputs", "input_sources", "input_files", "sequences"],
  ...["multi_path_sequences", "groups", "repeats", "nesting_order", "resources", "doc"],
];
const REFUSED = [
  ...["schemas", "element_sets", "output_labels", "env_preset", "environments", "sourceable_elem_iters"],
  ...["allow_non_coincident_task_sources", "condition"],
];

function schemaOf(written: Written, schemas: Map<string, Schema>): [Schema, Location] {
  checkKeys(written, "a task", KEYS, REFUSED);
  const given = either(written, "schema", "objective") ?? required(written, "schema", "a task");
  const [only, second] = oneOrMore(given);
  if (second) throw userError(`a second "schema" is not supported`, locate(second));
  const simple = typeof given.value === "string" && (child(written, "method") ?? child(written, "implementation"));
  const name = simple
    ? schemaName(written, child(written, "schema") ? "schema" : "objective")
    : text(only ?? given, "a schema's name").value;
  const schema = schemas.get(name);
  if (schema) return [schema, locate(given)];
  if (schemas.size > 0) throw unknown("there is no task schema", name, schemas.keys(), locate(given));
  throw mistake(`"${name}" is not supported: there are no built-in task schemas, and the template defines none`, given);
}

function inputTarget(dotted: string, schema: Schema, at: Location): Target {
  const reference = readReference(dotted, at);
  if (!schema.inputs.has(reference.name)) {
    throw unknown(`the schema '${schema.name}' has no input`, reference.name, schema.inputs.keys(), at);
  }
  return { ...reference, path: `inputs.${dotted}` };
}

function readTarget(full: string, schema: Schema, location: Location): Target {
  const [root = "", ...rest] = full.split(".");
  if (root === "inputs" && rest.length > 0) return inputTarget(rest.join("."), schema, location);
  if (root === "environments" || root === "env_preset") throw unsupported(root, location);
  const [scope = "", name, ...keys] = rest;
  if (root !== "resources" || name === undefined) {
    const hint = schema.inputs.has(root) ? ` Did you mean 'inputs.${full}'?` : "";
    throw userError(`the path '${full}' must be inputs.NAME or resources.SCOPE.KEY.${hint}`, location);
  }
  return { path: full, scope: scopeNamed(scope, location), name, keys, location };
}

function locateBelow(written: Written, keys: string[]): Location {
  const found = keys.reduce((at, key) => entryAt(at, key) ?? at, written);
  return found === written ? locate(written) : locateKey(found);
}

function readSequence(written: Written, kind: "single" | "multi", task: Task, setting: TaskSetting): Sweep {
  const label = child(written, "label");
  if (label) throw unsupported("label", locateKey(label));
  const { paths, rows, nestingOrder } = expandTypedSequence(typed(written), {
    kind,
    dir: path.dirname(written.source.file),
    seed: () => `${setting.seed()} ${task.name}`,
    locate: (keys) => locateBelow(written, keys),
    env: setting.env,
  });
  const places = oneOrMore(child(written, kind === "single" ? "path" : "paths"));
  const targets = paths.map((full, index) => readTarget(full, task.schema, locate(places[index] ?? written)));
  const order = paths.map((full) => task.orders.get(full)).find((given) => given !== undefined) ?? nestingOrder ?? 0;
  return { targets, rows, length: rows.length, order, location: targets[0]?.location ?? locate(written) };
}

function readRepeat(written: Written): Sweep {
  const repeat = { targets: [], rows: [], location: locate(written) };
  if (!isMap(written.value)) return { ...repeat, length: count(written, "'repeats'"), order: 0 };
  checkKeys(written, "a repeat", ["number", "nesting_order", "name", "generate_seed_sequence"], ["master_seed"]);
  if (flagAt(written, "generate_seed_sequence")) {
    throw unsupported("generate_seed_sequence", locateBelow(written, ["generate_seed_sequence"]));
  }
  const order = child(written, "nesting_order");
  const length = count(required(written, "number", "a repeat"), "'number'");
  return { ...repeat, length, order: order ? asNestingOrder(typed(order), locate(order)) : 0 };
}

function readGroup(written: Written): string {
  checkKeys(written, "a group", ["name"], ["where", "group_by_distinct"]);
  return text(required(written, "name", "a group"), "'name'").value;
}

function readSupplied(written: Written, files: TaskSetting["files"]): Task["supplied"] {
  return new Map(
    pairs(child(written, "input_files"), "'input_files'").map(([label, given]) => {
      const { name, pattern } = fileLabelled(files, label, locateKey(given));
      const from = existingFile(text(given, "a file's path").value, "input file", locate(given));
      return [label, { from, name: pattern ? path.basename(from) : name }];
    }),
  );
}

/** Everything that the task itself sets. */
export function targetsOf({ inputs, sweeps }: Task): Target[] {
  return [...inputs.map(({ target }) => target), ...sweeps.flatMap(({ targets }) => targets)];
}

function readTask(head: Pick<Task, "index" | "name" | "schema" | "written" | "location">, setting: TaskSetting): Task {
  const { written, schema } = head;
  const task: Task = {
    ...head,
    inputs: pairs(child(written, "inputs"), "'inputs'").map(([dotted, value]) => ({
      target: inputTarget(dotted, schema, locateKey(value)),
      value: typed(value),
    })),
    sweeps: [],
    orders: new Map(
      pairs(child(written, "nesting_order"), "a task's 'nesting_order'").map(([full, order]) => [
        readTarget(full, schema, locateKey(order)).path,
        asNestingOrder(typed(order), locate(order)),
      ]),
    ),
    groups: listAt(written, "groups").map(readGroup),
    resources: readResources(written, setting.resources),
    supplied: readSupplied(written, setting.files),
  };
  task.sweeps = [
    ...listAt(written, "sequences").map((sequence) => readSequence(sequence, "single", task, setting)),
    ...listAt(written, "multi_path_sequences").map((sequence) => readSequence(sequence, "multi", task, setting)),
    ...oneOrMore(child(written, "repeats")).map(readRepeat),
  ];
  const targets = targetsOf(task);
  const again = targets.find((target, index) => targets.findIndex((other) => other.path === target.path) < index);
  if (again) throw userError(`the task '${task.name}' sets '${again.path}' twice`, again.location);
  return task;
}

export function readTasks(list: Written[], setting: TaskSetting): Task[] {
  const heads = list.map((written) => {
    const [schema, location] = schemaOf(written, setting.schemas);
    return { written, schema, location };
  });
  const names = new Set<string>();
  return heads.map((head, index) => {
    const sharing = heads.filter(({ schema }) => schema === head.schema);
    const name = sharing.length > 1 ? `${head.schema.name}_${sharing.indexOf(head) + 1}` : head.schema.name;
    if (names.has(name)) throw userError(`two tasks would be named '${name}'`, head.location);
    names.add(name);
    return readTask({ ...head, index, name }, setting);
  });
}

/** The task that a name or a position stands for. */
export function taskNamed(tasks: Task[], word: string, at: Location): Task {
  const task = /^\d+$/.test(word) ? tasks[Number(word)] : tasks.find(({ name }) => name === word);
  if (task) return task;
  if (/^\d+$/.test(word)) throw userError(`there is no task ${word}: positions go from 0 to ${tasks.length - 1}`, at);
  const numbered = tasks.filter(({ schema }) => schema.name === word).map(({ name }) => name);
  if (numbered.length > 0) throw userError(`several tasks use '${word}', so they are ${numbered.join(", ")}`, at);
  const names = tasks.map(({ name }) => name);
  throw unknown("there is no task", word, names, at);
}
