export const id = 6531;
export const ids = [6531,1107];
export const modules = {

/***/ 96657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ printProblems),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   kw: () => (/* binding */ survivePipeErrors),
/* harmony export */   yN: () => (/* binding */ printTaskText),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76574);
/* harmony import */ var _report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78260);



/** Colour goes to terminals only, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
function paintFor(stream, env = process.env) {
    const forced = env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : undefined;
    if (env.NO_COLOR || !(forced ?? (stream.isTTY && env.TERM !== "dumb")))
        return _report_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .noPaint */ .Iy;
    const { red, yellow, cyan, green, bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(true);
    const roles = { error: red, warning: yellow, info: cyan, good: green, strong: bold, faint: dim };
    return (role, text) => roles[role](text);
}
/** Writes a line, or several, by default to standard output. */
function print(text, out = process.stdout) {
    out.write(`${text}\n`);
}
/** Writes lines that hold text from tasks, which must stay text also in a workflow's `run:` step. */
function printTaskText(text, out) {
    print(process.env.GITHUB_ACTIONS ? (0,_report_workflow_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .D)(text) : text, out);
}
/** Writes problems with their source excerpts to standard error. */
function printProblems(problems) {
    const paint = paintFor(process.stderr);
    for (const problem of problems)
        printTaskText((0,_report_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw)(problem, process.cwd(), paint), process.stderr);
}
/** A reader that has gone, as after `| head` or a closed terminal, must not end a run with its tasks half done. */
function survivePipeErrors() {
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
}


/***/ }),

/***/ 66133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   K6: () => (/* binding */ addProjectFlags),
/* harmony export */   Mh: () => (/* binding */ projectOptions),
/* harmony export */   N$: () => (/* binding */ applyProjectFlags),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   oy: () => (/* binding */ collectPairs),
/* harmony export */   sd: () => (/* binding */ logLevelOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46738);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78739);







/** The parser of a flag that may be repeated. */
function collect(value, earlier = []) {
    return [...earlier, value];
}
/** The parser of a repeated flag whose value has the form `NAME=VALUE`. */
function collectPairs(value, earlier) {
    if (value.indexOf("=") < 1)
        throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di("It needs a name, then '=', then a value.");
    return collect(value, earlier);
}
/** A flag with a fixed set of values, taken in any letter case. */
function choice(flags, description, values) {
    return new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$(flags, description).choices(values).argParser((value) => {
        const found = values.find((known) => known.toLowerCase() === value.toLowerCase());
        if (found === undefined)
            throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di(`Use one of ${values.join(", ")}.`);
        return found;
    });
}
function projectFlags() {
    return [
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-C, --working-directory <dir>", "act as if started in this directory"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--root <path>", "the flow file, or its directory (default: the nearest one upwards)"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-c, --config <name>", "use a configuration of the root package"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-D, --defines <name=value>", "set a parameter, as NAME or TASK.NAME").argParser(collectPairs),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-P, --param-file <file|json>", "set parameters from JSON").argParser(collect),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--package-map <file>", "find imports by name through this file").argParser(collect),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--override <task=other>", "replace a task by another").argParser(collectPairs),
        choice("--log-level <level>", "INFO is as -v; DEBUG adds stack traces", ["NONE", "INFO", "DEBUG"]),
    ];
}
/** Gives a command and all below it the flags that find and load a project, but for any that it defines itself. */
function addProjectFlags(command) {
    const own = new Set(command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean));
    for (const option of projectFlags()) {
        if (!own.has(option.short) && !own.has(option.long))
            command.addOption(option.helpGroup("Project options:"));
    }
    for (const below of command.commands)
        addProjectFlags(below);
    return command;
}
/** The flags as given before the command and then after it. */
function flagsAlong(command) {
    return [...(command.parent ? flagsAlong(command.parent) : []), command.opts()];
}
function logLevelOf(command) {
    return flagsAlong(command).findLast(({ logLevel }) => logLevel)?.logLevel ?? "NONE";
}
function directory(from, name) {
    const dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(from, name);
    if (!(0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(dir)?.isDirectory())
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .usageError */ .Wp)(`the working directory '${name}' does not exist`);
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(dir);
}
function applyProjectFlags(options, command) {
    for (const flags of flagsAlong(command)) {
        if (flags.workingDirectory)
            options.cwd = directory(options.cwd, flags.workingDirectory);
        options.root = flags.root ?? options.root;
        options.config = flags.config ?? options.config;
        options.defines = options.defines.concat(flags.defines ?? []);
        options.paramFiles = options.paramFiles.concat(flags.paramFile ?? []);
        options.packageMaps = options.packageMaps.concat(flags.packageMap ?? []);
        options.overrides = options.overrides.concat(flags.override ?? []);
    }
}
/** The project options of a parsed command, with the defaults of a run. */
function projectOptions(command) {
    const options = (0,_run_options_js__WEBPACK_IMPORTED_MODULE_5__/* .defaultOptions */ .K)(process.cwd(), (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutRunnerSecrets */ .W)(process.env));
    applyProjectFlags(options, command);
    return options;
}


