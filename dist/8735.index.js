export const id = 8735;
export const ids = [8735];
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

/***/ 25493:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ PUBLISH_REQUEST),
/* harmony export */   H: { value: collectOutputs }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_marker_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14517);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _emitted_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90390);








/** The type of the line that `dfm-out publish` writes among the items. */
const PUBLISH_REQUEST = "dfm-out publish";
const FAILING_VERDICT = /\bpassed["']?\s*:?[:=]\s*["']?(?:false\b|0(?:\.0+)?(?!\w|\.\d))/i;
const hasContent = (file) => Boolean((0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.size);
function contentOf(file) {
    return hasContent(file) ? (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .y)(file) : "";
}
function linesOf(file) {
    return contentOf(file)
        .split("\n")
        .filter((line) => line.trim());
}
function shorten(line) {
    return line.length > 120 ? `${line.slice(0, 120)}…` : line;
}
function readItem(written, type, task, warn) {
    if (type === PUBLISH_REQUEST)
        return { ...written, type };
    const defaults = task.types.get(type);
    if (!defaults)
        warn(`the item type '${type}' is not declared.${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(type, task.types.keys())}`);
    for (const name of Object.keys(written)) {
        if (!defaults || ["type", "src", "seq"].includes(name) || Object.hasOwn(defaults, name))
            continue;
        warn(`the item type '${type}' has no field '${name}'.${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(name, Object.keys(defaults))}`);
    }
    return (0,_emitted_js__WEBPACK_IMPORTED_MODULE_5__/* .completeItem */ .D)(written, type, task);
}
/** `lost` gains the lines that cannot be read and tell of a failed test. */
function readItems(file, task, warn, lost) {
    return linesOf(file).flatMap((line) => {
        const value = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJsonWithSeeds */ ._o)(line);
        if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(value) && typeof value.type === "string" && value.type)
            return readItem(value, value.type, task, warn);
        if (FAILING_VERDICT.test(line))
            lost.push(line);
        else
            warn(`skipped a line of $DFM_OUTPUT that is not a JSON object with a type: ${shorten(line)}`);
        return [];
    });
}
/** `K=V` lines, and `K<<END` … `END` blocks. No value is quoted in a warning, since one may be a secret. */
function readVariables(file, warn) {
    const variables = new Map();
    const lines = contentOf(file).split("\n");
    for (let at = 0; at < lines.length; at++) {
        const line = lines[at] ?? "";
        if (!line.trim())
            continue;
        const [, name, operator, value = ""] = /^([^=\0]+?)(=|<<)([^\0]*)$/.exec(line) ?? [];
        const end = operator === "<<" ? lines.indexOf(value, at + 1) : at;
        if (name === undefined)
            warn(`skipped line ${at + 1} of $DFM_ENV, which is neither NAME=VALUE nor NAME<<END`);
        else if (end < 0) {
            warn(`skipped the rest of $DFM_ENV: the block of ${name} has no closing line`);
            break;
        }
        else {
            variables.set(name.trim(), operator === "=" ? value : lines.slice(at + 1, end).join("\n"));
            at = end;
        }
    }
    return Object.fromEntries(variables);
}
function readEnvItem(files, task, warn) {
    const vals = readVariables(files.env, warn);
    const dirs = linesOf(files.path).map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(task.dir, dir));
    if (dirs.length === 0 && Object.keys(vals).length === 0)
        return [];
    const prepended = dirs.length > 0 ? { PATH: dirs.join((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)) } : {};
    return [{ type: _core_item_js__WEBPACK_IMPORTED_MODULE_2__/* .ENV */ .Km, vals, append_path: {}, prepend_path: prepended }];
}
function readMarkers(file, warn) {
    return linesOf(file).flatMap((line) => {
        const marker = (0,_core_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .asMarker */ .zw)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(line));
        if (marker)
            return [marker];
        warn(`skipped a line of $DFM_MARKERS that is not a JSON object with a severity and a msg: ${shorten(line)}`);
        return [];
    });
}
function readMemento(file, warn) {
    const text = contentOf(file);
    const memento = text.trim() ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(text) : null;
    if (memento === undefined)
        warn("dropped the memento: $DFM_MEMENTO_OUT does not hold JSON");
    return memento ?? null;
}
/** What a script wrote to its answer files. Whatever is malformed becomes a warning, but for a failing verdict. */
function collectOutputs(files, task) {
    if (!Object.values(files).some(hasContent))
        return { items: [], markers: [], memento: null };
    const warnings = new Set();
    const warn = (message) => warnings.add(message);
    const lost = [];
    const items = [...readItems(files.output, task, warn, lost), ...readEnvItem(files, task, warn)];
    const markers = readMarkers(files.markers, warn);
    const memento = readMemento(files.memento, warn);
    for (const message of warnings)
        markers.push((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .newMarker */ .XS)("warning", message, task.location));
    for (const line of lost)
        markers.push((0,_core_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .newMarker */ .XS)("error", `a failing verdict is malformed: ${shorten(line)}`, task.location));
    return { items, markers, memento, hasLostFailure: lost.length > 0 };
}


