export const id = 9818;
export const ids = [9818];
export const modules = {

/***/ 40258:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: { value: packageDetails },
/* harmony export */   Kq: { value: typeFacts },
/* harmony export */   Pv: { value: chainOrOwn },
/* harmony export */   Rm: { value: packageParams },
/* harmony export */   WH: { value: packageFacts },
/* harmony export */   Xi: { value: taskFacts },
/* harmony export */   hN: { value: needsOf },
/* harmony export */   oW: { value: taskDetails },
/* harmony export */   y0: { value: productsOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86153);
/* harmony import */ var _flow_chain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24825);
/* harmony import */ var _flow_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95693);
/* harmony import */ var _flow_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88819);
/* harmony import */ var _flow_instances_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91296);
/* harmony import */ var _flow_params_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45792);
/* harmony import */ var _flow_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);
/* harmony import */ var _flow_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10070);
/* harmony import */ var _flow_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79829);
/* harmony import */ var _flow_written_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61111);










function prose(written, key) {
    return (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(written, key)?.value.trim() ?? "";
}
function tagsOf(project, links) {
    const instances = links.flatMap(({ written, home }) => (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMistaken */ .Bm)(() => (0,_flow_instances_js__WEBPACK_IMPORTED_MODULE_3__/* .readInstances */ .dX)(project, (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(written, "tags"), "tags", home)) ?? []);
    return instances.map((instance) => {
        const { type: _, ...params } = (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMistaken */ .Bm)(() => (0,_flow_instances_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesOf */ .sm)(project, instance)) ?? { type: "" };
        return { name: instance.type.name, params };
    });
}
/** A task whose base is in a package that cannot be found still has what it says itself. */
function chainOrOwn(project, def) {
    return (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .staticChain */ .YD)(project, def) ?? { links: [def], params: new Map() };
}
function taskFacts(project, def) {
    const chain = chainOrOwn(project, def);
    return {
        name: def.name,
        short_name: def.short,
        package: def.home.pkg.name,
        desc: (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .proseOf */ .jv)(chain, "desc"),
        doc: (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .proseOf */ .jv)(chain, "doc"),
        uses: chain.links[1]?.name ?? chain.type?.name ?? def.uses?.text.value ?? null,
        scope: def.scope,
        tags: tagsOf(project, chain.links),
    };
}
function patternsOf(written) {
    return (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .items */ .ld)(written).map(({ value }) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_9__/* .isMap */ .jh)(value) ? value : { type: value }));
}
/** With `${{ name }}` filled in where a parameter has a plain value. */
function productsOf(project, def) {
    const { links, params } = chainOrOwn(project, def);
    const fill = (value) => {
        const param = params.get(/^\$\{\{\s*(\w+)\s*\}\}$/.exec((0,_core_json_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1)(value))?.[1] ?? "");
        return (param && writtenValue(param)) ?? value;
    };
    return links
        .toReversed()
        .flatMap(({ written }) => patternsOf((0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(written, "produces")))
        .map((pattern) => Object.fromEntries(Object.entries(pattern).map(([key, value]) => [key, fill(value)])));
}
function writtenValue(param) {
    return (0,_flow_params_js__WEBPACK_IMPORTED_MODULE_4__/* .effectiveSettings */ .f)(param)[0]?.operations.find(([operation]) => operation === "value")?.[1].value;
}
/** `values` has the evaluated ones. The rest are given as they are written. */
function paramFacts(params, values = {}) {
    const flags = new Map((0,_flow_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .flagsOf */ .Zo)(params).flatMap((flag) => (flag.hidden ? [] : [[flag.param, flag]])));
    const factsOf = (param) => {
        const flag = flags.get(param);
        const choices = (0,_flow_params_js__WEBPACK_IMPORTED_MODULE_4__/* .choicesOf */ .cU)(param)?.values.map(({ value }) => value);
        return {
            type: param.type ?? "any",
            value: (Object.hasOwn(values, param.name) ? values[param.name] : writtenValue(param)) ?? null,
            doc: (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)((0,_flow_params_js__WEBPACK_IMPORTED_MODULE_4__/* .declared */ .bu)(param, "desc") ?? (0,_flow_params_js__WEBPACK_IMPORTED_MODULE_4__/* .declared */ .bu)(param, "doc"))?.value.trim() ?? "",
            ...(choices && { values: choices }),
            ...(flag && { flags: flag.short ? [flag.short, flag.long] : [flag.long] }),
        };
    };
    return Object.fromEntries([...params.values()].map((param) => [param.name, factsOf(param)]));
}
function needsOf(project, def) {
    return [...(0,_flow_check_js__WEBPACK_IMPORTED_MODULE_1__/* .staticNeeds */ .CW)(project, def).keys()];
}
function taskDetails(project, def, values) {
    const chain = chainOrOwn(project, def);
    const { file, line, column } = (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .locate */ .x5)(def.label);
    return {
        ...taskFacts(project, def),
        location: { file, line, column },
        not_provided: (0,_flow_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .isDeclined */ .Pk)(project, def),
        params: paramFacts(chain.params, values),
        needs: needsOf(project, def).map(({ name }) => name),
        body: (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(chain).map(({ short }) => short),
        variants: def.family?.variants.map(({ name }) => name) ?? [],
        rundir: prose(def.written, "rundir") || "unique",
        consumes: (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(chain, "consumes")?.written.value ?? null,
        passthrough: (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(chain, "passthrough")?.written.value ?? null,
        produces: productsOf(project, def),
        examples: (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .items */ .ld)((0,_flow_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(def.written, "examples")).map(({ value }) => value),
    };
}
function typeFacts(project, def) {
    const lineage = (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMistaken */ .Bm)(() => (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .lineageOf */ .bQ)(project, def));
    const links = lineage?.links ?? [def];
    return {
        name: def.name,
        short_name: def.short,
        package: def.home.pkg.name,
        desc: "",
        doc: prose(def.written, "doc"),
        uses: links[1]?.name ?? null,
        bases: links.slice(1).map(({ name }) => name),
        tags: tagsOf(project, links),
        params: paramFacts(lineage?.params ?? new Map()),
    };
}
function packageFacts(project, pkg) {
    return {
        name: pkg.name,
        desc: prose(pkg.written, "desc"),
        doc: prose(pkg.written, "doc"),
        tags: tagsOf(project, [{ written: pkg.written, home: (0,_flow_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .homeOf */ .lt)(pkg) }]),
        basedir: pkg.dir,
        source: pkg.origin,
        task_count: pkg.tasks.size,
        type_count: pkg.types.size,
    };
}
function packageParams(project, pkg) {
    const known = [...pkg.params.keys()].flatMap((name) => {
        const value = (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMistaken */ .Bm)(() => (0,_flow_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .packageValue */ .s5)(project, pkg, name));
        return value === undefined ? [] : [[name, value]];
    });
    return paramFacts(pkg.params, Object.fromEntries(known));
}
function packageDetails(project, pkg) {
    const names = (defs) => [...defs].map(({ name }) => name);
    return {
        ...packageFacts(project, pkg),
        file: pkg.file,
        uses: pkg.base?.name ?? null,
        tasks: names(pkg.tasks.values()),
        types: names(pkg.types.values()),
        filters: names(pkg.filters.filters),
        configs: [...pkg.configs.keys()],
        imports: names(pkg.imports),
        params: packageParams(project, pkg),
    };
}


/***/ }),

/***/ 59467:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: { value: paragraph },
/* harmony export */   TM: { value: firstLine },
/* harmony export */   YB: { value: columns },
/* harmony export */   uW: { value: section }
/* harmony export */ });
/* harmony import */ var _core_display_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24301);

