import type { Environment } from "../core/environment.js";
import { asText, isMap, type Json } from "../core/json.js";
import type { TaskNode } from "../graph/node.js";

const LONGEST_VALUE = 60;
/** A shorter value of a variable would be met by chance. */
const SHORTEST_SECRET = 8;

/**
 * Gives the function for a task's values in its matrices, such as `test=overflow,seed=3`. They go into reports, where
 * nothing masks a secret, so a map that has a name stands by that alone, and a value from the environment is left out.
 */
export function cellLabeller(env: Environment): (node: TaskNode) => string {
  const secrets = Object.values(env)
    .filter((value) => value.length >= SHORTEST_SECRET)
    .flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
  function shown(value: Json): string {
    const text = asText(isMap(value) ? (value.name ?? value) : value);
    return text === "" || text.length > LONGEST_VALUE || secrets.some((secret) => text.includes(secret)) ? "…" : text;
  }
  const pairsOf = ({ parent, cell = {} }: TaskNode): string[] => [
    ...(parent ? pairsOf(parent) : []),
    ...Object.entries(cell).map(([name, value]) => `${name}=${shown(value)}`),
  ];
  return (node) => pairsOf(node).join();
}
