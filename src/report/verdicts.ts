import type { Verdict } from "../core/marker.js";
import type { TaskOutcome } from "../engine/events.js";
import { waitsOf } from "./schedule.js";

// A check may give a test a new name, but keeps its message.
const keysOf = ({ name, passed, seed, message }: Verdict) =>
  [name, message].filter(Boolean).map((text) => JSON.stringify([passed, seed, text]));

/**
 * Gives the function for the verdicts that a task was the first to report. Checks and suite reports repeat those of
 * the tasks before them, and one test must count once.
 */
export function ownVerdicts(tasks: TaskOutcome[]): (outcome: TaskOutcome) => Verdict[] {
  const own = new Map<TaskOutcome, Verdict[]>();
  let waits: number[][] | undefined;
  tasks.forEach((outcome, index) => {
    if (outcome.task.role === "work" || outcome.verdicts.length === 0) return;
    waits ??= waitsOf(tasks.map(({ task }) => task));
    const before = new Set(waits[index]);
    for (const at of before) if (tasks[at]?.task.role !== "work") for (const next of waits[at] ?? []) before.add(next);
    const known = new Set([...before].flatMap((at) => tasks[at]?.verdicts ?? []).flatMap(keysOf));
    own.set(
      outcome,
      outcome.verdicts.filter((verdict) => !keysOf(verdict).some((key) => known.has(key))),
    );
  });
  return (outcome) => own.get(outcome) ?? outcome.verdicts;
}
