// Runs the tests against a bundle of the present source. Arguments go to vitest.
import fs from "node:fs";
import path from "node:path";
import { call, ensureNodePackages, ensurePrograms, ensurePythonPackages, ROOT, TO_TEST } from "./setup.mjs";

function newestIn(...dirs) {
  const files = dirs.flatMap((dir) =>
    fs.readdirSync(path.join(ROOT, dir), { recursive: true }).map((name) => path.join(ROOT, dir, name)),
  );
  return Math.max(...files.map((file) => fs.statSync(file).mtimeMs));
}

ensureNodePackages();
ensurePrograms(TO_TEST);
const env = ensurePythonPackages();
const isBuilt = ["dist/index.js", "src/flow/generated"].every((name) => fs.existsSync(path.join(ROOT, name)));
if (!isBuilt || newestIn("src", "schema") > newestIn("dist"))
  process.exitCode = call(process.execPath, ["scripts/bundle.mjs"]);
process.exitCode ||= call(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)], {
  env,
});
