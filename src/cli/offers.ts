import { asText } from "../core/json.js";
import { UserError } from "../core/problem.js";
import { isAbstract } from "../flow/definitions.js";
import type { Project, TaskDef } from "../flow/model.js";
import { declared } from "../flow/params.js";
import { findTarget, rootTasks } from "../flow/targets.js";
import { flagsFor } from "../flow/words.js";
import { textAt } from "../flow/written.js";
import { oneLine } from "../report/text.js";
import type { ProjectOptions } from "../run/options.js";
import { openProject } from "../run/project.js";
import { print } from "./output.js";

function aligned(rows: [string, string][], between: string): string[] {
  const width = rows.reduce((widest, [name]) => (name.length > 40 ? widest : Math.max(widest, name.length)), 0);
  return rows.map(([name, text]) =>
    text ? `${oneLine(name).padEnd(width)}${between}${oneLine(text)}` : oneLine(name),
  );
}

/** Prints the root tasks, or all of the root package's if none is root. */
export async function listTasks(options: ProjectOptions): Promise<void> {
  const project = await openProject(options);
  const roots = rootTasks(project);
  const offered =
    roots.length > 0 ? roots : [...project.root.tasks.values()].filter((def) => !def.variant && !isAbstract(def));
  const rows = offered.map((def): [string, string] => [def.name, textAt(def.written, "desc")?.value ?? ""]);
  print(
    rows.length > 0
      ? ["No task was named. 'dvflow run TASK' runs one of these:", ...aligned(rows, " - ")].join("\n")
      : `${project.file} defines no task.`,
  );
}

function flagLines(project: Project, defs: TaskDef[]): string[] {
  const rows = flagsFor(project, defs)
    .filter(({ hidden }) => !hidden)
    .map(({ long, short, param }): [string, string] => {
      const [text, values] = [declared(param, "desc") ?? declared(param, "doc"), declared(param, "values")?.value];
      const choices = Array.isArray(values) ? values.filter((value) => typeof value !== "object").map(asText) : [];
      return [
        `${short ? `${short}, ` : ""}${long}${param.type === "bool" ? "" : ` <${param.type ?? "value"}>`}`,
        [asText(text?.value).trim().split("\n\n")[0], choices.length > 0 && `(one of ${choices.join(", ")})`]
          .filter(Boolean)
          .join(" "),
      ];
    });
  return aligned([...new Map(rows)], "  ");
}

/** Prints the flags that the flow adds for some tasks. Help is still help where no flow loads, so then nothing. */
export async function listFlags(options: ProjectOptions, words: string[]): Promise<void> {
  try {
    const project = await openProject(options);
    const names = words.filter((word) => !word.startsWith("-"));
    const lines = flagLines(
      project,
      names.length > 0 ? names.map((name) => findTarget(project, name).def) : rootTasks(project),
    );
    if (lines.length > 0) print(["\nOptions of this flow:", ...lines.map((line) => `  ${line}`)].join("\n"));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}
