export const id = 7339;
export const ids = [7339,9928];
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

/***/ 57336:
/***/ (function(module) {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 96657:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: { value: printProblems },
/* harmony export */   ev: { value: paintFor },
/* harmony export */   kw: { value: survivePipeErrors },
/* harmony export */   rg: { value: failOnLostOutput },
/* harmony export */   yN: { value: printTaskText },
/* harmony export */   yy: { value: print }
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76574);
/* harmony import */ var _report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78260);




/** Colour goes to terminals only, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
function paintFor(stream, env = process.env) {
    const forced = env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : undefined;
    if (env.NO_COLOR || !(forced ?? (stream.isTTY && env.TERM !== "dumb")))
        return _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .noPaint */ .Iy;
    const { red, yellow, cyan, green, bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_3___default().createColors(true);
    const roles = { error: red, warning: yellow, info: cyan, good: green, strong: bold, faint: dim };
    return (role, text) => roles[role](text);
}
const LONG = 1000;
const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];
/** Writes a line, or several, by default to standard output. */
function print(text, out = process.stdout) {
    // Node passes over a write that a full disk cuts short, so after a long one the line's end must find that out.
    for (const part of text.length > LONG ? [text, "\n"] : [`${text}\n`])
        out.write(part);
}
/** Writes lines that hold text from tasks, which must stay text also in a workflow's `run:` step. */
function printTaskText(text, out) {
    print(process.env.GITHUB_ACTIONS ? (0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCommands */ .D)(text) : text, out);
}
/** Writes problems with their source excerpts to standard error. */
function printProblems(problems) {
    const paint = paintFor(process.stderr);
    for (const problem of problems)
        printTaskText((0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .formatProblem */ .Vw)(problem, process.cwd(), paint), process.stderr);
}
/** A reader that has gone, as after `| head` or a closed terminal, must not end a run with its tasks half done. */
function survivePipeErrors() {
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
}
/** Output that is cut short, as by `dvflow graph >FILE` on a full disk, must not pass for the whole. */
function failOnLostOutput() {
    process.stdout.once("error", (error) => {
        if (!NO_ROOM.includes((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) ?? ""))
            return;
        printProblems([{ severity: "error", message: `cannot write to standard output: ${error.message}` }]);
        process.once("exit", (status) => {
            process.exitCode = status || 1;
        });
    });
}


/***/ }),

/***/ 43563:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: { value: abortOnSignals }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);

const STOPPING = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const INTERRUPTS_TO_QUIT = 3;
/**
 * A signal that aborts, with the name of the process signal as its reason, when the process is asked to stop. Later
 * requests are ignored, since the Actions runner follows SIGINT with SIGTERM while tasks are still being ended, and npm
 * repeats a terminal's SIGINT. Only a third SIGINT quits at once.
 */
function abortOnSignals() {
    const controller = new AbortController();
    let interrupts = 0;
    for (const name of STOPPING) {
        process.on(name, () => {
            if (name === "SIGINT" && ++interrupts >= INTERRUPTS_TO_QUIT)
                process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals.SIGINT);
            controller.abort(name);
        });
    }
    return controller.signal;
}


/***/ }),

