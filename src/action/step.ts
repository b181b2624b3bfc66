import fs from "node:fs";
import { type Environment, withoutRunnerSecrets } from "../core/environment.js";
import { withoutCommands } from "../report/workflow-commands.js";

/** The running workflow step: what the runner told it, and the files through which it answers. */
export interface Step {
  /** The whole environment that the runner gave, with the service token. Only the service workers may get it. */
  env: Environment;
  /** The same, less the runner's secrets. */
  taskEnv: Environment;
  workspace: string;
  input(name: string): string;
  state(name: string): string;
  saveState(name: string, value: string): void;
  setOutputs(outputs: Record<string, string | number | boolean>): Promise<void>;
  addSummary(markdown: string): void;
}

/**
 * `@actions/core` takes 130 ms to load, mostly for an HTTP client. So it loads while the report uploads, and what is
 * needed sooner is done without it.
 */
export const loadToolkit = () => import("@actions/core");

/** Text as the data of a workflow command. */
const asData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);

/** Takes the runner's secrets out of `process.env`, so that no child process can inherit them. */
export function enterStep(): Step {
  const env = { ...process.env } as Environment;
  const open = withoutRunnerSecrets(env);
  const secrets = Object.entries(env).filter(([name]) => !(name in open));
  const hide = () => {
    for (const [name] of secrets) delete process.env[name];
  };
  hide();

  // The toolkit reads `process.env`. Its calls are synchronous, so no child starts while the secrets are back.
  function withSecrets<T>(call: () => T): T {
    Object.assign(process.env, Object.fromEntries(secrets));
    try {
      return call();
    } finally {
      hide();
    }
  }

  return {
    env,
    taskEnv: open,
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    input: (name) => (env[`INPUT_${name.toUpperCase()}`] ?? "").trim(),
    state: (name) => env[`STATE_${name}`] ?? "",
    saveState(name, value) {
      const end = crypto.randomUUID();
      if (env.GITHUB_STATE) fs.appendFileSync(env.GITHUB_STATE, `${name}<<${end}\n${value}\n${end}\n`);
      else process.stdout.write(`::save-state name=${name}::${asData(value)}\n`);
    },
    async setOutputs(outputs) {
      const core = await loadToolkit();
      for (const [name, value] of Object.entries(outputs)) withSecrets(() => core.setOutput(name, value));
    },
    addSummary(markdown) {
      if (env.GITHUB_STEP_SUMMARY) fs.appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
    },
  };
}

/** Writes to the job log. Whatever the text holds, the runner takes none of it for a command. */
export function print(text: string): void {
  process.stdout.write(`${withoutCommands(text)}\n`);
}

/** Writes a folded block to the job log. */
export function printGroup(title: string, text: string): void {
  process.stdout.write(`::group::${asData(title)}\n${withoutCommands(text)}\n::endgroup::\n`);
}
