export const id = 7352;
export const ids = [7352];
export const modules = {

/***/ 17453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: { value: readSpan },
/* harmony export */   U_: { value: chunksOf },
/* harmony export */   Yi: { value: readChecked },
/* harmony export */   o5: () => (/* binding */ SMALL),
/* harmony export */   tH: { value: hasDigest },
/* harmony export */   vt: { value: copyChecked }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55543);



/** Up to here one synchronous call is cheaper than a stream, and too short to hold up other tasks. */
const SMALL = 1 << 20;
function sizeOf(span) {
    return "bytes" in span ? span.bytes.length : span.size;
}
/** The span's bytes, or undefined when they cannot all be read. */
function readSpan(span) {
    if ("bytes" in span)
        return span.bytes;
    let fd;
    try {
        fd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(span.file, "r");
        const bytes = Buffer.allocUnsafe(span.size);
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(fd, bytes, 0, span.size, span.start) === span.size ? bytes : undefined;
    }
    catch {
        return undefined;
    }
    finally {
        if (fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
    }
}
/** The span's bytes, if they have this digest. */
function readChecked(span, digest) {
    const bytes = readSpan(span);
    return bytes && (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .s)(bytes) === digest ? bytes : undefined;
}
/** The span's bytes in pieces. It ends early when they cannot be read, which the reader's check then shows. */
async function* chunksOf(span) {
    if ("bytes" in span || span.size <= SMALL) {
        yield readSpan(span) ?? Buffer.alloc(0);
        return;
    }
    try {
        yield* node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(span.file, { start: span.start, end: span.start + span.size - 1, highWaterMark: SMALL });
    }
    catch {
        return;
    }
}
async function hasDigest(span, digest) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    for await (const chunk of chunksOf(span))
        hash.update(chunk);
    return hash.digest("hex") === digest;
}
async function streamChecked(span, digest, file, mode) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(file, "wx", mode);
    try {
        for await (const chunk of chunksOf(span)) {
            hash.update(chunk);
            await handle.writeFile(chunk);
        }
    }
    finally {
        await handle.close();
    }
    return hash.digest("hex") === digest;
}
/**
 * Copies a span to a new file, never through a link or over an old file. False when the bytes are gone or have another
 * digest; trouble with writing throws. Neither leaves a file.
 */
async function copyChecked(span, digest, file, mode = 0o666) {
    try {
        if (sizeOf(span) <= SMALL) {
            const bytes = readChecked(span, digest);
            if (bytes)
                node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(file, bytes, { flag: "wx", mode });
            return bytes !== undefined;
        }
        if (await streamChecked(span, digest, file, mode))
            return true;
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().unlinkSync(file);
        return false;
    }
    catch (error) {
        if (error.syscall !== "open")
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(file, { force: true });
        throw error;
    }
}


/***/ }),

/***/ 89540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: { value: spanOf }
/* harmony export */ });
function spanOf(sources, { digest, size }) {
    const source = size === 0 ? { bytes: Buffer.alloc(0) } : sources.get(digest);
    return source && "file" in source ? { file: source.file, start: source.start ?? 0, size } : source;
}


/***/ }),

/***/ 44332:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ SHARED_MODE),
/* harmony export */   a: () => (/* binding */ StoreFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12588);






