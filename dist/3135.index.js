export const id = 3135;
export const ids = [3135];
export const modules = {

/***/ 9633:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: { value: shardLabel },
/* harmony export */   N2: () => (/* binding */ FIXED),
/* harmony export */   RS: { value: regressionOf },
/* harmony export */   iN: { value: posted },
/* harmony export */   rZ: { value: parcelOf },
/* harmony export */   uZ: { value: receive }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _shards_word_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37201);
/* harmony import */ var _artifacts_parcel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30241);
/** The artifacts through which the jobs of a regression talk. Their names say whose they are, so none is fetched in vain. */




const FIXED = "fixed";
/** Long enough to run failed jobs again after a weekend, and no longer, since artifacts are paid for. */
const RETENTION_DAYS = 7;
/** Tells the regressions of one workflow run apart, by what they were asked to run. */
function regressionOf({ settings, step }) {
    const { cwd, source, root, config, defines, paramFiles, overrides, cachePrefix, only } = settings.options;
    const subject = source.kind === "flow" ? source.words : [node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, source.file), source.vars];
    const place = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(step.workspace), cwd);
    return (0,_shards_word_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([place, subject, root, config, defines, paramFiles, overrides, cachePrefix, ...(only ?? [])]).slice(0, 8);
}
function shardLabel(shard) {
    return { kind: "shard", plan: shard.kind === "fixed" ? FIXED : shard.plan, index: shard.index, count: shard.count };
}
function parcelOf(job, label, dir, ifLost) {
    const { kind, plan, index, count } = label;
    const attempt = Number(job.step.env.GITHUB_RUN_ATTEMPT) || 1;
    const part = kind === "shard" ? `shard${index}of${count}` : kind;
    return {
        name: `dvflow-${regressionOf(job)}-${plan}-${part}-attempt${attempt}`,
        selections: [{ dir, globs: ["**"], under: ".", dot: true }],
        retentionDays: job.settings.artifact.retentionDays ?? RETENTION_DAYS,
        ifLost,
    };
}
/** This regression's artifacts, newest first. Throws when the service cannot tell. */
async function posted(job) {
    const pattern = new RegExp(`^dvflow-${regressionOf(job)}-(\\w+)-(plan|shared|shard)(?:(\\d+)of(\\d+))?-attempt(\\d+)`);
    const found = (await job.artifacts.list()).flatMap((artifact) => {
        const [, plan, kind, index = 0, count = 0, attempt] = pattern.exec(artifact.name) ?? [];
        const numbers = { index: Number(index), count: Number(count), attempt: Number(attempt) };
        return plan ? [{ kind: kind, plan, ...numbers, artifact }] : [];
    });
    return found.sort((a, b) => b.attempt - a.attempt || b.artifact.id - a.artifact.id);
}
/** Downloads artifacts, and gives the folder of each that arrived whole. */
async function receive(job, wanted) {
    const arrived = await job.artifacts.download(wanted.map(({ artifact }) => artifact), (0,_artifacts_parcel_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchDir */ .G)(job.step));
    const dirs = new Map(arrived.map(({ artifact, dir }) => [artifact.id, dir]));
    return new Map(wanted.flatMap((one) => (dirs.has(one.artifact.id) ? [[one, dirs.get(one.artifact.id) ?? ""]] : [])));
}


/***/ }),

/***/ 3135:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wK: () => (/* binding */ Handover),
  kp: () => (/* binding */ roleOf),
  Ds: { value: unreadOf }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/shards/choose.ts
var choose = __webpack_require__(74000);
// EXTERNAL MODULE: ./src/shards/endings.ts
var endings = __webpack_require__(52873);
// EXTERNAL MODULE: ./src/shards/luggage.ts
var shards_luggage = __webpack_require__(39793);
// EXTERNAL MODULE: ./src/shards/merge.ts
var merge = __webpack_require__(55661);
// EXTERNAL MODULE: ./src/shards/record.ts
var shards_record = __webpack_require__(32796);
// EXTERNAL MODULE: ./src/engine/journal.ts
var journal = __webpack_require__(95545);
;// CONCATENATED MODULE: ./src/shards/strays.ts
/** Only tasks' own directories travel between jobs, so a gatherer would look in vain at a folder that the tests share. */




