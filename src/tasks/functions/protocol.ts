import type { Item } from "../../core/item.js";
import { isMap, type Json, type JsonMap, parseJson } from "../../core/json.js";
import type { MarkerLoc } from "../../core/marker.js";
import type { Subtask } from "../../engine/implementation.js";
import type { Checked } from "../../graph/builder.js";

/*
 * What passes between the engine and a process that calls a flow's Python or JavaScript function. The call arrives on
 * standard input. The answers are lines of JSON that never share a stream with what the function prints.
 */

/** Where a function is. `dirs` go at the end of the module path. */
export type FunctionSource = { dirs: string[] } & (
  | { form: "inline"; text: string; file: string; line: number }
  | { form: "file"; file: string; name: string }
  | { form: "module"; module: string; name: string }
);

interface FunctionCall {
  code: FunctionSource;
  name: string;
  params: JsonMap;
}

/** Each holds a number: the cores that the task could use beyond its own, and those that the engine has lent it. */
export interface LoanFiles {
  wanted: string;
  granted: string;
}

export interface TaskCall extends FunctionCall {
  kind: "task" | "uptodate";
  srcdir: string;
  rundir: string;
  rootRundir: string;
  rootPkgdir: string;
  inputs: Item[];
  memento: Json;
  changed: boolean;
  cores: number;
  loan: LoanFiles;
  types: Record<string, JsonMap>;
  /** Given to an `on_error` function. */
  subtasks?: Subtask[];
}

export interface GenerateCall extends FunctionCall {
  kind: "generate";
  srcdir: string;
  rundir: string;
}

export interface CheckCall extends FunctionCall {
  kind: "check";
  task: Checked & { needs: Checked[] };
}

export type Call = TaskCall | GenerateCall | CheckCall | { kind: "plugins" };

/** What a `generate` function made. `needs` are indices into the same list. */
export type GeneratedNode = {
  name: string;
  uses: string;
  srcdir: string | null;
  needs: number[];
  params: JsonMap;
  loc: MarkerLoc | null;
};

export type Answer =
  /** Logs and markers are sent as they arise, so that they outlive a crash. */
  | { kind: "log"; file: string; cwd: string }
  | { kind: "marker"; marker: Json }
  /** It has asked for the run's output directory, which no stored result can fill. */
  | { kind: "publishes" }
  /** The code that was loaded, and the places where a module was looked for in vain. Each process sends its own. */
  | { kind: "imported"; files: string[]; probed: string[]; interpreter?: string; warm?: string[] }
  | { kind: "returned"; value: Json }
  | { kind: "failed"; msg: string; loc: MarkerLoc | null }
  /** The rest come only from a Python worker. */
  | { kind: "started"; pid: number }
  /** In place of the call: a package has been installed since the worker started. */
  | { kind: "outdated" }
  | { kind: "exit"; status?: number; signal?: number };

/** In a memento, a number that a double cannot hold is kept as text under this key. */
export const EXACT_NUMBER = "$number";

/** Undefined for anything else on the line, such as what an interpreter's start-up script printed. */
export function parseAnswer(line: string): Answer | undefined {
  const value = line.startsWith("{") ? parseJson(line) : undefined;
  return isMap(value) && typeof value.kind === "string" ? (value as Answer) : undefined;
}

export function parseAnswers(text: string): Answer[] {
  return text.split("\n").flatMap((line) => parseAnswer(line) ?? []);
}

/** The last answer of a kind. */
export function answerOf<Kind extends Answer["kind"]>(
  answers: Answer[],
  kind: Kind,
): Extract<Answer, { kind: Kind }> | undefined {
  return answers.findLast((answer): answer is Extract<Answer, { kind: Kind }> => answer.kind === kind);
}
