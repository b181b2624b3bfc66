/**
 * The paths that the last run looked at, which are polled. Events miss a file outside the watched folders, a link that
 * leads somewhere new, a change of mode, and all below a watched folder that has been replaced.
 */
import { statOf } from "../../core/files.js";
import { hearLooks } from "../../core/looks.js";

/** Each path, with what it led to at the first look. */
export type Inputs = Map<string, string>;

const SYSTEM = /^\/(proc|dev|sys)\//;

/** Of a folder, only that it is one: names come and go in `/tmp` all the time. */
export function stateAt(file: string): string {
  const stats = statOf(file);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.mode}` : stats ? "other" : "absent";
}

/** Grows with each path that this process looks at from now on. */
export function gatherInputs(): Inputs {
  const inputs: Inputs = new Map();
  hearLooks((file) => {
    if (!inputs.has(file) && !SYSTEM.test(file)) inputs.set(file, stateAt(file));
  });
  return inputs;
}

/** The paths that differ from what was noted, which is then brought up to date. */
export function changedInputs(inputs: Inputs): string[] {
  return [...inputs.keys()].filter((file) => inputs.get(file) !== inputs.set(file, stateAt(file)).get(file));
}