const WIDEST_COLUMN = 48;
/** Rows with their cells lined up. */
function columns(rows) {
    const cells = rows.map((row) => row.map((cell) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(cell)));
    const widths = [];
    for (const row of cells) {
        for (const [i, cell] of row.entries()) {
            if (cell.length <= WIDEST_COLUMN)
                widths[i] = Math.max(widths[i] ?? 0, cell.length);
        }
    }
    return cells.map((row) => row
        .flatMap((cell, i) => (widths[i] === 0 && cell === "" ? [] : [cell.padEnd(widths[i] ?? 0)]))
        .join("  ")
        .trimEnd());
}
/** A heading over indented lines, after a blank one; nothing when there are no lines. */
function section(heading, lines) {
    return lines.length === 0 ? [] : ["", `${heading}:`, ...lines.map((line) => (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .indent */ .pZ)(line, "  "))];
}
function paragraph(text) {
    return text.trim() === "" ? [] : ["", (0,_core_display_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(text).trim()];
}
function firstLine(text) {
    return text.trim().split("\n", 1)[0] ?? "";
}


/***/ }),

/***/ 98201:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showSubject: { value: showSubject }
});

// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/flow/locate.ts
var locate = __webpack_require__(57716);
// EXTERNAL MODULE: ./src/flow/targets.ts
var targets = __webpack_require__(10070);
// EXTERNAL MODULE: ./src/flow/variables.ts
var variables = __webpack_require__(79829);
// EXTERNAL MODULE: ./src/flow/written.ts
var written = __webpack_require__(61111);
// EXTERNAL MODULE: ./src/graph/produces.ts
var produces = __webpack_require__(48143);
// EXTERNAL MODULE: ./src/run/project.ts + 32 modules
var run_project = __webpack_require__(81746);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/expr/index.ts + 8 modules
var expr = __webpack_require__(22178);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(76574);
// EXTERNAL MODULE: ./src/cli/inspect/layout.ts
var layout = __webpack_require__(59467);
;// CONCATENATED MODULE: ./src/cli/inspect/describe.ts