/** Every file of a store is below this one name, so dfm's entries beside it are never touched. */
const STORE_NAME = "dvflow-v1";
/** The mode of a folder that a group shares: all members may write, and new files belong to the group. */
const SHARED_MODE = 0o2775;
const SHARED_BITS = 0o2020;
/** The files of a store. Each is replaced by a rename, so that other processes see the old one or the new. */
class StoreFolder {
    dir;
    root;
    shared;
    made = new Set();
    writer = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex");
    written = 0;
    isPrivate;
    constructor(dir) {
        this.dir = dir;
        this.root = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, STORE_NAME);
        this.shared = (((0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(dir)?.mode ?? 0) & SHARED_BITS) === SHARED_BITS;
    }
    /** The file for a name in hex. */
    file(area, name) {
        return `${this.root}/${area}/${name.slice(0, 2)}/${name}`;
    }
    /** Every file of an area, unfinished ones included, and any that stands where a folder should. */
    list(area) {
        const namesIn = (dir, stats) => {
            if (!stats)
                return [];
            return stats.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, name)) : [dir];
        };
        const top = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.root, area);
        return namesIn(top, (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(top)).flatMap((dir) => namesIn(dir, (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .linkStatOf */ .M2)(dir)));
    }
    /** A file's text; empty when it cannot be read. */
    read(file) {
        try {
            // Most look-ups of a cold run miss, and a thrown error costs more than this call.
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file, "utf8") : "";
        }
        catch {
            return "";
        }
    }
    write(file, content) {
        const draft = this.draftOf(file);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content);
            this.commit(draft, file);
        }
        catch (error) {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
            throw error;
        }
    }
    /**
     * Writes a small file straight under its name, which spares a rename. For a moment others may see a part of it, so
     * it must be one that they check. False when the name is taken, or other machines could see the bytes out of order.
     */
    create(file, content) {
        this.prepare(file);
        this.isPrivate ??= !this.shared && (0,_signature_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnLocalDisk */ .Ue)(this.root, node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(this.root));
        if (!this.isPrivate)
            return false;
        let fd;
        try {
            fd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, "wx");
        }
        catch (error) {
            if ((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === "EEXIST")
                return false;
            throw error;
        }
        try {
            (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAll */ .f4)(fd, content);
        }
        catch (error) {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(file, { force: true });
            throw error;
        }
        finally {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
        }
        return true;
    }
    /** A new name beside `file`, to write and then `commit`. */
    draftOf(file) {
        this.prepare(file);
        return `${file}.${this.writer}${this.written++}.tmp`;
    }
    commit(draft, file) {
        if (this.shared)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, 0o664);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    /** Does some writing, and again if another process removed the folders meanwhile. */
    async persistently(work) {
        try {
            return await work();
        }
        catch (error) {
            if ((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== "ENOENT")
                throw error;
            this.made.clear();
            return work();
        }
    }
    /** Makes the file's folder. */
    prepare(file) {
        const dir = file.slice(0, file.lastIndexOf("/"));
        if (this.made.has(dir))
            return;
        const first = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(dir, { recursive: true });
        // The user's umask would lock the rest of the group out.
        for (let made = dir; this.shared && first && made.length >= first.length; made = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(made)) {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(made, SHARED_MODE);
        }
        this.made.add(dir);
    }
}


/***/ }),

/***/ 66366:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Le: { value: sizeLimit },
/* harmony export */   M0: { value: namedLocations },
/* harmony export */   My: { value: storeLocations },
/* harmony export */   pi: { value: defaultLocation }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63061);





function homeOf(env) {
    return env.HOME || node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir();
}
function resolve(name, env) {
    return /^~(\/|$)/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeOf(env), name.slice(1)) : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(name);
}
function defaultLocation(env) {
    const usual = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeOf(env), process.platform === "darwin" ? "Library/Caches" : ".cache");
    const base = env.XDG_CACHE_HOME && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : usual;
    return { dir: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(base, "dvflow"), writable: true };
}
/** The stores that the environment asks for, nearest first. Throws a UserError for a bad list. */
async function namedLocations(env) {
    if (!env.DV_FLOW_CACHE)
        return [defaultLocation(env)];
    const named = resolve(env.DV_FLOW_CACHE, env);
    const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(named);
    if (stats?.isFile()) {
        const { readLocationList } = await __webpack_require__.e(/* import() */ 8572).then(__webpack_require__.bind(__webpack_require__, 48572));
        return readLocationList(named).map(({ dir, writable }) => ({ dir: resolve(dir, env), writable }));
    }
    if (!stats && /\.(ya?ml|json)$/.test(named))
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .userError */ .IF)(`DV_FLOW_CACHE names ${named}, which does not exist`);
    return [{ dir: named, writable: true }];
}
/** In bytes. Throws a UserError for a bad size. */
function sizeLimit({ DV_FLOW_CACHE_MAX_SIZE: limit }) {
    const maxSize = limit ? (0,_size_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSize */ .D)(limit) : undefined;
    if (limit && maxSize === undefined)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .userError */ .IF)(`DV_FLOW_CACHE_MAX_SIZE is '${limit}', not a size such as 20G`);
    return maxSize;
}
async function storeLocations(env) {
    const maxSize = sizeLimit(env);
    return (await namedLocations(env)).map((location) => ({ ...location, maxSize }));
}


/***/ }),

/***/ 57352:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bp: { value: openCache },
/* harmony export */   mc: { value: warnOnce },
/* harmony export */   vw: { value: usableLocations }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66366);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48640);
/* harmony import */ var _tiers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50495);




