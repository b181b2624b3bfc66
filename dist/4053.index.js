export const id = 4053;
export const ids = [4053];
export const modules = {

/***/ 26059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ TEXT_LIMIT),
/* harmony export */   o: () => (/* binding */ Digests)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55543);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86153);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61859);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91733);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12588);









/** Larger files are streamed, and taken as they are. */
const TEXT_LIMIT = 16 << 20;
/** Smaller files are read in one call. Off a local disk that costs no more than asking for their times. */
const SMALL = 32 << 10;
const LONGEST_PATH = 4096;
/** Writing one entry of the memory takes as long as reading this many bytes. */
const SAVING_COST = 2 << 10;
/** Spares the two calls with which `readFileSync` learns the size again, unless the file is not as large as it says. */
function readSmall(file, size) {
    const bytes = Buffer.allocUnsafe(size + 1);
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_2___default().openSync(file, "r");
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().readSync(fd, bytes, 0, size + 1, 0) === size ? bytes.subarray(0, size) : node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(fd);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().closeSync(fd);
    }
}
/** The digests of files, remembered by size, inode and times. */
class Digests {
    places;
    memory;
    signal;
    /** By path: the signature, then the digest. */
    known = new Map();
    /** The files that this run has asked about, and which are therefore not to be forgotten. */
    asked = new Set();
    /** What it would cost the next run to learn again what this one has, as a number of bytes to read. */
    learnt = 0;
    constructor(places, memory, signal) {
        this.places = places;
        this.memory = memory;
        this.signal = signal;
        try {
            const saved = (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .unseal */ .Du)(node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(memory, "utf8"));
            if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isMap */ .jh)(saved))
                this.known = new Map(Object.entries(saved));
        }
        catch {
            // Nothing has been remembered yet.
        }
    }
    /** Throws when the file cannot be read. Only a very large one takes a promise. */
    of(file, given) {
        const isLocal = (0,_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .isOnLocalDisk */ .Ue)(file, given);
        if (!isLocal && given.size < SMALL)
            return this.ofSmall(file, given.size);
        const stats = isLocal ? given : (0,_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .freshStats */ .Qs)(file);
        const { size } = stats;
        const signature = (0,_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .signatureOf */ .yK)(stats);
        const known = this.known.get(file);
        this.asked.add(file);
        if (known?.startsWith(signature))
            return { digest: known.slice(signature.length), size };
        const settled = (0,_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .isSettled */ .Is)(stats);
        const remember = (content) => {
            if (settled && !content.portable) {
                this.known.set(file, signature + content.digest);
                this.learnt += SMALL + size;
            }
            return content;
        };
        if (size > TEXT_LIMIT)
            return this.ofStream(file).then(remember);
        return remember(size < SMALL ? this.ofSmall(file, size) : this.ofPieces(file));
    }
    ofSmall(file, size) {
        const bytes = readSmall(file, size);
        const content = this.ofBytes(bytes);
        content.bytes = bytes;
        return content;
    }
    /** Only a file that may name the checkout is read whole. */
    ofPieces(file) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)("sha256");
        let size = 0;
        const mayName = (0,_pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .somePiece */ .P)(file, LONGEST_PATH, (piece, repeated) => {
            hash.update(piece.subarray(repeated));
            size += piece.length - repeated;
            return this.places.mayBeNamedIn(piece);
        });
        return mayName ? this.ofBytes(node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(file)) : { digest: hash.digest("hex"), size, bytes: undefined };
    }
    save() {
        if (this.learnt <= this.known.size * SAVING_COST)
            return;
        const alive = Object.create(null);
        for (const [file, known] of this.known)
            if (this.asked.has(file) || node_fs__WEBPACK_IMPORTED_MODULE_2___default().existsSync(file))
                alive[file] = known;
        try {
            (0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(this.memory, (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .seal */ .od)(alive));
        }
        catch {
            // The next run reads the files again.
        }
    }
    ofBytes(bytes) {
        if (this.places.mayBeNamedIn(bytes) && !bytes.includes(0) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
            const portable = Buffer.from(this.places.toPortable(bytes.toString()));
            if (portable.includes(0))
                return { digest: (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(portable), size: portable.length, portable };
        }
        return { digest: (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(bytes), size: bytes.length, bytes: undefined };
    }
    async ofStream(file) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)("sha256");
        let size = 0;
        for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_2___default().createReadStream(file, { highWaterMark: 1 << 20, signal: this.signal })) {
            hash.update(chunk);
            size += chunk.length;
        }
        return { digest: hash.digest("hex"), size };
    }
}


/***/ }),

/***/ 61859:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: { value: somePiece }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const PIECE = 256 << 10;
/** One for all files. A buffer for each would stay in memory until the next collection. */
let shared = Buffer.alloc(0);
/**
 * Whether the test holds for any piece of a file. Each piece starts with the last `overlap` bytes of the one before, of
 * which the test gets the number, and is overwritten after the call. Throws when the file cannot be read.
 */
function somePiece(file, overlap, test) {
    if (shared.length < PIECE + overlap)
        shared = Buffer.allocUnsafe(PIECE + overlap);
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "r");
    try {
        for (let repeated = 0;;) {
            const end = repeated + node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(fd, shared, repeated, PIECE, null);
            if (end === repeated)
                return false;
            if (test(shared.subarray(0, end), repeated))
                return true;
            repeated = Math.min(overlap, end);
            shared.copyWithin(0, end - repeated, end);
        }
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}


/***/ }),

/***/ 77427:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: { value: restoreWritten },
/* harmony export */   NU: { value: restoreTree },
/* harmony export */   qf: { value: writeNew }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18141);




function writeNew(file, content, mode) {
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "wx");
    try {
        (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAll */ .f4)(fd, content);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().fchmodSync(fd, mode);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(fd);
    }
}
async function writeFile(entry, file, { cache, places }) {
    const mode = entry.mode & 0o777;
    if (entry.portable || entry.size === 0) {
        const text = entry.size === 0 ? "" : (await cache.read(entry))?.toString();
        if (text !== undefined)
            writeNew(file, places.toLocal(text), mode);
        return text !== undefined;
    }
    if (!(await cache.copyOut(entry, file)))
        return false;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, mode);
    return true;
}
async function writeEntry(entry, file, restorer) {
    if (entry.kind === "file")
        return writeFile(entry, file, restorer);
    if (entry.kind === "link")
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(restorer.places.toLocal(entry.target), file);
    else
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(file, { recursive: true });
    return true;
}
/** Writes fetched entries into a directory that holds none of them. False, or an error, leaves a part of them. */
async function restoreTree(dir, entries, restorer) {
    // Links come last, so that nothing is written through one.
    const ordered = entries.some(_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isLink */ .PJ) ? entries.toSorted((a, b) => Number((0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isLink */ .PJ)(a)) - Number((0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .isLink */ .PJ)(b))) : entries;
    for (const entry of ordered) {
        const file = `${dir}/${entry.path}`;
        if (entry.path.includes("/"))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        if (!(await writeEntry(entry, file, restorer)))
            return false;
    }
    for (const entry of entries.toReversed()) {
        if (entry.kind === "dir")
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(`${dir}/${entry.path}`, entry.mode & 0o777);
    }
    return true;
}
/** Whether the nearest directory above the file that exists is really in the checkout, and not in git's own folder. */
function landsIn(checkout, file) {
    let dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
    while (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(dir, { throwIfNoEntry: false }))
        dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir);
    const [real, root] = [node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(dir), node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(checkout)];
    return (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(root, real) && !/\/\.git(\/|$)/i.test(real.slice(root.length));
}
/** Puts back what a task wrote in the checkout. No file is replaced until all of them are at hand. */
async function restoreWritten(entries, restorer) {
    const { checkout } = restorer.places;
    const drafts = new Map();
    try {
        for (const entry of entries) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(checkout, entry.path);
            if (!landsIn(checkout, file))
                return false;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(entry.kind === "dir" ? file : node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
            if (entry.kind === "dir")
                continue;
            const draft = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), `.dvflow-${process.pid}-${Math.random().toString(36).slice(2)}`);
            drafts.set(draft, file);
            if (!(await writeEntry(entry, draft, restorer)))
                return false;
        }
        for (const [draft, file] of drafts)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(draft, file);
        return true;
    }
    finally {
        for (const draft of drafts.keys())
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(draft, { force: true });
    }
}


/***/ }),

/***/ 14068:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: { value: readEntries },
/* harmony export */   Pc: { value: isSameTree },
/* harmony export */   Zc: { value: readTree },
/* harmony export */   _8: { value: entryState },
/* harmony export */   aJ: { value: treeState },
/* harmony export */   oT: { value: fileState }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55543);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



/** The small files of one result that are held in memory until it is stored. */
const MOST_HELD = 64;
const NOTHING = { digest: (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(""), size: 0, bytes: Buffer.alloc(0) };
function fileEntry(file, name, stats, content, reader) {
    const { digest, size, portable, bytes } = content;
    if (reader.sources) {
        const held = portable ?? (reader.sources.size < MOST_HELD ? bytes : undefined);
        reader.sources.set(digest, held ? { bytes: held } : { file });
    }
    reader.learn?.(file, digest, stats);
    const entry = { kind: "file", path: name, mode: stats.mode & 0o777, size, digest };
    return portable ? { ...entry, portable: true } : entry;
}
/**
 * One name on disk as a result records it. Undefined when there is none, or it is a pipe, socket or device. Only a very
 * large file takes a promise.
 */
function entryAt(file, name, reader) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, _core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .QUIETLY */ .i);
    if (stats?.isFile()) {
        const content = stats.size === 0 ? NOTHING : reader.digests.of(file, stats);
        if (content instanceof Promise)
            return content.then((read) => fileEntry(file, name, stats, read, reader));
        return fileEntry(file, name, stats, content, reader);
    }
    if (stats?.isDirectory())
        return { kind: "dir", path: name, mode: stats.mode & 0o777 };
    if (!stats?.isSymbolicLink())
        return undefined;
    return { kind: "link", path: name, target: reader.places.toPortable(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file)) };
}
/** Those of the names below `base` that a result can record. Throws when one cannot be read. */
async function readEntries(base, names, reader) {
    const entries = [];
    for (const name of names) {
        const found = entryAt((0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveIn */ .QH)(base, name), name, reader);
        if (found)
            entries.push(found instanceof Promise ? await found : found);
    }
    return entries;
}
/**
 * Everything below a directory but the names in `except`, parents first and sorted. Throws when it cannot be read.
 * `top` is its listing, where the caller has it.
 */
async function readTree(dir, except, reader, top = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(dir)) {
    const entries = [];
    const waiting = top.filter((name) => !except.includes(name));
    if (waiting.length > 1)
        waiting.sort().reverse();
    for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
        if (except.includes(name))
            continue;
        const found = entryAt(`${dir}/${name}`, name, reader);
        const entry = found instanceof Promise ? await found : found;
        if (!entry && name.includes("\ufffd"))
            throw new Error(`the name of ${name} is not UTF-8`);
        if (entry)
            entries.push(entry);
        if (entry?.kind !== "dir")
            continue;
        for (const base of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(`${dir}/${name}`).sort().reverse())
            waiting.push(`${name}/${base}`);
    }
    return entries;
}
/** What is compared of a file. Of its mode only the right to execute counts, since the rest follows the umask. */
function fileState(digest, mode) {
    return digest.slice(0, 32) + (mode & 0o100 ? "x" : "");
}
function entryState(entry) {
    if (entry?.kind === "file")
        return fileState(entry.digest, entry.mode);
    return entry?.kind === "link" ? `link ${entry.target}` : (entry?.kind ?? "absent");
}
/** Equal for trees that hold the same. */
function treeState(entries) {
    let state = "";
    for (const entry of entries)
        state += `${entry.path}\0${entryState(entry)}\n`;
    return state;
}
function isSameTree(one, other) {
    if (one.length !== other.length)
        return false;
    for (let at = 0; at < one.length; at++) {
        if (one[at]?.path !== other[at]?.path || entryState(one[at]) !== entryState(other[at]))
            return false;
    }
    return true;
}


/***/ }),

/***/ 17167:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: { value: git }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


/** What git prints in a directory; undefined outside a repository. */
async function git(dir, ...args) {
    const result = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, { cwd: dir, maxBuffer: 2 ** 28 }).catch(() => undefined);
    return result?.stdout;
}


/***/ }),

/***/ 20276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: { value: isFileSet },
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   F2: () => (/* binding */ FILESET),
/* harmony export */   K5: () => (/* binding */ RESOURCE_TAG),
/* harmony export */   Km: () => (/* binding */ ENV),
/* harmony export */   Nw: { value: asFileSet },
/* harmony export */   R8: { value: filesOf },
/* harmony export */   Vp: { value: joinItems },
/* harmony export */   dg: () => (/* binding */ TASK_FAILURE),
/* harmony export */   sw: () => (/* binding */ HEADER_TYPES),
/* harmony export */   tU: { value: newFileSet }
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69928);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);


const FILESET = "std.FileSet";
const ENV = "std.Env";
const TASK_FAILURE = "std.TaskFailure";
const RESOURCE_TAG = "std.ResourceTag";
function newFileSet(fields) {
    const { filetype = "", basedir, files = [], incdirs = [], defines = [], attributes = [] } = fields;
    return { type: FILESET, filetype, basedir, files, incdirs, defines, attributes };
}
function isFileSet(item) {
    return item.type === FILESET || (typeof item.basedir === "string" && Array.isArray(item.files));
}
/** The fields of a fileset, or of any item shaped like one; undefined for other items. */
function asFileSet(item) {
    if (!isFileSet(item))
        return undefined;
    return {
        filetype: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.filetype),
        basedir: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.basedir),
        files: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.files),
        incdirs: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.incdirs),
        defines: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.defines),
        attributes: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.attributes),
    };
}
/** The absolute paths of a fileset's files; none for other items. */
function filesOf(item) {
    if (!isFileSet(item))
        return [];
    const [basedir, files] = [(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.basedir), (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.files)];
    for (let at = 0; at < files.length; at++)
        files[at] = (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveIn */ .QH)(basedir, files[at]);
    return files;
}
/** The lists one after another, keeping the first of each item. */
function joinItems(lists) {
    if (lists.length === 1)
        return lists[0];
    const seen = new Set();
    return lists.flat().filter(({ src, seq }) => seen.size < seen.add(`${seq} ${src}`).size);
}
/** The extensions of the files that a compiler may take from an include directory. */
const HEADER_TYPES = ["v", "sv", "vh", "svh", "svi", "h", "hh", "hpp", "inc"];
const HEADER = new RegExp(`\\.(?:${HEADER_TYPES.join("|")})$`, "i");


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
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(652);
/** A file that only saves time: a key, the digest of the rest, and the rest in V8's serialisation. */






const DIGEST_LENGTH = 64;
/** Changes whenever dvflow is installed, updated or bundled again. */
function installation() {
    const stamps = ["dist", "dist/index.js"].map((name) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)(name))).map((at) => [at?.ino, at?.ctimeMs]);
    return [process.version, process.arch, (0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .installed */ .$f)("."), (0,_install_js__WEBPACK_IMPORTED_MODULE_4__/* .version */ .rE)(), stamps];
}
const serialised = (content) => (0,_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize)(content));
/** A failure to read or write costs the next run some time, and is not reported. */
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
        read: () => (0,_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(read),
        prepare(content) {
            let rest = serialised(content);
            if (!rest)
                return undefined;
            return () => {
                const bytes = rest;
                // The function may live as long as the run.
                rest = undefined;
                if (bytes)
                    (0,_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, Buffer.concat([Buffer.from(key + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", bytes)), bytes])));
            };
        },
    };
}


/***/ }),

/***/ 14517:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XS: { value: newMarker },
/* harmony export */   s8: { value: markerKey },
/* harmony export */   zw: { value: asMarker }
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

function newMarker(severity, msg, at) {
    return { severity, msg, loc: at ? { path: at.file, line: at.line, pos: at.column } : null };
}
function asLoc(loc) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(loc) || typeof loc.path !== "string" || !loc.path)
        return null;
    const place = { path: loc.path };
    for (const key of ["line", "pos"]) {
        const value = Number(loc[key]);
        if (Number.isInteger(value) && value > 0)
            place[key] = value;
    }
    return place;
}
/** A marker as a script or a function gives it. Undefined when it has no `msg`, or an unknown severity. */
function asMarker(value) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value) || !("msg" in value))
        return undefined;
    const severity = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value.severity ?? "info").toLowerCase();
    if (severity !== "error" && severity !== "warning" && severity !== "info")
        return undefined;
    return { severity, msg: (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value.msg), loc: asLoc(value.loc) };
}
/** Equal for markers that say the same thing about the same place. */
function markerKey({ severity, msg, loc }) {
    return JSON.stringify([severity, msg, loc?.path, loc?.line, loc?.pos]);
}


/***/ }),

/***/ 2413:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: { value: outDirVariables },
/* harmony export */   SE: { value: makeOutDir },
/* harmony export */   WY: () => (/* binding */ OUT_FOLDER),
/* harmony export */   iw: () => (/* binding */ rundirOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



const OUT_FOLDER = "out";
/** The run directory of a command that starts in `cwd`. */
const rundirOf = (cwd) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, "rundir");
/**
 * Names this run's directory below `rundir/out`, for what it publishes. Nothing is made yet, so a run that publishes
 * nothing uses up no number. The caller holds the run directory's lock.
 */
function outDirVariables(rundir, given) {
    const out = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(rundir, OUT_FOLDER);
    const names = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(out)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(out) : [];
    const last = names.reduce((most, name) => (/^\d{1,9}$/.test(name) ? Math.max(most, Number(name)) : most), 0);
    const id = given ?? String(last + 1).padStart(4, "0");
    return { DFM_RUN_ID: id, DFM_OUT_DIR: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(out, id) };
}
/** Makes a run's directory, and points `latest` beside it there. */
function makeOutDir(dir) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true });
    const latest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir), "latest");
    const temporary = `${latest}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(temporary, { force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(dir), temporary);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, latest);
}


/***/ }),

/***/ 85231:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: { value: removeTree },
/* harmony export */   h: { value: emptyDirectory }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);


function unlock(dir) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(dir, 0o700);
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(dir, { withFileTypes: true })) {
        if (entry.isDirectory())
            unlock(`${dir}/${entry.name}`);
    }
}
/** Removes a file or a tree, read-only directories too. */
function removeTree(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true });
    }
    catch {
        unlock(file);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true });
    }
}
function isMadeNew(dir) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true }) !== undefined;
    }
    catch {
        return false;
    }
}
/** Leaves an empty directory. One that exists stays, since someone's shell may be in it. */
function emptyDirectory(dir) {
    if (isMadeNew(dir))
        return;
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(dir, _files_js__WEBPACK_IMPORTED_MODULE_1__/* .QUIETLY */ .i);
    if (stats?.isDirectory()) {
        if ((stats.mode & 0o700) !== 0o700)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(dir, stats.mode | 0o700);
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(dir))
            removeTree(`${dir}/${name}`);
        return;
    }
    if (stats)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(dir);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true });
}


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


/***/ }),

/***/ 81009:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   C_: { value: noteOtherSource },
/* harmony export */   Ii: () => (/* binding */ kindAt),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Z8: () => (/* binding */ sizeAt),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   qE: { value: sourcesHold },
/* harmony export */   su: { value: recordSources },
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _looks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46571);
/**
 * The disk as the loading of a flow sees it. Its answers can be recorded and checked later, so `flow/`, `graph/`,
 * `expr/` and `sequences/` ask here and nowhere else.
 */





const QUESTIONS = {
    kind(file) {
        const stats = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other");
    },
    size: (file) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file)?.size ?? 0,
    real: _files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN,
    names: (dir) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir).sort(),
    folders(dir) {
        const isFolder = (entry) => entry.isDirectory() || (entry.isSymbolicLink() && (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, entry.name))?.isDirectory());
        const folders = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir, { withFileTypes: true }).filter(isFolder);
        return folders.map(({ name }) => name).sort();
    },
    bytes: (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file),
};
let recording;
const inShort = (answer) => Buffer.isBuffer(answer) ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", answer) : JSON.stringify([answer]);
function recorded(question) {
    const ask = (file) => {
        (0,_looks_js__WEBPACK_IMPORTED_MODULE_4__/* .noteLook */ ._)(file);
        try {
            // A pipe, such as a shell's `<(…)`, can be read only once.
            if (question === "bytes" && recording && !isFile(file))
                noteOtherSource();
            const answer = QUESTIONS[question](file);
            if (recording) {
                const source = [question, file, inShort(answer)];
                // Two different answers to one question are both kept, and can then never hold together.
                recording.sources.set(source.join("\0"), source);
            }
            return answer;
        }
        catch (error) {
            noteOtherSource();
            throw error;
        }
    };
    return ask;
}
/** What the path leads to; undefined for nothing. */
const kindAt = recorded("kind");
const sizeAt = recorded("size");
/** The path with its links resolved, or as it is when it leads nowhere. */
const realPath = recorded("real");
/** These three throw when the path cannot be read. Names are sorted. */
const namesIn = recorded("names");
const foldersIn = recorded("folders");
const bytesOf = recorded("bytes");
const isFile = (file) => kindAt(file) === "file";
/** For what no later question could check, such as a program's output, and for what may be a secret. */
function noteOtherSource() {
    if (recording)
        recording.isWhole = false;
}
/** Does the work, and gives all that it learnt from outside, unless it used another source. One at a time. */
async function recordSources(work) {
    const own = { sources: new Map(), isWhole: true };
    recording = own;
    try {
        const value = await work();
        return { value, sources: own.isWhole && recording === own ? [...own.sources.values()] : undefined };
    }
    finally {
        recording = undefined;
    }
}
/** Whether each question still gets its answer. They are asked in order, so no pipe is read for a file. */
function sourcesHold(sources) {
    try {
        return sources.every(([question, file, answer]) => {
            (0,_looks_js__WEBPACK_IMPORTED_MODULE_4__/* .noteLook */ ._)(file);
            return inShort(QUESTIONS[question](file)) === answer;
        });
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 79478:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JR: { value: isSkipped },
/* harmony export */   OG: () => (/* binding */ NOTHING_TO_RUN),
/* harmony export */   W5: { value: verdictsOf },
/* harmony export */   nA: { value: isRollUp }
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

const FAILING = new Set(["fail", "failed", "error", "timeout", "notrun"]);
const SKIPPED = new Set(["skip", "skipped"]);
/** Why a test in which no task did anything counts as skipped. */
const NOTHING_TO_RUN = "it had nothing to run";
/** `dfm-out item passed=true` gives text. Whatever is not a clear yes is a no. */
function isYes(value) {
    return /^(true|yes|1)$/i.test((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value));
}
function firstText(...values) {
    return values.map(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1).find((text) => text !== "");
}
function seedOf({ seed, runinfo, attrs }) {
    // Result types default `seed` to 0, which is then no seed at all.
    return firstText(seed === 0 ? null : seed, ...[runinfo, attrs].map((map) => ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(map) ? map.seed : null)));
}
function caseVerdict(item) {
    const said = typeof item.status === "string" ? item.status.toLowerCase() : "";
    const claimsPass = "passed" in item ? isYes(item.passed) : /^pass(ed)?$/.test(said);
    const passed = SKIPPED.has(said) || (claimsPass && !FAILING.has(said));
    const isConsistent = passed || !/^pass(ed)?$/.test(said);
    const seed = seedOf(item);
    const message = firstText(item.msg, item.message, item.error);
    return {
        name: firstText(item.name, item.testname, item.id, item.src) ?? "test",
        passed,
        status: (isConsistent && said) || (passed ? "pass" : "fail"),
        ...(seed !== undefined && { seed }),
        ...(message !== undefined && { message }),
    };
}
function rollUpVerdicts(item) {
    const members = [item.results, item.children].find((list) => Array.isArray(list) && list.length > 0);
    const verdicts = Array.isArray(members) ? verdictsOf(members.filter(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh), true) : [];
    if (verdicts.some((verdict) => !verdict.passed))
        return verdicts;
    const name = firstText(item.name, item.src) ?? "suite";
    const total = Number(item.total);
    if (!(total > 0))
        return [{ name, passed: false, status: "error", message: "no tests ran" }];
    const good = typeof item.passed === "boolean" ? total * Number(item.passed) : Number(item.passed);
    const excused = Math.max(Number(item.skipped ?? 0), verdicts.filter(isSkipped).length);
    const saysFailed = Number(item.failed) > 0 || Number(item.errored) > 0 || FAILING.has((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(item.status).toLowerCase());
    const passed = good + excused >= total && !saysFailed;
    if (passed && verdicts.length > 0)
        return verdicts;
    const status = !passed ? "fail" : good > 0 ? "pass" : "skip";
    return [...verdicts, { name, passed, status, message: `${good} of ${total} passed` }];
}
/** Whether an item counts other tests, as a suite's report does. */
function isRollUp(item) {
    return "total" in item && "passed" in item;
}
function isSkipped(verdict) {
    return SKIPPED.has(verdict.status);
}
/** `passed` alone may be a loop's state, or the input of a condition, whose being false is no failure. */
function looksLikeTest(item) {
    const type = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(item.type);
    const isNamedSo = /test|verdict|result|case/i.test(type.slice(type.lastIndexOf(".") + 1));
    return isNamedSo || (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(item.name) !== "" || ["status", "testname", "seed"].some((key) => key in item);
}
const mayCarryVerdict = (item) => "passed" in item || "status" in item;
/**
 * The verdicts that items carry. They are known by shape, so any tool can report one: an item with `passed` is a test
 * case, and one with `total` too is a roll-up. A roll-up stands for its members, and fails by itself when its counts
 * show a failure that no member does, or no test at all. A skipped test is not a failure. `amongTests` says that the
 * items are known to come from tests, so that `passed` is enough.
 */
function verdictsOf(items, amongTests = false) {
    if (!items.some(mayCarryVerdict))
        return [];
    return items.flatMap((item) => {
        if (isRollUp(item))
            return rollUpVerdicts(item);
        // A simulation that ended well may yet fail the check that follows it, which then gives the verdict.
        if (item.type === "hdlsim.SimRunResult" && isYes(item.passed))
            return [];
        const isCase = "passed" in item
            ? amongTests || looksLikeTest(item)
            : (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(item.type).endsWith(".TestResult") && "status" in item;
        return isCase ? [caseVerdict(item)] : [];
    });
}


/***/ }),

/***/ 29991:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: { value: isClean },
/* harmony export */   CD: { value: attempt },
/* harmony export */   NE: { value: withDeadline },
/* harmony export */   iS: { value: errorMarkers }
/* harmony export */ });
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14517);
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77459);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _core_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79478);
/* harmony import */ var _logs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93972);
/* harmony import */ var _resources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62571);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59394);







/** The longest wait that a timer can hold. */
const LONGEST_MS = 2 ** 31 - 1;
function isClean({ status, items = [] }) {
    return status === 0 && (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictsOf */ .W5)(items).every(({ passed }) => passed);
}
function errorMarkers(error, at) {
    return (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error).map(({ severity, message, location }) => (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .newMarker */ .XS)(severity, message, location ?? at.location));
}
/** A signal that follows `outer`, and is also aborted after the given seconds. */
function withDeadline(outer, seconds) {
    if (!seconds)
        return { signal: outer, end: () => { } };
    const controller = new AbortController();
    const abort = () => controller.abort();
    const timer = setTimeout(abort, Math.min(seconds * 1000, LONGEST_MS));
    if (outer.aborted)
        abort();
    outer.addEventListener("abort", abort);
    return {
        signal: controller.signal,
        end() {
            clearTimeout(timer);
            outer.removeEventListener("abort", abort);
        },
    };
}
/** Calls task code once, with all that it may use. It never throws: an error becomes a failure with markers. */
async function attempt(run, setting, work) {
    const { node, info, task, trace } = setting;
    const timeout = node.kind === "leaf" ? node.timeout : undefined;
    // Time spent waiting in a cluster's queue does not count, so there the runner keeps the clock.
    const queued = run.runner.capacity !== undefined;
    const { signal, end } = withDeadline(setting.signal, queued ? undefined : timeout);
    const logs = new _logs_js__WEBPACK_IMPORTED_MODULE_2__/* .Logs */ .uf(task, setting.logDir ?? task.dir, node.kind === "leaf" ? node.matchers : true);
    const resources = (0,_resources_js__WEBPACK_IMPORTED_MODULE_3__/* .resourcesOf */ .F)(node);
    let scratch;
    let borrowed = 0;
    async function exec(command) {
        const { argv, cwd = task.dir, env = task.env, variables = {}, log, errorLog, stdin } = command;
        const stdout = logs.open(log);
        const stderr = errorLog === undefined ? stdout : logs.open(errorLog);
        const job = { task: task.name, argv, cwd, env, variables, stdout, stderr, stdin, resources, signal };
        if (queued)
            Object.assign(job, { batch: (0,_resources_js__WEBPACK_IMPORTED_MODULE_3__/* .batchOf */ .K)(node), timeout });
        return trace ? trace.run(job, run.runner) : run.runner.run(job);
    }
    function borrow(wanted) {
        let cores = queued ? 0 : run.slots.takeIdle(wanted);
        borrowed += cores;
        return {
            cores,
            release() {
                const returned = Math.min(cores, borrowed);
                [cores, borrowed] = [0, borrowed - returned];
                run.slots.give(returned);
            },
        };
    }
    const context = (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .extended */ .uQ)(task, {
        memento: setting.memento,
        changed: setting.changed,
        mayRetry: () => setting.mayRetry?.() === true,
        cores: setting.cores,
        isolated: queued || trace !== undefined,
        signal,
        exec,
        borrow,
        log: (name) => logs.open(name),
        adoptLog: (file, cwd) => logs.adopt(file, cwd),
        diagnostics: (options) => logs.diagnostics(options?.always === true),
        scratch: () => (scratch ??= run.scratch.take()),
        say: (text) => run.emit({ type: "message", task: info, text }),
    });
    const failure = (error) => ({ status: 1, markers: errorMarkers(error, node) });
    let result = await (async () => work(context))().catch(failure);
    const ended = setting.signal.aborted ? "cancelled" : signal.aborted ? "timeout" : undefined;
    end();
    run.slots.give(borrowed);
    borrowed = 0;
    if (scratch !== undefined)
        run.scratch.give(scratch);
    run.workspace.forget();
    // Whatever a stopped task says of itself, its work is not whole, and its complaints are about being stopped.
    if (ended === "cancelled")
        return { status: result.status || 1, markers: [], logs: logs.names(), ended };
    if (ended) {
        // What its tools had reported by then is often why it hung.
        const found = (result.markers ?? []).filter((marker) => logs.mayHaveGiven(marker));
        const timedOut = (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .newMarker */ .XS)("error", `timed out after ${timeout} s`, node.location);
        result = { status: _runner_js__WEBPACK_IMPORTED_MODULE_6__/* .TIMED_OUT */ .VP, markers: [...found, timedOut] };
    }
    let markers = (0,_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(result.markers ?? [], task);
    try {
        markers = (0,_logs_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)([...(await logs.diagnostics(false)), ...markers], task);
    }
    catch (error) {
        result = { status: result.status || 1 };
        markers.push(...errorMarkers(error, node));
    }
    if (result.status !== 0 && !markers.some(({ severity }) => severity === "error")) {
        markers.push((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .newMarker */ .XS)("error", `failed with exit status ${result.status}`));
    }
    return (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .extended */ .uQ)(result, { markers, logs: logs.names(), ended });
}


/***/ }),

/***/ 81802:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: { value: idleTests }
/* harmony export */ });
/**
 * The tests in which no task had anything to run, such as an `if` that was false, and which so prove nothing. A task
 * with no code of its own stands for its needs.
 */
function idleTests(tests, tasks) {
    const byName = new Map(tasks.map((task) => [task.name, task]));
    const bodies = new Map();
    for (const { name, parent } of tasks) {
        const body = bodies.get(parent) ?? [];
        bodies.set(parent, body);
        body.push(name);
    }
    const needsOf = (task) => task ? [...task.needs, ...(task.entry ? needsOf(byName.get(task.parent ?? "")) : [])] : [];
    return tests.filter((test) => {
        const reached = new Set(test.tasks);
        for (const name of reached) {
            const task = byName.get(name);
            if (task?.role !== "group" && !task?.empty)
                return false;
            for (const next of task.empty ? needsOf(task) : (bodies.get(name) ?? []))
                reached.add(next);
        }
        return true;
    });
}


/***/ }),

/***/ 95545:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal),
/* harmony export */   j: () => (/* binding */ BOOKKEEPING)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91733);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);






/** dvflow's own folder in a run directory. */
const BOOKKEEPING = ".dvflow";
/** The number is the format's version. */
const JOURNAL = "journal-1";
const PARTS = /,"parts":(\{(?:"[^"\\]*(?:\\.[^"\\]*)*":"[^"\\]*",?)*\})/;
/** Longer lines would overflow the stack of that pattern. */
const LONG_LINE = 100_000;
/** The JSON of each result's parts, until they are asked for. */
const unparsed = new WeakMap();
const PARSED_ON_DEMAND = {
    enumerable: true,
    configurable: true,
    get() {
        const value = JSON.parse(unparsed.get(this));
        Object.defineProperty(this, "parts", { value });
        return value;
    },
};
/** A result's parts take most of the time to parse, and a run with nothing to do never looks at them. */
function parseLine(json) {
    const found = json.length < LONG_LINE ? PARTS.exec(json) : null;
    if (found) {
        const line = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(json.slice(0, found.index) + json.slice(found.index + found[0].length));
        if (line?.[1].kind === "work" && !("parts" in line[1].result)) {
            unparsed.set(Object.defineProperty(line[1].result, "parts", PARSED_ON_DEMAND), found[1]);
            return line;
        }
    }
    const line = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(json);
    return Array.isArray(line) ? line : undefined;
}
function read(file) {
    let lines = [];
    try {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
            lines = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8").split("\n").filter(Boolean);
    }
    catch {
        // No task has run here, or what it left cannot be told.
    }
    const entries = new Map();
    let damaged = false;
    for (const line of lines) {
        const record = parseLine((0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .sealedJson */ .ni)(line));
        if (record)
            entries.set(record[0], record[1]);
        else {
            // The lost line may have voided any entry before it.
            entries.clear();
            damaged = true;
        }
    }
    return { entries, lines: lines.length, damaged };
}
/**
 * The last entry of each task of a run directory, by full name. It is a file of checked lines that only grows during a
 * run, so a run that is killed keeps all that had finished.
 */
class Journal {
    file;
    entries;
    untidy;
    fd;
    held = "";
    constructor(rundir, isEmptied = false) {
        this.file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(rundir, BOOKKEEPING, JOURNAL);
        const { entries, lines, damaged } = read(this.file);
        this.entries = isEmptied ? new Map() : entries;
        this.untidy = damaged || lines > 2 * entries.size + 100;
    }
    get(task) {
        return this.entries.get(task);
    }
    all() {
        return this.entries;
    }
    /** For a dry run: the entry holds in this process alone. */
    suppose(task, entry) {
        this.entries.set(task, entry);
    }
    /** Throws a UserError when the entry cannot be written. */
    set(task, entry) {
        // Starting each line afresh keeps it apart from one that a full disk cut short.
        this.write(`\n${(0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)([task, entry])}`);
        this.entries.set(task, entry);
    }
    /** For an entry that a killed run may lose. It is written with the next one, or at the end. */
    setLater(task, entry) {
        this.held += `\n${(0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)([task, entry])}`;
        this.entries.set(task, entry);
    }
    close() {
        try {
            if (this.held)
                this.write("");
        }
        catch {
            // The next run takes those tasks for changed.
        }
        if (this.fd !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(this.fd);
        this.fd = undefined;
    }
    write(line) {
        try {
            this.fd ??= this.open();
            (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAll */ .f4)(this.fd, this.held + line);
            this.held = "";
        }
        catch (error) {
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF)(`dvflow cannot write ${this.file}: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
        }
    }
    open() {
        // The first task may be one that removes the run directory.
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(this.file), { recursive: true });
        if (this.untidy)
            (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(this.file, [...this.entries].map(_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od).join("\n"));
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(this.file, "a");
    }
}


/***/ }),

/***/ 23099:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ PERL),
/* harmony export */   c: { value: perlLauncher }
/* harmony export */ });
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);

const PERL = "/usr/bin/perl";
/** Undefined for a job that holds a NUL, which no process can be given. */
function requestOf(job, withEnv) {
    const { cwd, stdin = "/dev/null", stdout, stderr, argv, env, variables } = job;
    const fields = [
        cwd,
        stdin,
        stdout,
        stderr,
        String(argv.length),
        String(2 * Object.keys(variables).length),
        withEnv ? "1" : "",
        ...argv,
    ];
    for (const set of withEnv ? [variables, env] : [variables])
        for (const name in set)
            fields.push(name, set[name]);
    if (fields.some((field) => field.includes("\0")))
        return undefined;
    const request = Buffer.from(`....${fields.join("\0")}\0`);
    request.writeUInt32BE(request.length - 4);
    return request;
}
/** A small Perl process, which can start any job. */
function perlLauncher() {
    /** The last job's, which the process still has. */
    let env;
    return {
        argv: [PERL, (0,_core_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("stdlib/engine/launcher.pl")],
        env: {},
        leadsJobs: false,
        request(job) {
            const request = requestOf(job, job.env !== env);
            if (request)
                env = job.env;
            return request;
        },
    };
}


/***/ }),

/***/ 16069:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ HERE),
/* harmony export */   Kh: { value: isScript },
/* harmony export */   Kv: () => (/* binding */ MAKEFILES),
/* harmony export */   MA: () => (/* binding */ maySearch),
/* harmony export */   VE: () => (/* binding */ isLeadByName),
/* harmony export */   WG: { value: namesReadIn },
/* harmony export */   YK: () => (/* binding */ COMMENT),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   eW: () => (/* binding */ FILE_LIST),
/* harmony export */   rQ: { value: readLead },
/* harmony export */   ug: { value: moduleFiles }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/** File lists, makefiles and scripts, which lead a script that names them to further sources. */




