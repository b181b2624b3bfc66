export const id = 1669;
export const ids = [1669,9928];
export const modules = {

/***/ 21916:
/***/ (function(__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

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


/***/ }),

/***/ 86153:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: { value: asTexts },
/* harmony export */   LC: { value: equal },
/* harmony export */   Mf: { value: wellFormedJson },
/* harmony export */   ZZ: { value: field },
/* harmony export */   _o: { value: parseJsonWithSeeds },
/* harmony export */   e1: { value: asText },
/* harmony export */   jh: { value: isMap },
/* harmony export */   qF: { value: parseJson },
/* harmony export */   to: { value: mapStrings },
/* harmony export */   x: { value: setField }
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
const WIDE_SEED_OR_STRING = /("\w*seed\w*"\s*:\s*)(-?[1-9]\d{15,})(?![\w.])|"[^"\\]*(?:\\.[^"\\]*)*"/gi;
/** The same for what users write. A seed past 2^53 becomes text, since a rounded one would not repeat its run. */
function parseJsonWithSeeds(text) {
    const keep = (found, key, digits) => key === undefined || Number.isSafeInteger(Number(digits)) ? found : `${key}"${digits}"`;
    return parseJson(/\d{16}/.test(text) ? text.replace(WIDE_SEED_OR_STRING, keep) : text);
}
/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
function wellFormedJson(value, indent) {
    const json = JSON.stringify(value, null, indent);
    if (!json.includes("\\ud"))
        return json;
    return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found.length > 2 ? "\ufffd" : found));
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

/***/ 652:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: { value: codeOf },
/* harmony export */   GW: { value: problemsOf },
/* harmony export */   IF: { value: userError },
/* harmony export */   Wp: { value: usageError },
/* harmony export */   au: { value: didYouMean },
/* harmony export */   bD: { value: messageOf },
/* harmony export */   gd: { value: quietly },
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** Ends a command with problems for the user to read, and no stack trace. */
class UserError extends Error {
    problems;
    /** The exit status: 1, or 2 for a mistake on the command line. */
    status;
    constructor(problems, status = 1) {
        super(problems.map((problem) => problem.message).join("\n"));
        this.problems = problems;
        this.status = status;
    }
}
function userError(message, location) {
    return new UserError([{ severity: "error", message, location }]);
}
function usageError(message) {
    return new UserError([{ severity: "error", message }], 2);
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
/** Any thrown value as problems. */
function problemsOf(error) {
    return error instanceof UserError ? error.problems : [{ severity: "error", message: messageOf(error) }];
}
/** ` Did you mean 'x'?` for the nearest candidate, or nothing when none is near. */
function didYouMean(word, candidates) {
    const lower = word.toLowerCase();
    let best;
    // Two edits are allowed from four letters on, since swapped neighbours count as two.
    let limit = word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4));
    for (const candidate of candidates) {
        if (candidate === word || Math.abs(candidate.length - word.length) > limit)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, candidate.toLowerCase());
        if (edits > limit || edits >= word.length)
            continue;
        best = candidate;
        limit = edits - 1;
    }
    return best === undefined ? "" : ` Did you mean '${best}'?`;
}
/** For work whose failure need not be told. */
function quietly(work) {
    try {
        return work();
    }
    catch {
        return undefined;
    }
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

/***/ 65050:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UP: () => (/* binding */ EXACT_NUMBER),
/* harmony export */   Wp: { value: parseAnswer },
/* harmony export */   lF: { value: parseAnswers },
/* harmony export */   ut: { value: answerOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

/** In a memento, a number that a double cannot hold is kept as text under this key. */
const EXACT_NUMBER = "$number";
/** Undefined for anything else on the line, such as what an interpreter's start-up script printed. */
function parseAnswer(line) {
    const value = line.startsWith("{") ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(line) : undefined;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value) && typeof value.kind === "string" ? value : undefined;
}
function parseAnswers(text) {
    return text.split("\n").flatMap((line) => parseAnswer(line) ?? []);
}
/** The last answer of a kind. */
function answerOf(answers, kind) {
    return answers.findLast((answer) => answer.kind === kind);
}


/***/ }),

