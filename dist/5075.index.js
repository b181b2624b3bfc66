export const id = 5075;
export const ids = [5075];
export const modules = {

/***/ 93756:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: { value: verdictLines },
/* harmony export */   w: { value: failureLines }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _report_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3304);
/* harmony import */ var _report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51921);
/* harmony import */ var _report_repeat_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42355);





const DETAILED_FAILURES = 10;
function failureTitle(outcome, { paint }) {
    const name = paint("strong", (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(outcome.task.name));
    return `${paint("error", "FAILED")} ${name}: ${(0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failureHeadline */ .Ni)(outcome)}`;
}
function failureBlock(outcome, request, style) {
    const { base, paint } = style;
    const [log] = outcome.logs;
    const fact = (label, text) => `${paint("faint", label.padEnd(7))} ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text, 4000)}`;
    const body = [
        (0,_report_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureDetails */ .JK)(outcome, base, paint),
        fact("task:", (0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .dE)((0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(outcome.task.location), base)),
        log && fact("log:", (0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(log, base)),
        fact("repeat:", (0,_report_repeat_js__WEBPACK_IMPORTED_MODULE_4__/* .repeatCommand */ .p)(outcome.task, request, base)),
    ];
    return `\n${failureTitle(outcome, style)}\n${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(body.filter(Boolean).join("\n"), "  ")}`;
}
/** Every failure; the first few in full, unless all are asked for. */
function failureLines(summary, request, style) {
    const failures = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresOf */ .dJ)(summary.tasks);
    const detailed = style.verbose ? failures.length : DETAILED_FAILURES;
    const rest = failures.slice(detailed).map((outcome) => failureTitle(outcome, style));
    return [
        ...failures.slice(0, detailed).map((outcome) => failureBlock(outcome, request, style)),
        ...(rest.length > 0 ? ["", ...rest] : []),
        ...(failures.length > 0 ? [""] : []),
    ];
}
const RESULTS = {
    passed: ["good", "Passed"],
    failed: ["error", "Failed"],
    cancelled: ["warning", "Cancelled"],
};
/** The tasks whose pass is in doubt, then the verdict with its counts. */
function verdictLines(summary, { paint, dryRun }) {
    const flaky = summary.tasks.filter(_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .isFlaky */ .s8).map(({ task }) => task.name);
    const erring = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .passedWithErrors */ .qx)(summary.tasks);
    const result = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .resultOf */ .Bg)(summary);
    const [role, word] = dryRun && result === "passed" ? ["info", "Dry run"] : RESULTS[result];
    const saved = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .timeSaved */ .jU)(summary.tasks);
    const reuse = saved >= 1 && !dryRun ? paint("faint", ` (reuse saved ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(saved)})`) : "";
    return [
        ...(flaky.length > 0 ? [`${paint("warning", "Flaky:")} ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(flaky.join(", "))}`] : []),
        ...(erring.length > 0
            ? [`${paint("warning", "Exited with 0 despite errors:")} ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(erring.join(", "))}`]
            : []),
        `${paint("strong", paint(role, `${word}:`))} ${(0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .formatTotals */ .zD)(summary)}${reuse}`,
    ];
}


/***/ }),

/***/ 30516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: { value: eventLines }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14517);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51921);




