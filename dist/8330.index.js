export const id = 8330;
export const ids = [8330];
export const modules = {

/***/ 90390:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: { value: completeItem }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);



/** An item as a script or function wrote it, with its type's defaults and an absolute base. */
function completeItem(written, type, task) {
    const { src: _src, seq: _seq, ...fields } = written;
    const item = { ...task.types.get(type), ...fields, type };
    if (type === _core_item_js__WEBPACK_IMPORTED_MODULE_1__/* .FILESET */ .F2 || item.basedir === ".")
        item.basedir = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(task.dir, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(item.basedir));
    return item;
}


/***/ }),

/***/ 4557:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: { value: commandFor },
/* harmony export */   G4: { value: callAlone },
/* harmony export */   Mr: { value: readAnswers }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38604);
/* harmony import */ var _python_interpreter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99347);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65050);





/** The command that takes one call on standard input and appends its answers to a file. Throws a UserError. */
function commandFor(language, env, answerFile) {
    if (language === "python")
        return (0,_python_interpreter_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonCommand */ .M)(env, "once", answerFile);
    const [node, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_2__/* .workerCommand */ .y2)("jstask", answerFile);
    return [node, "--disable-warning=ExperimentalWarning", ...args];
}
function readAnswers(file) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file) ? (0,_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .parseAnswers */ .lF)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")) : [];
}
/** Makes the call in a process of its own, wherever and however the engine runs the task's processes. */
async function callAlone(language, call, cwd, context) {
    const stdin = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch(), "call.json");
    const answerFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch(), "answers.jsonl");
    for (const file of [stdin, answerFile])
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(stdin, JSON.stringify(call), { mode: 0o600 });
    const env = { ...context.env, PWD: cwd };
    const exit = await context.exec({ argv: commandFor(language, env, answerFile), cwd, env, stdin });
    return { ...exit, answers: readAnswers(answerFile) };
}


/***/ }),

/***/ 65050:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UP: () => (/* binding */ EXACT_NUMBER),
/* harmony export */   Wp: { value: parseAnswer },
/* harmony export */   lF: { value: parseAnswers },
/* harmony export */   ut: { value: answerOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

/** In a memento, a number that a double cannot hold is kept as text under this key. */
const EXACT_NUMBER = "$number";
/** Undefined for anything else on the line, such as what an interpreter's start-up script printed. */
function parseAnswer(line) {
    const value = line.startsWith("{") ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(line) : undefined;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value) && typeof value.kind === "string" ? value : undefined;
}
function parseAnswers(text) {
    return text.split("\n").flatMap((line) => parseAnswer(line) ?? []);
}
/** The last answer of a kind. */
function answerOf(answers, kind) {
    return answers.findLast((answer) => answer.kind === kind);
}


/***/ }),

/***/ 31191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: { value: readResult },
/* harmony export */   Z4: () => (/* binding */ BadResult),
/* harmony export */   t7: { value: readMarker }
/* harmony export */ });
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14517);
/* harmony import */ var _emitted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90390);




