export const id = 9767;
export const ids = [9767,6532,6738];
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

/***/ 27718:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: { value: main }
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29134);
/** The post step. A cancelled main step has seconds to end, so it leaves its saves and uploads to this one. */



async function finishUploads(step) {
    if (step.state("parcels") === "")
        return;
    const { openArtifacts } = await __webpack_require__.e(/* import() */ 9845).then(__webpack_require__.bind(__webpack_require__, 9845));
    const { deliverLeftovers } = await __webpack_require__.e(/* import() */ 241).then(__webpack_require__.bind(__webpack_require__, 30241));
    const artifacts = openArtifacts(step.env, "report");
    const { warnings } = await deliverLeftovers(artifacts, step).finally(artifacts.close);
    for (const { message } of warnings)
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.warning(message);
}
async function finishSaves(step) {
    const dir = step.state("cache");
    if (dir !== "")
        await (await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(3352), __webpack_require__.e(9928)]).then(__webpack_require__.bind(__webpack_require__, 63352))).saveLeftovers(dir, step.env, _actions_core__WEBPACK_IMPORTED_MODULE_0__.warning);
}
async function main() {
    const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .enterStep */ .Rx)();
    // Nothing here may change the job's verdict.
    await Promise.all([finishSaves, finishUploads].map((finish) => finish(step).catch((error) => _actions_core__WEBPACK_IMPORTED_MODULE_0__.warning((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)))));
}


/***/ }),

/***/ 29134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: { value: enterStep },
/* harmony export */   To: { value: printGroup },
/* harmony export */   fl: () => (/* binding */ loadToolkit),
/* harmony export */   yy: { value: print }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46738);
/* harmony import */ var _report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78260);



/**
 * `@actions/core` takes 130 ms to load, mostly for an HTTP client. So it loads while the report uploads, and what is
 * needed sooner is done without it.
 */
const loadToolkit = () => Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(6532)]).then(__webpack_require__.bind(__webpack_require__, 33838));
/** Text as the data of a workflow command. */
const asData = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
/** Takes the runner's secrets out of `process.env`, so that no child process can inherit them. */
function enterStep() {
    const env = { ...process.env };
    const open = (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutRunnerSecrets */ .W)(env);
    const secrets = Object.entries(env).filter(([name]) => !(name in open));
    const hide = () => {
        for (const [name] of secrets)
            delete process.env[name];
    };
    hide();
    // The toolkit reads `process.env`. Its calls are synchronous, so no child starts while the secrets are back.
    function withSecrets(call) {
        Object.assign(process.env, Object.fromEntries(secrets));
        try {
            return call();
        }
        finally {
            hide();
        }
    }
    return {
        env,
        taskEnv: open,
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        input: (name) => (env[`INPUT_${name.toUpperCase()}`] ?? "").trim(),
        state: (name) => env[`STATE_${name}`] ?? "",
        saveState(name, value) {
            const end = crypto.randomUUID();
            if (env.GITHUB_STATE)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_STATE, `${name}<<${end}\n${value}\n${end}\n`);
            else
                process.stdout.write(`::save-state name=${name}::${asData(value)}\n`);
        },
        async setOutputs(outputs) {
            const core = await loadToolkit();
            for (const [name, value] of Object.entries(outputs))
                withSecrets(() => core.setOutput(name, value));
        },
        addSummary(markdown) {
            if (env.GITHUB_STEP_SUMMARY)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
        },
    };
}
/** Writes to the job log. Whatever the text holds, the runner takes none of it for a command. */
function print(text) {
    process.stdout.write(`${(0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .D)(text)}\n`);
}
/** Writes a folded block to the job log. */
function printGroup(title, text) {
    process.stdout.write(`::group::${asData(title)}\n${(0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .D)(text)}\n::endgroup::\n`);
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

/***/ 46738:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: { value: withoutRunnerSecrets }
/* harmony export */ });
// What the Actions runner gives an action but not a `run:` step, and the files through which a step speaks.
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_)|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
/** The environment less what only the action itself may see. */
function withoutRunnerSecrets(env) {
    const kept = {};
    for (const [name, value] of Object.entries(env)) {
        if (value !== undefined && !PRIVATE.test(name))
            kept[name] = value;
    }
    return kept;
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
