export const id = 5209;
export const ids = [5209];
export const modules = {

/***/ 85209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ji: () => (/* binding */ FLOW_FILES),
  _E: { value: findRootFile },
  Bg: { value: flowFilesBelow },
  CJ: { value: hasKey },
  $v: { value: misspeltPackageKey },
  u0: { value: readDocument }
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/sources.ts
var sources = __webpack_require__(81009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/flow/limits.ts
var limits = __webpack_require__(74190);
// EXTERNAL MODULE: ./src/flow/joined.ts
var joined = __webpack_require__(24299);
// EXTERNAL MODULE: ./src/flow/scalars.ts
var scalars = __webpack_require__(36533);
;// CONCATENATED MODULE: ./src/flow/plain-yaml.ts


const UNUSUAL = new Error("this needs the full parser");
/** Well within the limits, which the full parser enforces. */
const MAX_DEPTH = 40;
const MAX_ALIASED = 10_000;
const KEY = /(?:[\w$][\w.$/-]*(?:::[\w./-]+)*|"[^"\\\n]*"|'[^'\n]*'):(?=[ \n])/y;
/** Keys that an object would reorder or misread, and merges. */
const ODD_KEY = /^(?:\d+|__proto__|<<|.{1000,})$/;
const ANCHOR = /[&*][\w-]+(?=[ \n,\]}])/y;
const START = String.raw `(?:[^-?:,[\]{}#&*!|>'"%@\x60\s]|-(?=[^\s,[\]{}]))`;
const PLAIN = new RegExp(String.raw `${START}[^\s:]*(?:(?::(?=\S)| +(?=[^\s:#]))[^\s:]*)*`, "y");
const FLOW_PLAIN = new RegExp(String.raw `${START}[^\s,[\]{}:]*(?:(?::(?=[^\s,[\]{}])| +(?=[^\s,[\]{}:#]))[^\s,[\]{}:]*)*`, "y");
const QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\n]*(?:''[^'\n]*)*'/y;
const BLOCK_HEADER = /[|>]-? *(?: #[^\n]*)?\n/y;
/** The rest of a line, any empty lines and comments, and the next line's indent. */
const GAP = /(?: +#[^\n]*| *)\n(?: *(?:#[^\n]*)?\n)* */y;
/** Reads one value at a time, leaving its record in `record` and `at` after it. */
class Reader {
    table = [];
    record = 0;
    text;
    /** The key spans and records of the children of all open lists and maps. */
    open = [];
    anchors = new Map();
    at = 0;
    /** The indent of the line that `at` starts; -1 at the end of the text. */
    indent = 0;
    /** Where the last value ended. */
    end = 0;
    size = 0;
    aliased = 0;
    constructor(text) {
        this.text = text;
    }
    /** Where the pattern's match at `at` ends; 0 when there is none. */
    match(pattern) {
        pattern.lastIndex = this.at;
        return pattern.test(this.text) ? pattern.lastIndex : 0;
    }
    skipSpaces() {
        while (this.text[this.at] === " ")
            this.at++;
    }
    /** Goes to the next line with content, if this one has no more. */
    nextLine() {
        const end = this.match(GAP);
        if (end === 0)
            return false;
        this.at = end;
        this.indent = end === this.text.length ? -1 : end - this.text.lastIndexOf("\n", end - 1) - 1;
        return true;
    }
    note(start, end, children = this.open.length) {
        const { table, open } = this;
        this.record = table.length;
        this.end = end;
        this.size++;
        table.push(start, end);
        for (let index = children; index < open.length; index++)
            table.push(open[index]);
        open.length = children;
    }
    scalar(plain, isKey = false) {
        const start = this.at;
        const quote = this.text[start];
        this.at = this.match(quote === '"' || quote === "'" ? QUOTED : plain);
        if (this.at === 0)
            throw UNUSUAL;
        const raw = this.text.slice(start, this.at);
        if (!isKey)
            this.note(start, this.at);
        if (quote === "'")
            return raw.slice(1, -1).replaceAll("''", "'");
        if (quote === '"')
            return raw.includes("\\") ? JSON.parse(raw) : raw.slice(1, -1);
        return isKey ? raw : (0,scalars/* plainScalar */.d)(raw);
    }
    blockScalar(outer) {
        const { text } = this;
        const [isFolded, isStripped] = [text[this.at] === ">", text[this.at + 1] === "-"];
        const first = this.match(BLOCK_HEADER);
        this.at = first;
        this.skipSpaces();
        const start = this.at;
        if (first === 0 || start - first <= outer || !/\S/.test(text[start] ?? ""))
            throw UNUSUAL;
        const margin = text.slice(first, start);
        const lines = [];
        let [kept, end] = [0, first];
        for (let from = first; from < text.length;) {
            const to = text.indexOf("\n", from);
            const line = text.slice(from, to);
            if (!line.startsWith(margin) && !margin.startsWith(line))
                break;
            if (lines.push(line.slice(margin.length)) && line.length > margin.length)
                [kept, end] = [lines.length, to];
            from = to + 1;
        }
        const written = lines.slice(0, kept).join("\n");
        const value = isFolded ? written.replace(/\n(\n*)/g, (_, more) => more || " ") : written;
        if (/^\s*$/.test(lines[kept - 1] ?? ""))
            throw UNUSUAL;
        if (isFolded && (/^[ \t]/m.test(written) || (0,joined/* joinedCommand */.D)(written, value)))
            throw UNUSUAL;
        this.at = end;
        this.note(start, end + 1);
        return isStripped ? value : `${value}\n`;
    }
    /** An alias, or the value after an anchor. */
    anchored(read) {
        const isAlias = this.text[this.at] === "*";
        const end = this.match(ANCHOR);
        const name = this.text.slice(this.at + 1, end);
        this.at = end;
        const known = this.anchors.get(name);
        if (isAlias && end > 0 && known) {
            this.size += known.size;
            this.aliased += known.size;
            if (this.aliased > MAX_ALIASED)
                throw UNUSUAL;
            [this.record, this.end] = [known.record, end];
            return known.value;
        }
        if (isAlias || end === 0 || known || !/^(?:\n| +[^&* ])/.test(this.text.slice(end, end + 40)))
            throw UNUSUAL;
        const before = this.size;
        const value = read();
        if (value === null || this.anchors.has(name))
            throw UNUSUAL;
        this.anchors.set(name, { value, record: this.record, size: this.size - before });
        return value;
    }
    put(map, key, start, end, value) {
        if (Object.hasOwn(map, key) || ODD_KEY.test(key))
            throw UNUSUAL;
        map[key] = value;
        this.open.push(start, end, this.record);
    }
    flowGap(outer) {
        const next = this.text[this.at];
        if (next !== " " && next !== "\n")
            return next;
        if (!this.nextLine())
            this.skipSpaces();
        else if (this.indent <= outer)
            throw UNUSUAL;
        return this.text[this.at];
    }
    flowValue(outer, depth) {
        const first = this.flowGap(outer);
        if (first === "[" || first === "{")
            return this.flowCollection(outer, depth + 1);
        return first === "&" || first === "*" ? this.anchored(() => this.flowValue(outer, depth)) : this.scalar(FLOW_PLAIN);
    }
    flowCollection(outer, depth) {
        if (depth > MAX_DEPTH)
            throw UNUSUAL;
        const start = this.at++;
        const children = this.open.length;
        const made = this.text[start] === "[" ? [] : {};
        const close = Array.isArray(made) ? "]" : "}";
        while (this.flowGap(outer) !== close) {
            const from = this.at;
            if (Array.isArray(made)) {
                made.push(this.flowValue(outer, depth));
                this.open.push(0, 0, this.record);
            }
            else {
                const key = this.scalar(FLOW_PLAIN, true);
                const to = this.at++;
                if (!this.text.startsWith(": ", to))
                    throw UNUSUAL;
                this.put(made, key, from, to, this.flowValue(outer, depth));
            }
            const next = this.flowGap(outer);
            if (next === ",")
                this.at++;
            else if (next !== close)
                throw UNUSUAL;
        }
        this.note(start, ++this.at, children);
        return made;
    }
    isDash() {
        const after = this.text[this.at + 1];
        return this.text[this.at] === "-" && (after === " " || after === "\n");
    }
    /** The value after a key's colon or a dash, which may be on the lines below. It leaves `at` on a new line. */
    value(outer, depth, afterKey) {
        const { text } = this;
        const here = this.at;
        if (this.nextLine()) {
            if (this.indent > outer || (afterKey && this.indent === outer && this.isDash()))
                return this.collection(depth + 1);
            this.note(here, here);
            return null;
        }
        this.skipSpaces();
        const first = text[this.at];
        if (first === "&")
            return this.anchored(() => this.valueAfterAnchor(outer, depth, afterKey));
        if (!afterKey && (this.isDash() || this.match(KEY) > 0)) {
            this.indent = this.at - text.lastIndexOf("\n", this.at) - 1;
            return this.collection(depth + 1);
        }
        let value;
        if (first === "|" || first === ">")
            value = this.blockScalar(outer);
        else
            value = first === "[" || first === "{" || first === "*" ? this.flowValue(outer, depth) : this.scalar(PLAIN);
        if (!this.nextLine())
            throw UNUSUAL;
        return value;
    }
    /** An anchor that a key follows on its line is the key's. */
    valueAfterAnchor(outer, depth, afterKey) {
        return this.value(outer, depth, afterKey || this.match(GAP) === 0);
    }
    collection(depth) {
        if (depth > MAX_DEPTH)
            throw UNUSUAL;
        const { at: start, indent, text } = this;
        const children = this.open.length;
        const made = this.isDash() ? [] : {};
        while (this.indent === indent) {
            const from = this.at;
            if (Array.isArray(made)) {
                if (!this.isDash())
                    break;
                this.at++;
                made.push(this.value(indent, depth, false));
                this.open.push(0, 0, this.record);
            }
            else {
                this.at = this.match(KEY);
                const to = this.at - 1;
                if (to < 0)
                    throw UNUSUAL;
                const key = text[from] === '"' || text[from] === "'" ? text.slice(from + 1, to - 1) : text.slice(from, to);
                this.put(made, key, from, to, this.value(indent, depth, true));
            }
        }
        if (this.indent > indent)
            throw UNUSUAL;
        this.note(start, this.end, children);
        return made;
    }
    document() {
        this.at = /^(?: *(?:#[^\n]*)?\n)*(?:--- *\n(?: *(?:#[^\n]*)?\n)*)?/.exec(this.text)?.[0].length ?? 0;
        const value = this.collection(0);
        if (this.indent >= 0)
            throw UNUSUAL;
        return value;
    }
}
/**
 * Parses the forms of YAML that nearly all flow files keep to, and gives undefined for anything else, every mistake
 * included. For 2,000 tasks it takes 27 ms of CPU, and the `yaml` library 470.
 * A property test holds the two to the same values and positions.
 */
function parsePlainYaml(file, text) {
    if (/[\r\ufeff]/.test(text))
        return undefined;
    const reader = new Reader(text.endsWith("\n") ? text : `${text}\n`);
    try {
        const value = reader.document();
        return { value, source: { file, text, table: reader.table }, record: reader.record, slot: -1 };
    }
    catch (error) {
        // JSON knows fewer escapes than YAML, and a regular expression's stack is not endless.
        if (error === UNUSUAL || error instanceof SyntaxError || error instanceof RangeError)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/flow/problems.ts
var problems = __webpack_require__(42826);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/flow/pasted.ts
var pasted = __webpack_require__(64839);
// EXTERNAL MODULE: ./src/flow/written.ts
var flow_written = __webpack_require__(61111);
;// CONCATENATED MODULE: ./src/flow/toml.ts





const TOKEN = /\s+|#.*|"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|[[\]{}=,.]|[^\s[\]{}=,.#"']+/y;
const BARE_VALUE = /[^\n,\]}#]*[^\s,\]}#]/y;
class Scanner {
    token = "";
    start = 0;
    end = 0;
    text;
    constructor(text) {
        this.text = text;
        this.advance();
    }
    advance() {
        this.end = this.start + this.token.length;
        do {
            this.start += this.token.length;
            TOKEN.lastIndex = this.start;
            this.token = TOKEN.exec(this.text)?.[0] ?? "";
        } while (/^[\s#]/.test(this.token));
    }
    take(token) {
        if (this.token !== token)
            return false;
        this.advance();
        return true;
    }
    enter(parent, name) {
        const here = [this.start, this.start + this.token.length];
        const spot = parent.children.get(name) ?? { key: here, value: here, children: new Map() };
        parent.children.set(name, spot);
        return spot;
    }
    dottedKey(table) {
        let spot = table;
        do {
            const name = /^["']/.test(this.token) ? String((0,dist/* parse */.qg)(`key = ${this.token}`).key) : this.token;
            spot = this.enter(spot === table ? spot : (spot.latest ?? spot), name);
            this.advance();
        } while (this.take("."));
        return spot;
    }
    pair(table) {
        const spot = this.dottedKey(table);
        this.take("=");
        this.value(spot);
    }
    value(spot) {
        const start = this.start;
        const close = this.take("[") ? "]" : this.take("{") ? "}" : undefined;
        while (close && this.token && !this.take(close)) {
            if (close === "}")
                this.pair(spot);
            else
                this.value(this.enter(spot, String(spot.children.size)));
            this.take(",");
        }
        if (!close) {
            BARE_VALUE.lastIndex = start;
            if (!/^["']/.test(this.token))
                this.token = BARE_VALUE.exec(this.text)?.[0] ?? this.token;
            this.advance();
        }
        spot.value = [start, this.end];
    }
    header(root) {
        const start = this.start;
        this.advance();
        const repeated = this.take("[");
        let spot = this.dottedKey(root);
        if (repeated) {
            spot.latest = this.enter(spot, String(spot.children.size));
            spot = spot.latest;
            this.take("]");
        }
        this.take("]");
        spot.value = [start, this.end];
        return spot;
    }
    document() {
        const root = { key: [0, 0], value: [0, 0], children: new Map() };
        for (let table = root; this.token;) {
            if (this.token === "[")
                table = this.header(root);
            else
                this.pair(table);
        }
        return root;
    }
}
function scalar(value, written) {
    if (typeof value === "string" || typeof value === "boolean")
        return value;
    return typeof value === "number" && Number.isFinite(value) ? value : written;
}
function record(text, table, value, spot, depth) {
    if (depth > limits/* LIMITS */.b1.nesting)
        throw new Error(`values are nested past the limit of ${limits/* LIMITS */.b1.nesting} levels`);
    const part = (key, entry) => record(text, table, entry, spot.children.get(key) ?? spot, depth + 1);
    let made;
    if (Array.isArray(value)) {
        const parts = value.map((entry, index) => part(String(index), entry));
        const values = parts.map((entry) => entry.value);
        made = (0,flow_written/* addRecord */.$1)(table, values, ...spot.value, parts);
    }
    else if (typeof value === "object" && value !== null && !(value instanceof dist/* TomlDate */.PJ)) {
        const parts = new Map(Object.entries(value).map(([key, entry]) => [key, part(key, entry)]));
        made = (0,flow_written/* addMapRecord */.$u)(table, parts, ...spot.value);
    }
    else
        made = (0,flow_written/* addRecord */.$1)(table, scalar(value, text.slice(...spot.value)), ...spot.value);
    return { ...made, keyStart: spot.key[0], keyEnd: spot.key[1] };
}
/** Throws a UserError for a file that is not TOML. */
function parseToml(file, text) {
    try {
        const data = (0,dist/* parse */.qg)(text, { maxDepth: limits/* LIMITS */.b1.nesting, integersAsBigInt: "asNeeded" });
        const table = [];
        const top = record(text, table, data, new Scanner(text).document(), 0);
        return { value: top.value, source: { file, text, table }, record: top.record, slot: -1 };
    }
    catch (error) {
        const reason = (0,problem/* messageOf */.bD)(error).split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
        const { line, column } = error instanceof dist/* TomlError */.zx ? error : { line: 1, column: 1 };
        const message = `not valid TOML: ${reason}${(0,pasted/* pastedCause */.D)(text, text.split("\n")[line - 1] ?? "")}`;
        throw new problem/* UserError */.yo([{ severity: "error", kind: "ParseError", message, location: { file, line, column } }]);
    }
}

// EXTERNAL MODULE: ./src/flow/yaml.ts
var yaml = __webpack_require__(84725);
;// CONCATENATED MODULE: ./src/flow/files.ts











const FLOW_FILES = ["flow.dv", "flow.yaml", "flow.yml", "flow.toml"];
function readBytes(file) {
    if ((0,sources/* sizeAt */.Z8)(file) > limits/* LIMITS */.b1.fileBytes) {
        throw (0,problems/* mistake */.RT)(`${file} is larger than the limit of ${limits/* LIMITS */.b1.fileBytes / 2 ** 20} MiB`, undefined, "ParseError");
    }
    try {
        return (0,sources/* bytesOf */.$$)(file);
    }
    catch (error) {
        throw (0,problems/* mistake */.RT)(`cannot read ${file}: ${(0,problem/* codeOf */.$N)(error) === "EACCES" ? "permission denied" : (0,problem/* messageOf */.bD)(error)}`);
    }
}
/** The code page is a guess, which matters where text other than a comment depends on it. */
function guessedEncoding(file, bytes, text) {
    if ((0,external_node_buffer_.isUtf8)(bytes) || bytes.includes(0))
        return [];
    const lines = text.split("\n");
    const index = lines.findIndex((line) => /^[^#]*\P{ASCII}/u.test(line));
    if (index < 0)
        return [];
    const location = { file, line: index + 1, column: (lines[index]?.search(/\P{ASCII}/u) ?? 0) + 1 };
    const message = "this file is not UTF-8, so it is read as Windows-1252. If this line looks wrong, save it as UTF-8";
    return [{ severity: "warning", kind: "ParseWarning", message, location }];
}
/** Throws a UserError for a file that cannot be read or parsed. */
function readDocument(file) {
    const bytes = readBytes(file);
    const text = (0,core_text/* decodeText */.g)(bytes);
    if (text.includes("\0")) {
        throw (0,problems/* mistake */.RT)("this is not a text file in UTF-8, UTF-16 or a code page", { file, line: 1, column: 1 }, "ParseError");
    }
    const warnings = guessedEncoding(file, bytes, text);
    if (/\.toml$/i.test(file))
        return { written: parseToml(file, text), warnings };
    return { written: parsePlainYaml(file, text) ?? (0,yaml/* parseYaml */.h)(file, text, warnings), warnings };
}
function flowFilesIn(dir) {
    return FLOW_FILES.map((name) => external_node_path_default().join(dir, name)).filter(sources/* isFile */.fo);
}
/** The files with a standard name in a directory and below it, a directory's own first, in sorted order. */
function* flowFilesBelow(dir, rundir, visited = new Set()) {
    if (dir === rundir || visited.size === visited.add((0,sources/* realPath */.Ye)(dir)).size)
        return;
    yield* flowFilesIn(dir);
    let folders;
    try {
        folders = (0,sources/* foldersIn */.XL)(dir).filter((name) => name !== ".git");
    }
    catch (error) {
        throw (0,problems/* mistake */.RT)(`cannot look for flow files in ${dir}: ${(0,problem/* messageOf */.bD)(error)}`);
    }
    for (const name of folders)
        yield* flowFilesBelow(external_node_path_default().join(dir, name), rundir, visited);
}
function hasKey({ value }, key) {
    return typeof value === "object" && value !== null && Object.hasOwn(value, key);
}
function misspeltPackageKey(written) {
    return (0,flow_written/* entries */.jO)(written).find(([key]) => (0,problem/* didYouMean */.au)(key, ["package"]));
}
/** The root flow file. Failing that, the nearest that seems meant to be one, so that its mistake is reported. */
function findRootFile({ cwd, root, env }) {
    const named = root || env.DV_FLOW_ROOT;
    const start = external_node_path_default().resolve(cwd, named || ".");
    const kind = (0,sources/* kindAt */.Ii)(start);
    if (!kind)
        throw (0,problems/* mistake */.RT)(`${named ? (root ? "--root" : "DV_FLOW_ROOT") : "the directory"} '${start}' does not exist`);
    if (kind !== "directory")
        return { file: start, document: readDocument(start) };
    let odd;
    for (let dir = start;; dir = external_node_path_default().dirname(dir)) {
        for (const file of flowFilesIn(dir)) {
            const document = readDocument(file);
            const { written } = document;
            if (hasKey(written, "package") || misspeltPackageKey(written))
                return { file, document };
            if (!hasKey(written, "fragment") && !hasKey(written, "package-map"))
                odd ??= { file, document };
        }
        if (dir === external_node_path_default().dirname(dir))
            break;
    }
    if (odd)
        return odd;
    throw (0,problems/* mistake */.RT)(`there is no flow file in ${start} or above it. 'dvflow init' writes one for a folder of HDL. Or say where it is with --root (in the action, working-directory)`);
}


/***/ }),

/***/ 42826:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: { value: placeOf },
/* harmony export */   Bm: { value: unlessMistaken },
/* harmony export */   RT: { value: mistake },
/* harmony export */   Zw: () => (/* binding */ Problems),
/* harmony export */   gP: { value: either },
/* harmony export */   zN: { value: some }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74190);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61111);



function placeOf(at) {
    return at && "source" in at ? (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(at) : at;
}
function mistake(message, at, kind = "LoadError") {
    return new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo([{ severity: "error", kind, message, location: placeOf(at) }]);
}
/** `a`, `a or b`, `a, b or c`. */
function either(words) {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}
/** The first few names, for a message. */
function some(names, most = 12) {
    const all = [...names];
    return all.length <= most ? all.join(", ") : `${all.slice(0, most).join(", ")} and ${all.length - most} more`;
}
/** Gathers independent mistakes, so that one run reports them all. One that is met by several routes counts once. */
class Problems {
    errors = [];
    warnings = [];
    seen = new Set();
    most;
    constructor(most = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.errors) {
        this.most = most;
    }
    add(problem) {
        const { severity, message, location } = problem;
        const key = `${location?.file}:${location?.line}:${location?.column}:${message}`;
        if (this.seen.has(key))
            return;
        this.seen.add(key);
        if (severity === "warning")
            this.warnings.push(problem);
        else if (this.errors.push(problem) === this.most)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .limitError */ .yT)(`stopping after ${this.most} errors`);
    }
    error(message, at, kind = "LoadError") {
        this.add({ severity: "error", kind, message, location: placeOf(at) });
    }
    warn(message, at) {
        this.add({ severity: "warning", kind: "ParseWarning", message, location: placeOf(at) });
    }
    /** The function's result, or undefined when it throws a UserError, whose problems are then recorded. */
    attempt(work) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || error instanceof _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC || error.status !== 1)
                throw error;
            for (const problem of error.problems)
                this.add(problem);
            return undefined;
        }
    }
    /** Does the work, and throws one UserError with all that it recorded or threw, if any of that is an error. */
    settle(work) {
        let result;
        try {
            result = work();
        }
        catch (error) {
            if (!(error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                throw error;
            throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo([...this.inOrder(), ...error.problems], error.status);
        }
        if (this.errors.length > 0)
            throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(this.inOrder());
        return result;
    }
    /** Warnings, then errors, each by file and line. */
    inOrder() {
        const files = [...new Set(this.errors.map((problem) => problem.location?.file))];
        const rank = (problem) => files.indexOf(problem.location?.file);
        const line = (problem) => problem.location?.line ?? 0;
        return [...this.warnings, ...this.errors.toSorted((a, b) => rank(a) - rank(b) || line(a) - line(b))];
    }
}
/** The function's result, or undefined when it throws a UserError. For a mistake that is reported elsewhere. */
function unlessMistaken(work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || error instanceof _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC)
            throw error;
        return undefined;
    }
}


/***/ })

};
