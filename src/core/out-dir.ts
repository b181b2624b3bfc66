import fs from "node:fs";
import path from "node:path";
import type { Environment } from "./environment.js";
import { statOf } from "./files.js";

export const OUT_FOLDER = "out";

/** The run directory of a command that starts in `cwd`. */
export const rundirOf = (cwd: string): string => path.join(cwd, "rundir");

/**
 * Names this run's directory below `rundir/out`, for what it publishes. Nothing is made yet, so a run that publishes
 * nothing uses up no number. The caller holds the run directory's lock.
 */
export function outDirVariables(
  rundir: string,
  given?: string,
): Environment & { DFM_RUN_ID: string; DFM_OUT_DIR: string } {
  const out = path.join(rundir, OUT_FOLDER);
  const names = statOf(out)?.isDirectory() ? fs.readdirSync(out) : [];
  const last = names.reduce((most, name) => (/^\d{1,9}$/.test(name) ? Math.max(most, Number(name)) : most), 0);
  const id = given ?? String(last + 1).padStart(4, "0");
  return { DFM_RUN_ID: id, DFM_OUT_DIR: path.join(out, id) };
}

/** Makes a run's directory, and points `latest` beside it there. */
export function makeOutDir(dir: string): void {
  fs.mkdirSync(dir, { recursive: true });
  const latest = path.join(path.dirname(dir), "latest");
  const temporary = `${latest}.${process.pid}.tmp`;
  fs.rmSync(temporary, { force: true });
  fs.symlinkSync(path.basename(dir), temporary);
  fs.renameSync(temporary, latest);
}
