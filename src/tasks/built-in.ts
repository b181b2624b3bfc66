import { field } from "../core/json.js";
import { userError } from "../core/problem.js";

/** The entry for the `run` text of a task whose shell is `builtin`. Throws a UserError. */
export function builtIn<T>(table: Record<string, T>, name: string): T {
  const found = field(table, name);
  if (!found) throw userError(`there is no built-in task named '${name}'`);
  return found;
}
