import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { installed } from "../core/install.js";
import { codeOf, type Location, userError } from "../core/problem.js";
import { isFile, noteOtherSource } from "../core/sources.js";
import type { Setting } from "./generator.js";
import { decodeValue, encodeValue, type Value, type ValueMap } from "./value.js";

const TIMEOUT_SECONDS = 120;
const MAX_OUTPUT_MIB = 256;

/** A call of a function in the project, written `values::FILE::FUNCTION`. */
export interface Call {
  file: string;
  name: string;
  args: ValueMap;
  multi: boolean;
  env: Environment | undefined;
  location: Location | undefined;
}

function callerOf(file: string): [string, ...string[]] | undefined {
  if (file.endsWith(".py")) return ["python3", "-B", installed("stdlib/hpcflow/dvflow_generate.py")];
  return /\.[cm]?js$/.test(file) ? [process.execPath, installed("stdlib/hpcflow/generate.mjs")] : undefined;
}

/** Runs the function in a process of its own, because loading a flow is synchronous and the code is not ours. */
export function callProjectGenerator(call: Call, setting: Setting): Value {
  const fail = (why: string, at = call.location) => userError(`${call.file}::${call.name}: ${why}`, at);
  const file = path.resolve(setting.dir, call.file);
  const caller = callerOf(file);
  if (!caller) throw fail("a generator's file must end in .py, .js, .mjs or .cjs");
  if (!isFile(file)) throw fail(`the file '${call.file}' does not exist`);

  const seed = createHash("sha256").update(setting.defaultSeed()).digest().readUInt32BE();
  const request = {
    file,
    name: call.name,
    args: call.args,
    paths: setting.paths,
    multi: call.multi,
    seed: BigInt(seed),
  };
  const [program, ...args] = caller;
  noteOtherSource();
  // The answer has a pipe of its own, so the function may print.
  const child = spawnSync(program, args, {
    cwd: setting.dir,
    env: call.env,
    input: encodeValue(new Map<string, Value>(Object.entries(request))),
    stdio: ["pipe", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: TIMEOUT_SECONDS * 1000,
    killSignal: "SIGKILL",
    maxBuffer: MAX_OUTPUT_MIB * 2 ** 20,
  });
  const code = codeOf(child.error);
  if (code === "ENOENT") throw fail(`it needs ${program}, which is not on PATH`);
  if (code === "ETIMEDOUT") throw fail(`it did not finish in ${TIMEOUT_SECONDS} seconds`);
  if (code === "ENOBUFS") throw fail(`it wrote more than ${MAX_OUTPUT_MIB} MiB`);

  const answer = decodeValue(child.output?.[3] ?? "");
  if (!(answer instanceof Map)) {
    const lastLine = child.stderr?.trim().split("\n").at(-1) || child.error?.message;
    throw fail(
      `it ended (${child.signal ?? `status ${child.status}`}) with no result${lastLine ? `: ${lastLine}` : ""}`,
    );
  }
  const line = answer.get("line");
  if (answer.has("error"))
    throw fail(String(answer.get("error")), line ? { file, line: Number(line), column: 1 } : undefined);
  return answer.get("values") ?? null;
}
