import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(): string {
  let dir = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(dir, "action.yml")) && dir !== path.dirname(dir)) dir = path.dirname(dir);
  return dir;
}

const ROOT = findRoot();

/** A file that ships beside the bundle, such as `installed("stdlib/bin")`. */
export function installed(relative: string): string {
  return path.join(ROOT, relative);
}

/** The command that starts one of the programs of `src/index.ts` in a process of its own. */
export function workerCommand(program: string, ...args: string[]): [string, ...string[]] {
  return [process.execPath, installed("bin/worker.js"), program, ...args];
}

export function version(): string {
  return (JSON.parse(fs.readFileSync(installed("package.json"), "utf8")) as { version: string }).version;
}
