export const id = 2652;
export const ids = [2652];
export const modules = {

/***/ 76574:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: { value: placeOf },
/* harmony export */   By: { value: sourceExcerpt },
/* harmony export */   Gt: { value: displayPath },
/* harmony export */   Iy: () => (/* binding */ noPaint),
/* harmony export */   U7: { value: markerText },
/* harmony export */   Vw: { value: formatProblem },
/* harmony export */   Yi: { value: problemAsMarker },
/* harmony export */   dE: { value: formatPlace },
/* harmony export */   gJ: { value: formatMarker }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65655);




const noPaint = (_role, text) => text;
const LARGEST_SOURCE = 8_000_000;
const WIDEST_EXCERPT = 160;
const LONGEST_MESSAGE = 4000;
/** A path relative to `base` when it lies below it, and otherwise as it is. */
function displayPath(file, base) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(base, file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeIn */ .i$)(base, file) || "." : file;
}
/** `file:line:column`, with as much as is known. */
function formatPlace(loc, base) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)([displayPath(loc.path, base), loc.line, loc.line && loc.pos].filter(Boolean).join(":"));
}
function placeOf({ file, line, column }) {
    return { path: file, line, pos: column };
}
// Diagnostics come in runs about one file. The time stamp keeps this right across the runs of `--watch`.
let lastRead;
function sourceLine(file, line) {
    const stats = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file) : undefined;
    if (!stats?.isFile() || stats.size > LARGEST_SOURCE)
        return undefined;
    try {
        if (lastRead?.file !== file || lastRead.modified !== stats.ctimeMs) {
            lastRead = { file, modified: stats.ctimeMs, lines: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(file).split("\n") };
        }
        return lastRead.lines[line - 1];
    }
    catch {
        return undefined;
    }
}
const shown = (text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(text).replaceAll("\t", "    ").replaceAll("\n", " ");
/** The line of source at a place, underlined where the column is known; empty when it cannot be read. */
function sourceExcerpt(loc, length, underline = (carets) => carets) {
    const line = loc.line ? sourceLine(loc.path, loc.line) : undefined;
    if (!line?.trim())
        return "";
    const column = Math.min(Math.max(1, loc.pos ?? 1) - 1, line.length);
    const skipped = column > WIDEST_EXCERPT - 40 ? column - 40 : 0;
    const before = (skipped > 0 ? "…" : "") + shown(line.slice(skipped, column));
    const rest = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(shown(line.slice(column, column + WIDEST_EXCERPT)), Math.max(40, WIDEST_EXCERPT - before.length));
    const number = String(loc.line).padStart(5);
    const source = `${number} | ${before}${rest}`.trimEnd();
    if (!loc.pos)
        return source;
    const width = Math.max(1, Math.min(length ?? /^[`$]?\w*/.exec(rest)?.[0].length ?? 1, rest.length));
    return `${source}\n${" ".repeat(number.length)} | ${" ".repeat(before.length)}${underline("^".repeat(width))}`;
}
/** A marker's message with the tool's code for it, unless the message already has that. */
function markerText({ msg, code }) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(code && !msg.includes(code) ? `${msg} [${code}]` : msg).trimEnd(), LONGEST_MESSAGE);
}
function format(marker, length, base, paint) {
    const { severity, loc } = marker;
    const place = loc ? `${paint("strong", `${formatPlace(loc, base)}:`)} ` : "";
    const excerpt = loc ? sourceExcerpt(loc, length, (carets) => paint(severity, carets)) : "";
    const message = markerText(marker).replaceAll("\n", "\n  ");
    return `${place}${paint(severity, `${severity}:`)} ${message}${excerpt && `\n${excerpt}`}`;
}
/** `file:line:column: severity: message`, then the line of source. Paths are shown relative to `base`. */
function formatMarker(marker, base, paint = noPaint) {
    return format(marker, undefined, base, paint);
}
function problemAsMarker({ severity, message, location }) {
    return { severity, msg: message, loc: location ? placeOf(location) : null };
}
/** A problem in the form of `formatMarker`. */
function formatProblem(problem, base, paint = noPaint) {
    return format(problemAsMarker(problem), problem.location?.length, base, paint);
}


/***/ }),

/***/ 3304:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JK: { value: failureDetails },
/* harmony export */   PE: { value: failureTail },
/* harmony export */   R_: { value: tellingMarkers },
/* harmony export */   Sz: { value: pointsAtSource }
/* harmony export */ });
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76574);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20271);
/* harmony import */ var _outcomes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51921);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65655);




const MOST_ENTRIES = 10;
const TAIL_LINES = 20;
function limited(entries, noun, format) {
    const more = entries.length - MOST_ENTRIES;
    return [...entries.slice(0, MOST_ENTRIES).map(format), ...(more > 0 ? [`and ${(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(more, `more ${noun}`)}`] : [])];
}
/** The end of the first log that has anything in it. */
function failureTail(outcome, lines = TAIL_LINES) {
    for (const log of outcome.logs) {
        const tail = (0,_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .logTail */ .R)(log, lines);
        if (tail)
            return tail;
    }
    return "";
}
/** Whether an error names a line of source, and so says more than the end of the log would. */
function pointsAtSource({ task, markers }) {
    return markers.some(({ severity, loc }) => severity === "error" && loc?.line && loc.path !== task.location.file);
}
/** A task's markers, errors first, less the one that only repeats the headline of its failure. */
function tellingMarkers(outcome) {
    const echo = `failed with exit status ${outcome.status}`;
    return (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .bySeverity */ .Np)(outcome.markers).filter(({ msg, loc }) => loc !== null || msg !== echo);
}
/** What a failed task has to say: its verdicts, its markers, and the end of its log unless an error points at a source. */
function failureDetails(outcome, base, paint = _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .noPaint */ .Iy) {
    const verdicts = (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .failingVerdicts */ .XT)(outcome);
    const tail = pointsAtSource(outcome) ? "" : failureTail(outcome);
    return [
        // The headline already gives a lone verdict.
        ...(verdicts.length > 1 ? limited(verdicts, "failing test", (verdict) => (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .formatVerdict */ .Pu)(verdict)) : []),
        ...limited(tellingMarkers(outcome), "marker", (marker) => (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarker */ .gJ)(marker, base, paint)),
        ...(tail ? [(0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(tail, paint("faint", "| "))] : []),
    ].join("\n");
}


/***/ }),

/***/ 42998:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: { value: junitXml },
/* harmony export */   N: { value: element }
/* harmony export */ });
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77459);
/* harmony import */ var _core_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79478);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3304);
/* harmony import */ var _outcomes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51921);
/* harmony import */ var _repeat_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42355);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65655);
/* harmony import */ var _verdicts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89910);








const LONGEST_DETAILS = 16_000;
function element(tag, attributes, content = "") {
    let start = `<${tag}`;
    for (const name in attributes) {
        const value = attributes[name];
        if (value === undefined)
            continue;
        start += ` ${name}="${typeof value === "number" ? value : (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkup */ .My)((0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(value))}"`;
    }
    return content ? `${start}>${content}</${tag}>` : `${start}/>`;
}
function caseXml({ attributes, time, properties, trouble }) {
    let listed = "";
    for (const name in properties) {
        if (properties[name] !== undefined)
            listed += element("property", { name, value: properties[name] });
    }
    let content = listed && element("properties", {}, listed);
    if (trouble)
        content += element(trouble.tag, { message: trouble.message }, (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkup */ .My)(trouble.text ?? ""));
    return element("testcase", (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .extended */ .u)(attributes, { time: time.toFixed(3) }), content);
}
const skipped = (message) => ({ tag: "skipped", message });
/** One case for each verdict, and one for the task itself unless its verdicts say all there is. */
function casesOf(outcome, failed, { root, checkout }, request) {
    const { task, state, verdicts, duration } = outcome;
    if (task.role !== "work" && verdicts.length === 0 && !failed)
        return [];
    const place = { file: (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(task.location.file, checkout), line: task.location.line };
    const properties = { state, attempts: (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .isFlaky */ .s8)(outcome) ? outcome.attempts : undefined };
    const details = failed ? (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)((0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureDetails */ .JK)(outcome, checkout), LONGEST_DETAILS) : "";
    const repeat = failed && request ? `repeat: ${(0,_repeat_js__WEBPACK_IMPORTED_MODULE_4__/* .repeatCommand */ .p)(task, request, checkout)}` : "";
    const failure = (message) => ({
        tag: "failure",
        message,
        text: [message, details, repeat].filter(Boolean).join("\n"),
    });
    const ofVerdict = (verdict) => ({
        attributes: { classname: task.name, name: verdict.name, ...place },
        time: duration / verdicts.length,
        properties: { ...properties, seed: verdict.seed },
        trouble: (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .isSkipped */ .JR)(verdict)
            ? skipped(verdict.message ?? "")
            : verdict.passed
                ? undefined
                : failure((0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .formatVerdict */ .Pu)(verdict)),
    });
    const own = { attributes: { classname: root, name: task.name, ...place }, time: duration, properties };
    if (failed && (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failingVerdicts */ .XT)(outcome).length === 0) {
        return [{ ...own, trouble: failure((0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failureHeadline */ .Ni)(outcome)) }, ...verdicts.map(ofVerdict)];
    }
    if (verdicts.length > 0)
        return verdicts.map(ofVerdict);
    const unfinished = state === "skipped" || state === "cancelled" || state === "pending";
    return [unfinished ? { ...own, trouble: skipped((0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnfinished */ .If)(outcome)) } : own];
}
/** A run that did not pass must not read as green, also where no task failed. */
function runCase(summary, anyFailure) {
    const errors = summary.problems.filter(({ severity }) => severity === "error");
    if (errors.length === 0 && !summary.cancelled && (anyFailure || summary.status === 0))
        return [];
    const message = errors[0]?.message ?? `the run ${(0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .resultOf */ .Bg)(summary) === "failed" ? "failed" : "was cancelled"}`;
    const text = errors.map((problem) => (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatProblem */ .Vw)(problem, summary.checkout)).join("\n");
    const attributes = { classname: summary.root || "dvflow", name: "dvflow run" };
    return [{ attributes, time: 0, properties: {}, trouble: { tag: "error", message, text } }];
}
/** The own verdicts of each task that has any. A check's pass for a simulation counts as that one's, so that it is one case. */
function verdictsByTask(tasks) {
    const verdictsOf = (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_7__/* .ownVerdicts */ .L)(tasks);
    const judging = tasks.filter(({ verdicts }) => verdicts.length > 0);
    const given = new Map(judging.map((outcome) => [outcome, verdictsOf(outcome)]));
    if (given.size === 0)
        return given;
    const silent = tasks.filter((outcome) => outcome.task.role === "work" && outcome.verdicts.length === 0);
    const byName = new Map(silent.map((outcome) => [outcome.task.name, outcome]));
    for (const [outcome, verdicts] of [...given]) {
        const kept = [];
        for (const verdict of verdicts) {
            const subject = verdict.passed ? byName.get(verdict.name) : undefined;
            if (subject)
                given.set(subject, [verdict]);
            else
                kept.push(verdict);
        }
        if (verdicts.length > 0)
            given.set(outcome, kept);
    }
    return given;
}
/** The run as JUnit XML, failures first. */
function junitXml(summary, request) {
    const failures = new Set((0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresOf */ .dJ)(summary.tasks));
    const verdicts = verdictsByTask(summary.tasks);
    const cases = [
        ...runCase(summary, failures.size > 0),
        ...[...new Set([...failures, ...summary.tasks])].flatMap((outcome) => {
            const own = verdicts.get(outcome);
            return casesOf(own ? { ...outcome, verdicts: own } : outcome, failures.has(outcome), summary, request);
        }),
    ];
    const count = (tag) => cases.filter(({ trouble }) => trouble?.tag === tag).length;
    const totals = { tests: cases.length, failures: count("failure"), errors: count("error") };
    const time = summary.duration.toFixed(3);
    const timestamp = new Date(summary.started).toISOString().slice(0, 19);
    const suite = element("testsuite", { name: summary.root || "dvflow", ...totals, skipped: count("skipped"), time, timestamp }, `${cases.map((testCase) => `\n    ${caseXml(testCase)}`).join("")}\n  `);
    const suites = element("testsuites", { name: "dvflow", ...totals, time }, `\n  ${suite}\n`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`;
}


/***/ }),

/***/ 20271:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: logTail },
/* harmony export */   s: { value: logExcerpt }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65655);



const LONGEST_LINE = 2000;
/** The size of a regular file. Opening anything else, such as a pipe, could block. */
function logSize(file) {
    const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    return stats?.isFile() ? stats.size : 0;
}
function readRange(file, from, length) {
    if (length <= 0)
        return "";
    let descriptor;
    try {
        descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "r");
        const bytes = Buffer.allocUnsafe(length);
        return bytes.toString("utf8", 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, bytes, 0, length, from));
    }
    catch {
        return "";
    }
    finally {
        if (descriptor !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
/** Text that starts in mid-line, from its first whole line on, unless that leaves nothing. */
function fromLineStart(text) {
    const rest = text.slice(text.indexOf("\n") + 1);
    return rest.trim() === "" ? text : rest;
}
/** The last lines of a log as plain text; empty when it cannot be read. Memory does not depend on the log's size. */
function logTail(file, lines = 30, bytes = 32_000) {
    const size = logSize(file);
    const from = Math.max(0, size - bytes);
    const text = readRange(file, from, size - from);
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(from > 0 ? fromLineStart(text) : text)
        .trimEnd()
        .split("\n")
        .slice(-lines)
        .map((line) => (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line, LONGEST_LINE))
        .join("\n");
}
/** A log as plain text. One of more than `bytes` is cut in the middle, where a line says how much is missing. */
function logExcerpt(file, bytes) {
    const size = logSize(file);
    if (size <= bytes)
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(readRange(file, 0, size)).trimEnd();
    // The end gets the larger share, since that is where a failure shows.
    const headBytes = Math.floor(bytes / 3);
    const tailBytes = bytes - headBytes;
    const start = readRange(file, 0, headBytes);
    const head = start.slice(0, start.lastIndexOf("\n") + 1) || start;
    const tail = fromLineStart(readRange(file, size - tailBytes, tailBytes));
    const missing = Math.max(size - bytes, size - Buffer.byteLength(head) - Buffer.byteLength(tail));
    const parts = [(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(head).trimEnd(), `[… ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(missing)} left out …]`, (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(tail).trimEnd()];
    return parts.filter(Boolean).join("\n");
}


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
/* harmony export */   s8: { value: isFlaky },
/* harmony export */   zD: { value: formatTotals }
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65655);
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
        errors > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(errors, "error") : "",
        formatTally(tally(summary.tasks), summary.status === 0),
    ].filter(Boolean);
    const others = summary.tasks.length > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.tasks.length, "task") : "no tasks";
    return `${parts.join(", ") || others} in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(summary.duration)}`;
}
/** `test smoke: fail (seed 7): 2 mismatches`. */
function formatVerdict({ name, status, seed, message }, named = true) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(`${named ? `test ${name}` : "verdict"}: ${status}${seed ? ` (seed ${seed})` : ""}${message ? `: ${message}` : ""}`);
}
/** One line on how a failed task ended. */
function failureHeadline(outcome) {
    const { cell } = outcome.task;
    return howItEnded(outcome) + (cell ? ` [${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(cell)}]` : "");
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


/***/ }),

