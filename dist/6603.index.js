export const id = 6603;
export const ids = [6603,806];
export const modules = {

/***/ 55101:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HK: { value: stateAt },
/* harmony export */   WV: { value: changedInputs },
/* harmony export */   av: { value: newMatches },
/* harmony export */   ne: { value: gatherInputs }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_looks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46571);
/* harmony import */ var _core_wildcard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72829);
/**
 * The paths that the last run looked at, which are polled. Events miss a file outside the watched folders, a link that
 * leads somewhere new, a change of mode, and all below a watched folder that has been replaced.
 */




const SYSTEM = /^\/(proc|dev|sys)\//;
/** Of a folder, only that it is one: names come and go in `/tmp` all the time. */
function stateAt(file) {
    const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.mode}` : stats ? "other" : "absent";
}
function matchesIn(dir, pattern) {
    const matcher = (0,_core_wildcard_js__WEBPACK_IMPORTED_MODULE_2__/* .wildcard */ .XQ)(pattern);
    const fits = (name) => (pattern === "**" ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(`${dir}/${name}`)?.isDirectory() : matcher.test(name));
    return (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(dir)
        .filter((name) => (name[0] !== "." || pattern[0] === ".") && fits(name))
        .join("/");
}
/** Grows with each path that this process looks at from now on. */
function gatherInputs() {
    const inputs = new Map();
    (0,_core_looks_js__WEBPACK_IMPORTED_MODULE_3__/* .hearLooks */ .f)((file, pattern) => {
        const key = pattern === undefined ? file : `${file}\0${pattern}`;
        if (inputs.has(key) || SYSTEM.test(file))
            return;
        inputs.set(key, pattern === undefined ? stateAt(file) : matchesIn(file, pattern));
    });
    return inputs;
}
/** The paths that differ from what was noted, which is then brought up to date. */
function changedInputs(inputs) {
    const files = [...inputs.keys()].filter((key) => !key.includes("\0"));
    return files.filter((file) => inputs.get(file) !== inputs.set(file, stateAt(file)).get(file));
}
/** The same for what has newly come into the searched folders, but for those that `isWatched`. */
function newMatches(inputs, isWatched) {
    return [...inputs].flatMap(([key, before]) => {
        const [dir = "", pattern] = key.split("\0");
        if (pattern === undefined || isWatched(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir)))
            return [];
        const [known, now] = [new Set(["", ...before.split("/")]), matchesIn(dir, pattern)];
        inputs.set(key, now);
        return now.split("/").flatMap((name) => (known.has(name) ? [] : node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, name)));
    });
}


/***/ }),

/***/ 76603:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  watch: { value: watch }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/open.ts
var cache_open = __webpack_require__(57352);
// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/files.ts
var core_files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/run/checkout.ts
var checkout = __webpack_require__(52753);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/chokidar/esm/index.js + 2 modules
var esm = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/cli/watch/inputs.ts
var watch_inputs = __webpack_require__(55101);
;// CONCATENATED MODULE: ./src/cli/watch/edits.ts








// Editors save in several steps, and `git checkout` writes many files. The watcher itself holds events back for 100 ms.
const QUIET_MS = 150;
const LONGEST_BURST = 20;
const POLL_MS = 1000;
/** Polling takes at most one part in this many of a processor. */
const POLL_SHARE = 50;
const NOT_SOURCES = /^(\.(git|hg|svn|jj|venv|\w+_cache|#.*|.*\.sw.)|node_modules|__pycache__|rundir|4913|.*~|#.*#)$/;
/** Whether our own output goes to this file, so that every line would start a run. */
function isOwnOutput(stats, outputs) {
    return outputs.some(({ dev, ino }) => stats?.ino === ino && stats.dev === dev);
}
/** Watches the folders, and any added later, but for the `ignored` paths. */
async function watchEdits(first, ignored) {
    const folders = [...new Set(first)];
    const outputs = [1, 2].map((descriptor) => external_node_fs_default().fstatSync(descriptor));
    const isOurs = (file, stats) => ignored.some((skipped) => (0,core_files/* isWithin */.UO)(skipped, file)) || isOwnOutput(stats, outputs);
    const isWatched = (dir) => folders.some((watched) => (0,core_files/* isWithin */.UO)(watched, dir));
    const watcher = (0,esm/* watch */.wB)([...folders], {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (file, stats) => (NOT_SOURCES.test(external_node_path_default().basename(file)) && !folders.includes(file)) || isOurs(file, stats),
    });
    const changed = new Set();
    const added = new Set();
    const arrived = new Set();
    let events = 0;
    let wake = () => { };
    let warned = false;
    let inputs = new Map();
    let pause = POLL_MS;
    function note(file) {
        changed.add(file);
        events += 1;
        wake();
    }
    function poll() {
        const began = performance.now();
        const arrivals = (0,watch_inputs/* newMatches */.av)(inputs, isWatched).filter((file) => !NOT_SOURCES.test(external_node_path_default().basename(file)));
        for (const file of arrivals)
            arrived.add(file);
        for (const file of [...(0,watch_inputs/* changedInputs */.WV)(inputs), ...arrivals])
            if (!isOurs(file, (0,core_files/* statOf */._N)(file)))
                note(file);
        pause = Math.max(POLL_MS, (performance.now() - began) * POLL_SHARE);
    }
    watcher.on("all", (event, file) => {
        if (event === "add")
            added.add(file);
        else if (!changed.has(file))
            added.delete(file);
        if (event !== "addDir" && event !== "unlinkDir")
            note(file);
    });
    watcher.on("error", (error) => {
        if (!warned)
            (0,output/* printProblems */.Mr)([{ severity: "warning", message: `some edits will go unseen: ${(0,problem/* messageOf */.bD)(error)}` }]);
        warned = true;
    });
    await new Promise((resolve) => watcher.once("ready", resolve));
    return {
        isInput: (file) => inputs.has(file),
        isNew: (file) => added.has(file),
        isArrival: (file) => arrived.has(file) && !inputs.has(file),
        follow(more, latest) {
            inputs = latest;
            for (const folder of more.toSorted()) {
                if (isWatched(folder))
                    continue;
                folders.push(folder);
                watcher.add(folder);
            }
        },
        async take() {
            poll();
            for (let seen = -1, waits = 0; seen !== events && waits < LONGEST_BURST; waits += 1) {
                seen = events;
                await (0,promises_.setTimeout)(QUIET_MS);
            }
            const files = [...changed];
            changed.clear();
            return files;
        },
        async wait(signal) {
            if (changed.size > 0 || signal.aborted)
                return;
            const timer = setInterval(poll, pause);
            await new Promise((resolve) => {
                wake = resolve;
                signal.addEventListener("abort", wake);
            });
            clearInterval(timer);
            signal.removeEventListener("abort", wake);
        },
        close: () => watcher.close(),
    };
}

// EXTERNAL MODULE: ./src/cli/watch/round.ts
var watch_round = __webpack_require__(10806);
;// CONCATENATED MODULE: ./src/cli/watch/loop.ts













/** A file that changes during this many runs in a row is being written by a task, and would start runs for ever. */
const RUNS_TO_COUNT_AS_OUTPUT = 3;
/** Under `| tee FILE`, our own last line changes that file within this time. */
const ECHO_MS = 500;
function named(files) {
    const names = files.slice(0, 3).map((file) => (0,display/* oneLine */.TN)((0,diagnostics/* displayPath */.Gt)(file, process.cwd())));
    return names.join(", ") + (files.length > names.length ? ` and ${files.length - names.length} more` : "");
}
function contentOf(file) {
    return (0,core_files/* statOf */._N)(file)?.isFile() ? (0,problem/* quietly */.gd)(() => (0,digest/* sha256 */.s)(external_node_fs_default().readFileSync(file))) : undefined;
}
async function ownFiles({ cwd, env }, { report, summaryFile }) {
    // Each run gives the warnings itself.
    const stores = (await (0,cache_open/* usableLocations */.vw)({ env, readOnly: true, warn: () => { } })).map(({ dir }) => dir);
    const files = [(0,out_dir/* rundirOf */.iw)(cwd), report, summaryFile, ...stores];
    return files.filter((file) => file !== undefined).filter((file) => !(0,core_files/* isWithin */.UO)(file, cwd));
}
/** Runs, and runs again after each edit, until the signal. Gives the last run's exit status. */
async function watch(options, presentation, signal) {
    const paint = (0,output/* paintFor */.ev)(process.stdout);
    const edits = await watchEdits([options.cwd, (0,checkout/* checkoutOf */.o)(options.cwd, options.env)], await ownFiles(options, presentation));
    /** A task's logs may each have a time or a number in their name, and its temporary files any name. */
    function kindOf(file) {
        const name = external_node_path_default().relative(options.cwd, file);
        if (edits.isArrival(file))
            return external_node_path_default().dirname(name);
        return edits.isNew(file) ? name.replace(/[\da-f]*\d[\da-f]*/g, "0") : name;
    }
    let streaks = new Map();
    const streakOf = (file) => streaks.get(kindOf(file)) ?? 0;
    const mayBeEdit = (file) => streakOf(file) < RUNS_TO_COUNT_AS_OUTPUT;
    /** Of the inputs that changed during the last run. */
    let contents = new Map();
    let status = 1;
    for (let round = options; !signal.aborted; round = { ...options, clean: false, force: false }) {
        const result = await (0,watch_round.runRound)(round, presentation, signal);
        status = result.status;
        edits.follow(result.folders, result.inputs);
        const during = await edits.take();
        streaks = new Map(during.map((file) => [kindOf(file), streakOf(file) + 1]));
        const written = during.filter((file) => streakOf(file) === RUNS_TO_COUNT_AS_OUTPUT);
        if (written.length > 0)
            (0,output/* print */.yy)(paint("warning", `Not running again for ${named(written)}, changed during every run.`));
        const before = contents;
        contents = new Map(during.filter(edits.isInput).map((file) => [file, contentOf(file)]));
        const unread = [...contents.keys()].filter((file) => !mayBeEdit(file) && contents.get(file) !== before.get(file));
        if (unread.length > 0)
            (0,output/* print */.yy)(paint("warning", `If you saved ${named(unread)}, this result is out of date: save it again.`));
        let changed = during.filter(mayBeEdit);
        if (changed.length === 0 && !signal.aborted) {
            (0,output/* print */.yy)(paint("faint", "Watching for changes. Ctrl-C stops."));
            const printed = performance.now();
            while (changed.length === 0 && !signal.aborted) {
                await edits.wait(signal);
                const mayBeEcho = performance.now() - printed < ECHO_MS;
                changed = (await edits.take()).filter((file) => !mayBeEcho || edits.isInput(file) || mayBeEdit(file));
            }
            for (const file of changed)
                streaks.delete(kindOf(file));
        }
        if (!signal.aborted)
            (0,output/* print */.yy)(`\n${paint("strong", "Changed:")} ${named(changed)}`);
    }
    await edits.close();
    return status;
}


/***/ }),

/***/ 10806:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main },
/* harmony export */   runRound: { value: runRound }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38604);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96657);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43563);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55101);








/** Runs in a process of its own, so that nothing read or imported in one round can outlive an edit. */
async function runRound(options, presentation, signal) {
    // By its name, since a folder that has been replaced is no longer the one that this process is in.
    const cwd = process.cwd();
    if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(cwd)) {
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printProblems */ .Mr)([{ severity: "error", message: `${cwd} has been removed` }]);
        return { status: 1, folders: [], inputs: new Map([[cwd, (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .stateAt */ .HK)(cwd)]]) };
    }
    const [program, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .workerCommand */ .y2)("watch-round");
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, stdio: ["ignore", "inherit", "inherit", "ipc"] });
    const stop = () => child.kill("SIGTERM");
    let [folders, inputs] = [[], []];
    signal.addEventListener("abort", stop);
    child.on("message", (message) => {
        [folders, inputs] = message;
    });
    // A child that has gone is reported by its exit.
    child.send([options, presentation], () => { });
    const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close"));
    signal.removeEventListener("abort", stop);
    return { status: status ?? 1, folders, inputs: new Map(inputs) };
}
/** The child's side of `runRound`. */
async function main() {
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .survivePipeErrors */ .kw)();
    const signal = (0,_signals_js__WEBPACK_IMPORTED_MODULE_6__/* .abortOnSignals */ .P)();
    const [[options, presentation]] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(process, "message"));
    const inputs = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .gatherInputs */ .ne)();
    const { showRun } = await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(4053), __webpack_require__.e(5075), __webpack_require__.e(9859)]).then(__webpack_require__.bind(__webpack_require__, 85081));
    const { summary, status } = await showRun(options, presentation, signal);
    const files = [...summary.tasks.map(({ task }) => task.location), ...summary.problems.map((p) => p.location)];
    const folders = new Set([
        summary.checkout,
        ...files.map((location) => (location ? node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(location.file) : "")),
    ]);
    const own = [...folders].filter((folder) => folder !== "" && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)((0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)("stdlib"), folder));
    process.exitCode = status;
    process.send?.([own, [...inputs].filter(([file]) => !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(summary.rundir, file))], () => process.connected && process.disconnect());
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

/***/ 2413:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: { value: outDirVariables },
/* harmony export */   SE: { value: makeOutDir },
/* harmony export */   WY: () => (/* binding */ OUT_FOLDER),
/* harmony export */   iw: () => (/* binding */ rundirOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



const OUT_FOLDER = "out";
/** The run directory of a command that starts in `cwd`. */
const rundirOf = (cwd) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, "rundir");
/**
 * Names this run's directory below `rundir/out`, for what it publishes. Nothing is made yet, so a run that publishes
 * nothing uses up no number. The caller holds the run directory's lock.
 */
function outDirVariables(rundir, given) {
    const out = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(rundir, OUT_FOLDER);
    const names = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(out)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(out) : [];
    const last = names.reduce((most, name) => (/^\d{1,9}$/.test(name) ? Math.max(most, Number(name)) : most), 0);
    const id = given ?? String(last + 1).padStart(4, "0");
    return { DFM_RUN_ID: id, DFM_OUT_DIR: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(out, id) };
}
/** Makes a run's directory, and points `latest` beside it there. */
function makeOutDir(dir) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true });
    const latest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir), "latest");
    const temporary = `${latest}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(temporary, { force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(dir), temporary);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, latest);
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

/***/ 52753:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: { value: checkoutOf }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



/** The directory that moves with the project: the job's workspace, else its git repository, else the directory itself. */
function checkoutOf(dir, env) {
    const workspace = env.GITHUB_WORKSPACE && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(env.GITHUB_WORKSPACE) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(env.GITHUB_WORKSPACE);
    for (let above = dir; above !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(above); above = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(above)) {
        if (above === workspace || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(above, ".git")))
            return above;
    }
    return workspace && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(workspace, dir) ? workspace : dir;
}


/***/ })

};
