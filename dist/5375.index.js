export const id = 5375;
export const ids = [5375];
export const modules = {

/***/ 51744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: { value: builtIn }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);


/** The entry for the `run` text of a task whose shell is `builtin`. Throws a UserError. */
function builtIn(table, name) {
    const found = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(table, name);
    if (!found)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .userError */ .IF)(`there is no built-in task named '${name}'`);
    return found;
}


/***/ }),

/***/ 14117:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: { value: writeIfChanged },
/* harmony export */   x: () => (/* binding */ createFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);






/** Leaves a file that is already right alone, since `make` and simulators go by its time. */
function writeIfChanged(file, content) {
    if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile() && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file).equals(Buffer.from(content)))
        return;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
    (0,_core_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(file, content);
}
const createFile = {
    role: "bookkeeping",
    run({ params, dir, location }, { dryRun }) {
        const filename = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(params.filename);
        if (filename === "")
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF)("std.CreateFile needs a 'filename'", location);
        const [file, content] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(dir, filename), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(params.content)];
        try {
            if (!dryRun)
                writeIfChanged(file, content);
        }
        catch (error) {
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF)(`cannot write '${filename}': ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`, location);
        }
        const incdirs = params.incdir === true ? [dir] : [];
        return {
            status: 0,
            items: [(0,_core_item_js__WEBPACK_IMPORTED_MODULE_3__/* .newFileSet */ .tU)({ filetype: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(params.type), basedir: dir, files: [filename], incdirs })],
            made: [file],
            ...(dryRun && { unwritten: { [file]: content } }),
        };
    },
};


/***/ }),

/***/ 85375:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  standardTask: { value: standardTask }
});

// EXTERNAL MODULE: ./src/tasks/built-in.ts
var built_in = __webpack_require__(51744);
// EXTERNAL MODULE: ./src/tasks/std/create-file.ts
var create_file = __webpack_require__(14117);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/item.ts
var core_item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/wildcard.ts
var wildcard = __webpack_require__(72829);
// EXTERNAL MODULE: ./src/core/looks.ts
var looks = __webpack_require__(46571);
;// CONCATENATED MODULE: ./src/tasks/std/glob.ts




async function directoriesBelow(dir, rundir) {
    // Loading fast-glob takes longer than a thousand plain patterns do, so only `**` pays for it.
    const { default: fastGlob } = await __webpack_require__.e(/* import() */ 5648).then(__webpack_require__.t.bind(__webpack_require__, 25648, 23));
    const cwd = external_node_path_default().resolve(dir);
    const ignore = cwd !== rundir && (0,files/* isWithin */.UO)(cwd, rundir) ? [fastGlob.escapePath(external_node_path_default().relative(cwd, rundir))] : [];
    return fastGlob.sync("**", { cwd, ignore, onlyDirectories: true, followSymbolicLinks: false, suppressErrors: true });
}
const isThere = (file) => (0,files/* statOf */._N)(file) !== undefined;
// Not normalised: `link/..` is the parent of what the link leads to.
const below = (base, name) => (external_node_path_default().isAbsolute(name) ? name : `${base}/${name}`);
/** What a pattern names when it is taken literally. */
function asWritten(pattern, base, exists = isThere) {
    return exists(below(base, pattern)) ? [pattern] : [];
}
/**
 * The existing paths that a pattern names, sorted, and relative to `base` unless the pattern is absolute. Wildcards
 * pass over dot files, and over the run directory, or a second run would find what the first one made.
 */
async function glob(pattern, base, rundir, exists = isThere) {
    if (!(0,wildcard/* hasWildcard */.rl)(pattern))
        return asWritten(pattern, base, exists);
    const onDisk = (name) => below(base, name);
    const segments = pattern.split("/");
    if (segments.at(-1) === "**")
        segments.push("*");
    let found = [""];
    for (const [i, segment] of segments.entries()) {
        const end = i < segments.length - 1 ? "/" : "";
        if (segment === "**") {
            const deeper = await Promise.all(found.map((dir) => directoriesBelow(onDisk(dir), rundir)));
            found = found.flatMap((dir, j) => [dir, ...(deeper[j] ?? []).map((name) => `${dir}${name}/`)]);
            for (const dir of found)
                (0,looks/* noteLook */._)(onDisk(dir), segment);
        }
        else if ((0,wildcard/* hasWildcard */.rl)(segment)) {
            const matcher = (0,wildcard/* wildcard */.XQ)(segment);
            const fits = (name) => matcher.test(name) && (name[0] !== "." || segment[0] === ".");
            found = found.flatMap((dir) => {
                (0,looks/* noteLook */._)(onDisk(dir), segment);
                const hidden = external_node_path_default().resolve(base, dir) === external_node_path_default().dirname(rundir) ? external_node_path_default().basename(rundir) : "";
                return (0,files/* namesIn */.wX)(onDisk(dir)).flatMap((name) => (name !== hidden && fits(name) ? [dir + name + end] : []));
            });
        }
        else
            found = found.map((dir) => dir + segment + end);
    }
    const existing = [...new Set(found)].filter((name) => exists(onDisk(name)));
    // A name such as `mem[0].hex` may be meant as it is.
    return existing.length > 0 ? existing.sort() : asWritten(pattern, base, exists);
}

