import type { Location } from "../../core/problem.js";
import { child, locate, type Written } from "../../flow/written.js";
import { byName, checkKeys, count, identifier, listAt, mistake, required, text, unknown } from "./reading.js";
import { checkRule, type Rule, readRule } from "./rules.js";
import { type Task, taskNamed } from "./tasks.js";

export interface Loop {
  name: string;
  /** Consecutive, and with those of the inner loops among them. */
  tasks: Task[];
  /** What one pass does, in order. */
  body: (Task | Loop)[];
  passes: number;
  termination?: { rule: Rule; task: Task };
  /** For each task, the inputs that come from the previous pass, and the task that gives each. */
  feedback: Map<Task, Map<string, Task>>;
  location: Location;
}

function feedbackOf(tasks: Task[], fixed: string[]): Loop["feedback"] {
  return new Map(
    tasks.map((task) => {
      const fed = [...task.schema.inputs.keys()].flatMap((name) => {
        const makers = tasks.filter(({ schema }) => schema.outputs.has(name));
        const last = makers.at(-1);
        const iterates = last && !fixed.includes(name) && makers.every(({ index }) => index >= task.index);
        return iterates ? [[name, last] as const] : [];
      });
      return [task, new Map(fed)];
    }),
  );
}

function readTermination(written: Written, tasks: Task[], all: Task[], labels: string[]): Loop["termination"] {
  const named = child(written, "termination_task");
  const task = named ? taskNamed(all, text(named, "a task").value, locate(named)) : (tasks.at(-1) as Task);
  if (named && !tasks.includes(task)) throw mistake(`the task '${task.name}' is not in the loop`, named);
  const given = child(written, "termination");
  if (!given) return undefined;
  const rule = readRule(given);
  const { inputs, outputs } = task.schema;
  checkRule(rule, { inputs: [...inputs.keys()], outputs: [...outputs.keys()], input_files: labels });
  return { rule, task };
}

function readLoop(written: Written, position: number, all: Task[], labels: string[]): Loop {
  const keys = ["name", "tasks", "num_iterations", "termination", "termination_task", "non_iterable_parameters", "doc"];
  checkKeys(written, "a loop", keys);
  const listed = required(written, "tasks", "a loop");
  const tasks = listAt(written, "tasks").map((word) => taskNamed(all, text(word, "a task").value, locate(word)));
  const [first] = tasks;
  if (!first || tasks.some(({ index }, offset) => index !== first.index + offset)) {
    throw mistake("a loop's 'tasks' must be one or more tasks that follow each other, in order", listed);
  }
  const parameters = tasks.flatMap(({ schema }) => [...schema.inputs.keys(), ...schema.outputs.keys()]);
  const fixed = listAt(written, "non_iterable_parameters").map((word) => {
    const { value } = text(word, "a parameter");
    if (!parameters.includes(value))
      throw unknown("the loop's tasks have no parameter", value, parameters, locate(word));
    return value;
  });
  const name = child(written, "name");
  return {
    name: name ? identifier(name, "a loop's name") : `loop_${position}`,
    tasks,
    body: tasks,
    passes: count(required(written, "num_iterations", "a loop"), "'num_iterations'"),
    termination: readTermination(written, tasks, all, labels),
    feedback: feedbackOf(tasks, fixed),
    location: locate(name ?? listed),
  };
}

export function isLoop(part: Task | Loop): part is Loop {
  return "body" in part;
}

function tasksIn(part: Task | Loop): Task[] {
  return isLoop(part) ? part.tasks : [part];
}

/** The workflow's tasks in order, with each loop in the place of its own. */
export function readLoops(template: Written, tasks: Task[], labels: string[]): (Task | Loop)[] {
  const list = listAt(template, "loops");
  const loops = byName(list, "loop", (written) => {
    const loop = readLoop(written, list.indexOf(written), tasks, labels);
    return [loop.name, { loop, written }];
  });
  let parts: (Task | Loop)[] = tasks;
  // Of two loops over the same tasks, the one listed first is the inner.
  for (const { loop, written } of [...loops.values()].sort((a, b) => a.loop.tasks.length - b.loop.tasks.length)) {
    loop.body = parts.filter((part) => tasksIn(part).some((task) => loop.tasks.includes(task)));
    const crossing = loop.body.find((part) => tasksIn(part).some((task) => !loop.tasks.includes(task)));
    if (crossing)
      throw mistake(`the loops '${crossing.name}' and '${loop.name}' overlap, and neither holds the other`, written);
    parts = parts.toSpliced(parts.indexOf(loop.body[0] as Task | Loop), loop.body.length, loop);
  }
  return parts;
}
