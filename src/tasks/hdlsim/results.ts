import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../core/files.js";
import { type NewItem, newFileSet } from "../../core/item.js";
import { asText, isMap, type JsonMap } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import type { Bookkeeping, TaskContext } from "../../engine/implementation.js";
import type { Exit } from "../../engine/runner.js";
import { LOG, type Outcome } from "./judge.js";
import { type Simulation, seedOf } from "./simulation.js";
import type { Coverage, Simulator } from "./simulator.js";

export const RUN_RESULT = "hdlsim.SimRunResult";
export const TEST_RESULT = "hdlsim.TestResult";
export const SUITE_RESULT = "hdlsim.SuiteResult";

interface Run {
  simulator: Simulator;
  simulation: Simulation;
  mode: "run" | "test";
  argv: string[];
  exit: Exit;
  seconds: number;
  outcome: Outcome;
}

export function coverageItem({ database, format }: Coverage, dir: string): NewItem {
  return newFileSet({
    filetype: "simCovDb",
    basedir: dir,
    files: [database],
    attributes: ["role=cov", `format=${format}`],
  });
}

export function runResult(
  { simulator, simulation, mode, argv, exit, seconds, outcome }: Run,
  context: TaskContext,
): NewItem {
  const { dir } = context;
  const { coverage } = simulator;
  const covered = coverage && statOf(path.join(dir, coverage.database)) ? coverage : undefined;
  const waves = fs.readdirSync(dir).filter((name) => /\.(?:vcd|fst|ghw|fsdb|vpd|wlf|wdb)$/.test(name));
  const seed = seedOf(simulation);
  return {
    type: RUN_RESULT,
    name: context.name,
    sim: simulator.id,
    mode,
    status: exit.status,
    // This field is what makes an item a verdict.
    ...(mode === "test" && { passed: outcome.failure === undefined }),
    message: outcome.failure ?? "",
    walltime_s: seconds,
    stats: { walltime_s: seconds, ...outcome.counts, ...covered?.totals?.(path.join(dir, covered.database)) },
    runinfo: {
      sim: simulator.id,
      cmd: argv,
      args: simulation.args,
      plusargs: simulation.plusargs.map((plusarg) => plusarg.slice(1)),
      imgdir: simulation.imageDir,
      rundir: dir,
      logfile: LOG,
      exit_code: exit.status,
      uvm_summary: outcome.summarised,
      ...(seed !== undefined && { seed: Number.isSafeInteger(Number(seed)) ? Number(seed) : seed }),
    },
    artifacts: [
      newFileSet({ filetype: "simLog", basedir: dir, files: [LOG], attributes: ["role=log"] }),
      ...(waves.length > 0
        ? [newFileSet({ filetype: "simTrace", basedir: dir, files: waves, attributes: ["role=trace"] })]
        : []),
      ...(covered ? [coverageItem(covered, dir)] : []),
    ],
  };
}

/** The verdict on a run. A UVM test that ends before its summary has not shown that it passes. */
export function testResult(run: JsonMap, test: { name: string; testname: string; uvm: boolean }): NewItem {
  const stats = isMap(run.stats) ? run.stats : {};
  const runinfo = isMap(run.runinfo) ? run.runinfo : {};
  const unfinished = test.uvm && runinfo.uvm_summary !== true;
  const clean = run.passed ?? run.status === 0;
  const reported = Number(stats.errors ?? 0) + Number(stats.fatals ?? 0) > 0;
  const status = unfinished && !reported ? "error" : clean ? "pass" : "fail";
  return {
    type: TEST_RESULT,
    name: test.name,
    testname: test.testname,
    sim: run.sim ?? "",
    status,
    passed: status === "pass",
    message: asText(run.message) || (unfinished ? "the simulation ended without UVM's report summary" : ""),
    run_status: run.status ?? 0,
    errors: stats.errors ?? 0,
    warnings: stats.warnings ?? 0,
    fatals: stats.fatals ?? 0,
    seed: typeof runinfo.seed === "number" ? runinfo.seed : 0,
    walltime_s: run.walltime_s ?? 0,
    stats,
    runinfo,
    artifacts: run.artifacts ?? [],
  };
}

export const simCheck: Bookkeeping = {
  role: "bookkeeping",
  run({ name, params, inputs, location }) {
    const runs = inputs.filter((item) => item.type === RUN_RESULT);
    const unreported = inputs.find(
      (item) => item.filetype === "simRunDir" && !runs.some((run) => run.src === item.src),
    );
    if (unreported || runs.length === 0) {
      const advice = unreported ? `set 'mode: test' on '${unreported.src}'` : "it needs a SimRun with 'mode: test'";
      throw userError(`'${name}' has no result to check: ${advice}`, location);
    }
    const [testname, uvm] = [asText(params.testname), params.uvm === true];
    const own = runs.length === 1 ? asText(params.name) : "";
    return { status: 0, items: runs.map((run) => testResult(run, { name: own || run.src, testname, uvm })) };
  },
};