;// CONCATENATED MODULE: ./src/tasks/std/file-set.ts









function wordsOf(value) {
    return typeof value === "string" ? value.split(/\s+/).filter(Boolean) : (0,json/* asTexts */.DW)(value);
}
/** Normalised, unless a `..` after a link makes that another place than the one the system would reach. */
function locate(from, name) {
    const plain = (0,files/* resolveIn */.QH)(from, name);
    if (!name.includes(".."))
        return plain;
    const written = external_node_path_default().isAbsolute(name) ? name : `${from}/${name}`;
    const reached = (0,files/* statOf */._N)(written);
    return reached && reached.ino !== (0,files/* statOf */._N)(plain)?.ino ? external_node_fs_default().realpathSync.native(written) : plain;
}
async function baseOf({ srcdir, rundir, location }, base) {
    if (!(0,wildcard/* hasWildcard */.rl)(base))
        return locate(srcdir, base);
    const matches = (await glob(base, srcdir, rundir)).filter((name) => (0,files/* statOf */._N)(locate(srcdir, name))?.isDirectory());
    const [only] = matches;
    if (only !== undefined && matches.length === 1)
        return locate(srcdir, only);
    const found = only === undefined ? "none" : `${matches.length}: ${matches.slice(0, 5).join(", ")}`;
    throw (0,problem/* userError */.IF)(`the base '${base}' must match exactly one directory, but it matches ${found}`, location);
}
function whyNothing(pattern, basedir) {
    if (!(0,files/* statOf */._N)(basedir)?.isDirectory())
        return `'${pattern}' matches no file: there is no directory ${basedir}`;
    const dir = external_node_path_default().resolve(basedir, external_node_path_default().dirname(pattern));
    const neighbours = !(0,wildcard/* hasWildcard */.rl)(pattern) && (0,files/* statOf */._N)(dir)?.isDirectory() ? external_node_fs_default().readdirSync(dir) : [];
    const hint = /\s/.test(pattern)
        ? " A string is one pattern; write several as a list."
        : (0,problem/* didYouMean */.au)(external_node_path_default().basename(pattern), neighbours);
    return `'${pattern}' matches no file in ${basedir}.${hint}`;
}
/** Each file once, less those that a pattern of `exclude` matches. */
function chosen(matches, basedir, exclude) {
    if (exclude.length === 0 && matches.length === 1 && matches[0]?.length === 1)
        return matches[0];
    const within = (name) => external_node_path_default().normalize(external_node_path_default().isAbsolute(name) ? external_node_path_default().relative(basedir, name) : name);
    const excluded = exclude.map((pattern) => (0,wildcard/* pathWildcard */.oD)(within(pattern)));
    const files = new Map();
    for (const name of matches.flat()) {
        const key = within(name);
        if (!files.has(key) && !excluded.some((matcher) => matcher.test(key)))
            files.set(key, name);
    }
    return [...files.values()];
}
const isEmpty = (names) => names.length === 0;
/** `matches` holds those of each pattern. */
function gather({ params, location }, basedir, patterns, matches) {
    if (matches.some(isEmpty)) {
        const markers = patterns
            .filter((_, at) => matches[at]?.length === 0)
            .map((pattern) => (0,marker/* newMarker */.XS)("error", `include pattern ${whyNothing(pattern, basedir)}`, location));
        return { status: 1, markers };
    }
    const exclude = (0,json/* asTexts */.DW)(params.exclude);
    const set = (0,core_item/* newFileSet */.tU)({
        filetype: (0,json/* asText */.e1)(params.type),
        basedir,
        files: chosen(matches, basedir, exclude),
        incdirs: wordsOf(params.incdirs),
        defines: wordsOf(params.defines),
        attributes: wordsOf(params.attributes),
    });
    const markers = exclude
        .map((pattern) => pattern.replace(/\/$/, ""))
        .filter((folder) => (0,json/* asTexts */.DW)(set.files).some((file) => file.startsWith(`${folder}/`)))
        .map((folder) => (0,marker/* newMarker */.XS)("warning", `to leave out the files in '${folder}', write '${folder}/*'`, location));
    return { status: 0, items: [set], markers };
}
async function search(task, base, patterns, exists) {
    const basedir = await baseOf(task, base);
    const matches = [];
    for (const pattern of patterns) {
        const found = await glob(pattern, basedir, task.rundir, exists);
        matches.push(pattern.includes("**") ? found.filter((name) => !(0,files/* statOf */._N)(locate(basedir, name))?.isDirectory()) : found);
    }
    return gather(task, basedir, patterns, matches);
}
const fileSet = {
    role: "bookkeeping",
    readsFiles: true,
    run(task, { exists }) {
        const base = (0,json/* asText */.e1)(task.params.base).trim();
        const patterns = (0,json/* asTexts */.DW)(task.params.include).filter(Boolean);
        if ((0,wildcard/* hasWildcard */.rl)(base) || patterns.some(wildcard/* hasWildcard */.rl))
            return search(task, base, patterns, exists);
        const basedir = locate(task.srcdir, base);
        return gather(task, basedir, patterns, patterns.map((name) => asWritten(name, basedir, exists)));
    },
};

