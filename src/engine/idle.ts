import type { PlannedTest } from "../graph/node.js";
import type { TaskInfo } from "./events.js";

/**
 * The tests in which no task had anything to run, such as an `if` that was false, and which so prove nothing. A task
 * with no code of its own stands for its needs.
 */
export function idleTests(tests: PlannedTest[], tasks: TaskInfo[]): PlannedTest[] {
  const byName = new Map(tasks.map((task) => [task.name, task]));
  const bodies = new Map<string | undefined, string[]>();
  for (const { name, parent } of tasks) {
    const body = bodies.get(parent) ?? [];
    bodies.set(parent, body);
    body.push(name);
  }
  const needsOf = (task?: TaskInfo): string[] =>
    task ? [...task.needs, ...(task.entry ? needsOf(byName.get(task.parent ?? "")) : [])] : [];
  return tests.filter((test) => {
    const reached = new Set(test.tasks);
    for (const name of reached) {
      const task = byName.get(name);
      if (task?.role !== "group" && !task?.empty) return false;
      for (const next of task.empty ? needsOf(task) : (bodies.get(name) ?? [])) reached.add(next);
    }
    return true;
  });
}
