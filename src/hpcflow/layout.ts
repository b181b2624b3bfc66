import path from "node:path";
import type { Element } from "./elements.js";
import type { Task } from "./template/tasks.js";

/** dvflow's own folder in an element's working directory. Hidden, so that the element's `*` does not match it. */
export const OWN_FOLDER = ".element";
export const LOG = `${OWN_FOLDER}/run.log`;
/** The saved files are kept here too, which makes them part of the element's result in a cache. */
export const SAVED = `${OWN_FOLDER}/saved`;

export const RESULTS = "results.json";
export const ARTIFACTS = "artifacts";

export function taskFolder({ index, name }: Task): string {
  return `task_${index}_${name}`;
}

export function executeDir(workflowDir: string, ...below: string[]): string {
  return path.join(workflowDir, "execute", ...below);
}

export function artifactsDir(workflowDir: string, ...below: string[]): string {
  return path.join(workflowDir, ARTIFACTS, "tasks", ...below);
}

/** The place of one run of an element, below `execute` and below `artifacts/tasks`. */
export function runFolder({ task, index }: Element, pass: number): string {
  return path.join(taskFolder(task), `e_${index}`, `r_${pass}`);
}
