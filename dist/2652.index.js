export const id = 2652;
export const ids = [2652];
export const modules = {

/***/ 24301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: { value: escapeMarkup },
/* harmony export */   TN: { value: oneLine },
/* harmony export */   a3: { value: formatDuration },
/* harmony export */   hS: { value: counted },
/* harmony export */   ml: { value: shorten },
/* harmony export */   pZ: { value: indent },
/* harmony export */   wh: { value: plainText },
/* harmony export */   z3: { value: formatBytes }
/* harmony export */ });
/** Text from users and tools, and figures, in a form that is fit to show. */
// Terminal escapes: strings such as titles and links, then control sequences, then the two-character ones.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPES = /\x1b[\]P^_X][^\x07\x1b\n]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
// Control characters but tab and newline, what XML forbids, and the marks that reorder text on screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const PLAIN_LINE = /^[ -~]*$/;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const LONE_SURROGATES = /\p{Surrogate}/gu;
/** A task's output as text that moves no cursor and is legal in XML. A carriage return ends a line. */
function plainText(text) {
    if (PLAIN_LINE.test(text))
        return text;
    return text
        .replace(ESCAPES, "")
        .replace(/\r\n?|[\u2028\u2029]/g, "\n")
        .replace(INVISIBLE, "")
        .replace(LONE_SURROGATES, "\ufffd");
}
/** At most `limit` characters, ending in an ellipsis when some were cut. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(LONE_SURROGATES, "")}…`;
}
/** Plain text on one line, for a name, a title or a cell of a table. */
function oneLine(text, limit = 1000) {
    if (PLAIN_LINE.test(text))
        return shorten(text.trim(), limit);
    const lines = plainText(text).replaceAll("\t", " ").split("\n");
    const kept = lines.map((line) => line.trim()).filter(Boolean);
    return shorten(kept.join(" "), limit);
}
function indent(text, prefix) {
    return prefix + text.replaceAll("\n", `\n${prefix}`);
}
/** `1 task`, `2 tasks`. */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** `40ms`, `4.2s`, `3m 05s`, `1h 20m`. */
function formatDuration(seconds) {
    if (seconds < 0.9995)
        return `${Math.round(seconds * 1000)}ms`;
    if (seconds < 59.95)
        return `${seconds.toFixed(1)}s`;
    const pair = (total, large, small) => `${Math.floor(total / 60)}${large} ${String(total % 60).padStart(2, "0")}${small}`;
    return seconds < 3599.5 ? pair(Math.round(seconds), "m", "s") : pair(Math.round(seconds / 60), "h", "m");
}
/** `512 B`, `1.5 kB`, `20.0 MB`. */
function formatBytes(bytes) {
    const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B`;
}
const entityOf = (character) => ENTITIES[character] ?? "";
/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
function escapeMarkup(text) {
    return plainText(text).replace(/[&<>"]/g, entityOf);
}


/***/ }),

/***/ 11498:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ND: { value: element },
/* harmony export */   RX: () => (/* binding */ xmlDocument),
/* harmony export */   cY: { value: nested }
/* harmony export */ });
/* harmony import */ var _display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);

/** `content` is markup already. */
function element(tag, attributes, content = "") {
    let start = `<${tag}`;
    for (const name in attributes) {
        const value = attributes[name];
        if (value === undefined)
            continue;
        start += ` ${name}="${typeof value === "number" ? value : (0,_display_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkup */ .My)((0,_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(value))}"`;
    }
    return content ? `${start}>${content}</${tag}>` : `${start}/>`;
}
/** Elements on lines of their own, as the content of one at that depth. */
function nested(elements, depth) {
    const start = `\n${"  ".repeat(depth)}`;
    return elements.map((one) => `${start}  ${one}`).join("") + start;
}
const xmlDocument = (root) => `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;


/***/ }),