const LONGEST_VALUE = 44;
function shown(value) {
    return value === null ? "" : (0,display/* shorten */.ml)(value === "" ? '""' : (0,expr/* render */.XX)(value), LONGEST_VALUE);
}
function helpOf({ doc, values }) {
    return [doc, values && `(${values.map(json/* asText */.e1).join(", ")})`].filter(Boolean).join(" ");
}
function paramLines(params) {
    return (0,layout/* columns */.YB)(Object.entries(params).map(([name, facts]) => [name, facts.type, shown(facts.value), helpOf(facts)]));
}
function flagLines(params) {
    return (0,layout/* columns */.YB)(Object.values(params).flatMap((facts) => {
        const { flags, type, value } = facts;
        if (!flags)
            return [];
        const argument = type === "bool" ? "" : ` <${type === "list" ? "a,b" : type}>`;
        const isEmpty = [null, "", false].includes(value) || (0,json/* asText */.e1)(value) === "[]";
        return [[flags.join(", ") + argument, helpOf(facts) + (isEmpty ? "" : ` [default: ${shown(value)}]`)]];
    }));
}
function tagText({ name, params }) {
    const given = Object.entries(params).filter(([, value]) => value !== "");
    return [name, ...given.map(([key, value]) => `${key}=${(0,expr/* render */.XX)(value)}`)].join(" ");
}
/** Labelled facts, less those that are empty. */
function table(rows) {
    const lines = (0,layout/* columns */.YB)(rows.flatMap(([label, text]) => (text ? [[`${label}:`, text]] : [])));
    return lines.length > 0 ? ["", ...lines] : [];
}
function title(name, desc) {
    return (0,display/* oneLine */.TN)(desc ? `${name} - ${(0,layout/* firstLine */.TM)(desc)}` : name);
}
function exampleLines(example) {
    const parts = (0,json/* isMap */.jh)(example) ? [example.title, example.code, example.caption] : [example];
    return parts.map((part) => (0,display/* plainText */.wh)((0,json/* asText */.e1)(part)).trimEnd()).filter(Boolean);
}
function describeTask(task, needs, cwd) {
    return [
        title(task.name, task.desc),
        ...(0,layout/* paragraph */.FY)(task.doc),
        ...table([
            ["Defined at", `${(0,diagnostics/* displayPath */.Gt)(task.location.file, cwd)}:${task.location.line}`],
            ["Uses", task.uses],
            ["Scope", task.scope.join(", ")],
            ["Tags", task.tags.map(tagText).join(", ")],
            ["Consumes", task.consumes === null ? "" : (0,expr/* render */.XX)(task.consumes)],
            ["Passthrough", task.passthrough === null ? "" : (0,expr/* render */.XX)(task.passthrough)],
            ["Produces", task.produces.map(expr/* render */.XX).join(", ")],
        ]),
        ...(0,layout/* section */.uW)("Parameters", paramLines(task.params)),
        ...(0,layout/* section */.uW)("Flags", flagLines(task.params)),
        ...(0,layout/* section */.uW)("Needs", needs.map(({ name, depth }) => "  ".repeat(Math.min(depth - 1, 40)) + (0,display/* oneLine */.TN)(name))),
        ...(0,layout/* section */.uW)("Body", task.body.map((name) => (0,display/* oneLine */.TN)(name))),
        ...(0,layout/* section */.uW)("Variants", task.variants.map((name) => (0,display/* oneLine */.TN)(name))),
        ...(0,layout/* section */.uW)("Examples", task.examples.flatMap(exampleLines)),
    ];
}
function describeUsage(task, projectParams) {
    const plain = Object.entries(task.params).filter(([, { flags }]) => !flags);
    return [
        (0,display/* oneLine */.TN)(`Usage: dvflow run ${task.name} [options]`),
        ...(0,layout/* paragraph */.FY)(task.desc),
        ...(0,layout/* section */.uW)("Its flags", flagLines(task.params)),
        ...(0,layout/* section */.uW)("The project's flags", flagLines(projectParams)),
        ...(0,layout/* section */.uW)((0,display/* oneLine */.TN)(`Parameters, for -D ${task.short_name}.NAME=VALUE`), paramLines(Object.fromEntries(plain))),
        "",
        "'dvflow run --help' lists the options that every task has.",
    ];
}
/** `lists` are the sections after the parameters, as rows of a name and a description. */
function describePackage(pkg, lists, cwd) {
    return [
        title(pkg.name, pkg.desc),
        ...(0,layout/* paragraph */.FY)(pkg.doc),
        ...table([
            ["File", (0,diagnostics/* displayPath */.Gt)(pkg.file, cwd)],
            ["Uses", pkg.uses],
            ["Imports", pkg.imports.join(", ")],
            ["Tags", pkg.tags.map(tagText).join(", ")],
            ["Filters", pkg.filters.join(", ")],
        ]),
        ...(0,layout/* section */.uW)("Parameters", paramLines(pkg.params)),
        ...Object.entries(lists).flatMap(([heading, rows]) => (0,layout/* section */.uW)(heading, (0,layout/* columns */.YB)(rows))),
    ];
}

