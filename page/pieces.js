/** @import { Verdict } from "../src/core/marker.js" */
/** @import { PageMarker } from "../src/report/page/data.js" */
/** @import { Task } from "./run.js" */
import { h, highlighted, pagedList } from "./dom.js";
import { countText, STATES, shortName, timeText } from "./run.js";

/** The address that opens a task's details. @param {Task} task @param {Record<string, string>} more */
export const addressOf = (task, more = {}) => `#${new URLSearchParams({ task: task.name, ...more })}`;

/** @param {Task["state"]} state */
export function stateSign(state) {
  return h("span", { class: `sign ${state}`, role: "img", "aria-label": STATES[state].label }, STATES[state].sign);
}

/** @param {Task} task */
export function stateText({ state, attempts }) {
  return state === "ran" && attempts > 1 ? `flaky: passed on attempt ${attempts}` : STATES[state].label;
}

/** @param {Task} task */
export const tooltipOf = (task) =>
  `${task.name}\n${stateText(task)}, ${timeText(task.duration)}\n${task.reason}`.trim();

/** @param {Task} task */
export function taskLink(task, query = "") {
  const name = highlighted(query ? task.name : shortName(task), query);
  return h("a", { class: "task", href: addressOf(task) }, stateSign(task.state), h("span", {}, name));
}

/** @param {PageMarker} marker @param {{ task?: Task, query?: string, source?: boolean }} options */
export function markerRow({ severity, text, place, excerpt }, { task, query = "", source = true } = {}) {
  return h(
    "div",
    { class: "marker" },
    h("span", { class: `severity ${severity}` }, severity),
    h(
      "div",
      {},
      place && h("code", { class: "place" }, highlighted(place, query)),
      h("span", { class: "message" }, highlighted(text, query)),
      source && excerpt && h("pre", {}, excerpt),
    ),
    task && taskLink(task),
  );
}

/** @param {Verdict} verdict */
function verdictRow({ name, passed, status, seed, message }) {
  const tone = passed ? (/^skip/.test(status) ? "skipped" : "ran") : "error";
  return h(
    "div",
    { class: "marker verdict" },
    h("span", { class: `severity ${tone}` }, status),
    h(
      "div",
      {},
      h("b", {}, name),
      seed && h("code", { class: "seed" }, `seed ${seed}`),
      h("span", { class: "message" }, message),
    ),
  );
}

/** A task's verdicts, the failing ones first, and its markers. @param {Task} task @param {Verdict[]} verdicts */
export function findings({ markers, moreMarkers }, verdicts, first = 5) {
  const sorted = verdicts.toSorted((a, b) => Number(a.passed) - Number(b.passed));
  return [
    sorted.length > 0 && pagedList(sorted, verdictRow, first, "findings"),
    markers.length > 0 && pagedList(markers, markerRow, first, "findings"),
    moreMarkers > 0 && h("p", { class: "faint" }, `markers.jsonl has ${countText(moreMarkers, "more marker")}.`),
  ];
}

/** @param {string} command */
export function commandLine(command) {
  const code = h("code", {}, command);
  const copy = async () => {
    // Where the clipboard is refused, the selection is still there to copy.
    getSelection()?.selectAllChildren(code);
    await navigator.clipboard?.writeText(command).then(
      () => button.replaceChildren("Copied"),
      () => {},
    );
  };
  const button = h("button", { onclick: copy }, "Copy");
  return h("div", { class: "command" }, h("span", { class: "faint" }, "Repeat"), code, button);
}
