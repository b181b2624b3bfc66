import { usageError } from "../core/problem.js";
import { recordSources } from "../core/sources.js";
import type { RunSummary } from "../engine/events.js";
import type { LoadRequest } from "../flow/model.js";
import type { Graph } from "../graph/node.js";
import type { LoadedTemplate } from "../hpcflow/load.js";
import { graphKeeper } from "./kept-graph.js";
import type { RunOptions } from "./options.js";

export interface Loaded {
  graph: Graph;
  template?: LoadedTemplate;
  /** Keeps the graph for the next run. The caller holds the run directory's lock. */
  keepGraph?(): void;
}

interface Circumstances extends Pick<LoadRequest, "onRoot"> {
  /** Other jobs run parts of the graph. */
  shared: boolean;
}

/** Throws a UserError for an option that a template would ignore. */
function refuseFlowOptions({ root, config, defines, paramFiles, packageMaps, overrides }: RunOptions): void {
  const given = {
    "-D (defines)": defines[0],
    "-P": paramFiles[0],
    "-c (config)": config,
    "--root": root,
    "--package-map": packageMaps[0],
    "--override": overrides[0],
  };
  const [flag] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (flag) throw usageError(`${flag} is for flow files. A template takes values from --var NAME VALUE (vars)`);
}

async function loadFlow(
  options: RunOptions,
  words: string[],
  summary: RunSummary,
  { onRoot }: Circumstances,
): Promise<Loaded> {
  const keeper = options.keepGraph ? graphKeeper(options, words, summary.rundir) : undefined;
  const kept = options.force || options.clean ? undefined : keeper?.find();
  if (kept) return { graph: kept };
  const { graphOf, openProject } = await import("./project.js");
  const build = async (): Promise<Graph> => {
    const project = await openProject({ ...options, env: keeper?.env ?? options.env }, onRoot);
    summary.root = project.root.name;
    return graphOf(project, words);
  };
  if (!keeper || options.dryRun) return { graph: await build() };
  const { value: graph, sources } = await recordSources(build);
  return (sources && keeper.prepare(graph, sources)) ?? { graph };
}

/** The graph of a flow or a template. Throws a UserError. */
export async function load(options: RunOptions, summary: RunSummary, circumstances: Circumstances): Promise<Loaded> {
  const { source, env, clean } = options;
  if (source.kind === "flow") return loadFlow(options, source.words, summary, circumstances);
  refuseFlowOptions(options);
  const { loadTemplate } = await import("../hpcflow/load.js");
  const { rundir } = summary;
  const { shared } = circumstances;
  const template = loadTemplate({ ...source, env, rundir, clean, shared, cachesAll: options.cache === "auto" });
  return { graph: template.graph, template };
}