/** A result whose shape is wrong. The message finishes "the result …". */
class BadResult extends Error {
}
function shown(value) {
    const text = JSON.stringify(value ?? null);
    return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
function listOf(result, key) {
    const value = result[key] ?? [];
    if (!Array.isArray(value))
        throw new BadResult(`must have a list as its '${key}', not ${shown(value)}`);
    return value;
}
/** Throws a BadResult. */
function readMarker(value) {
    const marker = (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .asMarker */ .zw)(value);
    if (marker)
        return marker;
    throw new BadResult(`has a marker without a msg, or whose severity is not error, warning or info: ${shown(value)}`);
}
function readItem(value, task) {
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value) || typeof value.type !== "string" || !value.type) {
        throw new BadResult(`has an output item without a type: ${shown(value)}`);
    }
    const item = (0,_emitted_js__WEBPACK_IMPORTED_MODULE_1__/* .completeItem */ .D)(value, value.type, task);
    if (item.type === _core_item_js__WEBPACK_IMPORTED_MODULE_0__/* .FILESET */ .F2 && !listOf(item, "files").every((file) => typeof file === "string")) {
        throw new BadResult(`has a fileset whose files are not all names: ${shown(item.files)}`);
    }
    return item;
}
/** A function may emit types of its own, but one that differs from a declared type only in case is a slip. */
function misspeltTypes(items, { types, location }) {
    const undeclared = new Set(items.map(({ type }) => type).filter((type) => !types.has(type)));
    return [...undeclared].flatMap((type) => {
        const meant = [...types.keys()].find((name) => name.toLowerCase() === type.toLowerCase());
        return meant
            ? (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .newMarker */ .XS)("warning", `the item type '${type}' is not declared. Did you mean '${meant}'?`, location)
            : [];
    });
}
const stemOf = (name) => name.toLowerCase().replace(/_|s$/g, "");
/** It may also add fields, but `define` or `file_type` leaves a declared one at its default. */
function misspeltFields(written, { types, location }) {
    const messages = written.filter(_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh).flatMap((item) => {
        const declared = types.get((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(item.type)) ?? {};
        const unset = Object.keys(declared).filter((name) => !Object.hasOwn(item, name));
        return Object.keys(item).flatMap((name) => {
            const meant = !Object.hasOwn(declared, name) && unset.find((other) => stemOf(other) === stemOf(name));
            return meant ? `the item type '${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(item.type)}' has no field '${name}'. Did you mean '${meant}'?` : [];
        });
    });
    return [...new Set(messages)].map((message) => (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .newMarker */ .XS)("warning", message, location));
}
/** A result as task code or an assistant writes it: `status`, `changed`, `output`, `markers` and `memento`. */
function readResult(result, task) {
    const { status = 0, changed = true, memento = null } = result;
    if (typeof status !== "number" || !Number.isInteger(status)) {
        throw new BadResult(`must have a whole number as its 'status', not ${shown(status)}`);
    }
    if (typeof changed !== "boolean") {
        throw new BadResult(`must have true or false as its 'changed', not ${shown(changed)}`);
    }
    const written = listOf(result, "output");
    const items = written.map((item) => readItem(item, task));
    const slips = [...misspeltTypes(items, task), ...misspeltFields(written, task)];
    const markers = [...listOf(result, "markers").map(readMarker), ...slips];
    return { status, changed, items, markers, memento };
}


/***/ }),

/***/ 56619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: { value: requireFile },
/* harmony export */   W7: { value: fileOf },
/* harmony export */   eX: { value: languageOf },
/* harmony export */   vz: { value: sourceOf }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);



const FILE = /^([^\n]+\.(?:py|[cm]?[jt]s)|[^\s()'"[\]]+)::([\p{L}_$][\p{L}\d_$]*)$/u;
const MODULE = /^([\p{L}_][\p{L}\d_.-]*)[.:]([\p{L}_][\p{L}\d_]*)$/u;
const JAVASCRIPT = /\.[cm]?[jt]s$/;
const BARE_FILE = /^[^\s()'"[\]=]+\.(py|[cm]?js)$/;
/** The language of a key that has no `shell` of its own: JavaScript for a function in such a file, else Python. */
function languageOf(code) {
    return JAVASCRIPT.test(FILE.exec(code.text.trim())?.[1] ?? "") ? "javascript" : "python";
}
/** What the text stands for. Names belong to the flow file that wrote them, and failing that to the task's. */
function sourceOf(code, language, srcdir) {
    const text = code.text.trim();
    const dirs = [...new Set([node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(code.location.file), srcdir])];
    const [, written, name] = FILE.exec(text) ?? [];
    if (written !== undefined && name !== undefined) {
        const files = dirs.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, written));
        // One that is missing now may be made by a task before this one.
        const file = files.find((candidate) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(candidate)?.isFile()) ?? files[0] ?? written;
        return { form: "file", file, name, dirs: [...new Set([...dirs, node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)])] };
    }
    if (BARE_FILE.test(text))
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)(`name the function too, as in '${text}::run'`, code.location);
    const [, module, attribute] = (language === "python" && MODULE.exec(text)) || [];
    if (module !== undefined && attribute !== undefined)
        return { form: "module", module, name: attribute, dirs };
    return { form: "inline", text: code.text, file: code.location.file, line: code.location.line, dirs };
}
/** Throws a UserError when the function's file does not exist. */
function requireFile(source, code) {
    if (source.form === "file" && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(source.file)?.isFile()) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)(`cannot call '${code.text.trim()}': there is no file ${source.file}`, code.location);
    }
}
/** The project's file that holds a named function, as far as that can be told without starting an interpreter. */
function fileOf(source, { env, checkout }) {
    if (source.form === "inline")
        return undefined;
    const searched = env.PYTHONPATH?.split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)).filter((dir) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(checkout, dir)) ?? [];
    const stems = source.form === "module"
        ? [...source.dirs, ...searched].map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, ...source.module.split(".")))
        : [];
    const files = source.form === "file" ? [source.file] : stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
    return files.find((file) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile());
}


