import { Command, CommanderError } from "commander";
import { version } from "../core/install.js";
import { problemsOf, UserError } from "../core/problem.js";
import { addCacheCommand } from "./cache.js";
import { addGoCommand, splitVars } from "./go.js";
import { addInitCommand } from "./init/command.js";
import { addInspectCommands } from "./inspect/commands.js";
import { failOnLostOutput, printProblems, survivePipeErrors } from "./output.js";
import { addProjectFlags, logLevelOf } from "./project-flags.js";
import { addRunCommand } from "./run.js";

/**
 * Each declares its command with `program.command()`, and loads the code that does the work inside its action. An
 * action reads the project flags with `projectOptions(command)`, and fails by a UserError or `process.exitCode`.
 */
const COMMANDS: ((program: Command) => void)[] = [
  addInitCommand,
  addRunCommand,
  addGoCommand,
  addCacheCommand,
  addInspectCommands,
  // One line for each command.
];

const EPILOGUE = `
Start with 'dvflow init' in a folder of HDL, or 'dvflow run' beside a flow.yaml.
'dvflow COMMAND --help' lists a command's options.`;

function newProgram([first]: string[]): Command {
  const program = new Command("dvflow")
    .description("Runs DV Flow projects: only what changed, with each error on its line.")
    .version(version(), "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's help")
    .addHelpText("after", EPILOGUE)
    .enablePositionalOptions()
    .exitOverride();
  // Declaring the others takes a hundredth of a run with nothing to do.
  for (const add of first === "run" ? [addRunCommand] : COMMANDS) add(program);
  // Set last, so that the commands do not inherit it.
  program.showHelpAfterError("'dvflow run TASK' runs a task, and 'dvflow --help' lists the commands.");
  return addProjectFlags(program);
}

function statusAfter(error: unknown, debug: boolean): number {
  // Commander has already printed its message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  printProblems(problemsOf(error));
  if (error instanceof UserError) return error.status;
  if (debug && error instanceof Error) process.stderr.write(`${error.stack}\n`);
  return 1;
}

function hasWorkingDirectory(): boolean {
  try {
    return process.cwd() !== "";
  } catch {
    return false;
  }
}

export async function main(args: string[]): Promise<void> {
  survivePipeErrors();
  failOnLostOutput();
  if (!hasWorkingDirectory()) {
    process.stderr.write("error: the current directory has been removed. Enter it again, or another one\n");
    process.exitCode = 1;
    return;
  }
  let debug = false;
  try {
    const program = newProgram(args).hook("preAction", (_program, command) => {
      debug = logLevelOf(command) === "DEBUG";
    });
    await program.parseAsync(splitVars(args), { from: "user" });
  } catch (error) {
    process.exitCode = statusAfter(error, debug);
  }
}
