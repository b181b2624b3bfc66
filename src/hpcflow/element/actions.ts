import fs from "node:fs";
import path from "node:path";
import { userError } from "../../core/problem.js";
import type { Value } from "../../sequences/value.js";
import type { Action, Command, Generator, Parser } from "../template/actions.js";
import { stepsOf } from "../template/steps.js";
import { commandLine } from "./commands.js";
import { cleanUp, copyInto, existing, save } from "./files.js";
import { pythonLine } from "./programs.js";
import { scriptLine } from "./script.js";
import { runShell } from "./shell.js";
import { applies, readAll, type State } from "./state.js";

async function generate(generator: Generator, state: State): Promise<void> {
  const { target, environment, location } = generator;
  const file = path.join(state.context.dir, target.name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const call = { values: readAll(state, generator.inputs), paths: new Map([["path", file]]), returns: false };
  const line = pythonLine(generator, "input_file_generator", state, call, () => save([target], state, location));
  await runShell([line], environment, state);
}

async function parse(parser: Parser, state: State): Promise<void> {
  const { environment, location } = parser;
  const paths = parser.from.map((file): [string, Value] => {
    const found = existing(file, state, location).map((name) => path.join(state.context.dir, name));
    return [file.label, file.pattern ? found : (found[0] ?? null)];
  });
  // They are saved first, since they are most wanted when the parser cannot read them.
  save(parser.save, state, location);
  const call = { values: readAll(state, [...parser.inputs, ...parser.outputs]), paths: new Map(paths), returns: true };
  const line = pythonLine(parser, "output_file_parser", state, call, (answer) => {
    state.outputs.set(parser.output, answer.get("result") ?? null);
  });
  await runShell([line], environment, state);
}

/** All the scripts of one shell are copied into the working directory before it starts. */
function refuseNamesakes(commands: Command[], action: Action): void {
  const files = new Map<string, string>();
  for (const file of stepsOf({ ...action, commands, generators: [], parsers: [] }).flatMap(({ scripts }) => scripts)) {
    const other = files.get(path.basename(file)) ?? file;
    if (other !== file) {
      throw userError(
        `${other} and ${file} would be copied to one name. Give each an action of its own`,
        action.location,
      );
    }
    files.set(path.basename(file), file);
  }
}

async function runAction(action: Action, index: number, state: State): Promise<void> {
  for (const generator of action.generators) {
    if (state.element.task.supplied.has(generator.target.label)) continue;
    if (applies(generator.rules, state, "input_file_generator")) await generate(generator, state);
  }

  const commands = action.commands.filter(({ rules }) => applies(rules, state, "main"));
  refuseNamesakes(commands, action);
  const lines = commands.map((command, position) => commandLine(command, position, state));
  if (action.script) lines.push(await scriptLine(action.script, index, state));
  await runShell(lines, action.environment, state);

  const spent = [...action.cleanUp];
  for (const parser of action.parsers) {
    if (!applies(parser.rules, state, "output_file_parser")) continue;
    await parse(parser, state);
    spent.push(...parser.cleanUp);
  }
  save(action.save, state, action.location);
  cleanUp(spent, state);
}

/** Runs an element's actions in its empty working directory. Throws a UserError. */
export async function runActions(state: State): Promise<void> {
  const { supplied, schema } = state.element.task;
  for (const { from, name } of supplied.values()) copyInto(state.context.dir, name, from);
  for (const [index, action] of schema.actions.entries()) {
    if (applies(action.rules, state, "main")) await runAction(action, index, state);
  }
  for (const [name, { message, location }] of state.owed) {
    if (!state.outputs.has(name)) throw userError(message, location);
  }
}