/** `before` holds the names that were in the run directory when the job began. */
function strayWarnings({ gatherers: [gatherer] }, { rundir, tasks }, before) {
    const tops = tasks.map(({ task }) => external_node_path_default().relative(rundir, task.rundir).split("/")[0]);
    const known = new Set([journal/* BOOKKEEPING */.j, out_dir/* OUT_FOLDER */.WY, ...before, ...tops]);
    // A task that works in the run directory itself may make anything there.
    const sharesIt = tasks.some(({ task }) => task.role === "work" && task.rundir === rundir);
    const stray = (0,files/* namesIn */.wX)(rundir).find((name) => !known.has(name));
    if (!gatherer || sharesIt || stray === undefined)
        return [];
    const message = `rundir/${stray} is no task's directory, so ${gatherer.name} will not see it in the merge job`;
    return [{ severity: "warning", message, location: gatherer.location }];
}

// EXTERNAL MODULE: ./src/shards/suite.ts
var suite = __webpack_require__(27941);
// EXTERNAL MODULE: ./src/tasks/registry.ts + 1 modules
var registry = __webpack_require__(83015);
// EXTERNAL MODULE: ./src/action/artifacts/parcel.ts
var parcel = __webpack_require__(30241);
// EXTERNAL MODULE: ./src/action/regression/exchange.ts
var exchange = __webpack_require__(9633);
;// CONCATENATED MODULE: ./src/action/regression/handover.ts
/** Collects, as a plan or a shard runs, what the merge job will need of it. */














// Only bookkeeping is looked up in these, which starts nothing that would have to be closed.
const implementations = (0,registry/* openImplementations */.g)();
const { roleOf } = implementations;
/** The tasks whose files need not travel. A template's saved files come from every one of its elements. */
async function unreadOf({ settings }, suite) {
    return suite && settings.options.source.kind === "flow" ? (0,merge/* unreadInMerge */.BR)(suite, implementations) : new Set();
}
class Handover {
    job;
    /** By task identity. */
    kept = new Map();
    /** Undefined until the flow has loaded. */
    suite;
    dir;
    namesBefore;
    endings = new Map();
    packed = [];
    unsaved = [];
    constructor(job) {
        this.job = job;
        this.dir = (0,parcel/* scratchDir */.G)(job.step);
        this.namesBefore = (0,files/* namesIn */.wX)((0,out_dir/* rundirOf */.iw)(job.settings.options.cwd));
    }
    /** Takes the whole graph, before it is narrowed. */
    see(graph) {
        this.suite = (0,suite/* suiteOf */.Ee)(graph, roleOf);
        return this.suite;
    }
    keep = (result, sources, storable) => {
        this.kept.set(result.task, { result, sources, storable });
    };
    ended = (node, ending) => {
        if (ending.state === "skipped" && this.endings.has(node.identity))
            return;
        if ((0,endings/* isWorthTelling */.a)(node, ending, roleOf))
            this.endings.set(node.identity, ending);
    };
    /** Leaves out a result that the merge job gets from elsewhere. */
    forget({ task, id }) {
        if (this.kept.get(task)?.result.id === id)
            this.kept.delete(task);
    }
    /** Files go along only where the merge job is to store them, or has a task that may read them. */
    async pack(cache, mergeSaves) {
        const unread = new Set(await unreadOf(this.job, this.suite));
        const { mode, artifact } = this.job.settings;
        // No shard has the tests that the plan restored, so only the merge job can upload their files.
        if (mode.kind === "plan" && artifact.paths.length > 0)
            for (const test of this.suite?.tests ?? [])
                unread.delete(test.identity);
        const toSave = new Set([...this.kept.values()].filter(({ storable }) => mergeSaves && storable));
        const luggage = [...this.kept.values()].map((kept) => unread.has(kept.result.task) && !toSave.has(kept) ? (0,shards_luggage/* withoutFiles */.Oj)(kept) : kept);
        this.unsaved = [...toSave].map(({ result }) => result.id);
        this.packed = await this.warnOfFailure(() => (0,shards_luggage/* pack */.qq)(external_node_path_default().join(this.dir, shards_record/* RESULTS */.Pr), luggage, cache), []);
    }
    parcels(label, name, summary, shards) {
        if (this.suite && this.job.settings.options.source.kind === "flow")
            summary.problems.push(...strayWarnings(this.suite, summary, this.namesBefore));
        const { RUNNER_OS, RUNNER_ARCH, ImageOS } = this.job.step.env;
        const record = {
            name,
            system: [RUNNER_OS, RUNNER_ARCH, ImageOS].join(" "),
            suite: this.suite ? (0,choose/* suiteDigest */.R)(this.suite) : "",
            summary,
            storable: this.packed.filter(({ task }) => this.kept.get(task)?.storable).map(({ id }) => id),
            unsaved: this.unsaved,
            endings: Object.fromEntries(this.endings),
            shards,
        };
        return this.warnOfFailure(async () => {
            (0,shards_record/* writeRecord */.rh)(this.dir, record, new Set(this.packed.map(({ task }) => task)));
            return [(0,exchange/* parcelOf */.rZ)(this.job, label, this.dir, `A merge job will miss the results of ${name}.`)];
        }, []);
    }
    /** A full disk here must not change this job's verdict. The merge job notices what it lacks. */
    warnOfFailure(work, fallback) {
        return work().catch((error) => {
            const message = `results could not be packed for the other jobs: ${(0,problem/* messageOf */.bD)(error)}`;
            this.job.problems.push({ severity: "warning", message });
            return fallback;
        });
    }
}


