import { oneLine } from "../../core/display.js";
import type { TaskOutcome, TaskState } from "../../engine/events.js";
import { stateOf } from "../../report/outcomes.js";

/** Past these a picture is too small to read. */
const MOST_TASKS = 60;
const MOST_EDGES = 150;

/** Dark enough for white text on both of GitHub's themes. */
const COLOURS: Record<TaskState, string> = {
  ran: "#1a7f37",
  restored: "#0969da",
  fresh: "#0969da",
  failed: "#cf222e",
  cancelled: "#9a6700",
  pending: "#9a6700",
  skipped: "#6e7781",
};

/** Mermaid reads markup even between quotes, but not in its numeric entities. */
function label(text: string): string {
  return oneLine(text, 60).replace(/[^A-Za-z0-9 .-]/gu, (character) => `#${character.codePointAt(0)};`);
}

/** The run as a Mermaid flowchart, coloured by state; undefined where it is too large, or has nothing to show. */
export function mermaidGraph(outcomes: TaskOutcome[]): string | undefined {
  if (outcomes.length > MOST_TASKS) return undefined;
  const ids = new Map(outcomes.map(({ task }, index) => [task.name, `t${index}`]));
  const edges = outcomes.flatMap(({ task }) =>
    task.needs.filter((need) => ids.has(need)).map((need) => `${ids.get(need)} --> ${ids.get(task.name)}`),
  );
  if (outcomes.length < 2 || edges.length > MOST_EDGES) return undefined;

  function declare(outcome: TaskOutcome): string[] {
    const { name } = outcome.task;
    const body = outcomes.filter(({ task }) => task.parent === name);
    if (body.length > 0) return [`subgraph ${ids.get(name)}["${label(name)}"]`, ...body.flatMap(declare), "end"];
    return [`${ids.get(name)}["${label(name)}<br>${stateOf(outcome)}"]:::${stateOf(outcome)}`];
  }

  const top = outcomes.filter(({ task }) => task.parent === undefined || !ids.has(task.parent));
  const classes = [...new Set(outcomes.map(stateOf))].map(
    (state) => `classDef ${state} fill:${COLOURS[state]},stroke:${COLOURS[state]},color:#fff`,
  );
  return ["flowchart LR", ...top.flatMap(declare), ...edges, ...classes].join("\n");
}
