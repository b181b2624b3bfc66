// Runs the flows of test/differential on dv-flow-mgr and on dvflow, and compares the tasks that ran, what they were
// given and the exit status. It fails when a flow does not behave as its header says, or when a key of dfm's schema or
// a task of its std or hdlsim has no flow.
//
//   node scripts/differential.mjs --dfm VENV/bin/dfm [--write] [FLOW...]
//
// --write also records what dfm did, for the test suite, and renews the tables of docs/compatibility.md.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { parse } from "yaml";
import { objectionTo, observe, RECORD, readFlows } from "../test/differential/observe.mjs";
import { compatibilityTables, PAGE, withTables } from "../test/differential/tables.mjs";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { dfm: { type: "string", default: ".tools/venv/bin/dfm" }, write: { type: "boolean" } },
});
const dfm = path.resolve(flags.dfm);

/** What the flows call the blocks whose names in the schema do not simply lose their `Def`. */
const BLOCKS = {
  ControlCaseDef: "case",
  ControlStateDef: "state",
  ExtendDef: "extension",
  GenerateSpec: "generate",
  PackageImportSpec: "import",
};

function schemaKeys(mgr) {
  const { defs } = JSON.parse(fs.readFileSync(path.join(mgr, "share/dv.flow.schema.json"), "utf8"));
  return Object.entries(defs).flatMap(([name, { properties = {} }]) => {
    const block =
      BLOCKS[name] ??
      name
        .replace(/Def$/, "")
        .replace(/(?<=.)[A-Z]/g, "-$&")
        .toLowerCase();
    return Object.keys(properties).map((key) => `${block}.${key}`);
  });
}

function tasksIn(file, name) {
  const { package: pkg, fragment } = parse(fs.readFileSync(file, "utf8"));
  const { tasks = [], fragments = [] } = pkg ?? fragment;
  const prefix = pkg?.name ?? name;
  return [
    ...tasks.map((task) => `${prefix}.${task.name ?? task.export}`),
    ...fragments.flatMap((other) => tasksIn(path.join(path.dirname(file), other), prefix)),
  ];
}

function everythingToCover() {
  const find = "import dv_flow.mgr as m; print(m.__path__[0])";
  const mgr = execFileSync(path.join(path.dirname(dfm), "python"), ["-c", find], { encoding: "utf8" }).trim();
  const hdlsim = path.join(mgr, "../libhdlsim");
  const libraries = fs.readdirSync(hdlsim).filter((file) => file.endsWith("flow.dv"));
  const files = [path.join(mgr, "std/flow.yaml"), ...libraries.map((file) => path.join(hdlsim, file))];
  return [...schemaKeys(mgr), ...files.flatMap((file) => tasksIn(file))];
}

if (!fs.existsSync(dfm)) {
  console.error(
    `There is no ${dfm}. Install dv-flow-mgr and dv-flow-libhdlsim in a venv, and name its dfm with --dfm.`,
  );
  process.exit(2);
}
const flows = readFlows();
const wanted = everythingToCover();
const covered = flows.flatMap(({ covers }) => covers);
const objections = [
  ...names.filter((name) => !flows.some((flow) => flow.name === name)).map((name) => `there is no flow ${name}`),
  ...wanted.filter((key) => !covered.includes(key)).map((key) => `no flow covers ${key}`),
  ...covered.filter((key) => !wanted.includes(key)).map((key) => `dfm has no ${key}`),
];

const record = fs.existsSync(RECORD) ? JSON.parse(fs.readFileSync(RECORD, "utf8")) : {};
for (const flow of flows.filter(({ name }) => names.length === 0 || names.includes(name))) {
  const [theirs, ours] = await Promise.all([observe(flow, [dfm]), observe(flow)]);
  const objection = objectionTo(flow, theirs.seen, ours);
  console.log(`${(objection ? "FAILED" : flow.verdict).padEnd(12)}${flow.name}`);
  if (objection) {
    console.log(objection);
    objections.push(`${flow.name} does not behave as its header says`);
  }
  record[flow.name] = { dfm: theirs.seen, ...(flow.verdict === "different" && { dvflow: ours.seen }) };
}

if (flags.write) {
  const current = Object.fromEntries(flows.map(({ name }) => [name, record[name]]));
  fs.writeFileSync(RECORD, `${JSON.stringify(current, null, 2)}\n`);
  fs.writeFileSync(PAGE, withTables(fs.readFileSync(PAGE, "utf8"), compatibilityTables(flows)));
}
for (const objection of objections) console.error(objection);
process.exitCode = Number(objections.length > 0);
