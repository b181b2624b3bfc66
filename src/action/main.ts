/** The action's main step. */
import { survivePipeErrors } from "../cli/output.js";
import { abortOnSignals } from "../cli/signals.js";
import { type Environment, withoutRunnerSecrets } from "../core/environment.js";
import { startActionsCache } from "./cache/open.js";

export async function main(): Promise<void> {
  survivePipeErrors();
  // Set first, so that a step that ends before its verdict is never green.
  process.exitCode = 1;
  const signal = abortOnSignals();
  const env = { ...process.env } as Environment;
  const isOff = env.INPUT_CACHE?.trim().toLowerCase() === "false" && !/--cache\b(?!-)/.test(env.INPUT_ARGS ?? "");
  // The client takes as long to load as the engine and the flow together, so it starts before either. It needs the token.
  const cache = startActionsCache({ env: isOff ? withoutRunnerSecrets(env) : env, signal });
  try {
    const { runStep } = await import("./run-step.js");
    if (await runStep(cache, signal)) process.exitCode = 0;
  } finally {
    cache.close();
  }
}
