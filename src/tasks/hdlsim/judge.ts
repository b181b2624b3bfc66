import fs from "node:fs";
import path from "node:path";
import { isWithin, statOf } from "../../core/files.js";
import { type Marker, newMarker } from "../../core/marker.js";
import type { TaskContext } from "../../engine/implementation.js";
import type { Exit } from "../../engine/runner.js";
import { locateMarkers } from "../../markers/locate.js";
import type { Image } from "./image.js";
import type { Simulator } from "./simulator.js";

export const LOG = "sim.log";

export type Counts = { errors: number; warnings: number; fatals: number };

export interface Outcome {
  markers: Marker[];
  /** Why the simulation failed, if it did. */
  failure?: string;
  counts: Counts;
  /** Whether the counts are those of UVM's closing summary. */
  summarised: boolean;
}

/** The summary is followed by a line for each kind of report, and by the simulator's farewell. */
const TAIL = 1 << 20;

function readTail(file: string): string {
  const size = statOf(file)?.size ?? 0;
  if (size === 0) return "";
  const buffer = Buffer.alloc(Math.min(size, TAIL));
  const descriptor = fs.openSync(file, "r");
  try {
    return buffer.toString("latin1", 0, fs.readSync(descriptor, buffer, 0, buffer.length, size - buffer.length));
  } finally {
    fs.closeSync(descriptor);
  }
}

function uvmSummary(log: string): Counts | undefined {
  const start = log.lastIndexOf("UVM Report Summary");
  if (start < 0) return undefined;
  const count = (kind: string) =>
    Number(new RegExp(`^(?:# )?UVM_${kind} *: *(\\d+)`, "m").exec(log.slice(start))?.[1] ?? 0);
  return { errors: count("ERROR"), warnings: count("WARNING"), fatals: count("FATAL") };
}

/** An image names the checkout that built it, and Verilator names some files by base name alone. */
function pointAtSources(markers: Marker[], image: Image, checkout: string): Marker[] {
  const builtIn = image.builtIn.join(path.sep);
  const sources = new Set(image.sources);
  const moved = markers.map((marker) => {
    const { loc } = marker;
    if (!loc || !builtIn || sources.has(loc.path) || !isWithin(builtIn, loc.path)) return marker;
    return { ...marker, loc: { ...loc, path: path.join(checkout, path.relative(builtIn, loc.path)) } };
  });
  return locateMarkers(moved, { dirs: [], files: () => image.sources });
}

/** One verdict for every simulator: many exit with 0 after an error, so the log counts as much as the status. */
export async function judge(simulator: Simulator, exit: Exit, image: Image, context: TaskContext): Promise<Outcome> {
  const isError = (marker: Marker) => marker.severity === "error";
  const shown = (await context.diagnostics()).filter((marker) => !simulator.repeats?.(marker));
  const hidden = (await context.diagnostics({ always: true })).filter(isError);
  const markers = pointAtSources([...shown, ...hidden], image, context.checkout);
  const tail = readTail(path.join(context.dir, LOG));
  const summary = uvmSummary(tail);
  const errors = markers.filter(isError);
  const warnings = markers.filter((marker) => marker.severity === "warning");
  const counts = summary ?? { errors: errors.length, warnings: warnings.length, fatals: 0 };

  let failure = errors[0]?.msg;
  if (failure === undefined) {
    if (counts.errors + counts.fatals > 0)
      failure = `UVM counted ${counts.errors} errors and ${counts.fatals} fatal errors`;
    else if (exit.status !== 0) failure = `the simulation ${exit.cause ?? `exited with ${exit.status}`}`;
    else failure = simulator.gaveUp?.exec(tail)?.[0];
    const stop = exit.status === simulator.stopStatus ? ", as it does after $stop" : "";
    if (failure && !context.signal.aborted)
      markers.push(newMarker("error", `${failure}${stop}; see ${LOG}`, context.location));
  }
  return {
    markers,
    failure: failure === "" ? "the simulation reported an error" : failure,
    counts,
    summarised: summary !== undefined,
  };
}
