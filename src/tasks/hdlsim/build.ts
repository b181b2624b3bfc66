import fs from "node:fs";
import path from "node:path";
import { isWithin } from "../../core/files.js";
import { type Marker, newMarker } from "../../core/marker.js";
import type { BoundTask, Plan, Reads, TaskContext, TaskResult } from "../../engine/implementation.js";
import { scanLog } from "../../markers/scan.js";
import { isIncludeSet, unique } from "./design.js";
import { readArguments } from "./reads/arguments.js";
import type { Found } from "./reads/found.js";
import { outsideOwnWay } from "./reads/turns.js";
import type { Build } from "./simulator.js";
import { missingProgram, type Tool, versionsOf } from "./tools.js";
import { withoutWavesModule } from "./waves.js";

/** A task that runs compilers. */
export interface Recipe {
  tools: Tool[];
  variables: string[];
  /** The user's arguments, which may name further variables. */
  words?: string[];
  /** The codes of warnings that give no marker. */
  suppressed?: string[];
  sources?: string[];
  make(build: Build): Promise<Pick<TaskResult, "items" | "memento"> & { found: Found; immovable?: boolean }>;
}

/** Raise it when the same inputs come to give another result. */
export const REVISION = { "dvflow's simulator support": "2" };

class StepFailed extends Error {}

function isSuppressed({ severity, code = "" }: Marker, codes: string[]): boolean {
  // Later Verilators split WIDTH into WIDTHTRUNC and others, and still take the old name for all of them.
  return severity === "warning" && (codes.includes(code) || (codes.includes("WIDTH") && code.startsWith("WIDTH")));
}

/** Verilator cuts a path off at its first space. */
function completePaths(markers: Marker[], sources: string[]): Marker[] {
  const spaced = sources.filter((file) => file.includes(" "));
  return markers.map((marker) => {
    const { loc } = marker;
    const [only, another] = spaced.filter((file) => file.startsWith(`${loc?.path} `));
    return loc && only && !another ? { ...marker, loc: { ...loc, path: only } } : marker;
  });
}

function readsOf(found: Found, { words = [] }: Recipe, { dir, env }: TaskContext): Reads {
  const foreign = (files: string[]) => files.filter((file) => !isWithin(dir, file));
  return {
    files: foreign(unique([...found.hdl, ...found.c, ...found.other])),
    probed: foreign(outsideOwnWay([...found.probed, ...readArguments(words, dir, env).turns], dir)),
    listed: foreign(found.listed),
  };
}

async function follow(recipe: Recipe, context: TaskContext): Promise<TaskResult> {
  const own: Marker[] = [];
  const build: Build = {
    context,
    warn: (message) => own.push(newMarker("warning", message, context.location)),
    async step(argv, log, env) {
      const { status, cause } = await context.exec({ argv, log, env });
      if (status === 0) return;
      const [program = ""] = argv;
      const missing = status === 127 && missingProgram(program, context.env);
      if (missing) own.push(newMarker("error", missing, context.location));
      throw new StepFailed(`${path.basename(program)} ${cause ?? `exited with ${status}`}; see ${log}`);
    },
    async failOnErrorsIn(log) {
      const error = (await scanLog(context.log(log))).find(({ severity }) => severity === "error");
      if (error) throw new StepFailed(`${error.msg}; see ${log}`);
    },
  };
  async function markers(): Promise<Marker[]> {
    const ofTools = (await context.diagnostics()).filter((marker) => !isSuppressed(marker, recipe.suppressed ?? []));
    const { sources = [] } = recipe;
    return [...own, ...withoutWavesModule(completePaths(ofTools, sources), context.dir, sources.at(-1))];
  }
  try {
    const { found, immovable, ...made } = await recipe.make(build);
    const reads = { ...readsOf(found, recipe, context), place: immovable };
    return { status: 0, ...made, markers: await markers(), reads, unknownReads: found.unknown };
  } catch (error) {
    if (!(error instanceof StepFailed)) throw error;
    const seen = await markers();
    const explained = seen.some((marker) => marker.severity === "error");
    return { status: 1, markers: explained ? seen : [...seen, newMarker("error", error.message, context.location)] };
  }
}

export async function planBuild(task: BoundTask, recipe: Recipe): Promise<Plan> {
  const versions = await versionsOf(recipe.tools, task.env, recipe.variables);
  const mentioned = () => readArguments(recipe.words ?? [], task.dir, task.env).variables;
  const env = unique([...recipe.variables, ...mentioned()]);
  return {
    parts: { ...REVISION, ...versions.parts },
    env,
    caching: "tool",
    unreadInputs: isIncludeSet,
    async run(context) {
      const result = await follow(recipe, context);
      // A list of arguments that another task makes may not have been on disk when this was planned.
      const late = mentioned().find((name) => !env.includes(name));
      const unknownReads = result.unknownReads ?? versions.unknown ?? (late && `a generated file list names $${late}`);
      return { ...result, unknownReads };
    },
  };
}

/** Removes what an earlier build left, where the task's directory was not emptied: a library keeps deleted units. */
export function startEmpty(context: TaskContext, ...names: string[]): void {
  for (const name of names) fs.rmSync(path.join(context.dir, name), { recursive: true, force: true });
}

/** Runs a step with as many of the `wanted` cores as the run has idle. */
export async function withCores(
  context: TaskContext,
  wanted: number,
  use: (cores: number) => Promise<void>,
): Promise<void> {
  const loan = context.borrow(Math.max(0, wanted - context.cores));
  try {
    await use(Math.max(1, Math.min(wanted, context.cores + loan.cores)));
  } finally {
    loan.release();
  }
}
