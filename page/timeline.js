/** @import { Task } from "./run.js" */
import { h, section, switches } from "./dom.js";
import { addressOf, taskLink, tooltipOf } from "./pieces.js";
import { allTasks, shortName, timeText } from "./run.js";

const TICK_STEPS = [0.001, 0.01, 0.1, 1].flatMap((unit) => [unit, 2 * unit, 5 * unit]);
const LONG_TICK_STEPS = [10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400];
const LISTED_STEPS = 6;

/** @param {number} span @param {number} zoom */
function axisTicks(span, zoom) {
  const step = [...TICK_STEPS, ...LONG_TICK_STEPS].find((one) => span / one <= 10 * zoom) ?? span;
  /** @param {number} at */
  const label = (at) =>
    at < 60 ? `${Number(at.toFixed(3))}s` : timeText(at) + (step < 1 ? `.${(at % 1).toFixed(3).slice(2)}` : "");
  return Array.from({ length: Math.ceil((span * 0.97) / step) }, (_, index) =>
    h("span", { class: "tick", style: `left:${(100 * index * step) / span}%` }, label(index * step)),
  );
}

/** The critical path in words; of a long one, the longest steps. @param {Task[]} steps */
function criticalNote(steps) {
  const longest = new Set(steps.toSorted((a, b) => b.duration - a.duration).slice(0, LISTED_STEPS));
  const parts = steps.flatMap((task, index) => {
    if (longest.has(task)) return h("span", {}, taskLink(task), h("span", { class: "faint" }, timeText(task.duration)));
    return longest.has(steps[index - 1] ?? task) || index === 0 ? h("span", {}, "…") : [];
  });
  const total = timeText(steps.reduce((sum, { duration }) => sum + duration, 0));
  return h("div", { class: "path" }, h("b", {}, h("i", { class: "key" }), `Critical path, ${total}`), parts);
}

export function timelineSection() {
  const timed = allTasks.filter(({ lane }) => lane >= 0);
  if (timed.length === 0) return false;
  const span = timed.reduce((end, { start, duration }) => Math.max(end, start + duration), 0.001);
  const lanes = timed.reduce((count, { lane }) => Math.max(count, lane + 1), 0);
  const height = Math.max(6, Math.min(28, Math.floor(340 / lanes)));
  const ticks = h("div", { class: "ticks" });
  const bars = timed.map((task) =>
    h("a", {
      class: `bar ${task.state}${task.critical ? " critical" : ""}`,
      href: addressOf(task),
      title: tooltipOf(task),
      // The table below reaches every task by keyboard, without thousands of stops.
      tabindex: -1,
      style: `left:${(100 * task.start) / span}%;width:${(100 * task.duration) / span}%;top:${task.lane * height}px`,
    }),
  );
  const track = h(
    "div",
    { class: "track", style: `--lane:${height}px` },
    ticks,
    h("div", { class: "lanes", style: `height:${lanes * height}px` }, bars),
  );
  const view = h("div", { class: "scroller" }, track);
  /** @param {number} zoom */
  function zoomTo(zoom) {
    const middle = (view.scrollLeft + view.clientWidth / 2) / (view.scrollWidth || 1);
    track.style.width = `${100 * zoom}%`;
    ticks.replaceChildren(...axisTicks(span, zoom));
    for (const [index, task] of timed.entries()) {
      const fits = height >= 18 && (task.duration / span) * zoom > 0.03;
      bars[index]?.replaceChildren(...(fits ? [h("span", {}, shortName(task))] : []));
    }
    view.scrollLeft = middle * view.scrollWidth - view.clientWidth / 2;
  }
  zoomTo(1);
  const zooms = switches(
    [1, 4, 16, 64].map((zoom) => [zoom === 1 ? "Fit" : `${zoom}×`, zoom]),
    zoomTo,
  );
  const steps = timed.filter(({ critical, role }) => critical && role === "work");
  return section(
    "timeline",
    "Timeline",
    zooms,
    h("div", { class: "card" }, view, steps.length > 0 && criticalNote(steps)),
  );
}
