import type { Command } from "commander";
import { field } from "../../core/json.js";
import { choice, projectOptions } from "../project-flags.js";
import type { InitOptions } from "./init.js";

const CODES = { verilator: "vlt", icarus: "ivl", iverilog: "ivl", questa: "mti", xcelium: "xcm", xsim: "xsm" };

export function addInitCommand(program: Command): void {
  const simulators = ["vlt", "ivl", "mti", "vcs", "xcm", "xsm"];
  const simulator = choice(
    "--simulator <name>",
    "for Verilog (default: the installed one that takes the code)",
    simulators,
  );
  const { parseArg } = simulator;
  simulator.argParser((name) => parseArg?.(field(CODES, name.toLowerCase()) ?? name, undefined));
  const command = program
    .command("init")
    .description("write a flow.yaml and a GitHub workflow for the HDL in this folder")
    .addOption(simulator)
    .option("-n, --dry-run", "print the files, and write nothing")
    .addHelpText("after", "\nNo file that exists is changed.")
    .action(async (flags: InitOptions) => (await import("./init.js")).init(projectOptions(command).cwd, flags));
}