/***/ }),

/***/ 66423:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nb: { value: writeTransfer },
/* harmony export */   i3: { value: readTransfer },
/* harmony export */   zD: { value: withCarried }
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17453);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89540);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44313);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18141);
/** Results with their files, carried from one job to another in one file. */




/** Gives the results that were written: one with a file that is gone or has changed is left out. */
async function writeTransfer(file, carried) {
    const parcels = carried.map(({ result, sources }) => ({
        result,
        blobs: (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .blobsOf */ .OR)(result),
        sourceOf: (blob) => (0,_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .spanOf */ .e)(sources, blob),
    }));
    return (await (0,_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .writePack */ .hG)(file, parcels)).map(({ result }) => result);
}
/** The results that are whole and safe to restore; none when the file is damaged. It must outlast their sources. */
function readTransfer(file) {
    const pack = (0,_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .readPack */ .wh)(file);
    return pack ? (0,_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .allResultsIn */ .xC)(pack).map((result) => ({ result, sources: pack.members })) : [];
}
/** A cache that can also restore the carried results, even if it is read-only. `find` does not offer them. */
function withCarried(cache, carried) {
    const spans = new Map();
    for (const { result, sources } of carried) {
        for (const blob of (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .blobsOf */ .OR)(result)) {
            const span = (0,_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .spanOf */ .e)(sources, blob);
            if (span)
                spans.set(blob.digest, span);
        }
    }
    return {
        find: (key, task, accept) => cache.find(key, task, accept),
        latest: (task) => cache.latest(task),
        duration: (task) => cache.duration(task),
        put: (result, sources) => cache.put(result, sources),
        touch: (result) => cache.touch(result),
        discard: (result) => cache.discard(result),
        close: (cancelled) => cache.close(cancelled),
        async fetch(result, what) {
            const blobs = what === "logs" ? result.logs : (0,_result_js__WEBPACK_IMPORTED_MODULE_2__/* .blobsOf */ .OR)(result);
            return blobs.every(({ digest }) => spans.has(digest)) || cache.fetch(result, what);
        },
        async copyOut(blob, file) {
            const span = spans.get(blob.digest);
            const copied = span && (await (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .copyChecked */ .vt)(span, blob.digest, file, blob.mode & 0o777).catch(() => false));
            return copied || cache.copyOut(blob, file);
        },
        async read(blob) {
            const span = spans.get(blob.digest);
            return (span && (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .readChecked */ .Yi)(span, blob.digest)) ?? cache.read(blob);
        },
    };
}


/***/ }),

/***/ 74000:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: suiteDigest },
/* harmony export */   chooseShard: { value: chooseShard }
/* harmony export */ });
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77459);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _suite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27941);
/* harmony import */ var _word_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37201);




