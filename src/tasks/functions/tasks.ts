import path from "node:path";
import { isWithin } from "../../core/files.js";
import { isMap, type Json } from "../../core/json.js";
import { type Marker, newMarker } from "../../core/marker.js";
import { readText } from "../../core/text.js";
import type { BoundTask, Plan, Reads, Subtask, TaskContext, TaskResult, Work } from "../../engine/implementation.js";
import { findPython } from "../python/interpreter.js";
import { WorkerPool } from "../python/pool.js";
import { callAlone, type Reply } from "./caller.js";
import { withLoans } from "./loans.js";
import { answerOf, type TaskCall } from "./protocol.js";
import { BadResult, readMarker, readResult } from "./result.js";
import { fileOf, type Language, languageOf, requireFile, sourceOf } from "./source.js";

/** All the Python and JavaScript functions that one run calls. */
export interface Functions {
  task(language: Language): Work;
  isUpToDate(context: TaskContext): Promise<boolean>;
  onError(context: TaskContext, subtasks: Subtask[]): Promise<TaskResult>;
  close(): Promise<void>;
}

const NAMES: Record<Language, string> = { python: "Python", javascript: "Node" };
/** The variables that steer each interpreter. */
const STEERING: Record<Language, string[]> = {
  python: ["PYTHONPATH", "PYTHONHOME", "PYTHONOPTIMIZE", "PYENV_VERSION", "PYTHONWARNINGS"],
  javascript: ["NODE_PATH", "NODE_OPTIONS"],
};

function callOf(language: Language, context: TaskContext): Omit<TaskCall, "kind" | "loan"> {
  const { name, params, srcdir, inputs, memento, changed, cores } = context;
  const code = sourceOf(context.code, language, srcdir);
  requireFile(code, context.code);
  const places = { srcdir, rundir: context.dir, rootRundir: context.rundir, rootPkgdir: context.rootdir };
  const types = Object.fromEntries(context.types);
  return { code, name, params, inputs, memento, changed, cores, types, ...places };
}

/** What the function returned, or the marker that says why it did not return. */
function outcomeOf(reply: Reply, language: Language, { code }: TaskContext): { value: Json } | { error: Marker } {
  const failed = answerOf(reply.answers, "failed");
  if (failed) {
    const error = newMarker("error", failed.msg, code.location);
    return { error: { ...error, loc: failed.loc ?? error.loc } };
  }
  const returned = answerOf(reply.answers, "returned");
  if (returned && reply.status === 0) return returned;
  const how = reply.cause ?? `exited with status ${reply.status}`;
  const message = `${NAMES[language]} ${how} ${returned ? "after" : "before"} the function returned`;
  return { error: newMarker("error", message, code.location) };
}

function readsOf(reply: Reply, { dir }: TaskContext): Reads {
  const reports = reply.answers.filter((answer) => answer.kind === "imported");
  const files = reports.flatMap(({ files, interpreter }) => (interpreter ? [...files, interpreter] : files));
  const probed = reports.flatMap(({ probed }) => probed);
  // A module that the task wrote for itself is no input.
  const isInput = (file: string): boolean => !isWithin(dir, file);
  return { files: files.filter(isInput), probed: probed.filter(isInput) };
}

/** The diagnostics in the logs, less the one that the traceback of `error` gives, which would say the same again. */
async function otherDiagnostics(context: TaskContext, error: Marker): Promise<Marker[]> {
  const [headline] = error.msg.split("\n");
  return (await context.diagnostics()).filter(({ msg }) => msg !== headline?.trimEnd());
}

/** `nothing` is the result of a function that returns none. */
async function resultOf(reply: Reply, language: Language, context: TaskContext, nothing: TaskResult) {
  const outcome = outcomeOf(reply, language, context);
  const added: Marker[] = [];
  try {
    for (const answer of reply.answers) {
      if (answer.kind === "marker") added.push(readMarker(answer.marker));
      if (answer.kind === "log") context.adoptLog(answer.file, answer.cwd);
    }
    if ("error" in outcome) {
      const markers = [...(await otherDiagnostics(context, outcome.error)), ...added, outcome.error];
      return { status: reply.status || 1, markers };
    }
    const result = isMap(outcome.value) ? readResult(outcome.value, context) : nothing;
    const sideEffect = answerOf(reply.answers, "publishes") && "it uses the run's output directory";
    return { ...result, markers: [...(result.markers ?? []), ...added], reads: readsOf(reply, context), sideEffect };
  } catch (error) {
    if (!(error instanceof BadResult)) throw error;
    return { status: 1, markers: [...added, newMarker("error", `the result ${error.message}`, context.code.location)] };
  }
}

/** What the result depends on, as far as that is known beforehand. The modules that it imports follow as reads. */
function describe(language: Language, task: BoundTask): Omit<Plan, "run"> {
  const source = sourceOf(task.code, language, task.srcdir);
  const file = fileOf(source, task);
  const parts: Record<string, string> = { "the shell": task.code.shell, "the code": task.code.text };
  if (language === "python") parts["the Python interpreter"] = findPython(task.env) ?? "";
  else parts["the version of Node"] = process.versions.node.replace(/\..*/, "");
  return {
    parts,
    files: file ? [file] : [],
    env: STEERING[language],
    text: file ? readText(file) : task.code.text,
    caching: "script",
  };
}

export function openFunctions(): Functions {
  const pool = new WorkerPool();

  function send(kind: TaskCall["kind"], language: Language, context: TaskContext, subtasks?: Subtask[]) {
    return withLoans(context, (loan): Promise<Reply> => {
      const call = { ...callOf(language, context), kind, loan, subtasks };
      if (language === "javascript") return callAlone(language, call, context.dir, context);
      // Python written for dfm expects the directory in which the run was started.
      const cwd = path.dirname(context.rundir);
      const isAlone = context.isolated || process.platform === "win32";
      return isAlone ? callAlone(language, call, cwd, context) : pool.call(call, cwd, context);
    });
  }

  async function runTask(language: Language, context: TaskContext): Promise<TaskResult> {
    return resultOf(await send("task", language, context), language, context, { status: 0 });
  }

  async function isUpToDate(context: TaskContext): Promise<boolean> {
    const language = languageOf(context.code);
    const outcome = outcomeOf(await send("uptodate", language, context), language, context);
    if ("value" in outcome) return outcome.value === true;
    if (!context.signal.aborted) context.say(`The uptodate function failed, so the task runs: ${outcome.error.msg}`);
    return false;
  }

  async function onError(context: TaskContext, subtasks: Subtask[]): Promise<TaskResult> {
    const language = languageOf(context.code);
    const reply = await send("task", language, context, subtasks);
    // Only a result forgives a failure. A function that just looks leaves the body's verdict and output as they are.
    const failed = subtasks.find(({ status }) => status !== 0)?.status ?? Number(subtasks.some((one) => one.skipped));
    return resultOf(reply, language, context, { status: failed, items: context.inputs });
  }

  return {
    task: (language) => ({
      role: "work",
      plan: (task) => ({ ...describe(language, task), run: (context) => runTask(language, context) }),
    }),
    isUpToDate,
    onError,
    close: () => pool.close(),
  };
}
