/**
 * The last run's graph, kept in the run directory. While nothing that it was built from has changed, the next run
 * neither reads the flow nor loads the code that does. It holds no verdict: every task is judged afresh.
 */
import fs from "node:fs";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { sha256 } from "../cache/record.js";
import type { Environment } from "../core/environment.js";
import { statOf, writeAtomically } from "../core/files.js";
import { installed, version } from "../core/install.js";
import { noteOtherSource, type Source, sourcesHold } from "../core/sources.js";
import { BOOKKEEPING } from "../engine/journal.js";
import { type FlatGraph, flatten, unflatten } from "../graph/flat.js";
import type { Graph } from "../graph/node.js";
import type { ProjectOptions } from "./options.js";

/** The number is the format's version: the key, the digest of the rest, and the rest in V8's serialisation. */
const FILE = "graph-1";
const DIGEST_LENGTH = 64;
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
  /** Takes a copy now, and gives the function that writes it. Undefined for a graph that cannot be kept. */
  prepare(graph: Graph, sources: Source[]): (() => void) | undefined;
}

/** Changes whenever dvflow is installed, updated or bundled again. */
function installation(): unknown[] {
  const stamps = ["dist", "dist/index.js"].map((name) => statOf(installed(name))).map((at) => [at?.ino, at?.ctimeMs]);
  return [process.version, installed("."), version(), stamps];
}

function watched(env: Environment): Environment {
  return new Proxy(env, {
    get(target, name) {
      if (!STEERS.test(String(name))) noteOtherSource();
      return Reflect.get(target, name);
    },
  });
}

function contentOf(graph: Graph, sources: Source[]): Buffer | undefined {
  const flat = flatten(graph);
  try {
    return flat && serialize({ sources, graph: serialize(flat) } satisfies Content);
  } catch {
    // A value is nested too deeply for V8.
    return undefined;
  }
}

/** Undefined when values come from the command line, since one may be a secret. */
export function graphKeeper(options: ProjectOptions, words: string[], rundir: string): GraphKeeper | undefined {
  const { cwd, env, root, config, defines, paramFiles, packageMaps, overrides } = options;
  if (defines.length > 0 || paramFiles.length > 0 || words.some((word) => word.startsWith("-"))) return undefined;
  const variables = Object.entries(env).filter(([name]) => STEERS.test(name));
  const key = sha256(JSON.stringify([installation(), cwd, variables, root, config, packageMaps, overrides, words]));
  const file = path.join(rundir, BOOKKEEPING, FILE);
  return {
    env: watched(env),
    find() {
      try {
        if (!statOf(file)?.isFile()) return undefined;
        const bytes = fs.readFileSync(file);
        const [head, rest] = [bytes.toString("latin1", 0, 2 * DIGEST_LENGTH), bytes.subarray(2 * DIGEST_LENGTH)];
        if (!head.startsWith(key) || head !== key + sha256(rest)) return undefined;
        const { sources, graph } = deserialize(rest) as Content;
        return sourcesHold(sources) ? unflatten(deserialize(graph) as FlatGraph) : undefined;
      } catch {
        return undefined;
      }
    },
    prepare(graph, sources) {
      const rest = contentOf(graph, sources);
      if (!rest) return undefined;
      return () => {
        try {
          writeAtomically(file, Buffer.concat([Buffer.from(key + sha256(rest)), rest]));
        } catch {
          // The next run reads the flow again.
        }
      };
    },
  };
}
