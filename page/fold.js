/** @import { Task } from "./run.js" */
import { STATE_ORDER } from "./run.js";

/** One task, or several drawn as one. @typedef {{ tasks: Task[], column: number }} Box */

const MOST_ROWS = 12;
const MOST_COLUMNS = 30;

/** A task with all that it needs and all that needs it. @param {Task} focus */
export function relativesOf(focus) {
  const found = new Set();
  for (const direction of /** @type {const} */ (["needs", "dependents"])) {
    const reached = new Set([focus]);
    for (const task of reached) for (const next of task[direction]) reached.add(next);
    for (const task of reached) found.add(task);
  }
  return /** @type {Task[]} */ ([...found]).sort((a, b) => a.id - b.id);
}

/** Each task's column: after all that it needs, and a source just before its first use. @param {Task[]} tasks */
function depthsOf(tasks) {
  /** @type {Map<Task, number>} */
  const depths = new Map();
  for (const task of tasks) {
    depths.set(
      task,
      task.needs.reduce((depth, need) => Math.max(depth, (depths.get(need) ?? -1) + 1), 0),
    );
  }
  for (const task of tasks.filter((source) => depths.get(source) === 0)) {
    const firstUse = task.dependents.reduce((least, next) => Math.min(least, depths.get(next) ?? Infinity), Infinity);
    if (firstUse < Infinity) depths.set(task, firstUse - 1);
  }
  return depths;
}

/**
 * Boxes for a graph of any size. A crowded column keeps the tasks that matter most and folds the rest by state, and
 * the columns far from the focus fold into one at each end.
 * @param {Task[]} tasks each after those that it needs @param {Task | undefined} focus @returns {Box[]}
 */
export function foldedBoxes(tasks, focus) {
  const depths = depthsOf(tasks);
  const last = [...depths.values()].reduce((a, b) => Math.max(a, b), 0);
  const centre = depths.get(/** @type {Task} */ (focus ?? tasks.find(({ state }) => state === "failed"))) ?? 0;
  const from = Math.max(0, Math.min(centre - MOST_COLUMNS / 2, last - MOST_COLUMNS));
  const to = Math.min(last, from + MOST_COLUMNS);
  const columns = Array.from({ length: to - from + 1 }, () => /** @type {Task[]} */ ([]));
  for (const [task, depth] of depths) columns[Math.max(from, Math.min(to, depth)) - from]?.push(task);
  /** @param {Task} task */
  const weight = (task) => Number(task === focus) * 4 + Number(task.state === "failed") * 2 + Number(task.critical);
  return columns.flatMap((members, column) => {
    const far = (column === 0 && from > 0) || (column === to - from && to < last);
    if (!far && members.length <= MOST_ROWS) return members.map((task) => ({ tasks: [task], column }));
    const ranked = members.filter((task) => weight(task) > 0).sort((a, b) => weight(b) - weight(a));
    const kept = far ? [] : ranked.slice(0, MOST_ROWS / 2);
    const folds = STATE_ORDER.map((state) => members.filter((task) => task.state === state && !kept.includes(task)));
    return [...kept.map((task) => [task]), ...folds.filter((fold) => fold.length > 0)].map((group) => ({
      tasks: group,
      column,
    }));
  });
}
