/** A random project, as plain data, and the files that spell it. Its scripts keep the rules of docs/caching.md. */
import { stringify } from "yaml";
import { sha256 } from "../../../src/core/digest";

export function randomOf(seed) {
  let count = 0;
  const below = (limit) => Number.parseInt(sha256(`${seed} ${count++}`).slice(0, 8), 16) % limit;
  const some = (list, percent) => list.filter(() => below(100) < percent);
  return { below, some, pick: (list) => list[below(list.length)] };
}

/** What a script may do, by the values of `cache` under which dvflow promises to notice. */
const ALWAYS = ["inputs", "parameter", "exported", "own_name", "pwd"];
const CACHED = ["headers", "named_variable", "declared_variable", "version", "image", "project_name"];
const DECLARED = ["named_file", "declared_files", "incremental"];
const HIDDEN = ["hidden_file", "hidden_link", "hidden_listing", "hidden_option", "hidden_neighbour", "program"];
const DEEDS = { none: ALWAYS, true: [...ALWAYS, ...CACHED, ...DECLARED], auto: [...ALWAYS, ...CACHED, ...HIDDEN] };

const LINES = {
  pwd: 'echo "$PWD"',
  named_variable: 'echo "$NAMED"',
  named_file: 'show "${{ srcdir }}/named/a.txt"',
  incremental: 'incremental "${{ srcdir }}/named/b.txt"',
  program: "model-tool",
};

const TOP = `module top;
  \`include "word.svh"
  integer file, data = -10;
  initial begin
    file = $fopen({"../../hdl/", "data.txt"}, "r");
    if (file) file = $fscanf(file, "%d", data);
    $display("%0d %0d %0d %0d", 0, WORD, data, \`TOOL);
  end
endmodule
`;

const HDL = { "hdl/top.sv": TOP, "hdl/later/word.svh": "localparam WORD = 0;\n", "hdl/data.txt": "0\n" };

const SIMULATION = [
  {
    name: "rtl",
    uses: "std.FileSet",
    with: { type: "systemVerilogSource", base: "hdl", include: "top.sv", incdirs: ["first", "later"] },
  },
  { name: "image", uses: "hdlsim.ivl.SimImage", needs: ["rtl"], with: { top: ["top"] } },
  { name: "sim", uses: "hdlsim.ivl.SimRun", needs: ["image"] },
];

export function randomTask(random, name, earlier) {
  const cache = random.pick(["true", "true", "true", "auto", "auto", "none"]);
  return {
    name,
    mark: name,
    cache,
    salt: 0,
    width: 8,
    deeds: random.some(DEEDS[cache], 35),
    needs: random.some(earlier, 35).map((task) => task.name),
    sets: ["one", "two"],
    /** It keeps so little of what it reads that most edits leave its output the same. */
    lossy: random.below(5) === 0,
    generates: cache === "auto" && random.below(3) === 0,
    bulk: random.pick([0, 0, 0, 100_000, 1_200_000]),
  };
}

export function randomDesign(random) {
  const tasks = [];
  for (let left = 3 + random.below(4); left > 0; left--) tasks.push(randomTask(random, `t${tasks.length}`, tasks));
  const sources = ["inputs/one/a", "inputs/one/b", "inputs/two/a", "named/a", "named/b", "globbed/a", "listed/a"];
  const names = [...sources, "hidden/a", "hidden/b", "hidden/c"].map((name) => `${name}.txt`);
  return {
    tasks,
    files: { ...Object.fromEntries([...names, "include/a.svh"].map((name) => [name, `${name} 0\n`])), ...HDL },
    simulates: random.below(3) === 0,
    simulator: 0,
    link: "b.txt",
    folder: "chip",
    env: { NAMED: "0", DECLARED: "0", ImageVersion: "0", IVERILOG_VPI_MODULE_PATH: "0" },
    version: 0,
    tools: 0,
    define: 0,
    exported: 0,
    comment: 0,
    shell: "bash",
    cells: [1, 2],
    cellsKnowNames: random.below(2) === 0,
    fromTop: false,
  };
}

