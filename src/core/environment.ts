export type Environment = Record<string, string>;

// What the Actions runner gives an action but not a `run:` step, and the files through which a step speaks.
const PRIVATE =
  /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_)|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;

/** The environment less what only the action itself may see. */
export function withoutRunnerSecrets(env: NodeJS.ProcessEnv): Environment {
  const kept: Environment = {};
  for (const [name, value] of Object.entries(env)) {
    if (value !== undefined && !PRIVATE.test(name)) kept[name] = value;
  }
  return kept;
}