/** Equal for two jobs only if they number the tests alike. */
function suiteDigest({ tests }) {
    return (0,_word_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(tests.map(({ identity }) => identity));
}
/** Throws a UserError when the shard was planned for other tests. */
function testsOf(suite, shard) {
    if (shard.kind === "fixed")
        return suite.tests.filter((_, position) => position % shard.count === shard.index - 1);
    if (shard.suite !== suiteDigest(suite)) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .userError */ .IF)(`${(0,_word_js__WEBPACK_IMPORTED_MODULE_1__/* .shardName */ .Az)(shard)} was planned for other tests than this job has. ` +
            "Give the plan and its shards the same commit, tasks, parameters and environment");
    }
    return shard.tests.flatMap((position) => suite.tests[position] ?? []);
}
const JUDGES = "judges several tests, so no shard runs it. Only a job with 'mode: merge' gives its verdict.";
const TAKES_FILES = "takes the files of several tests, so no shard runs it. A job with 'mode: merge' does.";
const FOLLOWS = "comes after several tests, so no shard runs it. A job with 'mode: merge' does.";
/** What is to be said of a task that comes after several tests, unless it cannot fail. */
function remarkOn(node) {
    const uses = (...names) => node.lineage?.some((name) => names.includes(name)) === true;
    if (uses("std.TestRunner", "hdlsim.SimCheck"))
        return JUDGES;
    if (uses("std.FileSet", "std.Publish"))
        return TAKES_FILES;
    return node.kind === "leaf" && node.action.kind === "run" && !uses("std.Message", "std.Null") ? FOLLOWS : undefined;
}
/** Narrows a graph to one shard's tests. Throws a UserError. */
function chooseShard(graph, word, roleOf, notice) {
    const shard = (0,_word_js__WEBPACK_IMPORTED_MODULE_1__/* .parseShard */ .uK)(word);
    const suite = (0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .suiteOf */ .Ee)(graph, roleOf);
    const tests = new Set(testsOf(suite, shard));
    notice(`This is ${(0,_word_js__WEBPACK_IMPORTED_MODULE_1__/* .shardName */ .Az)(shard)}, with ${tests.size} of the flow's tests (${suite.tests.length} in all).`);
    // A check on one test fails the job that can run that test again. What follows no test may have no merge job to do it.
    const takesRest = shard.kind === "fixed" && shard.index === 1;
    const followers = [...(0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .followersOf */ .n$)(suite)];
    const own = followers.filter(([, [test, other]]) => !other && (test ? tests.has(test) : takesRest));
    const [gatherer] = suite.gatherers;
    if (gatherer && shard.kind === "fixed") {
        notice(`${gatherer.name} gathers the tests, so no shard runs it. A job with 'mode: merge' does.`);
    }
    const left = followers.filter(([node, after]) => shard.kind === "fixed" && after.length > 1 && !suite.working.has(node));
    for (const [remark, [first]] of (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(left, ([node]) => remarkOn(node))) {
        if (remark)
            notice(`${first?.[0].name} ${remark}`);
    }
    return { ...graph, targets: [...tests, ...own.map(([node]) => node)] };
}


/***/ }),

/***/ 52873:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: { value: isWorthTelling },
/* harmony export */   i: { value: endingsOf }
/* harmony export */ });
/* harmony import */ var _graph_arrival_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38029);

/** Failed or stopped work, an `on_error` function's decision, and what a fileset found of another task's making. */
function isWorthTelling(node, { state }, roleOf) {
    if (node.kind !== "leaf")
        return state !== "cancelled";
    if (node.action.kind !== "run")
        return false;
    if (roleOf(node.action) === "work")
        return state === "failed" || state === "skipped";
    return node.action.text === "std.FileSet" && (state === "ran" || state === "fresh") && (0,_graph_arrival_js__WEBPACK_IMPORTED_MODULE_0__/* .arrivesFrom */ .F)(node).length > 0;
}
/**
 * By task identity. A failure in any job counts. A pass counts only if no job saw the task fail or had to cancel it, and
 * a skip only if no job got to it.
 */
function endingsOf(jobs) {
    const outcomes = jobs.flatMap(({ summary }) => summary.tasks);
    const reached = new Set(outcomes.map(({ task }) => task.identity));
    const doubted = new Set(outcomes.filter(({ state }) => state === "failed" || state === "cancelled").map(({ task }) => task.identity));
    const endings = new Map();
    for (const [identity, ending] of jobs.flatMap((job) => Object.entries(job.endings ?? {}))) {
        const isOutranked = (ending.state === "skipped" ? reached : doubted).has(identity);
        if (ending.state === "failed" || !isOutranked)
            endings.set(identity, ending);
    }
    return endings;
}


/***/ }),

/***/ 39793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oj: { value: withoutFiles },
/* harmony export */   Ym: { value: closingAfter },
/* harmony export */   pN: { value: offering },
/* harmony export */   qq: { value: pack }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_result_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18141);
/* harmony import */ var _cache_transfer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66423);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55543);
/** The results that a job takes along for other jobs. */





