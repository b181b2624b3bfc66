import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** What git prints in a directory; undefined outside a repository. */
export async function git(dir: string, ...args: string[]): Promise<string | undefined> {
  const result = await promisify(execFile)("git", args, { cwd: dir, maxBuffer: 2 ** 28 }).catch(() => undefined);
  return result?.stdout;
}
