import type { Environment } from "../../core/environment.js";
import { messageOf, type Problem } from "../../core/problem.js";
import { callWhileLoading } from "../functions/loading.js";
import { findPython } from "./interpreter.js";

export interface Plugins {
  /** The flow file of each package that an installed plug-in offers, by the package's name. */
  packages: Map<string, string>;
  /** Warnings about plug-ins that did not load, one of which may be the reason that a name is missing. */
  problems: Problem[];
}

/** Asks Python for the entry points of the group `dv_flow.mgr`. That starts it, so ask last, and once. */
export function findPlugins(env: Environment, cwd: string): Plugins {
  const warning = (message: string): Problem => ({ severity: "warning", message });
  if (!findPython(env)) return { packages: new Map(), problems: [] };
  try {
    const subject = "the search for plug-ins";
    const { value } = callWhileLoading({ language: "python", call: { kind: "plugins" }, subject, env, cwd });
    const { packages, broken } = value as { packages: Record<string, string>; broken: string[] };
    return { packages: new Map(Object.entries(packages)), problems: broken.map(warning) };
  } catch (error) {
    return { packages: new Map(), problems: [warning(messageOf(error))] };
  }
}
