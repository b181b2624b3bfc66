import fs from "node:fs";
import path from "node:path";
import { split } from "shlex";
import { applyRunArguments, taskWords } from "../cli/run-flags.js";
import type { Environment } from "../core/environment.js";
import { statOf } from "../core/files.js";
import { messageOf, type Problem, UserError } from "../core/problem.js";
import { defaultOptions, type RunOptions, type Source } from "../run/options.js";
import { MOST_SHARDS, parseShard, type Shard } from "../shards/word.js";
import { isGoodName } from "./artifacts/stage.js";

/** This job's part in the workflow run. */
export type Mode =
  { kind: "whole" } | { kind: "plan"; shards: number } | { kind: "shard"; shard: Shard } | { kind: "merge" };

export interface Settings {
  options: RunOptions;
  mode: Mode;
  /** Absolute. */
  reportDir: string;
  summaryFile?: string;
  verbose: boolean;
  direnv: boolean;
  jobSummary: boolean;
  failOnError: boolean;
  artifact: { upload: boolean; name: string; paths: string[]; retentionDays?: number };
}

const DEFAULT_ARTIFACT = "dvflow-report";

/** Reads inputs by type. A bad value is noted and reading goes on, so that one run names every mistake. */
function reader(text: (name: string) => string) {
  const problems: Problem[] = [];
  function bad(name: string, complaint: string, value = text(name)): undefined {
    problems.push({ severity: "error", message: `input '${name}' is '${value}', ${complaint}` });
  }
  function choice<T extends string>(name: string, fallback: T, ...others: T[]): T {
    const values = [fallback, ...others];
    const given = text(name).toLowerCase() || fallback;
    return values.find((value) => value === given) ?? bad(name, `but must be one of ${values.join(", ")}`) ?? fallback;
  }
  function count(name: string, most = Number.POSITIVE_INFINITY): number | undefined {
    const value = Number(text(name));
    if (text(name) === "") return undefined;
    if (/^\d+$/.test(text(name)) && value >= 1 && value <= most) return value;
    return bad(name, `but must be a whole number, ${Number.isFinite(most) ? `from 1 to ${most}` : "1 or more"}`);
  }
  const lines = (name: string) =>
    text(name)
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .filter((line) => line !== "" && !line.startsWith("#"));
  const pairs = (name: string) =>
    lines(name).flatMap((line): [string, string][] => {
      const [, key, value = ""] = /^([^=]+?)\s*=\s*(.*)$/s.exec(line) ?? [];
      return key ? [[key, value]] : (bad(name, "but each line must be NAME=VALUE", line) ?? []);
    });
  return {
    problems,
    text,
    bad,
    choice,
    count,
    lines,
    pairs,
    flag: (name: string) => choice(name, "true", "false") === "true",
  };
}

type Reader = ReturnType<typeof reader>;

function workingDirectory(read: Reader, workspace: string): string {
  const dir = path.resolve(workspace, read.text("working-directory"));
  if (statOf(dir)?.isDirectory()) return fs.realpathSync(dir);
  return read.bad("working-directory", "which is not a directory. Is the repository checked out?") ?? workspace;
}

/** A `#` that starts a line, outside quotes. In a `|` block YAML leaves it to us. */
function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#.*|(\\.|'[^']*'|"(?:\\.|[^"\\])*")/gm, "$1");
}

function source(read: Reader, cwd: string): Source {
  const words = taskWords(withoutComments(read.text("tasks")));
  const [template, vars] = [read.text("workflow"), read.pairs("vars")];
  if (template === "") {
    if (vars.length > 0) read.bad("vars", "but only a 'workflow' has variables. A flow takes 'defines'");
    return { kind: "flow", words };
  }
  if (words.length > 0) read.bad("tasks", "but a 'workflow' always runs whole");
  return { kind: "template", file: path.resolve(cwd, template), vars: Object.fromEntries(vars) };
}

