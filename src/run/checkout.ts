import fs from "node:fs";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { isWithin } from "../core/files.js";

/** The directory that moves with the project: the job's workspace, else its git repository, else the directory itself. */
export function checkoutOf(dir: string, env: Environment): string {
  const workspace =
    env.GITHUB_WORKSPACE && fs.existsSync(env.GITHUB_WORKSPACE) && fs.realpathSync(env.GITHUB_WORKSPACE);
  for (let above = dir; above !== path.dirname(above); above = path.dirname(above)) {
    if (above === workspace || fs.existsSync(path.join(above, ".git"))) return above;
  }
  return workspace && isWithin(workspace, dir) ? workspace : dir;
}
