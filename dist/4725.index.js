export const id = 4725;
export const ids = [4725];
export const modules = {

/***/ 57636:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: { value: lateLibrary },
/* harmony export */   o: () => (/* binding */ yaml)
/* harmony export */ });
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);

/** Gives the function that loads one at its first call. `scripts/bundle.mjs` lists them. */
function lateLibrary(name) {
    let library;
    return () => {
        library ??= process.getBuiltinModule("node:module").createRequire((0,_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("dist/"))(`./${name}.cjs`);
        return library;
    };
}
const yaml = lateLibrary("yaml");


/***/ }),

/***/ 24299:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: { value: joinedCommand }
/* harmony export */ });
/** YAML joins the lines of a text that has no `|` before it, and a script so joined often passes without doing its work. */
const COMMAND = /^(?:\.\/[\w/-]+(?:\.sh|\.py)?|echo|exit|cd|make|mkdir|rm|cp|mv|cat|grep|test(?= )|diff|export|source|bash|sh|python3?|pytest|dfm-out|verilator|iverilog|vvp|ghdl|yosys|vlog|vcom|vsim|vcs|xrun)(?: |$)/;
/** The end of a line that a command may follow, or that goes on with an argument. */
const OPEN_END = /(?:[;&|({\\!]|\b(?:then|do|else|if|while|until)| -\S+)$/;
const ASSIGNMENTS = /^(?:\w+=\S*(?: +|$))+$/;
/** Programs that start the command which follows them. */
const WRAPPER = /^(?:\w+=\S* +)*(?:\S*\/)?(?:env|time|timeout|nice|nohup|stdbuf|xargs|sudo$|ssh \S+$|docker|podman|apptainer|singularity|srun|bsub|qsub|qrsh|(?:uv|poetry|conda|micromamba) run|xvfb-run|ccache|valgrind)\b/;
const VALUE = /"[^"]*"|'[^']*'|\$\([^()]*\)/g;
const EXPRESSION = /\$\{\{.*?\}\}/g;
/** Whether the line is meant to go on with the next. */
function leadsOn(line, next) {
    const plain = line.replace(EXPRESSION, "x").replace(VALUE, "x");
    const last = plain.slice(plain.search(/[^;&|]*$/)).trim();
    // `set -e make` only sets the arguments.
    if (/^set [-+]/.test(last))
        return last.endsWith("\\");
    const isGoal = /^g?make\b/.test(last) && /^test \w+=/.test(next);
    // A command's own words are filled in before the assignments in front of it are made.
    const isRead = (name) => new RegExp(`\\$\\{?${name}\\b`).test(next);
    const isEnvironment = ASSIGNMENTS.test(last) && !last.match(/\w+(?==)/g)?.some(isRead);
    return isGoal || isEnvironment || OPEN_END.test(plain) || WRAPPER.test(last);
}
/** What to say of a `run` in which a command has become part of the line before it. `written` is as it stands in the file. */
function joinedCommand(written, value) {
    const lines = written.split("\n").map((line) => line.trim());
    const joined = lines.find((line, at) => {
        const before = lines[at - 1];
        if (!before || !line || line[0] === "#" || !value.includes(`${before} ${line}`))
            return false;
        return before[0] === "#" || (COMMAND.test(line) && !leadsOn(before, line));
    });
    return joined && `YAML joins '${joined}' to the line before it. For one command on each line, write 'run: |'`;
}


/***/ }),

/***/ 74190:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: { value: formatCount },
/* harmony export */   Kc: { value: checkMemory },
/* harmony export */   Q4: { value: refuseTooMany },
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   oC: () => (/* binding */ LimitError),
/* harmony export */   yT: { value: limitError }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61111);