/***/ 11669:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: { value: main }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/engine/processes.ts
var processes = __webpack_require__(46755);
;// CONCATENATED MODULE: ./src/tasks/javascript/command.ts




/** The exit status, or minus the number of the signal that ended it. Rejects when the program cannot start. */
async function runCommand(cmd, cwd, env, output) {
    if (!Array.isArray(cmd) || cmd.length === 0) {
        throw new TypeError(`exec takes a list of a program and its arguments, not ${(0,external_node_util_.inspect)(cmd)}`);
    }
    const [program = "", ...args] = cmd.map(String);
    const child = (0,external_node_child_process_.spawn)(program, args, {
        cwd,
        // The tag lets the engine find every process of the task.
        env: { ...env, [processes/* TAG_VARIABLE */.iA]: process.env[processes/* TAG_VARIABLE */.iA] },
        stdio: ["ignore", output ?? "ignore", output ?? "ignore"],
    });
    const ended = await new Promise((resolve) => {
        child.on("error", resolve);
        child.on("exit", (status, signal) => resolve(signal ? -(external_node_os_default()).constants.signals[signal] : (status ?? 1)));
    });
    // Made here, its stack leads back to the line that awaited the command.
    if (ended instanceof Error)
        throw new StartError(`could not start '${program}' in ${cwd}: ${ended.message}`);
    return ended;
}
class StartError extends Error {
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
var external_node_readline_default = /*#__PURE__*/__webpack_require__.n(external_node_readline_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
;// CONCATENATED MODULE: ./src/tasks/javascript/failure.ts







/** A fault that its message explains, with no stack. */
class Mistake extends Error {
}
const INLINE_IMPORT = ". Inline code is the body of a function: use require(…) or await import(…).";
const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:\/\/|\/|[A-Za-z]:\\).*):(\d+):(\d+)\)?$/gm;
/** Node puts the place of a syntax error before the message. */
const HEADING = /^((?:file:\/\/|\/|[A-Za-z]:\\).*):(\d+)$/m;
function fileOf(place) {
    return place.startsWith("file:") ? (0,external_node_url_.fileURLToPath)(place) : place;
}
function isOurs(file) {
    return (0,files/* isWithin */.UO)((0,install/* installed */.$f)("dist"), file) || (0,files/* isWithin */.UO)((0,install/* installed */.$f)("bin"), file);
}
/** The frames that are neither Node's nor ours, the deepest first. */
function framesOf(error) {
    return [...String(error.stack).matchAll(FRAME)]
        .map(([, name = "", place = "", line]) => ({ name, loc: { path: fileOf(place), line: Number(line) } }))
        .filter(({ loc }) => !isOurs(loc.path));
}
function headingOf(text) {
    const [, place, line] = HEADING.exec(text) ?? [];
    return place ? { path: fileOf(place), line: Number(line) } : undefined;
}
/** An ES module's syntax error has no place, but Node's own check prints one. */
function syntaxErrorPlace(error, source) {
    const heading = headingOf(String(error.stack).split("\n", 1)[0] ?? "");
    if (heading || source.form !== "file" || framesOf(error).length > 0)
        return heading;
    return headingOf((0,external_node_child_process_.spawnSync)(process.execPath, ["--check", source.file], { encoding: "utf8" }).stderr ?? "");
}
/** The message of whatever was thrown, and the deepest line of the project that it passed. Also prints its frames. */
function describe(error, source) {
    if (error instanceof Mistake)
        return { msg: error.message, loc: null };
    if (!(error instanceof Error))
        return { msg: `the function threw ${(0,external_node_util_.inspect)(error)}`, loc: null };
    const msg = `${error.name}: ${error.message}`;
    const frames = framesOf(error);
    const lines = frames.map(({ name, loc }) => `  ${loc.path}:${loc.line}${name && ` in ${name}`}\n`);
    const cause = error.cause === undefined ? "" : `Caused by ${String(error.cause)}\n`;
    external_node_fs_default().writeFileSync(2, `${msg}\n${lines.join("")}${cause}`);
    const own = frames.find(({ loc }) => !loc.path.split((external_node_path_default()).sep).includes("node_modules")) ?? frames.at(-1);
    const parsed = error instanceof SyntaxError ? syntaxErrorPlace(error, source) : undefined;
    const hint = source.form === "inline" && /import statement/.test(msg) ? INLINE_IMPORT : "";
    return { msg: msg + hint, loc: parsed ?? own?.loc ?? null };
}

