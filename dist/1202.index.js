export const id = 1202;
export const ids = [1202];
export const modules = {

/***/ 30241:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: { value: scratchDir },
/* harmony export */   c: { value: deliver },
/* harmony export */   deliverLeftovers: { value: deliverLeftovers }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24301);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29134);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9845);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19268);








const STATE = "parcels";
const LEFT_OUT_SHOWN = 20;
function scratchDir(step) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(step.env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), "dvflow-"));
}
async function send(parcel, artifacts, step, chores) {
    const dir = scratchDir(step);
    try {
        const { files, leftOut, remarks } = await (0,_stage_js__WEBPACK_IMPORTED_MODULE_7__/* .stage */ .d)(parcel.selections, step.workspace, dir);
        for (const remark of remarks)
            (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(remark);
        if (leftOut.length > 0) {
            const lines = leftOut.slice(0, LEFT_OUT_SHOWN).map((line) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(line));
            (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(leftOut.length, "file")} left out of the artifact:\n${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(lines.join("\n"), "  ")}`);
        }
        const uploading = artifacts.upload(parcel.name, dir, files, parcel.retentionDays, chores?.complete);
        chores?.meanwhile();
        const [made] = await Promise.all([uploading, (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .loadToolkit */ .fl)()]);
        (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`Uploaded the artifact ${made.name} (${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(files.length, "file")}).`);
        return (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .artifactUrl */ .W)(step.env, made);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(dir, { recursive: true, force: true });
    }
}
/** Uploads each parcel. A cancelled step has seconds to end, so then the rest are left for `deliverLeftovers`. */
async function deliver(parcels, artifacts, step, signal, chores) {
    const delivery = { urls: new Map(), warnings: [] };
    for (const parcel of parcels) {
        try {
            signal?.throwIfAborted();
            delivery.urls.set(parcel.name, await send(parcel, artifacts, step, chores));
        }
        catch (error) {
            if (signal?.aborted || delivery.warnings.length > 0)
                continue;
            const message = `the artifact ${parcel.name} was not uploaded: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`;
            delivery.warnings.push({ severity: "warning", message: [message, parcel.ifLost].filter(Boolean).join("\n") });
        }
    }
    if (signal?.aborted)
        step.saveState(STATE, JSON.stringify(parcels.filter(({ name }) => !delivery.urls.has(name))));
    return delivery;
}
function deliverLeftovers(artifacts, step) {
    return deliver(JSON.parse(step.state(STATE) || "[]"), artifacts, step);
}


/***/ }),

/***/ 9845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: { value: artifactUrl },
/* harmony export */   openArtifacts: { value: openArtifacts }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38604);
/* harmony import */ var _core_tuning_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94826);





const BASE_DEADLINE_SECONDS = 45;
const TROUBLE_LASTS_SECONDS = 60;
/** Packing this little more tightly takes longer than sending it does. */
const SMALL_UPLOAD_BYTES = 8 << 20;
const SLOWEST_BYTES_PER_SECOND = 500_000;
function startWorker(env, cargo, signal) {
    const [program, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_3__/* .workerCommand */ .y2)("artifact-worker", cargo);
    const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, [_core_tuning_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOMY_HEAP */ .a, ...args], { env, signal, stdio: ["pipe", "ignore", "ignore", "ipc"] });
    // Between calls no one needs to know that it has gone.
    worker.stdin?.on("error", () => { });
    return worker.on("error", () => { });
}
const sizesOf = (files) => files.map((file) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.size ?? 0);
const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
function secondsFor(request) {
    if (request.call === "list")
        return BASE_DEADLINE_SECONDS;
    const sizes = request.call === "upload" ? sizesOf(request.files) : request.artifacts.map(({ size }) => size);
    const overhead = request.call === "download" ? sizes.length : sizes.length / 100;
    return Math.ceil(BASE_DEADLINE_SECONDS + sum(sizes) / SLOWEST_BYTES_PER_SECOND + overhead);
}
function replyOf(worker, seconds) {
    return new Promise((resolve) => {
        const late = { trouble: `the service did not finish in ${seconds} s` };
        const timer = setTimeout(() => settle(late), seconds * 1000);
        const gone = () => settle({ trouble: "its client ended without an answer" });
        function settle(reply) {
            clearTimeout(timer);
            worker.off("message", settle).off("error", gone).off("exit", gone);
            resolve(reply);
        }
        worker.on("message", settle).on("error", gone).on("exit", gone);
    });
}
function openArtifacts(env, cargo, signal) {
    const absent = env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL ? "" : "this runner has no artifact service";
    let trouble;
    let worker;
    function running() {
        if (!worker?.connected)
            worker = startWorker(env, cargo, signal);
        return worker;
    }
    function stop() {
        worker?.kill("SIGKILL");
        worker?.unref();
        worker?.channel?.unref();
        worker = undefined;
    }
    async function call(request, complete) {
        // Just after the service has failed, asking again would only cost the same wait.
        const known = absent || (trouble && Date.now() - trouble.at < TROUBLE_LASTS_SECONDS * 1000 && trouble.why);
        if (known)
            throw new Error(known);
        const asked = running();
        asked.send(request);
        try {
            complete?.();
        }
        catch (error) {
            stop();
            throw error;
        }
        if (request.call === "upload")
            asked.stdin?.write("\n");
        // Only now do the files have their sizes.
        const reply = await replyOf(asked, secondsFor(request));
        if ("artifacts" in reply)
            return reply.artifacts;
        stop();
        trouble = { why: reply.trouble.replace(/\?\S*sig=\S*/g, "").split("\n")[0] ?? "", at: Date.now() };
        throw new Error(trouble.why);
    }
    return {
        prepare: () => void (absent || running()),
        close: stop,
        list: () => call({ call: "list" }),
        async upload(name, dir, files, retentionDays, complete) {
            // What `complete` writes does not count here. It is text, which packs well at any level.
            const compressionLevel = sum(sizesOf(files)) < SMALL_UPLOAD_BYTES ? 1 : undefined;
            const [made] = await call({ call: "upload", name, dir, files, options: { retentionDays, compressionLevel } }, complete);
            return made;
        },
        async download(artifacts, dir) {
            if (artifacts.length === 0)
                return [];
            const dirOf = ({ id }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, `${id}`);
            const whole = await call({ call: "download", artifacts, dirs: artifacts.map(dirOf) });
            return whole.map((artifact) => ({ artifact, dir: dirOf(artifact) }));
        },
    };
}
function artifactUrl(env, { id }) {
    return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/actions/runs/${env.GITHUB_RUN_ID}/artifacts/${id}`;
}


/***/ }),

/***/ 19268:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: isGoodName },
/* harmony export */   d: { value: stage }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/** Lays out an artifact as a folder of links, under names that the service takes. One bad name would fail it all. */



/** What the service refuses, what zip takes for a separator, and what no one can unpack. */
const BAD_CHARACTERS = /["*:<>?|\\\p{Cc}]/gu;
function isGoodName(name) {
    return name.search(BAD_CHARACTERS) < 0 && !name.includes("/");
}
/** Spares the usual job the loading of the library for globs. */
function allBelow(dir, dot) {
    try {
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(dir, { withFileTypes: true }).filter(({ name }) => dot || !name.startsWith("."));
        return entries.flatMap((entry) => entry.isDirectory() ? allBelow(`${dir}/${entry.name}`, dot).map((name) => `${entry.name}/${name}`) : entry.name);
    }
    catch {
        return [];
    }
}
async function globbed(dir, globs, dot) {
    if (globs.length === 0)
        return [];
    const { default: glob } = await __webpack_require__.e(/* import() */ 5648).then(__webpack_require__.t.bind(__webpack_require__, 25648, 23));
    const patterns = globs.map((pattern) => pattern.replace(/\/+$/, "")).flatMap((pattern) => [pattern, `${pattern}/**`]);
    const found = await glob(patterns, {
        cwd: dir,
        dot,
        onlyFiles: false,
        objectMode: true,
        followSymbolicLinks: false,
        suppressErrors: true,
    });
    return found.flatMap((entry) => (entry.dirent.isDirectory() ? [] : [node_path__WEBPACK_IMPORTED_MODULE_1___default().normalize(entry.path)]));
}
async function matches({ dir, globs, dot, withoutEmpty }) {
    const files = globs ? await globbed(dir, globs, dot) : allBelow(dir, dot);
    const isLeftOut = (file) => file.startsWith(`${withoutEmpty}/`) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, file))?.size === 0;
    return (withoutEmpty === undefined ? files : files.filter((file) => !isLeftOut(file))).sort();
}
/** The regular file that a path leads to. A link may not bring in a file from elsewhere on the runner. */
function sourceOf(file, roots) {
    try {
        const source = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
        if (!roots.some((root) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(root, source)))
            return { why: "it links to a place outside the workspace" };
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(source).isFile())
            return { why: "it is not a regular file" };
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(source, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).R_OK);
        return { source };
    }
    catch {
        return { why: "it cannot be read" };
    }
}
/** Gives each path a name of its own, also where letter case is not told apart, keeping its extension. */
function namer() {
    const given = new Map([[".", "."]]);
    const taken = new Set();
    return function nameOf(wanted) {
        const known = given.get(wanted);
        if (known !== undefined)
            return known;
        const parent = nameOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(wanted));
        const { name: stem, ext } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(wanted).replace(BAD_CHARACTERS, "_"));
        let name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, stem + ext);
        for (let count = 2; taken.has(name.toLowerCase()); count++) {
            name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `${stem.slice(0, 60)}-${count}${ext}`);
        }
        taken.add(name.toLowerCase());
        given.set(wanted, name);
        return name;
    };
}
async function stage(selections, workspace, into) {
    const present = selections.filter(({ dir }) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(dir));
    const roots = [workspace, ...present.map(({ dir }) => dir)].map((dir) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(dir));
    const nameOf = namer();
    const files = new Set();
    const leftOut = [];
    const remarks = [];
    for (const selection of present) {
        const matched = await matches(selection);
        if (matched.length === 0 && selection.ifNone)
            remarks.push(selection.ifNone);
        for (const relative of matched) {
            const wanted = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(selection.under, relative);
            const found = sourceOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(selection.dir, relative), roots);
            if ("why" in found) {
                leftOut.push(`${wanted}: ${found.why}`);
                continue;
            }
            const link = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(into, nameOf(wanted));
            if (files.has(link))
                continue;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(found.source, link);
            files.add(link);
        }
    }
    return { files: [...files], leftOut, remarks };
}


/***/ }),

