export const id = 9555;
export const ids = [9555,6738];
export const modules = {

/***/ 32835:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ CODES),
/* harmony export */   b: () => (/* binding */ VERILOG_SIMULATORS)
/* harmony export */ });
/** By their package in `hdlsim`. */
const VERILOG_SIMULATORS = ["vlt", "ivl", "mti", "vcs", "xcm", "xsm"];
/** The names by which people know them. */
const CODES = { verilator: "vlt", icarus: "ivl", iverilog: "ivl", questa: "mti", xcelium: "xcm", xsim: "xsm" };


/***/ }),

/***/ 29555:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: { value: main }
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/cli/project-flags.ts
var project_flags = __webpack_require__(66133);
;// CONCATENATED MODULE: ./src/cli/cache.ts

const load = () => __webpack_require__.e(/* import() */ 3093).then(__webpack_require__.bind(__webpack_require__, 33093));
const FOLDER = "the cache's folder (default: DV_FLOW_CACHE, or the user's cache folder)";
function addCacheCommand(program) {
    const cache = program.command("cache").description("look after the results stored on disk");
    cache.hook("preAction", (_cache, command) => process.chdir((0,project_flags/* projectOptions */.Mh)(command).cwd));
    cache
        .command("init")
        .description("make a folder into a cache, to name in DV_FLOW_CACHE")
        .argument("[folder]", FOLDER)
        .option("--shared", "let the folder's whole group write to it")
        .option("--max-size <size>", "the size to stay below, such as 50G (default: 10G)")
        .action(async (folder, flags) => (await load()).initCache(folder, flags));
    cache
        .command("info")
        .description("show where results are stored, how many, and their size")
        .argument("[folder]", FOLDER)
        .option("--json", "print JSON")
        .action(async (folder, flags) => (await load()).showCache(folder, flags));
    cache
        .command("prune")
        .description("remove the least recently used results, and whatever is damaged")
        .argument("[folder]", FOLDER)
        .option("--max-size <size>", "keep this much, such as 500M (default: the cache's limit)")
        .option("--older-than <age>", "also remove what has not been used for this long, such as 12h or 30d")
        .action(async (folder, flags) => (await load()).pruneCache(folder, flags));
    cache
        .command("clear")
        .description("remove every result")
        .argument("[folder]", FOLDER)
        .action(async (folder) => (await load()).clearCache(folder));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cli/signals.ts
var signals = __webpack_require__(43563);
;// CONCATENATED MODULE: ./src/cli/launch.ts


/** Runs once, or again after every edit, and gives the exit status. */
async function launch(options, presentation) {
    if (process.platform === "win32") {
        throw (0,problem/* userError */.IF)("dvflow runs tasks on Linux and macOS only. On Windows, run it inside WSL.");
    }
    const signal = (0,signals/* abortOnSignals */.P)();
    if (presentation.watch)
        return (await Promise.all(/* import() */[__webpack_require__.e(9518), __webpack_require__.e(7352), __webpack_require__.e(6603)]).then(__webpack_require__.bind(__webpack_require__, 76603))).watch(options, presentation, signal);
    const { showRun } = await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(4053), __webpack_require__.e(5075), __webpack_require__.e(929)]).then(__webpack_require__.bind(__webpack_require__, 85081));
    return (await showRun(options, presentation, signal)).status;
}

// EXTERNAL MODULE: ./src/cli/run-flags.ts
var run_flags = __webpack_require__(75065);
;// CONCATENATED MODULE: ./src/cli/go.ts





