export const id = 8572;
export const ids = [8572];
export const modules = {

/***/ 48572:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLocationList: { value: readLocationList }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57636);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);




/** dfm's list: `caches: [{type: directory, path, writable}]`, in YAML or JSON. Like dfm, it passes over other types. */
function readLocationList(file) {
    const { isNode, LineCounter, parseDocument } = (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)();
    const lineCounter = new LineCounter();
    const document = parseDocument((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(file), { lineCounter, prettyErrors: false, version: "1.1" });
    const mistake = (message, offset = 0) => {
        const { line, col } = lineCounter.linePos(offset);
        return (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(message, { file, line, column: col });
    };
    const [error] = document.errors;
    if (error)
        throw mistake(error.message, error.pos[0]);
    const content = document.toJS();
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(content) || !Array.isArray(content.caches))
        throw mistake("expected a list named 'caches'");
    return content.caches.flatMap((entry, index) => {
        const node = document.getIn(["caches", index], true);
        const offset = isNode(node) ? node.range?.[0] : 0;
        if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(entry) && (entry.type ?? "directory") !== "directory")
            return [];
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(entry) || typeof entry.path !== "string")
            throw mistake("each cache needs a 'path'", offset);
        const { writable = true } = entry;
        if (typeof writable !== "boolean")
            throw mistake("'writable' must be true or false", offset);
        return { dir: entry.path, writable };
    });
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


/***/ }),

/***/ 72020:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: { value: decodeText },
/* harmony export */   y: { value: readText }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

// Windows-1252 differs from Latin-1 in these 32 places only. TextDecoder gets them wrong on some Node releases.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
function utf16Order(bytes) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return "utf-16be";
    return undefined;
}
function decode(bytes) {
    try {
        const order = utf16Order(bytes);
        return new TextDecoder(order ?? "utf-8", { fatal: !order }).decode(bytes);
    }
    catch {
        return bytes.toString("latin1").replace(/[\u0080-\u009f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
    }
}
/** A file as people save it (UTF-8 or UTF-16, with a byte-order mark or not, else Windows-1252), with `\n` line ends. */
function decodeText(bytes) {
    return decode(bytes).replace(/\r\n?/g, "\n");
}
function readText(file) {
    return decodeText(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
}


/***/ })

};
