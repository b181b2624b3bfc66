/** Plays the Actions runner: starts the steps that action.yml names, and reads what they tell a runner. */
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { project, REPOSITORY } from "./project";

export const MANIFEST = parse(fs.readFileSync(path.join(REPOSITORY, "action.yml"), "utf8"));

const COMMANDS = /^(stop-commands|error|warning|notice|debug|(end)?group|echo|add-\w+|set-\w+|save-state)$/i;

function parseCommand(line) {
  const modern = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line);
  const [, name, properties = "", data] = modern ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line) ?? [];
  if (!name) return undefined;
  const decode = (text) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  const pairs = properties.split(modern ? "," : ";").flatMap((pair) => {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    return key ? [[key, decode(value)]] : [];
  });
  return { name: name.toLowerCase(), properties: Object.fromEntries(pairs), data: decode(data) };
}

/** The workflow commands in a log that a runner would act on. */
export function commandsIn(log) {
  const commands = [];
  let resume: string | undefined;
  for (const command of log.split(/\r\n|\r|\n/).map(parseCommand)) {
    if (resume) resume = command?.name === resume ? undefined : resume;
    else if (command?.name === "stop-commands") resume = command.data.toLowerCase();
    else if (command && COMMANDS.test(command.name)) commands.push(command);
  }
  return commands;
}

function annotationsIn(log) {
  return commandsIn(log)
    .filter(({ name }) => ["error", "warning", "notice"].includes(name))
    .map(({ name, data, properties: { file, line, col, title } }) => ({
      level: name,
      message: data,
      title,
      file,
      line: line && Number(line),
      col: col && Number(col),
    }));
}

function readPairs(file) {
  const pairs = fs.readFileSync(file, "utf8").matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
  return Object.fromEntries([...pairs].map(([, name, , value]) => [name, value]));
}

function inputVariables(inputs) {
  const unknown = Object.keys(inputs).filter((name) => !(name in MANIFEST.inputs));
  if (unknown.length) throw new Error(`action.yml has no input ${unknown}`);
  return Object.fromEntries(
    Object.entries(MANIFEST.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? input.default ?? ""),
    ]),
  );
}

async function runStep(script, env, cancelWhen) {
  const dir = fs.mkdtempSync(path.join(env.RUNNER_TEMP, "step-"));
  const names = ["OUTPUT", "STATE", "ENV", "PATH", "STEP_SUMMARY"].map((name) => `GITHUB_${name}`);
  const files = Object.fromEntries(names.map((name) => [name, path.join(dir, name)]));
  for (const file of Object.values(files)) fs.writeFileSync(file, "");
  const child = spawn(process.execPath, [script], {
    cwd: env.GITHUB_WORKSPACE,
    env: { ...env, ...files },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      log += text;
    });
  }
  const watch = setInterval(() => cancelWhen && !child.killed && fs.existsSync(cancelWhen) && child.kill("SIGINT"), 20);
  const status = await new Promise((resolve) => child.on("close", resolve));
  clearInterval(watch);
  const summary = fs.readFileSync(files.GITHUB_STEP_SUMMARY, "utf8");
  return { status, log, summary, outputs: readPairs(files.GITHUB_OUTPUT), state: readPairs(files.GITHUB_STATE) };
}

/**
 * Runs the main step and then the post step in a project's directory, as one job.
 * `options.env` adds variables, such as those of the loopback service, without which there is no cache or artifact
 * service. `options.cancelWhen` names a file whose appearance cancels the job, and `options.actionDir` a copy of the action.
 */
export async function runAction(checkout, inputs = {}, options = {}) {
  const env = {
    ...Object.fromEntries(Object.entries(checkout.env).filter(([name]) => !/_proxy$/i.test(name))),
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_EVENT_NAME: "push",
    GITHUB_JOB: "job",
    GITHUB_REF: "refs/heads/main",
    GITHUB_REPOSITORY: "example/design",
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_RUN_ID: "1",
    GITHUB_SERVER_URL: "http://github.localhost",
    GITHUB_WORKSPACE: checkout.dir,
    RUNNER_TEMP: fs.mkdtempSync(path.join(checkout.base, "runner-")),
    ...options.env,
    ...inputVariables(inputs),
  };
  const home = options.actionDir ?? REPOSITORY;
  const main = await runStep(path.join(home, MANIFEST.runs.main), env, options.cancelWhen);
  const state = Object.fromEntries(Object.entries(main.state).map(([name, value]) => [`STATE_${name}`, value]));
  const post = await runStep(path.join(home, MANIFEST.runs.post), { ...env, ...state });
  const log = main.log + post.log;
  if (post.status !== 0 || /^\s+at .*:\d+:\d+\)?$/m.test(log)) throw new Error(`the action crashed:\n${log}`);
  const { status, outputs, summary } = main;
  return { status, outputs, summary, log, annotations: annotationsIn(log), commands: commandsIn(log) };
}

async function expecting(success, ...args) {
  const job = await runAction(...args);
  if ((job.status === 0) !== success) throw new Error(`the action exited with ${job.status}:\n${job.log}`);
  return job;
}

/** `runAction`, which must succeed. */
export const action = (checkout, inputs, options) => expecting(true, checkout, inputs, options);

/** `runAction`, which must fail. */
export const actionFails = (checkout, inputs, options) => expecting(false, checkout, inputs, options);

/** A fresh machine with a checkout of `files` at a new path. Its tasks write to the same `$TRACE` and `$OUT` as `first`'s. */
export function freshRunner(first, files) {
  const next = project(files);
  return { ...next, env: { ...next.env, TRACE: first.env.TRACE, OUT: first.env.OUT }, ran: first.ran };
}

/** The files of a stored artifact, as text by name. */
export function unzip({ bytes }) {
  const script = `import io, json, sys, zipfile
archive = zipfile.ZipFile(io.BytesIO(sys.stdin.buffer.read()))
print(json.dumps({name: archive.read(name).decode(errors="replace") for name in archive.namelist()}))`;
  return JSON.parse(execFileSync("python3", ["-c", script], { input: bytes, encoding: "utf8", maxBuffer: 2 ** 28 }));
}