/***/ 51921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: { value: resultOf },
/* harmony export */   If: { value: whyUnfinished },
/* harmony export */   L4: { value: stateOf },
/* harmony export */   N4: { value: tally },
/* harmony export */   Ni: { value: failureHeadline },
/* harmony export */   Np: { value: bySeverity },
/* harmony export */   Pu: { value: formatVerdict },
/* harmony export */   WN: { value: hasFailed },
/* harmony export */   XT: { value: failingVerdicts },
/* harmony export */   dJ: { value: failuresOf },
/* harmony export */   jU: { value: timeSaved },
/* harmony export */   kV: { value: resultWord },
/* harmony export */   qx: { value: passedWithErrors },
/* harmony export */   s8: { value: isFlaky },
/* harmony export */   xR: { value: isMisuse },
/* harmony export */   zD: { value: formatTotals }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);
/* harmony import */ var _verdicts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89910);


const isFailing = ({ passed }) => !passed;
function failingVerdicts(outcome) {
    return outcome.verdicts.filter(isFailing);
}
/** A failing verdict is a failure whatever the task's exit status. */
function hasFailed(outcome) {
    return outcome.state === "failed" || (outcome.verdicts.length > 0 && outcome.verdicts.some(isFailing));
}
/** The state to show. */
function stateOf(outcome) {
    return hasFailed(outcome) ? "failed" : outcome.state;
}
/** The reason of a cancelled task says why it had started. */
function whyUnfinished({ state, reason }) {
    return (state !== "cancelled" && reason) || state;
}
function isFlaky(outcome) {
    return stateOf(outcome) === "ran" && outcome.attempts > 1;
}
/** The names of the tasks that printed an error and passed, as one does whose pipeline hides a tool's status. */
function passedWithErrors(tasks) {
    const hasPassed = (outcome) => ["ran", "restored", "fresh"].includes(stateOf(outcome));
    return tasks
        .filter((outcome) => outcome.markers.some(({ severity }) => severity === "error") && hasPassed(outcome))
        .map(({ task }) => task.name);
}
/**
 * The failures to show, those with a failing verdict first. A group is left out when its body explains its failure,
 * and so is a task that only repeats the failing verdicts of others.
 */
function failuresOf(tasks) {
    const failed = tasks.filter(hasFailed);
    if (failed.length === 0)
        return [];
    const explained = new Set(failed.map(({ task }) => task.parent));
    const verdictsOf = (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_1__/* .ownVerdicts */ .L)(tasks);
    const own = failed.filter((outcome) => {
        if (failingVerdicts(outcome).length > 0)
            return verdictsOf(outcome).some(({ passed }) => !passed);
        return !explained.has(outcome.task.name) || outcome.markers.some(({ severity }) => severity === "error");
    });
    const judged = (outcome) => Number(failingVerdicts(outcome).length > 0);
    return own.sort((a, b) => judged(b) - judged(a));
}
/** How many tasks that do real work ended in each state. `failed` counts every failure, also of other tasks. */
function tally(tasks) {
    const counts = { ran: 0, fresh: 0, restored: 0, failed: 0, skipped: 0, cancelled: 0, pending: 0 };
    for (const outcome of tasks)
        if (outcome.task.role === "work")
            counts[stateOf(outcome)] += 1;
    return { ...counts, failed: failuresOf(tasks).length };
}
const LABELS = [
    ["failed", "failed"],
    ["cancelled", "cancelled"],
    ["pending", "would run"],
    ["ran", "ran"],
    ["restored", "restored"],
    ["fresh", "up to date"],
    ["skipped", "skipped"],
];
/** `1 failed, 3 ran, 8 up to date`. */
function formatTally(counts, hasPassed) {
    const said = (state, label) => (state === "failed" && hasPassed ? "failed but forgiven" : label);
    return LABELS.flatMap(([state, label]) => (counts[state] > 0 ? `${counts[state]} ${said(state, label)}` : [])).join(", ");
}
function resultOf(summary) {
    if (summary.cancelled)
        return "cancelled";
    return summary.status === 0 ? "passed" : "failed";
}
/** The result for a heading. A run that only looked ahead has not passed. */
function resultWord(summary) {
    const result = resultOf(summary);
    return result === "passed" && summary.tasks.some(({ state }) => state === "pending") ? "not run" : result;
}
/** The seconds that the reused results took to make. */
function timeSaved(tasks) {
    return tasks.reduce((sum, { task, saved }) => sum + (task.role === "work" ? saved : 0), 0);
}
/** `1 failed, 3 ran in 4.2s`, or the number of errors when no task was reached. */
function formatTotals(summary) {
    const errors = summary.problems.filter(({ severity }) => severity === "error").length;
    const parts = [
        errors > 0 ? (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(errors, "error") : "",
        formatTally(tally(summary.tasks), summary.status === 0),
    ].filter(Boolean);
    const others = summary.tasks.length > 0 ? (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.tasks.length, "task") : "no tasks";
    return `${parts.join(", ") || others} in ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(summary.duration)}`;
}
/** `test smoke: fail (seed 7): 2 mismatches`. */
function formatVerdict({ name, status, seed, message }, named = true) {
    return (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(`${named ? `test ${name}` : "verdict"}: ${status}${seed ? ` (seed ${seed})` : ""}${message ? `: ${message}` : ""}`);
}
/** One line on how a failed task ended. */
function failureHeadline(outcome) {
    const { cell } = outcome.task;
    return howItEnded(outcome) + (cell ? ` [${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(cell)}]` : "");
}
function howItEnded(outcome) {
    const [verdict, ...more] = failingVerdicts(outcome);
    if (verdict) {
        const rest = more.length > 0 ? `, and ${more.length} more` : "";
        return formatVerdict(verdict, verdict.name !== outcome.task.name) + rest;
    }
    return `exit status ${outcome.status}${outcome.attempts > 1 ? ` after ${outcome.attempts} attempts` : ""}`;
}
const RANK = { error: 0, warning: 1, info: 2 };
/** Errors first, and otherwise in the order reported. */
function bySeverity(markers) {
    return markers.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);
}
/** The run never began, because of a wrong flag. Unlike a failure, that is never forgiven. */
function isMisuse({ status, tasks }) {
    return status === 2 && tasks.length === 0;
}


/***/ }),

