export const id = 717;
export const ids = [717];
export const modules = {

/***/ 29533:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: { value: init }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/git.ts
var git = __webpack_require__(17167);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/flow/files.ts + 2 modules
var files = __webpack_require__(85209);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/core/files.ts
var core_files = __webpack_require__(69928);
// EXTERNAL MODULE: ./node_modules/fast-glob/out/index.js
var out = __webpack_require__(25648);
var out_default = /*#__PURE__*/__webpack_require__.n(out);
;// CONCATENATED MODULE: ./src/cli/init/source.ts




const NOT_SOURCES = ["**/rundir", "**/node_modules", "**/obj_dir", "**/dvflow-report", "**/site-packages"];
/** The project's files, less those that git ignores, since a workflow's checkout will not have them. */
async function projectFiles(dir) {
    const listed = await (0,git/* git */.$)(dir, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
    const ignored = (listed ?? "").split("\0").filter((name) => name !== "" && name !== "./");
    const ignore = [...NOT_SOURCES, ...ignored.map((name) => out_default().escapePath(name.replace(/\/$/, "")))];
    const options = { cwd: dir, ignore, followSymbolicLinks: false, onlyFiles: false, suppressErrors: true };
    return (await out_default()("**/*", options)).filter((file) => (0,core_files/* statOf */._N)(external_node_path_default().join(dir, file))?.isFile()).sort();
}
/** The first group of every match. */
function captures(text, pattern) {
    return [...new Set(Array.from(text.matchAll(pattern), ([, name = ""]) => name))];
}
/** The names of the patterns that match. */
function traitsOf(text, patterns) {
    return new Set(Object.keys(patterns).filter((trait) => patterns[trait].test(text)));
}

;// CONCATENATED MODULE: ./src/cli/init/verilog.ts

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\[\s\S])*"/g;
const STRING = /"((?:[^"\\\n]|\\[\s\S])*)"/g;
const MODULE = /(?<![\w$])(?:module|macromodule|program|primitive)\s+(?:automatic\s+|static\s+)?([A-Za-z_][\w$]*)/g;
const DECLARATION = /^[ \t]*(?:virtual\s+(?=class))?(?:package|interface|class)\s+(?:automatic\s+|class\s+)?([A-Za-z_][\w$]*)/gm;
// Within one of these, a class belongs to it and cannot be named from elsewhere.
const SCOPE = /\b(package|module|program)\s+(?:automatic\s+)?(\w+)[\s\S]*?\bend\1\b/g;
/** Before a delay, a block's name would look like an instance with parameters. */
const LABEL = /\b(?:begin|fork|join(?:_any|_none)?|end(?:module|program|interface|package|class|function|task)?)\s*:\s*[A-Za-z_][\w$]*/g;
const INSTANCE = /(?<![\w$.`@])([A-Za-z_][\w$]*)(?=\s*#|\s+(?:[A-Za-z_`][\w$]*|\\\S+)\s*[([])/g;
/** A module or a signal, which a class elsewhere may be named like. */
const LOCAL_NAME = /\b(?:module|input|output|inout|reg|wire|logic|bit|int|integer)\b\s*(?:\[[^\]]{0,100}\]\s*)?([A-Za-z_][\w$]*)\s*[,;=)(]/g;
/** Where a name may be a type's all the same. */
const AS_TYPE = /(?<![\w$])\w+(?=\s*(?:::|#)|(?:\.\w+)?\s+[A-Za-z_]\w*\s*[,;=)([])|(?<=(?:extends|virtual|#\s*\()\s{0,9})\w+/g;
const CONDITIONAL = /`(?:ifn?def|elsif)\s+(\w+)|`(?:else|endif)\b/g;
const FAILING_CALL = /\$(?:error|fatal)\s*\([^"();]*"(?:[^"\\\n]|\\[\s\S])*"/g;
const CALL_OR_STRING = /\$(display|write|strobe|monitor)[bho]?\b|;|"((?:[^"\\\n]|\\[\s\S])*)"/g;
const THEN_FINISH = /^\s*(?:#\s*\d+\s*;?\s*)?\$finish\b/;
const TRAITS = {
    stimulus: /\binitial\b/,
    checks: /\$(error|fatal|stop)\b|\bassert\b|\buvm_pkg\b/,
    clock: /\balways\s*(begin\s*)?#|\bforever\b[^;]{0,40}#|\balways\s+begin\b[^@;]*;\s*#/,
    ends: /\$finish\b|\brun_test\b|\bendprogram\b/,
    stops: /\$stop\b/,
    loads: /\$readmem[bh]\b/,
    opens: /\$fopen\b/,
    delays: /#\s*\d/,
    timescale: /`timescale\b|\btimeunit\b/,
    uvm: /\buvm_pkg\b/,
    dpi: /\bimport\s+"DPI/,
    myhdl: /\$from_myhdl\b/,
};
/** Whether a port list with anything in it follows a module's name, past its imports and parameters. */
function hasPorts(afterName) {
    const header = afterName.replace(/\bimport\s[^;]*;|`(?:ifn?def|elsif)\s+\w+|`\w+/g, "");
    let [depth, opened, parameters] = [0, 0, false];
    for (const { 0: sign, index } of header.matchAll(/[();#]/g)) {
        if (sign === "(")
            opened = depth++ === 0 ? index : opened;
        else if (depth === 0 && sign === ";")
            return false;
        else if (depth === 0 && sign === "#")
            parameters = true;
        else if (sign === ")" && --depth === 0) {
            if (!parameters)
                return header.slice(opened + 1, index).trim() !== "";
            parameters = false;
        }
    }
    return true;
}
/** The text less the branches that need a macro which it does not define itself. */
function withoutOptions(text) {
    const defined = new Set(captures(text, /`define\s+(\w+)/g));
    const open = [];
    const kept = text.split(/(?=`(?:ifdef|ifndef|elsif|else|endif)\b)/).filter((piece) => {
        const [, directive, name = ""] = /^`(ifdef|ifndef|elsif|else|endif)\b\s*(\w*)/.exec(piece) ?? [];
        if (directive?.startsWith("if"))
            open.push({ active: false, taken: false });
        const branch = open.at(-1);
        if (directive === "endif")
            open.pop();
        else if (directive && branch) {
            // An include guard defines its macro only after the test.
            branch.active = !branch.taken && (directive === "ifndef" || directive === "else" || defined.has(name));
            branch.taken ||= branch.active;
        }
        return open.every(({ active }) => active);
    });
    return kept.join("");
}
function printedIn(text) {
    const printed = [];
    let call;
    /** The last literal of a `$write` that has not ended its line. */
    let open;
    for (const { 0: token, 1: name, 2: literal, index } of text.matchAll(CALL_OR_STRING)) {
        if (name !== undefined)
            call = { name, end: index + token.length, first: printed.length };
        else if (literal !== undefined) {
            const namesSubject = /[a-z] $/i.test(open ?? "") && /^ERROR \w/.test(literal);
            const follows = call && ((open !== undefined && !namesSubject) || !/^\s*\(\s*$/.test(text.slice(call.end, index)));
            printed.push({ text: literal, follows });
        }
        else if (call) {
            const own = printed.slice(call.first);
            for (const one of own)
                one.isLast = THEN_FINISH.test(text.slice(index + 1, index + 200));
            const end = own.at(-1)?.text ?? "";
            open = call.name === "write" && !end.endsWith("\\n") ? end : undefined;
            call = undefined;
        }
    }
    return printed;
}
const instancesIn = (code) => new Set(captures(code.replace(MODULE, ";").replace(LABEL, ";").replace(CONDITIONAL, " "), INSTANCE));
function scanVerilog(file, raw) {
    const text = raw.replace(COMMENT_OR_STRING, (found) => (found.startsWith('"') ? found : " "));
    const code = text.replace(STRING, '""');
    const modules = Array.from(code.matchAll(MODULE), ({ 0: whole, 1: name = "", index }) => {
        const start = index + whole.length;
        return { name, kind: "module", hasPorts: hasPorts(code.slice(start, start + 20_000)) };
    });
    // A macro counts as a declaration, under its name with the backtick, but only in a file that is not also a design.
    const macros = modules.length > 0 ? [] : captures(code, /`define\s+(\w+)/g).map((name) => `\`${name}`);
    const declared = [...captures(code.replace(SCOPE, "$1 $2;"), DECLARATION), ...macros];
    const own = text.replace(/`include\s*"[^"\n]+"/g, "");
    const locals = new Set(captures(code, LOCAL_NAME));
    for (const [name] of code.matchAll(AS_TYPE))
        locals.delete(name);
    const [instances, certain] = [instancesIn(code), instancesIn(withoutOptions(code))];
    return {
        file,
        language: "verilog",
        units: [...modules, ...declared.map((name) => ({ name, kind: "declaration", hasPorts: false }))],
        completes: [],
        mentions: {
            module: instances,
            declaration: new Set(captures(code, /(?<![\w$.])(`?[A-Za-z_][\w$]*)/g).filter((name) => !locals.has(name))),
        },
        optional: [...instances].filter((name) => !certain.has(name)),
        includes: captures(text, /`include\s*"([^"\n]+)"/g),
        strings: captures(own, STRING),
        inputs: captures(withoutOptions(own), /\$readmem[bh]\s*\(\s*"([^"\n]+)"/g),
        printed: printedIn(own.replace(FAILING_CALL, "")),
        binds: captures(code, /(?<![\w$.])bind\s+(?:\$root\.)?([A-Za-z_][\w$]*)[^;]*\(/g),
        options: captures(code, CONDITIONAL)
            .filter(Boolean)
            .map((name) => `\`${name}`),
        libraries: [],
        traits: traitsOf(withoutOptions(text), TRAITS),
    };
}

