import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { StoreFolder } from "../../src/cache/folder";
import { openCache } from "../../src/cache/open";
import { allResultsIn, readPack, writePack } from "../../src/cache/pack";
import { seal } from "../../src/cache/record";
import { blobsOf } from "../../src/cache/result";
import { prune } from "../../src/cache/upkeep";
import { temporaryDir, writeFiles } from "../support/project";
import { filesBelow, find, outputOf, put, resultOf, run, task, tasks } from "./results";

const A = task("a");

function machine(env = {}) {
  const dir = temporaryDir();
  const warnings = [];
  const open = (options = {}) =>
    openCache({
      project: "p",
      prefix: "",
      readOnly: false,
      warn: (message) => warnings.push(message),
      ...options,
      env: { HOME: dir, ...env, ...options.env },
    });
  return { dir, warnings, open, files: (area = "") => filesBelow(dir).filter((file) => file.includes(`/${area}`)) };
}

test("a result comes back with its bytes and mode, and is its task's latest", async () => {
  const { open, dir, warnings } = machine();
  const big = task("big", 0, { size: 3 << 20, duration: 7 });
  await run(await open(), [big]);
  const cache = await open();
  const result = await find(cache, big);
  expect(await cache.copyOut({ ...result.tree[0], mode: 0o700 }, path.join(dir, "copy"))).toBe(true);
  expect(fs.readFileSync(path.join(dir, "copy")).equals(outputOf(big))).toBe(true);
  expect(fs.statSync(path.join(dir, "copy")).mode & 0o777).toBe(0o700);
  expect([await cache.latest("big"), cache.duration("big"), warnings]).toEqual([result, 7, []]);
});

test("projects share results but not histories, and prefixes share nothing", async () => {
  const { open } = machine();
  await run(await open(), [A]);
  expect(await (await open({ project: "q" })).latest("a")).toBeUndefined();
  expect(await run(await open({ project: "q" }), [A])).toEqual([]);
  expect(await run(await open({ prefix: "2" }), [A])).toEqual(["a"]);
});

test("a read-only cache writes nothing", async () => {
  const { open, files } = machine();
  await run(await open({ readOnly: true }), [A]);
  expect(files()).toEqual([]);
});

test("a file that changed before it was stored leaves no result", async () => {
  const { open, dir, files } = machine();
  const { result, sources } = resultOf(A);
  fs.writeFileSync(path.join(dir, "out"), Buffer.alloc(A.size));
  await (await open()).put(result, sources.set(result.tree[0].digest, { file: path.join(dir, "out") }));
  expect(await find(await open(), A)).toBeUndefined();
  expect(files().filter((file) => file.endsWith(".tmp"))).toEqual([]);
});

