export const id = 8333;
export const ids = [8333];
export const modules = {

/***/ 78333:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeRunFiles: { value: writeRunFiles }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76574);
/* harmony import */ var _report_overview_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24707);
/* harmony import */ var _report_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5277);
/* harmony import */ var _terminal_closing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93756);







function summaryText(summary, options) {
    const style = { base: process.cwd(), paint: _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .noPaint */ .Iy, verbose: true, dryRun: options.dryRun, live: false };
    const problems = summary.problems.map((problem) => (0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .formatProblem */ .Vw)(problem, style.base));
    return `${[...problems, ...(0,_terminal_closing_js__WEBPACK_IMPORTED_MODULE_6__/* .failureLines */ .w)(summary, options, style), ...(0,_terminal_closing_js__WEBPACK_IMPORTED_MODULE_6__/* .verdictLines */ .r)(summary, style)].join("\n").trim()}\n`;
}
/** Writes what `--report` and `--summary-file` ask for. Throws a UserError. */
function writeRunFiles(summary, options, { report, summaryFile }) {
    if (report)
        (0,_report_write_js__WEBPACK_IMPORTED_MODULE_5__/* .writeReport */ .u5)(summary, report, options);
    if (!summaryFile)
        return;
    const text = /\.md$/i.test(summaryFile) ? (0,_report_overview_js__WEBPACK_IMPORTED_MODULE_4__/* .overviewMarkdown */ .l)(summary, options) : summaryText(summary, options);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(summaryFile), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(summaryFile, text);
    }
    catch (error) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)(`cannot write the summary in ${summaryFile}: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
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

/***/ 54285:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: { value: codeBlock },
/* harmony export */   FV: { value: escapeMarkdown },
/* harmony export */   tp: { value: table }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);

/** Plain words and names, in which nothing below would change. */
const HARMLESS = /^(?!.*www)[a-z][a-z\d .,-]*$/i;
/** Any text as one line of Markdown that renders as that text, in a paragraph, a heading or a table's cell. */
function escapeMarkdown(text, limit) {
    const line = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text, limit);
    if (HARMLESS.test(line))
        return line;
    return (line
        .replace(/[\\`*[\]|~$#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&")
        .replaceAll("&", "&amp;")
        .replaceAll("<", "&lt;")
        .replaceAll(">", "&gt;")
        // At the start of a line these would begin a list or underline a heading.
        .replace(/^(\d*)([-+=]|(?<=\d)[.)](?= |$))/, "$1\\$2")
        // GitHub makes links of bare addresses.
        .replace(/:(?=\/\/)|(?<=\bwww)\./gi, "\\$&"));
}
function longerFence(text, least) {
    let longest = least - 1;
    for (const [run] of text.matchAll(/`+/g))
        longest = Math.max(longest, run.length);
    return "`".repeat(longest + 1);
}
/** Any text as a block of code that it cannot close. */
function codeBlock(text, language = "text") {
    const body = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(text);
    const fence = longerFence(body, 3);
    return `${fence}${language}\n${body}\n${fence}`;
}
/** A table from cells that are already Markdown. */
function table(header, rows) {
    return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}


/***/ }),

/***/ 24707:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: { value: overviewMarkdown }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3304);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _outcomes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51921);
/* harmony import */ var _repeat_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42355);






