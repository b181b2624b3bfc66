/** The directories that a script's text goes into, from which its tools then name their files. */
import path from "node:path";
import { statOf } from "../core/files.js";
import type { BoundTask } from "./implementation.js";
import { withPlaces } from "./path-words.js";

const COMMENT = /(?:^|\s)#.*/g;
const WORD = /(?:"[^"\n]*"|'[^'\n]*'|\\ |[^\s;&|()"'])+/;
const ENTERS = new RegExp(
  `(?:^|[;&|({\\s])(cd|pushd|make(?: +-\\w+)* +-C) +(${WORD.source})(?=((?:\\s|;|&&)+cd )?)`,
  "g",
);

/** Those in which it may run a tool, the task's own too. One that it leaves again at once is only on the way. */
export function enteredBy(task: BoundTask): string[] {
  const text = withPlaces(task.code.text.replace(COMMENT, ""), task);
  const goesBack = /\bcd +-(?!\S*[\w/])/.test(text);
  /** The latest first. A subshell may have left any of them again. */
  const visited = [task.dir];
  const entered = new Set([task.dir]);
  for (const [, command, word = "", leaves] of text.matchAll(ENTERS)) {
    const name = word.replace(/["']|\\(?= )/g, "");
    const dir = visited.map((from) => path.resolve(from, name)).find((one) => statOf(one)?.isDirectory());
    if (dir === undefined) continue;
    const stays = command === "cd" || command === "pushd";
    if (stays) visited.unshift(dir);
    if (!stays || !leaves || goesBack) entered.add(dir);
  }
  return [...entered];
}
