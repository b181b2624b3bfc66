import path from "node:path";
import { isWithin } from "../../core/files.js";
import { asText, asTexts, isMap, type JsonMap } from "../../core/json.js";
import { didYouMean, userError } from "../../core/problem.js";
import type { BoundTask } from "../../engine/implementation.js";

/** The parameters of a `std.Agent` task, checked, with `assistant_config` folded in. */
export interface Settings {
  assistant: string;
  model: string;
  maxRetries: number;
  /** As the assistant is told it. */
  resultName: string;
  resultFile: string;
  promptFile: string;
  sandboxMode: string;
  permissionMode: string;
  allowedTools: string[];
  args: string[];
  /** Use Claude's API even where Claude Code is installed. */
  api: boolean;
  apiKey: string;
  baseUrl: string;
  maxTurns: number;
  maxTokens?: number;
  temperature?: number;
  warnings: string[];
}

const OPTIONS = [
  ...["model", "api", "api_key", "base_url", "max_turns", "max_tokens", "temperature"],
  ...["args", "allowed_tools", "permission_mode", "sandbox_mode", "approval_mode"],
];

const MAX_TURNS = 50;

function numberOf(values: JsonMap, name: string, least: number, task: BoundTask): number | undefined {
  const text = asText(values[name]);
  if (text === "") return undefined;
  if (!(Number(text) >= least)) throw userError(`'${name}' must be a number of ${least} or more`, task.location);
  return Number(text);
}

/** Throws a UserError. */
export function settingsOf(task: BoundTask): Settings {
  const { params, dir } = task;
  const config = isMap(params.assistant_config) ? params.assistant_config : {};
  const stem = task.name.replaceAll("/", "_");
  const resultName = asText(params.result_file) || `${stem}.result.json`;
  const resultFile = path.resolve(dir, resultName);
  if (resultFile === dir || !isWithin(dir, resultFile)) {
    throw userError(
      `result_file must name a file in the task's directory, and '${resultName}' does not`,
      task.location,
    );
  }
  const unknown = Object.keys(config).filter((name) => !OPTIONS.includes(name));
  return {
    assistant: asText(params.assistant),
    model: asText(params.model) || asText(config.model),
    maxRetries: numberOf(params, "max_retries", 0, task) ?? 0,
    resultName,
    resultFile,
    promptFile: path.join(dir, `${stem}.prompt.txt`),
    sandboxMode: asText(config.sandbox_mode) || asText(params.sandbox_mode),
    permissionMode: asText(config.permission_mode) || "acceptEdits",
    allowedTools: asTexts(config.allowed_tools),
    args: asTexts(config.args),
    api: asText(config.api) === "true",
    apiKey: asText(config.api_key),
    baseUrl: asText(config.base_url),
    maxTurns: numberOf(config, "max_turns", 1, task) ?? MAX_TURNS,
    maxTokens: numberOf(config, "max_tokens", 1, task),
    temperature: numberOf(config, "temperature", 0, task),
    warnings: unknown.map((name) => `assistant_config has no option '${name}'.${didYouMean(name, OPTIONS)}`),
  };
}
