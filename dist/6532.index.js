export const id = 6532;
export const ids = [6532];
export const modules = {

/***/ 36532:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: { value: ProxyAgent },
/* harmony export */   fetch: { value: fetch }
/* harmony export */ });
/* harmony import */ var _core_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57636);
/**
 * The bundle's `undici`, by `paths` in tsconfig.json. Each client of the toolkit imports that library, which takes 60 ms
 * to load, and uses it only for a proxy. So it loads at the first call.
 */

const load = (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .lateLibrary */ .I)("undici");
function ProxyAgent(options) {
    return new (load().ProxyAgent)(options);
}
function fetch(...args) {
    return load().fetch(...args);
}


/***/ }),

/***/ 57636:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: { value: lateLibrary },
/* harmony export */   o: () => (/* binding */ yaml)
/* harmony export */ });
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);

/** Gives the function that loads one at its first call. `scripts/bundle.mjs` lists them. */
function lateLibrary(name) {
    let library;
    return () => {
        library ??= process.getBuiltinModule("node:module").createRequire((0,_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("dist/"))(`./${name}.cjs`);
        return library;
    };
}
const yaml = lateLibrary("yaml");


/***/ })

};
