import type { Action, Command, Program } from "./actions.js";
import type { Environment, Executable } from "./environments.js";
import type { Reference } from "./placeholders.js";
import type { Stage } from "./resources.js";
import type { Rule } from "./rules.js";

/** A generator, command, script or parser, as far as checks and fingerprints care. */
export interface Step {
  stage: Stage;
  environment: Environment;
  /** Its action's and its own. */
  rules: Rule[];
  reads: Reference[];
  makes: string[];
  executables: Executable[];
  scripts: string[];
  /** The label of the file that a generator writes. */
  generates?: string;
}

function commandStep(command: Command, action: Action): Step {
  const streams = [command.stdout, command.stderr];
  const named = streams.flatMap((stream) => (stream?.kind === "file" ? stream.name : []));
  const pieces = [...command.pieces, ...named].filter((piece) => typeof piece !== "string");
  return {
    stage: "main",
    environment: action.environment,
    rules: [...action.rules, ...command.rules],
    reads: pieces.flatMap((piece) => (piece.kind === "parameter" ? piece.reference : [])),
    makes: streams.flatMap((stream) => (stream?.kind === "capture" ? stream.name : [])),
    executables: pieces.flatMap((piece) => (piece.kind === "executable" ? piece.executable : [])),
    scripts: pieces.flatMap((piece) => (piece.kind === "script" ? piece.file : [])),
  };
}

/** An action's steps, in the order in which they run. */
export function stepsOf(action: Action): Step[] {
  const step = (stage: Stage, program: Program & { rules?: Rule[] }, reads: Reference[], makes: string[]): Step => ({
    stage,
    environment: program.environment,
    rules: [...action.rules, ...(program.rules ?? [])],
    reads,
    makes,
    executables: [program.executable],
    scripts: [program.file],
  });
  const { generators, commands, script, parsers } = action;
  const fromScript = script?.outputs.map(({ name }) => name) ?? [];
  return [
    ...generators.map((each) => ({
      ...step("input_file_generator", each, each.inputs, []),
      generates: each.target.label,
    })),
    ...commands.map((command) => commandStep(command, action)),
    ...(script ? [step("main", script, script.inputs, fromScript)] : []),
    ...parsers.map((each) => step("output_file_parser", each, [...each.inputs, ...each.outputs], [each.output])),
  ];
}
