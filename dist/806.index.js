export const id = 806;
export const ids = [806];
export const modules = {

/***/ 10806:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main),
/* harmony export */   runRound: () => (/* binding */ runRound)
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







/** Runs in a process of its own, so that nothing read or imported in one round can outlive an edit. */
async function runRound(options, presentation, signal) {
    const [program, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .workerCommand */ .y2)("watch-round");
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    const stop = () => child.kill("SIGTERM");
    let folders = [];
    signal.addEventListener("abort", stop);
    child.on("message", (message) => {
        folders = message;
    });
    // A child that has gone is reported by its exit.
    child.send([options, presentation], () => { });
    const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close"));
    signal.removeEventListener("abort", stop);
    return { status: status ?? 1, folders };
}
/** The child's side of `runRound`. */
async function main() {
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .survivePipeErrors */ .kw)();
    const signal = (0,_signals_js__WEBPACK_IMPORTED_MODULE_6__/* .abortOnSignals */ .P)();
    const [[options, presentation]] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(process, "message"));
    const { showRun } = await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(1335), __webpack_require__.e(5075), __webpack_require__.e(449)]).then(__webpack_require__.bind(__webpack_require__, 85081));
    const { summary, status } = await showRun(options, presentation, signal);
    const files = [...summary.tasks.map(({ task }) => task.location), ...summary.problems.map((p) => p.location)];
    const folders = new Set([
        summary.checkout,
        ...files.map((location) => (location ? node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(location.file) : "")),
    ]);
    const own = [...folders].filter((folder) => folder !== "" && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)((0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)("stdlib"), folder));
    process.exitCode = status;
    process.send?.(own, () => process.connected && process.disconnect());
}


/***/ })

};