/***/ 2701:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TJ: { value: lanesOf },
/* harmony export */   g1: { value: dependencyOrder },
/* harmony export */   q7: { value: longestChain },
/* harmony export */   vC: { value: criticalPath },
/* harmony export */   yI: { value: waitsOf }
/* harmony export */ });
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77459);

/**
 * For each task, the indexes of those that it waited for. A group waits for its body, and the tasks that open the
 * body wait for the group's needs.
 */
function waitsOf(tasks) {
    const indexes = new Map();
    tasks.forEach(({ name }, index) => void indexes.set(name, index));
    const indexOf = (name) => (name === undefined ? -1 : (indexes.get(name) ?? -1));
    const needsOf = (index) => {
        const task = tasks[index];
        if (!task)
            return [];
        const own = task.needs.map(indexOf).filter((need) => need >= 0);
        return task.entry && task.parent !== undefined ? [...new Set([...own, ...needsOf(indexOf(task.parent))])] : own;
    };
    const waits = tasks.map((_task, index) => needsOf(index));
    if (tasks.every(({ parent }) => parent === undefined))
        return waits;
    const neededBySibling = new Set(waits.flatMap((needs, index) => needs.filter((need) => tasks[need]?.parent === tasks[index]?.parent)));
    const bodies = new Map();
    tasks.forEach(({ parent }, index) => {
        if (parent !== undefined && !neededBySibling.has(index))
            (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .BC)(bodies, indexOf(parent), index);
    });
    return waits.map((needs, index) => bodies.get(index) ?? needs);
}
/** Every index, each after those that it waited for. */
function dependencyOrder(waits) {
    const missing = waits.map((needs) => needs.length);
    const dependents = waits.map(() => []);
    const order = [];
    waits.forEach((needs, index) => {
        if (needs.length === 0)
            order.push(index);
        for (const need of needs)
            dependents[need]?.push(index);
    });
    for (const done of order) {
        for (const next of dependents[done] ?? []) {
            missing[next] = (missing[next] ?? 0) - 1;
            if (missing[next] === 0)
                order.push(next);
        }
    }
    return order;
}
/** Whether a task took time of its own. A group's time is its body's, and most file sets take too little to show. */
function tookTime({ task, state, duration }) {
    if (task.role === "group" || state === "skipped" || state === "pending" || state === "fresh")
        return false;
    return duration > (task.role === "work" ? 0 : 0.1);
}
/** The chain of dependent tasks with the most seconds, first to last. */
function longestChain(seconds, waits) {
    const lengths = seconds.map(() => 0);
    const longest = (among) => among.reduce((best, index) => ((lengths[index] ?? 0) > (lengths[best] ?? 0) ? index : best), -1);
    const before = seconds.map(() => -1);
    const order = dependencyOrder(waits);
    for (const index of order) {
        const previous = longest(waits[index] ?? []);
        before[index] = previous;
        lengths[index] = (lengths[previous] ?? 0) + (seconds[index] ?? 0);
    }
    const chain = [];
    for (let index = longest(order); index >= 0; index = before[index] ?? -1)
        chain.push(index);
    return chain.reverse();
}
/** The chain that took longest: no number of cores would make the run shorter. */
function criticalPath(tasks, waits) {
    if (!tasks.some(tookTime))
        return [];
    const seconds = tasks.map((outcome) => (tookTime(outcome) ? outcome.duration : 0));
    return longestChain(seconds, waits ?? waitsOf(tasks.map(({ task }) => task)));
}
/** For each task, a row in which it overlaps no other, or -1 if it took no time. */
function lanesOf(tasks) {
    const lanes = tasks.map(() => -1);
    const ends = [];
    const at = (index) => tasks[index];
    const timed = [...tasks.keys()].filter((index) => tookTime(at(index)));
    for (const index of timed.sort((a, b) => at(a).start - at(b).start)) {
        const { start, duration } = at(index);
        const free = ends.findIndex((end) => end <= start);
        const lane = free < 0 ? ends.length : free;
        ends[lane] = start + duration;
        lanes[index] = lane;
    }
    return lanes;
}