/***/ }),

/***/ 28330:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openFunctions: { value: openFunctions }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/files.ts
var core_files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/tasks/python/interpreter.ts
var interpreter = __webpack_require__(99347);
// EXTERNAL MODULE: ./src/tasks/functions/protocol.ts
var protocol = __webpack_require__(65050);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
var external_node_readline_default = /*#__PURE__*/__webpack_require__.n(external_node_readline_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/engine/local-runner.ts + 2 modules
var local_runner = __webpack_require__(83551);
// EXTERNAL MODULE: ./src/engine/processes.ts
var processes = __webpack_require__(46755);
;// CONCATENATED MODULE: ./src/tasks/python/worker.ts








/** How much of a worker's own complaints is kept. */
const COMPLAINT_LIMIT = 2000;
function exitOf(status, signal) {
    if (signal === undefined)
        return { status: status ?? 1 };
    const name = Object.entries((external_node_os_default()).constants.signals).find(([, number]) => number === signal)?.[0];
    return { status: 128 + signal, cause: `was killed by ${name ?? `signal ${signal}`}` };
}
/** What turns one environment into another: a value to set, or null to unset. */
function changes(from, to) {
    const removed = Object.keys(from).filter((name) => !Object.hasOwn(to, name));
    const changed = Object.entries(to).filter(([name, value]) => from[name] !== value);
    return Object.fromEntries([...removed.map((name) => [name, null]), ...changed]);
}
/** A Python process with the API loaded, which forks once for each call. It takes one call at a time. */
class Worker {
    /** False once it has ended, or may have been ended along with a call. */
    usable = true;
    child;
    env;
    ended;
    complaint = "";
    onAnswer;
    onEnd;
    constructor(env, cwd) {
        const [program = "", ...args] = (0,interpreter/* pythonCommand */.M)(env, "serve");
        this.env = { ...env, PWD: cwd, [processes/* TAG_VARIABLE */.iA]: (0,processes/* newTag */.v)(env).value };
        this.child = (0,processes/* withPipes */.cg)((0,external_node_child_process_.spawn)(program, args, { cwd, env: this.env, detached: true }));
        // Its end is reported by the events below.
        this.child.stdin.on("error", () => { });
        this.child.stderr.setEncoding("utf8").on("data", (text) => {
            this.complaint = (this.complaint + text).slice(-COMPLAINT_LIMIT);
        });
        external_node_readline_default().createInterface({ input: this.child.stdout }).on("line", (line) => {
            const answer = (0,protocol/* parseAnswer */.Wp)(line);
            if (answer)
                this.onAnswer?.(answer);
        });
        this.ended = new Promise((resolve) => {
            this.child.on("error", (error) => resolve({ status: 127, cause: `could not start (${(0,problem/* messageOf */.bD)(error)})` }));
            this.child.on("exit", (status, signal) => {
                const exit = exitOf(status, signal ? (external_node_os_default()).constants.signals[signal] : undefined);
                // Its last words may still be on their way, but a process that it left behind can hold the pipes for ever.
                const timer = setTimeout(resolve, 200, exit).unref();
                this.child.on("close", () => {
                    clearTimeout(timer);
                    resolve(exit);
                });
            });
        }).then((exit) => this.finish(exit));
    }
    finish(exit) {
        this.usable = false;
        const said = this.complaint.trim();
        const cause = `${exit.cause ?? `exited with status ${exit.status}`}${said && ` (${said})`}`;
        this.onEnd?.({ status: exit.status || 1, cause });
        for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr])
            stream.destroy();
    }
    /** `warm` is what earlier calls asked to have loaded for them. */
    async call(call, cwd, warm, context) {
        const { tag, value } = (0,processes/* newTag */.v)(context.env);
        const env = changes(this.env, { ...context.env, PWD: cwd, [processes/* TAG_VARIABLE */.iA]: value });
        const log = context.log();
        const answers = [];
        let pid;
        const exited = new Promise((resolve) => {
            this.onEnd = resolve;
            this.onAnswer = (answer) => {
                if (answer.kind === "started")
                    pid = answer.pid;
                else if (answer.kind === "exit")
                    resolve(exitOf(answer.status, answer.signal));
                else
                    answers.push(answer);
                if (answer.kind === "outdated")
                    this.usable = false;
            };
        });
        // Before the fork has said who it is, it can only be found as the worker's child.
        const end = () => (0,processes/* endProcessTree */.xN)({ leader: pid ?? this.child.pid, tag });
        this.child.stdin.write(`${JSON.stringify({ call, cwd, env, log, warm })}\n`);
        const exit = await (0,local_runner/* supervise */.z)(context.signal, end, exited);
        this.onAnswer = this.onEnd = undefined;
        // A worker that died has left its fork running.
        if (!this.usable && pid !== undefined)
            await end();
        if (context.signal.aborted)
            this.usable = false;
        return { ...exit, answers };
    }
    /** It ends when its input does. */
    async close() {
        this.usable = false;
        this.child.stdin.end();
        const timer = setTimeout(() => this.child.kill("SIGKILL"), 1000);
        await this.ended;
        clearTimeout(timer);
    }
}

