export const id = 2814;
export const ids = [2814,9928];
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


/***/ }),

/***/ 12814:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10989);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85240);




const PROVIDERS = { anthropic: () => Promise.all(/* import() */[__webpack_require__.e(1185), __webpack_require__.e(5695)]).then(__webpack_require__.bind(__webpack_require__, 15695)), openai: () => Promise.all(/* import() */[__webpack_require__.e(3674), __webpack_require__.e(2877)]).then(__webpack_require__.bind(__webpack_require__, 22877)) };
async function talk(request, redact) {
    const next = (await PROVIDERS[request.provider]()).converse(request);
    const reach = { dir: (0,_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .realPlace */ .oD)(request.dir), readable: request.readable.map(_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .realPlace */ .oD) };
    const log = (text) => process.stdout.write(`${redact(text)}\n`);
    let results = [];
    for (let turns = 0; turns < request.maxTurns; turns++) {
        const { text, calls, cutShort } = await next(results);
        if (text)
            log(text);
        if (cutShort)
            throw new Error("its answer was cut short; raise max_tokens in assistant_config");
        if (calls.length === 0)
            return;
        results = calls.map((call) => {
            const result = (0,_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .useTool */ .ME)(call, reach);
            log(`[${call.name}] ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(call.input) ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(call.input.path) : ""} ${result.isError ? result.text : ""}`.trim());
            return { ...result, text: redact(result.text) };
        });
    }
    throw new Error(`it had not finished after ${request.maxTurns} turns; raise max_turns in assistant_config`);
}
/** An error with its causes, since "Connection error." alone helps nobody. */
function explain(error) {
    const message = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\s+/g, " ").replace(/\.$/, "");
    return error instanceof Error && error.cause ? `${message}: ${explain(error.cause)}` : message;
}
/** Lets a model work on one request through its API, with tools that reach only the task's files. */
async function main() {
    const chunks = await process.stdin.toArray();
    const redact = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redactor */ .$)(process.env);
    try {
        await talk(JSON.parse(Buffer.concat(chunks).toString()), redact);
    }
    catch (error) {
        process.stderr.write(`${redact(explain(error))}\n`);
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 85240:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ TOOLS),
/* harmony export */   ME: { value: useTool },
/* harmony export */   oD: { value: realPlace }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** In characters. */
const PAGE = 60_000;
const LARGEST_FILE = 64 * 1024 * 1024;
/** Where the path leads. For one that does not exist, that is where it would be made. */
function realPlace(file) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false }))
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPlace(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
}
function text(input, name) {
    const value = input[name];
    if (typeof value !== "string")
        throw new Error(`'${name}' must be a string`);
    return value;
}
function page(whole, { offset }) {
    const from = typeof offset === "number" && offset > 0 ? offset : 0;
    const more = whole.length > from + PAGE ? `\n[There is more: continue at offset ${from + PAGE}.]` : "";
    return whole.slice(from, from + PAGE) + more;
}
function filesBelow(place) {
    if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(place)?.isDirectory())
        return [place];
    // Not `recursive`, which follows links on some releases of Node.
    const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(place, { withFileTypes: true }).filter((entry) => !entry.isSymbolicLink());
    return entries.flatMap(({ name }) => filesBelow(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(place, name)));
}
const STRING = { type: "string" };
const INTEGER = { type: "integer" };
const TOOLS = {
    list_files: {
        description: "Lists every file that you may read: the task's inputs, and those in the working directory.",
        schema: { type: "object", properties: { offset: INTEGER }, required: [] },
        run: (input, { dir, readable }) => page([...readable, dir].flatMap(filesBelow).join("\n"), input),
    },
    read_file: {
        description: "Reads a text file among the task's inputs or in the working directory, from a character offset on.",
        schema: { type: "object", properties: { path: STRING, offset: INTEGER }, required: ["path"] },
        run(input, { dir, readable }) {
            const file = realPlace(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(dir, text(input, "path")));
            if (![dir, ...readable].some((place) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(place, file))) {
                throw new Error("only the task's inputs and the working directory may be read; list_files names them");
            }
            const stats = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file);
            if (!stats?.isFile())
                throw new Error("there is no such file");
            if (stats.size > LARGEST_FILE)
                throw new Error("the file is too large to read");
            return page((0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .y)(file), input);
        },
    },
    write_file: {
        description: "Writes a whole text file in the working directory, making the directories that lead to it.",
        schema: { type: "object", properties: { path: STRING, content: STRING }, required: ["path", "content"] },
        run(input, { dir }) {
            const [file, content] = [realPlace(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(dir, text(input, "path"))), text(input, "content")];
            if (file === dir || !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(dir, file))
                throw new Error("only files in the working directory may be written");
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
            // The old file may share its content with another through a hard link.
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, content);
            return "Written.";
        },
    },
};
/** A call that is refused or fails is an answer for the model, not the end of the task. */
function useTool({ id, name, input }, reach) {
    try {
        const tool = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .ZZ)(TOOLS, name);
        if (!tool)
            throw new Error(`there is no tool named '${name}'`);
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(input))
            throw new Error("the arguments must be a JSON object");
        return { id, text: tool.run(input, reach) || "(empty)", isError: false };
    }
    catch (error) {
        return { id, text: `Error: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, isError: true };
    }
}


/***/ }),

/***/ 10989:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: { value: redactor },
/* harmony export */   _: { value: scrub }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const SECRET_NAME = /((^|_)(KEY|PAT)|APIKEY|TOKEN|SECRET|PASSWORD|PASSWD)$/i;
/** A shorter value is a placeholder or a flag, and hiding it would garble ordinary words. */
const SHORTEST = 7;
/** Hides the values of the variables whose names say that they are secret, also as JSON would spell them. */
function redactor(...sources) {
    const values = sources
        .flatMap((source) => Object.entries(source))
        .flatMap(([name, value]) => (SECRET_NAME.test(name) && typeof value === "string" ? value.trim() : []))
        // A variable such as SSH_KEY may hold only the place of a secret.
        .filter((value) => value.length >= SHORTEST && !(value.startsWith("/") && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(value)));
    const spellings = new Set(values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]));
    const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
    return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}
/** Rewrites a file that holds a secret. */
function scrub(file, redact) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false })?.isFile())
        return;
    const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8");
    const clean = redact(text);
    if (clean !== text)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, clean);
}


/***/ })

};
