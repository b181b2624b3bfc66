import type { Environment } from "../core/environment.js";

/** What every command needs in order to find and load a project. */
export interface ProjectOptions {
  /** Absolute. The search for the flow file starts here, relative paths do too, and `rundir` is made here. */
  cwd: string;
  /** The environment of expressions and tasks. */
  env: Environment;
  root?: string;
  config?: string;
  /** Each `-D NAME=VALUE`, as typed. */
  defines: string[];
  /** Each `-P`: a file name or inline JSON. */
  paramFiles: string[];
  packageMaps: string[];
  /** Each `--override A=B`. */
  overrides: string[];
}

export type Source =
  /** `words` are task names, and the flags that only the flow can explain, in the order typed. None means the root tasks. */
  | { kind: "flow"; words: string[] }
  /** An hpcflow template, with the values of its `<<var:NAME>>` placeholders. */
  | { kind: "template"; file: string; vars: Record<string, string> };

export interface RunOptions extends ProjectOptions {
  source: Source;
  /** By default, all cores. */
  jobs?: number;
  force: boolean;
  clean: boolean;
  keepGoing: boolean;
  dryRun: boolean;
  /** Traces tasks that declare their inputs, and warns of the ones that they left out. */
  audit: boolean;
  cache: "true" | "auto" | "read-only" | "false";
  cachePrefix: string;
  /** Whether a restored result is put on disk only when something needs it. */
  download: "needed" | "all";
  baseRundir?: string;
  /** `local`, `slurm` or `lsf`. */
  runner: string;
  runnerOptions: Record<string, string>;
  /** `I/N`, or a word from a plan. */
  shard?: string;
  /** Narrows the run to these tasks and what they need. Unlike `words` it can name a subtask. */
  only?: string[];
  /** Names the directory below `rundir/out`, in place of the next number. */
  runId?: string;
  /** Keeps the graph for the next run in this run directory, and uses the last one's where it still holds. */
  keepGraph?: boolean;
}

export function defaultOptions(cwd: string, env: Environment): RunOptions {
  return {
    cwd,
    env,
    defines: [],
    paramFiles: [],
    packageMaps: [],
    overrides: [],
    source: { kind: "flow", words: [] },
    force: false,
    clean: false,
    keepGoing: false,
    dryRun: false,
    audit: false,
    cache: "true",
    cachePrefix: "",
    download: "all",
    runner: "local",
    runnerOptions: {},
  };
}
