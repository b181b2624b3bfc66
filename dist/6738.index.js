export const id = 6738;
export const ids = [6738];
export const modules = {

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