// EXTERNAL MODULE: ./src/tasks/functions/protocol.ts
var protocol = __webpack_require__(65050);
;// CONCATENATED MODULE: ./src/tasks/javascript/values.ts





const RESULT_KEYS = ["status", "changed", "output", "markers", "memento"];
/** Plain JSON data. A number that JSON cannot hold becomes its text, as it does in a flow file. */
function toJson(value, what, unfit = String) {
    function convert(_key, entry) {
        if (typeof entry === "bigint" || (typeof entry === "number" && !Number.isFinite(entry)))
            return unfit(`${entry}`);
        if (entry instanceof Set)
            return [...entry];
        if (entry instanceof Map)
            return Object.fromEntries(entry);
        if (entry instanceof Promise)
            throw new Error("it holds a promise, which needs 'await'");
        return entry;
    }
    try {
        return JSON.parse(JSON.stringify(value, convert) ?? "null");
    }
    catch (error) {
        throw new Mistake(`${what} does not fit JSON: ${(0,problem/* messageOf */.bD)(error).split("\n")[0]}`);
    }
}
function mementoFrom(memento) {
    return JSON.parse(JSON.stringify(memento), (_key, entry) => {
        const text = (0,json/* isMap */.jh)(entry) && Object.keys(entry).length === 1 ? entry[protocol/* EXACT_NUMBER */.UP] : undefined;
        return typeof text !== "string" ? entry : /\d$/.test(text) ? BigInt(text) : Number(text);
    });
}
function resultToJson(result) {
    if (result === undefined || result === null)
        return null;
    if (!(0,json/* isMap */.jh)(result) || result instanceof Error || Symbol.iterator in result || Symbol.asyncIterator in result) {
        throw new Mistake(`the function must return a result object or nothing, not ${(0,external_node_util_.inspect)(result).split("\n")[0]}`);
    }
    // A misspelt `status`, or one left undefined by a slip, must not pass as the default of 0.
    const unknown = Object.keys(result).find((key) => !RESULT_KEYS.includes(key));
    if (unknown !== undefined)
        throw new Mistake(`a result has no field '${unknown}'.${(0,problem/* didYouMean */.au)(unknown, RESULT_KEYS)}`);
    if ("status" in result && result.status === undefined)
        throw new Mistake("the result's status is undefined");
    const { memento, ...rest } = result;
    const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
    return {
        ...Object.fromEntries(fields.map(([key, value]) => [key, toJson(value, `the result's ${key}`)])),
        memento: toJson(memento, "the memento", (text) => ({ [protocol/* EXACT_NUMBER */.UP]: text })),
    };
}

;// CONCATENATED MODULE: ./src/tasks/javascript/context.ts










