import os from "node:os";
import type { createLogUpdate } from "log-update";
import type { Listener } from "../../engine/events.js";
import { printTaskText } from "../output.js";
import { eventLines, type Style } from "./lines.js";
import { advance, newProgress, progressLines, secondsLeft } from "./progress.js";

/** Shows a run's events on a stream. */
export interface Screen {
  listen: Listener;
  /** Writes what is still held back, and takes the progress away. */
  close(): void;
}

const FRAME_MS = 100;
const MOMENT_MS = 30;
const MOST_ROWS = 10;

/** Lines only. Those of a moment go out in one write, since each write may wake a reader. */
export function plainScreen(out: NodeJS.WriteStream, style: Style): Screen {
  const linesOf = eventLines(style);
  const held: string[] = [];
  const close = () => {
    if (held.length > 0) printTaskText(held.splice(0).join("\n"), out);
  };
  return {
    listen(event) {
      for (const line of linesOf(event)) if (held.push(line) === 1) setTimeout(close, MOMENT_MS).unref();
    },
    close,
  };
}

/** Lines, with the progress redrawn below them. A run that ends within one frame never loads what redraws. */
export function liveScreen(
  out: NodeJS.WriteStream,
  style: Style,
  settings: { jobs?: number; listRunning: boolean; signal: AbortSignal },
): Screen {
  const seconds = () => performance.now() / 1000;
  const linesOf = eventLines(style);
  const progress = newProgress(settings.jobs ?? os.availableParallelism(), seconds());
  const held: string[] = [];
  let redraw: ReturnType<typeof createLogUpdate> | undefined;
  let loading: Promise<void> | undefined;
  let estimate: { at: number; left?: number } = { at: -Infinity };

  function flush(): void {
    if (held.length === 0) return;
    redraw?.clear();
    printTaskText(held.splice(0).join("\n"), out);
  }

  function draw(): void {
    flush();
    if (progress.running.size === 0 && !loading) return;
    loading ??= import("log-update").then(({ createLogUpdate }) => {
      redraw = createLogUpdate(out, { showCursor: true });
    });
    const now = seconds();
    if (now - estimate.at >= 1) estimate = { at: now, left: secondsLeft(progress, now) };
    const columns = Math.max(20, (out.columns || 80) - 1);
    const rows = settings.listRunning ? Math.max(0, Math.min(MOST_ROWS, (out.rows || 24) - 4)) : 0;
    const frame = { now, left: estimate.left, stopping: settings.signal.aborted, columns, rows, paint: style.paint };
    redraw?.(progressLines(progress, frame).join("\n"));
  }

  const timer = setInterval(draw, FRAME_MS).unref();
  return {
    listen(event) {
      advance(progress, event, seconds());
      for (const line of linesOf(event)) held.push(line);
    },
    close() {
      clearInterval(timer);
      flush();
      redraw?.clear();
    },
  };
}
