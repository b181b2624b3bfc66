import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Environment } from "../core/environment.js";
import { isWithin, statOf } from "../core/files.js";
import { fromEvent } from "./event.js";

/** `dir` and those above it, as far as `top`. */
export function dirsUpTo(dir: string, top: string): string[] {
  return dir !== top && isWithin(top, dir) ? [dir, ...dirsUpTo(path.dirname(dir), top)] : [dir];
}

/** The directory that annotations' paths start from: the outermost repository in the workspace that holds `dir`. */
export function repositoryRoot(dir: string, workspace: string): string {
  if (!isWithin(workspace, dir)) return workspace;
  return dirsUpTo(dir, workspace).findLast((above) => statOf(path.join(above, ".git"))) ?? workspace;
}

/** What to give `git diff`, best first. A shallow clone may hold none of these commits. */
function ranges(env: Environment): string[] {
  const branch = env.GITHUB_BASE_REF;
  const bases = branch
    ? [`origin/${branch}`, branch, fromEvent(env, "pull_request", "base", "sha")]
    : [fromEvent(env, "before")];
  const known = bases.filter((base) => base !== undefined);
  // A pull request is checked out as a merge into its base, which is then the first parent.
  return [...known.map((base) => `${base}...HEAD`), ...known.map((base) => `${base}..HEAD`), "HEAD^1..HEAD"];
}

/** The files that the pull request or push changed, relative to `root`; none where git cannot tell. */
export function changedFiles(root: string, env: Environment): Set<string> {
  for (const range of ranges(env)) {
    const args = ["diff", "--name-only", "--no-renames", "--relative", "-z", "--end-of-options", range, "--"];
    const { status, stdout } = spawnSync("git", args, {
      cwd: root,
      encoding: "utf8",
      timeout: 5000,
      maxBuffer: 2 ** 26,
    });
    if (status === 0) return new Set(stdout.split("\0"));
  }
  return new Set();
}
