export const id = 6769;
export const ids = [6769,6738];
export const modules = {

/***/ 36769:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main }
/* harmony export */ });
/* harmony import */ var _cli_output_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96657);
/* harmony import */ var _cli_signals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43563);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46738);
/* harmony import */ var _cache_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63352);
/** The action's main step. */




async function main() {
    (0,_cli_output_js__WEBPACK_IMPORTED_MODULE_0__/* .survivePipeErrors */ .kw)();
    // Set first, so that a step that ends before its verdict is never green.
    process.exitCode = 1;
    const signal = (0,_cli_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .abortOnSignals */ .P)();
    const env = { ...process.env };
    const isOff = env.INPUT_CACHE?.trim().toLowerCase() === "false" && !/--cache\b(?!-)/.test(env.INPUT_ARGS ?? "");
    // The client takes as long to load as the engine and the flow together, so it starts before either. It needs the token.
    const cache = (0,_cache_open_js__WEBPACK_IMPORTED_MODULE_2__.startActionsCache)({ env: isOff ? (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutRunnerSecrets */ .W)(env) : env, signal });
    try {
        const { runStep } = await Promise.all(/* import() */[__webpack_require__.e(8179), __webpack_require__.e(4053), __webpack_require__.e(5075), __webpack_require__.e(8333), __webpack_require__.e(1202)]).then(__webpack_require__.bind(__webpack_require__, 77874));
        if (await runStep(cache, signal))
            process.exitCode = 0;
    }
    finally {
        cache.close();
    }
}


/***/ }),

/***/ 46738:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: { value: withoutRunnerSecrets }
/* harmony export */ });
// What the Actions runner gives an action but not a `run:` step, and the files through which a step speaks.
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_)|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
/** The environment less what only the action itself may see. */
function withoutRunnerSecrets(env) {
    const kept = {};
    for (const [name, value] of Object.entries(env)) {
        if (value !== undefined && !PRIVATE.test(name))
            kept[name] = value;
    }
    return kept;
}


/***/ })

};