/***/ }),

/***/ 75065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ addRunFlags),
/* harmony export */   HS: () => (/* binding */ addTaskArguments),
/* harmony export */   n: () => (/* binding */ applyRunFlags),
/* harmony export */   ug: () => (/* binding */ applyRunArguments)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48179);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/* harmony import */ var _project_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66133);




function jobCount(value) {
    if (!/^([1-9]\d*|-1)$/.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di("It must be a whole number, 1 or more.");
    return Number(value);
}
function runId(value) {
    if (/^\w[\w.-]*$/.test(value) && value !== "latest")
        return value;
    throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di("It must be a plain name of letters, digits, '.', '-' and '_', and not 'latest'.");
}
/** The flags that `run` and `go` share. */
function addRunFlags(command) {
    return command
        .optionsGroup("Running:")
        .option("-j, --jobs <n>", "run at most this many tasks at once (default: all cores)", jobCount)
        .option("-k, --keep-going", "after a failure, still run the tasks that do not depend on it")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$("--no-keep-going").hideHelp())
        .option("-n, --dry-run", "say what would run and why, and change nothing")
        .option("-w, --watch", "run again whenever a file changes")
        .option("--only <task>", "of all that was asked for, run this task or subtask and what it needs", _project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)
        .option("--shard <i/n>", "run a fixed part of the tests, such as 2/4")
        .option("--runner <name>", "where tasks run: local (the default), slurm or lsf")
        .option("--runner-opt <key=value>", "an option of the runner", _project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .collectPairs */ .oy)
        .optionsGroup("Reusing results:")
        .option("-f, --force", "run every task, reusing nothing")
        .option("--clean", "empty rundir first")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--cache <mode>", "auto also caches scripts, by tracing", ["true", "auto", "read-only", "false"]))
        .option("--no-cache", "neither restore nor store results")
        .option("--cache-prefix <text>", "joins every key, so changing it starts afresh")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--download <which>", "which restored results are put on disk", ["all", "needed"]))
        .option("--base-rundir <dir>", "take the tasks found in this rundir as done")
        .option("--audit", "trace cached scripts, and warn of inputs that they do not declare")
        .optionsGroup("Output:")
        .option("--report <dir>", "write index.html, report.json, junit.xml, logs and more there")
        .option("--run-id <id>", "publish to rundir/out/ID (default: the next number)", runId)
        .option("-v, --verbose", "also list the tasks that did not need to run")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("-u, --ui <style>", "log gives plain lines", ["log", "progress", "progressbar", "tui"]))
        .option("--summary-file <file>", "also write the closing summary there, as Markdown for *.md")
        .option("--no-summary", "leave out the closing summary, but for failures")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("--fail-on-error <bool>", "false exits with 0 after a failed run", ["true", "false"]))
        .optionsGroup("Options:");
}
/** Task names, and flags that only the flow can explain, reach `command.args` in the order typed. */
function addTaskArguments(command) {
    return command
        .argument("[task...]", "a task's name, or any dotted end of it")
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$("--tasks <names>").hideHelp())
        .allowUnknownOption();
}
function splitPair(pair) {
    const at = pair.indexOf("=");
    return [pair.slice(0, at), pair.slice(at + 1)];
}
/** Changes the options that a parsed command has flags for, and no others. */
function applyRunFlags(options, command) {
    const { cache, runnerOpt, tasks, jobs, baseRundir, report, summaryFile, summary, ui, ...flags } = command.opts();
    const absolute = (name) => (name === undefined ? undefined : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.cwd, name));
    options.force = flags.force ?? options.force;
    options.clean = flags.clean ?? options.clean;
    options.keepGoing = flags.keepGoing ?? options.keepGoing;
    options.dryRun = flags.dryRun ?? options.dryRun;
    options.audit = flags.audit ?? options.audit;
    options.cache = cache === false ? "false" : (cache ?? options.cache);
    options.cachePrefix = flags.cachePrefix ?? options.cachePrefix;
    options.download = flags.download ?? options.download;
    options.baseRundir = absolute(baseRundir) ?? options.baseRundir;
    options.shard = flags.shard ?? options.shard;
    options.only = flags.only ?? options.only;
    options.runId = flags.runId ?? options.runId;
    options.runner = flags.runner ?? options.runner;
    options.runnerOptions = { ...options.runnerOptions, ...Object.fromEntries((runnerOpt ?? []).map(splitPair)) };
    // dv-flow-mgr spells "all cores" as -1.
    if (jobs !== undefined)
        options.jobs = jobs < 0 ? undefined : jobs;
    if (options.source.kind === "flow") {
        const named = tasks?.split(/[\s,]+/).filter(Boolean) ?? [];
        options.source = { kind: "flow", words: [...options.source.words, ...named, ...command.args] };
    }
    return {
        report: absolute(report),
        summaryFile: absolute(summaryFile),
        summary,
        ui,
        verbose: flags.verbose === true || (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .logLevelOf */ .sd)(command) !== "NONE",
        watch: flags.watch === true,
        failOnError: flags.failOnError === undefined ? undefined : flags.failOnError === "true",
    };
}
/** Applies further arguments of `dvflow run` to `options`, in place. Throws a UserError for a mistake in them. */
function applyRunArguments(options, argv) {
    const command = (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .addProjectFlags */ .K6)(addRunFlags(addTaskArguments(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Command */ .uB("run"))))
        .helpOption(false)
        .exitOverride()
        .configureOutput({ outputError: () => { } });
    try {
        command.parse(argv, { from: "user" });
    }
    catch (error) {
        throw error instanceof commander__WEBPACK_IMPORTED_MODULE_1__/* .CommanderError */ .b7 ? (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(error.message.replace(/^error: /, "")) : error;
    }
    (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .applyProjectFlags */ .N$)(options, command);
    return applyRunFlags(options, command);
}


/***/ }),

