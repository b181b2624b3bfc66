export const id = 7718;
export const ids = [7718];
export const modules = {

/***/ 27718:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main }
/* harmony export */ });
/** The action's post step. After most jobs it has nothing to do, and then it loads nothing. */
async function main() {
    if (process.env.STATE_cache || process.env.STATE_parcels)
        await (await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(4475)]).then(__webpack_require__.bind(__webpack_require__, 63978))).finishLeftovers();
}


/***/ })

};
