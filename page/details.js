/** @import { Child } from "./dom.js" */
/** @import { Task } from "./run.js" */
import { h, pagedList, switches } from "./dom.js";
import { logView } from "./log.js";
import { commandLine, findings, stateSign, stateText, taskLink } from "./pieces.js";
import { timeText } from "./run.js";

/** @param {Task} task */
function taskFacts(task) {
  const { headline, reason, duration, start, saved, critical, uncached, place, needs, dependents } = task;
  /** @param {Task[]} tasks */
  const links = (tasks) => tasks.length > 0 && pagedList(tasks, taskLink, 8, "links");
  const time = [
    duration > 0 && `${timeText(duration)}, from ${timeText(start)}`,
    critical && "on the critical path",
    saved > 0 && `reuse saved ${timeText(saved)}`,
  ];
  /** @type {[string, Child][]} */
  const facts = [
    ["State", [stateText(task), headline].filter(Boolean).join(": ")],
    ["Values", task.cell && h("code", {}, task.cell)],
    ["Why", reason],
    ["Time", time.filter(Boolean).join("; ")],
    ["Not cached", uncached && [uncached.why, uncached.fix && h("code", { class: "seed" }, uncached.fix)]],
    ["Defined at", h("code", {}, place)],
    ["Needs", links(needs)],
    ["Needed by", links(dependents)],
  ];
  return h(
    "dl",
    { class: "facts" },
    facts.flatMap(([label, value]) => (value ? [h("dt", {}, label), h("dd", {}, value)] : [])),
  );
}

/** @param {Task} task @param {URLSearchParams} address */
function taskLogs({ logs, state }, address) {
  const wanted = logs.find(({ file }) => file === address.get("log")) ?? logs[0];
  if (!wanted) return false;
  const start = { query: address.get("find") ?? "", line: Number(address.get("line")), atEnd: state === "failed" };
  const holder = h("div", { class: "viewer" }, logView(wanted, start));
  const ordered = [wanted, ...logs.filter((log) => log !== wanted)];
  const chooser = switches(
    ordered.map((log) => [log.file.replace("logs/", ""), log]),
    (log) => holder.replaceChildren(logView(log, start)),
  );
  return [logs.length > 1 && chooser, holder];
}

/** @param {Child} title @param {Child[]} content */
export function panelContent(title, ...content) {
  const close = h("form", { method: "dialog" }, h("button", { "aria-label": "Close" }, "✕"));
  return h("div", {}, h("header", {}, h("h2", {}, title), close), ...content);
}

/** @param {Task} task @param {URLSearchParams} address @param {() => void} showInGraph */
export function taskDetails(task, address, showInGraph) {
  return panelContent(
    [stateSign(task.state), h("span", {}, task.name), h("button", { onclick: showInGraph }, "Show in the graph")],
    task.desc && h("p", {}, task.desc),
    taskFacts(task),
    findings(task, task.verdicts, 3),
    task.repeat && commandLine(task.repeat),
    taskLogs(task, address),
  );
}
