import fs from "node:fs";
import { expect, test } from "vitest";
import { openCache } from "../../src/cache/open";
import { flow, project } from "../support/project";
import { filesBelow, run, tasks } from "./results";

const LIST = tasks(4, { size: 100_000 });

async function fill(p, env = {}) {
  const warn = (message) => expect.fail(message);
  return run(await openCache({ project: "p", prefix: "", readOnly: false, warn, env: { ...p.env, ...env } }), LIST);
}

const info = async (p, ...args) => JSON.parse((await p.ok(["cache", "info", "--json", ...args])).stdout).caches;

test("info, prune and clear of an empty cache make nothing", async () => {
  const p = project();
  expect((await p.ok(["cache", "info"])).stdout).toMatch(/dvflow: 0 results \(0 B\), limit 10 GB\n$/);
  await p.ok(["cache", "prune"]);
  await p.ok(["cache", "clear"]);
  expect(fs.existsSync(p.env.XDG_CACHE_HOME)).toBe(false);
});

test("prune removes by age and by size, the oldest first", async () => {
  const p = project();
  await fill(p);
  const records = filesBelow(p.env.XDG_CACHE_HOME).filter((file) => file.includes("/results/"));
  for (const file of records) {
    const days = 3 - Number(/"task":"t(\d)"/.exec(fs.readFileSync(file, "utf8"))[1]);
    fs.utimesSync(file, 0, Date.now() / 1000 - days * 86_400);
  }
  expect((await p.ok(["cache", "prune", "--older-than", "60h"])).stdout).toMatch(/removed 1 result .*kept 3 results/);
  await p.ok(["cache", "prune", "--max-size", "250K"]);
  expect(await fill(p)).toEqual(["t0", "t1"]);
});

test("init makes a shared cache, whose limit and neighbours outlast clear", async () => {
  const p = project({ "team cache/dfm-entry": "kept" });
  const env = { DV_FLOW_CACHE: p.path("team cache") };
  const { stdout } = await p.ok(["cache", "init", "team cache", "--shared", "--max-size", "2G"]);
  expect(stdout).toContain(`export DV_FLOW_CACHE='${env.DV_FLOW_CACHE}'`);
  await fill(p, env);
  const names = fs.readdirSync(p.path("team cache/dvflow-v1"), { recursive: true });
  expect(names.filter((name) => !(fs.statSync(p.path(`team cache/dvflow-v1/${name}`)).mode & 0o020))).toEqual([]);
  expect(await info(p, "team cache")).toMatchObject([{ results: 4, shared: true, maxBytes: 2 ** 31 }]);
  await p.ok(["cache", "clear"], { env });
  expect(await info(p, "team cache")).toMatchObject([{ results: 0, bytes: 0, maxBytes: 2 ** 31 }]);
  expect(p.read("team cache/dfm-entry")).toBe("kept");
});

test("clear does not follow a link out of the store", async () => {
  const p = project({ "mine/notes": "kept" });
  await fill(p);
  fs.symlinkSync(p.path("mine"), `${p.env.XDG_CACHE_HOME}/dvflow/dvflow-v1/blobs/link`);
  await p.ok(["cache", "clear"]);
  expect(await info(p)).toMatchObject([{ results: 0, bytes: 0 }]);
  expect(p.read("mine/notes")).toBe("kept");
});

test("clear passes over a cache that is listed as read-only", async () => {
  const p = project();
  for (const name of ["team", "mine"]) await fill(p, { DV_FLOW_CACHE: p.path(name) });
  p.write({ "caches.json": JSON.stringify({ caches: [{ path: "team", writable: false }, { path: "mine" }] }) });
  const env = { DV_FLOW_CACHE: "caches.json" };
  await p.ok(["cache", "clear"], { env });
  expect((await p.ok(["cache", "info"], { env })).stdout).toMatch(/team: 4 results.*read-only\n.*mine: 0 results/);
});

test.each([
  [["prune", "--max-size", "lots"], "--max-size is 'lots'"],
  [["prune", "--older-than", "3"], "--older-than is '3'"],
  [["clear", "nowhere"], "nowhere' is not a folder"],
  [["init", "file"], "is not a folder"],
])("cache %j is refused", async (args, message) => {
  expect((await project({ file: "" }).fails(["cache", ...args])).stderr).toContain(message);
});

test("a bad size limit leaves the named cache in use, and trims nothing", async () => {
  const p = project({ "flow.yaml": flow("- {name: t, cache: true, run: head -c 9000 /dev/zero >out}") });
  await p.ok(["cache", "init", "mine", "--max-size", "1K"]);
  const env = { DV_FLOW_CACHE: p.path("mine"), DV_FLOW_CACHE_MAX_SIZE: "lots" };
  expect((await p.ok(["run", "t"], { env })).output).toContain("not trimmed, because DV_FLOW_CACHE_MAX_SIZE is 'lots'");
  expect((await p.ok(["run", "t", "--clean"], { env })).output).toContain("1 restored");
  expect(p.exists(`${p.env.XDG_CACHE_HOME}/dvflow`)).toBe(false);
});
