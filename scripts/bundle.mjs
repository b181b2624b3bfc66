// Bundles src/ into dist/ with ncc. With --check it also fails when dist/ held anything else.
import fs from "node:fs";
import path from "node:path";
import ncc from "@vercel/ncc";
import "./compile-schema.mjs";
import { quicken } from "./quicken.mjs";

const ROOT = path.resolve(import.meta.dirname, "..");
const DIST = path.join(ROOT, "dist");
const LICENCES = "licenses.txt";
/** Those of src/core/libraries.ts, each with its entry. */
const LATE_LIBRARIES = { undici: "index.js", yaml: "dist/index.js" };

process.chdir(ROOT);
console.log("Bundling src/ into dist/");
const OPTIONS = { cache: false, quiet: true, target: "es2022", license: LICENCES };
const { code, assets } = await ncc(path.join(ROOT, "src/index.ts"), {
  ...OPTIONS,
  // `npm run typecheck` does that.
  transpileOnly: true,
  // The files that ship beside the bundle are found at run time, and must not be copied into it.
  assetBuilds: false,
  filterAssetBase: DIST,
});
const libraries = [];
for (const [name, entry] of Object.entries(LATE_LIBRARIES)) {
  libraries.push({ name, ...(await ncc(path.join(ROOT, "node_modules", name, entry), OPTIONS)) });
}

const files = new Map([
  ["index.js", quicken(code, true)],
  ...Object.entries(assets).map(([name, { source }]) => [name, name.endsWith(".js") ? quicken(`${source}`) : source]),
  ...libraries.map((library) => [`${library.name}.cjs`, library.code]),
  [LICENCES, [{ assets }, ...libraries].map((each) => each.assets[LICENCES].source).join("\n")],
]);

const before = fs.existsSync(DIST) ? fs.readdirSync(DIST) : [];
const isSame = (name) =>
  before.includes(name) &&
  files.has(name) &&
  fs.readFileSync(path.join(DIST, name)).equals(Buffer.from(files.get(name)));
const stale = [...new Set([...before, ...files.keys()])].filter((name) => !isSame(name));

fs.rmSync(DIST, { recursive: true, force: true });
fs.mkdirSync(DIST);
for (const [name, content] of files) fs.writeFileSync(path.join(DIST, name), content);

if (process.argv.includes("--check") && stale.length > 0) {
  console.error(`dist/ was stale: ${stale.join(", ")}. It is now up to date; commit it.`);
  process.exitCode = 1;
}
