import type { Environment } from "../../core/environment.js";
import type { NewItem } from "../../core/item.js";
import type { Json, JsonMap } from "../../core/json.js";
import type { Marker } from "../../core/marker.js";
import type { TaskContext } from "../../engine/implementation.js";
import type { Design } from "./design.js";
import type { Found } from "./reads/found.js";
import type { Simulation } from "./simulation.js";
import type { Tool } from "./tools.js";

/** A compilation in progress. */
export interface Build {
  context: TaskContext;
  /** Runs a command in the task's directory. One that fails throws, which ends the build. */
  step(argv: string[], log: string, env?: Environment): Promise<void>;
  /** Ends the build if the log holds an error, for a tool that may exit with 0 after one. */
  failOnErrorsIn(log: string): Promise<void>;
  warn(message: string): void;
}

export interface Compiled {
  found: Found;
  /** What it emits besides the image's or library's own fileset. */
  items?: NewItem[];
  memento?: Json;
  /** The format of the waves that the image can write. */
  waves?: WaveFormat;
  /** Options that every run of the image must repeat. */
  runOptions?: string[];
  /** The shared libraries are linked in, and so not loaded by the run. */
  linked?: boolean;
  /** The image works only where it was made. */
  immovable?: boolean;
  /** How the image can call code that no source shows. */
  foreign?: string;
}

export type WaveFormat = "vcd" | "fst";

export interface Coverage {
  /** As the `format=` attribute of a simCovDb fileset. */
  format: string;
  /** The name of the file or folder that a run writes. */
  database: string;
  /** The tools that `merge` runs. */
  tools: Tool[];
  merge(databases: string[], build: Build): Promise<void>;
  /** Makes a run's database name this checkout in place of the one that built its image. */
  relocate?(database: string, from: string, to: string): void;
  totals?(database: string): JsonMap;
}

/** All that differs between simulators. */
export interface Simulator {
  /** As in `hdlsim.vlt`. */
  id: string;
  name: string;
  /** By default Verilog. */
  language?: "vhdl";
  /** The tools whose versions an image depends on, and those that a run depends on besides its image. */
  compilers: Tool[];
  runners: Tool[];
  /** The environment variables that steer them. */
  variables: string[];
  /** Where `svdpi.h` and `vpi_user.h` may be, relative to the folder above the compiler's. */
  headers: string[];
  compile(design: Design, build: Build): Promise<Compiled>;
  /** Compiles into the folder `name` of the task's directory. */
  compileLibrary?(design: Design, name: string, build: Build): Promise<Compiled>;
  /** The command of a run. It may first prepare the run's directory. */
  command(simulation: Simulation, context: TaskContext): string[];
  /** What enters a run's key besides its parameters, to tell it from stored results whose arguments had no effect. */
  runParts?(args: string[]): Record<string, string> | undefined;
  /** Finds, near the end of a run's log, that the simulator gave up though it exits with 0. */
  gaveUp?: RegExp;
  /** Its exit status after `$stop`, of which its log says nothing. */
  stopStatus?: number;
  /** Whether a run's marker only repeats one of the compilation. */
  repeats?(marker: Marker): boolean;
  coverage?: Coverage;
}
