/** hpcflow tells each run about itself in variables, which dvflow does not set. */
import type { Environment } from "../core/environment.js";
import type { Problem } from "../core/problem.js";
import { readScript } from "../engine/variables.js";
import type { Template } from "./template/template.js";

const READ = /\b(?:HPCFLOW|MATFLOW)_(?:RUN|TASK|ELEMENT|WK|JS|SUB|BLOCK)_\w+\b(?!:?[-=])/g;
/** In a script, or in a command as JSON writes it. */
const COMMENT = /(?:^|\\n)[ \t]*#.*?(?=$|\\n|(?<!\\)")/gm;
const LARGEST_SCRIPT = 1 << 20;

/** `echo NAME=$NAME` sets nothing. */
const isSet = (name: string, text: string): boolean => new RegExp(`${name}=(?!\\\\?"?\\$\\{?${name})`).test(text);

/** One warning for each schema that names any, since an empty seed or index seldom fails. */
export function unsetRunVariables({ tasks }: Template, env: Environment): Problem[] {
  return [...new Map(tasks.map((task) => [task.schema, task])).values()].flatMap(({ schema, location }) => {
    const scripts = schema.steps.flatMap((step) => step.scripts).map((file) => readScript(file, LARGEST_SCRIPT));
    const setups = schema.steps.flatMap(({ environment }) => environment.setup.map(({ text }) => text));
    const text = [schema.recipe, ...setups, ...scripts].join("\n").replace(COMMENT, "");
    const names = [...new Set(text.match(READ))].filter((name) => !(name in env) && !isSet(name, text));
    const message = `the schema '${schema.name}' reads ${names.join(", ")}, which dvflow does not set. Give it the value as an input`;
    return names.length > 0 ? [{ severity: "warning" as const, message, location }] : [];
  });
}