/***/ 16898:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rf: { value: printEnding },
/* harmony export */   Wh: { value: jobLog }
/* harmony export */ });
/* unused harmony export progressLine */
/* harmony import */ var _cli_terminal_closing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93756);
/* harmony import */ var _cli_terminal_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30516);
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24301);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76574);
/* harmony import */ var _report_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3304);
/* harmony import */ var _report_logs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20271);
/* harmony import */ var _report_outcomes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51921);
/* harmony import */ var _report_repeat_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42355);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29134);









const PROGRESS_SECONDS = 30;
const TASKS_IN_PROGRESS_LINE = 8;
const BYTES_PER_TASK = 120_000;
/** GitHub's viewer gives up on a log of some tens of megabytes, so past this total each task gets little. */
const BYTES_PER_JOB = 20_000_000;
const BYTES_PER_LATE_TASK = 2000;
const DETAILED_FAILURES = 50;
const ERRORS_PER_FAILURE = 10;
function styleOf({ verbose, options }, base) {
    return { base, paint: _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .noPaint */ .Iy, verbose, dryRun: options.dryRun, live: false };
}
function outputOf({ logs, task }, bytes) {
    const excerpts = logs.map((log) => ({ log, text: (0,_report_logs_js__WEBPACK_IMPORTED_MODULE_5__/* .logExcerpt */ .s)(log, Math.ceil(bytes / logs.length)) }));
    const filled = excerpts.filter(({ text }) => text !== "");
    const heading = (log) => (filled.length > 1 ? `==> ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .displayPath */ .Gt)(log, task.rundir))} <==\n` : "");
    return filled.map(({ log, text }) => heading(log) + text).join("\n\n");
}
/** `running` gives each task's start, in milliseconds. */
function progressLine(running, done, total, now) {
    const named = [...running]
        .slice(0, TASKS_IN_PROGRESS_LINE)
        .map(([name, since]) => `${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(name)} (${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)((now - since) / 1000)})`);
    const more = running.size > named.length ? ` and ${running.size - named.length} more` : "";
    return `${done} of ${total} done; still running: ${named.join(", ")}${more}`;
}
/** Thousands of tasks can be restored in one turn of the event loop, and their lines then go out in one write. */
function gatherWrites() {
    if (process.stdout.writableCorked > 0)
        return;
    process.stdout.cork();
    setImmediate(() => process.stdout.uncork());
}
/** Shows a run in the job log as it goes. Paths are shown relative to `base`. */
function jobLog(settings, base) {
    const linesOf = (0,_cli_terminal_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .eventLines */ .C)(styleOf(settings, base));
    const running = new Map();
    const [known, done] = [new Set(), new Set()];
    let printed = 0;
    const progress = setInterval(() => {
        if (running.size > 0)
            (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(progressLine(running, done.size, known.size, Date.now()));
    }, PROGRESS_SECONDS * 1000).unref();
    function finish(outcome, lines) {
        const { name, role } = outcome.task;
        if (role === "work")
            done.add(name);
        if (!running.delete(name))
            return lines;
        const output = outputOf(outcome, printed < BYTES_PER_JOB ? BYTES_PER_TASK : BYTES_PER_LATE_TASK);
        if (output === "")
            return lines;
        printed += output.length;
        (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .printGroup */ .To)(lines[0] ?? (0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(name), output);
        return lines.slice(1);
    }
    return (event) => {
        gatherWrites();
        let lines = linesOf(event);
        if (event.type === "tasks-added")
            for (const task of event.tasks)
                if (task.role === "work")
                    known.add(task.name);
        if (event.type === "task-started")
            running.set(event.task.name, Date.now());
        if (event.type === "task-finished")
            lines = finish(event.outcome, lines);
        if (event.type === "listing")
            lines = [(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(event.text).trimEnd()];
        if (event.type === "run-finished")
            clearInterval(progress);
        if (lines.length > 0)
            (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(lines.join("\n"));
    };
}
/** The end of the job log, outside any group: each failure with the end of its log, then the verdict. */
function printEnding(summary, settings, base) {
    for (const [index, outcome] of (0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_6__/* .failuresOf */ .dJ)(summary.tasks).entries()) {
        const title = `FAILED ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(outcome.task.name)}: ${(0,_report_outcomes_js__WEBPACK_IMPORTED_MODULE_6__/* .failureHeadline */ .Ni)(outcome)}`;
        if (index >= DETAILED_FAILURES) {
            (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(title);
            continue;
        }
        const errors = outcome.markers.filter(({ severity }) => severity === "error").slice(0, ERRORS_PER_FAILURE);
        const tail = (0,_report_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .failureTail */ .PE)(outcome, 30);
        const body = [
            ...errors.map((marker) => (0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .formatMarker */ .gJ)(marker, base)),
            ...(tail ? [(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(tail, "| ")] : []),
            `repeat: ${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_report_repeat_js__WEBPACK_IMPORTED_MODULE_7__/* .repeatCommand */ .p)(outcome.task, settings.options, base), 4000)}`,
        ];
        (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(`\n${title}\n${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(body.join("\n"), "  ")}`);
    }
    (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(["", ...(0,_cli_terminal_closing_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictLines */ .r)(summary, styleOf(settings, base))].join("\n"));
}


/***/ }),

/***/ 45461:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: { value: runFlow }
/* harmony export */ });
/* harmony import */ var _run_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94053);
/* harmony import */ var _job_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16898);


/** Runs the flow with the Actions cache, showing it in the job log. `hooks` replace those. */
function runFlow(job, hooks = {}) {
    return (0,_run_run_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .e)(job.settings.options, {
        signal: job.signal,
        cache: job.openCache,
        keepLock: job.keepLock,
        ...hooks,
        listen: hooks.listen ?? (0,_job_log_js__WEBPACK_IMPORTED_MODULE_1__/* .jobLog */ .Wh)(job.settings, job.step.workspace),
    });
}


/***/ }),

/***/ 77874:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runStep: { value: runStep }
});

// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/restore.ts
var restore = __webpack_require__(77427);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
;// CONCATENATED MODULE: ./src/engine/backlog.ts




/**
 * Directories of results that stay in the cache, and would hold nothing but empty logs. Making one takes a third of the
 * time that restoring its task does, so it waits until something could look for it, or until the run's caller is idle.
 */
class Backlog {
    dirs = new Map();
    /** False when the directory must be written now. */
    takes(dir, logs) {
        if (logs.some((log) => log.size > 0 || log.path.includes("/")) || (0,files/* linkStatOf */.M2)(dir))
            return false;
        this.dirs.set(dir, logs);
        return true;
    }
    /** The directory is about to be written in another way. */
    drop(dir) {
        this.dirs.delete(dir);
    }
    /** Whether this log of a task is one of the empty ones that wait. */
    holds(log) {
        return this.dirs.has(external_node_path_default().dirname(log));
    }
    flush() {
        if (this.dirs.size === 0)
            return;
        for (const [dir, logs] of this.dirs) {
            try {
                external_node_fs_default().mkdirSync(dir, { recursive: true });
                for (const log of logs)
                    (0,restore/* writeNew */.qf)(`${dir}/${log.path}`, "", log.mode & 0o777);
            }
            catch {
                // Nothing rests on an empty log.
            }
        }
        this.dirs.clear();
    }
}

// EXTERNAL MODULE: ./src/report/outcomes.ts
var report_outcomes = __webpack_require__(51921);
// EXTERNAL MODULE: ./src/action/artifacts/service.ts
var service = __webpack_require__(9845);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/marker.ts
var core_marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/action/step.ts
var action_step = __webpack_require__(29134);
;// CONCATENATED MODULE: ./src/action/annotations.ts







/** The runner drops a step's later annotations of a level. */
const MOST_OF_A_LEVEL = 10;
const COMMANDS = { error: "error", warning: "warning", info: "notice" };
/** The error that says why a task failed, where no marker on a source line does. */
function explanation(outcome, errors) {
    const [verdict] = (0,report_outcomes/* failingVerdicts */.XT)(outcome);
    if (verdict)
        return errors.find(({ msg }) => msg.includes(verdict.name)) ?? (0,core_marker/* newMarker */.XS)("error", (0,report_outcomes/* formatVerdict */.Pu)(verdict));
    return errors[0] ?? (0,core_marker/* newMarker */.XS)("error", `${outcome.task.name} failed with ${(0,report_outcomes/* failureHeadline */.Ni)(outcome)}`);
}
/** Every distinct marker and problem: the run's own first, then one error for each failed task, then the rest. */
function findingsOf({ tasks, problems, rundir }, root) {
    const found = new Map();
    const rundirs = rundir === "" ? [] : [rundir, (0,files/* realPathOf */.dN)(rundir)];
    // A file that a task made is in no commit, so an annotation there would show nowhere.
    function inRepository(loc) {
        // Nor does git know a file by a path that goes through a link.
        const file = loc && [(0,files/* realPathOf */.dN)(loc.path), loc.path].find((one) => (0,files/* isWithin */.UO)(root, one));
        if (!loc || !file || rundirs.some((dir) => (0,files/* isWithin */.UO)(dir, file)))
            return undefined;
        return { ...loc, path: external_node_path_default().relative(root, file) };
    }
    function add(marker, task, leads, fallback) {
        const at = inRepository(marker.loc) ?? fallback;
        const key = (0,core_marker/* markerKey */.s8)(marker) + (fallback ? (0,diagnostics/* formatPlace */.dE)(fallback, root) : "");
        const finding = found.get(key) ?? { marker, tasks: new Set(), at, leads };
        if (task !== undefined)
            finding.tasks.add(task);
        found.set(key, finding);
    }
    for (const problem of problems)
        add((0,diagnostics/* problemAsMarker */.Yi)(problem), undefined, true);
    const placedAtTask = new Set();
    for (const outcome of (0,report_outcomes/* failuresOf */.dJ)(tasks)) {
        const errors = outcome.markers.filter(({ severity }) => severity === "error");
        const located = errors.find(({ loc }) => inRepository(loc));
        const lead = located ?? explanation(outcome, errors);
        if (!located)
            placedAtTask.add(lead);
        add(lead, outcome.task.name, true, located ? undefined : inRepository((0,diagnostics/* placeOf */.$t)(outcome.task.location)));
    }
    for (const outcome of tasks) {
        const { name, location } = outcome.task;
        if ((0,report_outcomes/* isFlaky */.s8)(outcome)) {
            add((0,core_marker/* newMarker */.XS)("warning", `${name} is flaky: it passed on attempt ${outcome.attempts}`, location), name, false);
        }
        for (const marker of outcome.markers)
            if (!placedAtTask.has(marker))
                add(marker, name, false);
    }
    return [...found.values()].map((finding) => ({ ...finding, tasks: [...finding.tasks] }));
}
/** Parts the findings that get an annotation from the rest. `changed` is asked only when some must go without. */
function chooseAnnotations(findings, changed) {
    const levels = ["error", "warning", "info"].map((level) => findings.filter(({ marker }) => marker.severity === level));
    const files = levels.some((level) => level.length > MOST_OF_A_LEVEL) ? changed() : new Set();
    const rank = ({ leads, at }) => (leads ? 0 : at && files.has(at.path) ? 1 : 2);
    for (const level of levels)
        level.sort((a, b) => rank(a) - rank(b));
    return {
        chosen: levels.flatMap((level) => level.slice(0, MOST_OF_A_LEVEL)),
        rest: levels.flatMap((level) => level.slice(MOST_OF_A_LEVEL)),
    };
}
/** `p.lint`, or `p.lint and 2 more`. */
function titleOf({ tasks: [first = "dvflow", ...more] }) {
    return (0,display/* oneLine */.TN)(first, 200) + (more.length > 0 ? ` and ${more.length} more` : "");
}
async function annotate(finding, root) {
    const core = await (0,action_step/* loadToolkit */.fl)();
    const { marker, at } = finding;
    const elsewhere = marker.loc && (!at || (0,files/* realPathOf */.dN)(marker.loc.path) !== (0,files/* realPathOf */.dN)(external_node_path_default().join(root, at.path)));
    const place = marker.loc && elsewhere ? `${(0,diagnostics/* formatPlace */.dE)(marker.loc, root)}: ` : "";
    core[COMMANDS[marker.severity]](place + (0,diagnostics/* markerText */.U7)(marker), {
        title: titleOf(finding),
        file: at?.path,
        startLine: at?.line,
        startColumn: at?.line ? at.pos : undefined,
    });
}

