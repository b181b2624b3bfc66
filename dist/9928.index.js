export const id = 9928;
export const ids = [9928];
export const modules = {

/***/ 69928:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: { value: findProgram },
/* harmony export */   M2: { value: linkStatOf },
/* harmony export */   QH: { value: resolveIn },
/* harmony export */   TV: { value: isExecutable },
/* harmony export */   UO: { value: isWithin },
/* harmony export */   Uo: { value: headOf },
/* harmony export */   _N: { value: statOf },
/* harmony export */   b9: () => (/* binding */ TICK_MS),
/* harmony export */   dN: { value: realPathOf },
/* harmony export */   f4: { value: writeAll },
/* harmony export */   i: () => (/* binding */ QUIETLY),
/* harmony export */   i$: { value: relativeIn },
/* harmony export */   vK: { value: writeAtomically },
/* harmony export */   wX: { value: namesIn }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);




/** File times come from a clock that lags by up to one tick of the kernel. */
const TICK_MS = 10;
const SEPARATOR = (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep);
const QUIETLY = { throwIfNoEntry: false };
/** Whether an absolute, normalised path is `dir` or lies below it. */
function isWithin(dir, file) {
    // `startsWith` goes letter by letter, and takes three times as long as this.
    const mayEndThere = file[dir.length] === SEPARATOR || dir[dir.length - 1] === SEPARATOR;
    return mayEndThere ? file.slice(0, dir.length) === dir : file === dir;
}
const IRREGULAR = /\/\.{0,2}(?:\/|$)/;
/** `path.resolve`, which takes several times as long for the usual names: `a/b`, `./a` and `../a`. */
function resolveIn(dir, name) {
    let joined = name[0] === "/" ? name : `${dir}/${name.startsWith("./") ? name.slice(2) : name}`;
    if (name.startsWith("../") && !IRREGULAR.test(dir))
        joined = dir.slice(0, dir.lastIndexOf("/")) + name.slice(2);
    return dir[0] === "/" && !IRREGULAR.test(joined) ? joined : node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name);
}
/** `path.relative`, for a path that is within `dir`. It is as much quicker as `resolveIn` is. */
function relativeIn(dir, file) {
    return dir.endsWith("/") || IRREGULAR.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(dir, file) : file.slice(dir.length + 1);
}
/** What the path leads to, or undefined when that cannot be told for any reason. */
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The same for the name itself, where that is a link. */
function linkStatOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The names in a directory. None when it cannot be read. */
function namesIn(dir) {
    return (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .gd)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir)) ?? [];
}
/** The path with its links resolved, or as it is when it leads nowhere. */
function realPathOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
/** At most that many of a file's first bytes. Throws when it cannot be read. */
function headOf(file, length) {
    const head = Buffer.allocUnsafe(length);
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, "r");
    try {
        return head.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(fd, head));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
    }
}
/** `writeFileSync` for an open file, without its handling of options. Gives the number of bytes. */
function writeAll(fd, content) {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    for (let done = 0; done < bytes.length;)
        done += node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeSync(fd, bytes, done, bytes.length - done);
    return bytes.length;
}
/** Readers see the old content or the new, never a part. */
function writeAtomically(file, content) {
    const temporary = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}.tmp`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, file);
    }
    catch (error) {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
        throw error;
    }
}
function isExecutable(file) {
    const stats = statOf(file);
    return stats?.isFile() === true && (stats.mode & 0o111) !== 0;
}
/** Where a program is on the given `PATH`. */
function findProgram(name, searchPath) {
    const dirs = name.includes("/") ? [""] : (searchPath ?? "").split((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter)).filter(Boolean);
    return dirs.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name)).find(isExecutable);
}


/***/ })

};
