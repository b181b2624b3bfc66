export const id = 3093;
export const ids = [3093];
export const modules = {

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

/***/ 33093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clearCache: { value: clearCache },
/* harmony export */   initCache: { value: initCache },
/* harmony export */   pruneCache: { value: pruneCache },
/* harmony export */   showCache: { value: showCache }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44332);
/* harmony import */ var _cache_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66366);
/* harmony import */ var _cache_size_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63061);
/* harmony import */ var _cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60272);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(652);
/* harmony import */ var _core_shell_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36673);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96657);
/** What the `cache` commands do. */










const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
function sizeFlag(text) {
    const size = text === undefined ? undefined : (0,_cache_size_js__WEBPACK_IMPORTED_MODULE_8__/* .parseSize */ .D)(text);
    if (text !== undefined && size === undefined)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .usageError */ .Wp)(`--max-size is '${text}', not a size such as 20G`);
    return size;
}
function ageFlag(text) {
    const [, amount, unit] = /^(\d+(?:\.\d+)?)([smhdw])$/.exec(text) ?? [];
    if (!unit)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .usageError */ .Wp)(`--older-than is '${text}', not an age such as 12h or 30d`);
    return Number(amount) * MILLISECONDS[unit];
}
function locationsOf(folder) {
    if (folder === undefined)
        return (0,_cache_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .storeLocations */ .My)(process.env);
    if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(folder)?.isDirectory())
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .userError */ .IF)(`'${folder}' is not a folder`);
    return (0,_cache_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .storeLocations */ .My)({ ...process.env, DV_FLOW_CACHE: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder) });
}
async function writableLocationsOf(folder) {
    const writable = (await locationsOf(folder)).filter((location) => location.writable);
    if (writable.length === 0)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .userError */ .IF)("DV_FLOW_CACHE lists no cache that may be written");
    return writable;
}
function describe({ results, bytes }) {
    return `${results} ${results === 1 ? "result" : "results"} (${(0,_cache_size_js__WEBPACK_IMPORTED_MODULE_8__/* .formatSize */ .X)(bytes)})`;
}
async function initCache(folder, flags) {
    const maxSize = sizeFlag(flags.maxSize);
    const dirs = folder === undefined ? (await writableLocationsOf(folder)).map(({ dir }) => dir) : [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder)];
    for (const dir of dirs) {
        if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(dir)?.isDirectory() === false)
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .userError */ .IF)(`${dir} is not a folder`);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true });
        if (flags.shared)
            share(dir);
        const store = new _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .StoreFolder */ .a(dir);
        (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .setMaxSize */ .Qg)(store, maxSize ?? (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .maxSizeOf */ .B4)(store));
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(`${dir} is a ${store.shared ? "shared " : ""}cache of up to ${(0,_cache_size_js__WEBPACK_IMPORTED_MODULE_8__/* .formatSize */ .X)((0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .maxSizeOf */ .B4)(store))}.`);
    }
    if (folder !== undefined)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(`To use it: export DV_FLOW_CACHE=${(0,_core_shell_js__WEBPACK_IMPORTED_MODULE_9__/* .shellQuote */ .Z)(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder))}`);
}
/** Opens a cache to its group, with the results that it has already. */
function share(dir) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(dir, _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .SHARED_MODE */ .U);
    const { root } = new _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .StoreFolder */ .a(dir);
    const names = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(root) ? ["", ...node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(root, { recursive: true, encoding: "utf8" })] : [];
    for (const file of names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name))) {
        try {
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file);
            const isOurs = stats.uid === process.getuid?.() && !stats.isSymbolicLink();
            if (isOurs)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, stats.isDirectory() ? _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .SHARED_MODE */ .U : 0o664);
        }
        catch (error) {
            // A run may be storing or pruning meanwhile.
            if ((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== "ENOENT")
                throw error;
        }
    }
}
async function showCache(folder, flags) {
    const caches = (await locationsOf(folder)).map(({ dir, writable, maxSize }) => {
        const store = new _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .StoreFolder */ .a(dir);
        return { path: dir, writable, shared: store.shared, ...(0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .measure */ .xP)(store), maxBytes: maxSize ?? (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .maxSizeOf */ .B4)(store) };
    });
    if (flags.json)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(JSON.stringify({ caches }, null, 2));
    for (const cache of flags.json ? [] : caches) {
        const traits = `${cache.shared ? ", shared" : ""}${cache.writable ? "" : ", read-only"}`;
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(`${cache.path}: ${describe(cache)}, limit ${(0,_cache_size_js__WEBPACK_IMPORTED_MODULE_8__/* .formatSize */ .X)(cache.maxBytes)}${traits}`);
    }
}
async function shrink(folder, work) {
    for (const location of await writableLocationsOf(folder)) {
        const store = new _cache_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .StoreFolder */ .a(location.dir);
        const before = (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .measure */ .xP)(store);
        if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(store.root))
            work(store, location);
        const after = (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .measure */ .xP)(store);
        const [results, bytes] = [before.results - after.results, before.bytes - after.bytes];
        const removed = describe({ results: Math.max(0, results), bytes: Math.max(0, bytes) });
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(`${location.dir}: removed ${removed}, kept ${describe(after)}`);
    }
}
function pruneCache(folder, flags) {
    const maxSize = sizeFlag(flags.maxSize);
    const since = flags.olderThan === undefined ? 0 : Date.now() - ageFlag(flags.olderThan);
    return shrink(folder, (store, location) => (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .prune */ .R3)(store, maxSize ?? location.maxSize ?? (0,_cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .maxSizeOf */ .B4)(store), since));
}
function clearCache(folder) {
    return shrink(folder, _cache_upkeep_js__WEBPACK_IMPORTED_MODULE_4__/* .clear */ .IU);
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


/***/ }),

/***/ 36673:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: { value: shellQuote },
/* harmony export */   r: { value: shellWord }
/* harmony export */ });
/** The text as one word of a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}
/** The same, in quotes only if it needs them. */
function shellWord(word) {
    return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : shellQuote(word);
}


/***/ })

};
