import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../../core/environment.js";
import { QUIETLY, writeAll } from "../../core/files.js";
import { installed } from "../../core/install.js";
import type { TaskContext } from "../../engine/implementation.js";

/** The files through which a script answers. */
export type Answers = Record<"output" | "env" | "path" | "markers" | "memento", string>;

/** Linux takes no single variable over 128 KiB. A larger parameter is still in `$DFM_PARAMS`. */
const VARIABLE_LIMIT = 128_000;

const SPARE = Buffer.alloc(1);
const TOOLS = installed("stdlib/bin");

/** Overwrites in place: on ext4, emptying a file and filling it again makes closing it wait for the disk. */
function fill(file: string, content: string): string {
  const fd = fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_CREAT, 0o600);
  try {
    const size = writeAll(fd, content);
    // Reading one byte further tells as much as `fstat`, for a third of the cost.
    if (fs.readSync(fd, SPARE, 0, 1, size) > 0) fs.ftruncateSync(fd, size);
  } finally {
    fs.closeSync(fd);
  }
  return file;
}

function emptied(file: string): string {
  if (fs.lstatSync(file, QUIETLY)?.size !== 0) {
    fs.rmSync(file, { force: true });
    fs.writeFileSync(file, "");
  }
  return file;
}

function parameterVariables({ params }: TaskContext): Environment {
  const variables: Environment = {};
  for (const [name, value] of Object.entries(params)) {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    if (Buffer.byteLength(text) > VARIABLE_LIMIT || text.includes("\0")) continue;
    variables[`DFM_PARAM_${name.toUpperCase().replace(/\W/g, "_")}`] = text;
  }
  return variables;
}

/** Writes what a script may read, makes the files that it may write, and gives the variables that name them. */
export function prepareExchange(context: TaskContext): { variables: Environment; files: Answers } {
  const scratch = context.scratch();
  const at = (name: string): string => `${scratch}/${name}`;
  const files: Answers = {
    output: emptied(at("output.jsonl")),
    env: emptied(at("env")),
    path: emptied(at("path")),
    markers: emptied(at("markers.jsonl")),
    memento: at("memento-out.json"),
  };
  if (fs.existsSync(files.memento)) fs.rmSync(files.memento, { recursive: true });
  const variables: Environment = {
    PATH: context.env.PATH ? `${TOOLS}${path.delimiter}${context.env.PATH}` : `${TOOLS}:/usr/bin:/bin`,
    PWD: context.dir,
    DFM_RUNDIR: context.dir,
    TASK_RUNDIR: context.dir,
    DFM_SRCDIR: context.srcdir,
    TASK_SRCDIR: context.srcdir,
    DFM_TASK_NAME: context.name,
    DFM_PARAMS: fill(at("params.json"), JSON.stringify(context.params)),
    DFM_INPUTS: fill(at("inputs.json"), JSON.stringify(context.inputs)),
    DFM_OUTPUT: files.output,
    DFM_ENV: files.env,
    DFM_PATH: files.path,
    DFM_MARKERS: files.markers,
    DFM_MEMENTO_OUT: files.memento,
    ...parameterVariables(context),
  };
  if (context.memento !== null) variables.DFM_MEMENTO = fill(at("memento.json"), JSON.stringify(context.memento));
  return { variables, files };
}