/***/ }),

/***/ 48735:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scriptTask: { value: scriptTask }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/engine/leads.ts
var leads = __webpack_require__(16069);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
;// CONCATENATED MODULE: ./src/tasks/shell/exchange.ts




/** Linux takes no single variable over 128 KiB. A larger parameter is still in `$DFM_PARAMS`. */
const VARIABLE_LIMIT = 128_000;
const SPARE = Buffer.alloc(1);
const TOOLS = (0,install/* installed */.$f)("stdlib/bin");
/** Overwrites in place: on ext4, emptying a file and filling it again makes closing it wait for the disk. */
function fill(file, content) {
    const fd = external_node_fs_default().openSync(file, (external_node_fs_default()).constants.O_RDWR | (external_node_fs_default()).constants.O_CREAT, 0o600);
    try {
        const size = (0,files/* writeAll */.f4)(fd, content);
        // Reading one byte further tells as much as `fstat`, for a third of the cost.
        if (external_node_fs_default().readSync(fd, SPARE, 0, 1, size) > 0)
            external_node_fs_default().ftruncateSync(fd, size);
    }
    finally {
        external_node_fs_default().closeSync(fd);
    }
    return file;
}
function emptied(file) {
    if (external_node_fs_default().lstatSync(file, files/* QUIETLY */.i)?.size !== 0) {
        external_node_fs_default().rmSync(file, { force: true });
        external_node_fs_default().writeFileSync(file, "");
    }
    return file;
}
function parameterVariables({ params }) {
    const variables = {};
    for (const [name, value] of Object.entries(params)) {
        const text = typeof value === "string" ? value : JSON.stringify(value);
        if (Buffer.byteLength(text) > VARIABLE_LIMIT || text.includes("\0"))
            continue;
        variables[`DFM_PARAM_${name.toUpperCase().replace(/\W/g, "_")}`] = text;
    }
    return variables;
}
/** Writes what a script may read, makes the files that it may write, and gives the variables that name them. */
function prepareExchange(context) {
    const scratch = context.scratch();
    const at = (name) => `${scratch}/${name}`;
    const files = {
        output: emptied(at("output.jsonl")),
        env: emptied(at("env")),
        path: emptied(at("path")),
        markers: emptied(at("markers.jsonl")),
        memento: at("memento-out.json"),
    };
    if (external_node_fs_default().existsSync(files.memento))
        external_node_fs_default().rmSync(files.memento, { recursive: true });
    const variables = {
        PATH: context.env.PATH ? `${TOOLS}${(external_node_path_default()).delimiter}${context.env.PATH}` : `${TOOLS}:/usr/bin:/bin`,
        PWD: context.dir,
        DFM_RUNDIR: context.dir,
        TASK_RUNDIR: context.dir,
        DFM_SRCDIR: context.srcdir,
        TASK_SRCDIR: context.srcdir,
        DFM_TASK_NAME: context.name,
        DFM_PARAMS: fill(at("params.json"), JSON.stringify(context.params)),
        DFM_INPUTS: fill(at("inputs.json"), JSON.stringify(context.inputs)),
        DFM_OUTPUT: files.output,
        DFM_ENV: files.env,
        DFM_PATH: files.path,
        DFM_MARKERS: files.markers,
        DFM_MEMENTO_OUT: files.memento,
        ...parameterVariables(context),
    };
    if (context.memento !== null)
        variables.DFM_MEMENTO = fill(at("memento.json"), JSON.stringify(context.memento));
    return { variables, files };
}

// EXTERNAL MODULE: ./src/tasks/shell/outputs.ts
var shell_outputs = __webpack_require__(25493);
// EXTERNAL MODULE: ./src/core/shell.ts
var core_shell = __webpack_require__(36673);
;// CONCATENATED MODULE: ./src/tasks/shell/project-scripts.ts




// The last alternative is the one wanted. The others swallow the places where a line does not start a command.
const TOKENS = new RegExp([
    /\\[\s\S]/,
    /(?<![^\s;])#.*/,
    /'[^']*'/,
    /"(?:\\[\s\S]|[^"\\])*"/,
    /(?<!<)<<-?[ \t]*["'\\]?(?<end>[A-Za-z_]\w*)[\s\S]*?\n[ \t]*\k<end>$/,
    /(?<!\\\n)^(?<indent>[ \t]*)(?<word>\.\/[\w./+@%=,-]+)(?![^\s;&|<>])/,
]
    .map((pattern) => pattern.source)
    .join("|"), "gm");
