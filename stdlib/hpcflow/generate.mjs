// Calls a project's sequence generator. The request comes on standard input, and the answer goes to descriptor 3.
import fs from "node:fs";
import { pathToFileURL } from "node:url";

// One more than a sequence may have, so that an endless generator is reported as too long.
const MOST = 1_000_001;

const { file, name, args, paths, seed } = JSON.parse(fs.readFileSync(0, "utf8"));

/** JSON.stringify would refuse a BigInt, and quietly make NaN and undefined into null. */
function encode(value) {
  if (typeof value === "bigint") return String(value);
  // It would also end a large integer in zeros.
  if (Number.isInteger(value) && Math.abs(value) < 1e21) return String(BigInt(value));
  if (value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value)) {
    return JSON.stringify(value);
  }
  if (typeof value !== "object") throw new TypeError(`its result holds ${String(value)}, which is not JSON`);
  if (typeof value.toJSON === "function") return encode(value.toJSON());
  if (!(Symbol.iterator in value)) {
    return `{${Object.entries(value).map(([key, entry]) => `${JSON.stringify(key)}:${encode(entry)}`)}}`;
  }
  const entries = [];
  for (const entry of value) if (entries.push(encode(entry)) === MOST) break;
  return `[${entries}]`;
}

function lineOf(error) {
  const places = [pathToFileURL(fs.realpathSync(file)).href, fs.realpathSync(file)];
  const after = places.map((place) => String(error?.stack).split(`${place}:`)[1]).find(Boolean);
  return Number.parseInt(after, 10) || null;
}

async function answer() {
  try {
    const module = await import(pathToFileURL(file).href);
    const generate = module[name] ?? module.default?.[name];
    if (typeof generate !== "function") return JSON.stringify({ error: `the file exports no function '${name}'` });
    return `{"values":${encode(await generate(args, { paths, seed }))}}`;
  } catch (error) {
    return JSON.stringify({ error: String(error), line: lineOf(error) });
  }
}

fs.writeFileSync(3, await answer());
// A timer that the generator left must not hold up the run.
process.exit(0);
