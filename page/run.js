/** @import { PageData, PageTask } from "../src/report/page/data.js" */
/** @typedef {PageTask & { id: number, dependents: Task[], needs: Task[], critical: boolean }} Task */

/** @type {PageData} */
export const run = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** Each comes after those that it waited for. @type {Task[]} */
export const allTasks = run.tasks.map((task, id) => ({ ...task, id, needs: [], dependents: [], critical: false }));

/** @param {number[]} ids */
export const tasksOf = (ids) => ids.flatMap((id) => allTasks[id] ?? []);

for (const task of allTasks) {
  task.needs = tasksOf(task.waits);
  for (const need of task.needs) need.dependents.push(task);
}
for (const task of tasksOf(run.criticalPath)) task.critical = true;

/** The states, most urgent first, each with a sign so that colour is never the only clue. */
export const STATES = {
  failed: { label: "failed", sign: "✕" },
  cancelled: { label: "cancelled", sign: "■" },
  pending: { label: "would run", sign: "…" },
  ran: { label: "ran", sign: "✓" },
  restored: { label: "restored", sign: "↓" },
  fresh: { label: "up to date", sign: "=" },
  skipped: { label: "skipped", sign: "–" },
};

export const STATE_ORDER = /** @type {Task["state"][]} */ (Object.keys(STATES));

/** A name less the root package's, which nearly all share. @param {Task} task */
export function shortName({ name }) {
  return name.startsWith(`${run.root}.`) ? name.slice(run.root.length + 1) : name;
}

/** @param {number} seconds */
export function timeText(seconds) {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)}ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)}s`;
  const [total, large, small] =
    seconds < 3599.5 ? [Math.round(seconds), "m", "s"] : [Math.round(seconds / 60), "h", "m"];
  return `${Math.floor(total / 60)}${large} ${String(total % 60).padStart(2, "0")}${small}`;
}

/** @param {number} count @param {string} noun */
export const countText = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
