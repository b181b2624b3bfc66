import path from "node:path";
import type { Environment } from "../../core/environment.js";
import type { JsonMap } from "../../core/json.js";
import { type Location, type Problem, userError } from "../../core/problem.js";
import type { Generated } from "../../graph/builder.js";
import type { Code } from "../../graph/node.js";
import { callWhileLoading, locationOf } from "./loading.js";
import type { GeneratedNode } from "./protocol.js";
import { languageOf, requireFile, sourceOf } from "./source.js";

export interface GenerateRequest {
  /** The `run` text of `strategy.generate`. It is Python, unless its shell is `jstask` or it names a JavaScript file. */
  code: Code;
  /** The full name of the task whose body is wanted. */
  name: string;
  dir: string;
  srcdir: string;
  params: JsonMap;
  env: Environment;
  cwd: string;
}

/** The nodes in the order in which they were added, except that each comes after those that it needs. */
function ordered(nodes: GeneratedNode[], refuse: (message: string, node: GeneratedNode) => Error): GeneratedNode[] {
  const done = new Set<GeneratedNode>();
  const needsOf = (node: GeneratedNode): GeneratedNode[] => node.needs.flatMap((index) => nodes[index] ?? []);
  for (const first of nodes) {
    const trail = [first];
    for (let node = trail.at(-1); node; node = trail.at(-1)) {
      const next = needsOf(node).find((need) => !done.has(need));
      if (next && trail.includes(next)) throw refuse(`made '${next.name}' need itself`, next);
      if (next) trail.push(next);
      else done.add(trail.pop() as GeneratedNode);
    }
  }
  return [...done];
}

/** Calls a task's `generate` function for the tasks of its body. Throws a UserError. */
export function generateTasks(request: GenerateRequest): { tasks: Generated[]; warnings: Problem[] } {
  const { code, name, dir, srcdir, params, env, cwd } = request;
  const language = code.shell === "jstask" ? "javascript" : languageOf(code);
  const source = sourceOf(code, language, srcdir);
  requireFile(source, code);
  const subject = `the generate function of '${name}'`;
  const call = { kind: "generate", code: source, name, params, srcdir, rundir: dir } as const;
  const { value, warnings } = callWhileLoading({ language, call, subject, location: code.location, env, cwd });

  const nodes = value as GeneratedNode[];
  const placeOf = (node: GeneratedNode): Location => locationOf(node.loc) ?? code.location;
  const refuse = (message: string, node: GeneratedNode): Error => userError(`${subject} ${message}`, placeOf(node));
  const names = new Set<string>();
  for (const node of nodes) {
    if (![node.name, node.uses, node.srcdir ?? "."].every((text) => typeof text === "string" && text)) {
      throw refuse("made a task whose name, type or srcdir is not a string", node);
    }
    if (names.has(node.name)) throw refuse(`made two tasks named '${node.name}'`, node);
    names.add(node.name);
  }
  const tasks = ordered(nodes, refuse).map((node) => ({
    name: node.name,
    uses: node.uses,
    srcdir: node.srcdir === null ? undefined : path.resolve(srcdir, node.srcdir),
    needs: [...new Set(node.needs)].flatMap((index) => nodes[index]?.name ?? []),
    params: node.params,
    location: placeOf(node),
  }));
  return { tasks, warnings };
}
