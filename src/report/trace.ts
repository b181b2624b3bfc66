import type { RunSummary, TaskOutcome } from "../engine/events.js";
import { stateOf } from "./outcomes.js";
import { criticalPath, lanesOf } from "./schedule.js";

const microseconds = (seconds: number) => Math.round(seconds * 1e6);

/** The run in Chrome's trace event format, which Perfetto opens. */
export function traceJson({ root, tasks }: RunSummary): string {
  const lanes = lanesOf(tasks);
  const critical = new Set(criticalPath(tasks));
  const spans = [...lanes.keys()]
    .filter((index) => lanes[index] !== -1)
    .map((index) => {
      const outcome = tasks[index] as TaskOutcome;
      const { task, start, duration, status, reason, attempts } = outcome;
      const [tid, ts, state] = [(lanes[index] ?? -1) + 1, microseconds(start), stateOf(outcome)];
      const args = { state, status, reason, attempts, critical: critical.has(index) };
      const dur = microseconds(start + duration) - ts;
      return { name: task.name, cat: state, ph: "X", pid: 1, tid, ts, dur, args };
    });
  const label = (name: string, tid: number, text: string) => ({ name, ph: "M", pid: 1, tid, args: { name: text } });
  const traceEvents = [
    label("process_name", 0, `dvflow ${root}`.trim()),
    ...[...new Set(spans.map(({ tid }) => tid))].map((tid) => label("thread_name", tid, `lane ${tid}`)),
    ...spans,
  ];
  return `${JSON.stringify({ traceEvents, displayTimeUnit: "ms", otherData: { schema: "dvflow-trace/1" } })}\n`;
}
