import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import { ENV, filesOf } from "../../core/item.js";
import { asText, isMap, mapStrings, parseJson } from "../../core/json.js";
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

const DENIALS = ["passed", "success"];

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
  const denial = DENIALS.find((key) => value[key] === false && value.status === undefined);
  if (denial) throw new BadResult(`has no 'status', and its '${denial}' is false`);
  const { memento: _, ...result } = readResult(mapStrings(value, redact), context);
  const warn = (message: string) => result.markers.push(newMarker("warning", `the assistant's ${message}`));
  const asked = statOf(settings.promptFile)?.mtimeMs ?? 0;
  for (const file of (result.items ?? []).flatMap(filesOf)) {
    const written = statOf(file)?.ctimeMs;
    if (written === undefined) warn(`output names ${file}, which does not exist`);
    else if (written < asked && result.changed !== false && isWithin(context.dir, file))
      warn(`output names ${file}, which is left from an earlier run`);
  }
  const doubt = DENIALS.find((key) => asText(value[key]) === "false");
  const unread =
    value.status === undefined ? Object.keys(value).find((key) => /^(status|result)$/i.test(key)) : undefined;
  if (!result.status && (doubt ?? unread)) warn(`'${doubt ?? unread}' is not read: only 'status' can fail the task`);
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
