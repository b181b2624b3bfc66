export const id = 9859;
export const ids = [9859];
export const modules = {

/***/ 52412:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: { value: keepCode },
/* harmony export */   useKeptCode: { value: useKeptCode }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38604);
/* harmony import */ var _core_kept_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21514);
/**
 * V8's compiled form of the bundle's chunks, kept beside the kept graph, which spares `dvflow run` a fifth of its start.
 * It imports little, since what it imports loads before it can help.
 */






/** The usual run directory. Any other is known only once the code has loaded. */
const RUNDIR = "rundir";
/** The number is the format's version. */
const FILE = ".dvflow/code-1";
const HEADING = /^export const id = \d+;\nexport const ids = \[[\d,]+\];\nexport const modules = /;
const IMPORT = /\bimport(?:\.meta|\([^)])/g;
const COMMENT = /^\s*(?:\/\*\*|\* |\/\/)/;
/** Whether it does what only a module can, outside a comment. */
function needsModule(source) {
    const lineUpTo = (index) => source.slice(source.lastIndexOf("\n", index) + 1, index);
    return [...source.matchAll(IMPORT)].some(({ index }) => !COMMENT.test(lineUpTo(index)));
}
let save;
/** From here on chunks load with the code that the last run in this folder compiled. V8's flags must stay as they are. */
function useKeptCode() {
    const kept = (0,_core_kept_file_js__WEBPACK_IMPORTED_MODULE_5__/* .keptFile */ .h)(`${RUNDIR}/${FILE}`, []);
    const compiled = kept.read() ?? new Map();
    const loaded = new Set();
    const fresh = new Map();
    const importChunk = __webpack_require__.e;
    __webpack_require__.e = async (id) => {
        if (loaded.has(id))
            return;
        const filename = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)(`dist/${__webpack_require__.u(id)}`);
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(filename);
        const [digest, source] = [(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", bytes), bytes.toString()];
        const cachedData = compiled.get(digest);
        if (!cachedData && (!HEADING.test(source) || needsModule(source)))
            return importChunk(id);
        const script = new node_vm__WEBPACK_IMPORTED_MODULE_3__.Script(source.replace(HEADING, '"use strict";\n\nvoid 0, '), { filename, cachedData });
        Object.assign(__webpack_require__.m, script.runInThisContext());
        loaded.add(id);
        if (script.cachedDataRejected !== false)
            fresh.set(digest, script);
    };
    save = () => {
        if (fresh.size === 0)
            return;
        for (const [digest, script] of fresh)
            compiled.set(digest, script.createCachedData());
        kept.prepare(compiled)?.();
    };
}
/** For a run that holds the directory's lock, when it has ended: V8 compiles a function at its first call. */
function keepCode(rundir) {
    if (rundir === node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(RUNDIR))
        save?.();
}


/***/ }),

/***/ 85081:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showRun: { value: showRun }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/report/outcomes.ts
var outcomes = __webpack_require__(51921);
// EXTERNAL MODULE: ./src/run/run.ts + 47 modules
var run = __webpack_require__(94053);
// EXTERNAL MODULE: ./src/cli/kept-code.ts
var kept_code = __webpack_require__(52412);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/cli/terminal/closing.ts
var terminal_closing = __webpack_require__(93756);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/cli/terminal/lines.ts
var lines = __webpack_require__(30516);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/report/schedule.ts
var schedule = __webpack_require__(2701);
;// CONCATENATED MODULE: ./src/cli/terminal/progress.ts