;// CONCATENATED MODULE: ./src/tasks/std/notices.ts


const message = {
    role: "bookkeeping",
    run: ({ params }) => ({ status: 0, message: (0,json/* asText */.e1)(params.msg) }),
};
const nothing = { role: "bookkeeping", run: () => ({ status: 0 }) };
const notProvided = {
    role: "bookkeeping",
    run({ name, location }) {
        throw (0,problem/* userError */.IF)(`this project does not provide '${name.slice(name.lastIndexOf(".") + 1)}'`, location);
    },
};

// EXTERNAL MODULE: ./src/tasks/std/publish.ts
var publish = __webpack_require__(44675);
;// CONCATENATED MODULE: ./src/tasks/std/reshape.ts



/** A task that emits one item for each fileset that it consumes. */
function reshaping(reshape) {
    return {
        role: "bookkeeping",
        run({ inputs, params }) {
            const sets = inputs.map(core_item/* asFileSet */.Nw).filter((set) => set !== undefined);
            return { status: 0, items: sets.map((set) => reshape(set, params)) };
        },
    };
}
const setFileType = reshaping((set, params) => (0,core_item/* newFileSet */.tU)({ ...set, filetype: (0,json/* asText */.e1)(params.filetype) }));
const incDirs = reshaping(({ filetype, basedir, incdirs }) => (0,core_item/* newFileSet */.tU)({
    filetype,
    basedir,
    incdirs: [...new Set([basedir, ...incdirs.map((dir) => external_node_path_default().resolve(basedir, dir))])],
}));
const pubSet = reshaping((set, { dest = "", strip = 0, flatten = false }) => ({
    ...(0,core_item/* newFileSet */.tU)(set),
    type: "std.PubSet",
    dest,
    strip,
    flatten,
}));

;// CONCATENATED MODULE: ./src/tasks/std/set-env.ts






async function expand(value, { srcdir, rundir }) {
    const text = (0,json/* asText */.e1)(value);
    const matches = typeof value === "string" && (0,wildcard/* hasWildcard */.rl)(text) ? await glob(text, srcdir, rundir) : [];
    return matches.length > 0 ? matches.map((name) => external_node_path_default().resolve(srcdir, name)).join((external_node_path_default()).delimiter) : text;
}
async function variablesOf(parameter, task) {
    const given = task.params[parameter] ?? {};
    if (!(0,json/* isMap */.jh)(given))
        throw (0,problem/* userError */.IF)(`'${parameter}' must be a map of variables to values`, task.location);
    const entries = [];
    for (const [name, value] of Object.entries(given)) {
        if (!/^[^=\0]+$/.test(name))
            throw (0,problem/* userError */.IF)(`'${name}' cannot name an environment variable`, task.location);
        const parts = Array.isArray(value) && parameter !== "setenv" ? value : [value];
        entries.push([name, (await Promise.all(parts.map((part) => expand(part, task)))).join((external_node_path_default()).delimiter)]);
    }
    return Object.fromEntries(entries);
}
const setEnv = {
    role: "bookkeeping",
    readsFiles: true,
    async run(task) {
        const item = {
            type: core_item/* ENV */.Km,
            vals: await variablesOf("setenv", task),
            append_path: await variablesOf("append_path", task),
            prepend_path: await variablesOf("prepend_path", task),
        };
        return { status: 0, items: [item] };
    },
};

// EXTERNAL MODULE: ./src/tasks/std/tests.ts
var tests = __webpack_require__(91845);
;// CONCATENATED MODULE: ./src/tasks/std/index.ts








/** By the `run` text of their declarations in `stdlib/std`. */
const TASKS = {
    "std.CreateFile": create_file/* createFile */.x,
    "std.FileSet": fileSet,
    "std.IncDirs": incDirs,
    "std.Message": message,
    "std.NotProvided": notProvided,
    "std.Null": nothing,
    "std.PubSet": pubSet,
    "std.Publish": publish/* publish */.mk,
    "std.SetEnv": setEnv,
    "std.SetFileType": setFileType,
    "std.TestInfo": tests/* testInfo */.F,
    "std.TestRunner": tests/* testRunner */.l,
};
function standardTask(name) {
    return (0,built_in/* builtIn */.w)(TASKS, name);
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


/***/ }),

