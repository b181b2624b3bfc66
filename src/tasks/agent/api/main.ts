import { asText, isMap } from "../../../core/json.js";
import { messageOf } from "../../../core/problem.js";
import { type Redact, redactor } from "../secrets.js";
import type { ApiRequest, ToolResult } from "./conversation.js";
import { realPlace, useTool } from "./tools.js";

const PROVIDERS = { anthropic: () => import("./anthropic.js"), openai: () => import("./openai.js") };

async function talk(request: ApiRequest, redact: Redact): Promise<void> {
  const next = (await PROVIDERS[request.provider]()).converse(request);
  const reach = { dir: realPlace(request.dir), readable: request.readable.map(realPlace) };
  const log = (text: string): boolean => process.stdout.write(`${redact(text)}\n`);
  let results: ToolResult[] = [];
  for (let turns = 0; turns < request.maxTurns; turns++) {
    const { text, calls, cutShort } = await next(results);
    if (text) log(text);
    if (cutShort) throw new Error("its answer was cut short; raise max_tokens in assistant_config");
    if (calls.length === 0) return;
    results = calls.map((call) => {
      const result = useTool(call, reach);
      log(
        `[${call.name}] ${isMap(call.input) ? asText(call.input.path) : ""} ${result.isError ? result.text : ""}`.trim(),
      );
      return { ...result, text: redact(result.text) };
    });
  }
  throw new Error(`it had not finished after ${request.maxTurns} turns; raise max_turns in assistant_config`);
}

/** An error with its causes, since "Connection error." alone helps nobody. */
function explain(error: unknown): string {
  const message = messageOf(error).replace(/\s+/g, " ").replace(/\.$/, "");
  return error instanceof Error && error.cause ? `${message}: ${explain(error.cause)}` : message;
}

/** Lets a model work on one request through its API, with tools that reach only the task's files. */
export async function main(): Promise<void> {
  const chunks: Buffer[] = await process.stdin.toArray();
  const redact = redactor(process.env);
  try {
    await talk(JSON.parse(Buffer.concat(chunks).toString()) as ApiRequest, redact);
  } catch (error) {
    process.stderr.write(`${redact(explain(error))}\n`);
    process.exitCode = 1;
  }
}
