// Bundles src/ into dist/ with ncc. With --check it also fails when dist/ held anything else.
import fs from "node:fs";
import path from "node:path";
import ncc from "@vercel/ncc";
import "./compile-schema.mjs";

const ROOT = path.resolve(import.meta.dirname, "..");
const DIST = path.join(ROOT, "dist");

process.chdir(ROOT);
console.log("Bundling src/ into dist/");
const { code, assets } = await ncc(path.join(ROOT, "src/index.ts"), {
  cache: false,
  quiet: true,
  // `npm run typecheck` does that.
  transpileOnly: true,
  target: "es2022",
  license: "licenses.txt",
  // The files that ship beside the bundle are found at run time, and must not be copied into it.
  assetBuilds: false,
  filterAssetBase: DIST,
});

/** Node 20 parses a module twice when an arrow function wraps it, which is a quarter of the cache client's start. */
const withPlainWrappers = (source) => String(source).replace(/^(\/\*{3}\/ \()(\([^()]*\)) => \{$/gm, "$1function$2 {");

const sources = [["index.js", code], ...Object.entries(assets).map(([name, { source }]) => [name, source])];
const files = new Map(
  sources.map(([name, source]) => [name, name.endsWith(".js") ? withPlainWrappers(source) : source]),
);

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
