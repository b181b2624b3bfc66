import { append } from "../core/objects.js";
import type { TaskInfo, TaskOutcome } from "../engine/events.js";

/**
 * For each task, the indexes of those that it waited for. A group waits for its body, and the tasks that open the
 * body wait for the group's needs.
 */
export function waitsOf(tasks: TaskInfo[]): number[][] {
  const indexes = new Map<string, number>();
  tasks.forEach(({ name }, index) => void indexes.set(name, index));
  const indexOf = (name?: string) => (name === undefined ? -1 : (indexes.get(name) ?? -1));
  const needsOf = (index: number): number[] => {
    const task = tasks[index];
    if (!task) return [];
    const own = task.needs.map(indexOf).filter((need) => need >= 0);
    return task.entry && task.parent !== undefined ? [...new Set([...own, ...needsOf(indexOf(task.parent))])] : own;
  };
  const waits = tasks.map((_task, index) => needsOf(index));
  if (tasks.every(({ parent }) => parent === undefined)) return waits;
  const neededBySibling = new Set(
    waits.flatMap((needs, index) => needs.filter((need) => tasks[need]?.parent === tasks[index]?.parent)),
  );
  const bodies = new Map<number, number[]>();
  tasks.forEach(({ parent }, index) => {
    if (parent !== undefined && !neededBySibling.has(index)) append(bodies, indexOf(parent), index);
  });
  return waits.map((needs, index) => bodies.get(index) ?? needs);
}

/** Every index, each after those that it waited for. */
export function dependencyOrder(waits: number[][]): number[] {
  const missing = waits.map((needs) => needs.length);
  const dependents = waits.map((): number[] => []);
  const order: number[] = [];
  waits.forEach((needs, index) => {
    if (needs.length === 0) order.push(index);
    for (const need of needs) dependents[need]?.push(index);
  });
  for (const done of order) {
    for (const next of dependents[done] ?? []) {
      missing[next] = (missing[next] ?? 0) - 1;
      if (missing[next] === 0) order.push(next);
    }
  }
  return order;
}

/** Whether a task took time of its own. A group's time is its body's, and most file sets take too little to show. */
function tookTime({ task, state, duration }: TaskOutcome): boolean {
  if (task.role === "group" || state === "skipped" || state === "pending" || state === "fresh") return false;
  return duration > (task.role === "work" ? 0 : 0.1);
}

/** The chain of dependent tasks with the most seconds, first to last. */
export function longestChain(seconds: number[], waits: number[][]): number[] {
  const lengths = seconds.map(() => 0);
  const longest = (among: number[]) =>
    among.reduce((best, index) => ((lengths[index] ?? 0) > (lengths[best] ?? 0) ? index : best), -1);
  const before = seconds.map(() => -1);
  const order = dependencyOrder(waits);
  for (const index of order) {
    const previous = longest(waits[index] ?? []);
    before[index] = previous;
    lengths[index] = (lengths[previous] ?? 0) + (seconds[index] ?? 0);
  }
  const chain: number[] = [];
  for (let index = longest(order); index >= 0; index = before[index] ?? -1) chain.push(index);
  return chain.reverse();
}

/** The chain that took longest: no number of cores would make the run shorter. */
export function criticalPath(tasks: TaskOutcome[], waits?: number[][]): number[] {
  if (!tasks.some(tookTime)) return [];
  const seconds = tasks.map((outcome) => (tookTime(outcome) ? outcome.duration : 0));
  return longestChain(seconds, waits ?? waitsOf(tasks.map(({ task }) => task)));
}

/** For each task, a row in which it overlaps no other, or -1 if it took no time. */
export function lanesOf(tasks: TaskOutcome[]): number[] {
  const lanes = tasks.map(() => -1);
  const ends: number[] = [];
  const at = (index: number) => tasks[index] as TaskOutcome;
  const timed = [...tasks.keys()].filter((index) => tookTime(at(index)));
  for (const index of timed.sort((a, b) => at(a).start - at(b).start)) {
    const { start, duration } = at(index);
    const free = ends.findIndex((end) => end <= start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = start + duration;
    lanes[index] = lane;
  }
  return lanes;
}