// EXTERNAL MODULE: ./src/cli/inspect/facts.ts
var facts = __webpack_require__(40258);
// EXTERNAL MODULE: ./src/expr/built-ins.ts
var built_ins = __webpack_require__(40874);
;// CONCATENATED MODULE: ./src/cli/inspect/search.ts



function regexOf(text) {
    try {
        return (0,built_ins/* compilePattern */.Eb)(text);
    }
    catch (error) {
        throw (0,problem/* usageError */.Wp)(`--regex: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}
function matcher({ search, regex, tag }) {
    const pattern = regex === undefined ? undefined : regexOf(regex);
    const { type, ...fields } = tag === undefined ? { type: undefined } : (0,produces/* parseProduct */.FF)(tag);
    const isWanted = (name) => type === undefined || name === type || name.endsWith(`.${type}`);
    return ({ name, desc, doc, tags }) => (search === undefined || [name, desc, doc].some((text) => text.toLowerCase().includes(search.toLowerCase()))) &&
        (!pattern || [name, desc, doc].some((text) => pattern.test(text))) &&
        (tag === undefined || tags.some((each) => isWanted(each.name) && (0,produces/* offers */.O5)(each.params, fields)));
}

;// CONCATENATED MODULE: ./src/cli/inspect/show.ts













function packageNamed(project, name) {
    const home = (0,variables/* homeOf */.lt)(project.root);
    const pkg = (0,locate/* findPackage */.CV)(project, name, home) ?? (0,locate/* pluginPackage */.ul)(project, name, home);
    if (pkg)
        return pkg;
    const known = withBuiltIns(project).map((each) => each.name);
    throw (0,problem/* userError */.IF)(`there is no package named '${name}'.${(0,problem/* didYouMean */.au)(name, known)}`);
}
function withBuiltIns(project) {
    const names = ["hdlsim", ...(0,locate/* builtInVariants */.wI)("hdlsim").map((simulator) => `hdlsim.${simulator}`)];
    for (const name of names)
        (0,locate/* findPackage */.CV)(project, name, (0,variables/* homeOf */.lt)(project.root));
    return [...project.packages.values()];
}
/** A bare list is of the project's own packages, and a search also covers the libraries. */
function packagesFor(project, flags) {
    if (flags.package !== undefined)
        return [packageNamed(project, flags.package)];
    const isSearch = [flags.search, flags.regex, flags.tag, flags.produces].some((text) => text !== undefined);
    return isSearch
        ? withBuiltIns(project)
        : [...project.packages.values()].filter(({ origin }) => origin !== "built-in");
}
function summaryOf({ name, desc, doc }) {
    return [name, (0,layout/* firstLine */.TM)(desc || doc)];
}
function listOf(noun, all, flags, rowOf = summaryOf) {
    const results = all.filter(matcher(flags));
    const { verbose, search = null, regex = null, tag = null, scope = null, produces = null } = flags;
    const filters = { search, regex, tag, package: flags.package ?? null, scope, produces };
    const more = (entry) => [...(0,layout/* paragraph */.FY)(entry.doc).slice(1), ...paramLines(entry.params ?? {})];
    const lines = (0,layout/* columns */.YB)(results.map(rowOf)).flatMap((line, i) => {
        const entry = results[i];
        return verbose && entry ? [line, ...more(entry).map((text) => (0,display/* indent */.pZ)(text, "    "))] : [line];
    });
    return {
        json: { command: `show ${noun}`, filters, results, count: results.length },
        lines: lines.length > 0 ? lines : [`There are no such ${noun}.`],
    };
}
const tasksOf = (packages) => packages.flatMap((pkg) => [...pkg.tasks.values()]);
function typesOf(project, packages) {
    return packages.flatMap((pkg) => [...pkg.types.values()]).map((def) => facts/* typeFacts */.Kq(project, def));
}
const tasks = (project, flags) => {
    const wanted = flags.produces === undefined ? undefined : (0,produces/* parseProduct */.FF)(flags.produces);
    const found = tasksOf(packagesFor(project, flags))
        .filter((def) => flags.scope === undefined || def.scope.some((scope) => scope === flags.scope))
        .filter((def) => !wanted || facts/* productsOf */.y0(project, def).some((product) => (0,produces/* offers */.O5)(product, wanted)))
        .map((def) => (flags.verbose ? facts/* taskDetails */.oW(project, def) : facts/* taskFacts */.Xi(project, def)));
    return listOf("tasks", found, flags, ({ name, scope, desc, doc }) => [name, scope.join(","), (0,layout/* firstLine */.TM)(desc || doc)]);
};
/** Depth first. A task that was listed already is listed again, but not what it needs. */
function needsChain(project, start, most) {
    const chain = [];
    const opened = new Set();
    const stack = [{ def: start, depth: 0 }];
    for (let next = stack.pop(); next; next = stack.pop()) {
        const { def, depth } = next;
        if (depth > 0)
            chain.push({ name: def.name, depth });
        if (depth === most || opened.has(def))
            continue;
        opened.add(def);
        for (const need of facts/* needsOf */.hN(project, def).reverse())
            stack.push({ def: need, depth: depth + 1 });
    }
    return chain;
}
const task = (project, { needs, usage }, name) => {
    const { def } = (0,targets/* findTarget */.FB)(project, name);
    const details = facts/* taskDetails */.oW(project, def, (0,run_project/* describeParams */._)(project, def));
    const chain = needsChain(project, def, needs === true ? -1 : (needs ?? 1));
    return {
        json: needs === undefined ? details : { ...details, needs_chain: chain },
        lines: usage
            ? describeUsage(details, facts/* packageParams */.Rm(project, project.root))
            : describeTask(details, chain, project.request.cwd),
    };
};
const types = (project, flags) => {
    const bases = [flags.tagsOnly && "std.Tag", flags.dataItemsOnly && "std.DataItem"].filter((base) => !!base);
    const all = typesOf(project, flags.package === undefined ? withBuiltIns(project) : packagesFor(project, flags));
    return listOf("types", all.filter((type) => bases.every((base) => type.bases.includes(String(base)))), flags);
};
const tags = (project, flags) => {
    const packages = [...project.packages.values()];
    const all = typesOf(project, packages);
    const tagged = [...all, ...packages.map((pkg) => facts/* packageFacts */.WH(project, pkg))];
    const used = [...tagged, ...tasksOf(packages).map((def) => facts/* taskFacts */.Xi(project, def))].flatMap((each) => each.tags);
    const found = all
        .filter(({ bases }) => bases.includes("std.Tag"))
        .map((type) => ({ ...type, usage_count: used.filter(({ name }) => name === type.name).length }));
    return listOf("tags", found, flags, ({ name, usage_count, doc }) => [name, `used ${usage_count}`, (0,layout/* firstLine */.TM)(doc)]);
};
const skills = (project, flags) => {
    const packages = withBuiltIns(project);
    const isTagged = (entry) => entry.tags.some(({ name }) => name === "std.AgentSkillTag");
    const kinds = typesOf(project, packages).filter(isTagged);
    const instances = tasksOf(packages)
        .map((def) => facts/* taskFacts */.Xi(project, def))
        .filter((each) => isTagged(each) || kinds.some(({ name }) => name === each.uses));
    return listOf("skills", [...instances, ...kinds.filter(({ name }) => name !== "std.AgentSkill")], flags);
};
const show_packages = (project, flags) => listOf("packages", withBuiltIns(project).map((pkg) => facts/* packageFacts */.WH(project, pkg)), flags);
function packageLines(project, pkg) {
    const own = tasksOf([pkg]).map((def) => facts/* taskFacts */.Xi(project, def));
    const lists = {
        "Root tasks": own.filter(({ scope }) => scope.includes("root")).map(summaryOf),
        Tasks: own.filter(({ scope }) => !scope.includes("root")).map(summaryOf),
        Types: typesOf(project, [pkg]).map(summaryOf),
        Configurations: [...pkg.configs].map(([name, config]) => [
            pkg.selected.includes(config) ? `${name} (selected)` : name,
            (0,written/* textAt */.$6)(config.written, "desc")?.value ?? "",
        ]),
    };
    return describePackage(facts/* packageDetails */.$Q(project, pkg), lists, project.request.cwd);
}
const onePackage = (project, _flags, name) => {
    const pkg = packageNamed(project, name);
    return { json: facts/* packageDetails */.$Q(project, pkg), lines: packageLines(project, pkg) };
};
const wholeProject = (project) => {
    const { root } = project;
    const own = tasksOf([root]).map((def) => facts/* taskFacts */.Xi(project, def));
    const scoped = (wanted) => own
        .filter(({ scope }) => scope.some((each) => each === wanted))
        .map(({ name, desc, uses }) => ({ name, desc, uses }));
    const json = {
        ...facts/* packageDetails */.$Q(project, root),
        location: root.dir,
        config: root.selected.at(-1)?.name ?? "default",
        root_tasks: scoped("root"),
        export_tasks: scoped("export"),
        local_tasks: scoped("local"),
        import_count: root.imports.length,
        config_count: root.configs.size,
    };
    return { json, lines: packageLines(project, root) };
};
const SUBJECTS = { tasks, task, types, tags, skills, packages: show_packages, package: onePackage, project: wholeProject };
async function showSubject(subject, name, flags, options) {
    const { json, lines } = SUBJECTS[subject](await (0,run_project.openProject)(options), flags, name);
    (0,output/* print */.yy)(flags.json ? JSON.stringify(json, null, 2) : lines.join("\n"));
}


/***/ }),

/***/ 55543:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ shortDigest),
/* harmony export */   s: { value: sha256 }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)("sha256", content);
}
const shortDigest = (text) => sha256(text).slice(0, 32);


/***/ }),

/***/ 20276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: { value: isFileSet },
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   F2: () => (/* binding */ FILESET),
/* harmony export */   K5: () => (/* binding */ RESOURCE_TAG),
/* harmony export */   Km: () => (/* binding */ ENV),
/* harmony export */   Nw: { value: asFileSet },
/* harmony export */   R8: { value: filesOf },
/* harmony export */   Vp: { value: joinItems },
/* harmony export */   dg: () => (/* binding */ TASK_FAILURE),
/* harmony export */   sw: () => (/* binding */ HEADER_TYPES),
/* harmony export */   tU: { value: newFileSet }
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69928);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);


const FILESET = "std.FileSet";
const ENV = "std.Env";
const TASK_FAILURE = "std.TaskFailure";
const RESOURCE_TAG = "std.ResourceTag";
function newFileSet(fields) {
    const { filetype = "", basedir, files = [], incdirs = [], defines = [], attributes = [] } = fields;
    return { type: FILESET, filetype, basedir, files, incdirs, defines, attributes };
}
function isFileSet(item) {
    return item.type === FILESET || (typeof item.basedir === "string" && Array.isArray(item.files));
}
/** The fields of a fileset, or of any item shaped like one; undefined for other items. */
function asFileSet(item) {
    if (!isFileSet(item))
        return undefined;
    return {
        filetype: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.filetype),
        basedir: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.basedir),
        files: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.files),
        incdirs: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.incdirs),
        defines: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.defines),
        attributes: (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.attributes),
    };
}
/** The absolute paths of a fileset's files; none for other items. */
function filesOf(item) {
    if (!isFileSet(item))
        return [];
    const [basedir, files] = [(0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item.basedir), (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTexts */ .DW)(item.files)];
    for (let at = 0; at < files.length; at++)
        files[at] = (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveIn */ .QH)(basedir, files[at]);
    return files;
}
/** The lists one after another, keeping the first of each item. */
function joinItems(lists) {
    if (lists.length === 1)
        return lists[0];
    const seen = new Set();
    return lists.flat().filter(({ src, seq }) => seen.size < seen.add(`${seq} ${src}`).size);
}
/** The extensions of the files that a compiler may take from an include directory. */
const HEADER_TYPES = ["v", "sv", "vh", "svh", "svi", "h", "hh", "hpp", "inc"];
const HEADER = new RegExp(`\\.(?:${HEADER_TYPES.join("|")})$`, "i");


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

/***/ 14517:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XS: { value: newMarker },
/* harmony export */   s8: { value: markerKey },
/* harmony export */   zw: { value: asMarker }
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

function newMarker(severity, msg, at) {
    return { severity, msg, loc: at ? { path: at.file, line: at.line, pos: at.column } : null };
}
function asLoc(loc) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(loc) || typeof loc.path !== "string" || !loc.path)
        return null;
    const place = { path: loc.path };
    for (const key of ["line", "pos"]) {
        const value = Number(loc[key]);
        if (Number.isInteger(value) && value > 0)
            place[key] = value;
    }
    return place;
}
/** A marker as a script or a function gives it. Undefined when it has no `msg`, or an unknown severity. */
function asMarker(value) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value) || !("msg" in value))
        return undefined;
    const severity = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value.severity ?? "info").toLowerCase();
    if (severity !== "error" && severity !== "warning" && severity !== "info")
        return undefined;
    return { severity, msg: (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value.msg), loc: asLoc(value.loc) };
}
/** Equal for markers that say the same thing about the same place. */
function markerKey({ severity, msg, loc }) {
    return JSON.stringify([severity, msg, loc?.path, loc?.line, loc?.pos]);
}


/***/ }),

/***/ 77459:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: { value: groupBy },
/* harmony export */   BC: { value: append },
/* harmony export */   uQ: { value: extended }
/* harmony export */ });
/**
 * `{ ...base, ...more }`, for what is done once for each task. Node 20 gives every literal that starts with a spread and
 * then gains keys a hidden class of its own, which takes six times as long and slows all code that reads it.
 */
function extended(base, more) {
    return { __proto__: Object.prototype, ...base, ...more };
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(all, keyOf) {
    const groups = new Map();
    let position = 0;
    for (const one of all) {
        const key = keyOf(one, position++);
        append(groups, key, one);
    }
    return groups;
}
/** Adds to the list that a map holds for the key, or starts one. */
function append(lists, key, one) {
    if (!lists.get(key)?.push(one))
        lists.set(key, [one]);
}


/***/ }),

/***/ 2413:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: { value: outDirVariables },
/* harmony export */   SE: { value: makeOutDir },
/* harmony export */   WY: () => (/* binding */ OUT_FOLDER),
/* harmony export */   iw: () => (/* binding */ rundirOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69928);



const OUT_FOLDER = "out";
/** The run directory of a command that starts in `cwd`. */
const rundirOf = (cwd) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, "rundir");
/**
 * Names this run's directory below `rundir/out`, for what it publishes. Nothing is made yet, so a run that publishes
 * nothing uses up no number. The caller holds the run directory's lock.
 */
function outDirVariables(rundir, given) {
    const out = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(rundir, OUT_FOLDER);
    const names = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(out)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(out) : [];
    const last = names.reduce((most, name) => (/^\d{1,9}$/.test(name) ? Math.max(most, Number(name)) : most), 0);
    const id = given ?? String(last + 1).padStart(4, "0");
    return { DFM_RUN_ID: id, DFM_OUT_DIR: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(out, id) };
}
/** Makes a run's directory, and points `latest` beside it there. */
function makeOutDir(dir) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(dir, { recursive: true });
    const latest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(dir), "latest");
    const temporary = `${latest}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(temporary, { force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(dir), temporary);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, latest);
}


/***/ }),

