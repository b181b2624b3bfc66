import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../core/files.js";
import { ENV, filesOf } from "../../core/item.js";
import { isMap, mapStrings, parseJson } from "../../core/json.js";
import { type Marker, newMarker } from "../../core/marker.js";
import { readText } from "../../core/text.js";
import type { TaskContext, TaskResult, Work } from "../../engine/implementation.js";
import type { Exit } from "../../engine/runner.js";
import { BadResult, readResult } from "../functions/result.js";
import type { Assistant, Question } from "./assistant.js";
import { chooseAssistant } from "./assistants.js";
import { missingRequest, promptOf, requestFromFile } from "./prompt.js";
import { readablePaths } from "./readable.js";
import { type Redact, redactor, scrub } from "./secrets.js";
import { settingsOf } from "./settings.js";

/** The variables that choose whom an assistant asks. */
const STEERING = ["ANTHROPIC_BASE_URL", "ANTHROPIC_MODEL", "OPENAI_BASE_URL", "COPILOT_MODEL"];

interface Try extends Exit {
  /** The last line that the assistant wrote on standard error, or else on standard output. */
  lastWords: string;
}

function lastLine(file: string): string {
  return statOf(file)?.isFile() ? (readText(file).trim().split("\n").at(-1) ?? "").slice(0, 500) : "";
}

async function tryOnce(assistant: Assistant, question: Question, retry: number, redact: Redact): Promise<Try> {
  const { context, settings } = question;
  const suffix = retry > 0 ? `.${retry}` : "";
  const [log, errorLog] = [`assistant.stdout.log${suffix}`, `assistant.stderr.log${suffix}`];
  const [stdout, stderr] = [path.join(context.dir, log), path.join(context.dir, errorLog)];
  // An earlier answer must never pass for this one.
  fs.rmSync(settings.resultFile, { recursive: true, force: true });
  fs.mkdirSync(path.dirname(settings.resultFile), { recursive: true });
  const exit = await context.exec({ ...assistant.command(question), log, errorLog }).finally(() => {
    for (const file of [stdout, stderr, settings.resultFile]) scrub(file, redact);
  });
  return { ...exit, lastWords: lastLine(stderr) || lastLine(stdout) };
}

async function ask(assistant: Assistant, question: Question, redact: Redact): Promise<Try> {
  const { context, settings } = question;
  for (const name of fs.readdirSync(context.dir)) {
    if (/^assistant\.std(out|err)\.log\.\d+$/.test(name)) fs.rmSync(path.join(context.dir, name));
  }
  for (let retry = 0; ; retry++) {
    const tried = await tryOnce(assistant, question, retry, redact);
    const isSilent = tried.status === 0 && tried.lastWords === "" && !fs.existsSync(settings.resultFile);
    const mayHelp = isSilent || (tried.status !== 0 && !assistant.retriesItself);
    if (!mayHelp || retry >= settings.maxRetries || context.signal.aborted) return tried;
  }
}

/** Throws a BadResult. */
function resultIn({ context, settings }: Question, redact: Redact): TaskResult & { markers: Marker[] } {
  // Not through a link, which could lead to a file that the assistant may not read.
  if (!fs.lstatSync(settings.resultFile, { throwIfNoEntry: false })?.isFile()) throw new BadResult("was not written");
  const text = readText(settings.resultFile);
  if (!text.trim()) throw new BadResult("is empty, and must hold a JSON object");
  const value = parseJson(text);
  if (value === undefined) throw new BadResult("is not valid JSON");
  if (!isMap(value)) throw new BadResult("must hold a JSON object");
  const denial = ["passed", "success"].find((key) => value[key] === false && value.status === undefined);
  if (denial) throw new BadResult(`has no 'status', and its '${denial}' is false`);
  const { memento: _, ...result } = readResult(mapStrings(value, redact), context);
  for (const file of (result.items ?? []).flatMap(filesOf).filter((named) => !fs.existsSync(named))) {
    result.markers.push(newMarker("warning", `the assistant's output names ${file}, which does not exist`));
  }
  return result;
}

async function runAgent(context: TaskContext): Promise<TaskResult> {
  const settings = settingsOf(context);
  const given = context.inputs.flatMap(({ type, vals }) => (type === ENV && isMap(vals) ? [vals] : []));
  const redact = redactor(context.env, context.params, ...given, { api_key: settings.apiKey });
  const prompt = redact(promptOf(context, settings));
  fs.rmSync(settings.promptFile, { force: true });
  fs.writeFileSync(settings.promptFile, prompt);
  const question: Question = { context, settings, prompt, readable: readablePaths(context) };
  const { name, assistant } = await chooseAssistant(question);
  const { status, cause, lastWords } = await ask(assistant, question, redact);
  // What an assistant says may quote a compiler, and is no diagnostic for that.
  await context.diagnostics();

  const warnings = [...settings.warnings, ...missingRequest(context)].map((message) =>
    newMarker("warning", message, context.location),
  );
  const failure = (code: number, message: string): TaskResult => ({
    status: code,
    markers: [...warnings, newMarker("error", message, context.location)],
  });
  if (status !== 0) {
    const how = cause ?? `exited with status ${status}`;
    return failure(status, `the assistant ${name} ${how}${lastWords && `: ${lastWords}`}`);
  }
  try {
    const result = resultIn(question, redact);
    return { ...result, markers: [...warnings, ...result.markers] };
  } catch (error) {
    if (!(error instanceof BadResult)) throw error;
    return failure(1, `the assistant's result file ${settings.resultName} ${error.message}`);
  }
}

/** `std.Agent`. Its answer differs from one time to the next, so it is never cached. */
export const agentTask: Work = {
  role: "work",
  plan: (task) => ({
    parts: { "the prompt file": requestFromFile(task) ?? "" },
    files: readablePaths(task).filter((file) => statOf(file)?.isFile() && !file.startsWith(task.rundir + path.sep)),
    env: STEERING,
    caching: "never",
    run: runAgent,
  }),
};
