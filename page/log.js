/** @import { PageLog } from "../src/report/page/data.js" */
import { h, highlighted, patternOf } from "./dom.js";
import { countText } from "./run.js";

const LINE_HEIGHT = 19;
const SPARE_LINES = 40;
const WIDEST_LINE = 4000;
const TROUBLE = /\b(error|fatal|failure|failed|UVM_ERROR|UVM_FATAL)\b(?!\s*[:=]\s*0\b)/i;

/** A line, or of a very long one the part around the first match. @param {string} line @param {string} query */
export function clippedLine(line, query, width = WIDEST_LINE) {
  if (line.length <= width) return line;
  const from = query ? Math.max(0, line.search(patternOf(query)) - 40) : 0;
  return `${from > 0 ? "…" : ""}${line.slice(from, from + width)}${from + width < line.length ? "…" : ""}`;
}

/** The indexes of the lines that hold a text. @param {string[]} lines @param {string} query */
export function matchingLines(lines, query) {
  const pattern = patternOf(query);
  return query ? lines.flatMap((line, index) => (line.search(pattern) >= 0 ? index : [])) : [];
}

/**
 * A log with a search of its own. Only the lines in sight are in the document.
 * @param {PageLog} log @param {{ query: string, line?: number, atEnd: boolean }} start
 */
export function logView(log, start) {
  const lines = log.text.split("\n");
  // Past the cut, the numbers of the lines are not known.
  const numbered = log.whole ? lines.length : lines.findIndex((line) => /^\[… .* left out …\]$/.test(line));
  const shown = h("div", { class: "lines" });
  const view = h(
    "div",
    { class: "log", tabindex: 0, onscroll: draw },
    h("div", { style: `height:${lines.length * LINE_HEIGHT}px` }, shown),
  );
  const input = h("input", {
    type: "search",
    placeholder: "Find in this log",
    "aria-label": "Find in this log",
    value: start.query,
  });
  const counter = h("span", { class: "faint counter" });
  let matches = matchingLines(lines, start.query);
  let current = Math.max(0, matches.indexOf(start.line ?? -1));
  let drawn = "";

  function draw() {
    const first = Math.max(0, (Math.floor(view.scrollTop / LINE_HEIGHT / SPARE_LINES) - 1) * SPARE_LINES);
    // Drawing again would lose the reader's selection.
    if (drawn === `${first} ${current} ${input.value}`) return;
    drawn = `${first} ${current} ${input.value}`;
    shown.style.transform = `translateY(${first * LINE_HEIGHT}px)`;
    const rows = lines
      .slice(first, first + Math.ceil(innerHeight / LINE_HEIGHT) + 3 * SPARE_LINES)
      .map((line, offset) => {
        const index = first + offset;
        const text = clippedLine(line, input.value);
        const kind =
          index === matches[current]
            ? "current"
            : index === numbered
              ? "cut"
              : TROUBLE.test(text)
                ? "trouble"
                : undefined;
        return h(
          "div",
          { class: kind, "data-line": index < numbered ? index + 1 : "" },
          highlighted(text, input.value),
        );
      });
    shown.replaceChildren(...rows);
  }

  /** @param {number} step */
  function move(step) {
    current = (current + step + matches.length) % matches.length || 0;
    const line = matches[current];
    counter.textContent =
      input.value && (line === undefined ? "no match" : `${current + 1} of ${countText(matches.length, "line")}`);
    if (line !== undefined) view.scrollTop = line * LINE_HEIGHT - view.clientHeight / 2;
    draw();
    shown.querySelector(".current mark")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  input.addEventListener("input", () => {
    [matches, current] = [matchingLines(lines, input.value), 0];
    move(0);
  });
  input.addEventListener("keydown", ({ key, shiftKey }) => key === "Enter" && move(shiftKey ? -1 : 1));
  requestAnimationFrame(() => {
    if (start.atEnd) view.scrollTop = view.scrollHeight;
    move(0);
  });
  const tools = h(
    "div",
    { class: "tools" },
    input,
    h("button", { onclick: () => move(-1), "aria-label": "Previous match" }, "↑"),
    h("button", { onclick: () => move(1), "aria-label": "Next match" }, "↓"),
    counter,
    h("a", { href: log.file, target: "_blank" }, `${log.whole ? "Raw" : "Whole"} log, ${log.size}`),
  );
  return h("div", { class: "viewer" }, tools, log.text ? view : h("p", { class: "faint" }, "The log is empty."));
}
