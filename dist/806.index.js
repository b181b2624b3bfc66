export const id = 806;
export const ids = [806];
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


/***/ })

};
