import path from "node:path";
import { UserError } from "../../src/core/problem.js";
import { bindingOf } from "../../src/graph/binding.js";
import { defaultOptions } from "../../src/run/options.js";
import { graphOf, openProject } from "../../src/run/project.js";
import { flow, temporaryDir, writeFiles } from "../support/project.js";

export { flow };

/** Options for a project in a new directory. `files` is the root flow file's text, or all the files by name. */
export function optionsFor(files, more = {}) {
  const dir = temporaryDir();
  writeFiles(dir, typeof files === "string" || Buffer.isBuffer(files) ? { "flow.yaml": files } : files);
  const env = { PATH: process.env.PATH, XDG_CACHE_HOME: path.join(dir, ".cache"), ...more.env };
  return { ...defaultOptions(dir, env), ...more, env };
}

/** Every node that the targets lead to, by name. */
export function nodesOf(graph) {
  const found = new Set(graph.targets);
  for (const node of found) for (const next of [...node.needs, ...(node.body ?? [])]) found.add(next);
  return Object.fromEntries([...found].map((node) => [node.name, node]));
}

/** Builds the graph for the arguments of `run`, and runs nothing. */
export async function build(files, words, more) {
  const options = optionsFor(files, more);
  const graph = await graphOf(await openProject(options), words.split(" ").filter(Boolean));
  const nodes = nodesOf(graph);
  const bound = (name, late) => bindingOf(nodes[name], { inputs: [], memento: null, ...late });
  return {
    dir: options.cwd,
    graph,
    nodes,
    bound,
    names: Object.keys(nodes).sort(),
    warnings: graph.warnings.map((problem) => show(options.cwd, problem)),
    needs: (name) => nodes[name].needs.map((node) => node.name),
    params: (name) => nodes[name].params,
    script: (name, late) => bound(name, late).action.text,
    folder: (name) => path.relative(path.join(options.cwd, "rundir"), nodes[name].dir),
  };
}

function show(dir, { location: at, message }) {
  return `${at ? `${at.file}:${at.line}:${at.column}: ` : ""}${message}`.replaceAll(`${dir}/`, "");
}

/** The errors that keep the graph from being built, each as `file:line:column: message`. */
export async function errors(files, words, more) {
  const options = optionsFor(files, more);
  try {
    await graphOf(await openProject(options), words.split(" ").filter(Boolean));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const found = error.problems.filter(({ severity }) => severity === "error");
    return found.map((problem) => (error.status === 2 ? "usage: " : "") + show(options.cwd, problem));
  }
  throw new Error("the flow has no error");
}

/** The one error of a flow. */
export async function error(files, words, more) {
  const found = await errors(files, words, more);
  if (found.length !== 1) throw new Error(`expected one error, and got:\n${found.join("\n")}`);
  return found[0];
}
