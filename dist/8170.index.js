export const id = 8170;
export const ids = [8170];
export const modules = {

/***/ 48170:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   printCompletions: { value: printCompletions }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _flow_params_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45792);
/* harmony import */ var _flow_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42826);
/* harmony import */ var _flow_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10070);
/* harmony import */ var _flow_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25093);
/* harmony import */ var _graph_tests_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84700);
/* harmony import */ var _run_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81746);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96657);
/* harmony import */ var _project_flags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66133);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40165);











/** Short names for the root package. Others, and full names, are offered once their start has been typed. */
function taskNames(project, prefix, alsoBases = false) {
    const defs = (0,_flow_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .allTasks */ .m5)(project).filter((def) => alsoBases || (def.home.pkg.origin !== "built-in" && (0,_listing_js__WEBPACK_IMPORTED_MODULE_9__.canRun)(project, def)));
    const short = defs.filter((def) => def.home.pkg === project.root).map((def) => def.short);
    return short.some((name) => name.startsWith(prefix)) ? short : defs.map(({ name }) => name);
}
function tasksIn(project, words) {
    return words.flatMap((word) => word.startsWith("-") ? [] : ((0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMistaken */ .Bm)(() => (0,_flow_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .findTarget */ .FB)(project, word).def) ?? []));
}
async function flagValues(project, { param, def }) {
    const choices = (0,_flow_params_js__WEBPACK_IMPORTED_MODULE_1__/* .choicesOf */ .cU)(param)?.values.map(({ value }) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_10__/* .asText */ .e1)(value));
    if (choices || !def || !["tests", "exclude", "views"].includes(param.name))
        return choices ?? [];
    const { targets } = await (0,_run_project_js__WEBPACK_IMPORTED_MODULE_6__.graphOf)(project, [def.name]);
    const tests = targets.flatMap((runner) => (0,_graph_tests_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .treeOf */ .g7)(runner, (0,_graph_tests_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)(runner.params)).tests);
    if (param.name === "views")
        return (0,_graph_tests_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .viewsOf */ .W6)(tests);
    return tests.flatMap(({ paths }) => paths.flatMap((names) => [...names, names.join(".")]));
}
async function valuesFor(project, words, name, prefix) {
    const flag = (0,_flow_words_js__WEBPACK_IMPORTED_MODULE_4__/* .flagsFor */ .t)(project, tasksIn(project, words)).find(({ long, short }) => name === long || name === short);
    if (!flag || flag.param.type === "bool")
        return undefined;
    const done = flag.param.type === "list" ? prefix.slice(0, prefix.lastIndexOf(",") + 1) : "";
    return (await flagValues(project, flag)).map((value) => done + value);
}
function flagNames(project, words) {
    return (0,_flow_words_js__WEBPACK_IMPORTED_MODULE_4__/* .flagsFor */ .t)(project, tasksIn(project, words)).flatMap(({ long, hidden }) => (hidden ? [] : long));
}
/** A shell hands over the words as they were typed. */
function unquoted(word) {
    return /^(["'])(.*)\1$/.exec(word)?.[2] ?? word.replace(/\\(.)/g, "$1");
}
/** How far the words typed so far lead: the command, its arguments, and the option that still awaits its value. */
function follow(program, typed) {
    let command = program;
    let awaiting;
    const rest = [];
    for (const word of typed) {
        const below = command.commands.find((each) => each.name() === word);
        const option = command.options.find(({ long, short }) => word === long || word === short);
        // Bash splits `--root=x` in three.
        if (word === "=")
            continue;
        if (awaiting) {
            // The flow to load is the one that the line names.
            const key = awaiting.attributeName();
            if (["workingDirectory", "root", "config"].includes(key))
                program.setOptionValue(key, unquoted(word));
            awaiting = undefined;
        }
        else if (below)
            command = below;
        else if (option)
            awaiting = option.required ? option : undefined;
        else
            rest.push(word);
    }
    return { command, rest, awaiting };
}
/** Undefined for a flow that does not load, as one that is being edited may not. */
async function tryOpen(options) {
    try {
        return await (0,_run_project_js__WEBPACK_IMPORTED_MODULE_6__.openProject)(options);
    }
    catch (error) {
        if (error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return undefined;
        throw error;
    }
}
async function forLine(program, typed, prefix) {
    const { command, rest, awaiting } = follow(program, typed);
    const open = () => tryOpen((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .projectOptions */ .Mh)(program));
    if (awaiting)
        return (awaiting.argChoices ?? (awaiting.long === "--config" ? [...((await open())?.root.configs.keys() ?? [])] : []));
    const help = command.createHelp();
    const options = help.visibleOptions(command).flatMap(({ long }) => long ?? []);
    const takesTasks = ["run", "graph", "task"].includes(command.name());
    const project = takesTasks || command.name() === "package" ? await open() : undefined;
    if (prefix.startsWith("-"))
        return [...(project ? flagNames(project, rest) : []), ...options];
    if (!project) {
        const choices = command.registeredArguments.flatMap(({ argChoices = [] }) => argChoices);
        return [...help.visibleCommands(command).map((each) => each.name()), ...choices];
    }
    if (!takesTasks)
        return [...project.packages.keys()];
    return ((await valuesFor(project, rest, rest.at(-1) ?? "", prefix)) ?? taskNames(project, prefix, command.name() === "task"));
}
async function forWord(options, { task, flag }, prefix) {
    const project = await tryOpen(options);
    if (!project)
        return [];
    if (task === undefined)
        return taskNames(project, prefix);
    if (flag === undefined)
        return flagNames(project, [task]);
    return (await valuesFor(project, [task], flag.startsWith("-") ? flag : `--${flag}`, prefix)) ?? [];
}
async function printCompletions(words, flags, command) {
    const prefix = words.at(-1) ?? "";
    const found = flags.line && command.parent
        ? await forLine(command.parent, words.slice(0, -1), prefix)
        : await forWord((0,_project_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .projectOptions */ .Mh)(command), flags, prefix);
    // A name is the flow's text, and a control character in it must not reach the terminal.
    const fitting = [...new Set(found)].filter((word) => word.startsWith(prefix) && !/\p{Cc}/u.test(word));
    if (fitting.length > 0)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(fitting.join("\n"));
}


/***/ })

};