const LABEL_WIDTH = 10;
const MARKERS_PER_TASK = 10;
function line({ paint }, role, label, name, ...notes) {
    const note = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(notes.filter(Boolean).join("; "));
    return `${paint(role, label.padEnd(LABEL_WIDTH))} ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(name)}${note && paint("faint", `  (${note})`)}`;
}
function stateLine(outcome, style) {
    const { task, reason, attempts, uncached } = outcome;
    const state = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .stateOf */ .L4)(outcome);
    if ((task.role === "group" || state === "fresh") && !style.verbose)
        return undefined;
    const time = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(outcome.duration);
    if (state === "failed")
        return line(style, "error", "failed", task.name, (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .failureHeadline */ .Ni)(outcome), time);
    if (task.role !== "work" && !style.verbose)
        return undefined;
    switch (state) {
        case "ran": {
            // A script that only lacks a `cache` key is the usual case, and needs no remark.
            const why = uncached && (style.verbose || !uncached.fix) ? `not cached: ${uncached.why}` : "";
            const notes = [time, style.live ? reason : "", why];
            if (!(0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .isFlaky */ .s8)(outcome))
                return line(style, "good", "passed", task.name, ...notes);
            return line(style, "warning", "flaky", task.name, `passed on attempt ${attempts}`, ...notes);
        }
        case "restored":
            if (style.dryRun)
                return line(style, "info", "cached", task.name, "would be restored");
            return line(style, "info", "restored", task.name, `saved ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(outcome.saved)}`);
        case "pending":
            return line(style, "warning", "would run", task.name, reason);
        case "cancelled":
            return line(style, "warning", "cancelled", task.name, time);
        case "fresh":
            return line(style, "faint", "up to date", task.name);
        case "skipped":
            return style.verbose ? line(style, "faint", "skipped", task.name, reason) : undefined;
    }
}
/** The markers of a task that passed, less those already shown. A failed task's wait for the end. */
function markerLines(outcome, style, shown) {
    if (outcome.markers.length === 0 || (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(outcome))
        return [];
    const fresh = (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_2__/* .bySeverity */ .Np)(outcome.markers).filter((marker) => !shown.has((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .markerKey */ .s8)(marker)));
    const listed = style.verbose ? fresh : fresh.slice(0, MARKERS_PER_TASK);
    for (const marker of fresh)
        shown.add((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .markerKey */ .s8)(marker));
    const lines = listed.map((marker) => (0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatMarker */ .gJ)(marker, style.base, style.paint));
    if (fresh.length > listed.length)
        lines.push(`and ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(fresh.length - listed.length, "more marker")}; -v shows all`);
    return lines.map((text) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(text, "  "));
}
function finishLines(outcome, style, shown) {
    const markers = markerLines(outcome, style, shown);
    // Markers need a line above them that names their task, even one that is usually not listed.
    const head = stateLine(outcome, markers.length > 0 ? { ...style, verbose: true } : style);
    return head === undefined ? [] : [head, ...markers];
}
/** Makes the function that gives the lasting lines for each event of one run. */
function eventLines(style) {
    const shown = new Set();
    return (event) => {
        switch (event.type) {
            case "task-started":
                if (event.attempt > 1)
                    return [line(style, "warning", "retry", event.task.name, `attempt ${event.attempt}`)];
                if (style.live || event.task.role !== "work")
                    return [];
                return [line(style, "info", "run", event.task.name, event.reason)];
            case "task-finished":
                return finishLines(event.outcome, style, shown);
            case "message":
                return event.text ? [`${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(event.task.name)}: ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(event.text).trimEnd()}`] : [];
            case "notice":
                return [style.paint("faint", (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(event.text))];
            case "problem":
                return [(0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatProblem */ .Vw)(event.problem, style.base, style.paint)];
            default:
                return [];
        }
    };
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
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20271);
/* harmony import */ var _outcomes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51921);




const MOST_ENTRIES = 10;
const TAIL_LINES = 20;
function limited(entries, noun, format) {
    const more = entries.length - MOST_ENTRIES;
    return [...entries.slice(0, MOST_ENTRIES).map(format), ...(more > 0 ? [`and ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(more, `more ${noun}`)}`] : [])];
}
/** The end of the first log that has anything in it. */
function failureTail(outcome, lines = TAIL_LINES) {
    for (const log of outcome.logs) {
        const tail = (0,_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .logTail */ .R)(log, lines);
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
    return (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverity */ .Np)(outcome.markers).filter(({ msg, loc }) => loc !== null || msg !== echo);
}
/** What a failed task has to say: its verdicts, its markers, and the end of its log unless an error points at a source. */
function failureDetails(outcome, base, paint = _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .noPaint */ .Iy) {
    const verdicts = (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .failingVerdicts */ .XT)(outcome);
    const tail = pointsAtSource(outcome) ? "" : failureTail(outcome);
    return [
        // The headline already gives a lone verdict.
        ...(verdicts.length > 1 ? limited(verdicts, "failing test", (verdict) => (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_3__/* .formatVerdict */ .Pu)(verdict)) : []),
        ...limited(tellingMarkers(outcome), "marker", (marker) => (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatMarker */ .gJ)(marker, base, paint)),
        ...(tail ? [(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(tail, paint("faint", "| "))] : []),
    ].join("\n");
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
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24301);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



const LONGEST_LINE = 2000;
/** The size of a regular file. Opening anything else, such as a pipe, could block. */
function logSize(file) {
    const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file);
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
    return (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(from > 0 ? fromLineStart(text) : text)
        .trimEnd()
        .split("\n")
        .slice(-lines)
        .map((line) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(line, LONGEST_LINE))
        .join("\n");
}
/** A log as plain text. One of more than `bytes` is cut in the middle, where a line says how much is missing. */
function logExcerpt(file, bytes) {
    const size = logSize(file);
    if (size <= bytes)
        return (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(readRange(file, 0, size)).trimEnd();
    // The end gets the larger share, since that is where a failure shows.
    const headBytes = Math.floor(bytes / 3);
    const tailBytes = bytes - headBytes;
    const start = readRange(file, 0, headBytes);
    const head = start.slice(0, start.lastIndexOf("\n") + 1) || start;
    const tail = fromLineStart(readRange(file, size - tailBytes, tailBytes));
    const missing = Math.max(size - bytes, size - Buffer.byteLength(head) - Buffer.byteLength(tail));
    const parts = [(0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(head).trimEnd(), `[… ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(missing)} left out …]`, (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(tail).trimEnd()];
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

/***/ 42355:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: { value: repeatCommands },
/* harmony export */   p: { value: repeatCommand }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36673);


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
    ].map(_core_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r);
    return (task) => `dvflow ${subject(task, request).map(_core_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r).concat(flags).join(" ")}`;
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


/***/ })

};