;// CONCATENATED MODULE: ./src/tasks/python/pool.ts



/** Variables that take effect when Python starts. Tasks that differ in one cannot share a worker. */
const READ_AT_START = /^(PYTHON|PYENV|CONDA|VIRTUAL_ENV|LD_|DYLD_|LC_|SSL_|OPENSSL_|MALLOC_|(LANG|TZ|HOME|PATH)$)/;
/** A sweep that gives each cell another `PYTHONPATH` must not leave a process behind for each. */
const MOST_IDLE = 16;
function startOf(env) {
    const names = Object.keys(env).filter((name) => READ_AT_START.test(name));
    return JSON.stringify([(0,interpreter/* findPython */.K)(env), names.sort().map((name) => [name, env[name]])]);
}
/** The Python workers of one run. There are at most as many at work as there are tasks running. */
class WorkerPool {
    idle = [];
    closing = [];
    async call(call, cwd, context) {
        const start = startOf(context.env);
        const taken = this.idle.findLast((one) => one.start === start && one.worker.usable);
        this.idle = this.idle.filter((one) => one !== taken);
        const worker = taken?.worker ?? new Worker(context.env, cwd);
        let warm = [];
        try {
            const reply = await worker.call(call, cwd, taken?.warm ?? [], context);
            if ((0,protocol/* answerOf */.ut)(reply.answers, "outdated"))
                return await this.call(call, cwd, context);
            warm = (0,protocol/* answerOf */.ut)(reply.answers, "imported")?.warm ?? [];
            return reply;
        }
        finally {
            if (worker.usable)
                this.idle.push({ start, worker, warm });
            else
                this.closing.push(worker.close());
            this.retire(this.idle.length - MOST_IDLE);
        }
    }
    retire(count) {
        for (const { worker } of this.idle.splice(0, count))
            this.closing.push(worker.close());
    }
    async close() {
        this.retire(this.idle.length);
        await Promise.all(this.closing);
    }
}

// EXTERNAL MODULE: ./src/tasks/functions/caller.ts
var caller = __webpack_require__(4557);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/tasks/functions/loans.ts



const POLL_MS = 40;
let calls = 0;
/**
 * While a function runs, lends it idle cores for the commands that it wants to run side by side. It asks through a
 * file, since a process that is traced has no other line to the engine.
 */
