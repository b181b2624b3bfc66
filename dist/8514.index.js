export const id = 8514;
export const ids = [8514];
export const modules = {

/***/ 48514:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runShard: { value: runShard }
/* harmony export */ });
/* harmony import */ var _cache_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57352);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _shards_briefing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70753);
/* harmony import */ var _shards_choose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74000);
/* harmony import */ var _shards_luggage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39793);
/* harmony import */ var _shards_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32796);
/* harmony import */ var _shards_word_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37201);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45461);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29134);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9633);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3135);











/** Undefined when artifacts cannot be had, which leaves the shard to the cache. */
async function inherit(job, { plan, index }) {
    try {
        const ofPlan = (await (0,_exchange_js__WEBPACK_IMPORTED_MODULE_9__/* .posted */ .iN)(job)).filter((one) => one.plan === plan);
        const shared = ofPlan.find(({ kind }) => kind === "shared");
        const earlier = ofPlan.find((one) => one.kind === "shard" && one.index === index);
        const wanted = [shared, earlier].filter((one) => one !== undefined);
        const dirs = await (0,_exchange_js__WEBPACK_IMPORTED_MODULE_9__/* .receive */ .uZ)(job, wanted);
        const [sharedDir, earlierDir] = [shared && dirs.get(shared), earlier && dirs.get(earlier)];
        const record = earlierDir ? (0,_shards_record_js__WEBPACK_IMPORTED_MODULE_5__/* .readRecord */ .aE)(earlierDir) : undefined;
        const whole = new Set(record?.unsaved);
        return {
            shared: sharedDir ? [...(0,_shards_record_js__WEBPACK_IMPORTED_MODULE_5__/* .readResults */ .x8)(sharedDir).values()] : [],
            briefing: sharedDir ? (0,_shards_briefing_js__WEBPACK_IMPORTED_MODULE_2__/* .readBriefing */ .Df)(sharedDir) : undefined,
            earlier: [...(record?.results.values() ?? [])].filter(({ result }) => whole.has(result.id)),
        };
    }
    catch (error) {
        (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(`The plan's results could not be downloaded, so this shard relies on the cache: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}
async function shardCache(job, { count }, scope, inherited) {
    if (!inherited)
        return job.openCache({ ...scope, jobs: count });
    // Balanced shards all end in the same minute, in which the repository may save only 200 entries. The merge job saves.
    const openWhole = () => job.openCache({ ...scope, jobs: count, saves: false });
    const { shared, earlier, briefing } = inherited;
    const cache = briefing
        ? (0,_shards_briefing_js__WEBPACK_IMPORTED_MODULE_2__/* .briefed */ .yR)(briefing, await (0,_cache_open_js__WEBPACK_IMPORTED_MODULE_0__/* .openCache */ .bp)({ ...scope, env: job.step.taskEnv }), openWhole)
        : await openWhole();
    return (0,_shards_luggage_js__WEBPACK_IMPORTED_MODULE_4__/* .offering */ .pN)(cache, [...shared, ...earlier]);
}
async function runShard(job, shard) {
    const { settings } = job;
    const word = settings.options.shard ?? "";
    const handover = new _handover_js__WEBPACK_IMPORTED_MODULE_10__/* .Handover */ .wK(job);
    const handsOver = shard.kind === "planned" || settings.artifact.upload;
    const inheriting = shard.kind === "planned" ? inherit(job, shard) : undefined;
    // The graph is narrowed here and not by the engine, since the handover has to see all of it.
    const whole = { ...job, settings: { ...settings, options: { ...settings.options, shard: undefined } } };
    const summary = await (0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .runFlow */ .c)(whole, {
        choose(graph) {
            handover.see(graph);
            return (0,_shards_choose_js__WEBPACK_IMPORTED_MODULE_3__.chooseShard)(graph, word, _handover_js__WEBPACK_IMPORTED_MODULE_10__/* .roleOf */ .kp, _step_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy);
        },
        ...(handsOver && { keep: handover.keep, ended: handover.ended }),
        async cache(scope) {
            const inherited = await inheriting;
            const cache = await shardCache(job, shard, scope, inherited);
            return (0,_shards_luggage_js__WEBPACK_IMPORTED_MODULE_4__/* .closingAfter */ .Ym)(cache, () => {
                for (const { result } of inherited?.shared ?? [])
                    handover.forget(result);
                return handover.pack(cache, inherited !== undefined);
            });
        },
    });
    await inheriting;
    const part = (0,_shards_word_js__WEBPACK_IMPORTED_MODULE_6__/* .shardName */ .Az)(shard);
    return { summary, part, parcels: handsOver ? await handover.parcels((0,_exchange_js__WEBPACK_IMPORTED_MODULE_9__/* .shardLabel */ .$_)(shard), part, summary) : [] };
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


/***/ })

};
