import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../core/digest.js";
import { isWithin, QUIETLY, resolveIn, statOf } from "../core/files.js";
import { filesOf } from "../core/item.js";
import type { JsonMap } from "../core/json.js";
import type { Marker } from "../core/marker.js";
import { userError } from "../core/problem.js";
import { locateMarkers } from "../markers/locate.js";
import { enteredBy } from "./entered.js";
import type { BoundTask } from "./implementation.js";

/** Leaves room for a suffix within the 255 bytes that a file name may have. */
const NAME_LIMIT = 230;
const SHORT_NAME = new RegExp(`^[\\w.-]{0,${NAME_LIMIT}}$`);

export function mainLogOf(task: string): string {
  if (SHORT_NAME.test(task)) return `${task}.log`;
  const name = task.replace(/[/\0]/g, "_");
  return `${Buffer.byteLength(name) > NAME_LIMIT ? `${name.slice(0, 50)}-${sha256(task).slice(0, 16)}` : name}.log`;
}

/** `cwds` holds the directories in which its code started commands. */
export function locate(markers: Marker[], task: BoundTask, cwds: Iterable<string> = []): Marker[] {
  if (markers.length === 0) return markers;
  const dirs = [task.dir, task.srcdir, task.rootdir, task.checkout];
  return locateMarkers(markers, {
    entered: [...enteredBy(task), ...cwds],
    dirs,
    files: () => task.inputs.flatMap(filesOf),
  });
}

/** The logs of one attempt at a task, and how far each has been searched for diagnostics. */
export class Logs {
  /** By name, the bytes that have been searched. */
  private readonly searched = new Map<string, number>();
  private readonly messages = new Set<string>();
  /** The directories of the commands that wrote them. */
  private readonly cwds = new Set<string>();

  constructor(
    private readonly task: BoundTask,
    private readonly dir: string,
    private readonly matchers: boolean | JsonMap[],
  ) {}

  /** The log's absolute path. The first call for a name empties the file. */
  open(name = mainLogOf(this.task.name)): string {
    const file = resolveIn(this.task.dir, name);
    if (!isWithin(this.task.dir, file)) throw userError(`the log '${name}' must be inside the task's directory`);
    const relative = file.slice(this.task.dir.length + 1);
    const real = `${this.dir}/${relative}`;
    if (!this.searched.has(relative)) {
      this.searched.set(relative, 0);
      if (relative.includes("/")) fs.mkdirSync(path.dirname(real), { recursive: true });
      // An old log may be a link that leads out of the directory.
      if (fs.lstatSync(real, QUIETLY)) fs.unlinkSync(real);
      fs.closeSync(fs.openSync(real, "w"));
    }
    return real;
  }

  /** Counts a file that the task wrote itself, in its directory, as a log. */
  adopt(file: string, cwd?: string): void {
    if (cwd !== undefined) this.cwds.add(cwd);
    const name = path.relative(this.dir, file);
    if (isWithin(this.dir, path.resolve(file)) && !this.searched.has(name)) this.searched.set(name, 0);
  }

  /** The names of those that exist, the main one first. */
  names(): string[] {
    const main = mainLogOf(this.task.name);
    const present: string[] = [];
    for (const name of this.searched.keys()) {
      if (statOf(`${this.dir}/${name}`)?.isFile()) present[name === main ? "unshift" : "push"](name);
    }
    return present;
  }

  /** The diagnostics that no earlier call has returned. */
  async diagnostics(always: boolean): Promise<Marker[]> {
    if (this.matchers === false && !always) return [];
    const { checkout, rundir } = this.task;
    const matchers = Array.isArray(this.matchers) ? this.matchers : [];
    const inProject = (file: string): boolean =>
      !/\/(site|dist)-packages\//.test(file) &&
      (!path.isAbsolute(file) || isWithin(checkout, file) || isWithin(rundir, file));
    let markers: Marker[] = [];
    for (const [name, from] of this.searched) {
      const file = `${this.dir}/${name}`;
      const size = statOf(file)?.size ?? 0;
      if (size <= from) continue;
      this.searched.set(name, size);
      const { scanLog } = await import("../markers/scan.js");
      markers = markers.concat(await scanLog(file, { from, matchers, inProject }));
    }
    for (const { msg } of markers) this.messages.add(msg);
    return locate(markers, this.task, this.cwds);
  }

  /** Whether a marker says what one of those did. An implementation may have corrected its place. */
  mayHaveGiven({ msg }: Marker): boolean {
    return this.messages.has(msg);
  }
}