async function withLoans(context, work) {
    const stem = external_node_path_default().join(context.scratch(), `cores-${++calls}`);
    const files = { wanted: `${stem}.wanted`, granted: `${stem}.granted` };
    const loans = [];
    function adjust() {
        const text = (0,core_files/* statOf */._N)(files.wanted) ? external_node_fs_default().readFileSync(files.wanted, "utf8") : "";
        if (!text.endsWith("\n"))
            return;
        const [wanted, before] = [Number(text), loans.length];
        for (const loan of loans.splice(wanted))
            loan.release();
        while (loans.length < wanted) {
            const loan = context.borrow(1);
            if (loan.cores === 0)
                break;
            loans.push(loan);
        }
        if (loans.length !== before)
            (0,core_files/* writeAtomically */.vK)(files.granted, String(loans.length));
    }
    const timer = setInterval(() => {
        try {
            adjust();
        }
        catch {
            // With a full disk, or the files gone, the task still has its own cores.
        }
    }, POLL_MS);
    try {
        return await work(files);
    }
    finally {
        clearInterval(timer);
        for (const loan of loans)
            loan.release();
    }
}

// EXTERNAL MODULE: ./src/tasks/functions/result.ts
var functions_result = __webpack_require__(31191);
// EXTERNAL MODULE: ./src/tasks/functions/source.ts
var functions_source = __webpack_require__(56619);
;// CONCATENATED MODULE: ./src/tasks/functions/tasks.ts