/** A small design that soon meets whatever its one kind of task can: `true`, `auto`, `none`, or `simulation`. */
export function denseDesign(random, kind) {
  const cache = kind === "simulation" ? "true" : kind;
  const plain = { cache, lossy: false, generates: false, bulk: 0 };
  const first = { ...randomTask(random, "t0", []), ...plain, deeds: DEEDS[cache] };
  const second = { ...randomTask(random, "t1", []), ...plain, deeds: [], needs: ["t0"] };
  const places = DEEDS[cache].filter((deed) => ["own_name", "pwd", "project_name"].includes(deed));
  const third = { ...randomTask(random, "t2", []), ...plain, deeds: places };
  return {
    ...randomDesign(random),
    tasks: [first, second, third],
    simulates: kind === "simulation",
    cellsKnowNames: true,
  };
}

function scriptOf(task, library) {
  const reads = [...task.deeds.map((deed) => LINES[deed] ?? deed), ...task.needs.map((name) => `need ${name}`)];
  return [
    `. ${library}`,
    // The mark stands for the task without naming it, so that a renamed task has the same text.
    `{ echo salt ${task.salt}; checkpoint ${task.mark}; ${reads.map((line) => `${line}; `).join("")}} >out`,
    ...(task.lossy ? ["wc -l <out >count; mv count out"] : []),
    ...(task.generates ? [`generate ${task.mark}`] : []),
    `finish ${task.bulk}`,
  ].join("\n");
}

function definitionOf(task, outside) {
  const does = (deed) => task.deeds.includes(deed);
  const extras = {
    ...(does("declared_files") && { files: ["globbed/*.txt"] }),
    ...(does("declared_variable") && { env: ["DECLARED"] }),
    ...(does("version") && { hash: [`shell("cat ${outside}/version")`] }),
  };
  const hasExtras = Object.keys(extras).length > 0;
  const cache = { true: hasExtras ? extras : true, auto: hasExtras ? { auto: true, ...extras } : "auto" }[task.cache];
  const sources = [...(does("inputs") ? task.sets : []), ...(does("headers") ? ["includes"] : [])];
  return {
    name: task.name,
    needs: [...sources, ...(does("exported") ? ["variables"] : []), ...task.needs],
    with: { width: { type: "int", value: task.width } },
    shell: "bash",
    run: scriptOf(task, `${outside}/library.bash`),
    cache,
  };
}

/** The files of the project's folder. `outside` is where the library and the programs are. */
export function filesOf(design, outside) {
  const fileSet = (name, more) => ({ name, uses: "std.FileSet", with: { type: "text", ...more } });
  const cell = `echo \${{ matrix.seed }} ${design.cellsKnowNames ? "$DFM_TASK_NAME" : ""} "$PWD" >out`;
  const tasks = [
    fileSet("one", { base: "inputs/one", include: "*.txt", defines: [`D${design.define}`] }),
    fileSet("two", { base: "inputs/two", include: "*.txt" }),
    fileSet("includes", { include: "inputs/two/a.txt", incdirs: ["include"] }),
    { name: "variables", uses: "std.SetEnv", with: { setenv: { EXPORTED: `${design.exported}` } } },
    ...design.tasks.map((task) => definitionOf(task, outside)),
    ...SIMULATION,
    { name: "plain", cache: true, shell: design.shell, run: "type shopt >/dev/null 2>&1; echo $? >out" },
    {
      name: "sweep",
      strategy: { matrix: { seed: design.cells } },
      body: [{ name: "cell", cache: true, shell: "bash", run: cell }],
    },
  ];
  const flow = `# ${design.comment}\n${stringify({ package: { name: "p", tasks } }, { lineWidth: 0 })}`;
  return { ...design.files, "flow.yaml": flow };
}
