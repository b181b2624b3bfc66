export const id = 7654;
export const ids = [7654,6532];
export const modules = {

/***/ 43491:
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
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/cache.js + 91 modules
var cache = __webpack_require__(18091);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
;// CONCATENATED MODULE: ./src/action/cache/watch.ts
/**
 * What `@actions/cache` does during one call. It hides most failures from its caller, cannot be aborted, and waits up
 * to a quarter of an hour, so the worker listens to the call's output and to its HTTP requests.
 */


const STALL_SECONDS = 15;
/** Less than this in that time is a stall, even if requests and answers trickle on. */
const MOVING_BYTES = 8192;
/** The client makes its third try after some eight seconds. */
const MAX_SERVER_ERRORS = 3;
const current = new external_node_async_hooks_.AsyncLocalStorage();
function meter(request, socket) {
    const read = () => (socket.bytesRead ?? 0) + (socket.bytesWritten ?? 0);
    const before = read();
    let after;
    // The socket may go on to serve another call.
    request.once("close", () => {
        after = read();
    });
    return () => (after ?? read()) - before;
}
/** From now on this process prints nothing: the client's output holds signed addresses. */
function startWatching() {
    process.stdout.write = (text) => {
        const watch = current.getStore();
        if (watch)
            watch.output += text;
        return true;
    };
    // Node's diagnostics channel announces a request only once its body has been sent, which is too late for an upload.
    const { onSocket } = (external_node_http_default()).ClientRequest.prototype;
    (external_node_http_default()).ClientRequest.prototype.onSocket = function (...args) {
        const watch = current.getStore();
        if (watch && args[0]) {
            watch.meters.push(meter(this, args[0]));
            this.once("response", ({ statusCode = 0 }) => watch.statuses.push(statusCode));
        }
        onSocket.apply(this, args);
    };
}
function isTarRunning({ output }) {
    return /dvflow-tar: started\n$/.test(output);
}
/** Makes a call, and rejects when the service keeps failing or nothing moves. */
function watching(watch, call) {
    let timer;
    return new Promise((resolve, reject) => {
        let [moved, idleSeconds, answered] = [0, 0, 0];
        // Ticks are counted, and not the clock, so a machine too busy to run this process is not taken for a stall.
        timer = setInterval(() => {
            const bytes = watch.meters.reduce((sum, read) => sum + read(), 0);
            const errors = watch.statuses.slice(answered).filter((status) => status >= 500);
            if (errors.length >= MAX_SERVER_ERRORS)
                reject(new Error(`it answers with ${errors.at(-1)}`));
            else if (bytes - moved >= MOVING_BYTES || isTarRunning(watch)) {
                [moved, idleSeconds] = [bytes, 0];
                // A long transfer may meet an error now and then. One that is sent again and again meets nothing else.
                if (errors.length < watch.statuses.length - answered)
                    answered = watch.statuses.length;
            }
            else if (++idleSeconds >= STALL_SECONDS)
                reject(new Error(`next to nothing moved for ${STALL_SECONDS} s`));
        }, 1000);
        current.run(watch, call).then(resolve, reject);
    }).finally(() => clearInterval(timer));
}

;// CONCATENATED MODULE: ./src/action/cache/worker.ts
/** The process that calls `@actions/cache`. Importing it is slow, and would make every task's fork dearer. */




/** The client puts this name into each entry's version, so it is the same for all, and saves take turns. */
const PATH = "entry";
function newWatch() {
    return { output: "", statuses: [], meters: [] };
}
function complaintIn({ output }) {
    return [...output.matchAll(/^::(?:warning|error)::(?:Failed to \w+: )?(.*)/gm)].at(-1)?.[1];
}
function troubleIn(watch) {
    const complaint = complaintIn(watch);
    if (watch.statuses.includes(429))
        return { trouble: "the repository is over its rate limit", ends: "saving" };
    if (/cache write denied/.test(complaint ?? ""))
        return { trouble: "this job may only read it", ends: "saving" };
    return complaint === undefined ? undefined : { trouble: complaint, ends: consequenceOf(watch) };
}
/** An entry that is too large, for the service or for the disk, must not keep the others from being saved. */
function consequenceOf({ statuses, meters }) {
    const status = statuses.at(-1) ?? 0;
    if (statuses.length < meters.length || status >= 500)
        return "all calls";
    return status === 401 || status === 403 ? "saving" : "this call";
}
async function lookUp([first = "", ...others], lookupOnly) {
    const watch = newWatch();
    const key = await watching(watch, () => (0,cache/* restoreCache */.P3)([PATH], first, others, { lookupOnly }));
    if (key !== undefined)
        return { key, file: /^dvflow-tar: unpacked (.*)/m.exec(watch.output)?.[1] };
    const damaged = /^dvflow-tar: |Incomplete download/m.test(watch.output) || watch.statuses.slice(1).includes(404);
    // The client does not say which entry it failed to unpack.
    if (damaged && !lookupOnly)
        return lookUp([first, ...others], true);
    return troubleIn(watch) ?? {};
}
async function save(key, file) {
    const watch = newWatch();
    external_node_fs_default().renameSync(file, PATH);
    const id = await watching(watch, () => (0,cache/* saveCache */.Io)([PATH], key)).finally(() => external_node_fs_default().rmSync(PATH));
    const status = watch.statuses.at(-1);
    // With the older protocol the client returns an id even if the upload failed.
    if (id >= 0 && complaintIn(watch) === undefined)
        return { key };
    if (status === 409 || /already exist/.test(watch.output))
        return {};
    const trouble = status === undefined ? "it cannot be reached" : `it answers with ${status}`;
    return troubleIn(watch) ?? (status === 200 ? {} : { trouble, ends: consequenceOf(watch) });
}
async function main() {
    startWatching();
    process.on("disconnect", () => process.exit());
    process.on("message", async ([id, request]) => {
        const answer = request.call === "save" ? save(request.key, request.file) : lookUp(request.keys, request.call === "peek");
        process.send?.([id, await answer.catch((error) => ({ trouble: (0,problem/* messageOf */.bD)(error), ends: "all calls" }))]);
    });
}


/***/ }),

/***/ 36532:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: { value: ProxyAgent },
/* harmony export */   fetch: { value: fetch }
/* harmony export */ });
/* harmony import */ var _core_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57636);
/**
 * The bundle's `undici`, by `paths` in tsconfig.json. Each client of the toolkit imports that library, which takes 60 ms
 * to load, and uses it only for a proxy. So it loads at the first call.
 */

const load = (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .lateLibrary */ .I)("undici");
function ProxyAgent(options) {
    return new (load().ProxyAgent)(options);
}
function fetch(...args) {
    return load().fetch(...args);
}


/***/ }),

/***/ 57636:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: { value: lateLibrary },
/* harmony export */   o: () => (/* binding */ yaml)
/* harmony export */ });
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);

/** Gives the function that loads one at its first call. `scripts/bundle.mjs` lists them. */
function lateLibrary(name) {
    let library;
    return () => {
        library ??= process.getBuiltinModule("node:module").createRequire((0,_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("dist/"))(`./${name}.cjs`);
        return library;
    };
}
const yaml = lateLibrary("yaml");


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


/***/ })

};