const POLL_MS = 20;
const EXEC_OPTIONS = ["cmd", "logfile", "logfilter", "cwd", "env"];
const UNAWAITED = "the function returned before its command had ended: exec needs 'await'";
/** Runs each piece of work on a core: the task's own, or an idle one that the engine lends. */
function openSlots({ cores, loan }) {
    let commands = 0;
    let running = 0;
    let line = Promise.resolve();
    function count(step) {
        commands += step;
        if (Math.max(commands, commands - step) > cores)
            external_node_fs_default().writeFileSync(loan.wanted, `${commands - cores}\n`);
    }
    const granted = () => (external_node_fs_default().existsSync(loan.granted) ? Number(external_node_fs_default().readFileSync(loan.granted, "utf8")) : 0);
    return async (work) => {
        count(1);
        line = line.then(async () => {
            while (running >= cores && running >= cores + granted())
                await (0,promises_.setTimeout)(POLL_MS);
            running++;
        });
        await line;
        try {
            return await work();
        }
        finally {
            running--;
            count(-1);
        }
    };
}
function newItem(types, type, fields) {
    const defaults = (0,json/* field */.ZZ)(types, type);
    if (!defaults)
        throw new Error(`there is no data type named '${type}'`);
    const unknown = Object.keys(fields).find((name) => !Object.hasOwn(defaults, name));
    if (unknown !== undefined) {
        throw new Error(`the data type '${type}' has no field '${unknown}' (it has: ${Object.keys(defaults).join(", ")})`);
    }
    return { ...structuredClone(defaults), ...fields, type };
}
/** A task's first argument, and what to call when it returns, which throws if a command has not ended. */
function taskContext(call, send) {
    const { rundir } = call;
    const onCore = openSlots(call);
    let started = 0;
    let finished = 0;
    let hasReturned = false;
    function inRundir(name) {
        const file = external_node_path_default().resolve(rundir, name);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        return file;
    }
    async function filter(log, logfilter) {
        for await (const line of external_node_readline_default().createInterface({ input: external_node_fs_default().createReadStream(log), crlfDelay: Infinity })) {
            if (await logfilter(`${line}\n`))
                ctxt.info(line.trim());
        }
        await logfilter("");
    }
    async function exec(cmd, options = {}) {
        if (!(0,json/* isMap */.jh)(options))
            throw new TypeError(`the options of exec must be an object, not ${(0,external_node_util_.inspect)(options)}`);
        if (hasReturned)
            throw new Mistake(UNAWAITED);
        for (const name of Object.keys(options).filter((key) => !EXEC_OPTIONS.includes(key))) {
            ctxt.add_marker({ severity: "warning", msg: `exec has no option '${name}'.${(0,problem/* didYouMean */.au)(name, EXEC_OPTIONS)}` });
        }
        started++;
        try {
            const { logfile = `cmd_${started}.log`, logfilter, cwd = rundir, env = ctxt.env } = options;
            const log = inRundir(logfile);
            const status = await onCore(async () => {
                const output = external_node_fs_default().openSync(log, "w");
                send({ kind: "log", file: log, cwd: external_node_path_default().resolve(String(cwd)) });
                try {
                    return await runCommand(cmd, cwd, env, output);
                }
                finally {
                    external_node_fs_default().closeSync(output);
                }
            });
            if (status !== 0)
                ctxt.error(`Command failed: ${cmd.join(" ")}`);
            if (logfilter)
                await filter(log, logfilter);
            return status;
        }
        finally {
            finished++;
        }
    }
    function notStarted(error) {
        if (!(error instanceof StartError))
            throw error;
        ctxt.error(error.message);
        return -1;
    }
    const outDir = process.env.DFM_OUT_DIR ?? "";
    const ctxt = {
        rundir,
        root_rundir: call.rootRundir,
        root_pkgdir: call.rootPkgdir,
        get out_dir() {
            send({ kind: "publishes" });
            return outDir;
        },
        get run_id() {
            return external_node_path_default().basename(ctxt.out_dir);
        },
        cores: call.cores,
        env: { ...process.env },
        create: (name, content) => external_node_fs_default().writeFileSync(inRundir(name), content),
        exec,
        exec_parallel: (cmds) => Promise.all(cmds.map((one) => exec(one.cmd, one).catch(notStarted))),
        mkDataItem: (type, fields = {}) => newItem(call.types, type, fields),
        add_marker: (marker) => send({ kind: "marker", marker: toJson(marker, "a marker") }),
        marker: (msg, severity, loc) => ctxt.add_marker({ msg: String(msg), severity, loc }),
        error: (msg, loc) => ctxt.marker(msg, "error", loc),
        warning: (msg, loc) => ctxt.marker(msg, "warning", loc),
        info: (msg, loc) => ctxt.marker(msg, "info", loc),
    };
    // Copying the context is no use of the output directory.
    Object.defineProperties(ctxt, { out_dir: { enumerable: false }, run_id: { enumerable: false } });
    function end() {
        hasReturned = true;
        if (started > finished)
            throw new Mistake(UNAWAITED);
    }
    return { ctxt, end };
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
var external_node_vm_default = /*#__PURE__*/__webpack_require__.n(external_node_vm_);
;// CONCATENATED MODULE: ./src/tasks/javascript/load.ts




// Not imported, or the bundler would try to resolve what the user's code requires.
const modules = process.getBuiltinModule("node:module");
/** From a line that opens a task's function to a last that closes it, with all between indented. */
const WHOLE_FUNCTION = /(?:^|\n)(?:async )?function (\w+) ?\(ctxt\b.*\n(?:(?:[ \t].*)?\n)*\}\s*$/;
const WHOLE_ARROW = /^(?:async )?\(ctxt\b[^()\n]*\) *=> *\{(?:.*\};?\s*$|.*\n(?:(?:[ \t].*)?\n)*\};?\s*$)/;
/** The text as a function's body. It keeps its lines, so that a stack points into the flow file. */
function inline(text, file, line, parameters) {
    const name = WHOLE_FUNCTION.exec(text)?.[1];
    if (name && text.match(/\w+/g)?.filter((word) => word === name).length === 1) {
        throw new Mistake(`'${name}' is never called. Inline code is a function's body: leave out the 'function'`);
    }
    if (WHOLE_ARROW.test(text)) {
        throw new Mistake("this function is never called. Inline code is a function's body: leave out the '=>' and its braces");
    }
    const wrapped = `(require) => async (${parameters.join(", ")}) => {\n${text}\n}`;
    const importModuleDynamically = (external_node_vm_default()).constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    const script = new (external_node_vm_default()).Script(wrapped, { filename: file, lineOffset: line - 2, importModuleDynamically });
    return script.runInThisContext()(modules.createRequire(file));
}
async function exported(file, name) {
    const exports = (await import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(file).href));
    // Node cannot tell all the names that a CommonJS module exports.
    const found = exports[name] ?? Object(exports.default)[name];
    if (typeof found === "function")
        return found;
    throw new Mistake(`${file} exports no function '${name}'.${(0,problem/* didYouMean */.au)(name, Object.keys(exports))}`);
}
/** Calls the flow's function. Inline code knows the arguments by these names. */
async function invoke(source, args) {
    if (source.form === "module")
        throw new Mistake(`name a JavaScript function as 'file.mjs::${source.name}'`);
    const found = source.form === "inline"
        ? inline(source.text, source.file, source.line, Object.keys(args))
        : await exported(source.file, source.name);
    return await found(...Object.values(args));
}

