import type * as api from "../api/index.js";
// It uses `import.meta`, which would keep any other chunk's code from being kept.
import "./core/install.js";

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

const LARGE_RUN_BYTES = 140e6;

/** A changed flag makes Node compile its own modules from source, so this comes after those have loaded. */
function tuneV8(): void {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  // By default garbage may grow to three times what is live: 710 MB in all for 10,000 tasks.
  const limitGarbage = (): void => setFlagsFromString("--heap-growing-percent=30");
  if (process.versions.v8.startsWith("11.")) {
    // Node 20 optimises code that will soon be done with: half of the processor time of a run with nothing to do.
    setFlagsFromString("--interrupt-budget=2000000 --semi-space-growth-factor=16");
    // It also collects garbage ahead of need whenever the event loop turns, which is a further tenth.
    setFlagsFromString("--no-minor-gc-task --no-incremental-marking-task");
    // Its heap is the smaller, so all but a large run can be spared the further collections.
    const watch = setInterval(() => {
      if (process.memoryUsage.rss() < LARGE_RUN_BYTES) return;
      clearInterval(watch);
      limitGarbage();
    }, 300).unref();
  } else limitGarbage();
}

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