/** A result less its files, for a job that only reports it. Its own key keeps it from passing for the whole one. */
function withoutFiles(kept) {
    const { result } = kept;
    const bare = { ...result, id: `${result.id}-bare`, key: (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(`bare ${result.key}`), tree: [], written: [] };
    return { ...kept, result: bare };
}
function lacks({ result, sources }) {
    return (0,_cache_result_js__WEBPACK_IMPORTED_MODULE_4__/* .blobsOf */ .OR)(result).filter(({ digest, size }) => size > 0 && !sources.has(digest));
}
/** Writes the results to `file`, and gives those that went in. What a result has no source for comes from `cache`. */
async function pack(file, luggage, cache) {
    const scratch = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(`${file}-`);
    const copies = new Map();
    async function complete({ result, sources }) {
        const lacking = lacks({ result, sources });
        if (lacking.length === 0)
            return { result, sources };
        const whole = new Map(sources);
        for (const blob of lacking) {
            const copy = { file: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, blob.digest) };
            if (copies.has(blob.digest) || (await cache.copyOut({ ...blob, mode: 0o600 }, copy.file))) {
                whole.set(blob.digest, copy);
                copies.set(blob.digest, copy);
            }
        }
        return { result, sources: whole };
    }
    try {
        const fetched = await Promise.all(luggage.map((kept) => lacks(kept).length === 0 || cache.fetch(kept.result, "all")));
        const carried = [];
        for (const kept of luggage.filter((_, index) => fetched[index]))
            carried.push(await complete(kept));
        return await (0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_2__/* .writeTransfer */ .Nb)(file, carried);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(scratch, { recursive: true, force: true });
    }
}
/**
 * A cache that offers these results first. They are still checked like any other, so a job with another tool or
 * environment makes its own.
 */
function offering(cache, offers) {
    const open = new Map(offers.map(({ result }) => [result.key, result]));
    return {
        ...(0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_2__/* .withCarried */ .zD)(cache, offers),
        async find(key, task, accept) {
            const result = open.get(key);
            return result && (await accept(result)) ? result : cache.find(key, task, accept);
        },
        discard(result) {
            if (open.get(result.key) === result)
                open.delete(result.key);
            else
                cache.discard(result);
        },
    };
}
/** A cache that lets `last` use it once more before it closes. */
function closingAfter(cache, last) {
    return {
        ...(0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_2__/* .withCarried */ .zD)(cache, []),
        close: (cancelled) => last().finally(() => cache.close(cancelled)),
    };
}


/***/ }),

/***/ 55661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: { value: unreadInMerge },
/* harmony export */   PA: { value: missingResults },
/* harmony export */   eZ: { value: replay },
/* harmony export */   kg: { value: combine },
/* harmony export */   tu: { value: reportsOf },
/* harmony export */   yc: { value: unreplayed }
/* harmony export */ });
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77459);
/* harmony import */ var _core_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79478);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52873);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32796);
/* harmony import */ var _suite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27941);
/** Makes one run of many jobs. The merge job replays their results in the engine, which runs only what gathers them. */





const NAMED_TESTS = 5;
/** Of several jobs' word on a task that they all needed, the first of these counts. */
const PRECEDENCE = ["failed", "ran", "restored", "fresh", "cancelled"];
const rank = ({ state }) => PRECEDENCE.indexOf(state);
/** By task identity. */
function reportsOf(jobs) {
    const reports = new Map();
    for (const job of jobs) {
        for (const outcome of job.summary.tasks.filter(({ task }) => task.role === "work")) {
            const known = reports.get(outcome.task.identity);
            const best = known && rank(known.outcome) <= rank(outcome) ? known : { job, outcome };
            reports.set(outcome.task.identity, { ...best, runs: (known?.runs ?? 0) + Number(outcome.state === "ran") });
        }
    }
    return reports;
}
async function mayReadFiles(node, { working }, { find }) {
    if (node.kind !== "leaf")
        return working.has(node) || (node.kind === "dynamic" && node.readsFiles === true);
    if (working.has(node))
        return false;
    if (node.readsFiles || node.action.kind !== "run")
        return node.readsFiles === true;
    try {
        const code = await find(node.action);
        return code.role !== "bookkeeping" || code.readsFiles === true;
    }
    catch {
        return true;
    }
}
/**
 * The tasks whose files the merge job has no use for, by identity. It does need all that comes before a gatherer, a
 * body made at run time, or a task such as `std.FileSet`, which it does again and which looks at the disk.
 */
