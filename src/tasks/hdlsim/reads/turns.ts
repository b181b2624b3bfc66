import { isWithin, realPathOf } from "../../../core/files.js";
import { Links } from "../../../engine/links.js";

const UP_TO_LAST_TURN = /^(?:.*\/)?\.\.(?=\/|$)/;

/**
 * Gives a function that adds to `turns` the links and folders which decide where a name's `..` leads from `dir`. The
 * file that it reached does not show them, and is another once one of them has changed.
 */
export function turnNoter(turns: Set<string>): (dir: string, name: string) => void {
  const links = new Links({ passed: (file) => turns.add(file) });
  return (dir, name) => {
    const way = UP_TO_LAST_TURN.exec(name)?.[0];
    if (way) links.resolve(way.startsWith("/") ? way : `${dir}/${way}`, true);
  };
}

/** Less the way to the task's own directory, which is another on each machine. */
export function outsideOwnWay(turns: string[], taskDir: string): string[] {
  const own = new Set<string>();
  turnNoter(own)(taskDir, "..");
  const dirs = [taskDir, realPathOf(taskDir)];
  return turns.filter((turn) => !own.has(turn) && !dirs.some((dir) => isWithin(turn, dir)));
}