function runOptions(read: Reader, workspace: string, env: Environment): RunOptions {
  const cwd = workingDirectory(read, workspace);
  return {
    ...defaultOptions(cwd, env),
    source: source(read, cwd),
    defines: read.pairs("defines").map((pair) => pair.join("=")),
    config: read.text("config") || undefined,
    // dv-flow-mgr spells "all cores" as -1.
    jobs: read.text("jobs") === "-1" ? undefined : read.count("jobs"),
    keepGoing: read.flag("keep-going"),
    cache: read.choice("cache", "true", "auto", "read-only", "false"),
    cachePrefix: read.text("cache-prefix"),
    download: read.choice("download", "needed", "all"),
    runner: read.choice("runner", "local", "slurm", "lsf"),
    runnerOptions: Object.fromEntries(read.pairs("runner-opt")),
    shard: read.text("shard") || undefined,
  };
}

function applyArgs(read: Reader, options: RunOptions) {
  try {
    const presentation = applyRunArguments(options, split(withoutComments(read.text("args")).replace(/\\\r?\n/g, "")));
    return presentation.watch ? read.bad("args", "but --watch would never end") : presentation;
  } catch (error) {
    return read.bad("args", `which cannot be used: ${messageOf(error)}`);
  }
}

function mode(read: Reader, word: string | undefined): Mode {
  const kind = read.choice("mode", "run", "plan", "merge");
  const shards = read.count("shards", MOST_SHARDS);
  if (word !== undefined && kind !== "run") read.bad("shard", `but a job with 'mode: ${kind}' runs no shard`, word);
  if (kind === "merge") return { kind };
  if (kind === "plan") {
    if (read.text("shards") === "") read.bad("shards", "but 'mode: plan' needs the most jobs to plan for");
    return { kind, shards: shards ?? 1 };
  }
  if (word === undefined) {
    if (shards) read.bad("shards", "but this job has neither 'mode: plan' nor a 'shard' to run");
    return { kind: "whole" };
  }
  try {
    return { kind: "shard", shard: parseShard(word) };
  } catch (error) {
    read.problems.push({ severity: "error", message: `input ${messageOf(error)}` });
    return { kind: "whole" };
  }
}

/** A plan and its shards leave the usual name to the merged report. */
function defaultArtifact(part: Mode): string {
  if (part.kind === "plan") return `${DEFAULT_ARTIFACT}-plan`;
  if (part.kind !== "shard" || part.shard.kind !== "planned") return DEFAULT_ARTIFACT;
  return `${DEFAULT_ARTIFACT}-shard-${part.shard.index}`;
}

function artifact(read: Reader, part: Mode): Settings["artifact"] {
  const given = read.text("artifact-name") || DEFAULT_ARTIFACT;
  const name = given === DEFAULT_ARTIFACT ? defaultArtifact(part) : given;
  if (!isGoodName(name)) read.bad("artifact-name", 'but may hold none of " * : < > ? | \\ /');
  const paths = read.lines("artifact-paths");
  for (const glob of paths.filter((line) => /^!?\/|(^|[/!{,])\.\.([/},]|$)/.test(line))) {
    read.bad("artifact-paths", "but must stay below rundir", glob);
  }
  // As in actions/upload-artifact, 0 leaves it to the repository.
  const retentionDays = read.text("retention-days") === "0" ? undefined : read.count("retention-days");
  return { upload: read.flag("upload-artifact"), name, paths, retentionDays };
}

/** Throws a UserError that names each bad input and its value. */
export function readSettings(input: (name: string) => string, workspace: string, env: Environment): Settings {
  const read = reader(input);
  const options = runOptions(read, workspace, env);
  const presentation = applyArgs(read, options);
  const part = mode(read, options.shard);
  const settings: Settings = {
    options,
    mode: part,
    reportDir: presentation?.report ?? path.resolve(options.cwd, read.text("report") || "dvflow-report"),
    summaryFile: presentation?.summaryFile,
    verbose: presentation?.verbose === true || env.RUNNER_DEBUG === "1",
    direnv: read.flag("install-direnv"),
    jobSummary: read.flag("job-summary"),
    failOnError: presentation?.failOnError ?? read.flag("fail-on-error"),
    artifact: artifact(read, part),
  };
  if (read.problems.length > 0) throw new UserError(read.problems, 2);
  return settings;
}
