import fs from "node:fs";
import path from "node:path";
import { installed } from "../../core/install.js";
import { didYouMean, userError } from "../../core/problem.js";
import { readText } from "../../core/text.js";
import { decodeValue, encodeValue, showValue, type Value, type ValueMap } from "../../sequences/value.js";
import { LOG } from "../layout.js";
import { type Datum, type Format, isPython, type Script } from "../template/actions.js";
import { type Call, hdf5Fields, programLine, pythonLine, readAnswer, writeRequest } from "./programs.js";
import { failure, type Line } from "./shell.js";
import { readAll, type State } from "./state.js";

const EXTENSIONS = { json: "json", hdf5: "h5" } as const;

/** The paths of one side's data files, by format, JSON first. */
function dataFiles(data: Datum[], side: "inputs" | "outputs", action: number, state: State): Map<string, string> {
  const stem = path.join(state.context.dir, `js_${state.element.task.index}_act_${action}_${side}`);
  const used = Object.entries(EXTENSIONS).filter(([format]) => data.some((datum) => datum.format === format));
  return new Map(used.map(([format, extension]) => [format, `${stem}.${extension}`]));
}

function inFormat(data: Datum[], format: Format): Datum[] {
  return data.filter((datum) => datum.format === format);
}

/** Takes the outputs of one format from what the script gave. `how` is such as "return". */
function takeOutputs(script: Script, format: Format, given: Value | undefined, how: string, state: State): void {
  const expected = inFormat(script.outputs, format);
  if (expected.length === 0) return;
  const names = expected.map(({ name }) => name);
  const { location } = script;
  const subject = path.basename(script.file);
  if (!(given instanceof Map)) {
    const got = given === undefined ? "" : `, not ${given === null ? "None" : showValue(given)}`;
    throw userError(
      `${subject} must ${how} a mapping with ${names.map((name) => `'${name}'`).join(", ")}${got}`,
      location,
    );
  }
  const extra = [...given.keys()].find((key) => !names.includes(key));
  if (extra !== undefined) {
    const hint = didYouMean(extra, names) || ` They are: ${names.join(", ")}.`;
    throw userError(`${subject} gave '${extra}', which is not one of its ${format} outputs.${hint}`, location);
  }
  for (const { name, implied } of expected) {
    const value = given.get(name);
    if (value !== undefined) {
      state.outputs.set(name, value);
      continue;
    }
    const message = `${subject} did not ${how} the output '${name}'`;
    const makers = state.element.task.schema.steps.filter(({ makes }) => makes.includes(name));
    if (!implied || makers.length === 1) throw userError(message, location);
    state.owed.set(name, { message, location });
  }
}

function takeJson(script: Script, file: string | undefined, state: State): void {
  if (file === undefined) return;
  const name = path.basename(file);
  const given = fs.existsSync(file) ? decodeValue(readText(file)) : undefined;
  if (given === undefined && fs.existsSync(file)) {
    throw userError(`${path.basename(script.file)} wrote ${name}, but it is not JSON`, script.location);
  }
  takeOutputs(script, "json", given, `write to ${name}`, state);
}

/** A script in another language cannot be asked to convert, so the `python3` on PATH does. */
async function convert(
  job: Pick<Call, "hdf5In" | "hdf5Out">,
  script: Script,
  state: State,
): Promise<Value | undefined> {
  if (!job.hdf5In && !job.hdf5Out) return undefined;
  const [request, answerFile] = writeRequest(hdf5Fields(job), state);
  const argv = ["python3", "-B", installed("stdlib/hpcflow/dvflow_call.py"), request];
  const { status, cause } = await state.context.exec({ argv, log: LOG });
  const answer = readAnswer(answerFile);
  if (status === 0 && answer) return answer.get("hdf5");
  const why =
    answer?.get("error") ?? `HDF5 data needs python3 with h5py, which ${cause ?? `exited with status ${status}`}`;
  throw failure(String(why), script.location, status);
}

/** Writes the script's input files, and gives the line that runs it and takes its outputs. */
export async function scriptLine(script: Script, action: number, state: State): Promise<Line> {
  // An input has no source when the task supplies the one file that it was for.
  const inputs = script.inputs.filter(({ name, implied }) => !implied || state.element.inputs.has(name));
  const [filesIn, filesOut] = [
    dataFiles(inputs, "inputs", action, state),
    dataFiles(script.outputs, "outputs", action, state),
  ];
  const valuesIn = (format: Format): ValueMap => readAll(state, inFormat(inputs, format));
  const [jsonIn, h5In, h5Out] = [filesIn.get("json"), filesIn.get("hdf5"), filesOut.get("hdf5")];
  if (jsonIn) fs.writeFileSync(jsonIn, `${encodeValue(valuesIn("json"))}\n`);
  const hdf5In = h5In ? { file: h5In, values: valuesIn("hdf5") } : undefined;
  const hdf5Out = h5Out ? { file: h5Out, names: inFormat(script.outputs, "hdf5").map(({ name }) => name) } : undefined;
  const args = Object.entries({ inputs: filesIn, outputs: filesOut }).flatMap(([side, files]) =>
    [...files].flatMap(([format, file]) => (script.useOptions ? [`--${side}-${format}`, file] : [file])),
  );
  const takeFiles = (hdf5: Value | undefined): void => {
    takeJson(script, filesOut.get("json"), state);
    takeOutputs(script, "hdf5", hdf5, `write to ${path.basename(h5Out ?? "")}`, state);
  };

  if (!isPython(script.file)) {
    await convert({ hdf5In }, script, state);
    const collect = async () => takeFiles(await convert({ hdf5Out }, script, state));
    return { ...programLine(script, "main", state, args), collect };
  }
  const paths = new Map(
    Object.entries({ _input_files: filesIn, _output_files: filesOut }).filter(([, files]) => files.size > 0),
  );
  const returns = inFormat(script.outputs, "direct").length > 0;
  return pythonLine(
    script,
    "main",
    state,
    { values: valuesIn("direct"), paths, returns, hdf5In, hdf5Out, args },
    (answer) => {
      takeOutputs(script, "direct", answer.get("result"), "return", state);
      takeFiles(answer.get("hdf5"));
    },
  );
}
