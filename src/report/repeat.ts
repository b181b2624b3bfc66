import path from "node:path";
import { shellWord } from "../core/shell.js";
import type { TaskInfo } from "../engine/events.js";

/** The part of a run's options that decides what its tasks do. */
export interface Request {
  cwd: string;
  root?: string;
  config?: string;
  defines: string[];
  paramFiles: string[];
  packageMaps: string[];
  overrides: string[];
  baseRundir?: string;
  source: { kind: "flow"; words: string[] } | { kind: "template"; file: string; vars: Record<string, string> };
}

/** A task as its repeat command needs to know it. */
export type Repeated = Pick<TaskInfo, "name" | "parent">;

function subject({ name, parent }: Repeated, { source, cwd }: Request): string[] {
  // A task that `std.RunTasks` has named freely cannot be found before the run, but its parent can.
  const only = ["--only", parent === undefined || name.startsWith(`${parent}.`) ? name : parent];
  if (source.kind === "template") {
    const vars = Object.entries(source.vars).flatMap((pair) => ["--var", ...pair]);
    return ["go", path.relative(cwd, path.resolve(cwd, source.file)), ...vars, ...only];
  }
  // A subtask has no name on the command line, and a flow's own flags belong to the task that was named with them.
  const plain = parent === undefined && !source.words.some((word) => word.startsWith("-"));
  return ["run", ...(plain ? [name] : [...source.words.filter((word) => word !== "--"), ...only])];
}

/** Makes the function that gives the shell command which runs a task again, for someone in the directory `from`. */
export function repeatCommands(request: Request, from = request.cwd): (task: Repeated) => string {
  const each = (flag: string, values: (string | undefined)[]) => values.flatMap((v) => (v ? [flag, v] : []));
  const flags = [
    ...each("-C", [path.relative(from, request.cwd)]),
    ...each("--root", [request.root]),
    ...each("-c", [request.config]),
    ...each("-D", request.defines),
    ...each("-P", request.paramFiles),
    ...each("--package-map", request.packageMaps),
    ...each("--override", request.overrides),
    ...each("--base-rundir", [request.baseRundir]),
  ].map(shellWord);
  return (task) => `dvflow ${subject(task, request).map(shellWord).concat(flags).join(" ")}`;
}

/** The shell command that runs one task again with the same parameters. */
export function repeatCommand(task: Repeated, request: Request, from = request.cwd): string {
  return repeatCommands(request, from)(task);
}
