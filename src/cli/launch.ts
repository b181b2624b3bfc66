import { userError } from "../core/problem.js";
import type { RunOptions } from "../run/options.js";
import type { Presentation } from "./run-flags.js";
import { abortOnSignals } from "./signals.js";

/** Runs once, or again after every edit, and gives the exit status. */
export async function launch(options: RunOptions, presentation: Presentation): Promise<number> {
  if (process.platform === "win32") {
    throw userError("dvflow runs tasks on Linux and macOS only. On Windows, run it inside WSL.");
  }
  const signal = abortOnSignals();
  if (presentation.watch) return (await import("./watch/loop.js")).watch(options, presentation, signal);
  const { showRun } = await import("./session.js");
  return (await showRun(options, presentation, signal)).status;
}
