import { UserError } from "../../core/problem.js";
import { encodeValue } from "../../sequences/value.js";
import type { Element } from "../elements.js";
import { commandOf } from "../template/environments.js";
import { settingsOf } from "../template/resources.js";
import type { Rule } from "../template/rules.js";
import type { Step } from "../template/steps.js";
import { subjectOf } from "./state.js";

/** What an element takes from its environments, its resources and the project. */
export interface Needs {
  /** The setup of each environment and the command of each executable. */
  shell: string;
  /** What its rules see of its resources and supplied files. */
  settings: string;
  files: string[];
}

function isFixed({ root }: Rule): boolean {
  return root === "resources" || root === "input_files";
}

function commandsOf(step: Step, element: Element): string[] {
  try {
    return step.executables.map((executable) => commandOf(executable, settingsOf(element.resources, step.stage)));
  } catch (error) {
    // Only the run can tell whether a step that depends on values is reached.
    if (error instanceof UserError && !step.rules.every(isFixed)) return [];
    throw error;
  }
}

/** Throws a UserError when a step that is sure to run has no executable to fit. */
export function needsOf(element: Element): Needs {
  const { schema, supplied } = element.task;
  const values = { element, inputs: new Map(), outputs: new Map() };
  const shell = new Set<string>();
  const settings = new Set([...supplied].map(([label, { name }]) => `${label} as ${name}`));
  const files = new Set([...supplied.values()].map(({ from }) => from));
  for (const step of schema.steps) {
    const fixed = step.rules.filter(isFixed).map((rule) => {
      const stage = schema.actions.some(({ rules }) => rules.includes(rule)) ? "main" : step.stage;
      return { rule, value: subjectOf(values, stage)(rule) };
    });
    for (const { rule, value } of fixed)
      settings.add(`${step.stage} ${rule.keys.join(".")}=${encodeValue(value ?? null)}`);
    if (step.generates !== undefined && supplied.has(step.generates)) continue;
    if (!fixed.every(({ rule, value }) => rule.holds(value))) continue;
    const { name, setup } = step.environment;
    const commands = commandsOf(step, element);
    shell.add(
      [`# ${name}, ${step.executables.map(({ label }) => label)}`, ...setup.map(({ text }) => text), ...commands].join(
        "\n",
      ),
    );
    // Each entry of a list must pass, and of a block only the last line.
    if (setup.length > 1) shell.add(`# ${name} in entries of ${setup.map(({ text }) => text.length)}`);
    for (const script of step.scripts) files.add(script);
  }
  return { shell: [...shell].join("\n"), settings: [...settings].join("\n"), files: [...files] };
}