async function unreadInMerge(suite, implementations) {
    const nodes = [...suite.waitsFor.keys()];
    const reads = await Promise.all(nodes.map((node) => mayReadFiles(node, suite, implementations)));
    const read = (0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .withUpstream */ .Sq)(suite, [...nodes.filter((_, index) => reads[index]), ...suite.gatherers]);
    return new Set(nodes.filter((node) => !read.has(node)).map(({ identity }) => identity));
}
/** The engine's hooks for the merge job. */
function replay(suite, unread, jobs, reports) {
    const sharded = (0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .withUpstream */ .Sq)(suite, suite.tests);
    const storable = new Set(jobs.flatMap((job) => job.storable));
    const tests = new Set(suite.tests);
    const plan = jobs.find((job) => job.shards);
    const endings = (0,_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .endingsOf */ .i)(jobs);
    return {
        given(node) {
            const report = reports.get(node.identity);
            if (!report || !sharded.has((0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .inSuite */ .yr)(suite, node)))
                return undefined;
            const { job, outcome, runs } = report;
            const result = (job.results.get(node.identity) ?? plan?.results.get(node.identity))?.result;
            if (outcome.state === "failed") {
                // A test that failed by its verdict alone still hands its items on, for a report on all the tests.
                const judged = result && (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictsOf */ .W5)(result.items).some(({ passed }) => !passed);
                return judged ? result : undefined;
            }
            if (outcome.state === "cancelled")
                return undefined;
            // What it left in a directory that others use too cannot be told apart, so it has not travelled.
            if (node.kind === "leaf" && node.sharesDir && !unread.has(node.identity))
                return undefined;
            // A script that every job had to run for itself may install something that the gatherer needs as well.
            const isShared = runs > 1 || (job === plan && outcome.state === "ran");
            const setsUp = isShared && suite.gatherers.length > 0 && !tests.has((0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .inSuite */ .yr)(suite, node));
            return result && setsUp && !storable.has(result.id) ? undefined : result;
        },
        endingOf(node) {
            if (!sharded.has((0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .inSuite */ .yr)(suite, node)))
                return undefined;
            const { state, status, markers = [] } = reports.get(node.identity)?.outcome ?? {};
            const told = endings.get(node.identity);
            if (state === "failed" && told?.state !== "failed")
                return { state, status: status || 1, markers, items: [] };
            // A gatherer may read the files of a fileset or a handler, so for it they have to pass here too.
            const hasPassed = told?.state === "ran" || told?.state === "fresh";
            return hasPassed && suite.gatherers.length > 0 ? undefined : told;
        },
        hold(node) {
            const state = reports.get(node.identity)?.outcome.state;
            // One that passed, but whose files were lost on the way, can be made again from those before it.
            const remade = state !== undefined && state !== "cancelled" && !unread.has(node.identity);
            return sharded.has((0,_suite_js__WEBPACK_IMPORTED_MODULE_2__/* .inSuite */ .yr)(suite, node)) && !remade;
        },
    };
}
/** One error for each job that owes results. `ownerOf` names the job of the test at a position. */
function missingResults(suite, tasks, ownerOf) {
    const states = new Map(tasks.map(({ task, state }) => [task.identity, state]));
    const owed = new Map();
    for (const [position, { identity, name }] of suite.tests.entries()) {
        if (states.get(identity) === "pending")
            (0,_core_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(owed, ownerOf(position), name);
    }
    return [...owed].map(([job, names]) => {
        const more = names.length > NAMED_TESTS ? ` and ${names.length - NAMED_TESTS} more` : "";
        const message = `${job} gave no result for ${names.slice(0, NAMED_TESTS).join(", ")}${more}`;
        return { severity: "error", message: `${message}. See that job's log, and run it again` };
    });
}
/**
 * By identity, the failures that failed a job and that replaying it does not bring back, such as that of a task
 * which only that job made.
 */
function unreplayed(own, jobs) {
    const states = new Map(own.tasks.map(({ task, state }) => [task.identity, state]));
    const isMissed = ({ task: { identity, role }, state }) => state === "failed" && (role === "work" ? !states.has(identity) : states.get(identity) !== "failed");
    const missed = jobs.flatMap(({ summary }) => (summary.status === 0 ? [] : summary.tasks.filter(isMissed)));
    return new Map(missed.map((outcome) => [outcome.task.identity, outcome]));
}
/** The merge job's own run, with each replayed task as it really went. The stages follow each other without the queueing. */
function combine(own, received) {
    const jobs = received.map((job) => ({ ...job, summary: (0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .relocate */ .sU)(job.summary, own) }));
    const longest = (stage) => Math.max(0, ...stage.map(({ summary }) => summary.duration));
    const planned = longest(jobs.filter((job) => job.shards));
    const before = planned + longest(jobs.filter((job) => !job.shards));
    const reports = reportsOf(jobs);
    const missed = unreplayed(own, jobs);
    function asItWent(outcome) {
        const report = reports.get(outcome.task.identity);
        const ranHere = outcome.state === "ran" || (outcome.state === "failed" && report?.outcome.state !== "failed");
        if (report && !ranHere) {
            const { job, outcome: real } = report;
            const logs = real.logs.length > 0 ? real.logs : outcome.logs;
            return { ...real, task: outcome.task, logs, start: real.start + (job.shards ? 0 : planned) };
        }
        const start = outcome.start + before;
        if (outcome.state !== "pending")
            return { ...outcome, start };
        return { ...outcome, start, state: "skipped", reason: "a shard's results are missing" };
    }
    const known = new Set(own.problems.map(({ message }) => message));
    const theirs = jobs.flatMap(({ name, summary }) => summary.problems
        .filter(({ message }) => !known.has(message) && known.add(message))
        .map((problem) => ({ ...problem, message: `${name}: ${problem.message}` })));
    const problems = [...own.problems, ...theirs];
    return {
        ...own,
        status: own.status || Number(missed.size > 0 || problems.some(({ severity }) => severity === "error")),
        started: own.started - before * 1000,
        duration: own.duration + before,
        tasks: [...own.tasks.filter(({ task }) => !missed.has(task.identity)).map(asItWent), ...missed.values()],
        problems,
    };
}


/***/ }),