const NAMES = { python: "Python", javascript: "Node" };
/** The variables that steer each interpreter. */
const STEERING = {
    python: ["PYTHONPATH", "PYTHONHOME", "PYTHONOPTIMIZE", "PYENV_VERSION", "PYTHONWARNINGS"],
    javascript: ["NODE_PATH", "NODE_OPTIONS"],
};
function callOf(language, context) {
    const { name, params, srcdir, inputs, memento, changed, cores } = context;
    const code = (0,functions_source/* sourceOf */.vz)(context.code, language, srcdir);
    (0,functions_source/* requireFile */.Gz)(code, context.code);
    const places = { srcdir, rundir: context.dir, rootRundir: context.rundir, rootPkgdir: context.rootdir };
    const types = Object.fromEntries(context.types);
    return { code, name, params, inputs, memento, changed, cores, types, ...places };
}
/** What the function returned, or the marker that says why it did not return. */
function outcomeOf(reply, language, { code }) {
    const failed = (0,protocol/* answerOf */.ut)(reply.answers, "failed");
    if (failed) {
        const error = (0,marker/* newMarker */.XS)("error", failed.msg, code.location);
        return { error: { ...error, loc: failed.loc ?? error.loc } };
    }
    const returned = (0,protocol/* answerOf */.ut)(reply.answers, "returned");
    if (returned && reply.status === 0)
        return returned;
    const how = reply.cause ?? `exited with status ${reply.status}`;
    const message = `${NAMES[language]} ${how} ${returned ? "after" : "before"} the function returned`;
    return { error: (0,marker/* newMarker */.XS)("error", message, code.location) };
}
function readsOf(reply, { dir }) {
    const reports = reply.answers.filter((answer) => answer.kind === "imported");
    const files = reports.flatMap(({ files, interpreter }) => (interpreter ? [...files, interpreter] : files));
    const probed = reports.flatMap(({ probed }) => probed);
    // A module that the task wrote for itself is no input.
    const isInput = (file) => !(0,core_files/* isWithin */.UO)(dir, file);
    return { files: files.filter(isInput), probed: probed.filter(isInput) };
}
/** The diagnostics in the logs, less the one that the traceback of `error` gives, which would say the same again. */
async function otherDiagnostics(context, error) {
    const [headline] = error.msg.split("\n");
    return (await context.diagnostics()).filter(({ msg }) => msg !== headline?.trimEnd());
}
/** `nothing` is the result of a function that returns none. */
async function resultOf(reply, language, context, nothing) {
    const outcome = outcomeOf(reply, language, context);
    const added = [];
    try {
        for (const answer of reply.answers) {
            if (answer.kind === "marker")
                added.push((0,functions_result/* readMarker */.t7)(answer.marker));
            if (answer.kind === "log")
                context.adoptLog(answer.file, answer.cwd);
        }
        if ("error" in outcome) {
            const markers = [...(await otherDiagnostics(context, outcome.error)), ...added, outcome.error];
            return { status: reply.status || 1, markers };
        }
        const result = (0,json/* isMap */.jh)(outcome.value) ? (0,functions_result/* readResult */.Uv)(outcome.value, context) : nothing;
        const sideEffect = (0,protocol/* answerOf */.ut)(reply.answers, "publishes") && "it uses the run's output directory";
        return { ...result, markers: [...(result.markers ?? []), ...added], reads: readsOf(reply, context), sideEffect };
    }
    catch (error) {
        if (!(error instanceof functions_result/* BadResult */.Z4))
            throw error;
        return { status: 1, markers: [...added, (0,marker/* newMarker */.XS)("error", `the result ${error.message}`, context.code.location)] };
    }
}
/** What the result depends on, as far as that is known beforehand. The modules that it imports follow as reads. */
function describe(language, task) {
    const source = (0,functions_source/* sourceOf */.vz)(task.code, language, task.srcdir);
    const file = (0,functions_source/* fileOf */.W7)(source, task);
    const parts = { "the shell": task.code.shell, "the code": task.code.text };
    if (language === "python")
        parts["the Python interpreter"] = (0,interpreter/* findPython */.K)(task.env) ?? "";
    else
        parts["the version of Node"] = process.versions.node.replace(/\..*/, "");
    return {
        parts,
        files: file ? [file] : [],
        env: STEERING[language],
        text: file ? (0,core_text/* readText */.y)(file) : task.code.text,
        caching: "script",
    };
}
function openFunctions() {
    const pool = new WorkerPool();
    function send(kind, language, context, subtasks) {
        return withLoans(context, (loan) => {
            const call = { ...callOf(language, context), kind, loan, subtasks };
            if (language === "javascript")
                return (0,caller/* callAlone */.G4)(language, call, context.dir, context);
            // Python written for dfm expects the directory in which the run was started.
            const cwd = external_node_path_default().dirname(context.rundir);
            const isAlone = context.isolated || process.platform === "win32";
            return isAlone ? (0,caller/* callAlone */.G4)(language, call, cwd, context) : pool.call(call, cwd, context);
        });
    }
    async function runTask(language, context) {
        return resultOf(await send("task", language, context), language, context, { status: 0 });
    }
    async function isUpToDate(context) {
        const language = (0,functions_source/* languageOf */.eX)(context.code);
        const outcome = outcomeOf(await send("uptodate", language, context), language, context);
        if ("value" in outcome)
            return outcome.value === true;
        if (!context.signal.aborted)
            context.say(`The uptodate function failed, so the task runs: ${outcome.error.msg}`);
        return false;
    }
    async function onError(context, subtasks) {
        const language = (0,functions_source/* languageOf */.eX)(context.code);
        const reply = await send("task", language, context, subtasks);
        // Only a result forgives a failure. A function that just looks leaves the body's verdict and output as they are.
        const failed = subtasks.find(({ status }) => status !== 0)?.status ?? Number(subtasks.some((one) => one.skipped));
        return resultOf(reply, language, context, { status: failed, items: context.inputs });
    }
    return {
        task: (language) => ({
            role: "work",
            plan: (task) => ({ ...describe(language, task), run: (context) => runTask(language, context) }),
        }),
        isUpToDate,
        onError,
        close: () => pool.close(),
    };
}


/***/ }),

/***/ 99347:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: { value: findPython },
/* harmony export */   M: { value: pythonCommand }
/* harmony export */ });
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69928);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38604);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);



const START = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_1__/* .installed */ .$f)("stdlib/python/dvflow_start.py");
/** The `python3` that the environment leads to. A `std.SetEnv` can thus choose a virtual environment for a task. */
function findPython(env) {
    return (0,_core_files_js__WEBPACK_IMPORTED_MODULE_0__/* .findProgram */ .Kp)("python3", env.PATH);
}
/** The command that starts a worker. Throws a UserError. */
function pythonCommand(env, ...args) {
    const python = findPython(env);
    if (!python)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)("the flow has Python code, but there is no python3 on the PATH");
    // -B: bytecode would litter the action's own directory and count as something that a traced task wrote.
    return [python, "-B", START, ...args];
}


/***/ })

};