/** Passes on the first message and no other. */
function warnOnce(warn) {
    let warned = false;
    return (message) => {
        if (!warned)
            warn(message);
        warned = true;
    };
}
function causesOf(error) {
    return (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error)
        .map(({ message, location: at }) => (at ? `${at.file}:${at.line}:${at.column}: ${message}` : message))
        .join("; ");
}
/** The stores that a run uses. A mistake in naming them, or their size, costs a warning and not the run. */
async function usableLocations({ env, readOnly, warn, }) {
    const locations = await (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .namedLocations */ .M0)(env).catch((error) => {
        warn(`The default cache is used, because of this: ${causesOf(error)}`);
        return [(0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultLocation */ .pi)(env)];
    });
    let maxSize;
    try {
        maxSize = (0,_locations_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeLimit */ .Le)(env);
    }
    catch (error) {
        // The store's own limit may be far below the one that was meant.
        maxSize = Number.POSITIVE_INFINITY;
        warn(`The cache is not trimmed, because ${causesOf(error)}`);
    }
    return locations.map(({ dir, writable }) => ({ dir, writable: writable && !readOnly, maxSize }));
}
/** The cache on disk. Opening it writes nothing. */
async function openCache(options) {
    const warn = warnOnce(options.warn);
    const locations = await usableLocations({ ...options, warn });
    const stores = locations.map((location) => new _store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .i(location, options, warn));
    return new _tiers_js__WEBPACK_IMPORTED_MODULE_3__/* .TieredCache */ .A(stores, warn);
}


/***/ }),

/***/ 91733:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: { value: isDigest },
/* harmony export */   Bp: { value: variantOf },
/* harmony export */   Du: { value: unseal },
/* harmony export */   Uv: { value: readResult },
/* harmony export */   aI: { value: isResult },
/* harmony export */   my: { value: isCount },
/* harmony export */   ni: { value: sealedJson },
/* harmony export */   od: { value: seal }
/* harmony export */ });
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55543);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18141);



const DIGEST = /^[0-9a-f]{64}$/;
const DIGEST_LENGTH = 64;
/** One line of JSON behind its own digest, so that damage to any byte shows. */
function seal(value) {
    const json = JSON.stringify(value);
    return `${(0,_core_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(json)} ${json}`;
}
/** The JSON of a sealed line. Empty when the line is damaged. */
function sealedJson(line) {
    const json = line.slice(DIGEST_LENGTH + 1);
    return line.startsWith((0,_core_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(json)) ? json : "";
}
/** What `seal` was given, or undefined when the line is damaged. */
function unseal(line) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(sealedJson(line));
}
/** The result in a sealed line, if it is whole, of this version, and safe to restore. */
function readResult(line) {
    const value = unseal(line);
    return isResult(value) ? value : undefined;
}
/** Equal for results that stand for the same inputs, declared and observed. The newer one replaces the older. */
function variantOf(result) {
    return (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(JSON.stringify([result.key, result.observed])).slice(0, 24);
}
function isDigest(value) {
    return typeof value === "string" && DIGEST.test(value);
}
function isCount(value) {
    return Number.isSafeInteger(value) && value >= 0;
}
function isListOf(value, test) {
    if (!Array.isArray(value))
        return false;
    for (const entry of value)
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(entry) || !test(entry))
            return false;
    return true;
}
const isString = (value) => typeof value === "string";
const isObservation = (seen) => isString(seen.aspect) && isString(seen.path) && isString(seen.state);
const isLog = (entry) => entry.kind === "file" && isEntry(entry);
const isItem = ({ type }) => isString(type);
function isEntry(entry) {
    if (typeof entry.path !== "string")
        return false;
    if (entry.kind === "link")
        return typeof entry.target === "string";
    if (!isCount(entry.mode))
        return false;
    return entry.kind === "dir" || (entry.kind === "file" && isCount(entry.size) && isDigest(entry.digest));
}
function isMarker({ severity, msg, loc }) {
    const known = severity === "error" || severity === "warning" || severity === "info";
    return known && typeof msg === "string" && (loc === null || ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(loc) && typeof loc.path === "string"));
}
/** A name as the file system compares it: macOS takes `A` and `a` for the same. */
function folded(name) {
    return process.platform === "darwin" ? name.normalize().toLowerCase() : name;
}
/** Whether writing these entries into an empty directory touches nothing outside it. */
function staysInside(entries) {
    if (entries.length === 0)
        return true;
    const kinds = new Map();
    for (const entry of entries)
        kinds.set(folded(entry.path), entry.kind);
    if (kinds.size !== entries.length)
        return false;
    for (const name of kinds.keys()) {
        if (/(^|\/)\.{0,2}(\/|$)/.test(name) || name.includes("\0"))
            return false;
        for (let end = name.indexOf("/"); end >= 0; end = name.indexOf("/", end + 1)) {
            if ((kinds.get(name.slice(0, end)) ?? "dir") !== "dir")
                return false;
        }
    }
    return true;
}
function hasShape(value) {
    return (value.version === _result_js__WEBPACK_IMPORTED_MODULE_2__/* .RESULT_VERSION */ .Rr &&
        isString(value.id) &&
        isString(value.task) &&
        isDigest(value.key) &&
        (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value.parts) &&
        Object.values(value.parts).every(isString) &&
        isListOf(value.observed, isObservation) &&
        isListOf(value.tree, isEntry) &&
        isListOf(value.written, isEntry) &&
        isListOf(value.logs, isLog) &&
        isListOf(value.items, isItem) &&
        isListOf(value.markers, isMarker) &&
        typeof value.duration === "number" &&
        typeof value.created === "number");
}
/** Whether a value from anywhere is a result, none of whose files would land outside the task's own place. */
function isResult(value) {
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value) || !hasShape(value))
        return false;
    const { tree, logs, written } = value;
    // Git runs what it finds in its own folder.
    const touchesGit = written.some((entry) => /(^|\/)\.git(\/|$)/i.test(entry.path));
    return !touchesGit && staysInside(tree.concat(logs)) && staysInside(written);
}