/** Input past these is refused at once and by name, where it would otherwise exhaust time, memory or the stack. */
const LIMITS = {
    fileBytes: 16 * 1024 * 1024,
    /** Levels of lists and maps in a file. */
    nesting: 200,
    /** Values that YAML aliases add to a file. */
    aliasedValues: 1_000_000,
    /** Bodies within bodies, bases of bases, imports of imports, and parameters computed from parameters. */
    depth: 100,
    tasks: 1_000_000,
    /** Errors in one report. */
    errors: 100,
};
function formatCount(count) {
    return String(BigInt(Math.min(count, Number.MAX_VALUE))).replace(/\B(?=(\d{3})+$)/g, ",");
}
/** Unlike other mistakes, this ends the search for more: going on would take as long as what the limit prevents. */
class LimitError extends _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function limitError(message, location) {
    return new LimitError([{ severity: "error", kind: "LoadError", message, location }]);
}
/** Node 24 counts up to this much for new objects in its heap's limit, and a graph cannot stay there. */
const YOUNG_BYTES = Number.parseInt(process.versions.v8, 10) >= 13 ? 192 << 20 : 0;
/** Refuses a graph that is within the limits and still would not fit, before Node aborts. Its run needs as much again. */
function checkMemory(count, location) {
    const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
    if (used < (limit - Math.min(YOUNG_BYTES, limit / 2)) / 2)
        return;
    const advice = "Run a part of them, or raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES";
    throw limitError(`${formatCount(count)} tasks and more are too many for the memory limit of Node. ${advice}`, location);
}
function refuseTooMany(count, name, at) {
    if (count <= LIMITS.tasks)
        return;
    const message = `'${name}' would bring the flow to ${formatCount(count)} tasks, past the limit of ${formatCount(LIMITS.tasks)}`;
    throw limitError(message, (0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(at));
}


/***/ }),

/***/ 64839:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: { value: pastedCause }
/* harmony export */ });
/** A sentence to add to a syntax error whose likely cause is something pasted in, which may not even show. */
function pastedCause(text, line) {
    if (/^(<{7} |>{7} )/m.test(text))
        return ". The file holds the markers of a merge conflict";
    if (line.startsWith("```"))
        return ". Remove the lines of ```, which belong to Markdown";
    if (/[\u00a0\u2000-\u200b\u202f\u3000]/.test(line))
        return ". This line holds a no-break or other special space";
    return /[\u2018\u2019\u201c\u201d]/.test(line) ? ". This line holds curly quotes" : "";
}


/***/ }),

