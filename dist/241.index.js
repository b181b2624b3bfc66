export const id = 241;
export const ids = [241,9845,9928];
export const modules = {

/***/ 30241:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: { value: scratchDir },
/* harmony export */   c: { value: deliver },
/* harmony export */   deliverLeftovers: { value: deliverLeftovers }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24301);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29134);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9845);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19268);








const STATE = "parcels";
const LEFT_OUT_SHOWN = 20;
function scratchDir(step) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(step.env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), "dvflow-"));
}
async function send(parcel, artifacts, step, chores) {
    const dir = scratchDir(step);
    try {
        const { files, leftOut, remarks } = await (0,_stage_js__WEBPACK_IMPORTED_MODULE_7__/* .stage */ .d)(parcel.selections, step.workspace, dir);
        for (const remark of remarks)
            (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(remark);
        if (leftOut.length > 0) {
            const lines = leftOut.slice(0, LEFT_OUT_SHOWN).map((line) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(line));
            (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(leftOut.length, "file")} left out of the artifact:\n${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .indent */ .pZ)(lines.join("\n"), "  ")}`);
        }
        const uploading = artifacts.upload(parcel.name, dir, files, parcel.retentionDays, chores?.complete);
        chores?.meanwhile();
        const [made] = await Promise.all([uploading, (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .loadToolkit */ .fl)()]);
        (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`Uploaded the artifact ${made.name} (${(0,_core_display_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(files.length, "file")}).`);
        return (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .artifactUrl */ .W)(step.env, made);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(dir, { recursive: true, force: true });
    }
}
/** Uploads each parcel. A cancelled step has seconds to end, so then the rest are left for `deliverLeftovers`. */
async function deliver(parcels, artifacts, step, signal, chores) {
    const delivery = { urls: new Map(), warnings: [] };
    for (const parcel of parcels) {
        try {
            signal?.throwIfAborted();
            delivery.urls.set(parcel.name, await send(parcel, artifacts, step, chores));
        }
        catch (error) {
            if (signal?.aborted || delivery.warnings.length > 0)
                continue;
            const message = `the artifact ${parcel.name} was not uploaded: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`;
            delivery.warnings.push({ severity: "warning", message: [message, parcel.ifLost].filter(Boolean).join("\n") });
        }
    }
    if (signal?.aborted)
        step.saveState(STATE, JSON.stringify(parcels.filter(({ name }) => !delivery.urls.has(name))));
    return delivery;
}
function deliverLeftovers(artifacts, step) {
    return deliver(JSON.parse(step.state(STATE) || "[]"), artifacts, step);
}


/***/ }),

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

/***/ 19268:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: isGoodName },
/* harmony export */   d: { value: stage }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/** Lays out an artifact as a folder of links, under names that the service takes. One bad name would fail it all. */



/** What the service refuses, what zip takes for a separator, and what no one can unpack. */
const BAD_CHARACTERS = /["*:<>?|\\\p{Cc}]/gu;
function isGoodName(name) {
    return name.search(BAD_CHARACTERS) < 0 && !name.includes("/");
}
/** Spares the usual job the loading of the library for globs. */
function allBelow(dir, dot) {
    try {
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(dir, { withFileTypes: true }).filter(({ name }) => dot || !name.startsWith("."));
        return entries.flatMap((entry) => entry.isDirectory() ? allBelow(`${dir}/${entry.name}`, dot).map((name) => `${entry.name}/${name}`) : entry.name);
    }
    catch {
        return [];
    }
}
async function globbed(dir, globs, dot) {
    if (globs.length === 0)
        return [];
    const { default: glob } = await __webpack_require__.e(/* import() */ 5648).then(__webpack_require__.t.bind(__webpack_require__, 25648, 23));
    const patterns = globs.map((pattern) => pattern.replace(/\/+$/, "")).flatMap((pattern) => [pattern, `${pattern}/**`]);
    const found = await glob(patterns, {
        cwd: dir,
        dot,
        onlyFiles: false,
        objectMode: true,
        followSymbolicLinks: false,
        suppressErrors: true,
    });
    return found.flatMap((entry) => (entry.dirent.isDirectory() ? [] : [node_path__WEBPACK_IMPORTED_MODULE_1___default().normalize(entry.path)]));
}
async function matches({ dir, globs, dot, withoutEmpty }) {
    const files = globs ? await globbed(dir, globs, dot) : allBelow(dir, dot);
    const isLeftOut = (file) => file.startsWith(`${withoutEmpty}/`) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, file))?.size === 0;
    return (withoutEmpty === undefined ? files : files.filter((file) => !isLeftOut(file))).sort();
}
/** The regular file that a path leads to. A link may not bring in a file from elsewhere on the runner. */
function sourceOf(file, roots) {
    try {
        const source = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
        if (!roots.some((root) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(root, source)))
            return { why: "it links to a place outside the workspace" };
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(source).isFile())
            return { why: "it is not a regular file" };
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(source, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).R_OK);
        return { source };
    }
    catch {
        return { why: "it cannot be read" };
    }
}
/** Gives each path a name of its own, also where letter case is not told apart, keeping its extension. */
function namer() {
    const given = new Map([[".", "."]]);
    const taken = new Set();
    return function nameOf(wanted) {
        const known = given.get(wanted);
        if (known !== undefined)
            return known;
        const parent = nameOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(wanted));
        const { name: stem, ext } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(wanted).replace(BAD_CHARACTERS, "_"));
        let name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, stem + ext);
        for (let count = 2; taken.has(name.toLowerCase()); count++) {
            name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `${stem.slice(0, 60)}-${count}${ext}`);
        }
        taken.add(name.toLowerCase());
        given.set(wanted, name);
        return name;
    };
}
async function stage(selections, workspace, into) {
    const present = selections.filter(({ dir }) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(dir));
    const roots = [workspace, ...present.map(({ dir }) => dir)].map((dir) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(dir));
    const nameOf = namer();
    const files = new Set();
    const leftOut = [];
    const remarks = [];
    for (const selection of present) {
        const matched = await matches(selection);
        if (matched.length === 0 && selection.ifNone)
            remarks.push(selection.ifNone);
        for (const relative of matched) {
            const wanted = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(selection.under, relative);
            const found = sourceOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(selection.dir, relative), roots);
            if ("why" in found) {
                leftOut.push(`${wanted}: ${found.why}`);
                continue;
            }
            const link = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(into, nameOf(wanted));
            if (files.has(link))
                continue;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(link), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(found.source, link);
            files.add(link);
        }
    }
    return { files: [...files], leftOut, remarks };
}


