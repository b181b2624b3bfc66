import type * as api from "../api/index.js";
// It uses `import.meta`, which would keep any other chunk's code from being kept.
import "./core/install.js";
import { tuneV8 } from "./core/tuning.js";

/** The bundle's entry. Each program is a chunk of its own, so that a start loads only what it uses. */
interface Program {
  main(args: string[]): Promise<void>;
}

const PROGRAMS: Record<string, () => Promise<Program>> = {
  cli: () => import("./cli/main.js"),
  assistant: () => import("./tasks/agent/api/main.js"),
  jstask: () => import("./tasks/javascript/main.js"),
  action: () => import("./action/main.js"),
  post: () => import("./action/post.js"),
  "artifact-worker": () => import("./action/artifacts/worker.js"),
  "cache-worker": () => import("./action/cache/worker.js"),
  "watch-round": () => import("./cli/watch/round.js"),
};

export async function start(name: string, args: string[]): Promise<void> {
  const load = PROGRAMS[name];
  if (!load) throw new Error(`dvflow has no program named ${name}`);
  const runsFlows = name === "cli" || name === "action";
  const keepsCode = name === "cli" && args[0] === "run";
  if (keepsCode) {
    const { useKeptCode } = await import("./cli/kept-code.js");
    for (const module of ["node:child_process", "node:os", "node:timers/promises"]) process.getBuiltinModule(module);
    tuneV8();
    useKeptCode();
  }
  const program = await load();
  if (runsFlows && !keepsCode) tuneV8();
  await program.main(args);
  // Once all is written, there is no need to take the heap apart.
  if (runsFlows) process.once("beforeExit", (status) => process.exit(status));
}

export const runFlow: typeof api.runFlow = async (options) => (await import("./run/api.js")).runFlow(options);
