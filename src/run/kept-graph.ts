/**
 * The last run's graph, kept in the run directory. While nothing that it was built from has changed, the next run
 * neither reads the flow nor loads the code that does. It holds no verdict: every task is judged afresh.
 */
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Environment } from "../core/environment.js";
import { keptFile } from "../core/kept-file.js";
import { quietly } from "../core/problem.js";
import { noteOtherSource, type Source, sourcesHold } from "../core/sources.js";
import { BOOKKEEPING } from "../engine/journal.js";
import { type FlatGraph, flatten, unflatten } from "../graph/flat.js";
import type { Graph } from "../graph/node.js";
import type { ProjectOptions } from "./options.js";

/** The number is the format's version. */
const FILE = "graph-1";
/** The variables that steer loading. They enter the key, and a graph for which any other was read is not kept. */
const STEERS = /^DV_FLOW_/;

interface Content {
  sources: Source[];
  /** Serialised on its own, so that it costs nothing when a source has changed. */
  graph: Uint8Array;
}

export interface GraphKeeper {
  /** The environment with which to load a graph that may be kept. */
  env: Environment;
  /** The kept graph, if building it again would give the same. */
  find(): Graph | undefined;
  /**
   * Gives the graph as `find` will, which no longer holds on to the flow that it was built from, and the function that
   * writes it. Undefined for a graph that cannot be kept.
   */
  prepare(graph: Graph, sources: Source[]): { graph: Graph; keepGraph?(): void } | undefined;
}

function watched(env: Environment): Environment {
  return new Proxy(env, {
    get(target, name) {
      if (!STEERS.test(String(name))) noteOtherSource();
      return Reflect.get(target, name);
    },
  });
}

/** Undefined when values come from the command line, since one may be a secret. */
export function graphKeeper(options: ProjectOptions, words: string[], rundir: string): GraphKeeper | undefined {
  const { cwd, env, root, config, defines, paramFiles, packageMaps, overrides } = options;
  if (defines.length > 0 || paramFiles.length > 0 || words.some((word) => word.startsWith("-"))) return undefined;
  const variables = Object.entries(env).filter(([name]) => STEERS.test(name));
  const conditions = [cwd, variables, root, config, packageMaps, overrides, words];
  const kept = keptFile<Content>(path.join(rundir, BOOKKEEPING, FILE), conditions);
  return {
    env: watched(env),
    find() {
      try {
        const content = kept.read();
        return content && sourcesHold(content.sources) ? unflatten(deserialize(content.graph) as FlatGraph) : undefined;
      } catch {
        return undefined;
      }
    },
    prepare(graph, sources) {
      // A value may be nested too deeply to be written.
      const flat = quietly(() => flatten(graph));
      const bytes = flat && quietly(() => serialize(flat));
      return bytes && { graph: unflatten(flat), keepGraph: kept.prepare({ sources, graph: bytes }) };
    },
  };
}