;// CONCATENATED MODULE: ./src/tasks/javascript/generate.ts




/** Calls a `generate` function for the nodes that it adds, and those that they need. */
async function generate({ code, name: basename, rundir, srcdir, params, }) {
    const made = new Map();
    const added = new Set();
    let unnamed = 0;
    let hasReturned = false;
    const ctxt = {
        rundir,
        srcdir,
        basename,
        mkName: (leaf) => `${basename}.${leaf}`,
        mkTaskNode(uses, { name = ctxt.mkName(`anon_${++unnamed}`), srcdir, needs = [], params = {}, ...others } = {}) {
            const [other] = Object.keys(others);
            if (other !== undefined)
                throw new TypeError(`mkTaskNode has no option '${other}': parameters go in 'params'`);
            const node = { name, needs: [...needs], params: { ...params } };
            made.set(node, { uses, srcdir: srcdir ?? null, loc: framesOf(new Error())[0]?.loc ?? null });
            return node;
        },
        addTask(node) {
            if (hasReturned)
                throw new Error("addTask was called after the function had returned: something needs 'await'");
            if (!made.has(node))
                throw new Mistake(`expected a node from mkTaskNode, not ${(0,external_node_util_.inspect)(node)}`);
            added.add(node);
            return node;
        },
    };
    const returned = await invoke(code, { ctxt, input: { params } });
    for (const node of [returned ?? []].flat())
        ctxt.addTask(node);
    // A set's iteration also visits what is added meanwhile.
    for (const node of added)
        node.needs.forEach(ctxt.addTask);
    hasReturned = true;
    const places = new Map([...added].map((node, place) => [node, place]));
    return [...added].map((node) => ({
        ...made.get(node),
        name: node.name,
        needs: node.needs.flatMap((need) => places.get(need) ?? []),
        params: toJson(node.params, `the parameters of '${node.name}'`),
    }));
}