/***/ 24301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: { value: escapeMarkup },
/* harmony export */   TN: { value: oneLine },
/* harmony export */   a3: { value: formatDuration },
/* harmony export */   hS: { value: counted },
/* harmony export */   ml: { value: shorten },
/* harmony export */   pZ: { value: indent },
/* harmony export */   wh: { value: plainText },
/* harmony export */   z3: { value: formatBytes }
/* harmony export */ });
/** Text from users and tools, and figures, in a form that is fit to show. */
// Terminal escapes: strings such as titles and links, then control sequences, then the two-character ones.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPES = /\x1b[\]P^_X][^\x07\x1b\n]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
// Control characters but tab and newline, what XML forbids, and the marks that reorder text on screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const PLAIN_LINE = /^[ -~]*$/;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const LONE_SURROGATES = /\p{Surrogate}/gu;
/** A task's output as text that moves no cursor and is legal in XML. A carriage return ends a line. */
function plainText(text) {
    if (PLAIN_LINE.test(text))
        return text;
    return text
        .replace(ESCAPES, "")
        .replace(/\r\n?|[\u2028\u2029]/g, "\n")
        .replace(INVISIBLE, "")
        .replace(LONE_SURROGATES, "\ufffd");
}
/** At most `limit` characters, ending in an ellipsis when some were cut. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(LONE_SURROGATES, "")}…`;
}
/** Plain text on one line, for a name, a title or a cell of a table. */
function oneLine(text, limit = 1000) {
    if (PLAIN_LINE.test(text))
        return shorten(text.trim(), limit);
    const lines = plainText(text).replaceAll("\t", " ").split("\n");
    const kept = lines.map((line) => line.trim()).filter(Boolean);
    return shorten(kept.join(" "), limit);
}
function indent(text, prefix) {
    return prefix + text.replaceAll("\n", `\n${prefix}`);
}
/** `1 task`, `2 tasks`. */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** `40ms`, `4.2s`, `3m 05s`, `1h 20m`. */
function formatDuration(seconds) {
    if (seconds < 0.9995)
        return `${Math.round(seconds * 1000)}ms`;
    if (seconds < 59.95)
        return `${seconds.toFixed(1)}s`;
    const pair = (total, large, small) => `${Math.floor(total / 60)}${large} ${String(total % 60).padStart(2, "0")}${small}`;
    return seconds < 3599.5 ? pair(Math.round(seconds), "m", "s") : pair(Math.round(seconds / 60), "h", "m");
}
/** `512 B`, `1.5 kB`, `20.0 MB`. */
function formatBytes(bytes) {
    const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B`;
}
const entityOf = (character) => ENTITIES[character] ?? "";
/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
function escapeMarkup(text) {
    return plainText(text).replace(/[&<>"]/g, entityOf);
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

/***/ 76574:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: { value: placeOf },
/* harmony export */   By: { value: sourceExcerpt },
/* harmony export */   Gt: { value: displayPath },
/* harmony export */   Iy: () => (/* binding */ noPaint),
/* harmony export */   U7: { value: markerText },
/* harmony export */   Vw: { value: formatProblem },
/* harmony export */   Yi: { value: problemAsMarker },
/* harmony export */   dE: { value: formatPlace },
/* harmony export */   gJ: { value: formatMarker }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24301);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);




const noPaint = (_role, text) => text;
const LARGEST_SOURCE = 8_000_000;
const WIDEST_EXCERPT = 160;
const LONGEST_MESSAGE = 4000;
/** A path relative to `base` when it lies below it, and otherwise as it is. */
function displayPath(file, base) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(base, file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeIn */ .i$)(base, file) || "." : file;
}
/** `file:line:column`, with as much as is known. */
function formatPlace(loc, base) {
    return (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)([displayPath(loc.path, base), loc.line, loc.line && loc.pos].filter(Boolean).join(":"));
}
function placeOf({ file, line, column }) {
    return { path: file, line, pos: column };
}
// Diagnostics come in runs about one file. The time stamp keeps this right across the runs of `--watch`.
let lastRead;
function sourceLine(file, line) {
    const stats = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file) : undefined;
    if (!stats?.isFile() || stats.size > LARGEST_SOURCE)
        return undefined;
    try {
        if (lastRead?.file !== file || lastRead.modified !== stats.ctimeMs) {
            lastRead = { file, modified: stats.ctimeMs, lines: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .y)(file).split("\n") };
        }
        return lastRead.lines[line - 1];
    }
    catch {
        return undefined;
    }
}
const shown = (text) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(text).replaceAll("\t", "    ").replaceAll("\n", " ");
/** The line of source at a place, underlined where the column is known; empty when it cannot be read. */
function sourceExcerpt(loc, length, underline = (carets) => carets) {
    const line = loc.line ? sourceLine(loc.path, loc.line) : undefined;
    if (!line?.trim())
        return "";
    const column = Math.min(Math.max(1, loc.pos ?? 1) - 1, line.length);
    const skipped = column > WIDEST_EXCERPT - 40 ? column - 40 : 0;
    const before = (skipped > 0 ? "…" : "") + shown(line.slice(skipped, column));
    const rest = (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(shown(line.slice(column, column + WIDEST_EXCERPT)), Math.max(40, WIDEST_EXCERPT - before.length));
    const number = String(loc.line).padStart(5);
    const source = `${number} | ${before}${rest}`.trimEnd();
    if (!loc.pos)
        return source;
    const width = Math.max(1, Math.min(length ?? /^[`$]?\w*/.exec(rest)?.[0].length ?? 1, rest.length));
    return `${source}\n${" ".repeat(number.length)} | ${" ".repeat(before.length)}${underline("^".repeat(width))}`;
}
/** A marker's message with the tool's code for it, unless the message already has that. */
function markerText({ msg, code }) {
    return (0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_core_display_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(code && !msg.includes(code) ? `${msg} [${code}]` : msg).trimEnd(), LONGEST_MESSAGE);
}
function format(marker, length, base, paint) {
    const { severity, loc } = marker;
    const place = loc ? `${paint("strong", `${formatPlace(loc, base)}:`)} ` : "";
    const excerpt = loc ? sourceExcerpt(loc, length, (carets) => paint(severity, carets)) : "";
    const message = markerText(marker).replaceAll("\n", "\n  ");
    return `${place}${paint(severity, `${severity}:`)} ${message}${excerpt && `\n${excerpt}`}`;
}
/** `file:line:column: severity: message`, then the line of source. Paths are shown relative to `base`. */
function formatMarker(marker, base, paint = noPaint) {
    return format(marker, undefined, base, paint);
}
function problemAsMarker({ severity, message, location }) {
    return { severity, msg: message, loc: location ? placeOf(location) : null };
}
/** A problem in the form of `formatMarker`. */
function formatProblem(problem, base, paint = noPaint) {
    return format(problemAsMarker(problem), problem.location?.length, base, paint);
}


/***/ }),

/***/ 78260:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: { value: withoutCommands }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Lines for a job log, of which the Actions runner takes none for a command, whatever they hold. */
function withoutCommands(text) {
    if (!/^[\s\u0085]*::|##\[/m.test(text))
        return text;
    const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    return `::stop-commands::${token}\n${text}\n::${token}::`;
}


/***/ })

};
