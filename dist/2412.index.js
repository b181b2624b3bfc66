export const id = 2412;
export const ids = [2412,9928];
export const modules = {

/***/ 52412:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: { value: keepCode },
/* harmony export */   useKeptCode: { value: useKeptCode }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38604);
/* harmony import */ var _core_kept_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21514);
/* harmony import */ var _core_tuning_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94826);
/**
 * V8's compiled form of the bundle's chunks, kept beside the kept graph, which spares `dvflow run` a fifth of its start.
 * It imports little, since what it imports loads before it can help.
 */







/** The usual run directory. Any other is known only once the code has loaded. */
const RUNDIR = "rundir";
/** The number is the format's version. */
const FILE = ".dvflow/code-1";
const HEADING = /^export const id = \d+;\nexport const ids = \[[\d,]+\];\nexport const modules = /;
const IMPORT = /\bimport(?:\.meta|\([^)])/g;
const COMMENT = /^\s*(?:\/\*\*|\* |\/\/)/;
/** Whether it does what only a module can, outside a comment. */
function needsModule(source) {
    const lineUpTo = (index) => source.slice(source.lastIndexOf("\n", index) + 1, index);
    return [...source.matchAll(IMPORT)].some(({ index }) => !COMMENT.test(lineUpTo(index)));
}
let save;
/** From here on chunks load with the code that the last run in this folder compiled. V8's flags must stay as they are. */
function useKeptCode() {
    const kept = (0,_core_kept_file_js__WEBPACK_IMPORTED_MODULE_5__/* .keptFile */ .h)(`${RUNDIR}/${FILE}`, []);
    const compiled = kept.read() ?? new Map();
    const loaded = new Set();
    const fresh = new Map();
    const importChunk = __webpack_require__.e;
    __webpack_require__.e = async (id) => {
        if (loaded.has(id))
            return;
        const filename = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)(`dist/${__webpack_require__.u(id)}`);
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(filename);
        const [digest, source] = [(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", bytes), bytes.toString()];
        const cachedData = compiled.get(digest);
        if (!cachedData && (!HEADING.test(source) || needsModule(source)))
            return importChunk(id);
        const script = new node_vm__WEBPACK_IMPORTED_MODULE_3__.Script(source.replace(HEADING, '"use strict";\n\nvoid 0, '), { filename, cachedData });
        Object.assign(__webpack_require__.m, script.runInThisContext());
        loaded.add(id);
        if (script.cachedDataRejected !== false)
            fresh.set(digest, script);
    };
    save = () => {
        if (fresh.size === 0)
            return;
        (0,_core_tuning_js__WEBPACK_IMPORTED_MODULE_6__/* .resetTuning */ .BO)();
        for (const [digest, script] of fresh)
            compiled.set(digest, script.createCachedData());
        kept.prepare(compiled)?.();
    };
}
/** For a run that holds the directory's lock, when it has ended: V8 compiles a function at its first call. */
function keepCode(rundir) {
    if (rundir === node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(RUNDIR))
        save?.();
}


/***/ }),

/***/ 69928:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: { value: findProgram },
/* harmony export */   M2: { value: linkStatOf },
/* harmony export */   QH: { value: resolveIn },
/* harmony export */   TV: { value: isExecutable },
/* harmony export */   UO: { value: isWithin },
/* harmony export */   _N: { value: statOf },
/* harmony export */   b9: () => (/* binding */ TICK_MS),
/* harmony export */   dN: { value: realPathOf },
/* harmony export */   f4: { value: writeAll },
/* harmony export */   i: () => (/* binding */ QUIETLY),
/* harmony export */   i$: { value: relativeIn },
/* harmony export */   vK: { value: writeAtomically }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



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
/** The path with its links resolved, or as it is when it leads nowhere. */
function realPathOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(file);
    }
    catch {
        return file;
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


/***/ }),

/***/ 21514:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: { value: keptFile }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38604);
/** A file that only saves time: a key, the digest of the rest, and the rest in V8's serialisation. */





const DIGEST_LENGTH = 64;
/** Changes whenever dvflow is installed, updated or bundled again. */
function installation() {
    const stamps = ["dist", "dist/index.js"].map((name) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)(name))).map((at) => [at?.ino, at?.ctimeMs]);
    return [process.version, process.arch, (0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)("."), (0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .version */ .rE)(), stamps];
}
/** A failure to read or write costs the next run some time, and is not reported. */
function quietly(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
}
function keptFile(file, conditions) {
    const key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", JSON.stringify([installation(), conditions]));
    function read() {
        const stats = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        if (!stats?.isFile() || stats.uid !== process.geteuid?.())
            return undefined;
        const bytes = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file);
        const [head, rest] = [bytes.toString("latin1", 0, 2 * DIGEST_LENGTH), bytes.subarray(2 * DIGEST_LENGTH)];
        return head.startsWith(key) && head === key + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", rest) ? (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.deserialize)(rest) : undefined;
    }
    return {
        read: () => quietly(read),
        prepare(content) {
            const rest = quietly(() => (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize)(content));
            if (!rest)
                return undefined;
            return () => quietly(() => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, Buffer.concat([Buffer.from(key + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", rest)), rest])));
        },
    };
}


/***/ })

};