// Workflows append this file to the job's summary, which holds 1 MiB at most.
const DETAILED_FAILURES = 20;
const LONGEST_DETAILS = 4000;
const LISTED = 100;
const LONGEST_ENTRY = 300;
function list(entries, format) {
    const lines = entries.slice(0, LISTED).map((entry) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeMarkdown */ .FV)(format(entry), LONGEST_ENTRY)}`);
    if (entries.length > LISTED)
        lines.push(`- and ${entries.length - LISTED} more`);
    return lines.length > 0 ? [lines.join("\n")] : [];
}
function section(title, blocks) {
    return blocks.length > 0 ? [`## ${title}`, ...blocks] : [];
}
function failureBlocks(outcome, base, request) {
    const details = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .failureDetails */ .JK)(outcome, base), LONGEST_DETAILS);
    return [
        `### ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeMarkdown */ .FV)(outcome.task.name)}`,
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeMarkdown */ .FV)((0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .failureHeadline */ .Ni)(outcome)),
        ...(details ? [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(details)] : []),
        ...(request ? ["To repeat it:", (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)((0,_repeat_js__WEBPACK_IMPORTED_MODULE_5__/* .repeatCommand */ .p)(outcome.task, request, base), "sh")] : []),
    ];
}
function markerSection(title, severity, { tasks, checkout }) {
    const found = tasks
        .filter(({ markers }) => markers.length > 0)
        .flatMap(({ task, markers }) => markers.filter((marker) => marker.severity === severity).map((marker) => ({ task, marker })));
    const entries = list(found, ({ task, marker }) => [task.name, marker.loc && (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPlace */ .dE)(marker.loc, checkout), (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .markerText */ .U7)(marker)].filter(Boolean).join(": "));
    return section(`${title} (${found.length})`, entries);
}
/** `report.md`: the result, the counts, the failures, and the markers by severity. */
function overviewMarkdown(summary, request) {
    const { root, tasks, problems, checkout } = summary;
    const failures = (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .failuresOf */ .dJ)(tasks);
    const saved = (0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .timeSaved */ .jU)(tasks);
    const problemText = problems.map((problem) => (0,_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatProblem */ .Vw)(problem, checkout)).join("\n");
    const blocks = [
        `# ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeMarkdown */ .FV)(root || "dvflow")}: ${(0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .resultWord */ .kV)(summary)}`,
        `${(0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .formatTotals */ .zD)(summary)}.${saved >= 1 ? ` Reuse saved ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(saved)}.` : ""}`,
        ...section("Failed tasks", [
            ...failures.slice(0, DETAILED_FAILURES).flatMap((outcome) => failureBlocks(outcome, checkout, request)),
            ...list(failures.slice(DETAILED_FAILURES), (outcome) => `${outcome.task.name}: ${(0,_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .failureHeadline */ .Ni)(outcome)}`),
        ]),
        ...section("Problems", problemText ? [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)((0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(problemText, 10 * LONGEST_DETAILS))] : []),
        ...section("Flaky tasks", list(tasks.filter(_outcomes_js__WEBPACK_IMPORTED_MODULE_4__/* .isFlaky */ .s8), ({ task, attempts }) => `${task.name} passed on attempt ${attempts}`)),
        ...markerSection("Errors", "error", summary),
        ...markerSection("Warnings", "warning", summary),
        ...markerSection("Notes", "info", summary),
    ];
    return `${blocks.join("\n\n")}\n`;
}


/***/ }),

/***/ 5277:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JL: () => (/* binding */ REPORT_FILES),
  S9: { value: draftReport },
  u5: { value: writeReport }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/json.ts
var core_json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/report/outcomes.ts
var outcomes = __webpack_require__(51921);
;// CONCATENATED MODULE: ./src/report/bundle.ts