const MAKEFILES = ["GNUmakefile", "makefile", "Makefile"];
const FILE_LIST = /\.(?:f|vc|flist|filelist|list|lst)$/i;
const MAKEFILE = /(?:^|\/)(?:GNU)?makefile(?:\.\w+)?$|\.ma?k$/i;
const PYTHON = /\.py$/;
const LEAD = new RegExp(`${MAKEFILE.source}|${FILE_LIST.source}|\\.(?:sh|bash|csh|tcl|do|ys|py)$`, "i");
/** They name what they make too, which is seldom one of these. */
const SOURCE = /\.(?:s?vh?|svi|sva|vlt|vhdl?|c|cc|cpp|cxx|h|hh|hpp|inc|s|mem|ya?ml|rdl|sdc|xdc)$/i;
const SHEBANG = /^#!.*\b(?:\w*sh|python[\d.]*)\b/;
const FIRST_LINE = 256;
const LARGEST = 1 << 20;
const ASSIGNMENT = /^[ \t]*(?:export |set )?(\w+)[ \t]*(?:[:?+]*=| )[ \t]*["']?([\w./$(){}-]{1,200})["']?[ \t]*$/gm;
const REFERENCE = /\$(?:\((\w+)\)|\{(\w+)\}|(\w+))/g;
const NESTING = 3;
const HERE = /\$(?:[({](?:PWD|CURDIR|(?:shell )?pwd)[)}]|PWD\b)|`pwd`/g;
const PREFIXED = /\$\(addprefix +([^\s,()]{1,200}),([^()\n]*)\)/g;
/** A folder in which a variable or a pattern rule picks a name. */
const PICKED_FROM = /(?<![^\s"'=(,:])([\w./${}-]{1,200})\/[\w.-]{0,100}[$%]/g;
/** What cocotb is to load, and what Python imports. */
const MODULES = /^[ \t]*(?:(?:export )?(?:MODULE|COCOTB_TEST_MODULES)[ \t]*[:?+]*=|import |from )([\w., \t]+)/gm;
/** To the end of the line, unless a quote comes before it. */
const COMMENT = /^([^"'\n]*?(?<!\S))#.*$/gm;
const LIST_COMMENT = /^([^"'\n]*?(?<!\S))(?:#|\/\/).*$/gm;
const TARGETS = /^([^\s#:=][^\n#:=]*):(?!=)[^\n]*\n\t/gm;
const OUTPUT = /(?:(?<![-=]|<\w{1,40})>|\s-o |\btee )[ \t]*([^\s;|&<>()]+)/g;
/** What a command removes, it does not read. */
const REMOVAL = /(^|[;&|])[ \t]*(?:@-?|-@?)?(?:rm|\$\{RM\}) [^\n;&|`()]*/gm;
const SEARCHES = /\b(?:find|git|grep) .*\*|\.r?glob\(.*\*/;
/** What searches, and what tells where. */
const MAKE_LINES = /^\w+ *:?=[^*\n]*$|\$\(shell .*/gm;
const SCRIPT_LINES = /\b\w+=[^*\n]*$|(?:(?:\( *)?\b(?:cd|pushd|find|git|grep) |\.r?glob\().*/gm;
const RUNS_MAKE = /\b(?:g?make|MAKE)\b/;
const ENTERS = /(?:\s-C|\bcd) +["']?([^\s;|&"']+)/g;
/** `-f` is a file list or a makefile, except to these. */
const NOT_READING = /(?:\b(?:rm|RM\}|cp|mv|ln|test|tail|gzip|gunzip|tar)|[[!])(?: -\w+){0,5} /;
/** Before a file whose words become arguments. */
const SPLICED = /(?:\$\((?:shell )?|`)cat|\$\(<|\biverilog\b[^\n;|&]{0,300} -c/;
const READ_IN = new RegExp(String.raw `(?:(?<!\S)-[fF](?<!${NOT_READING.source}..)|\b(?:s?include|source)|${SPLICED.source})(?: +|(?<=<))["']?([^\s;|&()"'\x60]+)`, "g");
const namedBy = (text, pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => name);
const maySearch = (text) => text.includes("*") && SEARCHES.test(text);
const isSource = (file) => SOURCE.test(file) || LEAD.test(file);
/** The names of the files that a text reads as lists, makefiles or scripts, whatever they end in. */
function namesReadIn(text) {
    return new Set(namedBy(text, READ_IN).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)));
}
const isLeadByName = (file, readIn) => LEAD.test(file) || readIn.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
/** What Icarus compiles starts with `#!` too. */
function isScript(file) {
    return (!node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file).includes(".") &&
        (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile() === true &&
        SHEBANG.test((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .quietly */ .gd)(() => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .headOf */ .Uo)(file, FIRST_LINE).toString()) ?? ""));
}
function read(file) {
    try {
        const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
        return stats?.isFile() && stats.size <= LARGEST ? (0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .y)(file) : "";
    }
    catch {
        return "";
    }
}
function moduleFiles(text) {
    const names = namedBy(text, MODULES).flatMap((list) => list.match(/\w[\w.]*/g) ?? []);
    return names.map((name) => `${name.replaceAll(".", "/")}.py`);
}
/** Gives a function that fills in the variables which the text sets. */
function fillerOf(written) {
    const values = new Map([...written.matchAll(ASSIGNMENT)].map(([, name, value]) => [name, value]));
    const filled = (whole, _, name) => values.get(name) ?? whole;
    return (part) => {
        let text = part;
        for (let round = 0; round < NESTING && text.length <= LARGEST; round++)
            text = text.replace(REFERENCE, filled);
        return text.replace(PREFIXED, (_, prefix, names) => `${prefix} ${names.replace(/\S+/g, (name) => prefix + name)}`);
    };
}
function asWildcard(output) {
    const [dir, name] = [node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(output), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(output)];
    return name.includes("$") ? [dir, `${dir}/${name.replace(/(?:\$(?:\{\w*\}|[@<*])?)+/g, "*")}`] : [];
}
function readLead(file) {
    const uncommented = read(file).replace(FILE_LIST.test(file) ? LIST_COMMENT : COMMENT, "$1");
    const written = uncommented.replace(HERE, ".").replace(REFERENCE, "${$1$2$3}").replace(REMOVAL, "$1");
    const fill = fillerOf(written);
    const outputsIn = (text) => (PYTHON.test(file) ? [] : namedBy(text, OUTPUT));
    // A variable may be set more than once, or from outside.
    const filled = fill([written, ...namedBy(written, PICKED_FROM)].join("\n"));
    const text = [filled, ...moduleFiles(filled)].join("\n");
    const searching = filled.match(MAKEFILE.test(file) ? MAKE_LINES : SCRIPT_LINES)?.join("\n") ?? "";
    return {
        text,
        made: [...outputsIn(text), ...(MAKEFILE.test(file) ? namedBy(text, TARGETS) : [])].join("\n"),
        writes: fill(outputsIn(written).flatMap(asWildcard).join("\n")),
        readIn: namesReadIn(text),
        searching: maySearch(searching) ? searching : "",
        makesIn: RUNS_MAKE.test(text) ? [".", ...namedBy(text, ENTERS)] : undefined,
    };
}


/***/ }),

/***/ 83911:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ PER_PROCESS),
/* harmony export */   qF: () => (/* binding */ Links),
/* harmony export */   vk: () => (/* binding */ MAX_LINKS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const MAX_LINKS = 40;
/** Links in these folders mean something else to each process that reads them. */
const PER_PROCESS = /^\/(proc|dev)\//;
function targetOnDisk(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file) : undefined;
    }
    catch {
        return undefined;
    }
}
/** The links as they were at one time, such as a point of a trace. The disk answers where nothing has been set. */
class Links {
    how;
    targets = new Map();
    plain = new Set();
    /** The answers of `resolve` where it follows links, for as long as no name has changed its meaning. */
    resolved = new Map();
    constructor(how) {
        this.how = how;
    }
    targetOf(file) {
        if (this.plain.has(file))
            return undefined;
        const target = this.targets.get(file) ?? targetOnDisk(file);
        if (target === undefined)
            this.plain.add(file);
        else
            this.targets.set(file, target);
        return target;
    }
    /** With no target, the path is no link from here on. */
    set(file, target) {
        if (target !== this.targets.get(file))
            this.resolved.clear();
        this.targets.delete(file);
        this.plain.delete(file);
        if (target === undefined)
            this.plain.add(file);
        else
            this.targets.set(file, target);
    }
    moveDirectory(from, to) {
        const wasAsked = this.plain.has(to);
        for (const file of wasAsked ? this.plain : [])
            if (file.startsWith(`${to}/`))
                this.plain.delete(file);
        for (const [link, target] of [...this.targets].filter(([file]) => file.startsWith(`${from}/`))) {
            this.set(link);
            this.set(to + link.slice(from.length), target);
        }
        this.resolved.clear();
    }
    /** The real path, as the kernel finds it. */
    resolve(written, follow) {
        if (!follow)
            return this.walk(written, false);
        const real = this.resolved.get(written) ?? this.walk(written, true);
        this.resolved.set(written, real);
        return real;
    }
    walk(written, follow) {
        if (PER_PROCESS.test(written))
            return written;
        const parts = written.split("/").reverse();
        let real = "";
        let links = 0;
        for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
            if (part === ".." && real !== "") {
                this.how.passed?.(real);
                real = real.slice(0, real.lastIndexOf("/"));
            }
            if (part === "" || part === "." || part === "..")
                continue;
            const file = `${real}/${part}`;
            const mayBeLink = (follow || parts.length > 0) && links < MAX_LINKS && !PER_PROCESS.test(file);
            const target = mayBeLink && !this.how.stopsAt?.(file) ? this.targetOf(file) : undefined;
            if (target === undefined)
                real = file;
            else {
                links++;
                this.how.passed?.(file);
                parts.push(...target.split("/").reverse());
                if (node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target))
                    real = "";
            }
        }
        return real || "/";
    }
}


/***/ }),

/***/ 83551:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: { value: localRunner },
  z: { value: supervise }
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/shell.ts
var shell = __webpack_require__(36673);
// EXTERNAL MODULE: ./src/engine/launch/perl.ts
var perl = __webpack_require__(23099);
;// CONCATENATED MODULE: ./src/engine/launch/bash.ts


/** The builtins and keywords that `PROGRAM` matches. Any of them might leave something to the next command. */
const OWN_WORDS = "\\.|alias|bg|bind|break|builtin|caller|case|cd|command|comp(?:gen|lete|opt)|continue|coproc|declare|dirs|disown|do|done|" +
    "echo|elif|else|enable|esac|eval|exec|exit|export|false|fc|fg|fi|for|function|getopts|hash|help|history|if|in|jobs|" +
    "kill|let|local|logout|mapfile|popd|printf|pushd|pwd|read|readarray|readonly|return|select|set|shift|shopt|source|" +
    "suspend|test|then|time|times|trap|true|type|typeset|ulimit|umask|unalias|unset|until|wait|while";
const PROGRAM = `(?!(?:${OWN_WORDS})(?![\\w./+-]))[\\w./][\\w./+-]*`;
/** Text, quotes and wildcards, but nothing that reads or sets the shell's state. */
const WORD = `(?:[\\w./+,:=@%^*?-]|'[^']*'|"[^"$\`\\\\]*")+`;
const REDIRECTION = `(?:2?>&[12]|(?:<|[12&]?>>?) ?${WORD})`;
const COMMAND = `${PROGRAM}(?: +(?:${REDIRECTION}|${WORD}))*`;
const PIPELINE = new RegExp(`^${COMMAND}(?: *\\| *${COMMAND})* *\\n?$`);
const QUOTED = /'[^']*'|"[^"]*"/g;
/** With one of these, a new bash runs other code first, or a command may mean something else. */
const STEERS_BASH = /^(BASH|SHELLOPTS$|POSIX|TMOUT$|dvflow_)/;
/** The variables that a command may be given without steering the bash that starts it. */
const HARMLESS = /^(DFM_\w+|TASK_\w+|DVFLOW_\w+|PATH|PWD)$/;
/** `read -N` counts characters, and only these are one byte in every locale. */
const PRINTABLE = /^[ -~]*$/;
const LENGTH_DIGITS = 8;
/** By architecture, the number of Linux's `prctl`. Its request 36 makes a process the parent of its orphans. */
const PRCTL = { x64: 157, arm64: 167 };
const ADOPT_ORPHANS = `syscall(${PRCTL[process.arch]}, 36, 1, 0, 0, 0) == 0 and exec @ARGV`;
const CHILDREN = "/proc/$$/task/$$/children";
// One line, so that bash's messages name line 1. It finds programs afresh, and keeps the OLDPWD that it was given. A
// command that leaves a process behind is its last, so no two tasks are ever in one process group.
const LOOP = [
    `((BASH_VERSINFO[0] >= 5)) && [[ -r ${CHILDREN} ]] || exit`,
    "set +h",
    "dvflow_old=$OLDPWD",
    "echo ready",
    `while read -rN ${LENGTH_DIGITS} dvflow_job && read -rN $((10#$dvflow_job)) dvflow_job; do eval "$dvflow_job"`,
    "dvflow_wait=$(($? << 8))",
    `read -rN 1 dvflow_job <${CHILDREN} && echo last`,
    'echo "wait $dvflow_wait"; done',
].join("; ");
const KEEP_OLDPWD = "if [[ $dvflow_old ]]; then OLDPWD=$dvflow_old; else unset OLDPWD; fi";
/** Whether the job is one line of programs with fixed words, for which `bash -c` would stay and wait. */
function isPlainCommand({ argv, stdin, stdout, stderr }) {
    const [shell, flag, text = ""] = argv;
    if (shell !== "bash" || flag !== "-c" || argv.length !== 3 || stdin !== undefined || stdout !== stderr)
        return false;
    return PIPELINE.test(text) && /[<>|]/.test(text.replace(QUOTED, ""));
}
function suitsSharedBash(env) {
    // The first bash of a login over SSH reads ~/.bashrc.
    const isLogin = (env.SSH_CLIENT ?? env.SSH2_CLIENT) !== undefined && !(Number(env.SHLVL) > 0);
    const canAdopt = process.platform === "linux" && process.arch in PRCTL;
    return canAdopt && !isLogin && !Object.keys(env).some((name) => STEERS_BASH.test(name));
}
function requestOf({ argv, cwd, variables, stdout }) {
    let request = `cd ${(0,shell/* shellQuote */.Z)(cwd)} && ${KEEP_OLDPWD} &&`;
    for (const name in variables) {
        if (!HARMLESS.test(name))
            return undefined;
        request += ` ${name}=${(0,shell/* shellQuote */.Z)(variables[name])}`;
    }
    request += ` eval ${(0,shell/* shellQuote */.Z)(argv[2].trimEnd())} </dev/null >>${(0,shell/* shellQuote */.Z)(stdout)} 2>&1`;
    return PRINTABLE.test(request) ? String(request.length).padStart(LENGTH_DIGITS, "0") + request : undefined;
}
/** For plain commands with this environment. */
function bashLauncher(env) {
    return { argv: [perl/* PERL */.U, "-e", ADOPT_ORPHANS, "bash", "--norc", "-c", LOOP], env, leadsJobs: true, request: requestOf };
}

// EXTERNAL MODULE: ./src/engine/processes.ts
var processes = __webpack_require__(46755);
;// CONCATENATED MODULE: ./src/engine/launch/launcher.ts



function nameIn(constants, value) {
    return Object.entries(constants).find(([, number]) => number === value)?.[0] ?? `number ${value}`;
}
function endingOf(wait) {
    return wait & 127 ? { signal: nameIn((external_node_os_default()).constants.signals, wait & 127) } : { status: wait >> 8 };
}
/** Node blocks for about 3 ms on each `spawn`, mostly to copy its own address space. A short command takes less. */
class Launcher {
    program;
    /** False when it never started, or has been killed. */
    alive = true;
    isSpent = false;
    child;
    listen;
    greeted = new Promise((resolve) => {
        this.listen = () => resolve();
    });
    constructor(program) {
        this.program = program;
        const [file = "", ...args] = program.argv;
        this.child = (0,processes/* withPipes */.cg)((0,external_node_child_process_.spawn)(file, args, { env: program.env, stdio: ["pipe", "pipe", "ignore"], detached: true }));
        let partial = "";
        this.child.stdout.on("data", (bytes) => {
            const lines = (partial + bytes.toString("latin1")).split("\n");
            partial = lines.pop() ?? "";
            for (const [word = "", value] of lines.map((line) => line.split(" ")))
                this.listen?.(word, Number(value));
        });
        const gone = () => {
            this.alive = false;
            this.listen?.("gone", 0);
        };
        this.child.on("error", gone).on("close", gone);
        this.child.stdin.on("error", () => { });
    }
    start(job) {
        const request = this.program.request(job);
        if (!request)
            return undefined;
        const { leadsJobs } = this.program;
        let announce;
        const pid = new Promise((resolve) => {
            if (leadsJobs)
                resolve(this.child.pid);
            else
                announce = resolve;
        });
        const ending = new Promise((resolve) => {
            let failure;
            this.listen = (word, value) => {
                if (word === "pid")
                    announce?.(value);
                else if (word === "last")
                    this.isSpent = true;
                else if (word === "errno") {
                    const code = nameIn((external_node_os_default()).constants.errno, value);
                    failure = { error: Object.assign(new Error(code), { code }) };
                }
                else {
                    announce?.(undefined);
                    const signal = (leadsJobs && this.child.signalCode) || "SIGKILL";
                    resolve(word === "wait" ? (failure ?? endingOf(value)) : { signal });
                }
            };
        });
        this.child.stdin.write(request);
        return { pid, ending };
    }
    close() {
        this.child.stdin.end();
    }
}
/** Starting a launcher costs about as much as it saves on a few jobs, so a small run does without. */
const JOBS_WITHOUT = 8;
/** The launchers of one kind, as many as have been busy at once. */
class Launchers {
    program;
    idle = [];
    count = 0;
    isBroken = false;
    constructor(program) {
        this.program = program;
    }
    async take() {
        if (++this.count <= JOBS_WITHOUT || this.isBroken)
            return undefined;
        for (let used = this.idle.pop(); used; used = this.idle.pop())
            if (used.alive)
                return used;
        try {
            const launcher = new Launcher(this.program());
            await launcher.greeted;
            if (launcher.alive)
                return launcher;
        }
        catch {
            // A job that is started directly needs no pipes.
        }
        this.isBroken = true;
        return undefined;
    }
    give(launcher) {
        if (launcher.isSpent)
            launcher.close();
        else
            this.idle.push(launcher);
    }
    close() {
        for (const launcher of this.idle.splice(0))
            launcher.close();
    }
}

// EXTERNAL MODULE: ./src/engine/runner.ts
var runner = __webpack_require__(59394);
;// CONCATENATED MODULE: ./src/engine/local-runner.ts











const START_FAILURES = {
    ENOENT: "it was not found",
    EACCES: "it is not executable",
    EMFILE: processes/* TOO_MANY_FILES */.rN,
    E2BIG: "its arguments or environment are too long",
};
function exitOf(job, ending) {
    if ("status" in ending)
        return ending;
    if ("signal" in ending) {
        const signals = { ...(external_node_os_default()).constants.signals };
        return { status: 128 + ((0,json/* field */.ZZ)(signals, ending.signal) ?? 0), cause: `was killed by ${ending.signal}` };
    }
    const why = (0,json/* field */.ZZ)(START_FAILURES, (0,problem/* codeOf */.$N)(ending.error) ?? "") ?? (0,problem/* messageOf */.bD)(ending.error);
    return { status: 127, cause: `could not start '${job.argv[0]}': ${why}` };
}
/** Output goes straight to the log, so its size costs this process nothing. */
function startDirectly(job) {
    const [program = "", ...args] = job.argv;
    const opened = [];
    const open = (file, flags) => {
        opened.push(external_node_fs_default().openSync(file, flags));
        return opened.at(-1);
    };
    try {
        const stdout = open(job.stdout, "a");
        const stderr = job.stderr === job.stdout ? stdout : open(job.stderr, "a");
        const stdin = job.stdin ? open(job.stdin, "r") : "ignore";
        // `spawn` rather than execa, which costs 7.6 ms of this process's time for each child against 2.6 ms.
        const child = (0,external_node_child_process_.spawn)(program, args, {
            cwd: job.cwd,
            env: (0,runner/* environmentOf */.p7)(job),
            stdio: [stdin, stdout, stderr],
            detached: true,
        });
        const ending = new Promise((resolve) => {
            child.on("error", (error) => resolve({ error }));
            child.on("exit", (status, signal) => resolve(signal ? { signal } : { status: status ?? 1 }));
        });
        return { pid: Promise.resolve(child.pid), ending };
    }
    catch (error) {
        return { pid: Promise.resolve(undefined), ending: Promise.resolve({ error }) };
    }
    finally {
        for (const fd of opened)
            external_node_fs_default().closeSync(fd);
    }
}
/** Waits for a process, ending its whole tree if the signal is aborted meanwhile. */
async function supervise(signal, end, exited) {
    let ending;
    const stop = () => {
        ending = end();
    };
    if (signal.aborted)
        stop();
    else
        signal.addEventListener("abort", stop, { once: true });
    try {
        return await exited;
    }
    finally {
        signal.removeEventListener("abort", stop);
        await ending;
    }
}
function localRunner() {
    const general = new Launchers(perl/* perlLauncher */.c);
    /** By environment. Most are one task's own, and so never have enough jobs to start a launcher. */
    const shells = new WeakMap();
    const used = new Set([general]);
    function shellsFor(job) {
        const { env } = job;
        if (!isPlainCommand(job))
            return undefined;
        if (!shells.has(env))
            shells.set(env, suitsSharedBash(env) ? new Launchers(() => bashLauncher(env)) : undefined);
        return shells.get(env);
    }
    async function run(untagged) {
        const { tag, value } = (0,processes/* newTag */.v)(untagged.env);
        const job = { ...untagged, variables: (0,objects/* extended */.uQ)(untagged.variables, { [processes/* TAG_VARIABLE */.iA]: value }) };
        async function finish({ pid, ending }, launcher) {
            const end = async () => (0,processes/* endProcessTree */.xN)({ leader: await pid, tag });
            const exit = exitOf(job, await supervise(job.signal, end, ending));
            // Nothing else would ever learn how the job ends.
            if (launcher?.alive === false)
                await end();
            return exit;
        }
        for (const launchers of [shellsFor(job), general]) {
            const launcher = await launchers?.take();
            if (!launchers || !launcher)
                continue;
            used.add(launchers);
            try {
                const started = job.signal.aborted ? undefined : launcher.start(job);
                if (started)
                    return await finish(started, launcher);
            }
            finally {
                launchers.give(launcher);
            }
        }
        return job.signal.aborted ? { status: 1, cause: "was stopped before it started" } : finish(startDirectly(job));
    }
    return {
        run,
        async close() {
            for (const launchers of used)
                launchers.close();
        },
    };
}


/***/ }),

/***/ 93972:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uf: () => (/* binding */ Logs),
  x5: { value: logs_locate },
  nE: { value: mainLogOf }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/item.ts
var item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/markers/locate.ts
var locate = __webpack_require__(46789);
// EXTERNAL MODULE: ./src/engine/path-words.ts
var path_words = __webpack_require__(92127);
;// CONCATENATED MODULE: ./src/engine/entered.ts
/** The directories that a script's text goes into, from which its tools then name their files. */



const COMMENT = /(?:^|\s)#.*/g;
const WORD = /(?:"[^"\n]*"|'[^'\n]*'|\\ |[^\s;&|()"'])+/;
const ENTERS = new RegExp(`(?:^|[;&|({\\s])(cd|pushd|make(?: +-\\w+)* +-C) +(${WORD.source})(?=((?:\\s|;|&&)+cd )?)`, "g");
/** Those in which it may run a tool, the task's own too. One that it leaves again at once is only on the way. */
function enteredBy(task) {
    const text = (0,path_words/* withPlaces */.rd)(task.code.text.replace(COMMENT, ""), task);
    const goesBack = /\bcd +-(?!\S*[\w/])/.test(text);
    /** The latest first. A subshell may have left any of them again. */
    const visited = [task.dir];
    const entered = new Set([task.dir]);
    for (const [, command, word = "", leaves] of text.matchAll(ENTERS)) {
        const name = word.replace(/["']|\\(?= )/g, "");
        const dir = visited.map((from) => external_node_path_default().resolve(from, name)).find((one) => (0,files/* statOf */._N)(one)?.isDirectory());
        if (dir === undefined)
            continue;
        const stays = command === "cd" || command === "pushd";
        if (stays)
            visited.unshift(dir);
        if (!stays || !leaves || goesBack)
            entered.add(dir);
    }
    return [...entered];
}

;// CONCATENATED MODULE: ./src/engine/logs.ts








/** Leaves room for a suffix within the 255 bytes that a file name may have. */
const NAME_LIMIT = 230;
const SHORT_NAME = new RegExp(`^[\\w.-]{0,${NAME_LIMIT}}$`);
function mainLogOf(task) {
    if (SHORT_NAME.test(task))
        return `${task}.log`;
    const name = task.replace(/[/\0]/g, "_");
    return `${Buffer.byteLength(name) > NAME_LIMIT ? `${name.slice(0, 50)}-${(0,digest/* sha256 */.s)(task).slice(0, 16)}` : name}.log`;
}
/** `cwds` holds the directories in which its code started commands. */
function logs_locate(markers, task, cwds = []) {
    if (markers.length === 0)
        return markers;
    const dirs = [task.dir, task.srcdir, task.rootdir, task.checkout];
    return (0,locate/* locateMarkers */.u)(markers, {
        entered: [...enteredBy(task), ...cwds],
        dirs,
        files: () => task.inputs.flatMap(item/* filesOf */.R8),
    });
}
/** The logs of one attempt at a task, and how far each has been searched for diagnostics. */
class Logs {
    task;
    dir;
    matchers;
    /** By name, the bytes that have been searched. */
    searched = new Map();
    messages = new Set();
    /** The directories of the commands that wrote them. */
    cwds = new Set();
    constructor(task, dir, matchers) {
        this.task = task;
        this.dir = dir;
        this.matchers = matchers;
    }
    /** The log's absolute path. The first call for a name empties the file. */
    open(name = mainLogOf(this.task.name)) {
        const file = (0,files/* resolveIn */.QH)(this.task.dir, name);
        if (!(0,files/* isWithin */.UO)(this.task.dir, file))
            throw (0,problem/* userError */.IF)(`the log '${name}' must be inside the task's directory`);
        const relative = file.slice(this.task.dir.length + 1);
        const real = `${this.dir}/${relative}`;
        if (!this.searched.has(relative)) {
            this.searched.set(relative, 0);
            if (relative.includes("/"))
                external_node_fs_default().mkdirSync(external_node_path_default().dirname(real), { recursive: true });
            // An old log may be a link that leads out of the directory.
            if (external_node_fs_default().lstatSync(real, files/* QUIETLY */.i))
                external_node_fs_default().unlinkSync(real);
            external_node_fs_default().closeSync(external_node_fs_default().openSync(real, "w"));
        }
        return real;
    }
    /** Counts a file that the task wrote itself, in its directory, as a log. */
    adopt(file, cwd) {
        if (cwd !== undefined)
            this.cwds.add(cwd);
        const name = external_node_path_default().relative(this.dir, file);
        if ((0,files/* isWithin */.UO)(this.dir, external_node_path_default().resolve(file)) && !this.searched.has(name))
            this.searched.set(name, 0);
    }
    /** The names of those that exist, the main one first. */
    names() {
        const main = mainLogOf(this.task.name);
        const present = [];
        for (const name of this.searched.keys()) {
            if ((0,files/* statOf */._N)(`${this.dir}/${name}`)?.isFile())
                present[name === main ? "unshift" : "push"](name);
        }
        return present;
    }
    /** The diagnostics that no earlier call has returned. */
    async diagnostics(always) {
        if (this.matchers === false && !always)
            return [];
        const { checkout, rundir } = this.task;
        const matchers = Array.isArray(this.matchers) ? this.matchers : [];
        const inProject = (file) => !/\/(site|dist)-packages\//.test(file) &&
            (!external_node_path_default().isAbsolute(file) || (0,files/* isWithin */.UO)(checkout, file) || (0,files/* isWithin */.UO)(rundir, file));
        let markers = [];
        for (const [name, from] of this.searched) {
            const file = `${this.dir}/${name}`;
            const size = (0,files/* statOf */._N)(file)?.size ?? 0;
            if (size <= from)
                continue;
            this.searched.set(name, size);
            const { scanLog } = await __webpack_require__.e(/* import() */ 7271).then(__webpack_require__.bind(__webpack_require__, 7271));
            markers = markers.concat(await scanLog(file, { from, matchers, inProject }));
        }
        for (const { msg } of markers)
            this.messages.add(msg);
        return logs_locate(markers, this.task, this.cwds);
    }
    /** Whether a marker says what one of those did. An implementation may have corrected its place. */
    mayHaveGiven({ msg }) {
        return this.messages.has(msg);
    }
}


/***/ }),

/***/ 88815:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ NamedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _path_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92127);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32144);



function addHome(homes, file) {
    const home = file && node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
    if (home && !homes.includes(home))
        homes.push(home);
}
/** Keeps the longest first. */
function addRoot(roots, root) {
    if (root === "/" || roots.includes(root))
        return;
    let at = roots.length;
    for (; at > 0 && roots[at - 1].length < root.length; at--)
        roots[at] = roots[at - 1];
    roots[at] = root;
}
/**
 * The files of the project and of other tasks that a script's text names, which may be more than it reads. Where folders
 * count, a part of a path that only the script can work out stands for any name.
 */
class NamedFiles {
    text;
    bases;
    /** The text as it was last filled in, and its words. The variables in it may lead elsewhere another time. */
    filled = "";
    words = [];
    folders = [];
    /** What the wildcards of the last search matched in the run directory. */
    met = [];
    /** The file lists, makefiles and scripts through which it was last followed. */
    leads = [];
    constructor(text, { task, plan }) {
        this.text = text;
        // Inherited code, and a function's own file, may name what lies beside them.
        const homes = [task.srcdir];
        addHome(homes, task.code.location.file);
        addHome(homes, plan.files?.[0]);
        const roots = [];
        addRoot(roots, task.dir);
        addRoot(roots, task.rundir);
        for (const home of homes)
            addRoot(roots, home);
        addRoot(roots, task.checkout);
        this.bases = { task, homes, roots };
    }
    /** As the disk is now. It returns a promise only when it must wait. */
    find(workspace, extent) {
        const { text, bases } = this;
        if (extent === "beyond" && !text.includes(".."))
            return [];
        const filled = (0,_path_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withPlaces */ .rd)(text, bases.task);
        if (filled !== this.filled)
            this.words = [...(0,_path_words_js__WEBPACK_IMPORTED_MODULE_1__/* .candidates */ .Xi)(filled, bases.roots)];
        this.filled = filled;
        const search = new _search_js__WEBPACK_IMPORTED_MODULE_2__/* .Search */ .vj(bases, workspace, extent);
        const found = search.find(this.words);
        this.met = search.met;
        this.folders = search.entered;
        return found;
    }
    /** The folders that the script may have entered, as of the last search. */
    get entered() {
        return [...this.folders];
    }
    get runsMake() {
        return this.words.some((word) => /(^|\/)g?make$/.test(word));
    }
}


/***/ }),

/***/ 92127:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xi: { value: candidates },
/* harmony export */   YU: { value: inCheckout },
/* harmony export */   rd: { value: withPlaces }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83911);
/** The words of a script's text that could be paths. */





