import type { Environment } from "../../core/environment.js";
import { fromEvent } from "../event.js";

/** The branch whose cache scope a job writes, and the others that it may read, each by the names that it might have. */
export function branchesOf(env: Environment): { ref: string; bases: string[][] } {
  const ref = env.GITHUB_REF ?? "";
  const named = fromEvent(env, "repository", "default_branch");
  const branches = [env.GITHUB_BASE_REF ? [env.GITHUB_BASE_REF] : [], named ? [named] : ["main", "master"]];
  const [base = [], usual = []] = branches.map((names) => names.map((name) => `refs/heads/${name}`));
  const bases = [base, usual.some((name) => base.includes(name)) ? [] : usual];
  return { ref, bases: bases.filter((names) => names.length > 0 && !names.includes(ref)) };
}
