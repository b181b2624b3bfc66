import path from "node:path";
import { asFileSet, type FileSetFields } from "../../core/item.js";
import { asText } from "../../core/json.js";
import { userError } from "../../core/problem.js";
import type { BoundTask } from "../../engine/implementation.js";
import { entriesOf, type Plugin, pluginsOf, unique, wordsOf } from "./design.js";
import type { Image } from "./image.js";

/** What a run was given: its own parameters first, then its inputs in order. */
export interface Request {
  /** The image's fileset. */
  imageSet: FileSetFields;
  args: string[];
  /** Each with its `+`. */
  plusargs: string[];
  dpilibs: Plugin[];
  vpilibs: Plugin[];
  data: FileSetFields[];
}

export interface Simulation extends Request {
  imageDir: string;
  image: Image;
  /** The file to write waves to. The plusarg that asks for it is among the others. */
  waveFile?: string;
}

export function gatherRequest(task: BoundTask): Request {
  const sets = task.inputs.flatMap((item) => asFileSet(item) ?? []);
  const images = task.inputs.filter((item) => item.filetype === "simDir");
  const imageSet = sets.find((set) => set.filetype === "simDir");
  if (!imageSet) throw userError(`'${task.name}' has no image to run: it needs a SimImage task`, task.location);
  if (unique(images.map((item) => item.basedir)).length > 1) {
    const names = images.map((item) => `'${item.src}'`).join(" and ");
    throw userError(`'${task.name}' can run only one image, but gets those of ${names}`, task.location);
  }
  const more = task.inputs.filter((item) => item.type === "hdlsim.SimRunArgs");
  const testname = asText(task.params.testname);
  const plusargs = [
    ...(testname ? [`UVM_TESTNAME=${testname}`] : []),
    ...entriesOf(task.params.plusargs, task),
    ...more.flatMap((item) => wordsOf(item.plusargs, task)),
  ];
  return {
    imageSet,
    args: [task.params, ...more].flatMap((source) => wordsOf(source.args, task)),
    plusargs: plusargs.filter(Boolean).map((plusarg) => (plusarg.startsWith("+") ? plusarg : `+${plusarg}`)),
    dpilibs: pluginsOf(task, "dpilibs"),
    vpilibs: pluginsOf(task, "vpilibs"),
    data: sets.filter((set) => set.filetype === "simRunData"),
  };
}

/** A file in the image's directory. */
export function inImage(simulation: Simulation, name: string): string {
  return path.join(simulation.imageDir, name);
}

const SEED = /(?:^|\s)(?:\+verilator\+seed\+|[+-]\w*seed[= ]|-g\w*seed=)(\d+)(?!\S)/i;
const RANDOM_SEED = /(?:^|\s)(?:\+ntb_random_seed_automatic|[+-]\w*seed[= ]random|\+verilator\+seed\+0)(?!\S)/i;

export function seedOf({ args, plusargs }: Request): string | undefined {
  return SEED.exec([...args, ...plusargs].join(" "))?.[1];
}

/** Whether the simulator is told to pick a seed itself, so that no two runs are the same. */
export function picksSeed({ args, plusargs }: Request): boolean {
  return RANDOM_SEED.test([...args, ...plusargs].join(" "));
}