const VAR = "--var";
/** Commander has no flag with exactly two values, so `--var N VALUE` becomes `--var=N --var=VALUE` before it parses. */
function splitVars(args) {
    const at = args.indexOf(VAR);
    // After `run`, `go` is a task, and `--var` may be a flag of its flow.
    if (at < 0 || args.slice(0, at).find((word) => word === "go" || word === "run") !== "go")
        return args;
    const [name, value] = args.slice(at + 1);
    if (name === undefined || value === undefined)
        throw (0,problem/* usageError */.Wp)(`${VAR} needs a name and a value`);
    return splitVars(args.toSpliced(at, 3, `${VAR}=${name}`, `${VAR}=${value}`));
}
function varsOf(words) {
    if (words.length % 2 !== 0)
        throw (0,problem/* usageError */.Wp)(`${VAR} needs a name and a value, as two words`);
    return Object.fromEntries(words.flatMap((name, i) => (i % 2 === 0 ? [[name, words[i + 1] ?? ""]] : [])));
}
function addGoCommand(program) {
    const command = program
        .command("go")
        .description("run an hpcflow workflow template")
        .argument("<file>", "the template, in YAML or JSON")
        .option(`${VAR} <name value>`, "fill in <<var:name>>", (word, earlier = []) => [...earlier, word]);
    (0,run_flags/* addRunFlags */.A1)(command).action(async (file, flags) => {
        const options = (0,project_flags/* projectOptions */.Mh)(command);
        options.source = { kind: "template", file: external_node_path_default().resolve(options.cwd, file), vars: varsOf(flags.var ?? []) };
        const presentation = (0,run_flags/* applyRunFlags */.n)(options, command);
        process.exitCode = await launch(options, presentation);
    });
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/cli/init/codes.ts
var codes = __webpack_require__(32835);
;// CONCATENATED MODULE: ./src/cli/init/command.ts



function addInitCommand(program) {
    const simulator = (0,project_flags/* choice */.Yq)("--simulator <name>", "for Verilog (default: the installed one that takes the code)", codes/* VERILOG_SIMULATORS */.b);
    const { parseArg } = simulator;
    simulator.argParser((name) => parseArg?.((0,json/* field */.ZZ)(codes/* CODES */.L, name.toLowerCase()) ?? name, undefined));
    const command = program
        .command("init")
        .description("write a flow.yaml and a GitHub workflow for the HDL in this folder")
        .addOption(simulator)
        .option("-n, --dry-run", "print the files, and write nothing")
        .addHelpText("after", "\nNo file that exists is changed.")
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6085), __webpack_require__.e(5648), __webpack_require__.e(4725), __webpack_require__.e(5209), __webpack_require__.e(717)]).then(__webpack_require__.bind(__webpack_require__, 29533))).init((0,project_flags/* projectOptions */.Mh)(command), flags));
}

;// CONCATENATED MODULE: ./src/cli/inspect/commands.ts


const JSON_HELP = "print JSON";
function searchable(command) {
    return command
        .option("--search <text>", "only those with this in their name or description, in any case")
        .option("--regex <pattern>", "only those whose name or description matches")
        .option("--tag <type[:field=value]>", "only those with this tag");
}
function depth(text) {
    if (!/^(\d+|-1)$/.test(text))
        throw new esm/* InvalidArgumentError */.Di("It must be a number of levels, or -1 for all.");
    return Number(text);
}
function addShowCommand(program) {
    const show = program.command("show").description("list and describe tasks, types, tags and packages");
    const subject = (usage, description) => show
        .command(usage)
        .description(description)
        .option("--json", JSON_HELP)
        .option("-v, --verbose", "print more of each")
        .action(async function () {
        const { showSubject } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(9818)]).then(__webpack_require__.bind(__webpack_require__, 98201));
        await showSubject(this.name(), this.args[0] ?? "", this.opts(), (0,project_flags/* projectOptions */.Mh)(this));
    });
    searchable(subject("tasks", "list tasks"))
        .option("--package <name>", "only those of this package")
        .addOption((0,project_flags/* choice */.Yq)("--scope <scope>", "only those with this scope", ["root", "export", "local"]))
        .option("--produces <key=value,...>", "only those that declare such a product");
    subject("task <name>", "describe a task, with its parameters")
        .option("--needs [depth]", "also show what it needs, and what those need", depth)
        .option("--usage", "show how to run it, with its own flags");
    searchable(subject("types", "list the types of data items"))
        .option("--package <name>", "only those of this package")
        .option("--tags-only", "only those that derive from std.Tag")
        .option("--data-items-only", "only those that derive from std.DataItem");
    searchable(subject("tags", "list tag types, with how often each is used"));
    searchable(subject("skills", "list the tasks and types that are skills for agents"));
    searchable(subject("packages", "list the project's packages and the built-in ones"));
    subject("package <name>", "describe a package");
    subject("project", "describe the root package")
        // dfm leaves these two lists out unless asked.
        .addOption(new esm/* Option */.c$("--imports").hideHelp())
        .addOption(new esm/* Option */.c$("--configs").hideHelp());
}
function addInspectCommands(program) {
    addShowCommand(program);
    program
        .command("graph")
        .description("draw what tasks depend on, as DOT or Mermaid")
        .argument("[task...]", "by default the root tasks")
        .addOption((0,project_flags/* choice */.Yq)("-f, --format <format>", "dot (the default) or mermaid", ["dot", "mermaid"]))
        .option("-o, --output <file>", "write it there")
        .option("--show-params", "put each task's parameters in its label")
        .option("--json", "wrap it in JSON between two marker lines, for editors")
        .allowUnknownOption()
        .action(async (words, flags, command) => {
        await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(254), __webpack_require__.e(2240)]).then(__webpack_require__.bind(__webpack_require__, 89859))).printGraph(words, flags, (0,project_flags/* projectOptions */.Mh)(command));
    });
    program
        .command("validate")
        .description("check the flow for mistakes, and run nothing")
        .argument("[file]", "the flow file (default: the nearest one upwards)")
        .option("--json", JSON_HELP)
        .action(async (file, flags, command) => {
        const options = (0,project_flags/* projectOptions */.Mh)(command);
        const { validate } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(5783)]).then(__webpack_require__.bind(__webpack_require__, 10819));
        process.exitCode = await validate({ ...options, root: file ?? options.root }, flags.json === true);
    });
    program
        .command("completion")
        .description("print the script that completes task names in a shell")
        .addArgument(new esm/* Argument */.ef("<shell>").choices(["bash", "zsh", "fish"]))
        .addHelpText("after", '\nIn ~/.bashrc:  eval "$(dvflow completion bash)"')
        .action(async (shell) => {
        process.stdout.write((await __webpack_require__.e(/* import() */ 5750).then(__webpack_require__.bind(__webpack_require__, 45750))).SHELL_SCRIPTS[shell]);
    });
    program
        .command("complete", { hidden: true })
        .description("print what could come next on a command line")
        .argument("[word...]", "the start of a task's name")
        .option("--line", "the words are a whole command line, and the last is to be completed")
        .option("--task <name>", "complete this task's flags")
        .option("--flag <name>", "with --task, complete this flag's values")
        .action(async (words, flags, command) => {
        await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(254), __webpack_require__.e(8170)]).then(__webpack_require__.bind(__webpack_require__, 48170))).printCompletions(words, flags, command);
    });
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
;// CONCATENATED MODULE: ./src/cli/run.ts