/***/ 42355:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: { value: repeatCommands },
/* harmony export */   p: { value: repeatCommand }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36673);


/** A word as a POSIX shell must be given it. */
function shellWord(word) {
    return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : (0,_core_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z)(word);
}
function subject({ name, parent }, { source, cwd }) {
    // A task that `std.RunTasks` has named freely cannot be found before the run, but its parent can.
    const only = ["--only", parent === undefined || name.startsWith(`${parent}.`) ? name : parent];
    if (source.kind === "template") {
        const vars = Object.entries(source.vars).flatMap((pair) => ["--var", ...pair]);
        return ["go", node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(cwd, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, source.file)), ...vars, ...only];
    }
    // A subtask has no name on the command line, and a flow's own flags belong to the task that was named with them.
    const plain = parent === undefined && !source.words.some((word) => word.startsWith("-"));
    return ["run", ...(plain ? [name] : [...source.words.filter((word) => word !== "--"), ...only])];
}
/** Makes the function that gives the shell command which runs a task again, for someone in the directory `from`. */
function repeatCommands(request, from = request.cwd) {
    const each = (flag, values) => values.flatMap((v) => (v ? [flag, v] : []));
    const flags = [
        ...each("-C", [node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(from, request.cwd)]),
        ...each("--root", [request.root]),
        ...each("-c", [request.config]),
        ...each("-D", request.defines),
        ...each("-P", request.paramFiles),
        ...each("--package-map", request.packageMaps),
        ...each("--override", request.overrides),
        ...each("--base-rundir", [request.baseRundir]),
    ].map(shellWord);
    return (task) => `dvflow ${subject(task, request).map(shellWord).concat(flags).join(" ")}`;
}
/** The shell command that runs one task again with the same parameters. */
function repeatCommand(task, request, from = request.cwd) {
    return repeatCommands(request, from)(task);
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
        if (parent === undefined || neededBySibling.has(index))
            return;
        const body = bodies.get(indexOf(parent)) ?? [];
        bodies.set(indexOf(parent), body);
        body.push(index);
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

/***/ 65655:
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
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/report/junit.ts
var junit = __webpack_require__(42998);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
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
        parts.push(own(failed.status === runner/* TIMED_OUT */.V ? "timeout" : "fail", whyFailed(failed), failed));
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
            type: "std.FileSet",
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
    const properties = Object.entries({ seed, view }).flatMap(([name, value]) => value ? (0,junit/* element */.N)("property", { name, value }) : []);
    const [tag, log] = [JUNIT_TAGS[status], outcome?.logs[0]];
    const content = [
        properties.length > 0 && (0,junit/* element */.N)("properties", {}, properties.join("")),
        tag && (0,junit/* element */.N)(tag, { message: msg ? `${status}: ${msg}` : status }),
        log && (0,junit/* element */.N)("system-out", {}, (0,report_text/* escapeMarkup */.My)(`log: ${log}`)),
    ];
    return (0,junit/* element */.N)("testcase", { name, classname: path.join("/"), time: secondsOf(node) }, content.filter(Boolean).join(""));
}
function junitXml(root, { targets }) {
    const leaves = leavesOf(root);
    // A run that did not pass must not read as green, also where no test failed.
    const { failures, errors } = totalsOf(leaves);
    if (root.status === "error" && failures + errors === 0) {
        leaves.push({ node: { ...root, msg: "the run did not finish" }, path: [root.name, root.name] });
    }
    const suites = new Map();
    for (const leaf of leaves) {
        const name = leaf.path.slice(0, -1).join("/");
        (suites.get(name) ?? suites.set(name, []).get(name))?.push(leaf);
    }
    const lines = [...suites].map(([name, cases]) => {
        const content = `${cases.map((each) => `\n    ${testCase(each)}`).join("")}\n  `;
        return `\n  ${(0,junit/* element */.N)("testsuite", { name, ...totalsOf(cases) }, content)}`;
    });
    const all = (0,junit/* element */.N)("testsuites", { name: targets.join(","), ...totalsOf(leaves) }, `${lines.join("")}\n`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${all}\n`;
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