/***/ 36533:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: { value: plainScalar }
/* harmony export */ });
const WORDS = new Map([
    ["", null],
    ["~", null],
]);
const MEANINGS = { null: null, true: true, yes: true, on: true, false: false, no: false, off: false };
for (const [word, value] of Object.entries(MEANINGS)) {
    for (const spelling of [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)]) {
        WORDS.set(spelling, value);
    }
}
const INTEGER = /^(0|[1-9][\d_]*|0b[01_]+|0x[\da-fA-F_]+)$/;
const OCTAL = /^0[0-7_]+$/;
const FLOAT = /^(\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/;
const BASE_60 = /^([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/;
function magnitude(text) {
    const digits = text.replaceAll("_", "");
    if (FLOAT.test(text))
        return Number(digits);
    if (BASE_60.test(text))
        return digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
    const integer = INTEGER.test(text) ? Number(digits) : OCTAL.test(text) ? Number.parseInt(digits, 8) : Number.NaN;
    return Number.isSafeInteger(integer) ? integer : Number.NaN;
}
/**
 * What an unquoted YAML 1.1 scalar means, as dfm's parser reads it: `y`, `n` and `1e3` are text. So is whatever JSON
 * would lose: dates, infinities, and integers past 2^53, such as a 64-bit seed.
 */
function plainScalar(text) {
    const word = WORDS.get(text);
    if (word !== undefined)
        return word;
    if (!/^[-+]?[\d.]/.test(text))
        return text;
    const size = magnitude(text.replace(/^[-+]/, ""));
    if (!Number.isFinite(size))
        return text;
    return text.startsWith("-") && size !== 0 ? -size : size;
}


/***/ }),

/***/ 61111:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: { value: addRecord },
/* harmony export */   $6: { value: textAt },
/* harmony export */   $u: { value: addMapRecord },
/* harmony export */   EM: { value: locateKey },
/* harmony export */   VB: { value: locateSpan },
/* harmony export */   ao: { value: locateWithin },
/* harmony export */   b6: { value: textOf },
/* harmony export */   i1: { value: textsAt },
/* harmony export */   jO: { value: entries },
/* harmony export */   jf: { value: child },
/* harmony export */   ld: { value: items },
/* harmony export */   x5: { value: locate }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

function addRecord(table, value, start, end, parts = []) {
    const record = table.length;
    table.push(start, end);
    for (const part of parts)
        table.push(part.keyStart, part.keyEnd, part.record);
    return { value, record, keyStart: start, keyEnd: end };
}
function addMapRecord(table, parts, start, end) {
    const value = {};
    for (const [key, part] of parts)
        (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .setField */ .x)(value, key, part.value);
    // An object lists keys that look like integers first, whatever their written order.
    const ordered = Object.keys(value).map((key) => parts.get(key));
    return addRecord(table, value, start, end, ordered);
}
function nth(parent, index, value) {
    const slot = parent.record + 2 + 3 * index;
    return { value, source: parent.source, record: parent.source.table[slot + 2] ?? 0, slot };
}
/** A map's entry. A key with no value counts as absent. */
function child(parent, key) {
    // Most questions are about keys that are absent, so that answer comes first.
    const value = parent?.value?.[key];
    if (value === undefined || value === null || !parent || !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent.value))
        return undefined;
    let index = 0;
    for (const each in parent.value) {
        if (each === key)
            return nth(parent, index, value);
        index++;
    }
    return undefined;
}
/** A list's elements; none for anything else. */
function items(parent) {
    return parent && Array.isArray(parent.value) ? parent.value.map((value, index) => nth(parent, index, value)) : [];
}
/** A map's entries; none for anything else. */
function entries(parent) {
    const map = parent?.value;
    if (!parent || !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(map))
        return [];
    return Object.keys(map).map((key, index) => [key, nth(parent, index, map[key] ?? null)]);
}
function rawText({ source, record }) {
    return source.text.slice(source.table[record], source.table[record + 1]);
}
/** A scalar as text. A number or a boolean is as it was written, so that `1.10` and `off` are not `1.1` and `false`. */
function textOf(written) {
    if (!written || typeof written.value === "object")
        return undefined;
    return typeof written.value === "string" ? written : { ...written, value: rawText(written) };
}
function textAt(parent, key) {
    return textOf(child(parent, key));
}
/** The scalars of a list, or a single one. */
function textsAt(parent, key) {
    const list = child(parent, key);
    if (!list)
        return [];
    return (Array.isArray(list.value) ? items(list) : [list]).map(textOf).filter((text) => text !== undefined);
}
function lineStartsOf(text) {
    const starts = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
        starts.push(at + 1);
    return starts;
}
function locateSpan(source, start, end) {
    const { origin } = source;
    if (origin)
        return locateSpan(origin.source, origin.offsetOf(start), origin.offsetOf(end));
    source.lineStarts ??= lineStartsOf(source.text);
    const starts = source.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if ((starts[middle] ?? 0) <= start)
            low = middle;
        else
            high = middle - 1;
    }
    const lineEnd = (starts[low + 1] ?? source.text.length + 1) - 1;
    const length = Math.max(1, Math.min(end, lineEnd) - start);
    return { file: source.file, line: low + 1, column: start - (starts[low] ?? 0) + 1, length };
}
function locate({ source, record }) {
    return locateSpan(source, source.table[record] ?? 0, source.table[record + 1] ?? 0);
}
function locateKey(written) {
    const { source, slot } = written;
    return slot < 0 ? locate(written) : locateSpan(source, source.table[slot] ?? 0, source.table[slot + 1] ?? 0);
}
/** The place of a part of a string's expression. Quoting and folding move offsets, so this counts each `${{`. */
function locateWithin(text, offset, length) {
    const raw = rawText(text);
    const start = text.source.table[text.record] ?? 0;
    let [inValue, inRaw] = [0, raw.indexOf(text.value)];
    if (inRaw < 0) {
        for (let at = text.value.indexOf("${{"); at >= 0 && at <= offset; at = text.value.indexOf("${{", at + 1)) {
            [inValue, inRaw] = [at, raw.indexOf("${{", inRaw + 1)];
            if (inRaw < 0)
                break;
        }
    }
    if (inRaw < 0)
        return locate(text);
    if (!raw.startsWith(text.value.slice(inValue, offset), inRaw))
        return locateSpan(text.source, start + inRaw, start + inRaw + 3);
    const at = start + inRaw + offset - inValue;
    return locateSpan(text.source, at, at + length);
}


/***/ }),

/***/ 84725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: { value: parseYaml }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57636);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _joined_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24299);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74190);
/* harmony import */ var _pasted_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64839);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36533);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61111);