const VARIABLE = /\$(?:\{(\w+)(?::?(?:\?[^}]*|[-=]([^}]*)))?\}|(\w+))/g;
/** Stands for a directory of the project while the text is split into words, since the real one may hold anything. */
const ROOT = "\ue000";
const WORD = /(?:\\ |[^\s;|&<>()`=,:])+/g;
/** The same with its commas, which in `{a,b}.v` are part of it. */
const LONG_WORD = /[^\s;|&<>()`=:]+/g;
/** A word may hold several paths, or a path may hold these: `a=b/c`, `a,b.txt`, `12:30.log`, `[[:digit:]]`. */
const JOINED_WORD = /[^\s;|&<>()`]+/g;
const SEPARATOR = /([=,:])/;
const MOST_SEPARATORS = 6;
/** A folder in which a compiler looks for modules or headers. */
const SEARCHED = /(?<!\S)(?:-y|-I|\+incdir\+|\+libdir\+) *["']?([^\s;|&<>()"']+)/g;
const SOUGHT = `*.{${_core_item_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER_TYPES */ .sw.join()}}`;
const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;
/** Without any of these, a text has no words but those of `WORD`. */
const INTRICATE = /["'\\{=,:+]|-[yI]/;
/** Between the parts of one path, in `join(srcdir, "a", "b")` or `srcdir / "a" / "b"`. */
const JOINT = /["'] *[,/] *["']/g;
/** The path if it is the project's, also when it gets there through a link, as a shell's `$PWD` may. */
function inCheckout(file, { checkout }) {
    if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(checkout, file))
        return file;
    const real = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) && !_links_js__WEBPACK_IMPORTED_MODULE_3__/* .PER_PROCESS */ .OR.test(file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(file) : file;
    return (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(checkout, real) ? real : undefined;
}
/** The text with the variables that hold places in the project filled in. */
function withPlaces(text, task) {
    if (!text.includes("$"))
        return text;
    const own = { DFM_SRCDIR: task.srcdir, TASK_SRCDIR: task.srcdir, DFM_RUNDIR: task.dir, TASK_RUNDIR: task.dir };
    return text.replace(VARIABLE, (written, braced, fallback, bare) => {
        const name = braced ?? bare;
        const value = name === "PWD" ? task.dir : ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(own, name) ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(task.env, name));
        // Of several paths, folders are those of a search path, of which little is read.
        const parts = value?.split(":").filter((part) => part === value || (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(part)?.isFile()) ?? [];
        const places = parts.flatMap((part) => inCheckout(part, task) ?? []);
        return places.length > 0 ? places.join(" ") : fallback && !value ? withPlaces(fallback, task) : written;
    });
}
/** Each stretch of the word that spans a separator, and could be a file's name. */
function stretchesOf(word) {
    const pieces = word.replace(/["']/g, "").split(SEPARATOR);
    const stretches = [];
    for (let from = 0; from < pieces.length; from += 2) {
        const last = Math.min(pieces.length, from + 2 * MOST_SEPARATORS + 1);
        for (let to = from + 3; to <= last; to += 2)
            stretches.push(pieces.slice(from, to).join(""));
    }
    return stretches.filter((stretch) => /[/.]/.test(stretch));
}
function addWord(found, word, roots) {
    if (word === "" || word.length > 4096 || word.includes("\0"))
        return;
    if (!word.includes(ROOT))
        found.add(word);
    else {
        // An option may run into its path, as in -I/dir and +incdir+/dir+/other.
        for (const piece of word.replaceAll(`+${ROOT}`, ROOT).split(ROOT).slice(1)) {
            found.add((roots[Number(piece[0])] ?? "") + piece.slice(1));
        }
    }
}
/** The words that quotes, lists and options make of a text. */
function intricateWords(text) {
    const words = (text.match(WORD) ?? []).flatMap((word) => {
        if (!/["'\\]/.test(word))
            return word;
        return [word.replace(/["']/g, ""), ...word.split(/["']/)].map((piece) => piece.replaceAll("\\ ", " "));
    });
    for (const word of text.includes("{") ? (text.match(LONG_WORD) ?? []) : []) {
        if (/\{[^{}$"']*,[^{}$"']*\}/.test(word))
            words.push(word.replace(/["']/g, ""));
    }
    for (const word of SEPARATOR.test(text) ? (text.match(JOINED_WORD) ?? []) : []) {
        for (const stretch of stretchesOf(word))
            words.push(stretch);
    }
    for (let match = SEARCHED.exec(text); match; match = SEARCHED.exec(text)) {
        for (const dir of match[1]?.split("+") ?? [])
            if (dir)
                words.push(`${dir}/${SOUGHT}`);
    }
    for (const quoted of text.match(QUOTED) ?? [])
        words.push(quoted.slice(1, -1));
    return words;
}
/** Whatever in the text could be a path: each word without its quotes, and each quoted stretch. */
function candidates(text, roots) {
    const joined = text.replace(JOINT, "/");
    let masked = joined === text ? text : `${text}\n${joined}`;
    for (let at = 0; at < roots.length; at++) {
        const root = roots[at];
        if (masked.includes(root))
            masked = masked.replaceAll(root, `${ROOT}${at}`);
    }
    const found = new Set();
    for (const word of INTRICATE.test(masked) ? intricateWords(masked) : (masked.match(WORD) ?? [])) {
        addWord(found, word, roots);
    }
    return found;
}


/***/ }),

/***/ 46755:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I9: { value: processIdentity },
/* harmony export */   R2: () => (/* binding */ RUN_TAG),
/* harmony export */   cg: { value: withPipes },
/* harmony export */   iA: () => (/* binding */ TAG_VARIABLE),
/* harmony export */   rN: () => (/* binding */ TOO_MANY_FILES),
/* harmony export */   v: { value: newTag },
/* harmony export */   xN: { value: endProcessTree }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);





/** How long a tree has between SIGTERM and SIGKILL. The Actions runner gives a cancelled step 7.5 s in all. */
const GRACE_MS = 2000;
const POLL_MS = 50;
/** Marks every process of a task, so that one that left its group and lost its parent can still be found. */
const TAG_VARIABLE = "DVFLOW_PROCESS";
/** The start of every tag that this process hands out. */
const RUN_TAG = `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomBytes)(8).toString("hex")}.`;
let tagged = 0;
/** A new tag, and the value of `TAG_VARIABLE` that carries it. The tags of an enclosing run are kept. */
function newTag(env) {
    const tag = `${RUN_TAG}${++tagged};`;
    return { tag, value: `${env[TAG_VARIABLE] ?? ""}${tag}` };
}
const TOO_MANY_FILES = "too many files are open. Lower --jobs, or raise 'ulimit -n'";
/** A child whose pipes could not be made has no streams at all. Throws a UserError then. */
function withPipes(child) {
    if (child.stdout)
        return child;
    child.on("error", () => { });
    throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF)(`cannot start ${child.spawnfile}: ${TOO_MANY_FILES}`);
}
function readProc(pid, name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().readFileSync(`/proc/${pid}/${name}`, "latin1");
    }
    catch {
        return "";
    }
}
/** The fields of `/proc/PID/stat` from the state on; the name before it may hold spaces. */
function statFields(pid) {
    const stat = readProc(pid, "stat");
    return stat ? stat.slice(stat.lastIndexOf(")") + 2).split(" ") : [];
}
/** The processes that are alive. A zombie is not: where nothing reaps it, it would be waited for in vain. */
function processTable() {
    const rows = process.platform === "linux"
        ? node_fs__WEBPACK_IMPORTED_MODULE_2___default().readdirSync("/proc")
            .filter((name) => /^\d+$/.test(name))
            .map((name) => [name, ...statFields(Number(name))])
        : (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-axo", "pid=,state=,ppid=,pgid="], { encoding: "utf8" })
            .split("\n")
            .map((line) => line.trim().split(/\s+/));
    return rows
        .filter(([, state]) => state !== undefined && !/^[ZX]/.test(state))
        .map(([pid, , parent, group]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group) }));
}
function membersOf({ leader, tag }, known) {
    const table = processTable().filter((row) => row.pid !== process.pid);
    const isSeed = ({ pid, group }) => group === leader || known.has(pid) || (tag !== undefined && readProc(pid, "environ").includes(tag));
    const members = new Set(table.filter(isSeed).map((row) => row.pid));
    // A set's iteration also visits what is added meanwhile, which makes this a search of all descendants.
    for (const pid of members)
        for (const row of table)
            if (row.parent === pid)
                members.add(row.pid);
    return members;
}
function send(members, signal) {
    for (const pid of members) {
        try {
            process.kill(pid, signal);
        }
        catch {
            // It has just ended, or belongs to another user.
        }
    }
}
/** Asks every process of the tree to stop, and kills those that have not after the grace period. */
async function endProcessTree(tree) {
    let members = membersOf(tree, new Set());
    send(members, "SIGTERM");
    send(members, "SIGCONT");
    const started = Date.now();
    while (members.size > 0 && Date.now() - started < 2 * GRACE_MS) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(POLL_MS);
        members = membersOf(tree, members);
        if (Date.now() - started >= GRACE_MS)
            send(members, "SIGKILL");
    }
}
/** Tells a live process from a later one with the same id; undefined when there is none. */
function processIdentity(pid) {
    if (process.platform === "linux") {
        const fields = statFields(pid);
        return fields[0] === "Z" ? undefined : fields[19];
    }
    try {
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-o", "lstart=", "-p", String(pid)], {
            encoding: "utf8",
            env: { LC_ALL: "C", PATH: "/bin" },
        });
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 62571:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: { value: resourcesOf },
/* harmony export */   K: { value: batchOf }
/* harmony export */ });
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);


/** What the nearest `std.ResourceTag`, on the task or on a group around it, asks for. */
function resourcesOf(node) {
    const tag = node.tags.findLast(({ type }) => type === _core_item_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCE_TAG */ .K5);
    if (!tag)
        return node.parent ? resourcesOf(node.parent) : { cores: 1 };
    const [memory, queue, walltime] = [tag.memory, tag.queue, tag.walltime].map((value) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(value) || undefined);
    return { cores: Math.max(1, Math.floor(Number(tag.cores)) || 1), memory, queue, walltime };
}
/** Equal for the cells of one sweep. */
function batchOf({ identity, name, parent }) {
    return identity === name ? parent?.name : identity.replace(/\{.*\}/s, "");
}


/***/ }),

/***/ 59394:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ SPOOLS),
/* harmony export */   VP: () => (/* binding */ TIMED_OUT),
/* harmony export */   p7: { value: environmentOf }
/* harmony export */ });
function environmentOf({ env, variables }) {
    return { ...env, ...variables };
}
/** The status of a task that ran out of time, as `timeout` from coreutils gives. */
const TIMED_OUT = 124;
/** After a batch system's name, the folder in which it notes its jobs. The number is the format's version. */
const SPOOLS = "-jobs-1";


/***/ }),

/***/ 32144:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: { value: rootOf },
/* harmony export */   o5: () => (/* binding */ SMALL),
/* harmony export */   vj: () => (/* binding */ Search),
/* harmony export */   xo: { value: matchFiles }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _path_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92127);
/* harmony import */ var _source_wildcards_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52275);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83466);
/** The files on disk that the words of a script could mean. */





const UNKNOWN_PART = /\$\{[^}]*\}?|\$\w*/g;
const GLOB = /[*?[{]/;
const IN_FOLDER = /^(?:\.\/)?\w[\w.-]*\//;
/** Braces that open in a pattern's first name and close in a later one, as in `{a/b,c}.v`. */
const SPANS_FOLDERS = /^[^/]*\{[^/}]*\/.*\}/;
/** The rest of a path that starts at a place which the script works out: `$top/a`, `{srcdir}/a`, `srcdir + "/a"`. */
const BELOW_SOMEWHERE = /^(?:\$\w+|[^/]*\})?\/(.+)/;
/** After a link, `..` is the parent of what that leads to. */
const TURNS_BACK = /[^./]\/\.\.\//;
/** A word with none of these is a path as it stands. */
const SPECIAL = new RegExp(`\\$|${GLOB.source}|${TURNS_BACK.source}`);
/** Unlike `*.sv` or `out/*.rpt`, a wildcard such as `rtl/*.sv` is seldom meant for the task's own directory. */
const isForSources = (word) => IN_FOLDER.test(word) && (0,_source_wildcards_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceNamesOf */ .j)(word).length > 0;
/** The files that a pattern matches. `**` is any depth, and a name that starts with a dot is matched like others. */
async function matchFiles(base, pattern, workspace) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    let found = [node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(pattern) ? (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep) : base];
    const parts = pattern.split("/").filter(Boolean);
    for (const [index, part] of parts.entries()) {
        const rest = parts.slice(index).join("/");
        if (part.includes("**") || SPANS_FOLDERS.test(rest)) {
            const isMatch = picomatch(rest, { dot: true });
            return found.flatMap((dir) => workspace.filesBelow(dir).filter((file) => file !== dir && isMatch(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(dir, file))));
        }
        const isMatch = GLOB.test(part) ? picomatch(part, { dot: true }) : undefined;
        found = found.flatMap((dir) => {
            const names = isMatch ? workspace.list(dir).filter((name) => name === part || isMatch(name)) : [part];
            return names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, name));
        });
    }
    return found.filter((file) => workspace.kind(file) !== _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj);
}
/** The most names below a small folder. A larger one is usually a tool or a library that is only pointed at. */
const SMALL = 500;
function areSmall(dirs, workspace) {
    const found = [...dirs];
    for (const each of found) {
        if (workspace.kind(each) === _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .DIRECTORY */ .Md)
            for (const name of workspace.list(each))
                found.push(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(each, name));
        if (found.length > SMALL + dirs.length)
            return false;
    }
    return true;
}
function rootOf({ roots }, file) {
    for (let at = 0; at < roots.length; at++)
        if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(roots[at], file))
            return roots[at];
    return undefined;
}
/** One look at the disk for a script's words. */
class Search {
    bases;
    workspace;
    extent;
    entered;
    files = new Set();
    globs = [];
    widely;
    /** What its wildcards matched in the run directory. */
    met = [];
    constructor(bases, workspace, extent, 
    /** Folders that the script may have entered. */
    entered = new Set()) {
        this.bases = bases;
        this.workspace = workspace;
        this.extent = extent;
        this.entered = entered;
        this.widely = extent === "folders" || extent === "small folders";
    }
    find(words) {
        const relative = [];
        for (const word of words) {
            if (word.includes("/"))
                this.considerPath(word, relative);
            else
                relative.push(word);
        }
        const folders = [...this.entered];
        for (const word of relative) {
            if (!GLOB.test(word) || isForSources(word)) {
                for (const home of this.bases.homes)
                    if (!this.entered.has(home))
                        this.consider(home, word, false);
            }
            // A bare `*` or `.` is far more often arithmetic, a `case` or the task's own directory.
            if (folders.length > 0 && /\w/.test(word))
                for (const folder of folders)
                    this.consider(folder, word, true);
        }
        return this.globs.length > 0 ? this.withMatches() : [...this.files];
    }
    /** Adds to `relative` what may still be meant from any folder. */
    considerPath(word, relative) {
        const { task, homes } = this.bases;
        const root = rootOf(this.bases, word);
        if (root !== undefined)
            this.consider(root, `.${word.slice(root.length)}`, true);
        else {
            const below = BELOW_SOMEWHERE.exec(word)?.[1];
            const linked = (0,_path_words_js__WEBPACK_IMPORTED_MODULE_2__/* .inCheckout */ .YU)(word, task);
            if (linked !== undefined)
                this.add(linked, true);
            if (word[0] !== "/")
                relative.push(word);
            if (below !== undefined && below[0] !== "/") {
                relative.push(below);
                if (/^\w[\w.-]*(\/|$)/.test(below))
                    for (const base of new Set([...homes, task.checkout]))
                        this.consider(base, below, false);
            }
        }
        if (word.startsWith("../"))
            this.consider(task.dir, word, true);
    }
    consider(base, word, asFolder) {
        if (!SPECIAL.test(word)) {
            this.add((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveIn */ .QH)(base, word), asFolder);
            return;
        }
        const isPartlyKnown = this.widely && word.indexOf("$") > 0 && word.includes("/");
        const pattern = isPartlyKnown ? word.replace(UNKNOWN_PART, "*") : word;
        if (pattern.includes("$"))
            return;
        this.add((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveIn */ .QH)(base, pattern), asFolder);
        if (TURNS_BACK.test(pattern))
            this.add((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(`${base}/${pattern}`), asFolder);
        if (!GLOB.test(pattern))
            return;
        const fixed = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(GLOB)) + 1);
        const from = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, fixed);
        if (!this.counts(from) || this.workspace.kind(from) !== _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .DIRECTORY */ .Md)
            return;
        // In the run directory a wildcard also meets tasks that are at work.
        const takesFolders = asFolder && pattern === word && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(this.bases.task.rundir, from);
        this.globs.push({ from, pattern: pattern.slice(fixed.length), takesFolders });
    }
    counts(file) {
        const isOurs = rootOf(this.bases, file) !== undefined;
        return isOurs !== (this.extent === "beyond") && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(this.bases.task.dir, file);
    }
    add(file, asFolder) {
        const { workspace, extent } = this;
        const kind = this.counts(file) ? workspace.kind(file) : _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj;
        if (kind === _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj)
            return;
        if (kind !== _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .DIRECTORY */ .Md)
            this.files.add(file);
        else if (asFolder) {
            const { srcdir, dir } = this.bases.task;
            if (extent !== "beyond")
                this.entered.add(file);
            // Naming the project itself, as `cd` does, is no claim to read all of it.
            if (!this.widely || (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(file, srcdir) || (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(file, dir))
                return;
            if (extent === "small folders" && !areSmall([file], workspace))
                return;
            for (const below of workspace.leavesBelow(file))
                this.files.add(below);
        }
    }
    async withMatches() {
        for (const { from, pattern, takesFolders } of this.globs) {
            const matches = await matchFiles(from, pattern, this.workspace);
            const asFolders = takesFolders && (this.extent !== "small folders" || areSmall(matches, this.workspace));
            for (const file of matches)
                this.add(file, asFolders);
            if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(this.bases.task.rundir, from))
                for (const file of matches)
                    this.met.push(file);
        }
        return [...this.files];
    }
}


/***/ }),

/***/ 52275:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: { value: sourceNamesOf }
/* harmony export */ });
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20276);
/* harmony import */ var _core_wildcard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72829);


const HDL_OR_C = [..._core_item_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_TYPES */ .sw, "vhd", "vhdl", "c", "cpp"];
const LIST = /\{([^{}]*)\}(?=[^{}]*$)/;
/** What a wildcard's last name matches, if it asks for HDL or C by its extension, as `*.sv`, `*.{v,sv}` and `*.*v` do. */
function sourceNamesOf(pattern) {
    const name = pattern.slice(pattern.lastIndexOf("/") + 1);
    const names = LIST.exec(name)?.[1]
        ?.split(",")
        .map((choice) => name.replace(LIST, () => choice)) ?? [name];
    return names.filter((one) => {
        const extension = /\.([^.]*)$/.exec(one)?.[1] ?? "";
        if (!(0,_core_wildcard_js__WEBPACK_IMPORTED_MODULE_1__/* .hasWildcard */ .rl)(extension))
            return HDL_OR_C.includes(extension);
        const matcher = (0,_core_wildcard_js__WEBPACK_IMPORTED_MODULE_1__/* .wildcard */ .XQ)(extension);
        return /\w/.test(extension) && HDL_OR_C.some((type) => matcher.test(type));
    });
}


/***/ }),

/***/ 41531:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: { value: readScript },
/* harmony export */   b9: { value: variablesReadIn },
/* harmony export */   hl: { value: namedVariables }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/** The environment variables that a script's text reads. */


/** dvflow's variables, and those that a shell sets or that only say where things are on this machine. */
const OWN_VARIABLES = /^(DFM_(PARAM_.*|PARAMS|INPUTS|OUTPUT|ENV|PATH|MARKERS|MEMENTO.*|RUNDIR|SRCDIR|TASK_NAME)|TASK_(RUN|SRC)DIR|DVFLOW_PROCESS|_|PWD|OLDPWD|SHLVL|SHELL|IFS|HOME|PATH|TMPDIR)$/;
const SCRIPT = /(^|\/)(GNU)?makefile(\.\w+)?$|\.(ma?k|make|inc|env|(?:ba|[ckz])?sh|py|tcl|do|pl|[cm]?js)$/i;
/** As shells, make, Python, Tcl, Perl and JavaScript read one. */
const READS_VARIABLE = /(?:(?:\$|::|\bexists )env[({]["']?|\$[({]?|\b(?:environ|getenv|env)(?:(?:\.get|\?\.)?[([]\s*["']|\??\.)|\bifn?def\s+|["'](?=\w+["'] (?:not )?in [\w.]*\benv(?:iron)?\b))([a-z_]\w*)/gi;
/** A program may hand the whole environment on, and look a name up elsewhere, as in `env = os.environ; env["SEED"]`. */
const USES_ENVIRONMENT = /\b(?:environ|getenv|process\.env)\b/;
const QUOTED_NAME = /\b(?:environ|getenv)(?:\.get)?[([]\s*["'](\w+)["']|["']([A-Z][A-Z\d_]+)["']/g;
/** A makefile's default, which an included one may be the only one to read. */
const DEFAULTED = /^(?:export )?(\w+) *\?=/gm;
const WORDS = /[A-Za-z_]\w*/g;
/** A shell's arithmetic reads a variable by its bare name. */
const ARITHMETIC = /\(\(([^()\n]{1,200})\)\)/g;
const DESTRUCTURED = /\{([^{}]{1,2000})\}\s*=\s*[\w.]*\benv\b/g;
/** The bytes of a script, makefile or program of at most that size. Undefined for any other file, unless it `isKnown` as one. */
function readScript(file, largest, isKnown = false) {
    const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    if (!stats?.isFile() || stats.size > largest || !(isKnown || stats.mode & 0o100 || SCRIPT.test(file)))
        return undefined;
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
    }
    catch {
        return undefined;
    }
}
/** The variables that the text reads, set or not. Those of the environment are written in capitals, unlike most others. */
function variablesReadIn(text) {
    const names = [...text.matchAll(READS_VARIABLE), ...text.matchAll(DEFAULTED)].map(([, name = ""]) => name);
    for (const [, list = ""] of [...text.matchAll(DESTRUCTURED), ...text.matchAll(ARITHMETIC)])
        names.push(...(list.match(WORDS) ?? []));
    const capitals = names.filter((name) => name === name.toUpperCase());
    const quoted = USES_ENVIRONMENT.test(text)
        ? [...text.matchAll(QUOTED_NAME)].map(([, one, other]) => one ?? other ?? "")
        : [];
    return [...capitals, ...quoted].filter((name) => !OWN_VARIABLES.test(name));
}
/** The variables that are set and whose names stand in the text, in whatever language's way of reading one. */
function namedVariables(text, env) {
    const named = [];
    for (const word of text.match(WORDS) ?? []) {
        if (Object.hasOwn(env, word) && !OWN_VARIABLES.test(word) && !named.includes(word))
            named.push(word);
    }
    return named;
}


/***/ }),

/***/ 83466:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sj: () => (/* binding */ ABSENT),
  Md: () => (/* binding */ DIRECTORY),
  jP: () => (/* binding */ INTERPRETER_CACHES),
  aR: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/digests.ts
var digests = __webpack_require__(26059);
// EXTERNAL MODULE: ./src/cache/tree.ts
var tree = __webpack_require__(14068);
// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/looks.ts
var looks = __webpack_require__(46571);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/engine/links.ts
var engine_links = __webpack_require__(83911);
;// CONCATENATED MODULE: ./src/engine/detours.ts


/** Follows the links on disk into the run directory, where they may end at a result that is not there yet. */
class Detours {
    places;
    isAway;
    /** Those outside the run directory, which a restore leaves as they are. */
    outer;
    inner;
    /** What `isAway` says yes to is not looked for on disk. */
    constructor(places, isAway) {
        this.places = places;
        this.isAway = isAway;
    }
    /** Where the path leads. One that never enters the run directory comes back as it is. */
    of(file) {
        const { places } = this;
        if (!(0,files/* isWithin */.UO)(places.rundir, file)) {
            this.outer ??= new engine_links/* Links */.qF({ stopsAt: (real) => places.inRundir(real) !== undefined });
            if (places.inRundir(this.outer.resolve(file, true)) === undefined)
                return file;
        }
        this.inner ??= new engine_links/* Links */.qF({ stopsAt: (one) => this.isAway(places.inRundir(one) ?? one) });
        const real = this.inner.resolve(file, true);
        return places.inRundir(real) ?? real;
    }
    /** The same without following the last name. */
    upTo(file) {
        const cut = file.lastIndexOf("/");
        return cut > 0 ? this.of(file.slice(0, cut)) + file.slice(cut) : file;
    }
    forgetInside() {
        this.inner = undefined;
    }
    forget() {
        this.inner = undefined;
        this.outer = undefined;
    }
}

;// CONCATENATED MODULE: ./src/engine/workspace.ts











const ABSENT = "absent";
const DIRECTORY = "directory";
/** Interpreters make these beside the sources, and they never change what a program does. */
const INTERPRETER_CACHES = ["__pycache__", ".pytest_cache", "node-compile-cache"];
const FOLDER = { kind: "dir", path: "", mode: 0o755 };
const UNLISTED = new Set([".git", ...INTERPRETER_CACHES]);
function promisedNames(tree, dir) {
    if (!tree.names) {
        tree.names = new Map();
        for (const name of tree.entries.keys()) {
            if (name !== "")
                addName(tree.names, name);
        }
    }
    return tree.names.get(dir || ".") ?? [];
}
function addName(names, file) {
    const [dir, name] = [external_node_path_default().dirname(file), external_node_path_default().basename(file)];
    (0,objects/* append */.BC)(names, dir, name);
}
/** For a path that is absolute and normalised. */
const parentOf = (file) => file.slice(0, file.lastIndexOf("/")) || "/";
function stateOf(digest, { mode, mtimeMs }) {
    return { state: (0,tree/* fileState */.oT)(digest, mode), mtime: mtimeMs };
}
/** A file that cannot be read is never known to be the same, unless the task could not have read it either. */
function unreadable(error) {
    return { state: (0,problem/* codeOf */.$N)(error) === "EACCES" ? "forbidden" : `unreadable ${Math.random()}` };
}
function kindOf(found) {
    if ("entry" in found)
        return found.entry.kind === "dir" ? DIRECTORY : found.entry.mode & 0o100 ? "program" : "file";
    if (!found.stats)
        return ABSENT;
    return found.stats.isDirectory() ? DIRECTORY : found.stats.mode & 0o100 ? "program" : "file";
}
/** The files that tasks read, with restored results in their places whether or not they have been fetched yet. */
class Workspace {
    places;
    digests;
    cache;
    backlog;
    /** By directory, the entries of results that are not on disk. */
    promised = new Map();
    foreseen = new Map();
    foreseenNames = new Map();
    /** Many tasks ask about the same paths. The answers hold until a task has run or been restored. */
    outside = new Map();
    inside = new Map();
    /** The paths that count as inside because a link leads them there. */
    led = new Set();
    /** The paths that were themselves links when they were looked at. */
    links = new Set();
    derived = new Map();
    detours;
    constructor(places, digests, cache, backlog) {
        this.places = places;
        this.digests = digests;
        this.cache = cache;
        this.backlog = backlog;
        this.detours = new Detours(places, (file) => this.promiseOf(file) !== undefined);
    }
    promise(dir, entries) {
        const byPath = new Map().set("", FOLDER);
        for (const entry of entries)
            byPath.set(entry.path, entry);
        if (!this.hasPromises)
            this.forgetDetours();
        this.inside.clear();
        if (this.derived.size > 0)
            this.derived.clear();
        this.detours.forgetInside();
        this.promised.set(dir, { entries: byPath });
    }
    /** While nothing was promised, no one asked which paths lead into the run directory. */
    forgetDetours() {
        for (const file of this.outside.keys()) {
            if (this.links.has(file) || this.detours.upTo(file) !== file)
                this.outside.delete(file);
        }
    }
    /** For a dry run: what a real one would by now have written, on top of the disk. Paths are relative to `dir`. */
    foresee(dir, entries) {
        for (const entry of entries) {
            const file = external_node_path_default().resolve(dir, entry.path);
            const parent = external_node_path_default().dirname(file);
            if (kindOf(this.find(parent)) === ABSENT)
                this.foresee(parent, [FOLDER]);
            this.foreseen.set(file, entry);
            addName(this.foreseenNames, file);
        }
        if (entries.length > 0)
            this.forget();
    }
    isPromised(dir) {
        return this.promised.has(dir);
    }
    /** The directory of the result, not yet on disk, in which the path lies or to which it leads. */
    promisedDirOf(file) {
        return (this.promiseOf(file) ?? this.promiseOf(this.destinationOf(file)))?.dir;
    }
    /** Where links take the path, if they take it into the run directory. */
    destinationOf(file) {
        return this.detours.of(file);
    }
    get hasPromises() {
        return this.promised.size > 0;
    }
    /** The directory has been written, and is from now on what the disk says. */
    rewritten(dir) {
        this.promised.delete(dir);
        this.backlog?.drop(dir);
        this.forget();
    }
    /** Anything may have changed. */
    forget() {
        this.detours.forget();
        this.outside.clear();
        this.inside.clear();
        if (this.derived.size > 0)
            this.derived.clear();
    }
    /** Keeps what was worked out from the files for as long as the answers about them hold. */
    remember(key, make) {
        if (!this.derived.has(key))
            this.derived.set(key, make());
        return this.derived.get(key);
    }
    /** What the path leads to: absent, a directory, or a file with its digest. */
    file(file) {
        return this.stateOf(this.known(file));
    }
    /** The same, or undefined for a file that takes a while to read. */
    glance(file) {
        const known = this.known(file);
        if (known.found && "stats" in known.found && (known.found.stats?.size ?? 0) > digests/* TEXT_LIMIT */.W)
            return undefined;
        const state = this.stateOf(known);
        return state instanceof Promise ? undefined : state;
    }
    kind(file) {
        const remembered = this.memoOf(file).get(file);
        if (remembered)
            return remembered.kind;
        const known = this.look(file);
        // In the run directory names come and go without a word, as when a task begins.
        if (this.memoOf(file) === this.outside)
            this.outside.set(file, known);
        return known.kind;
    }
    /** Unlike `kind`, it knows nothing of results that are not there yet, and does not take an earlier no for an answer. */
    isOnDisk(file) {
        if (this.hasPromises || this.foreseen.size > 0 || this.memoOf(file).has(file))
            return (0,files/* statOf */._N)(file) !== undefined;
        return this.kind(file) !== ABSENT;
    }
    /** Takes note of a file in a task's directory that has just been read, since its dependents often ask for it. */
    learn(file, digest, stats) {
        if (!(0,files/* isWithin */.UO)(this.places.rundir, file) || this.promiseOf(file) || this.foreseen.size > 0)
            return;
        this.inside.set(file, { kind: kindOf({ file, stats }), found: undefined, state: stateOf(digest, stats) });
    }
    known(file) {
        let known = this.memoOf(file).get(file);
        if (!known) {
            known = this.look(file);
            this.memoOf(file).set(file, known);
        }
        return known;
    }
    stateOf(known) {
        known.state ??= this.read(known.found);
        known.found = undefined;
        return known.state;
    }
    memoOf(file) {
        return (0,files/* isWithin */.UO)(this.places.rundir, file) || (this.led.size > 0 && this.led.has(file)) ? this.inside : this.outside;
    }
    look(file) {
        (0,looks/* noteLook */._)(file);
        const found = this.find(file);
        return { kind: kindOf(found), found, state: undefined };
    }
    /** The sorted names in a directory, less the run directory, git's folder and caches; none when it is not one. */
    list(dir) {
        const found = this.find(dir);
        const present = "entry" in found && found.tree ? promisedNames(found.tree, found.entry.path) : (0,files/* namesIn */.wX)(found.file);
        const names = new Set([...present, ...(this.foreseenNames.get(found.file) ?? [])]);
        return [...names].filter((name) => !UNLISTED.has(name) && external_node_path_default().join(dir, name) !== this.places.rundir).sort();
    }
    /** All that is not a directory at or below the path. */
    filesBelow(file) {
        return this.leavesBelow(file).filter((leaf) => this.kind(leaf) !== DIRECTORY);
    }
    /** The same with the empty directories. It follows links, but never round in a circle. */
    leavesBelow(file, above = []) {
        const found = this.find(file);
        if (this.kind(file) !== DIRECTORY)
            return [file];
        const identity = "stats" in found ? (found.stats?.ino ?? 0) : found.file;
        if (above.includes(identity) || above.length > engine_links/* MAX_LINKS */.vk)
            return [];
        const names = this.list(file);
        if (names.length === 0)
            return [file];
        return names.flatMap((name) => this.leavesBelow(external_node_path_default().join(file, name), [...above, identity]));
    }
    /** The state that an observation of this path would record. `unseen` holds paths to leave out of a listing. */
    async observe(aspect, file, unseen) {
        if (aspect === "place")
            return (0,digest/* shortDigest */.V)(`${this.places.checkout}\0${this.places.rundir}\0${file}`);
        if (aspect === "content")
            return (await this.file(file)).state;
        const kind = this.kind(file);
        if (aspect === "kind")
            return [kind, this.linkTarget(file)].filter(Boolean).join(" by way of ");
        if (kind !== DIRECTORY)
            return kind;
        const names = this.list(file).filter((name) => !unseen?.has(external_node_path_default().join(file, name)));
        // A listing also tells which names are folders and links, so `find` never asks about a file that has since become one.
        const isOurs = (0,files/* isWithin */.UO)(this.places.checkout, file);
        const markOf = (entry) => (this.linkTarget(entry) === undefined ? "" : "\0") + (this.kind(entry) === DIRECTORY ? "/" : "");
        const marked = names.map((name) => (isOurs ? name + markOf(external_node_path_default().join(file, name)) : name));
        return (0,digest/* shortDigest */.V)(marked.join("/"));
    }
    read(found) {
        if ("entry" in found) {
            return { state: found.entry.kind === "file" ? (0,tree/* fileState */.oT)(found.entry.digest, found.entry.mode) : DIRECTORY };
        }
        const { stats } = found;
        if (!stats?.isFile())
            return { state: !stats ? ABSENT : stats.isDirectory() ? DIRECTORY : "special" };
        try {
            const content = this.digests.of(found.file, stats);
            if (content instanceof Promise)
                return content.then(({ digest }) => stateOf(digest, stats), unreadable);
            return stateOf(content.digest, stats);
        }
        catch (error) {
            return unreadable(error);
        }
    }
    promiseOf(file) {
        if (this.promised.size === 0 || !(0,files/* isWithin */.UO)(this.places.rundir, file))
            return undefined;
        for (let dir = file; dir !== this.places.rundir; dir = parentOf(dir)) {
            const tree = this.promised.get(dir);
            if (tree)
                return { dir, tree };
        }
        return undefined;
    }
    /** In portable form; undefined for anything but a link. */
    linkTarget(named) {
        const file = this.hasPromises && !this.promiseOf(named) ? this.detours.upTo(named) : named;
        const promise = this.promiseOf(file);
        const entry = promise ? promise.tree.entries.get(external_node_path_default().relative(promise.dir, file)) : this.foreseen.get(file);
        if (promise || entry)
            return entry?.kind === "link" ? entry.target : undefined;
        try {
            return (0,files/* linkStatOf */.M2)(file)?.isSymbolicLink() ? this.places.toPortable(external_node_fs_default().readlinkSync(file)) : undefined;
        }
        catch {
            return undefined;
        }
    }
    find(file, links = 0) {
        const promise = this.promiseOf(file);
        if (promise)
            return this.findIn(promise.tree, promise.dir, file, links);
        if (this.backlog && (0,files/* isWithin */.UO)(this.places.rundir, file))
            this.backlog.flush();
        const entry = this.foreseen.size > 0 ? this.foreseen.get(file) : undefined;
        if (links >= engine_links/* MAX_LINKS */.vk)
            return { file, stats: (0,files/* statOf */._N)(file) };
        if (!entry)
            return this.findOnDisk(file, links);
        if (entry.kind !== "link")
            return { file, entry };
        return this.find(external_node_path_default().resolve(external_node_path_default().dirname(file), this.places.toLocal(entry.target)), links + 1);
    }
    findOnDisk(file, links) {
        const own = (0,files/* linkStatOf */.M2)(file);
        const isLink = own?.isSymbolicLink() === true;
        if (isLink)
            this.links.add(file);
        const place = !this.hasPromises ? file : isLink ? this.detours.of(file) : this.detours.upTo(file);
        if (place === file)
            return { file, stats: isLink ? (0,files/* statOf */._N)(file) : own };
        this.led.add(file);
        return this.find(place, links + 1);
    }
    findIn(tree, dir, file, links) {
        const name = (0,files/* relativeIn */.i$)(dir, file);
        // No entry lies below a link, so one that has the whole name is reached without any.
        const direct = tree.entries.get(name);
        if (direct && direct.kind !== "link")
            return { file, entry: direct, tree };
        const parts = name.split("/");
        for (let depth = 1; depth <= parts.length; depth++) {
            const entry = tree.entries.get(parts.slice(0, depth).join("/"));
            if (entry?.kind === "link" && links < engine_links/* MAX_LINKS */.vk) {
                const target = this.places.targetOf(external_node_path_default().join(dir, ...parts.slice(0, depth - 1)), entry.target);
                return this.find(external_node_path_default().join(target, ...parts.slice(depth)), links + 1);
            }
            if (entry && entry.kind !== "link" && depth === parts.length)
                return { file, entry, tree };
        }
        return { file, stats: undefined };
    }
}


/***/ }),

/***/ 38029:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: { value: arrivesFrom },
/* harmony export */   K: { value: earlierThan }
/* harmony export */ });
/** The tasks whose items arrive at a node, in dataflow order: its needs, then for an entry those of its parent. */
function arrivesFrom(node) {
    return node.entry && node.parent ? [...node.needs, ...arrivesFrom(node.parent)] : node.needs;
}
/** What must be settled before the node is: those, and a group's body. */
function earlierThan(node) {
    return node.kind === "group" ? [...arrivesFrom(node), ...node.body] : arrivesFrom(node);
}


/***/ }),

/***/ 43713:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: { value: amendBinding },
/* harmony export */   h: { value: bindingOf }
/* harmony export */ });
/** A leaf's final values. Throws a UserError. */
function bindingOf({ binding }, late) {
    return typeof binding === "function" ? binding(late) : binding;
}
/** Changes a leaf's final values, now or once they are known. */
function amendBinding(node, amend) {
    const { binding } = node;
    node.binding = typeof binding === "function" ? (late) => amend(binding(late)) : amend(binding);
}


/***/ }),

/***/ 88171:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: { value: reachable }
/* harmony export */ });
/** These tasks, all that they need, and the tasks in their bodies. */
function reachable(starts) {
    const nodes = new Set(starts);
    for (const node of nodes) {
        for (const need of node.needs)
            nodes.add(need);
        if (node.kind === "group")
            for (const task of node.body)
                nodes.add(task);
    }
    return [...nodes];
}


/***/ }),

/***/ 46789:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: { value: locateMarkers }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14517);
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77459);




function byBaseName(files) {
    return (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(new Set(files), (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
}
/**
 * Gives each marker a tidy absolute path, and drops repeats. A relative path that leads to no file, or to several
 * inputs, stays relative rather than point at a wrong one.
 */
function locateMarkers(markers, { entered = [], dirs, files }) {
    let inputs;
    const known = new Map();
    function find(written) {
        const tidy = node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(written);
        // After a link, `..` leads elsewhere than its spelling says.
        if (node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(tidy))
            return written.includes("/../") && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(tidy) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(written) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(written) : tidy;
        const filesIn = (bases) => bases.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, tidy)).filter((file) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile());
        const meant = new Set(filesIn(entered));
        const [direct] = meant.size === 1 ? meant : filesIn(dirs).filter((file) => meant.size === 0 || meant.has(file));
        if (direct)
            return direct;
        inputs ??= byBaseName(files());
        const tail = `/${tidy.replace(/^(?:\.\.\/)+/, "")}`;
        const [only, another] = (inputs.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(tidy)) ?? []).filter((file) => file.endsWith(tail));
        return only && !another ? only : tidy;
    }
    const distinct = new Map();
    for (const marker of markers) {
        let located = marker;
        if (marker.loc?.path) {
            const file = known.get(marker.loc.path) ?? find(marker.loc.path);
            known.set(marker.loc.path, file);
            located = { ...marker, loc: { ...marker.loc, path: file } };
        }
        const key = (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .markerKey */ .s8)(located);
        if (!distinct.has(key))
            distinct.set(key, located);
    }
    return [...distinct.values()];
}


/***/ }),

/***/ 52753:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: { value: checkoutOf }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



/** The directory that moves with the project: the job's workspace, else its git repository, else the directory itself. */
function checkoutOf(dir, env) {
    const workspace = env.GITHUB_WORKSPACE && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(env.GITHUB_WORKSPACE) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(env.GITHUB_WORKSPACE);
    for (let above = dir; above !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(above); above = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(above)) {
        if (above === workspace || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(above, ".git")))
            return above;
    }
    return workspace && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(workspace, dir) ? workspace : dir;
}


/***/ }),

/***/ 94053:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cache/open.ts
var cache_open = __webpack_require__(57352);
// EXTERNAL MODULE: ./src/core/files.ts
var core_files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/core/problem.ts
var core_problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/removal.ts
var removal = __webpack_require__(85231);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/cache/digests.ts
var cache_digests = __webpack_require__(26059);
// EXTERNAL MODULE: ./src/core/json.ts
var core_json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/wildcard.ts
var wildcard = __webpack_require__(72829);
;// CONCATENATED MODULE: ./src/cache/places.ts




