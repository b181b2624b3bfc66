// Runs the quickstart example with the committed bundle.
import fs from "node:fs";
import path from "node:path";
import { call, ensurePrograms, ROOT, TO_SIMULATE } from "./setup.mjs";

ensurePrograms(TO_SIMULATE);
const example = path.join(ROOT, "examples/quickstart");
process.exitCode = call(process.execPath, [path.join(ROOT, "bin/dvflow.js"), "run", "sim-run"], { cwd: example });
if (process.exitCode === 0) {
  const rundir = path.join(example, "rundir");
  const log = path.join(
    rundir,
    fs.readdirSync(rundir).find((name) => name.endsWith(".sim-run")),
    "sim.log",
  );
  console.log(`\n${path.relative(ROOT, log)}:\n${fs.readFileSync(log, "utf8")}`);
}