// Scalars, merges and repeated keys are dealt with here, which is both faster and closer to dfm's parser.
const OPTIONS = {
    schema: "failsafe",
    merge: false,
    resolveKnownTags: false,
    uniqueKeys: false,
    strict: false,
};
const STANDARD_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge))$/;
/** How many elements of a long list are held as syntax trees at a time. */
const BATCH = 64;
function problem(reader, message, [start = 0, end = start]) {
    return { severity: "error", kind: "ParseError", message, location: (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSpan */ .VB)(reader.source, start, end) };
}
function warn(reader, message, range) {
    reader.warnings.push({ ...problem(reader, message, range), severity: "warning", kind: "ParseWarning" });
}
function refuse(reader, message, range) {
    throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo([problem(reader, message, range)]);
}
function syntaxError(reader, error) {
    const { text } = reader.source;
    const [at] = error.pos;
    const line = text.slice(text.lastIndexOf("\n", at - 1) + 1).split("\n", 1)[0] ?? "";
    let message = `not valid YAML: ${error.message}`;
    if (/^ *\t/.test(line))
        message = "not valid YAML: this line is indented with a tab; use spaces";
    else if ((0,_pasted_js__WEBPACK_IMPORTED_MODULE_5__/* .pastedCause */ .D)(text, line))
        message += (0,_pasted_js__WEBPACK_IMPORTED_MODULE_5__/* .pastedCause */ .D)(text, line);
    else if (/[[{].*\$\{\{/.test(line.replace(/"[^"]*"|'[^']*'/g, "")))
        message += ". Within [ ] or { }, put quotes around text that holds ${{ }}";
    return new _core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo([problem(reader, message, error.pos)]);
}
function compose(reader, tokens) {
    const documents = [...new ((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().Composer)(OPTIONS).compose(tokens, true, reader.source.text.length)];
    // What follows the first syntax error is mostly its echo.
    const [error] = documents.flatMap((document) => document.errors).sort((a, b) => a.pos[0] - b.pos[0]);
    if (error)
        throw syntaxError(reader, error);
    const [first, second] = documents.flatMap(({ contents }) => contents && !((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isScalar(contents) && contents.source === "") ? [contents] : []);
    if (second)
        refuse(reader, "a flow file holds one YAML document, and a second starts here", second.range);
    return first ?? null;
}
function readScalar(reader, node) {
    const typed = node.tag ? /(int|float|bool|null)$/.test(node.tag) : node.type === "PLAIN";
    let [start, end] = node.range;
    if (node.type === "BLOCK_LITERAL" || node.type === "BLOCK_FOLDED") {
        start += /^.*\n */.exec(reader.source.text.slice(start, end))?.[0].length ?? 0;
    }
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addRecord */ .$1)(reader.table, typed ? reader.plain(node.source) : node.source, start, end);
}
/** The entries that a `<<` key brings in. Of several maps, the first wins. */
function mergedEntries(reader, merged) {
    const { source, table } = reader;
    const written = { value: merged.value, source, record: merged.record, slot: -1 };
    const maps = Array.isArray(merged.value) ? (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .items */ .ld)(written) : [written];
    if (!maps.every((map) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(map.value))) {
        refuse(reader, "'<<' takes a map or a list of maps", [merged.keyStart, merged.keyEnd]);
    }
    return maps.flatMap(_written_js__WEBPACK_IMPORTED_MODULE_4__/* .entries */ .jO).map(([key, { value, record, slot }]) => {
        return [key, { value, record, keyStart: table[slot] ?? 0, keyEnd: table[slot + 1] ?? 0 }];
    });
}
function readMap(reader, node, depth) {
    const parts = new Map();
    let merged = [];
    for (const { key, value } of node.items) {
        const name = (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isScalar(key) && !key.anchor ? key.source : read(reader, key, depth + 1).value;
        if (typeof name === "object")
            refuse(reader, "a key must be text. If this is a value, put it in quotes", key.range);
        const [keyStart, keyEnd] = key.range;
        const part = value
            ? read(reader, value, depth + 1, name === "desc" || name === "doc")
            : (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addRecord */ .$1)(reader.table, null, keyStart, keyEnd);
        [part.keyStart, part.keyEnd] = [keyStart, keyEnd];
        if (name === "<<")
            merged = merged.concat(mergedEntries(reader, part));
        else if (parts.size === parts.set(String(name), part).size) {
            warn(reader, `the key '${name}' is given twice, and only this one counts`, key.range);
        }
        if (name === "run" && (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isScalar(value) && value.type !== "BLOCK_LITERAL") {
            const message = (0,_joined_js__WEBPACK_IMPORTED_MODULE_7__/* .joinedCommand */ .D)(reader.source.text.slice(value.range[0], value.range[1]), value.source);
            if (message)
                warn(reader, message, key.range);
        }
    }
    const [start, end] = node.range;
    if (merged.length === 0)
        return (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addMapRecord */ .$u)(reader.table, parts, start, end);
    const all = new Map();
    for (const [name, part] of merged)
        if (!all.has(name))
            all.set(name, part);
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addMapRecord */ .$u)(reader.table, new Map([...all, ...parts]), start, end);
}
function readList(reader, node, depth) {
    const [start, end] = node.range;
    const parts = reader.earlier.get(start) ?? [];
    reader.earlier.delete(start);
    for (const item of node.items)
        parts.push(read(reader, item, depth + 1));
    const values = parts.map((part) => part.value);
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addRecord */ .$1)(reader.table, values, start, end, parts);
}
function checkDepth(reader, depth, range) {
    if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
        refuse(reader, `values are nested past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting} levels`, range);
}
function readAlias(reader, name, range, depth) {
    const anchor = reader.anchors.get(name);
    if (!anchor) {
        refuse(reader, `'*${name}' refers to no complete anchor above it. If this is text, put it in quotes`, range);
    }
    reader.size += anchor.size;
    reader.aliased += anchor.size;
    if (reader.aliased > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.aliasedValues) {
        refuse(reader, `YAML aliases expand past the limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.aliasedValues)} values`, range);
    }
    checkDepth(reader, depth + anchor.depth, range);
    reader.deepest = Math.max(reader.deepest, depth + anchor.depth);
    return { ...anchor.made };
}
function read(reader, node, depth, isProse = false) {
    if ((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isAlias(node))
        return readAlias(reader, node.source, node.range, depth);
    // In `run: ! grep …` YAML takes the `!` for a tag, and the command would mean the opposite.
    if (node.tag === "!" && (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isScalar(node) && !isProse && !node.type?.startsWith("BLOCK")) {
        refuse(reader, "YAML would drop the '!' before this. Put the whole value, with its '!', in quotes", node.range);
    }
    if (node.tag && !STANDARD_TAG.test(node.tag)) {
        refuse(reader, `the YAML tag '${node.tag}' is not supported. If this is text, put it in quotes`, node.range);
    }
    const { size, deepest } = reader;
    reader.size += 1;
    reader.deepest = depth;
    let made;
    if ((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isScalar(node))
        made = readScalar(reader, node);
    else
        made = (0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().isMap(node) ? readMap(reader, node, depth) : readList(reader, node, depth);
    if (node.anchor)
        reader.anchors.set(node.anchor, { made, size: reader.size - size, depth: reader.deepest - depth });
    reader.deepest = Math.max(reader.deepest, deepest);
    return made;
}
/** Turns the finished elements of a long list into data, so that their syntax trees can go: 350 MB for 10,000 tasks. */
function readFinished(reader, list) {
    const value = { ...list, items: list.items.splice(0, BATCH) };
    const batch = compose(reader, [{ type: "document", offset: list.offset, start: [], value }]);
    const parts = reader.earlier.get(list.offset) ?? [];
    for (const item of batch.items)
        parts.push(read(reader, item, 1));
    reader.earlier.set(list.offset, parts);
}
function tokenize(reader) {
    const parser = new ((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().Parser)();
    const tokens = [];
    // An alias must be read after its anchor, which a batch cannot promise.
    let inBatches = true;
    for (const lexeme of new ((0,_core_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .o)().Lexer)().lex(reader.source.text)) {
        for (const token of parser.next(lexeme))
            tokens.push(token);
        if (lexeme.startsWith("&"))
            inBatches = false;
        if (parser.stack.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.nesting)
            checkDepth(reader, parser.stack.length, [parser.offset - 1]);
        if (lexeme !== "-" || !inBatches)
            continue;
        const top = parser.stack.at(-1);
        if (top?.type === "block-seq" && top.items.length > BATCH + 1)
            readFinished(reader, top);
    }
    return [...tokens, ...parser.end()];
}
/** Throws a UserError for a file that is not YAML. `plain` says what an unquoted scalar means. */
function parseYaml(file, text, warnings, plain = _scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .plainScalar */ .d, origin) {
    const table = [];
    const source = { file, text, table, origin };
    const counts = { size: 0, aliased: 0, deepest: 0 };
    const reader = { source, table, warnings, plain, anchors: new Map(), earlier: new Map(), ...counts };
    const contents = compose(reader, tokenize(reader));
    const { value, record } = contents ? read(reader, contents, 0) : (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .addRecord */ .$1)(table, null, 0, 0);
    source.table = Int32Array.from(table);
    return { value, source, record, slot: -1 };
}


/***/ })

};