const EXAMPLES = `
A flow can add flags of its own, such as --tests, --views and --exclude.
--needs TASK gives the named tasks one more need.

Examples:
  dvflow run                       list the tasks
  dvflow run sim-run -D seed=7     run one, with a parameter
  dvflow run regress -k --report dvflow-report`;
async function explain(command, task, options) {
    if (task === undefined || task.startsWith("-"))
        command.outputHelp();
    else
        await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(9818)]).then(__webpack_require__.bind(__webpack_require__, 98201))).showSubject("task", task, { usage: true }, options);
}
async function list(options, { report, summaryFile, watch }) {
    await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(4725), __webpack_require__.e(3873), __webpack_require__.e(5209), __webpack_require__.e(1746), __webpack_require__.e(254)]).then(__webpack_require__.bind(__webpack_require__, 40165))).listTasks(options);
    if (report || summaryFile || watch || options.keepGoing || options.force || options.clean) {
        (0,output/* printProblems */.Mr)([{ severity: "warning", message: "no task was named, so nothing ran" }]);
    }
}
function addRunCommand(program) {
    const command = program.command("run").description("run tasks, and what they need; with no task, list them");
    (0,run_flags/* addRunFlags */.A1)((0,run_flags/* addTaskArguments */.HS)(command))
        .addHelpText("after", EXAMPLES)
        .helpOption(false)
        .option("-h, --help", "print this help; after a task's name, that task's own flags")
        .action(async () => {
        const options = (0,project_flags/* projectOptions */.Mh)(command);
        const presentation = (0,run_flags/* applyRunFlags */.n)(options, command);
        const words = options.source.kind === "flow" ? options.source.words : [];
        if (command.opts().help)
            await explain(command, words[0], options);
        else if (words.length > 0 || options.only || options.shard)
            process.exitCode = await launch(options, presentation);
        else
            await list(options, presentation);
    });
}

;// CONCATENATED MODULE: ./src/cli/main.ts










/**
 * Each declares its command with `program.command()`, and loads the code that does the work inside its action. An
 * action reads the project flags with `projectOptions(command)`, and fails by a UserError or `process.exitCode`.
 */