/***/ }),

/***/ 89910:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: { value: ownVerdicts }
/* harmony export */ });
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2701);

// A check may give a test a new name, but keeps its message.
const keysOf = ({ name, passed, seed, message }) => [name, message].filter(Boolean).map((text) => JSON.stringify([passed, seed, text]));
/**
 * Gives the function for the verdicts that a task was the first to report. Checks and suite reports repeat those of
 * the tasks before them, and one test must count once.
 */
function ownVerdicts(tasks) {
    const own = new Map();
    let waits;
    tasks.forEach((outcome, index) => {
        if (outcome.task.role === "work" || outcome.verdicts.length === 0)
            return;
        waits ??= (0,_schedule_js__WEBPACK_IMPORTED_MODULE_0__/* .waitsOf */ .yI)(tasks.map(({ task }) => task));
        const before = new Set(waits[index]);
        for (const at of before)
            if (tasks[at]?.task.role !== "work")
                for (const next of waits[at] ?? [])
                    before.add(next);
        const known = new Set([...before].flatMap((at) => tasks[at]?.verdicts ?? []).flatMap(keysOf));
        own.set(outcome, outcome.verdicts.filter((verdict) => !keysOf(verdict).some((key) => known.has(key))));
    });
    return (outcome) => own.get(outcome) ?? outcome.verdicts;
}


/***/ }),

/***/ 32652:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeResults: { value: writeResults }
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/item.ts
var item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/core/xml.ts
var xml = __webpack_require__(11498);
// EXTERNAL MODULE: ./src/core/verdict.ts
var core_verdict = __webpack_require__(79478);
// EXTERNAL MODULE: ./src/engine/idle.ts
var engine_idle = __webpack_require__(81802);
// EXTERNAL MODULE: ./src/engine/runner.ts
var runner = __webpack_require__(59394);
// EXTERNAL MODULE: ./src/report/outcomes.ts
var report_outcomes = __webpack_require__(51921);
;// CONCATENATED MODULE: ./src/run/results/tree.ts




