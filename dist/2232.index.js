export const id = 2232;
export const ids = [2232];
export const modules = {

/***/ 42232:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPlan: { value: runPlan }
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/shards/briefing.ts
var briefing = __webpack_require__(70753);
// EXTERNAL MODULE: ./src/shards/choose.ts
var choose = __webpack_require__(74000);
// EXTERNAL MODULE: ./src/shards/durations.ts
var durations = __webpack_require__(65792);
// EXTERNAL MODULE: ./src/shards/luggage.ts
var luggage = __webpack_require__(39793);
;// CONCATENATED MODULE: ./src/shards/balance.ts
/** What a test is taken to last when none has ever run. Any equal figure would give the same split. */
const FIRST_GUESS_SECONDS = 60;
/** Starting a test takes some time, so that tests recorded as instant still spread out. */
const LEAST_SECONDS = 0.01;
/**
 * Spreads tests over at most `count` shares, none of them empty: the longest first, each to the share with least so far.
 * A test with no recorded duration counts as the mean of the others.
 */
function balance(durations, count) {
    const known = durations.filter((seconds) => seconds !== undefined);
    const guess = known.length ? known.reduce((sum, seconds) => sum + seconds, 0) / known.length : FIRST_GUESS_SECONDS;
    const longestFirst = durations
        .map((seconds, test) => ({ test, seconds: Math.max(seconds ?? guess, LEAST_SECONDS) }))
        .sort((a, b) => b.seconds - a.seconds);
    const shares = Array.from({ length: Math.min(count, durations.length) }, () => ({ tests: [], seconds: 0 }));
    for (const { test, seconds } of longestFirst) {
        const lightest = shares.reduce((best, share) => (share.seconds < best.seconds ? share : best));
        lightest.tests.push(test);
        lightest.seconds += seconds;
    }
    for (const share of shares)
        share.tests.sort((a, b) => a - b);
    return shares;
}

;// CONCATENATED MODULE: ./src/shards/plan.ts

/** Tests that share a task stay in one shard, and it runs there, while they are at most this part of a shard's tests. */
const BUNDLE_SHARE = 1 / 4;
const LARGEST_BUNDLE = 64;
/** The positions of the tests that need each task, cut short after `most`. */
function usersOf({ tests, waitsFor }, most) {
    const users = new Map(tests.map((test, position) => [test, [position]]));
    for (const [node, earlier] of waitsFor) {
        const own = users.get(node);
        if (!own)
            continue;
        for (const other of earlier) {
            const known = users.get(other) ?? [];
            if (known.length <= most)
                users.set(other, [...new Set([...known, ...own])]);
        }
    }
    return users;
}
/** Joins the lists that have a member in common, and gives the whole list of each member. */
function join(lists) {
    const joined = new Map();
    for (const list of lists) {
        const parts = new Set(list.map((member) => joined.get(member) ?? [member]));
        const [largest = [], ...others] = [...parts].sort((a, b) => b.length - a.length);
        for (const member of others.flat())
            largest.push(member);
        for (const member of [...list, ...others.flat()])
            joined.set(member, largest);
    }
    return joined;
}
/**
 * The working tasks that the plan leaves to the shards: the tests, and what only one shard will need. A sweep of 500
 * images with two tests each is then compiled by all the shards, and not by the plan alone.
 */
function leftToShards(suite, shards) {
    const most = Math.max(1, Math.min(LARGEST_BUNDLE, Math.floor((suite.tests.length / shards) * BUNDLE_SHARE)));
    const few = [...usersOf(suite, most)].filter(([node, users]) => suite.working.has(node) && users.length <= most);
    const bundles = join(few.map(([, users]) => users));
    return new Map(few.filter(([, [first = 0, second]]) => second === undefined || (bundles.get(first)?.length ?? 0) <= most));
}
/** Spreads the tasks that have yet to run. The shares' `tests` are positions in the suite. */
function spread(pending, secondsOf, shards) {
    const bundleOf = join(pending.values());
    const seconds = new Map();
    for (const [node, [first = 0]] of pending) {
        const bundle = bundleOf.get(first) ?? [];
        const [sum, own] = [seconds.get(bundle), secondsOf(node)];
        seconds.set(bundle, own === undefined ? sum : (sum ?? 0) + own);
    }
    const bundles = [...seconds.keys()].sort(([a = 0], [b = 0]) => a - b);
    const durations = bundles.map((bundle) => seconds.get(bundle));
    return balance(durations, shards).map((share) => ({
        seconds: share.seconds,
        tests: share.tests.flatMap((index) => bundles[index] ?? []).sort((a, b) => a - b),
    }));
}

// EXTERNAL MODULE: ./src/shards/record.ts
var record = __webpack_require__(32796);
// EXTERNAL MODULE: ./src/shards/suite.ts
var shards_suite = __webpack_require__(27941);
// EXTERNAL MODULE: ./src/shards/word.ts
var word = __webpack_require__(37201);
// EXTERNAL MODULE: ./src/action/artifacts/parcel.ts
var parcel = __webpack_require__(30241);
// EXTERNAL MODULE: ./src/action/job.ts
var action_job = __webpack_require__(45461);
// EXTERNAL MODULE: ./src/action/job-log.ts
var job_log = __webpack_require__(16898);
// EXTERNAL MODULE: ./src/action/step.ts
var step = __webpack_require__(29134);
// EXTERNAL MODULE: ./src/action/regression/exchange.ts
var exchange = __webpack_require__(9633);
// EXTERNAL MODULE: ./src/action/regression/handover.ts + 1 modules
var regression_handover = __webpack_require__(3135);
;// CONCATENATED MODULE: ./src/action/regression/plan.ts
/** `mode: plan`: runs what the shards share, and spreads over them the tests that the cache does not hold. */

















/** The tasks that are left to run, less those that only serve a test which a failure has ruled out. */
function pendingOf(suite, held, states) {
    const isPending = (node) => node !== undefined && states.get(node.identity) === "pending";
    const rows = [...held].filter(([node]) => isPending(node));
    const open = rows.map(([node, users]) => [node, users.filter((user) => isPending(suite.tests[user]))]);
    return new Map(open.filter(([, users]) => users.length > 0));
}
async function durationsOf(pending, cache, regression) {
    const seconds = new Map();
    const uncached = pending.size > 0 ? await (0,durations/* loadDurations */.q)(cache, regression) : seconds;
    for (const { identity } of pending.keys()) {
        const last = uncached.get(identity) ?? cache.duration(identity);
        if (last !== undefined)
            seconds.set(identity, last);
    }
    return seconds;
}
function describe(suite, shares, timed) {
    const left = shares.reduce((sum, { tests }) => sum + tests.length, 0);
    if (left === 0)
        return "No test is left to run, so no shard is needed.";
    const longest = (0,display/* formatDuration */.a3)(Math.max(...shares.map(({ seconds }) => seconds)));
    const forecast = timed ? ` The longest has about ${longest} of work.` : "";
    return `Planned ${left} of ${(0,display/* counted */.hS)(suite.tests.length, "test")} over ${(0,display/* counted */.hS)(shares.length, "shard")}.${forecast}`;
}
async function runPlan(job, mostShards) {
    const plan = (0,external_node_crypto_.randomBytes)(4).toString("hex");
    const handover = new regression_handover/* Handover */.wK(job);
    const states = new Map();
    const log = (0,job_log/* jobLog */.Wh)(job.settings, job.step.workspace);
    const parcels = [];
    const missed = new Set();
    let held = new Map();
    let shares = [];
    /** The shards get the compile from an artifact, so that it is made once whatever the cache does meanwhile. */
    async function share(suite, pending, seconds, cache) {
        const needed = [...(0,shards_suite/* withUpstream */.Sq)(suite, [...pending.keys()])].flatMap((node) => {
            const kept = handover.kept.get(node.identity);
            return kept?.storable && !held.has(node) ? [kept] : [];
        });
        const dir = (0,parcel/* scratchDir */.G)(job.step);
        await (0,luggage/* pack */.qq)(external_node_path_default().join(dir, record/* RESULTS */.Pr), needed, cache);
        const tasks = [...pending.keys()].map(({ identity }) => identity);
        const latest = await Promise.all(tasks.map(async (task) => [task, (await cache.latest(task)) ?? null]));
        (0,briefing/* writeBriefing */.UH)(dir, { missed, latest: new Map(latest), seconds });
        parcels.push((0,exchange/* parcelOf */.rZ)(job, { kind: "shared", plan, index: 0, count: 0 }, dir, "Each shard will use the cache."));
    }
    async function decide(cache) {
        const { suite } = handover;
        if (!suite)
            return;
        const pending = pendingOf(suite, held, states);
        const seconds = await durationsOf(pending, cache, (0,exchange/* regressionOf */.RS)(job));
        shares = spread(pending, ({ identity }) => seconds.get(identity), mostShards);
        (0,step/* print */.yy)(describe(suite, shares, seconds.size > 0));
        if (pending.size > 0)
            await handover.warnOfFailure(() => share(suite, pending, seconds, cache), undefined);
        await handover.pack(cache, false);
    }
    const summary = await (0,action_job/* runFlow */.c)(job, {
        choose(graph) {
            const suite = handover.see(graph);
            held = leftToShards(suite, mostShards);
            return { ...graph, targets: suite.tests };
        },
        hold: (node) => handover.suite !== undefined && held.has((0,shards_suite/* inSuite */.yr)(handover.suite, node)),
        keep: handover.keep,
        ended: handover.ended,
        async cache(scope) {
            const cache = await job.openCache(scope);
            return (0,luggage/* closingAfter */.Ym)((0,briefing/* notingMisses */.oA)(cache, missed), () => decide(cache));
        },
        listen(event) {
            if (event.type === "task-finished")
                states.set(event.outcome.task.identity, event.outcome.state);
            log(event);
        },
    });
    const shards = summary.cancelled ? [] : shares.map(({ tests }) => tests);
    const suite = handover.suite ? (0,choose/* suiteDigest */.R)(handover.suite) : "";
    const include = shards.map((tests, at) => ({
        shard: (0,word/* wordOf */.aG)({ kind: "planned", index: at + 1, count: shards.length, plan, suite, tests }),
    }));
    parcels.push(...(await handover.parcels({ kind: "plan", plan, index: 0, count: 0 }, "the plan", summary, shards)));
    return {
        summary,
        part: `plan for ${(0,display/* counted */.hS)(shards.length, "shard")}`,
        parcels,
        outputs: { matrix: JSON.stringify({ include }), "has-work": include.length > 0 },
    };
}


/***/ }),

