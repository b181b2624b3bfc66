import { Argument, type Command, InvalidArgumentError, Option } from "commander";
import { choice, projectOptions } from "../project-flags.js";
import type { Search } from "./search.js";

import type { SubjectName } from "./show.js";

const JSON_HELP = "print JSON";

function searchable(command: Command): Command {
  return command
    .option("--search <text>", "only those with this in their name or description, in any case")
    .option("--regex <pattern>", "only those whose name or description matches")
    .option("--tag <type[:field=value]>", "only those with this tag");
}

function depth(text: string): number {
  if (!/^(\d+|-1)$/.test(text)) throw new InvalidArgumentError("It must be a number of levels, or -1 for all.");
  return Number(text);
}

function addShowCommand(program: Command): void {
  const show = program.command("show").description("list and describe tasks, types, tags and packages");
  const subject = (usage: string, description: string) =>
    show
      .command(usage)
      .description(description)
      .option("--json", JSON_HELP)
      .option("-v, --verbose", "print more of each")
      .action(async function (this: Command) {
        const { showSubject } = await import("./show.js");
        await showSubject(this.name() as SubjectName, this.args[0] ?? "", this.opts<Search>(), projectOptions(this));
      });

  searchable(subject("tasks", "list tasks"))
    .option("--package <name>", "only those of this package")
    .addOption(choice("--scope <scope>", "only those with this scope", ["root", "export", "local"]))
    .option("--produces <key=value,...>", "only those that declare such a product");
  subject("task <name>", "describe a task, with its parameters")
    .option("--needs [depth]", "also show what it needs, and what those need", depth)
    .option("--usage", "show how to run it, with its own flags");
  searchable(subject("types", "list the types of data items"))
    .option("--package <name>", "only those of this package")
    .option("--tags-only", "only those that derive from std.Tag")
    .option("--data-items-only", "only those that derive from std.DataItem");
  searchable(subject("tags", "list tag types, with how often each is used"));
  searchable(subject("skills", "list the tasks and types that are skills for agents"));
  searchable(subject("packages", "list the project's packages and the built-in ones"));
  subject("package <name>", "describe a package");
  subject("project", "describe the root package")
    // dfm leaves these two lists out unless asked.
    .addOption(new Option("--imports").hideHelp())
    .addOption(new Option("--configs").hideHelp());
}

export function addInspectCommands(program: Command): void {
  addShowCommand(program);

  program
    .command("graph")
    .description("draw what tasks depend on, as DOT or Mermaid")
    .argument("[task...]", "by default the root tasks")
    .addOption(choice("-f, --format <format>", "dot (the default) or mermaid", ["dot", "mermaid"]))
    .option("-o, --output <file>", "write it there")
    .option("--show-params", "put each task's parameters in its label")
    .option("--json", "wrap it in JSON between two marker lines, for editors")
    .allowUnknownOption()
    .action(async (words: string[], flags, command: Command) => {
      await (await import("./graph.js")).printGraph(words, flags, projectOptions(command));
    });

  program
    .command("validate")
    .description("check the flow for mistakes, and run nothing")
    .argument("[file]", "the flow file (default: the nearest one upwards)")
    .option("--json", JSON_HELP)
    .action(async (file: string | undefined, flags: { json?: boolean }, command: Command) => {
      const options = projectOptions(command);
      const { validate } = await import("./validate.js");
      process.exitCode = await validate({ ...options, root: file ?? options.root }, flags.json === true);
    });

  program
    .command("completion")
    .description("print the script that completes task names in a shell")
    .addArgument(new Argument("<shell>").choices(["bash", "zsh", "fish"]))
    .addHelpText("after", '\nIn ~/.bashrc:  eval "$(dvflow completion bash)"')
    .action(async (shell: "bash" | "zsh" | "fish") => {
      process.stdout.write((await import("./shell-scripts.js")).SHELL_SCRIPTS[shell]);
    });

  program
    .command("complete", { hidden: true })
    .description("print what could come next on a command line")
    .argument("[word...]", "the start of a task's name")
    .option("--line", "the words are a whole command line, and the last is to be completed")
    .option("--task <name>", "complete this task's flags")
    .option("--flag <name>", "with --task, complete this flag's values")
    .action(async (words: string[], flags, command: Command) => {
      await (await import("./complete.js")).printCompletions(words, flags, command);
    });
}