/** From the best to the worst. A parent has the worst of its children. */
const STATUSES = ["pass", "skip", "notrun", "fail", "timeout", "error"];
function statusOf(verdict) {
    if (verdict.passed)
        return (0,core_verdict/* isSkipped */.JR)(verdict) ? "skip" : "pass";
    return verdict.status === "error" || verdict.status === "timeout" ? verdict.status : "fail";
}
function ofVerdict(verdict, outcome) {
    const { name, message = "", seed } = verdict;
    return { name, kind: "test", status: statusOf(verdict), msg: message, seed, outcome, children: [] };
}
function whyFailed(outcome) {
    return outcome.markers.find(({ severity }) => severity === "error")?.msg ?? (0,report_outcomes/* failureHeadline */.Ni)(outcome);
}
function failedWithoutVerdict(outcomes) {
    return (0,report_outcomes/* failuresOf */.dJ)(outcomes).filter(({ verdicts }) => verdicts.every(({ passed }) => passed));
}
function suite(name, children = []) {
    return { name, kind: "suite", status: "pass", msg: "", children };
}
/** A check that only reads a simulation's result speaks for it, and takes its log and its time. */
function judged(outcomes) {
    const byName = new Map(outcomes.map((outcome) => [outcome.task.name, outcome]));
    const parts = new Map();
    for (const outcome of outcomes.filter(({ verdicts }) => verdicts.length > 0)) {
        const { task, verdicts } = outcome;
        const checked = task.role === "bookkeeping" && task.needs.length === 1 ? byName.get(task.needs[0] ?? "") : undefined;
        const failures = (each) => (0,report_outcomes/* failingVerdicts */.XT)(each).length;
        const source = checked?.task.role === "work" && failures(checked) <= failures(outcome) ? checked : outcome;
        parts.set(source, verdicts.map((verdict) => ofVerdict(verdict, source)));
    }
    return [...parts.values()].flat();
}
/** `outcomes` are those of the test's tasks and their bodies, in order of completion. */
function ofTest({ path, view, isPartial }, outcomes, isIdle) {
    const name = `${path.at(-1)}${view === undefined ? "" : `[view=${view}]`}`;
    const own = (status, msg, outcome) => {
        return { name, kind: "test", status, msg, view, outcome, children: [] };
    };
    const parts = judged(outcomes).map((part) => ({ ...part, view }));
    const [failed] = failedWithoutVerdict(outcomes);
    const unfinished = outcomes.find(({ state }) => ["skipped", "cancelled", "pending"].includes(state));
    if (failed)
        parts.push(own(failed.status === runner/* TIMED_OUT */.VP ? "timeout" : "fail", whyFailed(failed), failed));
    else if (unfinished)
        parts.push(own("notrun", (0,report_outcomes/* whyUnfinished */.If)(unfinished), unfinished));
    else if (isPartial)
        parts.push(own("notrun", "--only left out a part of it", outcomes.at(-1)));
    else if (isIdle && parts.length === 0)
        parts.push(own("skip", core_verdict/* NOTHING_TO_RUN */.OG, outcomes.at(-1)));
    if (parts.length > 1)
        return suite(name, parts);
    const worked = outcomes.findLast(({ task }) => task.role === "work") ?? outcomes.at(-1);
    return { ...(parts[0] ?? own("pass", "", worked)), name };
}
function settle(node) {
    const worst = node.children.reduce((most, child) => Math.max(most, STATUSES.indexOf(settle(child).status)), -1);
    return Object.assign(node, { status: STATUSES[worst] ?? node.status });
}
/** The run as suites and tests. Verdicts from other tasks follow them, and failures outside any test go under `_tasks`. */
function resultTree(summary, { runners, runs: planned, untagged }) {
    const owners = new Map(planned.flatMap((test) => test.tasks.map((name) => [name, test])));
    const parents = new Map(summary.tasks.map(({ task }) => [task.name, task.parent]));
    const ownerOf = (name) => name === undefined ? undefined : (owners.get(name) ?? ownerOf(parents.get(name)));
    const held = new Map([undefined, ...planned].map((test) => [test, []]));
    for (const outcome of summary.tasks)
        held.get(ownerOf(outcome.task.name))?.push(outcome);
    const root = { ...suite(summary.targets.map((name) => name.split(".").at(-1)).join(",")), kind: "run" };
    const suites = new Map();
    const suiteAt = (path) => {
        const key = path.join(".");
        const known = path.length === 0 ? root : suites.get(key);
        if (known)
            return known;
        const made = suite(path.at(-1) ?? "");
        suiteAt(path.slice(0, -1)).children.push(made);
        suites.set(key, made);
        return made;
    };
    const infos = summary.tasks.map(({ task }) => task);
    const idle = new Set((0,engine_idle/* idleTests */.O)(planned, infos));
    const seen = new Set();
    for (const [test, outcomes] of held) {
        // Another shard has the tests of which this run knows nothing.
        if (!test || outcomes.length === 0)
            continue;
        suiteAt(test.path.slice(0, -1)).children.push(ofTest(test, outcomes, idle.has(test)));
        for (const verdict of outcomes.flatMap(({ verdicts }) => verdicts))
            seen.add(JSON.stringify(verdict));
    }
    const others = held.get(undefined) ?? [];
    // A report's verdict on a simulation adds nothing to that test's own, unless it is the first to find it failed.
    const failing = new Set((0,report_outcomes/* failuresOf */.dJ)(summary.tasks).map(({ task }) => task.name));
    const repeatsTest = ({ name, passed }) => ownerOf(name) !== undefined && (passed || failing.has(name));
    for (const outcome of others) {
        const fresh = outcome.verdicts.filter((verdict) => !seen.has(JSON.stringify(verdict)) && !repeatsTest(verdict));
        for (const verdict of fresh)
            root.children.push(ofVerdict(verdict, outcome));
        for (const verdict of fresh)
            seen.add(JSON.stringify(verdict));
    }
    // Where there are verdicts, they may be on these very simulations.
    const simulations = new Set(seen.size === 0 ? untagged : []);
    for (const outcome of others.filter(({ task, state }) => simulations.has(task.name) && state !== "failed")) {
        root.children.push(ofTest({ path: [outcome.task.name] }, [outcome], false));
    }
    // A runner that fails because its tests did adds nothing to them.
    const anyFailed = summary.tasks.some(({ verdicts }) => verdicts.some(({ passed }) => !passed));
    const isEcho = ({ task }) => anyFailed && runners.includes(task.name);
    const unexplained = new Set(failedWithoutVerdict(summary.tasks));
    const failures = others
        .filter((outcome) => unexplained.has(outcome) && !isEcho(outcome))
        .map((outcome) => {
        return { name: outcome.task.name, kind: "task", status: "error", msg: whyFailed(outcome), outcome, children: [] };
    });
    if (failures.length > 0)
        root.children.push(suite("_tasks", failures));
    settle(root);
    if (summary.status !== 0 && STATUSES.indexOf(root.status) < STATUSES.indexOf("fail"))
        root.status = "error";
    return root;
}
/** The nodes with no children, each with the names that lead to it. */
function leavesOf(node, above = []) {
    const path = [...above, node.name];
    if (node.kind === "test" || node.kind === "task")
        return [{ node, path }];
    return node.children.flatMap((child) => leavesOf(child, path));
}