// EXTERNAL MODULE: ./src/action/job-log.ts
var job_log = __webpack_require__(16898);
// EXTERNAL MODULE: ./src/cli/run-files.ts
var run_files = __webpack_require__(78333);
// EXTERNAL MODULE: ./src/report/write.ts + 7 modules
var write = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/action/artifacts/parcel.ts
var parcel = __webpack_require__(30241);
;// CONCATENATED MODULE: ./src/action/report.ts
/** The report's folder, and the artifact that is made of it. */






/** The client spends 1.5 ms on zipping even an empty file, which is more than restoring its task takes. */
const MANY_LOGS = 200;
const NO_MATCH = "artifact-paths matches no file. Its globs start inside rundir, and see the files of a restored intermediate only with 'download: all'.";
/** A template's results and saved files. */
function templateFiles({ rundir, outputs = [] }) {
    return outputs.map((output) => ({
        dir: external_node_path_default().dirname(output),
        globs: [external_node_path_default().basename(output)],
        under: external_node_path_default().join("rundir", external_node_path_default().relative(rundir, external_node_path_default().dirname(output))),
        dot: true,
    }));
}
function hasManyLogs({ tasks }) {
    return tasks.reduce((count, { logs }) => count + logs.length, 0) > MANY_LOGS;
}
function reportParcel({ artifact, options, reportDir }, summary) {
    const holdsProject = (0,files/* isWithin */.UO)(reportDir, options.cwd);
    const selections = [
        {
            dir: reportDir,
            globs: holdsProject ? [...write/* REPORT_FILES */.JL, "logs/*.log"] : undefined,
            under: ".",
            dot: false,
            withoutEmpty: hasManyLogs(summary) ? "logs" : undefined,
        },
        ...templateFiles(summary),
        {
            dir: summary.rundir,
            globs: artifact.paths,
            under: "rundir",
            dot: false,
            ifNone: artifact.paths.length > 0 ? NO_MATCH : undefined,
        },
    ];
    return { name: artifact.name, selections, retentionDays: artifact.retentionDays };
}
/** Writes the report and uploads it, after the other parcels. Files that cannot be written fail the run in `summary`. */
async function deliverWithReport(job, { summary, parcels: others = [], backlog }) {
    const { settings } = job;
    const { options, reportDir, summaryFile, artifact } = settings;
    const fail = (error) => {
        summary.problems.push(...(0,problem/* problemsOf */.GW)(error));
        summary.status ||= 1;
    };
    const parcels = [...others];
    let draft;
    // What stays out of the artifact is written while that is on its way.
    const meanwhile = () => {
        draft?.addEmptyLogs();
        backlog?.flush();
    };
    if (artifact.paths.length > 0)
        backlog?.flush();
    try {
        const begun = (0,write/* draftReport */.S9)(summary, reportDir, options, (log) => backlog?.holds(log) === true);
        if (!hasManyLogs(summary))
            begun.addEmptyLogs();
        // Other jobs wait for those, so the report must not get in their way.
        if (others.length > 0)
            begun.fill();
        draft = begun;
        if (artifact.upload)
            parcels.push(reportParcel(settings, summary));
        (0,run_files.writeRunFiles)(summary, options, { summaryFile });
    }
    catch (error) {
        fail(error);
    }
    const delivery = await (0,parcel/* deliver */.c)(parcels, job.artifacts, job.step, job.signal, {
        complete: () => draft?.fill(),
        meanwhile,
    });
    meanwhile();
    try {
        draft?.fill();
    }
    catch (error) {
        fail(error);
    }
    return delivery;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/action/event.ts
var action_event = __webpack_require__(33566);
;// CONCATENATED MODULE: ./src/action/repository.ts




/** `dir` and those above it, as far as `top`. */
function dirsUpTo(dir, top) {
    return dir !== top && (0,files/* isWithin */.UO)(top, dir) ? [dir, ...dirsUpTo(external_node_path_default().dirname(dir), top)] : [dir];
}
/** The directory that annotations' paths start from: the outermost repository in the workspace that holds `dir`. */
function repositoryRoot(dir, workspace) {
    if (!(0,files/* isWithin */.UO)(workspace, dir))
        return workspace;
    return dirsUpTo(dir, workspace).findLast((above) => (0,files/* statOf */._N)(external_node_path_default().join(above, ".git"))) ?? workspace;
}
/** What to give `git diff`, best first. A shallow clone may hold none of these commits. */
function ranges(env) {
    const branch = env.GITHUB_BASE_REF;
    const bases = branch
        ? [`origin/${branch}`, branch, (0,action_event/* fromEvent */.R)(env, "pull_request", "base", "sha")]
        : [(0,action_event/* fromEvent */.R)(env, "before")];
    const known = bases.filter((base) => base !== undefined);
    // A pull request is checked out as a merge into its base, which is then the first parent.
    return [...known.map((base) => `${base}...HEAD`), ...known.map((base) => `${base}..HEAD`), "HEAD^1..HEAD"];
}
/** The files that the pull request or push changed, relative to `root`; none where git cannot tell. */
function changedFiles(root, env) {
    for (const range of ranges(env)) {
        const args = ["diff", "--name-only", "--no-renames", "--relative", "-z", "--end-of-options", range, "--"];
        const { status, stdout } = (0,external_node_child_process_.spawnSync)("git", args, {
            cwd: root,
            encoding: "utf8",
            timeout: 5000,
            maxBuffer: 2 ** 26,
        });
        if (status === 0)
            return new Set(stdout.split("\0"));
    }
    return new Set();
}

// EXTERNAL MODULE: ./src/report/failure.ts
var failure = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/report/repeat.ts
var repeat = __webpack_require__(42355);
;// CONCATENATED MODULE: ./src/action/summary/graph.ts


/** Past these a picture is too small to read. */
const MOST_TASKS = 60;
const MOST_EDGES = 150;
/** Dark enough for white text on both of GitHub's themes. */
const COLOURS = {
    ran: "#1a7f37",
    restored: "#0969da",
    fresh: "#0969da",
    failed: "#cf222e",
    cancelled: "#9a6700",
    pending: "#9a6700",
    skipped: "#6e7781",
};
/** Mermaid reads markup even between quotes, but not in its numeric entities. */
function label(text) {
    return (0,display/* oneLine */.TN)(text, 60).replace(/[^A-Za-z0-9 .-]/gu, (character) => `#${character.codePointAt(0)};`);
}
/** The run as a Mermaid flowchart, coloured by state; undefined where it is too large, or has nothing to show. */
function mermaidGraph(outcomes) {
    if (outcomes.length > MOST_TASKS)
        return undefined;
    const ids = new Map(outcomes.map(({ task }, index) => [task.name, `t${index}`]));
    const edges = outcomes.flatMap(({ task }) => task.needs.filter((need) => ids.has(need)).map((need) => `${ids.get(need)} --> ${ids.get(task.name)}`));
    if (outcomes.length < 2 || edges.length > MOST_EDGES)
        return undefined;
    function declare(outcome) {
        const { name } = outcome.task;
        const body = outcomes.filter(({ task }) => task.parent === name);
        if (body.length > 0)
            return [`subgraph ${ids.get(name)}["${label(name)}"]`, ...body.flatMap(declare), "end"];
        return [`${ids.get(name)}["${label(name)}<br>${(0,report_outcomes/* stateOf */.L4)(outcome)}"]:::${(0,report_outcomes/* stateOf */.L4)(outcome)}`];
    }
    const top = outcomes.filter(({ task }) => task.parent === undefined || !ids.has(task.parent));
    const classes = [...new Set(outcomes.map(report_outcomes/* stateOf */.L4))].map((state) => `classDef ${state} fill:${COLOURS[state]},stroke:${COLOURS[state]},color:#fff`);
    return ["flowchart LR", ...top.flatMap(declare), ...edges, ...classes].join("\n");
}

;// CONCATENATED MODULE: ./src/action/summary/summary.ts








/** Each section's bytes. GitHub drops a summary of more than 1 MiB whole, and these add up to less. */
const ROOM = {
    problems: 60_000,
    verdicts: 120_000,
    failures: 300_000,
    names: 40_000,
    markers: 300_000,
    tasks: 150_000,
};
const MARKERS_PER_FAILURE = 10;
const SLOWEST_UNCACHED = 5;
/** A longer table starts folded. */
const OPEN_ROWS = 25;
const RESULTS = { passed: "✅ Passed", failed: "❌ Failed", cancelled: "⚠️ Cancelled" };
const STATE_ORDER = ["failed", "cancelled", "ran", "pending", "skipped", "restored", "fresh"];
/** The first entries whose rendering fits in `bytes`. */
function fit(entries, bytes, render) {
    const rendered = [];
    let room = bytes;
    for (const entry of entries) {
        const piece = render(entry);
        room -= Buffer.byteLength(typeof piece === "string" ? piece : piece.join(" | ")) + 5;
        if (room < 0)
            break;
        rendered.push(piece);
    }
    return rendered;
}
function leftOut(count, noun) {
    return count > 0 ? [`The report has ${(0,display/* counted */.hS)(count, `more ${noun}`)}.`] : [];
}
function tableOf(header, entries, bytes, noun, row) {
    const rows = fit(entries, bytes, row);
    const blocks = [(0,markdown/* table */.tp)(header, rows), ...leftOut(entries.length - rows.length, noun)];
    if (rows.length <= OPEN_ROWS)
        return blocks;
    return [`<details><summary>${(0,display/* counted */.hS)(entries.length, noun)}</summary>`, ...blocks, "</details>"];
}
function heading({ summary, part, artifactUrl, dryRun }) {
    const subject = [(0,markdown/* escapeMarkdown */.FV)(summary.targets.join(", "), 200), part && `(${part})`].filter(Boolean).join(" ");
    const saved = (0,report_outcomes/* timeSaved */.jU)(summary.tasks);
    const facts = [
        `${(0,report_outcomes/* formatTotals */.zD)(summary)}.`,
        saved > 0 && !dryRun && `The cache saved ${(0,display/* formatDuration */.a3)(saved)}.`,
        artifactUrl && `[Download the report and logs](${artifactUrl}).`,
    ];
    const result = (0,report_outcomes/* resultOf */.Bg)(summary);
    const title = dryRun && result === "passed" ? "Dry run" : RESULTS[result];
    return [`## ${title}${subject && `: ${subject}`}`, facts.filter(Boolean).join(" ")];
}
function ignoredErrors({ summary }) {
    const names = (0,report_outcomes/* passedWithErrors */.qx)(summary.tasks).join(", ");
    if (names === "")
        return [];
    const advice = "In a script, `set -eo pipefail` makes any command's failure count.";
    return [`⚠️ Exited with 0 despite errors: ${(0,markdown/* escapeMarkdown */.FV)(names, 1000)}. ${advice}`];
}
function failingTests({ summary, request, root }) {
    const tests = (0,report_outcomes/* failuresOf */.dJ)(summary.tasks).flatMap((outcome) => (0,report_outcomes/* failingVerdicts */.XT)(outcome).map((verdict) => ({ verdict, task: outcome.task })));
    // A task that gathers results repeats their verdicts, and the first to report one is the one to run again.
    const keyOf = ({ verdict }) => JSON.stringify(verdict);
    const reporters = new Map(tests.toReversed().map((test) => [keyOf(test), test.task.name]));
    const own = tests.filter((test) => !test.task.needs.includes(reporters.get(keyOf(test)) ?? ""));
    if (own.length === 0)
        return [];
    const rows = fit(own, ROOM.verdicts, ({ verdict: { name, status, seed = "", message }, task }) => [
        (0,markdown/* escapeMarkdown */.FV)(name, 200),
        (0,markdown/* escapeMarkdown */.FV)(message ? `${status}: ${message}` : status, 300),
        (0,markdown/* escapeMarkdown */.FV)(seed, 100),
        codeCell((0,repeat/* repeatCommand */.p)(task, request, root)),
    ]);
    const header = ["Test", "Verdict", "Seed", "Repeat with"];
    return ["### Failing tests", (0,markdown/* table */.tp)(header, rows), ...leftOut(own.length - rows.length, "failing test")];
}
/** Code in a table's cell. Text that could end the span or the cell is shown escaped, and not as code. */
function codeCell(text) {
    return /^[^`|\\\p{C}\u2028\u2029]{1,2000}$/u.test(text) ? `\`${text}\`` : (0,markdown/* escapeMarkdown */.FV)(text, 2000);
}
function problems({ summary, root }) {
    if (summary.problems.length === 0)
        return [];
    const shown = fit((0,report_outcomes/* bySeverity */.Np)(summary.problems), ROOM.problems, (problem) => (0,markdown/* codeBlock */.DV)((0,diagnostics/* formatProblem */.Vw)(problem, root)));
    return ["### Problems", ...shown, ...leftOut(summary.problems.length - shown.length, "problem")];
}
function summary_failure(outcome, { request, root }) {
    const markers = (0,report_outcomes/* bySeverity */.Np)(outcome.markers).slice(0, MARKERS_PER_FAILURE);
    const tail = (0,failure/* failureTail */.PE)(outcome);
    return [
        `#### ${(0,markdown/* escapeMarkdown */.FV)(outcome.task.name, 300)}: ${(0,markdown/* escapeMarkdown */.FV)((0,report_outcomes/* failureHeadline */.Ni)(outcome), 300)}`,
        ...(markers.length > 0 ? [(0,markdown/* codeBlock */.DV)(markers.map((marker) => (0,diagnostics/* formatMarker */.gJ)(marker, root)).join("\n"))] : []),
        ...(tail ? ["The end of its log:", (0,markdown/* codeBlock */.DV)(tail)] : []),
        "To repeat it:",
        (0,markdown/* codeBlock */.DV)((0,repeat/* repeatCommand */.p)(outcome.task, request, root), "sh"),
    ].join("\n\n");
}
function failures(input) {
    const failed = (0,report_outcomes/* failuresOf */.dJ)(input.summary.tasks);
    if (failed.length === 0)
        return [];
    const detailed = fit(failed, ROOM.failures, (outcome) => summary_failure(outcome, input));
    const others = failed.slice(detailed.length);
    const named = fit(others, ROOM.names, ({ task }) => `- ${(0,markdown/* escapeMarkdown */.FV)(task.name, 300)}`);
    return [
        "### Failures",
        ...detailed,
        ...(named.length > 0 ? ["#### Also failed", named.join("\n")] : []),
        ...leftOut(others.length - named.length, "failure"),
    ];
}
function markers({ unannotated, root }) {
    if (unannotated.length === 0)
        return [];
    const row = (finding) => {
        const { marker, at } = finding;
        const loc = marker.loc ?? at;
        const cells = [marker.severity, loc ? (0,diagnostics/* formatPlace */.dE)(loc, root) : "", (0,diagnostics/* markerText */.U7)(marker), titleOf(finding)];
        return cells.map((cell) => (0,markdown/* escapeMarkdown */.FV)(cell, 500));
    };
    const header = ["Level", "Place", "Message", "Task"];
    return ["### Markers without an annotation", ...tableOf(header, unannotated, ROOM.markers, "marker", row)];
}
function tasks({ summary }) {
    const working = summary.tasks.filter((outcome) => outcome.task.role === "work" || (0,report_outcomes/* stateOf */.L4)(outcome) === "failed");
    const rank = (outcome) => STATE_ORDER.indexOf((0,report_outcomes/* stateOf */.L4)(outcome)) - ((0,report_outcomes/* isFlaky */.s8)(outcome) ? 0.5 : 0);
    const listed = (working.length > 0 ? working : summary.tasks).toSorted((a, b) => rank(a) - rank(b));
    if (listed.length === 0)
        return [];
    const row = (outcome) => [
        (0,markdown/* escapeMarkdown */.FV)(outcome.task.name, 300),
        (0,report_outcomes/* isFlaky */.s8)(outcome) ? `flaky, passed on attempt ${outcome.attempts}` : (0,report_outcomes/* stateOf */.L4)(outcome),
        ["skipped", "pending"].includes(outcome.state) ? "" : (0,display/* formatDuration */.a3)(outcome.duration),
        (0,markdown/* escapeMarkdown */.FV)(outcome.reason, 300),
    ];
    const graph = mermaidGraph(summary.tasks);
    return [
        "### Tasks",
        ...tableOf(["Task", "State", "Time", "Reason"], listed, ROOM.tasks, "task", row),
        ...(graph ? [(0,markdown/* codeBlock */.DV)(graph, "mermaid")] : []),
    ];
}
function uncached({ summary }) {
    const rows = summary.tasks
        .filter((outcome) => outcome.uncached && (0,report_outcomes/* stateOf */.L4)(outcome) === "ran")
        .sort((a, b) => b.duration - a.duration)
        .slice(0, SLOWEST_UNCACHED)
        .map(({ task, duration, uncached }) => [
        (0,markdown/* escapeMarkdown */.FV)(task.name, 300),
        (0,display/* formatDuration */.a3)(duration),
        (0,markdown/* escapeMarkdown */.FV)(uncached?.why ?? "", 300),
        uncached?.fix ? codeCell(uncached.fix) : "",
    ]);
    if (rows.length === 0)
        return [];
    return ["### Slowest tasks that were not cached", (0,markdown/* table */.tp)(["Task", "Time", "Why not", "Line to add"], rows)];
}
function jobSummary(input) {
    const sections = [heading, ignoredErrors, failingTests, problems, failures, markers, tasks, uncached];
    return `${sections.flatMap((section) => section(input)).join("\n\n")}\n`;
}

;// CONCATENATED MODULE: ./src/action/conclude.ts
/** What follows a run: the report, artifacts, annotations, the job summary and the outputs. */









/** Gives the findings for which there was no room. */
async function annotateAll(findings, root, step) {
    const { chosen, rest } = chooseAnnotations(findingsOf(findings, root), () => changedFiles(root, step.env));
    for (const finding of chosen)
        await annotate(finding, root);
    return rest;
}
function counts({ tasks }, dryRun) {
    const work = tasks.filter(({ task }) => task.role === "work");
    const executed = work.filter(({ state }) => ["ran", "failed", "cancelled"].includes(state)).length;
    const restored = work.filter(({ state }) => state === "restored").length;
    const isHit = restored > 0 && executed === 0 && !(dryRun && work.some(({ state }) => state === "pending"));
    return { executed, restored, failed: work.filter(report_outcomes/* hasFailed */.WN).length, "cache-hit": isHit };
}
async function conclude(job, result) {
    const { step, settings } = job;
    const { options, reportDir, artifact } = settings;
    const summary = { ...result.summary, problems: [...result.summary.problems, ...job.problems] };
    const root = repositoryRoot(options.cwd, external_node_fs_default().realpathSync(step.workspace));
    const { urls, warnings } = await deliverWithReport(job, { ...result, summary });
    summary.problems.push(...warnings);
    const artifactUrl = urls.get(artifact.name);
    // The plan has annotated what it ran for all its shards, and each of them would repeat that.
    const isPlanned = settings.mode.kind === "shard" && settings.mode.shard.kind === "planned";
    const tasks = summary.tasks.filter(({ state }) => !isPlanned || state !== "restored");
    const unannotated = await annotateAll({ ...summary, tasks }, root, step);
    (0,job_log/* printEnding */.Rf)(summary, settings, root);
    if (settings.jobSummary) {
        step.addSummary(jobSummary({
            summary,
            unannotated,
            request: options,
            root,
            part: result.part,
            artifactUrl,
            dryRun: options.dryRun,
        }));
    }
    await step.setOutputs({
        status: summary.status,
        "report-dir": reportDir,
        rundir: summary.rundir,
        ...counts(summary, options.dryRun),
        "artifact-url": artifactUrl ?? "",
        ...result.outputs,
    });
    return summary;
}
/** Ends a step that could not run its flow. */
async function refuse(step, problems, status) {
    await annotateAll({ tasks: [], problems, rundir: "" }, step.workspace, step);
    const text = problems.map((problem) => (0,diagnostics/* formatProblem */.Vw)(problem, step.workspace)).join("\n");
    if (step.input("job-summary").toLowerCase() !== "false")
        step.addSummary(`## ❌ Failed\n\n${(0,markdown/* codeBlock */.DV)(text)}\n`);
    await step.setOutputs({ status, executed: 0, restored: 0, failed: 0, "cache-hit": false });
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/core/environment.ts
var environment = __webpack_require__(46738);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
;// CONCATENATED MODULE: ./src/action/direnv.ts









// Node by its own path, since the .envrc may change PATH and a runner's Node is not on it.
const PRINT_ENVIRONMENT = [process.execPath, "-p", "JSON.stringify(process.env)"];
/** What the loading itself sets. direnv's own variables hold the checkout's path and differ in every job. */
const BY_PRODUCT = /^(DIRENV_.*|_|SHLVL|PWD|OLDPWD)$/;
/** The nearest `.envrc` from the working directory up to the workspace. */
function findEnvrc(cwd, workspace) {
    return dirsUpTo(cwd, workspace)
        .map((dir) => external_node_path_default().join(dir, ".envrc"))
        .find((file) => (0,files/* statOf */._N)(file)?.isFile());
}
/** A file with no name, for a process's output. A pipe would stay open as long as a server that the process started. */
function openCapture() {
    const file = external_node_path_default().join(external_node_os_default().tmpdir(), `dvflow-${crypto.randomUUID()}`);
    const [fd, reader] = [external_node_fs_default().openSync(file, "ax", 0o600), external_node_fs_default().openSync(file, "r")];
    external_node_fs_default().unlinkSync(file);
    return {
        fd,
        close() {
            const text = external_node_fs_default().readFileSync(reader, "utf8");
            for (const each of [fd, reader])
                external_node_fs_default().closeSync(each);
            return text;
        },
    };
}
/** How bash and our own loader say that a line failed. The rest of the file is still loaded. */
const COMPLAINT = /^.*(?:: line \d+: (?!warning:)| does not exist$).*/m;
/** The environment after an `.envrc`, by direnv where it is installed and otherwise by bash. Throws a UserError. */
async function loadEnvrc(file, env, signal) {
    const { execa } = await __webpack_require__.e(/* import() */ 6085).then(__webpack_require__.bind(__webpack_require__, 66085));
    const [cwd, location] = [external_node_path_default().dirname(file), { file, line: 1, column: 1 }];
    async function call(program, args) {
        const [out, err] = [openCapture(), openCapture()];
        const stdio = ["ignore", out.fd, err.fd];
        const { failed } = await execa(program, args, {
            cwd,
            env,
            extendEnv: false,
            stdio,
            reject: false,
            cancelSignal: signal,
        });
        return { failed, stdout: out.close(), stderr: err.close() };
    }
    const direnv = (0,files/* findProgram */.Kp)("direnv", env.PATH);
    if (direnv)
        await call(direnv, ["allow", cwd]);
    const { failed, stdout, stderr } = await (direnv
        ? call(direnv, ["exec", cwd, ...PRINT_ENVIRONMENT])
        : call("bash", [(0,install/* installed */.$f)("stdlib/action/envrc.bash"), file, ...PRINT_ENVIRONMENT]));
    const loaded = failed ? undefined : (0,json/* parseJson */.qF)(stdout);
    if (!(0,json/* isMap */.jh)(loaded)) {
        const cause = stderr.trim().split("\n").slice(-3).join("\n") || "it ended early";
        const advice = direnv ? "" : "\nIf it needs direnv itself, add an earlier step: sudo apt-get install -y direnv";
        throw (0,problem/* userError */.IF)(`.envrc could not be loaded, so tasks run without its environment: ${cause}${advice}`, location);
    }
    const own = Object.entries(loaded).filter(([name]) => !BY_PRODUCT.test(name));
    const kept = Object.entries(env).filter(([name]) => BY_PRODUCT.test(name));
    const [complaint] = COMPLAINT.exec(stderr) ?? [];
    const message = `tasks may lack a part of the environment of .envrc: ${complaint}`;
    return {
        env: (0,environment/* withoutRunnerSecrets */.W)(Object.fromEntries([...kept, ...own])),
        warnings: complaint ? [{ severity: "warning", message, location }] : [],
    };
}
/** Without an `.envrc`, dv-flow/run-dvflow runs in the Python environment that ivpm made, and its workflows count on that. */
function withIvpmPython(cwd, env) {
    const bin = external_node_path_default().join(cwd, "packages/python/bin");
    if (!(0,files/* isExecutable */.TV)(external_node_path_default().join(bin, "dfm")))
        return env;
    const before = (dir, rest) => (rest ? dir + (external_node_path_default()).delimiter + rest : dir);
    return { ...env, PATH: before(bin, env.PATH), PYTHONPATH: before(external_node_path_default().join(cwd, "src"), env.PYTHONPATH) };
}
/** The environment for tasks, and a warning if an `.envrc` should have added to it but could not. */
async function taskEnvironment({ options, direnv }, workspace, signal) {
    const { cwd, env } = options;
    const file = direnv ? findEnvrc(cwd, workspace) : undefined;
    try {
        return file ? await loadEnvrc(file, env, signal) : { env: withIvpmPython(cwd, env), warnings: [] };
    }
    catch (error) {
        return { env, warnings: (0,problem/* problemsOf */.GW)(error).map((problem) => ({ ...problem, severity: "warning" })) };
    }
}

// EXTERNAL MODULE: ./node_modules/shlex/shlex.js
var shlex = __webpack_require__(95637);
// EXTERNAL MODULE: ./src/cli/run-flags.ts
var run_flags = __webpack_require__(75065);
// EXTERNAL MODULE: ./src/run/options.ts
var options = __webpack_require__(78739);
// EXTERNAL MODULE: ./src/shards/word.ts
var shards_word = __webpack_require__(37201);
// EXTERNAL MODULE: ./src/action/artifacts/stage.ts
var stage = __webpack_require__(19268);
;// CONCATENATED MODULE: ./src/action/inputs.ts









const DEFAULT_ARTIFACT = "dvflow-report";
/** Reads inputs by type. A bad value is noted and reading goes on, so that one run names every mistake. */
function reader(text) {
    const problems = [];
    function bad(name, complaint, value = text(name)) {
        problems.push({ severity: "error", message: `input '${name}' is '${value}', ${complaint}` });
    }
    function choice(name, fallback, ...others) {
        const values = [fallback, ...others];
        const given = text(name).toLowerCase() || fallback;
        return values.find((value) => value === given) ?? bad(name, `but must be one of ${values.join(", ")}`) ?? fallback;
    }
    function count(name, most = Number.POSITIVE_INFINITY) {
        const value = Number(text(name));
        if (text(name) === "")
            return undefined;
        if (/^\d+$/.test(text(name)) && value >= 1 && value <= most)
            return value;
        return bad(name, `but must be a whole number, ${Number.isFinite(most) ? `from 1 to ${most}` : "1 or more"}`);
    }
    const lines = (name) => text(name)
        .split(/[\r\n]/)
        .map((line) => line.trim())
        .filter((line) => line !== "" && !line.startsWith("#"));
    const pairs = (name) => lines(name).flatMap((line) => {
        const [, key, value = ""] = /^([^=]+?)\s*=\s*(.*)$/s.exec(line) ?? [];
        return key ? [[key, value]] : (bad(name, "but each line must be NAME=VALUE", line) ?? []);
    });
    return {
        problems,
        text,
        bad,
        choice,
        count,
        lines,
        pairs,
        flag: (name) => choice(name, "true", "false") === "true",
    };
}
function workingDirectory(read, workspace) {
    const dir = external_node_path_default().resolve(workspace, read.text("working-directory"));
    if ((0,files/* statOf */._N)(dir)?.isDirectory())
        return external_node_fs_default().realpathSync(dir);
    return read.bad("working-directory", "which is not a directory. Is the repository checked out?") ?? workspace;
}
/** A `#` that starts a line, outside quotes. In a `|` block YAML leaves it to us. */
function withoutComments(text) {
    return text.replace(/^[ \t]*#.*|(\\.|'[^']*'|"(?:\\.|[^"\\])*")/gm, "$1");
}
function source(read, cwd) {
    const words = (0,run_flags/* taskWords */.b9)(withoutComments(read.text("tasks")));
    const [template, vars] = [read.text("workflow"), read.pairs("vars")];
    if (template === "") {
        if (vars.length > 0)
            read.bad("vars", "but only a 'workflow' has variables. A flow takes 'defines'");
        return { kind: "flow", words };
    }
    if (words.length > 0)
        read.bad("tasks", "but a 'workflow' always runs whole");
    return { kind: "template", file: external_node_path_default().resolve(cwd, template), vars: Object.fromEntries(vars) };
}
function runOptions(read, workspace, env) {
    const cwd = workingDirectory(read, workspace);
    return {
        ...(0,options/* defaultOptions */.K)(cwd, env),
        source: source(read, cwd),
        defines: read.pairs("defines").map((pair) => pair.join("=")),
        config: read.text("config") || undefined,
        // dv-flow-mgr spells "all cores" as -1.
        jobs: read.text("jobs") === "-1" ? undefined : read.count("jobs"),
        keepGoing: read.flag("keep-going"),
        cache: read.choice("cache", "true", "auto", "read-only", "false"),
        cachePrefix: read.text("cache-prefix"),
        download: read.choice("download", "needed", "all"),
        runner: read.choice("runner", "local", "slurm", "lsf"),
        runnerOptions: Object.fromEntries(read.pairs("runner-opt")),
        shard: read.text("shard") || undefined,
    };
}
function applyArgs(read, options) {
    try {
        const presentation = (0,run_flags/* applyRunArguments */.ug)(options, (0,shlex/* split */.lD)(withoutComments(read.text("args")).replace(/\\\r?\n/g, "")));
        return presentation.watch ? read.bad("args", "but --watch would never end") : presentation;
    }
    catch (error) {
        return read.bad("args", `which cannot be used: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}
function mode(read, word) {
    const kind = read.choice("mode", "run", "plan", "merge");
    const shards = read.count("shards", shards_word/* MOST_SHARDS */.Y);
    if (word !== undefined && kind !== "run")
        read.bad("shard", `but a job with 'mode: ${kind}' runs no shard`, word);
    if (kind === "merge")
        return { kind };
    if (kind === "plan") {
        if (read.text("shards") === "")
            read.bad("shards", "but 'mode: plan' needs the most jobs to plan for");
        return { kind, shards: shards ?? 1 };
    }
    if (word === undefined) {
        if (shards)
            read.bad("shards", "but this job has neither 'mode: plan' nor a 'shard' to run");
        return { kind: "whole" };
    }
    try {
        return { kind: "shard", shard: (0,shards_word/* parseShard */.uK)(word) };
    }
    catch (error) {
        read.problems.push({ severity: "error", message: `input ${(0,problem/* messageOf */.bD)(error)}` });
        return { kind: "whole" };
    }
}
/** A plan and its shards leave the usual name to the merged report. */
function defaultArtifact(part) {
    if (part.kind === "plan")
        return `${DEFAULT_ARTIFACT}-plan`;
    if (part.kind !== "shard" || part.shard.kind !== "planned")
        return DEFAULT_ARTIFACT;
    return `${DEFAULT_ARTIFACT}-shard-${part.shard.index}`;
}
function artifact(read, part) {
    const given = read.text("artifact-name") || DEFAULT_ARTIFACT;
    const name = given === DEFAULT_ARTIFACT ? defaultArtifact(part) : given;
    if (!(0,stage/* isGoodName */.R)(name))
        read.bad("artifact-name", 'but may hold none of " * : < > ? | \\ /');
    const paths = read.lines("artifact-paths");
    for (const glob of paths.filter((line) => /^!?\/|(^|[/!{,])\.\.([/},]|$)/.test(line))) {
        read.bad("artifact-paths", "but must stay below rundir", glob);
    }
    // As in actions/upload-artifact, 0 leaves it to the repository.
    const retentionDays = read.text("retention-days") === "0" ? undefined : read.count("retention-days");
    return { upload: read.flag("upload-artifact"), name, paths, retentionDays };
}
/** Throws a UserError that names each bad input and its value. */
function readSettings(input, workspace, env) {
    const read = reader(input);
    const options = runOptions(read, workspace, env);
    const presentation = applyArgs(read, options);
    const part = mode(read, options.shard);
    const settings = {
        options,
        mode: part,
        reportDir: presentation?.report ?? external_node_path_default().resolve(options.cwd, read.text("report") || "dvflow-report"),
        summaryFile: presentation?.summaryFile,
        verbose: presentation?.verbose === true || env.RUNNER_DEBUG === "1",
        direnv: read.flag("install-direnv"),
        jobSummary: read.flag("job-summary"),
        failOnError: presentation?.failOnError ?? read.flag("fail-on-error"),
        artifact: artifact(read, part),
    };
    if (read.problems.length > 0)
        throw new problem/* UserError */.yo(read.problems, 2);
    return settings;
}

// EXTERNAL MODULE: ./src/action/job.ts
var action_job = __webpack_require__(45461);
;// CONCATENATED MODULE: ./src/action/run-step.ts









async function runPart(job, { expect: expectCache }) {
    const { mode } = job.settings;
    if (mode.kind === "plan")
        return (await Promise.all(/* import() */[__webpack_require__.e(3135), __webpack_require__.e(2232)]).then(__webpack_require__.bind(__webpack_require__, 42232))).runPlan(job, mode.shards);
    if (mode.kind === "shard")
        return (await Promise.all(/* import() */[__webpack_require__.e(3135), __webpack_require__.e(8514)]).then(__webpack_require__.bind(__webpack_require__, 48514))).runShard(job, mode.shard);
    if (mode.kind === "merge")
        return (await Promise.all(/* import() */[__webpack_require__.e(3135), __webpack_require__.e(2507)]).then(__webpack_require__.bind(__webpack_require__, 62507))).runMerge(job);
    const backlog = new Backlog();
    return { summary: await (0,action_job/* runFlow */.c)(job, { expectCache, backlog }), backlog };
}
async function perform(step, cache, signal) {
    if (process.platform === "win32")
        throw (0,problem/* userError */.IF)("dvflow needs a Linux or macOS runner, such as ubuntu-latest");
    const settings = readSettings(step.input, step.workspace, step.taskEnv);
    const artifacts = (0,service.openArtifacts)(step.env, settings.mode.kind === "whole" ? "report" : "results", signal);
    const openCache = async (scope) => {
        // Any earlier, its loading would take a core from the flow's and the cache client's, which the run waits for.
        if (settings.artifact.upload)
            artifacts.prepare();
        const opened = await cache.open(scope);
        // The parts of a regression ask for durations themselves.
        if (settings.mode.kind !== "whole")
            await opened.opening;
        return opened;
    };
    // The logs are read, and the backlog is written, after the run.
    const releases = [];
    const keepLock = (release) => void releases.push(release);
    try {
        if (settings.mode.kind !== "whole")
            artifacts.prepare();
        const { env, warnings } = await taskEnvironment(settings, step.workspace, signal);
        settings.options.env = env;
        const job = { step, settings, artifacts, openCache, keepLock, signal, problems: warnings };
        const summary = await conclude(job, await runPart(job, cache));
        // All is saved, so the post step need not even load.
        if (!signal.aborted)
            step.saveState("cache", "");
        return !summary.cancelled && (summary.status === 0 || !(settings.failOnError || (0,report_outcomes/* isMisuse */.xR)(summary)));
    }
    finally {
        artifacts.close();
        for (const release of releases)
            release();
    }
}
/** Whether the step passes. It never throws. */
async function runStep(cache, signal) {
    const step = (0,action_step/* enterStep */.Rx)();
    try {
        if (cache.folder !== undefined)
            step.saveState("cache", cache.folder);
        return await perform(step, cache, signal);
    }
    catch (error) {
        await refuse(step, (0,problem/* problemsOf */.GW)(error), error instanceof problem/* UserError */.yo ? error.status : 1);
        return false;
    }
}


/***/ }),

/***/ 29134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: { value: enterStep },
/* harmony export */   To: { value: printGroup },
/* harmony export */   fl: () => (/* binding */ loadToolkit),
/* harmony export */   yy: { value: print }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46738);
/* harmony import */ var _report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78260);



/**
 * `@actions/core` takes 130 ms to load, mostly for an HTTP client. So it loads while the report uploads, and what is
 * needed sooner is done without it.
 */
const loadToolkit = () => Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(6532)]).then(__webpack_require__.bind(__webpack_require__, 33838));
/** Text as the data of a workflow command. */
const asData = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
/** Takes the runner's secrets out of `process.env`, so that no child process can inherit them. */
function enterStep() {
    const env = { ...process.env };
    const open = (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutRunnerSecrets */ .W)(env);
    const secrets = Object.entries(env).filter(([name]) => !(name in open));
    const hide = () => {
        for (const [name] of secrets)
            delete process.env[name];
    };
    hide();
    // The toolkit reads `process.env`. Its calls are synchronous, so no child starts while the secrets are back.
    function withSecrets(call) {
        Object.assign(process.env, Object.fromEntries(secrets));
        try {
            return call();
        }
        finally {
            hide();
        }
    }
    return {
        env,
        taskEnv: open,
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        input: (name) => (env[`INPUT_${name.toUpperCase()}`] ?? "").trim(),
        state: (name) => env[`STATE_${name}`] ?? "",
        saveState(name, value) {
            const end = crypto.randomUUID();
            if (env.GITHUB_STATE)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_STATE, `${name}<<${end}\n${value}\n${end}\n`);
            else
                process.stdout.write(`::save-state name=${name}::${asData(value)}\n`);
        },
        async setOutputs(outputs) {
            const core = await loadToolkit();
            for (const [name, value] of Object.entries(outputs))
                withSecrets(() => core.setOutput(name, value));
        },
        addSummary(markdown) {
            if (env.GITHUB_STEP_SUMMARY)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
        },
    };
}
/** Writes to the job log. Whatever the text holds, the runner takes none of it for a command. */
function print(text) {
    process.stdout.write(`${(0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .D)(text)}\n`);
}
/** Writes a folded block to the job log. */
function printGroup(title, text) {
    process.stdout.write(`::group::${asData(title)}\n${(0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .D)(text)}\n::endgroup::\n`);
}


/***/ }),

/***/ 66133:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: { value: collect },
/* harmony export */   K6: { value: addProjectFlags },
/* harmony export */   Mh: { value: projectOptions },
/* harmony export */   N$: { value: applyProjectFlags },
/* harmony export */   Yq: { value: choice },
/* harmony export */   oy: { value: collectPairs },
/* harmony export */   sd: { value: logLevelOf }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46738);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78739);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96657);








/** The parser of a flag that may be repeated. */
function collect(value, earlier = []) {
    return [...earlier, value];
}
/** The parser of a repeated flag whose value has the form `NAME=VALUE`. */
function collectPairs(value, earlier) {
    if (value.indexOf("=") < 1)
        throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di("It needs a name, then '=', then a value.");
    return collect(value, earlier);
}
/** A flag with a fixed set of values, taken in any letter case. */
function choice(flags, description, values) {
    return new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$(flags, description).choices(values).argParser((value) => {
        const found = values.find((known) => known.toLowerCase() === value.toLowerCase());
        if (found === undefined)
            throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di(`Use one of ${values.join(", ")}.`);
        return found;
    });
}
function lastConfig(name, earlier) {
    if (earlier !== undefined && earlier !== name) {
        const message = `-c ${name} replaces -c ${earlier}. To have both, write a configuration that 'uses' one of them`;
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printProblems */ .Mr)([{ severity: "warning", message }]);
    }
    return name;
}
function projectFlags() {
    return [
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-C, --working-directory <dir>", "act as if started in this directory"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--root <path>", "the flow file, or its directory (default: the nearest one upwards)"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-c, --config <name>", "use a configuration of the root package").argParser(lastConfig),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-D, --defines <name=value>", "set a parameter, as NAME or TASK.NAME").argParser(collectPairs),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-P, --param-file <file|json>", "set parameters from JSON").argParser(collect),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--package-map <file>", "find imports by name through this file").argParser(collect),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--override <task=other>", "replace a task by another").argParser(collectPairs),
        choice("--log-level <level>", "INFO is as -v; DEBUG adds stack traces", ["NONE", "INFO", "DEBUG"]),
    ];
}
/** Gives a command and all below it the flags that find and load a project, but for any that it defines itself. */
function addProjectFlags(command) {
    const own = new Set(command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean));
    for (const option of projectFlags()) {
        if (!own.has(option.short) && !own.has(option.long))
            command.addOption(option.helpGroup("Project options:"));
    }
    for (const below of command.commands)
        addProjectFlags(below);
    return command;
}
/** The flags as given before the command and then after it. */
function flagsAlong(command) {
    return [...(command.parent ? flagsAlong(command.parent) : []), command.opts()];
}
function logLevelOf(command) {
    return flagsAlong(command).findLast(({ logLevel }) => logLevel)?.logLevel ?? "NONE";
}
function directory(from, name) {
    const dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(from, name);
    if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(dir)?.isDirectory())
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .usageError */ .Wp)(`the working directory '${name}' does not exist`);
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(dir);
}
function applyProjectFlags(options, command) {
    for (const flags of flagsAlong(command)) {
        if (flags.workingDirectory)
            options.cwd = directory(options.cwd, flags.workingDirectory);
        options.root = flags.root ?? options.root;
        options.config = flags.config ?? options.config;
        options.defines = options.defines.concat(flags.defines ?? []);
        options.paramFiles = options.paramFiles.concat(flags.paramFile ?? []);
        options.packageMaps = options.packageMaps.concat(flags.packageMap ?? []);
        options.overrides = options.overrides.concat(flags.override ?? []);
    }
}
/** The project options of a parsed command, with the defaults of a run. */
function projectOptions(command) {
    const options = (0,_run_options_js__WEBPACK_IMPORTED_MODULE_6__/* .defaultOptions */ .K)(process.cwd(), (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutRunnerSecrets */ .W)(process.env));
    applyProjectFlags(options, command);
    return options;
}


/***/ }),

/***/ 75065:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: { value: addRunFlags },
/* harmony export */   HS: { value: addTaskArguments },
/* harmony export */   b9: { value: taskWords },
/* harmony export */   n: { value: applyRunFlags },
/* harmony export */   ug: { value: applyRunArguments }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48179);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/* harmony import */ var _project_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66133);




function jobCount(value) {
    if (!/^([1-9]\d*|-1)$/.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di("It must be a whole number, 1 or more.");
    return Number(value);
}
function runId(value) {
    if (/^\w[\w.-]*$/.test(value) && value !== "latest")
        return value;
    throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di("It must be a plain name of letters, digits, '.', '-' and '_', and not 'latest'.");
}
/** After `--report $UNSET`, the next flag would be taken for the path. */
function outputPath(value) {
    if (/^--?[a-z][a-z-]*$/i.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di(`For a path of that name, write ./${value}.`);
    return value;
}
/** The flags that `run` and `go` share. */
function addRunFlags(command) {
    return command
        .optionsGroup("Running:")
        .option("-j, --jobs <n>", "run at most this many tasks at once (default: all cores)", jobCount)
        .option("-k, --keep-going", "after a failure, still run the tasks that do not depend on it")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$("--no-keep-going").hideHelp())
        .option("-n, --dry-run", "say what would run and why, and change nothing")
        .option("-w, --watch", "run again whenever a file changes")
        .option("--only <task>", "of all that was asked for, run this task or subtask and what it needs", _project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)
        .option("--shard <i/n>", "run a fixed part of the tests, such as 2/4")
        .option("--runner <name>", "where tasks run: local (the default), slurm or lsf")
        .option("--runner-opt <key=value>", "an option of the runner", _project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .collectPairs */ .oy)
        .optionsGroup("Reusing results:")
        .option("-f, --force", "run every task, reusing nothing")
        .option("--clean", "empty rundir first")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--cache <mode>", "auto also caches scripts, by tracing", ["true", "auto", "read-only", "false"]))
        .option("--no-cache", "neither restore nor store results")
        .option("--cache-prefix <text>", "joins every key, so changing it starts afresh")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--download <which>", "which restored results are put on disk", ["all", "needed"]))
        .option("--base-rundir <dir>", "take the tasks found in this rundir as done")
        .option("--audit", "trace cached scripts, and warn of inputs that they do not declare")
        .optionsGroup("Output:")
        .option("--report <dir>", "write index.html, report.json, junit.xml, logs and more there", outputPath)
        .option("--run-id <id>", "publish to rundir/out/ID (default: the next number)", runId)
        .option("-v, --verbose", "also list the tasks that did not need to run")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("-u, --ui <style>", "log gives plain lines", ["log", "progress", "progressbar", "tui"]))
        .option("--summary-file <file>", "also write the closing summary there, as Markdown for *.md", outputPath)
        .option("--no-summary", "leave out the closing summary, but for failures")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--fail-on-error <bool>", "false exits with 0 after a failed run", ["true", "false"]))
        .optionsGroup("Options:");
}
/** Task names, and flags that only the flow can explain, reach `command.args` in the order typed. */
function addTaskArguments(command) {
    return command
        .argument("[task...]", "a task's name, or any dotted end of it")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$("--tasks <names>").hideHelp())
        .allowUnknownOption();
}
/** Names apart by spaces or commas. A comma between brackets belongs to the name of a matrix cell. */
function taskWords(text) {
    return text.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^\s,])+/g) ?? [];
}
function splitPair(pair) {
    const at = pair.indexOf("=");
    return [pair.slice(0, at), pair.slice(at + 1)];
}
/** Changes the options that a parsed command has flags for, and no others. */
function applyRunFlags(options, command) {
    const { cache, runnerOpt, tasks, jobs, baseRundir, report, summaryFile, summary, ui, ...flags } = command.opts();
    // As with the action's inputs, an empty path is none.
    const absolute = (name) => (name ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.cwd, name) : undefined);
    options.force = flags.force ?? options.force;
    options.clean = flags.clean ?? options.clean;
    options.keepGoing = flags.keepGoing ?? options.keepGoing;
    options.dryRun = flags.dryRun ?? options.dryRun;
    options.audit = flags.audit ?? options.audit;
    options.cache = cache === false ? "false" : (cache ?? options.cache);
    options.cachePrefix = flags.cachePrefix ?? options.cachePrefix;
    options.download = flags.download ?? options.download;
    options.baseRundir = absolute(baseRundir) ?? options.baseRundir;
    options.shard = flags.shard ?? options.shard;
    options.only = flags.only ?? options.only;
    options.runId = flags.runId ?? options.runId;
    options.runner = flags.runner ?? options.runner;
    options.runnerOptions = { ...options.runnerOptions, ...Object.fromEntries((runnerOpt ?? []).map(splitPair)) };
    // dv-flow-mgr spells "all cores" as -1.
    if (jobs !== undefined)
        options.jobs = jobs < 0 ? undefined : jobs;
    if (options.source.kind === "flow") {
        options.source = { kind: "flow", words: [...options.source.words, ...taskWords(tasks ?? ""), ...command.args] };
    }
    return {
        report: absolute(report),
        summaryFile: absolute(summaryFile),
        summary,
        ui,
        verbose: flags.verbose === true || (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .logLevelOf */ .sd)(command) !== "NONE",
        watch: flags.watch === true,
        failOnError: flags.failOnError === undefined ? undefined : flags.failOnError === "true",
    };
}
/** Applies further arguments of `dvflow run` to `options`, in place. Throws a UserError for a mistake in them. */
function applyRunArguments(options, argv) {
    const command = (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .addProjectFlags */ .K6)(addRunFlags(addTaskArguments(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Command */ .uB("run"))))
        .helpOption(false)
        .exitOverride()
        .configureOutput({ outputError: () => { } });
    try {
        command.parse(argv, { from: "user" });
    }
    catch (error) {
        throw error instanceof commander__WEBPACK_IMPORTED_MODULE_1__/* .CommanderError */ .b7 ? (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(error.message.replace(/^error: /, "")) : error;
    }
    const [stray] = [...command.args, ...taskWords(command.opts().tasks ?? "")];
    if (options.source.kind === "template" && stray !== undefined) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`a 'workflow' takes no '${stray}'. It always runs whole, and gets its variables from 'vars'`);
    }
    (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .applyProjectFlags */ .N$)(options, command);
    return applyRunFlags(options, command);
}


/***/ }),

/***/ 46571:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: { value: noteLook },
/* harmony export */   f: { value: hearLooks }
/* harmony export */ });
/** Lets `--watch` learn which paths a run looks at, wherever they are. */
let listener;
function hearLooks(hear) {
    listener = hear;
}
/**
 * To be called before the look, so that an edit during it is not taken for what was seen. With a pattern, the look is
 * for the names in a folder that match it; `**` matches those of folders.
 */
function noteLook(file, pattern) {
    listener?.(file, pattern);
}


/***/ }),

/***/ 72829:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: { value: literally },
/* harmony export */   XQ: { value: wildcard },
/* harmony export */   oD: { value: pathWildcard },
/* harmony export */   rl: { value: hasWildcard }
/* harmony export */ });
function hasWildcard(text) {
    return /[*?[]/.test(text);
}
/** The source of a regular expression that matches the text itself. */
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
const PARTS = /\*+|\?|\[!?\]?[^\]]*\]|[\s\S]/g;
function sourceOf(part) {
    if (part.startsWith("*"))
        return ".*";
    if (part === "?")
        return ".";
    if (part.length === 1 || /^\[!?\]$/.test(part))
        return literally(part);
    const negated = part[1] === "!";
    const members = part
        .slice(negated ? 2 : 1, -1)
        .replace(/(.)-(.)/gs, (range, from, to) => (from <= to ? range : ""))
        .replace(/[\\^\]]/g, "\\$&");
    return `[${negated ? "^" : ""}${members}]`;
}
/** Matches a whole text as the shell's `case` does: `*`, `?`, `[a-z]` and `[!a-z]`, with nothing special about `/`. */
function wildcard(pattern) {
    return new RegExp(`^${pattern.replace(PARTS, sourceOf)}$`, "s");
}
/** The same for a path, in which `**` with its slash also stands for no directory at all. */
function pathWildcard(pattern) {
    const pieces = pattern.split(/(?<=^|\/)\*\*\//).map((piece) => piece.replace(PARTS, sourceOf));
    return new RegExp(`^${pieces.join("(?:.*/)?")}$`, "s");
}


/***/ }),

/***/ 78739:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: { value: defaultOptions }
/* harmony export */ });
function defaultOptions(cwd, env) {
    return {
        cwd,
        env,
        defines: [],
        paramFiles: [],
        packageMaps: [],
        overrides: [],
        source: { kind: "flow", words: [] },
        force: false,
        clean: false,
        keepGoing: false,
        dryRun: false,
        audit: false,
        cache: "true",
        cachePrefix: "",
        download: "all",
        runner: "local",
        runnerOptions: {},
    };
}


/***/ }),

/***/ 37201:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: { value: shardName },
/* harmony export */   Y: () => (/* binding */ MOST_SHARDS),
/* harmony export */   aG: { value: wordOf },
/* harmony export */   ol: { value: digestOf },
/* harmony export */   uK: { value: parseShard }
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55543);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/** The value of `shard`: `I/N`, or a word from a plan, which names its tests so that no service has to. */



/** The most jobs that GitHub makes from one matrix. */
const MOST_SHARDS = 256;
const VERSION = "v1";
const FIXED = /^(\d+)\s*\/\s*(\d+)$/;
const PLANNED = new RegExp(`^(\\d+)of(\\d+)\\.${VERSION}\\.([0-9a-f]+)\\.([0-9a-f]+)\\.([\\w-]+)\\.([0-9a-f]+)$`);
function digestOf(value) {
    return (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(JSON.stringify(value)).slice(0, 12);
}
function shardName({ index, count }) {
    return `shard ${index}/${count}`;
}
function wordOf({ index, count, plan, suite, tests }) {
    const gaps = tests.map((test, at) => test - (tests[at - 1] ?? 0));
    const body = [`${index}of${count}`, VERSION, plan, suite, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(gaps.join()).toString("base64url")].join(".");
    return `${body}.${digestOf(body)}`;
}
function parsePlanned(word) {
    const [, index, count, plan = "", suite = "", packed = "", check] = PLANNED.exec(word) ?? [];
    if (check !== digestOf(word.slice(0, word.lastIndexOf("."))))
        return undefined;
    const tests = [];
    for (const gap of (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(packed, "base64url")).toString().split(",")) {
        tests.push((tests.at(-1) ?? 0) + Number(gap));
    }
    return { kind: "planned", index: Number(index), count: Number(count), plan, suite, tests };
}
/** Throws a UserError. */
function parseShard(word) {
    const [, index, count] = FIXED.exec(word)?.map(Number) ?? [];
    if (index && count && index <= count)
        return { kind: "fixed", index, count };
    const planned = parsePlanned(word);
    if (planned)
        return planned;
    throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`'shard' is '${word}', but must be I/N with I from 1 to N, or a whole word from a plan's matrix`);
}


/***/ }),

/***/ 95637:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lD: () => (/* binding */ split)
/* harmony export */ });
/* unused harmony exports quote, join */


/*
  Port of a subset of the features of CPython's shlex module, which provides a
  shell-like lexer. Original code by Eric S. Raymond and other contributors.
*/

class Shlexer {
  constructor (string) {
    this.i = 0
    this.string = string

    /**
     * Characters that will be considered whitespace and skipped. Whitespace
     * bounds tokens. By default, includes space, tab, linefeed and carriage
     * return.
     */
    this.whitespace = ' \t\r\n'

    /**
     * Characters that will be considered string quotes. The token accumulates
     * until the same quote is encountered again (thus, different quote types
     * protect each other as in the shell.) By default, includes ASCII single
     * and double quotes.
     */
    this.quotes = `'"`

    /**
     * Characters that will be considered as escape. Just `\` by default.
     */
    this.escapes = '\\'

    /**
     * The subset of quote types that allow escaped characters. Just `"` by default.
     */
    this.escapedQuotes = '"'

    /**
     * Whether to support ANSI C-style $'' quotes
     * https://www.gnu.org/software/bash/manual/html_node/ANSI_002dC-Quoting.html
     */
    this.ansiCQuotes = true

    /**
     * Whether to support localized $"" quotes
     * https://www.gnu.org/software/bash/manual/html_node/Locale-Translation.html
     *
     * The behavior is as if the current locale is set to C or POSIX, i.e., the
     * contents are not translated.
     */
    this.localeQuotes = true

    this.debug = false
  }

  readChar () {
    return this.string.charAt(this.i++)
  }

  processEscapes (string, quote, isAnsiCQuote) {
    if (!isAnsiCQuote && !this.escapedQuotes.includes(quote)) {
      // This quote type doesn't support escape sequences
      return string
    }

    // We need to form a regex that matches any of the escape characters,
    // without interpreting any of the characters as a regex special character.
    const anyEscape = '[' + this.escapes.replace(/(.)/g, '\\$1') + ']'

    // In regular quoted strings, we can only escape an escape character, and
    // the quote character itself.
    if (!isAnsiCQuote && this.escapedQuotes.includes(quote)) {
      const re = new RegExp(
        anyEscape + '(' + anyEscape + '|\\' + quote + ')', 'g')
      return string.replace(re, '$1')
    }

    // ANSI C quoted strings support a wide variety of escape sequences
    if (isAnsiCQuote) {
      const patterns = {
        // Literal characters
        '([\\\\\'"?])': (x) => x,

        // Non-printable ASCII characters
        'a': () => '\x07',
        'b': () => '\x08',
        'e|E': () => '\x1b',
        'f': () => '\x0c',
        'n': () => '\x0a',
        'r': () => '\x0d',
        't': () => '\x09',
        'v': () => '\x0b',

        // Octal bytes
        '([0-7]{1,3})': (x) => String.fromCharCode(parseInt(x, 8)),

        // Hexadecimal bytes
        'x([0-9a-fA-F]{1,2})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Unicode code units
        'u([0-9a-fA-F]{1,4})': (x) => String.fromCharCode(parseInt(x, 16)),
        'U([0-9a-fA-F]{1,8})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Control characters
        // https://en.wikipedia.org/wiki/Control_character#How_control_characters_map_to_keyboards
        'c(.)': (x) => {
          if (x === '?') {
            return '\x7f'
          } else if (x === '@') {
            return '\x00'
          } else {
            return String.fromCharCode(x.charCodeAt(0) & 31)
          }
        }
      }

      // Construct an uber-RegEx that catches all of the above pattern
      const re = new RegExp(
        anyEscape + '(' + Object.keys(patterns).join('|') + ')', 'g')

      // For each match, figure out which subpattern matched, and apply the
      // corresponding function
      return string.replace(re, function (m, p1) {
        for (const matched in patterns) {
          const mm = new RegExp('^' + matched + '$').exec(p1)
          if (mm === null) {
            continue
          }

          return patterns[matched].apply(null, mm.slice(1))
        }
      })
    }

    // Should not get here
    return undefined
  }

  * [Symbol.iterator] () {
    let inQuote = false
    let inDollarQuote = false
    let escaped = false
    let lastDollar = -2 // position of last dollar sign we saw
    let token

    if (this.debug) {
      console.log('full input:', '>' + this.string + '<')
    }

    while (true) {
      const pos = this.i
      const char = this.readChar()

      if (this.debug) {
        console.log(
          'position:', pos,
          'input:', '>' + char + '<',
          'accumulated:', token,
          'inQuote:', inQuote,
          'inDollarQuote:', inDollarQuote,
          'lastDollar:', lastDollar,
          'escaped:', escaped
        )
      }

      // Ran out of characters, we're done
      if (char === '') {
        if (inQuote) { throw new Error('Got EOF while in a quoted string') }
        if (escaped) { throw new Error('Got EOF while in an escape sequence') }
        if (token !== undefined) { yield token }
        return
      }

      // We were in an escape sequence, complete it
      if (escaped) {
        if (char === '\n') {
          // An escaped newline just means to continue the command on the next
          // line. We just need to ignore it.
        } else if (inQuote) {
          // If we are in a quote, just accumulate the whole escape sequence,
          // as we will interpret escape sequences later.
          token = (token || '') + escaped + char
        } else {
          // Just use the literal character
          token = (token || '') + char
        }

        escaped = false
        continue
      }

      if (this.escapes.includes(char)) {
        if (!inQuote || inDollarQuote !== false || this.escapedQuotes.includes(inQuote)) {
          // We encountered an escape character, which is going to affect how
          // we treat the next character.
          escaped = char
          continue
        } else {
          // This string type doesn't use escape characters. Ignore for now.
        }
      }

      // We were in a string
      if (inQuote !== false) {
        // String is finished. Don't grab the quote character.
        if (char === inQuote) {
          token = this.processEscapes(token, inQuote, inDollarQuote === '\'')
          inQuote = false
          inDollarQuote = false
          continue
        }

        // String isn't finished yet, accumulate the character
        token = (token || '') + char
        continue
      }

      // This is the start of a new string, don't accumulate the quotation mark
      if (this.quotes.includes(char)) {
        inQuote = char
        if (lastDollar === pos - 1) {
          if (char === '\'' && !this.ansiCQuotes) {
            // Feature not enabled
          } else if (char === '"' && !this.localeQuotes) {
            // Feature not enabled
          } else {
            inDollarQuote = char
          }
        }

        token = (token || '') // fixes blank string

        if (inDollarQuote !== false) {
          // Drop the opening $ we captured before
          token = token.slice(0, -1)
        }

        continue
      }

      // This is a dollar sign, record that we saw it in case it's the start of
      // an ANSI C or localized string
      if (inQuote === false && char === '$') {
        lastDollar = pos
      }

      // This is whitespace, so yield the token if we have one
      if (this.whitespace.includes(char)) {
        if (token !== undefined) { yield token }
        token = undefined
        continue
      }

      // Otherwise, accumulate the character
      token = (token || '') + char
    }
  }
}


/**
 * Splits a given string using shell-like syntax. This function is the inverse
 * of shlex.join().
 *
 * @param {String} s String to split.
 * @returns {String[]}
 */
function split (s) {
  return Array.from(new Shlexer(s))
}

/**
 * Escapes a potentially shell-unsafe string using quotes.
 *
 * @param {String} s String to quote
 * @returns {String}
 */
function quote (s) {
  if (s === '') { return '\'\'' }

  const unsafeRe = /[^\w@%\-+=:,./]/
  if (!unsafeRe.test(s)) { return s }

  return ('\'' + s.replace(/('+)/g, '\'"$1"\'') + '\'').replace(/^''|''$/g, '')
}


/**
 * Concatenate the tokens of the list args and return a string. This function
 * is the inverse of shlex.split().
 *
 * The returned value is shell-escaped to protect against injection
 * vulnerabilities (see shlex.quote()).
 *
 * @param {String[]} args List of args to join
 * @returns {String}
 */
function join (args) {
  if (!Array.isArray(args)) {
    throw new TypeError("args should be an array")
  }
  return args.map(quote).join(" ")
}


/***/ })

};
