import fs from "node:fs";
import path from "node:path";
import { installed } from "../../core/install.js";
import { userError } from "../../core/problem.js";
import { shellQuote, shellWord } from "../../core/shell.js";
import { decodeValue, encodeValue, type Value, type ValueMap } from "../../sequences/value.js";
import type { Program } from "../template/actions.js";
import { commandOf } from "../template/environments.js";
import { type Stage, settingsOf } from "../template/resources.js";
import { SCRIPT_PLACEHOLDER } from "./commands.js";
import { copyInto } from "./files.js";
import { failure, type Line } from "./shell.js";
import type { State } from "./state.js";

/** What `stdlib/hpcflow/dvflow_call.py` is asked to do. */
export interface Call {
  /** Keyword arguments, as they are. */
  values: ValueMap;
  /** Keyword arguments in which every string is a path. */
  paths: ValueMap;
  /** Whether the function's result is wanted. */
  returns: boolean;
  hdf5In?: { file: string; values: ValueMap };
  hdf5Out?: { file: string; names: string[] };
}

function mapOf(fields: Record<string, Value | undefined>): ValueMap {
  return new Map(Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}

/** Copies the program into the working directory, and gives the line that has its executable start `started`. */
export function programLine(program: Program, stage: Stage, state: State, args: string[], started?: string): Line {
  const { dir } = state.context;
  const own = path.basename(program.file);
  copyInto(dir, own, program.file);
  const name = started ?? own;
  const fillings: Record<string, string> = {
    args: args.map(shellWord).join(" "),
    script_name: name,
    script_name_no_ext: path.parse(name).name,
    script_path: path.join(dir, name),
    script_dir: dir,
  };
  const command = commandOf(program.executable, settingsOf(state.element.resources, stage));
  return {
    // An earlier command may have changed directory.
    text: `cd ${shellQuote(dir)} || exit\n${command.replace(SCRIPT_PLACEHOLDER, (_, key: string) => fillings[key] ?? "")}`,
    what: `the script ${own}`,
    location: program.location,
  };
}

/** Under MPI each rank replaces the answer, and the first also leaves its result here. */
const ofFirstRank = (answer: string): string => `${answer}.first`;

export function readAnswer(file: string): ValueMap | undefined {
  const [answer, first] = [file, ofFirstRank(file)].map((one) =>
    fs.existsSync(one) ? decodeValue(fs.readFileSync(one, "utf8")) : undefined,
  );
  if (!(answer instanceof Map)) return undefined;
  return first instanceof Map ? new Map([...answer, ...first]) : answer;
}

/** Writes a request for Python, and gives its file and that of the answer to come. */
export function writeRequest(fields: Record<string, Value | undefined>, { context }: State): [string, string] {
  const [request, answer] = [path.join(context.scratch(), "request.json"), path.join(context.scratch(), "answer.json")];
  for (const file of [answer, ofFirstRank(answer)]) fs.rmSync(file, { force: true });
  fs.writeFileSync(request, encodeValue(mapOf({ ...fields, answer })));
  return [request, answer];
}

export function hdf5Fields({ hdf5In, hdf5Out }: Pick<Call, "hdf5In" | "hdf5Out">): Record<string, Value | undefined> {
  return { hdf5_in: hdf5In && mapOf(hdf5In), hdf5_out: hdf5Out && mapOf(hdf5Out) };
}

function launcherText(request: string): string {
  // A JSON string is a Python string too.
  const [library, file] = [installed("stdlib/hpcflow"), request].map((text) => JSON.stringify(text));
  return `import sys
sys.dont_write_bytecode = True
sys.path.insert(0, ${library})
if __name__ == "__main__":
    sys.path[:] = [entry for entry in sys.path if entry not in ("", __import__("os").getcwd())]
    from dvflow_call import main
    main(${file})
`;
}

/** The line that calls the function named like a Python file. `take` gets the answer: `result` and `hdf5`. */
export function pythonLine(
  program: Program,
  stage: Stage,
  state: State,
  call: Call & { args?: string[] },
  take: (answer: ValueMap) => void,
): Line {
  const { dir } = state.context;
  const { name, base } = path.parse(program.file);
  const { values, paths, returns } = call;
  const fields = { file: path.join(dir, base), source: program.file, name, values, paths, returns };
  const [request, answerFile] = writeRequest({ ...fields, ...hdf5Fields(call) }, state);
  const launcher = `_dvflow_${name.replace(/\W/g, "_")}.py`;
  fs.writeFileSync(path.join(dir, launcher), launcherText(request));

  function answered(status: number): ValueMap | undefined {
    fs.rmSync(path.join(dir, launcher), { force: true });
    const answer = readAnswer(answerFile);
    if (!answer?.has("error")) return answer;
    const line = answer.get("line");
    const at = line ? { file: program.file, line: Number(line), column: 1 } : program.location;
    throw failure(String(answer.get("error")), at, status);
  }
  return {
    ...programLine(program, stage, state, call.args ?? [], launcher),
    explain: (status) => void answered(status),
    collect() {
      const answer = answered(1);
      if (answer) return take(answer);
      const { label, location } = program.executable;
      throw userError(
        `the function '${name}' did not return. Does the command of '${label}' run <<script_name>>?`,
        location,
      );
    },
  };
}
