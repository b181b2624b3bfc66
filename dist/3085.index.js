export const id = 3085;
export const ids = [3085];
export const modules = {

/***/ 73085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTemplate: { value: loadTemplate }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/sequences/value.ts
var sequences_value = __webpack_require__(86851);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/flow/written.ts
var flow_written = __webpack_require__(61111);
;// CONCATENATED MODULE: ./src/hpcflow/values.ts


const ESCAPES = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
function quoted(text) {
    const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
    const escaped = text.replace(/[\\'\p{C}\p{Z}]/gu, (character) => {
        if (character === " " || character === "'")
            return character === quote ? "\\'" : character;
        const code = character.codePointAt(0) ?? 0;
        const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
        return ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(width, "0")}`;
    });
    return quote + escaped + quote;
}
function repr(value) {
    if (value === null)
        return "None";
    if (typeof value === "boolean")
        return value ? "True" : "False";
    if (typeof value === "string")
        return quoted(value);
    if (typeof value === "bigint")
        return String(value);
    if (Array.isArray(value))
        return `[${value.map(repr).join(", ")}]`;
    if (value instanceof Map)
        return `{${[...value].map(([key, part]) => `${quoted(key)}: ${repr(part)}`).join(", ")}}`;
    return Number.isFinite(value) ? (0,sequences_value/* floatText */.qx)(value) : Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
}
/** The value as Python's `str` prints it. */
function pythonText(value) {
    return typeof value === "string" ? value : repr(value);
}
function indexIn(list, key) {
    if (!/^-?\d+$/.test(key))
        return undefined;
    const index = Number(key) < 0 ? Number(key) + list.length : Number(key);
    return index >= 0 && index < list.length ? index : undefined;
}
/** The part that mapping keys and list indices lead to, if there is one. */
function partOf(whole, keys) {
    let value = whole;
    for (const key of keys) {
        if (value instanceof Map)
            value = value.get(key);
        else
            value = Array.isArray(value) ? value[indexIn(value, key) ?? -1] : undefined;
    }
    return value;
}
/** A position picks a member. A name is the list of each member's part of that name. */
function partOfGroup(members, keys) {
    if (!Array.isArray(members) || /^-?\d+$/.test(keys[0] ?? "0"))
        return partOf(members, keys);
    const parts = members.map((member) => partOf(member, keys));
    return parts.every((part) => part !== undefined) ? parts : undefined;
}
/** A copy with one part replaced. Mappings are made on the way where there is nothing. Throws a UserError. */
function withPart(whole, [key, ...rest], part) {
    if (key === undefined)
        return part;
    if (whole === undefined || whole === null || whole instanceof Map) {
        return new Map(whole).set(key, withPart(whole?.get(key), rest, part));
    }
    const index = Array.isArray(whole) ? indexIn(whole, key) : undefined;
    if (!Array.isArray(whole) || index === undefined)
        throw (0,problem/* userError */.IF)(`${(0,sequences_value/* showValue */.vp)(whole)} has no part '${key}'`);
    return whole.with(index, withPart(whole[index], rest, part));
}
/** Every string within a value, keys too. */
function stringsIn(value) {
    if (typeof value === "string")
        return [value];
    if (value instanceof Map)
        return [...value.keys(), ...value.values()].flatMap(stringsIn);
    return Array.isArray(value) ? value.flatMap(stringsIn) : [];
}

// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/flow/limits.ts
var limits = __webpack_require__(74190);
// EXTERNAL MODULE: ./src/flow/yaml.ts
var yaml = __webpack_require__(84725);
// EXTERNAL MODULE: ./src/core/libraries.ts
var libraries = __webpack_require__(57636);
;// CONCATENATED MODULE: ./src/hpcflow/template/variables.ts
/** `<<var:N>>`, which is replaced in a template's text before that is parsed. */




const PLACEHOLDER = /<<var:([^[\]<>\n]+)(?:\[default=(.*?)\])?>>|<<(demo_data_file):|<<var:/g;
const MALFORMED = "this stays as it is written. A variable is <<var:NAME>> or <<var:NAME[default=VALUE]>>";
/** YAML's own. A line of a block of text may start with `#` too. */
function commentsIn(text) {
    const { Lexer, CST } = (0,libraries/* yaml */.o)();
    const spans = [];
    let [at, isScalar] = [0, false];
    for (const lexeme of new Lexer().lex(text)) {
        if (!isScalar && lexeme.startsWith("#"))
            spans.push([at, at + lexeme.length]);
        isScalar = lexeme === CST.SCALAR;
        if (!isScalar && lexeme !== CST.DOCUMENT && lexeme !== CST.FLOW_END)
            at += lexeme.length;
    }
    return spans;
}
/** What lies within a value counts as its placeholder. `edits` are in order, as spans of the new text and the old. */
function offsetBefore(edits, at) {
    const [now, before] = edits.findLast(([[start]]) => start <= at) ?? [];
    if (!now || !before)
        return at;
    return at < now[1] ? before[0] : before[1] + at - now[1];
}
/** Throws a UserError for a variable with no value. */
function fillVariables(file, text, vars, warnings) {
    const source = { file, text, table: [] };
    const problems = [];
    const used = new Set();
    const edits = [];
    let comments;
    let growth = 0;
    const fill = (whole, name, fallback, refused, at = 0) => {
        comments ??= commentsIn(text);
        if (comments.some(([start, end]) => start <= at && at < end))
            return whole;
        if (name !== undefined)
            used.add(name);
        const value = name === undefined ? undefined : ((0,json/* field */.ZZ)(vars, name) ?? fallback);
        if (value !== undefined) {
            if (value === fallback && value.includes("<<var:")) {
                const message = "a default cannot be another variable";
                warnings.push({ severity: "warning", message, location: (0,flow_written/* locateSpan */.VB)(source, at, at + whole.length) });
            }
            const start = at + growth;
            edits.push([
                [start, start + value.length],
                [at, at + whole.length],
            ]);
            growth += value.length - whole.length;
            return value;
        }
        const location = (0,flow_written/* locateSpan */.VB)(source, at, at + whole.length);
        // A line that starts so may be a comment of a script.
        const mayBeComment = /^[ \t]*#/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
        if (refused) {
            if (!mayBeComment)
                problems.push({ severity: "error", message: `"${refused}" is not supported`, location });
        }
        else if (name === undefined)
            warnings.push({ severity: "warning", message: MALFORMED, location });
        else {
            const message = `the variable '${name}' has no value. Give it one with --var ${name} VALUE`;
            (mayBeComment ? warnings : problems).push({ severity: mayBeComment ? "warning" : "error", message, location });
        }
        return whole;
    };
    const filled = text.replace(PLACEHOLDER, fill);
    if (problems.length > 0)
        throw new problem/* UserError */.yo(problems);
    for (const name of Object.keys(vars).filter((given) => !used.has(given))) {
        warnings.push({ severity: "warning", message: `the template has no <<var:${name}>>.${(0,problem/* didYouMean */.au)(name, used)}` });
    }
    return { filled, origin: { source, offsetOf: (at) => offsetBefore(edits, at) } };
}

;// CONCATENATED MODULE: ./src/hpcflow/template/document.ts








const INTEGER = /^[-+]?(\d[\d_]*|0o[0-7_]+|0x[\da-fA-F_]+|0b[01_]+)$/;
const FLOAT = /^[-+]?(\.\d[\d_]*|\d[\d_]*(\.[\d_]*)?)([eE][-+]?\d+)?$/;
function integerOf(text) {
    const size = BigInt(text.replace(/^[-+]|_/g, "").replace(/^(0[oxb])$/, "$10"));
    return text.startsWith("-") ? -size : size;
}
/** What an unquoted YAML 1.2 scalar means. */
function plainScalar(text) {
    if (/^(|~|null|Null|NULL)$/.test(text))
        return null;
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return /^t/i.test(text);
    if (INTEGER.test(text))
        return Number(integerOf(text));
    if (FLOAT.test(text))
        return Number(text.replaceAll("_", ""));
    if (/^[-+]?\.(inf|Inf|INF)$/.test(text))
        return text.startsWith("-") ? -Infinity : Infinity;
    return /^\.(nan|NaN|NAN)$/.test(text) ? Number.NaN : text;
}
/** A mapping's entries in the order written. An object would list the keys that look like integers first. */
function orderedEntries(map) {
    const start = ({ source, slot }) => source.table[slot] ?? 0;
    const all = (0,flow_written/* entries */.jO)(map);
    return all.some(([key]) => /^\d+$/.test(key)) ? all.sort((a, b) => start(a[1]) - start(b[1])) : all;
}
/** The value with integers and floats told apart, by how each was spelled. */
function typed(written) {
    const { value } = written;
    if (Array.isArray(value))
        return (0,flow_written/* items */.ld)(written).map(typed);
    if ((0,json/* isMap */.jh)(value))
        return new Map(orderedEntries(written).map(([key, entry]) => [key, typed(entry)]));
    if (typeof value !== "number")
        return value;
    const spelling = (0,flow_written/* textOf */.b6)(written)?.value ?? "";
    return INTEGER.test(spelling) ? integerOf(spelling) : value;
}
function textOfFile(file) {
    try {
        if (external_node_fs_default().statSync(file).size <= limits/* LIMITS */.b1.fileBytes)
            return (0,core_text/* readText */.y)(file);
    }
    catch (error) {
        const why = { ENOENT: "does not exist", EISDIR: "is a directory" }[(0,problem/* codeOf */.$N)(error) ?? ""];
        throw (0,problem/* userError */.IF)(`the template ${file} ${why ?? `cannot be read (${(0,problem/* messageOf */.bD)(error)})`}`);
    }
    throw (0,problem/* userError */.IF)(`the template ${file} is over the limit of ${limits/* LIMITS */.b1.fileBytes / 2 ** 20} MiB`);
}
function readDocument(file, vars, warnings) {
    const { filled, origin } = fillVariables(file, textOfFile(file), vars, warnings);
    return (0,yaml/* parseYaml */.h)(file, filled, warnings, plainScalar, origin);
}

;// CONCATENATED MODULE: ./src/hpcflow/template/reading.ts







function mistake(message, at) {
    return (0,problem/* userError */.IF)(message, (0,flow_written/* locate */.x5)(at));
}
/** For what hpcflow has and dvflow does not. */
function unsupported(word, at) {
    return (0,problem/* userError */.IF)(`"${word}" is not supported`, at);
}
/** The error for a name that is not among the `known` ones. `lead` is such as "there is no schema". */
function unknown(lead, word, known, at) {
    const names = [...new Set(known)];
    const listed = names.length > 0 && names.length <= 12 ? ` There ${names.length > 1 ? "are" : "is"}: ${names.join(", ")}.` : "";
    return (0,problem/* userError */.IF)(`${lead} '${word}'.${(0,problem/* didYouMean */.au)(word, names) || listed}`, at);
}
function wrong(written, what, wanted) {
    return mistake(`${what} must be ${wanted}, not ${(0,sequences_value/* showValue */.vp)(typed(written))}`, written);
}
/** The entries of a mapping whose keys the user chooses; none when it is left out. */
function pairs(written, what) {
    if (written && !(0,json/* isMap */.jh)(written.value))
        throw wrong(written, what, "a mapping");
    return orderedEntries(written);
}
/** Checks that this is a mapping with no key but the `known` ones. `refused` are hpcflow's keys that dvflow lacks. */
function checkKeys(written, what, known, refused = []) {
    const problems = pairs(written, what).flatMap(([key, entry]) => {
        if (known.includes(key))
            return [];
        const error = refused.some((word) => (word.endsWith("*") ? key.startsWith(word.slice(0, -1)) : key === word))
            ? unsupported(key, (0,flow_written/* locateKey */.EM)(entry))
            : unknown(`${what} has no key`, key, known, (0,flow_written/* locateKey */.EM)(entry));
        return error.problems;
    });
    if (problems.length > 0)
        throw new problem/* UserError */.yo(problems);
}
/** A mapping's entry, even one whose value is null. */
function entryAt(map, key) {
    return (0,flow_written/* entries */.jO)(map).find(([name]) => name === key)?.[1];
}
function required(map, key, what) {
    const found = (0,flow_written/* child */.jf)(map, key);
    if (!found)
        throw mistake(`${what} needs '${key}'`, map);
    return found;
}
/** The entry for a key that has two spellings. */
function either(map, key, other) {
    const [first, second] = [(0,flow_written/* child */.jf)(map, key), (0,flow_written/* child */.jf)(map, other)];
    if (first && second)
        throw (0,problem/* userError */.IF)(`give '${key}' or '${other}', not both`, (0,flow_written/* locateKey */.EM)(second));
    return first ?? second;
}
function listAt(map, key) {
    const list = (0,flow_written/* child */.jf)(map, key);
    if (list && !Array.isArray(list.value))
        throw wrong(list, `'${key}'`, "a list");
    return (0,flow_written/* items */.ld)(list);
}
/** The elements of a list, or a single value. */
function oneOrMore(written) {
    return !written ? [] : Array.isArray(written.value) ? (0,flow_written/* items */.ld)(written) : [written];
}
function reading_text(written, what) {
    const found = (0,flow_written/* textOf */.b6)(written);
    if (!found)
        throw wrong(written, what, "text");
    return found;
}
function optionalText(map, key) {
    const found = (0,flow_written/* child */.jf)(map, key);
    return found && reading_text(found, `'${key}'`);
}
function identifier(written, what) {
    const { value } = reading_text(written, what);
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(value))
        throw wrong(written, what, "a name of letters, digits and _");
    return value;
}
function flagAt(map, key) {
    const found = (0,flow_written/* child */.jf)(map, key);
    if (found && typeof found.value !== "boolean")
        throw wrong(found, `'${key}'`, "true or false");
    return found?.value === true;
}
function count(written, what) {
    const { value } = written;
    if (typeof value !== "number" || !Number.isInteger(value) || value < 1) {
        throw wrong(written, what, "a whole number above 0");
    }
    return value;
}
function oneOf(written, what, choices) {
    const word = reading_text(written, what).value;
    const choice = choices.find((candidate) => candidate === word.toLowerCase());
    if (!choice)
        throw unknown(`there is no ${what}`, word, choices, (0,flow_written/* locate */.x5)(written));
    return choice;
}
/** Things by name, of which no two may share one. */
function byName(list, what, read) {
    const found = new Map();
    for (const written of list) {
        const [name, thing] = read(written);
        if (found.has(name))
            throw mistake(`the ${what} '${name}' is given twice`, written);
        found.set(name, thing);
    }
    return found;
}
/** The absolute path of a file that the template names. */
function existingFile(name, what, at) {
    const file = external_node_path_default().resolve(external_node_path_default().dirname(at.file), name);
    if ((0,files/* statOf */._N)(file)?.isDirectory())
        throw (0,problem/* userError */.IF)(`the ${what} '${name}' is a folder, not a file`, at);
    if (!(0,files/* statOf */._N)(file)?.isFile())
        throw (0,problem/* userError */.IF)(`the ${what} '${name}' does not exist (looked for ${file})`, at);
    return file;
}
/** The place of a word within a string, or of the whole string where quoting has changed the word. */
function locateWord(written, word) {
    const { source, record } = written;
    const [start = 0, end = 0] = [source.table[record], source.table[record + 1]];
    const at = source.text.slice(start, end).indexOf(word);
    return at < 0 ? (0,flow_written/* locate */.x5)(written) : (0,flow_written/* locateSpan */.VB)(source, start + at, start + at + word.length);
}

// EXTERNAL MODULE: ./src/core/item.ts
var item = __webpack_require__(20276);
;// CONCATENATED MODULE: ./src/hpcflow/template/resources.ts







const SCOPES = ["any", "main", "processing", "input_file_generator", "output_file_parser"];
/** The scopes that apply to a stage, the most specific last. */
function scopesOf(stage) {
    return stage === "main" ? ["any", stage] : ["any", "processing", stage];
}
function scopeNamed(name, at) {
    const scope = SCOPES.find((candidate) => candidate === name);
    if (scope)
        return scope;
    throw name.includes("[") ? unsupported(name, at) : unknown("there is no scope", name, SCOPES, at);
}
/** The `scope` of an entry in a list: `any`, or `{type: any}`. */
function scopeAt(entry) {
    const scope = (0,flow_written/* child */.jf)(entry, "scope");
    if (!scope)
        return "any";
    if (typeof scope.value !== "object")
        return scopeNamed(String(scope.value), (0,flow_written/* locate */.x5)(scope));
    checkKeys(scope, "a scope", ["type"], ["kwargs"]);
    return oneOf(required(scope, "type", "a scope"), "scope", SCOPES);
}
function withSetting(resources, scope, keys, value, at) {
    if (keys[0] === "num_cores" && value !== null && !(typeof value === "bigint" && value > 0n)) {
        throw (0,problem/* userError */.IF)(`'num_cores' must be a whole number above 0, not ${(0,sequences_value/* showValue */.vp)(value)}`, at);
    }
    return new Map(resources).set(scope, withPart(resources.get(scope), keys, value));
}
/** The owner's `resources`, laid key by key over the inherited ones. */
function readResources(owner, inherited) {
    const written = (0,flow_written/* child */.jf)(owner, "resources");
    const scoped = Array.isArray(written?.value)
        ? oneOrMore(written).map((entry) => [scopeAt(entry), entry])
        : pairs(written, "'resources'").map(([name, entry]) => [scopeNamed(name, (0,flow_written/* locateKey */.EM)(entry)), entry]);
    let resources = inherited;
    for (const [scope, settings] of scoped.filter(([, entry]) => entry.value !== null)) {
        for (const [key, value] of pairs(settings, `the resources of '${scope}'`)) {
            if (key !== "scope")
                resources = withSetting(resources, scope, [key], typed(value), (0,flow_written/* locate */.x5)(value));
        }
    }
    return resources;
}
function settingsOf(resources, stage) {
    const given = scopesOf(stage).flatMap((scope) => [...(resources.get(scope) ?? [])]);
    const settings = new Map([["num_cores", 1n], ...given.filter(([, value]) => value !== null)]);
    // These two say what really runs the commands, whatever the template asked for.
    return settings.set("os_name", "posix").set("shell", "bash");
}
/** What a rule sees under `resources.KEY`, or `resources.SCOPE.KEY`. */
function settingAt(resources, stage, keys) {
    const scope = SCOPES.find((name) => name === keys[0]);
    if (!scope)
        return partOf(settingsOf(resources, stage), keys);
    return partOf(resources.get(scope), keys.slice(1)) ?? partOf(settingsOf(resources, stage), keys.slice(1));
}
/** Slurm reads `30` as minutes, `1:30` as minutes and seconds, and `2-12` as days and hours. */
function asWalltime(time) {
    const [, days, clock] = /^(?:(\d+)-)?(\d+(?::\d+){0,2})$/.exec(time) ?? [];
    if (clock === undefined)
        return time;
    const parts = clock.split(":").map(Number);
    const [hours = 0, minutes = 0, seconds = 0] = days === undefined && parts.length < 3 ? [0, ...parts] : parts;
    const total = ((Number(days ?? 0) * 24 + hours) * 60 + minutes) * 60 + seconds;
    const two = (part) => String(Math.floor(part) % 60).padStart(2, "0");
    return `${Math.floor(total / 3600)}:${two(total / 60)}:${two(total)}`;
}
/** What an element asks of a runner: the cores of its widest stage, and what else `main` is given. */
function resourceTag(resources, stages) {
    const main = settingsOf(resources, "main");
    const directives = partOf(main, ["scheduler_args", "directives"]) ?? partOf(main, ["scheduler_args", "options"]);
    const first = (...keys) => {
        const found = keys.map((key) => partOf(key.startsWith("-") ? directives : main, [key])).find(Boolean);
        return found ? pythonText(found) : undefined;
    };
    const cores = Math.max(1, ...stages.map((stage) => Number(settingsOf(resources, stage).get("num_cores"))));
    const time = first("time_limit", "--time", "-t");
    const fields = {
        memory: first("memory", "--mem"),
        queue: first("partition", "queue", "--partition", "-p"),
        walltime: first("walltime") ?? (time && asWalltime(time)),
    };
    const given = Object.entries(fields).flatMap(([key, value]) => (value ? [[key, value]] : []));
    return { type: item/* RESOURCE_TAG */.K5, cores, ...Object.fromEntries(given) };
}

;// CONCATENATED MODULE: ./src/hpcflow/template/environments.ts






const PYTHON = "python_script";
const DEFAULT = "python_env";
const BUILT_IN = [
    { name: "null_env", setup: [], executables: new Map() },
    {
        name: DEFAULT,
        setup: [],
        executables: new Map([[PYTHON, [{ command: "python3 <<script_name>> <<args>>", fits: () => true }]]]),
    },
];
function readCores(written) {
    if (!written || !(0,json/* isMap */.jh)(written.value)) {
        const only = written ? count(written, "'num_cores'") : 1;
        return (cores) => cores === only;
    }
    checkKeys(written, "'num_cores'", ["start", "stop", "step"]);
    const bound = (key) => count(required(written, key, "'num_cores'"), `'${key}'`);
    const [start, stop, step] = [bound("start"), bound("stop"), (0,flow_written/* child */.jf)(written, "step") ? bound("step") : 1];
    return (cores) => cores >= start && cores <= stop && (cores - start) % step === 0;
}
function shellText(written, what) {
    const { value } = reading_text(written, what);
    const [opening, word] = /<<(env|resource|input_file|program_\w+)[:>]/.exec(value) ?? [];
    if (opening && word)
        throw unsupported(word, locateWord(written, opening));
    return value;
}
function readInstance(written) {
    checkKeys(written, "an instance", ["command", "num_cores", "parallel_mode"]);
    return {
        command: shellText(required(written, "command", "an instance"), "'command'").trim(),
        fits: readCores((0,flow_written/* child */.jf)(written, "num_cores")),
        parallelMode: optionalText(written, "parallel_mode")?.value.toLowerCase(),
    };
}
/** A line that closes what an earlier one opened, or goes on in the next. */
const UNFINISHED = /^\s*(fi|done|esac|[})])(?![\w=.-])|(\\|&&|\|)\s*$/;
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*["'\\]?([^\s"';|&<>()]+)/g;
function isOneScript(entries) {
    const isEnded = (word, at) => entries.slice(at).some((entry) => entry.split("\n").some((line) => line.trim() === word));
    return entries.some((entry, at) => UNFINISHED.test(entry) || [...entry.matchAll(HERE_DOCUMENT)].some(([, word]) => isEnded(word, at)));
}
/** Each entry must pass, unless the list is the lines of one script, as it is to hpcflow. */
function readSetup(written) {
    const lines = oneOrMore(written).map((line) => ({ text: shellText(line, "'setup'"), location: (0,flow_written/* locate */.x5)(line) }));
    const [first] = lines;
    if (!first || !isOneScript(lines.map(({ text }) => text)))
        return lines;
    return [{ ...first, text: lines.map(({ text }) => text).join("\n") }];
}
function readEnvironment(written) {
    checkKeys(written, "an environment", ["name", "setup", "executables", "doc"], ["specifiers"]);
    const name = reading_text(required(written, "name", "an environment"), "'name'").value;
    const setup = readSetup((0,flow_written/* child */.jf)(written, "setup"));
    const executables = byName(listAt(written, "executables"), "executable", (executable) => {
        checkKeys(executable, "an executable", ["label", "instances"]);
        const label = reading_text(required(executable, "label", "an executable"), "'label'").value;
        return [label, listAt(executable, "instances").map(readInstance)];
    });
    return [name, { name, setup, executables }];
}
function readEnvironments(components) {
    const own = byName(listAt(components, "environments"), "environment", readEnvironment);
    return new Map([...BUILT_IN.map((environment) => [environment.name, environment]), ...own]);
}
/** The environment of each stage of an action. */
function readChoice(action, known) {
    const written = (0,flow_written/* child */.jf)(action, "environments");
    const choices = Array.isArray(written?.value)
        ? oneOrMore(written).map((entry) => {
            checkKeys(entry, "an action's environment", ["scope", "environment"]);
            return [scopeAt(entry), required(entry, "environment", "an action's environment")];
        })
        : pairs(written, "'environments'").map(([scope, name]) => [scopeNamed(scope, (0,flow_written/* locateKey */.EM)(name)), name]);
    const chosen = new Map(choices.map(([scope, given]) => {
        if ((0,json/* isMap */.jh)(given.value))
            checkKeys(given, "an environment's choice", ["name"], ["*"]);
        const name = reading_text((0,flow_written/* child */.jf)(given, "name") ?? given, "an environment's name").value;
        const environment = known.get(name);
        if (!environment)
            throw unknown("there is no environment", name, known.keys(), (0,flow_written/* locate */.x5)(given));
        return [scope, environment];
    }));
    return (stage) => scopesOf(stage)
        .map((scope) => chosen.get(scope))
        .findLast(Boolean) ?? known.get(DEFAULT);
}
function executableIn({ name, executables }, label, location) {
    const instances = executables.get(label);
    if (!instances)
        throw unknown(`the environment '${name}' has no executable`, label, executables.keys(), location);
    return { label, instances, location };
}
/** The command of the first instance that fits, with `<<num_cores>>` filled in. Throws a UserError. */
function commandOf({ label, instances, location }, settings) {
    const cores = Number(settings.get("num_cores"));
    const given = settings.get("parallel_mode");
    const mode = given === undefined ? undefined : pythonText(given).toLowerCase();
    const found = instances.find((instance) => instance.fits(cores) && (mode === undefined || instance.parallelMode === mode));
    if (found)
        return found.command.replaceAll("<<num_cores>>", String(cores));
    const wanted = `num_cores ${cores}${mode === undefined ? "" : ` and parallel_mode ${mode}`}`;
    throw (0,problem/* userError */.IF)(`the executable '${label}' has no instance for ${wanted}`, location);
}

;// CONCATENATED MODULE: ./src/hpcflow/template/rules.ts






const ROOTS = ["inputs", "outputs", "input_files", "resources"];
function allHold(rules, subject) {
    return rules.every((rule) => rule.holds(subject(rule)));
}
function asNumber(value) {
    return typeof value === "boolean" ? Number(value) : (0,sequences_value/* isNumeric */.kf)(value) ? value : undefined;
}
/** Python's `==`, for which 2, 2.0 and, for 1, true are the same. */
function same(a, b) {
    const [x, y] = [asNumber(a), asNumber(b)];
    if (x !== undefined && y !== undefined)
        return x <= y && x >= y;
    if (Array.isArray(a) && Array.isArray(b))
        return a.length === b.length && a.every((v, i) => same(v, b[i] ?? null));
    if (!(a instanceof Map && b instanceof Map))
        return a === b;
    return a.size === b.size && [...a].every(([key, v]) => b.has(key) && same(v, b.get(key) ?? null));
}
function ordering(test) {
    return (value, operand) => {
        if (typeof value === "string" && typeof operand === "string")
            return test(value, operand);
        const [a, b] = [asNumber(value), asNumber(operand)];
        return a === undefined || b === undefined ? undefined : test(a, b);
    };
}
function membership(wanted) {
    return (value, operand) => {
        if (Array.isArray(operand))
            return operand.some((member) => same(value, member)) === wanted;
        if (typeof value !== "string")
            return undefined;
        if (typeof operand === "string")
            return operand.includes(value) === wanted;
        return operand instanceof Map ? operand.has(value) === wanted : undefined;
    };
}
const OPERATORS = {
    "value.equal_to": same,
    "value.not_equal_to": (value, operand) => !same(value, operand),
    "value.less_than": ordering((a, b) => a < b),
    "value.greater_than": ordering((a, b) => a > b),
    "value.less_than_or_equal_to": ordering((a, b) => a <= b),
    "value.greater_than_or_equal_to": ordering((a, b) => a >= b),
    "value.in": membership(true),
    "value.not_in": membership(false),
};
function readPath(written) {
    const path = reading_text(written, "a rule's path").value;
    const [first = "", ...keys] = path.split(".");
    const root = ROOTS.find((candidate) => candidate === first);
    const location = (0,flow_written/* locate */.x5)(written);
    if (!root)
        throw unknown("a rule's path cannot start with", first, ROOTS, location);
    if (keys.length === 0)
        throw mistake(`the path '${path}' needs a name after it, as in ${path}.NAME`, written);
    if (path.includes("["))
        throw unsupported(path, location);
    return { root, keys, location };
}
function readRule(written) {
    checkKeys(written, "a rule", ["path", "condition", "default", "check_exists", "check_missing", "doc"], ["cast"]);
    const [kind, second] = ["path", "check_exists", "check_missing"].filter((key) => (0,flow_written/* child */.jf)(written, key));
    if (!kind || second)
        throw mistake("a rule needs exactly one of 'path', 'check_exists' and 'check_missing'", written);
    const path = readPath(required(written, kind, "a rule"));
    if (kind !== "path") {
        if ((0,flow_written/* child */.jf)(written, "condition"))
            throw mistake(`a rule with '${kind}' takes no 'condition'`, written);
        return { ...path, holds: (value) => (value !== undefined) === (kind === "check_exists") };
    }
    const condition = required(written, "condition", "a rule with 'path'");
    const [only, another] = pairs(condition, "'condition'");
    if (!only || another)
        throw mistake("a condition has one entry, such as {value.equal_to: 1}", condition);
    const [name, given] = only;
    const operator = (0,json/* field */.ZZ)(OPERATORS, name);
    if (!operator)
        throw unsupported(name, (0,flow_written/* locateKey */.EM)(given));
    const operand = typed(given);
    const fallback = (0,flow_written/* child */.jf)(written, "default") && flagAt(written, "default");
    const shown = [path.root, ...path.keys].join(".");
    function holds(value) {
        if (value === undefined && fallback !== undefined)
            return fallback;
        // A setting that nobody gave is None in hpcflow.
        if (value === undefined && path.root === "resources")
            return operator?.(null, operand) ?? false;
        if (value === undefined)
            throw (0,problem/* userError */.IF)(`'${shown}' has no value, and the rule has no 'default'`, path.location);
        const answer = operator?.(value, operand);
        if (answer !== undefined)
            return answer;
        throw (0,problem/* userError */.IF)(`'${shown}' is ${(0,sequences_value/* showValue */.vp)(value)}, which ${name} cannot test against ${(0,sequences_value/* showValue */.vp)(operand)}`, path.location);
    }
    return { ...path, holds };
}
function readRules(owner) {
    return listAt(owner, "rules").map(readRule);
}
/** Refuses a path that names nothing, since such a rule would quietly skip its part in every element. */
function checkRule(rule, names) {
    const [name = ""] = rule.keys;
    if (rule.root === "resources" || names[rule.root].includes(name))
        return;
    throw unknown(`'${rule.root}' has no`, name, names[rule.root], rule.location);
}

;// CONCATENATED MODULE: ./src/hpcflow/element/state.ts





function partOfInput({ inputs }, name, whole, keys) {
    const input = inputs.get(name);
    return input?.kind === "elements" && input.gathers ? partOfGroup(whole, keys) : partOf(whole, keys);
}
function subjectOf({ element, inputs, outputs }, stage) {
    return ({ root, keys }) => {
        if (root === "resources")
            return settingAt(element.resources, stage, keys);
        if (root === "input_files")
            return element.task.supplied.get(keys[0] ?? "")?.from;
        if (root === "outputs")
            return partOf(outputs, keys);
        const [name = "", ...rest] = keys;
        const whole = inputs.get(name);
        return whole === undefined ? undefined : partOfInput(element, name, whole, rest);
    };
}
function applies(rules, values, stage) {
    return allHold(rules, subjectOf(values, stage));
}
function whyMissing({ inputs }, name) {
    const input = inputs.get(name);
    const [source] = input?.kind === "elements" ? input.from : [];
    return source ? `the task '${source.task.name}' did not produce it` : "the step that produces it did not run";
}
/** The latest value of a parameter, or of a part of it. Throws a UserError when there is none. */
function read({ element, inputs, outputs }, { name, keys, location }) {
    const whole = outputs.has(name) ? outputs.get(name) : inputs.get(name);
    if (whole === undefined)
        throw (0,problem/* userError */.IF)(`'${name}' has no value: ${whyMissing(element, name)}`, location);
    const part = outputs.has(name) ? partOf(whole, keys) : partOfInput(element, name, whole, keys);
    if (part === undefined)
        throw (0,problem/* userError */.IF)(`'${name}' is ${(0,sequences_value/* showValue */.vp)(whole)}, which has no part '${keys.join(".")}'`, location);
    return part;
}
/** The values by the names under which a script gets them. */
function readAll(values, references) {
    return new Map(references.map((reference) => [reference.keys.at(-1) ?? reference.name, read(values, reference)]));
}

;// CONCATENATED MODULE: ./src/hpcflow/element/needs.ts





function isFixed({ root }) {
    return root === "resources" || root === "input_files";
}
function commandsOf(step, element) {
    try {
        return step.executables.map((executable) => commandOf(executable, settingsOf(element.resources, step.stage)));
    }
    catch (error) {
        // Only the run can tell whether a step that depends on values is reached.
        if (error instanceof problem/* UserError */.yo && !step.rules.every(isFixed))
            return [];
        throw error;
    }
}
/** Throws a UserError when a step that is sure to run has no executable to fit. */
function needsOf(element) {
    const { schema, supplied } = element.task;
    const values = { element, inputs: new Map(), outputs: new Map() };
    const shell = new Set();
    const settings = new Set([...supplied].map(([label, { name }]) => `${label} as ${name}`));
    const files = new Set([...supplied.values()].map(({ from }) => from));
    for (const step of schema.steps) {
        const fixed = step.rules.filter(isFixed).map((rule) => {
            const stage = schema.actions.some(({ rules }) => rules.includes(rule)) ? "main" : step.stage;
            return { rule, value: subjectOf(values, stage)(rule) };
        });
        for (const { rule, value } of fixed)
            settings.add(`${step.stage} ${rule.keys.join(".")}=${(0,sequences_value/* encodeValue */.It)(value ?? null)}`);
        if (step.generates !== undefined && supplied.has(step.generates))
            continue;
        if (!fixed.every(({ rule, value }) => rule.holds(value)))
            continue;
        const { name, setup } = step.environment;
        const commands = commandsOf(step, element);
        shell.add([`# ${name}, ${step.executables.map(({ label }) => label)}`, ...setup.map(({ text }) => text), ...commands].join("\n"));
        // Each entry of a list must pass, and of a block only the last line.
        if (setup.length > 1)
            shell.add(`# ${name} in entries of ${setup.map(({ text }) => text.length)}`);
        for (const script of step.scripts)
            files.add(script);
    }
    return { shell: [...shell].join("\n"), settings: [...settings].join("\n"), files: [...files] };
}

// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/core/removal.ts
var removal = __webpack_require__(85231);
;// CONCATENATED MODULE: ./src/hpcflow/layout.ts

/** dvflow's own folder in an element's working directory. Hidden, so that the element's `*` does not match it. */
const OWN_FOLDER = ".element";
const LOG = `${OWN_FOLDER}/run.log`;
/** The saved files are kept here too, which makes them part of the element's result in a cache. */
const SAVED = `${OWN_FOLDER}/saved`;
const RESULTS = "results.json";
const ARTIFACTS = "artifacts";
function taskFolder({ index, name }) {
    return `task_${index}_${name}`;
}
function executeDir(workflowDir, ...below) {
    return external_node_path_default().join(workflowDir, "execute", ...below);
}
function artifactsDir(workflowDir, ...below) {
    return external_node_path_default().join(workflowDir, ARTIFACTS, "tasks", ...below);
}
/** The place of one run of an element, below `execute` and below `artifacts/tasks`. */
function runFolder({ task, index }, pass) {
    return external_node_path_default().join(taskFolder(task), `e_${index}`, `r_${pass}`);
}

// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
;// CONCATENATED MODULE: ./src/hpcflow/elements.ts






function axesOf(task, sources, elements) {
    const swept = task.sweeps.map((sweep) => {
        const label = sweep.targets.map(({ path }) => path).join(" and ") || "repeats";
        return { length: sweep.length, order: sweep.order, label, of: sweep };
    });
    const inherited = [...sources].flatMap(([name, source]) => {
        if (source.kind !== "task" || source.gathers)
            return [];
        const length = elements.get(source.task)?.length ?? 0;
        const order = task.orders.get(`inputs.${name}`) ?? 0;
        return { length, order, label: `inputs.${name} (from ${source.task.name})`, of: name };
    });
    return [...inherited, ...swept];
}
/** How many elements the axes make, and which step of an axis each element takes. */
function layOut(task, axes) {
    const moving = axes.filter(({ length }) => length > 1);
    const strides = new Map();
    let count = 1;
    for (const order of [...new Set(moving.map((axis) => axis.order))].sort((a, b) => b - a)) {
        const together = moving.filter((axis) => axis.order === order);
        const length = together[0]?.length ?? 1;
        const odd = together.find((axis) => axis.length !== length);
        if (odd) {
            const lengths = together.map((axis) => `${axis.label} has ${axis.length}`).join(", ");
            throw (0,problem/* userError */.IF)(`in the task '${task.name}', values of nesting_order ${order} advance together and must be equally many, ` +
                `but ${lengths}. Give them different orders for every combination`, typeof odd.of === "string" ? task.location : odd.of.location);
        }
        for (const axis of together)
            strides.set(axis.of, { stride: count, length });
        count *= length;
    }
    return {
        count,
        stepOf(of, index) {
            const axis = strides.get(of);
            return axis ? Math.floor(index / axis.stride) % axis.length : 0;
        },
    };
}
/** Throws a UserError that points at the part which does not fit. */
function overlaid(whole, overlays) {
    return overlays.reduce((value, { target, value: part }) => {
        try {
            return withPart(value, target.keys, part);
        }
        catch (error) {
            throw (0,problem/* userError */.IF)(`'${target.path}' cannot be set: ${(0,problem/* messageOf */.bD)(error)}`, target.location);
        }
    }, whole);
}
function abridged(text, most) {
    return text.length <= most ? text : `#${(0,digest/* sha256 */.s)(text).slice(0, 20)}`;
}
function coordinate({ target, value }) {
    const text = typeof value === "string" && /^[a-z][\w.-]*$/i.test(value) ? value : (0,sequences_value/* encodeValue */.It)(value);
    return `${target.path.replace(/^inputs\./, "")}=${abridged(text, 40)}`;
}
function elementOf(task, index, sources, steps, earlier) {
    const swept = task.sweeps.flatMap((sweep) => {
        const row = sweep.rows[steps(sweep, index)] ?? [];
        return sweep.targets.map((target, column) => ({ target, value: row[column] ?? null }));
    });
    const given = [...task.inputs, ...swept].sort((a, b) => a.target.keys.length - b.target.keys.length);
    const coordinates = new Set();
    const inputs = new Map();
    for (const [name, source] of sources) {
        const own = given.filter(({ target }) => !target.scope && target.name === name);
        const overlays = own.filter(({ target }) => target.keys.length > 0);
        if (source.kind !== "task") {
            const whole = source.kind === "default" ? source.value : (own[0]?.value ?? null);
            inputs.set(name, { kind: "value", value: overlaid(whole, overlays) });
            continue;
        }
        const { side, gathers } = source;
        const all = earlier.get(source.task) ?? [];
        const parent = gathers ? undefined : all[steps(name, index)];
        inputs.set(name, { kind: "elements", from: parent ? [parent] : all, side, gathers, overlays });
        for (const inherited of parent?.coordinates ?? [])
            coordinates.add(inherited);
    }
    let { resources } = task;
    for (const { target, value } of swept) {
        if (target.scope)
            resources = withSetting(resources, target.scope, [target.name, ...target.keys], value, target.location);
    }
    return { task, index, coordinates: [...coordinates, ...swept.map(coordinate)], inputs, resources };
}
/** Numbers the elements that have the same coordinates, as repeats do, so that each has a result of its own. */
function tellApart(elements) {
    const seen = new Map();
    for (const { task, coordinates } of elements) {
        const key = coordinates.join();
        const before = seen.get(key) ?? 0;
        seen.set(key, before + 1);
        if (before > 0)
            coordinates.push(`${task.name}#${before}`);
    }
}
/** Every task's elements. Throws a UserError. */
function expandElements({ tasks, sources }) {
    const elements = new Map();
    let total = 0;
    for (const task of tasks) {
        const own = sources.get(task) ?? new Map();
        const { count, stepOf } = layOut(task, axesOf(task, own, elements));
        total += count;
        if (total > limits/* LIMITS */.b1.tasks) {
            const limit = `a template may have ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.tasks)} in all`;
            throw (0,problem/* userError */.IF)(`the task '${task.name}' has ${(0,limits/* formatCount */.B4)(count)} elements, and ${limit}`, task.location);
        }
        const made = Array.from({ length: count }, (_, index) => elementOf(task, index, own, stepOf, elements));
        tellApart(made);
        elements.set(task, made);
    }
    return elements;
}
/** What names an element in stored results, so that they follow it when a sweep grows or is reordered. */
function identityOf({ task, coordinates }) {
    return `${task.name}{${abridged(coordinates.join(), 200)}}`;
}
/** The elements from which it takes a value. */
function parentsOf({ inputs }) {
    return [...new Set([...inputs.values()].flatMap((input) => (input.kind === "elements" ? input.from : [])))];
}

;// CONCATENATED MODULE: ./src/hpcflow/ledger.ts



const VALUES = "hpcflow.Values";
/**
 * The item that carries an element's values. They go as text, because an item cannot tell `2` from `2.0`. `element` is
 * for a task that speaks for several.
 */
function itemOf({ inputs, outputs }, element) {
    return {
        type: VALUES,
        outputs: (0,sequences_value/* encodeValue */.It)(outputs),
        ...(inputs && { inputs: (0,sequences_value/* encodeValue */.It)(inputs) }),
        ...(element && { element: identityOf(element) }),
    };
}
function decodeMap(text) {
    const value = (0,sequences_value/* decodeValue */.wz)(text);
    return value instanceof Map ? value : new Map();
}
/** The latest values of each element in one run. */
class Ledger {
    entries = new Map();
    /** By the name of the task that runs it. */
    byTask = new Map();
    byIdentity;
    taken = new WeakSet();
    constructor(elements) {
        this.byIdentity = new Map([...elements.values()].flat().map((element) => [identityOf(element), element]));
    }
    /** Notes the values in the items of elements, and gives those elements. */
    take(items) {
        return items.flatMap((item) => {
            if (item.type !== VALUES)
                return [];
            const element = this.byTask.get(item.src) ?? this.byIdentity.get((0,json/* asText */.e1)(item.element));
            if (element && !this.taken.has(item)) {
                this.taken.add(item);
                const inputs = item.inputs === undefined ? this.entries.get(element)?.inputs : decodeMap((0,json/* asText */.e1)(item.inputs));
                this.entries.set(element, { inputs, outputs: decodeMap((0,json/* asText */.e1)(item.outputs)) });
            }
            return element ?? [];
        });
    }
    /** An input's value, unless an element that should have given it did not. Throws a UserError. */
    valueOf(name, input, entries = this.entries) {
        if (input?.kind !== "elements")
            return input?.value;
        const values = input.from.map((element) => {
            const entry = entries.get(element);
            if (input.side === "output")
                return entry?.outputs.get(name);
            return entry?.inputs ? entry.inputs.get(name) : this.valueOf(name, element.inputs.get(name), entries);
        });
        if (!values.every((value) => value !== undefined))
            return undefined;
        return overlaid(input.gathers ? values : (values[0] ?? null), input.overlays);
    }
    /** Those of an element's inputs that have a value. Throws a UserError. */
    inputsOf(element) {
        const values = new Map();
        for (const [name, input] of element.inputs) {
            const value = this.valueOf(name, input);
            if (value !== undefined)
                values.set(name, value);
        }
        return values;
    }
}

;// CONCATENATED MODULE: ./src/hpcflow/template/steps.ts
function commandStep(command, action) {
    const streams = [command.stdout, command.stderr];
    const named = streams.flatMap((stream) => (stream?.kind === "file" ? stream.name : []));
    const pieces = [...command.pieces, ...named].filter((piece) => typeof piece !== "string");
    return {
        stage: "main",
        environment: action.environment,
        rules: [...action.rules, ...command.rules],
        reads: pieces.flatMap((piece) => (piece.kind === "parameter" ? piece.reference : [])),
        makes: streams.flatMap((stream) => (stream?.kind === "capture" ? stream.name : [])),
        executables: pieces.flatMap((piece) => (piece.kind === "executable" ? piece.executable : [])),
        scripts: pieces.flatMap((piece) => (piece.kind === "script" ? piece.file : [])),
    };
}
/** An action's steps, in the order in which they run. */
function stepsOf(action) {
    const step = (stage, program, reads, makes) => ({
        stage,
        environment: program.environment,
        rules: [...action.rules, ...(program.rules ?? [])],
        reads,
        makes,
        executables: [program.executable],
        scripts: [program.file],
    });
    const { generators, commands, script, parsers } = action;
    const fromScript = script?.outputs.map(({ name }) => name) ?? [];
    return [
        ...generators.map((each) => ({
            ...step("input_file_generator", each, each.inputs, []),
            generates: each.target.label,
        })),
        ...commands.map((command) => commandStep(command, action)),
        ...(script ? [step("main", script, script.inputs, fromScript)] : []),
        ...parsers.map((each) => step("output_file_parser", each, [...each.inputs, ...each.outputs], [each.output])),
    ];
}

// EXTERNAL MODULE: ./src/core/shell.ts
var shell = __webpack_require__(36673);
;// CONCATENATED MODULE: ./src/hpcflow/element/files.ts





/** The files below a directory, relative to it and sorted. Links to directories are not followed. */
function filesBelow(dir, below = "") {
    return external_node_fs_default().readdirSync(external_node_path_default().join(dir, below), { withFileTypes: true })
        .flatMap((entry) => {
        const name = external_node_path_default().join(below, entry.name);
        return name === OWN_FOLDER ? [] : entry.isDirectory() ? filesBelow(dir, name) : name;
    })
        .sort();
}
function namesOf({ name, pattern }, dir) {
    if (!pattern)
        return (0,files/* statOf */._N)(external_node_path_default().join(dir, name)) ? [name] : [];
    return filesBelow(dir).filter((file) => pattern.test(external_node_path_default().basename(file)) && (0,files/* statOf */._N)(external_node_path_default().join(dir, file))?.isFile());
}
/** The files that a label stands for, relative to the working directory. Throws a UserError when there is none. */
function existing(file, { context }, at) {
    const names = namesOf(file, context.dir);
    if (names.length > 0)
        return names;
    const what = file.pattern ? `no file matches '${file.name}'` : `the file '${file.name}' was not made`;
    throw (0,problem/* userError */.IF)(`${what} (command file '${file.label}')`, at);
}
function copyInto(dir, name, from) {
    const to = external_node_path_default().join(dir, name);
    external_node_fs_default().rmSync(to, { recursive: true, force: true });
    external_node_fs_default().cpSync(from, to, { recursive: true, dereference: true, mode: (external_node_fs_default()).constants.COPYFILE_FICLONE });
}
/** Makes `artifacts` show the files that the element in `dir` has saved. They are hard links where that works. */
function publish(dir, artifacts) {
    const saved = external_node_path_default().join(dir, SAVED);
    const names = external_node_fs_default().existsSync(saved) ? filesBelow(saved) : [];
    const shown = external_node_fs_default().existsSync(artifacts) ? filesBelow(artifacts) : [];
    const wanted = new Set(names);
    for (const name of shown)
        if (!wanted.has(name))
            external_node_fs_default().rmSync(external_node_path_default().join(artifacts, name));
    for (const name of names) {
        const [from, to] = [external_node_path_default().join(saved, name), external_node_path_default().join(artifacts, name)];
        if ((0,files/* statOf */._N)(from)?.ino === (0,files/* statOf */._N)(to)?.ino)
            continue;
        external_node_fs_default().rmSync(to, { recursive: true, force: true });
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
        try {
            external_node_fs_default().linkSync(from, to);
        }
        catch {
            external_node_fs_default().copyFileSync(from, to);
        }
    }
}
function save(files, state, at) {
    if (files.length === 0)
        return;
    const { dir } = state.context;
    try {
        for (const file of files) {
            for (const name of existing(file, state, at))
                copyInto(external_node_path_default().join(dir, SAVED), name, external_node_path_default().join(dir, name));
        }
    }
    finally {
        publish(dir, state.artifacts);
    }
}
function cleanUp(files, { context: { dir } }) {
    for (const name of files.flatMap((file) => namesOf(file, dir))) {
        external_node_fs_default().rmSync(external_node_path_default().join(dir, name), { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./src/hpcflow/element/commands.ts










/** What an executable's command may ask about the script that it starts. */
const SCRIPT_PLACEHOLDER = /<<(args|script_name|script_name_no_ext|script_path|script_dir)>>/g;
function render(piece, state) {
    if (typeof piece === "string")
        return piece;
    if (piece.kind === "executable") {
        // In a command the script and its arguments are whatever follows.
        const command = commandOf(piece.executable, settingsOf(state.element.resources, "main"));
        return command.replace(SCRIPT_PLACEHOLDER, "").trimEnd();
    }
    if (piece.kind === "script") {
        copyInto(state.context.dir, external_node_path_default().basename(piece.file), piece.file);
        return external_node_path_default().basename(piece.file);
    }
    const value = read(state, piece.reference);
    const text = piece.render(value);
    if (text !== undefined)
        return text;
    throw (0,problem/* userError */.IF)(`${piece.written} cannot take ${(0,sequences_value/* showValue */.vp)(value)}`, piece.reference.location);
}
function renderAll(pieces, state) {
    return pieces.map((piece) => render(piece, state)).join("");
}
function capture(stream, file, { outputs }) {
    if (stream.kind !== "capture")
        return;
    const whole = external_node_fs_default().readFileSync(file, "utf8");
    let end = whole.length;
    while (whole[end - 1] === "\n")
        end--;
    const text = whole.slice(0, end);
    const value = stream.cast(text);
    if (value === undefined) {
        throw (0,problem/* userError */.IF)(`'${stream.name}' cannot be read as ${stream.castName} from ${(0,sequences_value/* showValue */.vp)(text)}`, stream.location);
    }
    outputs.set(stream.name, value);
}
function commandLine(command, index, state) {
    const streams = [command.stdout, command.stderr].flatMap((stream, offset) => {
        const descriptor = offset + 1;
        return stream
            ? { stream, descriptor, file: external_node_path_default().join(state.context.scratch(), `captured-${index}-${descriptor}`) }
            : [];
    });
    const redirects = streams.map(({ stream, descriptor, file }) => {
        if (stream.kind === "capture")
            return `${descriptor}>|${(0,shell/* shellQuote */.Z)(file)}`;
        // In the name as written, variables are the shell's to expand. A value is only ever text.
        const parts = stream.name.map((piece) => typeof piece === "string" ? `"${piece.replace(/["\\]/g, "\\$&")}"` : (0,shell/* shellQuote */.Z)(render(piece, state)));
        return `${descriptor}>>${parts.join("")}`;
    });
    return {
        text: renderAll(command.pieces, state),
        redirect: redirects.join(" "),
        what: "the command",
        location: command.location,
        collect() {
            for (const { stream, file } of streams)
                capture(stream, file, state);
        },
        // What a failed command printed is the best clue, and would otherwise be lost with the capture.
        explain() {
            for (const { stream, file } of streams) {
                if (stream.kind === "capture" && external_node_fs_default().existsSync(file))
                    external_node_fs_default().appendFileSync(state.context.log(LOG), external_node_fs_default().readFileSync(file));
            }
        },
    };
}

// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
;// CONCATENATED MODULE: ./src/hpcflow/element/shell.ts





function failure(message, location, status) {
    return new problem/* UserError */.yo([{ severity: "error", message, location }], status || 1);
}
// `eval` keeps an open quote or here-document from swallowing the next line. The status is tested on a line of its
// own, because `||` would switch off a `set -e` within the text.
function scriptOf(lines, progress) {
    const mark = (index) => `builtin echo ${index} >|${(0,shell/* shellQuote */.Z)(progress)}\n`;
    const check = '_dvflow_status=$?; [ "$_dvflow_status" = 0 ] || exit "$_dvflow_status"\n';
    const entries = lines.map(({ text, redirect = "" }, index) => `${mark(index)}eval ${(0,shell/* shellQuote */.Z)(text)} ${redirect}\n${check}`);
    return entries.join("");
}
/** Runs the environment's setup and then the lines, in one bash. Throws a UserError at the first that fails. */
async function runShell(own, environment, { context }) {
    if (own.length === 0)
        return;
    const setup = environment.setup.map((line) => ({ ...line, what: `the setup of '${environment.name}'` }));
    const lines = [...setup, ...own];
    const [script, progress] = ["commands.sh", "progress"].map((name) => external_node_path_default().join(context.scratch(), name));
    external_node_fs_default().writeFileSync(progress, "");
    external_node_fs_default().writeFileSync(script, scriptOf(lines, progress));
    const { status, cause } = await context.exec({ argv: ["bash", script], log: LOG });
    const reached = Number(external_node_fs_default().readFileSync(progress, "utf8"));
    const complete = status === 0 && !cause && reached === lines.length - 1;
    for (const line of complete ? lines : lines.slice(0, reached))
        await line.collect?.();
    if (complete)
        return;
    const last = lines[reached] ?? lines[0];
    if (cause)
        throw failure(`${last.what} ${cause}`, last.location, status);
    if (status === 0)
        throw failure(`${last.what} ended the shell, so what follows it did not run`, last.location, 1);
    await last.explain?.(status);
    throw failure(`${last.what} exited with status ${status}`, last.location, status);
}

;// CONCATENATED MODULE: ./src/hpcflow/element/programs.ts











function mapOf(fields) {
    return new Map(Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}
/** Copies the program into the working directory, and gives the line that has its executable start `started`. */
function programLine(program, stage, state, args, started) {
    const { dir } = state.context;
    const own = external_node_path_default().basename(program.file);
    copyInto(dir, own, program.file);
    const name = started ?? own;
    const fillings = {
        args: args.map(shell/* shellWord */.r).join(" "),
        script_name: name,
        script_name_no_ext: external_node_path_default().parse(name).name,
        script_path: external_node_path_default().join(dir, name),
        script_dir: dir,
    };
    const command = commandOf(program.executable, settingsOf(state.element.resources, stage));
    return {
        // An earlier command may have changed directory.
        text: `cd ${(0,shell/* shellQuote */.Z)(dir)} || exit\n${command.replace(SCRIPT_PLACEHOLDER, (_, key) => fillings[key] ?? "")}`,
        what: `the script ${own}`,
        location: program.location,
    };
}
/** Under MPI each rank replaces the answer, and the first also leaves its result here. */
const ofFirstRank = (answer) => `${answer}.first`;
function readAnswer(file) {
    const [answer, first] = [file, ofFirstRank(file)].map((one) => external_node_fs_default().existsSync(one) ? (0,sequences_value/* decodeValue */.wz)(external_node_fs_default().readFileSync(one, "utf8")) : undefined);
    if (!(answer instanceof Map))
        return undefined;
    return first instanceof Map ? new Map([...answer, ...first]) : answer;
}
/** Writes a request for Python, and gives its file and that of the answer to come. */
function writeRequest(fields, { context }) {
    const [request, answer] = [external_node_path_default().join(context.scratch(), "request.json"), external_node_path_default().join(context.scratch(), "answer.json")];
    for (const file of [answer, ofFirstRank(answer)])
        external_node_fs_default().rmSync(file, { force: true });
    external_node_fs_default().writeFileSync(request, (0,sequences_value/* encodeValue */.It)(mapOf({ ...fields, answer })));
    return [request, answer];
}
function hdf5Fields({ hdf5In, hdf5Out }) {
    return { hdf5_in: hdf5In && mapOf(hdf5In), hdf5_out: hdf5Out && mapOf(hdf5Out) };
}
function launcherText(request) {
    // A JSON string is a Python string too.
    const [library, file] = [(0,install/* installed */.$f)("stdlib/hpcflow"), request].map((text) => JSON.stringify(text));
    return `import sys
sys.dont_write_bytecode = True
sys.path.insert(0, ${library})
if __name__ == "__main__":
    sys.path[:] = [entry for entry in sys.path if entry not in ("", __import__("os").getcwd())]
    from dvflow_call import main
    main(${file})
`;
}
/** The line that calls the function named like a Python file. `take` gets the answer: `result` and `hdf5`. */
function pythonLine(program, stage, state, call, take) {
    const { dir } = state.context;
    const { name, base } = external_node_path_default().parse(program.file);
    const { values, paths, returns } = call;
    const fields = { file: external_node_path_default().join(dir, base), source: program.file, name, values, paths, returns };
    const [request, answerFile] = writeRequest({ ...fields, ...hdf5Fields(call) }, state);
    const launcher = `_dvflow_${name.replace(/\W/g, "_")}.py`;
    external_node_fs_default().writeFileSync(external_node_path_default().join(dir, launcher), launcherText(request));
    function answered(status) {
        external_node_fs_default().rmSync(external_node_path_default().join(dir, launcher), { force: true });
        const answer = readAnswer(answerFile);
        if (!answer?.has("error"))
            return answer;
        const line = answer.get("line");
        const at = line ? { file: program.file, line: Number(line), column: 1 } : program.location;
        throw failure(String(answer.get("error")), at, status);
    }
    return {
        ...programLine(program, stage, state, call.args ?? [], launcher),
        explain: (status) => void answered(status),
        collect() {
            const answer = answered(1);
            if (answer)
                return take(answer);
            const { label, location } = program.executable;
            throw (0,problem/* userError */.IF)(`the function '${name}' did not return. Does the command of '${label}' run <<script_name>>?`, location);
        },
    };
}

;// CONCATENATED MODULE: ./src/hpcflow/template/command-files.ts




function patternOf(name) {
    const source = name.value.replaceAll("(?P<", "(?<").replaceAll("\\A", "^").replaceAll("\\Z", "$");
    try {
        return source.startsWith("(?i)") ? new RegExp(source.slice(4), "i") : new RegExp(source);
    }
    catch (error) {
        throw mistake((0,problem/* messageOf */.bD)(error), name);
    }
}
function readCommandFile(written) {
    checkKeys(written, "a command file", ["label", "name", "doc"]);
    const label = reading_text(required(written, "label", "a command file"), "'label'").value;
    const spec = required(written, "name", "a command file");
    const long = (0,json/* isMap */.jh)(spec.value);
    if (long)
        checkKeys(spec, "a file's name", ["name", "is_regex"], ["args"]);
    const name = reading_text(long ? required(spec, "name", "a file's name") : spec, "'name'");
    if (long && flagAt(spec, "is_regex"))
        return [label, { label, name: name.value, pattern: patternOf(name) }];
    if (external_node_path_default().isAbsolute(name.value) || /^\.\.?(\/|$)/.test(external_node_path_default().normalize(name.value))) {
        throw mistake(`the file '${name.value}' must lie inside the element's working directory`, name);
    }
    return [label, { label, name: name.value }];
}
function readCommandFiles(components) {
    return byName(listAt(components, "command_files"), "command file", readCommandFile);
}
function fileLabelled(files, label, at) {
    const file = files.get(label);
    if (!file)
        throw unknown("there is no command file", label, files.keys(), at);
    return file;
}

;// CONCATENATED MODULE: ./src/hpcflow/template/casts.ts




const DIGITS = String.raw `\d+(?:_\d+)*`;
const casts_INTEGER = new RegExp(`^[-+]?${DIGITS}$`);
const casts_FLOAT = new RegExp(String.raw `^[-+]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?$`, "i");
function casts_float(text) {
    if (/^[-+]?inf(inity)?$/i.test(text))
        return text.startsWith("-") ? -Infinity : Infinity;
    if (/^[-+]?nan$/i.test(text))
        return Number.NaN;
    return casts_FLOAT.test(text) ? Number(text.replaceAll("_", "")) : undefined;
}
const SCALARS = {
    str: (text) => text,
    int: (text) => (casts_INTEGER.test(text.trim()) ? BigInt(text.trim().replace(/[_+]/g, "")) : undefined),
    float: (text) => casts_float(text.trim()),
    bool: (text) => (0,json/* field */.ZZ)({ true: true, 1: true, false: false, 0: false }, text.trim().toLowerCase()),
};
function readOptions(text, at) {
    const options = new Map();
    const rest = text.replace(/\s*(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,]*))\s*,?/gy, (_, key, double, single, bare) => {
        options.set(key, (double ?? single ?? bare.trim()).replaceAll("\\n", "\n").replaceAll("\\t", "\t"));
        return "";
    });
    if (rest.trim())
        throw (0,problem/* userError */.IF)(`expected key=value in a placeholder's brackets, not '${rest}'`, at);
    return options;
}
function allow(name, options, keys, at) {
    const other = [...options.keys()].find((key) => !keys.includes(key));
    if (other)
        throw unknown(`'${name}' has no option`, other, keys, at);
}
/** How captured text becomes a value. */
function castNamed(name, options, at) {
    const scalar = (0,json/* field */.ZZ)(SCALARS, name);
    if (!scalar && name !== "list" && name !== "array") {
        throw unknown("there is no cast", name, [...Object.keys(SCALARS), "list", "array"], at);
    }
    allow(name, options, scalar ? [] : ["item_type", "delim"], at);
    if (scalar)
        return scalar;
    const itemType = options.get("item_type") ?? (name === "list" ? "str" : "float");
    const item = (0,json/* field */.ZZ)(SCALARS, itemType);
    if (!item)
        throw unknown("there is no item_type", itemType, Object.keys(SCALARS), at);
    const delimiter = options.get("delim") ?? " ";
    if (delimiter === "")
        throw (0,problem/* userError */.IF)("'delim' cannot be empty", at);
    return (text) => {
        const values = text === "" ? [] : text.split(delimiter).map(item);
        return values.every((value) => value !== undefined) ? values : undefined;
    };
}
function sum(value) {
    if (!Array.isArray(value))
        return undefined;
    let total = 0n;
    for (const entry of value) {
        const term = typeof entry === "boolean" ? BigInt(entry) : entry;
        if (typeof term !== "bigint" && typeof term !== "number")
            return undefined;
        total = typeof total === "bigint" && typeof term === "bigint" ? total + term : Number(total) + Number(term);
    }
    return pythonText(total);
}
/** How a value becomes a command's text. */
function renderingNamed(name, options, at) {
    if (name !== "sum" && name !== "join")
        throw unknown("a command has no function", name, ["sum", "join"], at);
    allow(name, options, name === "join" ? ["delim"] : [], at);
    if (name === "sum")
        return sum;
    return (value) => (Array.isArray(value) ? value.map(pythonText).join(options.get("delim") ?? ",") : undefined);
}

;// CONCATENATED MODULE: ./src/hpcflow/template/placeholders.ts







const PLAIN = /<<(?<kind>parameter|executable|file|script|env|resource|input_file):(?<body>[^\n]*?)>>/;
const CALLED = /<<(?<call>\w+)(?:\[(?<options>(?:"[^"]*"|[^\]"\n])*)\])?\(parameter:(?<argument>[^\n]*?)\)>>/;
const placeholders_PLACEHOLDER = new RegExp(`${PLAIN.source}|${CALLED.source}`, "g");
function readReference(dotted, location) {
    if (/[[(]|::/.test(dotted))
        throw unsupported(dotted, location);
    const [name = "", ...keys] = dotted.split(".");
    return { name, keys, location };
}
function fileName(body, files, at) {
    const [, label = body, part] = (files.has(body) ? null : /^(.+)\.(name|stem|ext)$/.exec(body)) ?? [];
    const { name } = fileLabelled(files, label, at);
    return part === "stem" ? external_node_path_default().parse(name).name : part === "ext" ? external_node_path_default().extname(name) : name;
}
function readPieces(written, files, environment) {
    const pieces = [];
    let end = 0;
    for (const match of written.value.matchAll(placeholders_PLACEHOLDER)) {
        const [whole] = match;
        const { kind = "parameter", body = "", call, options = "", argument } = match.groups ?? {};
        const at = locateWord(written, whole);
        pieces.push(written.value.slice(end, match.index));
        end = match.index + whole.length;
        if (kind === "parameter") {
            const render = call ? renderingNamed(call, readOptions(options, at), at) : pythonText;
            pieces.push({ kind, reference: readReference(argument ?? body, at), render, written: whole });
        }
        else if (kind === "executable")
            pieces.push({ kind, executable: executableIn(environment, body, at) });
        else if (kind === "script")
            pieces.push({ kind, file: existingFile(body, "script", at) });
        else if (kind === "file")
            pieces.push(fileName(body, files, at));
        else
            throw unsupported(kind, at);
    }
    return [...pieces, written.value.slice(end)].filter((piece) => piece !== "");
}
function readStream(written, files, environment) {
    const [first, second] = written.value.matchAll(placeholders_PLACEHOLDER);
    const { kind, body, call = "str", options = "", argument } = first?.groups ?? {};
    const captured = argument ?? (kind === "parameter" ? body : undefined);
    if (!first || second || first[0] !== written.value.trim() || captured === undefined) {
        if (written.value.trim() === "")
            throw mistake("give a file name, or a placeholder that captures", written);
        return { kind: "file", name: readPieces(written, files, environment) };
    }
    const location = locateWord(written, first[0]);
    const { name, keys } = readReference(captured, location);
    if (keys.length > 0)
        throw (0,problem/* userError */.IF)(`a command captures a whole parameter, and '${captured}' is a part`, location);
    const cast = castNamed(call, readOptions(options, location), location);
    return { kind: "capture", name, cast, castName: call, location };
}
/** The file that a `script` key names, with or without `<<script:…>>` around it. */
function readScriptFile(written) {
    const [, name = written.value] = /^\s*<<script:(.*)>>\s*$/.exec(written.value) ?? [];
    const [opening, word] = /<<(env|resource|parameter):/.exec(name) ?? [];
    if (opening && word)
        throw unsupported(word, locateWord(written, opening));
    return existingFile(name, "script", locateWord(written, name));
}

;// CONCATENATED MODULE: ./src/hpcflow/template/actions.ts







const FORMATS = ["direct", "json", "hdf5"];
const ACTION_KEYS = [
    ...["commands", "script", "script_exe", "script_data_in", "script_data_out", "script_data_files_use_opt"],
    ...["environments", "input_file_generators", "output_file_parsers", "save_files", "clean_up", "rules"],
    ...["requires_dir", "abortable", "doc"],
];
const SCRIPT_REFUSED = ["script_pass_*", "jinja_template*"];
function isPython(file) {
    return file.endsWith(".py");
}
function labelled(written, files) {
    return fileLabelled(files, reading_text(written, "a file's label").value, (0,flow_written/* locate */.x5)(written));
}
function filesAt(owner, key, files) {
    return listAt(owner, key).map((label) => labelled(label, files));
}
function referencesAt(owner, key) {
    return listAt(owner, key).map((name) => readReference(reading_text(name, "a parameter's name").value, (0,flow_written/* locate */.x5)(name)));
}
function readCommand(written, files, environment) {
    const refused = ["stdin", "executable", "arguments", "variables"];
    checkKeys(written, "a command", ["command", "stdout", "stderr", "rules"], refused);
    const command = reading_text(required(written, "command", "a command"), "'command'");
    const [stdout, stderr] = ["stdout", "stderr"].map((key) => {
        const stream = optionalText(written, key);
        return stream && readStream(stream, files, environment);
    });
    const pieces = readPieces(command, files, environment);
    return { pieces, stdout, stderr, rules: readRules(written), location: (0,flow_written/* locate */.x5)(command) };
}
function readFormat(written) {
    if (!(0,json/* isMap */.jh)(written.value))
        return oneOf(written, "data format", FORMATS);
    checkKeys(written, "a data format", ["format"], ["all_iterations"]);
    return oneOf(required(written, "format", "a data format"), "data format", FORMATS);
}
function readData(written, side, all) {
    if (!written)
        return [];
    const oneForAll = !(0,json/* isMap */.jh)(written.value) || (typeof written.value.format === "string" && !all.includes("format"));
    const given = oneForAll ? [["*", written]] : pairs(written, "a script's data");
    const named = given
        .filter(([key]) => key !== "*")
        .map(([key, format]) => {
        const dotted = key.startsWith(`${side}.`) && !all.includes(side) ? key.slice(side.length + 1) : key;
        return { ...readReference(dotted, (0,flow_written/* locateKey */.EM)(format)), format: readFormat(format), implied: false };
    });
    const rest = given.find(([key]) => key === "*")?.[1];
    if (!rest)
        return named;
    const shared = { keys: [], location: (0,flow_written/* locate */.x5)(rest), format: readFormat(rest), implied: true };
    const others = all.filter((name) => !named.some((datum) => datum.name === name));
    return [...named, ...others.map((name) => ({ name, ...shared }))];
}
function readProgram(owner, what, environment) {
    const script = reading_text(required(owner, "script", what), "'script'");
    const file = readScriptFile(script);
    const label = optionalText(owner, "script_exe");
    if (!label && !isPython(file)) {
        const remedy = what === "an action" ? "needs 'script_exe', the label of its executable" : `cannot serve ${what}`;
        throw mistake(`a script that is not Python ${remedy}`, script);
    }
    const executable = executableIn(environment, label?.value ?? PYTHON, (0,flow_written/* locate */.x5)(label ?? script));
    return { file, executable, environment, location: (0,flow_written/* locate */.x5)(script) };
}
function readScript(action, around, environment) {
    if (!(0,flow_written/* child */.jf)(action, "script")) {
        const stray = ["script_exe", "script_data_in", "script_data_out"].find((key) => (0,flow_written/* child */.jf)(action, key));
        if (stray)
            throw mistake(`an action with '${stray}' needs 'script'`, required(action, stray, "an action"));
        return undefined;
    }
    const program = readProgram(action, "an action", environment);
    const inputs = readData((0,flow_written/* child */.jf)(action, "script_data_in"), "inputs", around.inputs);
    const outputs = readData((0,flow_written/* child */.jf)(action, "script_data_out"), "outputs", around.outputs);
    return { ...program, inputs, outputs, useOptions: flagAt(action, "script_data_files_use_opt") };
}
function readGenerator(written, files, environment) {
    const what = "an input file generator";
    const keys = ["input_file", "from_inputs", "script", "rules", "requires_dir", "abortable"];
    checkKeys(written, what, keys, SCRIPT_REFUSED);
    const label = required(written, "input_file", what);
    const target = labelled(label, files);
    if (target.pattern)
        throw mistake(`'${target.label}' is a pattern, so it names no one file to write`, label);
    const inputs = referencesAt(written, "from_inputs");
    return { ...readProgram(written, what, environment), target, inputs, rules: readRules(written) };
}
function readParser(output, written, files, environment) {
    const what = "an output file parser";
    const keys = ["from_files", "script", "inputs", "outputs", "save_files", "clean_up", "rules"];
    checkKeys(written, what, [...keys, "requires_dir", "abortable"], [...SCRIPT_REFUSED, "options", "generates_files"]);
    const from = filesAt(written, "from_files", files);
    const saving = (0,flow_written/* child */.jf)(written, "save_files")?.value ?? true;
    return {
        ...readProgram(written, what, environment),
        output,
        from,
        inputs: referencesAt(written, "inputs"),
        outputs: referencesAt(written, "outputs"),
        save: saving === true ? from : saving === false ? [] : filesAt(written, "save_files", files),
        cleanUp: filesAt(written, "clean_up", files),
        rules: readRules(written),
    };
}
function readAction(written, around) {
    checkKeys(written, "an action", ACTION_KEYS, [...SCRIPT_REFUSED, "program*", "data_files_use_opt"]);
    const { files } = around;
    const environmentOf = readChoice(written, around.environments);
    const environment = environmentOf("main");
    return {
        rules: readRules(written),
        generators: listAt(written, "input_file_generators").map((generator) => readGenerator(generator, files, environmentOf("input_file_generator"))),
        environment,
        commands: listAt(written, "commands").map((command) => readCommand(command, files, environment)),
        script: readScript(written, around, environment),
        parsers: pairs((0,flow_written/* child */.jf)(written, "output_file_parsers"), "'output_file_parsers'").map(([output, parser]) => readParser(output, parser, files, environmentOf("output_file_parser"))),
        save: filesAt(written, "save_files", files),
        cleanUp: filesAt(written, "clean_up", files),
        location: (0,flow_written/* locate */.x5)(written),
    };
}

;// CONCATENATED MODULE: ./src/hpcflow/element/script.ts











const EXTENSIONS = { json: "json", hdf5: "h5" };
/** The paths of one side's data files, by format, JSON first. */
function dataFiles(data, side, action, state) {
    const stem = external_node_path_default().join(state.context.dir, `js_${state.element.task.index}_act_${action}_${side}`);
    const used = Object.entries(EXTENSIONS).filter(([format]) => data.some((datum) => datum.format === format));
    return new Map(used.map(([format, extension]) => [format, `${stem}.${extension}`]));
}
function inFormat(data, format) {
    return data.filter((datum) => datum.format === format);
}
/** Takes the outputs of one format from what the script gave. `how` is such as "return". */
function takeOutputs(script, format, given, how, state) {
    const expected = inFormat(script.outputs, format);
    if (expected.length === 0)
        return;
    const names = expected.map(({ name }) => name);
    const { location } = script;
    const subject = external_node_path_default().basename(script.file);
    if (!(given instanceof Map)) {
        const got = given === undefined ? "" : `, not ${given === null ? "None" : (0,sequences_value/* showValue */.vp)(given)}`;
        throw (0,problem/* userError */.IF)(`${subject} must ${how} a mapping with ${names.map((name) => `'${name}'`).join(", ")}${got}`, location);
    }
    const extra = [...given.keys()].find((key) => !names.includes(key));
    if (extra !== undefined) {
        const hint = (0,problem/* didYouMean */.au)(extra, names) || ` They are: ${names.join(", ")}.`;
        throw (0,problem/* userError */.IF)(`${subject} gave '${extra}', which is not one of its ${format} outputs.${hint}`, location);
    }
    for (const { name, implied } of expected) {
        const value = given.get(name);
        if (value !== undefined) {
            state.outputs.set(name, value);
            continue;
        }
        const message = `${subject} did not ${how} the output '${name}'`;
        const makers = state.element.task.schema.steps.filter(({ makes }) => makes.includes(name));
        if (!implied || makers.length === 1)
            throw (0,problem/* userError */.IF)(message, location);
        state.owed.set(name, { message, location });
    }
}
function takeJson(script, file, state) {
    if (file === undefined)
        return;
    const name = external_node_path_default().basename(file);
    const given = external_node_fs_default().existsSync(file) ? (0,sequences_value/* decodeValue */.wz)((0,core_text/* readText */.y)(file)) : undefined;
    if (given === undefined && external_node_fs_default().existsSync(file)) {
        throw (0,problem/* userError */.IF)(`${external_node_path_default().basename(script.file)} wrote ${name}, but it is not JSON`, script.location);
    }
    takeOutputs(script, "json", given, `write to ${name}`, state);
}
/** A script in another language cannot be asked to convert, so the `python3` on PATH does. */
async function convert(job, script, state) {
    if (!job.hdf5In && !job.hdf5Out)
        return undefined;
    const [request, answerFile] = writeRequest(hdf5Fields(job), state);
    const argv = ["python3", "-B", (0,install/* installed */.$f)("stdlib/hpcflow/dvflow_call.py"), request];
    const { status, cause } = await state.context.exec({ argv, log: LOG });
    const answer = readAnswer(answerFile);
    if (status === 0 && answer)
        return answer.get("hdf5");
    const why = answer?.get("error") ?? `HDF5 data needs python3 with h5py, which ${cause ?? `exited with status ${status}`}`;
    throw failure(String(why), script.location, status);
}
/** Writes the script's input files, and gives the line that runs it and takes its outputs. */
async function scriptLine(script, action, state) {
    // An input has no source when the task supplies the one file that it was for.
    const inputs = script.inputs.filter(({ name, implied }) => !implied || state.element.inputs.has(name));
    const [filesIn, filesOut] = [
        dataFiles(inputs, "inputs", action, state),
        dataFiles(script.outputs, "outputs", action, state),
    ];
    const valuesIn = (format) => readAll(state, inFormat(inputs, format));
    const [jsonIn, h5In, h5Out] = [filesIn.get("json"), filesIn.get("hdf5"), filesOut.get("hdf5")];
    if (jsonIn)
        external_node_fs_default().writeFileSync(jsonIn, `${(0,sequences_value/* encodeValue */.It)(valuesIn("json"))}\n`);
    const hdf5In = h5In ? { file: h5In, values: valuesIn("hdf5") } : undefined;
    const hdf5Out = h5Out ? { file: h5Out, names: inFormat(script.outputs, "hdf5").map(({ name }) => name) } : undefined;
    const args = Object.entries({ inputs: filesIn, outputs: filesOut }).flatMap(([side, files]) => [...files].flatMap(([format, file]) => (script.useOptions ? [`--${side}-${format}`, file] : [file])));
    const takeFiles = (hdf5) => {
        takeJson(script, filesOut.get("json"), state);
        takeOutputs(script, "hdf5", hdf5, `write to ${external_node_path_default().basename(h5Out ?? "")}`, state);
    };
    if (!isPython(script.file)) {
        await convert({ hdf5In }, script, state);
        const collect = async () => takeFiles(await convert({ hdf5Out }, script, state));
        return { ...programLine(script, "main", state, args), collect };
    }
    const paths = new Map(Object.entries({ _input_files: filesIn, _output_files: filesOut }).filter(([, files]) => files.size > 0));
    const returns = inFormat(script.outputs, "direct").length > 0;
    return pythonLine(script, "main", state, { values: valuesIn("direct"), paths, returns, hdf5In, hdf5Out, args }, (answer) => {
        takeOutputs(script, "direct", answer.get("result"), "return", state);
        takeFiles(answer.get("hdf5"));
    });
}

;// CONCATENATED MODULE: ./src/hpcflow/element/actions.ts










async function generate(generator, state) {
    const { target, environment, location } = generator;
    const file = external_node_path_default().join(state.context.dir, target.name);
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
    const call = { values: readAll(state, generator.inputs), paths: new Map([["path", file]]), returns: false };
    const line = pythonLine(generator, "input_file_generator", state, call, () => save([target], state, location));
    await runShell([line], environment, state);
}
async function parse(parser, state) {
    const { environment, location } = parser;
    const paths = parser.from.map((file) => {
        const found = existing(file, state, location).map((name) => external_node_path_default().join(state.context.dir, name));
        return [file.label, file.pattern ? found : (found[0] ?? null)];
    });
    // They are saved first, since they are most wanted when the parser cannot read them.
    save(parser.save, state, location);
    const call = { values: readAll(state, [...parser.inputs, ...parser.outputs]), paths: new Map(paths), returns: true };
    const line = pythonLine(parser, "output_file_parser", state, call, (answer) => {
        state.outputs.set(parser.output, answer.get("result") ?? null);
    });
    await runShell([line], environment, state);
}
/** All the scripts of one shell are copied into the working directory before it starts. */
function refuseNamesakes(commands, action) {
    const files = new Map();
    for (const file of stepsOf({ ...action, commands, generators: [], parsers: [] }).flatMap(({ scripts }) => scripts)) {
        const other = files.get(external_node_path_default().basename(file)) ?? file;
        if (other !== file) {
            throw (0,problem/* userError */.IF)(`${other} and ${file} would be copied to one name. Give each an action of its own`, action.location);
        }
        files.set(external_node_path_default().basename(file), file);
    }
}
async function runAction(action, index, state) {
    for (const generator of action.generators) {
        if (state.element.task.supplied.has(generator.target.label))
            continue;
        if (applies(generator.rules, state, "input_file_generator"))
            await generate(generator, state);
    }
    const commands = action.commands.filter(({ rules }) => applies(rules, state, "main"));
    refuseNamesakes(commands, action);
    const lines = commands.map((command, position) => commandLine(command, position, state));
    if (action.script)
        lines.push(await scriptLine(action.script, index, state));
    await runShell(lines, action.environment, state);
    const spent = [...action.cleanUp];
    for (const parser of action.parsers) {
        if (!applies(parser.rules, state, "output_file_parser"))
            continue;
        await parse(parser, state);
        spent.push(...parser.cleanUp);
    }
    save(action.save, state, action.location);
    cleanUp(spent, state);
}
/** Runs an element's actions in its empty working directory. Throws a UserError. */
async function runActions(state) {
    const { supplied, schema } = state.element.task;
    for (const { from, name } of supplied.values())
        copyInto(state.context.dir, name, from);
    for (const [index, action] of schema.actions.entries()) {
        if (applies(action.rules, state, "main"))
            await runAction(action, index, state);
    }
    for (const [name, { message, location }] of state.owed) {
        if (!state.outputs.has(name))
            throw (0,problem/* userError */.IF)(message, location);
    }
}

// EXTERNAL MODULE: ./src/engine/leads.ts
var leads = __webpack_require__(16069);
// EXTERNAL MODULE: ./src/engine/variables.ts
var variables = __webpack_require__(41531);
;// CONCATENATED MODULE: ./src/hpcflow/element/named.ts
/** The files that an element's inputs and commands name. A path stays the same when its file is made anew. */







const LONGEST_PATH = 4096;
const REDIRECTED = />+ *[^\s;|&]+/g;
/** The files whose paths start so. */
function startingWith(start) {
    const dir = external_node_path_default().dirname(`${start}x`);
    const names = (0,files/* statOf */._N)(dir)?.isDirectory() ? external_node_fs_default().readdirSync(dir) : [];
    return names.map((name) => external_node_path_default().join(dir, name)).filter((file) => file.startsWith(start));
}
/** What the start of a text names: a file, a stem, a name that goes on past a space, or the folder of a pattern. */
function namedBy(text, rundir) {
    const [, name = "", next] = /^([^\s,;:"']*)(.?)/.exec(text) ?? [];
    const file = `${rundir}/${name}`;
    if ((0,files/* statOf */._N)(file))
        return [file];
    const wildcard = name.search(/[*?[{]/);
    if (wildcard >= 0)
        return [external_node_path_default().dirname(`${rundir}/${name.slice(0, wildcard)}x`)];
    return [...startingWith(`${file}.`), ...(next === " " ? startingWith(`${file.replace(/\\$/, "")} `) : [])];
}
/** The run directory's paths in a text: one, several, or the stem of some. */
function pathsIn(written, rundir) {
    const text = written.replaceAll(`${(0,files/* realPathOf */.dN)(rundir)}/`, () => `${rundir}/`);
    if (text.startsWith("../") || (text.startsWith(rundir) && (0,files/* statOf */._N)(text)))
        return [text];
    const [, ...rests] = text.split(`${rundir}/`);
    return rests.flatMap((rest) => namedBy(rest, rundir));
}
/**
 * Other elements' files that the inputs name, and those of the project that they reach by `..`. An element's list of
 * files stands for its own folder and for all that it names.
 */
function filesNamed(inputs, { rundir, checkout, dir }) {
    const named = stringsIn(inputs).flatMap((text) => (text.includes("/") ? pathsIn(text, rundir) : []));
    const paths = new Set(named.map((text) => external_node_path_default().resolve(dir, text)));
    const reads = { files: [], listed: [] };
    // A set's iteration also visits what is added meanwhile.
    for (const file of paths) {
        if ((0,files/* isWithin */.UO)(checkout, file) && !(0,files/* isWithin */.UO)(rundir, file) && (0,files/* statOf */._N)(file)?.isFile())
            reads.files.push(file);
        const stats = (0,files/* isWithin */.UO)(rundir, file) && !(0,files/* isWithin */.UO)(file, dir) && !(0,files/* isWithin */.UO)(dir, file) ? (0,files/* statOf */._N)(file) : undefined;
        if (stats?.isFile())
            reads.files.push(file);
        if (stats?.isFile() && leads/* FILE_LIST */.eW.test(file)) {
            const lines = external_node_fs_default().readFileSync(file, "utf8").split("\n");
            for (const each of [".", ...lines.flatMap((line) => pathsIn(line, rundir))])
                paths.add(external_node_path_default().resolve(external_node_path_default().dirname(file), each));
        }
        if (!stats?.isDirectory())
            continue;
        reads.listed.push(file);
        for (const below of filesBelow(file).map((name) => external_node_path_default().join(file, name))) {
            reads.files.push(below);
            if ((0,files/* statOf */._N)(below)?.isDirectory())
                for (const linked of pathsIn((0,files/* realPathOf */.dN)(below), rundir))
                    paths.add(linked);
        }
    }
    return reads;
}
/** The text in which the engine seeks the project's files: the commands, also with their inputs filled in, and paths. */
function commandText(actions, inputs, { rundir, checkout, dir }) {
    const commands = actions.flatMap((action) => action.commands.map(({ pieces }) => pieces));
    const rundirs = [rundir, (0,files/* realPathOf */.dN)(rundir)];
    const mayName = (text) => text.length < LONGEST_PATH && !rundirs.some((dir) => text.includes(dir));
    function foreseen(piece) {
        if (typeof piece === "string")
            return piece;
        if (piece.kind !== "parameter")
            return " ";
        const value = partOfGroup(inputs.get(piece.reference.name), piece.reference.keys);
        const text = value === undefined ? undefined : piece.render(value);
        return text !== undefined && mayName(text) ? text : " ";
    }
    const outOfRundir = `${external_node_path_default().relative(dir, external_node_path_default().dirname(rundir))}/`;
    const leadsOut = (text) => external_node_path_default().isAbsolute(text) || text.includes(`${checkout}/`) || text.includes(outOfRundir);
    const paths = stringsIn(inputs).filter((text) => leadsOut(text) && mayName(text));
    return [
        ...commands.flat().filter((piece) => typeof piece === "string"),
        ...paths.map((file) => `"${file}"`),
        ...paths.filter((text) => /["']/.test(text)),
        ...commands.map((pieces) => pieces.map(foreseen).join("").replace(REDIRECTED, " ")),
    ].join("\n");
}
/** The variables in the names of the files that the commands' output goes to. */
function streamVariables(actions, { env }) {
    const streams = actions.flatMap(({ commands }) => commands.flatMap(({ stdout, stderr }) => [stdout, stderr]));
    const pieces = streams.flatMap((stream) => (stream && stream.kind !== "capture" ? stream.name : []));
    return pieces.flatMap((piece) => typeof piece === "string" && piece.includes("$") ? (0,variables/* namedVariables */.hl)(piece, env) : []);
}

;// CONCATENATED MODULE: ./src/hpcflow/element/work.ts











/** Raise it when the same element would leave a different result. */
const VERSION = "1";
async function markersFor({ problems }, context) {
    const found = await context.diagnostics();
    // An exception is in the log too, as a traceback.
    const told = (message) => found.some(({ msg }) => msg.split("\n", 1)[0] === message.split("\n", 1)[0]);
    const own = problems.filter(({ message }) => !told(message));
    return [...found, ...own.map(({ message, location }) => (0,marker/* newMarker */.XS)("error", message, location))];
}
async function run(instance, inputs, ledger, context) {
    const { element, artifacts } = instance;
    (0,removal/* emptyDirectory */.h)(context.dir);
    (0,removal/* removeTree */.d)(artifacts);
    external_node_fs_default().mkdirSync(external_node_path_default().join(context.dir, OWN_FOLDER));
    const reads = filesNamed(inputs, context);
    const outputs = new Map();
    // Entered now, so that the results of a failed element show how far it got.
    ledger.entries.set(element, { inputs: instance.inputs, outputs });
    try {
        await runActions({ element, inputs, outputs, context, artifacts, owed: new Map() });
    }
    catch (error) {
        if (!(error instanceof problem/* UserError */.yo))
            throw error;
        return { status: error.status, markers: await markersFor(error, context) };
    }
    const listed = new Map([...outputs].filter(([name]) => element.task.schema.outputs.has(name)));
    return { status: 0, items: [itemOf({ outputs: listed })], reads };
}
function plan(task, { instances, ledger }) {
    const instance = instances.get(task.name);
    const { element } = instance;
    const { recipe, actions } = element.task.schema;
    ledger.take(task.inputs);
    const inputs = instance.inputs ?? ledger.inputsOf(element);
    const { shell, settings, files } = needsOf(element);
    return {
        parts: {
            "dvflow's way of running elements": VERSION,
            "the schema's actions": recipe,
            "the environment": shell,
            "the resources or input files": settings,
            ...Object.fromEntries([...inputs].map(([name, value]) => [`input ${name}`, (0,sequences_value/* encodeValue */.It)(value)])),
        },
        files,
        text: `${shell}\n${commandText(actions, inputs, task)}`,
        env: streamVariables(actions, task),
        caching: "script",
        ownInputs: true,
        run: (context) => run(instance, inputs, ledger, context),
    };
}
function elementWork(workflow) {
    return { role: "work", plan: (task) => plan(task, workflow) };
}

// EXTERNAL MODULE: ./src/sequences/sequence.ts + 15 modules
var sequence = __webpack_require__(33873);
;// CONCATENATED MODULE: ./src/hpcflow/template/schemas.ts









function readParameter(written, side) {
    const what = `a schema's ${side}`;
    const keys = ["parameter", "propagation_mode", "doc", ...(side === "input" ? ["default_value", "group"] : [])];
    checkKeys(written, what, keys, ["multiple", "labels", "allow_failed_dependencies"]);
    const given = required(written, "parameter", what);
    if (typeof given.value === "string" && given.value.includes("["))
        throw unsupported(given.value, (0,flow_written/* locate */.x5)(given));
    const name = identifier(given, "a parameter");
    const [fallback, mode] = [entryAt(written, "default_value"), (0,flow_written/* child */.jf)(written, "propagation_mode")];
    return [
        name,
        {
            name,
            fallback: fallback && typed(fallback),
            group: optionalText(written, "group")?.value,
            hidden: mode !== undefined && oneOf(mode, "propagation_mode", ["implicit", "explicit", "never"]) === "never",
            location: (0,flow_written/* locate */.x5)(given),
        },
    ];
}
function checkScript({ file, inputs, outputs }) {
    const direct = [...inputs, ...outputs].find(({ format }) => format === "direct");
    if (direct && !isPython(file)) {
        throw (0,problem/* userError */.IF)(`'direct' data needs Python, and ${external_node_path_default().basename(file)} is not. Use json or hdf5`, direct.location);
    }
    const part = outputs.find(({ keys }) => keys.length > 0);
    if (part)
        throw (0,problem/* userError */.IF)(`a script gives the whole of '${part.name}', and not a part`, part.location);
    const passed = inputs.map(({ name, keys }) => keys.at(-1) ?? name);
    const clash = inputs.find((_, index) => passed.indexOf(passed[index] ?? "") !== index);
    if (clash)
        throw (0,problem/* userError */.IF)(`two inputs would reach the script as '${passed[inputs.indexOf(clash)]}'`, clash.location);
}
/** Checks that each step reads only what is known by then, and that each output has a step that makes it. */
function checkDataflow({ name: schema, inputs, outputs, actions, steps }, labels) {
    const made = steps.flatMap((step) => step.makes);
    const known = new Set(inputs.keys());
    for (const action of actions) {
        if (action.script)
            checkScript(action.script);
        // The commands and the script are one shell, which is written before any of them has run.
        const pending = new Set();
        for (const step of stepsOf(action)) {
            if (step.stage === "output_file_parser")
                for (const name of pending)
                    known.add(name);
            for (const rule of step.rules)
                checkRule(rule, { inputs: [...inputs.keys()], outputs: made, input_files: labels });
            for (const { name, location } of step.reads.filter((read) => !known.has(read.name))) {
                if (!made.includes(name))
                    throw unknown(`the schema '${schema}' has no parameter`, name, known, location);
                throw (0,problem/* userError */.IF)(`'${name}' has no value yet: only later actions see what an action produces`, location);
            }
            for (const name of step.makes)
                pending.add(name);
        }
        for (const name of pending)
            known.add(name);
    }
    for (const { name, location } of outputs.values()) {
        if (!made.includes(name))
            throw (0,problem/* userError */.IF)(`no action of '${schema}' produces its output '${name}'`, location);
    }
}
function readSchema(written, components) {
    const keys = ["objective", "method", "implementation", "inputs", "outputs", "actions", "doc", "web_doc"];
    const refused = ["parameter_class_modules", "environment_presets", "version", "save_files"];
    checkKeys(written, "a task schema", [...keys, "disable_array_outputs"], refused);
    required(written, "objective", "a task schema");
    const name = schemaName(written, "objective");
    const inputs = byName(listAt(written, "inputs"), "input", (input) => readParameter(input, "input"));
    const outputs = byName(listAt(written, "outputs"), "output", (output) => readParameter(output, "output"));
    const around = { ...components, inputs: [...inputs.keys()], outputs: [...outputs.keys()] };
    const listed = listAt(written, "actions");
    const actions = listed.map((action) => readAction(action, around));
    const text = (0,sequences_value/* encodeValue */.It)(listed.map((action) => withoutDoc(typed(action))));
    const files = [...components.files.values()].filter(({ label }) => text.includes(label));
    const names = files.map(({ label, name, pattern }) => [label, name, pattern !== undefined]);
    const recipe = `${text}\n${JSON.stringify([names, around.outputs])}`;
    const schema = { name, inputs, outputs, actions, steps: actions.flatMap(stepsOf), recipe };
    checkDataflow(schema, [...components.files.keys()]);
    return [name, schema];
}
function withoutDoc(action) {
    return action instanceof Map ? new Map([...action].filter(([key]) => key !== "doc")) : action;
}
/** The objective under `key`, the method and the implementation, joined. */
function schemaName(owner, key) {
    return [key, "method", "implementation"]
        .flatMap((part) => {
        const given = (0,flow_written/* child */.jf)(owner, part);
        return given ? identifier(given, `'${part}'`) : [];
    })
        .join("_");
}
function readSchemas(list, components) {
    return byName(list, "task schema", (schema) => readSchema(schema, components));
}

;// CONCATENATED MODULE: ./src/hpcflow/template/tasks.ts











const KEYS = [
    ...["schema", "objective", "method", "implementation", "inputs", "input_sources", "input_files", "sequences"],
    ...["multi_path_sequences", "groups", "repeats", "nesting_order", "resources", "doc"],
];
const REFUSED = [
    ...["schemas", "element_sets", "output_labels", "env_preset", "environments", "sourceable_elem_iters"],
    ...["allow_non_coincident_task_sources", "condition"],
];
function schemaOf(written, schemas) {
    checkKeys(written, "a task", KEYS, REFUSED);
    const given = either(written, "schema", "objective") ?? required(written, "schema", "a task");
    const [only, second] = oneOrMore(given);
    if (second)
        throw (0,problem/* userError */.IF)(`a second "schema" is not supported`, (0,flow_written/* locate */.x5)(second));
    const simple = typeof given.value === "string" && ((0,flow_written/* child */.jf)(written, "method") ?? (0,flow_written/* child */.jf)(written, "implementation"));
    const name = simple
        ? schemaName(written, (0,flow_written/* child */.jf)(written, "schema") ? "schema" : "objective")
        : reading_text(only ?? given, "a schema's name").value;
    const schema = schemas.get(name);
    if (schema)
        return [schema, (0,flow_written/* locate */.x5)(given)];
    if (schemas.size > 0)
        throw unknown("there is no task schema", name, schemas.keys(), (0,flow_written/* locate */.x5)(given));
    throw mistake(`"${name}" is not supported: there are no built-in task schemas, and the template defines none`, given);
}
function inputTarget(dotted, schema, at) {
    const reference = readReference(dotted, at);
    if (!schema.inputs.has(reference.name)) {
        throw unknown(`the schema '${schema.name}' has no input`, reference.name, schema.inputs.keys(), at);
    }
    return { ...reference, path: `inputs.${dotted}` };
}
function readTarget(full, schema, location) {
    const [root = "", ...rest] = full.split(".");
    if (root === "inputs" && rest.length > 0)
        return inputTarget(rest.join("."), schema, location);
    if (root === "environments" || root === "env_preset")
        throw unsupported(root, location);
    const [scope = "", name, ...keys] = rest;
    if (root !== "resources" || name === undefined) {
        const hint = schema.inputs.has(root) ? ` Did you mean 'inputs.${full}'?` : "";
        throw (0,problem/* userError */.IF)(`the path '${full}' must be inputs.NAME or resources.SCOPE.KEY.${hint}`, location);
    }
    return { path: full, scope: scopeNamed(scope, location), name, keys, location };
}
function locateBelow(written, keys) {
    const found = keys.reduce((at, key) => entryAt(at, key) ?? at, written);
    return found === written ? (0,flow_written/* locate */.x5)(written) : (0,flow_written/* locateKey */.EM)(found);
}
function readSequence(written, kind, task, setting) {
    const label = (0,flow_written/* child */.jf)(written, "label");
    if (label)
        throw unsupported("label", (0,flow_written/* locateKey */.EM)(label));
    const { paths, rows, nestingOrder } = (0,sequence/* expandTypedSequence */.w2)(typed(written), {
        kind,
        dir: external_node_path_default().dirname(written.source.file),
        seed: () => `${setting.seed()} ${task.name}`,
        locate: (keys) => locateBelow(written, keys),
        env: setting.env,
    });
    const places = oneOrMore((0,flow_written/* child */.jf)(written, kind === "single" ? "path" : "paths"));
    const targets = paths.map((full, index) => readTarget(full, task.schema, (0,flow_written/* locate */.x5)(places[index] ?? written)));
    const order = paths.map((full) => task.orders.get(full)).find((given) => given !== undefined) ?? nestingOrder ?? 0;
    return { targets, rows, length: rows.length, order, location: targets[0]?.location ?? (0,flow_written/* locate */.x5)(written) };
}
function readRepeat(written) {
    const repeat = { targets: [], rows: [], location: (0,flow_written/* locate */.x5)(written) };
    if (!(0,json/* isMap */.jh)(written.value))
        return { ...repeat, length: count(written, "'repeats'"), order: 0 };
    checkKeys(written, "a repeat", ["number", "nesting_order", "name", "generate_seed_sequence"], ["master_seed"]);
    if (flagAt(written, "generate_seed_sequence")) {
        throw unsupported("generate_seed_sequence", locateBelow(written, ["generate_seed_sequence"]));
    }
    const order = (0,flow_written/* child */.jf)(written, "nesting_order");
    const length = count(required(written, "number", "a repeat"), "'number'");
    return { ...repeat, length, order: order ? (0,sequence/* asNestingOrder */.Nf)(typed(order), (0,flow_written/* locate */.x5)(order)) : 0 };
}
function readGroup(written) {
    checkKeys(written, "a group", ["name"], ["where", "group_by_distinct"]);
    return reading_text(required(written, "name", "a group"), "'name'").value;
}
function readSupplied(written, files) {
    return new Map(pairs((0,flow_written/* child */.jf)(written, "input_files"), "'input_files'").map(([label, given]) => {
        const { name, pattern } = fileLabelled(files, label, (0,flow_written/* locateKey */.EM)(given));
        const from = existingFile(reading_text(given, "a file's path").value, "input file", (0,flow_written/* locate */.x5)(given));
        return [label, { from, name: pattern ? external_node_path_default().basename(from) : name }];
    }));
}
/** Everything that the task itself sets. */
function targetsOf({ inputs, sweeps }) {
    return [...inputs.map(({ target }) => target), ...sweeps.flatMap(({ targets }) => targets)];
}
function readTask(head, setting) {
    const { written, schema } = head;
    const task = {
        ...head,
        inputs: pairs((0,flow_written/* child */.jf)(written, "inputs"), "'inputs'").map(([dotted, value]) => ({
            target: inputTarget(dotted, schema, (0,flow_written/* locateKey */.EM)(value)),
            value: typed(value),
        })),
        sweeps: [],
        orders: new Map(pairs((0,flow_written/* child */.jf)(written, "nesting_order"), "a task's 'nesting_order'").map(([full, order]) => [
            readTarget(full, schema, (0,flow_written/* locateKey */.EM)(order)).path,
            (0,sequence/* asNestingOrder */.Nf)(typed(order), (0,flow_written/* locate */.x5)(order)),
        ])),
        groups: listAt(written, "groups").map(readGroup),
        resources: readResources(written, setting.resources),
        supplied: readSupplied(written, setting.files),
    };
    task.sweeps = [
        ...listAt(written, "sequences").map((sequence) => readSequence(sequence, "single", task, setting)),
        ...listAt(written, "multi_path_sequences").map((sequence) => readSequence(sequence, "multi", task, setting)),
        ...oneOrMore((0,flow_written/* child */.jf)(written, "repeats")).map(readRepeat),
    ];
    const targets = targetsOf(task);
    const again = targets.find((target, index) => targets.findIndex((other) => other.path === target.path) < index);
    if (again)
        throw (0,problem/* userError */.IF)(`the task '${task.name}' sets '${again.path}' twice`, again.location);
    return task;
}
function readTasks(list, setting) {
    const heads = list.map((written) => {
        const [schema, location] = schemaOf(written, setting.schemas);
        return { written, schema, location };
    });
    const names = new Set();
    return heads.map((head, index) => {
        const sharing = heads.filter(({ schema }) => schema === head.schema);
        const name = sharing.length > 1 ? `${head.schema.name}_${sharing.indexOf(head) + 1}` : head.schema.name;
        if (names.has(name))
            throw (0,problem/* userError */.IF)(`two tasks would be named '${name}'`, head.location);
        names.add(name);
        return readTask({ ...head, index, name }, setting);
    });
}
/** The task that a name or a position stands for. */
function taskNamed(tasks, word, at) {
    const task = /^\d+$/.test(word) ? tasks[Number(word)] : tasks.find(({ name }) => name === word);
    if (task)
        return task;
    if (/^\d+$/.test(word))
        throw (0,problem/* userError */.IF)(`there is no task ${word}: positions go from 0 to ${tasks.length - 1}`, at);
    const numbered = tasks.filter(({ schema }) => schema.name === word).map(({ name }) => name);
    if (numbered.length > 0)
        throw (0,problem/* userError */.IF)(`several tasks use '${word}', so they are ${numbered.join(", ")}`, at);
    const names = tasks.map(({ name }) => name);
    throw unknown("there is no task", word, names, at);
}

;// CONCATENATED MODULE: ./src/hpcflow/template/loops.ts




function feedbackOf(tasks, fixed) {
    return new Map(tasks.map((task) => {
        const fed = [...task.schema.inputs.keys()].flatMap((name) => {
            const makers = tasks.filter(({ schema }) => schema.outputs.has(name));
            const last = makers.at(-1);
            const iterates = last && !fixed.includes(name) && makers.every(({ index }) => index >= task.index);
            return iterates ? [[name, last]] : [];
        });
        return [task, new Map(fed)];
    }));
}
function readTermination(written, tasks, all, labels) {
    const named = (0,flow_written/* child */.jf)(written, "termination_task");
    const task = named ? taskNamed(all, reading_text(named, "a task").value, (0,flow_written/* locate */.x5)(named)) : tasks.at(-1);
    if (named && !tasks.includes(task))
        throw mistake(`the task '${task.name}' is not in the loop`, named);
    const given = (0,flow_written/* child */.jf)(written, "termination");
    if (!given)
        return undefined;
    const rule = readRule(given);
    const { inputs, outputs } = task.schema;
    checkRule(rule, { inputs: [...inputs.keys()], outputs: [...outputs.keys()], input_files: labels });
    return { rule, task };
}
function readLoop(written, position, all, labels) {
    const keys = ["name", "tasks", "num_iterations", "termination", "termination_task", "non_iterable_parameters", "doc"];
    checkKeys(written, "a loop", keys);
    const listed = required(written, "tasks", "a loop");
    const tasks = listAt(written, "tasks").map((word) => taskNamed(all, reading_text(word, "a task").value, (0,flow_written/* locate */.x5)(word)));
    const [first] = tasks;
    if (!first || tasks.some(({ index }, offset) => index !== first.index + offset)) {
        throw mistake("a loop's 'tasks' must be one or more tasks that follow each other, in order", listed);
    }
    const parameters = tasks.flatMap(({ schema }) => [...schema.inputs.keys(), ...schema.outputs.keys()]);
    const fixed = listAt(written, "non_iterable_parameters").map((word) => {
        const { value } = reading_text(word, "a parameter");
        if (!parameters.includes(value))
            throw unknown("the loop's tasks have no parameter", value, parameters, (0,flow_written/* locate */.x5)(word));
        return value;
    });
    const name = (0,flow_written/* child */.jf)(written, "name");
    return {
        name: name ? identifier(name, "a loop's name") : `loop_${position}`,
        tasks,
        body: tasks,
        passes: count(required(written, "num_iterations", "a loop"), "'num_iterations'"),
        termination: readTermination(written, tasks, all, labels),
        feedback: feedbackOf(tasks, fixed),
        location: (0,flow_written/* locate */.x5)(name ?? listed),
    };
}
function isLoop(part) {
    return "body" in part;
}
function tasksIn(part) {
    return isLoop(part) ? part.tasks : [part];
}
/** The workflow's tasks in order, with each loop in the place of its own. */
function readLoops(template, tasks, labels) {
    const list = listAt(template, "loops");
    const loops = byName(list, "loop", (written) => {
        const loop = readLoop(written, list.indexOf(written), tasks, labels);
        return [loop.name, { loop, written }];
    });
    let parts = tasks;
    // Of two loops over the same tasks, the one listed first is the inner.
    for (const { loop, written } of [...loops.values()].sort((a, b) => a.loop.tasks.length - b.loop.tasks.length)) {
        loop.body = parts.filter((part) => tasksIn(part).some((task) => loop.tasks.includes(task)));
        const crossing = loop.body.find((part) => tasksIn(part).some((task) => !loop.tasks.includes(task)));
        if (crossing)
            throw mistake(`the loops '${crossing.name}' and '${loop.name}' overlap, and neither holds the other`, written);
        parts = parts.toSpliced(parts.indexOf(loop.body[0]), loop.body.length, loop);
    }
    return parts;
}

;// CONCATENATED MODULE: ./src/hpcflow/passes.ts



/** Takes one strand of a loop through its passes, a task at a time. */
async function driveStrand(looping, driver) {
    const { strand, ledger } = looping;
    const members = [...strand.values()].flat();
    const runs = new Map();
    /** Those that failed, and those that needed their values. */
    const broken = new Set();
    let status = 0;
    function isActive(element, rounds) {
        const stopped = ({ ties, done }) => ties.judges.get(element)?.every((j) => done.has(j) || broken.has(j));
        return !broken.has(element) && !rounds.some(stopped);
    }
    function inputsOf(element, rounds) {
        const values = new Map();
        for (const name of element.task.schema.inputs.keys()) {
            const fed = (round) => round.previous && round.ties.feedback.get(element)?.get(name);
            const round = rounds.findLast(fed);
            const input = round ? fed(round) : element.inputs.get(name);
            if (input?.kind === "elements" && input.from.some((source) => broken.has(source)))
                return undefined;
            const value = ledger.valueOf(name, input, round?.previous);
            if (value !== undefined)
                values.set(name, value);
        }
        return values;
    }
    async function runTask(task, rounds) {
        const started = new Map();
        for (const element of strand.get(task) ?? []) {
            if (!isActive(element, rounds))
                continue;
            const inputs = inputsOf(element, rounds);
            if (!inputs) {
                broken.add(element);
                continue;
            }
            const pass = runs.get(element) ?? 0;
            runs.set(element, pass + 1);
            ledger.entries.set(element, { inputs, outputs: new Map() });
            if (task.schema.actions.length > 0)
                started.set(element, looping.nodeFor(element, pass, inputs));
        }
        if (started.size === 0)
            return;
        const body = [...started.values()];
        const result = await driver.run(body, body);
        const passed = new Set(ledger.take(result.items));
        for (const element of started.keys())
            if (!passed.has(element))
                broken.add(element);
        status ||= result.status;
    }
    function judge({ termination }, round, outer) {
        for (const element of (termination && strand.get(termination.task)) ?? []) {
            const { inputs, outputs } = ledger.entries.get(element) ?? {};
            if (!termination || !inputs || !outputs || !isActive(element, [...outer, round]))
                continue;
            const subject = subjectOf({ element, inputs, outputs }, "main");
            if (termination.rule.holds(subject(termination.rule)))
                round.done.add(element);
        }
    }
    async function runLoop(loop, outer) {
        const round = { ties: looping.ties.get(loop), done: new Set() };
        const rounds = [...outer, round];
        const own = members.filter(({ task }) => loop.tasks.includes(task));
        for (let pass = 0; pass < loop.passes && own.some((element) => isActive(element, rounds)); pass++) {
            for (const part of loop.body) {
                await (isLoop(part) ? runLoop(part, rounds) : runTask(part, rounds));
                const tasks = isLoop(part) ? part.tasks : [part];
                if (loop.termination && tasks.includes(loop.termination.task))
                    judge(loop, round, outer);
            }
            round.previous = new Map(latest(own));
        }
    }
    function latest(elements) {
        return elements.flatMap((element) => {
            const entry = ledger.entries.get(element);
            return entry ? [[element, entry]] : [];
        });
    }
    // The engine drives a strand again when restored files have gone from the cache.
    for (const element of members)
        ledger.entries.delete(element);
    ledger.take(driver.arriving);
    await runLoop(looping.loop, []);
    const items = latest(members).map(([element, entry], seq) => ({
        ...itemOf(entry, element),
        src: looping.name,
        seq,
    }));
    return { status, items };
}

// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/hpcflow/strands.ts




/** For each element of `from`, the elements of `to` that descend from it or that it descends from. */
function kinship(from, to, elements) {
    if (from === to)
        return (element) => [element];
    const [earlier, later] = from.index < to.index ? [from, to] : [to, from];
    const known = new Map();
    function ancestors(element) {
        if (element.task.index <= earlier.index)
            return element.task === earlier ? [element] : [];
        const found = known.get(element) ?? [...new Set(parentsOf(element).flatMap(ancestors))];
        known.set(element, found);
        return found;
    }
    const kin = new Map();
    for (const descendant of elements.get(later) ?? []) {
        for (const ancestor of ancestors(descendant)) {
            if (from === earlier)
                (0,objects/* append */.BC)(kin, ancestor, descendant);
            else
                (0,objects/* append */.BC)(kin, descendant, ancestor);
        }
    }
    const all = elements.get(to) ?? [];
    // Tasks that share no value are paired by position where they can be.
    const paired = all.length === elements.get(from)?.length;
    return (element) => kin.get(element) ?? (paired ? all.slice(element.index, element.index + 1) : all);
}
function tiesOf(loop, elements) {
    const ties = { feedback: new Map(), judges: new Map() };
    for (const task of loop.tasks) {
        const fed = [...(loop.feedback.get(task) ?? [])].map(([name, maker]) => {
            const gathers = task.schema.inputs.get(name)?.group !== undefined && maker !== task;
            return { name, maker, gathers, kin: kinship(task, maker, elements) };
        });
        const judgesOf = loop.termination && kinship(task, loop.termination.task, elements);
        for (const element of elements.get(task) ?? []) {
            const inputs = fed.map(({ name, maker, gathers, kin }) => {
                const from = kin(element);
                if (from.length === 1 || gathers)
                    return [name, { kind: "elements", from, side: "output", gathers, overlays: [] }];
                throw (0,problem/* userError */.IF)(`in the loop '${loop.name}', ${from.length} elements of '${maker.name}' would give '${name}' back to one ` +
                    `element of '${task.name}'. Gather them in a group, or list '${name}' in non_iterable_parameters`, loop.location);
            });
            ties.feedback.set(element, new Map(inputs));
            if (judgesOf)
                ties.judges.set(element, judgesOf(element));
        }
    }
    return ties;
}
function withInnerLoops(loop) {
    return [loop, ...loop.body.filter(isLoop).flatMap(withInnerLoops)];
}
/** Divides an outermost loop's elements into strands. Throws a UserError. */
function strandsOf(outer, elements) {
    const ties = new Map(withInnerLoops(outer).map((loop) => [loop, tiesOf(loop, elements)]));
    const members = outer.tasks.flatMap((task) => elements.get(task) ?? []);
    const neighbours = new Map();
    for (const element of members) {
        const tied = [...ties.values()].flatMap(({ feedback, judges }) => [
            ...[...(feedback.get(element)?.values() ?? [])].flatMap((input) => (input.kind === "elements" ? input.from : [])),
            ...(judges.get(element) ?? []),
        ]);
        for (const other of [...parentsOf(element), ...tied].filter(({ task }) => outer.tasks.includes(task))) {
            (0,objects/* append */.BC)(neighbours, element, other);
            (0,objects/* append */.BC)(neighbours, other, element);
        }
    }
    const strands = [];
    const strandOf = new Map();
    for (const element of members) {
        let strand = strandOf.get(element);
        if (!strand) {
            strand = new Map();
            strands.push(strand);
            const reached = new Set([element]);
            for (const member of reached) {
                strandOf.set(member, strand);
                for (const other of neighbours.get(member) ?? [])
                    reached.add(other);
            }
        }
        (0,objects/* append */.BC)(strand, element.task, element);
    }
    return { strands, ties };
}

;// CONCATENATED MODULE: ./src/hpcflow/graph.ts








/** The name of the built-in task that runs an element. */
const ELEMENT_TASK = "hpcflow.Element";
/** Turns a workflow into nodes: a group for each task or loop, with a leaf for each element or a driver for each strand. */
class Compiler {
    workflow;
    /** The node whose items hold each element's values. */
    carriers = new Map();
    srcdir;
    order = 0;
    constructor(workflow) {
        this.workflow = workflow;
        this.srcdir = external_node_path_default().dirname(workflow.template.file);
    }
    task(task) {
        // A task without actions only offers its inputs, which later ones take from where it would.
        if (task.schema.actions.length === 0)
            return [];
        const group = this.group(task.name, executeDir(this.workflow.dir, taskFolder(task)), task.location);
        for (const element of this.workflow.elements.get(task) ?? []) {
            const leaf = this.leaf(element, group, this.needsOf([element]));
            this.carriers.set(element, leaf);
            group.body.push(leaf);
        }
        return [group];
    }
    loop(loop) {
        const { dir, elements, ledger } = this.workflow;
        const { strands, ties } = strandsOf(loop, elements);
        const group = this.group(`loop-${loop.name}`, executeDir(dir), loop.location);
        for (const [index, strand] of strands.entries()) {
            const members = [...strand.values()].flat();
            const name = `${group.name}.e_${index}`;
            const nodeFor = (element, pass, inputs) => this.leaf(element, node, [], { pass, inputs });
            const node = {
                ...this.base(name, `${group.name}.${identityOf(members[0])}`, group.dir, loop.location),
                kind: "dynamic",
                parent: group,
                needs: this.needsOf(members),
                drive: (driver) => driveStrand({ name, loop, strand, ties, ledger, nodeFor }, driver),
            };
            for (const member of members)
                this.carriers.set(member, node);
            group.body.push(node);
        }
        return [group];
    }
    base(name, identity, dir, location) {
        const { srcdir } = this;
        return {
            name,
            identity,
            order: this.order++,
            location,
            desc: "",
            dir,
            srcdir,
            needs: [],
            entry: false,
            tags: [],
            params: {},
        };
    }
    group(part, dir, location) {
        const name = `${this.workflow.template.name}.${part}`;
        const body = [];
        return { ...this.base(name, name, dir, location), kind: "group", body, outputs: body, forwardsArriving: false };
    }
    /** The nodes that must finish before the elements' inputs are known. */
    needsOf(elements) {
        const needs = new Set();
        const follow = (element, name) => {
            const input = element.inputs.get(name);
            if (input?.kind !== "elements")
                return;
            for (const source of input.from) {
                const carrier = this.carriers.get(source);
                // Outside a loop, an element's input is known whether or not that element runs.
                if (carrier && (input.side === "output" || carrier.kind === "dynamic"))
                    needs.add(carrier);
                else if (input.side === "input")
                    follow(source, name);
            }
        };
        for (const element of elements)
            for (const name of element.inputs.keys())
                follow(element, name);
        return [...needs];
    }
    leaf(element, parent, needs, looped) {
        const { template, dir, instances, ledger } = this.workflow;
        const { task } = element;
        const suffix = looped ? `.r_${looped.pass}` : "";
        const name = `${template.name}.${task.name}.e_${element.index}${suffix}`;
        const folder = runFolder(element, looped?.pass ?? 0);
        const action = { kind: "run", shell: "builtin", text: ELEMENT_TASK, location: task.location };
        const params = Object.fromEntries([...element.inputs].flatMap(([key, input]) => input.kind === "value" && !looped ? [[key, (0,sequences_value/* toJson */.aB)(input.value)]] : []));
        const stages = [...new Set(task.schema.steps.map(({ stage }) => stage))];
        const node = {
            ...this.base(name, `${template.name}.${identityOf(element)}${suffix}`, executeDir(dir, folder), task.location),
            kind: "leaf",
            desc: element.coordinates.join(", "),
            parent,
            needs,
            params,
            tags: [resourceTag(element.resources, stages)],
            action,
            // The values enter the fingerprint through the plan, which keeps integers and floats apart.
            binding: { params: {}, action, cache: template.cache },
            readsMemento: false,
            consumes: "all",
            passthrough: "none",
            sharesDir: false,
            uptodate: true,
            retries: 0,
            matchers: true,
        };
        ledger.byTask.set(name, element);
        instances.set(name, { element, node, artifacts: artifactsDir(dir, folder), inputs: looped?.inputs });
        return node;
    }
}
/** Throws a UserError. */
function graphOf(workflow) {
    const { name, file, parts, warnings } = workflow.template;
    const compiler = new Compiler(workflow);
    const targets = parts.flatMap((part) => (isLoop(part) ? compiler.loop(part) : compiler.task(part)));
    return { root: name, rootdir: external_node_path_default().dirname(file), targets, types: new Map(), warnings };
}

;// CONCATENATED MODULE: ./src/hpcflow/results.ts








function pick(names, lookUp) {
    return new Map([...names].flatMap((name) => {
        const value = lookUp(name);
        return value === undefined ? [] : [[name, value]];
    }));
}
function inputOf(element, name, ledger) {
    try {
        return ledger.valueOf(name, element.inputs.get(name));
    }
    catch (error) {
        // A part that does not fit its value has failed whichever element uses it.
        if (error instanceof problem/* UserError */.yo)
            return undefined;
        throw error;
    }
}
function elementText(element, ledger) {
    const { schema } = element.task;
    const entry = ledger.entries.get(element);
    const inputs = entry?.inputs ?? pick(element.inputs.keys(), (name) => inputOf(element, name, ledger));
    const outputs = pick(schema.outputs.keys(), (name) => entry?.outputs.get(name));
    // JSON has no word for these, so they are the strings "NaN", "Infinity" and "-Infinity".
    return (0,sequences_value/* encodeValue */.It)(new Map(Object.entries({ inputs, outputs })), (number) => `"${number}"`);
}
/** Writes `results.json`, with a line for each element. */
function writeResults({ dir, elements, ledger }) {
    const tasks = [...elements].map(([task, own]) => {
        const lines = own.map((element) => `    ${elementText(element, ledger)}`).join(",\n");
        return `  {"name":${JSON.stringify(task.name)},"elements":[\n${lines}\n  ]}`;
    });
    (0,files/* writeAtomically */.vK)(external_node_path_default().join(dir, RESULTS), `{"tasks":[\n${tasks.join(",\n")}\n]}\n`);
}
const LEVELS = [/^task_\d+_/, /^e_\d+$/, /^r_\d+$/];
/** Removes the folders of elements that are not `kept`, and nothing that dvflow would not have made. */
function prune(dir, kept, [level, ...deeper] = LEVELS) {
    for (const entry of external_node_fs_default().readdirSync(dir, { withFileTypes: true })) {
        const below = external_node_path_default().join(dir, entry.name);
        if (!entry.isDirectory() || !level?.test(entry.name) || kept.has(below))
            continue;
        if (deeper.length > 0)
            prune(below, kept, deeper);
        if (deeper.length === 0 || external_node_fs_default().readdirSync(below).length === 0)
            (0,removal/* removeTree */.d)(below);
    }
}
/** Makes `artifacts` hold the saved files of the named task, if that is an element. */
function publishArtifacts({ instances }, name) {
    const instance = instances.get(name);
    if (instance)
        publish(instance.node.dir, instance.artifacts);
}
/** Leaves in `artifacts` only the saved files of the named tasks. */
function pruneArtifacts({ dir, instances }, names) {
    prune(artifactsDir(dir), new Set(names.flatMap((name) => instances.get(name)?.artifacts ?? [])));
}

;// CONCATENATED MODULE: ./src/hpcflow/run-variables.ts

const READ = /\b(?:HPCFLOW|MATFLOW)_(?:RUN|TASK|ELEMENT|WK|JS|SUB|BLOCK)_\w+\b(?!:?[-=])/g;
/** In a script, or in a command as JSON writes it. */
const COMMENT = /(?:^|\\n)[ \t]*#.*?(?=$|\\n|(?<!\\)")/gm;
const LARGEST_SCRIPT = 1 << 20;
/** `echo NAME=$NAME` sets nothing. */
const isSet = (name, text) => new RegExp(`${name}=(?!\\\\?"?\\$\\{?${name})`).test(text);
/** One warning for each schema that names any, since an empty seed or index seldom fails. */
function unsetRunVariables({ tasks }, env) {
    return [...new Map(tasks.map((task) => [task.schema, task])).values()].flatMap(({ schema, location }) => {
        const scripts = schema.steps.flatMap((step) => step.scripts).map((file) => (0,variables/* readScript */.Uq)(file, LARGEST_SCRIPT));
        const setups = schema.steps.flatMap(({ environment }) => environment.setup.map(({ text }) => text));
        const text = [schema.recipe, ...setups, ...scripts].join("\n").replace(COMMENT, "");
        const names = [...new Set(text.match(READ))].filter((name) => !(name in env) && !isSet(name, text));
        const message = `the schema '${schema.name}' reads ${names.join(", ")}, which dvflow does not set. Give it the value as an input`;
        return names.length > 0 ? [{ severity: "warning", message, location }] : [];
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/hpcflow/seed.ts




/** The number is the format's version. */
const FILE = ".seed-1";
/** The seed of the random generators that were given none. It is drawn once, and kept in the workflow directory. */
class KeptSeed {
    afresh;
    value;
    /** With `afresh`, the one on disk is about to be removed. */
    constructor(afresh) {
        this.afresh = afresh;
    }
    get isUsed() {
        return this.value !== undefined;
    }
    in(dir) {
        const file = external_node_path_default().join(dir, FILE);
        const kept = () => (!this.afresh && (0,files/* statOf */._N)(file)?.isFile() ? external_node_fs_default().readFileSync(file, "utf8").trim() : "");
        this.value ??= kept() || (0,external_node_crypto_.randomBytes)(16).toString("hex");
        return this.value;
    }
    keep(dir) {
        if (this.value !== undefined)
            external_node_fs_default().writeFileSync(external_node_path_default().join(dir, FILE), `${this.value}\n`);
    }
}

;// CONCATENATED MODULE: ./src/hpcflow/slips.ts
/** What a template may say, but seldom means. */


const KINDS = ["parameter", "executable", "file", "script"];
const slips_PLACEHOLDER = /<<(\w+):[^\s<>]+>>/g;
const warning = (message, location) => ({ severity: "warning", message, location });
/** The rules of an action's commands are all tested before the first of them runs. */
function earlyRules({ actions }) {
    const known = new Set();
    return actions.flatMap((action) => {
        const steps = stepsOf(action);
        const captured = new Set();
        const problems = steps.flatMap(({ stage, rules, makes }) => {
            const early = rules.filter((rule) => stage === "main" &&
                rule.root === "outputs" &&
                !action.rules.includes(rule) &&
                captured.has(rule.keys[0] ?? ""));
            for (const name of makes)
                if (!known.has(name))
                    captured.add(name);
            return early.map(({ keys, location }) => warning(`this rule never sees '${keys[0]}', which its own action produces. Move the command to a later action`, location));
        });
        for (const name of captured)
            known.add(name);
        return problems;
    });
}
function misspeltPlaceholders({ commands }) {
    return commands.flatMap(({ pieces, location }) => pieces
        .flatMap((piece) => (typeof piece === "string" ? [...piece.matchAll(slips_PLACEHOLDER)] : []))
        .flatMap(([whole, kind = ""]) => {
        const hint = (0,problem/* didYouMean */.au)(kind, KINDS);
        return hint ? warning(`${whole} is no placeholder, and stays as text.${hint}`, location) : [];
    }));
}
function placeholdersInEnvironments({ steps }) {
    const texts = steps.flatMap(({ environment, executables }) => [
        ...environment.setup,
        ...executables.flatMap(({ instances, location }) => instances.map(({ command }) => ({ text: command, location }))),
    ]);
    return texts.flatMap(({ text, location }) => [...text.matchAll(slips_PLACEHOLDER)]
        .filter(([, kind = ""]) => KINDS.includes(kind))
        .map(([whole]) => warning(`${whole} stays as text in an environment: only an action fills it in`, location)));
}
function slipsOf({ tasks }) {
    const all = [...new Set(tasks.map(({ schema }) => schema))].flatMap((schema) => [
        ...earlyRules(schema),
        ...schema.actions.flatMap(misspeltPlaceholders),
        ...placeholdersInEnvironments(schema),
    ]);
    // Many steps share an environment.
    return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
}

;// CONCATENATED MODULE: ./src/hpcflow/template/sources.ts






function givenLocally(task, name, extent) {
    return targetsOf(task).some((target) => !target.scope && target.name === name && (extent === "any part" || target.keys.length === 0));
}
function fromTask(task, side, { group }) {
    return { kind: "task", task, side, gathers: group !== undefined };
}
function nearest(earlier, input) {
    for (const task of earlier.toReversed()) {
        const { inputs, outputs } = task.schema;
        if (outputs.get(input.name)?.hidden === false)
            return fromTask(task, "output", input);
        if (inputs.get(input.name)?.hidden === false && givenLocally(task, input.name, "any part")) {
            return fromTask(task, "input", input);
        }
    }
    return undefined;
}
/** The words of `task.NAME.output`, from either form of a source. */
function wordsOf(written) {
    if (!(0,json/* isMap */.jh)(written.value))
        return reading_text(written, "a source").value.split(".");
    checkKeys(written, "a source", ["source_type", "task_ref", "task_source_type"], ["where", "element_iters", "import*", "path"]);
    const type = oneOf(required(written, "source_type", "a source"), "source_type", [
        "local",
        "default",
        "task",
        "import",
    ]);
    if (type !== "task")
        return [type];
    const side = (0,flow_written/* child */.jf)(written, "task_source_type");
    const task = reading_text(required(written, "task_ref", "a task source"), "'task_ref'").value;
    return [type, task, side ? reading_text(side, "'task_source_type'").value : "output"];
}
function explicit(given, task, input, tasks) {
    const [written = given, second] = oneOrMore(given);
    if (second)
        throw (0,problem/* userError */.IF)(`a second source under "input_sources" is not supported`, (0,flow_written/* locate */.x5)(second));
    const words = wordsOf(written);
    const [type = "", name, sideWord = "output", extra] = words;
    const kind = type.toLowerCase();
    if (kind === "import")
        throw unsupported("import", (0,flow_written/* locate */.x5)(written));
    if (kind === "local" && name === undefined) {
        if (givenLocally(task, input.name, "whole"))
            return { kind };
        throw mistake(`the source of '${input.name}' is 'local', but the task '${task.name}' gives it no value`, written);
    }
    if (kind === "default" && name === undefined) {
        if (input.fallback !== undefined)
            return { kind, value: input.fallback };
        throw mistake(`the source of '${input.name}' is 'default', but it has no default_value`, written);
    }
    const side = sideWord.toLowerCase();
    if (kind !== "task" || name === undefined || extra !== undefined || (side !== "input" && side !== "output")) {
        const forms = "local, default, task.NAME, task.NAME.output or task.NAME.input";
        throw mistake(`the source '${words.join(".")}' must be ${forms}`, written);
    }
    const from = taskNamed(tasks, name, (0,flow_written/* locate */.x5)(written));
    if (from.index >= task.index)
        throw mistake(`'${from.name}' does not come before '${task.name}'`, written);
    const offered = side === "input" ? from.schema.inputs : from.schema.outputs;
    if (!offered.has(input.name)) {
        const hint = from.schema.inputs.has(input.name) ? `. For its input, write task.${name}.input` : "";
        throw mistake(`the task '${from.name}' has no ${side} '${input.name}'${hint}`, written);
    }
    return fromTask(from, side, input);
}
/** Whether only generators whose files the task supplies would read the input. */
function isSpared({ schema, supplied }, name) {
    const readers = schema.steps.filter(({ reads, rules }) => reads.some((read) => read.name === name) || rules.some(({ root, keys }) => root === "inputs" && keys[0] === name));
    return readers.length > 0 && readers.every(({ generates }) => generates !== undefined && supplied.has(generates));
}
function implicit(task, input, tasks) {
    if (givenLocally(task, input.name, "whole"))
        return { kind: "local" };
    const spared = isSpared(task, input.name);
    const earlier = spared ? undefined : nearest(tasks.slice(0, task.index), input);
    if (earlier)
        return earlier;
    if (input.fallback !== undefined)
        return { kind: "default", value: input.fallback };
    if (spared)
        return undefined;
    const own = givenLocally(task, input.name, "any part") ? "gives only parts of it" : "gives it none";
    const why = `the task ${own}, no earlier task offers it, and it has no default_value`;
    throw (0,problem/* userError */.IF)(`the input '${input.name}' of the task '${task.name}' has no value: ${why}`, task.location);
}
function hasGroup(task, group, sources, seen = new Set()) {
    if (seen.has(task))
        return false;
    seen.add(task);
    return (task.groups.includes(group) ||
        [...(sources.get(task)?.values() ?? [])].some((source) => source.kind === "task" && hasGroup(source.task, group, sources, seen)));
}
function chooseSources(tasks) {
    const sources = new Map();
    for (const task of tasks) {
        const { inputs, name: schema } = task.schema;
        const given = new Map(pairs((0,flow_written/* child */.jf)(task.written, "input_sources"), "'input_sources'"));
        for (const [name, written] of given) {
            const at = (0,flow_written/* locateKey */.EM)(written);
            if (readReference(name, at).keys.length > 0)
                throw unsupported(name, at);
            if (!inputs.has(name))
                throw unknown(`the schema '${schema}' has no input`, name, inputs.keys(), at);
        }
        const own = new Map();
        for (const input of inputs.values()) {
            const written = given.get(input.name);
            const source = written ? explicit(written, task, input, tasks) : implicit(task, input, tasks);
            if (source)
                own.set(input.name, source);
            if (source?.kind === "task" && input.group !== undefined && !hasGroup(source.task, input.group, sources)) {
                const where = `neither '${source.task.name}' nor a task that it reads from declares it under 'groups'`;
                throw (0,problem/* userError */.IF)(`'${input.name}' of '${task.name}' needs the group '${input.group}', but ${where}`, task.location);
            }
        }
        sources.set(task, own);
    }
    return sources;
}

;// CONCATENATED MODULE: ./src/hpcflow/template/template.ts













const template_KEYS = ["name", "doc", "template_components", "tasks", "loops", "resources", "cache"];
const template_REFUSED = ["meta_tasks", "config", "imports", "environments", "env_presets", "store_kwargs", "merge_*"];
const COMPONENTS = ["task_schemas", "task_schema", "environments", "command_files", "parameters"];
function readName(root) {
    const given = optionalText(root, "name");
    const name = given?.value ?? external_node_path_default().parse(root.source.file).name;
    if (/^[^./\\\p{C}][^/\\\p{C}]*$/u.test(name) && Buffer.byteLength(name) <= 200)
        return name;
    const rule = "it names a folder, so it must be short, hold no slash and not start with a dot";
    throw mistake(`the workflow cannot be called '${name}': ${rule}. Give it another 'name'`, given ?? root);
}
function readCache(written) {
    const none = { files: [], env: [], hash: {} };
    if (!written)
        return { mode: "unset", ...none };
    if (typeof written.value === "boolean")
        return { mode: written.value ? "declared" : "off", ...none };
    if (written.value === "auto")
        return { mode: "auto", ...none };
    if (!(0,json/* isMap */.jh)(written.value))
        throw mistake("'cache' must be true, false, auto, or {files: […], env: […]}", written);
    checkKeys(written, "'cache'", ["files", "env"]);
    const texts = (key) => listAt(written, key).map((entry) => reading_text(entry, `an entry of '${key}'`).value);
    return { mode: "declared", files: texts("files"), env: texts("env"), hash: {} };
}
/** Throws a UserError for any fault in the template. */
function readTemplate({ file, vars, env, seed }) {
    const warnings = [];
    const root = readDocument(file, vars, warnings);
    if (root.value === null)
        throw (0,problem/* userError */.IF)("the template is empty", (0,flow_written/* locate */.x5)(root));
    const flow = (0,flow_written/* child */.jf)(root, "package");
    if (flow)
        throw mistake("this is a flow file and not a workflow template. Use 'dvflow run' for it", root);
    checkKeys(root, "a template", template_KEYS, template_REFUSED);
    const name = readName(root);
    const components = (0,flow_written/* child */.jf)(root, "template_components");
    if (components)
        checkKeys(components, "'template_components'", COMPONENTS, ["meta_task_schemas", "scripts"]);
    const files = readCommandFiles(components);
    const written = [...listAt(components, "task_schemas"), ...listAt(components, "task_schema")];
    const schemas = readSchemas(written, { files, environments: readEnvironments(components) });
    const listed = listAt(root, "tasks");
    if (listed.length === 0)
        throw mistake("a template needs 'tasks', a list of at least one", (0,flow_written/* child */.jf)(root, "tasks") ?? root);
    const resources = readResources(root, new Map());
    const tasks = readTasks(listed, { schemas, files, resources, env, seed: () => seed(name) });
    const sources = chooseSources(tasks);
    const parts = readLoops(root, tasks, [...files.keys()]);
    return { name, file, tasks, parts, sources, cache: readCache((0,flow_written/* child */.jf)(root, "cache")), warnings };
}

;// CONCATENATED MODULE: ./src/hpcflow/load.ts














/** Whether an executable fits depends on the resources alone, and most elements share theirs. */
function checkExecutables(elements) {
    for (const own of elements.values()) {
        for (const element of new Map(own.map((one) => [one.resources, one])).values())
            needsOf(element);
    }
}
function writing(dir, write) {
    try {
        return write();
    }
    catch (error) {
        throw (0,problem/* userError */.IF)(`cannot write in the workflow directory ${dir}: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}
/** Checks a template and compiles it to a graph. It writes nothing. Throws a UserError. */
function loadTemplate({ file, vars, env, rundir, clean, shared, cachesAll }) {
    if (process.platform === "win32")
        throw (0,problem/* userError */.IF)("templates run their commands in bash, so they need Linux or macOS");
    const seed = new KeptSeed(clean);
    const template = readTemplate({
        file,
        vars,
        env,
        seed: (name) => (shared ? name : seed.in(external_node_path_default().join(rundir, name))),
    });
    const { mode } = template.cache;
    const cached = mode === "unset" ? cachesAll : mode !== "off";
    if (seed.isUsed && cached) {
        const message = "a random sequence has no seed, so a new run directory gets new values and cannot restore their elements";
        template.warnings.push({ severity: "warning", message });
    }
    template.warnings.push(...unsetRunVariables(template, env), ...slipsOf(template));
    const elements = expandElements(template);
    checkExecutables(elements);
    const dir = external_node_path_default().join(rundir, template.name);
    const ledger = new Ledger(elements);
    const workflow = { template, dir, elements, ledger, instances: new Map() };
    const work = elementWork(workflow);
    const shown = new Set();
    return {
        graph: graphOf(workflow),
        extend: (others) => ({
            ...others,
            find: async (code) => (code.text === ELEMENT_TASK ? work : others.find(code)),
        }),
        begin: () => writing(dir, () => {
            external_node_fs_default().mkdirSync(artifactsDir(dir), { recursive: true });
            // A run that is killed must not leave the results of the one before as if they were its own.
            external_node_fs_default().rmSync(external_node_path_default().join(dir, RESULTS), { force: true });
            seed.keep(dir);
        }),
        listen(event) {
            if (event.type !== "task-finished" || !["fresh", "restored"].includes(event.outcome.state))
                return;
            try {
                publishArtifacts(workflow, event.outcome.task.name);
                shown.add(event.outcome);
            }
            catch {
                // `finish` tries again, and fails the run.
            }
        },
        finish: ({ tasks, outputs }, partial) => writing(dir, () => {
            for (const items of outputs.values())
                ledger.take(items);
            writeResults(workflow);
            const finished = tasks.filter(({ state }) => ["ran", "fresh", "restored", "failed"].includes(state));
            for (const outcome of finished)
                if (!shown.has(outcome))
                    publishArtifacts(workflow, outcome.task.name);
            const names = finished.map(({ task }) => task.name);
            if (!partial)
                pruneArtifacts(workflow, names);
            return [external_node_path_default().join(dir, RESULTS), external_node_path_default().join(dir, ARTIFACTS)];
        }),
    };
}


/***/ })

};