test("no damage to any file gives a wrong result, and one run mends it", async () => {
  const harms = {
    flip: (file, at) =>
      fs.writeFileSync(
        file,
        fs.readFileSync(file).map((byte, n, all) => byte ^ (n === at % all.length)),
      ),
    cut: (file, at) => fs.truncateSync(file, at % fs.statSync(file).size),
    remove: (file) => fs.rmSync(file),
  };
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom(...Object.keys(harms)), fc.nat(), async (n, harm, at) => {
    const { open, files, warnings } = machine();
    await run(await open(), tasks(2));
    const file = files()[n % files().length];
    harms[harm](file, at);
    expect(await run(await open(), tasks(2))).toHaveLength(/\/(blobs|results)\//.test(file) ? 1 : 0);
    expect(await run(await open(), tasks(2))).toEqual([]);
    expect(warnings.length).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

describe("a result that would write outside its place is never offered", () => {
  const [file] = resultOf(A).result.tree;
  const link = { kind: "link", path: "link", target: ".." };
  test.each([
    [{ tree: [{ ...file, path: "../out" }] }],
    [{ tree: [{ ...file, path: "/out" }] }],
    [{ tree: [link, { ...file, path: "link/out" }] }],
    [{ tree: [link, { ...file, path: "link" }] }],
    [{ tree: [link], logs: [{ ...file, path: "link/log" }] }],
    [{ tree: [{ ...file, digest: "../../settings.json" }] }],
    [{ written: [{ ...file, path: "a/../../out" }] }],
    [{ written: [{ ...file, path: ".git/hooks/post-checkout" }] }],
    [{ version: 2 }],
  ])("%j", async (fields) => {
    const { open, files, dir } = machine();
    const result = { ...(await put(await open(), A)), ...fields };
    fs.writeFileSync(files("results")[0], seal(result));
    expect(await find(await open(), A)).toBeUndefined();
    await writePack(path.join(dir, "pack"), [{ result, blobs: [], sourceOf: () => undefined }]);
    expect(allResultsIn(readPack(path.join(dir, "pack")))).toEqual([]);
  });
});

test("a pack leaves out a result whose file has changed, and is refused when cut short", async () => {
  const file = path.join(temporaryDir(), "pack");
  const parcels = tasks(3).map((one, n) => {
    const { result, sources } = resultOf(one);
    return {
      result,
      blobs: blobsOf(result),
      sourceOf: ({ digest }) => (n === 1 ? { bytes: Buffer.from("x") } : sources.get(digest)),
    };
  });
  await writePack(file, parcels);
  expect(allResultsIn(readPack(file))).toEqual([parcels[0].result, parcels[2].result]);
  fs.truncateSync(file, fs.statSync(file).size - 1);
  expect(readPack(file)).toBeUndefined();
});

test("the store stays within its limit, and keeps what was used last", async () => {
  const { open, files } = machine({ DV_FLOW_CACHE_MAX_SIZE: "1M" });
  const list = tasks(30, { size: 100_000 });
  for (const [age, one] of list.entries()) {
    await run(await open(), [one]);
    for (const file of files("results")) fs.utimesSync(file, 0, Math.min(age, fs.statSync(file).mtimeMs / 1000));
    expect(files().reduce((sum, file) => sum + fs.statSync(file).size, 0)).toBeLessThan(1 << 20);
  }
  expect(await run(await open({ readOnly: true }), [list[0], ...list.slice(-5)])).toEqual(["t0"]);
});

test("pruning spares a result file that has just been opened, and not one that a killed run left", async () => {
  const { open, files } = machine();
  await run(await open(), tasks(2));
  const [opened, left] = files("results");
  for (const file of [opened, left]) fs.truncateSync(file);
  fs.utimesSync(left, 0, 0);
  prune(new StoreFolder(opened.slice(0, opened.indexOf("/dvflow-v1"))), 1 << 30);
  expect(files("results")).toEqual([opened]);
  expect(await run(await open(), tasks(2))).toHaveLength(2);
  expect(await run(await open(), tasks(2))).toEqual([]);
});

describe("DV_FLOW_CACHE", () => {
  test("names a folder, in which dfm's files are left alone", async () => {
    const dir = temporaryDir();
    writeFiles(dir, { ".cache_config.yaml": "type: directory\n" });
    await run(await machine({ DV_FLOW_CACHE: dir }).open(), [A]);
    expect(fs.readdirSync(dir).sort()).toEqual([".cache_config.yaml", "dvflow-v1"]);
    expect(await run(await machine({ DV_FLOW_CACHE: dir }).open(), [A])).toEqual([]);
  });

  test("names dfm's list, of which all are read and the first writable is written", async () => {
    const dir = temporaryDir();
    const [team, mine, list] = ["team", "mine", "caches.yaml"].map((name) => path.join(dir, name));
    await run(await machine({ DV_FLOW_CACHE: team }).open(), [A]);
    const before = filesBelow(team);
    const entries = [`{type: directory, path: ${team}, writable: false}`, "{type: s3}", `{path: ${mine}}`];
    fs.writeFileSync(list, `\uFEFFcaches:\r\n${entries.map((entry) => `- ${entry}\r\n`).join("")}`);
    expect(await run(await machine({ DV_FLOW_CACHE: list }).open(), [A, task("b")])).toEqual(["b"]);
    expect(filesBelow(team)).toEqual(before);
    expect(await run(await machine({ DV_FLOW_CACHE: mine }).open(), [A, task("b")])).toEqual(["a"]);
  });

  test("with a mistake costs one warning that gives its line", async () => {
    const list = path.join(temporaryDir(), "caches.yaml");
    fs.writeFileSync(list, "caches:\n- type: directory\n");
    const { open, warnings } = machine({ DV_FLOW_CACHE: list });
    await run(await open(), [A]);
    expect(warnings).toEqual([expect.stringContaining(`${list}:2:3: each cache needs a 'path'`)]);
    expect(await run(await open(), [A])).toEqual([]);
  });

  test("that cannot be written costs one warning", async () => {
    const { open, warnings } = machine({ DV_FLOW_CACHE: "/dev/null/cache" });
    expect(await run(await open(), tasks(3))).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining("cannot be written")]);
  });
});
