import fs from "node:fs";
import type { CompoundRunInput, TaskDataInput, UpToDateCtxt } from "../../../api/task.js";
import type { Json } from "../../core/json.js";
import type { Answer, GenerateCall, TaskCall } from "../functions/protocol.js";
import { runCommand } from "./command.js";
import { taskContext } from "./context.js";
import { describe, Mistake } from "./failure.js";
import { generate } from "./generate.js";
import { importsIn, watchImports } from "./imports.js";
import { invoke } from "./load.js";
import { mementoFrom, resultToJson } from "./values.js";

async function runTask(call: TaskCall, send: (answer: Answer) => void): Promise<Json> {
  const { name, changed, srcdir, rundir, params, inputs, subtasks } = call;
  const shared = { name, changed, srcdir, rundir, params, inputs, memento: mementoFrom(call.memento) };
  const input: TaskDataInput | CompoundRunInput = subtasks ? { ...shared, subtasks } : shared;
  const { ctxt, end } = taskContext(call, send);
  const result = await invoke(call.code, { ctxt, input });
  end();
  return resultToJson(result);
}

async function isUpToDate({ code, rundir, srcdir, params, inputs, memento }: TaskCall): Promise<boolean> {
  const exec: UpToDateCtxt["exec"] = (cmd, { cwd = rundir, env = process.env } = {}) => runCommand(cmd, cwd, env);
  const ctxt: UpToDateCtxt = { rundir, srcdir, params, inputs, memento: mementoFrom(memento), exec };
  return Boolean(await invoke(code, { ctxt }));
}

/** Calls one JavaScript function of a flow, in a process of its own. The call is on standard input. */
export async function main([answerFile = ""]: string[]): Promise<void> {
  const chunks: Buffer[] = await process.stdin.toArray();
  const call = JSON.parse(Buffer.concat(chunks).toString()) as TaskCall | GenerateCall;
  const answers = fs.openSync(answerFile, "a", 0o600);
  const send = (answer: Answer): void => fs.writeFileSync(answers, `\n${JSON.stringify(answer)}\n`);
  let returned = false;

  function fail(error: unknown): never {
    send({ kind: "failed", ...describe(error, call.code) });
    process.exit(1);
  }

  process.argv.splice(2);
  process.on("uncaughtException", fail);
  process.on("unhandledRejection", fail);
  process.on(
    "beforeExit",
    () => returned || fail(new Mistake("the function waits for a promise that nothing settles")),
  );
  const record = `${answerFile}.imports`;
  watchImports(record);
  // Like any Node program, this one ends when the work that the function left behind, such as a write, has ended.
  process.on("exit", () => send({ kind: "imported", ...importsIn(record) }));
  try {
    const work =
      call.kind === "generate" ? generate(call) : call.kind === "task" ? runTask(call, send) : isUpToDate(call);
    send({ kind: "returned", value: await work });
    returned = true;
  } catch (error) {
    fail(error);
  }
}
