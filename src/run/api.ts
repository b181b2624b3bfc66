import fs from "node:fs";
import path from "node:path";
import type { RunEvent, RunFlowOptions, RunSummary } from "../../api/index.js";
import { withoutRunnerSecrets } from "../core/environment.js";
import { statOf } from "../core/files.js";
import { asText, field, isMap, type Json } from "../core/json.js";
import { didYouMean } from "../core/problem.js";
import { defaultOptions, type RunOptions } from "./options.js";
import { run } from "./run.js";

type Rule = [expected: string, test: (value: unknown) => boolean];

const TEXT: Rule = ["a string", (value) => typeof value === "string"];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const MAP: Rule = ["an object", isMap];
const MODES: unknown[] = ["true", "auto", "read-only", "false"];

/** Callers in plain JavaScript have no types to catch a slip, and an option that is passed over can run the wrong thing. */
const RULES: Record<keyof RunFlowOptions, Rule> = {
  cwd: [
    "an existing directory",
    (value) => typeof value === "string" && statOf(path.resolve(value))?.isDirectory() === true,
  ],
  tasks: ["a list of names", (value) => Array.isArray(value) && value.every(TEXT[1])],
  root: TEXT,
  config: TEXT,
  defines: MAP,
  env: MAP,
  jobs: ["a whole number, 1 or more", (value) => Number.isInteger(value) && Number(value) > 0],
  force: FLAG,
  keepGoing: FLAG,
  dryRun: FLAG,
  cache: ['"true", "auto", "read-only" or "false"', (value) => MODES.includes(value)],
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  onEvent: ["a function", (value) => typeof value === "function"],
};

function check(options: unknown): void {
  if (!isMap(options)) throw new TypeError("runFlow takes an object of options");
  for (const [name, value] of Object.entries(options)) {
    const rule = field<Rule>(RULES, name);
    if (!rule) throw new TypeError(`runFlow has no option '${name}'.${didYouMean(name, Object.keys(RULES))}`);
    if (value !== undefined && !rule[1](value)) throw new TypeError(`the option '${name}' must be ${rule[0]}`);
  }
}

function runOptions(given: RunFlowOptions): RunOptions {
  const { cwd = ".", env = process.env, tasks = [], defines = {}, root, config, jobs } = given;
  const { force = false, keepGoing = false, dryRun = false, cache = "true" } = given;
  const defined = Object.entries(defines).filter(([, value]) => value !== undefined);
  return {
    ...defaultOptions(fs.realpathSync(path.resolve(cwd)), withoutRunnerSecrets(env)),
    ...{ root, config, jobs, force, keepGoing, dryRun, cache },
    source: { kind: "flow", words: tasks },
    defines: defined.map(([name, value]) => `${name}=${typeof value === "bigint" ? value : asText(value as Json)}`),
  };
}

/** The package's one function. Its types are the published ones, so the engine cannot drift from them unnoticed. */
export async function runFlow(options: RunFlowOptions = {}): Promise<RunSummary> {
  check(options);
  let hasReturned = false;
  const listenerFailed = new AbortController();
  const signal = AbortSignal.any([listenerFailed.signal, ...(options.signal ? [options.signal] : [])]);

  function fail(error: unknown): void {
    // With nobody left to tell, it is as unhandled as the caller left it.
    if (hasReturned) throw error;
    listenerFailed.abort(error);
  }

  function listen(event: RunEvent): void {
    try {
      const answer: unknown = listenerFailed.signal.aborted ? undefined : options.onEvent?.(event);
      if (answer instanceof Promise) answer.catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  const summary = await run(runOptions(options), { listen, signal });
  hasReturned = true;
  listenerFailed.signal.throwIfAborted();
  return summary;
}