const seconds = (value) => Math.round(value * 1000) / 1000;
function markerJson({ severity, msg, loc, code }) {
    return { msg, severity, loc, code };
}
function taskJson(outcome, copies) {
    const logs = copies.map(({ name }) => name);
    const { task, state, status, reason, attempts, verdicts, uncached } = outcome;
    return {
        name: task.name,
        status: status || Number((0,outcomes/* hasFailed */.WN)(outcome)),
        changed: outcome.changed,
        cache_hit: state === "restored",
        rundir: task.rundir,
        log: logs[0] ?? null,
        markers: outcome.markers.map(markerJson),
        state: (0,outcomes/* stateOf */.L4)(outcome),
        reason,
        duration: seconds(outcome.duration),
        attempts,
        start: seconds(outcome.start),
        saved: seconds(outcome.saved),
        role: task.role,
        needs: task.needs,
        parent: task.parent ?? null,
        cell: task.cell ?? null,
        logs,
        verdicts,
        uncached: uncached ?? null,
    };
}
/** `report.json`: dv-flow-mgr's fields, then ours. */
function reportJson(summary, logs) {
    const started = summary.tasks.filter(({ state }) => state !== "skipped");
    const failed = started.filter((outcome) => outcome.status !== 0 || (0,outcomes/* hasFailed */.WN)(outcome)).length;
    const markers = { info: 0, warning: 0, error: 0 };
    for (const outcome of started)
        for (const { severity } of outcome.markers)
            markers[severity] += 1;
    const report = {
        schema: "dvflow-report/1",
        root: summary.root,
        // A reader who checks this field alone must not take a flow that never loaded for a pass.
        status: failed || Number(summary.status !== 0),
        generated_unix: Math.floor(Date.now() / 1000),
        counts: { tasks_total: started.length, tasks_failed: failed, markers },
        result: (0,outcomes/* resultOf */.Bg)(summary),
        pending: started.filter(({ state }) => state === "pending").length,
        exit_status: summary.status,
        duration: seconds(summary.duration),
        targets: summary.targets,
        problems: summary.problems.map((problem) => markerJson((0,diagnostics/* problemAsMarker */.Yi)(problem))),
        tasks: started.map((outcome) => taskJson(outcome, logs.get(outcome.task.name) ?? [])),
        skipped: summary.tasks
            .filter(({ state }) => state === "skipped")
            .map(({ task, state, reason }) => ({ name: task.name, state, reason })),
    };
    return `${(0,core_json/* wellFormedJson */.Mf)(report, 2)}\n`;
}
function markersJsonl(summary) {
    return summary.tasks
        .filter(({ markers }) => markers.length > 0)
        .flatMap(({ task, markers }) => markers.map((m) => `${(0,core_json/* wellFormedJson */.Mf)({ task: task.name, ...markerJson(m) })}\n`))
        .join("");
}

// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/report/folder.ts





/** Lists the logs that a report put in its folder, which may also hold the user's own files. */
const MANIFEST = ".dvflow-report.json";
const LOG_NAME = /^logs\/[\w.-]+\.log$/;
const SMALL_LOG = 256_000;
const LONGEST_STEM = 180;
function readJson(file) {
    const json = (0,problem/* quietly */.gd)(() => (0,core_json/* parseJson */.qF)(external_node_fs_default().readFileSync(file, "utf8")));
    return (0,core_json/* isMap */.jh)(json) ? json : {};
}
/** The logs of the last report. `report.json` names those of dv-flow-mgr, and those of a downloaded artifact. */
function earlierLogs(dir) {
    const { tasks } = readJson(external_node_path_default().join(dir, "report.json"));
    const listed = (Array.isArray(tasks) ? tasks : []).filter(core_json/* isMap */.jh).flatMap((t) => (0,core_json/* asTexts */.DW)(t.logs ?? t.log));
    return [...(0,core_json/* asTexts */.DW)(readJson(external_node_path_default().join(dir, MANIFEST)).logs), ...listed].filter((name) => LOG_NAME.test(name));
}
/** In a folder that has never held a report, a file of one of its names is the user's own, and is moved aside. */
function moveAside(dir, files) {
    const isThere = (name) => external_node_fs_default().lstatSync(external_node_path_default().join(dir, name), { throwIfNoEntry: false }) !== undefined;
    if (isThere(MANIFEST) || (0,core_json/* asText */.e1)(readJson(external_node_path_default().join(dir, "report.json")).schema).startsWith("dvflow-report/"))
        return;
    for (const name of files.filter(isThere)) {
        let aside = `${name}.orig`;
        while (isThere(aside))
            aside += ".orig";
        external_node_fs_default().renameSync(external_node_path_default().join(dir, name), external_node_path_default().join(dir, aside));
    }
}
/** Makes the folder, and removes from it what an earlier report wrote and nothing else. */
function clearFolder(dir, files) {
    external_node_fs_default().mkdirSync(external_node_path_default().join(dir, "logs"), { recursive: true });
    moveAside(dir, files);
    for (const name of new Set([...earlierLogs(dir), ...files, MANIFEST]))
        external_node_fs_default().rmSync(external_node_path_default().join(dir, name), { force: true });
}
/** Gives out names that differ even where letter case does not count. */
function logNamer(dir) {
    const taken = new Set(external_node_fs_default().readdirSync(external_node_path_default().join(dir, "logs")).map((name) => name.toLowerCase()));
    const lastSuffix = new Map();
    return (wanted) => {
        // Artifact uploads leave out names that start with a dot.
        const stem = wanted.replace(/[^\w.-]|^\./gu, "_").slice(0, LONGEST_STEM);
        let suffix = lastSuffix.get(stem) ?? 1;
        let name = `${stem}.log`;
        while (taken.size === taken.add(name.toLowerCase()).size)
            name = `${stem}-${++suffix}.log`;
        lastSuffix.set(stem, suffix);
        return `logs/${name}`;
    };
}
/**
 * Copies every log into `logs/`. One that has gone, or for which there is no room, is left out. The empty ones are only
 * listed, until `addEmpty` is called.
 */