/***/ 91845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ testInfo),
/* harmony export */   l: () => (/* binding */ testRunner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14517);
/* harmony import */ var _core_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79478);
/* harmony import */ var _create_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14117);





/** A report may hand on the very cases that it rolls up, and they count once. */
function distinctVerdicts(items) {
    const rolledUp = (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictsOf */ .W5)(items.filter(_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollUp */ .nA));
    const known = new Set(rolledUp.map((verdict) => JSON.stringify(verdict)));
    const loose = (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictsOf */ .W5)(items.filter((item) => !(0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollUp */ .nA)(item)), true);
    return [...rolledUp, ...loose.filter((verdict) => !known.has(JSON.stringify(verdict)))];
}
function lineOf({ name, status, seed, message }) {
    return `  ${status.padEnd(7)} ${name}${seed ? ` (seed ${seed})` : ""}${message ? `: ${message.split("\n", 1)[0]}` : ""}`;
}
/** How many cases the tests gave beyond one each. They say nothing of the other tests. */
function furtherCases(inputs, tests) {
    const casesOf = (item) => (0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictsOf */ .W5)([item], true).map((one) => JSON.stringify(one));
    const loose = new Set(inputs.filter((item) => !(0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollUp */ .nA)(item)).flatMap(casesOf));
    const sources = inputs.flatMap((item) => casesOf(item).flatMap((one) => ((0,_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollUp */ .nA)(item) && loose.has(one) ? [] : item)));
    const byTask = new Map(tests.flatMap((test) => test.tasks.map((name) => [name, test])));
    const ownerOf = (name) => byTask.get(name) ?? (name.includes(".") ? ownerOf(name.slice(0, name.lastIndexOf("."))) : undefined);
    const owners = sources.flatMap(({ src }) => ownerOf(src) ?? []);
    return owners.length - new Set(owners).size;
}
function whyNone(skipped, unused) {
    if (unused)
        return `'${unused.name}' had nothing to run${skipped > 1 ? ", and the others were skipped too" : ""}`;
    if (skipped > 0)
        return "every one was skipped";
    return "none of its needs gave a verdict, or has the tag std.Test and is not disabled";
}
/** The gate of a regression. A test whose task failed keeps it from starting, so it judges only verdicts and counts. */
const testRunner = {
    role: "bookkeeping",
    run({ inputs, params, location }, { failedUpstream, tests: planned }) {
        const { all = [], idle = [] } = planned?.() ?? {};
        const unused = idle.map((test) => ({
            name: test.path.join("."),
            passed: true,
            status: "skip",
            message: _core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_TO_RUN */ .OG,
        }));
        const verdicts = [...distinctVerdicts(inputs), ...unused];
        const skipped = verdicts.filter(_core_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isSkipped */ .JR).length;
        const failed = verdicts.filter(({ passed }) => !passed).length;
        // A task between a test and the runner may have consumed the verdict.
        const [unseen] = failed === 0 ? (failedUpstream?.() ?? []) : [];
        if (unseen)
            return { status: 1, markers: [(0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .newMarker */ .XS)("error", `a test failed in '${unseen}'`, location)] };
        // `selected` comes from the graph, and also counts the tests that pass by their exit status alone.
        const total = Math.max(verdicts.length, Number(params.selected ?? 0) + furtherCases(inputs, all)) - skipped;
        if (total === 0) {
            return { status: 1, markers: [(0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .newMarker */ .XS)("error", `no tests ran: ${whyNone(skipped, unused[0])}`, location)] };
        }
        const tests = `${total} ${total === 1 ? "test" : "tests"}`;
        const headline = `${total - failed} of ${tests} passed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
        const listed = verdicts.filter(({ passed }) => params.detail === "full" || (!passed && params.detail !== "quiet"));
        return {
            status: Number(failed > 0),
            message: [headline, ...listed.map(lineOf)].join("\n"),
            repeatsMessage: params.detail === "full",
            markers: failed > 0 ? [(0,_core_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .newMarker */ .XS)("error", `${failed} of ${tests} failed`, location)] : [],
        };
    },
};
const testInfo = {
    role: "bookkeeping",
    run({ params, dir }, { dryRun }) {
        if (!dryRun)
            (0,_create_file_js__WEBPACK_IMPORTED_MODULE_2__/* .writeIfChanged */ .V)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, "tests-info.json"), `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asText */ .e1)(params.inventory) || "{}"}\n`);
        return { status: 0 };
    },
};


/***/ })

};