/***/ 32796:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pr: () => (/* binding */ RESULTS),
/* harmony export */   aE: { value: readRecord },
/* harmony export */   rh: { value: writeRecord },
/* harmony export */   sU: { value: relocate },
/* harmony export */   x8: { value: readResults }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91733);
/* harmony import */ var _cache_transfer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66423);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/** What a plan or a shard hands to the merge job, as a folder: what became of each task, the results, and other logs. */






const VERSION = 1;
const RECORD = "job.json";
const RESULTS = "results.pack";
function copyLogs({ logs }, dir, folder) {
    return logs.flatMap((log, index) => {
        if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(log)?.isFile())
            return [];
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `${index}`, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(log).replace(/[^\w.-]|^\./g, "_"));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(name)), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(log, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, name), (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
        return [name];
    });
}
/** `carried` are the identities of the tasks whose results, and so whose logs, are already in the folder. */
function writeRecord(dir, record, carried) {
    const tasks = record.summary.tasks
        .filter(({ state }) => state !== "pending" && state !== "skipped")
        .map((outcome, index) => ({
        ...outcome,
        logs: carried.has(outcome.task.identity) ? [] : copyLogs(outcome, dir, `logs/${index}`),
    }));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, RECORD), (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)({ ...record, version: VERSION, summary: { ...record.summary, tasks } }));
}
function readResults(dir) {
    return new Map((0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .readTransfer */ .i3)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, RESULTS)).map((carried) => [carried.result.task, carried]));
}
/** Undefined when the record is damaged or of another version. */
function readRecord(dir) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, RECORD);
    const value = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file)?.isFile() ? (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")) : undefined;
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(value) || value.version !== VERSION)
        return undefined;
    const record = value;
    for (const outcome of record.summary.tasks) {
        outcome.logs = outcome.logs.map((log) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, log)).filter((log) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(dir, log));
    }
    return { ...record, results: readResults(dir) };
}
/** Another job's summary with its paths moved to this job's checkout and run directory. */
function relocate(summary, here) {
    const moves = ["rundir", "checkout"].filter((place) => summary[place] !== "" && here[place] !== "");
    if (moves.every((place) => summary[place] === here[place]))
        return summary;
    const moved = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .mapStrings */ .to)(summary, (text) => {
        const place = moves.find((name) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(summary[name], text));
        return place ? here[place] + text.slice(summary[place].length) : text;
    });
    const tasks = moved.tasks.map((outcome, index) => ({ ...outcome, logs: summary.tasks[index]?.logs ?? [] }));
    return { ...moved, tasks };
}


