/** How results are laid out in entries, at sizes and ages that only a service without HTTP makes quick. */
import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Chain } from "../../src/cache/remote/chain";
import { EntryTier } from "../../src/cache/remote/tier";
import { TieredCache } from "../../src/cache/tiers";
import { DAMAGE, DEFAULT_REF, Records } from "../support/service/records";
import { entriesIn } from "./entries";
import { find, put, run, task, tasks, work } from "./results";

const PULL = "refs/pull/7/merge";

/** A store that is only memory: the store on disk has tests of its own, and would take most of the time here. */
function memoryStore() {
  const blobs = new Map();
  const nothing = () => undefined;
  return {
    ...Object.fromEntries(
      ["latest", "duration", "markLatest", "markUsed", "remove", "removeBlob", "close"].map((m) => [m, nothing]),
    ),
    results: () => [],
    blob: ({ digest }) => blobs.get(digest),
    put: (result, sourceOf) => [...result.tree, ...result.logs].every((blob) => blobs.set(blob.digest, sourceOf(blob))),
  };
}

function repository(pause?) {
  const records = new Records();

  function job({ ref = DEFAULT_REF, prefix = "", jobs = 1 } = {}) {
    const { entries, calls } = entriesIn(records, { ref, pause });
    const warnings = [];
    const [store, warn] = [memoryStore(), (message) => warnings.push(message)];
    const bases = ref === DEFAULT_REF ? [] : [[DEFAULT_REF]];
    const tier = new EntryTier({
      project: "p",
      prefix,
      entries,
      ref,
      bases,
      saves: true,
      jobs,
      stored: store.blob,
      warn,
    });
    return { cache: new TieredCache([store], warn, tier), calls, warnings };
  }

  async function runJob(list, options?, what?) {
    const { cache, calls, warnings } = job(options);
    return { made: await run(cache, list, what), ...calls, warnings };
  }

  const stored = () => records.find({ done: true });
  return { records, job, run: runJob, stored, damage: (kind) => DAMAGE[kind](records, stored()) };
}

afterEach(() => vi.useRealTimers());

describe("calls", () => {
  test.each([
    [500, 100],
    [10_000, 1000],
    [500, 100_000],
  ])("%i tasks of %i bytes take a handful", async (count, size) => {
    const repo = repository();
    const list = tasks(count, { size });
    const cold = await repo.run(list);
    expect(cold.saves).toBeLessThanOrEqual(3);
    expect(cold.lookUps).toBeLessThanOrEqual(10);
    const warm = await repo.run(list);
    expect(warm).toMatchObject({ made: [], saves: 0 });
    expect(warm.lookUps).toBeLessThanOrEqual(3);
  });

  test("a burst of costly tasks does not get an entry each", async () => {
    const repo = repository();
    const list = tasks(1000, { duration: 60 });
    expect((await repo.run(list)).saves).toBeLessThanOrEqual(12);
    const edited = list.map((one) => ({ ...one, version: 1 }));
    expect((await repo.run(edited)).lookUps).toBeLessThanOrEqual(25);
  });

  test("a job that shares the limits with 255 others makes the fewest", async () => {
    const repo = repository();
    expect(await repo.run(tasks(50, { duration: 60 }), { jobs: 256 })).toMatchObject({ saves: 1, lookUps: 2 });
  });

  /** The look-ups of each commit, which edits one task, and the task that joins them. */
  async function history(count, size, commits) {
    const repo = repository();
    const list = [...tasks(count, { size }), task("top", 0, { size: 40_000 })];
    await repo.run(list);
    const lookUps = [];
    for (let commit = 1; commit <= commits; commit++) {
      for (const edited of [list[(commit * 7) % count], list[count]]) edited.version = commit;
      const outcome = await repo.run(list);
      expect(outcome).toMatchObject({ made: [`t${(commit * 7) % count}`, "top"], warnings: [] });
      expect(outcome.saves).toBeLessThanOrEqual(3);
      lookUps.push(outcome.lookUps);
    }
    return lookUps;
  }

  test("no commit of 200 makes more than the fifth", async () => {
    const lookUps = await history(50, 1000, 200);
    expect(Math.max(...lookUps)).toBe(lookUps[4]);
  });

  test.each([
    ["records that overflow the index", 100, 50_000],
    ["files that are packed apart", 30, 100_000],
  ])("with %s they stay within a few of the first commit's", async (_kind, count, size) => {
    const lookUps = await history(count, size, 100);
    expect(Math.max(...lookUps)).toBeLessThanOrEqual(lookUps[0] + 3);
  });

  test("files of more than a few kilobytes are downloaded only when wanted", async () => {
    const repo = repository();
    const list = [...tasks(20, { size: 100_000 }), task("image", 0, { size: 2 << 20 })];
    await repo.run(list);
    const { made, down } = await repo.run(list, {}, "logs");
    expect([made, down < 50_000]).toEqual([[], true]);
  });

  test("files that are foreseen are asked for early only if their entry is small", async () => {
    const repo = repository();
    const list = [task("log", 0), task("lib", 0, { size: 2 << 20 }), task("image", 0, { size: 5 << 20 })];
    await repo.run(list);
    const { cache, calls } = repo.job();
    const asked = [];
    for (const name of ["log", "lib", "image"]) {
      const { task: identity } = await cache.latest(name);
      cache.foresee(identity);
      asked.push(calls.early);
    }
    expect(asked).toEqual([0, 1, 1]);
  });
});

