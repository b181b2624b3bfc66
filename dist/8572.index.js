export const id = 8572;
export const ids = [8572];
export const modules = {

/***/ 48572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLocationList: () => (/* binding */ readLocationList)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);




/** dfm's list: `caches: [{type: directory, path, writable}]`, in YAML or JSON. Like dfm, it passes over other types. */
function readLocationList(file) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(file), { lineCounter, prettyErrors: false, version: "1.1" });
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
        const offset = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range?.[0] : 0;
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

/***/ 86153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: () => (/* binding */ asTexts),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   to: () => (/* binding */ mapStrings),
/* harmony export */   x: () => (/* binding */ setField)
/* harmony export */ });
function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** A map's own entry. Keys come from users, so `constructor` must not find the prototype's. */
function field(map, key) {
    return Object.hasOwn(map, key) ? map[key] : undefined;
}
/** Sets a map's own entry, even one named `__proto__`. */
function setField(map, key, value) {
    if (key !== "__proto__")
        map[key] = value;
    else
        Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}
/** Deep equality with no conversion; the order of a map's keys does not count. */
function equal(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((x, i) => equal(x, b[i]));
    if (!isMap(a) || !isMap(b))
        return false;
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], field(b, key)));
}
/** The value that the text spells, or undefined when it is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** A string as itself and anything else as compact JSON; nothing is the empty string. */
function asText(value) {
    if (value === undefined || value === null)
        return "";
    return typeof value === "string" ? value : JSON.stringify(value);
}
/** A list parameter's entries as text. A `list` may hold one plain string, which counts as one entry. */
function asTexts(value) {
    if (value === undefined || value === null || value === "")
        return [];
    return Array.isArray(value) ? value.map(asText) : [asText(value)];
}
/** A copy with every string value rewritten. */
function mapStrings(value, rewrite) {
    if (typeof value === "string")
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((entry) => mapStrings(entry, rewrite));
    if (!isMap(value))
        return value;
    const copy = { ...value };
    for (const key in copy)
        copy[key] = mapStrings(copy[key], rewrite);
    return copy;
}


/***/ }),

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText),
/* harmony export */   y: () => (/* binding */ readText)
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