function copyLogs(tasks, dir, isEmpty) {
    const nameFor = logNamer(dir);
    const copies = tasks.flatMap(({ task, logs }) => logs.map((file, index) => {
        const name = nameFor(index === 0 ? task.name : `${task.name}.${external_node_path_default().basename(file, ".log")}`);
        return { task: task.name, file, name };
    }));
    // Written first, so that the next report can clear up after one that was cut short.
    external_node_fs_default().writeFileSync(external_node_path_default().join(dir, MANIFEST), JSON.stringify({ version: 1, logs: copies.map(({ name }) => name) }));
    const logs = new Map();
    const empty = [];
    for (const { task, file, name } of copies) {
        const size = isEmpty?.(file) ? 0 : copyLog(file, `${dir}/${name}`);
        if (size === undefined)
            continue;
        if (size === 0)
            empty.push(`${dir}/${name}`);
        const copy = { task, name, size };
        (0,objects/* append */.BC)(logs, task, copy);
    }
    return { logs, addEmpty: () => makeEmpty(empty.splice(0)) };
}
/** Gives the log's size, or undefined when it cannot be copied. */
function copyLog(from, to) {
    try {
        const stats = external_node_fs_default().statSync(from);
        if (!stats.isFile())
            return undefined;
        if (stats.size === 0)
            return 0;
        if (stats.size >= SMALL_LOG) {
            external_node_fs_default().copyFileSync(from, to, (external_node_fs_default()).constants.COPYFILE_FICLONE);
            return external_node_fs_default().statSync(to).size;
        }
        // `copyFile` truncates its target, after which ext4 writes it out at once: slow for thousands of small logs.
        const bytes = external_node_fs_default().readFileSync(from);
        external_node_fs_default().writeFileSync(to, bytes, { flag: "wx" });
        return bytes.length;
    }
    catch {
        return undefined;
    }
}
function succeeds(work) {
    try {
        work();
        return true;
    }
    catch {
        return false;
    }
}
/** They are links to one file where they can be, since a new name costs a third of what a new file does. */
function makeEmpty(files) {
    let made = "";
    for (const file of files) {
        if (made && succeeds(() => external_node_fs_default().linkSync(made, file)))
            continue;
        if (succeeds(() => external_node_fs_default().writeFileSync(file, "", { flag: "wx" })))
            made = file;
    }
}

// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/verdict.ts
var core_verdict = __webpack_require__(79478);
// EXTERNAL MODULE: ./src/core/xml.ts
var xml = __webpack_require__(11498);
// EXTERNAL MODULE: ./src/report/failure.ts
var report_failure = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/report/repeat.ts
var report_repeat = __webpack_require__(42355);
// EXTERNAL MODULE: ./src/report/verdicts.ts
var verdicts = __webpack_require__(89910);
;// CONCATENATED MODULE: ./src/report/junit.ts









