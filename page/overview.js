/** @import { Task } from "./run.js" */
import { h, pagedList, section } from "./dom.js";
import { addressOf, commandLine, findings, markerRow, stateSign, taskLink } from "./pieces.js";
import { run, STATE_ORDER, STATES, tasksOf, timeText } from "./run.js";

const RESULTS = /** @type {const} */ ({
  passed: ["ran", "Passed"],
  failed: ["failed", "Failed"],
  cancelled: ["cancelled", "Cancelled"],
  "not run": ["pending", "Not run"],
});

export function verdictBanner() {
  const [state, word] = RESULTS[run.result];
  const states = STATE_ORDER.filter((one) => run.tally[one] > 0);
  const targets = run.targets.slice(0, 4).join(", ") + (run.targets.length > 4 ? ", …" : "");
  const when = new Date(run.started).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  /** @param {string} label @param {number} seconds */
  const figure = (label, seconds) => h("div", {}, h("dd", {}, timeText(seconds)), h("dt", {}, label));
  return h(
    "div",
    { class: "banner" },
    h(
      "div",
      {},
      h("h1", {}, stateSign(state), word),
      h("p", { class: "faint" }, [targets, when].filter(Boolean).join(" · ")),
    ),
    h(
      "div",
      { class: "tally" },
      h(
        "div",
        { class: "shares" },
        states.map((one) => h("span", { class: one, style: `flex-grow:${run.tally[one]}` })),
      ),
      h(
        "p",
        {},
        states.map((one) => h("span", {}, stateSign(one), h("b", {}, `${run.tally[one]}`), STATES[one].label)),
      ),
    ),
    h("dl", {}, figure("duration", run.duration), run.saved >= 0.1 && figure("saved by reuse", run.saved)),
  );
}

/** @param {Task} task */
function failureCard(task) {
  const failing = task.verdicts.filter(({ passed }) => !passed);
  return h(
    "article",
    { class: "card failure" },
    h(
      "header",
      {},
      taskLink(task),
      h(
        "span",
        { class: "faint" },
        [failing.length === 0 ? task.headline : task.cell, timeText(task.duration)].filter(Boolean).join(" · "),
      ),
      h("a", { href: addressOf(task) }, task.logs.length > 0 ? "Open the log" : "Details"),
    ),
    findings(task, failing, 3),
    task.tail && h("pre", {}, task.tail),
    task.repeat && commandLine(task.repeat),
  );
}

export function failuresSection() {
  const failures = tasksOf(run.failures);
  return (
    failures.length > 0 && section("failures", "Failures", undefined, pagedList(failures, failureCard, 5, "cards"))
  );
}

export function problemsSection() {
  const list = pagedList(run.problems, markerRow, 10);
  return run.problems.length > 0 && section("problems", "Problems", undefined, h("div", { class: "card" }, list));
}
