import { scalar } from "./flow-file.js";
import { SIMULATORS } from "./trial.js";

/** A workflow that installs the simulators and runs the root tasks of the flow in `folder`. */
export function workflowText(simulators: string[], folder: string, branch: string): string {
  const packages = [...new Set(simulators)].flatMap((name) => SIMULATORS[name]?.apt ?? []).sort();
  const licensed = simulators.some((name) => !(name in SIMULATORS));
  return [
    "name: dvflow",
    "",
    "on:",
    "  push:",
    `    branches: [${scalar(branch)}]`,
    "  pull_request:",
    "",
    "permissions:",
    "  contents: read",
    "",
    "jobs:",
    "  dvflow:",
    licensed ? "    runs-on: self-hosted # one that has the simulator and its licence" : "    runs-on: ubuntu-latest",
    "    steps:",
    "      - uses: actions/checkout@v7",
    "        with:",
    "          submodules: recursive",
    ...(packages.length > 0
      ? [`      - run: sudo apt-get update && sudo apt-get install -y ${packages.join(" ")}`]
      : []),
    "      - uses: dvflow/run@v1",
    ...(folder ? ["        with:", `          working-directory: ${scalar(folder)}`] : []),
    "",
  ].join("\n");
}