/***/ }),

/***/ 18141:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OR: { value: blobsOf },
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   Rr: () => (/* binding */ RESULT_VERSION)
/* harmony export */ });
const RESULT_VERSION = 1;
const isLink = (entry) => entry.kind === "link";
/** The files whose blobs a result needs. */
function blobsOf(result) {
    return [...result.logs, ...result.tree, ...result.written].filter((entry) => entry.kind === "file");
}


/***/ }),

/***/ 12588:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: { value: isSettled },
/* harmony export */   Qs: { value: freshStats },
/* harmony export */   Ue: { value: isOnLocalDisk },
/* harmony export */   yK: { value: signatureOf }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/** What tells that a file is unchanged without reading it. */

/** Linux's numbers for ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlays. */
const LOCAL_TYPES = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630]);
const localDevices = new Map();
/** Elsewhere, as on NFS, `stat` may answer from memory for a minute after another machine has written the file. */
function isOnLocalDisk(file, { dev }) {
    let isLocal = localDevices.get(dev);
    if (isLocal === undefined) {
        isLocal = process.platform === "linux" && LOCAL_TYPES.has(node_fs__WEBPACK_IMPORTED_MODULE_0___default().statfsSync(file).type);
        localDevices.set(dev, isLocal);
    }
    return isLocal;
}
/** Opening a file makes NFS ask its server. */
function freshStats(file) {
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "r");
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
function signatureOf({ size, ino, mtimeMs, ctimeMs }) {
    return `${size} ${ino} ${mtimeMs} ${ctimeMs}:`;
}
/** Whether a later write would be sure to change the file's times, which some file systems keep in whole seconds. */
function isSettled({ ctimeMs }) {
    return Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2500 : 50);
}


/***/ }),

/***/ 63061:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: { value: parseSize },
/* harmony export */   X: { value: formatSize }
/* harmony export */ });
const UNITS = ["", "K", "M", "G", "T"];
/** The bytes in a size such as `500M` or `1.5 GB`, counted in powers of 1,024. */
function parseSize(text) {
    const [, amount, unit = ""] = /^\s*(\d+(?:\.\d+)?)\s*(?:([KMGT])i?)?B?\s*$/i.exec(text) ?? [];
    return amount === undefined ? undefined : Math.round(Number(amount) * 1024 ** UNITS.indexOf(unit.toUpperCase()));
}
function formatSize(bytes) {
    const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
    return `${Number((bytes / 1024 ** power).toFixed(1))} ${UNITS[power]}B`;
}


/***/ }),

/***/ 48640:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Store)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/core/digest.ts
var core_digest = __webpack_require__(55543);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/cache/bytes.ts
var bytes = __webpack_require__(17453);
// EXTERNAL MODULE: ./src/cache/folder.ts
var folder = __webpack_require__(44332);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/cache/record.ts
var record = __webpack_require__(91733);
;// CONCATENATED MODULE: ./src/cache/history.ts