const COMMANDS = [
    addInitCommand,
    addRunCommand,
    addGoCommand,
    addCacheCommand,
    addInspectCommands,
    // One line for each command.
];
const EPILOGUE = `
Start with 'dvflow init' in a folder of HDL, or 'dvflow run' beside a flow.yaml.
'dvflow COMMAND --help' lists a command's options.`;
function newProgram([first]) {
    const program = new esm/* Command */.uB("dvflow")
        .description("Runs DV Flow projects: only what changed, with each error on its line.")
        .version((0,install/* version */.rE)(), "-V, --version", "print the version")
        .helpOption("-h, --help", "print this help")
        .helpCommand("help [command]", "print a command's help")
        .addHelpText("after", EPILOGUE)
        .enablePositionalOptions()
        .exitOverride();
    // Declaring the others takes a hundredth of a run with nothing to do.
    for (const add of first === "run" ? [addRunCommand] : COMMANDS)
        add(program);
    // Set last, so that the commands do not inherit it.
    program.showHelpAfterError("'dvflow run TASK' runs a task, and 'dvflow --help' lists the commands.");
    return (0,project_flags/* addProjectFlags */.K6)(program);
}
function statusAfter(error, debug) {
    // Commander has already printed its message, the help or the version.
    if (error instanceof esm/* CommanderError */.b7)
        return error.exitCode === 0 ? 0 : 2;
    (0,output/* printProblems */.Mr)((0,problem/* problemsOf */.GW)(error));
    if (error instanceof problem/* UserError */.yo)
        return error.status;
    if (debug && error instanceof Error)
        process.stderr.write(`${error.stack}\n`);
    return 1;
}
function hasWorkingDirectory() {
    try {
        return process.cwd() !== "";
    }
    catch {
        return false;
    }
}
async function main(args) {
    (0,output/* survivePipeErrors */.kw)();
    (0,output/* failOnLostOutput */.rg)();
    if (!hasWorkingDirectory()) {
        process.stderr.write("error: the current directory has been removed. Enter it again, or another one\n");
        process.exitCode = 1;
        return;
    }
    let debug = false;
    try {
        const program = newProgram(args).hook("preAction", (_program, command) => {
            debug = (0,project_flags/* logLevelOf */.sd)(command) === "DEBUG";
        });
        await program.parseAsync(splitVars(args), { from: "user" });
    }
    catch (error) {
        process.exitCode = statusAfter(error, debug);
    }
}


/***/ }),

/***/ 66133:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: { value: collect },
/* harmony export */   K6: { value: addProjectFlags },
/* harmony export */   Mh: { value: projectOptions },
/* harmony export */   N$: { value: applyProjectFlags },
/* harmony export */   Yq: { value: choice },
/* harmony export */   oy: { value: collectPairs },
/* harmony export */   sd: { value: logLevelOf }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46738);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(652);
/* harmony import */ var _run_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78739);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96657);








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
function lastConfig(name, earlier) {
    if (earlier !== undefined && earlier !== name) {
        const message = `-c ${name} replaces -c ${earlier}. To have both, write a configuration that 'uses' one of them`;
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printProblems */ .Mr)([{ severity: "warning", message }]);
    }
    return name;
}
function projectFlags() {
    return [
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-C, --working-directory <dir>", "act as if started in this directory"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("--root <path>", "the flow file, or its directory (default: the nearest one upwards)"),
        new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$("-c, --config <name>", "use a configuration of the root package").argParser(lastConfig),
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
    const options = (0,_run_options_js__WEBPACK_IMPORTED_MODULE_6__/* .defaultOptions */ .K)(process.cwd(), (0,_core_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutRunnerSecrets */ .W)(process.env));
    applyProjectFlags(options, command);
    return options;
}


/***/ }),