/***/ 36673:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: { value: shellQuote },
/* harmony export */   r: { value: shellWord }
/* harmony export */ });
/** The text as one word of a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}
/** The same, in quotes only if it needs them. */
function shellWord(word) {
    return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : shellQuote(word);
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


/***/ }),

/***/ 38029:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: { value: arrivesFrom },
/* harmony export */   K: { value: earlierThan }
/* harmony export */ });
/** The tasks whose items arrive at a node, in dataflow order: its needs, then for an entry those of its parent. */
function arrivesFrom(node) {
    return node.entry && node.parent ? [...node.needs, ...arrivesFrom(node.parent)] : node.needs;
}
/** What must be settled before the node is: those, and a group's body. */
function earlierThan(node) {
    return node.kind === "group" ? [...arrivesFrom(node), ...node.body] : arrivesFrom(node);
}


/***/ }),

/***/ 43713:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: { value: amendBinding },
/* harmony export */   h: { value: bindingOf }
/* harmony export */ });
/** A leaf's final values. Throws a UserError. */
function bindingOf({ binding }, late) {
    return typeof binding === "function" ? binding(late) : binding;
}
/** Changes a leaf's final values, now or once they are known. */
function amendBinding(node, amend) {
    const { binding } = node;
    node.binding = typeof binding === "function" ? (late) => amend(binding(late)) : amend(binding);
}


/***/ }),

/***/ 88171:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: { value: reachable }
/* harmony export */ });
/** These tasks, all that they need, and the tasks in their bodies. */
function reachable(starts) {
    const nodes = new Set(starts);
    for (const node of nodes) {
        for (const need of node.needs)
            nodes.add(need);
        if (node.kind === "group")
            for (const task of node.body)
                nodes.add(task);
    }
    return [...nodes];
}


/***/ })

};
