export const id = 1746;
export const ids = [1746];
export const modules = {

/***/ 40874:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: { value: compilePattern },
/* harmony export */   Oy: () => (/* binding */ BUILT_INS),
/* harmony export */   Rn: () => (/* binding */ PER_ELEMENT),
/* harmony export */   YI: { value: withArgument },
/* harmony export */   l2: { value: conversion },
/* harmony export */   pj: { value: plain },
/* harmony export */   qi: { value: isBuiltIn }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33194);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14816);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31525);





/** Those whose argument is evaluated once for each element, which the evaluator does itself. */
const PER_ELEMENT = ["map", "select", "group_by"];
function plain(apply) {
    return { arity: [0, 0], apply };
}
function conversion(apply) {
    return { arity: [0, 1], subject: "either", apply };
}
function withArgument(apply) {
    return { arity: [1, 1], apply: (value, [argument]) => apply(value, argument ?? null) };
}
function length(value) {
    if (value === null)
        return 0;
    if (typeof value === "string" || Array.isArray(value))
        return [...value].length;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value))
        return Object.keys(value).length;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp(`${(0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(value)} has no length`);
}
function integer(value) {
    const text = typeof value === "string" ? value.trim() : "";
    const isNumeric = typeof value === "number" || typeof value === "boolean" || /^([-+]?\d+|0x[\da-f]+)$/i.test(text);
    if (!isNumeric)
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp(`${(0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(value)} is not a whole number`);
    const whole = Math.trunc(Number(value)) + 0;
    if (!Number.isSafeInteger(whole))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp(`${(0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .describe */ .q0)(value)} is too large to be exact`);
    return whole;
}
function flatten(list, depth) {
    return depth <= 0 ? list : list.flatMap((entry) => (Array.isArray(entry) ? flatten(entry, depth - 1) : [entry]));
}
function unique(list) {
    const seen = new Set();
    return list.filter((entry) => seen.size < seen.add((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(entry)).size);
}
function contains(value, part) {
    if (Array.isArray(value))
        return value.some((entry) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .equal */ .LC)(entry, part));
    if (typeof value === "string")
        return value.includes((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(part, "what a string contains"));
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value) && typeof part === "string" && Object.hasOwn(value, part);
}
/** Takes Python's spellings too: leading flags such as `(?i)`, `(?P<name>…)`, `\A` and `\Z`. */
function compilePattern(pattern) {
    const [prefix = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    const spellings = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
    try {
        return new RegExp(pattern.slice(prefix.length).replace(/\\.|\(\?P</g, (word) => spellings[word] ?? word), flags);
    }
    catch (error) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp(`'${pattern}' is not a regular expression: ${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split(": ").at(-1)}`);
    }
}
let backtrackingIsBounded = false;
function test(value, pattern) {
    if (!backtrackingIsBounded) {
        // V8 then hands a pattern such as `(a+)+$` to its linear engine rather than trying for hours.
        process
            .getBuiltinModule("node:v8")
            .setFlagsFromString("--enable-experimental-regexp-engine-on-excessive-backtracks");
        backtrackingIsBounded = true;
    }
    const compiled = compilePattern((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(pattern, "the pattern"));
    return value !== null && compiled.test((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value, "the value that 'test' searches"));
}
function resolve(args, scope) {
    const name = args.length === 2 ? (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(args[0], "the name to resolve") : scope.parameter;
    if (name === undefined) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp("outside a parameter's value, 'resolve' needs a name: resolve('name', default)");
    }
    const found = scope.resolve?.(name);
    const value = found === undefined ? args.at(-1) : found;
    if (value !== undefined)
        return value;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .ValueError */ .Qp(`'resolve' found no value for '${name}', and has no default`);
}
const BUILT_INS = {
    length: conversion(length),
    len: conversion(length),
    str: conversion(_values_js__WEBPACK_IMPORTED_MODULE_3__/* .render */ .XX),
    int: conversion(integer),
    bool: conversion(_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isTrue */ .Hn),
    type: plain(_values_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP),
    keys: plain((value) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value) ? Object.keys(value).sort() : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "keys").map((_, i) => i))),
    values: plain((value) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value) ? Object.values(value) : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "values"))),
    sort: plain((value) => (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "sort").toSorted(_values_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)),
    unique: plain((value) => unique((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "unique"))),
    reverse: plain((value) => typeof value === "string" ? [...value].reverse().join("") : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "reverse").toReversed()),
    flatten: {
        arity: [0, 1],
        apply: (value, [depth = 1]) => flatten((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value, "flatten"), (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)(depth, "the depth")),
    },
    first: plain((value) => (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value ?? [], "first")[0] ?? null),
    last: plain((value) => (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(value ?? [], "last").at(-1) ?? null),
    split: withArgument((value, separator) => value === null ? null : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value, "the value to split").split((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(separator, "the separator"))),
    test: withArgument(test),
    contains: withArgument(contains),
    shell: { arity: [1, 1], subject: "none", apply: (_, [text], scope) => (0,_processes_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d)((0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .render */ .XX)(text ?? ""), scope) },
    resolve: { arity: [0, 2], subject: "none", apply: (_, args, scope) => resolve(args, scope) },
};
function isBuiltIn(name) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(BUILT_INS, name) !== undefined || PER_ELEMENT.includes(name);
}


/***/ }),

/***/ 22178:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tj: () => (/* reexport */ syntax/* ExpressionError */.tj),
  b1: () => (/* reexport */ syntax/* LIMITS */.b1),
  BU: { value: checkTemplate },
  _3: { value: evaluate },
  M1: { value: evaluateTemplate },
  xS: { value: hasExpression },
  qi: () => (/* reexport */ built_ins/* isBuiltIn */.qi),
  Hn: () => (/* reexport */ values/* isTrue */.Hn),
  YK: { value: parseExpression },
  QC: { value: parseTemplate },
  XX: () => (/* reexport */ values/* render */.XX),
  Xm: { value: renderTemplate },
  Od: { value: scopeOf },
  $d: () => (/* reexport */ values/* sizeOf */.$d),
  DF: { value: variablesIn }
});

// EXTERNAL MODULE: ./src/expr/built-ins.ts
var built_ins = __webpack_require__(40874);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/expr/syntax.ts
var syntax = __webpack_require__(14816);
// EXTERNAL MODULE: ./src/expr/values.ts
var values = __webpack_require__(31525);
;// CONCATENATED MODULE: ./src/expr/access.ts




/** Items differ in their fields, so below these a missing one is null. Elsewhere it is more likely a typo. */
const LENIENT = new Set(["input", "item", "in", "state"]);
function isLenient(expression) {
    if (expression.kind === "variable")
        return LENIENT.has(expression.path[0] ?? "");
    return expression.kind === "current" || ("of" in expression && isLenient(expression.of));
}
/** `x.name`. `owner` is how the user wrote `x`, where that is short. */
function fieldOf(value, name, lenient, owner) {
    const found = (0,json/* isMap */.jh)(value) ? (0,json/* field */.ZZ)(value, name) : undefined;
    if (found !== undefined)
        return found;
    if (lenient || value === null)
        return null;
    if (owner === "env") {
        throw new syntax/* ValueError */.Qp(`the environment variable '${name}' is not set. Write 'env.${name}:-text' for a default.`);
    }
    if ((0,json/* isMap */.jh)(value)) {
        const suggestion = (0,problem/* didYouMean */.au)(name, Object.keys(value));
        throw new syntax/* ValueError */.Qp(`${owner ? `'${owner}'` : "this map"} has no '${name}'.${suggestion}`);
    }
    const hint = Array.isArray(value) ? `. Write "| pluck('${name}')" for that of each element.` : "";
    throw new syntax/* ValueError */.Qp(`${(0,values/* describe */.q0)(value)} has no field '${name}'${hint}`);
}
function sequenceOf(value, verb) {
    if (Array.isArray(value))
        return value;
    if (typeof value === "string")
        return [...value];
    throw new syntax/* ValueError */.Qp(`cannot ${verb} ${(0,values/* describe */.q0)(value)}`);
}
/** `x[index]` */
function indexOf(value, index) {
    if (value === null)
        return null;
    if ((0,json/* isMap */.jh)(value))
        return (0,json/* field */.ZZ)(value, (0,values/* render */.XX)(index)) ?? null;
    const sequence = sequenceOf(value, "index");
    const found = sequence.at((0,values/* wholeNumber */.rD)(index, "an index"));
    if (found !== undefined)
        return found;
    throw new syntax/* ValueError */.Qp(`index ${index} is out of range: the length is ${sequence.length}`);
}
/** `x[from:to]`, where null is an open end. */
function sliceOf(value, from, to) {
    if (value === null)
        return null;
    const [start, end] = [from, to].map((bound) => (bound === null ? undefined : (0,values/* wholeNumber */.rD)(bound, "a slice's bound")));
    const part = sequenceOf(value, "slice").slice(start, end);
    return typeof value === "string" ? part.join("") : part;
}
/** `x[]` */
function elementsOf(value) {
    if (value === null)
        return [];
    if (Array.isArray(value))
        return value;
    if ((0,json/* isMap */.jh)(value))
        return Object.values(value);
    throw new syntax/* ValueError */.Qp(`${(0,values/* describe */.q0)(value)} has no elements`);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/item.ts
var item = __webpack_require__(20276);
;// CONCATENATED MODULE: ./src/expr/standard-filters.ts






/** These filters take one item as a list of one, so that they can follow `first_of_type` or stand inside `map`. */
function standard_filters_elementsOf(value) {
    if (value === null)
        return [];
    return Array.isArray(value) ? value : [value];
}
function standard_filters_fieldOf(element, name) {
    return ((0,json/* isMap */.jh)(element) ? (0,json/* field */.ZZ)(element, name) : null) ?? null;
}
function pathsOf(element) {
    if ((0,json/* isMap */.jh)(element) && (0,item/* asFileSet */.Nw)(element))
        return (0,item/* filesOf */.R8)(element);
    const own = (0,json/* isMap */.jh)(element) ? element.path : element;
    return typeof own === "string" ? [own] : [];
}
function allPaths(value) {
    return standard_filters_elementsOf(value).flatMap(pathsOf);
}
function byType(value, wanted) {
    const name = (0,values/* textOf */.b6)(wanted, "the type");
    return standard_filters_elementsOf(value).filter((element) => {
        const type = standard_filters_fieldOf(element, "type");
        return type === name || (typeof type === "string" && !name.includes(".") && type.endsWith(`.${name}`));
    });
}
function byFileType(value, wanted) {
    const name = (0,values/* textOf */.b6)(wanted, "the file type");
    if (!name.startsWith("."))
        return standard_filters_elementsOf(value).filter((element) => standard_filters_fieldOf(element, "filetype") === name);
    return standard_filters_elementsOf(value).flatMap((element) => {
        const set = (0,json/* isMap */.jh)(element) && (0,item/* asFileSet */.Nw)(element);
        if (!set)
            return pathsOf(element).some((file) => file.endsWith(name)) ? [element] : [];
        const files = set.files.filter((file) => file.endsWith(name));
        return files.length > 0 ? [{ ...element, files }] : [];
    });
}
function countByType(value) {
    const counts = new Map();
    for (const element of standard_filters_elementsOf(value)) {
        const type = standard_filters_fieldOf(element, "type");
        if (typeof type === "string")
            counts.set(type, (counts.get(type) ?? 0) + 1);
    }
    return Object.fromEntries(counts);
}
function join(value, separator) {
    const texts = standard_filters_elementsOf(value).map(values/* render */.XX);
    (0,values/* checkSize */.C1)(texts.length * separator.length);
    return texts.join(separator);
}
function standard_filters_float(value) {
    const isNumeric = typeof value !== "object" && String(value).trim() !== "" && Number.isFinite(Number(value));
    if (!isNumeric)
        throw new syntax/* ValueError */.Qp(`${(0,values/* describe */.q0)(value)} is not a number`);
    return Number(value);
}
/** The filters of `std`. Unlike a built-in, each can be hidden by a package's own filter of the same name. */
const STANDARD_FILTERS = {
    by_type: (0,built_ins/* withArgument */.YI)(byType),
    first_of_type: (0,built_ins/* withArgument */.YI)((value, type) => byType(value, type)[0] ?? null),
    by_filetype: (0,built_ins/* withArgument */.YI)(byFileType),
    paths: (0,built_ins/* plain */.pj)(allPaths),
    basenames: (0,built_ins/* plain */.pj)((value) => allPaths(value).map((file) => external_node_path_default().basename(file))),
    extensions: (0,built_ins/* plain */.pj)((value) => allPaths(value).map((file) => external_node_path_default().extname(file))),
    pluck: (0,built_ins/* withArgument */.YI)((value, name) => standard_filters_elementsOf(value).map((element) => standard_filters_fieldOf(element, (0,values/* textOf */.b6)(name, "the field")))),
    count_by_type: (0,built_ins/* plain */.pj)(countByType),
    join: { arity: [0, 1], apply: (value, [separator = " "]) => join(value, (0,values/* textOf */.b6)(separator, "the separator")) },
    float: (0,built_ins/* conversion */.l2)(standard_filters_float),
};

;// CONCATENATED MODULE: ./src/expr/functions.ts





function lineage(pkg) {
    const found = [];
    for (let next = pkg; next && !found.includes(next); next = next.base)
        found.push(next);
    return found;
}
/** The filters that a name could mean, whatever their visibility, nearest first. */
function candidates(qualifier, from) {
    if (!from)
        return [];
    const named = () => lineage(from).find((pkg) => pkg.name === qualifier) ?? from.imports.get(qualifier) ?? from.find?.(qualifier);
    const packages = qualifier === "" ? [from, ...from.imports.values()] : [named()];
    return packages.flatMap(lineage).flatMap((owner) => owner.filters.map((filter) => ({ filter, owner })));
}
function isVisible({ filter, owner }, from) {
    if (owner.name === from?.name || filter.visibility === "export")
        return true;
    if (from && filter.sharedWith?.includes(from.name))
        return true;
    return filter.visibility === "package" && lineage(from).some((pkg) => pkg.name === owner.name);
}
function split(name) {
    const dot = name.lastIndexOf(".");
    return [name.slice(0, Math.max(0, dot)), name.slice(dot + 1)];
}
/** Looks among the built-ins, then in the own package and its bases, then in the imports, then in `std`. */
function findFunction(name, from) {
    if (built_ins/* PER_ELEMENT */.Rn.includes(name))
        return { kind: "per-element" };
    const builtIn = (0,json/* field */.ZZ)(built_ins/* BUILT_INS */.Oy, name);
    if (builtIn)
        return { kind: "native", native: builtIn };
    const [qualifier, short] = split(name);
    const own = candidates(qualifier, from).find((each) => each.filter.name === short && isVisible(each, from));
    if (own)
        return { kind: "filter", filter: own.filter };
    const native = qualifier === "" || qualifier === "std" ? (0,json/* field */.ZZ)(STANDARD_FILTERS, short) : undefined;
    return native && { kind: "native", native };
}
function whyUnknown(name, from) {
    const [qualifier, short] = split(name);
    const all = candidates(qualifier, from);
    const hidden = all.find((each) => each.filter.name === short);
    if (hidden) {
        const why = hidden.filter.visibility === "local" ? "is local to" : "is not exported by";
        return `filter '${short}' ${why} package '${hidden.owner.name}'`;
    }
    const known = all.filter((each) => isVisible(each, from)).map((each) => each.filter.name);
    known.push(...Object.keys(STANDARD_FILTERS), ...Object.keys(built_ins/* BUILT_INS */.Oy), ...built_ins/* PER_ELEMENT */.Rn);
    return `there is no function or filter named '${name}'.${(0,problem/* didYouMean */.au)(short, known)}`;
}
function arityOf(callee) {
    if (callee.kind !== "filter")
        return callee.kind === "native" ? callee.native.arity : [1, 1];
    const { params } = callee.filter;
    // A filter that declares nothing may still read `$arg0`.
    return [params.findLastIndex((param) => param.value === undefined) + 1, params.length || Infinity];
}
/** What a call calls. Throws an ExpressionError when there is nothing, or when the arguments do not fit. */
function calleeOf(call, from) {
    const callee = findFunction(call.name, from);
    if (!callee) {
        throw new syntax/* ExpressionError */.tj(whyUnknown(call.name, from), { start: call.start, end: call.start + call.name.length });
    }
    const [least, most] = arityOf(callee);
    if (call.args.length >= least && call.args.length <= most)
        return callee;
    const count = least === most ? `${most} argument${most === 1 ? "" : "s"}` : `${least} to ${most} arguments`;
    throw new syntax/* ExpressionError */.tj(`'${call.name}' takes ${count}, not ${call.args.length}`, call);
}

// EXTERNAL MODULE: ./src/expr/processes.ts
var processes = __webpack_require__(33194);
;// CONCATENATED MODULE: ./src/expr/scope.ts
/** A scope with these variables in front of another's. */
function scopeOf(variables, outer) {
    return {
        filters: outer?.filters,
        parameter: outer?.parameter,
        host: outer?.host,
        resolve: (name) => outer?.resolve?.(name),
        names: (path) => [...Object.keys(variables), ...(outer?.names?.(path) ?? [])],
        lookup(path) {
            const name = path[0] ?? "";
            return Object.hasOwn(variables, name) ? { value: variables[name] ?? null, parts: 1 } : outer?.lookup(path);
        },
    };
}

;// CONCATENATED MODULE: ./src/expr/evaluate.ts









/** Throws an ExpressionError. */
function evaluate(expression, scope) {
    return value(expression, { scope, filterDepth: 0, work: { steps: 0 } });
}
/** A template that is exactly one expression gives that expression's value; any other gives text. */
function evaluateTemplate(template, scope) {
    const [only] = template;
    return template.length === 1 && typeof only === "object" ? evaluate(only, scope) : renderTemplate(template, scope);
}
/** What is substituted is not scanned again. */
function renderTemplate(template, scope) {
    return evaluate_text(template, { scope, filterDepth: 0, work: { steps: 0 } });
}
function evaluate_text(template, context) {
    let result = "";
    for (const part of template) {
        if (typeof part === "string")
            result += part;
        else {
            result += placed(part, () => {
                const rendered = (0,values/* render */.XX)(value(part, context));
                (0,values/* checkSize */.C1)(result.length + rendered.length);
                return rendered;
            });
        }
    }
    return result;
}
function placed(expression, compute) {
    try {
        return compute();
    }
    catch (error) {
        if (error instanceof syntax/* ValueError */.Qp)
            throw new syntax/* ExpressionError */.tj(error.message, expression);
        if (error instanceof RangeError)
            throw new syntax/* ExpressionError */.tj("this value is too large or nests too deeply", expression);
        throw error;
    }
}
function value(expression, context) {
    return outcome(expression, context) ?? null;
}
function spend({ work }, steps) {
    work.steps += steps;
    if (work.steps > syntax/* LIMITS */.b1.steps) {
        throw new syntax/* ValueError */.Qp(`this expression takes too long (the limit is ${syntax/* LIMITS */.b1.steps} steps)`);
    }
}
/** The kinds whose work or result grows with their operands. */
const BUILDS = new Set(["list", "map", "binary", "call", "slice"]);
function outcome(expression, context) {
    return placed(expression, () => {
        spend(context, 1);
        const result = compute(expression, context);
        if (result !== undefined && BUILDS.has(expression.kind)) {
            (0,values/* checkSize */.C1)((0,values/* sizeOf */.$d)(result));
            if (typeof result === "string" || Array.isArray(result))
                spend(context, result.length / 16);
        }
        return result;
    });
}
function compute(node, context) {
    const of = (operand) => (operand ? value(operand, context) : null);
    switch (node.kind) {
        case "literal":
            return node.value;
        case "list":
            return node.entries.map(of);
        case "map":
            return Object.fromEntries(node.entries.map(([key, entry]) => [key, of(entry)]));
        case "text":
            return evaluate_text(node.template, context);
        case "current":
            return currentOf(context);
        case "variable":
            return variable(node, context);
        case "call":
            return call(node, context);
        case "field":
            return fieldOf(of(node.of), node.name, isLenient(node.of));
        case "index":
            return indexOf(of(node.of), of(node.index));
        case "slice":
            return sliceOf(of(node.of), of(node.from), of(node.to));
        case "elements":
            return elementsOf(of(node.of));
        case "not":
            return !(0,values/* isTrue */.Hn)(of(node.of));
        case "negate": {
            const operand = of(node.of);
            if (typeof operand !== "number")
                throw new syntax/* ValueError */.Qp(`cannot negate ${(0,values/* describe */.q0)(operand)}`);
            return 0 - operand;
        }
        case "and":
            return (0,values/* isTrue */.Hn)(of(node.left)) && (0,values/* isTrue */.Hn)(of(node.right));
        case "or":
            return (0,values/* isTrue */.Hn)(of(node.left)) || (0,values/* isTrue */.Hn)(of(node.right));
        case "pipe": {
            const current = outcome(node.left, context);
            return current === undefined ? undefined : outcome(node.right, { ...context, current });
        }
        case "binary":
            return (0,values/* operate */.NX)(node.operator, of(node.left), of(node.right));
        case "choice":
            return outcome((0,values/* isTrue */.Hn)(of(node.condition)) ? node.yes : node.no, context);
    }
}
function currentOf({ current, scope }) {
    if (current !== undefined)
        return current;
    const inputs = scope.lookup(["inputs"]);
    if (inputs)
        return inputs.value;
    throw new syntax/* ValueError */.Qp("there is no current value here: put one and a '|' before this");
}
function lookUp(path, { scope, element }) {
    const [name, ...fields] = path;
    if ((name === "input" || name === "item") && element !== undefined)
        return { value: element, parts: 1 };
    return scope.lookup(path) ?? (name === "input" ? scope.lookup(["inputs", ...fields]) : undefined);
}
function variable(node, context) {
    const { path, fallback } = node;
    const found = lookUp(path, context);
    if (fallback) {
        const fields = path.slice(found?.parts);
        const result = fields.reduce((map, name) => ((0,json/* isMap */.jh)(map) ? (0,json/* field */.ZZ)(map, name) : undefined), found?.value);
        return result ?? evaluate_text(fallback, context);
    }
    if (found) {
        const lenient = LENIENT.has(path[0] ?? "");
        return path
            .slice(found.parts)
            .reduce((map, name, i) => fieldOf(map, name, lenient, path.slice(0, found.parts + i).join(".")), found.value);
    }
    const name = path.join(".");
    // As in `map(length)`.
    if (context.current !== undefined && findFunction(name, context.scope.filters)) {
        return call({ kind: "call", name, args: [], start: node.start, end: node.end }, context);
    }
    throw unknownVariable(node, context.scope);
}
function unknownVariable(node, scope) {
    const [first = "", second] = node.path;
    if (first === "env" && second !== undefined) {
        const message = `the environment variable '${second}' is not set. Write 'env.${second}:-text' for a default.`;
        return new syntax/* ExpressionError */.tj(message, node);
    }
    const name = node.path.join(".");
    const known = [...(scope.names?.(node.path) ?? [])];
    const hyphenated = known.find((each) => each.startsWith(`${name}-`));
    const suggestion = hyphenated
        ? ` In '${hyphenated}' the '-' subtracts. Write params['a-b'] for a parameter, and import a package with 'as'.`
        : (0,problem/* didYouMean */.au)(name, known) || (0,problem/* didYouMean */.au)(first, known);
    return new syntax/* ExpressionError */.tj(`there is no variable named '${name}'.${suggestion}`, node);
}
function call(node, context) {
    const callee = calleeOf(node, context.scope.filters);
    if (callee.kind === "per-element")
        return perElement(node, context);
    const args = node.args.map((argument) => value(argument, context));
    if (callee.kind === "filter")
        return applyFilter(callee.filter, currentOf(context), args, context);
    const { subject, apply } = callee.native;
    if (subject === "none")
        return apply(null, args, context.scope);
    const [first] = args;
    return apply(subject === "either" && first !== undefined ? first : currentOf(context), args, context.scope);
}
function perElement({ name, args }, context) {
    const subject = currentOf(context);
    const each = (element) => args[0] && outcome(args[0], { ...context, current: element, element });
    if (name === "select") {
        const holds = (element) => (0,values/* isTrue */.Hn)(each(element) ?? null);
        if (Array.isArray(subject))
            return subject.filter(holds);
        return holds(subject) ? subject : undefined;
    }
    const list = (0,values/* listOf */.c3)(subject ?? [], name);
    if (name === "map")
        return list.map(each).filter((result) => result !== undefined);
    return [...(0,objects/* groupBy */.$z)(list, (element) => (0,values/* keyOf */.TN)(each(element) ?? null)).values()];
}
function applyFilter(filter, subject, given, context) {
    const { name, body, params } = filter;
    if (context.filterDepth >= syntax/* LIMITS */.b1.filterDepth) {
        throw new syntax/* ValueError */.Qp(`filter '${name}' recurses too deeply (the limit is ${syntax/* LIMITS */.b1.filterDepth} calls)`);
    }
    const args = [...given, ...params.slice(given.length).map((param) => param.value ?? null)];
    const named = Object.fromEntries(params.map((param, i) => [param.name, args[i] ?? null]));
    const home = filter.scope();
    const host = home.host ?? context.scope.host;
    if (body.kind === "run")
        return (0,processes/* runScript */.j)({ name, ...body }, { value: subject, args, named }, { ...home, host });
    const positional = Object.fromEntries(args.map((argument, i) => [`arg${i}`, argument]));
    const scope = { ...scopeOf({ ...named, ...positional }, home), host };
    const filterDepth = context.filterDepth + 1;
    try {
        return outcome(body.expression, { scope, current: subject, element: subject, filterDepth, work: context.work });
    }
    catch (error) {
        // The body's positions are in another text, so the error moves to the call.
        if (!(error instanceof syntax/* ExpressionError */.tj))
            throw error;
        const isNamed = /^(in )?filter '/.test(error.message);
        throw new syntax/* ValueError */.Qp(isNamed ? error.message : `in filter '${name}': ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/expr/analyse.ts




const OUTERMOST = { current: false, element: false };
function operandsOf(node) {
    switch (node.kind) {
        case "literal":
        case "current":
            return [];
        case "list":
            return node.entries;
        case "map":
            return node.entries.map(([, entry]) => entry);
        case "text":
            return node.template;
        case "variable":
            return node.fallback ?? [];
        case "call":
            return node.args;
        case "index":
            return [node.of, node.index];
        case "slice":
            return [node.of, node.from ?? "", node.to ?? ""];
        case "choice":
            return [node.condition, node.yes, node.no];
        default:
            return "of" in node ? [node.of] : [node.left, node.right];
    }
}
function walk(parts, position, visit) {
    for (const node of parts) {
        if (typeof node === "string")
            continue;
        visit(node, position);
        if (node.kind === "pipe") {
            walk([node.left], position, visit);
            walk([node.right], { ...position, current: true }, visit);
        }
        else if (node.kind === "choice" || node.kind === "and" || node.kind === "or") {
            const operands = operandsOf(node);
            walk(operands.slice(0, 1), position, visit);
            walk(operands.slice(1), { ...position, guarded: true }, visit);
        }
        else {
            const binds = node.kind === "call" && built_ins/* PER_ELEMENT */.Rn.includes(node.name);
            walk(operandsOf(node), binds ? { ...position, current: true, element: true } : position, visit);
        }
    }
}
function variablesIn(template) {
    const variables = [];
    walk(template, OUTERMOST, (node) => node.kind === "variable" && variables.push(node));
    return variables;
}
function isElement(path, position) {
    return position.element && (path[0] === "input" || path[0] === "item");
}
/**
 * The mistakes that show without evaluating, for an expression that has to wait: unknown filters, wrong numbers of
 * arguments, and variables of which `isDefined` says no. A variable behind a condition may be missing, as it may in
 * an expression that is evaluated at once.
 */
function checkTemplate(template, scope, isDefined) {
    const errors = [];
    walk(template, OUTERMOST, (node, position) => {
        if (node.kind === "call") {
            try {
                calleeOf(node, scope.filters);
            }
            catch (error) {
                if (!(error instanceof syntax/* ExpressionError */.tj))
                    throw error;
                errors.push(error);
            }
        }
        if (node.kind !== "variable" || node.fallback || position.guarded)
            return;
        if (isElement(node.path, position) || isDefined(node.path))
            return;
        if (node.path[0] === "input" && isDefined(["inputs"]))
            return;
        if (position.current && findFunction(node.path.join("."), scope.filters))
            return;
        errors.push(unknownVariable(node, scope));
    });
    return errors;
}

;// CONCATENATED MODULE: ./src/expr/tokens.ts

const SPACE = /\s*/y;
const PATTERNS = [
    ["name", /[A-Za-z_]\w*/y],
    ["symbol", /\*\*|\/\/|&&|\|\||[=!<>]=|[-+*/%|!<>()[\]{}.,:]/y],
    ["number", /0[xX][\da-fA-F]+|\d+(\.\d+)?([eE][-+]?\d+)?/y],
    ["variable", /\$[A-Za-z_]\w*/y],
];
const HINTS = {
    "=": " Write '==' to compare.",
    "&": " Write '&&' or 'and'.",
    "?": " Write 'a if condition else b'.",
    $: " Inside '${{ }}' a name needs no braces of its own.",
};
function matchAt(pattern, source, at) {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
}
function readString(source, start) {
    const quote = source[start];
    for (let at = start + 1; at < source.length; at++) {
        if (source[at] === "\\")
            at++;
        else if (source[at] === quote) {
            // Other backslashes stay, so that a regular expression needs no second layer of them.
            const text = source.slice(start + 1, at).replace(/\\([\\'"])/g, "$1");
            return { kind: "string", text, start, end: at + 1 };
        }
    }
    throw new syntax/* ExpressionError */.tj("this string has no closing quote", { start, end: start + 1 });
}
/** The first token at or after an index. Tokens are read on demand, since plain text follows an expression. */
function readToken(source, from) {
    const start = from + (matchAt(SPACE, source, from)?.length ?? 0);
    if (start >= source.length)
        return { kind: "end", text: "", start, end: start };
    if (source[start] === "'" || source[start] === '"')
        return readString(source, start);
    for (const [kind, pattern] of PATTERNS) {
        const text = matchAt(pattern, source, start);
        if (text !== undefined)
            return { kind, text, start, end: start + text.length };
    }
    const character = String.fromCodePoint(source.codePointAt(start) ?? 0);
    throw new syntax/* ExpressionError */.tj(`unexpected '${character}' in an expression.${HINTS[character] ?? ""}`, {
        start,
        end: start + character.length,
    });
}

;// CONCATENATED MODULE: ./src/expr/parse.ts




const OPEN = "${{";
const CLOSE = "}}";
const CONSTANTS = { true: true, false: false, null: null, True: true, False: false };
const KEYWORDS = new Set(["and", "or", "not", "if", "else"]);
/** A filter of a package whose name has a hyphen, such as `my-lib.sources`. */
const QUALIFIED = /\w+(-\w+)*(\.\w+(-\w+)*)*\.[A-Za-z_]\w*/y;
const NOT = 3;
const SIGN = 8;
/** How tightly each binary operator binds. */
const POWERS = {
    ...{ "||": 1, or: 1, "&&": 2, and: 2 },
    ...{ "==": 4, "!=": 4, "<": 5, "<=": 5, ">": 5, ">=": 5 },
    ...{ "+": 6, "-": 6, "|": 6, "*": 7, "/": 7, "//": 7, "%": 7, "**": 9 },
};
/** Text with any number of `${{ }}` in it. Throws an ExpressionError. */
function parseTemplate(source) {
    if (!source.includes(OPEN))
        return source === "" ? [] : [source];
    return new Parser(source).template(false);
}
/** An expression with no braces around it, such as a filter's `expr`. Throws an ExpressionError. */
function parseExpression(source) {
    const parser = new Parser(source);
    const expression = parser.expression();
    parser.expectEnd();
    return expression;
}
function hasExpression(text) {
    return text.includes(OPEN);
}
class Parser {
    source;
    /** The end of the last token taken. */
    at = 0;
    ahead;
    depth = 0;
    /** Inside brackets `a:-1` is a slice or a map entry, not a default. */
    brackets = 0;
    /** Inside parentheses a default ends where they do. */
    parentheses = 0;
    constructor(source) {
        this.source = source;
    }
    /** As the default of `x:-text`, it stops before the braces or the parenthesis that close the expression around it. */
    template(isDefault) {
        const parts = [];
        const { parentheses } = this;
        for (;;) {
            const open = this.source.indexOf(OPEN, this.at);
            const close = isDefault ? this.source.indexOf(parentheses > 0 ? ")" : CLOSE, this.at) : -1;
            const stop = close < 0 ? this.source.length : close;
            const isLast = open < 0 || open > stop;
            const text = this.source.slice(this.at, isLast ? stop : open);
            const kept = isLast && isDefault ? text.trimEnd() : text;
            if (kept !== "")
                parts.push(kept);
            this.moveTo(isLast ? this.at + kept.length : open + OPEN.length);
            if (isLast)
                return parts;
            if (!this.source.includes(CLOSE, this.at)) {
                throw new syntax/* ExpressionError */.tj(`this '${OPEN}' has no closing '${CLOSE}'`, { start: open, end: this.at });
            }
            this.parentheses = 0;
            parts.push(this.expression());
            this.parentheses = parentheses;
            const { start } = this.peek();
            if (!this.source.startsWith(CLOSE, start))
                throw this.unexpected(`an operator or '${CLOSE}'`);
            this.moveTo(start + CLOSE.length);
        }
    }
    expression() {
        const depth = this.deepen();
        let result = this.binary(1, false);
        if (this.accept("if")) {
            const condition = this.binary(1, false);
            this.expect("else");
            const no = this.expression();
            result = { kind: "choice", condition, yes: result, no, start: result.start, end: this.at };
        }
        this.depth = depth;
        return result;
    }
    expectEnd() {
        if (this.peek().kind !== "end")
            throw this.unexpected("an operator");
    }
    /** `piped`: it stands right after a `|`, so a bare name at its start is a function. */
    binary(least, piped) {
        const depth = this.deepen();
        const { start } = this.peek();
        let left = this.unary(piped);
        for (;;) {
            const { kind, text } = this.peek();
            const power = kind === "string" ? undefined : (0,json/* field */.ZZ)(POWERS, text);
            if (power === undefined || power < least)
                break;
            this.take();
            this.deepen();
            const right = this.binary(text === "**" ? SIGN : power + 1, text === "|");
            const operands = { left, right, start, end: this.at };
            if (text === "|")
                left = { kind: "pipe", ...operands };
            else if (power < NOT)
                left = { kind: power === 1 ? "or" : "and", ...operands };
            else
                left = { kind: "binary", operator: text, ...operands };
        }
        this.depth = depth;
        return left;
    }
    unary(piped) {
        const { start } = this.peek();
        if (this.accept("!") || this.accept("not"))
            return { kind: "not", of: this.binary(NOT, false), start, end: this.at };
        if (this.accept("-"))
            return { kind: "negate", of: this.binary(SIGN, false), start, end: this.at };
        let of = this.primary(piped);
        for (;;) {
            if (this.accept("."))
                of = { kind: "field", of, name: this.name(), start, end: this.at };
            else if (this.accept("["))
                of = this.subscript(of, start);
            else
                return of;
            this.deepen();
        }
    }
    subscript(of, start) {
        if (this.accept("]"))
            return { kind: "elements", of, start, end: this.at };
        this.brackets++;
        const from = this.sees(":") ? undefined : this.expression();
        const isSlice = this.accept(":");
        const to = isSlice && !this.sees("]") ? this.expression() : undefined;
        this.expect("]");
        this.brackets--;
        const span = { start, end: this.at };
        return from && !isSlice ? { kind: "index", of, index: from, ...span } : { kind: "slice", of, from, to, ...span };
    }
    primary(piped) {
        const token = this.peek();
        const { kind, text, start, end } = token;
        if (kind === "variable" || (kind === "name" && !KEYWORDS.has(text)))
            return this.named(piped);
        if (kind === "string" || kind === "number") {
            this.take();
            return { kind: "literal", value: kind === "string" ? text : numberOf(token), start, end };
        }
        if (this.accept(".")) {
            const current = { kind: "current", start, end };
            const next = this.peek();
            if (next.kind !== "name" || next.start !== end)
                return current;
            return { kind: "field", of: current, name: this.name(), start, end: this.at };
        }
        if (this.accept("(")) {
            this.parentheses++;
            const inner = this.expression();
            this.parentheses--;
            this.expect(")");
            return inner;
        }
        if (this.accept("[")) {
            return { kind: "list", entries: this.series("]", () => this.expression()), start, end: this.at };
        }
        if (this.accept("{"))
            return { kind: "map", entries: this.series("}", () => this.entry()), start, end: this.at };
        throw this.unexpected("a value");
    }
    entry() {
        const key = this.peek().kind === "string" ? this.take().text : this.name();
        this.expect(":");
        return [key, this.expression()];
    }
    named(piped) {
        const { kind, text, start, end } = this.take();
        const constant = (0,json/* field */.ZZ)(CONSTANTS, text);
        if (constant !== undefined)
            return { kind: "literal", value: constant, start, end };
        if (piped && kind === "name") {
            if (text === "input" || text === "item")
                return { kind: "current", start, end };
            const name = (0,built_ins/* isBuiltIn */.qi)(text) ? text : (matchAt(QUALIFIED, this.source, start) ?? text);
            this.moveTo(start + name.length);
            return this.call(name, start);
        }
        const path = [kind === "variable" ? text.slice(1) : text];
        while (this.accept("."))
            path.push(this.name());
        if (this.brackets === 0 && this.source.startsWith(":-", this.at)) {
            const nameEnd = this.at;
            this.moveTo(nameEnd + 2);
            return { kind: "variable", path, fallback: this.template(true), start, end: nameEnd };
        }
        if (kind === "name" && this.sees("("))
            return this.call(path.join("."), start);
        return { kind: "variable", path, start, end: this.at };
    }
    call(name, start) {
        const args = this.accept("(") ? this.series(")", () => this.expression()) : [];
        return { kind: "call", name, args: name === "shell" ? args.map(asCommand) : args, start, end: this.at };
    }
    series(close, read) {
        const entries = [];
        this.brackets++;
        while (!this.accept(close)) {
            entries.push(read());
            if (!this.accept(",") && !this.sees(close))
                throw this.unexpected(`',' or '${close}'`);
        }
        this.brackets--;
        return entries;
    }
    name() {
        if (this.peek().kind !== "name")
            throw this.unexpected("a name");
        return this.take().text;
    }
    /** Counts one more level, and gives the count before it. A chain of operators nests as brackets do. */
    deepen() {
        if (this.depth >= syntax/* LIMITS */.b1.nesting) {
            throw new syntax/* ExpressionError */.tj(`this expression nests too deeply (the limit is ${syntax/* LIMITS */.b1.nesting} levels)`, this.peek());
        }
        return this.depth++;
    }
    peek() {
        this.ahead ??= readToken(this.source, this.at);
        return this.ahead;
    }
    moveTo(index) {
        this.at = index;
        this.ahead = undefined;
    }
    take() {
        const token = this.peek();
        this.moveTo(token.end);
        return token;
    }
    sees(text) {
        const token = this.peek();
        return token.text === text && token.kind !== "string";
    }
    accept(text) {
        const seen = this.sees(text);
        if (seen)
            this.take();
        return seen;
    }
    expect(text) {
        if (!this.accept(text))
            throw this.unexpected(`'${text}'`);
    }
    unexpected(wanted) {
        const token = this.peek();
        const atEnd = token.kind === "end" || this.source.startsWith(CLOSE, token.start);
        const found = atEnd ? "the expression ends" : `found '${this.source.slice(token.start, token.end).slice(0, 40)}'`;
        return new syntax/* ExpressionError */.tj(`expected ${wanted}, but ${found}`, token);
    }
}
function numberOf(token) {
    const value = Number(token.text);
    const isWhole = /^(0[xX].*|\d+)$/.test(token.text);
    if (isWhole ? Number.isSafeInteger(value) : Number.isFinite(value))
        return value;
    throw new syntax/* ExpressionError */.tj("this number is too large to be exact; write it as a string", token);
}
/** A command written out in `shell('…')` may hold expressions of its own. One that is computed is never scanned. */
function asCommand(argument) {
    if (argument.kind !== "literal" || typeof argument.value !== "string" || !hasExpression(argument.value)) {
        return argument;
    }
    // The padding keeps the positions inside the string close to those in the whole text.
    const padding = argument.start + 1;
    const [first, ...rest] = parseTemplate(" ".repeat(padding) + argument.value);
    return { kind: "text", template: [String(first).slice(padding), ...rest], start: argument.start, end: argument.end };
}

;// CONCATENATED MODULE: ./src/expr/index.ts









/***/ }),

/***/ 33194:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: { value: runCommand },
/* harmony export */   j: { value: runScript }
/* harmony export */ });
/* harmony import */ var _core_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46738);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38604);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81009);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14816);






/** Evaluation is synchronous, so this blocks; the time limit keeps a stuck command from holding the run for ever. */
function capture({ what, argv: [program, ...args], input = "", env }, { host }) {
    (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .noteOtherSource */ .C_)();
    const options = {
        cwd: host?.cwd,
        env: { ...(0,_core_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRunnerSecrets */ .W)(host?.env ?? process.env), ...env },
        input,
        encoding: "utf8",
        maxBuffer: _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.size,
        timeout: _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.processSeconds * 1000,
        killSignal: "SIGKILL",
    };
    if ([...args, ...Object.values(env ?? {})].some((text) => text.includes("\0"))) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} cannot be given text with a NUL character`);
    }
    const { error, status, signal, stdout, stderr } = process
        .getBuiltinModule("node:child_process")
        .spawnSync(program, args, options);
    const code = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error);
    if (code === "ETIMEDOUT")
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} did not finish (the limit is ${_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.processSeconds} s)`);
    if (code === "ENOBUFS")
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} wrote too much (the limit is ${_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.size} bytes)`);
    if (code === "ENOENT" && env?.PATH !== undefined) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} has an argument named 'path', which takes the place of $PATH. Give it another name`);
    }
    if (code === "ENOENT")
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} needs '${program}', which is not on the PATH`);
    // A script need not read its input.
    if (error && code !== "EPIPE")
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} could not start: ${error.message}`);
    if (status === 0)
        return stdout.trim();
    const said = stderr.trim().split("\n").slice(-5).join("\n").slice(-2000);
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .ValueError */ .Qp(`${what} failed with ${signal ?? `status ${status}`}${said && `: ${said}`}`);
}
function runCommand(command, scope) {
    return capture({ what: `the command '${command}'`, argv: ["sh", "-c", command] }, scope);
}
/** Runs a filter's script. `named` holds the arguments that the filter declares. */
function runScript({ name, text, shell }, { value, args, named }, scope) {
    const env = Object.fromEntries([
        ...Object.entries(named).map(([key, argument]) => [key.toUpperCase(), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(argument)]),
        ...args.map((argument, i) => [`ARG${i}`, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asText */ .e1)(argument)]),
    ]);
    const argv = /^python3?$/.test(shell)
        ? ["python3", (0,_core_install_js__WEBPACK_IMPORTED_MODULE_0__/* .installed */ .$f)("stdlib/std/run_filter.py"), name, text, JSON.stringify({ args, named })]
        : [shell === "shell" ? "bash" : shell, "-c", text];
    const output = capture({ what: `filter '${name}'`, argv, input: `${JSON.stringify(value)}\n`, env }, scope);
    const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(output);
    // A hash such as 12e4567 reads as a number.
    return parsed === undefined || (typeof parsed === "number" && !Number.isFinite(parsed)) ? output : parsed;
}


/***/ }),

/***/ 14816:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qp: () => (/* binding */ ValueError),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   tj: () => (/* binding */ ExpressionError)
/* harmony export */ });
/** A mistake in an expression, found while parsing or evaluating it. Whoever parsed the text knows its file. */
class ExpressionError extends Error {
    span;
    constructor(message, { start, end }) {
        super(message);
        this.span = { start, end };
    }
}
/** A value that an operation cannot take. The evaluator adds the place. */
class ValueError extends Error {
}
const LIMITS = {
    /** Brackets and operators inside one another, in one expression. */
    nesting: 200,
    /** Filters that call filters. */
    filterDepth: 32,
    /** Operations in one evaluation. */
    steps: 5_000_000,
    /** Characters and elements in one value. */
    size: 16 * 1024 * 1024,
    /** For `shell()` and for a `run` filter. */
    processSeconds: 120,
};


/***/ }),

/***/ 31525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: { value: sizeOf },
/* harmony export */   C1: { value: checkSize },
/* harmony export */   Hn: { value: isTrue },
/* harmony export */   NX: { value: operate },
/* harmony export */   QP: { value: typeOf },
/* harmony export */   TN: { value: keyOf },
/* harmony export */   UD: { value: compare },
/* harmony export */   XX: { value: render },
/* harmony export */   b6: { value: textOf },
/* harmony export */   c3: { value: listOf },
/* harmony export */   q0: { value: describe },
/* harmony export */   rD: { value: wholeNumber }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14816);


/** False, null, 0 and whatever is empty are false. */
function isTrue(value) {
    if (Array.isArray(value))
        return value.length > 0;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value) ? Object.keys(value).length > 0 : Boolean(value);
}
/** A value as it is written into text: a string is itself, and anything else is JSON as Python writes it. */
function render(value) {
    return typeof value === "string" ? value : spacedJson(value);
}
function spacedJson(value) {
    if (Array.isArray(value))
        return `[${value.map(spacedJson).join(", ")}]`;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value)) {
        const entries = Object.entries(value).map(([key, entry]) => `${spacedJson(key)}: ${spacedJson(entry)}`);
        return `{${entries.join(", ")}}`;
    }
    return JSON.stringify(value).replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function typeOf(value) {
    if (value === null)
        return "null";
    return Array.isArray(value) ? "array" : typeof value;
}
/** For messages: `a list`, `the string 'x'`. */
function describe(value) {
    if (typeof value === "string")
        return `the string '${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
    if (typeof value === "number")
        return `the number ${value}`;
    if (Array.isArray(value))
        return "a list";
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value) ? "a map" : String(value);
}
const sizes = new WeakMap();
/** Remembered, since `[x, x]` shares its halves: a few such steps make a value too large to walk. */
function sizeOf(value) {
    if (typeof value === "string")
        return value.length + 1;
    if (value === null || typeof value !== "object")
        return 1;
    let size = sizes.get(value);
    if (size === undefined) {
        size = 1;
        for (const entry of Array.isArray(value) ? value : Object.values(value))
            size += sizeOf(entry);
        sizes.set(value, size);
    }
    return size;
}
function checkSize(size) {
    if (size > _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.size) {
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`this value is too large (the limit is ${_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.size} characters or elements)`);
    }
}
/** The order of two numbers, two strings, two booleans or two lists of such. */
function compare(a, b) {
    if (typeof a === typeof b && typeof a !== "object" && b !== null)
        return a < b ? -1 : Number(a > b);
    if (!Array.isArray(a) || !Array.isArray(b))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`cannot order ${describe(a)} and ${describe(b)}`);
    const at = a.findIndex((entry, i) => i < b.length && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .equal */ .LC)(entry, b[i]));
    return at < 0 ? a.length - b.length : compare(a[at] ?? null, b[at] ?? null);
}
const ARITHMETIC = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "//": (a, b) => Math.floor(a / b),
    "%": (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b),
    "**": (a, b) => a ** b,
};
function calculate(operator, a, b) {
    if (b === 0 && ["/", "//", "%"].includes(operator))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp("division by zero");
    const result = ARITHMETIC[operator](a, b);
    if (Number.isNaN(result))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`${a} ${operator} ${b} is not a number`);
    // A seed or an address that lost its low bits would look right and be wrong.
    const isInexact = Number.isSafeInteger(a) && Number.isSafeInteger(b) && Math.abs(result) > Number.MAX_SAFE_INTEGER;
    if (isInexact || !Number.isFinite(result))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`${a} ${operator} ${b} is too large to be exact`);
    return result + 0;
}
function repeat(value, times) {
    const count = value.length === 0 ? 0 : Math.max(0, times);
    checkSize(sizeOf(value) * count);
    return typeof value === "string" ? value.repeat(count) : Array.from({ length: count }, () => value).flat();
}
function operate(operator, a, b) {
    switch (operator) {
        case "==":
            return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .equal */ .LC)(a, b);
        case "!=":
            return !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .equal */ .LC)(a, b);
        case "<":
        case "<=":
        case ">":
        case ">=": {
            if (a === null || b === null)
                return false;
            const order = compare(a, b);
            return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
        }
    }
    if (typeof a === "number" && typeof b === "number")
        return calculate(operator, a, b);
    if (operator === "+" && typeof a === "string" && typeof b === "string")
        return a + b;
    if (operator === "+" && Array.isArray(a) && Array.isArray(b))
        return a.concat(b);
    if (operator === "*" && (typeof a === "string" || Array.isArray(a)) && Number.isInteger(b))
        return repeat(a, Number(b));
    const isMixed = [a, b].map(typeOf).sort().join() === "number,string";
    const hint = isMixed ? ". Convert one with str() or int()." : "";
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`cannot apply '${operator}' to ${describe(a)} and ${describe(b)}${hint}`);
}
function wholeNumber(value, what) {
    if (typeof value === "number" && Number.isInteger(value))
        return value;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`${what} must be a whole number, not ${describe(value)}`);
}
function textOf(value, what) {
    if (typeof value === "string")
        return value;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`${what} must be a string, not ${describe(value ?? null)}`);
}
function listOf(value, name) {
    if (Array.isArray(value))
        return value;
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ValueError */ .Qp(`'${name}' needs a list, not ${describe(value)}`);
}
/** Equal for values that are equal. */
function keyOf(value) {
    return JSON.stringify(value, (_, entry) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(entry) ? Object.fromEntries(Object.entries(entry).sort(([a], [b]) => compare(a, b))) : entry);
}


/***/ }),

/***/ 24825:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CX: { value: derive },
/* harmony export */   FY: { value: neighbourOf },
/* harmony export */   G4: { value: bodiesAround },
/* harmony export */   Kg: { value: neighbourNames },
/* harmony export */   YD: { value: staticChain },
/* harmony export */   bQ: { value: lineageOf },
/* harmony export */   dR: { value: chainOf },
/* harmony export */   dX: { value: derivesFrom },
/* harmony export */   jv: { value: proseOf },
/* harmony export */   lS: { value: membersOf },
/* harmony export */   lc: { value: sharedChain },
/* harmony export */   ng: { value: runOf },
/* harmony export */   pA: { value: nearest }
/* harmony export */ });
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22178);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91173);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74190);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21832);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45792);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61111);







const NO_PARAMS = new Map();
const NO_TASKS = [];
/** Thrown for a subtask whose base is computed, and so known only for an instance. */
const PER_INSTANCE = new Error("the base of this task depends on its instance");
function checkNotCyclic(path, next) {
    if (path.length === 0)
        return;
    const at = path.at(-1)?.uses?.text ?? next.label;
    if (path.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth)
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitError */ .yT)(`'uses' goes past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth} levels`, (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .locate */ .x5)(at));
    if (!path.includes(next))
        return;
    const cycle = path.slice(path.indexOf(next));
    // From whichever member it is met, a cycle is told the same way.
    const start = cycle.indexOf(cycle.reduce((a, b) => (a.name <= b.name ? a : b)));
    const [first = next, ...rest] = [...cycle.slice(start), ...cycle.slice(0, start)];
    const names = [first, ...rest, first].map((each) => each.name).join(" -> ");
    throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`${next.kind}s use each other in a cycle: ${names}`, first.uses?.text ?? at, "CircularDependency");
}
/** Throws a UserError. */
function lineageOf(project, type, path = []) {
    if (type.lineage)
        return type.lineage;
    checkNotCyclic(path, type);
    const parent = type.uses && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .findType */ .up)(project, type.uses, `type '${type.short}' uses`, type);
    const base = parent && lineageOf(project, parent, [...path, type]);
    const params = (0,_params_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeParams */ .r9)(base?.params ?? NO_PARAMS, type.settings, parent && `type '${parent.name}'`);
    type.lineage = { links: [type, ...(base?.links ?? [])], params };
    return type.lineage;
}
function derivesFrom(project, type, name) {
    return lineageOf(project, type).links.some((link) => link.name === name);
}
/** The tasks of a compound's body, its bases' first. One with the name of an inherited one takes its place. */
function membersOf(chain) {
    const { links } = chain;
    if (chain.members || !links.some(hasBody))
        return chain.members ?? NO_TASKS;
    const members = [];
    const end = links.findIndex(runOf);
    for (const link of (end < 0 ? links : links.slice(0, end + 1)).toReversed()) {
        const places = new Map(members.map((member, index) => [member.short, index]));
        for (const def of link.body)
            members[places.get(def.short) ?? members.length] = def;
    }
    chain.members = members;
    return members;
}
function hasBody(def) {
    return def.body.length > 0;
}
function runOf(def) {
    return def.body.length > 0 ? undefined : ((0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(def.written, "run") ?? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(def.written, "pytask"));
}
const BODIES = new WeakMap();
/** The bodies whose tasks a subtask can name without a prefix: its own and the enclosing ones, innermost first. */
function bodiesAround(project, def) {
    const { owner } = def;
    if (!owner)
        return [];
    const chain = staticChain(project, owner);
    const list = owner.branches.find((branch) => branch.includes(def)) ?? (chain ? membersOf(chain) : owner.body);
    const body = BODIES.get(list) ?? {
        tasks: new Map(list.map((each) => [each.short, each])),
        isOpen: !chain || list.some((each) => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(each.short)),
    };
    BODIES.set(list, body);
    return [body, ...bodiesAround(project, owner)];
}
/** The task of that name in one of those bodies, other than the subtask and those that it is in. */
function neighbourOf(project, def, name) {
    let inner = def;
    for (const { tasks } of bodiesAround(project, def)) {
        const found = tasks.get(name);
        if (found && found !== inner)
            return found;
        inner = inner?.owner;
    }
    return undefined;
}
function neighbourNames(project, def) {
    return bodiesAround(project, def).flatMap(({ tasks }) => [...tasks.keys()]);
}
function findBase(project, def, uses, name) {
    const near = def.owner && neighbourOf(project, def, name);
    if (near)
        return near;
    const pick = (pkg, short) => {
        // A base package's task, named in full, is the one that this package has inherited, before any override.
        let own = pkg !== uses.home.pkg && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isOrInherits */ .eS)(uses.home.pkg, pkg) ? uses.home.pkg.tasks.get(short) : undefined;
        while (own && !(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isOrInherits */ .eS)(pkg, own.home.writer))
            own = own.overridden;
        let task = own ?? pkg.tasks.get(short);
        // An override that names itself means the original, and so does an inherited task that it was not written for.
        while (task?.overridden && (task === def || (def.inherited && !task.inherited)))
            task = task.overridden;
        return (task === def ? undefined : task) ?? pkg.types.get(short);
    };
    const lead = `task '${def.short}' uses`;
    const base = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(project, name, uses.home, pick) ?? ([def.short, def.name].includes(name) ? def : undefined);
    if (!base) {
        const shorts = (pkg) => [...(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .taskNames */ .ui)(pkg), ...(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .typeNames */ .DK)(pkg)];
        throw (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .notFound */ .mX)(project, name, uses.home, {
            lead,
            at: uses.text,
            shorts,
            more: neighbourNames(project, def),
        });
    }
    if (base.kind === "task")
        (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .checkVisible */ .Ft)(base, uses, lead);
    return base;
}
/** A chain with one more task on top. */
function derive(def, base, settings = def.settings) {
    const params = (0,_params_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeParams */ .r9)(base?.params ?? NO_PARAMS, settings, base && `task '${base.links[0].name}'`);
    return { links: base ? [def, ...base.links] : [def], type: base?.type, params, members: undefined };
}
/** What a variant derives from: its family's one body task, or else a compound of them all. */
function recipeOf(project, def, family) {
    const members = membersOf(chainOf(project, family));
    const [only] = members;
    if (!only)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`task '${family.short}' has variants and no body to make them from`, family.label);
    return members.length === 1 ? only : { ...def, variant: undefined, chain: undefined, body: members };
}
function build(project, def, scopeOf, path) {
    if (def.chain)
        return def.chain;
    checkNotCyclic(path, def);
    const { uses } = def;
    const isComputed = def.owner !== undefined && uses !== undefined && (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(uses.text.value);
    if (isComputed && !scopeOf)
        throw PER_INSTANCE;
    let base = def.variant ? recipeOf(project, def, def.variant.of) : def.overridden;
    if (uses) {
        const name = isComputed && scopeOf ? (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .expandText */ .wy)(uses.text, scopeOf(def)) : (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .nameIn */ .ZC)(project, uses);
        base = findBase(project, def, uses, name);
    }
    let chain;
    if (base?.kind === "type") {
        const params = (0,_params_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeParams */ .r9)(lineageOf(project, base).params, def.settings, `type '${base.name}'`);
        chain = { links: [def], type: base, params };
    }
    else
        chain = derive(def, base && build(project, base, scopeOf, [...path, def]));
    if (!isComputed && (base?.kind !== "task" || base.chain))
        def.chain = chain;
    return chain;
}
/**
 * A task with all that it derives from. Throws a UserError, or PER_INSTANCE when a subtask's `uses` holds an
 * expression and there is no `scopeOf` to evaluate it in.
 */
function chainOf(project, def, scopeOf) {
    return def.chain ?? build(project, def, scopeOf, []);
}
/** `chainOf`, or undefined when that depends on the instance. */
function sharedChain(project, def) {
    try {
        return chainOf(project, def);
    }
    catch (error) {
        if (error === PER_INSTANCE)
            return undefined;
        throw error;
    }
}
/** `chainOf`, or undefined when that depends on the instance or holds a mistake. */
function staticChain(project, def) {
    return def.chain ?? (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMistaken */ .Bm)(() => sharedChain(project, def));
}
/** The nearest task of a chain that has a key, and its value there. */
function nearest({ links }, key) {
    for (let index = 0; index < links.length; index++) {
        const def = links[index];
        const written = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(def.written, key);
        if (written)
            return { written, def };
    }
    return undefined;
}
/** A task's `desc` or `doc`, which it may have from the task that it overrides or from a base. */
function proseOf(chain, key) {
    for (const link of chain.links) {
        for (let def = link.variant?.of ?? link; def; def = def.overridden) {
            const text = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(def.written, key)?.value.trim();
            if (text)
                return text;
        }
    }
    return "";
}


/***/ }),

/***/ 95693:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ej: { value: checkCycles },
  lY: { value: checkPackage },
  yJ: { value: checkTask },
  oz: { value: recording },
  CW: { value: staticNeeds }
});

// EXTERNAL MODULE: ./src/expr/index.ts + 8 modules
var expr = __webpack_require__(22178);
// EXTERNAL MODULE: ./src/flow/chain.ts
var flow_chain = __webpack_require__(24825);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/flow/definitions.ts
var definitions = __webpack_require__(48526);
// EXTERNAL MODULE: ./src/flow/given.ts
var given = __webpack_require__(53277);
// EXTERNAL MODULE: ./src/flow/written.ts
var flow_written = __webpack_require__(61111);
;// CONCATENATED MODULE: ./src/flow/check-keys.ts





/** The keys that each kind of control flow must have, and those that it may. */
const CONTROL_KEYS = {
    if: [["cond"], ["else"]],
    match: [["cases"], []],
    while: [["cond", "max_iter"], ["state"]],
    "do-while": [["until", "max_iter"], ["state"]],
    repeat: [["count"], ["until", "state"]],
};
const GROUP_KEYS = ["max_failures", "on_error", "set", "provide", "let"];
function checkControl(problems, def, control, hasBody) {
    const type = (0,flow_written/* textAt */.$6)(control, "type")?.value ?? "";
    if (!Object.hasOwn(CONTROL_KEYS, type))
        return;
    const [required = [], optional = []] = CONTROL_KEYS[type] ?? [];
    for (const key of required.filter((each) => !(0,flow_written/* child */.jf)(control, each))) {
        problems.error(`a control of type '${type}' needs the key '${key}'`, (0,flow_written/* locateKey */.EM)(control));
    }
    const known = Object.values(CONTROL_KEYS).flat(2);
    for (const [key, written] of (0,flow_written/* entries */.jO)(control)) {
        if (known.includes(key) && !required.includes(key) && !optional.includes(key)) {
            problems.warn(`'${key}' has no effect in a control of type '${type}'`, (0,flow_written/* locateKey */.EM)(written));
        }
    }
    const cases = (0,flow_written/* child */.jf)(control, "cases");
    if (type === "match" && cases && (0,flow_written/* items */.ld)(cases).length === 0)
        problems.error("'cases' must not be empty", cases);
    for (const each of type === "match" ? (0,definitions/* maps */.Kn)(cases) : []) {
        if (!(0,flow_written/* child */.jf)(each, "when") && (0,flow_written/* child */.jf)(each, "default")?.value !== true) {
            problems.error("a case needs 'when', or 'default: true'", each);
        }
    }
    if (type === "match" && def.body.length > 0) {
        problems.warn("the body has no effect in a 'match': each case has its own", def.body[0]?.label);
    }
    if (type !== "match" && !hasBody && def.branches.flat().length === 0) {
        problems.error(`task '${def.short}' has 'control' and no 'body' for it to run`, (0,flow_written/* locateKey */.EM)(control));
    }
}
function checkStrategy(problems, def, strategy, hasBody) {
    const has = (key) => Boolean((0,flow_written/* child */.jf)(strategy, key)?.value);
    const sweep = ["matrix", "sequences", "multi_path_sequences"].find(has);
    const [first, second] = [sweep ?? [], ["select", "generate"].filter(has)].flat();
    if (second)
        problems.error(`a strategy cannot have both '${first}' and '${second}'`, (0,flow_written/* locateKey */.EM)(strategy));
    if (has("select") && def.owner)
        problems.error("only a top-level task can have 'select'", (0,flow_written/* locateKey */.EM)(strategy));
    if (has("select") && has("chain")) {
        problems.warn("'chain' has no effect beside 'select'. Give the body's tasks 'needs'", (0,flow_written/* locateKey */.EM)(strategy));
    }
    if (has("generate") && def.body.length > 0) {
        problems.warn("the body has no effect beside 'generate', which makes it", def.body[0]?.label);
    }
    if (!has("generate") && !hasBody && (first || has("chain"))) {
        const message = `task '${def.short}' has a strategy and no 'body'. List the tasks to repeat under 'body'`;
        problems.error(message, (0,flow_written/* locateKey */.EM)(strategy));
    }
}
function ignored(problems, def, keys, why) {
    for (const key in def.written.value) {
        const written = keys.includes(key) && (0,flow_written/* child */.jf)(def.written, key);
        if (written)
            problems.warn(`'${key}' has no effect ${why}`, (0,flow_written/* locateKey */.EM)(written));
    }
}
function checkCompound(problems, def, chain) {
    ignored(problems, def, ["run", "pytask", "consumes"], "on a task with a body");
    if ((0,flow_written/* child */.jf)(def.written, "passthrough")?.value !== "none") {
        ignored(problems, def, ["passthrough"], "on a task with a body, whose output is that of its subtasks");
    }
    if (typeof (0,flow_written/* child */.jf)(def.written, "uptodate")?.value === "string") {
        ignored(problems, def, ["uptodate"], "as a function on a task with a body");
    }
    const worker = chain.links[1] && def.body.length > 0
        ? chain.links.slice(1).find((link) => (0,flow_chain/* runOf */.ng)(link) || link.body[0])
        : undefined;
    const run = worker && (0,flow_chain/* runOf */.ng)(worker);
    // `PassOn` only warns of settings, so a body may take its place.
    if (worker && run && run.value !== "hdlsim.PassOn") {
        problems.error(`task '${def.short}' has a body, so it cannot use '${worker.name}', which has 'run'`, def.uses?.text ?? def.label);
    }
}
/** An override that means only to add a value also moves the place from which a fileset's patterns start. */
function checkMovedFiles(problems, def, { links }) {
    const { overridden, home } = def;
    if (!overridden || def.uses || overridden.home.dir === home.dir || links.at(-1)?.name !== "std.FileSet")
        return;
    const givenBy = (link) => ["base", "include"].flatMap((key) => (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(link.written, "with"), key) ?? []);
    const inherited = JSON.stringify(links
        .slice(1, -1)
        .flatMap(givenBy)
        .map(({ value }) => value));
    if (givenBy(def).length > 0 || inherited === "[]" || /"\/|\$\{\{/.test(inherited))
        return;
    const moved = `the patterns of '${def.short}' now start in this file's directory, not in ${overridden.home.dir}`;
    problems.warn(`${moved}. Give it a 'base'`, def.label);
}
function isBase({ home, name }) {
    return [...home.pkg.tasks.values()].some(({ uses }) => uses && (0,given/* endsWithName */.U3)(name, uses.text.value));
}
/** A task with no base and no `run` passes whatever its parameters say. */
function checkIdle(problems, def) {
    const { written, short } = def;
    if (def.overridden || (0,definitions/* isAbstract */.p3)(def))
        return;
    if (written.value.run === null)
        problems.warn(`the 'run' of '${short}' is empty`, def.label);
    const params = (0,flow_written/* child */.jf)(written, "with");
    const given = (key) => [(0,flow_written/* child */.jf)(params, key)].find((one) => one && !(0,json/* isMap */.jh)(one.value));
    const misplaced = ["uses", "run", "needs"].find((key) => given(key) && !(0,flow_written/* child */.jf)(written, key));
    const telling = given("type") ? given("include") : (0,flow_written/* child */.jf)(written, "needs") && (given("top") ?? given("plusargs"));
    if (!(misplaced ?? telling) || isBase(def))
        return;
    if (misplaced)
        problems.warn(`under 'with', '${misplaced}' is only a parameter. Indent it as 'with' is`, given(misplaced));
    else if (telling)
        problems.warn(`task '${short}' has no 'uses', so it does nothing with this`, (0,flow_written/* locateKey */.EM)(telling));
}
const STRICT_SHEBANG = /^#!\S*(?: \w*)?sh +(-[a-z]*e\w*)/;
function checkShebang(problems, def) {
    const run = (0,flow_chain/* runOf */.ng)(def);
    const flag = run && STRICT_SHEBANG.exec(run.value)?.[1];
    if (!flag || /\bset +-(?:[a-z]*e|\w*o errexit)/.test(run.value))
        return;
    problems.warn(`in 'run' a '#!' line is only a comment, so ${flag} has no effect. Write 'set -e'`, run);
}
function checkLeaf(problems, def, chain) {
    if (chain.links.length === 1 && !def.uses && !(0,flow_chain/* runOf */.ng)(def))
        checkIdle(problems, def);
    checkShebang(problems, def);
    checkMovedFiles(problems, def, chain);
    ignored(problems, def, GROUP_KEYS, "on a task with no body");
    const shell = (0,flow_written/* textAt */.$6)(def.written, "shell");
    const worker = shell && chain.links.find(flow_chain/* runOf */.ng);
    if (worker && worker !== def && shell.value !== ((0,flow_written/* textAt */.$6)(worker.written, "shell")?.value ?? "bash")) {
        ignored(problems, def, ["shell"], "without 'run': an inherited one keeps its own");
    }
}
/** Records keys that contradict each other, are missing, or would be passed over. The chain may not be known. */
function checkKeys(problems, def, chain) {
    const strategy = (0,flow_written/* child */.jf)(def.written, "strategy");
    const control = (0,flow_written/* child */.jf)(def.written, "control");
    const hasBody = !chain || def.body.length > 0 || (chain.links.length > 1 && (0,flow_chain/* membersOf */.lS)(chain).length > 0);
    if (strategy && control)
        problems.error("a task cannot have both 'strategy' and 'control'", (0,flow_written/* locateKey */.EM)(control));
    if (strategy)
        checkStrategy(problems, def, strategy, hasBody);
    if (control)
        checkControl(problems, def, control, hasBody);
    if (control)
        ignored(problems, def, ["max_failures", "on_error"], "beside 'control'. Put it on a task in the body");
    if (!chain)
        return;
    if (hasBody || (0,flow_chain/* nearest */.pA)(chain, "control") || (0,flow_written/* child */.jf)((0,flow_chain/* nearest */.pA)(chain, "strategy")?.written, "generate")) {
        checkCompound(problems, def, chain);
    }
    else if (!strategy)
        checkLeaf(problems, def, chain);
}

// EXTERNAL MODULE: ./src/flow/cycles.ts
var cycles = __webpack_require__(40793);
// EXTERNAL MODULE: ./src/flow/flags.ts
var flags = __webpack_require__(88819);
// EXTERNAL MODULE: ./src/flow/instances.ts
var instances = __webpack_require__(91296);
// EXTERNAL MODULE: ./src/flow/names.ts
var names = __webpack_require__(21832);
// EXTERNAL MODULE: ./src/flow/needs.ts
var needs = __webpack_require__(66205);
// EXTERNAL MODULE: ./src/flow/problems.ts
var problems = __webpack_require__(42826);
// EXTERNAL MODULE: ./src/flow/variables.ts
var variables = __webpack_require__(79829);
;// CONCATENATED MODULE: ./src/flow/check.ts












/** Does the work and records its mistake, apart from the others if that is only a package that cannot be found. */
function recording(project, work) {
    return project.problems.attempt(() => {
        try {
            return work();
        }
        catch (error) {
            if (!(0,names/* isDangling */.NC)(error))
                throw error;
            for (const problem of error.problems)
                project.dangling.add({ ...problem, kind: "LoadError" });
            return undefined;
        }
    });
}
function checkInstances(project, block, key, home) {
    const list = (0,flow_written/* child */.jf)(block, key);
    if (list)
        for (const entry of (0,flow_written/* items */.ld)(list))
            recording(project, () => (0,instances/* readInstance */.oK)(project, entry, key, home));
}
function checkNeed(project, of, reference) {
    const { text, home } = reference;
    const need = { text, home, of };
    const isComputed = (0,expr/* hasExpression */.xS)(text.value);
    if (isComputed && of.owner)
        return;
    // A computed need may read the task's own parameters, and is then left to its instance.
    const name = isComputed ? (0,problems/* unlessMistaken */.Bm)(() => (0,names/* nameIn */.ZC)(project, need)) : text.value;
    const needed = name === undefined ? undefined : (0,needs/* staticNeed */.bQ)(project, need)[0];
    if (!needed || (0,needs/* whoseNeeds */.Qp)(project, name ?? "", need) !== undefined)
        return;
    (0,needs/* checkNeeded */.cQ)(project, needed, need);
    // A task that uses this one may add to a body, and `set` may change what is computed.
    if (!isComputed && !of.owner)
        reference.target = needed;
}
/** Records the mistakes in a task and its body that are the same for every instance. */
function checkTask(project, def) {
    const chain = recording(project, () => (0,flow_chain/* sharedChain */.lc)(project, def));
    for (const reference of def.needs)
        recording(project, () => checkNeed(project, def, reference));
    checkInstances(project, def.written, "tags", def.home);
    checkInstances(project, def.written, "requires", def.home);
    checkKeys(project.problems, def, chain);
    if (chain && def.settings.some((setting) => setting.isDefinition))
        (0,flags/* checkFlags */.KP)(project.problems, chain.params);
    for (const member of (0,definitions/* subtasksOf */.CM)(def))
        checkTask(project, member);
}
function checkPackage(project, pkg) {
    checkInstances(project, pkg.written, "tags", (0,variables/* homeOf */.lt)(pkg));
    (0,flags/* checkFlags */.KP)(project.problems, pkg.params);
    for (const type of pkg.types.values()) {
        recording(project, () => (0,flow_chain/* lineageOf */.bQ)(project, type));
        checkInstances(project, type.written, "tags", type.home);
    }
    for (const def of pkg.tasks.values())
        if (!def.variant)
            checkTask(project, def);
}
/** The top-level tasks that a task or its body needs, with the entry that says so, as far as is known at loading. */
function staticNeeds(project, def, seen = new Set()) {
    const found = new Map();
    const chain = (0,flow_chain/* staticChain */.YD)(project, def);
    const family = def.variant && (0,flow_chain/* staticChain */.YD)(project, def.variant.of);
    for (const need of (0,needs/* needsOf */.hN)([...(chain?.links ?? [def]), ...(family?.links ?? [])])) {
        for (const each of (0,problems/* unlessMistaken */.Bm)(() => (0,needs/* staticNeed */.bQ)(project, need)) ?? [])
            found.set(each, need.text);
    }
    for (const feeder of [...(def.variant?.of.feeders ?? []), ...def.feeders])
        found.set(feeder, feeder.label);
    if (def.family || (def.body.length === 0 && def.branches.length === 0 && chain?.links.length === 1))
        return found;
    for (const member of [...(chain ? (0,flow_chain/* membersOf */.lS)(chain) : def.body), ...def.branches.flat()]) {
        if (seen.size === seen.add(member).size)
            continue;
        for (const [needed, at] of staticNeeds(project, member, seen))
            found.set(needed, at);
    }
    return found;
}
/** `staticNeeds` for the usual task, which has no subtasks and names each need plainly. */
function plainNeeds({ chain, feeders }) {
    const found = feeders.slice();
    const isPlain = (link) => !link.variant && (0,definitions/* subtasksOf */.CM)(link).length === 0 && link.needs.every(({ target }) => target && found.push(target));
    return chain?.links.every(isPlain) ? found : undefined;
}
function checkCycles(project) {
    const edgesOf = (def) => (plainNeeds(def) ?? [...staticNeeds(project, def).keys()]).map((each) => (0,needs/* substituted */.X6)(project, each));
    const packages = [...project.packages.values()].filter((pkg) => pkg.origin !== "built-in" && !pkg.incomplete);
    const starts = packages.flatMap((pkg) => [...pkg.tasks.values()].map((def) => (0,needs/* substituted */.X6)(project, def)));
    for (const cycle of (0,cycles/* findCycles */.p)(starts, edgesOf)) {
        const [first, last] = [cycle[0], cycle.at(-1)];
        const at = [...staticNeeds(project, last)].find(([needed]) => (0,needs/* substituted */.X6)(project, needed) === first)?.[1];
        project.problems.error((0,cycles/* cycleMessage */.E)(cycle.map((def) => def.name)), at ?? last.label, "CircularDependency");
    }
}


/***/ }),

/***/ 1991:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C6: { value: convert },
/* harmony export */   FJ: () => (/* binding */ TYPE_NOUNS),
/* harmony export */   Nj: { value: emptyValue },
/* harmony export */   Ur: { value: convertTyped },
/* harmony export */   x6: { value: typeOfValue }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22178);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42826);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84725);




const TYPE_NOUNS = {
    str: "text",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
    list: "a list",
    map: "a map",
};
function emptyValue(type) {
    if (type === "list")
        return [];
    if (type === "map")
        return {};
    if (type === "bool")
        return false;
    return type === "int" || type === "float" ? 0 : "";
}
function typeOfValue(value) {
    if (typeof value === "boolean")
        return "bool";
    if (typeof value === "number")
        return Number.isInteger(value) ? "int" : "float";
    if (Array.isArray(value))
        return "list";
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value) ? "map" : "str";
}
/** One past 2^53, such as a 64-bit seed, stays text so that no digit is lost. */
function parseInteger(text) {
    const [, sign, digits] = /^([-+]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text.replace(/(?<=\w)_/g, "")) ?? [];
    if (!digits)
        return undefined;
    const exact = sign === "-" ? -BigInt(digits) : BigInt(digits);
    return Number.isSafeInteger(Number(exact)) ? Number(exact) : String(exact);
}
function parseScalar(text, type) {
    if (type === "int")
        return parseInteger(text);
    if (type === "float")
        return text !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
    if (/^(1|true|yes|y|on)$/i.test(text))
        return true;
    return /^(0|false|no|n|off|)$/i.test(text) ? false : undefined;
}
/** The value as the type, or undefined when it cannot be one. A list may be one plain string. */
function convert(value, type) {
    if (type === undefined)
        return value;
    if (value === null)
        return emptyValue(type);
    if (type === "str")
        return (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .render */ .XX)(value);
    if (type === "map")
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value) ? value : value === "" ? {} : undefined;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value))
        return undefined;
    if (type === "list")
        return typeof value === "string" || Array.isArray(value) ? value : [value];
    if (Array.isArray(value))
        return undefined;
    return parseScalar(typeof value === "boolean" ? String(Number(value)) : String(value).trim(), type);
}
function parseInline(text) {
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMistaken */ .Bm)(() => (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)("", text, []).value);
}
/** Text from the command line as the type. A list is YAML in brackets, or is split at commas. */
function convertTyped(text, type) {
    if (type === "map") {
        const value = parseInline(text);
        return value === undefined ? undefined : convert(value, type);
    }
    if (type !== "list")
        return convert(text, type);
    const value = /^\s*\[.*\]\s*$/s.test(text) ? parseInline(text) : undefined;
    return Array.isArray(value) ? value : text.split(",").flatMap((part) => part.trim() || []);
}


/***/ }),

/***/ 40793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: { value: cycleMessage },
/* harmony export */   p: { value: findCycles }
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42826);

/** Each cycle that a depth-first search meets, as its members in order. It takes chains of any length. */
function findCycles(starts, edgesOf, most = 20) {
    const cycles = [];
    /** The place on the path, or -1 once a node is done. */
    const places = new Map();
    for (const start of starts) {
        if (places.has(start))
            continue;
        const path = [{ node: start, edges: edgesOf(start), next: 0 }];
        places.set(start, 0);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const node = top.edges[top.next++];
            if (node === undefined) {
                places.set(top.node, -1);
                path.pop();
                continue;
            }
            const place = places.get(node);
            if (place === undefined)
                places.set(node, path.push({ node, edges: edgesOf(node), next: 0 }) - 1);
            else if (place >= 0 && cycles.push(path.slice(place).map((step) => step.node)) >= most)
                return cycles;
        }
    }
    return cycles;
}
function cycleMessage(names) {
    if (names.length === 1)
        return `task '${names[0]}' needs itself`;
    return `tasks need each other in a cycle: ${names.length > 40 ? (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(names, 40) : [...names, names[0]].join(" -> ")}`;
}


/***/ }),

/***/ 48526:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: { value: subtasksOf },
/* harmony export */   Ft: { value: references },
/* harmony export */   Gt: { value: ownKey },
/* harmony export */   Kn: { value: maps },
/* harmony export */   Ss: { value: qualify },
/* harmony export */   YW: { value: duplicate },
/* harmony export */   gn: { value: withMembers },
/* harmony export */   gv: { value: readTask },
/* harmony export */   hq: { value: readType },
/* harmony export */   p3: { value: isAbstract }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22178);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45792);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61111);




const SCOPES = ["root", "export", "local"];
const NAME_KEYS = ["name", ...SCOPES, "override"];
const SYNONYMS = new Map(Object.entries({ type: "uses", tasks: "body", pytask: "run", provide: "set", template: "abstract" }));
/** What dfm calls a task that has no name. */
const NAMELESS = "None";
function references(block, key, home) {
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textsAt */ .i1)(block, key).map((text) => ({ text, home, target: undefined }));
}
function nameOf(written, problems) {
    const keys = NAME_KEYS.filter((key) => (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, key));
    // An override may also have a `name`, which says nothing.
    const named = keys.length > 1 && keys.includes("override") ? keys.filter((key) => key !== "name").reverse() : keys;
    if (named[1]) {
        const message = `a task has one of 'name', 'root', 'export', 'local' and 'override', and this has '${named[0]}' too. For several scopes, use 'scope'`;
        problems.error(message, (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .locateKey */ .EM)((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, named[1]) ?? written));
    }
    const name = named[0] === undefined ? undefined : (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(written, named[0]);
    if (name?.value.trim() === "")
        problems.error("a task's name must not be empty", name);
    return name;
}
function checkSynonyms(written, problems) {
    for (const key in written.value) {
        const usual = SYNONYMS.get(key);
        const second = usual && (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, usual) && (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, key);
        if (second)
            problems.error(`'${key}' is another spelling of '${usual}', and this task has both`, (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .locateKey */ .EM)(second));
    }
}
function qualify({ fragment }, name) {
    return fragment === undefined ? name : `${fragment}.${name}`;
}
function duplicate(what, first) {
    const { file, line } = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(first);
    return `${what} is defined twice: here and at ${file}:${line}`;
}
function maps(list) {
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .items */ .ld)(list).filter(({ value }) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value));
}
function readBody(project, list, owner) {
    const seen = new Map();
    return list.map((written) => {
        const def = readTask(project, written, owner.home, owner);
        const first = seen.get(def.short);
        if (first && !(0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(def.short))
            project.problems.error(duplicate(`task '${def.name}'`, first.label), def.label);
        seen.set(def.short, def);
        return def;
    });
}
function readTask(project, written, home, owner, as) {
    const label = nameOf(written, project.problems);
    checkSynonyms(written, project.problems);
    const own = label?.value ?? NAMELESS;
    const short = as ?? (owner ? own : qualify(home, own));
    const uses = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(written, "uses") ?? (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(written, "type");
    const listed = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textsAt */ .i1)(written, "scope").map((text) => text.value);
    const def = {
        kind: "task",
        name: `${(owner ?? home.pkg).name}.${short}`,
        short,
        label: label ?? written,
        written,
        home,
        owner,
        order: project.loader.count++,
        scope: SCOPES.filter((scope) => listed.includes(scope) || Object.hasOwn(written.value, scope)),
        uses: uses && { text: uses, home },
        inherited: false,
        settings: (0,_params_js__WEBPACK_IMPORTED_MODULE_1__/* .readSettings */ .sb)((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "with"), home),
        needs: references(written, "needs", home),
        feeds: references(written, "feeds", home),
        feeders: [],
        body: [],
        branches: [],
        chain: undefined,
    };
    const inner = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "strategy"), "body");
    const body = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "body") ?? (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "tasks");
    if (inner || body)
        def.body = readBody(project, [...maps(inner), ...maps(body)], def);
    const control = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "control");
    if (control) {
        const cases = maps((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(control, "cases")).map((each) => (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(each, "body"));
        const branches = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(control, "type")?.value === "match" ? cases : [(0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(control, "else")];
        def.branches = branches.map((branch) => readBody(project, maps(branch), def));
    }
    return def;
}
function readType(written, home) {
    const label = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(written, "name");
    if (!label)
        return undefined;
    const short = qualify(home, label.value);
    const uses = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(written, "uses");
    const settings = (0,_params_js__WEBPACK_IMPORTED_MODULE_1__/* .readSettings */ .sb)((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "with"), home);
    const name = `${home.pkg.name}.${short}`;
    return { kind: "type", name, short, label, written, home, uses: uses && { text: uses, home }, settings };
}
function isAbstract({ written }) {
    return ((0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "abstract") ?? (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(written, "template"))?.value === true;
}
/** A key that `uses` does not hand down, but that an override keeps from the task which it only adjusts. */
function ownKey(def, key) {
    const written = (0,_written_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(def.written, key);
    if (written)
        return { written, def };
    return def.overridden && !def.uses ? ownKey(def.overridden, key) : undefined;
}
/** The tasks that a definition itself holds, in its body and its branches. */
function subtasksOf({ body, branches }) {
    return branches.length === 0 ? body : body.concat(...branches);
}
function withMembers(def) {
    return [def, ...subtasksOf(def).flatMap(withMembers)];
}


/***/ }),

/***/ 91173:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: { value: checkSize },
/* harmony export */   M_: { value: checkExpressions },
/* harmony export */   UW: { value: evaluateBare },
/* harmony export */   fT: { value: expand },
/* harmony export */   kW: { value: templateOf },
/* harmony export */   qW: { value: checkText },
/* harmony export */   ux: { value: within },
/* harmony export */   wk: { value: bareTemplateOf },
/* harmony export */   wy: { value: expandText },
/* harmony export */   x9: { value: holdsExpression }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22178);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74190);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42826);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61111);






// The text of a base task, or of a matrix body, is evaluated once for each instance.
const TEMPLATES = new WeakMap();
function expressionMistake(text, { message, span }) {
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .mistake */ .RT)(message, (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .locateWithin */ .ao)(text, span.start, span.end - span.start));
}
/** Does the work, and gives any mistake in the text's expressions its place in the file. */
function within(text, work) {
    try {
        return work();
    }
    catch (error) {
        throw error instanceof _expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ExpressionError */ .tj ? expressionMistake(text, error) : error;
    }
}
function templateOf(text) {
    const known = TEMPLATES.get(text.source) ?? new Map();
    TEMPLATES.set(text.source, known);
    const template = known.get(text.value) ?? within(text, () => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTemplate */ .QC)(text.value));
    known.set(text.value, template);
    return template;
}
/** For a text whose braces are optional, such as a condition. */
function bareTemplateOf(text) {
    return (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(text.value) ? templateOf(text) : [within(text, () => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseExpression */ .YK)(text.value))];
}
function expandText(text, scope) {
    return (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(text.value) ? within(text, () => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .renderTemplate */ .Xm)(templateOf(text), scope)) : text.value;
}
function holdsExpression(value) {
    if (typeof value === "string")
        return (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(value);
    return typeof value === "object" && value !== null && Object.values(value).some(holdsExpression);
}
function checkSize(value, at) {
    if ((0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOf */ .$d)(value) <= _expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.size)
        return value;
    throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .mistake */ .RT)(`this value is past the limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.size)} characters or elements`, at);
}
/**
 * A value with its expressions evaluated, at any depth. One that is a whole string keeps its type, but as an element of
 * a list: there a list is spliced in, and a scalar becomes text unless `keepTypes` is set.
 */
function expand(written, scope, keepTypes = false) {
    const { value } = written;
    if (!holdsExpression(value))
        return value;
    if (typeof value === "string") {
        const text = written;
        return within(text, () => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluateTemplate */ .M1)(templateOf(text), scope));
    }
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(value)) {
        const pairs = (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .entries */ .jO)(written).map(([key, entry]) => [key, expand(entry, scope, keepTypes)]);
        return checkSize(Object.fromEntries(pairs), written);
    }
    const parts = (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .items */ .ld)(written).map((item) => {
        const element = expand(item, scope, keepTypes);
        if (typeof item.value !== "string" || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(element))
            return [element];
        return Array.isArray(element) ? element : [keepTypes ? element : (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .render */ .XX)(element)];
    });
    checkSize(parts, written);
    return parts.flat();
}
/** The value of a text whose braces are optional. */
function evaluateBare(written, scope) {
    if (typeof written.value !== "string")
        return written.value;
    const text = written;
    return within(text, () => (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluateTemplate */ .M1)(bareTemplateOf(text), scope));
}
/** Throws for the mistakes that show without evaluating: bad syntax, unknown filters and unknown variables. */
function checkExpressions(written, scope, isDefined) {
    if (typeof written.value !== "string") {
        for (const part of [...(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .items */ .ld)(written), ...(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .entries */ .jO)(written).map(([, entry]) => entry)]) {
            checkExpressions(part, scope, isDefined);
        }
    }
    else if ((0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(written.value))
        checkText(written, templateOf(written), scope, isDefined);
}
function checkText(text, template, scope, isDefined) {
    const errors = (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .checkTemplate */ .BU)(template, scope, isDefined);
    if (errors.length > 0)
        throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(errors.flatMap((error) => expressionMistake(text, error).problems));
}


/***/ }),

/***/ 88819:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KP: { value: checkFlags },
/* harmony export */   VE: () => (/* binding */ RESERVED_FLAGS),
/* harmony export */   Zo: { value: flagsOf }
/* harmony export */ });
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45792);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61111);


function flagsOf(params) {
    return [...params.values()].flatMap((param) => {
        const written = (0,_params_js__WEBPACK_IMPORTED_MODULE_0__/* .declared */ .bu)(param, "cli");
        if (!written || written.value === false)
            return [];
        const [long, short] = [(0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(written, "name")?.value ?? param.name, (0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(written, "short")?.value];
        const hidden = (0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .child */ .jf)(written, "hidden")?.value === true;
        return [{ long: `--${long}`, short: short && `-${short}`, hidden, param, written }];
    });
}
/** The flags of `run` itself, which never reach a flow. A test keeps this list and the command line in step. */
const RESERVED_FLAGS = new Set(`-C -D -P -c -f -h -j -k -n -u -v -w --audit --base-rundir --cache --cache-prefix --clean --config --defines  --download
  --dry-run --fail-on-error --force --help --jobs --keep-going --log-level --needs --no-cache --no-keep-going --no-summary
  --only --override --package-map --param-file --report --root --run-id --runner --runner-opt --shard --summary-file --tasks --ui
  --verbose --watch --working-directory`.split(/\s+/));
function checkFlags(problems, params) {
    const taken = new Map();
    for (const { long, short, param, written } of flagsOf(params)) {
        for (const flag of short ? [long, short] : [long]) {
            const other = taken.get(flag);
            if (other)
                problems.error(`'${flag}' is the flag of both '${other}' and '${param.name}'`, written);
            if (RESERVED_FLAGS.has(flag)) {
                problems.warn(`'${flag}' is dvflow's own flag, so set '${param.name}' with -D, or rename it with 'cli: {name: …}'`, written);
            }
            taken.set(flag, param.name);
        }
    }
}


/***/ }),

/***/ 53277:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: { value: givenToPackage },
/* harmony export */   Q8: { value: readGiven },
/* harmony export */   U3: { value: endsWithName },
/* harmony export */   gy: { value: usualName },
/* harmony export */   hE: { value: reachesTask },
/* harmony export */   ue: { value: reachesPackage }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81009);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85209);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42826);






function fromDefine(text) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (key === undefined || value === undefined)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`-D takes NAME=VALUE, not '${text}'`);
    return { ...splitName(key.trim()), reaches: "both", value, typed: true, label: `-D ${key}` };
}
function splitName(key) {
    const dot = key.lastIndexOf(".");
    return dot < 0 ? { name: key } : { target: key.slice(0, dot), name: key.slice(dot + 1) };
}
function readValues(source, cwd) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, source);
    if ((0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readDocument */ .u0)(file).written.value;
    if (!source.trimStart().startsWith("{"))
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`-P: there is no file '${source}'`);
    const value = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJsonWithSeeds */ ._o)(source);
    if (value === undefined)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`-P: '${source}' is not valid JSON`);
    return value;
}
function fromFile(source, cwd) {
    const label = source.trimStart().startsWith("{") ? "-P" : `-P ${source}`;
    const pairs = (value, what) => {
        if (value === undefined || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isMap */ .jh)(value))
            return Object.entries(value ?? {});
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`${label}: ${what} must be a map`);
    };
    return pairs(readValues(source, cwd), "the whole").flatMap(([key, part]) => {
        const common = { typed: false, label };
        if (key === "package") {
            return pairs(part, "'package'").map(([name, value]) => ({
                ...splitName(name),
                ...common,
                reaches: "packages",
                value,
            }));
        }
        if (key !== "tasks") {
            const hint = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(key, ["package", "tasks"]) || " Values go under 'package' and 'tasks'.";
            throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`${label}: unknown key '${key}'.${hint}`);
        }
        return pairs(part, "'tasks'").flatMap(([target, values]) => pairs(values, `'${target}'`).map(([name, value]) => ({ ...common, target, reaches: "tasks", name, value })));
    });
}
/** The values of `-P` and `-D`, weakest first: a `-D` that names its task outranks one that does not. */
function readGiven(paramFiles, defines, cwd) {
    const typed = defines.map(fromDefine);
    return [
        ...paramFiles.flatMap((source) => fromFile(source, cwd)),
        ...typed.filter((given) => given.target === undefined),
        ...typed.filter((given) => given.target !== undefined),
    ];
}
/** `hdl.sim` is another name of `hdlsim`. */
function usualName(name) {
    return name.replace(/^hdl\.sim(?=\.|$)/, "hdlsim");
}
/** A value for a base package is also one for the packages that inherit its parameters. */
function reachesPackage(project, given, pkg) {
    const { target } = given;
    if (given.reaches === "tasks")
        return false;
    if (target === undefined || target === pkg.name || usualName(target) === pkg.name)
        return true;
    if (project.root.aliases.get(target) === pkg)
        return true;
    return pkg.base?.params.has(given.name) === true && reachesPackage(project, given, pkg.base);
}
function givenToPackage(project, pkg, name) {
    return project.request.given.findLast((given) => given.name === name && reachesPackage(project, given, pkg));
}
function endsWithName(full, end) {
    return full.endsWith(end) && (full.length === end.length || full[full.length - end.length - 1] === ".");
}
/** A value that names no task is for top-level tasks only. */
function reachesTask({ reaches, target }, name, isTopLevel) {
    return reaches !== "packages" && (target === undefined ? isTopLevel : endsWithName(name, target));
}


/***/ }),

/***/ 26210:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HT: { value: whereIsNamed },
/* harmony export */   Xx: { value: addImport },
/* harmony export */   _p: { value: packageHint },
/* harmony export */   dS: { value: loadImports }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81009);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91173);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77120);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57716);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45792);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42826);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79829);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61111);











function fileNamed(project, target, home) {
    for (const dir of [home.dir, project.root.dir]) {
        const file = (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .packageFileAt */ .C6)(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, target));
        if (file)
            return file;
    }
    return undefined;
}
/** What to do about a package that cannot be found. */
function packageHint(project, name) {
    const known = [
        ...project.packages.keys(),
        ...[...project.packages.values()].flatMap((pkg) => [
            ...pkg.aliases.keys(),
            ...pkg.maps.flatMap((m) => [...m.keys()]),
        ]),
        ...project.loader.maps.flatMap((map) => [...map.keys()]),
        ...(project.loader.plugins?.packages.keys() ?? []),
        ...["hdlsim", "hdl.sim"].flatMap((stem) => [stem, ...(0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .builtInVariants */ .wI)("hdlsim").map((sim) => `${stem}.${sim}`)]),
        "std",
    ];
    const broken = project.loader.plugins?.problems.map((problem) => `\n${problem.message}`).join("") ?? "";
    const advice = " Import it by its path, list it in a package map, or install its plug-in with pip.";
    return ((0,_core_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, known) || advice) + broken;
}
function whereIsNamed(project, name, home, at) {
    const where = (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .whereIs */ .ie)(project, name, home) ?? (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .whereIsPlugin */ .x7)(project, name);
    if (!where)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .mistake */ .RT)(`there is no package named '${name}'.${packageHint(project, name)}`, at);
    return where;
}
function whereIsImported(project, entry, home) {
    const text = (written) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expandText */ .wy)(written, (0,_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .packageScope */ .LL)(project, home));
    const [name, from] = [(0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, "name"), (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(entry) ?? (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, "from")];
    if (!from) {
        if (!name)
            throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .mistake */ .RT)("an import needs 'name' or 'from'", entry);
        return whereIsNamed(project, text(name), home, name);
    }
    const target = text(from);
    const known = name ? undefined : (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .whereIs */ .ie)(project, target, home);
    // A directory may be named after the package that imports it.
    if (known && known.file !== home.pkg.file)
        return known;
    const file = fileNamed(project, target, home);
    if (file)
        return { file, name: name && text(name), origin: home.writer.origin };
    const plugin = name || /\.(ya?ml|toml)$/.test(target) ? undefined : (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .whereIsPlugin */ .x7)(project, target);
    if (plugin)
        return plugin;
    const hint = name || /\/|\.(ya?ml|toml)$/.test(target) ? "" : ` Nor is it a package.${packageHint(project, target)}`;
    throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .mistake */ .RT)(`cannot import '${target}': there is no flow file at ${node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(home.dir, target)}.${hint}`, from);
}
function sameValue(a, b) {
    const plain = ({ operations }) => operations.map(([operation, { value }]) => [operation, value]);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_10__/* .equal */ .LC)(plain(a), plain(b));
}
function conflict(what, first, second) {
    const { file, line } = (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x5)(first);
    throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .mistake */ .RT)(`${file}:${line} imports this package with another ${what}, and a package is loaded once`, second);
}
/** Notes an import's `with` and `config`, which must be known before its package is loaded. */
function ask(project, entry, home, file) {
    const scope = (0,_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .packageScope */ .LL)(project, home);
    const key = (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(file);
    const asked = project.loader.asked.get(key) ?? { settings: [] };
    const before = asked.settings.length + Number(asked.config !== undefined);
    project.loader.asked.set(key, asked);
    for (const setting of (0,_params_js__WEBPACK_IMPORTED_MODULE_6__/* .readSettings */ .sb)((0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(entry, "with"), home)) {
        setting.literal = true;
        setting.isAsWritten = !(0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsExpression */ .x9)(setting.written.value);
        setting.operations = setting.operations.map(([operation, operand]) => {
            return [operation, { ...operand, value: (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(operand, scope) }];
        });
        const earlier = asked.settings.find((each) => each.name === setting.name);
        if (!earlier)
            asked.settings.push(setting);
        else if (!sameValue(earlier, setting) && !isSamePlace(earlier.written, setting.written)) {
            conflict(`value of '${setting.name}'`, earlier.written, setting.written);
        }
    }
    const written = (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, "config");
    const config = written && { ...written, value: (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expandText */ .wy)(written, scope) };
    if (config?.value && asked.config && asked.config.value !== config.value) {
        conflict("configuration", asked.config, config);
    }
    if (config?.value)
        asked.config = config;
    const isNew = asked.settings.length + Number(asked.config !== undefined) > before;
    if (isNew && project.loader.byFile.has(key))
        project.loader.stale = true;
}
function isSamePlace(a, b) {
    return a.source.file === b.source.file && a.record === b.record;
}
function addImport(importer, pkg) {
    if (!importer.imports.includes(pkg))
        importer.imports.push(pkg);
}
function addAlias(project, importer, alias, pkg) {
    const taken = [importer, ...importer.imports].find((each) => each.name === alias.value);
    const other = importer.aliases.get(alias.value) ?? taken;
    if (other && other !== pkg) {
        project.problems.error(`the alias '${alias.value}' already stands for the package '${other.name}'`, alias);
    }
    else
        importer.aliases.set(alias.value, pkg);
}
/** Loads the `imports` of a package, a fragment or a configuration. */
function loadImports(project, block, home) {
    const { problems, loader } = project;
    const wanted = (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .items */ .ld)((0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(block, "imports")).filter((entry) => (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(entry) || typeof entry.value === "object");
    // A pinned name holds for the imports before it too.
    for (const entry of wanted.filter((each) => (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(each, "name") && (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(each, "from"))) {
        const where = problems.attempt(() => whereIsImported(project, entry, home));
        if (where?.name && !loader.pins.has(where.name))
            loader.pins.set(where.name, where.file);
    }
    const aliases = [];
    for (const entry of wanted) {
        problems.attempt(() => {
            const where = whereIsImported(project, entry, home);
            if ((0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(entry, "with") || (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(entry, "config"))
                ask(project, entry, home, where.file);
            const pkg = (0,_load_js__WEBPACK_IMPORTED_MODULE_4__/* .loadPackage */ .H)(project, where.file, { ...where, at: entry });
            if (!pkg)
                return;
            addImport(home.pkg, pkg);
            const alias = (0,_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, "as");
            if (alias)
                aliases.push([alias, pkg]);
            if (alias)
                addAlias(project, home.pkg, alias, pkg);
        });
    }
    for (const [alias, pkg] of aliases) {
        const other = home.pkg.imports.find((each) => each.name === alias.value && each !== pkg);
        if (other)
            problems.error(`the alias '${alias.value}' already stands for the package '${other.name}'`, alias);
    }
}


/***/ }),

/***/ 91296:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: { value: defaultsOf },
/* harmony export */   dX: { value: readInstances },
/* harmony export */   oK: { value: readInstance },
/* harmony export */   sm: { value: valuesOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86153);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22178);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24825);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21832);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45792);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42826);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79829);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61111);








const BASES = { tags: "std.Tag", requires: "std.Check" };
/** Throws a UserError. */
function readInstance(project, written, key, home) {
    const [name, fields] = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .entries */ .jO)(written)[0] ?? [];
    const text = name === undefined ? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(written) : { ...written, value: name };
    if (!text)
        return [];
    const type = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .findType */ .up)(project, { text, home }, `'${key}' names the type`);
    if (!(0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .derivesFrom */ .dX)(project, type, BASES[key])) {
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`'${key}' takes types that derive from ${BASES[key]}, and '${type.name}' does not`, written);
    }
    const { params } = (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .lineageOf */ .bQ)(project, type);
    const settings = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .entries */ .jO)(fields).map(([field, value]) => {
        // A pattern may be just the name of a type.
        const isShort = key === "requires" && params.get(field)?.type === "map" && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isMap */ .jh)(value.value);
        return { ...(0,_params_js__WEBPACK_IMPORTED_MODULE_3__/* .valueSetting */ .IW)(field, value, home), type: isShort ? "str" : undefined };
    });
    return [{ type, params: (0,_params_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeParams */ .r9)(params, settings, `type '${type.name}'`), written, home }];
}
function readInstances(project, list, key, home) {
    return (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .items */ .ld)(list).flatMap((written) => readInstance(project, written, key, home));
}
/** Values in order, each of which can read those before it. `outer` is the scope of a text from a given place. */
function fieldValues(project, params, outer) {
    const values = {};
    for (const param of params.values()) {
        const value = (0,_params_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluateParam */ .z0)(param, {
            scopeOf: ({ home }) => ({ ...(0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .scopeOf */ .Od)(values, outer(home)), parameter: param.name }),
            problems: project.problems,
        });
        (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .setField */ .x)(values, param.name, value);
    }
    return values;
}
/** An instance's fields, with `type` the full name. Throws a UserError. */
function valuesOf(project, { type, params }, outer) {
    return { ...fieldValues(project, params, outer ?? ((home) => (0,_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .packageScope */ .LL)(project, home))), type: type.name };
}
/** A type's fields with their defaults. Throws a UserError. */
function defaultsOf(project, type) {
    return fieldValues(project, (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .lineageOf */ .bQ)(project, type).params, (home) => (0,_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .packageScope */ .LL)(project, home));
}


/***/ }),

/***/ 77120:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: { value: loadPackage },
  g: { value: loadProject }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/out-dir.ts
var out_dir = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/sources.ts
var sources = __webpack_require__(81009);
// EXTERNAL MODULE: ./src/expr/index.ts + 8 modules
var src_expr = __webpack_require__(22178);
// EXTERNAL MODULE: ./src/flow/definitions.ts
var definitions = __webpack_require__(48526);
// EXTERNAL MODULE: ./src/flow/evaluate.ts
var evaluate = __webpack_require__(91173);
// EXTERNAL MODULE: ./src/flow/locate.ts
var locate = __webpack_require__(57716);
// EXTERNAL MODULE: ./src/flow/params.ts
var params = __webpack_require__(45792);
// EXTERNAL MODULE: ./src/flow/problems.ts
var flow_problems = __webpack_require__(42826);
// EXTERNAL MODULE: ./src/flow/variables.ts
var variables = __webpack_require__(79829);
// EXTERNAL MODULE: ./src/flow/written.ts
var flow_written = __webpack_require__(61111);
;// CONCATENATED MODULE: ./src/flow/filters.ts









const NAME_KEYS = ["name", "export", "local", "root"];
function bodyOf(written) {
    const [expr, run] = [(0,flow_written/* textAt */.$6)(written, "expr"), (0,flow_written/* textAt */.$6)(written, "run")];
    if (run && !expr)
        return { kind: "run", text: run.value, shell: (0,flow_written/* textAt */.$6)(written, "shell")?.value ?? "bash" };
    if (!expr || run)
        throw (0,flow_problems/* mistake */.RT)("a filter has exactly one of 'expr' and 'run'", written);
    if (!expr.value.trimStart().startsWith("${{")) {
        return { kind: "expr", expression: (0,evaluate/* within */.ux)(expr, () => (0,src_expr/* parseExpression */.YK)(expr.value)) };
    }
    const template = (0,evaluate/* templateOf */.kW)(expr).filter((part) => typeof part !== "string" || part.trim() !== "");
    const [only] = template;
    if (template.length === 1 && typeof only === "object")
        return { kind: "expr", expression: only };
    return { kind: "expr", expression: { kind: "text", template: (0,evaluate/* templateOf */.kW)(expr), start: 0, end: expr.value.length } };
}
function paramsOf(project, written, home) {
    const block = (0,flow_written/* child */.jf)(written, "with");
    return ((0,json/* isMap */.jh)(block?.value) && block ? [block] : (0,flow_written/* items */.ld)(block)).flatMap((entry) => {
        const name = (0,flow_written/* textOf */.b6)(entry)?.value;
        if (name !== undefined)
            return [{ name }];
        return (0,params/* readSettings */.sb)(entry, home).map((setting) => {
            if (setting.operations.length === 0)
                return { name: setting.name };
            const param = { name: setting.name, type: setting.type, settings: [setting] };
            const value = (0,params/* evaluateParam */.z0)(param, { scopeOf: () => (0,variables/* packageScope */.LL)(project, home), problems: project.problems });
            return { name: setting.name, value };
        });
    });
}
function readFilter(project, written, name, home) {
    const scopes = (0,flow_written/* textsAt */.i1)(written, "scope").map((text) => text.value);
    const has = (scope) => scopes.includes(scope) || Boolean((0,flow_written/* child */.jf)(written, scope)?.value);
    if ((0,src_expr/* isBuiltIn */.qi)(name.value)) {
        project.problems.warn(`'${name.value}' is built in, so call this one as '${home.pkg.name}.${name.value}'`, name);
    }
    return {
        name: name.value,
        visibility: has("export") ? "export" : has("local") ? "local" : "package",
        sharedWith: has("root") ? [...scopes, project.root.name] : scopes,
        params: paramsOf(project, written, home),
        body: bodyOf(written),
        scope: () => (0,variables/* packageScope */.LL)(project, home),
    };
}
/** Adds filter definitions to their package. `seen` holds the names that it has so far. */
function addFilters(project, list, home, seen) {
    for (const written of list) {
        project.problems.attempt(() => {
            const name = NAME_KEYS.map((key) => (0,flow_written/* child */.jf)(written, key)).find((each) => typeof each?.value === "string");
            if (!name)
                throw (0,flow_problems/* mistake */.RT)("a filter needs a 'name'", written);
            const first = seen.get(name.value);
            if (first)
                throw (0,flow_problems/* mistake */.RT)((0,definitions/* duplicate */.YW)(`filter '${name.value}'`, first), name);
            seen.set(name.value, name);
            home.pkg.filters.filters = [...home.pkg.filters.filters, readFilter(project, written, name, home)];
        });
    }
}
/** A package as expressions see it. Its base and imports are read when asked for, since it is still being loaded. */
function filterView(project, pkg) {
    return {
        name: pkg.name,
        filters: [],
        get base() {
            return pkg.base?.filters;
        },
        get imports() {
            const named = pkg.imports.map((each) => [each.name, each]);
            return new Map([...named, ...pkg.aliases].map(([name, each]) => [name, each.filters]));
        },
        find: (name) => (0,locate/* findPackage */.CV)(project, name, (0,variables/* homeOf */.lt)(pkg))?.filters,
    };
}

// EXTERNAL MODULE: ./src/flow/names.ts
var names = __webpack_require__(21832);
// EXTERNAL MODULE: ./src/flow/variants.ts
var variants = __webpack_require__(66844);
;// CONCATENATED MODULE: ./src/flow/assemble.ts











/** A base package's task as one of `pkg`, where its names and parameters mean those of `pkg`. */
function inherit(project, def, pkg, owner) {
    // An extension from another package keeps its own view.
    const move = (part) => part.home.pkg === def.home.pkg ? { ...part, home: { ...part.home, pkg } } : part;
    const copy = {
        ...move(def),
        name: `${(owner ?? pkg).name}.${def.short}`,
        owner,
        order: project.loader.count++,
        inherited: true,
        uses: def.uses && move(def.uses),
        overridden: def.overridden && inherit(project, def.overridden, pkg),
        settings: def.settings.map(move),
        needs: def.needs.map((need) => ({ ...move(need), target: undefined })),
        feeds: def.feeds.map(move),
        feeders: [],
        family: undefined,
        chain: undefined,
    };
    copy.body = def.body.map((each) => inherit(project, each, pkg, copy));
    copy.branches = def.branches.map((branch) => branch.map((each) => inherit(project, each, pkg, copy)));
    return copy;
}
function assemble_define(project, def) {
    const { pkg } = def.home;
    if ((0,src_expr/* hasExpression */.xS)(def.short)) {
        def.short = (0,evaluate/* expandText */.wy)({ ...def.label, value: def.short }, (0,variables/* packageScope */.LL)(project, def.home));
        def.name = `${pkg.name}.${def.short}`;
    }
    const first = pkg.tasks.get(def.short);
    if (first?.inherited) {
        const message = `task '${def.name}' is inherited from '${pkg.base?.name}'. To replace it, write 'override: ${def.short}'`;
        throw (0,flow_problems/* mistake */.RT)(message, def.label);
    }
    if (first)
        throw (0,flow_problems/* mistake */.RT)((0,definitions/* duplicate */.YW)(`task '${def.name}'`, first.label), def.label);
    pkg.tasks.set(def.short, def);
}
function targetOf({ short, label, home: { pkg } }) {
    const written = String(label.value);
    const prefixes = [pkg, pkg.base].flatMap((each) => (each && written.startsWith(`${each.name}.`) ? each.name : []));
    const names = [short, written, ...prefixes.map((prefix) => written.slice(prefix.length + 1))];
    return names.map((name) => pkg.tasks.get(name)).find(Boolean);
}
function override(def, isConfigured) {
    const { pkg } = def.home;
    const target = targetOf(def);
    if (!target) {
        if (pkg.incomplete)
            return;
        const name = String(def.label.value);
        throw (0,flow_problems/* mistake */.RT)(`there is no task '${name}' to override.${(0,problem/* didYouMean */.au)(name, pkg.tasks.keys())}`, def.label);
    }
    if ((0,definitions/* isAbstract */.p3)(def))
        throw (0,flow_problems/* mistake */.RT)(`an override cannot be abstract, since it runs where '${target.name}' would`, def.label);
    Object.assign(def, { name: target.name, short: target.short, order: target.order, overridden: target });
    if (def.scope.length === 0)
        def.scope = target.scope;
    if (!def.uses)
        def.feeds = [...target.feeds, ...def.feeds];
    // A configuration may swap a task's base and keep its values.
    else if (isConfigured)
        def.settings = [...target.settings, ...def.settings];
    pkg.tasks.set(def.short, def);
}
function addTasks(project, pkg, parts) {
    const { problems } = project;
    for (const def of pkg.base?.tasks.values() ?? []) {
        if (!def.variant)
            pkg.tasks.set(def.short, inherit(project, def, pkg));
    }
    const overrides = [];
    for (const { block, home, isConfigured } of parts) {
        for (const written of (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(block, "tasks"))) {
            const def = (0,definitions/* readTask */.gv)(project, written, home);
            if ((0,flow_written/* child */.jf)(written, "override"))
                overrides.push([def, isConfigured]);
            else
                problems.attempt(() => assemble_define(project, def));
        }
    }
    // Variants follow from the overrides of their family, and can then be overridden themselves.
    const later = overrides.filter(([def]) => !targetOf(def));
    for (const entry of overrides)
        if (!later.includes(entry))
            problems.attempt(() => override(...entry));
    for (const def of [...pkg.tasks.values()])
        problems.attempt(() => (0,variants/* declareVariants */.$0)(project, def));
    for (const entry of later)
        problems.attempt(() => override(...entry));
}
function addTypes(project, pkg, parts) {
    for (const [name, type] of pkg.base?.types ?? [])
        pkg.types.set(name, type);
    for (const { block, home, isConfigured } of parts) {
        for (const type of (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(block, "types")).flatMap((written) => (0,definitions/* readType */.hq)(written, home) ?? [])) {
            const first = pkg.types.get(type.short);
            if (first?.home.pkg === pkg && !isConfigured)
                project.problems.error((0,definitions/* duplicate */.YW)(`type '${type.name}'`, first.label), type.label);
            else
                pkg.types.set(type.short, type);
        }
    }
}
function extend(project, written, home) {
    const text = (0,flow_written/* textAt */.$6)(written, "task");
    if (!text || home.pkg.incomplete)
        return;
    const def = (0,names/* findTask */.VX)(project, { text, home }, "the configuration extends");
    def.settings = [...def.settings, ...(0,params/* readSettings */.sb)((0,flow_written/* child */.jf)(written, "with"), home)];
    def.needs = [...def.needs, ...(0,definitions/* references */.Ft)(written, "needs", home)];
    def.chain = undefined;
}
/** Fills a package with what it inherits and what its parts define. */
function assemble(project, pkg, parts) {
    const filterNames = new Map();
    for (const { block, home } of parts)
        addFilters(project, (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(block, "filters")), home, filterNames);
    addTypes(project, pkg, parts);
    addTasks(project, pkg, parts);
    for (const { written, home } of pkg.selected) {
        for (const each of (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(written, "extensions")))
            project.problems.attempt(() => extend(project, each, home));
    }
}

;// CONCATENATED MODULE: ./src/flow/configs.ts




function addConfigs(project, block, home) {
    for (const written of (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(block, "configs"))) {
        const label = (0,flow_written/* textAt */.$6)(written, "name");
        if (!label)
            continue;
        const name = (0,definitions/* qualify */.Ss)(home, label.value);
        const first = home.pkg.configs.get(name);
        if (first)
            project.problems.error((0,definitions/* duplicate */.YW)(`configuration '${name}'`, first.written), label);
        else
            home.pkg.configs.set(name, { name, written, home });
    }
}
function configNames(pkg) {
    return pkg ? [...new Set([...pkg.configs.keys(), ...configNames(pkg.base)])] : [];
}
function unknownConfig(pkg, name, at) {
    const names = configNames(pkg);
    const hint = (0,problem/* didYouMean */.au)(name, names) || (names.length > 0 ? ` It has ${(0,flow_problems/* some */.zN)(names)}.` : "");
    throw (0,flow_problems/* mistake */.RT)(`package '${pkg.name}' has no configuration '${name}'.${hint}`, at);
}
function withBases(pkg, config) {
    const chain = [config];
    for (let at = config, uses = (0,flow_written/* textAt */.$6)(at.written, "uses"); uses; uses = (0,flow_written/* textAt */.$6)(at.written, "uses")) {
        const found = [(0,definitions/* qualify */.Ss)(at.home, uses.value), uses.value].map((name) => pkg.configs.get(name));
        at = found.find((each) => each && each !== at) ?? found[1] ?? unknownConfig(pkg, uses.value, uses);
        if (chain.includes(at)) {
            const names = [...chain, at].map((each) => each.name).join(" -> ");
            throw (0,flow_problems/* mistake */.RT)(`configurations use each other in a cycle: ${names}`, uses, "CircularDependency");
        }
        chain.push(at);
    }
    return chain.reverse();
}
/** The configuration that applies to a package, after those that it builds on. `asked` is an import's choice. */
function selectConfigs(project, pkg, asked) {
    const name = asked?.value ?? (project.request.config || "default");
    const config = pkg.configs.get(name);
    if (config)
        return withBases(pkg, config);
    const isRequired = asked !== undefined || (pkg === project.root && name !== "default");
    if (isRequired && !configNames(pkg.base).includes(name))
        unknownConfig(pkg, name, asked);
    return [];
}

// EXTERNAL MODULE: ./src/flow/files.ts + 2 modules
var flow_files = __webpack_require__(85209);
// EXTERNAL MODULE: ./src/flow/imports.ts
var imports = __webpack_require__(26210);
// EXTERNAL MODULE: ./src/flow/limits.ts
var limits = __webpack_require__(74190);
// EXTERNAL MODULE: ./src/flow/schema.ts + 1 modules
var schema = __webpack_require__(56103);
;// CONCATENATED MODULE: ./src/flow/fragments.ts












function readFragment(project, file, lister, gathering) {
    const { problems } = project;
    const { written, warnings } = (0,flow_files/* readDocument */.u0)(file);
    if (!(0,flow_files/* hasKey */.CJ)(written, "fragment")) {
        problems.warn("skipping this file: it is listed under 'fragments' and has no 'fragment' key", written);
        return;
    }
    for (const problem of [...warnings, ...(0,schema/* schemaProblems */.p)(written)])
        problems.add(problem);
    const block = (0,flow_written/* child */.jf)(written, "fragment");
    const { pkg } = lister.home;
    pkg.fragments.push(file);
    if (!block)
        return;
    const name = (0,flow_written/* textAt */.$6)(block, "name");
    const first = name && gathering.names.get(name.value);
    if (name && first)
        problems.error((0,definitions/* duplicate */.YW)(`fragment '${name.value}'`, first), name);
    else if (name)
        gathering.names.set(name.value, name);
    const home = { pkg, writer: pkg, fragment: name?.value, file, dir: external_node_path_default().dirname(file) };
    const part = { block, home, isConfigured: lister.isConfigured };
    (0,imports/* loadImports */.dS)(project, block, home);
    gatherFragments(project, part, gathering);
    gathering.parts.push(part);
    const configs = (0,flow_written/* child */.jf)(block, "configs");
    if (!configs || (Array.isArray(configs.value) && configs.value.length === 0))
        return;
    if (part.isConfigured)
        problems.error("a fragment that a configuration adds cannot define any", (0,flow_written/* locateKey */.EM)(configs));
    else if (!name)
        problems.error("only a fragment with a 'name' can define configurations", (0,flow_written/* locateKey */.EM)(configs));
    else
        addConfigs(project, block, home);
}
function include(project, file, entry, lister, gathering) {
    const real = (0,sources/* realPath */.Ye)(file);
    // A fragment may be reached twice, through a directory and by its name.
    if (gathering.files.has(real))
        return;
    if (gathering.open.length > limits/* LIMITS */.b1.depth) {
        throw (0,limits/* limitError */.yT)(`fragments are nested past the limit of ${limits/* LIMITS */.b1.depth} levels`, (0,flow_written/* locate */.x5)(entry));
    }
    gathering.files.add(real);
    gathering.open.push(real);
    const isRead = project.problems.attempt(() => {
        readFragment(project, file, lister, gathering);
        return true;
    });
    gathering.open.pop();
    if (!isRead)
        lister.home.pkg.incomplete = true;
}
function filesOf(project, entry, { home }, gathering) {
    const name = (0,evaluate/* expandText */.wy)(entry, (0,variables/* packageScope */.LL)(project, home));
    // dfm takes the paths in a fragment's configuration from the package's directory.
    const places = (home.file === home.pkg.file ? [home.dir] : [home.dir, home.pkg.dir]).map((dir) => external_node_path_default().resolve(dir, name));
    const [nearest = ""] = places;
    const target = gathering.open.length > 1 ? nearest : (places.find(sources/* kindAt */.Ii) ?? nearest);
    const kind = (0,sources/* kindAt */.Ii)(target);
    if (kind === "directory") {
        const files = [...(0,flow_files/* flowFilesBelow */.Bg)(target, project.rundir)];
        if (files.length === 0)
            project.problems.warn(`there is no flow file in or below '${name}'`, entry);
        return files;
    }
    if (kind !== "file")
        throw (0,flow_problems/* mistake */.RT)(`there is no fragment '${name}': ${target} does not exist`, entry);
    const loop = gathering.open.indexOf((0,sources/* realPath */.Ye)(target));
    if (loop < 0)
        return [target];
    const files = [...gathering.open.slice(loop), target].join(" -> ");
    throw (0,flow_problems/* mistake */.RT)(`fragments include each other in a loop: ${files}`, entry, "CircularDependency");
}
/** Reads the fragments that a part lists, and theirs. */
function gatherFragments(project, lister, gathering) {
    for (const entry of (0,flow_written/* textsAt */.i1)(lister.block, "fragments")) {
        const files = project.problems.attempt(() => filesOf(project, entry, lister, gathering));
        if (!files)
            lister.home.pkg.incomplete = true;
        for (const file of files ?? [])
            include(project, file, entry, lister, gathering);
    }
}

// EXTERNAL MODULE: ./src/flow/chain.ts
var flow_chain = __webpack_require__(24825);
// EXTERNAL MODULE: ./src/flow/check.ts + 1 modules
var check = __webpack_require__(95693);
// EXTERNAL MODULE: ./src/flow/cycles.ts
var cycles = __webpack_require__(40793);
// EXTERNAL MODULE: ./src/flow/needs.ts
var needs = __webpack_require__(66205);
;// CONCATENATED MODULE: ./src/flow/link.ts











/** Nothing waits for a task that feeds a missing package, so no run would ever tell of it. */
function findFed(project, def, reference) {
    const name = (0,names/* nameIn */.ZC)(project, reference);
    try {
        return (0,needs/* findNeeded */.bG)(project, name, { ...reference, of: def }, "feeds");
    }
    catch (error) {
        const message = `task '${def.short}' feeds nothing by '${name}', since that package cannot be found`;
        if ((0,names/* isDangling */.NC)(error))
            project.problems.warn(message, reference.text);
        throw error;
    }
}
function linkFeeds(project, pkg) {
    for (const def of pkg.tasks.values()) {
        for (const reference of def.feeds) {
            (0,check/* recording */.oz)(project, () => {
                const fed = findFed(project, def, reference);
                if ((0,definitions/* isAbstract */.p3)(fed)) {
                    const message = `task '${def.short}' feeds '${fed.name}', which is abstract. The tasks that use it are not fed`;
                    project.problems.warn(message, reference.text);
                }
                // The base's own copy of an inherited task already feeds any other package.
                if (!fed.feeders.includes(def) && (!def.inherited || fed.home.pkg === pkg))
                    fed.feeders.push(def);
            });
        }
    }
}
/** Follows the references of the packages that have been read, which may lead to further packages. */
function link_link(project) {
    const { loader } = project;
    if (loader.linking)
        return;
    loader.linking = true;
    try {
        for (let pkg = loader.unlinked.shift(); pkg; pkg = loader.unlinked.shift()) {
            if (pkg.incomplete)
                continue;
            linkFeeds(project, pkg);
            // A test checks the built-in packages, so that no run has to.
            if (pkg.origin !== "built-in")
                (0,check/* checkPackage */.lY)(project, pkg);
        }
    }
    finally {
        loader.linking = false;
    }
}
/** The full name of a task or a subtask. */
function fullName(project, pkg, short) {
    const def = pkg.tasks.get(short);
    if (def)
        return def.name;
    const dot = short.lastIndexOf(".");
    const find = (name) => {
        const at = name.lastIndexOf(".");
        const owner = at > 0 && !pkg.tasks.has(name) ? find(name.slice(0, at)) : undefined;
        const chain = owner && (0,flow_chain/* staticChain */.YD)(project, owner);
        return pkg.tasks.get(name) ?? (chain && (0,flow_chain/* membersOf */.lS)(chain).find((each) => each.short === name.slice(at + 1)));
    };
    return dot > 0 && find(short) ? `${pkg.name}.${short}` : undefined;
}
function substitute(project, home, target, replacement, at) {
    const lead = at ? "the override" : "--override";
    const name = (0,names/* lookUp */.TE)(project, target, home, (pkg, short) => fullName(project, pkg, short));
    if (!name)
        throw (0,names/* notFound */.mX)(project, target, home, { lead: `${lead} replaces`, at, shorts: names/* taskNames */.ui });
    if (typeof replacement !== "string" && (0,json/* isMap */.jh)(replacement.value)) {
        const def = Object.assign((0,definitions/* readTask */.gv)(project, replacement, home, undefined, target), { name });
        (0,check/* checkTask */.yJ)(project, def);
        project.substitutions.set(name, def);
        return;
    }
    const text = typeof replacement === "string" ? undefined : (0,flow_written/* textOf */.b6)(replacement);
    const wanted = text ? (0,names/* nameIn */.ZC)(project, { text, home }) : String(replacement);
    const def = (0,names/* lookUpTask */.ko)(project, wanted, home);
    if (!def)
        throw (0,names/* notFound */.mX)(project, wanted, home, { lead: `${lead} names`, at: text, shorts: names/* taskNames */.ui });
    project.substitutions.set(name, def);
}
function linkWritten(project, pkg) {
    const { problems } = project;
    if (pkg.base)
        linkWritten(project, pkg.base);
    for (const [target, replacement] of (0,flow_written/* entries */.jO)((0,flow_written/* child */.jf)(pkg.written, "overrides"))) {
        if (replacement.value === null)
            problems.error(`the override of '${target}' names no task`, (0,flow_written/* locateKey */.EM)(replacement));
        else
            problems.attempt(() => substitute(project, viewOf(project, (0,variables/* homeOf */.lt)(pkg)), target, replacement, replacement));
    }
    for (const { written, home } of pkg.selected) {
        for (const entry of (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(written, "overrides"))) {
            const [target, replacement] = [(0,flow_written/* textAt */.$6)(entry, "task") ?? (0,flow_written/* textAt */.$6)(entry, "override"), (0,flow_written/* child */.jf)(entry, "with")];
            const old = (0,flow_written/* child */.jf)(entry, "package");
            if (old)
                problems.warn("overriding a package has no effect. Use a package map or a parameter", (0,flow_written/* locateKey */.EM)(old));
            else if (!target)
                problems.error("an override needs 'task', the task to replace", entry);
            if (!target || !replacement)
                continue;
            problems.attempt(() => substitute(project, viewOf(project, home), target.value, replacement, target));
        }
    }
}
/** The substitutions of a base package apply to the tasks that the root package inherits from it. */
function viewOf(project, home) {
    return { ...home, pkg: project.root };
}
function warnOfIgnored(project) {
    const applied = new Set();
    for (let pkg = project.root; pkg; pkg = pkg.base)
        applied.add(pkg);
    for (const pkg of [...project.packages.values()].filter((each) => !applied.has(each))) {
        for (const block of [pkg.written, ...pkg.selected.map((config) => config.written)]) {
            const overrides = (0,flow_written/* child */.jf)(block, "overrides");
            if (overrides && Object.keys(overrides.value ?? {}).length > 0) {
                project.problems.warn("'overrides' has no effect in an imported package", (0,flow_written/* locateKey */.EM)(overrides));
            }
        }
    }
}
/** Applies the root package's `overrides`, its configuration's, and `--override`. Then no cycle can come or go. */
function linkSubstitutions(project) {
    if (project.root.incomplete)
        return;
    linkWritten(project, project.root);
    warnOfIgnored(project);
    for (const text of project.request.overrides) {
        const [, target, replacement] = /^([^=]+)=(.+)$/.exec(text) ?? [];
        if (!target || !replacement)
            throw (0,problem/* usageError */.Wp)(`--override takes TARGET=REPLACEMENT, not '${text}'`);
        project.problems.attempt(() => substitute(project, (0,variables/* homeOf */.lt)(project.root), target.trim(), replacement.trim()));
    }
    const next = (name) => [project.substitutions.get(name)?.name ?? name].filter((each) => each !== name);
    const [cycle] = (0,cycles/* findCycles */.p)(project.substitutions.keys(), next);
    if (cycle)
        throw (0,flow_problems/* mistake */.RT)(`overrides replace each other in a cycle: ${[...cycle, cycle[0]].join(" -> ")}`);
    (0,check/* checkCycles */.Ej)(project);
}

;// CONCATENATED MODULE: ./src/flow/load.ts




















function notAPackage(written) {
    const odd = (0,flow_files/* misspeltPackageKey */.$v)(written);
    if (odd)
        throw (0,flow_problems/* mistake */.RT)(`unknown key '${odd[0]}'. Did you mean 'package'?`, (0,flow_written/* locateKey */.EM)(odd[1]), "ParseError");
    const what = (0,flow_files/* hasKey */.CJ)(written, "fragment") ? "this file is a fragment, and a package is needed here" : undefined;
    const message = what ?? "a flow file must start with 'package:', and below it the package's 'name'";
    throw (0,flow_problems/* mistake */.RT)(message, written, "ParseError");
}
function newPackage(project, file, { written, warnings }, wanted) {
    const block = (0,flow_written/* child */.jf)(written, "package") ?? notAPackage(written);
    for (const problem of [...warnings, ...(0,schema/* schemaProblems */.p)(written)])
        project.problems.add(problem);
    const label = (0,flow_written/* textAt */.$6)(block, "name");
    const name = label?.value ?? wanted.name ?? external_node_path_default().basename(external_node_path_default().dirname(file));
    if (label && name.trim() === "")
        project.problems.error("a package's name must not be empty", label);
    if (wanted.name !== undefined && wanted.name !== name) {
        throw (0,flow_problems/* mistake */.RT)(`${file} should hold the package '${wanted.name}', and it holds '${name}'`, wanted.at ?? label);
    }
    const pkg = {
        ...{ name, file, dir: external_node_path_default().dirname(file), origin: wanted.origin ?? "project", written: block },
        ...{ imports: [], aliases: new Map(), maps: [], fragments: [], settings: [], configured: [] },
        ...{ params: new Map(), values: new Map(), tasks: new Map(), types: new Map(), configs: new Map(), selected: [] },
        filters: { name, filters: [], imports: new Map() },
        incomplete: false,
    };
    pkg.filters = filterView(project, pkg);
    return pkg;
}
function inherited(pkg, key) {
    return pkg ? [...inherited(pkg.base, key), ...pkg[key]] : [];
}
/** Parameters are needed while their package loads, so they are put together again as more becomes known. */
function configure(pkg, selected) {
    pkg.selected = selected;
    pkg.configured = selected.flatMap(({ written, home }) => (0,params/* readSettings */.sb)((0,flow_written/* child */.jf)(written, "with"), home));
    pkg.params = new Map((0,params/* mergeParams */.r9)(new Map(), [...inherited(pkg, "settings"), ...inherited(pkg, "configured")]));
    pkg.values.clear();
}
function loadBase(project, pkg) {
    const uses = (0,flow_written/* textAt */.$6)(pkg.written, "uses");
    if (!uses)
        return;
    const home = (0,variables/* homeOf */.lt)(pkg);
    const base = project.problems.attempt(() => {
        const name = (0,evaluate/* expandText */.wy)(uses, (0,variables/* packageScope */.LL)(project, home));
        const known = (0,locate/* knownPackage */.ov)(project, name, home);
        const where = known ?? (0,imports/* whereIsNamed */.HT)(project, name, home, uses);
        return loadPackage(project, where.file, { ...where, at: uses });
    });
    pkg.base = base;
    if (base)
        (0,imports/* addImport */.Xx)(pkg, base);
    if (!base || base.incomplete)
        pkg.incomplete = true;
}
function checkAsked(project, pkg, asked) {
    const isDeclared = (name) => pkg.params.get(name)?.settings.some((setting) => !setting.literal);
    for (const { name, written } of asked.filter((setting) => !setting.type && !isDeclared(setting.name))) {
        const known = [...pkg.params.keys()].filter(isDeclared);
        project.problems.error((0,params/* unknownParameter */.Yl)(`package '${pkg.name}'`, name, known), (0,flow_written/* locateKey */.EM)(written));
    }
}
/** A bare value declares a parameter, so a misspelt one would change nothing and say nothing. */
function warnOfNearMisses(project, pkg) {
    const own = pkg.settings.filter((setting) => !setting.literal);
    const fromBase = [...(pkg.base?.params.keys() ?? [])];
    const layers = [
        [own, fromBase],
        [pkg.configured, [...fromBase, ...own.map((setting) => setting.name)]],
    ];
    for (const [settings, known] of layers) {
        for (const { name, written } of settings.filter((each) => !each.type && !known.includes(each.name))) {
            const hint = (0,problem/* didYouMean */.au)(name, known);
            if (hint)
                project.problems.warn(`'${name}' is a new parameter of '${pkg.name}'; a 'type' would confirm that.${hint}`, (0,flow_written/* locateKey */.EM)(written));
        }
    }
}
const TOO_LATE = "this is loaded before a fragment's configuration can change it. Move that to the package's own file";
/** The keys that say what else to load, with their values under the present configuration. */
function loadedBy(project, parts) {
    return parts.flatMap(({ block, home }) => ["uses", "imports", "fragments"]
        .flatMap((key) => (0,flow_written/* child */.jf)(block, key) ?? [])
        .map((written) => [
        written,
        (0,flow_problems/* unlessMistaken */.Bm)(() => (0,evaluate/* expand */.fT)(written, (0,variables/* packageScope */.LL)(project, home))),
    ]));
}
function fill(project, pkg) {
    const { problems } = project;
    const home = (0,variables/* homeOf */.lt)(pkg);
    const asked = project.loader.asked.get((0,sources/* realPath */.Ye)(pkg.file));
    const select = () => selectConfigs(project, pkg, asked?.config);
    pkg.settings = [...(0,params/* readSettings */.sb)((0,flow_written/* child */.jf)(pkg.written, "with"), home), ...(asked?.settings ?? [])];
    addConfigs(project, pkg.written, home);
    configure(pkg, (0,flow_problems/* unlessMistaken */.Bm)(select) ?? []);
    for (const text of (0,flow_written/* textsAt */.i1)(pkg.written, "package-map")) {
        const file = problems.attempt(() => external_node_path_default().resolve(pkg.dir, (0,evaluate/* expandText */.wy)(text, (0,variables/* packageScope */.LL)(project, home))));
        const map = file === undefined ? undefined : problems.attempt(() => (0,locate/* readPackageMap */.$Y)(project, file, text));
        if (map)
            pkg.maps.push(map);
    }
    (0,imports/* loadImports */.dS)(project, pkg.written, home);
    loadBase(project, pkg);
    configure(pkg, pkg.selected);
    const own = { block: pkg.written, home, isConfigured: false };
    const real = (0,sources/* realPath */.Ye)(pkg.file);
    const gathering = { parts: [own], files: new Set([real]), open: [real], names: new Map() };
    gatherFragments(project, own, gathering);
    const selected = (pkg.incomplete ? (0,flow_problems/* unlessMistaken */.Bm)(select) : problems.attempt(select)) ?? [];
    const isLate = selected.some((config) => !pkg.selected.includes(config));
    const before = isLate ? loadedBy(project, gathering.parts) : [];
    configure(pkg, selected);
    for (const [at, [written, value]] of isLate ? loadedBy(project, gathering.parts).entries() : []) {
        if (!(0,json/* equal */.LC)(value, before[at]?.[1]))
            problems.warn(TOO_LATE, written);
    }
    for (const config of pkg.selected) {
        const part = { block: config.written, home: { ...config.home, fragment: undefined }, isConfigured: true };
        (0,imports/* loadImports */.dS)(project, part.block, part.home);
        gatherFragments(project, part, gathering);
        gathering.parts.push(part);
    }
    checkAsked(project, pkg, asked?.settings ?? []);
    warnOfNearMisses(project, pkg);
    assemble(project, pkg, gathering.parts);
}
function enter(project, pkg) {
    const { loader } = project;
    loader.byFile.set((0,sources/* realPath */.Ye)(pkg.file), pkg);
    if (!project.packages.has(pkg.name))
        project.packages.set(pkg.name, pkg);
    loader.stack.push(pkg);
    try {
        fill(project, pkg);
    }
    finally {
        loader.stack.pop();
    }
    loader.unlinked.push(pkg);
    if (loader.stack.length === 0)
        link_link(project);
}
/** The package in a file, which is read once however it is reached. Undefined when a mistake has been recorded. */
function loadPackage(project, file, wanted) {
    const { loader, problems } = project;
    const key = (0,sources/* realPath */.Ye)(file);
    const known = loader.byFile.get(key);
    if (known && loader.stack.includes(known)) {
        const files = [...loader.stack.slice(loader.stack.indexOf(known)), known].map((pkg) => pkg.file).join(" -> ");
        throw (0,flow_problems/* mistake */.RT)(`packages import each other in a cycle: ${files}`, wanted.at, "CircularDependency");
    }
    if (known && wanted.name !== undefined && known.name !== wanted.name) {
        throw (0,flow_problems/* mistake */.RT)(`${file} should hold the package '${wanted.name}', and it holds '${known.name}'`, wanted.at);
    }
    if (loader.byFile.has(key))
        return known;
    if (loader.stack.length > limits/* LIMITS */.b1.depth) {
        throw (0,limits/* limitError */.yT)(`imports are nested past the limit of ${limits/* LIMITS */.b1.depth} levels`, (0,flow_problems/* placeOf */.$t)(wanted.at));
    }
    loader.byFile.set(key, undefined);
    const pkg = problems.attempt(() => newPackage(project, file, (0,flow_files/* readDocument */.u0)(file), wanted));
    if (!pkg)
        return undefined;
    const twin = project.packages.get(pkg.name);
    if (twin && !(twin.origin === "built-in" && pkg.origin === "plug-in")) {
        problems.warn(`skipping ${file}: the package '${pkg.name}' is already loaded from ${twin.file}`, wanted.at);
        loader.byFile.set(key, twin);
        return twin;
    }
    enter(project, pkg);
    return pkg;
}
function loadOnce(request, file, document, earlier) {
    const loader = {
        ...{ byFile: new Map(), stack: [], unlinked: [], linking: false, pins: new Map(), maps: [], missing: new Set() },
        ...{ plugins: earlier?.plugins, asked: earlier?.asked ?? new Map(), stale: false, count: 0 },
    };
    const problems = new flow_problems/* Problems */.Zw();
    const rundir = (0,out_dir/* rundirOf */.iw)(request.cwd);
    const parts = { request, file, rundir, packages: new Map(), substitutions: new Map(), problems, loader };
    // The root package needs its project in order to be made.
    const project = { ...parts, dangling: new flow_problems/* Problems */.Zw(Number.POSITIVE_INFINITY) };
    try {
        problems.settle(() => {
            project.root = newPackage(project, file, document, {});
            const named = [...request.packageMaps, ...(request.env.DV_FLOW_PACKAGE_MAP ?? "").split((external_node_path_default()).delimiter)];
            for (const name of named.filter(Boolean)) {
                problems.attempt(() => loader.maps.push((0,locate/* readPackageMap */.$Y)(project, external_node_path_default().resolve(request.cwd, name))));
            }
            enter(project, project.root);
            (0,locate/* findPackage */.CV)(project, "std", (0,variables/* homeOf */.lt)(project.root));
            linkSubstitutions(project);
        });
    }
    catch (error) {
        if (!loader.stale)
            throw error;
    }
    return project;
}
/** Reads the root flow file and all that it leads to. Throws a UserError with every mistake found. */
function loadProject(request) {
    const { file, document } = (0,flow_files/* findRootFile */._E)(request);
    const name = (0,flow_written/* textAt */.$6)((0,flow_written/* child */.jf)(document.written, "package"), "name");
    if (name)
        request.onRoot?.(name.value, external_node_path_default().dirname(file));
    let project = loadOnce(request, file, document);
    while (project.loader.stale)
        project = loadOnce(request, file, document, project.loader);
    return project;
}


/***/ }),

/***/ 57716:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: { value: readPackageMap },
/* harmony export */   C6: { value: packageFileAt },
/* harmony export */   CV: { value: findPackage },
/* harmony export */   ie: { value: whereIs },
/* harmony export */   ov: { value: knownPackage },
/* harmony export */   ul: { value: pluginPackage },
/* harmony export */   wI: { value: builtInVariants },
/* harmony export */   x7: { value: whereIsPlugin }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38604);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81009);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85209);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53277);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77120);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42826);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56103);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61111);









const BUILT_IN = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_1__/* .installed */ .$f)("stdlib");
/** What can be the name of a package, as opposed to a path. */
const NAME = /^[^./\\\0]+(\.[^./\\\0]+)*$/;
function readPackageMap(project, file, at) {
    if (!(0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`there is no package map '${file}'`, at);
    const { written, warnings } = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readDocument */ .u0)(file);
    for (const problem of [...warnings, ...(0,_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .schemaProblems */ .p)(written)])
        project.problems.add(problem);
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasKey */ .CJ)(written, "package-map"))
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)("a package map must start with 'package-map:'", written);
    const map = new Map();
    for (const entry of (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .items */ .ld)((0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)((0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(written, "package-map"), "packages"))) {
        const [name, target] = [(0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(entry, "name"), (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(entry, "path")];
        if (!name || !target || map.has(name.value))
            continue;
        map.set(name.value, { file: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), target.value), written: target });
    }
    return map;
}
/** The package file that a path means: itself, or for a directory the first in it or below it. */
function packageFileAt(project, target) {
    const kind = (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .kindAt */ .Ii)(target);
    if (kind !== "directory")
        return kind === "file" ? target : undefined;
    let first;
    for (const file of (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .flowFilesBelow */ .Bg)(target, project.rundir)) {
        const document = (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessMistaken */ .Bm)(() => (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readDocument */ .u0)(file));
        if (!document || !(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasKey */ .CJ)(document.written, "fragment") || (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasKey */ .CJ)(document.written, "package"))
            return file;
        first ??= file;
    }
    return first;
}
function mappedFile(project, name, home) {
    const maps = [home.writer, ...project.packages.values()].flatMap((pkg) => pkg.maps);
    const entry = [...maps, ...project.loader.maps].find((map) => map.has(name))?.get(name);
    if (!entry)
        return undefined;
    const file = packageFileAt(project, entry.file);
    if (!file)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`package '${name}' is mapped to ${entry.file}, which does not exist`, entry.written);
    return file;
}
function builtInFile(name) {
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(BUILT_IN, ...name.split("."));
    const candidates = [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stem, "flow.yaml"), ...(/^hdlsim\./.test(name) ? [`${stem}.yaml`] : [])];
    return candidates.find(_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
}
/** The last parts of the names of the built-in packages below one: the simulators, for `hdlsim`. */
function builtInVariants(name) {
    const dir = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(BUILT_IN, ...name.split("."));
    const stems = (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .kindAt */ .Ii)(dir) === "directory" ? (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(dir).map((file) => file.replace(/\.yaml$/, "")) : [];
    return stems.filter((stem) => stem !== "flow" && !stem.includes(".") && builtInFile(`${name}.${stem}`)).sort();
}
function searchedFile({ request: { env, cwd } }, name) {
    const nested = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(...name.split("."));
    const names = [..._files_js__WEBPACK_IMPORTED_MODULE_3__/* .FLOW_FILES */ .Ji.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(nested, file)), `${nested}.dv`, `${name}.dv`];
    const dirs = (env.DV_FLOW_PATH ?? "").split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)).filter(Boolean);
    return dirs.flatMap((dir) => names.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, dir, file))).find(_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
}
/** Where the package of a name is, short of asking the plug-ins. */
function whereIs(project, name, home) {
    const loaded = project.packages.get(name);
    if (loaded)
        return loaded;
    const mapped = project.loader.pins.get(name) ?? mappedFile(project, name, home);
    if (mapped)
        return { name, file: mapped, origin: "project" };
    if (!NAME.test(name) || project.loader.missing.has(name))
        return undefined;
    const builtIn = name === "hdlsim.flow" ? undefined : builtInFile(name);
    if (builtIn)
        return { name, file: builtIn, origin: "built-in" };
    const searched = searchedFile(project, name);
    if (searched)
        return { name, file: searched, origin: "project" };
    if ((0,_given_js__WEBPACK_IMPORTED_MODULE_4__/* .usualName */ .gy)(name) !== name)
        return whereIs(project, (0,_given_js__WEBPACK_IMPORTED_MODULE_4__/* .usualName */ .gy)(name), home);
    project.loader.missing.add(name);
    return undefined;
}
function whereIsPlugin(project, name) {
    if (!NAME.test(name) || name === "std")
        return undefined;
    project.loader.plugins ??= project.request.plugins();
    const file = project.loader.plugins.packages.get((0,_given_js__WEBPACK_IMPORTED_MODULE_4__/* .usualName */ .gy)(name));
    return file ? { name: (0,_given_js__WEBPACK_IMPORTED_MODULE_4__/* .usualName */ .gy)(name), file, origin: "plug-in" } : undefined;
}
function load(project, where) {
    if (!where)
        return undefined;
    const key = (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(where.file);
    return project.loader.byFile.has(key) ? project.loader.byFile.get(key) : (0,_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadPackage */ .H)(project, where.file, where);
}
/** A package that is loaded, by an alias or its name. */
function knownPackage(project, name, home) {
    for (let pkg = home.writer; pkg; pkg = pkg.base) {
        const found = pkg.name === name ? pkg : (pkg.aliases.get(name) ?? pkg.imports.find((each) => each.name === name));
        if (found)
            return found;
    }
    return project.packages.get(name);
}
/** A package by an alias or its name, loaded now if need be, short of asking the plug-ins. */
function findPackage(project, name, home) {
    return knownPackage(project, name, home) ?? load(project, whereIs(project, name, home));
}
/** The plug-in's package of this name, even where a built-in one has the same. */
function pluginPackage(project, name, home) {
    const known = knownPackage(project, name, home);
    return known && known.origin !== "built-in" ? known : load(project, whereIsPlugin(project, known?.name ?? name));
}


/***/ }),

/***/ 21832:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ UNKNOWN_PACKAGE),
/* harmony export */   DK: () => (/* binding */ typeNames),
/* harmony export */   Ft: { value: checkVisible },
/* harmony export */   NC: { value: isDangling },
/* harmony export */   TE: { value: lookUp },
/* harmony export */   VX: { value: findTask },
/* harmony export */   ZC: { value: nameIn },
/* harmony export */   eS: { value: isOrInherits },
/* harmony export */   ko: { value: lookUpTask },
/* harmony export */   mX: { value: notFound },
/* harmony export */   ui: () => (/* binding */ taskNames),
/* harmony export */   up: { value: findType }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48526);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91173);
/* harmony import */ var _imports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26210);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74190);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57716);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42826);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79829);








/** The kind of the problem with a reference into a package that cannot be found. */
const UNKNOWN_PACKAGE = "UnknownPackage";
/** The ways to split a dotted name in two, longest package name first. */
function splits(name) {
    const found = [];
    for (let dot = name.lastIndexOf("."); dot > 0 && found.length < 32; dot = name.lastIndexOf(".", dot - 1)) {
        found.push([name.slice(0, dot), name.slice(dot + 1)]);
    }
    return found;
}
function isOrInherits(pkg, base) {
    return pkg !== undefined && (pkg === base || isOrInherits(pkg.base, base));
}
/** Looks in the own fragment, the package, and then any package that the name starts with. */
function lookUp(project, name, home, pick, loadedOnly = false) {
    const near = (home.fragment !== undefined && pick(home.pkg, (0,_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .qualify */ .Ss)(home, name))) || pick(home.pkg, name);
    if (near)
        return near;
    const ways = splits(name);
    for (const find of loadedOnly ? [_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .knownPackage */ .ov] : [_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .knownPackage */ .ov, _locate_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackage */ .CV, _locate_js__WEBPACK_IMPORTED_MODULE_5__/* .pluginPackage */ .ul]) {
        if (find === _locate_js__WEBPACK_IMPORTED_MODULE_5__/* .pluginPackage */ .ul && !mayBeInPlugin(holderOf(project, name, home)))
            break;
        for (const [prefix, short] of ways) {
            const pkg = find(project, prefix, home);
            // In an inherited task, the base's own name stands for the package that inherits it.
            const meant = pkg && home.pkg !== home.writer && isOrInherits(home.writer, pkg) ? home.pkg : pkg;
            const found = meant && pick(meant, short);
            if (found)
                return found;
        }
    }
    return undefined;
}
function lookUpTask(project, name, home, loadedOnly = false) {
    return lookUp(project, name, home, (pkg, short) => pkg.tasks.get(short), loadedOnly);
}
const PREFIXES = new WeakMap();
/** Whether some of a package's names have all but the last part of this one, as those of one fragment do. */
function hasPrefix(pkg, name) {
    const prefixOf = (short) => short.slice(0, short.lastIndexOf(".") + 1);
    const count = pkg.tasks.size + pkg.types.size;
    if (PREFIXES.get(pkg)?.count !== count) {
        PREFIXES.set(pkg, { count, known: new Set([...pkg.tasks.keys(), ...pkg.types.keys()].map(prefixOf)) });
    }
    return !name.includes(".") || PREFIXES.get(pkg)?.known.has(prefixOf(name)) === true;
}
/** The loaded package that a qualified name would be in, if it existed. */
function holderOf(project, name, home) {
    for (const [prefix, short] of splits(name)) {
        const pkg = (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackage */ .CV)(project, prefix, home);
        if (pkg && hasPrefix(pkg, short))
            return pkg;
    }
    return undefined;
}
/** An installed simulator library may have a task that the built-in one lacks. */
function mayBeInPlugin(holder) {
    return !holder || (holder.origin === "built-in" && holder.name !== "std");
}
function suggestion(project, name, home, shorts, more) {
    const own = shorts(home.pkg);
    const prefix = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .qualify */ .Ss)(home, "");
    const inFragment = prefix
        ? own.filter((short) => short.startsWith(prefix)).map((short) => short.slice(prefix.length))
        : [];
    const written = splits(name).flatMap(([stem]) => {
        const pkg = (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackage */ .CV)(project, stem, home);
        return pkg ? [[stem, pkg]] : [];
    });
    const packages = new Map([...written, ...project.packages, ...home.writer.aliases]);
    const full = [...packages].flatMap(([stem, pkg]) => shorts(pkg).map((short) => `${stem}.${short}`));
    const all = [...more, ...inFragment, ...own, ...full];
    const unqualified = all.find((each) => each.endsWith(`.${name}`));
    return unqualified ? ` Did you mean '${unqualified}'?` : (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, all);
}
/** Why a name cannot be found. */
function notFound(project, name, home, { lead, at, shorts, more = [] }) {
    const [whole] = splits(name).flatMap(([stem]) => lookUpTask(project, stem, home, true) ?? []);
    if (whole?.family) {
        const names = whole.family.variants.map((variant) => variant.short);
        return (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`${lead} '${name}', which is not a whole variant's name. There are ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .some */ .zN)(names)}`, at);
    }
    if (whole?.body.some((member) => name.endsWith(`.${member.short}`))) {
        return (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`${lead} '${name}', and a subtask can be named only within its body, by its own name`, at);
    }
    // Each search reads every name, and there may be thousands of references into one missing package.
    const hint = project.dangling.errors.length < _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.errors ? suggestion(project, name, home, shorts, more) : "";
    const isOwn = hasPrefix(home.pkg, name);
    // A fragment is often named after the plug-in that it uses, so only a near miss shows which of the two is meant.
    const isSure = !name.includes(".") || holderOf(project, name, home) !== undefined || (isOwn && hint !== "");
    if (isSure || isOwn)
        return (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`${lead} '${name}', which does not exist.${hint}`, at, isSure ? undefined : UNKNOWN_PACKAGE);
    const stem = name.slice(0, name.lastIndexOf("."));
    const message = `${lead} '${name}', and there is no package named '${stem}'.${hint || (0,_imports_js__WEBPACK_IMPORTED_MODULE_3__/* .packageHint */ ._p)(project, stem)}`;
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(message, at, UNKNOWN_PACKAGE);
}
const taskNames = (pkg) => [...pkg.tasks.keys()];
const typeNames = (pkg) => [...pkg.types.keys()];
function isDefinedIn(def, file) {
    return def !== undefined && (def.home.file === file || isDefinedIn(def.overridden, file));
}
function checkVisible(def, { text, home }, lead) {
    if (def.scope.includes("local") && !isDefinedIn(def, home.file)) {
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .mistake */ .RT)(`${lead} '${def.name}', which is local to ${def.home.file}`, text);
    }
}
/** A reference's text with the package's parameters filled in. */
function nameIn(project, { text, home, isLiteral }) {
    return !isLiteral && text.value.includes("${{") ? (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .expandText */ .wy)(text, (0,_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .packageScope */ .LL)(project, home)) : text.value;
}
/** A top-level task, whatever its scope. Throws a UserError. */
function findTask(project, reference, lead, name = nameIn(project, reference)) {
    const def = lookUpTask(project, name, reference.home);
    if (!def)
        throw notFound(project, name, reference.home, { lead, at: reference.text, shorts: taskNames });
    return def;
}
/** Throws a UserError. */
function findType(project, reference, lead, self) {
    const name = nameIn(project, reference);
    const pick = (pkg, short) => {
        const type = pkg.types.get(short);
        return type === self ? pkg.base?.types.get(short) : type;
    };
    const type = lookUp(project, name, reference.home, pick) ?? (name === self?.short ? self : undefined);
    if (!type)
        throw notFound(project, name, reference.home, { lead, at: reference.text, shorts: typeNames });
    return type;
}
function isDangling(error) {
    return error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo && error.problems.every((problem) => problem.kind === UNKNOWN_PACKAGE);
}


/***/ }),

/***/ 66205:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qp: { value: whoseNeeds },
/* harmony export */   X6: { value: substituted },
/* harmony export */   bG: { value: findNeeded },
/* harmony export */   bQ: { value: staticNeed },
/* harmony export */   cQ: { value: checkNeeded },
/* harmony export */   hN: { value: needsOf }
/* harmony export */ });
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22178);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24825);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48526);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74190);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21832);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);






const NEEDS_OF = ".needs";
function topLevel(def) {
    return def.owner ? topLevel(def.owner) : def;
}
/** The top-level task that a name in `needs` or `feeds` means, if there is one. */
function lookUpNeeded(project, name, { home, of }) {
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .lookUp */ .TE)(project, name, home, (pkg, short) => {
        const mine = pkg !== home.pkg && (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isOrInherits */ .eS)(home.pkg, pkg) ? home.pkg.tasks.get(short) : undefined;
        // An override holds throughout its package, even where the base's task is named in full.
        return mine?.overridden && mine.name !== topLevel(of).name ? mine : pkg.tasks.get(short);
    });
}
/** The name of the task whose needs an entry `x.needs` stands for. */
function whoseNeeds(project, name, need) {
    if (!name.endsWith(NEEDS_OF))
        return undefined;
    const isTask = need.home.pkg.tasks.has(name) || project.packages.get(name.slice(0, -NEEDS_OF.length))?.tasks.has("needs");
    return isTask ? undefined : name.slice(0, -NEEDS_OF.length);
}
/** Throws a UserError for a task that does not exist or cannot be seen from there. */
function findNeeded(project, name, need, verb = "needs") {
    const lead = `task '${need.of.short}' ${verb}`;
    const def = lookUpNeeded(project, name, need);
    if (!def) {
        const more = (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .neighbourNames */ .Kg)(project, need.of);
        throw (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .notFound */ .mX)(project, name, need.home, { lead, at: need.text, shorts: _names_js__WEBPACK_IMPORTED_MODULE_4__/* .taskNames */ .ui, more });
    }
    (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .checkVisible */ .Ft)(def, need, lead);
    return def;
}
/** Throws a UserError for a task that cannot be needed, and warns of one that should not be. */
function checkNeeded(project, def, { text, home, of }) {
    if ((0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbstract */ .p3)(def) && !project.substitutions.has(def.name)) {
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`task '${of.short}' needs '${def.name}', which is abstract: it can only be a base, in 'uses'`, text);
    }
    if (!def.scope.includes("export") && def.home.pkg.origin !== "built-in" && !(0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isOrInherits */ .eS)(home.pkg, def.home.pkg)) {
        project.problems.warn(`task '${of.short}' needs '${def.name}', which its package does not export`, text);
    }
}
/** The entries of `needs` along a chain, a base's first. */
function needsOf(links) {
    const needs = [];
    for (let index = links.length - 1; index >= 0; index--) {
        const of = links[index];
        for (const { text, home, target } of of.needs)
            needs.push({ text, home, target, of });
    }
    return needs;
}
/** What runs in a task's place, which is mostly itself. */
function substituted(project, def) {
    if (project.substitutions.size === 0)
        return def;
    let runs = def;
    for (let step = 0; step < _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.depth; step++) {
        const next = project.substitutions.get(runs.name);
        if (!next || next === runs)
            break;
        runs = next;
    }
    return runs;
}
/** Whether a name in a subtask's `needs` may be that of a task in an enclosing body. */
function mayBeNeighbour(project, name, of) {
    if (!of.owner)
        return false;
    return (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .neighbourOf */ .FY)(project, of, name) !== undefined || (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .bodiesAround */ .G4)(project, of).some((body) => body.isOpen);
}
/**
 * The top-level tasks that one entry of `needs` stands for, as far as that is known without an instance. Throws a
 * UserError.
 */
function staticNeed(project, need, path = []) {
    if (need.target)
        return [need.target];
    if ((0,_expr_index_js__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(need.text.value) && need.of.owner)
        return [];
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameIn */ .ZC)(project, need);
    const whose = whoseNeeds(project, name, need);
    if (mayBeNeighbour(project, whose ?? name, need.of))
        return [];
    const def = findNeeded(project, whose ?? name, need);
    if (whose === undefined)
        return [def];
    if (path.includes(def) || path.length > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.depth) {
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`'${name}' stands for itself`, need.text, "CircularDependency");
    }
    const all = needsOf((0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .staticChain */ .YD)(project, def)?.links ?? [def]);
    return [...new Set(all.flatMap((each) => staticNeed(project, each, [...path, def])))];
}


/***/ }),

/***/ 45792:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IW: { value: valueSetting },
/* harmony export */   Tq: { value: circularParameter },
/* harmony export */   Yl: { value: unknownParameter },
/* harmony export */   bu: { value: declared },
/* harmony export */   cU: { value: choicesOf },
/* harmony export */   f: { value: effectiveSettings },
/* harmony export */   r9: { value: mergeParams },
/* harmony export */   sb: { value: readSettings },
/* harmony export */   z0: { value: evaluateParam }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22178);
/* harmony import */ var _convert_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1991);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91173);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42826);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56103);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61111);








const OPERATIONS = ["value", "prepend", "append", "path-prepend", "path-append"];
const DEFINING_KEYS = new Set([...OPERATIONS, "type", "doc", "desc", "values", "cli"]);
function typeIn(definition) {
    const written = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(definition, "type")?.value;
    const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isMap */ .jh)(written) ? Object.keys(written)[0] : written;
    return typeof name === "string" && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .ZZ)(_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NOUNS */ .FJ, name) ? name : undefined;
}
function valueSetting(name, written, home) {
    return { name, written, home, isDefinition: false, operations: written.value === null ? [] : [["value", written]] };
}
function readSetting(name, written, home) {
    const { value } = written;
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isMap */ .jh)(value) || !Object.keys(value).some((key) => DEFINING_KEYS.has(key))) {
        return valueSetting(name, written, home);
    }
    const operations = OPERATIONS.flatMap((operation) => {
        const operand = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(written, operation);
        return operand ? [[operation, operand]] : [];
    });
    return { name, written, home, type: typeIn(written), isDefinition: true, operations };
}
/** The entries of a `with`, which is a map or a list of maps. */
function readSettings(block, home) {
    if (!block)
        return [];
    const pairs = Array.isArray(block.value) ? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .items */ .ld)(block).flatMap(_written_js__WEBPACK_IMPORTED_MODULE_6__/* .entries */ .jO) : (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .entries */ .jO)(block);
    return pairs.map((pair) => readSetting(pair[0], pair[1], home));
}
function unknownParameter(owner, name, known) {
    const names = [...known];
    const hint = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, names) || (names.length > 0 ? ` It has ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(names)}.` : "");
    return `${owner} has no parameter '${name}'.${hint}`;
}
function fits(operation, type) {
    return operation === "value" || type === "list" || (type === "str" && operation.startsWith("path-"));
}
function notAList(name, type, operation, at) {
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`'${operation}' needs a list, and '${name}' is ${_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NOUNS */ .FJ[type]}`, (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .locateKey */ .EM)(at));
}
/** Most settings are a bare value of the declared type, which then needs no evaluation. */
function plainValue(before, { isDefinition, written: { value } }) {
    if (isDefinition || typeof value !== "string" || (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(value))
        return undefined;
    return (before?.type === "str" || before?.type === "list") && !declared(before, "values") ? value : undefined;
}
/**
 * Parameters with further settings on top. `base` names what they come from, when a setting with no type must be for
 * one of them. Throws a UserError.
 */
function mergeParams(inherited, settings, base) {
    if (settings.length === 0)
        return inherited;
    const params = new Map(inherited);
    const problems = [];
    for (const setting of settings) {
        const { name } = setting;
        const before = params.get(name);
        if (!before && !setting.type && base !== undefined) {
            // A type that the schema has refused is reported already.
            if (!setting.isDefinition || !(0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(setting.written, "type")) {
                const message = unknownParameter(base, name, inherited.keys());
                problems.push({ severity: "error", kind: "LoadError", message, location: (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .locateKey */ .EM)(setting.written) });
            }
        }
        const type = setting.type ?? before?.type ?? "list";
        const misfit = type !== "list" && setting.operations.find(([operation]) => !fits(operation, type));
        if (misfit)
            problems.push(...notAList(name, type, ...misfit).problems);
        const all = before ? before.settings.concat(setting) : [setting];
        params.set(name, {
            name,
            type: setting.type ?? before?.type,
            settings: all,
            constant: plainValue(before, setting),
        });
    }
    if (problems.length > 0)
        throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(problems);
    return params;
}
/** The nearest declaration of `desc`, `doc`, `values` or `cli`, each of which is inherited on its own. */
function declared(param, key) {
    for (let index = param.settings.length - 1; index >= 0; index--) {
        const setting = param.settings[index];
        const found = setting?.isDefinition ? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(setting.written, key) : undefined;
        if (found)
            return found;
    }
    return undefined;
}
/** The values that a parameter lists. `open` ones allow others too. */
function choicesOf(param) {
    const written = declared(param, "values");
    const values = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .items */ .ld)((0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(written, "of") ?? written).map((item) => {
        const entry = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(item, "value") ?? item;
        const value = (param.type === "str" ? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(entry)?.value : undefined) ?? entry.value;
        return { value, desc: (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)((0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(item, "desc"))?.value ?? "" };
    });
    return values.length > 0 ? { values, open: (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .child */ .jf)(written, "open")?.value === true } : undefined;
}
function checkChoice(param, value, lead, at, problems) {
    const choices = choicesOf(param);
    if (!choices)
        return;
    const known = choices.values.map((choice) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(choice.value));
    const words = param.type === "list" && typeof value === "string" ? value.split(/[\s,]+/) : [value].flat();
    // The empty string stands for "not chosen".
    const odd = words.map(_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1).find((word) => word !== "" && !known.includes(word));
    if (odd === undefined)
        return;
    const verb = choices.open ? "is usually" : "must be";
    const message = `${lead} ${verb} ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .either */ .gP)(known)}, not '${odd}'.${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(odd, known)}`;
    if (!choices.open)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(message, at);
    problems.warn(message, at);
}
function wrongType(lead, type, value, at) {
    const shown = typeof value === "object" ? (0,_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOf */ .I)(value) : `'${value}'`;
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`${lead} must be ${_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NOUNS */ .FJ[type]}, not ${shown}`, at);
}
function combine(param, before, operation, operand, at) {
    const type = param.type ?? (before === undefined ? undefined : (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOfValue */ .x6)(before));
    const [old, more] = [before === undefined || before === "" ? [] : [before].flat(), [operand].flat()];
    const joined = operation.endsWith("append") ? [...old, ...more] : [...more, ...old];
    if (operation.startsWith("path-") && (type ?? "str") === "str")
        return joined.map(_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .render */ .XX).filter(Boolean).join(":");
    if ((type ?? "list") === "list")
        return joined;
    throw notAList(param.name, type ?? "str", operation, at);
}
/** The settings that count: a value hides all before it. */
function effectiveSettings({ settings }) {
    const last = settings.findLastIndex((setting) => setting.operations[0]?.[0] === "value");
    return last <= 0 ? settings : settings.slice(last);
}
function writtenValue(param, scopeOf) {
    let value;
    let at;
    let isComputed = false;
    for (const setting of effectiveSettings(param)) {
        for (const [operation, written] of setting.operations) {
            at = written;
            let operand = written.value;
            if (!setting.literal && (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsExpression */ .x9)(operand)) {
                isComputed = true;
                operand = (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(written, scopeOf(setting));
            }
            else if (param.type === "str" && (!setting.literal || (setting.isAsWritten && typeof operand === "number")))
                operand = (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(written)?.value ?? operand;
            value = operation === "value" ? operand : (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .checkSize */ .C1)(combine(param, value, operation, operand, written), written);
        }
    }
    return { value: value === undefined ? (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyValue */ .Nj)(param.type) : value, at, isComputed };
}
function givenValue(param, { scopeOf, problems }, given) {
    const lead = `${given.label}: parameter '${param.name}'`;
    let value;
    let type = param.type;
    const asWritten = type === "str" && typeof given.at?.value === "number" ? (0,_written_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(given.at) : undefined;
    if (asWritten)
        value = asWritten.value;
    else if (given.typed && typeof given.value === "string") {
        type ??= (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOfValue */ .x6)((0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMistaken */ .Bm)(() => writtenValue(param, scopeOf).value) ?? "");
        if (type === "int" && !param.type && (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convert */ .C6)(given.value, type) === undefined)
            type = "float";
        value = (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convertTyped */ .Ur)(given.value, type);
        if (type === "bool" && (value === undefined || given.value.trim() === "")) {
            problems.warn(`${lead} is true or false, and '${given.value}' counts as false`);
            value = false;
        }
    }
    else
        value = (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convert */ .C6)(given.value, type);
    if (value === undefined)
        throw wrongType(lead, type ?? "str", given.value, given.at);
    checkChoice(param, value, lead, given.at, problems);
    return value;
}
/** A parameter's final value. Throws a UserError. */
function evaluateParam(param, evaluation) {
    if (evaluation.given)
        return givenValue(param, evaluation, evaluation.given);
    if (param.constant !== undefined)
        return param.constant;
    const { value, at, isComputed } = writtenValue(param, evaluation.scopeOf);
    const converted = at ? (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convert */ .C6)(value, param.type) : value;
    const lead = `parameter '${param.name}'`;
    if (converted === undefined)
        throw wrongType(lead, param.type ?? "str", value, at);
    if (at)
        checkChoice(param, converted, lead, at, evaluation.problems);
    // A warning about a value is due in every graph that uses it.
    if (!isComputed && !choicesOf(param)?.open)
        param.constant = converted;
    return converted;
}
function circularParameter(param) {
    const message = `parameter '${param.name}' is computed from itself, and no enclosing scope has one of that name`;
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(message, (0,_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t)(param.settings.at(-1)?.written));
}


/***/ }),

/***/ 56103:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: { value: kindOf },
  p: { value: schemaProblems }
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/flow/generated/validate.js
const validate = validate21;/* harmony default export */ const generated_validate = ((/* unused pure expression or super */ null && (validate21)));const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"DV Flow file","description":"A package, a fragment of one, or a package map.","type":"object","properties":{"package":{"$ref":"#/definitions/package"},"fragment":{"$ref":"#/definitions/fragment"},"package-map":{"$ref":"#/definitions/packageMap"}},"additionalProperties":false,"x-unknown-keys":"warn","definitions":{"package":{"description":"A namespace of tasks, types, parameters and filters.","type":"object","properties":{"name":{"description":"The package's name. It may hold dots.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"uses":{"description":"A base package, whose tasks, types, parameters and filters this one inherits.","type":["string","number","boolean"]},"with":{"description":"The package's parameters.","allOf":[{"$ref":"#/definitions/parameters"}]},"package-map":{"description":"Files that map package names to flow files. Earlier ones win.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"filters":{"description":"Filters for use in expressions.","type":"array","items":{"$ref":"#/definitions/filter"}},"configs":{"description":"Configurations, of which `-c NAME` selects one.","type":"array","items":{"$ref":"#/definitions/config"}},"overrides":{"description":"Tasks to run in the place of others: by the target's name, a task's name or an inline task.","type":"object","additionalProperties":{"$ref":"#/definitions/replacement"}},"tags":{"description":"Tags, for `show`.","allOf":[{"$ref":"#/definitions/instances"}]},"type":{"description":"Ignored."}},"additionalProperties":false,"required":["name"]},"fragment":{"description":"A part of a package, kept in a file of its own.","type":"object","properties":{"name":{"description":"A prefix for the names of the fragment's tasks, types and configurations.","type":["string","number","boolean"]},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"filters":{"description":"Filters for use in expressions.","type":"array","items":{"$ref":"#/definitions/filter"}},"configs":{"description":"Configurations, of which `-c NAME` selects one.","type":"array","items":{"$ref":"#/definitions/config"}}},"additionalProperties":false},"packageMap":{"description":"Where packages are, by name.","type":"object","properties":{"version":{"description":"The version of the map's format.","enum":[1]},"packages":{"description":"The packages.","type":"array","items":{"description":"One package.","type":"object","properties":{"name":{"description":"The package's name.","type":["string","number","boolean"]},"path":{"description":"Its flow file, relative to the map.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["name","path"],"x-unknown-keys":"warn"}}},"additionalProperties":false,"x-unknown-keys":"warn"},"imports":{"description":"Packages to load, each by name or by path.","type":"array","items":{"description":"A package's name, a path, or a map.","type":["string","object"],"properties":{"name":{"description":"The package's name.","type":["string","number","boolean"]},"from":{"description":"A path, or without `name` also a package's name.","type":["string","number","boolean"]},"as":{"description":"Another name for the package, within this one.","type":["string","number","boolean"]},"config":{"description":"The configuration to select in it.","type":["string","number","boolean"]},"with":{"description":"Values for its parameters.","allOf":[{"$ref":"#/definitions/parameters"}]}},"additionalProperties":false,"x-unknown-keys":"warn"}},"replacement":{"type":["string","object"],"if":{"type":"object"},"then":{"$ref":"#/definitions/task"}},"parameters":{"type":["object","array"],"additionalProperties":{"$ref":"#/definitions/parameter"},"items":{"type":"object","additionalProperties":{"$ref":"#/definitions/parameter"}}},"parameter":{"description":"A value, or a definition: a map with any of the keys type, value, append, prepend, path-append, path-prepend, doc, desc, values, cli.","if":{"type":"object","anyOf":[{"required":["type"]},{"required":["value"]},{"required":["append"]},{"required":["prepend"]},{"required":["path-append"]},{"required":["path-prepend"]},{"required":["doc"]},{"required":["desc"]},{"required":["values"]},{"required":["cli"]}]},"then":{"$ref":"#/definitions/parameterDefinition"}},"parameterDefinition":{"description":"Declares a parameter, or changes an inherited one.","type":"object","properties":{"type":{"description":"The parameter's type.","type":["string","object"],"properties":{"list":{"description":"A list. Its `item` type is not checked.","type":"object"},"map":{"description":"A map. Its `key` and `val` types are not checked.","type":"object"}},"additionalProperties":false,"if":{"type":"string"},"then":{"enum":["str","int","float","bool","list","map"]}},"value":{"description":"The value."},"append":{"description":"Elements to add at the end of a list."},"prepend":{"description":"Elements to add at the start of a list."},"path-append":{"description":"Directories to add at the end of a `:`-separated string, or of a list."},"path-prepend":{"description":"Directories to add at the start of a `:`-separated string, or of a list."},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"values":{"description":"The values allowed, each bare or as `{value, desc}`.","type":["array","object"],"properties":{"of":{"description":"The known values.","type":"array"},"open":{"description":"Other values get a warning, not an error.","type":"boolean"}},"additionalProperties":false,"required":["of"]},"cli":{"description":"Makes the parameter a flag of `run`. `false` withdraws an inherited flag.","type":["boolean","object"],"properties":{"name":{"description":"The flag, without `--`. By default the parameter's name.","type":["string","number","boolean"]},"short":{"description":"One character, without `-`.","type":"string","pattern":"^[A-Za-z0-9]$"},"hidden":{"description":"Leaves the flag out of help.","type":"boolean"}},"additionalProperties":false}},"additionalProperties":false,"x-unknown-keys":"warn"},"instances":{"type":"array","items":{"description":"A type's name, or `{Type: {field: value}}`.","type":["string","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"object"}}},"task":{"description":"A step of the flow.","type":"object","properties":{"name":{"description":"The task's name.","type":["string","number","boolean"]},"root":{"description":"The name of a task that `run` lists.","type":["string","number","boolean"]},"export":{"description":"The name of a task that other packages may need.","type":["string","number","boolean"]},"local":{"description":"The name of a task that only this file or body can see.","type":["string","number","boolean"]},"override":{"description":"The name of a task, inherited or of this package, that this one replaces.","type":["string","number","boolean"]},"scope":{"description":"Who can see the task.","type":["string","array"],"items":{"enum":["root","export","local"]},"if":{"type":"string"},"then":{"enum":["root","export","local"]}},"uses":{"description":"The task or type that this one derives from.","type":["string","number","boolean"]},"type":{"description":"Another spelling of `uses`.","type":["string","number","boolean"]},"with":{"description":"The task's parameters.","allOf":[{"$ref":"#/definitions/parameters"}]},"needs":{"description":"Tasks that run first, and whose items arrive here in this order. `x.needs` stands for the needs of `x`.","type":"array","items":{"type":["string","number","boolean"]}},"feeds":{"description":"Tasks that need this one.","type":"array","items":{"type":["string","number","boolean"]}},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"examples":{"description":"Examples for readers. Nothing runs them.","type":"array","items":{"description":"One example.","type":"object","properties":{"title":{"description":"A heading.","type":["string","number","boolean"]},"code":{"description":"What to type.","type":["string","number","boolean"]},"caption":{"description":"What it does.","type":["string","number","boolean"]},"lang":{"description":"The language of `code`.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["code"]}},"tags":{"description":"Types derived from `std.Tag`, with their fields.","allOf":[{"$ref":"#/definitions/instances"}]},"requires":{"description":"Checks, derived from `std.Check`, that this task and those derived from it must pass.","allOf":[{"$ref":"#/definitions/instances"}]},"run":{"description":"The script, or the name of the code, that does the task's work.","type":["string","number","boolean"]},"shell":{"description":"What runs `run`. By default bash.","enum":["bash","shell","sh","csh","tcsh","python","pytask","jstask","builtin"]},"pytask":{"description":"The same as `run` with `shell: pytask`.","type":["string","number","boolean"]},"abstract":{"description":"The task is only a base for others, and cannot be run or needed.","type":"boolean"},"template":{"description":"Another spelling of `abstract`.","type":"boolean"},"body":{"description":"Subtasks, which make this task a compound.","type":"array","items":{"$ref":"#/definitions/task"}},"tasks":{"description":"Another spelling of `body`.","type":"array","items":{"$ref":"#/definitions/task"}},"strategy":{"$ref":"#/definitions/strategy"},"control":{"$ref":"#/definitions/control"},"iff":{"description":"A condition, decided before the run. When it is false the task does nothing.","type":["string","number","boolean"]},"rundir":{"description":"Whether the task has its own directory or uses the enclosing one.","enum":["unique","inherit"]},"consumes":{"description":"Which arriving items are the task's inputs.","type":["string","array"],"items":{"type":["string","object"]},"if":{"type":"string"},"then":{"enum":["all","none"]}},"passthrough":{"description":"Which arriving items the task hands on.","type":["string","array"],"items":{"type":["string","object"]},"if":{"type":"string"},"then":{"enum":["all","none","unused"]}},"produces":{"description":"Patterns of the items that the task may emit, for `validate`, `show` and checks.","type":"array","items":{"type":["string","object"]}},"uptodate":{"description":"`false` to run every time, or a Python function that says whether the last result stands.","type":["boolean","string"]},"cache":{"description":"Whether results are reused across checkouts: `true`, `false`, `auto` (by tracing), or the inputs.","type":["boolean","string","object"],"properties":{"enabled":{"description":"`false` turns caching off.","type":"boolean"},"files":{"description":"Globs of further files that the task reads, relative to its source directory.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"env":{"description":"Environment variables that it reads.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"hash":{"description":"Expressions whose values enter the fingerprint.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"auto":{"description":"Also finds the inputs by tracing.","type":"boolean"},"compression":{"description":"Accepted for dfm. dvflow chooses the compression itself.","enum":[false,true,"no","yes","gzip","bzip2"]}},"additionalProperties":false,"if":{"type":"string"},"then":{"enum":["auto"]}},"timeout":{"description":"Ends and fails the task after this time: seconds, or such as `90s`, `10m`, `1h30m`.","type":["number","string"]},"retries":{"description":"Further tries after a failure.","type":["integer","string"],"minimum":0},"matchers":{"description":"`false` turns off the recognition of tool messages. A list adds GitHub problem matchers, each inline or the path of a JSON file.","type":["boolean","array"],"items":{"type":["string","object"]}},"max_failures":{"description":"How many subtasks may fail before no more start. -1 runs them all.","type":"integer","minimum":-1},"on_error":{"description":"A Python function, `module:function`, whose result is the compound's.","type":["string","number","boolean"]},"set":{"description":"Package parameters and task parameters to change throughout the body.","allOf":[{"$ref":"#/definitions/settings"}]},"provide":{"description":"An old spelling of `set`.","allOf":[{"$ref":"#/definitions/settings"}]},"let":{"description":"Values that `resolve()` finds throughout the body.","type":"object"},"elaborate":{"description":"The built-in elaborator that shapes this task, such as `hdlsim.sim`.","type":["string","number","boolean"]},"summary":{"description":"What to print after a run of this task.","type":["string","object"],"properties":{"builtin":{"description":"The summary that every run ends with.","enum":["task-summary"]}},"additionalProperties":false,"required":["builtin"]}},"additionalProperties":false},"settings":{"description":"Values to change, each for all tasks or for those that match.","type":"array","items":{"description":"Values by name, or a nested `set` for the tasks that match.","type":"object","if":{"required":["set"]},"then":{"description":"Settings for some tasks.","type":"object","properties":{"uses":{"description":"A glob over the names of a task's bases.","type":["string","number","boolean"]},"path":{"description":"A glob over a task's full name.","type":["string","number","boolean"]},"set":{"$ref":"#/definitions/settings"}},"additionalProperties":false}}},"strategy":{"description":"How the body is instantiated.","type":"object","properties":{"matrix":{"description":"Runs the body for every combination of these values.","type":"object","additionalProperties":{"type":["array","string"]}},"sequences":{"description":"Further axes, each with a `path` and `values` or a generator such as `values::from_range`.","type":"array","items":{"type":"object"}},"multi_path_sequences":{"description":"Axes that vary together, each with `paths` and a generator such as `values::from_latin_hypercube`.","type":"array","items":{"type":"object"}},"chain":{"description":"Each task of the body needs the one before.","type":"boolean"},"generate":{"description":"Python code that makes the body.","type":"object","properties":{"run":{"description":"A function's name, or its text.","type":["string","number","boolean"]},"shell":{"description":"The language of `run`: Python, or JavaScript with `jstask`.","enum":["pytask","python","jstask"]}},"additionalProperties":false,"required":["run"]},"select":{"description":"Declares a variant `<task>.<key>` for each combination, built only when asked for.","type":"object","properties":{"axes":{"description":"The values of each axis.","type":"object","additionalProperties":{"type":["array","string"]},"minProperties":1},"key":{"description":"A variant's name. By default its values, joined with dots.","type":["string","number","boolean"]},"default":{"description":"What the task's own name stands for: values by axis, `all` or `none`. By default the first value of each axis.","type":["string","object"],"if":{"type":"string"},"then":{"enum":["all","none"]}}},"additionalProperties":false,"required":["axes"]},"body":{"description":"The body, which may also stand beside `strategy`.","type":"array","items":{"$ref":"#/definitions/task"}}},"additionalProperties":false},"control":{"description":"Chooses or repeats the body at run time.","type":"object","properties":{"type":{"description":"The kind of control flow.","enum":["if","match","while","do-while","repeat"]},"cond":{"description":"The condition of `if` and `while`.","type":["string","number","boolean"]},"until":{"description":"Ends `do-while` or `repeat` when it holds after a round.","type":["string","number","boolean"]},"max_iter":{"description":"The most rounds of `while` and `do-while`.","type":["integer","string"],"minimum":0},"count":{"description":"The rounds of `repeat`.","type":["integer","string"],"minimum":0},"else":{"description":"The body of `if` when the condition is false.","type":"array","items":{"$ref":"#/definitions/task"}},"cases":{"description":"The branches of `match`.","type":"array","items":{"description":"One branch.","type":"object","properties":{"when":{"description":"Its condition.","type":["string","number","boolean"]},"default":{"description":"It is taken when no other is.","type":"boolean"},"body":{"description":"Its tasks.","type":"array","items":{"$ref":"#/definitions/task"}}},"additionalProperties":false}},"state":{"description":"What a loop carries from round to round.","type":"object","properties":{"type":{"description":"A type whose defaults the state starts with.","type":["string","number","boolean"]},"init":{"description":"The first state.","type":"object"},"feedback":{"description":"An expression for the next state.","type":["string","number","boolean"]}},"additionalProperties":false}},"additionalProperties":false,"required":["type"]},"type":{"description":"A type of data item, tag or check.","type":"object","properties":{"name":{"description":"The type's name.","type":["string","number","boolean"]},"uses":{"description":"The type whose fields this one inherits.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"with":{"description":"The fields.","allOf":[{"$ref":"#/definitions/parameters"}]},"tags":{"description":"Tags, for `show`.","allOf":[{"$ref":"#/definitions/instances"}]},"check":{"description":"The built-in check that `requires` applies for this type.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["name"],"x-unknown-keys":"warn"},"filter":{"description":"A function for expressions: `value | name(arguments)`.","type":"object","properties":{"name":{"description":"The filter's name.","type":["string","number","boolean"]},"export":{"description":"Importers may call it. `true`, or the filter's name.","type":["string","boolean"]},"local":{"description":"Packages that derive from this one may not call it. `true`, or the filter's name.","type":["string","boolean"]},"root":{"description":"`true`, or the filter's name.","type":["string","boolean"]},"scope":{"description":"`export`, `local`, `root`, or names of packages that may call it.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"with":{"description":"The arguments: names, or a map of parameter definitions.","type":["array","object"],"items":{"type":["string","object"]},"additionalProperties":{"$ref":"#/definitions/parameter"}},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"expr":{"description":"An expression over `input`.","type":["string","number","boolean"]},"run":{"description":"A script that reads the value as JSON on standard input.","type":["string","number","boolean"]},"shell":{"description":"What runs `run`. By default bash.","type":["string","number","boolean"]}},"additionalProperties":false},"config":{"description":"A named variation of the package.","type":"object","properties":{"name":{"description":"The name to give to `-c`. `default` applies when there is no `-c`.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"uses":{"description":"A configuration to apply first.","type":["string","number","boolean"]},"with":{"description":"Package parameters to set or declare.","allOf":[{"$ref":"#/definitions/parameters"}]},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"extensions":{"description":"Edits of existing tasks.","type":"array","items":{"description":"One edit.","type":"object","properties":{"task":{"description":"The task to edit.","type":["string","number","boolean"]},"with":{"description":"Parameters to set.","allOf":[{"$ref":"#/definitions/parameters"}]},"needs":{"description":"Needs to add.","type":"array","items":{"type":["string","number","boolean"]}}},"additionalProperties":false,"required":["task"],"x-unknown-keys":"warn"}},"overrides":{"description":"Tasks to run in the place of others.","type":"array","items":{"description":"One substitution.","type":"object","properties":{"task":{"description":"The task to replace.","type":["string","number","boolean"]},"override":{"description":"An old spelling of `task`.","type":["string","number","boolean"]},"package":{"description":"Has no effect.","type":["string","number","boolean"]},"with":{"description":"A task's name, or an inline task.","allOf":[{"$ref":"#/definitions/replacement"}]}},"additionalProperties":false,"required":["with"],"x-unknown-keys":"warn"}}},"additionalProperties":false,"required":["name"],"x-unknown-keys":"warn"}}};const schema7 = {"description":"A namespace of tasks, types, parameters and filters.","type":"object","properties":{"name":{"description":"The package's name. It may hold dots.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"uses":{"description":"A base package, whose tasks, types, parameters and filters this one inherits.","type":["string","number","boolean"]},"with":{"description":"The package's parameters.","allOf":[{"$ref":"#/definitions/parameters"}]},"package-map":{"description":"Files that map package names to flow files. Earlier ones win.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"filters":{"description":"Filters for use in expressions.","type":"array","items":{"$ref":"#/definitions/filter"}},"configs":{"description":"Configurations, of which `-c NAME` selects one.","type":"array","items":{"$ref":"#/definitions/config"}},"overrides":{"description":"Tasks to run in the place of others: by the target's name, a task's name or an inline task.","type":"object","additionalProperties":{"$ref":"#/definitions/replacement"}},"tags":{"description":"Tags, for `show`.","allOf":[{"$ref":"#/definitions/instances"}]},"type":{"description":"Ignored."}},"additionalProperties":false,"required":["name"]};const func2 = Object.prototype.hasOwnProperty;const schema8 = {"type":["object","array"],"additionalProperties":{"$ref":"#/definitions/parameter"},"items":{"type":"object","additionalProperties":{"$ref":"#/definitions/parameter"}}};const schema9 = {"description":"A value, or a definition: a map with any of the keys type, value, append, prepend, path-append, path-prepend, doc, desc, values, cli.","if":{"type":"object","anyOf":[{"required":["type"]},{"required":["value"]},{"required":["append"]},{"required":["prepend"]},{"required":["path-append"]},{"required":["path-prepend"]},{"required":["doc"]},{"required":["desc"]},{"required":["values"]},{"required":["cli"]}]},"then":{"$ref":"#/definitions/parameterDefinition"}};const schema10 = {"description":"Declares a parameter, or changes an inherited one.","type":"object","properties":{"type":{"description":"The parameter's type.","type":["string","object"],"properties":{"list":{"description":"A list. Its `item` type is not checked.","type":"object"},"map":{"description":"A map. Its `key` and `val` types are not checked.","type":"object"}},"additionalProperties":false,"if":{"type":"string"},"then":{"enum":["str","int","float","bool","list","map"]}},"value":{"description":"The value."},"append":{"description":"Elements to add at the end of a list."},"prepend":{"description":"Elements to add at the start of a list."},"path-append":{"description":"Directories to add at the end of a `:`-separated string, or of a list."},"path-prepend":{"description":"Directories to add at the start of a `:`-separated string, or of a list."},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"values":{"description":"The values allowed, each bare or as `{value, desc}`.","type":["array","object"],"properties":{"of":{"description":"The known values.","type":"array"},"open":{"description":"Other values get a warning, not an error.","type":"boolean"}},"additionalProperties":false,"required":["of"]},"cli":{"description":"Makes the parameter a flag of `run`. `false` withdraws an inherited flag.","type":["boolean","object"],"properties":{"name":{"description":"The flag, without `--`. By default the parameter's name.","type":["string","number","boolean"]},"short":{"description":"One character, without `-`.","type":"string","pattern":"^[A-Za-z0-9]$"},"hidden":{"description":"Leaves the flag out of help.","type":"boolean"}},"additionalProperties":false}},"additionalProperties":false,"x-unknown-keys":"warn"};const pattern0 = new RegExp("^[A-Za-z0-9]$", "u");function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema10.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema10,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.type !== undefined){let data0 = data.type;if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err1 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/type",keyword:"type",params:{type: schema10.properties.type.type},schema:schema10.properties.type.type,parentSchema:schema10.properties.type,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}const _errs4 = errors;let valid1 = true;const _errs5 = errors;if(typeof data0 !== "string"){const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}var _valid0 = _errs5 === errors;errors = _errs4;if(vErrors !== null){if(_errs4){vErrors.length = _errs4;}else {vErrors = null;}}if(_valid0){const _errs7 = errors;if(!((((((data0 === "str") || (data0 === "int")) || (data0 === "float")) || (data0 === "bool")) || (data0 === "list")) || (data0 === "map"))){const err3 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/then/enum",keyword:"enum",params:{allowedValues: schema10.properties.type.then.enum},schema:schema10.properties.type.then.enum,parentSchema:schema10.properties.type.then,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}var _valid0 = _errs7 === errors;valid1 = _valid0;}if(!valid1){const err4 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/if",keyword:"if",params:{failingKeyword: "then"},schema:schema10.properties.type.if,parentSchema:schema10.properties.type,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data0 && typeof data0 == "object" && !Array.isArray(data0)){for(const key1 in data0){if(!((key1 === "list") || (key1 === "map"))){const err5 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema10.properties.type,data:data0};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data0.list !== undefined){let data1 = data0.list;if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){const err6 = {instancePath:instancePath+"/type/list",schemaPath:"#/properties/type/properties/list/type",keyword:"type",params:{type: "object"},schema:schema10.properties.type.properties.list.type,parentSchema:schema10.properties.type.properties.list,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data0.map !== undefined){let data2 = data0.map;if(!(data2 && typeof data2 == "object" && !Array.isArray(data2))){const err7 = {instancePath:instancePath+"/type/map",schemaPath:"#/properties/type/properties/map/type",keyword:"type",params:{type: "object"},schema:schema10.properties.type.properties.map.type,parentSchema:schema10.properties.type.properties.map,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}}if(data.desc !== undefined){let data3 = data.desc;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err8 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema10.properties.desc.type},schema:schema10.properties.desc.type,parentSchema:schema10.properties.desc,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.doc !== undefined){let data4 = data.doc;if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){const err9 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema10.properties.doc.type},schema:schema10.properties.doc.type,parentSchema:schema10.properties.doc,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.values !== undefined){let data5 = data.values;if(!data5 || typeof data5 != "object"){const err10 = {instancePath:instancePath+"/values",schemaPath:"#/properties/values/type",keyword:"type",params:{type: schema10.properties.values.type},schema:schema10.properties.values.type,parentSchema:schema10.properties.values,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}if(data5 && typeof data5 == "object" && !Array.isArray(data5)){if(data5.of === undefined){const err11 = {instancePath:instancePath+"/values",schemaPath:"#/properties/values/required",keyword:"required",params:{missingProperty: "of"},schema:schema10.properties.values.required,parentSchema:schema10.properties.values,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}for(const key2 in data5){if(!((key2 === "of") || (key2 === "open"))){const err12 = {instancePath:instancePath+"/values",schemaPath:"#/properties/values/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema10.properties.values,data:data5};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data5.of !== undefined){let data6 = data5.of;if(!(Array.isArray(data6))){const err13 = {instancePath:instancePath+"/values/of",schemaPath:"#/properties/values/properties/of/type",keyword:"type",params:{type: "array"},schema:schema10.properties.values.properties.of.type,parentSchema:schema10.properties.values.properties.of,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data5.open !== undefined){let data7 = data5.open;if(typeof data7 !== "boolean"){const err14 = {instancePath:instancePath+"/values/open",schemaPath:"#/properties/values/properties/open/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.values.properties.open.type,parentSchema:schema10.properties.values.properties.open,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}}if(data.cli !== undefined){let data8 = data.cli;if((typeof data8 !== "boolean") && (!(data8 && typeof data8 == "object" && !Array.isArray(data8)))){const err15 = {instancePath:instancePath+"/cli",schemaPath:"#/properties/cli/type",keyword:"type",params:{type: schema10.properties.cli.type},schema:schema10.properties.cli.type,parentSchema:schema10.properties.cli,data:data8};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key3 in data8){if(!(((key3 === "name") || (key3 === "short")) || (key3 === "hidden"))){const err16 = {instancePath:instancePath+"/cli",schemaPath:"#/properties/cli/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema10.properties.cli,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data8.name !== undefined){let data9 = data8.name;if(((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))) && (typeof data9 !== "boolean")){const err17 = {instancePath:instancePath+"/cli/name",schemaPath:"#/properties/cli/properties/name/type",keyword:"type",params:{type: schema10.properties.cli.properties.name.type},schema:schema10.properties.cli.properties.name.type,parentSchema:schema10.properties.cli.properties.name,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data8.short !== undefined){let data10 = data8.short;if(typeof data10 === "string"){if(!pattern0.test(data10)){const err18 = {instancePath:instancePath+"/cli/short",schemaPath:"#/properties/cli/properties/short/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z0-9]$"},schema:"^[A-Za-z0-9]$",parentSchema:schema10.properties.cli.properties.short,data:data10};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/cli/short",schemaPath:"#/properties/cli/properties/short/type",keyword:"type",params:{type: "string"},schema:schema10.properties.cli.properties.short.type,parentSchema:schema10.properties.cli.properties.short,data:data10};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data8.hidden !== undefined){let data11 = data8.hidden;if(typeof data11 !== "boolean"){const err20 = {instancePath:instancePath+"/cli/hidden",schemaPath:"#/properties/cli/properties/hidden/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.cli.properties.hidden.type,parentSchema:schema10.properties.cli.properties.hidden,data:data11};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}}}else {const err21 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema10.type,parentSchema:schema10,data};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}validate25.errors = vErrors;return errors === 0;}function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs0 = errors;let valid0 = true;const _errs1 = errors;if(!(data && typeof data == "object" && !Array.isArray(data))){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs3 = errors;let valid1 = false;const _errs4 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.type === undefined) && (missing0 = "type")){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}var _valid1 = _errs4 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs5 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.value === undefined) && (missing1 = "value")){const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}var _valid1 = _errs5 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing2;if((data.append === undefined) && (missing2 = "append")){const err3 = {};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}var _valid1 = _errs6 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs7 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing3;if((data.prepend === undefined) && (missing3 = "prepend")){const err4 = {};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}var _valid1 = _errs7 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs8 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing4;if((data["path-append"] === undefined) && (missing4 = "path-append")){const err5 = {};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}var _valid1 = _errs8 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs9 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing5;if((data["path-prepend"] === undefined) && (missing5 = "path-prepend")){const err6 = {};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}var _valid1 = _errs9 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs10 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing6;if((data.doc === undefined) && (missing6 = "doc")){const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}var _valid1 = _errs10 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs11 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing7;if((data.desc === undefined) && (missing7 = "desc")){const err8 = {};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}var _valid1 = _errs11 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs12 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing8;if((data.values === undefined) && (missing8 = "values")){const err9 = {};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}var _valid1 = _errs12 === errors;valid1 = valid1 || _valid1;if(!valid1){const _errs13 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing9;if((data.cli === undefined) && (missing9 = "cli")){const err10 = {};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}var _valid1 = _errs13 === errors;valid1 = valid1 || _valid1;}}}}}}}}}if(!valid1){const err11 = {};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}else {errors = _errs3;if(vErrors !== null){if(_errs3){vErrors.length = _errs3;}else {vErrors = null;}}}var _valid0 = _errs1 === errors;errors = _errs0;if(vErrors !== null){if(_errs0){vErrors.length = _errs0;}else {vErrors = null;}}if(_valid0){const _errs14 = errors;if(!(validate25(data, {instancePath,parentData,parentDataProperty,rootData}))){vErrors = vErrors === null ? validate25.errors : validate25.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}var _valid0 = _errs14 === errors;valid0 = _valid0;}if(!valid0){const err12 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},schema:schema9.if,parentSchema:schema9,data};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}validate24.errors = vErrors;return errors === 0;}function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!data || typeof data != "object"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema8.type},schema:schema8.type,parentSchema:schema8,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(data0 && typeof data0 == "object" && !Array.isArray(data0)){for(const key0 in data0){if(!(validate24(data0[key0], {instancePath:instancePath+"/" + i0+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data0,parentDataProperty:key0,rootData}))){vErrors = vErrors === null ? validate24.errors : validate24.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "object"},schema:schema8.items.type,parentSchema:schema8.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}if(data && typeof data == "object" && !Array.isArray(data)){for(const key1 in data){if(!(validate24(data[key1], {instancePath:instancePath+"/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key1,rootData}))){vErrors = vErrors === null ? validate24.errors : validate24.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}validate23.errors = vErrors;return errors === 0;}const schema11 = {"description":"Packages to load, each by name or by path.","type":"array","items":{"description":"A package's name, a path, or a map.","type":["string","object"],"properties":{"name":{"description":"The package's name.","type":["string","number","boolean"]},"from":{"description":"A path, or without `name` also a package's name.","type":["string","number","boolean"]},"as":{"description":"Another name for the package, within this one.","type":["string","number","boolean"]},"config":{"description":"The configuration to select in it.","type":["string","number","boolean"]},"with":{"description":"Values for its parameters.","allOf":[{"$ref":"#/definitions/parameters"}]}},"additionalProperties":false,"x-unknown-keys":"warn"}};function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err0 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema11.items.type},schema:schema11.items.type,parentSchema:schema11.items,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data0 && typeof data0 == "object" && !Array.isArray(data0)){for(const key0 in data0){if(!(((((key0 === "name") || (key0 === "from")) || (key0 === "as")) || (key0 === "config")) || (key0 === "with"))){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema11.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data0.name !== undefined){let data1 = data0.name;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err2 = {instancePath:instancePath+"/" + i0+"/name",schemaPath:"#/items/properties/name/type",keyword:"type",params:{type: schema11.items.properties.name.type},schema:schema11.items.properties.name.type,parentSchema:schema11.items.properties.name,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data0.from !== undefined){let data2 = data0.from;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err3 = {instancePath:instancePath+"/" + i0+"/from",schemaPath:"#/items/properties/from/type",keyword:"type",params:{type: schema11.items.properties.from.type},schema:schema11.items.properties.from.type,parentSchema:schema11.items.properties.from,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data0.as !== undefined){let data3 = data0.as;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err4 = {instancePath:instancePath+"/" + i0+"/as",schemaPath:"#/items/properties/as/type",keyword:"type",params:{type: schema11.items.properties.as.type},schema:schema11.items.properties.as.type,parentSchema:schema11.items.properties.as,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data0.config !== undefined){let data4 = data0.config;if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){const err5 = {instancePath:instancePath+"/" + i0+"/config",schemaPath:"#/items/properties/config/type",keyword:"type",params:{type: schema11.items.properties.config.type},schema:schema11.items.properties.config.type,parentSchema:schema11.items.properties.config,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data0.with !== undefined){if(!(validate23(data0.with, {instancePath:instancePath+"/" + i0+"/with",parentData:data0,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}}}else {const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema11.type,parentSchema:schema11,data};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}validate30.errors = vErrors;return errors === 0;}const schema12 = {"description":"A step of the flow.","type":"object","properties":{"name":{"description":"The task's name.","type":["string","number","boolean"]},"root":{"description":"The name of a task that `run` lists.","type":["string","number","boolean"]},"export":{"description":"The name of a task that other packages may need.","type":["string","number","boolean"]},"local":{"description":"The name of a task that only this file or body can see.","type":["string","number","boolean"]},"override":{"description":"The name of a task, inherited or of this package, that this one replaces.","type":["string","number","boolean"]},"scope":{"description":"Who can see the task.","type":["string","array"],"items":{"enum":["root","export","local"]},"if":{"type":"string"},"then":{"enum":["root","export","local"]}},"uses":{"description":"The task or type that this one derives from.","type":["string","number","boolean"]},"type":{"description":"Another spelling of `uses`.","type":["string","number","boolean"]},"with":{"description":"The task's parameters.","allOf":[{"$ref":"#/definitions/parameters"}]},"needs":{"description":"Tasks that run first, and whose items arrive here in this order. `x.needs` stands for the needs of `x`.","type":"array","items":{"type":["string","number","boolean"]}},"feeds":{"description":"Tasks that need this one.","type":"array","items":{"type":["string","number","boolean"]}},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"examples":{"description":"Examples for readers. Nothing runs them.","type":"array","items":{"description":"One example.","type":"object","properties":{"title":{"description":"A heading.","type":["string","number","boolean"]},"code":{"description":"What to type.","type":["string","number","boolean"]},"caption":{"description":"What it does.","type":["string","number","boolean"]},"lang":{"description":"The language of `code`.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["code"]}},"tags":{"description":"Types derived from `std.Tag`, with their fields.","allOf":[{"$ref":"#/definitions/instances"}]},"requires":{"description":"Checks, derived from `std.Check`, that this task and those derived from it must pass.","allOf":[{"$ref":"#/definitions/instances"}]},"run":{"description":"The script, or the name of the code, that does the task's work.","type":["string","number","boolean"]},"shell":{"description":"What runs `run`. By default bash.","enum":["bash","shell","sh","csh","tcsh","python","pytask","jstask","builtin"]},"pytask":{"description":"The same as `run` with `shell: pytask`.","type":["string","number","boolean"]},"abstract":{"description":"The task is only a base for others, and cannot be run or needed.","type":"boolean"},"template":{"description":"Another spelling of `abstract`.","type":"boolean"},"body":{"description":"Subtasks, which make this task a compound.","type":"array","items":{"$ref":"#/definitions/task"}},"tasks":{"description":"Another spelling of `body`.","type":"array","items":{"$ref":"#/definitions/task"}},"strategy":{"$ref":"#/definitions/strategy"},"control":{"$ref":"#/definitions/control"},"iff":{"description":"A condition, decided before the run. When it is false the task does nothing.","type":["string","number","boolean"]},"rundir":{"description":"Whether the task has its own directory or uses the enclosing one.","enum":["unique","inherit"]},"consumes":{"description":"Which arriving items are the task's inputs.","type":["string","array"],"items":{"type":["string","object"]},"if":{"type":"string"},"then":{"enum":["all","none"]}},"passthrough":{"description":"Which arriving items the task hands on.","type":["string","array"],"items":{"type":["string","object"]},"if":{"type":"string"},"then":{"enum":["all","none","unused"]}},"produces":{"description":"Patterns of the items that the task may emit, for `validate`, `show` and checks.","type":"array","items":{"type":["string","object"]}},"uptodate":{"description":"`false` to run every time, or a Python function that says whether the last result stands.","type":["boolean","string"]},"cache":{"description":"Whether results are reused across checkouts: `true`, `false`, `auto` (by tracing), or the inputs.","type":["boolean","string","object"],"properties":{"enabled":{"description":"`false` turns caching off.","type":"boolean"},"files":{"description":"Globs of further files that the task reads, relative to its source directory.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"env":{"description":"Environment variables that it reads.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"hash":{"description":"Expressions whose values enter the fingerprint.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"auto":{"description":"Also finds the inputs by tracing.","type":"boolean"},"compression":{"description":"Accepted for dfm. dvflow chooses the compression itself.","enum":[false,true,"no","yes","gzip","bzip2"]}},"additionalProperties":false,"if":{"type":"string"},"then":{"enum":["auto"]}},"timeout":{"description":"Ends and fails the task after this time: seconds, or such as `90s`, `10m`, `1h30m`.","type":["number","string"]},"retries":{"description":"Further tries after a failure.","type":["integer","string"],"minimum":0},"matchers":{"description":"`false` turns off the recognition of tool messages. A list adds GitHub problem matchers, each inline or the path of a JSON file.","type":["boolean","array"],"items":{"type":["string","object"]}},"max_failures":{"description":"How many subtasks may fail before no more start. -1 runs them all.","type":"integer","minimum":-1},"on_error":{"description":"A Python function, `module:function`, whose result is the compound's.","type":["string","number","boolean"]},"set":{"description":"Package parameters and task parameters to change throughout the body.","allOf":[{"$ref":"#/definitions/settings"}]},"provide":{"description":"An old spelling of `set`.","allOf":[{"$ref":"#/definitions/settings"}]},"let":{"description":"Values that `resolve()` finds throughout the body.","type":"object"},"elaborate":{"description":"The built-in elaborator that shapes this task, such as `hdlsim.sim`.","type":["string","number","boolean"]},"summary":{"description":"What to print after a run of this task.","type":["string","object"],"properties":{"builtin":{"description":"The summary that every run ends with.","enum":["task-summary"]}},"additionalProperties":false,"required":["builtin"]}},"additionalProperties":false};const schema13 = {"type":"array","items":{"description":"A type's name, or `{Type: {field: value}}`.","type":["string","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"object"}}};function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err0 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema13.items.type},schema:schema13.items.type,parentSchema:schema13.items,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data0 && typeof data0 == "object" && !Array.isArray(data0)){if(Object.keys(data0).length > 1){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema13.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(Object.keys(data0).length < 1){const err2 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema13.items,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}for(const key0 in data0){let data1 = data0[key0];if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){const err3 = {instancePath:instancePath+"/" + i0+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/items/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema13.items.additionalProperties.type,parentSchema:schema13.items.additionalProperties,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}}}else {const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema13.type,parentSchema:schema13,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}validate35.errors = vErrors;return errors === 0;}const schema14 = {"description":"How the body is instantiated.","type":"object","properties":{"matrix":{"description":"Runs the body for every combination of these values.","type":"object","additionalProperties":{"type":["array","string"]}},"sequences":{"description":"Further axes, each with a `path` and `values` or a generator such as `values::from_range`.","type":"array","items":{"type":"object"}},"multi_path_sequences":{"description":"Axes that vary together, each with `paths` and a generator such as `values::from_latin_hypercube`.","type":"array","items":{"type":"object"}},"chain":{"description":"Each task of the body needs the one before.","type":"boolean"},"generate":{"description":"Python code that makes the body.","type":"object","properties":{"run":{"description":"A function's name, or its text.","type":["string","number","boolean"]},"shell":{"description":"The language of `run`: Python, or JavaScript with `jstask`.","enum":["pytask","python","jstask"]}},"additionalProperties":false,"required":["run"]},"select":{"description":"Declares a variant `<task>.<key>` for each combination, built only when asked for.","type":"object","properties":{"axes":{"description":"The values of each axis.","type":"object","additionalProperties":{"type":["array","string"]},"minProperties":1},"key":{"description":"A variant's name. By default its values, joined with dots.","type":["string","number","boolean"]},"default":{"description":"What the task's own name stands for: values by axis, `all` or `none`. By default the first value of each axis.","type":["string","object"],"if":{"type":"string"},"then":{"enum":["all","none"]}}},"additionalProperties":false,"required":["axes"]},"body":{"description":"The body, which may also stand beside `strategy`.","type":"array","items":{"$ref":"#/definitions/task"}}},"additionalProperties":false};const wrapper0 = {validate: validate33};function validate38(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(((((((key0 === "matrix") || (key0 === "sequences")) || (key0 === "multi_path_sequences")) || (key0 === "chain")) || (key0 === "generate")) || (key0 === "select")) || (key0 === "body"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema14,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.matrix !== undefined){let data0 = data.matrix;if(data0 && typeof data0 == "object" && !Array.isArray(data0)){for(const key1 in data0){let data1 = data0[key1];if((!(Array.isArray(data1))) && (typeof data1 !== "string")){const err1 = {instancePath:instancePath+"/matrix/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/matrix/additionalProperties/type",keyword:"type",params:{type: schema14.properties.matrix.additionalProperties.type},schema:schema14.properties.matrix.additionalProperties.type,parentSchema:schema14.properties.matrix.additionalProperties,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}else {const err2 = {instancePath:instancePath+"/matrix",schemaPath:"#/properties/matrix/type",keyword:"type",params:{type: "object"},schema:schema14.properties.matrix.type,parentSchema:schema14.properties.matrix,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.sequences !== undefined){let data2 = data.sequences;if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(!(data3 && typeof data3 == "object" && !Array.isArray(data3))){const err3 = {instancePath:instancePath+"/sequences/" + i0,schemaPath:"#/properties/sequences/items/type",keyword:"type",params:{type: "object"},schema:schema14.properties.sequences.items.type,parentSchema:schema14.properties.sequences.items,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}else {const err4 = {instancePath:instancePath+"/sequences",schemaPath:"#/properties/sequences/type",keyword:"type",params:{type: "array"},schema:schema14.properties.sequences.type,parentSchema:schema14.properties.sequences,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.multi_path_sequences !== undefined){let data4 = data.multi_path_sequences;if(Array.isArray(data4)){const len1 = data4.length;for(let i1=0; i1<len1; i1++){let data5 = data4[i1];if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){const err5 = {instancePath:instancePath+"/multi_path_sequences/" + i1,schemaPath:"#/properties/multi_path_sequences/items/type",keyword:"type",params:{type: "object"},schema:schema14.properties.multi_path_sequences.items.type,parentSchema:schema14.properties.multi_path_sequences.items,data:data5};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}}else {const err6 = {instancePath:instancePath+"/multi_path_sequences",schemaPath:"#/properties/multi_path_sequences/type",keyword:"type",params:{type: "array"},schema:schema14.properties.multi_path_sequences.type,parentSchema:schema14.properties.multi_path_sequences,data:data4};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.chain !== undefined){let data6 = data.chain;if(typeof data6 !== "boolean"){const err7 = {instancePath:instancePath+"/chain",schemaPath:"#/properties/chain/type",keyword:"type",params:{type: "boolean"},schema:schema14.properties.chain.type,parentSchema:schema14.properties.chain,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.generate !== undefined){let data7 = data.generate;if(data7 && typeof data7 == "object" && !Array.isArray(data7)){if(data7.run === undefined){const err8 = {instancePath:instancePath+"/generate",schemaPath:"#/properties/generate/required",keyword:"required",params:{missingProperty: "run"},schema:schema14.properties.generate.required,parentSchema:schema14.properties.generate,data:data7};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}for(const key2 in data7){if(!((key2 === "run") || (key2 === "shell"))){const err9 = {instancePath:instancePath+"/generate",schemaPath:"#/properties/generate/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema14.properties.generate,data:data7};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data7.run !== undefined){let data8 = data7.run;if(((typeof data8 !== "string") && (!((typeof data8 == "number") && (isFinite(data8))))) && (typeof data8 !== "boolean")){const err10 = {instancePath:instancePath+"/generate/run",schemaPath:"#/properties/generate/properties/run/type",keyword:"type",params:{type: schema14.properties.generate.properties.run.type},schema:schema14.properties.generate.properties.run.type,parentSchema:schema14.properties.generate.properties.run,data:data8};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data7.shell !== undefined){let data9 = data7.shell;if(!(((data9 === "pytask") || (data9 === "python")) || (data9 === "jstask"))){const err11 = {instancePath:instancePath+"/generate/shell",schemaPath:"#/properties/generate/properties/shell/enum",keyword:"enum",params:{allowedValues: schema14.properties.generate.properties.shell.enum},schema:schema14.properties.generate.properties.shell.enum,parentSchema:schema14.properties.generate.properties.shell,data:data9};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/generate",schemaPath:"#/properties/generate/type",keyword:"type",params:{type: "object"},schema:schema14.properties.generate.type,parentSchema:schema14.properties.generate,data:data7};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.select !== undefined){let data10 = data.select;if(data10 && typeof data10 == "object" && !Array.isArray(data10)){if(data10.axes === undefined){const err13 = {instancePath:instancePath+"/select",schemaPath:"#/properties/select/required",keyword:"required",params:{missingProperty: "axes"},schema:schema14.properties.select.required,parentSchema:schema14.properties.select,data:data10};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}for(const key3 in data10){if(!(((key3 === "axes") || (key3 === "key")) || (key3 === "default"))){const err14 = {instancePath:instancePath+"/select",schemaPath:"#/properties/select/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema14.properties.select,data:data10};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data10.axes !== undefined){let data11 = data10.axes;if(data11 && typeof data11 == "object" && !Array.isArray(data11)){if(Object.keys(data11).length < 1){const err15 = {instancePath:instancePath+"/select/axes",schemaPath:"#/properties/select/properties/axes/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema14.properties.select.properties.axes,data:data11};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}for(const key4 in data11){let data12 = data11[key4];if((!(Array.isArray(data12))) && (typeof data12 !== "string")){const err16 = {instancePath:instancePath+"/select/axes/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/select/properties/axes/additionalProperties/type",keyword:"type",params:{type: schema14.properties.select.properties.axes.additionalProperties.type},schema:schema14.properties.select.properties.axes.additionalProperties.type,parentSchema:schema14.properties.select.properties.axes.additionalProperties,data:data12};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/select/axes",schemaPath:"#/properties/select/properties/axes/type",keyword:"type",params:{type: "object"},schema:schema14.properties.select.properties.axes.type,parentSchema:schema14.properties.select.properties.axes,data:data11};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data10.key !== undefined){let data13 = data10.key;if(((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")){const err18 = {instancePath:instancePath+"/select/key",schemaPath:"#/properties/select/properties/key/type",keyword:"type",params:{type: schema14.properties.select.properties.key.type},schema:schema14.properties.select.properties.key.type,parentSchema:schema14.properties.select.properties.key,data:data13};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data10.default !== undefined){let data14 = data10.default;if((typeof data14 !== "string") && (!(data14 && typeof data14 == "object" && !Array.isArray(data14)))){const err19 = {instancePath:instancePath+"/select/default",schemaPath:"#/properties/select/properties/default/type",keyword:"type",params:{type: schema14.properties.select.properties.default.type},schema:schema14.properties.select.properties.default.type,parentSchema:schema14.properties.select.properties.default,data:data14};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}const _errs35 = errors;let valid9 = true;const _errs36 = errors;if(typeof data14 !== "string"){const err20 = {};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}var _valid0 = _errs36 === errors;errors = _errs35;if(vErrors !== null){if(_errs35){vErrors.length = _errs35;}else {vErrors = null;}}if(_valid0){const _errs38 = errors;if(!((data14 === "all") || (data14 === "none"))){const err21 = {instancePath:instancePath+"/select/default",schemaPath:"#/properties/select/properties/default/then/enum",keyword:"enum",params:{allowedValues: schema14.properties.select.properties.default.then.enum},schema:schema14.properties.select.properties.default.then.enum,parentSchema:schema14.properties.select.properties.default.then,data:data14};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}var _valid0 = _errs38 === errors;valid9 = _valid0;}if(!valid9){const err22 = {instancePath:instancePath+"/select/default",schemaPath:"#/properties/select/properties/default/if",keyword:"if",params:{failingKeyword: "then"},schema:schema14.properties.select.properties.default.if,parentSchema:schema14.properties.select.properties.default,data:data14};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath:instancePath+"/select",schemaPath:"#/properties/select/type",keyword:"type",params:{type: "object"},schema:schema14.properties.select.type,parentSchema:schema14.properties.select,data:data10};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.body !== undefined){let data15 = data.body;if(Array.isArray(data15)){const len2 = data15.length;for(let i2=0; i2<len2; i2++){if(!(wrapper0.validate(data15[i2], {instancePath:instancePath+"/body/" + i2,parentData:data15,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? wrapper0.validate.errors : wrapper0.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err24 = {instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "array"},schema:schema14.properties.body.type,parentSchema:schema14.properties.body,data:data15};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema14.type,parentSchema:schema14,data};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}validate38.errors = vErrors;return errors === 0;}const schema15 = {"description":"Chooses or repeats the body at run time.","type":"object","properties":{"type":{"description":"The kind of control flow.","enum":["if","match","while","do-while","repeat"]},"cond":{"description":"The condition of `if` and `while`.","type":["string","number","boolean"]},"until":{"description":"Ends `do-while` or `repeat` when it holds after a round.","type":["string","number","boolean"]},"max_iter":{"description":"The most rounds of `while` and `do-while`.","type":["integer","string"],"minimum":0},"count":{"description":"The rounds of `repeat`.","type":["integer","string"],"minimum":0},"else":{"description":"The body of `if` when the condition is false.","type":"array","items":{"$ref":"#/definitions/task"}},"cases":{"description":"The branches of `match`.","type":"array","items":{"description":"One branch.","type":"object","properties":{"when":{"description":"Its condition.","type":["string","number","boolean"]},"default":{"description":"It is taken when no other is.","type":"boolean"},"body":{"description":"Its tasks.","type":"array","items":{"$ref":"#/definitions/task"}}},"additionalProperties":false}},"state":{"description":"What a loop carries from round to round.","type":"object","properties":{"type":{"description":"A type whose defaults the state starts with.","type":["string","number","boolean"]},"init":{"description":"The first state.","type":"object"},"feedback":{"description":"An expression for the next state.","type":["string","number","boolean"]}},"additionalProperties":false}},"additionalProperties":false,"required":["type"]};function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.type === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "type"},schema:schema15.required,parentSchema:schema15,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){if(!((((((((key0 === "type") || (key0 === "cond")) || (key0 === "until")) || (key0 === "max_iter")) || (key0 === "count")) || (key0 === "else")) || (key0 === "cases")) || (key0 === "state"))){const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema15,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.type !== undefined){let data0 = data.type;if(!(((((data0 === "if") || (data0 === "match")) || (data0 === "while")) || (data0 === "do-while")) || (data0 === "repeat"))){const err2 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema15.properties.type.enum},schema:schema15.properties.type.enum,parentSchema:schema15.properties.type,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.cond !== undefined){let data1 = data.cond;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err3 = {instancePath:instancePath+"/cond",schemaPath:"#/properties/cond/type",keyword:"type",params:{type: schema15.properties.cond.type},schema:schema15.properties.cond.type,parentSchema:schema15.properties.cond,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.until !== undefined){let data2 = data.until;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err4 = {instancePath:instancePath+"/until",schemaPath:"#/properties/until/type",keyword:"type",params:{type: schema15.properties.until.type},schema:schema15.properties.until.type,parentSchema:schema15.properties.until,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.max_iter !== undefined){let data3 = data.max_iter;if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (typeof data3 !== "string")){const err5 = {instancePath:instancePath+"/max_iter",schemaPath:"#/properties/max_iter/type",keyword:"type",params:{type: schema15.properties.max_iter.type},schema:schema15.properties.max_iter.type,parentSchema:schema15.properties.max_iter,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if((typeof data3 == "number") && (isFinite(data3))){if(data3 < 0 || isNaN(data3)){const err6 = {instancePath:instancePath+"/max_iter",schemaPath:"#/properties/max_iter/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema15.properties.max_iter,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}if(data.count !== undefined){let data4 = data.count;if((!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))) && (typeof data4 !== "string")){const err7 = {instancePath:instancePath+"/count",schemaPath:"#/properties/count/type",keyword:"type",params:{type: schema15.properties.count.type},schema:schema15.properties.count.type,parentSchema:schema15.properties.count,data:data4};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if((typeof data4 == "number") && (isFinite(data4))){if(data4 < 0 || isNaN(data4)){const err8 = {instancePath:instancePath+"/count",schemaPath:"#/properties/count/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema15.properties.count,data:data4};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data.else !== undefined){let data5 = data.else;if(Array.isArray(data5)){const len0 = data5.length;for(let i0=0; i0<len0; i0++){if(!(wrapper0.validate(data5[i0], {instancePath:instancePath+"/else/" + i0,parentData:data5,parentDataProperty:i0,rootData}))){vErrors = vErrors === null ? wrapper0.validate.errors : wrapper0.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err9 = {instancePath:instancePath+"/else",schemaPath:"#/properties/else/type",keyword:"type",params:{type: "array"},schema:schema15.properties.else.type,parentSchema:schema15.properties.else,data:data5};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.cases !== undefined){let data7 = data.cases;if(Array.isArray(data7)){const len1 = data7.length;for(let i1=0; i1<len1; i1++){let data8 = data7[i1];if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key1 in data8){if(!(((key1 === "when") || (key1 === "default")) || (key1 === "body"))){const err10 = {instancePath:instancePath+"/cases/" + i1,schemaPath:"#/properties/cases/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema15.properties.cases.items,data:data8};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data8.when !== undefined){let data9 = data8.when;if(((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))) && (typeof data9 !== "boolean")){const err11 = {instancePath:instancePath+"/cases/" + i1+"/when",schemaPath:"#/properties/cases/items/properties/when/type",keyword:"type",params:{type: schema15.properties.cases.items.properties.when.type},schema:schema15.properties.cases.items.properties.when.type,parentSchema:schema15.properties.cases.items.properties.when,data:data9};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data8.default !== undefined){let data10 = data8.default;if(typeof data10 !== "boolean"){const err12 = {instancePath:instancePath+"/cases/" + i1+"/default",schemaPath:"#/properties/cases/items/properties/default/type",keyword:"type",params:{type: "boolean"},schema:schema15.properties.cases.items.properties.default.type,parentSchema:schema15.properties.cases.items.properties.default,data:data10};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data8.body !== undefined){let data11 = data8.body;if(Array.isArray(data11)){const len2 = data11.length;for(let i2=0; i2<len2; i2++){if(!(wrapper0.validate(data11[i2], {instancePath:instancePath+"/cases/" + i1+"/body/" + i2,parentData:data11,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? wrapper0.validate.errors : wrapper0.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err13 = {instancePath:instancePath+"/cases/" + i1+"/body",schemaPath:"#/properties/cases/items/properties/body/type",keyword:"type",params:{type: "array"},schema:schema15.properties.cases.items.properties.body.type,parentSchema:schema15.properties.cases.items.properties.body,data:data11};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath:instancePath+"/cases/" + i1,schemaPath:"#/properties/cases/items/type",keyword:"type",params:{type: "object"},schema:schema15.properties.cases.items.type,parentSchema:schema15.properties.cases.items,data:data8};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/cases",schemaPath:"#/properties/cases/type",keyword:"type",params:{type: "array"},schema:schema15.properties.cases.type,parentSchema:schema15.properties.cases,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.state !== undefined){let data13 = data.state;if(data13 && typeof data13 == "object" && !Array.isArray(data13)){for(const key2 in data13){if(!(((key2 === "type") || (key2 === "init")) || (key2 === "feedback"))){const err16 = {instancePath:instancePath+"/state",schemaPath:"#/properties/state/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema15.properties.state,data:data13};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data13.type !== undefined){let data14 = data13.type;if(((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))) && (typeof data14 !== "boolean")){const err17 = {instancePath:instancePath+"/state/type",schemaPath:"#/properties/state/properties/type/type",keyword:"type",params:{type: schema15.properties.state.properties.type.type},schema:schema15.properties.state.properties.type.type,parentSchema:schema15.properties.state.properties.type,data:data14};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data13.init !== undefined){let data15 = data13.init;if(!(data15 && typeof data15 == "object" && !Array.isArray(data15))){const err18 = {instancePath:instancePath+"/state/init",schemaPath:"#/properties/state/properties/init/type",keyword:"type",params:{type: "object"},schema:schema15.properties.state.properties.init.type,parentSchema:schema15.properties.state.properties.init,data:data15};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data13.feedback !== undefined){let data16 = data13.feedback;if(((typeof data16 !== "string") && (!((typeof data16 == "number") && (isFinite(data16))))) && (typeof data16 !== "boolean")){const err19 = {instancePath:instancePath+"/state/feedback",schemaPath:"#/properties/state/properties/feedback/type",keyword:"type",params:{type: schema15.properties.state.properties.feedback.type},schema:schema15.properties.state.properties.feedback.type,parentSchema:schema15.properties.state.properties.feedback,data:data16};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}}else {const err20 = {instancePath:instancePath+"/state",schemaPath:"#/properties/state/type",keyword:"type",params:{type: "object"},schema:schema15.properties.state.type,parentSchema:schema15.properties.state,data:data13};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema15.type,parentSchema:schema15,data};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}validate40.errors = vErrors;return errors === 0;}const schema16 = {"description":"Values to change, each for all tasks or for those that match.","type":"array","items":{"description":"Values by name, or a nested `set` for the tasks that match.","type":"object","if":{"required":["set"]},"then":{"description":"Settings for some tasks.","type":"object","properties":{"uses":{"description":"A glob over the names of a task's bases.","type":["string","number","boolean"]},"path":{"description":"A glob over a task's full name.","type":["string","number","boolean"]},"set":{"$ref":"#/definitions/settings"}},"additionalProperties":false}}};const wrapper5 = {validate: validate42};function validate42(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(!(data0 && typeof data0 == "object" && !Array.isArray(data0))){const err0 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "object"},schema:schema16.items.type,parentSchema:schema16.items,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs3 = errors;let valid2 = true;const _errs4 = errors;if(data0 && typeof data0 == "object" && !Array.isArray(data0)){let missing0;if((data0.set === undefined) && (missing0 = "set")){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}var _valid0 = _errs4 === errors;errors = _errs3;if(vErrors !== null){if(_errs3){vErrors.length = _errs3;}else {vErrors = null;}}if(_valid0){const _errs5 = errors;if(data0 && typeof data0 == "object" && !Array.isArray(data0)){for(const key0 in data0){if(!(((key0 === "uses") || (key0 === "path")) || (key0 === "set"))){const err2 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema16.items.then,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data0.uses !== undefined){let data1 = data0.uses;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err3 = {instancePath:instancePath+"/" + i0+"/uses",schemaPath:"#/items/then/properties/uses/type",keyword:"type",params:{type: schema16.items.then.properties.uses.type},schema:schema16.items.then.properties.uses.type,parentSchema:schema16.items.then.properties.uses,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data0.path !== undefined){let data2 = data0.path;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err4 = {instancePath:instancePath+"/" + i0+"/path",schemaPath:"#/items/then/properties/path/type",keyword:"type",params:{type: schema16.items.then.properties.path.type},schema:schema16.items.then.properties.path.type,parentSchema:schema16.items.then.properties.path,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data0.set !== undefined){if(!(wrapper5.validate(data0.set, {instancePath:instancePath+"/" + i0+"/set",parentData:data0,parentDataProperty:"set",rootData}))){vErrors = vErrors === null ? wrapper5.validate.errors : wrapper5.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err5 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/then/type",keyword:"type",params:{type: "object"},schema:schema16.items.then.type,parentSchema:schema16.items.then,data:data0};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}var _valid0 = _errs5 === errors;valid2 = _valid0;}if(!valid2){const err6 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/if",keyword:"if",params:{failingKeyword: "then"},schema:schema16.items.if,parentSchema:schema16.items,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema16.type,parentSchema:schema16,data};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}validate42.errors = vErrors;return errors === 0;}function validate33(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema12.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema12,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema12.properties.name.type},schema:schema12.properties.name.type,parentSchema:schema12.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.root !== undefined){let data1 = data.root;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err2 = {instancePath:instancePath+"/root",schemaPath:"#/properties/root/type",keyword:"type",params:{type: schema12.properties.root.type},schema:schema12.properties.root.type,parentSchema:schema12.properties.root,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.export !== undefined){let data2 = data.export;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err3 = {instancePath:instancePath+"/export",schemaPath:"#/properties/export/type",keyword:"type",params:{type: schema12.properties.export.type},schema:schema12.properties.export.type,parentSchema:schema12.properties.export,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.local !== undefined){let data3 = data.local;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err4 = {instancePath:instancePath+"/local",schemaPath:"#/properties/local/type",keyword:"type",params:{type: schema12.properties.local.type},schema:schema12.properties.local.type,parentSchema:schema12.properties.local,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.override !== undefined){let data4 = data.override;if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){const err5 = {instancePath:instancePath+"/override",schemaPath:"#/properties/override/type",keyword:"type",params:{type: schema12.properties.override.type},schema:schema12.properties.override.type,parentSchema:schema12.properties.override,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.scope !== undefined){let data5 = data.scope;if((typeof data5 !== "string") && (!(Array.isArray(data5)))){const err6 = {instancePath:instancePath+"/scope",schemaPath:"#/properties/scope/type",keyword:"type",params:{type: schema12.properties.scope.type},schema:schema12.properties.scope.type,parentSchema:schema12.properties.scope,data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}const _errs14 = errors;let valid1 = true;const _errs15 = errors;if(typeof data5 !== "string"){const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}var _valid0 = _errs15 === errors;errors = _errs14;if(vErrors !== null){if(_errs14){vErrors.length = _errs14;}else {vErrors = null;}}if(_valid0){const _errs17 = errors;if(!(((data5 === "root") || (data5 === "export")) || (data5 === "local"))){const err8 = {instancePath:instancePath+"/scope",schemaPath:"#/properties/scope/then/enum",keyword:"enum",params:{allowedValues: schema12.properties.scope.then.enum},schema:schema12.properties.scope.then.enum,parentSchema:schema12.properties.scope.then,data:data5};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var _valid0 = _errs17 === errors;valid1 = _valid0;}if(!valid1){const err9 = {instancePath:instancePath+"/scope",schemaPath:"#/properties/scope/if",keyword:"if",params:{failingKeyword: "then"},schema:schema12.properties.scope.if,parentSchema:schema12.properties.scope,data:data5};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(Array.isArray(data5)){const len0 = data5.length;for(let i0=0; i0<len0; i0++){let data6 = data5[i0];if(!(((data6 === "root") || (data6 === "export")) || (data6 === "local"))){const err10 = {instancePath:instancePath+"/scope/" + i0,schemaPath:"#/properties/scope/items/enum",keyword:"enum",params:{allowedValues: schema12.properties.scope.items.enum},schema:schema12.properties.scope.items.enum,parentSchema:schema12.properties.scope.items,data:data6};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}}if(data.uses !== undefined){let data7 = data.uses;if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){const err11 = {instancePath:instancePath+"/uses",schemaPath:"#/properties/uses/type",keyword:"type",params:{type: schema12.properties.uses.type},schema:schema12.properties.uses.type,parentSchema:schema12.properties.uses,data:data7};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.type !== undefined){let data8 = data.type;if(((typeof data8 !== "string") && (!((typeof data8 == "number") && (isFinite(data8))))) && (typeof data8 !== "boolean")){const err12 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/type",keyword:"type",params:{type: schema12.properties.type.type},schema:schema12.properties.type.type,parentSchema:schema12.properties.type,data:data8};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.with !== undefined){if(!(validate23(data.with, {instancePath:instancePath+"/with",parentData:data,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.needs !== undefined){let data10 = data.needs;if(Array.isArray(data10)){const len1 = data10.length;for(let i1=0; i1<len1; i1++){let data11 = data10[i1];if(((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")){const err13 = {instancePath:instancePath+"/needs/" + i1,schemaPath:"#/properties/needs/items/type",keyword:"type",params:{type: schema12.properties.needs.items.type},schema:schema12.properties.needs.items.type,parentSchema:schema12.properties.needs.items,data:data11};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath:instancePath+"/needs",schemaPath:"#/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema12.properties.needs.type,parentSchema:schema12.properties.needs,data:data10};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data.feeds !== undefined){let data12 = data.feeds;if(Array.isArray(data12)){const len2 = data12.length;for(let i2=0; i2<len2; i2++){let data13 = data12[i2];if(((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")){const err15 = {instancePath:instancePath+"/feeds/" + i2,schemaPath:"#/properties/feeds/items/type",keyword:"type",params:{type: schema12.properties.feeds.items.type},schema:schema12.properties.feeds.items.type,parentSchema:schema12.properties.feeds.items,data:data13};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}}else {const err16 = {instancePath:instancePath+"/feeds",schemaPath:"#/properties/feeds/type",keyword:"type",params:{type: "array"},schema:schema12.properties.feeds.type,parentSchema:schema12.properties.feeds,data:data12};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.desc !== undefined){let data14 = data.desc;if(((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))) && (typeof data14 !== "boolean")){const err17 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema12.properties.desc.type},schema:schema12.properties.desc.type,parentSchema:schema12.properties.desc,data:data14};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.doc !== undefined){let data15 = data.doc;if(((typeof data15 !== "string") && (!((typeof data15 == "number") && (isFinite(data15))))) && (typeof data15 !== "boolean")){const err18 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema12.properties.doc.type},schema:schema12.properties.doc.type,parentSchema:schema12.properties.doc,data:data15};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.examples !== undefined){let data16 = data.examples;if(Array.isArray(data16)){const len3 = data16.length;for(let i3=0; i3<len3; i3++){let data17 = data16[i3];if(data17 && typeof data17 == "object" && !Array.isArray(data17)){if(data17.code === undefined){const err19 = {instancePath:instancePath+"/examples/" + i3,schemaPath:"#/properties/examples/items/required",keyword:"required",params:{missingProperty: "code"},schema:schema12.properties.examples.items.required,parentSchema:schema12.properties.examples.items,data:data17};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}for(const key1 in data17){if(!((((key1 === "title") || (key1 === "code")) || (key1 === "caption")) || (key1 === "lang"))){const err20 = {instancePath:instancePath+"/examples/" + i3,schemaPath:"#/properties/examples/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema12.properties.examples.items,data:data17};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data17.title !== undefined){let data18 = data17.title;if(((typeof data18 !== "string") && (!((typeof data18 == "number") && (isFinite(data18))))) && (typeof data18 !== "boolean")){const err21 = {instancePath:instancePath+"/examples/" + i3+"/title",schemaPath:"#/properties/examples/items/properties/title/type",keyword:"type",params:{type: schema12.properties.examples.items.properties.title.type},schema:schema12.properties.examples.items.properties.title.type,parentSchema:schema12.properties.examples.items.properties.title,data:data18};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data17.code !== undefined){let data19 = data17.code;if(((typeof data19 !== "string") && (!((typeof data19 == "number") && (isFinite(data19))))) && (typeof data19 !== "boolean")){const err22 = {instancePath:instancePath+"/examples/" + i3+"/code",schemaPath:"#/properties/examples/items/properties/code/type",keyword:"type",params:{type: schema12.properties.examples.items.properties.code.type},schema:schema12.properties.examples.items.properties.code.type,parentSchema:schema12.properties.examples.items.properties.code,data:data19};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data17.caption !== undefined){let data20 = data17.caption;if(((typeof data20 !== "string") && (!((typeof data20 == "number") && (isFinite(data20))))) && (typeof data20 !== "boolean")){const err23 = {instancePath:instancePath+"/examples/" + i3+"/caption",schemaPath:"#/properties/examples/items/properties/caption/type",keyword:"type",params:{type: schema12.properties.examples.items.properties.caption.type},schema:schema12.properties.examples.items.properties.caption.type,parentSchema:schema12.properties.examples.items.properties.caption,data:data20};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data17.lang !== undefined){let data21 = data17.lang;if(((typeof data21 !== "string") && (!((typeof data21 == "number") && (isFinite(data21))))) && (typeof data21 !== "boolean")){const err24 = {instancePath:instancePath+"/examples/" + i3+"/lang",schemaPath:"#/properties/examples/items/properties/lang/type",keyword:"type",params:{type: schema12.properties.examples.items.properties.lang.type},schema:schema12.properties.examples.items.properties.lang.type,parentSchema:schema12.properties.examples.items.properties.lang,data:data21};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/examples/" + i3,schemaPath:"#/properties/examples/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.examples.items.type,parentSchema:schema12.properties.examples.items,data:data17};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}else {const err26 = {instancePath:instancePath+"/examples",schemaPath:"#/properties/examples/type",keyword:"type",params:{type: "array"},schema:schema12.properties.examples.type,parentSchema:schema12.properties.examples,data:data16};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.tags !== undefined){if(!(validate35(data.tags, {instancePath:instancePath+"/tags",parentData:data,parentDataProperty:"tags",rootData}))){vErrors = vErrors === null ? validate35.errors : validate35.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.requires !== undefined){if(!(validate35(data.requires, {instancePath:instancePath+"/requires",parentData:data,parentDataProperty:"requires",rootData}))){vErrors = vErrors === null ? validate35.errors : validate35.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.run !== undefined){let data24 = data.run;if(((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")){const err27 = {instancePath:instancePath+"/run",schemaPath:"#/properties/run/type",keyword:"type",params:{type: schema12.properties.run.type},schema:schema12.properties.run.type,parentSchema:schema12.properties.run,data:data24};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.shell !== undefined){let data25 = data.shell;if(!(((((((((data25 === "bash") || (data25 === "shell")) || (data25 === "sh")) || (data25 === "csh")) || (data25 === "tcsh")) || (data25 === "python")) || (data25 === "pytask")) || (data25 === "jstask")) || (data25 === "builtin"))){const err28 = {instancePath:instancePath+"/shell",schemaPath:"#/properties/shell/enum",keyword:"enum",params:{allowedValues: schema12.properties.shell.enum},schema:schema12.properties.shell.enum,parentSchema:schema12.properties.shell,data:data25};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data.pytask !== undefined){let data26 = data.pytask;if(((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))) && (typeof data26 !== "boolean")){const err29 = {instancePath:instancePath+"/pytask",schemaPath:"#/properties/pytask/type",keyword:"type",params:{type: schema12.properties.pytask.type},schema:schema12.properties.pytask.type,parentSchema:schema12.properties.pytask,data:data26};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data.abstract !== undefined){let data27 = data.abstract;if(typeof data27 !== "boolean"){const err30 = {instancePath:instancePath+"/abstract",schemaPath:"#/properties/abstract/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.abstract.type,parentSchema:schema12.properties.abstract,data:data27};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.template !== undefined){let data28 = data.template;if(typeof data28 !== "boolean"){const err31 = {instancePath:instancePath+"/template",schemaPath:"#/properties/template/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.template.type,parentSchema:schema12.properties.template,data:data28};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}if(data.body !== undefined){let data29 = data.body;if(Array.isArray(data29)){const len4 = data29.length;for(let i4=0; i4<len4; i4++){if(!(wrapper0.validate(data29[i4], {instancePath:instancePath+"/body/" + i4,parentData:data29,parentDataProperty:i4,rootData}))){vErrors = vErrors === null ? wrapper0.validate.errors : wrapper0.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err32 = {instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "array"},schema:schema12.properties.body.type,parentSchema:schema12.properties.body,data:data29};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.tasks !== undefined){let data31 = data.tasks;if(Array.isArray(data31)){const len5 = data31.length;for(let i5=0; i5<len5; i5++){if(!(wrapper0.validate(data31[i5], {instancePath:instancePath+"/tasks/" + i5,parentData:data31,parentDataProperty:i5,rootData}))){vErrors = vErrors === null ? wrapper0.validate.errors : wrapper0.validate.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err33 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.tasks.type,parentSchema:schema12.properties.tasks,data:data31};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.strategy !== undefined){if(!(validate38(data.strategy, {instancePath:instancePath+"/strategy",parentData:data,parentDataProperty:"strategy",rootData}))){vErrors = vErrors === null ? validate38.errors : validate38.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.control !== undefined){if(!(validate40(data.control, {instancePath:instancePath+"/control",parentData:data,parentDataProperty:"control",rootData}))){vErrors = vErrors === null ? validate40.errors : validate40.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.iff !== undefined){let data35 = data.iff;if(((typeof data35 !== "string") && (!((typeof data35 == "number") && (isFinite(data35))))) && (typeof data35 !== "boolean")){const err34 = {instancePath:instancePath+"/iff",schemaPath:"#/properties/iff/type",keyword:"type",params:{type: schema12.properties.iff.type},schema:schema12.properties.iff.type,parentSchema:schema12.properties.iff,data:data35};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data.rundir !== undefined){let data36 = data.rundir;if(!((data36 === "unique") || (data36 === "inherit"))){const err35 = {instancePath:instancePath+"/rundir",schemaPath:"#/properties/rundir/enum",keyword:"enum",params:{allowedValues: schema12.properties.rundir.enum},schema:schema12.properties.rundir.enum,parentSchema:schema12.properties.rundir,data:data36};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.consumes !== undefined){let data37 = data.consumes;if((typeof data37 !== "string") && (!(Array.isArray(data37)))){const err36 = {instancePath:instancePath+"/consumes",schemaPath:"#/properties/consumes/type",keyword:"type",params:{type: schema12.properties.consumes.type},schema:schema12.properties.consumes.type,parentSchema:schema12.properties.consumes,data:data37};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}const _errs76 = errors;let valid18 = true;const _errs77 = errors;if(typeof data37 !== "string"){const err37 = {};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}var _valid1 = _errs77 === errors;errors = _errs76;if(vErrors !== null){if(_errs76){vErrors.length = _errs76;}else {vErrors = null;}}if(_valid1){const _errs79 = errors;if(!((data37 === "all") || (data37 === "none"))){const err38 = {instancePath:instancePath+"/consumes",schemaPath:"#/properties/consumes/then/enum",keyword:"enum",params:{allowedValues: schema12.properties.consumes.then.enum},schema:schema12.properties.consumes.then.enum,parentSchema:schema12.properties.consumes.then,data:data37};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid1 = _errs79 === errors;valid18 = _valid1;}if(!valid18){const err39 = {instancePath:instancePath+"/consumes",schemaPath:"#/properties/consumes/if",keyword:"if",params:{failingKeyword: "then"},schema:schema12.properties.consumes.if,parentSchema:schema12.properties.consumes,data:data37};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}if(Array.isArray(data37)){const len6 = data37.length;for(let i6=0; i6<len6; i6++){let data38 = data37[i6];if((typeof data38 !== "string") && (!(data38 && typeof data38 == "object" && !Array.isArray(data38)))){const err40 = {instancePath:instancePath+"/consumes/" + i6,schemaPath:"#/properties/consumes/items/type",keyword:"type",params:{type: schema12.properties.consumes.items.type},schema:schema12.properties.consumes.items.type,parentSchema:schema12.properties.consumes.items,data:data38};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}}}if(data.passthrough !== undefined){let data39 = data.passthrough;if((typeof data39 !== "string") && (!(Array.isArray(data39)))){const err41 = {instancePath:instancePath+"/passthrough",schemaPath:"#/properties/passthrough/type",keyword:"type",params:{type: schema12.properties.passthrough.type},schema:schema12.properties.passthrough.type,parentSchema:schema12.properties.passthrough,data:data39};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}const _errs84 = errors;let valid21 = true;const _errs85 = errors;if(typeof data39 !== "string"){const err42 = {};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}var _valid2 = _errs85 === errors;errors = _errs84;if(vErrors !== null){if(_errs84){vErrors.length = _errs84;}else {vErrors = null;}}if(_valid2){const _errs87 = errors;if(!(((data39 === "all") || (data39 === "none")) || (data39 === "unused"))){const err43 = {instancePath:instancePath+"/passthrough",schemaPath:"#/properties/passthrough/then/enum",keyword:"enum",params:{allowedValues: schema12.properties.passthrough.then.enum},schema:schema12.properties.passthrough.then.enum,parentSchema:schema12.properties.passthrough.then,data:data39};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}var _valid2 = _errs87 === errors;valid21 = _valid2;}if(!valid21){const err44 = {instancePath:instancePath+"/passthrough",schemaPath:"#/properties/passthrough/if",keyword:"if",params:{failingKeyword: "then"},schema:schema12.properties.passthrough.if,parentSchema:schema12.properties.passthrough,data:data39};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(Array.isArray(data39)){const len7 = data39.length;for(let i7=0; i7<len7; i7++){let data40 = data39[i7];if((typeof data40 !== "string") && (!(data40 && typeof data40 == "object" && !Array.isArray(data40)))){const err45 = {instancePath:instancePath+"/passthrough/" + i7,schemaPath:"#/properties/passthrough/items/type",keyword:"type",params:{type: schema12.properties.passthrough.items.type},schema:schema12.properties.passthrough.items.type,parentSchema:schema12.properties.passthrough.items,data:data40};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}}if(data.produces !== undefined){let data41 = data.produces;if(Array.isArray(data41)){const len8 = data41.length;for(let i8=0; i8<len8; i8++){let data42 = data41[i8];if((typeof data42 !== "string") && (!(data42 && typeof data42 == "object" && !Array.isArray(data42)))){const err46 = {instancePath:instancePath+"/produces/" + i8,schemaPath:"#/properties/produces/items/type",keyword:"type",params:{type: schema12.properties.produces.items.type},schema:schema12.properties.produces.items.type,parentSchema:schema12.properties.produces.items,data:data42};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}}else {const err47 = {instancePath:instancePath+"/produces",schemaPath:"#/properties/produces/type",keyword:"type",params:{type: "array"},schema:schema12.properties.produces.type,parentSchema:schema12.properties.produces,data:data41};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}if(data.uptodate !== undefined){let data43 = data.uptodate;if((typeof data43 !== "boolean") && (typeof data43 !== "string")){const err48 = {instancePath:instancePath+"/uptodate",schemaPath:"#/properties/uptodate/type",keyword:"type",params:{type: schema12.properties.uptodate.type},schema:schema12.properties.uptodate.type,parentSchema:schema12.properties.uptodate,data:data43};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}if(data.cache !== undefined){let data44 = data.cache;if(((typeof data44 !== "boolean") && (typeof data44 !== "string")) && (!(data44 && typeof data44 == "object" && !Array.isArray(data44)))){const err49 = {instancePath:instancePath+"/cache",schemaPath:"#/properties/cache/type",keyword:"type",params:{type: schema12.properties.cache.type},schema:schema12.properties.cache.type,parentSchema:schema12.properties.cache,data:data44};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}const _errs98 = errors;let valid26 = true;const _errs99 = errors;if(typeof data44 !== "string"){const err50 = {};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}var _valid3 = _errs99 === errors;errors = _errs98;if(vErrors !== null){if(_errs98){vErrors.length = _errs98;}else {vErrors = null;}}if(_valid3){const _errs101 = errors;if(!(data44 === "auto")){const err51 = {instancePath:instancePath+"/cache",schemaPath:"#/properties/cache/then/enum",keyword:"enum",params:{allowedValues: schema12.properties.cache.then.enum},schema:schema12.properties.cache.then.enum,parentSchema:schema12.properties.cache.then,data:data44};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}var _valid3 = _errs101 === errors;valid26 = _valid3;}if(!valid26){const err52 = {instancePath:instancePath+"/cache",schemaPath:"#/properties/cache/if",keyword:"if",params:{failingKeyword: "then"},schema:schema12.properties.cache.if,parentSchema:schema12.properties.cache,data:data44};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}if(data44 && typeof data44 == "object" && !Array.isArray(data44)){for(const key2 in data44){if(!((((((key2 === "enabled") || (key2 === "files")) || (key2 === "env")) || (key2 === "hash")) || (key2 === "auto")) || (key2 === "compression"))){const err53 = {instancePath:instancePath+"/cache",schemaPath:"#/properties/cache/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema12.properties.cache,data:data44};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data44.enabled !== undefined){let data45 = data44.enabled;if(typeof data45 !== "boolean"){const err54 = {instancePath:instancePath+"/cache/enabled",schemaPath:"#/properties/cache/properties/enabled/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.cache.properties.enabled.type,parentSchema:schema12.properties.cache.properties.enabled,data:data45};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data44.files !== undefined){let data46 = data44.files;if((((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))) && (typeof data46 !== "boolean")) && (!(Array.isArray(data46)))){const err55 = {instancePath:instancePath+"/cache/files",schemaPath:"#/properties/cache/properties/files/type",keyword:"type",params:{type: schema12.properties.cache.properties.files.type},schema:schema12.properties.cache.properties.files.type,parentSchema:schema12.properties.cache.properties.files,data:data46};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}if(Array.isArray(data46)){const len9 = data46.length;for(let i9=0; i9<len9; i9++){let data47 = data46[i9];if(((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))) && (typeof data47 !== "boolean")){const err56 = {instancePath:instancePath+"/cache/files/" + i9,schemaPath:"#/properties/cache/properties/files/items/type",keyword:"type",params:{type: schema12.properties.cache.properties.files.items.type},schema:schema12.properties.cache.properties.files.items.type,parentSchema:schema12.properties.cache.properties.files.items,data:data47};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}}}if(data44.env !== undefined){let data48 = data44.env;if((((typeof data48 !== "string") && (!((typeof data48 == "number") && (isFinite(data48))))) && (typeof data48 !== "boolean")) && (!(Array.isArray(data48)))){const err57 = {instancePath:instancePath+"/cache/env",schemaPath:"#/properties/cache/properties/env/type",keyword:"type",params:{type: schema12.properties.cache.properties.env.type},schema:schema12.properties.cache.properties.env.type,parentSchema:schema12.properties.cache.properties.env,data:data48};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}if(Array.isArray(data48)){const len10 = data48.length;for(let i10=0; i10<len10; i10++){let data49 = data48[i10];if(((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) && (typeof data49 !== "boolean")){const err58 = {instancePath:instancePath+"/cache/env/" + i10,schemaPath:"#/properties/cache/properties/env/items/type",keyword:"type",params:{type: schema12.properties.cache.properties.env.items.type},schema:schema12.properties.cache.properties.env.items.type,parentSchema:schema12.properties.cache.properties.env.items,data:data49};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}}}if(data44.hash !== undefined){let data50 = data44.hash;if((((typeof data50 !== "string") && (!((typeof data50 == "number") && (isFinite(data50))))) && (typeof data50 !== "boolean")) && (!(Array.isArray(data50)))){const err59 = {instancePath:instancePath+"/cache/hash",schemaPath:"#/properties/cache/properties/hash/type",keyword:"type",params:{type: schema12.properties.cache.properties.hash.type},schema:schema12.properties.cache.properties.hash.type,parentSchema:schema12.properties.cache.properties.hash,data:data50};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}if(Array.isArray(data50)){const len11 = data50.length;for(let i11=0; i11<len11; i11++){let data51 = data50[i11];if(((typeof data51 !== "string") && (!((typeof data51 == "number") && (isFinite(data51))))) && (typeof data51 !== "boolean")){const err60 = {instancePath:instancePath+"/cache/hash/" + i11,schemaPath:"#/properties/cache/properties/hash/items/type",keyword:"type",params:{type: schema12.properties.cache.properties.hash.items.type},schema:schema12.properties.cache.properties.hash.items.type,parentSchema:schema12.properties.cache.properties.hash.items,data:data51};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}}}if(data44.auto !== undefined){let data52 = data44.auto;if(typeof data52 !== "boolean"){const err61 = {instancePath:instancePath+"/cache/auto",schemaPath:"#/properties/cache/properties/auto/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.cache.properties.auto.type,parentSchema:schema12.properties.cache.properties.auto,data:data52};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data44.compression !== undefined){let data53 = data44.compression;if(!((((((data53 === false) || (data53 === true)) || (data53 === "no")) || (data53 === "yes")) || (data53 === "gzip")) || (data53 === "bzip2"))){const err62 = {instancePath:instancePath+"/cache/compression",schemaPath:"#/properties/cache/properties/compression/enum",keyword:"enum",params:{allowedValues: schema12.properties.cache.properties.compression.enum},schema:schema12.properties.cache.properties.compression.enum,parentSchema:schema12.properties.cache.properties.compression,data:data53};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}}}if(data.timeout !== undefined){let data54 = data.timeout;if((!((typeof data54 == "number") && (isFinite(data54)))) && (typeof data54 !== "string")){const err63 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: schema12.properties.timeout.type},schema:schema12.properties.timeout.type,parentSchema:schema12.properties.timeout,data:data54};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}if(data.retries !== undefined){let data55 = data.retries;if((!(((typeof data55 == "number") && (!(data55 % 1) && !isNaN(data55))) && (isFinite(data55)))) && (typeof data55 !== "string")){const err64 = {instancePath:instancePath+"/retries",schemaPath:"#/properties/retries/type",keyword:"type",params:{type: schema12.properties.retries.type},schema:schema12.properties.retries.type,parentSchema:schema12.properties.retries,data:data55};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}if((typeof data55 == "number") && (isFinite(data55))){if(data55 < 0 || isNaN(data55)){const err65 = {instancePath:instancePath+"/retries",schemaPath:"#/properties/retries/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.retries,data:data55};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}}}if(data.matchers !== undefined){let data56 = data.matchers;if((typeof data56 !== "boolean") && (!(Array.isArray(data56)))){const err66 = {instancePath:instancePath+"/matchers",schemaPath:"#/properties/matchers/type",keyword:"type",params:{type: schema12.properties.matchers.type},schema:schema12.properties.matchers.type,parentSchema:schema12.properties.matchers,data:data56};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}if(Array.isArray(data56)){const len12 = data56.length;for(let i12=0; i12<len12; i12++){let data57 = data56[i12];if((typeof data57 !== "string") && (!(data57 && typeof data57 == "object" && !Array.isArray(data57)))){const err67 = {instancePath:instancePath+"/matchers/" + i12,schemaPath:"#/properties/matchers/items/type",keyword:"type",params:{type: schema12.properties.matchers.items.type},schema:schema12.properties.matchers.items.type,parentSchema:schema12.properties.matchers.items,data:data57};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}}}if(data.max_failures !== undefined){let data58 = data.max_failures;if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){const err68 = {instancePath:instancePath+"/max_failures",schemaPath:"#/properties/max_failures/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.max_failures.type,parentSchema:schema12.properties.max_failures,data:data58};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}if((typeof data58 == "number") && (isFinite(data58))){if(data58 < -1 || isNaN(data58)){const err69 = {instancePath:instancePath+"/max_failures",schemaPath:"#/properties/max_failures/minimum",keyword:"minimum",params:{comparison: ">=", limit: -1},schema:-1,parentSchema:schema12.properties.max_failures,data:data58};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}}if(data.on_error !== undefined){let data59 = data.on_error;if(((typeof data59 !== "string") && (!((typeof data59 == "number") && (isFinite(data59))))) && (typeof data59 !== "boolean")){const err70 = {instancePath:instancePath+"/on_error",schemaPath:"#/properties/on_error/type",keyword:"type",params:{type: schema12.properties.on_error.type},schema:schema12.properties.on_error.type,parentSchema:schema12.properties.on_error,data:data59};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data.set !== undefined){if(!(validate42(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){vErrors = vErrors === null ? validate42.errors : validate42.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.provide !== undefined){if(!(validate42(data.provide, {instancePath:instancePath+"/provide",parentData:data,parentDataProperty:"provide",rootData}))){vErrors = vErrors === null ? validate42.errors : validate42.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.let !== undefined){let data62 = data.let;if(!(data62 && typeof data62 == "object" && !Array.isArray(data62))){const err71 = {instancePath:instancePath+"/let",schemaPath:"#/properties/let/type",keyword:"type",params:{type: "object"},schema:schema12.properties.let.type,parentSchema:schema12.properties.let,data:data62};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data.elaborate !== undefined){let data63 = data.elaborate;if(((typeof data63 !== "string") && (!((typeof data63 == "number") && (isFinite(data63))))) && (typeof data63 !== "boolean")){const err72 = {instancePath:instancePath+"/elaborate",schemaPath:"#/properties/elaborate/type",keyword:"type",params:{type: schema12.properties.elaborate.type},schema:schema12.properties.elaborate.type,parentSchema:schema12.properties.elaborate,data:data63};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data.summary !== undefined){let data64 = data.summary;if((typeof data64 !== "string") && (!(data64 && typeof data64 == "object" && !Array.isArray(data64)))){const err73 = {instancePath:instancePath+"/summary",schemaPath:"#/properties/summary/type",keyword:"type",params:{type: schema12.properties.summary.type},schema:schema12.properties.summary.type,parentSchema:schema12.properties.summary,data:data64};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}if(data64 && typeof data64 == "object" && !Array.isArray(data64)){if(data64.builtin === undefined){const err74 = {instancePath:instancePath+"/summary",schemaPath:"#/properties/summary/required",keyword:"required",params:{missingProperty: "builtin"},schema:schema12.properties.summary.required,parentSchema:schema12.properties.summary,data:data64};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}for(const key3 in data64){if(!(key3 === "builtin")){const err75 = {instancePath:instancePath+"/summary",schemaPath:"#/properties/summary/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema12.properties.summary,data:data64};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}if(data64.builtin !== undefined){let data65 = data64.builtin;if(!(data65 === "task-summary")){const err76 = {instancePath:instancePath+"/summary/builtin",schemaPath:"#/properties/summary/properties/builtin/enum",keyword:"enum",params:{allowedValues: schema12.properties.summary.properties.builtin.enum},schema:schema12.properties.summary.properties.builtin.enum,parentSchema:schema12.properties.summary.properties.builtin,data:data65};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}}}}}else {const err77 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema12.type,parentSchema:schema12,data};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}validate33.errors = vErrors;return errors === 0;}const schema17 = {"description":"A type of data item, tag or check.","type":"object","properties":{"name":{"description":"The type's name.","type":["string","number","boolean"]},"uses":{"description":"The type whose fields this one inherits.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"with":{"description":"The fields.","allOf":[{"$ref":"#/definitions/parameters"}]},"tags":{"description":"Tags, for `show`.","allOf":[{"$ref":"#/definitions/instances"}]},"check":{"description":"The built-in check that `requires` applies for this type.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["name"],"x-unknown-keys":"warn"};function validate46(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema17.required,parentSchema:schema17,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){if(!(((((((key0 === "name") || (key0 === "uses")) || (key0 === "desc")) || (key0 === "doc")) || (key0 === "with")) || (key0 === "tags")) || (key0 === "check"))){const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema17,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema17.properties.name.type},schema:schema17.properties.name.type,parentSchema:schema17.properties.name,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.uses !== undefined){let data1 = data.uses;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err3 = {instancePath:instancePath+"/uses",schemaPath:"#/properties/uses/type",keyword:"type",params:{type: schema17.properties.uses.type},schema:schema17.properties.uses.type,parentSchema:schema17.properties.uses,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.desc !== undefined){let data2 = data.desc;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err4 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema17.properties.desc.type},schema:schema17.properties.desc.type,parentSchema:schema17.properties.desc,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.doc !== undefined){let data3 = data.doc;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err5 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema17.properties.doc.type},schema:schema17.properties.doc.type,parentSchema:schema17.properties.doc,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.with !== undefined){if(!(validate23(data.with, {instancePath:instancePath+"/with",parentData:data,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.tags !== undefined){if(!(validate35(data.tags, {instancePath:instancePath+"/tags",parentData:data,parentDataProperty:"tags",rootData}))){vErrors = vErrors === null ? validate35.errors : validate35.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.check !== undefined){let data6 = data.check;if(((typeof data6 !== "string") && (!((typeof data6 == "number") && (isFinite(data6))))) && (typeof data6 !== "boolean")){const err6 = {instancePath:instancePath+"/check",schemaPath:"#/properties/check/type",keyword:"type",params:{type: schema17.properties.check.type},schema:schema17.properties.check.type,parentSchema:schema17.properties.check,data:data6};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema17.type,parentSchema:schema17,data};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}validate46.errors = vErrors;return errors === 0;}const schema18 = {"description":"A function for expressions: `value | name(arguments)`.","type":"object","properties":{"name":{"description":"The filter's name.","type":["string","number","boolean"]},"export":{"description":"Importers may call it. `true`, or the filter's name.","type":["string","boolean"]},"local":{"description":"Packages that derive from this one may not call it. `true`, or the filter's name.","type":["string","boolean"]},"root":{"description":"`true`, or the filter's name.","type":["string","boolean"]},"scope":{"description":"`export`, `local`, `root`, or names of packages that may call it.","type":["string","number","boolean","array"],"items":{"type":["string","number","boolean"]}},"with":{"description":"The arguments: names, or a map of parameter definitions.","type":["array","object"],"items":{"type":["string","object"]},"additionalProperties":{"$ref":"#/definitions/parameter"}},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"expr":{"description":"An expression over `input`.","type":["string","number","boolean"]},"run":{"description":"A script that reads the value as JSON on standard input.","type":["string","number","boolean"]},"shell":{"description":"What runs `run`. By default bash.","type":["string","number","boolean"]}},"additionalProperties":false};function validate50(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema18.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema18,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema18.properties.name.type},schema:schema18.properties.name.type,parentSchema:schema18.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.export !== undefined){let data1 = data.export;if((typeof data1 !== "string") && (typeof data1 !== "boolean")){const err2 = {instancePath:instancePath+"/export",schemaPath:"#/properties/export/type",keyword:"type",params:{type: schema18.properties.export.type},schema:schema18.properties.export.type,parentSchema:schema18.properties.export,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.local !== undefined){let data2 = data.local;if((typeof data2 !== "string") && (typeof data2 !== "boolean")){const err3 = {instancePath:instancePath+"/local",schemaPath:"#/properties/local/type",keyword:"type",params:{type: schema18.properties.local.type},schema:schema18.properties.local.type,parentSchema:schema18.properties.local,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.root !== undefined){let data3 = data.root;if((typeof data3 !== "string") && (typeof data3 !== "boolean")){const err4 = {instancePath:instancePath+"/root",schemaPath:"#/properties/root/type",keyword:"type",params:{type: schema18.properties.root.type},schema:schema18.properties.root.type,parentSchema:schema18.properties.root,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.scope !== undefined){let data4 = data.scope;if((((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")) && (!(Array.isArray(data4)))){const err5 = {instancePath:instancePath+"/scope",schemaPath:"#/properties/scope/type",keyword:"type",params:{type: schema18.properties.scope.type},schema:schema18.properties.scope.type,parentSchema:schema18.properties.scope,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(Array.isArray(data4)){const len0 = data4.length;for(let i0=0; i0<len0; i0++){let data5 = data4[i0];if(((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")){const err6 = {instancePath:instancePath+"/scope/" + i0,schemaPath:"#/properties/scope/items/type",keyword:"type",params:{type: schema18.properties.scope.items.type},schema:schema18.properties.scope.items.type,parentSchema:schema18.properties.scope.items,data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}}if(data.with !== undefined){let data6 = data.with;if(!data6 || typeof data6 != "object"){const err7 = {instancePath:instancePath+"/with",schemaPath:"#/properties/with/type",keyword:"type",params:{type: schema18.properties.with.type},schema:schema18.properties.with.type,parentSchema:schema18.properties.with,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(Array.isArray(data6)){const len1 = data6.length;for(let i1=0; i1<len1; i1++){let data7 = data6[i1];if((typeof data7 !== "string") && (!(data7 && typeof data7 == "object" && !Array.isArray(data7)))){const err8 = {instancePath:instancePath+"/with/" + i1,schemaPath:"#/properties/with/items/type",keyword:"type",params:{type: schema18.properties.with.items.type},schema:schema18.properties.with.items.type,parentSchema:schema18.properties.with.items,data:data7};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}if(data6 && typeof data6 == "object" && !Array.isArray(data6)){for(const key1 in data6){if(!(validate24(data6[key1], {instancePath:instancePath+"/with/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data6,parentDataProperty:key1,rootData}))){vErrors = vErrors === null ? validate24.errors : validate24.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}}if(data.desc !== undefined){let data9 = data.desc;if(((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))) && (typeof data9 !== "boolean")){const err9 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema18.properties.desc.type},schema:schema18.properties.desc.type,parentSchema:schema18.properties.desc,data:data9};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.doc !== undefined){let data10 = data.doc;if(((typeof data10 !== "string") && (!((typeof data10 == "number") && (isFinite(data10))))) && (typeof data10 !== "boolean")){const err10 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema18.properties.doc.type},schema:schema18.properties.doc.type,parentSchema:schema18.properties.doc,data:data10};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.expr !== undefined){let data11 = data.expr;if(((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")){const err11 = {instancePath:instancePath+"/expr",schemaPath:"#/properties/expr/type",keyword:"type",params:{type: schema18.properties.expr.type},schema:schema18.properties.expr.type,parentSchema:schema18.properties.expr,data:data11};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.run !== undefined){let data12 = data.run;if(((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))) && (typeof data12 !== "boolean")){const err12 = {instancePath:instancePath+"/run",schemaPath:"#/properties/run/type",keyword:"type",params:{type: schema18.properties.run.type},schema:schema18.properties.run.type,parentSchema:schema18.properties.run,data:data12};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.shell !== undefined){let data13 = data.shell;if(((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")){const err13 = {instancePath:instancePath+"/shell",schemaPath:"#/properties/shell/type",keyword:"type",params:{type: schema18.properties.shell.type},schema:schema18.properties.shell.type,parentSchema:schema18.properties.shell,data:data13};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema18.type,parentSchema:schema18,data};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}validate50.errors = vErrors;return errors === 0;}const schema19 = {"description":"A named variation of the package.","type":"object","properties":{"name":{"description":"The name to give to `-c`. `default` applies when there is no `-c`.","type":["string","number","boolean"]},"desc":{"description":"One line that says what this is for.","type":["string","number","boolean"]},"doc":{"description":"Longer documentation.","type":["string","number","boolean"]},"uses":{"description":"A configuration to apply first.","type":["string","number","boolean"]},"with":{"description":"Package parameters to set or declare.","allOf":[{"$ref":"#/definitions/parameters"}]},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"extensions":{"description":"Edits of existing tasks.","type":"array","items":{"description":"One edit.","type":"object","properties":{"task":{"description":"The task to edit.","type":["string","number","boolean"]},"with":{"description":"Parameters to set.","allOf":[{"$ref":"#/definitions/parameters"}]},"needs":{"description":"Needs to add.","type":"array","items":{"type":["string","number","boolean"]}}},"additionalProperties":false,"required":["task"],"x-unknown-keys":"warn"}},"overrides":{"description":"Tasks to run in the place of others.","type":"array","items":{"description":"One substitution.","type":"object","properties":{"task":{"description":"The task to replace.","type":["string","number","boolean"]},"override":{"description":"An old spelling of `task`.","type":["string","number","boolean"]},"package":{"description":"Has no effect.","type":["string","number","boolean"]},"with":{"description":"A task's name, or an inline task.","allOf":[{"$ref":"#/definitions/replacement"}]}},"additionalProperties":false,"required":["with"],"x-unknown-keys":"warn"}}},"additionalProperties":false,"required":["name"],"x-unknown-keys":"warn"};const schema20 = {"type":["string","object"],"if":{"type":"object"},"then":{"$ref":"#/definitions/task"}};function validate59(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((typeof data !== "string") && (!(data && typeof data == "object" && !Array.isArray(data)))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema20.type},schema:schema20.type,parentSchema:schema20,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs1 = errors;let valid0 = true;const _errs2 = errors;if(!(data && typeof data == "object" && !Array.isArray(data))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs2 === errors;errors = _errs1;if(vErrors !== null){if(_errs1){vErrors.length = _errs1;}else {vErrors = null;}}if(_valid0){const _errs4 = errors;if(!(validate33(data, {instancePath,parentData,parentDataProperty,rootData}))){vErrors = vErrors === null ? validate33.errors : validate33.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}var _valid0 = _errs4 === errors;valid0 = _valid0;}if(!valid0){const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},schema:schema20.if,parentSchema:schema20,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}validate59.errors = vErrors;return errors === 0;}function validate53(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema19.required,parentSchema:schema19,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){if(!(func2.call(schema19.properties, key0))){const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema19,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema19.properties.name.type},schema:schema19.properties.name.type,parentSchema:schema19.properties.name,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.desc !== undefined){let data1 = data.desc;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err3 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema19.properties.desc.type},schema:schema19.properties.desc.type,parentSchema:schema19.properties.desc,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.doc !== undefined){let data2 = data.doc;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err4 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema19.properties.doc.type},schema:schema19.properties.doc.type,parentSchema:schema19.properties.doc,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.uses !== undefined){let data3 = data.uses;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err5 = {instancePath:instancePath+"/uses",schemaPath:"#/properties/uses/type",keyword:"type",params:{type: schema19.properties.uses.type},schema:schema19.properties.uses.type,parentSchema:schema19.properties.uses,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.with !== undefined){if(!(validate23(data.with, {instancePath:instancePath+"/with",parentData:data,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.imports !== undefined){if(!(validate30(data.imports, {instancePath:instancePath+"/imports",parentData:data,parentDataProperty:"imports",rootData}))){vErrors = vErrors === null ? validate30.errors : validate30.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.fragments !== undefined){let data6 = data.fragments;if(Array.isArray(data6)){const len0 = data6.length;for(let i0=0; i0<len0; i0++){let data7 = data6[i0];if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){const err6 = {instancePath:instancePath+"/fragments/" + i0,schemaPath:"#/properties/fragments/items/type",keyword:"type",params:{type: schema19.properties.fragments.items.type},schema:schema19.properties.fragments.items.type,parentSchema:schema19.properties.fragments.items,data:data7};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath:instancePath+"/fragments",schemaPath:"#/properties/fragments/type",keyword:"type",params:{type: "array"},schema:schema19.properties.fragments.type,parentSchema:schema19.properties.fragments,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.tasks !== undefined){let data8 = data.tasks;if(Array.isArray(data8)){const len1 = data8.length;for(let i1=0; i1<len1; i1++){if(!(validate33(data8[i1], {instancePath:instancePath+"/tasks/" + i1,parentData:data8,parentDataProperty:i1,rootData}))){vErrors = vErrors === null ? validate33.errors : validate33.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err8 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema19.properties.tasks.type,parentSchema:schema19.properties.tasks,data:data8};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.types !== undefined){let data10 = data.types;if(Array.isArray(data10)){const len2 = data10.length;for(let i2=0; i2<len2; i2++){if(!(validate46(data10[i2], {instancePath:instancePath+"/types/" + i2,parentData:data10,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? validate46.errors : validate46.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err9 = {instancePath:instancePath+"/types",schemaPath:"#/properties/types/type",keyword:"type",params:{type: "array"},schema:schema19.properties.types.type,parentSchema:schema19.properties.types,data:data10};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.extensions !== undefined){let data12 = data.extensions;if(Array.isArray(data12)){const len3 = data12.length;for(let i3=0; i3<len3; i3++){let data13 = data12[i3];if(data13 && typeof data13 == "object" && !Array.isArray(data13)){if(data13.task === undefined){const err10 = {instancePath:instancePath+"/extensions/" + i3,schemaPath:"#/properties/extensions/items/required",keyword:"required",params:{missingProperty: "task"},schema:schema19.properties.extensions.items.required,parentSchema:schema19.properties.extensions.items,data:data13};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}for(const key1 in data13){if(!(((key1 === "task") || (key1 === "with")) || (key1 === "needs"))){const err11 = {instancePath:instancePath+"/extensions/" + i3,schemaPath:"#/properties/extensions/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema19.properties.extensions.items,data:data13};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data13.task !== undefined){let data14 = data13.task;if(((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))) && (typeof data14 !== "boolean")){const err12 = {instancePath:instancePath+"/extensions/" + i3+"/task",schemaPath:"#/properties/extensions/items/properties/task/type",keyword:"type",params:{type: schema19.properties.extensions.items.properties.task.type},schema:schema19.properties.extensions.items.properties.task.type,parentSchema:schema19.properties.extensions.items.properties.task,data:data14};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data13.with !== undefined){if(!(validate23(data13.with, {instancePath:instancePath+"/extensions/" + i3+"/with",parentData:data13,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data13.needs !== undefined){let data16 = data13.needs;if(Array.isArray(data16)){const len4 = data16.length;for(let i4=0; i4<len4; i4++){let data17 = data16[i4];if(((typeof data17 !== "string") && (!((typeof data17 == "number") && (isFinite(data17))))) && (typeof data17 !== "boolean")){const err13 = {instancePath:instancePath+"/extensions/" + i3+"/needs/" + i4,schemaPath:"#/properties/extensions/items/properties/needs/items/type",keyword:"type",params:{type: schema19.properties.extensions.items.properties.needs.items.type},schema:schema19.properties.extensions.items.properties.needs.items.type,parentSchema:schema19.properties.extensions.items.properties.needs.items,data:data17};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath:instancePath+"/extensions/" + i3+"/needs",schemaPath:"#/properties/extensions/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema19.properties.extensions.items.properties.needs.type,parentSchema:schema19.properties.extensions.items.properties.needs,data:data16};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/extensions/" + i3,schemaPath:"#/properties/extensions/items/type",keyword:"type",params:{type: "object"},schema:schema19.properties.extensions.items.type,parentSchema:schema19.properties.extensions.items,data:data13};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}}else {const err16 = {instancePath:instancePath+"/extensions",schemaPath:"#/properties/extensions/type",keyword:"type",params:{type: "array"},schema:schema19.properties.extensions.type,parentSchema:schema19.properties.extensions,data:data12};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.overrides !== undefined){let data18 = data.overrides;if(Array.isArray(data18)){const len5 = data18.length;for(let i5=0; i5<len5; i5++){let data19 = data18[i5];if(data19 && typeof data19 == "object" && !Array.isArray(data19)){if(data19.with === undefined){const err17 = {instancePath:instancePath+"/overrides/" + i5,schemaPath:"#/properties/overrides/items/required",keyword:"required",params:{missingProperty: "with"},schema:schema19.properties.overrides.items.required,parentSchema:schema19.properties.overrides.items,data:data19};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}for(const key2 in data19){if(!((((key2 === "task") || (key2 === "override")) || (key2 === "package")) || (key2 === "with"))){const err18 = {instancePath:instancePath+"/overrides/" + i5,schemaPath:"#/properties/overrides/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema19.properties.overrides.items,data:data19};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data19.task !== undefined){let data20 = data19.task;if(((typeof data20 !== "string") && (!((typeof data20 == "number") && (isFinite(data20))))) && (typeof data20 !== "boolean")){const err19 = {instancePath:instancePath+"/overrides/" + i5+"/task",schemaPath:"#/properties/overrides/items/properties/task/type",keyword:"type",params:{type: schema19.properties.overrides.items.properties.task.type},schema:schema19.properties.overrides.items.properties.task.type,parentSchema:schema19.properties.overrides.items.properties.task,data:data20};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data19.override !== undefined){let data21 = data19.override;if(((typeof data21 !== "string") && (!((typeof data21 == "number") && (isFinite(data21))))) && (typeof data21 !== "boolean")){const err20 = {instancePath:instancePath+"/overrides/" + i5+"/override",schemaPath:"#/properties/overrides/items/properties/override/type",keyword:"type",params:{type: schema19.properties.overrides.items.properties.override.type},schema:schema19.properties.overrides.items.properties.override.type,parentSchema:schema19.properties.overrides.items.properties.override,data:data21};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data19.package !== undefined){let data22 = data19.package;if(((typeof data22 !== "string") && (!((typeof data22 == "number") && (isFinite(data22))))) && (typeof data22 !== "boolean")){const err21 = {instancePath:instancePath+"/overrides/" + i5+"/package",schemaPath:"#/properties/overrides/items/properties/package/type",keyword:"type",params:{type: schema19.properties.overrides.items.properties.package.type},schema:schema19.properties.overrides.items.properties.package.type,parentSchema:schema19.properties.overrides.items.properties.package,data:data22};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data19.with !== undefined){if(!(validate59(data19.with, {instancePath:instancePath+"/overrides/" + i5+"/with",parentData:data19,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate59.errors : validate59.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err22 = {instancePath:instancePath+"/overrides/" + i5,schemaPath:"#/properties/overrides/items/type",keyword:"type",params:{type: "object"},schema:schema19.properties.overrides.items.type,parentSchema:schema19.properties.overrides.items,data:data19};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath:instancePath+"/overrides",schemaPath:"#/properties/overrides/type",keyword:"type",params:{type: "array"},schema:schema19.properties.overrides.type,parentSchema:schema19.properties.overrides,data:data18};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}}else {const err24 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema19.type,parentSchema:schema19,data};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}validate53.errors = vErrors;return errors === 0;}function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema7.required,parentSchema:schema7,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){if(!(func2.call(schema7.properties, key0))){const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema7.properties.name.type},schema:schema7.properties.name.type,parentSchema:schema7.properties.name,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.desc !== undefined){let data1 = data.desc;if(((typeof data1 !== "string") && (!((typeof data1 == "number") && (isFinite(data1))))) && (typeof data1 !== "boolean")){const err3 = {instancePath:instancePath+"/desc",schemaPath:"#/properties/desc/type",keyword:"type",params:{type: schema7.properties.desc.type},schema:schema7.properties.desc.type,parentSchema:schema7.properties.desc,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.doc !== undefined){let data2 = data.doc;if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){const err4 = {instancePath:instancePath+"/doc",schemaPath:"#/properties/doc/type",keyword:"type",params:{type: schema7.properties.doc.type},schema:schema7.properties.doc.type,parentSchema:schema7.properties.doc,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.uses !== undefined){let data3 = data.uses;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err5 = {instancePath:instancePath+"/uses",schemaPath:"#/properties/uses/type",keyword:"type",params:{type: schema7.properties.uses.type},schema:schema7.properties.uses.type,parentSchema:schema7.properties.uses,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.with !== undefined){if(!(validate23(data.with, {instancePath:instancePath+"/with",parentData:data,parentDataProperty:"with",rootData}))){vErrors = vErrors === null ? validate23.errors : validate23.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data["package-map"] !== undefined){let data5 = data["package-map"];if((((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")) && (!(Array.isArray(data5)))){const err6 = {instancePath:instancePath+"/package-map",schemaPath:"#/properties/package-map/type",keyword:"type",params:{type: schema7.properties["package-map"].type},schema:schema7.properties["package-map"].type,parentSchema:schema7.properties["package-map"],data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(Array.isArray(data5)){const len0 = data5.length;for(let i0=0; i0<len0; i0++){let data6 = data5[i0];if(((typeof data6 !== "string") && (!((typeof data6 == "number") && (isFinite(data6))))) && (typeof data6 !== "boolean")){const err7 = {instancePath:instancePath+"/package-map/" + i0,schemaPath:"#/properties/package-map/items/type",keyword:"type",params:{type: schema7.properties["package-map"].items.type},schema:schema7.properties["package-map"].items.type,parentSchema:schema7.properties["package-map"].items,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}}if(data.imports !== undefined){if(!(validate30(data.imports, {instancePath:instancePath+"/imports",parentData:data,parentDataProperty:"imports",rootData}))){vErrors = vErrors === null ? validate30.errors : validate30.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.fragments !== undefined){let data8 = data.fragments;if(Array.isArray(data8)){const len1 = data8.length;for(let i1=0; i1<len1; i1++){let data9 = data8[i1];if(((typeof data9 !== "string") && (!((typeof data9 == "number") && (isFinite(data9))))) && (typeof data9 !== "boolean")){const err8 = {instancePath:instancePath+"/fragments/" + i1,schemaPath:"#/properties/fragments/items/type",keyword:"type",params:{type: schema7.properties.fragments.items.type},schema:schema7.properties.fragments.items.type,parentSchema:schema7.properties.fragments.items,data:data9};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}else {const err9 = {instancePath:instancePath+"/fragments",schemaPath:"#/properties/fragments/type",keyword:"type",params:{type: "array"},schema:schema7.properties.fragments.type,parentSchema:schema7.properties.fragments,data:data8};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.tasks !== undefined){let data10 = data.tasks;if(Array.isArray(data10)){const len2 = data10.length;for(let i2=0; i2<len2; i2++){if(!(validate33(data10[i2], {instancePath:instancePath+"/tasks/" + i2,parentData:data10,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? validate33.errors : validate33.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err10 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema7.properties.tasks.type,parentSchema:schema7.properties.tasks,data:data10};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.types !== undefined){let data12 = data.types;if(Array.isArray(data12)){const len3 = data12.length;for(let i3=0; i3<len3; i3++){if(!(validate46(data12[i3], {instancePath:instancePath+"/types/" + i3,parentData:data12,parentDataProperty:i3,rootData}))){vErrors = vErrors === null ? validate46.errors : validate46.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err11 = {instancePath:instancePath+"/types",schemaPath:"#/properties/types/type",keyword:"type",params:{type: "array"},schema:schema7.properties.types.type,parentSchema:schema7.properties.types,data:data12};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.filters !== undefined){let data14 = data.filters;if(Array.isArray(data14)){const len4 = data14.length;for(let i4=0; i4<len4; i4++){if(!(validate50(data14[i4], {instancePath:instancePath+"/filters/" + i4,parentData:data14,parentDataProperty:i4,rootData}))){vErrors = vErrors === null ? validate50.errors : validate50.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err12 = {instancePath:instancePath+"/filters",schemaPath:"#/properties/filters/type",keyword:"type",params:{type: "array"},schema:schema7.properties.filters.type,parentSchema:schema7.properties.filters,data:data14};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.configs !== undefined){let data16 = data.configs;if(Array.isArray(data16)){const len5 = data16.length;for(let i5=0; i5<len5; i5++){if(!(validate53(data16[i5], {instancePath:instancePath+"/configs/" + i5,parentData:data16,parentDataProperty:i5,rootData}))){vErrors = vErrors === null ? validate53.errors : validate53.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err13 = {instancePath:instancePath+"/configs",schemaPath:"#/properties/configs/type",keyword:"type",params:{type: "array"},schema:schema7.properties.configs.type,parentSchema:schema7.properties.configs,data:data16};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.overrides !== undefined){let data18 = data.overrides;if(data18 && typeof data18 == "object" && !Array.isArray(data18)){for(const key1 in data18){if(!(validate59(data18[key1], {instancePath:instancePath+"/overrides/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data18,parentDataProperty:key1,rootData}))){vErrors = vErrors === null ? validate59.errors : validate59.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err14 = {instancePath:instancePath+"/overrides",schemaPath:"#/properties/overrides/type",keyword:"type",params:{type: "object"},schema:schema7.properties.overrides.type,parentSchema:schema7.properties.overrides,data:data18};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data.tags !== undefined){if(!(validate35(data.tags, {instancePath:instancePath+"/tags",parentData:data,parentDataProperty:"tags",rootData}))){vErrors = vErrors === null ? validate35.errors : validate35.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema7.type,parentSchema:schema7,data};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}validate22.errors = vErrors;return errors === 0;}const schema21 = {"description":"A part of a package, kept in a file of its own.","type":"object","properties":{"name":{"description":"A prefix for the names of the fragment's tasks, types and configurations.","type":["string","number","boolean"]},"imports":{"$ref":"#/definitions/imports"},"fragments":{"description":"Files that add to the package, relative to this one. A directory stands for every flow file below it.","type":"array","items":{"type":["string","number","boolean"]}},"tasks":{"description":"Task definitions.","type":"array","items":{"$ref":"#/definitions/task"}},"types":{"description":"Types of data items, tags and checks.","type":"array","items":{"$ref":"#/definitions/type"}},"filters":{"description":"Filters for use in expressions.","type":"array","items":{"$ref":"#/definitions/filter"}},"configs":{"description":"Configurations, of which `-c NAME` selects one.","type":"array","items":{"$ref":"#/definitions/config"}}},"additionalProperties":false};function validate66(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(((((((key0 === "name") || (key0 === "imports")) || (key0 === "fragments")) || (key0 === "tasks")) || (key0 === "types")) || (key0 === "filters")) || (key0 === "configs"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema21,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.name !== undefined){let data0 = data.name;if(((typeof data0 !== "string") && (!((typeof data0 == "number") && (isFinite(data0))))) && (typeof data0 !== "boolean")){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema21.properties.name.type},schema:schema21.properties.name.type,parentSchema:schema21.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.imports !== undefined){if(!(validate30(data.imports, {instancePath:instancePath+"/imports",parentData:data,parentDataProperty:"imports",rootData}))){vErrors = vErrors === null ? validate30.errors : validate30.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.fragments !== undefined){let data2 = data.fragments;if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err2 = {instancePath:instancePath+"/fragments/" + i0,schemaPath:"#/properties/fragments/items/type",keyword:"type",params:{type: schema21.properties.fragments.items.type},schema:schema21.properties.fragments.items.type,parentSchema:schema21.properties.fragments.items,data:data3};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}}else {const err3 = {instancePath:instancePath+"/fragments",schemaPath:"#/properties/fragments/type",keyword:"type",params:{type: "array"},schema:schema21.properties.fragments.type,parentSchema:schema21.properties.fragments,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.tasks !== undefined){let data4 = data.tasks;if(Array.isArray(data4)){const len1 = data4.length;for(let i1=0; i1<len1; i1++){if(!(validate33(data4[i1], {instancePath:instancePath+"/tasks/" + i1,parentData:data4,parentDataProperty:i1,rootData}))){vErrors = vErrors === null ? validate33.errors : validate33.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err4 = {instancePath:instancePath+"/tasks",schemaPath:"#/properties/tasks/type",keyword:"type",params:{type: "array"},schema:schema21.properties.tasks.type,parentSchema:schema21.properties.tasks,data:data4};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.types !== undefined){let data6 = data.types;if(Array.isArray(data6)){const len2 = data6.length;for(let i2=0; i2<len2; i2++){if(!(validate46(data6[i2], {instancePath:instancePath+"/types/" + i2,parentData:data6,parentDataProperty:i2,rootData}))){vErrors = vErrors === null ? validate46.errors : validate46.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err5 = {instancePath:instancePath+"/types",schemaPath:"#/properties/types/type",keyword:"type",params:{type: "array"},schema:schema21.properties.types.type,parentSchema:schema21.properties.types,data:data6};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.filters !== undefined){let data8 = data.filters;if(Array.isArray(data8)){const len3 = data8.length;for(let i3=0; i3<len3; i3++){if(!(validate50(data8[i3], {instancePath:instancePath+"/filters/" + i3,parentData:data8,parentDataProperty:i3,rootData}))){vErrors = vErrors === null ? validate50.errors : validate50.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err6 = {instancePath:instancePath+"/filters",schemaPath:"#/properties/filters/type",keyword:"type",params:{type: "array"},schema:schema21.properties.filters.type,parentSchema:schema21.properties.filters,data:data8};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.configs !== undefined){let data10 = data.configs;if(Array.isArray(data10)){const len4 = data10.length;for(let i4=0; i4<len4; i4++){if(!(validate53(data10[i4], {instancePath:instancePath+"/configs/" + i4,parentData:data10,parentDataProperty:i4,rootData}))){vErrors = vErrors === null ? validate53.errors : validate53.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err7 = {instancePath:instancePath+"/configs",schemaPath:"#/properties/configs/type",keyword:"type",params:{type: "array"},schema:schema21.properties.configs.type,parentSchema:schema21.properties.configs,data:data10};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}else {const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema21.type,parentSchema:schema21,data};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}validate66.errors = vErrors;return errors === 0;}const schema22 = {"description":"Where packages are, by name.","type":"object","properties":{"version":{"description":"The version of the map's format.","enum":[1]},"packages":{"description":"The packages.","type":"array","items":{"description":"One package.","type":"object","properties":{"name":{"description":"The package's name.","type":["string","number","boolean"]},"path":{"description":"Its flow file, relative to the map.","type":["string","number","boolean"]}},"additionalProperties":false,"required":["name","path"],"x-unknown-keys":"warn"}}},"additionalProperties":false,"x-unknown-keys":"warn"};function validate73(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!((key0 === "version") || (key0 === "packages"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema22,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.version !== undefined){let data0 = data.version;if(!(data0 === 1)){const err1 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema22.properties.version.enum},schema:schema22.properties.version.enum,parentSchema:schema22.properties.version,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.packages !== undefined){let data1 = data.packages;if(Array.isArray(data1)){const len0 = data1.length;for(let i0=0; i0<len0; i0++){let data2 = data1[i0];if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.name === undefined){const err2 = {instancePath:instancePath+"/packages/" + i0,schemaPath:"#/properties/packages/items/required",keyword:"required",params:{missingProperty: "name"},schema:schema22.properties.packages.items.required,parentSchema:schema22.properties.packages.items,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data2.path === undefined){const err3 = {instancePath:instancePath+"/packages/" + i0,schemaPath:"#/properties/packages/items/required",keyword:"required",params:{missingProperty: "path"},schema:schema22.properties.packages.items.required,parentSchema:schema22.properties.packages.items,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}for(const key1 in data2){if(!((key1 === "name") || (key1 === "path"))){const err4 = {instancePath:instancePath+"/packages/" + i0,schemaPath:"#/properties/packages/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema22.properties.packages.items,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data2.name !== undefined){let data3 = data2.name;if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){const err5 = {instancePath:instancePath+"/packages/" + i0+"/name",schemaPath:"#/properties/packages/items/properties/name/type",keyword:"type",params:{type: schema22.properties.packages.items.properties.name.type},schema:schema22.properties.packages.items.properties.name.type,parentSchema:schema22.properties.packages.items.properties.name,data:data3};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data2.path !== undefined){let data4 = data2.path;if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){const err6 = {instancePath:instancePath+"/packages/" + i0+"/path",schemaPath:"#/properties/packages/items/properties/path/type",keyword:"type",params:{type: schema22.properties.packages.items.properties.path.type},schema:schema22.properties.packages.items.properties.path.type,parentSchema:schema22.properties.packages.items.properties.path,data:data4};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath:instancePath+"/packages/" + i0,schemaPath:"#/properties/packages/items/type",keyword:"type",params:{type: "object"},schema:schema22.properties.packages.items.type,parentSchema:schema22.properties.packages.items,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}else {const err8 = {instancePath:instancePath+"/packages",schemaPath:"#/properties/packages/type",keyword:"type",params:{type: "array"},schema:schema22.properties.packages.type,parentSchema:schema22.properties.packages,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}else {const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema22.type,parentSchema:schema22,data};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}validate73.errors = vErrors;return errors === 0;}function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(((key0 === "package") || (key0 === "fragment")) || (key0 === "package-map"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.package !== undefined){if(!(validate22(data.package, {instancePath:instancePath+"/package",parentData:data,parentDataProperty:"package",rootData}))){vErrors = vErrors === null ? validate22.errors : validate22.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data.fragment !== undefined){if(!(validate66(data.fragment, {instancePath:instancePath+"/fragment",parentData:data,parentDataProperty:"fragment",rootData}))){vErrors = vErrors === null ? validate66.errors : validate66.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}if(data["package-map"] !== undefined){if(!(validate73(data["package-map"], {instancePath:instancePath+"/package-map",parentData:data,parentDataProperty:"package-map",rootData}))){vErrors = vErrors === null ? validate73.errors : validate73.errors.reduce((all, error) => (all.push(error), all), vErrors);errors = vErrors.length;}}}else {const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}validate21.errors = vErrors;return errors === 0;}
// EXTERNAL MODULE: ./src/flow/problems.ts
var problems = __webpack_require__(42826);
// EXTERNAL MODULE: ./src/flow/written.ts
var written = __webpack_require__(61111);
;// CONCATENATED MODULE: ./src/flow/schema.ts





/** More than this many mistakes in one file have a common cause. */
const MAX_PROBLEMS = 100;
const NOUNS = {
    string: "text",
    number: "a number",
    integer: "a whole number",
    boolean: "true or false",
    array: "a list",
    object: "a map",
};
const TEXT_TYPES = "string,number,boolean";
function kindOf(value) {
    if (value === null)
        return "nothing";
    if (typeof value === "boolean")
        return String(value);
    return NOUNS[Array.isArray(value) ? "array" : typeof value] ?? "a value";
}
function follow(document, keys) {
    let at = document;
    for (const key of keys)
        at = (Array.isArray(at.value) ? (0,written/* items */.ld)(at)[Number(key)] : (0,written/* child */.jf)(at, key)) ?? at;
    return at;
}
function wrongType(subject, types, value) {
    const nouns = types.replace(TEXT_TYPES, "string").split(",");
    const message = `${subject} must be ${(0,problems/* either */.gP)(nouns.map((type) => NOUNS[type] ?? type))}, not ${kindOf(value)}`;
    return (0,json/* isMap */.jh)(value) && types === TEXT_TYPES ? `${message}. Text that holds ': ' needs quotes` : message;
}
function unknownKey(error, subject, at) {
    const key = String(error.params.additionalProperty);
    // A top-level key that only holds YAML anchors is not a mistake.
    if (error.instancePath === "" && /^(x-|[._])/.test(key))
        return undefined;
    const message = `unknown key '${key}' in ${subject}.${(0,problem/* didYouMean */.au)(key, Object.keys(error.parentSchema?.properties))}`;
    const location = (0,written/* locateKey */.EM)((0,written/* entries */.jO)(at).find(([name]) => name === key)?.[1] ?? at);
    return error.parentSchema?.["x-unknown-keys"] === "warn"
        ? { severity: "warning", kind: "ParseWarning", message: `ignoring the ${message}`, location }
        : { severity: "error", kind: "ParseError", message, location };
}
function describe(error, subject, value) {
    switch (error.keyword) {
        case "type":
            return wrongType(subject, String(error.params.type), value);
        case "required":
            return `${subject} lacks the key '${error.params.missingProperty}'`;
        case "enum": {
            if ((value === "true" || value === "false") && error.instancePath.endsWith("/cache")) {
                return `${subject} must be true, false or auto. Write ${value} without quotes`;
            }
            const allowed = error.params.allowedValues.map(json/* asText */.e1);
            return `${subject} must be ${(0,problems/* either */.gP)(allowed)}, not '${(0,json/* asText */.e1)(value)}'.${(0,problem/* didYouMean */.au)((0,json/* asText */.e1)(value), allowed)}`;
        }
        case "minimum":
            return `${subject} must be at least ${error.params.limit}`;
        case "minProperties":
            return `${subject} must not be empty`;
        case "maxProperties":
            return `${subject} must have one key. Are the lines below it indented far enough?`;
        default:
            return `${subject} is not valid. ${error.parentSchema?.description ?? ""}`.trim();
    }
}
function explain(document, error) {
    const keys = error.instancePath
        .split("/")
        .slice(1)
        .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const last = keys.at(-1);
    const inList = /^\d+$/.test(last ?? "");
    // `if` repeats the errors below it, and a key with no value counts as absent.
    if (error.keyword === "if" || (error.data === null && !inList))
        return undefined;
    const subject = last === undefined ? "the file" : inList ? `an entry of '${keys.at(-2)}'` : `'${last}'`;
    const at = follow(document, keys);
    if (error.keyword === "additionalProperties")
        return unknownKey(error, subject, at);
    return { severity: "error", kind: "ParseError", message: describe(error, subject, at.value), location: (0,written/* locate */.x5)(at) };
}
/** Where a file departs from `schema/flow.schema.json`. */
function schemaProblems(document) {
    if (validate(document.value))
        return [];
    const found = { error: [], warning: [] };
    for (const error of validate.errors ?? []) {
        const problem = explain(document, error);
        if (problem && found[problem.severity].length < MAX_PROBLEMS)
            found[problem.severity].push(problem);
        if (found.error.length >= MAX_PROBLEMS)
            break;
    }
    return [...found.error, ...found.warning];
}


/***/ }),

/***/ 10070:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: { value: findTarget },
/* harmony export */   Pk: { value: isDeclined },
/* harmony export */   R6: { value: rootTasks },
/* harmony export */   m5: { value: allTasks }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24825);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48526);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53277);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21832);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79829);








/** The top-level tasks of all loaded packages. */
function allTasks(project) {
    return [...project.packages.values()].flatMap((pkg) => [...pkg.tasks.values()]);
}
/** Whether a project has said that it does not offer a task which its base declares. */
function isDeclined(project, def) {
    return (0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .staticChain */ .YD)(project, def)?.links.some((link) => link.name === "std.NotProvided") === true;
}
/** The tasks that a bare `run` lists, and that the action runs by default. */
function rootTasks(project) {
    const isOffered = (def) => def.scope.includes("root") && !def.variant && !(0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbstract */ .p3)(def);
    return [...project.root.tasks.values()].filter((def) => isOffered(def) && !isDeclined(project, def));
}
function narrowed(project, matches) {
    const preferences = [
        (def) => def.home.pkg.origin !== "built-in",
        (def) => def.scope.includes("root"),
        (def) => def.home.pkg === project.root,
    ];
    return preferences.reduce((left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left), matches);
}
function matching(project, word) {
    const matches = allTasks(project).filter((def) => (0,_given_js__WEBPACK_IMPORTED_MODULE_3__/* .endsWithName */ .U3)(def.name, word));
    const exact = matches.filter((def) => def.name === word);
    return narrowed(project, exact.length > 0 ? exact : matches);
}
/** `image.dbg`, for a family whose variants are `image.<view>.<build>`. */
function partialVariant(project, word) {
    const parts = word.split(".");
    for (let count = Math.min(parts.length - 1, 32); count > 0; count--) {
        const [def, other] = matching(project, parts.slice(0, count).join("."));
        if (!def?.family || other)
            continue;
        const pinned = new Map();
        for (const value of parts.slice(count)) {
            const axes = [...def.family.axes]
                .filter(([, values]) => values.map(_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1).includes(value))
                .map(([axis]) => axis);
            const [axis] = axes;
            if (axis === undefined || axes.length > 1 || pinned.has(axis)) {
                const why = axis === undefined ? "is not a variant" : "could be several variants";
                throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`'${word}' ${why} of '${def.name}'. It has ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(def.family.variants.map((each) => each.short))}`);
            }
            pinned.set(axis, value);
        }
        return { def, pinned: Object.fromEntries(pinned) };
    }
    return undefined;
}
function unknownTask(project, word) {
    const tasks = allTasks(project).filter((def) => def.home.pkg.origin !== "built-in");
    const depth = word.split(".").length;
    const owner = word.includes(".") ? matching(project, word.slice(0, word.lastIndexOf(".")))[0] : undefined;
    if (owner && owner.body.length > 0)
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`there is no task '${word}'. A subtask cannot be run alone: run '${owner.name}'`);
    const hint = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(word, tasks.map((def) => def.name.split(".").slice(-depth).join(".")));
    const [roots, all] = [rootTasks(project), [...project.root.tasks.values()]];
    const begun = all.filter((def) => def.short.startsWith(word));
    const offered = ([begun, roots].find((defs) => defs.length > 0) ?? all).map((def) => def.short);
    const list = offered.length > 0 ? ` The flow has ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(offered)}.` : ` ${project.file} defines none.`;
    throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`there is no task '${word}'.${hint || list}`);
}
/** The task that a full name, or any dotted end of one, means. Throws a UserError. */
function findTarget(project, word) {
    const matches = matching(project, word);
    if (matches.length > 1) {
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`'${word}' could be ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(matches.map((def) => def.name), 30)}. Give more of the name`);
    }
    if (matches[0])
        return { def: matches[0] };
    const partial = partialVariant(project, word);
    if (partial)
        return partial;
    const def = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .lookUpTask */ .ko)(project, word, (0,_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .homeOf */ .lt)(project.root));
    return def ? { def } : unknownTask(project, word);
}


/***/ }),

/***/ 79829:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: { value: hasNoFields },
/* harmony export */   LL: { value: packageScope },
/* harmony export */   U_: { value: qualifiedParam },
/* harmony export */   Wu: { value: lookUpInPackage },
/* harmony export */   cY: { value: nested },
/* harmony export */   ic: { value: namesInPackage },
/* harmony export */   lt: { value: homeOf },
/* harmony export */   s5: { value: packageValue }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81009);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53277);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74190);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57716);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45792);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);







/** Outside a task these mean nothing, and are not worth a search for a package. */
const TASK_VARIABLES = ["this", "matrix", "params", "inputs", "input", "item", "memento", "in", "state"];
let depth = 0;
/** Evaluates a parameter, within the limit on parameters that are computed from one another. */
function nested(param, evaluate) {
    if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth) {
        const message = `parameters are computed from one another past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.depth} levels`;
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitError */ .yT)(message, (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(param.settings.at(-1)?.written));
    }
    depth++;
    try {
        return evaluate();
    }
    finally {
        depth--;
    }
}
/** A package parameter's value, or undefined when there is no such parameter. Throws a UserError. */
function packageValue(project, pkg, name) {
    const known = pkg.values.get(name);
    const param = pkg.params.get(name);
    if (known !== undefined || !param)
        return known;
    if (pkg.values.has(name))
        throw (0,_params_js__WEBPACK_IMPORTED_MODULE_4__/* .circularParameter */ .Tq)(param);
    pkg.values.set(name, undefined);
    try {
        const value = nested(param, () => (0,_params_js__WEBPACK_IMPORTED_MODULE_4__/* .evaluateParam */ .z0)(param, {
            // An inherited default follows this package's other values.
            scopeOf: ({ home }) => ({ ...packageScope(project, { ...home, pkg }), parameter: name }),
            given: (0,_given_js__WEBPACK_IMPORTED_MODULE_1__/* .givenToPackage */ .J0)(project, pkg, name),
            problems: project.problems,
        }));
        pkg.values.set(name, value);
        return value;
    }
    catch (error) {
        pkg.values.delete(name);
        throw error;
    }
}
/** The package parameter that a dotted name starts with: `org.ip.width` in `org.ip.width.max`. */
function qualifiedParam(project, home, path) {
    for (const find of TASK_VARIABLES.includes(path[0] ?? "")
        ? [_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .knownPackage */ .ov]
        : [_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .knownPackage */ .ov, _locate_js__WEBPACK_IMPORTED_MODULE_3__/* .findPackage */ .CV, _locate_js__WEBPACK_IMPORTED_MODULE_3__/* .pluginPackage */ .ul]) {
        for (let parts = path.length; parts > 1; parts--) {
            const pkg = find(project, path.slice(0, parts - 1).join("."), home);
            const name = path[parts - 1] ?? "";
            if (pkg?.params.has(name))
                return { pkg, name, parts };
        }
    }
    return undefined;
}
function builtIn(project, home, name, around) {
    switch (name) {
        case "root":
            return project.file;
        case "rootdir":
            return project.root.dir;
        case "srcdir":
            return around.srcdir ?? home.dir;
        case "rundir":
            return around.rundir ?? project.rundir;
        case "name":
        case "result_file":
            return `\${{ ${name} }}`;
        default:
            return undefined;
    }
}
function environment({ request: { env } }, name) {
    (0,_core_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .noteOtherSource */ .C_)();
    const value = name === undefined ? env : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .ZZ)(env, name);
    return value === undefined ? undefined : { value, parts: name === undefined ? 1 : 2 };
}
/** Whether a variable of the name's first part cannot be what it means: a number has no fields. */
function hasNoFields(value, path) {
    return path.length > 1 && value !== undefined && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(value);
}
/** What a name means outside any task. */
function lookUpInPackage(project, home, path, around = {}) {
    const [name = "", second] = path;
    const isOwnName = home.pkg.values.has(name) && home.pkg.values.get(name) === undefined;
    // A parameter may be named after the built-in variable from which it is computed.
    const outer = isOwnName ? builtIn(project, home, name, around) : undefined;
    const own = outer ?? (isOwnName && second !== undefined ? undefined : packageValue(project, home.pkg, name));
    if (own !== undefined && !hasNoFields(own, path))
        return { value: own, parts: 1 };
    if (name === "env")
        return environment(project, second);
    const qualified = qualifiedParam(project, home, path);
    if (qualified) {
        const value = around.rebound?.(qualified.pkg, qualified.name) ?? packageValue(project, qualified.pkg, qualified.name);
        return { value: value ?? null, parts: qualified.parts };
    }
    // As in dfm, the root package's parameters are the last resort everywhere.
    const value = own ?? around.nearer?.() ?? builtIn(project, home, name, around) ?? packageValue(project, project.root, name);
    return value === undefined ? undefined : { value, parts: 1 };
}
function namesInPackage(project, home) {
    const packages = [...project.packages, ...home.writer.aliases];
    const qualified = packages.flatMap(([prefix, pkg]) => [...pkg.params.keys()].map((name) => `${prefix}.${name}`));
    return [...home.pkg.params.keys(), "env", "root", "rootdir", "srcdir", "rundir", ...qualified];
}
function packageScope(project, home) {
    return {
        lookup: (path) => lookUpInPackage(project, home, path),
        names: () => namesInPackage(project, home),
        filters: home.writer.filters,
        host: { cwd: project.request.cwd, env: project.request.env },
    };
}
function homeOf(pkg) {
    return { pkg, writer: pkg, file: pkg.file, dir: pkg.dir };
}


/***/ }),

/***/ 66844:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: { value: declareVariants },
/* harmony export */   qL: { value: axisValues },
/* harmony export */   vj: { value: combinations }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _expr_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22178);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48526);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91173);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74190);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42826);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56103);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79829);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61111);










/** The values of one axis of a matrix or of a family of variants. */
function axisValues(name, written, scope) {
    const values = (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(written, scope, true);
    if (!Array.isArray(values))
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`the axis '${name}' must be a list, not ${(0,_schema_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOf */ .I)(values)}`, written);
    return values;
}
/** The index on each axis, for every combination. The last axis varies fastest. */
function* combinations(lengths) {
    if (lengths.includes(0))
        return;
    for (const indexes = lengths.map(() => 0);;) {
        yield [...indexes];
        const axis = indexes.findLastIndex((index, at) => index + 1 !== lengths[at]);
        if (axis < 0)
            return;
        indexes[axis] = (indexes[axis] ?? 0) + 1;
        indexes.fill(0, axis + 1);
    }
}
function readAxes(project, def, select) {
    const axes = new Map();
    for (const [name, written] of (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .entries */ .jO)((0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(select, "axes"))) {
        const values = axisValues(name, written, (0,_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .packageScope */ .LL)(project, def.home));
        if (values.length === 0)
            throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`the axis '${name}' has no values`, written);
        axes.set(name, values);
    }
    for (const [name, written] of (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .entries */ .jO)((0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(select, "default"))) {
        const message = `'${name}' is not an axis of '${def.name}'.${(0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, axes.keys())}`;
        if (!axes.has(name))
            project.problems.error(message, (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .locateKey */ .EM)(written));
    }
    return axes;
}
/** Declares `<task>.<key>` for each combination of a task's `strategy.select`. */
function declareVariants(project, def) {
    const strategy = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownKey */ .Gt)(def, "strategy");
    const select = (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .child */ .jf)(strategy?.written, "select");
    if (!strategy || !select)
        return;
    const { home } = strategy.def;
    const axes = readAxes(project, strategy.def, select);
    const lengths = [...axes.values()].map((values) => values.length);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseTooMany */ .Q4)(project.loader.count + lengths.reduce((a, b) => a * b, 1), def.name, select);
    def.family = { axes, variants: [] };
    const pattern = (0,_written_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(select, "key");
    for (const indexes of axes.size > 0 ? combinations(lengths) : []) {
        const values = Object.fromEntries([...axes].map(([name, all], at) => [name, all[indexes[at] ?? 0] ?? null]));
        const scope = (0,_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .scopeOf */ .Od)({ this: values, matrix: values }, (0,_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .packageScope */ .LL)(project, home));
        const key = pattern ? (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .expandText */ .wy)(pattern, scope) : Object.values(values).map(_expr_index_js__WEBPACK_IMPORTED_MODULE_1__/* .render */ .XX).join(".");
        const short = `${def.short}.${key}`;
        if (home.pkg.tasks.has(short)) {
            throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .mistake */ .RT)(`the variant ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1)(values)} would be named '${def.name}.${key}', which is taken`, pattern ?? select);
        }
        const variant = {
            ...def,
            ...{ name: `${def.name}.${key}`, short, written: { ...def.written, value: {} }, variant: { of: def, values } },
            ...{ uses: undefined, overridden: undefined, family: undefined, settings: [], needs: [], feeds: [], feeders: [] },
            ...{ body: [], branches: [] },
        };
        project.loader.count++;
        def.family.variants.push(variant);
        home.pkg.tasks.set(short, variant);
    }
}


/***/ }),

/***/ 25093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: { value: flagsFor },
/* harmony export */   u: { value: readWords }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24825);
/* harmony import */ var _convert_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1991);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48526);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88819);
/* harmony import */ var _params_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45792);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42826);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10070);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79829);









/** The flags of some tasks and then those of the project. */
function flagsFor(project, defs) {
    const owners = defs.flatMap((def) => (def.variant ? [def.variant.of, def] : [def]));
    const own = owners.flatMap((def) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .flagsOf */ .Zo)((0,_chain_js__WEBPACK_IMPORTED_MODULE_1__/* .staticChain */ .YD)(project, def)?.params ?? new Map()).map((flag) => ({ ...flag, def })));
    return [...own, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .flagsOf */ .Zo)(project.root.params)];
}
function typeOf({ param }) {
    return param.type ?? (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOfValue */ .x6)((0,_params_js__WEBPACK_IMPORTED_MODULE_5__/* .effectiveSettings */ .f)(param)[0]?.operations[0]?.[1].value ?? "");
}
function isFlag(word) {
    return /^--?[^\d.-]/.test(word);
}
function tasksNamed(project, words) {
    return words.flatMap((word) => (isFlag(word) ? [] : ((0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessMistaken */ .Bm)(() => (0,_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .findTarget */ .FB)(project, word).def) ?? [])));
}
/** The flags that are spelt so. A task's hides the project's. */
function spelt(flags, name) {
    const isNegated = (flag) => typeOf(flag) === "bool" && name === `--no-${flag.long.slice(2)}`;
    const exact = flags.filter((flag) => flag.long === name || flag.short === name);
    const found = exact.length > 0 ? exact : flags.filter(isNegated);
    return found.some((flag) => flag.def) ? found.filter((flag) => flag.def) : found;
}
function unknownFlag(project, name, flags) {
    const others = (0,_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .allTasks */ .m5)(project).filter((def) => def.home.pkg.origin !== "built-in" && !(0,_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbstract */ .p3)(def));
    const [owned] = others.flatMap((def) => spelt((0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessMistaken */ .Bm)(() => flagsFor(project, [def])) ?? [], name));
    if (owned?.def) {
        const advice = `Name that task too, or write -D ${owned.def.name}.${owned.param.name}=VALUE`;
        return (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`unknown option '${name}'. It is a flag of '${owned.def.name}'. ${advice}`);
    }
    const own = [...new Set(flags.filter((flag) => !flag.hidden).map((flag) => flag.long))];
    const hint = (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, [...own, ..._flags_js__WEBPACK_IMPORTED_MODULE_4__/* .RESERVED_FLAGS */ .VE]) || (own.length > 0 ? ` The flow adds ${(0,_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .some */ .zN)(own)}.` : "");
    return (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`unknown option '${name}'.${hint}`);
}
function givenBy(project, flag, name, texts) {
    const type = typeOf(flag);
    const values = texts.map((text) => {
        const value = (0,_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convertTyped */ .Ur)(text, type);
        if (value === undefined)
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${name} takes ${_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NOUNS */ .FJ[type]}, not '${text}'`);
        return value;
    });
    const value = type === "list" ? values.flat() : (values.at(-1) ?? null);
    const given = {
        target: flag.def?.name,
        reaches: flag.def ? "tasks" : "packages",
        name: flag.param.name,
        value,
        typed: false,
        label: name,
    };
    try {
        (0,_params_js__WEBPACK_IMPORTED_MODULE_5__/* .evaluateParam */ .z0)(flag.param, {
            given,
            scopeOf: ({ home }) => (0,_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .packageScope */ .LL)(project, home),
            problems: project.problems,
        });
    }
    catch (error) {
        throw error instanceof _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(error.message) : error;
    }
    return given;
}
/** Tells task names from flags and their values. Throws a UserError, of status 2 for a flag that nothing declares. */
function readWords(project, words) {
    const result = { names: [], needs: [], given: [] };
    if (!words.some((word) => word.startsWith("-")))
        return { ...result, names: words };
    // Whether a flag takes a value depends on the tasks, and a value may look like a task's name.
    const possible = flagsFor(project, [...tasksNamed(project, words), ...(0,_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .rootTasks */ .R6)(project)]);
    const uses = [];
    const rest = words.toReversed();
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
        if (word === "--")
            result.names.push(...rest.splice(0).reverse());
        else if (!word.startsWith("-") || word === "-")
            result.names.push(word);
        else {
            const [, name = word, attached] = (word.startsWith("--") ? /^([^=]*)=(.*)$/s : /^(-.)=?(.+)$/s).exec(word) ?? [];
            const [flag] = spelt(possible, name);
            const takesValue = name === "--needs" || (flag !== undefined && typeOf(flag) !== "bool");
            const text = attached ?? (takesValue && !isFlag(rest.at(-1) ?? "") ? rest.pop() : undefined);
            if (takesValue && text === undefined)
                throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`${name} needs a value`);
            if (name === "--needs")
                result.needs.push(text ?? "");
            else if (flag)
                uses.push({ name, text });
            else
                uses.push({ name: word.startsWith("--") ? name : word });
        }
    }
    const named = tasksNamed(project, result.names);
    const flags = flagsFor(project, result.names.length > 0 ? named : (0,_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .rootTasks */ .R6)(project));
    const texts = new Map();
    for (const { name, text } of uses) {
        const found = spelt(flags, name);
        // A misspelt task is the likelier mistake, unless the word is this flag's value.
        if (found.length === 0 && named.length === 0 && result.names[0] === words[0] && words[0])
            (0,_targets_js__WEBPACK_IMPORTED_MODULE_7__/* .findTarget */ .FB)(project, words[0]);
        if (found.length === 0)
            throw unknownFlag(project, name, flags);
        for (const flag of found)
            texts.set(flag, [...(texts.get(flag) ?? []), text ?? String(name === flag.long || name === flag.short)]);
    }
    result.given = [...texts].map(([flag, all]) => givenBy(project, flag, flag.long, all));
    return result;
}


/***/ }),

/***/ 582:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: { value: checkBare },
/* harmony export */   $N: { value: codeOf },
/* harmony export */   D4: { value: patternsOf },
/* harmony export */   Rq: { value: timeoutOf },
/* harmony export */   TN: { value: keyOf },
/* harmony export */   Wg: { value: asCount },
/* harmony export */   pR: () => (/* binding */ CACHE_UNSET),
/* harmony export */   pq: { value: countOf },
/* harmony export */   w7: { value: cacheOf },
/* harmony export */   y4: { value: handedKey },
/* harmony export */   z6: { value: matchersOf }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20276);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(86153);
/* harmony import */ var _core_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _flow_chain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24825);
/* harmony import */ var _flow_convert_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1991);
/* harmony import */ var _flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91173);
/* harmony import */ var _flow_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21832);
/* harmony import */ var _flow_problems_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42826);
/* harmony import */ var _flow_written_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61111);
/* harmony import */ var _late_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53034);












function keyOf(frame, name) {
    const found = (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(frame.chain, name);
    return found && { written: found.written, def: found.def, frame };
}
/** A key that a compound or a matrix gives to each task in it that does not have its own. */
function handedKey(frame, name) {
    const own = keyOf(frame, name);
    if (own)
        return own;
    for (let outer = frame.place.frame; outer; outer = outer.place.frame) {
        const found = keyOf(outer, name);
        // The time of control flow is for all its rounds together.
        if (found && !(name === "timeout" && outer.node?.kind === "dynamic"))
            return found;
    }
    return undefined;
}
function scopeOfKey({ def, frame }) {
    return frame.scope({ home: def.home, sight: "all" });
}
function earlyValue(key, name) {
    return key.frame.early(`'${name}'`, key.written, () => (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .fT)(key.written, scopeOfKey(key), true));
}
function codeOf(text, shell = "pytask") {
    return { shell, text: text.value, location: (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .locate */ .x5)(text) };
}
const UNITS = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86400 };
function secondsOf(text) {
    if (/^\d+(\.\d+)?$/.test(text))
        return Number(text);
    if (!/^(\d+(\.\d+)? ?(ms|[smhd]) ?)+$/.test(text))
        return Number.NaN;
    const parts = [...text.matchAll(/([\d.]+) ?(ms|[smhd])/g)];
    return parts.reduce((sum, [, size, unit]) => sum + Number(size) * (UNITS[unit ?? ""] ?? 0), 0);
}
/** In seconds. 0 means no limit. */
function timeoutOf(key) {
    if (!key)
        return undefined;
    const text = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .asText */ .e1)(earlyValue(key, "timeout")).trim();
    const seconds = secondsOf(text);
    if (Number.isNaN(seconds))
        throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .mistake */ .RT)(`'timeout' must be seconds, or such as 90s, 10m or 1h30m, not '${text}'`, key.written);
    return seconds || undefined;
}
function countOf(key, name) {
    const value = earlyValue(key, name);
    return asCount(value, name, key.written);
}
function asCount(value, name, at) {
    const count = typeof value === "boolean" ? undefined : (0,_flow_convert_js__WEBPACK_IMPORTED_MODULE_5__/* .convert */ .C6)(value, "int");
    if (typeof count === "number" && count >= 0)
        return count;
    throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .mistake */ .RT)(`'${name}' must be a whole number, 0 or more, not '${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .asText */ .e1)(value)}'`, at);
}
/** The patterns of `consumes`, `passthrough` or `produces`. A type may be named as in `uses`. */
function patternsOf(key, name) {
    const { frame, def } = key;
    const scope = scopeOfKey(key);
    // A built-in task's are mostly plain maps, which then need no copy for each of its instances.
    const { value } = key.written;
    const isPlain = (each) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .isMap */ .jh)(each) && each.doc === undefined && !(0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsExpression */ .x9)(each);
    if (def.home.writer.origin === "built-in" && Array.isArray(value) && value.every(isPlain))
        return value;
    return (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .items */ .ld)(key.written).map((item) => {
        const pairs = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .isMap */ .jh)(item.value) ? (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .entries */ .jO)(item) : [["type", item]];
        // `doc` describes a pattern, and is no part of it.
        const fields = pairs.filter(([field]) => field !== "doc");
        const pattern = Object.fromEntries(fields.map(([field, written]) => [field, frame.early(`'${name}'`, written, () => (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .fT)(written, scope))]));
        if (typeof pattern.type === "string" && def.home.pkg.origin !== "built-in") {
            pattern.type = typeNamed(frame, def, pattern.type, item);
        }
        return pattern;
    });
}
/** Items may be of types that nothing declares, so only what is loaded already is searched. */
function typeNamed({ context: { project } }, { home }, name, at) {
    const declared = (0,_flow_names_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(project, name, home, (pkg, short) => pkg.types.get(short), true);
    if (!declared && /^(?:std\.)?fileset$/i.test(name)) {
        project.problems.warn(`no type is named '${name}'. Did you mean '${_core_item_js__WEBPACK_IMPORTED_MODULE_1__/* .FILESET */ .F2}'?`, at);
    }
    return declared?.name ?? name;
}
const MATCHERS = new WeakMap();
function readMatchers(item, dir, scope) {
    const name = (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .textOf */ .b6)(item);
    if (!name)
        return item.value;
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .expandText */ .wy)(name, scope));
    if (!(0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(file))
        throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .mistake */ .RT)(`there is no problem matcher file ${file}`, item);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .qF)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,_core_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)(file))) ?? null;
}
function matchersOf(key) {
    if (!key || !Array.isArray(key.written.value))
        return key?.written.value !== false;
    const known = MATCHERS.get(key.written.value);
    if (known)
        return known;
    const matchers = (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .items */ .ld)(key.written).flatMap((item) => {
        const content = key.frame.early("'matchers'", item, () => readMatchers(item, key.def.home.dir, scopeOfKey(key)));
        const all = [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .isMap */ .jh)(content) && content.problemMatcher ? content.problemMatcher : content].flat();
        if (!all.every(_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .isMap */ .jh))
            throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .mistake */ .RT)("this does not hold problem matchers in GitHub's JSON form", item);
        const { checkMatcher, problems } = key.frame.context;
        for (const warning of all.flatMap((matcher) => checkMatcher(matcher, (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .locate */ .x5)(item))))
            problems.warn(warning, item);
        return all;
    });
    if (!(0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .textsAt */ .i1)(key.def.written, "matchers").some((text) => text.value.includes("${{"))) {
        MATCHERS.set(key.written.value, matchers);
    }
    return matchers;
}
const NO_INPUTS = { files: [], env: [], hash: {} };
const SIMPLE = {
    unset: { mode: "unset", ...NO_INPUTS },
    off: { mode: "off", ...NO_INPUTS },
    declared: { mode: "declared", ...NO_INPUTS },
    auto: { mode: "auto", ...NO_INPUTS },
};
const CACHE_UNSET = SIMPLE.unset;
/** Throws LATE or a UserError. */
function cacheOf(key, scopeOf) {
    if (!key)
        return CACHE_UNSET;
    const { written, def } = key;
    if (written.value === false || (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .child */ .jf)(written, "enabled")?.value === false)
        return SIMPLE.off;
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .isMap */ .jh)(written.value))
        return written.value === "auto" ? SIMPLE.auto : SIMPLE.declared;
    const scope = scopeOf();
    const texts = (name) => (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .textsAt */ .i1)(written, name).flatMap((text) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_11__/* .asTexts */ .DW)((0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .fT)(text, scope)));
    return {
        mode: (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .child */ .jf)(written, "auto")?.value === true ? "auto" : "declared",
        files: texts("files"),
        dir: def.home.dir,
        env: texts("env"),
        hash: Object.fromEntries((0,_flow_written_js__WEBPACK_IMPORTED_MODULE_10__/* .textsAt */ .i1)(written, "hash").map((text) => [text.value, (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .evaluateBare */ .UW)(text, scope)])),
    };
}
/** Throws for the mistakes that show in a text without braces before it can be evaluated. */
function checkBare(written, scope) {
    if (typeof written?.value !== "string")
        return;
    const text = written;
    (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .checkText */ .qW)(text, (0,_flow_evaluate_js__WEBPACK_IMPORTED_MODULE_6__/* .bareTemplateOf */ .wk)(text), scope, (name) => (0,_late_js__WEBPACK_IMPORTED_MODULE_9__/* .isDefined */ .O9)(scope, name));
}


/***/ }),

/***/ 53034:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O9: { value: isDefined },
/* harmony export */   Q3: { value: early },
/* harmony export */   XR: () => (/* binding */ LATE),
/* harmony export */   lS: { value: isLate }
/* harmony export */ });
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _flow_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42826);


/** Thrown by the evaluation of something that is known only at run time. */
const LATE = new Error("this is known only at run time");
/** Does the work, and says whether it met something that is known only at run time. */
function isLate(work) {
    try {
        work();
        return false;
    }
    catch (error) {
        if (error === LATE)
            return true;
        throw error;
    }
}
function isDefined(scope, path) {
    let found;
    const late = isLate(() => {
        found = scope.lookup(path);
    });
    return late || found !== undefined;
}
/** Evaluates something that shapes the graph, and so cannot wait for the run. */
function early(place, what, at, work) {
    try {
        return work();
    }
    catch (error) {
        if (error !== LATE)
            throw error;
        // A trial gives up on this task, and has nothing to report.
        if (place.isTrial)
            throw new _core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo([]);
        throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .mistake */ .RT)(`${what} is decided before any task runs, so it cannot read 'inputs' or 'memento'. Use 'control'`, at);
    }
}


/***/ }),

/***/ 48143:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: { value: parseProduct },
/* harmony export */   O5: { value: offers },
/* harmony export */   fE: { value: producersFor }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _arrival_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38029);
/* harmony import */ var _requires_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70082);




/** A pattern as it is typed: `std.FileSet`, `filetype=simDir,k=v`, or both joined by `:`. */
function parseProduct(text) {
    const [, type = "", fields = ""] = /^(?:([^:=]*)(?::|$))?(.*)$/s.exec(text.trim()) ?? [];
    const pairs = fields.split(",").filter((pair) => pair.trim() !== "");
    if (pairs.some((pair) => pair.trim().indexOf("=") < 1) || (type === "" && pairs.length === 0)) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .usageError */ .Wp)(`'${text}' is not a pattern such as 'std.FileSet:filetype=simDir'`);
    }
    const entries = pairs.map((pair) => [
        pair.slice(0, pair.indexOf("=")).trim(),
        pair.slice(pair.indexOf("=") + 1).trim(),
    ]);
    return Object.fromEntries(type === "" ? entries : [["type", type.trim()], ...entries]);
}
/** Whether a declared product has every field of the pattern. Values compare as text, since patterns are typed. */
function offers(product, pattern) {
    return Object.entries(pattern).every(([key, value]) => Object.hasOwn(product, key) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(product, key)) === (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value));
}
/** The nearest tasks that declare a product and whose items can reach these tasks. */
function producersFor(consumers, pattern) {
    const inside = new Set(consumers);
    for (const node of inside)
        if (node.kind === "group")
            for (const task of node.body)
                inside.add(task);
    const upstream = new Set([...inside].flatMap(_arrival_js__WEBPACK_IMPORTED_MODULE_3__/* .arrivesFrom */ .F).filter((node) => !inside.has(node)));
    const found = [];
    for (const node of upstream) {
        if (node.produces?.().some((product) => offers(product, pattern)))
            found.push(node);
        else if (node.kind === "group")
            for (const task of [...node.needs, ...node.outputs])
                upstream.add(task);
        else if ((0,_requires_js__WEBPACK_IMPORTED_MODULE_1__/* .handsOn */ .eS)(node))
            for (const source of (0,_arrival_js__WEBPACK_IMPORTED_MODULE_3__/* .arrivesFrom */ .F)(node))
                upstream.add(source);
    }
    return found;
}


/***/ }),

/***/ 70082:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eS: { value: handsOn },
/* harmony export */   ib: { value: satisfies },
/* harmony export */   z4: { value: checkRequirements }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86153);
/* harmony import */ var _flow_chain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24825);
/* harmony import */ var _flow_given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53277);
/* harmony import */ var _flow_instances_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91296);
/* harmony import */ var _flow_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21832);
/* harmony import */ var _flow_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42826);
/* harmony import */ var _flow_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79829);
/* harmony import */ var _flow_written_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61111);
/* harmony import */ var _arrival_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38029);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(582);










function isA(project, type, wanted) {
    const def = (0,_flow_names_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(project, type, (0,_flow_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .homeOf */ .lt)(project.root), (pkg, short) => pkg.types.get(short), true);
    return type === wanted || (def !== undefined && (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .lineageOf */ .bQ)(project, def).links.some((link) => link.name === wanted));
}
/** Whether a `produces` pattern has all that another asks for. */
function satisfies(project, produced, wanted) {
    return Object.entries(wanted).every(([key, value]) => {
        if (key === "doc")
            return true;
        if (key === "type")
            return isA(project, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(produced.type), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(value));
        return Object.hasOwn(produced, key) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(produced[key]) === (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(value);
    });
}
function handsOn(node) {
    if (node.kind !== "leaf")
        return true;
    return node.passthrough !== "none" && !(node.passthrough === "unused" && node.consumes === "all");
}
/** The tasks whose items can arrive at a node. */
function upstreamOf(node) {
    const found = new Set((0,_arrival_js__WEBPACK_IMPORTED_MODULE_8__/* .arrivesFrom */ .F)(node));
    for (const each of found) {
        if (!handsOn(each))
            continue;
        for (const next of [...(0,_arrival_js__WEBPACK_IMPORTED_MODULE_8__/* .arrivesFrom */ .F)(each), ...(each.kind === "group" ? each.outputs : [])])
            found.add(next);
    }
    return found;
}
const needs = ({ project, node, count }, { min, max, named, produces }) => {
    const names = node.needs.map((need) => need.name);
    if (count < Number(min))
        return `must need at least ${min} ${min === 1 ? "task" : "tasks"}, and needs ${count}`;
    if (Number(max) >= 0 && count > Number(max))
        return `may need at most ${max}, and needs ${count}: ${(0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(names)}`;
    const missing = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asTexts */ .DW)(named).filter((name) => !names.some((each) => (0,_flow_given_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithName */ .U3)(each, name)));
    if (missing.length > 0)
        return `must need ${missing.map((name) => `'${name}'`).join(" and ")}`;
    const wanted = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .isMap */ .jh)(produces) ? produces : produces ? { type: produces } : {};
    if (Object.keys(wanted).length === 0)
        return undefined;
    const offered = [...upstreamOf(node)].flatMap((each) => each.produces?.() ?? []);
    if (offered.some((pattern) => satisfies(project, pattern, wanted)))
        return undefined;
    const what = offered.length === 0 ? "none declares anything" : `they declare ${(0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(new Set(offered.map(_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)), 6)}`;
    return `must need a task that produces ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(wanted)}, and ${what}`;
};
const implemented = ({ node, count }) => {
    if (count > 0 || node.kind !== "leaf" || node.action.kind !== "none")
        return undefined;
    return "is required and not implemented: it has no 'run', no body and no 'needs'";
};
/** By the type that stands for each, and by the function that dfm names for it. */
const CHECKS = new Map([
    ["std.check.Implemented", implemented],
    ["dv_flow.mgr.std.checks:implemented", implemented],
    ["std.check.Needs", needs],
    ["dv_flow.mgr.std.checks:needs", needs],
]);
function checked(node) {
    return { name: node.name, params: node.params, produces: node.produces?.() ?? [] };
}
function apply(builder, subject, requirement, params) {
    const { node } = subject;
    const { links } = (0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .lineageOf */ .bQ)(builder.project, requirement.type);
    const source = links.find((link) => (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(link.written, "check") || CHECKS.has(link.name));
    if (!source)
        throw (0,_flow_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .mistake */ .RT)(`the type '${requirement.type.name}' has no 'check' function`, requirement.written);
    const text = (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(source.written, "check");
    const check = CHECKS.get(text?.value ?? source.name);
    if (text && !check) {
        const task = { ...checked(node), location: node.location, needs: node.needs.map(checked) };
        const problems = builder.hooks.check({ code: (0,_keys_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(text), check: requirement.type.name, params, task });
        for (const problem of problems)
            builder.problems.add(problem);
    }
    const complaint = check?.(subject, params);
    if (!complaint)
        return;
    const { file, line } = (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_9__/* .locate */ .x5)(requirement.written);
    const hint = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(params.hint).trim();
    const message = `task '${node.name}' ${complaint} (${requirement.type.name}, at ${file}:${line})${hint && `\n${hint}`}`;
    if (params.severity === "warning")
        builder.problems.warn(message, node.location);
    else
        builder.problems.error(message, node.location);
}
/** Applies the `requires` of a task and its bases. Of those with one type and `id`, the nearest counts. */
function checkRequirements(builder, frame, disabledNeeds) {
    const { node, chain, place } = frame;
    if (!node || place.isTrial || !(0,_flow_chain_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(chain, "requires"))
        return;
    const { project } = builder;
    const seen = new Set();
    for (const link of chain.links) {
        for (const requirement of (0,_flow_instances_js__WEBPACK_IMPORTED_MODULE_2__/* .readInstances */ .dX)(project, (0,_flow_written_js__WEBPACK_IMPORTED_MODULE_9__/* .child */ .jf)(link.written, "requires"), "requires", link.home)) {
            const evaluate = () => (0,_flow_instances_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .sm)(project, requirement, (home) => frame.scope({ home, sight: "all" }));
            const params = frame.early("'requires'", requirement.written, evaluate);
            if (seen.size === seen.add(`${params.type} ${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)(params.id)}`).size || params.severity === "off")
                continue;
            apply(builder, { project, node, count: node.needs.length + disabledNeeds }, requirement, params);
        }
    }
}


/***/ }),

/***/ 84700:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: { value: isRunner },
/* harmony export */   W6: { value: viewsOf },
/* harmony export */   XM: { value: pathOf },
/* harmony export */   YD: { value: keysOf },
/* harmony export */   g7: { value: treeOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _core_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77459);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);



const MOST_PATHS = 1_000_000;
function keysOf(params) {
    return { testKey: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(params.test_key) || "name", viewAxis: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(params.view_axis) || "view" };
}
function isRunner(node) {
    return node.lineage?.includes("std.TestRunner") === true;
}
/** A tag type derived from `std.Test` is known by its `case` field. */
function testTag(node) {
    return node.tags.find((tag) => tag.type === "std.Test" || "case" in tag);
}
function suiteTag(node) {
    return node.tags.find((tag) => tag.type === "std.TestSuite");
}
function nameOf(node, tag) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(tag?.name) || (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(tag?.case) || node.name.slice(node.name.lastIndexOf(".") + 1);
}
function caseOf({ cell = {} }, { testKey }) {
    const named = Object.values(cell).find((value) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(value, testKey) !== undefined);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(named) ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(named[testKey]) : undefined;
}
function viewOf({ cell = {} }, { viewAxis }) {
    const view = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(cell, viewAxis);
    return view === undefined ? undefined : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(view);
}
function runsOf(cells, keys) {
    return [...(0,_core_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(cells, (cell) => viewOf(cell, keys))].map(([view, nodes]) => ({ view, nodes }));
}
/** True of a matrix with no values, and of a compound whose tasks `iff` has all disabled. */
function isHollow(node) {
    return node.kind === "group" && node.body.every(isHollow);
}
/** The tests that a task is, or holds as matrix cells. */
function testsIn(task, keys) {
    if (isHollow(task))
        return [];
    const cells = task.kind === "group" ? task.body.filter((node) => node.cell && !isHollow(node)) : [];
    const cases = [...(0,_core_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(cells, (cell) => caseOf(cell, keys))].flatMap(([name, nodes]) => name === undefined ? [] : [{ name, task, isCase: true, paths: [], runs: runsOf(nodes, keys) }]);
    if (cases.length > 0)
        return cases;
    const tag = testTag(task);
    const test = { name: nameOf(task, tag), task, isCase: false, paths: [] };
    if (cells.some((cell) => viewOf(cell, keys) !== undefined))
        return [{ ...test, runs: runsOf(cells, keys) }];
    return tag ? [{ ...test, runs: [{ view: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(tag.view) || undefined, nodes: [task] }] }] : [];
}
function treeOf(runner, keys) {
    const tests = new Map();
    const suites = new Map();
    let places = 0;
    function enter(task, kind, prefix) {
        const path = [...prefix, ...nameOf(task, suiteTag(task)).split(".")];
        const suite = suites.get(task) ?? { task, kind, paths: [] };
        suites.set(task, suite);
        suite.paths.push(path);
        return path;
    }
    function visit(task, prefix) {
        const held = tests.get(task) ?? testsIn(task, keys);
        tests.set(task, held);
        places += 1 + held.length;
        if (places > MOST_PATHS) {
            throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .userError */ .IF)(`the suites of '${runner.name}' have more than ${MOST_PATHS} test paths`, runner.location);
        }
        if (held.length > 0) {
            const path = held[0]?.isCase ? enter(task, "matrix", prefix) : prefix;
            for (const test of held)
                test.paths.push([...path, ...test.name.split(".")]);
        }
        else if (suiteTag(task) || task.lineage?.includes("std.TestSuite")) {
            const path = enter(task, "collector", prefix);
            for (const member of task.needs)
                visit(member, path);
        }
    }
    for (const need of runner.needs)
        visit(need, []);
    const other = runner.needs.filter((need) => !suites.has(need) && tests.get(need)?.length === 0);
    return { runner, tests: [...tests.values()].flat(), suites: [...suites.values()], other };
}
/** The first of a test's or a suite's paths, as users write it. */
function pathOf({ paths }) {
    return paths[0]?.join(".") ?? "";
}
function viewsOf(tests) {
    return [...new Set(tests.flatMap(({ runs }) => runs.flatMap(({ view }) => view ?? [])))];
}


/***/ }),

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

/***/ 81746:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: { value: checkProject },
  _: { value: describeParams },
  graphOf: { value: graphOf },
  openProject: { value: openProject }
});

// EXTERNAL MODULE: ./src/core/problem.ts
var core_problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/core/sources.ts
var sources = __webpack_require__(81009);
// EXTERNAL MODULE: ./src/flow/given.ts
var flow_given = __webpack_require__(53277);
// EXTERNAL MODULE: ./src/flow/load.ts + 5 modules
var load = __webpack_require__(77120);
// EXTERNAL MODULE: ./src/flow/problems.ts
var flow_problems = __webpack_require__(42826);
// EXTERNAL MODULE: ./src/flow/targets.ts
var flow_targets = __webpack_require__(10070);
// EXTERNAL MODULE: ./src/flow/words.ts
var flow_words = __webpack_require__(25093);
// EXTERNAL MODULE: ./src/flow/chain.ts
var flow_chain = __webpack_require__(24825);
// EXTERNAL MODULE: ./src/flow/definitions.ts
var definitions = __webpack_require__(48526);
// EXTERNAL MODULE: ./src/flow/instances.ts
var instances = __webpack_require__(91296);
// EXTERNAL MODULE: ./src/flow/needs.ts
var needs = __webpack_require__(66205);
// EXTERNAL MODULE: ./src/flow/written.ts
var flow_written = __webpack_require__(61111);
// EXTERNAL MODULE: ./src/flow/cycles.ts
var cycles = __webpack_require__(40793);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
;// CONCATENATED MODULE: ./src/graph/dirs.ts


const UNSAFE = /^\.|[\\/:*?"<>|#%&{}$!'`;=@+\p{Cc}\p{Cs}]/gu;
/** File systems allow 255 bytes, and a task's log is named after it too. */
const MAX_BYTES = 200;
const IGNORES_CASE = process.platform === "darwin" || process.platform === "win32";
function marked(safe, name) {
    const start = Buffer.from(safe)
        .subarray(0, MAX_BYTES - 12)
        .toString()
        .replace(/\uFFFD+$/, "");
    return `${start}-${(0,digest/* sha256 */.s)(name).slice(0, 10)}`;
}
function keyOf(name) {
    return IGNORES_CASE ? name.normalize().toLowerCase() : name;
}
function safeName(name) {
    return name.replace(UNSAFE, "_") || "_";
}
/** Gives each task a directory of its own. A name that would be too long or shared gets a digest added. */
class Directories {
    project;
    taken = new Map();
    declared;
    constructor(project) {
        this.project = project;
    }
    /** Looks at every task and not only at those of this run, since a later run of another finds the same disk. */
    isContested(safe) {
        if (!this.declared) {
            this.declared = new Map();
            for (const pkg of this.project.packages.values()) {
                for (const { name } of pkg.tasks.values()) {
                    const key = keyOf(safeName(name));
                    this.declared.set(key, (this.declared.get(key) ?? 0) + 1);
                }
            }
        }
        return (this.declared.get(keyOf(safe)) ?? 0) > 1;
    }
    claim(parent, name, isTrial) {
        const safe = safeName(name);
        const isLong = safe.length > MAX_BYTES / 3 && Buffer.byteLength(safe) > MAX_BYTES;
        const isShared = (safe !== name || IGNORES_CASE) && parent === this.project.rundir && this.isContested(safe);
        let dir = `${parent}${(external_node_path_default()).sep}${isLong || isShared ? marked(safe, name) : safe}`;
        if (isTrial)
            return dir;
        for (let n = 0; (this.taken.get(keyOf(dir)) ?? name) !== name; n++)
            dir = external_node_path_default().join(parent, marked(safe, `${name}${n || ""}`));
        this.taken.set(keyOf(dir), name);
        return dir;
    }
}

;// CONCATENATED MODULE: ./src/graph/place.ts
const NO_NAMING = { name: "", identity: "", stem: "" };
function topPlace(rundir) {
    return {
        ...{ owners: [], siblings: new Map(), prefix: NO_NAMING, suffix: NO_NAMING, dir: rundir, sharesDir: false },
        ...{ rules: [], lets: {}, depth: 0, isTrial: false },
    };
}
function joinNaming(prefix, middle, suffix = NO_NAMING) {
    return {
        name: prefix.name + middle + suffix.name,
        identity: prefix.identity + middle + suffix.identity,
        stem: prefix.stem + middle + suffix.stem,
    };
}

// EXTERNAL MODULE: ./src/graph/requires.ts
var requires = __webpack_require__(70082);
// EXTERNAL MODULE: ./src/expr/index.ts + 8 modules
var expr = __webpack_require__(22178);
// EXTERNAL MODULE: ./src/flow/limits.ts
var limits = __webpack_require__(74190);
// EXTERNAL MODULE: ./src/flow/evaluate.ts
var evaluate = __webpack_require__(91173);
;// CONCATENATED MODULE: ./src/flow/conditions.ts
/** The conditions of `iff` and of control flow. */




/** The environment and `-D` can give only text. */
const NO = /^\s*(false|no|off|0)\s*$/i;
const OPERATOR = /[=!<>]=| [<>] |&&|\|\|/;
const OPERATOR_WORD = / (?:and|or) /;
/** A default runs to the closing braces, so in `x:-a == 'b'` nothing is compared. */
function refuseSwallowed(text) {
    const swallower = (0,expr/* variablesIn */.DF)((0,evaluate/* bareTemplateOf */.wk)(text)).find(({ fallback = [], start }) => {
        const words = fallback.filter((part) => typeof part === "string").join("");
        return OPERATOR.test(words) || (OPERATOR_WORD.test(words) && !text.value.slice(0, start).trimEnd().endsWith("("));
    });
    if (!swallower)
        return;
    const advice = `Put it in parentheses, as in (${swallower.path.join(".")}:-text) == 'text'`;
    throw (0,flow_problems/* mistake */.RT)(`all that follows ':-' is the default's text, so nothing is compared. ${advice}`, text);
}
/** Whether a condition holds. It does not when its value is a word for "no". */
function holds(written, scope) {
    if (typeof written.value === "string" && (0,expr/* hasExpression */.xS)(written.value)) {
        const parts = (0,evaluate/* templateOf */.kW)(written).filter((part) => typeof part !== "string" || part.trim() !== "");
        if (parts.length > 1)
            throw (0,flow_problems/* mistake */.RT)("put the whole condition within one ${{ }}: as text it is always true", written);
    }
    if (typeof written.value === "string" && written.value.includes(":-"))
        refuseSwallowed(written);
    const value = (0,evaluate/* evaluateBare */.UW)(written, scope);
    return typeof value === "string" ? value.trim() !== "" && !NO.test(value) : (0,expr/* isTrue */.Hn)(value);
}
function operandsOf(node) {
    const direct = node.kind === "not" ? [node.of] : node.kind === "and" || node.kind === "or" ? [node.left, node.right] : [];
    return direct.flatMap((operand) => [operand, ...operandsOf(operand)]);
}
/** Text never equals a number or a boolean, so with `FULL=1` the condition `env.FULL == 1` does not hold. */
function unlikeComparison(node, scope) {
    if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!="))
        return undefined;
    const { left, right } = node;
    if (left.kind !== "variable" || right.kind !== "literal" || typeof right.value === "string")
        return undefined;
    const [name, value] = [left.path.join("."), String(right.value)];
    if ((0,core_problem/* quietly */.gd)(() => (0,expr/* evaluate */._3)(left, scope)) !== value)
        return undefined;
    return `${name} is the text '${value}', which never equals ${value}. Write ${name} ${node.operator} '${value}'`;
}
/** To an operator any text is true, so with `SKIP=0` neither `env.SKIP` nor `not env.SKIP` holds. */
function warnOfTextOperands(written, scope, problems) {
    const parts = typeof written.value === "string" ? (0,evaluate/* bareTemplateOf */.wk)(written) : [];
    const wholes = parts.filter((part) => typeof part !== "string");
    const operands = wholes.flatMap(operandsOf);
    const unlike = [...wholes, ...operands].flatMap((node) => unlikeComparison(node, scope) ?? []);
    for (const message of unlike)
        problems.warn(message, written);
    for (const operand of operands) {
        if (operand.kind !== "variable")
            continue;
        const [name, value] = [operand.path.join("."), (0,core_problem/* quietly */.gd)(() => (0,expr/* evaluate */._3)(operand, scope))];
        const isComparedToo = (0,expr/* variablesIn */.DF)(parts).filter(({ path }) => path.join(".") === name).length > 1;
        if (typeof value !== "string" || !NO.test(value) || isComparedToo)
            continue;
        const advice = `Compare it, as in ${name} == '${value}'`;
        problems.warn(`${name} is the text '${value}', which 'not', 'and' and 'or' take for true. ${advice}`, written);
    }
}

// EXTERNAL MODULE: ./src/flow/params.ts
var flow_params = __webpack_require__(45792);
// EXTERNAL MODULE: ./src/core/item.ts
var core_item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/graph/keys.ts
var keys = __webpack_require__(582);
;// CONCATENATED MODULE: ./src/graph/common.ts







/** More than the number of tasks in a graph, so that definition order outranks the order of building. */
const RANK_STEP = 2 ** 22;
/** The definitions whose `iff`, `rundir` and `tags` count: the task's own, and for a variant what it is made from. */
function ownDefs({ chain: { links } }) {
    return links[0].variant ? links.slice(0, 2) : [links[0]];
}
function tagsOf(frame) {
    const { project } = frame.context;
    if (!frame.chain.links.some((link) => (0,flow_written/* child */.jf)(link.written, "tags")))
        return [];
    return ownDefs(frame).flatMap((own) => {
        const key = (0,definitions/* ownKey */.Gt)(own, "tags");
        if (!key)
            return [];
        return (0,instances/* readInstances */.dX)(project, key.written, "tags", key.def.home).map((tag) => {
            const scopeOf = (home) => frame.scope({ home, sight: "mentioned" });
            const values = frame.early("a tag", tag.written, () => (0,instances/* valuesOf */.sm)(project, tag, scopeOf));
            return (0,flow_chain/* derivesFrom */.dX)(project, tag.type, core_item/* RESOURCE_TAG */.K5) ? { ...values, type: core_item/* RESOURCE_TAG */.K5 } : values;
        });
    });
}
/** They only describe the task, so one that cannot be told yet is left out. */
function producesOf(frame, hasLateParams) {
    const key = (0,keys/* keyOf */.TN)(frame, "produces");
    if (!key)
        return undefined;
    const evaluate = () => (0,keys/* patternsOf */.D4)(key, "produces");
    return hasLateParams ? () => (0,flow_problems/* unlessMistaken */.Bm)(evaluate) ?? [] : evaluate;
}
function inheritsDir(frame) {
    return frame.place.sharesDir || ownDefs(frame).some((def) => (0,definitions/* ownKey */.Gt)(def, "rundir")?.written.value === "inherit");
}
function commonOf(builder, frame, params, hasLateParams = false) {
    const { chain, place, naming } = frame;
    const [def] = chain.links;
    return {
        name: naming.name,
        identity: naming.identity,
        order: (place.rank ?? def.order) * RANK_STEP + builder.count,
        location: (0,flow_written/* locate */.x5)(def.label),
        desc: (0,flow_chain/* proseOf */.jv)(chain, "desc"),
        dir: inheritsDir(frame) ? place.dir : builder.directories.claim(place.dir, naming.stem, place.isTrial),
        srcdir: frame.srcdir,
        needs: [],
        parent: place.parent,
        entry: place.parent !== undefined,
        tags: tagsOf(frame),
        params,
        lineage: frame.lineage,
        produces: producesOf(frame, hasLateParams),
        cell: place.cell,
    };
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/marker.ts
var marker = __webpack_require__(14517);
// EXTERNAL MODULE: ./src/flow/names.ts
var names = __webpack_require__(21832);
// EXTERNAL MODULE: ./src/flow/schema.ts + 1 modules
var schema = __webpack_require__(56103);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/graph/generated.ts





/** An instance of a requested task. Mistakes in it are reported at `at`. Throws a UserError. */
function openRequested(builder, maker, place, at, request) {
    const { naming, uses, params, srcdir } = request;
    const { home } = maker;
    const def = {
        ...{ kind: "task", name: naming.name, short: naming.name, label: at, written: { ...at, value: {} }, home },
        ...{ order: maker.order, scope: [], inherited: false, needs: [], feeds: [], feeders: [], body: [], branches: [] },
        uses: { text: { ...at, value: uses }, home, isLiteral: true },
        settings: Object.entries(params).map(([name, value]) => ({
            ...(0,flow_params/* valueSetting */.IW)(name, { ...at, value }, home),
            literal: true,
        })),
    };
    const frame = openFrame(builder, def, place, naming, srcdir);
    const base = frame.chain.links[1];
    // The task keeps the source directory of its definition.
    return srcdir === undefined && base && base.home.pkg.origin === "project"
        ? openFrame(builder, def, place, naming, base.home.dir)
        : frame;
}
/** The body that `strategy.generate` makes. */
function buildGenerated(builder, frame, parent, generate) {
    const run = (0,flow_written/* textAt */.$6)(generate, "run");
    if (!run)
        return [];
    const params = frame.early("'generate'", generate, () => frame.params());
    const { name, dir, srcdir } = parent;
    const { tasks, warnings } = builder.hooks.generate({
        code: (0,keys/* codeOf */.$N)(run, (0,flow_written/* textAt */.$6)(generate, "shell")?.value),
        name,
        dir,
        srcdir,
        params,
    });
    for (const warning of warnings)
        builder.problems.add(warning);
    // dfm puts generated tasks beside the task that makes them, as it does those of a matrix.
    const place = bodyPlace(frame, parent, { dir: frame.place.dir });
    return tasks.flatMap((task) => {
        const own = task.name.startsWith(`${name}.`) ? task.name.slice(name.length + 1) : task.name;
        const naming = { name: task.name, identity: `${parent.identity}.${own}`, stem: task.name };
        const node = builder.problems.attempt(() => {
            const made = openRequested(builder, frame.chain.links[0], place, run, { ...task, naming });
            made.feeders = task.needs.flatMap((need) => place.siblings.get(need) ?? []);
            place.siblings.set(task.name, made);
            return buildNode(builder, made);
        });
        return node ?? [];
    });
}

// EXTERNAL MODULE: ./src/flow/variants.ts
var variants = __webpack_require__(66844);
// EXTERNAL MODULE: ./src/sequences/sequence.ts + 15 modules
var sequence = __webpack_require__(33873);
// EXTERNAL MODULE: ./src/graph/late.ts
var graph_late = __webpack_require__(53034);
;// CONCATENATED MODULE: ./src/graph/matrix.ts









const SEQUENCES = { sequences: "single", multi_path_sequences: "multi" };
const MAX_LABEL = 60;
function isSweep(strategy) {
    const keys = ["matrix", ...Object.keys(SEQUENCES)];
    return keys.some((key) => Object.keys((0,flow_written/* child */.jf)(strategy, key)?.value ?? {}).length > 0);
}
function readAxes({ written, def }, frame) {
    const scope = frame.scope({ home: def.home, sight: "all" });
    const plain = (0,flow_written/* entries */.jO)((0,flow_written/* child */.jf)(written, "matrix")).map(([name, at]) => {
        return { names: [name], rows: (0,variants/* axisValues */.qL)(name, at, scope).map((value) => [value]), at };
    });
    const generated = Object.entries(SEQUENCES).flatMap(([key, kind]) => (0,flow_written/* items */.ld)((0,flow_written/* child */.jf)(written, key)).map((at) => {
        const { paths, rows, nestingOrder } = (0,sequence/* expandSequence */.YJ)((0,evaluate/* expand */.fT)(at, scope, true), {
            kind,
            dir: def.home.dir,
            seed: frame.naming.identity,
            locate: (keys) => (0,flow_written/* locate */.x5)(keys.reduce((outer, name) => (0,flow_written/* child */.jf)(outer, name) ?? outer, at)),
            env: frame.context.project.request.env,
        });
        return { names: paths, rows, at, order: nestingOrder };
    }));
    return [...plain, ...zipped(generated)];
}
/** As in hpcflow, sequences of one `nesting_order` vary together, and a lower order varies more slowly. */
function zipped(axes) {
    const joined = [];
    for (const axis of axes) {
        const mate = axis.order === undefined ? undefined : joined.find((each) => each.order === axis.order);
        if (!mate)
            joined.push(axis);
        else if (mate.rows.length !== axis.rows.length) {
            const lengths = `${mate.rows.length} and ${axis.rows.length}`;
            throw (0,flow_problems/* mistake */.RT)(`sequences of one 'nesting_order' must have one length, not ${lengths}`, axis.at);
        }
        else {
            mate.names = [...mate.names, ...axis.names];
            mate.rows = mate.rows.map((row, index) => [...row, ...(axis.rows[index] ?? [])]);
        }
    }
    return joined.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
}
function labelOf(value) {
    const text = typeof value === "string" && /^[\w.+-]+$/.test(value) ? value : JSON.stringify(value);
    if (text.length <= MAX_LABEL)
        return text;
    return `${text.slice(0, MAX_LABEL / 2)}~${(0,digest/* sha256 */.s)(text).slice(0, 16)}`;
}
/** What stands for each step of an axis in an identity. A repeated one is numbered. */
function labelsOf({ names, rows }) {
    const seen = new Map();
    return rows.map((row) => {
        const label = names.map((name, index) => `${name}=${labelOf(row[index] ?? null)}`).join(",");
        const count = (seen.get(label) ?? 0) + 1;
        seen.set(label, count);
        return count === 1 ? label : `${label}#${count}`;
    });
}
function checkAxes(builder, axes, name) {
    const seen = new Set();
    for (const { names, rows, at } of axes) {
        const twice = names.find((each) => seen.size === seen.add(each).size);
        if (twice !== undefined)
            throw (0,flow_problems/* mistake */.RT)(`'${twice}' is an axis of '${name}' twice`, at);
        const [own = ""] = names;
        if (/^(in|ex)clude$/.test(own) && (0,json/* isMap */.jh)(rows[0]?.[0])) {
            const message = `'${own}' is an axis like any other here, unlike in a GitHub workflow. Leave cells out with 'iff'`;
            builder.problems.warn(message, (0,flow_written/* locateKey */.EM)(at));
        }
        if (rows.length === 0)
            builder.problems.warn(`the axis '${names[0]}' has no values, so '${name}' runs nothing`, (0,flow_written/* locateKey */.EM)(at));
    }
}
/** The body of a matrix, which `fill` makes once for each combination. */
function buildMatrix(builder, strategy, frame, fill, isTrial) {
    const { short } = frame.chain.links[0];
    const axes = (0,graph_late/* early */.Q3)({ ...frame.place, isTrial }, "a matrix", strategy.written, () => readAxes(strategy, frame));
    checkAxes(builder, axes, short);
    const lengths = axes.map((axis) => axis.rows.length);
    const total = lengths.reduce((a, b) => a * b, 1);
    (0,limits/* refuseTooMany */.Q4)(builder.count + total, short, strategy.written);
    const labels = axes.map(labelsOf);
    const body = [];
    const before = builder.count;
    let [done, fewest] = [0, Number.POSITIVE_INFINITY];
    for (const indexes of (0,variants/* combinations */.vj)(lengths)) {
        const cell = Object.fromEntries(axes.flatMap(({ names, rows }, at) => names.map((name, column) => [name, rows[indexes[at] ?? 0]?.[column] ?? null])));
        const name = `_${indexes.join("_")}`;
        const identity = `{${indexes.map((index, at) => labels[at]?.[index]).join(",")}}`;
        const start = builder.count;
        // The directories of a matrix's tasks are beside its own.
        for (const node of fill({ cell, suffix: { name, identity, stem: name }, dir: frame.place.dir }))
            body.push(node);
        fewest = Math.min(fewest, builder.count - start);
        // Two combinations tell the size of the rest well enough to refuse a graph that would take minutes to build.
        if (++done >= 2)
            (0,limits/* refuseTooMany */.Q4)(before + fewest * total, short, strategy.written);
    }
    return body;
}

;// CONCATENATED MODULE: ./src/graph/reading.ts

const CALLS_SHELL = /\bshell\s*\(|\|\s*shell\b/;
/** As JSON writes the keys. */
const GENERATES = /"generate":|\bfrom_file\b/;
/** A filter of the project's own may run a script, or call `shell()` in turn. */
function callsFilter({ packages }, text) {
    const own = [...packages.values()].filter(({ origin }) => origin !== "built-in");
    const filters = own.flatMap((pkg) => pkg.filters.filters);
    const runs = filters.some(({ body }) => body.kind === "run" || /"shell"/.test(JSON.stringify(body.expression)));
    return runs && filters.some(({ name }) => text.includes(name));
}
/** For expressions as they are written. */
function mayRunCommand(project, written) {
    const text = JSON.stringify(written).replace(/\\[nt]/g, " ");
    return CALLS_SHELL.test(text) || callsFilter(project, text);
}
const known = new WeakMap();
function remembered(key, work) {
    if (!known.has(key))
        known.set(key, work());
    return known.get(key) === true;
}
/** A task's text holds that of its body. */
function textReads(project, def) {
    const { value } = def.written;
    return remembered(def, () => mayRunCommand(project, value) || GENERATES.test(JSON.stringify(value)));
}
/** For a body that may be made of any task. */
function anyTaskMayRead(project) {
    const own = [...project.packages.values()].filter(({ origin }) => origin !== "built-in");
    return remembered(project, () => own.some(({ tasks }) => [...tasks.values()].some((def) => textReads(project, def))));
}
/** For tasks that are built during the run, with their bases and bodies. */
function mayReadWhenBuilt(project, defs) {
    const reached = new Set([...defs, ...project.substitutions.values()]);
    // A set's iteration also visits what is added meanwhile.
    for (const def of reached) {
        // It has no chain when its base is named by an expression.
        const chain = (0,flow_chain/* staticChain */.YD)(project, def);
        if (textReads(project, def) || (!chain && anyTaskMayRead(project)))
            return true;
        for (const next of [...(chain?.links ?? []), ...def.body, ...def.branches.flat()])
            reached.add(next);
    }
    return false;
}

// EXTERNAL MODULE: ./src/flow/variables.ts
var variables = __webpack_require__(79829);
;// CONCATENATED MODULE: ./src/graph/settings.ts






/** In a path `.` and `/` both part names, which only `**` crosses. */
function patternOf(glob, of) {
    const source = glob.replace(/\*+|\[!?[\w-]+\]|[^\w]/g, (token) => {
        if (token.startsWith("*"))
            return of === "path" && token === "*" ? "[^./]*" : ".*";
        if (of === "path" && /^[./]$/.test(token))
            return "[./]";
        if (of === "uses" && token === "?")
            return ".";
        if (of === "uses" && token.length > 1)
            return token.replace("[!", "[^");
        return token.replace(/\W/g, "\\$&");
    });
    return new RegExp(`^${source}$`, "s");
}
function appliesTo({ filters }, name, lineage) {
    return filters.every(({ of, pattern }) => (of === "path" ? [name] : lineage).some((each) => pattern.test(each)));
}
function readRule({ context: { project, problems, setForTasks }, home, scope }, key, at, filters) {
    const path = key.split(".");
    if (path.length === 1) {
        if (filters.length > 0) {
            setForTasks.set(key, at);
            return [{ name: key, value: (0,evaluate/* expand */.fT)(at, scope), at, filters }];
        }
        const advice = `Write '${home.pkg.name}.${key}' for a package's parameter, or put it under 'uses' or 'path' for those of tasks`;
        problems.warn(`setting '${key}' has no effect. ${advice}`, (0,flow_written/* locateKey */.EM)(at));
        return [];
    }
    const found = (0,variables/* qualifiedParam */.U_)(project, home, path);
    if (found?.parts === path.length)
        return [{ pkg: found.pkg, name: found.name, value: (0,evaluate/* expand */.fT)(at, scope), at, filters }];
    throw (0,flow_problems/* mistake */.RT)(`'${key}' is not a package's parameter.${(0,core_problem/* didYouMean */.au)(key, (0,variables/* namesInPackage */.ic)(project, home))}`, (0,flow_written/* locateKey */.EM)(at));
}
function readRules(reading, list, filters) {
    return (0,flow_written/* items */.ld)(list).flatMap((item) => {
        const inner = (0,flow_written/* child */.jf)(item, "set");
        if (!inner)
            return (0,flow_written/* entries */.jO)(item).flatMap(([key, at]) => readRule(reading, key, at, filters));
        const more = ["uses", "path"].flatMap((of) => {
            const glob = (0,flow_written/* textAt */.$6)(item, of);
            if (glob && /^[\w-]+$/.test(glob.value)) {
                const whole = of === "uses" ? `*.${glob.value}` : `**.${glob.value}`;
                reading.context.problems.warn(`'${of}' is matched against full names. Write '${whole}'`, glob);
            }
            try {
                return glob ? [{ of, pattern: patternOf(glob.value, of) }] : [];
            }
            catch {
                throw (0,flow_problems/* mistake */.RT)(`'${glob?.value}' is not a valid pattern`, glob);
            }
        });
        return readRules(reading, inner, [...filters, ...more]);
    });
}
/** A task's `set`, strongest first: for a package's parameter the narrowest entry, and for a task's the widest. */
function rulesOf(def, reading) {
    const weight = ({ pkg, filters }) => (pkg ? -filters.length : filters.length);
    const rules = readRules(reading, (0,flow_written/* child */.jf)(def.written, "set") ?? (0,flow_written/* child */.jf)(def.written, "provide"), []);
    return rules.sort((a, b) => weight(a) - weight(b));
}
/** A task's `let`. An entry can read those before it. */
function letsOf(def, scope) {
    let values = {};
    for (const [name, written] of (0,flow_written/* entries */.jO)((0,flow_written/* child */.jf)(def.written, "let"))) {
        values = { ...values, [name]: (0,evaluate/* expand */.fT)(written, { ...(0,expr/* scopeOf */.Od)(values, scope), parameter: name }) };
    }
    return values;
}

;// CONCATENATED MODULE: ./src/graph/group.ts














/** The place of a task's body, with its `let` and `set` in force. Throws a UserError. */
function bodyPlace(frame, parent, more = {}) {
    const { chain, place: outer, context } = frame;
    const [def] = chain.links;
    const place = {
        frame,
        parent,
        owners: def.variant && outer.frame ? [...chain.links, ...outer.owners] : chain.links,
        siblings: new Map(),
        prefix: joinNaming(frame.naming, "."),
        suffix: NO_NAMING,
        dir: parent?.dir ?? outer.dir,
        // As in dfm, `rundir: inherit` reaches the tasks of a body that comes through `uses`.
        sharesDir: outer.sharesDir ||
            (parent !== undefined && def.body.length === 0 && def.branches.length === 0 && inheritsDir(frame)),
        matrix: more.cell ? { ...outer.matrix, ...more.cell } : outer.matrix,
        rules: outer.rules,
        lets: outer.lets,
        depth: outer.depth + 1,
        rank: outer.rank ?? def.order,
        isTrial: outer.isTrial,
        ...more,
    };
    for (const link of chain.links) {
        const at = (0,flow_written/* child */.jf)(link.written, "let") ?? (0,flow_written/* child */.jf)(link.written, "set") ?? (0,flow_written/* child */.jf)(link.written, "provide");
        if (!at)
            continue;
        const within = outline(context, link, { ...place, rules: outer.rules, lets: outer.lets }, frame.naming);
        const scope = within.scope({ home: link.home, sight: "none", srcdir: frame.srcdir });
        within.early("'set' or 'let'", at, () => {
            const own = Object.fromEntries(Object.entries(place.lets).filter(([name, value]) => outer.lets[name] !== value));
            place.lets = { ...outer.lets, ...letsOf(link, scope), ...own };
            place.rules = [...place.rules, ...rulesOf(link, { context, home: link.home, scope })];
        });
    }
    return place;
}
function bodyOf(builder, frame, parent, isTrial) {
    const strategy = (0,keys/* keyOf */.TN)(frame, "strategy");
    const generate = (0,flow_written/* child */.jf)(strategy?.written, "generate");
    if (generate)
        return isTrial && parent.kind === "dynamic" ? [] : buildGenerated(builder, frame, parent, generate);
    const members = (0,flow_chain/* membersOf */.lS)(frame.chain);
    const isChain = (0,flow_written/* child */.jf)(strategy?.written, "chain")?.value === true;
    const fill = (more) => buildBody(builder, members, bodyPlace(frame, parent, { ...more, isTrial }), isChain);
    return strategy && isSweep(strategy.written) ? buildMatrix(builder, strategy, frame, fill, isTrial) : fill({});
}
function maxFailuresOf(frame) {
    const limit = (0,keys/* keyOf */.TN)(frame, "max_failures")?.written.value;
    if (typeof limit !== "number")
        return undefined;
    return limit < 0 ? Number.POSITIVE_INFINITY : Math.max(1, limit);
}
/** A compound whose parameters read its inputs. Its body can be made only when they have arrived. */
function lateGroup(builder, frame, common, isMatrix) {
    const policy = (0,keys/* keyOf */.TN)(frame, "max_failures") ?? (0,keys/* keyOf */.TN)(frame, "on_error");
    if (policy)
        throw (0,flow_problems/* mistake */.RT)("this cannot be used on a compound whose parameters read 'inputs'. Put it on one around it", policy.written);
    const node = {
        kind: "dynamic",
        ...common,
        readsFiles: mayReadWhenBuilt(builder.project, frame.chain.links),
        async drive({ arriving, run }) {
            forgetBodies(builder, node);
            const known = frame.withLate({ inputs: arriving, memento: null });
            const body = buildLater(builder, node, () => bodyOf(builder, known, node, false));
            const { status, items } = await run(body, outputsOf(body));
            const isKept = isMatrix || (0,keys/* keyOf */.TN)(frame, "passthrough")?.written.value !== "none";
            return {
                status,
                items: (0,core_item/* joinItems */.Vp)([arriving.filter((item) => isKept && (isMatrix || item.type === core_item/* ENV */.Km)), items]),
            };
        },
    };
    builder.bodies.set(node, builder.problems.attempt(() => bodyOf(builder, frame, node, true)) ?? []);
    return node;
}
/** Makes a body while the run goes on. Throws a UserError. */
function buildLater(builder, node, make) {
    return builder.build(() => {
        const body = make();
        builder.bodies.set(node, body);
        (0,objects/* append */.BC)(builder.madeLater, node, body);
        return body;
    });
}
/** Frees the names in a task's bodies. The engine drives it anew when restored files have gone from the cache. */
function forgetBodies(builder, node) {
    if (node.kind === "leaf")
        return;
    for (const task of node.kind === "group" ? node.body : (builder.madeLater.get(node)?.splice(0).flat() ?? [])) {
        if (builder.names.get(task.name) === task)
            builder.names.delete(task.name);
        forgetBodies(builder, task);
    }
}
function buildGroup(builder, frame, common, hasLateParams) {
    const strategy = (0,keys/* keyOf */.TN)(frame, "strategy");
    const isMatrix = strategy !== undefined && isSweep(strategy.written);
    if (hasLateParams)
        return lateGroup(builder, frame, common, isMatrix);
    const onError = (0,flow_written/* textOf */.b6)((0,keys/* keyOf */.TN)(frame, "on_error")?.written);
    const node = {
        kind: "group",
        ...common,
        body: [],
        outputs: [],
        forwardsArriving: isMatrix,
        dropsEnv: (0,keys/* keyOf */.TN)(frame, "passthrough")?.written.value === "none",
        maxFailures: maxFailuresOf(frame),
        onError: onError && (0,keys/* codeOf */.$N)(onError),
    };
    node.body = bodyOf(builder, frame, node, frame.place.isTrial);
    builder.unfinished.push(node);
    return node;
}

;// CONCATENATED MODULE: ./src/graph/control.ts






















/** The fields of some items, later ones winning. */
function fieldsOf(items, without = []) {
    return Object.fromEntries(items.flatMap((item) => Object.entries(item).filter(([name]) => !without.includes(name))));
}
function scopeWith(frame, { def }, variables, inputs) {
    const within = outline(frame.context, def, { ...frame.place, frame, cell: undefined, variables }, frame.naming);
    return (inputs ? within.withLate({ inputs, memento: null }) : within).scope({ home: def.home, sight: "none" });
}
async function runBody(control, members, folder, variables) {
    const { builder, node, frame, driver } = control;
    const prefix = joinNaming(frame.naming, ".");
    // Each round needs names of its own; its folder already tells its directories apart.
    const round = joinNaming(prefix, `${folder}.`);
    const naming = "_iter" in variables ? { ...round, stem: prefix.stem } : prefix;
    const body = buildLater(builder, node, () => buildBody(builder, members, bodyPlace(frame, node, { variables, prefix: naming, dir: external_node_path_default().join(node.dir, folder) })));
    return body.length === 0 ? { status: 0, items: driver.arriving } : driver.run(body, outputsOf(body));
}
async function branch(control) {
    const { frame, key, driver } = control;
    const variables = { in: fieldsOf(driver.arriving) };
    const scope = scopeWith(frame, key, variables, driver.arriving);
    const cond = (0,flow_written/* child */.jf)(key.written, "cond");
    if ((0,flow_written/* textAt */.$6)(key.written, "type")?.value === "if") {
        if (cond && holds(cond, scope))
            return runBody(control, (0,flow_chain/* membersOf */.lS)(frame.chain), "then", variables);
        return runBody(control, key.def.branches[0] ?? [], "else", variables);
    }
    const cases = (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(key.written, "cases"));
    const matched = cases.findIndex((each) => {
        const when = (0,flow_written/* child */.jf)(each, "when");
        return when !== undefined && holds(when, scope);
    });
    const index = matched >= 0 ? matched : cases.findIndex((each) => (0,flow_written/* child */.jf)(each, "default")?.value === true);
    return runBody(control, key.def.branches[index] ?? [], matched >= 0 ? `case_${index}` : "default", variables);
}
function firstState({ frame, def, written }, scope) {
    const { project } = frame.context;
    const [text, init] = [(0,flow_written/* textAt */.$6)((0,flow_written/* child */.jf)(written, "state"), "type"), (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(written, "state"), "init")];
    const defaults = text && (0,instances/* defaultsOf */.Gf)(project, (0,names/* findType */.up)(project, { text, home: def.home }, "the state is of the type"));
    return { ...defaults, ...(init && (0,evaluate/* expand */.fT)(init, scope, true)) };
}
function boundOf({ written }, scope) {
    const name = (0,flow_written/* textAt */.$6)(written, "type")?.value === "repeat" ? "count" : "max_iter";
    const bound = (0,flow_written/* child */.jf)(written, name);
    return (0,keys/* asCount */.Wg)((0,evaluate/* evaluateBare */.UW)(bound, scope), name, bound);
}
function fedBack(feedback, scope) {
    const state = (0,evaluate/* evaluateBare */.UW)(feedback, scope);
    if (!(0,json/* isMap */.jh)(state))
        throw (0,flow_problems/* mistake */.RT)(`'feedback' must give a map, the next state, and not ${(0,schema/* kindOf */.I)(state)}`, feedback);
    return state;
}
/** A field that the state lacks reads as null, so a misspelt one can make a loop pass with no round. */
function unsetFields(cond, state) {
    const names = [...(0,json/* asText */.e1)(cond.value).matchAll(/(?<![\w.])state\.(\w+)/g)].map(([, name = ""]) => name);
    return [...new Set(names)]
        .filter((name) => !Object.hasOwn(state, name))
        .map((name) => {
        const message = `the loop had no round, and its state has no field '${name}'.${(0,core_problem/* didYouMean */.au)(name, Object.keys(state))}`;
        return (0,marker/* newMarker */.XS)("warning", message, (0,flow_written/* locate */.x5)(cond));
    });
}
async function loop(control) {
    const { frame, key, driver } = control;
    const arrived = fieldsOf(driver.arriving);
    const scope = (variables) => scopeWith(frame, key, { in: arrived, ...variables }, driver.arriving);
    const isWhile = (0,flow_written/* textAt */.$6)(key.written, "type")?.value === "while";
    const [cond, until] = isWhile ? [(0,flow_written/* child */.jf)(key.written, "cond")] : [undefined, (0,flow_written/* child */.jf)(key.written, "until")];
    const feedback = (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(key.written, "state"), "feedback");
    const bound = boundOf(key, scope({}));
    let state = firstState(key, scope({}));
    let result = { status: 0, items: driver.arriving };
    for (let round = 0; round < bound; round++) {
        // A round counts as a task, so that a loop with nothing to do ends too.
        (0,limits/* refuseTooMany */.Q4)(++control.builder.count, key.def.short, key.written);
        const variables = () => ({ in: arrived, state, _iter: round, _max_iter: bound });
        if (cond && !holds(cond, scope(variables()))) {
            if (round === 0)
                result.markers = unsetFields(cond, state);
            break;
        }
        result = await runBody(control, (0,flow_chain/* membersOf */.lS)(frame.chain), `iter_${round}`, variables());
        if (result.status !== 0)
            break;
        // What merely passed through the body must not set the state back.
        const passed = new Set(driver.arriving.map(({ src, seq }) => `${seq} ${src}`));
        const made = round === 0 ? result.items : result.items.filter(({ src, seq }) => !passed.has(`${seq} ${src}`));
        state = { ...state, ...fieldsOf(made, ["type", "src", "seq"]) };
        const isBroken = state._break === true;
        if (feedback)
            state = fedBack(feedback, scope(variables()));
        if (isBroken || state._break === true || (until && holds(until, scope(variables()))))
            break;
    }
    return result;
}
/** Finds the mistakes in the conditions and the bodies now, and not after an hour of simulation. */
function rehearse(builder, node, key, isLoop) {
    const { frame, written } = key;
    const variables = {
        in: undefined,
        ...(isLoop && { state: undefined, _iter: undefined, _max_iter: undefined }),
    };
    const scope = scopeWith(frame, key, variables);
    const whens = (0,definitions/* maps */.Kn)((0,flow_written/* child */.jf)(written, "cases")).map((each) => (0,flow_written/* child */.jf)(each, "when"));
    for (const text of [
        (0,flow_written/* child */.jf)(written, "cond"),
        (0,flow_written/* child */.jf)(written, "until"),
        (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(written, "state"), "feedback"),
        ...whens,
    ]) {
        builder.problems.attempt(() => (0,keys/* checkBare */.$G)(text, scope));
    }
    if (isLoop)
        builder.problems.attempt(() => (0,graph_late/* isLate */.lS)(() => [boundOf(key, scope), firstState(key, scope)]));
    const bodies = [(0,flow_chain/* membersOf */.lS)(frame.chain), ...key.def.branches].flatMap((members) => {
        const make = () => buildBody(builder, members, bodyPlace(frame, node, { variables, isTrial: true }));
        return builder.problems.attempt(make) ?? [];
    });
    builder.bodies.set(node, bodies);
}
function buildControl(builder, frame, common, key) {
    const isLoop = !["if", "match"].includes((0,flow_written/* textAt */.$6)(key.written, "type")?.value ?? "");
    const keepsEnv = (0,keys/* keyOf */.TN)(frame, "passthrough")?.written.value !== "none";
    const node = {
        kind: "dynamic",
        ...common,
        loops: isLoop,
        readsFiles: mayReadWhenBuilt(builder.project, frame.chain.links),
        timeout: (0,keys/* timeoutOf */.Rq)((0,keys/* keyOf */.TN)(frame, "timeout")),
        async drive(driver) {
            forgetBodies(builder, node);
            const known = frame.withLate({ inputs: driver.arriving, memento: null });
            known.node = node;
            const { status, items, markers } = await (isLoop ? loop : branch)({ builder, node, frame: known, key, driver });
            if (items === driver.arriving)
                return { status, items, markers };
            return {
                status,
                items: (0,core_item/* joinItems */.Vp)([driver.arriving.filter((item) => keepsEnv && item.type === core_item/* ENV */.Km), items]),
            };
        },
    };
    rehearse(builder, node, key, isLoop);
    return node;
}

// EXTERNAL MODULE: ./src/flow/locate.ts
var locate = __webpack_require__(57716);
;// CONCATENATED MODULE: ./src/graph/elaborate.ts







/** Ours, and the function that dv-flow-libhdlsim names for the same. */
const BY_SIMULATOR = /^hdlsim\.sim$|^dv_flow\.libhdlsim\.backend_select[:.]/;
/** Each chain as it is for each simulator, since a sweep asks the same thousands of times. */
const CHOSEN = new WeakMap();
/** Where the user's flow chooses the simulator, or should. */
function placeOfChoice({ links: [def], params }) {
    const setting = params.get("sim")?.settings.at(-1);
    return setting && setting.home.writer.origin !== "built-in" ? setting.written : (def.uses?.text ?? def.label);
}
function forSimulator(project, chain, generic, sim) {
    const isSet = sim !== "" && sim !== "unset";
    const name = `${generic.home.writer.name}.${sim}.${generic.short}`;
    const found = isSet && (0,names/* lookUpTask */.ko)(project, name, generic.home);
    if (found)
        return found;
    const known = (0,locate/* builtInVariants */.wI)("hdlsim");
    let why = `, and there is no simulator '${sim}'.${(0,core_problem/* didYouMean */.au)(sim, known) || ` Use ${(0,flow_problems/* either */.gP)(known)}.`}`;
    if (known.includes(sim))
        why = `, which the simulator '${sim}' does not have`;
    if (!isSet)
        why = ` and chooses no simulator. Set its parameter 'sim', or give -D hdlsim.sim=NAME, to ${(0,flow_problems/* either */.gP)(known)}`;
    throw (0,flow_problems/* mistake */.RT)(`task '${chain.links[0].short}' uses '${generic.name}'${why}`, placeOfChoice(chain));
}
/** The chain of an instance whose `elaborate` puts another task in the place of one of its bases. */
function elaborated(frame) {
    const { links } = frame.chain;
    const index = links.findIndex((link) => (0,flow_written/* child */.jf)(link.written, "elaborate"));
    const generic = links[index];
    const text = (0,flow_written/* textAt */.$6)(generic?.written, "elaborate");
    if (!generic || !text)
        return undefined;
    if (!BY_SIMULATOR.test(text.value)) {
        throw (0,flow_problems/* mistake */.RT)(`'elaborate: ${text.value}' is not supported, since it works on the internals of dv-flow-mgr. Use 'strategy'`, text);
    }
    const above = links.slice(0, index);
    const isChosen = (link) => link.home.writer.name.startsWith(`${generic.home.writer.name}.`) ||
        (0,flow_chain/* runOf */.ng)(link) !== undefined ||
        link.body.length > 0;
    if (above.some(isChosen))
        return undefined;
    const { project } = frame.context;
    const sim = (0,json/* asText */.e1)(frame.early("the simulator", placeOfChoice(frame.chain), () => frame.value("sim")));
    const known = CHOSEN.get(frame.chain) ?? new Map();
    if (known.has(sim))
        return known.get(sim);
    const chosen = (0,flow_chain/* chainOf */.dR)(project, forSimulator(project, frame.chain, generic, sim));
    // An argument set has no use for `sim` once it is chosen, and its item has no such field.
    const isKept = (setting) => setting.name !== "sim" || chosen.params.has("sim");
    const chain = above.reduceRight((base, link) => (0,flow_chain/* derive */.CX)(link, base, link.settings.filter(isKept)), chosen);
    CHOSEN.set(frame.chain, known.set(sim, chain));
    return chain;
}

;// CONCATENATED MODULE: ./src/graph/scope.ts





function mentions({ chain }, name) {
    return chain.links[0].settings.some((setting) => setting.name === name);
}
/** A built-in task gains parameters over time, and their defaults must not hide a flow's own `mode` or `sim`. */
function isBuiltInDefault(frame, name, { home }) {
    const settings = frame.chain.params.get(name)?.settings;
    if (!settings || home.writer.origin === "built-in")
        return false;
    return settings.every((setting) => setting.home.writer.origin === "built-in") && !frame.outranking(name);
}
/** `this.n`: the task's matrix value or parameter, or else that of an enclosing task. */
function member(frame, name, view) {
    const cell = frame.place.cell && (0,json/* field */.ZZ)(frame.place.cell, name);
    if (cell !== undefined)
        return cell;
    const own = view.sight !== "none" && (view.isInherited || mentions(frame, name)) ? frame.value(name) : undefined;
    if (own !== undefined)
        return own;
    for (let place = frame.place; place; place = place.frame?.place) {
        const value = place.cell && (0,json/* field */.ZZ)(place.cell, name);
        const found = value !== undefined ? value : place.frame?.value(name);
        if (found !== undefined)
            return found;
    }
    return frame.value(name);
}
function memberNames({ chain, place }) {
    const outer = place.frame ? memberNames(place.frame) : [];
    return [...new Set([...outer, ...chain.params.keys(), ...Object.keys(place.cell ?? {})])];
}
function special(frame, path, view) {
    const name = path[0];
    if (name === "inputs" || name === "memento") {
        if (!frame.late)
            throw graph_late/* LATE */.XR;
        return { value: frame.late[name], parts: 1 };
    }
    if (name === "params")
        return { value: frame.params(view.parameter), parts: 1 };
    if (name === "matrix" && frame.place.matrix)
        return { value: frame.place.matrix, parts: 1 };
    if (name !== "this")
        return undefined;
    if (path[1] !== undefined) {
        const value = member(frame, path[1], view);
        return value === undefined ? undefined : { value, parts: 2 };
    }
    const pairs = memberNames(frame).map((each) => [each, member(frame, each, view)]);
    return { value: Object.fromEntries(pairs.filter(([, value]) => value !== undefined)), parts: 1 };
}
function enclosing(frame, name) {
    for (let place = frame.place; place; place = place.frame?.place) {
        if (place.variables && Object.hasOwn(place.variables, name)) {
            const value = place.variables[name];
            if (value === undefined)
                throw graph_late/* LATE */.XR;
            return value;
        }
        const value = place.frame?.value(name);
        if (value !== undefined)
            return value;
    }
    return undefined;
}
/** The value that a `set` gives to a package's parameter, unless the command line has given one. */
function rebound(frame, pkg, name) {
    const { project, problems } = frame.context;
    const rule = frame.ruleFor(pkg, name);
    const param = rule && pkg.params.get(name);
    if (!rule || !param || (0,flow_given/* givenToPackage */.J0)(project, pkg, name))
        return undefined;
    const given = { value: rule.value, typed: false, label: "'set'", at: rule.at };
    return (0,flow_params/* evaluateParam */.z0)(param, { scopeOf: ({ home }) => frame.scope({ home, sight: "none" }), given, problems });
}
function usable(value, path) {
    // An agent fills in its own result file.
    if (value === undefined || (0,variables/* hasNoFields */.DZ)(value, path) || (path[0] === "result_file" && value === ""))
        return undefined;
    return { value, parts: 1 };
}
function lookUp(frame, path, view) {
    const name = path[0] ?? "";
    const isSeen = view.sight === "all" || (view.sight === "mentioned" && mentions(frame, name));
    const isOwnFirst = isSeen && !isBuiltInDefault(frame, name, view);
    const found = (isOwnFirst ? usable(frame.value(name), path) : undefined) ??
        special(frame, path, view) ??
        usable(enclosing(frame, name), path) ??
        (0,variables/* lookUpInPackage */.Wu)(frame.context.project, view.home, path, {
            srcdir: view.srcdir ?? frame.srcdir,
            rundir: view.rundir ?? frame.place.dir,
            rebound: (pkg, param) => rebound(frame, pkg, param),
            nearer: () => usable(frame.value(name), path)?.value,
        });
    if (found)
        return found;
    const value = frame.value(name) ?? enclosing(frame, name);
    return value === undefined ? undefined : { value, parts: 1 };
}
function resolve(frame, name) {
    const bound = (0,json/* field */.ZZ)(frame.place.lets, name);
    if (bound !== undefined)
        return bound;
    const { links, type } = frame.chain;
    const pkg = [...links, ...(type ? [type] : [])].find(({ home }) => home.pkg.params.has(name))?.home.pkg;
    return pkg && (rebound(frame, pkg, name) ?? (0,variables/* packageValue */.s5)(frame.context.project, pkg, name));
}
function namesIn(frame, { home }) {
    const members = memberNames(frame);
    const matrix = Object.keys(frame.place.matrix ?? {});
    return [
        ...members.filter((name) => !matrix.includes(name)),
        ...members.map((name) => `this.${name}`),
        ...matrix.map((name) => `matrix.${name}`),
        ...Object.keys(frame.place.variables ?? {}),
        ...["inputs", "memento", "params"],
        ...(0,variables/* namesInPackage */.ic)(frame.context.project, home),
    ];
}
/** What the names in a task's text mean. Its functions throw LATE or a UserError. */
function scopeOf(frame, view) {
    return {
        lookup: (path) => lookUp(frame, path, view),
        names: () => namesIn(frame, view),
        resolve: (name) => resolve(frame, name),
        parameter: view.parameter,
        filters: view.home.writer.filters,
        host: frame.context.project.request,
    };
}

;// CONCATENATED MODULE: ./src/graph/frame.ts










const NOTHING = new Set();
/** One instance of a task, as far as its variables go. */
class Frame {
    context;
    chain;
    place;
    naming;
    srcdir;
    /** Unset for a task that is disabled, or that could not be built. */
    node;
    /** The siblings that must run before it, besides those that it names. */
    feeders;
    /** Set once its inputs are known. */
    late;
    values = new Map();
    busy = NOTHING;
    constructor(context, chain, place, naming, srcdir = chain.links[0].home.dir) {
        this.context = context;
        this.chain = chain;
        this.place = place;
        this.naming = naming;
        this.srcdir = srcdir;
    }
    get lineage() {
        const { links, type } = this.chain;
        const names = [];
        for (const { name, short, inherited, owner, home } of links) {
            names.push(name);
            if (inherited && !owner)
                names.push(`${home.writer.name}.${short}`);
        }
        return type ? [...names, type.name] : names;
    }
    /** Nothing can outrank what its definitions say. */
    get isUndisturbed() {
        return this.context.given.length === 0 && this.place.rules.length === 0;
    }
    /** The same instance once its inputs are known. */
    withLate(late) {
        const frame = new Frame(this.context, this.chain, this.place, this.naming, this.srcdir);
        frame.late = late;
        frame.values = new Map(this.values);
        return frame;
    }
    isReachedBy(given) {
        const [first, recipe] = this.chain.links;
        const def = first.variant && recipe ? recipe : first;
        return ((0,flow_given/* reachesTask */.hE)(given, this.naming.name, !this.place.frame) || (!!def.owner && (0,flow_given/* reachesTask */.hE)(given, def.name, false)));
    }
    /** The value that the command line or a `set` gives to a parameter. */
    outranking(name) {
        const given = this.context.given.findLast((each) => each.name === name && this.isReachedBy(each));
        if (given)
            this.context.taken.add(given);
        const rule = given ? undefined : this.ruleFor(undefined, name);
        return given ?? (rule && { value: rule.value, typed: true, label: "'set'", at: rule.at });
    }
    ruleFor(pkg, name) {
        return this.place.rules.find((rule) => rule.pkg === pkg && rule.name === name && appliesTo(rule, this.naming.name, this.lineage));
    }
    /** A parameter's value. Undefined when there is none, and while it is being evaluated. Throws LATE or a UserError. */
    value(name) {
        const known = this.values.get(name);
        const param = this.chain.params.get(name);
        if (known !== undefined || !param || this.busy.has(name))
            return known;
        if (param.constant !== undefined && this.isUndisturbed)
            return param.constant;
        const { busy } = this;
        const evaluation = {
            scopeOf: (setting) => {
                this.busy = new Set(busy).add(name);
                const isInherited = !this.chain.links[0].settings.includes(setting);
                return this.scope({ home: setting.home, sight: "all", parameter: name, isInherited });
            },
            given: this.outranking(name),
            problems: this.context.problems,
        };
        try {
            const value = (0,variables/* nested */.cY)(param, () => (0,flow_params/* evaluateParam */.z0)(param, evaluation));
            this.values.set(name, value);
            return value;
        }
        finally {
            this.busy = busy;
        }
    }
    /** All the parameters, or those before the one named. Throws LATE or a UserError. */
    params(before) {
        const pairs = [];
        for (const name of this.chain.params.keys()) {
            if (name === before)
                break;
            const value = this.value(name);
            if (value !== undefined)
                pairs.push([name, value]);
        }
        return Object.fromEntries(pairs);
    }
    /** The parameters that are known now, and the others. Throws a UserError with the mistakes in all of them. */
    knownParams() {
        const known = {};
        const late = [];
        const problems = [];
        for (const param of this.chain.params.values()) {
            try {
                (0,json/* setField */.x)(known, param.name, this.value(param.name) ?? null);
            }
            catch (error) {
                if (error === graph_late/* LATE */.XR)
                    late.push(param);
                else if (error instanceof core_problem/* UserError */.yo && !(error instanceof limits/* LimitError */.oC))
                    problems.push(...error.problems);
                else
                    throw error;
            }
        }
        if (problems.length > 0)
            throw new core_problem/* UserError */.yo(problems);
        for (const param of late)
            this.checkLate(param);
        return { known, late };
    }
    checkLate(param) {
        for (const { home, operations, literal } of (0,flow_params/* effectiveSettings */.f)(param)) {
            if (!literal)
                for (const [, written] of operations)
                    this.check(written, { home, sight: "all" });
        }
    }
    /** Throws for the mistakes that show in a text before it can be evaluated. */
    check(written, view) {
        const scope = this.scope(view);
        (0,evaluate/* checkExpressions */.M_)(written, scope, (path) => (0,graph_late/* isDefined */.O9)(scope, path));
    }
    early(what, at, work) {
        return (0,graph_late/* early */.Q3)(this.place, what, at, work);
    }
    scope(view) {
        return scopeOf(this, view);
    }
}

;// CONCATENATED MODULE: ./src/graph/leaf.ts







function scriptOf({ chain }) {
    for (const def of chain.links) {
        const text = (0,flow_chain/* runOf */.ng)(def);
        if (!text)
            continue;
        const shell = (0,flow_written/* child */.jf)(def.written, "run") ? ((0,flow_written/* textAt */.$6)(def.written, "shell")?.value ?? "bash") : "pytask";
        return { def, text, shell };
    }
    return undefined;
}
function selectionOf(frame, name, otherwise) {
    const key = (0,keys/* keyOf */.TN)(frame, name);
    if (!key)
        return otherwise;
    return typeof key.written.value === "string" ? key.written.value : (0,keys/* patternsOf */.D4)(key, name);
}
function uptodateOf(frame) {
    const own = (0,keys/* keyOf */.TN)(frame, "uptodate")?.written;
    const text = typeof own?.value === "string" ? (0,flow_written/* textOf */.b6)(own) : undefined;
    return text ? (0,keys/* codeOf */.$N)(text) : (0,keys/* handedKey */.y4)(frame, "uptodate")?.written.value !== false;
}
function leaf_operandsOf(params) {
    return params.flatMap(flow_params/* effectiveSettings */.f).flatMap((setting) => setting.operations.map(([, each]) => each.value));
}
/** Errs towards yes, since a filter's argument or a branch not taken may be all that reads it. */
function mentionsMemento(late, script, cache) {
    const texts = [...leaf_operandsOf(late), script?.text.value ?? ""].map((value) => JSON.stringify(value));
    return (texts.some((text) => /\$\{\{.*\bmemento\b/.test(text)) ||
        /\bmemento\b/.test(JSON.stringify(cache?.written.value ?? "")));
}
/** Only an instance can tell, since a task with no `run` may be meant as a base for others. */
function warnOfIdleKeys({ chain, context }) {
    for (const name of ["timeout", "retries", "matchers"]) {
        const written = (0,flow_written/* child */.jf)(chain.links[0].written, name);
        const message = `'${name}' has no effect on a task that runs nothing. It reaches the tasks of a body, but not needs`;
        if (written)
            context.problems.warn(message, (0,flow_written/* locateKey */.EM)(written));
    }
}
function buildLeaf(frame, common, late, sharesDir) {
    const script = scriptOf(frame);
    if (!script)
        warnOfIdleKeys(frame);
    const { type } = frame.chain;
    const written = script
        ? { kind: "run", shell: script.shell, text: script.text.value, location: (0,flow_written/* locate */.x5)(script.text) }
        : type
            ? { kind: "item", type: type.name }
            : { kind: "none" };
    const cacheKey = (0,keys/* handedKey */.y4)(frame, "cache");
    const viewOf = (def) => {
        const { home } = def;
        return { home, sight: "all", isInherited: def !== frame.chain.links[0], srcdir: home.dir, rundir: common.dir };
    };
    const actionIn = (known) => {
        if (!script || written.kind !== "run" || !script.text.value.includes("${{"))
            return written;
        const text = (0,evaluate/* expandText */.wy)(script.text, known.scope(viewOf(script.def)));
        return { kind: "run", shell: written.shell, text, location: written.location };
    };
    const cacheIn = (known) => (0,keys/* cacheOf */.w7)(cacheKey, () => known.scope(viewOf(cacheKey?.def ?? frame.chain.links[0])));
    // What does not have to wait is evaluated once, since `shell()` may answer differently each time.
    let action;
    let cache;
    const isActionLate = (0,graph_late/* isLate */.lS)(() => {
        action = actionIn(frame);
    });
    const isCacheLate = (0,graph_late/* isLate */.lS)(() => {
        cache = cacheIn(frame);
    });
    if (script && isActionLate)
        frame.check(script.text, viewOf(script.def));
    if (cacheKey && isCacheLate) {
        for (const text of (0,flow_written/* textsAt */.i1)(cacheKey.written, "hash"))
            (0,keys/* checkBare */.$G)(text, frame.scope(viewOf(cacheKey.def)));
    }
    const fixed = late.length === 0 && action && cache ? { params: common.params, action, cache } : undefined;
    const retries = (0,keys/* handedKey */.y4)(frame, "retries");
    return Object.assign(common, {
        kind: "leaf",
        action: action ?? written,
        binding: fixed ??
            ((values) => {
                const known = frame.withLate(values);
                return { params: known.params(), action: action ?? actionIn(known), cache: cache ?? cacheIn(known) };
            }),
        readsMemento: !fixed && mentionsMemento(late, script, cacheKey),
        readsFiles: !fixed &&
            mayRunCommand(frame.context.project, [
                leaf_operandsOf(late),
                isActionLate && (script?.text.value ?? ""),
                isCacheLate && (cacheKey?.written.value ?? ""),
            ]),
        consumes: selectionOf(frame, "consumes", script || !fixed ? "all" : "none"),
        passthrough: selectionOf(frame, "passthrough", script || fixed || (0,keys/* keyOf */.TN)(frame, "consumes") ? "unused" : "all"),
        sharesDir,
        uptodate: uptodateOf(frame),
        timeout: (0,keys/* timeoutOf */.Rq)((0,keys/* handedKey */.y4)(frame, "timeout")),
        retries: retries ? (0,keys/* countOf */.pq)(retries, "retries") : 0,
        matchers: (0,keys/* matchersOf */.z6)((0,keys/* handedKey */.y4)(frame, "matchers")),
    });
}
/** A task that only gathers its needs. */
function gateOf(common) {
    const action = { kind: "none" };
    const binding = { params: common.params, action, cache: keys/* CACHE_UNSET */.pR };
    return {
        ...{ kind: "leaf", ...common, action, binding, readsMemento: false, consumes: "none", passthrough: "all" },
        ...{ sharesDir: false, uptodate: true, retries: 0, matchers: true },
    };
}

;// CONCATENATED MODULE: ./src/graph/run-tasks.ts









const SPEC = "std.TaskRunSpec";
function buildBatch(builder, frame, node, specs) {
    const [def] = frame.chain.links;
    const place = bodyPlace(frame, node);
    const frames = specs.map((spec, index) => {
        const own = (0,json/* asText */.e1)(spec.task_name) || `${node.name}_dyn_${index}`;
        const lead = `the ${SPEC} '${own}' from '${spec.src}'`;
        if (place.siblings.has(own))
            throw (0,flow_problems/* mistake */.RT)(`${lead} has the name of an earlier one`, def.label);
        if (!(0,json/* asText */.e1)(spec.task_type))
            throw (0,flow_problems/* mistake */.RT)(`${lead} has no 'task_type'`, def.label);
        if (!(0,json/* isMap */.jh)(spec.params ?? {}))
            throw (0,flow_problems/* mistake */.RT)(`the 'params' of ${lead} must be a map`, def.label);
        // Another batch, or another task, may have taken the name.
        const name = builder.names.has(own) ? `${node.name}.${own}` : own;
        const naming = { name, identity: `${node.identity}.${own}`, stem: own };
        const params = (0,json/* isMap */.jh)(spec.params) ? spec.params : {};
        const made = openRequested(builder, def, place, def.label, { naming, uses: (0,json/* asText */.e1)(spec.task_type), params });
        place.siblings.set(own, made);
        return made;
    });
    const nodes = frames.map((made) => buildNode(builder, made));
    for (const [index, made] of nodes.entries()) {
        for (const name of (0,json/* asTexts */.DW)(specs[index]?.needs)) {
            const needed = place.siblings.has(name) ? place.siblings.get(name)?.node : builder.names.get(name);
            if (needed)
                made?.needs.push(needed);
            else if (!place.siblings.has(name)) {
                const hint = (0,core_problem/* didYouMean */.au)(name, place.siblings.keys());
                throw (0,flow_problems/* mistake */.RT)(`'${made?.name}' needs '${name}', which is neither in its batch nor in this run.${hint}`, def.label);
            }
        }
    }
    return nodes.flatMap((made) => made ?? []);
}
/** `std.RunTasks`, whose body its inputs describe. */
function buildRunTasks(builder, frame, common) {
    const handsOn = (0,keys/* keyOf */.TN)(frame, "passthrough")?.written.value;
    const node = {
        kind: "dynamic",
        ...common,
        readsFiles: anyTaskMayRead(builder.project),
        timeout: (0,keys/* timeoutOf */.Rq)((0,keys/* keyOf */.TN)(frame, "timeout")) ?? (Number(common.params.timeout) || undefined),
        async drive({ arriving, run }) {
            forgetBodies(builder, node);
            const specs = arriving.filter((item) => item.type === SPEC);
            const known = frame.withLate({ inputs: specs, memento: null });
            const body = buildLater(builder, node, () => buildBatch(builder, known, node, specs));
            // They get only what their own needs give them.
            for (const task of body)
                task.entry = false;
            const { status, items } = await run(body, body);
            const handed = arriving.filter((item) => handsOn !== "none" && (handsOn === "all" || item.type !== SPEC));
            return { status, items: (0,core_item/* joinItems */.Vp)([handed, items]) };
        },
    };
    return node;
}

;// CONCATENATED MODULE: ./src/graph/select.ts











/** A variant sees its family's parameters and its own values, and is otherwise a top-level task. */
function variantPlace(builder, { of, values }) {
    const frame = topFrame(builder, of);
    return frame && { ...bodyPlace(frame, undefined, { cell: values }), dir: builder.top.dir };
}
/** The variants that a family's own name stands for. `pinned` holds the values that the command line chose. */
function chosenVariants(frame, def, pinned = {}) {
    const { axes, variants } = def.family ?? { axes: new Map(), variants: [] };
    const strategy = (0,definitions/* ownKey */.Gt)(def, "strategy");
    const choice = (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(strategy?.written, "select"), "default");
    if (choice?.value === "none" && Object.keys(pinned).length === 0) {
        const names = (0,flow_problems/* some */.zN)(variants.map((variant) => variant.short));
        throw (0,flow_problems/* mistake */.RT)(`task '${def.name}' has no default variant. Name one of ${names}`, choice);
    }
    const wanted = [...axes].map(([axis, values]) => {
        const known = values.map(json/* asText */.e1);
        const written = (0,flow_written/* child */.jf)(choice, axis);
        if (Object.hasOwn(pinned, axis))
            return [axis, [(0,json/* asText */.e1)(pinned[axis])]];
        if (!written)
            return [axis, typeof choice?.value === "string" ? known : known.slice(0, 1)];
        const scope = frame.scope({ home: (strategy?.def ?? def).home, sight: "all" });
        const value = frame.early("the default variant", written, () => (0,evaluate/* expand */.fT)(written, scope));
        const chosen = [value].flat().map(json/* asText */.e1).filter(Boolean);
        const odd = chosen.length === 0 ? "" : chosen.find((each) => !known.includes(each));
        if (odd === undefined)
            return [axis, chosen];
        throw (0,flow_problems/* mistake */.RT)(`the axis '${axis}' of '${def.name}' takes ${(0,flow_problems/* either */.gP)(known)}, not '${odd}'.${(0,core_problem/* didYouMean */.au)(odd, known)}`, written);
    });
    const chosen = variants.filter(({ variant }) => wanted.every(([axis, values]) => values.includes((0,json/* asText */.e1)(variant?.values[axis]))));
    // An override may have taken a variant's place.
    return chosen.map((variant) => variant.home.pkg.tasks.get(variant.short) ?? variant);
}
/** The node of a task that is a family of variants, or that uses a family or a variant. */
function buildFamily(builder, frame, base) {
    const [def] = frame.chain.links;
    if (base.variant) {
        const advice = def.uses ? "" : ". Give the override a 'uses' of its own";
        throw (0,flow_problems/* mistake */.RT)(`task '${def.short}' uses the variant '${base.name}', which can only be needed${advice}`, def.uses?.text ?? def.label);
    }
    const { links } = frame.chain;
    const worker = links.slice(0, links.indexOf(base)).find((link) => (0,flow_chain/* runOf */.ng)(link) || link.body.length > 0);
    if (worker) {
        const what = worker.body.length > 0 ? "body" : "'run'";
        const message = `task '${worker.short}' stands for variants of '${base.name}', so its own ${what} would never run`;
        throw (0,flow_problems/* mistake */.RT)(`${message}. Write 'needs' in place of 'uses'`, worker.label);
    }
    const { known } = frame.knownParams();
    const chosen = chosenVariants(frame, base);
    const nodes = chosen.flatMap((variant) => topNode(builder, variant) ?? []);
    // Both names must lead to one build.
    if (def === base && chosen.length === 1)
        frame.node = nodes[0];
    else
        register(builder, frame, { ...gateOf(commonOf(builder, frame, known)), needs: nodes });
    return frame.node;
}

;// CONCATENATED MODULE: ./src/graph/instance.ts





















/** An instance with no parameters, in which to evaluate what decides them: its name and its base. */
function outline(context, def, place, naming = place.prefix) {
    return new Frame(context, { links: [def], params: new Map() }, place, naming);
}
function expandName(frame, what, text, home) {
    if (!(0,expr/* hasExpression */.xS)(text.value))
        return text.value;
    return frame.early(what, text, () => (0,evaluate/* expandText */.wy)(text, frame.scope({ home, sight: "none", srcdir: home.dir })));
}
function isEnabled(frame) {
    return ownDefs(frame).every((own) => {
        const key = (0,definitions/* ownKey */.Gt)(own, "iff");
        if (!key)
            return true;
        const scope = frame.scope({ home: key.def.home, sight: "mentioned" });
        const answer = frame.early("'iff'", key.written, () => holds(key.written, scope));
        warnOfTextOperands(key.written, scope, frame.context.problems);
        return answer;
    });
}
function checkGiven(builder, frame) {
    const { project, problems } = builder;
    for (const given of builder.given) {
        if (given.target === undefined || frame.chain.params.has(given.name) || !frame.isReachedBy(given))
            continue;
        const packages = [...project.packages.values()];
        if (packages.some((pkg) => pkg.params.has(given.name) && (0,flow_given/* reachesPackage */.ue)(project, given, pkg)))
            continue;
        problems.error(`${given.label}: ${(0,flow_params/* unknownParameter */.Yl)(`task '${frame.naming.name}'`, given.name, frame.chain.params.keys())}`);
    }
}
/** An instance of a task. It gets no node until `buildNode`. Throws a UserError. */
function openFrame(builder, def, place, naming, srcdir) {
    if (place.depth > limits/* LIMITS */.b1.depth) {
        throw (0,limits/* limitError */.yT)(`bodies are nested past the limit of ${limits/* LIMITS */.b1.depth} levels. Does '${def.short}' contain itself?`, (0,flow_written/* locate */.x5)(def.label));
    }
    let chain = def.chain;
    if (!chain) {
        const bare = outline(builder, def, place, naming);
        const find = () => (0,flow_chain/* chainOf */.dR)(builder.project, def, ({ home }) => bare.scope({ home, sight: "none" }));
        const attempt = () => bare.early("'uses'", def.uses?.text ?? def.label, find);
        // A disabled task may use a package that is not installed.
        chain = (0,flow_problems/* unlessMistaken */.Bm)(attempt) ?? ((0,flow_problems/* unlessMistaken */.Bm)(() => isEnabled(bare)) === false ? bare.chain : attempt());
    }
    return new Frame(builder, chain, place, naming, srcdir);
}
/** The fewest tasks that a definition expands to, which tells of a graph past the limit before it is built. */
function leastSize(builder, def, depth) {
    const chain = (0,flow_chain/* staticChain */.YD)(builder.project, def);
    if (!chain || depth > limits/* LIMITS */.b1.depth || (0,flow_chain/* membersOf */.lS)(chain).length === 0)
        return 1;
    let size = builder.sizes.get(def);
    if (size !== undefined)
        return size;
    builder.sizes.set(def, 1);
    const isSure = (each) => !(0,flow_written/* child */.jf)(each.written, "iff");
    const varies = chain.links.some((link) => (0,flow_written/* child */.jf)(link.written, "control") || (0,flow_written/* child */.jf)(link.written, "strategy"));
    const members = varies ? [] : (0,flow_chain/* membersOf */.lS)(chain).filter(isSure);
    size = members.reduce((sum, member) => sum + leastSize(builder, member, depth + 1), 1);
    builder.sizes.set(def, size);
    return size;
}
/** `shaper` gives the task its script or body, and `steerer` the `control` that the body gets. */
function refuseUnsteered({ chain }, shaper, steerer) {
    const idle = steerer ? undefined : (0,flow_written/* child */.jf)(shaper.written, "control");
    if (idle)
        throw (0,flow_problems/* mistake */.RT)("'control' cannot steer a 'run'. Put that in a task under 'body'", (0,flow_written/* locateKey */.EM)(idle));
    const strategy = steerer && (0,flow_chain/* nearest */.pA)(chain, "strategy");
    if (!strategy || chain.links.indexOf(strategy.def) >= chain.links.indexOf(steerer))
        return;
    const message = `task '${strategy.def.short}' inherits 'control' from '${steerer.name}', so it cannot have a 'strategy'`;
    throw (0,flow_problems/* mistake */.RT)(`${message}. Use that task in its body`, (0,flow_written/* locateKey */.EM)(strategy.written));
}
function makeNode(builder, frame) {
    const { known, late } = frame.knownParams();
    const common = commonOf(builder, frame, known, late.length > 0);
    const script = scriptOf(frame);
    const { links } = frame.chain;
    const shaper = links.find((link) => link === script?.def ||
        link.body.length > 0 ||
        link.branches.length > 0 ||
        (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)(link.written, "strategy"), "generate"));
    const control = shaper && (shaper === script?.def ? undefined : (0,keys/* keyOf */.TN)(frame, "control"));
    if (shaper)
        refuseUnsteered(frame, shaper, control?.def);
    if (shaper && shaper !== script?.def) {
        return control
            ? buildControl(builder, frame, common, control)
            : buildGroup(builder, frame, common, late.length > 0);
    }
    if (script?.shell === "builtin" && script.text.value.trim() === "std.RunTasks")
        return buildRunTasks(builder, frame, common);
    return buildLeaf(frame, common, late, inheritsDir(frame));
}
function register(builder, frame, node) {
    frame.node = node;
    builder.unwired.push(frame);
    if (frame.place.isTrial)
        return node;
    const other = builder.names.get(node.name);
    if (other) {
        const { file, line } = other.location;
        throw (0,flow_problems/* mistake */.RT)(`two tasks of this run are named '${node.name}': this one and that at ${file}:${line}`, node.location);
    }
    builder.names.set(node.name, node);
    return node;
}
/** Gives an instance its node, unless it is disabled. Its needs are followed later. Throws a UserError. */
function buildNode(builder, opened) {
    if (!isEnabled(opened))
        return undefined;
    const [def] = opened.chain.links;
    if (builder.given.length > 0 && !opened.place.frame)
        checkGiven(builder, opened);
    (0,limits/* refuseTooMany */.Q4)(builder.count + leastSize(builder, def, 0), def.short, def.label);
    if (++builder.count % 16_384 === 0)
        (0,limits/* checkMemory */.Kc)(builder.count, (0,flow_written/* locate */.x5)(def.label));
    const family = def.variant ? undefined : opened.chain.links.find((link) => link.family || link.variant);
    if (family)
        return buildFamily(builder, opened, family);
    const chain = elaborated(opened);
    const frame = chain ? new Frame(builder, chain, opened.place, opened.naming, opened.srcdir) : opened;
    frame.feeders = opened.feeders;
    const node = builder.problems.attempt(() => makeNode(builder, frame));
    // The needs of a task that cannot be built may hold further mistakes.
    if (!node)
        builder.unwired.push(frame);
    opened.node = node && register(builder, frame, node);
    return opened.node;
}
/** The instance of a top-level task. Undefined when a mistake has been recorded. */
function topFrame(builder, def) {
    const known = builder.instances.get(def);
    if (known)
        return known.frame;
    const entry = { isBuilt: false };
    builder.instances.set(def, entry);
    entry.frame = builder.problems.attempt(() => {
        const place = def.variant ? variantPlace(builder, def.variant) : builder.top;
        return place && openFrame(builder, def, place, { name: def.name, identity: def.name, stem: def.name });
    });
    return entry.frame;
}
/** The node that runs for a top-level task. Undefined when it is disabled, or a mistake has been recorded. */
function topNode(builder, wanted) {
    const def = (0,needs/* substituted */.X6)(builder.project, wanted);
    const frame = topFrame(builder, def);
    const entry = builder.instances.get(def);
    if (!frame || !entry || entry.isBuilt)
        return frame?.node;
    entry.isBuilt = true;
    const family = frame.place.frame;
    return builder.problems.attempt(() => (family && !isEnabled(family) ? undefined : buildNode(builder, frame)));
}
/** The instances of a body's tasks in a place. The nodes of those that are enabled are returned. */
function buildBody(builder, members, place, isChain = false) {
    const frames = [];
    for (const member of members.filter((each) => !(0,definitions/* isAbstract */.p3)(each))) {
        builder.problems.attempt(() => {
            const label = { ...member.label, value: member.short };
            const short = (0,expr/* hasExpression */.xS)(member.short)
                ? expandName(outline(builder, member, place), "a name", label, member.home)
                : member.short;
            const naming = joinNaming(place.prefix, short, place.suffix);
            const replacement = builder.project.substitutions.get(place.prefix.name + short) ?? builder.project.substitutions.get(member.name);
            const def = replacement ? (0,needs/* substituted */.X6)(builder.project, replacement) : member;
            // What names a task that cannot be built must not be reported too.
            place.siblings.set(short, outline(builder, def, place, naming));
            const frame = openFrame(builder, def, place, naming);
            place.siblings.set(short, frame);
            frames.push(frame);
        });
    }
    for (const frame of frames)
        builder.problems.attempt(() => feedSiblings(frame, place));
    let previous;
    return frames.flatMap((frame) => {
        if (isChain && previous)
            frame.feeders = [previous, ...(frame.feeders ?? [])];
        const node = builder.problems.attempt(() => buildNode(builder, frame));
        if (node)
            previous = frame;
        return node ?? [];
    });
}
function feedSiblings(frame, { siblings }) {
    const [def] = frame.chain.links;
    for (const { text, home } of def.owner ? def.feeds : []) {
        const name = expandName(frame, "'feeds'", text, home);
        const fed = siblings.get(name);
        if (!fed)
            throw (0,flow_problems/* mistake */.RT)(`task '${def.short}' feeds '${name}', and a subtask can feed only the tasks of its own body`, text);
        fed.feeders ??= [];
        fed.feeders.push(frame);
    }
}

;// CONCATENATED MODULE: ./src/graph/wire.ts





/** The task of that name in a body that encloses the text. A base defined elsewhere sees none of them. */
function neighbour(frame, name, of) {
    let place = frame.place;
    for (let owner = of.owner; owner && place; owner = owner.owner) {
        while (place && !place.owners.includes(owner))
            place = place.frame?.place;
        const found = place?.siblings.get(name);
        if (found && found.naming !== frame.naming && !encloses(found, frame))
            return found;
    }
    return undefined;
}
function encloses(outer, frame) {
    return frame !== undefined && (frame.naming === outer.naming || encloses(outer, frame.place.frame));
}
function follow(builder, frame, need, path) {
    const { project } = builder;
    const name = expandName(frame, "'needs'", need.text, need.home);
    const whose = (0,needs/* whoseNeeds */.Qp)(project, name, need);
    const near = neighbour(frame, whose ?? name, need.of);
    if (whose === undefined) {
        if (near)
            return [near.node];
        const def = (0,needs/* findNeeded */.bG)(project, name, need);
        (0,needs/* checkNeeded */.cQ)(project, def, need);
        return [topNode(builder, def)];
    }
    const other = near ?? topFrame(builder, (0,needs/* findNeeded */.bG)(project, whose, need));
    if (!other)
        return [];
    if (other === frame || path.includes(other) || path.length > limits/* LIMITS */.b1.depth) {
        throw (0,flow_problems/* mistake */.RT)(`'${name}' stands for itself`, need.text, "CircularDependency");
    }
    // A task that puts itself between another and its needs must not wait for those that do the same.
    const [def] = frame.chain.links;
    const isFeeder = other.chain.links[0].feeders.includes(def) || other.feeders?.some((each) => each.naming === frame.naming);
    return [...declaredNeeds(builder, other, [...path, frame]), ...(isFeeder ? [] : feedersOf(builder, other))];
}
function declaredNeeds(builder, frame, path) {
    const { links } = frame.chain;
    const family = links[0].variant && frame.place.frame;
    const needed = family ? [...declaredNeeds(builder, family, path), ...feedersOf(builder, family)] : [];
    for (const need of (0,needs/* needsOf */.hN)(links)) {
        if (need.target) {
            needed.push(topNode(builder, need.target));
            continue;
        }
        if (path.length === 0 && frame.node && (0,expr/* hasExpression */.xS)(need.text.value))
            builder.computedNeeds.set(frame.node, need.text);
        for (const node of builder.problems.attempt(() => follow(builder, frame, need, path)) ?? [])
            needed.push(node);
    }
    return needed;
}
function feedersOf(builder, { chain, feeders }) {
    const outside = chain.links[0].feeders.map((def) => topNode(builder, def));
    return feeders ? outside.concat(feeders.map((feeder) => feeder.node)) : outside;
}
/** Gives an instance's node its needs, and says how many more it would have but for `iff`. */
function wire(builder, frame) {
    const { node } = frame;
    const needed = declaredNeeds(builder, frame, []).concat(feedersOf(builder, frame), node?.needs ?? []);
    if (!node)
        return 0;
    const enabled = needed.filter((each) => each !== undefined);
    node.needs = enabled.length > 1 ? [...new Set(enabled)] : enabled;
    node.entry &&= !node.needs.some((each) => each.parent === node.parent);
    return needed.length - enabled.length;
}

;// CONCATENATED MODULE: ./src/graph/builder.ts






/** The state of a graph that is being built. Control flow adds to it while the run goes on. */
class Builder {
    project;
    given;
    hooks;
    checkMatcher;
    directories;
    top;
    problems = new flow_problems/* Problems */.Zw();
    /** How many nodes there are. */
    count = 0;
    names = new Map();
    /** The instance of each top-level task, and whether its node has been asked for. */
    instances = new Map();
    /** Instances whose needs have not been followed. A queue, since a chain of needs may be longer than the stack. */
    unwired = [];
    /** Groups whose outputs wait for that. */
    unfinished = [];
    /** The latest body of each task whose body is made at run time. */
    bodies = new Map();
    /** Every body that such a task has had, as a loop has one for each round. */
    madeLater = new Map();
    /** Where each computed need is written, for the message about a cycle. */
    computedNeeds = new Map();
    taken = new Set();
    setForTasks = new Map();
    /** The fewest tasks that a compound expands to. */
    sizes = new Map();
    constructor(project, hooks, given = []) {
        this.project = project;
        this.hooks = hooks;
        this.checkMatcher = hooks.checkMatcher;
        this.given = [...project.request.given, ...given].filter((each) => each.reaches !== "packages");
        this.directories = new Directories(project);
        this.top = topPlace(project.rundir);
    }
    checkCycles(starts) {
        const edgesOf = (node) => node.kind === "leaf"
            ? node.needs
            : [...node.needs, ...(node.kind === "group" ? node.body : (this.bodies.get(node) ?? []))];
        for (const cycle of (0,cycles/* findCycles */.p)(starts, edgesOf)) {
            const at = cycle.map((node) => this.computedNeeds.get(node)).find(Boolean) ?? cycle[0]?.location;
            this.problems.error((0,cycles/* cycleMessage */.E)(cycle.map((node) => node.name)), at, "CircularDependency");
        }
    }
    /** Follows the needs of all new instances, and checks the result. `last` may add to it in between. */
    complete(last) {
        const wired = [];
        const drain = () => {
            // Wiring one instance may queue others.
            for (const frame of this.unwired)
                wired.push([frame, wire(this, frame)]);
            this.unwired.length = 0;
        };
        drain();
        last?.();
        drain();
        for (const group of this.unfinished.splice(0))
            group.outputs = outputsOf(group.body);
        this.checkCycles(wired.flatMap(([frame]) => frame.node ?? []));
        for (const problem of [...this.project.problems.warnings, ...this.project.problems.errors])
            this.problems.add(problem);
        // A need that could not be built would only echo here.
        if (this.problems.errors.length > 0)
            return;
        for (const [frame, disabled] of wired)
            this.problems.attempt(() => (0,requires/* checkRequirements */.z4)(this, frame, disabled));
    }
    /** Makes nodes and all that they need. Throws a UserError with every mistake found; warnings are left in `problems`. */
    build(make, last) {
        this.problems = new flow_problems/* Problems */.Zw();
        const sizes = [this.instances, this.names].map((map) => ({ map, size: map.size }));
        try {
            return this.problems.settle(() => {
                const made = make();
                this.complete(last && (() => last(made)));
                return made;
            });
        }
        catch (error) {
            // A later body must meet the same mistakes, and not a task that has lost a need.
            for (const { map, size } of sizes)
                for (const key of [...map.keys()].slice(size))
                    map.delete(key);
            this.unwired.length = 0;
            throw error;
        }
    }
}
/** The tasks of a body that no sibling needs. */
function outputsOf(body) {
    const needed = new Set(body.flatMap((node) => node.needs));
    return body.filter((node) => !needed.has(node));
}

;// CONCATENATED MODULE: ./src/graph/reach.ts
/** Values, feeders and substitutions that reach nothing, and so would leave a run as it was without a word. */








/** Checks the values that the command line gives to packages, and warns of a value that reaches nothing at all. */
function reach_checkGiven(builder) {
    const { project, problems } = builder;
    if (project.request.given.length === 0)
        return;
    const tasks = (0,flow_targets/* allTasks */.m5)(project)
        .filter((def) => def.home.pkg.origin !== "built-in")
        .flatMap(definitions/* withMembers */.gn);
    for (const given of project.request.given) {
        const packages = [...project.packages.values()].filter((pkg) => (0,flow_given/* reachesPackage */.ue)(project, given, pkg));
        const having = packages.filter((pkg) => pkg.params.has(given.name));
        for (const pkg of having)
            problems.attempt(() => (0,variables/* packageValue */.s5)(project, pkg, given.name));
        const aimed = tasks.filter((def) => (0,flow_given/* reachesTask */.hE)(given, def.name, !def.owner && !def.variant));
        const reached = aimed.filter((def) => def.owner || !(0,definitions/* isAbstract */.p3)(def));
        const names = [...packages, ...reached.flatMap((def) => (0,flow_chain/* staticChain */.YD)(project, def) ?? [])].flatMap((each) => [
            ...each.params.keys(),
        ]);
        const isUsed = () => builder.taken.has(given) ||
            (given.target !== undefined &&
                [...builder.names.values()].some((node) => given.name in node.params && (0,flow_given/* reachesTask */.hE)(given, node.name, false)));
        const isRefused = problems.errors.some(({ message }) => message.startsWith(`${given.label}: `));
        if (names.includes(given.name) || isRefused || isUsed())
            continue;
        const base = aimed.find((def) => !reached.includes(def) && (0,flow_chain/* staticChain */.YD)(project, def)?.params.has(given.name));
        if (base) {
            problems.warn(`${given.label} has no effect: '${base.name}' is abstract. Name a task that uses it`);
            continue;
        }
        const why = names.length > 0 || given.target === undefined
            ? `nothing has a parameter '${given.name}'`
            : `there is no package or task '${given.target}' with parameters`;
        problems.warn(`${given.label} has no effect: ${why}.${(0,core_problem/* didYouMean */.au)(given.name, names)}`);
    }
}
/** A task that is made during the run may have any parameter, so only a near miss gets a warning. */
function checkSet({ project, problems, setForTasks, names: nodes }) {
    if (setForTasks.size === 0)
        return;
    const chains = (0,flow_targets/* allTasks */.m5)(project)
        .flatMap(definitions/* withMembers */.gn)
        .flatMap((def) => (0,flow_chain/* staticChain */.YD)(project, def) ?? []);
    const names = new Set(chains.flatMap(({ params }) => [...params.keys()]));
    for (const { params } of nodes.values())
        for (const name in params)
            names.add(name);
    for (const [name, at] of setForTasks) {
        const hint = names.has(name) ? "" : (0,core_problem/* didYouMean */.au)(name, names);
        if (hint)
            problems.warn(`setting '${name}' has no effect: no task has such a parameter.${hint}`, (0,flow_written/* locateKey */.EM)(at));
    }
}
/** What is aimed at a base package's own task from outside that package, with its place. */
function aimedAt({ project, given }, original, copy) {
    const { pkg } = copy.home;
    const { substitutions } = project;
    const feeders = original.feeders.filter(({ home, inherited }) => home.pkg === pkg && !inherited);
    const values = given.filter((each) => (0,flow_given/* reachesTask */.hE)(each, original.name, false) && !(0,flow_given/* reachesTask */.hE)(each, copy.name, false));
    const extension = [...original.settings, ...original.needs].find(({ home }) => home.pkg === pkg);
    const aimed = [
        ...feeders.map(({ short, label }) => [`task '${short}'`, label]),
        ...values.map(({ label }) => [label]),
    ];
    if (extension)
        aimed.push(["the extension", "text" in extension ? extension.text : extension.written]);
    if (substitutions.has(original.name) && !substitutions.has(copy.name))
        aimed.push(["the override"]);
    return aimed;
}
function checkInherited(builder) {
    const { project, problems, instances } = builder;
    const { base, name, tasks } = project.root;
    for (const [short, original] of base?.tasks ?? []) {
        const copy = tasks.get(short);
        if (!copy || !instances.has(copy) || instances.has((0,needs/* substituted */.X6)(project, original)))
            continue;
        for (const [what, at] of aimedAt(builder, original, copy)) {
            const message = `${what} reaches '${original.name}', which is not in this run`;
            problems.warn(`${message}. Write '${short}' for the task that '${name}' inherits`, at);
        }
    }
}
/** A substitution changes what is needed, and not what is used. */
function checkSubstitutedBases({ project, problems, instances, names }) {
    if (project.substitutions.size === 0)
        return;
    for (const def of (0,flow_targets/* allTasks */.m5)(project).filter(definitions/* isAbstract */.p3)) {
        const substitute = project.substitutions.get(def.name);
        if (!substitute || instances.has(substitute))
            continue;
        const user = [...names.values()].find(({ lineage }) => lineage?.includes(def.name));
        if (user)
            problems.warn(`the override of '${def.name}' has no effect on '${user.name}', which only uses it`);
    }
}
function checkReach(builder) {
    reach_checkGiven(builder);
    checkSet(builder);
    checkInherited(builder);
    checkSubstitutedBases(builder);
}

;// CONCATENATED MODULE: ./src/graph/build.ts










function nodesOf(builder, { def, pinned }) {
    if ((0,definitions/* isAbstract */.p3)(def) && (0,needs/* substituted */.X6)(builder.project, def) === def) {
        builder.problems.error(`task '${def.name}' is abstract, so it cannot be run: it is a base for others, in 'uses'`, def.label);
        return [];
    }
    const frame = pinned && topFrame(builder, def);
    const defs = frame ? (builder.problems.attempt(() => chosenVariants(frame, def, pinned)) ?? []) : [def];
    return defs.flatMap((each) => topNode(builder, each) ?? []);
}
function warnOfSummary({ project, problems }, def) {
    const chain = (0,flow_chain/* staticChain */.YD)(project, def);
    const text = (0,flow_written/* textOf */.b6)(chain && (0,flow_chain/* nearest */.pA)(chain, "summary")?.written);
    if (text && !text.value.startsWith("dv_flow.mgr.std.")) {
        problems.warn("dvflow does not call 'summary' functions, and prints its own summary", text);
    }
}
function typesOf(project) {
    const types = new Map();
    for (const pkg of project.packages.values()) {
        for (const type of pkg.types.values()) {
            // A default may need an instance, as `${{ this.n }}` does.
            const defaults = (0,flow_problems/* unlessMistaken */.Bm)(() => (0,instances/* defaultsOf */.Gf)(project, type));
            if (defaults)
                types.set(type.name, defaults);
        }
    }
    return types;
}
/** The instances of the requested tasks and of all that they need. Throws a UserError with every mistake found. */
function buildGraph(project, hooks, request) {
    const builder = new Builder(project, hooks, request.given);
    const make = () => request.targets.flatMap((target) => {
        const before = builder.problems.errors.length;
        const nodes = nodesOf(builder, target);
        warnOfSummary(builder, target.def);
        if (nodes.length === 0 && !request.isCheck && builder.problems.errors.length === before) {
            builder.problems.warn(`task '${target.def.name}' is disabled by its 'iff', so it does nothing`, target.def.label);
        }
        return nodes;
    });
    const made = builder.build(make, (nodes) => {
        const more = (request.needs ?? []).flatMap((target) => nodesOf(builder, target));
        for (const node of more.length > 0 ? nodes : [])
            node.needs = [...new Set([...node.needs, ...more])];
        checkReach(builder);
        if (request.isCheck)
            for (const node of builder.names.values())
                builder.problems.attempt(() => node.produces?.());
    });
    const { name: root, dir: rootdir } = project.root;
    return { root, rootdir, targets: [...new Set(made)], types: typesOf(project), warnings: builder.problems.warnings };
}
function noTargets(project) {
    return (0,flow_problems/* mistake */.RT)(`no task was named, and ${project.file} has no root task to run by default. Name one, or write 'root: NAME' in place of a task's 'name: NAME'`);
}

;// CONCATENATED MODULE: ./src/graph/describe.ts




/** The values that a top-level task's parameters would have. One that is late or mistaken is left out. */
function previewParams(project, hooks, def) {
    const frame = topFrame(new Builder(project, hooks), def);
    if (!frame)
        return {};
    const isKnown = (name) => (0,flow_problems/* unlessMistaken */.Bm)(() => (0,graph_late/* isLate */.lS)(() => frame.value(name))) === false;
    return Object.fromEntries([...frame.chain.params.keys()].filter(isKnown).map((name) => [name, frame.value(name) ?? null]));
}

// EXTERNAL MODULE: ./src/graph/reachable.ts
var reachable = __webpack_require__(88171);
// EXTERNAL MODULE: ./src/core/libraries.ts
var libraries = __webpack_require__(57636);
// EXTERNAL MODULE: ./src/core/shell.ts
var shell = __webpack_require__(36673);
// EXTERNAL MODULE: ./src/graph/binding.ts
var binding = __webpack_require__(43713);
// EXTERNAL MODULE: ./src/graph/produces.ts
var produces = __webpack_require__(48143);
// EXTERNAL MODULE: ./src/graph/tests/tree.ts
var tests_tree = __webpack_require__(84700);
;// CONCATENATED MODULE: ./src/graph/tests/inventory.ts




function runId(test, { view }) {
    return (0,tests_tree/* pathOf */.XM)(test) + (view === undefined ? "" : `[view=${view}]`);
}
function aliasesOf({ paths }) {
    return paths.slice(1).map((names) => names.join("."));
}
/** Anchored, and with any wildcard in a name made plain. */
function selectorOf(test) {
    return `.${(0,tests_tree/* pathOf */.XM)(test).replace(/[*?[]/g, "[$&]").replace(/[\s,]/g, "?")}`;
}
/** The arguments of `run` for one test on one view. */
function argumentsOf(runner, test, { view }) {
    return [runner.name, "--tests", selectorOf(test), ...(view === undefined ? [] : ["--views", view])];
}
/** One row for each matrix suite, and for each test outside one. */
function rowsOf(tests) {
    const rows = (0,objects/* groupBy */.$z)(tests, ({ task }) => task);
    return [...rows].map(([task, held]) => {
        const [{ paths: [own = []] = [], name = "", isCase = false } = {}] = held;
        const names = isCase ? own.slice(0, -name.split(".").length) : own;
        return {
            name: task.name,
            path: names.join("."),
            scope: names.slice(0, -1).join("."),
            short: names.at(-1) ?? "",
            cases: held.map((test) => test.name),
            views: (0,tests_tree/* viewsOf */.W6)(held),
            views_open: false,
        };
    });
}
function runsOf({ tree, tests, selection, requires, rundir }) {
    const target = tree.runner.name;
    const pattern = requires === "" ? undefined : (0,produces/* parseProduct */.FF)(requires);
    const neededBy = new Map();
    const instances = tests.flatMap((test) => test.runs.map((run) => {
        const id = runId(test, run);
        const argv = ["run", ...argumentsOf(tree.runner, test, run)];
        const instance = { id, test: (0,tests_tree/* pathOf */.XM)(test), view: run.view ?? null, argv };
        if (!pattern)
            return instance;
        const producers = (0,produces/* producersFor */.fE)(run.nodes, pattern);
        for (const node of producers)
            (0,objects/* append */.BC)(neededBy, node, id);
        return { ...instance, requires: producers.map(({ name }) => name) };
    }));
    if (!pattern)
        return { instances };
    const flags = ["tests", "views", "exclude"].flatMap((flag) => selection[flag].length > 0 ? [`--${flag}`, selection[flag].join(",")] : []);
    return {
        instances,
        requires: { pattern: requires, produces: pattern },
        producers: [...neededBy].map(([node, ids]) => ({
            node: node.name,
            rundir: external_node_path_default().relative(rundir, node.dir),
            needed_by: ids,
        })),
        build: { argv: ["run", target, ...flags, "--build-only", requires] },
    };
}
/** What `std.TestInfo` reports, with the fields that dfm gives it. */
function inventoryOf(request) {
    const { tree, tests, selection, keys } = request;
    const inUse = new Set(tests.flatMap(({ paths }) => paths.flatMap((p) => p.map((_, i) => p.slice(0, i).join(".")))));
    return {
        schema: 1,
        target: tree.runner.name,
        test_key: keys.testKey,
        view_axis: keys.viewAxis,
        selection: { ...selection },
        cases: [...new Set(tests.map(({ name }) => name))],
        views: (0,tests_tree/* viewsOf */.W6)(tests),
        views_open: false,
        tests: tests.map((test) => ({
            path: (0,tests_tree/* pathOf */.XM)(test),
            name: test.name,
            task: test.task.name,
            views: (0,tests_tree/* viewsOf */.W6)([test]),
            views_open: false,
            aliases: aliasesOf(test),
            selector: selectorOf(test),
        })),
        suites: rowsOf(tests),
        suite_tree: tree.suites
            .filter((suite) => inUse.has((0,tests_tree/* pathOf */.XM)(suite)))
            .map((suite) => ({ path: (0,tests_tree/* pathOf */.XM)(suite), task: suite.task.name, kind: suite.kind, aliases: aliasesOf(suite) })),
        other: tree.other.map(({ name }) => name),
        ...((request.instances || request.requires !== "") && runsOf(request)),
    };
}

// EXTERNAL MODULE: ./src/core/wildcard.ts
var wildcard = __webpack_require__(72829);
;// CONCATENATED MODULE: ./src/graph/tests/selection.ts





const MOST_LISTED = 12;
function wordsOf(value) {
    return (0,json/* asTexts */.DW)(value).flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
}
function selection_selectionOf(params) {
    return { tests: wordsOf(params.tests), views: wordsOf(params.views), exclude: wordsOf(params.exclude) };
}
/**
 * Whether a pattern selects a test: it matches the end of the test's path, or of the path of a suite around it.
 * A leading dot anchors it at the runner, a trailing dot takes suites only, and `**` is any number of names.
 */
function selector(pattern) {
    const names = pattern.replace(/^\.|\.$/g, "").split(".");
    const steps = [...(pattern.startsWith(".") ? [] : ["**"]), ...names].map((name) => name === "**" ? undefined : (0,wildcard/* wildcard */.XQ)(name));
    const selects = (path) => {
        // The numbers of names that the steps so far can have taken, in rising order.
        let taken = [0];
        for (const step of steps) {
            const [least = path.length + 1] = taken;
            taken = step
                ? taken.filter((count) => count < path.length && step.test(path[count] ?? "")).map((count) => count + 1)
                : Array.from({ length: path.length + 1 - least }, (_, i) => least + i);
        }
        return taken.some((count) => count > 0 && count <= path.length - Number(pattern.endsWith(".")));
    };
    return (test) => test.paths.some(selects);
}
function listed(what, names) {
    if (names.length === 0)
        return `There are no ${what}.`;
    const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : "";
    return `The ${what} are ${names.slice(0, MOST_LISTED).join(", ")}${more}.`;
}
function typos({ tests }, selection) {
    const views = (0,tests_tree/* viewsOf */.W6)(tests);
    const unmatched = (flag) => selection[flag]
        .filter((pattern) => !tests.some(selector(pattern)))
        .map((pattern) => {
        const names = tests.flatMap(({ paths }) => paths.flatMap((path) => [...path, path.slice(-2).join(".")]));
        const hint = (0,core_problem/* didYouMean */.au)(pattern, new Set([...names, ...tests.map(tests_tree/* pathOf */.XM)]));
        return `no test matches '${pattern}' (--${flag}).${hint} ${listed("tests", tests.map(tests_tree/* pathOf */.XM))}`;
    });
    const unknownViews = selection.views
        .filter((view) => !views.includes(view))
        .map((view) => `no view is named '${view}' (--views).${(0,core_problem/* didYouMean */.au)(view, views)} ${listed("views", views)}`);
    return [...unmatched("tests"), ...unknownViews, ...unmatched("exclude")];
}
/**
 * The selected tests, each with its selected runs only. Throws a UserError for a word that matches nothing and for a
 * selection that leaves nothing, since either would end in a green run that tested less than was asked.
 */
function selection_select(tree, selection) {
    const { tests, views, exclude } = selection;
    if (tests.length + views.length + exclude.length === 0)
        return tree.tests;
    const [wanted, unwanted] = [tests.map(selector), exclude.map(selector)];
    // A suite with no view axis is the same on every view, whereas a tagged test names the one that it is for.
    const isOnView = (test, { view }) => views.length === 0 || (view === undefined ? test.isCase : views.includes(view));
    const kept = tree.tests
        .filter((test) => wanted.length === 0 || wanted.some((selects) => selects(test)))
        .filter((test) => !unwanted.some((selects) => selects(test)))
        .map((test) => ({ ...test, runs: test.runs.filter((run) => isOnView(test, run)) }))
        .filter(({ runs }) => runs.length > 0);
    const messages = tree.tests.length > 0
        ? typos(tree, selection)
        : [`'${tree.runner.name}' has no tests to select from. Give each one 'tags: [std.Test]'.`];
    if (messages.length === 0 && kept.length === 0)
        messages.push("the selection leaves no test to run");
    if (messages.length === 0)
        return kept;
    const { location } = tree.runner;
    throw new core_problem/* UserError */.yo(messages.map((message) => ({ severity: "error", message, location })));
}
/** Warnings of tests that were asked for by name and do not run, and of those that no name tells apart. */
function doubtsAbout({ runner, tests }, selection, kept) {
    const unwanted = selection.exclude.map(selector);
    const offered = tests.filter((test) => !unwanted.some((selects) => selects(test)));
    const dropped = selection.tests
        .filter((pattern) => !kept.some(selector(pattern)) && offered.some(selector(pattern)))
        .map((pattern) => `'${pattern}' (--tests) does not run, since it is not on the view ${selection.views.join(" or ")}`);
    const twins = [...(0,objects/* groupBy */.$z)(kept, tests_tree/* pathOf */.XM)].flatMap(([path, same]) => {
        const views = same.flatMap((test) => [...new Set(test.runs.map(({ view }) => view))]);
        if (same.length === 1 || (!views.includes(undefined) && new Set(views).size === views.length))
            return [];
        const tasks = same.map(({ task }) => `'${task.name}'`).join(" and ");
        return `the tests ${tasks} are both selected and reported as '${path}'. Give their tags a 'name' each`;
    });
    return [...dropped, ...twins].map((message) => ({ severity: "warning", message, location: runner.location }));
}

;// CONCATENATED MODULE: ./src/graph/tests/info.ts








const mapsIn = (list) => (Array.isArray(list) ? list.filter(json/* isMap */.jh) : []);
function asWords(argv, from = 0) {
    const words = (0,json/* asTexts */.DW)(argv).slice(from);
    return words.map((word) => (/^[\w.,:=/-]+$/.test(word) ? word : (0,shell/* shellQuote */.Z)(word))).join(" ");
}
function asList({ instances, tests }) {
    return instances
        ? mapsIn(instances).map(({ argv }) => asWords(argv, 2))
        : mapsIn(tests).map((test) => (0,json/* asText */.e1)(test.selector));
}
function forReading({ target, tests, instances, producers, build }) {
    const rows = instances
        ? mapsIn(instances).map(({ id, argv }) => [(0,json/* asText */.e1)(id), asWords(argv, 2)])
        : mapsIn(tests).map(({ path, views }) => [(0,json/* asText */.e1)(path), (0,json/* asTexts */.DW)(views).join(", ")]);
    const width = rows.reduce((most, [name]) => Math.max(most, name.length), 0);
    const built = mapsIn(producers).map((each) => `  ${(0,json/* asText */.e1)(each.node)}, for ${(0,json/* asTexts */.DW)(each.needed_by).length}`);
    return [
        rows.length > 0 ? `Tests of ${(0,json/* asText */.e1)(target)}:` : `${(0,json/* asText */.e1)(target)} has no tests.`,
        ...rows.map(([name, more]) => `  ${name.padEnd(width)}  ${more}`.trimEnd()),
        ...((0,json/* isMap */.jh)(build) ? ["", `Built by 'dvflow ${asWords(build.argv)}':`, ...built] : []),
        "",
        `Run some with 'dvflow run ${(0,json/* asText */.e1)(target)} --tests PATTERN,… --views VIEW,…'.`,
    ];
}
function formatted(inventory, params) {
    const format = params.as_json === true ? "json" : params.format;
    if (format === "json")
        return JSON.stringify(inventory, null, 2);
    // YAML 1.1 quotes a view named `on` or `no`, which older readers would take for a boolean.
    if (format === "yaml")
        return (0,libraries/* yaml */.o)().stringify(inventory, { version: "1.1" }).trimEnd();
    return (format === "list" ? asList(inventory) : forReading(inventory)).join("\n");
}
/** Gives a `std.TestInfo` task the inventory of its runner, which `build` makes by name, apart from the run's graph. */
function takeInventory(graph, info, { build, rundir }) {
    if (info.kind !== "leaf")
        return;
    const { params } = info;
    const runner = build((0,json/* asText */.e1)(params.target));
    if (!runner) {
        const message = `'${info.name}' lists the tests of '${(0,json/* asText */.e1)(params.target)}', which does not exist. Set 'target' to a task that uses std.TestRunner`;
        throw (0,core_problem/* userError */.IF)(message, info.location);
    }
    const [keys, selection] = [(0,tests_tree/* keysOf */.YD)(runner.params), selection_selectionOf(params)];
    const tree = (0,tests_tree/* treeOf */.g7)(runner, keys);
    const asked = { instances: params.instances === true, requires: (0,json/* asText */.e1)(params.requires).trim() };
    const inventory = inventoryOf({ tree, tests: selection_select(tree, selection), selection, keys, rundir, ...asked });
    (0,binding/* amendBinding */.L)(info, (binding) => ({
        ...binding,
        params: { ...binding.params, inventory: JSON.stringify(inventory) },
    }));
    if (graph.targets.includes(info))
        graph.listing = formatted(inventory, params);
}

;// CONCATENATED MODULE: ./src/graph/tests/prune.ts







function membersOf(suite, kind) {
    return kind === "matrix" && suite.kind === "group" ? suite.body : suite.needs;
}
/** The tests that a selection leaves out, and the suites that it empties. */
function leftOut(tree, kept) {
    const nodesOf = (tests) => tests.flatMap(({ task, runs }) => [task, ...runs.flatMap(({ nodes }) => nodes)]);
    const out = new Set(nodesOf(tree.tests));
    for (const node of nodesOf(kept))
        out.delete(node);
    if (out.size === 0)
        return out;
    const holding = new Set(kept.map(({ task }) => task));
    const suites = new Map(tree.suites.map(({ task, kind }) => [task, membersOf(task, kind)]));
    const holds = (node) => {
        if (!holding.has(node) && !out.has(node) && suites.has(node))
            (suites.get(node)?.some(holds) ? holding : out).add(node);
        return holding.has(node);
    };
    for (const suite of suites.keys())
        holds(suite);
    return out;
}
function buildOnly(runner, tests, text) {
    const nodes = tests.flatMap(({ runs }) => runs.flatMap((run) => run.nodes));
    runner.needs = (0,produces/* producersFor */.fE)(nodes, (0,produces/* parseProduct */.FF)(text));
    if (runner.needs.length === 0) {
        throw (0,core_problem/* userError */.IF)(`no selected test needs a task that declares '${text}' under 'produces' (--build-only)`, runner.location);
    }
    if (runner.kind === "group")
        Object.assign(runner, { body: [], outputs: [] });
    if (runner.kind !== "leaf")
        return;
    runner.action = { kind: "none" };
    (0,binding/* amendBinding */.L)(runner, (binding) => ({ ...binding, action: runner.action }));
}
/** A simulation that no tag marks is a test all the same, and passes by its exit status. */
function simulations(runner) {
    const isSimulation = ({ lineage }) => lineage?.some((name) => /^hdlsim\..*SimRun$/.test(name));
    return (0,reachable/* reachable */.G)(runner.needs)
        .filter(isSimulation)
        .map(({ name }) => name);
}
/** Tells a built-in runner how many tests there were, since one that passes by its exit status leaves no item. */
function announce(runner, tagged, untagged) {
    if (runner.kind !== "leaf" || runner.action.kind !== "run")
        return;
    const counts = { "std.TestRunner": tagged + untagged, "hdlsim.SimSuiteReport": tagged };
    const selected = (0,json/* field */.ZZ)(counts, runner.action.text.trim());
    if (selected === undefined)
        return;
    (0,binding/* amendBinding */.L)(runner, (binding) => ({ ...binding, params: { ...binding.params, selected } }));
}
/**
 * Takes out of the graph what the selections of its test runners leave out. A suite may be shared, by two runners or
 * by a task that needs all of it, so an edge goes only when no route from a target wants it.
 */
function applySelections(graph) {
    const planned = [];
    const untagged = new Set();
    const whole = new Set(graph.targets);
    const wanted = new Map();
    function followRunner(runner) {
        if (runner.lineage?.includes("std.EvalRunner")) {
            throw (0,core_problem/* userError */.IF)("std.EvalRunner is not supported. std.TestRunner runs the same cases once each", runner.location);
        }
        const tree = (0,tests_tree/* treeOf */.g7)(runner, (0,tests_tree/* keysOf */.YD)(runner.params));
        const selection = selection_selectionOf(runner.params);
        const tests = selection_select(tree, selection);
        graph.warnings.push(...doubtsAbout(tree, selection, tests));
        const pattern = (0,json/* asText */.e1)(runner.params.build_only).trim();
        if (pattern !== "") {
            buildOnly(runner, tests, pattern);
            return;
        }
        const out = leftOut(tree, tests);
        const partial = new Set([...tree.suites, ...tests.filter(({ task, runs }) => runs[0]?.nodes[0] !== task)].map(({ task }) => task));
        runner.needs = runner.needs.filter((need) => !out.has(need));
        const entered = new Set([runner]);
        for (const node of entered) {
            const parts = wanted.get(node) ?? new Set();
            wanted.set(node, parts);
            for (const part of [...node.needs, ...(node.kind === "group" ? node.body : [])]) {
                // What a matrix needs is not a member of it, and so is needed whatever the selection.
                const isMember = node.kind !== "group" || node === runner || part.parent === node;
                if (isMember && out.has(part))
                    continue;
                parts.add(part);
                (isMember && partial.has(part) && !(0,tests_tree/* isRunner */.Dw)(part) ? entered : whole).add(part);
            }
        }
        const runs = tests.flatMap((test) => test.runs.map((run) => ({
            runner: runner.name,
            path: test.paths[0] ?? [],
            view: run.view,
            tasks: run.nodes.map(({ name }) => name),
        })));
        for (const run of runs)
            planned.push(run);
        const others = runs.length === 0 ? simulations(runner) : [];
        for (const name of others)
            untagged.add(name);
        announce(runner, runs.length, others.length);
    }
    const runners = [];
    for (const node of whole) {
        if (node.lineage?.includes("std.TestInfo"))
            node.needs = [];
        if ((0,tests_tree/* isRunner */.Dw)(node)) {
            runners.push(node.name);
            followRunner(node);
            if (wanted.has(node))
                continue;
        }
        for (const need of node.needs)
            whole.add(need);
        if (node.kind === "group")
            for (const task of node.body)
                whole.add(task);
    }
    for (const [node, parts] of wanted) {
        if (whole.has(node))
            continue;
        const isKept = (part) => parts.has(part);
        node.needs = node.needs.filter(isKept);
        if (node.kind === "group")
            Object.assign(node, { body: node.body.filter(isKept), outputs: node.outputs.filter(isKept) });
    }
    if (runners.length > 0)
        graph.tests = { runners, runs: planned, untagged: [...untagged] };
}

;// CONCATENATED MODULE: ./src/graph/tests/index.ts






/** A short name is looked for beside the task that gives it, so that a base project can say `tests` once for all. */
function buildBeside(info, name, project, hooks) {
    const find = (full) => (0,names/* lookUpTask */.ko)(project, full, (0,variables/* homeOf */.lt)(project.root));
    const beside = info.name.slice(0, info.name.lastIndexOf(".") + 1) + name;
    const def = (name.includes(".") ? undefined : find(beside)) ?? find(name);
    return def && buildGraph(project, hooks, { targets: [{ def }] }).targets[0];
}
/** Does what `std.TestRunner` and `std.TestInfo` do before any task runs. Throws a UserError. */
function planTests(graph, project, hooks) {
    applySelections(graph);
    for (const info of (0,reachable/* reachable */.G)(graph.targets).filter(({ lineage }) => lineage?.includes("std.TestInfo"))) {
        const build = (name) => buildBeside(info, name, project, hooks);
        takeInventory(graph, info, { build, rundir: project.rundir });
    }
    return graph;
}

// EXTERNAL MODULE: ./src/flow/check.ts + 1 modules
var check = __webpack_require__(95693);
;// CONCATENATED MODULE: ./src/graph/validate.ts








/** The root package's tasks that can stand alone. One that is only a base is checked through those that use it. */
function standalone(project) {
    const own = [...project.root.tasks.values()];
    const bases = new Set(own.flatMap(definitions/* withMembers */.gn).flatMap((def) => (0,flow_chain/* staticChain */.YD)(project, def)?.links.slice(1) ?? []));
    const needed = new Set(own.flatMap((def) => [...(0,check/* staticNeeds */.CW)(project, def).keys()]));
    const hasNoDefault = (def) => (0,flow_written/* child */.jf)((0,flow_written/* child */.jf)((0,definitions/* ownKey */.Gt)(def, "strategy")?.written, "select"), "default")?.value === "none";
    const isOnlyOffered = (def) => (bases.has(def) || def.inherited) && !needed.has(def) && !def.scope.includes("root");
    return own.filter((def) => !(0,definitions/* isAbstract */.p3)(def) && !hasNoDefault(def) && !isOnlyOffered(def));
}
/** Every mistake that can be found without running anything, and the graph of all tasks when there is none. */
function checkEverything(project, hooks) {
    const all = new flow_problems/* Problems */.Zw(Number.POSITIVE_INFINITY);
    let graph;
    try {
        const targets = standalone(project).map((def) => ({ def }));
        graph = buildGraph(project, hooks, { targets, isCheck: true });
        for (const pkg of [...project.packages.values()].filter((each) => each.origin === "project")) {
            for (const name of pkg.params.keys())
                all.attempt(() => (0,variables/* packageValue */.s5)(project, pkg, name));
        }
    }
    catch (error) {
        if (!(error instanceof core_problem/* UserError */.yo))
            throw error;
        for (const problem of (0,core_problem/* problemsOf */.GW)(error))
            all.add(problem);
    }
    for (const problem of [...(graph?.warnings ?? []), ...project.dangling.errors])
        all.add(problem);
    return { problems: [...all.errors, ...all.warnings], graph: all.errors.length === 0 ? graph : undefined };
}

// EXTERNAL MODULE: ./src/markers/matchers.ts
var matchers = __webpack_require__(67560);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/tasks/functions/caller.ts
var caller = __webpack_require__(4557);
// EXTERNAL MODULE: ./src/tasks/functions/protocol.ts
var protocol = __webpack_require__(65050);
;// CONCATENATED MODULE: ./src/tasks/functions/loading.ts







/** How much of the end of a function's output is shown. */
const SHOWN = 4000;
function locationOf(loc) {
    return loc?.line ? { file: loc.path, line: loc.line, column: loc.pos ?? 1 } : undefined;
}
/**
 * Calls a function while a flow is being loaded, which waits for it. No task has a log yet, so what it prints comes
 * back as a warning. Throws a UserError.
 */
function callWhileLoading(request) {
    const { language, call, subject, location, env, cwd } = request;
    const dir = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), "dvflow-call-"));
    const [answerFile, log] = [external_node_path_default().join(dir, "answers.jsonl"), external_node_path_default().join(dir, "log")];
    const output = external_node_fs_default().openSync(log, "a");
    try {
        const [program = "", ...args] = (0,caller/* commandFor */.Fw)(language, env, answerFile);
        const exit = (0,external_node_child_process_.spawnSync)(program, args, { cwd, env, input: JSON.stringify(call), stdio: ["pipe", output, output] });
        const answers = (0,caller/* readAnswers */.Mr)(answerFile);
        const printed = external_node_fs_default().readFileSync(log, "utf8").trimEnd().slice(-SHOWN);
        const failed = (0,protocol/* answerOf */.ut)(answers, "failed");
        if (failed)
            throw (0,core_problem/* userError */.IF)(`${subject} failed: ${failed.msg}`, locationOf(failed.loc) ?? location);
        const returned = (0,protocol/* answerOf */.ut)(answers, "returned");
        if (!returned) {
            const how = exit.signal ?? (exit.status === null ? (0,core_problem/* messageOf */.bD)(exit.error) : `exit status ${exit.status}`);
            throw (0,core_problem/* userError */.IF)(`${subject} did not return (${how})${printed && `: ${printed}`}`, location);
        }
        const warning = { severity: "warning", message: `${subject} printed: ${printed}`, location };
        return { value: returned.value, warnings: printed ? [warning] : [] };
    }
    finally {
        external_node_fs_default().closeSync(output);
        external_node_fs_default().rmSync(dir, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/tasks/functions/source.ts
var functions_source = __webpack_require__(56619);
;// CONCATENATED MODULE: ./src/tasks/functions/generate.ts




/** The nodes in the order in which they were added, except that each comes after those that it needs. */
function ordered(nodes, refuse) {
    const done = new Set();
    const needsOf = (node) => node.needs.flatMap((index) => nodes[index] ?? []);
    for (const first of nodes) {
        const trail = [first];
        for (let node = trail.at(-1); node; node = trail.at(-1)) {
            const next = needsOf(node).find((need) => !done.has(need));
            if (next && trail.includes(next))
                throw refuse(`made '${next.name}' need itself`, next);
            if (next)
                trail.push(next);
            else
                done.add(trail.pop());
        }
    }
    return [...done];
}
/** Calls a task's `generate` function for the tasks of its body. Throws a UserError. */
function generateTasks(request) {
    const { code, name, dir, srcdir, params, env, cwd } = request;
    const language = code.shell === "jstask" ? "javascript" : (0,functions_source/* languageOf */.eX)(code);
    const source = (0,functions_source/* sourceOf */.vz)(code, language, srcdir);
    (0,functions_source/* requireFile */.Gz)(source, code);
    const subject = `the generate function of '${name}'`;
    const call = { kind: "generate", code: source, name, params, srcdir, rundir: dir };
    const { value, warnings } = callWhileLoading({ language, call, subject, location: code.location, env, cwd });
    const nodes = value;
    const placeOf = (node) => locationOf(node.loc) ?? code.location;
    const refuse = (message, node) => (0,core_problem/* userError */.IF)(`${subject} ${message}`, placeOf(node));
    const names = new Set();
    for (const node of nodes) {
        if (![node.name, node.uses, node.srcdir ?? "."].every((text) => typeof text === "string" && text)) {
            throw refuse("made a task whose name, type or srcdir is not a string", node);
        }
        if (names.has(node.name))
            throw refuse(`made two tasks named '${node.name}'`, node);
        names.add(node.name);
    }
    const tasks = ordered(nodes, refuse).map((node) => ({
        name: node.name,
        uses: node.uses,
        srcdir: node.srcdir === null ? undefined : external_node_path_default().resolve(srcdir, node.srcdir),
        needs: [...new Set(node.needs)].flatMap((index) => nodes[index]?.name ?? []),
        params: node.params,
        location: placeOf(node),
    }));
    return { tasks, warnings };
}

;// CONCATENATED MODULE: ./src/tasks/python/check.ts




/** What a Python check has to say about a task. A check that cannot run is an error. */
function runCheck({ code, check, params, task, env, cwd }) {
    try {
        const source = (0,functions_source/* sourceOf */.vz)(code, "python", external_node_path_default().dirname(code.location.file));
        (0,functions_source/* requireFile */.Gz)(source, code);
        const call = { kind: "check", code: source, name: check, params, task };
        const subject = `the check '${check}'`;
        const { value, warnings } = callWhileLoading({
            language: "python",
            call,
            subject,
            location: code.location,
            env,
            cwd,
        });
        const found = value.map(({ severity, msg }) => ({
            severity: severity === "warning" ? "warning" : "error",
            message: `task '${task.name}' does not meet '${check}': ${msg}`,
            location: task.location,
        }));
        return [...warnings, ...found];
    }
    catch (error) {
        return (0,core_problem/* problemsOf */.GW)(error);
    }
}

// EXTERNAL MODULE: ./src/tasks/python/interpreter.ts
var interpreter = __webpack_require__(99347);
;// CONCATENATED MODULE: ./src/tasks/python/plugins.ts



/** Asks Python for the entry points of the group `dv_flow.mgr`. That starts it, so ask last, and once. */
function findPlugins(env, cwd) {
    const warning = (message) => ({ severity: "warning", message });
    if (!(0,interpreter/* findPython */.K)(env))
        return { packages: new Map(), problems: [] };
    try {
        const subject = "the search for plug-ins";
        const { value } = callWhileLoading({ language: "python", call: { kind: "plugins" }, subject, env, cwd });
        const { packages, broken } = value;
        return { packages: new Map(Object.entries(packages)), problems: broken.map(warning) };
    }
    catch (error) {
        return { packages: new Map(), problems: [warning((0,core_problem/* messageOf */.bD)(error))] };
    }
}

;// CONCATENATED MODULE: ./src/run/project.ts















/** Code that a project or a plug-in brings may answer differently each time. */
function fromCode(ask) {
    (0,sources/* noteOtherSource */.C_)();
    return ask();
}
/** Reads the flow files. Throws a UserError with every mistake found. */
async function openProject(options, onRoot) {
    const { cwd, env, root, config, packageMaps, overrides } = options;
    let plugins;
    return (0,load/* loadProject */.g)({
        ...{ cwd, env, root, config, packageMaps, overrides, onRoot },
        given: (0,flow_given/* readGiven */.Q8)(options.paramFiles, options.defines, cwd),
        plugins: () => {
            plugins ??= fromCode(() => findPlugins(env, cwd));
            return plugins;
        },
    });
}
function hooksOf({ request: { env, cwd } }) {
    return {
        generate: (request) => fromCode(() => generateTasks({ ...request, env, cwd })),
        check: (request) => fromCode(() => runCheck({ ...request, env, cwd })),
        checkMatcher(matcher, at) {
            try {
                (0,matchers/* compileMatchers */.R)([matcher]);
                return (0,matchers/* unknownKeys */.v)(matcher);
            }
            catch (error) {
                throw error instanceof core_problem/* UserError */.yo ? (0,core_problem/* userError */.IF)(error.message, at) : error;
            }
        },
    };
}
/** The graph for the arguments of `run`: task names, and flags that the flow declares. Throws a UserError. */
async function graphOf(opened, words) {
    const { names, needs, given } = (0,flow_words/* readWords */.u)(opened, words);
    const forPackages = given.filter((each) => each.reaches === "packages");
    // A package's parameter can decide which tasks there are.
    const { request } = opened;
    const project = forPackages.length > 0
        ? (0,load/* loadProject */.g)({ ...request, onRoot: undefined, given: [...request.given, ...forPackages] })
        : opened;
    const problems = new flow_problems/* Problems */.Zw();
    const find = (all) => all.flatMap((name) => problems.attempt(() => (0,flow_targets/* findTarget */.FB)(project, name)) ?? []);
    const found = problems.settle(() => ({ targets: find(names), needs: find(needs) }));
    const targets = names.length > 0 ? found.targets : (0,flow_targets/* rootTasks */.R6)(project).map((def) => ({ def }));
    if (targets.length === 0)
        throw noTargets(project);
    const hooks = hooksOf(project);
    return planTests(buildGraph(project, hooks, { targets, needs: found.needs, given }), project, hooks);
}
/** Every mistake that shows without running anything, and the graph of the root package's tasks if there is none. */
function checkProject(project) {
    return checkEverything(project, hooksOf(project));
}
/** The values that a task's parameters would have in a run, without those that cannot be told yet. */
function describeParams(project, def) {
    return previewParams(project, hooksOf(project), def);
}


/***/ }),

/***/ 4557:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: { value: commandFor },
/* harmony export */   G4: { value: callAlone },
/* harmony export */   Mr: { value: readAnswers }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38604);
/* harmony import */ var _python_interpreter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99347);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65050);





/** The command that takes one call on standard input and appends its answers to a file. Throws a UserError. */
function commandFor(language, env, answerFile) {
    if (language === "python")
        return (0,_python_interpreter_js__WEBPACK_IMPORTED_MODULE_3__/* .pythonCommand */ .M)(env, "once", answerFile);
    const [node, ...args] = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_2__/* .workerCommand */ .y2)("jstask", answerFile);
    return [node, "--disable-warning=ExperimentalWarning", ...args];
}
function readAnswers(file) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file) ? (0,_protocol_js__WEBPACK_IMPORTED_MODULE_4__/* .parseAnswers */ .lF)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")) : [];
}
/** Makes the call in a process of its own, wherever and however the engine runs the task's processes. */
async function callAlone(language, call, cwd, context) {
    const stdin = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch(), "call.json");
    const answerFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch(), "answers.jsonl");
    for (const file of [stdin, answerFile])
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(stdin, JSON.stringify(call), { mode: 0o600 });
    const env = { ...context.env, PWD: cwd };
    const exit = await context.exec({ argv: commandFor(language, env, answerFile), cwd, env, stdin });
    return { ...exit, answers: readAnswers(answerFile) };
}


/***/ }),

/***/ 65050:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UP: () => (/* binding */ EXACT_NUMBER),
/* harmony export */   Wp: { value: parseAnswer },
/* harmony export */   lF: { value: parseAnswers },
/* harmony export */   ut: { value: answerOf }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

/** In a memento, a number that a double cannot hold is kept as text under this key. */
const EXACT_NUMBER = "$number";
/** Undefined for anything else on the line, such as what an interpreter's start-up script printed. */
function parseAnswer(line) {
    const value = line.startsWith("{") ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(line) : undefined;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value) && typeof value.kind === "string" ? value : undefined;
}
function parseAnswers(text) {
    return text.split("\n").flatMap((line) => parseAnswer(line) ?? []);
}
/** The last answer of a kind. */
function answerOf(answers, kind) {
    return answers.findLast((answer) => answer.kind === kind);
}


/***/ }),

/***/ 56619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: { value: requireFile },
/* harmony export */   W7: { value: fileOf },
/* harmony export */   eX: { value: languageOf },
/* harmony export */   vz: { value: sourceOf }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);



const FILE = /^([^\n]+\.(?:py|[cm]?[jt]s)|[^\s()'"[\]]+)::([\p{L}_$][\p{L}\d_$]*)$/u;
const MODULE = /^([\p{L}_][\p{L}\d_.-]*)[.:]([\p{L}_][\p{L}\d_]*)$/u;
const JAVASCRIPT = /\.[cm]?[jt]s$/;
const BARE_FILE = /^[^\s()'"[\]=]+\.(py|[cm]?js)$/;
/** The language of a key that has no `shell` of its own: JavaScript for a function in such a file, else Python. */
function languageOf(code) {
    return JAVASCRIPT.test(FILE.exec(code.text.trim())?.[1] ?? "") ? "javascript" : "python";
}
/** What the text stands for. Names belong to the flow file that wrote them, and failing that to the task's. */
function sourceOf(code, language, srcdir) {
    const text = code.text.trim();
    const dirs = [...new Set([node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(code.location.file), srcdir])];
    const [, written, name] = FILE.exec(text) ?? [];
    if (written !== undefined && name !== undefined) {
        const files = dirs.map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(dir, written));
        // One that is missing now may be made by a task before this one.
        const file = files.find((candidate) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(candidate)?.isFile()) ?? files[0] ?? written;
        return { form: "file", file, name, dirs: [...new Set([...dirs, node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)])] };
    }
    if (BARE_FILE.test(text))
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)(`name the function too, as in '${text}::run'`, code.location);
    const [, module, attribute] = (language === "python" && MODULE.exec(text)) || [];
    if (module !== undefined && attribute !== undefined)
        return { form: "module", module, name: attribute, dirs };
    return { form: "inline", text: code.text, file: code.location.file, line: code.location.line, dirs };
}
/** Throws a UserError when the function's file does not exist. */
function requireFile(source, code) {
    if (source.form === "file" && !(0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(source.file)?.isFile()) {
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)(`cannot call '${code.text.trim()}': there is no file ${source.file}`, code.location);
    }
}
/** The project's file that holds a named function, as far as that can be told without starting an interpreter. */
function fileOf(source, { env, checkout }) {
    if (source.form === "inline")
        return undefined;
    const searched = env.PYTHONPATH?.split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)).filter((dir) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(checkout, dir)) ?? [];
    const stems = source.form === "module"
        ? [...source.dirs, ...searched].map((dir) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(dir, ...source.module.split(".")))
        : [];
    const files = source.form === "file" ? [source.file] : stems.flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
    return files.find((file) => (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile());
}


/***/ }),

/***/ 99347:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: { value: findPython },
/* harmony export */   M: { value: pythonCommand }
/* harmony export */ });
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69928);
/* harmony import */ var _core_install_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38604);
/* harmony import */ var _core_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);



const START = (0,_core_install_js__WEBPACK_IMPORTED_MODULE_1__/* .installed */ .$f)("stdlib/python/dvflow_start.py");
/** The `python3` that the environment leads to. A `std.SetEnv` can thus choose a virtual environment for a task. */
function findPython(env) {
    return (0,_core_files_js__WEBPACK_IMPORTED_MODULE_0__/* .findProgram */ .Kp)("python3", env.PATH);
}
/** The command that starts a worker. Throws a UserError. */
function pythonCommand(env, ...args) {
    const python = findPython(env);
    if (!python)
        throw (0,_core_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .userError */ .IF)("the flow has Python code, but there is no python3 on the PATH");
    // -B: bytecode would litter the action's own directory and count as something that a traced task wrote.
    return [python, "-B", START, ...args];
}


/***/ })

};