;// CONCATENATED MODULE: ./src/run/results/write.ts










const MOST_DIAGNOSTICS = 10;
const TYPES = {
    run: ["std.TestRunResult", "std.SuiteResult", "std.Result"],
    suite: ["std.SuiteResult", "std.Result"],
    test: ["std.TestResult", "std.Result"],
    task: ["std.TaskResult", "std.Result"],
};
const JUNIT_TAGS = {
    pass: undefined,
    skip: "skipped",
    notrun: "skipped",
    fail: "failure",
    timeout: "error",
    error: "error",
};
function countsOf(leaves) {
    const counts = STATUSES.map((status) => [status, leaves.filter(({ node }) => node.status === status).length]);
    return { total: leaves.length, ...Object.fromEntries(counts) };
}
/** A reused result has the time that it took when it was made. */
function secondsOf({ outcome }) {
    return outcome ? Number(((outcome.saved || outcome.duration) / Math.max(1, outcome.verdicts.length)).toFixed(3)) : 0;
}
const walltime = (value) => ({ walltime_s: { value, unit: "s", better: "lower" } });
function recordOf(node) {
    const { name, kind, status, msg, seed, view, outcome, children } = node;
    const common = { name, type: TYPES[kind][0], types: TYPES[kind], status, passed: status === "pass", msg };
    if (!outcome)
        return { ...common, counts: countsOf(leavesOf(node)), children: children.map(recordOf) };
    const markers = outcome.markers.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
    return {
        ...common,
        task: outcome.task.name,
        rundir: outcome.task.rundir,
        attrs: { seed, view },
        metrics: walltime(secondsOf(node)),
        diagnostics: markers.slice(0, MOST_DIAGNOSTICS).map(({ severity, msg, loc }) => ({ severity, msg, src_loc: loc })),
        artifacts: outcome.logs.map((log) => ({
            type: item/* FILESET */.F2,
            role: "log",
            basedir: external_node_path_default().dirname(log),
            files: [external_node_path_default().basename(log)],
        })),
        reused: outcome.state === "fresh" || outcome.state === "restored" || undefined,
    };
}
function resultsJson(root, summary, id) {
    const leaves = leavesOf(root);
    const failures = leaves
        .filter(({ node }) => node.status !== "pass" && node.status !== "skip")
        .map(({ node: { status, msg, kind, outcome }, path }) => {
        const log = outcome?.logs[0];
        return {
            path: path.join("/"),
            status,
            msg,
            type: TYPES[kind][0],
            task: outcome?.task.name,
            log: log && { path: log },
        };
    });
    const counts = countsOf(leaves);
    const { targets, rundir, started, duration } = summary;
    const run = {
        id,
        root: targets.length === 1 ? targets[0] : targets,
        cwd: external_node_path_default().dirname(rundir),
        rundir,
        start_time: new Date(started).toISOString(),
        end_time: new Date(started + duration * 1000).toISOString(),
        exit_status: summary.status,
        host: external_node_os_default().hostname(),
    };
    const msg = `${counts.pass} of ${counts.total} passed`;
    const record = {
        schema: "dvflow-results/1",
        run,
        summary: { status: root.status, msg, counts, metrics: walltime(Number(duration.toFixed(3))), failures },
        result: recordOf({ ...root, msg }),
    };
    return `${(0,json/* wellFormedJson */.Mf)(record, 2)}\n`;
}
function totalsOf(leaves) {
    const count = (tag) => leaves.filter(({ node }) => JUNIT_TAGS[node.status] === tag).length;
    return { tests: leaves.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}
function testCase({ node, path }) {
    const { name, status, msg, seed, view, outcome } = node;
    const properties = Object.entries({ seed, view }).flatMap(([name, value]) => value ? (0,xml/* element */.ND)("property", { name, value }) : []);
    const [tag, log] = [JUNIT_TAGS[status], outcome?.logs[0]];
    const content = [
        properties.length > 0 && (0,xml/* element */.ND)("properties", {}, properties.join("")),
        tag && (0,xml/* element */.ND)(tag, { message: msg ? `${status}: ${msg}` : status }),
        log && (0,xml/* element */.ND)("system-out", {}, (0,display/* escapeMarkup */.My)(`log: ${log}`)),
    ];
    return (0,xml/* element */.ND)("testcase", { name, classname: path.join("/"), time: secondsOf(node) }, content.filter(Boolean).join(""));
}
function junitXml(root, { targets }) {
    const leaves = leavesOf(root);
    // A run that did not pass must not read as green, also where no test failed.
    const { failures, errors } = totalsOf(leaves);
    if (root.status === "error" && failures + errors === 0) {
        leaves.push({ node: { ...root, msg: "the run did not finish" }, path: [root.name, root.name] });
    }
    const suites = (0,objects/* groupBy */.$z)(leaves, (leaf) => leaf.path.slice(0, -1).join("/"));
    const elements = [...suites].map(([name, cases]) => (0,xml/* element */.ND)("testsuite", { name, ...totalsOf(cases) }, (0,xml/* nested */.cY)(cases.map(testCase), 1)));
    return (0,xml/* xmlDocument */.RX)((0,xml/* element */.ND)("testsuites", { name: targets.join(","), ...totalsOf(leaves) }, (0,xml/* nested */.cY)(elements, 0)));
}
/** Writes the record of a run that has a test runner, in the layout that dv-flow-mgr gives it. */
function writeResults(dir, summary, plan) {
    const root = resultTree(summary, plan);
    (0,out_dir/* makeOutDir */.SE)(dir);
    (0,files/* writeAtomically */.vK)(external_node_path_default().join(dir, "results.json"), resultsJson(root, summary, external_node_path_default().basename(dir)));
    (0,files/* writeAtomically */.vK)(external_node_path_default().join(dir, "junit.xml"), junitXml(root, summary));
}


/***/ })

};
