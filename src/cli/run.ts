import type { Command } from "commander";
import { launch } from "./launch.js";
import { projectOptions } from "./project-flags.js";
import { addRunFlags, addTaskArguments, applyRunFlags } from "./run-flags.js";

const EXAMPLES = `
A flow can add flags of its own, such as --tests, --views and --exclude.

Examples:
  dvflow run                       list the tasks
  dvflow run sim-run -D seed=7     run one, with a parameter
  dvflow run regress -k --report dvflow-report`;

export function addRunCommand(program: Command): void {
  const command = program.command("run").description("run tasks, and what they need; with no task, list them");
  addRunFlags(addTaskArguments(command))
    .addHelpText("after", EXAMPLES)
    .action(async () => {
      const options = projectOptions(command);
      const presentation = applyRunFlags(options, command);
      process.exitCode = await launch(options, presentation);
    });
}
