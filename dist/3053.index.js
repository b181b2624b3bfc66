export const id = 3053;
export const ids = [3053];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 29555:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/cli/cache.ts
const load = () => __webpack_require__.e(/* import() */ 3093).then(__webpack_require__.bind(__webpack_require__, 33093));
const FOLDER = "the cache's folder (default: DV_FLOW_CACHE, or the user's cache folder)";
function addCacheCommand(program) {
    const cache = program.command("cache").description("look after the results stored on disk");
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
        return (await Promise.all(/* import() */[__webpack_require__.e(9518), __webpack_require__.e(6603)]).then(__webpack_require__.bind(__webpack_require__, 76603))).watch(options, presentation, signal);
    const { showRun } = await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(2760), __webpack_require__.e(5075), __webpack_require__.e(5081)]).then(__webpack_require__.bind(__webpack_require__, 85081));
    return (await showRun(options, presentation, signal)).status;
}

// EXTERNAL MODULE: ./src/cli/project-flags.ts
var project_flags = __webpack_require__(66133);
// EXTERNAL MODULE: ./src/cli/run-flags.ts
var run_flags = __webpack_require__(75065);
;// CONCATENATED MODULE: ./src/cli/go.ts





const VAR = "--var";
/** Commander has no flag with exactly two values, so `--var N VALUE` becomes `--var=N --var=VALUE` before it parses. */
function splitVars(args) {
    const at = args.indexOf(VAR);
    if (at < 0 || !args.slice(0, at).includes("go"))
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
;// CONCATENATED MODULE: ./src/cli/init/command.ts


const CODES = { verilator: "vlt", icarus: "ivl", iverilog: "ivl", questa: "mti", xcelium: "xcm", xsim: "xsm" };
function addInitCommand(program) {
    const simulators = ["vlt", "ivl", "mti", "vcs", "xcm", "xsm"];
    const simulator = (0,project_flags/* choice */.Yq)("--simulator <name>", "for Verilog (default: the installed one that takes the code)", simulators);
    const { parseArg } = simulator;
    simulator.argParser((name) => parseArg?.((0,json/* field */.ZZ)(CODES, name.toLowerCase()) ?? name, undefined));
    const command = program
        .command("init")
        .description("write a flow.yaml and a GitHub workflow for the HDL in this folder")
        .addOption(simulator)
        .option("-n, --dry-run", "print the files, and write nothing")
        .addHelpText("after", "\nNo file that exists is changed.")
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6085), __webpack_require__.e(5648), __webpack_require__.e(5625)]).then(__webpack_require__.bind(__webpack_require__, 75625))).init((0,project_flags/* projectOptions */.Mh)(command).cwd, flags));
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
        const { showSubject } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(9606)]).then(__webpack_require__.bind(__webpack_require__, 98201));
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(4612)]).then(__webpack_require__.bind(__webpack_require__, 89859))).printGraph(words, flags, (0,project_flags/* projectOptions */.Mh)(command));
    });
    program
        .command("validate")
        .description("check the flow for mistakes, and run nothing")
        .argument("[file]", "the flow file (default: the nearest one upwards)")
        .option("--json", JSON_HELP)
        .action(async (file, flags, command) => {
        const options = (0,project_flags/* projectOptions */.Mh)(command);
        const { validate } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(532)]).then(__webpack_require__.bind(__webpack_require__, 10819));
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(8851)]).then(__webpack_require__.bind(__webpack_require__, 48170))).printCompletions(words, flags, command);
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(9606)]).then(__webpack_require__.bind(__webpack_require__, 98201))).showSubject("task", task, { usage: true }, options);
}
async function list(options, { report, summaryFile, watch }) {
    await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(1919), __webpack_require__.e(897), __webpack_require__.e(8618)]).then(__webpack_require__.bind(__webpack_require__, 40165))).listTasks(options);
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
function newProgram() {
    const program = new esm/* Command */.uB("dvflow")
        .description("Runs DV Flow projects: only what changed, with each error on its line.")
        .version((0,install/* version */.rE)(), "-V, --version", "print the version")
        .helpOption("-h, --help", "print this help")
        .helpCommand("help [command]", "print a command's help")
        .addHelpText("after", EPILOGUE)
        .enablePositionalOptions()
        .exitOverride();
    for (const add of COMMANDS)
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
async function main(args) {
    (0,output/* survivePipeErrors */.kw)();
    let debug = false;
    try {
        const program = newProgram().hook("preAction", (_program, command) => {
            debug = (0,project_flags/* logLevelOf */.sd)(command) === "DEBUG";
        });
        await program.parseAsync(splitVars(args), { from: "user" });
    }
    catch (error) {
        process.exitCode = statusAfter(error, debug);
    }
    // Once all is written, there is no need to take the heap apart.
    process.once("beforeExit", (status) => process.exit(status));
}


/***/ }),

