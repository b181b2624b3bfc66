import fs from "node:fs";
import path from "node:path";
import { workerCommand } from "../../core/install.js";
import { field } from "../../core/json.js";
import { didYouMean, userError } from "../../core/problem.js";
import type { ApiRequest } from "./api/conversation.js";
import type { Assistant, Question } from "./assistant.js";
import { claudeCode, codex, copilot, environmentWith } from "./command-lines.js";

/** The SDKs wait longer before each retry, so these five already take about 15 s. */
const MOST_API_RETRIES = 5;

/** An API is spoken to from a process of its own, which gets the task's environment and can be stopped like any other. */
function api(provider: ApiRequest["provider"], prefix: string, anyOf: string[]): Assistant {
  const environment = (question: Question) =>
    environmentWith(question, {
      [`${prefix}_API_KEY`]: question.settings.apiKey,
      [`${prefix}_BASE_URL`]: question.settings.baseUrl,
    });
  return {
    retriesItself: true,
    whyUnavailable: async (question) =>
      anyOf.some((name) => environment(question)[name]?.trim()) ? undefined : `${prefix}_API_KEY is not set`,
    command(question) {
      const { prompt, readable, settings, context } = question;
      const { model, maxTurns, maxTokens, temperature } = settings;
      const limits = { maxTurns, maxTokens, temperature, maxRetries: Math.min(settings.maxRetries, MOST_API_RETRIES) };
      const request: ApiRequest = { provider, prompt, model, dir: context.dir, readable, ...limits };
      const stdin = path.join(context.scratch(), "question.json");
      fs.writeFileSync(stdin, JSON.stringify(request));
      return { argv: workerCommand("assistant"), env: environment(question), stdin };
    },
  };
}

const claudeApi = api("anthropic", "ANTHROPIC", ["ANTHROPIC_API_KEY", "ANTHROPIC_AUTH_TOKEN"]);
// A server of one's own may need no key.
const openaiApi = api("openai", "OPENAI", ["OPENAI_API_KEY", "OPENAI_BASE_URL"]);

const MOCK_RESULT = { markers: [{ severity: "warning", msg: "the assistant is 'mock', so nothing was asked" }] };

/** For trying a flow's wiring. */
const mock: Assistant = {
  whyUnavailable: async () => undefined,
  command: ({ settings }) => ({
    argv: ["/bin/sh", "-c", 'echo "$1" >"$2"', "mock", JSON.stringify(MOCK_RESULT), settings.resultFile],
  }),
};

/** By the value of `assistant`, the ways to reach it, in the order to try. No API is used unless the flow asks. */
const ASSISTANTS: Record<string, Record<string, Assistant>> = {
  "": { copilot, codex, claude: claudeCode },
  copilot: { copilot },
  codex: { codex },
  claude: { claude: claudeCode, "claude (API)": claudeApi },
  openai: { openai: openaiApi },
  native: { "claude (API)": claudeApi, openai: openaiApi },
  mock: { mock },
};

/** The first that is available. Throws a UserError. */
export async function chooseAssistant(question: Question): Promise<{ name: string; assistant: Assistant }> {
  const { settings, context } = question;
  const ways = field(ASSISTANTS, settings.assistant);
  if (!ways) {
    const hint = didYouMean(settings.assistant, Object.keys(ASSISTANTS)) || " Use copilot, codex, claude or openai.";
    throw userError(`there is no assistant named '${settings.assistant}'.${hint}`, context.location);
  }
  const reasons: string[] = [];
  for (const [name, assistant] of Object.entries(ways)) {
    if (settings.api && settings.assistant === "claude" && assistant === claudeCode) continue;
    const why = await assistant.whyUnavailable(question);
    if (why === undefined) return { name, assistant };
    reasons.push(why);
  }
  const subject = settings.assistant ? `the assistant '${settings.assistant}' is not` : "no assistant is";
  throw userError(`${subject} available: ${reasons.join("; ")}`, context.location);
}