const LONGEST_DETAILS = 16_000;
function caseXml({ attributes, time, properties, trouble }) {
    let listed = "";
    for (const name in properties) {
        if (properties[name] !== undefined)
            listed += (0,xml/* element */.ND)("property", { name, value: properties[name] });
    }
    let content = listed && (0,xml/* element */.ND)("properties", {}, listed);
    if (trouble)
        content += (0,xml/* element */.ND)(trouble.tag, { message: trouble.message }, (0,display/* escapeMarkup */.My)(trouble.text ?? ""));
    return (0,xml/* element */.ND)("testcase", (0,objects/* extended */.uQ)(attributes, { time: time.toFixed(3) }), content);
}
const skipped = (message) => ({ tag: "skipped", message });
/** One case for each verdict, and one for the task itself unless its verdicts say all there is. */
function casesOf(outcome, failed, { root, checkout }, request) {
    const { task, state, verdicts, duration } = outcome;
    if (task.role !== "work" && verdicts.length === 0 && !failed)
        return [];
    const place = { file: (0,diagnostics/* displayPath */.Gt)(task.location.file, checkout), line: task.location.line };
    const properties = { state, attempts: (0,outcomes/* isFlaky */.s8)(outcome) ? outcome.attempts : undefined };
    const details = failed ? (0,display/* shorten */.ml)((0,report_failure/* failureDetails */.JK)(outcome, checkout), LONGEST_DETAILS) : "";
    const repeat = failed && request ? `repeat: ${(0,report_repeat/* repeatCommand */.p)(task, request, checkout)}` : "";
    const failure = (message) => ({
        tag: "failure",
        message,
        text: [message, details, repeat].filter(Boolean).join("\n"),
    });
    const ofVerdict = (verdict) => ({
        attributes: { classname: task.name, name: verdict.name, ...place },
        time: duration / verdicts.length,
        properties: { ...properties, seed: verdict.seed },
        trouble: (0,core_verdict/* isSkipped */.JR)(verdict)
            ? skipped(verdict.message ?? "")
            : verdict.passed
                ? undefined
                : failure((0,outcomes/* formatVerdict */.Pu)(verdict)),
    });
    const own = { attributes: { classname: root, name: task.name, ...place }, time: duration, properties };
    if (failed && (0,outcomes/* failingVerdicts */.XT)(outcome).length === 0) {
        return [{ ...own, trouble: failure((0,outcomes/* failureHeadline */.Ni)(outcome)) }, ...verdicts.map(ofVerdict)];
    }
    if (verdicts.length > 0)
        return verdicts.map(ofVerdict);
    const unfinished = state === "skipped" || state === "cancelled" || state === "pending";
    return [unfinished ? { ...own, trouble: skipped((0,outcomes/* whyUnfinished */.If)(outcome)) } : own];
}
/** A run that did not pass must not read as green, also where no task failed. */
function runCase(summary, anyFailure) {
    const errors = summary.problems.filter(({ severity }) => severity === "error");
    if (errors.length === 0 && !summary.cancelled && (anyFailure || summary.status === 0))
        return [];
    const message = errors[0]?.message ?? `the run ${(0,outcomes/* resultOf */.Bg)(summary) === "failed" ? "failed" : "was cancelled"}`;
    const text = errors.map((problem) => (0,diagnostics/* formatProblem */.Vw)(problem, summary.checkout)).join("\n");
    const attributes = { classname: summary.root || "dvflow", name: "dvflow run" };
    return [{ attributes, time: 0, properties: {}, trouble: { tag: "error", message, text } }];
}
/** The own verdicts of each task that has any. A check's pass for a simulation counts as that one's, so that it is one case. */
function verdictsByTask(tasks) {
    const verdictsOf = (0,verdicts/* ownVerdicts */.L)(tasks);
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
    const failures = new Set((0,outcomes/* failuresOf */.dJ)(summary.tasks));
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
    const suite = (0,xml/* element */.ND)("testsuite", { name: summary.root || "dvflow", ...totals, skipped: count("skipped"), time, timestamp }, (0,xml/* nested */.cY)(cases.map(caseXml), 1));
    return (0,xml/* xmlDocument */.RX)((0,xml/* element */.ND)("testsuites", { name: "dvflow", ...totals, time }, (0,xml/* nested */.cY)([suite], 0)));
}