const HOUR = 3_600_000;
const FORGOTTEN_AFTER = 90 * 24 * HOUR;
function isLatest(value) {
    if (!(0,json/* isMap */.jh)(value) || !(0,record/* isDigest */.Bc)(value.key))
        return false;
    return typeof value.task === "string" && typeof value.duration === "number" && typeof value.used === "number";
}
/** The latest result of each task of one project: one file, read and written once a run. */
class History {
    folder;
    file;
    known;
    changed = new Map();
    constructor(folder, file) {
        this.folder = folder;
        this.file = file;
    }
    get(task) {
        this.known ??= this.read();
        return this.changed.get(task) ?? this.known.get(task);
    }
    /** Makes a result its task's latest. False when it was so within the hour, and there is nothing to write. */
    note({ task, key, id, duration }) {
        const [before, used] = [this.get(task), Date.now()];
        if (before?.id === id && used - before.used < HOUR)
            return false;
        this.changed.set(task, { task, key, id, duration, used });
        return true;
    }
    save() {
        if (this.changed.size === 0)
            return;
        // Read again, to keep what other runs have noted since.
        const merged = [...new Map([...this.read(), ...this.changed]).values()];
        this.folder.write(this.file, (0,record/* seal */.od)(merged.filter(({ used }) => Date.now() - used < FORGOTTEN_AFTER)));
    }
    read() {
        const rows = (0,record/* unseal */.Du)(this.folder.read(this.file));
        return new Map((Array.isArray(rows) ? rows.filter(isLatest) : []).map((row) => [row.task, row]));
    }
}

// EXTERNAL MODULE: ./src/cache/result.ts
var cache_result = __webpack_require__(18141);
// EXTERNAL MODULE: ./src/cache/upkeep.ts
var upkeep = __webpack_require__(60272);
;// CONCATENATED MODULE: ./src/cache/store.ts










/** Results with one fingerprint differ in what they observed, such as an included file on each of several branches. */
const RESULTS_PER_KEY = 16;
/** Growth is noted at least this often, since a run that is killed never closes its store. */
const ACCOUNT_EVERY = 32 << 20;
/** Pruning goes below the limit, so that the next run need not prune again. */
const PRUNE_TO = 0.8;
/**
 * One content-addressed store on disk. It takes no locks: all that is read is checked, and the
 * worst that a race can do is lose a result. After the first failure to write it only reads.
 */
