import { asText, field, type JsonMap } from "../core/json.js";
import { usageError } from "../core/problem.js";
import { arrivesFrom } from "./arrival.js";
import type { TaskNode } from "./node.js";
import { handsOn } from "./requires.js";

/** A pattern as it is typed: `std.FileSet`, `filetype=simDir,k=v`, or both joined by `:`. */
export function parseProduct(text: string): JsonMap {
  const [, type = "", fields = ""] = /^(?:([^:=]*)(?::|$))?(.*)$/s.exec(text.trim()) ?? [];
  const pairs = fields.split(",").filter((pair) => pair.trim() !== "");
  if (pairs.some((pair) => pair.trim().indexOf("=") < 1) || (type === "" && pairs.length === 0)) {
    throw usageError(`'${text}' is not a pattern such as 'std.FileSet:filetype=simDir'`);
  }
  const entries = pairs.map((pair) => [
    pair.slice(0, pair.indexOf("=")).trim(),
    pair.slice(pair.indexOf("=") + 1).trim(),
  ]);
  return Object.fromEntries(type === "" ? entries : [["type", type.trim()], ...entries]);
}

/** Whether a declared product has every field of the pattern. Values compare as text, since patterns are typed. */
export function offers(product: JsonMap, pattern: JsonMap): boolean {
  return Object.entries(pattern).every(
    ([key, value]) => Object.hasOwn(product, key) && asText(field(product, key)) === asText(value),
  );
}

/** The nearest tasks that declare a product and whose items can reach these tasks. */
export function producersFor(consumers: TaskNode[], pattern: JsonMap): TaskNode[] {
  const inside = new Set(consumers);
  for (const node of inside) if (node.kind === "group") for (const task of node.body) inside.add(task);
  const upstream = new Set([...inside].flatMap(arrivesFrom).filter((node) => !inside.has(node)));
  const found: TaskNode[] = [];
  for (const node of upstream) {
    if (node.produces?.().some((product) => offers(product, pattern))) found.push(node);
    else if (node.kind === "group") for (const task of [...node.needs, ...node.outputs]) upstream.add(task);
    else if (handsOn(node)) for (const source of arrivesFrom(node)) upstream.add(source);
  }
  return found;
}
