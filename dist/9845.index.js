export const id = 9845;
export const ids = [9845,9928];
export const modules = {

/***/ 9845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: { value: artifactUrl },
/* harmony export */   openArtifacts: { value: openArtifacts }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38604);
/* harmony import */ var _core_tuning_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94826);





const BASE_DEADLINE_SECONDS = 45;
const TROUBLE_LASTS_SECONDS = 60;
/** Packing this little more tightly takes longer than sending it does. */
const SMALL_UPLOAD_BYTES = 8 << 20;
const SLOWEST_BYTES_PER_SECOND = 500_000;
function startWorker(env, cargo, signal) {
    const [program, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_3__/* .workerCommand */ .y2)("artifact-worker", cargo);
    const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, [_core_tuning_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOMY_HEAP */ .a, ...args], { env, signal, stdio: ["pipe", "ignore", "ignore", "ipc"] });
    // Between calls no one needs to know that it has gone.
    worker.stdin?.on("error", () => { });
    return worker.on("error", () => { });
}
const sizesOf = (files) => files.map((file) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.size ?? 0);
const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
function secondsFor(request) {
    if (request.call === "list")
        return BASE_DEADLINE_SECONDS;
    const sizes = request.call === "upload" ? sizesOf(request.files) : request.artifacts.map(({ size }) => size);
    const overhead = request.call === "download" ? sizes.length : sizes.length / 100;
    return Math.ceil(BASE_DEADLINE_SECONDS + sum(sizes) / SLOWEST_BYTES_PER_SECOND + overhead);
}
function replyOf(worker, seconds) {
    return new Promise((resolve) => {
        const late = { trouble: `the service did not finish in ${seconds} s` };
        const timer = setTimeout(() => settle(late), seconds * 1000);
        const gone = () => settle({ trouble: "its client ended without an answer" });
        function settle(reply) {
            clearTimeout(timer);
            worker.off("message", settle).off("error", gone).off("exit", gone);
            resolve(reply);
        }
        worker.on("message", settle).on("error", gone).on("exit", gone);
    });
}
function openArtifacts(env, cargo, signal) {
    const absent = env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL ? "" : "this runner has no artifact service";
    let trouble;
    let worker;
    function running() {
        if (!worker?.connected)
            worker = startWorker(env, cargo, signal);
        return worker;
    }
    function stop() {
        worker?.kill("SIGKILL");
        worker?.unref();
        worker?.channel?.unref();
        worker = undefined;
    }
    async function call(request, complete) {
        // Just after the service has failed, asking again would only cost the same wait.
        const known = absent || (trouble && Date.now() - trouble.at < TROUBLE_LASTS_SECONDS * 1000 && trouble.why);
        if (known)
            throw new Error(known);
        const asked = running();
        asked.send(request);
        try {
            complete?.();
        }
        catch (error) {
            stop();
            throw error;
        }
        if (request.call === "upload")
            asked.stdin?.write("\n");
        // Only now do the files have their sizes.
        const reply = await replyOf(asked, secondsFor(request));
        if ("artifacts" in reply)
            return reply.artifacts;
        stop();
        trouble = { why: reply.trouble.replace(/\?\S*sig=\S*/g, "").split("\n")[0] ?? "", at: Date.now() };
        throw new Error(trouble.why);
    }
    return {
        prepare: () => void (absent || running()),
        close: stop,
        list: () => call({ call: "list" }),
        async upload(name, dir, files, retentionDays, complete) {
            // What `complete` writes does not count here. It is text, which packs well at any level.
            const compressionLevel = sum(sizesOf(files)) < SMALL_UPLOAD_BYTES ? 1 : undefined;
            const [made] = await call({ call: "upload", name, dir, files, options: { retentionDays, compressionLevel } }, complete);
            return made;
        },
        async download(artifacts, dir) {
            if (artifacts.length === 0)
                return [];
            const dirOf = ({ id }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, `${id}`);
            const whole = await call({ call: "download", artifacts, dirs: artifacts.map(dirOf) });
            return whole.map((artifact) => ({ artifact, dir: dirOf(artifact) }));
        },
    };
}
function artifactUrl(env, { id }) {
    return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}/actions/runs/${env.GITHUB_RUN_ID}/artifacts/${id}`;
}


/***/ }),

/***/ 69928:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: { value: findProgram },
/* harmony export */   M2: { value: linkStatOf },
/* harmony export */   QH: { value: resolveIn },
/* harmony export */   TV: { value: isExecutable },
/* harmony export */   UO: { value: isWithin },
/* harmony export */   Uo: { value: headOf },
/* harmony export */   _N: { value: statOf },
/* harmony export */   b9: () => (/* binding */ TICK_MS),
/* harmony export */   dN: { value: realPathOf },
/* harmony export */   f4: { value: writeAll },
/* harmony export */   i: () => (/* binding */ QUIETLY),
/* harmony export */   i$: { value: relativeIn },
/* harmony export */   vK: { value: writeAtomically },
/* harmony export */   wX: { value: namesIn }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);




/** File times come from a clock that lags by up to one tick of the kernel. */
const TICK_MS = 10;
const SEPARATOR = (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep);
const QUIETLY = { throwIfNoEntry: false };
/** Whether an absolute, normalised path is `dir` or lies below it. */
function isWithin(dir, file) {
    // `startsWith` goes letter by letter, and takes three times as long as this.
    const mayEndThere = file[dir.length] === SEPARATOR || dir[dir.length - 1] === SEPARATOR;
    return mayEndThere ? file.slice(0, dir.length) === dir : file === dir;
}
const IRREGULAR = /\/\.{0,2}(?:\/|$)/;
/** `path.resolve`, which takes several times as long for the usual names: `a/b`, `./a` and `../a`. */
function resolveIn(dir, name) {
    let joined = name[0] === "/" ? name : `${dir}/${name.startsWith("./") ? name.slice(2) : name}`;
    if (name.startsWith("../") && !IRREGULAR.test(dir))
        joined = dir.slice(0, dir.lastIndexOf("/")) + name.slice(2);
    return dir[0] === "/" && !IRREGULAR.test(joined) ? joined : node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name);
}
/** `path.relative`, for a path that is within `dir`. It is as much quicker as `resolveIn` is. */
function relativeIn(dir, file) {
    return dir.endsWith("/") || IRREGULAR.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(dir, file) : file.slice(dir.length + 1);
}
/** What the path leads to, or undefined when that cannot be told for any reason. */
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The same for the name itself, where that is a link. */
function linkStatOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The names in a directory. None when it cannot be read. */
function namesIn(dir) {
    return (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .gd)(() => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir)) ?? [];
}
/** The path with its links resolved, or as it is when it leads nowhere. */
function realPathOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
/** At most that many of a file's first bytes. Throws when it cannot be read. */
function headOf(file, length) {
    const head = Buffer.allocUnsafe(length);
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, "r");
    try {
        return head.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(fd, head));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(fd);
    }
}
/** `writeFileSync` for an open file, without its handling of options. Gives the number of bytes. */
function writeAll(fd, content) {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    for (let done = 0; done < bytes.length;)
        done += node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeSync(fd, bytes, done, bytes.length - done);
    return bytes.length;
}
/** Readers see the old content or the new, never a part. */
function writeAtomically(file, content) {
    const temporary = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}.tmp`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, file);
    }
    catch (error) {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
        throw error;
    }
}
function isExecutable(file) {
    const stats = statOf(file);
    return stats?.isFile() === true && (stats.mode & 0o111) !== 0;
}
/** Where a program is on the given `PATH`. */
function findProgram(name, searchPath) {
    const dirs = name.includes("/") ? [""] : (searchPath ?? "").split((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter)).filter(Boolean);
    return dirs.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name)).find(isExecutable);
}


/***/ })

};