;// CONCATENATED MODULE: ./src/tasks/javascript/imports.ts
/** Notes which modules a call loads and where it looks for them, since a change to either must run the task again. */





// Not imported, or the bundler would try to resolve what the user's code requires.
const imports_modules = process.getBuiltinModule("node:module");
/** Before Node 22.15, hooks run on another thread and must come as a module. */
const HOOKS = `import fs from "node:fs";
let record;
export const initialize = (file) => { record = file; };
const note = (...line) => fs.appendFileSync(record, JSON.stringify(line) + "\\n");
export const resolve = (name, context, next) => (note(name, context.parentURL), next(name, context));
export const load = (url, context, next) => (note(url), next(url, context));`;
const ENDINGS = ["", ".js", ".json", ".node", "/package.json", "/index.js"];
const PACKAGE = /^(@[^/]+\/)?\w[^/:]*(?=\/|$)/;
/** From now on, what is imported or required goes into the file. */
function watchImports(record) {
    external_node_fs_default().writeFileSync(record, "");
    const noted = new Set();
    function note(...line) {
        const key = line.join("\0");
        if (!noted.has(key))
            external_node_fs_default().appendFileSync(record, `${JSON.stringify(line)}\n`);
        noted.add(key);
    }
    const noting = (name, context, next) => {
        note(name, context.parentURL);
        return next(name, context);
    };
    if (imports_modules.registerHooks)
        imports_modules.registerHooks({ resolve: noting, load: noting });
    else
        imports_modules.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: record });
    // Those hooks miss `require` before Node 22.15, and `require.resolve` after it.
    const resolveFilename = imports_modules._resolveFilename;
    imports_modules._resolveFilename = function (request, parent, ...rest) {
        note(request, parent?.filename);
        const file = resolveFilename.call(this, request, parent, ...rest);
        note(file);
        return file;
    };
}
function imports_fileOf(name) {
    try {
        return !name || external_node_path_default().isAbsolute(name) ? (name ?? undefined) : (0,external_node_url_.fileURLToPath)(name);
    }
    catch {
        // It is a package's name, or an address that leads to no file.
        return undefined;
    }
}
/** The paths that decide what a name leads to. */
function placesOf([name, asker]) {
    const [file, from] = [imports_fileOf(name), imports_fileOf(asker)];
    if (from === undefined || imports_modules.isBuiltin(name))
        return file ? [file] : [];
    if (file || name.startsWith(".")) {
        const places = ENDINGS.map((ending) => (file ?? external_node_path_default().resolve(external_node_path_default().dirname(from), name)) + ending);
        return places.slice(0, places.findIndex((place) => (0,files/* statOf */._N)(place)?.isFile()) + 1 || undefined);
    }
    const [bare] = PACKAGE.exec(name) ?? [];
    const homes = bare ? (imports_modules.createRequire(from).resolve.paths(name) ?? []).map((dir) => `${dir}/${bare}`) : [];
    const found = homes.findIndex((home) => (0,files/* statOf */._N)(home));
    return found < 0 ? homes : [...homes.slice(0, found + 1), `${homes[found]}/package.json`];
}
/** The nearest package.json says what kind of module a `.js` file is, and where a name that starts with `#` leads. */
function manifestsOf([name, asker]) {
    const file = name.startsWith("#") ? imports_fileOf(asker) : name.endsWith(".js") ? imports_fileOf(name) : undefined;
    if (file === undefined || isOurs(file))
        return [];
    const places = [external_node_path_default().join(file, "../package.json")];
    for (const place of places) {
        const above = external_node_path_default().join(place, "../../package.json");
        if (!(0,files/* statOf */._N)(place) && above !== place)
            places.push(above);
    }
    return places;
}
/** The files that have been loaded or that led to one, and the places where a module was looked for in vain. */
function importsIn(record) {
    const lines = [...new Set(external_node_fs_default().readFileSync(record, "utf8").split("\n"))].filter(Boolean);
    const required = Object.keys(imports_modules.createRequire(record).cache);
    const asked = lines.map((line) => JSON.parse(line));
    const all = new Set([...asked.flatMap(placesOf), ...asked.flatMap(manifestsOf), ...required]);
    const imports = { files: [], probed: [] };
    for (const place of all)
        if (!isOurs(place))
            imports[(0,files/* statOf */._N)(place)?.isFile() ? "files" : "probed"].push(place);
    return imports;
}

