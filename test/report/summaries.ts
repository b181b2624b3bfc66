import fs from "node:fs";
import path from "node:path";
import { writeReport } from "../../src/report/write.js";
import { defaultOptions } from "../../src/run/options.js";
import { temporaryDir } from "../support/project.js";

function outcomeOf(checkout, { name, needs = [], role = "work", parent, log, ...rest }, index) {
  const rundir = path.join(checkout, "rundir");
  const logs = log === undefined ? [] : [path.join(rundir, `${index}.log`)];
  if (log !== undefined) fs.writeFileSync(logs[0], log);
  const location = { file: path.join(checkout, "flow.yaml"), line: index + 4, column: 3 };
  return {
    task: { name, desc: "", location, rundir, role, needs, parent, entry: parent !== undefined },
    state: "ran",
    status: rest.state === "failed" ? 1 : 0,
    reason: "no earlier result",
    changed: true,
    start: index,
    duration: 1,
    saved: 0,
    attempts: 1,
    markers: [],
    verdicts: [],
    logs,
    ...rest,
  };
}

/** A run's summary from brief descriptions of its tasks, for shapes that would be slow or hard to get from a real run. */
export function summaryOf(briefs, more = {}) {
  const checkout = more.checkout ?? temporaryDir();
  const rundir = path.join(checkout, "rundir");
  fs.mkdirSync(rundir, { recursive: true });
  const tasks = briefs.map((brief, index) => outcomeOf(checkout, brief, index));
  const status = Number(tasks.some(({ state }) => state === "failed"));
  const duration = tasks.reduce((end, task) => Math.max(end, task.start + task.duration), 0);
  const run = { root: "p", status, cancelled: false, started: Date.now(), duration, targets: [], problems: [] };
  return { ...run, rundir, checkout, tasks, ...more };
}

/** Writes the report, and gives the function that finds a file in it. */
export async function reportOf(summary) {
  const dir = path.join(summary.checkout, "report");
  writeReport(summary, dir, { ...defaultOptions(summary.checkout, {}), defines: ["seed=7"] });
  return (name) => path.join(dir, name);
}

/** One image, `count` tests of it on eight cores of which every 1,000th fails, and a merge. */
export function regression(count) {
  const ends = Array(8).fill(20);
  const tests = Array.from({ length: count }, (_, i) => {
    const [lane, duration] = [ends.indexOf(Math.min(...ends)), 0.5 + ((i * 7919) % 100) / 25];
    const start = ends[lane];
    ends[lane] += duration;
    const state = i % 1000 === 999 ? "failed" : i % 3 === 0 ? "restored" : "ran";
    return { name: `p.all.t_${i}`, parent: "p.all", state, start, duration, log: `begin\nsignature <${i}>\nend\n` };
  });
  const end = Math.max(...ends);
  return [
    { name: "p.rtl", role: "bookkeeping", start: 0, duration: 0.01 },
    { name: "p.image", needs: ["p.rtl"], start: 0.01, duration: 19.9 },
    ...tests,
    { name: "p.all", role: "group", needs: ["p.image"], start: 20, duration: end - 20 },
    { name: "p.merge", needs: ["p.all"], start: end, duration: 30 },
  ];
}