/***/ 43563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ abortOnSignals)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);

const STOPPING = ["SIGINT", "SIGTERM", "SIGHUP"];
const INTERRUPTS_TO_QUIT = 3;
/**
 * A signal that aborts, with the name of the process signal as its reason, when the process is asked to stop. Later
 * requests are ignored, since the Actions runner follows SIGINT with SIGTERM while tasks are still being ended, and npm
 * repeats a terminal's SIGINT. Only a third SIGINT quits at once.
 */
function abortOnSignals() {
    const controller = new AbortController();
    let interrupts = 0;
    for (const name of STOPPING) {
        process.on(name, () => {
            if (name === "SIGINT" && ++interrupts >= INTERRUPTS_TO_QUIT)
                process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals.SIGINT);
            controller.abort(name);
        });
    }
    return controller.signal;
}


/***/ }),

/***/ 46738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ withoutRunnerSecrets)
/* harmony export */ });
// What the Actions runner gives an action but not a `run:` step, and the files through which a step speaks.
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_|ID_TOKEN_)|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
/** The environment less what only the action itself may see. */
function withoutRunnerSecrets(env) {
    const kept = {};
    for (const [name, value] of Object.entries(env)) {
        if (value !== undefined && !PRIVATE.test(name))
            kept[name] = value;
    }
    return kept;
}


