/** @import { Box } from "./fold.js" */
/** @import { Task } from "./run.js" */
import { h, section, svg } from "./dom.js";
import { foldedBoxes, relativesOf } from "./fold.js";
import { BOX_HEIGHT, laidOut } from "./layout.js";
import { addressOf, tooltipOf } from "./pieces.js";
import { allTasks, STATES, shortName } from "./run.js";

const COLUMN_GAP = 48;
const MARGIN = 16;
const LONGEST_LABEL = 30;
// Labels are in a fixed-width font, so nothing needs to be measured.
const LETTER_WIDTH = 7.3;

/** @param {Box} box */
function boxLabel({ tasks }) {
  const task = /** @type {Task} */ (tasks[0]);
  if (tasks.length > 1) return `${tasks.length.toLocaleString("en")} ${STATES[task.state].label}`;
  const name = shortName(task);
  return name.length > LONGEST_LABEL ? `…${name.slice(1 - LONGEST_LABEL)}` : name;
}

/** @param {Box} box @param {{ x: number, y: number, width: number }} place @param {(tasks: Task[]) => void} list @param {Task} [focus] */
function drawBox(box, { x, y, width }, list, focus) {
  const task = /** @type {Task} */ (box.tasks[0]);
  const many = box.tasks.length > 1;
  const shape = { width, height: BOX_HEIGHT, rx: task.role === "work" || many ? 6 : BOX_HEIGHT / 2 };
  /** @param {Event} event */
  const onclick = (event) => {
    if (!many) return;
    event.preventDefault();
    list(box.tasks);
  };
  return svg(
    "a",
    {
      class: `node ${task.state} ${many ? "fold" : task.role}${task === focus ? " focus" : ""}`,
      href: many ? "#" : addressOf(task),
      transform: `translate(${x} ${y - BOX_HEIGHT / 2})`,
      onclick,
    },
    svg("title", {}, many ? "List these tasks" : tooltipOf(task)),
    many && svg("rect", { ...shape, x: 3, y: 3 }),
    svg("rect", shape),
    svg("text", { class: "glyph", x: 15, y: BOX_HEIGHT / 2 }, STATES[task.state].sign),
    svg("text", { x: 27, y: BOX_HEIGHT / 2 }, boxLabel(box)),
  );
}

/** @param {Task | undefined} focus @param {(tasks: Task[]) => void} list */
function drawGraph(focus, list) {
  const boxes = foldedBoxes(focus ? relativesOf(focus) : allTasks, focus);
  const { slots, links } = laidOut(boxes);
  const widths = Array.from({ length: (boxes.at(-1)?.column ?? 0) + 1 }, () => 0);
  for (const box of boxes)
    widths[box.column] = Math.max(widths[box.column] ?? 0, boxLabel(box).length * LETTER_WIDTH + 40);
  /** @param {number} column */
  const left = (column) => widths.slice(0, column).reduce((sum, width) => sum + width + COLUMN_GAP, MARGIN);
  const top = Math.min(...slots.map(({ y }) => y)) - BOX_HEIGHT / 2 - MARGIN;
  const height = Math.max(...slots.map(({ y }) => y)) + BOX_HEIGHT / 2 + MARGIN - top;
  const width = left(widths.length) - COLUMN_GAP + MARGIN;
  const edges = links
    .sort((a, b) => Number(a.critical) - Number(b.critical))
    .map(({ from, to, critical }) => {
      const [end, bend] = [left(to.column), left(to.column) - COLUMN_GAP / 2];
      const through = to.box ? "" : `h${widths[to.column]}`;
      const d = `M${end - COLUMN_GAP} ${from.y}C${bend} ${from.y} ${bend} ${to.y} ${end} ${to.y}${through}`;
      return svg("path", { class: critical ? "edge critical" : "edge", d });
    });
  const nodes = slots.map(
    ({ box, column, y }) => box && drawBox(box, { x: left(column), y, width: widths[column] ?? 0 }, list, focus),
  );
  // It shrinks a little to fit, and scrolls beyond that.
  const style = `max-width:${width}px;min-width:${width * 0.8}px`;
  return svg("svg", { viewBox: `0 ${top} ${width} ${height}`, style, "aria-label": "Task graph" }, edges, nodes);
}

/** The section, and the function that narrows it to one task's relatives. @param {(tasks: Task[]) => void} list */
export function graphSection(list) {
  const view = h("div", { class: "scroller" });
  const tools = h("div", { class: "tools" });
  /** @param {Task} [focus] */
  function focusOn(focus) {
    view.replaceChildren(drawGraph(focus, list));
    const reset = h("button", { onclick: () => focusOn() }, "Whole graph");
    tools.replaceChildren(...(focus ? [h("span", { class: "faint" }, `Around ${shortName(focus)}`), reset] : []));
    requestAnimationFrame(() => {
      const shown = view.querySelector(focus ? ".focus" : ".failed")?.getBoundingClientRect();
      const frame = view.getBoundingClientRect();
      if (shown && (shown.right > frame.right || shown.left < frame.left))
        view.scrollLeft += shown.left - frame.left - frame.width / 2;
    });
  }
  if (allTasks.length > 0) focusOn();
  return {
    element: allTasks.length > 0 && section("graph", "Graph", tools, h("div", { class: "card" }, view)),
    focusOn,
  };
}