;// CONCATENATED MODULE: ./src/cli/init/vhdl.ts

const COMMENT_OR_LITERAL = /--.*|\/\*[\s\S]*?\*\/|'.'|"[^"\n]*"/g;
const vhdl_STRING = /"([^"\n]*)"/g;
const COMPLETION = /\b(?:architecture\s+\w+\s+of|package\s+body)\s+(\w+)\s+is\b/g;
// Under a condition it may stop.
const TOGGLES = /\b(?<!\b(?:then|else|while\b[^;]{0,200}\bloop)\s{1,200})(\w+)\s*<=\s*not\s*\(?\s*\1\s*\)?\s+after\s(?:(?!\bwhen\b)[^;])*;/;
/** A process of nothing but assignments and delays. */
const REPEATS = /\bprocess\s+(?:is\s+)?begin\s+(?:(?:\w+\s*<=|wait\s+for\b)[^;]*;\s*){2,50}end\s+process\b/;
const vhdl_TRAITS = {
    stimulus: /\b(wait|after|report|assert)\b/,
    checks: /\b(assert|severity\s+(?!note\b|warning\b)\w+|vunit_lib|osvvm|uvvm_util)\b/,
    clock: new RegExp(`${TOGGLES.source}|${REPEATS.source}`),
    ends: /\benv\b/,
    opens: /\bfile\b/,
    synopsys: /\bieee\.std_logic_(arith|unsigned|signed|misc)\b/,
};
// Before VHDL-2008 a testbench could end only by failing.
const HAPPY_FAILURE = /"[^"\n]*\b(success|complete|finish|end of|ended|done|passed)[^"\n]*"\s*severity\s+failure\b/i;
const READ = /\bopen\s+read_mode\s+is\s+"([^"\n]+)"\s*;/gi;
const UNSET_GENERIC = /(?:\bgeneric\s*\(|;)\s*(?!(?:attribute|signal|shared|file|alias)\b)(?:constant\s+)?(\w+)[\w\s,]*:[^;:]*;/;
const REPORT = /(\bassert\b(?:[^;"]|"[^"\n]*"){0,500}?)?\breport\b((?:[^;"]|"[^"\n]*")*);/gi;
const SEVERITY = /\bseverity\s+(\w+)\s*$/i;
/** After a value, the word may be a label or a title: "READY 1, ERROR 0" or "Test 3: FAIL-safe mode". */
const LISTED_VALUE = /^(?:(?!fail|error)[^%])*%.*\b(?:error|fail(?:ed|ure)?)(?:-\w|\W*%)/i;
const WRITE = /\bs?write\s*\(\s*\w+\s*,((?:[^;"]|"[^"\n]*")*);/gi;
/** A concatenation as a format. Once its first literal has named a failure, the rest only describes that. */
function formatOf(expression) {
    const pieces = expression.split(vhdl_STRING).map((piece, at) => {
        if (at % 2 === 1)
            return piece;
        if (piece.replace(/string\s*'|[\s()&]/gi, "") === "")
            return "";
        return /image|str/i.test(piece) ? "%0d" : "%s";
    });
    const [before, first = "", after] = pieces;
    return before === "" && /err|fail|mismatch/i.test(first) ? first + (after ? "%0d" : "") : pieces.join("");
}
/** The reports whose severity lets the run pass, and what `textio` writes. */
function vhdl_printedIn(text) {
    const reports = [...text.matchAll(REPORT)].flatMap(([, assertion, rest = ""]) => {
        const severity = SEVERITY.exec(rest)?.[1] ?? (assertion ? "error" : "note");
        if (!/^(note|warning)$/i.test(severity))
            return [];
        const format = formatOf(rest.replace(SEVERITY, ""));
        return { text: format, isUnsure: LISTED_VALUE.test(format) };
    });
    return [...reports, ...captures(text, WRITE).map((written) => ({ text: formatOf(written), isUnsure: true }))];
}
function scanVhdl(file, raw) {
    const text = raw.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith('"') ? found : " "));
    const code = text.replace(vhdl_STRING, '""').toLowerCase();
    const entities = Array.from(code.matchAll(/\bentity\s+(\w+)\s+is\b([\s\S]*?)\bend\b/g), ([, name = "", header = ""]) => {
        const hasPorts = /\bport\s*\(/.test(header);
        return { name, kind: "module", hasPorts, unset: hasPorts ? undefined : UNSET_GENERIC.exec(header)?.[1] };
    });
    const declared = captures(code, /\b(?:package|context)\s+(\w+)\s+is\b/g);
    return {
        file,
        language: "vhdl",
        units: [...entities, ...declared.map((name) => ({ name, kind: "declaration", hasPorts: false }))],
        completes: Array.from(code.matchAll(COMPLETION), ([, name = ""]) => name),
        mentions: {
            module: new Set([
                ...captures(code, /\bentity\s+\w+\.(\w+)/g),
                ...captures(code, /:\s*(?:component\s+)?(\w+)\s+(?:generic|port)\s+map\b/g),
            ]),
            declaration: new Set(captures(code, /\b(?!ieee\.|std\.)[a-z]\w*\.(\w+)/g)),
        },
        optional: [],
        includes: [],
        strings: captures(text, vhdl_STRING),
        // A name that stands twice may be that of a file which it writes first.
        inputs: captures(text, READ).filter((name) => text.split(`"${name}"`).length === 2),
        printed: vhdl_printedIn(text),
        binds: [],
        options: [],
        libraries: captures(code, /\blibrary\s+([\w\s,]+);/g).flatMap((names) => names.trim().split(/[\s,]+/)),
        traits: new Set([...traitsOf(code, vhdl_TRAITS), ...traitsOf(text, { stops: HAPPY_FAILURE })]),
    };
}

;// CONCATENATED MODULE: ./src/cli/init/design.ts






// Anything larger is a netlist or a memory image.
const LARGEST_SOURCE = 20_000_000;
const HEADER = /\.(s?vh|svi|inc|h)$/i;
function scan(dir, file) {
    const scanner = /\.(s?vh?|svi)$/i.test(file) ? scanVerilog : /\.vhdl?$/i.test(file) ? scanVhdl : undefined;
    if (!scanner || ((0,core_files/* statOf */._N)(external_node_path_default().join(dir, file))?.size ?? 0) > LARGEST_SOURCE)
        return [];
    return [scanner(file, (0,core_text/* readText */.y)(external_node_path_default().join(dir, file)))];
}
async function readDesign(dir) {
    const files = await projectFiles(dir);
    const sources = files.flatMap((file) => scan(dir, file));
    const definitions = new Map();
    for (const source of sources) {
        for (const unit of source.units) {
            const key = `${source.language} ${unit.name}`;
            definitions.set(key, [...(definitions.get(key) ?? []), { source, unit }]);
        }
    }
    return { dir, files, sources, definitions };
}
/** How far one file is from another in the tree. */
function distance(from, to) {
    const steps = external_node_path_default().relative(external_node_path_default().dirname(`/${from}`), external_node_path_default().dirname(`/${to}`)).split("/");
    return steps.reduce((sum, step) => sum + (step === ".." ? 100 : step ? 1 : 0), 0);
}
/** Of several files that would do, the one closest in the tree to another. */
function nearest(candidates, fileOf, to) {
    return candidates.toSorted((a, b) => distance(to, fileOf(a)) - distance(to, fileOf(b)))[0];
}
/** The file that a name in the source `from` means, and the directory from which the name leads to it. */
function locate(design, name, from, top = from) {
    for (const base of [from, top].map((file) => external_node_path_default().dirname(file))) {
        if (design.files.includes(external_node_path_default().join(base, name)))
            return { file: external_node_path_default().join(base, name), base };
    }
    const ending = external_node_path_default().normalize(name);
    const file = nearest(design.files.filter((one) => `/${one}`.endsWith(`/${ending}`)), (one) => one, from);
    return file === undefined ? undefined : { file, base: file.slice(0, -ending.length - 1) || "." };
}
function incdirsOf(includes) {
    return [...new Set(includes.map(({ base }) => base))];
}
/** The includes for which a search of `incdirs` would first meet another file, each with that file. */
function hiddenIncludes({ files }, includes, incdirs) {
    return includes.flatMap((include) => {
        const first = incdirs.map((dir) => external_node_path_default().join(dir, include.name)).find((file) => files.includes(file));
        return first === undefined || first === include.file ? [] : [[include, first]];
    });
}
function closure(design, top, more = []) {
    const [reached, included] = [new Set(), new Set()];
    const includes = [];
    const ordered = [];
    const waiting = [top, ...more];
    function providerOf(name, kind) {
        const found = (design.definitions.get(`${top.language} ${name}`) ?? []).filter(({ unit }) => unit.kind === kind);
        if (found.some(({ source }) => reached.has(source)))
            return undefined;
        const compilable = found.map(({ source }) => source).filter(({ file }) => !HEADER.test(file));
        return nearest(compilable, ({ file }) => file, top.file);
    }
    /** A source with all that it includes, which the compiler sees as one text. */
    function withIncludes(source, into = source) {
        reached.add(source);
        const inner = source.includes.flatMap((name) => {
            const found = locate(design, name, source.file, top.file);
            const header = design.sources.find(({ file }) => file === found?.file);
            if (found)
                includes.push({ name, ...found, into });
            if (header)
                included.add(header);
            return header && !reached.has(header) ? withIncludes(header, into) : [];
        });
        return [source, ...inner];
    }
    function visit(source) {
        if (!source || reached.has(source))
            return;
        for (const { mentions, units } of withIncludes(source)) {
            for (const name of mentions.declaration)
                visit(providerOf(name, "declaration"));
            for (const name of mentions.module)
                waiting.push(providerOf(name, "module") ?? top);
            for (const { name } of units.filter((unit) => !source.completes.includes(unit.name))) {
                const bodies = design.sources.filter((body) => body.language === top.language && body.completes.includes(name));
                waiting.push(nearest(bodies, ({ file }) => file, source.file) ?? top);
            }
        }
        ordered.push(source);
    }
    for (const source of waiting)
        visit(source);
    const compiled = ordered.filter((source) => !included.has(source));
    return { compiled, reached: [...reached], includes, incdirs: incdirsOf(includes) };
}
/** The files that bind checks into a top's modules, and which nothing else would bring in. */
function bindersOf({ sources }, { reached }) {
    const names = new Set(reached.flatMap(({ units }) => units.map(({ name }) => name)));
    const isBench = ({ units, traits }) => traits.has("stimulus") && units.some(({ kind, hasPorts }) => kind === "module" && !hasPorts);
    return sources.filter((source) => source.binds.some((name) => names.has(name)) && !reached.includes(source) && !isBench(source));
}
function withSources(design, top, more) {
    return { ...top, ...closure(design, top.source, more) };
}
/** The modules that no other source instantiates, as if the sources `without` were not there. */
function topsOf(design, without = []) {
    const sources = design.sources.filter((source) => !without.includes(source));
    const used = new Set(sources.flatMap(({ language, mentions }) => [...mentions.module].map((name) => `${language} ${name}`)));
    return sources.flatMap((source) => source.units.flatMap(({ name, kind, hasPorts }) => {
        const { language, file } = source;
        if (kind !== "module" || HEADER.test(file) || used.has(`${language} ${name}`))
            return [];
        const parts = closure(design, source);
        const isBench = !hasPorts && parts.reached.some(({ traits }) => traits.has("stimulus"));
        return [{ name, language, source, isBench, ...parts }];
    }));
}

// EXTERNAL MODULE: ./src/core/libraries.ts
var libraries = __webpack_require__(57636);
// EXTERNAL MODULE: ./src/cli/init/codes.ts
var codes = __webpack_require__(32835);
// EXTERNAL MODULE: ./src/core/wildcard.ts
var wildcard = __webpack_require__(72829);
;// CONCATENATED MODULE: ./src/cli/init/printed.ts
/** Many testbenches only print their failures, and would pass whatever the design does. */

const FORMAT = /%-?\d*\.?\d*[a-z]/gi;
const COLOUR = /(?:\\0?33|\\x1[bB]|%c)\[[\d;]*m/g;
/** A text up to its word for failure and the signs after that. After another word, `ERROR` may name what is tested. */
const FAILURE = /^(?:.*?(?:(?<!(?<!%\d*)\w )(?:\b|(?<=%s))(?:ERROR|FAIL|FAILURE)|(?:\b|(?<=%s))FAILED)|\W*Error(?=[:!]))\b[^\w%\\]{0,2}/;
/** Wordings that tell of a failure in any letter case. */
const PLAINLY = /^(?:(?:.*?[^\w%])??(?<!%\d*d )(?:test(?:case|bench)?|simulation)(?: %\d*[ds])? fail(?:ed)?\b(?! \w*(?:count|cnt|test))|\W*(?:(?:\w+|%\w+): )?(?:error(?: at | in |, | :|\. )|mismatch(?: at |:|!)))/i;
/** Those also start titles and measurements. */
const TITLE = /^\W*(?:info|note)\b|^[-=]{3} *error.*[-=]{3} *$|\b(?:inject|checking|limit)/i;
/** A total that tells of one unless it is zero. */
const TOTAL = /^[^%]*%\d*d( (?:tests?|test ?cases?|checks?) (?:failed|did not (?:pass|complete)))\b[^%]*$/i;
const TOTAL_LAST = /^([^%]*\b(?:(?:tests|cases|checks) failed|failed (?:tests|cases|checks))[^\w%]+)%\d*d[^\w%]*$/i;
/** The same after a count of passes, or after a verdict. The groups are the words before and after it. */
const TALLIES = [
    /^[^%]*%\d*d( (?:\w+ )?pass\w*[^\w%]+)%\d*d( (?:\w+ )?failed)\b/i,
    /^([^\w%]*FAIL(?:ED)?[^\w%]+)%\d*d( (?:error|mismatch))/,
    /^(?!.*(?:inject|\bexpected))([^%]*\b(?:FAIL(?:ED)?\b|ERROR[:!])[^%]*)%\d*d( (?:error|mismatch))/,
];
/** A verdict at the start, and then words: whatever they are, they say what failed. */
const VERDICT = /^\W*FAIL(?:ED)?(?:: |\] )[a-z]{2}/;
/** As a run's last words, it means that the design hung. */
const GIVES_UP = /^.*?\b(?:timed?[ -]?out|watchdog (?:expired|fired)|fatal)\b(?! test)/i;
/** A closing summary has those words too, with a count or with one of these. */
const SUMS_UP = /(?<!not |never )\b(?:done|complete|success|finished|ok\b)|\b(?:no|without|expected)\b|(?<!\b(?:at|after|time|cycle)\W{1,2}|^\W*(?=%\d*d\W*[\]:]))%\d*d/i;
const HINT = /\b(?:errors?|fail(?:ed|ure)?|mismatch|wrong|incorrect|fatal|timed out|time-?out(?=\W*$))\b/i;
/** Totals, signals and the titles of tests are printed when all is well too. */
const MAY_BE_GOOD = [
    /\bpass(ed)?\b|\b(no|expected) (err|fail)/i,
    /(?<!(test|case|vector|check|tc) ?#?|\btest failed\b.*)%\d*d (\w\S* )?(err|fail)/i,
    /(error|fail\w*|mismatch)(\W*%\d*[bd]\W*(%\d*d\W*)?$| *=| (count|cnt|flag|bit|status|inject|recover|handling|test\b(?! *[%\d])))/i,
    /failed *: *$|(failed|mismatch)\W*%\d*d ?(of|out of|\/) ?%/i,
];
/** This fails a run already, and Icarus starts the line of an `$error` so. */
const KNOWN = "ERROR: ";
/** What comes before a printed line. For VHDL it has two groups: the file and the line. */
const STARTS = {
    // Questa starts every line with a hash. A match on a line of `$error` would cost that its place.
    verilog: "^(?:# |(?!ERROR: ))",
    vhdl: String.raw `^([^:]+):(\d+):\d+:@[^:]+:\((?:assertion|report) (?:note|warning)\): `,
};
const mayBeGood = (line) => !VERDICT.test(line) && MAY_BE_GOOD.some((pattern) => pattern.test(line));
/** The line up to where it has said that it is a failure; undefined for any other. */
function startOfFailure({ text, isLast }) {
    if (mayBeGood(text))
        return undefined;
    const found = FAILURE.exec(text) ?? (TITLE.test(text) ? null : PLAINLY.exec(text));
    return (found ?? (isLast && !SUMS_UP.test(text) ? GIVES_UP.exec(text) : null))?.[0];
}
const isFailure = (line) => startOfFailure(line) !== undefined;
const isKnown = ({ text, follows }) => text.startsWith(KNOWN) && !follows;
/** For a line with a count of failures, the pattern of those in which that is not zero. */
function totalIn(line) {
    const words = TOTAL.exec(line)?.[1];
    if (words)
        return `.*(?<![\\d/]|of )0*[1-9]\\d*${words}`;
    const label = TOTAL_LAST.exec(line)?.[1];
    if (label)
        return `.*${(0,wildcard/* literally */.Dk)(label.trim())} *0*[1-9]`;
    const [, before, after] = TALLIES.map((tally) => tally.exec(line)).find(Boolean) ?? [];
    return before && `.*${(0,wildcard/* literally */.Dk)(before)} *0*[1-9]\\d*${after}`;
}
/** Of the text between the formats, only the start, the word for failure and what follows it: each `.*` costs time. */
function patternOf(text) {
    const literals = text.trimEnd().split(FORMAT);
    const at = literals.findIndex((literal) => /error|fail|mismatch/i.test(literal) || GIVES_UP.test(literal));
    const kept = literals.filter((_, index) => [0, at, at + 1].includes(index));
    return kept.map(wildcard/* literally */.Dk).join(".*");
}
function linesPrintedBy({ language, reached }) {
    const strings = reached.flatMap((source) => source.printed);
    if (language === "vhdl")
        return strings;
    const decoded = (text) => text.replace(COLOUR, "").replaceAll("\\t", "\t").replaceAll('\\"', '"');
    // A lone word or a leading space comes after something else, as in `$display($time, " FAIL")`.
    const whole = (line) => line.replaceAll("%%", "%s").replace(/^(?= \S|FAIL(ED)?$)/, "%s");
    const lines = strings.flatMap(({ text, follows, isLast }) => decoded(text)
        .split("\\n")
        .map((line, at) => ({ text: whole(line), follows: follows && at === 0, isLast })));
    return [...new Map(lines.map((line) => [JSON.stringify(line), line])).values()];
}
/** Each line that announces a failure, with a pattern that no other line matches, where there is one. */
function patternsOf(top) {
    const lines = linesPrintedBy(top).filter(({ isUnsure }) => !isUnsure);
    const failing = new Set(lines.filter(isFailure).map(({ text }) => text));
    const others = lines.filter(({ text }) => !failing.has(text)).map(({ text }) => text.replace(FORMAT, "0"));
    const isTelling = (pattern) => !others.some((other) => other.match(`^${pattern}`));
    const patterns = new Map();
    for (const line of lines) {
        const start = top.language === "verilog" && isKnown(line) ? undefined : startOfFailure(line);
        const exact = start === undefined ? [] : [start, line.text].map(patternOf);
        const anywhere = line.follows ? exact.map((pattern) => pattern.replace(/^(\.\*)?/, ".*")) : [];
        const found = [[...anywhere, ...exact].find(isTelling), totalIn(line.text)].filter((one) => one !== undefined);
        if (found.length > 0)
            patterns.set(line.text, [...(patterns.get(line.text) ?? []), ...found]);
    }
    return patterns;
}
/** A regular expression for the lines with which a testbench announces a failure; undefined if it needs none. */
function failurePattern(top) {
    const all = [...new Set([...patternsOf(top).values()].flat())];
    return all.length > 0 ? `${STARTS[top.language]}((?:${all.join("|")}).*)` : undefined;
}
const asserts = ({ reached }) => reached.some(({ traits }) => traits.has("checks"));
/** A line that may tell of a failure, and that the testbench's matcher leaves alone. */
function unmatchedHint(top) {
    const matched = patternsOf(top);
    const left = linesPrintedBy(top).flatMap((line) => (isKnown(line) || matched.has(line.text) ? [] : line.text));
    const isDoubtful = (text) => !TITLE.test(text) && (FAILURE.test(text) || PLAINLY.test(text));
    const isCheckedCount = (text) => asserts(top) && /%\d*d/.test(text);
    return (left.find((text) => HINT.test(text) && !mayBeGood(text)) ??
        left.find((text) => isDoubtful(text) && !isCheckedCount(text)));
}
function hasChecks(top) {
    return (asserts(top) ||
        linesPrintedBy(top).some((line) => isFailure({ text: line.text }) || totalIn(line.text) !== undefined));
}

;// CONCATENATED MODULE: ./src/cli/init/flow-file.ts






const SHARED = { verilog: "rtl", vhdl: "vhdl" };
const RUN_TIMEOUT = "10m";
/** A text as YAML reads it back, also inside a flow sequence. */
function scalar(text) {
    return /^[\w./][\w./*=-]*$/.test(text) ? (0,libraries/* yaml */.o)().stringify(text, { version: "1.1" }).trim() : JSON.stringify(text);
}
/** A key and its list, on one line where that fits; nothing for an empty list. */
function listed(key, entries, margin = "      ") {
    const line = `${margin}${key}: [${entries.map(scalar).join(", ")}]`;
    if (entries.length === 0)
        return [];
    return line.length <= 100 ? [line] : [`${margin}${key}:`, ...entries.map((entry) => `${margin}- ${scalar(entry)}`)];
}
const literal = (file) => file.replace(/[*?[]/g, "[$&]");
/** The files in order. A pattern stands for a folder's worth, so that new files there are picked up. */
function patternsFor(design, sources) {
    const patternOf = (file) => external_node_path_default().join(literal(external_node_path_default().dirname(file)), `*${external_node_path_default().extname(file)}`);
    const wanted = new Set(sources.map(({ file }) => file));
    // From the disk, since a pattern would also take the files that git ignores.
    const folders = new Set([...wanted].map((file) => external_node_path_default().dirname(file)));
    const present = [...folders].flatMap((dir) => (0,core_files/* namesIn */.wX)(external_node_path_default().join(design.dir, dir)).map((name) => external_node_path_default().join(dir, name)));
    const partial = new Set(present.filter((file) => !wanted.has(file) && external_node_path_default().basename(file)[0] !== ".").map(patternOf));
    const patterns = sources.map(({ file, language, units }) => {
        const ordered = language === "verilog" && units.some(({ kind }) => kind === "declaration");
        return ordered || partial.has(patternOf(file)) ? literal(file) : patternOf(file);
    });
    return [...new Set(patterns)];
}
function fileSet(name, type, needs, more) {
    return [
        `  - name: ${scalar(name)}`,
        "    uses: std.FileSet",
        ...listed("needs", needs, "    "),
        "    with:",
        `      type: ${type}`,
        ...more,
    ];
}
function sourceSet(name, needs, sources, patterns, incdirs) {
    const plain = sources.every(({ file }) => /\.v$/i.test(file));
    const type = sources[0]?.language === "vhdl" ? "vhdlSource" : plain ? "verilogSource" : "systemVerilogSource";
    return fileSet(name, type, needs, [...listed("include", patterns), ...listed("incdirs", incdirs)]);
}
/** A task name for each target: its top's, or else the shortest end of its file's path that no other has. */
function namesOf(targets) {
    const taken = new Set([...Object.values(SHARED), "tests", "build"]);
    const candidates = targets.map(({ top: { name, source } }) => {
        const parts = source.file.replace(/\.\w+$/, "").split("/");
        const endings = parts.map((_part, index) => parts.slice(-1 - index).join("-"));
        return [name, ...endings].map((text) => text.replace(/[^\w-]/g, "_"));
    });
    return new Map(targets.map((target, index) => {
        const mine = candidates[index] ?? [];
        const stem = mine.find((name) => candidates.every((other) => other === mine || !other.includes(name))) ?? mine[0] ?? "";
        let unique = stem;
        for (let count = 2; taken.has(unique); count += 1)
            unique = `${stem}-${count}`;
        taken.add(unique);
        return [target, unique];
    }));
}
function matcher(top) {
    const pattern = failurePattern(top);
    const groups = top.language === "vhdl" ? "file: 1, line: 2, message: 3" : "message: 1";
    const printed = pattern && [
        "    # The testbench prints these lines when it fails.",
        "    - owner: testbench",
        `      pattern: [{regexp: '${pattern.replaceAll("'", "''")}', ${groups}}]`,
    ];
    const loads = top.reached.some(({ traits }) => traits.has("loads")) && [
        "    # Verilator only warns of this, and goes on with an empty memory.",
        "    - owner: readmem",
        "      pattern: [{regexp: '^%Warning: (.*\\$readmem file not found)', message: 1}]",
    ];
    const entries = [printed || [], loads || []].flat();
    return entries.length > 0 ? ["    matchers:", ...entries] : [];
}
function targetTasks(target, name, usual) {
    const { top, simulator, own, shares, args, obstacle } = target;
    const tool = `hdlsim.${simulator === usual && args.length === 0 ? "${{ simulator }}" : simulator}`;
    const shared = shares ? [SHARED[top.language]] : [];
    const uvm = top.reached.some(({ traits }) => traits.has("uvm"))
        ? [`hdlsim.${simulator === "ivl" ? "vlt" : simulator}.SimLibUVM`]
        : [];
    const data = [...target.data].map(([base, files], index) => ({
        name: `${name}-data${index > 0 ? index + 1 : ""}`,
        base,
        files,
    }));
    const image = [
        `  - name: ${scalar(top.isBench ? `${name}-image` : name)}`,
        `    uses: ${tool}.SimImage`,
        ...listed("needs", [...uvm, ...(own.length > 0 ? [`${name}-files`] : shared)], "    "),
        "    with:",
        ...listed("top", [top.name]),
        ...listed("args", args),
    ];
    const run = [
        ...data.flatMap((set) => fileSet(set.name, "simRunData", [], [
            ...(set.base === "." ? [] : [`      base: ${scalar(literal(set.base))}`]),
            ...listed("include", set.files.map(literal)),
        ])),
        `  - name: ${scalar(name)}`,
        `    desc: ${scalar(`Run ${top.source.file}`)}`,
        `    uses: ${tool}.SimRun`,
        ...listed("needs", [`${name}-image`, ...data.map((set) => set.name)], "    "),
        `    timeout: ${RUN_TIMEOUT}`,
        ...matcher(top),
    ];
    const files = own.map(({ file }) => literal(file));
    return [
        ...(obstacle ? [`  # Needs attention: ${(0,display/* oneLine */.TN)(obstacle)}`] : []),
        ...(own.length > 0 ? sourceSet(`${name}-files`, shared, own, files, top.incdirs) : []),
        ...image,
        ...(top.isBench ? run : []),
    ];
}
/** The task that CI runs: the testbenches that work, else the tops that compile, else everything, failing as it must. */
function rootOf({ targets }) {
    const working = targets.filter(({ obstacle }) => !obstacle);
    const chosen = working.length > 0 ? working : targets;
    return { name: chosen.some(({ top }) => top.isBench) ? "tests" : "build", targets: chosen };
}
/** The Verilog simulator that most targets use. */
function usualSimulator(targets) {
    const used = targets.filter(({ top }) => top.language === "verilog").map(({ simulator }) => simulator);
    const count = (simulator) => used.filter((other) => other === simulator).length;
    return [...new Set(used)].sort((a, b) => count(b) - count(a))[0];
}
function flowText(design, plan) {
    const root = rootOf(plan);
    const names = namesOf(plan.targets);
    const usual = usualSimulator(root.targets);
    const written = plan.targets.filter((target) => target.top.isBench || root.targets.includes(target));
    const sharedSets = ["verilog", "vhdl"].map((language) => {
        const users = written.filter(({ top, shares }) => shares && top.language === language);
        const sources = plan.shared[language];
        const incdirs = language === "verilog" ? plan.incdirs : [];
        return users.length > 0 ? sourceSet(SHARED[language], [], sources, patternsFor(design, sources), incdirs) : [];
    });
    const rootTask = [
        `  - root: ${root.name}`,
        `    desc: ${root.name === "tests" ? "Run the testbenches" : "Compile the top modules"}`,
        ...listed("needs", root.targets.map((target) => names.get(target) ?? ""), "    "),
    ];
    const tasks = [
        rootTask,
        ...sharedSets,
        ...written.map((target) => targetTasks(target, names.get(target) ?? "", usual)),
    ];
    const name = external_node_path_default().basename(design.dir)
        .replace(/[^\w-]+/g, "_")
        .replace(/^(?![A-Za-z_])|^(?=(std|hdl|hdlsim)$)/, "my_");
    const parameters = [
        "  with:",
        "    simulator:",
        "      type: str",
        `      value: ${usual}`,
        `      values: [${codes/* VERILOG_SIMULATORS */.b.join(", ")}]`,
        "      doc: Verilator, Icarus, Questa, VCS, Xcelium or xsim",
        "",
    ];
    const body = tasks.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, ""]);
    return ["package:", `  name: ${scalar(name)}`, "", ...(usual ? parameters : []), "  tasks:", ...body].join("\n");
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./node_modules/execa/index.js + 130 modules
var execa = __webpack_require__(66085);
;// CONCATENATED MODULE: ./src/cli/init/trial.ts






/** The free simulators, by their package in `hdlsim`. */
const SIMULATORS = {
    vlt: {
        title: "Verilator",
        program: "verilator",
        apt: "verilator",
        trial: ({ top, files, incdirs }) => [
            ["--lint-only", "--timing", "-Wno-fatal", ...incdirs.map((dir) => `-I${dir}`), ...files, "--top-module", top],
        ],
    },
    ivl: {
        title: "Icarus",
        program: "iverilog",
        apt: "iverilog",
        trial: ({ top, files, incdirs, args }) => [
            ["-g2012", ...args, ...incdirs.map((dir) => `-I${dir}`), "-s", top, ...files],
        ],
    },
    ghdl: {
        title: "GHDL",
        program: "ghdl",
        apt: "ghdl",
        error: /:\d+:\d+: (?!note\b|warning\b)/,
        trial: ({ top, files, args }) => [
            ["-i", "--std=08", ...args, ...files],
            ["-m", "--std=08", ...args, top],
        ],
    },
};
// After a bad macro Icarus exits with 0, having compiled something that nobody meant.
const BAD_MACRO = /undefined \(and assumed null\)|: error: macro/;
const PATIENCE_MS = 60_000;
function isInstalled(simulator) {
    const program = SIMULATORS[simulator]?.program;
    return program !== undefined && (0,core_files/* findProgram */.Kp)(program, process.env.PATH) !== undefined;
}
/** The first error of a trial in a folder of its own. Undefined when there is none, or no telling. */
async function compileError(dir, name, compilation) {
    const simulator = SIMULATORS[name];
    if (!simulator || !isInstalled(name))
        return undefined;
    const absolute = (names) => names.map((file) => external_node_path_default().resolve(dir, file));
    const files = absolute(compilation.files);
    const incdirs = [...new Set([...absolute(compilation.incdirs), ...files.map((file) => external_node_path_default().dirname(file))])];
    const cwd = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), "dvflow-init-"));
    try {
        for (const args of simulator.trial({ ...compilation, files, incdirs })) {
            const options = { cwd, all: true, reject: false, stdin: "ignore", timeout: PATIENCE_MS };
            const { failed, timedOut, all } = await (0,execa.execa)(simulator.program, args, options);
            if (timedOut)
                return undefined;
            if (!failed && !BAD_MACRO.test(all))
                continue;
            const lines = all.replaceAll(`${dir}/`, "").split("\n");
            const first = lines.find((line) => simulator.error?.test(line)) ??
                lines.find((line) => /^%Error|\berror\b|sorry:|Include file .* not found/.test(line) || BAD_MACRO.test(line)) ??
                lines.find((line) => !/warning/i.test(line));
            return `${simulator.title} says: ${(0,display/* oneLine */.TN)(first ?? "", 200) || "nothing, but fails"}`;
        }
        return undefined;
    }
    finally {
        external_node_fs_default().rmSync(cwd, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./src/cli/init/plan.ts





const TEST_PATH = /(^|[/_])(tb|tbs|tests?|testbench(es)?|bench|sim|verif|dv)[/_.]/i;
const DATA_FILE = /^[^%\s]+\.(hex|mem|vmem|mif|dat|bin|txt|csv|tv|vec|list|coe)$/i;
/** In a source that reads files, any other name may be one, unless it is what simulations write. */
const FILE_NAME = /^[\w./-]+\.(?!(?:vcd|fst|log|out|s?vh?|vhdl?)$)\w+$/i;
const MISSING_MODULE = /Unknown module|Cannot find file containing module|cannot find resource library/;
const FREE_STANDING = new Set(["ieee", "std", "work"]);
const has = ({ reached }, trait) => reached.some(({ traits }) => traits.has(trait));
const isPlainVerilog = ({ compiled }) => compiled.every(({ file }) => /\.v$/i.test(file));
async function inParallel(entries, work) {
    const results = [];
    const queue = entries.entries();
    const worker = async () => {
        for (const [index, entry] of queue)
            results[index] = await work(entry);
    };
    await Promise.all(Array.from({ length: external_node_os_default().availableParallelism() }, worker));
    return results;
}
/** Icarus for plain Verilog, since it compiles at once and has four states; Verilator for the rest. */
function simulatorsFor(top, chosen) {
    if (top.language === "vhdl")
        return ["ghdl"];
    if (chosen)
        return [chosen];
    const preferred = isPlainVerilog(top) ? ["ivl", "vlt"] : ["vlt", "ivl"];
    return preferred.some(isInstalled) ? preferred.filter(isInstalled) : preferred.slice(0, 1);
}
function librariesOf({ reached }) {
    return [...new Set(reached.flatMap(({ libraries }) => libraries))].filter((name) => !FREE_STANDING.has(name));
}
function argsFor(top) {
    const named = librariesOf(top);
    // With everything in the one library that the sources name, both that name and `work` find it.
    const library = named.length === 1 ? named.map((name) => `--work=${name}`) : [];
    return [...library, ...(has(top, "synopsys") ? ["-fsynopsys"] : [])];
}
/** A run reads copies in its own folder, which a name that leads out of it would not find. */
function locateData(design, top, name) {
    return /^(\/|\.\.)/.test(name) ? undefined : locate(design, name, top.source.file);
}
/** The files that a testbench's code reads, if it gets there, and that its run would not find. */
function missingInputs(design, top) {
    const names = top.reached.flatMap(({ inputs }) => inputs);
    return names.filter((name) => !locateData(design, top, name) && !(external_node_path_default().isAbsolute(name) && (0,core_files/* statOf */._N)(name)));
}
function dataFor(design, top) {
    const data = new Map();
    const missing = [];
    for (const { strings, traits } of top.reached) {
        const readsFiles = has(top, "loads") || has(top, "opens");
        for (const name of strings.filter((text) => DATA_FILE.test(text) || (readsFiles && FILE_NAME.test(text)))) {
            const found = locateData(design, top, name);
            if (found)
                data.set(found.base, [...new Set([...(data.get(found.base) ?? []), external_node_path_default().normalize(name)])]);
            else if (traits.has("loads") && DATA_FILE.test(name))
                missing.push(name);
        }
    }
    // The name may be a default that the testbench replaces.
    const lacking = data.size === 0 && missing[0];
    return { data, obstacle: lacking ? `it reads ${lacking}, which its run would not find` : undefined };
}
/** What it needs that a trial would not have. */
function whatItLacks(top, simulator) {
    if (has(top, "myhdl"))
        return "MyHDL drives it";
    if (has(top, "uvm") && simulator in SIMULATORS)
        return "it needs a UVM library: set UVM_HOME, or choose another simulator";
    return has(top, "dpi") ? "it calls C: give its image a file set of type cSource" : undefined;
}
function whyEndless(top) {
    if (has(top, "ends"))
        return undefined;
    if (has(top, "stops") && top.language === "vhdl")
        return "it ends with 'severity failure', which fails: use std.env.finish";
    if (has(top, "stops") && has(top, "clock"))
        return "only $stop ends it, which fails: use $finish";
    return has(top, "clock") ? "nothing stops its clock, so it would not end" : undefined;
}
function compilation({ top, args }, sources, incdirs = top.incdirs) {
    return { top: top.name, files: sources.map(({ file }) => file), incdirs, args };
}
async function triedTarget(design, top, chosen) {
    const simulators = simulatorsFor(top, chosen);
    const [first = "vlt"] = simulators;
    const reads = top.isBench ? dataFor(design, top) : { data: new Map() };
    const target = { top, simulator: first, args: argsFor(top), shares: false, own: top.compiled, ...reads };
    const known = top.isBench ? whatItLacks(top, first) : undefined;
    if (known)
        return { ...target, obstacle: known };
    if (top.isBench)
        target.obstacle = whyEndless(top) ?? target.obstacle;
    const unset = top.source.units.find(({ name }) => name === top.name)?.unset;
    if (top.isBench && unset)
        target.obstacle = `its generic ${unset} has no default: give its run args: [-g${unset}=VALUE]`;
    const errors = [];
    for (const simulator of simulators) {
        const error = await compileError(design.dir, simulator, compilation(target, top.compiled));
        if (!error)
            return { ...target, simulator };
        errors.push(error);
    }
    const libraries = librariesOf(top);
    if (libraries.length > 1)
        errors[0] += `. Put the sources of ${libraries.join(" and ")} each behind a hdlsim.ghdl.SimLib`;
    // Verilog-2001 may use SystemVerilog's keywords, such as `expect`, as names.
    const older = { ...target, simulator: "ivl", args: ["-g2005"] };
    const mayBeOlder = simulators.includes("ivl") && isPlainVerilog(top);
    const isOlder = mayBeOlder && !(await compileError(design.dir, "ivl", compilation(older, top.compiled)));
    return isOlder ? older : { ...target, obstacle: errors[0] };
}
/** With the files that bind checks into it, where its simulator takes those. */
async function targetOf(design, top, chosen) {
    const plain = await triedTarget(design, top, chosen);
    const binders = top.isBench && !plain.obstacle ? bindersOf(design, top).filter(({ file }) => !/formal/i.test(file)) : [];
    const bound = binders.length > 0 && (await triedTarget(design, withSources(design, top, binders), plain.simulator));
    return bound && !bound.obstacle ? bound : plain;
}
/** Shared sources come first, so they would miss a `timescale` that they get from the testbench. */
function needsOwnTimescale({ top }) {
    const lacksOne = ({ traits }) => traits.has("delays") && !traits.has("timescale");
    return top.source.traits.has("timescale") && top.compiled.some(lacksOne);
}
/** Declarations in the order given, then the rest by name. */
function compileOrder(sources) {
    const declares = ({ language, units }) => language === "verilog" && units.some(({ kind }) => kind === "declaration");
    const rest = sources.filter((source) => !declares(source)).sort((a, b) => (a.file < b.file ? -1 : 1));
    return [...sources.filter(declares), ...rest];
}
function definesTwice(sources) {
    const names = sources.flatMap(({ units }) => units.map(({ name }) => name).filter((name) => !name.startsWith("`")));
    return new Set(names).size < names.length;
}
/** The sources of the working targets that are no part of a test, unless they cannot be compiled together. */
function sharedSources(targets, language) {
    const working = targets.filter(({ top, obstacle }) => top.language === language && !obstacle);
    const benches = new Set(targets.filter(({ top }) => top.isBench).map(({ top }) => top.source));
    const sources = new Set(working.flatMap(({ top }) => top.compiled));
    const isOwn = (source) => benches.has(source) || source.binds.length > 0 || TEST_PATH.test(source.file);
    const shared = [...sources].filter((source) => !isOwn(source));
    return definesTwice(shared) ? [] : compileOrder(shared);
}
/**
 * The testbenches; if none of those works, also the top modules; and if none of those compiles for want of a module,
 * as when each is a board's wrapper around vendor cells, the modules below them.
 */
async function targetsOf(design, chosen) {
    const tried = (tops) => inParallel(tops, (top) => targetOf(design, top, chosen));
    const targets = await tried(topsOf(design).filter(({ isBench }) => isBench));
    while (targets.every(({ obstacle }) => obstacle)) {
        const passed = targets.filter(({ top, obstacle = "" }) => top.isBench || MISSING_MODULE.test(obstacle));
        const isNew = (top) => !targets.some((old) => old.top.source === top.source && old.top.name === top.name);
        const tops = topsOf(design, passed.map(({ top }) => top.source)).filter(isNew);
        if (tops.length === 0)
            break;
        targets.push(...(await tried(tops)));
    }
    return targets;
}
/** Decides what to build and run, trying each top on the simulators that are installed. */
async function planFor(design, chosen) {
    const alone = await targetsOf(design, chosen);
    const shared = { verilog: sharedSources(alone, "verilog"), vhdl: sharedSources(alone, "vhdl") };
    const includes = alone.flatMap(({ top, obstacle }) => (obstacle ? [] : top.includes));
    const incdirs = incdirsOf(includes.filter(({ into }) => shared.verilog.includes(into)));
    const targets = await inParallel(alone, async (target) => {
        const common = shared[target.top.language];
        const own = compileOrder(target.own.filter((source) => !common.includes(source)));
        const all = [...common, ...own];
        const included = target.top.reached.filter((source) => !target.own.includes(source));
        if (own.length === target.own.length || definesTwice([...all, ...included]))
            return target;
        if (needsOwnTimescale(target))
            return target;
        const searched = [...new Set([...incdirs, ...target.top.incdirs])];
        const hiddenBy = (dirs) => String(hiddenIncludes(design, target.top.includes, dirs).map(([, file]) => file));
        if (hiddenBy(searched) !== hiddenBy(target.top.incdirs))
            return target;
        const error = !target.obstacle && (await compileError(design.dir, target.simulator, compilation(target, all, searched)));
        return error ? target : { ...target, shares: true, own };
    });
    return { targets, shared, incdirs };
}

;// CONCATENATED MODULE: ./src/cli/init/choices.ts






const NAMED_AT_MOST = 8;
/** The files that would change what a testbench checks, and that it is compiled or run without. */
function leftOutOf(design, top, name) {
    const binds = bindersOf(design, top).map(({ file }) => `${name} runs without the checks that ${file} binds`);
    const included = new Set(design.sources.flatMap(({ includes }) => includes.map((one) => external_node_path_default().basename(one))));
    const macros = top.reached
        .flatMap(({ options }) => options)
        .flatMap((macro) => {
        const definers = (design.definitions.get(`verilog ${macro}`) ?? []).map(({ source }) => source);
        const stray = definers.find(({ file }) => !included.has(external_node_path_default().basename(file)));
        const isMissed = stray && !definers.some((source) => top.reached.includes(source));
        return isMissed
            ? `${stray.file} is not compiled, though it defines a macro that other files test: add it first if it is meant`
            : [];
    });
    const data = missingInputs(design, top).map((file) => `${name} may read ${file}, which its run would not find`);
    return [...binds, ...macros, ...data];
}
function unmatched(top, name) {
    const hint = unmatchedHint(top);
    return hint === undefined
        ? []
        : [`testbench ${name} may print "${(0,display/* shorten */.ml)(hint.trim(), 60)}", which does not fail its run`];
}
/** The modules of which a top takes one copy, though another that is in use is as near to it. */
function ties({ definitions }, top, name, used) {
    const away = ({ file }) => distance(top.source.file, file);
    return top.compiled.flatMap((taken) => taken.units.flatMap((unit) => {
        const copies = (definitions.get(`${top.language} ${unit.name}`) ?? []).map(({ source }) => source);
        const rival = copies.find((one) => used.has(one) && !top.reached.includes(one) && away(one) === away(taken));
        return rival && unit.kind === "module" && taken !== top.source
            ? `in ${name}, '${unit.name}' is taken from ${taken.file}, though ${rival.file} is as near`
            : [];
    }));
}
/** The top modules that no task of the flow compiles. */
function unreached(design, { targets }, used) {
    const known = new Set([...used].flatMap(({ units }) => units.map(({ name }) => name)));
    const tops = targets.some(({ top }) => top.isBench) ? topsOf(design) : [];
    const names = [...new Set(tops.map(({ name }) => name))].filter((name) => !known.has(name));
    const more = names.length > NAMED_AT_MOST ? ` and ${names.length - NAMED_AT_MOST} more` : "";
    return names.length > 0 ? [`no testbench reaches ${names.slice(0, NAMED_AT_MOST).join(", ")}${more}`] : [];
}
/** The modules that would be testbenches but for an instance which may not be compiled. */
function optionalBenches({ sources, definitions }) {
    const isCertain = (name) => sources.some(({ mentions, optional }) => mentions.module.has(name) && !optional.includes(name));
    const isBench = (name) => definitions.get(`verilog ${name}`)?.some(({ unit, source }) => !unit.hasPorts && source.traits.has("checks"));
    return sources
        .flatMap(({ optional }) => optional)
        .filter((name) => isBench(name) && !isCertain(name))
        .map((name) => `the checks of '${name}' may never run: it is instantiated only where a macro is defined`);
}
/** What the flow would leave untested: what is passed over, or is checked by a guess or not at all. */
function choicesIn(design, plan) {
    const { definitions, sources } = design;
    const targets = [...namesOf(plan.targets)].map(([{ top, obstacle }, name]) => ({ top, obstacle, name }));
    const used = new Set(targets.flatMap(({ top }) => top.reached));
    const modules = [...definitions.values()].flatMap((all) => {
        const taken = all.find(({ source, unit }) => unit.kind === "module" && used.has(source));
        const others = all.filter(({ source }) => !used.has(source)).map(({ source }) => source.file);
        if (!taken || others.length === 0)
            return [];
        return `'${taken.unit.name}' is taken from ${taken.source.file}, and nothing tests the one in ${others.join(", ")}`;
    });
    const tied = targets.flatMap(({ top, name }) => ties(design, top, name, used));
    const benches = targets.flatMap(({ top, name }) => {
        const count = sources.flatMap(({ completes }) => completes).filter((unit) => unit === top.name).length;
        const namesakes = definitions.get(`vhdl ${top.name}`)?.length ?? 1;
        return top.isBench && count > namesakes ? `testbench ${name} has ${count} architectures, and only one runs` : [];
    });
    const headers = targets.flatMap(({ top, name }) => hiddenIncludes(design, top.includes, top.incdirs).map(([{ into, file }, first]) => `in ${name}, ${into.file} gets ${first}, which hides ${file}`));
    const working = targets.filter(({ top, obstacle }) => top.isBench && !obstacle);
    const unchecked = working
        .filter(({ top }) => !hasChecks(top))
        .map(({ name }) => `testbench ${name} seems to have no check, so it passes whatever the design does`);
    const guessed = working
        .filter(({ top }) => failurePattern(top))
        .map(({ name }) => `testbench ${name} seems to print its failures: check the 'matchers' that it got`);
    const doubts = working.flatMap(({ top, name }) => [...leftOutOf(design, top, name), ...unmatched(top, name)]);
    const notes = [modules, tied, benches, headers, unchecked, guessed, doubts, unreached(design, plan, used)];
    return [...new Set([...notes.flat(), ...optionalBenches(design)])];
}

;// CONCATENATED MODULE: ./src/cli/init/workflow.ts


/** A workflow that installs the simulators and runs the root tasks of the flow in `folder`. */
function workflowText(simulators, folder, branch) {
    const packages = [...new Set(simulators)].flatMap((name) => SIMULATORS[name]?.apt ?? []).sort();
    const licensed = simulators.some((name) => !(name in SIMULATORS));
    return [
        "name: dvflow",
        "",
        "on:",
        "  push:",
        `    branches: [${scalar(branch)}]`,
        "  pull_request:",
        "",
        "permissions:",
        "  contents: read",
        "",
        "jobs:",
        "  dvflow:",
        licensed ? "    runs-on: self-hosted # one that has the simulator and its licence" : "    runs-on: ubuntu-latest",
        "    steps:",
        "      - uses: actions/checkout@v7",
        "        with:",
        "          submodules: recursive",
        ...(packages.length > 0
            ? [`      - run: sudo apt-get update && sudo apt-get install -y ${packages.join(" ")}`]
            : []),
        "      - uses: dvflow/run@v1",
        ...(folder ? ["        with:", `          working-directory: ${scalar(folder)}`] : []),
        "",
    ].join("\n");
}

;// CONCATENATED MODULE: ./src/cli/init/init.ts















const shown = (file) => external_node_path_default().relative(process.cwd(), file);
const note = (text) => (0,output/* print */.yy)(`${(0,output/* paintFor */.ev)(process.stdout)("warning", "note")}       ${(0,display/* oneLine */.TN)(text)}`);
/** Whether the name is taken, even by a link that leads nowhere. */
const isTaken = (file) => external_node_fs_default().lstatSync(file, { throwIfNoEntry: false }) !== undefined;
function create(file, text, dryRun = false) {
    if (dryRun) {
        (0,output/* print */.yy)(`# ${shown(file)}\n${text}`);
        return;
    }
    try {
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().writeFileSync(file, text, { flag: "wx" });
    }
    catch (error) {
        throw (0,problem/* userError */.IF)(`cannot write ${shown(file)}: ${(0,problem/* messageOf */.bD)(error)}`);
    }
    (0,output/* print */.yy)(`Wrote ${shown(file)}`);
}
function describe(plan) {
    const paint = (0,output/* paintFor */.ev)(process.stdout);
    const names = namesOf(plan.targets);
    for (const target of plan.targets.toSorted((a, b) => Number(!!a.obstacle) - Number(!!b.obstacle))) {
        const { top, simulator, obstacle } = target;
        const name = `${top.isBench ? "testbench" : "top"} ${names.get(target)}`;
        const tool = SIMULATORS[simulator]?.title ?? simulator;
        const untried = isInstalled(simulator) ? "" : ", untried";
        (0,output/* print */.yy)(obstacle
            ? `${paint("warning", "attention")}  ${name}: ${(0,display/* oneLine */.TN)(obstacle)}`
            : `${paint("good", "found")}      ${name} ${paint("faint", `(${(0,display/* counted */.hS)(top.compiled.length, "file")}, ${tool}${untried})`)}`);
    }
    const root = rootOf(plan);
    const left = plan.targets.length - root.targets.length;
    if (left > 0)
        (0,output/* print */.yy)(`The task '${root.name}', which CI runs, leaves out the ${left} marked 'attention'.`);
}
/** Writes a new flow, and gives the simulators that CI needs for it and the task to start with. */
async function createFlow(dir, options) {
    const design = await readDesign(dir);
    if (design.sources.length === 0)
        throw (0,problem/* userError */.IF)(`there is no Verilog, SystemVerilog or VHDL file below ${dir}`);
    (0,output/* print */.yy)(`Looking at ${(0,display/* counted */.hS)(design.sources.length, "file")} of HDL`);
    const plan = await planFor(design, options.simulator);
    if (plan.targets.length === 0)
        throw (0,problem/* userError */.IF)(`no module or entity below ${dir} can be a top`);
    describe(plan);
    for (const text of choicesIn(design, plan))
        note(text);
    create(external_node_path_default().join(dir, "flow.yaml"), flowText(design, plan), options.dryRun);
    const { name, targets } = rootOf(plan);
    return { simulators: targets.map(({ simulator }) => simulator), task: name };
}
function keepFlow(file) {
    (0,output/* print */.yy)(`Kept ${shown(file)}. Testbenches that are newer have to be added to it by hand`);
    const words = new Set(external_node_fs_default().existsSync(file)
        ? (0,core_text/* readText */.y)(file)
            .replace(/#.*|\bdoc:.*/g, "")
            .split(/\W+/)
        : []);
    return { simulators: Object.keys(SIMULATORS).filter((name) => words.has(name)), task: "" };
}
async function createWorkflow(dir, simulators, dryRun) {
    const ask = async (...args) => (await (0,git/* git */.$)(dir, ...args))?.trim();
    const repository = (await ask("rev-parse", "--show-toplevel")) || dir;
    const folder = external_node_path_default().relative(repository, dir);
    const file = external_node_path_default().join(repository, `.github/workflows/dvflow${folder && `-${folder.replace(/[^\w-]+/g, "-")}`}.yml`);
    if (isTaken(file))
        return (0,output/* print */.yy)(`Kept ${shown(file)}`);
    // Pull requests find only the results that their base branch has stored, so that branch must run too.
    const base = (await ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD"))?.replace(/^origin\//, "");
    const usual = (await ask("for-each-ref", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master"))?.split("\n")[0];
    const branch = base || usual || (await ask("branch", "--show-current")) || "main";
    create(file, workflowText(simulators, folder, branch), dryRun);
    if (!simulators.some((name) => SIMULATORS[name]))
        note("the workflow installs no simulator: add any that the flow uses");
}
async function ignoreRundir(dir, dryRun) {
    const file = external_node_path_default().join(dir, ".gitignore");
    if ((await (0,git/* git */.$)(dir, "rev-parse", "--git-dir")) === undefined || (await (0,git/* git */.$)(dir, "check-ignore", "rundir/x")))
        return;
    if (isTaken(file))
        (0,output/* print */.yy)(`Add rundir/ to ${shown(file)}: that is where results go.`);
    else
        create(file, "rundir/\ndvflow-report/\n", dryRun);
}
/** Writes a flow for the HDL below a directory and a workflow that runs it, but neither where there is one. */
async function init({ cwd: dir, root }, options) {
    if (root)
        (0,output/* printProblems */.Mr)([{ severity: "warning", message: "init takes no notice of --root. -C chooses its folder" }]);
    const existing = files/* FLOW_FILES */.Ji.map((name) => external_node_path_default().join(dir, name)).find(isTaken);
    const { simulators, task } = existing ? keepFlow(existing) : await createFlow(dir, options);
    await createWorkflow(dir, simulators, options.dryRun);
    await ignoreRundir(dir, options.dryRun);
    if (options.dryRun)
        return;
    const missing = [...new Set(simulators)]
        .filter((name) => !isInstalled(name))
        .flatMap((name) => SIMULATORS[name]?.apt ?? []);
    const elsewhere = dir === process.cwd() ? "" : `, in ${(0,diagnostics/* displayPath */.Gt)(dir, process.cwd())}`;
    (0,output/* print */.yy)(`\nNext${elsewhere}: ${missing.length > 0 ? `install ${missing.join(" and ")}, then ` : ""}dvflow run ${task}`.trimEnd());
}


/***/ }),

/***/ 17167:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: { value: git }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


/** What git prints in a directory; undefined outside a repository. */
async function git(dir, ...args) {
    const result = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, { cwd: dir, maxBuffer: 2 ** 28 }).catch(() => undefined);
    return result?.stdout;
}


/***/ }),

/***/ 46571:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: { value: noteLook },
/* harmony export */   f: { value: hearLooks }
/* harmony export */ });
/** Lets `--watch` learn which paths a run looks at, wherever they are. */
let listener;
function hearLooks(hear) {
    listener = hear;
}
/**
 * To be called before the look, so that an edit during it is not taken for what was seen. With a pattern, the look is
 * for the names in a folder that match it; `**` matches those of folders.
 */
function noteLook(file, pattern) {
    listener?.(file, pattern);
}


/***/ }),

/***/ 81009:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   C_: { value: noteOtherSource },
/* harmony export */   Ii: () => (/* binding */ kindAt),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Z8: () => (/* binding */ sizeAt),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   qE: { value: sourcesHold },
/* harmony export */   su: { value: recordSources },
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _looks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46571);
/**
 * The disk as the loading of a flow sees it. Its answers can be recorded and checked later, so `flow/`, `graph/`,
 * `expr/` and `sequences/` ask here and nowhere else.
 */





const QUESTIONS = {
    kind(file) {
        const stats = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "directory" : "other");
    },
    size: (file) => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file)?.size ?? 0,
    real: _files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN,
    names: (dir) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir).sort(),
    folders(dir) {
        const isFolder = (entry) => entry.isDirectory() || (entry.isSymbolicLink() && (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(dir, entry.name))?.isDirectory());
        const folders = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(dir, { withFileTypes: true }).filter(isFolder);
        return folders.map(({ name }) => name).sort();
    },
    bytes: (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file),
};
let recording;
const inShort = (answer) => Buffer.isBuffer(answer) ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", answer) : JSON.stringify([answer]);
function recorded(question) {
    const ask = (file) => {
        (0,_looks_js__WEBPACK_IMPORTED_MODULE_4__/* .noteLook */ ._)(file);
        try {
            // A pipe, such as a shell's `<(…)`, can be read only once.
            if (question === "bytes" && recording && !isFile(file))
                noteOtherSource();
            const answer = QUESTIONS[question](file);
            if (recording) {
                const source = [question, file, inShort(answer)];
                // Two different answers to one question are both kept, and can then never hold together.
                recording.sources.set(source.join("\0"), source);
            }
            return answer;
        }
        catch (error) {
            noteOtherSource();
            throw error;
        }
    };
    return ask;
}
/** What the path leads to; undefined for nothing. */
const kindAt = recorded("kind");
const sizeAt = recorded("size");
/** The path with its links resolved, or as it is when it leads nowhere. */
const realPath = recorded("real");
/** These three throw when the path cannot be read. Names are sorted. */
const namesIn = recorded("names");
const foldersIn = recorded("folders");
const bytesOf = recorded("bytes");
const isFile = (file) => kindAt(file) === "file";
/** For what no later question could check, such as a program's output, and for what may be a secret. */
function noteOtherSource() {
    if (recording)
        recording.isWhole = false;
}
/** Does the work, and gives all that it learnt from outside, unless it used another source. One at a time. */
async function recordSources(work) {
    const own = { sources: new Map(), isWhole: true };
    recording = own;
    try {
        const value = await work();
        return { value, sources: own.isWhole && recording === own ? [...own.sources.values()] : undefined };
    }
    finally {
        recording = undefined;
    }
}
/** Whether each question still gets its answer. They are asked in order, so no pipe is read for a file. */
function sourcesHold(sources) {
    try {
        return sources.every(([question, file, answer]) => {
            (0,_looks_js__WEBPACK_IMPORTED_MODULE_4__/* .noteLook */ ._)(file);
            return inShort(QUESTIONS[question](file)) === answer;
        });
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 72829:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: { value: literally },
/* harmony export */   XQ: { value: wildcard },
/* harmony export */   oD: { value: pathWildcard },
/* harmony export */   rl: { value: hasWildcard }
/* harmony export */ });
function hasWildcard(text) {
    return /[*?[]/.test(text);
}
/** The source of a regular expression that matches the text itself. */
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
const PARTS = /\*+|\?|\[!?\]?[^\]]*\]|[\s\S]/g;
function sourceOf(part) {
    if (part.startsWith("*"))
        return ".*";
    if (part === "?")
        return ".";
    if (part.length === 1 || /^\[!?\]$/.test(part))
        return literally(part);
    const negated = part[1] === "!";
    const members = part
        .slice(negated ? 2 : 1, -1)
        .replace(/(.)-(.)/gs, (range, from, to) => (from <= to ? range : ""))
        .replace(/[\\^\]]/g, "\\$&");
    return `[${negated ? "^" : ""}${members}]`;
}
/** Matches a whole text as the shell's `case` does: `*`, `?`, `[a-z]` and `[!a-z]`, with nothing special about `/`. */
function wildcard(pattern) {
    return new RegExp(`^${pattern.replace(PARTS, sourceOf)}$`, "s");
}
/** The same for a path, in which `**` with its slash also stands for no directory at all. */
function pathWildcard(pattern) {
    const pieces = pattern.split(/(?<=^|\/)\*\*\//).map((piece) => piece.replace(PARTS, sourceOf));
    return new RegExp(`^${pieces.join("(?:.*/)?")}$`, "s");
}


/***/ })

};