/***/ 75065:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: { value: addRunFlags },
/* harmony export */   HS: { value: addTaskArguments },
/* harmony export */   b9: { value: taskWords },
/* harmony export */   n: { value: applyRunFlags },
/* harmony export */   ug: { value: applyRunArguments }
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
/** After `--report $UNSET`, the next flag would be taken for the path. */
function outputPath(value) {
    if (/^--?[a-z][a-z-]*$/i.test(value))
        throw new commander__WEBPACK_IMPORTED_MODULE_1__/* .InvalidArgumentError */ .Di(`For a path of that name, write ./${value}.`);
    return value;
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
        .option("--report <dir>", "write index.html, report.json, junit.xml, logs and more there", outputPath)
        .option("--run-id <id>", "publish to rundir/out/ID (default: the next number)", runId)
        .option("-v, --verbose", "also list the tasks that did not need to run")
        .addOption((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("-u, --ui <style>", "log gives plain lines", ["log", "progress", "progressbar", "tui"]))
        .option("--summary-file <file>", "also write the closing summary there, as Markdown for *.md", outputPath)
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
/** Names apart by spaces or commas. A comma between brackets belongs to the name of a matrix cell. */
function taskWords(text) {
    return text.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^\s,])+/g) ?? [];
}
function splitPair(pair) {
    const at = pair.indexOf("=");
    return [pair.slice(0, at), pair.slice(at + 1)];
}
/** Changes the options that a parsed command has flags for, and no others. */
function applyRunFlags(options, command) {
    const { cache, runnerOpt, tasks, jobs, baseRundir, report, summaryFile, summary, ui, ...flags } = command.opts();
    // As with the action's inputs, an empty path is none.
    const absolute = (name) => (name ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.cwd, name) : undefined);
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
        options.source = { kind: "flow", words: [...options.source.words, ...taskWords(tasks ?? ""), ...command.args] };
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
    const [stray] = [...command.args, ...taskWords(command.opts().tasks ?? "")];
    if (options.source.kind === "template" && stray !== undefined) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .usageError */ .Wp)(`a 'workflow' takes no '${stray}'. It always runs whole, and gets its variables from 'vars'`);
    }
    (0,_project_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .applyProjectFlags */ .N$)(options, command);
    return applyRunFlags(options, command);
}


/***/ }),

/***/ 46738:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: { value: withoutRunnerSecrets }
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

/***/ 86153:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: { value: asTexts },
/* harmony export */   LC: { value: equal },
/* harmony export */   Mf: { value: wellFormedJson },
/* harmony export */   ZZ: { value: field },
/* harmony export */   _o: { value: parseJsonWithSeeds },
/* harmony export */   e1: { value: asText },
/* harmony export */   jh: { value: isMap },
/* harmony export */   qF: { value: parseJson },
/* harmony export */   to: { value: mapStrings },
/* harmony export */   x: { value: setField }
/* harmony export */ });
function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** A map's own entry. Keys come from users, so `constructor` must not find the prototype's. */
function field(map, key) {
    return Object.hasOwn(map, key) ? map[key] : undefined;
}
/** Sets a map's own entry, even one named `__proto__`. */
function setField(map, key, value) {
    if (key !== "__proto__")
        map[key] = value;
    else
        Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}
/** Deep equality with no conversion; the order of a map's keys does not count. */
function equal(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((x, i) => equal(x, b[i]));
    if (!isMap(a) || !isMap(b))
        return false;
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], field(b, key)));
}
/** The value that the text spells, or undefined when it is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const WIDE_SEED_OR_STRING = /("\w*seed\w*"\s*:\s*)(-?[1-9]\d{15,})(?![\w.])|"[^"\\]*(?:\\.[^"\\]*)*"/gi;
/** The same for what users write. A seed past 2^53 becomes text, since a rounded one would not repeat its run. */
function parseJsonWithSeeds(text) {
    const keep = (found, key, digits) => key === undefined || Number.isSafeInteger(Number(digits)) ? found : `${key}"${digits}"`;
    return parseJson(/\d{16}/.test(text) ? text.replace(WIDE_SEED_OR_STRING, keep) : text);
}
/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
function wellFormedJson(value, indent) {
    const json = JSON.stringify(value, null, indent);
    if (!json.includes("\\ud"))
        return json;
    return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found.length > 2 ? "\ufffd" : found));
}
/** A string as itself and anything else as compact JSON; nothing is the empty string. */
function asText(value) {
    if (value === undefined || value === null)
        return "";
    return typeof value === "string" ? value : JSON.stringify(value);
}
/** A list parameter's entries as text. A `list` may hold one plain string, which counts as one entry. */
function asTexts(value) {
    if (value === undefined || value === null || value === "")
        return [];
    return Array.isArray(value) ? value.map(asText) : [asText(value)];
}
/** A copy with every string value rewritten. */
function mapStrings(value, rewrite) {
    if (typeof value === "string")
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((entry) => mapStrings(entry, rewrite));
    if (!isMap(value))
        return value;
    const copy = { ...value };
    for (const key in copy)
        copy[key] = mapStrings(copy[key], rewrite);
    return copy;
}


/***/ }),

/***/ 78739:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: { value: defaultOptions }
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
