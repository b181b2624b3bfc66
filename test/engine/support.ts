import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** One task as a line of YAML. It proves that it ran, and then does `script`. */
export function task(name, script = "", keys = {}) {
  return `- ${JSON.stringify({ name, ...keys, run: `echo ${name} >>"$TRACE"; ${script}` })}\n`;
}

export function fileset(name, include, more = {}) {
  return `- ${JSON.stringify({ name, uses: "std.FileSet", with: { type: "text", include, ...more } })}\n`;
}

export async function until(condition) {
  while (!condition()) await sleep(20);
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Runs the command line, whatever its status, and gives the report's tasks by name. */
export async function outcomes(p, args, options) {
  const result = await p.start(["run", ...args, "--report", `${p.out}/report`], options).done;
  const { tasks } = p.json(`${p.out}/report/report.json`);
  return { ...result, tasks: Object.fromEntries(tasks.map((one) => [one.name, one])) };
}
