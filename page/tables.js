/** @import { Child } from "./dom.js" */
/** @import { Task } from "./run.js" */
import { h, paged, pagedList, section, switches } from "./dom.js";
import { markerRow, stateText, taskLink } from "./pieces.js";
import { allTasks, countText, STATE_ORDER, STATES, timeText } from "./run.js";

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** @type {Record<string, (a: Task, b: Task) => number>} */
const ORDERS = {
  Task: (a, b) => byName(a.name, b.name),
  State: (a, b) => STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) || a.start - b.start,
  Time: (a, b) => b.duration - a.duration,
  Why: (a, b) => byName(a.reason, b.reason),
};

/** @param {Task} task */
function taskRow(task) {
  const time = h("td", { class: "number" }, task.duration > 0 && timeText(task.duration));
  return h(
    "tr",
    {},
    h("td", {}, taskLink(task)),
    h("td", {}, stateText(task)),
    time,
    h("td", { class: "faint" }, task.reason),
  );
}

/** @param {Task[]} tasks @returns {HTMLElement} */
export function taskTable(tasks, order = "State") {
  const body = h("tbody");
  const more = paged(body, tasks.toSorted(ORDERS[order]), taskRow, 25);
  const heads = Object.keys(ORDERS).map((name) =>
    h(
      "th",
      { class: name === "Time" ? "number" : undefined, "aria-sort": name === order ? "other" : undefined },
      h("button", { onclick: () => table.replaceWith(taskTable(tasks, name)) }, name),
    ),
  );
  const table = h("div", { class: "table" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), body), more);
  return table;
}

/**
 * A section that shows one of several lists, chosen by buttons.
 * @template T
 * @param {string} id @param {string} title @param {[string, T[]][]} lists @param {(entries: T[]) => Node} render
 */
function filteredSection(id, title, lists, render) {
  const filled = lists.filter(([, entries]) => entries.length > 0);
  if (!filled[0]) return false;
  const card = h("div", { class: "card" }, render(filled[0][1]));
  /** @type {[Child, T[]][]} */
  const choices = filled.map(([label, entries]) => [
    [label, h("small", {}, entries.length.toLocaleString("en"))],
    entries,
  ]);
  return section(
    id,
    title,
    switches(choices, (entries) => card.replaceChildren(render(entries))),
    card,
  );
}

export function tasksSection() {
  const work = allTasks.filter(({ role, headline }) => role === "work" || headline !== undefined);
  /** @type {[string, Task[]][]} */
  const byState = STATE_ORDER.map((state) => [STATES[state].label, work.filter((task) => task.state === state)]);
  const flaky = work.filter(({ state, attempts }) => state === "ran" && attempts > 1);
  const uncached = work.filter((task) => task.uncached && task.state === "ran");
  const rest = allTasks.filter(({ role, headline }) => role !== "work" && headline === undefined);
  return filteredSection(
    "tasks",
    "Tasks",
    [["all", work], ...byState, ["flaky", flaky], ["not cached", uncached], ["file sets and groups", rest]],
    taskTable,
  );
}

export function markersSection() {
  const all = allTasks.flatMap((task) => task.markers.map((marker) => ({ task, marker })));
  const missing = allTasks.reduce((sum, { moreMarkers }) => sum + moreMarkers, 0);
  /** @type {[string, typeof all][]} */
  const lists = ["error", "warning", "info"].map((level) => [
    level,
    all.filter(({ marker }) => marker.severity === level),
  ]);
  return filteredSection(
    "markers",
    "Markers",
    [["all", lists.flatMap(([, entries]) => entries)], ...lists],
    (entries) =>
      h(
        "div",
        {},
        pagedList(entries, ({ task, marker }) => markerRow(marker, { task, source: false }), 10),
        missing > 0 && h("p", { class: "note" }, `markers.jsonl has ${countText(missing, "more marker")}.`),
      ),
  );
}
