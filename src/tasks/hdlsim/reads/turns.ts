import { isWithin, realPathOf } from "../../../core/files.js";
import { Links } from "../../../engine/trace/links.js";

const UP_TO_LAST_TURN = /^(?:.*\/)?\.\.(?=\/|$)/;

/**
 * The links and folders that decide where a name's `..` leads from `dir`. The file that it reached does not show them,
 * and is another once one of them has changed.
 */
export function turnsIn(dir: string, name: string): string[] {
  const way = UP_TO_LAST_TURN.exec(name)?.[0];
  const passed: string[] = [];
  if (way) new Links((file) => passed.push(file)).resolve(way.startsWith("/") ? way : `${dir}/${way}`, true);
  return passed;
}

/** Less the way to the task's own directory, which is another on each machine. */
export function outsideOwnWay(turns: string[], taskDir: string): string[] {
  const dirs = [taskDir, realPathOf(taskDir)];
  return turns.filter((turn) => !dirs.some((dir) => isWithin(turn, dir)));
}
