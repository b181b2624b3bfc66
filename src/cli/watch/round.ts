import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import { installed, workerCommand } from "../../core/install.js";
import type { RunOptions } from "../../run/options.js";
import { printProblems, survivePipeErrors } from "../output.js";
import type { Presentation } from "../run-flags.js";
import { abortOnSignals } from "../signals.js";
import { gatherInputs, type Inputs, stateAt } from "./inputs.js";

export interface Round {
  status: number;
  /** The folders that hold the project. */
  folders: string[];
  inputs: Inputs;
}

type Message = [folders: string[], inputs: [string, string][]];

/** Runs in a process of its own, so that nothing read or imported in one round can outlive an edit. */
export async function runRound(options: RunOptions, presentation: Presentation, signal: AbortSignal): Promise<Round> {
  // By its name, since a folder that has been replaced is no longer the one that this process is in.
  const cwd = process.cwd();
  if (!statOf(cwd)) {
    printProblems([{ severity: "error", message: `${cwd} has been removed` }]);
    return { status: 1, folders: [], inputs: new Map([[cwd, stateAt(cwd)]]) };
  }
  const [program, ...args] = workerCommand("watch-round");
  const child = spawn(program, args, { cwd, stdio: ["ignore", "inherit", "inherit", "ipc"] });
  const stop = () => child.kill("SIGTERM");
  let [folders, inputs]: Message = [[], []];
  signal.addEventListener("abort", stop);
  child.on("message", (message) => {
    [folders, inputs] = message as Message;
  });
  // A child that has gone is reported by its exit.
  child.send([options, presentation], () => {});
  const [status] = (await once(child, "close")) as [number | null];
  signal.removeEventListener("abort", stop);
  return { status: status ?? 1, folders, inputs: new Map(inputs) };
}

/** The child's side of `runRound`. */
export async function main(): Promise<void> {
  survivePipeErrors();
  const signal = abortOnSignals();
  const [[options, presentation]] = (await once(process, "message")) as [[RunOptions, Presentation]];
  const inputs = gatherInputs();
  const { showRun } = await import("../session.js");
  const { summary, status } = await showRun(options, presentation, signal);
  const files = [...summary.tasks.map(({ task }) => task.location), ...summary.problems.map((p) => p.location)];
  const folders = new Set([
    summary.checkout,
    ...files.map((location) => (location ? path.dirname(location.file) : "")),
  ]);
  const own = [...folders].filter((folder) => folder !== "" && !isWithin(installed("stdlib"), folder));
  process.exitCode = status;
  process.send?.(
    [own, [...inputs].filter(([file]) => !isWithin(summary.rundir, file))] satisfies Message,
    () => process.connected && process.disconnect(),
  );
}
