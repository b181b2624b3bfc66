import fs from "node:fs";
import * as core from "@actions/core";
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
  setOutputs(outputs: Record<string, string | number | boolean>): void;
  addSummary(markdown: string): void;
}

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
    input: (name) => withSecrets(() => core.getInput(name)),
    state: (name) => withSecrets(() => core.getState(name)),
    saveState: (name, value) => withSecrets(() => core.saveState(name, value)),
    setOutputs(outputs) {
      for (const [name, value] of Object.entries(outputs)) withSecrets(() => core.setOutput(name, value));
    },
    addSummary(markdown) {
      if (env.GITHUB_STEP_SUMMARY) fs.appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
    },
  };
}

/** Writes to the job log. Whatever the text holds, the runner takes none of it for a command. */
export function print(text: string): void {
  core.info(withoutCommands(text));
}

/** Writes a folded block to the job log. */
export function printGroup(title: string, text: string): void {
  core.startGroup(title);
  print(text);
  core.endGroup();
}
