import fs from "node:fs";
import type { Environment } from "../../core/environment.js";
import { statOf } from "../../core/files.js";
import { isMap, parseJson } from "../../core/json.js";

function defaultBranch(env: Environment): string | undefined {
  const file = env.GITHUB_EVENT_PATH;
  const event = file && statOf(file)?.isFile() ? parseJson(fs.readFileSync(file, "utf8")) : undefined;
  const name = isMap(event) && isMap(event.repository) ? event.repository.default_branch : undefined;
  return typeof name === "string" ? name : undefined;
}

/** The branch whose cache scope a job writes, and the others that it may read, each by the names that it might have. */
export function branchesOf(env: Environment): { ref: string; bases: string[][] } {
  const ref = env.GITHUB_REF ?? "";
  const named = defaultBranch(env);
  const branches = [env.GITHUB_BASE_REF ? [env.GITHUB_BASE_REF] : [], named ? [named] : ["main", "master"]];
  const [base = [], usual = []] = branches.map((names) => names.map((name) => `refs/heads/${name}`));
  const bases = [base, usual.some((name) => base.includes(name)) ? [] : usual];
  return { ref, bases: bases.filter((names) => names.length > 0 && !names.includes(ref)) };
}
