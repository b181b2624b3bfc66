import path from "node:path";
import { ENV } from "../../core/item.js";
import { asText, isMap, type Json, type JsonMap } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import { hasWildcard } from "../../core/wildcard.js";
import type { Bookkeeping, BoundTask } from "../../engine/implementation.js";
import { glob } from "./glob.js";

async function expand(value: Json, { srcdir, rundir }: BoundTask): Promise<string> {
  const text = asText(value);
  const matches = typeof value === "string" && hasWildcard(text) ? await glob(text, srcdir, rundir) : [];
  return matches.length > 0 ? matches.map((name) => path.resolve(srcdir, name)).join(path.delimiter) : text;
}

async function variablesOf(parameter: string, task: BoundTask): Promise<JsonMap> {
  const given = task.params[parameter] ?? {};
  if (!isMap(given)) throw userError(`'${parameter}' must be a map of variables to values`, task.location);
  const entries: [string, string][] = [];
  for (const [name, value] of Object.entries(given)) {
    if (!/^[^=\0]+$/.test(name)) throw userError(`'${name}' cannot name an environment variable`, task.location);
    const parts = Array.isArray(value) && parameter !== "setenv" ? value : [value];
    entries.push([name, (await Promise.all(parts.map((part) => expand(part, task)))).join(path.delimiter)]);
  }
  return Object.fromEntries(entries);
}

export const setEnv: Bookkeeping = {
  role: "bookkeeping",
  readsFiles: true,
  async run(task) {
    const item = {
      type: ENV,
      vals: await variablesOf("setenv", task),
      append_path: await variablesOf("append_path", task),
      prepend_path: await variablesOf("prepend_path", task),
    };
    return { status: 0, items: [item] };
  },
};