function newProgress(jobs, now) {
    const [work, done, failed] = [new Set(), new Set(), new Set()];
    return {
        began: now,
        jobs,
        open: new Map(),
        running: new Map(),
        work,
        done,
        failed,
        measured: { count: 0, seconds: 0 },
    };
}
function advance(progress, event, now) {
    const { open, running, work, done, failed, measured } = progress;
    if (event.type === "tasks-added") {
        for (const task of event.tasks) {
            open.set(task.name, task);
            if (task.role === "work")
                work.add(task.name);
        }
    }
    else if (event.type === "task-started" && event.task.role === "work") {
        const { task, reason } = event;
        open.set(task.name, task);
        done.delete(task.name);
        running.set(task.name, { task, since: now, reason });
    }
    else if (event.type === "task-finished") {
        const { task, state, duration } = event.outcome;
        open.delete(task.name);
        running.delete(task.name);
        if (task.role !== "work")
            return;
        done.add(task.name);
        if ((0,outcomes/* hasFailed */.WN)(event.outcome))
            failed.add(task.name);
        if (state === "ran")
            progress.measured = { count: measured.count + 1, seconds: measured.seconds + duration };
    }
}
/** The longer of the remaining work shared among the jobs, and its longest chain. Undefined when too little is known. */
function secondsLeft({ open, running, measured, jobs }, now) {
    const tasks = [...open.values()];
    const work = tasks.filter(({ role }) => role === "work");
    const unknown = work.filter(({ expected }) => expected === undefined).length;
    // A few quick tasks say nothing of a compile, so a guess needs a fair sample.
    const sampled = measured.count >= 10;
    if (unknown * 2 > work.length && !sampled)
        return undefined;
    const isOverdue = ({ name, expected = Infinity }) => now - (running.get(name)?.since ?? now) > 2 + 1.5 * expected;
    if (running.size > 0 && [...running.values()].every(({ task }) => isOverdue(task)))
        return undefined;
    const guess = measured.count > 0 ? measured.seconds / measured.count : 0;
    const seconds = tasks.map(({ name, role, expected }) => role === "work" ? Math.max(0, (expected ?? guess) - (now - (running.get(name)?.since ?? now))) : 0);
    const sum = (values) => values.reduce((total, value) => total + value, 0);
    const chain = (0,schedule/* longestChain */.q7)(seconds, (0,schedule/* waitsOf */.yI)(tasks)).map((index) => seconds[index] ?? 0);
    return Math.max(sum(seconds) / jobs, sum(chain));
}
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const BAR_WIDTH = 20;
function clock(seconds) {
    return seconds < 59.5 ? `${Math.round(seconds)}s` : (0,display/* formatDuration */.a3)(Math.max(60, seconds));
}
function statusLine({ began, work, done, failed, running }, frame) {
    const { now, left, stopping, columns, paint } = frame;
    const facts = [
        `${done.size}/${work.size} done`,
        failed.size > 0 ? `${failed.size} failed` : "",
        `${running.size} running`,
        clock(now - began),
        stopping ? "stopping" : left !== undefined && left >= 1 ? `about ${clock(left)} left` : "",
    ];
    const text = (0,display/* shorten */.ml)(facts.filter(Boolean).join(" · "), columns);
    if (text.length + BAR_WIDTH >= columns)
        return text;
    const filled = Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done.size) / Math.max(1, work.size)));
    const bar = paint(failed.size > 0 ? "error" : "good", "━".repeat(filled));
    return `${bar}${paint("faint", "─".repeat(BAR_WIDTH - filled))} ${text}`;
}
/** The lines that are redrawn in place: the running tasks, oldest first, then the counts. None is wider than `columns`. */
function progressLines(progress, frame) {
    const { now, columns, rows, paint } = frame;
    const spinner = paint("info", SPINNER.charAt(Math.floor(now * 10) % SPINNER.length));
    const running = [...progress.running.values()];
    const lines = running.slice(0, rows).map(({ task, since, reason }) => {
        const name = (0,display/* oneLine */.TN)(task.name, columns - 11);
        const room = columns - 11 - name.length - 4;
        const why = reason && room > 8 ? paint("faint", `  (${(0,display/* oneLine */.TN)(reason, room)})`) : "";
        return `${spinner} ${clock(now - since).padEnd(8)} ${name}${why}`;
    });
    if (rows > 0 && running.length > rows)
        lines.push(paint("faint", `  and ${running.length - rows} more`));
    return progress.work.size > 0 ? [...lines, statusLine(progress, frame)] : [];
}

;// CONCATENATED MODULE: ./src/cli/terminal/screen.ts