class Store {
    location;
    scope;
    warn;
    folder;
    history;
    failed = false;
    isCounted = false;
    unaccounted = 0;
    size = 0;
    constructor(location, scope, warn) {
        this.location = location;
        this.scope = scope;
        this.warn = warn;
        this.folder = new folder/* StoreFolder */.a(location.dir);
        const name = (0,core_digest/* sha256 */.s)(JSON.stringify([scope.project, scope.prefix]));
        this.history = new History(this.folder, this.folder.file("history", name));
    }
    get writable() {
        return this.location.writable && !this.failed;
    }
    /** The results with this fingerprint, newest first. */
    results(key) {
        return (0,upkeep/* resultsIn */.uj)(this.folder, this.fileOf(key)).filter((result) => result.key === key);
    }
    latest(task) {
        const latest = this.history.get(task);
        const results = latest ? this.results(latest.key) : [];
        return results.find(({ id }) => id === latest?.id) ?? results[0];
    }
    duration(task) {
        return this.history.get(task)?.duration;
    }
    /** Where a blob is, if the store has a file of its size. Its content is checked by whoever reads it. */
    blob({ digest, size }) {
        const file = this.folder.file("blobs", digest);
        return (0,files/* statOf */._N)(file)?.size === size ? { file, start: 0, size } : undefined;
    }
    /** False when the store cannot be written, or a blob's source is gone or has another digest. */
    async put(result, sourceOf) {
        if (!this.writable)
            return false;
        try {
            return await this.folder.persistently(async () => {
                // A new store's size is learnt by walking it, which costs nothing yet.
                if (!this.isCounted && !(0,files/* statOf */._N)(this.folder.root))
                    this.account();
                this.isCounted = true;
                for (const blob of (0,cache_result/* blobsOf */.OR)(result)) {
                    if (blob.size === 0)
                        continue;
                    const source = sourceOf(blob);
                    if (!this.createBlob(blob, source) && !(await this.putBlob(blob, source)))
                        return false;
                }
                this.addResult(result);
                this.history.note(result);
                if (this.unaccounted >= ACCOUNT_EVERY)
                    this.account();
                return true;
            });
        }
        catch (error) {
            this.fail(error);
            return false;
        }
    }
    /** Makes a result its task's latest. */
    markLatest(result) {
        if (this.writable)
            this.history.note(result);
    }
    /** The same for one that the store may hold, which is then the last to be pruned. */
    markUsed(result) {
        if (!this.writable || !this.history.note(result))
            return;
        const file = this.fileOf(result.key);
        const stats = (0,files/* statOf */._N)(file);
        if (!stats)
            return;
        (0,problem/* quietly */.gd)(() => {
            // Only its owner may set a file's time, but on a shared disk anyone may replace it.
            if (stats.uid === process.getuid?.())
                external_node_fs_default().utimesSync(file, new Date(), new Date());
            else
                this.folder.write(file, this.folder.read(file));
        });
    }
    remove({ key, id }) {
        const results = this.writable ? this.results(key) : [];
        const others = results.filter((other) => other.id !== id);
        if (others.length < results.length)
            (0,problem/* quietly */.gd)(() => this.writeResults(key, others));
    }
    removeBlob({ digest }) {
        if (this.writable)
            (0,problem/* quietly */.gd)(() => external_node_fs_default().rmSync(this.folder.file("blobs", digest), { force: true }));
    }
    /** Writes the history and, unless in a hurry, brings the store back within its limit. */
    async close(hurry) {
        if (!this.writable)
            return;
        const finish = async () => {
            this.history.save();
            if (this.unaccounted > 0)
                this.account();
            if (hurry || this.size === 0)
                return;
            const maxSize = this.location.maxSize ?? (0,upkeep/* maxSizeOf */.B4)(this.folder);
            if (this.size > maxSize)
                (0,upkeep/* prune */.R3)(this.folder, maxSize * PRUNE_TO);
        };
        await this.folder.persistently(finish).catch((error) => this.fail(error));
    }
    fileOf(key) {
        return this.folder.file("results", this.scope.prefix === "" ? key : (0,core_digest/* sha256 */.s)(`${this.scope.prefix}\0${key}`));
    }
    addResult(result) {
        const line = (0,record/* seal */.od)(result);
        if (this.folder.create(this.fileOf(result.key), line))
            this.unaccounted += (0,upkeep/* footprint */.uK)(line.length);
        else {
            const others = this.results(result.key).filter((other) => (0,record/* variantOf */.Bp)(other) !== (0,record/* variantOf */.Bp)(result));
            this.writeResults(result.key, [result, ...others].slice(0, RESULTS_PER_KEY));
        }
    }
    /** The quick way, for a new blob that is in memory. Until it has its size, readers take it for absent. */
    createBlob({ digest, size }, source) {
        if (!source || !("bytes" in source) || size > bytes/* SMALL */.o5 || (0,core_digest/* sha256 */.s)(source.bytes) !== digest)
            return false;
        if (!this.folder.create(this.folder.file("blobs", digest), source.bytes))
            return false;
        this.unaccounted += (0,upkeep/* footprint */.uK)(size);
        return true;
    }
    writeResults(key, results) {
        const text = results.map(record/* seal */.od).join("\n");
        if (text === "")
            external_node_fs_default().rmSync(this.fileOf(key), { force: true });
        else
            this.folder.write(this.fileOf(key), text);
        this.unaccounted += (0,upkeep/* footprint */.uK)(text.length);
    }
    async putBlob(blob, source) {
        const present = this.blob(blob);
        if (present && (await (0,bytes/* hasDigest */.tH)(present, blob.digest)))
            return true;
        const file = this.folder.file("blobs", blob.digest);
        const draft = this.folder.draftOf(file);
        if (!source || !(await (0,bytes/* copyChecked */.vt)(source, blob.digest, draft)))
            return false;
        this.folder.commit(draft, file);
        this.unaccounted += (0,upkeep/* footprint */.uK)(blob.size);
        return true;
    }
    account() {
        this.size = (0,upkeep/* account */.ct)(this.folder, this.unaccounted);
        this.unaccounted = 0;
    }
    fail(error) {
        this.failed = true;
        this.warn(`The cache in ${this.location.dir} cannot be written, so it gets no new results: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}


/***/ }),

/***/ 50495:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ TieredCache),
/* harmony export */   X: { value: storedBlob }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17453);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89540);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91733);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18141);





const EMPTY = { bytes: Buffer.alloc(0) };
/** Where the nearest store has a blob. Empty ones, such as most logs, are never stored. */
function storedBlob(stores, blob) {
    if (blob.size === 0)
        return EMPTY;
    for (const store of stores) {
        const span = store.blob(blob);
        if (span)
            return span;
    }
    return undefined;
}
/** Stores on disk, nearest first, and perhaps a remote tier, as one cache. The first store that can be written is. */
class TieredCache {
    stores;
    warn;
    remote;
    opening;
    discarded = new Set();
    /** Blobs inside downloaded entries, which are read in place. */
    downloaded = new Map();
    constructor(stores, warn, remote, opening) {
        this.stores = stores;
        this.warn = warn;
        this.remote = remote;
        this.opening = opening;
    }
    async find(key, task, accept) {
        const tried = new Set();
        const takes = (result) => !this.discarded.has(result.id) && tried.size < tried.add(result.id).size && accept(result);
        const stored = await this.findStored(key, takes);
        const found = stored ?? (await this.remote?.find(key, task, takes));
        if (!found)
            return undefined;
        for (const store of this.stores) {
            if (stored)
                store.markUsed(found);
            else
                store.markLatest(found);
        }
        this.remote?.use(found);
        return found;
    }
    async latest(task) {
        const known = [...this.stores.map((store) => store.latest(task)), await this.remote?.latest(task)];
        const usable = known.filter((result) => result !== undefined && !this.discarded.has(result.id));
        return usable.sort((a, b) => b.created - a.created)[0];
    }
    duration(task) {
        const onDisk = this.stores.map((store) => store.duration(task)).find((seconds) => seconds !== undefined);
        return onDisk ?? this.remote?.duration(task);
    }
    foresee(task) {
        if (this.stores.every((store) => store.duration(task) === undefined))
            this.remote?.foresee(task);
    }
    async fetch(result, what) {
        const blobs = what === "logs" ? result.logs : (0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .blobsOf */ .OR)(result);
        if (blobs.every((blob) => this.locate(blob)))
            return true;
        const spans = await this.remote?.fetch(result, what);
        if (!spans)
            return false;
        for (const [digest, span] of spans)
            this.downloaded.set(digest, span);
        if (what === "all" && this.remote?.keepsDownloads)
            await this.store(result, (blob) => this.locate(blob));
        return true;
    }
    async copyOut(blob, file) {
        try {
            for (const span of this.copiesOf(blob)) {
                if (await (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .copyChecked */ .vt)(span, blob.digest, file, blob.mode & 0o777))
                    return true;
            }
        }
        catch (error) {
            if ((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) !== "EEXIST")
                this.warn(`A cached file could not be restored: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        }
        return false;
    }
    async read(blob) {
        for (const span of this.copiesOf(blob)) {
            const bytes = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .readChecked */ .Yi)(span, blob.digest);
            if (bytes)
                return bytes;
        }
        return undefined;
    }
    async put(result, sources) {
        if (!(0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isResult */ .aI)(result) || !(await this.store(result, (blob) => (0,_cache_js__WEBPACK_IMPORTED_MODULE_4__/* .spanOf */ .e)(sources, blob))))
            return;
        this.discarded.delete(result.id);
        this.remote?.add(result);
    }
    touch(result) {
        for (const store of this.stores)
            store.markUsed(result);
        this.remote?.use(result);
    }
    discard(result) {
        this.discarded.add(result.id);
        for (const store of this.stores)
            store.remove(result);
        this.remote?.discard(result);
    }
    async close(cancelled) {
        // The remote tier reads from the stores, so it finishes before they are pruned.
        await this.remote?.close(cancelled);
        for (const store of this.stores)
            await store.close(cancelled);
    }
    async findStored(key, accept) {
        for (const store of this.stores)
            for (const result of store.results(key))
                if (await accept(result))
                    return result;
        return undefined;
    }
    locate(blob) {
        return this.downloaded.get(blob.digest) ?? storedBlob(this.stores, blob);
    }
    /** Each copy of a blob. A reader that asks for the next one found the last damaged, so that one is dropped. */
    *copiesOf(blob) {
        if (blob.size === 0)
            yield EMPTY;
        const downloaded = this.downloaded.get(blob.digest);
        if (downloaded)
            yield downloaded;
        this.downloaded.delete(blob.digest);
        for (const store of this.stores) {
            const span = store.blob(blob);
            if (span)
                yield span;
            if (span)
                store.removeBlob(blob);
        }
        this.warn("A cached file was damaged or has gone, so the task that made it runs again.");
    }
    async store(result, sourceOf) {
        for (const store of this.stores) {
            if (await store.put(result, sourceOf))
                return true;
            // The store is well, so the fault is in a source.
            if (store.writable)
                return false;
        }
        return false;
    }
}


