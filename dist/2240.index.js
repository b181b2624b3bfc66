export const id = 2240;
export const ids = [2240];
export const modules = {

/***/ 89859:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printGraph: { value: printGraph }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/run/project.ts + 32 modules
var run_project = __webpack_require__(81746);
// EXTERNAL MODULE: ./src/cli/output.ts
var cli_output = __webpack_require__(96657);
// EXTERNAL MODULE: ./src/core/display.ts
var display = __webpack_require__(24301);
// EXTERNAL MODULE: ./src/expr/index.ts + 8 modules
var expr = __webpack_require__(22178);
// EXTERNAL MODULE: ./src/graph/reachable.ts
var reachable = __webpack_require__(88171);
;// CONCATENATED MODULE: ./src/cli/inspect/drawing.ts



const LONGEST_VALUE = 60;
function drawingOf(graph, showParams) {
    const nodes = (0,reachable/* reachable */.G)(graph.targets).sort((a, b) => a.order - b.order);
    const ids = new Map(nodes.map((node, i) => [node, `n${i + 1}`]));
    return {
        top: nodes.filter(({ parent }) => parent?.kind !== "group" || !ids.has(parent)),
        edges: nodes.flatMap((to) => [
            ...to.needs.map((from) => ({ from, to, gathers: false })),
            ...(to.kind === "group" ? to.outputs.map((from) => ({ from, to, gathers: true })) : []),
        ]),
        idOf: (node) => ids.get(node) ?? "",
        labelOf: ({ name, params }) => {
            const values = showParams ? Object.entries(params) : [];
            return [name, ...values.map(([key, value]) => `${key}: ${(0,display/* shorten */.ml)((0,expr/* render */.XX)(value), LONGEST_VALUE)}`)].map((line) => (0,display/* oneLine */.TN)(line));
        },
    };
}
const indent = (line) => `  ${line}`;
/** A compound is a cluster that holds its body and a node of its own, which its dashed outputs lead to. */
function dot({ top, edges, idOf, labelOf }) {
    const quoted = (lines) => `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
    const draw = (node) => {
        const own = `${idOf(node)} [label=${quoted(labelOf(node))}${node.kind === "dynamic" ? ", shape=hexagon" : ""}];`;
        if (node.kind !== "group")
            return [own];
        const inner = [`label=${quoted([node.name])};`, own, ...node.body.flatMap(draw)];
        return [`subgraph cluster_${idOf(node)} {`, ...inner.map(indent), "}"];
    };
    const arrows = edges.map(({ from, to, gathers }) => `${idOf(from)} -> ${idOf(to)}${gathers ? " [style=dashed]" : ""};`);
    return ["digraph G {", ...["node [shape=box];", ...top.flatMap(draw), ...arrows].map(indent), "}"];
}
/** Mermaid can point an arrow at a subgraph, so a compound needs no node of its own. */
function mermaid({ top, edges, idOf, labelOf }) {
    const quoted = (node) => `"${labelOf(node)
        .map((line) => line.replace(/["#&<>`$\\]/g, (c) => `#${c.charCodeAt(0)};`))
        .join("<br>")}"`;
    const draw = (node) => {
        if (node.kind === "dynamic")
            return [`${idOf(node)}{{${quoted(node)}}}`];
        if (node.kind === "leaf")
            return [`${idOf(node)}[${quoted(node)}]`];
        return [`subgraph ${idOf(node)}[${quoted(node)}]`, ...node.body.flatMap(draw).map(indent), "end"];
    };
    const arrows = edges.filter(({ gathers }) => !gathers).map(({ from, to }) => `${idOf(from)} --> ${idOf(to)}`);
    return ["flowchart TD", ...[...top.flatMap(draw), ...arrows].map(indent)];
}
const FORMATS = { dot, mermaid };
function draw(graph, format, showParams) {
    return `${FORMATS[format](drawingOf(graph, showParams)).join("\n")}\n`;
}

// EXTERNAL MODULE: ./src/cli/inspect/listing.ts
var listing = __webpack_require__(40165);
;// CONCATENATED MODULE: ./src/cli/inspect/graph.ts







async function printGraph(words, flags, options) {
    const output = flags.output || "-";
    const { format = /\.(mmd|mermaid)$/.test(output) ? "mermaid" : "dot" } = flags;
    const project = await (0,run_project.openProject)(options);
    const graph = await (0,run_project.graphOf)(project, words.length > 0 ? words : (0,listing.runnableTasks)(project).map(({ name }) => name));
    (0,cli_output/* printProblems */.Mr)(graph.warnings);
    const drawn = draw(graph, format, flags.showParams === true);
    const text = flags.json ? `<<<DFM_GRAPH_BEGIN>>>\n${JSON.stringify({ graph: drawn })}\n<<<DFM_GRAPH_END>>>\n` : drawn;
    try {
        if (output === "-")
            process.stdout.write(text);
        else
            external_node_fs_default().writeFileSync(external_node_path_default().resolve(options.cwd, output), text);
    }
    catch (error) {
        throw (0,problem/* userError */.IF)(`cannot write '${output}': ${(0,problem/* messageOf */.bD)(error)}`);
    }
}


/***/ })

};
