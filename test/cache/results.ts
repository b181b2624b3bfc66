/** Results made by hand, and a small stand-in for the engine, for testing a cache through its interface. */
import { createCipheriv, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { blobsOf } from "../../src/cache/result";
import { sha256 } from "../../src/core/digest";

/** Bytes that do not compress, and are the same for the same seed. */
export function noise(seed, size) {
  const key = Buffer.from(sha256(seed), "hex");
  return createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(Buffer.alloc(size));
}

const fileEntry = (name, bytes) => ({
  kind: "file",
  path: name,
  mode: 0o644,
  size: bytes.length,
  digest: sha256(bytes),
});

/** A task with one version of its inputs, which decides the `size` bytes of its one output. */
export const task = (name, version = 0, { size = 100, duration = 0.01 } = {}) => ({ name, version, size, duration });

export const tasks = (count, options?) => Array.from({ length: count }, (_, n) => task(`t${n}`, 0, options));

export const keyOf = ({ name, version }) => sha256(`${name} ${version}`);

export const outputOf = (work) => noise(keyOf(work), work.size);

export function resultOf(work, fields = {}) {
  const [out, log] = [outputOf(work), Buffer.from(`log of ${work.name}\n`)];
  const result = {
    version: 1,
    id: randomUUID(),
    task: work.name,
    key: keyOf(work),
    parts: { version: sha256(`${work.version}`) },
    observed: [],
    tree: [fileEntry("out", out)],
    logs: [fileEntry("log", log)],
    written: [],
    items: [],
    markers: [],
    memento: null,
    duration: work.duration,
    created: Date.now(),
    ...fields,
  };
  return { result, sources: new Map([out, log].map((bytes) => [sha256(bytes), { bytes }])) };
}

export const find = (cache, work) => cache.find(keyOf(work), work.name, async () => true);

export async function put(cache, work, fields?) {
  const { result, sources } = resultOf(work, fields);
  await cache.put(result, sources);
  return result;
}

async function restore(cache, work, what) {
  const result = await find(cache, work);
  if (!result) return false;
  const blobs = what === "all" ? blobsOf(result) : result.logs;
  const read = (await cache.fetch(result, what)) && (await Promise.all(blobs.map((blob) => cache.read(blob))));
  if (!read || read.includes(undefined)) {
    cache.discard(result);
    return false;
  }
  if (what === "all" && !read[1].equals(outputOf(work))) throw new Error(`${work.name} was restored wrong`);
  return true;
}

/** Restores each task, or else makes it. Gives the names of those that it made. */
export async function work(cache, list, what = "all") {
  const made = [];
  for (const one of list) {
    if (await restore(cache, one, what)) continue;
    await cache.latest(one.name);
    await put(cache, one);
    made.push(one.name);
  }
  return made;
}

/** A whole run. */
export async function run(cache, list, what?) {
  const made = await work(cache, list, what);
  await cache.close(false);
  return made;
}

export function filesBelow(dir) {
  const files = fs.readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name));
  return files.filter((file) => fs.lstatSync(file).isFile()).sort();
}
