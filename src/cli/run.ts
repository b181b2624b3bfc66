import type { Command } from "commander";
import { launch } from "./launch.js";
import { projectOptions } from "./project-flags.js";
import { addRunFlags, addTaskArguments, applyRunFlags } from "./run-flags.js";

const EXAMPLES = `
A flow can add flags of its own, such as --tests, --views and --exclude.
--needs TASK gives the named tasks one more need.

Examples:
  dvflow run                       list the tasks
  dvflow run sim-run -D seed=7     run one, with a parameter
  dvflow run regress -k --report dvflow-report`;

export function addRunCommand(program: Command): void {
  const command = program.command("run").description("run tasks, and what they need; with no task, list them");
  addRunFlags(addTaskArguments(command))
    .addHelpText("after", EXAMPLES)
    .helpOption(false)
    .option("-h, --help", "print this help, with the flags that the flow adds for the tasks named")
    .action(async ({ help }: { help?: boolean }) => {
      const options = projectOptions(command);
      const presentation = applyRunFlags(options, command);
      const words = options.source.kind === "flow" ? options.source.words : [];
      if (help) {
        command.outputHelp();
        await (await import("./offers.js")).listFlags(options, words);
      } else if (words.length === 0 && !options.only && options.shard === undefined) {
        await (await import("./offers.js")).listTasks(options);
      } else {
        process.exitCode = await launch(options, presentation);
      }
    });
}
