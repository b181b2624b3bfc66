import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import type { ExecOptions, LogFilter, TaskDataItem, TaskRunCtxt } from "../../../api/task.js";
import { field, isMap } from "../../core/json.js";
import { didYouMean } from "../../core/problem.js";
import type { Answer, TaskCall } from "../functions/protocol.js";
import { runCommand, StartError } from "./command.js";
import { Mistake } from "./failure.js";
import { toJson } from "./values.js";

const POLL_MS = 20;
const EXEC_OPTIONS = ["cmd", "logfile", "logfilter", "cwd", "env"];
const UNAWAITED = "the function returned before its command had ended: exec needs 'await'";

/** Runs each piece of work on a core: the task's own, or an idle one that the engine lends. */
function openSlots({ cores, loan }: TaskCall): <T>(work: () => Promise<T>) => Promise<T> {
  let commands = 0;
  let running = 0;
  let line = Promise.resolve();

  function count(step: number): void {
    commands += step;
    if (Math.max(commands, commands - step) > cores) fs.writeFileSync(loan.wanted, `${commands - cores}\n`);
  }

  const granted = (): number => (fs.existsSync(loan.granted) ? Number(fs.readFileSync(loan.granted, "utf8")) : 0);

  return async (work) => {
    count(1);
    line = line.then(async () => {
      while (running >= cores && running >= cores + granted()) await sleep(POLL_MS);
      running++;
    });
    await line;
    try {
      return await work();
    } finally {
      running--;
      count(-1);
    }
  };
}

function newItem(types: TaskCall["types"], type: string, fields: Record<string, unknown>): TaskDataItem {
  const defaults = field(types, type);
  if (!defaults) throw new Error(`there is no data type named '${type}'`);
  const unknown = Object.keys(fields).find((name) => !Object.hasOwn(defaults, name));
  if (unknown !== undefined) {
    throw new Error(`the data type '${type}' has no field '${unknown}' (it has: ${Object.keys(defaults).join(", ")})`);
  }
  return { ...structuredClone(defaults), ...fields, type };
}

/** A task's first argument, and what to call when it returns, which throws if a command has not ended. */
export function taskContext(call: TaskCall, send: (answer: Answer) => void) {
  const { rundir } = call;
  const onCore = openSlots(call);
  let started = 0;
  let finished = 0;
  let hasReturned = false;

  function inRundir(name: string): string {
    const file = path.resolve(rundir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return file;
  }

  async function filter(log: string, logfilter: LogFilter): Promise<void> {
    for await (const line of readline.createInterface({ input: fs.createReadStream(log), crlfDelay: Infinity })) {
      if (await logfilter(`${line}\n`)) ctxt.info(line.trim());
    }
    await logfilter("");
  }

  async function exec(cmd: string[], options: ExecOptions = {}): Promise<number> {
    if (!isMap(options as unknown))
      throw new TypeError(`the options of exec must be an object, not ${inspect(options)}`);
    if (hasReturned) throw new Mistake(UNAWAITED);
    for (const name of Object.keys(options).filter((key) => !EXEC_OPTIONS.includes(key))) {
      ctxt.add_marker({ severity: "warning", msg: `exec has no option '${name}'.${didYouMean(name, EXEC_OPTIONS)}` });
    }
    started++;
    try {
      const { logfile = `cmd_${started}.log`, logfilter, cwd = rundir, env = ctxt.env } = options;
      const log = inRundir(logfile);
      const status = await onCore(async () => {
        const output = fs.openSync(log, "w");
        send({ kind: "log", file: log, cwd: path.resolve(String(cwd)) });
        try {
          return await runCommand(cmd, cwd, env, output);
        } finally {
          fs.closeSync(output);
        }
      });
      if (status !== 0) ctxt.error(`Command failed: ${cmd.join(" ")}`);
      if (logfilter) await filter(log, logfilter);
      return status;
    } finally {
      finished++;
    }
  }

  function notStarted(error: unknown): number {
    if (!(error instanceof StartError)) throw error;
    ctxt.error(error.message);
    return -1;
  }

  const outDir = process.env.DFM_OUT_DIR ?? "";
  const ctxt: TaskRunCtxt = {
    rundir,
    root_rundir: call.rootRundir,
    root_pkgdir: call.rootPkgdir,
    get out_dir() {
      send({ kind: "publishes" });
      return outDir;
    },
    get run_id() {
      return path.basename(ctxt.out_dir);
    },
    cores: call.cores,
    env: { ...process.env },
    create: (name, content) => fs.writeFileSync(inRundir(name), content),
    exec,
    exec_parallel: (cmds) => Promise.all(cmds.map((one) => exec(one.cmd, one).catch(notStarted))),
    mkDataItem: (type, fields = {}) => newItem(call.types, type, fields),
    add_marker: (marker) => send({ kind: "marker", marker: toJson(marker, "a marker") }),
    marker: (msg, severity, loc) => ctxt.add_marker({ msg: String(msg), severity, loc }),
    error: (msg, loc) => ctxt.marker(msg, "error", loc),
    warning: (msg, loc) => ctxt.marker(msg, "warning", loc),
    info: (msg, loc) => ctxt.marker(msg, "info", loc),
  };
  // Copying the context is no use of the output directory.
  Object.defineProperties(ctxt, { out_dir: { enumerable: false }, run_id: { enumerable: false } });
  function end(): void {
    hasReturned = true;
    if (started > finished) throw new Mistake(UNAWAITED);
  }
  return { ctxt, end };
}
