import { formatDuration, oneLine, shorten } from "../../core/display.js";
import type { RunEvent, TaskInfo } from "../../engine/events.js";
import type { Paint } from "../../report/diagnostics.js";
import { hasFailed } from "../../report/outcomes.js";
import { longestChain, waitsOf } from "../../report/schedule.js";

/** How far a run has got. Times are in seconds, on any one clock. */
export interface Progress {
  began: number;
  jobs: number;
  /** Every task that has not finished, by name. */
  open: Map<string, TaskInfo>;
  running: Map<string, { task: TaskInfo; since: number; reason: string }>;
  /** The names of the tasks that do real work. */
  work: Set<string>;
  done: Set<string>;
  failed: Set<string>;
  /** What this run has measured, as a guess for tasks that have no recorded duration. */
  measured: { count: number; seconds: number };
}

export function newProgress(jobs: number, now: number): Progress {
  const [work, done, failed] = [new Set<string>(), new Set<string>(), new Set<string>()];
  return {
    began: now,
    jobs,
    open: new Map(),
    running: new Map(),
    work,
    done,
    failed,
    measured: { count: 0, seconds: 0 },
  };
}

export function advance(progress: Progress, event: RunEvent, now: number): void {
  const { open, running, work, done, failed, measured } = progress;
  if (event.type === "tasks-added") {
    for (const task of event.tasks) {
      open.set(task.name, task);
      if (task.role === "work") work.add(task.name);
    }
  } else if (event.type === "task-started" && event.task.role === "work") {
    const { task, reason } = event;
    open.set(task.name, task);
    done.delete(task.name);
    running.set(task.name, { task, since: now, reason });
  } else if (event.type === "task-finished") {
    const { task, state, duration } = event.outcome;
    open.delete(task.name);
    running.delete(task.name);
    if (task.role !== "work") return;
    done.add(task.name);
    if (hasFailed(event.outcome)) failed.add(task.name);
    if (state === "ran") progress.measured = { count: measured.count + 1, seconds: measured.seconds + duration };
  }
}

/** The longer of the remaining work shared among the jobs, and its longest chain. Undefined when too little is known. */
export function secondsLeft({ open, running, measured, jobs }: Progress, now: number): number | undefined {
  const tasks = [...open.values()];
  const work = tasks.filter(({ role }) => role === "work");
  const unknown = work.filter(({ expected }) => expected === undefined).length;
  // A few quick tasks say nothing of a compile, so a guess needs a fair sample.
  const sampled = measured.count >= 10;
  if (unknown * 2 > work.length && !sampled) return undefined;
  const isOverdue = ({ name, expected = Infinity }: TaskInfo) =>
    now - (running.get(name)?.since ?? now) > 2 + 1.5 * expected;
  if (running.size > 0 && [...running.values()].every(({ task }) => isOverdue(task))) return undefined;
  const guess = measured.count > 0 ? measured.seconds / measured.count : 0;
  const seconds = tasks.map(({ name, role, expected }) =>
    role === "work" ? Math.max(0, (expected ?? guess) - (now - (running.get(name)?.since ?? now))) : 0,
  );
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const chain = longestChain(seconds, waitsOf(tasks)).map((index) => seconds[index] ?? 0);
  return Math.max(sum(seconds) / jobs, sum(chain));
}

export interface Frame {
  now: number;
  left?: number;
  stopping: boolean;
  columns: number;
  /** How many running tasks to list. */
  rows: number;
  paint: Paint;
}

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const BAR_WIDTH = 20;

function clock(seconds: number): string {
  return seconds < 59.5 ? `${Math.round(seconds)}s` : formatDuration(Math.max(60, seconds));
}

function statusLine({ began, work, done, failed, running }: Progress, frame: Frame): string {
  const { now, left, stopping, columns, paint } = frame;
  const facts = [
    `${done.size}/${work.size} done`,
    failed.size > 0 ? `${failed.size} failed` : "",
    `${running.size} running`,
    clock(now - began),
    stopping ? "stopping" : left !== undefined && left >= 1 ? `about ${clock(left)} left` : "",
  ];
  const text = shorten(facts.filter(Boolean).join(" · "), columns);
  if (text.length + BAR_WIDTH >= columns) return text;
  const filled = Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done.size) / Math.max(1, work.size)));
  const bar = paint(failed.size > 0 ? "error" : "good", "━".repeat(filled));
  return `${bar}${paint("faint", "─".repeat(BAR_WIDTH - filled))} ${text}`;
}

/** The lines that are redrawn in place: the running tasks, oldest first, then the counts. None is wider than `columns`. */
export function progressLines(progress: Progress, frame: Frame): string[] {
  const { now, columns, rows, paint } = frame;
  const spinner = paint("info", SPINNER.charAt(Math.floor(now * 10) % SPINNER.length));
  const running = [...progress.running.values()];
  const lines = running.slice(0, rows).map(({ task, since, reason }) => {
    const name = oneLine(task.name, columns - 11);
    const room = columns - 11 - name.length - 4;
    const why = reason && room > 8 ? paint("faint", `  (${oneLine(reason, room)})`) : "";
    return `${spinner} ${clock(now - since).padEnd(8)} ${name}${why}`;
  });
  if (rows > 0 && running.length > rows) lines.push(paint("faint", `  and ${running.length - rows} more`));
  return progress.work.size > 0 ? [...lines, statusLine(progress, frame)] : [];
}
