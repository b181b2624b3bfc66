export const id = 3661;
export const ids = [3661];
export const modules = {

/***/ 63661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withPublished: { value: withPublished }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _engine_attempt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29991);
/* harmony import */ var _std_publish_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44675);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25493);







/**
 * Carries out a script's `dfm-out publish` commands, each of which has set its files aside in the scratch directory.
 * Only this process writes the manifest, so scripts that run at once, or on a cluster, need no lock.
 */
async function withPublished(context, result) {
    const items = [];
    const markers = [...(result.markers ?? [])];
    let { status } = result;
    // The next try's files would conflict with these.
    const isDropped = context.mayRetry() && !(0,_engine_attempt_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(result);
    for (const item of result.items ?? []) {
        if (item.type !== _outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .PUBLISH_REQUEST */ .A) {
            items.push(item);
            continue;
        }
        const held = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch(), `publish.${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(item.held))}`);
        const set = {
            ...item,
            type: _core_item_js__WEBPACK_IMPORTED_MODULE_2__/* .FILESET */ .F2,
            basedir: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(item.basedir)),
            src: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(item.src) || context.name,
            seq: 0,
        };
        if (!isDropped) {
            const copies = (0,_std_publish_js__WEBPACK_IMPORTED_MODULE_4__/* .copiesOf */ .lS)(set, context.name, item).map((copy, at) => ({ ...copy, source: `${held}/${at}` }));
            const published = await (0,_std_publish_js__WEBPACK_IMPORTED_MODULE_4__/* .publishCopies */ .D1)(context, copies, item);
            items.push(...published.items);
            markers.push(...published.markers);
            status ||= published.status;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(held, { recursive: true, force: true });
    }
    return { ...result, status, items, markers, sideEffect: "it publishes files" };
}


/***/ }),

/***/ 44675:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: { value: publishCopies },
/* harmony export */   lS: { value: copiesOf },
/* harmony export */   mk: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14517);
/* harmony import */ var _core_out_dir_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2413);
/* harmony import */ var _core_wildcard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72829);









