import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const HERE = import.meta.dirname;
const DVFLOW = [process.execPath, path.join(HERE, "../../bin/dvflow.js")];
export const RECORD = path.join(HERE, "recorded.json");

/**
 * Each flow starts with comments: `covers` names schema keys and library tasks, each `run` is one invocation, and
 * `different` or `unsupported` gives the reason why the two programs are not to agree.
 */
export function readFlows() {
  return fs.readdirSync(path.join(HERE, "flows")).map((file) => {
    const text = fs.readFileSync(path.join(HERE, "flows", file), "utf8");
    const said = (word) => [...text.matchAll(new RegExp(`^# ${word}: (.*)$`, "gm"))].map((match) => match[1]);
    const verdict = ["unsupported", "different"].find((word) => said(word).length > 0) ?? "same";
    return {
      name: path.basename(file, ".yaml"),
      text,
      covers: said("covers").flatMap((line) => line.split(" ")),
      runs: said("run"),
      standIns: said("stand-ins").flatMap((line) => line.split(" ")),
      verdict,
      reason: said(verdict).join(" "),
    };
  });
}

/** Keys in order, and without the empty `name` and `params` that dfm adds to some items. */
function tidy(value) {
  if (Array.isArray(value)) return value.map(tidy);
  if (value === null || typeof value !== "object") return value;
  const isPadding = (key) =>
    "seq" in value && ["name", "params"].includes(key) && !Object.keys(value[key] ?? "").length;
  const keys = Object.keys(value).filter((key) => !isPadding(key));
  return Object.fromEntries(keys.sort().map((key) => [key, tidy(value[key])]));
}

function takeProbes(dir, work) {
  const probes = fs.readdirSync(dir).map((name) => {
    const text = fs.readFileSync(path.join(dir, name), "utf8").replaceAll(work, "WORK");
    fs.rmSync(path.join(dir, name));
    const [task, words, ...json] = text.split("\n");
    const [params, inputs] = json.map((line) => JSON.stringify(tidy(JSON.parse(line))));
    return `${task} (${words}) with ${params} from ${inputs}`;
  });
  return probes.sort();
}

/** dfm's `.in` nodes are its own bookkeeping. */
function tasksIn(report) {
  const { tasks = [] } = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")) : {};
  return [...new Set(tasks.map(({ name }) => name).filter((name) => !name.endsWith(".in")))].sort().join(" ");
}

function execute([program, ...args], options) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...options, timeout: 600_000, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error?.code === "ENOENT") reject(new Error(`cannot find ${program}`));
      else resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr });
    });
  });
}

/** Runs a flow in a fresh directory. For each invocation: the exit status, the tasks, and what each probe saw. */
export async function observe(flow, command = DVFLOW) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "dvflow-differential-")));
  const [work, probes, report] = ["work", "probes", "report"].map((name) => path.join(base, name));
  fs.cpSync(path.join(HERE, "common"), work, { recursive: true });
  fs.writeFileSync(path.join(work, "flow.yaml"), flow.text);
  fs.mkdirSync(probes);
  for (const name of flow.standIns) fs.symlinkSync("stand-in", path.join(work, "bin", name));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(CI$|GITHUB_|ACTIONS_|DV_FLOW_)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [path.join(work, "bin"), process.env.PATH].join(path.delimiter),
    PYTHONPATH: work,
    PROBES: probes,
    UVM_HOME: path.join(work, "uvm"),
    XDG_CACHE_HOME: path.join(base, "cache"),
    NO_COLOR: "1",
  };
  const reporting = flow.text.includes("# no report:") ? [] : ["--report", report];
  const seen = [];
  let output = "";
  try {
    for (const run of flow.runs) {
      fs.rmSync(report, { recursive: true, force: true });
      const result = await execute([...command, "run", ...reporting, ...run.split(" ")], { cwd: work, env });
      output += result.output;
      const tasks = tasksIn(path.join(report, "report.json"));
      seen.push({ run, status: result.status, tasks, probes: takeProbes(probes, work) });
    }
  } finally {
    fs.rmSync(base, { recursive: true, force: true });
  }
  return { seen, output };
}

function linesOf(seen) {
  return seen.flatMap(({ run, status, tasks, probes }) =>
    [`exit status ${status}`, `tasks ${tasks}`, ...probes].map((line) => `run ${run}: ${line}`),
  );
}

/** How the two programs' behaviour contradicts the flow's header, if it does. */
export function objectionTo(flow, theirs, { seen, output }) {
  if (flow.verdict === "unsupported") {
    const isRefused = seen.every(({ status }) => status !== 0) && /flow\.yaml:\d+.*error/.test(output);
    return isRefused ? undefined : `dvflow must refuse it with a file and a line, and said:\n${output}`;
  }
  const [dfm, dvflow] = [linesOf(theirs), linesOf(seen)];
  const agree = dfm.join("\n") === dvflow.join("\n");
  if (flow.verdict === "different") {
    const warns = /flow\.yaml:\d+.*warning/.test(output);
    return agree && !warns ? "the two programs agree" : undefined;
  }
  const only = (label, these, those) =>
    these.filter((line) => !those.includes(line)).map((line) => `  ${label} ${line}`);
  return agree ? undefined : ["they differ", ...only("dfm   ", dfm, dvflow), ...only("dvflow", dvflow, dfm)].join("\n");
}