/***/ 69928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   M2: () => (/* binding */ linkStatOf),
/* harmony export */   QH: () => (/* binding */ resolveIn),
/* harmony export */   TV: () => (/* binding */ isExecutable),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   b9: () => (/* binding */ TICK_MS),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** File times come from a clock that lags by up to one tick of the kernel. */
const TICK_MS = 10;
const SEPARATOR = (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep);
const QUIETLY = { throwIfNoEntry: false };
/** Whether an absolute, normalised path is `dir` or lies below it. */
function isWithin(dir, file) {
    return file === dir || (file.startsWith(dir) && (file[dir.length] === SEPARATOR || dir.endsWith(SEPARATOR)));
}
const IRREGULAR = /\/\.{0,2}(?:\/|$)/;
/** `path.resolve`, which takes several times as long for the usual names: `a/b`, `./a` and `../a`. */
function resolveIn(dir, name) {
    let joined = name[0] === "/" ? name : `${dir}/${name.startsWith("./") ? name.slice(2) : name}`;
    if (name.startsWith("../") && !IRREGULAR.test(dir))
        joined = dir.slice(0, dir.lastIndexOf("/")) + name.slice(2);
    return dir[0] === "/" && !IRREGULAR.test(joined) ? joined : node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name);
}
/** What the path leads to, or undefined when that cannot be told for any reason. */
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The same for the name itself, where that is a link. */
function linkStatOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(file, QUIETLY);
    }
    catch {
        return undefined;
    }
}
/** The path with its links resolved, or as it is when it leads nowhere. */
function realPathOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
/** Readers see the old content or the new, never a part. */
function writeAtomically(file, content) {
    const temporary = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}.tmp`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(temporary, content);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(temporary, file);
    }
    catch (error) {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(temporary, { force: true });
        throw error;
    }
}
function isExecutable(file) {
    const stats = statOf(file);
    return stats?.isFile() === true && (stats.mode & 0o111) !== 0;
}
/** Where a program is on the given `PATH`. */
function findProgram(name, searchPath) {
    const dirs = name.includes("/") ? [""] : (searchPath ?? "").split((node_path__WEBPACK_IMPORTED_MODULE_2___default().delimiter)).filter(Boolean);
    return dirs.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(dir, name)).find(isExecutable);
}


/***/ }),

/***/ 38604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ installed),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   y2: () => (/* binding */ workerCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



function findRoot() {
    let dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
    while (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(dir, "action.yml")) && dir !== node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir))
        dir = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir);
    return dir;
}
const ROOT = findRoot();
/** A file that ships beside the bundle, such as `installed("stdlib/bin")`. */
function installed(relative) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(ROOT, relative);
}
/** The command that starts one of the programs of `src/index.ts` in a process of its own. */
function workerCommand(program, ...args) {
    return [process.execPath, installed("bin/worker.js"), program, ...args];
}
function version() {
    return JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(installed("package.json"), "utf8")).version;
}


/***/ }),

/***/ 86153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: () => (/* binding */ asTexts),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   to: () => (/* binding */ mapStrings),
/* harmony export */   x: () => (/* binding */ setField)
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


/***/ })

};