/***/ }),

/***/ 24301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: { value: escapeMarkup },
/* harmony export */   TN: { value: oneLine },
/* harmony export */   a3: { value: formatDuration },
/* harmony export */   hS: { value: counted },
/* harmony export */   ml: { value: shorten },
/* harmony export */   pZ: { value: indent },
/* harmony export */   wh: { value: plainText },
/* harmony export */   z3: { value: formatBytes }
/* harmony export */ });
/** Text from users and tools, and figures, in a form that is fit to show. */
// Terminal escapes: strings such as titles and links, then control sequences, then the two-character ones.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPES = /\x1b[\]P^_X][^\x07\x1b\n]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
// Control characters but tab and newline, what XML forbids, and the marks that reorder text on screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const PLAIN_LINE = /^[ -~]*$/;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const LONE_SURROGATES = /\p{Surrogate}/gu;
/** A task's output as text that moves no cursor and is legal in XML. A carriage return ends a line. */
function plainText(text) {
    if (PLAIN_LINE.test(text))
        return text;
    return text
        .replace(ESCAPES, "")
        .replace(/\r\n?|[\u2028\u2029]/g, "\n")
        .replace(INVISIBLE, "")
        .replace(LONE_SURROGATES, "\ufffd");
}
/** At most `limit` characters, ending in an ellipsis when some were cut. */
function shorten(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, Math.max(0, limit - 1)).replace(LONE_SURROGATES, "")}…`;
}
/** Plain text on one line, for a name, a title or a cell of a table. */
function oneLine(text, limit = 1000) {
    if (PLAIN_LINE.test(text))
        return shorten(text.trim(), limit);
    const lines = plainText(text).replaceAll("\t", " ").split("\n");
    const kept = lines.map((line) => line.trim()).filter(Boolean);
    return shorten(kept.join(" "), limit);
}
function indent(text, prefix) {
    return prefix + text.replaceAll("\n", `\n${prefix}`);
}
/** `1 task`, `2 tasks`. */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** `40ms`, `4.2s`, `3m 05s`, `1h 20m`. */
function formatDuration(seconds) {
    if (seconds < 0.9995)
        return `${Math.round(seconds * 1000)}ms`;
    if (seconds < 59.95)
        return `${seconds.toFixed(1)}s`;
    const pair = (total, large, small) => `${Math.floor(total / 60)}${large} ${String(total % 60).padStart(2, "0")}${small}`;
    return seconds < 3599.5 ? pair(Math.round(seconds), "m", "s") : pair(Math.round(seconds / 60), "h", "m");
}
/** `512 B`, `1.5 kB`, `20.0 MB`. */
function formatBytes(bytes) {
    const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B`;
}
const entityOf = (character) => ENTITIES[character] ?? "";
/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
function escapeMarkup(text) {
    return plainText(text).replace(/[&<>"]/g, entityOf);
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
