export const id = 9555;
export const ids = [9555,1107];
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

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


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
    const { showRun } = await Promise.all(/* import() */[__webpack_require__.e(7352), __webpack_require__.e(6071), __webpack_require__.e(5075), __webpack_require__.e(5081)]).then(__webpack_require__.bind(__webpack_require__, 85081));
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
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6085), __webpack_require__.e(5648), __webpack_require__.e(7770)]).then(__webpack_require__.bind(__webpack_require__, 47770))).init((0,project_flags/* projectOptions */.Mh)(command).cwd, flags));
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
        const { showSubject } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(1460)]).then(__webpack_require__.bind(__webpack_require__, 98201));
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(6450)]).then(__webpack_require__.bind(__webpack_require__, 89859))).printGraph(words, flags, (0,project_flags/* projectOptions */.Mh)(command));
    });
    program
        .command("validate")
        .description("check the flow for mistakes, and run nothing")
        .argument("[file]", "the flow file (default: the nearest one upwards)")
        .option("--json", JSON_HELP)
        .action(async (file, flags, command) => {
        const options = (0,project_flags/* projectOptions */.Mh)(command);
        const { validate } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(1746)]).then(__webpack_require__.bind(__webpack_require__, 10819));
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(6003)]).then(__webpack_require__.bind(__webpack_require__, 48170))).printCompletions(words, flags, command);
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
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(1460)]).then(__webpack_require__.bind(__webpack_require__, 98201))).showSubject("task", task, { usage: true }, options);
}
async function list(options, { report, summaryFile, watch }) {
    await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4847), __webpack_require__.e(111), __webpack_require__.e(897), __webpack_require__.e(6667)]).then(__webpack_require__.bind(__webpack_require__, 40165))).listTasks(options);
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
}


/***/ }),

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
/* harmony export */   i$: () => (/* binding */ relativeIn),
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
/** `path.relative`, for a path that is within `dir`. It is as much quicker as `resolveIn` is. */
function relativeIn(dir, file) {
    return dir.endsWith("/") || IRREGULAR.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(dir, file) : file.slice(dir.length + 1);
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
/* harmony export */   Mf: () => (/* binding */ wellFormedJson),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   lQ: () => (/* binding */ parseExactJson),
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
const STRING_OR_WIDE_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])-?[1-9]\d{15,}(?![\w.])/g;
/** The same for what users write. An integer past 2^53, such as a 64-bit seed, becomes text so that no digit is lost. */
function parseExactJson(text) {
    const keep = (token) => (token[0] === '"' || Number.isSafeInteger(Number(token)) ? token : `"${token}"`);
    return parseJson(/\d{16}/.test(text) ? text.replace(STRING_OR_WIDE_INTEGER, keep) : text);
}
/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
function wellFormedJson(value, indent) {
    return JSON.stringify(value, null, indent).replace(/\\(?:\\|ud[89a-f]..)/g, (found) => found.length > 2 ? "\ufffd" : found);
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
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(base, file) ? (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeIn */ .i$)(base, file) || "." : file;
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
