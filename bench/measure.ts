import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CLI } from "../test/support/project.js";

export const ROUNDS = Number(process.env.ROUNDS ?? 3);
export const JOBS = process.env.JOBS ?? "2";

export const dvflow = (...args) => [process.execPath, CLI, "run", "-j", JOBS, ...args];

/** Runs a command in a project. `megabytes` is the peak of its largest process. */
export function time(p, argv, env = {}) {
  const usage = path.join(p.out, "usage");
  const output = fs.openSync(path.join(p.out, "output"), "w");
  const program = process.platform === "darwin" ? "gtime" : "time";
  const started = performance.now();
  const { status } = spawnSync(program, ["-f", "%M", "-o", usage, ...argv], {
    cwd: p.dir,
    env: { ...p.env, ...env },
    stdio: ["ignore", output, output],
  });
  const seconds = (performance.now() - started) / 1000;
  fs.closeSync(output);
  if (status !== 0)
    throw new Error(`${argv.join(" ")} exited with ${status}:\n${p.read(`${p.out}/output`).slice(-2000)}`);
  return { seconds, megabytes: Number(p.read(usage)) / 1024 };
}

/** Calls `round` several times, and gives the median of each figure that it returns. */
export async function medians(round, times = ROUNDS) {
  const rounds = [];
  for (let count = 0; count < times; count++) rounds.push(await round(count));
  const median = (key) => rounds.map((figures) => figures[key]).sort((a, b) => a - b)[times >> 1];
  return Object.fromEntries(Object.keys(rounds[0]).map((key) => [key, median(key)]));
}

/** Prints a table in Markdown. */
export function show(heading, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value < 1 ? 3 : 2) : value);
  const lines = [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  console.log(`\n${lines.join("\n")}\n`);
}
