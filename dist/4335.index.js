export const id = 4335;
export const ids = [4335,6532];
export const modules = {

/***/ 83326:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main }
/* harmony export */ });
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67458);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/**
 * The process that calls `@actions/artifact`. The client cannot be aborted, retries for a minute and a half and prints
 * signed addresses, so it runs where it can be ended and is not heard.
 */





/** The client tries again after 8 s, and then after 12 to 18 more. Another job's input is worth the longer wait. */
const PATIENCE = { report: { tries: 2, seconds: 12 }, results: { tries: 3, seconds: 30 } };
const PARALLEL_DOWNLOADS = 8;
const NAME_TRIES = 5;
const LISTING_LASTS_SECONDS = 30;
class Outage extends Error {
}
let patience = PATIENCE.report;
let giveUp = () => { };
/** The client tells of a failed try only in its output. */
function overhear(text) {
    const [, tries, cause] = /Attempt (\d+) of \d+ failed with error: (.*)\. Retrying/.exec(String(text)) ?? [];
    if (Number(tries) === patience.tries)
        giveUp(new Outage(cause));
    return true;
}
function unlessOut(call) {
    return new Promise((resolve, reject) => {
        giveUp = reject;
        call.then(resolve, reject);
    });
}
async function ask() {
    const listed = await unlessOut(Promise.race([_actions_artifact__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .Ay.listArtifacts(), (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(patience.seconds * 1000)]));
    if (!listed)
        throw new Outage(`the service gave no answer in ${patience.seconds} s`);
    return listed.artifacts.map(({ name, id, size, digest }) => ({ name, id, size, digest }));
}
let listing;
/** A recent listing. It also tells quickly whether the service hangs, which an upload of unknown length cannot. */
function list() {
    if (!listing || Date.now() - listing.asked > LISTING_LASTS_SECONDS * 1000) {
        listing = { artifacts: ask(), asked: Date.now() };
    }
    return listing.artifacts;
}
function freeName(wanted, taken) {
    let name = wanted;
    for (let suffix = 2; taken.has(name.toLowerCase()); suffix++)
        name = `${wanted}-${suffix}`;
    return name;
}
/** The parent writes a byte to our input for each upload, once its files are whole. */
let awaitsFiles = false;
/** The client reads no file before the service has answered its first call, so the answer waits here. */
function holdAnswer() {
    if (!awaitsFiles)
        return;
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(0, Buffer.alloc(1)) === 0)
        process.exit();
    awaitsFiles = false;
}
async function upload(request) {
    const { dir, files, options } = request;
    // A service that cannot list may still take an upload: act's cannot while a run has no artifact.
    const present = await list().catch((error) => (error instanceof Outage ? Promise.reject(error) : []));
    let name = freeName(request.name, new Set(present.map((artifact) => artifact.name.toLowerCase())));
    awaitsFiles = true;
    for (let tries = 1;; tries++) {
        try {
            const { id = 0, size = 0 } = await unlessOut(_actions_artifact__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .Ay.uploadArtifact(name, files, dir, options));
            return [{ name, id, size }];
        }
        catch (error) {
            if (tries === NAME_TRIES || !/\(409\)/.test((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)))
                throw error;
            // Another job was quicker. The jobs of a matrix would all choose the same next number, so this one is random.
            name = `${request.name}-${crypto.randomUUID().slice(0, 6)}`;
        }
    }
}
async function download({ artifacts, dirs }) {
    const whole = [];
    const queue = artifacts.entries();
    async function drain() {
        for (const [index, artifact] of queue) {
            const options = { path: dirs[index], expectedHash: artifact.digest };
            const got = await _actions_artifact__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .Ay.downloadArtifact(artifact.id, options).catch(() => undefined);
            if (got && !got.digestMismatch)
                whole.push(artifact);
        }
    }
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
    return whole;
}
function answer(request) {
    if (request.call === "list")
        return list();
    return request.call === "upload" ? upload(request) : download(request);
}
/** Answers requests, which come one at a time, until its parent goes. */
async function main([cargo]) {
    patience = PATIENCE[cargo];
    process.stdout.write = overhear;
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__.subscribe)("http.client.response.finish", holdAnswer);
    process.on("disconnect", () => process.exit());
    process.on("message", async (request) => {
        const reply = await answer(request).then((artifacts) => ({ artifacts }), (error) => ({ trouble: (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error) }));
        process.send?.(reply);
    });
    // The first mention of this class loads Node's own `fetch`, for which the upload would otherwise wait 20 ms.
    void FormData;
    // Asked while the tasks run, so that a short run does not wait for it afterwards. An outage may be over by then.
    await list().catch(() => {
        listing = undefined;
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