/***/ }),

/***/ 27941:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: { value: suiteOf },
/* harmony export */   Sq: { value: withUpstream },
/* harmony export */   n$: { value: followersOf },
/* harmony export */   yr: { value: inSuite }
/* harmony export */ });
/* harmony import */ var _graph_arrival_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38029);

function isWorking(node, roleOf) {
    // A body that is made at run time, or whose failures a handler may forgive, has to stay in one job.
    if (node.kind !== "leaf")
        return node.kind === "dynamic" || node.onError !== undefined;
    return node.action.kind === "run" && roleOf(node.action) === "work";
}
/** An image made of two libraries has the shape of a report on two tests, but is never one. */
function mayGather(node) {
    if (node.kind !== "leaf" || node.action.kind !== "run")
        return true;
    return node.action.shell !== "builtin" || !/^hdlsim\.(?!\w+\.SimCovMerge$)/.test(node.action.text);
}
function edgesOf(targets) {
    const edges = new Map();
    const found = new Set(targets);
    for (const node of found) {
        const earlier = (0,_graph_arrival_js__WEBPACK_IMPORTED_MODULE_0__/* .earlierThan */ .K)(node);
        edges.set(node, earlier);
        for (const other of earlier)
            found.add(other);
    }
    return edges;
}
/** Takes a graph apart from its end. `remove` gives the tasks that nothing waits for any more. */
function dismantle(edges) {
    const waiting = new Map();
    const change = (node, by) => waiting.set(node, (waiting.get(node) ?? 0) + by).get(node);
    for (const earlier of edges.values())
        for (const node of earlier)
            change(node, 1);
    return {
        last: [...edges.keys()].filter((node) => !waiting.has(node)),
        remove: (node) => (edges.get(node) ?? []).filter((other) => change(other, -1) === 0),
    };
}
function lastFirst(edges) {
    const { last, remove } = dismantle(edges);
    for (const node of last)
        for (const freed of remove(node))
            last.push(freed);
    return new Map(last.map((node) => [node, edges.get(node) ?? []]));
}
function findTests(edges, working) {
    const { last, remove } = dismantle(edges);
    function workBehind(free) {
        for (const node of free)
            if (!working.has(node))
                for (const freed of remove(node))
                    free.push(freed);
        return free.filter((node) => working.has(node));
    }
    const ends = workBehind(last);
    const gatherers = [];
    let tests = ends;
    for (let [only] = tests; only && tests.length === 1 && mayGather(only); [only] = tests) {
        gatherers.unshift(only);
        tests = workBehind(remove(only));
    }
    // A chain that never fans out gathers nothing: its end is the one test.
    return tests.length > 1 ? { tests, gatherers } : { tests: ends, gatherers: [] };
}
function suiteOf(graph, roleOf) {
    const waitsFor = lastFirst(edgesOf(graph.targets));
    const working = new Set([...waitsFor.keys()].filter((node) => isWorking(node, roleOf)));
    const { tests, gatherers } = findTests(waitsFor, working);
    tests.sort((a, b) => a.order - b.order || (a.identity < b.identity ? -1 : 1));
    return { tests, gatherers, waitsFor, working };
}
/** The task itself, or for one that was made at run time, the task of the graph that made it. */
function inSuite(suite, node) {
    return suite.waitsFor.has(node) || !node.parent ? node : inSuite(suite, node.parent);
}
/** The tasks and all that they wait for. */
function withUpstream({ waitsFor }, nodes) {
    const found = new Set(nodes);
    for (const node of found)
        for (const earlier of waitsFor.get(node) ?? [])
            found.add(earlier);
    return found;
}
/**
 * The leaves that no test needs, such as a message after a test, each with the tests that it comes after: none, one,
 * or two of several.
 */
function followersOf(suite) {
    const needed = withUpstream(suite, suite.tests);
    const after = new Map(suite.tests.map((test) => [test, [test]]));
    for (const [node, earlier] of [...suite.waitsFor].reverse()) {
        if (!needed.has(node))
            after.set(node, [...new Set(earlier.flatMap((other) => after.get(other) ?? []))].slice(0, 2));
    }
    return new Map([...after].filter(([node]) => !needed.has(node) && node.kind !== "group"));
}


/***/ })

};
