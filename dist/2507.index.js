export const id = 2507;
export const ids = [2507];
export const modules = {

/***/ 62507:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMerge: { value: runMerge }
});

// EXTERNAL MODULE: ./src/cache/transfer.ts
var transfer = __webpack_require__(66423);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/shards/choose.ts
var choose = __webpack_require__(74000);
// EXTERNAL MODULE: ./src/shards/durations.ts
var shards_durations = __webpack_require__(65792);
// EXTERNAL MODULE: ./src/shards/merge.ts
var merge = __webpack_require__(55661);
// EXTERNAL MODULE: ./src/shards/record.ts
var shards_record = __webpack_require__(32796);
// EXTERNAL MODULE: ./src/shards/suite.ts
var shards_suite = __webpack_require__(27941);
// EXTERNAL MODULE: ./src/shards/word.ts
var word = __webpack_require__(37201);
// EXTERNAL MODULE: ./src/action/job.ts
var action_job = __webpack_require__(45461);
// EXTERNAL MODULE: ./src/action/job-log.ts
var job_log = __webpack_require__(16898);
// EXTERNAL MODULE: ./src/action/step.ts
var step = __webpack_require__(29134);
// EXTERNAL MODULE: ./src/action/regression/exchange.ts
var exchange = __webpack_require__(9633);
// EXTERNAL MODULE: ./src/action/regression/handover.ts + 1 modules
var handover = __webpack_require__(3135);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/action/regression/twins.ts
/** Several jobs may be the same fixed shard, as on two systems. Then all count, and a failure in any is one. */

function byShard(all) {
    return (0,objects/* groupBy */.$z)(all, ({ index, count }) => `${index}/${count}`);
}
/** Of one shard's posts, newest first: those of the last attempt in which all its jobs ran, and of the later ones. */
function sinceLastWhole(posts) {
    const attempts = [...(0,objects/* groupBy */.$z)(posts, ({ attempt }) => attempt).values()];
    const most = Math.max(...attempts.map(({ length }) => length));
    return attempts.slice(0, attempts.findIndex(({ length }) => length === most) + 1).flat();
}
/** Nothing tells which job of one system an attempt repeats, so it is taken for one that failed. */
function standingOnOneSystem(records) {
    const passed = ({ record }) => Number(record.summary.status === 0);
    return [...(0,objects/* groupBy */.$z)(records, ({ attempt }) => attempt).values()].reduce((earlier, attempt) => [
        ...earlier.toSorted((a, b) => passed(a) - passed(b)).slice(attempt.length),
        ...attempt,
    ]);
}
/** Of one shard's records, oldest first: those that no later attempt has replaced. */
function standing(records) {
    return [...(0,objects/* groupBy */.$z)(records, ({ record }) => record.system ?? "").values()].flatMap(standingOnOneSystem);
}
function twinWarnings(suite, jobs) {
    const [gatherer] = suite?.gatherers ?? [];
    const twins = [...(0,objects/* groupBy */.$z)(jobs, ({ name }) => name).values()].find(({ length }) => length > 1);
    if (!gatherer || !twins)
        return [];
    const message = `${twins.length} jobs were ${twins[0]?.name}, and ${gatherer.name} saw the files of only one. Give each system its own cache-prefix and merge job`;
    return [{ severity: "warning", message, location: gatherer.location }];
}

;// CONCATENATED MODULE: ./src/action/regression/merge.ts















