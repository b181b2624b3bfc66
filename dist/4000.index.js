export const id = 4000;
export const ids = [4000];
export const modules = {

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


/***/ }),

/***/ 37201:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: { value: shardName },
/* harmony export */   Y: () => (/* binding */ MOST_SHARDS),
/* harmony export */   aG: { value: wordOf },
/* harmony export */   ol: { value: digestOf },
/* harmony export */   uK: { value: parseShard }
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55543);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/** The value of `shard`: `I/N`, or a word from a plan, which names its tests so that no service has to. */



/** The most jobs that GitHub makes from one matrix. */
const MOST_SHARDS = 256;
const VERSION = "v1";
const FIXED = /^(\d+)\s*\/\s*(\d+)$/;
const PLANNED = new RegExp(`^(\\d+)of(\\d+)\\.${VERSION}\\.([0-9a-f]+)\\.([0-9a-f]+)\\.([\\w-]+)\\.([0-9a-f]+)$`);
function digestOf(value) {
    return (0,_core_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(JSON.stringify(value)).slice(0, 12);
}
function shardName({ index, count }) {
    return `shard ${index}/${count}`;
}
function wordOf({ index, count, plan, suite, tests }) {
    const gaps = tests.map((test, at) => test - (tests[at - 1] ?? 0));
    const body = [`${index}of${count}`, VERSION, plan, suite, (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(gaps.join()).toString("base64url")].join(".");
    return `${body}.${digestOf(body)}`;
}
function parsePlanned(word) {
    const [, index, count, plan = "", suite = "", packed = "", check] = PLANNED.exec(word) ?? [];
    if (check !== digestOf(word.slice(0, word.lastIndexOf("."))))
        return undefined;
    const tests = [];
    for (const gap of (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(packed, "base64url")).toString().split(",")) {
        tests.push((tests.at(-1) ?? 0) + Number(gap));
    }
    return { kind: "planned", index: Number(index), count: Number(count), plan, suite, tests };
}
/** Throws a UserError. */
function parseShard(word) {
    const [, index, count] = FIXED.exec(word)?.map(Number) ?? [];
    if (index && count && index <= count)
        return { kind: "fixed", index, count };
    const planned = parsePlanned(word);
    if (planned)
        return planned;
    throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`'shard' is '${word}', but must be I/N with I from 1 to N, or a whole word from a plan's matrix`);
}


/***/ })

};
