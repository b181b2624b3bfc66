export const id = 1107;
export const ids = [1107];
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