/***/ }),

/***/ 652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   IF: () => (/* binding */ userError),
/* harmony export */   Wp: () => (/* binding */ usageError),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** Ends a command with problems for the user to read, and no stack trace. */
class UserError extends Error {
    problems;
    /** The exit status: 1, or 2 for a mistake on the command line. */
    status;
    constructor(problems, status = 1) {
        super(problems.map((problem) => problem.message).join("\n"));
        this.problems = problems;
        this.status = status;
    }
}
function userError(message, location) {
    return new UserError([{ severity: "error", message, location }]);
}
function usageError(message) {
    return new UserError([{ severity: "error", message }], 2);
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
/** Any thrown value as problems. */
function problemsOf(error) {
    return error instanceof UserError ? error.problems : [{ severity: "error", message: messageOf(error) }];
}
/** ` Did you mean 'x'?` for the nearest candidate, or nothing when none is near. */
function didYouMean(word, candidates) {
    const lower = word.toLowerCase();
    let best;
    // Two edits are allowed from four letters on, since swapped neighbours count as two.
    let limit = word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4));
    for (const candidate of candidates) {
        if (candidate === word || Math.abs(candidate.length - word.length) > limit)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, candidate.toLowerCase());
        if (edits > limit || edits >= word.length)
            continue;
        best = candidate;
        limit = edits - 1;
    }
    return best === undefined ? "" : ` Did you mean '${best}'?`;
}


/***/ }),

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText),
/* harmony export */   y: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

// Windows-1252 differs from Latin-1 in these 32 places only. TextDecoder gets them wrong on some Node releases.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
function utf16Order(bytes) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return "utf-16be";
    return undefined;
}
function decode(bytes) {
    try {
        const order = utf16Order(bytes);
        return new TextDecoder(order ?? "utf-8", { fatal: !order }).decode(bytes);
    }
    catch {
        return bytes.toString("latin1").replace(/[\u0080-\u009f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
    }
}
/** A file as people save it (UTF-8 or UTF-16, with a byte-order mark or not, else Windows-1252), with `\n` line ends. */
function decodeText(bytes) {
    return decode(bytes).replace(/\r\n?/g, "\n");
}
function readText(file) {
    return decodeText(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
}


/***/ }),

/***/ 76574:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   By: () => (/* binding */ sourceExcerpt),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   Iy: () => (/* binding */ noPaint),
/* harmony export */   U7: () => (/* binding */ markerText),
/* harmony export */   Vw: () => (/* binding */ formatProblem),
/* harmony export */   Yi: () => (/* binding */ problemAsMarker),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   gJ: () => (/* binding */ formatMarker)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65655);




