import type { Command } from "commander";
import { field } from "../../core/json.js";
import { choice, projectOptions } from "../project-flags.js";
import { CODES, VERILOG_SIMULATORS } from "./codes.js";
import type { InitOptions } from "./init.js";

export function addInitCommand(program: Command): void {
  const simulator = choice(
    "--simulator <name>",
    "for Verilog (default: the installed one that takes the code)",
    VERILOG_SIMULATORS,
  );
  const { parseArg } = simulator;
  simulator.argParser((name) => parseArg?.(field(CODES, name.toLowerCase()) ?? name, undefined));
  const command = program
    .command("init")
    .description("write a flow.yaml and a GitHub workflow for the HDL in this folder")
    .addOption(simulator)
    .option("-n, --dry-run", "print the files, and write nothing")
    .addHelpText("after", "\nNo file that exists is changed.")
    .action(async (flags: InitOptions) => (await import("./init.js")).init(projectOptions(command), flags));
}
