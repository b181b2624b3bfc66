import path from "node:path";
import type { Command } from "commander";
import { usageError } from "../core/problem.js";
import { launch } from "./launch.js";
import { projectOptions } from "./project-flags.js";
import { addRunFlags, applyRunFlags } from "./run-flags.js";

const VAR = "--var";

/** Commander has no flag with exactly two values, so `--var N VALUE` becomes `--var=N --var=VALUE` before it parses. */
export function splitVars(args: string[]): string[] {
  const at = args.indexOf(VAR);
  // After `run`, `go` is a task, and `--var` may be a flag of its flow.
  if (at < 0 || args.slice(0, at).find((word) => word === "go" || word === "run") !== "go") return args;
  const [name, value] = args.slice(at + 1);
  if (name === undefined || value === undefined) throw usageError(`${VAR} needs a name and a value`);
  return splitVars(args.toSpliced(at, 3, `${VAR}=${name}`, `${VAR}=${value}`));
}

function varsOf(words: string[]): Record<string, string> {
  if (words.length % 2 !== 0) throw usageError(`${VAR} needs a name and a value, as two words`);
  return Object.fromEntries(words.flatMap((name, i) => (i % 2 === 0 ? [[name, words[i + 1] ?? ""]] : [])));
}

export function addGoCommand(program: Command): void {
  const command = program
    .command("go")
    .description("run an hpcflow workflow template")
    .argument("<file>", "the template, in YAML or JSON")
    .option(`${VAR} <name value>`, "fill in <<var:name>>", (word, earlier: string[] = []) => [...earlier, word]);
  addRunFlags(command).action(async (file: string, flags: { var?: string[] }) => {
    const options = projectOptions(command);
    options.source = { kind: "template", file: path.resolve(options.cwd, file), vars: varsOf(flags.var ?? []) };
    const presentation = applyRunFlags(options, command);
    process.exitCode = await launch(options, presentation);
  });
}
