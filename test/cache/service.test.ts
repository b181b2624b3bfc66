/** The Actions cache through the real client, in its worker, against the loopback service. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { saveLeftovers, startActionsCache } from "../../src/action/cache/open";
import { temporaryDir, writeFiles } from "../support/project";
import { startService } from "../support/service";
import { find, run, task, tasks, work } from "./results";

const SMALL = tasks(3);
const NAMES = SMALL.map(({ name }) => name);
const IMAGE = task("image", 0, { size: 3 << 20 });

/** A job on a fresh machine. */
async function job(service, { scope = {}, env: more = {}, ...identity } = {}) {
  const machine = temporaryDir();
  const env = { PATH: process.env.PATH, HOME: machine, RUNNER_TEMP: machine, ...service.env(identity), ...more };
  const [warnings, cancel] = [[], new AbortController()];
  const warn = (message) => warnings.push(message);
  service.forgetCalls();
  const { open, folder = "" } = startActionsCache({ env, signal: cancel.signal });
  const cache = await open({ project: "p", prefix: "", readOnly: false, warn, ...scope });
  return { cache, warnings, cancel, machine, folder, post: () => saveLeftovers(folder, env, warn) };
}

async function runJob(service, list, options?, what?) {
  const { cache, warnings, post } = await job(service, options);
  const made = await run(cache, list, what);
  await post();
  return { made, warnings };
}

const clean = (made) => ({ made, warnings: [] });

describe.each([false, true])("with the older protocol: %s", (legacy) => {
  test("a fresh machine gets every result, and the large one only if it wants its files", async () => {
    const service = await startService();
    const all = [IMAGE, ...SMALL];
    expect(await runJob(service, all, { legacy })).toEqual(clean(["image", ...NAMES]));
    expect(await runJob(service, all, { legacy }, "logs")).toEqual(clean([]));
    expect(service.calls().map(({ method }) => method)).toEqual(["GetCacheEntryDownloadURL", "GetBlob"]);
    expect(service.bytes("down")).toBeLessThan(10_000);
    expect(await runJob(service, all, { legacy })).toEqual(clean([]));
  });

  test("jobs that save at the same moment all keep their results", async () => {
    const service = await startService();
    const jobs = await Promise.all(SMALL.map(() => job(service, { legacy })));
    service.fault("latency=100");
    await Promise.all(jobs.map(({ cache }, n) => run(cache, [SMALL[n]])));
    expect(jobs.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(await runJob(service, SMALL, { legacy })).toEqual(clean([]));
  });

  test("a job that may not write says so once, and still reads", async () => {
    const service = await startService();
    await runJob(service, SMALL, { legacy });
    service.fault("read-only");
    const { made, warnings } = await runJob(service, [IMAGE, task("more"), ...SMALL], { legacy });
    expect([made, warnings]).toEqual([["image", "more"], [expect.stringContaining("may only read")]]);
    expect(service.calls("CreateCacheEntry")).toHaveLength(1);
  });
});

test("a service that is down, silent or over its limit costs one warning, and is not asked again", async () => {
  const causes = { down: "answers with 500", hang: "nothing moved", "rate-limited": "rate limit" };
  const checks = Object.entries(causes).map(async ([fault, cause]) => {
    const service = await startService();
    service.fault(fault);
    const { made, warnings } = await runJob(service, [IMAGE, ...SMALL]);
    expect([made, warnings]).toEqual([["image", ...NAMES], [expect.stringContaining(cause)]]);
    expect(new Set(service.calls().map(({ key }) => key)).size).toBe(1);
  });
  await Promise.all(checks);
});

test("a result that the service finds too large does not keep the others out", async () => {
  const service = await startService();
  service.fault("largest=1000000");
  const { warnings } = await runJob(service, [IMAGE, ...SMALL]);
  expect(warnings).toEqual([expect.stringContaining("Some results are not saved")]);
  expect((await runJob(service, [IMAGE, ...SMALL])).made).toEqual(["image"]);
});

test("stalled transfers are given up, and slow ones that take longer are not", async () => {
  const [stalling, slow] = [await startService(), await startService()];
  const big = task("big", 0, { size: 40 << 20 });
  await Promise.all([runJob(stalling, [IMAGE]), runJob(slow, [IMAGE])]);
  const slowUp = await startService();
  const plan = [
    [stalling, IMAGE],
    [stalling, big],
    [slow, IMAGE],
    [slowUp, big],
  ];
  const jobs = await Promise.all(plan.map(([service]) => job(service)));
  await Promise.all(jobs.map(({ cache }) => cache.latest("image")));
  stalling.fault("stall");
  slow.fault(`rate=${Math.round(IMAGE.size / 18)}`);
  slowUp.fault(`rate=${Math.round(big.size / 18)}`);
  const made = await Promise.all(jobs.map(({ cache }, n) => run(cache, [plan[n][1]])));
  expect(made).toEqual([["image"], ["big"], [], ["big"]]);
  expect(jobs.map(({ warnings }) => warnings.length)).toEqual([1, 1, 0, 0]);
  slowUp.fault("none");
  expect(await runJob(slowUp, [big])).toEqual(clean([]));
});

test.each(["evict-largest", "truncate", "bit-flip"])("after %s the cache heals in one run", async (fault) => {
  const service = await startService();
  const all = [IMAGE, ...SMALL];
  await runJob(service, all);
  service.fault(fault);
  const { made, warnings } = await runJob(service, all);
  expect([made[0], warnings]).toEqual(["image", [expect.stringContaining("evicted or damaged")]]);
  expect(await runJob(service, all)).toEqual(clean([]));
});

test("no name in an entry's archive is written", async () => {
  const service = await startService();
  await runJob(service, SMALL);
  const dir = temporaryDir();
  writeFiles(dir, { "in/absolute": "x", "in/relative": "x", "in/folder/linked": "x" });
  fs.symlinkSync(dir, path.join(dir, "in/link"));
  const renames = [`s,^absolute,${dir}/absolute,`, "s,^relative,../../relative,", "s,^folder,link,"];
  const members = ["absolute", "relative", "link", "folder/linked"];
  const compressor = service.entries()[0].bytes[0] === 0x1f ? "-z" : "--zstd";
  const options = [...renames.map((rename) => `--transform=${rename}`), compressor, "-P", "-C", `${dir}/in`];
  service.entries()[0].bytes = execFileSync("tar", ["-c", ...options, ...members]);
  const { cache, warnings, machine, folder } = await job(service);
  expect(await find(cache, SMALL[0])).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining("damaged")]);
  expect(fs.readdirSync(dir)).toEqual(["in"]);
  expect(fs.readdirSync(machine)).toEqual([path.basename(folder)]);
  expect(fs.readdirSync(path.join(folder, "main"))).not.toContain("link");
  await cache.close(false);
});

