export const id = 7271;
export const ids = [7271];
export const modules = {

/***/ 12720:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X$: { value: extend },
/* harmony export */   YK: { value: diagnostic },
/* harmony export */   ik: { value: place },
/* harmony export */   j8: { value: looksLikePath },
/* harmony export */   mq: { value: untilTimeLine },
/* harmony export */   mr: { value: endedBy },
/* harmony export */   my: { value: isCount }
/* harmony export */ });
const LONGEST_MESSAGE = 2000;
/** The severity that a tool's word stands for: `Fatal`, `warning`, `E`. */
function severityOf(word) {
    if (/^(w|critical w|lint|sorry)/i.test(word))
        return "warning";
    return /^(n|i(?!nternal)|remark)/i.test(word) ? "info" : "error";
}
/** A place, from the groups of a match. Tools write 0 for a line or column that they do not know. */
function place(path, line, column) {
    if (!path)
        return null;
    return { path, ...(Number(line) > 0 && { line: Number(line) }), ...(Number(column) > 0 && { pos: Number(column) }) };
}
/** Tells a file's name from a time of day, an echoed command or a sentence before a colon. */
function looksLikePath(text) {
    return !/^\s|: |"| '|^\+ /.test(text) && /\.[A-Za-z][\w+]*$|(?:^|\/)[A-Za-z_][\w-]*$/.test(text);
}
/** Whether what follows a bare `ERROR: ` is a count in a summary. */
function isCount(text) {
    return /^\s*(?:\d+\s*$|0 (?:error|warning)s?\b)/i.test(text);
}
function diagnostic(word, text, loc, code) {
    const body = text.trim().slice(0, LONGEST_MESSAGE);
    const msg = code && !body.includes(code) ? `[${code}] ${body}`.trim() : body;
    return { marker: { severity: severityOf(word), msg, loc, ...(code && { code }) } };
}
/** Adds a further line of a message to its marker. */
function extend(marker, text, separator = " ") {
    const more = text.trim();
    if (!more || marker.msg.length >= LONGEST_MESSAGE)
        return;
    marker.msg = (marker.msg ? marker.msg + separator + more : more).slice(0, LONGEST_MESSAGE);
}
const MOST_FURTHER_LINES = 20;
/** A message whose further lines can be told from other output only once `isEnd` knows the line that follows them. */
function endedBy(marker, isEnd) {
    const between = [];
    let ended = false;
    return {
        marker,
        take(line) {
            if (ended || !isEnd(line))
                return false;
            for (const text of between)
                extend(marker, text);
            ended = true;
            return true;
        },
        absorb: (line) => !ended && between.push(line) <= MOST_FURTHER_LINES,
    };
}
/** Reads on to the `Time: … File: a.sv Line: 7` line with which Questa and xsim end a run-time message. */
function untilTimeLine(marker, onFound) {
    let left = 8;
    const between = [];
    return (line) => {
        if (left-- <= 0)
            return false;
        if (!/^\s*Time: \d/.test(line))
            return between.push(line) > 0;
        const [, file, number] = /\bFile: (.+?)(?: Line: (\d+))?(?: Expr: .*)?$/.exec(line.trimEnd()) ?? [];
        marker.loc = place(file, number) ?? marker.loc;
        for (const text of between)
            extend(marker, text);
        left = 0;
        onFound?.();
        return true;
    };
}


/***/ }),

/***/ 67560:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: compileMatchers },
/* harmony export */   v: { value: unknownKeys }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12720);




