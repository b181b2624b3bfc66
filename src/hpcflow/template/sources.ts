import { isMap } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import { child, locate, locateKey, type Written } from "../../flow/written.js";
import type { Value } from "../../sequences/value.js";
import { readReference } from "./placeholders.js";
import { checkKeys, mistake, oneOf, oneOrMore, pairs, required, text, unknown, unsupported } from "./reading.js";
import type { Parameter } from "./schemas.js";
import { type Task, targetsOf, taskNamed } from "./tasks.js";

export type Side = "input" | "output";

/** Where an input's value comes from, before the task's own values for its parts are laid over it. */
export type Source =
  | { kind: "local" }
  | { kind: "default"; value: Value }
  /** `gathers` takes one list from all of that task's elements. */
  | { kind: "task"; task: Task; side: Side; gathers: boolean };

/** For each task, the source of each input that it needs. */
export type Sources = Map<Task, Map<string, Source>>;

function givenLocally(task: Task, name: string, extent: "whole" | "any part"): boolean {
  return targetsOf(task).some(
    (target) => !target.scope && target.name === name && (extent === "any part" || target.keys.length === 0),
  );
}

function fromTask(task: Task, side: Side, { group }: Parameter): Source {
  return { kind: "task", task, side, gathers: group !== undefined };
}

function nearest(earlier: Task[], input: Parameter): Source | undefined {
  for (const task of earlier.toReversed()) {
    const { inputs, outputs } = task.schema;
    if (outputs.get(input.name)?.hidden === false) return fromTask(task, "output", input);
    if (inputs.get(input.name)?.hidden === false && givenLocally(task, input.name, "any part")) {
      return fromTask(task, "input", input);
    }
  }
  return undefined;
}

/** The words of `task.NAME.output`, from either form of a source. */
function wordsOf(written: Written): string[] {
  if (!isMap(written.value)) return text(written, "a source").value.split(".");
  checkKeys(
    written,
    "a source",
    ["source_type", "task_ref", "task_source_type"],
    ["where", "element_iters", "import*", "path"],
  );
  const type = oneOf(required(written, "source_type", "a source"), "source_type", [
    "local",
    "default",
    "task",
    "import",
  ]);
  if (type !== "task") return [type];
  const side = child(written, "task_source_type");
  const task = text(required(written, "task_ref", "a task source"), "'task_ref'").value;
  return [type, task, side ? text(side, "'task_source_type'").value : "output"];
}

function explicit(given: Written, task: Task, input: Parameter, tasks: Task[]): Source {
  const [written = given, second] = oneOrMore(given);
  if (second) throw userError(`a second source under "input_sources" is not supported`, locate(second));
  const words = wordsOf(written);
  const [type = "", name, sideWord = "output", extra] = words;
  const kind = type.toLowerCase();
  if (kind === "import") throw unsupported("import", locate(written));
  if (kind === "local" && name === undefined) {
    if (givenLocally(task, input.name, "whole")) return { kind };
    throw mistake(`the source of '${input.name}' is 'local', but the task '${task.name}' gives it no value`, written);
  }
  if (kind === "default" && name === undefined) {
    if (input.fallback !== undefined) return { kind, value: input.fallback };
    throw mistake(`the source of '${input.name}' is 'default', but it has no default_value`, written);
  }
  const side = sideWord.toLowerCase();
  if (kind !== "task" || name === undefined || extra !== undefined || (side !== "input" && side !== "output")) {
    const forms = "local, default, task.NAME, task.NAME.output or task.NAME.input";
    throw mistake(`the source '${words.join(".")}' must be ${forms}`, written);
  }
  const from = taskNamed(tasks, name, locate(written));
  if (from.index >= task.index) throw mistake(`'${from.name}' does not come before '${task.name}'`, written);
  const offered = side === "input" ? from.schema.inputs : from.schema.outputs;
  if (!offered.has(input.name)) {
    const hint = from.schema.inputs.has(input.name) ? `. For its input, write task.${name}.input` : "";
    throw mistake(`the task '${from.name}' has no ${side} '${input.name}'${hint}`, written);
  }
  return fromTask(from, side, input);
}

/** Whether only generators whose files the task supplies would read the input. */
function isSpared({ schema, supplied }: Task, name: string): boolean {
  const readers = schema.steps.filter(
    ({ reads, rules }) =>
      reads.some((read) => read.name === name) || rules.some(({ root, keys }) => root === "inputs" && keys[0] === name),
  );
  return readers.length > 0 && readers.every(({ generates }) => generates !== undefined && supplied.has(generates));
}

function implicit(task: Task, input: Parameter, tasks: Task[]): Source | undefined {
  if (givenLocally(task, input.name, "whole")) return { kind: "local" };
  const spared = isSpared(task, input.name);
  const earlier = spared ? undefined : nearest(tasks.slice(0, task.index), input);
  if (earlier) return earlier;
  if (input.fallback !== undefined) return { kind: "default", value: input.fallback };
  if (spared) return undefined;
  const own = givenLocally(task, input.name, "any part") ? "gives only parts of it" : "gives it none";
  const why = `the task ${own}, no earlier task offers it, and it has no default_value`;
  throw userError(`the input '${input.name}' of the task '${task.name}' has no value: ${why}`, task.location);
}

function hasGroup(task: Task, group: string, sources: Sources, seen = new Set<Task>()): boolean {
  if (seen.has(task)) return false;
  seen.add(task);
  return (
    task.groups.includes(group) ||
    [...(sources.get(task)?.values() ?? [])].some(
      (source) => source.kind === "task" && hasGroup(source.task, group, sources, seen),
    )
  );
}

export function chooseSources(tasks: Task[]): Sources {
  const sources: Sources = new Map();
  for (const task of tasks) {
    const { inputs, name: schema } = task.schema;
    const given = new Map(pairs(child(task.written, "input_sources"), "'input_sources'"));
    for (const [name, written] of given) {
      const at = locateKey(written);
      if (readReference(name, at).keys.length > 0) throw unsupported(name, at);
      if (!inputs.has(name)) throw unknown(`the schema '${schema}' has no input`, name, inputs.keys(), at);
    }
    const own = new Map<string, Source>();
    for (const input of inputs.values()) {
      const written = given.get(input.name);
      const source = written ? explicit(written, task, input, tasks) : implicit(task, input, tasks);
      if (source) own.set(input.name, source);
      if (source?.kind === "task" && input.group !== undefined && !hasGroup(source.task, input.group, sources)) {
        const where = `neither '${source.task.name}' nor a task that it reads from declares it under 'groups'`;
        throw userError(
          `'${input.name}' of '${task.name}' needs the group '${input.group}', but ${where}`,
          task.location,
        );
      }
    }
    sources.set(task, own);
  }
  return sources;
}
