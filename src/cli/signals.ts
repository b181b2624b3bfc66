import { constants } from "node:os";

const STOPPING = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const INTERRUPTS_TO_QUIT = 3;

/**
 * A signal that aborts, with the name of the process signal as its reason, when the process is asked to stop. Later
 * requests are ignored, since the Actions runner follows SIGINT with SIGTERM while tasks are still being ended, and npm
 * repeats a terminal's SIGINT. Only a third SIGINT quits at once.
 */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  let interrupts = 0;
  for (const name of STOPPING) {
    process.on(name, () => {
      if (name === "SIGINT" && ++interrupts >= INTERRUPTS_TO_QUIT) process.exit(128 + constants.signals.SIGINT);
      controller.abort(name);
    });
  }
  return controller.signal;
}
