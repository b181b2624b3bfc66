export const id = 5575;
export const ids = [5575];
export const modules = {

/***/ 95575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   asYaml: { value: asYaml }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);

/** In YAML 1.1, which quotes a view named `on` or `no` that older readers would take for a boolean. */
function asYaml(value) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(value, { version: "1.1" }).trimEnd();
}


/***/ })

};
