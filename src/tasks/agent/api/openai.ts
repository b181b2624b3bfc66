import OpenAI from "openai";
import { parseJson } from "../../../core/json.js";
import type { ApiRequest, Conversation } from "./conversation.js";
import { TOOLS } from "./tools.js";

const DEFAULT_MODEL = "gpt-5.4";

/** Through Chat Completions, which is what compatible servers offer. */
export function converse({ prompt, model, maxRetries, maxTokens, temperature }: ApiRequest): Conversation {
  const apiKey = process.env.OPENAI_API_KEY?.trim();
  // The SDK insists on a key, even where none is sent.
  const credential = apiKey ? { apiKey } : { apiKey: "none", defaultHeaders: { Authorization: null } };
  const client = new OpenAI({ ...credential, maxRetries });
  const tools = Object.entries(TOOLS).map(
    ([name, { description, schema }]) =>
      ({ type: "function", function: { name, description, parameters: schema } }) as const,
  );
  const options = { model: model || DEFAULT_MODEL, max_completion_tokens: maxTokens, temperature, tools };
  const messages: OpenAI.ChatCompletionMessageParam[] = [{ role: "user", content: prompt }];

  return async (results) => {
    for (const { id, text } of results) messages.push({ role: "tool", tool_call_id: id, content: text });
    const choice = (await client.chat.completions.create({ ...options, messages })).choices?.[0];
    if (!choice?.message) throw new Error("the server's answer is not a chat completion; check the base URL");
    messages.push(choice.message);
    const calls = (choice.message.tool_calls ?? []).filter((call) => "function" in call);
    return {
      text: choice.message.content ?? choice.message.refusal ?? "",
      calls: calls.map(({ id, function: called }) => ({
        id,
        name: called.name,
        input: parseJson(called.arguments || "{}"),
      })),
      cutShort: choice.finish_reason === "length",
    };
  };
}