// EXTERNAL MODULE: ./src/report/overview.ts
var overview = __webpack_require__(24707);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/report/logs.ts
var report_logs = __webpack_require__(20271);
// EXTERNAL MODULE: ./src/report/schedule.ts
var schedule = __webpack_require__(2701);
;// CONCATENATED MODULE: ./src/report/page/shares.ts
/** Divides a total so that small claims are met in full and the large ones get equal parts, of `most` at most. */
function fairShares(claims, total, most) {
    const shares = claims.map((claim) => Math.min(claim, most));
    if (shares.reduce((sum, share) => sum + share, 0) <= total)
        return shares;
    let left = total;
    const smallestFirst = [...claims.entries()].sort(([, a], [, b]) => a - b);
    for (const [position, [index, claim]] of smallestFirst.entries()) {
        const share = Math.min(claim, most, Math.floor(left / (claims.length - position)));
        shares[index] = share;
        left -= share;
    }
    return shares;
}

;// CONCATENATED MODULE: ./src/report/page/gather.ts











// These keep the page small enough to open at once, whatever the run. Failures have as much room as all other tasks.
const LOG_BYTES = { total: 6_000_000, failed: 1_000_000, other: 250_000 };
const MARKERS = { total: 20_000, most: 1000, withSource: 10 };
const MOST_TAILS = 200;
const rounded = (seconds) => Math.round(seconds * 1000) / 1000;
function pageMarker(marker, base, withSource, length) {
    const { severity, loc } = marker;
    const excerpt = loc && withSource ? (0,diagnostics/* sourceExcerpt */.By)(loc, length) : "";
    return { severity, text: (0,diagnostics/* markerText */.U7)(marker), place: loc ? (0,diagnostics/* formatPlace */.dE)(loc, base) : "", excerpt };
}
/** The logs of some tasks, by task, within one budget. */
function pageLogs(tasks, dir, copies, most) {
    const logs = tasks.flatMap(({ task }) => copies.get(task.name) ?? []);
    const shares = fairShares(logs.map(({ size }) => size), LOG_BYTES.total, most);
    const byTask = new Map();
    logs.forEach(({ task, name: file, size }, index) => {
        const share = shares[index] ?? 0;
        const text = size > 0 ? (0,report_logs/* logExcerpt */.s)(external_node_path_default().join(dir, file), share) : "";
        const log = { file, size: (0,display/* formatBytes */.z3)(size), text, whole: size <= share };
        (0,objects/* append */.BC)(byTask, task, log);
    });
    return byTask;
}
function pageData(summary, dir, copies, request) {
    const { checkout: base, root, started, duration, targets } = summary;
    const waitsAmong = (outcomes) => (0,schedule/* waitsOf */.yI)(outcomes.map(({ task }) => task));
    const tasks = (0,schedule/* dependencyOrder */.g1)(waitsAmong(summary.tasks)).map((index) => summary.tasks[index]);
    const [waits, lanes] = [waitsAmong(tasks), (0,schedule/* lanesOf */.TJ)(tasks)];
    const failures = new Map((0,outcomes/* failuresOf */.dJ)(summary.tasks).map((outcome, rank) => [outcome, rank]));
    const rankAt = (index) => failures.get(tasks[index]) ?? 0;
    const others = tasks.filter((outcome) => !failures.has(outcome));
    const failureLogs = pageLogs([...failures.keys()], dir, copies, LOG_BYTES.failed);
    const otherLogs = pageLogs(others, dir, copies, LOG_BYTES.other);
    const markerShares = fairShares(tasks.map(({ markers }) => markers.length), MARKERS.total, MARKERS.most);
    const repeat = request && (0,report_repeat/* repeatCommands */.A)(request, base);
    function pageTask(outcome, index) {
        const { task, attempts, verdicts, uncached } = outcome;
        const markers = (0,report_failure/* tellingMarkers */.R_)(outcome);
        const listed = markers.slice(0, Math.max(1, markerShares[index] ?? 0));
        const rank = failures.get(outcome);
        return {
            name: (0,display/* oneLine */.TN)(task.name),
            desc: (0,display/* oneLine */.TN)(task.desc),
            cell: (0,display/* oneLine */.TN)(task.cell ?? ""),
            role: task.role,
            state: (0,outcomes/* stateOf */.L4)(outcome),
            reason: (0,display/* oneLine */.TN)(outcome.reason),
            start: rounded(outcome.start),
            duration: rounded(outcome.duration),
            saved: rounded(outcome.saved),
            attempts,
            lane: lanes[index] ?? -1,
            waits: waits[index] ?? [],
            place: (0,diagnostics/* formatPlace */.dE)((0,diagnostics/* placeOf */.$t)(task.location), base),
            markers: listed.map((marker, position) => pageMarker(marker, base, position < MARKERS.withSource)),
            moreMarkers: markers.length - listed.length,
            verdicts,
            logs: failureLogs.get(task.name) ?? otherLogs.get(task.name) ?? [],
            repeat: repeat?.(task),
            uncached,
            headline: rank === undefined ? undefined : (0,outcomes/* failureHeadline */.Ni)(outcome),
            tail: rank === undefined || rank >= MOST_TAILS || (0,report_failure/* pointsAtSource */.Sz)(outcome) ? undefined : (0,report_failure/* failureTail */.PE)(outcome, 12),
        };
    }
    return {
        root: root || external_node_path_default().basename(base),
        result: (0,outcomes/* resultWord */.kV)(summary),
        totals: (0,outcomes/* formatTotals */.zD)(summary),
        tally: (0,outcomes/* tally */.N4)(tasks),
        started,
        duration,
        saved: (0,outcomes/* timeSaved */.jU)(tasks),
        targets,
        version: (0,install/* version */.rE)(),
        problems: summary.problems.map((p) => pageMarker((0,diagnostics/* problemAsMarker */.Yi)(p), base, true, p.location?.length)),
        tasks: tasks.map(pageTask),
        failures: [...tasks.keys()]
            .filter((index) => failures.has(tasks[index]))
            .sort((a, b) => rankAt(a) - rankAt(b)),
        criticalPath: (0,schedule/* criticalPath */.vC)(tasks, waits),
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/report/page/html.ts




const STYLES = ["base.css", "findings.css", "details.css", "charts.css"];
const IMPORT = /^import [^;]* from "\.\/([\w-]+\.js)";\n/gm;
/** The modules of `page/` as one, each after those that it imports. They must not share a top-level name. */
function joinedModules(name, seen = new Set()) {
    if (seen.has(name))
        return "";
    seen.add(name);
    const text = asset(name);
    const imported = [...text.matchAll(IMPORT)].map(([, other = ""]) => joinedModules(other, seen));
    return imported.join("") + text.replace(IMPORT, "");
}
function asset(name) {
    // A browser reads line ends as `\n` before it checks a digest, whatever a checkout made of them.
    return external_node_fs_default().readFileSync((0,install/* installed */.$f)(`page/${name}`), "utf8").replaceAll("\r\n", "\n");
}
function digest(text) {
    return `'sha256-${(0,external_node_crypto_.createHash)("sha256").update(text).digest("base64")}'`;
}
/** One file that needs no other. Its policy lets it load nothing, and run no script but its own. */
function pageHtml(data) {
    const [script, style] = [joinedModules("main.js"), STYLES.map(asset).join("")];
    const title = (0,display/* escapeMarkup */.My)(`${data.root}: ${data.result}`);
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${digest(script)}; style-src ${digest(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · dvflow</title>
<style>${style}</style>
</head>
<body>
<noscript><main><h1>${title}</h1><p>${(0,display/* escapeMarkup */.My)(data.totals)}. This page needs JavaScript; report.md, beside it, does not.</p></main></noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

;// CONCATENATED MODULE: ./src/report/trace.ts


const microseconds = (seconds) => Math.round(seconds * 1e6);
/** The run in Chrome's trace event format, which Perfetto opens. */
function traceJson({ root, tasks }) {
    const lanes = (0,schedule/* lanesOf */.TJ)(tasks);
    const critical = new Set((0,schedule/* criticalPath */.vC)(tasks));
    const spans = [...lanes.keys()]
        .filter((index) => lanes[index] !== -1)
        .map((index) => {
        const outcome = tasks[index];
        const { task, start, duration, status, reason, attempts } = outcome;
        const [tid, ts, state] = [(lanes[index] ?? -1) + 1, microseconds(start), (0,outcomes/* stateOf */.L4)(outcome)];
        const args = { state, status, reason, attempts, critical: critical.has(index) };
        const dur = microseconds(start + duration) - ts;
        return { name: task.name, cat: state, ph: "X", pid: 1, tid, ts, dur, args };
    });
    const label = (name, tid, text) => ({ name, ph: "M", pid: 1, tid, args: { name: text } });
    const traceEvents = [
        label("process_name", 0, `dvflow ${root}`.trim()),
        ...[...new Set(spans.map(({ tid }) => tid))].map((tid) => label("thread_name", tid, `lane ${tid}`)),
        ...spans,
    ];
    return `${JSON.stringify({ traceEvents, displayTimeUnit: "ms", otherData: { schema: "dvflow-trace/1" } })}\n`;
}

;// CONCATENATED MODULE: ./src/report/write.ts










const FILES = {
    "report.json": ({ summary, logs }) => reportJson(summary, logs),
    "markers.jsonl": ({ summary }) => markersJsonl(summary),
    "report.md": ({ summary, request }) => (0,overview/* overviewMarkdown */.l)(summary, request),
    "junit.xml": ({ summary, request }) => junitXml(summary, request),
    "trace.json": ({ summary }) => traceJson(summary),
    "index.html": ({ summary, dir, logs, request }) => pageHtml(pageData(summary, dir, logs, request)),
};
/** The files of a report, but for its logs. */
const REPORT_FILES = Object.keys(FILES);
function writingIn(dir, write) {
    try {
        return write();
    }
    catch (error) {
        throw (0,problem/* userError */.IF)(`cannot write the report in ${dir}: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}
/**
 * Begins the report in `dir`, in place of an earlier one. Given the run's options as `request`, it shows the command
 * that repeats each failure. `isEmpty` knows of logs that are not on disk yet. Throws a UserError when the folder cannot
 * be written.
 */
function draftReport(summary, dir, request, isEmpty) {
    const write = (name, text) => external_node_fs_default().writeFileSync(external_node_path_default().join(dir, name), text);
    const { logs, addEmpty } = writingIn(dir, () => {
        clearFolder(dir, REPORT_FILES);
        const copies = copyLogs(summary.tasks, dir, isEmpty);
        for (const name of REPORT_FILES)
            write(name, "");
        return copies;
    });
    const unwritten = new Map(Object.entries(FILES));
    function fill() {
        for (const [name, render] of unwritten) {
            write(name, render({ summary, dir, logs, request }));
            unwritten.delete(name);
        }
    }
    return { fill: () => writingIn(dir, fill), addEmptyLogs: addEmpty };
}
/** The same, to its end. */
function writeReport(summary, dir, request) {
    const draft = draftReport(summary, dir, request);
    draft.addEmptyLogs();
    draft.fill();
}


/***/ })

};
