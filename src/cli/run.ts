import type { Command } from "commander";
import type { RunOptions } from "../run/options.js";
import { launch } from "./launch.js";
import { printProblems } from "./output.js";
import { projectOptions } from "./project-flags.js";
import { addRunFlags, addTaskArguments, applyRunFlags, type Presentation } from "./run-flags.js";

const EXAMPLES = `
A flow can add flags of its own, such as --tests, --views and --exclude.
--needs TASK gives the named tasks one more need.

Examples:
  dvflow run                       list the tasks
  dvflow run sim-run -D seed=7     run one, with a parameter
  dvflow run regress -k --report dvflow-report`;

async function explain(command: Command, task: string | undefined, options: RunOptions): Promise<void> {
  if (task === undefined || task.startsWith("-")) command.outputHelp();
  else await (await import("./inspect/show.js")).showSubject("task", task, { usage: true }, options);
}

async function list(options: RunOptions, { report, summaryFile, watch }: Presentation): Promise<void> {
  await (await import("./inspect/listing.js")).listTasks(options);
  if (report || summaryFile || watch || options.keepGoing || options.force || options.clean) {
    printProblems([{ severity: "warning", message: "no task was named, so nothing ran" }]);
  }
}

export function addRunCommand(program: Command): void {
  const command = program.command("run").description("run tasks, and what they need; with no task, list them");
  addRunFlags(addTaskArguments(command))
    .addHelpText("after", EXAMPLES)
    .helpOption(false)
    .option("-h, --help", "print this help; after a task's name, that task's own flags")
    .action(async () => {
      const options = projectOptions(command);
      const presentation = applyRunFlags(options, command);
      const words = options.source.kind === "flow" ? options.source.words : [];
      if (command.opts().help) await explain(command, words[0], options);
      else if (words.length > 0 || options.only || options.shard)
        process.exitCode = await launch(options, presentation);
      else await list(options, presentation);
    });
}
