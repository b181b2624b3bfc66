import { oneLine } from "../../core/display.js";
import { proseOf } from "../../flow/chain.js";
import { isAbstract } from "../../flow/definitions.js";
import type { Project, TaskDef } from "../../flow/model.js";
import { isDeclined, rootTasks } from "../../flow/targets.js";
import type { ProjectOptions } from "../../run/options.js";
import { openProject } from "../../run/project.js";
import { print, printProblems } from "../output.js";
import { chainOrOwn } from "./facts.js";
import { columns, firstLine, section } from "./layout.js";

export function canRun(project: Project, def: TaskDef): boolean {
  return !isAbstract(def) && !isDeclined(project, def);
}

/** The root package's root tasks, or all its tasks when none is one. A family of variants counts once. */
export function runnableTasks(project: Project): TaskDef[] {
  const roots = rootTasks(project);
  return roots.length > 0
    ? roots
    : [...project.root.tasks.values()].filter((def) => !def.variant && canRun(project, def));
}

/** What `dvflow run` prints when no task is named. */
export async function listTasks(options: ProjectOptions): Promise<void> {
  const project = await openProject(options);
  printProblems(project.problems.warnings);
  const tasks = runnableTasks(project);
  const name = oneLine(project.root.name);
  if (tasks.length === 0) {
    print(`The package ${name} has no task to run.`);
    return;
  }
  const rows = tasks.map((def) => {
    const desc = firstLine(proseOf(chainOrOwn(project, def), "desc"));
    return [def.name, desc && `- ${desc}`];
  });
  const heading = tasks[0]?.scope.includes("root") ? "Root tasks" : "Tasks";
  const lines = [
    ...section(`${heading} of ${name}`, columns(rows)),
    ...section(
      "Configurations, for -c",
      [...project.root.configs.keys()].map((config) => oneLine(config)),
    ),
    "",
    "Run one with 'dvflow run NAME'. 'dvflow show task NAME' describes it.",
  ];
  print(lines.slice(1).join("\n"));
}