const noPaint = (_role, text) => text;
const LARGEST_SOURCE = 8_000_000;
const WIDEST_EXCERPT = 160;
const LONGEST_MESSAGE = 4000;
/** A path relative to `base` when it lies below it, and otherwise as it is. */
function displayPath(file, base) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(base, file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(base, file) || "." : file;
}
/** `file:line:column`, with as much as is known. */
function formatPlace(loc, base) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)([displayPath(loc.path, base), loc.line, loc.line && loc.pos].filter(Boolean).join(":"));
}
function placeOf({ file, line, column }) {
    return { path: file, line, pos: column };
}
// Diagnostics come in runs about one file. The time stamp keeps this right across the runs of `--watch`.
let lastRead;
function sourceLine(file, line) {
    const stats = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file) : undefined;
    if (!stats?.isFile() || stats.size > LARGEST_SOURCE)
        return undefined;
    try {
        if (lastRead?.file !== file || lastRead.modified !== stats.ctimeMs) {
            lastRead = { file, modified: stats.ctimeMs, lines: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(file).split("\n") };
        }
        return lastRead.lines[line - 1];
    }
    catch {
        return undefined;
    }
}
const shown = (text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(text).replaceAll("\t", "    ").replaceAll("\n", " ");
/** The line of source at a place, underlined where the column is known; empty when it cannot be read. */
function sourceExcerpt(loc, length, underline = (carets) => carets) {
    const line = loc.line ? sourceLine(loc.path, loc.line) : undefined;
    if (!line?.trim())
        return "";
    const column = Math.min(Math.max(1, loc.pos ?? 1) - 1, line.length);
    const skipped = column > WIDEST_EXCERPT - 40 ? column - 40 : 0;
    const before = (skipped > 0 ? "…" : "") + shown(line.slice(skipped, column));
    const rest = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(shown(line.slice(column, column + WIDEST_EXCERPT)), Math.max(40, WIDEST_EXCERPT - before.length));
    const number = String(loc.line).padStart(5);
    const source = `${number} | ${before}${rest}`.trimEnd();
    if (!loc.pos)
        return source;
    const width = Math.max(1, Math.min(length ?? /^[`$]?\w*/.exec(rest)?.[0].length ?? 1, rest.length));
    return `${source}\n${" ".repeat(number.length)} | ${" ".repeat(before.length)}${underline("^".repeat(width))}`;
}
/** A marker's message with the tool's code for it, unless the message already has that. */
function markerText({ msg, code }) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(code && !msg.includes(code) ? `${msg} [${code}]` : msg).trimEnd(), LONGEST_MESSAGE);
}
function format(marker, length, base, paint) {
    const { severity, loc } = marker;
    const place = loc ? `${paint("strong", `${formatPlace(loc, base)}:`)} ` : "";
    const excerpt = loc ? sourceExcerpt(loc, length, (carets) => paint(severity, carets)) : "";
    const message = markerText(marker).replaceAll("\n", "\n  ");
    return `${place}${paint(severity, `${severity}:`)} ${message}${excerpt && `\n${excerpt}`}`;
}
/** `file:line:column: severity: message`, then the line of source. Paths are shown relative to `base`. */
function formatMarker(marker, base, paint = noPaint) {
    return format(marker, undefined, base, paint);
}
function problemAsMarker({ severity, message, location }) {
    return { severity, msg: message, loc: location ? placeOf(location) : null };
}
/** A problem in the form of `formatMarker`. */
function formatProblem(problem, base, paint = noPaint) {
    return format(problemAsMarker(problem), problem.location?.length, base, paint);
}


/***/ }),

/***/ 65655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: () => (/* binding */ escapeMarkup),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pZ: () => (/* binding */ indent),
/* harmony export */   wh: () => (/* binding */ plainText),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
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
/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
function escapeMarkup(text) {
    return plainText(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}


/***/ }),

/***/ 78260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withoutCommands)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Lines for a job log, of which the Actions runner takes none for a command, whatever they hold. */
function withoutCommands(text) {
    if (!/^[\s\u0085]*::|##\[/m.test(text))
        return text;
    const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    return `::stop-commands::${token}\n${text}\n::${token}::`;
}


/***/ }),

/***/ 78739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defaultOptions)
/* harmony export */ });
function defaultOptions(cwd, env) {
    return {
        cwd,
        env,
        defines: [],
        paramFiles: [],
        packageMaps: [],
        overrides: [],
        source: { kind: "flow", words: [] },
        force: false,
        clean: false,
        keepGoing: false,
        dryRun: false,
        audit: false,
        cache: "true",
        cachePrefix: "",
        download: "all",
        runner: "local",
        runnerOptions: {},
    };
}


/***/ })

};
