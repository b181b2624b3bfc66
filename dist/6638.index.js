export const id = 6638;
export const ids = [6638];
export const modules = {

/***/ 16638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runMerge: () => (/* binding */ runMerge)
/* harmony export */ });
/* harmony import */ var _cache_transfer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66423);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65655);
/* harmony import */ var _shards_choose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74000);
/* harmony import */ var _shards_durations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65792);
/* harmony import */ var _shards_merge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55661);
/* harmony import */ var _shards_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32796);
/* harmony import */ var _shards_suite_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(27941);
/* harmony import */ var _shards_word_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37201);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45461);
/* harmony import */ var _job_log_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(16898);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29134);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9633);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(87779);














const SAME_INPUTS = "the same tasks, working-directory, defines, config and cache-prefix";
/** The records that count: the newest plan's, and the last attempt of each of its shards. `all` is newest first. */
function current(all) {
    const newest = all.find(({ kind }) => kind === "plan") ?? all.find(({ kind }) => kind === "shard");
    if (!newest)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(`no plan or shard of this workflow run has reported. They need ${SAME_INPUTS} as this job`);
    const rivals = all.filter((one) => one.kind === "plan" && one.attempt === newest.attempt && one.plan !== newest.plan);
    if (rivals.some(({ plan }) => all.some((one) => one.kind === "shard" && one.plan === plan))) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(`two plans of this workflow run have ${SAME_INPUTS}. Give each regression its own cache-prefix`);
    }
    const own = all.filter(({ kind, plan }) => kind !== "shared" && plan === newest.plan);
    const last = new Map(own.toReversed().map((one) => [`${one.index}/${one.count}`, one]));
    // Two jobs may be the same fixed shard, as on two systems. Then both count, and a failure in either is one.
    return own.filter((one) => {
        const latest = last.get(`${one.index}/${one.count}`);
        return one === latest || (one.plan === _exchange_js__WEBPACK_IMPORTED_MODULE_11__/* .FIXED */ .N2 && one.attempt === latest?.attempt);
    });
}
async function gather(job) {
    const trouble = (error) => {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(`the shards' results could not be downloaded: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    };
    const wanted = current(await (0,_exchange_js__WEBPACK_IMPORTED_MODULE_11__/* .posted */ .iN)(job).catch(trouble));
    const dirs = await (0,_exchange_js__WEBPACK_IMPORTED_MODULE_11__/* .receive */ .uZ)(job, wanted).catch(trouble);
    const jobs = wanted.toReversed().flatMap((one) => {
        const dir = dirs.get(one);
        const record = dir === undefined ? undefined : (0,_shards_record_js__WEBPACK_IMPORTED_MODULE_6__/* .readRecord */ .aE)(dir);
        if (!record)
            (0,_step_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(`The artifact ${one.artifact.name} is damaged, has expired, or is from another dvflow.`);
        return record ?? [];
    });
    (0,_step_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(`Gathered the results of ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(jobs.length, "job")}.`);
    return { wanted, jobs };
}
/** Names the job that owed the test at a position. */
function owners(wanted, jobs) {
    const shards = jobs.find((job) => job.shards)?.shards;
    const planned = new Map(shards?.flatMap((tests, at) => tests.map((test) => [test, at + 1])));
    const fixed = wanted.find(({ plan }) => plan === _exchange_js__WEBPACK_IMPORTED_MODULE_11__/* .FIXED */ .N2);
    return (position) => {
        if (fixed)
            return (0,_shards_word_js__WEBPACK_IMPORTED_MODULE_7__/* .shardName */ .Az)({ index: (position % fixed.count) + 1, count: fixed.count });
        const index = planned.get(position);
        return shards && index ? (0,_shards_word_js__WEBPACK_IMPORTED_MODULE_7__/* .shardName */ .Az)({ index, count: shards.length }) : "the plan or one of its shards";
    };
}
/** Stores what the shards left unsaved, and the durations that no stored result will tell the next plan. */
async function store(job, cache, jobs, reports) {
    const stored = new Set();
    for (const { results, storable, unsaved } of jobs) {
        const [mayStore, toSave] = [new Set(storable), new Set(unsaved)];
        for (const { result, sources } of results.values()) {
            if (mayStore.has(result.id))
                stored.add(result.task);
            if (toSave.has(result.id) && !job.signal.aborted)
                await cache.put(result, sources);
        }
    }
    const timed = [...reports].filter(([task, { outcome }]) => outcome.state === "ran" && !stored.has(task));
    const durations = new Map(timed.map(([task, { outcome }]) => [task, outcome.duration]));
    if (durations.size > 0)
        await (0,_shards_durations_js__WEBPACK_IMPORTED_MODULE_4__/* .saveDurations */ .n)(cache, (0,_exchange_js__WEBPACK_IMPORTED_MODULE_11__/* .regressionOf */ .RS)(job), durations);
}
async function runMerge(job) {
    const { wanted, jobs } = await gather(job);
    const reports = (0,_shards_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .reportsOf */ .tu)(jobs);
    const log = (0,_job_log_js__WEBPACK_IMPORTED_MODULE_9__/* .jobLog */ .Wh)(job.settings, job.step.workspace);
    let suite;
    let hooks;
    // What the other jobs did is in their logs, and its failures close this one.
    const isReplayed = (event) => event.type === "task-finished" && event.outcome.state !== "ran" && reports.has(event.outcome.task.identity);
    const options = { ...job.settings.options, keepGoing: true };
    const own = await (0,_job_js__WEBPACK_IMPORTED_MODULE_8__/* .runFlow */ .c)({ ...job, settings: { ...job.settings, options } }, {
        async choose(graph) {
            suite = (0,_shards_suite_js__WEBPACK_IMPORTED_MODULE_13__/* .suiteOf */ .Ee)(graph, _handover_js__WEBPACK_IMPORTED_MODULE_12__/* .roleOf */ .kp);
            const digest = (0,_shards_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .suiteDigest */ .R)(suite);
            const other = jobs.find((one) => one.suite !== "" && one.suite !== digest);
            if (other)
                throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(`${other.name} had other tests than this job. Give them the same commit and environment`);
            hooks = (0,_shards_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .replay */ .eZ)(suite, await (0,_handover_js__WEBPACK_IMPORTED_MODULE_12__/* .unreadOf */ .Ds)(job, suite), jobs, reports);
            return graph;
        },
        given: (node) => hooks?.given(node),
        hold: (node) => hooks?.hold(node) ?? false,
        async cache(scope) {
            const cache = await job.openCache(scope);
            if (options.cache !== "false" && !scope.readOnly)
                await store(job, cache, jobs, reports);
            const carried = jobs.flatMap(({ results }) => [...results.values()]);
            return (0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_0__/* .withCarried */ .zD)(cache, carried);
        },
        listen: (event) => isReplayed(event) || log(event),
    });
    const missing = suite ? (0,_shards_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .missingResults */ .PA)(suite, own.tasks, owners(wanted, jobs)) : [];
    const summary = (0,_shards_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .combine */ .kg)({ ...own, problems: [...own.problems, ...missing] }, jobs);
    return { summary, part: `merged from ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(jobs.length, "job")}` };
}


/***/ }),

/***/ 65792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ saveDurations),
/* harmony export */   q: () => (/* binding */ loadDurations)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91733);
/* harmony import */ var _cache_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18141);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/** How long the tasks took whose results the cache does not hold. The table travels in the cache, dressed as a result. */




const taskOf = (regression) => `durations v1 of ${regression}`;
async function loadDurations(cache, regression) {
    const result = await cache.latest(taskOf(regression));
    const [blob] = result?.logs ?? [];
    const bytes = result && blob && (await cache.fetch(result, "logs")) ? await cache.read(blob) : undefined;
    const table = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(bytes?.toString() ?? "");
    const rows = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh)(table) ? Object.entries(table) : [];
    return new Map(rows.filter((row) => typeof row[1] === "number"));
}
async function saveDurations(cache, regression, durations) {
    const bytes = Buffer.from(JSON.stringify(Object.fromEntries(durations)));
    const digest = (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(bytes);
    const blob = { kind: "file", path: "durations.json", mode: 0o644, size: bytes.length, digest };
    const task = taskOf(regression);
    const result = {
        version: _cache_result_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_VERSION */ .R,
        id: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)(),
        task,
        key: (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(task + digest),
        parts: {},
        observed: [],
        tree: [],
        logs: [blob],
        written: [],
        items: [],
        markers: [],
        memento: null,
        duration: 0,
        created: Date.now(),
    };
    await cache.put(result, new Map([[digest, { bytes }]]));
}


/***/ })

};