/**
 * The task's text, with each line that starts `./path` made to run the project's script of that name when the working
 * directory has none at that moment.
 */
function withProjectScripts(shell, { code, srcdir, dir }) {
    if (!/^[ \t]*\.\//m.test(code.text))
        return code.text;
    const bases = [srcdir, external_node_path_default().dirname(code.location.file)];
    return code.text.replace(TOKENS, (token, _end, indent, word) => {
        if (word === undefined)
            return token;
        const base = bases.find((from) => (0,files/* isWithin */.UO)(from, external_node_path_default().join(from, word)) && (0,files/* isExecutable */.TV)(external_node_path_default().join(from, word)));
        if (base === undefined)
            return token;
        const script = (0,core_shell/* shellQuote */.Z)(external_node_path_default().join(base, word));
        // csh has no expression for the choice, so there it is made before the script starts.
        if (shell.endsWith("csh"))
            return external_node_fs_default().existsSync(external_node_path_default().join(dir, word)) ? token : indent + script;
        return `${indent}"$([ -e ${word} ] && echo ${word} || printf %s ${script})"`;
    });
}

;// CONCATENATED MODULE: ./src/tasks/shell/script.ts







/** Linux takes no single argument or variable over 128 KiB. */
const INLINE_LIMIT = 30_000;
/** Each run has its own output directory, which no stored result can fill. */
const PUBLISHES = /\bdfm-out\s+publish\b|\bDFM_OUT_DIR\b/;
const PUBLISHING = {
    caching: "never",
    whyNever: "its text has dfm-out publish or DFM_OUT_DIR",
    env: ["DFM_OUT_DIR"],
};
// Compiling the text under the flow file's name, at its own line, makes a traceback point into the flow file.
// It runs in the real `__main__`, where unittest and pickle look for what it defines.
const PYTHON_LOADER = "(lambda s, f, n: exec(compile('\\n' * (int(n) - 1) + open(s, encoding='utf-8').read(), f, 'exec'), globals()))" +
    "(*[__import__('sys').argv.pop(1) for _ in range(3)])";
/** A result of such a text that has another shell in its key may have run no test. */
const LOOKS_IN_MAIN = /\b(?:unittest|doctest)\b/;
/** Python's text also names the modules that it imports. */
function pythonPlan(text) {
    const shell = LOOKS_IN_MAIN.test(text) ? "python in __main__" : "python";
    return { parts: { "the shell": shell, "the command": text }, text: [text, ...(0,leads/* moduleFiles */.ug)(text)].join("\n") };
}
function scriptFile(context, text) {
    const file = external_node_path_default().join(context.scratch(), "script");
    external_node_fs_default().writeFileSync(file, text);
    return file;
}
function commandLine(shell, context) {
    const { text, location } = context.code;
    if (shell === "python") {
        return ["python3", "-B", "-c", PYTHON_LOADER, scriptFile(context, text), location.file, String(location.line)];
    }
    const script = withProjectScripts(shell, context);
    // csh reads a `-c` argument as one line.
    if (shell.endsWith("csh"))
        return [shell, "-f", scriptFile(context, `${script}\n`)];
    return script.length < INLINE_LIMIT ? [shell, "-c", script] : [shell, scriptFile(context, script)];
}
async function runScript(shell, context) {
    const exchange = prepareExchange(context);
    const exit = await context.exec({ argv: commandLine(shell, context), variables: exchange.variables });
    const { hasLostFailure, ...outputs } = (0,shell_outputs/* collectOutputs */.H)(exchange.files, context);
    const { cause } = exit;
    const status = exit.status || Number(hasLostFailure === true);
    if (cause)
        outputs.markers.push((0,marker/* newMarker */.XS)("error", `the script ${cause}`));
    if (!outputs.items.some(({ type }) => type === shell_outputs/* PUBLISH_REQUEST */.A))
        return { status, ...outputs };
    return (await __webpack_require__.e(/* import() */ 3661).then(__webpack_require__.bind(__webpack_require__, 63661))).withPublished(context, { status, ...outputs });
}
/** Text that an interpreter runs in the task's directory, talking to the flow through the `DFM_*` variables. */
function scriptTask(name) {
    const shell = name === "shell" ? "bash" : name;
    return {
        role: "work",
        dropsEnv: true,
        plan: ({ code }) => ({
            parts: { "the shell": shell, "the command": code.text },
            text: code.text,
            ...(shell === "python" && pythonPlan(code.text)),
            ...(PUBLISHES.test(code.text) ? PUBLISHING : { caching: "script" }),
            run: (context) => runScript(shell, context),
        }),
    };
}


/***/ })

};
