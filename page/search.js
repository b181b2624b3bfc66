/** @import { PageLog } from "../src/report/page/data.js" */
/** @import { Task } from "./run.js" */
import { h, highlighted, pagedList, patternOf, section } from "./dom.js";
import { clippedLine, matchingLines } from "./log.js";
import { addressOf, markerRow, taskLink } from "./pieces.js";
import { allTasks, countText } from "./run.js";

const LINES_PER_LOG = 5;

/** @param {Task} task @param {PageLog} log @param {string} query */
function logHits(task, log, query) {
  const lines = log.text.split("\n");
  const matches = matchingLines(lines, query);
  const hits = matches.slice(0, LINES_PER_LOG).map((index) => {
    const href = addressOf(task, { log: log.file, find: query, line: String(index) });
    return h("a", { class: "hit", href }, highlighted(clippedLine(lines[index] ?? "", query, 160), query));
  });
  return h(
    "div",
    {},
    h("p", {}, taskLink(task), h("span", { class: "faint" }, countText(matches.length, "line"))),
    hits,
  );
}

/** The tasks, markers and logs that hold a text. @param {string} query */
export function searchResults(query) {
  const pattern = patternOf(query);
  /** @param {string[]} texts */
  const holds = (...texts) => texts.some((text) => text.search(pattern) >= 0);
  const tasks = allTasks.filter(({ name, desc, cell, verdicts }) =>
    holds(name, desc, cell, ...verdicts.map((verdict) => verdict.name)),
  );
  const markers = allTasks.flatMap((task) =>
    task.markers.filter((m) => holds(m.text, m.place)).map((marker) => ({ task, marker })),
  );
  const logs = allTasks.flatMap((task) => task.logs.filter(({ text }) => holds(text)).map((log) => ({ task, log })));
  const cut = allTasks.flatMap((task) => task.logs).filter(({ whole }) => !whole).length;
  /** @template T @param {string} noun @param {T[]} entries @param {(entry: T) => Node} render */
  const found = (noun, entries, render) =>
    entries.length > 0 &&
    section(
      `found-${noun}s`,
      countText(entries.length, noun),
      undefined,
      h("div", { class: "card" }, pagedList(entries, render, 10)),
    );
  return h(
    "div",
    {},
    found("task", tasks, (task) => h("div", {}, taskLink(task, query))),
    found("marker", markers, ({ task, marker }) => markerRow(marker, { task, query, source: false })),
    found("log", logs, ({ task, log }) => logHits(task, log, query)),
    tasks.length + markers.length + logs.length === 0 &&
      h("p", { class: "note" }, "No task, marker or log holds that text."),
    cut > 0 &&
      h(
        "p",
        { class: "note" },
        `The middle of ${countText(cut, "long log")} was not searched. The folder logs has them whole.`,
      ),
  );
}
