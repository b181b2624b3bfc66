import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import { newFileSet } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { newMarker } from "../../core/marker.js";
import { userError } from "../../core/problem.js";
import type { BoundTask, Plan, TaskContext, TaskResult } from "../../engine/implementation.js";
import { REVISION } from "./build.js";
import { hiddenData, placeData } from "./data.js";
import { oneOf } from "./design.js";
import { type Image, readImage } from "./image.js";
import { judge, LOG } from "./judge.js";
import { isFile } from "./reads/found.js";
import { variablesOfInputs } from "./reads/reach.js";
import { runResult, testResult } from "./results.js";
import { gatherRequest, picksSeed, type Request, type Simulation } from "./simulation.js";
import type { Simulator } from "./simulator.js";
import { missingProgram, versionsOf } from "./tools.js";
import { WAVES } from "./waves.js";

/** `uvm` is test mode with the verdict given at once. */
type Mode = "run" | "test" | "uvm";

/** What the loader and cocotb read, which no trace shows. */
const VARIABLES = /^(?:LD_PRELOAD|COCOTB_\w+|PYGPI_\w+|GPI_\w+)$/;
/** For any image, since cocotb may be linked into it or named among the arguments. */
const COCOTB_VARIABLES = ["MODULE", "TESTCASE", "TOPLEVEL", "TOPLEVEL_LANG", "RANDOM_SEED"];
/** These differ between jobs for many reasons, so they count only where a plug-in is likely. */
const SEARCH_PATHS = ["LD_LIBRARY_PATH", "PYTHONPATH"];

function prepare(simulator: Simulator, request: Request, context: TaskContext): Simulation {
  const imageDir = request.imageSet.basedir;
  const image = readImage(imageDir, simulator.id);
  if (image.sim !== simulator.id) {
    throw userError(
      `'${context.name}' runs ${simulator.name}, but its image was built by hdlsim.${image.sim}`,
      context.location,
    );
  }
  const { waves } = image;
  const named = request.plusargs.map((plusarg) => /^\+trace=(.+\.(?:vcd|fst))$/.exec(plusarg)?.[1]).find(Boolean);
  const wanted = waves && (waves.always || context.params.trace === true || named);
  const waveFile = wanted ? (named ?? waves.file ?? `waves.${waves.format}`) : undefined;
  // A directory that is not emptied must not pass an earlier run's files off as this one's.
  for (const name of [waveFile, simulator.coverage?.database]) {
    if (name && name === path.basename(name)) fs.rmSync(path.join(context.dir, name), { recursive: true, force: true });
  }
  for (const name of [...(image.dumpDirs ?? []), path.dirname(waveFile ?? ".")]) {
    const dir = path.resolve(context.dir, name);
    if (isWithin(context.dir, dir)) fs.mkdirSync(dir, { recursive: true });
  }
  placeData(request.data, context);
  const plusargs = waveFile ? [...request.plusargs, `+${WAVES}=${waveFile}`] : request.plusargs;
  return { ...request, plusargs, imageDir, image, waveFile };
}

/** Why the run may have read more than its inputs. */
function unknownReads(simulation: Simulation, context: TaskContext): string | undefined {
  const [plugin] = [...simulation.dpilibs, ...simulation.vpilibs];
  const namesFile = (word: string) =>
    word.includes("/") || word.split(/[=,]/).some((piece) => isFile(path.join(context.srcdir, piece)));
  const argument = [...simulation.args, ...simulation.plusargs].find(namesFile);
  return (
    simulation.image.outside ??
    (plugin && `it loads ${path.basename(plugin.path)}`) ??
    (argument && `its argument ${argument} may name a file`)
  );
}

/** A merge knows a point by its file, so runs of an image from another checkout must name the same ones as restored runs. */
function relocateCoverage({ coverage }: Simulator, image: Image, { dir, checkout }: TaskContext): void {
  const builtIn = image.builtIn.join(path.sep);
  if (!coverage?.relocate || builtIn === "") return;
  const database = path.join(dir, coverage.database);
  if (statOf(database)) coverage.relocate(database, builtIn, checkout);
}

async function simulate(simulator: Simulator, request: Request, mode: Mode, context: TaskContext): Promise<TaskResult> {
  const simulation = prepare(simulator, request, context);
  const argv = simulator.command(simulation, context);
  const started = performance.now();
  const exit = await context.exec({ argv, log: LOG });
  const seconds = Math.round(performance.now() - started) / 1000;
  // A simulator that never started is no verdict on the design, in any mode.
  if (exit.status === 127 && exit.cause) {
    const [program = ""] = argv;
    throw userError(missingProgram(program, context.env) ?? `${program} ${exit.cause}`, context.location);
  }

  relocateCoverage(simulator, simulation.image, context);
  const outcome = await judge(simulator, exit, simulation.image, context);
  const { markers } = outcome;
  const warn = (message: string) => markers.push(newMarker("warning", message, context.location));
  for (const message of new Set(hiddenData(request.data, context))) warn(message);
  for (const plusarg of request.plusargs.filter((one) => /\s\+\w/.test(one))) {
    warn(`'${plusarg}' reaches the simulator as one argument. Give each plusarg an entry of its own`);
  }
  if (context.params.trace === true && !simulation.image.waves) {
    warn("there are no waves, because the image was built without them: set 'trace: true' on the SimImage task");
  }
  const result = runResult(
    { simulator, simulation, argv, exit, seconds, outcome, mode: mode === "run" ? "run" : "test" },
    context,
  );
  const testname = asText(context.params.testname);
  const name = asText(context.params.name) || testname || context.name;
  const covered = simulator.coverage && statOf(path.join(context.dir, simulator.coverage.database));
  // Other runs leave the result out: it holds their duration, and so would make every dependent run again.
  const wanted = mode === "test" || covered ? [result] : [];
  const directory = newFileSet({ filetype: "simRunDir", basedir: context.dir });
  const items = mode === "uvm" ? [testResult(result, { name, testname, uvm: true })] : [directory, ...wanted];
  return {
    status: context.signal.aborted || (mode === "run" && outcome.failure) ? 1 : 0,
    items,
    markers,
    unknownReads: unknownReads(simulation, context),
  };
}

export async function planRun(simulator: Simulator, task: BoundTask, uvm: boolean): Promise<Plan> {
  const request = gatherRequest(task);
  const mode = uvm ? "uvm" : oneOf("mode", task.params.mode, ["run", "test"], task);
  const versions = await versionsOf(simulator.runners, task.env, simulator.variables);
  const read = variablesOfInputs(task);
  const hasCocotb = Boolean(task.env.MODULE ?? task.env.COCOTB_TEST_MODULES);
  const loads = hasCocotb || request.dpilibs.length + request.vpilibs.length > 0;
  // No trace shows any of these.
  const unrepeatable =
    versions.unknown ??
    (read.includes("*") ? "its code may read any environment variable" : undefined) ??
    (picksSeed(request) ? "the simulator picks its seed" : undefined);
  return {
    parts: { ...REVISION, ...versions.parts, ...simulator.runParts?.(request.args) },
    env: [
      ...(simulator.runners.length > 0 ? simulator.variables : []),
      ...Object.keys(task.env).filter((name) => VARIABLES.test(name)),
      ...(loads ? SEARCH_PATHS : []),
      ...COCOTB_VARIABLES,
      ...read.filter((name) => name !== "*"),
    ],
    caching: unrepeatable ? "never" : "simulation",
    whyNever: unrepeatable,
    async run(context) {
      const result = await simulate(simulator, request, mode, context);
      return { ...result, unknownReads: unrepeatable ?? result.unknownReads };
    },
  };
}