const FIELDS = ["file", "fromPath", "line", "column", "severity", "code", "message"];
/** Any other word, such as `ILLEGAL`, says nothing of how grave the line is. */
const SEVERITY = /^(?:[efwni](?![a-z])|err|fatal|fail|wa?rn|not(?:e|ice)|inf(?:o|$))/i;
function compilePattern(pattern, last) {
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh)(pattern) || typeof pattern.regexp !== "string")
        throw new Error("each pattern needs a 'regexp'");
    // GitHub's expressions are .NET's, where this prefix is the only way to ignore case.
    const source = pattern.regexp.replace(/^\(\?i\)/, "");
    const regexp = new RegExp(source, source === pattern.regexp ? "" : "i");
    const count = new RegExp(`${source}|`).exec("")?.length ?? 1;
    const groups = FIELDS.filter((name) => pattern[name] !== undefined).map((name) => {
        const group = pattern[name];
        if (typeof group === "number" && Number.isInteger(group) && group >= 0 && group < count)
            return [name, group];
        throw new Error(`'${name}' is ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(group)}, which is not the number of a group of ${regexp}`);
    });
    if (pattern.loop === true && !last)
        throw new Error("only the last pattern may have 'loop'");
    return { regexp, groups, loop: pattern.loop === true };
}
function markerOf(fields, defaults, line) {
    const message = fields.message?.trim() || line.trim();
    if (!message)
        return undefined;
    const word = SEVERITY.exec(fields.severity?.trim() ?? "")?.[0] ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(defaults.severity);
    const from = fields.fromPath ?? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(defaults.fromPath);
    const name = fields.file?.trim();
    const file = name && from && !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(name) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(from), name) : name;
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .diagnostic */ .YK)(word || "error", message, (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .place */ .ik)(file, fields.line, fields.column), fields.code).marker;
}
function compile(matcher) {
    const listed = Array.isArray(matcher.pattern) ? matcher.pattern : matcher.pattern ? [matcher.pattern] : [];
    const patterns = listed.map((pattern, index) => compilePattern(pattern, index === listed.length - 1));
    if (!patterns.some(({ groups }) => groups.some(([name]) => name === "message"))) {
        throw new Error("one of its patterns must give the group of the 'message'");
    }
    // At each index, what the lines before this one gave to the patterns before that one.
    let waiting = [];
    return (line) => {
        const next = [];
        for (let index = patterns.length - 1; index >= 0; index--) {
            const [pattern, before] = [patterns[index], index === 0 ? {} : waiting[index]];
            const match = before && pattern?.regexp.exec(line);
            if (!pattern || !match)
                continue;
            const fields = { ...before };
            for (const [name, group] of pattern.groups)
                fields[name] = match[group] ?? fields[name];
            if (index < patterns.length - 1) {
                next[index + 1] = fields;
                continue;
            }
            waiting = [];
            if (pattern.loop)
                waiting[index] = before;
            const marker = markerOf(fields, matcher, line);
            return marker && { marker, lines: patterns.length, downgrades: matcher.downgrade === true };
        }
        waiting = next;
        return undefined;
    };
}
/** What is wrong with each key that would be ignored. */
function unknownKeys(matcher) {
    const complain = (map, known) => Object.keys(map)
        .filter((key) => !known.includes(key))
        .map((key) => `a problem matcher's key '${key}' is ignored.${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(key, known)}`);
    const patterns = [matcher.pattern ?? []].flat().filter(_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh);
    return [
        ...complain(matcher, ["owner", "severity", "fromPath", "downgrade", "pattern"]),
        ...patterns.flatMap((pattern) => complain(pattern, ["regexp", "loop", ...FIELDS])),
        ...patterns.flatMap(({ loop = false }) => typeof loop === "boolean" ? [] : "a problem matcher's 'loop' is ignored unless it is true, without quotes"),
    ];
}
/** From GitHub's problem matchers, or whole files of them. Throws a UserError for one that cannot work. */
function compileMatchers(matchers) {
    const each = matchers.flatMap((entry) => Array.isArray(entry.problemMatcher) ? entry.problemMatcher.filter(_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh) : [entry]);
    return each.map((matcher, index) => {
        try {
            return compile(matcher);
        }
        catch (error) {
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .userError */ .IF)(`problem matcher '${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(matcher.owner) || index + 1}': ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        }
    });
}


/***/ }),

/***/ 7271:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanLog: { value: scanLog }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/marker.ts
var core_marker = __webpack_require__(14517);
;// CONCATENATED MODULE: ./src/markers/collect.ts

const MOST_OF_A_SEVERITY = 1000;
/** So that one noisy kind of warning, which the flow may well suppress, does not crowd out the others. */
const MOST_OF_A_WARNING_CODE = 200;
/** Keeps distinct markers, up to a limit for each severity, so that no number of warnings hides an error. */
function collectMarkers() {
    const kept = new Map();
    const counts = { error: 0, warning: 0, info: 0 };
    const byCode = new Map();
    let dropped = 0;
    return {
        add(marker) {
            const code = marker.severity === "warning" ? marker.code : undefined;
            const ofCode = code ? (byCode.get(code) ?? 0) : 0;
            if (counts[marker.severity] >= MOST_OF_A_SEVERITY || ofCode >= MOST_OF_A_WARNING_CODE) {
                dropped++;
                return;
            }
            const key = (0,core_marker/* markerKey */.s8)(marker);
            if (kept.has(key))
                return;
            // The copy lets go of the block of the log that the marker's strings are slices of.
            kept.set(key, structuredClone(marker));
            counts[marker.severity]++;
            if (code)
                byCode.set(code, ofCode + 1);
        },
        all() {
            const note = { severity: "info", msg: `${dropped} more messages are only in the log`, loc: null };
            return dropped > 0 ? [...kept.values(), note] : [...kept.values()];
        },
    };
}

// EXTERNAL MODULE: ./src/markers/format.ts
var format = __webpack_require__(12720);
;// CONCATENATED MODULE: ./src/markers/formats/python.ts

const HEADING = /^(?:Exception Group )?Traceback \(most recent call last\):$/;
const FRAME = /^File "(.+)", line (\d+)(, in .*)?$/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const CHAINED = /^(?:During handling of the above exception|The above exception was the direct cause)/;
// A virtual environment may lie inside the project.
const LIBRARY = /^<|\/(?:site|dist)-packages\/|\/lib\/python\d[\d.]*\//;
function isOwnCode(file, { inProject }) {
    return !LIBRARY.test(file) && inProject(file);
}
function split(line) {
    // An exception group draws a margin.
    const indent = /^\s*(?:[|+] +)?/.exec(line)?.[0].length ?? 0;
    return { indent, text: line.slice(indent).trimEnd() };
}
/** A traceback and those chained to it, if `first` starts one. The last exception is the message. */
function traceback(first, context) {
    const opening = split(first);
    const frame = FRAME.exec(opening.text);
    const headed = HEADING.test(opening.text);
    if (!headed && (!frame || frame[3]))
        return undefined;
    const margin = headed ? opening.indent : Math.max(0, opening.indent - 2);
    let state = "frames";
    let own = null;
    let deepest = null;
    function take(line) {
        const { indent, text } = split(line);
        if (text === "")
            return true;
        if (state !== "frames") {
            if (CHAINED.test(text))
                state = "chained";
            else if (state === "chained" && HEADING.test(text))
                state = "frames";
            else
                return false;
            return true;
        }
        const [, file, number] = FRAME.exec(text) ?? [];
        if (file && !file.startsWith("<"))
            deepest = (0,format/* place */.ik)(file, number);
        if (file && isOwnCode(file, context))
            own = deepest;
        if (file || indent > margin)
            return true;
        if (!(headed ? EXCEPTION : /^(?:Syntax|Indentation|Tab)Error: /).test(text))
            return false;
        found.marker = (0,format/* diagnostic */.YK)("error", text, own ?? deepest).marker;
        state = "raised";
        return true;
    }
    /** The first line of a message that starts with a line break. */
    function absorb(line) {
        const marker = state === "raised" && /^[\w.]+:$/.test(found.marker?.msg ?? "") ? found.marker : undefined;
        if (marker)
            (0,format/* extend */.X$)(marker, line);
        return marker !== undefined;
    }
    const found = { take, absorb };
    if (!headed)
        take(first);
    return found;
}
const python = { hint: /Traceback \(|File "/, start: traceback };

;// CONCATENATED MODULE: ./src/markers/formats/cocotb.ts


const FAILED = /^\s*[\d.-]+ ?[a-z]?s +(?:INFO|WARNING|ERROR) +\S*regression +(?:\S+:\d+ +in \S+ +)?(?:(\S+) failed(:.*)?|Test Failed: (\S+).*)$/;
/** One that cocotb raised itself, as for a timeout, has no traceback. */
const BARE_EXCEPTION = /^ {20,}cocotb[\w.]*\.(\w+(?::.*)?)$/;
const TOTALS = /^\s*\*\* TESTS=\d+ PASS=\d+ FAIL=([1-9]\d*)/;
const EXPECTED = /^\s*[\d.-]+ ?[a-z]?s +INFO +\S*regression +.*\b(?:failed|errored) as expected/;
const NO_TESTS = /^\s*[\d.-]+ ?[a-z]?s +WARNING +\S*regression +(No tests .*)/;
/** Before time begins, which it writes so. The simulator then ends with 0, having run no test. */
const NO_START = /^\s*-\.--ns +(?:ERROR|CRITICAL) +\S*gpi +(?:\S+:\d+ +in \S+ +)?(\S.*)/;
/** With no traceback, from a Python in which it is not installed. */
const NO_PACKAGE = /^ModuleNotFoundError: (No module named '(?:pygpi|cocotb)')/;
/** What the simulator's interface complains of, cocotb lives with. */
const OF_SIMULATOR = /^(?:VPI|VHPI|FLI) /;
/** The traceback of a test that was meant to fail, which is indented to its line's message. */
const expectedFailure = () => ({ take: (next) => /^ {20}|^\s*$/.test(next) && !next.includes("** TEST") });
/** The tracebacks that have been given to a test. */
const claimed = new WeakSet();
const cocotb = {
    hint: /regression |\*\* TESTS=|-\.--ns |No module named /,
    start(line, context) {
        if (EXPECTED.test(line))
            return expectedFailure();
        const [cause, none] = [(NO_START.exec(line) ?? NO_PACKAGE.exec(line))?.[1], NO_TESTS.exec(line)?.[1]];
        if (cause && !OF_SIMULATOR.test(cause))
            return (0,format/* diagnostic */.YK)("error", `cocotb could not start: ${cause}`, null);
        if (none)
            return (0,format/* diagnostic */.YK)("warning", none, null);
        const failures = TOTALS.exec(line)?.[1];
        if (failures)
            return context.sawError ? {} : (0,format/* diagnostic */.YK)("error", `${failures} cocotb test(s) failed`, null);
        const match = FAILED.exec(line.trimEnd());
        if (!match)
            return undefined;
        const failed = `${match[1] ?? match[3]} failed`;
        // cocotb 2 prints the traceback before this line, and cocotb 1 after it.
        const before = context.previous;
        if (before?.format === python && !claimed.has(before.marker) && !/ INFO /.test(line)) {
            before.marker.msg = `${failed}: ${before.marker.msg}`;
            claimed.add(before.marker);
            return {};
        }
        let after;
        const found = {
            ...(0,format/* diagnostic */.YK)("error", failed + (match[2] ?? ""), null),
            take(next) {
                const raised = after ? undefined : BARE_EXCEPTION.exec(next)?.[1];
                if (raised)
                    found.marker = (0,format/* diagnostic */.YK)("error", `${failed}: ${raised}`, null).marker;
                if (!after) {
                    after = raised ? {} : traceback(next, context);
                    return after !== undefined;
                }
                const taken = after.take?.(next) === true;
                if (after.marker)
                    found.marker = { ...after.marker, msg: `${failed}: ${after.marker.msg}` };
                return taken;
            },
        };
        return found;
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/gcc.ts

const LOCATED = /^([^:]+):(\d+):(?:(\d+):)? (fatal error|error|warning|note|remark): (.*)/;
const DRIVER = /^(?:\S*[/-])?(?:gcc|g\+\+|cc|c\+\+|cc1|cc1plus|clang|clang\+\+|ld(?:\.\w+)?|slang)(?:-\d+)?: (fatal error|error): (.*)/;
const NO_LIBRARY = /^\S*ld(?:\.\w+)?: (cannot find .*)/;
const LINKER = /^(?:\S*ld(?:\.\w+)?: )?([^:]+):(?:(\d+):?)?(?:\(\S+\):)? ((?:undefined reference to|multiple definition of) .*)/;
const QUOTED = /^ *(?:\d+ |\+\+\+ )?\|/;
const REQUIRED = /^([^:]+):(\d+):(\d+): {3}required from here$/;
const ASSERTION = /^[^\s:]+: ([^:]+):(\d+): .{0,500}: (Assertion `.*' failed)\.$/;
const SANITIZER = /^([^:]+):(\d+):(\d+): (runtime error: .*)/;
const take = (next) => QUOTED.test(next);
function located(line) {
    const [, file = "", number, column, word, text = ""] = LOCATED.exec(line) ?? [];
    if (!word || !(0,format/* looksLikePath */.j8)(file))
        return undefined;
    if (word === "note" || word === "remark")
        return { take };
    const code = /\[-W(?:error[=,])?(?:-W)?([\w+-]+)=?\]$/.exec(text)?.[1];
    return { ...(0,format/* diagnostic */.YK)(word, text, (0,format/* place */.ik)(file, number, column), code), take };
}
/** A fault inside a library's template is marked where the project uses that. */
function instantiation(line, { inProject }) {
    const [, file, number, column] = REQUIRED.exec(line) ?? [];
    if (!file || !inProject(file))
        return undefined;
    const found = {
        take(next) {
            const marker = found.marker ? undefined : located(next)?.marker;
            if (!marker?.loc || inProject(marker.loc.path))
                return take(next);
            found.marker = { ...marker, loc: (0,format/* place */.ik)(file, number, column) };
            return true;
        },
    };
    return found;
}
/** The sanitizer lets a program go on and pass, so its finding is a warning. */
function runTime(line) {
    const [, file = "", number, failure] = ASSERTION.exec(line) ?? [];
    if (failure && (0,format/* looksLikePath */.j8)(file))
        return (0,format/* diagnostic */.YK)("error", failure, (0,format/* place */.ik)(file, number));
    const [, source = "", at, column, finding] = SANITIZER.exec(line) ?? [];
    return finding && (0,format/* looksLikePath */.j8)(source) ? (0,format/* diagnostic */.YK)("warning", finding, (0,format/* place */.ik)(source, at, column)) : undefined;
}
/** gcc, clang, slang, the linker, and every tool that writes as they do. */
const gcc = {
    hint: /error: |warning: |undefined reference to |multiple definition of |: cannot find |required from here|: Assertion `/,
    start(line, context) {
        const found = located(line) ?? instantiation(line, context) ?? runTime(line);
        if (found)
            return found;
        const [, source = "", at, missing] = LINKER.exec(line) ?? [];
        if (missing && (0,format/* looksLikePath */.j8)(source))
            return (0,format/* diagnostic */.YK)("error", missing, at ? (0,format/* place */.ik)(source, at) : null);
        const library = NO_LIBRARY.exec(line)?.[1];
        if (library)
            return (0,format/* diagnostic */.YK)("error", library, null);
        const [, severity, message = ""] = DRIVER.exec(line) ?? [];
        return severity && !message.startsWith("linker command failed") ? (0,format/* diagnostic */.YK)(severity, message, null) : undefined;
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/ghdl.ts

// Whatever `write` left on the line may come first.
const RUN_TIME = /(?:^|: *)([^:]+):(\d+):(\d+):@[^:]+:\((?:psl )?(?:assertion|report) (note|warning|error|failure)\): ?(.*)/;
const ANALYSIS = /^([^:]+\.vhdl?):(\d+):(\d+):(?: ?(warning|error|note|fatal):)? (.*)/i;
// The gcc and llvm back ends speak under the name of the executable that they built.
const PROGRAM = /^(?:[^\s:]*ghdl[\w-]*|\.?\/[^:]+):(error|warning): (.*)/;
const CLOSING = /^(?:(?:assertion|report|simulation) failed$|compilation error|error during elaboration|importation has failed)/;
const STOPPED = /:error: (?:assertion|report) failed$/;
const ghdl_FRAME = /^ {2}from: (?!ieee\.|std\.)\S.* at ([^:]+\.vhdl?):(\d+)$/i;
/** The standard libraries are named from where GHDL was built. */
const ghdl_LIBRARY = /(?:^|\/)src\/(?:ieee|std|synopsys)\w*\/|\/lib\/ghdl\//;
/** A frame is often a line late, so it places only an error that has no place in the design. */
function ghdl_frame(line, { previous }) {
    const [, file, number] = ghdl_FRAME.exec(line) ?? [];
    if (!file)
        return undefined;
    const marker = previous?.format === ghdl ? previous.marker : undefined;
    if (marker?.severity === "error" && (!marker.loc || ghdl_LIBRARY.test(marker.loc.path)))
        marker.loc = (0,format/* place */.ik)(file, number);
    return {};
}
function ghdl_runTime(line) {
    const [, file, number, column, word, text = ""] = RUN_TIME.exec(line) ?? [];
    if (!word)
        return undefined;
    if (word === "note")
        return {};
    const { marker } = (0,format/* diagnostic */.YK)(word, text || `assertion ${word}`, (0,format/* place */.ik)(file, number, column));
    return word === "warning" ? { marker } : (0,format/* endedBy */.mr)(marker, (next) => STOPPED.test(next));
}
function analysis(line) {
    const [, file = "", number, column, word = "error", text = ""] = ANALYSIS.exec(line) ?? [];
    if (!(0,format/* looksLikePath */.j8)(file))
        return undefined;
    // A remark that quoted source has parted from its message.
    if (word === "note" || /^(?:\(in |previous declaration: )/.test(text))
        return {};
    const { marker } = (0,format/* diagnostic */.YK)(word, text, (0,format/* place */.ik)(file, number, column), /\[-W([\w-]+)\]$/.exec(text)?.[1]);
    return {
        marker,
        take(next) {
            // A remark in brackets belongs to the message before it.
            const remark = ANALYSIS.exec(next)?.[5] ?? "";
            if (remark.startsWith("("))
                (0,format/* extend */.X$)(marker, remark);
            return remark.startsWith("(");
        },
    };
}
const ghdl = {
    hint: /\.(?:vhd|VHD)[lL]?:\d|\((?:psl )?(?:assertion|report) [wef]|:error: |:warning: /,
    start(line, context) {
        const found = ghdl_runTime(line) ?? ghdl_frame(line, context) ?? analysis(line);
        if (found)
            return found;
        const [, severity, message = ""] = PROGRAM.exec(line) ?? [];
        if (!severity)
            return undefined;
        if (CLOSING.test(message))
            return {};
        const [, source, at, pos] = / at ([^:]+\.vhdl?):(\d+)(?::(\d+))?/i.exec(message) ?? [];
        return (0,format/* diagnostic */.YK)(severity, message, (0,format/* place */.ik)(source?.split(" at ").at(-1), at, pos));
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/icarus.ts

const icarus_RUN_TIME = /(ERROR|FATAL|WARNING|INFO): ((?:[^:]|:(?! ))+?):(\d+):(?: (.*)|$)/;
const TIME_LINE = /^\s+Time: \d+ +Scope: /;
const ERROR_TIME = /^ {7}Time: (\d+) +Scope: (.*)/;
const MOST_LINES = 100;
const icarus_LOCATED = /^([^:]+):(\d+): (.*)/;
const WORDED = /^(?:[\w.-]+ )?([Ee]rror|warning|sorry|internal error): (.*)/;
const WORDLESS = /^(?:syntax error|Include file .* not found|(?:parse|Syntax) error|Errors in )/;
const FILE_TASK = /^\$(?:readmem|writemem|f[a-z]+|dump)/;
/** After these the simulation ends at once, or goes on without what was asked for, and still exits with 0. */
const GIVING_UP = [
    /(?:(?:VCD|FST|LXT2?) Error|^SORRY): (?<file>[^:]+):(?<line>\d+): (?<text>.*)/,
    /^ERROR:(?<file>[^:\s][^:]*):(?<line>\d+): (?<text>\$.*)/,
    /^(?<file>[^:]+):(?:(?<line>\d+): ?)?(?<text>(?:SDF|TABLE) ERROR: .*)/,
    /^[^:]+: ?(?<text>Unable to find (?:a|module file) `.*|`.*' failed to open using dlopen\(\) because:)$/,
    /^<command line>: error: (?<text>.*)/,
    /^(?<text>[^:]+\.(?:s?vh?|vl?g): No such file or directory)$/,
];
function givingUp(line) {
    const { file, line: number, text } = GIVING_UP.map((pattern) => pattern.exec(line)).find(Boolean)?.groups ?? {};
    if (text === undefined)
        return undefined;
    const { marker } = (0,format/* diagnostic */.YK)("error", text, (0,format/* place */.ik)(file, number));
    function take(next) {
        const isCause = marker.msg.endsWith("because:");
        if (isCause)
            (0,format/* extend */.X$)(marker, next);
        return isCause;
    }
    return { marker, take };
}
function icarus_runTime(line) {
    const match = icarus_RUN_TIME.exec(line);
    const [, word = "", file = "", number, text = ""] = match ?? [];
    if (!match || !(0,format/* looksLikePath */.j8)(file) || /^[^/]* (?:at|in line) /.test(file))
        return undefined;
    if (word === "INFO")
        return match.index === 0 ? {} : undefined;
    const { marker } = (0,format/* diagnostic */.YK)(word, text.trim() || (word === "ERROR" ? "assertion failed" : `$${word.toLowerCase()}`), (0,format/* place */.ik)(file, number));
    // A bare `ERROR: text` is an error whatever it goes on to mention.
    if (match.index > 0 && /^(?:ERROR|FATAL): /.test(line))
        return undefined;
    // After what `$write` left on the line, only the time line tells a message from a mention of one.
    const found = match.index === 0 || FILE_TASK.test(text) ? { marker } : {};
    const between = [];
    let ended = false;
    found.take = (next) => {
        if (ended || !TIME_LINE.test(next) || (word === "WARNING" && ERROR_TIME.test(next)))
            return false;
        for (const more of between)
            (0,format/* extend */.X$)(marker, more);
        found.marker = marker;
        ended = true;
        return true;
    };
    found.absorb = (next) => !ended && !icarus_RUN_TIME.test(next) && between.push(next) < MOST_LINES;
    return found;
}
/** An error whose first line was lost in other output still shows by its time line, indented to fit `ERROR: `. */
function strayTime(line, { sawError }) {
    const [, time, scope] = ERROR_TIME.exec(line) ?? [];
    return scope && !sawError ? (0,format/* diagnostic */.YK)("error", `$error in ${scope} at time ${time}`, null) : undefined;
}
/** The preprocessor stops at a missing file, and the compiler then complains of the text that it never got. */
function followsFrom(before, { msg, loc }) {
    if (!before || !/^Include file |: No such file or directory$/.test(before.msg))
        return false;
    if (!loc)
        return msg.startsWith("Unable to find the root module");
    return msg === "syntax error" && loc.path === before.loc?.path && (loc.line ?? 0) >= (before.loc.line ?? 0);
}
function compileTime(line, { previous }) {
    const [, file = "", number, rest = ""] = icarus_LOCATED.exec(line) ?? [];
    const located = /\.(?:s?vh?|svi|svp|vl?g|inc|h|vams)$/i.test(file) && (0,format/* looksLikePath */.j8)(file);
    const [, word, text = rest] = (located ? WORDED.exec(rest) : /^(?::0: )?(error|warning|sorry): (.*)/.exec(line)) ?? [];
    if (located ? !word && !WORDLESS.test(rest) : !word || (0,format/* isCount */.my)(text))
        return undefined;
    // A missing include is reported on the line after it.
    const at = text.startsWith("Include file ") ? String(Math.max(1, Number(number) - 1)) : number;
    const { marker } = (0,format/* diagnostic */.YK)(word ?? "error", word === "sorry" ? `sorry: ${text}` : text, located ? (0,format/* place */.ik)(file, at) : null);
    const explanation = `${file}:${number}: error: `;
    return {
        marker: followsFrom(previous?.marker, marker) ? undefined : marker,
        take(next) {
            const more = /^(?:[^:]+:\d+:)? {2,}: (.*)/.exec(next)?.[1];
            if (more !== undefined)
                (0,format/* extend */.X$)(marker, more);
            else if (marker.msg === "syntax error" && next.startsWith(explanation))
                (0,format/* extend */.X$)(marker, next.slice(explanation.length), ": ");
            else
                return false;
            return true;
        },
    };
}
const icarus = {
    hint: /ERROR: |FATAL: |WARNING: |error|Error: |warning: |sorry: |Include file |Errors in | Time: \d|SORRY: |ERROR:[^ ]|Unable to find |dlopen\(\)|: No such file /,
    start: (line, context) => givingUp(line) ?? icarus_runTime(line) ?? strayTime(line, context) ?? compileTime(line, context),
};

;// CONCATENATED MODULE: ./src/markers/formats/make.ts

const MOVE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](\/.*)'$/;
const STOP = /^([^:]+):(\d+): \*\*\* (.*)\. {2}Stop\.$/;
/** Besides a makefile's own faults, it tells from where the compilers that `make -C` starts name their files. */
const make = {
    hint: /ing directory |: \*\*\* /,
    start(line, { entered }) {
        const [, file = "", number, fault] = STOP.exec(line) ?? [];
        if (fault && /makefile|\.(?:mk|mak|make|inc|d)$/i.test(file) && (0,format/* looksLikePath */.j8)(file))
            return (0,format/* diagnostic */.YK)("error", fault, (0,format/* place */.ik)(file, number));
        const [, move, dir] = MOVE.exec(line) ?? [];
        if (dir === undefined)
            return undefined;
        if (move === "Entering")
            entered.unshift(dir);
        else if (entered.includes(dir))
            entered.splice(entered.indexOf(dir), 1);
        return {};
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/pytest.ts


/** A name that fills the line gets one underscore on each side. */
const pytest_HEADING = /^(?:_{2,}|_(?=.{36})) (?!_ )(\S.*) _+$/;
const SECTION = /^={2,} (X?FAILURES|ERRORS|short test summary info) ={2,}$/;
const END = /^(?:={2,}|-{2,} Captured) /;
/** It ends a frame that is shown in full, and starts one that is shown in short. */
const pytest_FRAME = /^([^:\s][^:]*\.py):(\d+):(?: |$)/;
const RAISED = /^E {3,}(\S.*)/;
/** Source and messages, in which another tool's words are only quoted. */
const pytest_QUOTED = /^(?:E(?: |$)|[> ] {3})/;
const pytest_MOST_LINES = 1000;
/** A failure's section of pytest's report, marked at its deepest frame in the project. */
const pytest = {
    hint: /== (?:X?FAILURES|ERRORS|short test summary info) ==|_(?<![^\n]_)_* [^\n]{1,1000} _/,
    start(heading, context) {
        const section = SECTION.exec(heading)?.[1];
        if (section)
            context.sections.set(pytest, section);
        const isOfFailures = /^(?:FAILURES|ERRORS)$/.test(context.sections.get(pytest) ?? "");
        const name = isOfFailures ? pytest_HEADING.exec(heading)?.[1] : undefined;
        if (name === undefined)
            return undefined;
        let [left, wasRaised] = [pytest_MOST_LINES, false];
        let text;
        let own;
        const found = {
            take: (line) => pytest_QUOTED.test(line) && found.absorb?.(line) === true,
            absorb(line) {
                if (left-- <= 0 || END.test(line))
                    return false;
                const raised = RAISED.exec(line)?.[1];
                // Of chained exceptions the last counts, and of its lines the first.
                if (raised && !wasRaised)
                    text = raised;
                wasRaised = /^E(?: |$)/.test(line);
                const [, file, number] = pytest_FRAME.exec(line) ?? [];
                if (file && isOwnCode(file, context))
                    own = (0,format/* place */.ik)(file, number) ?? own;
                if (text && own)
                    found.marker = (0,format/* diagnostic */.YK)("error", `${name}: ${text}`, own).marker;
                return true;
            },
        };
        return found;
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/questa.ts

const HEAD = /\*\* (Error|Fatal|Failure|Warning|Note|Info)(?: \(suppressible\))?: ?(.*)/;
const BODY = /^(?:\((\w+-\d+)\) )?(?:(?:\[\d+\] )?([^:]+\.\w+)\((\d+)(?:\.(\d+))?\): ?)?(?:\((\w+-\d+)\) )?(.*)/;
function read(word, body) {
    const [, before, file, number, column, after, text = ""] = BODY.exec(body) ?? [];
    return (0,format/* diagnostic */.YK)(word, text, (0,format/* place */.ik)(file, number, column), before ?? after).marker;
}
const questa = {
    hint: /\*\* (?:Error|Fatal|Failure|Warning)/,
    start(line) {
        const match = HEAD.exec(line);
        const [, word, body = ""] = match ?? [];
        // Progress dots from `$write` may come first, but no words.
        if (!match || !word || /[\w*]/.test(line.slice(0, match.index)))
            return undefined;
        if (word === "Note" || word === "Info" || /(?:Verilog|VHDL) Compiler exiting$/.test(body))
            return {};
        const marker = read(word, body);
        return {
            marker,
            // In an included file or a macro, the innermost place and the text come last.
            take(next) {
                if (next.startsWith("** at ")) {
                    const inner = read(word, next.slice("** at ".length));
                    Object.assign(marker, inner.code || !marker.code ? inner : (0,format/* diagnostic */.YK)(word, inner.msg, inner.loc, marker.code).marker);
                }
                return /^\*\* (?:at|while parsing) /.test(next);
            },
            absorb: marker.loc ? undefined : (0,format/* untilTimeLine */.mq)(marker),
        };
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/uvm.ts

// The time tells a report from a count in the summary. Whatever `$write` left on the line may come first.
const REPORT = /UVM_(INFO|WARNING|ERROR|FATAL)(?:\(\w+\))? (?:((?:[^@:]|(?<=\S)[@:](?=\S))+)\((\d+)\) )?@ *\d[\d.e+]* ?[a-zA-Z]*: ?(.*)/;
const uvm = {
    hint: /UVM_(?:WARNING|ERROR|FATAL)/,
    start(line) {
        const [, word, file, number, text = ""] = REPORT.exec(line) ?? [];
        if (!word)
            return undefined;
        return word === "INFO" ? {} : (0,format/* diagnostic */.YK)(word, text, (0,format/* place */.ik)(file, number), / \[([^\]\s]+)\]/.exec(text)?.[1]);
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/vcs.ts

const BLOCK = /^(Error|Warning|Lint|Fatal)-\[([^\]]+)\] ?(.*)/;
const vcs_RUN_TIME = /(Error|Fatal|Warning): "([^"]+)", (\d+): (.*at time.*)/;
const vcs_ASSERTION = /^"([^"]+)", (\d+): (.*started at \S+ failed at .*)/;
function block(word, code, title) {
    const { marker } = (0,format/* diagnostic */.YK)(word, title, null, code);
    let separator = ": ";
    return {
        marker,
        absorb(line) {
            const [, file = "", number] = /^(\S.*), (\d+)\s*$/.exec(line) ?? [];
            if (!marker.loc && (0,format/* looksLikePath */.j8)(file))
                marker.loc = (0,format/* place */.ik)(file, number);
            else if (/^ {2}\S/.test(line)) {
                const [, quoted, at] = /"([^"]+)", (\d+)/.exec(line) ?? [];
                marker.loc ??= (0,format/* place */.ik)(quoted, at);
                (0,format/* extend */.X$)(marker, line, separator);
                separator = " ";
            }
            return line.trim() !== "";
        },
    };
}
const vcs = {
    hint: /(?:Error|Warning|Lint|Fatal)(?:-\[|: ")| failed at /,
    start(line, { previous }) {
        const [, kind, code = "", title = ""] = BLOCK.exec(line) ?? [];
        if (kind)
            return block(kind, code, title);
        const [, source, at, failure] = vcs_ASSERTION.exec(line) ?? [];
        if (failure)
            return (0,format/* diagnostic */.YK)("error", failure, (0,format/* place */.ik)(source, at));
        const [, word, file, number, scope = ""] = vcs_RUN_TIME.exec(line) ?? [];
        if (!word)
            return undefined;
        const fresh = (0,format/* diagnostic */.YK)(word, scope, (0,format/* place */.ik)(file, number)).marker;
        // The action block of an assertion that has just been reported.
        const before = previous?.format === vcs && previous.marker.msg.includes(" failed at ") ? previous.marker : undefined;
        const same = before?.loc?.path === file && before?.loc?.line === fresh.loc?.line ? before : undefined;
        if (same)
            same.severity = fresh.severity;
        let wanted = true;
        return {
            marker: same ? undefined : fresh,
            absorb(next) {
                if (!wanted)
                    return false;
                wanted = false;
                (0,format/* extend */.X$)(same ?? fresh, next, ": ");
                return true;
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/verible.ts

// The column may be a range, which may end on another line.
const verible_LOCATED = /^([^:]+):(\d+):(\d+)(?:-\d+|:\d+:\d+)?: (?!(?:warning|error|note): )(.*)/;
const RULE = /\[Style: [^\]]*\] ?\[([\w-]+)\]\s*$/;
const verible = {
    hint: /\[Style: |(?:syntax|lexical|preprocessing) error/,
    start(line) {
        const [, file = "", number, column, text = ""] = verible_LOCATED.exec(line) ?? [];
        if (!(0,format/* looksLikePath */.j8)(file))
            return undefined;
        const loc = (0,format/* place */.ik)(file, number, column);
        if (/^(?:syntax|lexical|preprocessing) error/.test(text))
            return (0,format/* diagnostic */.YK)("error", text, loc);
        const rule = RULE.exec(text)?.[1];
        return rule ? (0,format/* diagnostic */.YK)("warning", text, loc, rule) : undefined;
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/verilator.ts


// At run time, whatever `$write` left on the line may come first.
const verilator_HEAD = /(?:^|\[ *\d[^\]]{0,40}\] )%(Error|Warning|Fatal)(?:-([\w-]+))?: (.*)/;
const UNTIMED = /%(Error|Warning)(): ([^:]+:\d+: (?:Verilog \$stop|\$readmem).*)/;
const SECOND_FINISH = /- ([^:]+):(\d+): Second verilog \$finish, exiting$/;
const PLACE = /^(Internal Error: )?([^:]+):(\d+):(?:(\d+):)? ?(.*)/;
const verilator_CLOSING = /^(?:Exiting due to |Command Failed |This may be because there's no search path)/;
const verilator_QUOTED = /^ *(?:\d+ )?\| |^ +(?:: |\S*\.\.\. |\S+: \.\.\. )/;
const verilator_STOP = /^(?:%Error|-Info): ([^:]+):(\d+): Verilog \$stop/;
/** An assertion names its file by base name, and the stop that follows it by whole path. */
function completes({ severity, loc }, line) {
    const [, file = "", number] = verilator_STOP.exec(line) ?? [];
    if (severity !== "error" || loc?.line !== Number(number) || external_node_path_default().basename(loc.path) !== external_node_path_default().basename(file))
        return false;
    loc.path = file;
    return true;
}
const verilator = {
    hint: /%(?:Error|Warning|Fatal)|Second verilog \$finish/,
    start(line, { previous, sawError }) {
        const [, source, at] = SECOND_FINISH.exec(line) ?? [];
        if (source)
            return (0,format/* diagnostic */.YK)("warning", "a second $finish ended the run before any final block", (0,format/* place */.ik)(source, at));
        const [, word, code, rest = ""] = verilator_HEAD.exec(line) ?? UNTIMED.exec(line) ?? [];
        if (!word)
            return undefined;
        const [, internal = "", file = "", number, column, located = ""] = PLACE.exec(rest) ?? [];
        const loc = (0,format/* looksLikePath */.j8)(file) ? (0,format/* place */.ik)(file, number, column) : null;
        const text = loc ? internal + located : rest;
        const take = (next) => verilator_QUOTED.test(next);
        if (verilator_CLOSING.test(text) || (sawError && text === "Cannot continue"))
            return { take };
        if (previous?.format === verilator && completes(previous.marker, `%Error: ${rest}`))
            return {};
        const { marker } = (0,format/* diagnostic */.YK)(word, text, loc, code);
        const stops = marker.severity === "error" && text.startsWith("Assertion failed in ");
        return stops ? (0,format/* endedBy */.mr)(marker, (next) => completes(marker, next)) : { marker, take };
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/xcelium.ts

const MESSAGE = /\b(?:(?:xm|nc)[a-z_]+|[xi]run)(?:\(\d+\))?: \*S?([EFWN]),(\w+)(?: \((.+?),(\d+)(?:\|(\d+))?\))?: ?(.*)/;
// The driver's own word that a step failed, after that step has said why.
const xcelium_CLOSING = /^(?:VLGERR|ELBERR|VHLERR|SIMERR)$/;
const xcelium = {
    hint: /: \*S?[EFW],/,
    start(line, { sawError }) {
        const [, letter, code = "", file, number, column, text = ""] = MESSAGE.exec(line) ?? [];
        if (!letter)
            return undefined;
        if (letter === "N" || (sawError && xcelium_CLOSING.test(code)))
            return {};
        const { marker } = (0,format/* diagnostic */.YK)(letter, text, (0,format/* place */.ik)(file, number, column), code);
        // `$error` and its like print their scope and their text on the next two lines.
        let left = code.endsWith("SEV") ? 2 : 0;
        return {
            marker,
            absorb(next) {
                if (left-- <= 0)
                    return false;
                (0,format/* extend */.X$)(marker, next);
                return true;
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/yosys.ts

const yosys_MESSAGE = /^(?:([^:]+):(\d+)(?:\.(\d+)-[\d.]+)?: )?(ERROR|FATAL|Warning): +(\S.*)/;
/** Early versions name the place within the text. */
const MENTION = /^([^:]+):(\d+)(?:\.\d+-[\d.]*\d)?(?:[.!]?$|: )/;
/** Yosys, and with it the bare `ERROR: text` that many testbenches print. */
const yosys = {
    hint: /ERROR: |FATAL: |Warning: /,
    start(line) {
        const [, file, number, column, word, text = ""] = yosys_MESSAGE.exec(line) ?? [];
        if (!word || (0,format/* isCount */.my)(text) || (file && !(0,format/* looksLikePath */.j8)(file)))
            return undefined;
        if (file)
            return (0,format/* diagnostic */.YK)(word, text, (0,format/* place */.ik)(file, number, column));
        const [, source = "", at] = MENTION.exec(text
            .split(/ at | in line /)
            .slice(1)
            .at(-1) ?? "") ?? [];
        return (0,format/* diagnostic */.YK)(word, text, /\.\w+$/.test(source) && (0,format/* looksLikePath */.j8)(source) ? (0,format/* place */.ik)(source, at) : null);
    },
};

;// CONCATENATED MODULE: ./src/markers/formats/xsim.ts


const TOOL = /^(ERROR|FATAL_ERROR|WARNING|CRITICAL WARNING): \[([\w-]+ \d+-\d+)\] (.*)/;
const xsim_RUN_TIME = /^\W*(Error|Fatal|Failure|Warning): ?(.*)/;
const xsim = {
    hint: /(?:ERROR|WARNING): \[|(?:Error|Fatal|Failure|Warning):/,
    start(line, context) {
        const [, level, code, rest = ""] = TOOL.exec(line) ?? [];
        if (level) {
            const at = /\[([^[\]]+):(\d+)\]\s*$/.exec(rest);
            return (0,format/* diagnostic */.YK)(level, rest.slice(0, at?.index), (0,format/* place */.ik)(at?.[1], at?.[2]), code);
        }
        const [, word, text = ""] = xsim_RUN_TIME.exec(line) ?? [];
        if (!word)
            return undefined;
        // Any program may print `Error: text`. Only the time line makes it xsim's; without one, a warning is Yosys's.
        const found = { marker: yosys.start(line, context)?.marker };
        const { marker } = (0,format/* diagnostic */.YK)(word, text || `$${word.toLowerCase()}`, null);
        found.absorb = (0,format/* untilTimeLine */.mq)(marker, () => {
            found.marker = marker;
        });
        return found;
    },
};

;// CONCATENATED MODULE: ./src/markers/formats.ts















/** The first format that knows a line gets it, so the least particular come last. */
const FORMATS = [
    make,
    uvm,
    verilator,
    questa,
    vcs,
    xcelium,
    cocotb,
    python,
    ghdl,
    verible,
    icarus,
    gcc,
    xsim,
    yosys,
    pytest,
];

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/markers/lines.ts


const CHUNK = 1 << 18;
/** Of a longer line, both ends are kept: a message may start it, or follow any amount of `$write` output. */
const LONGEST_LINE = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colours and hyperlinks are made of them
const ESCAPES = /\x1b(?:\[[0-9;:?]{0,64}[A-Za-z]|\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)|\([AB0])/g;
function clip(text) {
    return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE / 2)} ... ${text.slice(-LONGEST_LINE / 2)}` : text;
}
function tidy(text) {
    const plain = text.includes("\x1b") ? text.replace(ESCAPES, "") : text;
    return plain.includes("\r") ? plain.replace(/\r+\n?/g, "\n") : plain;
}
/** One line of a block as text. */
function decodeLine(bytes) {
    const line = clip(bytes);
    if (!/[\x80-\xff]/.test(line))
        return line;
    const decoded = Buffer.from(line, "latin1").toString("utf8");
    return decoded.includes("\ufffd") && line === bytes ? line : decoded.replace(/^\ufeff/, "");
}
/**
 * Gives a log in blocks of whole lines, each ending in a newline, without colours and carriage returns. A character of
 * a block stands for a byte, which saves decoding the lines that nobody looks at. A missing log is empty.
 */
async function readBlocks(file, from, consume) {
    const size = external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size <= from)
        return;
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK, size - from));
    const descriptor = external_node_fs_default().openSync(file, "r");
    try {
        let rest = "";
        for (let at = from; at < size;) {
            if (at > from)
                await (0,promises_.setImmediate)();
            const count = external_node_fs_default().readSync(descriptor, buffer, 0, buffer.length, at);
            if (count === 0)
                break;
            at += count;
            const chunk = buffer.toString("latin1", 0, count);
            // A carriage return at the very end may be half of a line end.
            const end = chunk.lastIndexOf("\n") + 1 || chunk.lastIndexOf("\r", count - 2) + 1;
            if (end > 0)
                consume(tidy(rest + chunk.slice(0, end)));
            rest = clip(end > 0 ? chunk.slice(end) : rest + chunk);
        }
        if (rest)
            consume(tidy(`${rest}\n`));
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}

// EXTERNAL MODULE: ./src/markers/matchers.ts
var markers_matchers = __webpack_require__(67560);
;// CONCATENATED MODULE: ./src/markers/scan.ts






const HINT = new RegExp(FORMATS.map((format) => format.hint.source).join("|"), "g");
/** The innermost directory decides. Where two side by side have the file, as under `make -j`, either may be meant. */
function placedIn(dirs, marker) {
    const { loc } = marker;
    const [dir, ...others] = loc ? dirs.filter((one) => (0,files/* statOf */._N)(external_node_path_default().resolve(one, loc.path))?.isFile()) : [];
    if (!loc || dir === undefined || !others.every((other) => (0,files/* isWithin */.UO)(other, dir)))
        return marker;
    return { ...marker, loc: { ...loc, path: external_node_path_default().resolve(dir, loc.path) } };
}
/** Follows the built-in formats through the lines that it is given, with one message open at a time. */
function recogniser(emit, inProject) {
    const context = { sawError: false, entered: [], sections: new Map(), inProject };
    let open;
    let previousLine = 0;
    let previousDirs = [];
    function emitPrevious() {
        if (context.previous)
            emit(placedIn(previousDirs, context.previous.marker));
    }
    function close() {
        const { marker } = open?.found ?? {};
        if (open && marker) {
            emitPrevious();
            previousDirs = [...context.entered];
            context.previous = { marker, format: open.format };
            context.sawError ||= marker.severity === "error";
            previousLine = open.line;
        }
        open = undefined;
    }
    function start(text, line) {
        HINT.lastIndex = 0;
        if (!HINT.test(text))
            return false;
        // A format may look back at the last marker, so the open message ends first.
        const pending = open?.found.absorb ? open : undefined;
        if (!pending)
            close();
        const seen = pending?.found.marker;
        const view = seen
            ? {
                ...context,
                previous: { marker: seen, format: pending.format },
                sawError: context.sawError || seen.severity === "error",
            }
            : context;
        for (const format of FORMATS) {
            const found = format.start(text, view);
            if (!found)
                continue;
            close();
            open = { found, format, line };
            return true;
        }
        return false;
    }
    return {
        isIdle: () => !open?.found.take && !open?.found.absorb,
        feed(written, line) {
            // Every line of a Questa transcript starts with this.
            const text = written.startsWith("# ") ? written.slice(2) : written;
            if (!open?.found.take?.(text) && !start(text, line) && !open?.found.absorb?.(text))
                close();
        },
        /** Forgets what began at `line` or later, for the flow's own marker. An error yields to a milder one only on request. */
        replace(marker, line, downgrades) {
            const replaces = (other) => downgrades || marker.severity === "error" || other?.severity !== "error";
            if (open && open.line >= line && replaces(open.found.marker))
                open = undefined;
            if (previousLine >= line && replaces(context.previous?.marker))
                context.previous = undefined;
            emit(placedIn(context.entered, marker));
        },
        end() {
            close();
            emitPrevious();
        },
    };
}
/** The diagnostics in a log, with paths as the tools wrote them unless `make` said from where. Throws a UserError for a faulty matcher. */
async function scanLog(file, options = {}) {
    const matchers = (0,markers_matchers/* compileMatchers */.R)(options.matchers ?? []);
    const markers = collectMarkers();
    const builtIn = recogniser(markers.add, options.inProject ?? (() => true));
    let count = 0;
    function read(line) {
        builtIn.feed(line, ++count);
        const match = matchers.map((matcher) => matcher(line)).find(Boolean);
        if (match)
            builtIn.replace(match.marker, count - match.lines + 1, match.downgrades);
    }
    await readBlocks(file, options.from ?? 0, (block) => {
        for (let at = 0; at < block.length;) {
            if (matchers.length === 0 && builtIn.isIdle()) {
                HINT.lastIndex = at;
                const hint = HINT.exec(block);
                if (!hint)
                    return;
                at = block.lastIndexOf("\n", hint.index) + 1;
            }
            const end = block.indexOf("\n", at);
            read(decodeLine(block.slice(at, end)));
            at = end + 1;
        }
    });
    builtIn.end();
    return markers.all();
}


/***/ })

};