const FRAME_MS = 100;
const MOMENT_MS = 30;
const MOST_ROWS = 10;
/** Lines only. Those of a moment go out in one write, since each write may wake a reader. */
function plainScreen(out, style) {
    const linesOf = (0,lines/* eventLines */.C)(style);
    const held = [];
    const close = () => {
        if (held.length > 0)
            (0,output/* printTaskText */.yN)(held.splice(0).join("\n"), out);
    };
    return {
        listen(event) {
            for (const line of linesOf(event))
                if (held.push(line) === 1)
                    setTimeout(close, MOMENT_MS).unref();
        },
        close,
    };
}
/** Lines, with the progress redrawn below them. A run that ends within one frame never loads what redraws. */
function liveScreen(out, style, settings) {
    const seconds = () => performance.now() / 1000;
    const linesOf = (0,lines/* eventLines */.C)(style);
    const progress = newProgress(settings.jobs ?? external_node_os_default().availableParallelism(), seconds());
    const held = [];
    let redraw;
    let loading;
    let estimate = { at: -Infinity };
    function flush() {
        if (held.length === 0)
            return;
        redraw?.clear();
        (0,output/* printTaskText */.yN)(held.splice(0).join("\n"), out);
    }
    function draw() {
        flush();
        if (progress.running.size === 0 && !loading)
            return;
        loading ??= __webpack_require__.e(/* import() */ 6336).then(__webpack_require__.bind(__webpack_require__, 56336)).then(({ createLogUpdate }) => {
            redraw = createLogUpdate(out, { showCursor: true });
        });
        const now = seconds();
        if (now - estimate.at >= 1)
            estimate = { at: now, left: secondsLeft(progress, now) };
        const columns = Math.max(20, (out.columns || 80) - 1);
        const rows = settings.listRunning ? Math.max(0, Math.min(MOST_ROWS, (out.rows || 24) - 4)) : 0;
        const frame = { now, left: estimate.left, stopping: settings.signal.aborted, columns, rows, paint: style.paint };
        redraw?.(progressLines(progress, frame).join("\n"));
    }
    const timer = setInterval(draw, FRAME_MS).unref();
    return {
        listen(event) {
            advance(progress, event, seconds());
            for (const line of linesOf(event))
                held.push(line);
        },
        close() {
            clearInterval(timer);
            flush();
            redraw?.clear();
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/session.ts









/** Flags that the flow was to explain, had it loaded. They may as well be mistakes, and so must be named. */
function unexplainedFlags({ source }, summary) {
    if (source.kind !== "flow" || summary.root !== "" || summary.status !== 1)
        return [];
    return source.words
        .filter((word) => /^--?[A-Za-z]/.test(word))
        .map((flag) => ({
        severity: "error",
        message: `'${flag}' is not an option of run, and the flow that might declare it did not load`,
    }));
}
function openScreen(out, options, { verbose, ui }, signal) {
    const { dryRun, jobs } = options;
    const live = out.isTTY === true && process.env.TERM !== "dumb" && ui !== "log" && !dryRun;
    const style = { base: process.cwd(), paint: (0,output/* paintFor */.ev)(out), verbose, dryRun, live };
    const listRunning = ui !== "progressbar";
    return { out, style, ...(live ? liveScreen(out, style, { jobs, listRunning, signal }) : plainScreen(out, style)) };
}
/** False, after saying why, when a file that was asked for could not be written. */
async function writeFiles(summary, options, { report, summaryFile }) {
    if (!report && !summaryFile)
        return true;
    try {
        const { writeRunFiles } = await __webpack_require__.e(/* import() */ 8333).then(__webpack_require__.bind(__webpack_require__, 78333));
        writeRunFiles(summary, options, { report, summaryFile });
        return true;
    }
    catch (error) {
        (0,output/* printProblems */.Mr)((0,problem/* problemsOf */.GW)(error));
        return false;
    }
}
/** Runs once and shows it. A run that waits for the directory gets it only when the logs have been read. */
async function showRun(options, presentation, signal) {
    const releases = [];
    try {
        const shown = await runAndShow(options, presentation, { signal, keepLock: (release) => releases.push(release) });
        if (releases.length > 0 && !signal.aborted)
            (0,kept_code/* keepCode */.N)(shown.summary.rundir);
        return shown;
    }
    finally {
        for (const release of releases)
            release();
    }
}
async function runAndShow(options, presentation, hooks) {
    const { signal } = hooks;
    let screen = openScreen(process.stdout, options, presentation, signal);
    const listen = (event) => {
        if (event.type !== "listing")
            return screen.listen(event);
        // A listing is meant for a pipe, so all else makes way.
        screen.close();
        screen = openScreen(process.stderr, options, presentation, signal);
        (0,output/* print */.yy)(event.text.trimEnd());
    };
    const summary = await (0,run/* run */.e)({ ...options, keepGraph: true }, { ...hooks, listen });
    const { out, style, close } = screen;
    close();
    const flags = unexplainedFlags(options, summary);
    (0,output/* printProblems */.Mr)(flags);
    const closing = [
        ...(0,terminal_closing/* failureLines */.w)(summary, options, style),
        ...(presentation.summary ? (0,terminal_closing/* verdictLines */.r)(summary, style) : []),
    ];
    if (closing.length > 0)
        (0,output/* printTaskText */.yN)(closing.join("\n"), out);
    const written = await writeFiles(summary, options, presentation);
    if (written && presentation.report) {
        (0,output/* print */.yy)(`Report: ${(0,diagnostics/* displayPath */.Gt)(external_node_path_default().join(presentation.report, "index.html"), style.base)}`, out);
    }
    const misused = flags.length > 0 || (0,outcomes/* isMisuse */.xR)(summary);
    const forgiven = presentation.failOnError === false && !summary.cancelled;
    return { summary, status: misused ? 2 : (forgiven ? 0 : summary.status) || Number(!written) };
}


/***/ }),

/***/ 86153:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: { value: asTexts },
/* harmony export */   LC: { value: equal },
/* harmony export */   Mf: { value: wellFormedJson },
/* harmony export */   ZZ: { value: field },
/* harmony export */   _o: { value: parseJsonWithSeeds },
/* harmony export */   e1: { value: asText },
/* harmony export */   jh: { value: isMap },
/* harmony export */   qF: { value: parseJson },
/* harmony export */   to: { value: mapStrings },
/* harmony export */   x: { value: setField }
/* harmony export */ });
function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** A map's own entry. Keys come from users, so `constructor` must not find the prototype's. */
function field(map, key) {
    return Object.hasOwn(map, key) ? map[key] : undefined;
}
/** Sets a map's own entry, even one named `__proto__`. */
function setField(map, key, value) {
    if (key !== "__proto__")
        map[key] = value;
    else
        Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}
