import path from "node:path";
import { type Location, userError } from "../../core/problem.js";
import { child, locate, type Written } from "../../flow/written.js";
import { encodeValue, type Value } from "../../sequences/value.js";
import { type Action, isPython, readAction, type Script, type Surroundings } from "./actions.js";
import { typed } from "./document.js";
import {
  byName,
  checkKeys,
  entryAt,
  identifier,
  listAt,
  oneOf,
  optionalText,
  required,
  unknown,
  unsupported,
} from "./reading.js";
import { checkRule } from "./rules.js";
import { type Step, stepsOf } from "./steps.js";

export interface Parameter {
  name: string;
  /** Its `default_value`, which may be null. */
  fallback?: Value;
  group?: string;
  /** Later tasks do not see it. */
  hidden: boolean;
  location: Location;
}

export interface Schema {
  name: string;
  inputs: Map<string, Parameter>;
  outputs: Map<string, Parameter>;
  actions: Action[];
  steps: Step[];
  /** The actions as they were written, less layout and comments, with the names of the files that they use. */
  recipe: string;
}

type Components = Pick<Surroundings, "files" | "environments">;

function readParameter(written: Written, side: "input" | "output"): [string, Parameter] {
  const what = `a schema's ${side}`;
  const keys = ["parameter", "propagation_mode", "doc", ...(side === "input" ? ["default_value", "group"] : [])];
  checkKeys(written, what, keys, ["multiple", "labels", "allow_failed_dependencies"]);
  const given = required(written, "parameter", what);
  if (typeof given.value === "string" && given.value.includes("[")) throw unsupported(given.value, locate(given));
  const name = identifier(given, "a parameter");
  const [fallback, mode] = [entryAt(written, "default_value"), child(written, "propagation_mode")];
  return [
    name,
    {
      name,
      fallback: fallback && typed(fallback),
      group: optionalText(written, "group")?.value,
      hidden: mode !== undefined && oneOf(mode, "propagation_mode", ["implicit", "explicit", "never"]) === "never",
      location: locate(given),
    },
  ];
}

function checkScript({ file, inputs, outputs }: Script): void {
  const direct = [...inputs, ...outputs].find(({ format }) => format === "direct");
  if (direct && !isPython(file)) {
    throw userError(`'direct' data needs Python, and ${path.basename(file)} is not. Use json or hdf5`, direct.location);
  }
  const part = outputs.find(({ keys }) => keys.length > 0);
  if (part) throw userError(`a script gives the whole of '${part.name}', and not a part`, part.location);
  const passed = inputs.map(({ name, keys }) => keys.at(-1) ?? name);
  const clash = inputs.find((_, index) => passed.indexOf(passed[index] ?? "") !== index);
  if (clash) throw userError(`two inputs would reach the script as '${passed[inputs.indexOf(clash)]}'`, clash.location);
}

/** Checks that each step reads only what is known by then, and that each output has a step that makes it. */
function checkDataflow({ name: schema, inputs, outputs, actions, steps }: Schema, labels: string[]): void {
  const made = steps.flatMap((step) => step.makes);
  const known = new Set(inputs.keys());
  for (const action of actions) {
    if (action.script) checkScript(action.script);
    // The commands and the script are one shell, which is written before any of them has run.
    const pending = new Set<string>();
    for (const step of stepsOf(action)) {
      if (step.stage === "output_file_parser") for (const name of pending) known.add(name);
      for (const rule of step.rules)
        checkRule(rule, { inputs: [...inputs.keys()], outputs: made, input_files: labels });
      for (const { name, location } of step.reads.filter((read) => !known.has(read.name))) {
        if (!made.includes(name)) throw unknown(`the schema '${schema}' has no parameter`, name, known, location);
        throw userError(`'${name}' has no value yet: only later actions see what an action produces`, location);
      }
      for (const name of step.makes) pending.add(name);
    }
    for (const name of pending) known.add(name);
  }
  for (const { name, location } of outputs.values()) {
    if (!made.includes(name)) throw userError(`no action of '${schema}' produces its output '${name}'`, location);
  }
}

function readSchema(written: Written, components: Components): [string, Schema] {
  const keys = ["objective", "method", "implementation", "inputs", "outputs", "actions", "doc", "web_doc"];
  const refused = ["parameter_class_modules", "environment_presets", "version", "save_files"];
  checkKeys(written, "a task schema", [...keys, "disable_array_outputs"], refused);
  required(written, "objective", "a task schema");
  const name = schemaName(written, "objective");
  const inputs = byName(listAt(written, "inputs"), "input", (input) => readParameter(input, "input"));
  const outputs = byName(listAt(written, "outputs"), "output", (output) => readParameter(output, "output"));
  const around = { ...components, inputs: [...inputs.keys()], outputs: [...outputs.keys()] };
  const listed = listAt(written, "actions");
  const actions = listed.map((action) => readAction(action, around));

  const text = encodeValue(listed.map((action) => withoutDoc(typed(action))));
  const files = [...components.files.values()].filter(({ label }) => text.includes(label));
  const names = files.map(({ label, name, pattern }) => [label, name, pattern !== undefined]);
  const recipe = `${text}\n${JSON.stringify([names, around.outputs])}`;
  const schema = { name, inputs, outputs, actions, steps: actions.flatMap(stepsOf), recipe };
  checkDataflow(schema, [...components.files.keys()]);
  return [name, schema];
}

function withoutDoc(action: Value): Value {
  return action instanceof Map ? new Map([...action].filter(([key]) => key !== "doc")) : action;
}

/** The objective under `key`, the method and the implementation, joined. */
export function schemaName(owner: Written, key: string): string {
  return [key, "method", "implementation"]
    .flatMap((part) => {
      const given = child(owner, part);
      return given ? identifier(given, `'${part}'`) : [];
    })
    .join("_");
}

export function readSchemas(list: Written[], components: Components): Map<string, Schema> {
  return byName(list, "task schema", (schema) => readSchema(schema, components));
}