describe("jobs that overlap", () => {
  test("all keep their results, however their calls interleave", async () => {
    const delays = fc.array(fc.integer({ min: 0, max: 40 }), { minLength: 7, maxLength: 31 });
    const property = fc.asyncProperty(fc.integer({ min: 2, max: 24 }), delays, async (count, turns) => {
      let step = 0;
      const repo = repository(async () => {
        for (let left = turns[step++ % turns.length] ** 2; left > 0; left--) await turn();
      });
      const outcomes = await Promise.all(tasks(count).map((one) => repo.run([one])));
      expect(outcomes.flatMap(({ warnings }) => warnings)).toEqual([]);
      expect((await repo.run(tasks(count))).made).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test("an index that was saved after many clashes is found behind one that finished later", async () => {
    const records = new Records();
    const chain = () => new Chain(["index-"], entriesIn(records).entries, undefined, () => {});
    await chain().append([], [], 0);
    const [jumper, slow] = [chain(), chain()];
    await jumper.readAll();
    await slow.readAll();
    await jumper.append([], [], 8);
    await slow.append([], [], 0);
    const [, far] = records
      .find({ done: true })
      .map(({ key }) => Number(key.slice("index-".length)))
      .sort((a, b) => a - b)
      .slice(1);
    const reader = chain();
    await reader.readAll();
    await reader.append([], [], 0);
    expect(records.find({ key: `index-${String(far + 1).padStart(10, "0")}` })).toHaveLength(1);
  });

  test("a long job keeps what thirty others saved meanwhile", async () => {
    const repo = repository();
    const { cache, calls } = repo.job();
    await work(cache, [task("long")]);
    for (const one of tasks(30)) await repo.run([one]);
    await cache.close(false);
    expect(calls.saves).toBe(1);
    expect(await repo.run([task("long"), ...tasks(30)])).toMatchObject({ made: [], lookUps: 1 });
  });

  test("a costly result is found while the job that made it still runs", async () => {
    const repo = repository();
    const [early, late] = [repo.job(), repo.job()];
    const build = task("build", 0, { duration: 60 });
    await late.cache.latest("build");
    await work(early.cache, [build]);
    await vi.waitUntil(() => repo.stored().length === 1);
    expect(await run(late.cache, [build, task("test")])).toEqual(["test"]);
    expect(await repo.run([build])).toMatchObject({ made: [], lookUps: 1 });
  });

  test("small results are saved while a long run goes on", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const repo = repository();
    await work(repo.job().cache, tasks(3));
    vi.advanceTimersByTime(30_000);
    vi.useRealTimers();
    await vi.waitUntil(() => repo.stored().length === 1);
    expect((await repo.run(tasks(3))).made).toEqual([]);
  });

  test("an index whose upload was abandoned blocks nobody", async () => {
    const repo = repository();
    await repo.run(tasks(1));
    await repo.run(tasks(2));
    repo.stored()[1].done = false;
    expect((await repo.run(tasks(3))).made).toEqual(["t1", "t2"]);
    expect((await repo.run(tasks(3))).made).toEqual([]);
  });
});

test("a pull request finds its own results and those that its base has gained since", async () => {
  const repo = repository();
  await repo.run([task("a")]);
  expect((await repo.run([task("a"), task("b")], { ref: PULL })).made).toEqual(["b"]);
  await repo.run([task("a", 1)]);
  expect(await repo.run([task("a", 1), task("b")], { ref: PULL })).toMatchObject({ made: [], saves: 0 });
  expect((await repo.run([task("b")])).made).toEqual(["b"]);
});

test("a discarded result leaves the index, though the job made nothing", async () => {
  const repo = repository();
  await repo.run(tasks(2));
  const { cache } = repo.job();
  cache.discard(await find(cache, tasks(2)[0]));
  await cache.close(false);
  expect((await repo.run(tasks(2))).made).toEqual(["t0"]);
});

test("another prefix starts afresh", async () => {
  const repo = repository();
  await repo.run(tasks(1));
  expect((await repo.run(tasks(1), { prefix: "Second, try" })).made).toEqual(["t0"]);
});

test("a fresh machine knows a task's last result and duration, and each variant of one fingerprint", async () => {
  const repo = repository();
  const observed = (state) => [{ aspect: "content", path: "defs.svh", state }];
  for (const [state, duration] of Object.entries({ one: 1, two: 2 })) {
    const { cache } = repo.job();
    await put(cache, task("a"), { observed: observed(state), duration, memento: state });
    await cache.close(false);
    // Without HTTP two jobs can fit into one millisecond.
    await sleep(2);
  }
  const { cache } = repo.job();
  expect((await cache.latest("a")).memento).toBe("two");
  expect(cache.duration("a")).toBe(2);
  const { key } = await find(cache, task("a"));
  expect((await cache.find(key, "a", async (result) => result.observed[0].state === "one")).memento).toBe("one");
});

describe("damage", () => {
  const list = [...tasks(100, { size: 50_000 }), task("mid", 0, { size: 100_000 }), task("big", 0, { size: 2 << 20 })];

  test.each(Object.keys(DAMAGE))("after %s one run heals the cache", async (kind) => {
    const repo = repository();
    await repo.run(list);
    await repo.run([...list, task("more")]);
    repo.damage(kind);
    expect((await repo.run(list)).made).not.toEqual([]);
    expect(await repo.run(list)).toMatchObject({ made: [], warnings: [] });
  });

  test("a damaged index costs only what the one before it lacks", async () => {
    const repo = repository();
    await repo.run(tasks(2));
    await repo.run(tasks(3));
    DAMAGE.truncate(repo.records, repo.stored().slice(-1));
    expect((await repo.run(tasks(3))).made).toEqual(["t2"]);
  });

  test("a costly result outlives the pack that held its record", async () => {
    const repo = repository();
    const build = task("build", 0, { duration: 60 });
    await repo.run([build, ...list.slice(0, 100)]);
    repo.damage("evict-largest");
    expect((await repo.run([build, task("more")])).made).toEqual(["more"]);
    expect(await repo.run([build])).toMatchObject({ made: [], warnings: [], lookUps: 1 });
  });

  test("a pull request heals what is damaged in its base's scope", async () => {
    const repo = repository();
    await repo.run(list);
    repo.damage("evict-largest");
    expect((await repo.run(list, { ref: PULL })).made).not.toEqual([]);
    expect(await repo.run(list, { ref: PULL })).toMatchObject({ made: [], warnings: [] });
  });
});
