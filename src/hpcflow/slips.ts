/** What a template may say, but seldom means. */
import { didYouMean, type Location, type Problem } from "../core/problem.js";
import type { Action } from "./template/actions.js";
import type { Schema } from "./template/schemas.js";
import { stepsOf } from "./template/steps.js";
import type { Template } from "./template/template.js";

const KINDS = ["parameter", "executable", "file", "script"];
const PLACEHOLDER = /<<(\w+):[^\s<>]+>>/g;

const warning = (message: string, location: Location): Problem => ({ severity: "warning", message, location });

/** The rules of an action's commands are all tested before the first of them runs. */
function earlyRules({ actions }: Schema): Problem[] {
  const known = new Set<string>();
  return actions.flatMap((action) => {
    const steps = stepsOf(action);
    const captured = new Set<string>();
    const problems = steps.flatMap(({ stage, rules, makes }) => {
      const early = rules.filter(
        (rule) =>
          stage === "main" &&
          rule.root === "outputs" &&
          !action.rules.includes(rule) &&
          captured.has(rule.keys[0] ?? ""),
      );
      for (const name of makes) if (!known.has(name)) captured.add(name);
      return early.map(({ keys, location }) =>
        warning(
          `this rule never sees '${keys[0]}', which its own action produces. Move the command to a later action`,
          location,
        ),
      );
    });
    for (const name of captured) known.add(name);
    return problems;
  });
}

function misspeltPlaceholders({ commands }: Action): Problem[] {
  return commands.flatMap(({ pieces, location }) =>
    pieces
      .flatMap((piece) => (typeof piece === "string" ? [...piece.matchAll(PLACEHOLDER)] : []))
      .flatMap(([whole, kind = ""]) => {
        const hint = didYouMean(kind, KINDS);
        return hint ? warning(`${whole} is no placeholder, and stays as text.${hint}`, location) : [];
      }),
  );
}

function placeholdersInEnvironments({ steps }: Schema): Problem[] {
  const texts = steps.flatMap(({ environment, executables }) => [
    ...environment.setup,
    ...executables.flatMap(({ instances, location }) => instances.map(({ command }) => ({ text: command, location }))),
  ]);
  return texts.flatMap(({ text, location }) =>
    [...text.matchAll(PLACEHOLDER)]
      .filter(([, kind = ""]) => KINDS.includes(kind))
      .map(([whole]) => warning(`${whole} stays as text in an environment: only an action fills it in`, location)),
  );
}

export function slipsOf({ tasks }: Template): Problem[] {
  const all = [...new Set(tasks.map(({ schema }) => schema))].flatMap((schema) => [
    ...earlyRules(schema),
    ...schema.actions.flatMap(misspeltPlaceholders),
    ...placeholdersInEnvironments(schema),
  ]);
  // Many steps share an environment.
  return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
}