/***/ 70753:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: { value: readBriefing },
/* harmony export */   UH: { value: writeBriefing },
/* harmony export */   oA: { value: notingMisses },
/* harmony export */   yR: { value: briefed }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cache_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91733);
/* harmony import */ var _cache_transfer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66423);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/**
 * What the plan learnt from the cache, passed on so that the shards need not ask again. The service allows a repository
 * 1,500 look-ups a minute, and 256 shards that each read the indexes and their tests' last results would pass that.
 */






const VERSION = 1;
const FILE = "briefing.json";
/** A cache that adds each fingerprint that it lacks to `missed`. */
function notingMisses(cache, missed) {
    return {
        ...(0,_cache_transfer_js__WEBPACK_IMPORTED_MODULE_3__/* .withCarried */ .zD)(cache, []),
        async find(key, task, accept) {
            const result = await cache.find(key, task, accept);
            if (!result)
                missed.add(key);
            return result;
        },
    };
}
function writeBriefing(dir, { missed, latest, seconds }) {
    const briefing = { version: VERSION, missed: [...missed], latest: [...latest], seconds: [...seconds] };
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, FILE), (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)(briefing));
}
function readBriefing(dir) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, FILE);
    const value = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file) ? (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")) : undefined;
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(value) || value.version !== VERSION)
        return undefined;
    const lists = value;
    return { missed: new Set(lists.missed), latest: new Map(lists.latest), seconds: new Map(lists.seconds) };
}
/** The cache on disk, which opens the whole cache only for a question that the briefing does not answer. */
function briefed(briefing, onDisk, openWhole) {
    let opening;
    let whole;
    async function open() {
        opening ??= openWhole();
        whole = await opening;
        return whole;
    }
    return {
        find: async (key, task, accept) => (briefing.missed.has(key) ? onDisk : await open()).find(key, task, accept),
        async latest(task) {
            const known = briefing.latest.get(task);
            if (known === null)
                return undefined;
            // A memento comes with the files that it describes.
            return (0,_cache_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isResult */ .aI)(known) && known.memento === null ? known : (await open()).latest(task);
        },
        duration: (task) => briefing.seconds.get(task),
        fetch: (result, what) => (whole ?? onDisk).fetch(result, what),
        copyOut: (blob, file) => (whole ?? onDisk).copyOut(blob, file),
        read: (blob) => (whole ?? onDisk).read(blob),
        put: (result, sources) => onDisk.put(result, sources),
        touch: (result) => onDisk.touch(result),
        discard: (result) => (whole ?? onDisk).discard(result),
        async close(cancelled) {
            await (await opening)?.close(cancelled);
            await onDisk.close(cancelled);
        },
    };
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