;// CONCATENATED MODULE: ./src/tasks/javascript/main.ts








async function runTask(call, send) {
    const { name, changed, srcdir, rundir, params, inputs, subtasks } = call;
    const shared = { name, changed, srcdir, rundir, params, inputs, memento: mementoFrom(call.memento) };
    const input = subtasks ? { ...shared, subtasks } : shared;
    const { ctxt, end } = taskContext(call, send);
    const result = await invoke(call.code, { ctxt, input });
    end();
    return resultToJson(result);
}
async function isUpToDate({ code, rundir, srcdir, params, inputs, memento }) {
    const exec = (cmd, { cwd = rundir, env = process.env } = {}) => runCommand(cmd, cwd, env);
    const ctxt = { rundir, srcdir, params, inputs, memento: mementoFrom(memento), exec };
    return Boolean(await invoke(code, { ctxt }));
}
/** Calls one JavaScript function of a flow, in a process of its own. The call is on standard input. */
async function main([answerFile = ""]) {
    const chunks = await process.stdin.toArray();
    const call = JSON.parse(Buffer.concat(chunks).toString());
    const answers = external_node_fs_default().openSync(answerFile, "a", 0o600);
    const send = (answer) => external_node_fs_default().writeFileSync(answers, `\n${JSON.stringify(answer)}\n`);
    let returned = false;
    function fail(error) {
        send({ kind: "failed", ...describe(error, call.code) });
        process.exit(1);
    }
    process.argv.splice(2);
    process.on("uncaughtException", fail);
    process.on("unhandledRejection", fail);
    process.on("beforeExit", () => returned || fail(new Mistake("the function waits for a promise that nothing settles")));
    const record = `${answerFile}.imports`;
    watchImports(record);
    // Like any Node program, this one ends when the work that the function left behind, such as a write, has ended.
    process.on("exit", () => send({ kind: "imported", ...importsIn(record) }));
    try {
        const work = call.kind === "generate" ? generate(call) : call.kind === "task" ? runTask(call, send) : isUpToDate(call);
        send({ kind: "returned", value: await work });
        returned = true;
    }
    catch (error) {
        fail(error);
    }
}


/***/ })

};
