import fs from "node:fs";
import type { Environment } from "../core/environment.js";
import { statOf } from "../core/files.js";
import { isMap, type Json, parseJson } from "../core/json.js";

/** A text from the event that started the workflow. */
export function fromEvent(env: Environment, ...keys: string[]): string | undefined {
  const file = env.GITHUB_EVENT_PATH;
  let value: Json | undefined = file && statOf(file)?.isFile() ? parseJson(fs.readFileSync(file, "utf8")) : undefined;
  for (const key of keys) value = isMap(value) ? value[key] : undefined;
  return typeof value === "string" ? value : undefined;
}