// No path holds a NUL, and neither does a file that is taken for text.
const CHECKOUT = "\0C";
const RUNDIR = "\0R";
const TOKEN = /\0(?:C|R|T([^\0]*)\0)/g;
const CELL_OR_KEY = /\0(?:T|[^"]*":)/;
const NAME_CHARACTER = "[\\p{L}\\p{N}_-]|\\.[\\p{L}\\p{N}_]";
const ENDS_NAME = new RegExp(`^(?!${NAME_CHARACTER})`, "u");
/** The same for a text that is all ASCII. Unicode's classes take milliseconds to compile. */
const ASCII_NAME_CHARACTER = "[\\w-]|\\.\\w";
const NOT_ASCII = /[\u0080-\uffff]/;
function patternOf(dir, nameCharacter) {
    // `-I/home/me/chip` names the place and `/mnt/home/me/chip` does not. Nor does `my/app` name `/app`.
    const notAfter = dir.lastIndexOf("/") > 0 ? "/[\\w.-]+" : "(?<!(?<![\\w.-])-)[\\w.]";
    const literal = (0,wildcard/* literally */.Dk)(dir);
    return `${literal}(?<!${notAfter}${literal})(?!${nameCharacter})`;
}
/** Thrown for portable text that names a matrix cell which this run does not have. */
class UnknownPlace extends Error {
}
/**
 * Turns text into a portable form and back. In that form the checkout, the run directory and the directories of matrix
 * cells are tokens, so it is the same wherever the project is and however a sweep has grown.
 */
class Places {
    checkout;
    rundir;
    realRundir;
    roots;
    patterns = new Map();
    rootsInJson;
    identities = new Map();
    dirs = new Map();
    /** The lengths of the cells' directories below the run directory, longest first. */
    lengths = [];
    /** `realRundir` is where the run directory leads when it is a link, as `realpath` would tell a task. */
    constructor(checkout, rundir, realRundir = rundir) {
        this.checkout = checkout;
        this.rundir = rundir;
        this.realRundir = realRundir;
        this.roots = [...new Set([rundir, realRundir, checkout])]
            .filter((dir) => dir !== (external_node_path_default()).sep)
            .sort((a, b) => b.length - a.length);
        this.rootsInJson = this.roots.map((root) => JSON.stringify(root).slice(1, -1));
    }
    /** Declares the directory of a task whose name holds its position in a matrix. */
    addCell(identity, dir) {
        const below = dir.slice(this.rundir.length);
        this.identities.set(below, identity);
        this.dirs.set(identity, dir);
        if (!this.lengths.includes(below.length))
            this.lengths = [...this.lengths, below.length].sort((a, b) => b - a);
    }
    /** The same places, for the same tasks in another run directory. */
    movedTo(rundir) {
        const moved = new Places(this.checkout, rundir);
        for (const [below, identity] of this.identities)
            moved.addCell(identity, rundir + below);
        return moved;
    }
    /** A quick test that spares most texts the full search. */
    mayBeNamedIn(content) {
        if (content.includes(this.checkout) || content.includes(this.rundir))
            return true;
        return this.realRundir !== this.rundir && content.includes(this.realRundir);
    }
    toPortable(text) {
        if (!this.mayBeNamedIn(text))
            return text;
        const pattern = this.patternFor(text);
        let portable = "";
        let from = 0;
        // `matchAll` would copy the pattern each time, which costs more than the search.
        for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
            const { 0: root, index } = match;
            if (index < from)
                continue;
            const end = index + root.length;
            const isRundir = root === this.rundir || root === this.realRundir;
            const cell = isRundir ? this.cellAt(text, end) : undefined;
            const token = cell ? `\0T${this.identities.get(cell)}\0` : isRundir ? RUNDIR : CHECKOUT;
            portable += text.slice(from, index) + token;
            from = end + (cell?.length ?? 0);
        }
        return portable + text.slice(from);
    }
    toLocal(text) {
        if (!text.includes("\0"))
            return text;
        return text.replace(TOKEN, (token, identity) => {
            if (identity === undefined)
                return token === RUNDIR ? this.rundir : this.checkout;
            const dir = this.dirs.get(identity);
            if (dir === undefined)
                throw new UnknownPlace(`this run has no task ${identity}`);
            return dir;
        });
    }
    portable(value) {
        return (0,core_json/* mapStrings */.to)(value, (text) => this.toPortable(text));
    }
    /** The JSON of the portable form. */
    portableJson(value) {
        const json = JSON.stringify(value);
        if (!this.rootsInJson.some((root) => json.includes(root)))
            return json;
        // With no escapes, its strings stand in the text as they are. Keys are not to be touched, and a cell's token may need escapes.
        const direct = json.includes("\\") ? undefined : this.toPortable(json);
        if (direct === undefined || CELL_OR_KEY.test(direct))
            return JSON.stringify(this.portable(value));
        return direct.replaceAll("\0", "\\u0000");
    }
    local(value) {
        return (0,core_json/* mapStrings */.to)(value, (text) => this.toLocal(text));
    }
    /** For a real path in the run directory, which may itself be a link, its usual name. */
    inRundir(real) {
        return (0,core_files/* isWithin */.UO)(this.realRundir, real) ? this.rundir + real.slice(this.realRundir.length) : undefined;
    }
    /** A path in normal form, where a `..` that leaves the run directory starts from its real place. */
    resolve(written) {
        const isInside = (0,core_files/* isWithin */.UO)(this.rundir, written);
        const real = external_node_path_default().resolve(isInside ? this.realRundir + written.slice(this.rundir.length) : written);
        return this.inRundir(real) ?? real;
    }
    /** Where a link in `dir` leads, given its portable target. */
    targetOf(dir, target) {
        const local = this.toLocal(target);
        return this.resolve(external_node_path_default().isAbsolute(local) ? local : `${dir}/${local}`);
    }
    /** A path for people to read, the same in every checkout. */
    show(file) {
        if ((0,core_files/* isWithin */.UO)(this.rundir, file))
            return showPortable(this.toPortable(file));
        return (0,core_files/* isWithin */.UO)(this.checkout, file) ? file.slice(this.checkout.length).replace(/^\//, "") || "." : file;
    }
    patternFor(text) {
        const name = NOT_ASCII.test(text) ? NAME_CHARACTER : ASCII_NAME_CHARACTER;
        const pattern = this.patterns.get(name) ?? new RegExp(this.roots.map((root) => patternOf(root, name)).join("|"), "gu");
        this.patterns.set(name, pattern);
        return pattern;
    }
    cellAt(text, at) {
        for (const length of this.lengths) {
            const below = text.slice(at, at + length);
            if (this.identities.has(below) && ENDS_NAME.test(text.slice(at + length, at + length + 2)))
                return below;
        }
        return undefined;
    }
}
function showPortable(file) {
    const shown = file.replace(TOKEN, (token, identity) => token === CHECKOUT ? "." : identity === undefined ? "rundir" : `rundir/${identity}`);
    return shown.replace(/^\.\//, "");
}

;// CONCATENATED MODULE: ./src/engine/company.ts
/** Tells a task whether it had the checkout to itself. */
class Company {
    active = 0;
    begun = 0;
    /** Gives the function to call at the task's end, which says whether another ran meanwhile. */
    join() {
        const [others, place] = [this.active++, ++this.begun];
        return () => {
            this.active--;
            return others > 0 || this.begun > place;
        };
    }
}

// EXTERNAL MODULE: ./src/engine/journal.ts
var journal = __webpack_require__(95545);
// EXTERNAL MODULE: ./src/graph/arrival.ts
var arrival = __webpack_require__(38029);
;// CONCATENATED MODULE: ./src/engine/cell-label.ts

const LONGEST_VALUE = 60;
/** A shorter value of a variable would be met by chance. */
const SHORTEST_SECRET = 8;
/**
 * Gives the function for a task's values in its matrices, such as `test=overflow,seed=3`. They go into reports, where
 * nothing masks a secret, so a map that has a name stands by that alone, and a value from the environment is left out.
 */
function cellLabeller(env) {
    const secrets = Object.values(env)
        .filter((value) => value.length >= SHORTEST_SECRET)
        .flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
    function shown(value) {
        const text = (0,core_json/* asText */.e1)((0,core_json/* isMap */.jh)(value) ? (value.name ?? value) : value);
        return text === "" || text.length > LONGEST_VALUE || secrets.some((secret) => text.includes(secret)) ? "…" : text;
    }
    const pairsOf = ({ parent, cell = {} }) => [
        ...(parent ? pairsOf(parent) : []),
        ...Object.entries(cell).map(([name, value]) => `${name}=${shown(value)}`),
    ];
    return (node) => pairsOf(node).join();
}

;// CONCATENATED MODULE: ./src/engine/roster.ts


/** More than any task's place in definition order. */
const ORDERS = 2 ** 32;
/** The tasks of a run as listeners know them, the order in which they are served, and how each ended. */
class Roster {
    run;
    /** By name, the seconds of the longest known chain from the task to the end of the run. */
    chains = new Map();
    reports = new Map();
    outcomes = new Map();
    /** Pending while durations are on their way from a service. Work is ranked by them, so it must wait. */
    timing;
    untimed = new Set();
    labelOf;
    constructor(run) {
        this.run = run;
        this.labelOf = cellLabeller(run.env);
        this.timing = run.cache.opening?.then(() => {
            this.timing = undefined;
            this.time(this.untimed);
        });
    }
    /** Announces these tasks and all that they reach, as far as they are new. */
    add(roots) {
        const isNew = (node) => !this.run.infos.has(node.name);
        const nodes = new Set(roots.filter(isNew));
        // A set's iteration also visits what is added meanwhile.
        for (const node of nodes)
            for (const earlier of (0,arrival/* earlierThan */.K)(node))
                if (isNew(earlier))
                    nodes.add(earlier);
        const tasks = [...nodes].sort((a, b) => a.order - b.order).map((node) => this.register(node));
        if (this.timing)
            for (const node of nodes)
                this.untimed.add(node);
        else
            this.time(nodes);
        if (tasks.length > 0)
            this.run.emit({ type: "tasks-added", tasks });
    }
    get size() {
        return this.run.infos.size;
    }
    all() {
        return [...this.run.infos.values()];
    }
    info(node) {
        return this.run.infos.get(node.name) ?? this.register(node);
    }
    /** The longest chain goes first, and among equals the task that was defined first. */
    rank(node) {
        return node.order - Math.min(this.chains.get(node.name) ?? 0, 2 ** 20) * ORDERS;
    }
    finish(node, report) {
        const earlier = this.reports.get(node.name);
        // A further pass finds reusable what the first one restored or did.
        const isEcho = report.state === "fresh" || (report.state === earlier?.state && report.attempts === undefined);
        // Nor is a task that has run skipped because the further pass stops sooner.
        const isMoot = report.state === "skipped" && earlier?.attempts !== undefined;
        if (earlier && (earlier === report || isEcho || isMoot))
            return;
        this.reports.set(node.name, report);
        // Spelt out, since reports come in many shapes and a spread of those is slow.
        const outcome = {
            task: this.info(node),
            state: report.state,
            reason: report.reason,
            status: report.status ?? 0,
            changed: report.changed ?? false,
            start: report.start ?? this.run.clock(),
            duration: report.duration ?? 0,
            saved: report.saved ?? 0,
            attempts: report.attempts ?? 0,
            markers: report.markers ?? [],
            verdicts: report.verdicts ?? [],
            logs: report.logs ?? [],
            uncached: report.uncached,
        };
        if (earlier)
            this.outcomes.delete(node.name);
        this.outcomes.set(node.name, outcome);
        this.run.emit({ type: "task-finished", outcome });
    }
    register(node) {
        const { run } = this;
        const { name, identity, desc, location, dir, entry } = node;
        const code = node.kind === "leaf" && node.action.kind === "run" ? node.action : undefined;
        const role = node.kind !== "leaf" ? "group" : code ? run.implementations.roleOf(code) : "bookkeeping";
        const needs = node.needs.map((need) => need.name);
        const info = {
            name,
            identity,
            desc,
            location,
            rundir: dir,
            role,
            needs,
            parent: node.parent?.name,
            entry,
        };
        if (node.kind === "leaf" && (code ? run.implementations.doesNothing(code) : node.action.kind === "none"))
            info.empty = true;
        if (identity !== name) {
            info.cell = this.labelOf(node) || undefined;
            run.identities.set(name, identity);
            if (node.kind !== "leaf" || !node.sharesDir)
                run.places.addCell(identity, dir);
        }
        run.infos.set(name, info);
        return info;
    }
    time(nodes) {
        const { journal, cache, useCache, slots } = this.run;
        let isAnyLong = false;
        for (const node of nodes) {
            const info = this.info(node);
            if (info.role !== "work")
                continue;
            const last = journal.get(node.name);
            info.expected =
                last?.kind === "work" ? last.result.duration : useCache ? cache.duration(node.identity) : undefined;
            isAnyLong ||= (info.expected ?? 0) >= 1;
        }
        if (isAnyLong && slots.size > 1)
            this.measureChains(nodes);
    }
    measureChains(nodes) {
        const waiting = new Map();
        for (const node of nodes)
            for (const one of (0,arrival/* earlierThan */.K)(node))
                waiting.set(one, (waiting.get(one) ?? 0) + 1);
        const order = [...nodes].filter((node) => !waiting.has(node));
        for (const node of order) {
            // Whole seconds, so that noise does not undo the order of definition.
            const chain = (this.chains.get(node.name) ?? 0) + Math.floor(this.info(node).expected ?? 0);
            this.chains.set(node.name, chain);
            for (const earlier of (0,arrival/* earlierThan */.K)(node).filter((one) => nodes.has(one))) {
                this.chains.set(earlier.name, Math.max(chain, this.chains.get(earlier.name) ?? 0));
                waiting.set(earlier, (waiting.get(earlier) ?? 1) - 1);
                if (waiting.get(earlier) === 0)
                    order.push(earlier);
            }
        }
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/digest.ts
var core_digest = __webpack_require__(55543);
// EXTERNAL MODULE: ./src/core/item.ts
var core_item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/engine/attempt.ts
var attempt = __webpack_require__(29991);
// EXTERNAL MODULE: ./src/cache/result.ts
var cache_result = __webpack_require__(18141);
// EXTERNAL MODULE: ./src/cache/tree.ts
var cache_tree = __webpack_require__(14068);
;// CONCATENATED MODULE: ./src/engine/made.ts
/** The digests by which items and the results of needs enter fingerprints. */





/** An item without its maker's place in a matrix. */
function itemDigest(run, item) {
    let digest = run.itemDigests.get(item);
    if (digest === undefined) {
        const src = run.identities.get(item.src);
        digest = (0,core_digest/* shortDigest */.V)(run.places.portableJson(src === undefined ? item : { ...item, src }));
        run.itemDigests.set(item, digest);
    }
    return digest;
}
function itemDigests(run, items) {
    const digests = [];
    for (const item of items)
        digests.push(itemDigest(run, item));
    return digests;
}
/** The work in whose directory the path lies. */
function productAt({ products, rundir }, file) {
    for (let dir = file; dir !== rundir && (0,core_files/* isWithin */.UO)(rundir, dir); dir = external_node_path_default().dirname(dir)) {
        const product = products.get(dir);
        if (product)
            return product;
    }
    return undefined;
}
/** What a link leads to is part of the output that holds the link, as far as it is the project's. */
async function linkedState(run, link, target) {
    const file = run.places.targetOf(external_node_path_default().dirname(link), target);
    const whole = (0,core_files/* isWithin */.UO)(run.checkout, file) || (0,core_files/* isWithin */.UO)(run.rundir, file);
    const states = [];
    for (const below of whole ? run.workspace.filesBelow(file) : [file]) {
        states.push(external_node_path_default().relative(file, below), (await run.workspace.file(below)).state);
    }
    return states;
}
function digestOf(run, { items, result }, tree, linked) {
    const state = [(0,cache_tree/* treeState */.aJ)(tree), itemDigests(run, items), ...linked];
    for (const entry of result?.written ?? [])
        state.push((0,cache_tree/* treeState */.aJ)([entry]));
    return (0,core_digest/* shortDigest */.V)(JSON.stringify(state));
}
async function readProduct(run, product) {
    const tree = product.result?.tree ?? (await (0,cache_tree/* readTree */.Zc)(product.dir, product.logs, run.workspace));
    const linked = [];
    for (const entry of tree) {
        if (entry.kind === "link")
            linked.push(await linkedState(run, external_node_path_default().join(product.dir, entry.path), entry.target));
    }
    return digestOf(run, product, tree, linked);
}
/** Equal when a task made the same files and items, whatever its logs say. Undefined while only the disk can tell. */
function knownProductDigest(run, product) {
    // What else lies in a shared directory cannot be told from what the task made.
    if (product.node.kind === "group" || product.node.sharesDir)
        return product.stamp;
    const tree = product.result?.tree;
    if (tree && !tree.some(cache_result/* isLink */.PJ))
        product.digest ??= digestOf(run, product, tree, []);
    return typeof product.digest === "string" ? product.digest : undefined;
}
/** The same, for one that is not known. */
async function readProductDigest(run, product) {
    product.digest ??= readProduct(run, product).catch(() => `unreadable ${Math.random()}`);
    return product.digest;
}

// EXTERNAL MODULE: ./src/cache/restore.ts
var restore = __webpack_require__(77427);
// EXTERNAL MODULE: ./src/engine/logs.ts + 1 modules
var engine_logs = __webpack_require__(93972);
// EXTERNAL MODULE: ./src/engine/variables.ts
var variables = __webpack_require__(41531);
// EXTERNAL MODULE: ./src/engine/workspace.ts + 1 modules
var engine_workspace = __webpack_require__(83466);
;// CONCATENATED MODULE: ./src/engine/circumstances.ts
/** What a result depends on besides its key and the paths that it read, and that is known only once it has run. */








const LARGEST_SCRIPT = 1 << 20;
const LIBRARY = /\/(site-packages|node_modules)\//;
/** A sibling of the checkout or of a folder above it, but no user's settings such as `~/.local`. */
const NEARBY = /^(\.\.\/)+[^.]/;
function circumstances_digestOf({ places }, value) {
    return value === undefined ? engine_workspace/* ABSENT */.sj : (0,core_digest/* shortDigest */.V)(JSON.stringify(places.portable(value)));
}
function stateOf(run, aspect, name) {
    return circumstances_digestOf(run, aspect === "type" ? run.graph.types.get(name) : (0,core_json/* field */.ZZ)(run.env, name));
}
function observeNames(run, aspect, names) {
    return [...new Set(names)].sort().map((name) => ({ aspect, path: name, state: stateOf(run, aspect, name) }));
}
/** A script's items are completed with the defaults of their types. */
function observeTypes(run, items) {
    const types = items.map(({ type }) => type).filter((type) => type !== core_item/* FILESET */.F2);
    return observeNames(run, "type", types);
}
/** The cells of a sweep lead to the same scripts. */
const scanned = new Map();
function variablesOf({ workspace }, file, isLead) {
    const [known, state] = [scanned.get(file), workspace.glance(file)?.state];
    if (known && known.state === state && known.isLead === isLead)
        return known.names;
    const bytes = (0,variables/* readScript */.Uq)(file, LARGEST_SCRIPT, isLead);
    const names = bytes && !bytes.includes(0) ? [...new Set((0,variables/* variablesReadIn */.b9)(bytes.toString()))] : [];
    scanned.set(file, { state, isLead, names });
    return names;
}
/** No trace shows a variable being read, but the text of the project's scripts and makefiles that ran does. */
function observeVariables(run, files, leads = []) {
    const known = new Set(leads);
    const ours = files.filter((file) => (0,core_files/* isWithin */.UO)(run.checkout, file) && !LIBRARY.test(file));
    const names = ours.flatMap((file) => variablesOf(run, file, known.has(file)));
    return observeNames(run, "variable", names);
}
/**
 * A file near the checkout may have been reached from it, as `../common/defs.svh` is. In another checkout that path
 * leads to another file, though the first is still as it was. The same goes for a folder, and for a name not found.
 */
function observeNeighbours({ checkout }, observed) {
    const top = `/${checkout.split("/")[1]}`;
    return observed.flatMap(({ aspect, path: file, state }) => {
        const tells = aspect === "content" || aspect === "listing" || (aspect === "kind" && state === engine_workspace/* ABSENT */.sj);
        const relative = tells && (0,core_files/* isWithin */.UO)(top, file) ? external_node_path_default().relative(checkout, file) : "";
        if (!NEARBY.test(relative))
            return [];
        return { aspect: aspect === "listing" ? "neighbour's listing" : "neighbour", path: relative, state };
    });
}
/** For a result that holds the paths of this checkout, and fits no other. */
async function observePlace({ places, workspace }, dir) {
    return { aspect: "place", path: places.toPortable(dir), state: await workspace.observe("place", dir) };
}
/** The path as this run has it below the run directory. */
function positionOf({ places, rundir }, portable) {
    try {
        return external_node_path_default().relative(rundir, places.toLocal(portable));
    }
    catch {
        // The cell has left the sweep.
        return engine_workspace/* ABSENT */.sj;
    }
}
function observePositions(run, portables) {
    return portables.map((portable) => ({ aspect: "position", path: portable, state: positionOf(run, portable) }));
}
function destinationOf({ places }, portable) {
    return places.toPortable(places.resolve(places.toLocal(portable)));
}
/** A relative link out of the run directory means another file once that directory lies elsewhere in the checkout. */
function observeLinks(run, dir, tree) {
    return tree.filter(cache_result/* isLink */.PJ).flatMap(({ path: name, target }) => {
        const written = `${external_node_path_default().dirname(external_node_path_default().join(dir, name))}/${target}`;
        if (/^[/\0]/.test(target) || (0,core_files/* isWithin */.UO)(run.rundir, run.places.resolve(written)))
            return [];
        const portable = run.places.toPortable(written);
        return { aspect: "link", path: portable, state: destinationOf(run, portable) };
    });
}
/** How a circumstance differs now, if it does. */
async function changeOf(run, { aspect, path: name, state }) {
    if (aspect === "type" || aspect === "variable") {
        return stateOf(run, aspect, name) === state ? undefined : `${aspect} ${name} changed`;
    }
    if (aspect === "position") {
        return positionOf(run, name) === state ? undefined : "the sweep has changed, and its files may name old positions";
    }
    if (aspect === "link") {
        return destinationOf(run, name) === state ? undefined : "a relative link among its files would lead elsewhere";
    }
    const file = external_node_path_default().resolve(run.checkout, name);
    const now = await run.workspace.observe(aspect === "neighbour" ? "content" : "listing", file);
    if (now === state || now === engine_workspace/* ABSENT */.sj)
        return undefined;
    return aspect === "neighbour" ? `${file} changed` : `the list of files in ${file} changed`;
}

;// CONCATENATED MODULE: ./src/engine/parts.ts



/** The labels, or their starts, that other files treat apart. */
const LABELS = {
    file: "file ",
    need: "the output of ",
    inputs: "the list of inputs",
    identity: "the task's identity",
    caching: "the way it is cached",
    place: "the place of its directory",
};
/** Enough for the labels that tasks have in common. */
const RECENT_LABELS = 200;
/** Holds a part's place in the order until it has been read. */
const UNREAD = { state: "" };
/** A quick test for scalars and lists of them, which are sure to be written alike. */
function isSameText(one, other) {
    if (one === other)
        return true;
    if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length)
        return false;
    for (let at = 0; at < one.length; at++)
        if (one[at] !== other[at])
            return false;
    return true;
}
function partDigest({ recentParts, places }, label, value) {
    const last = recentParts.get(label);
    if (last && isSameText(last.value, value))
        return last.digest;
    const digest = (0,core_digest/* shortDigest */.V)(places.portableJson(value));
    if (recentParts.size > RECENT_LABELS)
        recentParts.clear();
    recentParts.set(label, { value, digest });
    return digest;
}
/**
 * Collects the parts of one fingerprint, in order. Nearly all are known at once, and the few that take reading wait
 * for `complete`, since a promise for each would cost more than the part does.
 */
class Parts {
    run;
    digests;
    files = new Map();
    /** What is left for `complete`. */
    reads = [];
    /** Without `digests` it collects only the files. */
    constructor(run, digests) {
        this.run = run;
        this.digests = digests;
    }
    value(label, value) {
        if (this.digests)
            this.digests[label] = partDigest(this.run, label, value);
    }
    /** Each file counts once. A folder stands for all that is below it. */
    add(files) {
        const { workspace } = this.run;
        for (const file of files) {
            if (this.files.has(file))
                continue;
            const found = workspace.glance(file);
            this.note(file, found ?? UNREAD);
            if (!found)
                this.readLater(file);
            else if (found.state === engine_workspace/* DIRECTORY */.Md)
                this.add(workspace.leavesBelow(file));
        }
    }
    /** What a need made. */
    product(product) {
        const { run, digests } = this;
        if (!digests)
            return;
        const label = LABELS.need + product.node.identity;
        const known = knownProductDigest(run, product);
        digests[label] = known === undefined ? UNREAD.state : (0,core_digest/* shortDigest */.V)(JSON.stringify(known));
        if (known === undefined)
            this.reads.push(async () => this.value(label, await readProductDigest(run, product)));
    }
    async complete() {
        for (const read of this.reads)
            await read();
    }
    readLater(file) {
        this.reads.push(async () => this.note(file, await this.run.workspace.file(file)));
    }
    note(file, found) {
        this.files.set(file, found);
        if (this.digests)
            this.digests[LABELS.file + this.run.places.show(file)] = found.state;
    }
}

;// CONCATENATED MODULE: ./src/engine/reasons.ts



const NAMED_AT_MOST = 3;
/** The state of a file that was written while a task ran. No file ever has it. */
const UNSTEADY = "unsteady";
function fileChange(name, before, now) {
    if (before === undefined || before === engine_workspace/* ABSENT */.sj)
        return `${name} is new`;
    if (before === UNSTEADY)
        return `${name} was written while it last ran`;
    return now === undefined || now === engine_workspace/* ABSENT */.sj ? `${name} is gone` : `${name} changed`;
}
function listChanges(changes) {
    const more = changes.length - NAMED_AT_MOST;
    return changes.slice(0, NAMED_AT_MOST).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
/** What differs between two fingerprints, in one line. */
function explainParts(before, now) {
    const labels = [...new Set([...Object.keys(now), ...Object.keys(before)])];
    const differing = labels.filter((label) => (0,core_json/* field */.ZZ)(before, label) !== (0,core_json/* field */.ZZ)(now, label));
    if (differing.includes(LABELS.caching))
        return `${LABELS.caching} changed`;
    // A changed file also changes the need that lists it, and naming the file says more.
    const isVague = (label) => label === LABELS.inputs || label.startsWith(LABELS.need);
    const [precise, needs] = [
        differing.filter((label) => !isVague(label)),
        differing.filter((one) => one !== LABELS.inputs),
    ];
    const chosen = [precise, needs, differing].find((list) => list.length > 0) ?? [];
    const changes = chosen.map((label) => label.startsWith(LABELS.file)
        ? fileChange(label.slice(LABELS.file.length), (0,core_json/* field */.ZZ)(before, label), (0,core_json/* field */.ZZ)(now, label))
        : `${label} changed`);
    return listChanges(changes) || "the order of its inputs changed";
}

;// CONCATENATED MODULE: ./src/engine/observations.ts







function aspectsOf({ files = [], listed = [], probed = [] }) {
    const sorted = (aspect, paths) => [...new Set(paths)].sort().map((file) => [aspect, file]);
    return [...sorted("content", files), ...sorted("listing", listed), ...sorted("kind", probed)];
}
/** The present state of the inputs that a task found by running. What it wrote itself is left out of listings. */
async function observe(run, reads, written) {
    const observed = [];
    for (const [aspect, file] of aspectsOf(reads)) {
        observed.push({
            aspect,
            path: run.places.toPortable(file),
            state: await run.workspace.observe(aspect, file, written),
        });
    }
    return observed;
}
/** One of the paths that may have changed since `started`, so that its state now may not be what the task saw. */
function changedSince(run, reads, started, written) {
    const writtenIn = new Set([...written].map((file) => external_node_path_default().dirname(file)));
    const isNew = (file) => !written.has(file) && ((0,core_files/* linkStatOf */.M2)(file)?.birthtimeMs ?? 0) > started;
    const isTouched = (file) => ((0,core_files/* statOf */._N)(file)?.ctimeMs ?? 0) > started;
    /** Names came or went in the directory, and not by the doing of the task or of an interpreter. */
    function isStirred(dir) {
        if (dir === run.rundir || !isTouched(dir))
            return false;
        const isExplained = writtenIn.has(dir) || engine_workspace/* INTERPRETER_CACHES */.jP.some((name) => isTouched(external_node_path_default().join(dir, name)));
        return !isExplained || run.workspace.list(dir).some((name) => isNew(external_node_path_default().join(dir, name)));
    }
    const hasChanged = ([aspect, file]) => {
        if (written.has(file))
            return false;
        if (aspect === "kind")
            return isNew(file);
        const stats = (0,core_files/* statOf */._N)(file);
        // A file that was read and is now gone leaves its mark on the directory.
        if (!stats)
            return isStirred(external_node_path_default().dirname(file));
        return stats.isDirectory() ? isStirred(file) : stats.ctimeMs > started;
    };
    return aspectsOf(reads).find(hasChanged)?.[1];
}
/** One of the paths that counts as restored, though the task could not see it on disk. */
function notOnDisk({ workspace }, reads) {
    if (!workspace.hasPromises)
        return undefined;
    const isHidden = ([aspect, file]) => workspace.promisedDirOf(file) !== undefined &&
        (aspect === "listing" || (!(0,core_files/* statOf */._N)(file) && workspace.kind(file) !== engine_workspace/* ABSENT */.sj));
    return aspectsOf(reads).find(isHidden)?.[1];
}
/** Whether the checkout holds what a traced task wrote there. */
async function holdsWritten(run, entries) {
    for (const entry of entries) {
        const [present] = await (0,cache_tree/* readEntries */.$2)(run.checkout, [entry.path], run.workspace).catch(() => []);
        if (!present || (0,cache_tree/* entryState */._8)(present) !== (0,cache_tree/* entryState */._8)(entry))
            return false;
    }
    return true;
}
const writers = new WeakMap();
/** Whether the last result of another task of this run holds the path, as a dependent's may in this task's folder. */
function isOfOtherTask(run, file, task) {
    let byFile = writers.get(run);
    if (!byFile) {
        byFile = new Map();
        for (const [writer, entry] of run.journal.all()) {
            if (entry.kind !== "work" || run.infos.get(writer)?.identity !== entry.result.task)
                continue;
            for (const { path: name } of entry.result.written)
                byFile.set(external_node_path_default().join(run.checkout, name), entry.result.task);
        }
        writers.set(run, byFile);
    }
    return (byFile.get(file) ?? task) !== task;
}
/** A path that the task looked for in vain and then made does not stop its reuse while it is as the task made it. */
async function isOwnOutput(run, file, written) {
    const entry = written.get(file);
    if (!entry || !(await holdsWritten(run, [entry])))
        return false;
    const holdsOnlyOwn = (one, isDeep) => {
        if (!written.has(one))
            return isDeep && isOfOtherTask(run, one, written.task);
        const names = written.get(one)?.kind === "dir" ? run.workspace.list(one) : [];
        return names.every((name) => holdsOnlyOwn(external_node_path_default().join(one, name), one !== file));
    };
    return holdsOnlyOwn(file, false);
}
function isOfPath({ aspect }) {
    return aspect === "content" || aspect === "listing" || aspect === "kind" || aspect === "place";
}
async function changeOfPath(run, seen, written) {
    const { aspect, path: portable, state } = seen;
    let now = engine_workspace/* ABSENT */.sj;
    try {
        const file = run.places.toLocal(portable);
        const inOwnFolder = { has: (one) => written.has(one) || isOfOtherTask(run, one, written.task) };
        now = await run.workspace.observe(aspect, file, written.has(file) ? inOwnFolder : written);
        const replaced = aspect === "kind" && state !== engine_workspace/* ABSENT */.sj ? written.get(file) : undefined;
        // The task found this file and then replaced it. It might not have, had the file been as it is now.
        if (replaced?.kind === "file" && now === state && !(await holdsWritten(run, [replaced])))
            return `${showPortable(portable)} changed`;
        if (now === state || (state === engine_workspace/* ABSENT */.sj && (await isOwnOutput(run, file, written))))
            return undefined;
    }
    catch (error) {
        if (!(error instanceof UnknownPlace))
            throw error;
    }
    const name = aspect === "place"
        ? "the place of the checkout or of its directory, which its files name,"
        : showPortable(portable);
    const isListing = aspect === "listing" && ![state, now].includes(engine_workspace/* ABSENT */.sj) && now !== engine_workspace/* DIRECTORY */.Md;
    return isListing ? `the list of files in ${name} changed` : fileChange(name, state, now);
}
/** How the inputs that a result found by running differ now, stopping at `limit` differences. */
async function staleObservations(run, result, limit) {
    const entries = new Map(result.written.map((entry) => [external_node_path_default().join(run.checkout, entry.path), entry]));
    const written = Object.assign(entries, { task: result.task });
    const changes = new Set();
    for (const [file, { kind, path: name }] of written) {
        // The task would write through a link, or fail on a folder, where a restore would replace it.
        const stats = (0,core_files/* linkStatOf */.M2)(file);
        const now = stats && (stats.isSymbolicLink() ? "link" : stats.isDirectory() ? "dir" : "file");
        if (now && now !== kind && changes.add(`${name} changed`).size >= limit)
            return [...changes];
    }
    for (const seen of result.observed) {
        const change = await (isOfPath(seen) ? changeOfPath(run, seen, written) : changeOf(run, seen));
        if (change !== undefined && changes.add(change).size >= limit)
            break;
    }
    return [...changes];
}
/** The paths that a result found by running, as far as this run has their places. */
function readsIn({ places }, { observed }) {
    const pathsOf = (wanted) => observed.flatMap(({ aspect, path: portable }) => {
        try {
            return aspect === wanted ? places.toLocal(portable) : [];
        }
        catch {
            return [];
        }
    });
    return { files: pathsOf("content"), listed: pathsOf("listing"), probed: pathsOf("kind") };
}

;// CONCATENATED MODULE: ./src/engine/placement.ts







/** The main log's name in a stored result. Its real one holds the task's position in a matrix. */
const MAIN_LOG = ".log";
const nameOf = (node, log) => (log.path === MAIN_LOG ? (0,engine_logs/* mainLogOf */.nE)(node.name) : log.path);
/** A result's logs under the names that they have in this task's directory. */
function logsOf(node, result) {
    return result.logs.map((log) => ({ ...log, path: nameOf(node, log) }));
}
/** Whether the task's directory and the checkout hold exactly what a cached task left. */
async function holdsResult(run, node, result) {
    try {
        const top = external_node_fs_default().readdirSync(node.dir);
        const names = [];
        for (const log of result.logs) {
            const name = nameOf(node, log);
            names.push(name);
            // An empty log, as most are, need only be there. So does one whose size depends on the checkout's path.
            if ((log.portable || log.size === 0) && top.includes(name))
                continue;
            const size = (0,core_files/* statOf */._N)(`${node.dir}/${name}`)?.size;
            if (log.portable ? size === undefined : size !== log.size)
                return false;
        }
        if (!(0,cache_tree/* isSameTree */.Pc)(await (0,cache_tree/* readTree */.Zc)(node.dir, names, run.workspace, top), result.tree))
            return false;
    }
    catch {
        return false;
    }
    return result.written.length === 0 || holdsWritten(run, result.written);
}
/** Empties the task's directory, unless others use it too. Throws when the disk refuses. */
function clearDirectory(run, node) {
    if (!node.sharesDir)
        (0,removal/* emptyDirectory */.h)(node.dir);
    run.workspace.rewritten(node.dir);
}
/** A result for a directory that others use too comes from another job, and holds only logs. */
function makeRoom({ dir, sharesDir }, logs) {
    if (sharesDir) {
        external_node_fs_default().mkdirSync(dir, { recursive: true });
        for (const log of logs)
            (0,removal/* removeTree */.d)(`${dir}/${log.path}`);
    }
    else
        (0,removal/* emptyDirectory */.h)(dir);
}
/**
 * Writes a result, or only its logs, into the task's directory. When that cannot be done the result is given up, and
 * none of its files are left.
 */
async function putInPlace(run, node, result, what) {
    const logs = logsOf(node, result);
    if (!(await run.cache.fetch(result, what))) {
        run.cache.discard(result);
        return false;
    }
    if (run.journal.get(node.name)?.kind === "work") {
        run.journal.set(node.name, { kind: "void", why: "its directory does not hold its result" });
    }
    const { backlog } = run.workspace;
    if (what === "logs" && !node.sharesDir && backlog?.takes(node.dir, logs)) {
        run.workspace.promise(node.dir, [...result.tree, ...logs]);
        return true;
    }
    backlog?.drop(node.dir);
    makeRoom(node, logs);
    const write = async () => (await (0,restore/* restoreTree */.NU)(node.dir, what === "all" ? [...result.tree, ...logs] : logs, run.workspace)) &&
        (what === "logs" || (0,restore/* restoreWritten */.CC)(result.written, run.workspace));
    const whole = await write().catch(() => false);
    if (!whole) {
        makeRoom(node, logs);
        run.cache.discard(result);
    }
    if (whole && what === "logs" && !node.sharesDir)
        run.workspace.promise(node.dir, [...result.tree, ...logs]);
    else
        run.workspace.rewritten(node.dir);
    if (result.written.length > 0)
        run.workspace.forget();
    return whole;
}
/** Notes that the task's directory holds a cached result. */
function recordResult(run, node, result, shareable) {
    const logs = result.logs.map((log) => nameOf(node, log));
    run.journal.set(node.name, { kind: "work", result, logs, stamp: result.id, shareable });
}
const fetching = new WeakMap();
/** Puts a restored result on disk if it is not there yet. False when its files have gone from the cache. */
function fetchProduct(run, product) {
    const { node, result } = product;
    if (result && node.kind === "leaf" && !fetching.has(product) && run.workspace.isPromised(product.dir)) {
        const place = async () => {
            const whole = await putInPlace(run, node, result, "all");
            if (!whole)
                run.workspace.rewritten(node.dir);
            else if (run.given?.(node) === undefined)
                recordResult(run, node, result, true);
            return whole;
        };
        fetching.set(product, place());
    }
    return fetching.get(product) ?? Promise.resolve(true);
}
/** False when one has gone from the cache. */
async function fetchAll(run, products) {
    return !(await Promise.all(products.map((product) => fetchProduct(run, product)))).includes(false);
}
/** The results that hold these files, and are not on disk. */
function holdersOf(run, files) {
    const dirs = new Set(files.flatMap((file) => run.workspace.promisedDirOf(file) ?? []));
    return [...dirs].flatMap((dir) => run.products.get(dir) ?? []);
}
/** Puts on disk the results that hold these files. False when one has gone from the cache. */
function fetchHolders(run, files) {
    return fetchAll(run, holdersOf(run, files));
}
/** Those of which everything upstream is known to be on disk. */
const complete = new WeakSet();
/** Puts all that lies upstream on disk. `moved` when anything had to be fetched. For a dry run that is `lost`. */
async function fetchUpstream(run, needs) {
    const reached = new Set(needs.filter((need) => !complete.has(need)));
    // A set's iteration also visits what is added meanwhile.
    for (const { upstream } of reached)
        for (const earlier of upstream)
            if (!complete.has(earlier))
                reached.add(earlier);
    const products = [...reached].flatMap(({ node, products }) => (products[0]?.node === node ? products : []));
    const away = products.filter((product) => fetching.has(product) || run.workspace.isPromised(product.dir));
    if (run.dryRun)
        return away.length > 0 ? "lost" : "there";
    if (!(await fetchAll(run, away)))
        return "lost";
    for (const settled of reached)
        complete.add(settled);
    return away.length > 0 ? "moved" : "there";
}

;// CONCATENATED MODULE: ./src/engine/deliverable.ts
/** What must be on disk for a requested task's files to be of use. */







function linksBelow(dir) {
    try {
        return external_node_fs_default().readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
            const file = `${dir}/${entry.name}`;
            return entry.isDirectory() ? linksBelow(file) : entry.isSymbolicLink() ? file : [];
        });
    }
    catch {
        return [];
    }
}
/** The places in the run directory to which its links lead. */
function targetsOf({ places, workspace, rundir }, { dir, result }) {
    const written = result?.tree.filter(cache_result/* isLink */.PJ).flatMap(({ path: name, target }) => {
        try {
            return places.targetOf(external_node_path_default().resolve(dir, name, ".."), target);
        }
        catch {
            // It leads to a cell that this run does not have.
            return [];
        }
    });
    return (written ?? linksBelow(dir)).map((file) => workspace.destinationOf(file)).filter((to) => (0,core_files/* isWithin */.UO)(rundir, to));
}
/** The work in whose directory the path lies, or for a group's directory, all that lies in it. */
function productsAt(run, file) {
    const owner = productAt(run, file);
    if (owner)
        return run.workspace.isPromised(owner.dir) || (0,core_files/* statOf */._N)(file)?.isDirectory() ? [owner] : [];
    return [...run.products.values()].filter(({ dir }) => (0,core_files/* isWithin */.UO)(file, dir));
}
/** Puts a result on disk with those that its links and filesets lead into. False when one has gone from the cache. */
function fetchDeliverable(run, product) {
    const reached = new Set([product]);
    // A set's iteration also visits what is added meanwhile.
    for (const one of reached) {
        const incdirs = one.items
            .flatMap((item) => (0,core_item/* asFileSet */.Nw)(item) ?? [])
            .flatMap((set) => set.incdirs.map((name) => external_node_path_default().resolve(set.basedir, name)));
        for (const holder of holdersOf(run, [...incdirs, ...one.items.flatMap(core_item/* filesOf */.R8)]))
            reached.add(holder);
        for (const target of targetsOf(run, one))
            for (const holder of productsAt(run, target))
                reached.add(holder);
    }
    return fetchAll(run, [...reached]);
}

;// CONCATENATED MODULE: ./src/engine/endings.ts
/** Endings on their way between the jobs that share a run. */


function shareEnding(run, { node, items }, { state, status = 0, markers = [] }) {
    // What a cancellation kept from starting is still owed.
    if (!run.ended || run.signal.aborted)
        return;
    const own = items.filter(({ src }) => src === node.name);
    run.ended(node, run.places.portable({ state, status, markers, items: own }));
}
/** A path in a cell that only the other job made has no place here, and is left readable. */
function local({ places }, ending) {
    return (0,core_json/* mapStrings */.to)(ending, (text) => {
        try {
            return places.toLocal(text);
        }
        catch {
            return showPortable(text);
        }
    });
}
function endingElsewhere(run, node) {
    const ending = run.endingOf?.(node);
    if (!ending)
        return undefined;
    const { items, ...report } = local(run, ending);
    const reason = report.state === "skipped" ? "its job had stopped" : `it ${report.status ? "failed" : "passed"} in another job`;
    return { report: { ...report, reason }, items };
}

;// CONCATENATED MODULE: ./src/engine/failures.ts
/** How many tasks of a group's body may fail, if the group says. */
function limitOf(node) {
    if (node.kind !== "group")
        return undefined;
    const limit = node.maxFailures ?? (node.onError ? Number.POSITIVE_INFINITY : undefined);
    return limit === undefined ? undefined : Math.max(1, limit);
}
/** Who has failed, and what may therefore no longer start. */
class Failures {
    keepGoing;
    /** By the nearest group with a limit of its own; undefined for the run as a whole. */
    counts = new Map();
    statuses = new Map();
    constructor(keepGoing) {
        this.keepGoing = keepGoing;
    }
    /** A failure that decides the exit status. It stops nothing by itself. */
    note(node, status) {
        this.statuses.set(node, status);
    }
    /** Counts a failure against the nearest limit. A group with a limit counts as one once its body is done. */
    count(node) {
        let scope = node.parent;
        while (scope && limitOf(scope) === undefined)
            scope = scope.parent;
        this.counts.set(scope, (this.counts.get(scope) ?? 0) + 1);
    }
    countsAsOne(group) {
        return limitOf(group) !== undefined;
    }
    /** An `on_error` function has taken over the status of all that failed in its group. */
    forgive(group) {
        for (const node of this.statuses.keys()) {
            for (let above = node.parent; above; above = above.parent)
                if (above === group)
                    this.statuses.delete(node);
        }
    }
    allows(node) {
        for (let scope = node.parent; scope; scope = scope.parent) {
            if ((this.counts.get(scope) ?? 0) >= (limitOf(scope) ?? Number.POSITIVE_INFINITY))
                return false;
        }
        return this.keepGoing || !this.counts.has(undefined);
    }
    /** The bitwise OR of the statuses that stand, as a process can exit with it. */
    get status() {
        const all = [...this.statuses.values()].reduce((sum, status) => sum | status, 0);
        return this.statuses.size === 0 ? 0 : all & 255 || 1;
    }
}

;// CONCATENATED MODULE: ./src/engine/groups.ts


/** The worst first. A lost task outranks a failure, since nothing can be said until it has been taken up again. */
const FLOWS = ["lost", "blocked", "pending"];
const RUN_STOPPED = { state: "skipped", reason: "the run had stopped" };
const hasPassed = ({ flow }) => flow === "passed";
/** The first of these tasks that keeps dependents from starting. */
function obstacleIn(tasks) {
    if (tasks.every(hasPassed))
        return undefined;
    const worst = FLOWS.find((flow) => tasks.some((task) => task.flow === flow));
    return tasks.find(({ flow, cause }) => flow === worst && cause) ?? tasks.find(({ flow }) => flow === worst);
}
function productsOf(tasks) {
    return tasks.length > 1 ? [...new Set(tasks.flatMap(({ products }) => products))] : (tasks[0]?.products ?? []);
}
/** A task with a body, whose output is that of `outputs`. */
function joinBody(node, needs, body, outputs) {
    const obstacle = obstacleIn([...needs, ...body]);
    return {
        node,
        flow: obstacle?.flow ?? "passed",
        cause: obstacle?.cause,
        status: body.reduce((sum, { status }) => sum | status, 0),
        items: (0,core_item/* joinItems */.Vp)(outputs.map(({ items }) => items)),
        stamp: (0,core_digest/* sha256 */.s)(outputs.map(({ stamp }) => stamp).join()),
        products: productsOf(outputs),
        upstream: [...needs, ...body],
    };
}
function isInside(group, { parent }) {
    return parent !== undefined && (parent === group || isInside(group, parent));
}
/** Whether a task of the body was kept from starting by a failure outside the group, which is not its to forgive. */
function isBlockedFromOutside(group, body) {
    const blocked = new Set(body.filter(({ flow }) => flow === "blocked"));
    for (const { node, upstream } of blocked) {
        if (!isInside(group, node))
            return true;
        for (const earlier of upstream)
            if (earlier.flow === "blocked")
                blocked.add(earlier);
    }
    return false;
}
/** Why a task did not start, or a body did not finish. */
function whyNot({ flow, cause }) {
    if (flow === "pending")
        return { state: "pending", reason: `${cause} would run first` };
    return cause ? { state: "skipped", reason: `${cause} failed` } : RUN_STOPPED;
}
/** A group is in the most telling state of its body. */
function reportOfBody(whole, states) {
    const { status, flow } = whole;
    if (states.includes("failed") && status !== 0)
        return { state: "failed", status, reason: "a task of its body failed" };
    if (states.includes("cancelled"))
        return { state: "cancelled", status: status || 1, reason: "the run was stopped" };
    if (flow !== "passed")
        return whyNot(whole);
    if (states.includes("ran"))
        return { state: "ran", changed: true, reason: "a task of its body ran" };
    if (states.includes("restored"))
        return { state: "restored", changed: true, reason: "its body was in the cache" };
    return { state: "fresh", reason: "nothing changed" };
}
/** These tasks, and all that they waited for. */
function allUpstream(tasks) {
    const reached = new Set(tasks);
    // A set's iteration also visits what is added meanwhile.
    for (const { upstream } of reached)
        for (const earlier of upstream)
            reached.add(earlier);
    return [...reached];
}

// EXTERNAL MODULE: ./src/core/verdict.ts
var verdict = __webpack_require__(79478);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/engine/dataflow.ts




const isEnv = ({ type }) => type === core_item/* ENV */.Km;
function ownItems(task, items) {
    return items.map((item, seq) => (0,objects/* extended */.uQ)(item, { src: task, seq }));
}
function matches(item, pattern) {
    const shared = Object.keys(pattern).filter((key) => Object.hasOwn(item, key));
    return shared.length > 0 && shared.every((key) => (0,core_json/* equal */.LC)(item[key], pattern[key]));
}
function selects(selection, item) {
    return typeof selection === "string" ? selection === "all" : selection.some((pattern) => matches(item, pattern));
}
function consumed({ consumes }, arriving) {
    return consumes === "all" || arriving.length === 0
        ? arriving
        : arriving.filter((item) => item.type === core_item/* ENV */.Km || selects(consumes, item));
}
/** Short types, such as `simDir` and `simLib`, are alike by chance. */
const TELLING_LENGTH = 10;
const ANALOGUE = /^(verilog|vhdl)A(ms)?Source$/;
/** No type, or only a language's name. */
const LANGUAGE = /^(|s?v|(system)?verilog|vhdl?)$/i;
const SOURCE_TYPES = { v: "verilogSource", sv: "systemVerilogSource", vhd: "vhdlSource", vhdl: "vhdlSource" };
const sourceTypeOf = (file) => (0,core_json/* field */.ZZ)(SOURCE_TYPES, file.slice(file.lastIndexOf(".") + 1));
/** For each arriving fileset that the task passes over though its type is nearly one that it takes, what to say. */
function nearMisses({ name, consumes }, arriving) {
    if (!Array.isArray(consumes))
        return [];
    const taken = consumes.map(({ filetype }) => (0,core_json/* asText */.e1)(filetype));
    const messages = arriving.flatMap((item) => {
        const type = (0,core_json/* asText */.e1)(item.filetype);
        if (ANALOGUE.test(type) || selects(consumes, item))
            return [];
        const meant = LANGUAGE.test(type) && (0,core_item/* isFileSet */.DH)(item) && sourceTypeOf((0,core_json/* asTexts */.DW)(item.files)[0] ?? "");
        const alike = type.length < TELLING_LENGTH ? "" : (0,core_problem/* didYouMean */.au)(type, taken);
        const hint = meant && taken.includes(meant) ? ` Did you mean '${meant}'?` : alike;
        return hint ? `${name} leaves out the files of ${item.src}, whose type is '${type}'.${hint}` : [];
    });
    return [...new Set(messages)];
}
function forwarded({ consumes, passthrough }, arriving, dropsEnv = false) {
    if (passthrough === "none" || arriving.length === 0)
        return [];
    return arriving.filter((item) => {
        if (item.type === core_item/* ENV */.Km)
            return !dropsEnv;
        return passthrough === "unused" ? !selects(consumes, item) : selects(passthrough, item);
    });
}
function textsOf(map) {
    return (0,core_json/* isMap */.jh)(map) ? Object.entries(map).map(([name, value]) => [name, (0,core_json/* asText */.e1)(value)]) : [];
}
/** The environment with the `std.Env` items among the inputs applied in order. */
function applyEnv(base, inputs) {
    if (!inputs.some(isEnv))
        return base;
    const env = { ...base };
    const join = (...parts) => parts.filter(Boolean).join(":");
    for (const item of inputs.filter(isEnv)) {
        for (const [name, value] of textsOf(item.vals))
            env[name] = value;
        for (const [name, value] of textsOf(item.append_path))
            env[name] = join((0,core_json/* field */.ZZ)(env, name), value);
        for (const [name, value] of textsOf(item.prepend_path))
            env[name] = join(value, (0,core_json/* field */.ZZ)(env, name));
    }
    return env;
}

// EXTERNAL MODULE: ./src/engine/idle.ts
var idle = __webpack_require__(81802);
// EXTERNAL MODULE: ./src/graph/binding.ts
var graph_binding = __webpack_require__(43713);
;// CONCATENATED MODULE: ./src/engine/subject.ts


function boundTask(run, node, code, params, inputs) {
    const { name, location, dir, srcdir } = node;
    const { rundir, checkout, graph } = run;
    const env = applyEnv(run.env, inputs);
    return {
        name,
        location,
        code,
        dir,
        srcdir,
        rundir,
        rootdir: graph.rootdir,
        checkout,
        params,
        inputs,
        env,
        types: graph.types,
    };
}
/** Gives a leaf its final values. One with no code has an empty text. Throws a UserError. */
function bind(run, { node, arriving }, memento) {
    const inputs = consumed(node, arriving);
    const binding = (0,graph_binding/* bindingOf */.h)(node, { inputs, memento });
    const code = binding.action.kind === "run" ? binding.action : { shell: "", text: "", location: node.location };
    return { binding, task: boundTask(run, node, code, binding.params, inputs) };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/cache/pieces.ts
var pieces = __webpack_require__(61859);
;// CONCATENATED MODULE: ./src/engine/contents.ts
/** Searches of a result's files for names that tie it to its place. */



/** As much of a file as git looks at to tell whether it is text. */
const HEAD = 8000;
function fileHolds(file, texts) {
    const overlap = Math.max(...texts.map((text) => Buffer.byteLength(text)));
    return (0,pieces/* somePiece */.P)(file, overlap, (piece) => texts.some((text) => piece.includes(text)));
}
const isText = (file) => !(0,core_files/* headOf */.Uo)(file, HEAD).includes(0);
/** Whether it has a text that names the checkout and that a restore cannot rewrite: a very long one, or one not in UTF-8. */
function holdsFixedText(run, { tree, written }, sources) {
    function isFixed(entry) {
        if (entry.kind !== "file" || entry.portable || entry.size === 0)
            return false;
        const source = sources.get(entry.digest);
        if (!source)
            return false;
        if ("bytes" in source)
            return !(0,external_node_buffer_.isUtf8)(source.bytes) && !source.bytes.includes(0) && run.places.mayBeNamedIn(source.bytes);
        return isText(source.file) && fileHolds(source.file, [run.checkout, run.rundir]);
    }
    return tree.some(isFixed) || written.some(isFixed);
}

;// CONCATENATED MODULE: ./src/engine/leftovers.ts
/** The directories of former cells, rounds and branches, which a gatherer's wildcard finds beside the present ones. */





const withoutPositions = (name) => name.replace(/_\d+(?=$|[_.])/g, "");
function formerCells({ identities, rundir, workspace }, matches) {
    // A name may hold digits of its own, so each sweep is also known by what stands before its first value.
    const sweeps = new Map();
    for (const [name, identity] of identities) {
        const stem = withoutPositions(name);
        sweeps.set(stem, (sweeps.get(stem) ?? new Set()).add(`${identity.split("{", 1)[0]}_`));
    }
    const found = new Set();
    for (const match of matches) {
        for (let dir = match; dir !== rundir && (0,core_files/* isWithin */.UO)(rundir, dir); dir = external_node_path_default().dirname(dir)) {
            const name = external_node_path_default().basename(dir);
            if (identities.has(name))
                break;
            const starts = [...(sweeps.get(withoutPositions(name)) ?? [])];
            if (starts.some((start) => name.startsWith(start)) && workspace.kind(dir) === engine_workspace/* DIRECTORY */.Md)
                found.add(dir);
        }
    }
    return [...found];
}
/** The folders in which `control` runs a body. */
const BODY = /\/(?:iter_\d+|then|else|case_\d+|default)(?=\/|$)/g;
/** The task, those around it, and all that it has waited for. */
function nodesUpTo({ node, upstream }) {
    const nodes = allUpstream(upstream).map((settled) => settled.node);
    for (let around = node; around; around = around.parent)
        nodes.push(around);
    return nodes;
}
const bodiesAbove = (file) => [...file.matchAll(BODY)].map(({ 0: name, index }) => file.slice(0, index + name.length));
function formerBodies({ workspace }, ready, matches) {
    const folders = new Set(matches.flatMap(bodiesAbove));
    if (folders.size === 0)
        return [];
    const nodes = nodesUpTo(ready);
    const controls = new Set(nodes.flatMap(({ kind, dir }) => (kind === "dynamic" ? dir : [])));
    const present = new Set(nodes.flatMap(({ dir }) => bodiesAbove(dir)));
    return [...folders].filter((dir) => controls.has(external_node_path_default().dirname(dir)) && !present.has(dir) && workspace.kind(dir) === engine_workspace/* DIRECTORY */.Md);
}
const formerAmong = (run, ready, paths) => [
    ...formerCells(run, paths),
    ...formerBodies(run, ready, paths),
];
/** Those beside what a gatherer needs. Its script may find them in a way that its text does not tell. */
function leftoversNear(run, ready) {
    const folders = new Set();
    for (const { node, products } of ready.needs) {
        if (node.kind === "leaf" && products[0]?.node === node)
            continue;
        for (const product of products) {
            if (product.node.identity !== product.node.name)
                folders.add(external_node_path_default().dirname(product.dir));
            for (const body of bodiesAbove(product.dir))
                folders.add(external_node_path_default().dirname(body));
        }
    }
    // A search for each cell of a large sweep would cost more than its tasks do.
    if (folders.size === 0 || ready.node.identity !== ready.node.name)
        return [];
    const paths = [...folders].flatMap((dir) => run.workspace.list(dir).map((name) => external_node_path_default().join(dir, name)));
    return formerAmong(run, ready, paths);
}
const warned = new WeakSet();
/** Warns of those among a wildcard's matches, and gives their files, so that a clean run never takes such a result. */
function leftoverFiles(run, ready, matches) {
    if (matches.length === 0)
        return [];
    const { node } = ready;
    const dirs = formerAmong(run, ready, matches);
    if (dirs.length > 0 && !warned.has(node)) {
        warned.add(node);
        const names = listChanges(dirs.map((dir) => external_node_path_default().relative(run.rundir, dir)));
        const message = `a wildcard of ${node.name} also finds ${names}, left in the run directory by an earlier run. Use --clean, or take the files from its inputs`;
        run.emit({ type: "problem", problem: { severity: "warning", message, location: node.location } });
    }
    return dirs.flatMap((dir) => run.workspace.leavesBelow(dir));
}

// EXTERNAL MODULE: ./src/engine/named.ts
var engine_named = __webpack_require__(88815);
// EXTERNAL MODULE: ./src/engine/search.ts
var engine_search = __webpack_require__(32144);
;// CONCATENATED MODULE: ./src/engine/fingerprint.ts













/** Raise it when a change to dvflow could make an older result wrong. */
const RULES = 1;
/** The full name holds the task's position in a matrix. */
const READS_NAME = /DFM_TASK_NAME|\binput\.name\b/;
let distribution;
function platform(env) {
    if (distribution === undefined) {
        const release = external_node_fs_default().existsSync("/etc/os-release") ? external_node_fs_default().readFileSync("/etc/os-release", "utf8") : "";
        distribution = release.match(/^(ID|VERSION_ID)=.*/gm)?.join(" ") ?? "";
    }
    return [process.platform, process.arch, distribution, env.ImageOS ?? "", env.ImageVersion ?? ""];
}
/** A folder of the project or of a group is only pointed at. One that a task made is what its item is about. */
function addFolderOfWork(run, dir, parts) {
    const product = productAt(run, dir);
    if (product?.dir === dir)
        parts.product(product);
    else if (product)
        parts.add([dir]);
}
function addItemFiles(run, item, parts, { plan, policy }) {
    const isScript = plan.caching === "script" || plan.caching === "never";
    const usual = (file) => run.places.inRundir(file) ?? file;
    if (!(0,core_item/* isFileSet */.DH)(item)) {
        const values = item.type === core_item/* ENV */.Km ? [] : Object.values(item).flat();
        const paths = values.filter((value) => typeof value === "string").map(usual);
        const ours = paths.filter((file) => (0,core_files/* isWithin */.UO)(run.checkout, file) || (0,core_files/* isWithin */.UO)(run.rundir, file));
        for (const file of ours) {
            if (run.workspace.kind(file) !== engine_workspace/* DIRECTORY */.Md)
                parts.add([file]);
            else if (isScript && policy.cached)
                addFolderOfWork(run, file, parts);
        }
        return;
    }
    const files = (0,core_item/* filesOf */.R8)(item).map(usual);
    const basedir = usual((0,core_json/* asText */.e1)(item.basedir));
    parts.add(files);
    for (const incdir of isScript ? (0,core_json/* asTexts */.DW)(item.incdirs) : []) {
        const dir = external_node_path_default().resolve(basedir, incdir);
        parts.add(run.workspace.list(dir).flatMap((name) => (core_item/* HEADER */.El.test(name) ? external_node_path_default().join(dir, name) : [])));
    }
    // A fileset with no files, such as a simulation's image, stands for its directory.
    if (files.length > 0 || !policy.cached)
        return;
    const dir = external_node_path_default().resolve(basedir);
    if (!(0,core_files/* isWithin */.UO)(run.rundir, dir) || dir === run.rundir)
        return;
    const product = run.products.get(dir);
    if (!product)
        parts.add([dir]);
    else {
        parts.product(product);
        if (isScript)
            parts.add(product.logs.map((log) => external_node_path_default().join(dir, log)));
    }
}
/** The items that reach the task, as a list. */
function addItems(run, parts, { ready, task, plan }) {
    const { unreadInputs } = plan;
    const listed = unreadInputs
        ? task.inputs.map((item) => (unreadInputs(item) ? { ...item, files: [] } : item))
        : task.inputs;
    parts.value(LABELS.inputs, itemDigests(run, listed));
    if (plan.caching === "script" && ready.arriving.length > task.inputs.length) {
        parts.value(`${LABELS.need}its needs`, itemDigests(run, ready.arriving));
    }
}
/** The files of those items, and whatever else its needs made. */
function addInputs(run, parts, subject) {
    const { ready, task, plan, policy } = subject;
    // A script can reach all that its needs made, whatever it consumes.
    const isScript = plan.caching === "script";
    for (const item of isScript ? ready.arriving : task.inputs) {
        if (!plan.unreadInputs?.(item))
            addItemFiles(run, item, parts, subject);
    }
    for (const need of ready.needs) {
        if (!policy.cached)
            parts.value(LABELS.need + need.node.identity, need.stamp);
        else if (isScript)
            for (const made of need.products)
                parts.product(made);
    }
}
function addVariables(parts, { task, plan, cache }) {
    const exported = [];
    for (const item of task.inputs)
        if (item.type === core_item/* ENV */.Km)
            exported.push(...Object.keys(item.vals ?? {}));
    for (const name of exported.concat((0,variables/* namedVariables */.hl)(plan.text ?? "", task.env), plan.env ?? [], cache.env)) {
        const value = (0,core_json/* field */.ZZ)(task.env, name);
        if (value !== undefined)
            parts.value(`variable ${name}`, value);
    }
}
/** The text in which a script names files: its own, and its parameters. */
function scriptText(text, params) {
    const texts = [text];
    (0,core_json/* mapStrings */.to)(params, (one) => `${texts.push(one)}`);
    return texts.join("\n");
}
/** The files that the script's text names. A trace knows better which it reads. */
function filesNamedBy(run, subject, extent = subject.policy.cached ? "folders" : "small folders") {
    const { task, plan, policy } = subject;
    if (plan.text === undefined || policy.tracing === "required")
        return [];
    subject.named ??= new engine_named/* NamedFiles */.t(scriptText(plan.text, task.params), subject);
    const { named, ready } = subject;
    const found = named.find(run.workspace, extent);
    if (!(found instanceof Promise))
        return found;
    return found.then((files) => [...new Set([...files, ...leftoverFiles(run, ready, named.met)])]);
}
/** A pattern of `cache.files` may be meant from the file that holds it, or from the task's, which inherits it. */
async function filesDeclaredBy(run, { task, cache }, pattern) {
    const own = await (0,engine_search/* matchFiles */.xo)(task.srcdir, pattern, run.workspace);
    const { dir = task.srcdir } = cache;
    return dir === task.srcdir ? own : [...own, ...(await (0,engine_search/* matchFiles */.xo)(dir, pattern, run.workspace))];
}
/** Where and under which name the task runs, so far as it can tell. */
function addSurroundings(run, parts, { ready, task, plan, policy }) {
    parts.value("the cache prefix or dvflow's rules", [RULES, run.cachePrefix]);
    parts.value(LABELS.identity, ready.node.identity);
    parts.value(LABELS.caching, [policy.cached, policy.tracing === "required"]);
    parts.value("the source directory", task.srcdir);
    parts.value("the platform", platform(task.env));
    if (ready.node.matchers !== true)
        parts.value("the matchers", ready.node.matchers);
    if (READS_NAME.test(plan.text ?? ""))
        parts.value("the task's name", task.name);
    // A relative path leads somewhere else from another depth.
    if (policy.tracing !== "off" || plan.text?.includes("../")) {
        parts.value("the run directory's place", external_node_path_default().relative(external_node_path_default().dirname(task.dir), task.srcdir));
    }
    // A trace shows which programs ran, but not which would run from another search path.
    if (policy.tracing === "required")
        parts.value("variable PATH", task.env.PATH ?? "");
    // Nothing rewrites the paths in the files of a task that is not cached.
    if (!policy.cached)
        parts.value(LABELS.place, unportable(task.dir));
}
const unportable = (dir) => Buffer.from(dir).toString("hex");
const keyOf = (parts) => (0,core_digest/* sha256 */.s)(JSON.stringify(parts));
/** A result that is not cached, as if it had been made in another directory. */
function atPlace(run, result, dir) {
    const parts = { ...result.parts, [LABELS.place]: partDigest(run, LABELS.place, unportable(dir)) };
    return { ...result, parts, key: keyOf(parts) };
}
/** All the parts that come from the disk, and some others in their order. */
async function addFiles(run, parts, subject, withItems) {
    const { plan, cache, policy } = subject;
    if (plan.files)
        parts.add(plan.files);
    for (const pattern of cache.files)
        parts.add(await filesDeclaredBy(run, subject, pattern));
    if (!plan.ownInputs) {
        if (withItems)
            addItems(run, parts, subject);
        addInputs(run, parts, subject);
    }
    const named = policy.cached ? filesNamedBy(run, subject) : [];
    parts.add(named instanceof Promise ? await named : named);
    if (policy.cached && policy.tracing === "off" && plan.caching === "script" && !plan.ownInputs) {
        parts.add(leftoversNear(run, subject.ready));
    }
    if (parts.reads.length > 0)
        await parts.complete();
}
/** The files of a fingerprint as they are now. Nothing else in it can change while the task runs. */
async function fingerprintedFiles(run, subject) {
    const parts = new Parts(run);
    await addFiles(run, parts, subject, false);
    return parts.files;
}
/**
 * Everything that a result depends on and that is known before the task runs. Timestamps, descriptions, positions in a
 * matrix and the place of the checkout stay out.
 */
async function fingerprint(run, subject) {
    // Each task has labels of its own, and for a plain object V8 would make a hidden class for each.
    const digests = Object.create(null);
    const parts = new Parts(run, digests);
    const { task, plan, cache } = subject;
    for (const name in task.params)
        parts.value(`parameter ${name}`, task.params[name]);
    for (const label in plan.parts)
        parts.value(label, plan.parts[label]);
    for (const expression in cache.hash)
        parts.value(`cache.hash ${expression}`, cache.hash[expression]);
    addVariables(parts, subject);
    await addFiles(run, parts, subject, true);
    addSurroundings(run, parts, subject);
    return { key: keyOf(digests), parts: digests, files: parts.files };
}

;// CONCATENATED MODULE: ./src/engine/cells.ts
/**
 * A cell of a sweep is known by its values, but its directory is named by its position. When a sweep changes, a cached
 * result is restored at the new position. Any other exists only in its directory, so the directory has to move.
 */










const lodgers = new WeakMap();
function lodgersOf(run) {
    let found = lodgers.get(run);
    if (found)
        return found;
    found = { byIdentity: new Map(), byDir: new Map() };
    for (const [name, entry] of run.journal.all()) {
        if (entry.kind !== "work" || entry.dir === undefined || !(0,core_files/* isWithin */.UO)(run.rundir, entry.dir))
            continue;
        const lodger = { name, dir: entry.dir, entry };
        found.byIdentity.set(entry.result.task, lodger);
        found.byDir.set(entry.dir, lodger);
    }
    lodgers.set(run, found);
    return found;
}
function isCell(node) {
    return node.identity !== node.name && !node.sharesDir;
}
function note(run, name, entry) {
    if (run.dryRun)
        run.journal.suppose(name, entry);
    else
        run.journal.set(name, entry);
}
function vacate(run, { name, dir }) {
    note(run, name, { kind: "void", why: "it is new at this place in its sweep" });
    if (!run.dryRun)
        run.workspace.rewritten(dir);
}
/** Takes a cell's files out of another's way, and keeps them until the run ends. */
function setAside(run, lodger) {
    if (!lodger || run.journal.get(lodger.name) !== lodger.entry)
        return;
    vacate(run, lodger);
    if ((0,core_files/* statOf */._N)(lodger.dir))
        lodger.aside = run.dryRun ? lodger.dir : run.scratch.setAside(lodger.dir);
}
/** The other cell that last had this one's name. */
function namesake(run, { name, identity }) {
    const entry = run.journal.get(name);
    if (entry?.kind !== "work" || entry.result.task === identity)
        return undefined;
    return lodgersOf(run).byIdentity.get(entry.result.task);
}
/** What the directories of the cells that it needs start with, at any position. A relative path to one holds that. */
function stemsOfNeeds({ needs, name: own }) {
    const names = needs.filter(({ identity, name }) => identity !== name).map(({ dir }) => external_node_path_default().basename(dir));
    const stems = names.flatMap((name) => /^.*\..*?_(?=\d+(?:_\d+)*(?:\.|$))/.exec(name)?.[0] ?? []);
    // `sim_check` starts as `sim_0` does.
    return stems.flatMap((stem) => (own.startsWith(stem) ? [..."0123456789"].map((digit) => stem + digit) : stem));
}
/**
 * For a cached cell: the portable paths whose positions a restore cannot rewrite, because a relative path, a binary
 * file or the task's name may tell of them. Elsewhere in the sweep such a name would lead to another cell's files.
 */
function pinnedPaths(run, { ready: { node, needs }, plan }, tree) {
    if (plan.caching !== "script")
        return [];
    const stems = stemsOfNeeds(node);
    const tellsPosition = (file, { portable, size }) => {
        if (!portable)
            return size > 0 && fileHolds(file, [run.rundir, node.name, ...stems]);
        // A whole path has become a token, which holds the cell's values and not its position.
        const rest = stems.length > 0 ? run.places.toPortable(external_node_fs_default().readFileSync(file, "utf8")).replace(/\0T[^\0]*\0/g, "") : "";
        return stems.some((stem) => rest.includes(stem));
    };
    const named = tree.flatMap((entry) => {
        const file = external_node_path_default().join(node.dir, entry.path);
        if (entry.path.includes(node.name))
            return node.dir;
        if (entry.kind === "file") {
            return tellsPosition(file, entry)
                ? [node.dir, ...needs.flatMap(({ products }) => products.map(({ dir }) => dir))]
                : [];
        }
        if (entry.kind === "dir" || /^[/\0]/.test(entry.target))
            return [];
        const target = external_node_path_default().resolve(external_node_path_default().dirname(file), entry.target);
        return (0,core_files/* isWithin */.UO)(node.dir, target) ? [] : target;
    });
    return [...new Set(named)].map((file) => run.places.toPortable(file)).filter((file) => file.includes("\0T"));
}
/** Whether the result may tell of its position, or its files of another cell's, which nothing would put right. */
function namesPlaces(run, { name, dir, entry }, from, node) {
    const positions = [name, ...stemsOfNeeds(node), external_node_path_default().relative(node.dir, dir).replace(/^(\.\.\/)+/, "")];
    const texts = [...positions, run.rundir];
    const holds = (text) => texts.some((one) => text.includes(one));
    const search = (below) => external_node_fs_default().readdirSync(external_node_path_default().join(from, below)).some((base) => {
        const [inner, file] = [external_node_path_default().join(below, base), external_node_path_default().join(from, below, base)];
        if (entry.logs.includes(inner))
            return false;
        if (holds(inner))
            return true;
        const stats = external_node_fs_default().lstatSync(file);
        if (stats.isDirectory())
            return search(inner);
        if (!stats.isSymbolicLink())
            return stats.isFile() && stats.size > 0 && fileHolds(file, texts);
        const target = external_node_fs_default().readlinkSync(file);
        return holds(target) || external_node_path_default().join(below, target).startsWith("..");
    });
    try {
        return holds(JSON.stringify([entry.result.items, entry.result.memento])) || search("");
    }
    catch {
        return true;
    }
}
/** Gives a cell the directory that it had at another position. */
async function followCell(run, node) {
    const { byIdentity, byDir } = lodgersOf(run);
    // An element of a template changes its name, and not its directory, when its task joins or leaves a loop.
    const occupant = byDir.get(node.dir);
    if (occupant?.name !== node.name)
        setAside(run, occupant);
    const own = byIdentity.get(node.identity);
    if (!own || (own.dir === node.dir && !own.aside))
        return;
    if (!own.aside && run.journal.get(own.name) !== own.entry)
        return;
    byIdentity.delete(node.identity);
    const from = own.aside ?? own.dir;
    setAside(run, namesake(run, node));
    if (!own.aside)
        vacate(run, own);
    note(run, node.name, { kind: "void", why: "it has moved in its sweep, and its files may name its old place" });
    if (namesPlaces(run, own, from, node)) {
        if (!run.dryRun)
            (0,removal/* removeTree */.d)(from);
        return;
    }
    const [oldLog, newLog] = [(0,engine_logs/* mainLogOf */.nE)(own.name), (0,engine_logs/* mainLogOf */.nE)(node.name)];
    if (run.dryRun)
        run.workspace.promise(node.dir, await (0,cache_tree/* readTree */.Zc)(from, [], run.workspace));
    else {
        (0,removal/* removeTree */.d)(node.dir);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(node.dir), { recursive: true });
        external_node_fs_default().renameSync(from, node.dir);
        if ((0,core_files/* statOf */._N)(external_node_path_default().join(node.dir, oldLog)))
            external_node_fs_default().renameSync(external_node_path_default().join(node.dir, oldLog), external_node_path_default().join(node.dir, newLog));
        run.workspace.rewritten(node.dir);
    }
    const logs = own.entry.logs.map((log) => (log === oldLog ? newLog : log));
    note(run, node.name, { ...own.entry, result: atPlace(run, own.entry.result, node.dir), logs, dir: node.dir });
}
const identities = new WeakMap();
function isInRun(run, identity) {
    const known = identities.get(run) ?? new Set(run.identities.values());
    identities.set(run, known);
    return known.has(identity);
}
/**
 * Deals with another cell's result at this one's position. A task whose plan holds all its inputs takes over that of a
 * cell which has left the sweep, if nothing else differs: the swept value made no difference by the time it got here.
 */
function takeOver(run, { ready: { node }, plan }, { key, parts }) {
    const entry = isCell(node) ? run.journal.get(node.name) : undefined;
    if (entry?.kind !== "work" || entry.result.task === node.identity)
        return;
    const { task: former, parts: before } = entry.result;
    const isSame = JSON.stringify({ ...parts, [LABELS.identity]: before[LABELS.identity] }) === JSON.stringify(before);
    if (!plan.ownInputs || !isSame || isInRun(run, former)) {
        setAside(run, namesake(run, node));
        return;
    }
    const renamed = (0,core_json/* mapStrings */.to)(entry.result, (text) => text.replaceAll(`\0T${former}\0`, () => `\0T${node.identity}\0`));
    note(run, node.name, { ...entry, result: { ...renamed, task: node.identity, key, parts }, shareable: false });
}

;// CONCATENATED MODULE: ./src/engine/former-headers.ts
/** A task that is not cached keeps its directory, in which a compiler would still find a header under its old name. */






const INCLUDED = /\.(?:s?vh|svi|h|hh|hpp|inc)$/i;
/**
 * Warns of those that `last` emitted, and that the run since `started` has neither emitted nor written. They stay, since
 * a script that makes only what is missing or old may still want them.
 */
function formerHeaders(run, node, last, items, started) {
    const headersOf = (list) => list.flatMap(core_item/* filesOf */.R8).filter((file) => INCLUDED.test(file) && (0,core_files/* isWithin */.UO)(node.dir, file));
    const present = new Set(headersOf(items));
    const left = headersOf((0,core_problem/* quietly */.gd)(() => run.places.local(last.items)) ?? []).filter((file) => !present.has(file) && Number((0,core_files/* statOf */._N)(file)?.ctimeMs) < started - core_files/* TICK_MS */.b9);
    if (left.length === 0)
        return [];
    const names = listChanges(left.map((file) => external_node_path_default().relative(node.dir, file)));
    const message = `it no longer emits ${names}, which a compiler can still find in its directory. Use --clean to be sure that nothing does`;
    return [(0,marker/* newMarker */.XS)("warning", message, node.location)];
}

// EXTERNAL MODULE: ./src/engine/leads.ts
var engine_leads = __webpack_require__(16069);
// EXTERNAL MODULE: ./src/engine/path-words.ts
var path_words = __webpack_require__(92127);
// EXTERNAL MODULE: ./src/engine/source-wildcards.ts
var source_wildcards = __webpack_require__(52275);
;// CONCATENATED MODULE: ./src/engine/whereabouts.ts
/** The folders that a script's words may mean, so far as its text tells. */




/** These stand for the checkout and for a called script's folder while a text is split into words. */
const [whereabouts_CHECKOUT, HOME] = ["\ue001", "\ue002"];
/** What a caller hands a script, or a Python program works out. */
const GIVEN = "$1";
/** A place in no project. */
const NOWHERE = "/dev/null";
const ARGUMENT = /^\$\{?[\d@*]/;
/** Enough for the ways that a script's subshells may leave it, each of which could double them. */
const MOST_PRESENT = 16;
const SPELLINGS = [
    [engine_leads/* COMMENT */.YK, "$1"],
    [/\$\(mktemp\b[^()\n]*\)/g, NOWHERE],
    [/[$`]\(?(?:shell )?git rev-parse --show-toplevel[)`]/g, whereabouts_CHECKOUT],
    [engine_leads/* HERE */.Dg, "."],
    [/\$\((?:realpath|abspath|readlink -f) +(?:-- )?([^()\n]{1,200})\)/g, "$1"],
    [/\$\( *dirname [^()\n]{0,20}\$\{?(?:0|BASH_SOURCE)\b[^()\n]{0,20}\)/g, HOME],
    [/\$\( *cd +(?:-- )?([^\s;&()]{1,200})(?:(?!\bcd )[^()\n]){0,40}\bpwd(?: -P)? *\)/g, "$1"],
];
const WORD = String.raw `(?:\$\([^()\n]*\)|"[^"\n]*"|'[^'\n]*'|\\ |[^\s;&|()"'])+`;
const ASSIGNMENT = new RegExp(String.raw `(?<![^\s;])(\w+)(?:=| +:?= +)(${WORD})`, "g");
const REFERENCE = /\$(?:\{(\w+)\}|(\w+))/g;
const NESTING = 3;
const [whereabouts_LONGEST_VALUE, LONGEST_TEXT] = [1000, 200_000];
/** The first group tells one that is undone later, by `popd` or the end of a subshell. */
const ENTERS = new RegExp(String.raw `(?:(\( *cd|(?:\( *)?\bpushd)|\bcd) +(?:-[-LPe]+ +)*(${WORD})`, "g");
/** A word of dots that is a command's argument. */
const DOTS = /(?<=[^\s;&|(] +["']?)(?<!\b(?:cd|pushd) +["']?)\.[./]*(?=[\s"';)]|$)/g;
/** The start of a path that the text works out. The group is a variable's name. */
const COMPUTED = /^(?:\$\{?(\w+)\}?|\$\(.*\)|[$`].*)/;
const unquoted = (text) => text.replace(/["']|\\(?= )/g, "");
/** The folders of a path before the first that has a wildcard or a variable. */
const fixedPart = (word) => word.replace(/[^/]*[*?[{$].*/, "");
/** With the variables that it sets just once filled in, and the usual ways to spell a folder made plain. */
function simplified(written) {
    let text = written;
    for (let round = 0; round < NESTING; round++) {
        for (const [spelling, meant] of SPELLINGS)
            text = text.replace(spelling, meant);
        const values = new Map();
        for (const [, name = "", value = ""] of text.matchAll(ASSIGNMENT)) {
            const readsItself = value.includes(`$${name}`) || value.includes(`\${${name}`);
            const isPlain = !values.has(name) && !readsItself && value.length < whereabouts_LONGEST_VALUE;
            values.set(name, isPlain ? unquoted(value) : undefined);
        }
        if (!text.includes("$") || text.length > LONGEST_TEXT)
            break;
        text = text.replace(REFERENCE, (whole, braced, bare = "") => values.get(braced ?? bare) ?? whole);
    }
    return text;
}
class Whereabouts {
    home;
    task;
    offered;
    text;
    /** Where it may be at any time. Not all of them exist. */
    cwds;
    /**
     * It may start in any of `starts`. `home` is the folder of the file that holds it, and `offered` the folders that it or
     * its caller names, of which it is likely to be given one.
     */
    constructor(written, starts, home, task, offered) {
        this.home = home;
        this.task = task;
        this.offered = offered;
        this.text = (0,path_words/* withPlaces */.rd)(simplified(written), task);
        const visited = new Set(starts);
        let present = starts;
        for (const [, undone, target = ""] of this.text.matchAll(ENTERS)) {
            const next = [...new Set(target === "-" ? visited : this.from(present, unquoted(target)))];
            for (const dir of next)
                visited.add(dir);
            // When it is undone cannot be told.
            if (next.length > 0)
                present = undone ? [...new Set([...present, ...next])].slice(0, MOST_PRESENT) : next;
        }
        this.cwds = [...visited];
    }
    /** What any of the words may mean. A place that cannot be told may be any that it has been in, or the flow file's. */
    foldersIn(words) {
        return (unquoted(words).match(/(?:\$\([^()]*\)|[^\s)`]|`[^`]*`)+/g) ?? []).flatMap((word) => this.from(this.cwds, word));
    }
    /** What it hands a command as `.` or `..`. */
    get handedOn() {
        return this.foldersIn(this.text.match(DOTS)?.join(" ") ?? "");
    }
    from(cwds, word) {
        const below = (dirs, start) => dirs.map((dir) => external_node_path_default().resolve(dir, `./${fixedPart(word.slice(start.length))}`));
        if (word.startsWith(whereabouts_CHECKOUT))
            return below([this.task.checkout], whereabouts_CHECKOUT);
        if (word.startsWith(HOME))
            return below([this.home], HOME);
        if (word.startsWith("/"))
            return below(["/"], "/");
        const [start, variable = ""] = COMPUTED.exec(word) ?? [];
        if (start === undefined)
            return below(cwds, "");
        if (ARGUMENT.test(word) && start.length === word.length && this.offered.length > 0)
            return this.offered;
        // One that held a place in the project has been filled in.
        return (0,core_json/* field */.ZZ)(this.task.env, variable)?.startsWith("/") ? [] : below([...cwds, this.task.srcdir], start);
    }
}

;// CONCATENATED MODULE: ./src/engine/searches.ts
/** The sources that a text looks for at any depth, with `find`, `git ls-files`, `git grep`, `grep --include` or Python. */




/** The rest of a command, in which a quoted `|` or `;` is only text. */
const REST = String.raw `(?:'[^'\n]{0,200}'|"[^"\n$]{0,200}"|(?!\bfind )[^\n;|&]){0,500}`;
const FIND = new RegExp(String.raw `\bfind (?:-[HLP] )?(?:([^-].{0,1000}?) )?(?=[-!\\])(?=(${REST}))`, "g");
const GIT = new RegExp(String.raw `\bgit (?:-C (.{1,1000}?) )?(?:ls-files|grep) (?=(${REST}))`, "g");
const GREP = new RegExp(String.raw `\bgrep (?=(${REST}))`, "g");
const RECURSIVE_GLOB = /\.(?:rglob\(\s*["']|glob\(\s*["']\*\*\/)([^"'\n]{1,200})["']/g;
const WILDCARD = /(?<=^|[\s"'=\\])[\w./-]*\*(?:[\w./*?-]|\[[^\]\s]*\]|\{[^}\s]*\})*/g;
/** `named` holds folders whose whole paths stand in the text, and may have spaces. */
function searchesIn(script, named) {
    const { text } = script;
    const searches = [];
    function add(folders, patterns, below = "") {
        // Most other searches are for what a script made, or is to remove.
        const names = patterns?.flatMap(source_wildcards/* sourceNamesOf */.j) ?? [];
        if (names.length === 0)
            return;
        const isWhole = (dir) => folders.includes(dir) && new RegExp(`${(0,wildcard/* literally */.Dk)(dir)}/?(?![^\\s"'])`).test(folders);
        const dirs = new Set([...script.foldersIn(folders), ...named.filter(isWhole)]);
        for (const dir of dirs)
            searches.push({ dir: below ? external_node_path_default().resolve(dir, below) : dir, names });
    }
    for (const [, folders = ".", rest = ""] of text.matchAll(FIND)) {
        if (!/maxdepth 1\b/.test(rest))
            add(folders, rest.match(WILDCARD));
    }
    for (const [, folder = ".", rest = ""] of text.matchAll(GIT)) {
        for (const pattern of rest.match(WILDCARD) ?? [])
            add(folder, [pattern], fixedPart(pattern));
    }
    for (const [, rest = ""] of text.matchAll(GREP)) {
        // Only grep knows which of its words are folders, and with none it searches where it is.
        if (rest.includes("--include"))
            add(`. ${rest}`, rest.match(WILDCARD));
    }
    for (const [, pattern = ""] of text.matchAll(RECURSIVE_GLOB))
        add(GIVEN, [pattern]);
    return searches;
}

;// CONCATENATED MODULE: ./src/engine/follow.ts
/** From the files that a script names, through file lists, makefiles and scripts, to the sources that those name. */









/** No task's directory has a name that starts with a dot. */
const ANY_TASK = ".task";
const DOCUMENT = /\.(?:md|rst|adoc|pdf|png|jpe?g|svg)$/i;
/** Tcl's, which touch the first and last words of a command or a list. */
const BRACKETS = /^[[{]+|[\]}]+$/g;
const C_FILE = /[^/]*\.c(?:c|pp|xx)?$/;
/** Sources by their names, that are as often a test's dump or report. */
const DATA = /\.(?:mem|ya?ml)$/i;
const BEFORE_ENTERED = /(?:\bcd|\bpushd|-C) +["']?$/;
const follow_WILDCARD = /[*?[]/;
const CLASS = /\[[^[\]]*\]/g;
const STARS_IN_NAME = /[^/]\*\*|\*\*[^/.]/;
async function counts({ tracked }, file) {
    return (0,engine_leads/* isSource */.__)(file) || (!DOCUMENT.test(file) && (await tracked.has(file)) === true);
}
function isLead({ workspace }, file, readIn) {
    if ((0,engine_leads/* isLeadByName */.VE)(file, readIn))
        return true;
    return workspace.remember(`#!${file}`, () => (0,engine_leads/* isScript */.Kh)(file));
}
/** A banner, an index, `**kwargs` and most regular expressions hold no part of a path. */
function mayBePath(word) {
    if (!follow_WILDCARD.test(word))
        return true;
    if (STARS_IN_NAME.test(word))
        return false;
    const rest = word.replace(CLASS, "c");
    if (word.includes("/"))
        return true;
    return /[*?]/.test(rest) ? /\w\w|\.[\w*{]/.test(rest) : (0,engine_leads/* isSource */.__)(rest) || /-\w\].*\.\w+$/.test(word);
}
/** The words of a lead, in the forms in which they could be paths. */
function wordsOf(text, roots) {
    const words = (0,path_words/* candidates */.Xi)(text, roots);
    // A set's iteration also visits what is added meanwhile.
    for (const word of words)
        words.add(word.replace(BRACKETS, ""));
    return [...words].filter(mayBePath);
}
const withHeaders = (words) => [
    ...new Set(words.flatMap((word) => [word, word.replace(C_FILE, "*.{h,hh,hpp}")])),
];
/** The cells of a sweep share one search, which is therefore made as if for another task beside them. */
function namedIn(run, text, from, { task, homes, roots }, isRead = false) {
    const filled = (0,path_words/* withPlaces */.rd)(text, task);
    const dir = external_node_path_default().join(external_node_path_default().dirname(task.dir), ANY_TASK);
    const byText = run.workspace.remember(JSON.stringify([dir, from, homes, isRead]), () => new Map());
    const search = async () => {
        const bases = { task: { ...task, dir }, homes, roots: roots.filter((root) => root !== task.dir) };
        const starts = new Set([...from, ...homes]);
        const entered = new Set(starts);
        const named = { sources: [], others: [], folders: [] };
        const words = wordsOf(filled, bases.roots);
        for (const file of await new engine_search/* Search */.vj(bases, run.workspace, "files", entered).find(isRead ? withHeaders(words) : words)) {
            named[(await counts(run, file)) ? "sources" : "others"].push(file);
        }
        named.folders = [...entered].filter((one) => !starts.has(one) && !(0,core_files/* isWithin */.UO)(run.rundir, one));
        return named;
    };
    const found = byText.get(filled) ?? search();
    byText.set(filled, found);
    return found;
}
/** Whether git tracks anything in the folder. Undefined where it cannot tell, as for a tracked link to an ignored one. */
async function standingOf({ tracked }, dir) {
    const holds = await tracked.holds(dir);
    return holds === false && (await tracked.has(dir)) ? undefined : holds;
}
/** In a repository, a folder in which nothing is tracked is taken for a tool's. Elsewhere a large one is. */
async function sourcesBelow(run, top) {
    const { workspace } = run;
    const isTracked = await standingOf(run, top);
    if (isTracked === false)
        return [];
    const sources = [];
    const dirs = new Map([[(0,core_files/* realPathOf */.dN)(top), top]]);
    let seen = 0;
    // A map's iteration also visits what is added meanwhile.
    for (const [real, dir] of dirs) {
        for (const file of workspace.list(dir).map((name) => `${dir}/${name}`)) {
            if (!isTracked && ++seen > engine_search/* SMALL */.o5)
                return [];
            const below = workspace.kind(file) === engine_workspace/* DIRECTORY */.Md ? (0,core_files/* realPathOf */.dN)(file) : undefined;
            if (below === undefined) {
                if (await counts(run, file))
                    sources.push(file);
            }
            else if (!dirs.has(below) && !(0,core_files/* isWithin */.UO)(below, real)) {
                const standing = isTracked ? await standingOf(run, file) : true;
                if (standing)
                    dirs.set(below, file);
                else if (standing === undefined)
                    sources.push(...(await sourcesBelow(run, file)));
            }
        }
    }
    return sources;
}
const rememberedBelow = (run, dir) => run.workspace.remember(`${dir}/`, () => sourcesBelow(run, dir));
async function matchesOf(run, { dir, names }) {
    if (run.workspace.kind(dir) !== engine_workspace/* DIRECTORY */.Md)
        return [];
    const patterns = names.map(wildcard/* wildcard */.XQ);
    return (await rememberedBelow(run, dir)).filter((file) => patterns.some((one) => one.test(external_node_path_default().basename(file))));
}
async function searchedBy(run, script, { bases, entered }) {
    const searches = searchesIn(script, [...script.cwds, ...entered]);
    const ours = searches.filter(({ dir }) => (0,engine_search/* rootOf */.I5)(bases, dir) !== undefined && !(0,core_files/* isWithin */.UO)(run.rundir, dir));
    const found = ours.map((search) => run.workspace.remember(JSON.stringify(search), () => matchesOf(run, search)));
    return (await Promise.all(found)).flat();
}
/** Whether the text names the flow file's folder other than to enter it. */
function handsOnProject({ text, bases: { task } }) {
    const pieces = (0,path_words/* withPlaces */.rd)(text, task).split(task.srcdir);
    return pieces
        .slice(1)
        .some((rest, at) => /^\/?(?:[\s"';)]|$)/.test(rest) && !BEFORE_ENTERED.test(pieces[at]?.slice(-20) ?? ""));
}
/** The files of a folder, less a lead's results. In one where it writes, those are also all untracked data. */
async function withoutResults({ tracked }, folder, files, written) {
    const [fitting, isWrittenIn] = [new Set(written.sources), written.folders.includes(folder)];
    if (fitting.size === 0 && !isWrittenIn)
        return files;
    const kept = [];
    for (const file of files) {
        const isUntracked = (await tracked.has(file)) === false;
        const isResult = fitting.has(file) ? isUntracked || !(0,engine_leads/* isSource */.__)(file) : isWrittenIn && isUntracked && DATA.test(file);
        if (!isResult)
            kept.push(file);
    }
    return kept;
}
/** Each further source with the file that names it, less what those files say that they make. */
async function followLeads(run, own, named) {
    const { workspace, tracked } = run;
    const { bases, entered } = named;
    const { task } = bases;
    const sources = new Map();
    const leads = new Set();
    const made = [];
    const add = (files, lead) => {
        for (const file of files)
            if (!sources.has(file) && !(0,core_files/* isWithin */.UO)(task.dir, file))
                sources.set(file, lead);
    };
    const follow = (files, readIn, lead) => {
        const found = files.filter((file) => isLead(run, file, readIn));
        for (const file of found)
            leads.add(file);
        if (lead !== undefined)
            add(found, lead);
    };
    const addMakefile = (dir) => {
        const makefile = engine_leads/* MAKEFILES */.Kv.map((name) => `${dir}/${name}`).find((file) => workspace.kind(file) !== engine_workspace/* ABSENT */.sj);
        if (makefile === undefined || (0,core_files/* isWithin */.UO)(task.dir, makefile))
            return;
        add([makefile], makefile);
        leads.add(makefile);
    };
    if (own.length > 0)
        follow(own, (0,engine_leads/* namesReadIn */.WG)(named.text));
    // Naming the project itself is no claim to read all of it.
    const isPart = (folder) => !(0,core_files/* isWithin */.UO)(folder, task.srcdir) && !(0,core_files/* isWithin */.UO)(run.rundir, folder);
    const offered = () => entered.filter(isPart).concat(handsOnProject(named) ? task.srcdir : []);
    let caller;
    const ownText = () => (caller ??= new Whereabouts(named.text, [task.dir], task.srcdir, task, offered()));
    // No other task shares this lead, so a file that is volatile for one of those still counts here.
    if ((0,engine_leads/* maySearch */.MA)(named.text))
        add(await searchedBy(run, ownText(), named), task.dir);
    if (named.runsMake)
        entered.forEach(addMakefile);
    // A set's iteration also visits what is added meanwhile.
    for (const file of leads) {
        const lead = workspace.remember(file, () => (0,engine_leads/* readLead */.rQ)(file));
        const from = [external_node_path_default().dirname(file), ...entered];
        const { sources: files, others, folders } = await namedIn(run, lead.text, from, bases, true);
        add(files, file);
        if (lead.searching) {
            const { cwds, handedOn } = ownText();
            const given = [...offered(), ...folders.filter(isPart), ...handedOn.filter((dir) => !(0,core_files/* isWithin */.UO)(run.rundir, dir))];
            const script = new Whereabouts(lead.searching, [...from, ...cwds], external_node_path_default().dirname(file), task, given);
            add(await searchedBy(run, script, named), file);
        }
        follow(files.concat(others), lead.readIn, file);
        const written = lead.writes && (await namedIn(run, lead.writes, from, bases));
        for (const folder of folders.filter(isPart)) {
            const below = await rememberedBelow(run, folder);
            add(written ? await withoutResults(run, folder, below, written) : below, file);
        }
        if (lead.makesIn) {
            const dirs = lead.makesIn.flatMap((name) => from.map((dir) => external_node_path_default().resolve(dir, name)));
            for (const dir of new Set([...dirs, ...folders]))
                if ((0,engine_search/* rootOf */.I5)(bases, dir) !== undefined)
                    addMakefile(dir);
        }
        if (lead.made)
            made.push(await namedIn(run, lead.made, from, bases));
    }
    named.leads = [...leads];
    for (const file of own)
        sources.delete(file);
    // A rule that makes a tracked source anew is seldom the one that a task runs.
    for (const file of made.flatMap((one) => one.sources.concat(one.others))) {
        if (!(0,engine_leads/* isSource */.__)(file) || !(await tracked.has(file)))
            sources.delete(file);
    }
    return sources;
}

;// CONCATENATED MODULE: ./src/engine/volatile.ts
/**
 * A makefile or script also names what it generates. Such a file is volatile when it comes out differently from the same
 * inputs, as one with a date does. While it is as a task left it, its content is no reason to run again.
 */


const marks = new WeakMap();
function marksIn(run) {
    let byFile = marks.get(run);
    if (byFile)
        return byFile;
    byFile = new Map();
    marks.set(run, byFile);
    for (const [, entry] of run.journal.all()) {
        if (entry.kind !== "bookkeeping")
            for (const mark of entry.indirect?.volatile ?? [])
                noteVolatile(run, mark);
    }
    return byFile;
}
function noteVolatile(run, mark) {
    if (!isVolatile(run, mark, false))
        marksIn(run).set(mark.file, [...(marksIn(run).get(mark.file) ?? []), mark]);
}
/** A task that only reads it must share the writer's makefile or script, and so the inputs that it is made from. */
function isVolatile(run, { file, lead, state }, isWriter) {
    const known = marksIn(run).get(file);
    return known?.some((mark) => mark.state === state && (isWriter || mark.lead === lead)) === true;
}
/** A source that a person saves during two runs in a row seems volatile too, but is known to git. */
async function mayBeVolatile({ tracked }, file) {
    return !(0,engine_leads/* isSource */.__)(file) || !(await tracked.has((0,core_files/* realPathOf */.dN)(file)));
}

;// CONCATENATED MODULE: ./src/engine/indirect.ts
/**
 * The sources that a script which is not cached reaches through a file list, makefile or script. They may be thousands
 * for each cell of a sweep, so the journal holds one digest of them.
 */









const UNNAMED_CHANGE = "its file lists or scripts lead to other sources than were recorded";
/** `own` holds the files that the script itself names, just found. */
async function sourcesOf(run, subject, own) {
    if (subject.policy.cached || !subject.named)
        return [];
    const sources = [];
    for (const [file, lead] of await followLeads(run, own, subject.named)) {
        const { state, mtime } = run.workspace.glance(file) ?? (await run.workspace.file(file));
        sources.push({ file, lead, state, mtime });
    }
    return sources;
}
async function indirectFiles(run, subject, own) {
    return (await sourcesOf(run, subject, own)).map(({ file }) => file);
}
/** A volatile file need only be there. `written` holds those that the task itself writes. */
function indirect_digestOf(run, sources, written) {
    const states = sources.map((one) => `${one.file}\0${isVolatile(run, one, written.has(one.file)) ? "" : one.state}`);
    return states.length === 0 ? "" : (0,core_digest/* sha256 */.s)(states.join("\0"));
}
/** How they differ from those of the last run. Only their times tell which it was. */
async function indirectChanges(run, subject, own, last, before) {
    const sources = await sourcesOf(run, subject, own);
    const written = new Map(before?.written);
    if (indirect_digestOf(run, sources, written) === (before?.digest ?? ""))
        return [];
    const show = (file) => run.places.show(file);
    if (before?.digest === UNSTEADY && written.size > 0)
        return [...written.keys()].map((file) => fileChange(show(file), UNSTEADY, ""));
    const names = sources
        .filter((source) => !isVolatile(run, source, written.has(source.file)) && written.get(source.file) !== source.state)
        .map(({ file }) => ({ file, time: (0,core_files/* statOf */._N)(file)?.ctimeMs ?? 0 }))
        .filter(({ time }) => time > last.created - core_files/* TICK_MS */.b9)
        .sort((a, b) => b.time - a.time)
        .map(({ file }) => show(file));
    return [names.length === 0 ? UNNAMED_CHANGE : `${names.length > 1 ? "one of " : ""}${listChanges(names)} changed`];
}
/** A need that is not cached differs each time that it runs, which says nothing of what it made. */
function ownParts({ parts }) {
    return JSON.stringify(Object.entries(parts).filter(([label]) => !label.startsWith(LABELS.need)));
}
/** For a task that is about to run. Once it has, the function gives the sources and what the journal is to hold. */
async function watchIndirect(run, subject, print, before) {
    const look = async () => sourcesOf(run, subject, await filesNamedBy(run, subject));
    const earlier = new Map((await look()).map((source) => [source.file, source]));
    const started = Date.now() - core_files/* TICK_MS */.b9;
    const lastWritten = new Map(before?.written);
    const isWritten = ({ file, state, mtime }) => earlier.get(file)?.state !== state || earlier.get(file)?.mtime !== mtime;
    /** One that only a wildcard finds may as well be a person's new source. */
    const isCreated = ({ file, lead }) => !earlier.has(file) &&
        Number((0,core_files/* statOf */._N)(file)?.ctimeMs) > started &&
        run.workspace.remember(lead, () => (0,engine_leads/* readLead */.rQ)(lead)).text.includes(external_node_path_default().basename(file));
    return async () => {
        const now = await look();
        if (now.length + earlier.size === 0)
            return undefined;
        const written = new Map(now.filter(isWritten).map(({ file, state }) => [file, state]));
        const unwritten = now.filter(({ file }) => !written.has(file));
        const inputs = (0,core_digest/* sha256 */.s)(ownParts(print) + indirect_digestOf(run, unwritten, written));
        const present = new Set(now.map(({ file }) => file));
        let isSteady = [...earlier.keys()].every((file) => present.has(file));
        for (const source of now.filter(({ file }) => written.has(file))) {
            const [then, last] = [earlier.get(source.file), lastWritten.get(source.file)];
            const varies = last !== undefined && last !== source.state && before?.inputs === inputs;
            const seemsVolatile = varies || (then !== undefined && isVolatile(run, then, last !== undefined));
            if (seemsVolatile && (await mayBeVolatile(run, source.file)))
                noteVolatile(run, source);
            // The task may have read either content, unless it is the one that writes it.
            else
                isSteady &&= last === source.state || isCreated(source);
        }
        const volatile = now.filter((source) => isVolatile(run, source, false));
        const indirect = {
            digest: isSteady ? indirect_digestOf(run, now, written) : UNSTEADY,
            inputs,
            written: [...written],
            volatile: volatile.map(({ file, lead, state }) => ({ file, lead, state })),
        };
        return { files: [...present], indirect };
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/engine/declarations.ts
/** Warnings about what a task's `cache` key declares. */



function undeclaredReads(run, { subject, print, trace, result }) {
    if (!trace || subject.policy.tracing !== "off")
        return [];
    const warn = (message) => (0,marker/* newMarker */.XS)("warning", message, subject.task.location);
    if (!trace.complete)
        return [warn(`it could not be audited, because ${trace.why}`)];
    const known = new Set([...print.files.keys(), ...(result.reads?.files ?? [])]);
    const isProjects = (file) => (0,core_files/* isWithin */.UO)(run.checkout, file) && !(0,core_files/* isWithin */.UO)(run.rundir, file);
    const missing = trace.reads.files.filter((file) => isProjects(file) && !known.has(file));
    return missing
        .sort()
        .map((file) => warn(`it read ${run.places.show(file)} without declaring it. Add it to cache.files, or use cache: auto`));
}
/** The entries of `cache` that protect nothing. */
async function idleDeclarations(run, subject) {
    const markers = subject.cache.env
        .filter((name) => !/^[A-Za-z_]\w*$/.test(name))
        .map((name) => `'${name}' in cache.env is no variable's name. List each bare name, as in [WIDTH, DEPTH]`)
        .map((message) => (0,marker/* newMarker */.XS)("warning", message, subject.task.location));
    for (const pattern of subject.cache.files) {
        if ((await filesDeclaredBy(run, subject, pattern)).length > 0)
            continue;
        markers.push((0,marker/* newMarker */.XS)("warning", `'${pattern}' in cache.files matches no file`, subject.task.location));
    }
    return markers;
}

;// CONCATENATED MODULE: ./src/engine/outputs.ts


















function readerOf({ workspace: { places, digests } }, sources) {
    return { places, digests, sources };
}
/** A task's directory and logs as a result holds them. Throws when they cannot be read. */
async function readFiles({ node, dir, logs }, reader) {
    const main = (0,engine_logs/* mainLogOf */.nE)(node.name);
    const entries = (await (0,cache_tree/* readEntries */.$2)(dir, logs, reader)).filter((entry) => entry.kind === "file");
    const stored = entries.map(({ path: name }) => name);
    return {
        tree: node.kind === "leaf" && node.sharesDir ? [] : await (0,cache_tree/* readTree */.Zc)(dir, stored, reader),
        logs: entries.map((entry) => (entry.path === main ? { ...entry, path: MAIN_LOG } : entry)),
    };
}
/** Shows a reused result to whoever shares this run with other jobs. */
async function handOver(run, product) {
    if (!run.keep)
        return;
    const entry = run.journal.get(product.node.name);
    const sources = new Map();
    if (product.result && run.workspace.isPromised(product.dir))
        await run.keep(product.result, sources, true);
    else if (entry?.kind === "work") {
        const reader = readerOf(run, sources);
        const written = await (0,cache_tree/* readEntries */.$2)(run.checkout, entry.result.written.map(({ path: name }) => name), reader);
        await run.keep({ ...entry.result, ...(await readFiles(product, reader)), written }, sources, entry.shareable);
    }
}
/** The trace, where it is whole and the result rests on it. An audit's is only looked at. */
function traceOf({ trace, subject }) {
    return trace?.complete && subject.policy.tracing !== "off" ? trace : undefined;
}
/** What the task reported reading and what its trace shows, outside its own directory. Most scripts have neither. */
function readsOf(run, finished) {
    const { result, subject, resumed, last } = finished;
    const traced = traceOf(finished)?.reads;
    const { dir } = subject.task;
    // What it kept of its last result still depends on all that was read for that one.
    const earlier = resumed && last && subject.policy.tracing === "required" ? readsIn(run, last) : undefined;
    if (!result.reads && !traced && !earlier)
        return undefined;
    const joined = (aspect) => [result.reads, traced, earlier].flatMap((reads) => reads?.[aspect] ?? []).filter((file) => !(0,core_files/* isWithin */.UO)(dir, file));
    return { files: joined("files"), listed: joined("listed"), probed: joined("probed") };
}
/** Why what the task read is not known, if it is not. */
function whyUnknown(finished) {
    if (traceOf(finished))
        return undefined;
    const { result, trace, subject } = finished;
    const { tracing } = subject.policy;
    const untraced = trace && !trace.complete ? trace.why : undefined;
    if (tracing === "required")
        return untraced;
    return result.unknownReads && untraced ? `${result.unknownReads}, and ${untraced}` : result.unknownReads;
}
/** A file that it added to may also hold what another task added. */
function whyShared({ places }, finished) {
    const [file] = (finished.hadCompany && traceOf(finished)?.appended) || [];
    return file && `it added to ${places.show(file)} while other tasks ran`;
}
/** A folder that the task makes for its work is no input of it. */
function withoutFolders(files) {
    const names = [];
    files.forEach(({ state }, file) => void (state === engine_workspace/* DIRECTORY */.Md || names.push(file)));
    return names;
}
/** Which input is no longer what it was when the task began, if any. */
async function whatMoved(run, finished, { reads, written }) {
    const { subject, print, started } = finished;
    const files = await fingerprintedFiles(run, subject);
    const before = withoutFolders(print.files);
    const after = withoutFolders(files);
    let isSame = after.length === before.length;
    let touched;
    for (let at = 0; isSame && at < before.length; at++) {
        const file = before[at];
        const then = print.files.get(file);
        const now = files.get(file);
        isSame = after[at] === file && now?.state === then.state;
        // It may have been changed and changed back. Its ctime would also tell of a harmless `chmod` or `ln`.
        if (then.mtime !== undefined && now?.mtime !== then.mtime)
            touched ??= file;
    }
    if (!isSame)
        return explainParts(print.parts, (await fingerprint(run, subject)).parts);
    const file = touched ?? (reads && changedSince(run, reads, started, written));
    if (file !== undefined)
        return `${run.places.show(file)} changed`;
    const hidden = reads && notOnDisk(run, reads);
    return hidden && `${run.places.show(hidden)}, of a task that it does not need, was not on disk`;
}
/** For a task that is not cached: the files that its text names, and those of its own filesets. */
async function watchedFiles(run, finished, items) {
    const { subject, named } = finished;
    const own = items.flatMap(core_item/* filesOf */.R8).filter((file) => (0,core_files/* isWithin */.UO)(run.rundir, file));
    const now = await observe(run, { files: [...(await filesNamedBy(run, subject)), ...own] });
    const before = new Set(named.map(({ path: file }) => file));
    const after = new Map(now.map(({ path: file, state }) => [file, state]));
    // Of a file that changed meanwhile the task may have read either content, so neither is to match later.
    // It may have been changed and changed back, unless the task's last run wrote it too.
    const rewritten = new Set(finished.before?.touched);
    const doubted = new Set(finished.touched.filter((file) => !rewritten.has(file)));
    const isSteady = ({ path: file, state }) => after.get(file) === state && !doubted.has(file);
    const kept = named.map((seen) => (isSteady(seen) ? seen : { ...seen, state: UNSTEADY }));
    return [...kept, ...now.filter(({ path: file }) => !before.has(file))];
}
/** All that must be as it is now, besides the fingerprint, for the result to be reused. */
async function observationsOf(run, finished, items, touches) {
    const { subject, result } = finished;
    const { policy, plan, task } = subject;
    if (!touches.reads && policy.cached && items.length === 0 && !plan.files)
        return [];
    const { reads = {}, written } = touches;
    const missed = new Set(traceOf(finished)?.missed.map((file) => run.places.toPortable(file)));
    const paths = (await observe(run, reads, written)).map((seen) => missed.has(seen.path) ? { ...seen, state: engine_workspace/* ABSENT */.sj } : seen);
    if (result.reads?.place)
        paths.push(await observePlace(run, task.dir));
    return [
        ...paths,
        ...(policy.cached ? observeNeighbours(run, paths) : await watchedFiles(run, finished, items)),
        ...(plan.caching === "script" ? observeTypes(run, items) : []),
        ...(plan.caching === "script"
            ? observeVariables(run, finished.reached.concat(reads.files ?? [], plan.files ?? []), finished.subject.named?.leads)
            : []),
    ];
}
/** A task that is not cached may say that nothing changed, and is believed if it emits what it did before. */
function stampOf(run, { subject, result, last }, made, before) {
    const isSame = !subject.policy.cached && result.changed === false && last && (0,core_json/* equal */.LC)(last.items, made.items);
    return (isSame && !run.force && before) || made.id;
}
/** Records what a task that ended with status 0 made, and stores it if that is safe. */
async function keepOutputs(run, finished, items, { clean, flaky }) {
    const { subject, print, result } = finished;
    const { policy, ready: { node }, } = subject;
    const written = new Set(traceOf(finished)?.written);
    const touches = { reads: readsOf(run, finished), written };
    // In this order, so that a change which the observations take in is also found to be one.
    const observed = await observationsOf(run, finished, items, touches);
    const moved = await whatMoved(run, finished, touches);
    let unfit = clean
        ? (result.sideEffect ?? whyUnknown(finished) ?? (moved && `${moved} while it ran`))
        : "it gave a failing verdict";
    const declares = subject.cache.files.length + subject.cache.env.length > 0;
    const markers = declares ? result.markers.concat(await idleDeclarations(run, subject)) : result.markers;
    const made = {
        version: cache_result/* RESULT_VERSION */.Rr,
        id: (0,external_node_crypto_.randomUUID)(),
        task: node.identity,
        key: print.key,
        parts: print.parts,
        observed,
        tree: [],
        logs: [],
        written: [],
        items: run.places.portable(result.items ?? []),
        markers: run.places.portable(markers),
        memento: run.places.portable(result.memento ?? null),
        duration: finished.duration,
        created: Date.now(),
    };
    const stamp = stampOf(run, finished, made, finished.before?.stamp);
    const product = { node, dir: node.dir, items, logs: result.logs, stamp };
    const sources = new Map();
    let whole = made;
    if (policy.cached || run.keep) {
        try {
            const reader = readerOf(run, sources);
            const { tree, logs } = await readFiles(product, reader);
            whole = { ...made, tree, logs };
            if (written.size > 0) {
                const names = [...written].sort().map((file) => external_node_path_default().relative(run.checkout, file));
                whole.written = await (0,cache_tree/* readEntries */.$2)(run.checkout, names, reader);
            }
            if (policy.cached && tree.some(cache_result/* isLink */.PJ))
                whole.observed = [...observed, ...observeLinks(run, node.dir, tree)];
            if (policy.cached && isCell(node)) {
                whole.observed = [...whole.observed, ...observePositions(run, pinnedPaths(run, subject, tree))];
            }
            if (policy.cached && subject.plan.caching === "script" && holdsFixedText(run, whole, sources)) {
                whole.observed = [...whole.observed, await observePlace(run, node.dir)];
            }
            product.result = policy.cached ? whole : undefined;
        }
        catch (error) {
            unfit ??= `its files could not be read: ${(0,core_problem/* messageOf */.bD)(error)}`;
        }
    }
    // Such a result stands in its own run directory, but is not stored.
    const doubt = flaky ? "it passed only on a further try" : whyShared(run, finished);
    const storable = policy.cached && !unfit && !doubt;
    if (unfit)
        run.journal.set(node.name, { kind: "void", why: `its last result could not be kept, because ${unfit}` });
    else if (policy.cached)
        recordResult(run, node, whole, storable);
    else {
        const dir = isCell(node) ? node.dir : undefined;
        const touched = finished.touched.length > 0 ? finished.touched : undefined;
        run.journal.set(node.name, {
            kind: "work",
            result: made,
            logs: result.logs,
            stamp,
            shareable: false,
            dir,
            touched,
            indirect: finished.indirect,
        });
    }
    if (storable && run.useCache)
        await run.cache.put(whole, sources);
    if (run.keep)
        await run.keep(whole, sources, storable);
    const why = unfit ?? doubt;
    const uncached = policy.uncached ?? (why === undefined || !clean ? undefined : { why });
    return {
        product,
        report: { changed: stamp === made.id, uncached, markers: markers.concat(undeclaredReads(run, finished)) },
    };
}

;// CONCATENATED MODULE: ./src/engine/removal.ts
/** The run directory may be removed under a run: by `git clean` in another terminal, or on purpose by a task. */

/** In seconds. A task that has just ended has looked, and a removal may as well come just after the next one starts. */
const MOMENT = 0.005;
const watches = new WeakMap();
function goneWithIt(run, staleAfter) {
    const watch = watches.get(run) ?? { seen: Number.NEGATIVE_INFINITY };
    const now = run.clock();
    if (watch.gone || now - watch.seen < staleAfter)
        return watch.gone;
    if (run.holdsLock?.() === false)
        watch.gone = new Set(run.products.values());
    watch.seen = now;
    watches.set(run, watch);
    return watch.gone;
}
/**
 * For a task that is about to start, and gives the check for its end. Both throw a UserError: it must not work from
 * files that have gone, nor have half of its own stored. A task that is not cached may be the one that cleans.
 */
function guardAgainstRemoval(run, { ready, policy }) {
    const refusal = () => (0,core_problem/* userError */.IF)(`${run.rundir} was removed during the run. Start it again`, ready.node.location);
    const before = goneWithIt(run, MOMENT);
    if (before && ready.needs.some(({ products }) => products.some((made) => before.has(made))))
        throw refusal();
    return () => {
        if (goneWithIt(run, 0) !== before && policy.cached)
            throw refusal();
    };
}

;// CONCATENATED MODULE: ./src/engine/strays.ts
/** Files that a task left in the directory of a cached task before it, and that a restore of that one removes. */






/** A result's time is taken a little after its task has ended. */
const SLACK_MS = 250;
function ranAt({ created, duration }, time, slack) {
    return time < created + 1 && time > created - duration * 1000 - slack;
}
/** With all that is below it, since a folder's time is only that of the last task to add a name. */
function writesAt(file) {
    const stats = (0,core_files/* linkStatOf */.M2)(file);
    const names = stats?.isDirectory() ? (0,core_files/* namesIn */.wX)(file) : [];
    return [{ file, written: stats?.ctimeMs ?? 0 }, ...names.flatMap((name) => writesAt(external_node_path_default().join(file, name)))];
}
/** For just before a restore. */
function noteStrays(run, node) {
    const entry = run.journal.get(node.name);
    if (entry?.kind !== "work" || node.sharesDir)
        return;
    const own = new Set([...entry.logs, ...entry.result.tree.map(({ path: name }) => name)]);
    const folders = ["", ...entry.result.tree.flatMap(({ kind, path: name }) => (kind === "dir" ? `${name}/` : []))];
    const strays = folders.flatMap((folder) => (0,core_files/* namesIn */.wX)(external_node_path_default().join(node.dir, folder))
        .filter((name) => !own.has(folder + name) && !engine_workspace/* INTERPRETER_CACHES */.jP.includes(name))
        .flatMap((name) => writesAt(external_node_path_default().join(node.dir, folder, name))));
    if (strays.length === 0)
        return;
    const portable = (file) => run.places.toPortable(file);
    const log = portable(external_node_path_default().join(node.dir, (0,engine_logs/* mainLogOf */.nE)(node.name)));
    const namers = new Map();
    for (const [, other] of run.journal.all()) {
        // One that has seen the log named the whole directory, which tells nothing of who wrote in it.
        if (other.kind !== "work" || other.result.observed.some((seen) => seen.path === log))
            continue;
        for (const seen of other.result.observed)
            (0,objects/* append */.BC)(namers, seen.path, other.result);
    }
    // A writer that names the file notices by itself, and those that ran beside it need not be suspected.
    const unclaimed = strays.filter(({ file, written }) => !namers.get(portable(file))?.some((one) => ranAt(one, written, 0)));
    if (unclaimed.length > 0)
        run.strays.set(node, unclaimed);
}
/** Those upstream that were written while the task last ran. */
function straysOf(run, { upstream }, last) {
    if (run.strays.size === 0)
        return [];
    return allUpstream(upstream)
        .flatMap(({ node }) => run.strays.get(node) ?? [])
        .filter(({ written }) => ranAt(last, written, SLACK_MS))
        .map(({ file }) => file);
}

;// CONCATENATED MODULE: ./src/engine/reuse.ts











const CHANGES_COUNTED = 100;
/** A leaf that is settled by an earlier result. */
function reused(node, result, home, places, state, reason) {
    const items = result.items.length > 0 ? ownItems(node.name, places.local(result.items)) : [];
    const logs = home.logs.map((log) => (0,core_files/* resolveIn */.QH)(home.dir, log));
    const report = {
        state,
        reason,
        changed: state === "restored",
        saved: result.duration,
        markers: result.markers.length > 0 ? places.local(result.markers) : [],
        logs,
    };
    const { dir, stamp } = home;
    return {
        report,
        items,
        stamp,
        product: { node, dir, items, logs: home.logs, stamp, result: home.result, digest: undefined },
    };
}
/** Whether every place that the result's items, markers and links name exists in this run. */
function fitsThisRun({ places }, { items, markers, memento, tree }) {
    if (items.length + markers.length === 0 && memento === null && !tree.some(cache_result/* isLink */.PJ))
        return true;
    try {
        places.local([items, markers, memento, tree.filter(cache_result/* isLink */.PJ)]);
        return true;
    }
    catch (error) {
        if (error instanceof UnknownPlace)
            return false;
        throw error;
    }
}
/** It takes a promise only for a result that found inputs by running. */
function stillStands(run, result) {
    if (!fitsThisRun(run, result))
        return false;
    if (result.observed.length + result.written.length === 0)
        return true;
    return staleObservations(run, result, 1).then((changes) => changes.length === 0);
}
/**
 * For a task that is not cached: the files that it has lost upstream, those that its text newly names, or else what has
 * changed behind those it names.
 */
async function namedChanges(run, subject, last, indirect) {
    if (subject.policy.cached)
        return [];
    const strays = straysOf(run, subject.ready, last);
    if (strays.length > 0)
        return strays.map((file) => `a restore removed ${run.places.show(file)}`);
    const known = new Set(last.observed.map((seen) => seen.path));
    const own = await filesNamedBy(run, subject);
    const added = own.filter((file) => !known.has(run.places.toPortable(file)));
    if (added.length > 0)
        return added.map((file) => `${run.places.show(file)} is new`);
    return indirectChanges(run, subject, own, last, indirect);
}
/** The result that the task's directory already holds, if it is the right one. */
async function findFresh(run, subject, key) {
    const { policy } = subject;
    const { node } = subject.ready;
    const entry = run.journal.get(node.name);
    if (entry?.kind !== "work" || entry.result.key !== key || !(await stillStands(run, entry.result)))
        return undefined;
    const { result, logs, stamp } = entry;
    // A directory that others use too is there whatever has become of this task's files.
    const evidence = node.sharesDir ? external_node_path_default().join(node.dir, logs[0] ?? "") : node.dir;
    const isThere = policy.cached
        ? await holdsResult(run, node, result)
        : (0,core_files/* statOf */._N)(evidence) || run.workspace.isPromised(node.dir);
    if (!isThere || (!policy.cached && (await namedChanges(run, subject, result, entry.indirect)).length > 0))
        return undefined;
    if (entry.shareable && run.useCache && !run.dryRun)
        run.cache.touch(result);
    const home = policy.cached
        ? { dir: node.dir, logs, stamp, result }
        : { dir: node.dir, logs: logs.filter((log) => (0,core_files/* statOf */._N)(external_node_path_default().join(node.dir, log))), stamp };
    return reused(node, result, home, run.places, "fresh", "nothing changed");
}
/** Takes a result from elsewhere as the task's own. Undefined when its files cannot be had. */
async function reuse_restore(run, node, result, reason) {
    const logs = logsOf(node, result);
    // What it wrote in the checkout may be read by anything, with or without a need.
    const what = run.download === "all" || result.written.length > 0 ? "all" : "logs";
    noteStrays(run, node);
    if (run.dryRun) {
        run.workspace.promise(node.dir, [...result.tree, ...logs]);
        run.workspace.foresee(run.checkout, result.written);
    }
    else if (!(await putInPlace(run, node, result, what)))
        return undefined;
    else if (what === "all" && run.given?.(node) === undefined)
        recordResult(run, node, result, true);
    const home = { dir: node.dir, logs: logs.map((log) => log.path), stamp: result.id, result };
    return reused(node, result, home, run.places, "restored", reason);
}
async function findCached(run, { ready: { node }, policy }, key) {
    if (!policy.cached || !run.useCache)
        return undefined;
    const tried = new Set();
    for (;;) {
        const result = await run.cache.find(key, node.identity, (one) => !tried.has(one.id) && stillStands(run, one));
        if (!result)
            return undefined;
        const restored = await reuse_restore(run, node, result, "its result was in the cache");
        if (restored)
            return restored;
        tried.add(result.id);
    }
}
/** A task that was made to run has failed, so the results that would have stood in for it cannot be trusted. */
async function retire(run, node, key) {
    await run.cache.find(key, node.identity, async (result) => {
        if (await stillStands(run, result))
            run.cache.discard(result);
        return false;
    });
}
/** What `--base-rundir` holds for the task. */
function findInBase(run, node) {
    const entry = run.force ? undefined : run.base?.journal.get(node.name);
    if (!run.base || entry?.kind !== "work" || entry.result.task !== node.identity)
        return undefined;
    const { rundir } = run.base;
    const home = { dir: external_node_path_default().join(rundir, external_node_path_default().relative(run.rundir, node.dir)), logs: entry.logs, stamp: entry.stamp };
    return reused(node, entry.result, home, run.places.movedTo(rundir), "fresh", `it is done in ${rundir}`);
}
/** The task's last result, here or for a cached task on any machine. */
async function lastResult(run, node, cached) {
    const entry = run.journal.get(node.name);
    if (entry?.kind === "work" && entry.result.task === node.identity)
        return entry.result;
    return cached && run.useCache ? run.cache.latest(node.identity) : undefined;
}
function mementoOf(run, last) {
    return last && last.memento !== null && fitsThisRun(run, last) ? run.places.local(last.memento) : null;
}
/** Gives a cached task an empty directory, or its last memento with the files that it describes. */
async function startingPoint(run, node, last) {
    const memento = run.force ? null : mementoOf(run, last);
    if (last && memento !== null) {
        const ownFiles = { ...last, written: [] };
        if ((await holdsResult(run, node, ownFiles)) || (run.useCache && (await putInPlace(run, node, ownFiles, "all")))) {
            return memento;
        }
    }
    clearDirectory(run, node);
    return null;
}
/** Why a task that could not be reused runs. */
async function whyItRuns(run, subject, print, last) {
    const { ready, policy } = subject;
    const entry = run.journal.get(ready.node.name);
    if (last && last.key !== print.key)
        return explainParts(last.parts, print.parts);
    const changes = last ? await staleObservations(run, last, CHANGES_COUNTED) : [];
    const indirect = entry?.kind === "work" ? entry.indirect : undefined;
    const named = last ? await namedChanges(run, subject, last, indirect) : [];
    for (const change of named)
        if (change !== UNNAMED_CHANGE || changes.length === 0)
            changes.push(change);
    if (changes.length > 0)
        return listChanges(changes);
    if (entry?.kind === "void")
        return entry.why;
    if (entry?.kind === "work" && last === entry.result)
        return "its directory no longer holds its result";
    if (last)
        return "its files have gone from the cache";
    if (policy.uncached)
        return "it is not cached";
    return run.useCache ? "it has no earlier result" : "it has no earlier result here, and the cache is off";
}

;// CONCATENATED MODULE: ./src/engine/execute.ts













function isTraced(run, { policy, plan }) {
    return policy.tracing !== "off" || (run.audit && policy.cached && plan.caching === "script");
}
/** Makes the task's directory ready, and gives the memento that goes with what is in it. */
async function prepare(run, { subject, last }, isRetry) {
    const { node } = subject.ready;
    // A memento describes files, so it goes when they do.
    const kept = isRetry || !last || !(0,core_files/* statOf */._N)(node.dir) ? null : mementoOf(run, last);
    const memento = subject.policy.cached ? await startingPoint(run, node, last) : kept;
    if (run.journal.get(node.name)?.kind === "work") {
        run.journal.set(node.name, { kind: "void", why: "its last run did not finish" });
    }
    if (!subject.policy.cached)
        external_node_fs_default().mkdirSync(node.dir, { recursive: true });
    return memento;
}
async function differsFrom(run, last, { subject, print, lastIndirect }) {
    if (last.key !== print.key || (await staleObservations(run, last, 1)).length > 0)
        return true;
    return (await namedChanges(run, subject, last, lastIndirect)).length > 0;
}
/** For a task that is not cached: the files that its text names, and a function that tells which were written since. */
async function watchNamed(run, subject) {
    const files = await filesNamedBy(run, subject);
    const times = files.map((file) => (0,core_files/* statOf */._N)(file)?.mtimeMs);
    return {
        files,
        named: await observe(run, { files }),
        touched: () => files.filter((file, at) => (0,core_files/* statOf */._N)(file)?.mtimeMs !== times[at]).map((file) => run.places.toPortable(file)),
    };
}
async function tryOnce(run, execution, { isRetry, mayRetry }, trace) {
    const { subject, last, cores } = execution;
    const { node, info, signal } = subject.ready;
    const hadDirectory = last !== undefined && (0,core_files/* statOf */._N)(node.dir) !== undefined;
    const memento = await prepare(run, execution, isRetry);
    const resumed = memento !== null;
    const isFirst = !last || !(subject.policy.cached ? resumed : hadDirectory);
    const changed = (isFirst && subject.ready.needs.length > 0) || (last !== undefined && (await differsFrom(run, last, execution)));
    const watch = subject.policy.cached ? undefined : await watchNamed(run, subject);
    const finishIndirect = watch && (await watchIndirect(run, subject, execution.print, execution.lastIndirect));
    // File times have fractions of a millisecond, and this clock has none.
    const started = Date.now() + 1;
    const begun = run.clock();
    const setting = { node, info, task: subject.task, memento, changed, cores, signal, trace, mayRetry };
    const leave = run.company.join();
    const result = await (0,attempt/* attempt */.CD)(run, setting, subject.plan.run);
    const hadCompany = leave();
    const duration = run.clock() - begun;
    // Outside the project a script names its logs and counters too, so what changed while it ran is taken for its own.
    const beyond = (await filesNamedBy(run, subject, "beyond")).filter((file) => !(Number((0,core_files/* statOf */._N)(file)?.ctimeMs) > started - core_files/* TICK_MS */.b9));
    if (beyond.length > 0)
        result.reads = { ...result.reads, files: [...(result.reads?.files ?? []), ...beyond] };
    const named = watch?.named ?? [];
    const touched = watch?.touched() ?? [];
    const behind = finishIndirect && (await finishIndirect());
    return (0,objects/* extended */.uQ)(execution, {
        result,
        named,
        touched,
        indirect: behind?.indirect,
        reached: watch ? watch.files.concat(behind?.files ?? []) : [],
        resumed,
        hadCompany,
        started,
        duration,
        trace: trace && (await trace.finish()),
    });
}
async function tryTraced(run, execution, turn) {
    const { traceSession } = await __webpack_require__.e(/* import() */ 309).then(__webpack_require__.bind(__webpack_require__, 10309));
    const finished = await tryOnce(run, execution, turn, await traceSession(run, execution.subject));
    const { result, trace } = finished;
    if ((0,attempt/* isClean */.AG)(result) || result.ended || !trace || trace.complete || !trace.hindered)
        return finished;
    if (trace.hindered === "repeatable")
        return { ...(await tryOnce(run, execution, { ...turn, isRetry: true })), trace };
    const advice = `Tracing may have caused this failure: ${trace.why}. Give the task 'cache: false' to run it untraced.`;
    result.markers.push({ severity: "warning", msg: advice, loc: null });
    return finished;
}
function whyFailed({ status, ended }) {
    if (ended)
        return ended === "timeout" ? "timed out" : "was stopped";
    return status === 0 ? "gave a failing verdict" : "failed";
}
/** Runs a task, again after a failure if it may, and keeps what it made. The caller holds its slots. */
async function execute(run, execution) {
    const { node, info, mayStart } = execution.subject.ready;
    const [start, started] = [run.clock(), Date.now()];
    const checkRemoval = guardAgainstRemoval(run, execution.subject);
    /** The main log of each failed try, out of the way of the next. */
    const setAside = new Map();
    let attempts = 0;
    let reason = execution.reason;
    let finished;
    for (;;) {
        run.emit({ type: "task-started", task: info, reason, attempt: ++attempts });
        const turn = { isRetry: attempts > 1, mayRetry: () => attempts <= node.retries && mayStart() };
        try {
            finished = await (isTraced(run, execution.subject) ? tryTraced : tryOnce)(run, execution, turn);
        }
        finally {
            checkRemoval();
        }
        if ((0,attempt/* isClean */.AG)(finished.result) || !turn.mayRetry())
            break;
        reason = `try ${attempts} ${whyFailed(finished.result)}`;
        const [log] = finished.result.logs;
        if (log === undefined)
            continue;
        const name = `${log.replace(/\.log$/, "")}.try-${attempts}.log`;
        setAside.set(name, run.scratch.setAside(external_node_path_default().join(node.dir, log)));
    }
    const { result } = finished;
    for (const [name, file] of setAside) {
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(external_node_path_default().join(node.dir, name)), { recursive: true });
        external_node_fs_default().renameSync(file, external_node_path_default().join(node.dir, name));
        result.logs.push(name);
    }
    const items = ownItems(node.name, result.items ?? []);
    const report = {
        state: result.ended === "cancelled" ? "cancelled" : result.status === 0 ? "ran" : "failed",
        status: result.status,
        reason: execution.reason,
        changed: true,
        start,
        attempts,
        markers: result.markers,
        logs: result.logs.map((log) => (0,core_files/* resolveIn */.QH)(node.dir, log)),
        uncached: execution.subject.policy.uncached,
    };
    if (result.status !== 0) {
        try {
            run.journal.set(node.name, {
                kind: "void",
                why: `its last run ${whyFailed(result)}`,
                indirect: finished.indirect,
            });
        }
        catch {
            // The entry is void already, and the task's own failure says more than this one.
        }
        return { report: { ...report, duration: run.clock() - start }, items };
    }
    const { subject, last } = execution;
    if (!subject.policy.cached && last)
        result.markers.push(...formerHeaders(run, node, last, items, started));
    const kept = await keepOutputs(run, finished, items, { clean: (0,attempt/* isClean */.AG)(result), flaky: attempts > 1 });
    Object.assign(report, kept.report, { duration: run.clock() - start });
    return { report, items, stamp: kept.product.stamp, product: kept.product };
}

;// CONCATENATED MODULE: ./src/engine/policy.ts
function uncached(why, fix) {
    return { cached: false, tracing: "off", uncached: fix ? { why, fix } : { why } };
}
function policyOf(node, plan, { mode }, traceScripts) {
    if (node.uptodate === false)
        return { ...uncached("it has uptodate: false"), always: "it has uptodate: false" };
    if (plan.caching === "never")
        return uncached(plan.whyNever ?? "a task of its kind is never cached");
    const isBuiltIn = plan.caching !== "script";
    if (mode === "off" || (node.sharesDir && isBuiltIn)) {
        const why = mode === "off" ? "it has cache: false" : "it shares its directory (rundir: inherit)";
        // Without a trace, nothing shows whether the files that a simulation opens are the same.
        return { ...uncached(why), always: plan.caching === "simulation" ? why : undefined };
    }
    if (node.sharesDir) {
        const why = "it shares its directory (rundir: inherit)";
        return {
            ...uncached(why, "rundir: unique"),
            always: mode === "auto" ? `${why}, so it cannot be traced` : undefined,
        };
    }
    if (isBuiltIn)
        return { cached: true, tracing: plan.caching === "simulation" ? "wanted" : "off" };
    if (mode === "declared")
        return { cached: true, tracing: "off" };
    if (mode === "auto" || traceScripts)
        return { cached: true, tracing: "required" };
    return uncached("it is a script with no cache key", "cache: auto");
}

// EXTERNAL MODULE: ./src/engine/resources.ts
var resources = __webpack_require__(62571);
;// CONCATENATED MODULE: ./src/engine/work.ts

















const STOPPED = { report: RUN_STOPPED };
const LOST = {};
const NOT_RESTORED = { state: "pending", reason: "it reads files that are not restored yet" };
/** For a leaf whose late values may read files. It gives how the leaf ends when those cannot be put on disk. */
async function unlessFetched(run, { upstream }) {
    if ((await fetchUpstream(run, upstream)) !== "lost")
        return undefined;
    return run.dryRun ? { report: NOT_RESTORED } : LOST;
}
async function check(run, ready, work) {
    const { node } = ready;
    const memento = node.readsMemento ? mementoOf(run, await lastResult(run, node, !run.force)) : null;
    const { binding, task } = bind(run, ready, memento);
    const planned = work.plan(task);
    const plan = planned instanceof Promise ? await planned : planned;
    const policy = policyOf(node, plan, binding.cache, run.traceScripts);
    const subject = { ready, task, plan, cache: binding.cache, policy, named: undefined };
    return { subject, print: await fingerprint(run, subject) };
}
/** Why the task runs whatever its inputs are. */
function whyAlways(run, { policy, cache, plan }) {
    if (run.force)
        return "--force was given";
    const isAudited = run.audit && policy.cached && plan.caching === "script" && cache.mode === "declared";
    return isAudited ? "--audit was given" : policy.always;
}
async function withSlots(run, ready, cores, use) {
    await run.slots.take(cores, ready.rank);
    try {
        return ready.mayStart() ? await use() : STOPPED;
    }
    finally {
        run.slots.give(cores);
    }
}
/** Lets the task's own `uptodate` function judge a result that would be reused. Undefined when it must run. */
async function work_confirm(run, { ready, task }, code, found) {
    const { node, info } = ready;
    if (run.dryRun)
        return { report: { state: "pending", reason: "its uptodate function decides" } };
    if ((await fetchUpstream(run, ready.upstream)) === "lost")
        return LOST;
    if (found.product && !(await fetchProduct(run, found.product)))
        return LOST;
    const memento = mementoOf(run, await lastResult(run, node, true));
    return withSlots(run, ready, 1, async () => {
        const logDir = run.scratch.take();
        const setting = {
            node,
            info,
            task: { ...task, code },
            memento,
            changed: false,
            cores: 1,
            signal: ready.signal,
            logDir,
        };
        let stands = false;
        const { status, markers, logs, ended } = await (0,attempt/* attempt */.CD)(run, setting, async (context) => {
            stands = await run.implementations.isUpToDate(context);
            return { status: 0 };
        });
        if (status === 0)
            return stands ? found : undefined;
        const state = ended === "cancelled" ? "cancelled" : "failed";
        const kept = logs.map((log) => {
            const file = external_node_path_default().join(node.dir, `uptodate-${external_node_path_default().basename(log)}`);
            external_node_fs_default().renameSync(external_node_path_default().join(logDir, log), file);
            return file;
        });
        return {
            report: { state, status, reason: "its uptodate function failed", markers, logs: kept },
        };
    });
}
async function takeGiven(run, { node }, given) {
    const restored = await reuse_restore(run, node, given, "it ran in another job");
    const markers = [(0,marker/* newMarker */.XS)("error", "the files that it made in another job could not be fetched", node.location)];
    return restored ?? { report: { state: "failed", status: 1, reason: "its result is lost", markers } };
}
/** Reuses a result or runs the task. Throws a UserError when it cannot even be planned. */
async function settleWork(run, ready, work) {
    const { node } = ready;
    let checked;
    let found;
    await run.checks.take(1, ready.rank);
    try {
        if (!ready.mayStart())
            return STOPPED;
        if (isCell(node))
            await followCell(run, node);
        const given = run.given?.(node);
        const elsewhere = given
            ? await takeGiven(run, ready, given)
            : (endingElsewhere(run, node) ?? findInBase(run, node));
        if (elsewhere)
            return elsewhere;
        const unable = node.readsFiles && (await unlessFetched(run, ready));
        if (unable)
            return unable;
        checked = await check(run, ready, work);
        const { subject, print } = checked;
        const earlier = run.executed.get(node.identity);
        if (earlier?.key === print.key)
            return earlier.settled;
        takeOver(run, subject, print);
        if (!whyAlways(run, subject)) {
            found = (await findFresh(run, subject, print.key)) ?? (await findCached(run, subject, print.key));
        }
    }
    finally {
        run.checks.give(1);
    }
    let reason = whyAlways(run, checked.subject);
    if (found && typeof node.uptodate === "object") {
        found = await work_confirm(run, checked.subject, node.uptodate, found);
        reason = "its uptodate function asked for it";
    }
    if (found?.product && run.keep)
        await handOver(run, found.product);
    if (found)
        return found;
    const { policy } = checked.subject;
    const last = await lastResult(run, node, policy.cached && !run.force);
    const why = reason ?? (await whyItRuns(run, checked.subject, checked.print, last));
    if (run.dryRun || run.hold?.(node))
        return { report: { state: "pending", reason: why, uncached: policy.uncached } };
    const upstream = await fetchUpstream(run, ready.upstream);
    if (upstream === "lost")
        return LOST;
    run.backlog?.flush();
    // The plan could not look at files that were not on disk.
    const { subject, print } = upstream === "moved" ? await check(run, ready, work) : checked;
    // With them there, it may turn out to have a result after all.
    if (print.key !== checked.print.key && reason === undefined)
        return settleWork(run, ready, work);
    if (run.workspace.hasPromises) {
        // A script may name the files of a task that it does not need.
        const own = await filesNamedBy(run, subject);
        const named = own.concat(await indirectFiles(run, subject, own));
        if (!(await fetchHolders(run, [...print.files.keys(), ...named])))
            return LOST;
    }
    const cores = run.runner.capacity ? 1 : Math.min((0,resources/* resourcesOf */.F)(node).cores, run.slots.size);
    return withSlots(run, ready, cores, async () => {
        const entry = run.journal.get(node.name);
        const before = entry?.kind === "work" ? entry : undefined;
        const lastIndirect = entry?.kind === "bookkeeping" ? undefined : entry?.indirect;
        const settled = await execute(run, { subject, print, last, before, lastIndirect, reason: why, cores });
        const hasFailed = () => settled.report?.state === "failed" || (0,verdict/* verdictsOf */.W5)(settled.items ?? []).some(({ passed }) => !passed);
        if (run.force && policy.cached && run.useCache && hasFailed())
            await retire(run, node, print.key);
        run.executed.set(node.identity, { key: checked.print.key, settled });
        return settled;
    });
}

;// CONCATENATED MODULE: ./src/engine/bookkeeping.ts
















function failedUpstream({ needs }) {
    const failed = allUpstream(needs).filter(({ node, flow, status }) => node.kind === "leaf" && flow === "passed" && status !== 0);
    return failed.map(({ node }) => node.name);
}
function testsOf({ graph }, { node, roster }) {
    const all = graph.tests?.runs.filter(({ runner }) => runner === node.name) ?? [];
    return { all, idle: (0,idle/* idleTests */.O)(all, roster.all()) };
}
/** A header under its old name would still be found in the task's directory. */
function removeFormer(dir, before, now) {
    for (const name of before.filter((each) => !now.includes(each))) {
        const file = external_node_path_default().join(dir, name);
        if ((0,core_files/* isWithin */.UO)(dir, file) && (0,core_files/* statOf */._N)(file)?.isFile())
            external_node_fs_default().rmSync(file);
    }
}
function foresee({ workspace }, unwritten) {
    for (const [file, text] of Object.entries(unwritten)) {
        const { digest, size } = workspace.digests.ofBytes(Buffer.from(text));
        workspace.foresee(file, [{ kind: "file", path: "", mode: 0o644, digest, size }]);
    }
}
/** Does a task that needs no slot: one with cheap code of its own, one that is a data item, or one that only groups. */
async function settleBookkeeping(run, ready, code) {
    const { node, info, needs, upstream } = ready;
    const looksUpstream = code?.readsFiles === true && run.workspace.hasPromises && upstream.length > 0;
    if (looksUpstream && !run.dryRun && (await fetchUpstream(run, upstream)) === "lost")
        return LOST;
    const unable = node.readsFiles && (await unlessFetched(run, ready));
    if (unable)
        return unable;
    const { binding, task } = bind(run, ready, null);
    const { action, params } = binding;
    let result;
    try {
        const given = code?.run(task, {
            dryRun: run.dryRun,
            exists: (file) => run.workspace.isOnDisk(file),
            failedUpstream: () => failedUpstream(ready),
            tests: () => testsOf(run, ready),
        }) ?? { status: 0, items: action.kind === "item" ? [{ ...params, type: action.type }] : [] };
        // A needless `await` would keep a thousand of these half done at once, which costs more than they do.
        result = given instanceof Promise ? await given : given;
    }
    catch (error) {
        result = { status: 1, markers: (0,attempt/* errorMarkers */.iS)(error, node) };
    }
    const { status, message } = result;
    const items = ownItems(node.name, result.items ?? []);
    const markers = (0,engine_logs/* locate */.x5)(result.markers ?? [], task);
    if (status !== 0) {
        if (looksUpstream && run.dryRun)
            return { report: NOT_RESTORED };
        if (!markers.some(({ severity }) => severity === "error"))
            markers.push((0,marker/* newMarker */.XS)("error", "it failed", node.location));
        if (message !== undefined)
            run.emit({ type: "message", task: info, text: message });
        return { report: { state: "failed", status, reason: "it is done on every run", markers }, items };
    }
    if (result.unwritten)
        foresee(run, result.unwritten);
    const files = items.length === 1 ? (0,core_item/* filesOf */.R8)(items[0]) : items.flatMap(core_item/* filesOf */.R8);
    if (files.some((file) => (0,core_files/* isWithin */.UO)(node.dir, file)) && !run.dryRun)
        run.workspace.rewritten(node.dir);
    const state = [itemDigests(run, items), message ?? null, needs.map((need) => need.stamp)];
    for (const file of files) {
        const found = run.workspace.file(file);
        state.push((found instanceof Promise ? await found : found).state);
    }
    const stamp = (0,core_digest/* shortDigest */.V)(`[${run.places.portableJson(params)},${JSON.stringify(state).slice(1)}`);
    const entry = run.journal.get(node.name);
    const isNew = entry?.kind !== "bookkeeping" || entry.stamp !== stamp;
    const changed = isNew || run.force || node.uptodate === false || (0,verdict/* verdictsOf */.W5)(items).some(({ passed }) => !passed);
    const made = node.sharesDir ? undefined : result.made?.map((file) => external_node_path_default().relative(node.dir, file));
    if ((isNew || (made && !entry.made)) && !run.dryRun) {
        if (made && entry?.kind === "bookkeeping")
            removeFormer(node.dir, entry.made ?? [], made);
        // A first entry that lists no files tells only whether to call the task changed.
        run.journal[entry || made ? "set" : "setLater"](node.name, { kind: "bookkeeping", stamp, made });
    }
    const isShown = (changed || result.repeatsMessage) && !run.dryRun;
    if (isShown && message !== undefined)
        run.emit({ type: "message", task: info, text: message });
    const reason = !changed ? "nothing changed" : entry && isNew ? "its output changed" : "it is done on every run";
    const report = { state: changed ? "ran" : "fresh", reason, changed, markers };
    return { report, items, stamp: node.uptodate === false ? `${Math.random()}` : stamp };
}

;// CONCATENATED MODULE: ./src/engine/leaf.ts








function failureItem({ name }, status, markers, seq) {
    return { type: core_item/* TASK_FAILURE */.dg, task_name: name, status, markers, src: name, seq };
}
const judged = new WeakSet();
/** A failing verdict among a task's own items fails the task, whatever its exit status. */
function judge(node, settled) {
    const { report, items = [] } = settled;
    const verdicts = (0,verdict/* verdictsOf */.W5)(items);
    if (!report || verdicts.length === 0 || judged.has(settled))
        return;
    judged.add(settled);
    report.verdicts = verdicts;
    const failing = verdicts.filter(({ passed }) => !passed);
    const [first] = failing;
    if (!first || report.status)
        return;
    Object.assign(report, { state: "failed", status: 1 });
    settled.tolerated = true;
    if (report.markers?.some(({ severity }) => severity === "error"))
        return;
    const seed = first.seed === undefined ? "" : ` with seed ${first.seed}`;
    const more = failing.length > 1 ? ` (and ${failing.length - 1} more)` : "";
    const message = `test ${first.name} failed${seed}${first.message ? `: ${first.message}` : ""}${more}`;
    report.markers = [...(report.markers ?? []), (0,marker/* newMarker */.XS)("error", message, node.location)];
}
/** A source whose type is misspelt is never compiled, and a check in it never fails. */
function warnOfNearMisses(run, { node, arriving }) {
    for (const message of nearMisses(node, arriving)) {
        run.emit({ type: "problem", problem: { severity: "warning", message, location: node.location } });
    }
}
/** Settles a leaf whose needs have passed. It never throws. */
async function settleLeaf(run, ready) {
    const { node, arriving } = ready;
    let settled;
    let dropsEnv = false;
    try {
        const found = node.action.kind === "run" ? run.implementations.find(node.action) : undefined;
        const code = found instanceof Promise ? await found : found;
        if (code?.role === "work") {
            dropsEnv = code.dropsEnv === true;
            if (node.action.kind === "run" && node.action.shell === "builtin")
                warnOfNearMisses(run, ready);
            settled = await settleWork(run, ready, code);
        }
        else {
            settled = ready.mayStart() ? await settleBookkeeping(run, ready, code) : STOPPED;
            // The files that it looked for may have stayed in the job that made them.
            if (settled.report?.state === "failed")
                settled = endingElsewhere(run, node) ?? settled;
        }
    }
    catch (error) {
        settled = {
            report: { state: "failed", status: 1, reason: "it could not be started", markers: (0,attempt/* errorMarkers */.iS)(error, node) },
        };
    }
    judge(node, settled);
    return { settled, passedOn: forwarded(node, arriving, dropsEnv) };
}

;// CONCATENATED MODULE: ./src/engine/on-error.ts
/** A compound's `on_error` function, whose result becomes the compound's status and output. */











/** A task that failed by a verdict, or in the middle of its own body, hands on no such item itself. */
function failuresOf({ node, status, items }, roster) {
    const failures = items.filter(({ type }) => type === core_item/* TASK_FAILURE */.dg);
    if (status === 0 || failures.length > 0)
        return failures;
    const seq = items.filter(({ src }) => src === node.name).length;
    return [failureItem(node, status, roster.outcomes.get(node.name)?.markers ?? [], seq)];
}
async function callOnError(run, { node, code, signal, roster }, whole, body) {
    const subtasks = body.map(({ node: { name }, status, flow }) => ({
        name,
        status,
        skipped: flow !== "passed" && status === 0,
    }));
    const failures = body.flatMap((settled) => failuresOf(settled, roster));
    const task = boundTask(run, node, code, node.params, (0,core_item/* joinItems */.Vp)([whole.items, failures]));
    external_node_fs_default().mkdirSync(node.dir, { recursive: true });
    const start = run.clock();
    const setting = { node, info: roster.info(node), task, memento: null, changed: true, cores: 1, signal };
    const { status, markers, logs, items = [], ended, } = await (0,attempt/* attempt */.CD)(run, setting, (context) => run.implementations.onError(context, subtasks));
    const state = ended === "cancelled" ? "cancelled" : status === 0 ? "ran" : "failed";
    const report = {
        state,
        status,
        reason: "its on_error function decided",
        changed: true,
        start,
        duration: run.clock() - start,
        markers,
    };
    return {
        report: { ...report, logs: logs.map((log) => external_node_path_default().join(node.dir, log)) },
        items: ownItems(node.name, items),
    };
}
/**
 * What the function and the tasks that it forgave have left on disk, which no result holds. Undefined when that is
 * nothing but logs.
 */
async function leftBehind(run, { node, roster }, whole, logs = []) {
    const [dirs, covered] = [new Set([node.dir]), [...logs]];
    const members = new Set([whole]);
    // A set's iteration also visits what is added meanwhile.
    for (const { node: member, status, upstream } of members) {
        for (const earlier of upstream)
            if (isInside(node, earlier.node))
                members.add(earlier);
        covered.push(...(roster.outcomes.get(member.name)?.logs ?? []));
        if (member.kind !== "leaf" || member.sharesDir)
            continue;
        covered.push(member.dir);
        if (status !== 0)
            dirs.add(member.dir);
    }
    // Other tasks are at work in a directory that it inherits.
    if (node.dir === (node.parent?.dir ?? run.rundir))
        dirs.delete(node.dir);
    let state = "";
    for (const dir of [...dirs].filter((one) => external_node_fs_default().existsSync(one))) {
        const except = covered.filter((file) => (0,core_files/* isWithin */.UO)(dir, file)).map((file) => external_node_path_default().relative(dir, file));
        const tree = await (0,cache_tree/* readTree */.Zc)(dir, except, run.workspace).catch(() => undefined);
        state += tree ? (0,cache_tree/* treeState */.aJ)(tree.filter(({ kind }) => kind !== "dir")) : `unreadable ${Math.random()}`;
    }
    if (state === "")
        return undefined;
    const stamp = (0,core_digest/* sha256 */.s)(state);
    return { node, dir: node.dir, items: [], logs: [], stamp };
}

// EXTERNAL MODULE: ./src/engine/runner.ts
var engine_runner = __webpack_require__(59394);
;// CONCATENATED MODULE: ./src/engine/scheduler.ts















function itemsOf(tasks) {
    if (tasks.length > 1)
        return (0,core_item/* joinItems */.Vp)(tasks.map(({ items }) => items));
    return tasks[0]?.items ?? [];
}
/** One walk over the graph, in which each task is settled once, as soon as all that it needs has been. */
class Pass {
    run;
    roster;
    failures;
    /** Restored files that were needed have gone from the cache, so another pass must make them again. */
    lost = false;
    settled = new Map();
    deadlines = new Map();
    /** For a task that makes its body as it goes: what had been settled when the present part of that began. */
    preceding = new Map();
    constructor(run, roster) {
        this.run = run;
        this.roster = roster;
        this.failures = new Failures(run.keepGoing);
    }
    /** Settles a requested task and puts its files on disk. */
    async request(node) {
        const settled = await this.visit(node);
        if (!this.run.workspace.hasPromises || this.run.dryRun || this.run.signal.aborted)
            return settled;
        const reached = new Set([settled]);
        const wanted = [];
        for (const { node: one, products, upstream } of reached) {
            if (products[0]?.node === one)
                wanted.push(products[0]);
            else if (this.roster.info(one).role !== "work") {
                const hasBody = one.kind !== "leaf";
                for (const earlier of upstream)
                    if (!hasBody || earlier.node.parent === one)
                        reached.add(earlier);
            }
        }
        const fetched = await Promise.all(wanted.map((product) => fetchDeliverable(this.run, product)));
        this.lost ||= fetched.includes(false);
        return settled;
    }
    visit(node) {
        let settled = this.settled.get(node);
        if (!settled) {
            // Starting in a microtask keeps a long chain of needs off the stack.
            settled = Promise.resolve(node).then(this.settle);
            this.settled.set(node, settled);
        }
        return settled;
    }
    visitAll(nodes) {
        return Promise.all(nodes.map((node) => this.visit(node)));
    }
    settle = async (node) => {
        const waitsFor = (0,arrival/* arrivesFrom */.F)(node);
        const only = waitsFor.length === 1 ? waitsFor[0] : undefined;
        const needs = only ? [await this.visit(only)] : waitsFor.length > 0 ? await this.visitAll(waitsFor) : [];
        if (node.kind === "group")
            return this.settleGroup(node, needs);
        const obstacle = obstacleIn(needs);
        if (obstacle)
            return this.leaveOut(node, needs, obstacle);
        if (node.kind === "dynamic")
            return this.settleDynamic(node, needs);
        const { run, roster } = this;
        const info = roster.info(node);
        if (info.role === "work" && roster.timing)
            await roster.timing;
        const ready = {
            node,
            needs,
            upstream: this.upstreamOf(node, needs),
            info,
            arriving: itemsOf(needs),
            rank: roster.rank(node),
            signal: this.signalOf(node),
            mayStart: () => this.mayStart(node),
            roster,
        };
        return this.concludeLeaf(ready, await settleLeaf(run, ready));
    };
    leaveOut(node, needs, obstacle) {
        if (obstacle.flow !== "lost")
            this.roster.finish(node, whyNot(obstacle));
        const items = itemsOf(needs).filter(({ type }) => type === core_item/* TASK_FAILURE */.dg);
        return {
            node,
            flow: obstacle.flow,
            cause: obstacle.cause,
            status: 0,
            items,
            stamp: "",
            products: [],
            upstream: needs,
        };
    }
    upstreamOf({ parent }, needs) {
        if (!parent)
            return needs;
        const before = this.preceding.get(parent);
        return this.upstreamOf(parent, before ? [...needs, before] : needs);
    }
    signalOf(node) {
        return this.deadlines.get(node) ?? (node.parent ? this.signalOf(node.parent) : this.run.signal);
    }
    mayStart(node) {
        return !this.signalOf(node).aborted && this.failures.allows(node);
    }
    /** Reports how a task ended by its own doing, and changes `settled` to say what may follow it. */
    conclude(settled, report, tolerated = false) {
        const { node, items } = settled;
        const { state, status = 0, markers = [] } = report;
        if (state === "failed")
            this.failures.note(node, status);
        if (state === "failed" && !tolerated)
            this.failures.count(node);
        this.roster.finish(node, report);
        shareEnding(this.run, settled, report);
        if (state === "pending")
            return { ...settled, flow: "pending", cause: node.name };
        const passes = state === "failed" ? tolerated : state !== "skipped" && state !== "cancelled";
        settled.flow = passes ? "passed" : "blocked";
        settled.status = status;
        settled.cause = state === "failed" && !passes ? node.name : undefined;
        if (settled.cause !== undefined) {
            settled.items = [
                ...items,
                failureItem(node, status, markers, items.filter(({ src }) => src === node.name).length),
            ];
        }
        return settled;
    }
    concludeLeaf({ node, needs }, { settled, passedOn }) {
        const { report, product, items = [], stamp = "" } = settled;
        if (product)
            this.run.products.set(product.dir, product);
        // A later pass may reuse what an earlier one made for another instance of the same task.
        if (product)
            product.node = node;
        const whole = {
            node,
            flow: "lost",
            cause: undefined,
            status: 0,
            items: passedOn.concat(items),
            stamp,
            products: product ? [product] : productsOf(needs),
            upstream: needs,
        };
        this.lost ||= !report;
        return report ? this.conclude(whole, report, settled.tolerated) : whole;
    }
    finishBody(whole, body, markers = []) {
        if (whole.flow === "lost")
            return whole;
        const outcomes = body.flatMap(({ node }) => this.roster.outcomes.get(node.name) ?? []);
        const start = outcomes.reduce((first, outcome) => Math.min(first, outcome.start), this.run.clock());
        const report = reportOfBody(whole, outcomes.map(({ state }) => state));
        if (whole.flow === "blocked" && whole.status !== 0 && this.failures.countsAsOne(whole.node))
            this.failures.count(whole.node);
        this.roster.finish(whole.node, { ...report, markers, start, duration: this.run.clock() - start });
        return whole;
    }
    async settleGroup(node, needs) {
        const { run } = this;
        const body = await this.visitAll(node.body);
        const outputs = await this.visitAll(node.outputs);
        const whole = joinBody(node, needs, body, node.forwardsArriving ? [...needs, ...outputs] : outputs);
        if (!node.forwardsArriving && !node.dropsEnv) {
            whole.items = (0,core_item/* joinItems */.Vp)([itemsOf(needs).filter(({ type }) => type === core_item/* ENV */.Km), whole.items]);
        }
        const code = node.onError;
        const isDone = !obstacleIn(needs) && body.every(({ flow }) => flow === "passed" || flow === "blocked");
        if (!code || !isDone || isBlockedFromOutside(node, body) || run.dryRun || !this.mayStart(node))
            return this.finishBody(whole, body);
        if ((await fetchUpstream(run, whole.upstream)) === "lost") {
            this.lost = true;
            return { ...whole, flow: "lost" };
        }
        const handler = { node, code, roster: this.roster, signal: this.signalOf(node) };
        const key = JSON.stringify([whole.stamp, body.map(({ status }) => status)]);
        const earlier = run.executed.get(node.identity);
        const decided = earlier?.key === key ? earlier.settled : await callOnError(run, handler, whole, body);
        run.executed.set(node.identity, { key, settled: decided });
        // Only the job in which the body ran had the files of what failed. The call here is for the function's own files.
        const { report = RUN_STOPPED, items = [] } = endingElsewhere(run, node) ?? decided;
        if (report.state !== "cancelled")
            this.failures.forgive(node);
        const left = await leftBehind(run, handler, whole, decided.report?.logs);
        const stamp = (0,core_digest/* sha256 */.s)(whole.stamp + JSON.stringify(items) + (left?.stamp ?? ""));
        return this.conclude({ ...whole, items, stamp, products: whole.products.concat(left ?? []) }, report);
    }
    async settleDynamic(node, needs) {
        const body = [];
        let outputs = needs;
        const join = () => joinBody(node, needs, body, outputs);
        const elsewhere = endingElsewhere(this.run, node)?.report;
        if (!this.mayStart(node) || elsewhere?.state === "skipped")
            return this.conclude(join(), RUN_STOPPED);
        let isLost = node.readsFiles === true && (await fetchUpstream(this.run, this.upstreamOf(node, needs))) === "lost";
        const withoutFiles = () => {
            if (this.run.dryRun)
                return this.conclude(join(), NOT_RESTORED);
            this.lost = true;
            return { ...join(), flow: "lost" };
        };
        if (isLost)
            return withoutFiles();
        // Waiting for the cache's index is not the body's time.
        await this.roster.timing;
        const start = this.run.clock();
        const outer = this.signalOf(node);
        const deadline = (0,attempt/* withDeadline */.NE)(outer, node.timeout);
        this.deadlines.set(node, deadline.signal);
        let before = joinBody(node, needs, [], []);
        const runBody = async (nodes, last) => {
            // Rounds that never wait for anything would keep every timer and signal from being heard.
            await (0,promises_.setImmediate)();
            this.roster.add(nodes);
            this.preceding.set(node, before);
            const round = await this.visitAll(nodes);
            for (const settled of round)
                body.push(settled);
            before = joinBody(node, [before], round, []);
            outputs = await this.visitAll(last);
            const { status, flow, items } = joinBody(node, [], round, outputs);
            // A loop's conditions may read what the round made.
            if (node.readsFiles && node.loops && flow === "passed")
                isLost = (await fetchUpstream(this.run, round)) === "lost";
            return { status: status || (flow === "passed" && !isLost ? 0 : 1), items };
        };
        let failure = elsewhere;
        let result = { status: 1, items: [] };
        try {
            result = await node.drive({ arriving: itemsOf(needs), run: runBody });
        }
        catch (error) {
            failure = {
                state: "failed",
                status: 1,
                reason: "its body could not be made",
                markers: (0,attempt/* errorMarkers */.iS)(error, node),
            };
        }
        deadline.end();
        if (isLost)
            return withoutFiles();
        if (deadline.signal.aborted && !outer.aborted) {
            const markers = [(0,marker/* newMarker */.XS)("error", `timed out after ${node.timeout} s`, node.location)];
            failure = { state: "failed", status: engine_runner/* TIMED_OUT */.VP, reason: "its body took too long", markers };
        }
        const joined = join();
        const stamp = (0,core_digest/* sha256 */.s)([...needs, ...body].map((settled) => settled.stamp).join());
        const whole = { ...joined, items: result.items, stamp, products: productsOf([...outputs, ...body]) };
        if (result.status !== 0 && whole.status === 0 && whole.flow === "passed") {
            failure ??= { state: "failed", status: result.status, reason: "its body did not pass" };
        }
        if (!failure || whole.flow === "lost")
            return this.finishBody(whole, body, result.markers);
        return this.conclude(whole, { ...failure, start, duration: this.run.clock() - start });
    }
}

;// CONCATENATED MODULE: ./src/engine/scratch.ts




/** False when a task has removed it. */
function isRenamed(from, to) {
    try {
        external_node_fs_default().renameSync(from, to);
        return true;
    }
    catch (error) {
        if (external_node_fs_default().existsSync(from))
            throw error;
        return false;
    }
}
/** Directories for a running task's private files. They are handed on, since making the files anew costs more. */
class Scratch {
    root;
    idle = [];
    made = 0;
    constructor(rundir) {
        this.root = external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j, "scratch");
    }
    /** A path that nothing has used. */
    newPath() {
        if (this.made === 0)
            (0,removal/* emptyDirectory */.h)(this.root);
        return `${this.root}/${++this.made}`;
    }
    /** A used directory gets a new name, so that a process which an earlier task left behind cannot reach it. */
    take() {
        const dir = this.newPath();
        const used = this.idle.pop();
        if (used === undefined || !isRenamed(used, dir))
            external_node_fs_default().mkdirSync(dir, { recursive: true });
        return dir;
    }
    /** Moves a file out of the way until the run ends, and gives its new path. */
    setAside(file) {
        const to = this.newPath();
        external_node_fs_default().renameSync(file, to);
        return to;
    }
    give(dir) {
        this.idle.push(dir);
    }
    close() {
        if (this.made > 0)
            (0,removal/* removeTree */.d)(this.root);
    }
}

;// CONCATENATED MODULE: ./src/engine/slots.ts
/** A budget of job slots. Those who wait are served by rank, lowest first. */
class Slots {
    size;
    earlier;
    free;
    /** The next to be served is last. */
    waiting = [];
    scheduled = false;
    /** Those who wait for the `earlier` slots come here next, and are not overtaken while those are being handed out. */
    constructor(size, earlier) {
        this.size = size;
        this.earlier = earlier;
        this.free = size;
    }
    /** `count` must not exceed the size. */
    take(count, rank) {
        return new Promise((grant) => {
            let [low, high] = [0, this.waiting.length];
            while (low < high) {
                const middle = (low + high) >> 1;
                if (this.waiting[middle].rank > rank)
                    low = middle + 1;
                else
                    high = middle;
            }
            this.waiting.splice(low, 0, { rank, count, grant });
            this.schedule();
        });
    }
    /** Takes up to `wanted` slots that nobody is waiting for. */
    takeIdle(wanted) {
        const count = this.waiting.length > 0 ? 0 : Math.max(0, Math.min(wanted, this.free));
        this.free -= count;
        return count;
    }
    give(count) {
        this.free += count;
        this.schedule();
    }
    /** Serving waits for the next turn of the event loop, so that all that has just become ready can compete. */
    schedule() {
        if (this.scheduled || this.free === 0 || this.waiting.length === 0)
            return;
        this.scheduled = true;
        setImmediate(() => {
            this.scheduled = false;
            for (let next = this.waiting.at(-1); next && next.count <= this.free; next = this.waiting.at(-1)) {
                const coming = this.earlier?.scheduled ? this.earlier.waiting.at(-1) : undefined;
                if (coming && coming.rank < next.rank) {
                    this.schedule();
                    return;
                }
                this.free -= next.count;
                this.waiting.pop();
                next.grant();
            }
        });
    }
}

// EXTERNAL MODULE: ./src/core/git.ts
var git = __webpack_require__(17167);
;// CONCATENATED MODULE: ./src/engine/tracked.ts
/** What git tracks, which tells a project's sources from what its tools have made. */



async function listingAt(top) {
    const listing = new Set();
    for (const name of (await (0,git/* git */.$)(top, "ls-files", "-z"))?.split("\0") ?? []) {
        for (let at = name.length; at > 0; at = name.lastIndexOf("/", at - 1))
            listing.add(`${top}/${name.slice(0, at)}`);
    }
    return listing.size > 0 ? listing.add(top) : undefined;
}
/** It asks git once for each repository. */
class Tracked {
    folders = new Map();
    /** Whether git tracks the file, or any below the folder. Undefined outside a repository, and in one that is empty. */
    async has(file) {
        const { real, listing } = await this.folder(external_node_path_default().dirname(file));
        return listing?.has(`${real}/${external_node_path_default().basename(file)}`);
    }
    /** The same for the folder that the path leads to, which may be a repository of its own. */
    async holds(dir) {
        const { real, listing } = await this.folder(dir);
        return listing?.has(real);
    }
    folder(dir) {
        const found = this.folders.get(dir) ?? this.look(dir);
        this.folders.set(dir, found);
        return found;
    }
    async look(dir) {
        const real = (0,core_files/* realPathOf */.dN)(dir);
        if (real !== dir)
            return this.folder(real);
        if ((0,core_files/* linkStatOf */.M2)(`${dir}/.git`))
            return { real, listing: await listingAt(dir) };
        return { real, listing: dir === "/" ? undefined : (await this.folder(external_node_path_default().dirname(dir))).listing };
    }
}

;// CONCATENATED MODULE: ./src/engine/engine.ts













/** How many tasks may be looked up at once. Most look-ups never wait, and the rest wait for a service. */
const CHECKS = 16;
/** From this pass on, results are fetched as they are found, so none can be lost later. */
const EAGER_PASS = 3;
function openRun(settings) {
    const { rundir, checkout, baseRundir, signal } = settings;
    const places = new Places(checkout, rundir, (0,core_files/* realPathOf */.dN)(rundir));
    const digests = new cache_digests/* Digests */.o(places, external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j, "digests-1"), signal);
    const checks = new Slots(CHECKS);
    return {
        ...settings,
        places,
        journal: new journal/* Journal */.C(rundir, settings.clean),
        base: baseRundir === undefined ? undefined : { rundir: baseRundir, journal: new journal/* Journal */.C(baseRundir) },
        workspace: new engine_workspace/* Workspace */.aR(places, digests, settings.cache, settings.backlog),
        scratch: new Scratch(rundir),
        tracked: new Tracked(),
        company: new Company(),
        slots: new Slots(settings.runner.capacity ?? settings.jobs, checks),
        checks,
        infos: new Map(),
        identities: new Map(),
        itemDigests: new Map(),
        recentParts: new Map(),
        products: new Map(),
        executed: new Map(),
        strays: new Map(),
    };
}
/** Judging this many tasks takes as long as a download, which can as well run meanwhile. */
const MANY_TASKS = 300;
const MOST_FORESEEN = 4;
async function foreseeTargets({ graph, cache, useCache, force, dryRun }, roster) {
    if (roster.size < MANY_TASKS || !useCache || force || dryRun)
        return;
    await cache.opening;
    for (const { identity } of graph.targets.slice(0, MOST_FORESEEN))
        cache.foresee?.(identity);
}
/** Reuses or runs every task that the graph's targets reach. Unless it is a dry run, the caller holds the lock. */
async function runGraph(settings) {
    (0,external_node_events_.setMaxListeners)(0, settings.signal);
    const run = openRun(settings);
    const roster = new Roster(run);
    try {
        roster.add(run.graph.targets);
        void foreseeTargets(run, roster);
        for (let count = 1;; count++) {
            if (count === EAGER_PASS)
                run.download = "all";
            const pass = new Pass(run, roster);
            const targets = await Promise.all(run.graph.targets.map((target) => pass.request(target)));
            if (pass.lost && count <= EAGER_PASS && !run.signal.aborted)
                continue;
            const isWhole = !pass.lost && targets.every(({ flow }) => flow === "passed" || flow === "pending");
            const outputs = new Map(targets.map(({ node, items }) => [node.name, items]));
            return { status: pass.failures.status || (isWhole ? 0 : 1), tasks: [...roster.outcomes.values()], outputs };
        }
    }
    finally {
        run.journal.close();
        run.scratch.close();
        if (!run.dryRun)
            run.workspace.digests.save();
    }
}

// EXTERNAL MODULE: ./src/engine/local-runner.ts + 2 modules
var local_runner = __webpack_require__(83551);
// EXTERNAL MODULE: ./src/engine/processes.ts
var processes = __webpack_require__(46755);
;// CONCATENATED MODULE: ./src/engine/lock.ts









const LOCK = "lock";
const POLL_MS = 100;
const HEARTBEAT_MS = 5000;
/** A run on another machine can be judged only by its heartbeat. */
const SILENT_MS = 60_000;
/** Far longer than the moment between making a file and filling or removing it. */
const MOMENT_MS = 2000;
/** Equal for processes that can see each other's ids, which those of two containers cannot. */
function machine() {
    return `${external_node_os_default().hostname()} ${(0,core_files/* statOf */._N)("/proc/self/ns/pid")?.ino ?? ""}`;
}
/** The lock is read twice for each task, and Node would make this of the word each time. */
const AS_TEXT = { encoding: "utf8" };
function contentOf(file) {
    try {
        return external_node_fs_default().readFileSync(file, AS_TEXT);
    }
    catch {
        return undefined;
    }
}
function create(file, content) {
    try {
        external_node_fs_default().writeFileSync(file, content, { flag: "wx" });
        return true;
    }
    catch (error) {
        if ((0,core_problem/* codeOf */.$N)(error) === "EEXIST")
            return false;
        throw error;
    }
}
const ageOf = (file) => Date.now() - ((0,core_files/* statOf */._N)(file)?.mtimeMs ?? Date.now());
function holderIn(content) {
    const value = (0,core_json/* parseJson */.qF)(content);
    const whole = (0,core_json/* isMap */.jh)(value) && typeof value.pid === "number" && typeof value.machine === "string";
    return whole && /^[0-9a-f]{16}\.$/.test(String(value.tag)) ? value : undefined;
}
function isAbandoned(file, holder, me) {
    if (!holder)
        return ageOf(file) > MOMENT_MS;
    if (holder.machine !== me.machine)
        return ageOf(file) > SILENT_MS;
    // A lock that was copied along with its directory holds nothing.
    return holder.rundir !== me.rundir || (0,processes/* processIdentity */.I9)(holder.pid) !== holder.identity;
}
/** Of several runs that find a lock abandoned, only one at a time may look again and remove it. */
function removeAbandoned(file, content) {
    const guard = `${file}.removing`;
    if (!create(guard, "")) {
        if (ageOf(guard) > MOMENT_MS)
            external_node_fs_default().rmSync(guard, { force: true });
        return;
    }
    if (contentOf(file) === content)
        external_node_fs_default().rmSync(file, { force: true });
    external_node_fs_default().rmSync(guard, { force: true });
}
/**
 * Waits until no other run uses the run directory, and takes it; undefined when cancelled.
 * The lock libraries judge a holder by its heartbeat alone, which makes the run after a SIGKILL wait, and leaves the
 * killed run's tasks writing.
 */
async function lockRundir(rundir, { env, signal, notify }) {
    const file = external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j, LOCK);
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
    const { pid } = process;
    const me = { pid, identity: (0,processes/* processIdentity */.I9)(pid), machine: machine(), rundir: external_node_fs_default().realpathSync(rundir), tag: processes/* RUN_TAG */.R2 };
    const mine = JSON.stringify(me);
    let told = false;
    while (!create(file, mine)) {
        if (signal.aborted)
            return undefined;
        const content = contentOf(file) ?? "";
        const holder = holderIn(content);
        if (isAbandoned(file, holder, me)) {
            if (holder?.machine === me.machine && holder.rundir === me.rundir)
                await (0,processes/* endProcessTree */.xN)({ tag: holder.tag });
            removeAbandoned(file, content);
        }
        else if (holder && env[processes/* TAG_VARIABLE */.iA]?.includes(holder.tag)) {
            throw (0,core_problem/* userError */.IF)(`a task cannot start dvflow in its own run's directory, ${rundir}. Start it somewhere else.`);
        }
        else if (holder && !told) {
            notify(`Waiting for another run in ${rundir} (process ${holder.pid} on ${holder.machine.split(" ")[0]})`);
            told = true;
        }
        await (0,promises_.setTimeout)(POLL_MS);
    }
    const heartbeat = setInterval(() => external_node_fs_default().utimes(file, new Date(), new Date(), () => { }), HEARTBEAT_MS).unref();
    // One that cannot be read, as when descriptors have run out, has not gone.
    const isHeld = () => (contentOf(file) ?? (external_node_fs_default().existsSync(file) && mine)) === mine;
    return {
        isHeld,
        release() {
            clearInterval(heartbeat);
            try {
                // `rmSync` would first load and compile a module of Node's.
                if (isHeld())
                    external_node_fs_default().unlinkSync(file);
            }
            catch (error) {
                if ((0,core_problem/* codeOf */.$N)(error) !== "ENOENT")
                    throw error;
            }
        },
    };
}

// EXTERNAL MODULE: ./src/tasks/registry.ts + 1 modules
var registry = __webpack_require__(83015);
// EXTERNAL MODULE: ./src/run/checkout.ts
var checkout = __webpack_require__(52753);
// EXTERNAL MODULE: ./src/core/sources.ts
var core_sources = __webpack_require__(81009);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./src/core/kept-file.ts
var kept_file = __webpack_require__(21514);
;// CONCATENATED MODULE: ./src/graph/flat.ts

/** The fields that differ from one node to the next. The rest are alike in many, and are written once. */
const OWN = ["name", "identity", "order", "dir", "location", "lineage", "cell", "params", "action", "binding"];
const LINKS = ["needs", "parent", "body", "outputs"];
const BLANK = Object.fromEntries([...OWN, ...LINKS, "produces"].map((key) => [key, undefined]));
/** Gives the same object for values that are equal, which is then written and read once. */
function pool() {
    const seen = new Map();
    return (value) => {
        const json = JSON.stringify(value);
        const earlier = seen.get(json);
        // JSON tells the order of keys, but not infinity from null.
        if ((0,core_json/* equal */.LC)(earlier, value))
            return earlier;
        seen.set(json, value);
        return value;
    };
}
/** Undefined when some of the graph is still to be evaluated as it runs. */
function flatten(graph) {
    const positions = new Map();
    const positionOf = (node) => positions.get(node) ?? positions.set(node, positions.size).size - 1;
    const targets = graph.targets.map(positionOf);
    const flat = { ...graph, targets, alike: [], own: [], needs: [], parents: [], members: [] };
    const once = pool();
    const nodes = [];
    // A map's iteration also visits what is added meanwhile.
    for (const node of positions.keys()) {
        if (node.kind === "dynamic")
            return undefined;
        if (node.kind === "group")
            nodes.push(node);
        else {
            const { action, binding } = node;
            if (typeof binding === "function")
                return undefined;
            const bound = { ...binding, action: once(binding.action), cache: once(binding.cache) };
            nodes.push({ ...node, action: action === binding.action ? bound.action : action, binding: bound });
        }
        flat.alike.push(once({ ...node, ...BLANK }));
        flat.needs.push(node.needs.map(positionOf));
        flat.parents.push(node.parent && positionOf(node.parent));
        flat.members.push(node.kind === "group" ? [node.body.map(positionOf), node.outputs.map(positionOf)] : undefined);
    }
    flat.own = OWN.map((key) => nodes.map((node) => node[key]));
    return flat;
}
function unflatten({ targets, alike, own, needs, parents, members, ...rest }) {
    const nodes = alike.map((fields) => ({ ...fields }));
    const nodeAt = (position) => nodes[position];
    nodes.forEach((node, at) => {
        for (let column = 0; column < OWN.length; column++)
            node[OWN[column]] = own[column]?.[at];
        node.needs = needs[at].map(nodeAt);
        const parent = parents[at];
        if (parent !== undefined)
            node.parent = nodeAt(parent);
        const lists = members[at];
        if (lists)
            [node.body, node.outputs] = [lists[0].map(nodeAt), lists[1].map(nodeAt)];
    });
    return { ...rest, targets: targets.map(nodeAt) };
}

;// CONCATENATED MODULE: ./src/run/kept-graph.ts
/**
 * The last run's graph, kept in the run directory. While nothing that it was built from has changed, the next run
 * neither reads the flow nor loads the code that does. It holds no verdict: every task is judged afresh.
 */







/** The number is the format's version. */
const FILE = "graph-1";
/** The variables that steer loading. They enter the key, and a graph for which any other was read is not kept. */
const STEERS = /^DV_FLOW_/;
function watched(env) {
    return new Proxy(env, {
        get(target, name) {
            if (!STEERS.test(String(name)))
                (0,core_sources/* noteOtherSource */.C_)();
            return Reflect.get(target, name);
        },
    });
}
/** Undefined when values come from the command line, since one may be a secret. */
function graphKeeper(options, words, rundir) {
    const { cwd, env, root, config, defines, paramFiles, packageMaps, overrides } = options;
    if (defines.length > 0 || paramFiles.length > 0 || words.some((word) => word.startsWith("-")))
        return undefined;
    const variables = Object.entries(env).filter(([name]) => STEERS.test(name));
    const conditions = [cwd, variables, root, config, packageMaps, overrides, words];
    const kept = (0,kept_file/* keptFile */.h)(external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j, FILE), conditions);
    return {
        env: watched(env),
        find() {
            try {
                const content = kept.read();
                return content && (0,core_sources/* sourcesHold */.qE)(content.sources) ? unflatten((0,external_node_v8_.deserialize)(content.graph)) : undefined;
            }
            catch {
                return undefined;
            }
        },
        prepare(graph, sources) {
            // A value may be nested too deeply to be written.
            const flat = (0,core_problem/* quietly */.gd)(() => flatten(graph));
            const bytes = flat && (0,core_problem/* quietly */.gd)(() => (0,external_node_v8_.serialize)(flat));
            return bytes && { graph: unflatten(flat), keepGraph: kept.prepare({ sources, graph: bytes }) };
        },
    };
}

;// CONCATENATED MODULE: ./src/run/load.ts



/** Throws a UserError for an option that a template would ignore. */
function refuseFlowOptions({ root, config, defines, paramFiles, packageMaps, overrides }) {
    const given = {
        "-D (defines)": defines[0],
        "-P": paramFiles[0],
        "-c (config)": config,
        "--root": root,
        "--package-map": packageMaps[0],
        "--override": overrides[0],
    };
    const [flag] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
    if (flag)
        throw (0,core_problem/* usageError */.Wp)(`${flag} is for flow files. A template takes values from --var NAME VALUE (vars)`);
}
async function loadFlow(options, words, summary, { onRoot }) {
    const keeper = options.keepGraph ? graphKeeper(options, words, summary.rundir) : undefined;
    const kept = options.force || options.clean ? undefined : keeper?.find();
    if (kept)
        return { graph: kept };
    const { graphOf, openProject } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(6738)]).then(__webpack_require__.bind(__webpack_require__, 81746));
    const build = async () => {
        const project = await openProject({ ...options, env: keeper?.env ?? options.env }, onRoot);
        summary.root = project.root.name;
        return graphOf(project, words);
    };
    if (!keeper || options.dryRun)
        return { graph: await build() };
    const { value: graph, sources } = await (0,core_sources/* recordSources */.su)(build);
    return (sources && keeper.prepare(graph, sources)) ?? { graph };
}
/** The graph of a flow or a template. Throws a UserError. */
async function load(options, summary, circumstances) {
    const { source, env, clean } = options;
    if (source.kind === "flow")
        return loadFlow(options, source.words, summary, circumstances);
    refuseFlowOptions(options);
    const { loadTemplate } = await Promise.all(/* import() */[__webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(3085)]).then(__webpack_require__.bind(__webpack_require__, 73085));
    const { rundir } = summary;
    const { shared } = circumstances;
    const template = loadTemplate({ ...source, env, rundir, clean, shared, cachesAll: options.cache === "auto" });
    return { graph: template.graph, template };
}

// EXTERNAL MODULE: ./src/graph/reachable.ts
var reachable = __webpack_require__(88171);
;// CONCATENATED MODULE: ./src/run/only.ts



function nodesNamed(nodes, name, whose) {
    const exact = nodes.filter((node) => node.name === name);
    const found = exact.length > 0 ? exact : nodes.filter((node) => node.name.endsWith(`.${name}`));
    if (found.length > 0)
        return found;
    // The body of a loop exists only while it runs, so the whole loop stands for it.
    const loops = nodes.filter((node) => node.kind === "dynamic" && name.startsWith(`${node.name}.`));
    if (loops.length > 0)
        return loops;
    const depth = name.split(".").length;
    const hint = (0,core_problem/* didYouMean */.au)(name, nodes.map((node) => node.name.split(".").slice(-depth).join(".")));
    throw (0,core_problem/* userError */.IF)(`--only: the ${whose} neither hold nor need a task '${name}'.${hint}`);
}
/** The names of the tasks that the targets leave out, and of the groups that hold them. */
function cutShort(nodes, targets) {
    const reached = new Set(targets);
    for (const node of reached)
        for (const earlier of (0,arrival/* earlierThan */.K)(node))
            reached.add(earlier);
    const left = new Set(nodes.filter((node) => node.kind !== "group" && !reached.has(node)));
    for (const { parent } of left)
        if (parent)
            left.add(parent);
    return new Set([...left].map(({ name }) => name));
}
/** Narrows a graph to some of its tasks, which may be subtasks or the cells of a matrix. Throws a UserError. */
function only(graph, names, whose) {
    const nodes = (0,reachable/* reachable */.G)(graph.targets);
    const targets = [...new Set(names.flatMap((name) => nodesNamed(nodes, name, whose)))];
    const { tests } = graph;
    if (!tests)
        return { ...graph, targets };
    const cut = cutShort(nodes, targets);
    const runs = tests.runs.map((test) => ({ ...test, isPartial: test.tasks.some((name) => cut.has(name)) }));
    return { ...graph, targets, tests: { ...tests, runs } };
}

;// CONCATENATED MODULE: ./src/run/run.ts

















/** As a shell reports a command that was interrupted. */
const CANCELLED = 130;
async function openRunner({ runner, runnerOptions, env }, rundir, warn) {
    if (runner !== "local") {
        return (await Promise.all(/* import() */[__webpack_require__.e(6085), __webpack_require__.e(8462)]).then(__webpack_require__.bind(__webpack_require__, 48462))).openRunner(runner, runnerOptions, { rundir, env, warn });
    }
    const unused = Object.keys(runnerOptions).join(", ");
    if (unused)
        warn(`tasks run on this machine, so the runner's options (${unused}) have no effect. Name a runner, such as slurm`);
    return (0,local_runner/* localRunner */.i)();
}
function warner({ listen }) {
    return (message) => listen({ type: "problem", problem: { severity: "warning", message } });
}
function scopeOf(root, rootdir, { env, cachePrefix }) {
    return { project: `${root} ${external_node_path_default().relative((0,checkout/* checkoutOf */.o)(rootdir, env), rootdir)}`, prefix: cachePrefix };
}
function clean(rundir) {
    const own = external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j);
    for (const name of external_node_fs_default().readdirSync(rundir))
        if (name !== journal/* BOOKKEEPING */.j)
            (0,removal/* removeTree */.d)(external_node_path_default().join(rundir, name));
    for (const name of external_node_fs_default().readdirSync(own))
        if (name !== LOCK)
            (0,removal/* removeTree */.d)(external_node_path_default().join(own, name));
}
/** Undefined when the run was cancelled while it waited for its turn. */
async function enterRundir(options, hooks, rundir, runner, closers) {
    const notify = (text) => hooks.listen({ type: "notice", text });
    try {
        const lock = await lockRundir(rundir, { env: options.env, signal: hooks.signal, notify });
        if (!lock)
            return undefined;
        if (hooks.keepLock)
            hooks.keepLock(lock.release);
        else
            closers.push(lock.release);
        await runner.endLeftovers?.();
        if (external_node_fs_default().readdirSync(external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j)).some((name) => name.endsWith(engine_runner/* SPOOLS */.PJ))) {
            const { endOtherLeftovers } = await Promise.all(/* import() */[__webpack_require__.e(6085), __webpack_require__.e(8462)]).then(__webpack_require__.bind(__webpack_require__, 48462));
            await endOtherLeftovers(options.runner, { rundir, env: options.env, warn: warner(hooks) });
        }
        if (options.clean)
            clean(rundir);
        return lock;
    }
    catch (error) {
        throw error instanceof core_problem/* UserError */.yo ? error : (0,core_problem/* userError */.IF)(`cannot use the run directory ${rundir}: ${(0,core_problem/* messageOf */.bD)(error)}`);
    }
}
async function perform(options, hooks, summary, closers) {
    const begun = process.uptime();
    const clock = () => process.uptime() - begun;
    const { listen, signal, hold, keep, given, ended, endingOf } = hooks;
    const { rundir } = summary;
    const { baseRundir, dryRun } = options;
    if (baseRundir !== undefined && !(0,core_files/* statOf */._N)(baseRundir)?.isDirectory()) {
        throw (0,core_problem/* userError */.IF)(`the base run directory ${baseRundir} does not exist`);
    }
    let { graph, template, keepGraph } = await load(options, summary, {
        shared: options.shard !== undefined || !!hooks.choose,
        onRoot: (name, dir) => hooks.expectCache?.(scopeOf(name, dir, options)),
    });
    summary.root = graph.root;
    summary.checkout = (0,checkout/* checkoutOf */.o)(graph.rootdir, options.env);
    summary.targets = graph.targets.map(({ name }) => name);
    if (graph.listing !== undefined)
        listen({ type: "listing", text: graph.listing });
    for (const problem of graph.warnings)
        listen({ type: "problem", problem });
    const warn = warner(hooks);
    const runner = await openRunner(options, rundir, warn);
    const implementations = template ? template.extend((0,registry/* openImplementations */.g)()) : (0,registry/* openImplementations */.g)();
    if (options.shard !== undefined) {
        const { chooseShard } = await __webpack_require__.e(/* import() */ 4000).then(__webpack_require__.bind(__webpack_require__, 74000));
        graph = chooseShard(graph, options.shard, implementations.roleOf, (text) => listen({ type: "notice", text }));
    }
    if (options.only)
        graph = only(graph, options.only, options.shard === undefined ? "requested tasks" : "shard's tests");
    const { tests } = graph;
    graph = (await hooks.choose?.(graph)) ?? graph;
    const lock = dryRun ? undefined : await enterRundir(options, hooks, rundir, runner, closers);
    if (!dryRun && !lock)
        return;
    keepGraph?.();
    const useCache = options.cache !== "false";
    const scope = {
        ...scopeOf(graph.root, graph.rootdir, options),
        readOnly: dryRun || !useCache || options.cache === "read-only",
        warn,
    };
    const cache = (await hooks.cache?.(scope)) ?? (await (0,cache_open/* openCache */.bp)({ ...scope, env: options.env }));
    closers.push(() => cache.close(signal.aborted));
    closers.push(() => runner.close(), implementations.close);
    const out = (0,out_dir/* outDirVariables */.H4)(rundir, options.runId);
    if (tests && !dryRun && (!hold || given)) {
        const { writeResults } = await __webpack_require__.e(/* import() */ 2652).then(__webpack_require__.bind(__webpack_require__, 32652));
        const { complete = (own) => own } = hooks;
        closers.push(() => writeResults(out.DFM_OUT_DIR, complete({ ...summary, duration: clock() }), tests));
    }
    if (!dryRun)
        template?.begin();
    const result = await runGraph({
        graph,
        rundir,
        checkout: summary.checkout,
        env: { ...options.env, ...out, ...(baseRundir && { DFM_BASE_RUNDIR: baseRundir }) },
        jobs: options.jobs ?? external_node_os_default().availableParallelism(),
        force: options.force,
        // A template's elements do not stop each other, and the saved files of every one are wanted.
        keepGoing: options.keepGoing || template !== undefined,
        dryRun,
        clean: options.clean,
        audit: options.audit,
        traceScripts: options.cache === "auto",
        useCache,
        cachePrefix: options.cachePrefix,
        download: template ? "all" : options.download,
        baseRundir,
        holdsLock: lock?.isHeld,
        cache,
        backlog: hooks.backlog,
        runner,
        implementations,
        emit(event) {
            if (!dryRun)
                template?.listen(event);
            listen(event);
        },
        signal,
        clock,
        hold,
        keep,
        given,
        ended,
        endingOf,
    });
    summary.status = result.status;
    summary.tasks = result.tasks;
    if (template && !dryRun)
        summary.outputs = template.finish(result, signal.aborted || graph !== template.graph);
}
/** Loads a flow or a template and runs it. It never throws: whatever went wrong is in the summary. */
async function run(options, hooks) {
    const summary = {
        root: "",
        status: 1,
        cancelled: false,
        started: Date.now(),
        duration: 0,
        rundir: (0,out_dir/* rundirOf */.iw)(options.cwd),
        checkout: (0,checkout/* checkoutOf */.o)(options.cwd, options.env),
        targets: [],
        tasks: [],
        problems: [],
    };
    const listen = (event) => {
        if (event.type === "problem")
            summary.problems.push(event.problem);
        hooks.listen(event);
    };
    const closers = [];
    try {
        await perform(options, { ...hooks, listen }, summary, closers);
    }
    catch (error) {
        summary.status = error instanceof core_problem/* UserError */.yo ? error.status : 1;
        for (const problem of (0,core_problem/* problemsOf */.GW)(error))
            listen({ type: "problem", problem });
    }
    summary.cancelled = hooks.signal.aborted;
    if (summary.cancelled)
        summary.status = CANCELLED;
    for (const close of closers.reverse()) {
        try {
            await close();
        }
        catch (error) {
            listen({ type: "problem", problem: { severity: "warning", message: (0,core_problem/* messageOf */.bD)(error) } });
        }
    }
    summary.duration = (Date.now() - summary.started) / 1000;
    listen({ type: "run-finished", summary });
    return summary;
}


/***/ }),

/***/ 83015:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: { value: openImplementations }
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/tasks/hdlsim/bookkeeping-names.ts
/** The tasks of `hdlsim` that take no job slot. A run must know them before it loads any code of theirs. */
const HDL_BOOKKEEPING = [
    "hdlsim.SimCheck",
    "hdlsim.SimSuiteReport",
    "hdlsim.PassOn",
    "hdlsim.ghdl.SimLib",
    "hdlsim.vlt.SimLibUVM",
    "hdlsim.xsm.SimLibUVM",
];

;// CONCATENATED MODULE: ./src/tasks/registry.ts



const script = { role: "work", load: async (name) => (await __webpack_require__.e(/* import() */ 8735).then(__webpack_require__.bind(__webpack_require__, 48735))).scriptTask(name) };
/** By the value of `shell`. */
const SHELLS = {
    bash: script,
    shell: script,
    sh: script,
    csh: script,
    tcsh: script,
    python: script,
    pytask: { role: "work", load: async (_, lifetime) => (await lifetime.functions()).task("python") },
    jstask: { role: "work", load: async (_, lifetime) => (await lifetime.functions()).task("javascript") },
};
const hdlBookkeeping = {
    role: "bookkeeping",
    load: async (name) => (await Promise.all(/* import() */[__webpack_require__.e(7271), __webpack_require__.e(7474)]).then(__webpack_require__.bind(__webpack_require__, 67474))).hdlBookkeeping(name),
};
/** By the `run` text of a task whose shell is `builtin`. A key that ends in a dot stands for all names that start so. */
const BUILT_INS = {
    "std.Agent": { role: "work", load: async () => (await __webpack_require__.e(/* import() */ 4132).then(__webpack_require__.bind(__webpack_require__, 64132))).agentTask },
    "std.": { role: "bookkeeping", load: async (name) => (await __webpack_require__.e(/* import() */ 5375).then(__webpack_require__.bind(__webpack_require__, 85375))).standardTask(name) },
    "hdlsim.": {
        role: "work",
        load: async (name, lifetime) => (await Promise.all(/* import() */[__webpack_require__.e(7271), __webpack_require__.e(7474)]).then(__webpack_require__.bind(__webpack_require__, 67474))).hdlWork(name, lifetime),
    },
    ...Object.fromEntries(HDL_BOOKKEEPING.map((name) => [name, hdlBookkeeping])),
};
function nameOf(code) {
    return code.shell === "builtin" ? code.text.trim() : code.shell;
}
function entryOf(code) {
    const name = nameOf(code);
    if (code.shell !== "builtin")
        return (0,json/* field */.ZZ)(SHELLS, name);
    return (0,json/* field */.ZZ)(BUILT_INS, name) ?? (0,json/* field */.ZZ)(BUILT_INS, name.slice(0, name.indexOf(".") + 1));
}
function openImplementations() {
    const closers = [];
    let functions;
    const lifetime = {
        onClose: (close) => closers.push(close),
        functions: () => (functions ??= __webpack_require__.e(/* import() */ 8330).then(__webpack_require__.bind(__webpack_require__, 28330)).then(({ openFunctions }) => openFunctions())),
    };
    lifetime.onClose(async () => (await functions)?.close());
    const loaded = new Map();
    function find(code) {
        const name = nameOf(code);
        const entry = entryOf(code);
        if (!entry) {
            const kind = code.shell === "builtin" ? "built-in task" : "shell";
            throw (0,problem/* userError */.IF)(`there is no ${kind} named '${name}'`, code.location);
        }
        const known = loaded.get(name);
        if (known)
            return known;
        const loading = entry.load(name, lifetime);
        loaded.set(name, loading);
        return loading.then((implementation) => {
            loaded.set(name, implementation);
            return implementation;
        });
    }
    return {
        roleOf: (code) => entryOf(code)?.role ?? "work",
        doesNothing: ({ shell, text }) => text.trim() === (shell === "builtin" ? "std.Null" : ""),
        find,
        isUpToDate: async (task) => (await lifetime.functions()).isUpToDate(task),
        onError: async (task, subtasks) => (await lifetime.functions()).onError(task, subtasks),
        close: async () => {
            await Promise.all(closers.map((close) => close()));
        },
    };
}


/***/ })

};
