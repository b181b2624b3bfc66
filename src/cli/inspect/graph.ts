import fs from "node:fs";
import path from "node:path";
import { messageOf, userError } from "../../core/problem.js";
import type { ProjectOptions } from "../../run/options.js";
import { graphOf, openProject } from "../../run/project.js";
import { printProblems } from "../output.js";
import { draw, type Format } from "./drawing.js";
import { runnableTasks } from "./listing.js";

interface GraphFlags {
  format?: Format;
  output?: string;
  showParams?: boolean;
  json?: boolean;
}

export async function printGraph(words: string[], flags: GraphFlags, options: ProjectOptions): Promise<void> {
  const output = flags.output || "-";
  const { format = /\.(mmd|mermaid)$/.test(output) ? "mermaid" : "dot" } = flags;
  const project = await openProject(options);
  const graph = await graphOf(project, words.length > 0 ? words : runnableTasks(project).map(({ name }) => name));
  printProblems(graph.warnings);
  const drawn = draw(graph, format, flags.showParams === true);
  const text = flags.json ? `<<<DFM_GRAPH_BEGIN>>>\n${JSON.stringify({ graph: drawn })}\n<<<DFM_GRAPH_END>>>\n` : drawn;
  try {
    if (output === "-") process.stdout.write(text);
    else fs.writeFileSync(path.resolve(options.cwd, output), text);
  } catch (error) {
    throw userError(`cannot write '${output}': ${messageOf(error)}`);
  }
}