/***/ }),

/***/ 60272:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: { value: maxSizeOf },
/* harmony export */   IU: { value: clear },
/* harmony export */   Qg: { value: setMaxSize },
/* harmony export */   R3: { value: prune },
/* harmony export */   ct: { value: account },
/* harmony export */   uK: { value: footprint },
/* harmony export */   uj: { value: resultsIn },
/* harmony export */   xP: { value: measure }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91733);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18141);






const DEFAULT_MAX_SIZE = 10 * 1024 ** 3;
const BLOCK = 4096;
/** A file that no result names may belong to one that another process is storing now. */
const GRACE = 3_600_000;
const AREAS = ["results", "blobs", "history"];
/** The room that a file takes. Ten thousand tiny results fill a disk by blocks. */
function footprint(size) {
    return Math.ceil(size / BLOCK) * BLOCK;
}
/** The whole results in a file of the `results` area, newest first. */
function resultsIn(folder, file) {
    const text = folder.read(file);
    return text === "" ? [] : text.split("\n").flatMap((line) => (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .readResult */ .Uv)(line) ?? []);
}
function maxSizeOf(folder) {
    const settings = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(folder.read(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder.root, "settings.json")));
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(settings) && (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .isCount */ .my)(settings.maxSize) ? settings.maxSize : DEFAULT_MAX_SIZE;
}
function setMaxSize(folder, maxSize) {
    folder.write(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder.root, "settings.json"), `${JSON.stringify({ maxSize })}\n`);
}
function filesIn(folder, area) {
    return folder.list(area).flatMap((file) => {
        const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file);
        return stats ? { file, bytes: footprint(stats.size), used: stats.mtimeMs } : [];
    });
}
function total(files) {
    return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
function measure(folder) {
    const results = folder.list("results").reduce((sum, file) => sum + resultsIn(folder, file).length, 0);
    return { results, bytes: total(AREAS.flatMap((area) => filesIn(folder, area))) };
}
/** A running total with a line for each addition, so that a run learns the store's size without walking it. */
function ledgerOf(folder) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder.root, "usage");
}
/** Notes that the store grew, and gives its size. */
function account(folder, added) {
    const text = folder.read(ledgerOf(folder));
    const lines = /^(\d+\n)+$/.test(text) ? text.trim().split("\n") : undefined;
    const size = lines?.reduce((sum, line) => sum + Number(line), added) ?? total(AREAS.flatMap((area) => filesIn(folder, area)));
    if (lines && lines.length < 1000)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(ledgerOf(folder), `${added}\n`);
    else
        folder.write(ledgerOf(folder), `${size}\n`);
    return size;
}
function remove(files) {
    for (const { file } of files)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true, recursive: true });
}
/**
 * Removes results, least recently used first, until the rest fit in `maxSize` and none was last used before `since`,
 * and with them whatever is damaged or belongs to no result. A run that loses a result to this sees a miss.
 */
