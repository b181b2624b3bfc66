import fs from "node:fs";
import path from "node:path";
import { flow } from "../support/project.js";

/** A flow with one task for each `name: rest of its keys`, and a task `all` that needs them. */
export function flowOf(tasks, more = "") {
  const listed = Object.entries(tasks).map(([name, keys]) => `- {name: ${name}, ${keys}}`);
  return flow([...listed, `- {name: all, needs: [${Object.keys(tasks)}]}`].join("\n"), more);
}

/** Runs with `-k`, and gives each task's status and markers by its name in the package `p`. */
export async function outcomes(p, args = ["all"], options = {}) {
  const report = path.join(p.out, "report");
  const result = await p.start(["run", ...args, "-k", "--report", report], options).done;
  if (/^\s+at .*:\d+:\d+\)?$/m.test(result.output)) throw new Error(`a stack trace was shown:\n${result.output}`);
  const lines = fs.readFileSync(path.join(report, "markers.jsonl"), "utf8").split("\n").filter(Boolean);
  const markers = lines.map((line) => JSON.parse(line));
  const show = ({ severity, msg, loc }) => `${severity} ${loc ? `${path.basename(loc.path)}:${loc.line} ` : ""}${msg}`;
  const tasks = p.json(path.join(report, "report.json")).tasks.map(({ name, status }) => {
    return [name.replace(/^p\./, ""), { status, markers: markers.filter(({ task }) => task === name).map(show) }];
  });
  return { ...Object.fromEntries(tasks), $output: result.output, $status: result.status };
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !(fs.existsSync(`/proc/${pid}/stat`) && /\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}
