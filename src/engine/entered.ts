/** The directories that a script's text goes into, from which its tools then name their files. */
import path from "node:path";
import { statOf } from "../core/files.js";
import type { BoundTask } from "./implementation.js";
import { withPlaces } from "./path-words.js";

const ENTERS = /(?:^|[;&|({\s])(cd|pushd|make(?: +-\w+)* +-C) +((?:"[^"\n]*"|'[^'\n]*'|\\ |[^\s;&|()"'])+)/g;

export function enteredBy(task: BoundTask): string[] {
  /** The latest first. A subshell may have left any of them again. */
  const visited = [task.dir];
  const entered = new Set<string>();
  for (const [, command, word = ""] of withPlaces(task.code.text, task).matchAll(ENTERS)) {
    const name = word.replace(/["']|\\(?= )/g, "");
    const dir = visited.map((from) => path.resolve(from, name)).find((one) => statOf(one)?.isDirectory());
    if (dir === undefined) continue;
    entered.add(dir);
    if (command === "cd" || command === "pushd") visited.unshift(dir);
  }
  return [...entered];
}