describe("the post step", () => {
  test("saves what a cancelled job had made, but not a second time what it had saved", async () => {
    const service = await startService();
    const { cache, cancel, post, warnings, folder } = await job(service);
    await work(cache, [IMAGE]);
    await vi.waitUntil(() => service.entries().length === 1, { timeout: 60_000 });
    cancel.abort();
    await work(cache, SMALL);
    await cache.close(true);
    service.forgetCalls();
    await post();
    expect(service.bytes("up")).toBeLessThan(10_000);
    expect([warnings, fs.existsSync(folder)]).toEqual([[], false]);
    expect(await runJob(service, [IMAGE, ...SMALL])).toEqual(clean([]));
  });

  test("saves an entry whose upload the cancellation cut off", async () => {
    const service = await startService();
    const { cache, cancel, post } = await job(service);
    service.fault("stall");
    await work(cache, [IMAGE]);
    const closed = cache.close(false);
    await vi.waitUntil(() => service.calls("PutBlob").length === 1, { timeout: 60_000 });
    cancel.abort();
    await closed;
    service.fault("none");
    await post();
    expect(await runJob(service, [IMAGE])).toEqual(clean([]));
  });

  test("makes no call after a run that finished", async () => {
    const service = await startService();
    const { cache, post } = await job(service);
    await run(cache, SMALL);
    service.forgetCalls();
    await post();
    expect(service.calls()).toEqual([]);
  });
});

test("a pull request reads its base and the default branch, whatever that is called", async () => {
  const service = await startService();
  const event = path.join(temporaryDir(), "event.json");
  fs.writeFileSync(event, JSON.stringify({ repository: { default_branch: "main" } }));
  const env = { GITHUB_EVENT_PATH: event };
  await runJob(service, SMALL.slice(0, 1), { env });
  await runJob(service, SMALL.slice(0, 2), { env, ref: "refs/heads/release" });
  const pull = { env, ref: "refs/pull/7/merge", baseRef: "refs/heads/release" };
  expect(await runJob(service, SMALL, pull)).toEqual(clean(["t2"]));
  expect(await runJob(service, SMALL, { env })).toEqual(clean(["t1", "t2"]));
});

test.each([
  [{ scope: { readOnly: true } }, []],
  [{ scope: { saves: false } }, []],
  [{ env: { ACTIONS_CACHE_MODE: "read" } }, []],
  [{ env: { ACTIONS_CACHE_MODE: "none" } }, NAMES],
  [{ env: { ACTIONS_RUNTIME_TOKEN: "" } }, NAMES],
])("%j saves nothing, silently", async (options, missed) => {
  const service = await startService();
  await runJob(service, SMALL);
  expect(await runJob(service, [...SMALL, IMAGE], options)).toEqual(clean([...missed, "image"]));
  expect(service.calls("CreateCacheEntry")).toEqual([]);
});

test("results reach the service from a machine whose store cannot be written", async () => {
  const service = await startService();
  const { warnings } = await runJob(service, SMALL, { env: { XDG_CACHE_HOME: "/dev/null" } });
  expect(warnings).toEqual([expect.stringContaining("cannot be written")]);
  expect(await runJob(service, SMALL)).toEqual(clean([]));
});
