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
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);
/**
 * The bundle's `undici`, by `paths` in tsconfig.json. Each client of the toolkit imports that library, which takes 60 ms
 * to load, and uses it only for a proxy. So it has a bundle of its own, which loads at the first call.
 */

const load = () => process.getBuiltinModule("node:module").createRequire((0,_core_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("dist/"))("./undici.cjs");
function ProxyAgent(options) {
    return new (load().ProxyAgent)(options);
}
function fetch(...args) {
    return load().fetch(...args);
}


/***/ })

};
