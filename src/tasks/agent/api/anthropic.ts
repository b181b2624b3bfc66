import Anthropic from "@anthropic-ai/sdk";
import type { ApiRequest, Conversation } from "./conversation.js";
import { TOOLS } from "./tools.js";

const DEFAULT_MODEL = "claude-sonnet-5-5";
const MAX_TOKENS = 16_000;
/** Naming a timeout also lets a request ask for many tokens without streaming. */
const TIMEOUT_MS = 20 * 60 * 1000;

export function converse({ prompt, model, maxRetries, maxTokens, temperature }: ApiRequest): Conversation {
  // Given outright, so that the SDK looks nowhere else for a credential.
  const apiKey = process.env.ANTHROPIC_API_KEY?.trim();
  const credential = apiKey ? { apiKey } : { authToken: process.env.ANTHROPIC_AUTH_TOKEN?.trim() };
  const client = new Anthropic({ ...credential, maxRetries, timeout: TIMEOUT_MS, openTelemetry: false });
  const tools = Object.entries(TOOLS).map(([name, { description, schema }]) => ({
    name,
    description,
    input_schema: schema,
  }));
  const options = { model: model || DEFAULT_MODEL, max_tokens: maxTokens ?? MAX_TOKENS, temperature, tools };
  const messages: Anthropic.MessageParam[] = [];

  return async (results) => {
    const answers = results.map(
      ({ id, text, isError }) => ({ type: "tool_result", tool_use_id: id, content: text, is_error: isError }) as const,
    );
    messages.push({ role: "user", content: messages.length === 0 ? prompt : answers });
    const { content, stop_reason } = await client.messages.create({ ...options, messages });
    if (!Array.isArray(content)) throw new Error("the server's answer is not a message; check the base URL");
    messages.push({ role: "assistant", content });
    return {
      text: content.flatMap((block) => (block.type === "text" ? block.text : [])).join("\n"),
      calls: content.filter((block) => block.type === "tool_use"),
      cutShort: stop_reason === "max_tokens",
    };
  };
}