const MANIFEST = ".dfm-publish.json";
const CONFLICTS = { warn: "warning", replace: "warning", skip: "info" };
function placeOf(file, basedir, { strip, flatten }) {
    const parts = file.split("/").filter(Boolean);
    const count = Number(strip ?? 0);
    if (flatten === true || count >= parts.length)
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(file);
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(...(count < 0 ? [...basedir.split("/").slice(count), ...parts] : parts.slice(count)));
}
/** `params` are those of `std.Publish`. */
function copiesOf(item, task, params) {
    const set = (0,_core_item_js__WEBPACK_IMPORTED_MODULE_4__/* .asFileSet */ .Nw)(item);
    if (!set)
        return [];
    const own = item.type === "std.PubSet";
    const dest = node_path__WEBPACK_IMPORTED_MODULE_2___default().join((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(params.dest), own ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(item.dest) : "");
    const wanted = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTexts */ .DW)(params.include).filter(Boolean).map(_core_wildcard_js__WEBPACK_IMPORTED_MODULE_7__/* .pathWildcard */ .oD);
    return set.files
        .filter((file) => wanted.length === 0 || wanted.some((matcher) => matcher.test(file)))
        .map((file) => ({
        source: node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(set.basedir, file),
        name: node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dest, placeOf(file, set.basedir, own ? item : params)),
        origin: {
            publish_task: task,
            src_task: item.src,
            src_path: file,
            src_basedir: set.basedir,
            filetype: set.filetype,
        },
    }));
}
async function sha256(file) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(file))
        hash.update(chunk);
    return hash.digest("hex");
}
function readEntries(file) {
    const manifest = (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file) ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file, "utf8")) : undefined;
    const entries = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(manifest) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(manifest.entries) ? Object.entries(manifest.entries) : [];
    return new Map(entries.filter((entry) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(entry[1])));
}
function outDirOf(task) {
    return task.env.DFM_OUT_DIR ?? (0,_core_out_dir_js__WEBPACK_IMPORTED_MODULE_5__/* .outDirVariables */ .H4)(task.rundir).DFM_OUT_DIR;
}
function conflictOf(earlier, origin, name) {
    const differing = ["src_task", "src_path"].find((key) => earlier[key] !== origin[key]);
    if (differing)
        return `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(earlier[differing])} and ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(origin[differing])} give different files for '${name}'`;
    return `'${name}' has changed since it was published under this run id. Give another --run-id, or on_conflict: replace`;
}
/** Puts files in the run's output directory and its manifest, and gives the fileset of them there. */
async function publishCopies(task, copies, { on_conflict, filetype }) {
    const outDir = outDirOf(task);
    const markers = [];
    const mark = (severity, msg) => markers.push((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_8__/* .newMarker */ .XS)(severity, msg, task.location));
    const ready = [];
    for (const copy of copies) {
        if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(copy.source)?.isFile())
            mark("error", `cannot publish ${copy.source}: there is no such file`);
        else if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(outDir, node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(outDir, copy.name))) {
            mark("error", `cannot publish '${copy.name}' outside the output directory; set 'strip' or 'flatten'`);
        }
        else {
            const present = await sha256(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(outDir, copy.name)).catch(() => "");
            ready.push({ ...copy, digest: await sha256(copy.source), present });
        }
    }
    // Nothing below waits, so two tasks cannot interleave their changes to the manifest.
    (0,_core_out_dir_js__WEBPACK_IMPORTED_MODULE_5__/* .makeOutDir */ .SE)(outDir);
    const entries = readEntries(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(outDir, MANIFEST));
    const policy = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(on_conflict);
    const files = new Set();
    for (const { source, name, origin, digest, present } of ready) {
        const earlier = entries.get(name);
        if (earlier && earlier.sha256 !== digest) {
            mark(CONFLICTS[policy] ?? "error", `publish conflict: ${conflictOf(earlier, origin, name)}`);
            if (policy !== "replace")
                continue;
        }
        const target = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(outDir, name);
        if (earlier?.sha256 !== digest || present !== digest)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().cpSync(source, target, { dereference: true, preserveTimestamps: true });
        entries.set(name, { ...origin, sha256: digest, bytes: node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(target).size });
        files.add(name);
    }
    const manifest = {
        schema: "dvflow-publish/1",
        run_id: node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(outDir),
        entries: Object.fromEntries(entries),
    };
    (0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(outDir, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
    const status = Number(markers.some(({ severity }) => severity === "error"));
    return { status, markers, items: [(0,_core_item_js__WEBPACK_IMPORTED_MODULE_4__/* .newFileSet */ .tU)({ filetype: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asText */ .e1)(filetype), basedir: outDir, files: [...files] })] };
}
const publish = {
    role: "bookkeeping",
    readsFiles: true,
    async run(task, { dryRun }) {
        const copies = task.inputs.flatMap((item) => copiesOf(item, task.name, task.params));
        if (!dryRun) {
            const published = await publishCopies(task, copies, task.params);
            const isNarrowed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTexts */ .DW)(task.params.include).some(Boolean);
            if (copies.length === 0 && (isNarrowed || task.inputs.some(_core_item_js__WEBPACK_IMPORTED_MODULE_4__/* .isFileSet */ .DH))) {
                const cause = isNarrowed ? "'include' matches no file" : "no fileset that reaches it lists a file";
                published.markers.push((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_8__/* .newMarker */ .XS)("warning", `${cause}, so nothing is published`, task.location));
            }
            return published;
        }
        return { status: 0, items: [(0,_core_item_js__WEBPACK_IMPORTED_MODULE_4__/* .newFileSet */ .tU)({ basedir: outDirOf(task), files: copies.map(({ name }) => name) })] };
    },
};


/***/ })

};
