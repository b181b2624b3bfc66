/**
 * Counts the cache calls of regressions of 10,000 tests, with the bundled action against the loopback service. Of 64 or
 * 256 shards it runs three, and takes the most calls of any for each; `SAMPLE=256` runs them all.
 */
import fs from "node:fs";
import { expect, test } from "vitest";
import { action, freshRunner } from "../../test/support/action";
import { flow, project } from "../../test/support/project";
import { startService } from "../../test/support/service";

const TESTS = Number(process.env.TESTS ?? 10_000);
const SAMPLE = Number(process.env.SAMPLE ?? 3);
/** For a whole repository. */
const PER_MINUTE = { saves: 200, lookUps: 1500 };

const flowOf = (tests, prepared) =>
  flow(`
- {name: rtl, uses: std.FileSet, with: {type: text, include: rtl.txt}}
- {name: image, needs: [rtl], cache: true, shell: bash, run: cp "$DFM_SRCDIR/rtl.txt" image}
- root: regress
  needs: [image]
  strategy: {matrix: {seed: ${JSON.stringify([...Array(tests).keys()])}}}
  body:
  ${prepared ? "- {name: prepare, shell: bash, run: echo 1 >vectors}" : ""}
  - {name: test, needs: [${prepared ? "prepare" : ""}], cache: true, shell: bash, run: 'echo seed \${{ matrix.seed }} passed | tee -a "$TRACE"'}`);

/** One job on a fresh checkout, with the cache calls that it made and the tests that it ran. */
async function job({ service, first }, { run, rtl, ref, tests = TESTS, prepared }, inputs) {
  const runner = freshRunner(first, { "flow.yaml": flowOf(tests, prepared), "rtl.txt": rtl });
  const env = { ...service.env({ run, ref, job: crypto.randomUUID() }), RUNNER_ENVIRONMENT: "github-hosted" };
  service.forgetCalls();
  const { outputs, annotations } = await action(runner, { ...inputs, "upload-artifact": false }, { env });
  expect(annotations).toEqual([]);
  const ran = runner.ran();
  fs.rmSync(runner.base, { recursive: true });
  const [saves, lookUps] = ["CreateCacheEntry", "GetCacheEntryDownloadURL"].map((call) => service.calls(call).length);
  return { outputs, ran, saves, lookUps };
}

async function regression(repository, commit, shards, sample = shards) {
  const plan = await job(repository, commit, { mode: "plan", shards });
  const words = JSON.parse(plan.outputs.matrix).include;
  const jobs = [];
  for (const { shard } of words.slice(0, sample)) jobs.push(await job(repository, commit, { shard }));
  const merge = jobs.length === words.length ? await job(repository, commit, { mode: "merge" }) : undefined;
  const ran = jobs.flatMap((one) => one.ran);
  expect(new Set(ran).size).toBe(ran.length);
  if (merge && !commit.prepared)
    expect(Number(merge.outputs.executed) + Number(merge.outputs.restored)).toBe(TESTS + 1);
  const calls = (kind) => ({
    plan: plan[kind],
    shards: words.length * Math.max(0, ...jobs.map((one) => one[kind])),
    merge: merge?.[kind],
  });
  const size = { jobs: words.length, ran: ran.length, matrixBytes: plan.outputs.matrix.length };
  return { ...size, saves: calls("saves"), lookUps: calls("lookUps") };
}

function report(rows) {
  for (const [name, row] of Object.entries(rows)) console.log(name, JSON.stringify(row));
  for (const [kind, limit] of Object.entries(PER_MINUTE)) {
    const most = (part) => Math.max(...Object.values(rows).map((row) => row[kind][part] ?? 0));
    expect(most("plan") + most("shards") + most("merge")).toBeLessThanOrEqual(limit);
  }
}

test("all the jobs together stay within one minute's allowance", async () => {
  const repository = { service: await startService(), first: project() };
  const pull = { rtl: "edited", ref: "refs/pull/1/merge" };
  const rows = {
    "empty cache": await regression(repository, { run: 1, rtl: "first" }, 2),
    "nothing changed": await regression(repository, { run: 2, rtl: "first" }, 256, SAMPLE),
    "pull request, 64": await regression(repository, { ...pull, run: 3 }, 64, SAMPLE),
    "pull request, 256": await regression(repository, { ...pull, run: 4, rtl: "edited again" }, 256, SAMPLE),
  };
  expect([rows["empty cache"].ran, rows["nothing changed"].jobs]).toEqual([TESTS, 0]);
  report(rows);
});

test("so do shards that have to ask the cache, because a script that is not cached comes before each test", async () => {
  const repository = { service: await startService(), first: project() };
  const commit = { tests: 256, prepared: true, rtl: "first" };
  report({
    "prepared, empty cache": await regression(repository, { ...commit, run: 1 }, 2),
    "prepared, pull request, 256": await regression(
      repository,
      { ...commit, run: 2, ref: "refs/pull/1/merge" },
      256,
      SAMPLE,
    ),
  });
});
