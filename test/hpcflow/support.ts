import { project } from "../support/project";

export const GO = ["go", "w.yaml"];

const indent = (text) => text.trim().replace(/^/gm, "  ");

/** A template from the YAML lists of its schemas and tasks, other components, and other top-level keys. */
export function template(schemas, tasks, { components = "", top = "" } = {}) {
  return `template_components:\n  task_schemas:\n${indent(schemas)}\n${indent(components)}\ntasks:\n${tasks.trim()}\n${top.trim()}\n`;
}

/** A schema with one command, which may capture one output: `schema("add", "a b", "echo …", "int:c")`. */
export function schema(name, inputs, command, output) {
  const [cast, made] = output?.split(":") ?? [];
  const parameters = (names) => JSON.stringify(names.map((parameter) => ({ parameter })));
  const run = {
    command: command?.replace(/@([\w.]+)/g, "<<parameter:$1>>"),
    stdout: made && `<<${cast}(parameter:${made})>>`,
  };
  return `- objective: ${name}
  inputs: ${parameters(inputs.split(" ").filter(Boolean))}
  outputs: ${parameters(made ? [made] : [])}
  actions: ${JSON.stringify(command ? [{ commands: [run] }] : [])}
`;
}

/** A project whose template is `w.yaml`. */
export function workflow(text, files = {}) {
  const p = project({ "w.yaml": text, ...files });
  const elements = (task) => p.json("rundir/w/results.json").tasks.at(task).elements;
  return {
    ...p,
    inputs: (task = -1) => elements(task).map(({ inputs }) => inputs),
    outputs: (task = -1) => elements(task).map(({ outputs }) => outputs),
    edit: (from, to) => p.write({ "w.yaml": p.read("w.yaml").replace(from, to) }),
  };
}
