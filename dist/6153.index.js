export const id = 6153;
export const ids = [6153];
export const modules = {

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


/***/ })

};