const SAME_INPUTS = "the same tasks or workflow, args, vars, working-directory, defines, config and cache-prefix";
/** The records that count: the newest plan's, and the last attempt of each of its shards. `all` is newest first. */
function current(all) {
    const newest = all.find(({ kind }) => kind === "plan") ?? all.find(({ kind }) => kind === "shard");
    if (!newest)
        throw (0,problem/* userError */.IF)(`no plan or shard of this workflow run has reported. They need ${SAME_INPUTS} as this job`);
    const rivals = all.filter((one) => one.kind === "plan" && one.attempt === newest.attempt && one.plan !== newest.plan);
    if (rivals.some(({ plan }) => all.some((one) => one.kind === "shard" && one.plan === plan))) {
        throw (0,problem/* userError */.IF)(`two plans of this workflow run have ${SAME_INPUTS}. Give each regression its own cache-prefix`);
    }
    const own = all.filter(({ kind, plan }) => kind !== "shared" && plan === newest.plan);
    return [...byShard(own).values()].flatMap((posts) => newest.plan === exchange/* FIXED */.N2 ? sinceLastWhole(posts) : posts.slice(0, 1));
}
async function gather(job) {
    const trouble = (error) => {
        throw (0,problem/* userError */.IF)(`the shards' results could not be downloaded: ${(0,problem/* messageOf */.bD)(error)}`);
    };
    const wanted = current(await (0,exchange/* posted */.iN)(job).catch(trouble));
    const dirs = await (0,exchange/* receive */.uZ)(job, wanted).catch(trouble);
    const records = wanted.toReversed().flatMap((one) => {
        const dir = dirs.get(one);
        const record = dir === undefined ? undefined : (0,shards_record/* readRecord */.aE)(dir);
        if (!record)
            (0,step/* print */.yy)(`The artifact ${one.artifact.name} is damaged, has expired, or is from another dvflow.`);
        return record ? [{ ...one, record }] : [];
    });
    const jobs = [...byShard(records).values()].flatMap(standing).map(({ record }) => record);
    (0,step/* print */.yy)(`Gathered the results of ${(0,display/* counted */.hS)(jobs.length, "job")}.`);
    return { wanted, jobs };
}
/** Names the job that owed the test at a position. */
function owners(wanted, jobs) {
    const shards = jobs.find((job) => job.shards)?.shards;
    const planned = new Map(shards?.flatMap((tests, at) => tests.map((test) => [test, at + 1])));
    const fixed = wanted.find(({ plan }) => plan === exchange/* FIXED */.N2);
    return (position) => {
        if (fixed)
            return (0,word/* shardName */.Az)({ index: (position % fixed.count) + 1, count: fixed.count });
        const index = planned.get(position);
        return shards && index ? (0,word/* shardName */.Az)({ index, count: shards.length }) : "the plan or one of its shards";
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
        await (0,shards_durations/* saveDurations */.n)(cache, (0,exchange/* regressionOf */.RS)(job), durations);
}
async function runMerge(job) {
    const { wanted, jobs } = await gather(job);
    const reports = (0,merge/* reportsOf */.tu)(jobs);
    const log = (0,job_log/* jobLog */.Wh)(job.settings, job.step.workspace);
    let suite;
    let hooks;
    // What the other jobs did is in their logs, and its failures close this one.
    const isReplayed = (event) => event.type === "task-finished" && event.outcome.state !== "ran" && reports.has(event.outcome.task.identity);
    const options = { ...job.settings.options, keepGoing: true };
    const own = await (0,action_job/* runFlow */.c)({ ...job, settings: { ...job.settings, options } }, {
        async choose(graph) {
            suite = (0,shards_suite/* suiteOf */.Ee)(graph, handover/* roleOf */.kp);
            const digest = (0,choose/* suiteDigest */.R)(suite);
            const other = jobs.find((one) => one.suite !== "" && one.suite !== digest);
            if (other)
                throw (0,problem/* userError */.IF)(`${other.name} had other tests than this job. Give them the same commit and environment`);
            hooks = (0,merge/* replay */.eZ)(suite, await (0,handover/* unreadOf */.Ds)(job, suite), jobs, reports);
            return graph;
        },
        given: (node) => hooks?.given(node),
        endingOf: (node) => hooks?.endingOf(node),
        hold: (node) => hooks?.hold(node) ?? false,
        async cache(scope) {
            const cache = await job.openCache(scope);
            if (options.cache !== "false" && !scope.readOnly)
                await store(job, cache, jobs, reports);
            const carried = jobs.flatMap(({ results }) => [...results.values()]);
            return (0,transfer/* withCarried */.zD)(cache, carried);
        },
        complete: (summary) => (0,merge/* combine */.kg)(summary, jobs),
        listen: (event) => isReplayed(event) || log(event),
    });
    const missed = (0,merge/* unreplayed */.yc)(own, jobs);
    const unexplained = own.tasks.filter(({ task }) => !missed.has(task.identity));
    const missing = suite ? (0,merge/* missingResults */.PA)(suite, unexplained, owners(wanted, jobs)) : [];
    const summary = (0,merge/* combine */.kg)({ ...own, problems: [...own.problems, ...missing, ...twinWarnings(suite, jobs)] }, jobs);
    return { summary, part: `merged from ${(0,display/* counted */.hS)(jobs.length, "job")}` };
}


/***/ }),

/***/ 65792:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: { value: saveDurations },
/* harmony export */   q: { value: loadDurations }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18141);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55543);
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
    const digest = (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(bytes);
    const blob = { kind: "file", path: "durations.json", mode: 0o644, size: bytes.length, digest };
    const task = taskOf(regression);
    const result = {
        version: _cache_result_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_VERSION */ .Rr,
        id: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)(),
        task,
        key: (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(task + digest),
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