function prune(folder, maxSize, since = 0) {
    const unclaimed = new Map(filesIn(folder, "blobs").map((blob) => [node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(blob.file), blob]));
    const history = filesIn(folder, "history");
    const isSettled = ({ used }) => Date.now() - used > GRACE;
    const evicted = new Set();
    const kept = { results: 0, bytes: total(history.filter(({ used }) => used >= since)) };
    let full = false;
    for (const record of filesIn(folder, "results").sort((a, b) => b.used - a.used)) {
        // Another process may be writing it.
        if ((record.file.endsWith(".tmp") || record.bytes === 0) && !isSettled(record))
            continue;
        const results = record.file.endsWith(".tmp") ? [] : resultsIn(folder, record.file);
        const digests = new Set(results.flatMap(_result_js__WEBPACK_IMPORTED_MODULE_5__/* .blobsOf */ .OR).map((blob) => blob.digest));
        const bytes = record.bytes + total([...digests].flatMap((digest) => unclaimed.get(digest) ?? []));
        // One result that could never fit must not push out all that are older.
        full ||= bytes <= maxSize && kept.bytes + bytes > maxSize;
        if (full || bytes > maxSize || record.used < since || results.length === 0) {
            remove([record]);
            for (const digest of digests)
                evicted.add(digest);
        }
        else {
            for (const digest of digests)
                unclaimed.delete(digest);
            kept.results += results.length;
            kept.bytes += bytes;
        }
    }
    for (const [digest, blob] of unclaimed) {
        if (evicted.has(digest) || isSettled(blob))
            remove([blob]);
        else
            kept.bytes += blob.bytes;
    }
    remove(history.filter(({ used }) => used < since));
    folder.write(ledgerOf(folder), `${kept.bytes}\n`);
    return kept;
}
/** Removes every result. The store's settings stay, and so do its folders, which a run may be writing to. */
function clear(folder) {
    remove([...AREAS.flatMap((area) => folder.list(area)), ledgerOf(folder)].map((file) => ({ file })));
}


/***/ }),

/***/ 55543:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ shortDigest),
/* harmony export */   s: { value: sha256 }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", content);
}
const shortDigest = (text) => sha256(text).slice(0, 32);


/***/ })

};