/** Deep equality with no conversion; the order of a map's keys does not count. */
function equal(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((x, i) => equal(x, b[i]));
    if (!isMap(a) || !isMap(b))
        return false;
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], field(b, key)));
}
/** The value that the text spells, or undefined when it is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const WIDE_SEED_OR_STRING = /("\w*seed\w*"\s*:\s*)(-?[1-9]\d{15,})(?![\w.])|"[^"\\]*(?:\\.[^"\\]*)*"/gi;
/** The same for what users write. A seed past 2^53 becomes text, since a rounded one would not repeat its run. */
function parseJsonWithSeeds(text) {
    const keep = (found, key, digits) => key === undefined || Number.isSafeInteger(Number(digits)) ? found : `${key}"${digits}"`;
    return parseJson(/\d{16}/.test(text) ? text.replace(WIDE_SEED_OR_STRING, keep) : text);
}
/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
function wellFormedJson(value, indent) {
    const json = JSON.stringify(value, null, indent);
    if (!json.includes("\\ud"))
        return json;
    return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found.length > 2 ? "\ufffd" : found));
}
/** A string as itself and anything else as compact JSON; nothing is the empty string. */
function asText(value) {
    if (value === undefined || value === null)
        return "";
    return typeof value === "string" ? value : JSON.stringify(value);
}
/** A list parameter's entries as text. A `list` may hold one plain string, which counts as one entry. */
function asTexts(value) {
    if (value === undefined || value === null || value === "")
        return [];
    return Array.isArray(value) ? value.map(asText) : [asText(value)];
}
/** A copy with every string value rewritten. */
function mapStrings(value, rewrite) {
    if (typeof value === "string")
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((entry) => mapStrings(entry, rewrite));
    if (!isMap(value))
        return value;
    const copy = { ...value };
    for (const key in copy)
        copy[key] = mapStrings(copy[key], rewrite);
    return copy;
}


/***/ }),

/***/ 77459:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: { value: groupBy },
/* harmony export */   BC: { value: append },
/* harmony export */   uQ: { value: extended }
/* harmony export */ });
/**
 * `{ ...base, ...more }`, for what is done once for each task. Node 20 gives every literal that starts with a spread and
 * then gains keys a hidden class of its own, which takes six times as long and slows all code that reads it.
 */
function extended(base, more) {
    return { __proto__: Object.prototype, ...base, ...more };
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(all, keyOf) {
    const groups = new Map();
    let position = 0;
    for (const one of all) {
        const key = keyOf(one, position++);
        append(groups, key, one);
    }
    return groups;
}
/** Adds to the list that a map holds for the key, or starts one. */
function append(lists, key, one) {
    if (!lists.get(key)?.push(one))
        lists.set(key, [one]);
}


/***/ })

};
