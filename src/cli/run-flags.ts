import path from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { usageError } from "../core/problem.js";
import type { RunOptions } from "../run/options.js";
import { addProjectFlags, applyProjectFlags, choice, collect, collectPairs, logLevelOf } from "./project-flags.js";

/** The flags that say how a run is shown, and not what it does. Paths are absolute. */
export interface Presentation {
  report?: string;
  summaryFile?: string;
  /** Whether the terminal gets the closing summary. */
  summary: boolean;
  ui?: string;
  verbose: boolean;
  watch: boolean;
  failOnError?: boolean;
}

type Settings = "force" | "clean" | "keepGoing" | "dryRun" | "audit" | "cachePrefix" | "download" | "runner" | "shard";

interface RunFlags extends Partial<Pick<RunOptions, Settings | "jobs" | "baseRundir" | "only" | "runId">> {
  cache?: RunOptions["cache"] | false;
  runnerOpt?: string[];
  tasks?: string;
  report?: string;
  summaryFile?: string;
  summary: boolean;
  ui?: string;
  verbose?: boolean;
  watch?: boolean;
  failOnError?: string;
}

function jobCount(value: string): number {
  if (!/^([1-9]\d*|-1)$/.test(value)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(value);
}

function runId(value: string): string {
  if (/^\w[\w.-]*$/.test(value) && value !== "latest") return value;
  throw new InvalidArgumentError("It must be a plain name of letters, digits, '.', '-' and '_', and not 'latest'.");
}

/** After `--report $UNSET`, the next flag would be taken for the path. */
function outputPath(value: string): string {
  if (/^--?[a-z][a-z-]*$/i.test(value)) throw new InvalidArgumentError(`For a path of that name, write ./${value}.`);
  return value;
}

/** The flags that `run` and `go` share. */
export function addRunFlags(command: Command): Command {
  return command
    .optionsGroup("Running:")
    .option("-j, --jobs <n>", "run at most this many tasks at once (default: all cores)", jobCount)
    .option("-k, --keep-going", "after a failure, still run the tasks that do not depend on it")
    .addOption(new Option("--no-keep-going").hideHelp())
    .option("-n, --dry-run", "say what would run and why, and change nothing")
    .option("-w, --watch", "run again whenever a file changes")
    .option("--only <task>", "of all that was asked for, run this task or subtask and what it needs", collect)
    .option("--shard <i/n>", "run a fixed part of the tests, such as 2/4")
    .option("--runner <name>", "where tasks run: local (the default), slurm or lsf")
    .option("--runner-opt <key=value>", "an option of the runner", collectPairs)
    .optionsGroup("Reusing results:")
    .option("-f, --force", "run every task, reusing nothing")
    .option("--clean", "empty rundir first")
    .addOption(choice("--cache <mode>", "auto also caches scripts, by tracing", ["true", "auto", "read-only", "false"]))
    .option("--no-cache", "neither restore nor store results")
    .option("--cache-prefix <text>", "joins every key, so changing it starts afresh")
    .addOption(choice("--download <which>", "which restored results are put on disk", ["all", "needed"]))
    .option("--base-rundir <dir>", "take the tasks found in this rundir as done")
    .option("--audit", "trace cached scripts, and warn of inputs that they do not declare")
    .optionsGroup("Output:")
    .option("--report <dir>", "write index.html, report.json, junit.xml, logs and more there", outputPath)
    .option("--run-id <id>", "publish to rundir/out/ID (default: the next number)", runId)
    .option("-v, --verbose", "also list the tasks that did not need to run")
    .addOption(choice("-u, --ui <style>", "log gives plain lines", ["log", "progress", "progressbar", "tui"]))
    .option("--summary-file <file>", "also write the closing summary there, as Markdown for *.md", outputPath)
    .option("--no-summary", "leave out the closing summary, but for failures")
    .addOption(choice("--fail-on-error <bool>", "false exits with 0 after a failed run", ["true", "false"]))
    .optionsGroup("Options:");
}

/** Task names, and flags that only the flow can explain, reach `command.args` in the order typed. */
export function addTaskArguments(command: Command): Command {
  return command
    .argument("[task...]", "a task's name, or any dotted end of it")
    .addOption(new Option("--tasks <names>").hideHelp())
    .allowUnknownOption();
}

/** Names apart by spaces or commas. A comma between brackets belongs to the name of a matrix cell. */
export function taskWords(text: string): string[] {
  return text.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^\s,])+/g) ?? [];
}

function splitPair(pair: string): [string, string] {
  const at = pair.indexOf("=");
  return [pair.slice(0, at), pair.slice(at + 1)];
}

/** Changes the options that a parsed command has flags for, and no others. */
export function applyRunFlags(options: RunOptions, command: Command): Presentation {
  const { cache, runnerOpt, tasks, jobs, baseRundir, report, summaryFile, summary, ui, ...flags } =
    command.opts<RunFlags>();
  // As with the action's inputs, an empty path is none.
  const absolute = (name?: string) => (name ? path.resolve(options.cwd, name) : undefined);
  options.force = flags.force ?? options.force;
  options.clean = flags.clean ?? options.clean;
  options.keepGoing = flags.keepGoing ?? options.keepGoing;
  options.dryRun = flags.dryRun ?? options.dryRun;
  options.audit = flags.audit ?? options.audit;
  options.cache = cache === false ? "false" : (cache ?? options.cache);
  options.cachePrefix = flags.cachePrefix ?? options.cachePrefix;
  options.download = flags.download ?? options.download;
  options.baseRundir = absolute(baseRundir) ?? options.baseRundir;
  options.shard = flags.shard ?? options.shard;
  options.only = flags.only ?? options.only;
  options.runId = flags.runId ?? options.runId;
  options.runner = flags.runner ?? options.runner;
  options.runnerOptions = { ...options.runnerOptions, ...Object.fromEntries((runnerOpt ?? []).map(splitPair)) };
  // dv-flow-mgr spells "all cores" as -1.
  if (jobs !== undefined) options.jobs = jobs < 0 ? undefined : jobs;
  if (options.source.kind === "flow") {
    options.source = { kind: "flow", words: [...options.source.words, ...taskWords(tasks ?? ""), ...command.args] };
  }
  return {
    report: absolute(report),
    summaryFile: absolute(summaryFile),
    summary,
    ui,
    verbose: flags.verbose === true || logLevelOf(command) !== "NONE",
    watch: flags.watch === true,
    failOnError: flags.failOnError === undefined ? undefined : flags.failOnError === "true",
  };
}

/** Applies further arguments of `dvflow run` to `options`, in place. Throws a UserError for a mistake in them. */
export function applyRunArguments(options: RunOptions, argv: string[]): Presentation {
  const command = addProjectFlags(addRunFlags(addTaskArguments(new Command("run"))))
    .helpOption(false)
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  try {
    command.parse(argv, { from: "user" });
  } catch (error) {
    throw error instanceof CommanderError ? usageError(error.message.replace(/^error: /, "")) : error;
  }
  const [stray] = [...command.args, ...taskWords(command.opts<RunFlags>().tasks ?? "")];
  if (options.source.kind === "template" && stray !== undefined) {
    throw usageError(`a 'workflow' takes no '${stray}'. It always runs whole, and gets its variables from 'vars'`);
  }
  applyProjectFlags(options, command);
  return applyRunFlags(options, command);
}
